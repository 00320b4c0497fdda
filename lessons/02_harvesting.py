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
# # 2. Harvesting and collapse
#
# **The question.** A logistic population always finds its way back to its carrying capacity. How
# much can we take from it, year after year? And if we take too much, is it enough to go back to
# what we did before?
#
# **By the end you can**
#
# - derive the maximum sustainable yield, estimate it for a real fishery, and test the estimate;
# - compare the risks of a fixed quota and a fixed effort;
# - find equilibria by graph and by root finding, and read a direction field;
# - read a bifurcation diagram, and use it to predict a collapse and plan a recovery.
#
# **You need** the logistic equation, the phase line, stability, Euler's method and the idea of a
# fit from [lesson 01](01_logistic_growth.ipynb). **Time:** 90 minutes.
#
# **Recall.**
#
# 1. At what size does a logistic population grow fastest?
# 2. The rate $f(x)$ crosses zero sloping upwards. Is that equilibrium stable?
#
# <details><summary>Answers</summary>
#
# 1. At $K/2$, the top of the arch.
# 2. No: a small disturbance grows.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import brentq, minimize

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## A fishery in trouble?
#
# Albacore are tuna, and nobody can count them. What we have for the South Atlantic is the catch
# in each year from 1967 to 1989, and the **catch per unit effort** (`cpue`): the weight of fish
# that a hundred hooks brought in.

# %% alt="The albacore catch stays near 25 thousand tonnes a year, while the catch per hundred hooks falls to about a third."
albacore = lv.dataset("albacore")
years = albacore.index.to_numpy()
catch, cpue = albacore["catch"].to_numpy(), albacore["cpue"].to_numpy()
fig, (ax1, ax2) = plt.subplots(1, 2, figsize=(9, 3.4))
ax1.bar(years, catch, color="grey")
ax1.set(xlabel="year", ylabel="catch (thousand tonnes)")
ax2.plot(years, cpue, "o")
ax2.set(xlabel="year", ylabel="cpue (kg per 100 hooks)", ylim=(0, 85));


# %% [markdown]
# The catch alone gives no cause for alarm: the two largest came in 1986 and 1987. But by 1989 a
# hook brought in about a third of what it had in 1967. It looks as if the fleet kept its catch up
# by fishing ever harder in an emptying sea. The logistic equation cannot describe this, because
# nothing in it makes a population below its capacity fall.
#
# ## A fixed quota
#
# Let $x$ be the **stock**, the weight of all the albacore, in thousand tonnes. Left alone it grows
# logistically, with growth rate $r$ (per year) and capacity $K$. Now remove a **quota** of $Q$
# thousand tonnes a year:
#
# $$x' = r x \left(1 - \frac{x}{K}\right) - Q.$$
#
# The first term is the **surplus**, births and growth less natural deaths. The stock holds steady
# when the quota takes exactly the surplus. Set $x' = 0$ and multiply by $-K/r$, and you have a
# quadratic equation for the equilibrium $x^*$:
#
# $$(x^*)^2 - K x^* + \frac{QK}{r} = 0,
# \qquad\text{so}\qquad
# x^* = \frac{K}{2}\left(1 \pm \sqrt{1 - \frac{4Q}{rK}}\right).$$
#
# A small quota gives two equilibria. They meet at $K/2$ when the square root vanishes, and for a
# larger quota there are none. So the most that can be taken for ever, the **maximum sustainable
# yield**, is
#
# $$Q_{\max} = \frac{rK}{4}.$$
#
# It comes from a half-empty sea. A full one has no room to grow, and a nearly empty one has few
# parents.

# %% [markdown]
# ### Your turn: hold a stock steady
#
# Return the quota that would just hold a logistic `stock` at its present size.

# %% tags=["turn"]
def holding_quota(stock, growth, capacity):
    raise NotImplementedError


lv.check("holding_quota", holding_quota)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def holding_quota(stock, growth, capacity):
#     return growth * stock * (1 - stock / capacity)
# ```
#
# It is that stock's own surplus, which reaches $rK/4$ only at $K/2$.
#
# </details>

