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
# # Exercises 3: predator and prey
#
# These follow [lesson 03](../lessons/03_predator_prey.ipynb). Each stands alone. Put your answer
# in place of `raise NotImplementedError`, `...` or YOUR ANSWER HERE, then run the check if there is
# one. If you are stuck, `lv.hint("predator_prey_rates")` gives a hint for the exercise of that name.
#
# In a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: where nothing changes
# `resting_point` · 1 point · easy · 3 minutes
#
# Hares and lynx obey $x' = x\,(a - by)$ and $y' = y\,(gx - d)$, with the parameters `wood.a`,
# `wood.b`, `wood.g` and `wood.d`. At which populations do both stay constant, with neither extinct?
# Answer with the list `[hares, lynx]`, to within 0.1%.

# %%
wood = lv.givens("resting_point")
wood

# %%
# YOUR CODE HERE
resting_point = ...

# %%
lv.check("resting_point", resting_point)


# %% [markdown]
# ## From field notes to equations
# `predator_prey_rates` · 2 points · easy · 10 minutes
#
# A naturalist describes $x$ voles and $y$ weasels.
#
# - All the voles breed, at the rate `growth` per head per year.
# - At any moment the fraction `hidden` of the voles is underground, and safe.
# - One weasel catches voles at the yearly rate `attack` times the number of voles above ground.
# - One weasel is born for every `meals` voles eaten.
# - Weasels die at the rate `death` per head per year.
#
# Return the two rates of change, `[x', y']`, unrounded. Before you run the check, try your function
# with no voles, and then with no weasels. Do the signs make sense?

# %%
def predator_prey_rates(x, y, growth, hidden, attack, meals, death):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("predator_prey_rates", predator_prey_rates)

# %% [markdown]
# ## Four rates from four facts
# `four_field_facts` · 3 points · medium · 15 minutes
#
# The hares and lynx of an island follow the classic model, on a *small* orbit whose period is
# `island.period` years. Over one cycle there are on average `island.mean_hares` hares and
# `island.mean_lynx` lynx. On a neighbouring island with no hares, lynx of the same kind halve in
# number every `island.halving_time` years.
#
# Find the list `[a, b, g, d]` for $x' = x\,(a - by)$ and $y' = y\,(gx - d)$, counting single animals.
# Give each to within 0.1%, even the smallest.

# %%
island = lv.givens("four_field_facts")
island

# %%
# YOUR CODE HERE
four_field_facts = ...

# %%
lv.check("four_field_facts", four_field_facts)

# %% [markdown]
# ## How many lynx will protect the forest?
# `fewest_lynx` · 3 points · medium · 20 minutes
#
# A forest has `forest.hares` thousand hares and no lynx. Its young trees die if the hares ever exceed
# `forest.limit` thousand. Lynx are to be released, once, today. From then on the classic model holds,
# in thousands and years, with the parameters `forest.a`, `forest.b`, `forest.g` and `forest.d`.
#
# What is the smallest release, in thousands, that keeps the hares within the limit for ever? Answer
# to within 0.1%. You can do it without simulating: `brentq(f, low, high)` finds where `f` is zero,
# as in lesson 02.

# %%
forest = lv.givens("fewest_lynx")
forest

# %%
# YOUR CODE HERE
fewest_lynx = ...

# %%
lv.check("fewest_lynx", fewest_lynx)


# %% [markdown]
# ## Eigenvalues without algebra
# `nudged_eigenvalues` · 3 points · medium · 20 minutes
#
# Some models are too tangled to differentiate by hand. Write a function that estimates the Jacobian of
# *any* two-species model at `state`, by nudging one population at a time and watching both rates. It
# should return the two eigenvalues, in either order.
#
# `rates(t, state)` returns an array of the two rates, as in the lesson, and does not use `t`. The
# `state` is an array of two populations of about 1, and need not be an equilibrium. Three correct
# decimals are enough.
#
# Beware that `nudged = state` only gives the same array a second name, so changing one changes both.
# `nudged = state.copy()` makes a new one.

# %%
def nudged_eigenvalues(rates, state):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("nudged_eigenvalues", nudged_eigenvalues)

