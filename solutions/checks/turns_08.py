"""The checks of the turns inside lesson 08."""

import numpy as np

from lvcourse.checking import Function, Slip

opening_rate = Function(
    draw=lambda rng: dict(
        now=rng.uniform(60, 90),
        slope=rng.uniform(10, 25),
        r=rng.uniform(0.5, 2),
        K=rng.uniform(100, 150),
        delay=rng.uniform(1.2, 2),
    ),
    reference=lambda now, slope, r, K, delay: r * now * (1 - (now - slope * delay) / K),
    slips=[
        Slip(
            lambda now, slope, r, K, delay: r * now * (1 - now / K),
            "Crowding depends on the population of one delay ago.",
        ),
        Slip(
            lambda now, slope, r, K, delay: r * now * (1 - (now + slope * delay) / K),
            "That reads the future. The past is at t = -delay.",
        ),
        Slip(
            lambda now, slope, r, K, delay: (
                r * (now - slope * delay) * (1 - (now - slope * delay) / K)
            ),
            "Only the crowding is late. The parents are today's.",
        ),
    ],
    formula=["x_0", "s", "r", "K", r"\tau"],
    hints=[
        "Put t = -delay into the history, and use the result inside the bracket.",
    ],
    rtol=1e-3,
    taught="08: The history matters",
)

critical_delay = Function(
    draw=lambda rng: dict(doubling=rng.uniform(0.3, 3)),
    reference=lambda doubling: np.pi / (2 * np.log(2) / doubling),
    slips=[
        Slip(
            lambda doubling: np.pi / 2 * doubling,
            "The growth rate is not 1 / doubling. Recall exponential growth.",
        ),
        Slip(
            lambda doubling: np.pi / (2 * doubling), "You were given a time, not the growth rate."
        ),
        Slip(
            lambda doubling: 2 * np.pi * doubling / np.log(2),
            "That is the period of the first cycles, four delays.",
        ),
    ],
    formula=["T"],
    hints=[
        "Find r from the doubling time, as in lesson 01. Then use the threshold for r times"
        " the delay.",
    ],
    rtol=0.011,  # The rule of 70 takes ln 2 as 0.7.
    taught="08: When do the cycles begin?",
)

steady_flies = Function(
    draw=lambda rng: dict(
        fecundity=rng.uniform(2, 8), crowd=rng.uniform(400, 900), death=rng.uniform(0.1, 0.3)
    ),
    reference=lambda fecundity, crowd, death: -crowd * np.log(death / fecundity),
    slips=[
        Slip(
            lambda fecundity, crowd, death: crowd * np.log(death / fecundity),
            "Check the sign: flies that outbreed their deaths have a positive equilibrium.",
        ),
        Slip(
            lambda fecundity, crowd, death: crowd,
            "That crowd cuts the births, but does not yet make them equal the deaths.",
        ),
        Slip(
            lambda fecundity, crowd, death: np.log(fecundity / death),
            "That is the equilibrium as a multiple of `crowd`.",
        ),
    ],
    formula=["f", "C", "d"],
    hints=[
        "Put the same x for past and present, set the rate to zero, and divide by x.",
    ],
    rtol=1e-3,
    taught="08: Late births",
)

memory_after = Function(
    draw=lambda rng: dict(
        old=rng.uniform(10, 40),
        new=rng.uniform(60, 100),
        delay=rng.uniform(1.5, 3),
        t=rng.uniform(0.5, 4),
    ),
    reference=lambda old, new, delay, t: old - (new - old) * np.expm1(-t / delay),
    slips=[
        Slip(
            lambda old, new, delay, t: new + (old - new) * np.exp(-t * delay),
            "A longer delay should make the memory slower.",
        ),
        Slip(
            lambda old, new, delay, t: old + (new - old) * np.exp(-t / delay),
            "The memory starts at the old value, and ends at the new.",
        ),
        Slip(
            lambda old, new, delay, t: new * (1 - np.exp(-t / delay)),
            "The memory starts at `old`, not at zero.",
        ),
    ],
    formula=["x_0", "x_1", r"\tau", "t"],
    hints=[
        "Write the memory's equation for the gap z - new. It is exponential decline.",
    ],
    rtol=1e-3,
    taught="08: The simplest memory",
)

flat_memory = Function(
    draw=lambda rng: dict(
        now=rng.uniform(80, 120), slope=rng.uniform(5, 15), span=rng.uniform(1.2, 4)
    ),
    reference=lambda now, slope, span: (now + (now - slope * span)) / 2,
    slips=[
        Slip(
            lambda now, slope, span: now - slope * span,
            "That is the oldest memory alone. Average over all the ages.",
        ),
        Slip(
            lambda now, slope, span: now + slope * span / 2,
            "A rising population was smaller in the past.",
        ),
        Slip(
            lambda now, slope, span: now * span - slope * span**2 / 2,
            "A kernel has area 1, so divide by the span.",
        ),
    ],
    formula=["x", "s", "T"],
    hints=[
        "The mean of a straight line is its value half-way along.",
    ],
    rtol=1e-3,
    taught="08: Any kernel at all",
)
