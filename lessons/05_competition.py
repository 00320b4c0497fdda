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
# **The question.** So far the second species has always eaten the first. Suppose instead that
# both eat the same food. Neither touches the other, yet each takes what the other needs. When can
# two rivals live together, and when must one of them go?
#
# **By the end you can**
#
# - write a model of two competitors, and say what each of its numbers means;
# - find its outcome in two ways, from the nullclines and by asking who can invade;
# - draw the basins and the separatrix when the start decides the winner;
# - state Gause's law, and judge what his experiment does and does not show.
#
# **You need** logistic growth, Euler's method and fits ([lesson 01](01_logistic_growth.ipynb));
# basins, bifurcations and the log scale ([02](02_harvesting.ipynb)); nullclines, saddles and the
# Jacobian ([03](03_predator_prey.ipynb)); nodes, trace and determinant
# ([04](04_logistic_predator_prey.ipynb)). **Time:** 90 minutes.
#
# **Recall.**
#
# 1. A Jacobian has a negative determinant. What kind of equilibrium is it?
# 2. What divided the basins of the two herds of deer?
#
# <details><summary>Answers</summary>
#
# 1. A saddle.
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
# In 1934 G. F. Gause published an experiment on two single-celled swimmers, *Paramecium aurelia*
# and *Paramecium caudatum*. He grew each alone, and then both in one tube, and each day he removed
# a tenth of the culture and counted the animals in a sample.

# %%
counts = lv.dataset("paramecium")
names = ["aurelia", "caudatum"]  # Both tables get these column names.
alone = counts[["aurelia_alone", "caudatum_alone"]].set_axis(names, axis="columns")
mixed = counts[["aurelia_mixed", "caudatum_mixed"]].set_axis(names, axis="columns")

# %% alt="Alone, aurelia levels off near 540 and caudatum near 200. Together, aurelia reaches about 350, while caudatum peaks on day 8 and falls to 20 by day 25."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
lv.time_series(alone, ax=left).set(title="Each alone", ylabel="individuals per sample")
lv.time_series(mixed, ax=right).set(title="Together", ylabel="individuals per sample");

# %% [markdown]
# Alone, each follows the S-shaped curve of lesson 01. Together they start in much the same way,
# but *caudatum* turns round at 124 on day 8, and by day 25 it is down to 20. It has declined, but
# it is **not gone**. Would it vanish if we waited, or linger for ever? The table stops, so we need
# a model.
#
# ## Crowding within and between species
#
# Call the two populations $x$ and $y$ (in individuals), and measure the time $t$ in days. In
# logistic growth, every individual lowers the growth per head of its own kind by the same amount.
# We now let it lower the growth per head of the other kind too:
#
# $$\frac{x'}{x} = r_1 + a_{11} x + a_{12} y, \qquad \frac{y'}{y} = r_2 + a_{21} x + a_{22} y.$$
#
# Here $r_i$ is the growth rate of species $i$ when both are rare (per day), and $a_{ij}$ is the
# effect **on** species $i$ **of** one individual of species $j$ (per individual per day). Between
# competitors all four effects are negative. The terms $a_{11}$ and $a_{22}$ are competition within
# a species (**intraspecific**), and $a_{12}$ and $a_{21}$ between species (**interspecific**).
#
# With $y = 0$, the first species stops growing at $K_1 = r_1/|a_{11}|$, and likewise
# $K_2 = r_2/|a_{22}|$. So a carrying capacity is a balance between how fast a species breeds and
# how much it gets in its own way. Now put $c_{12} = a_{12}/a_{11}$. The first growth per head
# becomes $r_1 + a_{11}(x + c_{12}\, y)$, in which $a_{11} = -r_1/K_1$. Do the same for the second,
# with $c_{21} = a_{21}/a_{22}$:
#
# $$x' = r_1 x \left(1 - \frac{x + c_{12}\, y}{K_1}\right), \qquad y' = r_2 y \left(1 - \frac{c_{21}\, x + y}{K_2}\right).$$
#
# The **cross terms** $c_{12}$ and $c_{21}$, which textbooks call **competition coefficients**, are
# exchange rates, and have no unit. If $c_{12} = 0.5$, then two of the second species crowd the
# first as much as one of its own does. We begin with round numbers, and return to Gause when we
# know what to look for.

# %%
r1, r2, K1, K2 = 1, 0.8, 100, 80


