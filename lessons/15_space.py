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
# **The question.** On the Åland Islands of Finland, the Glanville fritillary butterfly lives in a
# scatter of small, dry meadows. An early survey searched 1,502 of them, and found it in 536. Its
# colonies keep dying out, and yet the butterfly persists. How can a whole last when its parts do
# not? And do the empty meadows matter?
#
# Every model so far has been **well mixed**: any animal could meet any other, and there was no
# "elsewhere". This is the last assumption that we give up.
#
# **By the end you can**
#
# - find how much habitat a species can lose;
# - judge which patches a species needs, and what movement between them does to a cycle;
# - derive diffusion from random steps, and solve it on a computer;
# - predict the speed of an invasion, and the smallest reserve that works.
#
# **You need** the logistic equation and Euler's method ([lesson 01](01_logistic_growth.ipynb)),
# harvesting by effort ([02](02_harvesting.ipynb)), and hosts and parasitoids
# ([11](11_generations.ipynb)). **Time:** two sittings of about 60 minutes.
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
# Forget the butterflies, and count the meadows. Each **patch** of habitat is either occupied or
# empty, and $p$ is the fraction occupied. Colonies die out at the rate $d$ a year. Each also sends
# out settlers, who reach other patches at the rate $c$ a year, but found a colony only if the patch
# is empty. So
#
# $$p' = c\, p\, (1 - p) - d\, p.$$
#
# This is **Levins's model** of a **metapopulation**, with the **colonisation rate** $c$ and the
# **extinction rate** $d$, which books often call $e$. You have met it before. It is the logistic
# equation under the fishing effort $d$, with colonies for fish. It settles at
#
# $$p^* = 1 - \frac{d}{c}.$$
#
# Every colony is doomed, but the species lasts if $c > d$. Some patches are always empty, though
# never the same ones. Now plough up a share $q$ of the meadows. We go on counting $p$ as a fraction of
# the original number. Settlers who land on a ploughed one are lost, so only $1 - q - p$ is open to them:
#
# $$p' = c\, p\, (1 - q - p) - d\, p.$$

# %%
def levins_rates(t, p, colonisation, extinction, destroyed):
    return colonisation * p * (1 - destroyed - p) - extinction * p


rates = {"colonisation": 0.5, "extinction": 0.32, "destroyed": 0}
meadows = lv.CustomModel(levins_rates, names=["occupied"], parameters=rates)

# %% [markdown]
# We chose the rates so that 36% of the patches are occupied, as in the survey.
#
# **Predict.** Since 64% of the meadows are empty, a planner proposes to plough 40 in every
# 100, and to take only empty ones. Not one butterfly will be harmed. What happens?

# %% [markdown]
# ### See what happens

# %% alt="With nothing ploughed, 36% of the patches stay occupied. With 20% ploughed, occupancy falls to 16%. With 40% ploughed it declines slowly towards zero."
for share, look in [(0, "C0-"), (0.2, "C2--"), (0.4, "C3-.")]:
    run = lv.simulate(meadows.replace(destroyed=share), start=[0.36], until=100)
    plt.plot(run.t, 100 * run["occupied"], look, label=f"{share:.0%} ploughed")
    print(f"{share:.0%} ploughed: {run['occupied'][-1]:.1%} occupied after 100 years")
plt.gca().set(xlabel="time (years)", ylabel="occupied (% of the original patches)", ylim=(0, 40))
lv.legend()


# %% [markdown]
# The butterfly dies out. Today's empty meadows were to be tomorrow's colonies. Setting the rate to
# zero gives
#
# $$p^* = 1 - q - \frac{d}{c}.$$
#
# Every patch destroyed costs one *occupied* patch in the end, and the species is lost at the
# **extinction threshold** $q = 1 - d/c$. That is just the share that it occupied to begin with.
#
# Notice how long it takes. Decades after the ploughing there are still colonies, although their
# fate is sealed. Such a loss, still to be paid, is an **extinction debt**.

