"""The checks of the turns inside lesson 13."""

import numpy as np

from lvcourse.checking import Function, Slip


def founders_for(ratio, risk):
    return next(n for n in range(1, 1000) if ratio**n <= risk)


safe_release = Function(
    draw=lambda rng: dict(
        birth=rng.uniform(0.7, 0.9), death=rng.uniform(0.45, 0.65), risk=rng.uniform(0.01, 0.09)
    ),
    reference=lambda birth, death, risk: founders_for(death / birth, risk),
    slips=[
        Slip(
            lambda birth, death, risk: np.log(risk) / np.log(death / birth),
            "That many would give exactly the risk, but animals come in whole numbers.",
        ),
        Slip(
            lambda birth, death, risk: founders_for(death / birth, risk) - 1,
            "You rounded down, which leaves the risk a little too high.",
        ),
        Slip(
            lambda birth, death, risk: founders_for(death / (birth + death), risk),
            "That guards only against each founder dying before she breeds. A family can also "
            "fail later.",
        ),
    ],
    formula=["b", "d", "q"],
    hints=["Set the chance of extinction equal to the risk, and take logarithms to find n."],
    rtol=1e-3,
    taught="13: From runs to a formula",
)

typical_factor = Function(
    draw=lambda rng: dict(
        good=rng.uniform(1.1, 1.5), bad=rng.uniform(0.2, 0.6), chance=rng.uniform(0.05, 0.3)
    ),
    reference=lambda good, bad, chance: good ** (1 - chance) * bad**chance,
    slips=[
        Slip(
            lambda good, bad, chance: (1 - chance) * good + chance * bad,
            "That is the arithmetic mean. Factors multiply, so average their logarithms.",
        ),
        Slip(
            lambda good, bad, chance: np.sqrt(good * bad),
            "That holds if half of the years are droughts. Weight each kind by its probability.",
        ),
        Slip(
            lambda good, bad, chance: (1 - chance) * np.log(good) + chance * np.log(bad),
            "That is the stochastic growth rate. Turn it back into a factor.",
        ),
        Slip(
            lambda good, bad, chance: good**chance * bad ** (1 - chance),
            "The given probability is that of a drought, not of a good year.",
        ),
    ],
    formula=["G", "B", "p"],
    hints=["Of 100 years, about 100p are droughts. What is the mean of the logarithms?"],
    rtol=1e-3,
    taught="13: The right average",
)

viable_size = Function(
    draw=lambda rng: dict(
        trend=rng.uniform(0.02, 0.05),
        spread=rng.uniform(0.1, 0.2),
        threshold=rng.integer(10, 50),
        chance=rng.uniform(0.01, 0.1),
    ),
    reference=lambda mu, sigma, threshold, chance: threshold / chance ** (sigma**2 / (2 * mu)),
    slips=[
        Slip(
            lambda mu, sigma, threshold, chance: -np.log(chance) * sigma**2 / (2 * mu),
            "That is the distance D, between two logarithms. Turn it into a number of animals.",
        ),
        Slip(
            lambda mu, sigma, threshold, chance: threshold / chance ** (sigma / (2 * mu)),
            "The exponent holds the variance, which is the square of the spread.",
        ),
        Slip(
            lambda mu, sigma, threshold, chance: threshold * chance ** (sigma**2 / (2 * mu)),
            "Your size lies below the threshold. The logarithm of a chance is negative.",
        ),
    ],
    formula=[r"\mu", r"\sigma", "A", "p"],
    hints=["Solve the formula for D first. Then use D = ln(size / threshold)."],
    rtol=1e-3,
    taught="13: Will the bears survive?",
)