def rates(x, y, c12, c21):
    first = r1 * x * (1 - (x + c12 * y) / K1)
    second = r2 * y * (1 - (c21 * x + y) / K2)
    return first, second


print("By hand:", np.round(rates(50, 20, c12=0.5, c21=0.6), 2))


# %% [markdown]
# At $(50, 20)$ the first species gains 20 a day and the second 6. The package takes the cross terms
# as a matrix, with ones on the diagonal. Row $i$ lists what species $i$ feels.

# %%
def rivals(c12, c21):
    return lv.Competition(
        growth=[r1, r2], capacity=[K1, K2], competition=[[1, c12], [c21, 1]],
        names=["first species", "second species"], unit="individuals", time_unit="days",
    )


print("Package:", rivals(0.5, 0.6).rates(0, [50, 20]).round(2))

# %% [markdown]
# **Predict.** With the cross terms 0.5 and 0.6, the first species breeds faster, has the larger
# capacity and is less bothered by its rival. Does it drive the second out? What if $c_{21}$
# doubles?

# %% [markdown]
# ### See what happens

# %% alt="With c21 = 0.6 both species persist, at 86 and 29. With c21 = 1.2 the second rises, turns round and dies away."
fig, panels = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
for ax, c21 in zip(panels, [0.6, 1.2]):
    lv.simulate(rivals(0.5, c21), start=[2, 2], until=30).plot(ax=ax)
    ax.set_title(f"c12 = 0.5, c21 = {c21}")


# %% [markdown]
# On the left the second species is worse in every respect, and survives all the same. On the right
# it rises, turns and fades, much as *caudatum* did. Somewhere between 0.6 and 1.2 lies a threshold.

# %% [markdown]
# ### Your turn: an exchange rate
#
# One of the second species eats `appetite` times as much as one of the first, and food is all that
# matters. Return $[c_{12}, c_{21}]$.

# %% tags=["turn"]
def cross_terms(appetite):
    raise NotImplementedError


lv.check("cross_terms", cross_terms)

# %% [markdown]
# <details><summary>A model answer</summary>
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
# The first species stands still where $x = 0$ or where its bracket vanishes, and similarly the
# second. Apart from the axes, the nullclines, or isoclines, are two straight lines:
#
# | Species | Nullcline | Meets the $x$ axis at | Meets the $y$ axis at |
# | --- | --- | --- | --- |
# | first | $x + c_{12}\, y = K_1$ | $K_1$ | $K_1/c_{12}$ |
# | second | $c_{21}\, x + y = K_2$ | $K_2/c_{21}$ | $K_2$ |
#
# Each species grows below its own line, where there is room to spare, and declines above it. On
# each axis one line or the other lies further out. Two axes with two choices each make four
# pictures, and there are no others unless the lines meet exactly on an axis. Here is a pair of
# cross terms for each picture, and five starts to try in it.

# %%
cases = [(0.5, 1.2), (1.5, 1.2), (0.5, 0.6), (1.5, 0.6)]
starts = [[10, 10], [2, 40], [60, 3], [150, 60], [50, 150]]

# %% [markdown]
# **Predict.** Sketch the case in which the first species' line lies wholly outside the second's.
# Which way does the state move in the strip between them?

# %% [markdown]
# ### See what happens

# %% alt="Four phase planes. Orbits end at the crossing of the nullclines, on the x axis, on the y axis, or on either axis according to their start."
fig, panels = plt.subplots(2, 2, figsize=(8.5, 7.5))
for ax, (c12, c21) in zip(panels.flat, cases):
    model = rivals(c12, c21)
    lv.phase_plane(model, starts, ax=ax, xlim=(-5, 170), ylim=(-6, 210), field=False)
    ax.set_title(f"c12 = {c12}, c21 = {c21}: {lv.outcome(model)}")
    ax.get_legend().remove()  # One legend will do for all four.
handles, labels = ax.get_legend_handles_labels()
fig.legend(handles, labels, loc="outside lower center", ncols=5, fontsize=9);

# %% [markdown]
# The orbits are funnelled towards the space between the lines. There one species grows while the
# other declines, so the state slides along the strip in favour of the species whose line is
# outside. `lv.outcome` names the result.
#
# - **First wins** (top left). Its line is outside everywhere, and the slide ends at $(K_1, 0)$.
# - **Second wins** (bottom right). The same, with the roles exchanged.
# - **Coexistence** (bottom left). The lines cross, and each species' line is outside where that
#   species is rare. Both slides lead to the crossing.
# - **The start decides** (top right). The lines cross the other way. Each species gains where it
#   is already common, and both slides lead away from the crossing.

