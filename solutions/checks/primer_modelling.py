"""The checks of the primer on building models."""

from lvcourse.checking import Choice, Part, Parts, Slip

spot_the_flows = Choice(
    right=["b", "d"],
    wrong={
        "a": "You could count the bacteria at one moment, so they are an amount.",
        "c": "A litre is not a time, and one sample of blood shows the sugar. So it is an amount.",
        "e": "You could count the ill people at one moment. The people who fall ill per day would be a flow.",
    },
    why="Both are measured per unit of time. The others can be measured at one moment.",
    hints=[
        "Imagine that time has stopped. Which could you still measure?",
        "The unit of a flow has a time in it, such as per year.",
    ],
    taught="modelling: Amounts and flows",
)

gulls_in_and_out = Parts(
    draw=lambda rng: {},
    asks=dict(
        rate=Part(
            "(a) the rate of change",
            120 + 30 - 100 - 70,
            slips=[
                Slip(
                    20,
                    "Either you left out the gulls that arrive and leave, or you took out minus in.",
                ),
                Slip(
                    880,
                    "That is the number of gulls after a year. The rate is only the change in that year.",
                ),
                Slip(320, "Flows out need a minus sign."),
            ],
            advice="Add the two flows in, and subtract the two flows out.",
        ),
        later=Part(
            "(b) the number of gulls",
            lambda rate: 900 + 3 * rate,
            slips=[
                Slip(
                    lambda rate: 3 * rate,
                    "That is the change. Add it to the gulls that were there at first.",
                ),
                Slip(lambda rate: 900 + rate, "That is after one year only."),
            ],
            advice="Begin with 900, and add the change of each year.",
        ),
    ),
    hints=[
        "Which two flows add gulls, and which two remove them?",
        "Subtract the total flow out from the total flow in. For (b), that change happens three times.",
    ],
    taught="modelling: In minus out",
)

fullest_hospital_day = Choice(
    right="b",
    wrong={
        "a": "That is the peak of a flow. On the next day, more patients still arrive than leave.",
        "c": "By then more patients leave than arrive, so the hospital is already emptying.",
        "d": "All the patients have arrived by then, but nearly all have also left.",
    },
    why="The hospital fills while more patients arrive than leave, and that is true until the curves cross.",
    hints=[
        "On day 17, do more patients arrive or leave?",
        "The hospital fills for as long as the flow in is the larger one.",
    ],
    taught="modelling: In minus out",
)

island_deer_equation = Parts(
    draw=lambda rng: {},
    asks=dict(
        births=Part(
            "(a) the births",
            "0.3x",
            formula=["x"],
            slips=[
                Slip("0.3", "That is the births for one deer, and there are x deer."),
                Slip("0.2x", "That is births minus deaths. This part asks for the births alone."),
            ],
            advice="Work out the births for 100 deer, and then do the same with x.",
        ),
        rate=Part(
            "(b) the rate x'",
            "births - 0.1x - 40",
            formula=["x"],
            slips=[
                Slip(
                    "births - 0.1x - 40x", "The hunters shoot 40 in all, and not 40 for each deer."
                ),
                Slip(
                    "births - 0.1 - 40",
                    "The deaths are per head, so multiply them by the number of deer.",
                ),
                Slip("births - 0.1x", "The arrow for hunting is missing."),
                Slip("births - 0.1x + 40", "Hunting removes deer, so it needs a minus sign."),
                Slip(
                    "x + births - 0.1x - 40",
                    "The rate is only the change, so do not add the deer that are already there.",
                ),
            ],
            advice="Write one term for each of the three arrows.",
        ),
        now=Part(
            "(c) the rate with 150 deer",
            lambda rate: rate(x=150),
            slips=[
                Slip(
                    lambda rate: 150 + rate(x=150),
                    "That is about the number of deer a year later. Give only the rate of change.",
                )
            ],
            advice="Put 150 in place of each x in your formula.",
        ),
    ),
    hints=[
        "For each flow, ask whether it would double if there were twice as many deer.",
        "Multiply each rate per head by x. Then write flows in minus flows out.",
    ],
    taught="modelling: A formula for each arrow",
)

two_stocked_lakes = Choice(
    right="c",
    wrong={
        "a": "Both gain 200 a year, but the fuller lake loses more. So the gap shrinks.",
        "b": "That would be true if every flow were per head. The stocking is the same for both.",
        "d": "If the two lakes ever had equal numbers, they would have equal flows. So one cannot pass the other.",
    },
    why="Each lake changes until its deaths equal the 200 that come in, and that happens at the same number in both.",
    hints=[
        "Work out the rate of change for the lake with 1,400 trout.",
        "One lake is rising and the other is falling. Where does each stop?",
    ],
    taught="modelling: What the equation predicts",
)

