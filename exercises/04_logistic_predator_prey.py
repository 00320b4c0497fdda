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
# # Exercises 4: predators and limited prey
#
# These follow [lesson 04](../lessons/04_logistic_predator_prey.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("name_the_kind")` gives a
# hint for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: two numbers from four
# `trace_and_determinant` · 1 point · easy · 3 minutes · pencil · deeper
#
# The Jacobian at an equilibrium is $J = \mathtt{spot.J}$. Find its trace and its determinant, to
# within 0.1%.
#
# Then, just for practice, say what kind of equilibrium it is.
#
# **In Jupyter,** answer with the list `[trace, determinant]`. The entry in the first row and second
# column is `spot.J[0, 1]`.

# %%
spot = lv.givens("trace_and_determinant")
spot

# %%
# YOUR CODE HERE
trace_and_determinant = ...

# %%
lv.check("trace_and_determinant", trace_and_determinant)


# %% [markdown]
# ## Teach the computer the map
# `name_the_kind` · 2 points · easy · 10 minutes · deeper
#
# Write a function that takes a Jacobian `J`, a 2 × 2 array, and returns one of `"saddle"`,
# `"stable node"`, `"stable spiral"`, `"unstable node"` and `"unstable spiral"`. Try to do it without
# computing an eigenvalue. You may assume that `J` lies on no border between two kinds.

# %%
def name_the_kind(J):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("name_the_kind", name_the_kind)

# %% [markdown]
# ## A capacity that nobody has seen
# `unseen_capacity` · 3 points · medium · 15 minutes · pencil · deeper
#
# Deer and lions obey $x' = ax\,(1 - x/K) - bxy$ and $y' = gxy - dy$. The deer have the growth rate
# `valley.growth` per year. After a mild disturbance they swing about their usual level of
# `valley.level` dozen, with peaks `valley.period` years apart. The height of each peak above that
# level is `valley.ratio` times the height of the peak before.
#
# How many dozen deer would the valley hold without its lions? Answer to within 0.1%.

# %%
valley = lv.givens("unseen_capacity")
valley

# %%
# YOUR CODE HERE
unseen_capacity = ...

# %%
lv.check("unseen_capacity", unseen_capacity)

# %% [markdown]
# ## Which habitat heals fastest?
# `fastest_healing` · 4 points · medium · 20 minutes · deeper
#
# Deer and lions obey $x' = ax\,(1 - x/K) - bxy$ and $y' = gxy - dy$, with $a = 2.5$, $b = 1.4$,
# $g = 1.1$ and $d = 1.5$. A small disturbance has two parts, one for each eigenvalue, and it lasts
# as long as the slower part. So define the *rate of recovery* as minus the larger real part of the
# two eigenvalues: for $-3$ and $-0.2$, it is 0.2 per year.
#
# 1. Predict: is recovery fastest in a habitat that can only just feed lions, in a very rich one, or
#    in between?
# 2. Plot the rate of recovery against $K$, from just above $d/g$ to 8.
# 3. Find the best capacity exactly. Explain in terms of the animals why recovery is slow at each end.

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## Read a report
# `meadow_report` · 2 points · medium · 10 minutes · pencil · deeper
#
# A report models voles and owls by $x' = 2x\,(1 - 0.25x) - xy$ and $y' = 0.5xy - y$. Which of its
# claims hold? Choose all that do.
#
# - **a.** The carrying capacity of the voles is 0.25.
# - **b.** A few owls can establish themselves among voles that are at their capacity.
# - **c.** The term $0.25x$ makes each owl's catch level off when voles are plentiful.
# - **d.** Doubling the capacity would leave the voles' level at coexistence unchanged.
# - **e.** With other positive numbers in these equations, coexistence could be unstable, so each case
#   needs its own eigenvalues.
# - **f.** After a small disturbance from coexistence, the voles swing above and below their level
#   again and again, each time by less.
#
# **In Jupyter,** answer with a list of letters, such as `["x", "y"]`.

# %%
# YOUR CODE HERE
meadow_report = ...

# %%
lv.check("meadow_report", meadow_report)


