import numpy as np
from scipy.integrate import solve_ivp

import lvcourse as lv
from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

sprayed_pests = Number(
    draw=lambda rng: dict(
        a=rng.uniform(0.4, 0.6),
        b=rng.uniform(0.012, 0.02),
        g=rng.uniform(0.004, 0.009),
        d=rng.uniform(0.65, 0.9),
        E=rng.uniform(0.1, 0.3),
    ),
    reference=lambda a, b, g, d, E: (d + E) / g,
    slips=[
        Slip(
            lambda a, b, g, d, E: (a - E) / b,
            "That is the number of predators. Which equation fixes the pests?",
        ),
        Slip(
            lambda a, b, g, d, E: (d - E) / g,
            "Your spray helps the predators to survive. It should add to their deaths.",
        ),
    ],
    properties=[
        Property(
            lambda pests, g: (g.g * pests, g.d + g.E),
            "Among that many pests a sprayed predator has {0} births a day and {1} deaths. At "
            "an equilibrium they balance.",
        ),
    ],
    hints=["Subtract E inside each bracket.", "Which bracket contains x? Set that one to zero."],
    symbols={"a": "a", "b": "b", "g": "g", "d": "d", "E": "E"},
    units={
        "a": "per day",
        "b": "per predator per day",
        "g": "per pest per day",
        "d": "per day",
        "E": "per day",
    },
    taught="06: Spraying all the time",
)


spraying_slip = Choice(
    right="c",
    wrong={
        "a": "That holds: killing a species that is already scarce moves the state up the bowl.",
        "b": "That holds: a higher contour of V surrounds the old one on every side.",
        "d": "That is false, but it would follow from the earlier steps. Look earlier.",
    },
    hints=[
        "Does one spraying change the equations, or only the state?",
        "What did lesson 03 show about all the orbits of one model?",
    ],
    taught="06: From the contour to the outbreak",
)


def extra_deaths(before, after, death):
    return death * (after / before - 1)


def draw_records(rng):
    while True:
        before, interval = rng.integer(60, 140), rng.integer(3, 6)
        after, death = round(before * rng.uniform(1.3, 1.6)), rng.uniform(0.25, 0.45)
        rate = extra_deaths(before, after, death)
        survivors = np.exp(-rate * interval)
        # The fraction that survives must not pass for the answer, or for another slip.
        others = [1 - survivors, rate * interval, rate, 1 - np.exp(-rate)]
        if abs(others - survivors).min() > 0.02:
            return dict(interval=interval, before=before, after=after, death=death)


hidden_kill = Number(
    draw=draw_records,
    reference=lambda interval, **means: 1 - np.exp(-interval * extra_deaths(**means)),
    slips=[
        Slip(
            lambda interval, **means: interval * extra_deaths(**means),
            "You took the rate times the interval for the fraction killed. That holds only for "
            "tiny doses: a spraying changes ln y by ln(1 - k), not by -k.",
        ),
        Slip(
            lambda interval, **means: 1 - (1 - extra_deaths(**means)) ** interval,
            "You took the death rate for the fraction that dies in a day. A rate acts at every "
            "instant: solve y' = -E y over one interval.",
        ),
        Slip(
            lambda interval, before, after, death: (
                1 - np.exp(-death * (1 - before / after) * interval)
            ),
            "You measure the pests' rise against their new mean. It is the old mean that belongs "
            "to the death rate d.",
        ),
    ],
    steps={
        "the predators' gain g": lambda g: g.death / g.before,
        "the extra death rate E": lambda g: extra_deaths(g.before, g.after, g.death),
    },
    properties=[
        Property(
            lambda k, g: 0 < k < 1,
            "A fraction lies between 0 and 1.",
        ),
        Property(
            lambda k, g: (g.before * (1 - np.log(1 - k) / (g.interval * g.death)), g.after),
            "Turn your fraction back into an extra death rate for the predators. They would "
            "then need a mean of {0} pests, but the records show {1}.",
        ),
    ],
    hints=[
        "Write down the pests' mean with and without spraying. Their ratio does not contain g.",
        "The ratio gives the extra death rate E. The lesson links E to the fraction and interval.",
        "The share that survives one spraying is exp(-E * interval).",
    ],
    symbols={"death": "d"},
    units={
        "interval": "days",
        "before": "pests a tree",
        "after": "pests a tree",
        "death": "per day",
    },
    taught="06: Spraying again and again",
)


