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
# **The question.** So far our worlds have held one species or two, with seasons and delays
# standing in for everything else. A pond holds hundreds. What can three or four species do that
# two cannot? And does a richer web of interactions make a community steadier, or more fragile?
#
# **By the end you can**
#
# - read a matrix as a food web, and write a food web as a matrix;
# - find the equilibrium of any number of species, and test separately whether it is feasible and
#   whether it is stable;
# - explain a food chain's response to enrichment, and competition that runs in a circle;
# - say when a large random community is stable, and what that argument assumes.
#
# **You need** the Jacobian and its eigenvalues ([lesson 03](03_predator_prey.ipynb)); the trace,
# limit cycles and transcritical bifurcations ([04](04_logistic_predator_prey.ipynb)); cross terms
# and invasion ([05](05_competition.ipynb)); pulses ([06](06_pesticide_paradox.ipynb)); the Lyapunov
# exponent ([07](07_seasons.ipynb)); the idea of a standard deviation. **Time:** two sittings of
# about 60 minutes.
#
# **Recall.**
#
# 1. Two competitors' nullclines cross at positive populations. Must they coexist?
# 2. What does a positive Lyapunov exponent say about a small error?
#
# <details><summary>Answers</summary>
#
# 1. No: the crossing may be a saddle.
# 2. That it grows exponentially, on average.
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
# Take $S$ species, with populations $x_1, \dots, x_S$. Keep the assumption that has carried us
# through the course: each growth rate per head is a constant, plus a term for each population.
#
# $$x_i' = x_i \left(r_i + \sum_{j=1}^{S} a_{ij} x_j\right).$$
#
# Here $r_i$ is the growth rate of species $i$ when every species is rare, per unit of time, and
# $a_{ij}$ is the change in that rate for each unit of species $j$. The $a_{ij}$ form the
# **interaction matrix** $A$. Row $i$ lists what is done *to* species $i$, and column $j$ what is
# done *by* species $j$. You have met this model three times already.
#
# | Model | The rates $r_i$ | The matrix $A$ | Signs of $a_{ij}$, $a_{ji}$ |
# | --- | --- | --- | --- |
# | Logistic | $r$ | $-r/K$ | |
# | Predator and prey | $a$, $-d$ | $\begin{pmatrix} -a/K & -b \\ g & -w \end{pmatrix}$ | opposite |
# | Competition | $r_i$ | $a_{ij} = -r_i c_{ij} / K_i$ | both negative |
#
# Here $w$ is lesson 04's crowding among predators. Two positive signs would mean mutualism.
# Spraying, seasons and delays were all additions to this same equation. In this lesson we do
# without them, and add only species.
#
# Here is a chain: plants, grazers that eat the plants, and hunters that eat the grazers. Its
# numbers are invented, like all in this lesson, so populations and time are in arbitrary units.
# Each link of a food web is a pair of entries with opposite signs, mirrored in the diagonal.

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
# Grass (species 1) limits itself by `crowding`. Each sheep lowers its growth per head by `grazing`,
# and each unit of grass raises the sheep's by `gain`. All three are positive. Return $A$, as a list
# of rows.

# %% tags=["turn"]
def pasture(crowding, grazing, gain):
    raise NotImplementedError


lv.check("pasture", pasture)


# %% [markdown]
# <details><summary>A model answer</summary>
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
# At an equilibrium with every species present, every bracket is zero. That is a system of linear
# equations:
#
# $$A x^* = -r.$$
#
# Unless $\det A = 0$, it has exactly one solution. But algebra does not know that we are counting
# living things, and may hand us a negative population. The equilibrium is **feasible** if every
# $x_i^*$ is positive.
#
# Whether it is *stable* is another question, and one for the Jacobian. Differentiate the rate of
# species $i$ with respect to $x_j$. For $j \ne i$ you get $x_i a_{ij}$. For $j = i$ the product
# rule adds the bracket, but the bracket is zero at this equilibrium. So
#
# $$J_{ij} = x_i^* a_{ij}.$$
#
# Each row of $A$ is multiplied by its own population. In code that is `np.diag(state) @ A`, since
# `np.diag` puts a list on the diagonal of a matrix of zeros. There are now $S$ eigenvalues. The
# equilibrium is stable if all have negative real parts, so only the largest real part matters.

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
# Try it on three of the pairs of competitors from lesson 05, with $A$ from the table above.

