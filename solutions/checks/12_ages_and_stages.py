import numpy as np
from scipy.optimize import brentq

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

next_spring = Number(
    draw=lambda rng: dict(young=rng.integer(20, 90), adults=rng.integer(110, 290)),
    reference=lambda young, adults: [1.4 * adults, 0.35 * young + 0.8 * adults],
    slips=[
        Slip(
            lambda young, adults: [0.35 * adults, 1.4 * young + 0.8 * adults],
            "You went down the columns. Each new number comes from one row.",
        ),
        Slip(
            lambda young, adults: [[0, 1.4 * adults], [0.35 * young, 0.8 * adults]],
            "`*` multiplies entry by entry and adds nothing up. The matrix product is `@`.",
        ),
    ],
    parts=["the young", "the adults"],
    properties=[
        Property(
            lambda x, g: bool(np.allclose(x, [1.4 * g.adults, 0.35 * g.young + 0.8 * g.adults], rtol=1e-3)),
            "Count by hand. Who has the young, and which of this year's birds are adults next "
            "year?",
        )
    ],
    hints=["Each row says where one stage comes from.", "Multiply along a row, and add."],
    units={"young": "birds", "adults": "birds"},
    taught="12: A turtle's life",
)

years_to_a_tenth = Number(
    draw=lambda rng: dict(eigenvalue=rng.uniform(0.88, 0.98, digits=4)),
    reference=lambda eigenvalue: -1 / np.log10(eigenvalue),
    slips=[
        Slip(
            lambda eigenvalue: np.log(10) / eigenvalue,
            "The eigenvalue is a factor for each year. The rate is its logarithm.",
        ),
        Slip(
            lambda eigenvalue: np.log(10) / (1 - eigenvalue),
            "The share lost in a year is close to the rate, but not equal to it.",
        ),
    ],
    properties=[
        Property(
            lambda years, g: (g.eigenvalue**years, 0.1),
            "After your time the colony is {0} of its size, not a tenth.",
        )
    ],
    hints=["Each year multiplies the colony by the eigenvalue.", "Take logarithms of the power."],
    symbols={"eigenvalue": r"\lambda"},
    taught="12: The long run",
)


def orchid(settle, survive, grow, shrink, seedlings):
    columns = [
        [0, settle, 0],
        [0, survive - survive * grow, survive * grow],
        [seedlings, survive * shrink, survive - survive * shrink],
    ]
    return np.transpose(columns)


orchid_matrix = Function(
    draw=lambda rng: dict(
        settle=rng.uniform(0.05, 0.15),
        survive=rng.uniform(0.7, 0.95),
        grow=rng.uniform(0.2, 0.3),
        shrink=rng.uniform(0.32, 0.45),
        seedlings=rng.uniform(2, 6),
    ),
    reference=orchid,
    slips=[
        Slip(
            lambda *rates: orchid(*rates).T,
            "Your matrix is transposed. An entry leads from its column to its row.",
        ),
        Slip(
            lambda settle, s, grow, shrink, f: orchid(settle, s, grow / s, shrink / s, f),
            "`grow` and `shrink` are fractions of the survivors, not of all the plants.",
        ),
        Slip(
            lambda settle, survive, grow, shrink, seedlings: [
                [0, 0, seedlings],
                [settle, survive, survive * shrink],
                [0, survive * grow, survive],
            ],
            "A plant that changes its stage cannot also stay in the old one.",
        ),
    ],
    properties=[
        Property(
            lambda A, g: (A[0], [0, 0, g.seedlings]),
            "The first row says where seedlings come from, and only flowering plants make any.",
        ),
        Property(
            lambda A, g: (A[1:].sum(axis=0), [g.settle, g.survive, g.survive]),
            "Below the first row, each column must add up to its stage's chance of surviving.",
        ),
    ],
    formula=["p", "s", "g", "h", "f"],
    hints=[
        "Draw the life cycle graph. It has six arrows.",
        "The arrow from stage j to stage i goes in row i and column j.",
    ],
    rtol=1e-3,
    taught="12: A turtle's life",
)

