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
# # 4. Predators and limited prey
#
# **The question.** The cycles of lesson 03 rested on an assumption that lesson 01 had already
# rejected: that prey, left alone, multiply for ever. Give them a carrying capacity. Does the cycle
# survive? And who gains when their habitat grows richer?
#
# **By the end you can**
#
# - classify an equilibrium from the trace and determinant alone;
# - derive the capacities at which predators can first live, and at which swings begin;
# - analyse a model of your own, and tell a limit cycle from the orbits round a centre;
# - recognise a stiff system, and choose a solver for it.
#
# **You need** logistic growth, Euler's long steps and RK4 from [lesson
# 01](01_logistic_growth.ipynb); bifurcation diagrams from [lesson 02](02_harvesting.ipynb);
# nullclines, the Jacobian, the conserved quantity and `solve_ivp` from [lesson
# 03](03_predator_prey.ipynb). **Time:** 90 minutes. A short course may skip "When predators crowd
# each other".
#
# **Recall.**
#
# 1. In the classic model, whose parameters set the prey's equilibrium?
# 2. What does a disturbance do if the eigenvalues are $-1 \pm 2i$?
#
# <details><summary>Answers</summary>
#
# 1. The predators': $x^* = d/g$.
# 2. It oscillates, and fades like $e^{-t}$.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import solve_ivp
from scipy.linalg import expm

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## One new term
#
# Replace the prey's exponential growth by logistic growth, and leave the rest alone:
#
# $$
# \begin{aligned}
# x' &= ax\left(1 - \frac{x}{K}\right) - bxy, \\
# y' &= gxy - dy.
# \end{aligned}
# $$
#
# As before, $a$ is the prey's growth rate, $b$ the attack rate, $g$ the predators' gain and $d$
# their death rate. The capacity $K$ is the number of prey that the habitat holds with no predators.
# We return to deer $x$ and mountain lions $y$, in dozens and years, with $K = 2$ and the rates that
# made them cycle in lesson 03: $a = 2.5$, $b = 1.4$, $g = 1.1$ and $d = 1.5$.

# %%
a, b, g, d, K = 2.5, 1.4, 1.1, 1.5, 2
classic = lv.PredatorPrey(prey_growth=a, predation=b, predator_gain=g, predator_death=d,
                          names=["deer", "lions"], unit="dozens", time_unit="years")
limited = classic.replace(prey_capacity=K)

# %% [markdown]
# **A common slip.** Some books write $ax\,(1 - \kappa x)$. Their $\kappa$ is $1/K$, here 0.5 per
# dozen, so it is not the capacity: a larger $\kappa$ means a *poorer* habitat. The classic model
# has $\kappa = 0$, or $K = \infty$.
#
# **Predict.** Without a limit the deer peaked at 4.2 dozen, so a capacity of 2 must hurt. But will
# the cycle survive a generous capacity of 10?

# %% [markdown]
# ### See what happens

# %% alt="With unlimited food the deer and lions cycle for ever. With a capacity of 10 the swings fade, and with a capacity of 2 they settle almost at once."
fig, axes = plt.subplots(1, 3, figsize=(9, 3.4), sharey=True)
for ax, capacity, title in zip(axes, [np.inf, 10, 2], ["no limit", "K = 10", "K = 2"]):
    run = lv.simulate(classic.replace(prey_capacity=capacity), start=[1, 0.5], until=20)
    run.plot(ax)
    ax.set_title(title)
    ax.label_outer()


# %% [markdown]
# Even the generous capacity wears the cycle down, and at $K = 2$ hardly a swing is left. Is that an
# accident of these numbers? We use the method of lesson 03: nullclines, equilibria, Jacobian.

# %% [markdown]
# ### Your turn: find the capacity
#
# A paper writes its prey as $x' = ax - sx^2 - bxy$. What is their capacity?

# %% tags=["turn"]
def capacity_of(a, s, b):
    raise NotImplementedError