medicine_drip = Parts(
    draw=lambda rng: {},
    asks=dict(
        rate=Part(
            "(a) the rate x'",
            "12 - 0.2x",
            formula=["x"],
            slips=[
                Slip("12 - 0.2", "The kidneys remove 0.2 for each mg, and there are x mg."),
                Slip("12x - 0.2x", "The tube brings the same flow, however much is in the blood."),
                Slip(
                    "12 + 0.2x",
                    "The kidneys remove the medicine, so their term needs a minus sign.",
                ),
            ],
            advice="Write the flow in minus the flow out.",
        ),
        level=Part(
            "(b) the equilibrium",
            12 / 0.2,
            slips=[
                Slip(12 * 0.2, "To get x alone, divide by the rate and do not multiply."),
                Slip(0.2 / 12, "Your fraction is upside down."),
                Slip(0, "At equilibrium the rate of change is zero, but the amount is not."),
            ],
            advice="For which x does the flow out equal the flow in?",
        ),
        stay=Part(
            "(c) the mean stay",
            1 / 0.2,
            slips=[
                Slip(0.2, "That is the rate of leaving. A faster rate must give a shorter stay.")
            ],
            advice="Divide the amount at equilibrium by the flow that passes through it.",
        ),
    ),
    hints=[
        "Draw one box, with the tube as a flow in and the kidneys as a flow out.",
        "For (b), set your formula equal to zero. For (c), use the rate of leaving per mg.",
    ],
    taught="modelling: Where the flows balance",
)

seal_diagram = Choice(
    right="c",
    wrong={
        "a": "There the recovered seals come from outside, and no seal leaves the ill box alive.",
        "b": "There the recovered seals leave the model, so they can never fall ill again.",
    },
    why="A seal that recovers leaves the ill box and enters the healthy box, so one arrow joins them.",
    hints=[
        "Follow one seal that falls ill and then recovers.",
        "Which box does it leave when it recovers, and which does it enter?",
    ],
    taught="modelling: Flows between boxes",
)

pond_phosphorus = Parts(
    draw=lambda rng: {},
    asks=dict(
        water=Part(
            "(a) the rate x'",
            "5 + 0.1y - 0.4x - 0.2x",
            formula=["x", "y"],
            slips=[
                Slip(
                    "5 - 0.6x",
                    "Decay brings phosphorus back to the water, and that arrow is missing.",
                ),
                Slip("5 + 0.1y - 0.2x", "What the algae take up must leave the water."),
                Slip("5 + 0.1y - 0.4x", "The stream out is missing."),
                Slip("5 - 0.1y - 0.6x", "The arrow of decay points into the water."),
            ],
            advice="Four arrows touch the water, two in and two out.",
        ),
        algae=Part(
            "(b) the rate y'",
            "0.4x - 0.1y",
            formula=["x", "y"],
            slips=[
                Slip(
                    "0.4y - 0.1y",
                    "An arrow has the same formula at both ends, and uptake depends on x.",
                ),
                Slip("0.4x", "What decays must leave the algae."),
                Slip("0.4x + 0.1y", "The arrow of decay points out of the algae."),
            ],
            advice="Two arrows touch the algae, one in and one out.",
        ),
        total=Part(
            "(c) the rate of the total",
            "water + algae",
            formula=["x", "y"],
            slips=[Slip("5", "Phosphorus also leaves the pond in the stream.")],
            advice="Add your two formulae, and cancel the terms that appear with both signs.",
        ),
    ),
    hints=[
        "Count the arrows that touch each box. Its equation has that many terms.",
        "An arrow that points into the box gets a plus sign. Copy the formula from the arrow unchanged.",
    ],
    taught="modelling: Flows between boxes",
)

school_infection = Parts(
    draw=lambda rng: {},
    asks=dict(
        healthy=Part(
            "(a) the rate S'",
            "-0.002 S I",
            formula=["S", "I"],
            slips=[
                Slip("0.002 S I", "Infection takes children out of the healthy box."),
                Slip(
                    "-0.002 S",
                    "With no ill children nobody can be infected, so the flow must contain I too.",
                ),
                Slip(
                    "-0.002 (S + I)", "To count the pairs that can meet, multiply the two amounts."
                ),
                Slip(
                    "-0.002 S I + 0.25 I",
                    "These children cannot catch the cold again, so they do not return to S.",
                ),
            ],
            advice="Only the arrow of infection touches this box.",
        ),
        ill=Part(
            "(b) the rate I'",
            "0.002 S I - 0.25 I",
            formula=["S", "I"],
            slips=[
                Slip(
                    "0.002 S I - 0.25",
                    "Recovery is per head, so multiply it by the number of ill children.",
                ),
                Slip("0.002 S I", "The arrow for recovery is missing."),
                Slip("-0.002 S I - 0.25 I", "Infection adds children to the ill box."),
            ],
            advice="Infection flows in, and recovery flows out.",
        ),
        now=Part(
            "(c) the value of I'",
            lambda ill: ill(S=300, I=20),
            slips=[Slip(12, "That is the new infections alone. Some children also recover.")],
            advice="Put the two numbers into your formula for (b).",
        ),
    ),
    hints=[
        "Draw two boxes. Infection is an arrow between them, and recovery is an arrow out of the second.",
        "Mass action multiplies the parameter by both amounts. That term appears in both equations.",
    ],
    taught="modelling: Flows that need a meeting",
)

