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
# # Exercises 1: logistic growth
#
# These follow [lesson 01](../lessons/01_logistic_growth.ipynb). Each stands alone. Those marked
# *pencil* need no computer, and those marked *deeper* need a deeper section of the lesson.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("euler_step")` gives a hint
# for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: how fast is it growing?
# `seals_gained` · 1 point · easy · 3 minutes · pencil
#
# A colony of `colony.seals` seals grows logistically, with the growth rate `colony.growth` a year
# and the capacity `colony.capacity`. At what rate $x'$, in seals a year, is it growing now? Answer
# to within 0.1%: four significant figures are always enough for that.
#
# **In Jupyter,** use your own numbers by their names, as in `2 * colony.seals`,
# and let Python do the arithmetic: then nothing is lost to rounding.

# %%
colony = lv.givens("seals_gained")
colony

# %%
### BEGIN SOLUTION
seals_gained = colony.growth * colony.seals * (1 - colony.seals / colony.capacity)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("seals_gained", seals_gained).passed
### END HIDDEN TESTS
lv.check("seals_gained", seals_gained)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Each seal would add $r$ a year on an empty beach. Crowding leaves it the share $1 - x/K$
# of that, and there are $x$ seals.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## One step, for any equation
# `euler_step` · 2 points · easy · 10 minutes
#
# The lesson's Euler step worked only for the lions. Write one for any equation $x' = f(t, x)$, in which
# the rate may depend on the time as well as on the population. In `euler_step(rate, t, x, step)`,
#
# - `rate` is a function, and `rate(t, x)` returns $x'$;
# - `t` is the present time;
# - `x` is the present population: a number, or a NumPy array with one entry for each of several
#   ponds (perhaps an array of whole numbers);
# - `step` is the step $h$.
#
# Return the population after **one** Euler step, unrounded, and leave `x` itself unchanged. First
# decide whether the method uses the rate at the start or at the end of the step.


# %%
def euler_step(rate, t, x, step):
    ### BEGIN SOLUTION
    return x + step * rate(t, x)
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("euler_step", euler_step).passed
### END HIDDEN TESTS
lv.check("euler_step", euler_step)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Euler's method follows the tangent at the point where it stands, so both the time and the
# population are those at the *start* of the step. NumPy's arithmetic works entry by entry, so one
# line serves any number of ponds. It also builds a new array, of decimals. Writing into `x` instead
# would spoil the caller's array. If that holds whole numbers, `x[i] = ...` loses the fractions, and
# `x += ...` stops with an error.
#
# In the figure, growth per head is $\cos t$. Each step starts with the right slope, and ignores how
# the slope changes during the step.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
times, path = 0.5 * np.arange(13), [1.0]
for now in times[:-1]:
    path.append(euler_step(lambda t, x: np.cos(t) * x, now, path[-1], 0.5))
