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
# # 12. Ages and stages
#
# **The question.** In the 1980s the loggerhead turtles of the south-eastern United States were in
# decline. People tried to save them by guarding nests, since eggs are easy to find. Meanwhile older
# turtles were drowning in shrimp nets. Which should we protect? To answer, we need a model in which
# turtles differ.
#
# **By the end you can**
#
# - turn a life cycle into a matrix, and calculate future numbers with it;
# - find the growth factor, and which change would raise it most;
# - read a life table, and predict what follows a fall in births.
#
# **You need** geometric growth ([lesson 11](11_generations.ipynb)). The deeper sections also use
# the eigenvalues of [lesson 03](03_predator_prey.ipynb). **Time:** two sittings of about 45
# minutes, or 60 with the deeper sections.
#
# **Recall.**
#
# 1. A population is multiplied by $R$ each year. When does it shrink?
# 2. What is it multiplied by in $t$ years?
#
# <details><summary>Answers</summary>
#
# 1. When $R < 1$, so that $r = \ln R$ is negative.
# 2. $R^t$.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import brentq

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## A turtle's life
#
# A turtle's size is far easier to measure than its age. So in 1987 Deborah Crouse, Larry Crowder and
# Hal Caswell divided its life into seven **stages**. Each year a turtle may stay in its stage, move
# on to the next, or die. The table gives the probabilities of staying and of moving on, and the
# eggs laid in a year, the **fecundity**. We count only females.

# %%
turtles = lv.dataset("loggerhead")
stay, move_on, eggs = turtles[["stay", "move_on", "eggs"]].to_numpy().T
stages = ["eggs", "small juveniles", "large juveniles", "subadults",
          "novices", "remigrants", "mature breeders"]
turtles

# %% [markdown]
# The stage "eggs" is the whole first year. The last three stages are breeders: novices, then
# *remigrants* a year later, then mature ones. In this **life cycle graph**, each arrow leads from a
# stage this year to a stage next year.

# %%
def arrow(ax, start, end, bend, colour):
    look = dict(arrowstyle="->", color=colour, connectionstyle=f"arc3,rad={bend}")
    ax.annotate("", end, start, arrowprops=look)


# %% name="life_cycle" alt="Seven stages in a row, each with an arrow to the next. The three immature stages and the mature breeders have loops for staying, and long arrows lead from the three breeding stages back to the eggs."
fig, ax = plt.subplots(figsize=(9, 3))
for i, name in enumerate(stages):
    ax.text(i, 0, name.replace(" ", "\n"), ha="center", va="center", size=9)
    if move_on[i]:
        arrow(ax, (i + 0.33, 0), (i + 0.67, 0), 0, "k")
        ax.text(i + 0.5, -0.2, f"{move_on[i]:.2f}", ha="center", size=9)
    if stay[i]:
        arrow(ax, (i - 0.15, -0.2), (i + 0.15, -0.2), 1.6, "C0")
        ax.text(i, -0.65, f"stay {stay[i]:.2f}", ha="center", size=9, color="C0")
    if eggs[i]:
        arrow(ax, (i, 0.15), (0, 0.15), 0.3, "C1")
        ax.text(i + 0.05, 0.25, f"{eggs[i]:.0f} eggs", size=9, color="C1")
ax.set(xlim=(-0.4, 6.6), ylim=(-0.75, 1.3))
ax.axis("off");

# %% [markdown]
# Two arrows enter the large juveniles. So next year's large juveniles are 0.0486 times this year's
# small ones, plus 0.661 times this year's large ones. Each stage has such a sum, and a [matrix
# times a vector](primers/matrices.ipynb) writes all seven at once:
#
# $$\mathbf{x}_{t+1} = A\, \mathbf{x}_t.$$
#
# The vector $\mathbf{x}_t$ lists the seven numbers in year $t$, and $A$ is the **projection
# matrix**, or Lefkovitch matrix. Each column belongs to one stage, and lists what one turtle of that
# stage leaves in every stage next year. Each row lists the arrows that enter one stage.

# %%
def projection(stay, move_on, eggs):
    A = np.diag(stay) + np.diag(move_on[:-1], -1)  # the diagonal, and the line below it
    A[0] += eggs
    return A


