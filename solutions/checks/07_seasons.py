import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

angular_frequency = Number(
    draw=lambda rng: dict(period=rng.uniform(2.7, 5.9)),
    reference=lambda period: 2 * np.pi / period,
    slips=[
        Slip(lambda period: 1 / period, "That counts cycles a year. How many radians is one cycle?")
    ],
    properties=[
        Property(
            lambda nu, g: (2 * np.pi / abs(nu), g.period),
            "Plot your wave: it repeats every {0} years, but the floods come every {1}.",
        ),
    ],
    hints=[
        "By how much must its angle grow before a sine repeats?",
        "The angle grows by nu in each year, and by one full turn in a period.",
    ],
    units={"period": "years"},
    taught="07: One species, good times and bad",
)


def snowy(angle=lambda t, period: 2 * np.pi * t / period, loss=True, gain=True):
    def rates(t, state, a, b, g, d, strength, period):
        x, y = state
        wave = strength * np.sin(angle(t, period))
        return [a * x - (1 + loss * wave) * b * x * y, (1 + gain * wave) * g * x * y - d * y]

    return rates


snow_hunting_rates = Function(
    draw=lambda rng: dict(
        t=rng.uniform(0.3, 9),
        state=np.array([rng.uniform(20, 150), rng.uniform(10, 90)]),
        a=rng.uniform(0.3, 0.9),
        b=rng.uniform(0.01, 0.03),
        g=rng.uniform(0.003, 0.009),
        d=rng.uniform(0.3, 0.9),
        strength=rng.uniform(0.2, 0.8),
        period=rng.uniform(3, 12),
    ),
    reference=snowy(),
    slips=[
        Slip(
            snowy(angle=lambda t, period: period * t),
            "You used the period as an angular frequency. A longer period must give a slower wave.",
        ),
        Slip(
            snowy(angle=lambda t, period: t / period),
            "Your wave is too slow: in one period its angle grows by 1, not by a full turn.",
        ),
        Slip(
            snowy(angle=lambda t, period: 2 * np.pi * t / period + np.pi / 2),
            "Your factor starts at its peak. At t = 0 it should be 1, and rising.",
        ),
        Slip(snowy(gain=False), "Your predators kill more in the snow, but gain nothing by it."),
        Slip(snowy(loss=False), "Your predators eat more in the snow, but no more prey die."),
        Slip(
            lambda t, state, a, b, g, d, strength, period: (
                np.array([-b * state[0] * state[1], (g * state[0] - d) * state[1]])
                * (1 + strength * np.sin(2 * np.pi * t / period))
                + [a * state[0], 0]
            ),
            "Your seasons change the predators' deaths too. They should change only the kills.",
        ),
    ],
    parts=["the prey's rate", "the predators' rate"],
    properties=[
        Property(
            lambda rates, g: (rates, snowy()(**vars(g))),
            "With no seasons, the rates must be those of the classic model.",
            at={"strength": 0.0},
        ),
        Property(
            lambda rates, g: (rates, snowy()(**vars(g))),
            "At t = 0 the factor is 1, so the rates must be those of the classic model.",
            at={"t": 0.0},
        ),
        Property(
            lambda rates, g: (rates, [g.a * g.state[0], 0]),
            "With no predators there are no kills, so the seasons must change nothing.",
            at={"state": np.array([100.0, 0.0])},
        ),
        Property(
            lambda rates, g: (rates, [0, -g.d * g.state[1]]),
            "With no prey there are no kills, so the seasons must change nothing.",
            at={"state": np.array([0.0, 10.0])},
        ),
        Property(
            lambda rates, g: (rates, snowy()(**vars(g))),
            "A quarter of a period in, the kills in both equations must be at their greatest, "
            "`1 + strength` times the classic ones.",
            at={"t": 1.0, "period": 4.0},
        ),
    ],
    formula={
        "t": "t",
        "state[0]": "x",
        "state[1]": "y",
        "a": "a",
        "b": "b",
        "g": "g",
        "d": "d",
        "strength": "s",
        "period": "P",
    },
    hints=[
        "Which terms of the classic model count kills? There is more than one.",
        "The angle inside the sine must grow by 2 pi when t grows by one period.",
    ],
    taught="07: One species, good times and bad",
)

