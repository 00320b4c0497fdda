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
# # Capstone: a barrier against rabies
#
# Rabies is spreading through the foxes of a peninsula, towards its neck. How wide a strip of vaccinated foxes
# would keep it from the mainland?
#
# This project joins effort ([lesson 02](../lessons/02_harvesting.ipynb)), predators with limited prey
# ([04](../lessons/04_logistic_predator_prey.ipynb)), chance ([13](../lessons/13_chance.ipynb)), epidemics
# ([14](../lessons/14_epidemics.ipynb)) and invasion fronts ([15](../lessons/15_space.ipynb)). Two checked steps
# build your tools, and a report puts them to work. Allow about five hours. All the numbers are illustrative.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Step 1: too few foxes for rabies
# `cull_for_rabies` · 3 points · medium · 20 minutes
#
# Healthy foxes $x$ and rabid foxes $y$, both per km², are prey and predator:
#
# $$x' = rx\left(1 - \frac{x}{K}\right) - bxy, \qquad y' = bxy - dy.$$
#
# No fox recovers. The parameters are `foxes.r`, `foxes.K`, `foxes.b` and `foxes.d`, with time in years. Hunters
# add the same death rate $E$ per head to *both* kinds of fox, year after year. What is the smallest $E$ at which
# a few rabid foxes can no longer increase among the hunted population? Answer to within 0.1%.

# %%
foxes = lv.givens("cull_for_rabies")
foxes

# %%
# YOUR CODE HERE
cull_for_rabies = ...

# %%
lv.check("cull_for_rabies", cull_for_rabies)

# %% [markdown]
# ## Step 2: the speed of the wave
# `rabies_speed` · 3 points · medium · 20 minutes
#
# Healthy foxes keep to their territories, but rabid ones wander, with the diffusion coefficient `wave.D` in km² a
# year. At each place $s$ along the peninsula,
#
# $$\frac{\partial y}{\partial t} = bxy - dy + D\,\frac{\partial^2 y}{\partial s^2},$$
#
# where $x$ is the density of susceptible foxes, and $b$ and $d$ are `wave.b` and `wave.d`. Ahead of the wave there
# are `wave.K` foxes per km², and baits have made the share `wave.immune` of them immune.
#
# The few rabid foxes ahead of the front set its speed. What is the final speed of the wave, in km a year? Answer to within
# 0.1% of its value.

# %%
wave = lv.givens("rabies_speed")
wave

# %%
# YOUR CODE HERE
rabies_speed = ...

# %%
lv.check("rabies_speed", rabies_speed)

# %% [markdown]
# ## The report: how wide a strip?
# `rabies_report` · 14 points · hard · 240 minutes
#
# Rabies is advancing along a peninsula, and the ministry wants to stop it with a strip of vaccinated foxes.
#
# Join the models of steps 1 and 2: healthy foxes grow logistically and stay put, while rabid ones also diffuse. Take
# $r = 0.5$ and $d = 12$ a year, $K = 1$ fox per km², $b = 24$ km² a year and $D = 50$ km² a year. The peninsula is
# 100 km across, and the wave runs along it. In a strip, baits keep the susceptible foxes down to a capacity of
# 0.2 per km². The cost is proportional to the strip's width, and the ministry will accept a chance of 1% that the
# first wave gets through.
#
# Write a report of about 600 words, with two or three figures.
#
# 1. Simulate the wave with no strip, from a few rabid foxes at one end of 300 km. Test its speed
#    against theory, and describe what it leaves behind.
# 2. Add a strip of 40 km, beginning 100 km from that end, and run for six years. Explain why the
#    equations would let rabies through a strip of *any* width, and why a real strip might
#    still work.
# 3. Foxes come in whole numbers. Estimate how many rabid foxes cross the strip during the first wave, and turn
#    that into the chance of an outbreak beyond it. (If chance events happen independently, $n$ times on average,
#    the probability of none is $e^{-n}$.)
# 4. Recommend a width. How does it change if $D$ is twice as large, or the baits leave 0.35 foxes
#    per km²? Warn the ministry of what the model leaves out.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | The method of lines, with a stable step and ends that do not wrap round | 2 |
# | The measured speed against the formula, and the state behind the front | 2 |
# | The leak shown, and traced to fractions of a fox | 2 |
# | The number that cross, and the chance that one of them starts an outbreak | 3 |
# | A width, from a labelled figure, with both changes tried | 3 |
# | Advice that names what the model leaves out | 2 |

# %%
# YOUR CODE HERE

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