# %%
growth, capacity = np.array([1, 0.8]), np.array([100, 80])
for c12, c21 in [(0.5, 0.6), (1.5, 1.2), (0.5, 1.2)]:
    pair = -np.diag(growth / capacity) @ [[1, c12], [c21, 1]]
    print(examine(growth, pair))


# %% [markdown]
# The first pair coexists. The second has a point of balance, but it is the saddle that any nudge
# upsets. The third could balance only with a negative population. So there are two different ways
# to fail, and you must test for both.
#
# **A common slip.** It is tempting to take the eigenvalues of $A$. But $A$ is not the Jacobian, and
# we shall soon meet a community for which the two give opposite verdicts.

# %% [markdown]
# ### Your turn: work backwards
#
# You have measured the matrix `A` and the populations `state` at which a community rests. Return
# its growth rates $r_i$.

# %% tags=["turn"]
def growth_at_rest(A, state):
    raise NotImplementedError


lv.check("growth_at_rest", growth_at_rest)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def growth_at_rest(A, state):
#     return -A @ state
# ```
#
# Every bracket is zero there. So any matrix is feasible, given the right growth rates.
#
# </details>

# %% [markdown]
# ## A food chain
#
# `lv.LotkaVolterra` builds the model from $r$ and $A$.
#
# **Predict.** The hunters never touch a plant. If they are all removed at $t = 60$, what happens to
# the plants?

# %%
chain = lv.LotkaVolterra(growth=r, interactions=A, names=names)

# %% [markdown]
# ### See what happens

# %% alt="With hunters the plants settle at 2. When the hunters are removed the grazers rise from 0.5 to 0.75 and the plants fall to 1."
print(examine(r, A))
removal = lv.Pulse(time=60, fraction=[0, 0, 1])
lv.simulate(chain, start=[1, 1, 0.5], until=120, pulses=[removal]).plot();

# %% [markdown]
# The plants are halved. The hunters were keeping the grazers down, and an effect that passes along
# a chain in this way is called a **trophic cascade**. A zero in $A$ means no *direct* effect, which
# is not the same as no effect.

# %% [markdown]
# ### A richer soil
#
# Now fertilise the plants, by raising $K$. The three brackets are
#
# $$1 - \frac{x_1}{K} - x_2, \qquad -0.5 + 0.5 x_1 - x_3, \qquad -0.1 + 0.2 x_2.$$
#
# Set them to zero, starting with the last. It gives $x_2^* = 0.5$. The first then gives
# $x_1^* = K/2$, and the second $x_3^* = K/4 - 0.5$. So the full chain is feasible only if $K > 2$.
# For a smaller $K$ we must look for an equilibrium with fewer species, and `lv.equilibria` lists
# those too. Python counts from 0, so the entry $a_{11} = -1/K$ is called `interactions_0_0`.

# %%
capacities = np.arange(0.501, 6.1, 0.1)  # just off the round values, to miss the bifurcations
settled = []
for K in capacities:
    for point in lv.equilibria(chain.replace(interactions_0_0=-1 / K)):
        if point.stable:
            settled.append(point.state)
settled = np.array(settled)  # a row for each capacity, a column for each species


