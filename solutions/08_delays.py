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
# # Exercises 8: delays and memory
#
# These go with [lesson 08](../lessons/08_delays.ipynb).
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
# ## Warm-up: reacting to the past
# `late_brake` · 1 point · easy · 3 minutes · pencil
#
# A flock obeys Hutchinson's equation, with the growth rate `flock.growth` a year and the capacity
# `flock.capacity`. It has `flock.now` sheep today, and had `flock.earlier` one delay ago. What is
# $x'$ today, in sheep a year? Answer to within 0.1%, and predict its sign first.

# %%
flock = lv.givens("late_brake")
flock

# %%
### BEGIN SOLUTION
late_brake = flock.growth * flock.now * (1 - flock.earlier / flock.capacity)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("late_brake", late_brake).passed
### END HIDDEN TESTS
lv.check("late_brake", late_brake)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Today's sheep do the breeding, but their growth per head depends on the earlier flock,
# which still had room. So the flock grows although it is already above its capacity. That is how an
# overshoot happens.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Two steps by hand
# `two_delays_later` · 3 points · medium · 15 minutes · pencil · deeper
#
# A herd obeys Hutchinson's equation, $x'(t) = r\,x(t)\,(1 - x(t - \tau)/K)$. Until time 0 it was held
# at `herd.start` animals. Use the method of steps, with pencil and paper, to find a formula for
# $x(t)$ up to $t = \tau$, and from it $x(2\tau)$. Evaluate $x(2\tau)$ for your herd, to within
# 0.1%. Time is in years, and $r$, $K$ and $\tau$ are `herd.growth`, `herd.capacity` and `herd.delay`.

# %%
herd = lv.givens("two_delays_later")
herd

# %%
### BEGIN SOLUTION
early_rate = herd.growth * (1 - herd.start / herd.capacity)
after_one = herd.start * np.exp(early_rate * herd.delay)
area = (after_one - herd.start) / early_rate
two_delays_later = after_one * np.exp(herd.growth * (herd.delay - area / herd.capacity))
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_delays_later", two_delays_later).passed
### END HIDDEN TESTS
lv.check("two_delays_later", two_delays_later)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** During the first step crowding depends only on the history, so growth is exponential:
# $x = x_0 e^{ct}$ with $c = r\,(1 - x_0/K)$. During the second it depends on that exponential,
# whose area is $(x(\tau) - x_0)/c$. So
#
# $$x(2\tau) = x(\tau) \exp\left( r\tau - \frac{r}{K} \cdot \frac{x(\tau) - x_0}{c} \right).$$
#
# A third step would need the integral of an exponential of an exponential. That is where the
# computer takes over.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
plain = lv.Logistic(growth=herd.growth, capacity=herd.capacity, unit="animals", time_unit="years")
late = lv.Delayed(plain, kernels={(0, 0): lv.FixedDelay(herd.delay)})
ax = lv.simulate(late, [herd.start], until=4 * herd.delay).plot(label="delayed")
prompt = lv.simulate(plain, [herd.start], until=4 * herd.delay)
prompt.plot(ax=ax, label="no delay", color="grey", linestyle=":")
ax.plot([herd.delay, 2 * herd.delay], [after_one, two_delays_later], "ko", label="by hand")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Find the slip: the mean age
# `mean_age_slip` · 1 point · medium · 10 minutes · pencil · deeper
#
# A logistic population has $r = 2$ a year. It feels crowding through a kernel $F$ whose mean age is
# one year, and whose shape nobody has measured. Which is the first step of this report that does not
# hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** The kernel has area 1, so the equilibrium is $K$, whatever the shape.
# - **b.** A small disturbance obeys $u'(t) = -r \int F(s)\, u(t - s)\, ds$.
# - **c.** That integral is a weighted average, so it lies between the least and the greatest of the
#   past values of $u$.
# - **d.** The ages in it average one year, so it equals $u(t - 1)$.
# - **e.** The equation $u'(t) = -r\, u(t - 1)$ has growing swings if $r > \pi/2$. So this population
#   cycles.

