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
# **The question.** The cycles of lesson 03 came from an assumption that lesson 01 had already
# rejected: that prey with no predators multiply for ever. Give them a carrying capacity. Does the
# cycle survive? And who gains when their habitat grows richer?
#
# **By the end you can**
#
# - find equilibria from the nullclines, and tell a node from a spiral;
# - say when predators can live in a habitat;
# - tell a limit cycle from the cycles of the classic model;
# - (deeper) use the trace and determinant, remove a model's units, and recognise a stiff system.
#
# **You need** logistic growth ([lesson 01](01_logistic_growth.ipynb)), bifurcation diagrams
# ([02](02_harvesting.ipynb)) and nullclines ([03](03_predator_prey.ipynb)). The deeper sections add
# Euler's long steps, the Jacobian, eigenvalues, the conserved quantity and `solve_ivp`. **Time:**
# 60 minutes, and 55 more for the deeper sections.
#
# **Recall.**
#
# 1. In the classic model, whose parameters set the prey's equilibrium?
# 2. What is true at every point of the prey's nullcline?
#
# <details><summary>Answers</summary>
#
# 1. The predators': $x^* = d/g$.
# 2. The number of prey is not changing: $x' = 0$.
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
# Replace the prey's exponential growth by logistic growth, and change nothing else:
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
# In [boxes and arrows](primers/modelling.ipynb), the new term is a second way for deer to die.
# Crowding removes $ax^2/K$ of them a year. A dashed arrow shows that a flow also depends on the
# other species.

# %% name="limited_boxes" alt="Deer are born, and are lost to crowding and to lions. Lions are born at a rate that depends on the deer, and die."
lv.boxes(
    [(None, "deer $x$", "births $ax$"), ("deer $x$", None, "eaten $bxy$"),
     ("deer $x$", None, "$ax^2/K$"),
     (None, "lions $y$", "births $gxy$"), ("lions $y$", None, "deaths $dy$")],
    influences=[("lions $y$", "eaten $bxy$"), ("deer $x$", "births $gxy$")],
);

# %% [markdown]
# **A common slip.** Some books write $ax\,(1 - \kappa x)$. Their $\kappa$ is $1/K$, here 0.5 per
# dozen, so it is not the capacity: a larger $\kappa$ means a *poorer* habitat. The classic model
# has $\kappa = 0$, or $K = \infty$.

# %% [markdown] name="cycle_with_a_capacity"
# **Predict.** Without a limit the deer peaked at 4.2 dozen. What happens to the cycle if the
# capacity is 10 dozen, far above that peak?
#
# - **a.** Nothing, because the deer never reach 10.
# - **b.** It shrinks a little, and then repeats for ever.
# - **c.** It fades until both populations are steady.

# %% [markdown]
# ### See what happens

# %% name="fading_swings" alt="With unlimited food the deer and lions cycle for ever. With a capacity of 10 the swings fade, and with a capacity of 2 they settle almost at once."
fig, axes = plt.subplots(1, 3, figsize=(9, 3.4), sharey=True)
for ax, capacity, title in zip(axes, [np.inf, 10, 2], ["no limit", "K = 10", "K = 2"]):
    run = lv.simulate(classic.replace(prey_capacity=capacity), start=[1, 0.5], until=20)
    run.plot(ax)
    ax.set_title(title)
    ax.label_outer()


# %% [markdown]
# Even with $K = 10$ each swing is smaller than the last. With $K = 2$ the swings end almost at
# once. Would other parameters give the same result? The nullclines will help us to see.

# %% [markdown]
# ### Your turn: find the capacity
#
# A paper writes its prey as $x' = ax - sx^2 - bxy$. Find a formula for their capacity $K$.

# %% tags=["turn"]
def capacity_of(a, s, b):
    raise NotImplementedError


lv.check("capacity_of", capacity_of)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# With no predators, growth stops where $a - sx = 0$. So $K = a/s$.
#
# ```python
# def capacity_of(a, s, b):
#     return a / s
# ```
#
# </details>

