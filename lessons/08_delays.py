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
# **The question.** The cycles of lesson 07 were driven from outside. Can a population cycle in a
# world that never changes, even with no predator? So far, every cause has acted at once. But the
# grass eaten today is missing next year, and a well-fed lynx has her kittens months later. What
# happens when a population reacts to the past?
#
# **By the end you can**
#
# - solve an equation with a delay, step by step from its history;
# - find the delay at which cycles begin, and test their period against real flies;
# - describe a memory by a kernel, and turn a gamma kernel into ordinary equations;
# - find out whether the shape of a memory matters;
# - put delays into a model of several species.
#
# **You need** the logistic equation ([lesson 01](01_logistic_growth.ipynb)); eigenvalues and means
# ([03](03_predator_prey.ipynb)); Hopf points, limit cycles and `lv.CustomModel`
# ([04](04_logistic_predator_prey.ipynb)); and $e^{i\theta} = \cos\theta + i \sin\theta$. The last
# section also needs the $a_{ij}$ of [05](05_competition.ipynb) and the friction of
# [07](07_seasons.ipynb). **Time:** two sittings of about 65 minutes.
#
# **Recall.**
#
# 1. Why can $x' = f(x)$ never oscillate?
# 2. What do the eigenvalues do at a Hopf point?
#
# <details><summary>Answers</summary>
#
# 1. Each size has just one direction of change.
# 2. A complex pair crosses to positive real parts.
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
# A logistic population never overshoots its capacity, because crowding brakes its growth at once.
# Now let the brake respond to the crowding of $\tau$ years ago:
#
# $$x'(t) = r\, x(t) \left( 1 - \frac{x(t - \tau)}{K} \right).$$
#
# This is **Hutchinson's equation**, and $\tau$ is the **delay**. You know it from a shower with a
# long pipe. The water is cold, so you turn up the heat. It is still cold, so you turn it further,
# and by the time that it feels right, scalding water is already on its way.
#
# One number no longer starts the model. To compute the first $\tau$ years we need $x$ at all
# times from $-\tau$ to 0. This stretch of the past is called the **history**.
#
# The history also shows how to solve the equation. Divide by $x$ and integrate from any time $t_0$:
#
# $$x(t) = x(t_0) \exp \int_{t_0}^{t} r \left( 1 - \frac{x(s - \tau)}{K} \right) ds.$$
#
# As long as $t$ is at most $t_0 + \tau$, everything on the right lies in the known past. So the
# history gives the first stretch of length $\tau$, that stretch gives the second, and so on. This
# is the **method of steps**. Take $K = 100$ animals and $\tau = 1$ year. Each year is an array, and
# `cumulative_trapezoid` gives its running integral.

# %%
within_year = np.linspace(0, 1, 2001)


def next_year(last_year, growth):
    per_head = growth * (1 - last_year / 100)
    return last_year[-1] * np.exp(cumulative_trapezoid(per_head, within_year, initial=0))


# %% [markdown]
# **Predict.** Let $r = 1.8$ a year, with a history of 10 animals. The population will reach its
# capacity in its second year. When will it stop growing?

# %%
pieces = [np.full(2001, 10.0)]  # the history
for _ in range(30):
    pieces.append(next_year(pieces[-1], growth=1.8))

# %% [markdown]
# ### See what happens

# %% alt="Built one year at a time from a flat history, the population shoots through the capacity of 100, peaks at about 240 one year later, crashes, and rises again."
for k in range(10):
    shade = "C0" if k % 2 == 0 else "C5"
    plt.plot(k - 1 + within_year, pieces[k], color=shade)
plt.axvspan(-1, 0, color="0.9", label="history")
plt.axhline(100, color="grey", linestyle=":", label="capacity")
plt.gca().set(xlabel="time (years)", ylabel="population (animals)")
lv.legend()


# %% [markdown]
# Each shade is one step. The population races through its capacity, since the brake still feels
# the emptier world of a year before. It peaks exactly one delay after the crossing, when
# $x(t - \tau) = K$. Then the brake stays on for too long, and the population crashes.

