import numpy as np

import lvcourse as lv
from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

crowd_felt = Number(
    draw=lambda rng: dict(
        first=rng.integer(120, 300),
        second=rng.integer(40, 90),
        c12=rng.uniform(1.3, 2.4),
        c21=rng.uniform(0.2, 0.35),
    ),
    reference=lambda first, second, c12, c21: first + c12 * second,
    slips=[
        Slip(
            lambda first, second, c12, c21: c12 * second,
            "That counts the rivals alone. The beetle's own kind crowds it too.",
        ),
        Slip(
            lambda first, second, c12, c21: second + c21 * first,
            "That is the crowd that the second species feels.",
        ),
    ],
    properties=[
        Property(
            lambda crowd, g: crowd > g.first,
            "Rivals can only add to the crowd, yet yours is no larger than the first species "
            "alone. The answer is a number of beetles.",
        ),
        Property(
            lambda crowd, g: ((crowd - g.first) / g.second, g.c12),
            "Take away the first species itself, and each rival in your crowd counts as {0} "
            "beetles. Which cross term should that be?",
        ),
    ],
    hints=[
        "Look at what is divided by the capacity in the first species' equation.",
        "The first index of a cross term says who feels it.",
    ],
    symbols={"first": "x", "second": "y", "c12": "c_{12}", "c21": "c_{21}"},
    units={"first": "beetles", "second": "beetles"},
    taught="05: Crowding within and between species",
)


OUTCOMES = {
    (True, True): "coexistence",
    (True, False): "first wins",
    (False, True): "second wins",
    (False, False): "start decides",
}


def by_invasion(growth, effects):
    (r1, r2), ((a11, a12), (a21, a22)) = growth, effects
    return OUTCOMES[r1 - a12 * r2 / a22 > 0, r2 - a21 * r1 / a11 > 0]


def draw_effects(rng):
    invades = rng.each(list(OUTCOMES))
    while True:
        growth = rng.uniform(0.2, 2, size=2)
        effects = -np.array(rng.uniform(0.002, 0.03, size=4)).reshape(2, 2)
        right = by_invasion(growth, effects)
        pressures = np.diag(effects[:, ::-1]) / growth * (growth / np.diag(effects))[::-1]
        if (
            right == OUTCOMES[invades]
            and abs(pressures - 1).min() > 0.05
            and right != by_invasion(growth, effects.T)
            and right != by_invasion([1, 1], effects)
        ):
            return dict(growth=growth, effects=effects)


def with_exchanged(one, other):
    def variant(growth, effects):
        right = by_invasion(growth, effects)
        return {one: other, other: one}.get(right, right)

    return variant


name_the_outcome = Function(
    draw=draw_effects,
    reference=by_invasion,
    slips=[
        Slip(
            lambda growth, effects: by_invasion(growth, np.transpose(effects)),
            "You have swapped the two cross effects. Row 1 lists what the first species feels.",
        ),
        Slip(
            lambda growth, effects: by_invasion([1, 1], effects),
            "You compare the effects alone. The growth rates matter too, because they set how "
            "many residents an invader meets.",
        ),
        Slip(
            with_exchanged("coexistence", "start decides"),
            "Your winners are right, but the other two cases are exchanged. What happens if "
            "each species recovers whenever it is rare?",
        ),
        Slip(
            with_exchanged("first wins", "second wins"),
            "You name the loser as the winner. The winner is the one that can invade.",
        ),
    ],
    properties=[
        Property(
            lambda name, g: name.lower() in OUTCOMES.values(),
            "That is none of the four names in the question. Copy them exactly.",
        ),
        Property(
            lambda name, g: (
                (name.lower() in ("coexistence", "first wins"))
                == (by_invasion(**vars(g)) in ("coexistence", "first wins"))
            ),
            "Test the first species as an invader, by hand: find where the second settles "
            "alone, and put that into the first's bracket. The sign contradicts your outcome.",
        ),
        Property(
            lambda name, g: name.lower() == by_invasion(**vars(g)),
            "Test the second species as an invader, by hand: find where the first settles "
            "alone, and put that into the second's bracket. The sign contradicts your outcome.",
        ),
    ],
    hints=[
        "Where does each species settle when it is alone?",
        "Put that state into the other species' growth per head, and look at the sign.",
    ],
    taught="05: Who can invade?",
)

