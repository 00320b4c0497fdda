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
# # Exercises 13: chance and extinction
#
# These follow [lesson 13](../lessons/13_chance.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("next_event")` gives a hint
# for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import brentq, minimize_scalar

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: how long until something happens?
# `mean_wait` · 1 point · easy · 3 minutes · pencil
#
# A colony has `colony.animals` animals. Each gives birth at the rate `colony.birth` and dies at the
# rate `colony.death`, per year. What is the mean wait, in years, until the next event of either
# kind? Answer to within 0.1%.

# %%
colony = lv.givens("mean_wait")
colony

# %%
# YOUR CODE HERE
mean_wait = ...

# %%
lv.check("mean_wait", mean_wait)

# %% [markdown]
# ## Warm-up: a trend from two counts
# `trend_of_counts` · 1 point · easy · 3 minutes · pencil
#
# Cranes were counted every year from `cranes.first_year`, when there were `cranes.first`, to
# `cranes.last_year`, when there were `cranes.last`. The counts in between have been lost. Estimate the
# stochastic growth rate $\mu$, per year, to within 0.1%.

# %%
cranes = lv.givens("trend_of_counts")
cranes

# %%
# YOUR CODE HERE
trend_of_counts = ...

# %%
lv.check("trend_of_counts", trend_of_counts)


# %% [markdown]
# ## Three kinds of event
# `next_event` · 3 points · medium · 15 minutes
#
# An island has `n` birds. Each gives birth at the rate `birth`. Crowding kills: each dies at the rate
# `crowding * n`. And birds from the mainland land at the total rate `arrivals`, however many are
# there already. All rates are per year.
#
# Write one step of Gillespie's method. So that it can be checked, you are given the random numbers:
#
# - `patience` is the wait as a multiple of the *mean* wait.
# - `u` lies between 0 and 1. Divide that interval among the events in proportion to their rates, in the
#   order birth, death, arrival. The event is the one in whose part `u` falls.
#
# Return `[wait, new_n]`, unrounded.

# %%
def next_event(n, birth, crowding, arrivals, patience, u):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("next_event", next_event)

# %% [markdown]
# ## Find the slip: an average year
# `average_year_slip` · 1 point · easy · 5 minutes · pencil
#
# A report on a butterfly argues as follows. Which is the first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** Three years in four multiply the population by 1.3, and one in four by 0.4, at random.
# - **b.** So the mean growth factor is 1.075.
# - **c.** So the mean over all possible futures grows by 7.5% a year.
# - **d.** So in the long run our population will almost certainly grow.
# - **e.** So it needs no protection.

# %%
# YOUR CODE HERE
average_year_slip = ...

# %%
lv.check("average_year_slip", average_year_slip)

# %% [markdown]
# ## Review a simulation
# `simulation_slips` · 2 points · medium · 10 minutes
#
# A student wants the mean size of a population after ten years, and its chance of dying out by
# then. The function `one_run` is the lesson's. Which lines must be changed or moved? Answer with a
# list of all their letters, such as `["a", "f"]`.
#
# ```python
# ends = []
# for k in range(1000):                                  # a
#     rng = np.random.default_rng(1)                     # b
#     run = one_run(3, 0.6, 0.5, rng, until=10)          # c
#     ends.append(run[-1, 1])                            # d
# ends = np.array(ends)
# print("mean size", ends[ends > 0].mean())              # e
# print("chance of dying out", np.mean(ends == 0))       # f
# ```

# %%
# YOUR CODE HERE
simulation_slips = ...

# %%
lv.check("simulation_slips", simulation_slips)

# %% [markdown]
# ## Always twins
# `twin_extinction` · 3 points · medium · 15 minutes · pencil · deeper
#
# In a species of antelope, every birth brings *two* daughters, and the mother lives on. Each female
# gives birth at the rate `herd.birth` and dies at the rate `herd.death`. You release `herd.founders`
# females. What is the probability that the herd dies out, sooner or later? Answer to within 0.1% of
# its value.

# %%
herd = lv.givens("twin_extinction")
herd

# %%
# YOUR CODE HERE
twin_extinction = ...

# %%
lv.check("twin_extinction", twin_extinction)

# %% [markdown]
# ## How long must we count?
# `years_to_know` · 2 points · medium · 10 minutes · pencil
#
# A seabird is declining with the stochastic growth rate `birds.trend`, and its yearly changes have the
# standard deviation `birds.spread`. A ministry will act only when the estimate of $\mu$ lies two
# standard errors below zero. Suppose that the estimates come out exactly right.
#
# Find the number of years that this takes (not rounded to a whole number), and the share of the
# birds that is typically left by then. Answer to within 0.1%.
#
# **In Jupyter,** answer with the list `[years, left]`.

