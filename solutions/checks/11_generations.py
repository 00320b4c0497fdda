import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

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
    taught="11: A formula for the exponent",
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
    taught="11: Stability with two species",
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


def draw_tent(rng):
    peak, rest, slope = rng.choice(
        [(2, 6, -0.5), (2, 4, -0.5), (4, 6, -0.5), (4, 6, -1.5), (3, 5, -1.5), (3, 5, -2)]
    )
    unit = rng.choice([10, 20, 100])
    return dict(start=(rest + 2) * unit, unit=unit, peak=peak, rest=rest, slope=slope)


def tent(x, peak, rest, slope):
    """The map, in squares of its figure."""
    return np.clip(rest + slope * (x - rest), 0, x * (rest + slope * (peak - rest)) / peak)


def tent_figure(ax, unit, peak, rest, slope):
    x, ticks = np.linspace(0, 10, 101), unit * np.arange(11)
    ax.plot(unit * x, unit * tent(x, peak, rest, slope), "k-", linewidth=2)
    ax.plot(ticks, ticks, "k:")
    ax.set(
        xticks=ticks,
        yticks=ticks,
        xlim=(0, 10 * unit),
        ylim=(0, 10 * unit),
        xlabel="this generation (beetles)",
        ylabel="next generation (beetles)",
    )
    ax.grid(color="0.85")


def tent_run(start, unit, peak, rest, slope):
    """The start and the next three generations, in beetles."""
    run = [start]
    for _ in range(3):
        run.append(unit * float(tent(run[-1] / unit, peak, rest, slope)))
    return run


def cobweb_heights(start, unit, peak, rest, slope):
    *_, second, third = tent_run(start, unit, peak, rest, slope)
    return dict(second=round(second), third=round(third))


def tent_cobweb(ax, start, unit, peak, rest, slope):
    corners = np.repeat(tent_run(start, unit, peak, rest, slope), 2)
    ax.plot(corners[:-1], [0, *corners[2:]], "k--", linewidth=1.2)


read_a_map = Parts(
    draw=draw_tent,
    hidden=["unit", "peak", "rest", "slope"],
    figure=tent_figure,
    alt=lambda unit, peak, rest, slope: (
        f"The map rises from the origin to a height of {unit * tent(peak, peak, rest, slope):g} at {unit * peak} beetles. It then falls in a straight line, through a height of {unit * tent(rest + 2, peak, rest, slope):g} at {unit * (rest + 2)} beetles."
    ),
    asks=dict(
        following=Part(
            "(a) the next generation",
            lambda unit, rest, slope: unit * (rest + 2 * slope),
            rtol=0.04,
            slips=[
                Slip(
                    lambda start, unit, rest, slope: start + unit * (rest + 2 * slope),
                    "A map gives the next population, and not the change.",
                )
            ],
            advice="Go up from this generation to the solid line, and read its height.",
        ),
        fixed=Part(
            "(b) the fixed point",
            lambda unit, rest: unit * rest,
            rtol=0.04,
            slips=[
                Slip(
                    lambda unit, peak: unit * peak,
                    "That is the top of the hump. Where does the next generation equal this one?",
                )
            ],
            advice="Find where the solid line crosses the diagonal.",
        ),
        multiplier=Part(
            "(b) the multiplier",
            lambda slope: slope,
            rtol=0.05,
            slips=[
                Slip(lambda slope: -slope, "The graph falls there."),
                Slip(
                    lambda slope: 1 / slope,
                    "A slope is the change in height divided by the distance across.",
                ),
            ],
            advice="Measure the slope of the solid line at the fixed point.",
        ),
        fate=Part(
            "(c) the disturbance",
            lambda multiplier: "CBAD"[np.searchsorted([-1, 0, 1], np.real(multiplier))],
            options="ABCD",
            advice="Multiply a disturbance of 10 by your multiplier, twice.",
        ),
        sketch=Part("(d) the cobweb", tent_cobweb, by_hand=True, points=2, axes=tent_figure),
    ),
    working=cobweb_heights,
    hints=[
        "The height of the graph is the next generation. On the diagonal the two are equal.",
        "The multiplier is the slope at the crossing. Count squares down and squares across.",
    ],
    units={"start": "beetles"},
    taught="11: Cobwebs and stability",
)


def draw_poppies(rng):
    share = rng.choice([0.01, 0.02, 0.05])
    return dict(
        seeds=round(rng.integer(3, 6) / share), share=share, c=rng.choice([0.002, 0.005, 0.01])
    )


annual_poppies = Parts(
    draw=draw_poppies,
    asks=dict(
        R=Part(
            "(a) the growth factor",
            lambda seeds, share: seeds * share,
            slips=[Slip(lambda seeds, share: 1 + seeds * share, "The parents do not survive.")],
            advice="How many plants does one uncrowded plant leave?",
        ),
        rule=Part(
            "(b) the map",
            "R x / (1 + c x)",
            formula=["x"],
            slips=[
                Slip("R / (1 + c x)", "That is what one plant leaves. How many plants are there?"),
                Slip("x + R x / (1 + c x)", "The parents do not survive."),
            ],
            advice="Find what one crowded plant leaves, and multiply by the number of plants.",
        ),
        fixed=Part(
            "(c) the fixed point",
            lambda R, c: (R - 1) / c,
            slips=[Slip(lambda: 0, "That is a fixed point, but not the positive one.")],
            advice="Set next year's number equal to x, and divide by x.",
        ),
        limit=Part(
            "(d) the limit",
            lambda R, c: R / c,
            slips=[
                Slip(
                    lambda fixed: fixed,
                    "That is where the population settles. What happens after just one year?",
                )
            ],
            advice="For a very large x, leave out the 1 in the denominator.",
        ),
        cycles=Part(
            "(e) cycles",
            "B",
            options={
                "A": "In the lesson, one of the two maps settled even with fast growth.",
                "B": "",
                "C": "That allows cycles, but is not enough. Does this graph have a hump?",
            },
        ),
    ),
    hints=[
        "Next year's plants are plants, times seeds per plant, times the share that grow up.",
        "At a fixed point each plant leaves exactly one. For (e), sketch the graph of your map.",
    ],
    taught="11: Two ways to be crowded",
)