coexistence_slip = Choice(
    right="b",
    wrong={
        "a": "That holds: both brackets vanish there, and both diagonal entries are negative.",
        "c": "That is false, but it would follow from the earlier steps. Look earlier.",
        "d": "That is false, but it would hold for rivals that coexist. Look earlier.",
    },
    hints=["Can either beetle invade the other?", "What must hold for stability in a plane?"],
    taught="05: Where the lines cross",
)


def draw_tubes(rng):
    return dict(
        r1=rng.uniform(0.7, 1.1),
        r2=rng.uniform(0.4, 0.65),
        K1=rng.integer(400, 700),
        K2=rng.integer(150, 300),
        days=rng.integer(5, 8),
        factor1=rng.uniform(2, 5),
        factor2=rng.uniform(0.2, 0.6),
    )


def cross_terms(r1, r2, K1, K2, days, factor1, factor2, logarithm=np.log):
    first, second = logarithm(np.array([factor1, factor2])) / days
    return [(1 - first / r1) * K1 / K2, (1 - second / r2) * K2 / K1]


cross_terms_by_invasion = Number(
    draw=draw_tubes,
    reference=cross_terms,
    slips=[
        Slip(
            lambda **tubes: cross_terms(**tubes)[::-1],
            "You have swapped the cross terms. c12 is the effect on the first species, so it "
            "comes from the tube in which the first is the newcomer.",
        ),
        Slip(
            lambda **tubes: cross_terms(**tubes, logarithm=lambda factor: factor - 1),
            "You let the newcomers change along a straight line. A constant growth per head "
            "makes them change exponentially.",
        ),
    ],
    parts=["`c12`", "`c21`"],
    steps={
        "the first newcomer's growth per head": lambda g: np.log(g.factor1) / g.days,
    },
    properties=[
        Property(
            lambda c, g: (np.exp(g.r1 * (1 - c[0] * g.K2 / g.K1) * g.days), g.factor1),
            "Run the first experiment with your `c12`: among residents at their capacity, the "
            "newcomers multiply by {0}, not {1}.",
        ),
        Property(
            lambda c, g: (np.exp(g.r2 * (1 - c[1] * g.K1 / g.K2) * g.days), g.factor2),
            "Run the second experiment with your `c21`: among residents at their capacity, the "
            "newcomers multiply by {0}, not {1}.",
        ),
    ],
    hints=[
        "While the newcomers are rare, their growth per head is constant. Find it from the factor.",
        "Set it equal to the invader's growth rate from the lesson, and solve for the cross term.",
    ],
    symbols={"r1": "r_1", "r2": "r_2", "K1": "K_1", "K2": "K_2", "days": "t"},
    units={"r1": "per day", "r2": "per day", "days": "days"},
    taught="05: Who can invade?",
)


def draw_meadow(rng):
    K1, K2 = rng.integer(200, 300), rng.integer(80, 140)
    return dict(
        r1=rng.uniform(0.4, 0.6),
        r2=rng.uniform(1.0, 1.5),
        K1=K1,
        K2=K2,
        c12=round(rng.uniform(0.25, 0.45) * K1 / K2, 2),
        c21=round(rng.uniform(1.2, 1.6) * K2 / K1, 2),
    )


def mowing_threshold(r1, r2, K1, K2, c12, c21):
    pressure = c21 * K1 / K2
    return r2 * (pressure - 1) / (pressure * r2 / r1 - 1)


