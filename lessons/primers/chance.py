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
# # Primer: chance
#
# **The question.** Two nests in the same wood hold different numbers of chicks. Two counts of the
# same pond give different numbers of frogs. If we cannot predict one result, what can we predict?
#
# **By the end you can** combine probabilities, find a mean and a standard deviation, say how far to
# trust a mean, and recognise the distributions that lessons 10 and 13 use.
#
# **You need** square roots, and [$e^x$ and $\ln x$](logarithms.ipynb). The code that draws the
# pictures is folded away, and you need not read it. **Time:** 30 minutes. The numbers are invented.
#
# **In Jupyter,** press Shift+Enter to run each cell. To answer a question, replace each `...` with
# your answer and run the cell. Write a number as it is, and put a letter or a formula in quotes:
# `[12, "B", "3x - 5"]`.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Probabilities
#
# A chick survives its first winter with the **probability** 0.6. This means that, of very many such
# chicks, about 60% survive. A probability is a number from 0 (never) to 1 (always). We need three
# rules.
#
# - **Not: subtract from 1.** The chick dies with the probability $1 - 0.6 = 0.4$.
# - **And: multiply.** Take two chicks. The first dies in 40% of cases. In 40% *of those cases* the
#   second dies too. So both die with the probability $0.4 \times 0.4 = 0.16$.
# - **Or: add**, if the two cases cannot both happen. Both die (0.16) or both survive
#   ($0.6 \times 0.6 = 0.36$) with the probability $0.16 + 0.36 = 0.52$.
#
# We may multiply only if the two chicks are **independent**: the fate of one tells us nothing about
# the other. If one storm can kill both, they are not independent.

# %% [markdown]
# ### Your turn: three seedlings
#
# You plant three seedlings. Each dies with the probability 0.2, independently of the others. (The
# number in square brackets is the points for that part.)
#
# **(a)** Find the probability that all three die. [1]
#
# **(b)** Find the probability that at least one survives. [1]

# %% tags=["turn"]
# For each part, a number.
three_seedlings = [..., ...]
lv.check("three_seedlings", three_seedlings)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The first *and* the second *and* the third die with the probability $0.2^3 = 0.008$. "At least one
# survives" means "*not* all three die", so its probability is $1 - 0.008 = 0.992$.
#
# ```python
# three_seedlings = [0.008, 0.992]
# ```
#
# </details>

# %% [markdown]
# ## Mean and spread
#
# Five nests hold 1, 3, 3, 5 and 8 eggs. We call these measurements $X_1$ to $X_5$, and their number
# $N = 5$. The **mean** is their sum divided by their number, $20/5 = 4$ eggs. In symbols,
#
# $$
# \text{mean} = \frac{1}{N} \sum_{i=1}^{N} X_i.
# $$
#
# The sign $\sum$ says "add up". Here it adds $X_i$ for $i = 1$, then $i = 2$, and so on to $i = N$.
# The **median** is the middle value when they are in order, which is 3. One large value raises the
# mean, but not the median.
#
# To measure the spread, find how far each value is from the mean. These differences add up to zero,
# so we square them first, which makes them all positive.
#
# | Eggs | 1 | 3 | 3 | 5 | 8 |
# | --- | --- | --- | --- | --- | --- |
# | Minus the mean | −3 | −1 | −1 | 1 | 4 |
# | Squared | 9 | 1 | 1 | 1 | 16 |
#
# The **sum of squares** is 28. Divide it by $N - 1 = 4$ to get the **variance**, 7. Its square
# root, 2.65 eggs, is the **standard deviation**. That is a typical distance of one value from the
# mean.
#
# Why divide by $N - 1$? We measured the distances from a mean that came from these same five nests.
# That mean is closer to them than the true mean of all nests is, so the squares are a little too
# small. Dividing by a smaller number corrects this. If you estimate three numbers from the data,
# and not just one mean, divide by $N - 3$.
#
# Books write $\mu$ (mu) for a mean and $\sigma$ (sigma) for a standard deviation. The variance is
# then $\sigma^2$.

# %% [markdown]
# ### Your turn: three ponds
#
# Three ponds hold 2, 5 and 11 newts.
#
# **(a)** Find the mean. [1]
#
# **(b)** Find the variance, dividing by $N - 1$. [1]
#
# **(c)** Find the standard deviation, to three significant figures. [1]

# %% tags=["turn"]
# For each part, a number.
three_ponds_spread = [..., ..., ...]
lv.check("three_ponds_spread", three_ponds_spread)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The mean is $18/3 = 6$. The differences are $-4$, $-1$ and 5, so the sum of squares is
# $16 + 1 + 25 = 42$. The variance is $42/2 = 21$, and the standard deviation is $\sqrt{21} = 4.58$
# newts.
#
# ```python
# three_ponds_spread = [6, 21, 4.58]
# ```
#
# </details>

