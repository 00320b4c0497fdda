"""The checks of the predictions in lesson 15."""

from lvcourse.checking import Choice

ploughing_empty_meadows = Choice(
    right="c",
    why="Too few empty meadows are left for new colonies to replace those that die.",
    wrong={
        "a": "No colony is harmed today, but new colonies need empty meadows.",
        "b": "The loss is larger: colonies die as fast as before, while fewer are started.",
    },
    hints=[
        "Colonies keep dying out. Where do the new ones start?",
    ],
    taught="15: A population of populations",
)

patch_to_protect = Choice(
    right="a",
    why="Only in the wood do births exceed deaths.",
    wrong={
        "b": "It has more birds today, but only because birds keep arriving from the wood.",
        "c": "Birds never come back from the farmland, so the wood does not depend on it.",
    },
    hints=[
        "In which patch do births exceed deaths?",
    ],
    taught="15: Good patches and bad",
)

how_much_movement = Choice(
    right="b",
    why="A little movement refills empty patches. A lot makes all the patches crash together.",
    wrong={
        "a": "Patches can crash at different times, and then refill each other.",
        "c": "With a lot of movement the grid acts as one patch, and one patch cannot last.",
        "d": "Try 60% in the explorer, and compare the patches with each other.",
    },
    hints=[
        "A patch that has crashed needs a neighbour that has not.",
    ],
    taught="15: Nine hundred doomed patches",
)

distance_after_400 = Choice(
    right="b",
    why="The distance grows like the square root of the number of steps.",
    wrong={
        "a": "Left and right cancel on average, but single animals still get further away.",
        "c": "That needs a steady direction. Many of the new steps undo earlier ones.",
    },
    hints=[
        "Many steps cancel each other. Does the distance grow as fast as their number?",
    ],
    taught="15: From random steps to diffusion",
)

faster_front = Choice(
    right="a",
    why="The speed is proportional to the square root of r times D.",
    wrong={
        "b": "The distance that an animal wanders grows only like the square root of D.",
        "c": "Faster growth turns the few animals ahead into a crowd sooner, which moves the "
        "front too.",
    },
    hints=[
        "A speed is in km a year. How can you get that unit from r and D?",
    ],
    taught="15: The speed of an invasion",
)

room_to_wander = Choice(
    right="c",
    why="Four times the D means twice the distance wandered, so it needs twice the length.",
    wrong={
        "a": "An animal that wanders more reaches the deadly ends sooner.",
        "b": "Births are as before, but more animals now cross the ends.",
        "d": "The distance wandered grows only like the square root of D.",
    },
    hints=[
        "How does the distance that an animal wanders depend on D?",
    ],
    taught="15: The smallest reserve",
)