A = projection(stay, move_on, eggs)
print(np.array2string(A, suppress_small=True, max_line_width=100))


# %% [markdown]
# **In Jupyter,** the matrix product is `A @ x`. Beware: `A * x` gives a wrong result, and no error.

# %% [markdown]
# ### Your turn: a bird's matrix
#
# Each year an adult bird leaves $f$ young, the fraction $p$ of the young become adults, and the
# fraction $s$ of the adults survive. No bird stays young. Find the 2 × 2 projection matrix, with
# the young first.
#
# **In Jupyter,** return a list of two rows. The arguments are $f$, $p$ and $s$.

# %% tags=["turn"]
def bird_matrix(chicks, recruited, surviving):
    raise NotImplementedError


lv.check("bird_matrix", bird_matrix)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# $$A = \begin{pmatrix} 0 & f \\ p & s \end{pmatrix}$$
#
# ```python
# def bird_matrix(chicks, recruited, surviving):
#     return [[0, chicks], [recruited, surviving]]
# ```
#
# The first row gives next year's young, and the second gives next year's adults.
#
# </details>

# %% [markdown]
# ## The long run
#
# Multiplying by $A$ gives next year's numbers. To **project** the population further, we repeat
# this.

# %%
def project(A, start, years):
    states = [np.array(start, dtype=float)]
    for _ in range(years):
        states.append(A @ states[-1])
    return np.array(states)  # a row for each year, a column for each stage


# %% [markdown] name="two_coasts_compared"
# **Predict.** We put 1,000 eggs on one empty coast, and 1,000 mature breeders on another. After
# fifty years, how do the sizes and the yearly percentage changes compare?
#
# - **a.** Both are the same.
# - **b.** Only the sizes are the same.
# - **c.** Only the percentages are the same.
# - **d.** Neither is the same.

# %% [markdown]
# ### See what happens

# %% name="two_coasts" alt="On a logarithmic axis the total from 1,000 breeders first shoots up, and the total from 1,000 eggs first falls. Later they decline along parallel straight lines, far apart."
for start, name, look in [([1000, 0, 0, 0, 0, 0, 0], "from eggs", "C2--"),
                          ([0, 0, 0, 0, 0, 0, 1000], "from breeders", "C0-")]:
    total = project(A, start, 60).sum(axis=1)
    plt.semilogy(total, look, label=name)
    print(f"{name}: {total[50]:.0f} turtles, then multiplied by {total[51] / total[50]:.3f}")
plt.gca().set(xlabel="time (years)", ylabel="turtles of all stages")
lv.legend()

# %% [markdown]
# At first one population rises and the other falls. This early behaviour, which depends on the
# start, is the **transient**. Later both fall by 5.5% a year, but one stays nearly 600 times
# larger. We shall explain both numbers.

# %% [markdown]
# ### A mixture that keeps its shape
#
# Take a bird whose adults leave 2 young, with 30% of the young and 70% of the adults surviving.
# Start with 50 young and 30 adults. Next year there are $2 \times 30 = 60$ young, and
# $0.3 \times 50 + 0.7 \times 30 = 36$ adults. Both numbers have been multiplied by 1.2. The
# proportions are unchanged, so the same happens every year.
#
# In symbols, we have found a mixture $\mathbf{w}$ and a number $\lambda$ with
#
# $$A\, \mathbf{w} = \lambda\, \mathbf{w}.$$
#
# Such a $\lambda$ is an [eigenvalue](primers/matrices.ipynb), and $\mathbf{w}$ is its
# **eigenvector**. A matrix has several. From any start, our populations approach the mixture of the
# largest, the **dominant eigenvalue**. This $\lambda$ is the long-run **growth factor**. Its
# mixture, written as shares, is the **stable stage distribution**.

# %%
def dominant(A):
    values, vectors = np.linalg.eig(A)
    largest = np.argmax(values.real)  # eig gives them in no particular order
    vector = vectors[:, largest].real  # the eigenvectors are the columns
    return values[largest].real, vector / vector.sum()


