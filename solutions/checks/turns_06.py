"""The checks of the turns inside lesson 06."""

import numpy as np

from lvcourse.checking import Function, Slip

removal_rate = Function(
    draw=lambda rng: dict(amount=rng.uniform(10, 30), minutes=rng.uniform(5, 40)),
    reference=lambda amount, minutes: 1440 * amount / minutes,
    slips=[
        Slip(
            lambda amount, minutes: amount / minutes,
            "That is per minute. The model's time is in days.",
        ),
        Slip(
            lambda amount, minutes: 60 * amount / minutes,
            "That is per hour. The model's time is in days.",
        ),
        Slip(
            lambda amount, minutes: amount * minutes / 1440,
            "A shorter spraying must remove them faster.",
        ),
    ],
    formula=["k", "m"],
    hints=[
        "Turn the duration into days first. A rate is an amount divided by a time.",
    ],
    rtol=1e-3,
    taught="06: One spraying",
)

height_change = Function(
    draw=lambda rng: dict(
        x=rng.uniform(40, 80),
        killed=rng.uniform(15, 30),
        g=rng.uniform(0.006, 0.009),
        d=rng.uniform(0.6, 0.9),
    ),
    reference=lambda x, killed, g, d: (
        g * (x - killed) - d * np.log(x - killed) - (g * x - d * np.log(x))
    ),
    slips=[
        Slip(
            lambda x, killed, g, d: -killed * (g - d / x),
            "That is the estimate for a small dose. Subtract two values of V.",
        ),
        Slip(
            lambda x, killed, g, d: g * killed + d * np.log(1 - killed / x),
            "A change is the value afterwards less the value before.",
        ),
        Slip(lambda x, killed, g, d: -g * killed, "The logarithm changes too."),
    ],
    formula=["x", "k", "g", "d"],
    hints=[
        "Work out g x - d ln x after the spraying and before it, and subtract.",
    ],
    rtol=1e-3,
    taught="06: The jump changes the conserved quantity",
)

fraction_killed = Function(
    draw=lambda rng: dict(E=rng.uniform(0.1, 0.4), days=rng.uniform(1.5, 4)),
    reference=lambda E, days: 1 - np.exp(-E * days),
    slips=[
        Slip(
            lambda E, days: E * days,
            "The rate acts on a shrinking population, so fewer die than that.",
        ),
        Slip(lambda E, days: np.exp(-E * days), "That is the fraction that survives."),
        Slip(
            lambda E, days: 1 - (1 - E) ** days,
            "E is a rate that acts all the time, not a fraction killed once a day.",
        ),
    ],
    formula=["E", "t"],
    hints=[
        "The survivors obey x' = -E x, which is exponential decline.",
    ],
    rtol=1e-3,
    taught="06: Spraying all the time",
)
