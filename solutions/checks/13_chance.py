import numpy as np
from scipy.optimize import brentq

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

mean_wait = Number(
    draw=lambda rng: dict(
        animals=rng.integer(5, 40), birth=rng.uniform(0.5, 0.9), death=rng.uniform(0.2, 0.45)
    ),
    reference=lambda animals, birth, death: 1 / (animals * birth + animals * death),
    slips=[
        Slip(
            lambda animals, birth, death: 1 / (animals * (birth - death)),
            "A death does not cancel a birth here. Both are events.",
        ),
        Slip(
            lambda animals, birth, death: 1 / (birth + death),
            "That is the wait for one animal. Any of them may be the next.",
        ),
        Slip(
            lambda animals, birth, death: (1 / birth + 1 / death) / animals,
            "You add the two waits, but with two kinds of event something happens sooner. It is "
            "the rates that add.",
        ),
    ],
    steps={"the number of events in a year": lambda g: g.animals * (g.birth + g.death)},
    properties=[
        Property(
            lambda wait, g: (wait * g.animals * (g.birth + g.death), 1),
            "In your time the colony has {0} events on average. In the mean wait it has one.",
        )
    ],
    hints=["How many births are there in a year, and how many deaths?", "A wait is 1 / a rate."],
    symbols={"animals": "n", "birth": "b", "death": "d"},
    units={"animals": "animals", "birth": "per year", "death": "per year"},
    taught="13: One birth at a time",
)

trend_of_counts = Number(
    draw=lambda rng: dict(
        first_year=rng.integer(1960, 1975),
        first=rng.integer(20, 60),
        last_year=rng.integer(1995, 2015),
        last=rng.integer(150, 400),
    ),
    reference=lambda first_year, first, last_year, last: (
        (np.log(last) - np.log(first)) / (last_year - first_year)
    ),
    slips=[
        Slip(
            lambda first_year, first, last_year, last: (
                np.log(last / first) / (last_year - first_year + 1)
            ),
            "You divided by the number of counts. There is one change fewer than that.",
        ),
        Slip(
            lambda first_year, first, last_year, last: (
                (last / first) ** (1 / (last_year - first_year))
            ),
            "That is the geometric mean of the factors. The growth rate is its logarithm.",
        ),
    ],
    properties=[
        Property(
            lambda mu, g: (g.first * np.exp(mu * (g.last_year - g.first_year)), g.last),
            "Growing steadily at your rate, the cranes would end at {0}, not {1}.",
        )
    ],
    hints=["Work with the logarithms of the counts.", "Share their change among the years."],
    units={"first": "cranes", "last": "cranes"},
    taught="13: Will the bears survive?",
)


def draw_island(rng):
    empty, event = rng.each([(False, 0), (False, 1), (False, 2), (False, 1), (True, 2)])
    n = 0 if empty else rng.integer(4, 12)
    birth, crowding, arrivals = rng.uniform(0.6, 1), rng.uniform(0.04, 0.08), rng.uniform(2, 4)
    edges = np.cumsum([0, birth * n, crowding * n**2, arrivals])
    place = edges[event] + rng.uniform(0.1, 0.9) * (edges[event + 1] - edges[event])
    return dict(
        n=n,
        birth=birth,
        crowding=crowding,
        arrivals=arrivals,
        patience=rng.uniform(0.3, 2.5),
        u=round(float(place / edges[-1]), 3),
    )


def step_by(rates, n, patience, u, changes=(1, -1, 1)):
    edges = np.cumsum(rates)
    if not edges[-1]:
        return [np.nan, n]
    return [patience / edges[-1], n + changes[np.searchsorted(edges, u * edges[-1])]]


