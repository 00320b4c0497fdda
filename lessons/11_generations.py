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
# # 11. Generations
#
# **The question.** In 1997 four researchers reported that they had made a population chaotic on
# purpose. They kept flour beetles in bottles, worked out which treatment should make the numbers
# irregular, and applied it. Part I needed a predator and strong seasons to make chaos, or four
# competitors. How can one species do it, in an unchanging world?
#
# Each lesson of Part II gives up one assumption of Part I. Here we stop assuming that births and
# deaths happen all the time.
#
# **By the end you can**
#
# - write a rule that leads from one generation to the next, and follow it on a graph;
# - test whether its equilibrium is stable;
# - describe how faster growth leads to cycles and then chaos, and why chaos limits forecasts;
# - write such rules for several species or stages.
#
# **You need** the logistic equation, slopes and Euler's method
# ([lesson 01](01_logistic_growth.ipynb)), and the hares and lynx of [03](03_predator_prey.ipynb).
# The deeper sections add derivatives and Jacobians. **Time:** two sittings of about 45 and 40
# minutes, and an hour for the deeper sections.
#
# **Recall.**
#
# 1. When is an equilibrium of $x' = f(x)$ stable?
# 2. What does Euler's method do to the logistic equation if the step is too long?
#
# <details><summary>Answers</summary>
#
# 1. When the slope of $f$ there is negative.
# 2. It overshoots the capacity, and beyond $rh = 2$ it never settles.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import brentq

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## One generation at a time
#
# Many moths lay their eggs in one short season, and then die. Parents and offspring are never
# adults together, so there is nothing to count between one summer and the next. Let $x_t$ be the
# adults of generation $t = 0, 1, 2, \dots$ A model is now a rule
#
# $$x_{t+1} = f(x_t),$$
#
# called a **map**, or a **difference equation**. Take care: $f$ gives the next *population*,
# where in Part I it gave a rate. We need no solver, only a loop.

# %%
def iterate(rule, start, steps, *parameters):
    states = [start]
    for _ in range(steps):
        states.append(rule(states[-1], *parameters))  # the star passes the parameters on
    return np.array(states)


# %% [markdown]
# If each adult leaves $R$ adults, then $x_{t+1} = R x_t$, and so $x_t = R^t x_0$. This is
# **geometric growth**, and $R$ is the **growth factor**. It matches the
# [exponential](primers/logarithms.ipynb) $e^{rt}$ if $R = e^r$, with $r$ per generation. A steady
# population has $R = 1$ but $r = 0$.

# %% [markdown]
# ### Your turn: a factor from two counts
#
# A population grows geometrically from $x_0$ to $x_n$ in $n$ generations. Find a formula for $R$.
#
# **In Jupyter,** these are `first`, `last` and `generations`.

# %% tags=["turn"]
def factor_from_counts(first, last, generations):
    raise NotImplementedError


lv.check("factor_from_counts", factor_from_counts)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# $R^n = x_n/x_0$, so $R = (x_n/x_0)^{1/n}$.
#
# ```python
# def factor_from_counts(first, last, generations):
#     return (last / first) ** (1 / generations)
# ```
#
# For example, growing eightfold in three generations means doubling in each.
#
# </details>

# %% [markdown]
# ## Two ways to be crowded
#
# The $x_t$ parents leave $R x_t$ young, and crowding kills some of them. Let $K$ be the number of
# adults that leaves exactly $K$ adults.
#
# In a **contest**, the young fight for places, and the winners get all that they need. This gives
# the **Beverton-Holt map**:
#
# $$x_{t+1} = \frac{R x_t}{1 + (R - 1)\, x_t / K}.$$
#
# In a **scramble**, all the young share the food, so in a large crowd nearly all starve. This gives
# the **Ricker map**:
#
# $$x_{t+1} = x_t\, e^{r (1 - x_t / K)}.$$
#
# In both, a rare population grows by the factor $R = e^r$.

# %%
K = 100  # moths


def beverton_holt(x, r):
    return np.exp(r) * x / (1 + (np.exp(r) - 1) * x / K)


def ricker(x, r):
    return x * np.exp(r * (1 - x / K))