# %%
factor, w = dominant(A)
print(f"growth factor {factor:.6f}, so r = {np.log(factor):.4f} a year")
for name, share in zip(stages, w):
    print(f"{name:16} {100 * share:6.3f}%")

# %% [markdown]
# Since $\lambda$ is below 1, the turtles decline. They halve every 12 years, because
# $0.945^{12} \approx 0.5$. Only one in 400 is a breeder.
#
# **A common slip.** Here $\lambda$ is a factor, so compare it with 1, not with 0. Some books call
# it the growth *rate*, but for us the rate is its [logarithm](primers/logarithms.ipynb).
#
# In the explorer, release 1,000 turtles of one stage. The bars show the mixture in a later year,
# and the black lines show $\mathbf{w}$.

# %%
def draw_release(ax1, ax2, released, year):
    run = project(A, [1000 * (name == released) for name in stages], 41)
    total = run.sum(axis=1)
    ax1.semilogy(range(42), total, "C0", year, total[year], "ko")
    ax1.set(xlabel="time (years)", ylabel="turtles of all stages", ylim=(10, 1e6))
    ax2.semilogx(100 * w, stages, "k|", markersize=22, markeredgewidth=2, zorder=3)
    ax2.hlines(range(7), 0.001, (100 * run[year] / total[year]).clip(0.001), "C5", linewidth=16)
    ax2.set(xlabel="share of the population (%)", xlim=(0.005, 130), ylim=(-0.6, 6.6))
    return f"In the next year the total is multiplied by {total[year + 1] / total[year]:.3f}."


# %% name="release" alt="Five years after a release of eggs, the total is falling and nearly all the survivors are juveniles, with far fewer eggs and breeders than the stable distribution has."
lv.explore(draw_release, released=stages, year=lv.Slider(0, 40, value=5, step=1))

# %% [markdown]
# **Try it.**
#
# 1. Release eggs, and look at years 5, 10 and 30. When do the bars match the black lines?
# 2. Release subadults, and look at year 3. What would a five-year study conclude?
#
# <details><summary>Answers</summary>
#
# 1. By year 30.
# 2. That the turtles are increasing. The subadults have started to lay, so the total rises quickly,
#    although $\lambda$ is still 0.945. A short study sees only the transient.
#
# </details>

# %% [markdown]
# ### Why the mixture settles
#
# **Deeper.** This section shows why the dominant eigenvalue decides the long run. You may skip to
# the next.
#
# The bird's eigenvalues solve $\lambda^2 - (\text{trace})\,\lambda + \text{determinant} = 0$:
#
# $$A = \begin{pmatrix} 0 & 2 \\ 0.3 & 0.7 \end{pmatrix},$$
#
# $$\lambda^2 - 0.7 \lambda - 0.6 = 0.$$
#
# The roots are $1.2$ and $-0.5$. The first row of $A\mathbf{w} = \lambda\mathbf{w}$ says that
# $2 w_2 = \lambda w_1$. For $\lambda = 1.2$, choosing $w_1 = 5$ gives $w_2 = 3$. For
# $\lambda = -0.5$, choosing $w_1 = 4$ gives $w_2 = -1$.
#
# No flock has minus one adult. But $(5, 3)$ and $(4, -1)$ point in different directions, so every
# start is a multiple of the first plus a multiple of the second. Nine young and two adults, for
# instance, are $(5, 3) + (4, -1)$. Each year multiplies each part by its own eigenvalue:
#
# $$
# \mathbf{x}_t = 1.2^t \begin{pmatrix} 5 \\ 3 \end{pmatrix}
# + (-0.5)^t \begin{pmatrix} 4 \\ -1 \end{pmatrix}.
# $$
#
# The second part is the transient. Compared with the first, its size is multiplied by $0.5/1.2$
# each year, so it disappears. In general that ratio is the second largest modulus (size, ignoring
# sign) among the eigenvalues, divided by the largest. For the turtles it is 0.82.
#
# Does this always work? The **Perron-Frobenius theorem** says when. Suppose that no entry of $A$ is
# negative, and that some power of $A$ has only positive entries. Then one eigenvalue is real,
# positive and larger in modulus than all the others, and its eigenvector has only positive entries.
# The condition fails if all animals breed at just one age, and then the mixture can cycle for ever.

