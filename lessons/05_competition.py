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
# # 5. Competition
#
# **The question.** So far the second species has always eaten the first. Suppose instead that both
# eat the same food. Neither touches the other, yet each takes what the other needs. When can two
# rivals live together, and when must one of them die out?
#
# **By the end you can**
#
# - write a model of two competitors, and say what each of its numbers means;
# - find its outcome in two ways, from the nullclines and by asking who can invade;
# - find the winner when it depends on the starting numbers;
# - state Gause's law, and judge what his experiment does and does not show.
#
# **You need** logistic growth and fits ([lesson 01](01_logistic_growth.ipynb)); basins,
# bifurcations and the log scale ([02](02_harvesting.ipynb)); nullclines
# ([03](03_predator_prey.ipynb)); nodes ([04](04_logistic_predator_prey.ipynb)). The deeper sections
# add Euler's method, and the Jacobian's trace and determinant. **Time:** 80 minutes, and 35 more
# for the deeper sections.
#
# **Recall.**
#
# 1. A few predators arrive where the prey are at their capacity $K$. When can they multiply?
# 2. What divided the basins of the two herds of deer?
#
# <details><summary>Answers</summary>
#
# 1. When their growth per head, $gK - d$, is positive.
# 2. An unstable equilibrium.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Two species in a test tube
#
# In 1934 G. F. Gause published an experiment on two single-celled organisms that live in water,
# *Paramecium aurelia* and *Paramecium caudatum*. He grew each alone, and then both in one tube, and
# each day he removed a tenth of the culture and counted the animals in a sample.

# %%
counts = lv.dataset("paramecium")
names = ["aurelia", "caudatum"]  # Both tables get these column names.
alone = counts[["aurelia_alone", "caudatum_alone"]].set_axis(names, axis="columns")
mixed = counts[["aurelia_mixed", "caudatum_mixed"]].set_axis(names, axis="columns")

# %% name="gause_counts" alt="Alone, aurelia levels off near 540 and caudatum near 200. Together, aurelia reaches about 350, while caudatum peaks on day 8 and falls to 20 by day 25."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
lv.time_series(alone, ax=left).set(title="Each alone", ylabel="individuals per sample")
lv.time_series(mixed, ax=right).set(title="Together", ylabel="individuals per sample");

# %% [markdown]
# Alone, each follows the S-shaped curve of lesson 01. Together they start in much the same way, but
# *caudatum* peaks at 124 on day 8, and by day 25 it is down to 20. It has declined, but it is **not
# gone**. Would it vanish if we waited, or stay at a low number for ever? The counts end on day 25,
# so we need a model.
#
# ## Crowding within and between species
#
# Call the two populations $x$ and $y$ (in individuals), and measure the time $t$ in days. Alone,
# each species is logistic. The first has the growth rate $r_1$ (per day) and the capacity $K_1$,
# and the second has $r_2$ and $K_2$. In [boxes and arrows](primers/modelling.ipynb), competition
# means that each species adds to the crowding of the other.

# %% name="rival_boxes" alt="Each species has births flowing in and losses from crowding flowing out. A dashed arrow leads from each species to the other's losses."
lv.boxes(
    [(None, "first $x$", "births $r_1 x$"), ("first $x$", None, "crowding of $x$"),
     (None, "second $y$", "births $r_2 y$"), ("second $y$", None, "crowding of $y$")],
    influences=[("second $y$", "crowding of $x$"), ("first $x$", "crowding of $y$")],
);

# %% [markdown]
# Suppose that one individual of the second species takes half as much of the first species' food as
# one of the first does. Then 50 of the first and 20 of the second crowd the first species as much
# as $50 + 0.5 \times 20 = 60$ of the first would. In general the crowd that it feels is
# $x + c_{12}\, y$, and this replaces $x$ in its logistic bracket. Do the same for the second
# species:
#
# $$
# \begin{aligned}
# x' &= r_1 x \left(1 - \frac{x + c_{12}\, y}{K_1}\right), \\
# y' &= r_2 y \left(1 - \frac{c_{21}\, x + y}{K_2}\right).
# \end{aligned}
# $$
#
# The **cross terms** $c_{12}$ and $c_{21}$ have no unit. Textbooks call them **competition
# coefficients**. Read $c_{12}$ as the effect **on** species 1 **of** species 2. Competition within
# a species is called **intraspecific**, and between species **interspecific**.
#
# We begin with round numbers, and return to Gause when we know what to look for.

# %%
r1, r2, K1, K2 = 1, 0.8, 100, 80


def rates(x, y, c12, c21):
    first = r1 * x * (1 - (x + c12 * y) / K1)
    second = r2 * y * (1 - (c21 * x + y) / K2)
    return first, second


print("By hand:", np.round(rates(50, 20, c12=0.5, c21=0.6), 2))


# %% [markdown]
# At $(50, 20)$ the first species gains 20 a day and the second 6. The package takes the cross terms
# as a table, or [matrix](primers/matrices.ipynb). Its first row holds the effects on the first
# species: 1 for its own kind, and $c_{12}$ for its rival.

