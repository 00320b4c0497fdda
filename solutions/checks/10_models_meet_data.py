import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

log_residual = Number(
    draw=lambda rng: dict(predicted=rng.integer(200, 400), counted=rng.integer(450, 700)),
    reference=lambda predicted, counted: np.log(counted / predicted),
    slips=[
        Slip(
            lambda predicted, counted: np.log(counted - predicted),
            "You took the logarithm of the difference. Take logarithms first, and then subtract.",
        ),
        Slip(
            lambda predicted, counted: np.log(counted) / np.log(predicted),
            "You divide the two logarithms. A residual is a difference, on the log scale too.",
        ),
    ],
    steps={
        "the ratio of the count to the prediction": lambda g: g.counted / g.predicted,
        "the residual on the linear scale": lambda g: g.counted - g.predicted,
    },
    properties=[
        Property(
            lambda residual, g: (g.predicted * np.exp(residual), g.counted),
            "Undo it: the prediction times e to the power of your residual is {0}, but the "
            "count was {1}.",
        ),
    ],
    hints=["A residual is a count minus a prediction.", "Put both on the log scale first."],
    units={"predicted": "hares", "counted": "hares"},
    taught="10: Linear or log?",
)


def draw_catches(rng):
    while True:
        stock = np.array(rng.uniform(20, 400, size=rng.integer(6, 10)))
        index = rng.uniform(0.1, 0.5) * stock * np.exp(rng.normal(0, 0.4, size=len(stock)))
        rivals = [f(index, stock) for f in (on_linear, on_log, mean_ratio, ratio_of_sums)]
        if np.diff(np.sort(np.log(rivals))).min() > 0.01:
            return dict(index=index.round(2), stock=stock)


def on_linear(index, stock):
    return index @ stock / (stock @ stock)


def on_log(index, stock):
    return np.exp(np.mean(np.log(index / stock)))


def mean_ratio(index, stock):
    return np.mean(index / stock)


def ratio_of_sums(index, stock):
    return index.sum() / stock.sum()


best_catchability = Function(
    draw=draw_catches,
    reference=lambda i, x: (on_linear(i, x), on_log(i, x)),
    slips=[
        Slip(
            lambda i, x: (on_linear(i, x), mean_ratio(i, x)),
            "Your linear value is right. On the log scale you average the ratios, but it is their "
            "logarithms that are compared.",
        ),
        Slip(
            lambda i, x: (on_linear(i, x), np.log(on_log(i, x))),
            "Your linear value is right. The second is the logarithm of q: undo the logarithm.",
        ),
        Slip(
            lambda i, x: (ratio_of_sums(i, x), on_log(i, x)),
            "Your linear value makes the residuals add up to zero, which does not make their "
            "squares smallest. The chain rule leaves a factor in each term.",
        ),
        Slip(
            lambda i, x: (mean_ratio(i, x), on_log(i, x)),
            "Your log value is right. The linear one treats all years alike, but on that scale "
            "a year with a large stock counts for more.",
        ),
    ],
    parts=["the linear q", "the log q"],
    properties=[
        Property(
            lambda q, g: (q[0], on_linear(g.index, g.stock)),
            "Work out the first sum of squares at your q and 1% to either side: one side is "
            "lower. Differentiate the sum again, term by term.",
        ),
        Property(
            lambda q, g: q[1] > 0,
            "The second q must be positive, or it would have no logarithm.",
        ),
        Property(
            lambda q, g: (np.mean(np.log(g.index / (q[1] * g.stock))), 0),
            "At the best q on the log scale the log residuals average 0. Yours average {0}.",
        ),
    ],
    formula={"index": "I_i", "stock": "x_i", "len(stock)": "n"},
    hints=[
        "Write each sum of squares as a function of q, and set its derivative to zero.",
        "On the log scale, take ln q as the unknown. Which one number is closest to a list of "
        "numbers, in the sense of least squares?",
    ],
    rtol=1e-3,
    taught="10: Linear or log?",
)


def draw_culture(rng):
    growth = rng.each([rng.uniform(0.02, 0.06), rng.uniform(1.5, 3)])
    capacity = rng.uniform(200, 900)
    times = np.cumsum(rng.uniform(0.1, 0.3, size=35)) / growth
    counts = capacity / (1 + rng.uniform(20, 40) * np.exp(-growth * times))
    return dict(times=times, counts=counts)


def line_through(counts, growth):
    slope, intercept = np.polyfit((counts[1:] + counts[:-1]) / 2, growth, 1)
    return intercept, -intercept / slope