lv.check("capacity_of", capacity_of)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def capacity_of(a, s, b):
#     return a / s
# ```
#
# With no predators, growth stops where $a - sx = 0$.
#
# </details>

# %% [markdown]
# ## Three equilibria
#
# The predators' nullclines are still $y = 0$ and $x = d/g$. The prey stand still where $x = 0$, or
# where
#
# $$
# y = \frac{a}{b}\left(1 - \frac{x}{K}\right).
# $$
#
# This line used to be level. Now it slopes down to the point $(K, 0)$, because crowded prey need
# fewer predators to hold them still. The nullclines cross at three equilibria: no animals, prey
# alone, and **coexistence**,
#
# $$
# (0, 0), \qquad (K, 0), \qquad
# (x^*, y^*) = \left(\frac{d}{g},\; \frac{a}{b}\left(1 - \frac{d}{gK}\right)\right).
# $$
#
# The third makes sense only if $y^* > 0$, that is, if $K > d/g$. The habitat must hold more prey
# than the predators need to break even.

# %% alt="Orbits from one dozen deer with five dozen lions, and from five dozen deer with one dozen lions, both curl into the point where the nullclines cross."
lv.phase_plane(limited, starts=[[1, 5], [5, 1]], until=30)
for start in [[1, 5], [5, 1]]:
    run = lv.simulate(limited, start, until=30)
    print(f"from {start} to {run.x[-1].round(4)}")


# %% [markdown]
# One start has far too many lions, and the other far too many deer. After 30 years you cannot tell
# them apart: both are at (1.3636, 0.5682). Unlike the classic model, this one forgets its start.
#
# ## What the Jacobian says
#
# The capacity changes one entry of the Jacobian, the effect of the prey on themselves:
#
# $$
# J = \begin{pmatrix} a - 2ax/K - by & -bx \\ gy & gx - d \end{pmatrix}.
# $$

# %%
def jacobian(x, y):
    return np.array([[a - 2 * a * x / K - b * y, -b * x], [g * y, g * x - d]])


for x, y in [(0, 0), (K, 0), (d / g, a / b * (1 - d / (g * K)))]:
    eigenvalues = np.real_if_close(np.linalg.eigvals(jacobian(x, y)))
    print(f"at ({x:.4f}, {y:.4f}): eigenvalues {eigenvalues.round(4)}")


# %% [markdown]
# The origin is a saddle, as before. At $(K, 0)$ the eigenvalues are $-a$ and $gK - d$. The second
# is the growth per head of a few lions in a valley full of deer. Here it is positive, so this is a
# saddle too. At coexistence the eigenvalues are $-0.852 \pm 0.683i$. Disturbances still oscillate,
# but now they fade like $e^{-0.852t}$.
#
# ### A map of all equilibria
#
# Do they fade whatever the parameters? There is a short cut. The eigenvalues solve
# $\lambda^2 - (\operatorname{tr} J)\,\lambda + \det J = 0$, and a quadratic with the roots
# $\lambda_1$ and $\lambda_2$ is
#
# $$
# (\lambda - \lambda_1)(\lambda - \lambda_2)
# = \lambda^2 - (\lambda_1 + \lambda_2)\,\lambda + \lambda_1 \lambda_2.
# $$
#
# So **the trace is the sum of the eigenvalues, and the determinant is their product.** The
# quadratic formula,
#
# $$
# \lambda = \frac{\operatorname{tr} J \pm \sqrt{(\operatorname{tr} J)^2 - 4 \det J}}{2},
# $$
#
# tells us when they are complex. So three questions classify an equilibrium.
#
# 1. Is the determinant negative? Then the eigenvalues have opposite signs: a saddle.
# 2. If it is positive, their real parts share the sign of the trace. A negative trace means stable,
#    and a positive one unstable.
# 3. Is $(\operatorname{tr} J)^2 < 4 \det J$? Then they are complex, and orbits wind round a
#    **spiral**. Otherwise they are real, and orbits run in or out without circling, at a **node**.
#
# The answers make a map, the **trace-determinant plane**, on which a parabola divides the spirals
# from the nodes. Steer the dot across it. On the right, ten small disturbances $(u, v)$ move under
# a Jacobian with that trace and determinant. The first cell only prepares the picture: you can run
# it without reading it.

