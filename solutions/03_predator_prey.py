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
# # Exercises 3: predator and prey
#
# These follow [lesson 03](../lessons/03_predator_prey.ipynb). Each stands alone. Put your answer
# in place of `raise NotImplementedError`, `...` or YOUR ANSWER HERE, then run the check if there is
# one. If you are stuck, `lv.hint("predator_prey_rates")` gives a hint for the exercise of that name.
#
# In a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: where nothing changes
# `resting_point` · 1 point · easy · 3 minutes
#
# Hares and lynx obey $x' = x\,(a - by)$ and $y' = y\,(gx - d)$, with the parameters `wood.a`,
# `wood.b`, `wood.g` and `wood.d`. At which populations do both stay constant, with neither extinct?
# Answer with the list `[hares, lynx]`, to within 0.1%.

# %%
wood = lv.givens("resting_point")
wood

# %%
### BEGIN SOLUTION
resting_point = [wood.d / wood.g, wood.a / wood.b]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("resting_point", resting_point).passed
### END HIDDEN TESTS
lv.check("resting_point", resting_point)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Both brackets must be zero. The hares' bracket holds only $y$, so it fixes the lynx, and
# the lynx's bracket fixes the hares. Each species' level is set by the other's needs.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## From field notes to equations
# `predator_prey_rates` · 2 points · easy · 10 minutes
#
# A naturalist describes $x$ voles and $y$ weasels.
#
# - All the voles breed, at the rate `growth` per head per year.
# - At any moment the fraction `hidden` of the voles is underground, and safe.
# - One weasel catches voles at the yearly rate `attack` times the number of voles above ground.
# - One weasel is born for every `meals` voles eaten.
# - Weasels die at the rate `death` per head per year.
#
# Return the two rates of change, `[x', y']`, unrounded. Before you run the check, try your function
# with no voles, and then with no weasels. Do the signs make sense?


# %%
def predator_prey_rates(x, y, growth, hidden, attack, meals, death):
    ### BEGIN SOLUTION
    eaten = attack * (1 - hidden) * x * y
    return [growth * x - eaten, eaten / meals - death * y]
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("predator_prey_rates", predator_prey_rates).passed
### END HIDDEN TESTS
lv.check("predator_prey_rates", predator_prey_rates)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** One flow, the voles eaten in a year, is the voles' sink and, divided by `meals`, the
# weasels' source. Working it out once keeps the two equations consistent. With no voles only
# `-death * y` is left, so the weasels decline, as they must.
#
# This is the classic model with $b$ = `attack * (1 - hidden)` and $g$ = `b / meals`. Hiding lowers
# both $b$ and $g$, so it raises both $x^* = d/g$ and $y^* = a/b$. Burrows are good for the weasels
# too, as the figure shows, and the orbits stay closed.
#
# **A good answer** uses the same kills in both rates, and was tried with each species absent.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
fig, ax = plt.subplots()
for hidden, style in [(0, "k-"), (0.5, "C2--")]:
    predation = 0.2 * (1 - hidden)  # with growth 2, attack 0.2, meals 50 and death 1
    voles = lv.PredatorPrey(prey_growth=2, predation=predation,
                            predator_gain=predation / 50, predator_death=1)
    path = lv.simulate(voles, start=[350, 14], until=5)
    ax.plot(path["prey"], path["predator"], style, label=f"fraction hidden {hidden}")
ax.set(xlabel="voles", ylabel="weasels", xlim=(0, None), ylim=(0, None))
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Four rates from four facts
# `four_field_facts` · 3 points · medium · 15 minutes
#
# The hares and lynx of an island follow the classic model, on a *small* orbit whose period is
# `island.period` years. Over one cycle there are on average `island.mean_hares` hares and
# `island.mean_lynx` lynx. On a neighbouring island with no hares, lynx of the same kind halve in
# number every `island.halving_time` years.
#
# Find the list `[a, b, g, d]` for $x' = x\,(a - by)$ and $y' = y\,(gx - d)$, counting single animals.
# Give each to within 0.1%, even the smallest.

# %%
island = lv.givens("four_field_facts")
island

