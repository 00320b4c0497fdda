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
# # Exercises 9: many species
#
# These go with [lesson 09](../lessons/09_many_species.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("web_matrix")` gives a hint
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
# ## Warm-up: one line for any community
# `growth_per_head` · 1 point · easy · 3 minutes
#
# A community has the rates $r_i$, the interactions $A_{ij}$ and the populations $x_j$. Find a
# formula for the growth *per head* of species $i$. You may write `sum(...)` for a sum over $j$.
#
# **In Jupyter,** these are the arrays `growth`, `interactions` and `state`. Return every species'
# growth per head, unrounded. The sign `@` multiplies a matrix by an array.

# %%
def growth_per_head(growth, interactions, state):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("growth_per_head", growth_per_head)


# %% [markdown]
# ## From field notes to a matrix
# `web_matrix` · 2 points · easy · 10 minutes
#
# A naturalist gives you a list of `links`. Each is `(eater, eaten, attack)`: two species, numbered from
# 0, and an attack rate. Each individual eater adds `attack` to the death rate per head of the
# eaten species. The eaters turn the fraction `efficiency` of what they kill into more of themselves.
#
# Species `i` also limits itself: each of its members lowers its growth per head by `crowding[i]`. No pair
# of species is listed twice. Return the interaction matrix $A$, unrounded. (`crowding` has one entry
# for each species.)

# %%
def web_matrix(links, efficiency, crowding):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("web_matrix", web_matrix)

# %% [markdown]
# ## A headline
# `meadow_headline` · 1 point · easy · 5 minutes · pencil
#
# A meadow has 200 species. Off the diagonal, a tenth of the entries of its Jacobian are non-zero,
# with mean 0 and standard deviation 0.3, and each species alone would recover at the rate 1. Which
# is the first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** For this meadow, $\sigma\sqrt{SC}$ is about 1.3.
# - **b.** So a matrix drawn at random with these figures, as May drew his, almost certainly has an
#   eigenvalue with a positive real part.
# - **c.** So a community with such a random Jacobian would not return after a small disturbance.
# - **d.** So the meadow's own equilibrium is almost certainly unstable.
# - **e.** So the meadow is certain to lose species.

# %%
# YOUR CODE HERE
meadow_headline = ...

# %%
lv.check("meadow_headline", meadow_headline)

# %% [markdown]
# ## Room at the top
# `fourth_level` · 3 points · medium · 15 minutes · pencil
#
# Plants, grazers and hunters live in a chain, and a top predator that eats the hunters is about to
# arrive. In that order, their numbers are $x_1$ to $x_4$, and their growth rates per head are
#
# $$1 - \frac{x_1}{K} - x_2, \qquad e x_1 - d_2 - x_3, \qquad e x_2 - d_3 - x_4, \qquad e x_3 - d_4.$$
#
# Here the efficiency $e$ is a fraction, and not 2.718, and $d_2$, $d_3$ and $d_4$ are death rates.
# Above what capacity $K$ can a few top predators invade the other three at their equilibrium?
# Answer to within 0.1%.

# %%
levels = lv.givens("fourth_level")
levels

# %%
# YOUR CODE HERE
fourth_level = ...

# %%
lv.check("fourth_level", fourth_level)


# %% [markdown]
# ## Can the newcomer invade?
# `newcomer_growth` · 3 points · medium · 15 minutes
#
# You are given the array `growth` of the $r_i$ and the matrix `interactions` for $S$ species. The last
# species has not arrived yet. The others rest at their own equilibrium, which is feasible and stable.
#
# Return the growth rate per head of the last species when a very few of it arrive, to within 0.01%.
# Your function must work for any $S$. (`interactions[:-1, :-1]` is the matrix without its last row
# and column.)

# %%
def newcomer_growth(growth, interactions):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("newcomer_growth", newcomer_growth)


# %% [markdown]
# ## Who feels a cull?
# `cull_response` · 4 points · hard · 20 minutes
#
# A community rests at a feasible, stable equilibrium. From now on, species number `culled` (counting from
# 0) is harvested with a small fixed effort $E$, which lowers its $r_i$ by $E$. The community settles at a
# new equilibrium, with every species still present.
#
# Return an array with the change in each species' population **per unit of effort**, to within
# 0.01%. You are given only the matrix `interactions`: part of the exercise is to see why that is
# enough.

