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
# # Primer: matrices, eigenvalues and complex numbers
#
# **The question.** Young and adults, or hares and lynx, change each other's numbers. Which numbers
# say whether two linked populations will grow, shrink or swing up and down?
#
# **By the end you can** multiply a vector by a matrix, find two eigenvalues, and say what they
# predict, even when they are complex.
#
# **You need** [powers and $e^{rt}$](logarithms.ipynb), and square roots. The code that draws the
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
# ## A matrix is a table of effects
#
# We count young and adult birds once a year. Each adult produces 1.5 young for the next count. Of
# the young, 40% survive and become adults. Of the adults, 70% survive. Start with 20 young and 10
# adults. Next year there are
#
# $$
# \begin{aligned}
# \text{young:} \quad 0 \times 20 + 1.5 \times 10 &= 15, \\
# \text{adults:} \quad 0.4 \times 20 + 0.7 \times 10 &= 15.
# \end{aligned}
# $$
#
# The 0 says that young birds produce no young. Here is a shorter way to write the same two sums:
#
# $$
# \begin{pmatrix} 0 & 1.5 \\ 0.4 & 0.7 \end{pmatrix}
# \begin{pmatrix} 20 \\ 10 \end{pmatrix}
# = \begin{pmatrix} 15 \\ 15 \end{pmatrix}.
# $$
#
# A list of numbers, such as $(20, 10)$, is a **vector**. The table is a **matrix**, which we call
# $A$. To multiply, take one **row** of the matrix, from left to right. Multiply its first number by
# the vector's first, and its second by the vector's second. Then add. Each row gives one number of
# the result.
#
# Each number in the table is an **entry**. The 1.5 is the effect *of* one adult (column 2) *on* the
# young (row 1).

# %% [markdown]
# ### Your turn: one more year
#
# This year there are 30 young and 20 adults. Use the matrix $A$. (The number in square brackets is
# the points for that part.)
#
# **(a)** How many young are there next year? [1]
#
# **(b)** How many adults are there next year? [1]

# %% tags=["turn"]
# For each part, a number.
birds_next_year = [..., ...]
lv.check("birds_next_year", birds_next_year)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The first row gives $0 \times 30 + 1.5 \times 20 = 30$ young. The second row gives
# $0.4 \times 30 + 0.7 \times 20 = 26$ adults.
#
# ```python
# birds_next_year = [30, 26]
# ```
#
# </details>

# %% [markdown]
# ## Eigenvectors and eigenvalues
#
# We can draw a vector as an arrow, with the young along the bottom and the adults up the side. Its
# direction shows the mixture of young and adults.

# %% alt="This year's arrow points to 80 young and 10 adults. Next year's arrow points in a very different direction, to 15 young and 39 adults." name="eigenvector_explorer" jupyter={"source_hidden": true} tags=["hide-input"]
A = np.array([[0, 1.5], [0.4, 0.7]])


def draw_arrows(ax, young):
    now = np.array([young, 90 - young])
    later = A @ now  # @ multiplies a matrix by a vector
    ax.plot([0, now[0]], [0, now[1]], "C0o-", linewidth=5, markevery=[1], markersize=10, label="this year")
    ax.plot([0, later[0]], [0, later[1]], "ks--", markevery=[1], label="next year")
    ax.set(xlabel="young", ylabel="adults", xlim=(-3, 140), ylim=(-3, 95), aspect=1)
    lv.legend(ax)
    return f"({now[0]}, {now[1]}) becomes ({later[0]:g}, {later[1]:g})."


lv.explore(draw_arrows, young=lv.Slider(0, 90, value=80, step=5, label="young, among 90 birds"))

# %% [markdown]
# **Try it.** A dot or a square marks the tip of each arrow.
#
# 1. For which mixture do the two arrows point in the same direction?
# 2. For that mixture, by what factor are the young multiplied? And the adults?
#
# <details><summary>Answers</summary>
#
# 1. For 50 young and 40 adults, which become 60 and 48.
# 2. Both are multiplied by 1.2.
#
# </details>
#
# A vector that keeps its mixture, like $(50, 40)$, is an **eigenvector**. The factor, 1.2, is its
# **eigenvalue**, written $\lambda$ (the Greek letter lambda). After $t$ years, both numbers have
# been multiplied by $1.2^t$.

# %% [markdown] name="birds_from_young_only"
# **Predict.** We release 90 young birds and no adults. What is the population doing ten years
# later?
#
# - **a.** It is growing by a factor close to 1.2 a year.
# - **b.** It is growing by a factor close to 1.5 a year.
# - **c.** It is shrinking by a factor close to 0.4 a year.
# - **d.** It is still rising and falling in alternate years.