def draw_grove(rng):
    a, b = rng.uniform(0.35, 0.6, digits=2), rng.uniform(0.01, 0.02, digits=2)
    g, d = rng.uniform(0.004, 0.007, digits=2), rng.uniform(0.6, 0.9, digits=2)
    pests, predators = rng.uniform(0.35, 0.6) * d / g, rng.uniform(0.4, 0.7) * a / b
    return dict(a=a, b=b, g=g, d=d, pests=round(pests), predators=round(predators))


def first_peak(a, b, g, d, pests, predators):
    def rates(t, state):
        return state * [a - b * state[1], g * state[0] - d]

    def peak(t, state):
        return state[1] - a / b

    peak.terminal, peak.direction = True, 1
    run = solve_ivp(rates, (0, 100), [pests, predators], "DOP853", events=peak, rtol=1e-8)
    return np.array([run.t[-1], run.y[0, -1]])


def one_cycle_late(a, b, g, d, pests, predators):
    model = lv.PredatorPrey(prey_growth=a, predation=b, predator_gain=g, predator_death=d)
    period = lv.cycle(model, [pests, predators]).period
    return first_peak(a, b, g, d, pests, predators) + [period, -d / g]


stop_the_cycle = Number(
    draw=draw_grove,
    reference=lambda **grove: first_peak(**grove) - [0, grove["d"] / grove["g"]],
    slips=[
        Slip(
            first_peak,
            "The day is right, but that dose kills every pest, and then the predators starve.",
        ),
        Slip(
            lambda **grove: first_peak(**grove) - [0, grove["a"] / grove["b"]],
            "The day is right, but you have swapped the equilibrium's coordinates. The pests' "
            "level comes from the predators' equation.",
        ),
        Slip(
            lambda **grove: [first_peak(**grove)[0], grove["d"] / grove["g"]],
            "The day is right, but that is the number to leave alive, not the number to kill.",
        ),
        Slip(one_cycle_late, "That would work, but the same chance comes a whole cycle earlier."),
    ],
    parts=["the day", "the number to kill"],
    properties=[
        Property(
            lambda plan, g: abs(plan[0] / first_peak(**vars(g))[0] - 1) < 0.006,
            "The spray cannot move the predators, so act on the first day on which they are at "
            "their equilibrium with pests to spare. Your day is not that day.",
        ),
        Property(
            lambda plan, g: (first_peak(**vars(g))[1] - plan[1], g.d / g.g),
            "Your dose leaves {0} pests. Put that into the predators' equation: their rate is "
            "not 0.",
        ),
    ],
    hints=[
        "Which state stays constant? In which direction does this pesticide move the state?",
        "The predators must already be at their equilibrium value. What are the pests doing then?",
        "Simulate one cycle at closely spaced times, and use `argmax` on the pests.",
    ],
    rtol=0.006,
    symbols={"a": "a", "b": "b", "g": "g", "d": "d", "pests": "x_0", "predators": "y_0"},
    units={
        "a": "per day",
        "b": "per predator per day",
        "g": "per pest per day",
        "d": "per day",
        "pests": "pests",
        "predators": "predators",
    },
    taught="06: Why the day matters",
)