# %% [markdown]
# ### How much can the albacore give?
#
# We need $r$ and $K$. Suppose that the stock was untouched in 1967, so that $x = K$. Each year it
# gains its surplus and loses that year's recorded catch. This is Euler's method with a step of one
# year. (Fishery scientists call logistic growth less a catch the Schaefer model.)

# %%
def stock_history(growth, capacity, catches=catch[:-1]):  # [:-1] stops the stock at 1989
    stock = [capacity]
    for taken in catches:
        x = stock[-1]
        x = x + growth * x * (1 - x / capacity) - taken
        stock.append(max(x, 0.001))  # a poor guess must not make the stock negative
    return np.array(stock)


# %% [markdown]
# Suppose too that twice as many fish put twice as many on each hook. Then, for the right $r$ and
# $K$, the ratio of `cpue` to stock is the same in every year. So we score a guess by how much the
# logarithm of that ratio varies (its standard deviation, `np.std`). On this **log scale** a miss of
# 10% costs the same in a lean year as in a rich one. From a rough guess, SciPy's `minimize`
# searches for the smallest score.

# %%
def mismatch(guess):
    growth, capacity = guess
    return np.std(np.log(cpue / stock_history(growth, capacity)))


r, K = minimize(mismatch, [0.4, 300], method="Nelder-Mead").x  # .x is the best guess found
print(f"r = {r:.4f} per year, K = {K:.1f} thousand tonnes")
print(f"maximum sustainable yield {r * K / 4:.2f}, mean catch {catch.mean():.2f}")

# %% [markdown]
# The fit says that the fleet took 24.3 thousand tonnes in an average year from a stock that could
# give 19.45. Before we trust that, let us force $r$ to be much smaller or larger, and choose the
# best $K$ to go with it.

# %%
rivals = [(r, K)]
capacities = np.arange(100, 500)
for growth in [0.2, 0.45]:
    scores = [mismatch([growth, capacity]) for capacity in capacities]
    rivals.append((growth, capacities[np.argmin(scores)]))  # the K with the smallest score
for growth, capacity in rivals:
    best, left = growth * capacity / 4, stock_history(growth, capacity)[-1]
    print(f"r = {growth:.2f}: K = {capacity:.0f}, yield {best:.0f}, {left:.0f} left in 1989")

# %% alt="Three model stocks of very different sizes give almost the same curve through the falling catch per effort."
fig, (ax1, ax2) = plt.subplots(1, 2, figsize=(9, 3.8))
ax1.plot(years, cpue, "o", color="black", markersize=4)
for (growth, capacity), style in zip(rivals, ["C0-", "C2--", "C3:"]):
    stock = stock_history(growth, capacity)
    ratio = np.exp(np.log(cpue / stock).mean())  # the typical ratio of cpue to stock
    ax1.plot(years, ratio * stock, style)
    ax2.plot(years, stock, style, label=f"r = {growth:.2f}")
ax1.set(xlabel="year", ylabel="cpue (kg per 100 hooks)", ylim=(0, 85))
ax2.set(xlabel="year", ylabel="stock (thousand tonnes)", ylim=(0, 360))
lv.legend(ax2)

# %% [markdown]
# On the left, each stock is scaled to the units of the data, and you can hardly tell the curves
# apart. On the right they are very different seas. A record that mostly falls cannot separate a
# large, slow stock from a small, quick one. Yet all three put the maximum sustainable yield between
# 17 and 21 thousand tonnes a year, below the mean catch.
#
# ### Test the forecast
#
# **Predict.** Let the fleet go on taking its mean catch after 1989. How long do the three stocks
# last? And how long do you think that the real one did?

# %% [markdown]
# ### See what happens

# %%
run_on = np.append(catch, np.full(20, catch.mean()))
for growth, capacity in rivals:
    empty_sea = stock_history(growth, capacity, run_on) <= 0.001
    print(f"r = {growth:.2f}: gone by {1967 + np.argmax(empty_sea)}")  # the first True