def logistic_line(times, counts):
    return line_through(counts, np.diff(np.log(counts)) / np.diff(times))


def slope_for_capacity(times, counts):
    growth, capacity = logistic_line(times, counts)
    return growth, -growth / capacity


def one_over_slope(times, counts):
    growth, capacity = logistic_line(times, counts)
    return growth, capacity / growth


logistic_first_guess = Function(
    draw=draw_culture,
    reference=logistic_line,
    slips=[
        Slip(
            lambda t, x: line_through(x, np.diff(np.log(x))),
            "You have the growth per gap, not per unit of time. The gaps are not all 1.",
        ),
        Slip(
            slope_for_capacity,
            "Your growth rate is right, but the second number is the line's slope. At what "
            "population does the line reach zero?",
        ),
        Slip(
            one_over_slope,
            "Your growth rate is right. The slope holds the growth rate as well as the capacity: "
            "multiply out the bracket.",
        ),
    ],
    parts=["`r`", "`K`"],
    properties=[
        Property(
            lambda guess, g: guess > 0,
            "A growing culture has a positive r and K. Do you fit growth per head against the "
            "population, and take the slope first from `np.polyfit`?",
        ),
        Property(
            lambda guess, g: abs(guess[1] / logistic_line(g.times, g.counts)[1] - 1) < 0.1,
            "Plot the counts: they do not level off at your K. The straight line is growth per "
            "head against the population, and K is where it reaches 0.",
        ),
        Property(
            lambda guess, g: abs(guess[0] / logistic_line(g.times, g.counts)[0] - 1) < 0.1,
            "While the culture is small, ln(counts) rises by nearly r in each unit of time, and "
            "that is not your r. Divide each change by its own gap.",
        ),
    ],
    hints=[
        "Divide the logistic equation by x. Against what is growth per head a straight line?",
        "`np.diff(np.log(counts)) / np.diff(times)` is the growth per head in each gap.",
        "`np.polyfit` returns the slope first. The capacity is where the line crosses zero.",
    ],
    rtol=0.1,
    taught="10: A first guess from growth per head",
)


impostor_period = Number(
    draw=lambda rng: dict(gap=rng.integer(5, 8), period=rng.uniform(36, 60)),
    reference=lambda gap, period: 1 / (1 / gap - 1 / period),
    slips=[
        Slip(
            lambda gap, period: 1 / (1 / gap + 1 / period),
            "That period fits every count too, but a longer one does. The cosine is even, so a "
            "cycle may fall short of a full turn in each gap as well as overshoot it.",
        ),
        Slip(
            lambda gap, period: period / 2,
            "Half the period has a peak where the true cycle has a trough, so it misses counts.",
        ),
    ],
    properties=[
        Property(
            lambda P, g: 0 < P < g.period * 0.999,
            "The impostor must be positive, and shorter than the true period.",
        ),
        Property(
            lambda P, g: np.isclose(
                np.cos(2 * np.pi * g.gap / P), np.cos(2 * np.pi * g.gap / g.period), atol=2e-4
            ),
            "Work out the count after one gap with your period and with the true one: they "
            "differ. In each gap the impostor must turn through an angle with the same cosine.",
        ),
        Property(
            lambda P, g: g.gap < P,
            "That period fits every count, but a longer one does too. It makes less than one "
            "turn in a gap.",
        ),
    ],
    hints=[
        "What fraction of a turn does the true cycle make between two counts?",
        "Which other angles have the same cosine as a given one? Take the next smallest.",
        "An angle and one whole turn minus that angle have the same cosine. In one gap the true "
        "cycle makes gap / P of a turn.",
    ],
    rtol=3e-4,
    symbols={"period": "P"},
    units={"gap": "days", "period": "days"},
    taught="10: False minima",
)


def true_yield(growth, capacity, effort):
    return (growth + effort) ** 2 * capacity / growth / 4