# %% [markdown]
# ## Three equilibria
#
# The predators' nullclines are still $y = 0$ and $x = d/g$. The number of prey does not change
# where $x = 0$, or where their growth per head, $a\,(1 - x/K) - by$, is zero:
#
# $$
# y = \frac{a}{b}\left(1 - \frac{x}{K}\right).
# $$
#
# In lesson 03 this line was horizontal. Now it slopes down to the point $(K, 0)$. Crowded prey grow
# slowly, so fewer predators are enough to cancel their growth. The nullclines cross at three
# equilibria: no animals, prey alone, and **coexistence**,
#
# $$
# (0, 0), \qquad (K, 0), \qquad
# (x^*, y^*) = \left(\frac{d}{g},\; \frac{a}{b}\left(1 - \frac{d}{gK}\right)\right).
# $$
#
# The third makes sense only if $y^* > 0$, that is, if $K > d/g$. With $d/g$ prey the predators
# **break even**: their births equal their deaths. The habitat must hold more prey than that.

# %% name="two_starts" alt="Orbits from one dozen deer with five dozen lions, and from five dozen deer with one dozen lions, both curl into the point where the nullclines cross."
lv.phase_plane(limited, starts=[[1, 5], [5, 1]], until=30)
for start in [[1, 5], [5, 1]]:
    run = lv.simulate(limited, start, until=30)
    print(f"from {start} to {run.x[-1].round(4)}")


# %% [markdown]
# One start has far too many lions, and the other far too many deer. After 30 years both are at
# (1.3636, 0.5682). Unlike the classic model, this one ends at the same point from every start that
# has both species.

# %% [markdown]
# ### Why the swings fade
#
# In the classic model each swing exactly repeats the last. Crowding adds a correction. When deer
# are above their equilibrium they are more crowded than usual, so they grow less and their peak is
# lower. When they are below it they are less crowded, so they recover sooner. Both effects move the
# deer towards the equilibrium, on every swing.
#
# So in this model, **whenever coexistence is possible, it is stable**. Orbits can reach it in two
# ways. At a **spiral** they circle it as they approach, so the populations swing up and down. At a
# **node** they approach without circling.

# %% [markdown]
# ## What the Jacobian says
#
# **Deeper.** This section proves that coexistence is stable, and gives a quick way to classify any
# equilibrium. You may skip to "A richer habitat".
#
# The prey's rate is $ax - ax^2/K - bxy$. Its [partial derivative](primers/slopes.ipynb) with
# respect to $x$ is $a - 2ax/K - by$. That is the only entry of the Jacobian that the capacity
# changes:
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
# The origin is a saddle, as before. At $(K, 0)$ the bottom left entry is zero, so the
# [eigenvalues](primers/matrices.ipynb) are the two diagonal entries, $-a$ and $gK - d$. The second
# is the growth per head of a few lions in a valley full of deer. Here it is positive, so this is a
# saddle too. At coexistence the eigenvalues are $-0.852 \pm 0.683i$. Disturbances still oscillate,
# but now they fade like $e^{-0.852t}$.

# %% [markdown]
# ### A map of all equilibria
#
# Do they fade whatever the parameters? We can find out without computing them. The eigenvalues
# solve $\lambda^2 - (\operatorname{tr} J)\,\lambda + \det J = 0$, and a quadratic with the roots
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
# 2. If it is positive, is the trace negative? Real eigenvalues now have the same sign, and a
#    complex pair always has the same real part. Their sum is the trace, so a negative trace means
#    stable, and a positive one unstable.
# 3. Is $(\operatorname{tr} J)^2 < 4 \det J$? Then they are complex, and orbits wind round a
#    **spiral**. Otherwise they are real, and orbits run in or out without circling, at a **node**.
#
# The answers make a map, the **trace-determinant plane**, on which a parabola divides the spirals
# from the nodes. The sliders move a dot on this map. On the right, ten small disturbances $(u, v)$
# move under a Jacobian with that trace and determinant. The first cell only prepares the picture:
# you can run it without reading it.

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


# %% name="trace_determinant_map" alt="A dot with negative trace lies above the parabola in the trace-determinant plane, and the orbits beside it spiral inwards."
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
#    its kind? Where on this map is the classic model?
# 2. Set the trace to $-3$ and lower the determinant through zero. What happens to the eigenvalues?
#
# <details><summary>Answers</summary>
#
# 1. At $-2$, 0 and 2: stable node, stable spiral, unstable spiral, unstable node. The classic
#    centre has a trace of exactly zero. The smallest change to the trace turns it into a spiral.
# 2. One passes through zero, and the node becomes a saddle.
#
# </details>

