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
# # 8. Delays and memory
#
# **The question.** The seasons made the cycles of lesson 07. Can a population cycle in a world that
# never changes, even with no predator? So far, every cause has acted at once. But the grass eaten
# today is missing next year, and a well-fed lynx has her kittens months later. What happens when a
# population reacts to the past?
#
# **By the end you can**
#
# - solve an equation with a delay, one step at a time;
# - find the delay at which cycles begin, and test their period against real flies;
# - describe a delay that is spread over many past moments, and test whether the spread matters;
# - put a delay into a model of two species.
#
# **You need** the logistic equation ([lesson 01](01_logistic_growth.ipynb)); hares and lynx
# ([03](03_predator_prey.ipynb)); Hopf points and limit cycles
# ([04](04_logistic_predator_prey.ipynb)). The deeper sections add integrals, complex numbers, the
# $a_{ij}$ of [05](05_competition.ipynb) and the friction of [07](07_seasons.ipynb). **Time:** two
# sittings of about 60 and 35 minutes, and an hour for the deeper sections.
#
# **Recall.**
#
# 1. Why can $x' = f(x)$ never oscillate?
# 2. What happens at a Hopf point?
#
# <details><summary>Answers</summary>
#
# 1. Each size has just one direction of change.
# 2. Swings round an equilibrium stop fading, and a cycle begins.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import cumulative_trapezoid

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## A brake that acts late
#
# A logistic population never overshoots its capacity, because crowding slows its growth at once, as
# a brake slows a car. Now let growth per head depend on the crowding of $\tau$ (tau) years ago:
#
# $$x'(t) = r\, x(t) \left( 1 - \frac{x(t - \tau)}{K} \right).$$
#
# This is **Hutchinson's equation**, and $\tau$ is the **delay**. Think of a shower whose water
# needs ten seconds to come from the tap. It feels cold, so you keep turning up the heat. When at
# last it feels right, the pipe is full of water that is far too hot. You reacted to old
# information, and so do these animals.
#
# Today's population is no longer enough to start the model. To compute the first $\tau$ years we
# need $x$ at all times from $-\tau$ to 0. This part of the past is called the **history**.
#
# Take $K = 100$ animals and $\tau = 1$ year. Last year's populations give the growth per head at
# every moment of this year. Adding up that growth, with `cumulative_trapezoid`, gives this year's
# populations. Those give next year's, and so on. This is the **method of steps**.

# %%
within_year = np.linspace(0, 1, 2001)


def next_year(last_year, growth):
    per_head = growth * (1 - last_year / 100)
    return last_year[-1] * np.exp(cumulative_trapezoid(per_head, within_year, initial=0))


# %% [markdown] name="when_growth_stops"
# **Predict.** Let $r = 1.8$ a year, with a history of 10 animals. The population reaches its
# capacity in its second year. When will it stop growing?
#
# - **a.** At that moment.
# - **b.** Half a year later.
# - **c.** One year later.
# - **d.** Two years later.

# %%
pieces = [np.full(2001, 10.0)]  # the history
for _ in range(30):
    pieces.append(next_year(pieces[-1], growth=1.8))

# %% [markdown]
# ### See what happens

# %% name="first_overshoot" alt="Built one year at a time from a flat history, the population shoots through the capacity of 100, peaks at about 240 one year later, crashes, and rises again."
for k in range(10):
    shade = "C0" if k % 2 == 0 else "C5"
    plt.plot(k - 1 + within_year, pieces[k], color=shade)
plt.axvspan(-1, 0, color="0.9", label="history")
plt.axhline(100, color="grey", linestyle=":", label="capacity")
plt.gca().set(xlabel="time (years)", ylabel="population (animals)")
lv.legend()


# %% [markdown]
# The colour changes at each step. The population passes its capacity at full speed, because its
# growth depends on the small population of a year before. It peaks exactly one delay after it
# crosses the capacity, when $x(t - \tau) = K$. Then it goes on falling for a year too long, and
# crashes.

# %% [markdown]
# ### A formula for one step
#
# **Deeper.** This section derives the formula in `next_year`. You may skip to the next.
#
# Divide Hutchinson's equation by $x$. The left side is then the derivative of $\ln x$, so
# [integrate](primers/slopes.ipynb) from any time $t_0$ and take exponentials:
#
# $$x(t) = x(t_0) \exp \int_{t_0}^{t} r \left( 1 - \frac{x(s - \tau)}{K} \right) ds.$$
#
# The letter $s$ runs over the times from $t_0$ to $t$. As long as $t$ is at most $t_0 + \tau$,
# every $x(s - \tau)$ lies in the known past. So the right side can be worked out, for one delay at
# a time.

# %% [markdown]
# ### The history matters
#
# `lv.Delayed` solves such equations. Its `kernels` say which effects come late, and how late:
# `(0, 0)` means "the effect of species 0 on species 0". Unless you give a history, the past is
# taken to equal the start.

# %%
def remembering(growth, kernel):
    logistic = lv.Logistic(growth=growth, capacity=100, unit="animals", time_unit="years")
    return lv.Delayed(logistic, kernels={(0, 0): kernel})


