"""The checks of the predictions in lesson 08."""

from lvcourse.checking import Choice

when_growth_stops = Choice(
    right="c",
    why="Growth stops when the population of one year before equals the capacity.",
    wrong={
        "a": "That is true without a delay. Here the bracket holds the smaller population of a "
        "year before.",
        "b": "Half a year later, the population in the bracket is still below the capacity.",
        "d": "The bracket looks back one year, so it turns negative sooner than that.",
    },
    hints=[
        "Growth is zero when the bracket is zero. Which population stands in the bracket?",
    ],
    taught="08: A brake that acts late",
)

largest_in_a_year = Choice(
    right="a",
    why="It was below its capacity all last year, so it grows all this year.",
    wrong={
        "b": "It was above its capacity all last year, so it shrinks all this year.",
        "c": "That needs the past population to be 100 too, which is true of only one.",
    },
    hints=[
        "Which population was the least crowded during the past year?",
    ],
    taught="08: The history matters",
)

outbreak_gap = Choice(
    right="d",
    why="Hutchinson's cycles last at least four delays. Now see whether the real flies agree.",
    wrong={
        "a": "In one delay the population only gets from its capacity to its peak.",
        "b": "Two delays take it from a peak only as far as a trough.",
        "c": "One delay is a quarter of the shortest cycle, not a third.",
    },
    hints=[
        "How many delays long is one of Hutchinson's cycles?",
    ],
    taught="08: When do the cycles begin?",
)

broad_memory = Choice(
    right="b",
    why="A broad memory flattens the wave, so faster growth is needed to keep a cycle going.",
    wrong={
        "a": "Very old memories do count a little, but averaging makes the remembered wave "
        "smaller.",
        "c": "The mean delay is the same, but the memory also changes the height of the wave.",
    },
    hints=[
        "A broad kernel flattens the wave that it remembers. Does the population then react "
        "more or less?",
    ],
    taught="08: Does the shape matter?",
)

late_kittens = Choice(
    right="a",
    why="The lynx already lag a quarter of a cycle behind the hares, so a little more is "
    "enough.",
    wrong={
        "b": "One species needed that much from its memory. Here the lynx supply that lag "
        "themselves.",
        "c": "That result was for one species. The lynx add a lag of their own.",
    },
    hints=[
        "How far do the lynx lag behind the hares even without a delay?",
    ],
    taught="08: Delays between species",
)
