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
# # Exercises 11: generations
#
# These follow [lesson 11](../lessons/11_generations.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("next_summer")` gives a hint
# for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import brentq

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: next summer
# `next_summer` · 1 point · easy · 3 minutes · pencil
#
# A population of `wood.moths` moths follows Ricker's map, $x_{t+1} = x_t\, e^{r(1 - x_t/K)}$, with the
# parameters `wood.r` and `wood.K`. How many will there be next summer? Answer to within 0.1%.

# %%
wood = lv.givens("next_summer")
wood

# %%
### BEGIN SOLUTION
next_summer = wood.moths * np.exp(wood.r * (1 - wood.moths / wood.K))
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("next_summer", next_summer).passed
### END HIDDEN TESTS
lv.check("next_summer", next_summer)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The map gives the next population itself, so nothing is added to the old one. The moths
# start above $K$ and land well below it, which no solution of the logistic equation can do.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Warm-up: five slopes
# `stable_slopes` · 1 point · easy · 3 minutes · pencil
#
# Five maps have these slopes at a fixed point. Which of the fixed points are stable?
#
# **In Jupyter,** answer with a list of letters, each in quotes.
#
# - **a.** $-1.4$
# - **b.** $-0.9$
# - **c.** $0$
# - **d.** $0.6$
# - **e.** $1.1$

