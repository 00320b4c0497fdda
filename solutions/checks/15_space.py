import numpy as np
from scipy.integrate import quad

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

occupied_ponds = Number(
    draw=lambda rng: dict(
        ponds=rng.integer(80, 400), c=rng.uniform(0.5, 0.9), d=rng.uniform(0.1, 0.22)
    ),
    reference=lambda ponds, c, d: ponds * (c - d) / c,
    slips=[
        Slip(lambda ponds, c, d: ponds * d / c, "That is the number of empty ponds."),
        Slip(lambda ponds, c, d: 1 - d / c, "That is the fraction occupied. How many ponds is it?"),
    ],
    properties=[
        Property(
            lambda n, g: (g.c * n * (1 - n / g.ponds), g.d * n),
            "With your number, {0} colonies are founded in a year and {1} are lost.",
        )
    ],
    hints=["Set colonisations equal to extinctions.", "Solve for p, and multiply by the ponds."],
    symbols={"c": "c", "d": "d"},
    units={"ponds": "ponds", "c": "per year", "d": "per year"},
    taught="15: A population of populations",
)

crayfish_arrival = Number(
    draw=lambda rng: dict(
        r=rng.uniform(0.4, 0.9), D=rng.uniform(3, 9), distance=rng.integer(40, 150)
    ),
    reference=lambda r, D, distance: distance / np.sqrt(4 * r * D),
    slips=[
        Slip(
            lambda r, D, distance: distance**2 / (2 * D),
            "That is the time for wandering alone. With births, the front keeps a steady speed.",
        ),
        Slip(lambda r, D, distance: 2 * np.sqrt(r * D), "That is the speed. Now find the time."),
    ],
    properties=[
        Property(
            lambda years, g: (2 * np.sqrt(g.r * g.D) * years, g.distance),
            "In your time the front covers {0} km, but the lake is {1} km away.",
        )
    ],
    hints=["Find the front's speed first.", "Time is distance divided by speed."],
    symbols={"r": "r", "D": "D"},
    units={"r": "per year", "D": "km² a year", "distance": "km"},
    taught="15: The speed of an invasion",
)

island_share = Number(
    draw=lambda rng: dict(
        c=rng.uniform(0.15, 0.25), d=rng.uniform(0.35, 0.5), m=rng.uniform(0.03, 0.09)
    ),
    reference=lambda c, d, m: np.roots([-c, c - d - m, m]).max(),
    slips=[
        Slip(lambda c, d, m: m / (m + d), "The occupied islands still send out settlers too."),
        Slip(
            lambda c, d, m: np.roots([-c, c - d, m]).max(),
            "Settlers from the mainland found a colony only if the island is empty.",
        ),
        Slip(
            lambda c, d, m: 1 - d / (c + m),
            "The mainland sends its settlers however few islands are occupied.",
        ),
    ],
    properties=[
        Property(lambda p, g: 0 < p < 1, "A fraction of the islands lies between 0 and 1."),
        Property(
            lambda p, g: ((g.m + g.c * p) * (1 - p), g.d * p),
            "At your fraction, colonisations are {0} a year and extinctions {1}.",
        ),
    ],
    hints=[
        "An empty island is reached from the mainland and from the occupied islands.",
        "Setting the rate to zero gives a quadratic. Take its positive root.",
        "Settlers add m (1 - p) to the rate of Levins's model, and the quadratic formula does the "
        "rest.",
    ],
    symbols={"c": "c", "d": "d", "m": "m"},
    units={"c": "per year", "d": "per year", "m": "per year"},
    taught="15: A population of populations",
)


def years_between(start, end, c, d, felled):
    return quad(lambda p: 1 / (c * p * (1 - felled - p) - d * p), start, end)[0]


def debt(c, d, felled, end=0.01):
    return years_between((1 - d / c) * (1 - felled), end, c, d, felled)


def occupied_after(years, c, d, felled):
    start, rate = (1 - d / c) * (1 - felled), c * (1 - felled) - d
    return start * np.exp(rate * years) / (1 + c * start * np.expm1(rate * years) / rate)


