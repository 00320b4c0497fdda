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
# YOUR CODE HERE
seals_gained = ...

# %%
lv.check("seals_gained", seals_gained)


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
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("euler_step", euler_step)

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
# YOUR CODE HERE
census_growth = ...

# %%
lv.check("two_censuses", census_growth)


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
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("too_few_to_breed", final_size)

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
# YOUR CODE HERE
six_decimals = ...

# %%
lv.check("six_decimals", six_decimals)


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
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("three_runs", order_and_truth)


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
# YOUR ANSWER HERE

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
# YOUR CODE HERE
crowded_tank = ...

# %%
lv.check("crowded_tank", crowded_tank)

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
# YOUR CODE HERE
two_surveys = ...

# %%
lv.check("two_surveys", two_surveys)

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
# YOUR CODE HERE
read_the_rate = ...

# %%
lv.check("read_the_rate", read_the_rate)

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
# YOUR CODE HERE
euler_by_hand = ...

# %%
lv.check("euler_by_hand", euler_by_hand)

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
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
