"""The checks of the predictions inside lesson 03."""

from lvcourse.checking import Choice

swings_in_50_years = Choice(
    right="c",
    wrong={
        "a": "Euler's method with long steps would show that, but the equations themselves do "
        "not.",
        "b": "That needs something to calm the swings, such as crowding. This model has none.",
    },
    why="Nothing in these equations makes a swing larger or smaller than the last.",
    hints=[
        "Look at the two peaks of the model in lesson 00. Was the second higher or lower "
        "than the first?"
    ],
    taught="03: A quantity that never changes",
)

larger_orbits = Choice(
    right="a",
    wrong={
        "b": "A large orbit is fast where both species are common. But it is very slow where "
        "they are rare.",
        "c": "The eigenvalues come from the slopes at the equilibrium, so they describe only "
        "small orbits.",
    },
    why="On a large orbit each species becomes very rare, and takes a long time to recover.",
    hints=[
        "Hares can never grow faster than a per head. How long do they need to recover from "
        "very few?"
    ],
    taught="03: Period, lag and mean",
)

best_period_estimate = Choice(
    right="b",
    wrong={
        "a": "Run 1 starts with less than a third of the equilibrium's prey, so its orbit is "
        "large.",
        "c": "Its numbers are small, but it starts with less than a third of the equilibrium's "
        "predators. So its orbit is large.",
        "d": "The two runs have the same estimate, but different true periods. The true period "
        "depends on the start.",
    },
    why="Run 2 starts close to its equilibrium, (133, 12), and the estimate holds for small "
    "orbits.",
    hints=[
        "The equilibrium is (d/g, a/b). Which start differs from it by the smallest "
        "percentage?"
    ],
    taught="03: Period, lag and mean",
)

prey_above_capacity = Choice(
    right="d",
    wrong={
        "a": "The 50 stands in the predators' equation. The prey's growth per head does not "
        "depend on the prey at all.",
        "b": "The prey peak when the predators reach 10. At 50 prey, the predators only begin to "
        "increase.",
        "c": "This is the classic model in other letters, so its swings never fade.",
    },
    why="The prey go on rising until the predators reach 10, and the predators only begin to "
    "rise at 50 prey.",
    hints=[
        "Multiply out the brackets. In which species' equation does the 50 stand?"
    ],
    taught="03: The same model in other letters",
)