# %% [markdown]
# ## What is one turtle worth?
#
# The two coasts ended with the same mixture, but not the same size. Compare the descendants of one
# turtle, far in the future, with those of one egg. Their ratio is the **reproductive value** $v$ of
# her stage.
#
# To find it, add up the values of all that she becomes or lays next year. These animals start a
# year later than she does, and so miss one year's growth. We therefore divide by $\lambda$:
#
# $$v = \frac{\text{value of what she leaves next year}}{\lambda}.$$
#
# Our young bird, for instance, leaves 0.3 adults next year, so it is worth $0.3/1.2 = 0.25$ adults.
#
# There is one such equation for each stage. `dominant` solves them if we give it the **transpose**
# `A.T`, which is $A$ with rows and columns exchanged.

# %% name="shares_and_values" alt="Eggs and juveniles make up nearly the whole population, but reproductive value rises from 1 for an egg to over 500 for a breeder."
v = dominant(A.T)[1]
v = v / v[0]
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.2), sharey=True)
left.bar_label(left.barh(stages, 100 * w, color="C5"), fmt="%.2f", padding=3)
right.bar_label(right.barh(stages, v, color="C2"), fmt="%.1f", padding=3)
left.set(xlabel="stable distribution (%)", xlim=(0, 80))
right.set(xlabel="reproductive value (eggs)", xlim=(0, 700))
print("reproductive values:", *v.round(1))


# %% [markdown]
# A mature breeder is worth 588 eggs. That is why one coast ended with nearly 600 times as many
# turtles. Eggs and small juveniles are common but worth little, because so few of them live to
# breed.
#
# **A common slip.** If you exchange rows and columns by mistake, $\lambda$ is still right. But you
# get the reproductive values in place of the stable distribution, and conclude wrongly that most
# turtles are breeders.

# %% [markdown]
# ### Your turn: the worth of a chick
#
# Your birds have the growth factor $\lambda$. A young bird lays nothing, and becomes an adult with
# the probability $p$. Find a formula for its reproductive value, if an adult's is 1.
#
# **In Jupyter,** the arguments are $p$ and $\lambda$.

# %% tags=["turn"]
def chick_value(recruited, factor):
    raise NotImplementedError


lv.check("chick_value", chick_value)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# It leaves $p$ adults next year, each worth 1, so $v = p/\lambda$.
#
# ```python
# def chick_value(recruited, factor):
#     return recruited / factor
# ```
#
# </details>

# %% [markdown]
# ## Second sitting
#
# So far: $\lambda$ gives the long-run growth, $\mathbf{w}$ says how common each stage is, and
# $\mathbf{v}$ says what it is worth.
#
# ## Nests or nets?
#
# To protect a stage is to prevent some share of its deaths. We let the rescued turtles stay or move
# on in the same proportions as the other survivors.

# %%
survival = stay + move_on


def protected(stage, prevented):
    gain = np.ones(7)
    gain[stage] += prevented * (1 - survival[stage]) / survival[stage]
    return projection(gain * stay, gain * move_on, eggs)


# %% [markdown] name="best_turtle_plan"
# **Predict.** Which change raises the growth factor most?
#
# - **a.** Halving the deaths of large juveniles.
# - **b.** Preventing all deaths in the first year.
# - **c.** Doubling the number of eggs laid.
# - **d.** Halving the deaths of mature breeders.

# %%
shares = np.linspace(0, 1, 21)
factors = np.array([[dominant(protected(k, share))[0] for k in range(7)] for share in shares])
today = 1000 * w / w[4:].sum()  # the stable mixture, with 1,000 breeders


