"""The checks of the primer on Python."""

from lvcourse.checking import Choice, Function, Part, Parts, Slip

stored_births = Choice(
    right="a",
    wrong={
        "b": "A spreadsheet would work it out again, but Python stored only the number.",
        "c": "Python works out the right side before it stores it. Only quotes make text.",
        "d": "It is allowed to store a new value under an old name.",
    },
    why="The second line stored the number 20, and no later line changed it.",
    hints=[
        "Follow the lines in order, and write down each stored value.",
        "Does the third line store anything under the name `births`?",
    ],
    taught="python: Names and arithmetic",
)

meals_of_one_lynx = Function(
    draw=lambda rng: dict(
        x=rng.uniform(200, 900), p=rng.uniform(20, 40), m=rng.uniform(1000, 3000)
    ),
    reference=lambda x, p, m: p * x / (m + x),
    slips=[
        Slip(
            lambda x, p, m: p * x / m + x,
            "Python divides before it adds. Put brackets round the whole bottom of the fraction.",
        ),
        Slip(lambda x, p, m: p / (m + x), "The top of the fraction is `p` times `x`."),
    ],
    hints=[
        "Begin the line with four spaces and `return`.",
        "Write `*` for times, and put the sum in round brackets.",
    ],
    rtol=1e-3,
    taught="python: Functions",
)

reading_an_array = Parts(
    draw=lambda rng: {},
    asks=dict(
        one=Part(
            "(a) the number at position 2",
            35,
            slips=[Slip(20, "Python counts from 0, so position 2 is not the second number.")],
            advice="Count the positions from 0.",
        ),
        change=Part(
            "(b) the difference",
            44 - 12,
            slips=[
                Slip(38, "The position -1 is the very last number."),
                Slip(44, "The position 0 holds the first number, so subtract that."),
            ],
            advice="Find each of the two numbers, and then subtract.",
        ),
    ),
    hints=[
        "Write the positions under the numbers, beginning with 0.",
        "The position -1 is the last one.",
    ],
    taught="python: Lists and arrays",
)


def herd_after(start, factor, hunted, years):
    return start * factor**years - hunted * sum(factor**year for year in range(years))


herd_after_years = Function(
    draw=lambda rng: dict(
        start=rng.integer(200, 400),
        factor=rng.uniform(1.1, 1.4),
        hunted=rng.integer(5, 15),
        years=rng.integer(3, 8),
    ),
    reference=herd_after,
    slips=[
        Slip(
            lambda start, factor, hunted, years: factor * start - hunted,
            "That is the herd after one year. Is `return` inside the loop, or does each pass begin again from `start`?",
        ),
        Slip(
            lambda start, factor, hunted, years: herd_after(start, factor, factor * hunted, years),
            "You remove the hunted animals first. Multiply first, and then subtract.",
        ),
        Slip(
            lambda start, factor, hunted, years: herd_after(start, factor, hunted, years - 1),
            "Your loop runs one time too few. `range(3)` already gives three values.",
        ),
        Slip(
            lambda start, factor, hunted, years: start * factor**years - hunted,
            "The hunting happens every year, so it belongs inside the loop.",
        ),
    ],
    hints=[
        "Copy the shape of the loop for the trout.",
        "Store `start` under a name. In a loop over `range(years)`, store the next year's number under that same name. Return it after the loop.",
    ],
    rtol=1e-3,
    taught="python: Loops and decisions",
)

mend_the_growth_line = Choice(
    right="b",
    wrong={
        "a": "Capital letters are allowed in names. An unknown name would give a `NameError`.",
        "c": "One `=` stores a value, which is what we want here.",
        "d": "Square brackets take a value out of a list, and `x` is a single number.",
    },
    why="Without the star, Python reads `x(...)` as a call of a function named `x`.",
    hints=[
        "Callable means that it can be called, like a function.",
        "Where does the line look like a call of a function?",
    ],
    taught="python: When Python complains",
)
