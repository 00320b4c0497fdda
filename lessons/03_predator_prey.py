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
# # 3. Predator and prey
#
# **The question.** In lesson 02 the deer could collapse, but they could never rise and fall in a
# cycle. There the number of lions was fixed. Real predators multiply when they eat and starve when
# they do not. Is that enough to explain the cycle of the hares and lynx?
#
# **By the end you can**
#
# - build the classic predator-prey equations, and draw both species in one picture;
# - test whether an equilibrium of two species is stable;
# - find the length of a cycle, and the mean of each population;
# - tell a true cycle from a computer's error.
#
# **You need** growth per head, the slope test, Euler's method and fits from
# [lesson 01](01_logistic_growth.ipynb), and direction fields from [lesson 02](02_harvesting.ipynb).
# School algebra is enough. The deeper sections add derivatives, integrals and complex numbers.
# **Time:** two sittings, of 55 and 35 minutes, or 75 each with the deeper sections.
#
# **Recall.**
#
# 1. Near an equilibrium, the rate $f$ has the slope $-0.5$. What does a small disturbance do?
# 2. A simulation shows a cycle. How do you test whether the computer invented it?
#
# <details><summary>Answers</summary>
#
# 1. It obeys $u' = -0.5\,u$, so it shrinks exponentially.
# 2. Halve the step and run it again.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import solve_ivp, trapezoid

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Two views of one record
#
# Here are the pelts of lesson 00 again. On the right we leave out time, and plot each year's lynx
# against that year's hares.

# %% name="record_as_a_loop" alt="Hare and lynx pelts peak twice in twenty years, the lynx a year or two after the hares. Plotted against each other, they go twice round an anticlockwise loop."
pelts = lv.dataset("hare_lynx")
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8))
lv.time_series(pelts, left, linestyle=":", linewidth=1)
right.plot(pelts["hare"], pelts["lynx"], "o:", color="grey", linewidth=1)
for year in [1902, 1903, 1904, 1906]:
    right.text(pelts["hare"][year] + 2, pelts["lynx"][year] - 1, year)
right.set(xlabel="hare (thousands of pelts)", xlim=(0, 92))
right.set(ylabel="lynx (thousands of pelts)", ylim=(0, 66));

# %% [markdown]
# Follow the years: the record goes anticlockwise round a loop, about once in ten years. A plane
# with one population on each axis is a **phase plane**, and a path in it is an **orbit**. We want a
# model whose orbits are loops.
#
# ## Sources and sinks
#
# Let $x$ be the prey and $y$ the predators, both in thousands, with time in years. Each population
# is a [box](primers/modelling.ipynb) with one flow in, its **source**, and one flow out, its
# **sink**. A dashed arrow shows that a flow also depends on the other species.

# %% name="four_flows" alt="Prey are born at the rate ax and eaten at the rate bxy. Predators are born at the rate gxy and die at the rate dy. Dashed arrows lead from the predators to the eating, and from the prey to the predators' births."
lv.boxes(
    [(None, "prey $x$", "births $ax$"), ("prey $x$", None, "eaten $bxy$"),
     (None, "predators $y$", "births $gxy$"), ("predators $y$", None, "deaths $dy$")],
    influences=[("predators $y$", "eaten $bxy$"), ("prey $x$", "births $gxy$")],
);

# %% [markdown]
# | Flow | Assumption | Parameter |
# | --- | --- | --- |
# | Prey multiply | Their food never runs out. | growth rate $a$, per year |
# | Prey are eaten | Animals meet at random, and a predator is always hungry. | attack rate $b$, per thousand predators per year |
# | Predators are born | Births are proportional to meals, with no delay. | gain $g$, per thousand prey per year |
# | Predators die | They have no other food. | death rate $d$, per year |
#
# Double either population, and the two species meet twice as often. So meetings are proportional to
# the product $xy$. Subtracting sinks from sources gives the classic **Lotka-Volterra equations**:
#
# $$
# \begin{aligned}
# x' &= ax - bxy = x\,(a - by), \\
# y' &= gxy - dy = y\,(gx - d).
# \end{aligned}
# $$
#
# The brackets are the growth rates per head. Notice that each depends only on the *other* species.
# We try some simple values, with 50 thousand hares and 25 thousand lynx.

# %%
a, b, g, d = 0.5, 0.008, 0.008, 0.8


def rates(t, state):  # Solvers expect the time t first, although we do not use it.
    x, y = state
    return np.array([a * x - b * x * y, g * x * y - d * y])


print(rates(0, [50, 25]))

# %% [markdown]
# The hares are gaining 15 thousand a year and the lynx losing 10 thousand. `lv.PredatorPrey` holds
# the same equations, with names for the letters.

# %%
model = lv.PredatorPrey(
    prey_growth=a, predation=b, predator_gain=g, predator_death=d,
    names=["hares", "lynx"], unit="thousands", time_unit="years",
)
run = lv.simulate(model, start=[50, 25], until=50)

# %% [markdown] name="swings_in_50_years"
# **Predict.** In lesson 00 these populations swung up and down twice. Over 50 years, what will the
# swings do?
#
# - **a.** They grow until one species dies out.
# - **b.** They fade until both species are steady.
# - **c.** They repeat, each the same size as the last.

# %% [markdown]
# ### See what happens

# %% name="fifty_years" alt="Hares and lynx repeat the same rise and fall again and again, with the lynx peaking after the hares."
print("after 50 years:", run.x[-1].round(2))  # a row per time, a column per species
run.plot();

