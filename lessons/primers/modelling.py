# ---
# jupyter:
#   jupytext:
#     formats: ipynb,py:percent
#     notebook_metadata_filter: -jupytext.text_representation
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Primer: from words to equations
#
# **The question.** A fishing club puts 200 trout into its lake every year. The trout do not breed
# there, and some of them die. The club asks you how many trout the lake will hold in the end.
# Nobody gives you an equation. Where does an equation come from?
#
# It comes from a method that you can learn: say it in words, draw it as boxes and arrows, and then
# copy the drawing into symbols. Your knowledge of biology does most of the work.
#
# **By the end you can**
#
# - turn a description into a diagram, and the diagram into equations;
# - read somebody else's equations as a story about living things;
# - find mistakes in a model by checking its units and its extreme cases.
#
# **You need** only arithmetic, and to know that $3x$ means "3 times $x$". There is no calculus
# here. The code that draws the pictures is folded away, and you need not read it. Have a pencil and
# paper beside you. **Time:** 100 minutes, with a good place for a break after "Flows between
# boxes". All the numbers are invented, to keep the arithmetic easy.
#
# **In Jupyter,** press Shift+Enter to run each cell. To answer a question, replace each `...` with
# your answer and run the cell. Write a number as it is, and put a letter or a formula in quotes:
# `[12, "B", "3x - 5"]`.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Amounts and flows
#
# Imagine that time stops. You could go through the lake and count the trout in it. Something that
# can be counted or measured at one moment is an **amount**. Textbooks call it a **state variable**.
# We give it a letter: let $x$ be the number of trout.
#
# While time is stopped, you cannot count deaths. For that you must watch the lake for a while, and
# your result is "so many trout *per year*". Something that adds to an amount or takes from it, at
# so much per unit of time, is a **flow**.
#
# We draw each amount as a **box**, and each flow as an **arrow**. An arrow that points into a box
# adds to it. An arrow that points out of a box takes from it. Putting fish into a lake is called
# *stocking*.

# %% alt="One box holds the trout. An arrow called stocking points into it, and an arrow called deaths points out of it." name="lake_in_words" jupyter={"source_hidden": true} tags=["hide-input"]
lv.boxes([(None, "trout $x$", "stocking"), ("trout $x$", None, "deaths")]);

# %% [markdown]
# The first arrow starts from no box, because our model does not follow the trout before they
# arrive. The second ends in no box, because it does not follow them after they die.

# %% [markdown]
# ### Your turn: amount or flow?
#
# Which of these are flows? There is more than one.
#
# - **a.** The bacteria in a flask at noon.
# - **b.** The eggs that a colony of ants lays per day.
# - **c.** The sugar in one litre of your blood.
# - **d.** The water that a tree loses per hour.
# - **e.** The people who are ill with influenza today.

# %% tags=["turn"]
spot_the_flows = ...  # letters, all in one pair of quotes
lv.check("spot_the_flows", spot_the_flows)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The flows are **b** and **d**. Both are measured per unit of time. The other three can be measured
# at one moment. Sugar *per litre* is an amount, because a litre is not a time.
#
# ```python
# spot_the_flows = "b, d"
# ```
#
# </details>

# %% [markdown]
# ## In minus out
#
# Suppose that 200 trout a year are coming in, and 150 a year are dying. Then the number of trout is
# rising by $200 - 150 = 50$ a year. This is its **rate of change**. We write it $x'$, and say "$x$
# prime". Some books write $dx/dt$, which means the same.
#
# One rule gives every equation in this primer:
#
# $$
# x' = \text{flows in} - \text{flows out}.
# $$
#
# If $x'$ is positive, the amount is rising. If $x'$ is negative, it is falling. If $x'$ is zero, it
# is not changing. Notice that $x'$ does not tell you how many trout there are. A lake with very
# many trout can have a negative $x'$.

# %% [markdown]
# ### Your turn: a colony of gulls
#
# A colony has 900 gulls. Each year 120 hatch, 30 arrive from other colonies, 100 die and 70 leave.
# Draw one box with four arrows. (The number in square brackets is the points for that part.)
#
# **(a)** Find the rate of change $x'$, in gulls per year. [1]
#
# **(b)** If these flows stay the same, how many gulls are there after 3 years? [1]

# %% tags=["turn"]
# For each part, a number.
gulls_in_and_out = [..., ...]
lv.check("gulls_in_and_out", gulls_in_and_out)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Two arrows point in and two point out, so $x' = (120 + 30) - (100 + 70) = -20$ gulls per year. In
# 3 years the colony loses $3 \times 20 = 60$ gulls, which leaves 840.
#
# ```python
# gulls_in_and_out = [-20, 840]
# ```
#
# </details>

# %% [markdown]
# ### When is an amount greatest?
#
# Here are the two flows of a hospital during an outbreak of a disease. One curve shows the patients
# who arrive per day. The other shows the patients who leave per day.

# %% alt="Arrivals rise to a peak on day 15 and fall again. Departures do the same with a peak on day 23. The two curves cross on day 19." name="hospital_flows" jupyter={"source_hidden": true} tags=["hide-input"]
days = np.linspace(0, 40, 401)
arriving = 30 * np.exp(-(((days - 15) / 6) ** 2))
leaving = 30 * np.exp(-(((days - 23) / 6) ** 2))
plt.plot(days, arriving, label="arriving")
plt.plot(days, leaving, "--", label="leaving")
plt.gca().set(xlabel="time (days)", ylabel="flow (patients per day)")
lv.legend()

