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
# # Exercises 15: space
#
# These follow [lesson 15](../lessons/15_space.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("occupied_ponds")` gives a
# hint for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import odeint

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: ponds with frogs
# `occupied_ponds` · 1 point · easy · 3 minutes · pencil
#
# A frog follows Levins's model among `marsh.ponds` ponds, with the colonisation rate `marsh.c` and the
# extinction rate `marsh.d`. How many ponds are occupied at equilibrium? Answer to within 0.1%,
# without rounding to whole ponds.

# %%
marsh = lv.givens("occupied_ponds")
marsh

# %%
### BEGIN SOLUTION
occupied_ponds = marsh.ponds * (1 - marsh.d / marsh.c)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("occupied_ponds", occupied_ponds).passed
### END HIDDEN TESTS
lv.check("occupied_ponds", occupied_ponds)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Colonies are founded as fast as they are lost when the *empty* fraction is $d/c$. The rest of
# the ponds are occupied.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Warm-up: when will it arrive?
# `crayfish_arrival` · 1 point · easy · 3 minutes · pencil
#
# A crayfish is invading a canal, with the growth rate `canal.r` a year and the diffusion coefficient
# `canal.D` km² a year. Its front has reached its final speed. In how many years will it reach a lake
# `canal.distance` km ahead? Answer to within 0.1%.

# %%
canal = lv.givens("crayfish_arrival")
canal

# %%
### BEGIN SOLUTION
crayfish_arrival = canal.distance / (2 * np.sqrt(canal.r * canal.D))
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("crayfish_arrival", crayfish_arrival).passed
### END HIDDEN TESTS
lv.check("crayfish_arrival", crayfish_arrival)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The front moves at the steady speed $2\sqrt{rD}$, so the time is distance over speed. By
# wandering alone, twice the distance would take four times as long.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Help from the mainland
# `island_share` · 2 points · medium · 10 minutes · pencil
#
# A vole lives on many small islands, which follow Levins's model with the colonisation rate
# $c = \mathtt{isles.c}$ and the extinction rate $d = \mathtt{isles.d}$, both per year. Alone they
# would lose it, since $d > c$. But settlers also come from the mainland, and colonise each *empty*
# island at the further rate `isles.m` a year.
#
# Write down the equation for the occupied fraction $p$. What fraction of the islands is occupied in
# the long run? Answer to within 0.1% of its value.

# %%
isles = lv.givens("island_share")
isles

# %%
### BEGIN SOLUTION
surplus = isles.c - isles.d - isles.m
island_share = (surplus + np.sqrt(surplus**2 + 4 * isles.c * isles.m)) / (2 * isles.c)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("island_share", island_share).passed
### END HIDDEN TESTS
lv.check("island_share", island_share)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The equation is $p' = (m + cp)(1 - p) - dp$. Setting it to zero gives the quadratic
# $cp^2 - (c - d - m)\,p - m = 0$, with one positive root. Zero is no longer an equilibrium, so there is no
# extinction threshold. The islands together are a sink, and the mainland is their source.
#
# **A good answer** lets the mainland's settlers succeed only on empty islands.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## How long does the extinction take?
# `debt_years` · 3 points · medium · 15 minutes
#
# A beetle of old trees follows Levins's model with the yearly rates `forest.c` and `forest.d`, and is at
# equilibrium. Then the share `forest.felled` of the trees is felled at random, occupied and empty alike.
# That is beyond its extinction threshold.
#
# How many years after the felling are only 1% of the *original* trees occupied? Use algebra or a
# simulation, and give the answer to within 0.5%.

# %%
forest = lv.givens("debt_years")
forest

# %%
### BEGIN SOLUTION
after_felling = (1 - forest.d / forest.c) * (1 - forest.felled)
shortfall = forest.d / forest.c + forest.felled - 1
debt_years = np.log((1 + shortfall / 0.01) / (1 + shortfall / after_felling)) / (forest.c * shortfall)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("debt_years", debt_years).passed
### END HIDDEN TESTS
lv.check("debt_years", debt_years)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The felling takes its share of the colonies at once, which gives the start $p_0$. After that
# $p' = -cp\,(a + p)$, where $a = q + d/c - 1$ says how far the threshold has been passed. As for the logistic
# equation, $1/p$ is simpler: $1/p + 1/a$ grows like $e^{cat}$. Solve that for the time at which $p = 0.01$.
#
# The nearer the felling is to the threshold, the longer the beetle lingers. A survey a few years later
# would find it in many trees, and might call the felling harmless.
#
# **A good answer** starts from the colonies that survive the felling.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A sink that gives back
# `two_way_birds` · 3 points · medium · 15 minutes · pencil
#
# Birds now move *both* ways between a wood and the farmland, at the same rate $m$ per head:
#
# $$x_1' = r x_1 \left(1 - \frac{x_1}{K}\right) - m x_1 + m x_2, \qquad x_2' = m x_1 - m x_2 - d x_2.$$
#
# For `valley.r`, `valley.K`, `valley.m` and `valley.d`, find the birds in the wood and on the
# farmland at the positive equilibrium, to within 0.1%. Can this sink ever hold more birds than its
# source?
#
# **In Jupyter,** answer with the list `[wood, farmland]`.

