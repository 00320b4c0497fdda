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
# # Primer: which primers do you need?
#
# **The question.** Six primers teach the mathematics and the Python that this course uses. You may
# need all of them, or none. Which of the primers should you read?
#
# These twelve questions will tell you. They do not count towards any mark. Use no calculator, and
# **do not guess**: "I do not know yet" is a useful answer, because it sends you to the right
# primer. If a question takes more than a minute, choose that answer.
#
# **You need** nothing. **Time:** 10 minutes.
#
# **In Jupyter,** press Shift+Enter to run each cell. To answer, replace the `...` with a letter in
# quotes, such as `"e"`, and run the cell. Note the questions that you do not get right at the first
# try.

# %%
import lvcourse as lv

# %% [markdown]
# ## Twelve questions

# %% [markdown]
# ### Your turn: question 1
#
# A pond has $x$ fish. Each year 50 fish are added, and fish die at the rate 0.1 per head. Which
# formula gives the rate of change of $x$?
#
# - **a.** $50x - 0.1$
# - **b.** $50 - 0.1$
# - **c.** $50 - 0.1x$
# - **d.** $50x - 0.1x$
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_equation = ...  # a letter, in quotes
lv.check("diagnose_equation", diagnose_equation)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **c**. The 50 are a constant flow in. The deaths are 0.1 for each of the $x$ fish.
#
# ```python
# diagnose_equation = "c"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 2
#
# Two species, with the numbers $x$ and $y$, change at the rates $2x - 0.1xy$ and $3y - 0.2xy$. What
# is their relationship?
#
# - **a.** Each harms the other.
# - **b.** Each helps the other.
# - **c.** The first eats the second.
# - **d.** The second eats the first.
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_meetings = ...  # a letter, in quotes
lv.check("diagnose_meetings", diagnose_meetings)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **a**. The terms with $xy$ count meetings, and both have a minus sign.
#
# ```python
# diagnose_meetings = "a"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 3
#
# A population has the size $100\,e^{-0.5t}$ after $t$ years. Without a calculator, about how large
# is it after 2 years?
#
# - **a.** 0
# - **b.** 25
# - **c.** 272
# - **d.** 37
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_decay = ...  # a letter, in quotes
lv.check("diagnose_decay", diagnose_decay)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **d**. The power is $-1$, and $100/e$ is about $100/2.7 = 37$.
#
# ```python
# diagnose_decay = "d"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 4
#
# Bacteria have multiplied by 8, so that $e^{rt} = 8$. What is the time $t$?
#
# - **a.** $8/r$
# - **b.** $(\ln 8)/r$
# - **c.** $\ln(8/r)$
# - **d.** $r \ln 8$
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_logarithm = ...  # a letter, in quotes
lv.check("diagnose_logarithm", diagnose_logarithm)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **b**. Taking logarithms gives $rt = \ln 8$. Then divide by $r$.
#
# ```python
# diagnose_logarithm = "b"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 5
#
# A herd of size $x$ grows at the rate $f(x) = 6x - x^2$. What is the slope of the graph of $f$ at
# $x = 2$?
#
# - **a.** 2
# - **b.** 4
# - **c.** 8
# - **d.** −4
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_derivative = ...  # a letter, in quotes
lv.check("diagnose_derivative", diagnose_derivative)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **a**. The derivative is $6 - 2x$, which is 2 at $x = 2$.
#
# ```python
# diagnose_derivative = "a"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 6
#
# Hares grow at the rate $f = 3x - 2xy$. What is the partial derivative $\partial f/\partial y$?
#
# - **a.** $3 - 2y$
# - **b.** $-2$
# - **c.** $3x - 2x$
# - **d.** $-2x$
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_partial = ...  # a letter, in quotes
lv.check("diagnose_partial", diagnose_partial)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **d**. With $x$ held fixed, $3x$ is constant, and $-2xy$ is the number $-2x$ times
# $y$.
#
# ```python
# diagnose_partial = "d"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 7
#
# A matrix acts on a vector of 10 young and 4 adult animals. What is the result?
#
# $$
# \begin{pmatrix} 0 & 2 \\ 0.5 & 1 \end{pmatrix} \begin{pmatrix} 10 \\ 4 \end{pmatrix}
# $$
#
# - **a.** $(2, 24)$
# - **b.** $(8, 9)$
# - **c.** $(20, 6)$
# - **d.** $(0, 4)$
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_matrix = ...  # a letter, in quotes
lv.check("diagnose_matrix", diagnose_matrix)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **b**. The rows give $0 \times 10 + 2 \times 4 = 8$ and
# $0.5 \times 10 + 1 \times 4 = 9$.
#
# ```python
# diagnose_matrix = "b"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 8
#
# Near an equilibrium, the matrix of the rates of change has the eigenvalues $-0.1 \pm 2i$. What
# does a small disturbance do?
#
# - **a.** It fades, without any swings.
# - **b.** It swings, and the swings grow.
# - **c.** It swings, and the swings fade.
# - **d.** It swings, and the swings keep their size.
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_eigenvalues = ...  # a letter, in quotes
lv.check("diagnose_eigenvalues", diagnose_eigenvalues)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **c**. The imaginary part makes it swing. The negative real part makes it fade.
#
# ```python
# diagnose_eigenvalues = "c"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 9
#
# Each of two eggs fails with the probability 0.3, independently. What is the probability that at
# least one hatches?
#
# - **a.** 0.49
# - **b.** 0.70
# - **c.** 0.40
# - **d.** 0.91
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_probability = ...  # a letter, in quotes
lv.check("diagnose_probability", diagnose_probability)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **d**. Both fail with the probability $0.3 \times 0.3 = 0.09$, and
# $1 - 0.09 = 0.91$.
#
# ```python
# diagnose_probability = "d"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 10
#
# The lengths of 100 fish have the standard deviation 20 mm. What is the standard error of their
# mean?
#
# - **a.** 0.2 mm
# - **b.** 2 mm
# - **c.** 20 mm
# - **d.** 200 mm
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_standard_error = ...  # a letter, in quotes
lv.check("diagnose_standard_error", diagnose_standard_error)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **b**. It is $20/\sqrt{100} = 2$ mm.
#
# ```python
# diagnose_standard_error = "b"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 11
#
# What does this Python print?
#
# ```python
# cells = 1
# for hour in range(3):
#     cells = 2 * cells
# print(cells)
# ```
#
# - **a.** 8
# - **b.** 4
# - **c.** 6
# - **d.** 16
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_loop = ...  # a letter, in quotes
lv.check("diagnose_loop", diagnose_loop)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **a**. The loop runs three times, and gives 2, then 4, then 8.
#
# ```python
# diagnose_loop = "a"
# ```
#
# </details>

