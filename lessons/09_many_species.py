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
# # 9. Many species
#
# **The question.** So far our models have had one species or two. A pond holds hundreds. What can
# three or four species do that two cannot? And do more links between species make a community
# steadier, or more fragile?
#
# **By the end you can**
#
# - read a matrix as a food web, and write a food web as a matrix;
# - test whether an equilibrium of many species is possible, and whether it is stable;
# - explain how a food chain responds to a richer soil, and how three competitors can take turns;
# - say when a large random community is stable, and what that argument assumes.
#
# **You need** hares and lynx ([lesson 03](03_predator_prey.ipynb)); limit cycles
# ([04](04_logistic_predator_prey.ipynb)); competition and invasion ([05](05_competition.ipynb));
# pulses ([06](06_pesticide_paradox.ipynb)); chaos ([07](07_seasons.ipynb)). The deeper sections add
# partial derivatives and the algebra of eigenvalues. **Time:** two sittings of about 55 and 40
# minutes, and 45 more for the deeper sections.
#
# **Recall.**
#
# 1. Two competitors' nullclines cross at positive populations. Must they coexist?
# 2. In chaos, what happens to a small error?
#
# <details><summary>Answers</summary>
#
# 1. No: the crossing may be a saddle.
# 2. It grows exponentially, on average.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## A food web is a matrix
#
# Take $S$ species, with populations $x_1, \dots, x_S$. As before, each growth rate per head is a
# constant, plus one term for each population:
#
# $$x_i' = x_i \left(r_i + \sum_{j=1}^{S} a_{ij} x_j\right).$$
#
# The sign $\sum$ means "add up": for species 1 of two, the bracket is
# $r_1 + a_{11} x_1 + a_{12} x_2$. Here $r_i$ is the growth per head of species $i$ when every
# species is rare, and $a_{ij}$ is the change in it for each unit of species $j$. The $a_{ij}$ form
# a [table](primers/matrices.ipynb), the **interaction matrix** $A$. Row $i$ lists what is done *to*
# species $i$, and column $j$ what is done *by* species $j$.
#
# If $a_{ij}$ and $a_{ji}$ are both negative, the two species compete. If both are positive, they
# help each other. If their signs are opposite, one eats the other.
#
# Here is a chain of plants, grazers and hunters. All this lesson's numbers are invented, and in
# arbitrary units.

# %% name="chain_boxes" alt="Growth flows into plants, grazing carries it to grazers, and hunting carries it to hunters, who die."
lv.boxes([(None, "plants", "growth"), ("plants", "grazers", "grazing"), ("grazers", "hunters", "hunting"),
          ("grazers", None, "deaths"), ("hunters", None, "deaths")]);

# %%
names = ["plants", "grazers", "hunters"]
r = np.array([1, -0.5, -0.1])
A = np.array([[-0.25, -1.0,  0.0],
              [ 0.5,   0.0, -1.0],
              [ 0.0,   0.2,  0.0]])

# %% [markdown]
# Read the middle row aloud: grazers gain from plants, do not crowd each other, and lose to hunters.
# Only the plants can grow alone, and they have the capacity $K = 1/0.25 = 4$. In Python, `A @ x`
# works out all the sums at once, so the whole model is one line.

# %%
x = np.array([1.0, 1.0, 0.5])
print("rates of change:", x * (r + A @ x))


# %% [markdown]
# ### Your turn: write a web
#
# Each unit of grass (species 1) lowers the grass's growth per head by $s$, and raises the sheep's
# by $g$. Each sheep lowers the grass's by $b$. Find the four entries of $A$.
#
# **In Jupyter,** $s$ is `crowding`, $b$ is `grazing` and $g$ is `gain`. Return a list of rows.

# %% tags=["turn"]
def pasture(crowding, grazing, gain):
    raise NotImplementedError


lv.check("pasture", pasture)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# $$A = \begin{pmatrix} -s & -b \\ g & 0 \end{pmatrix}.$$
#
# ```python
# def pasture(crowding, grazing, gain):
#     return [[-crowding, -grazing], [gain, 0]]
# ```
#
# The first row is what is done to the grass.
#
# </details>

