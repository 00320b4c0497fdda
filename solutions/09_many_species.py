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
    ### BEGIN SOLUTION
    return growth + interactions @ state
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("growth_per_head", growth_per_head).passed
### END HIDDEN TESTS
lv.check("growth_per_head", growth_per_head)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Row $i$ of the matrix lists what each species does to species $i$. The product weighs each
# effect by the number that exert it, and adds them up.
# <!-- END MARK SCHEME -->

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
    ### BEGIN SOLUTION
    matrix = -np.diag(np.array(crowding, dtype=float))
    for eater, eaten, attack in links:
        matrix[eaten, eater] = -attack
        matrix[eater, eaten] = efficiency * attack
    return matrix
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("web_matrix", web_matrix).passed
### END HIDDEN TESTS
lv.check("web_matrix", web_matrix)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The row says who is affected, and the column says by whom. The kills come to `attack` times
# both populations. Per head of the eaten, that is a loss of `attack` for each eater. Per head of the
# eater, it is a gain of `efficiency * attack` for each of the eaten. Here is a chain of three with one
# more link, a hunter that also eats plants.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
omnivory = web_matrix([(1, 0, 1.0), (2, 1, 1.0), (2, 0, 0.4)], 0.5, [0.25, 0, 0])
plt.imshow(omnivory, cmap="RdBu", vmin=-1, vmax=1)
plt.colorbar(label="effect on growth per head")
plt.xticks(range(3), ["by plants", "by grazers", "by hunters"])
plt.yticks(range(3), ["on plants", "on grazers", "on hunters"])
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
meadow_headline = "d"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("meadow_headline", meadow_headline).passed
### END HIDDEN TESTS
lv.check("meadow_headline", meadow_headline)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Steps a to c are about random matrices, and are right. Step d assumes that the meadow is a
# random draw, but it is what is left after many arrivals and extinctions, and its entries have a pattern.
# Below are two matrices with the meadow's figures. In the second, each link is a predator and its prey,
# and it is stable. Step e is a further slip: the lesson's four competitors are unstable and lose nobody.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
rng = np.random.default_rng(1)
unpatterned = (rng.random((200, 200)) < 0.1) * rng.normal(0, 0.3, (200, 200))
np.fill_diagonal(unpatterned, 0)
above = np.triu(unpatterned)  # keep the entries above the diagonal; each partner opposes its sign
feeding = above - np.sign(above).T * abs(rng.normal(0, 0.3, (200, 200)))
for links, style, name in [(unpatterned, ".", "independent"), (feeding, "+", "predator and prey")]:
    spectrum = np.linalg.eigvals(links) - 1
    plt.plot(spectrum.real, spectrum.imag, style, label=name)
plt.axvline(0, color="black", linewidth=0.8)
plt.gca().set(xlabel="real part", ylabel="imaginary part", aspect="equal")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
grazers = levels.hunter_death / levels.efficiency
hunters_needed = levels.top_death / levels.efficiency
plants_needed = (levels.grazer_death + hunters_needed) / levels.efficiency
fourth_level = plants_needed / (1 - grazers)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("fourth_level", fourth_level).passed
### END HIDDEN TESTS
lv.check("fourth_level", fourth_level)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The newcomer grows when rare if $x_3^* > d_4/e$. While it is rare, $x_4 = 0$, and the hunters
# hold the grazers at $x_2^* = d_3/e$. The plants are then at $x_1^* = K(1 - d_3/e)$, and the hunters at
# $x_3^* = e x_1^* - d_2$. So the top predator needs
#
# $$K > \frac{d_2 + d_4/e}{e - d_3}.$$
#
# Each level passes on only a fraction of what it eats, so a long chain needs a very rich base. The figure
# confirms the threshold: at that capacity the four-species equilibrium becomes feasible.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
e, capacities = levels.efficiency, np.linspace(0.6, 1.6) * fourth_level
minus_r = [-1, levels.grazer_death, levels.hunter_death, levels.top_death]
top = []
for K in capacities:
    four_levels = [[-1 / K, -1, 0, 0], [e, 0, -1, 0], [0, e, 0, -1], [0, 0, e, 0]]
    top.append(np.linalg.solve(four_levels, minus_r)[3])
