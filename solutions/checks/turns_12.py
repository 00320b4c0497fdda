"""The checks of the turns inside lesson 12."""

from lvcourse.checking import Function, Slip

bird_matrix = Function(
    draw=lambda rng: dict(
        chicks=rng.uniform(1.2, 3),
        recruited=rng.uniform(0.1, 0.4),
        surviving=rng.uniform(0.5, 0.9),
    ),
    reference=lambda chicks, recruited, surviving: [[0, chicks], [recruited, surviving]],
    slips=[
        Slip(
            lambda chicks, recruited, surviving: [[0, recruited], [chicks, surviving]],
            "Your matrix is transposed. An entry leads from its column to its row.",
        ),
        Slip(
            lambda chicks, recruited, surviving: [[1 - recruited, chicks], [recruited, surviving]],
            "The young that are not recruited die. None stays young.",
        ),
    ],
    formula=["f", "p", "s"],
    hints=["Write next year's young, then next year's adults, as sums of this year's two numbers."],
    rtol=1e-3,
    taught="12: A turtle's life",
)

chick_value = Function(
    draw=lambda rng: dict(recruited=rng.uniform(0.1, 0.5), factor=rng.uniform(1.1, 1.4)),
    reference=lambda recruited, factor: recruited / factor,
    slips=[
        Slip(
            lambda recruited, factor: recruited,
            "That adult arrives a year late, when the rest of the population has grown.",
        ),
        Slip(
            lambda recruited, factor: recruited * factor,
            "Starting a year late loses a year's growth. It does not gain one.",
        ),
        Slip(
            lambda recruited, factor: factor / recruited,
            "That is an adult's value, if a young bird's is 1.",
        ),
    ],
    formula=["p", r"\lambda"],
    hints=["In the equation for v, the young bird's column has only one entry that is not zero."],
    rtol=1e-3,
    taught="12: What is one turtle worth?",
)

factor_after = Function(
    draw=lambda rng: dict(
        factor=rng.uniform(0.8, 0.95), elasticity=rng.uniform(0.1, 0.4), per_cent=rng.integer(3, 9)
    ),
    reference=lambda factor, elasticity, per_cent: factor + factor * elasticity * per_cent / 100,
    judge=lambda result, factor, elasticity, per_cent: (
        None
        # Taking the elasticity as a power is as good an estimate as the straight line.
        if any(
            abs(result / factor - gain) < 1e-6
            for gain in (1 + elasticity * per_cent / 100, (1 + per_cent / 100) ** elasticity)
        )
        else "The growth factor rises by the elasticity times p, in per cent of itself."
    ),
    slips=[
        Slip(
            lambda factor, elasticity, per_cent: factor + elasticity * per_cent / 100,
            "An elasticity gives a change in proportion to the growth factor, not an amount to add.",
        ),
        Slip(
            lambda factor, elasticity, per_cent: factor * (1 + elasticity * per_cent),
            "A rise of 5 per cent is the fraction 0.05.",
        ),
    ],
    formula=[r"\lambda", "E", "p"],
    hints=["First find by how many per cent the growth factor rises."],
    rtol=1e-3,
    taught="12: Elasticity",
)
