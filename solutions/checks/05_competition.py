import numpy as np

import lvcourse as lv
from lvcourse.checking import Choice, Function, Number, Property, Slip, Written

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

deciding_experiment = Written(
    hints=[
        "Compare each pair with K1 / K2 and K2 / K1. Which outcome does it predict?",
        "The outcomes differ in who can invade. Which two starts test that?",
        "Fix your rule first. Then try it on many noisy counts from each of the three pairs.",
    ],
    taught="05: Who can invade?",
)
