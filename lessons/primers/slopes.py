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
# # Primer: rates, slopes and areas
#
# **The question.** A graph shows the size of a population. How do we get from a population's size
# to its speed of growth, and back again?
#
# **By the end you can** read a derivative as a slope, find one with a few rules, and say what a
# partial derivative and an integral mean.
#
# **You need** to read a graph, and to know [$e^x$ and $\ln x$](logarithms.ipynb). The code that
# draws the pictures is folded away, and you need not read it. **Time:** 30 minutes. The numbers are
# invented.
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
# ## The slope at one moment
#
# A patch of mould covers the area $x = t^2$ square millimetres after $t$ days. On day 3 it covers
# 9, and on day 5 it covers 25. Its average rate of growth between those days is
#
# $$
# \frac{\text{change in } x}{\text{change in } t} = \frac{25 - 9}{5 - 3} = 8
# $$
#
# square millimetres per day. On a graph, this is the **slope** of the straight line through the two
# points: how far it rises for each step of 1 to the right. A line that falls has a negative slope.
#
# But the mould grows faster on day 5 than on day 3. To find its rate on day 3 itself, bring the
# second point closer to the first. Call the time between them $h$.

# %% alt="The curve of the mould's area, with a straight line through its points on day 3 and day 5. The line has the slope 8, and is steeper than the curve is on day 3." name="tangent_explorer" jupyter={"source_hidden": true} tags=["hide-input"]
def draw_two_points(ax, h):
    t, slope = np.linspace(0, 5.5, 100), ((3 + h) ** 2 - 3**2) / h
    ax.plot(t, t**2, label="the mould")
    ax.plot(t, 9 + slope * (t - 3), "k--", label="line through the two points")
    ax.plot([3, 3 + h], [9, (3 + h) ** 2], "ko")
    ax.set(xlabel="time (days)", ylabel="area (mm²)", xlim=(0, 5.5), ylim=(0, 30))
    lv.legend(ax)
    return f"The line rises by {slope * h:.2f} in {h:.1f} days, so its slope is {slope:.1f}."


lv.explore(draw_two_points, h=lv.Slider(0.1, 2, value=2, step=0.1, label="h (days)"))

# %% [markdown]
# **Try it.**
#
# 1. Read the slope for $h = 1$, $0.5$ and $0.1$. Which number is it approaching?
# 2. When $h$ is small, how does the line compare with the curve near day 3?
#
# <details><summary>Answers</summary>
#
# 1. The slopes are 7, 6.5 and 6.1. They approach 6.
# 2. Near day 3 they look the same. A short piece of a smooth curve is almost straight.
#
# </details>
#
# As $h$ shrinks, the line becomes the **tangent**, which just touches the curve. Its slope, 6, is
# the **derivative** of $x$ on day 3. We write it $x'$ or $dx/dt$, where each $d$ means "a very
# small change in". To find a derivative is to **differentiate**.

# %% [markdown]
# ### A curve and its slope
#
# Here is a population of yeast that grows and then levels off.

# %% alt="An S-shaped curve rises slowly at first, most steeply at hour 8, and levels off at 600 by hour 16." name="yeast_curve" jupyter={"source_hidden": true} tags=["hide-input"]
hours = np.linspace(0, 16, 161)
yeast = 600 / (1 + np.exp(-0.6 * (hours - 8)))
plt.plot(hours, yeast)
plt.gca().set(xlabel="time (hours)", ylabel="yeast $x$ (cells)");

# %% [markdown] name="shape_of_the_slope"
# **Predict.** What does the graph of its derivative $x'$ look like?
#
# - **a.** It rises, and then stays at a high level.
# - **b.** It falls all the time, from a high start.
# - **c.** It rises, and then falls nearly to zero.
# - **d.** It rises, and then falls far below zero.

# %% [markdown]
# ### See what happens

# %% alt="The derivative is a single hump. It starts near zero, peaks at 90 cells per hour at hour 8, and returns nearly to zero." name="yeast_slope" jupyter={"source_hidden": true} tags=["hide-input"]
plt.plot(hours, np.gradient(yeast, hours), "k")
plt.gca().set(xlabel="time (hours)", ylabel="slope $x'$ (cells per hour)");

# %% [markdown]
# The derivative is largest at hour 8, where the first curve is steepest. At the end there is much
# yeast, but its amount hardly changes, so the derivative is nearly zero.