# %%
def disturbances(J):
    angles = 0.3 + 2 * np.pi * np.arange(10) / 10
    sizes = np.array([1.5, 0.9, 1.2, 0.6, 1.8] * 2)
    u, v = [sizes * np.cos(angles)], [sizes * np.sin(angles)]  # ten starts round the origin
    advance = expm(0.04 * J)  # a matrix that moves any disturbance 0.04 years on
    for _ in range(200):
        new_u, new_v = advance @ [u[-1], v[-1]]
        u.append(new_u)
        v.append(new_v)
    return np.array(u), np.array(v)


# %% alt="A dot with negative trace lies above the parabola in the trace-determinant plane, and the orbits beside it spiral inwards."
def draw_kind(ax1, ax2, trace, determinant):
    lv.trace_determinant(ax=ax1, xlim=(-4.2, 4.2), ylim=(-1.2, 3.2))
    ax1.plot(trace, determinant, "ko")
    J = np.array([[trace, -determinant], [1, 0]])
    u, v = disturbances(J)
    ax2.plot(u, v, "k", linewidth=0.8)
    ax2.plot(u[0], v[0], "k.")
    ax2.set(xlabel="u (orbits start at the dots)", ylabel="v", xlim=(-2, 2), ylim=(-2, 2))
    first, second = np.real_if_close(np.linalg.eigvals(J)).round(2) + 0
    note = "; orbits leave the picture" if np.abs([u, v]).max() > 2 else ""
    return f"eigenvalues {first:.2f} and {second:.2f}{note}"


lv.explore(
    draw_kind,
    trace=lv.Slider(-4, 4, value=-0.8, step=0.1),
    determinant=lv.Slider(-1, 3, value=1, step=0.1),
)


# %% [markdown]
# **Try it.**
#
# 1. Keep the determinant at 1 and move the trace from $-4$ to $4$. Where does the picture change
#    its kind? Where on this map does the classic model live?
# 2. Set the trace to $-3$ and lower the determinant through zero. What happens to the eigenvalues?
#
# <details><summary>Answers</summary>
#
# 1. At $-2$, 0 and 2: stable node, stable spiral, unstable spiral, unstable node. The classic
#    centre lives on the line of zero trace, with no room on either side. That is why it is fragile.
# 2. One passes through zero, and the node becomes a saddle.
#
# </details>

# %% [markdown]
# ### Your turn: stable or not?
#
# Return `True` if the 2 × 2 Jacobian `J` belongs to a stable equilibrium. Use `np.trace` and
# `np.linalg.det`.

# %% tags=["turn"]
def is_stable(J):
    raise NotImplementedError


lv.check("is_stable", is_stable)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def is_stable(J):
#     return np.trace(J) < 0 and np.linalg.det(J) > 0
# ```
#
# A negative trace alone could be a saddle.
#
# </details>