seasonal_peak_lag = Number(
    draw=lambda rng: dict(growth=rng.uniform(1.5, 5)),
    reference=lambda growth: 365 * np.arctan(2 * np.pi / growth) / (2 * np.pi),
    slips=[
        Slip(
            lambda growth: 365 / 4,
            "A quarter of a year is right only without crowding, which turns the population "
            "sooner.",
        ),
        Slip(
            lambda growth: 365 * np.arctan(growth / (2 * np.pi)) / (2 * np.pi),
            "Your ratio is upside down: a faster population should lag less, not more.",
        ),
        Slip(
            lambda growth: 365 / 4 + 365 * np.arctan(2 * np.pi / growth) / (2 * np.pi),
            "That is the date of the peak. Count from the best moment, not from new year.",
        ),
        Slip(
            lambda growth: np.degrees(np.arctan(2 * np.pi / growth)),
            "That is the lag as an angle in degrees. A full turn has 360, but a year has 365 days.",
        ),
    ],
    steps={
        "the tangent of the lag's angle": lambda g: 2 * np.pi / g.growth,
        "the angle phi, in radians": lambda g: np.arctan(2 * np.pi / g.growth),
    },
    properties=[
        Property(
            lambda days, g: 0 < days < 365 / 4,
            "The peak comes after the best moment, but within a quarter of a year, when the "
            "season turns bad.",
        ),
        Property(
            lambda days, g: (np.tan(2 * np.pi * days / 365), 2 * np.pi / g.growth),
            "Turn your lag into an angle phi, and put u = A sin(nu t - phi) into the linear "
            "equation at t = 0. Its terms should cancel, and with your tan(phi) = {0} they do "
            "not.",
        ),
    ],
    hints=[
        "Work with the growth per head, x'/x, which is nearly u'. Its constant terms cancel.",
        "The linear equation is u' = -r u + mu sin(nu t).",
        "Try u = A sin(nu t - phi), and look at the moment t = 0 to find tan(phi).",
        "`np.arctan` turns a tangent back into its angle, in radians.",
        "The wave turns through the angle phi in the time phi / nu.",
    ],
    symbols={"growth": "r"},
    units={"growth": "per year"},
    taught="07: One species, good times and bad",
)

seasonal_capacity_slip = Choice(
    right="e",
    wrong={
        "a": "That is the equation divided by x, so it holds.",
        "b": "On a periodic attractor x returns to its value each year, and so does its logarithm.",
        "c": "That follows from averaging step a over a year and using step b.",
        "d": "That holds: a ratio that is always below 1 could not have a mean of 1.",
    },
    hints=[
        "Let K be 20 for half the year and then 180, with x at 30 and then 90. Work out each "
        "mean that the steps speak of.",
        "Which operations can be swapped with taking a mean?",
    ],
    taught="07: What the seasons cannot change",
)


def draw_forest(rng):
    growth, death, gain = rng.uniform(0.7, 1), rng.uniform(0.5, 0.7), rng.uniform(0.004, 0.009)
    return dict(
        prey_growth=growth,
        predation=rng.uniform(0.01, 0.03),
        predator_gain=gain,
        predator_death=death,
        prey_capacity=round(death / gain * rng.uniform(2.4, 3.2)),
    )


def best_period(share_of_friction):
    def period(prey_growth, predation, predator_gain, predator_death, prey_capacity):
        friction = prey_growth * predator_death / predator_gain / prey_capacity
        natural_squared = predator_death * (prey_growth - friction)
        return 2 * np.pi / np.sqrt(natural_squared - share_of_friction * friction**2)

    return period


