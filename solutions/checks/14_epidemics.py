import numpy as np
from scipy.optimize import brentq
from scipy.special import lambertw

from lvcourse.checking import Choice, Function, Number, Property, Slip, Written

cases_per_case = Number(
    draw=lambda rng: dict(
        beta=rng.uniform(0.6, 1.4), gamma=rng.uniform(0.15, 0.35), immune=rng.uniform(0.15, 0.45)
    ),
    reference=lambda beta, gamma, immune: beta * (1 - immune) / gamma,
    slips=[
        Slip(
            lambda beta, gamma, immune: beta / gamma,
            "That is R0. Here some of the contacts are with immune people.",
        ),
        Slip(
            lambda beta, gamma, immune: beta * immune / gamma,
            "You counted the contacts with immune people. It is the others who are infected.",
        ),
    ],
    steps={"the number that a case infects in a day": lambda g: g.beta * (1 - g.immune)},
    properties=[
        Property(
            lambda cases, g: (cases * g.gamma / g.beta, 1 - g.immune),
            "By your answer, the share {0} of a case's contacts is susceptible, but it is {1}.",
        )
    ],
    hints=["How long does a case last?", "How many susceptible people does it infect in a day?"],
    symbols={"beta": r"\beta", "gamma": r"\gamma"},
    units={"beta": "per day", "gamma": "per day"},
    taught="14: The threshold",
)

coverage_needed = Number(
    draw=lambda rng: dict(R0=rng.uniform(1.8, 4), efficacy=rng.uniform(0.8, 0.95)),
    reference=lambda R0, efficacy: (R0 - 1) / (R0 * efficacy),
    slips=[
        Slip(
            lambda R0, efficacy: 1 - 1 / R0,
            "That share must be immune. Not everyone who is vaccinated will be.",
        ),
        Slip(
            lambda R0, efficacy: (1 - 1 / R0) * efficacy,
            "A weaker vaccine should need more doses, not fewer.",
        ),
        Slip(
            lambda R0, efficacy: 1 - 1 / (R0 * efficacy),
            "The efficacy does not change R0. It says what share of the vaccinated become immune.",
        ),
    ],
    properties=[
        Property(lambda v, g: 0 < v < 1, "A share is a fraction of 1, and not a percentage."),
        Property(
            lambda share, g: (g.R0 * (1 - share * g.efficacy), 1),
            "With your share vaccinated, a case infects {0} others. At the threshold it is {1}.",
        )
    ],
    hints=["What share must be immune?", "If the share v is vaccinated, what share is immune?"],
    symbols={"R0": "R_0"},
    taught="14: Herd immunity and overshoot",
)


def camp_rates(state, beta, latent, duration, isolation):
    flows = [beta * state[0] * state[2] / sum(state), state[1] / latent]
    flows.append(state[2] * (1 / duration + isolation))
    return -np.diff([0, *flows, 0])


ward_rates = Function(
    draw=lambda rng: dict(
        state=np.array([rng.integer(400, 900), *rng.integer(20, 90, 3)], dtype=float),
        beta=rng.uniform(0.5, 0.9),
        latent=rng.uniform(1.5, 3),
        duration=rng.uniform(4, 8),
        isolation=rng.uniform(0.1, 0.4),
    ),
    reference=camp_rates,
    slips=[
        Slip(
            lambda state, beta, *rest: camp_rates(state, beta * sum(state), *rest),
            "These are numbers of people, so the infections need the division by N.",
        ),
        Slip(
            lambda state, beta, latent, duration, isolation: camp_rates(
                state, beta, 1 / latent, 1 / duration, isolation
            ),
            "`latent` and `duration` are times. A longer stay means a slower flow.",
        ),
        Slip(
            lambda state, beta, *rest: camp_rates(state, beta * (1 + state[1] / state[2]), *rest),
            "The exposed are not yet infectious, so they infect nobody.",
        ),
    ],
    parts=["`S'`", "`E'`", "`I'`", "`R'`"],
    properties=[
        Property(
            lambda rates, g: abs(sum(rates)) < 1e-6,
            "Nobody enters or leaves the camp, so your four rates should add up to zero.",
        ),
        Property(
            lambda rates, g: (rates[3], g.state[2] * (1 / g.duration + g.isolation)),
            "Two flows lead from I to R, recovery and isolation. Each is a rate per case.",
        ),
        Property(
            lambda rates, g: (rates[0] + rates[1], -g.state[1] / g.latent),
            "S and E together lose only those who become infectious.",
        ),
        Property(
            lambda rates, g: (rates[0], -g.beta * g.state[0] * g.state[2] / sum(g.state)),
            "Each case makes `beta` contacts a day. What share of the whole camp is susceptible?",
        ),
    ],
    formula={
        "state[0]": "S",
        "state[1]": "E",
        "state[2]": "I",
        "state[3]": "R",
        "sum(state)": "N",
        "beta": r"\beta",
        "latent": "L",
        "duration": "D",
        "isolation": "q",
    },
    hints=[
        "Draw four boxes, and write a rate on each arrow between them.",
        "A mean stay of T days means that the share 1 / T leaves in a day.",
    ],
    taught="14: Infection as predation",
)