# %% [markdown]
# They seem to repeat exactly, although the model has no seasons. The phase plane will show why the
# populations go round.

# %% [markdown]
# ## Reading the phase plane
#
# At each point, the two rates give an arrow: $x'$ across and $y'$ up. Orbits follow this direction
# field. To sketch it, find the **nullclines** (ecologists say zero-growth **isoclines**), the lines
# on which one population is neither rising nor falling. A product is zero when either factor is
# zero, so:
#
# - the prey's rate $x\,(a - by)$ is zero where $x = 0$ or $y = a/b$;
# - the predators' rate $y\,(gx - d)$ is zero where $y = 0$ or $x = d/g$.
#
# At an equilibrium both rates are zero, so a prey nullcline must cross a predator nullcline. That
# happens at the origin, $(0, 0)$, and at
#
# $$
# (x^*, y^*) = \left(\frac{d}{g}, \frac{a}{b}\right) = (100, 62.5).
# $$
#
# **A common slip.** Many students write $x^* = a/b$, since $a$ and $b$ stand in the prey's
# equation. But that equation says how many *predators* keep the prey constant. Each species' level
# is set by the other's parameters.

# %% name="nullclines" alt="The nullclines cross at 100 thousand hares and 62.5 thousand lynx. The orbit circles this point anticlockwise, through four regions."
ax = lv.phase_plane(model, starts=[[50, 25]], until=11, xlim=(-8, 260), ylim=(-6, 190))
for x, y, words in [(72, 42, "hares up,\nlynx down"), (150, 42, "both up"),
                    (145, 95, "hares down,\nlynx up"), (70, 95, "both down")]:
    ax.text(x, y, words, ha="center", va="center", size=9, backgroundcolor="white")

# %% [markdown]
# On the hares' nullcline only the lynx change, so the orbit crosses it vertically. It crosses the
# lynx's nullcline horizontally. (We explain the names of the two equilibria shortly.)
#
# The nullclines cut the plane into four regions, and the orbit visits them in turn. With few lynx,
# the hares multiply. With many hares, the lynx multiply. With many lynx, the hares decline. With
# few hares, the lynx starve, and we are back at the beginning.

# %%
lap = lv.simulate(model, start=[50, 25], until=12)

# %% alt="A marker moves along the time series and round the orbit together. Each species peaks as the orbit crosses its nullcline."
def draw_moment(ax1, ax2, time):
    x = np.interp(time, lap.t, lap["hares"])  # read the run at this time
    y = np.interp(time, lap.t, lap["lynx"])
    lap.plot(ax1)
    ax1.plot([time, time], [x, y], "ko")
    lv.phase_plane(model, runs=lap, ax=ax2)
    ax2.plot(x, y, "ko", markersize=9)
    dx, dy = rates(time, [x, y])
    return f"in thousands: {x:.0f} hares ({dx:+z.1f} a year), {y:.0f} lynx ({dy:+z.1f} a year)"


lv.explore(draw_moment, time=lv.Slider(0, 12, value=3, step=0.02, label="time (years)"))

# %% [markdown]
# **Try it.** Move the slider to see one moment in both views.
#
# 1. Stop at the hares' peak. How many lynx are there, and which way is the orbit heading?
# 2. Does the marker go round at a steady speed?
#
# <details><summary>Answers</summary>
#
# 1. There are 62.5 thousand (the slider stops just to either side), and the orbit heads straight
#    up. The lynx are still rising, so their peak must come later.
# 2. No. It is fast at the top right, where meetings are frequent, and slow at the bottom left. An
#    orbit does not show how long each part takes.
#
# </details>

# %% [markdown]
# ### Your turn: read the plane
#
# Find the condition on $x$ and $y$ for both species to be increasing. Use $a$, $b$, $g$ and $d$,
# and join two inequalities with `and`.
#
# **In Jupyter,** return the condition, which Python turns into `True` or `False`.

# %% tags=["turn"]
def both_rising(x, y, a, b, g, d):
    raise NotImplementedError


lv.check("both_rising", both_rising)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Both brackets must be positive, so $y < a/b$ and $x > d/g$.
#
# ```python
# def both_rising(x, y, a, b, g, d):
#     return y < a / b and x > d / g
# ```
#
# </details>

# %% [markdown]
# ## Near an equilibrium
#
# Is the equilibrium stable? With one species, we added a few animals and saw how the rate changed.
# That was the slope test. Now we can add hares or add lynx, and each time there are two rates to
# watch. Start from $(100, 62.5)$, where both rates are zero.

# %%
print("one thousand more hares:", rates(0, [101, 62.5]).round(2) + 0)  # + 0 turns -0 into 0
print("one thousand more lynx: ", rates(0, [100, 63.5]).round(2) + 0)

# %% [markdown]
# A thousand extra hares make the lynx gain 0.5 thousand a year. A thousand extra lynx make the
# hares lose 0.8 thousand a year. Each number is a slope: the change in a rate, for one more unit of
# a population. Put all four in a table.
#
# | | For 1 more of $x$ | For 1 more of $y$ |
# | --- | --- | --- |
# | Change in $x'$ | $0$ | $-0.8$ |
# | Change in $y'$ | $0.5$ | $0$ |
#
# This table of slopes is the **Jacobian**, $J$. A table of numbers is also called a
# [matrix](primers/matrices.ipynb), and is written in brackets.
#
# We can fill it in with letters too. If $y$ stays fixed, the prey's rate $(a - by)\,x$ is a
# straight line in $x$, with the slope $a - by$. If $x$ stays fixed, the same rate $ax - (bx)\,y$ is
# a straight line in $y$, with the slope $-bx$. That is the first row. The predators' rate gives the
# second:
#
# $$
# J = \begin{pmatrix} a - by & -bx \\ gy & gx - d \end{pmatrix}.
# $$
#
# Put in $x = 100$ and $y = 62.5$, and you get the table again.

