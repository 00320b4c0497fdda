"""The checks of the predictions in lesson 14."""

from lvcourse.checking import Choice

infected_by_the_end = Choice(
    right="c",
    why="At the peak three people in ten are infectious, and they go on infecting others. The "
    "total reaches 94%.",
    wrong={
        "a": "That is the total at the peak. The many cases at that moment still infect "
            "others.",
        "b": "The decline is slow. At the peak each case still infects one more, and 30% of "
            "the people are cases.",
        "d": "As the susceptible become rare, the cases disappear before they reach everyone.",
    },
    hints=["When the cases stop increasing, are there few of them or many?"],
    taught="14: The threshold",
)

best_closure = Choice(
    right="b",
    why="The epidemic goes on slowly during this closure, and ends only a little beyond the "
    "threshold, at 75%.",
    wrong={
        "a": "So small a cut hardly slows the epidemic, and 92% are infected.",
        "c": "That stops the first wave, but nearly everyone is still susceptible. A second "
            "wave brings the total to 92%.",
        "d": "All three end beyond the same threshold, but they overshoot it by different "
            "amounts.",
    },
    hints=["How many people are still susceptible when each closure ends?"],
    taught="14: Without a vaccine",
)

ill_in_the_fit = Choice(
    right="a",
    why="The fit has an R0 near 3.8, and such an epidemic infects about 97% of the people.",
    wrong={
        "b": "That is the herd immunity threshold for this R0. An epidemic overshoots it.",
        "c": "The fit was never given the total, so nothing makes it match.",
        "d": "That is the number in bed at the peak, not the number who ever fall ill.",
    },
    hints=["With R0 = 3 the final size was 94%. Is the fitted R0 larger or smaller?"],
    taught="14: Back to school",
)