# %% [markdown]
# ### Where coexistence lies
#
# Now place coexistence on the map. Both species stand still there, so $a - ax^*/K - by^* = 0$ and
# $gx^* - d = 0$. The top left entry of $J$ is the first of these zeros less another $ax^*/K$, and
# the bottom right entry is the second. That leaves
#
# $$
# J = \begin{pmatrix} -ax^*/K & -bx^* \\ gy^* & 0 \end{pmatrix}, \qquad
# \operatorname{tr} J = -\frac{ax^*}{K} < 0, \qquad \det J = bg\,x^* y^* > 0.
# $$
#
# **Whenever coexistence is possible, it is stable.** Any finite capacity, however large, pushes the
# centre off its line. Crowding holds the prey back most at their peak, so each outbreak is smaller
# than the last.
#
# **A common slip.** Written out in parameters, the eigenvalues contain the square root of something
# whose sign you cannot tell, and it is tempting to call the analysis "inconclusive". That root
# decides only between node and spiral. The signs of the trace and determinant have already settled
# stability.
#
# <details><summary>Large disturbances die too</summary>
#
# Lesson 03's bowl, centred on the new equilibrium, is
# $V = g\,(x - x^* \ln x) + b\,(y - y^* \ln y)$. The growth rates per head can be written
# $x'/x = -\frac{a}{K}(x - x^*) - b\,(y - y^*)$ and $y'/y = g\,(x - x^*)$. So
#
# $$
# V' = g\,(x - x^*)\frac{x'}{x} + b\,(y - y^*)\frac{y'}{y} = -\frac{ag}{K}(x - x^*)^2.
# $$
#
# The height never rises. It pauses only on the line $x = x^*$, which orbits cross at once unless
# $y = y^*$ too. Every start with both species present therefore slides to the bottom.
#
# </details>
#
# ## A richer habitat
#
# What changes as $K$ rises? The first threshold we know. Predators can live once $K$ passes
#
# $$
# K_1 = \frac{d}{g}.
# $$
#
# Just above it $y^*$ is tiny, so the determinant is tiny and coexistence is a node. With $x^*$ and
# $y^*$ filled in, the trace is $-ad/(gK)$ and the determinant is $ad\,(1 - d/(gK))$. The node
# becomes a spiral when $(\operatorname{tr} J)^2 = 4 \det J$, that is, when
#
# $$
# \left(\frac{ad}{gK}\right)^2 = 4ad\left(1 - \frac{d}{gK}\right).
# $$
#
# Multiplying by $(gK)^2/(ad)$ gives the quadratic $4(gK)^2 - 4d\,(gK) - ad = 0$, whose positive
# root is
#
# $$
# K_2 = \frac{d + \sqrt{d^2 + ad}}{2g}.
# $$
#
# To try these, we switch to faster breeders whose thresholds are round numbers: $a = 48$,
# $b = g = 1$ and $d = 50$, with populations in thousands. `lv.bifurcations` knows neither formula,
# and searches.

# %%
fast = lv.PredatorPrey(prey_growth=48, predation=1, predator_gain=1, predator_death=50,
                       prey_capacity=100, unit="thousands", time_unit="years")
print("by hand:", 50 / 1, "and", (50 + np.sqrt(50**2 + 48 * 50)) / (2 * 1))
print("by search:", lv.bifurcations(fast, "prey_capacity", 40, 100))

# %% [markdown]
# **Predict.** Raise the capacity from 60 to 100. How many more prey live at equilibrium?

# %% [markdown]
# ### See what happens

# %% alt="The prey's stable level follows the capacity up to 50 and then stays there. Beyond 50 only the predators increase. Nothing in the levels marks the change from node to spiral at 60."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 4))
lv.bifurcation_diagram(fast, "prey_capacity", 40, 100, species="prey", ax=left)
lv.bifurcation_diagram(fast, "prey_capacity", 40, 100, species="predator", ax=right);


# %% [markdown]
# None. Once there are predators they hold the prey at $d/g = 50$, and take all the benefit of the
# richer habitat. (The dashed diagonal is the prey-only equilibrium, $x = K$.) At $K = 50$
# coexistence passes through that equilibrium and takes over its stability: a transcritical
# bifurcation, as in lesson 02. **Only this first threshold changes stability.** The second, at 60,
# changes just the manner of arrival, so it is no bifurcation in the sense of lesson 02.

# %% [markdown]
# ### Across both thresholds
#
# The explorer shows the nullclines beside the equilibrium's place on the map.

