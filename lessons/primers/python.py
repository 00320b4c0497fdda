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
# # Primer: the Python that the course needs
#
# **The question.** You could work out a population year by year with a calculator. For a hundred
# years and twenty growth rates, that would take all day. How do you ask a computer to do the
# calculating?
#
# **By the end you can** read the code in the lessons, write a short function and a loop, and
# understand an error message.
#
# **You need** no experience of programming. To run the code you need a notebook, which
# [lesson 00](../00_getting_started.ipynb) introduces. **Time:** 30 minutes.
#
# **In Jupyter,** press Shift+Enter to run each cell. Change the numbers and run it again: you
# cannot break anything. To answer a question, replace each `...` with your answer, and put a letter
# in quotes, as in `"b"`.
#
# The first cell loads two **packages**, which are collections of tools, and gives them short names.
# `np` calculates, and `lv` belongs to this course. The lessons also load `plt`, which draws.

# %%
import numpy as np

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Names and arithmetic
#
# Python runs one line at a time, from the top. The sign `=` means "work out the right side, and
# store it under the name on the left". Python ignores everything after `#`, so we write notes
# there.

# %%
hares = 40
hares = hares + 20  # take the old value, add 20, and store the result
print(hares)
print(f"A seventh of {hares} hares is {hares / 7:.2f}")

# %% [markdown]
# `print` shows a value. In text that begins with `f"`, Python fills in whatever stands between
# curly brackets. The `:.2f` asks for two decimal places.
#
# | On paper | In Python |
# | --- | --- |
# | $rx$ | `r * x` (the `*` is always needed) |
# | $x^2$ | `x**2` (never `x^2`) |
# | $\dfrac{p}{m + x}$ | `p / (m + x)` |
# | $e^{rt}$ | `np.exp(r * t)` |
# | $\ln x$ and $\sqrt{x}$ | `np.log(x)` and `np.sqrt(x)` |
# | $2 \times 10^{-6}$ | `2e-6` |
#
# As on paper, powers come first, then `*` and `/`, and then `+` and `-`. Round brackets change that
# order. Write decimals with a point, as in `0.5`.

# %% [markdown] name="stored_births"
# **Predict.** What do these four lines print?
#
# ```python
# voles = 10
# births = 2 * voles
# voles = 50
# print(births)
# ```
#
# - **a.** The number 20.
# - **b.** The number 100.
# - **c.** The text `2 * voles`.
# - **d.** An error message.

# %% [markdown]
# ### See what happens

# %%
voles = 10
births = 2 * voles
voles = 50
print(births)

# %% [markdown]
# They print 20. The second line stored a *number*, and not a formula. Changing `voles` later does
# not change `births`. To work it out again, you must run that line again.

# %% [markdown]
# ## Functions
#
# To store a formula, write a **function**. This one gives the growth of a population of size `x`,
# which is $rx\,(1 - x/K)$.

# %%
def rate(x, growth, capacity):
    return growth * x * (1 - x / capacity)


print(rate(20, 0.5, 100))
print(rate(x=50, growth=0.5, capacity=100))

# %% [markdown]
# The first line has `def`, the function's name, the names of its inputs, and a colon. The inputs
# are called **arguments**. The lines that belong to the function begin with four spaces: they are
# **indented**. The word `return` gives back the result.
#
# Nothing is calculated until you **call** the function, as the last two lines do. You may give the
# arguments in order, or by name.
#
# **A common slip.** `print` only shows a value on the screen. A function that prints but has no
# `return` gives back nothing, which Python calls `None`.

# %% [markdown]
# ### Your turn: write a function
#
# Among $x$ hares, one lynx eats $px/(m + x)$ hares a month. Write this formula as a function.
#
# **In Jupyter,** replace the words `raise NotImplementedError` with `return` and your formula. Keep
# the four spaces before it.

# %% tags=["turn"]
def meals_of_one_lynx(x, p, m):
    raise NotImplementedError


lv.check("meals_of_one_lynx", meals_of_one_lynx)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The formula is $px/(m + x)$. Without the brackets, Python would divide by `m` alone, and then add
# `x`.
#
# ```python
# def meals_of_one_lynx(x, p, m):
#     return p * x / (m + x)
# ```
#
# </details>

# %% [markdown]
# ## Lists and arrays
#
# A **list** holds several values between square brackets. An **array** is like a list, but you can
# calculate with it: multiply it by 2, and every number in it doubles. To take out one value, give
# its position, which is called its **index**. *Python counts from 0.*

# %%
counts = np.array([40, 60, 90, 135])
print(counts[0], counts[1], counts[-1])  # the first, the second and the last
print(counts[1:], counts[:-1])  # all but the first, and all but the last
print(counts[1:] / counts[:-1])  # each count divided by the one before it
print(counts.mean(), counts.max(), len(counts))  # the mean, the largest, and how many

# %% [markdown]
# A dot asks for something that belongs to the thing before it. So `counts.mean()` is the mean of
# `counts`.
#
# **A common slip.** A plain list does not calculate. `[40, 60] * 2` repeats the list, and gives
# `[40, 60, 40, 60]`.
#
# You will also meet these in the lessons.
#
# | Code | Meaning |
# | --- | --- |
# | `np.arange(4)` | the array 0, 1, 2, 3 |
# | `np.linspace(0, 10, 101)` | 101 evenly spaced numbers from 0 to 10 |
# | `np.zeros(5)` | five zeros, to be filled in later |
# | `x, y = [50, 25]` | store 50 as `x` and 25 as `y` |
# | `table[:, 0]` | all the rows of a table, in its first column |
# | `run["hares"]` | the part of `run` that has the name "hares" |

