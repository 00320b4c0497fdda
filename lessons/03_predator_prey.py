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
# **The question.** In lesson 02 the deer could collapse, but they could never cycle: on a phase
# line, a population cannot turn round. There the number of lions was fixed. Real predators
# multiply when they eat and starve when they do not. Is that enough to explain why hares and lynx
# rise and fall?
#
# **By the end you can**
#
# - build the classic predator-prey equations and read their phase plane;
# - classify an equilibrium from the eigenvalues of its Jacobian;
# - prove what the populations do in the long run, and find their period, lag and means;
# - tell a true cycle from a solver's error.
#
# **You need** growth per head, stability, Euler's method and fits from [lesson
# 01](01_logistic_growth.ipynb); direction fields from [lesson 02](02_harvesting.ipynb); 2 × 2
# matrices, and $i = \sqrt{-1}$. **Time:** two sittings of about 65 minutes.
#
# **Recall.**
#
# 1. Near an equilibrium, a disturbance obeys $u' = f'(x^*)\,u$. How does $u$ change with time?
# 2. A simulation shows a cycle. How do you test whether the solver invented it?
#
# <details><summary>Answers</summary>
#
# 1. Exponentially, at the rate $f'(x^*)$.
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

# %% alt="Hare and lynx pelts peak twice in twenty years, the lynx a year or two after the hares. Plotted against each other, they go twice round an anticlockwise loop."
pelts = lv.dataset("hare_lynx")
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8))
lv.time_series(pelts, left, linestyle=":", linewidth=1)
right.plot(pelts["hare"], pelts["lynx"], "o:", color="grey", linewidth=1)
for year in [1902, 1903, 1904, 1906]:
    right.text(pelts["hare"][year] + 2, pelts["lynx"][year] - 1, year)
right.set(xlabel="hare (thousands of pelts)", xlim=(0, 92))
right.set(ylabel="lynx (thousands of pelts)", ylim=(0, 66));

# %% [markdown]
# Follow the years: the record goes anticlockwise round a loop, about once a decade. A plane with
# one population on each axis is a **phase plane**, and a path in it is an **orbit**. We want a
# model whose orbits are loops.
#
# ## Sources and sinks
#
# Let $x$ be the prey and $y$ the predators, both in thousands, with time in years. Each population
# has one **source**, which adds to it, and one **sink**, which drains it.
#
# | Flow | Assumption | Rate | Parameter |
# | --- | --- | --- | --- |
# | Prey multiply | Their food never runs out. | $ax$ | growth rate $a$, per year |
# | Prey are eaten | Animals meet at random, and a predator is never full. | $bxy$ | attack rate $b$, per thousand predators per year |
# | Predators are born | Meals turn into young at once. | $gxy$ | gain $g$, per thousand prey per year |
# | Predators die | They have no other food. | $dy$ | death rate $d$, per year |
#
# The product $xy$ counts meetings: double either population and there are twice as many.
# Subtracting sinks from sources gives the classic **Lotka-Volterra equations**:
#
# $$
# \begin{aligned}
# x' &= ax - bxy = x\,(a - by), \\
# y' &= gxy - dy = y\,(gx - d).
# \end{aligned}
# $$
#
# The brackets are the growth rates per head. Notice that each depends only on the *other* species.
# We try some round numbers, with 50 thousand hares and 25 thousand lynx.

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

# %% [markdown]
# **Predict.** In lesson 00 this model rose and fell twice. Given 50 years, will its swings grow,
# fade or keep their size?

# %% [markdown]
# ### See what happens

# %% alt="Hares and lynx repeat the same rise and fall again and again, with the lynx peaking after the hares."
print("after 50 years:", run.x[-1].round(2))  # a row per time, a column per species
run.plot();

# %% [markdown]
# They seem to repeat exactly, although the model has no seasons and no clock. The phase plane will
# show why the populations go round. Proving that they repeat will take a little longer.

