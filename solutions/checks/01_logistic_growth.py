"""The checks of the exercises on logistic growth."""

import numpy as np

from lvcourse.checking import Choice, Function, Number, Property, Slip, Written

seals_gained = Number(
    draw=lambda rng: dict(
        seals=rng.integer(110, 240), growth=rng.uniform(0.1, 0.3), capacity=rng.integer(600, 900)
    ),
    reference=lambda seals, growth, capacity: growth * seals * (1 - seals / capacity),
    slips=[
        Slip(lambda seals, growth, capacity: growth * seals, "Those seals feel no crowding."),
        Slip(
            lambda seals, growth, capacity: growth * (1 - seals / capacity),
            "That is the growth per head. The question asks about the whole colony.",
        ),
        Slip(
            lambda seals, growth, capacity: growth * seals * (1 - seals) / capacity,
            "Only the seals are divided by the capacity, and not the 1. Look at where your "
            "bracket closes.",
        ),
    ],
    lesson={"growth": 0.65, "capacity": 5.4},
    properties=[
        Property(
            lambda rate, g: 0 < rate < g.growth * g.seals,
            "Below its capacity the colony grows, but more slowly than it would with no "
            "crowding. Yours does not.",
        ),
        Property(
            lambda rate, g: (rate / (g.growth * g.seals), 1 - g.seals / g.capacity),
            "Your seals keep the share {0} of their uncrowded growth. That should be the share "
            "of the capacity that is still free.",
        ),
    ],
    hints=[
        "Begin with the growth per head. What share of the capacity is still free?",
        "The whole colony's rate is the growth per head times the number of heads.",
    ],
    symbols={"seals": "x", "growth": "r", "capacity": "K"},
    units={"seals": "seals", "growth": "per year", "capacity": "seals"},
    taught="01: Ask the data what is missing",
)


def draw_step(rng):
    growth, capacity = rng.uniform(0.4, 0.9), rng.uniform(150, 250)

    def rate(t, x):
        """a function of t and x"""
        return growth * x * (1 - x / capacity) + 5 * t

    rate.__qualname__ = "rate"  # Python quotes this name to a student who calls it wrongly.
    x = rng.each([rng.uniform(10, 50), np.array(rng.integer(10, 50, size=3))])
    return dict(rate=rate, t=rng.uniform(1, 4), x=x, step=rng.uniform(0.2, 0.7))


def chopped_step(rate, t, x, step):
    new = x + step * rate(t, x)
    return np.trunc(new) if np.ndim(x) else new


euler_step = Function(
    draw=draw_step,
    reference=lambda rate, t, x, step: x + step * rate(t, x),
    slips=[
        Slip(
            lambda rate, t, x, step: step * rate(t, x),
            "That is the change during the step. Return the new population.",
        ),
        Slip(
            lambda rate, t, x, step: x + step * rate(t + step, x),
            "You ask for the rate at the end of the step. Euler's method knows only the present.",
        ),
        Slip(
            lambda rate, t, x, step: x + step * rate(x, t),
            "You have swapped the arguments of `rate`: the time comes first.",
        ),
        Slip(
            lambda rate, t, x, step: x + step * x * rate(t, x),
            "`rate` gives the growth of the whole population, not the growth per head.",
        ),
        Slip(
            chopped_step,
            "Your result lost its decimals when it was stored in an array of whole numbers. "
            "Let the arithmetic build a new array.",
        ),
    ],
    properties=[
        Property(
            lambda new, g: (new, g.x),
            "A step of length 0 must leave the population as it is.",
            at={"step": 0.0},
        ),
        Property(
            lambda new, g: ((new - g.x) / g.step, g.rate(g.t, g.x)),
            "Your change, divided by the step, is {0}, but the present rate is {1}. Euler's "
            "method holds that one rate for the whole step.",
        ),
    ],
    hints=[
        "Pretend that the present rate of change holds for the whole step. What is the change?",
        "The change is a rate times a time. `rate` is a function, so call it with two arguments.",
        "Return `x` plus the change, with no `+=`. One line, with no loop, serves arrays too.",
    ],
    taught="01: Euler's method",
)


def growth_between(before, after, capacity, years, log=np.log):
    return log(after / (capacity - after) * (capacity - before) / before) / years


def lions_after(growth, g):
    places = 12 * g.capacity_in_dozens
    return places / (1 + (places / g.released - 1) * np.exp(-growth * g.years))