# %% [markdown] name="which_settles"
# **Predict.** Let $r = 2.3$, so that a rare population grows tenfold in a generation. Starting from
# 2 moths, which map settles at $K = 100$?
#
# - **a.** Both of them.
# - **b.** Only the contest.
# - **c.** Only the scramble.
# - **d.** Neither of them.

# %% [markdown]
# ### See what happens

# %% name="contest_and_scramble" alt="The Beverton-Holt curve levels off, and its population settles at 100. The Ricker curve has a hump, and its population ends up jumping between about 41 and 159."
parents = np.linspace(0, 400, 200)
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8))
for rule, name, look in [(beverton_holt, "contest", "C2--"), (ricker, "scramble", "C0-")]:
    left.plot(parents, rule(parents, 2.3), look, label=name)
    right.plot(iterate(rule, 2, 20, 2.3), look, marker="o", markersize=4, linewidth=1)
left.set(xlabel="this generation (moths)", ylabel="next generation (moths)")
right.set(xlabel="generation", ylabel="moths", xticks=range(0, 21, 5))
lv.legend(left)


# %% [markdown]
# Only the contest settles. Its curve always rises: more parents leave more offspring. Indeed, it
# gives exactly the logistic curve of lesson 01, at whole generations.
#
# The scramble's curve has a hump: beyond it, more parents leave *fewer* offspring. This is
# **overcompensation**. A large generation leaves a small one, which has plenty of food and leaves a
# large one.

# %% [markdown]
# ### Where the two maps come from
#
# **Deeper.** This section derives both maps from the deaths within one season, using the
# [chain rule](primers/slopes.ipynb). You may skip to the next.
#
# Let $n$ be the young still alive, starting from $R x_t$. Let the season last one unit of time, and
# let $c$ measure the harm that one neighbour does.
#
# **Contest.** Each of the $n$ young is in danger from those *still alive*, and dies at the rate
# $cn$. So $n' = -c n^2$. By the chain rule $(1/n)' = -n'/n^2 = c$, so the season adds $c$ to $1/n$:
#
# $$\frac{1}{x_{t+1}} = \frac{1}{R x_t} + c.$$
#
# Turn both sides upside down, to get $x_{t+1} = R x_t/(1 + c R x_t)$. For $K$ adults to leave $K$,
# we need $cR = (R - 1)/K$. That is the Beverton-Holt map.
#
# **Scramble.** The harm is set by the crowd *at the start*, as when all the young share the food
# until it is gone, or parents eat eggs. Then $n' = -c x_t n$, an exponential decline, and
#
# $$x_{t+1} = R x_t\, e^{-c x_t}.$$
#
# For $K$ adults to leave $K$, we need $e^{cK} = R = e^r$, or $c = r/K$. That is the Ricker map.
# Both maps are named after fisheries scientists.

# %% [markdown]
# ## Cobwebs and stability
#
# We can follow a map on its graph. From $x_0$ on the horizontal axis, go up to the curve: its
# height is $x_1$. Go across to the diagonal, where both coordinates are equal. You are now above
# $x_1$, so go up or down to the curve for $x_2$, and repeat. The drawing is called a **cobweb**.
# Where curve and diagonal cross, $f(x^*) = x^*$, and we have an equilibrium, or **fixed point**.

# %%
def cobweb(ax, run, r, top):
    sizes = np.linspace(0, top, 150)
    corners = np.repeat(run, 2)  # each generation makes two corners
    ax.plot(sizes, ricker(sizes, r), "C0")
    ax.plot([0, top], [0, top], ":", color="grey")
    ax.plot(corners[:-1], np.append(0, corners[2:]), "k", linewidth=0.7)
    ax.set(xlim=(0, top), ylim=(0, top))
    ax.set(xlabel="this generation (moths)", ylabel="next generation (moths)")


# %% name="three_cobwebs" alt="At r = 0.8 the cobweb is a staircase up to the fixed point. At 1.8 it spirals in. At 2.3 it spirals out from near the fixed point to a square."
fig, axes = plt.subplots(1, 3, figsize=(9, 3.3))
for ax, r, start in zip(axes, [0.8, 1.8, 2.3], [10, 10, 95]):
    cobweb(ax, iterate(ricker, start, 25, r), r, top=180)
    ax.set_title(f"r = {r}, from {start} moths")
    ax.label_outer()

