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
# **The question.** A logistic population always returns to its carrying capacity. How much can we
# take from it, year after year? And if we take too much, will it recover when we take less again?
#
# **By the end you can**
#
# - find the maximum sustainable yield, estimate it for a real fishery, and test the estimate;
# - compare the risks of a fixed quota and a fixed effort;
# - find equilibria from a graph, and read a direction field;
# - read a bifurcation diagram, and use it to predict a collapse and plan a recovery.
#
# **You need** the logistic equation, the phase line, the slope test, Euler's method and the idea of
# a fit from [lesson 01](01_logistic_growth.ipynb). The deeper sections add quadratic equations and
# a little Python. **Time:** 70 minutes, or 90 with the deeper sections.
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
# Albacore are tuna, and nobody can count them. For the South Atlantic we know the catch in each
# year from 1967 to 1989, and the **catch per unit effort** (`cpue`): the weight of fish that a
# hundred hooks brought in.

# %% name="albacore_record" alt="The albacore catch stays near 25 thousand tonnes a year, while the catch per hundred hooks falls to about a third."
albacore = lv.dataset("albacore")
years = albacore.index.to_numpy()
catch, cpue = albacore["catch"].to_numpy(), albacore["cpue"].to_numpy()
fig, (ax1, ax2) = plt.subplots(1, 2, figsize=(9, 3.4))
ax1.bar(years, catch, color="grey")
ax1.set(xlabel="year", ylabel="catch (thousand tonnes)")
ax2.plot(years, cpue, "o")
ax2.set(xlabel="year", ylabel="cpue (kg per 100 hooks)", ylim=(0, 85));

# %% [markdown]
# The catches look healthy: the two largest came in 1986 and 1987. But by 1989 a hook caught about a
# third of what it had in 1967. It looks as if fish became scarce, and the fleet used more and more
# hooks. To describe this, we must add fishing to the logistic equation.
#
# ## A fixed quota
#
# Let $x$ be the **stock**, the weight of all the albacore, in thousand tonnes. Without fishing it
# grows logistically, with growth rate $r$ (per year) and capacity $K$. What it gains in a year,
# after natural deaths, is its **surplus**. Now remove a **quota** of $Q$ thousand tonnes a year.

# %% name="stock_and_quota" alt="A box holds the stock. The logistic surplus flows in, and the quota Q flows out."
lv.boxes([(None, "stock $x$", "surplus\n$rx(1 - x/K)$"), ("stock $x$", None, "quota\n$Q$")]);

# %% [markdown]
# The rate of change is the [flow in minus the flow out](primers/modelling.ipynb):
#
# $$x' = r x \left(1 - \frac{x}{K}\right) - Q.$$
#
# The stock stays steady when the quota equals the surplus. The surplus is the arch of lesson 01,
# which is highest at $x = K/2$. There it is $r \times K/2 \times 1/2$. So the most that can be
# taken for ever, the **maximum sustainable yield**, is
#
# $$Q_{\max} = \frac{rK}{4}.$$
#
# To get it, the stock must be at half its capacity. A larger stock is too crowded to grow fast, and
# a smaller one has too few parents.

# %% [markdown]
# ### Your turn: hold a stock steady
#
# A logistic stock has the size $x$, the growth rate $r$ and the capacity $K$. Find a formula for
# the quota that would keep it at that size.
#
# **In Jupyter,** $x$ is `stock`, $r$ is `growth` and $K$ is `capacity`.

# %% tags=["turn"]
def holding_quota(stock, growth, capacity):
    raise NotImplementedError


lv.check("holding_quota", holding_quota)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# It is that stock's own surplus, $rx\,(1 - x/K)$, which reaches $rK/4$ only at $K/2$.
#
# ```python
# def holding_quota(stock, growth, capacity):
#     return growth * stock * (1 - stock / capacity)
# ```
#
# </details>

