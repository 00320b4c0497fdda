import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

late_brake = Number(
    draw=lambda rng: dict(
        growth=rng.uniform(0.4, 0.9),
        capacity=rng.integer(400, 500),
        now=rng.integer(520, 640),
        earlier=rng.integer(210, 330),
    ),
    reference=lambda growth, capacity, now, earlier: growth * now * (1 - earlier / capacity),
    slips=[
        Slip(
            lambda growth, capacity, now, earlier: growth * now * (1 - now / capacity),
            "Your brake feels today's flock, as if there were no delay.",
        )
    ],
    properties=[
        Property(
            lambda rate, g: rate > 0,
            "One delay ago the flock was below its capacity. Which sign does that give the "
            "brake's bracket?",
        ),
        Property(
            lambda rate, g: (rate / g.now, g.growth * (1 - g.earlier / g.capacity)),
            "Shared among today's sheep, your rate is {0} a head. That should be the logistic "
            "growth per head of the earlier flock.",
        ),
    ],
    hints=[
        "The population appears twice in the equation. Which of the two is delayed?",
        "Find the growth per head first, and then ask how many heads there are.",
    ],
    symbols={"growth": "r", "capacity": "K", "now": "x(t)", "earlier": r"x(t - \tau)"},
    units={"growth": "per year", "capacity": "sheep", "now": "sheep", "earlier": "sheep"},
    taught="08: A brake that acts late",
)


def draw_herd(rng):
    capacity, delay = 10 * rng.integer(20, 60), rng.uniform(1.5, 3, digits=2)
    return dict(
        growth=round(rng.uniform(1.3, 1.7) / delay, 2),
        capacity=capacity,
        delay=delay,
        start=round(capacity * rng.uniform(0.12, 0.2)),
    )


def one_step(growth, capacity, delay, start):
    return start * np.exp(growth * (1 - start / capacity) * delay)


def two_steps(growth, capacity, delay, start):
    middle = one_step(growth, capacity, delay, start)
    return middle * np.exp(growth * delay - (middle - start) / (capacity - start))


def frozen_brake(growth, capacity, delay, start):
    return one_step(growth, capacity, delay, one_step(growth, capacity, delay, start))


two_delays_later = Number(
    draw=draw_herd,
    reference=two_steps,
    slips=[
        Slip(
            lambda growth, capacity, delay, start: one_step(growth, capacity, 2 * delay, start),
            "Your brake still feels the history in the second step. By then it feels the first.",
        ),
        Slip(
            frozen_brake,
            "You hold the brake fixed in the second step, but the herd that it feels is growing.",
        ),
        Slip(
            lambda growth, capacity, delay, start: (
                capacity / (1 + (capacity / start - 1) * np.exp(-2 * growth * delay))
            ),
            "That is the logistic curve, with no delay. Here the brake feels the earlier herd.",
        ),
        Slip(
            lambda growth, capacity, delay, start: (
                start
                * np.exp(
                    (rate := growth * (1 - start / capacity)) * delay
                    + growth * (delay - start * np.exp(rate * delay) / (rate * capacity))
                )
            ),
            "Your integral of the first step's exponential has lost its lower limit. An "
            "exponential is 1 at time 0, not 0.",
        ),
    ],
    steps={
        "the growth per head in the first step": lambda g: g.growth * (1 - g.start / g.capacity),
        "the herd after one delay": lambda g: one_step(**vars(g)),
    },
    properties=[
        Property(
            lambda x, g: x > one_step(**vars(g)),
            "All through the second step the brake feels a herd below the capacity, so the herd "
            "must end above x(tau). Yours does not.",
        ),
        Property(
            lambda x, g: x < one_step(**vars(g)) ** 2 / g.start,
            "The brake tightens in the second step, so the herd must grow by a smaller factor "
            "than in the first. Yours does not.",
        ),
        Property(
            lambda x, g: (
                np.log(x / one_step(**vars(g))),
                np.log(two_steps(**vars(g)) / one_step(**vars(g))),
            ),
            "From the true x(tau), your ln x rises by {0} in the second step. Test that with "
            "`quad`, by integrating the growth per head with the first step's exponential in the "
            "brake.",
        ),
    ],
    hints=[
        "In the first step x(t - tau) is a constant, so the growth per head is constant too.",
        "In the second, put your exponential in for x(t - tau) and integrate the growth per head.",
        "That integral is the change in ln x between tau and 2 tau.",
    ],
    symbols={"growth": "r", "capacity": "K", "delay": r"\tau", "start": "x_0"},
    units={"growth": "per year", "capacity": "animals", "delay": "years", "start": "animals"},
    taught="08: A formula for one step",
)

