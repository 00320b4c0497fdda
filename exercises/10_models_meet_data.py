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
# # Exercises 10: models meet data
#
# These follow [lesson 10](../lessons/10_models_meet_data.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("best_catchability")` gives a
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
# ## Warm-up: one residual
# `log_residual` · 1 point · easy · 3 minutes
#
# A model predicts `survey.predicted` hares, and the survey finds `survey.counted`. What is the
# residual on the log scale? Take it as positive when the count lies above the model, use natural
# logarithms, and answer to within 0.1%.

# %%
survey = lv.givens("log_residual")
survey

# %%
# YOUR CODE HERE
log_residual = ...

# %%
lv.check("log_residual", log_residual)


# %% [markdown]
# ## Least squares by hand
# `best_catchability` · 3 points · medium · 15 minutes
#
# A fishery records an index $I_i$ each year, such as the catch per hook. It should be proportional
# to the stock $x_i$ that a model predicts: $I_i \approx q x_i$. With only $q$ unknown, no search is
# needed. Use calculus to find the $q$ that minimises each of
#
# $$\sum_i (I_i - q x_i)^2 \qquad \text{and} \qquad \sum_i \bigl( \ln I_i - \ln (q x_i) \bigr)^2.$$
#
# Find a formula for each $q$, the linear one first. There are $n$ years, and you may write
# `sum(...)`.
#
# **In Jupyter,** the $I_i$ and $x_i$ are the arrays `index` and `stock`. Return both values, to
# within 0.1%.

# %%
def best_catchability(index, stock):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("best_catchability", best_catchability)


# %% [markdown]
# ## A first guess for one species
# `logistic_first_guess` · 3 points · medium · 15 minutes · deeper
#
# A student counted a culture whenever she could get into the lab, so the `times` are unevenly
# spaced. Turn the logistic equation into a straight line that her `counts` can be plotted on, and
# return the guesses $(r, K)$ from it. Do not solve the equation or call `lv.fit`. Both arguments are
# NumPy arrays, and a guess within 10% of the true values will do.

# %%
def logistic_first_guess(times, counts):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("logistic_first_guess", logistic_first_guess)

# %% [markdown]
# ## When can we measure the capacity?
# `ceiling_in_sight` · 3 points · easy · 15 minutes
#
# The yeast levels off near 663, and passes half of that at about hour 8. Suppose that the experiment
# had been stopped early.
#
# 1. **Predict** the first hour at which the counts so far put the whole 95% interval for the capacity
#    within 10% of 663.
# 2. Change `last_hour` below, from 3 upwards, and find out. Watch the intervals for both $r$ and $K$.
# 3. Explain from the equation why one is known so much sooner than the other. What does this mean for
#    someone who forecasts the final size of an invasion from its first years?

# %%
last_hour = 4
so_far = lv.dataset("yeast").loc[:last_hour]
print(lv.fit(lv.Logistic, so_far, scale="log", quiet=True))

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## A perfect fit that is wrong
# `impostor_period` · 3 points · hard · 15 minutes · pencil
#
# Water fleas in a tank follow $x = 100 + 40 \cos(2\pi t / P)$, with the period $P$ = `tank.period`
# days. They are counted without error every `tank.gap` days, from $t = 0$. Someone fits $P$ to these
# counts, from a guess that is far too short, and gets a sum of squares of exactly 0 at the wrong period.
#
# This is called *aliasing*, and it is why a wheel in a film can seem to turn slowly, or backwards. Counts
# show where in its cycle the population is, but not how far it has turned since the last one: angles
# that differ by whole turns, or only in sign, have the same cosine.
#
# What is the longest period, shorter than the true one, that passes through every count? Give it in
# days, to within 0.03%: five significant figures are enough. Then think how you would change the
# counting to expose it.

# %%
tank = lv.givens("impostor_period")
tank

# %%
# YOUR CODE HERE
impostor_period = ...

# %%
lv.check("impostor_period", impostor_period)