# %% [markdown]
# ### Where the lines cross
#
# To find the crossing, put $y = K_2 - c_{21} x$ into the first line and solve for $x$:
#
# $$x^* = \frac{K_1 - c_{12} K_2}{1 - c_{12} c_{21}}, \qquad y^* = \frac{K_2 - c_{21} K_1}{1 - c_{12} c_{21}}.$$

# %%
for c12, c21 in [(0.5, 0.6), (1.5, 1.2)]:
    x = (K1 - c12 * K2) / (1 - c12 * c21)
    y = (K2 - c21 * K1) / (1 - c12 * c21)
    crossing = lv.equilibria(rivals(c12, c21))[-1]
    print(f"Formula: ({x:.3g}, {y:.3g}). Package: {crossing:.3g}")


# %% [markdown]
# Both crossings are positive, but only the first is stable. Finding an equilibrium with both
# species present does not show that they can coexist.
#
# <details><summary>The Jacobian agrees, and shows that two competitors never spiral</summary>
#
# Each rate is a population times a bracket, and both brackets vanish at the crossing. So the
# product rule leaves only the population times the slopes of its bracket:
#
# $$J = -\begin{pmatrix} s_1 & c_{12} s_1 \\ c_{21} s_2 & s_2 \end{pmatrix}, \qquad s_1 = \frac{r_1 x^*}{K_1}, \quad s_2 = \frac{r_2 y^*}{K_2}.$$
#
# The trace is $-(s_1 + s_2) < 0$ and the determinant is $s_1 s_2 (1 - c_{12} c_{21})$. So the
# crossing is stable if $c_{12} c_{21} < 1$, and a saddle if $c_{12} c_{21} > 1$. Also
# $(\operatorname{tr} J)^2 - 4 \det J = (s_1 - s_2)^2 + 4 s_1 s_2 c_{12} c_{21}$ is never negative,
# so the eigenvalues are real: a node or a saddle, never a spiral.
#
# </details>
#
# ## Who can invade?
#
# There is a quicker way, which a biologist can carry out with no equations at all. Let one species
# settle at its capacity, add a few of the other, and see whether they multiply. If they do, we
# say that they can **invade**. Newcomers are too few to crowd each other or to disturb the
# residents, so we put $(x, y) = (0, K_2)$ or $(K_1, 0)$ into their growth per head:
#
# $$\text{first invading: } r_1 \left(1 - \frac{c_{12} K_2}{K_1}\right), \qquad \text{second invading: } r_2 \left(1 - \frac{c_{21} K_1}{K_2}\right).$$
#
# Each is an eigenvalue of the Jacobian at the residents' equilibrium, the one that says whether
# a push off the axis grows.

# %%
def invasion_rates(c12, c21):
    return r1 * (1 - c12 * K2 / K1), r2 * (1 - c21 * K1 / K2)


for c12, c21 in cases:
    first, second = invasion_rates(c12, c21)
    outcome = lv.outcome(rivals(c12, c21))
    print(f"c12 = {c12}, c21 = {c21}: {first:+.1f} and {second:+.1f} a day, {outcome}")


# %% [markdown]
# In this model, two signs settle everything. If only one species can invade, it wins. If both can,
# neither can be driven out, so they coexist. If neither can, whoever is established stays: a
# **priority effect**.
#
# The first species can invade if $c_{12} < K_1/K_2 = 1.25$, and the second if
# $c_{21} < K_2/K_1 = 0.8$, which is the threshold that we were looking for. The second condition
# can be written $c_{21}/K_2 < 1/K_1$: one of the first species uses up a smaller share of its
# rival's capacity than of its own. The first condition is the mirror image. So **rivals coexist
# when each crowds its own kind more than it crowds the other**, with crowding measured as a share
# of the capacity.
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


# %% alt="With cross terms 0.5 and 0.6 the nullclines cross at a stable node, and the point on the map lies in the region of coexistence."
lv.explore(
    draw_outcome,
    c12=lv.Slider(0, 2.5, value=0.5, step=0.05, label="c12, effect on the first"),
    c21=lv.Slider(0, 1.6, value=0.6, step=0.02, label="c21, effect on the second"),
)


