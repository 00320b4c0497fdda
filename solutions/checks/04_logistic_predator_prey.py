import re

import numpy as np

from lvcourse.checking import Choice, Function, Number, Property, Slip, Written

trace_and_determinant = Number(
    draw=lambda rng: dict(
        J=np.array(
            [
                [-rng.uniform(0.3, 0.7), -rng.uniform(1.5, 2.5)],
                [rng.uniform(0.7, 1.3), -rng.uniform(0.1, 0.25)],
            ]
        )
    ),
    reference=lambda J: [np.trace(J), np.linalg.det(J)],
    slips=[
        Slip(
            lambda J: [np.trace(J), J[0, 0] * J[1, 1] + J[0, 1] * J[1, 0]],
            "Your trace is right. In the determinant, watch the signs of the second product.",
        ),
        Slip(
            lambda J: [J[0, 0] * J[1, 1], np.linalg.det(J)],
            "The trace is the sum of the diagonal, not its product.",
        ),
    ],
    parts=["the trace", "the determinant"],
    properties=[
        Property(
            lambda pair, g: (pair[0], np.trace(g.J)),
            "The trace is also the sum of `np.linalg.eigvals(spot.J)`, and yours is not. Which "
            "two entries lie on the diagonal?",
        ),
        Property(
            lambda pair, g: (pair[1], np.linalg.det(g.J)),
            "The determinant is also the product of `np.linalg.eigvals(spot.J)`, and yours is "
            "not. It needs all four entries, with their signs.",
        ),
    ],
    hints=[
        "The trace uses only the diagonal, from top left to bottom right.",
        "`np.trace` and `np.linalg.det` will confirm what you find by hand.",
    ],
    symbols={"J": "J"},
    taught="04: A map of all equilibria",
)


def draw_jacobian(rng):
    # The determinant as a multiple of the squared trace: spirals lie above a quarter.
    low, high = rng.each([(-2, -0.2), (0.05, 0.2), (0.3, 0.45), (1.2, 4), (0.05, 0.2)])
    trace = rng.each([-1, 1]) * rng.uniform(1.2, 3)
    determinant = rng.uniform(low, high) * trace**2
    corner, side = rng.uniform(-2, 2), rng.choice([-1, 1]) * rng.uniform(0.5, 2)
    other = trace - corner
    return dict(J=np.array([[corner, side], [(corner * other - determinant) / side, other]]))


def kind_of(J, factor=4):
    trace, determinant = np.trace(J), np.linalg.det(J)
    if determinant < 0:
        return "saddle"
    stability = "stable" if trace < 0 else "unstable"
    return f"{stability} {'spiral' if trace**2 < factor * determinant else 'node'}"


def saddle_as_node(J):
    return kind_of(J).replace("saddle", "stable node" if np.trace(J) < 0 else "unstable node")


def shapes_swapped(J):
    kind = kind_of(J)
    return kind.replace("node", "spiral") if "node" in kind else kind.replace("spiral", "node")


name_the_kind = Function(
    draw=draw_jacobian,
    reference=kind_of,
    trials=20,
    slips=[
        Slip(saddle_as_node, "You call saddles nodes. Ask about the determinant before the trace."),
        Slip(
            lambda J: kind_of(-J),
            "You have stable and unstable the wrong way round. The trace is the eigenvalues' sum.",
        ),
        Slip(
            shapes_swapped,
            "You have nodes and spirals the wrong way round. Spirals have complex eigenvalues.",
        ),
        Slip(
            lambda J: kind_of(J, factor=1),
            "You call some spirals nodes. Look again at the factor under the square root.",
        ),
    ],
    properties=[
        Property(
            lambda kind, g: (
                re.fullmatch("saddle|(un)?stable (node|spiral)", kind.lower()) is not None
            ),
            "That is none of the five names in the question. Copy them exactly.",
        ),
        Property(
            lambda kind, g: ("saddle" in kind.lower()) == (np.linalg.det(g.J) < 0),
            "A saddle, and only a saddle, has one eigenvalue of each sign. What does that make "
            "their product, the determinant?",
        ),
        Property(
            lambda kind, g: ("unstable" in kind.lower()) == (np.trace(g.J) > 0),
            "Print `np.linalg.eigvals(J)` for this matrix. Do their real parts make a "
            "disturbance grow or fade?",
        ),
        Property(
            lambda kind, g: ("spiral" in kind.lower()) == ("spiral" in kind_of(g.J)),
            "A spiral, and only a spiral, has complex eigenvalues. What stands under the square "
            "root in their formula?",
        ),
    ],
    hints=[
        "`np.trace` and `np.linalg.det` give all that you need.",
        "One sign settles whether it is a saddle. After that, decide the two words separately.",
    ],
    taught="04: A map of all equilibria",
)