# %% [markdown]
# The staircase climbs to the fixed point, the first spiral winds in, and the second winds out. The
# difference is the curve's [slope](primers/slopes.ipynb) at the fixed point, $f'(x^*)$. Suppose
# that it is $-0.8$. Then 10 parents too many leave 8 offspring too few, and those leave 6.4 too
# many. For any small disturbance $u_t$,
#
# $$u_{t+1} \approx f'(x^*)\, u_t.$$
#
# The slope is therefore called the **multiplier**. **A fixed point is stable if its multiplier lies
# between $-1$ and 1**, and unstable if it lies outside. For Ricker's map at $K$, the multiplier is
# $1 - r$.
#
# | Growth | Multiplier | A disturbance |
# | --- | --- | --- |
# | $0 < r < 1$ | between 0 and 1 | shrinks |
# | $1 < r < 2$ | between $-1$ and 0 | changes sign and shrinks |
# | $r > 2$ | below $-1$ | changes sign and **grows** |
#
# Euler's method behaved like this in lesson 01, because it held the rate fixed through a step.
# There the zigzag was an error of our method. But a scramble really does fix its death rate for a
# whole season, so real moths can zigzag. Beverton-Holt has the multiplier $1/R$, so its capacity is
# stable however fast it grows.
#
# **A common slip.** Part I's test, a negative slope, does not work for maps. The slope $+0.2$ is
# stable, and $-1.3$ is not.

# %% [markdown]
# ### Your turn: a fading zigzag
#
# A Ricker population is a small amount $u$ above $K$. Use the multiplier to find a formula for how
# far above $K$ it is after $n$ generations. Below $K$ counts as negative.
#
# **In Jupyter,** $u$ is `excess` and $n$ is `generations`.

# %% tags=["turn"]
def excess_after(excess, r, generations):
    raise NotImplementedError


lv.check("excess_after", excess_after)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# $u\,(1 - r)^n$.
#
# ```python
# def excess_after(excess, r, generations):
#     return excess * (1 - r) ** generations
# ```
#
# The disturbance itself grows or shrinks geometrically.
#
# </details>

# %% [markdown]
# ## Faster and faster growth
#
# Where does the population go when $K$ is unstable? For each $r$, run the map for a long time, and
# mark every size that occurs late in the run. The picture is the **bifurcation diagram**. The
# function `rhythm` looks for the **period**, the number of steps after which a run repeats.

# %%
growths = np.linspace(0.5, 3.5, 301)
late = iterate(ricker, np.full(301, 10.0), 1000, growths)[400:]  # a column for each r
visited = np.transpose([np.histogram(run, 150, (0, 360))[0] > 0 for run in late.T])


# %%
def rhythm(run):
    for period in range(1, 33):
        if np.abs(run[-64:] - run[-64 - period : -period]).max() < 0.01:
            return "comes to rest" if period == 1 else f"has period {period}"
    return "does not repeat within 32 steps"


# %% [markdown]
# You might expect the zigzag simply to grow taller as $r$ rises. The explorer sets one cobweb beside
# the whole diagram.

# %%
def draw_road(ax1, ax2, r):
    run = iterate(ricker, 10.0, 1000, r)
    cobweb(ax1, run[:40], r, top=360)
    ax2.imshow(visited, extent=(0.495, 3.505, 0, 360), origin="lower", aspect="auto",
               cmap="Greys", vmax=1.4, interpolation="nearest")
    ax2.plot(np.full(60, r), run[-60:], "C1o", markersize=4)
    ax2.set(xlabel="growth r (per generation)", ylabel="sizes in the long run (moths)")
    return f"The multiplier at K is {1 - r:.2f}. The run {rhythm(run)}."


# %% name="draw_road" alt="At r = 2.3 the cobweb ends on a square. Beside it, the bifurcation diagram is one line up to r = 2, splits into two, four and eight lines, and then fills whole bands, except for three lines near 3.14."
lv.explore(draw_road, r=lv.Slider(0.5, 3.5, value=2.3, step=0.02, label="r (per generation)"))