predator_resonance_period = Number(
    draw=draw_forest,
    reference=best_period(1 / 2),
    slips=[
        Slip(
            best_period(0),
            "That period moves the prey most. The predators' swing depends on nu in one more way.",
        ),
        Slip(
            best_period(1 / 4),
            "That is the period of the unforced spiral. Maximise the forced swing instead.",
        ),
        Slip(
            lambda **forest: 2 * np.pi / best_period(1 / 2)(**forest),
            "That is the angular frequency. The question asks for the period.",
        ),
    ],
    steps={
        "the damping gamma": lambda g: (
            g.prey_growth * g.predator_death / g.predator_gain / g.prey_capacity
        ),
        "the square of the natural frequency": lambda g: (
            (2 * np.pi / best_period(0)(**vars(g))) ** 2
        ),
    },
    properties=[
        Property(
            lambda period, g: period > 0,
            "A period is a positive time.",
        ),
        Property(
            lambda period, g: period > best_period(1 / 2)(**vars(g)),
            "The predators' swing, which is A times a constant over nu, is still rising at your "
            "period. Plot it, remembering that the capacity lowers y*.",
        ),
        Property(
            lambda period, g: period < best_period(1 / 2)(**vars(g)),
            "The predators' swing, which is A times a constant over nu, is already falling at "
            "your period. Plot it, remembering that the capacity lowers y*.",
        ),
    ],
    hints=[
        "If u is a wave of amplitude A, what is the amplitude of its integral?",
        "Take the extra factor of nu inside the root, and minimise what is under it.",
        "Under the root is a parabola in nu squared.",
        "Its lowest point gives the best nu squared. Use the equilibrium with the capacity in it, "
        "and turn nu into a period.",
    ],
    symbols={
        "prey_growth": "a",
        "predation": "b",
        "predator_gain": "g",
        "predator_death": "d",
        "prey_capacity": "K",
    },
    units={
        "prey_growth": "per year",
        "predation": "per predator per year",
        "predator_gain": "per prey per year",
        "predator_death": "per year",
        "prey_capacity": "prey",
    },
    taught="07: Which period, exactly?",
)


def stretches(advance, start, steps):
    x, factors = start, []
    for _ in range(steps):
        twin, x = advance(x + 1e-8), advance(x)
        factors.append(abs(twin - x) / 1e-8)
    return np.array(factors)


def mean_log_stretch(advance, start, steps, period):
    return np.log(stretches(advance, start, steps)).mean() / period


def never_reset(advance, start, steps, period):
    x, twin = start, start + 1e-8
    for _ in range(steps):
        x, twin = advance(x), advance(twin)
    return np.log(abs(twin - x) / 1e-8) / (steps * period)


def draw_chaotic_map(rng):
    while True:
        height = rng.uniform(3.87, 3.99, digits=5)

        # Plain arithmetic rounds alike for numbers and arrays, so all follow one chaotic run.
        def advance(x, height=height):
            """a chaotic map"""
            return height * x * (1 - x)

        start, steps = rng.uniform(0.1, 0.4), rng.integer(150, 250)
        factors = stretches(advance, start, steps)
        if factors.min() > 1e-3 and np.log(factors).mean() > 0.3:
            return dict(advance=advance, start=start, steps=steps, period=rng.uniform(3, 8))


def doubling(x):
    """x times 2"""
    return 2 * x