plt.plot(capacities, top)
plt.axhline(0, color="grey", linewidth=0.8)
plt.plot(fourth_level, 0, "ko")
plt.gca().set(xlabel="capacity of the plants", ylabel="top predators in the solution of A x = −r")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
    ### BEGIN SOLUTION
    residents = np.linalg.solve(interactions[:-1, :-1], -growth[:-1])
    return growth[-1] + interactions[-1, :-1] @ residents
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("newcomer_growth", newcomer_growth).passed
### END HIDDEN TESTS
lv.check("newcomer_growth", newcomer_growth)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** While the newcomer is rare it affects nobody, so its column of $A$ plays no part. The residents
# solve their own smaller system, and the newcomer's row says what they do to it. Its rate is one of the
# eigenvalues of the full Jacobian at that point, so a community that can be invaded is unstable in the
# larger world. In the lesson's chain, rare hunters grow at the rate 0.05: the dotted line below.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
chain = lv.LotkaVolterra(
    growth=[1, -0.5, -0.1],
    interactions=[[-0.25, -1, 0], [0.5, 0, -1], [0, 0.2, 0]],
    names=["plants", "grazers", "hunters"],
)
arrival = lv.simulate(chain, start=[1, 0.75, 1e-4], until=250)
promised = 1e-4 * np.exp(newcomer_growth(chain.growth, chain.interactions) * arrival.t)
ax = arrival.plot(log=True)
ax.plot(arrival.t, promised, "k:")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
    ### BEGIN SOLUTION
    return np.linalg.inv(interactions)[:, culled]
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("cull_response", cull_response).passed
### END HIDDEN TESTS
lv.check("cull_response", cull_response)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Before the cull $A x^* = -r$. Afterwards the right-hand side is larger by $E$ in the culled
# species' row. Subtract the two, and $r$ cancels: $A$ times the change is $E$ in that row and zero in the
# others. So the change per unit of effort is a column of $A^{-1}$.
#
# $A$ holds the direct effects, and $A^{-1}$ adds up the effects along every path through the web. Cull the
# grazers of the lesson's chain, and there are just as many grazers as before. The hunters pay for it all.
# Volterra's principle in lesson 06 is the case of two species.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
chain_matrix = np.array([[-0.25, -1, 0], [0.5, 0, -1], [0, 0.2, 0]])
kinds = ["plants", "grazers", "hunters"]
fig, axes = plt.subplots(1, 3, figsize=(9, 3), layout="constrained")
for culled, ax in enumerate(axes):
    ax.bar(kinds, cull_response(chain_matrix, culled), color=["C0", "C1", "C2"])
    ax.axhline(0, color="black", linewidth=0.8)
    ax.set_title(f"culling the {kinds[culled]}")