# %%
### BEGIN SOLUTION
mean_age_slip = "d"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("mean_age_slip", mean_age_slip).passed
### END HIDDEN TESTS
lv.check("mean_age_slip", mean_age_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Step d swaps the average of the values for the value at the average age. The two agree
# when $u$ is a straight line, but a swing is curved. Suppose that $u$ peaked one year ago. Every
# other moment was lower, so the average is below $u(t - 1)$. A blurred memory flattens the swing,
# and the brake overreacts less. With $r = 2$ a gamma kernel of shape 2 settles, and one of shape 16
# cycles: the mean age alone cannot decide.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
plain = lv.Logistic(growth=2, capacity=100, unit="animals", time_unit="years")
fig, ax = plt.subplots()
for shape, colour, dashes in [(2, "C0", "-"), (16, "C3", "--")]:
    late = lv.Delayed(plain, kernels={(0, 0): lv.GammaKernel(mean=1, shape=shape)})
    run = lv.simulate(late, [50], until=25)
    run.plot(ax=ax, label=f"shape {shape}", color=colour, linestyle=dashes)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## What does it remember?
# `remembered_population` · 3 points · medium · 15 minutes
#
# A field study gives the relative importance `weight(age)` of each moment in the past, for ages from
# 0 to `support`. Nobody has scaled these weights. The function `population(time)` gives the size of
# the population at any time. Both functions accept a number or an array.
#
# Return the remembered population $z$ at the time `now`, to within 0.2%.


# %%
def remembered_population(population, weight, support, now):
    ### BEGIN SOLUTION
    ages = (np.arange(1000) + 0.5) * support / 1000
    return np.average(population(now - ages), weights=weight(ages))
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("remembered_population", remembered_population).passed
### END HIDDEN TESTS
lv.check("remembered_population", remembered_population)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The weight of age $s$ belongs to the date `now - s`, so the kernel lies *backwards* along
# the time axis, as in the figure. Dividing by the total weight gives the kernel area 1. A quick test
# is that a constant population must be remembered exactly. Any accurate quadrature will do; this one
# uses the midpoints of 1,000 strips.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
def rising(time):
    return 20 * np.exp(0.4 * time)


def importance(age):
    return 100 * age * np.exp(-2 * age)


dates = np.linspace(0, 5, 200)
plt.plot(dates, rising(dates), label="population")
plt.fill_between(dates, importance(5 - dates), color="C2", alpha=0.5, label="weight (not to scale)")
plt.plot(5, remembered_population(rising, importance, 5, 5), "ko", label="remembered at time 5")
plt.gca().set(xlabel="time (years)", ylabel="population (animals)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## A chain between species
# `late_births_chain` · 3 points · medium · 15 minutes · deeper
#
# Predators' births follow the remembered prey $z$, while the prey feel today's predators:
#
# $$x' = x\,(a - by), \qquad y' = y\,(gz - d).$$
#
# The memory has a gamma kernel with mean `delay` and any whole shape $n \geq 1$. Write the model as
# ordinary equations. The `state` is the array $[x, y, z_1, \ldots, z_n]$, so its length tells you
# $n$. Return the rates in the same order, unrounded.


# %%
def late_births_chain(t, state, a, b, g, d, delay):
    ### BEGIN SOLUTION
    x, y, stages = state[0], state[1], state[2:]
    speed = len(stages) / delay
    rates = [x * (a - b * y), y * (g * stages[-1] - d)]
    ahead = x
    for stage in stages:
        rates.append(speed * (ahead - stage))
        ahead = stage
    return rates
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("late_births_chain", late_births_chain).passed
### END HIDDEN TESTS
lv.check("late_births_chain", late_births_chain)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The first stage follows the prey, each later stage follows the one before, and the
# predators feel the last. Each of the $n$ stages holds the news for $\tau/n$ on average, so its
# rate is $n/\tau$. These prey have no capacity, so there is no friction to overcome: even a short
# delay turns the classic model's closed orbit into an outward spiral.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
settings = dict(a=0.5, b=0.008, g=0.008, d=0.8, delay=0.15)
names = ["hares", "lynx", "z1", "z2", "z3"]
chain = lv.CustomModel(late_births_chain, names=names, parameters=settings)
run = lv.simulate(chain, start=[80, 60, 80, 80, 80], until=60)
plt.plot(run["hares"], run["lynx"], color="0.3")
plt.plot(80, 60, "ko", label="start")
plt.gca().set(xlabel="hares (thousands)", ylabel="lynx (thousands)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## No overshoot, please
# `longest_calm_delay` · 3 points · hard · 20 minutes · pencil · deeper
#
# A fish farm is stocked a little below its capacity, and follows Hutchinson's equation with the
# growth rate `farm.growth` a year. Small disturbances behave like $e^{\lambda t}$, where
#
# $$\lambda = -r e^{-\lambda\tau}.$$
#
# The stock can approach its capacity, and never pass it, only if this equation has a *real* root.
# What is the longest delay $\tau$, in years, for which it has one? Sketch both sides against
# $\lambda$ first. Answer to within 0.1%.

# %%
farm = lv.givens("longest_calm_delay")
farm

# %%
### BEGIN SOLUTION
longest_calm_delay = 1 / (np.e * farm.growth)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("longest_calm_delay", longest_calm_delay).passed
### END HIDDEN TESTS
lv.check("longest_calm_delay", longest_calm_delay)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Multiply by $\tau e^{\lambda\tau}$ and put $q = \lambda\tau$, to get $q e^q = -r\tau$. The
# left side is lowest at $q = -1$, where it is $-1/e$. So real roots exist only while
# $r\tau \leq 1/e = 0.368$. There are three regimes: a smooth approach up to $1/e$, fading swings up to
# $\pi/2$, and lasting cycles beyond. At the first boundary $\lambda = -er$, so a short delay actually
# *speeds up* the recovery.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
q = np.linspace(-4, 0.2, 200)
plt.plot(q, q * np.exp(q), label="$q e^q$")
for product, style in [(0.2, "C2--"), (1 / np.e, "k:"), (0.5, "C3-.")]:
    plt.plot(q, np.full(200, -product), style, label=rf"$-r\tau = {-product:.3f}$")
plt.gca().set(xlabel=r"$q = \lambda\tau$", ylabel="each side of the equation")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Can hunting calm a cycle?
# `hunting_calms_cycles` · 3 points · medium · 15 minutes
#
# A population cycles, with $r = 2$ a year, $K = 100$ and a fixed delay of one year. Hunters now take
# it with a steady effort $E$:
#
# $$x'(t) = r\,x(t) \left( 1 - \frac{x(t - 1)}{K} \right) - E\,x(t).$$
#
# Predict whether the cycles grow or shrink. Then rewrite the equation as Hutchinson's with a new
# growth rate and capacity, find the effort at which the cycles end, and test it by simulation. Can
# hunting *raise* the smallest population of the cycle? Can it raise the mean?

# %%
### BEGIN SOLUTION
for effort, style in [(0, "C0-"), (0.3, "C2--"), (0.6, "C3-.")]:
    hunted = lv.Logistic(growth=2 - effort, capacity=100 * (1 - effort / 2))
    delayed = lv.Delayed(hunted, kernels={(0, 0): lv.FixedDelay(1)})
    run = lv.simulate(delayed, [50], times=np.linspace(0, 80, 1001))
    plt.plot(run.t[750:], run.x[750:], style, label=f"effort {effort}")
    print(f"effort {effort}: lowest late value {run.x[750:].min():.0f}")
plt.gca().set(xlabel="time (years)", ylabel="population (animals)")
lv.legend()
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# Collect the terms: the growth rate becomes $r - E$ and the capacity $K(1 - E/r)$. Cycles end when
# $(r - E)\tau < \pi/2$, that is, for $E > 2 - \pi/2 = 0.43$ a year. Hunting slows the rise, so the
# population overshoots less and crashes less. Its troughs rise from about 7 animals to about 70 at
# $E = 0.6$. Its mean is the new capacity, which always falls.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** finds the new growth rate and the threshold (1 point), shows runs on both sides
# of it (1 point), and says that the troughs can rise although the mean falls (1 point).
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Voles and their grass
# `late_voles` · 5 points · easy · 10 minutes · pencil
#
# A meadow has $x$ voles today, and had $z$ voles `voles.delay` months ago. Their growth per head is
# `voles.r` a month when $z = 0$. It falls along a straight line as $z$ rises, and is zero when $z$
# is `voles.K`. Give numbers to within 0.5%.
#
# **(a)** Write today's rate of change $x'$ as a formula in $x$ and $z$. [1]
#
# **(b)** Find the product $r\tau$, which decides whether the voles cycle. [1]
#
# **(c)** What happens in the long run? [1]
#
# - **A.** The voles settle at their capacity.
# - **B.** The voles cycle for ever.
# - **C.** The voles increase without limit.
#
# **(d)** With the same growth rate, at what delay would cycles just begin? What would their period
# be? Give both in months. [2]
#
# **In Jupyter,** answer with the list `[rate, product, letter, delay, period]`. Put formulae and
# letters in quotes.

# %%
voles = lv.givens("late_voles")
voles

# %%
### BEGIN SOLUTION
product, onset = voles.r * voles.delay, np.pi / (2 * voles.r)
late_voles = [f"{voles.r}x(1 - z/{voles.K})", product, "B" if product > np.pi / 2 else "A", onset, 4 * onset]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("late_voles", late_voles).passed
### END HIDDEN TESTS
lv.check("late_voles", late_voles)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The growth per head is $\mathtt{voles.r}\,(1 - z/\mathtt{voles.K})$. Today's voles are the
# parents, so multiply by $x$: $x' = \mathtt{voles.rate}$. [1]
#
# **(b)** $r\tau = \mathtt{voles.r} \times \mathtt{voles.delay} = \mathtt{voles.product}$. [1]
#
# **(c)** Swings fade if $r\tau$ is below $\pi/2 = 1.57$, and last if it is above. So the answer is
# `voles.fate`. [1]
#
# **(d)** Solve $r\tau = \pi/2$ to get $\tau = \mathtt{voles.onset}$ months [1]. The period there is
# four delays, or `voles.period` months [1].
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Read the delay from a record
# `delay_from_a_record` · 3 points · medium · 10 minutes · pencil
#
# The figure shows a lasting cycle of water fleas that obey Hutchinson's equation. The dotted line
# is their capacity, `record.K` fleas. Give numbers to within 0.5%.
#
# **(a)** Use the figure to find the delay, to the nearest day. [1]
#
# **(b)** The cycle does not fade. So the growth rate $r$, per day, must exceed what value? [1]
#
# **(c)** At which point is the growth per head greatest? [1]
#
# - **A.** Point A
# - **B.** Point B
# - **C.** Point C
# - **D.** Point D
#
# **In Jupyter,** answer with the list `[delay, growth, letter]`. Put letters in quotes.

# %%
record = lv.givens("delay_from_a_record")
record

# %%
### BEGIN SOLUTION
days = record.lag  # from the crossing of the capacity to the peak
after_trough = "ABCD"[record.turn]  # the letter that the figure has there
delay_from_a_record = [days, np.pi / (2 * days), after_trough]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("delay_from_a_record", delay_from_a_record).passed
### END HIDDEN TESTS
lv.check("delay_from_a_record", delay_from_a_record)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Growth stops when the population of one delay ago equals the capacity. The fleas rise
# through the capacity on day `record.crossing` and peak on day `record.peak`, so the delay is
# `record.delay` days. [1]
#
# **(b)** Cycles last only if $r\tau > \pi/2$. So
# $r > \pi/(2 \times \mathtt{record.delay}) = \mathtt{record.growth}$ a day. [1]
#
# **(c)** Growth per head is greatest when the past population was smallest. That is one delay after
# the trough, at point `record.point`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Moths in a cage
# `caged_moths` · 4 points · medium · 10 minutes · pencil
#
# Adult moths in a cage obey
#
# $$x' = \mathtt{moths.f}\, z\, e^{-z/\mathtt{moths.C}} - \mathtt{moths.d}\, x,$$
#
# where $x$ is their number today, $z$ is their number one delay ago, and time is in days. There are
# `moths.now` adults today, and there were `moths.C` one delay ago. Give numbers to within 0.5%.
#
# **(a)** How many new adults appear per day, today? [1]
#
# **(b)** Find $x'$ today. [1]
#
# **(c)** Find the positive equilibrium. [1]
#
# **(d)** In a cooler room the delay is twice as long, and nothing else changes. What happens to
# that equilibrium? [1]
#
# - **A.** It is halved.
# - **B.** It is doubled.
# - **C.** It stays where it is, and is certain to be stable.
# - **D.** It stays where it is, but may be unstable.
#
# **In Jupyter,** answer with the list `[new_adults, rate, equilibrium, letter]`. Put letters in
# quotes.

# %%
moths = lv.givens("caged_moths")
moths

# %%
### BEGIN SOLUTION
emerging = moths.f * moths.C / np.e
caged_moths = [emerging, emerging - moths.d * moths.now, moths.C * np.log(moths.f / moths.d), "D"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("caged_moths", caged_moths).passed
### END HIDDEN TESTS
lv.check("caged_moths", caged_moths)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** New adults depend on the earlier number:
# $\mathtt{moths.f} \times \mathtt{moths.C} \times e^{-1} = \mathtt{moths.births}$ a day. [1]
#
# **(b)** Deaths depend on today's number. Subtract $\mathtt{moths.d} \times \mathtt{moths.now}$, to
# get $x' = \mathtt{moths.rate}$ a day. [1]
#
# **(c)** At equilibrium $z = x$. Divide by $x$ and take logarithms:
# $x = \mathtt{moths.C} \ln(\mathtt{moths.f}/\mathtt{moths.d}) = \mathtt{moths.steady}$. [1]
#
# **(d)** The delay does not appear in (c), since a constant population was the same at every past
# time. But a longer delay can start cycles. So the answer is D. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Three years of grazing
# `three_year_memory` · 4 points · medium · 10 minutes · pencil
#
# A herd of deer obeys $x' = \mathtt{deer.r}\, x\, (1 - z/\mathtt{deer.K})$, with time in years. The
# remembered population $z$ is a weighted average of three past counts.
#
# | Years ago | Deer | Weight |
# | --- | --- | --- |
# | 1 | `deer.x1` | `deer.w1` |
# | 2 | `deer.x2` | `deer.w2` |
# | 3 | `deer.x3` | `deer.w3` |
#
# Give numbers to within 0.5%.
#
# **(a)** Find $z$. [1]
#
# **(b)** Find today's growth per head. [1]
#
# **(c)** Find the mean delay, in years. [1]
#
# **(d)** A second herd has the same mean delay, but all its weight is at that one age. Which herd
# begins to cycle at the smaller growth rate? [1]
#
# - **A.** The second, because its memory does not flatten the swings.
# - **B.** The first, because it remembers further back.
# - **C.** Neither, because only the mean delay matters.
#
# **In Jupyter,** answer with the list `[z, growth, delay, letter]`. Put letters in quotes.

# %%
deer = lv.givens("three_year_memory")
deer

# %%
### BEGIN SOLUTION
weights = np.array([deer.w1, deer.w2, deer.w3])
z = weights @ [deer.x1, deer.x2, deer.x3]
three_year_memory = [z, deer.r * (1 - z / deer.K), weights @ [1, 2, 3], "A"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("three_year_memory", three_year_memory).passed
### END HIDDEN TESTS
lv.check("three_year_memory", three_year_memory)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Multiply each count by its weight, and add: $z = \mathtt{deer.z}$ deer. [1]
#
# **(b)** $\mathtt{deer.r} \times (1 - \mathtt{deer.z}/\mathtt{deer.K}) = \mathtt{deer.growth}$ a
# year. [1]
#
# **(c)** Average the ages with the same weights:
# $1 \times \mathtt{deer.w1} + 2 \times \mathtt{deer.w2} + 3 \times \mathtt{deer.w3} = \mathtt{deer.delay}$
# years. [1]
#
# **(d)** An average over several years mixes peaks with troughs, so the first herd reacts less
# strongly to a swing. The second cycles more easily: A. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: design a memory
# `design_a_memory` · 8 points · hard · 60 minutes · deeper
#
# Among gamma kernels, the broader is the more stable. Is that a law for all kernels? Invent at least
# two other families with a mean age of one year: flat windows, triangles, two separate humps, or
# your own. For each, find how the growth rate at which the delayed logistic equation begins to cycle
# depends on the kernel's variance, $\int (s - 1)^2 F(s)\,ds$.
#
# Derive the threshold for one family by putting $\lambda = i\omega$ into
# $\lambda = -r \int F(s)\, e^{-\lambda s}\, ds$. Then advise an ecologist who can measure only the
# mean delay. `lv.Kernel` and `lv.bifurcations` will do the numerical work, and `kernel.mean` is a
# kernel's mean age.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | Two families of kernels, each with its mean checked | 2 |
# | A labelled figure of threshold against variance, with gamma kernels for comparison | 2 |
# | One threshold derived, and held against the computer's | 2 |
# | Advice that separates what was proved from what was only observed | 2 |

# %%
### BEGIN SOLUTION
def first_cycles(kernel):
    model = lv.Delayed(lv.Logistic(growth=1, capacity=100), kernels={(0, 0): kernel})
    return lv.bifurcations(model, "growth", 1, 5)[0].value


def window(w):
    return lv.Kernel(lambda age: float(age >= 1 - w), support=1 + w)


def ramp(w):
    return lv.Kernel(lambda age: max(age - (1 - w), 0), support=1 + w / 2)


widths = np.array([0.25, 0.5, 0.75, 1])
for w in widths:
    print(f"w = {w}: the means are {window(w).mean:.3f} and {ramp(w).mean:.3f}")
plt.plot(widths**2 / 3, [first_cycles(window(w)) for w in widths], "C0o", label="flat windows")
plt.plot(widths**2 / 8, [first_cycles(ramp(w)) for w in widths], "C3^", label="rising ramps")

w = np.linspace(0.01, 1)
plt.plot(w**2 / 3, np.pi**2 * w / 4 / np.sin(np.pi * w / 2), "C0", label="formula for windows")
n = np.array([3, 4, 6, 10, 30])
angle = np.pi / (2 * n)
plt.plot(1 / n, n * np.tan(angle) / np.cos(angle) ** n, "C2s--", label="gamma kernels")
plt.gca().set(xlabel="variance of the kernel (years²)", ylabel="growth at onset (per year)")
lv.legend()
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# For a flat window from $1 - w$ to $1 + w$, the integral is $e^{-i\omega} \sin(\omega w)/(\omega w)$:
# the shift of a fixed delay, times a flattening. The real part again gives $\omega = \pi/2$, and the
# imaginary part gives
#
# $$r = \frac{\pi}{2} \cdot \frac{\pi w/2}{\sin(\pi w/2)}.$$
#
# This passes through the computed points. Ramps that rise from age $1 - w$ to $1 + w/2$ behave much
# the same. The variances are $w^2/3$ for a window, $w^2/8$ for a ramp and $1/n$ for a gamma kernel.
#
# Within each of these three families a greater variance is more stable, but across families it is
# no law. The widest ramp has the variance 0.125 and cycles from 1.81. A gamma kernel of shape 9 is
# narrower, with the variance 0.111, yet holds out until 1.82.
#
# None of these kernels starts cycles below $\pi/2$. So a product of growth and mean delay below
# $\pi/2$ suggests stability, while a larger one decides nothing. We proved that for windows, and only
# observed it for ramps.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** holds the mean fixed, since otherwise it compares delays and not shapes. It may
# use any families. It does not claim a theorem from a handful of examples.
# <!-- END MARK SCHEME -->
