import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

resting_point = Number(
    draw=lambda rng: dict(
        a=rng.uniform(0.4, 0.9),
        b=rng.uniform(0.02, 0.04),
        g=rng.uniform(0.003, 0.007),
        d=rng.uniform(0.5, 0.9),
    ),
    reference=lambda a, b, g, d: [d / g, a / b],
    slips=[
        Slip(
            lambda a, b, g, d: [a / b, d / g],
            "Your two numbers have changed places. Which population stands in the hares' bracket?",
        )
    ],
    parts=["the hares", "the lynx"],
    properties=[
        Property(
            lambda rest, g: (g.g * rest[0], g.d),
            "At your point a lynx has {0} births a year and {1} deaths, so the lynx are not at "
            "rest.",
        ),
        Property(
            lambda rest, g: (g.a, g.b * rest[1]),
            "At your point a hare has {0} births a year and {1} deaths, so the hares are not at "
            "rest.",
        ),
    ],
    hints=["A product is zero when one factor is.", "Set each bracket to zero, and solve it."],
    symbols={"a": "a", "b": "b", "g": "g", "d": "d"},
    units={"a": "per year", "b": "per lynx per year", "g": "per hare per year", "d": "per year"},
    taught="03: Reading the phase plane",
)


WRONG_DEATH_SIGN = "Your predators grow when prey are absent: check the sign of the death term."


def draw_voles(rng):
    voles, weasels = rng.integer(200, 900), rng.integer(5, 40)
    # The first trial has no prey, so a wrong sign is named even among other mistakes.
    x, y = rng.each([(0, weasels), (voles, 0), *[(voles, weasels)] * 6])
    return dict(
        x=x,
        y=y,
        growth=rng.uniform(1.5, 3),
        hidden=rng.uniform(0.1, 0.4),
        attack=rng.uniform(0.1, 0.3),
        meals=rng.integer(30, 90),
        death=rng.uniform(0.6, 0.95),
    )


def vole_rates(x, y, growth, hidden, attack, meals, death):
    eaten = attack * (1 - hidden) * x * y
    return np.array([growth * x - eaten, eaten / meals - death * y])


predator_prey_rates = Function(
    draw=draw_voles,
    reference=vole_rates,
    slips=[
        Slip(lambda x, y, a, h, b, n, d: vole_rates(x, y, a, h, b, n, -d), WRONG_DEATH_SIGN),
        Slip(lambda *inputs: vole_rates(*inputs) * [1, -1], WRONG_DEATH_SIGN),
        Slip(
            lambda x, y, a, h, b, n, d: vole_rates(x, y, a, h, -b, -n, d),
            "Your prey gain from meeting predators: check the sign of the predation term.",
        ),
        Slip(
            lambda x, y, a, h, b, n, d: vole_rates(x, y, a, h, b, n * (1 - h), d),
            "Your hidden voles are safe, yet they still feed the weasels.",
        ),
        Slip(
            lambda x, y, growth, hidden, attack, meals, death: [
                (1 - hidden) * x * (growth - attack * y),
                (attack * (1 - hidden) * x / meals - death) * y,
            ],
            "Only your voles above ground breed, but the hidden ones breed too.",
        ),
    ],
    parts=["the voles' rate", "the weasels' rate"],
    properties=[
        Property(lambda rates, g: g.x > 0 or rates[1] <= 0, WRONG_DEATH_SIGN),
        Property(
            lambda rates, g: (rates, [0, -g.death * g.y]),
            "With no voles, nothing should happen except that weasels die, at a rate per head.",
            at={"x": 0, "y": 10},
        ),
        Property(
            lambda rates, g: (rates, [g.growth * g.x, 0]),
            "With no weasels, nothing should happen except that all the voles breed.",
            at={"x": 100, "y": 0},
        ),
        Property(
            lambda rates, g: (g.growth * g.x - rates[0], g.meals * (rates[1] + g.death * g.y)),
            "Your voles lose {0} a year to weasels, but your weasels' births need {1} meals. "
            "The two must be the same.",
        ),
        Property(
            lambda rates, g: (rates[0], vole_rates(**vars(g))[0]),
            "Count the voles eaten: how many are above ground, how many does one weasel catch, "
            "and how many weasels hunt?",
        ),
    ],
    formula=["x", "y", "a", "h", "b", "n", "d"],
    hints=[
        "Each species has one source and one sink. Write all four in words first.",
        "Work out how many voles all the weasels together eat in a year. Both rates use it.",
        "Births of weasels are the voles eaten, divided by the meals that one birth takes.",
    ],
    taught="03: Sources and sinks",
)


