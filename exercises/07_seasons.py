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
# # Exercises 7: seasons, resonance and chaos
#
# These go with [lesson 07](../lessons/07_seasons.ipynb).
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
# ## Warm-up: from a period to a frequency
# `angular_frequency` · 1 point · easy · 3 minutes · pencil
#
# A lake floods every `lake.period` years, and we model that by the wave $\sin \nu t$. What is
# $\nu$, in radians a year? Answer to within 0.1%.
#
# **In Jupyter,** $\pi$ is `np.pi`.

# %%
lake = lv.givens("angular_frequency")
lake

# %%
# YOUR CODE HERE
angular_frequency = ...

# %%
lv.check("angular_frequency", angular_frequency)


# %% [markdown]
# ## Hunting in the snow
# `snow_hunting_rates` · 2 points · easy · 10 minutes
#
# Deep snow helps some predators. Start from the classic model, $x' = ax - bxy$ and $y' = gxy - dy$,
# and let the seasons change *how often a predator makes a kill*. Kills are multiplied by a factor
# that swings like a sine wave between $1 - s$ and $1 + s$. It equals 1 and is rising at $t = 0$,
# and it repeats after the time $P$. Each kill feeds the predators as well as it did before.
#
# Find formulae for the two rates, $x'$ and $y'$.
#
# **In Jupyter,** $s$ is `strength`, $P$ is `period` and `state` is $[x, y]$. Return the list of the
# two rates, unrounded.

# %%
def snow_hunting_rates(t, state, a, b, g, d, strength, period):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("snow_hunting_rates", snow_hunting_rates)

# %% [markdown]
# ## The peak comes late
# `seasonal_peak_lag` · 3 points · medium · 15 minutes · pencil · deeper
#
# A population obeys $x' = x\,(r + \mu \sin \nu t - rx/K)$, with time in years, $\nu = 2\pi$ and a
# very small $\mu$. Its growth rate $r$ is `voles.growth`.
#
# Put $x = K(1 + u)$ and drop products of small quantities. Find the wave on which $u$ settles.
# How many **days** after the best moment of the year, when $\sin \nu t = 1$, does the population
# peak? Take a year as 365 days, and answer to within 0.1%.
#
# You may find the tangent of an angle before the angle itself. The inverse tangent then gives the
# angle, in radians.
#
# **In Jupyter,** that is `np.arctan`: `np.arctan(1)` is $\pi/4$, the angle in radians whose tangent
# is 1.

# %%
voles = lv.givens("seasonal_peak_lag")
voles

# %%
# YOUR CODE HERE
seasonal_peak_lag = ...

# %%
lv.check("seasonal_peak_lag", seasonal_peak_lag)

# %% [markdown]
# ## Find the slip: a seasonal capacity
# `seasonal_capacity_slip` · 1 point · easy · 5 minutes · pencil · deeper
#
# Let the seasons act on the capacity instead: $x' = rx\,(1 - x/K(t))$, where $K(t)$ is positive and
# repeats every year. Which is the first step that does not hold?
#
# - **a.** The rate of change of $\ln x$ is $r\,(1 - x/K)$.
# - **b.** On the periodic attractor, $\ln x$ has no net change over a year.
# - **c.** So the yearly mean of $x/K$ is 1.
# - **d.** So the population cannot stay below its capacity all year round.
# - **e.** So the yearly mean of $x$ equals the yearly mean of $K$: a rich summer makes up for an
#   equally poor winter.
#
# **In Jupyter,** answer with the letter, in quotes.

# %%
# YOUR CODE HERE
seasonal_capacity_slip = ...

# %%
lv.check("seasonal_capacity_slip", seasonal_capacity_slip)

