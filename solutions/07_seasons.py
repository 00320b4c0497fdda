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
### BEGIN SOLUTION
angular_frequency = 2 * np.pi / lake.period
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("angular_frequency", angular_frequency).passed
### END HIDDEN TESTS
lv.check("angular_frequency", angular_frequency)


# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A sine repeats when its angle has grown by $2\pi$, and that must take one period. So a
# longer period means a smaller $\nu$.
# <!-- END MARK SCHEME -->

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
    ### BEGIN SOLUTION
    x, y = state
    success = 1 + strength * np.sin(2 * np.pi * t / period)
    return [a * x - success * b * x * y, success * g * x * y - d * y]
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("snow_hunting_rates", snow_hunting_rates).passed
### END HIDDEN TESTS
lv.check("snow_hunting_rates", snow_hunting_rates)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A kill appears twice in the model, as a loss to the prey and a gain to the predator, so
# the factor multiplies both $bxy$ and $gxy$. The angle must grow by $2\pi$ in one period.
# `lv.Seasonal` cannot express this model, because the size of the seasonal term in each growth per
# head depends on the other species. In the figure, yearly ripples ride on the slow natural cycle.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
settings = dict(a=0.5, b=0.008, g=0.008, d=0.8, strength=0.6, period=1)
snowy = lv.CustomModel(
    snow_hunting_rates, names=["hares", "lynx"], parameters=settings,
    unit="thousands", time_unit="years",
)
lv.simulate(snowy, start=[70, 50], until=25).plot()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
seasonal_peak_lag = 365 * np.arctan(2 * np.pi / voles.growth) / (2 * np.pi)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("seasonal_peak_lag", seasonal_peak_lag).passed
### END HIDDEN TESTS
lv.check("seasonal_peak_lag", seasonal_peak_lag)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The linear equation is $u' = -ru + \mu \sin \nu t$. Try $u = A \sin(\nu t - \phi)$. At the
# moment $t = 0$ the forcing is zero, so $u' = -ru$ there: $\nu \cos\phi = r \sin\phi$. Hence
# $\tan\phi = \nu/r$. The angle $\phi$ takes the time $\phi/\nu$.
#
# A fast population tracks the seasons closely. A slow one keeps growing for as long as times are
# better than average, so it peaks up to a quarter of a year late.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
rates = np.linspace(0.1, 30, 200)
plt.plot(rates, 365 * np.arctan(2 * np.pi / rates) / (2 * np.pi))
plt.plot(voles.growth, seasonal_peak_lag, "ko")
plt.gca().set(xlabel="growth (per year)", ylabel="lag of the peak (days)", ylim=(0, 95))
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
seasonal_capacity_slip = "e"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("seasonal_capacity_slip", seasonal_capacity_slip).passed
### END HIDDEN TESTS
lv.check("seasonal_capacity_slip", seasonal_capacity_slip)


# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The mean of a ratio is not the ratio of the means. A slow population is nearly constant,
# so step c gives $x \approx 1/\overline{(1/K)}$, which is less than $\bar{K}$. For the sine wave
# in the figure, between 20 and 180, that is 60 animals, not 100. A poor winter costs more than a rich
# summer repays.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
def capacity_at(t):
    return 100 + 80 * np.sin(2 * np.pi * t)


def lean_rates(t, x):
    return 0.5 * x * (1 - x / capacity_at(t))