# %% alt="At capacity 100 the orbit spirals into coexistence, which lies in the stable-spiral region of the trace-determinant plane."
def draw_capacity(ax1, ax2, capacity):
    model = fast.replace(prey_capacity=capacity)
    run = lv.simulate(model, start=[20, 20], until=2, tolerance=1e-8)  # less exact, but quicker
    point = lv.equilibria(model)[-1]  # coexistence, or else prey alone
    lv.nullclines(model, ax1, xlim=(-3, 104), ylim=(-2, 52))
    ax1.plot(run["prey"], run["predator"], "k")
    ax1.plot(point.state[0], point.state[1], "ko")
    J = model.jacobian(point.state)
    lv.trace_determinant(ax=ax2, xlim=(-90, 90), ylim=(-500, 1600))
    ax2.plot(np.trace(J), np.linalg.det(J), "ko")
    return f"{point:.3g}"


lv.explore(
    draw_capacity,
    capacity=lv.Slider(40, 100, value=100, step=1, label="capacity (thousands)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Lower the capacity to 40. Follow the sloping nullcline on the left and the dot on the right.
#    What happens to each at 60 and at 50?
# 2. At 62 the equilibrium is a spiral. Why can you not see it wind?
#
# <details><summary>Answers</summary>
#
# 1. At 60 the dot crosses the parabola, and the nullclines do nothing special. At 50 their crossing
#    sinks into the axis and the determinant touches zero. A zero eigenvalue decides nothing, so the
#    label says "degenerate". Below 50 the predators die out, and the dot belongs to the prey-only
#    equilibrium.
# 2. The eigenvalues are $-19.4 \pm 9.5i$. One turn takes 0.66 years, in which the disturbance
#    shrinks more than 100,000-fold.
#
# </details>
#
# ## Predators that get full
#
# A limit on the prey's food kills the cycle. What about a limit on the predators' appetite? The
# number of prey that one predator eats in a year, as a function of $x$, is its **functional
# response**. Ours has been the straight line $bx$, which textbooks call Holling's **type I**. The
# lions of lesson 02 had the S-shaped **type III**.
#
# **A common slip.** The capacity did not change the functional response. It changed how prey grow,
# while each predator still ate $bx$, without limit.
#
# A real predator needs time to catch and digest each meal. Let it eat $px/(m + x)$, which levels
# off at $p$ prey a year and is half that when there are $x = m$ prey. This is **type II**, drawn
# here for $p = m = 1$.

# %% alt="The straight functional response rises without limit and gives each prey a constant risk. The one that levels off gives each prey a risk that falls as prey become more numerous."
prey = np.linspace(0.01, 5, 200)
eaten = prey / (1 + prey)
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4))
left.plot(prey, prey, "k:", label="never full")
left.plot(prey, eaten, "C2", label="gets full")
left.set(xlabel="prey", ylabel="eaten by one predator", ylim=(0, 1.6))
right.plot(prey, prey / prey, "k:")
right.plot(prey, eaten / prey, "C2")
right.set(xlabel="prey", ylabel="risk to one prey, per predator", ylim=(0, 1.1))
lv.legend(left)


# %% [markdown]
# The right panel takes the prey's view, by sharing the kills among the $x$ prey. When predators get
# full, each prey is safer in a crowd. To keep the algebra short we drop the units, set $a = 1$ and
# $d = 0.5$, and let each unit of prey eaten make one unit of predators:
#
# $$
# x' = x\left(1 - \frac{x}{K}\right) - \frac{xy}{1 + x}, \qquad
# y' = y\left(\frac{x}{1 + x} - 0.5\right).
# $$
#
# Logistic prey with a type II predator make the **Rosenzweig-MacArthur model**. `lv.CustomModel`
# builds it from any function of the time, the state and named parameters.

# %%
def full_rates(t, state, capacity):
    x, y = state
    eaten = x / (1 + x)
    return [x * (1 - x / capacity) - eaten * y, y * (eaten - 0.5)]


full = lv.CustomModel(full_rates, names=["prey", "predator"], parameters={"capacity": 2})


