"""The checks of the predictions in lesson 13."""

from lvcourse.checking import Choice

commonest_release = Choice(
    right="a",
    why="About two releases in five die out. The others are spread over many different sizes, so "
    "no one of those is common.",
    wrong={
        "b": "Few releases stay small for ten years. Most either die out or grow.",
        "c": "That is the mean, but the runs are spread widely, and few end near it.",
        "d": "That is near the mean of the survivors alone. It leaves out every release that "
            "failed.",
    },
    hints=["The first event is a death four times in ten. What can follow a few early deaths?"],
    taught="13: One birth at a time",
)

century_of_coins = Choice(
    right="d",
    why="One good year and one bad year multiply the population by 0.9, and a typical century has"
    " fifty such pairs.",
    wrong={
        "a": "That is the mean of all runs, which a very few enormous ones raise.",
        "b": "That adds 5% of the start each year. The factors multiply.",
        "c": "A good year does not cancel a bad one: 1.5 times 0.6 is less than 1.",
    },
    hints=["What do one good year and one bad year do together?"],
    taught="13: The right average",
)

bears_after_1983 = Choice(
    right="b",
    why="The counts up to 1983 fall slightly, and the later ones rise much faster than that model"
    " allows.",
    wrong={
        "a": "The counts up to 1983 do fall slightly, but the bears then increased.",
        "c": "That needs the later years to be like the earlier ones, and the trend changed.",
        "d": "The band is wide, but the rise to 99 bears is larger still.",
    },
    hints=["Look again at the first figure, and compare the trends before and after 1983."],
    taught="13: How little we know",
)

lynx_in_weather = Choice(
    right="c",
    why="Each unusual year starts a new swing, and the populations swing with their own period.",
    wrong={
        "a": "Each swing does fade, but the weather keeps starting new ones.",
        "b": "The weather jumps from year to year, but lynx need years to respond.",
        "d": "The weather has no rhythm that could build up the swings, and the capacity still"
            " makes each one fade.",
    },
    hints=["What does this model do after a single push? Now push it every year."],
    taught="13: Hares, lynx and weather",
)