hidden_harvest = Number(
    draw=lambda rng: dict(
        growth=rng.uniform(0.3, 0.6), capacity=rng.integer(200, 900), effort=rng.uniform(0.1, 0.2)
    ),
    reference=true_yield,
    slips=[
        Slip(
            lambda growth, capacity, effort: growth * capacity / 4,
            "That is rK/4 for the fitted values, which describe the stock while it is fished. "
            "Unfished, are its growth rate and its capacity each larger or smaller than those?",
        ),
        Slip(
            lambda growth, capacity, effort: (growth + effort) * capacity / 4,
            "You corrected the growth rate, but fishing also lowers the level at which the stock "
            "settles.",
        ),
        Slip(
            lambda growth, capacity, effort: effort * capacity,
            "That is today's catch once the stock has settled. Another effort would yield more.",
        ),
    ],
    steps={
        "the stock's own growth rate": lambda g: g.growth + g.effort,
        "the stock's own capacity": lambda g: g.capacity * (1 + g.effort / g.growth),
    },
    properties=[
        Property(
            lambda catch, g: catch > g.growth * g.capacity / 4,
            "Fishing lowers both the growth rate and the level that the analyst sees, so the "
            "true yield must exceed the one that the fitted values give.",
        ),
        Property(
            lambda catch, g: (
                (4 * catch / (g.growth + g.effort)) * g.growth / (g.growth + g.effort),
                g.capacity,
            ),
            "Take the true r, and the K that your yield implies. Fished with this effort, that "
            "stock settles at {0}, but the analyst's curve levels off at {1}.",
        ),
    ],
    hints=[
        "Collect the terms in x and in x squared, in the fished equation and in the logistic one.",
        "Fishing changes the coefficient of x, but not that of x squared.",
    ],
    symbols={"effort": "E"},
    units={"growth": "per year", "capacity": "thousand tonnes", "effort": "per year"},
    taught="10: What the hares alone cannot tell",
)


extra_parameter_slip = Choice(
    right="c",
    wrong={
        "a": "That holds: with an infinite capacity the crowding term vanishes.",
        "b": "That is only the result of a calculation, and you can repeat it.",
        "d": "That would follow, if the earlier steps were sound. Look earlier.",
    },
    hints=[
        "Could freeing a parameter ever make the smallest sum of squares larger?",
        "What would the two fits give for noisy counts from the classic model itself?",
    ],
    taught="10: Back to the puzzle",
)

ceiling_in_sight = Written(
    hints=[
        "Note both ends of each interval, and not only the estimate.",
        "K enters only through 1 - x / K. Work that out at x = 50 for K = 663, and for twice as "
        "much. Could the counts tell them apart?",
    ],
    taught="10: How sure are we?",
)

how_long_to_watch = Written(
    hints=[
        "Choose a test first, such as an interval that holds 400 and whose top is less than three "
        "times its bottom.",
        "Write a function that takes the times and the scatter, fits several seeds on the log "
        "scale, and counts the successes.",
        "Compare plans with equally many visits. Does the fading show better in more counts, or "
        "in more cycles?",
    ],
    taught="10: The experiment that would decide",
)


def draw_nests(rng):
    low = rng.integer(10, 20)
    counts = [low, low + 3, low + rng.choice([12, 15])]
    misses = [
        rng.choice([(2, -2, 3), (-3, 2, 2), (3, -3, 2)]),
        rng.choice([(1, 0, -5), (0, -5, 1), (-1, 1, 5)]),
    ]
    p, q = misses if rng.integer(0, 1) else misses[::-1]
    table = dict(x=counts, p=np.subtract(counts, p), q=np.subtract(counts, q))
    return {
        f"{name}{year + 1}": int(column[year])
        for name, column in table.items()
        for year in range(3)
    }


def sum_of_squares_part(model):
    def misses(known):
        return np.array([known[f"x{year}"] - known[f"{model.lower()}{year}"] for year in (1, 2, 3)])

    return Part(
        f"(a) the sum of squares of {model}",
        lambda **known: np.sum(misses(known) ** 2),
        slips=[
            Slip(
                lambda **known: np.sum(misses(known)) ** 2,
                "Square each miss first, and add afterwards.",
            ),
            Slip(
                lambda **known: np.sum(abs(misses(known))),
                "You added the sizes of the misses, without squaring.",
            ),
        ],
        advice="Find the three residuals, square each, and add.",
    )


two_curves = Parts(
    draw=draw_nests,
    asks=dict(
        first=sum_of_squares_part("P"),
        second=sum_of_squares_part("Q"),
        better=Part(
            "(b) the better model",
            lambda first, second: "A" if first < second else "B" if second < first else "C",
            options="ABC",
            advice="Least squares prefers the smaller sum.",
        ),
        constant=Part(
            "(c) the constant",
            lambda x1, x2, x3: (x1 + x2 + x3) / 3,
            slips=[
                Slip(
                    lambda x2: x2,
                    "That is the middle count. Try a slightly larger constant, and compare the "
                    "sums.",
                )
            ],
            advice="Try a few constants. At the best one, the residuals add up to zero.",
        ),
    ),
    hints=[
        "A residual is the count minus the model's value.",
        "For (c), find the constant at which the positive and negative residuals cancel.",
    ],
    symbols={f"{a}{n}": f"{a}_{n}" for a in "xpq" for n in (1, 2, 3)},
    taught="10: Measuring the misses",
)