# %%
### BEGIN SOLUTION
lynx_death = np.log(2) / island.halving_time
hare_growth = (2 * np.pi / island.period) ** 2 / lynx_death
lynx_attack = hare_growth / island.mean_lynx
lynx_gain = lynx_death / island.mean_hares
four_field_facts = [hare_growth, lynx_attack, lynx_gain, lynx_death]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("four_field_facts", four_field_facts).passed
### END HIDDEN TESTS
lv.check("four_field_facts", four_field_facts)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Take the facts in the order that leaves one unknown each time. Starving lynx decline like
# $e^{-dt}$, so $d$ is $\ln 2$ divided by the halving time. On a small orbit $P = 2\pi/\sqrt{ad}$, so
# $a = (2\pi/P)^2/d$. The means equal the equilibrium, so $g$ is $d$ over the mean of the *hares*, and
# $b$ is $a$ over the mean of the *lynx*. Nobody had to watch a lynx catch a hare.
#
# Only the step for $a$ needed a small orbit. On a large one the period is longer, and this method
# would give too small an $a$. In the simulation both species swing about their given means (dotted),
# and the hares peak again after the given period (upright line).
#
# **A good answer** takes $g$ from the hares' mean and $b$ from the lynx's, and keeps every digit.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
island_model = lv.PredatorPrey(prey_growth=hare_growth, predation=lynx_attack,
                               predator_gain=lynx_gain, predator_death=lynx_death)
small = lv.simulate(island_model, [1.05 * island.mean_hares, island.mean_lynx], until=25)
fig, ax = plt.subplots()
ax.plot(small.t, small["prey"] / island.mean_hares, "C0", label="hares")
ax.plot(small.t, small["predator"] / island.mean_lynx, "C1--", label="lynx")
ax.axhline(1, color="grey", linestyle=":")
ax.axvline(island.period, color="grey")
ax.set(xlabel="time (years)", ylabel="population divided by its given mean")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## How many lynx will protect the forest?
# `fewest_lynx` · 3 points · medium · 20 minutes
#
# A forest has `forest.hares` thousand hares and no lynx. Its young trees die if the hares ever exceed
# `forest.limit` thousand. Lynx are to be released, once, today. From then on the classic model holds,
# in thousands and years, with the parameters `forest.a`, `forest.b`, `forest.g` and `forest.d`.
#
# What is the smallest release, in thousands, that keeps the hares within the limit for ever? Answer
# to within 0.1%. You can do it without simulating: `brentq(f, low, high)` finds where `f` is zero,
# as in lesson 02.

# %%
forest = lv.givens("fewest_lynx")
forest

# %%
### BEGIN SOLUTION
def bowl(x, y):
    return forest.g * x - forest.d * np.log(x) + forest.b * y - forest.a * np.log(y)


highest = bowl(forest.limit, forest.a / forest.b)
fewest_lynx = brentq(lambda y: bowl(forest.hares, y) - highest, 1e-6, forest.a / forest.b)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("fewest_lynx", fewest_lynx).passed
### END HIDDEN TESTS
lv.check("fewest_lynx", fewest_lynx)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Hares peak on their nullcline, $y = a/b$. So the largest acceptable orbit is the contour
# of $V$ through the point with the hares at the limit and $y = a/b$. Today's hares fix an upright
# line, which cuts that contour twice. Every release between the two crossings is safe, and the lower
# one is the answer.
#
# The upper crossing matters too. Release more lynx than that and they eat the hares down, starve,
# and leave the forest to a *larger* outbreak.
#
# **A good answer** picks the lower crossing, whether it finds it from $V$ or by repeated simulation.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
forest_model = lv.PredatorPrey(
    prey_growth=forest.a, predation=forest.b, predator_gain=forest.g, predator_death=forest.d,
    names=["hares", "lynx"], unit="thousands",
)
ax = lv.phase_plane(forest_model, starts=[[forest.hares, fewest_lynx]], field=False)
ax.axvline(forest.hares, color="grey", linestyle=":", label="hares today")
ax.axvline(forest.limit, color="C3", linestyle="-.", label="limit")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Eigenvalues without algebra
# `nudged_eigenvalues` · 3 points · medium · 20 minutes
#
# Some models are too tangled to differentiate by hand. Write a function that estimates the Jacobian of
# *any* two-species model at `state`, by nudging one population at a time and watching both rates. It
# should return the two eigenvalues, in either order.
#
# `rates(t, state)` returns an array of the two rates, as in the lesson, and does not use `t`. The
# `state` is an array of two populations of about 1, and need not be an equilibrium. Three correct
# decimals are enough.
#
# Beware that `nudged = state` only gives the same array a second name, so changing one changes both.
# `nudged = state.copy()` makes a new one.