debt_years = Number(
    draw=lambda rng: dict(
        c=rng.uniform(0.17, 0.2), d=rng.uniform(0.11, 0.125), felled=rng.uniform(0.48, 0.6)
    ),
    reference=debt,
    rtol=5e-3,
    slips=[
        Slip(
            lambda c, d, felled: years_between(1 - d / c, 0.01, c, d, felled),
            "You start with all the old colonies, but some were felled with their trees.",
        ),
        Slip(
            lambda c, d, felled: debt(c, d, felled, end=0.01 * (1 - felled)),
            "That is when 1% of the standing trees are occupied. Count from the original trees.",
        ),
    ],
    steps={"the share occupied just after the felling": lambda g: (1 - g.d / g.c) * (1 - g.felled)},
    properties=[
        Property(
            lambda years, g: (occupied_after(years, **vars(g)), 0.01),
            "Simulate the model with destroyed patches up to your time: p is then {0}, not {1}. "
            "Have you kept every term of its equation, and is any step of time small enough?",
        )
    ],
    hints=[
        "What share of the original trees is occupied just after the felling?",
        "Run the lesson's equation with destroyed patches from there, until p falls to 0.01.",
    ],
    symbols={"c": "c", "d": "d", "felled": "q"},
    units={"c": "per year", "d": "per year"},
    taught="15: A population of populations",
)


def two_way(r, K, m, d):
    wood = K * (1 - m * d / (m + d) / r)
    return [wood, wood * m / (m + d)]


two_way_birds = Number(
    draw=lambda rng: dict(
        r=rng.uniform(0.7, 1.2),
        K=rng.integer(150, 600),
        m=rng.uniform(0.3, 0.5),
        d=rng.uniform(0.1, 0.25),
    ),
    reference=two_way,
    slips=[
        Slip(
            lambda r, K, m, d: K * (1 - m / r) * np.array([1, m / d]),
            "That is the lesson's equilibrium, in which no bird returns.",
        ),
        Slip(
            lambda r, K, m, d: K * (1 - m / r) * np.array([1, m / (m + d)]),
            "Your birds leave the farmland, but never arrive in the wood.",
        ),
    ],
    parts=["the wood", "the farmland"],
    properties=[
        Property(
            lambda x, g: (g.m * x[0], (g.m + g.d) * x[1]),
            "Your farmland gains {0} birds a year and loses {1}.",
        ),
        Property(
            lambda x, g: (g.r * x[0] * (1 - x[0] / g.K), g.d * x[1]),
            "Your wood has a surplus of {0} birds a year, and your farmland a deficit of {1}. "
            "At rest they must match.",
        ),
    ],
    hints=[
        "The second equation gives the farmland as a multiple of the wood.",
        "Put that into the first equation, and divide by the wood's birds.",
    ],
    symbols={"r": "r", "K": "K", "m": "m", "d": "d"},
    units={"r": "per year", "K": "birds", "m": "per year", "d": "per year"},
    taught="15: Good patches and bad",
)


def step_with(ends):
    def step(x, D, spacing, h):
        first, last = ends(x)
        return x + h * D / spacing**2 * np.diff([first, *x, last], 2)

    return step