# %%
def cull_response(interactions, culled):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("cull_response", cull_response)

# %% [markdown]
# ## When the disc is not a disc
# `paired_signs` · 4 points · medium · 20 minutes · deeper
#
# May drew $J_{ij}$ and $J_{ji}$ independently. The explorer gives each such pair a correlation $\rho$
# (rho). At $\rho = 1$ the two are equal, at 0 they are independent, and at $-1$ they are equal and
# opposite. Throughout, $\sigma\sqrt{SC}$ is the `radius` that you set.
#
# 1. Which kinds of interaction do $\rho = 1$ and $\rho = -1$ describe? **Predict** which is more stable.
# 2. Explore. Guess a formula for how far the cloud reaches to the right of $-1$, and so a new form
#    of May's condition. Test it at two settings.
# 3. Explain the picture at $\rho = -1$ by finding the eigenvalues of
#    $\begin{pmatrix} -1 & b \\ -b & -1 \end{pmatrix}$. Compare them with those for $+b$ in both places.

# %%
noise = np.random.default_rng(1).normal(size=(120, 120)) / np.sqrt(120)


def draw_pairs(ax, rho, radius):
    upper = np.triu(noise, 1)
    lower = rho * upper.T + np.sqrt(1 - rho**2) * np.tril(noise, -1)
    values = np.linalg.eigvals(radius * (upper + lower)) - 1
    ax.plot(values.real, values.imag, ".")
    ax.axvline(0, color="black", linewidth=0.8)
    ax.set(xlabel="real part", ylabel="imaginary part", xlim=(-5, 3), ylim=(-3.2, 3.2))
    ax.set_aspect("equal")
    return f"The largest real part is {values.real.max():z.2f}."


lv.explore(
    draw_pairs,
    rho=lv.Slider(-1, 1, value=0, step=0.05, label="correlation ρ"),
    radius=lv.Slider(0.2, 1.5, value=1, step=0.05),
)

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## Read a food web
# `read_a_web` · 3 points · easy · 8 minutes · pencil
#
# The figure shows four species in a lake. Each arrow points from a species to the one that eats it.
# They obey Lotka-Volterra equations, and rest at a stable equilibrium. Only the plant limits
# itself.
#
# **(a)** In the interaction matrix, what is the entry in the row of species A and the column of
# species B? [1]
#
# - **A.** Negative
# - **B.** Zero
# - **C.** Positive
#
# **(b)** Which species is the plant? [1]
#
# - **A.** Species A
# - **B.** Species B
# - **C.** Species C
# - **D.** Species D
#
# **(c)** The top predator is removed, and the other three settle at a new equilibrium. Choose every
# species that is now more common. [1]
#
# - **A.** Species A
# - **B.** Species B
# - **C.** Species C
# - **D.** Species D
#
# **In Jupyter,** answer with the list `[sign, plant, [letter, ...]]`. Put letters in quotes.

# %%
lake = lv.givens("read_a_web")
lake

# %%
# YOUR CODE HERE
read_a_web = ...

# %%
lv.check("read_a_web", read_a_web)

# %% [markdown]
# ## Three levels on a shore
# `chain_levels` · 5 points · medium · 12 minutes · pencil
#
# Seaweed $x$, sea urchins $y$ and otters $z$ obey
#
# $$x' = x\,(\mathtt{shore.a} - x - \mathtt{shore.b}\,y),$$
#
# $$y' = y\,(\mathtt{shore.g}\,x - \mathtt{shore.d} - z),$$
#
# $$z' = z\,(\mathtt{shore.h}\,y - \mathtt{shore.m}).$$
#
# Give numbers to within 0.5%.
#
# **(a)** Find $y$, then $x$, then $z$ at the equilibrium where all three are present. [3]
#
# **(b)** Hunters remove all the otters. Find $x$ at the new equilibrium of seaweed and urchins. [1]
#
# **(c)** Suppose instead that the otters stay, and richer water raises the number `shore.a` in the
# first equation. Choose every species whose equilibrium rises. [1]
#
# - **A.** Seaweed
# - **B.** Urchins
# - **C.** Otters
#
# **In Jupyter,** answer with the list `[y, x, z, x_without_otters, [letter, ...]]`. Put letters in
# quotes.

