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
# These follow [lesson 03](../lessons/03_predator_prey.ipynb). Each stands alone. Those marked
# *pencil* need no computer, and those marked *deeper* need a deeper section of the lesson.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("predator_prey_rates")` gives
# a hint for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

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
# `resting_point` · 1 point · easy · 3 minutes · pencil
#
# Hares and lynx obey $x' = x\,(a - by)$ and $y' = y\,(gx - d)$, with $a = \mathtt{wood.a}$,
# $b = \mathtt{wood.b}$, $g = \mathtt{wood.g}$ and $d = \mathtt{wood.d}$. At which numbers of hares
# and of lynx do both stay constant, with neither extinct? Answer to within 0.1%.
#
# **In Jupyter,** answer with the list `[hares, lynx]`.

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
# - All the voles breed, at the rate $a$ per head per year.
# - At any moment the fraction $h$ of the voles is underground, and safe.
# - One weasel catches voles at the yearly rate $b$ times the number of voles above ground.
# - One weasel is born for every $n$ voles eaten.
# - Weasels die at the rate $d$ per head per year.
#
# Find formulae for the two rates of change, $x'$ and $y'$. Test them with no voles, and then with
# no weasels. Do the signs make sense?
#
# **In Jupyter,** $a$ is `growth`, $h$ is `hidden`, $b$ is `attack`, $n$ is `meals` and $d$ is
# `death`. Return the list `[x', y']`, unrounded.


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
# **Why.** The voles eaten in a year are $b\,(1 - h)\,xy$. That flow is the voles' sink and, divided
# by $n$, the weasels' source. So $x' = ax - b\,(1 - h)\,xy$ and $y' = b\,(1 - h)\,xy/n - dy$. With
# no voles only $-dy$ is left, so the weasels decline, as they must.
#
# This is the classic model, with the attack rate $b\,(1 - h)$ and the gain $b\,(1 - h)/n$. Hiding
# lowers both, so it raises the equilibrium of both species. Burrows are good for the weasels too,
# as the figure shows, and the orbits stay closed.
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
# `four_field_facts` · 3 points · medium · 15 minutes · pencil
#
# The hares and lynx of an island follow the classic model, on a *small* orbit whose period is
# `island.period` years. Over one cycle there are on average `island.mean_hares` hares and
# `island.mean_lynx` lynx. On a neighbouring island with no hares, lynx of the same kind halve in
# number every `island.halving_time` years.
#
# Find $a$, $b$, $g$ and $d$ in $x' = x\,(a - by)$ and $y' = y\,(gx - d)$, counting single animals.
# Give each to within 0.1%, even the smallest.
#
# **In Jupyter,** answer with the list `[a, b, g, d]`.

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
# `fewest_lynx` · 3 points · medium · 20 minutes · deeper
#
# A forest has `forest.hares` thousand hares and no lynx. Its young trees die if the hares ever exceed
# `forest.limit` thousand. Lynx are to be released, once, today. From then on the classic model holds,
# in thousands and years, with $a = \mathtt{forest.a}$, $b = \mathtt{forest.b}$,
# $g = \mathtt{forest.g}$ and $d = \mathtt{forest.d}$.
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
# The upper crossing matters too. Release more lynx than that and they eat most of the hares and
# then starve, so the hares' next peak is *higher*.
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
# For some models the slopes are hard to find by algebra. Write a function that estimates the
# Jacobian of *any* two-species model at `state`. Nudge one population at a time, by adding a tiny
# amount to it, and see how both rates change. Return the two eigenvalues, in either order.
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
# `closed_orbit_slip` · 1 point · medium · 10 minutes · pencil · deeper
#
# A report studies the model $x' = x\,(1 - y - (x - 1)^3)$, $y' = y\,(x - 1)$. Which is the first step
# that does not hold?
#
# - **a.** The point $(1, 1)$ is an equilibrium.
# - **b.** The Jacobian there has the rows $(0, -1)$ and $(1, 0)$.
# - **c.** Its eigenvalues are $\pm i$.
# - **d.** So the orbits near $(1, 1)$ are closed, with a period close to $2\pi$.
# - **e.** So a small disturbance never dies away.
#
# **In Jupyter,** answer with the letter, in quotes.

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
# **Why.** The cubic term has no slope at $x = 1$, so it does not appear in the Jacobian, and steps
# a to c are right. But with real parts of zero, that term decides whether the swings fade. The
# classic model's bowl,
# $V = x - \ln x + y - \ln y$, shows how:
#
# $$
# V' = (x - 1)\left(1 - y - (x - 1)^3\right) + (y - 1)(x - 1) = -(x - 1)^4.
# $$
#
# The height falls on every cycle, so no orbit closes. The populations wind inwards, ever more slowly.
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
# `one_shape_parameter` · 4 points · hard · 25 minutes · deeper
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
#    Only $d/a$ is left. The other three numbers only change the units of the populations and of time.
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
# ## Mites in a greenhouse
# `greenhouse_mites` · 5 points · medium · 15 minutes · pencil
#
# A greenhouse has $x$ hundred pests and $y$ hundred predatory mites. With time in weeks, the pests
# obey $x' = \mathtt{mites.a}\,x - \mathtt{mites.b}\,xy$, where the second term is the pests eaten.
# One predator is born for every `mites.n` pests eaten. The predators' deaths per head are `mites.d`
# a week.
#
# **(a)** Write the predators' rate of change $y'$ as a formula in $x$ and $y$. [1]
#
# **(b)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(c)** Which phase plane in the figure belongs to this model? The dashed lines are
# nullclines. [1]
#
# - **A.** Plane A
# - **B.** Plane B
# - **C.** Plane C
# - **D.** Plane D
#
# **(d)** The grower changes to another predator. It needs only half as many pests for each birth,
# and is otherwise the same. Find $x$ at the new equilibrium. [1]
#
# **In Jupyter,** answer with the list `[rate, x, y, letter, new_x]`. Put the formula and the letter
# in quotes, as in `"2x + y"` and `"A"`.

