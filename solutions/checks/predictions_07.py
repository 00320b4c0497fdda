"""The checks of the predictions in lesson 07."""

from lvcourse.checking import Choice

three_starts_with_seasons = Choice(
    right="d",
    why="A larger population is more crowded, so the gaps close. The seasons keep changing the "
    "growth rate, so the shared curve is a wave.",
    wrong={
        "a": "Crowding slows a large population more than a small one, so the gaps close.",
        "b": "At 100 animals the growth per head is the seasonal term, which is not zero.",
        "c": "The bad season undoes the good one, and crowding limits the peaks.",
    },
    hints=[
        "Without seasons, where do the three end? Could they stay there with seasons?",
    ],
    taught="07: One species, good times and bad",
)

period_that_moves_most = Choice(
    right="b",
    why="Hares and lynx swing by themselves about every 11.5 years. Forcing with that period "
    "adds to each swing.",
    wrong={
        "a": "Half a year later the bad season undoes the good one, before the hares have "
        "changed much.",
        "c": "In a slow change the lynx have time to increase, and they eat the extra hares.",
        "d": "The amplitude is the same, but the effects add up only if they keep in time with "
        "the hares' own cycle.",
    },
    hints=[
        "How long was the cycle of hares and lynx in lesson 03?",
    ],
    taught="07: Resonance",
)

forcing_twice_a_cycle = Choice(
    right="c",
    why="The forcing strengthens every second peak, and so drives a cycle near the natural period.",
    wrong={
        "a": "That is what the linear theory says, but it holds only for weak forcing.",
        "b": "Large cycles of hares and lynx are slow. They cannot be as short as 6.25 years.",
    },
    hints=[
        "Two periods of this forcing are close to another period that you know.",
    ],
    taught="07: A quicker, harder push",
)

stronger_seasons = Choice(
    right="a",
    why="Each year begins from what the last year left. With strong seasons, that never settles"
    " into a pattern.",
    wrong={
        "b": "The same weather gives the same year only if the year also starts with the same "
        "numbers.",
        "c": "Swings with the natural period fade, and these seasons are far too strong to "
        "leave them unchanged.",
    },
    hints=[
        "What a population does in a year depends on the weather, and on what else?",
    ],
    taught="07: Push harder",
)

gap_between_twin_runs = Choice(
    right="d",
    why="While the gap is small, each year multiplies it by a factor. On average that factor is"
    " above 1.",
    wrong={
        "a": "Then the two runs would merge, as they do at the amplitude 0.4.",
        "b": "The equations are the same for both runs, but they can enlarge a small difference.",
        "c": "A gap that is twice as large grows twice as fast. That is not a straight line.",
    },
    hints=[
        "If the gap were twice as large this year, how large would it be next year?",
    ],
    taught="07: How far ahead can we see?",
)