# %% [markdown]
# ## Rules for derivatives
#
# A **function** is a rule that turns one number into another. If $f(x) = x^2$, then $f(3) = 9$. Its
# derivative $f'(x)$ is the slope of its graph, with $x$ along the bottom. In these rules, $c$ and
# $n$ are fixed numbers.
#
# | $f(x)$ | $f'(x)$ | Example |
# | --- | --- | --- |
# | $c$ | 0 | 200 gives 0 |
# | $cx$ | $c$ | $0.25x$ gives 0.25 |
# | $cx^n$ | $cnx^{n-1}$ | $5x^2$ gives $10x$ |
# | $e^{cx}$ | $ce^{cx}$ | $e^{3x}$ gives $3e^{3x}$ |
# | $\ln x$ | $1/x$ | at $x = 4$ the slope is 0.25 |
#
# The third rule says that $t^2$ has the slope $2t$. On day 3 that is 6, as you found.
#
# **Differentiate a sum one term at a time, and multiply out brackets first.** For example, a herd
# of $x$ deer grows by $f(x)$ deer a year, where
#
# $$
# \begin{aligned}
# f(x) &= 0.4x\,(1 - x/100) \\
# &= 0.4x - 0.004x^2, \\
# f'(x) &= 0.4 - 0.008x.
# \end{aligned}
# $$
#
# **To find the top of a curve.** There the curve is level, so its slope is zero. Here
# $0.4 - 0.008x = 0$ gives $x = 50$. A herd of 50 grows fastest.
#
# **To estimate a small change.** A short piece of the curve is almost its tangent. So if $x$
# changes by a small amount $u$, then $f$ changes by about the slope times $u$:
#
# $$
# f(x + u) \approx f(x) + f'(x)\,u.
# $$
#
# The sign $\approx$ means "is nearly equal to". At $x = 100$ we have $f = 0$ and $f' = -0.4$. So
# with 2 more deer, $f(102) \approx 0 - 0.4 \times 2 = -0.8$. The exact value is $-0.816$.

# %% alt="The growth of the herd is an arch from 0 to 100 deer. Its tangent is level at 50 deer, and slopes downwards at 100 deer, where it lies close to the curve." name="deer_tangents" jupyter={"source_hidden": true} tags=["hide-input"]
x, near = np.linspace(0, 115), np.array([-15, 15])
plt.plot(x, 0.4 * x * (1 - x / 100))
plt.plot(50 + near, [10, 10], "k--", 100 + near, -0.4 * near, "k--", [50, 100], [10, 0], "ko")
plt.text(50, 8.3, "slope 0", ha="center")
plt.text(102, 0.5, "slope −0.4")
plt.gca().set(xlabel="deer $x$", ylabel="growth $f(x)$ (deer per year)", xlim=(0, 125));

# %% [markdown]
# ### Your turn: use a slope
#
# A stock of $x$ tonnes of fish grows by $f(x) = x\,(6 - 0.5x)$ tonnes a year. (The number in square
# brackets is the points for that part.)
#
# **(a)** Write a formula for $f'(x)$. [1]
#
# **(b)** At which $x$ does the stock grow fastest? [1]
#
# **(c)** At $x = 12$ the growth is zero. Use the slope there to estimate $f(12.5)$. [1]

# %% tags=["turn"]
# (a) a formula in quotes, (b) a number, (c) a number
fish_growth_slope = [..., ..., ...]
lv.check("fish_growth_slope", fish_growth_slope)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Multiply out to get $f(x) = 6x - 0.5x^2$. Then $f'(x) = 6 - x$, which is zero at $x = 6$. At
# $x = 12$ the slope is $-6$, so $f(12.5) \approx 0 + (-6) \times 0.5 = -3$.
#
# ```python
# fish_growth_slope = ["6 - x", 6, -3]
# ```
#
# </details>

# %% [markdown]
# ## The chain rule
#
# A fish grows longer by 2 cm per year. At its present size, it gains 30 grams for each extra
# centimetre. How fast does its weight grow? By $30 \times 2 = 60$ grams per year.
#
# That is the **chain rule**: when one thing depends on a second, and the second depends on time,
# *multiply the two slopes*. For a function $f$ of a population $x$,
#
# $$
# \text{rate of change of } f(x) = f'(x) \times x'.
# $$
#
# For example, take $f(x) = \ln x$, whose slope is $1/x$. Then
#
# $$
# (\ln x)' = \frac{1}{x} \times x' = \frac{x'}{x}.
# $$
#
# The right side is the growth of the population divided by its size. So **the slope of $\ln x$
# against time is the growth per head**.
#
# For two quantities that are *multiplied*, later lessons use the **product rule**,
# $(fg)' = f'g + fg'$. For example, $x \times x$ has the slope $1 \times x + x \times 1 = 2x$.