# %%
def rivals(c12, c21):
    return lv.Competition(
        growth=[r1, r2], capacity=[K1, K2], competition=[[1, c12], [c21, 1]],
        names=["first species", "second species"], unit="individuals", time_unit="days",
    )


print("Package:", rivals(0.5, 0.6).rates(0, [50, 20]).round(2))

# %% [markdown] name="the_weaker_rival"
# **Predict.** With the cross terms 0.5 and 0.6, the first species breeds faster, has the larger
# capacity and is less affected by its rival. Both start with 2 individuals. What happens to the
# second species?
#
# - **a.** It falls from the start, and dies out.
# - **b.** It survives, below its capacity.
# - **c.** It rises at first, and then dies out.
# - **d.** It reaches its capacity, but later.

# %% [markdown]
# ### See what happens

# %% name="two_outcomes" alt="With c21 = 0.6 both species persist, at 86 and 29. With c21 = 1.2 the second rises, turns round and dies away."
fig, panels = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
for ax, c21 in zip(panels, [0.6, 1.2]):
    lv.simulate(rivals(0.5, c21), start=[2, 2], until=30).plot(ax=ax)
    ax.set_title(f"c12 = 0.5, c21 = {c21}")


# %% [markdown]
# On the left the second species survives, although it is the weaker in all three ways. On the right
# we have doubled $c_{21}$. Now it rises and then declines, much as *caudatum* did. So the outcome
# changes somewhere between $c_{21} = 0.6$ and 1.2.

# %% [markdown]
# ### Your turn: a large eater and a small one
#
# One individual of the second species eats $k$ times as much as one of the first, and food is all
# that matters. Find formulae for $c_{12}$ and $c_{21}$.
#
# **In Jupyter,** $k$ is `appetite`. Return the list `[c12, c21]`.

# %% tags=["turn"]
def cross_terms(appetite):
    raise NotImplementedError


lv.check("cross_terms", cross_terms)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# One of the second counts as $k$ of the first, so $c_{12} = k$ and $c_{21} = 1/k$.
#
# ```python
# def cross_terms(appetite):
#     return [appetite, 1 / appetite]
# ```
#
# **A common slip** is to read $c_{12}$ as the effect of 1 on 2. It is the effect *on* 1 *of* 2.
#
# </details>

# %% [markdown]
# ## Four ways to draw two lines
#
# The number of a species does not change if that number is zero, or if the bracket in its equation
# is zero. Apart from the axes, the nullclines, or isoclines, are two straight lines:
#
# | Species | Nullcline | Meets the $x$ axis at | Meets the $y$ axis at |
# | --- | --- | --- | --- |
# | first | $x + c_{12}\, y = K_1$ | $K_1$ | $K_1/c_{12}$ |
# | second | $c_{21}\, x + y = K_2$ | $K_2/c_{21}$ | $K_2$ |
#
# Each species grows below its own line, where it is less crowded, and declines above it. On the $x$
# axis either line may be further from the origin, and the same is true on the $y$ axis. That makes
# $2 \times 2 = 4$ pictures, unless the lines meet exactly on an axis. Here is a pair of cross terms
# for each picture, and five starts to try in it.

# %%
cases = [(0.5, 1.2), (1.5, 1.2), (0.5, 0.6), (1.5, 0.6)]
starts = [[10, 10], [2, 40], [60, 3], [150, 60], [50, 150]]

# %% [markdown] name="between_the_lines"
# **Predict.** Sketch the case in which the first species' line is further from the origin on both
# axes. What do the populations do in the strip between the two lines?
#
# - **a.** Both grow.
# - **b.** Both decline.
# - **c.** The first declines and the second grows.
# - **d.** The first grows and the second declines.

# %% [markdown]
# ### See what happens

# %% name="four_planes" alt="Four phase planes. Orbits end at the crossing of the nullclines, on the x axis, on the y axis, or on either axis according to their start."
fig, panels = plt.subplots(2, 2, figsize=(8.5, 7.5))
for ax, (c12, c21) in zip(panels.flat, cases):
    model = rivals(c12, c21)
    lv.phase_plane(model, starts, ax=ax, xlim=(-5, 170), ylim=(-6, 210), field=False)
    ax.set_title(f"c12 = {c12}, c21 = {c21}: {lv.outcome(model)}")
    ax.get_legend().remove()  # One legend will do for all four.
handles, labels = ax.get_legend_handles_labels()
fig.legend(handles, labels, loc="outside lower center", ncols=5, fontsize=9);

# %% [markdown]
# Below both lines both species grow, and above both they decline. So orbits move towards the strip
# between the lines. In the strip, the species with the outer line is still below its line, and
# grows. The other is above its line, and declines. `lv.outcome` names the result.
#
# - **First wins** (top left). Its line is outside everywhere, so orbits move along the strip to
#   $(K_1, 0)$.
# - **Second wins** (bottom right). The same, with the two species exchanged.
# - **Coexistence** (bottom left). The lines cross, and each species has the outer line where that
#   species is rare. So the rare species grows, and orbits move to the crossing.
# - **The start decides** the winner (top right). The lines cross the other way. Each species grows
#   where it is already common, so orbits move away from the crossing.