# %% [markdown]
# ### Your turn: save it with corridors
#
# A share `destroyed` of the patches is gone for good, but hedgerows could help the settlers along.
# Return the colonisation rate above which the species persists.

# %% tags=["turn"]
def colonisation_needed(extinction, destroyed):
    raise NotImplementedError


lv.check("colonisation_needed", colonisation_needed)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def colonisation_needed(extinction, destroyed):
#     return extinction / (1 - destroyed)
# ```
#
# A lone colony must found at least one more before it dies, like an infection in lesson 14.
#
# </details>

# %% [markdown]
# ## Good patches and bad
#
# Patches also differ in quality. Let $x_1$ birds live in a wood, where they grow logistically, and
# leave at the rate $m$ per head for the surrounding farmland. There, deaths exceed births by $d$ per
# head:
#
# $$x_1' = r x_1 \left(1 - \frac{x_1}{K}\right) - m x_1, \qquad x_2' = m x_1 - d x_2.$$
#
# To the wood, leaving is one more harvest, so the equilibrium is
#
# $$x_1^* = K \left(1 - \frac{m}{r}\right), \qquad x_2^* = \frac{m}{d}\, x_1^*.$$
#
# Take $r = 1$, $m = 0.4$ and $d = 0.1$ a year, and $K = 100$. The wood then holds 60 birds, and the
# farmland 240.
#
# To follow them we use SciPy's `odeint(rates, start, times)`, a short way to solve equations. Unlike
# the package, it passes the state first and the time second.
#
# **Predict.** You can afford to protect only one of the two. The other will be built on, and every
# bird that enters it will die. Which do you choose?

# %% [markdown]
# ### See what happens

# %% alt="If only the wood is kept, its 60 birds stay for ever. If only the farmland is kept, its 240 birds dwindle to almost none in 40 years."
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
# **sink**. A census shows where animals *are*. It takes births and deaths to show which place they need.

# %% [markdown]
# ## Nine hundred doomed patches
#
# The hosts and wasps of lesson 11 were doomed. Put them on a grid of 30 × 30 patches, each with the
# very same equations, and a start of 100 to 200 hosts. After breeding, a share of both species moves
# to the four neighbouring patches. Any population below one animal dies out.
#
# `np.roll` shifts an array by one place, and brings what falls off one edge back in at the other. So
# our landscape wraps round, and no patch is at an edge.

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


# %% [markdown]
# **Predict.** No patch could last alone. Can 900 of them last together? If a little movement helps,
# will more help more?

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


# %% alt="With no movement, every patch has lost its wasps, and the hosts that are left multiply unchecked."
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
# 1. No. Without movement every patch loses its wasps, and any hosts that are left multiply unchecked.
#    With it, a patch still booms and crashes. But the patches drift out of step, so neighbours can
#    restock it, or top it up in time (the **rescue effect**). The mean is far steadier than any part.
# 2. They travel, as waves of hosts with the wasps close behind.
# 3. Strong movement irons out the differences at the start. The patches fall into **synchrony**, act
#    as one well-mixed population, and crash together.
#
# How much movement is too much? That depends on the start. If all patches begin with 145 to 155 hosts,
# even 10% loses the wasps. Yet once the waves have formed, the landscape can bear 60%. What a
# metapopulation needs is patches that are linked, but not in step. Shared weather can bring them
# into step too, and that is a worry in Åland, where the colonies have come to rise and fall together.
#
# </details>

# %% [markdown]
# ## Second sitting
#
# So far: the fate of many linked patches need not be that of one. Now we let the patches merge into
# a continuous landscape.
#
# ## From random steps to diffusion
#
# In 1905 five muskrats were brought to an estate near Prague. Their descendants spread across Europe, behind a
# front that advanced by up to 25 km a year. No muskrat was heading anywhere. How does aimless
# wandering add up to a steady advance?
#
# Begin without births. In each short time $h$, an animal on a river bank steps a distance $\Delta s$
# to the left or the right, at the toss of a coin.
#
# **Predict.** After 100 steps a typical animal is 10 steps from home. How far is it after 400?

