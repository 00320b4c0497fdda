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
# # 15. Space
#
# **The question.** On the Åland Islands of Finland, the Glanville fritillary butterfly lives in
# many small, dry meadows. An early survey searched 1,502 of them, and found it in 536. Its colonies
# keep dying out. How can the species last when no colony does? And do the empty meadows matter?
#
# Every model so far has been **well mixed**: all the animals lived in one place. This is the last
# assumption that we give up.
#
# **By the end you can**
#
# - find how much habitat a species can lose;
# - judge which patches a species needs, and what movement between them does to a cycle;
# - describe how animals spread by random steps;
# - predict the speed of an invasion, and the smallest reserve that works.
#
# **You need** the logistic equation and Euler's method ([lesson 01](01_logistic_growth.ipynb)),
# harvesting by effort ([02](02_harvesting.ipynb)), and hosts and parasitoids
# ([11](11_generations.ipynb)). The deeper sections add partial derivatives, sines and Jacobians.
# **Time:** two sittings of about 55 and 45 minutes, and 45 more for the deeper sections.
#
# **Recall.**
#
# 1. A logistic population suffers an extra death rate $E$ per head. Where does it settle?
# 2. What becomes of the hosts and wasps of the Nicholson-Bailey model?
#
# <details><summary>Answers</summary>
#
# 1. At $K(1 - E/r)$, or at zero if $E$ exceeds $r$.
# 2. Their swings grow until they crash.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import odeint

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## A population of populations
#
# We shall count meadows, and not single butterflies. Each **patch** of habitat is either occupied
# or empty, and $p$ is the fraction occupied. Colonies die out at the rate $d$ a year. Each colony
# also sends butterflies to other patches, at the rate $c$ a year. They start a new colony only if
# the patch is empty.

# %% name="patch_boxes" alt="Empty patches become occupied by colonisation, and occupied patches become empty by extinction."
lv.boxes([("empty", "occupied", "colonisation"), ("occupied", "empty", "extinction")]);

# %% [markdown]
# $$p' = c\, p\, (1 - p) - d\, p.$$
#
# This is **Levins's model** of a **metapopulation**, with the **colonisation rate** $c$ and the
# **extinction rate** $d$ (in many books, $e$). It is lesson 02's harvested logistic equation, with
# $r = c$, $K = 1$ and the effort $d$. So it settles at
#
# $$p^* = 1 - \frac{d}{c}.$$
#
# Every colony dies in the end, but the species lasts if $c > d$. At any time some patches are
# empty, and which ones keeps changing. Now plough up a share $q$ of the meadows, and go on counting
# $p$ as a fraction of the original number. Only the share $1 - q - p$ can now be colonised:
#
# $$p' = c\, p\, (1 - q - p) - d\, p.$$

# %%
def levins_rates(t, p, colonisation, extinction, destroyed):
    return colonisation * p * (1 - destroyed - p) - extinction * p


rates = {"colonisation": 0.5, "extinction": 0.32, "destroyed": 0}
meadows = lv.CustomModel(levins_rates, names=["occupied"], parameters=rates)

# %% [markdown] name="ploughing_empty_meadows"
# We chose the rates so that 36% of the patches are occupied, as in the survey.
#
# **Predict.** Since 64% of the meadows are empty, a planner proposes to plough 40 in every 100, and
# to take only empty ones. What happens to the butterfly in the long run?
#
# - **a.** Nothing changes.
# - **b.** It loses 40% of its colonies.
# - **c.** It dies out.

# %% [markdown]
# ### See what happens

# %% name="ploughed_meadows" alt="With nothing ploughed, 36% of the patches stay occupied. With 20% ploughed, occupancy falls to 16%. With 40% ploughed it declines slowly towards zero."
for share, look in [(0, "C0-"), (0.2, "C2--"), (0.4, "C3-.")]:
    run = lv.simulate(meadows.replace(destroyed=share), start=[0.36], until=100)
    plt.plot(run.t, 100 * run["occupied"], look, label=f"{share:.0%} ploughed")
    print(f"{share:.0%} ploughed: {run['occupied'][-1]:.1%} occupied after 100 years")