def island_rates(period, mean_hares, mean_lynx, halving_time):
    d = np.log(2) / halving_time
    a = (2 * np.pi / period) ** 2 / d
    return [a, a / mean_lynx, d / mean_hares, d]


def island_slip(change, diagnosis):
    return Slip(lambda **givens: island_rates(**givens | change(**givens)), diagnosis)


four_field_facts = Number(
    draw=lambda rng: dict(
        period=rng.uniform(8, 12),
        mean_hares=rng.integer(2000, 9000),
        mean_lynx=rng.integer(40, 160),
        halving_time=rng.uniform(0.7, 1.5),
    ),
    reference=island_rates,
    atol=0,
    slips=[
        island_slip(
            lambda mean_hares, mean_lynx, **_: dict(mean_hares=mean_lynx, mean_lynx=mean_hares),
            "You swapped the equilibrium's coordinates. The hares' equation fixes the lynx.",
        ),
        island_slip(
            lambda period, **_: dict(period=2 * np.pi * period),
            "You took the eigenvalue for cycles a year. It counts radians a year.",
        ),
        island_slip(
            lambda halving_time, **_: dict(halving_time=np.log(2) * halving_time),
            "One over the death rate is the time to fall by the factor e, not by the factor 2.",
        ),
        island_slip(
            lambda halving_time, **_: dict(halving_time=2 * np.log(2) * halving_time),
            "Your lynx decline along a straight line, but starvation here is exponential.",
        ),
        Slip(
            lambda period, mean_hares, mean_lynx, halving_time: (
                np.array([1, 1 / mean_lynx, 0, 0]) * 2 * np.pi / period * halving_time / np.log(2)
                + np.array([0, 0, 1 / mean_hares, 1]) * np.log(2) / halving_time
            ),
            "Your `d` and `g` are right, but 2 pi / period is the square root of a d. Square it "
            "before you solve for `a`.",
        ),
    ],
    parts=["`a`", "`b`", "`g`", "`d`"],
    properties=[
        Property(
            lambda p, g: (np.exp(-p[3] * g.halving_time), 0.5),
            "With your `d`, starving lynx fall to {0} of their number in the halving time, not "
            "to a half.",
        ),
        Property(
            lambda p, g: (2 * np.pi / np.sqrt(p[0] * p[3]), g.period),
            "With your `a` and `d`, a small orbit takes {0} years, but the island's takes {1}.",
        ),
        Property(
            lambda p, g: (p[0] / p[1], g.mean_lynx),
            "Your model has {0} lynx at its equilibrium, but their mean is {1}.",
        ),
        Property(
            lambda p, g: (p[3] / p[2], g.mean_hares),
            "Your model has {0} hares at its equilibrium, but their mean is {1}.",
        ),
    ],
    hints=[
        "One of the four facts involves only one parameter. Begin there.",
        "The period of a small orbit then gives a second parameter.",
        "The means over a cycle equal the equilibrium.",
        "The halving time gives d = ln 2 / halving time, and the period 2 pi / sqrt(a d) then "
        "gives a.",
    ],
    symbols={"period": "P", "mean_hares": r"\bar{x}", "mean_lynx": r"\bar{y}"},
    units={"period": "years", "mean_hares": "hares", "mean_lynx": "lynx", "halving_time": "years"},
    taught="03: Period, lag and mean",
)


def draw_forest(rng):
    a, d = rng.uniform(0.5, 0.9), rng.uniform(0.5, 0.9)
    b, g = rng.uniform(0.02, 0.09), rng.uniform(0.003, 0.009)
    hares, limit = round(rng.uniform(0.55, 0.7) * d / g), round(rng.uniform(1.9, 2.6) * d / g)
    return dict(a=a, b=b, g=g, d=d, hares=hares, limit=limit)


def brentq(function, low, high):
    from scipy import optimize  # Here, so that a page loads it for no other question.

    return optimize.brentq(function, low, high)


def lynx_on_contour(a, b, g, d, hares, limit, far_end=1e-9):
    """Return where today's hares meet the orbit that peaks at the limit, towards far_end."""

    def bowl(x, y):
        return g * x - d * np.log(x) + b * y - a * np.log(y)

    return brentq(lambda y: bowl(hares, y) - bowl(limit, a / b), a / b, far_end)