# %% [markdown]
# All three are gone in the 1990s. **The real stock was not.** The commission that manages it,
# ICCAT, set a quota of 29.2 thousand tonnes for 2001, half as much again as our maximum, and later
# judged the yearly surplus to be about that too. It put the stock of 2015 at 1.10 times the size
# that yields most, with a range from 0.51 to 1.80.
#
# Our three fits agreed because they shared their assumptions. Change just one: let a hook catch 3%
# less of the stock each year, as it might if the boats turned to other fish.

# %%
def mismatch_if_hooks_fade(guess):
    hooks = 0.97 ** (years - 1967)
    return np.std(np.log(cpue / (hooks * stock_history(guess[0], guess[1]))))


other = minimize(mismatch_if_hooks_fade, [0.4, 300], method="Nelder-Mead")
growth, capacity = other.x
print(f"score {other.fun:.3f} against {mismatch([r, K]):.3f}, yield {growth * capacity / 4:.0f}")

# %% [markdown]
# This fits slightly *better*, and its yield of 27 is above the mean catch. We do not know that it
# is what happened, and improving gear would err the other way. **Before you believe a fit, change
# what you held fixed.**

# %% [markdown]
# ### Living with a quota
#
# We keep the first fit as an imaginary fishery, with 75 thousand tonnes left in 1989, and return
# from yearly steps to the differential equation.
#
# A quota lowers the whole arch of lesson 01 by $Q$. The stock rises where the arch is still above
# zero, and falls everywhere else. The package's `Harvested` model is the logistic one with a catch.
#
# **Predict.** Is a quota of 19, just under the maximum sustainable yield, safe?

# %%
fishery = lv.Harvested(
    growth=r, capacity=K, names=["stock"], unit="thousand tonnes", time_unit="years"
)


# %% alt="With a quota of 15 the rate of change crosses zero twice. An untouched stock falls to the upper crossing and stays there."
def draw_quota(ax1, ax2, quota, start):
    model = fishery.replace(quota=quota)
    lv.phase_line(model, ax1, xlim=(-6, 260))
    ax1.plot(start, 0, "C2D", label="start")
    ax1.set(ylabel="surplus − quota\n(thousand tonnes a year)", ylim=(-37, 21))
    lv.legend(ax1)
    run = lv.simulate(model, start=[start], until=150, tolerance=1e-6)  # less exact, but quicker
    run.plot(ax2)
    ax2.set(ylim=(-5, 260))
    if run.extinctions:
        return f"The stock is gone after {run.extinctions['stock']:.0f} years."
    return f"After 150 years, {run['stock'][-1]:.0f} thousand tonnes are left."


lv.explore(
    draw_quota,
    quota=lv.Slider(0, 30, value=15, step=0.5, label="quota (thousand tonnes a year)"),
    start=lv.Slider(5, 250, value=245, step=5, label="stock at the start (thousand tonnes)"),
)


# %% [markdown]
# **Try it.**
#
# 1. Raise the quota to 19. What do the two equilibria do?
# 2. Raise it to 20. Would a manager notice anything wrong in year 50?
# 3. Go back to 19, and start from the 75 thousand tonnes of 1989. What is the largest quota on the
#    slider that this stock survives?
#
# <details><summary>Answers</summary>
#
# 1. They close in on $K/2$, at 103 and 140. The upper one is stable. The lower one is unstable:
#    a stock below it is lost.
# 2. Hardly. The equilibria are gone, but the stock creeps through the place where they were,
#    losing little more than half a thousand tonnes a year. Then it plunges, and is gone after 105
#    years.
# 3. At 19 it is gone in 11 years. The surplus of so small a stock is only 16.6, so the answer is
#    16.5, and 17 is too much.
#
# </details>

# %% [markdown]
# ### See why

