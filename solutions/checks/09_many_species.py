import itertools

import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

growth_per_head = Function(
    draw=lambda rng: dict(
        growth=rng.uniform(-1, 1, size=(count := rng.each([2, 3, 4])), digits=2),
        interactions=rng.uniform(-1, 0.5, size=(count, count), digits=2),
        state=rng.uniform(2, 9, size=count, digits=2),
    ),
    reference=lambda r, a, x: r + a @ x,
    slips=[
        Slip(
            lambda r, a, x: x * (r + a @ x),
            "Those are the rates of whole populations, not per head.",
        )
    ],
    properties=[
        Property(
            lambda rates, g: (rates[0] - g.growth[0], g.interactions[0] @ g.state),
            "Beyond its own growth rate, your species 0 feels {0}. By hand, its row of effects "
            "times the populations adds up to {1}.",
        ),
    ],
    formula={"growth": "r_i", "interactions": "A_{ij}", "state": "x_j"},
    hints=["Write out the bracket of one species.", "All the sums at once are a matrix product."],
    taught="09: A food web is a matrix",
)


def draw_web(rng):
    count = rng.each([3, 4, 5])
    links = []
    for pair in itertools.combinations(range(count), 2):
        if pair[0] == 0 or rng.choice([True, False]):
            eater, eaten = rng.choice([pair, pair[::-1]])
            links.append((eater, eaten, rng.uniform(0.2, 1.5, digits=2)))
    crowding = [rng.uniform(0.1, 0.9, digits=2) for _ in range(count)]
    return dict(links=links, efficiency=rng.uniform(0.1, 0.4, digits=2), crowding=crowding)


def web(links, efficiency, crowding):
    attacks = np.zeros((len(crowding), len(crowding)))
    for eater, eaten, attack in links:
        attacks[eater, eaten] = attack
    return efficiency * attacks - attacks.T - np.diag(crowding)


web_matrix = Function(
    draw=draw_web,
    reference=web,
    slips=[
        Slip(
            lambda links, efficiency, crowding: web(links, 0, crowding),
            "Your eaters gain nothing. Each link fills two entries.",
        ),
        Slip(
            lambda links, efficiency, crowding: web(links, efficiency, -np.array(crowding)),
            "Your species grow faster when they are crowded: check the sign of the diagonal.",
        ),
    ],
    properties=[
        Property(
            lambda A, g: (np.diag(A), -np.array(g.crowding)),
            "Look at the diagonal: it holds only what each species does to itself, which is to "
            "lower its growth.",
        ),
        Property(
            lambda A, g: [np.isclose(A[eaten, eater], -attack) for eater, eaten, attack in g.links],
            "Take each link, and find the entry for what the eater does to the eaten, in the "
            "row of the eaten. It should be a loss of the whole attack rate.",
        ),
        Property(
            lambda A, g: (A, web(**vars(g))),
            "The losses are right. Each link also gives the eater a share of that loss as a "
            "gain, and species with no link have 0.",
        ),
    ],
    hints=[
        "Start from `np.zeros((count, count))`, where `count` is `len(crowding)`.",
        "Entry `[i, j]` is the effect of one of species j on the growth per head of species i.",
        "Loop with `for eater, eaten, attack in links:` and fill in one loss and one gain.",
    ],
    taught="09: A food web is a matrix",
)

meadow_headline = Choice(
    right="d",
    wrong={
        "a": "That holds: multiply 0.3 by the square root of 200 times 0.1.",
        "b": "That holds: a disc of this radius round -1 reaches well past zero.",
        "c": "That holds: it is what an eigenvalue with a positive real part means.",
        "e": "That does not follow either, but an earlier step has already gone wrong.",
    },
    hints=[
        "List what May assumed about the entries of the matrix.",
        "For each step, ask what it is a statement about.",
    ],
    taught="09: Will a large community be stable?",
)


def draw_levels(rng):
    return dict(
        efficiency=rng.uniform(0.3, 0.5),
        grazer_death=rng.uniform(0.3, 0.6),
        hunter_death=rng.uniform(0.1, 0.2),
        top_death=rng.uniform(0.04, 0.09),
    )