# %% [markdown]
# ### How much can the albacore give?
#
# We need $r$ and $K$. Suppose that the stock was at its capacity in 1967. Each year it gains its
# surplus and loses that year's recorded catch. This is Euler's method with a step of one year.
# (Fishery scientists call it the Schaefer model.)

# %%
def stock_history(growth, capacity, catches=catch[:-1]):  # [:-1] stops the stock at 1989
    stock = [capacity]
    for taken in catches:
        x = stock[-1]
        x = x + growth * x * (1 - x / capacity) - taken
        stock.append(max(x, 0.001))  # a poor guess must not make the stock negative
    return np.array(stock)

# %% [markdown]
# Suppose too that twice as many fish put twice as many on each hook. Then the stock must rise and
# fall in proportion to `cpue`. The computer gives each guess at $r$ and $K$ a score for how badly
# it does this, and searches for the smallest score.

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

# %% name="three_stocks" alt="Three model stocks of very different sizes give almost the same curve through the falling catch per effort."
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
# On the left, all three fits follow the data about equally well. On the right, their stocks have
# very different sizes. A large stock that breeds slowly can decline just like a small one that
# breeds quickly. Yet all three put the maximum sustainable yield between 17 and 21 thousand tonnes
# a year, below the mean catch.

# %% [markdown]
# ### How a guess is scored
#
# **Deeper.** This section explains the score in `mismatch`. You may skip to "Test the forecast".
#
# If `cpue` is proportional to the stock, their ratio is the same in every year. Stocks of 200, 150
# and 100 with a `cpue` of 60, 45 and 30 give the ratios 0.3, 0.3 and 0.3, a perfect guess. Stocks
# of 200, 180 and 150 give 0.3, 0.25 and 0.2, a poor one.
#
# So the score measures how much the ratio varies. It is the standard deviation (`np.std`) of the
# ratio's [logarithm](primers/logarithms.ipynb). On this log scale an error of 10% counts the same
# whether fish are many or few. SciPy's `minimize` starts from a rough guess, and keeps changing it
# to lower the score. Other first guesses lead to the same fit. Scoring the differences instead of
# the ratios changes the yield only to 19.8.

# %% [markdown] name="albacore_forecast"
# ### Test the forecast
#
# **Predict.** Let the fleet go on taking its mean catch after 1989. What happens to our three model
# stocks?
#
# - **a.** All three are gone within about ten years.
# - **b.** All three settle at a smaller size.
# - **c.** Only the smallest of the three is lost.
# - **d.** All three decline slowly for about a century.

# %% [markdown]
# ### See what happens

# %%
run_on = np.append(catch, np.full(20, catch.mean()))
for growth, capacity in rivals:
    empty_sea = stock_history(growth, capacity, run_on) <= 0.001
    print(f"r = {growth:.2f}: gone by {1967 + np.argmax(empty_sea)}")  # the first True

# %% [markdown]
# All three are gone in the 1990s. **The real stock was not.** The commission that manages it,
# ICCAT, set a quota of 29.2 thousand tonnes for 2001, which is 1.5 times our maximum. It later
# judged the yearly surplus to be about that too. It estimated that the stock of 2015 was 10% above
# the size that yields most, though with a wide uncertainty.
#
# Our three fits agreed because they shared their assumptions. One was that a hook always catches
# the same share of the stock. Suppose instead that this share fell by 3% each year, as it might if
# the boats began to seek other fish.

# %%
def mismatch_if_hooks_fade(guess):
    hooks = 0.97 ** (years - 1967)
    return np.std(np.log(cpue / (hooks * stock_history(guess[0], guess[1]))))


other = minimize(mismatch_if_hooks_fade, [0.4, 300], method="Nelder-Mead")
growth, capacity = other.x
print(f"score {other.fun:.3f} against {mismatch([r, K]):.3f}, yield {growth * capacity / 4:.0f}")

