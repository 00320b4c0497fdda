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
# # Capstone: the rhythm of measles
#
# If school terms come every year, why did measles come every second year?
#
# This project joins seasons and resonance ([lesson 07](../lessons/07_seasons.ipynb)), chance
# ([13](../lessons/13_chance.ipynb)) and epidemics ([14](../lessons/14_epidemics.ipynb)). Two checked steps
# build your tools, and a report puts them to work. Allow about five hours. Our parameters are illustrative.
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
# ## Step 1: terms and holidays
# `term_time_rates` · 3 points · medium · 20 minutes
#
# Take lesson 14's model with births, in shares and years: the recovery rate is $\gamma$, and people
# are born and die at the rate $m$. The transmission rate now follows a cosine with a period of one
# year. Its mean is $\beta$, and at $t = 0$ it is at its highest, the fraction $a$ above that mean.
#
# Between epidemics $i$ becomes tiny, so a solver does better with logarithms. Find formulae for the
# rates of change of $\ln s$ and $\ln i$, in terms of $t$, $s$, $i$ and the parameters.
#
# **In Jupyter,** the array `logs` holds $\ln s$ and $\ln i$, and `amplitude` is $a$. Return the two
# rates, unrounded.

# %%
def term_time_rates(t, logs, beta, amplitude, gamma, m):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("term_time_rates", term_time_rates)

# %% [markdown]
# ## Step 2: tuned to two years
# `two_year_births` · 3 points · medium · 25 minutes · deeper
#
# Lesson 07 showed that a yearly push can drive a swing that lasts two years. That works best when
# the population's own, natural period is close to two years.
#
# Without seasons, an infection has the transmission rate `pox.beta` and the recovery rate `pox.gamma`, per
# year. At which birth rate $m$, between 0.001 and 0.1 a year, is the natural period $2\pi/\sqrt{\det J}$ of its
# endemic equilibrium exactly two years? Answer to within 0.1%.

# %%
pox = lv.givens("two_year_births")
pox

# %%
# YOUR CODE HERE
two_year_births = ...

# %%
lv.check("two_year_births", two_year_births)

# %% [markdown]
# ## The report: three facts, one model
# `measles_report` · 14 points · hard · 240 minutes
#
# Before vaccination, London had a measles epidemic every second year from the 1950s on. In the 1940s,
# when many more babies were born (the baby boom), it had one every year.
# And in towns of fewer than about 300,000 to 500,000 people, it kept dying out. (That
# size is from Bjørnstad, Finkenstädt and Grenfell (2002), *Ecological Monographs* 72, who also model London.)
#
# Take the seasonal model of step 1, with $\beta = 500$, $\gamma = 26$ and $m = 0.02$ a year. Can it explain all
# three facts? Write a report of about 600 words, with three or four figures.
#
# 1. **Every second year.** Raise the amplitude from 0 to 0.2, and draw a bifurcation diagram from one sample a
#    year. Where does the two-year rhythm begin, and why?
# 2. **The baby boom.** At the amplitude 0.1, what do birth rates from 0.012 to 0.035 do? Use the natural period
#    to explain it.
# 3. **Small towns.** Make the people whole numbers, and estimate the chance that the infection dies
#    out within ten years, in towns from 30,000 to 3 million. Start at the equilibrium without
#    seasons, and compare the amplitudes 0.1 and 0.2. Gillespie's method is slow here, so take steps
#    of one day: if each of `n` people leaves a compartment at the rate `r` a year,
#    `rng.binomial(n, r / 365)` of them leave it in a day. Births can be drawn in the same way, from
#    the whole town.
# 4. Say what the model gets wrong or leaves out, and what observation could refute your explanation.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A bifurcation diagram with the transient removed, and the onset located | 3 |
# | The birth rates compared, and explained by the natural period | 3 |
# | A model in whole numbers, checked against the equations for a large city | 2 |
# | The chance of dying out against the town's size, at both amplitudes, with standard errors | 3 |
# | One test of the numerical method, such as a shorter step or another start | 1 |
# | Limits of the explanation, and an observation that could refute it | 2 |

# %%
# YOUR CODE HERE

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
