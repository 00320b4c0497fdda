"""The checks of the predictions in lesson 05."""

from lvcourse.checking import Choice

the_weaker_rival = Choice(
    right="b",
    why="Even 100 of the first species count as only 60 of the second. That is below its "
    "capacity of 80, so it can grow when it is rare.",
    wrong={
        "a": "At the start there is almost no crowding, so both species grow.",
        "c": "Being weaker is not enough to lose. Work out the second species' bracket when x ="
        " 100 and y is tiny.",
        "d": "The first species always adds to the crowding, so the second stops growing below 80.",
    },
    hints=[
        "Suppose that the first species fills the tube. Is the second species' bracket positive?",
    ],
    taught="05: Who can invade?",
)

between_the_lines = Choice(
    right="d",
    why="The strip is below the first species' line, so that species grows. It is above the "
    "second's line, so the second declines.",
    wrong={
        "a": "Both grow only below both lines.",
        "b": "Both decline only above both lines.",
        "c": "A species grows below its own line. The strip is below the outer line.",
    },
    hints=[
        "Take one species at a time. Is the strip above its line, or below?",
    ],
    taught="05: Four ways to draw two lines",
)

winner_from_behind = Choice(
    right="a",
    why="The separatrix runs almost straight through the saddle, where y is twice x. At (40, "
    "60), y is less than twice x, so the start is on the first species' side.",
    wrong={
        "b": "It starts with more individuals, but the border is not the line y = x. It passes "
        "through the saddle.",
        "c": "Only starts exactly on the separatrix end at the saddle.",
    },
    hints=[
        "Draw a line from the origin through the saddle. On which side is each start?",
    ],
    taught="05: When the start decides",
)