# %% [markdown]
# ### Eigenvalues
#
# With one species, the slope was the growth rate of a disturbance. With two, the four slopes
# combine into two such growth rates, the **eigenvalues** of $J$, written $\lambda$ (lambda).
#
# Sometimes they are ordinary numbers, such as $-0.5$ and $-2$. A disturbance fades if both are
# negative, and grows if either is positive.
#
# But a disturbance of two species can also swing up and down. Then the eigenvalues are
# [complex numbers](primers/matrices.ipynb), such as $-0.2 \pm 2i$. Read that as two separate facts:
#
# - The **real part**, $-0.2$, says whether the swings fade (negative) or grow (positive).
# - The **imaginary part**, the 2 beside the $i$, says how fast they are. Call it $\omega$ (omega).
#   One full swing takes the time $2\pi/\omega$, the **period**.

# %% name="reading_eigenvalues" alt="Three disturbances, each with a period of about 3 years. With the real part minus 0.2 the swings fade, with 0 they keep their size, and with plus 0.2 they grow."
t = np.linspace(0, 10, 300)
fig, axes = plt.subplots(1, 3, figsize=(9, 2.8), sharey=True)
for ax, real, words in zip(axes, [-0.2, 0, 0.2], ["fades", "keeps its size", "grows"]):
    size = np.exp(real * t)
    ax.plot(t, size / size.max() * np.cos(2 * t))
    ax.set(title=rf"${real} \pm 2i$: {words}", xlabel="time (years)", yticks=[0])
axes[0].set_ylabel("disturbance");

# %% [markdown]
# All three have the period $2\pi/2$, about 3 years. Only the real part differs. So **an equilibrium
# is stable if both eigenvalues have negative real parts**, and unstable if either has a positive
# one.

# %% [markdown]
# ### Finding the eigenvalues
#
# Two numbers from the table are enough. The **trace** $T$ is top left plus bottom right. The
# **determinant** $D$ is top left times bottom right, minus top right times bottom left. The
# eigenvalues solve the quadratic equation
#
# $$
# \lambda^2 - T\lambda + D = 0.
# $$
#
# The same equation can be written $(\lambda - T/2)^2 = T^2/4 - D$. To solve it, take square roots
# and add $T/2$.
#
# Our table has $T = 0 + 0 = 0$ and $D = 0 - (-0.8 \times 0.5) = 0.4$. So $\lambda^2 = -0.4$. No
# ordinary number has a negative square, so we write $i$ for $\sqrt{-1}$. Then
# $\lambda = \pm i\sqrt{0.4} = \pm 0.63\,i$. The computer agrees, though Python writes `j` for $i$.

# %%
def jacobian(x, y):
    return np.array([[a - b * y, -b * x], [g * y, g * x - d]])


for x, y in [(0, 0), (d / g, a / b)]:
    J = jacobian(x, y)
    print(f"at ({x}, {y}): trace {np.trace(J):.1f}, determinant {np.linalg.det(J):.1f}")
    eigenvalues = np.real_if_close(np.linalg.eigvals(J))  # drops imaginary parts that are 0
    print("    eigenvalues", eigenvalues.round(4) + 0)  # + 0 turns -0 into 0

# %% [markdown]
# At the origin the eigenvalues are $a$ and $-d$: hares alone multiply, and lynx alone starve. An
# equilibrium with one positive and one negative eigenvalue is a **saddle**. It is unstable.
#
# At $(x^*, y^*)$ the determinant is $bx^* \times gy^* = ad$, so $\lambda = \pm i\sqrt{ad}$. The
# real part is 0, so small disturbances neither grow nor fade. They swing with the period
# $2\pi/\sqrt{ad} = 9.93$ years. An equilibrium surrounded by closed loops is a **centre**, and this
# looks like one.
#
# **A common slip.** A real part of zero does not *prove* that the loops close. Slopes describe the
# rates only approximately, and their small error could make the swings slowly grow or fade. We need
# an exact argument.

