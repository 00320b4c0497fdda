"""The checks of the predictions inside lesson 02."""

from lvcourse.checking import Choice

albacore_forecast = Choice(
    right="a",
    wrong={
        "b": "A stock can settle only where its surplus equals the catch. No size gives a "
        "surplus of 24.",
        "c": "The largest stock also breeds most slowly, and has the smallest maximum yield.",
        "d": "Each stock loses at least 3 thousand tonnes a year, and the loss grows as the "
        "stock shrinks.",
    },
    why="The catch exceeds every possible surplus, and the gap widens as the stocks shrink.",
    hints=[
        "Compare the mean catch with each maximum sustainable yield, and then with what is "
        "left in 1989."
    ],
    taught="02: Test the forecast",
)

quota_just_under = Choice(
    right="c",
    wrong={
        "a": "Only a stock near half its capacity has the maximum surplus. A stock of 75 gains "
        "less than 19 a year.",
        "b": "Near half the capacity the surplus is above 19, so a falling stock stops before it "
        "gets there.",
        "d": "The stock of 243 does fall at first. But its surplus grows as it falls, until it "
        "matches the quota.",
    },
    why="The large stock falls until its surplus is 19. The small one has a surplus below 19, "
    "which only shrinks as it falls.",
    hints=[
        "Work out the surplus of each stock, with r = 0.32 and K = 243. Does it grow or "
        "shrink as that stock falls?"
    ],
    taught="02: Is a smaller quota safe?",
)

after_a_bad_year = Choice(
    right="b",
    wrong={
        "a": "The two rules take the same catch only at K/2. From a smaller stock, the quota "
        "takes more than the surplus.",
        "c": "The quota stays the same when the stock falls, but the surplus gets smaller.",
        "d": "Under a fixed effort the catch falls by a fifth too, while the surplus hardly "
        "falls.",
    },
    why="The effort's catch falls with the stock, and leaves some surplus over. The quota does "
    "not fall, and now exceeds the surplus.",
    hints=[
        "After the bad year, what happens to each catch? And to the surplus?"
    ],
    taught="02: A fixed effort",
)

four_herds = Choice(
    right="d",
    wrong={
        "a": "The herd of 65 is not the only stable one. A small herd settles near 10.",
        "b": "Between 10 and 22 deer the lions kill more than the surplus, so the herd of 18 "
        "shrinks.",
        "c": "A herd does not go to the nearest stable size. It follows the sign of its rate, "
        "which is positive at 24.",
    },
    why="The unstable equilibrium is at 22 deer, and every herd above it ends near 65.",
    hints=[
        "Turn each herd into dozens, and read the sign of its rate from the graph of "
        "surplus minus kills."
    ],
    taught="02: Where does a herd end up?",
)

herd_comes_back = Choice(
    right="a",
    wrong={
        "b": "Just below 1.40 a large herd is possible again. But the small herd is stable there "
        "too, so it stays small.",
        "c": "The large herd is still stable at 1.13. Follow the upper curve to the right until "
        "it ends.",
        "d": "At 1.13 a small herd becomes possible. But the large herd is still stable, so it "
        "stays large.",
    },
    why="The herd stays on its own curve until that curve ends: the upper one at 1.40, and the "
    "lower one at 1.13.",
    hints=[
        "A herd leaves a solid curve only where that curve ends."
    ],
    taught="02: Collapse and recovery",
)