seal_census_slip = Choice(
    right="c",
    wrong={
        "a": "That holds: only adults have pups.",
        "b": "That holds: adults are either grown pups or survivors.",
        "d": "That is the dominant eigenvalue of the matrix as written. Look earlier.",
        "e": "That is not the true mixture, but it does follow from the matrix. Look earlier.",
    },
    hints=["Try the code on one adult and no pups.", "Does the result agree with step a?"],
    taught="12: A turtle's life",
)


def draw_flock(rng):
    alive = [rng.integer(300, 500)]
    for low, high in [(0.6, 0.75), (0.8, 0.9), (0.7, 0.85), (0.4, 0.6)]:
        alive.append(round(alive[-1] * rng.uniform(low, high)))
    return dict(alive=np.array(alive), daughters=np.append(0, rng.uniform(0.7, 0.99, 4, digits=2)))


def euler_lotka(survivorship, daughters):
    return brentq(lambda f: survivorship * daughters @ f ** -np.arange(1.0, 6) - 1, 0.1, 5)


def life_table(alive, daughters):
    return [alive @ daughters / alive[0], euler_lotka(alive / alive[0], daughters)]


ewe_life_table = Number(
    draw=draw_flock,
    reference=life_table,
    slips=[
        Slip(
            lambda alive, daughters: [daughters.sum(), life_table(alive, daughters)[1]],
            "Only a ewe who lives to the last age has that many daughters. Most die sooner.",
        ),
        Slip(
            lambda alive, daughters: [
                life_table(alive, daughters)[0],
                euler_lotka(np.cumprod(alive / alive[0]), daughters),
            ],
            "Below the diagonal you have the survival from the first autumn. The matrix needs "
            "the survival from one age to the next.",
        ),
        Slip(
            lambda alive, daughters: [
                np.dot(alive, daughters) / alive[0],
                np.roots(np.multiply(alive, daughters) / alive[0] - [1, 0, 0, 0, 0]).real.max(),
            ],
            "Your lambs are counted in the same autumn as their mothers. They join the next one, "
            "so each power of the growth factor is one higher.",
        ),
    ],
    parts=["the net reproductive rate", "the growth factor"],
    properties=[
        Property(
            lambda p, g: 1 < p[1] < p[0],
            "This flock grows, and by less in a year than in a generation.",
        ),
        Property(
            lambda p, g: bool(np.isclose(p[0], life_table(**vars(g))[0], rtol=1e-3)),
            "Count all the daughters that the study's ewes leave, and share them among the lambs "
            "with which it began.",
        ),
        Property(
            lambda p, g: bool(np.isclose(p[1], life_table(**vars(g))[1], rtol=1e-3)),
            "Test it: follow the study's lambs and their descendants for thirty autumns, with "
            "each daughter counted the autumn after her mother. By what factor do they then grow?",
        ),
    ],
    hints=[
        "Divide the numbers alive by the first, to get the survivorship.",
        "The Leslie matrix is 5 by 5, with the daughters in its first row.",
        "Just below the diagonal stand the chances of surviving one more year: each entry of "
        "`alive` divided by the one before. The growth factor is the dominant eigenvalue.",
    ],
    units={"alive": "females", "daughters": "lambs for each female"},
    taught="12: Ages and life tables",
)


def draw_life_cycle(rng):
    size, breeds_early = rng.each([(3, False), (4, False), (5, False), (3, True)])
    A = np.diag(rng.uniform(0.3, 0.7, size - 1), -1)
    A[0, -1], A[-1, -1] = rng.uniform(2, 9), rng.uniform(0.3, 0.8)
    if breeds_early:  # The second largest modulus then belongs to the lowest real part.
        A[0, 1], A[0, -1] = rng.uniform(5, 9), rng.uniform(1, 2)
    return dict(A=A)


