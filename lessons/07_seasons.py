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
# # 7. Seasons, resonance and chaos
#
# **The question.** In lesson 04 we gave the prey a carrying capacity, and the cycles died away. In
# lesson 06 one spraying could enlarge a cycle. The seasons disturb a population every year. Can a
# small, regular disturbance keep a cycle going? And if every year has the same weather, must the
# population be the same every year?
#
# **By the end you can**
#
# - add seasons to a model, and find the yearly rhythm on which it settles;
# - predict the period at which predators and prey resonate;
# - read a stroboscopic map, and follow period doubling into chaos;
# - use a Lyapunov exponent to say for how long a forecast is useful;
# - say which averages the seasons cannot change.
#
# **You need** exponential and logistic growth ([lesson 01](01_logistic_growth.ipynb)); basins
# ([02](02_harvesting.ipynb)); periods and means of cycles ([03](03_predator_prey.ipynb)); spirals
# and `lv.CustomModel` ([04](04_logistic_predator_prey.ipynb)). The deeper sections add the chain
# rule, derivatives of sines, and the Jacobian. **Time:** two sittings, of 40 and 55 minutes, and 30
# more for the deeper sections.
#
# **Recall.**
#
# 1. Do large predator-prey cycles take more time than small ones, or less?
# 2. An equilibrium is a stable spiral. What do the populations do after a disturbance?
#
# <details><summary>Answers</summary>
#
# 1. More.
# 2. They swing up and down, less each time.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()


# %% [markdown]
# ## One species, good times and bad
#
# Let the growth per head rise and fall like a sine wave:
#
# $$x' = x \left( r + \mu \sin \nu t - \frac{r x}{K} \right).$$
#
# The **amplitude** $\mu$ (per year) says how much better than average the best season is. The sine
# repeats when its angle, $\nu t$, has grown by one full turn. In radians, a full turn is $2\pi$. So
# the seasons have the period $P = 2\pi/\nu$ years. The Greek letter $\nu$ ("nu") is the **angular
# frequency**, in radians per year. A change imposed from outside, which the population cannot
# influence, is called **forcing**.
#
# The rates now depend on the date `t`, as well as on the population. Take $r = 1$ a year,
# $K = 100$ animals, $\mu = 0.8$ a year and $P = 1$ year, so that $\nu = 2\pi$.

# %%
def seasonal_rates(t, x):
    return x * (1 + 0.8 * np.sin(2 * np.pi * t) - x / 100)


by_hand = lv.CustomModel(seasonal_rates, names=["animals"])
run = lv.simulate(by_hand, start=[10], until=5.25)
print(f"by hand:     x(5.25) = {run.x[-1, 0]:.4f}")

# %% [markdown]
# `lv.Seasonal` adds the same term to any model.

# %%
logistic = lv.Logistic(growth=1, capacity=100, unit="animals", time_unit="years")
seasonal = lv.Seasonal(logistic, amplitude=0.8, period=1)
run = lv.simulate(seasonal, start=[10], until=5.25)
print(f"lv.Seasonal: x(5.25) = {run.x[-1, 0]:.4f}")

# %% [markdown]
# **A common slip.** The number in front of $t$ is not the period. The wave $\sin t$ repeats
# every 6.28 years, not every year. If a book gives you $\nu$, write `period=2 * np.pi / nu`.

# %% [markdown] name="three_starts_with_seasons"
# **Predict.** Start with 10, 60 and 180 animals. What do the three populations do after a few
# years?
#
# - **a.** Each follows a wave at its own level.
# - **b.** All stay constant at 100.
# - **c.** All swing more widely each year.
# - **d.** All follow one and the same wave.

# %%
census = lv.simulate(seasonal, start=[10], times=np.arange(9))  # a count at each new year

# %% [markdown]
# ### See what happens

# %% name="merging_runs" alt="Runs from 10, 60 and 180 animals merge into one yearly wave around 100. Dots at each new year level off near 88."
ax = lv.simulate(seasonal, start=[[10], [60], [180]], until=8).plot()
ax.plot(census.t, census.x, "ko", label="counted once a year")
ax.axhline(100, color="grey", linestyle=":", label="capacity")
lv.legend(ax)


# %% [markdown]
# The three curves merge into one wave, because a larger population is more crowded and grows less.
# A state or pattern that many different starts approach is called an **attractor**. Without seasons
# it was the point $K$; now it is a **periodic attractor**.

# %% [markdown]
# ### Your turn: write a season
#
# Find a formula for a growth rate that has the mean $r$, the amplitude $\mu$ and the period $P$,
# and is *highest* at $t = 0$.
#
# **In Jupyter,** these are `mean`, `amplitude` and `period`.