# %% [markdown]
# ## Feasible, and stable
#
# At an equilibrium with every species present, every bracket is zero. That gives $S$ linear
# equations, written together as
#
# $$A x^* = -r.$$
#
# They nearly always have exactly one solution, but it may contain a negative population. The
# equilibrium is **feasible** if every $x_i^*$ is positive.
#
# It is **stable** if every small disturbance fades. To test that, we need the effect of one extra
# animal of species $j$ on the whole of species $i$. It changes the growth per head by $a_{ij}$, and
# there are $x_i^*$ heads, so the effect is
#
# $$J_{ij} = x_i^* a_{ij}.$$
#
# This table is the Jacobian. From it the computer finds $S$ numbers, the
# [eigenvalues](primers/matrices.ipynb). The real part of each is the growth rate of one pattern of
# disturbance. So the equilibrium is stable if even the largest real part is negative.

# %%
def largest_real_part(matrix):
    return np.linalg.eigvals(matrix).real.max()


def examine(r, A):
    state = np.linalg.solve(A, -r)
    if state.min() <= 0:
        return f"{state.round(3)} is not feasible"
    largest = largest_real_part(np.diag(state) @ A)
    verdict = "stable" if largest < 0 else "unstable"
    return f"{state.round(3)} is feasible and {verdict}: largest real part {largest:+.3f}"


# %% [markdown]
# Try it on three pairs of competitors from lesson 05, for which $a_{ij} = -r_i c_{ij} / K_i$.

# %%
growth, capacity = np.array([1, 0.8]), np.array([100, 80])
for c12, c21 in [(0.5, 0.6), (1.5, 1.2), (0.5, 1.2)]:
    pair = -np.diag(growth / capacity) @ [[1, c12], [c21, 1]]
    print(examine(growth, pair))


# %% [markdown]
# The first pair coexists. The second has an equilibrium, but the smallest disturbance grows until
# one species wins. The third would need a negative population. So there are two different ways to
# fail, and you must test for both.
#
# **A common slip.** The eigenvalues of $A$ can give the wrong answer. Multiply each row by its
# population first.

# %% [markdown]
# ### Your turn: work backwards
#
# You have measured the entries $A_{ij}$ of the matrix, and the populations $x_j$ at equilibrium.
# Find a formula for the growth rate $r_i$. You may write `sum(...)` for a sum over $j$.
#
# **In Jupyter,** `state` holds the populations. Return all the $r_i$.

# %% tags=["turn"]
def growth_at_rest(A, state):
    raise NotImplementedError


lv.check("growth_at_rest", growth_at_rest)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# $r_i = -\sum_j A_{ij} x_j$.
#
# ```python
# def growth_at_rest(A, state):
#     return -A @ state
# ```
#
# Every bracket is zero there. So with suitable growth rates, any matrix has a feasible equilibrium.
#
# </details>

# %% [markdown] name="hunters_removed"
# ## A food chain
#
# `lv.LotkaVolterra` builds the model from $r$ and $A$.
#
# **Predict.** The hunters never touch a plant. If they are all removed at $t = 60$, what happens to
# the plants?
#
# - **a.** They increase.
# - **b.** They decrease.
# - **c.** They stay the same.

# %%
chain = lv.LotkaVolterra(growth=r, interactions=A, names=names)

# %% [markdown]
# ### See what happens

# %% name="trophic_cascade" alt="With hunters the plants settle at 2. When the hunters are removed the grazers rise from 0.5 to 0.75 and the plants fall to 1."
print(examine(r, A))
removal = lv.Pulse(time=60, fraction=[0, 0, 1])
lv.simulate(chain, start=[1, 1, 0.5], until=120, pulses=[removal]).plot();

# %% [markdown]
# The plants are halved. The hunters were keeping the grazers few, and an effect that passes along
# a chain in this way is called a **trophic cascade**. A zero in $A$ means no *direct* effect, which
# is not the same as no effect.

# %% [markdown]
# ### A richer soil
#
# Now enrich the soil, which raises the plants' capacity $K$. The three brackets are
#
# $$1 - \frac{x_1}{K} - x_2, \qquad -0.5 + 0.5 x_1 - x_3, \qquad -0.1 + 0.2 x_2.$$
#
# Set them to zero, starting with the last. It gives $x_2^* = 0.5$. The first then gives
# $x_1^* = K/2$, and the second $x_3^* = K/4 - 0.5$. So the full chain is feasible only if $K > 2$.
# For a smaller $K$, `lv.equilibria` finds an equilibrium with fewer species.