def fading(first, second):
    return np.log(100) / np.log(first / second)


def largest_two(values):
    return sorted(values, reverse=True)[:2]


transient_years = Function(
    draw=draw_life_cycle,
    reference=lambda A: fading(*largest_two(abs(np.linalg.eigvals(A)))),
    slips=[
        Slip(
            lambda A: fading(*np.abs(largest_two(np.linalg.eigvals(A).real))),
            "You used the real parts. A complex eigenvalue fades by its modulus, `np.abs`.",
        ),
        Slip(
            lambda A: fading(*abs(np.sort(np.linalg.eigvals(A))[:-3:-1])),
            "You chose the two eigenvalues by their real parts. Take the moduli before you sort.",
        ),
        Slip(
            lambda A: fading(1, largest_two(abs(np.linalg.eigvals(A)))[1]),
            "Measure the transient against the dominant part, which changes too.",
        ),
    ],
    properties=[
        Property(
            lambda years, g: years > 0,
            "The time must be positive. `eigvals` gives its results in no particular order, so "
            "sort the moduli, and see that your ratio is below 1.",
        )
    ],
    hints=[
        "`np.sort` puts the moduli in rising order, so the last two are the ones you need.",
        "Solve ratio**years = 0.01 with logarithms.",
    ],
    rtol=1e-3,
    taught="12: Why the mixture settles",
)


def three_stage_factor(f, s0, s1, s2):
    return brentq(lambda factor: factor**2 * (factor - s2) - f * s0 * s1, s2, 5)


def founded(start, g):
    A = [[0, 0, g.f], [g.s0, 0, 0], [0, g.s1, g.s2]]
    return (np.linalg.matrix_power(A, 100) @ start).sum()


chicks_to_release = Number(
    draw=lambda rng: dict(
        f=rng.uniform(0.6, 0.9),
        s0=rng.uniform(0.45, 0.6),
        s1=rng.uniform(0.7, 0.8),
        s2=rng.uniform(0.88, 0.94),
        adults=rng.integer(12, 60),
    ),
    reference=lambda adults, **A: adults * A["f"] / (three_stage_factor(**A) - A["s2"]),
    slips=[
        Slip(
            lambda f, s0, s1, s2, adults: adults / (s0 * s1),
            "That many chicks give the right number of adults, but two years late. By then the "
            "planned population would have grown.",
        ),
        Slip(
            lambda adults, **A: adults * A["f"] / three_stage_factor(**A),
            "That is how many chicks live beside those adults in the stable mixture. You need "
            "what a chick is worth, which comes from the transpose.",
        ),
    ],
    steps={"the growth factor": lambda g: three_stage_factor(g.f, g.s0, g.s1, g.s2)},
    properties=[
        Property(lambda chicks, g: chicks > g.adults, "A chick is worth less than an adult."),
        Property(
            lambda chicks, g: bool(
                np.isclose(founded([chicks, 0, 0], g), founded([0, 0, g.adults], g), rtol=1e-3)
            ),
            "Project both releases for 100 years. Their totals should agree, and yours do not.",
        ),
    ],
    hints=[
        "Which quantity measures the distant population that one bird founds?",
        "Make the total reproductive value of the two releases equal.",
        "A chick's value is s0 / lambda times an immature bird's, whose value is s1 / lambda "
        "times an adult's.",
    ],
    symbols={"f": "f", "s0": "s_0", "s1": "s_1", "s2": "s_2"},
    units={"f": "chicks for each adult", "adults": "birds"},
    taught="12: What is one turtle worth?",
)

