"""The checks of the predictions in lesson 09."""

from lvcourse.checking import Choice

hunters_removed = Choice(
    right="b",
    why="Without hunters the grazers increase, and eat more plants.",
    wrong={
        "a": "That would need fewer grazers. What did the hunters do to the grazers?",
        "c": "The matrix has a zero there, but an effect can pass through the grazers.",
    },
    hints=[
        "Follow the effect down the chain, one link at a time.",
    ],
    taught="09: A food chain",
)

harsher_circle = Choice(
    right="c",
    why="Each loser falls faster than it climbs back, so every turn is longer than the last.",
    wrong={
        "a": "They do so only while a rare species climbs faster than it falls.",
        "b": "Look at the lengths of the waves in the explorer.",
    },
    hints=[
        "A rare loser falls at the rate v - 1, and climbs back at 1 - u. Which is faster?",
    ],
    taught="09: Rock, scissors, paper",
)

four_survivors = Choice(
    right="c",
    why="The populations never settle, but each one recovers from every fall.",
    wrong={
        "a": "The circle of three would end like that, but not every unstable community does.",
        "b": "An unstable equilibrium only shows that the four cannot stay constant.",
    },
    hints=[
        "Unstable means that the populations leave the equilibrium. Must they go to zero?",
    ],
    taught="09: Four competitors",
)

richer_web = Choice(
    right="a",
    why="The disc grows with the number of species, until it crosses the line.",
    wrong={
        "b": "Each link is as weak as before, but each species has ten times as many.",
        "c": "Random effects cancel only in part. Their total still grows with their number.",
    },
    hints=[
        "What does S do to the radius of the disc?",
    ],
    taught="09: Will a large community be stable?",
)

lost_first = Choice(
    right="b",
    why="One negative population among 50 is enough, and that happens well before the radius 1.",
    wrong={
        "a": "May's threshold is at the radius 1. Can all 50 populations stay positive until "
        "then?",
        "c": "They are separate tests, with separate thresholds.",
    },
    hints=[
        "How many of the 50 populations must be negative for feasibility to fail?",
    ],
    taught="09: Tuned and untuned communities",
)