plt.gca().set(xlabel="time (years)", ylabel="occupied (% of the original patches)", ylim=(0, 40))
lv.legend()


# %% [markdown]
# The butterfly dies out, because new colonies need empty meadows. Setting the rate to zero gives
#
# $$p^* = 1 - q - \frac{d}{c}.$$
#
# So in the long run, each patch destroyed means one *occupied* patch fewer. The species is lost at
# the **extinction threshold** $q = 1 - d/c$, which is the share that it occupied at first.
#
# Decades after the ploughing there are still colonies, although the species can no longer survive.
# A loss that is certain but has not yet happened is an **extinction debt**.

# %% [markdown]
# ### Your turn: help the colonists
#
# A share $q$ of the patches is destroyed. Hedges between the rest could raise $c$. Find a formula
# for the $c$ above which the species persists, in $d$ and $q$.
#
# **In Jupyter,** $d$ is `extinction` and $q$ is `destroyed`.

# %% tags=["turn"]
def colonisation_needed(extinction, destroyed):
    raise NotImplementedError


lv.check("colonisation_needed", colonisation_needed)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# We need $p^* > 0$, so $c$ must exceed $d/(1 - q)$.
#
# ```python
# def colonisation_needed(extinction, destroyed):
#     return extinction / (1 - destroyed)
# ```
#
# A lone colony must start at least one more before it dies.
#
# </details>

# %% [markdown]
# ## Good patches and bad
#
# Patches also differ in quality. In a wood, $x_1$ birds grow logistically. They move out to
# farmland at the rate $m$ per head. Among the $x_2$ birds there, deaths exceed births by $d$ per
# head.

# %% name="wood_boxes" alt="Growth flows into the wood, birds move from the wood to the farmland, and net deaths flow out of the farmland."
lv.boxes([(None, "wood", "growth"), ("wood", "farmland", "moving"), ("farmland", None, "net deaths")]);

# %% [markdown] name="patch_to_protect"
# $$x_1' = r x_1 \left(1 - \frac{x_1}{K}\right) - m x_1, \qquad x_2' = m x_1 - d x_2.$$
#
# The wood loses birds just as if they were harvested with the effort $m$, so the equilibrium is
#
# $$x_1^* = K \left(1 - \frac{m}{r}\right), \qquad x_2^* = \frac{m}{d}\, x_1^*.$$
#
# Take $r = 1$, $m = 0.4$ and $d = 0.1$ a year, and $K = 100$. The wood then holds 60 birds, and the
# farmland 240.
#
# **Predict.** You can protect only one of the two. The other will become a town, where every bird
# dies. Which choice leaves more birds after 40 years?
#
# - **a.** The wood.
# - **b.** The farmland.
# - **c.** Neither: both lose all their birds.

# %% [markdown]
# ### See what happens

# %% name="source_and_sink" alt="If only the wood is kept, its 60 birds stay for ever. If only the farmland is kept, its 240 birds dwindle to almost none in 40 years."
def two_patches(x, t):
    wood, farmland = x
    return [wood * (1 - wood / 100) - 0.4 * wood, 0.4 * wood - 0.1 * farmland]


years = np.linspace(0, 40, 81)
plt.plot(years, odeint(two_patches, [60, 0], years)[:, 0], "C0", label="only the wood is kept")
plt.plot(years, odeint(two_patches, [0, 240], years)[:, 1], "C2--", label="only the farmland")
plt.gca().set(xlabel="time (years)", ylabel="birds", ylim=(0, 250))
lv.legend()


# %% [markdown]
# Keep the wood. Four birds in five live on the farmland, but only because the wood keeps sending
# more. A patch that exports a surplus is a **source**, and one that cannot keep itself going is a
# **sink**. A census shows where animals *are*. To learn which place they need, measure births and
# deaths.