# %% [markdown]
# ## The harvest that the fit cannot see
# `hidden_harvest` · 3 points · medium · 15 minutes · pencil
#
# A stock has been recovering under a steady fishing effort $E$, so that $x' = r x (1 - x/K) - E x$.
# An analyst who knows nothing of the fishing fits a plain logistic curve. It fits perfectly, with the
# growth rate `report.growth` a year and the capacity `report.capacity` thousand tonnes.
#
# Show on paper why it had to, and so why the counts cannot identify $r$, $K$ and $E$. A tagging study
# then finds that $E$ = `report.effort` a year. What is the stock's true maximum sustainable yield,
# $rK/4$, in thousand tonnes a year? Answer to within 0.1%.

# %%
report = lv.givens("hidden_harvest")
report

# %%
# YOUR CODE HERE
hidden_harvest = ...

# %%
lv.check("hidden_harvest", hidden_harvest)

# %% [markdown]
# ## Find the slip
# `extra_parameter_slip` · 1 point · easy · 5 minutes · pencil
#
# A report fits the classic predator-prey model to a record of hare and lynx pelts, and then gives
# the hares a capacity. Which is the first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** The classic model is the model with limited food, with the capacity taken to be infinite.
# - **b.** With the capacity fitted too, the sum of squares on the log scale falls from 2.019 to 2.006.
# - **c.** The sum is smaller, so the record shows that the capacity is finite.
# - **d.** With a finite capacity this model's cycles fade, so it predicts that the pelts will settle.

# %%
# YOUR CODE HERE
extra_parameter_slip = ...

# %%
lv.check("extra_parameter_slip", extra_parameter_slip)

# %% [markdown]
# ## Two curves, three counts
# `two_curves` · 4 points · easy · 8 minutes · pencil
#
# A warden counts nests in three years. Two models, P and Q, give these values.
#
# | Year | Count | Model P | Model Q |
# | --- | --- | --- | --- |
# | 1 | `nests.x1` | `nests.p1` | `nests.q1` |
# | 2 | `nests.x2` | `nests.p2` | `nests.q2` |
# | 3 | `nests.x3` | `nests.p3` | `nests.q3` |
#
# Give numbers to within 0.5%.
#
# **(a)** Find the sum of squares of P, and of Q, on the linear scale. [2]
#
# **(b)** Which model does least squares prefer? [1]
#
# - **A.** Model P
# - **B.** Model Q
# - **C.** Neither: they are equally good
#
# **(c)** A third model says that the number of nests is constant. Which constant has the smallest
# sum of squares? [1]
#
# **In Jupyter,** answer with the list `[squares_of_P, squares_of_Q, letter, constant]`. Put letters
# in quotes.

# %%
nests = lv.givens("two_curves")
nests

# %%
# YOUR CODE HERE
two_curves = ...

# %%
lv.check("two_curves", two_curves)

# %% [markdown]
# ## Read the residuals
# `read_the_residuals` · 3 points · medium · 8 minutes · pencil
#
# Four growing populations were each fitted on the linear scale. The figure shows the residuals of
# each fit, count minus curve, against time. Give numbers to within 0.5%.
#
# **(a)** Which fit should be done again on the log scale? [1]
#
# - **A.** Panel A
# - **B.** Panel B
# - **C.** Panel C
# - **D.** Panel D
#
# **(b)** Which fit has errors that are clearly not independent, so that its intervals are too
# narrow? [1]
#
# - **A.** Panel A
# - **B.** Panel B
# - **C.** Panel C
# - **D.** Panel D
#
# **(c)** In a fit on the log scale, one residual is `plots.z`, where the curve is at `plots.curve`
# animals. What was the count? Do not round to whole animals. [1]
#
# **In Jupyter,** answer with the list `[letter, letter, count]`. Put letters in quotes.

# %%
plots = lv.givens("read_the_residuals")
plots

# %%
# YOUR CODE HERE
read_the_residuals = ...

# %%
lv.check("read_the_residuals", read_the_residuals)

# %% [markdown]
# ## Where does the search stop?
# `three_dips` · 3 points · easy · 6 minutes · pencil
#
# A cycle is fitted to counts of grouse. Its only unknown is the period. The figure shows the sum of
# squares for each period. A search starts from a guess of `search.guess` years, and takes small
# steps downhill.
#
# **(a)** At what period does the search stop? Give the nearest year. [1]
#
# **(b)** What is the least-squares estimate of the period? [1]
#
# **(c)** Without this figure, which step could reveal that the search had failed? [1]
#
# - **A.** Letting it take smaller steps
# - **B.** Letting it run for longer
# - **C.** Starting it again from other guesses
# - **D.** Checking that it gave no error message
#
# **In Jupyter,** answer with the list `[stops_at, best, letter]`. Put letters in quotes.