lasting_hunt = Number(
    draw=lambda rng: dict(
        f=rng.uniform(0.7, 0.95),
        s0=rng.uniform(0.55, 0.7),
        s1=rng.uniform(0.75, 0.85),
        s2=rng.uniform(0.86, 0.94),
    ),
    reference=lambda f, s0, s1, s2: 1 - 1 / (f * s0 * s1 + s2),
    slips=[
        Slip(
            lambda **A: 1 - 1 / three_stage_factor(**A),
            "That fraction would do if it were taken from every stage. Only adults are shot.",
        ),
        Slip(
            lambda f, s0, s1, s2: 1 - (1 - f * s0 * s1) / s2,
            "You have spared the yearlings that have just become adults.",
        ),
    ],
    properties=[
        Property(lambda shot, g: 0 < shot < 1, "The answer is a fraction between 0 and 1."),
        Property(
            lambda shot, g: (three_stage_factor(g.f, g.s0, (1 - shot) * g.s1, (1 - shot) * g.s2), 1),
            "With your hunt the herd is multiplied by {0} a year, so it is not steady.",
        ),
    ],
    hints=[
        "Which entries of the matrix lead into the adult stage?",
        "Multiply those by the fraction spared, and find where the dominant eigenvalue is 1.",
    ],
    symbols={"f": "f", "s0": "s_0", "s1": "s_1", "s2": "s_2"},
    units={"f": "fawns for each adult"},
    taught="12: A mixture that keeps its shape",
)


def seabird_factor(f, s0, s1):
    return np.roots([1, -s1, -f * s0]).real.max()


def seabird_gains(f, s0, s1, boxes, fence):
    factor = seabird_factor(f, s0, s1)
    return np.array([s0 * boxes, factor * fence]) / (2 * factor - s1)


boxes_or_foxes = Number(
    draw=lambda rng: dict(
        f=rng.uniform(0.45, 0.6),
        s0=rng.uniform(0.2, 0.3),
        s1=rng.uniform(0.75, 0.82),
        boxes=rng.uniform(0.1, 0.2),
        fence=rng.uniform(0.02, 0.06),
    ),
    reference=seabird_gains,
    slips=[
        Slip(
            lambda f, s0, s1, **gains: seabird_gains(f, s0, s1, **gains) * [f / s0, 1],
            "You have exchanged v and w. An entry acts on its column's numbers, and yields its "
            "row's value.",
        ),
        Slip(
            lambda f, s0, s1, **gains: (
                seabird_gains(f, s0, s1, **gains) * [f, s1] / seabird_factor(f, s0, s1)
            ),
            "You used elasticities, which go with changes in per cent. These schemes add amounts.",
        ),
        Slip(
            lambda f, s0, s1, boxes, fence: (
                np.array([seabird_factor(f + boxes, s0, s1), seabird_factor(f, s0, s1 + fence)])
                - seabird_factor(f, s0, s1)
            ),
            "Those are the exact gains, and a good check. The question asks for the estimates "
            "from today's sensitivities.",
        ),
    ],
    parts=["the gain from boxes", "the gain from the fence"],
    steps={"the growth factor": lambda g: seabird_factor(g.f, g.s0, g.s1)},
    properties=[
        Property(
            lambda gains, g: bool(np.allclose(gains, seabird_gains(**vars(g)), rtol=1e-3)),
            "Test each sensitivity: add 0.0001 to its entry, and see how far the dominant "
            "eigenvalue moves. Did you divide by the sum of v times w?",
        )
    ],
    hints=[
        "Find the dominant eigenvectors of the matrix and of its transpose.",
        "The entry f is in row 0 and column 1. Multiply its sensitivity by the amount added.",
        "The sensitivity of row i and column j is v[i] * w[j] / (v @ w), where w is the dominant "
        "eigenvector of A and v is that of `A.T`.",
    ],
    symbols={"f": "f", "s0": "s_0", "s1": "s_1", "boxes": r"\Delta f", "fence": r"\Delta s_1"},
    units={"f": "young for each adult", "boxes": "young for each adult"},
    taught="12: A formula for sensitivity",
)

odd_and_even_years = Written(
    hints=[
        "Find both eigenvalues, and compare their moduli.",
        "Each year a transient is multiplied, relative to the dominant part, by the second "
        "eigenvalue over the first. What do its sign and size do?",
    ],
    taught="12: Why the mixture settles",
)