borrowed_beta_slip = Choice(
    right="d",
    wrong={
        "a": "That step only quotes the paper.",
        "b": "That holds: cases end at the rate 0.5 a day.",
        "c": "That holds: 0.002 * S exceeds 0.5 when S exceeds 250.",
        "e": "That would follow from the earlier steps. Look earlier.",
    },
    hints=["Can steps c and e both be true?", "Put S = 1000 s and I = 1000 i into the equation."],
    taught="14: Infection as predation",
)

let_it_run_slip = Choice(
    right="c",
    wrong={
        "a": "That holds: R0 times s is below 1 once s is below a half.",
        "b": "That holds: cases increase only while each infects more than one other.",
        "d": "That would follow from the earlier steps. Look earlier.",
    },
    hints=[
        "How many people are infectious at the moment when the threshold is passed?",
        "Compare the herd immunity threshold with the final size.",
    ],
    taught="14: Herd immunity and overshoot",
)


def peak_from(susceptible, R0):
    return susceptible - (1 + np.log(R0 * susceptible)) / R0


def start_for(R0, limit, far_end=1):
    return brentq(lambda s: peak_from(s, R0) - limit, 1 / R0, far_end)


beds_coverage = Number(
    draw=lambda rng: dict(R0=rng.uniform(2.5, 4), limit=rng.uniform(0.03, 0.09)),
    reference=lambda R0, limit: 1 - start_for(R0, limit),
    slips=[
        Slip(lambda R0, limit: 1 - 1 / R0, "That is herd immunity. Fewer doses will do."),
        Slip(
            lambda R0, limit: 1 - start_for(R0, limit, far_end=1e-9),
            "You found where the orbit ends. It starts on the other side of the threshold.",
        ),
        Slip(
            lambda R0, limit: 1 - brentq(lambda R: peak_from(1, R) - limit, 1, R0) / R0,
            "With R0 * s in the lesson's formula, the peak is a share of the unvaccinated. "
            "The limit is a share of everyone.",
        ),
    ],
    steps={"the share that may stay susceptible": lambda g: start_for(g.R0, g.limit)},
    properties=[
        Property(
            lambda v, g: 0 < v < 1 - 1 / g.R0,
            "The answer lies between 0 and the herd immunity threshold.",
        ),
        Property(
            lambda v, g: (peak_from(1 - v, g.R0), g.limit),
            "With your share vaccinated the peak is {0}, but the limit is {1}.",
        ),
    ],
    hints=[
        "The conserved quantity is the same at the start and at the peak. What is s at each?",
        "Write the peak as a function of the starting s, and give `brentq` the ends 1 / R0 and 1.",
    ],
    symbols={"R0": "R_0"},
    taught="14: How high, and how many?",
)


def later_cases(R0, s, i):
    return s + lambertw(-R0 * s * np.exp(-R0 * (s + i))).real / R0


def draw_midway(rng):
    R0 = rng.uniform(2, 4)
    s = rng.each([rng.uniform(0.6, 0.8), round(rng.uniform(0.6, 0.9) / R0, 3)])
    return dict(R0=R0, s=s, i=rng.uniform(0.04, 0.15))


still_to_come = Function(
    draw=draw_midway,
    reference=later_cases,
    rtol=0,
    atol=2e-4,
    slips=[
        Slip(
            lambda R0, s, i: later_cases(R0, s, 0),
            "That holds for a very few cases. Today's cases are many, and all go on infecting.",
        ),
        Slip(
            lambda R0, s, i: s - later_cases(R0, s, i),
            "That is the share who escape. How many of today's susceptible do not?",
        ),
        Slip(
            lambda R0, s, i: later_cases(R0, s, i) + i,
            "Today's cases are already infected, so leave them out.",
        ),
        Slip(
            lambda R0, s, i: max(s - 1 / R0, 0),
            "The epidemic does not stop at the threshold. It overshoots.",
        ),
        Slip(
            lambda R0, s, i: 1 - s + later_cases(R0, s, i),
            "That is everyone who is ever infected. Count only those who are still susceptible "
            "today.",
        ),
    ],
    properties=[
        Property(lambda z, g: 0 < z < g.s, "Some of today's susceptible are infected, never all."),
        Property(
            lambda z, g: (g.s - z - np.log(g.s - z) / g.R0, g.i + g.s - np.log(g.s) / g.R0),
            "At your end the conserved quantity is {0}, but today it is {1}.",
        ),
    ],
    hints=[
        "Work out the conserved quantity today. At the end it is the same, and i is zero.",
        "The final s lies between a tiny number and 1 / R0. Subtract it from today's.",
    ],
    taught="14: How high, and how many?",
)


def first_wave(cut, R0):
    return later_cases(R0 * (1 - cut), 1, 1e-12)