# %% [markdown]
# ### Where the lines cross
#
# On the second line $y = K_2 - c_{21} x$. Put that into the first line, to get
# $x + c_{12} K_2 - c_{12} c_{21} x = K_1$. Collect the terms in $x$ and divide. The same steps give
# $y$:
#
# $$
# \begin{aligned}
# x^* &= \frac{K_1 - c_{12} K_2}{1 - c_{12} c_{21}}, \\
# y^* &= \frac{K_2 - c_{21} K_1}{1 - c_{12} c_{21}}.
# \end{aligned}
# $$

# %%
for c12, c21 in [(0.5, 0.6), (1.5, 1.2)]:
    x = (K1 - c12 * K2) / (1 - c12 * c21)
    y = (K2 - c21 * K1) / (1 - c12 * c21)
    crossing = lv.equilibria(rivals(c12, c21))[-1]
    print(f"Formula: ({x:.3g}, {y:.3g}). Package: {crossing:.3g}")


# %% [markdown]
# Both crossings are positive, but only the first is stable. The second is a **saddle**: orbits come
# towards it from two sides, and then leave along the strip. So finding an equilibrium with both
# species present does not show that they can coexist.

# %% [markdown]
# ### The Jacobian at the crossing
#
# **Deeper.** The Jacobian confirms the pictures, and shows that two competitors never spiral. You
# may skip to "Who can invade?".
#
# The first rate is $x f$, where $f$ is the growth per head. By the
# [product rule](primers/slopes.ipynb), its slope in $x$ is $f + x\,\partial f/\partial x$. At the
# crossing $f = 0$. So each entry of the Jacobian is a population times a slope of its growth per
# head:
#
# $$J = -\begin{pmatrix} s_1 & c_{12} s_1 \\ c_{21} s_2 & s_2 \end{pmatrix}, \qquad s_1 = \frac{r_1 x^*}{K_1}, \quad s_2 = \frac{r_2 y^*}{K_2}.$$
#
# The trace is $-(s_1 + s_2) < 0$ and the determinant is $s_1 s_2 (1 - c_{12} c_{21})$. So the
# crossing is stable if $c_{12} c_{21} < 1$, and a saddle if $c_{12} c_{21} > 1$. Since
# $(s_1 + s_2)^2 - 4 s_1 s_2 = (s_1 - s_2)^2$, we also have
#
# $$(\operatorname{tr} J)^2 - 4 \det J = (s_1 - s_2)^2 + 4 s_1 s_2 c_{12} c_{21}.$$
#
# This is never negative, so the eigenvalues are real, and the crossing is never a spiral.

# %% [markdown]
# ## Who can invade?
#
# There is a quicker way, which a biologist can carry out with no equations at all. Let one species
# settle at its capacity, add a few of the other, and see whether they multiply. If they do, we
# say that they can **invade**. Newcomers are too few to crowd each other or to disturb the
# residents, so we put $(x, y) = (0, K_2)$ or $(K_1, 0)$ into their growth per head:
#
# $$\text{first invading: } r_1 \left(1 - \frac{c_{12} K_2}{K_1}\right), \qquad \text{second invading: } r_2 \left(1 - \frac{c_{21} K_1}{K_2}\right).$$
#
# If this rate is positive the newcomers multiply, and if it is negative they die out.

# %%
def invasion_rates(c12, c21):
    return r1 * (1 - c12 * K2 / K1), r2 * (1 - c21 * K1 / K2)


for c12, c21 in cases:
    first, second = invasion_rates(c12, c21)
    outcome = lv.outcome(rivals(c12, c21))
    print(f"c12 = {c12}, c21 = {c21}: {first:+.1f} and {second:+.1f} a day, {outcome}")


# %% [markdown]
# In this model, the signs of these two rates tell you the outcome. If only one species can invade,
# it wins. If both can, each recovers when it is rare, so they coexist. If neither can, the species
# that fills the habitat first keeps it. This is a **priority effect**.
#
# The first species can invade if $c_{12} < K_1/K_2 = 1.25$, and the second if
# $c_{21} < K_2/K_1 = 0.8$, which is the threshold that we were looking for. Write the second
# condition as $c_{21}/K_2 < 1/K_1$. One individual of the first species fills the share
# $c_{21}/K_2$ of its rival's capacity, and the share $1/K_1$ of its own. The condition says that
# the share of its own is larger. The other condition says the same about the second species. So
# **rivals coexist when each crowds its own kind more than it crowds the other**, with crowding
# measured as a share of the capacity.
#
# The two thresholds cut the plane of cross terms into a map, laid out like the four panels above.
# The next three cells only draw it, beside the phase plane.