# %% [markdown]
# **Try it.** The cobweb shows the first 40 generations, and the dots show where they lead.
#
# 1. Compare 1.9 with 2.1. Then find the period at 2.5, 2.6 and 2.66.
# 2. What does the cobweb do at 3?
# 3. Does faster growth always mean more disorder? Try 3.14.
#
# <details><summary>Answers</summary>
#
# 1. At 1.9 the run comes to rest, and at 2.1 it has period 2. Then the periods are 2, 4 and 8. Each
#    split is a **period doubling**, and each comes sooner than the last.
# 2. It never repeats. By about 2.69 the period has doubled infinitely often. Beyond that the run
#    can take any size in a whole range.
# 3. No. There is a **window** of order, with period 3: a boom, a crash, and a generation of
#    recovery.
#
# </details>

# %% [markdown]
# ### Why the period doubles again
#
# **Deeper.** This section computes the doublings, and finds the rule for their spacing. You may
# skip to the next.
#
# By the product and chain rules, the slope of Ricker's map is
#
# $$f'(x) = e^{r(1 - x/K)} \left(1 - \frac{r x}{K}\right), \qquad f'(K) = 1 - r.$$
#
# In a cycle of period 2, $f(x_1) = x_2$ and $f(x_2) = x_1$. So two steps lead from $x_1$ back to
# $x_1$. A disturbance is multiplied first by one slope and then by the other, so the cycle's
# multiplier is $f'(x_1)\, f'(x_2)$. When that passes $-1$, disturbances of the cycle change sign
# and grow, and a cycle of period 4 appears.
#
# <details><summary>The multiplier of Ricker's cycle</summary>
#
# The two growth factors must multiply to 1, so their exponents add to zero:
# $r(1 - x_1/K) + r(1 - x_2/K) = 0$. The two sizes therefore lie equally far from $K$, at $K(1 - u)$
# and $K(1 + u)$. The map must take the lower to the higher, so $1 + u = (1 - u)\, e^{ru}$, which
# gives the $r$ that belongs to each swing $u$. In the product of the slopes the growth factors
# cancel, and leave $(1 - r(1 - u))\,(1 - r(1 + u))$.
#
# </details>

# %%
def growth_for(swing):  # the r whose cycle runs between K (1 - swing) and K (1 + swing)
    return np.log((1 + swing) / (1 - swing)) / swing


def cycle_multiplier(swing):
    r = growth_for(swing)
    return (1 - r * (1 - swing)) * (1 - r * (1 + swing))


# %%
last_swing = brentq(lambda swing: cycle_multiplier(swing) + 1, 0.1, 0.9)
print(f"period 2 begins at r = {growth_for(1e-5):.6f} and ends at {growth_for(last_swing):.6f}")


# %% [markdown]
# The first five doublings come at $r = 2$, 2.5265, 2.6564, 2.6846 and 2.6907. Each gap is shorter
# than the one before, by the factors 4.1, 4.6 and 4.6. These factors approach **Feigenbaum's
# constant**, 4.669. It is the same for every map with one rounded hump like this, whatever its
# formula.

# %% [markdown]
# ### Your turn: the top of the diagram
#
# However many parents there are, their offspring cannot exceed the top of the hump. Find where
# $f'(x) = 0$, and then a formula for the *height* of Ricker's curve there, in $r$ and $K$.

# %% tags=["turn"]
def largest_boom(r, K):
    raise NotImplementedError


lv.check("largest_boom", largest_boom)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# $K e^{r - 1}/r$.
#
# ```python
# def largest_boom(r, K):
#     return K / r * np.exp(r - 1)
# ```
#
# The hump is at $x = K/r$. For $r = 3$ its height is 246 moths, the diagram's upper edge.
#
# </details>

# %% [markdown]
# ## Second sitting
#
# So far: a map with a hump can overshoot, and a disturbance is multiplied by the slope at each step.
#
# ## Measuring chaos
#
# Start two runs very close together. At every step, the gap between them is multiplied by the slope
# of the curve. Steep parts widen the gap, and flat parts narrow it. On average it changes by a
# factor $e^\Lambda$ in each generation, where $\Lambda$ (capital lambda) is the **Lyapunov
# exponent**.
#
# If $\Lambda$ is negative, small errors shrink. If it is positive, they grow. A population that
# stays within limits, while small errors grow, is in **chaos**.