# %% tags=["turn"]
def seasonal_growth(t, mean, amplitude, period):
    raise NotImplementedError


lv.check("seasonal_growth", seasonal_growth)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# A cosine starts at its top, so take $r + \mu \cos(2\pi t/P)$.
#
# ```python
# def seasonal_growth(t, mean, amplitude, period):
#     return mean + amplitude * np.cos(2 * np.pi * t / period)
# ```
#
# The angle must grow by $2\pi$ in one period.
#
# </details>

# %% [markdown]
# ## Look once a year
#
# Count the animals only on the first day of each year. Every year brings the same weather, so this
# year's count decides next year's, always by the same rule. This rule is the **stroboscopic map**,
# named after a lamp that flashes at regular times. To draw it, run many starts for one period.

# %% name="stroboscopic_map" alt="Next year's count against this year's is a rising, flattening curve that crosses the diagonal near 88. A staircase climbs from 10 to the crossing."
this_year = np.linspace(1, 140, 70)
starts = [[count] for count in this_year]
next_year = lv.simulate(seasonal, starts, until=1)["population"][:, -1]  # the end of each run
stairs = np.repeat(census["population"], 2)  # each count makes two corners
plt.plot(this_year, next_year, label="stroboscopic map")
plt.plot(this_year, this_year, ":", color="grey", label="no change")
plt.plot(stairs[:-1], stairs[1:], "k", linewidth=1, label="the counts from 10")
plt.gca().set(xlabel="count this year (animals)", ylabel="count next year (animals)")
lv.legend()

# %% [markdown]
# Follow the black staircase. Go up from this year's count to the curve, whose height is next year's
# count. Go across to the diagonal, which puts that number on the horizontal axis. Then go up again.
# The staircase ends at the crossing, a **fixed point** of the map. *A fixed point of the map is a
# yearly cycle of the population.*
#
# Here it is at 88. A naturalist who counts at new year finds 88 animals every year, and might
# wrongly think that the population is constant.

# %% [markdown]
# ### Why all runs merge
#
# **Deeper.** Here we prove that every start approaches the same wave. You may skip to "Resonance".
#
# Put $q = 1/x$. By the [chain rule](primers/slopes.ipynb), $q' = -x'/x^2$. So divide the model's
# equation by $-x^2$, and write $q$ for $1/x$. No square of $q$ appears:
#
# $$q' = -(r + \mu \sin \nu t)\, q + \frac{r}{K}.$$
#
# Subtract the equations of two runs, and the term $r/K$ cancels:
#
# $$(q_1 - q_2)' = -(r + \mu \sin \nu t)\,(q_1 - q_2).$$
#
# So the gap in $q$ decays at the rate $r + \mu \sin \nu t$. A changing rate of decay acts through
# its average. Over a whole period the sine averages to zero, so that average is $r$. Every year
# therefore multiplies the gap by $e^{-rP}$, however strong the seasons are. To test this, let
# `lv.stroboscopic` take the yearly counts.

# %%
low, high = lv.stroboscopic(seasonal, start=[[10], [180]], seasons=25)["population"]
gap = 1 / low - 1 / high
print(f"each year multiplies the gap by {gap[1] / gap[0]:.4f}; exp(-1) = {np.exp(-1):.4f}")
print(f"both counts end at {low[-1]:.2f} and {high[-1]:.2f}")

# %% [markdown]
# ## Resonance
#
# A logistic population only follows the seasons. But after a disturbance, predators and prey swing
# up and down by themselves. The time between their peaks is their **natural period**. Take the
# hares and lynx of lesson 03, give the hares a capacity of 400 thousand, and add seasons to the
# hares' growth rate:
#
# $$x' = x \left( a + \mu \sin \nu t - \frac{a x}{K} - b y \right), \qquad y' = y\,(g x - d).$$

# %%
hares = lv.PredatorPrey(
    prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8, prey_capacity=400
)
rest = lv.equilibria(hares)[-1]
print(f"without seasons: {rest:.5g}")

# %% [markdown] name="period_that_moves_most"
# In the code, each species has its own amplitude. That of the lynx is 0.
#
# **Predict.** Start at this equilibrium, and let the hares' growth rate of 0.5 a year vary by just
# $\mu = 0.02$. Which period of the forcing makes the hares swing most?
#
# - **a.** 1 year.
# - **b.** 12 years.
# - **c.** 40 years.
# - **d.** All three give about the same swing.

# %% [markdown]
# ### See what happens