# %% [markdown]
# ### Why eigenvalues work
#
# **Deeper.** This section derives the Jacobian and the quadratic for any model. You may skip to "A
# quantity that never changes".
#
# Write $x = x^* + u$ and $y = y^* + v$, where $u$ and $v$ are small disturbances. Since
# $a - by^* = 0$, the prey's bracket is $a - b\,(y^* + v) = -bv$. Likewise the predators' is $gu$.
# So
#
# $$
# \begin{aligned}
# u' &= (x^* + u)(-bv) \approx -bx^* v, \\
# v' &= (y^* + v)(gu) \approx gy^* u,
# \end{aligned}
# $$
#
# where we dropped the tiny product $uv$. In any model, each rate is approximately one slope times
# $u$ plus another slope times $v$:
#
# $$
# \begin{aligned}
# u' &\approx J_{11} u + J_{12} v, \\
# v' &\approx J_{21} u + J_{22} v.
# \end{aligned}
# $$
#
# Here $J_{12}$ is the entry in row 1 and column 2. It is the
# [partial derivative](primers/slopes.ipynb) $\partial x'/\partial y$: differentiate the prey's rate
# with respect to $y$, treating $x$ as a constant. So
#
# $$
# J = \begin{pmatrix} \partial x'/\partial x & \partial x'/\partial y \\
# \partial y'/\partial x & \partial y'/\partial y \end{pmatrix}.
# $$
#
# In lesson 01 a disturbance changed exponentially. Let us look for one in which both $u$ and $v$
# are proportional to $e^{\lambda t}$. Then $u' = \lambda u$ and $v' = \lambda v$, so
# $(\lambda - J_{11})\,u = J_{12} v$ and $(\lambda - J_{22})\,v = J_{21} u$. Each equation gives a
# value for $u/v$, and the two values are equal only if
#
# $$
# (\lambda - J_{11})(\lambda - J_{22}) = J_{12} J_{21}.
# $$
#
# Multiply out, and you have our quadratic, with the trace $\operatorname{tr} J = J_{11} + J_{22}$
# and the determinant $\det J = J_{11} J_{22} - J_{12} J_{21}$. If its roots differ, they give two
# solutions. Multiples of these can be added to match any starting $u$ and $v$, so every small
# disturbance is such a sum.
#
# If the roots are complex, $\lambda = \sigma \pm i\omega$, then
#
# $$
# e^{\lambda t} = e^{\sigma t}\,(\cos \omega t \pm i \sin \omega t).
# $$
#
# The factor $e^{\sigma t}$ grows or fades, and the cosine and sine repeat whenever $\omega t$ has
# grown by $2\pi$. Do not drop the $i$ from $\pm i\sqrt{ad}$: real eigenvalues of opposite signs
# would mean a saddle. And do not call a saddle a repeller, which pushes *every* orbit away. The
# orbit down the lynx axis approaches the origin.

# %% [markdown]
# ### Your turn: another Jacobian
#
# Predators that hunt in groups might give $x' = ax - bxy^2$ and $y' = gxy^2 - dy$. Find the four
# entries of the Jacobian at any point $(x, y)$.
#
# **In Jupyter,** return a list of two rows.

# %% tags=["turn"]
def pack_jacobian(x, y, a, b, g, d):
    raise NotImplementedError


lv.check("pack_jacobian", pack_jacobian)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# A row belongs to one rate, and a column to one population:
#
# $$
# J = \begin{pmatrix} a - by^2 & -2bxy \\ gy^2 & 2gxy - d \end{pmatrix}.
# $$
#
# ```python
# def pack_jacobian(x, y, a, b, g, d):
#     return [[a - b * y**2, -2 * b * x * y], [g * y**2, 2 * g * x * y - d]]
# ```
#
# </details>

# %% [markdown]
# ## A quantity that never changes
#
# From the two populations, calculate the number
#
# $$
# V = (gx - d \ln x) + (by - a \ln y).
# $$
#
# Calculus proves that $V$ stays exactly the same while $x$ and $y$ change along an orbit. It is a
# **conserved quantity**. It is smallest at the equilibrium, and we call the amount above that
# smallest value the **height**. Let us test it on our 50 years.

# %%
def conserved(x, y):
    return g * x - d * np.log(x) + b * y - a * np.log(y)


def height(x, y):
    return conserved(x, y) - conserved(d / g, a / b)


heights = height(run["hares"], run["lynx"])
print(f"height at the start {heights[0]:.6f}, after 50 years {heights[-1]:.6f}")

# %% [markdown]
# Drawn above the phase plane, the heights form a bowl, with the equilibrium at the bottom. A
# **contour** is a line that joins points of equal height.

# %% name="contours" alt="The contours of the conserved quantity are nested closed curves round the equilibrium, and the simulated states lie on one of them."
x, y = np.meshgrid(np.linspace(1, 400, 300), np.linspace(1, 320, 300))
fig, ax = plt.subplots()
contours = ax.contour(x, y, height(x, y), [0.03, 0.13, heights[0], 0.7, 1.2], colors="grey")
ax.clabel(contours, fmt="%.2f", manual=[(125, 80), (150, 100), (215, 165), (260, 205)])
ax.plot(run["hares"][::17], run["lynx"][::17], "k.")  # every 17th point of the run
ax.plot(d / g, a / b, "k+")
ax.set(xlabel="hares (thousands)", ylabel="lynx (thousands)");

# %% [markdown]
# The dots, from all 50 years, stay on the contour of height 0.31. The populations cannot leave that
# contour, because their height cannot change. They cannot stop, because it has no equilibrium on
# it. And it is a closed loop, so they must come back to where they began. The equilibrium really is
# a centre.
#
# So the size of the cycle depends on the *start*. Disturb the populations and they move to another
# contour, and stay on it.

# %% alt="The time series beside the closed orbit. The start sets the size of the orbit, and the parameters move its centre."
lv.explore(
    model, start=[50, 25], until=50,
    start_hares=(5, 200, 5), start_lynx=(5, 150, 2.5),  # lowest, highest, step
    prey_growth=(0.2, 1.0), predator_death=(0.4, 1.2),
)

