import numpy as np
from scipy.optimize import brentq
from scipy.special import lambertw

from lvcourse.checking import Choice, Function, Number, Part, Parts, Property, Slip, Written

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
    taught="14: A conserved quantity",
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
    taught="14: A conserved quantity",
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
    taught="14: The endemic equilibrium and its period",
)

outbreak_chance = Number(
    draw=lambda rng: dict(
        R0=rng.uniform(2.2, 3), vaccinated=rng.uniform(0.3, 0.45), cases=rng.integer(2, 4)
    ),
    reference=lambda R0, vaccinated, cases: 1 - (R0 * (1 - vaccinated)) ** -cases,
    slips=[
        Slip(
            lambda R0, vaccinated, cases: 1 - R0**-cases,
            "Contacts with the immune infect nobody, so a chain dies out more easily.",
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
    taught="14: A conserved quantity",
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


def draw_flu(rng):
    while True:
        meetings, chance = rng.choice([5, 8, 10, 20, 25]), rng.choice([0.02, 0.05, 0.1, 0.2])
        days, immune = rng.choice([2, 4, 5]), rng.choice([0.2, 0.4, 0.6, 0.7, 0.9])
        basic = round(meetings * chance * days, 6)
        if basic in (2.5, 4, 5) and abs(basic * (1 - immune) - 1) > 0.15:
            return dict(meetings=meetings, chance=chance, days=days, immune=immune)


flu_from_words = Parts(
    draw=draw_flu,
    asks=dict(
        rate=Part(
            "(a) the rate i'",
            lambda meetings, chance, days: f"{meetings * chance:g} s i - {1 / days:g} i",
            formula={"s": (0, 1), "i": (0, 1)},
            slips=[
                Slip("meetings chance s i - days i", "The recovery rate is one over the duration."),
                Slip("meetings s i - i/days", "Only some meetings pass the infection on."),
                Slip("meetings chance s i", "Cases also recover."),
            ],
            advice="Write the new infections a day, and subtract the recoveries a day.",
        ),
        basic=Part(
            "(b) R0",
            lambda meetings, chance, days: meetings * chance * days,
            slips=[
                Slip(
                    lambda meetings, chance: meetings * chance,
                    "That is the number infected in one day. How long does a case last?",
                )
            ],
            advice="Count the people whom one case infects over all its days.",
        ),
        threshold=Part(
            "(c) the share immune",
            lambda basic: 1 - 1 / basic,
            slips=[Slip(lambda basic: 1 / basic, "That share may stay susceptible.")],
            advice="Which susceptible share makes each case infect exactly one person?",
        ),
        effective=Part(
            "(d) the number infected by each",
            lambda basic, immune: basic * (1 - immune),
            slips=[Slip(lambda basic, immune: basic * immune, "Only the susceptible can catch it.")],
            advice="What share of a case's contacts are with susceptible people?",
        ),
        outcome=Part(
            "(d) what happens",
            lambda effective: "D" if effective > 1 else "A",
            options="ABCD",
            slips=[
                Slip("B", "An SIR epidemic always ends while some people are still susceptible."),
                Slip("C", "An epidemic peaks at the threshold. It does not end there."),
            ],
            advice="Compare the number that each case infects with 1.",
        ),
    ),
    working=lambda meetings, chance: dict(beta=meetings * chance),
    hints=[
        "The transmission rate counts only the meetings that would pass the infection on.",
        "Cases increase while R0 times the susceptible share is above 1.",
    ],
    taught="14: The threshold",
)


def draw_orbit(rng):
    start, peak = rng.choice([0.8, 0.85, 0.9, 0.95]), rng.choice([0.4, 0.5])
    end = 0
    for _ in range(200):  # The final size equation, by repetition.
        end = start * np.exp((end - start) / peak)
    return dict(start=start, peak=peak, end=round(float(end), 2), turn=rng.integer(0, 3))


PLACES = ["low on the right", "high on the right", "high on the left", "low on the left"]


def letter_at(place, turn):
    return "ABCD"[(place + turn) % 4]


def epidemic_orbit(ax, start, peak, end, turn):
    def infectious(s):
        return start - s + peak * np.log(s / start)

    s = np.linspace(end - 0.01, start, 200)
    ax.plot(s, infectious(s), "k")
    ax.vlines(peak, 0, infectious(peak), "k", linestyle=":", linewidth=1)
    for place, (far, part) in enumerate([(start, 0.85), (start, 0.4), (end, 0.45), (end, 0.85)]):
        x = peak + part * (far - peak)
        ax.plot(x, infectious(x), "ko")
        beside = (7 if far == start else -15, 4)
        ax.annotate(letter_at(place, turn), (x, infectious(x)), beside, textcoords="offset points")
    ax.set(xlabel="susceptible share $s$", ylabel="infectious share $i$", xticks=[end, peak, start])
    ax.set(xlim=(0, 1), ylim=(0, 1.2 * infectious(peak)))


read_an_epidemic = Parts(
    draw=draw_orbit,
    hidden=["start", "peak", "end", "turn"],
    figure=epidemic_orbit,
    alt=lambda start, peak, end, turn: (
        f"An arch of i against s, with its ends at s = {end:g} and {start:g} and its top at "
        f"{peak:g}. It has four points: "
        + ", ".join(sorted(f"{letter_at(n, turn)} {place}" for n, place in enumerate(PLACES)))
        + "."
    ),
    asks=dict(
        basic=Part(
            "(a) R0",
            lambda peak: 1 / peak,
            slips=[
                Slip(
                    lambda start, peak: start / peak,
                    "That is what one case infected at the start, when some were already immune.",
                )
            ],
            advice="At the peak, each case infects exactly one person. What is s there?",
        ),
        infected=Part(
            "(b) the share infected",
            lambda start, end: start - end,
            slips=[
                Slip(lambda end: 1 - end, "Some of those were immune before the epidemic."),
                Slip(lambda start, peak: start - peak, "Infections go on after the peak."),
            ],
            advice="Everyone who is infected leaves the susceptible. How far does s fall?",
        ),
        overshoot=Part(
            "(c) the overshoot",
            lambda peak, end: peak - end,
            slips=[Slip(lambda start, peak: start - peak, "Those were infected before the peak.")],
            advice="How far does s fall after the peak?",
        ),
        point=Part(
            "(d) the point",
            lambda turn: letter_at(2, turn),
            options="ABCD",
            slips=[
                Slip(
                    lambda turn: letter_at(1, turn),
                    "You have the orbit running from left to right. Can s ever rise?",
                )
            ],
            advice="Decide which way the orbit runs, and then look just after its peak.",
        ),
    ),
    hints=[
        "The susceptible share can only fall. At which end does the orbit start?",
        "The peak is where R0 s = 1, and the overshoot is all that happens after it.",
    ],
    taught="14: How high, and how many?",
)


def draw_lice(rng):
    beta = rng.choice([0.5, 1, 2])
    return dict(beta=beta, gamma=round(beta * rng.choice([0.2, 0.4, 0.6, 0.8]), 2))


def lice_arch(ax, rate, share):
    i = np.linspace(0, 1, 101)
    ax.plot(i, rate(i=i), "k")
    ax.plot(0, 0, "ko", markerfacecolor="w", clip_on=False)
    ax.plot(share, 0, "ko")
    ax.plot(share / 2, 0, "k>", (1 + share) / 2, 0, "k<", markersize=9)
    ax.set_ylim(np.array([-1.5, 1.5]) * rate(i=share / 2))


def lice_axes(ax):
    ax.axhline(0, color="k", linewidth=0.8)
    ax.set(xlim=(0, 1), ylim=(-1, 1), xlabel="share with lice $i$", ylabel="$i'$", yticks=[0])


no_immunity = Parts(
    draw=draw_lice,
    asks=dict(
        rate=Part(
            "(a) the rate i'",
            "beta (1 - i) i - gamma i",
            formula={"i": (0, 1)},
            slips=[
                Slip("beta i - gamma i", "Only children without lice can catch them."),
                Slip("beta (1 - i) - gamma i", "New cases also need a child who has lice."),
            ],
            advice="Start from the SIR equation for i. Who is susceptible, if nobody is immune?",
        ),
        share=Part(
            "(b) the long-run share",
            lambda beta, gamma: 1 - gamma / beta,
            slips=[Slip(lambda beta, gamma: gamma / beta, "That is the share without lice.")],
            advice="Set the rate to zero, and divide by i.",
        ),
        sketch=Part("(c) the sketch", lice_arch, by_hand=True, points=2, axes=lice_axes),
        halve=Part(
            "(d) the rate that halves it",
            lambda beta, share: beta * share / 2,
            slips=[
                Slip(
                    lambda beta, gamma, share: gamma + beta * share / 2,
                    "That is the whole rate of recovery. How much of it is extra?",
                )
            ],
            advice="Add u to the rate of recovery, and find the long-run share again.",
        ),
        remove=Part(
            "(d) the rate that removes them",
            lambda beta, share: beta * share,
            slips=[Slip(lambda beta: beta, "Children also lose their lice without the nurse.")],
            advice="For which u is the long-run share zero?",
        ),
    ),
    hints=[
        "Every child either has lice or is susceptible, so s = 1 - i.",
        "The nurse's rate adds to the rate of recovery. Write the long-run share with u in it.",
    ],
    taught="14: The threshold",
)


def draw_mumps(rng):
    while True:
        basic, b = rng.choice([2.5, 4, 5]), rng.choice([0.5, 1, 2, 3])
        a, d = rng.choice([0.5, 1.5, 2, 3]), rng.choice([0.5, 1.5, 2])
        c = (basic - a) * (basic - d) / b
        if 0 < c <= 4 and (2 * c).is_integer() and c != b and basic not in (a + c, a + d):
            return dict(a=a, b=b, c=c, d=d)


children_and_adults = Parts(
    draw=draw_mumps,
    asks=dict(
        basic=Part(
            "(a) R0",
            lambda a, b, c, d: (a + d + np.sqrt((a - d) ** 2 + 4 * b * c)) / 2,
            slips=[
                Slip(lambda a, c: a + c, "That is for a sick child, but some cases are adults."),
                Slip(lambda a, d: a + d, "That is the trace, the sum of both eigenvalues."),
            ],
            advice="Find the larger eigenvalue, from the trace and the determinant.",
        ),
        mixture=Part(
            "(b) the children for each adult",
            lambda a, b, basic: b / (basic - a),
            slips=[
                Slip(
                    lambda a, c, basic: c / (basic - a),
                    "Your matrix is transposed. A column lists what one case produces.",
                )
            ],
            advice="Find the eigenvector of R0, with the adults' entry equal to 1.",
        ),
        share=Part(
            "(c) the share",
            lambda basic: 1 - 1 / basic,
            slips=[Slip(lambda basic: 1 / basic, "That share may stay unvaccinated.")],
            advice="If every entry is multiplied by 1 - v, what happens to the eigenvalue?",
        ),
        group=Part(
            "(d) the group",
            lambda a, d: "DABC"[(d < 1) + 2 * (a < 1)],
            options="ABCD",
            advice="When one group is immune, can the other keep the infection going by itself?",
        ),
    ),
    working=lambda a, b, c, d: dict(trace=a + d, determinant=a * d - b * c),
    hints=[
        "The first column lists the children and the adults whom one sick child infects.",
        "Vaccinating a whole group makes its row zero. Which entry then decides?",
    ],
    taught="14: Several kinds of case",
)
