import numpy as np

from lvcourse.checking import Choice, Function, Number, Property, Slip, Written

next_summer = Number(
    draw=lambda rng: dict(moths=rng.integer(310, 420), r=rng.uniform(1.6, 2.4), K=rng.integer(200, 250)),
    reference=lambda moths, r, K: moths * np.exp(r - r * moths / K),
    slips=[
        Slip(
            lambda moths, r, K: moths + moths * np.exp(r - r * moths / K),
            "The map gives the whole next generation, not a change. The parents are dead.",
        ),
        Slip(
            lambda moths, r, K: np.exp(r - r * moths / K),
            "That is what one moth leaves. How many moths are there?",
        ),
        Slip(
            lambda moths, r, K: moths * np.exp(r) * (1 - moths / K),
            "Your exponential closes too soon. The whole of r (1 - x / K) is its exponent.",
        ),
    ],
    lesson={"K": 100},
    properties=[
        Property(lambda x, g: x > 0, "Ricker's map multiplies by an exponential, which is positive."),
        Property(lambda x, g: x < g.moths, "Above the capacity the moths must become fewer."),
        Property(
            lambda x, g: bool(np.isclose(x, g.moths * np.exp(g.r - g.r * g.moths / g.K), rtol=1e-3)),
            "Work backwards: divide your answer by this summer's moths, and take the logarithm. "
            "That should give the map's exponent.",
        ),
    ],
    hints=["Put this summer's moths into the right side.", "Use `np.exp` for the exponential."],
    symbols={"moths": "x_t", "r": "r", "K": "K"},
    units={"moths": "moths", "K": "moths"},
    taught="11: Two ways to be crowded",
)

stable_slopes = Choice(
    right=["b", "c", "d"],
    wrong={
        "a": "Multiply a disturbance by -1.4 a few times. Does it shrink?",
        "e": "A disturbance that is multiplied by 1.1 grows by a tenth at every step.",
    },
    hints=["What does one step do to a disturbance?", "Only the size of the slope matters."],
    taught="11: Cobwebs and stability",
)

seed_bank = Function(
    draw=lambda rng: dict(
        seeds=rng.integer(100, 900),
        sprouting=rng.uniform(0.15, 0.4),
        crop=rng.uniform(1.5, 4),
        lasting=rng.uniform(0.5, 0.9),
        years=rng.integer(3, 8),
    ),
    reference=lambda x, g, crop, s, n: x * (s + g * (crop - s)) ** n,
    slips=[
        Slip(
            lambda x, g, crop, s, n: x * (g * crop) ** n,
            "You have lost the seeds that wait in the soil.",
        ),
        Slip(
            lambda x, g, crop, s, n: x * (g * crop + s) ** n,
            "A seed that has sprouted cannot also wait in the soil.",
        ),
    ],
    properties=[
        Property(lambda x, g: (x, g.seeds), "After no years, nothing has changed.", at={"years": 0}),
        Property(
            lambda x, g: (x, g.seeds * g.lasting**g.years),
            "If no seed sprouts, the same fraction should last through every year.",
            at={"sprouting": 0},
        ),
        Property(
            lambda x, g: (x, g.seeds * g.crop**g.years),
            "If every seed sprouts, each year should multiply the seeds by the crop.",
            at={"sprouting": 1},
        ),
    ],
    formula=["x_0", "g", "Y", "s", "n"],
    hints=[
        "Follow one seed for one year. How many seeds does it become, on average?",
        "Add up the two things that it can do. That is the growth factor.",
    ],
    taught="11: One generation at a time",
)

negative_slope_slip = Choice(
    right="d",
    wrong={
        "a": "That holds: the map returns both values unchanged.",
        "b": "That holds. Multiply out, and differentiate.",
        "c": "That holds: 3.2 times (1 - 1.375) is -1.2.",
        "e": "That would follow from the earlier steps. Look earlier.",
    },
    hints=["Is this a map or a differential equation?", "Follow a disturbance for two steps."],
    taught="11: Cobwebs and stability",
)


def beetle_years(step):
    def run(grubs, adults, b, c, s, years):
        for _ in range(years):
            grubs, adults = step(grubs, adults, b, c, s)
        return [grubs, adults]

    return run