mean_age_slip = Choice(
    right="d",
    wrong={
        "a": "A steady population is remembered exactly by every kernel, so that holds.",
        "b": "Put x = K(1 + u) and drop the product of small quantities: that is what remains.",
        "c": "The weights are never negative and add up to 1, so that holds.",
        "e": "That is true of a fixed delay. Ask how the report came to have one.",
    },
    hints=[
        "The report began with any kernel and ended with a fixed delay. Where did the shape go?",
        "Test each step on a disturbance that peaked exactly one year ago.",
    ],
    taught="08: Does the shape matter?",
)


def draw_memory(rng):
    size, growth = rng.uniform(20, 90), rng.uniform(0.3, 0.5)
    scale, fading = rng.uniform(4, 9), rng.uniform(0.6, 1.2)
    return dict(
        population=lambda time: size * np.exp(growth * time),
        weight=lambda age: scale * (0.3 + age) * np.exp(-fading * age),
        support=rng.uniform(4, 6),
        now=rng.uniform(6, 9),
    )


def memory(date=lambda now, ages, support: now - ages, scaled=True, weighted=True):
    def remembered(population, weight, support, now):
        ages = (np.arange(2000) + 0.5) * support / 2000
        weights = weight(ages) if weighted else np.ones(2000)
        total = weights @ population(date(now, ages, support))
        return total / weights.sum() if scaled else total * support / 2000

    return remembered


def at_the_mean_age(population, weight, support, now):
    return population(memory()(lambda time: time, weight, support, now))


def steady(time):
    """always 100"""
    return 100 + 0 * np.asarray(time)


remembered_population = Function(
    draw=draw_memory,
    reference=memory(),
    rtol=2e-3,
    slips=[
        Slip(
            memory(scaled=False),
            "Your kernel's area is not 1, so even a constant population is remembered wrongly.",
        ),
        Slip(
            memory(date=lambda now, ages, support: now + ages),
            "You are remembering the future. An age counts backwards from now.",
        ),
        Slip(
            memory(date=lambda now, ages, support: now - support + ages),
            "Your kernel lies the wrong way round: the oldest moment has the weight of age 0.",
        ),
        Slip(
            memory(date=lambda now, ages, support: ages),
            "You gave `population` an age. It needs the date that lies that long before `now`.",
        ),
        Slip(memory(weighted=False), "You count all ages equally. Use `weight`."),
        Slip(
            at_the_mean_age,
            "That is the population at the mean age. The memory is the mean of the populations "
            "at all ages, which differs when their curve bends.",
        ),
    ],
    properties=[
        Property(
            lambda z, g: (z, 100),
            "A population that has always been 100 must be remembered as 100, whatever the "
            "weights. Divide by their total, found in the same way as the top.",
            at={"population": steady},
        ),
        Property(
            lambda z, g: g.population(g.now - g.support) < z < g.population(g.now),
            "A weighted mean lies between the least and the greatest population of the "
            "remembered years, and yours does not. Which date belongs to each age?",
        ),
        Property(
            lambda z, g: (z, memory()(**vars(g))),
            "Try ten times as many ages, up to `support`, to see whether your sum is too coarse. "
            "If nothing moves, does each weight meet the population of that long ago?",
        ),
    ],
    hints=[
        "Take a thousand evenly spaced ages. Which date belongs to each?",
        "Multiply each past population by its weight, add up, and divide by the total weight.",
    ],
    taught="08: A blurred memory",
)


