"""The checks of the predictions inside lesson 00."""

from lvcourse.checking import Choice

hares_in_1920 = Choice(
    right="d",
    wrong={
        "a": "That adds the same 15 thousand every year. But half of a larger population is a "
        "larger gain.",
        "b": "That is about 30 × 1.5 × 20. Twenty years multiply by 1.5 twenty times over.",
        "c": "The guess passes that in 1915, and goes on multiplying for five more years.",
    },
    why="Multiplying by 1.5 twenty times over multiplies by more than 3,000.",
    hints=[
        "Two years multiply the hares by 2.25, so they more than double every two years."
    ],
    taught="00: A first model",
)