# %% [markdown] name="fullest_hospital_day"
# **Predict.** On which day are there most patients in the hospital?
#
# - **a.** Day 15, when most patients arrive.
# - **b.** Day 19, when the two curves cross.
# - **c.** Day 23, when most patients leave.
# - **d.** Day 40, when all the patients have arrived.

# %% [markdown]
# ### See what happens

# %% alt="The number of patients in the hospital rises until day 19, four days after the peak of arrivals, and then falls." name="hospital_patients" jupyter={"source_hidden": true} tags=["hide-input"]
patients = np.cumsum(arriving - leaving) * 0.1  # add up the changes, a tenth of a day at a time
plt.plot(days, patients, "k")
plt.axvline(19, color="grey", linestyle=":")
plt.gca().set(xlabel="time (days)", ylabel="amount (patients in the hospital)");

# %% [markdown]
# It is day 19. After day 15 the arrivals are falling, but more patients still arrive than leave, so
# the hospital is still filling. It begins to empty only when the flow out becomes larger than the
# flow in. **The flow in can fall while the amount still rises.** So always ask whether a graph
# shows an amount or a flow.

# %% [markdown]
# ## A formula for each arrow
#
# Return to the trout. For each arrow we ask one question: *if there were twice as many trout, what
# would happen to this flow?*
#
# **Stocking** would not change. The club puts in 200 a year, however many the lake holds. This is a
# **constant flow**, and its formula is just the number 200.
#
# **Deaths** would double, because twice as many trout could die. Suppose that the club has measured
# 25 deaths a year for every 100 trout. That is $25/100 = 0.25$ deaths per year for each trout. We
# call 0.25 the death rate **per head**, or **per capita**. Both mean "for each individual".
#
# When you cannot see a formula, work out some cases with numbers. Then do the same thing to the
# letter.
#
# | Trout in the lake | Deaths per year |
# | --- | --- |
# | 100 | $0.25 \times 100 = 25$ |
# | 400 | $0.25 \times 400 = 100$ |
# | 1,000 | $0.25 \times 1000 = 250$ |
# | $x$ | $0.25 \times x = 0.25x$ |
#
# So this kind of flow is **a rate per head, times the number of individuals**. We say that it is
# **proportional** to $x$. Now write each formula on its arrow.

# %% alt="The same box of trout. The arrow in is labelled 200, and the arrow out is labelled 0.25 x." name="lake_with_formulae" jupyter={"source_hidden": true} tags=["hide-input"]
lv.boxes([(None, "trout $x$", "stocking\n$200$"), ("trout $x$", None, "deaths\n$0.25x$")]);

# %% [markdown]
# Copy the drawing into symbols. The arrow in gets a plus sign, and the arrow out gets a minus sign:
#
# $$
# x' = 200 - 0.25x.
# $$
#
# You have made a **differential equation**, which is an equation for a rate of change. Read it
# aloud: "The number of trout goes up by 200 a year, and goes down by 0.25 a year for each trout in
# the lake."
#
# To describe any such lake, we use letters for the two numbers: $x' = s - dx$. Here $s$ is the
# stocking, $d$ is the death rate per head, and $dx$ means $d$ times $x$. The letters $s$ and $d$
# are **parameters**. A parameter stays fixed while the amount $x$ changes.
#
# **A common slip.** The equation $x' = 200 - 0.25$ forgets the $x$. It says that a quarter of one
# trout dies each year in the whole lake.

# %% [markdown]
# ### Your turn: from words to an equation
#
# An island has $x$ deer. Births are 0.3 per head per year, and natural deaths are 0.1 per head per
# year. Hunters shoot 40 deer a year. Draw the box and its three arrows first.
#
# **(a)** Write a formula for the flow of births, in deer per year. [1]
#
# **(b)** Write a formula for $x'$. [1]
#
# **(c)** Find $x'$ when there are 150 deer. [1]

# %% tags=["turn"]
# (a) a formula in quotes, (b) a formula in quotes, (c) a number
island_deer_equation = [..., ..., ...]
lv.check("island_deer_equation", island_deer_equation)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Births are $0.3x$ and natural deaths are $0.1x$, because both are given per head. Hunting is the
# constant flow 40. So $x' = 0.3x - 0.1x - 40$, which is also $0.2x - 40$. With 150 deer,
# $x' = 45 - 15 - 40 = -10$. The herd is shrinking by 10 deer a year.
#
# ```python
# island_deer_equation = ["0.3x", "0.3x - 0.1x - 40", -10]
# ```
#
# </details>

# %% [markdown]
# ## What the equation predicts
#
# The equation does not tell us the number of trout directly. It tells us how fast that number is
# changing, and from this we can go forward in steps. Start with 400 trout.
#
# | Year | Trout $x$ | $x' = 200 - 0.25x$ | A year later |
# | --- | --- | --- | --- |
# | 0 | 400 | $200 - 100 = 100$ | about 500 |
# | 1 | 500 | $200 - 125 = 75$ | about 575 |
# | 2 | 575 | $200 - 144 = 56$ | about 631 |
#
# We write "about" because the rate really changes during each year, as $x$ does. A computer does
# the same sum in very short steps, so its answer is more exact. This is called **simulating** the
# model.

# %% [markdown] name="two_stocked_lakes"
# **Predict.** Two lakes obey this same equation. One starts with 400 trout, and the other
# with 1,400. How do they compare after 30 years?
#
# - **a.** The second still has 1,000 more trout than the first.
# - **b.** The second still has 3.5 times as many trout as the first.
# - **c.** They have almost the same number of trout.
# - **d.** The second has far fewer trout, because more have died.

# %% [markdown]
# ### See what happens

