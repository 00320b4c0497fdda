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
# # Capstone: are the turtles recovering?
#
# When a fishing fleet changes its nets, how soon can anyone tell whether that helps the turtles?
#
# This project joins fishing effort ([lesson 02](../lessons/02_harvesting.ipynb)), projection
# matrices ([12](../lessons/12_ages_and_stages.ipynb)) and chance
# ([13](../lessons/13_chance.ipynb)). Two checked steps build your tools, and a report puts them to
# work. Allow about five hours. The turtles' table was estimated from field data; the figures for
# the fleet and the weather are invented.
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
# ## Step 1: from nets to a matrix
# `netted_matrix` · 3 points · medium · 25 minutes
#
# The arrays `stay`, `move_on` and `eggs` describe seven stages, like the columns of
# `lv.dataset("loggerhead")`. They already include the turtles that drown in nets.
#
# Nets act like the effort of lesson 02: all year, they add the death rate `drowning` per head to
# every stage from the third (the large juveniles) to the last. The nets now get *escape hatches*,
# openings through which a turtle can swim out. These prevent the share `prevented` of that *rate*.
# The rescued turtles stay or move on in the same proportions as the others, and the `eggs` do not
# change.
#
# Return the new 7 × 7 projection matrix, unrounded. Leave the arrays that you are given as they are.

# %%
def netted_matrix(stay, move_on, eggs, drowning, prevented):
    ### BEGIN SOLUTION
    gain = np.ones(7)
    gain[2:] = np.exp(prevented * drowning)
    matrix = np.diag(gain * stay) + np.diag((gain * move_on)[:-1], -1)
    matrix[0] += eggs
    return matrix
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("netted_matrix", netted_matrix).passed
### END HIDDEN TESTS
lv.check("netted_matrix", netted_matrix)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A death rate $E$ that acts for a year multiplies survival by $e^{-E}$. Taking away part of it
# therefore multiplies survival by $e^{\text{prevented} \times E}$. Both ways of surviving gain that
# factor, and it belongs to the stage that the turtle is *leaving*, which is the column.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Step 2: how many boats must obey?
# `boats_needed` · 3 points · medium · 25 minutes
#
# Take `lv.dataset("loggerhead")`. Nets add the death rate `fleet.drowning` a year to every stage from the
# large juveniles onwards, and the table already includes it. An escape hatch prevents the share
# `fleet.efficacy` of a boat's drownings.
# All boats fish equally, and only survival changes, as in step 1.
#
# What share of the boats must use the hatch for the long-run growth factor to be exactly 1? Answer
# to within 0.1% of its value.

# %%
fleet = lv.givens("boats_needed")
fleet

# %%
### BEGIN SOLUTION
def factor_with(boats):
    stay, move_on, eggs = lv.dataset("loggerhead").values.T
    gain = np.where(np.arange(7) >= 2, np.exp(boats * fleet.efficacy * fleet.drowning), 1)
    matrix = np.diag(gain * stay) + np.diag((gain * move_on)[:-1], -1)
    matrix[0] += eggs
    return np.abs(np.linalg.eigvals(matrix)).max()


boats_needed = brentq(lambda boats: factor_with(boats) - 1, 0, 1)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("boats_needed", boats_needed).passed
### END HIDDEN TESTS
lv.check("boats_needed", boats_needed)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The share of the rate that is prevented is the share of the boats times the efficacy. Only the
# product of all three numbers enters the matrix, and it must reach 0.0815 a year. If the nets cause less
# than that, no hatch can end the decline.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## The report: a verdict on the hatches
# `turtle_report` · 14 points · hard · 240 minutes
#
# Escape hatches become law in year 0, when the turtles of `lv.dataset("loggerhead")` have the
# stable mixture of their old matrix. Nets had added the death rate 0.15 a year to the large
# juveniles and all later stages. Nobody knows whether the law prevents none of that, 40% or 90%.
#
# All that is ever counted is the nests, which we take to be proportional to the eggs laid. They vary with
# the weather: multiply each year's eggs by $e^w$, where $w$ is normal with the mean 0 and the standard
# deviation 0.3, drawn afresh each year.
#
# The agency plans to fit a straight line to the logarithms of the nests, from year 0 to year 5. If it
# slopes down, the law will be repealed (cancelled).
# Write a report of about 600 words, with two or three figures.
#
# 1. Without weather, what do the nests do over 40 years in each of the three cases? Explain the shape.
# 2. Decide which verdict would be right in each case, and say why. With weather, how often does the
#    agency's test reach the wrong one? Give standard errors.
# 3. How long should it wait? Or design a better test, and show that it is better.
# 4. Change one assumption that you distrust, such as the weather or lesson 12's rule for how turtles
#    grow up. Does your advice still hold?

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A model that reproduces the old growth factor when nothing is prevented | 2 |
# | The nests without weather, with the transient explained | 3 |
# | Both kinds of wrong verdict, from enough runs, with standard errors | 3 |
# | A waiting time or a better test, backed by a labelled figure | 3 |
# | One assumption changed, and its effect reported | 2 |
# | Advice that an official could act on | 1 |

