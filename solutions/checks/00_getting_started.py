"""The one check that a student tries inside lesson 00, which has no exercises."""

from lvcourse.checking import Function, Slip

doubling_hares = Function(
    draw=lambda rng: dict(start=rng.integer(11, 60), years=rng.each([3, 5, 8, 4, 6, 7, 1, 0])),
    reference=lambda start, years: start * 2**years,
    slips=[
        Slip(
            lambda start, years: start * 2 * years,
            "Your hares gain the same number every year, so three years multiply them by 6. "
            "Three doublings should multiply them by 2 × 2 × 2.",
        ),
        Slip(
            lambda start, years: start * 2 ^ years,
            "In Python `^` does not raise to a power. The sign for that is `**`.",
        ),
        Slip(
            lambda start, years: start * (2 ^ years),
            "In Python `2 ^ years` is not a power. The sign for that is `**`.",
        ),
        Slip(
            lambda start, years: (start * 2) ** years,
            "You raise the starting number to a power too. Only the factor is repeated.",
        ),
        Slip(
            lambda start, years: start * 1.5**years,
            "Your hares grow by half each year, like our first guess. These ones double.",
        ),
    ],
    formula=["x_0", "t"],
    hints=[
        "Write down the population after one, two and three years. What repeats?",
        "Repeated multiplication is a power. See how the cell with our first guess writes one.",
    ],
    rtol=1e-3,
    taught="00: A first model",
)
