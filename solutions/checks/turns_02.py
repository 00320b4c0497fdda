"""The checks of the turns inside lesson 02."""

import numpy as np

from lvcourse.checking import Function, Property, Slip

holding_quota = Function(
    draw=lambda rng: dict(
        stock=rng.uniform(30, 80), growth=rng.uniform(0.2, 0.5), capacity=rng.uniform(200, 300)
    ),
    reference=lambda stock, growth, capacity: growth * stock * (1 - stock / capacity),
    slips=[
        Slip(
            lambda stock, growth, capacity: growth * capacity / 4,
            "Only a stock of half the capacity can supply that much.",
        ),
        Slip(
            lambda stock, growth, capacity: growth * (1 - stock / capacity),
            "That is a rate per head. A quota is an amount in a year.",
        ),
        Slip(lambda stock, growth, capacity: growth * stock, "You have left out the crowding."),
    ],
    formula=["x", "r", "K"],
    hints=[
        "Set the rate of change to zero, and solve for the quota.",
    ],
    rtol=1e-3,
    taught="02: A fixed quota",
)

effort_for = Function(
    draw=lambda rng: dict(share=rng.uniform(0.55, 0.9), growth=rng.uniform(0.2, 0.5)),
    reference=lambda share, growth: growth * (1 - share),
    slips=[
        Slip(lambda share, growth: growth * share, "A larger stock needs less effort, not more."),
        Slip(
            lambda share, growth: 1 - share,
            "An effort is a rate per year, and must depend on how fast the stock grows.",
        ),
        Slip(
            lambda share, growth: growth / 2,
            "That effort leaves half the capacity, whatever the law says.",
        ),
    ],
    formula=["s", "r"],
    hints=[
        "Under a fixed effort the stock settles at K (1 - E/r).",
    ],
    rtol=1e-3,
    taught="02: A fixed effort",
)

growth_when_rare = Function(
    draw=lambda rng: dict(r=rng.uniform(0.4, 0.9), p=rng.uniform(0.5, 1.5), m=rng.uniform(1.2, 3)),
    reference=lambda r, p, m: r - p / m,
    slips=[
        Slip(
            lambda r, p, m: r,
            "That holds for the lesson's lions, which ignore rare deer. These do not.",
        ),
        Slip(
            lambda r, p, m: 0,
            "The whole herd's rate goes to zero, but not its rate per head. Divide by x first.",
        ),
        Slip(lambda r, p, m: r - p, "Near x = 0 the bottom of the fraction is m, not 1."),
    ],
    formula=["r", "p", "m"],
    hints=[
        "Write out the whole rate, divide it by x, and then put x = 0.",
    ],
    rtol=1e-3,
    taught="02: Deer and mountain lions",
)

threshold_stock = Function(
    draw=lambda rng: dict(
        quota=rng.uniform(6, 13), r=rng.uniform(0.3, 0.5), K=rng.uniform(200, 300)
    ),
    reference=lambda quota, r, K: min(np.roots([r / K, -r, quota])),
    slips=[
        Slip(
            lambda quota, r, K: max(np.roots([r / K, -r, quota])),
            "That equilibrium is the stable one.",
        ),
        Slip(lambda quota, r, K: K / 2, "That is the threshold only under the largest quota."),
        Slip(lambda quota, r, K: quota / r, "That leaves out the crowding."),
    ],
    properties=[
        Property(
            lambda stock, g: (g.r * stock * (1 - stock / g.K), g.quota),
            "Your stock has a surplus of {0}, but at an equilibrium that equals the quota, {1}.",
        ),
    ],
    formula=["Q", "r", "K"],
    hints=[
        "A quota gives two equilibria. Which of them is unstable?",
    ],
    rtol=1e-3,
    taught="02: The two equilibria by algebra",
)
