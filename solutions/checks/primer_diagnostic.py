"""The checks of the diagnostic. Each names the section of a primer that teaches it."""

from lvcourse.checking import Choice

UNKNOWN = "That is a useful thing to find out. A primer teaches this from the beginning."

diagnose_equation = Choice(
    right="c",
    wrong={
        "a": "The fish that are added do not depend on x, but the deaths do.",
        "b": "A rate per head must be multiplied by the number of fish.",
        "d": "The 50 are added to the whole pond, and not for each fish.",
        "e": UNKNOWN,
    },
    why="The 50 are a constant flow, and the deaths are 0.1 for each fish.",
    hints=[
        "Write the flow in and the flow out separately.",
        "Which flow would double if there were twice as many fish?",
    ],
    taught="modelling: A formula for each arrow",
)

diagnose_meetings = Choice(
    right="a",
    wrong={
        "b": "Help would give a plus sign before the terms with xy.",
        "c": "Then meetings would add to the first species.",
        "d": "Then meetings would add to the second species.",
        "e": UNKNOWN,
    },
    why="Meetings take from both species, so they compete.",
    hints=["The terms with xy count meetings.", "Look at the sign of that term in each rate."],
    taught="modelling: From equations back to words",
)

diagnose_decay = Choice(
    right="d",
    wrong={
        "a": "An exponential never reaches zero.",
        "b": "That would be halving each year, but 0.5 is a rate and not a factor.",
        "c": "A negative power makes the population smaller.",
        "e": UNKNOWN,
    },
    why="The power is -1, so 100 is divided by e, which is about 2.7.",
    hints=["Work out the power first.", "A power of -1 means dividing by e."],
    taught="logarithms: The exponential function",
)

diagnose_logarithm = Choice(
    right="b",
    wrong={
        "a": "That would solve rt = 8, but rt is in the power.",
        "c": "Take the logarithm before you divide.",
        "d": "Faster growth should give a shorter time.",
        "e": UNKNOWN,
    },
    why="Taking logarithms gives rt = ln 8, and then you divide by r.",
    hints=["Which function undoes a power of e?", "Apply it to both sides, and then get t alone."],
    taught="logarithms: The logarithm finds the power",
)

diagnose_derivative = Choice(
    right="a",
    wrong={
        "b": "The derivative of x squared is 2x, and not x.",
        "c": "That is the height of the graph, and not its slope.",
        "d": "That is the slope of the second term alone.",
        "e": UNKNOWN,
    },
    why="The derivative is 6 - 2x.",
    hints=["The slope is the derivative.", "Differentiate each term, and then put in x = 2."],
    taught="slopes: Rules for derivatives",
)

diagnose_partial = Choice(
    right="d",
    wrong={
        "a": "That is the slope when x changes and y is fixed.",
        "b": "A fixed x that multiplies y stays in the slope.",
        "c": "A term without y is constant here, so its slope is zero.",
        "e": UNKNOWN,
    },
    why="With x fixed, the first term is constant and the second is -2x times y.",
    hints=["Treat x as a fixed number.", "Try x = 10, and find the slope against y."],
    taught="slopes: Partial derivatives",
)

diagnose_matrix = Choice(
    right="b",
    wrong={
        "a": "You used the columns, but each row gives one number of the result.",
        "c": "Each row must use both numbers of the vector.",
        "d": "All four entries of the matrix take part.",
        "e": UNKNOWN,
    },
    why="Each row, multiplied by the vector, gives one number.",
    hints=["Take one row at a time.", "Multiply first by first and second by second, and add."],
    taught="matrices: A matrix is a table of effects",
)

diagnose_eigenvalues = Choice(
    right="c",
    wrong={
        "a": "An imaginary part means that it swings.",
        "b": "Growth depends on the real part alone.",
        "d": "That needs a real part of exactly zero.",
        "e": UNKNOWN,
    },
    why="The imaginary part makes it swing, and the negative real part makes it fade.",
    hints=[
        "Look at the real and imaginary parts separately.",
        "One decides growth, and the other decides swings.",
    ],
    taught="matrices: What a complex eigenvalue predicts",
)

diagnose_probability = Choice(
    right="d",
    wrong={
        "a": "That is the probability that both hatch.",
        "b": "That is the probability for one egg alone.",
        "c": "For both to fail, multiply the probabilities and do not add them.",
        "e": UNKNOWN,
    },
    why="Both fail with the probability 0.09, and otherwise at least one hatches.",
    hints=[
        "What is the opposite of at least one hatching?",
        "Find the probability that both fail.",
    ],
    taught="chance: Probabilities",
)

diagnose_standard_error = Choice(
    right="b",
    wrong={
        "a": "The error shrinks more slowly than the number of fish grows.",
        "c": "That is the spread of single fish, and a mean varies less.",
        "d": "That is the standard deviation of their sum.",
        "e": UNKNOWN,
    },
    why="It is the standard deviation divided by the square root of 100.",
    hints=[
        "A mean varies less than one fish does.",
        "The square root of the number of fish is needed.",
    ],
    taught="chance: How far to trust a mean",
)

diagnose_loop = Choice(
    right="a",
    wrong={
        "b": "The loop also runs for the hour 0.",
        "c": "Each pass doubles the number, and does not add 2.",
        "d": "The range stops before it reaches 3.",
        "e": UNKNOWN,
    },
    why="The loop doubles the number three times.",
    hints=["How many values does the range give?", "Write down the number after each pass."],
    taught="python: Loops and decisions",
)

diagnose_function = Choice(
    right="c",
    wrong={
        "a": "Python counts positions from 0.",
        "b": "Two stars mean a power.",
        "d": "Python counts from 0, and two stars mean a power.",
        "e": UNKNOWN,
    },
    why="Position 1 holds the second number, which is then squared.",
    hints=[
        "Which number stands at position 1?",
        "One star multiplies, and two stars do something else.",
    ],
    taught="python: Lists and arrays",
)