# %%
def draw_map(ax, ratio):
    width, height = ratio, 1 / ratio  # The two thresholds, if ratio is K1 / K2.
    regions = [("coexistence", 0, 0, "C2"), ("second wins", width, 0, "C1"),
               ("first wins", 0, height, "C0"), ("start decides", width, height, "grey")]
    for words, left, bottom, colour in regions:
        ax.add_patch(plt.Rectangle((left, bottom), width, height, color=colour, alpha=0.2))
        ax.text(left + 0.05 * width, 1.87 * height if bottom > 0 else 0.07 * height, words)
    ax.set(xlabel="c12, effect on the first", xlim=(-0.1 * width, 2.1 * width))
    ax.set(ylabel="c21, effect on the second", ylim=(-0.1 * height, 2.1 * height))


# %%
def draw_orbits(ax, model):
    times = np.linspace(0, 12, 200) ** 2  # Close together at first, while the orbits are fast.
    for path in lv.simulate(model, starts, times=times, tolerance=1e-6).x:
        ax.plot(path[:, 0], path[:, 1], ".-", color="0.35", linewidth=1, markevery=[0])
    for point in lv.equilibria(model):
        x, y = point.state
        ax.plot(x, y, "ko", markerfacecolor="black" if point.stable else "white", markersize=8)
    lv.nullclines(model, ax=ax, xlim=(-5, 170), ylim=(-6, 210))


# %%
def draw_outcome(ax1, ax2, c12, c21):
    model = rivals(c12, c21)
    draw_orbits(ax1, model)
    draw_map(ax2, K1 / K2)
    ax2.plot(c12, c21, "ko", markersize=9)
    first, second = invasion_rates(c12, c21)
    return (f"Outcome: {lv.outcome(model)}. As an invader the first species grows at "
            f"{first:+z.2f} a day, and the second at {second:+z.2f}.")  # z turns -0 into 0.


# %% name="outcome_explorer" alt="With cross terms 0.5 and 0.6 the nullclines cross at a stable node, and the point on the map lies in the region of coexistence."
lv.explore(
    draw_outcome,
    c12=lv.Slider(0, 2.5, value=0.5, step=0.05, label="c12, effect on the first"),
    c21=lv.Slider(0, 1.6, value=0.6, step=0.02, label="c21, effect on the second"),
)


# %% [markdown]
# **Try it.** The orbits start at the small dots. Filled circles are stable equilibria.
#
# 1. Raise $c_{21}$ slowly. Which line moves, and which of its ends does not move? What becomes of
#    the stable node?
# 2. Go on round the map: raise $c_{12}$, then lower $c_{21}$, then lower $c_{12}$. Name each
#    outcome from the nullclines before you look to the right.
# 3. Set $c_{12} = 1.25$ and $c_{21} = 0.8$, where the four regions meet. Where do the orbits end?
#
# <details><summary>Answers</summary>
#
# 1. The second species' line. Its end at $(0, K_2)$ is fixed, since cross terms cannot matter when
#    a species is alone. The node moves down, and reaches $(100, 0)$ at $c_{21} = 0.8$. After that,
#    $(100, 0)$ is the stable equilibrium. This is a transcritical bifurcation.
# 2. First wins, the start decides, second wins, coexistence. At each border the crossing enters or
#    leaves the picture through one of the axes.
# 3. The lines coincide, and every point on them is an equilibrium, not just the three circled. Each
#    orbit stops wherever it arrives. The smallest change to either cross term destroys this
#    balance.
#
# </details>

# %% [markdown]
# ### Your turn: invade a thinned tube
#
# Somebody removes animals, so that the first species stays at $sK_1$, where the share $s$ is less
# than 1. Find a formula for the growth per head of a few of the second species.
#
# **In Jupyter,** $s$ is `share`.

# %% tags=["turn"]
def thinned_invasion(share, r2, c21, K1, K2):
    raise NotImplementedError


lv.check("thinned_invasion", thinned_invasion)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Put $x = sK_1$ and $y = 0$ into the growth per head: $r_2\,(1 - c_{21} s K_1/K_2)$.
#
# ```python
# def thinned_invasion(share, r2, c21, K1, K2):
#     return r2 * (1 - c21 * share * K1 / K2)
# ```
#
# If you keep the winner rare enough, the loser can invade.
#
# </details>

# %% [markdown]
# ## When the start decides
#
# With $c_{12} = 1.5$ and $c_{21} = 1.2$ both $(100, 0)$ and $(0, 80)$ are stable. As with the deer
# of lesson 02, each has its basin, the set of starts that lead to it. On a line, two basins were
# divided by a point. In a plane it takes a curve, called the **separatrix**.
#
# Starts on one side of it lead to one winner, and starts on the other side to the other. A start
# exactly on it leads to neither. That orbit ends at the remaining equilibrium with animals in it,
# the saddle at $(25, 50)$. So the separatrix passes through the saddle. `lv.basins` shades each
# start by where it ends.

# %%
standoff = rivals(1.5, 1.2)