# %% [markdown]
# ## The predator's favourite period
# `predator_resonance_period` · 3 points · hard · 20 minutes · pencil · deeper
#
# Prey and predators obey $x' = x\,(a + \mu \sin \nu t - ax/K - by)$ and $y' = y\,(gx - d)$. For small
# $\mu$, the prey's relative swing about the equilibrium $(x^*, y^*)$ is
#
# $$A = \frac{\mu}{\sqrt{\gamma^2 + (\nu - \omega_0^2/\nu)^2}}, \qquad
# \gamma = \frac{a x^*}{K}, \quad \omega_0^2 = b g x^* y^*,$$
#
# and it is greatest at $\nu = \omega_0$. The predators' relative disturbance $v$ obeys
# $v' = g x^* u$, where $u$ is the prey's. Take $a = \mathtt{forest.prey\_growth}$,
# $K = \mathtt{forest.prey\_capacity}$, $b = \mathtt{forest.predation}$,
# $g = \mathtt{forest.predator\_gain}$ and $d = \mathtt{forest.predator\_death}$. Which forcing
# **period**, in years, gives the *predators* their greatest swing? Answer to within 0.1%.

# %%
forest = lv.givens("predator_resonance_period")
forest

# %%
# YOUR CODE HERE
predator_resonance_period = ...

# %%
lv.check("predator_resonance_period", predator_resonance_period)


# %% [markdown]
# ## Twins that stay close
# `exponent_by_resetting` · 4 points · medium · 20 minutes
#
# Twin runs measure a Lyapunov exponent only until their gap is as large as the attractor. The cure
# is to move the twin close again after every step.
#
# Some insects have one generation at a time. The function `advance(x)` takes their population, a
# single number, forward by one generation, which lasts the time `period`. Begin at `start`. On each of
# `steps` steps, place a twin $10^{-8}$ above the population, and advance both. Their gap is the size
# of their plain difference, with no logarithms; note the factor by which it has changed.
#
# Return the exponent $\Lambda$, per unit of time, for which $e^{\Lambda t}$ equals the product of all
# those factors at the end of the run. Within 0.1% will do.

# %%
def exponent_by_resetting(advance, start, steps, period):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("exponent_by_resetting", exponent_by_resetting)

# %% [markdown]
# ## Two ponds, one climate
# `two_ponds_one_climate` · 3 points · medium · 15 minutes
#
# Two ponds obey the same equations, with the same seasons:
#
# $$x' = x\,(1 + 0.18 \sin 0.8t - x/10 - y), \qquad y' = y\,(x - 1).$$
#
# One starts at $(1, 0.9)$ and the other at $(0.5, 0.4)$. First write down whether you expect them to
# look alike after 40 years, each of length $2\pi/0.8$. Then simulate and plot both.
#
# A colleague sees your plot and says, "The start matters for ever, so this is chaos." Reply in a
# few sentences, with a measurement that decides the question. Do the two ponds have different
# long-run means?

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## Read the season
# `read_the_season` · 5 points · easy · 10 minutes · pencil
#
# Algae on a shore obey $x' = x\,(R(t) - \mathtt{tide.s}\,x)$, with time in days. The figure shows
# their growth rate $R(t)$, which is a sine wave. Give numbers to within 0.5%.
#
# **(a)** Read the mean, the amplitude and the period of $R$ from the figure. [3]
#
# **(b)** Write $R$ as a formula in $t$. Use $\pi$, and not a decimal for it. [1]
#
# **(c)** The algae settle on a wave. Find their mean over one period. [1]
#
# **In Jupyter,** answer with the list `[mean, amplitude, period, formula, algae]`. Put the formula
# in quotes, as in `"2 + cos(pi t)"`.

# %%
tide = lv.givens("read_the_season")
tide

# %%
# YOUR CODE HERE
read_the_season = ...

# %%
lv.check("read_the_season", read_the_season)

# %% [markdown]
# ## A count every spring
# `yearly_staircase` · 4 points · medium · 12 minutes · pencil
#
# Wrens live with the same seasons every year, and are counted each spring. If this year's count is
# $x$, next year's is
#
# $$\frac{\mathtt{wrens.R}\,x}{1 + x/\mathtt{wrens.M}}.$$
#
# The first count is `wrens.start`. Give numbers to within 0.5%.
#
# **(a)** Find the second count and the third. [2]
#
# **(b)** Find the positive fixed point of this stroboscopic map. [1]
#
# **(c)** On a graph of the map and the diagonal, draw the staircase from the first count. Mark the
# fixed point. [2]
#
# **(d)** After many years, every spring count equals the fixed point. What can you conclude? [1]
#
# - **A.** The population is constant all through the year.
# - **B.** The population's yearly mean equals the fixed point.
# - **C.** The population follows the same course every year.
# - **D.** The population's yearly peak equals the fixed point.
#
# **In Jupyter,** answer with the list `[second, third, fixed_point, letter]`. Put the letter in
# quotes. Sketch the map, the diagonal and the staircase on paper: those marks count only in a
# written test.