# %% [markdown]
# ### Your turn: stable or not?
#
# Find the condition on $\operatorname{tr} J$ and $\det J$ under which an equilibrium of two species
# is stable. Join two inequalities with "and".
#
# **In Jupyter,** return `True` or `False`. Use `np.trace(J)` and `np.linalg.det(J)`.

# %% tags=["turn"]
def is_stable(J):
    raise NotImplementedError


lv.check("is_stable", is_stable)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# It is stable if $\operatorname{tr} J < 0$ and $\det J > 0$.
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
# Now place coexistence on the map. Both growth rates per head are zero there:
# $a - ax^*/K - by^* = 0$ and $gx^* - d = 0$. The second equation says that the bottom right entry
# of $J$ is zero. The top left entry is $(a - ax^*/K - by^*) - ax^*/K$, and the first equation says
# that its bracket is zero. That leaves
#
# $$
# J = \begin{pmatrix} -ax^*/K & -bx^* \\ gy^* & 0 \end{pmatrix}, \qquad
# \operatorname{tr} J = -\frac{ax^*}{K} < 0, \qquad \det J = bg\,x^* y^* > 0.
# $$
#
# Any finite capacity, however large, makes the trace negative. So the centre of the classic model
# becomes a stable spiral or a stable node.
#
# **A common slip.** Written out in parameters, the eigenvalues contain the square root of something
# whose sign you cannot tell, and it is tempting to call the analysis "inconclusive". But that sign
# only tells you whether the equilibrium is a node or a spiral. The signs of the trace and
# determinant have already settled stability.

# %% [markdown]
# ### Large disturbances fade too
#
# The Jacobian describes only small disturbances. For large ones, take the quantity that was
# conserved in lesson 03, with its lowest point moved to the new equilibrium:
#
# $$V = g\,(x - x^* \ln x) + b\,(y - y^* \ln y).$$
#
# By the chain rule, $(x - x^* \ln x)' = (x - x^*)\,x'/x$, and likewise for $y$. Each growth per
# head is zero at the equilibrium, so we can write it in terms of the distances from there:
#
# $$
# \begin{aligned}
# x'/x &= -\frac{a}{K}(x - x^*) - b\,(y - y^*), \\
# y'/y &= g\,(x - x^*).
# \end{aligned}
# $$
#
# Put these into $V'$. The two terms in $(x - x^*)(y - y^*)$ cancel:
#
# $$
# \begin{aligned}
# V' &= g\,(x - x^*)\frac{x'}{x} + b\,(y - y^*)\frac{y'}{y} \\
# &= -\frac{ag}{K}(x - x^*)^2.
# \end{aligned}
# $$
#
# So $V$ falls whenever $x \ne x^*$. An orbit cannot stay on the line $x = x^*$, except at the
# equilibrium. So from every start with both species, $V$ keeps falling towards its lowest point. A
# quantity that is lowest at an equilibrium, and never rises along an orbit, is called a **Lyapunov
# function**.

# %% [markdown]
# ## A richer habitat
#
# A richer habitat has a larger $K$. A few predators that arrive there find $K$ prey, so their
# growth per head is $gK - d$. They can multiply once $K$ passes the value
#
# $$
# K_1 = \frac{d}{g}.
# $$
#
# To see what happens beyond it, we switch to faster breeders with round numbers: $a = 48$,
# $b = g = 1$ and $d = 50$, with populations in thousands. So $K_1 = 50$.

# %%
fast = lv.PredatorPrey(prey_growth=48, predation=1, predator_gain=1, predator_death=50,
                       prey_capacity=100, unit="thousands", time_unit="years")

# %% [markdown] name="prey_in_a_richer_habitat"
# **Predict.** Raise the capacity from 60 to 100 thousand. How does the number of prey at
# equilibrium change?
#
# - **a.** It stays the same.
# - **b.** It rises by 40 thousand.
# - **c.** It rises, by less than 40 thousand.
# - **d.** It falls.

# %% [markdown]
# ### See what happens