# %% alt="As the capacity rises, first plants, then grazers, then plants and hunters together become more numerous. At capacity 4 all three persist."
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
# 1. The grazers at $K = 1$ and the hunters at $K = 2$. Each is a transcritical bifurcation, at
#    which a newcomer's growth rate when rare turns positive. A poor habitat supports only a short
#    chain.
# 2. With two levels only the grazers gain, as the predators did in lesson 04. With three, the
#    plants and the hunters gain, and the grazers get nothing. The top level holds the one below it
#    fixed, which frees the one below that.
#
# </details>
#
# ### Without crowding
#
# A system is called **simple** if no species limits itself, so that every $a_{ii} = 0$. The classic
# model of lesson 03 is one. In a simple system the diagonal of $J$ is zero, and so is its trace.
# But the trace is the sum of the eigenvalues, for a matrix of any size, so their real parts cannot
# all be negative. A simple community may circle its equilibrium or leave it, but it does not settle
# there.
#
# There may not even be an equilibrium with every species. Take away our plants' capacity, and
# the first bracket demands $x_2^* = 1$ while the third demands $x_2^* = 0.5$. Self-limitation
# somewhere is what lets a community come to rest.
#
# ## Rock, scissors, paper
#
# Two competitors may coexist, or the start may decide between them, or one may beat the other from
# any start. Three can do something new: every pair has such a winner, and yet none is the best.
# Give them $r_i = K_i = 1$, and let the competition terms $c_{ij}$ of lesson 05 go round in a
# circle:
#
# $$A = -\begin{pmatrix} 1 & u & v \\ v & 1 & u \\ u & v & 1 \end{pmatrix},
# \qquad u < 1 < v.$$
#
# Species 2 alone rests at $x_2 = 1$. A few of species 1 then grow at the rate $1 - u > 0$, so they
# invade. Species 2 cannot invade species 1, since its rate there is $1 - v < 0$. So 1 beats 2, and
# in the same way 2 beats 3 and 3 beats 1. No pair can coexist. Can all three?
#
# By symmetry the equilibrium has $x_i^* = 1/(1 + u + v)$, which is always feasible. One eigenvalue
# is $-1$, and the other two (with $i$ now the imaginary unit) are
#
# $$\lambda = \frac{(u + v - 2) \pm i \sqrt{3}\,(v - u)}{2 (1 + u + v)}.$$
#
# <details><summary>Where the eigenvalues come from</summary>
#
# All the populations are equal, so $J = A/(1 + u + v)$. Let $z$ be any number with $z^3 = 1$.
# Multiply the vector $(1, z, z^2)$ by $A$, and you get the same vector times $-(1 + uz + vz^2)$. So
# that number, divided by $1 + u + v$, is an eigenvalue of $J$. The choice $z = 1$ gives $-1$. The
# other two choices are $z = -\tfrac12 \pm \tfrac{\sqrt3}{2} i$, with
# $z^2 = -\tfrac12 \mp \tfrac{\sqrt3}{2} i$, and they give the pair above.
#
# </details>

# %% [markdown]
# **Predict.** We fix $u = 0.8$. For which $v$ do all three settle down together? What else could
# they do, when every winner can be invaded?

# %%
def circle(v, u=0.8):
    matrix = -np.array([[1, u, v], [v, 1, u], [u, v, 1]])
    players = ["rock", "scissors", "paper"]
    return lv.LotkaVolterra(growth=[1, 1, 1], interactions=matrix, names=players)


# %% [markdown]
# We shall also draw the three species' shares of the total, as one point in a triangle. A corner is
# one species alone, and the centre is equal shares.

# %%
def draw_shares(ax, run):
    rock, scissors, paper = run.x.T / run.x.sum(axis=1)
    ax.fill([0, 1, 0.5], [0, 0, 0.87], color="whitesmoke", edgecolor="silver")
    ax.plot(scissors + 0.5 * paper, 0.87 * paper, color="black", linewidth=1)
    for across, up, name in [(0, -0.07, "rock"), (1, -0.07, "scissors"), (0.5, 0.9, "paper")]:
        ax.text(across, up, name, ha="center")
    ax.set(xlim=(-0.15, 1.15), ylim=(-0.1, 0.97), aspect="equal")
    ax.axis("off")


# %% alt="With v at 1.1 the three species take turns in ever smaller waves, and their shares spiral in to the centre of the triangle."
def draw_circle(ax1, ax2, v):
    run = lv.simulate(circle(v), start=[0.6, 0.6, 0.1], until=400, tolerance=1e-8)
    run.plot(ax1)
    ax1.set_ylim(0, 1.05)
    draw_shares(ax2, run)
    real_part = (0.8 + v - 2) / (2 * (1 + 0.8 + v))
    return f"The complex eigenvalues have the real part {real_part:+z.3f}."


lv.explore(draw_circle, v=lv.Slider(1.02, 1.5, value=1.1, step=0.01, label="harm to the loser, v"))

# %% [markdown]
# **Try it.**
#
# 1. Raise $v$ until the spiral stops closing in. Does the value agree with the eigenvalues?
# 2. Go on to $v = 1.4$. Is this a limit cycle? Look at the lengths of the waves.
#
# <details><summary>Answers</summary>
#
# 1. It happens at $v = 1.2$, where $u + v = 2$. Below that, three species coexist although no two
#    of them can: each is saved by its enemy's enemy.
# 2. No. A limit cycle has a period, but here each reign is longer than the last. The orbit is
#    pressed ever closer to the edges and corners of the triangle.
#
# </details>

