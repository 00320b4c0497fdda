"""The checks of the turns inside lesson 09."""

import numpy as np

from lvcourse.checking import Function, Slip

pasture = Function(
    draw=lambda rng: dict(
        crowding=rng.uniform(0.1, 0.4), grazing=rng.uniform(1, 2), gain=rng.uniform(0.5, 0.9)
    ),
    reference=lambda crowding, grazing, gain: [[-crowding, -grazing], [gain, 0]],
    slips=[
        Slip(
            lambda crowding, grazing, gain: [[-crowding, gain], [-grazing, 0]],
            "Rows and columns have changed places. A row lists what is done to a species.",
        ),
        Slip(
            lambda crowding, grazing, gain: [[crowding, -grazing], [gain, 0]],
            "Crowding harms the grass, so its entry is negative.",
        ),
        Slip(
            lambda crowding, grazing, gain: [[crowding, grazing], [gain, 0]],
            "With no minus signs, everything helps everything.",
        ),
    ],
    formula=["s", "b", "g"],
    hints=[
        "Write out both growth rates per head. The numbers in front of the populations are "
        "the rows.",
    ],
    rtol=1e-3,
    taught="09: A food web is a matrix",
)

growth_at_rest = Function(
    draw=lambda rng: dict(A=rng.uniform(-1, 0.5, (3, 3)), state=rng.uniform(0.5, 3, 3)),
    reference=lambda A, state: -(A * state).sum(axis=1),
    slips=[
        Slip(lambda A, state: A @ state, "Check the sign: r + A x must be zero."),
        Slip(
            lambda A, state: -state @ A,
            "That adds up columns. What is done to a species is in its row.",
        ),
        Slip(
            lambda A, state: -A * state, "Each rate needs a sum over all the species. In Python that is `@`, not `*`."
        ),
    ],
    formula={"A": "A_{ij}", "state": "x_j"},
    hints=[
        "Solve r + A x = 0 for r.",
    ],
    rtol=1e-3,
    taught="09: Feasible, and stable",
)

time_to_return = Function(
    draw=lambda rng: dict(
        span=rng.uniform(20, 90), u=rng.uniform(0.6, 0.85), v=rng.uniform(1.45, 1.8)
    ),
    reference=lambda span, u, v: span * (v - 1) / (1 - u),
    slips=[
        Slip(lambda span, u, v: span * (1 - u) / (v - 1), "A slower climb should take longer."),
        Slip(lambda span, u, v: span * v / u, "The rates are v - 1 and 1 - u."),
        Slip(
            lambda span, u, v: span * (v - 1),
            "That is how far the logarithm fell. How long does the climb take?",
        ),
    ],
    formula=["T", "u", "v"],
    hints=[
        "The logarithm of the population moves in straight lines. The climb must undo the fall.",
    ],
    rtol=1e-3,
    taught="09: Rock, scissors, paper",
)

most_species = Function(
    draw=lambda rng: dict(
        s=rng.uniform(1.5, 3), connectance=rng.uniform(0.1, 0.6), strength=rng.uniform(0.1, 0.3)
    ),
    reference=lambda s, connectance, strength: (s / strength) ** 2 / connectance,
    slips=[
        Slip(
            lambda s, connectance, strength: 1 / (connectance * strength**2),
            "The disc now has to stretch a distance s, not 1.",
        ),
        Slip(
            lambda s, connectance, strength: s / (connectance * strength**2),
            "Square both sides of the equation, including s.",
        ),
        Slip(
            lambda s, connectance, strength: s / (connectance * strength),
            "The number of species stands under a square root.",
        ),
    ],
    formula=["s", "C", r"\sigma"],
    hints=[
        "Set the radius equal to the distance from the centre to the line, and solve for S.",
    ],
    rtol=1e-3,
    taught="09: Will a large community be stable?",
)

competitors_jacobian = Function(
    draw=lambda rng: dict(
        growth=rng.uniform(0.5, 2, 3),
        competition=np.eye(3) + (1 - np.eye(3)) * rng.uniform(0.1, 0.6, (3, 3)),
        state=rng.uniform(0.2, 0.8, 3),
    ),
    reference=lambda growth, competition, state: (
        -np.outer(state * growth, np.ones(3)) * competition
    ),
    slips=[
        Slip(
            lambda growth, competition, state: -np.diag(growth) @ competition,
            "That is A. Each row still needs its population.",
        ),
        Slip(
            lambda growth, competition, state: -state * growth * competition,
            "That scales the columns, but row i belongs to species i. In Python, `np.diag` and "
            "`@` scale rows.",
        ),
        Slip(
            lambda growth, competition, state: np.diag(state * growth) @ competition,
            "Competitors harm each other, so a sign is missing.",
        ),
    ],
    formula={
        "growth[:, None]": "r_i",
        "growth": "r_j",
        "competition": "c_{ij}",
        "state[:, None]": "x_i",
        "state": "x_j",
    },
    hints=[
        "Find A from the table at the top of the lesson, and then J from A.",
    ],
    rtol=1e-3,
    taught="09: Chaos, and the wrong matrix",
)
