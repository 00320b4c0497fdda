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
# # Exercises 11: generations
#
# These follow [lesson 11](../lessons/11_generations.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("next_summer")` gives a hint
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
# ## Warm-up: next summer
# `next_summer` · 1 point · easy · 3 minutes · pencil
#
# A population of `wood.moths` moths follows Ricker's map, $x_{t+1} = x_t\, e^{r(1 - x_t/K)}$, with the
# parameters `wood.r` and `wood.K`. How many will there be next summer? Answer to within 0.1%.

# %%
wood = lv.givens("next_summer")
wood

# %%
# YOUR CODE HERE
next_summer = ...

# %%
lv.check("next_summer", next_summer)

# %% [markdown]
# ## Warm-up: five slopes
# `stable_slopes` · 1 point · easy · 3 minutes · pencil
#
# Five maps have these slopes at a fixed point. Which of the fixed points are stable?
#
# **In Jupyter,** answer with a list of letters, each in quotes.
#
# - **a.** $-1.4$
# - **b.** $-0.9$
# - **c.** $0$
# - **d.** $0.6$
# - **e.** $1.1$

# %%
# YOUR CODE HERE
stable_slopes = ...

# %%
lv.check("stable_slopes", stable_slopes)


# %% [markdown]
# ## Seeds that wait
# `seed_bank` · 2 points · easy · 10 minutes
#
# A desert plant lives for one year. Each spring the fraction $g$ of the seeds in the soil
# germinate, and each of those puts $Y$ new seeds into the soil by the next spring. Of the seeds
# that do not germinate, the fraction $s$ are still alive next spring.
#
# One spring, just before germination, the soil holds $x_0$ seeds. Find a formula for their number
# $n$ years later.
#
# **In Jupyter,** $x_0$ is `seeds`, $g$ is `sprouting`, $Y$ is `crop`, $s$ is `lasting` and $n$ is
# `years`. Return the number unrounded.

# %%
def seed_bank(seeds, sprouting, crop, lasting, years):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("seed_bank", seed_bank)

# %% [markdown]
# ## Find the slip
# `negative_slope_slip` · 1 point · medium · 5 minutes · pencil
#
# A report studies an aphid whose share $x$ of the greatest possible number follows
# $x_{t+1} = 3.2\, x_t (1 - x_t)$. Which is the first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** The fixed points are $0$ and $1 - 1/3.2 = 0.6875$.
# - **b.** The slope of the map is $3.2\,(1 - 2x)$.
# - **c.** At 0.6875 the slope is $-1.2$.
# - **d.** This is negative, so small disturbances die away.
# - **e.** So a population that starts at 0.68 will settle at 0.6875.

# %%
# YOUR CODE HERE
negative_slope_slip = ...

# %%
lv.check("negative_slope_slip", negative_slope_slip)


# %% [markdown]
# ## Mend the loop
# `grubs_and_adults` · 2 points · easy · 10 minutes
#
# A beetle spends one year as a grub and one as an adult. With $G$ grubs and $A$ adults,
#
# $$G_{t+1} = b A_t\, e^{-c G_t}, \qquad A_{t+1} = s\, G_t.$$
#
# This loop runs without complaint, but solves a different model.
#
# ```python
# for _ in range(years):
#     grubs = b * adults * np.exp(-c * grubs)
#     adults = s * grubs
# ```
#
# Write a function that gets it right, and returns `[grubs, adults]` after the `years`, unrounded.

# %%
def grubs_and_adults(grubs, adults, b, c, s, years):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("grubs_and_adults", grubs_and_adults)

# %% [markdown]
# ## Between contest and scramble
# `hassell_point` · 3 points · medium · 15 minutes · pencil · deeper
#
# Hassell's map,
#
# $$x_{t+1} = \frac{R\, x_t}{(1 + a x_t)^b},$$
#
# is a contest for $b = 1$, and comes closer to a scramble as $b$ grows. A weevil has the parameters
# `weevil.R`, `weevil.a` and `weevil.b`. Find the positive fixed point and its multiplier, to within
# 0.1%. Is your weevil's fixed point stable?
#
# **In Jupyter,** answer with the list `[fixed point, multiplier]`.

# %%
weevil = lv.givens("hassell_point")
weevil

# %%
# YOUR CODE HERE
hassell_point = ...

# %%
lv.check("hassell_point", hassell_point)


# %% [markdown]
# ## A map from a record
# `ricker_from_counts` · 3 points · medium · 15 minutes
#
# The array `counts` holds a population in consecutive generations. It follows Ricker's map,
# $x_{t+1} = x_t\, e^{r(1 - x_t/K)}$, apart from some luck in each step.
#
# Find a quantity that the map makes a straight line in $x_t$, with a logarithm. Fit that line to all
# the steps, and return `[r, K]`, unrounded. `slope, intercept = np.polyfit(x, y, 1)` fits a line, and
# `counts[:-1]` and `counts[1:]` leave out the last count and the first.