# %% [markdown]
# ### See why

# %% [markdown]
# To see what the losers are doing during those long reigns, we need logarithms. Here $v = 1.3$.

# %% alt="Each species in turn falls deeper and for longer than the one before, to below ten to the power of minus one hundred."
run = lv.simulate(circle(1.3), start=[0.6, 0.6, 0.1], times=np.arange(3001))
for name, style in [("rock", "-"), ("scissors", "--"), ("paper", "-.")]:
    plt.plot(run.t, np.log10(run[name]), style, label=name)
plt.gca().set(xlabel="time", ylabel="population, as a power of ten")
lv.legend()
print(f"at t = 3000 rock is down to 10^{np.log10(run['rock'][-1]):.0f}")


# %% [markdown]
# A loser falls at the rate $v - 1 = 0.3$, but climbs back at only $1 - u = 0.2$. A reign lasts
# until the next winner has climbed back, and it was falling throughout the reign before. So each
# reign is about one and a half times as long as the last.
#
# In the equations nobody ever dies out. But $10^{-113}$ of a population is far less than one
# individual, so a real community would soon be down to a single species.

# %% [markdown]
# ### Your turn: fall and recovery
#
# A rare species falls for the time `span` at the rate $v - 1$ per head. It then climbs at $1 - u$.
# How long does it take to get back?

# %% tags=["turn"]
def time_to_return(span, u, v):
    raise NotImplementedError


lv.check("time_to_return", time_to_return)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def time_to_return(span, u, v):
#     return span * (v - 1) / (1 - u)
# ```
#
# The return takes longer than the fall exactly when $u + v > 2$: the eigenvalues' threshold, found
# from the edge of the triangle.
#
# </details>

# %% [markdown]
# ## Second sitting
#
# If you have been away, click here and choose **Run > Run All Above Selected Cell**. A short course
# may skip "Four competitors" and "Tuned and untuned communities".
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

# %% [markdown]
# It is feasible and unstable, like the circle at $v = 1.3$.
#
# **Predict.** We run it for 3,000 units of time. How many species will be left?

# %% [markdown]
# ### See what happens

# %% alt="Four competitors rise and fall irregularly and none is lost. Their orbit fills a folded band round the unstable equilibrium."
run = lv.simulate(four, start=[0.3, 0.3, 0.3, 0.3], until=3000, tolerance=1e-9)
fig, (ax1, ax2) = plt.subplots(1, 2, figsize=(9, 4), width_ratios=[3, 2])
run.plot(ax1, linewidth=1.2)
ax1.set_xlim(0, 400)
ax2.plot(run.x[:, 0], run.x[:, 1], color="grey", linewidth=0.4)
balance = np.linalg.solve(competition, np.ones(4))
ax2.plot(balance[0], balance[1], "o", color="black", markerfacecolor="white")
ax2.set(xlabel="species 1", ylabel="species 2");

# %% [markdown]
# All four keep coming back. The orbit winds out from the equilibrium (the open circle), swings
# wide, and is folded back in, never twice in the same way. It seems to cross itself only because we
# see two dimensions of the four. So an unstable equilibrium does not rule out coexistence. It rules
# out coexistence *at rest*.
#
# An irregular picture is no proof of chaos, so we measure the Lyapunov exponent. Then we give all
# four species the same growth rate, keeping their capacities and cross terms.

# %%
exponent = lv.lyapunov(four, start=[0.3, 0.3, 0.3, 0.3], until=10_000)
print(f"largest Lyapunov exponent {exponent:.2f}")
print("with equal growth rates,", examine(np.ones(4), -competition))
print(f"largest real part for A in place of J: {largest_real_part(-competition):+.3f}")


# %% [markdown]
# The exponent is positive, so this is **chaos**, with no seasons to drive it. An error grows
# tenfold in about $\ln 10 / 0.02$, or a little over 100, units of time. With equal growth rates the
# equilibrium is in exactly the same place, but it is stable. While capacities and cross terms are
# held, the growth rates have no say in feasibility, and yet they can decide stability. (Hold $A$
# instead, and they move the equilibrium too, since $Ax^* = -r$.) The last line is the slip that we
# promised: the eigenvalues of $A$ would have called this stable community unstable.

