"""The checks of the turns inside lesson 07."""

import numpy as np

from lvcourse.checking import Function, Slip

seasonal_growth = Function(
    draw=lambda rng: dict(
        t=rng.uniform(0.2, 3),
        mean=rng.uniform(0.5, 1.5),
        amplitude=rng.uniform(0.2, 0.8),
        period=rng.uniform(2, 9),
    ),
    reference=lambda t, mean, amplitude, period: mean + amplitude * np.cos(2 * np.pi * t / period),
    slips=[
        Slip(
            lambda t, mean, amplitude, period: mean + amplitude * np.sin(2 * np.pi * t / period),
            "A sine is only half-way up at t = 0.",
        ),
        Slip(
            lambda t, mean, amplitude, period: mean + amplitude * np.cos(period * t),
            "The number in front of t is the angular frequency, not the period.",
        ),
        Slip(
            lambda t, mean, amplitude, period: mean + amplitude * np.cos(t / period),
            "That repeats only after 2 pi periods.",
        ),
        Slip(
            lambda t, mean, amplitude, period: (
                mean * (1 + amplitude * np.cos(2 * np.pi * t / period))
            ),
            "The amplitude is added to the mean. It is not a share of it.",
        ),
    ],
    formula=["t", "r", r"\mu", "P"],
    hints=[
        "Which wave starts at its top? Its angle must be 2 pi when t equals the period.",
    ],
    rtol=1e-3,
    taught="07: One species, good times and bad",
)

resonant_period = Function(
    draw=lambda rng: dict(
        J=np.array([[-rng.uniform(0.3, 0.6), -rng.uniform(0.6, 0.9)], [rng.uniform(0.3, 0.7), 0]])
    ),
    reference=lambda J: 2 * np.pi / np.sqrt(-J[0, 1] * J[1, 0]),
    slips=[
        Slip(
            lambda J: np.sqrt(np.linalg.det(J)),
            "That is the angular frequency. Turn it into a period.",
        ),
        Slip(
            lambda J: 2 * np.pi / np.linalg.det(J),
            "The determinant is the square of the angular frequency.",
        ),
        Slip(
            lambda J: 2 * np.pi / np.linalg.eigvals(J).imag.max(),
            "That is the period of the fading swings. The forced swing peaks at a slightly "
            "shorter one.",
        ),
    ],
    formula={"np.trace(J)": r"\operatorname{tr} J", "np.linalg.det(J)": r"\det J"},
    hints=[
        "The natural angular frequency comes from the determinant of the Jacobian.",
    ],
    rtol=1e-3,
    taught="07: Which period, exactly?",
)

once_a_year = Function(
    draw=lambda rng: dict(values=rng.uniform(1, 9, 26), per_year=rng.each([4, 3, 6])),
    reference=lambda values, per_year: values[::per_year],
    slips=[
        Slip(
            lambda values, per_year: values[:per_year],
            "That is the whole first year. You need one value from each year.",
        ),
        Slip(
            lambda values, per_year: values[per_year::per_year],
            "The very first value is a new year too.",
        ),
    ],
    hints=[
        "`values[::2]` takes every second entry.",
    ],
    rtol=1e-3,
    taught="07: Look once a year",
)

gap_exponent = Function(
    draw=lambda rng: dict(
        first=rng.uniform(1e-06, 9e-06), last=rng.uniform(0.001, 0.009), span=rng.uniform(50, 200)
    ),
    reference=lambda first, last, span: (np.log(last) - np.log(first)) / span,
    slips=[
        Slip(
            lambda first, last, span: np.log10(last / first) / span,
            "Undo a power of e with the natural logarithm.",
        ),
        Slip(
            lambda first, last, span: np.log(last / first),
            "An exponent is a rate. Divide by the time.",
        ),
        Slip(
            lambda first, last, span: (last - first) / span,
            "The gap grows by factors, so compare logarithms.",
        ),
    ],
    formula=["g_0", "g_1", "T"],
    hints=[
        "Solve last = first * exp(exponent * span) for the exponent.",
    ],
    rtol=1e-3,
    taught="07: How far ahead can we see?",
)
