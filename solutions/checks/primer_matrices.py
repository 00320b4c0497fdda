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
        "Does the mixture move towards the special one, or away from it?",
    ],
    taught="matrices: Eigenvectors and eigenvalues",
)

two_rivals_eigenvalues = Parts(
    draw=lambda rng: {},
    asks=dict(
        trace=Part(
            "(a) the trace",
            -3 - 2,
            slips=[
                Slip(-8, "Add only the top left and bottom right entries."),
                Slip(6, "The trace adds the two entries, and does not multiply them."),
            ],
            advice="Add the top left and bottom right entries.",
        ),
        determinant=Part(
            "(b) the determinant",
            3 * 2 - 1 * 2,
            slips=[
                Slip(8, "The second product is positive, and it is subtracted."),
                Slip(6, "Now subtract the product of the other two entries."),
            ],
            advice="Multiply top left by bottom right, and subtract the product of the other two.",
        ),
        larger=Part(
            "(c) the eigenvalue",
            lambda trace, determinant: (trace + np.emath.sqrt(trace**2 - 4 * determinant)) / 2,
            slips=[
                Slip(-4, "That is the eigenvalue with the minus sign."),
                Slip(-2, "Divide the whole top of the formula by 2."),
                Slip(2, "Take the square root before you add."),
            ],
            advice="Put your trace and determinant into the formula.",
        ),
        fate=Part(
            "(d) the disturbance",
            lambda larger: "B" if larger.real < 0 else "A",
            options={
                "A": "Growth would need a positive eigenvalue, because this matrix gives rates.",
                "B": "Fading needs both eigenvalues to be negative.",
                "C": "That would need an eigenvalue of zero, because this matrix gives rates.",
            },
        ),
    ),
    hints=[
        "Put each negative number in brackets. Two negative numbers multiply to give a positive one.",
        "Find T squared minus 4D, and take its square root. This matrix gives rates, so look at the signs of the eigenvalues.",
    ],
    taught="matrices: Finding the eigenvalues",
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