def capacity_from(growth, level, period, ratio):
    return -growth * level * period / (2 * np.log(ratio))


unseen_capacity = Number(
    draw=lambda rng: dict(
        growth=rng.uniform(0.7, 1.2),
        level=rng.integer(30, 80),
        period=rng.uniform(7, 11),
        ratio=rng.uniform(0.35, 0.6),
    ),
    reference=capacity_from,
    slips=[
        Slip(
            lambda **givens: 2 * capacity_from(**givens),
            "You set the trace equal to the real part. It is the sum of both eigenvalues.",
        ),
        Slip(
            lambda **givens: capacity_from(**givens | dict(period=1)),
            "You let the swings shrink by the given ratio every year. It takes a whole period.",
        ),
        Slip(
            lambda growth, level, period, ratio: growth * level * period / (2 * (1 - ratio)),
            "You let the swings fade along a straight line, but they fade exponentially.",
        ),
    ],
    steps={
        "the real part of the eigenvalues": lambda g: np.log(g.ratio) / g.period,
        "the trace": lambda g: 2 * np.log(g.ratio) / g.period,
    },
    properties=[
        Property(
            lambda K, g: g.level < K,
            "Lions hold the deer below their capacity, so it must lie above the usual level.",
        ),
        Property(
            lambda K, g: (np.exp(-g.growth * g.level / (2 * K) * g.period), g.ratio),
            "Work forwards from your capacity to the trace, the real part and the fading over "
            "one period: each peak is {0} of the last, not {1}.",
        ),
    ],
    hints=[
        "Which part of an eigenvalue says how fast swings fade? Find it from the two peaks.",
        "The trace is the sum of the eigenvalues, and the lesson has a formula for the trace.",
    ],
    symbols={"growth": "a", "level": "x^*", "period": "P"},
    units={"growth": "per year", "level": "dozen deer", "period": "years"},
    taught="04: What the Jacobian says",
)

meadow_report = Choice(
    right=["b", "d", "f"],
    wrong={
        "a": "In claim a, 0.25 is not a number of voles. Where do the voles settle with no owls?",
        "c": "Claim c confuses two limits. A capacity slows the voles' growth, not the owls' meals.",
        "e": "Claim e gives up too soon. The signs of the trace and determinant settle every case.",
    },
    hints=[
        "Match the equations with the lesson's, term by term, to read off a, b, g, d and K.",
        "Each owl's catch is the number of voles eaten, divided by the number of owls.",
        "At coexistence, find the signs of the trace and determinant, and ask: node or spiral?",
    ],
    taught="04: Three equilibria",
)


def draw_eigenvalues(rng):
    slow, fast = -rng.uniform(0.2, 2), -rng.uniform(5, 60)
    swing = complex(slow, rng.uniform(1, 4))
    pair = rng.each([[swing, swing.conjugate()], [slow, fast], [fast, slow]])
    return dict(eigenvalues=np.array(pair))


def step_limits(eigenvalues):
    return -2 * eigenvalues.real / abs(eigenvalues) ** 2


def draw_multiplier(ax, result, expected, eigenvalues):
    steps = np.linspace(0, 1.3 * max(abs(result), expected), 200)
    ax.plot(steps, abs(1 + np.outer(steps, eigenvalues)).max(axis=1), color="black")
    ax.axhline(1, color="grey", linestyle=":", label="neither grows nor shrinks")
    ax.axvline(abs(result), color="#CC79A7", linestyle="--", label="your step")
    ax.set(xlabel="step", ylabel="largest multiplier, in size", ylim=(0.7, 1.5))
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False)