# %% name="three_periods" alt="With the same weak forcing, a period of 1 year barely moves the hares and 40 years moves them by 1 per cent, but 12 years builds up a swing of 15 per cent."
fig, axes = plt.subplots(1, 3, figsize=(9, 3), sharey=True)
for ax, period in zip(axes, [1, 12, 40]):
    forced = lv.Seasonal(hares, amplitude=[0.02, 0], period=period)
    run = lv.simulate(forced, start=rest.state, until=100, tolerance=1e-8)
    ax.plot(run.t, run["prey"], linewidth=1.2)
    ax.set(title=f"period {period}", xlabel="time (years)")
axes[0].set_ylabel("hares (thousands)");

# %% [markdown]
# The forcing does almost nothing when it is fast or slow. But 12 years is close to the natural
# period. Then the good years always come when the hares are already high, and the bad years when
# they are low. So each cycle is larger than the last, until crowding stops the increase. This is
# **resonance**.

# %% [markdown]
# ### The resonance curve
#
# The **swing** is half the distance from the lowest point to the peak. We give it as a fraction of
# the equilibrium. Under weak forcing, the hares repeat with the period of the *forcing*, and their
# swing is in proportion to $\mu$. It is greatest at the natural period, 11.5 years. There, a change
# of 0.02 in the growth rate of 0.5, which is 4%, makes the hares swing by 16%.
#
# The grey curve below shows swing divided by $\mu$, from a formula for weak forcing called the
# linear theory. The dot comes from the full equations. You can run the next two cells without
# reading them.

# %%
friction = 0.5 * rest.state[0] / 400  # a x* / K
natural = np.sqrt(0.008 * 0.008 * rest.state[0] * rest.state[1])  # the root of b g x* y*


def linear_swing(amplitude, period):
    nu = 2 * np.pi / period
    return amplitude / np.sqrt(friction**2 + (nu - natural**2 / nu) ** 2)


def draw_theory(ax):
    periods = np.linspace(1, 25, 200)
    ax.plot(periods, linear_swing(1, periods), color="grey", label="linear theory")
    ax.set(xlabel="period of the forcing (years)", ylabel="swing / amplitude (years)", ylim=(0, 9))


# %%
def draw_resonance(ax1, ax2, period, amplitude):
    forced = lv.Seasonal(hares, amplitude=[amplitude, 0], period=period)
    run = lv.simulate(forced, rest.state, times=np.linspace(0, 100, 1001), tolerance=1e-6)
    late = run["prey"][run.t > 75]
    swing = (late.max() - late.min()) / 2 / rest.state[0]
    ax1.plot(run.t, run["prey"])
    ax1.set(xlabel="time (years)", ylabel="hares (thousands)")
    draw_theory(ax2)
    ax2.plot(period, swing / amplitude, "o", color="C0", markersize=9, label="this run")
    lv.legend(ax2)
    return f"The hares swing by {swing:.1%}. Theory says {linear_swing(amplitude, period):.1%}."