exponent_by_resetting = Function(
    draw=draw_chaotic_map,
    reference=mean_log_stretch,
    rtol=1e-3,
    trials=4,
    slips=[
        Slip(never_reset, "Your twin is never pulled back, so the gap runs out of room to grow."),
        Slip(
            lambda advance, start, steps, period: (
                np.log(stretches(advance, start, steps).mean()) / period
            ),
            "You averaged the factors. They multiply, so average their logarithms.",
        ),
    ],
    properties=[
        Property(
            lambda exponent, g: (exponent, np.log(2)),
            "Try it on `lambda x: 2 * x`, which doubles every gap. With a period of 1 the "
            "exponent must be ln 2, however many steps you take.",
            at={"advance": doubling, "steps": 5, "period": 1.0},
        ),
        Property(
            lambda exponent, g: (exponent, mean_log_stretch(**vars(g))),
            "Print the population and the factor on each pass. The population must move on by "
            "one generation, the twin must start just above it again, and every factor must "
            "count once.",
        ),
    ],
    hints=[
        "A factor is the new gap over the old. The twin may land below, but a gap is positive.",
        "One step's factor is `abs(advance(x + 1e-8) - advance(x)) / 1e-8`.",
        "Add up the logarithms of the factors, moving x on each time. How long does the run last?",
    ],
    taught="07: How far ahead can we see?",
)

two_ponds_one_climate = Written(
    hints=[
        "Does each pond repeat itself from year to year, once it has settled?",
        "Chaos is about starts that are very close. Measure `lv.lyapunov` from each start, and "
        "look at its sign.",
        "For the means, average each growth per head over a cycle that repeats.",
    ],
    taught="07: How far ahead can we see?",
)


def wave_to_read(ax, r, mu, P):
    t = np.linspace(0, 28, 300)
    ax.plot(t, r + mu * np.sin(2 * np.pi * t / P))
    ax.set(xlim=(0, 28), xticks=range(0, 29, 2), ylim=(-0.2, 1), yticks=np.arange(-2, 11) / 10)
    ax.set(xlabel="time $t$ (days)", ylabel="growth rate $R$ (per day)")
    ax.grid(color="0.85")


read_the_season = Parts(
    draw=lambda rng: dict(
        s=rng.choice([0.002, 0.005, 0.01]),
        r=rng.choice([0.3, 0.5]),
        mu=rng.choice([0.2, 0.4]),
        P=rng.choice([8, 12, 16]),
    ),
    hidden=["r", "mu", "P"],
    figure=wave_to_read,
    alt=lambda r, mu, P: (
        f"A wave that starts at {r}, rises to {r + mu:.1f} on day {P // 4}, "
        f"falls to {r - mu:.1f} on day {3 * P // 4}, and keeps repeating."
    ),
    asks=dict(
        middle=Part(
            "(a) the mean",
            lambda r: r,
            advice="The mean is half-way between the top and the bottom.",
        ),
        swing=Part(
            "(a) the amplitude",
            lambda mu: mu,
            slips=[
                Slip(
                    lambda mu: 2 * mu,
                    "That is from the bottom to the top. Measure from the middle.",
                ),
                Slip(
                    lambda r, mu: r + mu,
                    "That is the top. Measure from the middle, and not from zero.",
                ),
            ],
            advice="How far does the wave rise above its mean?",
        ),
        period=Part(
            "(a) the period",
            lambda P: P,
            slips=[Slip(lambda P: P / 2, "The wave passes its mean twice in each period.")],
            advice="Measure the time from one peak to the next.",
        ),
        wave=Part(
            "(b) the formula",
            "middle + swing sin(2 pi t/period)",
            formula={"t": (0, 28)},
            slips=[
                Slip(
                    "middle + swing sin(period t)",
                    "The number in front of t is the angular frequency, and not the period.",
                ),
                Slip(
                    "middle + swing cos(2 pi t/period)",
                    "A cosine starts at its top. Where does this wave start?",
                ),
            ],
            advice="Add a sine to the mean. Its angle must be 2 pi when t equals the period.",
        ),
        algae=Part(
            "(c) the mean of the algae",
            lambda middle, s: middle / s,
            slips=[
                Slip(
                    lambda middle, swing, s: (middle + swing) / s,
                    "That would need the best season all the time.",
                )
            ],
            advice="Over one period the growth per head averages to zero.",
        ),
    ),
    working=lambda r, mu: dict(low=r - mu, high=r + mu),
    hints=[
        "Find the top and the bottom of the wave, and the days of two neighbouring peaks.",
        "The algae end each period as they began it. So what is the mean of their bracket?",
    ],
    taught="07: What the seasons cannot change",
)


