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
# # Primer: exponentials and logarithms
#
# **The question.** A population grows by multiplying: the more parents there are, the more young
# are born. How large will a growing population be next year, and when will it reach a given size?
#
# **By the end you can** calculate with powers and with $e^{rt}$, use a logarithm to find a time,
# and read a logarithmic axis.
#
# **You need** arithmetic, and a calculator with the keys $e^x$ and ln. The code that draws the
# pictures is folded away, and you need not read it. **Time:** 30 minutes. The numbers are invented.
#
# **In Jupyter,** press Shift+Enter to run each cell. To answer a question, replace each `...` with
# your answer and run the cell. Write a number as it is, and put a letter or a formula in quotes:
# `[12, "B", "3x - 5"]`.

# %%
import numpy as np

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Multiplying again and again
#
# There are 40 hares, and their number grows by 50% each year. Adding 50% is the same as multiplying
# by 1.5, because we keep the hares that we had (1) and add half as many (0.5). We call 1.5 the
# **growth factor**. A loss of 20% would be the factor $1 - 0.2 = 0.8$.
#
# | Year | Hares | Written as a power |
# | --- | --- | --- |
# | 0 | 40 | $40 \times 1.5^0$ |
# | 1 | $40 \times 1.5 = 60$ | $40 \times 1.5^1$ |
# | 2 | $60 \times 1.5 = 90$ | $40 \times 1.5^2$ |
# | 3 | $90 \times 1.5 = 135$ | $40 \times 1.5^3$ |
#
# After $t$ years there are $40 \times 1.5^t$ hares. The small raised number is the **power**, or
# **exponent**. It counts how many times we multiply. The rules for powers all follow from this
# example.
#
# | Rule | Reason |
# | --- | --- |
# | $1.5^2 \times 1.5^3 = 1.5^5$ | Two years and then three years are five years. |
# | $1.5^0 = 1$ | After 0 years, nothing has changed. |
# | $1.5^{-1} = 1/1.5$ | To go back one year, divide. |
# | $1.5^{1/2} = \sqrt{1.5}$ | Two half years must multiply to give 1.5. |
#
# Powers of ten are a short way to write large and small numbers. So $2 \times 10^{-6}$ is 2 divided
# by a million. A computer prints it as `2e-06`.

# %% [markdown]
# ### Your turn: a shrinking population
#
# A pond has 500 frogs. Their number falls by 20% each year. (The number in square brackets is the
# points for that part.)
#
# **(a)** How many frogs are there after 3 years? [1]
#
# **(b)** How many were there one year *before* there were 500? [1]

# %% tags=["turn"]
# For each part, a number.
shrinking_frogs = [..., ...]
lv.check("shrinking_frogs", shrinking_frogs)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The factor is 0.8. After 3 years there are $500 \times 0.8^3 = 256$ frogs. To go back a year,
# divide: $500/0.8 = 625$. To check, 20% of 625 is 125, and $625 - 125 = 500$.
#
# ```python
# shrinking_frogs = [256, 625]
# ```
#
# </details>

# %% [markdown]
# ## Growing all the time
#
# Hares breed in one season. Yeast cells divide at every moment, and the new cells soon divide too.
# Suppose that a culture grows at the rate 1 per head per day. What is its growth factor for one
# day?
#
# If we add all the growth at the end of the day, the factor is $1 + 1 = 2$. If we add half of it at
# noon, the new cells also grow in the afternoon, and the factor is $1.5 \times 1.5 = 2.25$. With
# four steps, each adds a quarter, so it is $1.25^4 = 2.44$.

# %% [markdown] name="ever_shorter_steps"
# **Predict.** We cut the day into more and more steps. What happens to the factor for the whole
# day?
#
# - **a.** It grows without any limit.
# - **b.** It levels off a little below 3.
# - **c.** It levels off at exactly 4.
# - **d.** It rises, and then returns to 2.

# %% [markdown]
# ### See what happens

# %%
for steps in [1, 2, 4, 24, 1000, 1000000]:
    print(f"{steps:>7} steps: factor {(1 + 1 / steps) ** steps:.4f}")

# %% [markdown]
# It levels off at 2.7183. There are more steps, but each step adds less. This number is so useful
# that it has its own letter, $e$.