# %%
capacities = np.arange(0.501, 6.1, 0.1)  # just off the round values, to miss the bifurcations
settled = []
for K in capacities:
    for point in lv.equilibria(chain.replace(interactions_0_0=-1 / K)):
        if point.stable:
            settled.append(point.state)
settled = np.array(settled)  # a row for each capacity, a column for each species


# %% name="draw_chain" alt="As the capacity rises, first plants, then grazers, then plants and hunters together become more numerous. At capacity 4 all three persist."
def draw_chain(ax1, ax2, capacity):
    for i, style in enumerate(["C0-", "C1--", "C2-."]):
        ax1.plot(capacities, settled[:, i], style)
    ax1.axvline(capacity, color="grey", linewidth=1)
    ax1.set(xlabel="capacity of the plants", ylabel="population at the stable equilibrium")
    model = chain.replace(interactions_0_0=-1 / capacity)
    run = lv.simulate(model, start=[1, 0.4, 0.2], until=150, tolerance=1e-8)
    run.plot(ax2)
    ax2.set_ylim(-0.15, 3.15)
    plants, grazers, hunters = run.x[-1]
    return f"At t = 150: plants {plants:.2f}, grazers {grazers:.2f}, hunters {hunters:.2f}."


lv.explore(draw_chain, capacity=lv.Slider(0.5, 6, value=4, step=0.1, label="capacity K"))


# %% [markdown]
# **Try it.**
#
# 1. Raise the capacity from its lowest value. Where does each animal first persist?
# 2. Who gains from the fertiliser when the chain has two levels? And when it has three?
#
# <details><summary>Answers</summary>
#
# 1. The grazers at $K = 1$ and the hunters at $K = 2$. There each newcomer first finds enough food
#    to increase when rare. A poor habitat supports only a short chain.
# 2. With two levels only the grazers gain. With three, the plants and the hunters gain: the hunters
#    eat every extra grazer, so the plants are free to increase.
#
# </details>

# %% [markdown]
# ### Without crowding
#
# **Deeper.** This section derives the Jacobian, and shows that a community needs some crowding in
# order to settle. You may skip to the next.
#
# Take the [partial derivative](primers/slopes.ipynb) of species $i$'s rate with respect to $x_j$.
# For $j \ne i$ you get $x_i a_{ij}$. For $j = i$ both factors contain $x_i$, so the product rule
# gives $x_i a_{ii}$ plus the whole bracket. At the equilibrium that bracket is zero, which leaves
# $J_{ij} = x_i^* a_{ij}$ in every case.
#
# A system is called **simple** if no species limits itself, so that every $a_{ii} = 0$. The classic
# model of lesson 03 is one. In a simple system the diagonal of $J$ is zero, and so is its trace.
# But the trace is the sum of the eigenvalues, for a matrix of any size. Numbers that add up to zero
# cannot all have negative real parts. So a simple community may circle its equilibrium or leave it,
# but it does not settle there.
#
# There may not even be an equilibrium with every species. Take away our plants' capacity, and the
# first bracket is zero only at $x_2^* = 1$, and the third only at $x_2^* = 0.5$. A community can
# settle only if at least one species limits itself.

# %% [markdown] name="harsher_circle"
# ## Rock, scissors, paper
#
# In the children's game, rock beats scissors, scissors beat paper, and paper beats rock. Three
# competitors can be like that. Give each $r_i = 1$. Let each harm itself by 1, one rival by a
# smaller $u$, and the other by a larger $v$:
#
# $$A = -\begin{pmatrix} 1 & u & v \\ v & 1 & u \\ u & v & 1 \end{pmatrix},
# \qquad u < 1 < v.$$
#
# Species 2 alone rests at $x_2 = 1$. A few of species 1 then grow at the rate $1 - u > 0$, so they
# invade. Species 2 cannot invade species 1, since its rate there is $1 - v < 0$. So 1 beats 2, and
# in the same way 2 beats 3 and 3 beats 1. No pair can coexist. Can all three?
#
# The three are alike, so at equilibrium they are equally common. Each bracket is then
# $1 - (1 + u + v)\,x^*$, and $x^* = 1/(1 + u + v)$. That is always feasible. We fix $u = 0.8$.
#
# **Predict.** With $v = 1.1$ the three settle down together. What do they do with $v = 1.4$?
#
# - **a.** They settle, but more slowly.
# - **b.** They repeat one cycle exactly.
# - **c.** They take ever longer turns.