# %% [markdown]
# ### The history counts
#
# `lv.Delayed` solves such equations for any delay, and controls the error. Its dictionary `kernels`
# says which effects come late, and how late. The key `(0, 0)` means "the effect of species 0 on
# species 0". Unless you give a history, the past is taken to equal the start.

# %%
def remembering(growth, kernel):
    logistic = lv.Logistic(growth=growth, capacity=100, unit="animals", time_unit="years")
    return lv.Delayed(logistic, kernels={(0, 0): kernel})


hutchinson = remembering(1.8, lv.FixedDelay(1))
run = lv.simulate(hutchinson, start=[10], until=30)
print(f"x(30) by steps: {pieces[-1][-1]:.2f}; by lv.simulate: {run.x[-1, 0]:.2f}")


# %% [markdown]
# **Predict.** Three populations each have 100 animals today. One has been steady, one has been
# rising and one falling. Which will be largest in a year's time, and which in three years?

# %% [markdown]
# ### See what happens

# %%
def run_after(slope):
    def history(t):
        return 100 + slope * t

    return lv.simulate(hutchinson, start=[100], until=6, history=history)


# %% alt="Three histories meet at 100 animals at time 0. The steady one stays there, the rising one overshoots, and the falling one undershoots."
for past, slope, style in [("steady", 0, "C0-"), ("rising", 80, "C2--"), ("falling", -80, "C3-.")]:
    run = run_after(slope)
    plt.plot([-1, 0], [100 - slope, 100], style)
    plt.plot(run.t, run["population"], style, label=past)
plt.axvspan(-1, 0, color="0.9")
plt.gca().set(xlabel="time (years)", ylabel="population (animals)")
lv.legend()


# %% [markdown]
# The one that was rising remembers few neighbours, so it booms first. After three years the order
# is reversed. Today's number alone does not fix the future: the state of a delayed model is a whole
# curve, not a point on a phase line. That is why one species can now turn round, which it never
# could in lesson 01.

# %% [markdown]
# ### Your turn: read the history
#
# The history is the straight line $x(t) = \text{now} + \text{slope} \times t$. Return Hutchinson's
# $x'$ at $t = 0$.

# %% tags=["turn"]
def opening_rate(now, slope, r, K, delay):
    raise NotImplementedError


lv.check("opening_rate", opening_rate)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def opening_rate(now, slope, r, K, delay):
#     return r * now * (1 - (now - slope * delay) / K)
# ```
#
# Today's animals breed, but the past ones brake.
#
# </details>

# %% [markdown]
# ## When do the cycles begin?
#
# Disturb the equilibrium by a small fraction $u$, so that $x = K(1 + u)$. Then
# $u'(t) = -r\,(1 + u(t))\, u(t - \tau)$. Drop the product of two small quantities:
#
# $$u'(t) = -r\, u(t - \tau).$$
#
# As always, try $u = e^{\lambda t}$. Then $u(t - \tau) = e^{\lambda t} e^{-\lambda\tau}$, and
# dividing by $e^{\lambda t}$ gives the **characteristic equation**
#
# $$\lambda = -r e^{-\lambda \tau}.$$
#
# Its roots play the part of eigenvalues. Without a delay there is just one, $\lambda = -r$. With a
# delay there are infinitely many, nearly all complex. But stability can change only when the real
# part of a root passes through zero. Zero itself is no root, so look for $\lambda = i\omega$, with
# an angular frequency $\omega > 0$:
#
# $$i\omega = -r \cos \omega\tau + i\, r \sin \omega\tau.$$
#
# The real parts require $\cos \omega\tau = 0$, which first happens at $\omega\tau = \pi/2$. The
# imaginary parts then give $\omega = r$. So there is a Hopf point, and cycles begin, at
#
# $$r\tau = \frac{\pi}{2}, \qquad \text{with the period} \quad P = \frac{2\pi}{\omega} = 4\tau.$$
#
# Only the product $r\tau$ matters: the delay, measured against the time $1/r$ that the population
# needs to respond. Here is the test, with $\tau = 1$.

# %% alt="At growth 1.4 the swings die away. At 1.8 they persist. At 2.5 they are tall outbreaks with long spells near zero between them."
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
# ### Your turn: how late is too late?
#
# A rare population doubles in the time `doubling`. Return the delay at which it would begin to
# cycle.