# %% [markdown]
# ### See what happens

# %% alt="Thirty random walks fan out ever more slowly. The typical distance of 2,000 walkers follows the square root of the number of steps, and reaches 20 after 400."
tosses = np.where(np.random.RandomState(2).uniform(size=(400, 2000)) < 0.5, -1, 1)
walks, steps = tosses.cumsum(axis=0), np.arange(1, 401)  # a column for each animal
plt.plot(steps, walks[:, :30], color="0.75", linewidth=0.6)
plt.plot(steps, np.sqrt((walks**2).mean(axis=1)), "C0", linewidth=3, label="root mean square")
plt.plot(steps, np.sqrt(steps), "k--", label="square root of the steps")
plt.gca().set(xlabel="steps taken", ylabel="position (steps from home)")
lv.legend()


# %% [markdown]
# Only 20. A step takes the position $s$ to $s \pm \Delta s$, whose square is
# $s^2 \pm 2 s\, \Delta s + \Delta s^2$. The middle term averages to zero, so the mean *square* grows
# by $\Delta s^2$ at every step. After the time $t$, which is $t/h$ steps,
#
# $$\text{mean of } s^2 = 2 D t, \qquad \text{where} \quad D = \frac{\Delta s^2}{2h}.$$
#
# $D$ is the **diffusion coefficient**, in km² a year. Our "typical" distance is the **root mean
# square**, $\sqrt{2Dt}$. It grows only like $\sqrt{t}$, so wandering alone gives no steady advance.

# %% [markdown]
# ### The equation of a crowd
#
# Let $x_i$ be the density of animals at the $i$th stopping place. After one step, its animals are
# half of those from each side. Subtract the old $x_i$, divide by $h$, and use $D = \Delta s^2/2h$:
#
# $$x_i' \approx \frac{\tfrac12 x_{i-1} + \tfrac12 x_{i+1} - x_i}{h}
# = D\, \frac{x_{i-1} - 2 x_i + x_{i+1}}{\Delta s^2}.$$
#
# A place gains if it has less than the average of its neighbours. The last fraction is a difference
# of two slopes, divided by $\Delta s$, so for small steps it is the second derivative along the
# bank. Add logistic growth at every place, and we have the **Fisher-KPP equation**:
#
# $$\frac{\partial x}{\partial t} = r x \left(1 - \frac{x}{K}\right)
# + D\, \frac{\partial^2 x}{\partial s^2}.$$
#
# To solve such a **reaction-diffusion equation**, we go back to the row of places, each with its own
# ordinary equation. That is the **method of lines**. We measure $x$ as a share of $K$. The two end
# places each lack a neighbour, so we must supply one. At a *closed* end it copies the end's own
# density, so that nothing flows out. At a *lethal* end it is zero.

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
# **Two common slips.** Do not find the neighbours with `np.roll` here, or the invaders will appear at
# the far end of the river. And keep Euler's step $h$ short. Try a zigzag, $x_i = \pm u$: each step of
# diffusion multiplies it by $1 - 4Dh/\Delta s^2$. As in lesson 11, that must not fall below $-1$, so
#
# $$h \le \frac{\Delta s^2}{2D}.$$

# %% alt="With a step of a tenth of a year the front is smooth. With a seventh, just over the limit of an eighth, it breaks into a zigzag with negative densities."
bank = np.arange(-9.75, 130, 0.5)  # with D = 1 the limit is 0.5**2 / 2, an eighth of a year
plt.plot(bank, invade(1, 1, bank, 2, steps_a_year=7)[-1], "k.-", linewidth=0.8, label="h = 1/7")
plt.plot(bank, invade(1, 1, bank, 2, steps_a_year=10)[-1], "C0", label="h = 1/10")
plt.gca().set(xlabel="position (km)", ylabel="density (share of K)", xlim=(-8, 8))
lv.legend()