# %%
def circle(v, u=0.8):
    matrix = -np.array([[1, u, v], [v, 1, u], [u, v, 1]])
    players = ["rock", "scissors", "paper"]
    return lv.LotkaVolterra(growth=[1, 1, 1], interactions=matrix, names=players)


# %%
def draw_shares(ax, run):
    rock, scissors, paper = run.x.T / run.x.sum(axis=1)
    ax.fill([0, 1, 0.5], [0, 0, 0.87], color="whitesmoke", edgecolor="silver")
    ax.plot(scissors + 0.5 * paper, 0.87 * paper, color="black", linewidth=1)
    for across, up, name in [(0, -0.07, "rock"), (1, -0.07, "scissors"), (0.5, 0.9, "paper")]:
        ax.text(across, up, name, ha="center")
    ax.set(xlim=(-0.15, 1.15), ylim=(-0.1, 0.97), aspect="equal")
    ax.axis("off")


# %% name="draw_circle" alt="With v at 1.1 the three species take turns in ever smaller waves, and their shares spiral in to the centre of the triangle."
def draw_circle(ax1, ax2, v):
    run = lv.simulate(circle(v), start=[0.6, 0.6, 0.1], until=400, tolerance=1e-8)
    run.plot(ax1)
    ax1.set_ylim(0, 1.05)
    draw_shares(ax2, run)
    return f"A small swing round the centre grows at the rate {(v - 1.2) / (2 * (1.8 + v)):+z.3f}."


lv.explore(draw_circle, v=lv.Slider(1.02, 1.5, value=1.1, step=0.01, label="harm to the loser, v"))

# %% [markdown]
# **Try it.** The triangle shows the three species' shares of the total. A corner is one species
# alone, and the centre is equal shares.
#
# 1. Raise $v$ until the spiral stops closing in. What is $u + v$ there?
# 2. Go on to $v = 1.4$. Is this a limit cycle? Look at the lengths of the waves.
#
# <details><summary>Answers</summary>
#
# 1. It happens at $v = 1.2$, where $u + v = 2$. Below that, three species coexist although no two
#    of them can. When rock is common, paper increases and reduces it, and that saves scissors.
# 2. No. A limit cycle has a period, but here each species stays on top for longer than the one
#    before. The orbit comes ever closer to the edges of the triangle.
#
# </details>

# %% [markdown]
# ### See why

# %% [markdown]
# To see what the rare species are doing, we need [logarithms](primers/logarithms.ipynb). Here
# $v = 1.3$.

# %% name="deeper_troughs" alt="Each species in turn falls deeper and for longer than the one before, to below ten to the power of minus one hundred."
run = lv.simulate(circle(1.3), start=[0.6, 0.6, 0.1], times=np.arange(3001))
for name, style in [("rock", "-"), ("scissors", "--"), ("paper", "-.")]:
    plt.plot(run.t, np.log10(run[name]), style, label=name)
plt.gca().set(xlabel="time", ylabel="population, as a power of ten")
lv.legend()
print(f"at t = 3000 rock is down to 10^{np.log10(run['rock'][-1]):.0f}")


# %% [markdown]
# A loser falls at the rate $v - 1 = 0.3$, but climbs back at only $1 - u = 0.2$. It falls while one
# rival is on top, and climbs while the other is. So each turn on top lasts $0.3/0.2$, or one and a
# half times, as long as the one before.
#
# In the equations nobody ever dies out. But $10^{-113}$ of a population is far less than one
# individual, so a real community would soon be down to a single species.

# %% [markdown]
# ### Your turn: fall and recovery
#
# A rare species falls for the time $T$ at the rate $v - 1$ per head. It then climbs at $1 - u$.
# Find a formula for the time that it needs to get back.
#
# **In Jupyter,** $T$ is `span`.

# %% tags=["turn"]
def time_to_return(span, u, v):
    raise NotImplementedError