longest_safe_step = Function(
    draw=draw_eigenvalues,
    reference=lambda eigenvalues: step_limits(eigenvalues).min(),
    rtol=1e-3,
    slips=[
        Slip(
            lambda eigenvalues: 2 / abs(eigenvalues).max(),
            "That limit holds for real eigenvalues only. Work out the size of the multiplier.",
        ),
        Slip(
            lambda eigenvalues: 2 / abs(eigenvalues.real).max(),
            "You ignored the imaginary part, which also makes the multiplier larger.",
        ),
        Slip(
            lambda eigenvalues: step_limits(eigenvalues).max(),
            "Your step is safe for one eigenvalue only. It must be safe for both.",
        ),
        Slip(
            lambda eigenvalues: step_limits(eigenvalues)[0],
            "You looked only at the first eigenvalue. The step must be safe for both.",
        ),
        Slip(
            lambda eigenvalues: step_limits(eigenvalues).min() / 2,
            "That step shrinks the disturbance most. Growth begins only at a longer one.",
        ),
        Slip(
            lambda values: np.min(-2 * np.real(values) / np.abs(values)),
            "You divide by the eigenvalue's size, but the squared size of 1 + h lambda contains "
            "its square.",
        ),
    ],
    properties=[
        Property(
            lambda step, g: step > 0,
            "A step is a positive time, but the real parts are negative.",
        ),
        Property(
            lambda step, g: (abs(1 + step * g.eigenvalues).max(), 1),
            "At the limit the larger multiplier has the size 1 exactly. With your step, `abs(1 "
            "+ step * eigenvalues).max()` is {0}.",
        ),
    ],
    hints=[
        "Begin with one eigenvalue. What are the real and imaginary parts of its multiplier?",
        "Write down the multiplier's squared size, which has no square root in it.",
        "Set the squared size to 1 and solve for the step, once for each eigenvalue.",
    ],
    picture=draw_multiplier,
    taught="04: A thousand quiet years",
)


def draw_pond(rng):
    p, f = rng.uniform(0.8, 1.6), rng.uniform(0.3, 0.6)
    d = round(rng.uniform(0.2, 0.4) * f * p, 3)
    return dict(a=rng.uniform(0.5, 1.2), p=p, m=rng.uniform(0.2, 0.9), f=f, d=d)


def safe_range(a, p, m, f, d):
    level = d * m / (f * p - d)
    return np.array([level, m + 2 * level])


safe_enrichment = Number(
    draw=draw_pond,
    reference=safe_range,
    slips=[
        Slip(
            lambda **givens: safe_range(**givens)[0] * np.array([1, 3]),
            "Your lowest is right. The lesson's factor of 3 held only for the lesson's numbers.",
        ),
        Slip(
            lambda **givens: safe_range(**givens)[0] * np.array([1, 2]),
            "Your lowest is right. But the top of the algae's nullcline is not at half the capacity.",
        ),
        Slip(
            lambda **givens: safe_range(**givens) + [0, 1 - givens["m"]],
            "Your lowest is right. But you took the lesson's hump, which had m = 1.",
        ),
        Slip(
            lambda a, p, m, f, d: [d * m / (f * p), m + 2 * d * m / (f * p)],
            "You found where the fleas break even as if they never got full.",
        ),
        Slip(
            lambda a, p, m, f, d: [d * m / (f * p - d), 2 * d * m / (f * p - d) - m],
            "Your lowest capacity is right, but `m` has the wrong sign in the highest. The "
            "algae's nullcline is zero at -m and at K, and its top lies half-way.",
        ),
    ],
    parts=["the lowest capacity", "the highest capacity"],
    properties=[
        Property(
            lambda K, g: (g.f * g.p * K[0] / (g.m + K[0]), g.d),
            "At the lowest capacity a rare flea just breaks even. At yours it has {0} births a "
            "day and {1} deaths.",
        ),
        Property(
            lambda K, g: ((K[1] - g.m) / 2, safe_range(**vars(g))[0]),
            "Stability ends when the top of the algae's nullcline lies on the fleas' nullcline. "
            "Plot both at your highest capacity: the top is at x = {0}, and misses it.",
        ),
    ],
    hints=[
        "At what level of algae do the fleas break even? The pond must hold at least that much.",
        "Stability ends where the trace is zero. Only the top left entry of J contributes.",
        "Or find the top of the algae's nullcline, and ask when it lies on the fleas' nullcline.",
    ],
    symbols={"a": "a", "p": "p", "m": "m", "f": "f", "d": "d"},
    units={"a": "per day", "p": "per day", "m": "milligrams per litre", "d": "per day"},
    taught="04: Predators that get full",
)

fastest_healing = Written(
    hints=[
        "Loop over K. The last of `lv.equilibria(model)` is coexistence, and it has "
        "`.eigenvalues`.",
        "Treat real and complex eigenvalues apart. How does the larger real part move with K in "
        "each case?",
        "The two cases meet where the trace squared is four times the determinant. That is a "
        "quadratic in K.",
    ],
    taught="04: A richer habitat",
)

taming_enrichment = Written(
    hints=[
        "Add one term with one parameter, and check that the value 0 gives the old cycle back.",
        "Follow the trace of the Jacobian at coexistence as your parameter grows. Where does it "
        "change sign?",
        "Simulate on each side of that value, and compare the equilibrium with the old one.",
    ],
    taught="04: When predators crowd each other",
)