# %% [markdown]
# ## Partial derivatives
#
# The growth of $x$ hares depends also on the number of lynx, $y$. Say that it is
#
# $$
# f(x, y) = 0.5x - 0.01xy.
# $$
#
# Now there are two slopes. To find one, change one population and keep the other fixed. Each slope
# is a **partial derivative**. It is written with $\partial$, a curly d.
#
# **Change the hares, and hold the lynx fixed.** With 20 lynx, $f = 0.5x - 0.2x$, which has the
# slope $0.5 - 0.2 = 0.3$. With any fixed $y$,
#
# $$
# \frac{\partial f}{\partial x} = 0.5 - 0.01y.
# $$
#
# **Change the lynx, and hold the hares fixed.** With 100 hares, $f = 50 - 1y$. The 50 is constant,
# so the slope is $-1$. With any fixed $x$,
#
# $$
# \frac{\partial f}{\partial y} = -0.01x.
# $$
#
# So among 100 hares and 20 lynx, one more hare adds 0.3 to the hares' growth, and one more lynx
# takes away 1.

# %% [markdown]
# ### Your turn: the lynx's two slopes
#
# The lynx grow by $0.002xy - 0.4y$ a year.
#
# **(a)** Write a formula for the partial derivative with respect to $x$. Hold $y$ fixed. [1]
#
# **(b)** Write a formula for the partial derivative with respect to $y$. Hold $x$ fixed. [1]

# %% tags=["turn"]
# For each part, a formula in quotes.
lynx_partial_slopes = [..., ...]
lv.check("lynx_partial_slopes", lynx_partial_slopes)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# With $y$ fixed, the first term is the number $0.002y$ times $x$, and the second term is constant.
# So the slope is $0.002y$. With $x$ fixed, both terms are a number times $y$. So the slope is
# $0.002x - 0.4$.
#
# ```python
# lynx_partial_slopes = ["0.002y", "0.002x - 0.4"]
# ```
#
# </details>

# %% [markdown]
# ## The integral adds up a rate
#
# Now we know a rate, and want an amount. If 30 salmon per day pass a dam for 2 days, then
# $30 \times 2 = 60$ salmon pass.
#
# If the rate changes, cut the time into short pieces. In each piece the rate is nearly constant, so
# multiply it by the length of that piece. That is the area of one bar below. Then add up all the
# bars.

# %% alt="The rate of passing salmon rises in a straight line from 0 to 60 a day over 6 days. Twelve narrow bars fill the triangle under it. A dashed line marks the mean rate of 30 a day." name="salmon_area" jupyter={"source_hidden": true} tags=["hide-input"]
middles = np.arange(0.25, 6, 0.5)
plt.bar(middles, 10 * middles, width=0.5, color="C0", alpha=0.3, edgecolor="k")
plt.plot([0, 6], [0, 60], label="rate, $10t$")
plt.axhline(30, color="k", linestyle="--", label="mean rate")
plt.gca().set(xlabel="time (days)", ylabel="salmon per day")
lv.legend()

# %% [markdown]
# The total is the **area under the curve**, and is called the **integral**. Here the area is a
# triangle, so it is half of $6 \times 60$, or 180 salmon. We write
#
# $$
# \int_0^6 10t \, dt = 180.
# $$
#
# The sign $\int$ is a long S, for "sum". Read the line as: "From time 0 to time 6, add up the rate
# $10t$ times each short time $dt$." The **mean** rate is the integral divided by the time:
# $180/6 = 30$ salmon per day.
#
# Adding up a rate of change gives the total change. So to **integrate** without a picture, find a
# function whose derivative is the rate, and see how much it changes. The derivative of $5t^2$ is
# $10t$. From day 0 to day 6, $5t^2$ rises from 0 to 180.

# %% [markdown]
# ## Summary
#
# - A derivative is the slope of a graph. It is zero at the top of a smooth curve.
# - A small change in $x$ changes $f(x)$ by about the slope times that change.
# - The chain rule multiplies slopes. It gives $(\ln x)' = x'/x$, the growth per head.
# - For a partial derivative, change one variable and hold the others fixed.
# - An integral is the area under a rate. It gives the total change.
#
# ## Next
#
# [Lesson 01](../01_logistic_growth.ipynb) uses a slope to decide whether a population returns after
# a disturbance. For two species, lesson 03 also uses [matrices](matrices.ipynb).