NOISE = np.array([5, -8, -3, 9, -6, 4, 7, -9, 2, -5, 8, -4, -7, 6, -2, 9, -8, 3, 7, -6]) / 10
RESIDUALS = {
    "e": ("are scattered evenly", NOISE),
    "f": ("spread wider as time passes", NOISE * np.geomspace(0.15, 3.5, 20)),
    "o": ("are scattered evenly but for one large miss", np.where(np.arange(20) == 8, 2.7, -NOISE)),
    "w": ("rise and fall in one slow wave", 1.6 * np.sin(np.arange(20) / 3) + 0.3 * NOISE),
}


def residual_panels(fig, order):
    for ax, letter, kind in zip(
        fig.subplots(2, 2, sharex=True, sharey=True).flat, "ABCD", order, strict=True
    ):
        ax.plot(RESIDUALS[kind][1], "ko", markersize=3)
        ax.axhline(0, color="k", linewidth=0.6)
        ax.set(title=letter, xlabel="time", ylabel="residual", xticks=[], yticks=[0])
        ax.label_outer()


read_the_residuals = Parts(
    draw=lambda rng: dict(
        z=rng.choice([-0.5, -0.4, 0.3, 0.5]),
        curve=rng.choice([50, 100, 200]),
        order=rng.choice(["efow", "fweo", "owfe", "woef", "eowf", "wfoe", "feow", "oefw"]),
    ),
    hidden=["order"],
    figure=residual_panels,
    alt=lambda order: " ".join(
        f"In panel {letter} the residuals {RESIDUALS[kind][0]}."
        for letter, kind in zip("ABCD", order, strict=True)
    ),
    asks=dict(
        scale=Part(
            "(a) the panel",
            lambda order: "ABCD"[order.index("f")],
            options="ABCD",
            slips=[
                Slip(
                    lambda order: "ABCD"[order.index("o")],
                    "One large miss suggests a mistake in one count, and not the wrong scale.",
                )
            ],
            advice="The log scale suits errors that grow with the count.",
        ),
        runs=Part(
            "(b) the panel",
            lambda order: "ABCD"[order.index("w")],
            options="ABCD",
            advice="Where does the sign of one residual tell you the sign of the next?",
        ),
        found=Part(
            "(c) the count",
            lambda z, curve: curve * np.exp(z),
            slips=[
                Slip(
                    lambda z, curve: curve * np.exp(-z),
                    "A positive residual means a count above the curve.",
                ),
                Slip(
                    lambda z, curve: curve * (1 + z),
                    "That is close only for very small residuals. Undo the logarithm exactly.",
                ),
            ],
            advice="The residual is the natural logarithm of count divided by curve.",
        ),
    ),
    hints=[
        "Good residuals have the same size everywhere, and no pattern in their signs.",
        "These populations grow, so later counts are larger. To undo ln, use the exponential.",
    ],
    units={"curve": "animals"},
    taught="10: Linear or log?",
)


def draw_dips(rng):
    first, deepest = rng.integer(4, 6), rng.integer(0, 2)
    wrong = rng.choice([dip for dip in range(3) if dip != deepest])
    return dict(guess=first + 4 * wrong + rng.choice([-1, 1]), first=first, deepest=deepest)