# %%
def draw_protection(ax1, ax2, stage, prevented):
    better = protected(stages.index(stage), prevented / 100)
    so_far = prevented // 5 + 1
    ax1.plot(100 * shares[:so_far], factors[:so_far], color="0.6", linewidth=1)
    ax1.plot(100 * shares[:so_far], factors[:so_far, stages.index(stage)], "C0")
    ax1.plot(prevented, dominant(better)[0], "ko")
    ax1.axhline(1, color="k", linestyle=":", linewidth=1)
    ax1.set(xlabel="deaths prevented (%)", ylabel="growth factor", xlim=(0, 104), ylim=(0.94, 1.07))
    for matrix, look, name in [(A, "k:", "left alone"), (better, "C0", "protected")]:
        ax2.plot(project(matrix, today, 40)[:, 4:].sum(axis=1), look, label=name)
    ax2.set(xlabel="time (years)", ylabel="breeders", ylim=(0, 2500))
    lv.legend(ax2)
    return f"Protecting the {stage} gives a growth factor of {dominant(better)[0]:.3f}."


# %% name="protection" alt="With a tenth of one stage's deaths prevented, the growth factor is a little higher but still below 1, and the breeders decline nearly as before."
lv.explore(
    draw_protection,
    stage=stages,
    prevented=lv.Slider(0, 100, value=10, step=5, label="deaths prevented (%)"),
)

# %% [markdown]
# **Try it.** The grey curves belong to the other stages.
#
# 1. Prevent 100% of the eggs' deaths. What do perfect nests achieve?
# 2. Prevent 50% of the deaths, in each stage in turn. Which is best? What share ends the
#    decline?
# 3. Prevent 75% of the large juveniles' deaths. What would the beach patrols report after four years?
#
# <details><summary>Answers</summary>
#
# 1. A factor of 0.965. The decline slows, and goes on.
# 2. The large juveniles, with 0.992. Preventing 55% is not quite enough, but 60% is.
# 3. They would count over 10% fewer breeders, and might think that the plan had failed. The
#    rescued turtles are still too young to breed.
#
# </details>
#
# Even twice the eggs would not end the decline:

# %%
print(f"perfect nests:  {dominant(protected(0, 1))[0]:.5f}")
print(f"twice the eggs: {dominant(projection(stay, move_on, 2 * eggs))[0]:.5f}")
needed = brentq(lambda share: dominant(protected(2, share))[0] - 1, 0, 1)
enough = survival[2] + needed * (1 - survival[2])
print(f"large juveniles must survive {enough / survival[2]:.4f} times as well: {enough:.3f} a year")

# %% [markdown]
# ### Elasticity
#
# To compare a probability with a number of eggs, raise each by 1%. The percentage by which
# $\lambda$ then rises is that number's **elasticity**. We find it by trying a tiny rise.

# %%
def elasticities(matrix_after):  # matrix_after(gain) has each stage's number multiplied by its gain
    before = dominant(matrix_after(np.ones(7)))[0]
    after = np.array([dominant(matrix_after(gain))[0] for gain in 1 + 1e-6 * np.eye(7)])
    return (after / before - 1) / 1e-6

# %% name="elasticities" alt="The elasticities of survival are large for small juveniles, large juveniles, subadults and mature breeders. Those of the eggs' survival and of all egg laying are small."
of_survival = elasticities(lambda gain: projection(gain * stay, gain * move_on, eggs))
of_laying = elasticities(lambda gain: projection(stay, move_on, gain * eggs))
plt.barh(stages, of_survival, color="C0", label="survival")
plt.barh(stages, of_laying, left=of_survival, color="C1", hatch="//", label="egg laying")
plt.xlabel("elasticity of the growth factor")
lv.legend()
print(f"egg laying {of_laying.sum():.3f}, survival {of_survival.sum():.3f}")

# %% [markdown]
# The elasticities add up to 1, and all egg laying has only 0.051. A turtle is an egg only once. But
# she is a juvenile or a breeder for many years, and better survival helps her in every one.
#
# Large juveniles were the best stage to protect, yet here their bar is only the fourth longest.
# They have more deaths to prevent: 32% of them die each year, against 19% of the breeders. An
# elasticity does not say how large a change is possible, or what it costs.

# %% [markdown]
# ### Your turn: use an elasticity
#
# A population has the growth factor $\lambda$. A number with the elasticity $E$ rises by $p$ per
# cent, where $p$ is small. Find a formula for the new growth factor.
#
# **In Jupyter,** the arguments are $\lambda$, $E$ and $p$.

# %% tags=["turn"]
def factor_after(factor, elasticity, per_cent):
    raise NotImplementedError