def capacity_needed(efficiency, grazer_death, hunter_death, top_death):
    return (grazer_death + top_death / efficiency) / (efficiency - hunter_death)


fourth_level = Number(
    draw=draw_levels,
    reference=capacity_needed,
    slips=[
        Slip(
            lambda **levels: capacity_needed(**levels | {"top_death": 0}),
            "At that capacity the hunters only just persist. A top predator needs enough of them.",
        ),
        Slip(
            lambda **levels: capacity_needed(**levels | {"hunter_death": 0}),
            "That is how many plants are needed, but grazing keeps them below their capacity.",
        ),
    ],
    steps={
        "the grazers' level": lambda g: g.hunter_death / g.efficiency,
        "the hunters that a top predator needs": lambda g: g.top_death / g.efficiency,
        "the plants that so many hunters need": lambda g: (
            (g.grazer_death + g.top_death / g.efficiency) / g.efficiency
        ),
    },
    properties=[
        Property(
            lambda K, g: K > 0,
            "A capacity is positive.",
        ),
        Property(
            lambda K, g: (
                g.efficiency * K * (1 - g.hunter_death / g.efficiency) - g.grazer_death,
                g.top_death / g.efficiency,
            ),
            "Solve the first three equations at your capacity, with no top predator: there are "
            "{0} hunters. A rare top predator breaks even among {1}.",
        ),
    ],
    hints=[
        "How many hunters does a rare top predator need, to grow?",
        "With no top predators, set the first three rates to zero. Start with the third.",
        "Write the hunters' equilibrium in terms of K, and set it equal to the number needed.",
    ],
    symbols={"efficiency": "e", "grazer_death": "d_2", "hunter_death": "d_3", "top_death": "d_4"},
    taught="09: A food chain",
)


def draw_matrix(rng, count):
    """A diagonal that outweighs the rest of its row makes every feasible equilibrium stable."""
    sizes = np.reshape(rng.uniform(0.05, 0.18, size=count * count, digits=2), (count, count))
    signs = np.reshape([rng.choice([-1, -1, 1]) for _ in range(count * count)], (count, count))
    matrix = sizes * signs
    np.fill_diagonal(matrix, -np.array(rng.uniform(1, 1.6, size=count, digits=2)))
    return matrix


def draw_arrival(rng):
    count = rng.each([3, 4, 5, 6])
    matrix = draw_matrix(rng, count)
    residents = rng.uniform(0.5, 2, size=count - 1)
    growth = np.append(-matrix[:-1, :-1] @ residents, rng.uniform(0.1, 0.5) * rng.each([1, -1, 1]))
    return dict(growth=growth.round(2), interactions=matrix)


def residents_of(r, a):
    return np.linalg.solve(a[:-1, :-1], -r[:-1])


newcomer_growth = Function(
    draw=draw_arrival,
    reference=lambda r, a: r[-1] + a[-1, :-1] @ residents_of(r, a),
    slips=[
        Slip(
            lambda r, a: r[-1] - a[-1, :-1] @ residents_of(r, a),
            "The residents' effect has the wrong sign. They solve A x = -r, and A holds its signs.",
        ),
        Slip(
            lambda r, a: a[-1, :-1] @ residents_of(r, a),
            "That is the residents' effect alone. The newcomer has a growth rate of its own.",
        ),
        Slip(
            lambda r, a: r[-1] + a[-1, :-1] @ np.linalg.solve(a, -r)[:-1],
            "Your residents are at the equilibrium of all the species, but one is not there yet.",
        ),
        Slip(
            lambda r, A: r[-1] + A[:-1, -1] @ np.linalg.solve(A[:-1, :-1], -r[:-1]),
            "You use the last column, which holds what the newcomer does to the others. What they "
            "do to it is in its row.",
        ),
    ],
    properties=[
        Property(
            lambda rate, g: (rate, 0.5),
            "By hand: this one resident settles at 2, and each of them lowers the newcomer's "
            "growth per head by 0.25. Print your residents, and the effects that you pick out.",
            at={
                "growth": np.array([4.0, 1.0]),
                "interactions": np.array([[-2.0, -0.5], [-0.25, -1.0]]),
            },
        ),
        Property(
            lambda rate, g: (
                rate,
                g.growth[-1] + g.interactions[-1, :-1] @ residents_of(g.growth, g.interactions),
            ),
            "Test your residents first: with the newcomer absent, every one of their brackets "
            "must be 0. Then add the effect of each to the newcomer's own rate.",
        ),
    ],
    hints=[
        "First find the residents' populations, as if the last species did not exist.",
        "Put those populations, and zero for the newcomer, into the newcomer's bracket.",
    ],
    rtol=1e-4,
    atol=1e-6,
    taught="09: Feasible, and stable",
)