# %% [markdown]
# ## Nine hundred doomed patches
#
# The hosts and wasps of lesson 11 were doomed. Put them on a grid of 30 × 30 patches, each with the
# very same equations, and a start of 100 to 200 hosts. After breeding, a share of both species moves
# to the four neighbouring patches. Any population below one animal dies out.
#
# We join each edge of the grid to the opposite edge, with `np.roll`, so that every patch has four
# neighbours.

# %%
def disperse(x, moving):
    neighbours = sum(np.roll(x, shift, axis) for shift in [1, -1] for axis in [0, 1])
    x = (1 - moving) * x + moving * neighbours / 4
    return np.where(x < 1, 0, x)


# %%
def landscape(moving, seed=1):
    hosts, wasps = np.random.RandomState(seed).uniform(100, 200, (30, 30)), np.full((30, 30), 70)
    states = [(hosts, wasps)]
    for _ in range(150):
        escape = np.exp(-0.01 * wasps)
        hosts, wasps = disperse(2 * hosts * escape, moving), disperse(hosts * (1 - escape), moving)
        states.append((hosts, wasps))
    return np.array(states)  # generation, species, row, column


# %% [markdown] name="how_much_movement"
# **Predict.** No patch could last alone. With how much movement can 900 of them last together?
#
# - **a.** With none of these amounts.
# - **b.** With a little, but not a lot.
# - **c.** With a lot, but not a little.
# - **d.** With a little or a lot.

# %%
landscapes = {moving: landscape(moving / 100) for moving in [0, 2, 10, 20, 60]}


# %%
def draw_landscape(ax1, ax2, generation, per_cent_moving=0):
    hosts, wasps = landscapes[per_cent_moving][:, 0], landscapes[per_cent_moving][:, 1]
    ax1.imshow(np.log10(1 + hosts[generation]), cmap="Blues", vmin=0, vmax=3.5, interpolation="nearest")
    ax1.set(xticks=[], yticks=[], xlabel="hosts in each patch (darker is more)")
    ax2.semilogy(hosts[:, 0, 0], "C5", linewidth=1, label="one patch")
    ax2.semilogy(hosts.mean(axis=(1, 2)), "k", label="mean of all patches")
    ax2.axvline(generation, color="grey", linestyle=":")
    ax2.set(xlabel="generation", ylabel="hosts in a patch", ylim=(1, 1e5))
    lv.legend(ax2)
    return "Both species last." if wasps[-1].any() else "The wasps die out everywhere."


# %% name="draw_landscape" alt="With no movement, every patch has lost its wasps, and the hosts that are left multiply unchecked."
lv.explore(
    draw_landscape,
    generation=lv.Slider(0, 150, value=100, step=2),
    per_cent_moving=[0, 2, 10, 20, 60],
)

# %% [markdown]
# **Try it.**
#
# 1. Raise the per cent moving from 0 to 2, and then to 10. Does movement calm the single patch?
# 2. At 20, step through the generations from 100 to 120. What do the booms do?
# 3. At 60, look at generations 10, 20 and 30. What goes wrong?
#
# <details><summary>Answers</summary>
#
# 1. No. With movement, a patch still booms and crashes. But patches crash at different times, so
#    animals from neighbours can refill a patch, or save it (the **rescue effect**). The mean is far
#    steadier than any one patch.
# 2. They travel, as waves of hosts with the wasps close behind.
# 3. Strong movement makes the patches alike. They rise and fall together, in **synchrony**, so they
#    all crash together.
#
# How much is too much depends on the start. If all patches begin with 145 to 155 hosts, the wasps
# die out even with 10% moving. Once the waves have formed, they survive with 60% moving. Patches
# must be linked, but must not rise and fall together. Shared weather can cause synchrony too. That
# is a worry in Åland, where the colonies have become more synchronous.
#
# </details>

