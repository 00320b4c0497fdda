"""The checks of the turns inside lesson 03."""

from lvcourse.checking import Function, Slip

both_rising = Function(
    draw=lambda rng: dict(
        x=rng.each([150, 40, 150, 40, 85, 110, 70, 120, 60, 150, 150, 150]),
        y=rng.each([30, 30, 130, 130, 40, 80, 20, 50, 30, 30, 90, 40]),
        a=rng.uniform(0.48, 0.52),
        # The last four move one nullcline each, so that the lesson's own numbers fail.
        b=rng.each([0.008] * 10 + [0.004, 0.02]),
        g=rng.each([0.008] * 8 + [0.02, 0.004, 0.008, 0.008]),
        d=rng.uniform(0.76, 0.84),
    ),
    reference=lambda x, y, a, b, g, d: bool(a - b * y > 0 and g * x - d > 0),
    slips=[
        Slip(
            lambda x, y, a, b, g, d: bool(y < a / b or x > d / g),
            "That is true if either is rising. You need both.",
        ),
        Slip(
            lambda x, y, a, b, g, d: bool(x > a / b and y < d / g),
            "The thresholds have changed places: a/b is a number of predators.",
        ),
        Slip(
            lambda x, y, a, b, g, d: bool(y > a / b and x > d / g),
            "The prey increase while predators are few.",
        ),
        Slip(
            lambda x, y, a, b, g, d: bool(x > 100 and y < 62.5),
            "Those thresholds fit the lesson's numbers only. Write them with `a`, `b`, `g` and `d`.",
        ),
    ],
    trials=12,
    formula=["x", "y", "a", "b", "g", "d"],
    hints=[
        "Which side of the prey's nullcline do the prey like? And the predators?",
    ],
    taught="03: Reading the phase plane",
)

pack_jacobian = Function(
    draw=lambda rng: dict(
        x=rng.uniform(1.5, 4),
        y=rng.uniform(1.5, 4),
        a=rng.uniform(0.3, 0.9),
        b=rng.uniform(0.1, 0.5),
        g=rng.uniform(0.1, 0.5),
        d=rng.uniform(0.3, 0.9),
    ),
    reference=lambda x, y, a, b, g, d: [
        [a - b * y * y, -2 * b * x * y],
        [g * y * y, 2 * g * x * y - d],
    ],
    slips=[
        Slip(
            lambda x, y, a, b, g, d: [
                [a - b * y * y, g * y * y],
                [-2 * b * x * y, 2 * g * x * y - d],
            ],
            "Rows and columns have changed places. The first row holds both slopes of the "
            "prey's rate.",
        ),
        Slip(
            lambda x, y, a, b, g, d: [[a - b * y * y, -b * x * y], [g * y * y, g * x * y - d]],
            "The derivative of y squared is 2y.",
        ),
        Slip(
            lambda x, y, a, b, g, d: [[a - b * y, -b * x], [g * y, g * x - d]],
            "That is the classic model's Jacobian. Here y is squared.",
        ),
    ],
    formula=["x", "y", "a", "b", "g", "d"],
    hints=[
        "Differentiate the prey's rate by x, holding y fixed, and then by y. That is the "
        "first row.",
    ],
    rtol=1e-3,
    taught="03: Why eigenvalues work",
)

cycle_means = Function(
    draw=lambda rng: dict(
        r=rng.uniform(0.3, 0.9),
        a=rng.uniform(0.01, 0.05),
        f=rng.uniform(0.1, 0.4),
        q=rng.uniform(0.3, 0.9),
    ),
    reference=lambda r, a, f, q: [q / (f * a), r / a],
    slips=[
        Slip(
            lambda r, a, f, q: [r / a, q / (f * a)],
            "The prey's equation fixes the mean of the predators, not of the prey.",
        ),
        Slip(lambda r, a, f, q: [q / f, r / a], "The predators' gain is the product of f and a."),
    ],
    parts=["the prey's mean", "the predators' mean"],
    formula=["r", "a", "f", "q"],
    hints=[
        "The means equal the equilibrium. Set each growth per head to zero.",
    ],
    rtol=1e-3,
    taught="03: The mean over a cycle",
)

euler_for_two = Function(
    draw=lambda rng: dict(
        x=rng.uniform(30, 80),
        y=rng.uniform(15, 45),
        a=rng.uniform(0.4, 0.7),
        b=rng.uniform(0.006, 0.008),
        g=rng.uniform(0.006, 0.009),
        d=rng.uniform(0.8, 1),
        step=rng.uniform(0.2, 0.5),
    ),
    reference=lambda x, y, a, b, g, d, step: [
        x + step * (a * x - b * x * y),
        y + step * (g * x * y - d * y),
    ],
    slips=[
        Slip(
            lambda x, y, a, b, g, d, step: [
                x + step * x * (a - b * y),
                y + step * y * (g * (x + step * x * (a - b * y)) - d),
            ],
            "Your predators already feel the new prey. Euler's method uses the old ones.",
        ),
        Slip(
            lambda x, y, a, b, g, d, step: [x + step * (a - b * y), y + step * (g * x - d)],
            "The brackets are rates per head. Multiply each by its population.",
        ),
        Slip(
            lambda x, y, a, b, g, d, step: [x + x * (a - b * y), y + y * (g * x - d)],
            "Multiply each rate by the step.",
        ),
    ],
    parts=["the prey", "the predators"],
    formula=["x", "y", "a", "b", "g", "d", "h"],
    hints=[
        "Each new population is the old one plus the step times its rate of change.",
    ],
    rtol=1e-3,
    taught="03: Can the computer keep an orbit closed?",
)
