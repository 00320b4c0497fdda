"""The checks of the primer on chance."""

import numpy as np

from lvcourse.checking import Choice, Part, Parts, Slip

three_seedlings = Parts(
    draw=lambda rng: {},
    asks=dict(
        all_die=Part(
            "(a) all three die",
            0.2**3,
            slips=[
                Slip(0.6, "For independent events that all happen, multiply and do not add."),
                Slip(0.04, "That is for two seedlings."),
                Slip(0.8**3, "That is the probability that all three survive."),
            ],
            advice="Use the rule for independent events that all happen.",
        ),
        survivor=Part(
            "(b) at least one survives",
            lambda all_die: 1 - all_die,
            slips=[
                Slip(0.8**3, "That is the probability that all three survive, but one is enough."),
                Slip(0.8, "That is for one seedling alone."),
                Slip(2.4, "A probability cannot be more than 1. Which one case has no survivor?"),
            ],
            advice="This is the opposite of the case in (a).",
        ),
    ),
    hints=[
        "All three die means the first and the second and the third.",
        "At least one survives in every case except the one in (a).",
    ],
    taught="chance: Probabilities",
)

three_ponds_spread = Parts(
    draw=lambda rng: {},
    asks=dict(
        mean=Part(
            "(a) the mean",
            (2 + 5 + 11) / 3,
            slips=[
                Slip(5, "That is the median."),
                Slip(9, "For the mean, divide by the number of ponds."),
            ],
            advice="Add the counts, and divide by their number.",
        ),
        variance=Part(
            "(b) the variance",
            lambda mean: sum((count - mean) ** 2 for count in (2, 5, 11)) / 2,
            slips=[
                Slip(14, "You divided by N. Divide by one less."),
                Slip(42, "That is the sum of squares. Now divide it."),
                Slip(5, "Square each difference before you add."),
            ],
            advice="Begin with the distance of each count from the mean.",
        ),
        spread=Part(
            "(c) the standard deviation",
            lambda variance: variance**0.5,
            slips=[
                Slip(
                    lambda variance: variance**2,
                    "Take the square root of the variance, and not its square.",
                )
            ],
            advice="Take the square root of the variance.",
        ),
    ),
    hints=[
        "Make a table like the one for the eggs.",
        "Subtract the mean from each count, square the results, add them, and divide by 2.",
    ],
    taught="chance: Mean and spread",
)

wings_and_waits = Parts(
    draw=lambda rng: {},
    asks=dict(
        heavy=Part(
            "(a) the weight",
            50 + 2 * 4,
            slips=[
                Slip(54, "That is only one standard deviation above the mean."),
                Slip(42, "That is the limit of the lightest eggs."),
                Slip(8, "That is the distance from the mean. Add the mean to it."),
            ],
            advice="Find the upper end of the middle 95%.",
        ),
        wait=Part(
            "(b) the mean wait",
            1 / 0.25,
            slips=[
                Slip(0.25, "That is the rate. A higher rate must give a shorter wait."),
                Slip(15, "The owl catches 0.25 mice in an hour, and not one in 0.25 hours."),
            ],
            advice="How long does it take, on average, to catch one whole mouse?",
        ),
        nothing=Part(
            "(c) the probability",
            np.exp(-0.25 * 8),
            slips=[
                Slip(1 - np.exp(-2), "That is the probability of at least one mouse."),
                Slip(0.75**8, "The 0.25 is a rate, and not a probability for a whole hour."),
                Slip(2, "That is the mean number of mice. A probability cannot be more than 1."),
            ],
            advice="Use the formula for escaping a random event.",
        ),
    ),
    hints=[
        "For (a), sketch the bell and shade its middle 95%.",
        "The owl's wait is exponential, like the length of life in the text.",
    ],
    taught="chance: Three distributions",
)

spread_of_beetles = Choice(
    right="d",
    wrong={
        "a": "The mean position stays the same, but the beetles go on spreading.",
        "b": "That would need each beetle to keep its direction. Many moves cancel.",
        "c": "A mean of more numbers varies less, but a position is a sum of moves.",
    },
    why="Variances add, so four times as many moves give twice the standard deviation.",
    hints=[
        "Do a beetle's later moves always take it further from the start?",
        "One move gives 1 cm, and 25 moves give 5 cm. What is the pattern?",
    ],
    taught="chance: Adding random numbers",
)

snail_standard_error = Parts(
    draw=lambda rng: {},
    asks=dict(
        error=Part(
            "(a) the standard error",
            3 / np.sqrt(25),
            slips=[
                Slip(3 / 25, "Divide by the square root of the number of snails."),
                Slip(3, "That is the spread of single snails, and a mean varies less."),
                Slip(1.2, "That is two standard errors."),
            ],
            advice="Use the formula for the standard error.",
        ),
        needed=Part(
            "(b) the number of snails",
            (3 / 0.2) ** 2,
            slips=[
                Slip(
                    75, "Three times as many snails divide the error only by the square root of 3."
                ),
                Slip(15, "That is the square root of the number."),
            ],
            advice="Set the formula equal to 0.2, and solve for N.",
        ),
    ),
    hints=[
        "The standard error uses the square root of the number of snails.",
        "For (b), first find the square root of N that gives 0.2. Then square it.",
    ],
    taught="chance: How far to trust a mean",
)