# %% [markdown]
# ### See what happens

# %% alt="Young and adults zigzag for a few years, and then grow smoothly together. The yearly growth factor of the total zigzags and settles at 1.2." name="birds_settle" jupyter={"source_hidden": true} tags=["hide-input"]
birds = np.array([np.linalg.matrix_power(A, year) @ [90, 0] for year in range(11)])
total = birds.sum(axis=1)
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4))
left.plot(birds[:, 0], "o-", label="young")
left.plot(birds[:, 1], "s--", label="adults")
left.set(xlabel="time (years)", ylabel="birds")
lv.legend(left)
right.plot(range(1, 11), total[1:] / total[:-1], "ko-")
right.axhline(1.2, color="grey", linestyle=":")
right.set(xlabel="time (years)", ylabel="growth factor of the total");

# %% [markdown]
# The factor settles at 1.2. This matrix has two eigenvalues, 1.2 and $-0.5$, and any start is a sum
# of two parts, one for each. Each year the first part is multiplied by 1.2, so it grows. The second
# is multiplied by $-0.5$, so it changes sign and halves. That makes the zigzag, which soon fades.
# **The eigenvalue furthest from zero decides the growth in the end.**

# %% [markdown]
# ## Finding the eigenvalues
#
# For a matrix with two rows and two columns, work out two numbers.
#
# - The **trace** $T$ is top left plus bottom right. For the birds, $T = 0 + 0.7 = 0.7$.
# - The **determinant** $D$ is top left times bottom right, minus the product of the other two. For
#   the birds, $D = 0 \times 0.7 - 1.5 \times 0.4 = -0.6$.
#
# The eigenvalues are the two solutions of $\lambda^2 - T\lambda + D = 0$:
#
# $$
# \lambda = \frac{T \pm \sqrt{T^2 - 4D}}{2}.
# $$
#
# The sign $\pm$ means "once with plus, and once with minus". For the birds,
# $T^2 - 4D = 0.49 + 2.4 = 2.89$, whose square root is 1.7. So $\lambda = (0.7 + 1.7)/2 = 1.2$, or
# $\lambda = (0.7 - 1.7)/2 = -0.5$.
#
# If the top right or the bottom left entry is zero, the eigenvalues are simply the top left and
# bottom right entries.
#
# ### Factors or rates?
#
# The birds' matrix gives next year's numbers, so its eigenvalues are growth *factors*. In most
# lessons the matrix gives *rates of change* instead. Its vector is then a **disturbance**: how far
# each population is from an equilibrium, where nothing changes. Its eigenvalues are growth *rates*,
# like the $r$ in $e^{rt}$.
#
# | The matrix gives | Each part changes like | It shrinks to zero if |
# | --- | --- | --- |
# | next year's numbers | $\lambda^t$ | $\lambda$ is between $-1$ and 1 |
# | rates of change | $e^{\lambda t}$ | $\lambda$ is negative |

# %% [markdown]
# ## Complex numbers describe turning
#
# Let $u$ be the extra hares and $v$ the extra lynx, compared with an equilibrium. Extra lynx make
# the hares fall: $u' = -v$. Extra hares make the lynx rise: $v' = u$. The matrix of these rates is
#
# $$
# \begin{pmatrix} 0 & -1 \\ 1 & 0 \end{pmatrix}.
# $$
#
# It turns every arrow by a quarter of a circle: $(1, 0)$, which points right, becomes $(0, 1)$,
# which points up. Here $T = 0$ and $D = 1$, so $\lambda^2 = -1$. No ordinary number has a negative
# square.
#
# So mathematicians define a new number $i$, with $i^2 = -1$. For example $\sqrt{-9} = 3i$, because
# $3i \times 3i = 9i^2 = -9$. A number such as $2 + 3i$ is a **complex number**. Its **real part**
# is 2, and its **imaginary part** is 3. We draw it as the point $(2, 3)$.

# %% alt="The numbers 1, i, minus 1 and minus i lie on a circle of radius 1, a quarter of the circle apart." name="complex_plane" jupyter={"source_hidden": true} tags=["hide-input"]
fig, ax = plt.subplots(figsize=(4, 3.6))
circle = np.exp(1j * np.linspace(0, 2 * np.pi, 200))
ax.plot(circle.real, circle.imag, color="0.7")
ax.set(xlabel="real part", ylabel="imaginary part", xlim=(-1.5, 1.5), ylim=(-1.5, 1.5), aspect=1)
for z, name in [(1, "$1$"), (1j, "$i$"), (-1, "$-1$"), (-1j, "$-i$")]:
    ax.plot(z.real, z.imag, "ko")
    ax.text(1.25 * z.real, 1.25 * z.imag, name, ha="center", va="center", size=13)