# %% tags=["turn"]
def critical_delay(doubling):
    raise NotImplementedError


lv.check("critical_delay", critical_delay)


# %% [markdown]
# <details><summary>A model answer</summary>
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


# %% alt="With growth 1.8 and a delay of 1 the population cycles, and its present value against its value one delay earlier winds onto a closed loop."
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
#
# ## Nicholson's blowflies
#
# A. J. Nicholson kept sheep blowflies in a cage, with no predator and the same ration of liver for
# the adults every day. Hungry adults lay few eggs, and we take an egg to need $\tau = 14$ days to
# become an adult.
#
# **Predict.** How many days apart do you expect the outbreaks to be?

# %%
flies = lv.dataset("blowflies")

# %% [markdown]
# ### See what happens

# %% alt="The blowflies rise and crash ten times in 400 days, between 60 and nearly 9,000 adults."
lv.time_series(flies, linestyle=":", linewidth=1, markersize=3);


# %% [markdown]
# Here is one species cycling by itself, between 60 and 8,921 flies. But it is too quick.
# Hutchinson's equation needs at least $4\tau = 56$ days, and ten outbreaks peak between days 26 and
# 370, one every 38 days. Either the delay is much shorter than we think, or it is in the wrong
# place.

# %% [markdown]
# ### Late births
#
# Think of what happens in the cage. Flies die today, but the new adults that replace them were laid
# by the flies of $\tau$ days ago:
#
# $$x'(t) = f\, x(t - \tau)\, e^{-x(t - \tau)/x_c} - d\, x(t).$$
#
# This is **Nicholson's blowflies equation**. A well-fed fly leaves $f$ offspring a day, every $x_c$
# flies at the liver divide that by $e$, and $d$ is the death rate per day. Given a `delay`,
# `lv.CustomModel` hands our function the `past` too.

# %%
def fly_rates(t, x, past, fecundity, crowd, death):
    return fecundity * past * np.exp(-past / crowd) - death * x


estimates = {"fecundity": 3.2838, "crowd": 679.94, "death": 0.16073}
cage = lv.CustomModel(fly_rates, names=["adults"], parameters=estimates, delay=14)
outbreaks = lv.cycle(cage, start=[948])
print(f"period {outbreaks.period:.1f} days, mean {outbreaks.mean[0]:,.1f} flies")


# %% [markdown]
# Euler's method exaggerates the swings a little, but keeps up with a slider.

# %%
def stocked_cage(delay, fecundity, step=0.2):
    lag, crowd, death = round(delay / step), cage.crowd, cage.death
    x = [0] * lag + [948]  # an empty cage, and then the first count
    for k in range(round(400 / step)):
        rate = fly_rates(k * step, x[-1], x[-1 - lag], fecundity, crowd, death)
        x.append(x[-1] + step * rate)
    return step * np.arange(len(x) - lag), np.array(x[lag:])


# %% alt="With a delay of 14 days the model's outbreaks come about as often as the real ones, but its peaks are lower and its troughs shallower."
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
# 2. Which slider sets the rhythm, and which the height of the peaks?
#
# <details><summary>Answers</summary>
#
# 1. Its period, 37.6 days, is close, but it runs only from 579 to 4,471 flies. Nor is the period a
#    forecast: the parameters were fitted to these very counts.
# 2. The delay sets the rhythm, and at 7 days or less the swings fade. Twice the fecundity nearly
#    doubles the peaks, yet adds only a day to the period.
#
# </details>
#
# Why are these flies so quick? A crowd lays few eggs, so one delay later there are few flies. Those
# lay many, and after a second delay the crowd is back. Only the adults' lingering, for about six
# days, stretches the cycle beyond $2\tau$.

# %% [markdown]
# ### Your turn: a quiet cage
#
# Return the positive equilibrium of the flies' equation.

# %% tags=["turn"]
def steady_flies(fecundity, crowd, death):
    raise NotImplementedError


lv.check("steady_flies", steady_flies)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def steady_flies(fecundity, crowd, death):
#     return crowd * np.log(fecundity / death)
# ```
#
# Our cage has 2,051, below its cycle's mean: here growth per head is not linear.
#
# </details>

