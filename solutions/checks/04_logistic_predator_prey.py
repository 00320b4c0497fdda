import re

import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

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
        "c": "Claim c confuses two limits. A capacity slows the voles' growth, not the owls' "
        "meals.",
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
            "Your lowest is right. But the top of the algae's nullcline is not at half the "
            "capacity.",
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
    taught="04: The rule of the hump",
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


def draw_moor(rng):
    voles, spare, scale = rng.integer(2, 6), rng.integer(3, 5), rng.choice([2, 4])
    b, g = rng.choice([0.1, 0.2]), rng.choice([0.1, 0.2, 0.5])
    return dict(a=round(b * spare * scale, 1), K=voles * spare, b=b, g=g, d=round(g * voles, 1))


fertilised_voles = Parts(
    draw=draw_moor,
    asks=dict(
        rate=Part(
            "(a) the rate x'",
            "a x (1 - x/K) - b x y",
            formula=["x", "y"],
            slips=[
                Slip("a (1 - x/K) - b y", "That is the growth per head. Multiply it by the voles."),
                Slip("a x (1 - x/K) - b y", "The owls lower the growth of every vole."),
                Slip("a x (1 - K x) - b x y", "Growth must stop when x equals the capacity."),
            ],
            advice="Write logistic growth, and then subtract what the owls eat.",
        ),
        voles=Part(
            "(b) the voles",
            lambda g, d: d / g,
            slips=[Slip(lambda K: K, "That is where the voles settle with no owls.")],
            advice="Set the owls' bracket to zero.",
        ),
        owls=Part(
            "(b) the owls",
            lambda a, b, K, voles: a / b * (1 - voles / K),
            slips=[Slip(lambda a, b: a / b, "That leaves out the crowding among the voles.")],
            advice="Put your number of voles into their growth per head, and set it to zero.",
        ),
        new_voles=Part(
            "(c) the voles",
            lambda voles: voles,
            slips=[
                Slip(lambda voles: 2 * voles, "Could the owls stay steady with twice the food?")
            ],
            advice="Which equation fixed the voles in (b)? See whether the capacity is in it.",
        ),
        new_owls=Part(
            "(c) the owls",
            lambda a, b, K, new_voles: a / b * (1 - new_voles / (2 * K)),
            slips=[
                Slip(lambda owls: 2 * owls, "The owls are not in proportion to the capacity."),
                Slip(lambda owls: owls, "The voles are less crowded now, so they feed more owls."),
            ],
            advice="Repeat the second step of (b) with the new capacity.",
        ),
        poorest=Part(
            "(d) the capacity",
            lambda voles: voles,
            slips=[Slip(lambda: 0, "The owls die out before the voles do. How many do they need?")],
            advice="A few owls meet voles that are at their capacity. When can they multiply?",
        ),
    ),
    working=lambda K: dict(doubled=2 * K),
    hints=[
        "At an equilibrium with both species, each growth per head is zero. Begin with the owls'.",
        "The owls' equation fixes the number of voles. The habitat must hold at least that many.",
    ],
    taught="04: A richer habitat",
)

PLACES = [
    "below the sloping line and to the right of the vertical one",
    "below the sloping line and to the left of the vertical one",
    "above the sloping line and to the right of the vertical one",
    "above the sloping line and to the left of the vertical one",
]


def plane_to_read(ax, end, top, upright, region):
    ax.plot([0, end], [top, 0])
    ax.plot([upright, upright], [0, 60])
    point = upright + (-20 if region % 2 else 10), top * (0.12 if region < 2 else 1.1)
    ax.plot(*point, "ko")
    ax.annotate("P", point, (-13, -3), textcoords="offset points")
    ax.set(xlim=(0, 100), ylim=(0, 60), xticks=range(0, 101, 10))
    ax.set(xlabel="prey $x$", ylabel="predators $y$")
    ax.grid(color="0.85")