doubtful_turtles = Written(
    hints=[
        "A stage's chance of death is 1 minus staying minus moving on. Change that, and share the "
        "survivors in the old proportions.",
        "Write one function from the deaths and eggs to the dominant eigenvalue. Apply both plans "
        "to the same random table.",
        "Count two things: how often each plan is the better, and how often its growth factor "
        "exceeds 1.",
    ],
    taught="12: Does the advice still hold?",
)


def draw_two_stages(rng):
    # The growth factor is drawn, and the fecundity follows from it, so that both are kind.
    factor, s = rng.choice([0.8, 0.9, 1.1, 1.2]), rng.choice([0.4, 0.6, 0.7])
    p = rng.choice([0.2, 0.5])
    return dict(f=round(factor * (factor - s) / p, 2), p=p, s=s), factor


def draw_owls(rng):
    while True:
        arrows, factor = draw_two_stages(rng)
        f, p, s = arrows.values()
        young, adults = 20 * rng.integer(1, 10), 10 * rng.integer(1, 9)
        first = (p * young + (f + s) * adults) / (young + adults)
        # The first year's total must point away from the long run.
        if (first - 1) * np.sign(factor - 1) < -0.02 and abs(f - p) > 0.05 and young != adults:
            return arrows | dict(young=young, adults=adults, stable=round(100 * f / factor))


def owl_graph(ax, f, p, s):
    for x, name in [(0, "young"), (2, "adults")]:
        ax.text(x, 0, name, ha="center", va="center", bbox=dict(boxstyle="round,pad=0.6", fc="w"))
    for start, end, bend, place, number in [
        ((0.3, -0.15), (1.7, -0.15), 0.3, (1, -0.55), p),
        ((1.7, 0.15), (0.3, 0.15), 0.3, (1, 0.55), f),
        ((2.35, -0.15), (2.35, 0.15), 2.5, (2.95, 0), s),
    ]:
        look = dict(arrowstyle="-|>", color="k", connectionstyle=f"arc3,rad={bend}")
        ax.annotate("", end, start, arrowprops=look | dict(mutation_scale=18))
        ax.text(*place, f"{number:g}", ha="center", va="center")
    ax.set(xlim=(-0.5, 3.2), ylim=(-0.7, 0.7), aspect=1)
    ax.set_axis_off()


owl_life_cycle = Parts(
    draw=draw_owls,
    hidden=["f", "p", "s"],
    figure=owl_graph,
    alt=lambda f, p, s: (
        f"Two stages and three arrows: {p:g} from young to adults, {f:g} from adults to young, "
        f"and {s:g} from adults to adults."
    ),
    asks=dict(
        chicks=Part(
            "(a) the young",
            lambda f, adults: f * adults,
            slips=[Slip(lambda p, adults: p * adults, "Use the arrow that enters the young.")],
            advice="Multiply the arrow that enters the young by the stage where it starts.",
        ),
        grown=Part(
            "(a) the adults",
            lambda p, s, young, adults: p * young + s * adults,
            slips=[
                Slip(lambda p, young: p * young, "Some of this year's adults survive too."),
                Slip(lambda s, adults: s * adults, "Some of the young become adults too."),
            ],
            advice="Two arrows enter the adults. Multiply each by the stage where it starts.",
        ),
        factor=Part(
            "(b) the growth factor",
            lambda f, stable: 100 * f / stable,
            slips=[
                Slip(
                    lambda f, stable: 100 * f / stable - 1,
                    "That is the fractional change. The factor is the new number over the old.",
                )
            ],
            advice="Find South Wood's adults next year, and divide by this year's.",
        ),
        value=Part(
            "(c) the reproductive value",
            lambda p, factor: p / factor,
            slips=[Slip(lambda p: p, "That adult comes a year late. Allow for a year's growth.")],
            advice="Find the value of what it leaves next year, and divide by the growth factor.",
        ),
        fate=Part(
            "(d) the long run",
            lambda factor: "C" if factor > 1 else "A",
            options="ABC",
            advice="One year's change can be a transient. Which number decides the long run?",
        ),
    ),
    hints=[
        "Next year's number in a stage is a sum, with one term for each arrow that enters it.",
        "In the stable mixture every stage changes by the growth factor, and every start "
        "approaches that mixture.",
    ],
    taught="12: A mixture that keeps its shape",
)