# %% [markdown]
# **Predict.** Enrich this habitat, from $K = 1.1$ to $K = 3.1$. After a disturbance, will the
# populations settle sooner, settle later, or not settle at all?

# %% [markdown]
# ### See what happens

# %%
for capacity in [0.9, 1.1, 2.9, 3.1]:
    point = lv.equilibria(full.replace(capacity=capacity))[-1]
    print(f"K = {capacity}: {point:.3g}")


# %% [markdown]
# The predators break even where $x/(1 + x) = 0.5$, at $x^* = 1$, so they arrive in a transcritical
# bifurcation at $K = 1$. The surprise comes near $K = 3$, where coexistence turns *unstable*. The
# determinant is still positive, but
#
# $$
# \operatorname{tr} J = -\frac{x^*}{K} + \frac{x^* y^*}{(1 + x^*)^2} = \frac{K - 3}{2K}.
# $$
#
# The first term is crowding, which damps. The second is safety in numbers, which makes a rise in
# the prey feed on itself. A richer habitat weakens the first and strengthens the second.
#
# <details><summary>The algebra</summary>
#
# The prey's growth per head is $1 - x/K - y/(1 + x)$. It is zero at $x^* = 1$ if
# $y^* = 2\,(1 - 1/K)$. By the product rule, the top left entry of $J$ is that zero plus $x^*$ times
# its slope in $x$, which gives the two terms above: $-1/K + (1 - 1/K)/2 = (K - 3)/(2K)$. The bottom
# right entry is zero. The other two are $-1/2$ and $y^*/4$, so $\det J = y^*/8 > 0$.
#
# </details>

# %% [markdown]
# At $K = 3$ a pair of complex eigenvalues crosses from negative to positive real parts. This is a
# **Hopf bifurcation**. Orbits now spiral away from the equilibrium, yet the capacity stops them
# from escaping. Where do they go?

# %% [markdown]
# ### Your turn: break even
#
# Type II predators have the growth per head $px/(m + x) - d$, with $p > d$. How many prey do they
# need to break even?

# %% tags=["turn"]
def break_even(p, m, d):
    raise NotImplementedError


lv.check("break_even", break_even)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def break_even(p, m, d):
#     return d * m / (p - d)
# ```
#
# As $d$ nears $p$, even a predator that is always full can barely replace itself.
#
# </details>

# %% [markdown]
# ### Follow the orbits
#
# The explorer starts one orbit near the equilibrium, and one far from it, in grey.

# %% alt="At capacity 4, an orbit from near the equilibrium spirals out and an orbit from far away spirals in, and both end on the same closed loop."
def draw_enrichment(ax1, ax2, capacity):
    model = full.replace(capacity=capacity)
    near = lv.simulate(model, start=[1.1, 1.4], until=120, tolerance=2e-5)
    far = lv.simulate(model, start=[5.5, 2], until=40, tolerance=1e-4)
    near.plot(ax1)
    ax1.set_ylim(-0.2, 6.2)
    ax2.plot(far["prey"], far["predator"], color="grey", linewidth=1)
    ax2.plot(near["prey"], near["predator"], "k", linewidth=1)
    lv.nullclines(model, ax2, xlim=(-0.15, 6.2), ylim=(-0.15, 5.2))
    late = near["prey"][near.t > 85]
    return f"after t = 85 the prey lie between {late.min():.3f} and {late.max():.2f}"


lv.explore(draw_enrichment, capacity=lv.Slider(0.5, 6, value=4, step=0.1))