stream_step = Function(
    draw=lambda rng: dict(
        x=rng.uniform(1, 9, rng.integer(4, 7)),
        D=rng.uniform(0.5, 0.9),
        spacing=rng.uniform(0.4, 0.8),
        h=rng.uniform(0.02, 0.08),
    ),
    reference=step_with(lambda x: (x[0], 0)),
    slips=[
        Slip(
            step_with(lambda x: (x[-1], x[0])),
            "Your stream is a ring: fish that leave one end come in at the other.",
        ),
        Slip(
            step_with(lambda x: (x[-1], 0)),
            "Your first place has the last as a neighbour. In Python, `x[-1]` wraps round.",
        ),
        Slip(step_with(lambda x: (0, 0)), "Your fish are lost at the dam as well as at the weir."),
        Slip(step_with(lambda x: (x[0], x[-1])), "Your weir holds the fish back, like the dam."),
        Slip(step_with(lambda x: (0, x[-1])), "The dam is at the start, and the weir at the end."),
        Slip(
            lambda x, D, spacing, h: h * D * np.diff([x[0], *x, 0], 2) / spacing**2,
            "That is the change in one step. Add it to the old densities.",
        ),
    ],
    properties=[
        Property(lambda x, g: (x, g.x), "With no diffusion, nothing should change.", at={"D": 0}),
        Property(
            lambda x, g: (g.x.sum() - x.sum(), g.h * g.D * g.x[-1] / g.spacing**2),
            "Your densities lose {0} in all, but {1} goes over the weir. Is every new density "
            "worked out from the old ones, with the spacing squared?",
        ),
    ],
    hints=[
        "Make a longer array, with one more value at each end.",
        "Behind the dam, copy the first density. Beyond the weir, put zero.",
    ],
    taught="15: Diffusion along a row of places",
)

finer_grid_slip = Choice(
    right="c",
    wrong={
        "a": "That holds: the limit is 1 / (2 * 2), a quarter of a year.",
        "b": "That is a good habit. Look at how it was done.",
        "d": "The run really does show them. Look earlier for their cause.",
        "e": "That rests on an earlier claim. Test that one.",
    },
    hints=["Work out the longest stable step for each grid.", "It is not proportional to the spacing."],
    taught="15: The Fisher-KPP equation",
)


def trapping(r, D, target):
    return r - (target / 2) ** 2 / D


trapping_effort = Number(
    draw=lambda rng: dict(
        doubling=rng.uniform(0.8, 1.3), wander=rng.uniform(8, 11), target=rng.uniform(4, 6)
    ),
    reference=lambda doubling, wander, target: trapping(np.log(2) / doubling, wander**2 / 2, target),
    slips=[
        Slip(
            lambda doubling, wander, target: trapping(np.log(2) / doubling, wander**2, target),
            "The mean square distance after a year is twice D.",
        ),
        Slip(
            lambda doubling, wander, target: target**2 / (2 * wander**2),
            "That is the growth that may be left. How much must the traps take away?",
        ),
        Slip(
            lambda doubling, wander, target: np.log(2) / doubling - target**2 / wander**2,
            "You take the mean squared distance for 4 D t, as on a plane. A coast is a line, so "
            "it is half of that.",
        ),
    ],
    steps={
        "the growth rate": lambda g: np.log(2) / g.doubling,
        "the diffusion coefficient": lambda g: g.wander**2 / 2,
    },
    properties=[
        Property(
            lambda E, g: 0 < E < np.log(2) / g.doubling,
            "The traps must take some of the growth rate, but not all of it. Test your r: a rare "
            "population that grows at that rate must double in the doubling time.",
        ),
        Property(
            lambda E, g: (g.wander * np.sqrt(2 * (np.log(2) / g.doubling - E)), g.target),
            "With your trapping the front moves at {0} km a year, not {1}.",
        ),
    ],
    hints=[
        "Find r from the doubling time, and D from the mean square distance.",
        "In the formula for the speed, trapping turns r into r - E.",
        "Along a line the mean squared distance is 2 D t, so D is half the square of `wander`. "
        "The doubling time gives r.",
    ],
    units={"doubling": "years", "wander": "km", "target": "km a year"},
    taught="15: The speed of an invasion",
)

