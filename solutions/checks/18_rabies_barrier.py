import numpy as np

from lvcourse.checking import Number, Property, Slip, Written

cull_for_rabies = Number(
    draw=lambda rng: dict(
        r=rng.uniform(0.4, 0.8), K=rng.uniform(1.2, 2), b=rng.integer(20, 30), d=rng.integer(9, 14)
    ),
    reference=lambda r, K, b, d: r * (b * K - d) / (r + b * K),
    slips=[
        Slip(
            lambda r, K, b, d: r * (1 - d / (b * K)),
            "Close: you thinned the healthy foxes, but the hunters kill rabid ones too.",
        ),
        Slip(
            lambda r, K, b, d: b * K - d,
            "You hunted only the rabid foxes. Where do the healthy ones settle under your effort?",
        ),
    ],
    properties=[
        Property(lambda E, g: 0 < E < g.r, "The effort is positive, and below r, which kills all."),
        Property(
            lambda E, g: (g.b * g.K * (1 - E / g.r), g.d + E),
            "With your effort, rabid foxes infect others at the rate {0} and die at the rate {1}. "
            "At the threshold these are equal.",
        ),
    ],
    hints=[
        "First leave out the rabies. Where does a logistic population settle under the effort E?",
        "Put that density into the rabid foxes' growth per head, with their extra deaths.",
    ],
    symbols={"r": "r", "K": "K", "b": "b", "d": "d"},
    units={"r": "per year", "K": "foxes per km²", "b": "km² a year", "d": "per year"},
    taught="14: The threshold",
)

rabies_speed = Number(
    draw=lambda rng: dict(
        D=rng.integer(30, 90),
        b=rng.integer(22, 30),
        d=rng.integer(9, 14),
        K=rng.uniform(1.2, 2),
        immune=rng.uniform(0.15, 0.35),
    ),
    reference=lambda D, b, d, K, immune: np.sqrt(4 * D * (b * K - b * K * immune - d)),
    slips=[
        Slip(
            lambda D, b, d, K, immune: 2 * np.sqrt(D * b * K * (1 - immune)),
            "The pioneers die too. Their growth per head is infections minus deaths.",
        ),
        Slip(
            lambda D, b, d, K, immune: 2 * np.sqrt(D * (b * K - d) * (1 - immune)),
            "Immunity lowers the infections, but not the deaths of the rabid.",
        ),
    ],
    steps={"the pioneers' growth per head": lambda g: g.b * g.K * (1 - g.immune) - g.d},
    properties=[
        Property(
            lambda speed, g: (speed**2 / (4 * g.D), g.b * g.K * (1 - g.immune) - g.d),
            "Your speed belongs to pioneers that grow at the rate {0} per head. How many "
            "susceptible foxes do these pioneers meet, and how fast do they die?",
        )
    ],
    hints=[
        "At the very front, x still has its value from before the wave. What is it?",
        "The rabid foxes' growth per head there plays the part of r in lesson 15.",
    ],
    symbols={"D": "D", "b": "b", "d": "d", "K": "K"},
    units={"D": "km² a year", "b": "km² a year", "d": "per year", "K": "foxes per km²"},
    taught="15: The speed of an invasion",
)

rabies_report = Written(
    hints=[
        "Keep two arrays on a grid, and let only the rabid foxes diffuse. Keep the step of time "
        "well below the spacing squared over 2 D.",
        "Plot the logarithm of the rabid foxes beyond the strip. How many whole foxes is that?",
        "End the land with a lethal end behind the strip. The flow out is D times the last "
        "density over the spacing: add it up over time and over the 100 km.",
    ],
    taught="15: The speed of an invasion",
)