# %% [markdown]
# This fits slightly *better*, and its yield of 27 is above the mean catch. We do not know that this
# happened. If we assume that the hooks improved instead, the fitted yield falls. **Before you
# believe a fit, change its assumptions.**

# %% [markdown] name="quota_just_under"
# ### Is a smaller quota safe?
#
# We keep the first fit as an imaginary fishery, with 75 thousand tonnes left in 1989 and a capacity
# of 243. Time is now continuous again.
#
# A quota lowers the whole arch by $Q$. The stock rises where the arch is still above zero, and
# falls everywhere else.
#
# **Predict.** Set a quota of 19, just under the maximum sustainable yield. Which stocks survive?
#
# - **a.** Every stock, since the quota is below the maximum.
# - **b.** No stock, though a large one lasts longer.
# - **c.** A stock of 243, but not one of 75.
# - **d.** A stock of 75, but not one of 243.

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
# 1. They move towards $K/2$, and stand at 103 and 140. The upper one is stable. The lower one is
#    unstable: a stock below it is lost.
# 2. Hardly. There is no equilibrium now, but near $K/2$ the stock loses little more than half a
#    thousand tonnes a year. Later it falls fast, and is gone after 105 years.
# 3. At 19 it is gone in 11 years. The surplus of so small a stock is only 16.6, so the answer is
#    16.5, and 17 is too much.
#
# </details>

# %% [markdown]
# ### See why

# %% [markdown]
# A quota below the maximum sustainable yield makes two equilibria. The lower one is unstable, and
# is called a **threshold**. A stock below it has a surplus smaller than the quota, so it shrinks,
# and its surplus shrinks too. The quota is safe only while the stock is above the threshold.

# %% [markdown]
# ### The two equilibria by algebra
#
# **Deeper.** This section finds a formula for the equilibria under a quota. You may skip to "A
# fixed effort".
#
# Set $x' = 0$ and multiply by $-K/r$, and you have a quadratic equation:
#
# $$x^2 - K x + \frac{QK}{r} = 0.$$
#
# Its roots are $\left(K \pm \sqrt{K^2 - 4QK/r}\right)/2$. Taking $K^2$ out of the square root gives
#
# $$x^* = \frac{K}{2}\left(1 \pm \sqrt{1 - \frac{4Q}{rK}}\right).$$
#
# The two equilibria lie at equal distances from $K/2$. They meet when $4Q/(rK) = 1$, that is, at
# $Q = rK/4$. For a larger quota the number under the root is negative, and there are none.

# %% [markdown]
# ### Your turn: the threshold
#
# A stock with the growth rate $r$ and the capacity $K$ is fished with the quota $Q$. Give the
# formula for its threshold.
#
# **In Jupyter,** $Q$ is `quota`, and a square root is `np.sqrt`.

# %% tags=["turn"]
def threshold_stock(quota, r, K):
    raise NotImplementedError


lv.check("threshold_stock", threshold_stock)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# It is the lower root, $\frac{K}{2}\left(1 - \sqrt{1 - 4Q/(rK)}\right)$.
#
# ```python
# def threshold_stock(quota, r, K):
#     return K / 2 * (1 - np.sqrt(1 - 4 * quota / (r * K)))
# ```
#
# </details>

# %% [markdown] name="after_a_bad_year"
# ## A fixed effort
#
# Instead of limiting the catch, we could limit the boats and their days at sea. A fixed fleet
# catches in proportion to the stock, so call the catch $Ex$. The **effort** $E$ is the catch per
# year from each tonne of stock:
#
# $$x' = r x \left(1 - \frac{x}{K}\right) - E x.$$
#
# The stock is steady when its growth per head, $r\,(1 - x/K)$, equals $E$. Then $1 - x/K = E/r$, so
#
# $$x^* = K \left(1 - \frac{E}{r}\right).$$
#
# A smaller stock has a higher growth per head and rises, and a larger one falls. So $x^*$ is
# stable, provided that $E < r$. The catch there equals the surplus, which is greatest at $K/2$.
# That needs $E = r/2$. So the best effort and the best quota give the same catch, $rK/4$, from the
# same stock.
#
# **Predict.** Two stocks are at $K/2$, one under the best effort and one under the best quota. A
# bad year kills a fifth of each. Which recovers?
#
# - **a.** Both stocks.
# - **b.** Only the stock under the effort.
# - **c.** Only the stock under the quota.
# - **d.** Neither stock.