# %% [markdown]
# ## Second sitting
#
# If you have been away, click here and choose **Run > Run All Above Selected Cell**. A short course
# may stop here, or skip "Any kernel at all".
#
# ## A blurred memory
#
# No animal responds to one instant exactly a year ago. Some plants regrow quickly and others
# slowly, so the brake feels a weighted average of the past:
#
# $$x' = r x \left( 1 - \frac{z}{K} \right), \qquad z(t) = \int_0^\infty F(s)\, x(t - s)\, ds.$$
#
# We call $z$ (animals) the remembered population, and $s$ (years) the **age** of a memory. The
# **kernel** $F(s)$ (per year) is the weight given to that age. It has nothing to do with Jupyter's
# kernel. It is never negative and its area is 1, so that a constant population is remembered
# correctly. The delay $\tau$ is now the mean age, $\int_0^\infty s F(s)\, ds$.
#
# A useful family is that of the **gamma kernels**, with **shape** $n = 1, 2, 3, \ldots$:
#
# $$F(s) = \frac{(n/\tau)^n}{(n - 1)!}\, s^{n - 1} e^{-ns/\tau}.$$
#
# Let us draw three with the same mean, and see how each remembers a four-year wave.

# %%
ages = np.linspace(0, 10, 1001)


def wave(t):
    return 100 + 50 * np.sin(2 * np.pi * t / 4)


def remembered_wave(times, weights):
    return [np.average(wave(t - ages), weights=weights) for t in times]


# %% alt="Gamma kernels of shapes 1, 3 and 20 narrow around their common mean of one year. The narrow kernel remembers a wave late but almost at full height, and the broad kernel at about half height."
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
# Shape 1 gives most weight to the present and fades away. Larger shapes gather round the mean, and
# approach a fixed delay. On the right you see that a memory does two things. It **shifts** the
# wave, which causes overshooting. It also **flattens** the wave, because it mixes peaks with
# troughs, and that calms the overshooting.
#
# ### The linear chain trick
#
# For gamma kernels we can get rid of the integral. Take shape 1, $F(s) = e^{-s/\tau}/\tau$, and
# write the memory in terms of the date $t_0 = t - s$:
#
# $$z(t) = \frac{e^{-t/\tau}}{\tau} \int_{-\infty}^{t} e^{t_0/\tau} x(t_0)\, dt_0.$$
#
# Differentiate by the product rule. The factor in front contributes $-z/\tau$. The derivative of
# the integral is $e^{t/\tau} x(t)$, so it contributes $x/\tau$:
#
# $$z' = \frac{x - z}{\tau}.$$
#
# The memory simply chases the population. For shape $n$, put $n$ chasers in a row, each $n$ times
# as quick:
#
# $$z_1' = \frac{n}{\tau} (x - z_1), \qquad z_2' = \frac{n}{\tau} (z_1 - z_2), \qquad \ldots,
# \qquad z = z_n.$$
#
# <details><summary>Why this gives the gamma kernel</summary>
#
# Let $F_j(s) = c^j s^{j-1} e^{-cs} / (j - 1)!$ with $c = n/\tau$, and let $z_j$ be the average of
# the past with this kernel. For $j \geq 2$, differentiating shows that
# $F_j' = c\,(F_{j-1} - F_j)$, and $F_j(0) = 0$. So
#
# $$z_j' = \frac{d}{dt} \int_{-\infty}^{t} F_j(t - t_0)\, x(t_0)\, dt_0 = c\,(z_{j-1} - z_j).$$
#
# The last kernel, $F_n$, is our $F$.
#
# </details>

# %% [markdown]
# This is the **linear chain trick**. Each stage passes on, a little late, what it was given. Here
# is shape 2 with $\tau = 1$. After a constant history of 10, both stages start at 10.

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
# ### Your turn: a chaser
#
# A population jumps from a steady `old` to a steady `new`. Return its shape-1 memory $z$, a time
# $t$ later.

# %% tags=["turn"]
def memory_after(old, new, delay, t):
    raise NotImplementedError


lv.check("memory_after", memory_after)


