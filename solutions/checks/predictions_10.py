"""The checks of the predictions in lesson 10."""

from lvcourse.checking import Choice

closer_to_peaks = Choice(
    right="a",
    why="Misses at the peaks are many pelts, so they make up most of the linear sum.",
    wrong={
        "b": "On the log scale, ten pelts too few at a peak is only a small miss.",
        "c": "The two sums weigh the same misses differently, so different curves make them "
        "smallest.",
    },
    hints=[
        "A miss of 10% is how many pelts at a peak, and how many in a trough?",
    ],
    taught="10: Linear or log?",
)

outside_the_band = Choice(
    right="b",
    why="The band should miss 5% of the 25 counts. Now see how many it really misses.",
    wrong={
        "a": "A 95% band is made to miss some counts, even when the model is right.",
        "c": "The band misses 5 in every 100, and there are only 25 counts.",
        "d": "Half of them should lie above the curve, but the band is much wider than the "
        "curve.",
    },
    hints=[
        "What share of the counts should a 95% band leave out?",
    ],
    taught="10: A forecast put to the test",
)

harmless_lynx = Choice(
    right="c",
    why="A delay makes the cycle and the lynx follow it, which fits the same counts.",
    wrong={
        "a": "Delayed hares can cycle by themselves, and the lynx can follow them.",
        "b": "The lynx do peak after the hares, but they would do so even if they did no harm.",
    },
    hints=[
        "Can delayed hares make a ten-year cycle by themselves?",
    ],
    taught="10: Back to the puzzle",
)