# %% [markdown]
# **Try it.** The orbits start at the small dots. Filled circles are stable equilibria.
#
# 1. Raise $c_{21}$ slowly. Which line moves, and which of its ends stays put? What becomes of the
#    stable node?
# 2. Go on round the map: raise $c_{12}$, then lower $c_{21}$, then lower $c_{12}$. Name each
#    outcome from the nullclines before you look to the right.
# 3. Set $c_{12} = 1.25$ and $c_{21} = 0.8$, where the four regions meet. Where do the orbits end?
#
# <details><summary>Answers</summary>
#
# 1. The second species' line swings inwards about $(0, K_2)$, since cross terms cannot matter when
#    a species is alone. The node slides down to $(100, 0)$, and at $c_{21} = 0.8$ hands its
#    stability to the equilibrium there: a transcritical bifurcation.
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
# Somebody keeps the first species at a fixed `share` of its capacity. Return the growth per head of
# a few of the second.

# %% tags=["turn"]
def thinned_invasion(share, r2, c21, K1, K2):
    raise NotImplementedError


lv.check("thinned_invasion", thinned_invasion)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def thinned_invasion(share, r2, c21, K1, K2):
#     return r2 * (1 - c21 * share * K1 / K2)
# ```
#
# Thinning a winner can let the loser in.
#
# </details>

# %% [markdown]
# ## When the start decides
#
# With $c_{12} = 1.5$ and $c_{21} = 1.2$ both $(100, 0)$ and $(0, 80)$ are stable. As with the deer
# of lesson 02, each has its basin, the set of starts that lead to it. On a line, two basins were
# divided by a point. In a plane it takes a curve, called the **separatrix**.
#
# Where is it? A start exactly on the border can go to neither winner, so it must end at the
# saddle. The separatrix is therefore made of the two orbits that run into the saddle. To trace
# them, start just beside the saddle and take Euler steps *backwards* in time. Orbits peel away
# from the border as time runs on, so in reverse they close in on it, and our start need not be
# exact.

# %%
standoff = rivals(1.5, 1.2)


def trace_back(x, y):
    path = []
    while 1 < x + y < 190:
        path.append([x, y])
        x_rate, y_rate = rates(x, y, c12=1.5, c21=1.2)
        x, y = x - 0.01 * x_rate, y - 0.01 * y_rate
    return np.array(path)


# %% [markdown]
# We draw our two traces over the picture from `lv.basins`, which shades each start by where it
# ends.
#
# **Predict.** In this contest the first species wins from $(10, 10)$ and the second from
# $(2, 40)$. Who wins from $(40, 60)$?

# %% [markdown]
# ### See what happens

# %% alt="The separatrix runs from the origin through the saddle at (25, 50). The first species wins from (10, 10) and (40, 60), below it, and the second from (2, 40), above it."
ax = lv.basins(standoff, xlim=(0, 120), ylim=(0, 120))
for start in [[10, 10], [2, 40], [40, 60]]:
    path = lv.simulate(standoff, start, until=200).x
    ax.plot(path[:, 0], path[:, 1], "o-", color="0.35", linewidth=1.2, markevery=[0])
    print(f"From {start} to {path[-1].round()}")
inner, outer = trace_back(24.9, 49.9), trace_back(25.1, 50.1)
ax.plot(inner[:, 0], inner[:, 1], "C2:", linewidth=4, label="our traces")
ax.plot(outer[:, 0], outer[:, 1], "C2:", linewidth=4)
lv.legend(ax)

# %% [markdown]
# The traces leave the saddle at $(25, 50)$ along the border between the basins. A head start in
# numbers is not enough: the second species loses from $(40, 60)$, which lies below the separatrix.

# %% [markdown]
# ### Do the growth rates matter?
#
# They are missing from the map of outcomes, but only because we hold the capacities and cross
# terms. Hold the effects $a_{ij}$ instead, and a faster breeder has a larger capacity,
# $r_i/|a_{ii}|$.

# %%
for growth in [0.5, 0.8, 2.5]:  # a11 = a22 = -0.01, a12 = -0.005 and a21 = -0.006 throughout.
    same_effects = rivals(0.5, 0.6).replace(growth=[1, growth], capacity=[100, growth / 0.01])
    print(f"r2 = {growth}: {lv.outcome(same_effects)}")


# %% [markdown]
# Three growth rates give three outcomes, although in all of them each species lowers its own
# growth per head more than its rival's. That is why crowding had to be measured against the
# capacity. Whenever you hear that a parameter does not matter, ask what was held fixed. The
# explorer holds the capacities and cross terms again.