# %% [markdown]
# <details><summary>A model answer</summary>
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
# ### Does the shape matter?
#
# **Predict.** A fixed delay starts cycles at $r\tau = 1.57$. Guess the thresholds for shapes 20, 2
# and 1.

# %% [markdown]
# ### See what happens

# %% [markdown]
# Let every disturbance change like $e^{\lambda t}$, so that differentiating multiplies it by
# $\lambda$. For the disturbances, the first stage then reads $\lambda z_1 = (n/\tau)(x - z_1)$, or
# $z_1 = x / (1 + \lambda\tau/n)$. Each stage divides by the same bracket. So in the characteristic
# equation, $n$ such divisions take the place of $e^{-\lambda\tau}$:
#
# $$\lambda = \frac{-r}{(1 + \lambda\tau/n)^n}.$$
#
# Put $\lambda = i\omega$ again, and multiply up:
#
# $$i\omega \left( 1 + i\,\frac{\omega\tau}{n} \right)^n = -r.$$
#
# The bracket is a complex number whose angle $\theta$ has $\tan\theta = \omega\tau/n$, and whose
# size is $1/\cos\theta$. When complex numbers multiply, their angles add and their sizes multiply.
#
# - **Angles.** That of $i\omega$ is $\pi/2$ and that of $-r$ is $\pi$, so $n\theta = \pi/2$. The
#   chain must shift the wave by a quarter of a cycle, just as the fixed delay did.
# - **Sizes.** These give $r = \omega / \cos^n\theta$.
#
# Multiply by $\tau$ and use $\omega\tau = n \tan\theta$. Cycles begin at
#
# $$r\tau = \frac{n \tan\theta}{\cos^n\theta}, \qquad \theta = \frac{\pi}{2n}.$$
#
# For $n = 1$ this asks for $\tan(\pi/2)$, which is infinite. One stage can never shift a wave by
# a full quarter, so **with shape 1 no delay, however long, makes this population cycle**.

# %%
def onset(shape):
    angle = np.pi / (2 * shape)
    return shape * np.tan(angle) / np.cos(angle) ** shape


# %%
for shape in [2, 3, 4]:
    model = remembering(1, lv.GammaKernel(mean=1, shape=shape))
    found = lv.bifurcations(model, "growth", 1, 5)[0].value
    print(f"shape {shape}: cycles begin at {onset(shape):.4f}; lv.bifurcations finds {found:.4f}")

# %% alt="The value of growth times mean delay at which cycles begin falls from 4 at shape 2 towards pi over 2, the value for a fixed delay."
shapes = np.arange(2, 21)
plt.plot(shapes, onset(shapes), "o-", label="gamma kernels")
plt.axhline(np.pi / 2, color="grey", linestyle=":", label="fixed delay")
plt.text(10, 3, "lasting cycles")
plt.text(10, 0.8, "stable equilibrium")
plt.gca().set(xlabel="shape", ylabel="growth × mean delay", ylim=(0, 4.5), xticks=shapes[::2])
lv.legend()


# %% [markdown]
# Among these kernels, the sharper the memory, the sooner the cycles begin.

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


# %% alt="A gamma kernel of shape 6 with a mean of one year, beside the lasting cycle that it starts at growth 2.5. The remembered population trails the real one with lower peaks."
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
#
# ### Any kernel at all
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
# The sums close in on the package's answer. The flat kernel also has a mean of one year, and its
# cycles begin at 2.47, between gamma shapes 3 and 4. Yet its spread (its variance) is exactly that
# of shape 3, whose threshold is 2.67. So even mean and spread together do not fix the threshold.

# %% [markdown]
# ### Your turn: a flat memory
#
# A population has long gained `slope` animals a year, to reach `now`. What does it remember, if the
# last `span` years count equally?

# %% tags=["turn"]
def flat_memory(now, slope, span):
    raise NotImplementedError


lv.check("flat_memory", flat_memory)