def chain(per_stage=True, felt=-1, in_a_row=True, source=0):
    def rates(t, state, a, b, g, d, delay):
        x, y, stages = state[0], state[1], np.asarray(state[2:])
        ahead = np.r_[state[source], stages[:-1]] if in_a_row else x
        speed = (len(stages) if per_stage else 1) / delay
        z = x if felt is None else stages[felt]
        return [x * (a - b * y), y * (g * z - d), *(speed * (ahead - stages))]

    return rates


late_births_chain = Function(
    draw=lambda rng: dict(
        t=0.0,
        state=np.array(rng.uniform(20, 150, size=2 + rng.each([3, 2, 1, 5]))),
        a=rng.uniform(0.3, 0.9),
        b=rng.uniform(0.01, 0.03),
        g=rng.uniform(0.003, 0.009),
        d=rng.uniform(0.3, 0.9),
        delay=rng.uniform(0.2, 0.9),
    ),
    reference=chain(),
    slips=[
        Slip(
            chain(per_stage=False),
            "Each of your stages takes the whole delay, so the chain's mean is n times too long.",
        ),
        Slip(chain(felt=0), "Your predators feel the first stage. The memory is the chain's end."),
        Slip(chain(felt=None), "Your predators feel today's prey, so the chain has no effect."),
        Slip(
            chain(in_a_row=False),
            "All your stages chase the prey. Only the first should; the others stand in a row.",
        ),
        Slip(
            chain(source=1),
            "Your first stage chases the predators, its neighbour in `state`, and not the prey.",
        ),
        Slip(
            lambda t, s, a, b, g, d, delay: [
                s[0] * (a - b * s[1]),
                s[1] * (g * s[-1] - d),
                *len(s) / delay * (np.append(s[0], s[2:-1]) - s[2:]),
            ],
            "You count the prey and the predators among the stages. The chain is two shorter than "
            "`state`.",
        ),
    ],
    parts=lambda g: ["x'", "y'", *(f"z{n}'" for n in range(1, len(g.state) - 1))],
    properties=[
        Property(
            lambda rates, g: (rates[2:], [0, 0]),
            "When every stage equals the prey, the memory has caught up, and no stage may change.",
            at={"state": np.array([50.0, 20.0, 50.0, 50.0])},
        ),
        Property(
            lambda rates, g: (rates[0], chain()(**vars(g))[0]),
            "The prey feel today's predators, and no stage. Compare your first rate with the "
            "question's.",
        ),
        Property(
            lambda rates, g: (rates[1], chain()(**vars(g))[1]),
            "The predators' births follow the end of the chain. Compare your second rate with "
            "the question's.",
        ),
        Property(
            lambda rates, g: (rates[2:], chain()(**vars(g))[2:]),
            "Each stage closes the gap to the one before it, and the first to the prey. One "
            "over that speed is its mean delay: count the stages in this state, and see whether "
            "yours add up to `delay`.",
        ),
    ],
    hints=[
        "The stages are `state[2:]`. What does each stage chase?",
        "The mean delays of the n stages must add up to `delay`.",
    ],
    taught="08: The linear chain trick",
)