def draw_cull(rng):
    count = rng.each([3, 4, 5])
    return dict(interactions=draw_matrix(rng, count), culled=rng.integer(0, count - 1))


cull_response = Function(
    draw=draw_cull,
    reference=lambda a, culled: np.linalg.inv(a)[:, culled],
    slips=[
        Slip(
            lambda a, culled: -np.linalg.inv(a)[:, culled],
            "That is the response to feeding the species. A cull lowers its growth rate.",
        ),
        Slip(
            lambda a, culled: np.linalg.inv(a)[culled],
            "That is how this one species responds to a cull of each: a row, not a column.",
        ),
        Slip(
            lambda a, culled: -a[:, culled],
            "Those are the direct effects on growth rates. Every population then moves too.",
        ),
    ],
    properties=[
        Property(
            lambda change, g: ((g.interactions @ change).round(4), np.eye(len(change))[g.culled]),
            "`interactions @ result` is what your changes do to each growth per head: {0}. It "
            "must just make up for one unit of effort on the culled species, and be 0 for the "
            "others.",
        ),
    ],
    hints=[
        "Write the equation for the equilibrium before the cull and after it, and subtract.",
        "The change solves a linear system whose right-hand side has just one non-zero entry.",
    ],
    rtol=1e-4,
    atol=1e-6,
    taught="09: Feasible, and stable",
)

paired_signs = Written(
    hints=[
        "If two species affect each other with opposite signs, who gains and who loses?",
        "Hold the radius at 1, and note the right edge of the cloud for five values of rho. Plot "
        "its distance from -1 against rho.",
        "The small matrix has (lambda + 1) squared equal to minus b squared. What changes with "
        "equal signs?",
    ],
    taught="09: Will a large community be stable?",
)

island_assembly = Written(
    hints=[
        "Keep one array of all 60 populations. A landing sets one entry to 0.01, and a run "
        "updates those above zero.",
        "A set of species is feasible if `np.linalg.solve(A, -r)` is positive throughout. Its "
        "Jacobian is `np.diag(x) @ A`.",
        "Compare the mean entry off the diagonal on the island with that on the mainland.",
    ],
    taught="09: Will a large community be stable?",
)


def lake_web(ax, order):
    corners = dict(A=(0, 1), B=(1, 1), C=(1, 0), D=(0, 0))
    for letter, corner in corners.items():
        ax.text(
            *corner,
            letter,
            ha="center",
            va="center",
            size=15,
            bbox=dict(boxstyle="circle", facecolor="white"),
        )
    for eaten, eater in itertools.pairwise(order):
        ax.annotate(
            "",
            corners[eater],
            corners[eaten],
            arrowprops=dict(arrowstyle="-|>", color="k", shrinkA=16, shrinkB=16, mutation_scale=20),
        )
    ax.set(xlim=(-0.2, 1.2), ylim=(-0.2, 1.2), aspect=1)
    ax.axis("off")


