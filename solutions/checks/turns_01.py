"""The checks of the turns inside lesson 01."""

import numpy as np

from lvcourse.checking import Function, Slip

doubling_time = Function(
    draw=lambda rng: dict(growth=rng.uniform(0.1, 0.9)),
    reference=lambda growth: np.log(2) / growth,
    slips=[
        Slip(lambda growth: 2 / growth, "You need e to the power rt to equal 2, not rt itself."),
        Slip(
            lambda growth: 1 / growth,
            "That would be right if the newborn never bred. They do, so it takes less time.",
        ),
        Slip(lambda growth: np.log(2) * growth, "Faster growth should shorten the time."),
        Slip(
            lambda growth: np.log10(2) / growth,
            "Undo a power of e with the natural logarithm, ln, which is `np.log` in Python.",
        ),
    ],
    formula=["r"],
    hints=[
        "Put x = 2 x0 into the formula for exponential growth, and solve for t.",
    ],
    rtol=0.011,  # The rule of 70 takes ln 2 as 0.7.
    taught="01: Growth without limit",
)

slope_at_capacity = Function(
    draw=lambda rng: dict(growth=rng.uniform(0.2, 1.5), capacity=rng.uniform(3, 9)),
    reference=lambda growth, capacity: -2 * growth,
    slips=[
        Slip(
            lambda growth, capacity: -growth,
            "That is the logistic equation's slope. This f has a cube in it.",
        ),
        Slip(lambda growth, capacity: 0, "That is f(K), the rate itself. You need its slope."),
        Slip(
            lambda growth, capacity: -2 * growth / capacity,
            "That is the slope of the growth per head. Differentiate the whole of f.",
        ),
    ],
    formula=["r", "K"],
    hints=[
        "Multiply out, differentiate with respect to x, and only then put x = K.",
    ],
    rtol=1e-3,
    taught="01: The slope by calculus",
)

two_euler_steps = Function(
    draw=lambda rng: dict(
        start=rng.uniform(2, 9), death=rng.uniform(0.3, 0.9), step=rng.uniform(0.2, 0.8)
    ),
    reference=lambda start, death, step: start * (1 - death * step) ** 2,
    slips=[
        Slip(
            lambda start, death, step: start * (1 - 2 * death * step),
            "The second step must work out the rate afresh, at the new population.",
        ),
        Slip(
            lambda start, death, step: start * (1 - death * step),
            "That is one step. Take another from there.",
        ),
        Slip(
            lambda start, death, step: start * (1 + death * step) ** 2,
            "Your lions are multiplying. Their rate of change is negative.",
        ),
        Slip(
            lambda start, death, step: start * np.exp(-2 * death * step),
            "That is the exact solution. What does Euler's method give?",
        ),
    ],
    formula=["x_0", "d", "h"],
    hints=[
        "One step turns x into x + step * (-death * x). Do that twice.",
    ],
    rtol=1e-3,
    taught="01: Euler's method",
)

step_needed = Function(
    draw=lambda rng: dict(
        step=rng.uniform(0.1, 0.5),
        error=rng.uniform(0.01, 0.09),
        wanted=rng.uniform(0.0001, 0.001),
        order=rng.each([4, 2, 1]),
    ),
    reference=lambda step, error, wanted, order: step * (wanted / error) ** (1 / order),
    slips=[
        Slip(
            lambda step, error, wanted, order: step * wanted / error,
            "That is right only for order 1.",
        ),
        Slip(
            lambda step, error, wanted, order: step * (wanted / error) ** order,
            "The error goes as a power of the step, so the step goes as a root of the error.",
        ),
        Slip(
            lambda step, error, wanted, order: step * (error / wanted) ** (1 / order),
            "A smaller error needs a shorter step.",
        ),
    ],
    formula=["h", "E", "W", "q"],
    hints=[
        "Write the error of each run as C times the step to the power of the order, and divide "
        "one by the other.",
    ],
    rtol=1e-3,
    taught="01: The order of a method",
)