# %% [markdown]
# ## Reading the phase plane
#
# At each point the rates $(x', y')$ give an arrow, and orbits follow this direction field. To
# sketch it, find the **nullclines** (ecologists say zero-growth **isoclines**), the curves on which
# one species stands still:
#
# $$
# x' = 0 \text{ where } x = 0 \text{ or } y = \frac{a}{b}, \qquad
# y' = 0 \text{ where } y = 0 \text{ or } x = \frac{d}{g}.
# $$
#
# At an equilibrium both stand still, so a prey nullcline must cross a predator nullcline. That
# happens at the origin and at
#
# $$
# (x^*, y^*) = \left(\frac{d}{g}, \frac{a}{b}\right) = (100, 62.5).
# $$
#
# **A common slip.** It is tempting to write $x^* = a/b$, since $a$ and $b$ stand in the prey's
# equation. But that equation says how many *predators* hold the prey still. Each species' level is
# set by the other's parameters.

# %% alt="The nullclines cross at 100 thousand hares and 62.5 thousand lynx. The orbit circles this point anticlockwise, through four regions."
ax = lv.phase_plane(model, starts=[[50, 25]], until=11, xlim=(-8, 260), ylim=(-6, 190))
for x, y, words in [(72, 42, "hares up,\nlynx down"), (150, 42, "both up"),
                    (145, 95, "hares down,\nlynx up"), (70, 95, "both down")]:
    ax.text(x, y, words, ha="center", va="center", size=9, backgroundcolor="white")

# %% [markdown]
# Orbits cross the hares' nullcline vertically, because only the lynx change there, and cross the
# lynx's horizontally. (We explain the names of the two equilibria shortly.)
#
# The nullclines cut the plane into four regions, each of which hands the orbit on to the next.
# Few lynx let the hares multiply; many hares feed more lynx; many lynx eat the hares down; few
# hares starve the lynx. Move the time slider to see one moment in both views.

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
# **Try it.**
#
# 1. Stop at the hares' peak. How many lynx are there, and which way is the orbit heading?
# 2. Does the marker go round at a steady speed?
#
# <details><summary>Answers</summary>
#
# 1. There are 62.5 thousand (the slider stops just to either side), and
#    the orbit heads straight up across the hares' nullcline. With
#    food at its most plentiful the lynx are still rising, so their peak must come later.
# 2. No. It races through the top right, where meetings are frequent, and crawls through the bottom
#    left. An orbit shows the route but not the timetable.
#
# </details>

# %% [markdown]
# ### Your turn: read the plane
#
# Without computing a rate, return `True` if both species are increasing at $(x, y)$, and `False`
# otherwise. Join two comparisons with `and`.

# %% tags=["turn"]
def both_rising(x, y, a, b, g, d):
    raise NotImplementedError


lv.check("both_rising", both_rising)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def both_rising(x, y, a, b, g, d):
#     return y < a / b and x > d / g
# ```
#
# Each species' direction depends on the *other's* number.
#
# </details>

# %% [markdown]
# ## Near an equilibrium
#
# Is $(x^*, y^*)$ stable? With one species we looked at the slope of the rate. Now there are two
# rates, each with two slopes. Write $x = x^* + u$ and $y = y^* + v$, where $u$ and $v$ are small
# disturbances. Since $a - by^* = 0$ and $gx^* - d = 0$,
#
# $$
# u' = (x^* + u)(-bv) \approx -bx^* v, \qquad v' = (y^* + v)(gu) \approx gy^* u,
# $$
#
# where we dropped the tiny product $uv$. The same works at any equilibrium of any model. Small
# disturbances obey
#
# $$
# \begin{pmatrix} u' \\ v' \end{pmatrix} = J \begin{pmatrix} u \\ v \end{pmatrix},
# $$
#
# where the **Jacobian** $J$ is the matrix of the four slopes. The symbol $\partial x'/\partial y$
# means the derivative of the prey's rate by $y$, with $x$ held fixed. For our model,
#
# $$
# J = \begin{pmatrix} \partial x'/\partial x & \partial x'/\partial y \\
# \partial y'/\partial x & \partial y'/\partial y \end{pmatrix}
# = \begin{pmatrix} a - by & -bx \\ gy & gx - d \end{pmatrix}.
# $$
#
# Put in $(x^*, y^*)$, and only $-bx^*$ and $gy^*$ are left, as we found by hand.
#
# ### Eigenvalues
#
# In lesson 01 a disturbance changed exponentially, at a rate equal to the slope. Let us try the
# same here, with both $u$ and $v$ proportional to $e^{\lambda t}$. That works for just two rates
# $\lambda$ (per year), the **eigenvalues** of $J$. They are the roots of
#
# $$
# \lambda^2 - (\operatorname{tr} J)\,\lambda + \det J = 0,
# $$
#
# where the **trace** is $\operatorname{tr} J = J_{11} + J_{22}$ and the **determinant** is
# $\det J = J_{11} J_{22} - J_{12} J_{21}$.
#
# <details><summary>Where the quadratic comes from</summary>
#
# If $u' = \lambda u$ and $v' = \lambda v$, then $(\lambda - J_{11})\,u = J_{12} v$ and
# $(\lambda - J_{22})\,v = J_{21} u$. These agree about the ratio of $u$ to $v$ only if
# $(\lambda - J_{11})(\lambda - J_{22}) = J_{12} J_{21}$. Now multiply out. When the two roots
# differ, every small disturbance is a sum of two such solutions.
#
# </details>