longest_calm_delay = Number(
    draw=lambda rng: dict(growth=rng.uniform(0.3, 2.4)),
    reference=lambda growth: 1 / (np.e * growth),
    slips=[
        Slip(
            lambda growth: np.pi / (2 * growth),
            "That is where lasting cycles begin. Fading swings begin much sooner.",
        ),
        Slip(
            lambda growth: 1 / (4 * growth),
            "That is the answer for a kernel of shape 1. Keep the exponential of a fixed delay.",
        ),
        Slip(
            lambda growth: 1 / growth,
            "That is the response time. At the last real root, lambda is no longer -r.",
        ),
    ],
    properties=[
        Property(
            lambda delay, g: delay > 0,
            "A delay is a positive time.",
        ),
        Property(
            lambda delay, g: delay * g.growth * np.e < 1,
            "Plot both sides against lambda with your delay: they never meet. At the longest "
            "delay they just touch, with equal slopes.",
        ),
        Property(
            lambda delay, g: delay * g.growth * np.e > 1,
            "Plot both sides against lambda with your delay: they still cross twice. At the "
            "longest delay they just touch, with equal slopes.",
        ),
    ],
    hints=[
        "At the longest delay, the two sides touch: their values agree, and so do their slopes.",
        "Or put q = lambda tau, and find the lowest value of q exp(q).",
        "Where the two sides just touch, both their values and their slopes are equal.",
    ],
    symbols={"growth": "r"},
    units={"growth": "per year"},
    taught="08: The characteristic equation",
)

hunting_calms_cycles = Written(
    hints=[
        "Take x out as a factor, and collect the two constant terms in the bracket.",
        "Take r - E out of the bracket too. What then stands in the place of K?",
        "Apply the lesson's threshold to the new growth rate. Over a cycle, the growth per head "
        "averages zero, which gives the mean.",
    ],
    taught="08: When do the cycles begin?",
)

design_a_memory = Written(
    hints=[
        "Begin with a flat window from 1 - w to 1 + w, whose height is 1 / (2 w).",
        "Its integral is exp(-i omega) times a real number. The real part of the equation gives "
        "omega, and the imaginary part gives r.",
        "Plot the threshold against the variance for all your families together. Do they lie on "
        "one curve?",
    ],
    taught="08: Any kernel at all",
)


def draw_voles(rng):
    r, product = rng.choice([0.2, 0.4, 0.5]), rng.choice([1, 1.2, 2, 2.4])
    return dict(r=r, delay=round(product / r, 1), K=100 * rng.integer(2, 8))


late_voles = Parts(
    draw=draw_voles,
    asks=dict(
        rate=Part(
            "(a) the rate x'",
            "r x (1 - z/K)",
            formula=["x", "z"],
            slips=[
                Slip(
                    "r x (1 - x/K)",
                    "Your crowding acts at once. Which population sets the growth per head?",
                ),
                Slip("r z (1 - z/K)", "Only the crowding is late. The parents are today's voles."),
                Slip("r (1 - z/K)", "That is the growth per head. How many voles are there?"),
            ],
            advice="Write the growth per head first, and then multiply it by today's population.",
        ),
        product=Part(
            "(b) the product",
            lambda r, delay: r * delay,
            advice="Multiply the growth per head of a rare population by the delay.",
        ),
        fate=Part(
            "(c) the long run",
            lambda product: "B" if product > np.pi / 2 else "A",
            options="ABC",
            advice="Compare your product with the value at which cycles begin.",
        ),
        onset=Part(
            "(d) the delay",
            lambda r: np.pi / (2 * r),
            slips=[Slip(lambda r: np.pi * r / 2, "Faster growth should need a shorter delay.")],
            advice="Set r times the delay equal to the threshold, and solve for the delay.",
        ),
        period=Part(
            "(d) the period",
            lambda onset: 4 * onset,
            slips=[Slip(lambda onset: 2 * onset, "Two delays lead only from a peak to a trough.")],
            advice="One delay is what share of a cycle that has just begun?",
        ),
    ),
    hints=[
        "This is Hutchinson's equation, with z for the population one delay ago.",
        "Cycles begin when r times the delay is pi / 2, and one delay is then a quarter of a "
        "cycle.",
    ],
    symbols={"delay": r"\tau"},
    units={"r": "per month", "delay": "months", "K": "voles"},
    taught="08: When do the cycles begin?",
)


