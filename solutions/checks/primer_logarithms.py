"""The checks of the primer on exponentials and logarithms."""

import numpy as np

from lvcourse.checking import Choice, Part, Parts, Slip

shrinking_frogs = Parts(
    draw=lambda rng: {},
    asks=dict(
        later=Part(
            "(a) the frogs after 3 years",
            500 * 0.8**3,
            slips=[
                Slip(
                    200, "Each year loses 20% of the frogs that are left, and not of the first 500."
                ),
                Slip(
                    500 * 0.2**3,
                    "The factor is the fraction that stays, and not the fraction that is lost.",
                ),
                Slip(
                    500 * 0.8 * 3,
                    "Three years multiply by the factor three times, which is a power.",
                ),
            ],
            advice="Work out one year at a time.",
        ),
        before=Part(
            "(b) the frogs a year before",
            500 / 0.8,
            slips=[
                Slip(
                    600,
                    "Test it: losing 20% of 600 does not leave 500. Undo the multiplication by dividing.",
                ),
                Slip(400, "That is one year later."),
            ],
            advice="Which number, multiplied by the factor, gives 500?",
        ),
    ),
    hints=[
        "What fraction of the frogs is left after one year?",
        "Multiply by that factor for each year forwards, and divide by it for each year backwards.",
    ],
    taught="logarithms: Multiplying again and again",
)

ever_shorter_steps = Choice(
    right="b",
    wrong={
        "a": "There are more steps, but each adds less. The gains were 0.25 and then only 0.19.",
        "c": "The gains shrink too quickly to reach 4.",
        "d": "Shorter steps let new cells start growing sooner, so the factor never falls.",
    },
    why="More steps help less and less, and the factor approaches 2.718.",
    hints=[
        "Compare the gain from 1 to 2 steps with the gain from 2 to 4 steps.",
        "Try 100 steps on a calculator: 1.01 to the power 100.",
    ],
    taught="logarithms: Growing all the time",
)

sprayed_aphids = Parts(
    draw=lambda rng: {},
    asks=dict(
        alive=Part(
            "(a) the fraction that survives",
            np.exp(-0.3 * 5),
            slips=[
                Slip(
                    0.7**5,
                    "The 0.3 is a rate that acts all the time, and not a fraction for each day.",
                ),
                Slip(
                    np.exp(0.3 * 5),
                    "A fraction cannot be more than 1, so the power needs a minus sign.",
                ),
                Slip(1 - np.exp(-0.3 * 5), "That is the fraction that dies."),
                Slip(np.exp(-0.3), "That is for one day only."),
                Slip(
                    100 * np.exp(-0.3 * 5), "That is in per cent. Give a fraction between 0 and 1."
                ),
            ],
            advice="Use the formula for the fraction that survives.",
        ),
        dead=Part(
            "(b) the number that die",
            lambda alive: 2000 * (1 - alive),
            slips=[
                Slip(lambda alive: 2000 * alive, "That is the number that survive."),
                Slip(
                    3000,
                    "That is more aphids than there were. The deaths slow down as fewer are left.",
                ),
            ],
            advice="Subtract the survivors from 2,000.",
        ),
    ),
    hints=[
        "Multiply the death rate by the time.",
        "The fraction that survives is e to the power of minus that product. All the others die.",
    ],
    taught="logarithms: The exponential function",
)

otter_recovery_time = Parts(
    draw=lambda rng: {},
    asks=dict(
        time=Part(
            "(a) the time",
            np.log(120 / 30) / 0.2,
            slips=[
                Slip(
                    np.log10(4) / 0.2, "You used the key log. The natural logarithm is the key ln."
                ),
                Slip(20, "The factor 4 equals e to the power rt, so take its logarithm first."),
                Slip(np.log(90) / 0.2, "Divide the two sizes, and do not subtract them."),
                Slip(
                    15,
                    "That keeps the first year's growth for ever, but more otters have more young.",
                ),
                Slip(
                    np.log(4) / np.log(1.2),
                    "The 0.2 is a rate that acts all the time, so the yearly factor is not 1.2.",
                ),
            ],
            advice="Follow the four steps of the table.",
        ),
        rate=Part(
            "(b) the rate",
            np.log(90 / 30) / 10,
            slips=[
                Slip(
                    np.log10(3) / 10, "You used the key log. The natural logarithm is the key ln."
                ),
                Slip(0.3, "Take the logarithm of the factor before you divide by the time."),
                Slip(6, "That is otters per year, and r is a rate per head."),
                Slip(np.log(3), "That is r times t, so divide by the time."),
            ],
            advice="Follow the same four steps, with r as the unknown.",
        ),
    ),
    hints=[
        "First find the factor by which the otters are multiplied.",
        "The natural logarithm of that factor equals r times t.",
    ],
    taught="logarithms: Finding a time",
)

reading_log_axis = Parts(
    draw=lambda rng: {},
    asks=dict(
        middle=Part(
            "(a) the number halfway",
            np.sqrt(100 * 10_000),
            slips=[
                Slip(
                    5050,
                    "That is halfway on an ordinary axis. Here both halves must be the same factor.",
                ),
                Slip(
                    5000,
                    "That is half of the upper mark. Here both halves must be the same factor.",
                ),
            ],
            advice="Write both marks as powers of ten.",
        ),
        factor=Part(
            "(b) the factor",
            np.exp(-0.693),
            slips=[
                Slip(2, "The logarithm fell, so the factor must be less than 1."),
                Slip(
                    1 - 0.693,
                    "A change in the logarithm is close to the fractional change only when it is small.",
                ),
            ],
            advice="Raise e to the power of the change.",
        ),
    ),
    hints=[
        "On this axis, equal distances are equal factors.",
        "For (a), which factor, used twice, takes 100 to 10,000? For (b), undo the logarithm with a power of e.",
    ],
    taught="logarithms: Logarithmic axes",
)