# %% [markdown]
# The roots may be complex, $\lambda = \sigma \pm i\omega$, and then
#
# $$
# e^{\lambda t} = e^{\sigma t}\,(\cos \omega t \pm i \sin \omega t).
# $$
#
# The real part $\sigma$ makes the disturbance grow or fade. The imaginary part $\omega$ makes it
# oscillate, with period $2\pi/\omega$. So **an equilibrium is stable if both eigenvalues have
# negative real parts**, and unstable if either has a positive one.

# %%
def jacobian(x, y):
    return np.array([[a - b * y, -b * x], [g * y, g * x - d]])


for x, y in [(0, 0), (d / g, a / b)]:
    J = jacobian(x, y)
    print(f"at ({x}, {y}): trace {np.trace(J):.1f}, determinant {np.linalg.det(J):.1f}")
    eigenvalues = np.real_if_close(np.linalg.eigvals(J))  # drops imaginary parts that are 0
    print("    eigenvalues", eigenvalues.round(4) + 0)  # + 0 turns -0 into 0


# %% [markdown]
# At the origin the eigenvalues are $a$ and $-d$: hares alone multiply and lynx alone starve. An
# equilibrium that attracts in one direction and repels in another is a **saddle**. It is unstable,
# but it is not a repeller, which would push *every* orbit away. The orbit down the lynx axis runs
# straight into it.
#
# At $(x^*, y^*)$ the trace is 0 and the determinant is $ad$, so $\lambda^2 = -ad$ and
#
# $$
# \lambda = \pm i\sqrt{ad}.
# $$
#
# Do not drop the $i$ (which Python writes as `j`): real eigenvalues $\pm\sqrt{ad}$ would mean
# another saddle. Here $\sigma = 0$, so small disturbances neither grow nor fade. They oscillate
# with period $2\pi/\sqrt{ad} = 9.93$ years. An equilibrium ringed by closed orbits is a **centre**,
# and this looks like one.
#
# **A common slip.** Imaginary eigenvalues do not *prove* that orbits close. The real part is
# exactly zero, so the small terms that we dropped decide the matter, and they could wind the
# orbit slowly in or out. We need an argument that drops nothing.

# %% [markdown]
# ### Your turn: another Jacobian
#
# Predators that hunt in packs might give $x' = ax - bxy^2$ and $y' = gxy^2 - dy$. Return the
# Jacobian at $(x, y)$, as a list of two rows.

# %% tags=["turn"]
def pack_jacobian(x, y, a, b, g, d):
    raise NotImplementedError


lv.check("pack_jacobian", pack_jacobian)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def pack_jacobian(x, y, a, b, g, d):
#     return [[a - b * y**2, -2 * b * x * y], [g * y**2, 2 * g * x * y - d]]
# ```
#
# A row belongs to one rate, and a column to one population.
#
# </details>

