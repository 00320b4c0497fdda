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
# These follow [lesson 03](../lessons/03_predator_prey.ipynb). Each stands alone. Those marked
# *pencil* need no computer, and those marked *deeper* need a deeper section of the lesson.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("predator_prey_rates")` gives
# a hint for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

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
# `resting_point` · 1 point · easy · 3 minutes · pencil
#
# Hares and lynx obey $x' = x\,(a - by)$ and $y' = y\,(gx - d)$, with $a = \mathtt{wood.a}$,
# $b = \mathtt{wood.b}$, $g = \mathtt{wood.g}$ and $d = \mathtt{wood.d}$. At which numbers of hares
# and of lynx do both stay constant, with neither extinct? Answer to within 0.1%.
#
# **In Jupyter,** answer with the list `[hares, lynx]`.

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
# - All the voles breed, at the rate $a$ per head per year.
# - At any moment the fraction $h$ of the voles is underground, and safe.
# - One weasel catches voles at the yearly rate $b$ times the number of voles above ground.
# - One weasel is born for every $n$ voles eaten.
# - Weasels die at the rate $d$ per head per year.
#
# Find formulae for the two rates of change, $x'$ and $y'$. Test them with no voles, and then with
# no weasels. Do the signs make sense?
#
# **In Jupyter,** $a$ is `growth`, $h$ is `hidden`, $b$ is `attack`, $n$ is `meals` and $d$ is
# `death`. Return the list `[x', y']`, unrounded.

# %%
def predator_prey_rates(x, y, growth, hidden, attack, meals, death):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("predator_prey_rates", predator_prey_rates)

# %% [markdown]
# ## Four rates from four facts
# `four_field_facts` · 3 points · medium · 15 minutes · pencil
#
# The hares and lynx of an island follow the classic model, on a *small* orbit whose period is
# `island.period` years. Over one cycle there are on average `island.mean_hares` hares and
# `island.mean_lynx` lynx. On a neighbouring island with no hares, lynx of the same kind halve in
# number every `island.halving_time` years.
#
# Find $a$, $b$, $g$ and $d$ in $x' = x\,(a - by)$ and $y' = y\,(gx - d)$, counting single animals.
# Give each to within 0.1%, even the smallest.
#
# **In Jupyter,** answer with the list `[a, b, g, d]`.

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
# `fewest_lynx` · 3 points · medium · 20 minutes · deeper
#
# A forest has `forest.hares` thousand hares and no lynx. Its young trees die if the hares ever exceed
# `forest.limit` thousand. Lynx are to be released, once, today. From then on the classic model holds,
# in thousands and years, with $a = \mathtt{forest.a}$, $b = \mathtt{forest.b}$,
# $g = \mathtt{forest.g}$ and $d = \mathtt{forest.d}$.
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
# For some models the slopes are hard to find by algebra. Write a function that estimates the
# Jacobian of *any* two-species model at `state`. Nudge one population at a time, by adding a tiny
# amount to it, and see how both rates change. Return the two eigenvalues, in either order.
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
# `closed_orbit_slip` · 1 point · medium · 10 minutes · pencil · deeper
#
# A report studies the model $x' = x\,(1 - y - (x - 1)^3)$, $y' = y\,(x - 1)$. Which is the first step
# that does not hold?
#
# - **a.** The point $(1, 1)$ is an equilibrium.
# - **b.** The Jacobian there has the rows $(0, -1)$ and $(1, 0)$.
# - **c.** Its eigenvalues are $\pm i$.
# - **d.** So the orbits near $(1, 1)$ are closed, with a period close to $2\pi$.
# - **e.** So a small disturbance never dies away.
#
# **In Jupyter,** answer with the letter, in quotes.

# %%
# YOUR CODE HERE
closed_orbit_slip = ...

# %%
lv.check("closed_orbit_slip", closed_orbit_slip)

# %% [markdown]
# ## Four parameters, or one?
# `one_shape_parameter` · 4 points · hard · 25 minutes · deeper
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
# ## Mites in a greenhouse
# `greenhouse_mites` · 5 points · medium · 15 minutes · pencil
#
# A greenhouse has $x$ hundred pests and $y$ hundred predatory mites. With time in weeks, the pests
# obey $x' = \mathtt{mites.a}\,x - \mathtt{mites.b}\,xy$, where the second term is the pests eaten.
# One predator is born for every `mites.n` pests eaten. The predators' deaths per head are `mites.d`
# a week.
#
# **(a)** Write the predators' rate of change $y'$ as a formula in $x$ and $y$. [1]
#
# **(b)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(c)** Which phase plane in the figure belongs to this model? The dashed lines are
# nullclines. [1]
#
# - **A.** Plane A
# - **B.** Plane B
# - **C.** Plane C
# - **D.** Plane D
#
# **(d)** The grower changes to another predator. It needs only half as many pests for each birth,
# and is otherwise the same. Find $x$ at the new equilibrium. [1]
#
# **In Jupyter,** answer with the list `[rate, x, y, letter, new_x]`. Put the formula and the letter
# in quotes, as in `"2x + y"` and `"A"`.