hutchinson = remembering(1.8, lv.FixedDelay(1))
run = lv.simulate(hutchinson, start=[10], until=30)
print(f"x(30) by steps: {pieces[-1][-1]:.2f}; by lv.simulate: {run.x[-1, 0]:.2f}")


# %% [markdown] name="largest_in_a_year"
# **Predict.** Three populations each have 100 animals today, which is their capacity. One has been
# steady, one rising and one falling. Which will be largest in a year's time?
#
# - **a.** The rising one.
# - **b.** The falling one.
# - **c.** None: all stay at 100.

# %% [markdown]
# ### See what happens

# %%
def run_after(slope):
    def history(t):
        return 100 + slope * t

    return lv.simulate(hutchinson, start=[100], until=6, history=history)


# %% name="three_histories" alt="Three histories meet at 100 animals at time 0. The steady one stays there, the rising one overshoots, and the falling one first drops below 100."
for past, slope, style in [("steady", 0, "C0-"), ("rising", 80, "C2--"), ("falling", -80, "C3-.")]:
    run = run_after(slope)
    plt.plot([-1, 0], [100 - slope, 100], style)
    plt.plot(run.t, run["population"], style, label=past)
plt.axvspan(-1, 0, color="0.9")
plt.gca().set(xlabel="time (years)", ylabel="population (animals)")
lv.legend()


# %% [markdown]
# The rising one was below its capacity last year, so it grows this year. After three years the
# order is reversed. Today's number alone does not fix the future: we need the whole of the last
# year. So a population can pass 100 going up, and later pass 100 going down. In lesson 01 that was
# impossible.

# %% [markdown]
# ### Your turn: read the history
#
# The history is the straight line $x(t) = x_0 + s t$. Find a formula for Hutchinson's $x'$ at
# $t = 0$, in $x_0$, $s$, $r$, $K$ and $\tau$.
#
# **In Jupyter,** $x_0$ is `now`, $s$ is `slope` and $\tau$ is `delay`.

# %% tags=["turn"]
def opening_rate(now, slope, r, K, delay):
    raise NotImplementedError


lv.check("opening_rate", opening_rate)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# One delay ago there were $x_0 - s\tau$ animals, so $x' = r x_0 \,(1 - (x_0 - s\tau)/K)$.
#
# ```python
# def opening_rate(now, slope, r, K, delay):
#     return r * now * (1 - (now - slope * delay) / K)
# ```
#
# Today's animals are the parents. The earlier number sets their growth per head.
#
# </details>

# %% [markdown]
# ## When do the cycles begin?
#
# Let $u$ be a small excess over the capacity, so that $x = K + u$. Growth per head is
# $-r\, u(t - \tau)/K$, and there are about $K$ animals, so
#
# $$u'(t) = -r\, u(t - \tau).$$
#
# Can a wave keep its size under this rule?

# %% name="quarter_cycle" alt="A wave falls fastest a quarter of a cycle after its peak. An arrow marked one delay joins the peak to that moment."
phase = np.linspace(0, 1.25, 200)
plt.plot(phase, np.sin(2 * np.pi * phase), "C0", [0.25, 0.5], [1, 0], "ko")
plt.axhline(0, color="grey", linestyle=":")
plt.annotate("", (0.5, 1.15), (0.25, 1.15), arrowprops={"arrowstyle": "<->"})
plt.text(0.375, 1.25, "one delay", ha="center")
plt.text(0.53, 0.08, "falling fastest")
plt.gca().set(xlabel="time (cycles)", ylabel="excess u (peak = 1)", ylim=(-1.2, 1.5), xticks=np.arange(6) / 4);

# %% [markdown]
# Every such wave falls fastest a quarter of a cycle after its peak. The equation says that it falls
# fastest one delay after its peak. So the period $P$ must be four delays.
#
# The speeds must agree too. A wave of height 1 has the steepest slope $2\pi/P$, and the equation
# makes that slope $r$. So $r = 2\pi/(4\tau)$, and cycles begin at the Hopf point
#
# $$r\tau = \frac{\pi}{2}, \qquad P = 4\tau.$$
#
# Only the product $r\tau$ matters: a fast-growing population can bear only a short delay. Here is
# the test, with $\tau = 1$.

# %% name="three_growth_rates" alt="At growth 1.4 the swings die away. At 1.8 they persist. At 2.5 they are tall outbreaks with long spells near zero between them."
fig, axes = plt.subplots(1, 3, figsize=(9, 3), sharey=True)
for ax, growth in zip(axes, [1.4, 1.8, 2.5]):
    run = lv.simulate(remembering(growth, lv.FixedDelay(1)), start=[10], until=30)
    run.plot(ax=ax).set_title(f"growth {growth} a year")
    ax.label_outer()
    print(f"growth {growth}: x(30) = {run.x[-1, 0]:.4f}")

# %% [markdown]
# Below $\pi/2 = 1.57$ the swings fade. Above it they settle on a limit cycle, which we can measure.