next_event = Function(
    draw=draw_island,
    reference=lambda n, b, c, a, patience, u: step_by([b * n, c * n**2, a], n, patience, u),
    slips=[
        Slip(
            lambda n, b, c, a, patience, u: step_by([b * n, c * n, a], n, patience, u),
            "`crowding * n` is the death rate of one bird. You need that of all of them.",
        ),
        Slip(
            lambda n, b, c, a, patience, u: step_by([b * n, c * n**2, a * n], n, patience, u),
            "Arrivals come from the mainland, so their rate does not depend on `n`.",
        ),
        Slip(
            lambda n, b, c, a, patience, u: step_by(
                [b * n, a, c * n**2], n, patience, u, (1, 1, -1)
            ),
            "Your method is sound, but the question puts the deaths between births and arrivals.",
        ),
        Slip(
            lambda n, b, c, arrivals, patience, u: [
                patience / (b * n + c * n**2 + arrivals),
                n - 1 if b * n <= u * (b * n + c * n**2 + arrivals) < c * n**2 else n + 1,
            ],
            "Your deaths' part ends too soon. It begins where the births' part ends, so it ends "
            "at the sum of the two shares.",
        ),
    ],
    parts=["the wait", "the new number of birds"],
    properties=[
        Property(
            lambda step, g: (step, [g.patience / g.arrivals, 1]),
            "On an empty island, the only possible event is an arrival.",
            at={"n": 0},
        ),
        Property(lambda step, g: abs(step[1] - g.n) == 1, "One event adds or removes one bird."),
        Property(
            lambda step, g: (
                step[0] * (g.birth * g.n + g.crowding * g.n**2 + g.arrivals),
                g.patience,
            ),
            "Your wait is {0} mean waits, but `patience` is {1}. Add up the three total rates.",
        ),
    ],
    hints=[
        "Write down the island's total rate of each kind of event. The mean wait is 1 / their sum.",
        "The deaths' part begins where the births' part ends. Where does it end?",
    ],
    trials=24,
    taught="13: One birth at a time",
)

average_year_slip = Choice(
    right="d",
    wrong={
        "a": "That step only states the model.",
        "b": "That holds: 0.75 * 1.3 + 0.25 * 0.4 is 1.075.",
        "c": "That holds. With independent years, the mean is multiplied by the mean factor.",
        "e": "That leans on the earlier steps. Look earlier.",
    },
    hints=[
        "What do three good years and one bad year do to 100 butterflies?",
        "Which steps are about all the futures together, and which about a single one?",
    ],
    taught="13: The right average",
)

simulation_slips = Choice(
    right=["b", "e"],
    wrong={
        "a": "A thousand runs are plenty for a rough answer, and `k` need not be used.",
        "c": "That line is sound: it runs three founders for ten years.",
        "d": "That line is sound: the last row holds the final time and the final number.",
        "f": "That line is sound: the mean of True and False is the share that are True.",
    },
    hints=[
        "Would the first two runs differ from each other?",
        "Is a population that has died out one of the possible results?",
    ],
    taught="13: One birth at a time",
)


def family_lost(birth, death, females):
    return brentq(lambda q: death + birth * q**females - (birth + death) * q, 0, 0.999)


twin_extinction = Number(
    draw=lambda rng: dict(
        birth=rng.uniform(0.3, 0.4), death=rng.uniform(0.15, 0.28), founders=rng.integer(2, 5)
    ),
    reference=lambda birth, death, founders: family_lost(birth, death, 3) ** founders,
    slips=[
        Slip(
            lambda birth, death, founders: (death / birth) ** founders,
            "That is for single daughters. After twins, how many families must die out?",
        ),
        Slip(
            lambda birth, death, founders: (death / (2 * birth)) ** founders,
            "Twins are not the same as single births twice as often. Look at the first event.",
        ),
    ],
    steps={"the chance for one founder's family": lambda g: family_lost(g.birth, g.death, 3)},
    properties=[
        Property(lambda chance, g: 0 < chance < 1, "This herd may die out, but need not."),
        Property(
            lambda chance, g: (
                chance ** (1 / g.founders),
                (g.death + g.birth * chance ** (3 / g.founders)) / (g.birth + g.death),
            ),
            "Your answer gives one family the chance {0}. Looking at her first event, with that "
            "chance for each female afterwards, gives {1} instead.",
        ),
    ],
    hints=[
        "Let q be the chance for one female. Her first event is a death or a birth.",
        "After a birth there are three females. Solve for q, and leave out the root q = 1.",
    ],
    symbols={"birth": "b", "death": "d", "founders": "n"},
    units={"birth": "per year", "death": "per year", "founders": "females"},
    taught="13: Deriving the wait and the risk",
)


def wait_for_proof(trend, years):
    return [years, np.exp(trend * years)]