# %% [markdown]
# ## Find the slip
# `closed_orbit_slip` · 1 point · medium · 10 minutes
#
# A report studies the model $x' = x\,(1 - y - (x - 1)^3)$, $y' = y\,(x - 1)$. Which is the first step
# that does not hold? Answer with its letter, in quotes.
#
# - **a.** The point $(1, 1)$ is an equilibrium.
# - **b.** The Jacobian there has the rows $(0, -1)$ and $(1, 0)$.
# - **c.** Its eigenvalues are $\pm i$.
# - **d.** So the orbits near $(1, 1)$ are closed, with a period close to $2\pi$.
# - **e.** So a small disturbance never dies away.

# %%
# YOUR CODE HERE
closed_orbit_slip = ...

# %%
lv.check("closed_orbit_slip", closed_orbit_slip)

# %% [markdown]
# ## Four parameters, or one?
# `one_shape_parameter` · 4 points · hard · 25 minutes
#
# Measure each population as a multiple of its equilibrium, $X = x/x^*$ and $Y = y/y^*$, and measure
# time by $s = at$.
#
# 1. Derive $dX/ds$ and $dY/ds$ for the classic model, $x' = x\,(a - by)$ and $y' = y\,(gx - d)$. Which
#    combination of $a$, $b$, $g$ and $d$ is left?
# 2. Long-lived owls ($d = 0.2$ per year) hunt fast-breeding mice ($a = 3.2$ per year). Predict which
#    species swings by the larger percentage on a small orbit, and by what factor. (Write
#    $X = 1 + u$ and $Y = 1 + v$, and let $u$ be a cosine.)
# 3. Test your prediction with a simulation, using any $b$ and $g$ that you like.

# %% [markdown]
# YOUR ANSWER HERE

# %%
# YOUR CODE HERE

# %% [markdown]
# ## Aphids on the roses
# `aphid_cycle` · 6 points · medium · 15 minutes · pencil
#
# A rose garden has $x$ thousand aphids and $y$ dozen ladybirds. Without ladybirds, the aphids'
# growth per head is `roses.a` a week. Each dozen ladybirds lowers it by `roses.b` a week. The
# ladybirds obey $y' = y\,(\mathtt{roses.g}\,x - \mathtt{roses.d})$. Give numbers to within 0.5%.
#
# **(a)** Write the aphids' rate of change $x'$ as a formula in $x$ and $y$. [1]
#
# **(b)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(c)** Find the determinant of the Jacobian at that equilibrium, and from it the period of small
# cycles, in weeks. [2]
#
# **(d)** Sketch the nullclines. In each of the four regions between them, draw an arrow that shows
# which way the populations move. [2]
#
# **(e)** The figure shows one orbit. At which point are the aphids falling while the ladybirds are
# still rising? [1]
#
# - **A.** Point A
# - **B.** Point B
# - **C.** Point C
# - **D.** Point D
#
# **In Jupyter,** answer with the list `[rate, aphids, ladybirds, determinant, period, point]`. Put the
# formula and the letter in quotes, as in `"2x + y"` and `"A"`. Sketch part (d) on paper: its marks
# count only in a written test.

# %%
roses = lv.givens("aphid_cycle")
roses

# %%
# YOUR CODE HERE
aphid_cycle = ...

# %%
lv.check("aphid_cycle", aphid_cycle)

# %% [markdown]
# ## Mini-project: somewhere to hide
# `hare_refuge` · 6 points · hard · 45 minutes
#
# Thickets can shelter a fixed *number* $R$ of hares, so the lynx hunt only the hares in excess of $R$.
# Start from the lesson's model, with $a = 0.5$, $b = g = 0.008$ and $d = 0.8$, in thousands and years.
#
# A warden wants the swings to die down, and asks how large a refuge would halve a small swing within
# 20 years. Build the model, analyse it, and advise her. What would the refuge do to the average
# numbers of hares and lynx?
#
# The package's `PredatorPrey` has no refuge, so write your own `rates(t, state)` and pass it to
# `solve_ivp`, as in the lesson. Its option `max_step=0.1` gives a smooth curve. Show that what you
# see is not the solver's drift.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | Equations that also make sense with fewer than $R$ hares | 1 |
# | The equilibrium and its eigenvalues, by algebra or by computer | 2 |
# | A labelled figure, with $R = 0$ as a control for the solver | 2 |
# | Advice with a number, a reason in words and one limit of the model | 1 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