# %% [markdown]
# ## The longest safe step
# `longest_safe_step` · 3 points · hard · 20 minutes · deeper
#
# Near a stable equilibrium, a disturbance is a sum of two parts, one for each eigenvalue $\lambda$. An
# Euler step $h$ multiplies each part by $1 + h\lambda$. The lesson found the limit on $h$ for a real
# eigenvalue. But at a spiral $\lambda$ is complex, and a part grows if its multiplier is larger than
# 1 in *size*. The size of a complex number is $|\sigma + i\omega| = \sqrt{\sigma^2 + \omega^2}$.
#
# Write a function that takes an array of two `eigenvalues`, real or complex, both with negative real
# parts. It should return the step above which Euler's method makes some disturbance grow, to within
# 0.1%. In Python the two parts of `z` are `z.real` and `z.imag`, and its size is `abs(z)`.
#
# Then, for no points, try eigenvalues ever closer to those of a centre. What happens to the step?

# %%
def longest_safe_step(eigenvalues):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("longest_safe_step", longest_safe_step)

# %% [markdown]
# ## How rich is too rich?
# `safe_enrichment` · 3 points · hard · 25 minutes · pencil
#
# In a pond, water fleas $y$ graze on algae $x$, both in milligrams per litre, with time in days:
#
# $$
# x' = ax\left(1 - \frac{x}{K}\right) - \frac{pxy}{m + x}, \qquad
# y' = y\left(\frac{fpx}{m + x} - d\right).
# $$
#
# Here $f$ is the fraction of the food that becomes new fleas. Take $a = \mathtt{pond.a}$,
# $p = \mathtt{pond.p}$, $m = \mathtt{pond.m}$, $f = \mathtt{pond.f}$ and $d = \mathtt{pond.d}$.
# Fertiliser raises $K$.
#
# Find the lowest and the highest capacity at which algae and fleas coexist at a stable equilibrium,
# to within 0.1%.
#
# **In Jupyter,** answer with the list `[lowest, highest]`.

# %%
pond = lv.givens("safe_enrichment")
pond

# %%
# YOUR CODE HERE
safe_enrichment = ...

# %%
lv.check("safe_enrichment", safe_enrichment)

# %% [markdown]
# ## Voles, owls and fertiliser
# `fertilised_voles` · 6 points · easy · 10 minutes · pencil
#
# A moor has $x$ thousand voles and $y$ dozen owls. Without owls the voles grow logistically, with
# the growth rate `moor.a` a year and a capacity of `moor.K` thousand. Each dozen owls lowers the
# voles' growth per head by `moor.b` a year. The owls obey
# $y' = y\,(\mathtt{moor.g}\,x - \mathtt{moor.d})$. Give numbers to within 0.5%.
#
# **(a)** Write the voles' rate of change $x'$ as a formula in $x$ and $y$. [1]
#
# **(b)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(c)** Fertiliser doubles the capacity. Find $x$ and $y$ at the new equilibrium with both
# species. [2]
#
# **(d)** On another part of the moor, sheep eat the grass and lower the capacity. Below what
# capacity, in thousands, do the owls die out? [1]
#
# **In Jupyter,** answer with the list `[rate, voles, owls, new_voles, new_owls, capacity]`. Put the
# formula in quotes, as in `"2x + y"`.

# %%
moor = lv.givens("fertilised_voles")
moor

# %%
# YOUR CODE HERE
fertilised_voles = ...

# %%
lv.check("fertilised_voles", fertilised_voles)

# %% [markdown]
# ## Read the nullclines
# `sloping_nullcline` · 5 points · medium · 10 minutes · pencil
#
# Prey and predators obey $x' = ax\,(1 - x/K) - bxy$ and $y' = gxy - dy$, with
# $a = \mathtt{plane.a}$ and $g = \mathtt{plane.g}$. The figure shows the two nullclines that are
# not axes. Give numbers to within 0.5%.
#
# **(a)** Read the capacity $K$ from the figure. [1]
#
# **(b)** Use the figure to find $b$ and $d$. [2]
#
# **(c)** How are the populations changing at the point P? [1]
#
# - **A.** Both are rising.
# - **B.** The prey are rising and the predators are falling.
# - **C.** The prey are falling and the predators are rising.
# - **D.** Both are falling.
#
# **(d)** A disease makes the predators' death rate three times as large. At what number do the prey
# now settle? [1]
#
# **In Jupyter,** answer with the list `[K, b, d, letter, prey]`. Put the letter in quotes.