lv.check("factor_after", factor_after)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# It rises by $Ep$ per cent, to $\lambda\,(1 + Ep/100)$.
#
# ```python
# def factor_after(factor, elasticity, per_cent):
#     return factor * (1 + elasticity * per_cent / 100)
# ```
#
# For 10% more eggs this gives 0.950.
#
# </details>

# %% [markdown]
# ### A formula for sensitivity
#
# **Deeper.** This section finds every elasticity at once, from $\mathbf{v}$ and $\mathbf{w}$. You
# may skip to the next.
#
# Write $a_{ij}$ for the entry in row $i$ and column $j$. A turtle of stage $j$ leaves $a_{ij}$
# turtles in stage $i$, so our rule for reproductive value is $\lambda v_j = \sum_i v_i\, a_{ij}$.
# With $\mathbf{v}$ as a row, that is $\mathbf{v} A = \lambda \mathbf{v}$. So $\mathbf{v}$ is called
# the left eigenvector of $A$, and it is an ordinary eigenvector of the transpose.
#
# Now raise $a_{ij}$ slightly. The change acts on the $w_j$ turtles of stage $j$, and gives extra
# turtles in stage $i$, each worth $v_i$. Since $\lambda$ measures growth *per unit* of value,
# divide this extra value by the total value. That gives the **sensitivity**, a [partial
# derivative](primers/slopes.ipynb):
#
# $$\frac{\partial \lambda}{\partial a_{ij}} = \frac{v_i\, w_j}{\sum_k v_k w_k}.$$
#
# <details><summary>The proof</summary>
#
# Let $\delta$ mean "a small change in". Change $A$ by $\delta A$ in
# $A \mathbf{w} = \lambda \mathbf{w}$, and drop products of two small changes:
#
# $$\delta A\, \mathbf{w} + A\, \delta\mathbf{w} = \delta\lambda\, \mathbf{w} + \lambda\, \delta\mathbf{w}.$$
#
# Put the row $\mathbf{v}$ in front of every term. Since $\mathbf{v} A = \lambda \mathbf{v}$, the
# two terms with $\delta\mathbf{w}$ cancel, which leaves
# $\mathbf{v}\, \delta A\, \mathbf{w} = \delta\lambda\, \mathbf{v} \mathbf{w}$. If only one entry
# has changed, the left side is $v_i\, \delta a_{ij}\, w_j$.
#
# </details>
#
# The elasticity divides each change by the size of the thing that changes:
#
# $$e_{ij} = \frac{a_{ij}}{\lambda}\, \frac{\partial \lambda}{\partial a_{ij}}.$$
#
# Raising *every* entry by 1% raises next year's numbers by 1%, and so raises $\lambda$ by 1%. That
# is why the elasticities add up to 1.

# %%
sensitivity = np.outer(v, w) / (v @ w)  # np.outer makes the table of every v[i] * w[j]
elasticity = A * sensitivity / factor  # entry by entry, so * is right here
print("survival, by the formula: ", elasticity[1:].sum(axis=0).round(3))
print("survival, by a tiny rise: ", of_survival.round(3))

# %% [markdown]
# ### Two other ways to grow up
#
# **Deeper.** This section builds two more models from the same survivals. You may skip to the next,
# which says what they show.
#
# In our matrix a turtle has the same chance of moving on every year, so a lucky egg is a breeder in
# four years. The original study gives the first six stages 1, 7, 8, 6, 1 and 1 years. We can use
# these durations in two ways.
#
# **Fixed years.** Keep seven stages. If a stage lasts $T$ years, with the yearly survival $s$, and
# the population changes slowly, its year groups are in the proportions $1, s, \dots, s^{T-1}$. Only
# the survivors of the oldest group move on. Better survival makes that group a larger share of the
# stage, so a larger share moves on.
#
# **True ages.** Give each of the first 24 years a class of its own, and the mature breeders a 25th.

# %%
def in_proportion(s):  # our model so far, from the seven survivals s
    return projection(stay * s / survival, move_on * s / survival, eggs)