# %% [markdown]
# ### See what happens

# %% name="quota_or_effort" alt="After the same bad year, the stock under fixed effort returns to half the capacity, and the stock under a quota is gone in 25 years."
survivors = 0.8 * K / 2
by_effort = lv.simulate(fishery.replace(effort=r / 2), start=[survivors], until=40)
by_quota = lv.simulate(fishery.replace(quota=r * K / 4), start=[survivors], until=40)
ax = by_effort.plot(label="effort r/2")
by_quota.plot(ax, label="quota rK/4", color="C3", linestyle="--")
ax.axhline(K / 2, color="grey", linewidth=0.8)
print(f"under the quota the stock is gone after {by_quota.extinctions['stock']:.0f} years")

# %% [markdown]
# A fixed effort takes less from a smaller stock, so the stock returns to $K/2$, the grey line. The
# quota still takes $rK/4$. The smaller stock cannot supply that, so it shrinks, and then supplies
# even less. At this quota the threshold is $K/2$ itself, so any loss at all is fatal.

# %% [markdown]
# ### Your turn: set the effort
#
# A law says that the stock must settle at a share $s$ of its capacity, such as 0.6. Find a formula,
# in $s$ and $r$, for the effort that does this.
#
# **In Jupyter,** $s$ is `share` and $r$ is `growth`.

# %% tags=["turn"]
def effort_for(share, growth):
    raise NotImplementedError


lv.check("effort_for", effort_for)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# We need $K(1 - E/r) = sK$. The capacity cancels, and $E = r\,(1 - s)$.
#
# ```python
# def effort_for(share, growth):
#     return growth * (1 - share)
# ```
#
# </details>

# %% [markdown]
# ### Every quota in one picture
#
# A **bifurcation** is a change in the number or the stability of equilibria as a parameter passes
# some value. A **bifurcation diagram** plots the equilibria against the parameter. To read one,
# choose a value on the horizontal axis and imagine a vertical line there. The stock moves along
# that line, away from a dashed curve (unstable) and towards a solid one (stable).

# %% name="two_bifurcations" alt="Under a quota the stable and unstable equilibria meet at half the capacity and vanish. Under effort the stable one falls along a straight line to zero."
fig, (ax1, ax2) = plt.subplots(1, 2, figsize=(9, 4), sharey=True)
lv.bifurcation_diagram(fishery, "quota", 0, 25, ax=ax1)
lv.bifurcation_diagram(fishery, "effort", 0, 0.4, ax=ax2)
ax1.set(xlabel="quota (thousand tonnes a year)", ylabel="stock (thousand tonnes)")
ax2.set_ylabel("");

# %% [markdown]
# On the left, a stable and an unstable equilibrium meet and disappear. This is a **fold**, or
# **saddle-node** bifurcation. The change is sudden: one quota leaves half the capacity, and a
# slightly larger one leaves nothing.
#
# On the right, the stable stock falls gradually, and meets the unstable equilibrium 0 at $E = r$.
# Beyond that, 0 is the stable one. This is a **transcritical** bifurcation. So too much effort can
# also destroy the stock, but a falling catch gives warning first. (That needs a catch in proportion
# to the stock. A fleet that can still find fish when they are rare keeps its catch high, and so
# acts like a quota.)
#
# ## Deer and mountain lions
#
# A predator also harvests, but it follows neither rule. Let $x$ now be the deer of one valley, in
# dozens, with $r = 0.65$ per year and $K = 8.1$. A fixed number of mountain lions hunt them:
#
# $$x' = r x \left(1 - \frac{x}{K}\right) - \frac{p x^2}{m^2 + x^2}.$$
#
# Test the new term with very many deer, and with very few.
#
# - With many, $m^2$ hardly matters beside $x^2$, and the term is close to $p$. The lions are full,
#   and take a fixed amount, like a quota. So $p$ is their greatest rate of killing, in dozens a
#   year.
# - With few, the term is close to $p x^2/m^2$. Divide by $x$, and each deer's risk is $p x/m^2$,
#   which is tiny. The last deer hide well, and the lions hunt other animals.
#
# At $x = m$ the lions kill at half their greatest rate, so $m$, in dozens, is called the
# **half-saturation** size. We take $p = 1.2$ and $m = 1$.