# %%
plane = lv.givens("sloping_nullcline")
plane

# %%
# YOUR CODE HERE
sloping_nullcline = ...

# %%
lv.check("sloping_nullcline", sloping_nullcline)

# %% [markdown]
# ## Which side of the hump?
# `grazers_hump` · 5 points · medium · 15 minutes · pencil
#
# In a lake, algae $x$ are eaten by grazers $y$ that get full:
#
# $$
# \begin{aligned}
# x' &= x\left(1 - \frac{x}{\mathtt{lake.K}}\right) - \frac{xy}{\mathtt{lake.m} + x}, \\
# y' &= y\left(\frac{\mathtt{lake.p}\,x}{\mathtt{lake.m} + x} - \mathtt{lake.d}\right).
# \end{aligned}
# $$
#
# Give numbers to within 0.5%.
#
# **(a)** At what value of $x$ do the grazers' births equal their deaths? [1]
#
# **(b)** Apart from the axis, the algae's nullcline is a hump. Write its height $y$ as a formula in
# $x$, and find the $x$ at its top. [2]
#
# **(c)** Sketch the hump and the grazers' vertical nullcline. Mark the equilibrium with both
# species. [2]
#
# **(d)** The lake starts near that equilibrium. What happens in the long run? [1]
#
# - **A.** It cycles, and the start sets the size of the cycle.
# - **B.** It cycles, and the parameters set the size of the cycle.
# - **C.** Both species settle at steady numbers.
# - **D.** The grazers die out.
#
# **(e)** The capacity, now `lake.K`, can be changed. At what capacity is the Hopf bifurcation? [1]
#
# **In Jupyter,** answer with the list `[x, hump, top, letter, capacity]`. Put the formula and the
# letter in quotes, as in `"2x + 1"` and `"A"`. Sketch part (c) on paper: its marks count only in a
# written test.

# %%
lake = lv.givens("grazers_hump")
lake

# %%
# YOUR CODE HERE
grazers_hump = ...

# %%
lv.check("grazers_hump", grazers_hump)

# %% [markdown]
# ## Node or spiral?
# `kind_of_coexistence` · 6 points · medium · 12 minutes · pencil · deeper
#
# Small fish $x$ and their predators $y$ obey
# $x' = x\,(\mathtt{reef.a} - \mathtt{reef.s}\,x - \mathtt{reef.b}\,y)$ and
# $y' = y\,(\mathtt{reef.g}\,x - \mathtt{reef.d})$. Give numbers to within 0.5%.
#
# **(a)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(b)** Find the trace and the determinant of the Jacobian there. [2]
#
# **(c)** What kind of equilibrium is it? [1]
#
# - **A.** A stable spiral
# - **B.** A saddle
# - **C.** An unstable spiral
# - **D.** A stable node
#
# **(d)** There is also an equilibrium with small fish and no predators. Find the larger eigenvalue
# of the Jacobian there. [1]
#
# **In Jupyter,** answer with the list `[x, y, trace, determinant, letter, eigenvalue]`. Put the
# letter in quotes.

# %%
reef = lv.givens("kind_of_coexistence")
reef

# %%
# YOUR CODE HERE
kind_of_coexistence = ...

# %%
lv.check("kind_of_coexistence", kind_of_coexistence)

# %% [markdown]
# ## Mini-project: taming the paradox
# `taming_enrichment` · 6 points · hard · 60 minutes
#
# With $K = 8$, the model of predators that get full swings violently:
#
# $$
# x' = x\left(1 - \frac{x}{8}\right) - \frac{xy}{1 + x}, \qquad
# y' = y\left(\frac{x}{1 + x} - 0.5\right).
# $$
#
# Yet many real habitats are rich, and their animals do not die out. Choose one thing that the model
# leaves out, such as crowding among predators, a refuge for the prey, or a few prey that keep
# arriving from outside. Add it as a `CustomModel` with one new parameter. How strong must it be to
# stop the cycles, why does it work, and what does it do to the numbers of each species?

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A new term with a stated meaning, which gives back the old model at zero | 1 |
# | The threshold, from the eigenvalues, the trace or long runs | 2 |
# | A labelled figure with runs on both sides of the threshold | 2 |
# | The mechanism in words, its effect on each species, and one limit of the study | 1 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