# %% [markdown]
# So 19 is safe for a full sea, and fatal for a depleted one. A quota below the maximum sustainable
# yield leaves an unstable equilibrium, a **threshold**, and is safe only while the stock is above
# it.

# %% [markdown]
# ### Your turn: the point of no return
#
# Return the threshold, or unstable equilibrium, of a stock fished with this `quota`.

# %% tags=["turn"]
def threshold_stock(quota, r, K):
    raise NotImplementedError


lv.check("threshold_stock", threshold_stock)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def threshold_stock(quota, r, K):
#     return K / 2 * (1 - np.sqrt(1 - 4 * quota / (r * K)))
# ```
#
# It is the lower root of the quadratic.
#
# </details>

# %% [markdown]
# ## A fixed effort
#
# Instead of limiting the catch, we could limit the boats and their days at sea. A fixed fleet
# catches in proportion to the stock, so call the catch $Ex$, where the **effort** $E$ is a rate per
# year:
#
# $$x' = r x \left(1 - \frac{x}{K}\right) - E x = x \left(r - E - \frac{r x}{K}\right).$$
#
# Growth per head still falls in a straight line, so this is logistic growth again. But the line now
# starts at $r - E$, and reaches zero at $x^* = K(1 - E/r)$. If $E < r$, every positive stock tends
# to that $x^*$, and the yearly catch tends to
#
# $$E x^* = K E \left(1 - \frac{E}{r}\right).$$
#
# The derivative of this with respect to $E$ is $K(1 - 2E/r)$, which vanishes at $E = r/2$. There
# the stock is $K/2$ and the catch is $rK/4$. The best effort and the best quota give the same catch
# from the same stock.
#
# **Predict.** Two fisheries sit at $K/2$, one under each rule. A bad year kills a fifth of both
# stocks. What happens next?

# %% [markdown]
# ### See what happens

# %% alt="After the same bad year, the stock under fixed effort returns to half the capacity, and the stock under a quota is gone in 25 years."
survivors = 0.8 * K / 2
by_effort = lv.simulate(fishery.replace(effort=r / 2), start=[survivors], until=40)
by_quota = lv.simulate(fishery.replace(quota=r * K / 4), start=[survivors], until=40)
ax = by_effort.plot(label="effort r/2")
by_quota.plot(ax, label="quota rK/4", color="C3", linestyle="--")
ax.axhline(K / 2, color="grey", linewidth=0.8)
print(f"under the quota the stock is gone after {by_quota.extinctions['stock']:.0f} years")


# %% [markdown]
# A fixed effort takes less from a smaller stock, so the stock returns to $K/2$, the grey line. The
# quota goes on taking the largest surplus that the sea can ever produce. The smaller stock cannot
# supply it, so it shrinks, and then supplies even less. At $Q = rK/4$ the stable equilibrium and
# the threshold are the same point, and there is no margin at all.

# %% [markdown]
# ### Your turn: set the effort
#
# A law says that the stock must settle at a given `share` of its capacity, such as 0.6. Which fixed
# effort does that?

# %% tags=["turn"]
def effort_for(share, growth):
    raise NotImplementedError


lv.check("effort_for", effort_for)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def effort_for(share, growth):
#     return growth * (1 - share)
# ```
#
# Solve $K(1 - E/r) = \text{share} \times K$. The capacity cancels.
#
# </details>

# %% [markdown]
# ### Every quota in one picture
#
# A **bifurcation** is a change in the number or the stability of equilibria as a parameter passes
# some value. A **bifurcation diagram** plots the equilibria against the parameter. Each vertical
# slice of it is a phase line, stood on end: the stock moves up or down, away from a dashed curve
# and towards a solid one.

# %% alt="Under a quota the stable and unstable equilibria meet at half the capacity and vanish. Under effort the stable one falls along a straight line to zero."
fig, (ax1, ax2) = plt.subplots(1, 2, figsize=(9, 4), sharey=True)
lv.bifurcation_diagram(fishery, "quota", 0, 25, ax=ax1)
lv.bifurcation_diagram(fishery, "effort", 0, 0.4, ax=ax2)
ax1.set(xlabel="quota (thousand tonnes a year)", ylabel="stock (thousand tonnes)")
ax2.set_ylabel("");