# %% name="richer_habitat" alt="The prey's stable level follows the capacity up to 50 and then stays there. Beyond 50 only the predators increase. Nothing in the levels marks the change from node to spiral at 60."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 4))
lv.bifurcation_diagram(fast, "prey_capacity", 40, 100, species="prey", ax=left)
lv.bifurcation_diagram(fast, "prey_capacity", 40, 100, species="predator", ax=right);


# %% [markdown]
# The prey stay at $d/g = 50$, the only number at which the predators break even. The extra prey
# that are born are eaten, so only the predators increase.
#
# The dashed diagonal is the equilibrium with prey alone, $x = K$. It is stable below $K = 50$.
# There it meets coexistence, and above 50 coexistence is the stable one. This is a transcritical
# bifurcation, as in lesson 02.

# %% [markdown]
# ### Across both thresholds
#
# Above a second capacity, $K_2 = 60$, coexistence is a spiral instead of a node. It is stable on
# both sides, so this is not a bifurcation. Use the slider to cross both values.

# %% name="capacity_explorer" alt="At capacity 100 the orbit spirals into the crossing of the nullclines, and both populations overshoot before they settle."
def draw_capacity(ax1, ax2, capacity):
    model = fast.replace(prey_capacity=capacity)
    run = lv.simulate(model, start=[20, 20], times=np.linspace(0, 0.8, 321), tolerance=1e-8)
    point = lv.equilibria(model)[-1]  # coexistence, or else prey alone
    lv.nullclines(model, ax1, xlim=(-3, 104), ylim=(-2, 52))
    ax1.plot(run["prey"], run["predator"], "k")
    ax1.plot(point.state[0], point.state[1], "ko")
    run.plot(ax2).set_ylim(-3, 90)
    return f"{point:.3g}"