# %%
birds = lv.givens("years_to_know")
birds

# %%
# YOUR CODE HERE
years_to_know = ...

# %%
lv.check("years_to_know", years_to_know)

# %% [markdown]
# ## A hunt that the herd can bear
# `bearable_hunt` · 3 points · medium · 15 minutes · pencil
#
# A herd of `elk.size` elk has the stochastic growth rate `elk.trend`, and the yearly changes of its
# logarithm have the standard deviation `elk.spread`. Hunters want to take the same fraction of the
# herd at the end of every year. What is the largest fraction that keeps the chance of *ever*
# falling to `elk.threshold` at 5% or less? Use the diffusion approximation, and answer to within
# 0.1%.

# %%
elk = lv.givens("bearable_hunt")
elk

# %%
# YOUR CODE HERE
bearable_hunt = ...

# %%
lv.check("bearable_hunt", bearable_hunt)

# %% [markdown]
# ## Why seeds wait
# `best_germination` · 3 points · hard · 20 minutes
#
# A desert plant lives for one season. Each spring a fixed fraction of its seeds germinates. With the
# probability `desert.rain` the year is wet, and each germinated seed leaves `desert.seeds` new ones. In
# a dry year, all that germinated die. Of the seeds that stayed in the soil, the share
# `desert.survival` lives to the next spring, whatever the weather.
#
# Which fraction gives the fastest growth in the long run? Answer to within 0.001. You may
# differentiate, or search.

# %%
desert = lv.givens("best_germination")
desert

# %%
# YOUR CODE HERE
best_germination = ...

# %%
lv.check("best_germination", best_germination)


# %% [markdown]
# ## Life under a ceiling
# `time_to_extinction` · 3 points · hard · 25 minutes · deeper
#
# A reserve has room for `ceiling` animals. Each dies at the rate `death`, and gives birth at the rate
# `birth`, except that there are no births while the reserve is full. Extinction is now certain. Return
# the mean time that it takes, starting from a full reserve, unrounded and without simulating.
#
# Let $T_n$ be the mean time to get from $n$ animals down to $n - 1$ for the first time. Look at the first
# event, as the lesson did for $q$. You must wait for it, and if it is a birth you have *two* steps to
# descend. That links $T_n$ to $T_{n+1}$.

# %%
def time_to_extinction(ceiling, birth, death):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("time_to_extinction", time_to_extinction)

# %% [markdown]
# ## Eggs in several baskets
# `several_baskets` · 4 points · medium · 20 minutes · pencil
#
# In a meadow, the year's growth factor is 1.5 or 0.6 with equal probability,
# so a population there
# typically shrinks. Now take several such meadows. After each year's growth, all the animals are pooled
# and shared out equally again.
#
# 1. Each meadow has its own, independent weather.
#    Work out the geometric mean of the whole population's factor, for
#    two meadows and for three. How many are enough for growth?
# 2. What is the limit for very many meadows?
# 3. What happens if they all have the same weather? What if each has its own, but
#    the animals never
#    move?
# 4. What follows for the design of reserves? Answer in two sentences.

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## Rails on an island
# `rail_release` · 4 points · easy · 10 minutes · pencil
#
# You release `rails.n` female rails on an island. Each gives birth to a daughter at the rate
# `rails.b` a year, and dies at the rate `rails.d` a year. Give numbers to within 0.5%.
#
# **(a)** Find the mean wait, in years, until the first birth or death. [1]
#
# **(b)** Find the probability that this first event is a death. [1]
#
# **(c)** Find the probability that the population dies out, sooner or later. [1]
#
# **(d)** You can afford one improvement. Which lowers that probability most? [1]
#
# - **A.** Release twice as many rails.
# - **B.** Halve the death rate.
# - **C.** Double both the birth rate and the death rate.
#
# **In Jupyter,** answer with the list `[wait, death first, extinction, letter]`, with the letter in
# quotes.

# %%
rails = lv.givens("rail_release")
rails

# %%
# YOUR CODE HERE
rail_release = ...

# %%
lv.check("rail_release", rail_release)