# %% [markdown]
# On the left, a stable and an unstable equilibrium meet and vanish. This is a **fold**, or
# **saddle-node** bifurcation, and it is a cliff: the last sustainable stock is half the capacity,
# and one step further there is none.
#
# On the right, the stock slides down to zero. At $E = r$ it crosses the equilibrium $x^* = 0$, on
# its way to negative values that we do not draw, and the two exchange stability. This is a
# **transcritical** bifurcation. So too much effort can also empty the sea, but it gives warning:
# the long-run catch falls steadily from $E = r/2$ onwards. (All this needs a catch in proportion
# to the stock. Better gear means a larger $E$, and a fleet that can find the last shoals acts like
# a quota.)
#
# ## Deer and mountain lions
#
# A predator is a harvester that follows neither rule. Let $x$ now be the deer of one valley, in
# dozens, with $r = 0.65$ per year and $K = 8.1$. A fixed number of mountain lions hunt them:
#
# $$x' = r x \left(1 - \frac{x}{K}\right) - \frac{p x^2}{m^2 + x^2}.$$
#
# Read the new term at its two ends.
#
# - When deer are plentiful, $m^2$ is negligible and the term is close to $p$. The lions eat their
#   fill and no more, like a quota. So $p$ is the greatest rate of predation, in dozens a year.
# - When deer are rare, the term is close to $p x^2/m^2$. The risk per head, $p x/m^2$, falls to
#   zero: the last deer are well hidden, and the lions turn to other food.
#
# At $x = m$ the lions kill at half their greatest rate, so $m$, in dozens, is called the
# **half-saturation** size. (Some books write $q$ for $m^2$.) We take $p = 1.2$ and $m = 1$.

# %%
def deer_surplus(x):
    return 0.65 * x * (1 - x / 8.1)


def kills(x, p=1.2):
    return p * x**2 / (1 + x**2)


def deer_rate(x, p=1.2):
    return deer_surplus(x) - kills(x, p)


# %% [markdown]
# Setting the rate to zero gives $x = 0$ or a cubic equation, whose formula would teach us nothing.
# So draw the gain and the loss, and look for where they cross.

# %% alt="The S-shaped curve of kills crosses the arch of surplus at zero and at about 0.8, 1.9 and 5.4 dozen deer."
sizes = np.linspace(0, 8.1, 300)
fig, (ax1, ax2) = plt.subplots(1, 2, figsize=(9, 3.8))
ax1.plot(sizes, deer_surplus(sizes), label="surplus")
ax1.plot(sizes, kills(sizes), "C1--", label="killed by lions")
ax1.set(xlabel="deer (dozens)", ylabel="dozens a year")
ax2.plot(sizes, deer_rate(sizes))
ax2.axhline(0, color="grey", linewidth=0.8)
ax2.set(xlabel="deer (dozens)", ylabel="surplus − kills (dozens a year)", ylim=(-0.25, 0.25))
lv.legend(ax1)

# %% [markdown]
# The curves run so close together that their difference, on the right, is easier to read. Besides
# $x = 0$, it changes sign between 0.5 and 1, between 1 and 3, and between 3 and 6. SciPy's root
# finder `brentq` takes such an interval, a **bracket**, and shrinks it, always keeping the change
# of sign inside. As in lesson 01, an equilibrium is stable if the rate slopes downwards through it.
# We measure that slope between two points very close to the root.

# %%
for low, high in [(0.5, 1), (1, 3), (3, 6)]:
    root = brentq(deer_rate, low, high)
    slope = (deer_rate(root + 1e-6) - deer_rate(root - 1e-6)) / 2e-6
    print(f"{root:.6f} dozen, or {12 * root:2.0f} deer: slope {slope:+.3f} per year")