smooth = np.linspace(0, 6, 200)
plt.plot(smooth, np.exp(np.sin(smooth)), label="exact")
plt.plot(times, path, "k.:", label="Euler, step 0.5")
plt.xlabel("time (years)")
plt.ylabel("population (dozens)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Two censuses
# `two_censuses` · 3 points · medium · 15 minutes · pencil
#
# Rangers release `census.released` lions into an empty reserve. After `census.years` years they
# count `census.counted` lions. A survey of the habitat puts the capacity at
# `census.capacity_in_dozens` dozen. Assume logistic growth.
#
# Find the growth rate $r$, per year, to within 0.1%. Start from the exact solution: no trial and
# error is needed.

# %%
census = lv.givens("two_censuses")
census

# %%
### BEGIN SOLUTION
places = 12 * census.capacity_in_dozens
ratio_before = census.released / (places - census.released)
ratio_after = census.counted / (places - census.counted)
census_growth = np.log(ratio_after / ratio_before) / census.years
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_censuses", census_growth).passed
### END HIDDEN TESTS
lv.check("two_censuses", census_growth)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The ratio of the lions present to the room that is left, $x/(K - x)$, grows by the factor
# $e^{rt}$. So
#
# $$
# r = \frac{1}{t} \ln\left(\frac{x}{K - x} \cdot \frac{K - x_0}{x_0}\right).
# $$
#
# Lions or dozens will do, provided that $x$, $x_0$ and $K$ all use the same one. The tempting
# $\ln(x/x_0)/t$ is the *average* growth per head, which crowding has already lowered, so it is
# always less than $r$. Both curves below pass through the two counts, and they make very different
# forecasts.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
smooth = np.linspace(0, 2 * census.years, 100)
reserve = lv.Logistic(growth=census_growth, capacity=places)
unlimited = census.released * (census.counted / census.released) ** (smooth / census.years)
plt.plot(smooth, reserve.exact(smooth, census.released), label="logistic")
plt.plot(smooth, unlimited, "k--", label="exponential")
plt.plot([0, census.years], [census.released, census.counted], "ko", label="counts")
plt.xlabel("time (years)")
plt.ylabel("lions")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Too few to breed
# `too_few_to_breed` · 3 points · medium · 15 minutes
#
# In some species a small population does badly, because its members cannot find mates. Here is a
# model of that, with $r > 0$ and a threshold $A$ between 0 and the capacity $K$:
#
# $$
# x' = r x \left(\frac{x}{A} - 1\right) \left(1 - \frac{x}{K}\right).
# $$
#
# Sketch the phase line on paper. Then write `final_size(start, threshold, capacity)`, which returns
# the number that the population approaches in the long run. It must be right for *every* start
# from 0 upwards. You need no simulation, and you do not need $r$: think why not.
#
# To choose among three cases, Python has `elif`, short for "else if". The first test that holds
# wins. Note that `==` compares, while `=` gives a name a value.
#
# ```python
# if depth < 1:
#     return "wade"
# elif depth == 1:
#     return "think again"
# else:
#     return "swim"
# ```


# %%
def final_size(start, threshold, capacity):
    ### BEGIN SOLUTION
    if start < threshold:
        return 0
    if start == threshold:
        return threshold
    return capacity
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("too_few_to_breed", final_size).passed
### END HIDDEN TESTS
lv.check("too_few_to_breed", final_size)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The equilibria are $0$, $A$ and $K$. The rate is negative below $A$, positive between $A$
# and $K$, and negative above $K$. So $0$ and $K$ are stable, and $A$ is an unstable threshold
# between them. A population exactly at $A$ stays there in the model, though the least disturbance
# would send it to 0 or to $K$. The factor $r$ changes no sign, so it decides how fast the
# population moves, but never where it ends.
#
# This is called an Allee effect, and it matters for a reintroduction. One release above the threshold
# succeeds, where the same animals, let go in small groups many years apart, would all be lost.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
sizes = np.linspace(0, 108, 200)
plt.axhline(0, color="grey", linewidth=1)
plt.plot(sizes, 0.2 * sizes * (sizes / 30 - 1) * (1 - sizes / 100))
plt.plot([0, 100], [0, 0], "ko", label="stable")
plt.plot(30, 0, "ko", markerfacecolor="white", label="unstable")
plt.xlabel("population (animals), with A = 30 and K = 100")
plt.ylabel("rate of change (animals per year)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Find the slip: right to six decimals
# `six_decimals` · 1 point · easy · 5 minutes · pencil
#
# Lions, counted in dozens, grow logistically with $r = 0.65$ a year, $K = 5.4$ and $x_0 = 0.5$. A
# report solves this model by Euler's method, with a step of $h = 2$ years. Which is the *first*
# statement that does not hold?
#
# - **a.** Here $rh = 1.3$, so Euler's method settles at the capacity.
# - **b.** At year 30 it differs from the exact solution by less than a millionth of a dozen.
# - **c.** At earlier times, after fewer steps, the error was smaller still.
# - **d.** So the computed population for year 4 is right to the nearest lion.
# - **e.** So a shorter step would be wasted work.
#
# **In Jupyter,** answer with the letter, in quotes.

# %%
### BEGIN SOLUTION
six_decimals = "c"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("six_decimals", six_decimals).passed
### END HIDDEN TESTS
lv.check("six_decimals", six_decimals)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Steps do make errors, but errors need not pile up. Near a stable equilibrium an old error
# is just a disturbance, and it dies away: here each step multiplies it by $1 - rh = -0.3$. Any method
# that settles at $K$ looks perfect if you wait long enough. At year 4 this one is short by 0.90
# dozen, about 11 lions. Agreement at one moment, whether at the end or in a dip of the error plot,
# says nothing about the rest of the curve.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
lions = lv.Logistic(growth=0.65, capacity=5.4)
report = lv.euler(lions, start=[0.5], until=30, step=2)
errors = np.abs(report.x[:, 0] - lions.exact(report.t, 0.5))
plt.semilogy(report.t[1:], errors[1:], "ko-")
plt.xlabel("time (years)")
plt.ylabel("error (dozens)")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## The error, without the answer
# `three_runs` · 4 points · hard · 20 minutes · deeper
#
# Usually there is no exact solution to compare with. Suppose that somebody's program computes a
# population three times, with the steps $h$, $h/2$ and $h/4$, and gets $x_1$, $x_2$ and $x_3$.
# Assume that a run with step $h$ gives
#
# $$
# X + C h^q,
# $$
#
# where the true population $X$, the constant $C$ and the order $q$ are all unknown. The order need
# not be a whole number.
#
# Find formulae for $q$ and for $X$, in terms of $x_1$, $x_2$ and $x_3$.
#
# **In Jupyter,** $x_1$, $x_2$ and $x_3$ are `coarse`, `medium` and `fine`. Return the pair
# $(q, X)$, unrounded.


# %%
def order_and_truth(coarse, medium, fine):
    ### BEGIN SOLUTION
    shrinkage = (coarse - medium) / (medium - fine)
    return np.log2(shrinkage), fine - (medium - fine) / (shrinkage - 1)
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("three_runs", order_and_truth).passed
### END HIDDEN TESTS
lv.check("three_runs", order_and_truth)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Call the error of the fine run $e = C(h/4)^q$, and let $s = 2^q$. The three results are
# $X + s^2 e$, $X + se$ and $X + e$. Subtracting neighbours removes $X$:
#
# $$
# x_1 - x_2 = s(s - 1)\,e, \qquad x_2 - x_3 = (s - 1)\,e.
# $$
#
# The ratio of these is $s$, so $q = \log_2 s$. The second then gives $e$, and $X$ is $x_3 - e$.
# This is how "halve the step and run it again" becomes an estimate of the error.
#
# A real method obeys the assumption only approximately. Even so, three rough Euler runs for the
# lions at year 3 reveal an order close to 1, and a value over ten times nearer the truth than the
# best of them.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
lions, steps = lv.Logistic(growth=0.65, capacity=5.4), [0.2, 0.1, 0.05]
results = [lv.euler(lions, start=[0.5], until=3, step=step).x[-1, 0] for step in steps]
order, truth = order_and_truth(results[0], results[1], results[2])
plt.plot(steps, results, "ko", label=f"Euler: order {order:.2f}")
plt.plot(0, truth, "k*", markersize=12, label="estimate of the truth")
plt.axhline(lions.exact(3, 0.5), label="exact")
plt.xlabel("step (years)")
plt.ylabel("lions at year 3 (dozens)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Can the zigzag be cured?
# `zigzag_cure` · 4 points · medium · 20 minutes · deeper
#
# Here are two other rules for one step of the logistic equation. For a small step $h$, both agree
# closely with Euler's.
#
# $$
# \text{A:} \quad x_{\text{new}} = x\,e^{rh(1 - x/K)}, \qquad\qquad
# \text{B:} \quad x_{\text{new}} = \frac{(1 + rh)\,x}{1 + rh\,x/K}.
# $$
#
# 1. **Predict.** Unlike Euler's rule, neither can ever give a negative population. Will that stop
#    them zigzagging? Write down your guess. Then run the code, move its slider, and
#    say what you find.
# 2. For each rule, put $x = K + u$ and find the factor by which one step multiplies a small
#    disturbance $u$. (It is the derivative of $x_{\text{new}}$ with respect to $x$, at $K$.) Use the
#    factors to explain what you saw.
# 3. If a rule never zigzags, is it safe to use with a long step?


# %%
def draw_two_rules(ax, step):
    r, K = 0.65, 5.4
    t = np.arange(0, 70, step)
    a, b = np.full(len(t), 0.5), np.full(len(t), 0.5)
    for n in range(len(t) - 1):
        a[n + 1] = a[n] * np.exp(r * step * (1 - a[n] / K))
        b[n + 1] = (1 + r * step) * b[n] / (1 + r * step * b[n] / K)
    smooth = np.linspace(0, 60, 200)
    ax.plot(smooth, lv.Logistic(growth=r, capacity=K).exact(smooth, 0.5), label="exact")
    ax.plot(t, a, "k.:", label="rule A")
    ax.plot(t, b, "C2s--", markersize=4, label="rule B")
    ax.set(xlim=(0, 60), ylim=(0, 13), xlabel="time (years)", ylabel="lions (dozens)")
    lv.legend(ax)
    return f"rh = {r * step:.2f}"


lv.explore(draw_two_rules, step=lv.Slider(0.2, 4.5, value=1.0, step=0.05, label="step (years)"))

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# 1. Staying positive is no cure. Rule A overshoots beyond $rh = 1$ and zigzags for ever beyond
#    $rh = 2$, like Euler's. Rule B rises steadily to $K$ at every step length.
# 2. For A the derivative is $(1 - rhx/K)\,e^{rh(1 - x/K)}$, which at $K$ is $1 - rh$: Euler's factor,
#    and so Euler's thresholds. For B it is $(1 + rh)/(1 + rhx/K)^2$, which at $K$ is $1/(1 + rh)$.
#    That lies between 0 and 1 for every step, so a disturbance shrinks and keeps its sign.
# 3. No. The true factor is $e^{-rh}$, and B's is larger, so B arrives late. With a step of 4 years
#    it gives 17 lions at year 4, where the exact solution has 38. Its curve has the right shape but
#    the wrong numbers, and no zigzag warns you.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** records a prediction, right or wrong, and what each rule does (1 point); derives
# each factor and ties it to the picture (1 point each); and separates settling at the right place
# from being accurate on the way (1 point).
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Water fleas in a tank
# `crowded_tank` · 5 points · easy · 12 minutes · pencil
#
# A tank holds $x$ water fleas. Their births per head are `tank.b` a week, however many there are.
# Their deaths per head are $\mathtt{tank.d} + \mathtt{tank.c}\,x$ a week, because crowding makes
# food scarce.
#
# **(a)** Write the rate of change $x'$ as a formula in $x$. [1]
#
# **(b)** This is a logistic equation, $x' = rx\,(1 - x/K)$. Find $r$ and $K$. [2]
#
# **(c)** Find the greatest rate at which the population can grow, in fleas a week. [1]
#
# **(d)** A new tank of the same kind starts with `tank.start` fleas. What does their number do? [1]
#
# - **A.** It falls, and levels off.
# - **B.** It rises faster and faster, then more slowly, and levels off.
# - **C.** It rises past the capacity, and then falls back to it.
# - **D.** It rises more and more slowly from the start, and levels off.
#
# **In Jupyter,** answer with the list `[rate, r, K, greatest, letter]`. Put the formula and the
# letter in quotes, as in `"2x + 1"` and `"A"`.

# %%
tank = lv.givens("crowded_tank")
tank

# %%
### BEGIN SOLUTION
r = tank.b - tank.d
K = r / tank.c
curve = "A" if tank.start > K else "B" if tank.start < K / 2 else "D"
crowded_tank = [f"x({tank.b} - {tank.d} - {tank.c}x)", r, K, r * K / 4, curve]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("crowded_tank", crowded_tank).passed
### END HIDDEN TESTS
lv.check("crowded_tank", crowded_tank)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Growth per head is births minus deaths. Multiply it by the population:
# $x' = \mathtt{tank.rate}$. [1]
#
# **(b)** At $x = 0$ the growth per head is
# $r = \mathtt{tank.b} - \mathtt{tank.d} = \mathtt{tank.growth}$ a week [1]. It is zero at
# $K = \mathtt{tank.growth} / \mathtt{tank.c} = \mathtt{tank.capacity}$ fleas [1].
#
# **(c)** The arch is highest at $K/2 = \mathtt{tank.half}$, where the growth per head is $r/2$. So
# the greatest rate is $rK/4 = \mathtt{tank.fastest}$ fleas a week. [1]
#
# **(d)** Below `tank.half` fleas, growth speeds up at first. Between that and `tank.capacity` it
# only slows down, and above `tank.capacity` the number falls. So from `tank.start` the answer is
# `tank.shape`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Two surveys of geese
# `two_surveys` · 5 points · medium · 15 minutes · pencil
#
# A flock of geese grows logistically. When it had `geese.few` birds, it was gaining `geese.first` a
# year. Later, with `geese.many` birds, it was gaining `geese.second` a year. Give numbers to within
# 0.5%.
#
# **(a)** Find the growth per head, per year, at each of the two surveys. [2]
#
# **(b)** Sketch growth per head against the size of the flock, from 0 to the capacity. Mark the two
# surveys. [1]
#
# **(c)** Find the growth rate $r$ and the capacity $K$. [2]
#
# **(d)** A storm leaves only a few geese. How many years do they take to double? Ignore crowding,
# and take $\ln 2 = 0.693$. [1]
#
# **In Jupyter,** answer with the list `[first, second, r, K, years]`.

# %%
geese = lv.givens("two_surveys")
geese

# %%
### BEGIN SOLUTION
early, late = geese.first / geese.few, geese.second / geese.many
fall = (early - late) / (geese.many - geese.few)  # for each extra goose
r = early + fall * geese.few
two_surveys = [early, late, r, r / fall, 0.693 / r]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_surveys", two_surveys).passed
### END HIDDEN TESTS
lv.check("two_surveys", two_surveys)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Divide each gain by its flock:
# $\mathtt{geese.first} / \mathtt{geese.few} = \mathtt{geese.early}$ [1] and
# $\mathtt{geese.second} / \mathtt{geese.many} = \mathtt{geese.late}$ [1].
#
# **(b)** It is a straight line that slopes down through both points, from the vertical axis to the
# horizontal one. An arch earns nothing: that is the gain of the whole flock. [1]
#
# **(c)** The line falls by `geese.fall` over `geese.gap` geese, which is `geese.slope` for each
# goose. Going back to $x = 0$ gives
# $r = \mathtt{geese.early} + \mathtt{geese.few} \times \mathtt{geese.slope} = \mathtt{geese.growth}$
# a year [1]. The line reaches zero at
# $K = \mathtt{geese.growth} / \mathtt{geese.slope} = \mathtt{geese.capacity}$ geese [1].
#
# **(d)** A few geese grow like $e^{rt}$, so they double in $0.693 / \mathtt{geese.growth}$ years,
# which is about `geese.doubling`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Read the rate
# `read_the_rate` · 3 points · medium · 10 minutes · pencil
#
# The figure shows the rate of change $x'$ of the moths on a tree, against their number $x$. The
# four equilibria have letters, and each lies at a multiple of 10.
#
# **(a)** Which equilibria are stable? Choose all that are. [1]
#
# - **A.** Point A
# - **B.** Point B
# - **C.** Point C
# - **D.** Point D
#
# **(b)** A tree starts with `moths.start` moths. How many does it have after a long time? [1]
#
# **(c)** Another tree is at the largest equilibrium, when a storm kills some of its moths. They
# return to that equilibrium only if fewer than a certain number are killed. What is that
# number? [1]
#
# **(d)** On one graph, sketch the number of moths against time for four starts: one between each
# pair of neighbouring equilibria, and one above the largest. [2]
#
# **In Jupyter,** answer with a list such as `[["A", "B"], 10, 20]`, for parts (a) to (c).

# %%
moths = lv.givens("read_the_rate")
moths

# %%
### BEGIN SOLUTION
stable = [moths.letters[1], moths.letters[3]]  # the second and fourth from the left
final = moths.high if moths.start > moths.middle else moths.low
read_the_rate = [stable, final, moths.high - moths.middle]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("read_the_rate", read_the_rate).passed
### END HIDDEN TESTS
lv.check("read_the_rate", read_the_rate)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The curve slopes downwards through zero at `moths.low` and at `moths.high` moths. So the
# stable points are `moths.stable`. [1]
#
# **(b)** The arrows lead away from the unstable equilibrium at `moths.middle`. From `moths.start`,
# they lead to `moths.end`. [1]
#
# **(c)** More than `moths.middle` moths must be left. So the loss must be less than
# $\mathtt{moths.high} - \mathtt{moths.middle} = \mathtt{moths.loss}$. [1]
#
# **(d)** The two lower curves level off at `moths.low`, one from below and one from above. The two
# upper curves do the same at `moths.high` [1]. No curve turns back, or crosses an equilibrium [1].
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Euler's method by hand
# `euler_by_hand` · 5 points · medium · 12 minutes · pencil
#
# The voles in a field obey $x' = \mathtt{voles.r}\,x\,(1 - x/\mathtt{voles.K})$, with time in
# months. A student solves this by Euler's method, with a step of `voles.h` months, starting from
# `voles.start` voles. Give numbers to within 0.5%, and do not round to whole voles.
#
# **(a)** Find the rate of change at the start, and the number of voles after one step. [2]
#
# **(b)** Close to the capacity, each step multiplies the disturbance $u = x - \mathtt{voles.K}$ by
# nearly the same factor. Find that factor. [1]
#
# **(c)** What do Euler's points do if they start close to the capacity? [1]
#
# - **A.** They jump from one side of it to the other, and settle at it.
# - **B.** They jump from one side of it to the other, and never settle.
# - **C.** They stay on one side of it, and settle at it.
# - **D.** They stay on one side of it, and settle at another size.
#
# **(d)** The points settle at the capacity if the step is shorter than a certain limit. Find that
# limit, in months. [1]
#
# **In Jupyter,** answer with the list `[rate, voles, factor, letter, limit]`, with the letter in
# quotes.

# %%
voles = lv.givens("euler_by_hand")
voles

# %%
### BEGIN SOLUTION
first_rate = voles.r * voles.start * (1 - voles.start / voles.K)
factor = 1 - voles.r * voles.h
points = "C" if factor > 0 else "A" if factor > -1 else "B"
euler_by_hand = [first_rate, voles.start + voles.h * first_rate, factor, points, 2 / voles.r]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("euler_by_hand", euler_by_hand).passed
### END HIDDEN TESTS
lv.check("euler_by_hand", euler_by_hand)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The rate is
# $\mathtt{voles.r} \times \mathtt{voles.start} \times (1 - \mathtt{voles.start}/\mathtt{voles.K}) = \mathtt{voles.rate}$
# voles a month [1]. One step gives
# $\mathtt{voles.start} + \mathtt{voles.h} \times \mathtt{voles.rate} = \mathtt{voles.after}$ [1].
#
# **(b)** The slope at the capacity is $-r$, so a step turns $u$ into $u - hru$. The factor is
# $1 - \mathtt{voles.r} \times \mathtt{voles.h} = \mathtt{voles.factor}$. [1]
#
# **(c)** A negative factor changes the side at each step, and the disturbance shrinks only if the
# factor lies between $-1$ and $1$. So the answer is `voles.fate`. [1]
#
# **(d)** The factor reaches $-1$ when $rh = 2$, so the limit is
# $2 / \mathtt{voles.r} = \mathtt{voles.longest}$ months. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: when could you have known?
# `early_ceiling` · 6 points · hard · 45 minutes
#
# With all of `lv.dataset("yeast")`, the capacity is easy to see. But a forecaster has only the
# measurements made so far. Imagine watching the culture grow, and estimating $K$ afresh every hour
# from the
# measurements so far. From which hour could you have trusted your estimate to within 10%?
#
# Devise a method, show how its estimate changes as the hours pass, and explain why it fails when it
# does. Then test whether your conclusion is luck: make data of your own from a logistic curve with a
# known $K$, add errors of measurement, and repeat. End with advice for somebody who wants to
# forecast the capacity of a population that is still growing.
#
# Two tools may help. `slope, intercept = np.polyfit(x, y, 1)` finds the straight line closest to
# some points. With `rng = np.random.default_rng(1)`, multiplying 19 values by
# `rng.normal(1, 0.03, 19)` gives them random errors of about 3%.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A method, explained, that uses only the measurements up to each hour | 2 |
# | A labelled figure of the estimate against the hour, and an answer read from it | 1 |
# | A repeated test on made-up data with a known capacity | 1 |
# | Why early estimates fail, and advice that follows from it | 2 |

# %%
### BEGIN SOLUTION
def estimates(amounts, last_hours):
    per_head = np.diff(np.log(amounts))
    present = (amounts[:-1] + amounts[1:]) / 2
    found = []
    for hour in last_hours:
        slope, intercept = np.polyfit(present[:hour], per_head[:hour], 1)
        found.append(-intercept / slope)  # where the line reaches zero
    return np.array(found)


last_hours = np.arange(3, 19)
measured = lv.dataset("yeast")["yeast"].to_numpy()
known = lv.Logistic(growth=0.55, capacity=660).exact(np.arange(19), 9)
rng = np.random.default_rng(1)
hits = np.zeros(len(last_hours))
for _ in range(200):
    made_up = known * rng.normal(1, 0.03, 19)
    hits += np.abs(estimates(made_up, last_hours) - 660) < 66

fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8))
left.axhspan(0.9 * measured[-1], 1.1 * measured[-1], color="0.9")
left.plot(last_hours, estimates(measured, last_hours), "o-")
left.set(xlabel="last hour used", ylabel="estimate of K (arbitrary units)", title="the yeast")
right.plot(last_hours, 100 * hits / 200, "ko-")
right.set(xlabel="last hour used", ylabel="estimates within 10% (%)", title="200 made-up cultures")
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# Growth per head should fall along a line that reaches zero at $K$. So at each hour I draw the line
# through the points so far, and extend it to zero. For the yeast the estimate is 154 at hour 4, and
# stays within 10% of the final amount (the grey band) from hour 7.
#
# That was partly luck. Of the made-up cultures, with errors of 3%, only about half are within 10% at
# hour 7. About nine in ten are by hour 9, when the population has passed $K/2$.
#
# While $x$ is far below $K$, the bracket $1 - x/K$ is close to 1 whatever $K$ may be. The small fall
# in growth per head is lost among the errors, and the line must be extended far beyond the points.
# Early data measure $r$, but hardly $K$. My advice: do not trust a forecast of the capacity until the
# hourly gain has stopped rising, and even then only if the logistic law holds.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may use another method, such as `lv.fit` on the hours so far,
# and find another hour. It must not let later measurements into an earlier estimate, and it should
# see that one lucky estimate is not the same as a trustworthy method.
# <!-- END MARK SCHEME -->