read_a_web = Parts(
    draw=lambda rng: dict(order="".join(rng.choice(list(itertools.permutations("ABCD"))))),
    hidden=["order"],
    figure=lake_web,
    alt=lambda order: (
        "Four species, with arrows "
        + ", ".join(sorted(f"from {a} to {b}" for a, b in itertools.pairwise(order)))
        + "."
    ),
    asks=dict(
        sign=Part(
            "(a) the entry",
            lambda order: {1: "A", -1: "C"}.get(order.index("B") - order.index("A"), "B"),
            options="ABC",
            advice="A row lists what is done to its species. Does B eat A, feed A, or neither?",
        ),
        plant=Part(
            "(b) the plant",
            lambda order: order[0],
            options="ABCD",
            slips=[
                Slip(
                    lambda order: order[3],
                    "That is the top predator. An arrow points to the eater.",
                )
            ],
            advice="Look for the species that eats nothing.",
        ),
        gainers=Part(
            "(c) the species that gain",
            lambda order: sorted(order[::2]),
            options="ABCD",
            slips=[
                Slip(
                    lambda order: [order[2]],
                    "That species does gain. Follow the effect further down the chain.",
                )
            ],
            advice="Go down the chain: each species gains if its own predator has become rarer.",
        ),
    ),
    working=lambda order: dict(grazer=order[1], hunter=order[2]),
    hints=[
        "Redraw the web as one chain, with the plant at the bottom.",
        "Row A lists what is done to A. Down a chain, gains and losses alternate.",
    ],
    taught="09: A food chain",
)