years_to_know = Number(
    draw=lambda rng: dict(trend=-rng.uniform(0.03, 0.05), spread=rng.uniform(0.08, 0.14)),
    reference=lambda trend, spread: wait_for_proof(trend, 4 * spread**2 / trend**2),
    slips=[
        Slip(
            lambda trend, spread: wait_for_proof(trend, -2 * spread / trend),
            "A standard error shrinks with the square root of the number of years.",
        ),
        Slip(
            lambda trend, spread: wait_for_proof(trend, spread**2 / trend**2),
            "After that time the estimate is one standard error below zero. They want two.",
        ),
        Slip(
            lambda trend, spread: [
                (2 * spread / trend) ** 2,
                (1 + trend) ** (2 * spread / trend) ** 2,
            ],
            "Your years are right, but you compound 1 + mu. The trend is the yearly change of the "
            "logarithm, so use the exponential.",
        ),
    ],
    parts=["the years", "the share left"],
    properties=[
        Property(
            lambda answer, g: (-g.trend * np.sqrt(answer[0]) / g.spread, 2),
            "After your years, the trend lies {0} standard errors below zero, not {1}.",
        ),
        Property(
            lambda answer, g: (np.log(answer[1]) / answer[0], g.trend),
            "To leave your share, the logarithm must change by {0} a year, but the trend is {1}.",
        ),
    ],
    hints=[
        "The estimate is the mean of T yearly changes. What is its standard error?",
        "Set twice that equal to the size of the trend. Then let the logarithm fall for T years.",
    ],
    symbols={"trend": r"\mu", "spread": r"\sigma"},
    units={"trend": "per year"},
    taught="13: How little we know",
)


def spare_growth(size, threshold, trend, spread):
    return trend - np.log(20) * spread**2 / (2 * np.log(size / threshold))


bearable_hunt = Number(
    draw=lambda rng: dict(
        size=rng.integer(300, 900),
        threshold=rng.integer(30, 60),
        trend=rng.uniform(0.09, 0.16),
        spread=rng.uniform(0.12, 0.2),
    ),
    reference=lambda **givens: -np.expm1(-spare_growth(**givens)),
    slips=[
        Slip(
            spare_growth,
            "That is the growth rate that the herd can spare. Which fraction lowers the logarithm "
            "by so much?",
        ),
        Slip(
            lambda trend, **_: -np.expm1(-trend),
            "That hunt takes the whole trend. With none left, the herd is sure to fall in the end.",
        ),
    ],
    steps={
        "the distance D": lambda g: np.log(g.size / g.threshold),
        "the trend that must remain": lambda g: g.trend - spare_growth(**vars(g)),
    },
    properties=[
        Property(lambda k, g: 0 < k < 1, "The answer is a fraction, between 0 and 1."),
        Property(
            lambda k, g: (
                min(1, (g.threshold / g.size) ** (2 * (g.trend + np.log(1 - k)) / g.spread**2)),
                0.05,
            ),
            "With your hunt, the chance of ever reaching the threshold is {0}, not {1}.",
        ),
    ],
    hints=[
        "The hunt multiplies each year's factor by the same number. What does it do to their logs?",
        "Find the trend at which the risk is 5%. The hunt may use up the rest.",
    ],
    symbols={"trend": r"\mu", "spread": r"\sigma"},
    units={"size": "elk", "threshold": "elk", "trend": "per year"},
    taught="13: Will the bears survive?",
)


def seed_growth(fraction, rain, seeds, survival):
    dry = (1 - fraction) * survival
    return rain * np.log(dry + fraction * seeds) + (1 - rain) * np.log(dry)


best_germination = Number(
    draw=lambda rng: dict(
        rain=rng.uniform(0.4, 0.8), seeds=rng.integer(6, 12), survival=rng.uniform(0.7, 0.9)
    ),
    reference=lambda rain, seeds, survival: (rain * seeds - survival) / (seeds - survival),
    rtol=0,
    atol=1.1e-3,
    slips=[
        Slip(
            lambda **_: 1.0,
            "That gives the greatest arithmetic mean. What does the first dry year do to it?",
        ),
        Slip(
            lambda rain, **_: rain,
            "Close, but the seeds that stay in the soil survive a wet year too.",
        ),
    ],
    properties=[
        Property(lambda f, g: 0 < f < 1, "Some seeds must germinate, and some must wait."),
        Property(
            lambda f, g: (
                seed_growth(f, **vars(g))
                >= max(seed_growth(f + nudge, **vars(g)) for nudge in (-1e-3, 1e-3))
            ),
            "A fraction next to yours gives a higher mean of the logarithms of the two factors. "
            "Plot that mean against the fraction.",
        ),
    ],
    hints=[
        "Follow one seed through a wet year, and through a dry one, to get two growth factors.",
        "Maximise the mean of their logarithms, weighted by the chances of the two kinds of year.",
    ],
    units={"seeds": "seeds"},
    taught="13: The right average",
)