lv.check("time_to_return", time_to_return)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Its logarithm falls by $T(v - 1)$, so the climb takes $T(v - 1)/(1 - u)$.
#
# ```python
# def time_to_return(span, u, v):
#     return span * (v - 1) / (1 - u)
# ```
#
# The climb takes longer than the fall exactly when $u + v > 2$, as the explorer showed.
#
# </details>

# %% [markdown]
# ### The eigenvalues of the circle
#
# **Deeper.** This section finds the threshold $u + v = 2$ from the Jacobian. You may skip to the
# next.
#
# All the populations are equal, so $J = A/(1 + u + v)$. Let $z$ be any
# [complex number](primers/matrices.ipynb) with $z^3 = 1$. Multiply the column $(1, z, z^2)$ by $A$,
# and you get the same column times $-(1 + uz + vz^2)$. So that number, divided by $1 + u + v$, is
# an eigenvalue of $J$.
#
# There are three such $z$, a third of a turn apart. The choice $z = 1$ gives the eigenvalue $-1$.
# The other two are $-\tfrac12 + \tfrac{\sqrt3}{2} i$ and $-\tfrac12 - \tfrac{\sqrt3}{2} i$, where
# $i^2 = -1$. Each is the square of the other, and they give
#
# $$\lambda = \frac{(u + v - 2) \pm i \sqrt{3}\,(v - u)}{2 (1 + u + v)}.$$
#
# The real part is the rate that the explorer printed. It is positive when $u + v > 2$.

# %% [markdown]
# ## Second sitting
#
# **In Jupyter,** if you have been away, click here and choose **Run > Run All Above Selected
# Cell**.
#
# A short course may skip "Four competitors".
#
# ## Four competitors
#
# Vano and his colleagues found this community by a computer search. Its world never changes, and
# all its capacities are 1.

# %%
growth = np.array([1, 0.72, 1.53, 1.27])
competition = np.array([[1,    1.09, 1.52, 0   ],
                        [0,    1,    0.44, 1.36],
                        [2.33, 0,    1,    0.47],
                        [1.21, 0.51, 0.35, 1   ]])
four = lv.Competition(growth=growth, capacity=[1, 1, 1, 1], competition=competition)
print(examine(growth, -np.diag(growth) @ competition))

# %% [markdown] name="four_survivors"
# It is feasible and unstable, like the circle at $v = 1.3$.
#
# **Predict.** We run it for 3,000 units of time. How many species will be left?
#
# - **a.** One.
# - **b.** Two or three.
# - **c.** All four.

# %% [markdown]
# ### See what happens

# %% name="four_competitors" alt="Four competitors rise and fall irregularly and none is lost. Their orbit fills a folded band round the unstable equilibrium."
run = lv.simulate(four, start=[0.3, 0.3, 0.3, 0.3], until=3000, tolerance=1e-9)
fig, (ax1, ax2) = plt.subplots(1, 2, figsize=(9, 4), width_ratios=[3, 2])
run.plot(ax1, linewidth=1.2)
ax1.set_xlim(0, 400)
ax2.plot(run.x[:, 0], run.x[:, 1], color="grey", linewidth=0.4)
balance = np.linalg.solve(competition, np.ones(4))
ax2.plot(balance[0], balance[1], "o", color="black", markerfacecolor="white")
ax2.set(xlabel="species 1", ylabel="species 2");

# %% [markdown]
# All four keep coming back. The orbit spirals away from the equilibrium (the open circle) and then
# returns near it, never twice in the same way. This is **chaos**, with no seasons to cause it. So
# species can coexist at an unstable equilibrium, although their numbers cannot stay constant.

# %% [markdown]
# ### Chaos, and the wrong matrix
#
# **Deeper.** This section measures the chaos, and shows that the eigenvalues of $A$ can mislead.
# You may skip to the next.
#
# An irregular picture is no proof of chaos, so we measure the Lyapunov exponent of lesson 07. Then
# we give all four species the same growth rate, keeping their capacities and cross terms.

# %%
exponent = lv.lyapunov(four, start=[0.3, 0.3, 0.3, 0.3], until=10_000)
print(f"largest Lyapunov exponent {exponent:.2f}")
print("with equal growth rates,", examine(np.ones(4), -competition))
print(f"largest real part for A in place of J: {largest_real_part(-competition):+.3f}")


