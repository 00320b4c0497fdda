"""The checks of the primer on rates, slopes and areas."""

from lvcourse.checking import Choice, Part, Parts, Slip

shape_of_the_slope = Choice(
    right="c",
    wrong={
        "a": "That is the amount of yeast. At the end the curve is high but level.",
        "b": "The curve is nearly level at the start, so its slope begins small.",
        "d": "A negative slope would mean that the yeast decreases. It only grows more slowly.",
    },
    why="The curve is nearly level at both ends, and steepest in the middle.",
    hints=[
        "Look at how steep the curve is, and not at how high it is.",
        "How steep is it at hours 0, 8 and 16?",
    ],
    taught="slopes: The slope at one moment",
)

fish_growth_slope = Parts(
    draw=lambda rng: {},
    asks=dict(
        slope=Part(
            "(a) the derivative",
            "6 - x",
            formula=["x"],
            slips=[
                Slip("6 - 0.5x", "The derivative of x squared is 2x, so a factor 2 is missing."),
                Slip(
                    "-0.5",
                    "Multiply out first, because the slope of a product is not the product of the slopes.",
                ),
                Slip("6x - 0.5x^2", "That is f itself. Now differentiate each term."),
            ],
            advice="Multiply out, and use the table for each term.",
        ),
        top=Part(
            "(b) the best size",
            6,
            slips=[
                Slip(
                    12,
                    "There the growth is zero. At the top of the curve it is the slope that is zero.",
                ),
                Slip(
                    18,
                    "That is the greatest growth. The question asks for the x at which it happens.",
                ),
            ],
            advice="Find the x that makes the derivative zero.",
        ),
        estimate=Part(
            "(c) the estimate",
            lambda slope: 0.5 * slope(x=12),
            slips=[
                Slip(
                    -3.125,
                    "That is the exact value. The question asks for the estimate from the slope at 12.",
                ),
                Slip(
                    lambda slope: slope(x=12), "That is the slope. Multiply it by the change in x."
                ),
                Slip(
                    lambda slope: 12.5 * slope(x=12),
                    "Multiply the slope by the change in x, and not by x itself.",
                ),
            ],
            advice="Multiply the slope at 12 by the distance from 12.",
        ),
    ),
    hints=[
        "Multiply out the bracket, and then differentiate each term.",
        "For (b), set the slope to zero. For (c), multiply the slope at 12 by the change in x.",
    ],
    taught="slopes: Rules for derivatives",
)

lynx_partial_slopes = Parts(
    draw=lambda rng: {},
    asks=dict(
        by_hares=Part(
            "(a) the slope against x",
            "0.002y",
            formula=["x", "y"],
            slips=[
                Slip(
                    "0.002y - 0.4y",
                    "The second term has no x, so it is constant and its slope is zero.",
                ),
                Slip("0.002", "The fixed y multiplies x, so it stays in the slope."),
                Slip("0.002y - 0.4", "The second term does not change when x changes."),
                Slip("0.002x - 0.4", "That is the slope against y."),
            ],
            advice="Treat y as a fixed number.",
        ),
        by_lynx=Part(
            "(b) the slope against y",
            "0.002x - 0.4",
            formula=["x", "y"],
            slips=[
                Slip("0.002x", "The second term also changes when y changes."),
                Slip("0.002 - 0.4", "The fixed x multiplies y, so it stays in the slope."),
                Slip("0.002x - 0.4y", "The slope of a number times y is that number alone."),
            ],
            advice="Treat x as a fixed number.",
        ),
    ),
    hints=[
        "Put a number, such as 20, in place of the letter that is held fixed.",
        "Find the ordinary slope, and then put the letter back. A constant term has the slope zero.",
    ],
    taught="slopes: Partial derivatives",
)