# %%
print(lv.bifurcations(hutchinson, "growth", 1, 3))
cycle = lv.cycle(hutchinson, start=[10])
trough, peak = cycle.minimum[0], cycle.maximum[0]
print(f"period {cycle.period:.3f} years, from {trough:.3f} to {peak:.2f} animals")
print(f"mean {cycle.mean[0]:.1f} animals")


# %% [markdown]
# The period is a little over four delays, and a larger $r$ only lengthens it. The mean is still
# $K$. As in lesson 03, the growth per head must average to zero, so $x(t - \tau)$ has the mean $K$,
# and a shift in time does not change a mean.

# %% [markdown]
# ### Your turn: the longest safe delay
#
# A rare population doubles in the time $T$. Find a formula for the delay at which it would begin to
# cycle.
#
# **In Jupyter,** $T$ is `doubling`.

# %% tags=["turn"]
def critical_delay(doubling):
    raise NotImplementedError


lv.check("critical_delay", critical_delay)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# The growth rate is $r = (\ln 2)/T$, so $\tau = \pi T / (2 \ln 2)$.
#
# ```python
# def critical_delay(doubling):
#     return np.pi / 2 * doubling / np.log(2)
# ```
#
# It is a little over two doubling times.
#
# </details>

# %% [markdown]
# ### The characteristic equation
#
# **Deeper.** This section finds the same threshold with [complex numbers](primers/matrices.ipynb),
# by a method that works for other delays too. You may skip to the next.
#
# In $u'(t) = -r\, u(t - \tau)$, try $u = e^{\lambda t}$. Then
# $u(t - \tau) = e^{\lambda t} e^{-\lambda\tau}$, and dividing by $e^{\lambda t}$ gives the
# **characteristic equation**
#
# $$\lambda = -r e^{-\lambda \tau}.$$
#
# Its roots tell us what eigenvalues told us before: a root with a positive real part is a
# disturbance that grows. Without a delay there is just one root, $\lambda = -r$. With a delay there
# are infinitely many, nearly all complex.
#
# Stability can change only when the real part of a root passes through zero. The value
# $\lambda = 0$ is not a root, since it would need $0 = -r$. So look for $\lambda = i\omega$, with
# an angular frequency $\omega > 0$, and use $e^{i\theta} = \cos\theta + i \sin\theta$:
#
# $$i\omega = -r \cos \omega\tau + i\, r \sin \omega\tau.$$
#
# Two complex numbers are equal only if their real parts agree and their imaginary parts agree. The
# real parts require $\cos \omega\tau = 0$, which first happens at $\omega\tau = \pi/2$. The
# imaginary parts then give $\omega = r$. So $r\tau = \pi/2$, and the period is
# $2\pi/\omega = 4\tau$.

# %% [markdown]
# ### Present against past
#
# With no second species to draw, the explorer plots the present against the past. The dotted line
# is where the past equals $K$, so that growth stops.

# %%
def verdict(cycling, animals):
    if not cycling:
        return "any swings fade."
    if animals.min() < 1:
        return "the cycles persist, with troughs below one animal."
    return "the cycles persist."


# %%
def draw_delay(ax1, ax2, growth, delay):
    model = remembering(growth, lv.FixedDelay(delay))
    run = lv.simulate(model, start=[50], times=np.linspace(0, 50, 1001), tolerance=1e-6)
    now = run["population"]
    earlier = np.interp(run.t - delay, run.t, now)  # the same curve, read one delay before
    run.plot(ax=ax1)
    ax2.plot(earlier, now, linewidth=1)
    ax2.axvline(100, color="grey", linestyle=":")
    ax2.set(xlabel="one delay earlier (animals)", ylabel="now (animals)")
    return f"Growth × delay = {growth * delay:.2f}, so " + verdict(growth * delay > np.pi / 2, now)