rescue_by_mowing = Number(
    draw=draw_meadow,
    reference=mowing_threshold,
    slips=[
        Slip(
            lambda r1, r2, K1, K2, c12, c21: r1 * (1 - K2 / (c21 * K1)),
            "You mow the grass but spare the flower. The invader loses E per head too.",
        ),
        Slip(
            lambda r1, r2, K1, K2, c12, c21: r2 * (1 - c21 * K1 / K2),
            "You left the grass at its unmown capacity. Mowing thins the residents as well.",
        ),
    ],
    properties=[
        Property(
            lambda E, g: 0 < E < g.r1,
            "The rate must be positive, and below the one at which mowing alone wipes out the "
            "grass.",
        ),
        Property(
            lambda E, g: (g.r2 * (1 - g.c21 * g.K1 * (1 - E / g.r1) / g.K2) - E, 0),
            "Find where the grass settles under your mowing. A rare flower there, mown too, "
            "grows at {0} per head, but at the threshold it just breaks even.",
        ),
    ],
    hints=[
        "Where does the grass settle when it is alone and mown? Recall fishing with fixed effort.",
        "Write the growth per head of a rare flower there, mowing included, and set it to zero.",
        "Mown grass on its own settles at K1 (1 - E / r1), so E appears twice in that equation.",
    ],
    symbols={"r1": "r_1", "r2": "r_2", "K1": "K_1", "K2": "K_2", "c12": "c_{12}", "c21": "c_{21}"},
    units={"r1": "per month", "r2": "per month"},
    taught="05: Who can invade?",
)


def saddle_of(model):
    return np.linalg.solve(model.competition, model.capacity)


def draw_standoff(rng):
    capacity = [rng.integer(90, 130), rng.integer(60, 90)]
    ratio = capacity[0] / capacity[1]
    c12, c21 = round(rng.uniform(1.4, 1.8) * ratio, 2), round(rng.uniform(1.4, 1.8) / ratio, 2)
    growth = [rng.uniform(1, 1.3), rng.uniform(0.5, 0.7)]
    model = lv.Competition(growth=growth, capacity=capacity, competition=[[1, c12], [c21, 1]])
    return dict(model=model, residents=rng.each([rng.integer(6, 14), rng.integer(75, 90)]))


_separatrices = {}  # The search for a mistake asks for the same one many times.


def on_separatrix(model, residents):
    if repr(model) not in _separatrices:
        _separatrices[repr(model)] = lv.separatrix(model).T
    return np.interp(residents, *_separatrices[repr(model)])


def draw_founders(ax, result, expected, model, residents):
    ax.plot(*lv.simulate(model, [residents, max(float(result), 0)], until=200).x.T, label="orbit")
    ax.plot(residents, result, "o", color="black", label="your start")
    ax.plot(*saddle_of(model), "X", color="black", label="the saddle, where it should pause")
    ax.set(xlabel="first species", ylabel="second species")
    lv.legend(ax)


founders_needed = Function(
    draw=draw_standoff,
    reference=on_separatrix,
    slips=[
        Slip(
            lambda model, residents: residents * saddle_of(model)[1] / saddle_of(model)[0],
            "You took the separatrix for a straight line through the saddle. With unequal "
            "growth rates it bends.",
        ),
        Slip(
            lambda model, residents: saddle_of(model)[1],
            "That is the height of the saddle. The number needed depends on how many residents "
            "there are.",
        ),
        Slip(
            lambda model, residents: model.capacity[1] - model.competition[1][0] * residents,
            "That is the second species' nullcline. It says whether they grow at first, and "
            "not who wins in the end.",
        ),
    ],
    properties=[
        Property(
            lambda start, g: start > on_separatrix(**vars(g)),
            "From a little above your number, the second species still loses. On each pass, print "
            "both ends of your range and who is ahead at the very end of the run.",
        ),
        Property(
            lambda start, g: start < on_separatrix(**vars(g)),
            "From a little below your number, the second species still wins. On each pass, print "
            "both ends of your range and who is ahead at the very end of the run.",
        ),
    ],
    hints=[
        "Releasing 0 is too few and 1,000 is enough. What does one run from 500 tell you?",
        "Keep a number that is too few and one that is enough. Try their midpoint, replace one "
        "of them, and repeat until they agree to well within 1%.",
    ],
    rtol=0.012,
    trials=4,
    picture=draw_founders,
    taught="05: When the start decides",
)

