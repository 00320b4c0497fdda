"""The checks of the turns inside lesson 15."""

import numpy as np

from lvcourse.checking import Function, Slip

colonisation_needed = Function(
    draw=lambda rng: dict(extinction=rng.uniform(0.1, 0.4), destroyed=rng.uniform(0.55, 0.8)),
    reference=lambda extinction, destroyed: extinction / (1 - destroyed),
    slips=[
        Slip(
            lambda extinction, destroyed: extinction / destroyed,
            "Settlers succeed in the share that is left, not in the share that is destroyed.",
        ),
        Slip(
            lambda extinction, destroyed: extinction * (1 - destroyed),
            "With fewer patches left, more settlers are needed, not fewer.",
        ),
        Slip(
            lambda extinction, destroyed: extinction,
            "That would do if no patch were destroyed.",
        ),
    ],
    formula=["d", "q"],
    hints=["Set the equilibrium's occupancy to zero, and solve for c."],
    rtol=1e-3,
    taught="15: A population of populations",
)

diffusion_from = Function(
    draw=lambda rng: dict(positions=rng.uniform(-9, 9, 8), years=rng.uniform(1.5, 4)),
    reference=lambda positions, years: positions @ positions / len(positions) / (2 * years),
    slips=[
        Slip(
            lambda positions, years: np.mean(positions**2) / years,
            "The mean square grows by twice D in a year.",
        ),
        Slip(
            lambda positions, years: np.mean(positions) ** 2 / (2 * years),
            "You squared the mean, in which left and right cancel. Take the mean of the squares.",
        ),
        Slip(
            lambda positions, years: np.var(positions) / (2 * years),
            "The variance measures from the animals' own mean. Measure from the spot of release.",
        ),
    ],
    formula={"positions": "s_i", "len(positions)": "n", "years": "t"},
    hints=["Solve the formula for the mean of the squared positions for D."],
    rtol=1e-3,
    taught="15: From random steps to diffusion",
)

diffusion_for = Function(
    draw=lambda rng: dict(speed=rng.uniform(5, 25), r=rng.uniform(0.2, 0.9)),
    reference=lambda speed, r: (speed / 2) ** 2 / r,
    slips=[
        Slip(lambda speed, r: speed**2 / (2 * r), "When you square the speed, square its 2 too."),
        Slip(lambda speed, r: speed / (2 * r), "The speed goes with the square root of D."),
    ],
    formula=["v", "r"],
    hints=["Square both sides of the formula for the speed."],
    rtol=1e-3,
    taught="15: The speed of an invasion",
)