def with_fixed_years(s):
    years = np.array([1, 7, 8, 6, 1, 1, np.inf])
    moving = s**years * (1 - s) / (1 - s**years)  # s**T, divided by 1 + s + ... + s**(T - 1)
    return projection(s - moving, moving, eggs)


def with_ages(s):
    stage = np.repeat(range(7), [1, 7, 8, 6, 1, 1, 1])  # the stage of each age
    return projection(np.append(np.zeros(24), s[6]), s[stage], eggs[stage])

# %%
def report(model):
    only = np.eye(7)  # row k picks out stage k
    old_factor, mixture = dominant(model(survival))
    halved = [dominant(model(survival + row * (1 - survival) / 2))[0] for row in only]
    breeders = project(model(survival + 0.75 * only[2] * (1 - survival)), mixture, 50)[:, -3:].sum(axis=1)
    print(f"{model.__name__}: growth factor {old_factor:.3f}")
    print("  half of a stage's deaths:", *(f"{x:.3f}" for x in halved))
    print("  elasticities of survival:", *(f"{x:.3f}" for x in elasticities(lambda gain: model(gain * survival))))
    print(f"  75% of large juveniles' deaths: breeders double in {np.argmax(breeders >= 2 * breeders[0])} years")


for model in [in_proportion, with_fixed_years, with_ages]:
    report(model)

# %% [markdown]
# The large juveniles are the third number in each row. With true ages, even the decline without
# protection is slower.

# %% [markdown]
# ### Does the advice still hold?
#
# Before advising anyone, change what we assumed. In our matrix, a turtle has the same chance of
# moving on every year, however long she has been in her stage. We tried two other models: one gives
# each stage a fixed number of years, and one follows true ages. In all three, the large juveniles
# are the best stage to protect, and perfect nests fail.
#
# Other results change. In both new models the large juveniles have the *largest* elasticity. With
# 75% of their deaths prevented, the breeders double in 34 years in our model, but in 6 and 13 years
# in the others. So trust *which stage* to protect more than *how fast* it works.
#
# The nests deserve a second look. Ending the decline would take 2.7 times as many one-year-olds. In
# the table two eggs in three survive their first year, so perfect care gives only 1.5 times as
# many. But suppose that turtles really lay more eggs, and only one in five survives. Perfect care
# would then give 5 times as many, which *is* enough. Measure that before stopping the patrols.
#
# The study recommended **turtle excluder devices**, openings through which turtles escape from
# shrimp nets. They became compulsory from the late 1980s. In South Carolina they were estimated to
# cut the number of dead turtles washed ashore by 44%.

# %% [markdown]
# ## Ages and life tables
#
# When the stages are ages, nobody stays in a stage, and $A$ is called a **Leslie matrix**. Its
# numbers come from a **life table**, which has two columns:
#
# - The **survivorship** $l_i$ is the probability of living from the first class to class $i$. So
#   the probability of moving on is $l_{i+1}/l_i$.
# - The fecundity $m_i$ is the number of daughters that a member of class $i$ adds to the first
#   class, one step later.
#
# Multiply these for each age, and add. That gives a female's daughters over her whole life, the
# **net reproductive rate**:
#
# $$R_0 = \sum_i l_i\, m_i.$$
#
# The population grows if $R_0 > 1$. Here is an invented country, in classes and steps of ten years.

# %%
ages = np.arange(0, 90, 10)  # where each class begins
alive = np.array([1, 0.98, 0.97, 0.95, 0.92, 0.86, 0.74, 0.5, 0.2])
timing = np.array([0, 0.2, 0.5, 0.3, 0, 0, 0, 0, 0])  # when daughters are born


def leslie(R0):
    onwards = np.append(alive[1:] / alive[:-1], 0)
    return projection(np.zeros(9), onwards, R0 * timing / (alive @ timing))


# %% [markdown] name="after_replacement"
# **Predict.** For centuries each woman has had two daughters. From today she has one, so $R_0 = 1$.
# What does the population do?
#
# - **a.** It stops growing at once.
# - **b.** It falls to half its size.
# - **c.** It grows for ever, but more slowly.
# - **d.** It grows for decades, and then stops.