# %%
mites = lv.givens("greenhouse_mites")
mites

# %%
# YOUR CODE HERE
greenhouse_mites = ...

# %%
lv.check("greenhouse_mites", greenhouse_mites)

# %% [markdown]
# ## Which is the predator?
# `predator_or_prey` · 5 points · medium · 12 minutes · pencil
#
# The figure shows the numbers of two species on a small cycle of the classic model,
# $x' = x\,(a - by)$ and $y' = y\,(gx - d)$. The predators' death rate is $d = \mathtt{counts.d}$ a
# year. The period and the means can be read exactly from the grid. Give numbers to within 0.5%.
#
# **(a)** Which species is the predator? [1]
#
# - **A.** Species A
# - **B.** Species B
#
# **(b)** Find the period, in years. [1]
#
# **(c)** Find the prey's equilibrium $x^*$, and from it the predators' gain $g$. [2]
#
# **(d)** Use the period to find the prey's growth rate $a$, per year. [1]
#
# **In Jupyter,** answer with the list `[letter, period, equilibrium, g, a]`, with the letter in
# quotes.

# %%
counts = lv.givens("predator_or_prey")
counts

# %%
# YOUR CODE HERE
predator_or_prey = ...

# %%
lv.check("predator_or_prey", predator_or_prey)

# %% [markdown]
# ## Trapping the foxes
# `trapping_foxes` · 5 points · medium · 12 minutes · pencil
#
# A heath has $x$ dozen rabbits and $y$ dozen foxes. With time in years, they obey
# $x' = x\,(\mathtt{heath.a} - \mathtt{heath.b}\,y)$ and
# $y' = y\,(\mathtt{heath.g}\,x - \mathtt{heath.d})$.
#
# **(a)** Today $x = \mathtt{heath.x}$ and $y = \mathtt{heath.y}$. What is happening? [1]
#
# - **A.** Rabbits are rising, and foxes are rising.
# - **B.** Rabbits are rising, and foxes are falling.
# - **C.** Rabbits are falling, and foxes are rising.
# - **D.** Rabbits are falling, and foxes are falling.
#
# **(b)** Find the mean of $x$ and the mean of $y$ over one cycle. [2]
#
# **(c)** A farmer wants fewer foxes. She traps them all the time, which adds `heath.h` a year to
# their deaths per head. Find the two new means. [2]
#
# **(d)** Explain the result to the farmer in two sentences, without equations. [2]
#
# **In Jupyter,** answer parts (a) to (c) with the list `[letter, x, y, new_x, new_y]`, with the
# letter in quotes.

# %%
heath = lv.givens("trapping_foxes")
heath

# %%
# YOUR CODE HERE
trapping_foxes = ...

# %%
lv.check("trapping_foxes", trapping_foxes)

# %% [markdown]
# ## Four slopes
# `four_slopes` · 6 points · medium · 15 minutes · pencil
#
# A tank holds $x$ grams of algae and $y$ grams of grazers, at an equilibrium. A biologist measures
# how small additions change their rates, in grams a month.
#
# - Each extra gram of algae changes $x'$ by $\mathtt{pond.p}$, and raises $y'$ by `pond.w`.
# - Each extra gram of grazers lowers $x'$ by `pond.q`, and lowers $y'$ by `pond.s`.
#
# **(a)** She adds `pond.u` grams of algae and `pond.v` grams of grazers together. Estimate $x'$
# just afterwards. [1]
#
# **(b)** Write down the Jacobian. Find its trace $T$ and its determinant $D$. [2]
#
# **(c)** The eigenvalues solve $(\lambda - T/2)^2 = T^2/4 - D$. Find their real part, and their
# imaginary part as a positive number without the $i$. [2]
#
# **(d)** What does a small disturbance do? [1]
#
# - **A.** It fades without swinging.
# - **B.** It swings, and the swings fade.
# - **C.** It swings, and the swings keep their size.
# - **D.** It swings, and the swings grow.
#
# **In Jupyter,** answer with the list `[rate, T, D, real, imaginary, letter]`, with the letter in
# quotes.

# %%
pond = lv.givens("four_slopes")
pond

# %%
# YOUR CODE HERE
four_slopes = ...

# %%
lv.check("four_slopes", four_slopes)

# %% [markdown]
# ## Mini-project: somewhere to hide
# `hare_refuge` · 6 points · hard · 45 minutes
#
# Thickets can shelter a fixed *number* $R$ of hares, so the lynx hunt only the hares in excess of $R$.
# Start from the lesson's model, with $a = 0.5$, $b = g = 0.008$ and $d = 0.8$, in thousands and years.
#
# A warden wants the swings to fade, and asks how large a refuge would halve a small swing within
# 20 years. Build the model, analyse it, and advise her. What would the refuge do to the average
# numbers of hares and lynx?
#
# The package's `PredatorPrey` has no refuge, so write your own `rates(t, state)`, as in the lesson.
# Then `path = solve_ivp(rates, (0, 80), start, max_step=0.1)` solves it for 80 years. The times are
# in `path.t`, the hares in `path.y[0]` and the lynx in `path.y[1]`. Show that what you see is not
# an error of the solver.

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