# %% [markdown]
# <details><summary>A model answer</summary>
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
# Return to the hares and lynx of lesson 07, whose cycles died away without seasons. Let the lynx's
# births follow the *remembered* hares, with a kernel of shape 1:
#
# $$x' = x \left( a - \frac{a x}{K} - b y \right), \qquad y' = y\,(g z - d), \qquad
# z' = \frac{x - z}{\tau}.$$
#
# **Predict.** Shape 1 could never make the logistic population cycle. Can it here?

# %% [markdown]
# ### See what happens

# %% [markdown]
# Take small relative disturbances $u$ and $v$, as in lesson 07, all changing like $e^{\lambda t}$.
# The lynx now feel the hares through one stage of memory, which divides by $1 + \lambda\tau$:
#
# $$\lambda u = -\gamma u - b y^* v, \qquad \lambda v = \frac{g x^* u}{1 + \lambda\tau}.$$
#
# Put the second equation into the first, and cancel $u$. With the friction $\gamma = a x^*/K$ and
# $\omega_0^2 = b g x^* y^*$ as before,
#
# $$\lambda (\lambda + \gamma)(1 + \lambda\tau) + \omega_0^2 = 0.$$
#
# With $\lambda = i\omega$, the imaginary part gives $\omega^2 = \gamma/\tau$, and the real part
# gives $\omega^2 (1 + \gamma\tau) = \omega_0^2$. Eliminate $\omega$, and cycles begin at
#
# $$\tau = \frac{\gamma}{\omega_0^2 - \gamma^2}.$$

# %%
hares = lv.PredatorPrey(
    prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8, prey_capacity=400,
    names=["hares", "lynx"], unit="thousands", time_unit="years",
)

# %%
jacobian = hares.jacobian(lv.equilibria(hares)[-1].state)
friction = -np.trace(jacobian)
natural_squared = np.linalg.det(jacobian)
critical = friction / (natural_squared - friction**2)
omega = np.sqrt(friction / critical)
print(f"cycles begin at {critical:.5f} years, with period {2 * np.pi / omega:.1f}")

# %% [markdown]
# The effect of the hares (species 0) on the lynx (species 1) has the key `(1, 0)`.

# %%
late_births = lv.Delayed(hares, kernels={(1, 0): lv.GammaKernel(mean=0.5, shape=1)})
print(lv.bifurcations(late_births, "mean", 0.1, 1))

# %% [markdown]
# It can, and a mean delay of just over five months is enough. The logistic population needed its
# memory to supply a whole quarter of a cycle. Here the lynx supply that lag themselves (lesson 03),
# and the memory need add only enough to overcome the friction. Richer land means less friction, so
# a shorter delay will do: the paradox of enrichment again.

# %% [markdown]
# ## What the model leaves out
#
# - **Who was there.** Our lynx breed in proportion to *today's* lynx and remembered hares. A
#   faithful model of pregnancy would count the mothers who were alive then, and the young who die.
# - **The cause.** Seasons, saturating predators and delays all make cycles, so a cycle alone proves
#   none of them.
# - **Whole animals.** Far beyond the Hopf point, the troughs fall below one animal.
#
# ## Summary
#
# - A delayed model starts from a history, and can cycle with only one species.
# - In Hutchinson's equation cycles begin at $r\tau = \pi/2$, with period $4\tau$. Nicholson's
#   blowflies cycle faster, as delayed births allow.
# - A kernel shifts and flattens what it remembers. At a given mean, a broader gamma kernel steadies
#   the logistic population.
# - Gamma kernels become chains of ordinary equations. Any kernel yields to quadrature.
# - A memory leaves equilibria where they were, but can overturn their stability.
#
# ## Next
#
# Try the [exercises](../exercises/08_delays.ipynb). A delay often stands in for something that we
# have left out, such as the plants that the hares eat. In [lesson 09](09_many_species.ipynb) we
# put the missing species in, and read the table $a_{ij}$ as a food web.
#
# **Sources.** The flies are from A. J. Nicholson (1957), as tabulated by Brillinger and others
# (1980). Their parameters are E. L. Ionides's (2011), for a noisy form of the equation, as given in
# the R package `pomp`. All others are illustrative. The delayed logistic equation is from G. E.
# Hutchinson (1948), "Circular causal systems in ecology". For kernels and chains, see N. MacDonald
# (1978), *Time Lags in Biological Models*.
