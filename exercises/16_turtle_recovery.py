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
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("netted_matrix", netted_matrix)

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
# YOUR CODE HERE
boats_needed = ...

# %%
lv.check("boats_needed", boats_needed)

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
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