# %% [markdown]
# ### Your turn: the right matrix
#
# Competitors with capacities of 1 rest at `state`. Return their Jacobian. All three arguments are
# arrays.

# %% tags=["turn"]
def competitors_jacobian(growth, competition, state):
    raise NotImplementedError


lv.check("competitors_jacobian", competitors_jacobian)


# %% [markdown]
# <details><summary>A model answer</summary>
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
# You might expect a rich web to be a safe one, since a predator with many kinds of prey can spare
# any one of them. But a hundred species have a matrix of ten thousand entries, far too many to
# measure. In 1972 Robert May asked instead what a *typical* matrix would do. Suppose that a
# community is at a feasible equilibrium, and draw its Jacobian at random:
#
# - Every diagonal entry is $-1$. Each species, disturbed alone, would recover at the rate 1.
# - Each other entry is non-zero with probability $C$, the **connectance**.
# - The non-zero entries are independent, with mean 0 and standard deviation $\sigma$, the typical
#   **strength** of an interaction, measured against that rate of recovery. (This is the
#   statistician's $\sigma$, and has nothing to do with the real part in lesson 03.)

# %%
def random_matrix(species, connectance, strength, seed):
    rng = np.random.default_rng(seed)  # the same seed gives the same draw
    linked = rng.random((species, species)) < connectance
    matrix = linked * rng.normal(0, strength, (species, species))
    np.fill_diagonal(matrix, -1)
    return matrix


# %% [markdown]
# Where will its eigenvalues be? With no interactions they are all at $-1$. To estimate how far the
# interactions move them, disturb every species by one unit, up or down. Each species then feels
# about $SC$ pushes of size $\sigma$ and random sign. These partly cancel: like the steps of a
# random walk, they add up to about $\sigma \sqrt{SC}$, not $\sigma SC$. So the interactions stretch
# a disturbance by about this factor. An eigenvalue is a factor of stretching too, so we guess that
# they all lie within that distance of $-1$.
#
# Draw each eigenvalue as a point, with its real part across and its imaginary part up, over a disc
# of that radius. A point to the right of the vertical line is a disturbance that grows.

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


# %% [markdown]
# **Predict.** Keep $C = 0.25$ and $\sigma = 0.15$, so that every link is weak. Will a
# community of 300 species be more stable than one of 30, less so, or just the same?

# %% [markdown]
# ### See what happens

# %% alt="The eigenvalues of random communities fill a disc round minus one. It grows with the number of species, and with 300 it crosses into the unstable half of the plane."
fig, axes = plt.subplots(1, 3, figsize=(9, 3.3))
for ax, species in zip(axes, [30, 100, 300]):
    radius = 0.15 * np.sqrt(species * 0.25)
    draw_eigenvalues(ax, random_matrix(species, 0.25, 0.15, seed=1), radius)
    ax.set_title(f"{species} species, radius {radius:.2f}")


# %% [markdown]
# The guess was good. The eigenvalues fill the disc evenly, with a few strays just outside. For
# large $S$ (and many links to each species) this is a theorem, the **circular law**. With 300
# species the disc has crossed the line, and each orange cross is a disturbance that grows. So a
# large random community is almost certainly stable if
#
# $$\sigma \sqrt{SC} < 1,$$
#
# and almost certainly unstable if the inequality is reversed. No one species or link is to blame.
# Many weak pushes have added up to more than self-limitation can hold.

# %% [markdown]
# ### Draw a community
#
# The explorer shows one random Jacobian beside its eigenvalues.

# %% alt="A matrix of 100 species with scattered positive and negative entries, beside its eigenvalues, which lie in a disc just left of the line of instability."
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
# Let every diagonal entry be $-s$, so that the disc is centred there. At how many species does it
# reach the line? Do not round.

# %% tags=["turn"]
def most_species(s, connectance, strength):
    raise NotImplementedError


lv.check("most_species", most_species)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def most_species(s, connectance, strength):
#     return s**2 / (connectance * strength**2)
# ```
#
# Twice the self-limitation holds four times the species.
#
# </details>