# %% name="draw_delay" alt="With growth 1.8 and a delay of 1 the population cycles, and its present value against its value one delay earlier winds onto a closed loop."
lv.explore(
    draw_delay,
    growth=lv.Slider(0.2, 2, value=1.8, step=0.05, label="growth (per year)"),
    delay=lv.Slider(0.1, 2.5, value=1, step=0.05, label="delay (years)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Halve the growth and double the delay. What changes, and what does not?
# 2. Make a gentle cycle of ten years, like that of the hares. What delay does it need?
#
# <details><summary>Answers</summary>
#
# 1. The loop is the same, since $r\tau$ is the same. It takes twice as long to go round.
# 2. About 2.5 years, with growth near 0.65. That is far longer than a hare's pregnancy, so we
#    would have to look for something slower, such as the regrowth of its food.
#
# </details>

# %% [markdown] name="outbreak_gap"
# ## Nicholson's blowflies
#
# A. J. Nicholson kept sheep blowflies in a cage, with no predator. He fed the adults the same
# amount of liver every day. Hungry adults lay few eggs. We assume that an egg needs $\tau = 14$
# days to become an adult.
#
# **Predict.** If these flies obey Hutchinson's equation, how far apart will their outbreaks be?
#
# - **a.** About 14 days.
# - **b.** About 28 days.
# - **c.** About 42 days.
# - **d.** 56 days or more.

# %%
flies = lv.dataset("blowflies")

# %% [markdown]
# ### See what happens

# %% name="blowfly_counts" alt="The blowflies rise and crash ten times in 400 days, between 60 and nearly 9,000 adults."
lv.time_series(flies, linestyle=":", linewidth=1, markersize=3);


# %% [markdown]
# Here is one species cycling by itself, between 60 and 8,921 flies. But the cycle is too short for
# Hutchinson's equation, which needs at least $4\tau = 56$ days. Ten outbreaks peak between days 26
# and 370, one every 38 days. Either the delay is much shorter than we think, or we have delayed the
# wrong term of the equation.

# %% [markdown]
# ### Late births
#
# Flies die today, but today's new adults come from eggs that were laid $\tau$ days ago.

# %% name="fly_boxes" alt="Eggs flow into a box of young, who become adults 14 days later and then die."
lv.boxes([(None, "young", "eggs"), ("young", "adults", "14 days"), ("adults", None, "deaths")]);

# %% [markdown]
# $$x'(t) = f\, x(t - \tau)\, e^{-x(t - \tau)/C} - d\, x(t).$$
#
# This is **Nicholson's blowflies equation**. A well-fed fly leaves $f$ offspring a day, and $d$ is
# the death rate per day. The [exponential](primers/logarithms.ipynb) describes hunger: with $C$
# flies in the cage, each lays only 37% as many eggs. Given a `delay`, `lv.CustomModel` passes our
# function the `past` too.

# %%
def fly_rates(t, x, past, fecundity, crowd, death):
    return fecundity * past * np.exp(-past / crowd) - death * x


estimates = {"fecundity": 3.2838, "crowd": 679.94, "death": 0.16073}
cage = lv.CustomModel(fly_rates, names=["adults"], parameters=estimates, delay=14)
outbreaks = lv.cycle(cage, start=[948])
print(f"period {outbreaks.period:.1f} days, mean {outbreaks.mean[0]:,.1f} flies")


# %% [markdown]
# The explorer uses Euler's method, which is quick but makes the swings a little too large.

# %%
def stocked_cage(delay, fecundity, step=0.2):
    lag, crowd, death = round(delay / step), cage.crowd, cage.death
    x = [0] * lag + [948]  # an empty cage, and then the first count
    for k in range(round(400 / step)):
        rate = fly_rates(k * step, x[-1], x[-1 - lag], fecundity, crowd, death)
        x.append(x[-1] + step * rate)
    return step * np.arange(len(x) - lag), np.array(x[lag:])


# %% name="draw_cage" alt="With a delay of 14 days the model's outbreaks come about as often as the real ones, but its peaks are lower and its troughs shallower."
def draw_cage(ax, delay, factor):
    t, adults = stocked_cage(delay, factor * cage.fecundity)
    ax.plot(flies, ".:", color="grey", linewidth=1, label="counted")
    ax.plot(t, adults, label="model")
    ax.set(xlabel="time (days)", ylabel="adults (flies)", ylim=(0, 10_000))
    lv.legend(ax)
    late = adults[t > 300].round(-2)
    return f"After day 300 the model has from about {late.min():,.0f} to {late.max():,.0f} flies."


lv.explore(
    draw_cage,
    delay=lv.Slider(4, 20, value=14, step=1, label="delay (days)"),
    factor=lv.Slider(0.5, 2, value=1, step=0.25, label="multiply the fecundity by"),
)


# %% [markdown]
# **Try it.**
#
# 1. What does the model get right, and what wrong?
# 2. Which slider sets the period, and which the height of the peaks?
# 3. Try a delay of 7 days, with the factors 1 and 1.25. Does the delay alone decide whether the
#    flies cycle?
#
# <details><summary>Answers</summary>
#
# 1. Its period, 37.6 days, is close, but it runs only from 579 to 4,471 flies. The good period is
#    weak evidence, because the parameters were fitted to these same counts.
# 2. The delay sets the period. Twice the fecundity nearly doubles the peaks, yet adds only a day to
#    the period.
# 3. No. At 7 days the swings fade slowly with the factor 1, but last with 1.25. At 14 days they
#    fade with the factor 0.5. As with $r\tau$, growth and delay decide together.
#
# </details>
#
# Why is this cycle so short? A crowd lays few eggs, so one delay later there are few flies. Those
# lay many, and after a second delay the crowd is back. The cycle is somewhat longer than $2\tau$,
# because each adult lives on for about $1/d = 6$ days.

# %% [markdown]
# ### Your turn: a quiet cage
#
# Find a formula for the positive equilibrium of the flies' equation, in $f$, $C$ and $d$.
#
# **In Jupyter,** these are `fecundity`, `crowd` and `death`.

# %% tags=["turn"]
def steady_flies(fecundity, crowd, death):
    raise NotImplementedError


lv.check("steady_flies", steady_flies)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Divide by $x$ to get $f e^{-x/C} = d$. So $x^* = C \ln(f/d)$.
#
# ```python
# def steady_flies(fecundity, crowd, death):
#     return crowd * np.log(fecundity / death)
# ```
#
# Our cage has 2,051 flies at equilibrium. Unlike Hutchinson's, this model's cycle has a higher mean
# than that.
#
# </details>

# %% [markdown]
# ## Second sitting
#
# **In Jupyter,** if you have been away, click here and choose **Run > Run All Above Selected
# Cell**.
#
# A short course may stop here.
#
# ## A blurred memory
#
# No animal responds to one instant exactly a year ago. Some plants regrow quickly and others
# slowly, so today's food depends on many past populations. It might depend 50% on last year's, 30%
# on the year before and 20% on the year before that. We call such a weighted average of the past
# the **remembered** population, $z$ (animals):
#
# $$x' = r x \left( 1 - \frac{z}{K} \right).$$
#
# The **kernel** $F(s)$ is the curve of the weights, against the **age** $s$ of the memory in years.
# The weights add up to 1, so the area under the curve is 1. The delay $\tau$ is now the mean age.
#
# The **gamma kernels** are a useful family. A number $n = 1, 2, 3, \ldots$, called the **shape**,
# sets how narrow they are. Here are three with the same mean, and what each remembers of a
# four-year wave.

# %%
ages = np.linspace(0, 10, 1001)


def wave(t):
    return 100 + 50 * np.sin(2 * np.pi * t / 4)


def remembered_wave(times, weights):
    return [np.average(wave(t - ages), weights=weights) for t in times]


# %% name="gamma_kernels" alt="Gamma kernels of shapes 1, 3 and 20 narrow around their common mean of one year. The narrow kernel remembers a wave late but almost at full height, and the broad kernel at about half height."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.6))
times = np.linspace(0, 8, 161)
right.plot(times, wave(times), color="0.7", label="the population itself")
for shape, style in [(1, "C2:"), (3, "C4-."), (20, "C3--")]:
    kernel = lv.GammaKernel(mean=1, shape=shape)
    left.plot(ages, kernel(ages), style, label=f"shape {shape}")
    right.plot(times, remembered_wave(times, kernel(ages)), style)
left.set(xlabel="age of the memory (years)", ylabel="weight (per year)", xlim=(0, 3))
right.set(xlabel="time (years)", ylabel="remembered (animals)")
lv.legend(left)
lv.legend(right)


# %% [markdown]
# Shape 1 gives most weight to the present. With a larger $n$ the weights lie closer to the mean
# age, more like a fixed delay. On the right, a memory does two things. It **shifts** the wave
# later, which causes overshooting. It also **flattens** the wave, by averaging peaks with troughs.
# The population then reacts less strongly, and overshoots less.

# %% [markdown]
# ### The simplest memory
#
# With shape 1, the remembered population obeys an ordinary equation:
#
# $$z' = \frac{x - z}{\tau}.$$
#
# So $z$ rises when it is below $x$, and falls when it is above. It always moves towards the real
# population, and the longer the delay, the more slowly it moves.

# %% [markdown]
# ### Your turn: catching up
#
# A population jumps from a steady $x_0$ to a steady $x_1$. Find a formula for its shape-1 memory
# $z$, a time $t$ later. (What happens to the gap $z - x_1$?)
#
# **In Jupyter,** $x_0$ is `old`, $x_1$ is `new` and $\tau$ is `delay`.

# %% tags=["turn"]
def memory_after(old, new, delay, t):
    raise NotImplementedError


lv.check("memory_after", memory_after)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# $z = x_1 + (x_0 - x_1)\, e^{-t/\tau}$.
#
# ```python
# def memory_after(old, new, delay, t):
#     return new + (old - new) * np.exp(-t / delay)
# ```
#
# The gap $z - x$ decays at the rate $1/\tau$.
#
# </details>

# %% [markdown]
# ### The linear chain trick
#
# **Deeper.** This section turns every gamma kernel into ordinary equations, and needs
# [integrals](primers/slopes.ipynb). You may skip to the next.
#
# A weighted average over all ages is an integral:
#
# $$z(t) = \int_0^\infty F(s)\, x(t - s)\, ds.$$
#
# The mean age is $\tau = \int_0^\infty s F(s)\, ds$. With
# $(n - 1)! = 1 \times 2 \times \dots \times (n - 1)$, the gamma kernel is
#
# $$F(s) = \frac{(n/\tau)^n}{(n - 1)!}\, s^{n - 1} e^{-ns/\tau}.$$
#
# Take shape 1, $F(s) = e^{-s/\tau}/\tau$, and write the memory in terms of the date $t_0 = t - s$:
#
# $$z(t) = \frac{e^{-t/\tau}}{\tau} \int_{-\infty}^{t} e^{t_0/\tau} x(t_0)\, dt_0.$$
#
# Differentiate by the product rule. The factor in front contributes $-z/\tau$. The derivative of
# the integral is $e^{t/\tau} x(t)$, so it contributes $x/\tau$:
#
# $$z' = \frac{x - z}{\tau}.$$
#
# For shape $n$, use $n$ such memories in a row. The first follows the population, the second
# follows the first, and so on. Each has the delay $\tau/n$:
#
# $$z_1' = \frac{n}{\tau} (x - z_1), \qquad z_2' = \frac{n}{\tau} (z_1 - z_2), \qquad \ldots,
# \qquad z = z_n.$$
#
# <details><summary>Why this gives the gamma kernel</summary>
#
# Let $F_j(s) = c^j s^{j-1} e^{-cs} / (j - 1)!$ with $c = n/\tau$, and let $z_j$ be the average of
# the past with this kernel. For $j \geq 2$, differentiating shows that $F_j' = c\,(F_{j-1} - F_j)$,
# and $F_j(0) = 0$. So
#
# $$z_j' = \frac{d}{dt} \int_{-\infty}^{t} F_j(t - t_0)\, x(t_0)\, dt_0 = c\,(z_{j-1} - z_j).$$
#
# The last kernel, $F_n$, is our $F$.
#
# </details>

# %% [markdown]
# This is the **linear chain trick**. Here is shape 2 with $\tau = 1$. After a constant history of
# 10, both stages start at 10.

# %%
def chain_rates(t, state, growth):
    x, z1, z2 = state
    return [growth * x * (1 - z2 / 100), 2 * (x - z1), 2 * (z1 - z2)]


chain = lv.CustomModel(chain_rates, names=["x", "z1", "z2"], parameters={"growth": 3})

# %%
kernel = lv.GammaKernel(mean=1, shape=2)
for growth in [3, 5]:
    by_hand = lv.simulate(chain.replace(growth=growth), start=[10, 10, 10], until=10).x[-1, 0]
    built_in = lv.simulate(remembering(growth, kernel), start=[10], until=10).x[-1, 0]
    print(f"growth {growth}: x(10) = {by_hand:.4f} by hand, {built_in:.4f} built in")


# %% [markdown]
# ### Does the shape matter?
#
# The function `onset` gives the value of $r\tau$ at which cycles begin, for each shape. The deeper
# section below derives it.

# %%
def onset(shape):
    angle = np.pi / (2 * shape)
    return shape * np.tan(angle) / np.cos(angle) ** shape

# %% [markdown] name="broad_memory"
# **Predict.** With a fixed delay, cycles begin at $r\tau = 1.57$. Where do they begin with the
# broad kernel of shape 2?
#
# - **a.** Well below 1.57.
# - **b.** Well above 1.57.
# - **c.** At 1.57 again.

# %% [markdown]
# ### See what happens

# %% name="onset_by_shape" alt="The value of growth times mean delay at which cycles begin falls from 4 at shape 2 towards pi over 2, the value for a fixed delay."
shapes = np.arange(2, 21)
plt.plot(shapes, onset(shapes), "o-", label="gamma kernels")
plt.axhline(np.pi / 2, color="grey", linestyle=":", label="fixed delay")
plt.text(10, 3, "lasting cycles")
plt.text(10, 0.8, "stable equilibrium")
plt.gca().set(xlabel="shape", ylabel="growth × mean delay", ylim=(0, 4.5), xticks=shapes[::2])
lv.legend()

# %% [markdown]
# Shape 2 needs $r\tau = 4$. The narrower the kernel, the smaller the $r\tau$ at which cycles begin.
# Shape 1 is missing because it can never shift a wave by the quarter of a cycle that is needed. So
# **a logistic population with a shape-1 memory never cycles, however long the delay**.

# %% [markdown]
# ### The threshold for each shape
#
# **Deeper.** This section derives `onset` from the characteristic equation and the chain. You may
# skip to the next. Let every disturbance change like $e^{\lambda t}$, so that differentiating
# multiplies it by $\lambda$. The first stage's equation then becomes
# $\lambda z_1 = (n/\tau)(x - z_1)$, or $z_1 = x / (1 + \lambda\tau/n)$. Each stage divides by the
# same bracket. So in the characteristic equation, $n$ such divisions take the place of
# $e^{-\lambda\tau}$:
#
# $$\lambda = \frac{-r}{(1 + \lambda\tau/n)^n}.$$
#
# Put $\lambda = i\omega$ again, and multiply both sides by the denominator:
#
# $$i\omega \left( 1 + i\,\frac{\omega\tau}{n} \right)^n = -r.$$
#
# The bracket is a complex number whose angle $\theta$ has $\tan\theta = \omega\tau/n$, and whose
# size is $1/\cos\theta$. When complex numbers multiply, their angles add and their sizes multiply.
#
# - **Angles.** The angle of $i\omega$ is $\pi/2$ and the angle of $-r$ is $\pi$, so
#   $n\theta = \pi/2$. The chain must shift the wave by a quarter of a cycle, just as the fixed
#   delay did.
# - **Sizes.** These give $r = \omega / \cos^n\theta$.
#
# Multiply by $\tau$ and use $\omega\tau = n \tan\theta$. Cycles begin at
#
# $$r\tau = \frac{n \tan\theta}{\cos^n\theta}, \qquad \theta = \frac{\pi}{2n}.$$
#
# For $n = 1$ the formula contains $\tan(\pi/2)$, which is infinite. So shape 1 has no threshold.
# %%
for shape in [2, 3, 4]:
    model = remembering(1, lv.GammaKernel(mean=1, shape=shape))
    found = lv.bifurcations(model, "growth", 1, 5)[0].value
    print(f"shape {shape}: cycles begin at {onset(shape):.4f}; lv.bifurcations finds {found:.4f}")

# %% [markdown]
# ### Change the shape
#
# In this explorer the mean delay stays at one year, and only its spread changes.

# %%
def draw_memory(ax, run, kernel):
    weights = kernel(run.t)  # the run's times serve as ages too
    past = np.concatenate([np.full(len(run.t) - 1, 50), run["population"]])  # history, then run
    remembered = np.convolve(past, weights / weights.sum(), "valid")  # a sliding weighted average
    run.plot(ax=ax, label="population")
    ax.plot(run.t, remembered, "C2--", label="remembered")
    ax.set_ylim(-15, 500)
    lv.legend(ax)


# %%
def draw_kernel(ax1, ax2, shape, growth):
    kernel = lv.GammaKernel(mean=1, shape=shape)
    recent = np.linspace(0, 3, 101)
    ax1.fill_between(recent, kernel(recent), color="C2", alpha=0.6)
    ax1.set(xlabel="age of the memory (years)", ylabel="weight (per year)")
    ax1.set(xlim=(0, 3), ylim=(0, 1.7))
    times = np.linspace(0, 25, 601)
    model = remembering(growth, kernel)
    run = lv.simulate(model, [50], times=times, tolerance=1e-5)
    draw_memory(ax2, run, kernel)
    cycling = not lv.equilibria(model)[-1].stable
    words = f"With shape {shape} and this growth, " + verdict(cycling, run.x)
    return words + " The peaks leave the picture." if run.x.max() > 500 else words


# %% name="draw_kernel" alt="A gamma kernel of shape 6 with a mean of one year, beside the lasting cycle that it starts at growth 2.5. The remembered population trails the real one with lower peaks."
lv.explore(
    draw_kernel,
    shape=lv.Slider(1, 16, value=6, step=1, label="shape"),
    growth=lv.Slider(0.5, 5, value=2.5, step=0.05, label="growth (per year)"),
)


# %% [markdown]
# **Try it.**
#
# 1. At growth 2.5, lower the shape. Which is the first that lets the swings fade?
# 2. An ecologist reports a growth rate of 2 a year and a mean delay of one year. Will the
#    population cycle?
#
# <details><summary>Answers</summary>
#
# 1. Shape 3, whose threshold is 2.67. They fade slowly, since 2.5 is only just below it.
# 2. You cannot tell. Shapes up to 5 settle, and shapes from 6 upwards cycle. The spread of the
#    delay must be measured as well as its mean.
#
# </details>

# %% [markdown]
# ### Any kernel at all
#
# **Deeper.** This section solves the model with a kernel of any form. You may skip to the next.
#
# Suppose that the last two years count equally, and nothing before them. No chain gives this flat
# kernel. But we can always keep a list of the past, and at each step replace the integral by a
# weighted sum. That is called **quadrature**. Within each short step, the growth is then
# exponential.

# %%
def by_quadrature(growth, weight, oldest, until, step):
    weights = [weight(age) for age in np.arange(step / 2, oldest, step)]
    past = [10.0] * len(weights)  # the newest value comes first, like the weights
    for _ in range(round(until / step)):
        remembered = np.average(past, weights=weights)
        newest = past[0] * np.exp(step * growth * (1 - remembered / 100))
        past = [newest] + past[:-1]  # the oldest value is forgotten
    return past[0]


# %% [markdown]
# `lv.Kernel` takes any weight function, scales its area to 1, and solves with error control. Its
# `support` is the greatest age that counts.

# %%
def equal(age):
    return 1


for step in [0.1, 0.01]:
    print(f"step {step}: x(10) = {by_quadrature(3, equal, oldest=2, until=10, step=step):.2f}")
flat = remembering(3, lv.Kernel(equal, support=2))
print(f"lv.Kernel: x(10) = {lv.simulate(flat, start=[10], until=10).x[-1, 0]:.2f}")
print(lv.bifurcations(flat, "growth", 1, 5))


# %% [markdown]
# As the step shrinks, our result approaches the package's. The flat kernel also has a mean of one
# year, and its cycles begin at 2.47, between gamma shapes 3 and 4. Yet its spread (its variance) is
# exactly that of shape 3, whose threshold is 2.67. So even mean and spread together do not fix the
# threshold.

# %% [markdown]
# ### Your turn: a flat memory
#
# For many years a population has gained $s$ animals a year, and it now has $x$. The last $T$ years
# count equally. Find a formula for the remembered population.
#
# **In Jupyter,** $x$ is `now`, $s$ is `slope` and $T$ is `span`.

# %% tags=["turn"]
def flat_memory(now, slope, span):
    raise NotImplementedError


lv.check("flat_memory", flat_memory)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# $z = x - sT/2$.
#
# ```python
# def flat_memory(now, slope, span):
#     return now - slope * span / 2
# ```
#
# On a straight line, only the mean age matters.
#
# </details>

# %% [markdown]
# ## Delays between species
#
# Return to hares $x$ and lynx $y$, with limited food for the hares. Their cycles fade. Now let the
# lynx's births follow the *remembered* hares $z$, with a kernel of shape 1:
#
# $$x' = x \left( a - \frac{a x}{K} - b y \right),$$
#
# $$y' = y\,(g z - d), \qquad z' = \frac{x - z}{\tau}.$$
#
# The effect of the hares (species 0) on the lynx (species 1) has the key `(1, 0)`.

# %%
hares = lv.PredatorPrey(
    prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8, prey_capacity=400,
    names=["hares", "lynx"], unit="thousands", time_unit="years",
)

# %% [markdown] name="late_kittens"
# **Predict.** Shape 1 could never make the logistic population cycle. What mean delay makes these
# two cycle?
#
# - **a.** Less than a year.
# - **b.** About a quarter of their cycle.
# - **c.** No delay can.

# %% [markdown]
# ### See what happens

# %%
late_births = lv.Delayed(hares, kernels={(1, 0): lv.GammaKernel(mean=0.5, shape=1)})
print(lv.bifurcations(late_births, "mean", 0.1, 1))

# %% [markdown]
# A mean delay of just over five months is enough. One species needed its memory to lag by a whole
# quarter of a cycle. But lynx already peak about a quarter of a cycle after hares (lesson 03), so
# the memory need add only a little. With more food for the hares the swings fade more slowly, so a
# shorter delay will do: the paradox of enrichment again.

# %% [markdown]
# ### The threshold for hares and lynx
#
# **Deeper.** This section writes delays for any number of species, and derives the five months. You
# may skip to the next.
#
# With several species, number them, and give every effect a strength and a kernel of its own:
#
# $$x_i' = x_i \left( r_i + \sum_j a_{ij} \int_0^\infty F_{ij}(s)\, x_j(t - s)\, ds \right).$$
#
# As in lesson 05, $r_i$ is the growth per head of species $i$ when all are rare, and $a_{ij}$ (per
# animal per year) is the effect on it of one animal of species $j$. The number $a_{ij}$ says *how
# much, and which way*; the kernel says only *when*.
#
# **A common slip.** It is tempting to leave out the $a_{ij}$ and let the kernels do everything.
# But kernels are never negative, so every species would then help every other, and itself. That
# is **mutualism**. Crowding and being eaten need minus signs.
#
# Now take small relative disturbances $u$ and $v$ of the hares and lynx, as in lesson 07, all
# changing like $e^{\lambda t}$. One stage of memory divides the hares' effect by $1 + \lambda\tau$:
#
# $$\lambda u = -\gamma u - b y^* v, \qquad \lambda v = \frac{g x^* u}{1 + \lambda\tau}.$$
#
# Put the second equation into the first, and cancel $u$. With the friction $\gamma = a x^*/K$ and
# $\omega_0^2 = b g x^* y^*$ as before,
#
# $$\lambda (\lambda + \gamma)(1 + \lambda\tau) + \omega_0^2 = 0.$$
#
# With $\lambda = i\omega$, the imaginary part gives $\omega^2 = \gamma/\tau$, and the real part
# gives $\omega^2 (1 + \gamma\tau) = \omega_0^2$. Put the first into the second, to get
# $\gamma/\tau + \gamma^2 = \omega_0^2$. So cycles begin at
#
# $$\tau = \frac{\gamma}{\omega_0^2 - \gamma^2}.$$

# %%
jacobian = hares.jacobian(lv.equilibria(hares)[-1].state)
friction = -np.trace(jacobian)
natural_squared = np.linalg.det(jacobian)
critical = friction / (natural_squared - friction**2)
omega = np.sqrt(friction / critical)
print(f"cycles begin at {critical:.5f} years, with period {2 * np.pi / omega:.1f}")

# %% [markdown]
# ## What the model leaves out
#
# - **Pregnancy.** Our births depend on *today's* lynx. A better model would count the mothers of
#   some months ago, and the young who die.
# - **The cause.** Seasons, predators that get full and delays all make cycles, so a cycle alone
#   proves none of them.
# - **Whole animals.** Far beyond the Hopf point, the troughs fall below one animal.
#
# ## Summary
#
# - A delayed model starts from a history, and can cycle with only one species.
# - In Hutchinson's equation cycles begin at $r\tau = \pi/2$, with period $4\tau$. Nicholson's
#   blowflies cycle faster, as delayed births allow.
# - A kernel shifts and flattens what it remembers. At a given mean, a broader gamma kernel steadies
#   the logistic population.
# - A delay does not move an equilibrium, but it can make it unstable.
#
# ## Next
#
# Try the [exercises](../exercises/08_delays.ipynb). We often use a delay in place of something that
# we have left out, such as the plants that the hares eat. In [lesson 09](09_many_species.ipynb) we
# put the missing species in.
#
# **Sources.** The flies are from A. J. Nicholson (1957), as tabulated by Brillinger and others
# (1980). Their parameters are E. L. Ionides's (2011), for a noisy form of the equation, as given in
# the R package `pomp`. All others are illustrative. The delayed logistic equation is from G. E.
# Hutchinson (1948), "Circular causal systems in ecology". For kernels and chains, see N. MacDonald
# (1978), *Time Lags in Biological Models*.