# %% [markdown] name="distance_after_400"
# ## Second sitting
#
# So far: the fate of many linked patches need not be that of one. Now we let the patches merge into
# a continuous landscape.
#
# ## From random steps to diffusion
#
# In 1905 five muskrats were brought to an estate near Prague. Their descendants spread across
# Europe, and the edge of their range advanced by up to 25 km a year. Yet each muskrat only wandered
# at random. How does that give a steady advance?
#
# Begin without births. In each short time $h$, an animal on a river bank steps a distance
# $\Delta s$, to the left or the right with equal chance.
#
# **Predict.** After 100 steps a typical animal is 10 steps from its start. How far is it after 400?
#
# - **a.** Still 10 steps.
# - **b.** 20 steps.
# - **c.** 40 steps.

# %% [markdown]
# ### See what happens

# %% name="random_walks" alt="Thirty random walks spread apart, ever more slowly. The typical distance of 2,000 walkers follows the square root of the number of steps, and reaches 20 after 400."
tosses = np.where(np.random.RandomState(2).uniform(size=(400, 2000)) < 0.5, -1, 1)
walks, steps = tosses.cumsum(axis=0), np.arange(1, 401)  # a column for each animal
plt.plot(steps, walks[:, :30], color="0.75", linewidth=0.6)
plt.plot(steps, np.sqrt((walks**2).mean(axis=1)), "C0", linewidth=3, label="root mean square")
plt.plot(steps, np.sqrt(steps), "k--", label="square root of the steps")
plt.gca().set(xlabel="steps taken", ylabel="position (steps from home)")
lv.legend()


# %% [markdown]
# Only 20. In a [sum of random steps](primers/chance.ipynb), it is the mean *square* of the position
# $s$ that grows steadily, by $\Delta s^2$ at each step. After the time $t$,
#
# $$\text{mean of } s^2 = 2 D t, \qquad \text{where} \quad D = \frac{\Delta s^2}{2h}.$$
#
# $D$ is the **diffusion coefficient**, in km² a year. Our "typical" distance is the **root mean
# square**, $\sqrt{2Dt}$. It grows only like $\sqrt{t}$, so wandering alone gives no steady advance.

# %% [markdown]
# ### Your turn: measure the wandering
#
# You release $n$ marked animals at one spot. After $t$ years they are at the positions $s_i$,
# negative to the left and positive to the right. Find a formula that estimates $D$. You may write
# `sum(...)`.
#
# **In Jupyter,** the $s_i$ are the array `positions`, and $t$ is `years`.

# %% tags=["turn"]
def diffusion_from(positions, years):
    raise NotImplementedError


lv.check("diffusion_from", diffusion_from)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# $D = \sum_i s_i^2 / (2nt)$.
#
# ```python
# def diffusion_from(positions, years):
#     return np.mean(positions**2) / (2 * years)
# ```
#
# Square first, or left and right will cancel.
#
# </details>

# %% [markdown]
# ### Diffusion along a row of places
#
# Divide the bank into places $\Delta s$ apart, with the density $x_i$ at place $i$. Each place
# sends the same share of its animals to each neighbour. So it gains animals if it has fewer than
# the average of its two neighbours. This is **diffusion**. Add logistic growth, with $x$ as a share
# of $K$:
#
# $$x_i' = r x_i (1 - x_i) + D\, \frac{x_{i-1} - 2 x_i + x_{i+1}}{\Delta s^2}.$$
#
# Solving one such equation for each place is the **method of lines**. Each end of the row lacks a
# neighbour, so we invent one. At a *closed* end, the neighbour has the same density as the end
# place, so nothing flows out. At a *lethal* end, its density is zero.

# %%
def bank_rates(x, t, r, D, spacing, lethal=False):
    first, last = (0, 0) if lethal else (x[0], x[-1])
    padded = np.concatenate([[first], x, [last]])
    return r * x * (1 - x) + D * (padded[:-2] - 2 * x + padded[2:]) / spacing**2


# %%
def invade(r, D, places, years, steps_a_year):
    x = np.where(places < 0, 1.0, 0.0)  # full to the left of 0, and empty to the right
    states = [x]
    for _ in range(years):
        for _ in range(steps_a_year):
            x = x + bank_rates(x, 0, r, D, places[1] - places[0]) / steps_a_year  # Euler's step
        states.append(x)
    return np.array(states)  # a row for each year


