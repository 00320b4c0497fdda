"""The checks of the predictions in lesson 11."""

from lvcourse.checking import Choice

which_settles = Choice(
    right="b",
    why="In a contest, more parents never leave fewer offspring, so the population cannot "
    "overshoot.",
    wrong={
        "a": "Both have an equilibrium at 100, but a population can jump over an equilibrium.",
        "c": "In a scramble a large crowd leaves few offspring, which causes swings.",
        "d": "Fast growth is not enough for swings. A large crowd must also leave fewer "
        "offspring.",
    },
    hints=[
        "In which map can a large crowd leave very few offspring?",
    ],
    taught="11: Two ways to be crowded",
)

better_count = Choice(
    right="a",
    why="The error grows exponentially, so it soon makes up the factor of a hundred.",
    wrong={
        "b": "The error grows by a factor in each generation, which is much faster than that.",
        "c": "That would hold if the error grew by the same amount in each generation.",
        "d": "In chaos every error grows, however small it is.",
    },
    hints=[
        "How many generations does an error need to grow a hundredfold?",
    ],
    taught="11: Measuring chaos",
)

wasp_swings = Choice(
    right="c",
    why="The wasps respond a generation late, so every swing overshoots the last.",
    wrong={
        "a": "Nothing here calms the swings: the hosts have no capacity.",
        "b": "That needs predators that respond at once. These respond a generation later.",
    },
    hints=[
        "This year's wasps come from last year's hosts. What does a delay do to a cycle?",
    ],
    taught="11: A cycle that lasts?",
)

fiercest_cannibals = Choice(
    right="d",
    why="They repeat every three steps, like the window in Ricker's map.",
    wrong={
        "a": "As in Ricker's map, a stronger effect need not give more disorder.",
        "b": "They come to rest at the other end, where no pupae are eaten.",
        "c": "When adults are few, few pupae are eaten, so the beetles recover.",
    },
    hints=[
        "Did faster growth always give more disorder in Ricker's map?",
    ],
    taught="11: Chaos in a bottle",
)
