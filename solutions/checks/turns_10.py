"""The checks of the turns inside lesson 10."""

import numpy as np

from lvcourse.checking import Function, Slip

exponential_squares = Function(
    draw=lambda rng: dict(
        times=np.arange(5.0),
        measured=rng.uniform(8, 40, 5),
        start=rng.uniform(6, 12),
        growth=rng.uniform(0.2, 0.5),
    ),
    reference=lambda times, measured, start, growth: (
        np.linalg.norm(measured - start * np.exp(growth * times)) ** 2
    ),
    slips=[
        Slip(
            lambda times, measured, start, growth: (
                np.sum(measured - start * np.exp(growth * times)) ** 2
            ),
            "You add before you square, so high and low misses cancel.",
        ),
        Slip(
            lambda times, measured, start, growth: np.mean(
                (measured - start * np.exp(growth * times)) ** 2
            ),
            "That is the mean of the squares. You need their sum.",
        ),
        Slip(
            lambda times, measured, start, growth: (measured - start * np.exp(growth * times)) ** 2,
            "Now add them up, with a sum (`np.sum` in Python).",
        ),
    ],
    formula=["t_i", "y_i", "x_0", "r"],
    hints=[
        "Work out the curve at all the times, subtract it from the measurements, square, and add.",
    ],
    rtol=1e-3,
    taught="10: Measuring the misses",
)

per_cent_above = Function(
    draw=lambda rng: dict(residual=rng.uniform(0.3, 0.9)),
    reference=lambda residual: 100 * np.expm1(residual),
    slips=[
        Slip(
            lambda residual: 100 * residual,
            "That is close only for small residuals. Undo the logarithm.",
        ),
        Slip(
            lambda residual: 100 * np.exp(residual),
            "That is the whole count, in per cent of the curve. How much is above it?",
        ),
        Slip(lambda residual: np.exp(residual) - 1, "That is a fraction. Give it in per cent."),
    ],
    formula=["z"],
    hints=[
        "The residual is the logarithm of count divided by curve.",
    ],
    rtol=1e-3,
    taught="10: Linear or log?",
)

with_more_hares = Function(
    draw=lambda rng: dict(
        a=rng.uniform(0.4, 0.7),
        b=rng.uniform(0.02, 0.03),
        g=rng.uniform(0.01, 0.019),
        d=rng.uniform(0.75, 1),
        c=rng.uniform(2, 5),
    ),
    reference=lambda a, b, g, d, c: [a, b, g / c, d],
    slips=[
        Slip(
            lambda a, b, g, d, c: [a, b / c, g, d],
            "That hides extra lynx. Which term has the hares in it, per head of lynx?",
        ),
        Slip(lambda a, b, g, d, c: [a, b, g * c, d], "More hares must each count for less."),
        Slip(
            lambda a, b, g, d, c: [a, b / c, g / c, d],
            "The risk to each hare depends on the lynx alone, and they have not changed.",
        ),
    ],
    parts=["`a`", "`b`", "`g`", "`d`"],
    formula=["a", "b", "g", "d", "c"],
    hints=[
        "Put x = X / c into both equations.",
    ],
    rtol=1e-3,
    taught="10: Changing the unit of a hidden species",
)

rise_in_kills = Function(
    draw=lambda rng: dict(few=rng.uniform(2, 6), many=rng.uniform(50, 90), m=rng.uniform(10, 40)),
    reference=lambda few, many, m: (many / (1 + many / m)) / (few / (1 + few / m)),
    slips=[
        Slip(lambda few, many, m: many / few, "That lynx never gets full."),
        Slip(
            lambda few, many, m: (few / (1 + few / m)) / (many / (1 + many / m)),
            "That is the factor by which the kills fall again. Turn it over.",
        ),
        Slip(
            lambda few, many, m: many / (1 + many / m) - few / (1 + few / m),
            "A factor is a ratio, not a difference.",
        ),
    ],
    formula=["x_1", "x_2", "m"],
    hints=[
        "One lynx eats b x / (1 + x / m). Divide its two meals, and b cancels.",
    ],
    rtol=1e-3,
    taught="10: Back to the puzzle",
)