def peak_of_hares(lynx, g):
    today = g.g * g.hares - g.d * np.log(g.hares) + g.b * lynx - g.a * np.log(lynx * g.b / g.a)
    return brentq(lambda x: g.g * x - g.d * np.log(x) + g.a - today, g.d / g.g, 1e12)


fewest_lynx = Number(
    draw=draw_forest,
    reference=lynx_on_contour,
    slips=[
        Slip(
            lambda **givens: lynx_on_contour(**givens, far_end=1e6),
            "That is the largest safe release. The same orbit has another point with today's hares.",
        ),
        Slip(
            lambda a, b, **_: a / b,
            "That many lynx hold the hares still today. It is safe, but fewer would do.",
        ),
        Slip(
            lambda **givens: lynx_on_contour(**givens | dict(hares=givens["d"] / givens["g"])),
            "That is the lowest point of the right orbit, but today's hares are not at that point.",
        ),
    ],
    steps={
        "the value of V on the largest safe orbit": lambda g: (
            g.g * g.limit - g.d * np.log(g.limit) + g.a - g.a * np.log(g.a / g.b)
        ),
    },
    properties=[
        Property(
            lambda lynx, g: lynx > 0,
            "A release is a positive number of lynx.",
        ),
        Property(
            lambda lynx, g: (peak_of_hares(lynx, g), g.limit),
            "With your release the hares peak at {0} thousand, but the smallest safe one lets "
            "them just touch the limit, {1}. How many lynx are there when hares peak?",
        ),
    ],
    hints=[
        "Sketch the largest orbit that stays within the limit. Where does it touch the limit?",
        "Hares peak on their own nullcline. That gives one point, and so the orbit's value of V.",
        "Find the number of lynx at which V, with today's hares, has that value. There are two.",
    ],
    symbols={"a": "a", "b": "b", "g": "g", "d": "d", "hares": "x_0"},
    units={
        "a": "per year",
        "b": "per thousand lynx per year",
        "g": "per thousand hares per year",
        "d": "per year",
        "hares": "thousand hares",
        "limit": "thousand hares",
    },
    taught="03: A quantity that never changes",
)


def draw_tangle(rng):
    oscillates = rng.each([True, False])
    while True:
        a, b, g, d = rng.uniform(0.4, 1.6, 4)
        crowding = rng.uniform(0.1, 0.4) if oscillates else rng.uniform(1.5, 2.5)
        state = rng.uniform(0.6, 1.6, 2)

        def rates(t, state, a=a, b=b, g=g, d=d, crowding=crowding):
            """a predator and its prey"""
            x, y = state
            return np.array([x * (a - crowding * x - b * y), y * (g * x - d)])

        # Close eigenvalues would magnify the small error of a sound method.
        first, second = eigenvalues_at(rates, state)
        if abs(first - second) > 1 and bool(first.imag) == oscillates:
            return dict(rates=rates, state=state)


def slopes_at(rates, state):
    nudges = 1e-5 * np.eye(2)
    return np.transpose([rates(0, state + n) - rates(0, state - n) for n in nudges]) / 2e-5


def eigenvalues_at(rates, state):
    return np.linalg.eigvals(slopes_at(rates, state))


def without_i(rates, state):
    values = eigenvalues_at(rates, state)
    return values.real + values.imag


def with_real_roots_only(rates, state):
    values = eigenvalues_at(rates, state)
    return np.where(values.imag == 0, values.real, np.nan)


nudged_eigenvalues = Function(
    draw=draw_tangle,
    reference=eigenvalues_at,
    any_order=True,
    rtol=2e-3,
    atol=2e-3,
    slips=[
        Slip(without_i, "You dropped the i. The root of a negative number is imaginary."),
        Slip(
            with_real_roots_only,
            "`np.sqrt` gives nan for a negative number. Add `0j` to the number to get its root.",
        ),
        Slip(
            lambda rates, state: np.zeros(2),
            "Your slopes are all zero, or nearly. Did you divide by the nudge, and did you nudge "
            "`state.copy()` and not `state` itself?",
        ),
        Slip(
            lambda rates, state: np.diag(slopes_at(rates, state)),
            "Those are the diagonal entries. The effects of each species on the other count too.",
        ),
        Slip(
            lambda rates, state: 2 * eigenvalues_at(rates, state),
            "Your slopes are twice too steep. Nudging to both sides covers two nudges' distance.",
        ),
    ],
    properties=[
        Property(
            lambda pair, g: np.isclose(
                pair.sum(), np.trace(slopes_at(g.rates, g.state)), atol=4e-3
            ),
            "Eigenvalues add up to the trace, and yours do not. Is each column of your matrix the "
            "change in both rates, divided by one small nudge?",
        ),
        Property(
            lambda pair, g: (pair.prod(), np.linalg.det(slopes_at(g.rates, g.state))),
            "Their sum is the trace, as it should be, but their product is not the determinant. "
            "Look at the two entries off the diagonal, and at how you get from the matrix to "
            "its eigenvalues.",
        ),
    ],
    hints=[
        "A slope is the change in a rate, divided by the small change that caused it.",
        "Adding `[1e-6, 0]` to the state gives one column of the Jacobian. What gives the other?",
        "Put the two columns in a matrix, and pass it to `np.linalg.eigvals`.",
    ],
    taught="03: Near an equilibrium",
)