def dips_figure(ax, first, deepest):
    along = np.linspace(-2, 10, 241)
    depth = np.roll([50, 22, 32], deepest)[np.clip((along + 2) // 4, 0, 2).astype(int)]
    ax.plot(first + along, 60 - depth * np.cos(np.pi * along / 4) ** 2)
    ax.set(
        xticks=range(first - 2, first + 11),
        ylim=(0, 65),
        xlabel="period (years)",
        ylabel="sum of squares",
    )
    ax.grid(axis="x", color="0.85")


three_dips = Parts(
    draw=draw_dips,
    hidden=["first", "deepest"],
    figure=dips_figure,
    alt=lambda first, deepest: (
        f"The sum of squares has dips at {first}, {first + 4} and {first + 8} years, with peaks half-way between. The {['first', 'second', 'third'][deepest]} dip is the deepest."
    ),
    asks=dict(
        stop=Part(
            "(a) where it stops",
            lambda first, guess: first + 4 * round((guess - first) / 4),
            atol=0.3,
            slips=[
                Slip(
                    lambda first, deepest: first + 4 * deepest,
                    "To get there, the search would have to go uphill first.",
                )
            ],
            advice="Put your pencil on the curve at the guess, and move it only downhill.",
        ),
        best=Part(
            "(b) the estimate",
            lambda first, deepest: first + 4 * deepest,
            atol=0.3,
            slips=[Slip(lambda stop: stop, "That is only a local minimum.")],
            advice="Find the lowest point of the whole curve.",
        ),
        remedy=Part(
            "(c) the step",
            "C",
            options={
                "A": "Smaller steps lead into the same dip.",
                "B": "At a local minimum no step helps, however long you wait.",
                "C": "",
                "D": "A search that stops at a local minimum gives no warning.",
            },
        ),
    ),
    hints=[
        "The search sees only the slope of the curve where it stands.",
        "It stops at the bottom of the first dip that it enters, even if another is deeper.",
    ],
    units={"guess": "years"},
    taught="10: False minima",
)


def draw_seals(rng):
    share, census = rng.choice([0.2, 0.25, 0.4, 0.6]), rng.choice([200, 400, 600])
    return dict(
        ceiling=round(share * rng.choice([800, 1000, 1200])),
        census=census,
        seen=round(share * census),
    )


unseen_share = Parts(
    draw=draw_seals,
    asks=dict(
        formula=Part(
            "(a) the capacity",
            "ceiling / q",
            formula={"q": (0.05, 0.95)},
            slips=[Slip("ceiling * q", "There are more seals than the survey sees.")],
            advice="The surveys level off at the share q of the capacity.",
        ),
        measured=Part(
            "(b) the quantities",
            lambda: ["B", "D"],
            options="ABCD",
            slips=[Slip(lambda: ["D"], "If the seals double in a year, what do the surveys do?")],
            advice="Imagine twice the seals and half the share. Which of these would change?",
        ),
        share=Part(
            "(c) the share q",
            lambda seen, census: seen / census,
            slips=[
                Slip(
                    lambda seen, census: 1 - seen / census,
                    "That is the share that the survey misses.",
                )
            ],
            advice="Compare the survey with the census of the same year.",
        ),
        capacity=Part(
            "(c) the capacity K",
            lambda ceiling, share: ceiling / share,
            slips=[
                Slip(lambda census: census, "The colony had not reached its capacity in that year.")
            ],
            advice="Put your share into your formula from (a).",
        ),
    ),
    hints=[
        "The survey is always q times the true number, at the capacity too.",
        "A quantity cannot be measured if it can change while every survey stays the same.",
    ],
    units={"ceiling": "seals", "census": "seals", "seen": "seals"},
    taught="10: What the hares alone cannot tell",
)


def draw_rivals(rng):
    small, ratio = rng.choice([2, 4, 5]), rng.choice([0.5, 0.6, 0.9, 0.95])
    return dict(
        N=rng.choice([20, 30]), small=small, large=round(small * ratio, 2), extra=rng.integer(3, 4)
    )


aic_by_hand = Parts(
    draw=draw_rivals,
    asks=dict(
        gap=Part(
            "(a) the difference",
            lambda N, small, large, extra: N * np.log(large / small) + 2 * extra,
            slips=[
                Slip(
                    lambda N, small, large: N * np.log(large / small),
                    "You left out the penalty for the extra unknowns.",
                ),
                Slip(
                    lambda N, small, large, extra: N * np.log(large / small) + extra,
                    "Each unknown costs 2.",
                ),
            ],
            advice="Write out both values of AIC, and subtract. The number of unknowns that they"
            " share cancels.",
        ),
        winner=Part(
            "(b) the better model",
            lambda gap: "B" if gap < 0 else "A",
            options="ABC",
            advice="The counts and the scale are the same, and the lower AIC wins.",
        ),
        tie=Part(
            "(c) the sum of squares",
            lambda N, small, extra: small * np.exp(-2 * extra / N),
            slips=[
                Slip(
                    lambda N, small, extra: small * np.exp(2 * extra / N),
                    "The larger model must fit better to pay for its unknowns.",
                )
            ],
            advice="Set the difference to zero, and undo the logarithm.",
        ),
    ),
    hints=[
        "AIC is N ln(SS / N) + 2k.",
        "The difference of two logarithms is the logarithm of a ratio, so you need only the "
        "ratio of the sums.",
    ],
    taught="10: Likelihood and AIC",
)