mixed_crop = Written(
    hints=[
        "Give the first crop the share s of the field. What is each yield?",
        "In the phase plane, R = 1 is the straight line from (K1, 0) to (0, K2). On which side of "
        "it do the nullclines cross when both can invade?",
        "For part 3, write x + y on the first crop's nullcline in terms of y alone. What if c12 "
        "is above 1?",
    ],
    taught="05: Where the lines cross",
)


def outcome_from(first_invades, second_invades):
    if first_invades:
        return "C" if second_invades else "A"
    return "B" if second_invades else "D"


def draw_shore(rng):
    c12, c21 = rng.choice([(0.5, 0.25), (0.25, 0.5), (1.5, 2), (2, 1.5)])
    x, y = rng.choice([(40, 60), (60, 40), (60, 80), (80, 60), (40, 80), (80, 40)])
    return dict(
        r=rng.choice([0.2, 0.4, 0.5]),
        K1=round(x + c12 * y),
        K2=round(y + c21 * x),
        c12=c12,
        c21=c21,
    )


def draw_lines(ax, x1, y1, x2, y2):
    ax.plot([x1, 0], [0, y1], label="first species: $x' = 0$")
    ax.plot([x2, 0], [0, y2], label="second species: $y' = 0$")
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, fontsize=9)


def shore_axes(ax, K1, K2, c12, c21):
    ax.set(xlim=(0, 1.2 * max(K1, K2 / c21)), ylim=(0, 1.2 * max(K2, K1 / c12)))
    ax.set(xlabel="first species $x$", ylabel="second species $y$")


def shore_lines(ax, K1, K2, c12, c21, first, second):
    draw_lines(ax, K1, K1 / c12, K2 / c21, K2)
    crossing = np.array([first, second])
    for middle_of_axis in [((K1 + K2 / c21) / 2, 0), (0, (K2 + K1 / c12) / 2)]:
        near, far = (crossing + share * (middle_of_axis - crossing) for share in (0.55, 0.85))
        head, tail = (near, far) if c12 * c21 < 1 else (far, near)
        ax.annotate("", head, tail, arrowprops=dict(arrowstyle="-|>", color="k"))


two_barnacles = Parts(
    draw=draw_shore,
    asks=dict(
        rate=Part(
            "(a) the rate x'",
            "r x (1 - (x + c12 y)/K1)",
            formula=["x", "y"],
            slips=[
                Slip(
                    "r x (1 - (x + c21 y)/K1)",
                    "You need the effect on the first species of the second.",
                ),
                Slip("r (1 - (x + c12 y)/K1)", "That is the growth per head. Multiply it by x."),
            ],
            advice="Write logistic growth, and add the rivals to the crowd in its bracket.",
        ),
        first=Part(
            "(b) the first species",
            lambda K1, K2, c12, c21: (K1 - c12 * K2) / (1 - c12 * c21),
            slips=[
                Slip(
                    lambda K1, K2, c12: K1 - c12 * K2,
                    "The second species is below its capacity too.",
                )
            ],
            advice="Set both brackets to zero, and solve the two equations together.",
        ),
        second=Part(
            "(b) the second species",
            lambda K2, c21, first: K2 - c21 * first,
            slips=[
                Slip(
                    lambda K2, c12, first: K2 - c12 * first,
                    "You need the effect on the second species of the first.",
                )
            ],
            advice="Put your x into the second species' nullcline.",
        ),
        sketch=Part("(c) the nullclines", shore_lines, by_hand=True, points=2, axes=shore_axes),
        outcome=Part(
            "(d) the outcome",
            lambda K1, K2, c12, c21: outcome_from(c12 * K2 < K1, c21 * K1 < K2),
            options="ABCD",
            advice="A crossing need not be stable. Can each species grow when it is rare?",
        ),
    ),
    working=lambda K1, K2, c12, c21: dict(
        high=K1 / c12, wide=K2 / c21, way="towards" if c12 * c21 < 1 else "away from"
    ),
    hints=[
        "A species stops growing when its own number, plus its rivals times the cross term, "
        "equals its capacity.",
        "Each species grows below its own line. Follow the arrows in the strips between the lines.",
    ],
    taught="05: Where the lines cross",
)