lv.explore(
    draw_capacity,
    capacity=lv.Slider(40, 100, value=100, step=1, label="capacity (thousands)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Lower the capacity to 40. Which nullcline moves? What happens at 60, and at 50?
# 2. At 62 the equilibrium is a spiral. Why can you not see the orbit circle it?
#
# <details><summary>Answers</summary>
#
# 1. The prey's. At 60 the nullclines do nothing special. At 50 their crossing reaches the prey's
#    axis, and the label says "degenerate", which means on a border between two kinds. Below 50 the
#    predators die out.
# 2. One turn takes 0.66 years. In that time the distance from the equilibrium becomes more than
#    100,000 times smaller.
#
# </details>

# %% [markdown]
# ### Where the swings begin
#
# **Deeper.** Here we derive $K_2$ from the trace and determinant. You may skip to "Predators that
# get full".
#
# With $x^*$ and $y^*$ filled in, the trace is $-ad/(gK)$ and the determinant is $ad\,(1 - d/(gK))$.
# Just above $K_1$ the determinant is tiny, so coexistence is a node. It becomes a spiral when
# $(\operatorname{tr} J)^2 = 4 \det J$, that is, when
#
# $$
# \left(\frac{ad}{gK}\right)^2 = 4ad\left(1 - \frac{d}{gK}\right).
# $$
#
# Multiply both sides by $(gK)^2/(ad)$, to get $ad = 4(gK)^2 - 4d\,(gK)$. This is a quadratic
# equation for $gK$. Its positive solution gives
#
# $$
# K_2 = \frac{d + \sqrt{d^2 + ad}}{2g}.
# $$
#
# As a check, `lv.bifurcations` uses neither formula. It tries many capacities, and reports where
# the kind of an equilibrium changes.

# %%
print("by hand:", 50 / 1, "and", (50 + np.sqrt(50**2 + 48 * 50)) / (2 * 1))
print("by search:", lv.bifurcations(fast, "prey_capacity", 40, 100))

# %% name="path_on_the_map" alt="As the capacity rises from 50 to 100, coexistence moves up the trace-determinant plane. It leaves the stable nodes for the stable spirals at 60, and its trace stays negative."
capacities = np.arange(50, 101, 10)
traces, determinants = -48 * 50 / capacities, 48 * 50 * (1 - 50 / capacities)
ax = lv.trace_determinant(xlim=(-90, 90), ylim=(-500, 1600))
ax.plot(traces, determinants, "ko-")
for i in [0, 1, 5]:
    ax.text(traces[i] + 3, determinants[i] + 30, f"K = {capacities[i]}")

# %% [markdown]
# The path crosses the parabola at $K = 60$. At $K = 62$ the eigenvalues are $-19.4 \pm 9.5i$, so
# the swings fade much faster than they turn.

# %% [markdown]
# ## Predators that get full
#
# A limit on the prey's food makes the cycle fade. What about a limit on the predators' appetite?
# The number of prey that one predator eats in a year, as a function of $x$, is its **functional
# response**. Ours has been the straight line $bx$, which textbooks call Holling's **type I**. The
# lions of lesson 02 had the S-shaped **type III**.
#
# **A common slip.** The capacity did not change the functional response. It changed how prey grow,
# while each predator still ate $bx$, without limit.
#
# A real predator needs time to catch and digest each meal. Let it eat $px/(m + x)$, which levels
# off at $p$ prey a year and is half that when there are $x = m$ prey. This is **type II**, drawn
# here for $p = m = 1$.

# %% name="functional_responses" alt="The straight functional response rises without limit and gives each prey a constant risk. The one that levels off gives each prey a risk that falls as prey become more numerous."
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
# The right panel divides the number eaten by the number of prey, $x$. That gives the risk to each
# one. When predators get full, each prey is safer in a crowd.
#
# To keep the algebra short, we choose units of prey, predators and time in which $a = p = m = 1$.
# Let $d = 0.5$, and let each unit of prey eaten make one unit of predators:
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

# %% [markdown] name="settling_after_enrichment"
# **Predict.** With $K = 1.1$ both species settle at steady numbers. Enrich the habitat to
# $K = 3.1$. What happens now after a disturbance?
#
# - **a.** They settle sooner.
# - **b.** They settle, after more swings.
# - **c.** The prey escape, and stay near 3.1.
# - **d.** They never settle.

# %% [markdown]
# ### See what happens

# %%
for capacity in [0.9, 1.1, 2.9, 3.1]:
    point = lv.equilibria(full.replace(capacity=capacity))[-1]
    print(f"K = {capacity}: {point:.3g}")


# %% [markdown]
# The predators break even where $x/(1 + x) = 0.5$, at $x^* = 1$, so they can live beyond a
# transcritical bifurcation at $K = 1$. The surprise comes at $K = 3$, where coexistence turns
# *unstable*.
#
# Suppose that the prey rise a little. They are more crowded, which slows their growth and reverses
# the rise. But each is also less likely to be eaten, which speeds their growth and adds to the
# rise. In a rich habitat crowding is weak, so the second effect is the larger, and the swings grow.
#
# The change from swings that fade to swings that grow is a **Hopf bifurcation**. The swings cannot
# grow for ever, because the prey cannot rise past their capacity. So where do the orbits go?

# %% [markdown]
# ### Your turn: break even
#
# Type II predators have the growth per head $px/(m + x) - d$, with $p > d$. Find a formula for the
# number of prey at which their births equal their deaths.

# %% tags=["turn"]
def break_even(p, m, d):
    raise NotImplementedError


lv.check("break_even", break_even)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# Solve $px = d\,(m + x)$, to get $x = dm/(p - d)$.
#
# ```python
# def break_even(p, m, d):
#     return d * m / (p - d)
# ```
#
# As $d$ nears $p$, the predators need more and more prey.
#
# </details>

# %% [markdown]
# ### Follow the orbits
#
# One orbit starts near the equilibrium. The other, in grey, starts far from it.

# %% name="limit_cycle" alt="At capacity 4, an orbit from near the equilibrium spirals out and an orbit from far away spirals in, and both end on the same closed loop."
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
# Such a loop, which nearby orbits approach, is a stable **limit cycle**. Unlike the orbits of
# lesson 03, it has a size of its own, set by the parameters, and it comes back to that size after a
# disturbance.
#
# **Try it.**
#
# 1. The prey's nullcline is now a hump. Where is its top, relative to the predators' nullcline,
#    when cycles begin?
# 2. Raise the capacity from 4 to 6. Are the prey safer?
#
# <details><summary>Answers</summary>
#
# 1. Exactly on it, at $K = 3$. Near that capacity, swings take longer than this run to grow or
#    fade.
# 2. No. Their peaks are higher, and so is their mean. But their lowest numbers sink from 0.14 to
#    0.009. So few animals could die out by chance.
#
# </details>
#
# More food makes the cycle larger, and a large cycle puts both species in danger. This is the
# **paradox of enrichment**.

# %% [markdown]
# ### The rule of the hump
#
# The prey's nullcline is $y = (1 + x)(1 - x/K)$. This is a parabola that is zero at $x = -1$ and at
# $x = K$. Its top is half-way between, at $x = (K - 1)/2$.
#
# Where the hump rises, it takes more predators to stop the growth of more prey. So a small rise in
# the prey continues. Where the hump falls, a small rise is reversed. **Coexistence is stable if the
# predators' nullcline crosses to the right of the top, and unstable if it crosses to the left.**
# The top reaches $x^* = 1$ when $K = 3$.

# %% [markdown]
# ### The trace at the Hopf bifurcation
#
# **Deeper.** Here the Jacobian confirms the rule of the hump. You may skip to "What the model
# leaves out".
#
# The prey's rate is $x f$, where $f = 1 - x/K - y/(1 + x)$ is their growth per head. It is zero at
# $x^* = 1$ if $y^* = 2\,(1 - 1/K)$. By the [product rule](primers/slopes.ipynb), the top left entry
# of $J$ is $f + x\,\partial f/\partial x$, and $f = 0$ at the equilibrium. The bottom right entry
# is the predators' growth per head, which is zero too. So
#
# $$
# \operatorname{tr} J = -\frac{x^*}{K} + \frac{x^* y^*}{(1 + x^*)^2} = \frac{K - 3}{2K}.
# $$
#
# The negative term comes from crowding, and the positive term from the lower risk in a crowd. The
# other two entries are $-1/2$ and $y^*/4$, so $\det J = y^*/8 > 0$.
#
# Near $K = 3$ the trace is small, so the eigenvalues are complex. Their real part is half the
# trace, so it changes from negative to positive at $K = 3$. That is how textbooks define a Hopf
# bifurcation.

# %% [markdown]
# ### Removing the units
#
# **Deeper.** Here we show why we could set $a = p = m = 1$. You may skip to "What the model leaves
# out".
#
# With its units the model has six parameters. The new one, $e$, is the number of predators made
# from each prey eaten:
#
# $$
# \begin{aligned}
# x' &= ax\left(1 - \frac{x}{K}\right) - \frac{pxy}{m + x}, \\
# y' &= y\left(\frac{epx}{m + x} - d\right).
# \end{aligned}
# $$
#
# Measure each variable in a unit that the model itself supplies. Put $x = mX$, which turns $m + x$
# into $m\,(1 + X)$. Put $t = s/a$, so that $x' = am\,dX/ds$. Dividing the first equation by $am$
# leaves $py/(am)$ in its last term, so we call that $Y$. Then
#
# $$
# \begin{aligned}
# \frac{dX}{ds} &= X\left(1 - \frac{X}{K/m}\right) - \frac{XY}{1 + X}, \\
# \frac{dY}{ds} &= Y\left(\frac{ep}{a}\,\frac{X}{1 + X} - \frac{d}{a}\right).
# \end{aligned}
# $$
#
# The variables $X$, $Y$ and $s$ have no units, so the model is now **dimensionless**. Only three
# numbers are left: $K/m$, $ep/a$ and $d/a$. We took 1 and 0.5 for the last two. So "$K = 3$" really
# means $K/m = 3$, and halving $m$ can start cycles just as doubling $K$ can.

# %% [markdown]
# ## When predators crowd each other
#
# **Deeper.** This section adds crowding among predators, and meets equations that need a special
# solver. You may skip to "What the model leaves out".
#
# Predators compete too, for territories and dens. Return to those that are never full, and add a
# loss $wy^2$, where the **crowding** $w$ is a rate per predator per year:
#
# $$
# y' = y\,(gx - d - wy).
# $$
#
# Now both nullclines slope. Coexistence solves the two linear equations $(a/K)\,x + by = a$ and
# $gx - wy = d$. Put $x = (d + wy)/g$ into the first and multiply by $gK$, to get
# $ad + (aw + bgK)\,y = agK$. That gives $y^*$, and then $x^* = (d + wy^*)/g$:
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

# %% name="crowded_predators" alt="All four runs reach the node near 1000 prey and 100 predators within about a year. In the phase plane their last stretch lies close to the predators' sloping nullcline."
node = lv.equilibria(crowded)[-1].state
runs = lv.simulate(crowded, start=[[10, 2], [900, 2], 0.9 * node, 1.25 * node], until=1.5)
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 4.2))
runs.plot(left, log=True)
lv.phase_plane(crowded, runs=runs, ax=right);