sloping_nullcline = Parts(
    draw=lambda rng: dict(
        a=rng.choice([2, 4, 6]),
        g=rng.choice([0.02, 0.03, 0.05]),
        end=rng.choice([70, 80]),
        top=rng.choice([20, 40, 50]),
        upright=rng.choice([30, 40]),
        region=rng.integer(0, 3),
    ),
    hidden=["end", "top", "upright", "region"],
    figure=plane_to_read,
    alt=lambda end, top, upright, region: (
        f"Prey are across and predators up. A sloping line joins (0, {top}) to ({end}, 0), and a "
        f"vertical line stands at {upright}. P is {PLACES[region]}."
    ),
    asks=dict(
        capacity=Part(
            "(a) the capacity",
            lambda end: end,
            slips=[Slip(lambda upright: upright, "That is where the predators break even.")],
            advice="With no predators, where do the prey stop changing?",
        ),
        attack=Part(
            "(b) the attack rate b",
            lambda a, top: a / top,
            slips=[Slip(lambda a, top: top / a, "The line meets the y axis at a/b. Solve for b.")],
            advice="Put x = 0 into the formula of the sloping line.",
        ),
        death=Part(
            "(b) the death rate d",
            lambda g, upright: g * upright,
            slips=[Slip(lambda g, end: g * end, "The predators' nullcline is the vertical line.")],
            advice="The predators' growth per head is zero on the vertical line.",
        ),
        motion=Part(
            "(c) the direction",
            lambda region: "ABCD"[region],
            options="ABCD",
            advice="Prey rise where predators are few. Predators rise where prey are many.",
        ),
        settled=Part(
            "(d) the prey",
            lambda capacity, death, g: min(capacity, 3 * death / g),
            slips=[Slip(lambda death, g: 3 * death / g, "Can the habitat hold so many prey?")],
            advice="Draw the new vertical line. Does it still cross the sloping one?",
        ),
    ),
    working=lambda region, upright: dict(place=PLACES[region], needed=3 * upright),
    hints=[
        "Write the formula of each nullcline, and find where it meets the axes.",
        "For (d), compare the number of prey that the predators now need with the capacity.",
    ],
    taught="04: Three equilibria",
)


def draw_lake(rng):
    level = rng.choice([3, 5, 7])
    m, top = rng.choice([2, 4, 6]), level + rng.choice([-2, 2])
    return dict(K=m + 2 * top, m=m, p=(level + m) / 10, d=level / 10)


def hump_and_line(ax, K, m, level):
    x = np.linspace(0, K)
    ax.plot(x, (m + x) * (1 - x / K), label="$x' = 0$")
    ax.plot([level, level], [0, 12], label="$y' = 0$")
    ax.plot(level, (m + level) * (1 - level / K), "ko")
    ax.legend(loc="upper right")


grazers_hump = Parts(
    draw=draw_lake,
    asks=dict(
        level=Part(
            "(a) the algae",
            lambda m, p, d: d * m / (p - d),
            slips=[Slip(lambda m, p, d: d * m / p, "There is an x below the fraction's line too.")],
            advice="Set the grazers' bracket to zero, and multiply by the bottom of the fraction.",
        ),
        hump=Part(
            "(b) the hump",
            "(m + x) (1 - x/K)",
            formula=["x"],
            slips=[
                Slip("x (m + x) (1 - x/K)", "Both terms of x' have a factor x, which cancels."),
                Slip("1 - x/K", "That is for grazers that never get full."),
            ],
            advice="Set x' to zero, divide by x, and solve for y.",
        ),
        top=Part(
            "(b) the top",
            lambda K, m: (K - m) / 2,
            slips=[
                Slip(lambda K: K / 2, "The hump is not zero at x = 0. Where are its two zeros?")
            ],
            advice="The top of a parabola is half-way between its two zeros.",
        ),
        sketch=Part(
            "(c) the nullclines",
            hump_and_line,
            by_hand=True,
            points=2,
            axes=lambda ax: ax.set(
                xlim=(0, 25), ylim=(0, 12), xlabel="algae $x$", ylabel="grazers $y$"
            ),
        ),
        fate=Part(
            "(d) the long run",
            lambda level, top: "B" if level < top else "C",
            options={
                "A": "Only the classic model has a cycle through every start.",
                "B": "Cycles need a crossing on the rising side of the hump.",
                "C": "Steady numbers need a crossing on the falling side of the hump.",
                "D": "Compare the algae that the grazers need with the capacity.",
            },
        ),
        onset=Part(
            "(e) the capacity",
            lambda m, level: 2 * level + m,
            slips=[
                Slip(lambda level: level, "That is the capacity at which grazers can first live.")
            ],
            advice="Write the top of the hump in terms of K, and put it on the grazers' nullcline.",
        ),
    ),
    working=lambda level, top: dict(side="left" if level < top else "right"),
    hints=[
        "The hump is a product of two brackets. Each is zero at one x, and the top is half-way.",
        "Coexistence changes its stability when the vertical nullcline passes through the top.",
    ],
    taught="04: The rule of the hump",
)