# %% [markdown]
# ### Tuned and untuned communities
#
# May's argument *begins* at a feasible equilibrium. We can always arrange one: for any $A$, choose
# each $r_i = -\sum_j a_{ij}$. Then every $x_i^* = 1$, and $J = A$. Call such a community *tuned*,
# since each species' growth rate has been made to suit all the rest. For an *untuned* one, we throw
# together 50 species that each have $r_i = 1$, with a random $A$.
#
# **Predict.** As the interactions strengthen, which is lost first, feasibility or stability?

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

# %% alt="The share of untuned communities that are feasible falls steeply near radius 0.4, while tuned communities stay stable until near radius 1. Every feasible one is stable."
plt.plot(radii, shares[:, 0], "k--", label="tuned: stable")
plt.plot(radii, shares[:, 1], "C0-", label="untuned: feasible")
plt.plot(radii, shares[:, 2], "C3o", label="untuned: feasible and stable")
plt.gca().set(xlabel=r"radius $\sigma\sqrt{SC}$", ylabel="share of 50 communities")
lv.legend()

# %% [markdown]
# The tuned communities lose stability near the radius 1, as May said. But feasibility goes first:
# by the radius 0.5, most of the untuned ones have lost it. It takes only one unlucky species in
# fifty to have a negative $x_i^*$. And the dots lie on the line: every community here that was
# feasible was also stable. What becomes of one that is not feasible?

# %%
crowd = lv.LotkaVolterra(growth=np.ones(50), interactions=random_matrix(50, 1, 0.1, seed=1))
final = lv.simulate(crowd, start=np.ones(50), until=2000, tolerance=1e-8).x[-1]
alive = final > 1e-6
remnant = crowd.interactions[alive][:, alive]  # the survivors' rows and columns
stable = largest_real_part(np.diag(final[alive]) @ remnant) < 0
print(f"{alive.sum()} of 50 species remain. Is their equilibrium stable? {stable}")

# %% [markdown]
# This one, with the radius 0.71, sheds a few species and comes to rest. The survivors are a large,
# feasible, stable community, but they are no longer a random one, because extinction has selected
# them. That is the way to read May's result. It does not say that rich communities cannot exist. It
# says that richness alone does not make them stable, so we should ask what is special about those
# that do exist.

# %% [markdown]
# ## What the model leaves out
#
# - **Structure.** Real entries are not independent. A predator and its prey have opposite signs,
#   and food webs have levels. You will see in the exercises that such patterns can move May's
#   boundary either way. Nor are real species equally abundant and equally self-limiting.
# - **Anything but pairs.** Here no predator is ever full, and none switches to the commonest prey.
# - **Large disturbances.** Eigenvalues describe small nudges from rest. The four competitors fail
#   that test, and persist.
# - **Space.** A species that is lost from one pond can return from the next.
#
# ## Summary
#
# - Any number of species obey $x_i' = x_i (r_i + \sum_j a_{ij} x_j)$, and the signs in $A$ are the
#   food web.
# - The equilibrium solves $A x^* = -r$. It is **feasible** if it is positive, and **stable** if the
#   eigenvalues of $J_{ij} = x_i^* a_{ij}$ all have negative real parts.
# - Three species bring trophic cascades and circular competition. Four competitors can be chaotic.
# - The eigenvalues of a large random community fill a disc of radius $\sigma\sqrt{SC}$, and it is
#   unstable once that exceeds its self-limitation. Our untuned communities lost species sooner.
#
# ## Next
#
# With a free choice of $A$, this model can do almost anything. So a matrix that we made up tells us
# little about any real community. After the [exercises](../exercises/09_many_species.ipynb),
# [lesson 10](10_models_meet_data.ipynb) asks how to get the numbers from counts, and how far to
# trust them, and takes us back to the hares and the lynx.
#
# **Sources.** The circle of three is the model of May and Leonard (1975), *SIAM Journal on Applied
# Mathematics* 29. The four competitors are from
# Vano, Wildenberg, Anderson, Noel and Sprott (2006), *Nonlinearity* 19. May's argument of 1972,
# and what has been built on it, is reviewed by Allesina and Tang (2015), "The stability–complexity
# relationship at age 40: a random matrix perspective", *Population Ecology* 57.