# %% [markdown]
# The predators have almost no effect on the prey, so the prey's nullcline looks vertical. Near the
# node the predators adjust five times as fast as the prey (eigenvalues $-49.8$ and $-10.0$). So a
# nearby orbit first moves quickly towards the predators' nullcline, and then slowly along it to the
# node. After a year, almost nothing moves.

# %% [markdown] name="work_on_a_flat_line"
# ### A thousand quiet years
#
# We compare two methods of `solve_ivp`: the default, RK45, which is a relative of RK4 that chooses
# its own steps, and LSODA. The populations change fast at first. Each method gets through the first
# year with about a hundred evaluations of the rates.
#
# **Predict.** For the next 999 years the populations are constant. How many evaluations will RK45
# need for those years?
#
# - **a.** A few dozen.
# - **b.** A few thousand.
# - **c.** About a hundred thousand.

# %% [markdown]
# ### See what happens

# %% name="stiff_steps" alt="RK45 is stuck with steps of about 0.07 years and needs about 110,000 evaluations. LSODA lengthens its steps to hundreds of years and needs about 140."
fig, ax = plt.subplots()
for method, style in [("RK45", "C3."), ("LSODA", "C2s")]:
    result = solve_ivp(crowded.rates, (0, 1000), [10, 2], method=method)
    label = f"{method}: {result.nfev:,} evaluations of the rates"
    ax.loglog(result.t[1:], np.diff(result.t), style, markersize=4, label=label)