# %% [markdown]
# ### Your turn: question 12
#
# What does this Python print?
#
# ```python
# def crowding(counts):
#     return counts[1] ** 2
#
# print(crowding([3, 5, 7]))
# ```
#
# - **a.** 9
# - **b.** 10
# - **c.** 25
# - **d.** 6
# - **e.** I do not know yet.

# %% tags=["turn"]
diagnose_function = ...  # a letter, in quotes
lv.check("diagnose_function", diagnose_function)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The answer is **c**. Python counts from 0, so `counts[1]` is 5. And `** 2` squares it.
#
# ```python
# diagnose_function = "c"
# ```
#
# </details>

# %% [markdown]
# ## What to read
#
# Read a primer if you missed either of its two questions at the first try. You need not read them
# all now. The last column says when each is first needed.
#
# | Questions | Primer | Read it before |
# | --- | --- | --- |
# | 1 and 2 | [From words to equations](modelling.ipynb) | lesson 01 |
# | 3 and 4 | [Exponentials and logarithms](logarithms.ipynb) | lesson 01 |
# | 5 and 6 | [Rates, slopes and areas](slopes.ipynb) | lesson 01 |
# | 7 and 8 | [Matrices, eigenvalues and complex numbers](matrices.ipynb) | lesson 03 |
# | 9 and 10 | [Chance](chance.ipynb) | lessons 10 and 13 |
# | 11 and 12 | [The Python that the course needs](python.ipynb) | you write code |
#
# If you have never built a model yourself, read the first primer even if you got both of its
# questions right. Then begin the course with [lesson 00](../00_getting_started.ipynb).