# %% [markdown]
# ### The Fisher-KPP equation
#
# **Deeper.** This section derives the equation of diffusion, and the longest safe step for solving
# it. You may skip to the next.
#
# A step takes the position $s$ to $s \pm \Delta s$, whose square is
# $s^2 \pm 2 s\, \Delta s + \Delta s^2$. The middle term is as often negative as positive, so it
# averages to zero. After $t/h$ steps the mean square is therefore $\Delta s^2\, t/h$. We call that
# $2Dt$, because the 2 makes the next equation simpler.
#
# After one step, place $i$ holds half of the animals from its left neighbour and half from its
# right. Subtract the old $x_i$, divide by $h$, and use $D = \Delta s^2/2h$:
#
# $$x_i' \approx \frac{\tfrac12 x_{i-1} + \tfrac12 x_{i+1} - x_i}{h}
# = D\, \frac{x_{i-1} - 2 x_i + x_{i+1}}{\Delta s^2}.$$
#
# The slope on the right of place $i$ is $(x_{i+1} - x_i)/\Delta s$, and on its left
# $(x_i - x_{i-1})/\Delta s$. The last fraction is their difference, divided by $\Delta s$. So it is
# the slope of the slope, or second [partial derivative](primers/slopes.ipynb) along the bank,
# $\partial^2 x/\partial s^2$. With logistic growth we have a **reaction-diffusion equation**, the
# **Fisher-KPP equation**:
#
# $$\frac{\partial x}{\partial t} = r x \left(1 - \frac{x}{K}\right)
# + D\, \frac{\partial^2 x}{\partial s^2}.$$
#
# **Two common slips.** Do not find the neighbours with `np.roll` here, or the invaders will appear
# at the far end of the river. And keep Euler's step $h$ short. To see why, let the places have
# $u, -u, u, \ldots$ too many animals. Then $x_{i-1} - 2x_i + x_{i+1}$ is $-4$ times the excess at
# $i$, so each step multiplies this zigzag by $1 - 4Dh/\Delta s^2$. As in lesson 11, that must not
# fall below $-1$, so
#
# $$h \le \frac{\Delta s^2}{2D}.$$

# %% name="unstable_step" alt="With a step of a tenth of a year the front is smooth. With a seventh, just over the limit of an eighth, it breaks into a zigzag with negative densities."
bank = np.arange(-9.75, 130, 0.5)  # with D = 1 the limit is 0.5**2 / 2, an eighth of a year
plt.plot(bank, invade(1, 1, bank, 2, steps_a_year=7)[-1], "k.-", linewidth=0.8, label="h = 1/7")
plt.plot(bank, invade(1, 1, bank, 2, steps_a_year=10)[-1], "C0", label="h = 1/10")
plt.gca().set(xlabel="position (km)", ylabel="density (share of K)", xlim=(-8, 8))
lv.legend()


# %% [markdown]
# After two years the longer step already gives negative densities. Halve the spacing, and you need
# four times as many steps. Choose a step well below the limit. The limit is for diffusion alone,
# and crowding lowers it a little, so that here even $h = 1/8$ zigzags.

# %% [markdown] name="faster_front"
# ## The speed of an invasion
#
# Growth without movement reaches no new place, and movement without growth slows down. We put them
# together, and mark the **front** where the density is half of $K$.
#
# **Predict.** One invader has four times the growth $r$, and another four times the $D$. What
# happens to the final speeds of their fronts?
#
# - **a.** Both double.
# - **b.** Both become four times as large.
# - **c.** Only the larger $D$ raises the speed.

# %%
def front(x, places):
    i = np.argmax(x < 0.5)  # the first place below a half
    return np.interp(0.5, [x[i], x[i - 1]], [places[i], places[i - 1]])