def draw_hares(rng):
    while True:
        one = rng.choice([40, 60, 80])
        two = round(one * rng.choice([0.25, 0.5, 0.75]))
        early, late = rng.integer(1, 3), rng.integer(2, 5)
        if 20 <= abs(one * early + two * late - 200) <= 100:
            return dict(one=one, two=two, early=early, late=late)


hare_life_table = Parts(
    draw=draw_hares,
    asks=dict(
        entry=Part(
            "(a) the entry",
            lambda one, two: two / one,
            slips=[
                Slip(lambda two: two / 200, "That is the survivorship from birth, not from age 1.")
            ],
            advice="What share of those alive at age 1 are alive at age 2?",
        ),
        lifetime=Part(
            "(b) the net reproductive rate",
            lambda one, two, early, late: (one * early + two * late) / 200,
            slips=[
                Slip(lambda early, late: early + late, "Most newborns do not live to breed twice."),
                Slip(
                    lambda one, entry, early, late: one / 200 * early + entry * late,
                    "Weight each age by the probability of reaching it from birth.",
                ),
            ],
            advice="Count all the daughters of the 200 females, and divide by 200.",
        ),
        yearly=Part(
            "(c) the growth factor",
            lambda lifetime: "B" if lifetime > 1 else "C",
            options="ABCD",
            advice="R0 is the factor for a whole generation, which takes more than one year.",
        ),
        steady=Part(
            "(d) the survival",
            lambda one, lifetime: one / 200 / lifetime,
            slips=[
                Slip(
                    lambda lifetime: 1 / lifetime,
                    "That is the number by which today's survival must be multiplied.",
                )
            ],
            advice="If twice as many survive the first year, what happens to R0?",
        ),
    ),
    working=lambda one: dict(first=one / 200),
    hints=[
        "Survivorship counts from birth. An entry of the matrix counts from one age to the next.",
        "A steady population has R0 = 1, and R0 is proportional to the first year's survival.",
    ],
    taught="12: Ages and life tables",
)


def draw_tortoise(rng):
    while True:
        factor, survival = rng.choice([(0.95, 0.76), (0.96, 0.8), (0.98, 0.84)])
        eggs, more = rng.choice([0.05, 0.1]), rng.choice([10, 20, 30, 40])
        rise = rng.choice([0.025, 0.05, 0.1])
        # The adults' row and column have equal sums of elasticities, which fixes this ratio.
        adults = eggs * survival / (factor - survival)
        gains = np.array([eggs * more / 100, adults * rise])
        if np.all(abs(factor * (1 + gains) - 1) > 0.003):
            return dict(
                factor=factor,
                eggs=eggs,
                juveniles=round(1 - 2 * eggs - adults, 2),
                more=more,
                survival=survival,
                fenced=round(survival * (1 + rise), 3),
            )


def tortoise_bars(ax, eggs, juveniles):
    names = ["egg laying", "survival of eggs", "juvenile survival", "adult survival"]
    bars = ax.barh(names, [eggs, eggs, juveniles, 0], color="0.7", edgecolor="k")
    ax.bar_label(bars, [f"{eggs:g}", f"{eggs:g}", f"{juveniles:g}", "?"], padding=4)
    ax.set(xlabel="elasticity", xlim=(0, 0.8))
    ax.invert_yaxis()