two_censuses = Number(
    draw=lambda rng: dict(
        released=rng.integer(8, 13),
        counted=rng.integer(32, 47),
        years=rng.integer(3, 7),
        capacity_in_dozens=rng.uniform(4.5, 6.5, digits=2),
    ),
    reference=lambda released, counted, years, capacity_in_dozens: growth_between(
        released, counted, 12 * capacity_in_dozens, years
    ),
    slips=[
        Slip(
            lambda released, counted, years, capacity_in_dozens: growth_between(
                released, counted, capacity_in_dozens, years
            ),
            "Your counts are in lions and your capacity is in dozens. Use one unit for all three.",
        ),
        Slip(
            lambda released, counted, years, **_: np.log(counted / released) / years,
            "That is the rate of exponential growth. These lions were already slowed by crowding.",
        ),
    ],
    lesson={"capacity_in_dozens": 5.4},
    steps={
        "the capacity in lions": lambda g: 12 * g.capacity_in_dozens,
        "the ratio of filled to empty places at the second census": lambda g: (
            g.counted / (12 * g.capacity_in_dozens - g.counted)
        ),
    },
    properties=[
        Property(
            lambda r, g: r > 0,
            "The lions increased, so their growth rate must be positive.",
        ),
        Property(
            lambda r, g: (lions_after(r, g), g.counted),
            "Put your rate into the exact logistic solution: it gives {0} lions at the second "
            "census, but the rangers counted {1}.",
        ),
    ],
    hints=[
        "The population does not grow exponentially, but something in the exact solution does.",
        "Work out the ratio of filled places to empty ones at each census, all in one unit.",
        "That ratio has grown by the factor exp(r t). Take the logarithm.",
    ],
    symbols={"released": "x_0", "counted": "x", "years": "t", "capacity_in_dozens": "K"},
    units={
        "released": "lions",
        "counted": "lions",
        "years": "years",
        "capacity_in_dozens": "dozen lions",
    },
    taught="01: The exact solution",
)


def draw_herd(rng):
    threshold, capacity = rng.integer(20, 40), rng.integer(150, 300)
    # Starts just either side of the threshold tell the flow from the nearest equilibrium.
    near = [threshold + rng.integer(1, 9), threshold - rng.integer(1, 9)]
    start = rng.each([*near, capacity + 30, 3, threshold, capacity - 20, 0, capacity])
    return dict(start=start, threshold=threshold, capacity=capacity)


def fate(start, threshold, capacity):
    if start == threshold:
        return threshold
    return 0 if start < threshold else capacity


too_few_to_breed = Function(
    draw=draw_herd,
    reference=fate,
    atol=1e-3,
    slips=[
        Slip(
            lambda x, a, k: k if x > 0 else 0,
            "That is the fate of a logistic population. What is the sign of the rate below A?",
        ),
        Slip(
            lambda x, a, k: min([0, a, k], key=lambda rest: abs(rest - x)),
            "A population follows the arrows, which need not lead to the nearest equilibrium.",
        ),
        Slip(
            lambda x, a, k: 0 if x < a else k,
            "Nearly. Your population grows from exactly the threshold: what is its rate there?",
        ),
        Slip(
            lambda x, a, k: 0 if x <= a else k,
            "Nearly. Your population dies from exactly the threshold: what is its rate there?",
        ),
        Slip(
            lambda x, a, k: x if x > k else fate(x, a, k),
            "Your population can stay above the capacity. What is the sign of the rate there?",
        ),
    ],
    properties=[
        Property(
            lambda end, g: np.isclose(end, [0, g.threshold, g.capacity], atol=1e-3).any(),
            "A population can end only where its rate is 0. Put your result into the equation: "
            "the rate there is not.",
        ),
        Property(
            lambda end, g: np.sign(end - g.start) == np.sign(fate(**vars(g)) - g.start),
            "Work out the sign of each factor of the rate at this start. Does the population "
            "rise, fall or stay, and does your result lie that way?",
        ),
        Property(
            lambda end, g: (end, fate(**vars(g))),
            "On its way to your result the population would have to pass another equilibrium, "
            "and none can.",
        ),
    ],
    hints=[
        "The rate is a product. Where is each factor zero, and where is it negative?",
        "Three equilibria cut the line into three stretches. Draw an arrow in each.",
        "Follow the arrows with `if`. A population that starts on an equilibrium never leaves it.",
    ],
    taught="01: The fate of a population, without solving anything",
)