# %% [markdown]
# ## The exponential function
#
# A population that grows all the time at the rate 1 per head is multiplied by $e \approx 2.718$ in
# each unit of time. At the rate $r$ per head, for the time $t$, it is multiplied by $e^{rt}$. If it
# starts at the size $x_0$, then
#
# $$
# x = x_0\,e^{rt}.
# $$
#
# This is **exponential growth**. It is the solution of the equation $x' = rx$, which says that the
# growth per head is always $r$. Books also write $e^{rt}$ as $\exp(rt)$.
#
# For example, take 100 cells with $r = 0.5$ per hour. After 4 hours, $rt = 2$, so there are
# $100 \times e^2 = 739$ cells.
#
# If $r$ is negative, the population shrinks. With the death rate $d$ per head and no births, **the
# fraction that survives** for the time $t$ is $e^{-dt}$. The fraction that dies is the rest,
# $1 - e^{-dt}$.
#
# **A common slip.** A rate is not a fraction. At the death rate 0.5 per year, the fraction that
# dies in a year is $1 - e^{-0.5} = 0.39$, and not 0.5. As the year passes, fewer animals are left
# to die.

# %% [markdown]
# ### Your turn: surviving a spray
#
# A spray kills aphids at the rate 0.3 per head per day, for 5 days. There are 2,000 aphids at
# first, and no births. Give three significant figures (three digits after any zeros at the front,
# as in 0.0456).
#
# **(a)** What fraction of them survives? [1]
#
# **(b)** How many aphids die? [1]

# %% tags=["turn"]
# For each part, a number.
sprayed_aphids = [..., ...]
lv.check("sprayed_aphids", sprayed_aphids)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Here $d \times t = 0.3 \times 5 = 1.5$, so the fraction $e^{-1.5} = 0.223$ survives. The fraction
# $1 - 0.223 = 0.777$ dies, which is about 1,554 aphids.
#
# ```python
# sprayed_aphids = [0.223, 1554]
# ```
#
# </details>

# %% [markdown]
# ## The logarithm finds the power
#
# We know that $e^2 = 7.39$. Now ask the question backwards: $e$ to *which power* gives 7.39? The
# answer, 2, is the **natural logarithm** of 7.39. We write $\ln 7.39 = 2$. So the logarithm undoes
# the exponential, and the exponential undoes the logarithm:
#
# $$
# \ln(e^a) = a, \qquad e^{\ln x} = x.
# $$
#
# | $x$ | 0.1 | 0.5 | 1 | 2 | 10 |
# | --- | --- | --- | --- | --- | --- |
# | $\ln x$ | −2.303 | −0.693 | 0 | 0.693 | 2.303 |
#
# A number below 1 has a negative logarithm. Zero and negative numbers have no logarithm, because no
# power of $e$ gives them.
#
# When we multiply, powers add: $e^2 \times e^3 = e^5$. So **logarithms turn multiplying into
# adding**:
#
# $$
# \begin{aligned}
# \ln(xy) &= \ln x + \ln y, \\
# \ln(x/y) &= \ln x - \ln y, \\
# \ln(x^n) &= n \ln x.
# \end{aligned}
# $$
#
# There is no such rule for $\ln(x + y)$. And the key marked log on a calculator is a different
# logarithm, $\log_{10}$, which finds the power of ten: $\log_{10} 0.001 = -3$.
#
# ### Finding a time
#
# When do our 100 cells, with $r = 0.5$ per hour, reach 5,000? Take one step on each line.
#
# | Step | Result |
# | --- | --- |
# | Write what we want. | $100\,e^{0.5t} = 5000$ |
# | Divide both sides by 100. | $e^{0.5t} = 50$ |
# | Take the logarithm of both sides. | $0.5t = \ln 50 = 3.91$ |
# | Divide both sides by 0.5. | $t = 7.82$ hours |
#
# The same steps work for a yearly factor. When has a population with the factor 0.8 fallen to half?
# We want $0.8^t = 0.5$. Taking logarithms gives $t \ln 0.8 = \ln 0.5$, so
# $t = (-0.693)/(-0.223) = 3.1$ years.
#
# Take care with "less than". Dividing by a negative number, such as $\ln 0.8$, changes $<$ into
# $>$. So $t \ln 0.8 < \ln 0.5$ becomes $t > 3.1$: the population is below half at all *later*
# times.

# %% [markdown]
# ### Your turn: a recovery
#
# There are 30 otters on a river. Give three significant figures.
#
# **(a)** They grow exponentially at the rate $r = 0.2$ per year. After how many years are there
# 120? [1]
#
# **(b)** On another river, 30 otters became 90 in 10 years. Find their rate $r$, per year. [1]