axes[0].set_ylabel("change per unit of effort")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
# <!-- BEGIN SOLUTION -->
# 1. At $\rho = 1$ both entries have the same sign, so each pair are competitors or mutualists. At
#    $\rho = -1$ each pair is a predator and its prey, and that is the more stable.
# 2. The disc becomes an ellipse. Its half-width is the radius times $1 + \rho$, and its half-height the
#    radius times $1 - \rho$. So the condition is $\sigma\sqrt{SC}\,(1 + \rho) < 1$. It predicts a largest
#    real part of $-0.5$ for $\rho = -0.5$ and radius 1, and of $+0.5$ for $\rho = 0.5$. The explorer agrees
#    to within about 0.1, as much as one can ask of 120 species.
# 3. With opposite signs the eigenvalues are $-1 \pm bi$. A stronger link only makes the oscillation
#    quicker, and the real part stays at $-1$: the whole cloud is a vertical line. With equal signs they are
#    $-1 \pm b$. A disturbance then comes back from the partner with its own sign, and grows if $|b| > 1$.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** names the interactions (1 point, whatever was predicted), finds the factor $1 + \rho$
# and tests it (2 points), and explains it with the two small matrices (1 point).
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
chain = lake.order  # the letters along the arrows, from the plant upwards
sign = "A" if "AB" in chain else "C" if "BA" in chain else "B"
read_a_web = [sign, chain[0], sorted([chain[0], chain[2]])]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("read_a_web", read_a_web).passed
### END HIDDEN TESTS
lv.check("read_a_web", read_a_web)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** That entry is what B does to A. It is negative if B eats A, positive if A eats B, and zero
# if no arrow joins them. So the answer is `lake.sign`. [1]
#
# **(b)** No arrow points to species `lake.plant`, so it eats nothing. [1]
#
# **(c)** The top predator's prey, `lake.hunter`, increases. So the species that it eats,
# `lake.grazer`, decreases, and the plant `lake.plant` increases. This is a trophic cascade. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
urchins = shore.m / shore.h
seaweed = shore.a - shore.b * urchins
chain_levels = [urchins, seaweed, shore.g * seaweed - shore.d, shore.d / shore.g, ["A", "C"]]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("chain_levels", chain_levels).passed
### END HIDDEN TESTS
lv.check("chain_levels", chain_levels)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The otters' bracket gives
# $y = \mathtt{shore.m}/\mathtt{shore.h} = \mathtt{shore.urchins}$ [1]. The seaweed's then gives
# $x = \mathtt{shore.a} - \mathtt{shore.b} \times \mathtt{shore.urchins} = \mathtt{shore.seaweed}$ [1].
# The urchins' gives
# $z = \mathtt{shore.g} \times \mathtt{shore.seaweed} - \mathtt{shore.d} = \mathtt{shore.otters}$ [1].
#
# **(b)** With $z = 0$, the urchins' bracket gives
# $x = \mathtt{shore.d}/\mathtt{shore.g} = \mathtt{shore.alone}$. There is less seaweed without
# otters. [1]
#
# **(c)** The otters' bracket still fixes the urchins. So $x$ rises, and with it $z$: A and C. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
x, y = np.linalg.solve([[1, mosses.b], [mosses.c, 1]], [mosses.r, mosses.s])
both_invade = mosses.r > mosses.b * mosses.s and mosses.s > mosses.c * mosses.r
two_tests = [x, y, -mosses.b * x, "B" if both_invade else "C", mosses.c * mosses.r]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_tests", two_tests).passed
### END HIDDEN TESTS
lv.check("two_tests", two_tests)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The first bracket gives $x = \mathtt{mosses.r} - \mathtt{mosses.b}\,y$. Put that into the
# second, to get $y = \mathtt{mosses.second}$ [1]. Then $x = \mathtt{mosses.first}$ [1].
#
# **(b)**
# $J_{12} = x^* a_{12} = -\mathtt{mosses.b} \times \mathtt{mosses.first} = \mathtt{mosses.entry}$. [1]
#
# **(c)** The line $x' = 0$ meets the $x$ axis at `mosses.r`, and the line $y' = 0$ meets the $y$
# axis at `mosses.s` [1]. Both slope downwards, and they cross at the point of (a) [1].
#
# **(d)** Both populations are positive, so it is feasible. Alone, the mosses rest at `mosses.r` and
# `mosses.s`. A rare first moss then has the growth per head `mosses.one`, and a rare second moss
# `mosses.two`. The equilibrium is stable if both are positive, and unstable if both are negative:
# `mosses.kind`. [1]
#
# **(e)** With $y = 0$ the first bracket gives $x = \mathtt{mosses.r}$. The second is then zero at
# the value $\mathtt{mosses.c} \times \mathtt{mosses.r} = \mathtt{mosses.limit}$. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
radius = reef.sigma * np.sqrt(reef.S * reef.C)
random_reef = [radius, radius - 1, "A" if radius < 1 else "B", reef.S / radius**2]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("random_reef", random_reef).passed
### END HIDDEN TESTS
lv.check("random_reef", random_reef)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)**
# $\sigma\sqrt{SC} = \mathtt{reef.sigma} \times \sqrt{\mathtt{reef.links}} = \mathtt{reef.radius}$. [1]
#
# **(b)** The centre is at $-1$, so the disc reaches
# $-1 + \mathtt{reef.radius} = \mathtt{reef.edge}$. [1]
#
# **(c)** The model is stable only if that number is negative, so the answer is `reef.verdict`. Real
# reefs are not random, so C never follows. [1]
#
# **(d)** Solve $\sigma\sqrt{SC} = 1$, to get $S = 1/(C\sigma^2) = \mathtt{reef.species}$. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
def assemble(mainland, rng):
    island, richness = np.zeros(60), []
    for species in rng.integers(60, size=150):
        can_grow = 1 + mainland[species] @ island > 0
        if island[species] == 0 and can_grow:  # otherwise nothing changes
            island[species] = 0.01
            here = island > 0
            matrix = mainland[here][:, here]
            model = lv.LotkaVolterra(growth=np.ones(len(matrix)), interactions=matrix)
            run = lv.simulate(model, start=island[here], times=[0, 2000], tolerance=1e-6)
            island[here] = run.x[-1]
            island[island < 1e-4] = 0
        richness.append(np.count_nonzero(island))
    return np.flatnonzero(island), richness