# %% alt="From 10 of the first species and 20 of the second the orbit starts just below the separatrix, lingers near the saddle and ends with the first species winning."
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
# saddle. Return `True` if the first species wins from $(x, y)$.

# %% tags=["turn"]
def first_wins_from(x, y, saddle_x, saddle_y):
    raise NotImplementedError


lv.check("first_wins_from", first_wins_from)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def first_wins_from(x, y, saddle_x, saddle_y):
#     return y / x < saddle_y / saddle_x
# ```
#
# Only the ratio of the founders matters then, not their number.
#
# </details>

# %% [markdown]
# ## Back to the test tube
#
# Which of the four did the test tube hold? Call *aurelia* the first species. Gause's design lets us
# find the six parameters in two steps. The separate cultures give each species' $r$ and $K$. We fit
# them as we did the yeast.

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
# It seems that *caudatum* is the faster breeder. But we chose to fit the start, and to measure
# misses on the linear scale. Try other choices.

# %%
on_log_scale = [lv.fit(lv.Logistic, alone[[name]], scale="log").model for name in names]
for name, by_log in zip(names, on_log_scale):
    counted = lv.fit(lv.Logistic, alone[[name]], scale="linear", hold={"start": [2]}).model
    print(f"{name}: r = {counted.growth:.2f} from the counted start, {by_log.growth:.2f} by logs")

# %% [markdown]
# The order reverses, so **the table cannot say which has the larger $r$**. We keep the first fits
# for now. With their four numbers held fixed by `hold`, the mixed culture gives the cross terms.
# The computer adjusts the start as well, so that the whole curve does not hang on the smallest
# count. A sound conclusion should survive the loss of some data, so we fit twice: to all the days,
# and to days 0 to 12 only.

# %%
known = {"growth": growths, "capacity": capacities}
fits = {}
for last in [25, 12]:
    fit = lv.fit(lv.Competition, mixed.loc[:last], scale="linear", hold=known)
    fits[last] = fit
    c12, c21 = fit.model.competition[0][1], fit.model.competition[1][0]
    print(f"Days 0 to {last}: c12 = {c12:.2f}, c21 = {c21:.2f}, {lv.outcome(fit.model)}")
    print("  fitted start", np.round(fit.start, 1))

# %% alt="Both fitted models follow the rise of aurelia and the rise and fall of caudatum, and both end with aurelia alone. The fit to 12 days puts aurelia far above the later counts."
fig, panels = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
for ax, last in zip(panels, [25, 12]):
    fit = fits[last]
    ax.axvspan(0, last, color="0.93", label="days fitted")
    lv.time_series(mixed, ax=ax, markersize=4)
    lv.simulate(fit.model, fit.start, until=60).plot(ax=ax, label="_nolegend_")
    ax.set(title=f"Fitted to days 0 to {last}", ylabel="individuals per sample")

# %% [markdown]
# The model catches the shape of the experiment, and both fits say that *caudatum* is on its way
# out. But they give different reasons. One puts $c_{12}$ at 2.35, below the threshold of 2.71, so
# that *aurelia* wins from any start. The other puts it at 2.98, above the threshold, so that
# *aurelia* won only because of how this tube began. **The data do not settle which outcome holds.**
# Nor is either fit perfect: both have *aurelia* still climbing after day 14, when the counts have
# levelled off, and the fit to 12 days forecasts far too many.
#
# The start is a weak point too: both fits begin with far more *aurelia* than *caudatum*. What if we
# insist on the two of each that were counted on day 0?

# %%
for last, fit in fits.items():
    end = lv.simulate(fit.model, start=[2, 2], until=400).x[-1]
    print(f"Fitted to day {last}: ends with {end[0]:.0f} aurelia and {end[1]:.0f} caudatum")

# %% [markdown]
# The fit to all the days now picks the wrong winner: $(2, 2)$ lies on the far side of its
# separatrix. Does the forecast that *caudatum* will vanish at least survive a change of scale?

# %%
by_logs = {"growth": [model.growth for model in on_log_scale],
           "capacity": [model.capacity for model in on_log_scale]}
for last in [25, 12]:
    refit = lv.fit(lv.Competition, mixed.loc[:last], scale="log", hold=by_logs)
    print(f"Days 0 to {last}, log scale: {lv.outcome(refit.model)}")