# %% [markdown]
# ## A quantity that never changes
#
# Divide one equation by the other to remove time, then gather each species on its own side. (For
# this one line, $dx$ and $dy$ are differentials, and $dy$ is not the death term.)
#
# $$
# \frac{dy}{dx} = \frac{y\,(gx - d)}{x\,(a - by)}
# \quad\Longrightarrow\quad
# \left(\frac{a}{y} - b\right) dy = \left(g - \frac{d}{x}\right) dx.
# $$
#
# Integrating gives $a \ln y - by = gx - d \ln x$ plus a constant. In other words
#
# $$
# V(x, y) = (gx - d \ln x) + (by - a \ln y)
# $$
#
# is a **conserved quantity**: it keeps its starting value for ever. The chain rule confirms it:
#
# $$
# V' = \left(g - \frac{d}{x}\right) x' + \left(b - \frac{a}{y}\right) y'
# = (gx - d)(a - by) + (by - a)(gx - d) = 0.
# $$
#
# What shape is $V$? Its first bracket has the slope $g - d/x$, so it is lowest at $x^* = d/g$, and
# it rises without limit as $x$ goes to zero or to infinity. The second is likewise lowest at $y^*$.
# Together they make a bowl. We call $V$ minus its lowest value the **height**, and draw its
# contours.

# %%
def conserved(x, y):
    return g * x - d * np.log(x) + b * y - a * np.log(y)


def height(x, y):
    return conserved(x, y) - conserved(d / g, a / b)


heights = height(run["hares"], run["lynx"])
print(f"height at the start {heights[0]:.6f}, after 50 years {heights[-1]:.6f}")

# %% alt="The contours of the conserved quantity are nested closed curves round the equilibrium, and the simulated states lie on one of them."
x, y = np.meshgrid(np.linspace(1, 400, 300), np.linspace(1, 320, 300))
fig, ax = plt.subplots()
contours = ax.contour(x, y, height(x, y), [0.03, 0.13, heights[0], 0.7, 1.2], colors="grey")
ax.clabel(contours, fmt="%.2f", manual=[(125, 80), (150, 100), (215, 165), (260, 205)])
ax.plot(run["hares"][::17], run["lynx"][::17], "k.")  # every 17th point of the run
ax.plot(d / g, a / b, "k+")
ax.set(xlabel="hares (thousands)", ylabel="lynx (thousands)");

# %% [markdown]
# The dots, from all 50 years of our run, stay on the contour of height 0.31. Every contour of the
# bowl is a closed curve with no equilibrium on it, so the populations can neither leave it nor
# stop. They must come back to where they began. The equilibrium really is a centre.
#
# It follows that the *start* picks the cycle. Disturb the populations and they move to another
# contour, with nothing to bring them back. (In later lessons, `model.conserved` computes $V$ for
# us.)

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
# 1. Start at (100, 62.5). From 5 thousand hares the lynx starve, and the hares then soar to 456
#    thousand.
# 2. Only that of the lynx, from 62.5 to 125. The extra hares are all eaten.
#
# </details>

# %% [markdown]
# ## Second sitting
#
# We know that the model cycles, and next we measure the cycle. If you have been away, click here
# and choose **Run > Run All Above Selected Cell**. A short course may skip "The same model in other
# clothes" and "Can the computer keep an orbit closed?".
#
# ## Period, lag and mean
#
# The eigenvalues promise a period of 9.93 years. They also fix the **lag**, the time from the
# prey's peak to the predators', as a fraction of the period. If $u$ is a cosine, then $v' = gy^* u$
# makes $v$ a sine, which peaks a quarter of a cycle later. But all this describes only the
# neighbourhood of the equilibrium. `lv.cycle` measures a whole orbit.
#
# **Predict.** Make the orbit larger and larger. Does the period grow, shrink or stay at 9.93
# years? And does the lag stay at a quarter of a cycle?

# %% [markdown]
# ### See what happens

# %%
print(lv.cycle(model, start=[50, 25]))


# %% [markdown]
# Our own orbit already takes longer than promised: its true period $P$ is 10.79 years. To see the
# trend, we measure the period and the lag on ever larger orbits. Each starts on the hares'
# nullcline, at their peak.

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