# %%
mites = lv.givens("greenhouse_mites")
mites

# %%
### BEGIN SOLUTION
pests = mites.n * mites.d / mites.b
greenhouse_mites = [f"{mites.b}xy/{mites.n} - {mites.d}y", pests, mites.a / mites.b,
                    "ABCD"[mites.turn], pests / 2]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("greenhouse_mites", greenhouse_mites).passed
### END HIDDEN TESTS
lv.check("greenhouse_mites", greenhouse_mites)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Divide the pests eaten by `mites.n` to get the births, and subtract the deaths:
# $y' = \mathtt{mites.g}\,xy - \mathtt{mites.d}\,y$. [1]
#
# **(b)** The predators are steady at
# $x = \mathtt{mites.d} / \mathtt{mites.g} = \mathtt{mites.prey}$ [1]. The pests are steady at
# $y = \mathtt{mites.a} / \mathtt{mites.b} = \mathtt{mites.predators}$ [1].
#
# **(c)** The nullclines must cross at that point. At the lower right, with many pests and few
# predators, both increase. So the arrows go anticlockwise, as in plane `mites.plane`. [1]
#
# **(d)** The term for births doubles, so the predators are steady with half as many pests:
# $x = \mathtt{mites.better}$. The pests' equation has not changed, so $y$ is the same as
# before. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Which is the predator?
# `predator_or_prey` · 5 points · medium · 12 minutes · pencil
#
# The figure shows the numbers of two species on a small cycle of the classic model,
# $x' = x\,(a - by)$ and $y' = y\,(gx - d)$. The predators' death rate is $d = \mathtt{counts.d}$ a
# year. The period and the means can be read exactly from the grid. Give numbers to within 0.5%.
#
# **(a)** Which species is the predator? [1]
#
# - **A.** Species A
# - **B.** Species B
#
# **(b)** Find the period, in years. [1]
#
# **(c)** Find the prey's equilibrium $x^*$, and from it the predators' gain $g$. [2]
#
# **(d)** Use the period to find the prey's growth rate $a$, per year. [1]
#
# **In Jupyter,** answer with the list `[letter, period, equilibrium, g, a]`, with the letter in
# quotes.

# %%
counts = lv.givens("predator_or_prey")
counts