headland_length = Number(
    draw=lambda rng: dict(
        r=rng.uniform(0.4, 0.7), D=rng.uniform(2, 12), poaching=rng.uniform(0.1, 0.25)
    ),
    reference=lambda r, D, poaching: np.pi * np.sqrt(D / (4 * (r - poaching))),
    slips=[
        Slip(
            lambda r, D, poaching: np.pi * np.sqrt(D / (r - poaching)),
            "That reserve leaks at both ends. This one leaks at only one.",
        ),
        Slip(
            lambda r, D, poaching: np.pi * np.sqrt(D / (2 * (r - poaching))),
            "Closing one end does more than halve the leak. Sketch the density, and its mirror "
            "image in the sea.",
        ),
        Slip(
            lambda r, D, poaching: np.pi / 2 * np.sqrt(D / r),
            "The poachers leave less growth to make up for the leak.",
        ),
    ],
    steps={"the growth that the poachers leave": lambda g: g.r - g.poaching},
    properties=[
        Property(
            lambda L, g: (g.D * (np.pi / (2 * L)) ** 2, g.r - g.poaching),
            "A reserve of your length leaks at {0} a year, against a growth of {1}. At the "
            "critical length they balance.",
        )
    ],
    hints=[
        "The lesson's arch has no slope at its middle.",
        "Reflect the reserve in its closed end. How long is the result, and what are its ends?",
    ],
    symbols={"r": "r", "D": "D"},
    units={"r": "per year", "D": "km² a year", "poaching": "per year"},
    taught="15: Where the limit lies",
)

movement_for_synchrony = Number(
    draw=lambda rng: dict(exponent=rng.uniform(0.15, 0.6)),
    reference=lambda exponent: -np.expm1(-exponent) / 2,
    slips=[
        Slip(
            lambda exponent: -np.expm1(-exponent),
            "A mover lowers one patch and raises the other, so it counts twice in the difference.",
        ),
        Slip(
            lambda exponent: exponent / 2,
            "That would hold for steady movement. Here each generation multiplies by a factor.",
        ),
    ],
    properties=[
        Property(
            lambda m, g: ((1 - 2 * m) * np.exp(g.exponent), 1),
            "With your m, a typical generation multiplies a small difference by {0}. At the "
            "threshold it neither grows nor shrinks.",
        )
    ],
    hints=[
        "Subtract the second equation from the first.",
        "Breeding multiplies a small difference by e to the exponent, in a typical generation.",
        "Subtract the two equations: movement then multiplies the difference by 1 - 2 m. The "
        "product of both factors must be below 1.",
    ],
    symbols={"exponent": r"\Lambda"},
    units={"exponent": "per generation"},
    taught="15: Nine hundred doomed patches",
)

weed_and_champion = Written(
    hints=[
        "The champion's equation has no weed in it, so solve that first.",
        "Divide the weed's equation by p2, and put in the champion's share.",
        "A share cannot be negative. Once the champion's reaches zero, solve the weed's equation "
        "again without it.",
    ],
    taught="15: A population of populations",
)

barrier_zone = Written(
    hints=[
        "Use the lesson's steps for diffusion, with an array of death rates that is 2 in the "
        "strip and 0 elsewhere.",
        "Time each pest to a point well beyond the strip. What does each do at a very low "
        "density?",
        "When you halve the spacing, the step of time must shrink to a quarter.",
    ],
    taught="15: The speed of an invasion",
)


def draw_newts(rng):
    level, c = rng.choice([0.4, 0.6, 0.7, 0.8]), rng.choice([0.2, 0.5, 2])
    return dict(d=round(c * (1 - level), 2), q=rng.choice([0.1, 0.25, 0.3]), level=level)


def newt_flows(ax, d, level):
    p = np.linspace(0, 1, 101)
    ax.plot(p, d / (1 - level) * p * (1 - p), label="colonisation")
    ax.plot(p, d * p, label="extinction")
    ax.set(
        xlim=(0, 1),
        ylim=(0, None),
        xticks=p[::10],
        yticks=[],
        xlabel="share occupied $p$",
        ylabel="flow (per year)",
    )
    ax.grid(axis="x", color="0.85")
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)


