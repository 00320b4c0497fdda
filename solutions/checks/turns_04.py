"""The checks of the turns inside lesson 04."""

import numpy as np

from lvcourse.checking import Function, Slip

capacity_of = Function(
    draw=lambda rng: dict(a=rng.uniform(1.5, 3), s=rng.uniform(0.1, 0.6), b=rng.uniform(0.7, 1.4)),
    reference=lambda a, s, b: a / s,
    slips=[
        Slip(
            lambda a, s, b: 1 / s,
            "That would be right for a x (1 - s x). Here s stands outside the bracket.",
        ),
        Slip(
            lambda a, s, b: s / a,
            "That is the reciprocal of the capacity. More crowding should mean fewer prey.",
        ),
        Slip(
            lambda a, s, b: a / b,
            "That is a number of predators. The capacity is where the prey stop with no predators.",
        ),
    ],
    formula=["a", "s", "b"],
    hints=[
        "Put y = 0, and find the positive x at which the prey stand still.",
    ],
    rtol=1e-3,
    taught="04: One new term",
)

is_stable = Function(
    draw=lambda rng: dict(
        J=rng.uniform(0.5, 2)
        * np.array(
            rng.each(
                [
                    [[-1, 2], [3, -1]],
                    [[1, -3], [2, -2]],
                    [[2, -3], [2, -1]],
                    [[-2, 1], [0.5, -1]],
                    [[2, 1], [1, -1]],
                ]
            )
        )
    ),
    reference=lambda J: bool(np.linalg.eigvals(J).real.max() < 0),
    slips=[
        Slip(
            lambda J: bool(np.trace(J) < 0),
            "A saddle can have a negative trace too. Ask about the determinant.",
        ),
        Slip(
            lambda J: bool(np.linalg.det(J) > 0),
            "That rules out a saddle, but both real parts could be positive.",
        ),
        Slip(
            lambda J: bool(J[0, 0] < 0 and J[1, 1] < 0),
            "The diagonal entries are not the eigenvalues. Use the trace and determinant.",
        ),
    ],
    formula={"np.trace(J)": r"\operatorname{tr} J", "np.linalg.det(J)": r"\det J"},
    hints=[
        "In which quarter of the trace-determinant plane are the stable nodes and spirals?",
    ],
    taught="04: A map of all equilibria",
)

break_even = Function(
    draw=lambda rng: dict(p=rng.uniform(1.1, 2), m=rng.uniform(1.5, 4), d=rng.uniform(0.2, 0.8)),
    reference=lambda p, m, d: d * m / (p - d),
    slips=[
        Slip(
            lambda p, m, d: d * m / p,
            "That would be right if they never got full. There is an x in the bottom of the "
            "fraction too.",
        ),
        Slip(lambda p, m, d: d * m / (d - p), "Check the sign: a number of prey must be positive."),
        Slip(lambda p, m, d: d / (p - d), "That is right only for m = 1."),
    ],
    formula=["p", "m", "d"],
    hints=[
        "Set the growth per head to zero, multiply by m + x, and collect the terms in x.",
    ],
    rtol=1e-3,
    taught="04: Predators that get full",
)

fewest_steps = Function(
    draw=lambda rng: dict(
        slow=rng.uniform(-9, -1), fast=rng.uniform(-90, -30), until=rng.uniform(100, 900)
    ),
    reference=lambda slow, fast, until: -until * fast / 2,
    slips=[
        Slip(
            lambda slow, fast, until: -until * slow / 2,
            "Errors must not grow in either direction, and the fast one is the stricter.",
        ),
        Slip(
            lambda slow, fast, until: until * fast / 2,
            "The eigenvalues are negative, but a count is not.",
        ),
        Slip(
            lambda slow, fast, until: -2 / fast,
            "That is the longest step. How many of them reach the end?",
        ),
        Slip(
            lambda slow, fast, until: -until * fast,
            "The factor may fall as far as -1, not just to 0.",
        ),
    ],
    formula=[r"\lambda_1", r"\lambda_2", "T"],
    hints=[
        "A step h multiplies a disturbance by 1 + h times the eigenvalue. Keep that above -1.",
    ],
    rtol=1e-3,
    taught="04: A thousand quiet years",
)