def draw_ends(rng):
    x1, x2 = rng.choice([(20, 40), (40, 20), (40, 80), (80, 40), (20, 80), (80, 20)])
    y1, y2 = rng.choice([(50, 100), (100, 50)])
    return dict(x1=x1, y1=y1, x2=x2, y2=y2)


def lines_to_read(ax, x1, y1, x2, y2):
    draw_lines(ax, x1, y1, x2, y2)
    ax.set(xlim=(0, 90), ylim=(0, 110), xticks=range(0, 91, 10), yticks=range(0, 111, 10))
    ax.set(xlabel="first species $x$", ylabel="second species $y$")
    ax.grid(color="0.85")


two_lines = Parts(
    draw=draw_ends,
    hidden=["x1", "y1", "x2", "y2"],
    figure=lines_to_read,
    alt=lambda x1, y1, x2, y2: (
        f"The first species' solid line joins ({x1}, 0) to (0, {y1}). "
        f"The second species' dashed line joins ({x2}, 0) to (0, {y2})."
    ),
    asks=dict(
        K1=Part(
            "(a) the capacity K1",
            lambda x1: x1,
            slips=[Slip(lambda y1: y1, "That is a number of the second species.")],
            advice="Where does the first species stop growing when y = 0?",
        ),
        K2=Part(
            "(a) the capacity K2",
            lambda y2: y2,
            slips=[Slip(lambda x2: x2, "That is a number of the first species.")],
            advice="Where does the second species stop growing when x = 0?",
        ),
        c12=Part(
            "(b) the cross term c12",
            lambda K1, y1: K1 / y1,
            slips=[
                Slip(
                    lambda K1, y1: y1 / K1, "The fraction is upside down. Put x = 0 into the line."
                )
            ],
            advice="The first species' line is x + c12 y = K1. Use its end on the y axis.",
        ),
        c21=Part(
            "(b) the cross term c21",
            lambda K2, x2: K2 / x2,
            slips=[
                Slip(
                    lambda K2, x2: x2 / K2, "The fraction is upside down. Put y = 0 into the line."
                )
            ],
            advice="The second species' line is c21 x + y = K2. Use its end on the x axis.",
        ),
        outcome=Part(
            "(c) the outcome",
            lambda x1, y1, x2, y2: outcome_from(y1 > y2, x2 > x1),
            options="ABCD",
            advice="Look at each species alone at its capacity. Is that point below its rival's"
            " line?",
        ),
        limit=Part(
            "(d) the value of c21",
            lambda K1, K2: K2 / K1,
            slips=[
                Slip(lambda K1, K2: K1 / K2, "That is the limit for c12."),
                Slip(lambda: 1, "That is right only if the capacities are equal."),
            ],
            advice="The second species' bracket must be positive at x = K1 and y = 0.",
        ),
    ),
    working=lambda x1, y1, x2, y2: dict(
        first_can="can" if y1 > y2 else "cannot", second_can="can" if x2 > x1 else "cannot"
    ),
    hints=[
        "Set each bracket to zero. Then put x = 0, and y = 0, to find the ends of its line.",
        "A rare species can invade if its rival's capacity lies below the rare species' line.",
    ],
    taught="05: Four ways to draw two lines",
)


def draw_flour(rng):
    K1, K2 = rng.choice([(100, 200), (200, 100), (200, 400), (400, 200)])
    return dict(
        r1=rng.choice([0.2, 0.5]),
        r2=rng.choice([0.4, 0.8]),
        K1=K1,
        K2=K2,
        c12=rng.choice([0.4, 0.6, 1.4, 1.8]) * K1 / K2,
        c21=rng.choice([0.4, 0.8, 1.25, 1.6]) * K2 / K1,
    )