def draw_wrens(rng):
    R, M = rng.integer(3, 5), rng.choice([12, 24, 36, 60])
    return dict(R=R, M=M, start=M // (R - 1))


def next_count(x, R, M):
    return R * x / (1 + x / M)


def map_and_diagonal(ax, R, M):
    x = np.linspace(0, R * M)
    ax.plot(x, next_count(x, R, M), "k-", x, x, "k:")
    ax.set(xlim=(0, R * M), ylim=(0, R * M), xlabel="count this year", ylabel="count next year")


def staircase(ax, R, M, start, fixed):
    counts = [start]
    for _ in range(6):
        counts.append(next_count(counts[-1], R, M))
    corners = np.repeat(counts, 2)
    ax.plot(corners[:-1], [0, *corners[2:]], "k-", linewidth=0.9)
    ax.plot(fixed, fixed, "ko")


yearly_staircase = Parts(
    draw=draw_wrens,
    asks=dict(
        second=Part(
            "(a) the second count",
            lambda R, M, start: next_count(start, R, M),
            slips=[
                Slip(
                    lambda R, start: R * start,
                    "That leaves out the crowding, in the bottom of the fraction.",
                )
            ],
            advice="Put the first count in place of x, above the line and below it.",
        ),
        third=Part(
            "(a) the third count",
            lambda R, M, second: next_count(second, R, M),
            slips=[
                Slip(
                    lambda start, second: second**2 / start,
                    "The factor is smaller in the second year, because the wrens are more crowded.",
                )
            ],
            advice="Put the second count into the same formula.",
        ),
        fixed=Part(
            "(b) the fixed point",
            lambda R, M: (R - 1) * M,
            slips=[
                Slip(
                    lambda R, M: R * M,
                    "That is where the curve levels off. You need its crossing with the diagonal.",
                )
            ],
            advice="Set next year's count equal to x, and divide both sides by x.",
        ),
        sketch=Part("(c) the staircase", staircase, by_hand=True, points=2, axes=map_and_diagonal),
        meaning=Part(
            "(d) the conclusion",
            "C",
            options={
                "A": "The wrens could rise and fall between two counts.",
                "B": "Spring need not be an average time of the year.",
                "C": "",
                "D": "Spring need not be the time of the peak.",
            },
        ),
    ),
    hints=[
        "Each count goes into the formula to give the next.",
        "A fixed point is a count that the formula leaves unchanged. It describes one day in "
        "each year.",
    ],
    taught="07: Look once a year",
)


def draw_tundra(rng):
    lemmings, stoats = rng.choice([100, 200]), rng.choice([10, 20, 40])
    d, natural = rng.choice([(2.5, 4), (1.6, 5), (1.1, 6)])  # With b y = 1, this is 2 pi / sqrt(d).
    return dict(
        a=round(1 + 0.001 * lemmings, 1),
        s=0.001,
        b=1 / stoats,
        g=round(d / lemmings, 4),
        d=d,
        natural=natural,
        forced=natural + rng.choice([1, 2]),  # Twice the natural period would resonate too.
        peak=lemmings + rng.integer(3, 6),
    )


forced_lemmings = Parts(
    draw=draw_tundra,
    asks=dict(
        lemmings=Part(
            "(a) the lemmings",
            lambda g, d: d / g,
            slips=[Slip(lambda a, s: a / s, "That is their mean with no stoats.")],
            advice="The stoats' growth per head must average to zero.",
        ),
        stoats=Part(
            "(a) the stoats",
            lambda a, s, b, lemmings: (a - s * lemmings) / b,
            slips=[Slip(lambda a, b: a / b, "That leaves out the crowding among the lemmings.")],
            advice="The lemmings' growth per head averages to zero, and so does the sine.",
        ),
        nu=Part(
            "(b) the angular frequency",
            lambda natural: 2 * np.pi / natural,
            slips=[
                Slip(lambda natural: natural, "That is the period. What goes in front of t?"),
                Slip(
                    lambda natural: 1 / natural,
                    "That counts cycles a year. How many radians is one cycle?",
                ),
            ],
            advice="The forcing should have the natural period. Its angle grows by 2 pi in that"
            " time.",
        ),
        apart=Part(
            "(c) the years between peaks",
            lambda forced: forced,
            slips=[
                Slip(
                    lambda natural: natural,
                    "Swings with the natural period fade. What keeps these going?",
                )
            ],
            advice="Under weak forcing, which period is left when the effect of the start has "
            "faded?",
        ),
        doubled=Part(
            "(d) the peak",
            lambda peak, lemmings: 2 * peak - lemmings,
            slips=[Slip(lambda peak: 2 * peak, "The swing doubles, but the mean does not.")],
            advice="How far is the peak above the mean? That distance is in proportion to the "
            "amplitude.",
        ),
    ),
    working=lambda peak, lemmings: dict(above=peak - lemmings),
    hints=[
        "The means equal the equilibrium without seasons.",
        "Weak forcing gives a wave about the mean. It has the forcing's period, and a size in "
        "proportion to the amplitude.",
    ],
    taught="07: The resonance curve",
)

forecast_reach = Parts(
    draw=lambda rng: dict(weeks=rng.integer(3, 8), parts=rng.choice([100, 1000, 10000])),
    asks=dict(
        exponent=Part(
            "(a) the exponent",
            lambda weeks: np.log(10) / weeks,
            slips=[
                Slip(
                    lambda weeks: 10 / weeks, "The error grows by factors, so you need a logarithm."
                ),
                Slip(
                    lambda weeks: 1 / weeks,
                    "Undo a power of e with the natural logarithm, and not base 10.",
                ),
            ],
            advice="The error grows like e to the power of the exponent times t. Set that "
            "factor to 10.",
        ),
        reach=Part(
            "(b) the weeks",
            lambda parts, exponent: np.log(parts) / exponent,
            slips=[
                Slip(
                    lambda parts, weeks: weeks * parts / 10,
                    "The factors multiply: twice the time gives 100 times the error.",
                )
            ],
            advice="How many factors of ten take the error up to the size of the population?",
        ),
        longer=Part(
            "(c) the weeks",
            lambda reach, weeks: reach + weeks,
            slips=[
                Slip(lambda reach: 10 * reach, "How soon is the new error as large as today's?")
            ],
            advice="The error now needs one more factor of ten.",
        ),
        better=Part(
            "(d) the factor",
            lambda parts: parts,
            slips=[
                Slip(lambda: 2, "The error doubles in only a small part of that time."),
                Slip(
                    lambda parts: parts**2,
                    "That is the whole accuracy. How many times better than today's is it?",
                ),
            ],
            advice="By what factor does an error grow in the extra time?",
        ),
    ),
    working=lambda parts: dict(tens=np.log10(parts)),
    hints=[
        "Count factors of ten. Each takes the same time.",
        "To last twice as long, the error must have twice as many factors of ten to grow through.",
    ],
    taught="07: The reach of a forecast",
)

open_season_project = Written(
    hints=[
        "Run one hunt a year until the years repeat, and measure the last year's catch. Loop over "
        "days and fractions.",
        "If x is left after a hunt of the fraction k, the catch was x k / (1 - k).",
        "Over a settled year, the growth of ln x must repay ln(1 - k). Integrate the growth per "
        "head: does the day appear?",
    ],
    taught="07: What the seasons cannot change",
)
