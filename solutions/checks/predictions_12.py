"""The checks of the predictions in lesson 12."""

from lvcourse.checking import Choice

two_coasts_compared = Choice(
    right="c",
    why="The matrix alone sets the long-run percentage. But most eggs die before they breed, so "
    "their coast stays far smaller.",
    wrong={
        "a": "Both start with 1,000, but most of the eggs die before they can breed.",
        "b": "Most of the eggs die before they breed, so the sizes differ. The same matrix "
            "acts on both coasts.",
        "d": "The start matters at first, but both coasts reach the same mixture of stages, "
            "and then change alike.",
    },
    hints=["Think separately about how many founders ever breed, and about the rates that their "
        "descendants have."],
    taught="12: A mixture that keeps its shape",
)

best_turtle_plan = Choice(
    right="a",
    why="It gives the factor 0.992. A turtle is a large juvenile for years, and a third of them "
    "die in each one.",
    wrong={
        "b": "That gives only 0.965. Two eggs in three survive already, and nearly all of "
            "those die later.",
        "c": "That gives 0.981. Very few of the extra eggs live to breed.",
        "d": "That gives 0.979. Breeders are valuable, but they are rare, and most of them "
            "survive already.",
    },
    hints=["A change helps most if it saves many turtles, and if those turtles are likely to "
        "breed."],
    taught="12: Nests or nets?",
)

after_replacement = Choice(
    right="d",
    why="Today's many children have still to become parents and grow old, so the total rises for "
    "some sixty years.",
    wrong={
        "a": "That would need the new stable mixture from the start. Today there are many "
            "young women and few old ones.",
        "b": "Births are halved, but each woman still replaces herself.",
        "c": "With one daughter each, no generation is larger than that of its mothers.",
    },
    hints=["Compare the number of young women, who will give birth, with the number of old "
        "women, who will die."],
    taught="12: Ages and life tables",
)