two_invasions = Parts(
    draw=draw_flour,
    asks=dict(
        first=Part(
            "(a) the first species' rate",
            lambda r1, K1, K2, c12: r1 * (1 - c12 * K2 / K1),
            slips=[
                Slip(
                    lambda K1, K2, c12: 1 - c12 * K2 / K1,
                    "That is the bracket. Multiply it by the growth rate.",
                ),
                Slip(
                    lambda r1, K1, K2, c12: r1 * (1 - c12 * K1 / K2),
                    "The residents number K2, and the invader's capacity is K1.",
                ),
            ],
            advice="Put x = 0 and y = K2 into the first species' growth per head.",
        ),
        second=Part(
            "(b) the second species' rate",
            lambda r2, K1, K2, c21: r2 * (1 - c21 * K1 / K2),
            slips=[
                Slip(
                    lambda K1, K2, c21: 1 - c21 * K1 / K2,
                    "That is the bracket. Multiply it by the growth rate.",
                ),
                Slip(
                    lambda r2, K1, K2, c21: r2 * (1 - c21 * K2 / K1),
                    "The residents number K1, and the invader's capacity is K2.",
                ),
            ],
            advice="Put x = K1 and y = 0 into the second species' growth per head.",
        ),
        outcome=Part(
            "(c) the outcome",
            lambda first, second: outcome_from(first > 0, second > 0),
            options="ABCD",
            advice="Only the two signs matter. Which species can invade?",
        ),
        held=Part(
            "(d) the number",
            lambda K2, c21: K2 / c21,
            slips=[
                Slip(
                    lambda K2: K2, "One of the first species does not count as one of the second."
                ),
                Slip(lambda K2, c21: K2 * c21, "The crowd is c21 times x. To find x, divide."),
            ],
            advice="Find the x at which the second species' bracket is zero, with y = 0.",
        ),
    ),
    hints=[
        "The newcomers are too few to count in the crowd, so only the residents are in the "
        "bracket.",
        "In (d) the residents number x instead of K1. Solve for the x that makes the rate zero.",
    ],
    taught="05: Who can invade?",
)


def draw_stem(rng):
    x, y = rng.choice([(60, 80), (80, 60), (80, 100), (100, 80), (60, 100), (100, 60)])
    m, n = rng.choice([(0.5, 0.2), (0.2, 0.5), (0.5, 0.25), (0.25, 0.5)])
    return dict(K1=round(x - m * y), K2=round(y - n * x), m=m, n=n)


ants_and_aphids = Parts(
    draw=draw_stem,
    asks=dict(
        line=Part(
            "(a) the nullcline",
            "K1 + m y",
            formula=["y"],
            slips=[
                Slip("K1 - m y", "That is a competitor's line. More aphids should mean more ants.")
            ],
            advice="Set the ants' bracket to zero, and multiply by the bottom of its fraction.",
        ),
        ants=Part(
            "(b) the ants",
            lambda K1, K2, m, n: (K1 + m * K2) / (1 - m * n),
            slips=[Slip(lambda K1, K2, m: K1 + m * K2, "The aphids are above their capacity too.")],
            advice="Write the aphids' line as a formula for y, and put it into the ants' line.",
        ),
        aphids=Part(
            "(b) the aphids",
            lambda K2, n, ants: K2 + n * ants,
            slips=[
                Slip(lambda K2, n, ants: K2 - n * ants, "The ants help the aphids. Check the sign.")
            ],
            advice="Put your number of ants into the aphids' line.",
        ),
        limit=Part(
            "(c) the value",
            lambda n: 1 / n,
            slips=[
                Slip(lambda: 1, "It is the product of the two kinds of help that must reach 1.")
            ],
            advice="Repeat (b) with a letter for the help. When would you divide by zero?",
        ),
        fate=Part(
            "(d) the prediction",
            "B",
            options={
                "A": "More ants can only help the aphids.",
                "B": "",
                "C": "A cycle must go round an equilibrium with both species, and there is none.",
                "D": "Each species survives alone, and its partner can only help it.",
            },
        ),
    ),
    hints=[
        "Set each bracket to zero. Both lines slope upwards.",
        "The crossing moves away as the lines become parallel. What do both species do between "
        "them?",
    ],
    taught="05: Helping each other",
)

deciding_experiment = Written(
    hints=[
        "Compare each pair with K1 / K2 and K2 / K1. Which outcome does it predict?",
        "The outcomes differ in who can invade. Which two starts test that?",
        "Fix your rule first. Then try it on many noisy counts from each of the three pairs.",
    ],
    taught="05: Who can invade?",
)