def times_to_zero(ceiling, birth, death):
    """Solve the first-event equations for every start at once."""
    n = np.arange(1, ceiling + 1)
    births, deaths = birth * n * (n < ceiling), death * n
    leaving = np.diag(births + deaths) - np.diag(births[:-1], 1) - np.diag(deaths[1:], -1)
    return np.linalg.solve(leaving, np.ones(ceiling))


time_to_extinction = Function(
    draw=lambda rng: dict(
        ceiling=rng.integer(3, 15), birth=rng.uniform(0.5, 0.8), death=rng.uniform(0.3, 0.45)
    ),
    reference=lambda *reserve: times_to_zero(*reserve)[-1],
    slips=[
        Slip(
            lambda *reserve: times_to_zero(*reserve)[0],
            "That is the last step alone, from one animal to none. Add up all the steps.",
        ),
        Slip(
            lambda ceiling, birth, death: times_to_zero(ceiling, 0, death)[-1],
            "That is the time without any births. A birth sends the population back up a step.",
        ),
    ],
    properties=[
        Property(
            lambda time, g: (time, 1 / g.death),
            "With room for one animal there are no births, so the time is her mean lifespan.",
            at={"ceiling": 1},
        ),
        Property(
            lambda time, g: (time, 1.5 / g.death + g.birth / (2 * g.death**2)),
            "Take a reserve with room for 2 animals, and find on paper the time from 2 to 1, then "
            "from 1 to 0. Does your function give their sum?",
            at={"ceiling": 2},
        ),
    ],
    hints=[
        "T(n) is the mean wait, plus the chance of a birth times (T(n + 1) + T(n)).",
        "Solve that for T(n). At the ceiling only a death can happen, so start there.",
        "Loop downwards with `range(ceiling, 0, -1)`, and add up the steps.",
    ],
    taught="13: Deriving the wait and the risk",
)

several_baskets = Written(
    hints=[
        "After pooling, the whole population's factor is the ordinary mean of the meadows' "
        "factors.",
        "List the possible factors with their chances: two meadows have three. Average the "
        "logarithms with those weights, and undo the logarithm.",
        "For part 3, ask in each case whether a good year in one meadow can make up for a bad one "
        "in another.",
    ],
    taught="13: The right average",
)

counting_errors = Written(
    hints=[
        "Make the true logarithms with `np.cumsum` of the yearly changes, and add the errors "
        "afterwards.",
        "A change over one year holds one real step and two errors. Independent variances add. "
        "What does a change over two years hold?",
        "Subtract one variance from the other, and see how much that estimate scatters.",
    ],
    taught="13: How little we know",
)


def draw_rails(rng):
    b, family = rng.choice([0.5, 1, 2]), rng.choice([0.2, 0.3, 0.4, 0.6, 0.7, 0.8])
    return dict(n=rng.integer(2, 3), b=b, d=round(b * family, 2))


rail_release = Parts(
    draw=draw_rails,
    asks=dict(
        wait=Part(
            "(a) the mean wait",
            lambda n, b, d: 1 / ((b + d) * n),
            slips=[
                Slip(lambda b, d: 1 / (b + d), "That is the wait for one rail's next event."),
                Slip(lambda n, b, d: 1 / ((b - d) * n), "A death is an event too, so rates add."),
            ],
            advice="How many events a year do all the rails have together?",
        ),
        first=Part(
            "(b) the chance of a death first",
            lambda b, d: d / (b + d),
            slips=[Slip(lambda b, d: d / b, "Compare the deaths with all events, not the births.")],
            advice="What share of all events are deaths?",
        ),
        risk=Part(
            "(c) the chance of extinction",
            lambda n, b, d: (d / b) ** n,
            slips=[
                Slip(lambda b, d: d / b, "That is for one family, and all of them must die out."),
                Slip(lambda n, first: first**n, "A family can also die out after a birth."),
            ],
            advice="Find the chance for one family. The families are independent.",
        ),
        plan=Part(
            "(d) the best improvement",
            lambda b, d: "A" if d / b < 0.5 else "B",
            options="ABC",
            slips=[Slip("C", "That doubles the growth rate, but risk depends on the rates' ratio.")],
            advice="Work out the chance of extinction again for each plan.",
        ),
    ),
    working=lambda n, b, d, risk: dict(family=d / b, doubled=risk**2, halved=risk / 2**n),
    hints=[
        "The rates of all events add. Each kind has a probability in proportion to its rate.",
        "One family dies out with the probability d/b. What does each plan do to that ratio, and "
        "to the number of families?",
    ],
    taught="13: From runs to a formula",
)