# %%
### BEGIN SOLUTION
def turtle_matrix(prevented, rule="in proportion"):  # lesson 12's three ways to grow up
    stay, move_on, eggs = lv.dataset("loggerhead").values.T
    gain = np.where(np.arange(7) >= 2, np.exp(0.15 * prevented), 1)
    survival, move_on = gain * (stay + move_on), gain * move_on
    if rule == "fixed years":
        years = np.array([1, 7, 8, 6, 1, 1, np.inf])
        move_on = survival**years * (1 - survival) / (1 - survival**years)
    if rule == "true ages":
        stage = np.repeat(range(7), [1, 7, 8, 6, 1, 1, 1])
        survival, eggs = survival[stage], eggs[stage]
        move_on = np.append(survival[:-1], 0)
    matrix = np.diag(survival - move_on) + np.diag(move_on[:-1], -1)
    matrix[0] += eggs
    return matrix


def log_nests(prevented, weather, rule="in proportion"):  # a row for each year, a column for each future
    old, matrix, nests = turtle_matrix(0, rule), turtle_matrix(prevented, rule), []
    values, vectors = np.linalg.eig(old)
    mixture = np.abs(vectors[:, np.abs(values).argmax()])
    turtles = np.outer(mixture, np.ones(weather.shape[1]))
    for w in weather:
        turtles = matrix @ turtles
        turtles[0] *= np.exp(w)
        nests.append(turtles[0] / (old @ mixture)[0])
    return np.log(nests)


def kept(logs, year, bar=0):  # the share of the futures whose slope is above the bar
    return np.mean(np.polyfit(range(year + 1), logs[: year + 1], 1)[0] > bar)


luck = np.random.default_rng(1).normal(0, 1, (41, 4000))
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8))
for prevented, style in [(0, "k:"), (0.4, "C1--"), (0.9, "C0-")]:
    left.plot(np.exp(log_nests(prevented, np.zeros((41, 1)))), style, label=f"{prevented:.0%} prevented")
    logs = log_nests(prevented, 0.3 * luck)
    right.plot(range(3, 41), [kept(logs, year) for year in range(3, 41)], style)
left.set(xlabel="time (years)", ylabel="nests (year 0 = 1)")
right.set(xlabel="year of the verdict", ylabel="chance that the law is kept")
lv.legend(left)
plt.show()

for rule in ["in proportion", "fixed years", "true ages"]:
    factors = {p: np.abs(np.linalg.eigvals(turtle_matrix(p, rule))).max() for p in [0, 0.4, 0.9]}
    bar = np.log(factors[0]) + 0.025
    print(rule)
    for prevented, factor in factors.items():
        logs, wilder = log_nests(prevented, 0.3 * luck, rule), log_nests(prevented, 0.5 * luck, rule)
        print(f"  {prevented:3.0%}: factor {factor:.3f}; kept in years 5, 10, 20:",
              *(f"{kept(logs, year):.2f}" for year in [5, 10, 20]),
              f"| year 15, bar -0.03: {kept(logs, 15, -0.03):.2f};",
              f"old slope + 0.025: {kept(logs, 15, bar):.2f}, or {kept(wilder, 15, bar):.2f} if wilder")
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# 1. With the matrix of step 1, the long-run growth factors are 0.945, 0.985 and 1.040. With nothing
#    prevented the old decline simply goes on, which tests the code. Otherwise the nests do better
#    at first than in the long run. The breeders gain at once, but the small juveniles that must
#    replace them gain nothing. With 40% prevented, this model's nests stay level for most of a
#    decade, and then fall.
# 2. I would keep any law that helps, so repeal is right only when nothing is prevented. From 4,000
#    futures, each share has a standard error below 0.01. In year 5 the agency keeps a useless law
#    22% of the time, and repeals the 90% law 14% of the time. It keeps the 40% law only half of the
#    time.
# 3. By year 10, the first two errors are down to about 2% or less. But in this model, waiting harms
#    the 40% law: in year 20 it is repealed five times out of six, although it has removed nearly
#    three quarters of the decline. The agency asks whether the turtles are increasing. It should
#    ask whether they do better than before the law, when the slope was $\ln 0.945 = -0.057$. So
#    judge in year 15, and keep the law if the slope exceeds the old one by 0.025. That gives the
#    right verdict more than 90% of the time in all three cases.
# 4. I changed the rule for growing up, and one finding did not hold. The 40% law has the growth
#    factor 1.008 with fixed years and 1.005 with true ages, and the agency then keeps it 96% of the
#    time in year 20. So we cannot say whether that law ends the decline. My test is still right
#    more than 90% of the time under all three rules, but only if each uses its own old slope. True
#    ages have the old factor 0.964, and there a fixed bar of $-0.03$ would keep a useless law about
#    a third of the time, not 4%. With wilder weather, 0.5 in place of 0.3, my test is right more
#    than 80% of the time. All these figures assume that the old slope is known exactly.
#
# **Advice.** Do not judge the law after five years. First measure the old decline from many years
# of nest counts, since our models disagree about it. After fifteen years, keep the law if the
# yearly trend has improved by at least 2.5 percentage points. If it has, but the nests are still
# falling, the law helps and needs to be enforced more strictly.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** sees that there are two ways to be wrong, and that "the law works" and "the
# turtles are recovering" are different claims. It may defend either verdict for the 40% law,
# if it then holds to that choice. It starts every run from the *old* stable mixture, and makes its
# generator once. Other weather, such as runs of bad years, or counting juveniles at sea, is as good
# a change as ours. Give at most 1 of the 3 points for the verdicts if they rest on a single run.
# <!-- END MARK SCHEME -->