def draw_reef(rng):
    is_spiral = rng.choice([True, False])
    while True:
        x, y, s = rng.integer(2, 6), rng.integer(2, 5), rng.choice([1, 2, 4])
        b, g = rng.integer(1, 2), rng.integer(1, 2)
        gap = 4 * b * g * x * y - (s * x) ** 2
        if x != y and abs(gap) > 3 and (gap > 0) == is_spiral:
            return dict(a=s * x + b * y, s=s, b=b, g=g, d=g * x)


def kind_from(trace, determinant):
    if determinant < 0:
        return "B"
    if trace == 0 or determinant == 0:
        return ""  # A student's own values may lie on a border, from which no option follows.
    if trace > 0:
        return "C"
    return "A" if trace**2 < 4 * determinant else "D"


kind_of_coexistence = Parts(
    draw=draw_reef,
    asks=dict(
        fish=Part(
            "(a) the small fish",
            lambda g, d: d / g,
            slips=[Slip(lambda a, s: a / s, "That is their number with no predators.")],
            advice="Set the predators' bracket to zero.",
        ),
        hunters=Part(
            "(a) the predators",
            lambda a, s, b, fish: (a - s * fish) / b,
            slips=[Slip(lambda a, b: a / b, "That leaves out the crowding among the small fish.")],
            advice="Put your x into the first bracket, and set it to zero.",
        ),
        trace=Part(
            "(b) the trace",
            lambda s, fish: -s * fish,
            slips=[
                Slip(
                    lambda s: -s,
                    "That is the slope of the bracket. The rate is x times the bracket.",
                ),
                Slip(lambda: 0, "Differentiating the term in x squared gives a factor 2."),
            ],
            advice="Differentiate x' by x and y' by y, put in the equilibrium, and add.",
        ),
        determinant=Part(
            "(b) the determinant",
            lambda b, g, fish, hunters: b * fish * g * hunters,
            slips=[
                Slip(
                    lambda b, g, fish, hunters: -b * fish * g * hunters,
                    "You subtract a product that is itself negative.",
                )
            ],
            advice="Multiply the diagonal entries, and subtract the product of the other two.",
        ),
        kind=Part(
            "(c) the kind",
            kind_from,
            options="ABCD",
            advice="Look at the two signs. Then compare the trace squared with 4 times the "
            "determinant.",
        ),
        invasion=Part(
            "(d) the eigenvalue",
            lambda a, s, g, d: g * a / s - d,
            slips=[
                Slip(lambda a: -a, "That is the smaller one. It says how the small fish recover."),
            ],
            advice="Find x when y = 0. The eigenvalues there are the diagonal entries of the "
            "Jacobian.",
        ),
    ),
    working=lambda a, s, b, g, fish, hunters, trace, determinant: dict(
        J=[[trace, -b * fish], [g * hunters, 0]],
        square=trace**2,
        fourfold=4 * determinant,
        alone=a / s,
    ),
    hints=[
        "Where a bracket is zero, each entry of its row is the population times a slope of the "
        "bracket.",
        "A stable equilibrium is a spiral if the trace squared is less than 4 times the "
        "determinant.",
    ],
    taught="04: Where coexistence lies",
)

taming_enrichment = Written(
    hints=[
        "Add one term with one parameter, and check that the value 0 gives the old cycle back.",
        "Follow the trace of the Jacobian at coexistence as your parameter grows. Where does it "
        "change sign?",
        "Simulate on each side of that value, and compare the equilibrium with the old one.",
    ],
    taught="04: Follow the orbits",
)