closed_orbit_slip = Choice(
    right="d",
    wrong={
        "a": "Put x = 1 and y = 1 into both equations: both rates are zero.",
        "b": "That holds. The cubic term and its slope are both zero at x = 1.",
        "c": "That holds: the trace is 0 and the determinant is 1.",
        "e": "That would follow from the earlier steps. Look earlier.",
    },
    hints=[
        "Which steps are calculations, and which draw a conclusion?",
        "What did the lesson need, besides the Jacobian, to show that its equilibrium is a centre?",
    ],
    taught="03: Finding the eigenvalues",
)

one_shape_parameter = Written(
    hints=[
        "Put x = X d / g and y = Y a / b into both equations. A derivative by s is the derivative "
        "by t, divided by a.",
        "Put X = 1 + u and Y = 1 + v, and drop the product u v.",
        "Try u = A cos(w s). One equation then gives v, and the other gives w. Compare the "
        "heights of u and v.",
    ],
    taught="03: The same model in other letters",
)


CORNERS = ["lower right", "upper right", "upper left", "lower left"]  # In the order of the flow.


def draw_roses(rng):
    # The answers are drawn, and the givens follow from them, so that both are kind.
    x = rng.integer(2, 8)
    y = rng.choice([n for n in range(2, 7) if n != x])
    b, g = rng.choice([0.2, 0.5]), rng.choice([0.1, 0.2, 0.5])
    return dict(a=round(b * y, 1), b=b, g=g, d=round(g * x, 1), turn=rng.integer(0, 3))


def letter_at(corner, turn):
    return "ABCD"[(CORNERS.index(corner) + turn) % 4]


def rose_orbit(ax, a, b, g, d, turn):
    x, y = np.meshgrid(np.linspace(0.1, 2.6, 120) * d / g, np.linspace(0.1, 2.6, 120) * a / b)
    height = g * x - d * np.log(x) + b * y - a * np.log(y)
    [orbit] = ax.contour(x, y, height - height.min(), [0.3 * min(a, d)], colors="k").allsegs[0]
    offsets = (orbit - [d / g, a / b]) / np.ptp(orbit, axis=0)
    for corner, way in zip(CORNERS, np.array([(1, -1), (1, 1), (-1, 1), (-1, -1)]), strict=True):
        point = orbit[np.argmax((offsets * way).min(axis=1))]
        ax.plot(*point, "ko")
        ax.annotate(letter_at(corner, turn), point, 10 * way - 4, textcoords="offset points")
    ax.set(xlim=(0, 1.2 * orbit[:, 0].max()), ylim=(0, 1.2 * orbit[:, 1].max()))
    ax.set(xlabel="aphids $x$", ylabel="ladybirds $y$", xticks=[], yticks=[])


def rose_nullclines(ax, aphids, ladybirds):
    bold = dict(linewidth=3, clip_on=False)
    ax.plot([0, 0, np.nan, 0, 10], [0, 8, np.nan, ladybirds, ladybirds], label="$x' = 0$", **bold)
    ax.plot([0, 10, np.nan, aphids, aphids], [0, 0, np.nan, 0, 8], label="$y' = 0$", **bold)
    for side, level in [(1, -1), (1, 1), (-1, 1), (-1, -1)]:
        place = aphids + side, ladybirds + level
        ax.quiver(*place, -level, side, angles="xy", pivot="middle")
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)