grubs_and_adults = Function(
    draw=lambda rng: dict(
        grubs=rng.integer(40, 90),
        adults=rng.integer(5, 15),
        b=rng.uniform(4, 8),
        c=rng.uniform(0.004, 0.01),
        s=rng.uniform(0.3, 0.6),
        years=rng.integer(2, 6),
    ),
    reference=beetle_years(lambda G, A, b, c, s: (b * A * np.exp(-c * G), s * G)),
    slips=[
        Slip(
            beetle_years(lambda G, A, b, c, s: b * A * np.exp(-c * G) * np.array([1, s])),
            "Your adults come from the grubs that have just hatched, as in the faulty loop.",
        ),
        Slip(
            beetle_years(lambda G, A, b, c, s: (b * s * G * np.exp(-c * G), s * G)),
            "Now the new adults breed a year early. Both lines need last year's numbers.",
        ),
    ],
    parts=["the grubs", "the adults"],
    properties=[
        Property(
            lambda state, g: (state, [0, g.s * g.grubs]),
            "Grubs with no adults should leave, one year later, some adults and no grubs.",
            at={"adults": 0, "years": 1},
        )
    ],
    hints=[
        "Which year's grubs does the second line of the loop see?",
        "Work out both new numbers before you overwrite either old one.",
    ],
    taught="11: Hosts and parasitoids",
)


def hassell(x, R, a, b):
    return R * x / (1 + a * x) ** b


def hassell_rest(R, a, b):
    x = (R ** (1 / b) - 1) / a
    return np.array([x, 1 - a * b * x / (1 + a * x)])


hassell_point = Number(
    draw=lambda rng: dict(R=rng.uniform(20, 70), a=rng.uniform(0.002, 0.02), b=rng.uniform(2.2, 4)),
    reference=hassell_rest,
    slips=[
        Slip(
            lambda R, a, b: hassell_rest(R, a, b) - [0, 1],
            "The fixed point is right. Differentiate the whole map, with the x in its numerator.",
        ),
        Slip(
            lambda R, a, b: [hassell_rest(R, a, b)[0], R],
            "That is the multiplier at zero. Take the slope at the positive fixed point.",
        ),
        Slip(
            lambda R, a, b: [(R ** (1 / b) - 1) / a, 1 - b * (1 - R ** (-1 / b)) / a],
            "Your fixed point is right, but the slope has lost a factor. By the chain rule, what "
            "is the derivative of 1 + a x?",
        ),
        Slip(
            lambda R, a, b: [(R ** (1 / b) - 1) / a, 1 - b * (R ** (1 / b) - 1)],
            "Your fixed point is right, but the slope has lost a factor of 1 + a x. "
            "Differentiating the power -b lowers it by one.",
        ),
    ],
    parts=["the fixed point", "the multiplier"],
    properties=[
        Property(
            lambda p, g: (hassell(p[0], **vars(g)), p[0]),
            "The map turns your fixed point into {0}, but should leave it at {1}.",
        ),
        Property(
            lambda p, g: bool(np.isclose(p[1], hassell_rest(**vars(g))[1], rtol=1e-3)),
            "Test your slope: add 0.001 to the fixed point, apply the map, and see by what factor "
            "the excess has changed.",
        ),
    ],
    hints=[
        "At the fixed point, the denominator must equal R.",
        "Differentiate by the product rule, and then use that equation to simplify.",
    ],
    symbols={"R": "R", "a": "a", "b": "b"},
    units={"a": "per weevil"},
    taught="11: Cobwebs and stability",
)


def draw_record(rng):
    r, K = rng.uniform(1.9, 2.8), rng.integer(200, 900)
    counts = [round(K * rng.uniform(0.1, 0.4))]
    for luck in rng.normal(0, 0.1, 11):
        counts.append(max(1, round(counts[-1] * np.exp(r * (1 - counts[-1] / K) + luck))))
    return dict(counts=np.array(counts, dtype=float))


def line_through(sizes, growths):
    slope = np.cov(sizes, growths)[0, 1] / np.var(sizes, ddof=1)
    r = growths.mean() - slope * sizes.mean()
    return np.array([r, -r / slope])