def draw_midges(rng):
    error = rng.choice([2, 3, 5])
    return dict(
        doubling=rng.integer(2, 5),
        error=error,
        useless=error * 2 ** rng.integer(4, 6),
        better=rng.choice([4, 8]),
    )


forecast_horizon = Parts(
    draw=draw_midges,
    asks=dict(
        exponent=Part(
            "(a) the exponent",
            lambda doubling: np.log(2) / doubling,
            slips=[
                Slip(
                    lambda doubling: 2 ** (1 / doubling),
                    "That is the factor per generation. The exponent is its natural logarithm.",
                )
            ],
            advice="Find it as you would find a growth rate from a doubling time.",
        ),
        horizon=Part(
            "(b) the generations",
            lambda doubling, error, useless: doubling * np.log2(useless / error),
            slips=[
                Slip(
                    lambda error, useless: np.log2(useless / error),
                    "That is the number of doublings. How long does each take?",
                )
            ],
            advice="Double the error again and again, and count the doublings.",
        ),
        longer=Part(
            "(c) the generations",
            lambda horizon, doubling, better: horizon + doubling * np.log2(better),
            slips=[
                Slip(
                    lambda horizon, better: horizon * better,
                    "The error grows exponentially, so a better count only adds a few doublings.",
                )
            ],
            advice="How long does the smaller error take to grow to the old one?",
        ),
        calm=Part(
            "(d) the error",
            "C",
            options={
                "A": "That would be a smaller positive exponent.",
                "B": "The exponent describes only the size of the error. Do not confuse it with "
                "the multiplier.",
                "C": "",
            },
        ),
    ),
    working=lambda error, useless, better: dict(
        doublings=np.log2(useless / error), more=np.log2(better)
    ),
    hints=[
        "An error in chaos grows like an exponential population.",
        "Count the doublings from the first error to the useless one, and multiply by the time "
        "for each.",
    ],
    units={"doubling": "generations", "error": "midges", "useless": "midges"},
    taught="11: Measuring chaos",
)


wasp_balance = Parts(
    draw=lambda rng: dict(R=rng.choice([4, 5, 10]), b=rng.choice([0.002, 0.005, 0.01, 0.02])),
    asks=dict(
        escape=Part(
            "(a) the share",
            lambda R: 1 / R,
            slips=[Slip(lambda R: 1 - 1 / R, "That is the share that the wasps must find.")],
            advice="The share that escapes, times the offspring of each, must be 1.",
        ),
        wasps=Part(
            "(b) the wasps",
            lambda escape, b: -np.log(escape) / b,
            slips=[
                Slip(
                    lambda escape, b: -np.log10(escape) / b,
                    "To undo the exponential, use the natural logarithm.",
                )
            ],
            advice="Set the exponential equal to your share, and take logarithms.",
        ),
        hosts=Part(
            "(b) the caterpillars",
            lambda wasps, escape: wasps / (1 - escape),
            slips=[
                Slip(
                    lambda wasps, escape: wasps / escape,
                    "Wasps come from the caterpillars that do not escape.",
                )
            ],
            advice="The caterpillars that are found must equal the wasps.",
        ),
        fate=Part(
            "(c) the prediction",
            "A",
            options={
                "A": "",
                "B": "That holds for lynx, which respond at once. These wasps respond a "
                "generation late.",
                "C": "A fixed point need not be stable. Does anything here calm the swings?",
            },
        ),
    ),
    hints=[
        "At a fixed point, each generation exactly replaces the last.",
        "The caterpillars' equation fixes the wasps. Then wasps = caterpillars times the share "
        "found.",
    ],
    taught="11: Hosts and parasitoids",
)


def draw_mites(rng):
    a, b = rng.choice([(0.8, 0.4), (0.6, 0.8), (0.8, 2), (1.2, 1.6), (1.6, 0.2), (1.8, 0.4)])
    return dict(a=a, b=b, c=0.5, d=rng.choice([0.2, 0.3, 0.4]))


jury_test = Parts(
    draw=draw_mites,
    asks=dict(
        trace=Part(
            "(a) the trace", lambda a, d: a + d, advice="Add the two entries on the diagonal."
        ),
        determinant=Part(
            "(a) the determinant",
            lambda a, b, c, d: a * d + b * c,
            slips=[
                Slip(
                    lambda a, b, c, d: a * d - b * c,
                    "One entry is negative, so you subtract a negative product.",
                )
            ],
            advice="Multiply the diagonal, and subtract the product of the other two entries.",
        ),
        verdict=Part(
            "(b) the verdict",
            lambda trace, determinant: (
                "B" if determinant >= 1 else "A" if abs(trace) < 1 + determinant else "C"
            ),
            options="ABC",
            advice="For a map, a positive trace can be stable. Compare 1 + determinant with the "
            "size of the trace, and with 2.",
        ),
    ),
    working=lambda determinant: dict(middle=1 + determinant),
    hints=[
        "For a map, every eigenvalue must have a modulus below 1.",
        "That holds when 1 + determinant lies between the size of the trace and 2.",
    ],
    taught="11: Stability with two species",
)