# %% [markdown]
# The exponent is positive, so this is chaos. An error grows tenfold in about $\ln 10 / 0.02$, or a
# little over 100, units of time.
#
# With equal growth rates the equilibrium is in exactly the same place, but it is stable. While
# capacities and cross terms are held, the growth rates do not affect feasibility, and yet they can
# decide stability. (Hold $A$ instead, and they move the equilibrium too, since $Ax^* = -r$.) The
# last line shows the common slip: the eigenvalues of $A$ would have called this stable community
# unstable.

# %% [markdown]
# ### Your turn: the right matrix
#
# Competitors with capacities of 1 have the growth rates $r_i$, the cross terms $c_{ij}$ and the
# equilibrium populations $x_i$. Find a formula for the entry $J_{ij}$ of their Jacobian.
#
# **In Jupyter,** these are the arrays `growth`, `competition` and `state`. Return the whole matrix.

# %% tags=["turn"]
def competitors_jacobian(growth, competition, state):
    raise NotImplementedError


lv.check("competitors_jacobian", competitors_jacobian)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# $J_{ij} = -x_i r_i c_{ij}$.
#
# ```python
# def competitors_jacobian(growth, competition, state):
#     return -np.diag(state * growth) @ competition
# ```
#
# Each row is scaled twice: by its growth rate, which gives $A$, and by its population.
#
# </details>

# %% [markdown]
# ## Will a large community be stable?
#
# You might expect a rich web to be a safe one, since a predator with many kinds of prey can lose
# one and still eat. But a hundred species have a matrix of ten thousand entries, far too many to
# measure. In 1972 Robert May asked instead what a *typical* matrix would do. Suppose that a
# community is at a feasible equilibrium, and fill its Jacobian with random numbers:
#
# - Every diagonal entry is $-1$. Each species, disturbed alone, would recover at the rate 1.
# - Each other entry is non-zero with probability $C$, the **connectance**.
# - The non-zero entries are independent, with mean 0 and [standard deviation](primers/chance.ipynb)
#   $\sigma$ (sigma), the typical **strength** of an interaction.

# %%
def random_matrix(species, connectance, strength, seed):
    rng = np.random.default_rng(seed)  # the same seed gives the same draw
    linked = rng.random((species, species)) < connectance
    matrix = linked * rng.normal(0, strength, (species, species))
    np.fill_diagonal(matrix, -1)
    return matrix


# %% [markdown]
# With no interactions, every eigenvalue is $-1$. How far do the interactions move them? Each
# species is affected by about $SC$ others. Some help and some harm, so their effects partly cancel:
# [a sum of random numbers](primers/chance.ipynb) grows only like the square root of how many there
# are. So we guess a distance of up to $\sigma \sqrt{SC}$.
#
# We draw each eigenvalue as a point, over a disc of that radius. A point to the right of the
# vertical line is a disturbance that grows.

# %%
def draw_eigenvalues(ax, matrix, radius):
    values = np.linalg.eigvals(matrix)
    ax.add_patch(plt.Circle((-1, 0), radius, color="C0", alpha=0.12))
    ax.axvline(0, color="black", linewidth=0.8)
    fading, growing = values[values.real < 0], values[values.real >= 0]
    ax.plot(fading.real, fading.imag, "C0.", markersize=4)
    ax.plot(growing.real, growing.imag, "C1x", markersize=4)
    ax.set(xlabel="real part", ylabel="imaginary part", xlim=(-3, 1), ylim=(-2, 2), aspect="equal")
    ax.locator_params(nbins=4)
    return len(growing)


# %% [markdown] name="richer_web"
# **Predict.** Keep $C = 0.25$ and $\sigma = 0.15$, so that every link is weak. Compared with 30
# species, how likely are 300 to be stable?
#
# - **a.** Less likely.
# - **b.** Equally likely.
# - **c.** More likely.

# %% [markdown]
# ### See what happens

# %% name="eigenvalue_discs" alt="The eigenvalues of random communities fill a disc round minus one. It grows with the number of species, and with 300 it crosses into the unstable half of the plane."
fig, axes = plt.subplots(1, 3, figsize=(9, 3.3))
for ax, species in zip(axes, [30, 100, 300]):
    radius = 0.15 * np.sqrt(species * 0.25)
    draw_eigenvalues(ax, random_matrix(species, 0.25, 0.15, seed=1), radius)
    ax.set_title(f"{species} species, radius {radius:.2f}")