def ricker_line(counts):
    return line_through(counts[:-1], np.diff(np.log(counts)))


ricker_from_counts = Function(
    draw=draw_record,
    reference=ricker_line,
    slips=[
        Slip(
            lambda x: line_through(x[1:], np.diff(np.log(x))),
            "Growth depends on the crowd of the parents, not on that of their offspring.",
        ),
        Slip(
            lambda x: line_through(x[:-1], np.diff(x) / x[:-1]),
            "The relative change is a straight line in Euler's step, but not in Ricker's map. "
            "Take the logarithm of the growth factor.",
        ),
        Slip(
            lambda x: [ricker_line(x)[0], -ricker_line(x)[0] / ricker_line(x)[1]],
            "Your second number is the line's slope. K is where the line crosses zero.",
        ),
        Slip(
            lambda x: np.polyfit(x[:-1], np.log(x[1:] / x[:-1]), 1)[::-1] ** [1, -1] * [1, -1],
            "You take the slope for -1 / K. Multiply out r (1 - x / K): what stands in front of x?",
        ),
    ],
    parts=["`r`", "`K`"],
    properties=[
        Property(
            lambda p, g: (np.log(g.counts[-1] / g.counts[0]), np.sum(p[0] * (1 - g.counts[:-1] / p[1]))),
            "Your line does not run through the middle of the points. Plot `np.log(counts[1:] / "
            "counts[:-1])` against `counts[:-1]`, and draw r (1 - x / K) over it.",
        )
    ],
    hints=[
        "Divide the map by this generation's number, and take logarithms.",
        "The line's intercept is r, and its slope is -r / K.",
    ],
    taught="11: Two ways to be crowded",
)

calming_catch = Number(
    draw=lambda rng: dict(r=rng.uniform(2.3, 3.2), K=rng.integer(2000, 9000)),
    reference=lambda r, K: [-np.expm1(2 - r), K * (1 + (2 - r) / r)],
    slips=[
        Slip(
            lambda r, K: [1 - 2 / r, 2 * K / r],
            "The catch multiplies the growth factor, not the r in its exponent.",
        ),
        Slip(
            lambda r, K: [1 - 1 / (r - 1), K],
            "You took the slope at K, but fishing moves the fixed point.",
        ),
        Slip(
            lambda r, K: [-np.expm1(1 - r), K / r],
            "There the overshoot ends. A zigzag that shrinks is stable too.",
        ),
        Slip(
            lambda r, K: [1 - np.exp(2 - r), K * np.exp(2 - r)],
            "Your h is right, but the catch does not just scale K by 1 - h. Find the fixed point "
            "of the fished map.",
        ),
    ],
    parts=["the fraction `h`", "the spawners"],
    properties=[
        Property(
            lambda p, g: ((1 - p[0]) * np.exp(g.r * (1 - p[1] / g.K)), 1),
            "At your point a spawner leaves {0} spawners, so it is not a fixed point.",
        ),
        Property(
            lambda p, g: (1 - g.r * p[1] / g.K, -1),
            "The multiplier at your point is {0}. At which multiplier does a zigzag stop growing?",
        ),
    ],
    hints=[
        "Find the fixed point in terms of h, and then the slope there.",
        "Write 1 - h as an exponential. What is the map's new r?",
    ],
    symbols={"r": "r", "K": "K"},
    units={"K": "salmon"},
    taught="11: Cobwebs and stability",
)


def two_cycle(a, per_step=lambda multiplier: np.log(abs(multiplier)) / 2):
    middle, half = (a + 1) / (2 * a), np.sqrt((a + 1) * (a - 3)) / (2 * a)
    return [middle - half, middle + half, per_step(4 + 2 * a - a**2)]