# %% [markdown] name="winner_from_behind"
# **Predict.** The first species wins from $(10, 10)$ and the second from $(2, 40)$. Mark these two
# starts and the saddle on a sketch. What happens from $(40, 60)$?
#
# - **a.** The first species wins.
# - **b.** The second species wins.
# - **c.** Both stay, at the saddle.

# %% [markdown]
# ### See what happens

# %% name="two_basins" alt="The separatrix runs from the origin through the saddle at (25, 50). The first species wins from (10, 10) and (40, 60), below it, and the second from (2, 40), above it."
ax = lv.basins(standoff, xlim=(0, 120), ylim=(0, 120))
for start in [[10, 10], [2, 40], [40, 60]]:
    path = lv.simulate(standoff, start, until=200).x
    ax.plot(path[:, 0], path[:, 1], "o-", color="0.35", linewidth=1.2, markevery=[0])
    print(f"From {start} to {path[-1].round()}")
lv.legend(ax)


# %% [markdown]
# The species that starts with more individuals does not always win. The second species loses from
# $(40, 60)$, because that start lies below the separatrix. The growth rates bend this curve, so a
# faster breeder wins from more starts. But they cannot change which of the four outcomes holds, if
# the capacities and cross terms stay the same.

# %% [markdown]
# ### Tracing the separatrix
#
# **Deeper.** Here we compute the separatrix ourselves. You may skip to "Back to the test tube".
#
# The separatrix is made of the two orbits that run into the saddle. To trace them, start just
# beside the saddle and go *backwards* in time. An Euler step forwards adds the step times the rate,
# so a step backwards subtracts it. Going forwards, nearby orbits move away from the separatrix. So
# going backwards they move towards it, and our start need not be exact.

# %%
def trace_back(x, y):
    path = []
    while 1 < x + y < 190:
        path.append([x, y])
        x_rate, y_rate = rates(x, y, c12=1.5, c21=1.2)
        x, y = x - 0.01 * x_rate, y - 0.01 * y_rate
    return np.array(path)


# %% name="traced_separatrix" alt="Two paths traced backwards from beside the saddle lie on top of the separatrix that the package finds."
border = lv.separatrix(standoff)
inner, outer = trace_back(24.9, 49.9), trace_back(25.1, 50.1)
plt.plot(border[:, 0], border[:, 1], "k", linewidth=1, label="lv.separatrix")
plt.plot(inner[:, 0], inner[:, 1], "C2:", linewidth=4, label="our traces")
plt.plot(outer[:, 0], outer[:, 1], "C2:", linewidth=4)
plt.gca().set(xlabel="first species", ylabel="second species", xlim=(0, 60), ylim=(0, 120))
lv.legend()


# %% [markdown]
# One trace runs back to the origin, and the other outwards. Both lie on the package's curve.

# %% [markdown]
# ### Do the growth rates matter?
#
# **Deeper.** Here you move the separatrix by changing a growth rate. You may skip to "Back to the
# test tube".

# %% name="race_explorer" alt="From 10 of the first species and 20 of the second the orbit starts just below the separatrix, lingers near the saddle and ends with the first species winning."
def draw_race(ax1, ax2, second_start, growth):
    model = standoff.replace(growth=[r1, growth])
    run = lv.simulate(model, [10, second_start], until=80, tolerance=1e-7)
    run.plot(ax=ax1).set_ylim(-3, 105)
    border = lv.separatrix(model)
    ax2.plot(border[:, 0], border[:, 1], "k", linewidth=2.5, label="separatrix")
    ax2.plot(run.x[:, 0], run.x[:, 1], "o-", color="0.4", markevery=[0], label="orbit")
    lv.nullclines(model, ax=ax2, xlim=(-3, 105), ylim=(-3, 105))
    winner = "first" if run.x[-1, 0] > 25 else "second"  # The saddle is at x = 25.
    return f"The {winner} species wins."


lv.explore(
    draw_race,
    second_start=lv.Slider(1, 60, value=20, step=1, label="second species at the start"),
    growth=lv.Slider(0.3, 3, value=0.8, step=0.05, label="its growth rate (per day)"),
)


# %% [markdown]
# **Try it.** The first species always starts at 10.
#
# 1. How many of the second species does it take to win? What do the time series do on either side
#    of that number?
# 2. Start the second species at 10 too, and raise its growth rate. What moves, and what does not?
#
# <details><summary>Answers</summary>
#
# 1. It takes 24, and 23 still lose. Close to that number both populations linger near the saddle
#    for weeks. A short experiment would report coexistence.
# 2. The nullclines and the saddle stay, but the separatrix bends. The second species still loses at
#    a growth rate of 1.8, but from 1.85 it wins, by filling the tube first. The start still
#    decides, but the growth rates help to pick the winner.
#
# </details>

# %% [markdown]
# ### Your turn: which side?
#
# If the growth rates are equal, the separatrix is the straight line from the origin through the
# saddle $(x_s, y_s)$. Find the condition under which the first species wins from the start
# $(x, y)$.
#
# **In Jupyter,** the saddle is `(saddle_x, saddle_y)`. Return `True` or `False`.