# %% alt="One lake rises from 400 trout and the other falls from 1,400. Both level off at 800." name="two_lakes" jupyter={"source_hidden": true} tags=["hide-input"]
years = np.linspace(0, 30, 301)
for start, line in [(400, "C0-"), (1400, "k--")]:
    plt.plot(years, 800 + (start - 800) * np.exp(-0.25 * years), line, label=f"from {start}")
plt.gca().set(xlabel="time (years)", ylabel="trout", ylim=(0, 1500))
lv.legend()

# %% [markdown]
# Both lakes end with 800 trout. In the lake with 1,400 trout, deaths begin at
# $0.25 \times 1400 = 350$ a year. That is more than the 200 that come in, so the number falls. In
# the other lake, deaths begin at only 100 a year, so the number rises.

# %% [markdown]
# ## Where the flows balance
#
# The number of trout stops changing when the flow out equals the flow in. Such an amount is an
# **equilibrium**, and we mark it with a star: $x^*$. To find it, set the rate of change to zero.
#
# $$
# \begin{aligned}
# 200 - 0.25x^* &= 0 \\
# 200 &= 0.25x^* \\
# x^* &= 200 / 0.25 = 800.
# \end{aligned}
# $$
#
# In the second line we added $0.25x^*$ to both sides. In the third we divided both sides by 0.25.
# With letters, the same steps give $x^* = s/d$. This answers the club's question.
#
# At equilibrium the trout are still arriving and dying, 200 of them each year. The lake holds as
# many trout as arrive in $800/200 = 4$ years, so a trout stays for 4 years on average. That is
# $1/0.25$. The rule is general: **if individuals leave a box at the rate $d$ per head, they stay
# for the time $1/d$ on average.**

# %% alt="On the left, the level line of stocking crosses the rising line of deaths at 800 trout. On the right, the number of trout rises from 400 and levels off at 800." name="lake_explorer" jupyter={"source_hidden": true} tags=["hide-input"]
def draw_lake(ax1, ax2, stocking, death):
    level, x, t = stocking / death, np.array([0, 2100]), np.linspace(0, 20, 101)
    ax1.plot(x, [stocking, stocking], "C2", label="in: stocking")
    ax1.plot(x, death * x, "C3--", label="out: deaths")
    ax1.plot(level, stocking, "ko")
    ax1.set(xlabel="trout", ylabel="flow (trout per year)", xlim=(0, 2100), ylim=(0, 600))
    lv.legend(ax1)
    ax2.plot(t, level + (400 - level) * np.exp(-death * t))
    ax2.set(xlabel="time (years)", ylabel="trout", ylim=(0, 2100))
    return f"The flows balance at {level:.0f} trout. A trout stays {1 / death:.1f} years on average."


lv.explore(
    draw_lake,
    stocking=lv.Slider(50, 400, value=200, step=50, label="stocking s (trout per year)"),
    death=lv.Slider(0.2, 0.5, value=0.25, step=0.05, label="death rate d (per year)"),
)

# %% [markdown]
# **Try it.** The first panel has trout, not time, along the bottom. Its dot marks the equilibrium.
#
# 1. To the left of the dot, which flow is larger? Does the number of trout rise or fall there?
# 2. The club wants 1,600 trout. How many must it put in each year?
# 3. Set the stocking to 400 and the death rate to 0.5. What is the same as at first, and what is
#    different?
#
# <details><summary>Answers</summary>
#
# 1. Stocking is larger, so the number rises towards the dot. To the right of the dot, deaths are
#    larger, and the number falls towards it.
# 2. It needs 400 a year, if the death rate stays at 0.25.
# 3. The equilibrium is 800 again, because $400/0.5 = 800$. But the lake gets there in half the
#    time, and each trout stays only 2 years. Two lakes with equal amounts can have very different
#    flows.
#
# </details>

# %% [markdown]
# ### Your turn: a medicine
#
# A tube carries 12 mg of a medicine into a patient's blood each hour. The blood holds $x$ mg. The
# kidneys remove the medicine at the rate 0.2 per hour for each mg in the blood.
#
# **(a)** Write a formula for $x'$. [1]
#
# **(b)** Find the equilibrium, in mg. [1]
#
# **(c)** For how many hours does a molecule of the medicine stay in the blood, on average? [1]

# %% tags=["turn"]
# (a) a formula in quotes, (b) a number, (c) a number
medicine_drip = [..., ..., ...]
lv.check("medicine_drip", medicine_drip)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The equation is $x' = 12 - 0.2x$. The flows balance at $x^* = 12/0.2 = 60$ mg, and a molecule
# stays for $1/0.2 = 5$ hours. The diagram is the same as for the trout. One model can describe very
# different things.
#
# ```python
# medicine_drip = ["12 - 0.2x", 60, 5]
# ```
#
# </details>

# %% [markdown]
# ## Flows between boxes
#
# If individuals differ in a way that matters, give each kind its own box. Aphids are small insects
# that feed on plants. Their young, called nymphs, cannot breed. Here is a description, with time in
# days.
#
# > Each adult bears 3 nymphs a day. Nymphs become adults at the rate 0.1 per head. Nymphs die at
# the rate 0.2 per head, and adults at the rate 0.05 per head.
#
# There are two amounts: nymphs $x$ and adults $y$. Four things happen, so there are four arrows.
# For each arrow, ask *per head of what?* Births are per adult, so they are $3y$. Growing up is per
# nymph, so it is $0.1x$.

# %% alt="Births, 3 y, flow into the box of nymphs. Nymphs flow to the box of adults at 0.1 x and die at 0.2 x. Adults die at 0.05 y. A dashed arrow runs from the adults to the births." name="aphid_boxes" jupyter={"source_hidden": true} tags=["hide-input"]
lv.boxes(
    [
        (None, "nymphs $x$", "births\n$3y$"),
        ("nymphs $x$", "adults $y$", "growing up\n$0.1x$"),
        ("nymphs $x$", None, "deaths\n$0.2x$"),
        ("adults $y$", None, "deaths\n$0.05y$"),
    ],
    influences=[("adults $y$", "births\n$3y$")],
);