# %%
def nudged_eigenvalues(rates, state):
    ### BEGIN SOLUTION
    size = 1e-6
    J = np.zeros((2, 2))
    for column in range(2):
        nudge = np.zeros(2)
        nudge[column] = size
        J[:, column] = (rates(0, state + nudge) - rates(0, state - nudge)) / (2 * size)
    return np.linalg.eigvals(J)
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("nudged_eigenvalues", nudged_eigenvalues).passed
### END HIDDEN TESTS
lv.check("nudged_eigenvalues", nudged_eigenvalues)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Nudging the prey gives the slopes of both rates by $x$, which are the first *column* of
# $J$. Nudging the predators gives the second. Nudging to one side only works too, if you subtract the
# rates at `state` itself. Adding `nudge` makes a new array, so `state` stays as it was.
#
# Test a new tool where you know the answer. Below, it recovers $\lambda = \pm i\sqrt{ad}$ for the
# classic model. Its real parts come out tiny but need not be exactly zero, so no such estimate can
# tell a centre from an orbit that winds in very slowly.
#
# **A good answer** uses a small nudge, divides by it, and keeps the imaginary parts.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
growths, estimates = np.linspace(0.1, 2, 20), []
for a in growths:
    trial = lv.PredatorPrey(prey_growth=a, predation=1, predator_gain=1, predator_death=0.8)
    eigenvalues = nudged_eigenvalues(trial.rates, np.array([0.8, a]))
    estimates.append(eigenvalues.imag.max())
fig, ax = plt.subplots()
ax.plot(growths, np.sqrt(0.8 * growths), "k", label=r"$\sqrt{ad}$")
ax.plot(growths, estimates, "C2o", label="by nudging")
ax.set(xlabel="prey growth a (per year)", ylabel="imaginary part (per year)")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Find the slip
# `closed_orbit_slip` · 1 point · medium · 10 minutes
#
# A report studies the model $x' = x\,(1 - y - (x - 1)^3)$, $y' = y\,(x - 1)$. Which is the first step
# that does not hold? Answer with its letter, in quotes.
#
# - **a.** The point $(1, 1)$ is an equilibrium.
# - **b.** The Jacobian there has the rows $(0, -1)$ and $(1, 0)$.
# - **c.** Its eigenvalues are $\pm i$.
# - **d.** So the orbits near $(1, 1)$ are closed, with a period close to $2\pi$.
# - **e.** So a small disturbance never dies away.