six_decimals = Choice(
    right="c",
    wrong={
        "a": "That holds: the points overshoot, but with rh below 2 the zigzag dies away.",
        "b": "Surprising, but true. Try it with `lv.euler`: both curves have all but reached K.",
        "d": "That is false, but it would follow from the earlier statements. Look earlier.",
        "e": "That is bad advice, but it rests on an earlier statement that is false.",
    },
    hints=[
        "Look again at the lesson's plot of error against time.",
        "What happens to an old error once the population is close to a stable equilibrium?",
    ],
    taught="01: How wrong is it?",
)


def draw_runs(rng):
    truth, order = rng.uniform(20, 90), rng.uniform(1.2, 4.2)
    error = rng.each([1, -1]) * rng.uniform(2, 9)
    coarse, medium, fine = (truth + error / 2 ** (order * halvings) for halvings in range(3))
    return dict(coarse=coarse, medium=medium, fine=fine)


def shrinkage(coarse, medium, fine):
    return (coarse - medium) / (medium - fine)


def order(*runs):
    return np.log2(shrinkage(*runs))


def truth(coarse, medium, fine):
    return fine - (medium - fine) / (shrinkage(coarse, medium, fine) - 1)


three_runs = Function(
    draw=draw_runs,
    reference=lambda *runs: (order(*runs), truth(*runs)),
    slips=[
        Slip(
            lambda *runs: (shrinkage(*runs), truth(*runs)),
            "Your first value is the factor by which the error shrinks. The order is its exponent.",
        ),
        Slip(
            lambda *runs: (np.log(shrinkage(*runs)), truth(*runs)),
            "Your order uses the natural logarithm alone, but each run divides the step by 2.",
        ),
        Slip(
            lambda *runs: (order(*runs), runs[2]),
            "Your order is right, but the fine run still has an error. Estimate it and remove it.",
        ),
        Slip(
            lambda *runs: (order(*runs), 2 * runs[2] - truth(*runs)),
            "Your order is right, but your correction doubles the error: check its sign.",
        ),
        Slip(
            lambda *runs: (order(*runs), 2 * runs[2] - runs[1]),
            "Your order is right, but your correction suits only a method of order 1.",
        ),
        Slip(
            lambda c, m, f: (np.log2((c - m) / (m - f)), f - (m - f) ** 2 / (c - m)),
            "Your order is right, but you divide the last change by 2**q. That change is the "
            "medium run's error minus the fine run's, so how many fine errors is it?",
        ),
    ],
    parts=["the order `q`", "the true population `X`"],
    properties=[
        Property(
            lambda pair, g: (
                (g.coarse - pair[1]) / (g.medium - pair[1]),
                (g.medium - pair[1]) / (g.fine - pair[1]),
            ),
            "Subtract your X from each run. The error shrinks by the factor {0} at the first "
            "halving and {1} at the second, but the two must be equal.",
        ),
        Property(
            lambda pair, g: (2 ** pair[0], shrinkage(g.coarse, g.medium, g.fine)),
            "With your order, halving the step divides the error by {0}. These errors shrink by "
            "{1}.",
        ),
    ],
    formula=["x_1", "x_2", "x_3"],
    hints=[
        "Write out all three results. Subtracting one from the next gets rid of X.",
        "Divide one difference by the other. C and h cancel, and leave a power of 2.",
        "With q known, write `medium - fine` as a multiple of the fine run's error.",
    ],
    rtol=1e-3,
    taught="01: Order: what a smaller step buys",
)

zigzag_cure = Written(
    hints=[
        "Differentiate each rule with respect to x, by the product or the quotient rule, and only "
        "then put x = K.",
        "A disturbance zigzags if its factor is negative, and grows if the factor is below -1. "
        "For which steps can that happen?",
        "For part 3, compare each factor with the true one, exp(-r h), at a step of 4 years.",
    ],
    taught="01: Very long steps",
)

early_ceiling = Written(
    hints=[
        "Which plot turns logistic growth into a straight line, and where does K show on it?",
        "For each hour, fit a line to growth per head against the population so far. It reaches "
        "zero at -intercept / slope.",
        "Make a few hundred noisy cultures with a known K, and count at each hour how many "
        "estimates are within 10%.",
    ],
    taught="01: Ask the data what is missing",
)