# %% [markdown]
# **Try it.**
#
# 1. Find a start from which nothing changes. Then lower the starting hares to 5. What happens to
#    their next peak?
# 2. Help the hares by doubling their growth rate. Whose equilibrium rises?
#
# <details><summary>Answers</summary>
#
# 1. Start at (100, 62.5). From 5 thousand hares the lynx starve, and the hares then rise to 456
#    thousand.
# 2. Only that of the lynx, from 62.5 to 125. The extra hares are all eaten.
#
# </details>

# %% [markdown]
# ### Why the height never changes
#
# **Deeper.** This section finds $V$ and proves that it is conserved. You may skip to "Second
# sitting".
#
# The slope of an orbit is the predators' rate divided by the prey's:
#
# $$
# \frac{\mathrm{d}y}{\mathrm{d}x} = \frac{y\,(gx - d)}{x\,(a - by)}.
# $$
#
# (An upright $\mathrm{d}$ marks a derivative or an integral, and is not the death rate.) Gather
# each species on its own side, and [integrate](primers/slopes.ipynb):
#
# $$
# \int \left(\frac{a}{y} - b\right) \mathrm{d}y = \int \left(g - \frac{d}{x}\right) \mathrm{d}x.
# $$
#
# This gives $a \ln y - by = gx - d \ln x$ plus a constant, which says that $V$ is constant. To
# confirm it, differentiate each bracket of $V$ by the chain rule:
#
# $$
# V' = \left(g - \frac{d}{x}\right) x' + \left(b - \frac{a}{y}\right) y'.
# $$
#
# Put in the two rates. The first term becomes $(gx - d)(a - by)$ and the second $(by - a)(gx - d)$,
# so their sum is zero.
#
# Why is $V$ shaped like a bowl? Its first bracket has the slope $g - d/x$, so it is lowest at
# $x^* = d/g$, and it rises without limit as $x$ goes to zero or to infinity. The second is likewise
# lowest at $y^*$. So $V$ rises in every direction from the equilibrium. (In later lessons,
# `model.conserved` computes $V$ for us.)

# %% [markdown]
# ## Second sitting
#
# We know that the model cycles. After a break, we measure the cycle.
#
# **In Jupyter,** if you have been away, click here and choose **Run > Run All Above Selected
# Cell**.

# %% [markdown] name="larger_orbits"
# ## Period, lag and mean
#
# The eigenvalues give a period of 9.93 years. Near the equilibrium the orbit spends equally long in
# each of its four regions. From the prey's peak to the predators' it crosses one region. So that
# time, the **lag**, is a quarter of a cycle. But our orbit is not very near the equilibrium.
#
# **Predict.** Make the orbit larger and larger. What does its period do?
#
# - **a.** It grows, to well over 9.93 years.
# - **b.** It shrinks, to well under 9.93 years.
# - **c.** It stays at 9.93 years on every orbit.

# %% [markdown]
# ### See what happens

# %%
print(lv.cycle(model, start=[50, 25]))

# %% [markdown]
# Our own orbit already takes longer: its true period $P$ is 10.79 years. Here are the period and
# the lag of larger and larger orbits.

# %%
def period_and_lag(model, start):
    period = lv.cycle(model, start).period
    run = lv.simulate(model, start, times=np.linspace(0, period, 4001))
    prey_peak = run.t[np.argmax(run.x[:, 0])]
    predator_peak = run.t[np.argmax(run.x[:, 1])]
    lag = (predator_peak - prey_peak) / period
    return period, lag % 1  # % 1 adds a cycle if the predators' peak came first

# %%
peaks = np.linspace(102, 500, 12)
periods, lags = np.zeros(12), np.zeros(12)
for n in range(12):
    periods[n], lags[n] = period_and_lag(model, [peaks[n], a / b])

# %% name="period_and_lag" alt="As the hare peak grows from 100 to 500 thousand, the period rises from about 10 to over 15 years and the lag falls from a quarter of a cycle to under a tenth."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4))
left.plot(peaks, periods, "k", label="measured")
left.axhline(2 * np.pi / np.sqrt(a * d), color="grey", linestyle=":", label="from the eigenvalues")
left.set(xlabel="peak of the hares (thousands)", ylabel="period (years)", ylim=(0, 17))
right.plot(peaks, lags, "k")
right.axhline(0.25, color="grey", linestyle=":")
right.set(xlabel="peak of the hares (thousands)", ylabel="lag (cycles)", ylim=(0, 0.3))
lv.legend(left)

# %% [markdown]
# The eigenvalues are right for small orbits only. On a large orbit each species becomes very rare,
# and needs many doublings to become common again, so the period grows. But when hares are very
# common the lynx multiply quickly, so the lag shrinks.

# %% [markdown]
# ### The mean over a cycle
#
# `lv.cycle` also found the means, 100 and 62.5, which are exactly the equilibrium. Why?
#
# After one cycle there are as many lynx as before. So their growth per head, $gx - d$, must have
# averaged zero. That means that $g$ times the mean of $x$ equals $d$, and so the mean of $x$ is
# $d/g$. In the same way, the hares' growth per head, $a - by$, averages zero, so the mean of $y$ is
# $a/b$.
#
# **Over any cycle, large or small, the means equal the equilibrium.** In lesson 06 this has a
# surprising consequence.

# %% [markdown]
# ### Your turn: means in other letters
#
# An ecology book writes $N' = rN - aNP$ for the prey $N$, and $P' = faNP - qP$ for the predators
# $P$. Find formulae for their two means over a cycle.
#
# **In Jupyter,** return a list, with the prey first.

