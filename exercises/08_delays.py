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
# # Exercises 8: delays and memory
#
# These go with [lesson 08](../lessons/08_delays.ipynb).
#
# **In Jupyter,** type your identifier in the next cell, then run it. If you are stuck on a checked
# exercise, ask for `lv.hint("its_name")`.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: reacting to the past
# `late_brake` · 1 point · easy · 3 minutes · pencil
#
# A flock obeys Hutchinson's equation, with the growth rate `flock.growth` a year and the capacity
# `flock.capacity`. It has `flock.now` sheep today, and had `flock.earlier` one delay ago. What is
# $x'$ today, in sheep a year? Answer to within 0.1%, and predict its sign first.

# %%
flock = lv.givens("late_brake")
flock

# %%
# YOUR CODE HERE
late_brake = ...

# %%
lv.check("late_brake", late_brake)

# %% [markdown]
# ## Two steps by hand
# `two_delays_later` · 3 points · medium · 15 minutes · pencil · deeper
#
# A herd obeys Hutchinson's equation, $x'(t) = r\,x(t)\,(1 - x(t - \tau)/K)$. Until time 0 it was held
# at `herd.start` animals. Use the method of steps, with pencil and paper, to find a formula for
# $x(t)$ up to $t = \tau$, and from it $x(2\tau)$. Evaluate $x(2\tau)$ for your herd, to within
# 0.1%. Time is in years, and $r$, $K$ and $\tau$ are `herd.growth`, `herd.capacity` and `herd.delay`.

# %%
herd = lv.givens("two_delays_later")
herd

# %%
# YOUR CODE HERE
two_delays_later = ...

# %%
lv.check("two_delays_later", two_delays_later)

# %% [markdown]
# ## Find the slip: the mean age
# `mean_age_slip` · 1 point · medium · 10 minutes · pencil · deeper
#
# A logistic population has $r = 2$ a year. It feels crowding through a kernel $F$ whose mean age is
# one year, and whose shape nobody has measured. Which is the first step of this report that does not
# hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** The kernel has area 1, so the equilibrium is $K$, whatever the shape.
# - **b.** A small disturbance obeys $u'(t) = -r \int F(s)\, u(t - s)\, ds$.
# - **c.** That integral is a weighted average, so it lies between the least and the greatest of the
#   past values of $u$.
# - **d.** The ages in it average one year, so it equals $u(t - 1)$.
# - **e.** The equation $u'(t) = -r\, u(t - 1)$ has growing swings if $r > \pi/2$. So this population
#   cycles.

# %%
# YOUR CODE HERE
mean_age_slip = ...

# %%
lv.check("mean_age_slip", mean_age_slip)


# %% [markdown]
# ## What does it remember?
# `remembered_population` · 3 points · medium · 15 minutes
#
# A field study gives the relative importance `weight(age)` of each moment in the past, for ages from
# 0 to `support`. Nobody has scaled these weights. The function `population(time)` gives the size of
# the population at any time. Both functions accept a number or an array.
#
# Return the remembered population $z$ at the time `now`, to within 0.2%.

# %%
def remembered_population(population, weight, support, now):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("remembered_population", remembered_population)


# %% [markdown]
# ## A chain between species
# `late_births_chain` · 3 points · medium · 15 minutes · deeper
#
# Predators' births follow the remembered prey $z$, while the prey feel today's predators:
#
# $$x' = x\,(a - by), \qquad y' = y\,(gz - d).$$
#
# The memory has a gamma kernel with mean `delay` and any whole shape $n \geq 1$. Write the model as
# ordinary equations. The `state` is the array $[x, y, z_1, \ldots, z_n]$, so its length tells you
# $n$. Return the rates in the same order, unrounded.

# %%
def late_births_chain(t, state, a, b, g, d, delay):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("late_births_chain", late_births_chain)

# %% [markdown]
# ## No overshoot, please
# `longest_calm_delay` · 3 points · hard · 20 minutes · pencil · deeper
#
# A fish farm is stocked a little below its capacity, and follows Hutchinson's equation with the
# growth rate `farm.growth` a year. Small disturbances behave like $e^{\lambda t}$, where
#
# $$\lambda = -r e^{-\lambda\tau}.$$
#
# The stock can approach its capacity, and never pass it, only if this equation has a *real* root.
# What is the longest delay $\tau$, in years, for which it has one? Sketch both sides against
# $\lambda$ first. Answer to within 0.1%.

# %%
farm = lv.givens("longest_calm_delay")
farm

# %%
# YOUR CODE HERE
longest_calm_delay = ...

# %%
lv.check("longest_calm_delay", longest_calm_delay)

# %% [markdown]
# ## Can hunting calm a cycle?
# `hunting_calms_cycles` · 3 points · medium · 15 minutes
#
# A population cycles, with $r = 2$ a year, $K = 100$ and a fixed delay of one year. Hunters now take
# it with a steady effort $E$:
#
# $$x'(t) = r\,x(t) \left( 1 - \frac{x(t - 1)}{K} \right) - E\,x(t).$$
#
# Predict whether the cycles grow or shrink. Then rewrite the equation as Hutchinson's with a new
# growth rate and capacity, find the effort at which the cycles end, and test it by simulation. Can
# hunting *raise* the smallest population of the cycle? Can it raise the mean?

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## Voles and their grass
# `late_voles` · 5 points · easy · 10 minutes · pencil
#
# A meadow has $x$ voles today, and had $z$ voles `voles.delay` months ago. Their growth per head is
# `voles.r` a month when $z = 0$. It falls along a straight line as $z$ rises, and is zero when $z$
# is `voles.K`. Give numbers to within 0.5%.
#
# **(a)** Write today's rate of change $x'$ as a formula in $x$ and $z$. [1]
#
# **(b)** Find the product $r\tau$, which decides whether the voles cycle. [1]
#
# **(c)** What happens in the long run? [1]
#
# - **A.** The voles settle at their capacity.
# - **B.** The voles cycle for ever.
# - **C.** The voles increase without limit.
#
# **(d)** With the same growth rate, at what delay would cycles just begin? What would their period
# be? Give both in months. [2]
#
# **In Jupyter,** answer with the list `[rate, product, letter, delay, period]`. Put formulae and
# letters in quotes.