# %%
valley = lv.givens("two_way_birds")
valley

# %%
### BEGIN SOLUTION
returning = valley.m / (valley.m + valley.d)
in_wood = valley.K * (1 - valley.m * (1 - returning) / valley.r)
two_way_birds = [in_wood, returning * in_wood]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_way_birds", two_way_birds).passed
### END HIDDEN TESTS
lv.check("two_way_birds", two_way_birds)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The second equation gives $x_2 = x_1\, m/(m + d)$, which is always less than $x_1$. That fraction
# is also the number of birds that come back for each one that leaves. So the wood suffers only the effort
# $E = md/(m + d)$, and settles at $K(1 - E/r)$.
#
# Unlike the lesson's wood, this one gains from its sink: build on the farmland, so that every bird that
# leaves is lost, and the effort rises to $m$. A sink can be worth keeping, unless the birds would otherwise stay
# at home.
#
# **A good answer** solves the linear equation first.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A dam and a weir
# `stream_step` · 3 points · medium · 15 minutes
#
# The array `x` holds the densities of fish at places `spacing` apart along a stream. They diffuse with the
# coefficient `D`, and neither breed nor die. Before the first place is a dam, a *closed* end. After the last
# is a weir that sweeps fish away, a *lethal* end.
#
# Return the densities after one Euler step of length `h`, unrounded. Supply the two missing neighbours as the
# lesson does. Test it first: by how much should the sum of the densities change in that step?

# %%
def stream_step(x, D, spacing, h):
    ### BEGIN SOLUTION
    padded = np.concatenate([[x[0]], x, [0]])
    return x + h * D * (padded[:-2] - 2 * x + padded[2:]) / spacing**2
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("stream_step", stream_step).passed
### END HIDDEN TESTS
lv.check("stream_step", stream_step)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Each place sends the fraction $Dh/\Delta s^2$ of its fish to either side. The copy behind the dam
# sends back just what it receives, and the zero beyond the weir sends back nothing. So the total falls by that
# fraction of the last place's fish, and by no more.
#
# In a loop, `x[i - 1]` with `i = 0` is the *last* place. Python joins the ends without a word, as `np.roll` does.
#
# **A good answer** works out every new density from the old ones, and checks the total.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Find the slip
# `finer_grid_slip` · 1 point · medium · 5 minutes · pencil · deeper
#
# A student solves a diffusion equation with $D = 2$ km² a year by Euler's method. Which is the first step that
# does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** With a spacing of 1 km, a step of 0.2 years is stable.
# - **b.** To test the result, it is wise to run it again on a finer grid.
# - **c.** With a spacing of 0.5 km, a step of 0.1 years is stable too, since both have been halved.
# - **d.** That run shows a growing pattern of stripes, 1 km apart.
# - **e.** As the method is stable, the stripes belong to the model, and the coarse grid hid them.