# %% [markdown]
# At $K = 4$ the inner orbit spirals out, the grey one spirals in, and both approach the same loop.
# A closed orbit that its neighbours wind onto is a stable **limit cycle**. Unlike the orbits of
# lesson 03, it has a size of its own, set by the parameters, and it comes back to that size after a
# disturbance.
#
# **Try it.**
#
# 1. The prey's nullcline is now a hump. Where is its top, relative to the predators' nullcline,
#    when cycles begin?
# 2. Raise the capacity from 4 to 6. Have you done the prey a favour?
#
# <details><summary>Answers</summary>
#
# 1. Exactly on it. The hump $y = (1 + x)(1 - x/K)$ has its top at $x = (K - 1)/2$, which is 1 when
#    $K = 3$. Coexistence is stable on the falling side and unstable on the rising side. Close
#    to 3 the trace is so small that swings take longer than this run to grow or fade.
# 2. Their peaks are higher, and so is their mean. But their troughs sink from 0.14 to 0.009, where
#    bad luck could finish them.
#
# </details>
#
# That more food can make the cycle so violent as to endanger both species is the **paradox of
# enrichment**.
#
# ## When predators crowd each other
#
# Predators compete too, for territories and dens. Return to those that are never full, and add a
# loss $wy^2$, where the **crowding** $w$ is a rate per predator per year:
#
# $$
# y' = y\,(gx - d - wy).
# $$
#
# Now both nullclines slope. Coexistence solves the two linear equations $(a/K)\,x + by = a$ and
# $gx - wy = d$. Put $x = (d + wy)/g$ into the first, solve for $y$, and substitute back:
#
# $$
# x^* = \frac{K\,(aw + bd)}{aw + bgK}, \qquad y^* = \frac{a\,(gK - d)}{aw + bgK}.
# $$
#
# The predators still need $K > d/g$, but now the prey share in the gains from a richer habitat. The
# bottom right entry of the Jacobian becomes $-wy^*$, so
#
# $$
# \operatorname{tr} J = -\frac{ax^*}{K} - wy^* < 0, \qquad
# \det J = \left(\frac{aw}{K} + bg\right) x^* y^* > 0,
# $$
#
# and coexistence is still stable.
#
# Here is an extreme case, counted in single animals. These predators limit themselves, and hardly
# harm their prey:
#
# $$
# x' = 10x - 0.01x^2 - 10^{-6}xy, \qquad y' = 0.05xy - 0.2y - 0.5y^2.
# $$
#
# Matching terms gives $a = 10$ and $a/K = 0.01$, so the capacity is 1000.

# %%
crowded = lv.PredatorPrey(
    prey_growth=10, prey_capacity=1000, predation=1e-6,
    predator_gain=0.05, predator_death=0.2, predator_crowding=0.5, time_unit="years",
)
for point in lv.equilibria(crowded):
    print(f"{point}, eigenvalues {point.eigenvalues.round(3)}")

# %% [markdown]
# There are two saddles and a stable node. We start from (10, 2), from (900, 2), and from 0.9 and
# 1.25 times the node. Given a list of starts, `lv.simulate` runs them all.

# %% alt="All four runs reach the node near 1000 prey and 100 predators within about a year. In the phase plane their last stretch lies close to the predators' sloping nullcline."
node = lv.equilibria(crowded)[-1].state
runs = lv.simulate(crowded, start=[[10, 2], [900, 2], 0.9 * node, 1.25 * node], until=1.5)
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 4.2))
runs.plot(left, log=True)
lv.phase_plane(crowded, runs=runs, ax=right);

# %% [markdown]
# The prey barely notice the predators, so their nullcline looks upright. Near the node the
# predators adjust five times as fast as the prey (eigenvalues $-49.8$ and $-10.0$). So they close
# in on their own nullcline first, and then follow the slower prey home. After a year, almost
# nothing moves.
#
# ### A thousand quiet years
#
# We compare two methods of `solve_ivp`: the default, RK45, which is a relative of RK4 that chooses
# its own steps, and LSODA. Each gets through the eventful first year with about a hundred
# evaluations of the rates.
#
# **Predict.** The next 999 years are a flat line. Will they add a few dozen evaluations, a few
# thousand, or a hundred thousand?

# %% [markdown]
# ### See what happens