crowded_predators = Function(
    draw=lambda rng: dict(
        a=rng.uniform(0.5, 0.9),
        b=rng.uniform(0.005, 0.02),
        g=rng.uniform(0.004, 0.01),
        d=rng.uniform(0.4, 0.9),
        w=rng.uniform(0.003, 0.03),
        E=rng.uniform(0.1, 0.4),
    ),
    reference=lambda a, b, g, d, w, E: (d + E + w * (a - E) / b) / g,
    slips=[
        Slip(
            lambda a, b, g, d, w, E: (d + E) / g,
            "That is the level without crowding. The predators now need extra food to make up "
            "for w y as well.",
        ),
        Slip(
            lambda a, b, g, d, w, E: (d + E + w * a / b) / g,
            "You used the unsprayed number of predators. The spray lowers that too.",
        ),
        Slip(
            lambda a, b, g, d, w, E: (d + E - w * (a - E) / b) / g,
            "Your crowded predators need less food than uncrowded ones. Check the sign of w y.",
        ),
        Slip(
            lambda a, b, g, d, w, E: (a - E) / b,
            "That is the number of predators. Put it into their own equation to find the pests.",
        ),
    ],
    properties=[
        Property(
            lambda x, g: (x, (g.d + g.E) / g.g),
            "With no crowding, the pests must be at the lesson's sprayed level.",
            at={"w": 0.0},
        ),
        Property(
            lambda x, g: (g.g * x, g.d + g.E + g.w * (g.a - g.E) / g.b),
            "Take the predators' level from the pests' equation. Among your pests each predator "
            "then has {0} births a day and {1} deaths, so they are not at rest.",
        ),
    ],
    formula=["a", "b", "g", "d", "w", "E"],
    hints=[
        "Set both growth rates per head to zero.",
        "The pests' equation contains only y. Solve that first.",
    ],
    taught="06: When the paradox fails",
)


def draw_glasshouse(rng):
    r, interval = rng.uniform(0.15, 0.3), rng.integer(4, 8)
    # Well away from the threshold, so that a few hundred sprayings settle the answer.
    share_of_growth = rng.each([rng.uniform(0.3, 0.7), rng.uniform(0.3, 0.7), rng.uniform(1.5, 2)])
    fraction = round(1 - float(np.exp(-share_of_growth * r * interval)), 3)
    return dict(r=r, K=rng.integer(200, 900), fraction=fraction, interval=interval)


def saw_tooth(r, K, fraction, interval):
    survive, decay = 1 - fraction, np.exp(-r * interval)
    return K * (survive - decay) / (survive * (1 - decay))


def regrown(pests, g):
    return g.K * pests / (pests + (g.K - pests) * np.exp(-g.r * g.interval))


glasshouse_peak = Function(
    draw=draw_glasshouse,
    reference=lambda *given: max(0, saw_tooth(*given)),
    slips=[
        Slip(
            lambda r, K, k, interval: (1 - k) * max(0, saw_tooth(r, K, k, interval)),
            "That is the number just after a spraying. Let it grow for one more interval.",
        ),
        Slip(saw_tooth, "Your formula goes negative for a heavy dose. What happens to the pests?"),
        Slip(
            lambda r, K, k, interval: max(0, K * (1 + np.log(1 - k) / (r * interval))),
            "That is the mean, as for a steady spray. The saw-tooth peaks above its mean.",
        ),
    ],
    properties=[
        Property(
            lambda peak, g: 0 <= peak <= g.K,
            "The pests stay between 0 and their capacity.",
        ),
        Property(
            lambda peak, g: peak > 0 or saw_tooth(**vars(g)) < 0,
            "A few pests here gain more in one interval than a spraying takes, so they do not "
            "die out. Compare the two factors.",
        ),
        Property(
            lambda peak, g: (regrown((1 - g.fraction) * peak, g), peak),
            "Spray your peak and let it grow for one interval: it comes to {0}, not back to "
            "{1}. In the long run it must repeat.",
        ),
    ],
    hints=[
        "Start at a peak, spray, and grow for one interval. In the long run, where must you be?",
        "Repeat those two steps a few hundred times, or solve the equation: it is linear in "
        "1/peak.",
    ],
    rtol=1e-3,
    atol=0.01,
    taught="06: Spraying again and again",
)

