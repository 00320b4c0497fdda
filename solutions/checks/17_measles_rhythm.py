import numpy as np

from lvcourse.checking import Function, Number, Property, Slip, Written


def per_head(logs, now, gamma, m):
    s, i = np.exp(logs)
    return np.array([m * (1 - s) - now * s * i, now * s * i - (gamma + m) * i]) / [s, i]


def in_term(t, logs, beta, amplitude, gamma, m):
    return per_head(logs, beta + beta * amplitude * np.cos(2 * np.pi * t), gamma, m)


term_time_rates = Function(
    draw=lambda rng: dict(
        t=rng.uniform(1.03, 1.2),
        logs=np.array([-rng.uniform(2.5, 3.2), -rng.uniform(6, 8)]),
        beta=rng.integer(300, 600),
        amplitude=rng.uniform(0.1, 0.3),
        gamma=rng.integer(20, 40),
        m=rng.uniform(0.01, 0.04),
    ),
    reference=in_term,
    slips=[
        Slip(
            lambda t, logs, *rest: in_term(t, logs, *rest) * np.exp(logs),
            "Those are the rates of s and i. The rate of a logarithm is the growth per head.",
        ),
        Slip(
            lambda t, *rest: in_term(t / (2 * np.pi), *rest),
            "Your seasons take 2 pi years. The angle must go once round in one year.",
        ),
        Slip(
            lambda t, logs, beta, amplitude, *rest: in_term(t, logs, beta, amplitude / beta, *rest),
            "`amplitude` is a fraction of the mean, so it must be multiplied by `beta`.",
        ),
        Slip(
            lambda t, logs, beta, amplitude, gamma, m: (
                beta * (1 + amplitude * np.cos(2 * np.pi * t)) * np.exp(logs[::-1]) * [-1, 1]
                - [0, gamma + m]
            ),
            "Births and deaths cancel in your rate of ln s. Births are m, and not m s, so they "
            "too must be divided by s.",
        ),
    ],
    parts=["the rate of ln s", "the rate of ln i"],
    properties=[
        Property(
            lambda rates, g: (rates, per_head(g.logs, g.beta, g.gamma, g.m)),
            "Without seasons, you should get lesson 14's two equations, each divided by its own "
            "share. Both kinds of people die, and `np.exp(logs)` gives the shares.",
            at={"amplitude": 0},
        ),
        Property(
            lambda rates, g: (rates, per_head(g.logs, g.beta * (1 + g.amplitude), g.gamma, g.m)),
            "At t = 0 the transmission rate is at its highest, in both equations.",
            at={"t": 0},
        ),
    ],
    formula={
        "t": "t",
        "np.exp(logs[0])": "s",
        "np.exp(logs[1])": "i",
        "beta": r"\beta",
        "amplitude": "a",
        "gamma": r"\gamma",
        "m": "m",
    },
    hints=[
        "Get s and i back with `np.exp`, and work out the transmission rate at the time t.",
        "The rate of ln s is s' / s, and likewise for i.",
    ],
    taught="14: Births bring it back",
)


def births_for(period, beta, gamma):
    return (beta - gamma - np.sqrt((beta - gamma) ** 2 - 4 * (2 * np.pi / period) ** 2)) / 2


two_year_births = Number(
    draw=lambda rng: dict(beta=rng.integer(300, 900), gamma=rng.integer(22, 40)),
    reference=lambda beta, gamma: births_for(2, beta, gamma),
    slips=[
        Slip(
            lambda beta, gamma: np.pi**2 / beta,
            "That uses the rough formula with the age at infection. Use the determinant itself.",
        ),
        Slip(
            lambda beta, gamma: births_for(1, beta, gamma),
            "That makes the natural period one year, the period of the push itself.",
        ),
    ],
    properties=[
        Property(lambda m, g: 0.001 < m < 0.1, "The birth rate lies between 0.001 and 0.1."),
        Property(
            lambda m, g: (2 * np.pi / np.sqrt(m * (g.beta - g.gamma - m)), 2),
            "With your birth rate the natural period is {0} years, not {1}.",
        ),
    ],
    hints=[
        "Multiply out the determinant of lesson 14's Jacobian. R0 depends on m too.",
        "Which determinant gives a period of 2? Solve for m, by algebra or with `brentq`.",
    ],
    symbols={"beta": r"\beta", "gamma": r"\gamma"},
    units={"beta": "per year", "gamma": "per year"},
    taught="14: The endemic equilibrium and its period",
)

measles_report = Written(
    hints=[
        "Simulate the logarithms of step 1 for a century or so, drop the start, and keep one "
        "value a year.",
        "Work out the natural period of step 2 for each birth rate, and compare it with two "
        "years.",
        "Keep an array of many towns, since `rng.binomial` takes arrays. A town has lost the "
        "infection once nobody is infectious.",
    ],
    taught="07: Every amplitude at once",
)
