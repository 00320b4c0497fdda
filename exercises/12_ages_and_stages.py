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
# # Exercises 12: ages and stages
#
# These follow [lesson 12](../lessons/12_ages_and_stages.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("next_spring")` gives a hint
# for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import brentq

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: one year on
# `next_spring` · 1 point · easy · 3 minutes · pencil
#
# A colony has `colony.young` young and `colony.adults` adult birds. With the young first, its projection
# matrix is
#
# $$A = \begin{pmatrix} 0 & 1.4 \\ 0.35 & 0.8 \end{pmatrix}.$$
#
# Find next year's numbers of young and of adults, to within 0.1%.
#
# **In Jupyter,** answer with the list `[young, adults]`.

# %%
colony = lv.givens("next_spring")
colony

# %%
# YOUR CODE HERE
next_spring = ...

# %%
lv.check("next_spring", next_spring)

# %% [markdown]
# ## Warm-up: how long is left?
# `years_to_a_tenth` · 1 point · easy · 5 minutes · pencil
#
# An albatross colony has its stable stage distribution, and the dominant eigenvalue of its yearly matrix
# is `albatross.eigenvalue`. After how many years will it be a tenth of its present size? Answer to
# within 0.1%, without rounding to whole years.

# %%
albatross = lv.givens("years_to_a_tenth")
albatross

# %%
# YOUR CODE HERE
years_to_a_tenth = ...

# %%
lv.check("years_to_a_tenth", years_to_a_tenth)


# %% [markdown]
# ## A plant that can shrink
# `orchid_matrix` · 2 points · easy · 10 minutes
#
# An orchid is counted each summer as a seedling, a small plant or a flowering plant.
#
# - The fraction $p$ of the seedlings become small plants, and the rest die.
# - A small plant survives the year with the probability $s$. Of the survivors, the fraction $g$
#   flower next summer, and the rest stay small.
# - A flowering plant also survives with the probability $s$. Of the survivors, the fraction $h$ are
#   small next summer, and the rest flower again.
# - Each flowering plant leaves $f$ seedlings next summer, whether it survives or not.
#
# Find the 3 × 3 projection matrix, with the stages in that order.
#
# **In Jupyter,** return it from the function, whose arguments are $p$, $s$, $g$, $h$ and $f$.

# %%
def orchid_matrix(settle, survive, grow, shrink, seedlings):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("orchid_matrix", orchid_matrix)

# %% [markdown]
# ## Find the slip
# `seal_census_slip` · 1 point · medium · 10 minutes · pencil
#
# Each year an adult seal leaves 0.4 pups, half of the pups become adults, and 90% of the adults survive.
# A report lists the pups first. Which is its first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** Next year's pups are 0.4 times this year's adults.
# - **b.** Next year's adults are 0.5 times this year's pups, plus 0.9 times this year's adults.
# - **c.** So the projection matrix has the first row $(0, 0.5)$ and the second row $(0.4, 0.9)$.
# - **d.** The dominant eigenvalue of this matrix is 1.084.
# - **e.** Its eigenvector has 0.46 pups for each adult.

# %%
# YOUR CODE HERE
seal_census_slip = ...

# %%
lv.check("seal_census_slip", seal_census_slip)

# %% [markdown]
# ## From a life table
# `ewe_life_table` · 3 points · medium · 15 minutes
#
# A study follows a group of female lambs from their first autumn. The array `flock.alive` says how many
# were alive in that autumn and in each of the next four. None lived to a sixth. A female who is alive in one
# of those five autumns adds, on average, the matching entry of `flock.daughters` to the *next* autumn's lambs.
#
# Find the list `[net reproductive rate, yearly growth factor]`, to within 0.1%.

# %%
flock = lv.givens("ewe_life_table")
flock

# %%
# YOUR CODE HERE
ewe_life_table = ...

# %%
lv.check("ewe_life_table", ewe_life_table)


# %% [markdown]
# ## How long does the start matter?
# `transient_years` · 3 points · medium · 15 minutes · deeper
#
# Divide the second largest modulus among the eigenvalues by the largest. Each year the transient,
# as a share of the population, is multiplied by this ratio. Given a yearly projection matrix `A`,
# of any size, return the years that the transient takes to shrink to 1% of what it was, unrounded.

# %%
def transient_years(A):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("transient_years", transient_years)

# %% [markdown]
# ## Chicks or adults?
# `chicks_to_release` · 3 points · medium · 15 minutes
#
# A crane has three stages: chicks, immature birds and adults. In that order, its yearly matrix is
#
# $$A = \begin{pmatrix} 0 & 0 & f \\ s_0 & 0 & 0 \\ 0 & s_1 & s_2 \end{pmatrix},$$
#
# with the entries `crane.f`, `crane.s0`, `crane.s1` and `crane.s2`. A plan to bring cranes back to an empty
# marsh needs `crane.adults` adults, but the zoo can supply only chicks. How many chicks, released on the same day,
# would give the same population in the distant future? Answer to within 0.1%, without rounding to
# whole birds.