tortoise_plans = Parts(
    draw=draw_tortoise,
    hidden=["eggs", "juveniles"],
    figure=tortoise_bars,
    alt=lambda eggs, juveniles: (
        f"Bars of elasticity: egg laying {eggs:g}, survival of eggs {eggs:g} and juvenile "
        f"survival {juveniles:g}. The bar of adult survival is missing."
    ),
    asks=dict(
        adults=Part(
            "(a) the elasticity",
            lambda eggs, juveniles: 1 - 2 * eggs - juveniles,
            advice="What do all the elasticities add up to?",
        ),
        sites=Part(
            "(b) the gain from nesting sites",
            lambda factor, eggs, more: factor * eggs * more / 100,
            slips=[
                Slip(
                    lambda eggs, more: eggs * more / 100,
                    "That is the gain as a fraction of the growth factor. Turn it into an amount.",
                ),
                Slip(
                    lambda factor, eggs, more: factor * (1 + eggs * more / 100),
                    "That is the new growth factor. How much was added?",
                ),
            ],
            advice="First find by how many per cent the growth factor rises.",
        ),
        fence=Part(
            "(c) the gain from the fence",
            lambda factor, adults, survival, fenced: factor * adults * (fenced / survival - 1),
            slips=[
                Slip(
                    lambda factor, adults, survival, fenced: factor * adults * (fenced - survival),
                    "An elasticity needs the rise in survival as a fraction of the old survival.",
                )
            ],
            advice="By how many per cent does survival rise? Then go on as in (b).",
        ),
        enough=Part(
            "(d) the plans that are enough",
            lambda factor, sites, fence: "DABC"[(factor + sites > 1) + 2 * (factor + fence > 1)],
            options="ABCD",
            advice="Add each gain to the growth factor, and compare the result with 1.",
        ),
    ),
    working=lambda survival, fenced: dict(rise=fenced / survival - 1),
    hints=[
        "An elasticity of 0.2 means that a rise of 10% raises the growth factor by 2% of itself.",
        "Write the fence's change as a percentage of the old survival. Then use the elasticity.",
    ],
    taught="12: Elasticity",
)

gull_eigenvalues = Parts(
    draw=lambda rng: draw_two_stages(rng)[0],
    asks=dict(
        factor=Part(
            "(a) the dominant eigenvalue",
            lambda f, p, s: (s + np.sqrt(s**2 + 4 * f * p)) / 2,
            slips=[Slip(lambda s: s, "That is the trace, which is the sum of both eigenvalues.")],
            advice="Solve the quadratic made from the trace and the determinant, which is negative.",
        ),
        other=Part(
            "(a) the other eigenvalue",
            lambda s, factor: s - factor,
            slips=[Slip(lambda s, factor: factor - s, "Their product, the determinant, is negative.")],
            advice="The two eigenvalues add up to the trace.",
        ),
        mixture=Part(
            "(b) the young for each adult",
            lambda f, factor: f / factor,
            slips=[Slip(lambda f: f, "Next year's young must be divided by next year's adults.")],
            advice="Write out the first row of the equation for the eigenvector.",
        ),
        sensitivity=Part(
            "(c) the sensitivity",
            lambda p, factor, mixture: 1 / (1 + mixture * p / factor),
            slips=[Slip(lambda: 1, "Divide by the value of the whole population.")],
            advice="Find a young gull's reproductive value, with an adult's as 1. Then use the "
            "formula for sensitivity.",
        ),
        approach=Part(
            "(d) the approach",
            "B",
            options={
                "A": "What does the sign of the other eigenvalue do to the transient?",
                "B": "",
                "C": "In year 0 there are no young. On which side of the stable value is that?",
                "D": "The transient would vanish in a year only if the other eigenvalue were 0.",
            },
        ),
    ),
    working=lambda f, p: dict(product=f * p),
    hints=[
        "The first row gives the stable mixture, and the first column the reproductive values.",
        "Adult survival leads from adults to adults, so its sensitivity has an adult's v times "
        "the adults' w on top.",
    ],
    taught="12: A formula for sensitivity",
)