# %% [markdown]
# ### Your turn: read an array
#
# Suppose that `seals = np.array([12, 20, 35, 50, 44])`. (The number in square brackets after each
# part is its points.)
#
# **(a)** What is `seals[2]`? [1]
#
# **(b)** What is `seals[-1] - seals[0]`? [1]

# %% tags=["turn"]
# For each part, a number.
reading_an_array = [..., ...]
lv.check("reading_an_array", reading_an_array)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The positions are 0, 1, 2, 3 and 4, so `seals[2]` is the third number, 35. The last number minus
# the first is $44 - 12 = 32$.
#
# ```python
# reading_an_array = [35, 32]
# ```
#
# </details>

# %% [markdown]
# ## Loops and decisions
#
# A `for` **loop** repeats its indented lines, once for each value. `range(4)` gives the four values
# 0, 1, 2 and 3. An `if` runs its indented lines only when its condition is true.

# %%
trout = 400
for year in range(4):
    trout = trout + 200 - 0.25 * trout  # 200 are added, and a quarter of the old ones die
    if trout > 600:
        print(f"After year {year + 1} there are {trout:.0f} trout.")
print("Finished.")  # not indented, so it runs once, after the loop

# %% [markdown]
# The loop ran four times, but the first two results, 500 and 575, were not above 600. Most
# simulations in the course have this form: set a start, and then repeat one step.
#
# Conditions use `<`, `>`, `<=`, `>=`, and `==` for "is equal to". Each gives `True` or `False`. You
# can join two conditions with `and` or with `or`.

# %% [markdown]
# ### Your turn: write a loop
#
# A herd begins with `start` animals. Each year its number is first multiplied by `factor`, and then
# `hunted` animals are removed. Write a function that returns the number after `years` years.

# %% tags=["turn"]
def herd_after_years(start, factor, hunted, years):
    raise NotImplementedError


lv.check("herd_after_years", herd_after_years)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Set the start before the loop, and take one step inside it. Put the same number of spaces before
# `return` as before `for`. If it were inside the loop, the function would stop after the first
# year.
#
# ```python
# def herd_after_years(start, factor, hunted, years):
#     herd = start
#     for year in range(years):
#         herd = factor * herd - hunted
#     return herd
# ```
#
# </details>

# %% [markdown]
# ## Pictures and sliders
#
# A picture is drawn on a pair of axes, which the lessons call `ax`. `ax.plot` takes the values for
# the bottom axis, and then those for the side. `lv.explore` calls a drawing function again each
# time that you move a slider. You can now read all of this cell, except perhaps `.append`, which
# adds one value to the end of a list.

# %% alt="A population of 5 grows along an S-shaped curve, and levels off at 100 after about 15 years." name="loop_explorer"
def draw_herd(ax, growth):
    sizes = [5]
    for year in range(20):
        sizes.append(sizes[year] + rate(sizes[year], growth, capacity=100))
    ax.plot(np.arange(21), sizes, "o-")  # "o-" means dots joined by lines
    ax.set(xlabel="time (years)", ylabel="animals", xticks=[0, 5, 10, 15, 20], ylim=(0, 110))
    return f"sizes[1] is {sizes[1]:.2f}, and sizes[-1] is {sizes[-1]:.2f}."


lv.explore(draw_herd, growth=lv.Slider(0, 1, value=0.5, step=0.1, label="growth (per year)"))

# %% [markdown]
# **Try it.**
#
# 1. The loop runs 20 times. Why are there 21 dots?
# 2. Work out `sizes[1]` by hand for a growth of 1. Does the slider agree?
# 3. Which number in the code decides where the curve levels off?
#
# <details><summary>Answers</summary>
#
# 1. The list holds the start before the loop begins.
# 2. Yes. It is $5 + 1 \times 5 \times (1 - 5/100) = 9.75$.
# 3. The 100 in `capacity=100`. At that size, `rate` returns zero.
#
# </details>
#
# ## When Python complains
#
# Everybody gets error messages, every day. A message may be long, so **read its last line first**.
# Then look for the arrow that marks the line in your own cell.
#
# | The last line says | Look for |
# | --- | --- |
# | `NameError` | a misspelt name, or a cell above that you have not run |
# | `SyntaxError` | a missing bracket, colon or `*`, as in `2x` |
# | `IndentationError` | too many or too few spaces at the start of a line |
# | `TypeError` | a missing argument, a `^`, or a missing `*` before a bracket |
# | `IndexError` | a position beyond the end of a list |

# %% [markdown]
# ### Your turn: find the mistake
#
# The names `r`, `x` and `K` all hold numbers. The line `change = r * x(1 - x / K)` stops with
# `TypeError: 'int' object is not callable`. What is wrong?
#
# - **a.** The name `K` must be a small letter.
# - **b.** A `*` is missing before the bracket.
# - **c.** The `=` should be `==`.
# - **d.** The brackets should be square.

# %% tags=["turn"]
mend_the_growth_line = ...  # a letter, in quotes
lv.check("mend_the_growth_line", mend_the_growth_line)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **b**. A name followed by a round bracket is a call. So Python tries to call `x` as
# a function, but `x` is a whole number, an `int`. Write `r * x * (1 - x / K)`.
#
# ```python
# mend_the_growth_line = "b"
# ```
#
# </details>

# %% [markdown]
# ## Summary
#
# - `=` stores a value. `def` stores a formula, and `return` gives back its result.
# - Write every `*`, and use `**` for a power.
# - An array calculates with all its numbers at once. Its first index is 0.
# - Indentation shows which lines belong to a function, a loop or an `if`.
# - Read the last line of an error message first.
#
# ## Next
#
# [Lesson 01](../01_logistic_growth.ipynb) uses a function and a loop like these to follow a
# population through time.