# %%
crane = lv.givens("chicks_to_release")
crane

# %%
# YOUR CODE HERE
chicks_to_release = ...

# %%
lv.check("chicks_to_release", chicks_to_release)

# %% [markdown]
# ## A hunt that can last
# `lasting_hunt` · 3 points · medium · 15 minutes · pencil
#
# A herd of deer is counted as fawns, yearlings and adults. In that order, its yearly matrix is
#
# $$A = \begin{pmatrix} 0 & 0 & f \\ s_0 & 0 & 0 \\ 0 & s_1 & s_2 \end{pmatrix},$$
#
# with the entries `herd.f`, `herd.s0`, `herd.s1` and `herd.s2`. Just before each count, hunters shoot a
# fraction of all the adults, including those that have just become adults. The fawns already born are
# unharmed. Which fraction holds the herd steady in the long run? Answer to within 0.1% of its value.

# %%
herd = lv.givens("lasting_hunt")
herd

# %%
# YOUR CODE HERE
lasting_hunt = ...

# %%
lv.check("lasting_hunt", lasting_hunt)

# %% [markdown]
# ## Boxes or foxes?
# `boxes_or_foxes` · 3 points · hard · 20 minutes · pencil · deeper
#
# A seabird has the stages young and adult, and the yearly matrix
#
# $$A = \begin{pmatrix} 0 & f \\ s_0 & s_1 \end{pmatrix},$$
#
# with the entries `seabird.f`, `seabird.s0` and `seabird.s1`. For the same money, nest boxes would add
# `seabird.boxes` to $f$, or a fence against foxes would add `seabird.fence` to $s_1$.
#
# Use the sensitivities of today's matrix to estimate how much each scheme adds to the growth
# factor, to within 0.1%. Which would you buy?
#
# **In Jupyter,** answer with the list `[gain from boxes, gain from the fence]`.

# %%
seabird = lv.givens("boxes_or_foxes")
seabird

# %%
# YOUR CODE HERE
boxes_or_foxes = ...

# %%
lv.check("boxes_or_foxes", boxes_or_foxes)

# %% [markdown]
# ## Two populations in one river
# `odd_and_even_years` · 3 points · hard · 15 minutes · deeper
#
# A salmon lives for exactly two years, spawns and dies. With the young first, its yearly matrix is
#
# $$A = \begin{pmatrix} 0 & 50 \\ 0.02 & 0 \end{pmatrix}.$$
#
# 1. Project 5,000 young and 10 adults for 20 years, and plot the adults. Use the eigenvalues to explain
#    why the mixture never settles.
# 2. Let 10% of the adults survive to spawn again, and lower the 50 to 45, so that $\lambda$ is unchanged.
#    What happens now, and why?

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## Owls in two woods
# `owl_life_cycle` · 5 points · easy · 10 minutes · pencil
#
# The figure is the yearly life cycle graph of an owl. Give numbers to within 0.5%.
#
# **(a)** North Wood has `owls.young` young and `owls.adults` adults. Find next year's numbers of
# young and of adults. [2]
#
# **(b)** South Wood has `owls.stable` young and 100 adults, which is the stable mixture. Find the
# growth factor $\lambda$. [1]
#
# **(c)** Find the reproductive value of a young owl, if an adult's is 1. [1]
#
# **(d)** What happens to the owls of North Wood in the long run? [1]
#
# - **A.** They decline towards zero.
# - **B.** They settle at a steady number.
# - **C.** They grow without limit.
#
# **In Jupyter,** answer with the list `[young, adults, factor, value, letter]`, with the letter in
# quotes.

# %%
owls = lv.givens("owl_life_cycle")
owls

# %%
# YOUR CODE HERE
owl_life_cycle = ...

# %%
lv.check("owl_life_cycle", owl_life_cycle)