bank = np.arange(-9.75, 130, 0.5)  # km
invasions = {(r, D): invade(r, D, bank, 30, 100) for r in [0.25, 0.5, 1] for D in [1, 2, 4]}
fronts = {pair: [front(x, bank) for x in run] for pair, run in invasions.items()}


# %%
def draw_front(ax1, ax2, year, r=1, D=1):
    run, reached = invasions[r, D], fronts[r, D]
    ax1.plot(bank, run[:year:5].T, color="0.8", linewidth=1)  # every fifth year so far
    ax1.plot(bank, run[year], "C0", reached[year], 0.5, "ko")
    ax1.set(xlabel="position (km)", ylabel="density (share of K)", xlim=(-10, 120))
    ax2.plot(range(year + 1), reached[: year + 1], "C0", year, reached[year], "ko")
    ax2.set(xlabel="time (years)", ylabel="front (km)", xlim=(0, 31), ylim=(0, 120))
    return f"In year {year} the front advanced by {reached[year] - reached[year - 1]:.1f} km."


# %% name="draw_front" alt="The invasion is a wave of fixed shape, full behind and empty ahead. After a slow start, the position of its front rises along a straight line."
lv.explore(draw_front, year=lv.Slider(1, 30, value=20, step=1), r=[0.25, 0.5, 1], D=[1, 2, 4])

# %% [markdown]
# **Try it.** The growth $r$ is per year, and $D$ is in km² a year.
#
# 1. With $r$ and $D$ at 1, move the year from 1 to 30. What happens to the front's shape and speed?
# 2. In year 30, raise $D$ to 4. Then lower $r$ to 0.25. Guess a formula for the speed.
#
# <details><summary>Answers</summary>
#
# 1. It settles into a **travelling wave**, with a fixed shape and a speed of nearly 2 km a year.
# 2. The speed doubles, to 3.9. Then it falls back to 1.7, and is still rising towards 2. So the
#    final speed depends on the square root of the product $rD$.
#
# </details>
#
# The final speed is
#
# $$v = 2 \sqrt{r D}.$$
#
# The capacity $K$ is not in this formula. The front moves because the few animals ahead of it
# multiply, and they are not crowded. We say that they **pull** the wave. So killing animals far
# behind the front will not slow it.

# %% [markdown]
# ### Your turn: how far do muskrats wander?
#
# A front advances at the speed $v$, and the growth rate is $r$. Find a formula for $D$.
#
# **In Jupyter,** $v$ is `speed`.

# %% tags=["turn"]
def diffusion_for(speed, r):
    raise NotImplementedError


lv.check("diffusion_for", diffusion_for)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# $D = v^2/(4r)$.
#
# ```python
# def diffusion_for(speed, r):
#     return speed**2 / (4 * r)
# ```
#
# Estimates of the muskrat's $r$ run from 0.2 to 1.1 a year. With $r = 1$, a front of 10 km a year
# needs $D = 25$, or a typical year's wandering of $\sqrt{2D} = 7$ km along the line of advance.
#
# </details>

# %% [markdown]
# ### Deriving the speed
#
# **Deeper.** This section derives $v = 2\sqrt{rD}$, and tests it on finer grids. You may skip to
# the next.
#
# Far ahead of the front, animals are rare and feel no crowding. Try a density there that decreases
# exponentially with distance, with the steepness $k$ per km, and moves at the speed $v$:
# $x = e^{-k(s - vt)}$. By the chain rule its derivative in time is $kv\,x$, and its second
# derivative in space is $k^2 x$. So the equation, without its crowding, says
#
# $$k v = r + D k^2, \qquad v = \frac{r}{k} + D k.$$
#
# Each steepness has its own speed. The slowest has $dv/dk = D - r/k^2 = 0$, which gives
# $k = \sqrt{r/D}$ and $v = 2\sqrt{rD}$.
#
# A wave with a smaller $k$ is faster, but it needs some animals to be far ahead from the start. A
# wave with a larger $k$ does not last, for diffusion flattens it. So an invasion into truly empty
# land tends to the slowest speed. That takes a harder proof, and we test it instead, with
# $r = D = 1$ and ever finer grids.