lean = lv.CustomModel(lean_rates, names=["animals"], time_unit="years")
run = lv.simulate(lean, start=[100], until=10)
ax = run.plot(label="population")
ax.plot(run.t, capacity_at(run.t), ":", color="grey", label="capacity")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
x_star = forest.predator_death / forest.predator_gain
y_star = forest.prey_growth * (1 - x_star / forest.prey_capacity) / forest.predation
gamma = forest.prey_growth * x_star / forest.prey_capacity
omega_squared = forest.predation * forest.predator_gain * x_star * y_star
predator_resonance_period = 2 * np.pi / np.sqrt(omega_squared - gamma**2 / 2)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("predator_resonance_period", predator_resonance_period).passed
### END HIDDEN TESTS
lv.check("predator_resonance_period", predator_resonance_period)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Integrating a wave divides its amplitude by $\nu$, so the predators' swing is
#
# $$\frac{g x^* A}{\nu} = \frac{g x^* \mu}{\sqrt{\gamma^2\nu^2 + (\nu^2 - \omega_0^2)^2}}.$$
#
# The expression under the root is a parabola in $\nu^2$, lowest at $\nu^2 = \omega_0^2 - \gamma^2/2$.
# Predators add up their food over time, so they favour slower forcing than the prey do. Even very
# slow forcing moves them: in the end, all extra growth of the prey turns into predators.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
periods = np.linspace(1, 4 * predator_resonance_period, 400)
nu = 2 * np.pi / periods
prey_swing = 1 / np.sqrt(gamma**2 + (nu - omega_squared / nu) ** 2)
plt.plot(periods, prey_swing, label="prey")
plt.plot(periods, forest.predator_death * prey_swing / nu, "--", label="predator")
plt.axvline(predator_resonance_period, color="grey", linestyle=":")
plt.gca().set(xlabel="period of the forcing (years)", ylabel="swing / amplitude (years)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
    ### BEGIN SOLUTION
    x, total = start, 0
    for _ in range(steps):
        twin, x = advance(x + 1e-8), advance(x)
        total += np.log(abs(twin - x) / 1e-8)
    return total / (steps * period)
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("exponent_by_resetting", exponent_by_resetting).passed
### END HIDDEN TESTS
lv.check("exponent_by_resetting", exponent_by_resetting)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Factors multiply, so their logarithms add, and the run lasts `steps * period`. Each factor
# is the size of the map's slope, so the exponent is the mean logarithm of that slope per unit of
# time. Adding logarithms also avoids a product too large for the computer.
#
# The figure applies this to the simplest map with a hump, $x \mapsto c\,x(1 - x)$. The exponent
# touches zero at each period doubling, turns positive in chaos, and dips in the windows. The hump
# matters. The lesson's one-species map only rose, because runs of a single differential equation
# cannot cross, and a rising map is never chaotic.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
heights = np.linspace(2.8, 3.99, 240)
exponents = [exponent_by_resetting(lambda x, c=c: c * x * (1 - x), 0.3, 300, 1) for c in heights]
plt.plot(heights, exponents, linewidth=1)
plt.axhline(0, color="grey", linestyle=":")
plt.gca().set(xlabel="steepness c of the map", ylabel="Lyapunov exponent (per step)")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
year = 2 * np.pi / 0.8
pond = lv.PredatorPrey(
    prey_growth=1, predation=1, predator_gain=1, predator_death=1, prey_capacity=10
)
mild = lv.Seasonal(pond, amplitude=[0.18, 0], period=year)
for start, style in [([1, 0.9], "C0-"), ([0.5, 0.4], "C2--")]:
    run = lv.simulate(mild, start, times=np.linspace(0, 45 * year, 2251), tolerance=1e-8)
    plt.plot(run.t[2000:] / year, run["prey"][2000:], style, label=f"from {start}")
    print(f"from {start}: exponent {lv.lyapunov(mild, start, until=1000):.2f}")
plt.gca().set(xlabel="time (years)", ylabel="prey (scaled)")
lv.legend()
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# The ponds settle on different yearly cycles, one small and one large. That is not chaos. Each
# repeats exactly, and each has a negative Lyapunov exponent, so a *small* error in either start
# heals. There are two attractors, each with its own basin. In chaos, even the closest starts part.
# The means cannot tell the ponds apart: averaging gives $(1, 0.9)$ on every attractor.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** shows two different yearly cycles (1 point), tells two basins from chaos by an
# exponent or by twin runs (1 point), and explains why the means agree (1 point).
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
r, mu, P = tide.r, tide.mu, tide.P  # read from the figure
read_the_season = [r, mu, P, f"{r} + {mu} sin(2 pi t/{P})", r / tide.s]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("read_the_season", read_the_season).passed
### END HIDDEN TESTS
lv.check("read_the_season", read_the_season)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The wave runs between `tide.low` and `tide.high`. Its mean is half-way, at
# `tide.middle` [1], and its amplitude is the distance from there to the top, `tide.swing` [1]. The
# peaks are `tide.period` days apart [1].
#
# **(b)** The wave starts at its mean and rises, as a sine does. Its angle must grow by $2\pi$ in
# `tide.period` days, so $R = \mathtt{tide.wave}$. [1]
#
# **(c)** The algae repeat, so their growth per head averages to zero:
# $\mathtt{tide.middle} - \mathtt{tide.s}\,\bar{x} = 0$. So $\bar{x} = \mathtt{tide.algae}$,
# whatever the amplitude. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
second = wrens.R * wrens.start / (1 + wrens.start / wrens.M)
yearly_staircase = [second, wrens.R * second / (1 + second / wrens.M), wrens.M * (wrens.R - 1), "C"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("yearly_staircase", yearly_staircase).passed
### END HIDDEN TESTS
lv.check("yearly_staircase", yearly_staircase)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Put $x = \mathtt{wrens.start}$ into the map, to get `wrens.second` [1]. Put that in again,
# to get `wrens.third` [1].
#
# **(b)** At a fixed point next year's count is $x$ too. Divide both sides by $x$, to get
# $1 + x/\mathtt{wrens.M} = \mathtt{wrens.R}$. So $x = \mathtt{wrens.fixed}$. [1]
#
# **(c)** From `wrens.start` go up to the curve, across to the diagonal, and up again [1]. The steps
# shrink towards the crossing at `wrens.fixed` [1].
#
# **(d)** Each year starts with the same number and has the same seasons, so it follows the same
# course: C. One count a year says nothing about the numbers in between. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
lemmings = tundra.d / tundra.g
forced_lemmings = [lemmings, (tundra.a - tundra.s * lemmings) / tundra.b, 2 * np.pi / tundra.natural,
                   tundra.forced, lemmings + 2 * (tundra.peak - lemmings)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("forced_lemmings", forced_lemmings).passed
### END HIDDEN TESTS
lv.check("forced_lemmings", forced_lemmings)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Each growth per head averages to zero, and so does the sine. The stoats' bracket gives
# $\bar{x} = \mathtt{tundra.d}/\mathtt{tundra.g} = \mathtt{tundra.lemmings}$ [1]. The other gives
# $\mathtt{tundra.b}\,\bar{y} = \mathtt{tundra.a} - \mathtt{tundra.s} \times
# \mathtt{tundra.lemmings}$, so $\bar{y} = \mathtt{tundra.stoats}$ [1].
#
# **(b)** Resonance needs forcing with the natural period, so
# $\nu = 2\pi/\mathtt{tundra.natural} = \mathtt{tundra.nu}$ radians a year. [1]
#
# **(c)** Swings with the natural period fade. What remains has the period of the forcing,
# `tundra.apart` years. [1]
#
# **(d)** The peaks are $\mathtt{tundra.peak} - \mathtt{tundra.lemmings} = \mathtt{tundra.above}$
# above the mean. That distance doubles and the mean stays, so the new peaks are at
# `tundra.doubled`. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
reach = bay.weeks * np.log10(bay.parts)
forecast_reach = [np.log(10) / bay.weeks, reach, reach + bay.weeks, bay.parts]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("forecast_reach", forecast_reach).passed
### END HIDDEN TESTS
lv.check("forecast_reach", forecast_reach)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** We need $e^{\mathtt{bay.weeks}\,\Lambda} = 10$, so
# $\Lambda = (\ln 10)/\mathtt{bay.weeks} = \mathtt{bay.exponent}$ a week. [1]
#
# **(b)** The error must become `bay.parts` times larger. That is `bay.tens` factors of ten, so it
# takes $\mathtt{bay.tens} \times \mathtt{bay.weeks} = \mathtt{bay.reach}$ weeks. [1]
#
# **(c)** The error needs one more factor of ten, which adds `bay.weeks` weeks. That makes
# `bay.longer` weeks. [1]
#
# **(d)** Twice the time allows `bay.tens` more factors of ten. So the count must be `bay.better`
# times more accurate. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
game = lv.Seasonal(lv.Logistic(growth=1, capacity=100), amplitude=2, period=1)


def lasting_yield(date, fraction):
    hunts = [lv.Pulse(time=date + k, fraction=fraction) for k in range(20)]
    left = lv.simulate(game, [50], times=[0, date + 19], pulses=hunts, tolerance=1e-7).x[-1, 0]
    return left * fraction / (1 - fraction)  # the last value is the one just after the hunt


dates = np.linspace(0.05, 1, 20)
for fraction, style in [(0.2, "C0:"), (0.3, "C4-."), (0.4, "C2-"), (0.5, "C3--")]:
    yields = [lasting_yield(date, fraction) for date in dates]
    plt.plot(dates, yields, style, label=f"fraction {fraction}")
    best = np.argmax(yields)
    print(f"fraction {fraction}: best yield {yields[best]:.0f} at date {dates[best]:.2f}")
plt.axhline(25, color="grey", linewidth=1, label="rK/4")
plt.gca().set(xlabel="date of the hunt (years)", ylabel="yield (animals a year)")
lv.legend()
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# Take about 40% just before mid-year, when the good season is ending and the population is near its
# peak. That yields about 33 animals a year, well above $rK/4 = 25$. The same hunt at new year yields
# about 17.
#
# Over a settled year, the growth of $\ln x$ must repay the hunt:
# $1 - \bar{x}/100 + \ln(1 - k) = 0$, where $k$ is the fraction taken. So
# $\bar{x} = 100\,(1 + \ln(1 - k))$ whatever the date, and the population is lost once
# $k > 1 - 1/e$, or 63%. The cost of a hunt to the population's mean depends only on the fraction,
# so take that fraction when it is the most animals.
#
# The model has no ages and no bad years, so the warden should stay somewhat below the best fraction.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may search by hand or with sliders, provided that the runs have settled. It
# separates the yield, which depends on the date, from the mean and the limit, which do not.
# <!-- END MARK SCHEME -->
