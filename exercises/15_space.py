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
# YOUR CODE HERE
occupied_ponds = ...

# %%
lv.check("occupied_ponds", occupied_ponds)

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
# YOUR CODE HERE
crayfish_arrival = ...

# %%
lv.check("crayfish_arrival", crayfish_arrival)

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
# YOUR CODE HERE
island_share = ...

# %%
lv.check("island_share", island_share)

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
# YOUR CODE HERE
debt_years = ...

# %%
lv.check("debt_years", debt_years)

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
# YOUR CODE HERE
two_way_birds = ...

# %%
lv.check("two_way_birds", two_way_birds)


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
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("stream_step", stream_step)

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
# YOUR CODE HERE
finer_grid_slip = ...

# %%
lv.check("finer_grid_slip", finer_grid_slip)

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
# YOUR CODE HERE
trapping_effort = ...

# %%
lv.check("trapping_effort", trapping_effort)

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
# YOUR CODE HERE
headland_length = ...

# %%
lv.check("headland_length", headland_length)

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
# YOUR CODE HERE
movement_for_synchrony = ...

# %%
lv.check("movement_for_synchrony", movement_for_synchrony)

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
# YOUR ANSWER HERE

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
# YOUR CODE HERE
pond_newts = ...

# %%
lv.check("pond_newts", pond_newts)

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
# YOUR CODE HERE
marsh_and_ditches = ...

# %%
lv.check("marsh_and_ditches", marsh_and_ditches)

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
# YOUR CODE HERE
read_a_front = ...

# %%
lv.check("read_a_front", read_a_front)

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
# YOUR CODE HERE
road_through_reserve = ...

# %%
lv.check("road_through_reserve", road_through_reserve)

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
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