# %%
for spacing, steps_a_year in [(0.4, 25), (0.2, 100), (0.1, 400)]:
    river = np.arange(-10, 230, spacing)
    run = invade(1, 1, river, 100, steps_a_year)
    speed = (front(run[100], river) - front(run[50], river)) / 50
    print(f"spacing {spacing} km: {speed:.3f} km a year, from year 50 to year 100")


# %% [markdown]
# The second halving of the spacing changes the speed about a quarter as much as the first. So finer
# grids would approach 1.98. The rest of the gap to 2 is real: a front approaches its final speed
# very slowly.

# %% [markdown] name="room_to_wander"
# ## The smallest reserve
#
# Wandering can also harm a rare species. Take a reserve of length $L$, with $r = 1$ a year. Any
# animal that crosses either end dies. With $D = 1$, the reserve must be about 3 km long.
#
# **Predict.** How long must it be for an animal with $D = 4$?
#
# - **a.** About 1.5 km.
# - **b.** Still about 3 km.
# - **c.** About 6 km.
# - **d.** About 12 km.

# %%
def draw_reserve(ax1, ax2, length, D):
    places, times = np.linspace(-length / 2, length / 2, 21), np.linspace(0, 40, 81)
    inside = odeint(bank_rates, np.ones(19), times, (1, D, length / 20, True), rtol=1e-3, ml=1, mu=1)
    run = np.pad(inside, [(0, 0), (1, 1)])  # add the two ends, where the density is 0
    ax1.axvspan(-length / 2, length / 2, color="0.93")
    ax1.plot(places, run[-1], "C0")
    ax1.set(xlabel="position (km)", ylabel="density in year 40 (share of K)")
    ax1.set(xlim=(-5.2, 5.2), ylim=(-0.03, 1))
    ax2.plot(times, run.sum(axis=1) / 20, "C0")
    ax2.set(xlabel="time (years)", ylabel="mean density (share of K)", ylim=(-0.03, 1))
    return f"After 40 years the middle holds {abs(run[-1, 10]):.0%} of the capacity."


# %% name="draw_reserve" alt="In a reserve 5 km long the density settles into an arch, highest in the middle and zero at the ends, and the mean density levels off at about half the capacity."
lv.explore(
    draw_reserve,
    length=lv.Slider(2, 10, value=5, step=0.25, label="length (km)"),
    D=lv.Slider(0.25, 4, value=1, step=0.25, label="D (km² a year)"),
)

# %% [markdown]
# **Try it.**
#
# 1. With $D = 1$, shorten the reserve to 4, 3.5 and 3 km. Where is the population lost?
# 2. With $D = 4$, try 6 and 7 km. How much more room does this animal need?
#
# <details><summary>Answers</summary>
#
# 1. Between 3.5 and 3 km. In a short reserve, every animal is near an end, so more are lost than
#    are born.
# 2. Twice as much: 6 km fails, and 7 km works.
#
# </details>
#
# The ends act like a harvest with the effort $\pi^2 D/L^2$. The population lasts only if that is
# less than $r$, so the reserve must be longer than the **critical patch size**
#
# $$L = \pi \sqrt{\frac{D}{r}}.$$
#
# For $r = D = 1$ that is 3.14 km. Suppose that a road, which kills every animal that reaches it,
# cuts a 6 km reserve in half. It takes almost no land, and yet both halves fail.

# %% [markdown]
# ### Where the limit lies
#
# **Deeper.** This section derives the critical patch size. You may skip to the next.
#
# Ask whether the population can grow when rare. Measure $s$ from one end, drop the crowding, and
# try an arch that is zero at both ends: $x = u(t) \sin(\pi s/L)$, with the angle in radians.
# Differentiating $\sin(ks)$ twice multiplies it by $-k^2$. So the second derivative in space is
# $-(\pi/L)^2 x$, and
#
# $$u' = \left(r - \frac{\pi^2 D}{L^2}\right) u.$$
#
# Any other shape is a sum of this arch and of sines with $n = 2, 3, \ldots$ arches. Those have the
# loss rate $n^2\pi^2 D/L^2$, which is larger. So if the single arch shrinks, every shape does.