# %%
def deer_surplus(x):
    return 0.65 * x * (1 - x / 8.1)


def kills(x, p=1.2):
    return p * x**2 / (1 + x**2)


def deer_rate(x, p=1.2):
    return deer_surplus(x) - kills(x, p)

# %% [markdown]
# The herd is steady where the kills equal the surplus. So draw both, and look for where they cross.

# %% name="surplus_and_kills" alt="The S-shaped curve of kills crosses the arch of surplus at zero and at about 0.8, 1.9 and 5.4 dozen deer."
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
# Their difference, on the right, is easier to read. It is zero at $x = 0$ and at three other sizes.
# By the slope test, an equilibrium is stable where this curve slopes downwards. The package finds
# all four.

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

# %% [markdown]
# ### Finding equilibria by computer
#
# **Deeper.** This section shows how to find those numbers yourself, with SciPy. You may skip to
# "Where does a herd end up?".
#
# Besides $x = 0$, the equilibria solve a cubic equation, whose formula would teach us nothing. But
# the graph shows that the rate changes sign between 0.5 and 1, between 1 and 3, and between 3
# and 6. Such an interval is called a **bracket** of the root. SciPy's `brentq` shrinks it again and
# again, always keeping the change of sign inside.
#
# To measure the slope, we take two points, a millionth (`1e-6`) to each side of the root. We divide
# the difference in their rates by the distance between them.

# %%
for low, high in [(0.5, 1), (1, 3), (3, 6)]:
    root = brentq(deer_rate, low, high)
    slope = (deer_rate(root + 1e-6) - deer_rate(root - 1e-6)) / 2e-6
    print(f"{root:.6f} dozen, or {12 * root:2.0f} deer: slope {slope:+.3f} per year")

# %% [markdown] name="four_herds"
# ### Where does a herd end up?
#
# At every size of herd, the equation tells us how steeply the graph of $x$ against time rises or
# falls. A **direction field** shows those slopes as a grid of arrows, which every herd follows.
#
# **Predict.** Four herds start with 84, 24, 18 and 6 deer. Which of them end up near 65?
#
# - **a.** All four herds.
# - **b.** The herds of 84, 24 and 18.
# - **c.** Only the herd of 84.
# - **d.** The herds of 84 and 24.

# %% [markdown]
# ### See what happens

# %% name="direction_field" alt="Herds of 84 and 24 deer approach 5.44 dozen, and herds of 18 and 6 approach 0.80 dozen. A threshold at 1.86 dozen divides them."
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
# The herds of 24 and 18 start close together but end far apart, because the unstable equilibrium
# (dashed, at about 22 deer) lies between them. The set of all starting sizes that lead to one
# stable equilibrium is called its **basin**. The large herd's basin is everything above the dashed
# line. The small herd's lies between that line and zero.
#
# The herd of 24 is slow to leave the threshold, where the rate is nearly zero. After 30 years it
# has reached 5.16 dozen and is still growing: the end of a simulation need not be an equilibrium.