# %% tags=["turn"]
def cycle_means(r, a, f, q):
    raise NotImplementedError


lv.check("cycle_means", cycle_means)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The growths per head, $faN - q$ and $r - aP$, both average zero. So the prey's mean is $q/(fa)$,
# and the predators' is $r/a$.
#
# ```python
# def cycle_means(r, a, f, q):
#     return [q / (f * a), r / a]
# ```
#
# </details>

# %% [markdown] name="best_period_estimate"
# ### Three more runs
#
# Each run below has its own parameters or start. Work out each equilibrium by hand, and compare it
# with the start.
#
# | Run | $a$ | $b$ | $g$ | $d$ | Start |
# | --- | --- | --- | --- | --- | --- |
# | 1. Rabbits and foxes | 0.3 | 0.025 | 0.0015 | 0.2 | (40, 10) |
# | 2. Rabbits and foxes | 0.3 | 0.025 | 0.0015 | 0.2 | (150, 12) |
# | 3. Deer and lions | 2.5 | 1.4 | 1.1 | 1.5 | (1, 0.5) |
#
# **Predict.** For which run is $2\pi/\sqrt{ad}$ the best estimate of the period?
#
# - **a.** Run 1.
# - **b.** Run 2.
# - **c.** Run 3.
# - **d.** Runs 1 and 2 equally.

# %% [markdown]
# ### See what happens

# %%
foxes = lv.PredatorPrey(prey_growth=0.3, predation=0.025,
                        predator_gain=0.0015, predator_death=0.2)
deer = lv.PredatorPrey(prey_growth=2.5, predation=1.4,
                       predator_gain=1.1, predator_death=1.5)

# %%
for system, start in [(foxes, [40, 10]), (foxes, [150, 12]), (deer, [1, 0.5])]:
    centre = lv.equilibria(system)[-1]  # the last one listed; the first is the origin
    estimate = 2 * np.pi / np.sqrt(system.prey_growth * system.predator_death)
    orbit = lv.cycle(system, start)
    print(f"{centre:.4g}, start {start}: estimate {estimate:.2f},",
          f"period {orbit.period:.2f}, prey peak {orbit.maximum[0]:.2f}")

# %% [markdown]
# The estimate is best for run 2, which starts close to its centre. It also starts on the prey's
# nullcline, $y = 12$, so its 150 prey are already the peak.

# %% [markdown]
# ### The lag and the mean by calculus
#
# **Deeper.** This section proves the results on the lag and the mean. You may skip to "Can the
# computer keep an orbit closed?".
#
# Near the equilibrium, start the clock at the prey's peak, so that $u = A\cos \omega t$. Then
# $v' = gy^* A \cos \omega t$, and integrating gives $v = (gy^* A/\omega) \sin \omega t$. A sine
# peaks a quarter of a cycle after a cosine.
#
# The mean of $x$ is the [area under its graph](primers/slopes.ipynb) over one period, divided by
# the period: $\frac{1}{P}\int_0^P x \, \mathrm{d}t$. The predators' growth per head is
# $(\ln y)' = gx - d$. Integrate it over one period:
#
# $$
# \ln y(P) - \ln y(0) = g \int_0^P x \, \mathrm{d}t - d \cdot P.
# $$
#
# The orbit closes, so the left side is zero. Divide by $gP$, and the prey's mean is $d/g$.

# %% [markdown] name="prey_above_capacity"
# ## The same model in other letters
#
# **Deeper.** This section helps you to read other books, which write this model in other ways. You
# may skip to "Can the computer keep an orbit closed?".
#
# Books disagree about letters, so match each term by what it does.
#
# | Notation | Prey | Predator | Our $a$, $b$, $g$, $d$ |
# | --- | --- | --- | --- |
# | Greek | $\alpha x - \beta xy$ | $\delta xy - \gamma y$ | $\alpha$, $\beta$, $\delta$, $\gamma$ |
# | Alphabetical | $ax - bxy$ | $-cy + dxy$ | $a$, $b$, $d$, $c$ |
# | Ecological, with prey $N$ and predators $P$ | $rN - aNP$ | $faNP - qP$ | $r$, $a$, $fa$, $q$ |
# | Capacity form | $a\,(1 - y/c_y)\,x$ | $-d\,(1 - x/c_x)\,y$ | $a$, $a/c_y$, $d/c_x$, $d$ |
#
# The last form looks logistic, as if $c_x$ were the prey's capacity.
#
# **Predict.** Take $a = d = 0.04$, $c_x = 50$ and $c_y = 10$, and start with 10 prey and 2
# predators. What do the prey do?
#
# - **a.** They rise to 50 and stay there.
# - **b.** They cycle, with peaks of exactly 50.
# - **c.** They pass 50 a little, and then settle at it.
# - **d.** They cycle, with peaks far above 50.

# %% [markdown]
# ### See what happens

# %% name="capacity_form" alt="The prey rise to 200, four times their so-called capacity of 50. The true cycle of 202 years is much longer than the shaded 157 years that the eigenvalues suggest."
slow = lv.PredatorPrey.from_capacities(
    prey_growth=0.04, predator_death=0.04,
    prey_threshold=50, predator_threshold=10, time_unit="years",  # c_x and c_y
)
ax = lv.simulate(slow, start=[10, 2], until=420).plot()
ax.axhline(50, color="grey", linestyle=":", label="$c_x$")
ax.axvspan(0, 2 * np.pi / 0.04, color="grey", alpha=0.15, label="period from the eigenvalues")
lv.legend(ax)