aphid_cycle = Parts(
    draw=draw_roses,
    hidden=["turn"],
    figure=rose_orbit,
    alt=lambda turn: (
        "A closed orbit, with aphids across and ladybirds up, and four points on it: "
        + ", ".join(sorted(f"{letter_at(corner, turn)} at the {corner}" for corner in CORNERS))
        + "."
    ),
    asks=dict(
        rate=Part(
            "(a) the rate x'",
            "x (a - b y)",
            formula=["x", "y"],
            slips=[
                Slip("a - b y", "That is the growth per head. How many aphids are there?"),
                Slip("a x - b y", "Each ladybird lowers the growth of every aphid."),
                Slip("x (a + b y)", "Your aphids gain from the ladybirds."),
            ],
            advice="Write the growth per head first, and then multiply it by the population.",
        ),
        aphids=Part(
            "(b) the aphids",
            lambda g, d: d / g,
            slips=[Slip(lambda a, b: a / b, "The aphids' own bracket fixes the ladybirds.")],
            advice="Set the ladybirds' bracket to zero.",
        ),
        ladybirds=Part(
            "(b) the ladybirds",
            lambda a, b: a / b,
            slips=[Slip(lambda g, d: d / g, "The ladybirds' own bracket fixes the aphids.")],
            advice="Set the aphids' growth per head to zero.",
        ),
        determinant=Part(
            "(c) the determinant",
            lambda b, g, aphids, ladybirds: b * aphids * g * ladybirds,
            slips=[Slip(lambda b, g: b * g, "Each slope also has a population in it.")],
            advice="Differentiate each rate by x and by y, and only then put in the equilibrium.",
        ),
        period=Part(
            "(c) the period",
            lambda determinant: 2 * np.pi / np.sqrt(determinant),
            slips=[
                Slip(
                    lambda determinant: np.sqrt(determinant),
                    "That is in radians a week. How many radians make one cycle?",
                )
            ],
            advice="The trace is 0, so the square of each eigenvalue is minus the determinant.",
        ),
        sketch=Part(
            "(d) the nullclines",
            rose_nullclines,
            by_hand=True,
            points=2,
            axes=lambda ax: ax.set(
                xlim=(0, 10), ylim=(0, 8), xlabel="aphids $x$", ylabel="ladybirds $y$"
            ),
        ),
        point=Part(
            "(e) the point",
            lambda turn: letter_at("upper right", turn),
            options="ABCD",
            slips=[
                Slip(
                    lambda turn: letter_at("lower left", turn),
                    "You have the flow backwards. Do ladybirds increase while aphids are scarce?",
                )
            ],
            advice="Aphids fall where ladybirds are many. Where do ladybirds rise?",
        ),
    ),
    working=lambda b, g, aphids, ladybirds, determinant: dict(
        loss=b * aphids, gain=g * ladybirds, omega=np.sqrt(determinant)
    ),
    hints=[
        "A rate of change is the population times its growth per head.",
        "With both species present, both growths per head are zero at the equilibrium.",
        "There the Jacobian has zeros on its diagonal. The period is 2 pi divided by the square "
        "root of its determinant.",
    ],
    units={"a": "per week", "b": "per dozen per week", "g": "per thousand per week", "d": "per week"},
    taught="03: Reading the phase plane",
)


def draw_greenhouse(rng):
    x = rng.integer(2, 8)
    y = rng.choice([n for n in range(2, 9) if abs(n - x) > 1])
    b, n = rng.choice([0.1, 0.2, 0.5]), rng.choice([2, 5, 10])
    return dict(a=round(b * y, 1), b=b, n=n, d=round(b * x / n, 2), turn=rng.integer(0, 3))


PLANES = ["right", "backwards", "swapped", "swapped and backwards"]


def planes_of(prey, predators, turn):
    """Return each panel's letter, the crossing of its nullclines, and 1 if it is anticlockwise."""
    for place, letter in enumerate("ABCD"):
        kind = PLANES[(place - turn) % 4]
        x, y = (predators, prey) if "swapped" in kind else (prey, predators)
        yield letter, x, y, -1 if "backwards" in kind else 1


def four_planes(fig, prey, predators, turn):
    fig.set_size_inches(4.8, 4.4)
    panels = fig.subplots(2, 2).flat
    for ax, (letter, x, y, way) in zip(panels, planes_of(prey, predators, turn), strict=True):
        ax.plot([0, 10, np.nan, x, x], [y, y, np.nan, 0, 10], "k--", linewidth=1)
        across, up = np.array([[1, 1, -1, -1], [-1, 1, 1, -1]])
        arrows = dict(angles="xy", scale_units="xy", scale=0.7, pivot="middle", width=0.015)
        ax.quiver(x + 1.1 * across, y + 1.1 * up, -way * up, way * across, **arrows)
        ax.set(xlim=(0, 10), ylim=(0, 10), xticks=[0, x], yticks=[y], title=letter)
        ax.set(xlabel="$x$", ylabel="$y$")