# %% alt="As the hare peak grows from 100 to 500 thousand, the period rises from about 10 to over 15 years and the lag falls from a quarter of a cycle to under a tenth."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4))
left.plot(peaks, periods, "k", label="measured")
left.axhline(2 * np.pi / np.sqrt(a * d), color="grey", linestyle=":", label="promised")
left.set(xlabel="peak of the hares (thousands)", ylabel="period (years)", ylim=(0, 17))
right.plot(peaks, lags, "k")
right.axhline(0.25, color="grey", linestyle=":")
right.set(xlabel="peak of the hares (thousands)", ylabel="lag (cycles)", ylim=(0, 0.3))
lv.legend(left)


# %% [markdown]
# Both promises hold for small orbits only. A large orbit hugs the axes, and a rare population needs
# many doublings to become common again, so the period grows. The outbreak itself is over quickly,
# so the lag shrinks.

# %% [markdown]
# ### The mean over a cycle
#
# `lv.cycle` also found the means, 100 and 62.5, which are exactly the equilibrium. To see why,
# integrate the predators' growth per head, $(\ln y)' = gx - d$, over one period:
#
# $$
# \ln y(P) - \ln y(0) = g \int_0^P x \, dt - d \cdot P.
# $$
#
# The orbit closes, so the left side is zero, and the prey's mean is
# $\frac{1}{P}\int_0^P x \, dt = d/g$. Likewise the predators' mean is $a/b$. **Over any cycle,
# large or small, the means equal the equilibrium.** Lesson 06 draws a startling conclusion from
# this.

# %% [markdown]
# ### Your turn: means in other letters
#
# An ecology book, in which $P$ is no period, writes $N' = rN - aNP$ for prey and $P' = faNP - qP$
# for predators. Return the two means over a cycle, prey first.

# %% tags=["turn"]
def cycle_means(r, a, f, q):
    raise NotImplementedError


lv.check("cycle_means", cycle_means)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def cycle_means(r, a, f, q):
#     return [q / (f * a), r / a]
# ```
#
# Each species' growth per head averages zero, which fixes the *other's* mean.
#
# </details>

# %% [markdown]
# ## The same model in other clothes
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
# **Predict.** The last form looks logistic, as if $c_x$ were the prey's capacity. With
# $a = d = 0.04$, $c_x = 50$ and $c_y = 10$, can the prey exceed 50?

# %% [markdown]
# ### See what happens

# %% alt="The prey shoot up to 200, four times their so-called capacity of 50. The true cycle of 202 years is much longer than the shaded 157 years that the eigenvalues suggest."
slow = lv.PredatorPrey.from_capacities(
    prey_growth=0.04, predator_death=0.04,
    prey_threshold=50, predator_threshold=10, time_unit="years",  # c_x and c_y
)
ax = lv.simulate(slow, start=[10, 2], until=420).plot()
ax.axhline(50, color="grey", linestyle=":", label="$c_x$")
ax.axvspan(0, 2 * np.pi / 0.04, color="grey", alpha=0.15, label="period from the eigenvalues")
lv.legend(ax)

# %% [markdown]
# They reach 200. Multiply the form out and it is our model, with its equilibrium at $(c_x, c_y)$.
# So $c_x$ is no ceiling, only the threshold above which predators increase. It should also be the
# prey's mean, which we can test by taking the area under their curve with `trapezoid`.

# %%
period, lag = period_and_lag(slow, [10, 2])
print(f"period {period:.2f} years, lag {lag:.3f} cycles")
for span in [2 * np.pi / 0.04, period]:
    part = lv.simulate(slow, start=[10, 2], until=span)
    print(f"mean over {span:.2f} years: {trapezoid(part['prey'], part.t) / span:.2f}")

# %% [markdown]
# **A common slip.** Averaging over $2\pi/\sqrt{ad}$, here 157.08 years, gives a mean of 62.56
# instead of 50. The shaded span holds the outbreak but misses lean years, because the true period
# is 201.77. The lag, too, is 0.099 of a cycle rather than 0.25.

# %% [markdown]
# ### Three more runs
#
# **Predict.** For each run below, work out the equilibrium and $2\pi/\sqrt{ad}$ by hand. For which
# will that estimate of the period be best? (The deer and lions return in lesson 04.)
#
# | Run | $a$ | $b$ | $g$ | $d$ | Start |
# | --- | --- | --- | --- | --- | --- |
# | Rabbits and foxes | 0.3 | 0.025 | 0.0015 | 0.2 | (150, 12) |
# | Rabbits and foxes again | 0.3 | 0.025 | 0.0015 | 0.2 | (40, 10) |
# | Deer and lions | 2.5 | 1.4 | 1.1 | 1.5 | (1, 0.5) |