# %%
wrens = lv.givens("yearly_staircase")
wrens

# %%
# YOUR CODE HERE
yearly_staircase = ...

# %%
lv.check("yearly_staircase", yearly_staircase)

# %% [markdown]
# ## Lemmings and the weather
# `forced_lemmings` · 5 points · medium · 10 minutes · pencil
#
# Lemmings $x$ and stoats $y$ obey these equations, with time in years:
#
# $$
# \begin{aligned}
# x' &= x\,(\mathtt{tundra.a} + \mu \sin \nu t - \mathtt{tundra.s}\,x - \mathtt{tundra.b}\,y), \\
# y' &= y\,(\mathtt{tundra.g}\,x - \mathtt{tundra.d}).
# \end{aligned}
# $$
#
# With $\mu = 0$, a disturbance gives slowly fading swings, with peaks about `tundra.natural` years
# apart. Give numbers to within 0.5%.
#
# **(a)** With $\mu > 0$ both species persist. Find the long-run mean of each. [2]
#
# **(b)** Take the natural period as exactly `tundra.natural` years. Which $\nu$ makes the lemmings
# swing most, if $\mu$ is small? [1]
#
# **(c)** In fact the forcing has a period of `tundra.forced` years, and $\mu$ is small. After a
# long time, how many years apart are the lemmings' peaks? [1]
#
# **(d)** The peaks are then `tundra.peak` lemmings high. How high are they if $\mu$ doubles, and is
# still small? [1]
#
# **In Jupyter,** answer with the list `[lemmings, stoats, nu, years, peak]`.

# %%
tundra = lv.givens("forced_lemmings")
tundra

# %%
# YOUR CODE HERE
forced_lemmings = ...

# %%
lv.check("forced_lemmings", forced_lemmings)

# %% [markdown]
# ## How long is a forecast good?
# `forecast_reach` · 4 points · medium · 10 minutes · pencil
#
# Plankton in a bay are chaotic. On average, a small error in a forecast becomes ten times larger
# every `bay.weeks` weeks. Today's count is wrong by one part in `bay.parts`. A forecast is useless
# once its error is as large as the population itself. Give numbers to within 0.5%.
#
# **(a)** Find the Lyapunov exponent $\Lambda$, per week. [1]
#
# **(b)** After how many weeks is the forecast useless? [1]
#
# **(c)** A new instrument counts ten times more accurately. After how many weeks is its forecast
# useless? [1]
#
# **(d)** How many times more accurate than today's count must a count be, to double the time in
# (b)? [1]
#
# **In Jupyter,** answer with the list `[exponent, weeks, new_weeks, times]`.

# %%
bay = lv.givens("forecast_reach")
bay

# %%
# YOUR CODE HERE
forecast_reach = ...

# %%
lv.check("forecast_reach", forecast_reach)

# %% [markdown]
# ## Mini-project: the open season
# `open_season_project` · 8 points · hard · 60 minutes
#
# A game population obeys $x' = x\,(1 + 2 \sin 2\pi t - x/100)$, with time in years. Hunters may take
# a fixed fraction of it, on one day each year. Advise the warden on the day and the fraction that
# give the greatest lasting yield.
#
# Compare your yield with the most that steady hunting gives without seasons, $rK/4$. Find out
# whether the day affects the population's mean, or the fraction that wipes it out, and explain what
# you find. As in lesson 06, `lv.Pulse(time=..., fraction=...)` describes one hunt, and `lv.simulate`
# takes a list of them as `pulses`. A value reported at the very time of a hunt is the one after it.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A correct model, with the yield measured after the run has settled | 2 |
# | A labelled figure that compares days and fractions | 2 |
# | An argument, by averaging, for what the day cannot change | 2 |
# | Advice, compared with $rK/4$, with one limit of the model | 2 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
