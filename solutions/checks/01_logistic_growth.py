"""The checks of the exercises on logistic growth."""

import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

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
    taught="01: The logistic equation",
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
        "Work out the ratio x / (K - x) at each census, all in one unit.",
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
    taught="01: Where will the population go?",
)

six_decimals = Choice(
    right="c",
    wrong={
        "a": "That holds: the points overshoot, but with rh below 2 the zigzag dies away.",
        "b": "Surprising, but true: by then both curves have all but reached K.",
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
    taught="01: The order of a method",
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


def draw_tank(rng):
    # The answers are drawn, and the givens follow from them, so that both are kind.
    r, K = rng.choice([0.2, 0.4, 0.6, 0.8]), rng.choice([100, 200, 400, 500, 1000])
    d = rng.choice([0.1, 0.2, 0.3, 0.5])
    start = round(K * rng.choice([0.1, 0.7, 1.5]))
    return dict(b=round(r + d, 1), d=d, c=round(r / K, 4), start=start)


crowded_tank = Parts(
    draw=draw_tank,
    asks=dict(
        rate=Part(
            "(a) the rate x'",
            "x (b - d - c x)",
            formula=["x"],
            slips=[
                Slip("b - d - c x", "That is the growth per head. How many fleas are there?"),
                Slip("x (b - d + c x)", "Crowding adds to the deaths, so subtract it too."),
                Slip("b x - d - c x", "The death rate is per head too, so multiply it by x."),
            ],
            advice="Subtract the deaths per head from the births per head. Then multiply by x.",
        ),
        growth=Part(
            "(b) r",
            lambda b, d: b - d,
            slips=[Slip(lambda b: b, "Some fleas die even in a nearly empty tank.")],
            advice="Find the growth per head when x is close to 0.",
        ),
        capacity=Part(
            "(b) K",
            lambda growth, c: growth / c,
            slips=[
                Slip(lambda b, c: b / c, "Births must balance all the deaths, crowded or not."),
                Slip(lambda c: 1 / c, "Take r out of the bracket before you read off K."),
            ],
            advice="Find the x at which the births per head equal the deaths per head.",
        ),
        fastest=Part(
            "(c) the greatest gain",
            lambda growth, capacity: growth * capacity / 4,
            slips=[
                Slip(lambda capacity: capacity / 2, "That is the population. What does it gain?"),
                Slip(
                    lambda growth, capacity: growth * capacity / 2,
                    "At half the capacity, crowding has halved the growth per head.",
                ),
            ],
            advice="The arch is highest half-way between its two zeros. Put that x into the rate.",
        ),
        shape=Part(
            "(d) the curve",
            lambda start, capacity: (
                "A" if start > capacity else "B" if start < capacity / 2 else "D"
            ),
            options={
                "A": "A population falls only if it starts above the capacity.",
                "B": "Growth speeds up only while the population is below half the capacity.",
                "C": "Each size has just one arrow, so the population cannot turn back.",
                "D": "That happens only from a start between half the capacity and the capacity.",
            },
        ),
    ),
    working=lambda capacity: dict(half=capacity / 2),
    hints=[
        "The rate of change is the population times (births per head minus deaths per head).",
        "r is the growth per head at x = 0, and K is the x at which growth per head is zero.",
        "The population grows fastest at K/2. Compare the start with K/2 and with K.",
    ],
    units={"b": "per week", "d": "per week", "c": "per flea per week", "start": "fleas"},
    taught="01: The logistic equation",
)


def draw_surveys(rng):
    r, K = rng.choice([0.2, 0.3, 0.4, 0.5, 0.6]), rng.choice([500, 1000, 2000, 5000])
    few, many = K * rng.choice([1, 2]) // 10, K * rng.choice([5, 6, 7]) // 10
    first, second = (round(r * x * (1 - x / K), 1) for x in (few, many))
    return dict(few=few, first=first, many=many, second=second)


def per_head_line(ax, few, many, early, late, growth, capacity):
    ax.plot([0, capacity], [growth, 0])
    ax.plot([few, many], [early, late], "ko")
    ax.set(xticks=[0, few, many, capacity], yticks=[0, late, early, growth])
    ax.set(xlim=(0, 1.1 * capacity), ylim=(0, 1.1 * growth))


two_surveys = Parts(
    draw=draw_surveys,
    asks=dict(
        early=Part(
            "(a) the first growth per head",
            lambda few, first: first / few,
            slips=[Slip(lambda few, first: few / first, "Divide the gain by the population.")],
            advice="Share the gain among the geese that are present.",
        ),
        late=Part(
            "(a) the second growth per head",
            lambda many, second: second / many,
            slips=[Slip(lambda many, second: many / second, "Divide the gain by the population.")],
            advice="Share the gain among the geese that are present.",
        ),
        sketch=Part(
            "(b) the line",
            per_head_line,
            by_hand=True,
            axes=lambda ax: ax.set(
                xticks=[0], yticks=[0], xlabel="geese", ylabel="growth per head (per year)"
            ),
        ),
        growth=Part(
            "(c) r",
            lambda few, many, early, late: early + few * (early - late) / (many - few),
            slips=[
                Slip(
                    lambda early: early,
                    "The first flock was already a little crowded. Extend the line to x = 0.",
                )
            ],
            advice="Find how much the line falls for each extra goose, and go back to x = 0.",
        ),
        capacity=Part(
            "(c) K",
            lambda few, many, early, late: many + late * (many - few) / (early - late),
            slips=[Slip(lambda many: many, "That flock is still growing, so it is below K.")],
            advice="Extend the line until the growth per head is zero.",
        ),
        doubling=Part(
            "(d) the doubling time",
            lambda growth: np.log(2) / growth,
            slips=[
                Slip(lambda growth: 1 / growth, "The young breed too, so it takes less time."),
                Slip(lambda growth: 2 / growth, "You need exp(rt) to equal 2, not rt itself."),
            ],
            advice="A very small flock grows exponentially, at the rate r. Solve exp(rt) = 2.",
        ),
    ),
    working=lambda few, many, early, late: dict(
        fall=early - late, gap=many - few, slope=(early - late) / (many - few)
    ),
    hints=[
        "Growth per head is the gain of the whole flock, divided by the size of the flock.",
        "In logistic growth, your two points lie on a straight line. Find its slope.",
        "The line has the height r at x = 0, and reaches zero at x = K.",
    ],
    units={"few": "geese", "first": "geese a year", "many": "geese", "second": "geese a year"},
    taught="01: The logistic equation",
)


def draw_moths(rng):
    low = 10 * rng.integer(3, 5)
    middle = low + 10 * rng.integer(2, 4)
    high = middle + 10 * rng.integer(2, 4)
    letters = rng.choice(["ABCD", "BADC", "CADB", "ACBD", "DBAC", "BCDA", "CDAB", "DABC"])
    start = middle + rng.choice([-5, 5])
    return dict(start=start, low=low, middle=middle, high=high, letters=letters)


def moth_rate(x, low, middle, high):
    """Three arches, up, down and up, which join smoothly and go on downwards."""
    zeros = np.array([0, low, middle, high, high + 40])
    arch = np.minimum(np.searchsorted(zeros, x, side="right") - 1, 3)
    width = np.diff(zeros)[arch]
    return (-1) ** arch * width / 10 * np.sin(np.pi * (x - zeros[arch]) / width)


def moth_graph(ax, low, middle, high, letters):
    x = np.linspace(0, high + 12, 300)
    ax.plot(x, moth_rate(x, low, middle, high))
    ax.axhline(0, color="k", linewidth=0.8)
    for zero, letter, side in zip([0, low, middle, high], letters, [-1, 1, -1, 1], strict=True):
        ax.plot(zero, 0, "k|", markersize=10)
        ax.annotate(letter, (zero, 0), (4, 9 * side - 4), textcoords="offset points")
    ax.set(xticks=range(0, high + 11, 10), xlabel="moths $x$", ylabel="$x'$ (moths a week)")
    ax.tick_params(axis="x", labelsize=8)
    ax.grid(axis="x", color="0.85")


def moth_paths(ax, low, middle, high):
    x = [np.array([5.0, middle - 5, middle + 5, high + 10])]
    for _ in range(250):
        x.append(x[-1] + 0.1 * moth_rate(x[-1], low, middle, high))
    ax.plot(np.arange(251) / 10, x, "k-")
    ax.hlines([low, middle, high], 0, 25, "0.5", ":")


read_the_rate = Parts(
    draw=draw_moths,
    hidden=["low", "middle", "high", "letters"],
    figure=moth_graph,
    alt=lambda low, middle, high, letters: (
        f"The rate is zero at 0 (point {letters[0]}), {low} ({letters[1]}), {middle} "
        f"({letters[2]}) and {high} moths ({letters[3]}). From left to right, the curve lies "
        "above the axis, then below, then above, then below."
    ),
    asks=dict(
        stable=Part(
            "(a) the stable equilibria",
            lambda letters: sorted(letters[1::2]),
            options="ABCD",
            slips=[
                Slip(
                    lambda letters: sorted(letters[::2]),
                    "At those the curve slopes upwards, so a disturbance grows.",
                )
            ],
            advice="Draw arrows to the right where the curve is above the axis, and to the left "
            "where it is below. Which points have arrows towards them from both sides?",
        ),
        end=Part(
            "(b) the final number",
            lambda start, low, middle, high: high if start > middle else low,
            slips=[
                Slip(lambda middle: middle, "That is the nearest equilibrium, but is it stable?"),
                Slip(
                    lambda start, low, middle, high: low if start > middle else high,
                    "Look again at the sign of the rate at the start.",
                ),
            ],
            advice="Is the rate positive or negative at the start? Go that way until it is zero.",
        ),
        loss=Part(
            "(c) the largest loss",
            lambda middle, high: high - middle,
            slips=[
                Slip(lambda middle: middle, "That is how many must be left. How many are lost?"),
                Slip(
                    lambda low, high: high - low,
                    "Just above the lower stable equilibrium, the arrows point down to it.",
                ),
            ],
            advice="The moths return only if they are left where the arrows still point up to "
            "the largest equilibrium.",
        ),
        sketch=Part(
            "(d) the four curves",
            moth_paths,
            by_hand=True,
            points=2,
            axes=lambda ax: ax.set(
                xlim=(0, 25), ylim=(0, 145), xticks=[0], xlabel="time", ylabel="moths $x$"
            ),
        ),
    ),
    hints=[
        "The horizontal axis is the population, not time. Above the axis the population rises.",
        "An equilibrium is stable where the curve crosses the axis sloping downwards.",
        "A population follows its arrow to the next equilibrium, and never passes one.",
    ],
    units={"start": "moths"},
    taught="01: Where will the population go?",
)


def draw_voles(rng):
    r, K = rng.choice([0.2, 0.4, 0.8]), rng.choice([100, 200, 500, 1000])
    steps = [round(rh / r, 1) for rh in rng.choice([(0.4, 0.8), (1.2, 1.6), (2.4, 2.8)])]
    h = rng.choice([step for step in steps if step != 1])  # A step of 1 would hide a slip.
    return dict(r=r, K=K, start=K * rng.integer(1, 4) // 10, h=h)


euler_by_hand = Parts(
    draw=draw_voles,
    asks=dict(
        rate=Part(
            "(a) the rate",
            lambda r, K, start: r * start * (1 - start / K),
            slips=[
                Slip(lambda r, start: r * start, "You have left out the crowding."),
                Slip(lambda r, K, start: r * (1 - start / K), "That is the growth per head."),
            ],
            advice="Put the starting number into the right-hand side of the equation.",
        ),
        after=Part(
            "(a) the voles after one step",
            lambda start, h, rate: start + h * rate,
            slips=[
                Slip(lambda start, rate: start + rate, "Multiply the rate by the step."),
                Slip(lambda h, rate: h * rate, "That is the gain. Add it to the start."),
            ],
            advice="The new population is the old one, plus the step times the rate.",
        ),
        factor=Part(
            "(b) the factor",
            lambda r, h: 1 - r * h,
            slips=[
                Slip(lambda r, h: 1 + r * h, "At the capacity the slope is negative."),
                Slip(lambda r, h: -r * h, "That gives the change in u. Add the u that was there."),
            ],
            advice="Near the capacity u' is about -r u. Take one Euler step from u.",
        ),
        fate=Part(
            "(c) the points",
            lambda factor: "C" if 0 <= factor < 1 else "A" if -1 < factor < 0 else "B",
            options={
                "A": "That needs a factor between -1 and 0.",
                "B": "That needs a factor that makes the disturbance larger.",
                "C": "That needs a factor between 0 and 1.",
                "D": "The points can rest only where the rate is zero.",
            },
        ),
        longest=Part(
            "(d) the limit on the step",
            lambda r: 2 / r,
            slips=[
                Slip(
                    lambda r: 1 / r,
                    "Beyond that step the points pass the capacity, but they can still settle.",
                )
            ],
            advice="A disturbance shrinks while the factor is above -1. Which step makes it -1?",
        ),
    ),
    hints=[
        "One Euler step adds the step times the present rate.",
        "The slope at the capacity is -r, so one step turns u into u + h (-r u).",
        "A negative factor changes the side. A factor below -1 also makes the gap larger.",
    ],
    units={"r": "per month", "K": "voles", "start": "voles", "h": "months"},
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
    taught="01: Measuring growth per head",
)