# %% [markdown]
# ## Three distributions
#
# A **distribution** says how often each value occurs. We draw it as a curve. The probability of a
# range of values is the area under the curve over that range, and the whole area is 1.

# %% alt="The normal distribution is a symmetrical bell, with its middle 95% shaded. The log-normal distribution has an early peak and a long tail to the right. The exponential distribution is highest at zero and falls steadily." name="three_distributions" jupyter={"source_hidden": true} tags=["hide-input"]
fig, panels = plt.subplots(1, 3, figsize=(9, 3))
wing, factor, wait = np.linspace(62, 78, 161), np.linspace(0.01, 5, 200), np.linspace(0, 8, 200)
bell = np.exp(-(((wing - 70) / 2) ** 2) / 2) / (2 * np.sqrt(2 * np.pi))
panels[0].plot(wing, bell)
panels[0].fill_between(wing, bell, where=abs(wing - 70) <= 4, alpha=0.25)
panels[0].set(title="normal", xlabel="wing length (mm)", ylabel="how common", xticks=[66, 70, 74])
panels[1].plot(factor, np.exp(-((np.log(factor) / 0.7) ** 2) / 2) / (0.7 * factor * np.sqrt(2 * np.pi)))
panels[1].set(title="log-normal", xlabel="growth factor")
panels[2].plot(wait, 0.5 * np.exp(-0.5 * wait))
panels[2].set(title="exponential", xlabel="length of life (years)")
for ax in panels:
    ax.set(yticks=[], ylim=(0, None))

# %% [markdown]
# **The normal distribution**, or bell curve, appears when many small, independent effects *add*.
# About 68% of values lie within one standard deviation of the mean, and about 95% within two. These
# wings have $\mu = 70$ mm and $\sigma = 2$ mm, so 95% lie in the shaded range, from 66 to 74. The
# other 5% are shared equally between the two sides. Books write $\Phi(z)$ for the probability of a
# value below $\mu + z\sigma$. So $\Phi(0) = 0.5$, and $\Phi(-2)$ is about 0.025.
#
# **The log-normal distribution** appears when many effects *multiply*, as good and bad years do.
# Then their logarithms add, so the logarithm is normal. In the picture, a factor above 2 is as
# likely as a factor below 0.5, and the median is 1. The mean is larger than the median. For
# example, 0.5, 1 and 2 have the median 1, but the mean $3.5/3$.
#
# **The exponential distribution** is the time that we wait for an event that is equally likely at
# every moment. Suppose that an animal dies at the rate $d = 0.5$ per year. In a *short* time $h$,
# it dies with a probability of about $d \times h$. For a hundredth of a year, that is 0.005. Over a
# long time $t$, it survives with the probability $e^{-dt}$. Its mean length of life is $1/d = 2$
# years.
#
# The same formula gives the chance of escaping any random event. If a caterpillar is attacked 3
# times on average, at random, it escapes all attacks with the probability $e^{-3} = 0.05$.

# %% [markdown]
# ### Your turn: use a distribution
#
# **(a)** The weights of some eggs are normal, with the mean 50 g and the standard deviation 4 g.
# Above what weight are the heaviest 2.5% of them? Use the rule of two standard deviations. [1]
#
# **(b)** An owl catches mice at random, at the rate 0.25 per hour. What is its mean wait for a
# mouse, in hours? [1]
#
# **(c)** Find the probability that the owl catches nothing in 8 hours, to three significant
# figures. [1]

# %% tags=["turn"]
# For each part, a number.
wings_and_waits = [..., ..., ...]
lv.check("wings_and_waits", wings_and_waits)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The middle 95% lie between $50 - 8$ and $50 + 8$, so 2.5% are above 58 g. The mean wait is
# $1/0.25 = 4$ hours. The probability of no mouse in 8 hours is
# $e^{-0.25 \times 8} = e^{-2} = 0.135$.
#
# ```python
# wings_and_waits = [58, 4, 0.135]
# ```
#
# </details>

# %% [markdown]
# ## Adding random numbers
#
# A beetle walks along a branch. Each minute it moves 1 cm to the left or 1 cm to the right, with
# equal probability. This is a **random walk**. Release many beetles at one place. After 25 minutes,
# their positions have a standard deviation of 5 cm.

# %% [markdown] name="spread_of_beetles"
# **Predict.** What is the standard deviation after 100 minutes, which is four times as long?
#
# - **a.** Still 5 cm.
# - **b.** About 20 cm.
# - **c.** About 2.5 cm.
# - **d.** About 10 cm.

# %% [markdown]
# ### See what happens