# %% [markdown]
# ## A life table for hares
# `hare_life_table` · 4 points · medium · 10 minutes · pencil
#
# A study follows 200 newborn female hares. None lives to be three. The last column gives the
# daughters that each living female adds to next year's newborns. Give numbers to within 0.5%.
#
# | Age (years) | Alive | Daughters each |
# | --- | --- | --- |
# | 0 | 200 | 0 |
# | 1 | `hares.one` | `hares.early` |
# | 2 | `hares.two` | `hares.late` |
#
# **(a)** Find the entry of the Leslie matrix that leads from age 1 to age 2. [1]
#
# **(b)** Find the net reproductive rate $R_0$. [1]
#
# **(c)** What can you say about the yearly growth factor $\lambda$? [1]
#
# - **A.** It is above 1, and larger than $R_0$.
# - **B.** It is above 1, and smaller than $R_0$.
# - **C.** It is below 1, and larger than $R_0$.
# - **D.** It is below 1, and smaller than $R_0$.
#
# **(d)** Only the survival from age 0 to age 1 can be changed. Which probability of surviving that
# year would hold the population steady? [1]
#
# **In Jupyter,** answer with the list `[entry, R0, letter, probability]`, with the letter in
# quotes.

# %%
hares = lv.givens("hare_life_table")
hares

# %%
# YOUR CODE HERE
hare_life_table = ...

# %%
lv.check("hare_life_table", hare_life_table)

# %% [markdown]
# ## Two plans for a tortoise
# `tortoise_plans` · 4 points · medium · 10 minutes · pencil
#
# A tortoise population has the growth factor `tortoise.factor`. Its matrix is made from four
# numbers, and the figure shows the elasticities of three. Give numbers to within 0.5%.
#
# **(a)** Find the elasticity of adult survival. [1]
#
# **(b)** Better nesting sites would raise egg laying by `tortoise.more` per cent. Estimate the
# amount that this adds to the growth factor. [1]
#
# **(c)** A fence along a road would raise adult survival from `tortoise.survival` to
# `tortoise.fenced`. Estimate the amount that this adds to the growth factor. [1]
#
# **(d)** By these estimates, which plan would end the decline on its own? [1]
#
# - **A.** Only the nesting sites.
# - **B.** Only the fence.
# - **C.** Either of them.
# - **D.** Neither of them.
#
# **In Jupyter,** answer with the list `[elasticity, gain from sites, gain from fence, letter]`,
# with the letter in quotes.

# %%
tortoise = lv.givens("tortoise_plans")
tortoise

# %%
# YOUR CODE HERE
tortoise_plans = ...

# %%
lv.check("tortoise_plans", tortoise_plans)

# %% [markdown]
# ## Eigenvalues by hand
# `gull_eigenvalues` · 5 points · hard · 15 minutes · pencil · deeper
#
# A gull has the stages young and adult, and the yearly matrix
#
# $$A = \begin{pmatrix} 0 & \mathtt{gulls.f} \\ \mathtt{gulls.p} & \mathtt{gulls.s} \end{pmatrix}.$$
#
# Give numbers to within 0.5%.
#
# **(a)** Find the dominant eigenvalue $\lambda$, and the other eigenvalue. [2]
#
# **(b)** Find the number of young for each adult in the stable mixture. [1]
#
# **(c)** Find the sensitivity of $\lambda$ to the survival of adults. [1]
#
# **(d)** A colony starts with adults only. Year by year, how does its number of young for each
# adult approach the stable value? [1]
#
# - **A.** It rises towards it, and never passes it.
# - **B.** It is above it in years 1, 3, 5 and so on, and below it in between.
# - **C.** It is below it in years 1, 3, 5 and so on, and above it in between.
# - **D.** It reaches it in year 1, and stays there.
#
# **In Jupyter,** answer with the list `[dominant, other, young, sensitivity, letter]`, with the
# letter in quotes.

# %%
gulls = lv.givens("gull_eigenvalues")
gulls

# %%
# YOUR CODE HERE
gull_eigenvalues = ...

# %%
lv.check("gull_eigenvalues", gull_eigenvalues)

# %% [markdown]
# ## Mini-project: advice from a doubtful table
# `doubtful_turtles` · 6 points · hard · 45 minutes
#
# The figures in `lv.dataset("loggerhead")` are rough. Suppose that each stage's yearly chance of death may be
# wrong by up to a fifth of itself, either way, and that the egg numbers may all be wrong by up to a half.
#
# A minister must choose between perfect nests, where no egg or hatchling dies, and nets that prevent 40% of
# the deaths of large juveniles, subadults and all breeders. Try both plans on many plausible tables. How sure
# can she be of the better plan, and that it will end the decline?
#
# Then try the lesson's larger doubt: only one egg in five survives its first year, and more are laid,
# so that the one-year-olds are as many as before. Write her four or five sentences.
#
# `np.random.RandomState(1).uniform(low, high, size)` gives an array of random numbers between two bounds.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | Plausible tables, with the way of drawing them stated | 2 |
# | Both plans applied correctly, to the same tables | 1 |
# | A labelled figure, and how often each plan wins and ends the decline | 2 |
# | Plain advice, which allows for the larger doubt | 1 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