FLEA_POINTS = ["on the rise after the trough", "at the peak", "on the fall", "at the trough"]


def flea_cycle():
    """One cycle in units of the capacity, with 200 values to a delay and a crossing at index 400."""
    logs = [-0.5] * 201
    for _ in range(8000):
        logs.append(logs[-1] + 1.7 * (1 - np.exp((logs[-201] + logs[-200]) / 2)) / 200)
    x = np.exp(logs)
    crossing = np.flatnonzero((x[:-1] < 1) & (x[1:] >= 1))[-3]
    return x[crossing - 400 : crossing + 1000]


def flea_record(ax, K, lag, crossing, turn):
    x = K * flea_cycle()
    days = crossing + lag * (np.arange(len(x)) - 400) / 200
    trough = 600 + x[600:].argmin()
    ax.plot(days, x)
    ax.axhline(K, color="k", linestyle=":")
    for place, index in enumerate([trough + 200, 600, 800, trough]):
        ax.plot(days[index], x[index], "ko")
        ax.annotate(
            "ABCD"[(place + turn) % 4],
            (days[index], x[index]),
            (4, 7) if place else (-12, 4),
            textcoords="offset points",
        )
    ax.set(
        xlim=(0, days[-1]),
        ylim=(0, 2.2 * K),
        xticks=np.arange(0, days[-1], 2),
        xlabel="time (days)",
        ylabel="fleas",
    )
    ax.set_xticks(np.arange(0, days[-1]), minor=True)
    ax.grid(axis="x", which="both", color="0.85")


delay_from_a_record = Parts(
    draw=lambda rng: dict(
        K=100 * rng.integer(2, 6),
        lag=rng.integer(2, 4),
        crossing=rng.integer(1, 3),
        turn=rng.integer(0, 3),
    ),
    hidden=["lag", "crossing", "turn"],
    figure=flea_record,
    alt=lambda lag, crossing, turn: (
        f"The fleas rise through the capacity on day {crossing} and peak on day {crossing + lag}. The points are "
        + ", ".join(
            sorted(f"{'ABCD'[(n + turn) % 4]} {where}" for n, where in enumerate(FLEA_POINTS))
        )
        + "."
    ),
    asks=dict(
        delay=Part(
            "(a) the delay",
            lambda lag: lag,
            atol=0.3,
            slips=[
                Slip(lambda lag: 4 * lag, "That is about one whole cycle. When does growth stop?")
            ],
            advice="Growth stops one delay after the population crosses its capacity.",
        ),
        growth=Part(
            "(b) the least growth rate",
            lambda delay: np.pi / (2 * delay),
            slips=[
                Slip(lambda delay: np.pi * delay / 2, "A longer delay should need less growth.")
            ],
            advice="Use the threshold for r times the delay.",
        ),
        point=Part(
            "(c) the point",
            lambda turn: "ABCD"[turn],
            options="ABCD",
            slips=[
                Slip(
                    lambda turn: "ABCD"[turn - 1],
                    "At the trough the growth is zero. The fleas feel that low number only later.",
                )
            ],
            advice="Growth per head is greatest when the population of one delay ago was smallest.",
        ),
    ),
    working=lambda lag, crossing: dict(peak=crossing + lag),
    hints=[
        "At a peak the bracket is zero. What was the population one delay earlier?",
        "Measure from the upward crossing of the dotted line to the peak. Then use r times delay"
        " > pi / 2.",
    ],
    units={"K": "fleas"},
    taught="08: A brake that acts late",
)