# %% [markdown]
# The package finds the same three, and the unstable equilibrium at zero, with no brackets from us.

# %%
deer = lv.Harvested(
    growth=0.65, capacity=8.1, predation=1.2, half_saturation=1,
    names=["deer"], unit="dozens", time_unit="years",
)
empty, small, threshold, large = lv.equilibria(deer)
for point in [empty, small, threshold, large]:
    print(f"{point.kind} at {point.state[0]:.6f} dozen")  # state has one entry for each species

# %% [markdown]
# The same valley and the same lions can hold a herd of about 65 deer or one of about 10. Which will
# it be?
#
# ### Where does a herd end up?
#
# The equation gives the slope of the solution through every point $(t, x)$. A **direction field**
# draws that slope on a grid of points, and solutions follow the arrows. Here each arrow is one
# Euler step of a year: one to the right, and $x'$ up.
#
# **Predict.** Herds start with 84, 24, 18 and 6 deer. Which of them end up together?

# %% [markdown]
# ### See what happens

# %% alt="Herds of 84 and 24 deer approach 5.44 dozen, and herds of 18 and 6 approach 0.80 dozen. A threshold at 1.86 dozen divides them."
fig, ax = plt.subplots()
t, x = np.meshgrid(np.arange(0, 30, 1.5), np.arange(0.25, 7.3, 0.35))  # the points of the grid
across, up = np.ones_like(t), deer_rate(x)
ax.quiver(t, x, across, up, angles="xy", scale_units="xy", scale=1, color="silver")  # the arrows
ax.axhline(threshold.state[0], color="black", linestyle="--", linewidth=1)
for count in [84, 24, 18, 6]:
    run = lv.euler(deer, start=[count / 12], until=30, step=0.1)
    run.plot(ax)
    print(f"from {count:2} deer: {run['deer'][-1]:.6f} dozen after 30 years")


# %% [markdown]
# The herds of 24 and 18 start close together and part for ever, because the unstable equilibrium
# (dashed, at about 22 deer) lies between them. The starts that lead to a stable equilibrium are its
# **basin**. Everything above the dashed line is the basin of the large herd, and everything between
# it and zero is the basin of the small one.
#
# The herd of 24 is slow to leave the threshold, where the rate is nearly zero. After 30 years it
# has reached 5.16 dozen and is still climbing: the end of a run need not be an equilibrium.

# %% [markdown]
# ### Your turn: lions that never give up
#
# Let the lions kill $px/(m + x)$ instead, so that the last deer cannot hide. Return the deer's
# growth per head when they are *very rare*.

# %% tags=["turn"]
def growth_when_rare(r, p, m):
    raise NotImplementedError


lv.check("growth_when_rare", growth_when_rare)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def growth_when_rare(r, p, m):
#     return r - p / m
# ```
#
# Divide by $x$, then let $x$ go to 0. If this is negative, a small enough herd dies out: the lions
# have made an Allee effect.
#
# </details>

# %% [markdown]
# ## There and back again
#
# What if there were more lions, or fewer? We want the equilibria for every $p$. Solving for $x$ is
# hard, but solving for $p$ is easy. Divide the equilibrium condition by $x$ and rearrange:
#
# $$r \left(1 - \frac{x}{K}\right) = \frac{p x}{m^2 + x^2}
# \qquad\text{gives}\qquad
# p = r \left(1 - \frac{x}{K}\right) \frac{m^2 + x^2}{x}.$$
#
# This is the predation that would hold a herd at the size $x$. Plot it with $p$ across and $x$ up,
# and you have the bifurcation diagram. The curve turns round at two folds, which the package can
# locate.

# %%
lower_fold, upper_fold = lv.bifurcations(deer, "predation", 1, 1.6)  # search from p = 1 to 1.6
for fold in [lower_fold, upper_fold]:
    print(f"{fold.kind} at p = {fold.value:.6f}, with {12 * fold.state[0]:.0f} deer")


