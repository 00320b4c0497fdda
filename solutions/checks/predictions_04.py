"""The checks of the predictions in lesson 04."""

from lvcourse.checking import Choice

cycle_with_a_capacity = Choice(
    right="c",
    why="Crowding slows the deer at every size, and most at their peak. So each swing is "
    "smaller than the last.",
    wrong={
        "a": "Crowding begins long before the capacity. At 4 dozen deer the factor 1 - x/K is "
        "already 0.6.",
        "b": "Crowding acts on every swing, and not only on the first. The smaller cycle "
        "shrinks too.",
    },
    hints=[
        "Work out the factor 1 - x/K at the deer's peak and at their lowest point.",
    ],
    taught="04: Why the swings fade",
)

prey_in_a_richer_habitat = Choice(
    right="a",
    why="The predators break even only at d/g prey, and K is not in that formula. Only the "
    "predators increase.",
    wrong={
        "b": "That would be true with no predators. With predators, the prey stay below their "
        "capacity.",
        "c": "With any more prey the predators would keep multiplying, so that is no equilibrium.",
        "d": "There are more predators, but they could not break even with fewer prey.",
    },
    hints=[
        "Look at the formula for the prey at coexistence. Which parameters are in it?",
    ],
    taught="04: A richer habitat",
)

settling_after_enrichment = Choice(
    right="d",
    why="In a rich habitat crowding is weak, and prey are safer in a crowd. So small swings grow.",
    wrong={
        "a": "More food means less crowding, and it is crowding that makes swings fade.",
        "b": "That is true of predators that never get full. Here a rise in the prey also makes"
        " each of them safer.",
        "c": "With 3.1 prey the predators have more births than deaths, so they multiply and "
        "eat the prey down.",
    },
    hints=[
        "Crowding reverses a rise in the prey, and safety in a crowd adds to it. Which grows "
        "weaker as K rises?",
    ],
    taught="04: Predators that get full",
)

work_on_a_flat_line = Choice(
    right="c",
    why="The fast eigenvalue limits RK45 to steps of about 0.07 years, even when nothing changes.",
    wrong={
        "a": "That is what LSODA needs. With long steps, the errors of RK45 would grow.",
        "b": "That would need steps of more than a year. A disturbance here fades in about 1/50"
        " of a year.",
    },
    hints=[
        "In lesson 01, what did long Euler steps do near a stable equilibrium?",
    ],
    taught="04: A thousand quiet years",
)