# %%
### BEGIN SOLUTION
prey_mean = counts.second if counts.hunter == "A" else counts.first  # as read from the figure
predator_or_prey = [counts.hunter, counts.length, prey_mean, counts.d / prey_mean,
                 (2 * np.pi / counts.length) ** 2 / counts.d]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("predator_or_prey", predator_or_prey).passed
### END HIDDEN TESTS
lv.check("predator_or_prey", predator_or_prey)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Predators peak a quarter of a cycle after their prey, so they are species
# `counts.predator`. Their number says nothing: parasites, for example, can outnumber their
# hosts. [1]
#
# **(b)** One species' peaks are `counts.period` years apart. [1]
#
# **(c)** The prey's equilibrium is their mean, `counts.level` [1]. Since $x^* = d/g$, we get
# $g = \mathtt{counts.d} / \mathtt{counts.level} = \mathtt{counts.gain}$ [1].
#
# **(d)** The period is $2\pi/\sqrt{ad}$, so
# $\sqrt{ad} = 2\pi / \mathtt{counts.period} = \mathtt{counts.omega}$. Square this and divide by
# $d$, to get $a = \mathtt{counts.growth}$ a year. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Trapping the foxes
# `trapping_foxes` · 5 points · medium · 12 minutes · pencil
#
# A heath has $x$ dozen rabbits and $y$ dozen foxes. With time in years, they obey
# $x' = x\,(\mathtt{heath.a} - \mathtt{heath.b}\,y)$ and
# $y' = y\,(\mathtt{heath.g}\,x - \mathtt{heath.d})$.
#
# **(a)** Today $x = \mathtt{heath.x}$ and $y = \mathtt{heath.y}$. What is happening? [1]
#
# - **A.** Rabbits are rising, and foxes are rising.
# - **B.** Rabbits are rising, and foxes are falling.
# - **C.** Rabbits are falling, and foxes are rising.
# - **D.** Rabbits are falling, and foxes are falling.
#
# **(b)** Find the mean of $x$ and the mean of $y$ over one cycle. [2]
#
# **(c)** A farmer wants fewer foxes. She traps them all the time, which adds `heath.h` a year to
# their deaths per head. Find the two new means. [2]
#
# **(d)** Explain the result to the farmer in two sentences, without equations. [2]
#
# **In Jupyter,** answer parts (a) to (c) with the list `[letter, x, y, new_x, new_y]`, with the
# letter in quotes.

# %%
heath = lv.givens("trapping_foxes")
heath

# %%
### BEGIN SOLUTION
mean_x, mean_y = heath.d / heath.g, heath.a / heath.b
letters = "AB" if heath.y < mean_y else "CD"  # rabbits rise while foxes are few
today = letters[0] if heath.x > mean_x else letters[1]
trapping_foxes = [today, mean_x, mean_y, (heath.d + heath.h) / heath.g, mean_y]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("trapping_foxes", trapping_foxes).passed
### END HIDDEN TESTS
lv.check("trapping_foxes", trapping_foxes)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The rabbits' growth per head is `heath.first`, and the foxes' is `heath.second`. The signs
# give the answer `heath.way`. [1]
#
# **(b)** The means equal the equilibrium:
# $x = \mathtt{heath.d} / \mathtt{heath.g} = \mathtt{heath.rabbits}$ [1] and
# $y = \mathtt{heath.a} / \mathtt{heath.b} = \mathtt{heath.foxes}$ [1].
#
# **(c)** The foxes' death rate is now `heath.death`, so the mean of $x$ is
# $\mathtt{heath.death} / \mathtt{heath.g} = \mathtt{heath.more}$ [1]. The rabbits' equation has not
# changed, so the mean of $y$ is still `heath.same` [1].
#
# **(d)** Whenever trapping makes foxes scarce, the rabbits multiply [1]. The better-fed foxes then
# have enough extra young to replace those that are trapped, so she gets more rabbits and just as
# many foxes [1].
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Four slopes
# `four_slopes` · 6 points · medium · 15 minutes · pencil
#
# A tank holds $x$ grams of algae and $y$ grams of grazers, at an equilibrium. A biologist measures
# how small additions change their rates, in grams a month.
#
# - Each extra gram of algae changes $x'$ by $\mathtt{pond.p}$, and raises $y'$ by `pond.w`.
# - Each extra gram of grazers lowers $x'$ by `pond.q`, and lowers $y'$ by `pond.s`.
#
# **(a)** She adds `pond.u` grams of algae and `pond.v` grams of grazers together. Estimate $x'$
# just afterwards. [1]
#
# **(b)** Write down the Jacobian. Find its trace $T$ and its determinant $D$. [2]
#
# **(c)** The eigenvalues solve $(\lambda - T/2)^2 = T^2/4 - D$. Find their real part, and their
# imaginary part as a positive number without the $i$. [2]
#
# **(d)** What does a small disturbance do? [1]
#
# - **A.** It fades without swinging.
# - **B.** It swings, and the swings fade.
# - **C.** It swings, and the swings keep their size.
# - **D.** It swings, and the swings grow.
#
# **In Jupyter,** answer with the list `[rate, T, D, real, imaginary, letter]`, with the letter in
# quotes.