# %%
shore = lv.givens("chain_levels")
shore

# %%
# YOUR CODE HERE
chain_levels = ...

# %%
lv.check("chain_levels", chain_levels)

# %% [markdown]
# ## Feasible, and stable?
# `two_tests` · 5 points · medium · 15 minutes · pencil
#
# Two mosses on a wall obey
#
# $$x' = x\,(\mathtt{mosses.r} - x - \mathtt{mosses.b}\,y),$$
#
# $$y' = y\,(\mathtt{mosses.s} - \mathtt{mosses.c}\,x - y).$$
#
# Give numbers to within 0.5%.
#
# **(a)** Find $x$ and $y$ at the equilibrium with both mosses. [2]
#
# **(b)** Find the Jacobian's entry $J_{12}$ there: the effect of one more unit of $y$ on $x'$. [1]
#
# **(c)** Sketch the two sloping nullclines, and mark the equilibrium. [2]
#
# **(d)** Test whether each moss can invade the other. What kind of equilibrium is this? [1]
#
# - **A.** Not feasible
# - **B.** Feasible and stable
# - **C.** Feasible but unstable
#
# **(e)** The number `mosses.s` in the second equation slowly changes. At what value does the
# equilibrium's $y$ reach zero, so that feasibility is lost? [1]
#
# **In Jupyter,** answer with the list `[x, y, entry, letter, value]`. Put letters in quotes. Do the
# sketch on paper: its marks count only in a written test.

# %%
mosses = lv.givens("two_tests")
mosses

# %%
# YOUR CODE HERE
two_tests = ...

# %%
lv.check("two_tests", two_tests)

# %% [markdown]
# ## A random reef
# `random_reef` · 4 points · medium · 10 minutes · pencil
#
# A model of a reef has `reef.S` species. Its Jacobian has $-1$ on the diagonal. A share `reef.C` of
# the other entries are random, with mean 0 and standard deviation `reef.sigma`, and the rest are
# zero. Give numbers to within 0.5%.
#
# **(a)** Find the radius of the disc that holds the eigenvalues. [1]
#
# **(b)** Use the disc to estimate the largest real part of an eigenvalue. [1]
#
# **(c)** What can you conclude? [1]
#
# - **A.** The model is almost certainly stable.
# - **B.** The model is almost certainly unstable.
# - **C.** A real reef with so many species cannot exist.
#
# **(d)** Keep the connectance and the strength. At what number of species is the model on the edge
# of stability? Do not round to whole species. [1]
#
# **In Jupyter,** answer with the list `[radius, real_part, letter, species]`. Put letters in
# quotes.

# %%
reef = lv.givens("random_reef")
reef

# %%
# YOUR CODE HERE
random_reef = ...

# %%
lv.check("random_reef", random_reef)

# %% [markdown]
# ## Mini-project: an island fills up
# `island_assembly` · 8 points · hard · 60 minutes
#
# Real communities do not form all at once. Make a mainland of 60 competitors, each with $r_i = 1$
# and $a_{ii} = -1$, and with every other $a_{ij}$ drawn uniformly between $-1$ and 0. Use a seed.
# Start with an empty island. Again and again, let a few of one randomly chosen species land, run
# the model until it has more or less settled, and remove any species that has become vanishingly
# rare.
#
# How does the number of species change over at least 150 landings? Compare the final community with many
# sets of equally many species picked at random from the mainland: how often are those feasible and stable,
# and how do their interactions differ? Repeat with other seeds, and say in about 150 words what this means
# for May's argument.
#
# (If `here` is an array of True and False, `A[here][:, here]` keeps those species' rows and
# columns. Simulate only the species that are present, and each run takes a moment.)

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A working, seeded assembly, with its rules for landing and extinction stated | 2 |
# | A labelled figure of the number of species, for more than one seed | 2 |
# | A fair comparison with random sets, which tests feasibility and stability separately | 2 |
# | A conclusion that follows from the results, with its limits | 2 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