# %% [markdown]
# They reach 200. Multiply out the brackets and you have our model, with its equilibrium at
# $(c_x, c_y)$. So $c_x$ is not an upper limit. It is the number of prey above which predators
# increase. It should also be the prey's mean, which we can test by taking the area under their
# curve with `trapezoid`.

# %%
period, lag = period_and_lag(slow, [10, 2])
print(f"period {period:.2f} years, lag {lag:.3f} cycles")
for span in [2 * np.pi / 0.04, period]:
    part = lv.simulate(slow, start=[10, 2], until=span)
    print(f"mean over {span:.2f} years: {trapezoid(part['prey'], part.t) / span:.2f}")

# %% [markdown]
# **A common slip.** Averaging over $2\pi/\sqrt{ad}$, here 157.08 years, gives a mean of 62.56
# instead of 50. The shaded years include the peak but leave out many years with few prey, because
# the true period is 201.77. The lag, too, is 0.099 of a cycle rather than 0.25.

# %% [markdown]
# ## Can the computer keep an orbit closed?
#
# We know that the true orbits close, so we can use them to test Euler's method.

# %% name="euler_winds_out" alt="The true orbit is a closed loop. Euler's orbit starts on it, and winds further outwards on every cycle."
rough = lv.euler(model, start=[50, 25], until=35, step=0.1)
plt.plot(lap["hares"], lap["lynx"], color="0.72", linewidth=6, label="true orbit")
plt.plot(rough["hares"], rough["lynx"], "k", linewidth=1, label="Euler, step 0.1 year")
plt.xlabel("hares (thousands)")
plt.ylabel("lynx (thousands)")
lv.legend()

# %% [markdown]
# Each Euler step goes straight ahead, while the true orbit curves inwards. So every step ends on a
# slightly higher contour, and the swings grow. That growth is an error of the method, and not
# biology. A shorter step slows it, but never stops it.

# %% [markdown]
# ### Your turn: a step for two
#
# Find formulae for the prey and the predators after one Euler step of length $h$, starting from
# $(x, y)$. Use both rates at the *start* of the step.
#
# **In Jupyter,** $h$ is `step`. Return a list, with the prey first.

# %% tags=["turn"]
def euler_for_two(x, y, a, b, g, d, step):
    raise NotImplementedError


lv.check("euler_for_two", euler_for_two)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Each population gains $h$ times its rate. That gives $x + hx\,(a - by)$ and $y + hy\,(gx - d)$.
#
# ```python
# def euler_for_two(x, y, a, b, g, d, step):
#     return [x + step * x * (a - b * y), y + step * y * (g * x - d)]
# ```
#
# </details>

# %% [markdown]
# ### A step that keeps areas
#
# **Deeper.** This section builds a step whose orbits do not wind outwards. You may skip to "Back to
# the pelts".
#
# Two small changes are enough. First, take the Euler step in the logarithms, whose rates are
# $(\ln x)' = a - by$ and $(\ln y)' = gx - d$. Adding $h\,(a - by)$ to $\ln x$ multiplies $x$ by
# $e^{h(a - by)}$. Second, update the prey first, and let the predators respond to the *new* prey.

# %%
def symplectic(start, until, step):
    x, y = [start[0]], [start[1]]
    for _ in range(round(until / step)):
        x.append(x[-1] * np.exp(step * (a - b * y[-1])))
        y.append(y[-1] * np.exp(step * (g * x[-1] - d)))  # x[-1] is already the new prey
    return np.array(x), np.array(y)

# %% [markdown]
# Why does this help? Imagine a small square of starting points, in the plane of $\ln x$ and
# $\ln y$. The prey's update depends only on $y$, so it moves each horizontal row of the square
# sideways, without changing its length. The square leans over, but its area stays the same. The
# predators' update does the same to the columns.
#
# A step that keeps areas is called **symplectic**. It cannot wind orbits steadily outwards or
# inwards, since the area inside them would have to change. (The step must still be short. With a
# step of two years, the computed populations soon become absurdly large or small.)

# %%
def draw_path(ax, x, y, title):
    ax.plot(lap["hares"], lap["lynx"], color="0.72", linewidth=6)  # the true orbit
    ax.plot(x, y, "k", linewidth=1)
    ax.set(title=title, xlabel="hares (thousands)", ylabel="lynx (thousands)")
    ax.set(xlim=(0, 440), ylim=(0, 440))

# %% alt="With the same step, Euler's orbit winds outwards while the symplectic orbit stays close to the true closed curve."
def draw_methods(ax1, ax2, step):
    rough = lv.euler(model, start=[50, 25], until=30, step=step)
    draw_path(ax1, rough["hares"], rough["lynx"], "Euler")
    x, y = symplectic([50, 25], until=30, step=step)
    draw_path(ax2, x, y, "symplectic")
    climbed = height(rough["hares"][-1], rough["lynx"][-1])
    return (f"height after 30 years: Euler {climbed:.2f}, "
            f"symplectic {height(x[-1], y[-1]):.2f}, true (grey) {height(50, 25):.2f}")


lv.explore(draw_methods, step=lv.Slider(0.03, 0.25, value=0.1, step=0.01, label="step (years)"))

