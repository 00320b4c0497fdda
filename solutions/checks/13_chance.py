import numpy as np
from scipy.optimize import brentq

from lvcourse.checking import Choice, Function, Number, Property, Slip, Written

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
    taught="13: From runs to a formula",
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
            "logarithm, so use `np.exp`.",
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
    taught="13: From runs to a formula",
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