# %% [markdown]
# ### See what happens

# %%
foxes = lv.PredatorPrey(prey_growth=0.3, predation=0.025,
                        predator_gain=0.0015, predator_death=0.2)
deer = lv.PredatorPrey(prey_growth=2.5, predation=1.4,
                       predator_gain=1.1, predator_death=1.5)

# %%
for system, start in [(foxes, [150, 12]), (foxes, [40, 10]), (deer, [1, 0.5])]:
    centre = lv.equilibria(system)[-1]  # the last one listed; the first is the origin
    estimate = 2 * np.pi / np.sqrt(system.prey_growth * system.predator_death)
    orbit = lv.cycle(system, start)
    print(f"{centre:.4g}, start {start}: estimate {estimate:.2f},",
          f"period {orbit.period:.2f}, prey peak {orbit.maximum[0]:.2f}")


# %% [markdown]
# The estimate is best for the first run, which starts close to its centre. It also starts on the
# prey's nullcline, so its 150 prey are already the peak.

# %% [markdown]
# ## Can the computer keep an orbit closed?
#
# Since $V$ must not change, it can test a solver. Euler's method steps along the tangent, and the
# tangent to one of our contours lies outside it. Every step therefore climbs the bowl.

# %% [markdown]
# ### Your turn: a step for two
#
# Return $[x, y]$ after one Euler step of the classic model. Both rates belong to the *start* of the
# step.

# %% tags=["turn"]
def euler_for_two(x, y, a, b, g, d, step):
    raise NotImplementedError


lv.check("euler_for_two", euler_for_two)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def euler_for_two(x, y, a, b, g, d, step):
#     return [x + step * x * (a - b * y), y + step * y * (g * x - d)]
# ```
#
# Overwriting `x` first would give a different method.
#
# </details>

# %% [markdown]
# ### A step that keeps areas
#
# There is a cheap cure for the climb. Take an Euler step $h$ in the logarithms, whose rates are
# $(\ln x)' = a - by$ and $(\ln y)' = gx - d$. Adding $h\,(a - by)$ to $\ln x$ multiplies $x$ by
# $e^{h(a - by)}$. Update the prey first, and let the predators respond to the *new* prey.

# %%
def symplectic(start, until, step):
    x, y = [start[0]], [start[1]]
    for _ in range(round(until / step)):
        x.append(x[-1] * np.exp(step * (a - b * y[-1])))
        y.append(y[-1] * np.exp(step * (g * x[-1] - d)))  # x[-1] is already the new prey
    return np.array(x), np.array(y)


# %% [markdown]
# Picture a patch of starting points in the plane of $\ln x$ and $\ln y$. The prey's update depends
# only on $y$, so it slides each row of the patch sideways, like the cards in a pack. The predators'
# update slides the columns. Neither changes the patch's area, and such a step is called
# **symplectic**. It cannot wind orbits steadily outwards or inwards, since the area inside them
# would have to change. (The step must still be short: one of two years throws our orbit off
# altogether.)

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
# 1. No. A smaller step only slows the climb.
# 2. It bends the orbit slightly, but the error does not build up from lap to lap.
#
# </details>

# %% [markdown]
# ### Does a library solver drift?
#
# Surely a professional solver does better? SciPy's `solve_ivp` takes the rates, a span of time and
# a start. Its result holds the times in `.t`, and a row for each species in `.y`.

# %%
default = solve_ivp(rates, (0, 300), [50, 25])
x, y = symplectic([50, 25], until=300, step=0.05)
careful = lv.simulate(model, start=[50, 25], until=300)

# %% alt="Over 300 years the height wanders well above and below its true value with the default solver, ripples in a narrow band with the symplectic step, and stays constant with lv.simulate."
fig, ax = plt.subplots()
ax.plot(default.t, height(default.y[0], default.y[1]), "C3", label="solve_ivp, by default")
ax.plot(np.linspace(0, 300, len(x)), height(x, y), "C2", linewidth=1, label="symplectic")
ax.plot(careful.t, height(careful["hares"], careful["lynx"]), "k--", label="lv.simulate")
ax.set(xlabel="time (years)", ylabel="height in the bowl")
lv.legend(ax)