# %% name="exponent_by_growth" alt="The Lyapunov exponent is negative for small r and touches zero at each period doubling. Beyond 2.69 it is mostly positive, with dips at the windows."
slopes = np.exp(growths * (1 - late / K)) * (1 - growths * late / K)
exponents = np.log(np.abs(slopes) + 1e-12).mean(axis=0)  # 1e-12, since a slope may be 0
plt.plot(growths, exponents, linewidth=1.2)
plt.axhline(0, color="grey", linestyle=":")
plt.gca().set(xlabel="growth r (per generation)", ylabel="exponent (per generation)", ylim=(-1, 0.7));


# %% [markdown] name="better_count"
# The exponent is zero at each doubling, and first becomes positive near 2.69. At $r = 3$ it is
# about 0.4, so that errors grow by about half in a typical generation.
#
# **Predict.** We know the map exactly, but our first count is 1% too high. At $r = 3$ the forecast
# fails after 7 generations. With an error a hundred times smaller, about how long will it last?
#
# - **a.** 10 to 30 generations.
# - **b.** 60 to 80 generations.
# - **c.** About 700 generations.
# - **d.** For ever.

# %%
def draw_forecast(ax1, ax2, r, per_cent_error):
    truth, forecast = iterate(ricker, 20 * np.array([1, 1 + per_cent_error / 100]), 40, r).T
    miss = np.abs(forecast - truth)
    ax1.plot(truth, "C0.-", linewidth=1, label="truth")
    ax1.plot(forecast, "k.:", linewidth=1, label="forecast")
    ax1.set(xlabel="generation", ylabel="moths", ylim=(0, 290))
    lv.legend(ax1)
    ax2.plot(np.log10(miss + 1e-12), "k.-", linewidth=1)
    ax2.set(xlabel="generation", ylabel="log₁₀ of the error in moths", ylim=(-8, 3))
    if miss.max() < 20:
        return "The forecast stays within 20 moths."
    return f"The forecast first misses by 20 moths in generation {np.argmax(miss >= 20)}."


# %% name="draw_forecast" alt="At r = 3 a forecast that starts 1% too high follows the true run for some generations, and then differs completely. On a logarithmic axis its error climbs unevenly."
lv.explore(
    draw_forecast,
    r=lv.Slider(2.2, 3.2, value=3, step=0.02, label="r (per generation)"),
    per_cent_error=[1, 0.1, 0.01, 0.001, 0.0001],  # in the first count
)


# %% [markdown]
# **Try it.**
#
# 1. At $r = 3$, lower the error from 1 to 0.01, and then to 0.0001. How long does each forecast
#    last?
# 2. Go back to an error of 1, and try $r = 2.6$. The moths still boom and crash. Are they as hard
#    to forecast?
#
# <details><summary>Answers</summary>
#
# 1. The forecast lasts 7, then 14, then 30 generations. On average a hundredfold accuracy adds only
#    $(\ln 100)/\Lambda$, or about 12 generations. A single run may gain more or less.
# 2. No: the error dies away. Large swings alone are not chaos.
#
# </details>

# %% [markdown]
# ### A formula for the exponent
#
# **Deeper.** This section explains how the exponent was computed. You may skip to the next.
#
# After $n$ generations a tiny error has been multiplied by
# $|f'(x_0)|\, |f'(x_1)| \cdots |f'(x_{n-1})|$. Write this product as $e^{\Lambda n}$, and take
# logarithms:
#
# $$\Lambda = \frac{1}{n} \sum_{t=0}^{n-1} \ln |f'(x_t)|.$$
#
# For a long run, this is the Lyapunov exponent. At a doubling the cycle's multiplier is $-1$, whose
# size has the logarithm 0. If a cycle passes through the top of the hump, one slope is 0, and its
# logarithm is minus infinity. That explains the deep dips in the figure.