# %% alt="Forty random walks spread out from zero. The curves of one standard deviation widen quickly at first and then more slowly, passing 5 cm at 25 minutes and 10 cm at 100 minutes." name="beetle_walks" jupyter={"source_hidden": true} tags=["hide-input"]
moves = np.where(np.random.default_rng(1).random((100, 4000)) < 0.5, -1, 1)
places, minutes = np.cumsum(moves, axis=0), np.arange(1, 101)
plt.plot(minutes, places[:, :40], "C0", linewidth=0.6, alpha=0.4)
plt.plot(minutes, places.std(axis=1), "k--", label="one standard deviation, of 4,000 beetles")
plt.plot(minutes, -places.std(axis=1), "k--")
plt.gca().set(xlabel="time (minutes)", ylabel="position (cm)")
lv.legend()

# %% [markdown]
# It is only twice as large, 10 cm, because many of the moves cancel.
#
# One move ends at $-1$ or 1. Both have the square 1, so the variance is 1. Two moves end at $-2$,
# 0, 0 or 2, with equal probability. The squares are 4, 0, 0 and 4, whose mean is 2. So each move
# adds 1 to the variance. After 100 moves the variance is 100, and the standard deviation is
# $\sqrt{100} = 10$.

# %% [markdown]
# ## How far to trust a mean
#
# When we add independent random numbers, **their variances add, and their standard deviations do
# not**. So a sum of $N$ of them has the variance $N\sigma^2$, and the standard deviation
# $\sigma\sqrt{N}$.
#
# A mean is such a sum, divided by $N$. Its standard deviation is therefore $\sigma\sqrt{N}/N$,
# which has its own name:
#
# $$
# \text{standard error} = \frac{\sigma}{\sqrt{N}}.
# $$
#
# The standard deviation says how much *individuals* differ. The standard error says how much *the
# mean* would differ if you repeated the whole study.
#
# The range from two standard errors below your mean to two above is a **95% confidence interval**.
# In about 95 studies of 100, such a range contains the true mean. (If $\sigma$ is estimated from
# only a few measurements, the range must be wider.) Below, 40 students each measure $N$ wings from
# the population with $\mu = 70$ mm and $\sigma = 2$ mm.

# %% alt="Forty means of four wings each are scattered round the true mean of 70 mm. Each has an interval of 2 mm on either side, and nearly all the intervals contain 70." name="intervals_explorer" jupyter={"source_hidden": true} tags=["hide-input"]
wings = np.random.default_rng(3).normal(70, 2, (40, 64))  # a row for each student


def draw_studies(ax, N):
    means, error, students = wings[:, :N].mean(axis=1), 2 / np.sqrt(N), np.arange(1, 41)
    missed = abs(means - 70) > 2 * error
    ax.vlines(students, means - 2 * error, means + 2 * error, color="0.6")
    ax.plot(students[~missed], means[~missed], "C0o", students[missed], means[missed], "C1X")
    ax.axhline(70, color="k", linestyle=":")
    ax.set(xlabel="student", ylabel="mean wing length (mm)", ylim=(64, 76))
    return f"The standard error is {error:.2f} mm. Intervals that miss 70: {missed.sum()} of 40."


lv.explore(draw_studies, N=lv.Slider(4, 64, value=4, step=4, label="wings in each study, N"))

# %% [markdown]
# **Try it.** A cross marks a study whose interval misses the true mean.
#
# 1. Start from 4 wings. How many wings make the intervals half as long? How many make them a
#    quarter as long?
# 2. Do large studies stop missing the true mean?
#
# <details><summary>Answers</summary>
#
# 1. It takes 16 wings, and then 64. Half the error needs four times as many wings.
# 2. No. Their means are closer to the truth, but their intervals are shorter too. On average about
#    2 of the 40 miss, whatever $N$ is.
#
# </details>

# %% [markdown]
# ### Your turn: plan a study
#
# You weigh 25 snails. Their standard deviation is 3 g.
#
# **(a)** Find the standard error of their mean, in grams. [1]
#
# **(b)** How many snails would you need in all, for a standard error of 0.2 g? [1]

# %% tags=["turn"]
# For each part, a number.
snail_standard_error = [..., ...]
lv.check("snail_standard_error", snail_standard_error)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The standard error is $3/\sqrt{25} = 0.6$ g. To make it 3 times smaller you need $3^2 = 9$ times
# as many snails, which is 225.
#
# ```python
# snail_standard_error = [0.6, 225]
# ```
#
# </details>

# %% [markdown]
# ## Summary
#
# - Multiply the probabilities of independent events to find the probability that all of them
#   happen.
# - The standard deviation is a typical distance from the mean. The variance is its square.
# - Adding many effects gives a normal distribution, and multiplying them gives a log-normal one. A
#   random wait is exponential.
# - Independent variances add. So a random walk spreads like $\sqrt{t}$, and a mean has the standard
#   error $\sigma/\sqrt{N}$.
#
# ## Next
#
# [Lesson 10](../10_models_meet_data.ipynb) uses sums of squares and intervals to fit models to
# counts. [Lesson 13](../13_chance.ipynb) uses random waits and random walks to find a risk of
# extinction.