spraying_blind = Written(
    hints=[
        "Work out V at ((1 - k) x, (1 - k) y), and subtract V at (x, y). The logarithm of a "
        "product is a sum.",
        "The change is linear in x and y, so its mean is its value at their means, which lesson "
        "03 gives.",
        "Compare -ln(1 - k) with k, by a series or a sketch.",
    ],
    taught="06: The jump changes the conserved quantity",
)


selective_spray = Parts(
    draw=lambda rng: dict(
        a=rng.choice([0.7, 0.8, 0.9]),
        b=rng.choice([0.02, 0.05]),
        g=rng.choice([0.005, 0.01]),
        d=rng.choice([0.5, 0.6]),
        on_pests=rng.choice([0.2, 0.3]),
        on_predators=rng.choice([0.1, 0.4]),
    ),
    asks=dict(
        rate=Part(
            "(a) the rate y'",
            "y (g x - d - on_predators)",
            formula=["x", "y"],
            slips=[
                Slip(
                    "y (g x - d) - on_predators", "The death rate is per head, so it multiplies y."
                )
            ],
            advice="Subtract the predators' extra death rate from their growth per head.",
        ),
        mites=Part(
            "(b) the mites",
            lambda g, d, on_predators: (d + on_predators) / g,
            slips=[
                Slip(
                    lambda g, d, on_pests: (d + on_pests) / g,
                    "The mites' mean comes from the predators' equation. Which death rate is in"
                    " it?",
                ),
                Slip(
                    lambda g, d, on_predators: (d - on_predators) / g,
                    "Predators that die faster need more food.",
                ),
            ],
            advice="The means equal the equilibrium. Set the sprayed predators' bracket to zero.",
        ),
        predators=Part(
            "(b) the predators",
            lambda a, b, on_pests: (a - on_pests) / b,
            slips=[
                Slip(
                    lambda a, b, on_predators: (a - on_predators) / b,
                    "The predators' mean comes from the mites' equation. Which death rate is in"
                    " it?",
                )
            ],
            advice="Set the sprayed mites' bracket to zero.",
        ),
        spared=Part(
            "(c) the mites",
            lambda g, d: d / g,
            slips=[
                Slip(
                    lambda g, d, on_pests: (d + 2 * on_pests) / g,
                    "The mites' own death rate is not in the predators' equation.",
                )
            ],
            advice="Write the predators' equation with the new spray, and set its bracket to zero.",
        ),
        lethal=Part(
            "(d) the death rate",
            lambda a: a,
            slips=[
                Slip(lambda d: d, "That is the predators' death rate. How fast do the mites breed?")
            ],
            advice="When is the mites' growth per head negative, even with no predators?",
        ),
    ),
    hints=[
        "The sprayed model is the classic one with new numbers, so its means equal its "
        "equilibrium.",
        "Each species' mean comes from the other species' bracket.",
    ],
    taught="06: Spraying all the time",
)

SIDES = ["upper right", "upper left", "lower left", "lower right"]


def draw_plum(rng):
    pests, predators = rng.choice([40, 60, 80]), rng.choice([20, 30, 50])
    return dict(
        a=predators / 50,
        b=0.02,
        g=0.01,
        d=pests / 100,
        peak=rng.choice([5, 6]) * pests // 2,
        change=rng.choice(["smaller", "larger"]),
        turn=rng.integer(0, 3),
    )


def plum_orbit(ax, a, b, g, d, peak, turn):
    # Along each ray from the equilibrium, in logarithms, find where V has its value at the peak.
    def height(u, v):
        return d * (np.exp(u) - u) + a * (np.exp(v) - v)

    angles, radii = np.radians(np.arange(0, 361, 3)), np.linspace(0, 4, 400)
    rays = np.c_[np.cos(angles), np.sin(angles)]
    level = height(np.log(peak * g / d), 0)
    reach = np.array([np.interp(level, height(*np.outer(ray, radii)), radii) for ray in rays])
    orbit = np.exp(reach[:, None] * rays) * [d / g, a / b]
    ax.plot(*orbit.T)
    for side, index in enumerate([15, 45, 75, 105]):
        ax.plot(*orbit[index], "ko")
        outside = 13 * rays[index] - 4
        ax.annotate("ABCD"[(side + turn) % 4], orbit[index], outside, textcoords="offset points")
    ax.set(xlim=(0, None), ylim=(-0.1 * a / b, None), xlabel="pests $x$", ylabel="predators $y$")