# %% [markdown]
# Write one equation for each box. Look only at the solid arrows that touch that box.
#
# $$
# \begin{aligned}
# x' &= 3y - 0.1x - 0.2x, \\
# y' &= 0.1x - 0.05y.
# \end{aligned}
# $$
#
# Each piece between the plus and minus signs is called a **term**. Here each term is one arrow.
#
# **An arrow between two boxes appears twice.** The term $0.1x$ has a minus sign for the nymphs and
# a plus sign for the adults. Every aphid that leaves the first box enters the second.
#
# **A birth does not remove the mother.** So the arrow of births does not start at the adults' box,
# and there is no $-3y$ in their equation. The dashed arrow shows an **influence**: the adults
# decide how large this flow is, but no adult moves along it.

# %% [markdown]
# ### Three diagrams, one story
#
# Here are three attempts to draw a disease of seals. The question below gives the story.

# %% alt="Three diagrams, each with a box of healthy seals and a box of ill seals, and an arrow of infection from healthy to ill. In a, recovery enters the healthy box from outside and deaths leave the ill box. In b, recovery and deaths both lead from the ill box to the outside. In c, recovery leads from the ill box to the healthy box and deaths lead from the ill box to the outside." name="three_seal_diagrams" jupyter={"source_hidden": true} tags=["hide-input"]
infection, deaths = ("healthy", "ill", "infection"), ("ill", None, "deaths")
recoveries = [(None, "healthy", "recovery"), ("ill", None, "recovery"), ("ill", "healthy", "recovery")]
fig, panels = plt.subplots(3, 1, figsize=(6.4, 5), height_ratios=[1.1, 1.7, 1.7])
for ax, letter, recovery in zip(panels, "abc", recoveries):
    lv.boxes([infection, deaths, recovery], ax=ax)
    ax.set_title(f"diagram {letter}")

# %% [markdown]
# ### Your turn: from words to a diagram
#
# Healthy seals catch a disease. Some of the ill seals die. The others recover, and are then like
# any other healthy seal. Which diagram says this?
#
# - **a.** Diagram a.
# - **b.** Diagram b.
# - **c.** Diagram c.

# %% tags=["turn"]
seal_diagram = ...  # a letter, in quotes
lv.check("seal_diagram", seal_diagram)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# It is diagram **c**. A seal that recovers leaves the ill box *and* enters the healthy box, so one
# arrow must join the two. In diagram a, healthy seals appear from outside and no ill seal gets
# better. In diagram b, the seals that recover disappear from the model.
#
# ```python
# seal_diagram = "c"
# ```
#
# </details>

# %% [markdown]
# ### A diagram without a story
#
# You can write the equations of a diagram even if you know nothing about its subject. This one
# follows the phosphorus in a pond, in kilograms. There is $x$ in the water and $y$ inside the
# algae.

# %% alt="Phosphorus flows into the water at 5. It flows from the water to the algae at 0.4 x, from the algae back to the water at 0.1 y, and from the water out of the pond at 0.2 x." name="pond_boxes" jupyter={"source_hidden": true} tags=["hide-input"]
lv.boxes(
    [
        (None, "water $x$", "stream in\n$5$"),
        ("water $x$", "algae $y$", "uptake\n$0.4x$"),
        ("algae $y$", "water $x$", "decay $0.1y$"),
        ("water $x$", None, "stream out\n$0.2x$"),
    ]
);

# %% [markdown]
# ### Your turn: from a diagram to equations
#
# Use the diagram of the pond.
#
# **(a)** Write a formula for $x'$. [1]
#
# **(b)** Write a formula for $y'$. [1]
#
# **(c)** Add your two formulae, to get the rate of change of all the phosphorus in the pond. [1]

# %% tags=["turn"]
# For each part, a formula in quotes.
pond_phosphorus = [..., ..., ...]
lv.check("pond_phosphorus", pond_phosphorus)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Four arrows touch the water, so $x' = 5 + 0.1y - 0.4x - 0.2x$. Two touch the algae, so
# $y' = 0.4x - 0.1y$. The sum is $5 - 0.2x$. Uptake and decay cancel, because they only move
# phosphorus inside the pond. Use this as a test: when you add the equations, every arrow between
# two boxes must cancel.
#
# ```python
# pond_phosphorus = ["5 + 0.1y - 0.4x - 0.2x", "0.4x - 0.1y", "5 - 0.2x"]
# ```
#
# </details>

# %% [markdown]
# ## Flows that need a meeting
#
# A lynx can eat a hare only if the two meet. So this flow depends on two amounts: hares $x$ and
# lynx $y$. How do we combine them? Draw each hare as a circle and each lynx as a square. Join each
# pair that could meet, and count the lines.

# %% alt="Three hares and two lynx are joined by 6 lines. Six hares and two lynx are joined by 12 lines. Six hares and four lynx are joined by 24 lines." name="counting_pairs" jupyter={"source_hidden": true} tags=["hide-input"]
fig, panels = plt.subplots(1, 3, figsize=(7.5, 2.8))
for ax, (hares, lynx) in zip(panels, [(3, 2), (6, 2), (6, 4)]):
    left, right = np.arange(hares) - (hares - 1) / 2, 1.4 * (np.arange(lynx) - (lynx - 1) / 2)
    for height in right:
        ax.plot([0, 1], [left, np.full(hares, height)], color="0.6", linewidth=1)
    ax.plot(np.zeros(hares), left, "C0o", np.ones(lynx), right, "C1s", markersize=11)
    ax.set(title=f"{hares} hares, {lynx} lynx\n{hares * lynx} pairs", xlim=(-0.3, 1.3), ylim=(-3, 3))
    ax.set_axis_off()