# %% [markdown]
# ## Hosts and parasitoids
#
# What do separate generations do to a predator and its prey? A **parasitoid** is an insect, often a
# wasp, whose larva grows inside a host and kills it. Let $x_t$ be the hosts and $y_t$ the wasps.
# Wasps search at random, with the attack rate $b$. A host that is found at the rate $b y_t$ for one
# season escapes with the [chance](primers/chance.ipynb) $e^{-b y_t}$, and then leaves $R$
# offspring. Each host that is found yields one wasp:
#
# $$x_{t+1} = R\, x_t\, e^{-b y_t}, \qquad y_{t+1} = x_t \left(1 - e^{-b y_t}\right).$$
#
# This is the **Nicholson-Bailey model**.

# %%
def nicholson_bailey(state, R, b):
    hosts, wasps = state
    escape = np.exp(-b * wasps)
    return [R * hosts * escape, hosts * (1 - escape)]


# %% [markdown]
# **A common slip.** Do not write `hosts = ...` and then use `hosts` in the line for the wasps. They
# would be feeding on a generation that has not yet hatched. Work out every new value from the
# old ones.

# %% [markdown]
# ### Your turn: wasps in control
#
# Find a formula for the number of wasps that keeps the hosts constant, in $R$ and $b$.

# %% tags=["turn"]
def wasps_needed(R, b):
    raise NotImplementedError


lv.check("wasps_needed", wasps_needed)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# $R e^{-by} = 1$, so $y = (\ln R)/b$.
#
# ```python
# def wasps_needed(R, b):
#     return np.log(R) / b
# ```
#
# One host in $R$ must escape. As in lesson 03, the hosts' equation fixes their enemy's number.
#
# </details>

# %% [markdown] name="wasp_swings"
# ### A cycle that lasts?
#
# **Predict.** The hares and lynx of lesson 03 cycled for ever, on the same assumptions. Start hosts
# and wasps near their fixed point. What will their swings do?
#
# - **a.** Fade away.
# - **b.** Keep their size.
# - **c.** Grow larger.

# %% [markdown]
# ### See what happens

# %% name="growing_swings" alt="Hosts and wasps start near their fixed point and swing ever more widely, until after about twenty generations the wasps fall below one animal."
hosts, wasps = iterate(nicholson_bailey, [150, 70], 23, 2, 0.01).T  # R = 2 and b = 0.01
plt.semilogy(hosts, "C0.-", label="hosts")
plt.semilogy(wasps, "C1.--", label="wasps")
plt.axhline(1, color="grey", linestyle=":", label="one animal")
plt.gca().set(xlabel="generation", ylabel="animals")
lv.legend()

# %% [markdown]
# They grow until less than one wasp is left. This year's wasps come from last year's hosts, so they
# are most numerous when the hosts are already falling. Such a delay makes each swing larger,
# whatever $R$ and $b$ are. Yet real hosts and wasps persist. Lesson 15 finds one reason.

# %% [markdown]
# ### Stability with two species
#
# **Deeper.** This section proves that the swings always grow, with the Jacobian and the Jury
# conditions. You may skip to the next.
#
# Each step multiplies a small disturbance by the Jacobian $J$ of the map. Its
# [eigenvalues](primers/matrices.ipynb) are the multipliers, so **a fixed point is stable if every
# eigenvalue has $|\lambda| < 1$**, and unstable if one has $|\lambda| > 1$. This **modulus** is the
# distance from zero, which for $\lambda = \alpha + i\omega$ is $\sqrt{\alpha^2 + \omega^2}$. Part I
# asked for a negative real part. That is not the test here.
#
# At the fixed point $e^{-b y^*} = 1/R$, so $y^* = (\ln R)/b$, and the wasps' equation gives
# $x^* = y^* R/(R - 1)$. The hosts' map has the slopes $R e^{-by}$ and $-bRx e^{-by}$, and the
# wasps' has $1 - e^{-by}$ and $bx e^{-by}$. So
#
# $$
# J = \begin{pmatrix} 1 & -b x^* \\ 1 - 1/R & b x^*/R \end{pmatrix}, \qquad
# \det J = b x^* = \frac{R \ln R}{R - 1}.
# $$

