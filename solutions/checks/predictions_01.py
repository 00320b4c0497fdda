"""The checks of the predictions inside lesson 01."""

from lvcourse.checking import Choice

yeast_growth_per_head = Choice(
    right="b",
    wrong={
        "a": "Crowding does not wait until the culture is full. Even a half-full culture has "
        "only half the growth per head.",
        "c": "That describes the gain of the whole population. Growth per head shares that gain "
        "among more and more cells.",
    },
    why="Each new cell competes with all the others, so growth per head falls from the start.",
    hints=[
        "From hour 8 to hour 9 the yeast grew from 351 to 441. Is that more or less than "
        "0.5 per head?"
    ],
    taught="01: Measuring growth per head",
)

euler_stays_below = Choice(
    right="c",
    wrong={
        "a": "Errors need not add up. Euler's points and the true curve both level off at the "
        "capacity.",
        "b": "A step is too low only while growth is speeding up. Above half the capacity, "
        "growth slows down.",
    },
    why="Once growth slows down, the rate at the beginning of a step is too high, so the steps "
    "gain too much.",
    hints=[
        "Each step uses the rate at its beginning. Is that too low or too high when growth "
        "is slowing down?"
    ],
    taught="01: Euler's method",
)

rk4_at_equal_work = Choice(
    right="a",
    wrong={
        "b": "The 4 is a power, and not a factor. Twice the work divides RK4's error by 16, and "
        "Euler's by 2.",
        "c": "Four times as many steps divide Euler's error only by four. RK4 gains far more "
        "from its four rates.",
        "d": "The methods have different orders, so the same extra work helps one far more than "
        "the other.",
    },
    why="Twice the work divides Euler's error by 2 and RK4's by 16, so the gap keeps growing.",
    hints=[
        "What does halving the step do to the error of a method of order 1, and of order 4?"
    ],
    taught="01: The order of a method",
)

very_long_step = Choice(
    right="d",
    wrong={
        "a": "To settle, the disturbance must shrink at each step. Here it is multiplied by "
        "about -1.2.",
        "b": "The points can rest only where the rate is zero, and above K it is negative.",
        "c": "A step from above K lands below it, but far above zero. From there the lions grow "
        "again.",
    },
    why="Each step multiplies a small disturbance by about -1.2, so it changes sign and cannot "
    "die away.",
    hints=[
        "Work out 1 - rh, with r = 0.65. What does repeated multiplication by that number "
        "do?"
    ],
    taught="01: Very long steps",
)