# %% [markdown]
# Each of the $x$ hares can meet each of the $y$ lynx, so there are $x$ times $y$ pairs. Twice as
# many hares give twice as many pairs, and so do twice as many lynx. If the animals move about at
# random, the flow of hares eaten is proportional to the number of pairs:
#
# $$
# \text{hares eaten} = bxy.
# $$
#
# The parameter $b$ is the **attack rate**. It is large if the lynx are good at finding and catching
# hares. This way of counting meetings is called **mass action**.
#
# **A common slip.** "It depends on hares *and* lynx" does not mean $x + y$. With 100 hares and no
# lynx, $x + y$ is 100, but no hare can be eaten. The product $xy$ is zero, as it should be.
#
# We can now build the most famous model in ecology. Hares are born at the rate $a$ per head, and
# are eaten. Lynx are born in proportion to the food that they catch, and die at the rate $d$ per
# head.

# %% alt="Hares gain births a x and lose b x y to the lynx. Lynx gain births g x y and lose deaths d y. Dashed arrows run from the lynx to the hares eaten, and from the hares to the births of lynx." name="hare_and_lynx_boxes" jupyter={"source_hidden": true} tags=["hide-input"]
lv.boxes(
    [
        (None, "hares $x$", "births\n$ax$"),
        ("hares $x$", None, "eaten\n$bxy$"),
        (None, "lynx $y$", "births\n$gxy$"),
        ("lynx $y$", None, "deaths\n$dy$"),
    ],
    influences=[("lynx $y$", "eaten\n$bxy$"), ("hares $x$", "births\n$gxy$")],
);

# %% [markdown]
# $$
# \begin{aligned}
# x' &= ax - bxy, \\
# y' &= gxy - dy.
# \end{aligned}
# $$
#
# These are the **Lotka-Volterra equations** of [lesson 03](../03_predator_prey.ipynb). No solid
# arrow joins the boxes, because one eaten hare does not become one lynx. It takes many hares to
# raise a young lynx, so the births have their own, smaller parameter $g$. (We draw dashed arrows
# only from the *other* box. It is usual for a flow to depend on its own box.)
#
# We now have the three kinds of flow from which most of the course is built.
#
# | The words say | Kind of flow | Formula |
# | --- | --- | --- |
# | "200 a year" | constant | $s$ |
# | "each one", "per head" | proportional | $dx$ |
# | "when two meet" | mass action | $bxy$ |

# %% [markdown]
# ### Your turn: an infection
#
# In a school, $S$ children are healthy and can catch a cold, and $I$ children have it. New
# infections need a meeting between a healthy child and an ill child. They follow mass action, with
# the parameter 0.002 and time in days. Ill children recover at the rate 0.25 per head. They cannot
# catch it again, so they leave the model.
#
# **(a)** Write a formula for $S'$. [1]
#
# **(b)** Write a formula for $I'$. [1]
#
# **(c)** Find $I'$ when $S = 300$ and $I = 20$. [1]

# %% tags=["turn"]
# (a) a formula in quotes, (b) a formula in quotes, (c) a number
school_infection = [..., ..., ...]
lv.check("school_infection", school_infection)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Here one healthy child does become one ill child, so the arrow $0.002SI$ joins the two boxes. Then
# $S' = -0.002SI$ and $I' = 0.002SI - 0.25I$. With the given numbers, 12 children a day fall ill and
# 5 recover, so $I' = 7$. This is the model of [lesson 14](../14_epidemics.ipynb).
#
# ```python
# school_infection = ["-0.002 S I", "0.002 S I - 0.25 I", 7]
# ```
#
# </details>

# %% [markdown]
# ### Meeting your own species
#
# Animals also meet their own species, and compete with them for food. Then each animal's risk of
# death grows with the number of the others. Build such a flow in two steps.
#
# 1. Write the rate **per head**. Say that crowding adds $cx$ to the death rate per head, where $c$
#    is a parameter.
# 2. Multiply by the number of individuals. The flow is $cx \times x = cx^2$.
#
# If the population would grow at the rate $r$ per head without crowding, then
#
# $$
# x' = rx - cx^2 = x\,(r - cx).
# $$
#
# The two forms are equal: multiply each term in the bracket by $x$ to see it. The second form is
# useful, because **the bracket is the growth per head**. This is the **logistic equation** of
# [lesson 01](../01_logistic_growth.ipynb), which writes $r/K$ in place of $c$.

# %% [markdown]
# ### Your turn: crowded voles
#
# A field has $x$ voles. Births are 0.6 per head per month. The death rate per head is
# $0.2 + 0.001x$ per month.
#
# **(a)** Write a formula for $x'$. [1]
#
# **(b)** At what number of voles, other than zero, do births and deaths balance? [1]

# %% tags=["turn"]
# (a) a formula in quotes, (b) a number
crowded_voles = [..., ...]
lv.check("crowded_voles", crowded_voles)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Multiply each rate per head by $x$. Then $x' = 0.6x - (0.2 + 0.001x)\,x$, which is
# $x\,(0.4 - 0.001x)$. The bracket is zero when $0.001x = 0.4$, so $x^* = 400$.
#
# ```python
# crowded_voles = ["0.6x - (0.2 + 0.001x) x", 400]
# ```
#
# </details>