# %%
search = lv.givens("three_dips")
search

# %%
# YOUR CODE HERE
three_dips = ...

# %%
lv.check("three_dips", three_dips)

# %% [markdown]
# ## The seals that nobody saw
# `unseen_share` · 4 points · medium · 10 minutes · pencil
#
# A colony of seals grows logistically, with the rate $r$ and the capacity $K$. Each survey sees the
# same unknown share $q$ of the seals. A logistic curve fits the surveys exactly, and levels off at
# `seals.ceiling` seals seen. Give numbers to within 0.5%.
#
# **(a)** Write $K$ as a formula in $q$. [1]
#
# **(b)** Choose every quantity that many more such surveys could measure. [1]
#
# - **A.** The capacity $K$
# - **B.** The growth rate $r$
# - **C.** The share $q$
# - **D.** The product $qK$
#
# **(c)** In one year a complete census finds `seals.census` seals, while the survey sees
# `seals.seen`. Find $q$, as a fraction of 1, and then $K$. [2]
#
# **In Jupyter,** answer with the list `[formula, [letter, ...], q, K]`. Put formulae and letters in
# quotes.

# %%
seals = lv.givens("unseen_share")
seals

# %%
# YOUR CODE HERE
unseen_share = ...

# %%
lv.check("unseen_share", unseen_share)

# %% [markdown]
# ## Is the larger model worth it?
# `aic_by_hand` · 3 points · medium · 8 minutes · pencil · deeper
#
# Two models are fitted to the same `rivals.N` counts, on the log scale. The smaller has the sum of
# squares `rivals.small`. The larger has `rivals.extra` more unknowns, and the sum of squares
# `rivals.large`. A fit to $N$ counts, with $k$ unknowns and the sum of squares $\mathrm{SS}$, has
# $\mathrm{AIC} = N \ln(\mathrm{SS}/N) + 2k$. Give numbers to within 0.5%.
#
# **(a)** Find the AIC of the larger model minus the AIC of the smaller. [1]
#
# **(b)** Which does AIC prefer? [1]
#
# - **A.** The smaller model
# - **B.** The larger model
# - **C.** AIC cannot compare them
#
# **(c)** At what sum of squares would the larger model have the same AIC as the smaller? [1]
#
# **In Jupyter,** answer with the list `[difference, letter, squares]`. Put letters in quotes.

# %%
rivals = lv.givens("aic_by_hand")
rivals

# %%
# YOUR CODE HERE
aic_by_hand = ...

# %%
lv.check("aic_by_hand", aic_by_hand)

# %% [markdown]
# ## Mini-project: how long must we watch?
# `how_long_to_watch` · 8 points · hard · 60 minutes
#
# Twenty years of pelts did not settle whether the cycle fades, or how fast. You are asked to plan a
# survey that would. Take the model below as the truth: it is the lesson's "limited food" story with
# $K = 400$, rounded. The function makes up counts from it, with errors like those of the pelts.
#
# The cycle fades because the capacity is finite, so the survey must measure the capacity. `lv.fit`
# holds it at infinity unless you add `free=["prey_capacity"]`. Decide beforehand what will count as having
# measured the capacity. Compare at least three plans, each on several sets of counts. You might watch for
# longer, count more often, or count more carefully. Recommend one, and say why a real survey might do
# worse. (A fit takes up to a second or so. Give each plan a cell of its own.)

# %%
fading = lv.PredatorPrey(
    prey_growth=0.52, predation=0.024, predator_gain=0.029, predator_death=0.89, prey_capacity=400
)


def made_up_survey(times, scatter=0.24, seed=0):
    exact = lv.simulate(fading, start=[35, 4.2], times=times).to_frame()
    return exact * np.exp(np.random.default_rng(seed).normal(0, scatter, exact.shape))

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A test of success, stated before the results | 1 |
# | Three plans or more, with their cost, each tried on several sets of counts | 3 |
# | A labelled figure that compares them | 2 |
# | A recommendation, with a reason from the model and a limit of the simulation | 2 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
