import numpy as np

from lvcourse.checking import Choice, Function, Number, Property, Slip, Written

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