perfect_cut = Number(
    draw=lambda rng: dict(R0=rng.uniform(1.6, 5)),
    reference=lambda R0: 1 - np.log(R0) / (R0 - 1),
    slips=[
        Slip(
            lambda R0: 1 - 1 / R0,
            "That cut prevents the first wave, so everyone is still susceptible when it ends.",
        ),
        Slip(
            lambda R0: np.log(R0) / (R0 - 1),
            "That is the share of contacts that is kept. The question asks for the share cut.",
        ),
    ],
    steps={"the reproduction number during the closure": lambda g: np.log(g.R0) / (1 - 1 / g.R0)},
    properties=[
        Property(lambda cut, g: 0 < cut < 1, "A cut is a share, between 0 and 1."),
        Property(
            lambda cut, g: (first_wave(cut, g.R0), 1 - 1 / g.R0),
            "With your cut, the first wave infects the share {0}. What is the least share that "
            "keeps a second wave away?",
        ),
    ],
    hints=[
        "How many must be immune when the closure ends, if no second wave is to follow?",
        "Which reproduction number has exactly that final size? Compare it with R0.",
    ],
    symbols={"R0": "R_0"},
    taught="14: Without a vaccine",
)


def waning_rest(beta, gamma, immunity):
    return (1 - gamma / beta) / (1 + gamma * immunity)


def waning_swings(beta, gamma, immunity, damped=True):
    i = waning_rest(beta, gamma, immunity)
    trace, determinant = -beta * i - 1 / immunity, beta * i * (gamma + 1 / immunity)
    return [i, 2 * np.pi / np.sqrt(determinant - damped * trace**2 / 4)]


fading_immunity = Number(
    draw=lambda rng: dict(
        beta=rng.uniform(0.5, 0.9), gamma=rng.uniform(0.15, 0.25), immunity=rng.integer(90, 240)
    ),
    reference=waning_swings,
    slips=[
        Slip(
            lambda **givens: waning_swings(**givens, damped=False),
            "Your period comes from the determinant alone. Use the eigenvalues' imaginary part.",
        ),
    ],
    parts=["the infectious share", "the period"],
    properties=[
        Property(
            lambda answer, g: (
                g.gamma * answer[0],
                (1 - g.gamma / g.beta - answer[0]) / g.immunity,
            ),
            "At your equilibrium the share {0} recovers each day and {1} loses its immunity, but "
            "the two must balance. Only the recovered, 1 - s - i, have immunity to lose.",
        ),
        Property(
            lambda answer, g: (answer[1], waning_swings(**vars(g))[1]),
            "Your equilibrium holds, but not your period. Does your Jacobian have the waning "
            "term's slopes by both s and i, and is the period 2 pi over the eigenvalues' "
            "imaginary part?",
        ),
    ],
    hints=[
        "The recovered are the share 1 - s - i. Add their return to the equation for s.",
        "The equation for i fixes s, and that for s then fixes i.",
        "Write down the Jacobian, or give your equations to `lv.CustomModel` and `lv.equilibria`.",
    ],
    symbols={"beta": r"\beta", "gamma": r"\gamma"},
    units={"beta": "per day", "gamma": "per day", "immunity": "days"},
    taught="14: Births bring it back",
)

outbreak_chance = Number(
    draw=lambda rng: dict(
        R0=rng.uniform(2.2, 3), vaccinated=rng.uniform(0.3, 0.45), cases=rng.integer(2, 4)
    ),
    reference=lambda R0, vaccinated, cases: 1 - (R0 * (1 - vaccinated)) ** -cases,
    slips=[
        Slip(
            lambda R0, vaccinated, cases: 1 - R0**-cases,
            "Contacts with the vaccinated infect nobody, so a chain dies out more easily.",
        ),
        Slip(
            lambda R0, vaccinated, cases: (1 - 1 / (R0 * (1 - vaccinated))) ** cases,
            "That is the chance that every chain survives. One is enough for an outbreak.",
        ),
    ],
    steps={"the chance that one chain dies out": lambda g: 1 / (g.R0 * (1 - g.vaccinated))},
    properties=[
        Property(lambda chance, g: 0 < chance < 1, "A probability lies between 0 and 1."),
        Property(
            lambda chance, g: ((1 - chance) ** (-1 / g.cases), g.R0 * (1 - g.vaccinated)),
            "Your answer would be right if each case infected {0} others. How many does it infect "
            "here, and must one chain die out or all of them?",
        ),
    ],
    hints=[
        "A case infects others at the rate beta * s, and recovers at the rate gamma.",
        "Find the chance that all the chains die out.",
    ],
    symbols={"R0": "R_0"},
    units={"cases": "people"},
    taught="14: The threshold",
)

latent_period = Written(
    hints=[
        "Add the three equations. Then work out the rate of ln s: both are multiples of i.",
        "With s = 1, the equations for e and i are linear. Cases grow at the larger eigenvalue of "
        "their matrix.",
        "The analyst sets that growth equal to beta - gamma. Which beta does she get?",
    ],
    taught="14: How high, and how many?",
)

beds_and_cases = Written(
    hints=[
        "Add a compartment B between infectious and recovered, with a rate of leaving of its own. "
        "Only I infects.",
        "Compare B alone with the counts. The total infected is the fall in S over a long run.",
        "To hide infections, send only a share of those who leave I to bed. Judge each model by "
        "both the curve and the total.",
    ],
    taught="14: Back to school",
)