# %% [markdown]
# The default solver drifts from contour to contour, and gives no warning. It allows an error of
# about 0.1% in each step, and this model never forgets a disturbance. The symplectic step ripples
# but does not drift. `lv.simulate` stays level by allowing far smaller errors, as `solve_ivp` does
# if you pass `rtol=1e-10, atol=1e-10`.
#
# ## Back to the pelts
#
# So far we have used round numbers. Now we fit the rates and the start to the pelts. The log scale
# counts each miss as a factor, so that the troughs matter as much as the peaks.

# %% alt="The fitted model follows both ten-year cycles of the hare and lynx pelts, with the lynx peaking after the hares, but it falls short of the highest counts."
fit = lv.fit(lv.PredatorPrey, pelts, scale="log")
fig, ax = plt.subplots()
fit.plot(ax);

# %% [markdown]
# Four rates and a start capture the ten-year rhythm and the lynx's lag, but the curves fall short
# of the peaks. Is that the model's fault, or our choice of scale? Fit again on the linear scale,
# where the large counts matter most.

# %%
for scale, found in [("log", fit), ("linear", lv.fit(lv.PredatorPrey, pelts, scale="linear"))]:
    best, orbit = found.model, lv.cycle(found.model, found.start)
    print(f"{scale}: a = {best.prey_growth:.2f}, b = {best.predation:.3f},",
          f"g = {best.predator_gain:.3f}, d = {best.predator_death:.2f}")
    print(f"    {lv.equilibria(best)[-1]:.3g}, period {orbit.period:.1f} years,",
          f"lynx peak {orbit.maximum[1]:.0f}")
print(f"means of the record: {pelts['hare'].mean():.1f} and {pelts['lynx'].mean():.1f}")

# %% [markdown]
# Much of it was the scale. The lynx now peak at 56 thousand instead of 48, between the record's 59
# and 51, and the rates are nearly those of lesson 00. The period and the equilibrium hardly notice
# the change. In both fits the equilibrium lies close to the means of the record, (34.1, 20.2), as
# our result on means says it should.
#
# But a good fit does not prove the mechanism: six adjustable numbers can match the length and size
# of two cycles, whatever caused them. Births $gxy$ divided by kills $bxy$ give $g/b$, the number
# of lynx born for each hare eaten, and our two fits make it 0.9 and 1.1. No lynx raises a kitten
# on one hare. Either the model is wrong, or the trappers took a far larger share of the lynx than
# of the hares: pelts are not populations.
#
# ## What the model leaves out
#
# - **Limits.** Without lynx, the hares grow for ever. Lesson 01 rejected exactly that.
# - **Appetite.** A lynx among ten times as many hares eats ten times as many.
# - **Whole animals.** On a large orbit a population can recover from a fraction of one animal.
# - **Any pull towards one cycle.** Each hard winter would shift the populations to a new orbit. And
#   because the real part of the eigenvalues is exactly zero, the slightest change to the equations
#   may open the orbits.
#
# ## Summary
#
# - Predator and prey alone can make a cycle: $x' = x\,(a - by)$, $y' = y\,(gx - d)$.
# - Nullclines organise the phase plane, and the Jacobian's eigenvalues classify the equilibria.
#   The origin is a saddle.
# - The conserved quantity $V$ proves that $(d/g, a/b)$ is a centre, and it tests a solver.
# - The period $2\pi/\sqrt{ad}$ and the quarter-cycle lag hold for small orbits. The means equal the
#   equilibrium on every orbit.
#
# ## Next
#
# Try the [exercises](../exercises/03_predator_prey.ipynb). Then
# [lesson 04](04_logistic_predator_prey.ipynb) gives the prey a carrying capacity. Will the cycle
# survive?
#
# **Sources.** The equations are due to A. J. Lotka, *Elements of Physical Biology* (1925), and
# V. Volterra (1926). The pelts are Hudson's Bay Company records for 1900 to 1920, as textbooks give
# them after Odum (1953).