# %%
def draw_momentum(ax1, ax2, daughters, year):
    run = project(leslie(1), 100 * dominant(leslie(daughters))[1], year // 10)
    total = run.sum(axis=1)
    ax1.barh(ages, run[-1], height=9, align="edge", color="C5")
    ax1.set(xlabel="women (% of today's total)", ylabel="age (years)", xlim=(0, 36))
    ax2.plot(range(0, year + 1, 10), total, "C0.-", year, total[-1], "ko")
    ax2.set(xlabel="time (years)", ylabel="all women (% of today's total)", xlim=(-5, 155), ylim=(50, 190))
    return f"In year {year} the population is {total[-1]:.0f}% of today's."


# %% name="momentum" alt="Today the young classes are far larger than the old. The graph of the total, beside them, has only its first point."
lv.explore(
    draw_momentum,
    daughters=lv.Slider(0.5, 3, value=2, step=0.1, label="daughters each, until today"),
    year=lv.Slider(0, 150, value=0, step=10),
)

# %% [markdown]
# **Try it.**
#
# 1. With 2 daughters, step from year 0 to 150. Which classes grow, and for how long?
# 2. What follows a long history of 0.7 daughters each?
#
# <details><summary>Answers</summary>
#
# 1. The older ones. Today's large classes of children grow up, so each older class becomes larger
#    than it is now. The total rises by 47% in some sixty years. This transient is called
#    **population momentum**.
# 2. There are few children to become parents, so the population shrinks, to 76% of its size.
#
# </details>

# %% [markdown]
# ### The Euler-Lotka equation
#
# **Deeper.** This section finds $\lambda$ from a life table, with no matrix. You may skip to the
# next.
#
# Number the classes from $i = 0$, and let the first class hold 1 female today. Those now in class
# $i$ were in the first class $i$ steps ago, when it held $\lambda^{-i}$, and the share $l_i$ of
# them are still alive. Each adds $m_i$ daughters to the next step's first class, which must hold
# $\lambda$. Add over the classes, and divide by $\lambda$:
#
# $$\sum_i l_i\, m_i\, \lambda^{-(i + 1)} = 1.$$
#
# This is the **Euler-Lotka equation**. Its left side falls as $\lambda$ rises, so it has just one
# positive root. At $\lambda = 1$ the left side is $R_0$, which proves that $\lambda > 1$ exactly
# when $R_0 > 1$.
#
# The **generation time** $T$ is the time in which the population is multiplied by $R_0$. So
# $\lambda^T = R_0$, and $T = \ln R_0 / \ln \lambda$.

# %%
daughters_by_age = alive * leslie(2)[0]  # each l times m
root = brentq(lambda x: daughters_by_age @ x ** -np.arange(1.0, 10) - 1, 0.5, 2)
print(f"Euler-Lotka {root:.4f}, eigenvalue {dominant(leslie(2))[0]:.4f}")
print(f"generation time {10 * np.log(2) / np.log(root):.0f} years")

# %% [markdown]
# ## What the model leaves out
#
# - **Crowding.** The matrix never changes. So $\lambda$ says what *would* happen if today's rates
#   stayed the same, and they seldom do.
# - **Doubt.** The table holds rough estimates, which later work revised.
#
# ## Summary
#
# - A projection matrix turns this year's numbers in each stage into next year's.
# - After a transient, the mixture is stable, and the population is multiplied by $\lambda$ at each
#   step.
# - Reproductive values compare stages, and elasticities compare small changes.
# - For a long-lived animal that matures late, 1% more survival helps far more than 1% more eggs. On
#   this table's figures, guarding nests cannot save the loggerhead alone.
#
# ## Next
#
# Try the [exercises](../exercises/12_ages_and_stages.ipynb). We have treated probabilities as exact
# fractions. That works for thousands of turtles, but not for the last ten. [Lesson
# 13](13_chance.ipynb) puts chance into the model.
#
# **Sources.** The table and the stages' durations are from D. T. Crouse, L. B. Crowder and H.
# Caswell (1987), "A stage-based population model for loggerhead sea turtles and implications for
# conservation", *Ecology* 68, 1412–1423, by way of secondary copies. The 44% is from Crowder and
# others (1995), *Copeia*, 773–779. The bird and the country are invented.