# %% [markdown]
# ## From equations back to words
#
# In a textbook or a paper you meet the equations first. Then use the method backwards. Suppose that
# $x$ is the young salmon in a river and $y$ is the adults, with time in years:
#
# $$
# \begin{aligned}
# x' &= 50 - 0.4x, \\
# y' &= 0.3x - 0.2y.
# \end{aligned}
# $$
#
# 1. **Draw a box for each equation.** Here there are two.
# 2. **Multiply out any brackets, and make each term an arrow.** A plus sign points in, and a minus
#    sign points out.
# 3. **Look for arrows that join boxes.** The adults gain $0.3x$. Young fish do not give birth to
#    adults, so these must be young fish that grow up. The young lose $0.4x$ in all. So the rest,
#    $0.4x - 0.3x = 0.1x$, leaves the model.
# 4. **Say what each arrow depends on.** The 50 contains no $y$, so these young fish are not born to
#    the adults. Somebody puts them in.

# %% alt="Fifty young salmon a year enter from outside. They grow up at 0.3 x and are lost at 0.1 x. The adults are lost at 0.2 y." name="salmon_boxes" jupyter={"source_hidden": true} tags=["hide-input"]
lv.boxes(
    [
        (None, "young $x$", "released\n$50$"),
        ("young $x$", "adults $y$", "growing up\n$0.3x$"),
        ("young $x$", None, "deaths\n$0.1x$"),
        ("adults $y$", None, "deaths\n$0.2y$"),
    ]
);

# %% [markdown]
# In words: "Fifty young salmon are released each year. Of every four that leave the first box,
# three grow up ($0.3x$) and one dies ($0.1x$). Adults live for 5 years on average, and do not
# breed." Now a biologist can disagree with the model. Is it true that they never breed? **Every
# term is a claim about biology, and so is every missing term.**

# %% [markdown]
# ### Your turn: read a model of plants
#
# There are $x$ seeds in the soil and $y$ plants, with time in years. A seed that germinates becomes
# a plant. The model is $x' = 6y - 0.5x$ and $y' = 0.2x - 0.4y$. Draw its diagram.
#
# **(a)** What does the term $6y$ say? [1]
#
# - **A.** Six seeds a year arrive from outside.
# - **B.** Each plant makes six seeds a year.
# - **C.** Each seed makes six plants a year.
#
# **(b)** At what rate per head do seeds die without germinating? [1]
#
# **(c)** For how many years does a plant live, on average? [1]

# %% tags=["turn"]
# (a) a letter in quotes, (b) a number, (c) a number
seed_bank_story = [..., ..., ...]
lv.check("seed_bank_story", seed_bank_story)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The term $6y$ adds to the seeds and is proportional to the plants, so each plant makes six seeds a
# year. Seeds leave their box at $0.5x$, but only $0.2x$ arrives as plants. The other $0.3x$ die.
# Plants leave at the rate 0.4 per head, so they live for $1/0.4 = 2.5$ years.
#
# ```python
# seed_bank_story = ["B", 0.3, 2.5]
# ```
#
# </details>

# %% [markdown]
# ### Your turn: who are these two?
#
# Two species obey $x' = x\,(0.01y - 0.2)$ and $y' = y\,(0.5 - 0.04x)$. Multiply out the brackets.
# What is their relationship?
#
# - **a.** Species $x$ eats species $y$.
# - **b.** Species $y$ eats species $x$.
# - **c.** They compete: each harms the other.
# - **d.** They cooperate: each helps the other.

# %% tags=["turn"]
who_eats_whom = ...  # a letter, in quotes
lv.check("who_eats_whom", who_eats_whom)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **a**. The equations are $x' = 0.01xy - 0.2x$ and $y' = 0.5y - 0.04xy$. Meetings add
# to $x$ and take from $y$, and $x$ dies out when it is alone. So here $x$ is the predator. The
# signs tell you this, and the choice of letters does not.
#
# ```python
# who_eats_whom = "a"
# ```
#
# </details>

# %% [markdown]
# ## Check the units
#
# Everybody makes mistakes when building a model. Two tests find most of them, and neither needs a
# computer. The first test uses units.
#
# You cannot add 3 trout to 2 years. So **every term in an equation must have the same unit**. In an
# equation for $x'$, that unit is the unit of $x$ per unit of time. The word "per" means "divided
# by", and units multiply and cancel like numbers.
#
# In $x' = s - dx$, each term must be in trout per year. So $s$ is in trout per year. And $d$,
# multiplied by trout, must give trout per year:
#
# $$
# \underbrace{\frac{1}{\text{year}}}_{d} \times \underbrace{\text{trout}}_{x}
# = \frac{\text{trout}}{\text{year}}.
# $$
#
# So the unit of $d$ is just "per year". In the same way, $bxy$ must be in hares per year. But $xy$
# is in hares times lynx, so $b$ must divide by lynx and by years. Its unit is "per lynx per year".
#
# Now test a result. Was the equilibrium $s/d$ or $d/s$? Trout per year, divided by "per year",
# leaves trout. So $s/d$ can be a number of trout, and $d/s$ cannot.
#
# **A rate is not a fraction.** A fraction of the animals cannot be more than 1, but a rate per head
# can. A death rate of 0.5 per month is the same as $12 \times 0.5 = 6$ per year. Both say that an
# animal lives for 2 months on average. Put all your rates in the same unit of time before you add
# them.

