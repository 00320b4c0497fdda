"""The checks of the primer on matrices, eigenvalues and complex numbers."""

import numpy as np

from lvcourse.checking import Choice, Part, Parts, Slip

birds_next_year = Parts(
    draw=lambda rng: {},
    asks=dict(
        young=Part(
            "(a) the young",
            0 * 30 + 1.5 * 20,
            slips=[
                Slip(8, "You went down the first column. Go along the first row."),
                Slip(45, "The 1.5 is per adult, so it multiplies the adults."),
                Slip(60, "This year's young do not stay young, so do not add them."),
            ],
            advice="Use the first row.",
        ),
        adults=Part(
            "(b) the adults",
            0.4 * 30 + 0.7 * 20,
            slips=[
                Slip(59, "You went down the second column. Go along the second row."),
                Slip(14, "Some of the young also become adults."),
                Slip(12, "Some of the adults also survive."),
                Slip(22, "The 0.4 multiplies the young, and only the 0.7 multiplies the adults."),
            ],
            advice="Use the second row.",
        ),
    ),
    hints=[
        "The first row gives the young, and the second row gives the adults.",
        "Multiply the row's first number by 30 and its second by 20, and add.",
    ],
    taught="matrices: A matrix is a table of effects",
)

birds_from_young_only = Choice(
    right="a",
    wrong={
        "b": "That is only the number of young per adult. The growth depends on all four entries.",
        "c": "That happens in the first year only, before there are any adults to breed.",
        "d": "The numbers do zigzag at first, but the zigzag halves each year.",
    },
    why="The mixture moves towards the eigenvector, and then grows by its eigenvalue.",
    hints=[
        "Work out two or three years by hand.",
        "Does the mixture move towards 50 young for 40 adults, or away from it?",
    ],
    taught="matrices: Eigenvectors and eigenvalues",
)

reading_complex_pair = Parts(
    draw=lambda rng: {},
    asks=dict(
        real=Part(
            "(a) the real part",
            -2 / 2,
            slips=[Slip(-2, "That is the trace. The formula divides it by 2.")],
            advice="The real part comes from outside the square root.",
        ),
        imaginary=Part(
            "(b) the imaginary part",
            np.sqrt(4 * 5 - 2**2) / 2,
            slips=[
                Slip(4, "The formula divides the square root by 2 as well."),
                Slip(8, "Take the square root before you divide by 2."),
                Slip(np.sqrt(24) / 2, "The square of a negative trace is positive."),
            ],
            advice="The imaginary part comes from the square root.",
        ),
        period=Part(
            "(c) the period",
            lambda imaginary: 2 * np.pi / imaginary,
            slips=[
                Slip(
                    lambda imaginary: 1 / imaginary,
                    "That is the time for one radian, and a cycle is 2π radians.",
                ),
                Slip(
                    lambda imaginary: 2 * np.pi * imaginary,
                    "Faster turning must give a shorter period, so divide.",
                ),
            ],
            advice="Divide a whole circle, in radians, by the speed of turning.",
        ),
    ),
    hints=[
        "Use the formula for the eigenvalues. The number under the square root is negative.",
        "The square root of -9 would be 3i. Divide both parts by 2, and remember that a cycle is 2π radians.",
    ],
    taught="matrices: What a complex eigenvalue predicts",
)