greenhouse_mites = Parts(
    draw=draw_greenhouse,
    hidden=["turn"],
    figure=four_planes,
    alt=lambda prey, predators, turn: " ".join(
        f"In {letter} the nullclines cross at x = {x:g}, y = {y:g}, and the arrows go "
        f"{'anticlockwise' if way > 0 else 'clockwise'}."
        for letter, x, y, way in planes_of(prey, predators, turn)
    ),
    asks=dict(
        rate=Part(
            "(a) the rate y'",
            "b x y / n - d y",
            formula=["x", "y"],
            slips=[
                Slip("b x y - d y", "It takes several meals to make one new predator."),
                Slip("n b x y - d y", "If a birth takes several meals, births are fewer."),
                Slip("b x / n - d", "That is the growth per head. Multiply it by the predators."),
            ],
            advice="Turn the pests eaten into predators born, and subtract the predators' deaths.",
        ),
        prey=Part(
            "(b) x",
            lambda b, n, d: n * d / b,
            slips=[
                Slip(lambda a, b: a / b, "The pests' own equation fixes the predators."),
                Slip(lambda b, d: d / b, "You have left out the meals needed for each birth."),
            ],
            advice="Set the predators' growth per head to zero.",
        ),
        predators=Part(
            "(b) y",
            lambda a, b: a / b,
            slips=[Slip(lambda b, n, d: n * d / b, "The predators' equation fixes the pests.")],
            advice="Set the pests' growth per head to zero.",
        ),
        plane=Part(
            "(c) the phase plane",
            lambda turn: "ABCD"[turn],
            options="ABCD",
            slips=[
                Slip(
                    lambda turn: "ABCD"[(turn + 1) % 4],
                    "Those arrows go backwards. Do predators increase while pests are scarce?",
                )
            ],
            advice="Find the right crossing first. To the right of it and below it, both "
            "species must increase.",
        ),
        better=Part(
            "(d) the pests with the new predator",
            lambda prey: prey / 2,
            slips=[
                Slip(lambda prey: 2 * prey, "A predator that needs less food can live on fewer."),
                Slip(lambda prey: prey, "The predators' equation has changed, and it fixes x."),
            ],
            advice="Halve the meals for each birth, and solve part (b) again.",
        ),
    ),
    working=lambda b, n: dict(g=b / n),
    hints=[
        "The pests' equation shows how many are eaten in a week. Divide that by the meals "
        "that one birth needs.",
        "With both species present, both growths per head are zero at the equilibrium.",
        "With many pests and few predators, both increase, so the arrow points up and right.",
    ],
    units=dict(a="per week", b="per hundred per week", n="pests", d="per week"),
    taught="03: Reading the phase plane",
)


def draw_counts(rng):
    sizes = [20, 40, 50, 80, 100, 200]
    first = rng.choice(sizes)
    second = rng.choice([size for size in sizes if size != first])
    d, length = rng.choice([0.4, 0.6, 0.8]), rng.choice([6, 8, 10, 12])
    return dict(d=d, length=length, first=first, second=second, hunter=rng.choice(["A", "B"]))


def two_records(fig, d, length, first, second, hunter):
    fig.set_size_inches(4.8, 3.8)
    t, omega = np.linspace(0, 28, 300), 2 * np.pi / length
    prey, predator = 0.2 * np.cos(omega * (t - 2)), 0.2 * d / omega * np.sin(omega * (t - 2))
    for ax, name, level in zip(fig.subplots(2, sharex=True), "AB", [first, second], strict=True):
        ax.plot(t, level * (1 + (predator if name == hunter else prey)))
        ax.set(ylabel=f"species {name}", yticks=level * np.linspace(0.6, 1.4, 5))
        ax.set(xlim=(0, 28), xticks=range(0, 29, 2))
        ax.grid(color="0.85")
    ax.set_xlabel("time (years)")


def records_in_words(length, first, second, hunter):
    peaks = {name: 2 + length / 4 * (name == hunter) for name in "AB"}
    return " ".join(
        f"Species {name} swings evenly about {level}, with peaks in years {peaks[name]:g} and "
        f"{peaks[name] + length:g}."
        for name, level in [("A", first), ("B", second)]
    )