crowded_voles = Parts(
    draw=lambda rng: {},
    asks=dict(
        rate=Part(
            "(a) the rate x'",
            "0.6x - (0.2 + 0.001x) x",
            formula=["x"],
            slips=[
                Slip(
                    "0.4 - 0.001x",
                    "That is the growth per head. Multiply it by the number of voles.",
                ),
                Slip(
                    "0.6x - 0.2 - 0.001x",
                    "The whole death rate is per head, so multiply all of it by x.",
                ),
                Slip("0.4x + 0.001x^2", "The minus sign applies to both parts of the death rate."),
                Slip(
                    "0.4x - 0.001x",
                    "The part 0.001x is also per head, so it must be multiplied by x again.",
                ),
            ],
            advice="Write births minus deaths, each as a rate per head times x.",
        ),
        level=Part(
            "(b) the equilibrium",
            (0.6 - 0.2) / 0.001,
            slips=[
                Slip(600, "The death rate also has the part 0.2."),
                Slip(800, "Subtract 0.2 from both sides, and do not add it."),
            ],
            advice="Set the two rates per head equal, and solve for x.",
        ),
    ),
    hints=[
        "Both rates are per head. Multiply each by x, and keep the death rate in brackets.",
        "For (b), find the x at which the death rate per head equals the birth rate per head.",
    ],
    taught="modelling: Meeting your own species",
)

seed_bank_story = Parts(
    draw=lambda rng: {},
    asks=dict(
        meaning=Part(
            "(a) the meaning",
            "B",
            options={
                "A": "A flow from outside would be constant, but this one contains y.",
                "B": "",
                "C": "This term is in the equation of the seeds, so it makes seeds.",
            },
        ),
        death=Part(
            "(b) the seeds' death rate",
            0.5 - 0.2,
            slips=[
                Slip(0.5, "That is all the seeds that leave, and some of them become plants."),
                Slip(0.2, "Those seeds arrive in the box of plants, so they have germinated."),
                Slip(0.7, "The seeds that germinate are a part of the 0.5, so subtract them."),
            ],
            advice="Compare what leaves the seeds with what arrives as plants.",
        ),
        life=Part(
            "(c) the mean life",
            1 / 0.4,
            slips=[
                Slip(0.4, "That is the death rate. A higher death rate must give a shorter life."),
                Slip(1 / 0.2, "Use the rate at which plants leave their box."),
            ],
            advice="The mean stay in a box is 1 divided by the rate of leaving it.",
        ),
    ),
    hints=[
        "Which term of the plants' equation is seeds that germinate?",
        "Seeds leave their box in two ways. Subtract the ones that become plants from all that leave.",
    ],
    taught="modelling: From equations back to words",
)

who_eats_whom = Choice(
    right="a",
    wrong={
        "b": "The letter y is not always the predator. Look at what meetings do to y.",
        "c": "Then the term with xy would have a minus sign in both equations.",
        "d": "Then the term with xy would have a plus sign in both equations.",
    },
    why="Meetings add to x and take from y, so x is the predator.",
    hints=["The terms with xy count meetings.", "Do meetings add to x or take from it? And for y?"],
    taught="modelling: From equations back to words",
)

beetle_units = Parts(
    draw=lambda rng: {},
    asks=dict(
        unit=Part(
            "(a) the unit of c",
            "C",
            options={
                "A": "Then the term would be in beetles times beetles per week.",
                "B": "That is the unit of the whole term, and c is only one factor of it.",
                "C": "",
            },
        ),
        level=Part(
            "(b) the equilibrium",
            "A",
            options={
                "A": "",
                "B": "That has the unit per beetle, so it is upside down.",
                "C": "These two have different units, so they cannot be subtracted.",
            },
        ),
        growth=Part(
            "(c) the rate r",
            7 * 0.1 - 0.2,
            slips=[
                Slip(-0.1, "One rate is per day and the other is per week, so convert first."),
                Slip(0.1 / 7 - 0.2, "A week has more births than a day, so multiply by 7."),
                Slip(0.7, "That is the births alone."),
                Slip(
                    0.1 - 0.2 / 7, "That is per day, and the question asks for the rate per week."
                ),
            ],
            advice="Write both rates per week, and then subtract.",
        ),
    ),
    hints=[
        "Every term must be in beetles per week. What must c be, if x times x is beetles times beetles?",
        "For (c), change the births to a rate per week before you subtract.",
    ],
    taught="modelling: Check the units",
)