# %% alt="RK45 is stuck with steps of about 0.07 years and needs about 110,000 evaluations. LSODA lengthens its steps to hundreds of years and needs about 140."
fig, ax = plt.subplots()
for method, style in [("RK45", "C3."), ("LSODA", "C2s")]:
    result = solve_ivp(crowded.rates, (0, 1000), [10, 2], method=method)
    label = f"{method}: {result.nfev:,} evaluations of the rates"
    ax.loglog(result.t[1:], np.diff(result.t), style, markersize=4, label=label)
ax.set(xlabel="time (years)", ylabel="length of the step (years)")
lv.legend(ax)


# %% [markdown]
# It depends on the method. In all, RK45 evaluates the rates about 110,000 times, and LSODA about
# 140. The cause is the one that made Euler's method oscillate in lesson 01. If $u' = \lambda u$,
# an Euler step $h$ multiplies $u$ by $1 + h\lambda$. With $\lambda = -49.8$, that factor is below
# $-1$ for any step above $2/49.8 = 0.04$ years, and errors *grow*. RK45 has a similar limit, near
# 0.07 years, and must obey it even when nothing is happening.
#
# A system is **stiff** when its fastest recovery, and not the accuracy that you want, dictates the
# step. The cure is to use the rate at the *end* of the step:
#
# $$
# u_\text{new} = u + h \lambda\, u_\text{new}, \qquad \text{so} \qquad
# u_\text{new} = \frac{u}{1 - h\lambda}.
# $$
#
# For a negative $\lambda$ this shrinks $u$, however long the step. LSODA switches to methods of
# this kind when it meets stiffness, and `lv.simulate` relies on it.

# %% [markdown]
# ### Your turn: a limit on the step
#
# A stable node has the two real eigenvalues `slow` and `fast`. How many Euler steps must you take,
# at the least, to reach the time `until` without errors growing? Do not round.

# %% tags=["turn"]
def fewest_steps(slow, fast, until):
    raise NotImplementedError


lv.check("fewest_steps", fewest_steps)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def fewest_steps(slow, fast, until):
#     return until * abs(fast) / 2
# ```
#
# The fast one sets the limit, $2/|\lambda|$, long after its own part has died away.
#
# </details>

# %% [markdown]
# ## What the model leaves out
#
# | | Classic | With a capacity | With full predators too |
# | --- | --- | --- | --- |
# | Prey alone | grow for ever | level off at $K$ | level off at $K$ |
# | Functional response | straight line | straight line | levels off |
# | Predators persist | always | if $K$ is large enough | if $K$ is large enough, and full ones can multiply |
# | In the long run | a cycle set by the start | steady numbers | steady numbers, or a limit cycle if $K$ is large |
# | A disturbance | lasts for ever | fades | fades, but can shift a cycle's timing |
# | What it misses | any limit or recovery | lasting cycles | whatever saves real prey from the deep troughs |
#
# The middle model has better assumptions than the classic one, yet left to itself it cannot keep
# the hares and lynx cycling. Full predators are one way out. Seasons (lesson 07) and delays
# (lesson 08) are two more, and all three models here ignore them, as they ignore chance, hiding
# places and other species.
#
# ## Summary
#
# - An equilibrium of two species is stable if its trace is negative and its determinant positive.
#   It is a spiral if $(\operatorname{tr} J)^2 < 4 \det J$, and otherwise a node.
# - With a capacity, type I predators persist if $K > d/g$, and coexistence is then always stable.
# - Type II predators can turn a spiral unstable in a Hopf bifurcation, and start a limit cycle.
# - A stiff system needs a solver made for it, however dull its solution looks.
#
# ## Next
#
# So far the second species has always been an enemy that needs its prey. What if it is a rival for
# the same food, and would do better alone? Do the
# [exercises](../exercises/04_logistic_predator_prey.ipynb), then go on to
# [lesson 05](05_competition.ipynb).
#
# **Sources.** The paradox of enrichment is from M. L. Rosenzweig (1971), *Science* 171, 385-387.
# The parameters in this lesson are illustrations, not measurements.