# %% [markdown]
# After two years the longer step has already made nonsense. Halve the spacing, and you need four
# times as many steps. And stay well inside the limit: it is for diffusion alone, and crowding tightens
# it a little, so that here even $h = 1/8$ zigzags.

# %% [markdown]
# ### Your turn: measure the wandering
#
# Marked animals are released at one spot on the bank. After some `years` they are found at the
# `positions`, an array of distances to the left (negative) and right. Return an estimate of $D$.

# %% tags=["turn"]
def diffusion_from(positions, years):
    raise NotImplementedError


lv.check("diffusion_from", diffusion_from)


# %% [markdown]
# <details><summary>A model answer</summary>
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
# ## The speed of an invasion
#
# Growth alone goes nowhere, and wandering alone slows down. We put them together, and mark the
# **front** where the density is half of $K$.
#
# **Predict.** Which would speed the front more, four times the growth $r$ or four times the $D$? Would
# either make it four times as fast?

# %%
def front(x, places):
    i = np.argmax(x < 0.5)  # the first place below a half
    return np.interp(0.5, [x[i], x[i - 1]], [places[i], places[i - 1]])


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


# %% alt="The invasion is a wave of fixed shape, full behind and empty ahead. After a slow start, the position of its front rises along a straight line."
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
# 2. The speed doubles, to 3.9. Then it falls back to 1.7, with a broader front that is still
#    gathering pace towards 2. So $r$ and $D$ count alike, and the final speed goes with the square
#    root of their product.
#
# </details>
#
# ### The pioneers set the pace
#
# Far ahead of the front, animals are rare and feel no crowding. Try a density there that falls off
# exponentially, with the steepness $k$ per km, and moves at the speed $v$: $x = e^{-k(s - vt)}$. Its
# derivative in time is $kv\,x$, and its second derivative in space is $k^2 x$. So the equation,
# without its crowding, says
#
# $$k v = r + D k^2, \qquad v = \frac{r}{k} + D k.$$
#
# Each steepness has its own speed. The slowest has $dv/dk = 0$, which gives $k = \sqrt{r/D}$ and
#
# $$v = 2 \sqrt{r D}.$$
#
# A shallower wave would be faster, but only because it begins with animals already scattered all
# the way ahead. A steeper one does not last, for diffusion flattens it. So an invasion into truly empty
# land tends to the slowest speed. That takes a harder proof, and we test it instead, with $r = D = 1$
# and ever finer grids.

# %%
for spacing, steps_a_year in [(0.4, 25), (0.2, 100), (0.1, 400)]:
    river = np.arange(-10, 230, spacing)
    run = invade(1, 1, river, 100, steps_a_year)
    speed = (front(run[100], river) - front(run[50], river)) / 50
    print(f"spacing {spacing} km: {speed:.3f} km a year, from year 50 to year 100")


# %% [markdown]
# The second gain is about a quarter of the first, so the grids close in on 1.98. The rest of the gap
# to 2 is real: a front approaches its final speed very slowly. Notice that $K$ is missing from the
# formula. The wave is **pulled** by its few pioneers, so thinning the crowd behind them will not slow it.

# %% [markdown]
# ### Your turn: how far do muskrats wander?
#
# A front advances at `speed`, and the growth rate is `r`. Return the $D$ that would explain it.

# %% tags=["turn"]
def diffusion_for(speed, r):
    raise NotImplementedError


lv.check("diffusion_for", diffusion_for)


# %% [markdown]
# <details><summary>A model answer</summary>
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
# ## The smallest reserve
#
# The wandering that spreads an invader can drain a rare species. Take a reserve of length $L$, where
# $r = 1$ a year. Any animal that strays over either end is lost. The method of lines works with any
# solver, so we let `odeint` choose the steps. (Its `ml` and `mu` say that each place feels only one
# neighbour on either side, which saves work.)
#
# **Predict.** With $D = 1$, an animal strays about 1.4 km in a year. Is the shortest reserve that can
# keep the species nearer 1, 3 or 10 km long? What if $D$ is four times as large?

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