# %%
voles = lv.givens("late_voles")
voles

# %%
# YOUR CODE HERE
late_voles = ...

# %%
lv.check("late_voles", late_voles)

# %% [markdown]
# ## Read the delay from a record
# `delay_from_a_record` · 3 points · medium · 10 minutes · pencil
#
# The figure shows a lasting cycle of water fleas that obey Hutchinson's equation. The dotted line
# is their capacity, `record.K` fleas. Give numbers to within 0.5%.
#
# **(a)** Use the figure to find the delay, to the nearest day. [1]
#
# **(b)** The cycle does not fade. So the growth rate $r$, per day, must exceed what value? [1]
#
# **(c)** At which point is the growth per head greatest? [1]
#
# - **A.** Point A
# - **B.** Point B
# - **C.** Point C
# - **D.** Point D
#
# **In Jupyter,** answer with the list `[delay, growth, letter]`. Put letters in quotes.

# %%
record = lv.givens("delay_from_a_record")
record

# %%
# YOUR CODE HERE
delay_from_a_record = ...

# %%
lv.check("delay_from_a_record", delay_from_a_record)

# %% [markdown]
# ## Moths in a cage
# `caged_moths` · 4 points · medium · 10 minutes · pencil
#
# Adult moths in a cage obey
#
# $$x' = \mathtt{moths.f}\, z\, e^{-z/\mathtt{moths.C}} - \mathtt{moths.d}\, x,$$
#
# where $x$ is their number today, $z$ is their number one delay ago, and time is in days. There are
# `moths.now` adults today, and there were `moths.C` one delay ago. Give numbers to within 0.5%.
#
# **(a)** How many new adults appear per day, today? [1]
#
# **(b)** Find $x'$ today. [1]
#
# **(c)** Find the positive equilibrium. [1]
#
# **(d)** In a cooler room the delay is twice as long, and nothing else changes. What happens to
# that equilibrium? [1]
#
# - **A.** It is halved.
# - **B.** It is doubled.
# - **C.** It stays where it is, and is certain to be stable.
# - **D.** It stays where it is, but may be unstable.
#
# **In Jupyter,** answer with the list `[new_adults, rate, equilibrium, letter]`. Put letters in
# quotes.

# %%
moths = lv.givens("caged_moths")
moths

# %%
# YOUR CODE HERE
caged_moths = ...

# %%
lv.check("caged_moths", caged_moths)

# %% [markdown]
# ## Three years of grazing
# `three_year_memory` · 4 points · medium · 10 minutes · pencil
#
# A herd of deer obeys $x' = \mathtt{deer.r}\, x\, (1 - z/\mathtt{deer.K})$, with time in years. The
# remembered population $z$ is a weighted average of three past counts.
#
# | Years ago | Deer | Weight |
# | --- | --- | --- |
# | 1 | `deer.x1` | `deer.w1` |
# | 2 | `deer.x2` | `deer.w2` |
# | 3 | `deer.x3` | `deer.w3` |
#
# Give numbers to within 0.5%.
#
# **(a)** Find $z$. [1]
#
# **(b)** Find today's growth per head. [1]
#
# **(c)** Find the mean delay, in years. [1]
#
# **(d)** A second herd has the same mean delay, but all its weight is at that one age. Which herd
# begins to cycle at the smaller growth rate? [1]
#
# - **A.** The second, because its memory does not flatten the swings.
# - **B.** The first, because it remembers further back.
# - **C.** Neither, because only the mean delay matters.
#
# **In Jupyter,** answer with the list `[z, growth, delay, letter]`. Put letters in quotes.

# %%
deer = lv.givens("three_year_memory")
deer

# %%
# YOUR CODE HERE
three_year_memory = ...

# %%
lv.check("three_year_memory", three_year_memory)

# %% [markdown]
# ## Mini-project: design a memory
# `design_a_memory` · 8 points · hard · 60 minutes · deeper
#
# Among gamma kernels, the broader is the more stable. Is that a law for all kernels? Invent at least
# two other families with a mean age of one year: flat windows, triangles, two separate humps, or
# your own. For each, find how the growth rate at which the delayed logistic equation begins to cycle
# depends on the kernel's variance, $\int (s - 1)^2 F(s)\,ds$.
#
# Derive the threshold for one family by putting $\lambda = i\omega$ into
# $\lambda = -r \int F(s)\, e^{-\lambda s}\, ds$. Then advise an ecologist who can measure only the
# mean delay. `lv.Kernel` and `lv.bifurcations` will do the numerical work, and `kernel.mean` is a
# kernel's mean age.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | Two families of kernels, each with its mean checked | 2 |
# | A labelled figure of threshold against variance, with gamma kernels for comparison | 2 |
# | One threshold derived, and held against the computer's | 2 |
# | Advice that separates what was proved from what was only observed | 2 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