# %%
### BEGIN SOLUTION
finer_grid_slip = "c"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("finer_grid_slip", finer_grid_slip).passed
### END HIDDEN TESTS
lv.check("finer_grid_slip", finer_grid_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The limit $\Delta s^2/2D$ goes with the *square* of the spacing. It falls from 0.25 to 0.0625 years,
# so a step of 0.1 is too long. Each step multiplies a zigzag by $1 - 4Dh/\Delta s^2 = -2.2$. Stripes that
# alternate from one place to the next are the mark of this fault: diffusion alone can only smooth.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Trapping to slow a front
# `trapping_effort` · 3 points · medium · 15 minutes · pencil
#
# Mink are spreading along a coast, at their final speed. When rare, they double in `coast.doubling` years. Marked
# mink are found, one year after release, at a root mean square distance of `coast.wander` km.
#
# Trapping everywhere, ahead of the front too, would add a death rate $E$ per head. Which $E$, per year, would
# slow the front to `coast.target` km a year? Answer to within 0.1%.

# %%
coast = lv.givens("trapping_effort")
coast

# %%
### BEGIN SOLUTION
mink_growth = np.log(2) / coast.doubling
mink_diffusion = coast.wander**2 / 2
trapping_effort = mink_growth - coast.target**2 / (4 * mink_diffusion)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("trapping_effort", trapping_effort).passed
### END HIDDEN TESTS
lv.check("trapping_effort", trapping_effort)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The mean square distance is $2Dt$, which gives $D$. Trapping lowers the pioneers' growth to $r - E$,
# so the speed becomes $2\sqrt{(r - E)D}$. The square root is bad news: to halve the speed you must cancel three
# quarters of the growth. And the traps must stand where mink are still too rare to be noticed, since those
# animals pull the wave.
#
# **A good answer** finds $r$ and $D$ first, with their units.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A reserve at the end of the land
# `headland_length` · 3 points · hard · 15 minutes · pencil · deeper
#
# A reserve covers the tip of a long, narrow headland. At the tip animals turn back, so that end is closed. The
# landward end is lethal. Inside, the animals have the growth rate `cape.r` a year when rare, and the diffusion
# coefficient `cape.D` km² a year. Poachers add a death rate of `cape.poaching` a year.
#
# What is the critical length, in km? Answer to within 0.1%. (At a closed end the density has no slope.
# Between two lethal ends it is an arch of a sine. Which part of that arch fits here?)

# %%
cape = lv.givens("headland_length")
cape

# %%
### BEGIN SOLUTION
headland_length = np.pi / 2 * np.sqrt(cape.D / (cape.r - cape.poaching))
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("headland_length", headland_length).passed
### END HIDDEN TESTS
lv.check("headland_length", headland_length)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Half an arch fits: $\cos(\pi s/2L)$ is flat at the tip, $s = 0$, and zero at $s = L$. The sea acts as
# a mirror, so the reserve behaves like one of twice its length with two lethal ends. It leaks at the rate
# $\pi^2 D/4L^2$, and this must be less than the growth that the poachers leave, $r - E$.
#
# **A good answer** sees that one safe boundary halves the land needed.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## When two patches become synchronous
# `movement_for_synchrony` · 4 points · hard · 20 minutes · deeper
#
# Two patches follow the same chaotic map $f$, whose Lyapunov exponent (lesson 11) is `pair.exponent` per
# generation. After breeding, the fraction $m$ of each patch, at most a half, moves to the other:
#
# $$x_{t+1} = (1 - m) f(x_t) + m f(y_t), \qquad y_{t+1} = (1 - m) f(y_t) + m f(x_t).$$
#
# If the patches are equal, they stay equal, and crash together. Find how one generation changes a *small*
# difference $x_t - y_t$. Above what $m$ does such a difference die away in the long run? Answer to
# within 0.1% of its value.

# %%
pair = lv.givens("movement_for_synchrony")
pair

# %%
### BEGIN SOLUTION
movement_for_synchrony = (1 - np.exp(-pair.exponent)) / 2
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("movement_for_synchrony", movement_for_synchrony).passed
### END HIDDEN TESTS
lv.check("movement_for_synchrony", movement_for_synchrony)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Subtract the equations: $x_{t+1} - y_{t+1} = (1 - 2m)\bigl(f(x_t) - f(y_t)\bigr)$. Breeding stretches a
# small difference by the slope of $f$, which is $e^{\Lambda}$ in a typical generation, and movement shrinks it by
# $1 - 2m$. Synchrony is stable if $(1 - 2m)\, e^{\Lambda} < 1$.
#
# So chaos can protect a species, by keeping its patches out of step, and a corridor can take that protection
# away. The figure tests the formula on Ricker's map with $r = 3$, where it gives about 0.16.
#
# **A good answer** has the 2: each mover lowers one patch and raises the other.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
shares = np.linspace(0, 0.3, 61)
one, other, gaps = np.full(61, 0.5), np.full(61, 0.500001), []
for _ in range(3000):
    one, other = one * np.exp(3 * (1 - one)), other * np.exp(3 * (1 - other))
    one, other = (1 - shares) * one + shares * other, (1 - shares) * other + shares * one
    gaps.append(abs(one - other))
fig, ax = plt.subplots()
ax.plot(shares, np.mean(gaps[2000:], axis=0), ".-", linewidth=1)
ax.axvline(0.16, color="grey", linestyle=":")
ax.set(xlabel="fraction that moves", ylabel="mean difference (share of K)")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## The weed and the champion
# `weed_and_champion` · 4 points · hard · 20 minutes · pencil
#
# Two plants share a landscape of patches, of which the share $q$ is destroyed. The champion, $p_1$, takes any
# patch that it reaches, even from the weed. The weed, $p_2$, can settle only in empty ones, but has more seeds:
#
# $$
# p_1' = c_1 p_1 (1 - q - p_1) - d p_1, \qquad
# p_2' = c_2 p_2 (1 - q - p_1 - p_2) - d p_2 - c_1 p_1 p_2.
# $$
#
# Take $d = 0.1$, $c_1 = 0.2$ and $c_2 = 0.8$ a year.
#
# 1. Find both equilibrium shares for $q = 0$. Why can the weed live with a plant that always beats it?
# 2. Find them as $q$ rises. Which plant is lost first, and what happens to the other meanwhile?

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# 1. The champion does not feel the weed, so $p_1^* = 1 - q - d/c_1 = 0.5 - q$. It always leaves the share
#    $d/c_1 = 0.5$ of the patches free. The weed's equation then gives
#    $p_2^* = 0.5 - (d + c_1 p_1^*)/c_2 = 0.25 + q/4$. For $q = 0$ the shares are 0.5 and 0.25. The weed lives by
#    reaching the gaps first, which the well-mixed competitors of lesson 05 could not do.
# 2. The champion is lost first, at $q = 0.5$, although it began as the commoner plant. Until then the weed
#    *gains*, up to 0.375, since it has as much room as ever and is evicted less often. After that it follows
#    Levins's model alone, $p_2^* = 0.875 - q$, and is lost at $q = 0.875$.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** has both shares (1 point), explains coexistence by the trade-off between competing and
# colonising (1 point), finds the champion's threshold (1 point), and explains the weed's rise (1 point).
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Newts in farm ponds
# `pond_newts` · 4 points · medium · 10 minutes · pencil
#
# Newts follow Levins's model, with the extinction rate `newts.d` a year. The figure shows the
# model's two flows against the share $p$ of the ponds that is occupied. Give every share as a
# fraction of the original ponds. Give numbers to within 0.5%.
#
# **(a)** Read the share that is occupied at the stable equilibrium. [1]
#
# **(b)** Find the colonisation rate $c$, per year. [1]
#
# **(c)** Farmers fill in a share `newts.q` of the ponds. What share is occupied in the long
# run? [1]
#
# **(d)** What share of the ponds, in all, would have to be filled in for the newts to die out? [1]
#
# **In Jupyter,** answer with the list `[occupied, c, after, threshold]`.

# %%
newts = lv.givens("pond_newts")
newts

# %%
### BEGIN SOLUTION
occupied = newts.level  # read from the figure
pond_newts = [occupied, newts.d / (1 - occupied), occupied - newts.q, occupied]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("pond_newts", pond_newts).passed
### END HIDDEN TESTS
lv.check("pond_newts", pond_newts)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The flows are equal at $p = \mathtt{newts.occupied}$. To its left colonisation is larger,
# and to its right extinction is, so it is stable. [1]
#
# **(b)** There $c\,(1 - p) = d$, so
# $c = \mathtt{newts.d}/(1 - \mathtt{newts.occupied}) = \mathtt{newts.c}$ a year. [1]
#
# **(c)**
# $p^* = 1 - q - d/c = \mathtt{newts.occupied} - \mathtt{newts.q} = \mathtt{newts.after}$. [1]
#
# **(d)** That reaches zero at $q = \mathtt{newts.threshold}$, the share that was occupied at
# first. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A marsh and its ditches
# `marsh_and_ditches` · 4 points · medium · 10 minutes · pencil
#
# A marsh has $x$ frogs, which grow logistically with the rate `frogs.r` a year and the capacity
# `frogs.K`. They move out to ditches at the rate `frogs.m` per head a year, and never return. Among
# the $y$ frogs in the ditches, births are `frogs.b` and deaths `frogs.d` per head a year. Give
# numbers to within 0.5%.
#
# **(a)** Write $y'$ as a formula in $x$ and $y$. [1]
#
# **(b)** Find the frogs in the marsh, and then in the ditches, at the positive equilibrium. [2]
#
# **(c)** The marsh is drained. What happens to the frogs in the ditches? [1]
#
# - **A.** They stay as they are, because they breed there.
# - **B.** They settle at a lower number.
# - **C.** They increase, because they are less crowded.
# - **D.** They die out.
#
# **In Jupyter,** answer with the list `[rate, marsh, ditches, letter]`. Put formulae and letters in
# quotes.

# %%
frogs = lv.givens("marsh_and_ditches")
frogs

# %%
### BEGIN SOLUTION
in_marsh = frogs.K * (1 - frogs.m / frogs.r)
marsh_and_ditches = [f"{frogs.m}x + {frogs.b}y - {frogs.d}y", in_marsh, frogs.m * in_marsh / (frogs.d - frogs.b), "D"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("marsh_and_ditches", marsh_and_ditches).passed
### END HIDDEN TESTS
lv.check("marsh_and_ditches", marsh_and_ditches)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Add arrivals and births, and subtract deaths:
# $y' = \mathtt{frogs.m}\,x - \mathtt{frogs.loss}\,y$. [1]
#
# **(b)** Leaving acts like a harvest, so
# $x = \mathtt{frogs.K} \times (1 - \mathtt{frogs.m}/\mathtt{frogs.r}) = \mathtt{frogs.marsh}$ [1].
# Then
# $y = \mathtt{frogs.m} \times \mathtt{frogs.marsh}/\mathtt{frogs.loss} = \mathtt{frogs.ditches}$ [1].
#
# **(c)** With $x = 0$, deaths exceed births at every $y$. The ditches are a sink, so their frogs
# die out: D. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Read a front
# `read_a_front` · 4 points · medium · 10 minutes · pencil
#
# A snail is invading a canal, by logistic growth and diffusion. Its growth rate is `snails.r` a
# year. The figure shows two surveys, `snails.years` years apart. The front has reached its final
# speed. Give numbers to within 0.5%.
#
# **(a)** Find that speed, in km a year. [1]
#
# **(b)** Find the diffusion coefficient $D$, in km² a year. [1]
#
# **(c)** Traps all along the canal will add a death rate $E$ per head. Which $E$, per year, would
# halve the speed? [1]
#
# **(d)** Another plan halves the capacity, and leaves the growth of rare snails unchanged. What
# does it do to the final speed? [1]
#
# - **A.** It halves the speed.
# - **B.** It leaves the speed unchanged.
# - **C.** It divides the speed by $\sqrt{2}$.
#
# **In Jupyter,** answer with the list `[speed, D, E, letter]`. Put letters in quotes.

# %%
snails = lv.givens("read_a_front")
snails

# %%
### BEGIN SOLUTION
speed = snails.moved / snails.years  # the distance is read from the figure
read_a_front = [speed, speed**2 / (4 * snails.r), 0.75 * snails.r, "B"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("read_a_front", read_a_front).passed
### END HIDDEN TESTS
lv.check("read_a_front", read_a_front)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The point of half density moves `snails.moved` km in `snails.years` years, so
# $v = \mathtt{snails.speed}$ km a year. [1]
#
# **(b)** From $v = 2\sqrt{rD}$, we get $D = v^2/(4r) = \mathtt{snails.D}$ km² a year. [1]
#
# **(c)** Rare snails now grow at $r - E$. Half the speed needs a quarter of the growth, so
# $E = 3r/4 = \mathtt{snails.E}$ a year. [1]
#
# **(d)** The speed is set by the few snails ahead of the front, which are not crowded. The capacity
# is not in the formula: B. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A road through a reserve
# `road_through_reserve` · 4 points · medium · 10 minutes · pencil
#
# A reserve covers `otters.L` km of river. Its otters have the growth rate `otters.r` a year when
# rare, and the diffusion coefficient `otters.D` km² a year. Any otter that crosses either end dies.
# Give numbers to within 0.5%.
#
# **(a)** On an endless river, what would be an otter's root mean square distance from its start
# after `otters.t` years, in km? [1]
#
# **(b)** Find the critical patch size, in km. [1]
#
# **(c)** A road is planned across the middle. It will kill every otter that reaches it. When can
# the otters persist? [1]
#
# - **A.** Both with the road and without it
# - **B.** Only without the road
# - **C.** Neither with the road nor without it
#
# **(d)** With the road, what growth rate, per year, would just let them persist? [1]
#
# **In Jupyter,** answer with the list `[distance, length, letter, growth]`. Put letters in quotes.

# %%
otters = lv.givens("road_through_reserve")
otters

# %%
### BEGIN SOLUTION
shortest = np.pi * np.sqrt(otters.D / otters.r)
lasting = "A" if shortest < otters.L / 2 else "B" if shortest < otters.L else "C"
road_through_reserve = [np.sqrt(2 * otters.D * otters.t), shortest, lasting, otters.D * (2 * np.pi / otters.L) ** 2]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("road_through_reserve", road_through_reserve).passed
### END HIDDEN TESTS
lv.check("road_through_reserve", road_through_reserve)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)**
# $\sqrt{2Dt} = \sqrt{2 \times \mathtt{otters.D} \times \mathtt{otters.t}} = \mathtt{otters.distance}$
# km. [1]
#
# **(b)** $\pi\sqrt{D/r} = \pi\sqrt{\mathtt{otters.D}/\mathtt{otters.r}} = \mathtt{otters.critical}$
# km. [1]
#
# **(c)** Compare that with the whole length, `otters.L` km, and with each half, `otters.half` km.
# Otters persist only in a piece that is longer than the critical size: `otters.fate`. [1]
#
# **(d)** Growth must equal the loss through the ends of one half:
# $\pi^2 \times \mathtt{otters.D}/\mathtt{otters.half}^2 = \mathtt{otters.growth}$ a year. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: holding the line
# `barrier_zone` · 6 points · hard · 45 minutes
#
# A pest is advancing along a valley, with $D = 1$ km² a year. Its density $x$ is a share of the capacity. You can
# keep a strip across the valley in which traps add a death rate of 2 a year. Compare two pests:
#
# - one grows logistically, at the rate $x(1 - x)$;
# - the other has an Allee effect, and grows at the rate $4x(1 - x)(x - 0.25)$.
#
# Simulate strips of several widths, up to 8 km, for at least 60 years. Can a strip stop either pest, or only delay
# it? Recommend a width, check that your result is not made by the grid, and say what the model leaves out.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | The method of lines, with the strip and sound ends | 2 |
# | A labelled figure that compares widths for both pests | 1 |
# | A check on a finer grid | 1 |
# | A recommendation, with the reason why the pests differ and one limit of the model | 2 |

# %%
### BEGIN SOLUTION
def valley_rates(x, t, growth, traps, spacing):
    padded = np.concatenate([[x[0]], x, [x[-1]]])
    return growth(x) - traps * x + (padded[:-2] - 2 * x + padded[2:]) / spacing**2


def arrival(growth, width, spacing):
    places, times = np.arange(-15 + spacing / 2, 25, spacing), np.linspace(0, 100, 401)
    traps = 2 * ((places > 0) & (places < width))
    run = odeint(valley_rates, 1.0 * (places < -5), times, (growth, traps, spacing), ml=1, mu=1, atol=1e-12)
    arrived = run[:, np.argmax(places > 20)] > 0.5
    return times[np.argmax(arrived)] if arrived.any() else np.inf


pests = {"logistic": lambda x: x * (1 - x), "Allee": lambda x: 4 * x * (1 - x) * (x - 0.25)}
widths = [0, 1, 2, 4, 6, 8]
fig, ax = plt.subplots()
for (name, growth), colour in zip(pests.items(), ["C0", "C2"]):
    for spacing, look in [(0.5, "o-"), (0.25, "x:")]:
        years = [arrival(growth, width, spacing) for width in widths]
        ax.plot(widths, years, look, color=colour, label=f"{name}, spacing {spacing} km")
        print(f"{name}, spacing {spacing}: arrives in year", *np.round(years))
ax.set(xlabel="width of the strip (km)", ylabel="years to arrive, if it does", ylim=(0, 45))
lv.legend(ax)
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# We timed each pest to a point 20 km beyond the start of the strip, on two grids.
#
# No strip stops the logistic pest. Some density always leaks through, and any density, however small, grows. The
# leak falls exponentially with the width, so each further kilometre buys only about half a year.
#
# The pest with an Allee effect is stopped for good by a strip of 1 km, since what leaks through stays below the
# threshold of 0.25 and dies out. We would recommend 2 km, for a margin. Halving the spacing changes no verdict.
#
# The model lets a millionth of an animal found a colony, so it is too gloomy about wide strips. It also has no long
# jumps, and one lorry could carry either pest across.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** runs long enough to tell a delay from a halt, keeps the ends from wrapping round, and explains the
# difference by growth when rare. The best find the narrowest strip that holds.
# <!-- END MARK SCHEME -->