predator_or_prey = Parts(
    draw=draw_counts,
    hidden=["length", "first", "second", "hunter"],
    figure=two_records,
    alt=records_in_words,
    asks=dict(
        predator=Part(
            "(a) the predator",
            lambda hunter: hunter,
            options="AB",
            advice="Predators are still increasing when their prey peak. Which species peaks "
            "a short time after the other?",
        ),
        period=Part(
            "(b) the period",
            lambda length: length,
            slips=[
                Slip(lambda length: length / 2, "From a peak to a trough is only half a cycle."),
                Slip(lambda length: length / 4, "That is the lag between the two species."),
            ],
            advice="Measure from one peak to the next peak of the same species.",
        ),
        level=Part(
            "(c) the prey's equilibrium",
            lambda predator, first, second: second if predator == "A" else first,
            slips=[
                Slip(
                    lambda predator, first, second: first if predator == "A" else second,
                    "That is the mean of the predators.",
                )
            ],
            advice="The equilibrium equals the mean over a cycle, half-way from trough to peak.",
        ),
        gain=Part(
            "(c) g",
            lambda d, level: d / level,
            slips=[Slip(lambda d, level: level / d, "Your fraction is upside down.")],
            advice="At the prey's equilibrium, the predators' growth per head is zero.",
        ),
        growth=Part(
            "(d) a",
            lambda d, period: (2 * np.pi / period) ** 2 / d,
            slips=[
                Slip(
                    lambda d, period: 2 * np.pi / period / d,
                    "To undo the square root, square both sides.",
                )
            ],
            advice="A small cycle has the period 2 pi divided by the square root of a times d.",
        ),
    ),
    working=lambda period: dict(omega=2 * np.pi / period),
    hints=[
        "The predators peak about a quarter of a cycle after the prey. Size tells you nothing.",
        "The mean of the prey is their equilibrium, d/g.",
        "The period is 2 pi / sqrt(a d). Solve that for a.",
    ],
    units={"d": "per year"},
    taught="03: Period, lag and mean",
)


def draw_heath(rng):
    x, y = 10 * rng.integer(3, 8), rng.integer(3, 8)
    b, g = rng.choice([0.2, 0.5]), rng.choice([0.01, 0.02])
    return dict(
        a=round(b * y, 1),
        b=b,
        g=g,
        d=round(g * x, 1),
        x=x + rng.choice([-20, 20]),
        y=y + rng.choice([-2, 2]),
        h=rng.choice([0.1, 0.2]),
    )


trapping_foxes = Parts(
    draw=draw_heath,
    asks=dict(
        way=Part(
            "(a) the direction",
            lambda a, b, g, d, x, y: "ABCD"[2 * (a < b * y) + (g * x < d)],
            options="ABCD",
            advice="Put today's numbers into each bracket. A species rises if its bracket is "
            "positive.",
        ),
        rabbits=Part(
            "(b) the mean of the rabbits",
            lambda g, d: d / g,
            slips=[Slip(lambda a, b: a / b, "The rabbits' own bracket fixes the foxes.")],
            advice="Over a cycle, the foxes' growth per head averages zero.",
        ),
        foxes=Part(
            "(b) the mean of the foxes",
            lambda a, b: a / b,
            slips=[Slip(lambda g, d: d / g, "The foxes' own bracket fixes the rabbits.")],
            advice="Over a cycle, the rabbits' growth per head averages zero.",
        ),
        more=Part(
            "(c) the new mean of the rabbits",
            lambda rabbits, g, h: rabbits + h / g,
            slips=[
                Slip(lambda rabbits: rabbits, "The foxes' bracket has changed, and it fixes x."),
                Slip(lambda rabbits, g, h: rabbits - h / g, "Trapping adds to the death rate."),
            ],
            advice="Add the trapping to the foxes' death rate, and solve part (b) again.",
        ),
        same=Part(
            "(c) the new mean of the foxes",
            lambda foxes: foxes,
            slips=[
                Slip(
                    lambda foxes, b, h: foxes - h / b,
                    "No rabbits are trapped, so their equation has not changed.",
                )
            ],
            advice="Which equation fixes the mean of the foxes? Does trapping appear in it?",
        ),
        reason=Part("(d) the explanation", by_hand=True, points=2),
    ),
    working=lambda a, b, g, d, x, y, h: dict(first=a - b * y, second=g * x - d, death=d + h),
    hints=[
        "Each bracket is a growth per head. Its sign says whether that species rises or falls.",
        "Over a cycle the means equal the equilibrium, where both brackets are zero.",
        "Trapping changes only the foxes' bracket. Which species does that bracket contain?",
    ],
    units=dict(
        a="per year",
        b="per dozen per year",
        g="per dozen per year",
        d="per year",
        x="dozen rabbits",
        y="dozen foxes",
        h="per year",
    ),
    taught="03: The mean over a cycle",
)