pond_newts = Parts(
    draw=draw_newts,
    hidden=["level"],
    figure=newt_flows,
    alt=lambda level: (
        f"Colonisation is an arch from p = 0 to 1. Extinction is a rising straight line, which meets the arch at 0 and {level}."
    ),
    asks=dict(
        occupied=Part(
            "(a) the share occupied",
            lambda level: level,
            atol=0.02,
            slips=[
                Slip(
                    lambda: 0.5,
                    "That is where colonisation is fastest. Where do the two flows balance?",
                )
            ],
            advice="Find where the two flows are equal.",
        ),
        c=Part(
            "(b) the colonisation rate",
            lambda d, occupied: d / (1 - occupied),
            slips=[Slip(lambda d, occupied: d / occupied, "Only empty ponds can be colonised.")],
            advice="Set c p (1 - p) equal to d p, and divide by p.",
        ),
        after=Part(
            "(c) the share afterwards",
            lambda occupied, q: occupied - q,
            slips=[
                Slip(
                    lambda occupied, q: occupied * (1 - q),
                    "That counts only the colonies that are destroyed at once. Colonisation is "
                    "slower afterwards too.",
                )
            ],
            advice="Only the share 1 - q - p can now be colonised.",
        ),
        threshold=Part(
            "(d) the threshold",
            lambda occupied: occupied,
            slips=[Slip(lambda occupied: 1 - occupied, "That is the share that must remain.")],
            advice="Find the q at which the long-run share is zero.",
        ),
    ),
    hints=[
        "At an equilibrium, colonisation c p (1 - p) equals extinction d p.",
        "With a share q destroyed, 1 - p becomes 1 - q - p. Solve again.",
    ],
    units={"d": "per year"},
    taught="15: A population of populations",
)


def draw_frogs(rng):
    r, m = rng.choice([(1, 0.2), (1, 0.4), (2, 0.4), (0.8, 0.2), (0.8, 0.6)])
    b = rng.choice([0.2, 0.3, 0.5])
    return dict(r=r, K=100 * rng.integer(2, 6), m=m, b=b, d=round(b + 0.1, 1))


marsh_and_ditches = Parts(
    draw=draw_frogs,
    asks=dict(
        rate=Part(
            "(a) the rate y'",
            "m x + b y - d y",
            formula=["x", "y"],
            slips=[
                Slip("m y + b y - d y", "The frogs that arrive come from the marsh."),
                Slip("m x - d y", "Frogs are born in the ditches too."),
            ],
            advice="Draw a box for the ditches, with two arrows in and one out.",
        ),
        marsh=Part(
            "(b) the marsh",
            lambda r, K, m: K * (1 - m / r),
            slips=[Slip(lambda K: K, "That is the marsh if no frog leaves.")],
            advice="Set the marsh's logistic growth equal to the frogs that leave.",
        ),
        ditches=Part(
            "(b) the ditches",
            lambda m, b, d, marsh: m * marsh / (d - b),
            slips=[
                Slip(
                    lambda m, d, marsh: m * marsh / d,
                    "Births in the ditches replace some of the deaths.",
                )
            ],
            advice="Put your x into y' = 0.",
        ),
        drained=Part(
            "(c) the ditches alone",
            "D",
            options={
                "A": "They do breed, but compare their births with their deaths.",
                "B": "With x = 0, is there any positive y at which y' is zero?",
                "C": "There is no crowding in the ditches' equation.",
                "D": "",
            },
        ),
    ),
    working=lambda b, d: dict(loss=round(d - b, 1)),
    hints=[
        "Each flow is a rate per head, times the population that it comes from.",
        "The marsh is a logistic population with the harvest effort m. Solve it first.",
    ],
    units={"r": "per year", "m": "per year", "b": "per year", "d": "per year", "K": "frogs"},
    taught="15: Good patches and bad",
)


def snail_surveys(ax, r, years, first, moved):
    km = np.linspace(0, 100, 301)
    for front, label in [(first, "first survey"), (first + moved, "second survey")]:
        ax.plot(km, 1 / (1 + np.exp((km - front) * r * years / moved)), label=label)
    ax.set(
        xlim=(0, 100),
        xticks=km[::30],
        yticks=[0, 0.5, 1],
        xlabel="position (km)",
        ylabel="density (share of capacity)",
    )
    ax.grid(color="0.85")
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)


def draw_snails(rng):
    years, moved = rng.choice([(5, 20), (5, 30), (5, 40), (10, 30), (10, 40)])
    return dict(r=rng.choice([0.8, 1, 2]), years=years, first=rng.choice([20, 30, 40]), moved=moved)