# %% alt="In a reserve 5 km long the density settles into an arch, highest in the middle and zero at the ends, and the mean density levels off at about half the capacity."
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
# 1. Between 3.5 and 3 km. Births happen all along the reserve and losses only at its ends, so a short
#    one leaks faster than it fills.
# 2. Twice as much: 6 km fails, and 7 km works.
#
# </details>
#
# ### Where the limit lies
#
# Ask, as so often, whether the population can grow when rare. Measure $s$ from one end, drop the
# crowding, and try an arch that is zero at both ends: $x = u(t) \sin(\pi s/L)$. Its second derivative
# in space is $-(\pi/L)^2 x$, so
#
# $$u' = \left(r - \frac{\pi^2 D}{L^2}\right) u.$$
#
# Any other shape is this arch plus wavier sines, which leak faster. So the ends act like one more
# fishing effort, $\pi^2 D/L^2$, and the population lasts only if that is less than $r$. The
# **critical patch size** is
#
# $$L = \pi \sqrt{\frac{D}{r}}.$$
#
# For $r = D = 1$ that is 3.14 km. A road with lethal verges, through the middle of a 6 km reserve,
# takes almost no land, and leaves two reserves that both fail.
#
# ## What the model leaves out
#
# - **Geography.** Levins's patches are all alike, and all within reach. Real meadows differ in size
#   and isolation, and a few large ones may carry the rest. Our 36% is no forecast for Åland.
# - **Long jumps.** Diffusion takes small steps. A few seeds on a lorry can found colonies far ahead,
#   and make a front accelerate.
# - **Lonely pioneers.** With an Allee effect (lesson 01) the few at the front cannot breed, so the
#   wave is slower, and may stop.
# - **Choice.** Many animals turn back at an edge, and then a smaller reserve will do.
#
# ## Summary
#
# - A metapopulation lasts while colonisation outruns extinction. Its empty patches are part of its
#   habitat, and its fullest may be sinks.
# - Movement rescues patches that are out of step, but it can also put them in step.
# - Random steps make diffusion, and the method of lines turns it into ordinary equations.
# - Growth and diffusion give a front with the speed $2\sqrt{rD}$. A reserve with lethal ends must be
#   longer than $\pi\sqrt{D/r}$.
#
# ## Next
#
# Try the [exercises](../exercises/15_space.ipynb). Then look back. We began with one number and one
# rate, and added enemies, seasons, memory, generations, stages, chance and space. All along, a few
# questions did most of the work. Can it grow when rare? Where can it rest? What becomes of a small
# disturbance? And do the counts agree?
#
# Real problems do not say which lesson they belong to. Nor do the three **capstone projects**, each
# of which needs ideas from both parts of the course. They ask whether [the turtles are
# recovering](../exercises/16_turtle_recovery.ipynb), why [measles came every second
# year](../exercises/17_measles_rhythm.ipynb), and how to [stop a wave of
# rabies](../exercises/18_rabies_barrier.ipynb). After those, the next population is yours to choose.
#
# **Sources.** The survey is in I. Hanski, T. Pakkala, M. Kuussaari and G. Lei (1995), "Metapopulation
# persistence of an endangered butterfly in a fragmented landscape", *Oikos* 72, 21–28. The growing
# synchrony is reported by M. Saastamoinen (2022), *Memoranda Societatis pro Fauna et Flora Fennica*
# 98, supplement 2. J. G. Skellam (1951), "Random dispersal in theoretical populations", applied
# diffusion to the muskrat. Its speeds and growth rates are as quoted in A. Sharov's online lectures on
# population ecology. The parameters of all our runs are illustrative.