# %% tags=["turn"]
# For each part, a number.
otter_recovery_time = [..., ...]
lv.check("otter_recovery_time", otter_recovery_time)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# For (a), $e^{0.2t} = 120/30 = 4$. So $0.2t = \ln 4 = 1.386$, and $t = 6.93$ years. For (b),
# $e^{10r} = 3$. So $10r = \ln 3 = 1.099$, and $r = 0.110$ per year.
#
# ```python
# otter_recovery_time = [6.93, 0.110]
# ```
#
# </details>

# %% [markdown]
# ## Logarithmic axes
#
# Take the logarithm of both sides of $x = x_0\,e^{rt}$. The product becomes a sum:
#
# $$
# \ln x = \ln x_0 + rt.
# $$
#
# So $\ln x$ rises by the same amount $r$ in each unit of time. Its graph is a straight line with
# the slope $r$.
#
# A **logarithmic axis** places each number at the height of its logarithm, but labels it with the
# number itself. Equal distances then mean equal *factors*. From 10 to 100 is as far as from 100
# to 1,000.

# %% alt="The same exponential growth on two axes. On the ordinary axis it is a curve that bends upwards. On the logarithmic axis it is a straight line." name="two_axes_explorer" jupyter={"source_hidden": true} tags=["hide-input"]
def draw_two_axes(ax1, ax2, rate):
    t = np.linspace(0, 10, 101)
    for ax in (ax1, ax2):
        ax.plot(t, 100 * np.exp(rate * t))
        ax.set(xlabel="time (hours)", ylabel="cells")
    ax1.set(title="ordinary axis", ylim=(0, 2100))
    ax2.set(title="logarithmic axis", yscale="log", ylim=(0.5, 20000))
    ax2.set_yticks([1, 10, 100, 1000, 10000], labels=["1", "10", "100", "1,000", "10,000"])
    return f"Each hour multiplies the number of cells by {np.exp(rate):.3f}."


lv.explore(draw_two_axes, rate=lv.Slider(-0.5, 0.5, value=0.3, step=0.05, label="r (per hour)"))

# %% [markdown]
# **Try it.**
#
# 1. Can you bend the line on the logarithmic axis?
# 2. Compare $r = -0.4$ with $r = -0.5$. On which axis can you see which culture has more cells
#    after 10 hours?
# 3. Read the factor for $r = 0.05$, and for $r = 0.5$. When is the factor close to $1 + r$?
#
# <details><summary>Answers</summary>
#
# 1. No. The rate changes only its slope. So if measurements bend on such an axis, their growth per
#    head is not constant.
# 2. On the logarithmic axis. On the ordinary axis both curves are too close to zero.
# 3. The factors are 1.051 and 1.649. The factor is close to $1 + r$ only when $r$ is small.
#
# </details>
#
# That last answer gives a useful rule. **A small change in $\ln x$ is nearly the fractional change
# in $x$.** If $\ln x$ rises by 0.05, then $x$ rises by about 5%. For a large change, use the
# exponential: a rise of 0.5 in $\ln x$ multiplies $x$ by $e^{0.5} = 1.65$, which is a rise of 65%.

# %% [markdown]
# ### Your turn: read the axis
#
# A graph of bacteria has a logarithmic axis.
#
# **(a)** A point lies exactly halfway between the marks 100 and 10,000. How many bacteria is
# that? [1]
#
# **(b)** In one hour, $\ln x$ falls by 0.693. By what factor is the number of bacteria
# multiplied? [1]

# %% tags=["turn"]
# For each part, a number.
reading_log_axis = [..., ...]
lv.check("reading_log_axis", reading_log_axis)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Equal distances are equal factors. From 100 to 10,000 is two factors of 10, so halfway is
# $100 \times 10 = 1000$. A change of $-0.693$ in the logarithm is the factor $e^{-0.693} = 0.5$.
# The bacteria have halved.
#
# ```python
# reading_log_axis = [1000, 0.5]
# ```
#
# </details>

# %% [markdown]
# ## Summary
#
# - A constant growth per head $r$ gives $x = x_0\,e^{rt}$. A death rate $d$ leaves the fraction
#   $e^{-dt}$ alive.
# - The logarithm undoes the exponential. Use it when the unknown is in the power.
# - Logarithms turn multiplying into adding, so exponential growth is straight on a logarithmic
#   axis.
#
# ## Next
#
# The primer on [slopes](slopes.ipynb) explains the $x'$ in $x' = rx$.
# [Lesson 01](../01_logistic_growth.ipynb) uses a logarithmic axis to find out when real yeast stops
# growing exponentially.
