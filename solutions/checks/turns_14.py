"""The checks of the turns inside lesson 14."""

import numpy as np

from lvcourse.checking import Function, Slip

reproduction_number = Function(
    draw=lambda rng: dict(doubling=rng.uniform(1.5, 4), duration=rng.uniform(4.5, 9)),
    reference=lambda doubling, duration: (np.log(2) / doubling + 1 / duration) * duration,
    slips=[
        Slip(
            lambda doubling, duration: np.log(2) / doubling * duration,
            "Cases grow at the rate beta - gamma, not beta: some recover meanwhile.",
        ),
        Slip(
            lambda doubling, duration: 1 + duration / doubling,
            "The growth rate is not 1 / doubling. Recall exponential growth.",
        ),
        Slip(
            lambda doubling, duration: 1 + np.log(2) / doubling / duration,
            "The duration is a time. The recovery rate is one over it.",
        ),
        Slip(
            lambda doubling, duration: 2 ** (duration / doubling),
            "That would hold if a case infected everybody on its last day. Ours infect all along.",
        ),
    ],
    formula=["T", "D"],
    hints=["Find gamma from the duration, and beta - gamma from the doubling time."],
    rtol=0.011,  # The rule of 70 takes ln 2 as 0.7.
    taught="14: The threshold",
)

from_final_size = Function(
    draw=lambda rng: dict(infected=rng.uniform(0.55, 0.95)),
    reference=lambda infected: -np.log1p(-infected) / infected,
    slips=[
        Slip(
            lambda infected: 1 / (1 - infected),
            "That assumes that the epidemic stopped when s reached 1 / R0. It only peaked there.",
        ),
        Slip(
            lambda infected: -np.log(infected) / (1 - infected),
            "You are given the share who caught it, not the share who escaped.",
        ),
        Slip(lambda infected: -np.log(1 - infected), "That is R0 times the final size."),
    ],
    formula=["z"],
    hints=["Get the exponential alone on one side of the final size equation, and take logarithms."],
    rtol=1e-3,
    taught="14: How high, and how many?",
)