# %% tags=["turn"]
def first_wins_from(x, y, saddle_x, saddle_y):
    raise NotImplementedError


lv.check("first_wins_from", first_wins_from)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The line from the origin to $(x, y)$ has the slope $y/x$. The start lies below the separatrix if
# that slope is the smaller one: $y/x < y_s/x_s$.
#
# ```python
# def first_wins_from(x, y, saddle_x, saddle_y):
#     return y / x < saddle_y / saddle_x
# ```
#
# So only the ratio of the two starting numbers matters.
#
# </details>

# %% [markdown]
# ### The model written with effects
#
# **Deeper.** Many books use other parameters, and with those the growth rates do change the
# outcome. You may skip to "Back to the test tube".
#
# Multiply out the brackets. Each growth per head then has the form
#
# $$
# \begin{aligned}
# x'/x &= r_1 + a_{11} x + a_{12} y, \\
# y'/y &= r_2 + a_{21} x + a_{22} y.
# \end{aligned}
# $$
#
# Here $a_{12}$ is the effect on species 1 of one individual of species 2 (per individual per day),
# and so on. Between competitors all four effects are negative. Matching terms gives
# $a_{11} = -r_1/K_1$ and $a_{12} = -r_1 c_{12}/K_1$. To go back, use $K_1 = -r_1/a_{11}$ and
# $c_{12} = a_{12}/a_{11}$, and likewise $K_2 = -r_2/a_{22}$ and $c_{21} = a_{21}/a_{22}$.
#
# Now raise $r_2$, and keep the four effects the same. The cross terms do not change, but the
# capacity $K_2$ rises.

# %%
for growth in [0.5, 0.8, 2.5]:  # a11 = a22 = -0.01, a12 = -0.005 and a21 = -0.006 throughout.
    same_effects = rivals(0.5, 0.6).replace(growth=[1, growth], capacity=[100, growth / 0.01])
    print(f"r2 = {growth}: {lv.outcome(same_effects)}")

# %% [markdown]
# Three growth rates give three outcomes. In all three, each species lowers its own growth per head
# more than its rival's. So that alone does not ensure coexistence: you must compare shares of the
# capacities. Whenever you hear that a parameter does not matter, ask which others were kept the
# same.

# %% [markdown]
# ## Back to the test tube
#
# Which of the four outcomes applies to Gause's two species? Call *aurelia* the first species.
# Gause's design lets us find the six parameters in two steps. The separate cultures give each
# species' $r$ and $K$. We fit them as we did the yeast.

# %%
growths, capacities = [], []
for name in names:
    single = lv.fit(lv.Logistic, alone[[name]], scale="linear").model
    growths.append(single.growth)
    capacities.append(single.capacity)
    print(f"{name}: r = {single.growth:.2f} a day, K = {single.capacity:.0f}")
ratio = capacities[0] / capacities[1]
print(f"Thresholds: {ratio:.2f} for c12, {1 / ratio:.2f} for c21")

# %% [markdown]
# With these four numbers held fixed by `hold`, the mixed culture gives the cross terms. The
# computer adjusts the start as well, so that the whole curve does not depend on one tiny count. A
# reliable conclusion should stay the same if we leave out some data, so we fit twice: to all the
# days, and to days 0 to 12 only.

# %%
known = {"growth": growths, "capacity": capacities}
fits = {}
for last in [25, 12]:
    fit = lv.fit(lv.Competition, mixed.loc[:last], scale="linear", hold=known)
    fits[last] = fit
    c12, c21 = fit.model.competition[0][1], fit.model.competition[1][0]
    print(f"Days 0 to {last}: c12 = {c12:.2f}, c21 = {c21:.2f}, {lv.outcome(fit.model)}")
    print("  fitted start", np.round(fit.start, 1))

# %% name="two_fits" alt="Both fitted models follow the rise of aurelia and the rise and fall of caudatum, and both end with aurelia alone. The fit to 12 days puts aurelia far above the later counts."
fig, panels = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
for ax, last in zip(panels, [25, 12]):
    fit = fits[last]
    ax.axvspan(0, last, color="0.93", label="days fitted")
    lv.time_series(mixed, ax=ax, markersize=4)
    lv.simulate(fit.model, fit.start, until=60).plot(ax=ax, label="_nolegend_")
    ax.set(title=f"Fitted to days 0 to {last}", ylabel="individuals per sample")

# %% [markdown]
# The curves have the shape of the counts, and both fits say that *caudatum* will die out. But they
# give different reasons. One puts $c_{12}$ at 2.35, below the threshold of 2.71, so that *aurelia*
# wins from any start. The other puts it at 2.98, above the threshold, so that *aurelia* won only
# because of how this tube began. **The data do not settle which outcome holds.** Nor is either fit
# perfect: both have *aurelia* still climbing after day 14, when the counts have levelled off, and
# the fit to 12 days forecasts far too many. Fitted on the log scale, the first 12 days even give
# coexistence.
#
# How different can the cross terms be, and still fit the counts? Set them yourself. The runs begin
# at the start that was fitted to all the days. The line under the picture gives the typical miss:
# square the gaps between curves and points, average them, and take the square root.