# %% [markdown]
# The guess was good. The eigenvalues fill the disc evenly, with a few just outside. For
# large $S$ (and many links to each species) this is a theorem, the **circular law**. With 300
# species the disc has crossed the line, and each orange cross is a disturbance that grows. So a
# large random community is almost certainly stable if
#
# $$\sigma \sqrt{SC} < 1,$$
#
# and almost certainly unstable if the inequality is reversed. No single link causes this. Together,
# the many weak links are stronger than each species' limit on itself.
#
# This does not say that rich communities cannot exist. It says that richness alone does not make
# them stable. Real communities are not random: they consist of the species that have survived
# together.

# %% [markdown]
# ### Draw a community
#
# The explorer shows one random Jacobian beside its eigenvalues.

# %% name="draw_community" alt="A matrix of 100 species with scattered positive and negative entries, beside its eigenvalues, which lie in a disc just left of the line of instability."
def draw_community(ax1, ax2, species, connectance, strength, seed):
    matrix = random_matrix(species, connectance, strength, seed)
    ax1.imshow(matrix, "RdBu", vmin=-0.4, vmax=0.4, extent=(0, 1, 0, 1), interpolation="nearest")
    ax1.set_title("the matrix: red harms, blue helps")
    ax1.axis("off")
    radius = strength * np.sqrt(species * connectance)
    growing = draw_eigenvalues(ax2, matrix, radius)
    if growing == 0:
        return f"Radius {radius:.2f}: stable."
    words = f"Radius {radius:.2f}: unstable, with {growing} beyond the line."
    return words + " The outermost may be off the picture." if radius > 1.75 else words


lv.explore(
    draw_community,
    species=lv.Slider(10, 120, value=100, step=5, label="species S"),
    connectance=lv.Slider(0.05, 1, value=0.25, step=0.05, label="connectance C"),
    strength=lv.Slider(0.01, 0.2, value=0.15, step=0.005, label="strength σ"),
    seed=lv.Slider(1, 20, value=1, step=1, label="which random draw"),
)


# %% [markdown]
# **Try it.**
#
# 1. Link every species to every other. How weak must the links become to restore the radius 0.75?
# 2. With 100 species and $C = 1$, try several draws at $\sigma = 0.08$, at 0.1 and at 0.12. When
#    does the draw matter?
#
# <details><summary>Answers</summary>
#
# 1. Four times as many links need half the strength, $\sigma = 0.075$. A large random community can
#    have many links or strong ones, but not both.
# 2. Only near the radius 1, at $\sigma = 0.1$. At 0.08 all twenty draws are stable, and at 0.12
#    none is. For a large community, three numbers tell you nearly as much as the whole matrix.
#
# </details>

# %% [markdown]
# ### Your turn: how many species?
#
# Let every diagonal entry be $-s$, so that the disc is centred there. Find a formula for the number
# of species at which it reaches the line, in $s$, $C$ and $\sigma$. Do not round.
#
# **In Jupyter,** $C$ is `connectance` and $\sigma$ is `strength`.

# %% tags=["turn"]
def most_species(s, connectance, strength):
    raise NotImplementedError


lv.check("most_species", most_species)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# Solve $\sigma\sqrt{SC} = s$ to get $S = s^2/(C\sigma^2)$.
#
# ```python
# def most_species(s, connectance, strength):
#     return s**2 / (connectance * strength**2)
# ```
#
# If each species limits itself twice as strongly, four times as many species can be stable.
#
# </details>

# %% [markdown] name="lost_first"
# ### Tuned and untuned communities
#
# **Deeper.** This section tests May's assumption that the equilibrium is feasible. You may skip to
# the next.
#
# We can always arrange a feasible equilibrium: for any $A$, choose each $r_i = -\sum_j a_{ij}$.
# Then every $x_i^* = 1$, and $J = A$. Call such a community *tuned*, since each species' growth
# rate has been adjusted to suit all the rest. An *untuned* one has 50 species that each have
# $r_i = 1$, with a random $A$.
#
# **Predict.** As the interactions of an untuned community strengthen, what is lost first?
#
# - **a.** Stability.
# - **b.** Feasibility.
# - **c.** Both at once.