def letter_for(turn, is_smaller):
    return "ABCD"[(turn + (0 if is_smaller else 2)) % 4]


when_to_spray = Parts(
    draw=draw_plum,
    hidden=["turn"],
    figure=plum_orbit,
    alt=lambda turn: (
        "A closed orbit, with pests across and predators up. It has four points: "
        + ", ".join(f"{letter} at the {SIDES[(n - turn) % 4]}" for n, letter in enumerate("ABCD"))
        + "."
    ),
    asks=dict(
        pests=Part(
            "(a) the pests",
            lambda g, d: d / g,
            slips=[Slip(lambda a, b: a / b, "The pests' own bracket fixes the predators.")],
            advice="Set the predators' bracket to zero.",
        ),
        predators=Part(
            "(a) the predators",
            lambda a, b: a / b,
            slips=[Slip(lambda g, d: d / g, "The predators' own bracket fixes the pests.")],
            advice="Set the pests' bracket to zero.",
        ),
        point=Part(
            "(b) the point",
            lambda turn, change: letter_for(turn, change == "smaller"),
            options="ABCD",
            slips=[
                Slip(
                    lambda turn, change: letter_for(turn, change != "smaller"),
                    "There the spraying has the opposite effect. Draw the jump as an arrow.",
                )
            ],
            advice="At that point, killing one species helps and killing the other harms.",
        ),
        dose=Part(
            "(c) the number killed",
            lambda peak, pests: peak - pests,
            slips=[Slip(lambda peak: peak, "With no pests the predators would starve.")],
            advice="Both populations are constant only at the equilibrium. How far away is it?",
        ),
        mean=Part(
            "(d) the mean",
            lambda pests: pests,
            slips=[Slip(lambda peak, dose: peak - dose / 2, "That is the new peak.")],
            advice="One spraying does not change the equations. What is the mean of any orbit?",
        ),
    ),
    hints=[
        "Mark the equilibrium. A spraying is a jump down and to the left: does it point inwards?",
        "At the pests' peak the predators are exactly at their equilibrium value.",
    ],
    taught="06: Why the day matters",
)

calendar_spraying = Parts(
    draw=lambda rng: dict(
        a=rng.choice([0.5, 0.6]),
        g=rng.choice([0.01, 0.02]),
        d=rng.choice([0.3, 0.4]),
        days=rng.integer(2, 4),
        k=rng.choice([0.2, 0.3, 0.4]),
    ),
    asks=dict(
        surviving=Part(
            "(a) the fraction",
            lambda k: (1 - k) ** 2,
            slips=[
                Slip(
                    lambda k: 1 - 2 * k,
                    "The second spraying acts only on the survivors of the first.",
                ),
                Slip(
                    lambda k: k**2, "Multiply the fractions that survive, and not those that die."
                ),
            ],
            advice="What fraction survives one spraying? The second leaves that fraction of those.",
        ),
        effort=Part(
            "(b) the death rate",
            lambda k, days: -np.log(1 - k) / days,
            slips=[
                Slip(
                    lambda k, days: k / days,
                    "A steady rate acts on a shrinking number, so you need a logarithm.",
                ),
                Slip(lambda k: -np.log(1 - k), "That is per spraying. How much is it per day?"),
            ],
            advice="A steady rate E leaves exp(-E t) after the time t. Set that equal to the "
            "survivors of one spraying.",
        ),
        mean=Part(
            "(c) the mean",
            lambda g, d, effort: (d + effort) / g,
            slips=[
                Slip(
                    lambda g, d, effort: (d - effort) / g,
                    "Predators that die faster need more food.",
                )
            ],
            advice="Add your E to the predators' death rate, and set their bracket to zero.",
        ),
        lethal=Part(
            "(d) the fraction",
            lambda a, days: 1 - np.exp(-a * days),
            slips=[
                Slip(lambda a, days: np.exp(-a * days), "That is the fraction that may survive."),
                Slip(lambda a: 1 - np.exp(-a), "That would be enough if she sprayed every day."),
            ],
            advice="With no predators, by what factor do the aphids multiply between two "
            "sprayings?",
        ),
    ),
    working=lambda a, k, days: dict(left=1 - k, factor=np.exp(a * days)),
    hints=[
        "Work with the fraction that survives. Such fractions multiply.",
        "The aphids die out if their growth between sprayings, times the fraction that "
        "survives, is below 1.",
    ],
    taught="06: Spraying again and again",
)