# %%
gause = fits[25]


def typical_miss(run):
    counted = np.isin(run.t, mixed.index)  # True on the days of the table.
    gaps = run.x[counted] - mixed.to_numpy()
    return np.sqrt(np.nanmean(gaps**2))  # nanmean skips the missing counts.


# %% name="gause_explorer" alt="Cross terms in the region of coexistence also pass close to Gause's counts, and keep caudatum alive to day 100."
def draw_gause(ax1, ax2, c12, c21):
    model = gause.model.replace(competition=[[1, c12], [c21, 1]])
    run = lv.simulate(model, gause.start, times=np.arange(0, 100.1, 0.5), tolerance=1e-7)
    lv.time_series(mixed, ax=ax1, markersize=3)
    run.plot(ax=ax1, label="_nolegend_").set(ylim=(-10, 560), ylabel="individuals per sample")
    draw_map(ax2, ratio)
    ax2.plot(c12, c21, "ko", markersize=9)
    miss = typical_miss(run)
    return f"Outcome: {lv.outcome(model)}. The typical miss is {miss:.0f} individuals."


lv.explore(
    draw_gause,
    c12=lv.Slider(2, 3.5, value=2.45, step=0.01, label="c12, effect on aurelia"),
    c21=lv.Slider(0.2, 0.6, value=0.36, step=0.01, label="c21, effect on caudatum"),
)

# %% [markdown]
# **Try it.** The sliders begin in the region of coexistence. Click a slider's number to type a
# value.
#
# 1. Note the typical miss. Compare it with the best fit, (2.98, 0.42), and with (2.60, 0.38).
# 2. Which experiment would show which of these three is right?
#
# <details><summary>Answers</summary>
#
# 1. The misses are 31, 27 and 29 individuals, for "coexistence", "start decides" and "first wins".
#    Three different outcomes score almost alike. Do look at the curves too: the large counts of
#    *aurelia* dominate the score, and the coexisting pair runs well above the last counts of
#    *caudatum*.
# 2. Invasions. Add a few of each species to a full tube of the other, and read the outcome from
#    the two signs. Running the mixture for longer would test coexistence, but could not show
#    whether another start has another winner.
#
# </details>

# %% [markdown]
# ### Other ways to fit
#
# **Deeper.** Here we change the choices behind the fits, and see which conclusions stay. You may
# skip to "Gause's law".
#
# The first fits made *caudatum* the faster breeder. But we made two choices. We let the computer
# adjust the starting number, and we measured the gaps between curve and counts on the linear scale.
# Try the counted start instead, and then the [log scale](primers/logarithms.ipynb).

# %%
on_log_scale = [lv.fit(lv.Logistic, alone[[name]], scale="log").model for name in names]
for name, by_log in zip(names, on_log_scale):
    counted = lv.fit(lv.Logistic, alone[[name]], scale="linear", hold={"start": [2]}).model
    print(f"{name}: r = {counted.growth:.2f} from the counted start, {by_log.growth:.2f} by logs")

# %% [markdown]
# Now *aurelia* is the faster, so **the table cannot say which has the larger $r$**.
#
# The start of the mixed culture is a weak point too: both fits begin with far more *aurelia* than
# *caudatum*. What if we start from the two of each species that were counted on day 0?

# %%
for last, fit in fits.items():
    end = lv.simulate(fit.model, start=[2, 2], until=400).x[-1]
    print(f"Fitted to day {last}: ends with {end[0]:.0f} aurelia and {end[1]:.0f} caudatum")

# %% [markdown]
# The fit to all the days now picks the wrong winner: $(2, 2)$ lies on the far side of its
# separatrix. Do we still find that *caudatum* dies out if we fit on the log scale?

# %%
by_logs = {"growth": [model.growth for model in on_log_scale],
           "capacity": [model.capacity for model in on_log_scale]}
for last in [25, 12]:
    refit = lv.fit(lv.Competition, mixed.loc[:last], scale="log", hold=by_logs)
    print(f"Days 0 to {last}, log scale: {lv.outcome(refit.model)}")

# %% [markdown]
# Not always. Four reasonable fits have now given three different outcomes.

# %% [markdown]
# ## Gause's law
#
# Gause gave his name to the principle of **competitive exclusion**: *two species that are limited
# by the same single resource cannot coexist*. Our model shows why. Suppose that an individual of
# species $i$ uses the amount $q_i$ of the resource, and that each species feels only the total use,
# $q_1 x + q_2 y$. The cross terms are then $c_{12} = q_2/q_1$ and $c_{21} = q_1/q_2$, so
#
# $$c_{12}\, c_{21} = 1.$$
#
# Multiply the first nullcline by $q_1$ and the second by $q_2$. They become
# $q_1 x + q_2 y = q_1 K_1$ and $q_1 x + q_2 y = q_2 K_2$. The left sides are the same, so the lines
# are parallel. Unless they coincide, one lies outside the other, and the species with the outer
# line wins. It can still grow when there is too little of the resource left for its rival.