# %%
### BEGIN SOLUTION
closed_orbit_slip = "d"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("closed_orbit_slip", closed_orbit_slip).passed
### END HIDDEN TESTS
lv.check("closed_orbit_slip", closed_orbit_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The cubic term has no slope at $x = 1$, so the Jacobian cannot see it, and steps a to c are
# right. But with real parts of zero, the unseen term decides. The classic model's bowl,
# $V = x - \ln x + y - \ln y$, shows how:
#
# $$
# V' = (x - 1)\left(1 - y - (x - 1)^3\right) + (y - 1)(x - 1) = -(x - 1)^4.
# $$
#
# The height falls on every lap, so no orbit closes. The populations wind inwards, ever more slowly.
#
# **A good answer** can say that zero real parts leave the question open, in either direction.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
def cubic_rates(t, state):
    x, y = state
    return [x * (1 - y - (x - 1) ** 3), y * (x - 1)]


winding = solve_ivp(cubic_rates, (0, 60), [1.8, 1], max_step=0.05)
fig, ax = plt.subplots()
ax.plot(winding.y[0], winding.y[1], "k", linewidth=1)
ax.plot(1.8, 1, "ko", label="start")
ax.plot(1, 1, "k+", label="equilibrium")
ax.set(xlabel="prey", ylabel="predators")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Four parameters, or one?
# `one_shape_parameter` · 4 points · hard · 25 minutes
#
# Measure each population as a multiple of its equilibrium, $X = x/x^*$ and $Y = y/y^*$, and measure
# time by $s = at$.
#
# 1. Derive $dX/ds$ and $dY/ds$ for the classic model, $x' = x\,(a - by)$ and $y' = y\,(gx - d)$. Which
#    combination of $a$, $b$, $g$ and $d$ is left?
# 2. Long-lived owls ($d = 0.2$ per year) hunt fast-breeding mice ($a = 3.2$ per year). Predict which
#    species swings by the larger percentage on a small orbit, and by what factor. (Write
#    $X = 1 + u$ and $Y = 1 + v$, and let $u$ be a cosine.)
# 3. Test your prediction with a simulation, using any $b$ and $g$ that you like.

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# 1. Put $x = Xd/g$ and $y = Ya/b$ into the equations. Then $X' = aX(1 - Y)$ and $Y' = dY(X - 1)$.
#    Dividing by $a$ changes the time from $t$ to $s$:
#
#    $$
#    \frac{dX}{ds} = X\,(1 - Y), \qquad \frac{dY}{ds} = \frac{d}{a}\,Y\,(X - 1).
#    $$
#
#    Only $d/a$ is left. The other three numbers merely stretch the axes and the clock.
# 2. For small disturbances $u = X - 1$ and $v = Y - 1$, we have $du/ds = -v$ and $dv/ds = (d/a)\,u$.
#    If $u = A\cos \omega s$ with $\omega = \sqrt{d/a}$, then $v = A\omega \sin \omega s$. Here
#    $\omega = \sqrt{0.2/3.2} = 1/4$, so the mice swing four times as much as the owls.
# 3. The run below starts with the mice 8% above their equilibrium, and the owls swing by about 2%.
# <!-- END SOLUTION -->

# %%
### BEGIN SOLUTION
owls = lv.PredatorPrey(prey_growth=3.2, predation=0.1,
                       predator_gain=0.0004, predator_death=0.2)
mice_level, owl_level = lv.equilibria(owls)[-1].state
swings = lv.simulate(owls, start=[1.08 * mice_level, owl_level], until=20)
fig, ax = plt.subplots()
ax.plot(swings.t, 100 * (swings["prey"] / mice_level - 1), "C0", label="mice")
ax.plot(swings.t, 100 * (swings["predator"] / owl_level - 1), "C1--", label="owls")
ax.set(xlabel="time (years)", ylabel="distance from equilibrium (%)")
lv.legend(ax)
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** derives both scaled equations and names $d/a$ (2 points), predicts the factor
# $\sqrt{a/d} = 4$ in favour of the mice, with a reason (1 point), and tests it on a small orbit,
# comparing percentages and not numbers of animals (1 point). A factor of 16 has lost the square root.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Aphids on the roses
# `aphid_cycle` · 6 points · medium · 15 minutes · pencil
#
# A rose garden has $x$ thousand aphids and $y$ dozen ladybirds. Without ladybirds, the aphids'
# growth per head is `roses.a` a week. Each dozen ladybirds lowers it by `roses.b` a week. The
# ladybirds obey $y' = y\,(\mathtt{roses.g}\,x - \mathtt{roses.d})$. Give numbers to within 0.5%.
#
# **(a)** Write the aphids' rate of change $x'$ as a formula in $x$ and $y$. [1]
#
# **(b)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(c)** Find the determinant of the Jacobian at that equilibrium, and from it the period of small
# cycles, in weeks. [2]
#
# **(d)** Sketch the nullclines. In each of the four regions between them, draw an arrow that shows
# which way the populations move. [2]
#
# **(e)** The figure shows one orbit. At which point are the aphids falling while the ladybirds are
# still rising? [1]
#
# - **A.** Point A
# - **B.** Point B
# - **C.** Point C
# - **D.** Point D
#
# **In Jupyter,** answer with the list `[rate, aphids, ladybirds, determinant, period, point]`. Put the
# formula and the letter in quotes, as in `"2x + y"` and `"A"`. Sketch part (d) on paper: its marks
# count only in a written test.

# %%
roses = lv.givens("aphid_cycle")
roses

# %%
### BEGIN SOLUTION
aphids, ladybirds = roses.d / roses.g, roses.a / roses.b
determinant = roses.a * roses.d
upper_right = "BCDA"[roses.turn]  # the letter that the figure has there
aphid_cycle = [f"x({roses.a} - {roses.b}y)", aphids, ladybirds,
               determinant, 2 * np.pi / np.sqrt(determinant), upper_right]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("aphid_cycle", aphid_cycle).passed
### END HIDDEN TESTS
lv.check("aphid_cycle", aphid_cycle)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The growth per head is $\mathtt{roses.a} - \mathtt{roses.b}\,y$. Multiply it by the
# population: $x' = \mathtt{roses.rate}$. [1]
#
# **(b)** Both brackets must be zero. The ladybirds' bracket gives
# $x = \mathtt{roses.d} / \mathtt{roses.g} = \mathtt{roses.aphids}$ [1], and the aphids' gives
# $y = \mathtt{roses.a} / \mathtt{roses.b} = \mathtt{roses.ladybirds}$ [1].
#
# **(c)** The diagonal of the Jacobian holds the two brackets, which are zero there, so
#
# $$J = \begin{pmatrix} 0 & -\mathtt{roses.loss} \\ \mathtt{roses.gain} & 0 \end{pmatrix},$$
#
# with the determinant `roses.determinant` [1]. The trace is 0, so the eigenvalues are $\pm i\omega$
# with $\omega = \sqrt{\mathtt{roses.determinant}} = \mathtt{roses.omega}$. The period is
# $2\pi/\omega = \mathtt{roses.period}$ weeks [1].
#
# **(d)** We have $x' = 0$ on the $y$ axis and on the level line $y = \mathtt{roses.ladybirds}$. We
# have $y' = 0$ on the $x$ axis and on the upright line $x = \mathtt{roses.aphids}$ [1]. The
# arrows go anticlockwise round the crossing of those two lines [1].
#
# **(e)** Aphids fall where ladybirds are many, and ladybirds rise where aphids are many. Both hold
# at the upper right, which is point `roses.point`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: somewhere to hide
# `hare_refuge` · 6 points · hard · 45 minutes
#
# Thickets can shelter a fixed *number* $R$ of hares, so the lynx hunt only the hares in excess of $R$.
# Start from the lesson's model, with $a = 0.5$, $b = g = 0.008$ and $d = 0.8$, in thousands and years.
#
# A warden wants the swings to die down, and asks how large a refuge would halve a small swing within
# 20 years. Build the model, analyse it, and advise her. What would the refuge do to the average
# numbers of hares and lynx?
#
# The package's `PredatorPrey` has no refuge, so write your own `rates(t, state)` and pass it to
# `solve_ivp`, as in the lesson. Its option `max_step=0.1` gives a smooth curve. Show that what you
# see is not the solver's drift.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | Equations that also make sense with fewer than $R$ hares | 1 |
# | The equilibrium and its eigenvalues, by algebra or by computer | 2 |
# | A labelled figure, with $R = 0$ as a control for the solver | 2 |
# | Advice with a number, a reason in words and one limit of the model | 1 |

# %%
### BEGIN SOLUTION
def refuge_rates(t, state, refuge):
    x, y = state
    exposed = max(x - refuge, 0)
    return [0.5 * x - 0.008 * exposed * y, 0.008 * exposed * y - 0.8 * y]


fig, ax = plt.subplots()
for refuge, style in [(0, "k:"), (14, "C0")]:
    hares, lynx = 100 + refuge, 0.625 * (100 + refuge)  # the equilibrium, derived below
    path = solve_ivp(refuge_rates, (0, 80), [hares + 20, lynx], args=[refuge], max_step=0.1)
    ax.plot(path.t, path.y[0] - hares, style, label=f"R = {refuge}")
ax.plot(path.t, 20 * 0.5 ** (path.t / 20), "grey", linewidth=1, label="halving every 20 years")
ax.set(xlabel="time (years)", ylabel="hares above equilibrium (thousands)")
lv.legend(ax)
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# With $z = \max(x - R, 0)$ hares exposed, $x' = ax - bzy$ and $y' = gzy - dy$. The lynx stand still
# at $z = d/g$, so $x^* = R + d/g$. The hares stand still if $by^* = ax^*/z = a + agR/d$. There
#
# $$
# J = \begin{pmatrix} a - by^* & -bz \\ gy^* & gz - d \end{pmatrix}
# = \begin{pmatrix} -agR/d & -bd/g \\ gy^* & 0 \end{pmatrix},
# $$
#
# with the trace $-agR/d$ and the determinant $bdy^*$. For a modest refuge the eigenvalues are complex,
# and the quadratic formula makes their real part half the trace, $-agR/(2d) = -0.0025R$ per year. A
# swing halves in 20 years if $0.0025R = (\ln 2)/20$, that is, $R = 13.9$.
#
# So shelter about 14 thousand hares. Both species then settle 14% above their old averages, at 114
# thousand hares and 71 thousand lynx. The refuge protects a larger share of the hares when they are
# rare, and this pushes back against each swing. The control keeps its size, so the fading is real.
# The advice assumes that hares find a free thicket at once, and can feed there.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may find $R$ by simulation alone, provided that it measures swings from the *new*
# equilibrium. The best notice that hiding a fixed fraction of the hares would damp nothing, since it
# only changes $b$ and $g$.
# <!-- END MARK SCHEME -->