# %% name="resonance_explorer" alt="At a period of 11.5 years the hares build up a steady swing, and the measured swing sits on the top of the resonance curve."
lv.explore(
    draw_resonance,
    period=lv.Slider(1, 25, value=11.5, step=0.25, label="period (years)"),
    amplitude=lv.Slider(0.01, 0.3, value=0.02, step=0.01, label="amplitude (per year)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Change the period at amplitude 0.02. Between which periods is the swing at least half its
#    greatest size?
# 2. Could ordinary summers and winters drive the ten-year cycle of hare and lynx this way?
# 3. Set the amplitude to 0.3 and find the peak again. Which way has it moved, and why?
#
# <details><summary>Answers</summary>
#
# 1. From about 9.5 to 14 years. More crowding among the hares would make the peak lower and wider.
# 2. Not in this model. A period of 1 gives a swing of 0.3%, and even an amplitude of 0.3 makes only
#    a *yearly* wave.
# 3. To longer periods. Large cycles are slower than small ones (lesson 03), so the forcing must be
#    slower too. The grey curve holds only for small swings. It also lacks the second rise towards
#    25 years, where the hares make two cycles in each period.
#
# </details>

# %% [markdown]
# ### Which period, exactly?
#
# **Deeper.** Here we derive the grey curve. You may skip to "Second sitting".
#
# Measure small disturbances as *fractions* of the equilibrium: $x = x^*(1 + u)$ and
# $y = y^*(1 + v)$. Then the growth per head, $x'/x$, is $u'/(1 + u)$, which is nearly $u'$.
# Likewise $y'/y$ is nearly $v'$. Put $x$ and $y$ into the two brackets. The terms
# $a - ax^*/K - by^*$ and $gx^* - d$ are zero, because they define the equilibrium. That leaves
#
# $$
# \begin{aligned}
# u' &= -\frac{a x^*}{K}\, u - b y^* v + \mu \sin \nu t, \\
# v' &= g x^* u.
# \end{aligned}
# $$
#
# Differentiate the first equation. The derivative of $\sin \nu t$ is $\nu \cos \nu t$, and the
# second equation gives $v'$:
#
# $$u'' + \gamma u' + \omega_0^2 u = \mu \nu \cos \nu t.$$
#
# The **friction** $\gamma = ax^*/K$ says how fast swings fade, and is minus the trace of the
# Jacobian in lesson 04. The **natural angular frequency** $\omega_0 = \sqrt{b g x^* y^*}$ is the
# square root of the determinant. The same equation describes a pendulum that is pushed. After the
# effect of the start has faded, $u$ is a wave with the swing
#
# $$A = \frac{\mu}{\sqrt{\gamma^2 + \left( \nu - \omega_0^2/\nu \right)^2}}.$$
#
# <details><summary>The algebra</summary>
#
# Try $u = B \cos \nu t + C \sin \nu t$. Then $u' = \nu\,(C \cos \nu t - B \sin \nu t)$ and
# $u'' = -\nu^2 u$. Put these in, and collect the cosines and the sines:
#
# $$
# \begin{aligned}
# (\omega_0^2 - \nu^2) B + \gamma \nu C &= \mu \nu, \\
# (\omega_0^2 - \nu^2) C - \gamma \nu B &= 0.
# \end{aligned}
# $$
#
# Square both equations and add them. The terms in $BC$ cancel, which leaves
#
# $$\left( (\omega_0^2 - \nu^2)^2 + \gamma^2 \nu^2 \right) (B^2 + C^2) = \mu^2 \nu^2.$$
#
# A wave $A \cos(\nu t - \phi)$ has $B = A \cos \phi$ and $C = A \sin \phi$, so $B^2 + C^2 = A^2$.
# Divide by $\nu^2$, and solve for $A$.
#
# </details>
#
# The bracket is zero at $\nu = \omega_0$, where $A$ reaches its greatest value, $\mu/\gamma$.

# %%
print(f"friction {friction:.3f} a year; resonance at a period of {2 * np.pi / natural:.2f} years")
print(f"greatest swing with amplitude 0.02: {0.02 / friction:.0%}")


# %% [markdown]
# ### Your turn: the resonant period
#
# Another pair obeys the same equations, and has the Jacobian $J$. Find a formula for the period of
# weak forcing that makes the prey swing most. You may use $\operatorname{tr} J$ and $\det J$.
#
# **In Jupyter,** these are `np.trace(J)` and `np.linalg.det(J)`.

# %% tags=["turn"]
def resonant_period(J):
    raise NotImplementedError


lv.check("resonant_period", resonant_period)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The period is $2\pi/\omega_0 = 2\pi/\sqrt{\det J}$.
#
# ```python
# def resonant_period(J):
#     return 2 * np.pi / np.sqrt(np.linalg.det(J))
# ```
#
# The trace sets the height of the peak, and the determinant sets its period. (Crowding among the
# predators would shift it.)
#
# </details>

# %% [markdown] name="forcing_twice_a_cycle"
# ### A quicker, harder push
#
# **Deeper.** Strong forcing can also resonate at half the natural period. You may skip to "Second
# sitting".
#
# **Predict.** Use the large amplitude 0.4, with a period of 6.25 years. What do the hares do?
#
# - **a.** They make a small cycle of 6.25 years.
# - **b.** They make a large cycle of 6.25 years.
# - **c.** They make a large cycle of 12.5 years.

# %% [markdown]
# ### See what happens

# %% name="subharmonic" alt="Pushed every 6.25 years, the hares build up a large cycle of 12.5 years. Counted once a push, they alternate between 19 and 101 thousand."
pumped = lv.Seasonal(hares, amplitude=[0.4, 0], period=6.25)
run = lv.simulate(pumped, rest.state, times=np.linspace(0, 150, 24 * 25 + 1), tolerance=1e-8)
plt.plot(run.t, run["prey"], linewidth=1.2, label="hares")
plt.plot(run.t[::25], run["prey"][::25], "k.", label="counted once a push")
plt.gca().set(xlabel="time (years)", ylabel="hares (thousands)")
lv.legend()

# %% [markdown]
# The linear theory predicts a small wave of 6.25 years. Instead every second peak grows while the
# others shrink, until the dots alternate between 19 and 101 thousand: a large cycle of 12.5 years,
# with two periods of the forcing in each. This is **subharmonic**, or parametric, **resonance**. It
# needs strong forcing. It comes from products of two small quantities, such as $u\,\mu \sin \nu t$,
# which the linear theory leaves out.

# %% [markdown]
# ## Second sitting
#
# A short course may skip to "What the seasons cannot change". But the four competitors of lesson 09
# need the sections on chaos.
#
# **In Jupyter,** if you have been away, click here and choose **Run > Run All Above Selected
# Cell**.

# %% [markdown]
# ## Push harder
#
# Short-lived creatures, such as algae and the water fleas that graze them, cycle far faster than
# hares, and their seasons are strong. Here is an invented pair in a pond, in units that make most
# parameters 1:
#
# $$x' = x \left( 1 + \mu \sin 0.8 t - \frac{x}{10} - y \right), \qquad y' = y\,(x - 1).$$
#
# The unit of time is a predator's mean lifetime, and a year lasts $2\pi/0.8 = 7.85$ lifetimes.
# Without seasons the pair spirals in to $(1, 0.9)$, with a natural period of 6.6 lifetimes, a
# little under a year.

# %%
year = 2 * np.pi / 0.8
pond = lv.PredatorPrey(
    prey_growth=1, predation=1, predator_gain=1, predator_death=1, prey_capacity=10
)


def seasonal_pond(amplitude):
    return lv.Seasonal(pond, amplitude=[amplitude, 0], period=year)


# %%
winter = [0.04, 0.22]  # both species begin the year scarce
dates = np.linspace(0, 70, 70 * 50 + 1)  # in years, with 50 points to each
runs = {}
for mu in [0.4, 0.9, 1.6]:
    runs[mu] = lv.simulate(seasonal_pond(mu), winter, times=year * dates, tolerance=1e-8)

# %% [markdown] name="stronger_seasons"
# The prey range so widely that we plot their [logarithm](primers/logarithms.ipynb) to base 10. So 0
# means 1, their level without seasons, and $-3$ means $10^{-3} = 0.001$. Dots mark each new year.
#
# **Predict.** Every year brings exactly the same weather. At the amplitude 0.4 the prey repeat
# every year. What do they do at 1.6?
#
# - **a.** They do not repeat at all.
# - **b.** They repeat every year, with larger swings.
# - **c.** They repeat with their natural period.

# %% [markdown]
# ### See what happens

# %% name="three_amplitudes" alt="At amplitude 0.4 every year is the same. At 0.9 deep and shallow troughs alternate. At 1.6 the prey crash irregularly, by many powers of ten."
late = dates >= 50
fig, axes = plt.subplots(3, figsize=(8, 5.5), sharex=True)
for ax, mu in zip(axes, runs):
    log_prey = np.log10(runs[mu]["prey"])
    ax.plot(dates[late], log_prey[late], marker="o", markevery=50, markerfacecolor="k")
    ax.set(title=f"amplitude {mu}", ylabel="log$_{10}$ of prey")
axes[-1].set(xlabel="time (years)", xticks=range(50, 71, 2));


# %% [markdown]
# At 0.4 the prey rise and fall in the same way every year. At 0.9, deep and shallow falls
# alternate. After a deep fall the prey recover late, when the good season is nearly over. So fewer
# predators are born, and the next fall is shallow. The population repeats every *two* years,
# although the weather repeats every year. This is **period doubling**. At 1.6 no pattern is left.

# %% [markdown]
# ### Your turn: a stroboscope
#
# The array `values` starts at a new year, and has `per_year` entries to a year. Return the new-year
# values alone.

# %% tags=["turn"]
def once_a_year(values, per_year):
    raise NotImplementedError


lv.check("once_a_year", once_a_year)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def once_a_year(values, per_year):
#     return values[::per_year]
# ```
#
# The slice `[::50]` takes every 50th entry, starting with the first.
#
# </details>

# %% [markdown]
# ### Every amplitude at once
#
# The yearly counts show how long a cycle is. A yearly cycle gives one count over and over, a
# two-year cycle gives two, and so on. Let us collect the counts for hundreds of amplitudes. The
# next two cells move all those ponds forward by one year. You can run them without reading them.
# (They use the RK4 method on $\ln x$ and $\ln y$, which stay accurate when a population is tiny.)

# %%
amplitudes = np.linspace(0.01, 1.7, 846)  # 0.002 apart


def per_head(t, logs):
    x, y = np.exp(logs)  # each holds one number for every amplitude
    return np.array([1 + amplitudes * np.sin(0.8 * t) - x / 10 - y, x - 1])


# %%
def one_year_later(logs, h=year / 100):
    for t in h * np.arange(100):
        k1 = per_head(t, logs)
        k2 = per_head(t + h / 2, logs + h / 2 * k1)
        k3 = per_head(t + h / 2, logs + h / 2 * k2)
        k4 = per_head(t + h, logs + h * k3)
        logs = logs + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
    return logs


# %% [markdown]
# The function `one_year_later` *is* the stroboscopic map. Apply it 100 times, and throw away the
# first 50 years, in which the runs are still settling.

# %%
logs = np.log([np.full(846, winter[0]), np.full(846, winter[1])])
yearly_prey = np.zeros((846, 100))  # a row for each amplitude, a column for each year
for k in range(100):
    logs = one_year_later(logs)
    yearly_prey[:, k] = np.exp(logs[0])
dots = np.log10(yearly_prey[:, 50:])

# %% name="period_doubling" alt="The yearly prey count against the amplitude is one line up to 0.83, then forks into two, then four near 0.97, and spreads into bands of dots beyond 1."
fig, ax = plt.subplots(figsize=(8, 4.2))
ax.plot(amplitudes, dots, "k.", markersize=2)
ax.set(xlabel="amplitude (per lifetime)", ylabel="log$_{10}$ of prey at each new year")
ax.set(xlim=(0.8, 1.1), ylim=(-3, 0.5));


# %% [markdown]
# The figure shows only the amplitudes from 0.8 to 1.1. On the left there is one line, so every year
# has the same count. The line splits into two near 0.83, and those into four near 0.97. Further
# doublings come ever closer together, and just beyond 1 the counts no longer repeat. After that the
# counts fill whole bands, some reaching below the picture.
#
# The explorer shows all the amplitudes. The function `describe` tests whether the counts repeat
# after 1 year, after 2 years, and so on up to 12.

# %%
def describe(counts):
    for years in range(1, 13):
        if np.abs(counts[-12:] - counts[-12 - years : -years]).max() < 0.01:
            return "Every year is the same." if years == 1 else f"It repeats every {years} years."
    return "No repeat within 12 years: chaos, a longer cycle, or a run that is still settling."


def draw_dots(ax, row):
    ax.plot(np.repeat(amplitudes[::2], 50), dots[::2].flatten(), "k,")
    ax.axvline(amplitudes[row], color="C0", linewidth=1)
    ax.plot(np.full(50, amplitudes[row]), dots[row], "o", color="C0", markersize=4)
    ax.set(xlabel="amplitude (per lifetime)", ylabel="log$_{10}$ of prey at each new year")
    ax.set_ylim(-9.5, 1.5)


# %%
def draw_road(ax1, ax2, amplitude):
    row = np.abs(amplitudes - amplitude).argmin()
    settled = np.exp(logs[:, row])  # where this pond was after 100 years
    years = np.linspace(0, 12, 12 * 50 + 1)
    run = lv.simulate(seasonal_pond(amplitude), settled, times=year * years, tolerance=1e-6)
    ax1.plot(years, np.log10(run["prey"]), "-o", markevery=50, markersize=4)
    ax1.set(xlabel="time (years)", ylabel="log$_{10}$ of prey", ylim=(-9.5, 1.5))
    draw_dots(ax2, row)
    return f"{describe(dots[row])} The highest peak shown is {run['prey'].max():.1f}."


# %% name="doubling_explorer" alt="At amplitude 0.9 the prey alternate between two kinds of year, and the marker on the diagram of all amplitudes cuts two branches."
lv.explore(
    draw_road,
    amplitude=lv.Slider(0.01, 1.7, value=0.9, step=0.01, label="amplitude (per lifetime)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Rise slowly from the left end. Where does a tiny step make the cycle jump in size?
# 2. Find a cycle of four years.
# 3. Does stronger forcing always mean more disorder? Search between 1.2 and 1.4.
#
# <details><summary>Answers</summary>
#
# 1. From 0.16 to 0.17. The year is longer than the natural period, so small cycles are too fast to
#    resonate. Large cycles are slower, so they do. At 0.17 the small cycle still exists too: each
#    has its basin, like the two herds of deer in lesson 02.
# 2. At 0.98. The two kinds of year have each split in two.
# 3. No. Near 1.28 a cycle of 12 years appears. Such a regular range among irregular ones is called
#    a **window**.
#
# </details>

# %% [markdown] name="gap_between_twin_runs"
# ## How far ahead can we see?
#
# An irregular run might only be a very long cycle. Here is a better test. Start a second, twin run
# with one part in a million more prey, and follow the gap between the two. We measure it between
# the logarithms, so that an error of 1% counts just as much when a species is rare.
#
# **Predict.** At the amplitude 0.4 the gap shrinks. What does it do at 1.6?
#
# - **a.** It shrinks, but more slowly.
# - **b.** It stays near one part in a million.
# - **c.** It grows roughly in a straight line.
# - **d.** It grows roughly exponentially.

# %% [markdown]
# ### See what happens

# %%
new_years = year * np.arange(36)


def gap_between_twins(model):
    twins = [[0.5, 0.2], [0.5000005, 0.2]]
    first, second = lv.simulate(model, twins, times=new_years, tolerance=1e-9).x
    return np.linalg.norm(np.log(first) - np.log(second), axis=1)  # one distance for each year


# %% [markdown]
# If the gap changes like $e^{\Lambda t}$, it makes a straight line on a logarithmic axis. The
# long-run rate $\Lambda$ (here per lifetime) is the largest **Lyapunov exponent**. It is the growth
# rate of small errors. With $\Lambda = 0.06$, an error doubles in $(\ln 2)/0.06 = 12$ lifetimes.
# `lv.lyapunov` estimates it from a long run, and the lines show the slopes that it finds.

# %% name="twin_gaps" alt="On a logarithmic axis the gap between twin runs falls along a straight line at amplitude 0.4. At 1.6 it climbs unevenly until it is as large as the attractor."
for mu, colour, marker in [(0.4, "C2", "s"), (1.6, "C3", "o")]:
    exponent = lv.lyapunov(seasonal_pond(mu), start=[0.5, 0.2], until=800)
    gap = gap_between_twins(seasonal_pond(mu))
    plt.semilogy(gap, marker, color=colour, markersize=4, label=f"amplitude {mu}")
    plt.semilogy(1e-6 * np.exp(exponent * new_years), colour, label=f"exponent {exponent:+.2f}")
plt.gca().set(xlabel="time (years)", ylabel="gap between the twins", ylim=(1e-13, 100))
lv.legend()


# %% [markdown]
# At amplitude 0.4 the exponent is $-0.05$, and errors shrink. At 1.6 it is positive. The gap grows
# unevenly, until the two runs are completely different. If the populations stay within fixed limits
# and the exponent is positive, we speak of **chaos**. Nothing in it is random, yet even rounding
# errors grow, so your computer will follow a different chaotic run from ours. Estimates from runs
# of this length scatter by about 0.01 around $+0.06$. Trust the sign and the rough size.

# %% [markdown]
# ### Your turn: measure an exponent
#
# The gap between two runs changes from $g_0$ to $g_1$ in the time $T$. Find a formula for the
# $\Lambda$ with which it changed like $e^{\Lambda t}$.
#
# **In Jupyter,** these are `first`, `last` and `span`.

# %% tags=["turn"]
def gap_exponent(first, last, span):
    raise NotImplementedError


lv.check("gap_exponent", gap_exponent)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Solve $g_1 = g_0\, e^{\Lambda T}$, to get $\Lambda = \ln(g_1/g_0)/T$.
#
# ```python
# def gap_exponent(first, last, span):
#     return np.log(last / first) / span
# ```
#
# Only the factor matters, as long as the gap stays small.
#
# </details>

# %% [markdown]
# ### The reach of a forecast
#
# Where errors grow, a forecast is useless once its relative error has grown to about 1. An error
# that starts at $\delta$ gets there when $\delta e^{\Lambda t} = 1$, that is, at the time
#
# $$t = \frac{1}{\Lambda} \ln \frac{1}{\delta}.$$
#
# Because of the logarithm, better counts help very little. Counting ten times more accurately adds
# only $(\ln 10) / \Lambda$ to the reach of a forecast: 40 lifetimes, or about five years. To see a
# forecast fail, we simulate 300 ponds whose starts agree to about one part in a thousand.

# %%
errors = np.random.default_rng(7).normal(0, 0.001, size=(300, 2))
starts = np.array([0.5, 0.2]) * (1 + errors)
cloud = lv.simulate(seasonal_pond(1.6), starts, times=year * np.arange(41), tolerance=1e-6)
cloud_x = np.log10(cloud["prey"])  # a row for each pond, a column for each year
cloud_y = np.log10(cloud["predator"])
lower, upper = np.percentile(cloud_x, [5, 95], axis=0)  # nine ponds in ten lie between these


# %%
def draw_forecast(ax, years):
    ax.fill_between(range(41), lower, upper, color="C0", alpha=0.3, label="nine ponds in ten")
    ax.plot(cloud_x[0], ".-", linewidth=1, label="one pond")
    ax.axvline(years, color="C3")
    ax.set(xlabel="time (years)", ylabel="log$_{10}$ of prey at each new year")
    lv.legend(ax)


# %% name="forecast_explorer" alt="After ten years the 300 ponds have been stretched into a thin thread that lies along a folded, layered attractor."
def draw_cloud(ax1, ax2, years):
    ax1.plot(cloud_x[:, 20:].flatten(), cloud_y[:, 20:].flatten(), ",", color="grey")
    ax1.plot(cloud_x[:, years], cloud_y[:, years], "o", color="C3", markersize=4)
    ax1.set(xlabel="log$_{10}$ of prey", ylabel="log$_{10}$ of predators")
    draw_forecast(ax2, years)
    if upper[years] - lower[years] < 1:
        return f"Year {years}: nine ponds in ten agree on the prey to within a factor of 10."
    return f"Year {years}: the ponds disagree on the prey by more than a factor of 10."


lv.explore(draw_cloud, years=lv.Slider(0, 40, value=10, step=1, label="time (years)"))

# %% [markdown]
# **Try it.** Each pink dot is one pond. The grey dots are all the yearly counts from year 20
# onwards.
#
# 1. Step forward from year 0. What shape does the group of pink dots take?
# 2. It cannot grow for ever. What happens instead?
# 3. With $\delta = 0.001$ the formula promises 15 years. When does the forecast fail?
# 4. At year 40, what can you still predict?
#
# <details><summary>Answers</summary>
#
# 1. A thread. The map stretches the group in one direction and squeezes it in the other.
# 2. The thread is folded back on itself, stretched, and folded again. The layered grey shape that
#    results is called a **strange attractor**.
# 3. In year 9. The exponent is a long-run average, and from this start errors grow faster than
#    average at first. The twins showed it too: their first dots climbed faster than the line.
# 4. Not where a pond will be, but where it can be, and how often. In the same way, we can know next
#    July's typical temperature, but not the weather on one day.
#
# </details>

# %% [markdown]
# ## What the seasons cannot change
#
# Even in chaos we can calculate the means, which we mark with a bar. Suppose that the predators
# neither die out nor grow without limit. Then in the long run their growth per head, $gx - d$, must
# average to zero. So $\bar{x} = d/g$.
#
# The prey's growth per head must average to zero too. Good and bad seasons cancel, which leaves
# $a - a\bar{x}/K - b\bar{y} = 0$. So **the means equal the equilibrium without seasons**.

# %%
for mu in runs:
    prey, predators = runs[mu]["prey"].mean(), runs[mu]["predator"].mean()
    print(f"amplitude {mu}: mean prey {prey:.1f}, mean predators {predators:.1f}")

# %% [markdown]
# Even chaos keeps the means at $(1, 0.9)$. The same argument gives our first population the
# mean $K = 100$, although the naturalist always counted 88.
#
# Remember that a mean need not be a typical value.

# %%
prey = runs[0.4]["prey"][dates > 20]
print(f"amplitude 0.4: the prey's median is {np.median(prey):.1f} and their peak {prey.max():.1f}")

# %% [markdown]
# For half the year the prey are below a third of their mean. Short, high peaks make up the
# difference.

# %% [markdown]
# ### When the argument holds
#
# **Deeper.** Here we justify the averaging, and show where it fails. You may skip to "What the
# model leaves out".
#
# The predators' growth per head is $(\ln y)' = gx - d$. Average this from time 0 to time $t$:
#
# $$\frac{\ln y(t) - \ln y(0)}{t} = g \bar{x} - d.$$
#
# If $\ln y$ stays between fixed limits, the left side tends to zero. We never assumed that the run
# repeats.
#
# The argument needs growth per head to be linear in the populations, with the seasons simply added.
# If the attack rate $b$ were seasonal, we would need the mean of $by$, which is not the product of
# the two means. Suppose that $b$ and $y$ are both 1 for half the year, and both 3 for the other
# half. Each has the mean 2, but $by$ has the mean $(1 + 9)/2 = 5$, and not 4.

# %% [markdown]
# ## What the model leaves out
#
# - **Whole animals.** In the chaotic pond the prey fall to a hundred-millionth of their mean,
#   and recover. Algae might; a population of hares would be extinct.
# - **Weather.** Real years differ. In a short record, chaos and random weather can look alike.
# - **The shape of the year.** Breeding seasons are not sine waves, and winter changes hunting
#   and death as well as growth.
#
# ## Summary
#
# - A forced logistic population settles on one wave, a fixed point of the stroboscopic map.
# - Predators and prey resonate when forced near their natural period.
# - Strong forcing can lead through period doubling to chaos, where $\Lambda > 0$ and the reach
#   of a forecast grows only with the logarithm of its accuracy.
# - In these models, seasons that are added to the growth rate do not change the long-run means, as
#   long as no species is lost.
#
# ## Next
#
# Try the [exercises](../exercises/07_seasons.ipynb). Every lasting cycle in this lesson needed
# forcing from outside, and a yearly forcing does not give our hares and lynx a ten-year cycle. In
# [lesson 08](08_delays.ipynb) a population cycles with no forcing, because it reacts too late.
#
# **Sources.** The parameters are illustrative. Rival attractors, sudden jumps and period doubling
# are all reported in the paper "Multiple attractors, catastrophes and chaos in seasonally perturbed
# predator-prey communities" (summary in zbMATH, Zbl 0756.92026).