# %% [markdown]
# **Try it.**
#
# 1. Is any step small enough to close Euler's orbit?
# 2. What does a large step do to the symplectic orbit?
#
# <details><summary>Answers</summary>
#
# 1. No. With a smaller step it only winds outwards more slowly.
# 2. It bends the orbit slightly, but the error does not grow from one cycle to the next.
#
# </details>

# %% [markdown]
# ### Does a library solver drift?
#
# **Deeper.** This section uses the height to test SciPy's solver. You may skip to "Back to the
# pelts".
#
# SciPy's `solve_ivp` takes the rates, a span of time and a start. Its result holds the times in
# `.t`, and a row for each species in `.y`.

# %%
default = solve_ivp(rates, (0, 300), [50, 25])
x, y = symplectic([50, 25], until=300, step=0.05)
careful = lv.simulate(model, start=[50, 25], until=300)

# %% name="solver_drift" alt="Over 300 years the height wanders well above and below its true value with the default solver, ripples in a narrow band with the symplectic step, and stays constant with lv.simulate."
fig, ax = plt.subplots()
ax.plot(default.t, height(default.y[0], default.y[1]), "C3", label="solve_ivp, by default")
ax.plot(np.linspace(0, 300, len(x)), height(x, y), "C2", linewidth=1, label="symplectic")
ax.plot(careful.t, height(careful["hares"], careful["lynx"]), "k--", label="lv.simulate")
ax.set(xlabel="time (years)", ylabel="height in the bowl")
lv.legend(ax)

# %% [markdown]
# The default solver moves from contour to contour, and gives no warning. It allows an error of
# about 0.1% in each step, and these errors add up, because nothing in this model undoes a
# disturbance. With the symplectic step the height rises and falls a little, but always returns.
# `lv.simulate` stays level by allowing far smaller errors, as `solve_ivp` does if you pass
# `rtol=1e-10, atol=1e-10`.

# %% [markdown]
# ## Back to the pelts
#
# Now fit the four parameters and the start to the pelts. We measure errors on the **log scale**,
# where 10 in place of 5 is as bad as 100 in place of 50. So the low years matter as much as the
# peaks.

# %% name="pelts_fit" alt="The fitted model follows both ten-year cycles of the hare and lynx pelts, with the lynx peaking after the hares, but it falls short of the highest counts."
fit = lv.fit(lv.PredatorPrey, pelts, scale="log")
fig, ax = plt.subplots()
fit.plot(ax);

# %% [markdown]
# The curves have the ten-year cycle and the lynx's lag, but their peaks are too low. Is that the
# model's fault, or our way of measuring errors? Fit again on the linear scale, where an error is a
# plain difference, so that the peaks matter most.

# %%
for scale, found in [("log", fit), ("linear", lv.fit(lv.PredatorPrey, pelts, scale="linear"))]:
    best, orbit = found.model, lv.cycle(found.model, found.start)
    print(f"{scale}: a = {best.prey_growth:.2f}, b = {best.predation:.3f},",
          f"g = {best.predator_gain:.3f}, d = {best.predator_death:.2f}")
    print(f"    {lv.equilibria(best)[-1]:.3g}, period {orbit.period:.1f} years,",
          f"lynx peak {orbit.maximum[1]:.0f}")
print(f"means of the record: {pelts['hare'].mean():.1f} and {pelts['lynx'].mean():.1f}")

# %% [markdown]
# The low peaks came largely from the log scale. The lynx now peak at 56 thousand instead of 48,
# between the record's 59 and 51. The period and the equilibrium hardly change. In both fits the
# equilibrium lies close to the means of the record, (34.1, 20.2), as it should.
#
# But a good fit does not prove that lynx cause the cycle. Six adjustable numbers can match two
# cycles, whatever caused them. And there is a warning sign. Births $gxy$ divided by kills $bxy$
# give $g/b$, the number of lynx born for each hare eaten, and our two fits make it 0.9 and 1.1. A
# real lynx must eat many hares to raise one kitten. Either the model is wrong, or the trappers
# caught a far larger share of the lynx than of the hares.
#
# ## What the model leaves out
#
# - **Limits.** Without lynx, the hares grow for ever. Real populations stop growing.
# - **Appetite.** A lynx among ten times as many hares eats ten times as many.
# - **Whole animals.** On a large orbit a population can recover from a fraction of one animal.
# - **A fixed size of cycle.** One cold winter would change the swings for ever. And because the
#   real part of the eigenvalues is exactly zero, the slightest change to the equations may make the
#   swings fade or grow.
#
# ## Summary
#
# - Predator and prey alone can make a cycle: $x' = x\,(a - by)$, $y' = y\,(gx - d)$.
# - Nullclines show which way the populations move. They cross at $(d/g, a/b)$.
# - The Jacobian is a table of slopes. Its eigenvalues say whether a small disturbance grows, fades
#   or swings.
# - The height never changes, so every orbit round this equilibrium is a closed loop.
# - The period $2\pi/\sqrt{ad}$ and the quarter-cycle lag hold for small orbits. The means equal the
#   equilibrium on every orbit.
#
# ## Next
#
# Try the [exercises](../exercises/03_predator_prey.ipynb). Then
# [lesson 04](04_logistic_predator_prey.ipynb) gives the prey a carrying capacity. Will there still
# be a cycle?
#
# **Sources.** The equations are due to A. J. Lotka, *Elements of Physical Biology* (1925), and V.
# Volterra (1926). The pelts are Hudson's Bay Company records for 1900 to 1920, as textbooks give
# them after Odum (1953).