def draw_slopes(rng):
    while True:
        real, omega, s = rng.choice([-2, -1, 1, 2]), rng.integer(2, 4), rng.choice([1, 3])
        w = rng.integer(1, 5)
        q, rest = divmod((real + s) ** 2 + omega**2, w)
        if not rest and q < 10:
            u, v = rng.choice([(0.1, 0.2), (0.2, 0.1), (0.3, 0.1), (0.3, 0.2), (0.1, 0.3)])
            return dict(p=2 * real + s, w=w, q=q, s=s, u=u, v=v)


four_slopes = Parts(
    draw=draw_slopes,
    asks=dict(
        change=Part(
            "(a) the rate x'",
            lambda p, q, u, v: p * u - q * v,
            slips=[
                Slip(lambda p, w, u, v: p * u + w * v, "Use the two slopes of the algae's rate."),
                Slip(lambda p, q, u, v: p * u + q * v, "Extra grazers lower the algae's rate."),
            ],
            advice="Multiply each extra amount by its effect on the algae's rate, and add.",
        ),
        trace=Part(
            "(b) the trace",
            lambda p, s: p - s,
            slips=[Slip(lambda p, s: p + s, "Extra grazers lower their own rate: mind the sign.")],
            advice="Add the effect of the algae on their own rate to that of the grazers on theirs.",
        ),
        determinant=Part(
            "(b) the determinant",
            lambda p, q, w, s: q * w - p * s,
            slips=[
                Slip(
                    lambda p, q, w, s: -q * w - p * s,
                    "You subtract the second product, which is itself negative.",
                )
            ],
            advice="Take top left times bottom right, minus top right times bottom left.",
        ),
        real=Part(
            "(c) the real part",
            lambda trace: trace / 2,
            slips=[
                Slip(lambda trace: trace, "The two eigenvalues together add up to the trace."),
                Slip(lambda trace: -trace / 2, "Check the sign: the square holds lambda - T/2."),
            ],
            advice="Take the square root of both sides. The part without i is the real part.",
        ),
        omega=Part(
            "(c) the imaginary part",
            lambda trace, determinant: np.sqrt(abs(determinant - trace**2 / 4)),
            slips=[
                Slip(
                    lambda determinant: np.sqrt(abs(determinant)),
                    "That holds only when the trace is zero.",
                ),
                Slip(lambda trace, determinant: determinant - trace**2 / 4, "Take its root."),
            ],
            advice="The right-hand side is negative. The square root of -9, for example, is 3i.",
        ),
        fate=Part(
            "(d) the disturbance",
            lambda real: "B" if real < 0 else "D" if real > 0 else "C",
            options={
                "A": "Eigenvalues with an imaginary part always mean swings.",
                "B": "Swings fade only if the real part is negative.",
                "C": "Swings keep their size only if the real part is zero.",
                "D": "Swings grow only if the real part is positive.",
            },
        ),
    ),
    working=lambda omega: dict(square=omega**2, period=2 * np.pi / omega),
    hints=[
        "The Jacobian's top row holds the two effects on x', and its bottom row those on y'. "
        "An effect that lowers a rate is negative.",
        "The eigenvalues are T/2, plus or minus the square root of T²/4 - D.",
        "The real part says whether a disturbance fades or grows. An imaginary part means swings.",
    ],
    units=dict(p="per month", w="per month", q="per month", s="per month", u="g", v="g"),
    taught="03: Finding the eigenvalues",
)

hare_refuge = Written(
    hints=[
        "Only x - R hares can be caught, so that takes the place of x in both terms for the "
        "meetings.",
        "Find the new equilibrium and the Jacobian there. Complex eigenvalues have half the trace "
        "as their real part.",
        "A swing shrinks like e to the power of that real part times t. Run R = 0 too, to see how "
        "much the solver drifts.",
    ],
    taught="03: Near an equilibrium",
)