alternate_years = Number(
    # Near 3.236 the cycle meets the top of the hump, where the exponent has no finite value.
    draw=lambda rng: dict(a=rng.uniform(*rng.choice([(3.05, 3.2), (3.27, 3.42)]), digits=4)),
    reference=two_cycle,
    slips=[
        Slip(
            lambda a: two_cycle(a, lambda multiplier: np.log(abs(multiplier))),
            "That exponent is for a whole lap, which takes two generations.",
        ),
        Slip(
            lambda a: two_cycle(a, lambda multiplier: multiplier),
            "Your last number is the cycle's multiplier. The exponent is a mean of logarithms.",
        ),
        Slip(
            lambda a: two_cycle(a, lambda _: np.log(a - 2)),
            "That is the exponent of the unstable fixed point. Use the slopes on the cycle.",
        ),
    ],
    parts=["the low value", "the high value", "the exponent"],
    properties=[
        Property(
            lambda p, g: (g.a * p[0] * (1 - p[0]), p[1]),
            "The map takes your low value to {0}, not to your high value, {1}. Has the run settled?",
        ),
        Property(lambda p, g: p[2] < 0, "Errors heal on a stable cycle, so its exponent is negative."),
        Property(
            lambda p, g: bool(np.isclose(p[2], two_cycle(g.a)[2], rtol=1e-3)),
            "Test your exponent: start 0.000001 above the low value, and take two steps. The "
            "error's size should change by e to twice the exponent.",
        ),
    ],
    hints=[
        "Run the map for a thousand steps, and keep the last two values.",
        "Average the logarithm of the slope's size over those two values.",
    ],
    symbols={"a": "a"},
    taught="11: Measuring chaos",
)


def uneven_rest(R, b, k, size=abs):
    wasps = k / b * (R ** (1 / k) - 1)
    determinant = k * (1 - R ** (-1 / k)) * R / (R - 1)
    roots = np.roots([1, -1 - determinant / R, determinant])
    return [wasps * R / (R - 1), wasps, size(roots).max()]


uneven_risk = Number(
    draw=lambda rng: dict(R=rng.uniform(1.8, 3), b=rng.uniform(0.005, 0.03), k=rng.uniform(0.5, 0.8)),
    reference=uneven_rest,
    slips=[
        Slip(
            lambda R, b, k: uneven_rest(R, b, k, np.real),
            "That is the real part. For a map, it is the distance from zero that counts.",
        ),
        Slip(
            lambda R, b, k: uneven_rest(R, b, k, lambda roots: abs(roots) ** 2),
            "That is the determinant, the product of both eigenvalues.",
        ),
    ],
    parts=["the hosts", "the wasps", "the modulus"],
    properties=[
        Property(
            lambda p, g: (g.R * (1 + g.b * p[1] / g.k) ** -g.k, 1),
            "With your wasps a host leaves {0} hosts, so the hosts are not at rest.",
        ),
        Property(
            lambda p, g: (p[0] * (1 - 1 / g.R), p[1]),
            "Your hosts yield {0} wasps, but you have {1}.",
        ),
        Property(
            lambda p, g: bool(np.isclose(p[2], uneven_rest(**vars(g))[2], rtol=1e-3)),
            "Test each of your four slopes: nudge one species at the fixed point, apply the map, "
            "and divide the changes by the nudge.",
        ),
    ],
    hints=[
        "The hosts are at rest when one in R escapes. Solve that for the wasps.",
        "The Jacobian's second column needs the slope of E.",
        "`np.abs(np.linalg.eigvals(J))` gives the moduli.",
        "For J, the slope of E is -b (1 + b y / k) to the power -k - 1, where the power applies "
        "to the bracket alone.",
    ],
    symbols={"R": "R", "b": "b", "k": "k"},
    units={"b": "per wasp"},
    taught="11: Hosts and parasitoids",
)

mean_of_chaos = Written(
    hints=[
        "Take logarithms, to get the change of ln x in one step.",
        "Add up n such changes: all the logarithms cancel but two. Divide by n, and let n grow.",
        "Print the lowest value as well as the mean. Which of them decides extinction?",
    ],
    taught="11: Measuring chaos",
)

taming_chaos = Written(
    hints=[
        "The new map is Ricker's plus a constant. For each number added, drop the first few "
        "hundred generations and plot the rest.",
        "The worst crash follows the greatest boom, which is the top of the hump.",
        "For a steady count, find the fixed point with `brentq`, and see when its multiplier "
        "rises above -1.",
    ],
    taught="11: Faster and faster growth",
)
