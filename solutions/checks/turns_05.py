"""The checks of the turns inside lesson 05."""

from lvcourse.checking import Function, Slip

cross_terms = Function(
    draw=lambda rng: dict(appetite=rng.uniform(1.5, 4)),
    reference=lambda appetite: [appetite, 1 / appetite],
    slips=[
        Slip(
            lambda appetite: [1 / appetite, appetite],
            "They are swapped. c12 is the effect on the first species of one of the second.",
        ),
        Slip(
            lambda appetite: [appetite, appetite],
            "The small eater cannot crowd the big one as much as the big one crowds it.",
        ),
        Slip(
            lambda appetite: [appetite, 1],
            "Measure the effect on the second species against that of its own kind.",
        ),
    ],
    parts=["`c12`", "`c21`"],
    formula=["k"],
    hints=[
        "One of the second species counts as how many of the first? That is c12.",
    ],
    rtol=1e-3,
    taught="05: Crowding within and between species",
)

thinned_invasion = Function(
    draw=lambda rng: dict(
        share=rng.uniform(0.3, 0.7),
        r2=rng.uniform(0.5, 0.9),
        c21=rng.uniform(1.1, 1.6),
        K1=rng.uniform(100, 150),
        K2=rng.uniform(50, 90),
    ),
    reference=lambda share, r2, c21, K1, K2: r2 * (1 - c21 * share * K1 / K2),
    slips=[
        Slip(
            lambda share, r2, c21, K1, K2: r2 * (1 - c21 * K1 / K2),
            "The residents are below their capacity now.",
        ),
        Slip(
            lambda share, r2, c21, K1, K2: r2 * (1 - c21 * share * K2 / K1),
            "The residents number share * K1, and the invader's own capacity is K2.",
        ),
        Slip(
            lambda share, r2, c21, K1, K2: 1 - c21 * share * K1 / K2,
            "The sign is right, but a rate needs its factor r2.",
        ),
    ],
    formula=["s", "r_2", "c_{21}", "K_1", "K_2"],
    hints=[
        "Put x = share * K1 and y = 0 into the second species' growth per head.",
    ],
    rtol=1e-3,
    taught="05: Who can invade?",
)

first_wins = Function(
    draw=lambda rng: dict(
        q1=rng.each([5, 1, 2, 1, 3]),
        K1=rng.each([50, 150, 40, 400, 200]) + rng.integer(0, 9),
        q2=rng.each([1, 4, 1, 2, 1]),
        K2=rng.each([150, 60, 150, 100, 90]),
    ),
    reference=lambda q1, K1, q2, K2: bool(q1 * K1 > q2 * K2),
    slips=[
        Slip(
            lambda q1, K1, q2, K2: bool(K1 > K2),
            "Numbers alone do not decide. Compare how much of the resource they use.",
        ),
        Slip(
            lambda q1, K1, q2, K2: bool(q1 < q2),
            "A small appetite is not enough. Which species still grows at the greater total use?",
        ),
        Slip(
            lambda q1, K1, q2, K2: bool(q1 * K1 < q2 * K2),
            "The winner's nullcline is the outer one.",
        ),
    ],
    formula=["q_1", "K_1", "q_2", "K_2"],
    hints=[
        "Each nullcline is a level of total use. Whose level is higher?",
    ],
    taught="05: Gause's law",
)

first_wins_from = Function(
    draw=lambda rng: dict(
        x=rng.each([10, 10, 60, 40, 5]),
        y=rng.each([15, 30, 80, 95, 3]),
        saddle_x=rng.integer(24, 26),
        saddle_y=rng.integer(48, 52),
    ),
    reference=lambda x, y, saddle_x, saddle_y: bool(y * saddle_x < x * saddle_y),
    slips=[
        Slip(
            lambda x, y, saddle_x, saddle_y: bool(x > y),
            "A head start in numbers is not the test. The line need not be the diagonal.",
        ),
        Slip(
            lambda x, y, saddle_x, saddle_y: bool(y * saddle_x > x * saddle_y),
            "The first species wins below the line, nearer its own axis.",
        ),
        Slip(
            lambda x, y, saddle_x, saddle_y: bool(x > saddle_x),
            "The border is a sloping line, not an upright one.",
        ),
    ],
    formula=["x", "y", "x_s", "y_s"],
    hints=[
        "Compare the slope of the line to (x, y) with that of the line to the saddle.",
    ],
    taught="05: Do the growth rates matter?",
)