# %%
def holding(x):
    return 0.65 * (1 - x / 8.1) * (1 + x**2) / x


# %% alt="The equilibria form a backwards S. Between predation of 1.13 and 1.40 a large and a small stable herd exist together, with an unstable one between them."
def draw_equilibria(ax):
    lower = np.linspace(0.3, lower_fold.state[0])  # herd sizes on the curve's three stretches
    middle = np.linspace(lower_fold.state[0], upper_fold.state[0])
    upper = np.linspace(upper_fold.state[0], 7)
    ax.plot(holding(lower), lower, color="grey", label="stable")
    ax.plot(holding(middle), middle, "--", color="grey", linewidth=1, label="unstable")
    ax.plot(holding(upper), upper, color="grey")
    ax.set(xlabel="predation p (dozens a year)", xlim=(0.88, 1.72))
    ax.set(ylabel="deer (dozens)", ylim=(0, 7))


fig, ax = plt.subplots()
draw_equilibria(ax)
lv.legend(ax)


# %% [markdown]
# A vertical line at $p = 1.2$ cuts the curve at the three sizes that we found. With few lions only
# the large herd exists, and with many only the small one.
#
# Now an experiment. Raise $p$ from 1 to 1.6 in small steps, and then lower it by the same steps.
# Give the herd 200 years to settle after each, always starting from where it was.
#
# **Predict.** Trace the herd on the diagram with your finger. At which $p$ does it collapse, and at
# which does it come back?

# %% [markdown]
# ### See what happens

# %%
def follow(levels, herd):
    sizes = []
    for p in levels:
        run = lv.simulate(deer.replace(predation=p), start=[herd], until=200)
        herd = run["deer"][-1]
        sizes.append(herd)
    return sizes


# %% alt="As predation rises the herd stays large until 1.40 and then collapses. As it falls the herd stays small until 1.13, so the two paths form a loop."
rising, falling = np.linspace(1, 1.6, 31), np.linspace(1.6, 1, 31)
way_out = follow(rising, herd=6.0)
way_back = follow(falling, herd=way_out[-1])
fig, ax = plt.subplots()
draw_equilibria(ax)
ax.plot(rising, way_out, "C0>-", linewidth=0.8, label="p rising")
ax.plot(falling, way_back, "C3<:", linewidth=1.2, label="p falling")
lv.legend(ax)


# %% [markdown]
# On the way out the herd shrinks gently, until its equilibrium ends at the fold $p = 1.402$ and it
# drops to the lower branch. On the way back nothing happens at 1.402, because the small herd is
# stable too. It stays small until its own equilibrium ends, at $p = 1.126$.
#
# Between the folds, you cannot tell the size of the herd from today's conditions. You must know
# its past. This is **hysteresis**.
#
# **A common slip.** "The herd was healthy at $p = 1.2$, so it will recover once predation is back
# at 1.2." Going back restores the large herd's *equilibrium*, but it does not move the deer into
# that equilibrium's basin.

# %% [markdown]
# ### A hard spell
#
# Now manage the valley yourself. Below, the large herd lives for ten years at $p = 1.2$. Then comes
# a hard spell, and after it a level of predation that you choose. The code is Euler's method, with
# a $p$ that depends on the time. The left panel traces the herd on the bifurcation diagram, and the
# right one shows it against time, with the spell shaded.

# %%
def live_through(hard, spell, afterwards):
    t = np.arange(1501) / 10  # 150 years, in steps of 0.1
    p, x = np.zeros(len(t)), np.zeros(len(t))
    p[t < 10] = 1.2
    p[t >= 10] = hard
    p[t >= 10 + spell] = afterwards
    x[0] = large.state[0]
    for n in range(len(t) - 1):
        x[n + 1] = x[n] + 0.1 * deer_rate(x[n], p[n])
    return t, p, x