# %% [markdown]
# Start at 1 and multiply by $i$ again and again. You get $i$, then $-1$, then $-i$, and then 1.
# **Multiplying by $i$ turns a point by a quarter of a circle**, just as our matrix does. That is
# why complex numbers appear when populations cycle.
#
# ### What a complex eigenvalue predicts
#
# Complex eigenvalues come in pairs, $\lambda = \sigma \pm i\omega$ (sigma and omega). A disturbance
# then does two things at once. Its size changes like $e^{\sigma t}$. And it turns through the angle
# $\omega$ in each year. The angle is in **radians**, and a whole circle is $2\pi \approx 6.28$
# radians.

# %% alt="On the left, a disturbance spirals inwards to the equilibrium. On the right, the extra hares swing up and down about every six years, and the swings fade." name="spiral_explorer" jupyter={"source_hidden": true} tags=["hide-input"]
def draw_spiral(ax1, ax2, sigma, omega):
    t = np.linspace(0, 15, 301)
    path = np.exp((sigma + 1j * omega) * t)
    ax1.plot(path.real, path.imag, "ko-", markevery=[0])
    ax1.set(xlabel="extra hares $u$", ylabel="extra lynx $v$", xlim=(-3, 3), ylim=(-3, 3))
    ax2.plot(t, path.real)
    ax2.plot(t, abs(path), ":", t, -abs(path), ":", color="grey")
    ax2.set(xlabel="time (years)", ylabel="extra hares $u$", ylim=(-3, 3))
    return f"One cycle takes {2 * np.pi / omega:.1f} years." if omega else "There is no cycle."


lv.explore(
    draw_spiral,
    sigma=lv.Slider(-0.3, 0.1, value=-0.1, step=0.05, label="real part σ (per year)"),
    omega=lv.Slider(0, 2, value=1, step=0.25, label="imaginary part ω (per year)"),
)

# %% [markdown]
# **Try it.** The dot marks the start, and the equilibrium is at $(0, 0)$.
#
# 1. Which slider decides whether the swings grow or fade?
# 2. Double $\omega$ from 1 to 2. What happens to the time of one cycle?
#
# <details><summary>Answers</summary>
#
# 1. The real part $\sigma$. The swings fade if it is negative, grow if it is positive, and keep
#    their size if it is 0.
# 2. It halves, from 6.3 to 3.1 years. This time is the **period**, $2\pi/\omega$.
#
# </details>

# %% [markdown]
# ### Your turn: read a pair of eigenvalues
#
# For a predator and its prey, the matrix of rates has the trace $T = -2$ and the determinant
# $D = 5$. Time is in years. Put these into the formula for $\lambda$.
#
# **(a)** Find the real part $\sigma$ of the eigenvalues. [1]
#
# **(b)** Find the imaginary part $\omega$, as a positive number without the $i$. [1]
#
# **(c)** Find the period of the swings, in years, to two decimal places. [1]

# %% tags=["turn"]
# For each part, a number.
reading_complex_pair = [..., ..., ...]
lv.check("reading_complex_pair", reading_complex_pair)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Here $T^2 - 4D = 4 - 20 = -16$, whose square root is $4i$. So
# $\lambda = (-2 \pm 4i)/2 = -1 \pm 2i$. The period is $2\pi/2 = 3.14$ years. The real part is
# negative, so the swings fade.
#
# ```python
# reading_complex_pair = [-1, 2, 3.14]
# ```
#
# </details>

# %% [markdown]
# ## Summary
#
# - A matrix is a table of effects. Each row, times a vector, gives one number of the result.
# - The matrix multiplies both numbers of an eigenvector by the same factor, its eigenvalue.
# - For a matrix that gives next year's numbers, the eigenvalue furthest from zero decides the
#   growth in the end.
# - For a matrix of rates, a disturbance fades if every eigenvalue has a negative real part. The
#   equilibrium is then **stable**.
# - An imaginary part $\omega$ means swings, with the period $2\pi/\omega$.
#
# ## Next
#
# [Lesson 03](../03_predator_prey.ipynb) finds the matrix of rates for hares and lynx.
# [Lesson 12](../12_ages_and_stages.ipynb) uses a matrix like the birds' to decide how to protect
# turtles.