caged_moths = Parts(
    draw=lambda rng: dict(
        f=rng.integer(3, 6),
        C=rng.choice([200, 300, 400]),
        d=rng.choice([0.1, 0.2]),
        now=rng.choice([500, 600, 800]),
    ),
    asks=dict(
        births=Part(
            "(a) the new adults",
            lambda f, C: f * C * np.exp(-1),
            slips=[
                Slip(
                    lambda f, C, now: f * now * np.exp(-now / C),
                    "Today's new adults come from the parents of one delay ago.",
                ),
                Slip(lambda f, C: f * C, "You left out the effect of crowding."),
            ],
            advice="Put the earlier number into the first term.",
        ),
        rate=Part(
            "(b) the rate x'",
            lambda births, d, now: births - d * now,
            slips=[
                Slip(lambda births, d, C: births - d * C, "The moths that die are today's moths.")
            ],
            advice="Subtract today's deaths from the new adults.",
        ),
        steady=Part(
            "(c) the equilibrium",
            lambda f, C, d: C * np.log(f / d),
            slips=[
                Slip(
                    lambda f, C, d: C * np.log10(f / d),
                    "To undo the exponential, use the natural logarithm.",
                )
            ],
            advice="Put z = x, set the rate to zero, and divide by x.",
        ),
        cooler=Part(
            "(d) the longer delay",
            "D",
            options={
                "A": "Does the delay appear in your working for the equilibrium?",
                "B": "A constant population was the same at every past time.",
                "C": "What did longer delays do to the blowflies?",
                "D": "",
            },
        ),
    ),
    hints=[
        "The first term is births, from the earlier adults. The second is deaths, among today's.",
        "At an equilibrium z equals x. Divide by x, and undo the exponential with ln.",
    ],
    units={"f": "per day", "d": "per day", "C": "moths", "now": "moths"},
    taught="08: Late births",
)


def draw_deer(rng):
    w1, w2, w3 = rng.choice([(0.5, 0.3, 0.2), (0.6, 0.3, 0.1), (0.4, 0.5, 0.1), (0.2, 0.3, 0.5)])
    x3, rise = 100 * rng.integer(1, 3), rng.choice([100, 200])
    return dict(
        r=rng.choice([0.2, 0.5]), K=1000, x1=x3 + 2 * rise, x2=x3 + rise, x3=x3, w1=w1, w2=w2, w3=w3
    )


three_year_memory = Parts(
    draw=draw_deer,
    asks=dict(
        z=Part(
            "(a) the remembered population",
            lambda x1, x2, x3, w1, w2, w3: w1 * x1 + w2 * x2 + w3 * x3,
            slips=[
                Slip(
                    lambda x1, x2, x3: (x1 + x2 + x3) / 3,
                    "That gives the three years equal weights.",
                )
            ],
            advice="Multiply each count by its weight, and add. The weights already add up to 1.",
        ),
        growth=Part(
            "(b) the growth per head",
            lambda r, K, z: r * (1 - z / K),
            slips=[Slip(lambda r, K, x1: r * (1 - x1 / K), "That uses last year's count alone.")],
            advice="Divide the equation by x, and put in your z.",
        ),
        delay=Part(
            "(c) the mean delay",
            lambda w1, w2, w3: w1 + 2 * w2 + 3 * w3,
            slips=[Slip(lambda: 2, "That is the middle age, but the weights are not equal.")],
            advice="Average the ages 1, 2 and 3 with the same weights.",
        ),
        herd=Part(
            "(d) the herd",
            "A",
            options={
                "A": "",
                "B": "It also remembers more recent years. What does averaging do to the height "
                "of a wave?",
                "C": "Gamma kernels with the same mean had different thresholds.",
            },
        ),
    ),
    hints=[
        "A weighted average is the sum of each value times its weight.",
        "The mean delay is the weighted average of the ages. A memory both shifts and flattens a"
        " wave.",
    ],
    symbols={f"{a}{n}": f"{a}_{n}" for a in "xw" for n in (1, 2, 3)},
    units={"r": "per year", "K": "deer"},
    taught="08: A blurred memory",
)