# %% alt="After 30 years of predation at 1.5 the herd has collapsed, and it stays near 10 deer although predation returns to 1.2."
def draw_spell(ax1, ax2, hard, spell, afterwards):
    t, p, x = live_through(hard, spell, afterwards)
    draw_equilibria(ax1)
    ax1.plot(p, x, "C0-")
    ax1.plot(p[-1], x[-1], "C0o")
    ax2.axvspan(10, 10 + spell, color="C1", alpha=0.15)
    ax2.plot(t, x)
    ax2.set(xlabel="time (years)", ylabel="deer (dozens)", ylim=(0, 7))
    return f"{12 * x.min():.0f} deer at the worst, and {12 * x[-1]:.0f} in year 150 (the dot)."


lv.explore(
    draw_spell,
    hard=lv.Slider(1.2, 1.7, value=1.5, step=0.01, label="p in the hard spell (dozens a year)"),
    spell=lv.Slider(0, 60, value=30, step=1, label="length of the spell (years)"),
    afterwards=lv.Slider(0.9, 1.4, value=1.2, step=0.01, label="p afterwards (dozens a year)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Lower the predation afterwards, a step at a time. When does the herd come back?
# 2. Return it to 1.2 and shorten the spell. How long a spell can the herd recover from? Watch the
#    left panel as you pass that length.
# 3. Still with 1.2 afterwards, make the spell 60 years long. How hard can it be without lasting
#    harm?
#
# <details><summary>Answers</summary>
#
# 1. Not at 1.13, but at 1.12, the first step below the fold at 1.126. Even then it takes a century,
#    because the herd creeps past the place where its equilibrium used to be. At 1.0 it takes about
#    20 years.
# 2. Up to 26 years, but not 27. What matters is whether the herd is still above the dashed
#    threshold when the spell ends. Passing a fold does no lasting harm if you turn back soon
#    enough.
# 3. Up to 1.43, but not 1.44. Below the fold at 1.402 a spell of any length is harmless, and just
#    above it the decline is so slow that 60 years do not take the herd below the threshold.
#
# </details>
#
# ## What the model leaves out
#
# - **Chance.** Good and bad years keep jolting a real population, so one that lives near a
#   threshold may well be pushed across it. And ten deer can die out by bad luck, however stable
#   their equilibrium.
# - **Age.** A tonne of young fish is not a tonne of spawning adults, and a fleet takes some sizes
#   more than others.
# - **The harvester's own life.** Fleets grow when fishing pays. Our lions neither breed when deer
#   are plentiful nor starve when they are scarce.
#
# ## Summary
#
# - The maximum sustainable yield of a logistic stock is $rK/4$, taken at $x = K/2$.
# - A quota creates a threshold, which meets the stable stock at a **fold**. A fixed effort creates
#   none, and ends in a **transcritical** bifurcation.
# - Fits that share an assumption can agree, and all be wrong.
# - With two stable equilibria, the outcome depends on the **basin** in which the population starts.
# - Two folds give **hysteresis**: to undo a collapse by the parameter alone, you must go back
#   further than where it began.
#
# ## Next
#
# Our populations can now collapse, but they cannot cycle as the hares and lynx do. In continuous
# time and with fixed parameters, each size has just one rate of change, so a population that once
# rose through a size can never fall back through it. Such a model needs something else that
# changes. Do the [exercises](../exercises/02_harvesting.ipynb), and then let the predators breed
# and starve in [lesson 03](03_predator_prey.ipynb).
#
# **Sources.** The albacore record is from Polacheck, Hilborn and Punt (1993), *Canadian Journal of
# Fisheries and Aquatic Sciences* 50, by way of a secondary copy. Their own estimates are close to
# ours: $r = 0.328$, $K = 239.6$ and a yield of 19.65. The quota and surplus are from a report of
# ICCAT's research committee, and the stock of 2015 from [FAO's FIRMS fact
# sheet](https://firms.fao.org/firms/resource/7/en) for 2016. The deer are an illustration. Their
# equation is the one that Ludwig, Jones and Holling (1978), *Journal of Animal Ecology* 47, used
# for spruce budworm eaten by birds.