# %%
def ricker_from_counts(counts):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("ricker_from_counts", ricker_from_counts)

# %% [markdown]
# ## Fishing for calm
# `calming_catch` · 3 points · medium · 15 minutes · pencil
#
# A salmon stock follows Ricker's map with `stock.r` and `stock.K`, and never settles. Now a fishery
# takes the fraction $h$ of each new generation before it spawns, so that the spawners follow
#
# $$x_{t+1} = (1 - h)\, x_t\, e^{r(1 - x_t/K)}.$$
#
# Above what $h$ does the positive fixed point become stable, and how many spawners does it have at just
# that $h$? Answer to within 0.1%.
#
# **In Jupyter,** answer with the list `[h, spawners]`.

# %%
stock = lv.givens("calming_catch")
stock

# %%
# YOUR CODE HERE
calming_catch = ...

# %%
lv.check("calming_catch", calming_catch)

# %% [markdown]
# ## High years and low years
# `alternate_years` · 3 points · medium · 20 minutes · deeper
#
# The **logistic map** is $x_{t+1} = a\, x_t (1 - x_t)$. With $a$ = `aphid.a` it settles on a cycle of
# period 2. Find the list `[low value, high value, Lyapunov exponent]` of that cycle, with the exponent
# per generation. Use algebra or a long run, and answer to within 0.1%.

# %%
aphid = lv.givens("alternate_years")
aphid

# %%
# YOUR CODE HERE
alternate_years = ...

# %%
lv.check("alternate_years", alternate_years)

# %% [markdown]
# ## Some hosts are easier to find
# `uneven_risk` · 4 points · hard · 25 minutes · deeper
#
# In the Nicholson-Bailey model every host runs the same risk. If instead some are far more exposed than
# others, the fraction that escapes $y$ wasps may be $E(y) = (1 + by/k)^{-k}$, where a small $k$ means
# very uneven risks. The model becomes
#
# $$x_{t+1} = R\, x_t\, E(y_t), \qquad y_{t+1} = x_t\,\bigl(1 - E(y_t)\bigr).$$
#
# For `orchard.R`, `orchard.b` and `orchard.k`, find the fixed point with both species, and the largest
# modulus of its eigenvalues. Answer with `[hosts, wasps, modulus]`, to within 0.1%. You may
# find the slopes by algebra, or by changing each value by a millionth.

# %%
orchard = lv.givens("uneven_risk")
orchard

# %%
# YOUR CODE HERE
uneven_risk = ...

# %%
lv.check("uneven_risk", uneven_risk)

# %% [markdown]
# ## A forecast that chaos cannot spoil
# `mean_of_chaos` · 3 points · hard · 15 minutes
#
# Nobody can say how many moths a chaotic Ricker map will give in generation 500. Show that their *mean*
# over many generations is nevertheless $K$. You may assume that the population stays between two positive
# bounds. (Take logarithms of the map, and add up $n$ steps.)
#
# Test your result with $r = 3$ and $K = 100$. Then say why a warden who wants to keep the moths should
# not be reassured by it.

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## Read a map
# `read_a_map` · 4 points · medium · 12 minutes · pencil
#
# The figure shows the map of a beetle, which is made of straight pieces. The dotted line is the
# diagonal. This generation has `graph.start` beetles. Give numbers to within 0.5%.
#
# **(a)** How many will the next generation have? [1]
#
# **(b)** Find the positive fixed point, and its multiplier. [2]
#
# **(c)** What happens to a small disturbance of that fixed point? [1]
#
# - **A.** It keeps its sign and shrinks.
# - **B.** It changes sign each generation and shrinks.
# - **C.** It changes sign each generation and grows.
# - **D.** It keeps its sign and grows.
#
# **(d)** Draw the cobweb for three generations, starting from `graph.start`. [2]
#
# **In Jupyter,** answer with the list `[next, fixed_point, multiplier, letter]`. Put letters in
# quotes. Do the sketch on paper: its marks count only in a written test.

# %%
graph = lv.givens("read_a_map")
graph

# %%
# YOUR CODE HERE
read_a_map = ...

# %%
lv.check("read_a_map", read_a_map)