# Each product is a square, and each arithmetic mean is above 1.
SEASONS = [(1.8, 0.45), (2.7, 0.3), (3.2, 0.2), (2, 0.32), (1.6, 0.9), (1.8, 0.8), (2.4, 0.6)]


def draw_frogs(rng):
    wet, dry = rng.choice(SEASONS)
    return dict(wet=wet, dry=dry, start=1000 * rng.integer(1, 5))


wet_and_dry = Parts(
    draw=draw_frogs,
    asks=dict(
        mean=Part(
            "(a) the arithmetic mean",
            lambda wet, dry: (wet + dry) / 2,
            advice="Add the two factors, and halve the sum.",
        ),
        typical=Part(
            "(a) the geometric mean",
            lambda wet, dry: np.sqrt(wet * dry),
            slips=[Slip(lambda wet, dry: wet * dry, "That is the factor for two years together.")],
            advice="Which factor, used twice, does the same as one wet year and one dry year?",
        ),
        later=Part(
            "(b) the frogs",
            lambda start, wet, dry: start * (wet * dry) ** 2,
            slips=[Slip(lambda start, mean: start * mean**4, "Use each year's own factor.")],
            advice="Multiply by the four factors, one after another.",
        ),
        fate=Part(
            "(c) the long run",
            lambda typical: "B" if typical > 1 else "C",
            options="ABC",
            slips=[Slip("A", "That describes the mean of all futures, not a typical one.")],
            advice="Compare the geometric mean with 1.",
        ),
        border=Part(
            "(d) the dry years' factor",
            lambda wet: 1 / wet,
            slips=[Slip(lambda wet: 2 - wet, "That makes the arithmetic mean 1.")],
            advice="At the border, what must one wet year and one dry year do together?",
        ),
    ),
    hints=[
        "Factors multiply. What do one wet year and one dry year do together?",
        "The population grows in the long run if the geometric mean is above 1.",
    ],
    taught="13: The right average",
)


def draw_ibex(rng):
    while True:
        trend, spread = rng.choice([0.01, 0.02, 0.04, 0.05]), rng.choice([0.1, 0.2, 0.3])
        years, fall = rng.choice([25, 100]), rng.choice([0.5, 1, 2])
        middle, reach = round(trend * years, 2), round(2 * spread * years**0.5, 2)
        if 0.9 < 2 * trend * fall / spread**2 < 4.1 and middle != reach and spread <= 10 * trend:
            return dict(years=years, middle=middle, reach=reach, fall=fall)


def ibex_band(ax, years, middle, reach):
    part = np.linspace(0, 1, 200)
    line, width = middle * part, reach * np.sqrt(part)
    ax.fill_between(years * part, line - width, line + width, facecolor="0.88", edgecolor="k")
    ax.plot(years * part, line, "k")
    ax.axhline(0, color="k", linestyle=":", linewidth=1)
    for end in (middle - reach, middle, middle + reach):
        ax.plot(years, end, "ko")
        ax.annotate(f"{end:g}", (years, end), (8, 2), textcoords="offset points")
    ax.set(xlabel="time (years)", ylabel=r"change in $\ln x$", xlim=(0, 1.15 * years))
    ax.set_xticks(np.linspace(0, years, 6))