# %% [markdown]
# ### Your turn: units
#
# Beetles in a jar obey $x' = rx - cx^2$, with time in weeks.
#
# **(a)** What is the unit of $c$? [1]
#
# - **A.** Per week.
# - **B.** Beetles per week.
# - **C.** Per beetle per week.
#
# **(b)** Only one of these is a number of beetles, and so could be the equilibrium. Which? [1]
#
# - **A.** $r/c$
# - **B.** $c/r$
# - **C.** $r - c$
#
# **(c)** Without crowding, births are 0.1 per head per *day*, and deaths are 0.2 per head per
# *week*. Find $r$, which is births minus deaths, per week. [1]

# %% tags=["turn"]
# (a) a letter in quotes, (b) a letter in quotes, (c) a number
beetle_units = [..., ..., ...]
lv.check("beetle_units", beetle_units)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The term $cx^2$ must be in beetles per week. But $x^2$ is beetles times beetles, so $c$ must
# cancel one of them: it is per beetle per week. In $r/c$ the two "per week" cancel, and dividing by
# "per beetle" leaves beetles. Births are $7 \times 0.1 = 0.7$ per week, so $r = 0.7 - 0.2 = 0.5$
# per week.
#
# ```python
# beetle_units = ["C", "A", 0.5]
# ```
#
# </details>

# %% [markdown]
# ## Test the extremes
#
# The second test uses cases in which you know what must happen, without any mathematics. Make an
# amount zero, and then make it very large. Does the model still make sense?
#
# ### When a box is empty
#
# The club's lake has reached 800 trout. Now the members begin to catch 300 trout a year. We add a
# constant flow out:
#
# $$
# x' = 200 - 0.25x - 300.
# $$

# %% [markdown] name="overfished_lake"
# **Predict.** What does *this equation* say that the number of trout will do?
#
# - **a.** It falls by 300, and settles at 500.
# - **b.** It falls by half, and settles at 400.
# - **c.** It falls to zero, and stays there.
# - **d.** It falls to zero, and then becomes negative.

# %% [markdown]
# ### See what happens

# %% alt="The number of trout falls from 800, passes through zero after about four years, and levels off at minus 400." name="negative_trout" jupyter={"source_hidden": true} tags=["hide-input"]
years = np.linspace(0, 20, 201)
plt.plot(years, -400 + 1200 * np.exp(-0.25 * years))
plt.axhspan(-500, 0, color="grey", alpha=0.2)
plt.text(10, -150, "impossible")
plt.gca().set(xlabel="time (years)", ylabel="trout", xticks=range(0, 21, 5), ylim=(-500, 850));

# %% [markdown]
# The equation ends with $-400$ trout. It does exactly what we wrote, and we wrote that the members
# catch 300 a year even from an empty lake.
#
# We could have found this in one line. Put $x = 0$ into the equation. Then
# $x' = 200 - 0 - 300 = -100$, so an empty lake is still losing trout. **When a box is empty, every
# flow out of it must be zero.**
#
# One repair is to make the catch proportional to the trout, $Ex$, where $E$ measures the effort of
# fishing. Another is to keep the constant catch, but stop the model when $x$ reaches zero.
# [Lesson 02](../02_harvesting.ipynb) compares these two ways of fishing.

# %% [markdown]
# ### When a box is very full
#
# Mass action says that $y$ lynx eat $bxy$ hares, so one lynx eats $bx$. Take $b = 0.01$ per lynx
# per month. Among 1,000 hares, a lynx eats 10 a month, which is believable. Among 100,000 hares it
# eats 1,000 a month, or more than 30 a day. No lynx can do that.
#
# We need a formula that rises at first, and then levels off. Ecologists often use
#
# $$
# \text{hares eaten by one lynx} = \frac{px}{m + x},
# $$
#
# with two parameters, $p$ and $m$. To understand a new formula, try its extremes.
#
# | Hares | $m + x$ is | So a lynx eats |
# | --- | --- | --- |
# | none | $m$ | 0 |
# | far fewer than $m$ | nearly $m$ | nearly $(p/m)\,x$, as in mass action |
# | exactly $m$ | $2m$ | $pm/(2m) = p/2$ |
# | far more than $m$ | nearly $x$ | nearly $px/x = p$ |
#
# So $p$ is the most that a lynx can eat. And $m$ is the number of hares at which it eats half of
# that.

# %% alt="The hares eaten by one lynx rise with the number of hares and level off below 30 a month. The straight line of mass action agrees with the curve only where hares are few." name="appetite_explorer" jupyter={"source_hidden": true} tags=["hide-input"]
def draw_appetite(ax, p, m):
    x = np.linspace(0, 20000, 201)
    ax.plot(x, p * x / (m + x), label="$px/(m + x)$")
    ax.plot(x, p / m * x, "k--", label="mass action")
    ax.axhline(p, color="grey", linestyle=":")
    ax.plot(m, p / 2, "ko")
    ax.set(xlabel="hares", ylabel="eaten by one lynx (per month)", xlim=(0, 20000), ylim=(0, 55))
    lv.legend(ax)
    return f"Among 20,000 hares, a lynx eats {p * 20000 / (m + 20000):.0f} a month."


lv.explore(
    draw_appetite,
    p=lv.Slider(10, 50, value=30, step=10, label="p (hares per month)"),
    m=lv.Slider(1000, 8000, value=3000, step=1000, label="m (hares)"),
)

# %% [markdown]
# **Try it.** The dotted line is at the height $p$, and the dot is at $x = m$.
#
# 1. Can you make the curve rise above the dotted line?
# 2. Does a lynx that is good at finding rare hares have a small $m$ or a large $m$?
# 3. When is mass action good enough?
#
# <details><summary>Answers</summary>
#
# 1. No. The fraction $x/(m + x)$ is always less than 1, so the lynx always eats less than $p$.
# 2. A small $m$. It reaches half of its greatest intake while hares are still few.
# 3. When there are far fewer hares than $m$. There the curve and the straight line are close. A
#    model that fails at an extreme can still be useful, if your populations are far from that
#    extreme.
#
# </details>