# %%
R = 2
bx = R * np.log(R) / (R - 1)
print("moduli:", np.abs(np.linalg.eigvals([[1, -bx], [1 - 1 / R, bx / R]])).round(5))


# %% [markdown]
# Small swings grow by 18% a generation. For two species we can avoid the eigenvalues. Both moduli
# are below 1 exactly when the trace and determinant meet the **Jury conditions**:
#
# $$|\operatorname{tr} J| < 1 + \det J < 2.$$
#
# The right-hand condition is needed because the determinant is the product of the eigenvalues. The
# left-hand one keeps a real eigenvalue from passing 1 or $-1$. Here $\ln R > 1 - 1/R$ for every
# $R > 1$, so the determinant exceeds 1, and the fixed point is always unstable.

# %% [markdown]
# ## Chaos in a bottle
#
# Now for the beetles. Their generations overlap, but they pass through stages of about two weeks,
# so that is our step. Count the feeding larvae $L$, the pupae $P$ and the adults $A$.

# %% name="beetle_boxes" alt="Eggs hatch into larvae, larvae become pupae, and pupae become adults. Some larvae and adults die, and some pupae are eaten."
lv.boxes([(None, "larvae", "hatch"), ("larvae", "pupae", "survive"), ("pupae", "adults", "emerge"),
          ("larvae", None, "die"), ("pupae", None, "eaten"), ("adults", None, "die")]);

# %% [markdown]
# Flour beetles eat their own eggs and pupae. As with the wasps, the share that escapes is an
# exponential:
#
# $$
# \begin{aligned}
# L_{t+1} &= b A_t\, e^{-c_{el} L_t - c_{ea} A_t} && \text{eggs that escape larvae and adults,} \\
# P_{t+1} &= (1 - \mu_l)\, L_t && \text{larvae that survive,} \\
# A_{t+1} &= P_t\, e^{-c_{pa} A_t} + (1 - \mu_a)\, A_t && \text{uneaten pupae, and old adults.}
# \end{aligned}
# $$
#
# In this **LPA model**, $b$ is the young per adult in a step, and the $\mu$ (mu) are the fractions
# that die. Each $c$ is an appetite: $c_{el}$ for eggs eaten by larvae, $c_{ea}$ for eggs by adults,
# and $c_{pa}$ for pupae by adults. The numbers were estimated from counts. First we leave the
# beetles alone.

# %%
def beetles(state, c_pa, mu_a):
    L, P, A = state
    larvae = 6.598 * A * np.exp(-0.01209 * L - 0.01155 * A)
    return [larvae, (1 - 0.2055) * L, P * np.exp(-c_pa * A) + (1 - mu_a) * A]


control = iterate(beetles, [250, 5, 100], 1000, 0.0047, 0.007629)
print(f"The control {rhythm(control)}, with (L, P, A) = {control[-1].round(2)}")


# %% [markdown] name="fiercest_cannibals"
# Adults that live long keep the numbers steady. So the experimenters removed adults at each count,
# to hold $\mu_a$ at 0.96. They also controlled how many young adults joined each bottle, and so
# could choose $c_{pa}$.
#
# **Predict.** At $c_{pa} = 0.35$ the numbers are irregular. What will they do at $c_{pa} = 1$?
#
# - **a.** Become still more irregular.
# - **b.** Come to rest.
# - **c.** Fall to zero.
# - **d.** Repeat a short cycle.

# %%
def draw_bottle(ax1, ax2, c_pa):
    run = iterate(beetles, [250, 5, 100], 1200, c_pa, 0.96)
    ax1.plot(2 * np.arange(61), run[:61, 0], "C0.-", linewidth=1)
    ax1.set(xlabel="time (weeks)", ylabel="larvae", ylim=(0, 260))
    ax2.loglog(run[500:, 2], run[500:, 0], "k.", markersize=4)
    ax2.set(xlabel="adults in the long run", ylabel="larvae in the long run")
    ax2.set(xlim=(0.15, 200), ylim=(1, 300))
    return f"The run {rhythm(run)}."