# %% [markdown]
# ### See what happens

# %%
def three_tests(radius, seed):
    A = random_matrix(50, 1, radius / np.sqrt(50), seed)
    stable_if_tuned = largest_real_part(A) < 0
    state = np.linalg.solve(A, -np.ones(50))
    feasible = state.min() > 0
    stable_too = feasible and largest_real_part(np.diag(state) @ A) < 0
    return stable_if_tuned, feasible, stable_too


# %%
radii = np.linspace(0.1, 1.4, 14)
shares = np.zeros((14, 3))
for row, radius in enumerate(radii):
    results = [three_tests(radius, seed) for seed in range(50)]
    shares[row] = np.mean(results, axis=0)  # True counts as 1, and False as 0

# %% name="feasibility_first" alt="The share of untuned communities that are feasible falls steeply near radius 0.4, while tuned communities stay stable until near radius 1. Every feasible one is stable."
plt.plot(radii, shares[:, 0], "k--", label="tuned: stable")
plt.plot(radii, shares[:, 1], "C0-", label="untuned: feasible")
plt.plot(radii, shares[:, 2], "C3o", label="untuned: feasible and stable")
plt.gca().set(xlabel=r"radius $\sigma\sqrt{SC}$", ylabel="share of 50 communities")
lv.legend()

# %% [markdown]
# The tuned communities lose stability near the radius 1, as May said. But feasibility is lost
# earlier: by the radius 0.5, most of the untuned ones have lost it. It takes only one unlucky
# species in fifty to have a negative $x_i^*$. The dots lie on the solid curve, so every community
# here that was feasible was also stable. What becomes of one that is not feasible?

# %%
crowd = lv.LotkaVolterra(growth=np.ones(50), interactions=random_matrix(50, 1, 0.1, seed=1))
final = lv.simulate(crowd, start=np.ones(50), until=2000, tolerance=1e-8).x[-1]
alive = final > 1e-6
remnant = crowd.interactions[alive][:, alive]  # the survivors' rows and columns
stable = largest_real_part(np.diag(final[alive]) @ remnant) < 0
print(f"{alive.sum()} of 50 species remain. Is their equilibrium stable? {stable}")

# %% [markdown]
# This one, with the radius 0.71, loses a few species and then settles. The survivors are a large,
# feasible, stable community, but they are no longer a random one, because extinction has selected
# them.

# %% [markdown]
# ## What the model leaves out
#
# - **Structure.** Real entries are not independent. A predator and its prey have opposite signs,
#   and food webs have levels. You will see in the exercises that such patterns can move May's
#   boundary either way. Nor are real species equally abundant and equally self-limiting.
# - **Changing appetites.** Here no predator is ever full, and none switches to the commonest prey.
# - **Large swings.** Eigenvalues describe only small disturbances. The four competitors are
#   unstable, and yet they persist.
# - **Space.** A species that is lost from one pond can return from the next.
#
# ## Summary
#
# - Any number of species obey $x_i' = x_i (r_i + \sum_j a_{ij} x_j)$, and the signs in $A$ are the
#   food web.
# - The equilibrium solves $A x^* = -r$. It is **feasible** if it is positive, and **stable** if
#   every small disturbance fades.
# - Three species bring trophic cascades and circular competition. Four competitors can be chaotic.
# - A large random community is unstable once $\sigma\sqrt{SC}$ exceeds each species' limit on
#   itself.
#
# ## Next
#
# With a free choice of $A$, this model can do almost anything. So a matrix that we made up tells us
# little about any real community. After the [exercises](../exercises/09_many_species.ipynb),
# [lesson 10](10_models_meet_data.ipynb) asks how to get the numbers from counts, and how far to
# trust them, and takes us back to the hares and the lynx.
#
# **Sources.** The circle of three is the model of May and Leonard (1975), *SIAM Journal on Applied
# Mathematics* 29. The four competitors are from Vano, Wildenberg, Anderson, Noel and Sprott (2006),
# *Nonlinearity* 19. May's argument of 1972, and what has been built on it, is reviewed by Allesina
# and Tang (2015), "The stability–complexity relationship at age 40: a random matrix perspective",
# *Population Ecology* 57.