# %% [markdown]
# ### Your turn: find the faulty term
#
# A student models mice $x$ and owls $y$ with $x' = 2x - 0.001x^2 - 5y$ and $y' = 0.002xy - 0.3y$.
# Try each box empty in turn. Which term does something impossible?
#
# - **a.** The term $-0.001x^2$.
# - **b.** The term $-5y$.
# - **c.** The term $0.002xy$.
# - **d.** The term $-0.3y$.

# %% tags=["turn"]
faulty_owl_model = ...  # a letter, in quotes
lv.check("faulty_owl_model", faulty_owl_model)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **b**. With no mice and 10 owls, $x' = -50$: the owls eat mice that do not exist. A
# flow out of the box of mice must be zero when $x = 0$. The term $-bxy$ would pass this test.
#
# ```python
# faulty_owl_model = "b"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: choose a formula
#
# In a rare species of whale, a female may not find a mate. So births *per head* should be nearly
# zero when the number of whales $x$ is very small. They should be nearly 0.1 per year when $x$ is
# very large. Which formula for births per head passes both tests?
#
# - **a.** $0.1x$
# - **b.** $0.1/(50 + x)$
# - **c.** $0.1\,(1 - x/50)$
# - **d.** $0.1x/(50 + x)$

# %% tags=["turn"]
finding_a_mate = ...  # a letter, in quotes
lv.check("finding_a_mate", finding_a_mate)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **d**. At $x = 0$ it gives 0. At $x = 5000$ it gives $500/5050 = 0.099$. Formula a
# grows without limit. Formulae b and c are largest when whales are rare, which is the opposite of
# the story.
#
# ```python
# finding_a_mate = "d"
# ```
#
# </details>

# %% [markdown]
# ## The whole method
#
# 1. **Choose the boxes.** Give each amount a letter and a unit, and choose a unit of time.
# 2. **Draw the arrows**, one for each thing that happens. Name them in words.
# 3. **Give each arrow a formula.** Imagine each amount doubled. If the flow doubles too, that
#    amount is a factor in the formula.
# 4. **Write one equation for each box:** flows in minus flows out.
# 5. **Test it.** Check the units. Try each box empty, and then very full.
# 6. **Read it back** in words, and ask whether you believe it.

# %% [markdown]
# ### Your turn: a model of your own
#
# A greenhouse has $x$ whiteflies, which are pests, and $y$ wasps. Time is in weeks. The whiteflies
# multiply at the rate $r$ per head. Wasps find and kill them by mass action, with the attack rate
# $b$. A wasp lays one egg in each whitefly that it kills, so each kill gives exactly one new wasp.
# Wasps die at the rate $d$ per head. The grower also releases $s$ wasps each week.
#
# **(a)** Write a formula for $x'$. [1]
#
# **(b)** Write a formula for $y'$. [1]
#
# **(c)** Test an extreme. With no whiteflies, at what number do the wasps settle? Give a
# formula. [1]
#
# **(d)** Take $r = 0.6$, $b = 0.002$ and $d = 0.5$. The wasps are at the number that you found in
# (c), and a few whiteflies get in. Above what value of $s$ do those whiteflies decrease? [1]

# %% tags=["turn"]
# (a) a formula in quotes, (b) a formula in quotes, (c) a formula in quotes, (d) a number
greenhouse_wasps = [..., ..., ..., ...]
lv.check("greenhouse_wasps", greenhouse_wasps)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The equations are $x' = rx - bxy$ and $y' = s + bxy - dy$. With $x = 0$ the second becomes
# $y' = s - dy$. That is the trout lake again, so the wasps settle at $s/d$.
#
# The whiteflies' growth per head is $r - by$. It is negative when $y$ is more than $r/b = 300$
# wasps. To keep 300 wasps alive, the grower needs $s = 0.5 \times 300 = 150$ a week. You began with
# a paragraph of words, and you have ended with advice that a grower could test.
#
# ```python
# greenhouse_wasps = ["r x - b x y", "s + b x y - d y", "s/d", 150]
# ```
#
# </details>

# %% [markdown]
# ## What the model leaves out
#
# - **Differences inside a box.** All the trout in our box have the same death rate, whether they
#   are young or old. If a difference matters to your question, use two boxes.
# - **Chance.** The equation gives one smooth curve, which may pass through 462.5 trout. That is
#   harmless for hundreds of animals, and misleading for five.
# - **Place and delay.** Mass action assumes that the animals are well mixed. And every flow
#   responds at once, although a real wasp's egg takes time to become a wasp.
#
# Every model leaves things out. Start with the fewest boxes that could answer your question, and
# add another only when the model fails a test.
#
# ## Summary
#
# - A box is an amount. An arrow is a flow, measured per unit of time.
# - The rate of change of a box is its flows in minus its flows out. At an equilibrium they are
#   equal.
# - Most flows are constant ($s$), proportional to one amount ($dx$), or proportional to two
#   ($bxy$).
# - An arrow between two boxes appears in two equations, with opposite signs.
# - All the terms of an equation have the same unit, and nothing can flow out of an empty box.
#
# ## Next
#
# [Lesson 01](../01_logistic_growth.ipynb) builds a model in this way from real measurements of
# yeast. It also uses [logarithms](logarithms.ipynb) and [slopes](slopes.ipynb). The
# [diagnostic](diagnostic.ipynb) tells you whether you need those primers first.
#
# **Sources.** The idea of teaching biologists to build models before any calculus follows UCLA's
# course LS 30 and its textbook, *Modeling Life*.