# %% name="draw_bottle" alt="With an appetite of 0.35 the larvae boom and crash irregularly. Plotted against the adults on logarithmic axes, their long-run numbers lie on a folded ring with loose strands."
lv.explore(draw_bottle, c_pa=lv.Slider(0, 1, value=0.35, step=0.01, label="appetite for pupae"))


# %% [markdown]
# **Try it.**
#
# 1. Describe the long run at 0, 0.05 and 1.
# 2. Neither 0.1 nor 0.35 repeats. How do their shapes differ?
#
# <details><summary>Answers</summary>
#
# 1. Rest, period 8 and period 3. The fiercest cannibals have a very regular rhythm.
# 2. At 0.1 the points fill one closed loop, and never land on the same place twice. Such motion is
#    **quasiperiodic**. At 0.35 they lie on a folded shape, a strange attractor. Only there do small
#    errors grow, so only that is chaos.
#
# </details>
#
# The real bottles went from rest through quasiperiodic cycles to chaos, as the model had said. One
# erratic record would have shown little, since chance also makes erratic records. The strength of
# the experiment is that it forecast a whole *sequence* of behaviours, and then produced them.

# %% [markdown]
# ### Which of them is chaos?
#
# **Deeper.** This section measures the beetles' Lyapunov exponent. You may skip to the next.
#
# A shape is no proof. So we start a second run, the twin, a tiny distance from the first. After
# each step we note the factor by which the gap has grown. Then we move the twin back to the tiny
# distance, in the same direction. We average over 300 starts, so that the result does not depend on
# one run.

# %%
def mean_stretch(state, c_pa, steps):
    gap, logs = np.full(state.shape, 1e-7), []
    for _ in range(steps):
        state, twin = np.array(beetles(state, c_pa, 0.96)), beetles(state + gap, c_pa, 0.96)
        stretch = np.linalg.norm(twin - state, axis=0) / 1e-7
        gap = (twin - state) / stretch
        logs.append(np.log(stretch))
    return np.mean(logs[500:])  # once the runs have settled


# %%
bottles = np.linspace([245, 5, 100], [255, 5, 100], 300).T  # a column for each bottle
for c_pa in [0.1, 0.35]:
    print(f"appetite {c_pa}: exponent {round(mean_stretch(bottles, c_pa, 2500), 2) + 0:.2f} a step")

# %% [markdown]
# On the loop, errors neither grow nor shrink. At 0.35 they double in about seven steps, or three
# months. That is chaos.

# %% [markdown]
# ## What the model leaves out
#
# - **Whole animals, and luck.** At an appetite of 0.35 our adults sometimes fall below one beetle.
#   Real bottles mix chaos with chance, the subject of lesson 13.
# - **Survivors.** Where adults breed for many years, the swings are smaller, and one number no
#   longer describes the population.
# - **The wild.** How common chaos is outside the laboratory is still debated. A study of 172 records
#   found signs of it in over 30%, but in under 10% when it used maps of one variable.
#
# ## Summary
#
# - A map gives the next population, and a cobweb follows it.
# - A fixed point is stable if its multiplier lies between $-1$ and 1.
# - A contest always settles. In a scramble, more parents can leave fewer offspring: Ricker's map
#   doubles its period at $r = 2$ and 2.526, and goes on to chaos.
# - In chaos small errors grow exponentially, so much better counts give only slightly longer
#   forecasts.
# - Separate generations act as a delay. They turn the closed orbits of lesson 03 into growing swings.
#
# ## Next
#
# Try the [exercises](../exercises/11_generations.ipynb). The beetles needed three numbers, because
# a larva is not an adult. In [lesson 12](12_ages_and_stages.ipynb) that difference decides how to
# save a turtle.
#
# **Sources.** The beetle model and experiment are from R. F. Costantino, R. A. Desharnais, J. M.
# Cushing and B. Dennis (1997), "Chaotic dynamics in an insect population", *Science* 275, 389–391.
# We took its parameters, and the mortality of 0.96, from secondary copies, and have not checked them
# against the printed paper. Later fits differ. The 172 records are in T. L. Rogers, B. J. Johnson
# and S. B. Munch (2022), "Chaos is not rare in natural ecosystems", *Nature Ecology & Evolution*.
# The moths and wasps are illustrative.