# %% [markdown]
# ## Poppies, from words to a map
# `annual_poppies` · 5 points · medium · 10 minutes · pencil
#
# A field has $x$ poppies, which all die in autumn. Each makes `poppies.seeds` seeds. Without
# crowding, a share `poppies.share` of the seeds would become next year's plants. Crowding divides
# that share by $1 + \mathtt{poppies.c}\,x$. Give numbers to within 0.5%.
#
# **(a)** Find the growth factor $R$ of a very small population. [1]
#
# **(b)** Write next year's number of plants as a formula in $x$. [1]
#
# **(c)** Find the positive fixed point. [1]
#
# **(d)** Suppose that $x$ is enormous. What number does next year's population approach? [1]
#
# **(e)** Could more seeds per plant make this population cycle? [1]
#
# - **A.** Yes, because fast growth always causes cycles.
# - **B.** No, because more parents never leave fewer offspring.
# - **C.** Yes, because the generations are separate.
#
# **In Jupyter,** answer with the list `[R, formula, fixed_point, limit, letter]`. Put formulae and
# letters in quotes.

# %%
poppies = lv.givens("annual_poppies")
poppies

# %%
# YOUR CODE HERE
annual_poppies = ...

# %%
lv.check("annual_poppies", annual_poppies)

# %% [markdown]
# ## How far ahead can we see?
# `forecast_horizon` · 4 points · medium · 8 minutes · pencil
#
# In a chaotic population of midges, a small error doubles every `midges.doubling` generations. Our
# count is wrong by `midges.error` midges. A forecast is useless once its error reaches
# `midges.useless`. Give numbers to within 0.5%.
#
# **(a)** Find the Lyapunov exponent, per generation. [1]
#
# **(b)** After how many generations does the forecast become useless? [1]
#
# **(c)** A better count has an error `midges.better` times smaller. After how many generations does
# its forecast become useless? [1]
#
# **(d)** Another population swings just as widely, but has a negative exponent. What happens to a
# small error in its count? [1]
#
# - **A.** It grows more slowly.
# - **B.** It changes sign and grows.
# - **C.** It shrinks.
#
# **In Jupyter,** answer with the list `[exponent, generations, with_better_count, letter]`. Put
# letters in quotes.

# %%
midges = lv.givens("forecast_horizon")
midges

# %%
# YOUR CODE HERE
forecast_horizon = ...

# %%
lv.check("forecast_horizon", forecast_horizon)

# %% [markdown]
# ## Caterpillars and wasps
# `wasp_balance` · 4 points · medium · 10 minutes · pencil
#
# Caterpillars $x$ and their wasps $y$ follow the Nicholson-Bailey model. The share
# $e^{-\mathtt{cabbages.b}\,y}$ of the caterpillars escapes, and each of those leaves `cabbages.R`
# offspring. Each caterpillar that does not escape yields one wasp. Give numbers to within 0.5%.
#
# **(a)** What share must escape, if the number of caterpillars is to stay constant? [1]
#
# **(b)** Find the wasps, and then the caterpillars, at the fixed point. Do not round to whole
# animals. [2]
#
# **(c)** A grower starts both species near these numbers. What does the model predict? [1]
#
# - **A.** Swings that grow until a species is lost
# - **B.** Swings that keep their size
# - **C.** A return to the fixed point
#
# **In Jupyter,** answer with the list `[share, wasps, caterpillars, letter]`. Put letters in
# quotes.

# %%
cabbages = lv.givens("wasp_balance")
cabbages

# %%
# YOUR CODE HERE
wasp_balance = ...

# %%
lv.check("wasp_balance", wasp_balance)

# %% [markdown]
# ## Use the Jury conditions
# `jury_test` · 3 points · medium · 8 minutes · pencil · deeper
#
# A map for two species of mite has this Jacobian at a fixed point:
#
# $$J = \begin{pmatrix} \mathtt{mites.a} & -\mathtt{mites.b} \\ \mathtt{mites.c} & \mathtt{mites.d} \end{pmatrix}.$$
#
# Give numbers to within 0.5%.
#
# **(a)** Find its trace and its determinant. [2]
#
# **(b)** What do the Jury conditions say about the fixed point? [1]
#
# - **A.** It is stable.
# - **B.** It is unstable, because the determinant is too large.
# - **C.** It is unstable, because the trace is too far from zero.
#
# **In Jupyter,** answer with the list `[trace, determinant, letter]`. Put letters in quotes.

# %%
mites = lv.givens("jury_test")
mites

# %%
# YOUR CODE HERE
jury_test = ...

# %%
lv.check("jury_test", jury_test)

# %% [markdown]
# ## Mini-project: taming a moth
# `taming_chaos` · 6 points · hard · 45 minutes
#
# A rare moth follows Ricker's map with $r = 3$ and $K = 100$. Its crashes take it down to about 3 adults.
# A breeding station can add the same number of adults to every generation, just before it is counted and
# breeds.
#
# How many should it add, if the count must never fall below 25 in the long run? How many would make the
# count steady? Draw a bifurcation diagram against the number added, test your advice from several
# starts, and explain why it works.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A map with the release in the right place | 1 |
# | A labelled bifurcation diagram, from several starts and without transients | 2 |
# | Both numbers, each with its evidence | 2 |
# | A reason in words, and one limit of the model | 1 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
