import functools

import numpy as np
from scipy.optimize import brentq

import lvcourse as lv
from lvcourse.checking import Function, Number, Property, Slip, Written


def with_gain(stay, move_on, eggs, gain, first=2):
    matrix = np.diag(stay) + np.diag(move_on[:-1], -1)
    matrix[:, first:] *= gain
    matrix[0] += eggs
    return matrix


def hatches(stay, move_on, eggs, drowning, prevented):
    return with_gain(stay, move_on, eggs, np.exp(drowning * prevented))


netted_matrix = Function(
    draw=lambda rng: dict(
        stay=np.append(0, rng.uniform(0.5, 0.7, 6)),
        move_on=np.append(rng.uniform(0.02, 0.1, 6), 0),
        eggs=np.append(np.zeros(4), rng.integer(20, 130, 3)),
        drowning=rng.uniform(0.1, 0.2),
        prevented=rng.uniform(0.3, 0.9),
    ),
    reference=hatches,
    slips=[
        Slip(
            lambda s, m, e, drowning, prevented: hatches(s, m, e, drowning, prevented - 1),
            "You added the remaining drownings, but the arrays already include all of them.",
        ),
        Slip(
            lambda s, m, e, drowning, prevented: with_gain(s, m, e, 1 + drowning * prevented),
            "`drowning` is a rate that acts all year, so its effect on survival is exponential.",
        ),
        Slip(
            lambda s, m, e, drowning, prevented: with_gain(
                s, m, e, np.exp(drowning * prevented), first=3
            ),
            "The large juveniles gain too. Which index have they, counting from 0?",
        ),
    ],
    properties=[
        Property(
            lambda matrix, g: np.allclose(matrix, with_gain(g.stay, g.move_on, g.eggs, 1)),
            "With nothing prevented you should get lesson 12's matrix: eggs in the top row, "
            "staying on the diagonal, and moving on just below it.",
            at={"prevented": 0},
        ),
        Property(lambda matrix, g: np.allclose(matrix[0], g.eggs), "The eggs do not change."),
        Property(
            lambda matrix, g: np.allclose(
                np.log(matrix[1:, 2:].sum(axis=0) / (g.stay + g.move_on)[2:]),
                g.drowning * g.prevented,
            ),
            "Below the top row, a column adds up to its stage's survival. From the third column "
            "on, the logarithm of that should rise by the death rate that is prevented.",
        ),
    ],
    hints=[
        "By what factor does an extra death rate E, acting for a year, multiply survival?",
        "Undo part of that factor, in both `stay` and `move_on`, and then build the matrix.",
    ],
    taught="12: Nests or nets?",
)


def factor_after(rate_removed):
    matrix = with_gain(*lv.dataset("loggerhead").to_numpy().T, np.exp(rate_removed))
    return np.abs(np.linalg.eigvals(matrix)).max()


@functools.cache
def rate_to_remove():
    return brentq(lambda rate: factor_after(rate) - 1, 0, 0.2)


boats_needed = Number(
    draw=lambda rng: dict(drowning=rng.uniform(0.11, 0.2), efficacy=rng.uniform(0.75, 0.97)),
    reference=lambda drowning, efficacy: rate_to_remove() / (drowning * efficacy),
    slips=[
        Slip(
            lambda drowning, efficacy: rate_to_remove() / drowning,
            "That share of the drownings must be prevented, but a hatch is not perfect.",
        ),
        Slip(
            lambda drowning, efficacy: -np.log(factor_after(0)) / (drowning * efficacy),
            "That would do if every entry of the matrix gained. The eggs and the two youngest "
            "stages do not.",
        ),
    ],
    steps={"the death rate that must be removed": lambda g: rate_to_remove()},
    properties=[
        Property(lambda boats, g: 0 < boats < 1, "The answer is a share, between 0 and 1."),
        Property(
            lambda boats, g: (factor_after(boats * g.efficacy * g.drowning), 1),
            "With your share of the boats, the growth factor is {0}, not {1}. Follow your share "
            "step by step: the drownings that it prevents, which entries gain, and by what factor.",
        ),
    ],
    hints=[
        "Write a function from the share of the boats to the dominant eigenvalue.",
        "`brentq` finds where that function, minus 1, is zero.",
    ],
    units={"drowning": "per year"},
    taught="12: Nests or nets?",
)

turtle_report = Written(
    hints=[
        "Start from the old matrix's dominant eigenvector, and project with the new matrix of "
        "step 1. Record the eggs of each year.",
        "For each case, run a few thousand futures and fit a slope to each. A share p of n "
        "futures has the standard error sqrt(p (1 - p) / n).",
        "A law can help and still leave a decline. With which slope, in place of zero, should the "
        "agency compare?",
    ],
    taught="12: The long run",
)