overfished_lake = Choice(
    right="d",
    wrong={
        "a": "The 300 are caught every year, and not just once. At 500 trout the rate is still negative.",
        "b": "Put 400 into the equation. The rate is still negative there.",
        "c": "A real lake could not go below zero. But put x = 0 into the equation, and see whether the rate is zero.",
    },
    why="At x = 0 the rate is still -100 a year, so the equation goes on into negative numbers.",
    hints=[
        "Work out the rate of change when x is 500, and when it is 0.",
        "The equation knows only what we wrote in it.",
    ],
    taught="modelling: When a box is empty",
)

faulty_owl_model = Choice(
    right="b",
    wrong={
        "a": "That is crowding. It is zero when there are no mice, as it should be.",
        "c": "That is the births of owls. It is zero without mice or without owls, as it should be.",
        "d": "That is the deaths of owls. It is zero when there are no owls, as it should be.",
    },
    why="With no mice, this term still removes mice, so their number would become negative.",
    hints=[
        "Put x = 0 into the mice's equation, and y = 0 into the owls' equation.",
        "Which flow out of a box goes on when that box is empty?",
    ],
    taught="modelling: When a box is empty",
)

finding_a_mate = Choice(
    right="d",
    wrong={
        "a": "That passes the first test. But with 5,000 whales, each would have 500 young a year.",
        "b": "That falls towards zero when whales are common.",
        "c": "That is largest when whales are rare, and negative when they are common.",
    },
    why="It is zero at x = 0, and for large x the fraction x/(50 + x) is nearly 1.",
    hints=["Put x = 0 into each formula.", "Then put x = 5000 into those that passed."],
    taught="modelling: When a box is very full",
)

greenhouse_wasps = Parts(
    draw=lambda rng: {},
    asks=dict(
        pests=Part(
            "(a) the rate x'",
            "r x - b x y",
            formula=["x", "y", "r", "b", "d", "s"],
            slips=[
                Slip(
                    "r x - b y",
                    "With no whiteflies none can be killed, so that flow must contain x too.",
                ),
                Slip("r - b x y", "The rate r is per head, so multiply it by x."),
                Slip(
                    "r x - b x",
                    "With no wasps none can be killed, so that flow must contain y too.",
                ),
                Slip("r - b y", "That is the growth per head. Multiply it by x."),
            ],
            advice="Multiplying is a flow in, and being killed is a flow out.",
        ),
        wasps=Part(
            "(b) the rate y'",
            "s + b x y - d y",
            formula=["x", "y", "r", "b", "d", "s"],
            slips=[
                Slip("b x y - d y", "The wasps that the grower releases are missing."),
                Slip(
                    "s y + b x y - d y",
                    "The grower releases the same number, however many wasps there are.",
                ),
                Slip("s - d y", "Each kill also adds one wasp."),
                Slip(
                    "s - b x y - d y", "Each kill adds a wasp, so this term needs a plus sign here."
                ),
            ],
            advice="Releases and kills flow in, and deaths flow out.",
        ),
        level=Part(
            "(c) the wasps alone",
            "s / d",
            formula=["x", "y", "r", "b", "d", "s"],
            slips=[
                Slip("d / s", "Check the units: your fraction is upside down."),
                Slip("s d", "To get y alone, divide by d."),
                Slip("0", "The grower still releases wasps every week."),
            ],
            advice="Put x = 0 into the wasps' equation, and find where the flows balance.",
        ),
        release=Part(
            "(d) the release",
            0.5 * 0.6 / 0.002,
            slips=[
                Slip(
                    300,
                    "That is how many wasps must be alive. How many must be released each week to replace their deaths?",
                ),
                Slip(
                    600,
                    "The releases must equal the deaths, which are d times the number of wasps.",
                ),
            ],
            advice="Find the number of wasps at which the whiteflies' two flows balance.",
        ),
    ),
    hints=[
        "Two arrows touch the whiteflies, and three touch the wasps. For (c), put x = 0 and set y' to zero.",
        "For (d), first find how many wasps make the whiteflies' growth per head zero. Then use (c) to find s.",
    ],
    taught="modelling: The whole method",
)