def draw_shore(rng):
    y, alone, b, h = (
        rng.integer(2, 5),
        2 * rng.integer(1, 3),
        rng.integer(2, 3),
        rng.choice([0.1, 0.2]),
    )
    x = alone + 2 * rng.integer(2, 4)
    return dict(a=x + b * y, b=b, g=0.5, d=alone // 2, h=h, m=round(h * y, 1))


chain_levels = Parts(
    draw=draw_shore,
    asks=dict(
        urchins=Part(
            "(a) the urchins y",
            lambda h, m: m / h,
            slips=[Slip(lambda h, m: h / m, "Your fraction is upside down.")],
            advice="Begin with the otters' bracket, which has only one unknown.",
        ),
        seaweed=Part(
            "(a) the seaweed x",
            lambda a, b, urchins: a - b * urchins,
            slips=[Slip(lambda a: a, "That is the seaweed's capacity, with no urchins.")],
            advice="Put your y into the seaweed's bracket.",
        ),
        otters=Part(
            "(a) the otters z",
            lambda g, d, seaweed: g * seaweed - d,
            advice="Put your x into the urchins' bracket.",
        ),
        alone=Part(
            "(b) the seaweed without otters",
            lambda g, d: d / g,
            slips=[
                Slip(
                    lambda a, b, h, m: a - b * m / h,
                    "Without otters, their bracket no longer fixes the urchins.",
                )
            ],
            advice="Put z = 0 into the urchins' bracket.",
        ),
        gainers=Part(
            "(c) the species that gain",
            lambda: ["A", "C"],
            options="ABC",
            slips=[
                Slip(
                    lambda: ["A", "B", "C"],
                    "Does that number appear in your working for the urchins?",
                )
            ],
            advice="Repeat part (a) with a larger number, and see what changes.",
        ),
    ),
    hints=[
        "At this equilibrium each of the three brackets is zero.",
        "Solve the last bracket first, then the first, then the middle one. Without otters, "
        "ignore the last.",
    ],
    taught="09: A richer soil",
)


def draw_mosses(rng):
    b, c = rng.choice([(0.5, 0.5), (0.5, 1.5), (1.5, 0.5), (2, 1.5), (1.5, 2), (2, 2)])
    x, y = rng.choice([(2, 4), (4, 2), (4, 6), (6, 4)])
    return dict(r=round(x + b * y), b=b, s=round(c * x + y), c=c)


def moss_axes(ax, r, b, s, c):
    top = 5 * (max(r, s, r / b, s / c) // 5 + 1)
    ax.set(xlim=(0, top), ylim=(0, top), xlabel="first moss $x$", ylabel="second moss $y$")


def moss_nullclines(ax, r, b, s, c, first, second):
    ax.plot([0, r], [r / b, 0], label="$x' = 0$")
    ax.plot([0, s / c], [s, 0], label="$y' = 0$")
    ax.plot(first, second, "ko")
    ax.legend()


two_tests = Parts(
    draw=draw_mosses,
    asks=dict(
        first=Part(
            "(a) the first moss x",
            lambda r, b, s, c: (r - b * s) / (1 - b * c),
            slips=[Slip(lambda r: r, "That is the first moss alone.")],
            advice="Set both brackets to zero, and solve the two equations together.",
        ),
        second=Part(
            "(a) the second moss y",
            lambda s, c, first: s - c * first,
            slips=[Slip(lambda s: s, "That is the second moss alone.")],
            advice="Put your x into the second bracket.",
        ),
        entry=Part(
            "(b) the entry",
            lambda b, first: -b * first,
            slips=[
                Slip(lambda b: -b, "That is the entry of A, the effect per head."),
                Slip(
                    lambda b, second: -b * second,
                    "Multiply by the population that feels the effect.",
                ),
            ],
            advice="Multiply the effect on growth per head by the number of heads.",
        ),
        sketch=Part("(c) the nullclines", moss_nullclines, by_hand=True, points=2, axes=moss_axes),
        kind=Part(
            "(d) the kind",
            lambda b, c: "B" if b * c < 1 else "C",
            options="ABC",
            advice="Let one moss rest alone, and find the sign of the other's bracket.",
        ),
        limit=Part(
            "(e) the value",
            lambda r, c: c * r,
            slips=[Slip(lambda c, first: c * first, "As y falls to zero, x changes too.")],
            advice="Put y = 0 into both brackets, and set both to zero.",
        ),
    ),
    working=lambda r, b, s, c: dict(one=r - b * s, two=s - c * r),
    hints=[
        "Use the first bracket to write x in terms of y, and put that into the second.",
        "An entry of J is the entry of A times the population of its row.",
        "Two competitors are stable together if each can increase when rare.",
    ],
    taught="09: Feasible, and stable",
)


def draw_reef(rng):
    S, C = rng.choice([(100, 0.25), (80, 0.2), (200, 0.5), (250, 0.1), (400, 0.25)])
    return dict(S=S, C=C, sigma=round(rng.choice([0.4, 0.5, 1.6, 2]) / (S * C) ** 0.5, 3))


random_reef = Parts(
    draw=draw_reef,
    asks=dict(
        radius=Part(
            "(a) the radius",
            lambda S, C, sigma: sigma * np.sqrt(S * C),
            slips=[
                Slip(
                    lambda S, C, sigma: sigma * S * C,
                    "Random effects partly cancel, so they do not simply add.",
                ),
                Slip(
                    lambda S, sigma: sigma * np.sqrt(S),
                    "Only a share of the species affect each one.",
                ),
            ],
            advice="Find how many links each species has, and take the square root.",
        ),
        edge=Part(
            "(b) the largest real part",
            lambda radius: radius - 1,
            slips=[Slip(lambda radius: radius, "The disc is not centred on zero.")],
            advice="Start at the disc's centre, and go one radius to the right.",
        ),
        verdict=Part(
            "(c) the conclusion",
            lambda edge: "A" if edge < 0 else "B",
            options="ABC",
            advice="A positive real part is a disturbance that grows. The argument is only about"
            " random matrices.",
        ),
        species=Part(
            "(d) the species",
            lambda S, radius: S / radius**2,
            slips=[
                Slip(
                    lambda S, radius: S / radius,
                    "The radius grows like the square root of the number of species.",
                )
            ],
            advice="Set the radius equal to 1, and square both sides.",
        ),
    ),
    working=lambda S, C: dict(links=S * C),
    hints=[
        "Each species has about S times C links, and their effects partly cancel.",
        "The disc has the centre -1 and the radius sigma sqrt(S C). Stability ends when it "
        "reaches 0.",
    ],
    symbols={"sigma": r"\sigma"},
    taught="09: Will a large community be stable?",
)
