"""The checks of the turns inside lesson 11."""

import numpy as np

from lvcourse.checking import Function, Slip

factor_from_counts = Function(
    draw=lambda rng: dict(
        first=rng.integer(10, 40), last=rng.integer(300, 900), generations=rng.integer(3, 7)
    ),
    reference=lambda first, last, n: np.exp(np.log(last / first) / n),
    slips=[
        Slip(
            lambda first, last, n: last / first / n,
            "The factors of the generations multiply, so dividing does not undo them.",
        ),
        Slip(
            lambda first, last, n: np.log(last / first) / n,
            "That is the rate r. The factor R is e to that power.",
        ),
        Slip(
            lambda first, last, n: last / first,
            "That is the factor for all the generations together.",
        ),
    ],
    formula=["x_0", "x_n", "n"],
    hints=["The last count is the first times R to the power of the generations. Solve for R."],
    rtol=1e-3,
    taught="11: One generation at a time",
)

excess_after = Function(
    draw=lambda rng: dict(
        excess=rng.uniform(1.5, 4), r=rng.uniform(1.3, 1.9), generations=rng.each([3, 4, 5, 6])
    ),
    reference=lambda excess, r, n: excess * (1 - r) ** n,
    slips=[
        Slip(
            lambda excess, r, n: excess * np.exp((1 - r) * n),
            "The slope of a map is a factor for each step, not a rate in an exponential.",
        ),
        Slip(
            lambda excess, r, n: excess * abs(1 - r) ** n,
            "That is the right size, but a negative multiplier also changes the sign.",
        ),
        Slip(
            lambda excess, r, n: excess * (1 - r) * n,
            "Each generation multiplies what the last one left, which makes a power.",
        ),
    ],
    formula=["u", "r", "n"],
    hints=["One generation multiplies the excess by the slope of the map at K."],
    rtol=1e-3,
    taught="11: Cobwebs and stability",
)

largest_boom = Function(
    draw=lambda rng: dict(r=rng.uniform(2.1, 3.4), K=rng.integer(50, 400)),
    reference=lambda r, K: K * np.exp(r - 1) / r,
    slips=[
        Slip(
            lambda r, K: K / r,
            "That many parents make the largest boom. How many offspring do they leave?",
        ),
        Slip(
            lambda r, K: K / 2 * np.exp(r / 2),
            "The hump is not at K / 2, as the logistic arch was. Set the map's slope to zero.",
        ),
    ],
    formula=["r", "K"],
    hints=["The slope is zero where its bracket is. Put that x into the map."],
    rtol=1e-3,
    taught="11: Why the period doubles again",
)

wasps_needed = Function(
    draw=lambda rng: dict(R=rng.uniform(1.5, 6), b=rng.uniform(0.005, 0.05)),
    reference=lambda R, b: -np.log(1 / R) / b,
    slips=[
        Slip(lambda R, b: R / b, "R is a factor, not a rate. Undo the exponential with a logarithm."),
        Slip(
            lambda R, b: R * np.log(R) / (R - 1) / b,
            "That is the number of hosts at the fixed point.",
        ),
    ],
    formula=["R", "b"],
    hints=["Set next generation's hosts equal to this generation's, and cancel them."],
    rtol=1e-3,
    taught="11: Hosts and parasitoids",
)