def draw_hops(rng):
    # In each of these, the predators are lost at a round value of E.
    a, food, d = rng.choice(
        [(2, 4, 1.6), (2, 4, 1), (2, 8, 2), (2, 8, 1), (0.5, 2, 1), (0.5, 2, 0.5)]
    )
    g = rng.choice([0.01, 0.02])
    return dict(a=a, K=round(food / g), g=g, d=d)


dose_and_capacity = Parts(
    draw=draw_hops,
    asks=dict(
        hunted=Part(
            "(a) the pests with predators",
            "(d + E)/g",
            formula={"E": (0, 1)},
            slips=[Slip("(d - E)/g", "Predators that die faster need more food.")],
            advice="Set the predators' bracket to zero, and solve for x.",
        ),
        alone=Part(
            "(b) the pests alone",
            "K (1 - E/a)",
            formula={"E": (0, 1)},
            slips=[
                Slip(
                    "K - E", "E is a rate and not a number of pests. Set the whole bracket to zero."
                )
            ],
            advice="Put y = 0 into the pests' bracket, set it to zero, and solve for x.",
        ),
        lost=Part(
            "(c) the value of E",
            lambda a, K, g, d: (g * K - d) / (1 + g * K / a),
            slips=[
                Slip(lambda a: a, "That is where the pests are lost. The predators go first."),
                Slip(
                    lambda K, g, d: g * K - d,
                    "The spray also lowers the number of pests that the hops hold.",
                ),
            ],
            advice="Set your formulae of (a) and (b) equal.",
        ),
        sketch=Part(
            "(d) the graph",
            lambda ax, a, g, d, lost: ax.plot([0, lost, a], [d / g, (d + lost) / g, 0]),
            by_hand=True,
            points=2,
            axes=lambda ax, a, K: ax.set(
                xlim=(0, 1.1 * a), ylim=(0, K), xlabel="extra death rate $E$", ylabel="pests $x$"
            ),
        ),
        enough=Part(
            "(e) the value of E",
            lambda a, K, g, d: a * (1 - d / (g * K)),
            slips=[Slip(lambda lost: lost, "At that dose there are more pests than at any other.")],
            advice="Find the pests at E = 0. Where does the falling line come back to that number?",
        ),
    ),
    working=lambda g, d, lost: dict(usual=d / g, most=(d + lost) / g),
    hints=[
        "The predators need the pests of (a). They persist only while the hops can hold that many.",
        "The pests follow (a) until the two formulae are equal, and (b) after that.",
    ],
    taught="06: When the paradox fails",
)

plan_a_season = Written(
    hints=[
        "Write a function from a list of days to the damage, with one `lv.Pulse` for each day.",
        "The damage is the mean of `np.maximum(pests - 120, 0)` over evenly spaced times, "
        "multiplied by 60 days.",
        "Find the best single day by trying them all. Keep it, and search in the same way for a "
        "second and a third.",
    ],
    taught="06: Why the day matters",
)