# %%
pond = lv.givens("four_slopes")
pond

# %%
### BEGIN SOLUTION
T, D = pond.p - pond.s, pond.q * pond.w - pond.p * pond.s
four_slopes = [pond.p * pond.u - pond.q * pond.v, T, D, T / 2, np.sqrt(D - T**2 / 4),
               "B" if T < 0 else "D"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("four_slopes", four_slopes).passed
### END HIDDEN TESTS
lv.check("four_slopes", four_slopes)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The rate was zero, and the two effects add:
# $\mathtt{pond.p} \times \mathtt{pond.u} - \mathtt{pond.q} \times \mathtt{pond.v} = \mathtt{pond.change}$
# grams a month. [1]
#
# **(b)** The top row holds the effects on $x'$, and the bottom row those on $y'$:
#
# $$J = \begin{pmatrix} \mathtt{pond.p} & -\mathtt{pond.q} \\ \mathtt{pond.w} & -\mathtt{pond.s} \end{pmatrix}.$$
#
# So $T = \mathtt{pond.p} - \mathtt{pond.s} = \mathtt{pond.trace}$ [1] and
# $D = \mathtt{pond.p} \times (-\mathtt{pond.s}) + \mathtt{pond.q} \times \mathtt{pond.w} = \mathtt{pond.determinant}$ [1].
#
# **(c)** Here $T^2/4 - D = -\mathtt{pond.square}$, whose square roots are
# $\pm \mathtt{pond.omega}\,i$. So the real part is $T/2 = \mathtt{pond.real}$ [1], and the
# imaginary part is `pond.omega` [1].
#
# **(d)** The imaginary part means swings, with a period of `pond.period` months. They fade if the
# real part is negative, and grow if it is positive. So the answer is `pond.fate`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: somewhere to hide
# `hare_refuge` · 6 points · hard · 45 minutes
#
# Thickets can shelter a fixed *number* $R$ of hares, so the lynx hunt only the hares in excess of $R$.
# Start from the lesson's model, with $a = 0.5$, $b = g = 0.008$ and $d = 0.8$, in thousands and years.
#
# A warden wants the swings to fade, and asks how large a refuge would halve a small swing within
# 20 years. Build the model, analyse it, and advise her. What would the refuge do to the average
# numbers of hares and lynx?
#
# The package's `PredatorPrey` has no refuge, so write your own `rates(t, state)`, as in the lesson.
# Then `path = solve_ivp(rates, (0, 80), start, max_step=0.1)` solves it for 80 years. The times are
# in `path.t`, the hares in `path.y[0]` and the lynx in `path.y[1]`. Show that what you see is not
# an error of the solver.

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
# rare, and this makes each swing smaller than the last. The control keeps its size, so the fading
# is real.
# The advice assumes that hares find a free thicket at once, and can feed there.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may find $R$ by simulation alone, provided that it measures swings from the *new*
# equilibrium. The best notice that hiding a fixed fraction of the hares would damp nothing, since it
# only changes $b$ and $g$.
# <!-- END MARK SCHEME -->