def describe(mainland, members):
    """Return whether the set is feasible, whether it is stable too, and its mean competition."""
    matrix = mainland[members][:, members]
    state = np.linalg.solve(matrix, -np.ones(len(members)))
    feasible = state.min() > 0
    stable = feasible and np.linalg.eigvals(np.diag(state) @ matrix).real.max() < 0
    return feasible, stable, -matrix[~np.eye(len(members), dtype=bool)].mean()


for seed, style in zip([1, 2, 3], ["-", "--", ":"]):
    rng = np.random.default_rng(seed)
    mainland = -rng.random((60, 60))
    np.fill_diagonal(mainland, -1)
    members, richness = assemble(mainland, rng)
    plt.plot(richness, style, label=f"seed {seed}")
    random_sets = [rng.choice(60, len(members), replace=False) for _ in range(300)]
    picked = [describe(mainland, chosen) for chosen in random_sets]
    summary = "feasible {:4.0%}, stable too {:4.0%}, mean competition {:.2f}"
    print(f"island of {len(members):2}:", summary.format(*describe(mainland, members)))
    print(" random sets:", summary.format(*np.mean(picked, axis=0)))
plt.gca().set(xlabel="landings", ylabel="species on the island")
lv.legend()
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# Each species lands at 0.01, the model runs for 2,000 units of time, and anything below 0.0001 is removed.
# The island fills quickly at first. Then the number of species wanders up and down, far below 60, because a
# newcomer often drives out one resident or several.
#
# The final communities are feasible and stable, whereas fewer than one in five random sets of the
# same size are. Nearly all of the others fail at feasibility, before stability comes into it. The
# islanders also compete less with each other than the mainland's average of 0.5. Nobody designed
# this: the species that did not fit have gone. So a community can be built wholly from random parts
# and yet not be a random community, and May's test does not apply to it as it stands. His warning
# survives in another form, as a limit on how many species the island holds.
#
# Three seeds are a small sample, the species are all competitors, and landings so far apart favour order.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** compares like with like: random sets of the *same size* from the *same mainland*. The
# numbers depend on the seed, and an island that is still losing a species may fail the test of feasibility.
# <!-- END MARK SCHEME -->
