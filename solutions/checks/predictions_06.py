"""The checks of the predictions in lesson 06."""

from lvcourse.checking import Choice

best_day_to_spray = Choice(
    right="b",
    why="On day 5 both species are plentiful, so killing some moves them towards the "
    "equilibrium and on to a smaller orbit.",
    wrong={
        "a": "On day 2 the predators are scarce. Killing 10 leaves very few to stop the pests.",
        "c": "Killing scarce pests starves the predators, so few are left when the pests return.",
        "d": "The jump is the same, but it points inwards on one side of the orbit and outwards"
        " on the other.",
    },
    hints=[
        "Sketch the orbit, and draw a short arrow down and to the left at each of the three days.",
    ],
    taught="06: Why the day matters",
)

killing_a_fraction = Choice(
    right="a",
    why="A fraction kills many animals when that helps, and few when it harms. The best day "
    "gains 24%, and the worst loses 17%.",
    wrong={
        "b": "That was true of a fixed amount, which can kill most of a scarce species. A "
        "fraction kills few when there are few.",
        "c": "When both species are scarce, any kill moves them further from the equilibrium.",
    },
    hints=[
        "How many animals are 20% when a species is scarce, and how many when it is plentiful?",
    ],
    taught="06: A fraction, not an amount",
)

share_in_the_war = Choice(
    right="c",
    why="A smaller E lowers the prey's mean, (d + E)/g, and raises the predators' mean, (a - E)/b.",
    wrong={
        "a": "The nets kill both alike, but E is added in one mean and subtracted in the other.",
        "b": "That is the effect of more fishing. The war made E smaller.",
    },
    hints=[
        "Make E smaller in the formulae for the two means.",
    ],
    taught="06: Spraying all the time",
)