ax.set(xlabel="time (years)", ylabel="length of the step (years)")
lv.legend(ax)


# %% [markdown]
# In all, RK45 evaluates the rates about 110,000 times, and LSODA about 140. The cause is the one
# that made Euler's method oscillate in lesson 01. If $u' = \lambda u$, an Euler step $h$ multiplies
# $u$ by $1 + h\lambda$. Errors *grow* if that factor is below $-1$, that is, if $h > 2/|\lambda|$.
# With $\lambda = -49.8$, the limit is $2/49.8 = 0.04$ years. RK45 has a similar limit, near 0.07
# years, and must obey it even when nothing is happening.
#
# The solution is flat, so long steps would be accurate enough. But one eigenvalue is very negative,
# and it forces the solver to take short steps. Such a system is **stiff**. The cure is to use the
# rate at the *end* of the step:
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
# A stable node has the eigenvalues $\lambda_2 < \lambda_1 < 0$. Find a formula for the smallest
# number of Euler steps that reach the time $T$ without errors growing. Do not round.
#
# **In Jupyter,** $\lambda_1$ is `slow`, $\lambda_2$ is `fast` and $T$ is `until`.

# %% tags=["turn"]
def fewest_steps(slow, fast, until):
    raise NotImplementedError


lv.check("fewest_steps", fewest_steps)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The longest safe step is $2/|\lambda_2|$, so you need $T\,|\lambda_2|/2$ steps.
#
# ```python
# def fewest_steps(slow, fast, until):
#     return until * abs(fast) / 2
# ```
#
# The limit holds even after the fast part of the disturbance has faded, because every step makes
# new errors.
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
# The middle model has better assumptions than the classic one, yet it cannot keep the hares and
# lynx cycling. Predators that get full can. So can seasons (lesson 07) and delays (lesson 08). All
# three models here ignore those, and also chance, hiding places and other species.
#
# ## Summary
#
# - With a capacity, type I predators persist if $K > d/g$. Coexistence is then always stable, as a
#   node or a spiral.
# - A richer habitat then holds more predators, but no more prey.
# - With type II predators, a rich habitat makes coexistence unstable in a Hopf bifurcation, and a
#   limit cycle appears.
# - (Deeper.) An equilibrium of two species is stable if its trace is negative and its determinant
#   positive. A stiff system needs a solver made for it.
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