read_a_front = Parts(
    draw=draw_snails,
    hidden=["first", "moved"],
    figure=snail_surveys,
    alt=lambda first, moved: (
        f"Two curves of the same shape fall from the capacity to zero. The first passes one half at {first} km, and the second at {first + moved} km."
    ),
    asks=dict(
        speed=Part(
            "(a) the speed",
            lambda moved, years: moved / years,
            rtol=0.04,
            slips=[
                Slip(
                    lambda first, moved, years: (first + moved) / years,
                    "The front was not at 0 km in the first survey.",
                )
            ],
            advice="Find where each curve passes one half, and divide the distance by the time.",
        ),
        D=Part(
            "(b) the diffusion coefficient",
            lambda speed, r: speed**2 / (4 * r),
            slips=[
                Slip(
                    lambda speed, r: speed**2 / (2 * r),
                    "When you square the formula, square its 2 as well.",
                )
            ],
            advice="Square the formula for the speed, and solve for D.",
        ),
        E=Part(
            "(c) the death rate",
            lambda r: 3 * r / 4,
            slips=[
                Slip(lambda r: r / 2, "The speed depends on the square root of the growth."),
                Slip(lambda r: r / 4, "That is the growth that must remain."),
            ],
            advice="Put r - E in place of r in the formula for the speed.",
        ),
        capacity=Part(
            "(d) the other plan",
            "B",
            options={
                "A": "Which snails move the front, and are they crowded?",
                "B": "",
                "C": "That would follow from halving r or D. Is the capacity in the formula?",
            },
        ),
    ),
    hints=[
        "Follow the point at which the density is one half.",
        "The speed is 2 sqrt(r D), where r is the growth per head of rare snails.",
    ],
    units={"r": "per year", "years": "years"},
    taught="15: The speed of an invasion",
)


def draw_otters(rng):
    root = rng.choice([2, 4, 6])
    return dict(L=root * rng.choice([2, 5, 8]), r=0.5, D=root**2 // 2, t=rng.choice([4, 9]))


road_through_reserve = Parts(
    draw=draw_otters,
    asks=dict(
        distance=Part(
            "(a) the distance",
            lambda D, t: np.sqrt(2 * D * t),
            slips=[
                Slip(lambda D, t: 2 * D * t, "That is the mean square, in km²."),
                Slip(
                    lambda D, t: t * np.sqrt(2 * D),
                    "A random walk does not go the same distance further every year.",
                ),
            ],
            advice="The mean square distance is 2 D t.",
        ),
        critical=Part(
            "(b) the critical size",
            lambda D, r: np.pi * np.sqrt(D / r),
            slips=[
                Slip(lambda D, r: np.pi * D / r, "Check the units: D / r is in km²."),
                Slip(
                    lambda D, r: np.pi * np.sqrt(D * r),
                    "Faster growth should allow a smaller reserve.",
                ),
            ],
            advice="Find the length at which the loss through the ends equals the growth.",
        ),
        fate=Part(
            "(c) when they persist",
            lambda L, critical: "A" if 2 * critical < L else "B" if critical < L else "C",
            options="ABC",
            advice="The road makes two reserves, each with two lethal ends.",
        ),
        growth=Part(
            "(d) the growth rate",
            lambda D, L: np.pi**2 * D / (L / 2) ** 2,
            slips=[
                Slip(
                    lambda D, L: np.pi**2 * D / L**2,
                    "With the road, each piece has only half the length.",
                )
            ],
            advice="Set the critical size equal to the length of one piece, and solve for r.",
        ),
    ),
    working=lambda L: dict(half=L / 2),
    hints=[
        "The mean square distance is 2 D t, and the critical size is pi sqrt(D / r).",
        "The road is a new lethal end, so treat each half as a reserve of its own.",
    ],
    units={"L": "km", "r": "per year", "D": "km² a year", "t": "years"},
    taught="15: The smallest reserve",
)