# %% [markdown]
# It does not. Four reasonable fits have now given three different outcomes.
#
# How much room do the data leave? Set the cross terms yourself. The runs begin at the start that
# was fitted to all the days. The line under the picture gives the typical miss: square the gaps
# between curves and points, average them, and take the square root.

# %%
gause = fits[25]


def typical_miss(run):
    counted = np.isin(run.t, mixed.index)  # True on the days of the table.
    gaps = run.x[counted] - mixed.to_numpy()
    return np.sqrt(np.nanmean(gaps**2))  # nanmean skips the missing counts.


# %% alt="Cross terms in the region of coexistence also pass close to Gause's counts, and keep caudatum alive to day 100."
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
# 2. Which experiment would tell these three apart?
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
#
# ## Gause's law
#
# Gause gave his name to the principle of **competitive exclusion**: *two species that are limited
# by the same single resource cannot coexist*. Our model shows why. Suppose that an individual of
# species $i$ uses the amount $q_i$ of the resource, and that each species feels only the total use,
# $q_1 x + q_2 y$. The exchange rates are then $c_{12} = q_2/q_1$ and $c_{21} = q_1/q_2$, so
#
# $$c_{12}\, c_{21} = 1.$$
#
# The nullclines become $q_1 x + q_2 y = q_1 K_1$ and $q_1 x + q_2 y = q_2 K_2$, which are parallel.
# Unless they happen to coincide, one lies outside the other, and its owner wins. It is the species
# that tolerates the greater total use, and so can still grow when least is left.

# %% alt="The curve c12 c21 = 1 passes through the two regions in which one species wins, and touches the region of coexistence only at its corner."
fig, ax = plt.subplots(figsize=(5.5, 4.2))
draw_map(ax, K1 / K2)
exchange = np.linspace(0.625, 2.5)
ax.plot(exchange, 1 / exchange, color="black", label="one shared resource")
lv.legend(ax)


# %% [markdown]
# The curve touches coexistence at a single corner. To get inside, the species must differ in what
# limits them, their **niche**, so that each meets its own kind more than its rival.
#
# The law is often stretched. It does not say that rivals cannot coexist, for our very first pair
# did. It does not say that the faster breeder wins: the winner is the one that can live on less.
# It does not say that exclusion is quick. And it assumes a constant, well-mixed world that comes to
# equilibrium. In 1961 G. E. Hutchinson pointed out that open water holds many kinds of plankton
# where the law would suggest one, and called this the paradox of the plankton.

# %% [markdown]
# ### Your turn: one resource
#
# Two species share one resource. An individual uses `q1` or `q2` of it, and alone they reach `K1`
# or `K2`. Return `True` if the first wins.

# %% tags=["turn"]
def first_wins(q1, K1, q2, K2):
    raise NotImplementedError


lv.check("first_wins", first_wins)

# %% [markdown]
# <details><summary>A model answer</summary>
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
# ## What the model leaves out
#
# - **The food.** Cross terms sum up its effect without saying how it arises, so values measured in
#   one medium need not hold in another.
# - **Change and space.** Seasons can reverse the advantage before anyone has won, and a loser can
#   survive by reaching empty patches first.
# - **Whole animals.** A losing population shrinks for ever in the model. A real one reaches zero.
# - **Third parties.** Three competitors can chase each other in circles, as lesson 09 shows.
#
# ## Summary
#
# - The cross term $c_{ij}$ is how many of species $i$ one of species $j$ counts as.
# - The first species can invade if $c_{12} < K_1/K_2$, and the second if $c_{21} < K_2/K_1$. The
#   two answers give the four outcomes.
# - If neither can invade, the separatrix through the saddle divides the winners' basins.
# - One shared limiting resource means parallel nullclines and, barring a tie, a single winner.
# - Gause's counts show *caudatum* declining. They do not show which of the outcomes holds.
#
# ## Next
#
# In the [exercises](../exercises/05_competition.ipynb) you will measure cross terms by invasion,
# and rescue a losing species. Our rivals were left to themselves, but people seldom leave a species
# alone when it eats their crops. [Lesson 06](06_pesticide_paradox.ipynb) returns to predator and
# prey, and brings a spray gun.
#
# **Sources.** The counts are from G. F. Gause (1934), *The Struggle for Existence*, appendix table
# 3, by way of secondary copies. Day 1 has no values, and the copies disagree about the mixed
# *caudatum* on day 24, so that is left out. G. E. Hutchinson (1961), "The paradox of the plankton",
# *The American Naturalist* 95, 137–145.