# %% [markdown]
# ### Your turn: lions that never give up
#
# Suppose that the last deer cannot hide, so that
#
# $$x' = r x \left(1 - \frac{x}{K}\right) - \frac{p x}{m + x}.$$
#
# Find a formula, in $r$, $p$ and $m$, for the deer's growth per head when they are *very rare*.

# %% tags=["turn"]
def growth_when_rare(r, p, m):
    raise NotImplementedError


lv.check("growth_when_rare", growth_when_rare)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Dividing by $x$ gives $r\,(1 - x/K) - p/(m + x)$. At $x = 0$ this is $r - p/m$. If that is
# negative, a very small herd dies out, even where a larger one could grow. That is an Allee effect.
#
# ```python
# def growth_when_rare(r, p, m):
#     return r - p / m
# ```
#
# </details>

# %% [markdown]
# ## Collapse and recovery
#
# What if there were more lions, or fewer? Here is the bifurcation diagram, which shows the
# equilibria for every $p$. Its curve turns round at two folds.

# %%
lower_fold, upper_fold = lv.bifurcations(deer, "predation", 1, 1.6)  # search from p = 1 to 1.6
for fold in [lower_fold, upper_fold]:
    print(f"{fold.kind} at p = {fold.value:.6f}, with {12 * fold.state[0]:.0f} deer")

# %%
def holding(x):  # the predation p that would hold a herd at the size x
    return 0.65 * (1 - x / 8.1) * (1 + x**2) / x

# %% name="two_folds" alt="The equilibria form a backwards S. Between predation of 1.13 and 1.40 a large and a small stable herd exist together, with an unstable one between them."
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

# %% [markdown] name="herd_comes_back"
# A vertical line at $p = 1.2$ cuts the curve at the three sizes that we found. With few lions only
# the large herd exists, and with many only the small one.
#
# Now an experiment. Raise $p$ from 1 to 1.6 in small steps, and then lower it by the same steps.
# After each step, give the herd 200 years to settle.
#
# **Predict.** Follow the herd on the diagram with your finger. Near which $p$ does it collapse, and
# near which does it recover?
#
# - **a.** It collapses at 1.40 and recovers at 1.13.
# - **b.** It collapses at 1.40 and recovers at 1.40.
# - **c.** It collapses at 1.13 and recovers at 1.40.
# - **d.** It collapses at 1.13 and recovers at 1.13.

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

# %% name="hysteresis" alt="As predation rises the herd stays large until 1.40 and then collapses. As it falls the herd stays small until 1.13, so the two paths form a loop."
rising, falling = np.linspace(1, 1.6, 31), np.linspace(1.6, 1, 31)
way_out = follow(rising, herd=6.0)
way_back = follow(falling, herd=way_out[-1])
fig, ax = plt.subplots()
draw_equilibria(ax)
ax.plot(rising, way_out, "C0>-", linewidth=0.8, label="p rising")
ax.plot(falling, way_back, "C3<:", linewidth=1.2, label="p falling")
lv.legend(ax)

# %% [markdown]
# As $p$ rises the herd shrinks gently, until its equilibrium ends at the fold $p = 1.402$. Then it
# drops to the lower curve. As $p$ falls again nothing happens at 1.402, because the small herd is
# stable too. It stays small until its own equilibrium ends, at $p = 1.126$.
#
# Between the folds, you cannot tell the size of the herd from today's conditions. You must know its
# past. This is **hysteresis**.
#
# **A common slip.** "The herd was healthy at $p = 1.2$, so it will recover once predation is back
# at 1.2." A herd of 65 could live there again. But ours is below the threshold of 22, so it stays
# small.

# %% [markdown]
# ### A formula for the curve
#
# **Deeper.** This section shows where the function `holding` comes from. You may skip to "Some bad
# years".
#
# Finding $x$ for a given $p$ means solving a cubic. The opposite question is easy: which $p$ would
# hold the herd at a given size $x$? Set the surplus equal to the kills, and divide by $x$:
#
# $$r \left(1 - \frac{x}{K}\right) = \frac{p x}{m^2 + x^2}.$$
#
# Then multiply by $(m^2 + x^2)/x$:
#
# $$p = r \left(1 - \frac{x}{K}\right) \frac{m^2 + x^2}{x}.$$
#
# Each size $x$ gives one $p$, and so one point of the diagram. For example, $x = 1$ gives
# $p = 1.14$. The folds are the points at which $p$ has a local maximum or minimum. (Some books
# write $q$ for $m^2$.)