# %% name="one_resource" alt="The curve c12 c21 = 1 passes through the two regions in which one species wins, and touches the region of coexistence only at its corner."
fig, ax = plt.subplots(figsize=(5.5, 4.2))
draw_map(ax, K1 / K2)
exchange = np.linspace(0.625, 2.5)
ax.plot(exchange, 1 / exchange, color="black", label="one shared resource")
lv.legend(ax)


# %% [markdown]
# The curve touches coexistence at a single corner. To get inside, the species must differ in what
# limits them, their **niche**, so that each competes more with its own kind than with its rival.
#
# People often claim too much for the law. It does not say that rivals cannot coexist, for our very
# first pair did. It does not say that the faster breeder wins: the winner is the one that can grow
# when the resource is scarcest. It does not say that exclusion is quick. And it assumes a constant,
# well-mixed world that comes to equilibrium. In 1961 G. E. Hutchinson pointed out that open water
# holds many kinds of plankton where the law would suggest one, and called this the paradox of the
# plankton.

# %% [markdown]
# ### Your turn: one resource
#
# Two species share one resource. An individual uses the amount $q_1$ or $q_2$ of it, and alone they
# reach $K_1$ or $K_2$. Find the condition under which the first species wins.
#
# **In Jupyter,** return `True` or `False`.

# %% tags=["turn"]
def first_wins(q1, K1, q2, K2):
    raise NotImplementedError


lv.check("first_wins", first_wins)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# Its line is the outer one if $q_1 K_1 > q_2 K_2$.
#
# ```python
# def first_wins(q1, K1, q2, K2):
#     return q1 * K1 > q2 * K2
# ```
#
# A few large animals can exclude many small ones.
#
# </details>

# %% [markdown]
# ## Helping each other
#
# Bees get food from clover, and clover is pollinated by bees. When each species helps the other, we
# speak of **mutualism**. The same equations describe it, with *negative* cross terms. Both
# nullclines then slope upwards.

# %% name="mutualism" alt="With weak mutual help the nullclines cross at 160 and 120, above both capacities. With strong help they never cross, and the arrows between them point to ever larger numbers."
def helping(t, state, c12, c21):
    return rates(state[0], state[1], c12, c21)


fig, panels = plt.subplots(1, 2, figsize=(9, 4.2))
for ax, (c12, c21) in zip(panels, [(-0.5, -0.25), (-1.5, -1)]):
    partners = lv.CustomModel(helping, names=["bees", "clover"], parameters={"c12": c12, "c21": c21})
    lv.phase_plane(partners, ax=ax, xlim=(-8, 300), ylim=(-8, 300))
    ax.set_title(f"c12 = {c12}, c21 = {c21}")

# %% [markdown]
# If the help is weak, so that $c_{12} c_{21} < 1$, the lines cross at a stable node. On the left it
# is at $(160, 120)$, above both capacities. If $c_{12} c_{21} \ge 1$ the lines never cross, and
# both species grow without limit. That is impossible, so a model of strong mutualism needs a
# benefit that levels off, like the meals of a predator that gets full.

# %% [markdown]
# ## What the model leaves out
#
# - **The food.** Cross terms sum up its effect without saying how it arises, so values measured in
#   one medium need not hold in another.
# - **Change and space.** The seasons can favour each species in turn, and a loser can survive by
#   reaching empty patches first.
# - **Whole animals.** A losing population shrinks for ever in the model. A real one reaches zero.
# - **Other species.** Three competitors can take turns at being the commonest, as lesson 09 shows.
#
# ## Summary
#
# - One individual of the second species crowds the first as much as $c_{12}$ of the first do.
#   Negative cross terms describe mutualism.
# - The first species can invade if $c_{12} < K_1/K_2$, and the second if $c_{21} < K_2/K_1$. The
#   two answers give the four outcomes.
# - If neither can invade, the separatrix through the saddle divides the winners' basins.
# - One shared limiting resource means parallel nullclines and a single winner, unless the lines
#   coincide.
# - Gause's counts show *caudatum* declining. They do not show which of the outcomes holds.
#
# ## Next
#
# In the [exercises](../exercises/05_competition.ipynb) you will measure cross terms by invasion,
# and rescue a losing species. Nobody interfered with our rivals. But when a species eats crops,
# people try to kill it. [Lesson 06](06_pesticide_paradox.ipynb) returns to predator and prey, and
# adds a pesticide.
#
# **Sources.** The counts are from G. F. Gause (1934), *The Struggle for Existence*, appendix table
# 3, by way of secondary copies. Day 1 has no values, and the copies disagree about the mixed
# *caudatum* on day 24, so that is left out. G. E. Hutchinson (1961), "The paradox of the plankton",
# *The American Naturalist* 95, 137–145.