# %% [markdown]
# ## Wet years and dry years
# `wet_and_dry` · 5 points · medium · 10 minutes · pencil
#
# A wet year multiplies a population of frogs by `frogs.wet`, and a dry year by `frogs.dry`. The two
# kinds are equally likely, and the years are independent. Give numbers to within 0.5%.
#
# **(a)** Find the arithmetic mean and the geometric mean of the yearly factor. [2]
#
# **(b)** There are `frogs.start` frogs. How many are there after two wet years and two dry years?
# [1]
#
# **(c)** What will almost certainly happen to this population in the long run? [1]
#
# - **A.** It grows, by the arithmetic mean in a typical year.
# - **B.** It grows, but more slowly than that.
# - **C.** It shrinks.
#
# **(d)** Managers can change the factor of the dry years. Which value is the border between growing
# and shrinking in the long run? [1]
#
# **In Jupyter,** answer with the list `[arithmetic, geometric, frogs, letter, factor]`, with the
# letter in quotes.

# %%
frogs = lv.givens("wet_and_dry")
frogs

# %%
# YOUR CODE HERE
wet_and_dry = ...

# %%
lv.check("wet_and_dry", wet_and_dry)

# %% [markdown]
# ## Reading a forecast
# `read_a_forecast` · 4 points · medium · 12 minutes · pencil
#
# The figure is a forecast for a herd of ibex, in which $\ln x$ takes a random walk. The line is the
# mean change in $\ln x$. The band reaches two standard deviations to each side of it. Give numbers
# to within 0.5%.
#
# **(a)** Find the stochastic growth rate $\mu$, per year. [1]
#
# **(b)** Find the standard deviation $\sigma$ of one year's change in $\ln x$. [1]
#
# **(c)** In which year does the lower edge of the band come back up to zero? It may be beyond the
# figure. [1]
#
# **(d)** The herd is quasi-extinct if $\ln x$ ever falls by `ibex.fall` from its start. Find the
# probability of this, by the diffusion approximation. [1]
#
# **In Jupyter,** answer with the list `[mu, sigma, year, probability]`.

# %%
ibex = lv.givens("read_a_forecast")
ibex

# %%
# YOUR CODE HERE
read_a_forecast = ...

# %%
lv.check("read_a_forecast", read_a_forecast)

# %% [markdown]
# ## A line of daughters
# `line_of_daughters` · 4 points · hard · 15 minutes · pencil · deeper
#
# A female wren breeds for one summer and then dies. She leaves no daughter with the probability
# `wrens.none`, one with the probability `wrens.one`, and two with the probability `wrens.two`.
# Families are independent. Give numbers to within 0.5%.
#
# **(a)** Find her mean number of daughters. [1]
#
# **(b)** Let $q$ be the probability that one female's line dies out. Consider her number of
# daughters, and so find a formula $F(q)$ for which $q = F(q)$. [1]
#
# **(c)** Sketch $F(q)$ and the diagonal for $q$ from 0 to 1, and mark where they meet. [2]
#
# **(d)** Find the probability that her line dies out. [1]
#
# **(e)** Find the smallest number of founders whose chance of extinction is below 5%. [1]
#
# **In Jupyter,** answer with the list `[mean, formula, probability, founders]`. Put the formula in
# quotes, as in `"1 + q^2"`. Sketch part (c) on paper: its marks count only in a written test.

# %%
wrens = lv.givens("line_of_daughters")
wrens

# %%
# YOUR CODE HERE
line_of_daughters = ...

# %%
lv.check("line_of_daughters", line_of_daughters)

# %% [markdown]
# ## Mini-project: the bears, or the counting?
# `counting_errors` · 6 points · hard · 50 minutes
#
# The lesson took every jump in the counts for a real change. Suppose instead that each counted logarithm
# is the true one plus an error of its own, with the standard deviation $\varepsilon$.
#
# Invent a population with $\mu = 0.02$ and $\sigma = 0.08$, and count it for 39 years with
# $\varepsilon = 0.06$. Repeat this many times. What do the errors do to the lesson's estimates of $\mu$ and
# $\sigma^2$, and to the chance of ever falling from 99 to 20?
#
# Then look for a cure: an estimate that the errors do not distort.
# A real change lasts, while an error is gone by the next count, so compare changes
# over one year with changes over two. Test your cure on the invented counts, try it on
# `lv.dataset("grizzly")`, and say in about 150 words what you would tell the park.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | Many invented series, with errors that do not carry over from year to year | 1 |
# | The effect on both estimates and on the risk, with a reason | 2 |
# | A cure, with a labelled figure of both its bias and its scatter | 2 |
# | Advice that takes account of how the bears were counted | 1 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