# %%
### BEGIN SOLUTION
stable_slopes = ["b", "c", "d"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("stable_slopes", stable_slopes).passed
### END HIDDEN TESTS
lv.check("stable_slopes", stable_slopes)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Each step multiplies a disturbance by the slope, so only its size matters. The sign says
# whether the population zigzags. A slope of 0 decides nothing for a differential equation, but for a
# map it is the most stable of all: a small disturbance is almost wiped out in one step.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Seeds that wait
# `seed_bank` · 2 points · easy · 10 minutes
#
# A desert plant lives for one year. Each spring the fraction $g$ of the seeds in the soil
# germinate, and each of those puts $Y$ new seeds into the soil by the next spring. Of the seeds
# that do not germinate, the fraction $s$ are still alive next spring.
#
# One spring, just before germination, the soil holds $x_0$ seeds. Find a formula for their number
# $n$ years later.
#
# **In Jupyter,** $x_0$ is `seeds`, $g$ is `sprouting`, $Y$ is `crop`, $s$ is `lasting` and $n$ is
# `years`. Return the number unrounded.

# %%
def seed_bank(seeds, sprouting, crop, lasting, years):
    ### BEGIN SOLUTION
    factor = sprouting * crop + (1 - sprouting) * lasting
    return seeds * factor**years
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("seed_bank", seed_bank).passed
### END HIDDEN TESTS
lv.check("seed_bank", seed_bank)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A seed has two roads to next spring, and the growth factor is their sum, each weighted by the
# share that takes it. While the crop exceeds the chance of lasting, waiting only lowers $R$. But put
# `crop` to 0 for one year of drought: a plant whose seeds all sprout is then gone for ever.
#
# **A good answer** removes the sprouted seeds from the soil, and raises the factor to a power.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Find the slip
# `negative_slope_slip` · 1 point · medium · 5 minutes · pencil
#
# A report studies an aphid whose share $x$ of the greatest possible number follows
# $x_{t+1} = 3.2\, x_t (1 - x_t)$. Which is the first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** The fixed points are $0$ and $1 - 1/3.2 = 0.6875$.
# - **b.** The slope of the map is $3.2\,(1 - 2x)$.
# - **c.** At 0.6875 the slope is $-1.2$.
# - **d.** This is negative, so small disturbances die away.
# - **e.** So a population that starts at 0.68 will settle at 0.6875.

# %%
### BEGIN SOLUTION
negative_slope_slip = "d"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("negative_slope_slip", negative_slope_slip).passed
### END HIDDEN TESTS
lv.check("negative_slope_slip", negative_slope_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Step d uses the test for a differential equation. In a map the slope multiplies the
# disturbance, so each generation turns it over and makes it 20% larger. The aphids leave the fixed
# point, and settle on a cycle of period 2.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
aphids = [0.68]
for _ in range(30):
    aphids.append(3.2 * aphids[-1] * (1 - aphids[-1]))
fig, ax = plt.subplots()
ax.plot(aphids, ".-", linewidth=1)
ax.axhline(0.6875, color="grey", linestyle=":")
ax.set(xlabel="generation", ylabel="aphids (share of the greatest number)")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Mend the loop
# `grubs_and_adults` · 2 points · easy · 10 minutes
#
# A beetle spends one year as a grub and one as an adult. With $G$ grubs and $A$ adults,
#
# $$G_{t+1} = b A_t\, e^{-c G_t}, \qquad A_{t+1} = s\, G_t.$$
#
# This loop runs without complaint, but solves a different model.
#
# ```python
# for _ in range(years):
#     grubs = b * adults * np.exp(-c * grubs)
#     adults = s * grubs
# ```
#
# Write a function that gets it right, and returns `[grubs, adults]` after the `years`, unrounded.

# %%
def grubs_and_adults(grubs, adults, b, c, s, years):
    ### BEGIN SOLUTION
    for _ in range(years):
        grubs, adults = b * adults * np.exp(-c * grubs), s * grubs
    return [grubs, adults]
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("grubs_and_adults", grubs_and_adults).passed
### END HIDDEN TESTS
lv.check("grubs_and_adults", grubs_and_adults)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The faulty loop makes adults of grubs that have only just hatched, and so squeezes a life of
# two years into one. Swapping its two lines makes the same mistake with the adults. Python works out
# the whole right side of `a, b = ..., ...` before it changes either name.
#
# **A good answer** was tried by hand: grubs with no adults must give adults with no grubs.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Between contest and scramble
# `hassell_point` · 3 points · medium · 15 minutes · pencil · deeper
#
# Hassell's map,
#
# $$x_{t+1} = \frac{R\, x_t}{(1 + a x_t)^b},$$
#
# is a contest for $b = 1$, and comes closer to a scramble as $b$ grows. A weevil has the parameters
# `weevil.R`, `weevil.a` and `weevil.b`. Find the positive fixed point and its multiplier, to within
# 0.1%. Is your weevil's fixed point stable?
#
# **In Jupyter,** answer with the list `[fixed point, multiplier]`.

# %%
weevil = lv.givens("hassell_point")
weevil

# %%
### BEGIN SOLUTION
crowding = weevil.R ** (1 / weevil.b)  # the value of 1 + a x at the fixed point
hassell_point = [(crowding - 1) / weevil.a, 1 - weevil.b * (1 - 1 / crowding)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("hassell_point", hassell_point).passed
### END HIDDEN TESTS
lv.check("hassell_point", hassell_point)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** At the fixed point $(1 + ax)^b = R$. By the product rule the slope is
# $R(1 + ax)^{-b}\,\bigl(1 - abx/(1 + ax)\bigr)$, and the factor in front is then 1. That leaves
#
# $$f'(x^*) = 1 - b\,(1 - R^{-1/b}).$$
#
# It is stable if this lies above $-1$. For $b \le 2$ it always does, however large $R$ is: cycles need
# both fast growth and sharp overcompensation. The parameter $a$ sets only the scale.
#
# **A good answer** checks that $b = 1$ gives Beverton-Holt's multiplier, $1/R$.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A map from a record
# `ricker_from_counts` · 3 points · medium · 15 minutes
#
# The array `counts` holds a population in consecutive generations. It follows Ricker's map,
# $x_{t+1} = x_t\, e^{r(1 - x_t/K)}$, apart from some luck in each step.
#
# Find a quantity that the map makes a straight line in $x_t$, with a logarithm. Fit that line to all
# the steps, and return `[r, K]`, unrounded. `slope, intercept = np.polyfit(x, y, 1)` fits a line, and
# `counts[:-1]` and `counts[1:]` leave out the last count and the first.

# %%
def ricker_from_counts(counts):
    ### BEGIN SOLUTION
    slope, intercept = np.polyfit(counts[:-1], np.log(counts[1:] / counts[:-1]), 1)
    return [intercept, -intercept / slope]
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("ricker_from_counts", ricker_from_counts).passed
### END HIDDEN TESTS
lv.check("ricker_from_counts", ricker_from_counts)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** $\ln(x_{t+1}/x_t) = r - (r/K)\, x_t$ is the growth per head of lesson 01, taken over a whole
# generation. The line meets the upright axis at $r$, and zero at $K$.
#
# We fit each step from the count before it. Fitting one long run from the start, as in lesson 10, would
# be hopeless for a chaotic map, since the least error changes the whole run. Yet the wildest record
# gives the best line, because it visits the widest range of sizes.
#
# **A good answer** sets each growth against the *parents'* number.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
record = [30.0]
for luck in np.random.RandomState(1).normal(0, 0.1, 30):
    record.append(record[-1] * np.exp(3 * (1 - record[-1] / 100) + luck))
record = np.array(record)
fitted_r, fitted_K = ricker_from_counts(record)
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.5))
left.plot(record, ".-", linewidth=1)
left.set(xlabel="generation", ylabel="moths")
right.plot(record[:-1], np.log(record[1:] / record[:-1]), "o")
right.axline((0, fitted_r), (fitted_K, 0), color="k", linewidth=1)
right.set(xlabel="parents (moths)", ylabel="logarithm of the growth factor")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Fishing for calm
# `calming_catch` · 3 points · medium · 15 minutes · pencil
#
# A salmon stock follows Ricker's map with `stock.r` and `stock.K`, and never settles. Now a fishery
# takes the fraction $h$ of each new generation before it spawns, so that the spawners follow
#
# $$x_{t+1} = (1 - h)\, x_t\, e^{r(1 - x_t/K)}.$$
#
# Above what $h$ does the positive fixed point become stable, and how many spawners does it have at just
# that $h$? Answer to within 0.1%.
#
# **In Jupyter,** answer with the list `[h, spawners]`.

# %%
stock = lv.givens("calming_catch")
stock

# %%
### BEGIN SOLUTION
calming_catch = [1 - np.exp(2 - stock.r), 2 * stock.K / stock.r]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("calming_catch", calming_catch).passed
### END HIDDEN TESTS
lv.check("calming_catch", calming_catch)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Put the fishery into the exponent: the map is Ricker's again, with the growth
# $r + \ln(1 - h)$. That must be below 2, so $h > 1 - e^{2 - r}$. The multiplier is $1 - r x^*/K$, and it
# equals $-1$ at $x^* = 2K/r$.
#
# Fishing flattens the hump, and so calms the stock. It can be overdone: at $h = 1 - e^{-r}$ the growth
# reaches zero, and the stock is lost.
#
# **A good answer** takes the slope at the *new* fixed point, not at $K$.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## High years and low years
# `alternate_years` · 3 points · medium · 20 minutes · deeper
#
# The **logistic map** is $x_{t+1} = a\, x_t (1 - x_t)$. With $a$ = `aphid.a` it settles on a cycle of
# period 2. Find the list `[low value, high value, Lyapunov exponent]` of that cycle, with the exponent
# per generation. Use algebra or a long run, and answer to within 0.1%.

# %%
aphid = lv.givens("alternate_years")
aphid

# %%
### BEGIN SOLUTION
low = 0.3
for _ in range(2000):
    low = aphid.a * low * (1 - low)
low, high = sorted([low, aphid.a * low * (1 - low)])
both_slopes = aphid.a * (1 - 2 * low) * aphid.a * (1 - 2 * high)
alternate_years = [low, high, np.log(abs(both_slopes)) / 2]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("alternate_years", alternate_years).passed
### END HIDDEN TESTS
lv.check("alternate_years", alternate_years)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A long run ends on the cycle. One lap multiplies an error by both slopes and takes two
# generations, so the exponent is half the logarithm of the product's size. It is negative: these
# swings are perfectly predictable.
#
# By algebra, divide the two fixed points out of $f(f(x)) = x$. That leaves
# $a^2 x^2 - a(a + 1)\,x + a + 1 = 0$, whose roots are the cycle. Their sum and product give the
# multiplier $4 + 2a - a^2$, which reaches $-1$ at $a = 1 + \sqrt{6} = 3.449$. This map doubles its way
# to chaos just as Ricker's does.
#
# **A good answer** uses the slopes on the cycle, not that at the fixed point.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Some hosts are easier to find
# `uneven_risk` · 4 points · hard · 25 minutes · deeper
#
# In the Nicholson-Bailey model every host runs the same risk. If instead some are far more exposed than
# others, the fraction that escapes $y$ wasps may be $E(y) = (1 + by/k)^{-k}$, where a small $k$ means
# very uneven risks. The model becomes
#
# $$x_{t+1} = R\, x_t\, E(y_t), \qquad y_{t+1} = x_t\,\bigl(1 - E(y_t)\bigr).$$
#
# For `orchard.R`, `orchard.b` and `orchard.k`, find the fixed point with both species, and the largest
# modulus of its eigenvalues. Answer with `[hosts, wasps, modulus]`, to within 0.1%. You may
# find the slopes by algebra, or by changing each value by a millionth.

# %%
orchard = lv.givens("uneven_risk")
orchard

# %%
### BEGIN SOLUTION
wasps = orchard.k * (orchard.R ** (1 / orchard.k) - 1) / orchard.b
hosts = wasps * orchard.R / (orchard.R - 1)
escape_slope = -orchard.b * (1 + orchard.b * wasps / orchard.k) ** (-orchard.k - 1)
J = [[1, orchard.R * hosts * escape_slope], [1 - 1 / orchard.R, -hosts * escape_slope]]
uneven_risk = [hosts, wasps, np.abs(np.linalg.eigvals(J)).max()]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("uneven_risk", uneven_risk).passed
### END HIDDEN TESTS
lv.check("uneven_risk", uneven_risk)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The hosts rest where $E = 1/R$, which fixes the wasps, and the wasps' equation then gives the
# hosts. The determinant works out as $k\,(1 - R^{-1/k})\, R/(R - 1)$. It equals 1 at $k = 1$, and is
# smaller below. For a complex pair it is the modulus squared, so your fixed point is stable.
# Well-hidden hosts survive even a plague of wasps, and restart the population before the wasps have
# starved. Uneven risk is one answer to the lesson's puzzle.
#
# **A good answer** takes the modulus of the complex eigenvalues, not their real part.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
fig, ax = plt.subplots()
for k, look in [(orchard.k, "C0.-"), (2, "k.:")]:
    x, y, history = 1.0, 0.5, []
    for _ in range(50):
        history.append(x)
        escape = (1 + y / k) ** -k
        x, y = orchard.R * x * escape, x * (1 - escape)
    ax.semilogy(np.array(history) / orchard.b, look, linewidth=1, label=f"k = {k}")
ax.set(xlabel="generation", ylabel="hosts")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## A forecast that chaos cannot spoil
# `mean_of_chaos` · 3 points · hard · 15 minutes
#
# Nobody can say how many moths a chaotic Ricker map will give in generation 500. Show that their *mean*
# over many generations is nevertheless $K$. You may assume that the population stays between two positive
# bounds. (Take logarithms of the map, and add up $n$ steps.)
#
# Test your result with $r = 3$ and $K = 100$. Then say why a warden who wants to keep the moths should
# not be reassured by it.

# %%
### BEGIN SOLUTION
moths = [20.0]
for _ in range(10000):
    moths.append(moths[-1] * np.exp(3 * (1 - moths[-1] / 100)))
print(f"mean {np.mean(moths):.0f}, lowest {min(moths):.0f}")
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# Each step gives $\ln x_{t+1} - \ln x_t = r\,(1 - x_t/K)$. In a sum of $n$ steps all the logarithms
# cancel but two. Divide by $n$, and write $\bar{x}$ for the mean:
#
# $$\frac{\ln x_n - \ln x_0}{n} = r \left(1 - \frac{\bar{x}}{K}\right).$$
#
# The numerator is bounded, so the left side tends to zero, and $\bar{x}$ tends to $K$. It is the argument
# that gave the means of lesson 03. But extinction depends on the troughs, and these fall to 3 moths.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** makes the sum cancel and uses the bounds (1 point), tests the mean on a long run
# (1 point), and points to the troughs (1 point).
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Read a map
# `read_a_map` · 4 points · medium · 12 minutes · pencil
#
# The figure shows the map of a beetle, which is made of straight pieces. The dotted line is the
# diagonal. This generation has `graph.start` beetles. Give numbers to within 0.5%.
#
# **(a)** How many will the next generation have? [1]
#
# **(b)** Find the positive fixed point, and its multiplier. [2]
#
# **(c)** What happens to a small disturbance of that fixed point? [1]
#
# - **A.** It keeps its sign and shrinks.
# - **B.** It changes sign each generation and shrinks.
# - **C.** It changes sign each generation and grows.
# - **D.** It keeps its sign and grows.
#
# **(d)** Draw the cobweb for three generations, starting from `graph.start`. [2]
#
# **In Jupyter,** answer with the list `[next, fixed_point, multiplier, letter]`. Put letters in
# quotes. Do the sketch on paper: its marks count only in a written test.

# %%
graph = lv.givens("read_a_map")
graph

# %%
### BEGIN SOLUTION
crossing, steepness = graph.rest * graph.unit, graph.slope  # read from the figure
read_a_map = [crossing + steepness * (graph.start - crossing), crossing, steepness, "B" if steepness > -1 else "C"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("read_a_map", read_a_map).passed
### END HIDDEN TESTS
lv.check("read_a_map", read_a_map)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Above `graph.start`, the height of the graph is `graph.following`. [1]
#
# **(b)** The graph crosses the diagonal at `graph.fixed` [1]. From there to `graph.start`, its
# slope is
# $(\mathtt{graph.following} - \mathtt{graph.fixed})/(\mathtt{graph.start} - \mathtt{graph.fixed}) = \mathtt{graph.multiplier}$ [1].
#
# **(c)** A negative multiplier changes the sign. The disturbance shrinks only if the multiplier is
# above $-1$. So the answer is `graph.fate`. [1]
#
# **(d)** Go up to the graph first, and then across to the diagonal [1]. Repeat twice, so that the
# cobweb meets the graph at heights of about `graph.following`, `graph.second` and
# `graph.third` [1].
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Poppies, from words to a map
# `annual_poppies` · 5 points · medium · 10 minutes · pencil
#
# A field has $x$ poppies, which all die in autumn. Each makes `poppies.seeds` seeds. Without
# crowding, a share `poppies.share` of the seeds would become next year's plants. Crowding divides
# that share by $1 + \mathtt{poppies.c}\,x$. Give numbers to within 0.5%.
#
# **(a)** Find the growth factor $R$ of a very small population. [1]
#
# **(b)** Write next year's number of plants as a formula in $x$. [1]
#
# **(c)** Find the positive fixed point. [1]
#
# **(d)** Suppose that $x$ is enormous. What number does next year's population approach? [1]
#
# **(e)** Could more seeds per plant make this population cycle? [1]
#
# - **A.** Yes, because fast growth always causes cycles.
# - **B.** No, because more parents never leave fewer offspring.
# - **C.** Yes, because the generations are separate.
#
# **In Jupyter,** answer with the list `[R, formula, fixed_point, limit, letter]`. Put formulae and
# letters in quotes.

# %%
poppies = lv.givens("annual_poppies")
poppies

# %%
### BEGIN SOLUTION
R = poppies.seeds * poppies.share
annual_poppies = [R, f"{R}x/(1 + {poppies.c}x)", (R - 1) / poppies.c, R / poppies.c, "B"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("annual_poppies", annual_poppies).passed
### END HIDDEN TESTS
lv.check("annual_poppies", annual_poppies)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** $R = \mathtt{poppies.seeds} \times \mathtt{poppies.share} = \mathtt{poppies.R}$. [1]
#
# **(b)** No parent survives, so next year has $\mathtt{poppies.rule}$ plants. [1]
#
# **(c)** Each plant must leave exactly one, so $1 + \mathtt{poppies.c}\,x = \mathtt{poppies.R}$,
# and $x = \mathtt{poppies.fixed}$. [1]
#
# **(d)** For a very large $x$, the 1 in the denominator hardly matters. Then $x$ cancels, and
# leaves $\mathtt{poppies.R}/\mathtt{poppies.c} = \mathtt{poppies.limit}$. [1]
#
# **(e)** This is a Beverton-Holt map. Its graph always rises, so a population below the fixed point
# can never jump above it: B. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## How far ahead can we see?
# `forecast_horizon` · 4 points · medium · 8 minutes · pencil
#
# In a chaotic population of midges, a small error doubles every `midges.doubling` generations. Our
# count is wrong by `midges.error` midges. A forecast is useless once its error reaches
# `midges.useless`. Give numbers to within 0.5%.
#
# **(a)** Find the Lyapunov exponent, per generation. [1]
#
# **(b)** After how many generations does the forecast become useless? [1]
#
# **(c)** A better count has an error `midges.better` times smaller. After how many generations does
# its forecast become useless? [1]
#
# **(d)** Another population swings just as widely, but has a negative exponent. What happens to a
# small error in its count? [1]
#
# - **A.** It grows more slowly.
# - **B.** It changes sign and grows.
# - **C.** It shrinks.
#
# **In Jupyter,** answer with the list `[exponent, generations, with_better_count, letter]`. Put
# letters in quotes.

# %%
midges = lv.givens("forecast_horizon")
midges

# %%
### BEGIN SOLUTION
lasts = midges.doubling * np.log2(midges.useless / midges.error)
forecast_horizon = [np.log(2) / midges.doubling, lasts, lasts + midges.doubling * np.log2(midges.better), "C"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("forecast_horizon", forecast_horizon).passed
### END HIDDEN TESTS
lv.check("forecast_horizon", forecast_horizon)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The error grows like $e^{\Lambda n}$, so
# $\Lambda = (\ln 2)/\mathtt{midges.doubling} = \mathtt{midges.exponent}$. [1]
#
# **(b)** From `midges.error` to `midges.useless` is `midges.doublings` doublings, which take
# `midges.horizon` generations. [1]
#
# **(c)** The smaller error needs only `midges.more` more doublings, so the forecast lasts
# `midges.longer` generations. [1]
#
# **(d)** With a negative exponent, $e^{\Lambda n}$ shrinks: C. Large swings alone are not
# chaos. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Caterpillars and wasps
# `wasp_balance` · 4 points · medium · 10 minutes · pencil
#
# Caterpillars $x$ and their wasps $y$ follow the Nicholson-Bailey model. The share
# $e^{-\mathtt{cabbages.b}\,y}$ of the caterpillars escapes, and each of those leaves `cabbages.R`
# offspring. Each caterpillar that does not escape yields one wasp. Give numbers to within 0.5%.
#
# **(a)** What share must escape, if the number of caterpillars is to stay constant? [1]
#
# **(b)** Find the wasps, and then the caterpillars, at the fixed point. Do not round to whole
# animals. [2]
#
# **(c)** A grower starts both species near these numbers. What does the model predict? [1]
#
# - **A.** Swings that grow until a species is lost
# - **B.** Swings that keep their size
# - **C.** A return to the fixed point
#
# **In Jupyter,** answer with the list `[share, wasps, caterpillars, letter]`. Put letters in
# quotes.

# %%
cabbages = lv.givens("wasp_balance")
cabbages

# %%
### BEGIN SOLUTION
wasps = np.log(cabbages.R) / cabbages.b
wasp_balance = [1 / cabbages.R, wasps, wasps / (1 - 1 / cabbages.R), "A"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("wasp_balance", wasp_balance).passed
### END HIDDEN TESTS
lv.check("wasp_balance", wasp_balance)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Each caterpillar must leave one on average, so the share is
# $1/\mathtt{cabbages.R} = \mathtt{cabbages.escape}$. [1]
#
# **(b)** Solve $e^{-\mathtt{cabbages.b}\,y} = \mathtt{cabbages.escape}$, to get
# $y = \mathtt{cabbages.wasps}$ [1]. Those wasps come from the caterpillars that do not escape, so
# $x = \mathtt{cabbages.wasps}/(1 - \mathtt{cabbages.escape}) = \mathtt{cabbages.hosts}$ [1].
#
# **(c)** The wasps respond one generation late, so this fixed point is always unstable: A. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Use the Jury conditions
# `jury_test` · 3 points · medium · 8 minutes · pencil · deeper
#
# A map for two species of mite has this Jacobian at a fixed point:
#
# $$J = \begin{pmatrix} \mathtt{mites.a} & -\mathtt{mites.b} \\ \mathtt{mites.c} & \mathtt{mites.d} \end{pmatrix}.$$
#
# Give numbers to within 0.5%.
#
# **(a)** Find its trace and its determinant. [2]
#
# **(b)** What do the Jury conditions say about the fixed point? [1]
#
# - **A.** It is stable.
# - **B.** It is unstable, because the determinant is too large.
# - **C.** It is unstable, because the trace is too far from zero.
#
# **In Jupyter,** answer with the list `[trace, determinant, letter]`. Put letters in quotes.

# %%
mites = lv.givens("jury_test")
mites

# %%
### BEGIN SOLUTION
trace, determinant = mites.a + mites.d, mites.a * mites.d + mites.b * mites.c
jury_test = [trace, determinant, "B" if determinant > 1 else "C" if abs(trace) > 1 + determinant else "A"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("jury_test", jury_test).passed
### END HIDDEN TESTS
lv.check("jury_test", jury_test)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The trace is the sum of the diagonal, `mites.trace` [1]. The determinant is
# $\mathtt{mites.a} \times \mathtt{mites.d} + \mathtt{mites.b} \times \mathtt{mites.c} = \mathtt{mites.determinant}$ [1].
#
# **(b)** Stability needs $|\operatorname{tr} J| < 1 + \det J < 2$. Here the middle term is
# `mites.middle`, so the answer is `mites.verdict`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: taming a moth
# `taming_chaos` · 6 points · hard · 45 minutes
#
# A rare moth follows Ricker's map with $r = 3$ and $K = 100$. Its crashes take it down to about 3 adults.
# A breeding station can add the same number of adults to every generation, just before it is counted and
# breeds.
#
# How many should it add, if the count must never fall below 25 in the long run? How many would make the
# count steady? Draw a bifurcation diagram against the number added, test your advice from several
# starts, and explain why it works.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A map with the release in the right place | 1 |
# | A labelled bifurcation diagram, from several starts and without transients | 2 |
# | Both numbers, each with its evidence | 2 |
# | A reason in words, and one limit of the model | 1 |

# %%
### BEGIN SOLUTION
added = np.linspace(0, 100, 201)
counts = np.outer([2, 20, 90, 150, 300], np.ones(201))  # a row for each start
settled = []
for generation in range(540):
    counts = counts * np.exp(3 * (1 - counts / 100)) + added
    if generation >= 500:
        settled.extend(counts)
fig, ax = plt.subplots()
ax.plot(added, np.transpose(settled), "k.", markersize=1)
ax.axhline(25, color="grey", linestyle=":")
ax.set(xlabel="moths added to each generation", ylabel="counts in the long run (moths)")
plt.show()

steady = brentq(lambda x: np.exp(3 * (1 - x / 100)) * (1 - 3 * x / 100) + 1, 100, 200)
print("safe from", added[np.min(settled, axis=0) >= 25][0])
print(f"steady from {steady * (1 - np.exp(3 * (1 - steady / 100))):.0f}")
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# With $s$ added, the map is $x_{t+1} = x_t\, e^{3(1 - x_t/100)} + s$. Its greatest value is $246 + s$, and
# the worst crash is the one that follows that boom. It leaves only about 2 moths, and the released ones must
# supply the rest. Adding 23 is just enough in the long run, and 24 is safe after any boom.
#
# A small release already ends the chaos, because it puts a floor under the crashes, where the map is
# steepest. The doublings run backwards, and from about 11 moths on there is a plain cycle of period 2. But
# that cycle is stubborn. The fixed point's multiplier rises above $-1$ only at 94 added, which is
# nearly the whole capacity.
#
# So add 24, and accept the cycle. All five starts agree. The advice assumes that reared moths breed as
# well as wild ones, and that there are no bad years.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** separates three aims: no deep crashes, no chaos and no swings. It discards the early
# generations before it draws. The best confirm the last threshold from the multiplier.
# <!-- END MARK SCHEME -->