# %% [markdown]
# ### Some bad years
#
# Now manage the valley yourself. The large herd lives for ten years at $p = 1.2$. Then come some
# bad years, with more lions, and after them a level of predation that you choose. The left panel
# follows the herd on the bifurcation diagram. The right one shows it against time, with the bad
# years shaded.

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
    hard=lv.Slider(1.2, 1.7, value=1.5, step=0.01, label="p in the bad years (dozens a year)"),
    spell=lv.Slider(0, 60, value=30, step=1, label="number of bad years"),
    afterwards=lv.Slider(0.9, 1.4, value=1.2, step=0.01, label="p afterwards (dozens a year)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Lower the predation afterwards, a step at a time. When does the herd recover?
# 2. Return it to 1.2. How many bad years can the herd recover from? Watch the left panel as you
#    pass that number.
# 3. Still with 1.2 afterwards, choose 60 bad years. How high can $p$ be in those years, if the herd
#    is to recover?
#
# <details><summary>Answers</summary>
#
# 1. Not at 1.13, but at 1.12, the first step below the fold at 1.126. Even then it takes a century,
#    because so near the fold the herd's rate of change is tiny. At 1.0 it takes about 20 years.
# 2. Up to 26 years, but not 27. The herd recovers if it is still above the dashed threshold when
#    the bad years end.
# 3. Up to 1.43, but not 1.44. Just above the fold at 1.402, the decline is so slow that 60 years do
#    not take the herd below the threshold.
#
# </details>
#
# ## What the model leaves out
#
# - **Chance.** One bad winter can push a real population below its threshold. And ten deer can die
#   out by bad luck, however stable their equilibrium.
# - **Age.** A tonne of young fish lays fewer eggs than a tonne of adults, and a fleet takes some
#   sizes more than others.
# - **Changes in the harvester.** Fleets grow when fishing is profitable. Our lions neither breed
#   when deer are plentiful nor starve when they are scarce.
#
# ## Summary
#
# - The maximum sustainable yield of a logistic stock is $rK/4$, taken at $x = K/2$.
# - A quota creates a threshold, which meets the stable stock at a **fold**. A fixed effort creates
#   none, and ends in a **transcritical** bifurcation.
# - Fits that share an assumption can agree, and all be wrong.
# - With two stable equilibria, the outcome depends on the **basin** in which the population starts.
# - Two folds give **hysteresis**: a collapsed herd recovers only when predation is well below the
#   level that made it collapse.
#
# ## Next
#
# Our populations can now collapse, but they cannot cycle as the hares and lynx do. Each size still
# has just one arrow. For a cycle, something else must change too. Do the
# [exercises](../exercises/02_harvesting.ipynb), and then let the predators breed and starve in
# [lesson 03](03_predator_prey.ipynb).
#
# **Sources.** The albacore record is from Polacheck, Hilborn and Punt (1993), *Canadian Journal of
# Fisheries and Aquatic Sciences* 50, by way of a secondary copy. Their own estimates are close to
# ours: $r = 0.328$, $K = 239.6$ and a yield of 19.65. The quota and surplus are from a report of
# ICCAT's research committee. The stock of 2015 (1.10 times the best size, range 0.51 to 1.80) is
# from [FAO's FIRMS fact sheet](https://firms.fao.org/firms/resource/7/en) for 2016. The deer are an
# illustration. Ludwig, Jones and Holling (1978), *Journal of Animal Ecology* 47, used their
# equation for spruce budworm eaten by birds.