# %% [markdown]
# ### Patterns from diffusion
#
# **Deeper.** This section shows that diffusion can create a pattern. You may skip to the next.
#
# With one species, diffusion makes every ripple fade faster. With two, it can make a ripple grow.
# Take a stable equilibrium with the Jacobian $J$, and disturb it by a ripple $\sin(ks)$. As above,
# diffusion subtracts $D_1 k^2$ and $D_2 k^2$ from the two diagonal entries. For example, let prey
# help each other and move little ($D_1 = 1$), while their predators move far ($D_2 = 20$):
#
# $$\begin{pmatrix} 1 - k^2 & -2 \\ 2 & -2 - 20 k^2 \end{pmatrix}.$$
#
# At $k = 0$ the trace is $-1$ and the determinant is 2, so the well-mixed equilibrium is stable.
# But the determinant is $20k^4 - 18k^2 + 2$, which is negative for $k$ between 0.36 and 0.88. Those
# ripples grow. A clump of prey increases where it is, while the predators that it feeds spread out
# and clear the land around it.
#
# The spots or stripes that result are **Turing patterns**, after Alan Turing, who proposed this
# mechanism in 1952. Similar models, with plants and water, are used to explain the bands of
# vegetation in dry lands.

# %% [markdown]
# ## What the model leaves out
#
# - **Geography.** Levins's patches are all alike, and all within reach. Real meadows differ in size
#   and isolation, and a few large ones may supply the rest. Our 36% is no forecast for Åland.
# - **Long jumps.** Diffusion takes small steps. A few seeds on a lorry can found colonies far ahead,
#   and make a front accelerate.
# - **Lonely pioneers.** With an Allee effect (lesson 01) the few at the front cannot breed, so the
#   wave is slower, and may stop.
# - **Choice.** Many animals turn back at an edge, and then a smaller reserve is enough.
#
# ## Summary
#
# - A metapopulation lasts if colonisation is faster than extinction. It needs its empty patches,
#   and the patches with most animals may be sinks.
# - Movement rescues patches that crash at different times, but it can also make them crash
#   together.
# - Random steps make diffusion, and the method of lines turns it into ordinary equations.
# - Growth and diffusion give a front with the speed $2\sqrt{rD}$. A reserve with lethal ends must be
#   longer than $\pi\sqrt{D/r}$.
#
# ## Next
#
# Try the [exercises](../exercises/15_space.ipynb). Then look back. We began with one number and one
# rate, and added enemies, seasons, memory, generations, stages, chance and space. All along, a few
# questions did most of the work. Can a species grow when rare? Where are the equilibria? What
# becomes of a small disturbance? And do the counts agree?
#
# Real problems do not say which lesson they belong to. Nor do the three **capstone projects**, each
# of which needs ideas from both parts of the course. They ask whether [the turtles are
# recovering](../exercises/16_turtle_recovery.ipynb), why [measles came every second
# year](../exercises/17_measles_rhythm.ipynb), and how to [stop a wave of
# rabies](../exercises/18_rabies_barrier.ipynb). After those, model a population of your own.
#
# **Sources.** The survey is in I. Hanski, T. Pakkala, M. Kuussaari and G. Lei (1995),
# "Metapopulation persistence of an endangered butterfly in a fragmented landscape", *Oikos* 72,
# 21–28. The growing synchrony is reported by M. Saastamoinen (2022), *Memoranda Societatis pro
# Fauna et Flora Fennica* 98, supplement 2. J. G. Skellam (1951), "Random dispersal in theoretical
# populations", applied diffusion to the muskrat. Its speeds and growth rates are as quoted in A.
# Sharov's online lectures on population ecology. The parameters of all our runs are illustrative.
