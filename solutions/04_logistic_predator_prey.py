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
# # Exercises 4: predators and limited prey
#
# These follow [lesson 04](../lessons/04_logistic_predator_prey.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("name_the_kind")` gives a
# hint for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: two numbers from four
# `trace_and_determinant` · 1 point · easy · 3 minutes · pencil · deeper
#
# The Jacobian at an equilibrium is $J = \mathtt{spot.J}$. Find its trace and its determinant, to
# within 0.1%.
#
# Then, just for practice, say what kind of equilibrium it is.
#
# **In Jupyter,** answer with the list `[trace, determinant]`. The entry in the first row and second
# column is `spot.J[0, 1]`.

# %%
spot = lv.givens("trace_and_determinant")
spot

# %%
### BEGIN SOLUTION
trace_and_determinant = [np.trace(spot.J), np.linalg.det(spot.J)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("trace_and_determinant", trace_and_determinant).passed
### END HIDDEN TESTS
lv.check("trace_and_determinant", trace_and_determinant)


# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The trace is the sum of the diagonal. The determinant is the product of the diagonal minus
# the product of the other two entries. Here the trace is negative and the determinant is more than a
# quarter of its square, so the equilibrium is a stable spiral.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Teach the computer the map
# `name_the_kind` · 2 points · easy · 10 minutes · deeper
#
# Write a function that takes a Jacobian `J`, a 2 × 2 array, and returns one of `"saddle"`,
# `"stable node"`, `"stable spiral"`, `"unstable node"` and `"unstable spiral"`. Try to do it without
# computing an eigenvalue. You may assume that `J` lies on no border between two kinds.

# %%
def name_the_kind(J):
    ### BEGIN SOLUTION
    trace, determinant = np.trace(J), np.linalg.det(J)
    if determinant < 0:
        return "saddle"
    stability = "stable" if trace < 0 else "unstable"
    shape = "spiral" if trace**2 < 4 * determinant else "node"
    return f"{stability} {shape}"
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("name_the_kind", name_the_kind).passed
### END HIDDEN TESTS
lv.check("name_the_kind", name_the_kind)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Ask about the determinant first. A saddle can have a trace of either sign, so a negative
# trace alone does not show stability. Nor do the diagonal entries one by one: a species that
# encourages its own growth can still be held in check by the other. Below, the function colours
# random matrices, and the map of the lesson appears.
#
# **A good answer** rules out the saddle first, and then decides stability and shape separately.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
markers = {"saddle": "kx", "stable node": "C0s", "stable spiral": "C2o",
           "unstable node": "C1v", "unstable spiral": "C3^"}
matrices = np.random.default_rng(4).uniform(-2, 2, (1000, 2, 2))
fig, ax = plt.subplots()
for kind, marker in markers.items():
    chosen = [J for J in matrices if name_the_kind(J) == kind]
    traces = [np.trace(J) for J in chosen]
    ax.plot(traces, np.linalg.det(chosen), marker, markersize=3, label=kind)
ax.set(xlabel="trace", ylabel="determinant")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## A capacity that nobody has seen
# `unseen_capacity` · 3 points · medium · 15 minutes · pencil · deeper
#
# Deer and lions obey $x' = ax\,(1 - x/K) - bxy$ and $y' = gxy - dy$. The deer have the growth rate
# `valley.growth` per year. After a mild disturbance they swing about their usual level of
# `valley.level` dozen, with peaks `valley.period` years apart. The height of each peak above that
# level is `valley.ratio` times the height of the peak before.
#
# How many dozen deer would the valley hold without its lions? Answer to within 0.1%.

# %%
valley = lv.givens("unseen_capacity")
valley

# %%
### BEGIN SOLUTION
real_part = np.log(valley.ratio) / valley.period
unseen_capacity = -valley.growth * valley.level / (2 * real_part)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("unseen_capacity", unseen_capacity).passed
### END HIDDEN TESTS
lv.check("unseen_capacity", unseen_capacity)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Small swings fade like $e^{\sigma t}$, so the ratio of two peaks is $e^{\sigma P}$, which
# gives $\sigma$. The eigenvalues $\sigma \pm i\omega$ add up to the trace, so $2\sigma = -ax^*/K$ and
# $K = -ax^*/(2\sigma)$. The deer never come near their capacity, yet the fading reveals it.
#
# To test this we need a whole model. The determinant is $ad\,(1 - x^*/K) = d\,(a + 2\sigma)$. It is also
# the product of the eigenvalues, $\sigma^2 + \omega^2$, with $\omega = 2\pi/P$. That gives $d$, and then
# $g = d/x^*$. Any $b$ will do. The simulated peaks follow the promised decay.
#
# **A good answer** turns the ratio into a rate with a logarithm, and doubles it to get the trace.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
death = (real_part**2 + (2 * np.pi / valley.period) ** 2) / (valley.growth + 2 * real_part)
valley_model = lv.PredatorPrey(
    prey_growth=valley.growth, prey_capacity=unseen_capacity, predation=0.1,
    predator_gain=death / valley.level, predator_death=death,
)
usual = lv.equilibria(valley_model)[-1].state
fading = lv.simulate(valley_model, start=usual + [1, 0], until=3.5 * valley.period)
fig, ax = plt.subplots()
ax.plot(fading.t, fading["prey"], label="deer")
ax.plot(fading.t, valley.level + np.exp(real_part * fading.t), "k:", label="promised decay")
ax.set(xlabel="time (years)", ylabel="deer (dozens)")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Which habitat heals fastest?
# `fastest_healing` · 4 points · medium · 20 minutes · deeper
#
# Deer and lions obey $x' = ax\,(1 - x/K) - bxy$ and $y' = gxy - dy$, with $a = 2.5$, $b = 1.4$,
# $g = 1.1$ and $d = 1.5$. A small disturbance has two parts, one for each eigenvalue, and it lasts
# as long as the slower part. So define the *rate of recovery* as minus the larger real part of the
# two eigenvalues: for $-3$ and $-0.2$, it is 0.2 per year.
#
# 1. Predict: is recovery fastest in a habitat that can only just feed lions, in a very rich one, or
#    in between?
# 2. Plot the rate of recovery against $K$, from just above $d/g$ to 8.
# 3. Find the best capacity exactly. Explain in terms of the animals why recovery is slow at each end.

# %%
### BEGIN SOLUTION
herd = lv.PredatorPrey(prey_growth=2.5, predation=1.4, predator_gain=1.1, predator_death=1.5)
best_capacity = (1.5 + np.sqrt(1.5**2 + 2.5 * 1.5)) / (2 * 1.1)
capacities = np.sort(np.append(np.geomspace(1.37, 8, 100), best_capacity))
recovery = []
for K in capacities:
    point = lv.equilibria(herd.replace(prey_capacity=K))[-1]
    recovery.append(-point.eigenvalues.real.max())
fig, ax = plt.subplots()
ax.plot(capacities, recovery, "k")
ax.axvline(best_capacity, color="grey", linestyle=":", label="node turns into spiral")
ax.set(xlabel="capacity (dozens)", ylabel="rate of recovery (per year)")
lv.legend(ax)
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# Recovery is fastest in between, at a sharp peak where the node turns into a spiral:
# $K_2 = (d + \sqrt{d^2 + ad})/(2g) = 1.795$, with a rate of 0.95 per year.
#
# Above $K_2$ the eigenvalues are complex and the rate is minus half the trace, $ad/(2gK)$, which falls
# as $K$ rises. Below $K_2$ they are real. As $K$ falls their product shrinks and their sum grows more
# negative, so they move apart and the slower one goes to zero.
#
# In a poor habitat the lions barely break even, so a loss of lions takes very long to make good. In a
# rich one the deer hardly feel crowding, which is the only brake on overshooting.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** has a labelled plot with one sharp peak (1 point), identifies the peak with the
# change from node to spiral and gives its value (1 point), and explains each slow end (2 points). A
# wrong prediction costs nothing. A curve that is highest at the left has used the faster eigenvalue,
# or half the trace throughout.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Read a report
# `meadow_report` · 2 points · medium · 10 minutes · pencil · deeper
#
# A report models voles and owls by $x' = 2x\,(1 - 0.25x) - xy$ and $y' = 0.5xy - y$. Which of its
# claims hold? Choose all that do.
#
# - **a.** The carrying capacity of the voles is 0.25.
# - **b.** A few owls can establish themselves among voles that are at their capacity.
# - **c.** The term $0.25x$ makes each owl's catch level off when voles are plentiful.
# - **d.** Doubling the capacity would leave the voles' level at coexistence unchanged.
# - **e.** With other positive numbers in these equations, coexistence could be unstable, so each case
#   needs its own eigenvalues.
# - **f.** After a small disturbance from coexistence, the voles swing above and below their level
#   again and again, each time by less.
#
# **In Jupyter,** answer with a list of letters, such as `["x", "y"]`.

# %%
### BEGIN SOLUTION
meadow_report = ["b", "d", "f"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("meadow_report", meadow_report).passed
### END HIDDEN TESTS
lv.check("meadow_report", meadow_report)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The 0.25 is $\kappa = 1/K$, so the capacity is 4, and a is wrong. That is above $d/g = 2$,
# so b holds. Each owl catches $x$ voles a year whatever the capacity, so c is wrong. The voles' level
# $d/g$ does not contain $K$, so d holds. The trace is negative and the determinant positive whenever
# coexistence exists, so e is wrong. At $(2, 1)$ the trace is $-1$ and the determinant is 1. Since
# $(-1)^2 < 4$ this is a spiral, and f holds.
#
# **A good answer** has a reason for all six verdicts, and needs a calculation only for b and f.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
meadow = lv.PredatorPrey(prey_growth=2, prey_capacity=4, predation=1, predator_gain=0.5,
                         predator_death=1, names=["voles", "owls"])
lv.phase_plane(meadow, starts=[[4, 0.05], [1, 2]])
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## The longest safe step
# `longest_safe_step` · 3 points · hard · 20 minutes · deeper
#
# Near a stable equilibrium, a disturbance is a sum of two parts, one for each eigenvalue $\lambda$. An
# Euler step $h$ multiplies each part by $1 + h\lambda$. The lesson found the limit on $h$ for a real
# eigenvalue. But at a spiral $\lambda$ is complex, and a part grows if its multiplier is larger than
# 1 in *size*. The size of a complex number is $|\sigma + i\omega| = \sqrt{\sigma^2 + \omega^2}$.
#
# Write a function that takes an array of two `eigenvalues`, real or complex, both with negative real
# parts. It should return the step above which Euler's method makes some disturbance grow, to within
# 0.1%. In Python the two parts of `z` are `z.real` and `z.imag`, and its size is `abs(z)`.
#
# Then, for no points, try eigenvalues ever closer to those of a centre. What happens to the step?

# %%
def longest_safe_step(eigenvalues):
    ### BEGIN SOLUTION
    return np.min(-2 * np.real(eigenvalues) / np.abs(eigenvalues) ** 2)
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("longest_safe_step", longest_safe_step).passed
### END HIDDEN TESTS
lv.check("longest_safe_step", longest_safe_step)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A disturbance shrinks if $|1 + h\lambda| < 1$. With $\lambda = \sigma + i\omega$, that is
# $(1 + h\sigma)^2 + (h\omega)^2 < 1$, or
#
# $$
# h < \frac{-2\sigma}{\sigma^2 + \omega^2}.
# $$
#
# For $\omega = 0$ this is the lesson's $2/|\lambda|$. Both eigenvalues must obey it, so take the
# smaller limit. As $\sigma$ goes to zero the limit does too: at a centre no step is safe, which is why
# Euler's orbits wound outwards in lesson 03. Below are steps on each side of the limit, for a spiral.
#
# **A good answer** uses one formula for real and complex eigenvalues, and takes the stricter limit.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
gentle = lv.PredatorPrey(prey_growth=2.5, prey_capacity=10, predation=1.4,
                         predator_gain=1.1, predator_death=1.5)
spiral = lv.equilibria(gentle)[-1]
limit = longest_safe_step(spiral.eigenvalues)
fig, ax = plt.subplots()
for factor, style in [(1.4, "C3--"), (0.6, "C0")]:
    stepped = lv.euler(gentle, start=1.05 * spiral.state, until=25, step=factor * limit)
    ax.plot(stepped.t, stepped["prey"], style, label=f"{factor} times the limit")
ax.set(xlabel="time (years)", ylabel="prey (dozens)")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## How rich is too rich?
# `safe_enrichment` · 3 points · hard · 25 minutes · pencil
#
# In a pond, water fleas $y$ graze on algae $x$, both in milligrams per litre, with time in days:
#
# $$
# x' = ax\left(1 - \frac{x}{K}\right) - \frac{pxy}{m + x}, \qquad
# y' = y\left(\frac{fpx}{m + x} - d\right).
# $$
#
# Here $f$ is the fraction of the food that becomes new fleas. Take $a = \mathtt{pond.a}$,
# $p = \mathtt{pond.p}$, $m = \mathtt{pond.m}$, $f = \mathtt{pond.f}$ and $d = \mathtt{pond.d}$.
# Fertiliser raises $K$.
#
# Find the lowest and the highest capacity at which algae and fleas coexist at a stable equilibrium,
# to within 0.1%.
#
# **In Jupyter,** answer with the list `[lowest, highest]`.

# %%
pond = lv.givens("safe_enrichment")
pond

# %%
### BEGIN SOLUTION
break_even = pond.d * pond.m / (pond.f * pond.p - pond.d)
safe_enrichment = [break_even, pond.m + 2 * break_even]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("safe_enrichment", safe_enrichment).passed
### END HIDDEN TESTS
lv.check("safe_enrichment", safe_enrichment)


# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The fleas break even where $fpx/(m + x) = d$, at $x^* = dm/(fp - d)$. They can live once
# $K > x^*$. On the algae's nullcline $py/(m + x) = a\,(1 - x/K)$, so at coexistence
#
# $$
# \operatorname{tr} J = x^*\left(-\frac{a}{K} + \frac{py^*}{(m + x^*)^2}\right)
# = \frac{ax^*\,(K - m - 2x^*)}{K\,(m + x^*)}.
# $$
#
# The determinant is positive, so stability ends at the Hopf point $K = m + 2x^*$, where the top of the
# hump crosses $x^*$. The lesson had $m = x^* = 1$, and so 3. The growth rate $a$ affects neither
# threshold. The figure shows the algae just inside and just outside the safe range.
#
# **A good answer** finds the lower end from the fleas' equation, and the upper from the trace or
# the top of the hump.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
def pond_rates(t, state, capacity):
    x, y = state
    eaten = pond.p * x / (pond.m + x)
    return [pond.a * x * (1 - x / capacity) - eaten * y, y * (pond.f * eaten - pond.d)]


fig, ax = plt.subplots()
for factor, style in [(1.15, "C3--"), (0.85, "C0")]:
    water = lv.CustomModel(pond_rates, names=["algae", "fleas"],
                           parameters={"capacity": factor * safe_enrichment[1]})
    level = lv.equilibria(water)[-1].state
    bloom = lv.simulate(water, start=1.2 * level, until=200, tolerance=1e-7)
    ax.plot(bloom.t, bloom["algae"], style, label=f"{factor} times the upper threshold")
ax.set(xlabel="time (days)", ylabel="algae (mg per litre)")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Voles, owls and fertiliser
# `fertilised_voles` · 6 points · easy · 10 minutes · pencil
#
# A moor has $x$ thousand voles and $y$ dozen owls. Without owls the voles grow logistically, with
# the growth rate `moor.a` a year and a capacity of `moor.K` thousand. Each dozen owls lowers the
# voles' growth per head by `moor.b` a year. The owls obey
# $y' = y\,(\mathtt{moor.g}\,x - \mathtt{moor.d})$. Give numbers to within 0.5%.
#
# **(a)** Write the voles' rate of change $x'$ as a formula in $x$ and $y$. [1]
#
# **(b)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(c)** Fertiliser doubles the capacity. Find $x$ and $y$ at the new equilibrium with both
# species. [2]
#
# **(d)** On another part of the moor, sheep eat the grass and lower the capacity. Below what
# capacity, in thousands, do the owls die out? [1]
#
# **In Jupyter,** answer with the list `[rate, voles, owls, new_voles, new_owls, capacity]`. Put the
# formula in quotes, as in `"2x + y"`.

# %%
moor = lv.givens("fertilised_voles")
moor

# %%
### BEGIN SOLUTION
voles = moor.d / moor.g
owls = moor.a / moor.b * (1 - voles / moor.K)
new_owls = moor.a / moor.b * (1 - voles / (2 * moor.K))
fertilised_voles = [f"{moor.a}x(1 - x/{moor.K}) - {moor.b}x y", voles, owls, voles, new_owls, voles]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("fertilised_voles", fertilised_voles).passed
### END HIDDEN TESTS
lv.check("fertilised_voles", fertilised_voles)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The growth per head is $\mathtt{moor.a}\,(1 - x/\mathtt{moor.K}) - \mathtt{moor.b}\,y$.
# Multiply it by the population: $x' = \mathtt{moor.rate}$. [1]
#
# **(b)** The owls' bracket is zero at
# $x = \mathtt{moor.d} / \mathtt{moor.g} = \mathtt{moor.voles}$ [1]. Put that into the voles' growth
# per head, and set it to zero:
# $\mathtt{moor.b}\,y = \mathtt{moor.a}\,(1 - \mathtt{moor.voles}/\mathtt{moor.K})$, so
# $y = \mathtt{moor.owls}$ [1].
#
# **(c)** The capacity is not in the owls' equation, so $x$ is still `moor.new_voles` [1]. Now
# $\mathtt{moor.b}\,y = \mathtt{moor.a}\,(1 - \mathtt{moor.voles}/\mathtt{moor.doubled})$, so
# $y = \mathtt{moor.new_owls}$ [1]. Only the owls gain.
#
# **(d)** A few owls meet voles that are at their capacity. They need `moor.voles` thousand voles to
# break even, so they die out if the capacity is below `moor.poorest` thousand. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Read the nullclines
# `sloping_nullcline` · 5 points · medium · 10 minutes · pencil
#
# Prey and predators obey $x' = ax\,(1 - x/K) - bxy$ and $y' = gxy - dy$, with
# $a = \mathtt{plane.a}$ and $g = \mathtt{plane.g}$. The figure shows the two nullclines that are
# not axes. Give numbers to within 0.5%.
#
# **(a)** Read the capacity $K$ from the figure. [1]
#
# **(b)** Use the figure to find $b$ and $d$. [2]
#
# **(c)** How are the populations changing at the point P? [1]
#
# - **A.** Both are rising.
# - **B.** The prey are rising and the predators are falling.
# - **C.** The prey are falling and the predators are rising.
# - **D.** Both are falling.
#
# **(d)** A disease makes the predators' death rate three times as large. At what number do the prey
# now settle? [1]
#
# **In Jupyter,** answer with the list `[K, b, d, letter, prey]`. Put the letter in quotes.

# %%
plane = lv.givens("sloping_nullcline")
plane

# %%
### BEGIN SOLUTION
K, top, upright = plane.end, plane.top, plane.upright  # read from the figure
sloping_nullcline = [K, plane.a / top, plane.g * upright, "ABCD"[plane.region], min(3 * upright, K)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("sloping_nullcline", sloping_nullcline).passed
### END HIDDEN TESTS
lv.check("sloping_nullcline", sloping_nullcline)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The sloping line is the prey's nullcline, $y = (a/b)(1 - x/K)$. It meets the prey's axis
# at $K = \mathtt{plane.capacity}$. [1]
#
# **(b)** The same line meets the predators' axis at $a/b = \mathtt{plane.top}$, so
# $b = \mathtt{plane.a}/\mathtt{plane.top} = \mathtt{plane.attack}$ [1]. The vertical line is
# $x = d/g = \mathtt{plane.upright}$, so
# $d = \mathtt{plane.g} \times \mathtt{plane.upright} = \mathtt{plane.death}$ [1].
#
# **(c)** Prey rise below the sloping line, and predators rise to the right of the vertical line. P
# is `plane.place`, so the answer is `plane.motion`. [1]
#
# **(d)** The predators now need $3 \times \mathtt{plane.upright} = \mathtt{plane.needed}$ prey to
# break even. The habitat holds only `plane.capacity`, so they die out, and the prey settle at
# `plane.settled`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Which side of the hump?
# `grazers_hump` · 5 points · medium · 15 minutes · pencil
#
# In a lake, algae $x$ are eaten by grazers $y$ that get full:
#
# $$
# \begin{aligned}
# x' &= x\left(1 - \frac{x}{\mathtt{lake.K}}\right) - \frac{xy}{\mathtt{lake.m} + x}, \\
# y' &= y\left(\frac{\mathtt{lake.p}\,x}{\mathtt{lake.m} + x} - \mathtt{lake.d}\right).
# \end{aligned}
# $$
#
# Give numbers to within 0.5%.
#
# **(a)** At what value of $x$ do the grazers' births equal their deaths? [1]
#
# **(b)** Apart from the axis, the algae's nullcline is a hump. Write its height $y$ as a formula in
# $x$, and find the $x$ at its top. [2]
#
# **(c)** Sketch the hump and the grazers' vertical nullcline. Mark the equilibrium with both
# species. [2]
#
# **(d)** The lake starts near that equilibrium. What happens in the long run? [1]
#
# - **A.** It cycles, and the start sets the size of the cycle.
# - **B.** It cycles, and the parameters set the size of the cycle.
# - **C.** Both species settle at steady numbers.
# - **D.** The grazers die out.
#
# **(e)** The capacity, now `lake.K`, can be changed. At what capacity is the Hopf bifurcation? [1]
#
# **In Jupyter,** answer with the list `[x, hump, top, letter, capacity]`. Put the formula and the
# letter in quotes, as in `"2x + 1"` and `"A"`. Sketch part (c) on paper: its marks count only in a
# written test.

# %%
lake = lv.givens("grazers_hump")
lake

# %%
### BEGIN SOLUTION
level, top = lake.d * lake.m / (lake.p - lake.d), (lake.K - lake.m) / 2
grazers_hump = [level, f"({lake.m} + x)(1 - x/{lake.K})", top,
                "B" if level < top else "C", 2 * level + lake.m]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("grazers_hump", grazers_hump).passed
### END HIDDEN TESTS
lv.check("grazers_hump", grazers_hump)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Set the grazers' bracket to zero:
# $\mathtt{lake.p}\,x = \mathtt{lake.d}\,(\mathtt{lake.m} + x)$, so $x = \mathtt{lake.level}$. [1]
#
# **(b)** Divide $x' = 0$ by $x$, and solve for $y$: $y = \mathtt{lake.hump}$ [1]. This parabola is
# zero at $x = -\mathtt{lake.m}$ and at $x = \mathtt{lake.K}$. Its top is half-way between, at
# $x = \mathtt{lake.top}$ [1].
#
# **(c)** The hump starts at the height `lake.m` on the grazers' axis, is highest at
# $x = \mathtt{lake.top}$, and ends at $x = \mathtt{lake.K}$ [1]. The vertical line
# $x = \mathtt{lake.level}$ crosses it to the `lake.side` of the top, and that crossing is the
# equilibrium [1].
#
# **(d)** A crossing to the right of the top is stable. A crossing to the left is unstable, and
# orbits move out to a limit cycle, whose size the parameters set. This one is to the `lake.side`,
# so the answer is `lake.fate`. [1]
#
# **(e)** The top must lie on the vertical line: $(K - \mathtt{lake.m})/2 = \mathtt{lake.level}$, so
# $K = \mathtt{lake.onset}$. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Node or spiral?
# `kind_of_coexistence` · 6 points · medium · 12 minutes · pencil · deeper
#
# Small fish $x$ and their predators $y$ obey
# $x' = x\,(\mathtt{reef.a} - \mathtt{reef.s}\,x - \mathtt{reef.b}\,y)$ and
# $y' = y\,(\mathtt{reef.g}\,x - \mathtt{reef.d})$. Give numbers to within 0.5%.
#
# **(a)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(b)** Find the trace and the determinant of the Jacobian there. [2]
#
# **(c)** What kind of equilibrium is it? [1]
#
# - **A.** A stable spiral
# - **B.** A saddle
# - **C.** An unstable spiral
# - **D.** A stable node
#
# **(d)** There is also an equilibrium with small fish and no predators. Find the larger eigenvalue
# of the Jacobian there. [1]
#
# **In Jupyter,** answer with the list `[x, y, trace, determinant, letter, eigenvalue]`. Put the
# letter in quotes.

# %%
reef = lv.givens("kind_of_coexistence")
reef

# %%
### BEGIN SOLUTION
x = reef.d / reef.g
y = (reef.a - reef.s * x) / reef.b
trace, determinant = -reef.s * x, reef.b * x * reef.g * y
kind_of_coexistence = [x, y, trace, determinant, "A" if trace**2 < 4 * determinant else "D",
                       reef.g * reef.a / reef.s - reef.d]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("kind_of_coexistence", kind_of_coexistence).passed
### END HIDDEN TESTS
lv.check("kind_of_coexistence", kind_of_coexistence)


# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The predators' bracket gives
# $x = \mathtt{reef.d}/\mathtt{reef.g} = \mathtt{reef.fish}$ [1]. The other bracket then gives
# $\mathtt{reef.b}\,y = \mathtt{reef.a} - \mathtt{reef.s} \times \mathtt{reef.fish}$, so
# $y = \mathtt{reef.hunters}$ [1].
#
# **(b)** Both brackets are zero there. So each entry is a population times a slope of its bracket:
#
# $$J = \mathtt{reef.J}.$$
#
# The trace is `reef.trace` [1], and the determinant is `reef.determinant` [1].
#
# **(c)** The trace is negative and the determinant positive, so it is stable. It is a spiral if
# $(\operatorname{tr} J)^2 < 4 \det J$, and otherwise a node. Here
# $(\operatorname{tr} J)^2 = \mathtt{reef.square}$ and $4 \det J = \mathtt{reef.fourfold}$, so the
# answer is `reef.kind`. [1]
#
# **(d)** Alone, the small fish settle at
# $x = \mathtt{reef.a}/\mathtt{reef.s} = \mathtt{reef.alone}$. The bottom left entry of $J$ is zero
# there, so the eigenvalues are the diagonal entries: $-\mathtt{reef.a}$, and $\mathtt{reef.g}
# \times \mathtt{reef.alone} - \mathtt{reef.d} = \mathtt{reef.invasion}$. The second is the growth
# per head of a few predators. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: taming the paradox
# `taming_enrichment` · 6 points · hard · 60 minutes
#
# With $K = 8$, the model of predators that get full swings violently:
#
# $$
# x' = x\left(1 - \frac{x}{8}\right) - \frac{xy}{1 + x}, \qquad
# y' = y\left(\frac{x}{1 + x} - 0.5\right).
# $$
#
# Yet many real habitats are rich, and their animals do not die out. Choose one thing that the model
# leaves out, such as crowding among predators, a refuge for the prey, or a few prey that keep
# arriving from outside. Add it as a `CustomModel` with one new parameter. How strong must it be to
# stop the cycles, why does it work, and what does it do to the numbers of each species?

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A new term with a stated meaning, which gives back the old model at zero | 1 |
# | The threshold, from the eigenvalues, the trace or long runs | 2 |
# | A labelled figure with runs on both sides of the threshold | 2 |
# | The mechanism in words, its effect on each species, and one limit of the study | 1 |

# %%
### BEGIN SOLUTION
def jostling_rates(t, state, crowding):
    x, y = state
    eaten = x / (1 + x)
    return [x * (1 - x / 8) - eaten * y, y * (eaten - 0.5 - crowding * y)]


jostling = lv.CustomModel(jostling_rates, names=["prey", "predator"],
                          parameters={"crowding": 0})
fig, axes = plt.subplots(1, 3, figsize=(9, 3.4), sharey=True)
for ax, crowding in zip(axes, [0, 0.07, 0.1]):
    tamed = jostling.replace(crowding=crowding)
    print(f"w = {crowding}: {lv.equilibria(tamed)[-1]:.3g}")
    lv.simulate(tamed, start=[4, 2], until=150, tolerance=1e-7).plot(ax)
    ax.set_title(f"w = {crowding}")
    ax.label_outer()
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# We add crowding among the predators, a loss $wy^2$. At coexistence $y = (1 + x)(1 - x/8)$ and
# $wy = x/(1 + x) - 0.5$, so the trace can be written in terms of $x$ alone:
#
# $$
# \operatorname{tr} J = \frac{x\,(7 - 2x)}{8\,(1 + x)} - \frac{x - 1}{2\,(1 + x)}.
# $$
#
# It vanishes where $2x^2 - 3x - 4 = 0$, at $x = 2.35$. There $y = 2.37$ and $w = 0.085$, and the
# determinant is positive, so this is a Hopf bifurcation. The runs agree: a limit cycle at
# $w = 0.07$, and fading swings at $w = 0.1$.
#
# Crowding works twice. It adds $-wy$ to the trace, and it leaves more prey, which moves the equilibrium
# towards the stable side of the hump. At $w = 0.1$ the equilibrium has risen from (1, 1.75) to (3, 2.5),
# so even the predators gain from hindering each other. Eigenvalues speak only of small disturbances,
# and the runs try just one distant start.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may use any mechanism, and may find the threshold with `lv.bifurcations`. It should
# not judge by a short run alone, since swings near a Hopf point grow or fade very slowly. A mechanism
# that fails earns full marks if the analysis shows why.
# <!-- END MARK SCHEME -->