read_a_forecast = Parts(
    draw=draw_ibex,
    hidden=["years", "middle", "reach"],
    figure=ibex_band,
    alt=lambda years, middle, reach: (
        f"A straight line rises from 0 to {middle:g} in {years} years. The band round it widens, "
        f"and ends between {middle - reach:g} and {middle + reach:g}."
    ),
    asks=dict(
        trend=Part(
            "(a) the growth rate",
            lambda years, middle: middle / years,
            slips=[Slip(lambda middle: middle, "That is the change over all the years.")],
            advice="Find the slope of the middle line.",
        ),
        spread=Part(
            "(b) the standard deviation",
            lambda years, reach: reach / 2 / np.sqrt(years),
            slips=[
                Slip(
                    lambda years, reach: reach / 2 / years,
                    "Variances add, so the standard deviation grows with the square root of time.",
                ),
                Slip(
                    lambda years, reach: reach / np.sqrt(years),
                    "Each edge is two standard deviations from the line.",
                ),
            ],
            advice="Find the standard deviation in the last year first. How does it grow with time?",
        ),
        year=Part(
            "(c) the year",
            lambda trend, spread: (2 * spread / trend) ** 2,
            slips=[
                Slip(lambda trend, spread: 2 * spread / trend, "That is the time's square root.")
            ],
            advice="Write the lower edge as the mean minus two standard deviations, at the time t.",
        ),
        risk=Part(
            "(d) the probability",
            lambda trend, spread, fall: np.exp(-2 * trend * fall / spread**2),
            slips=[
                Slip(
                    lambda trend, spread, fall: np.exp(-2 * trend * fall / spread),
                    "The exponent needs the variance, which is the standard deviation squared.",
                )
            ],
            advice="Use the formula for the risk of ever falling by the distance D.",
        ),
    ),
    working=lambda risk: dict(exponent=-np.log(risk)),
    hints=[
        "After t years the mean change is mu t, and its standard deviation is sigma sqrt(t).",
        "For (c), set mu t equal to 2 sigma sqrt(t), and divide both sides by sqrt(t).",
    ],
    taught="13: Will the bears survive?",
)


def draw_wrens(rng):
    none, two = rng.choice([(1, 2), (1, 4), (1, 5), (2, 4), (2, 5), (3, 5), (3, 4), (3, 6), (2, 6)])
    return dict(none=none / 10, one=(10 - none - two) / 10, two=two / 10)


def wren_curve(ax, rule, lost):
    q = np.linspace(0, 1)
    ax.plot(q, rule(q=q), "k", label="$F(q)$")
    ax.plot(q, q, "k:", label="diagonal")
    ax.plot([lost, 1], [lost, 1], "ko", clip_on=False)
    ax.legend(loc="upper left")


line_of_daughters = Parts(
    draw=draw_wrens,
    asks=dict(
        mean=Part(
            "(a) the mean",
            lambda one, two: one + 2 * two,
            slips=[Slip(lambda one, two: one + two, "That is the chance of having any daughter.")],
            advice="Multiply each number of daughters by its probability, and add.",
        ),
        rule=Part(
            "(b) the formula F(q)",
            lambda none, one, two: f"{none} + {one} q + {two} q^2",
            formula={"q": (0, 1)},
            slips=[
                Slip(
                    lambda none, one, two: f"{none} + {one} q + {2 * two} q",
                    "Both daughters' lines must die out, so their probabilities multiply.",
                ),
                Slip(
                    lambda none, one, two: f"{none} + {one} q^2 + {two} q^3",
                    "This mother dies after breeding, so only her daughters' lines count.",
                ),
            ],
            advice="For 0, 1 and 2 daughters, what is the chance that all their lines die out?",
        ),
        sketch=Part(
            "(c) the sketch",
            wren_curve,
            by_hand=True,
            points=2,
            axes=lambda ax: ax.set(xlim=(0, 1), ylim=(0, 1), xlabel="$q$", ylabel="$F(q)$"),
        ),
        lost=Part(
            "(d) the probability",
            lambda none, two: none / two,
            slips=[
                Slip(lambda: 1, "That is a root, but the answer is the smaller one."),
                Slip(lambda none: none, "The line can also die out in a later generation."),
            ],
            advice="Solve the quadratic F(q) = q. One of its roots is 1.",
        ),
        founders=Part(
            "(e) the founders",
            lambda lost: np.ceil(np.log(0.05) / np.log(lost)),
            slips=[
                Slip(
                    lambda lost: np.floor(np.log(0.05) / np.log(lost)),
                    "You rounded down, which leaves the risk above 5%.",
                )
            ],
            advice="All the founders' lines must die out, so their probabilities multiply.",
        ),
    ),
    hints=[
        "Each daughter starts a line of her own, which dies out with the same probability q.",
        "F(q) - q is a quadratic with the factor q - 1. Find its other factor.",
    ],
    taught="13: Deriving the wait and the risk",
)
