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
# # Exercises 12: ages and stages
#
# These follow [lesson 12](../lessons/12_ages_and_stages.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("next_spring")` gives a hint
# for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import brentq

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: one year on
# `next_spring` · 1 point · easy · 3 minutes · pencil
#
# A colony has `colony.young` young and `colony.adults` adult birds. With the young first, its projection
# matrix is
#
# $$A = \begin{pmatrix} 0 & 1.4 \\ 0.35 & 0.8 \end{pmatrix}.$$
#
# Find next year's numbers of young and of adults, to within 0.1%.
#
# **In Jupyter,** answer with the list `[young, adults]`.

# %%
colony = lv.givens("next_spring")
colony

# %%
### BEGIN SOLUTION
next_spring = np.array([[0, 1.4], [0.35, 0.8]]) @ [colony.young, colony.adults]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("next_spring", next_spring).passed
### END HIDDEN TESTS
lv.check("next_spring", next_spring)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Each row adds up what enters one stage. The young all come from adults, and the adults are
# the surviving young plus the surviving adults.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Warm-up: how long is left?
# `years_to_a_tenth` · 1 point · easy · 5 minutes · pencil
#
# An albatross colony has its stable stage distribution, and the dominant eigenvalue of its yearly matrix
# is `albatross.eigenvalue`. After how many years will it be a tenth of its present size? Answer to
# within 0.1%, without rounding to whole years.

# %%
albatross = lv.givens("years_to_a_tenth")
albatross

# %%
### BEGIN SOLUTION
years_to_a_tenth = np.log(0.1) / np.log(albatross.eigenvalue)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("years_to_a_tenth", years_to_a_tenth).passed
### END HIDDEN TESTS
lv.check("years_to_a_tenth", years_to_a_tenth)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Solve $\lambda^t = 0.1$ by taking logarithms. The eigenvalue is positive, yet the colony
# shrinks: it is a factor, and the rate is $\ln \lambda$.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A plant that can shrink
# `orchid_matrix` · 2 points · easy · 10 minutes
#
# An orchid is counted each summer as a seedling, a small plant or a flowering plant.
#
# - The fraction $p$ of the seedlings become small plants, and the rest die.
# - A small plant survives the year with the probability $s$. Of the survivors, the fraction $g$
#   flower next summer, and the rest stay small.
# - A flowering plant also survives with the probability $s$. Of the survivors, the fraction $h$ are
#   small next summer, and the rest flower again.
# - Each flowering plant leaves $f$ seedlings next summer, whether it survives or not.
#
# Find the 3 × 3 projection matrix, with the stages in that order.
#
# **In Jupyter,** return it from the function, whose arguments are $p$, $s$, $g$, $h$ and $f$.

# %%
def orchid_matrix(settle, survive, grow, shrink, seedlings):
    ### BEGIN SOLUTION
    return np.array([[0, 0, seedlings],
                     [settle, survive * (1 - grow), survive * shrink],
                     [0, survive * grow, survive * (1 - shrink)]])
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("orchid_matrix", orchid_matrix).passed
### END HIDDEN TESTS
lv.check("orchid_matrix", orchid_matrix)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Fill in one column at a time, by asking what becomes of one plant of that stage. Shrinking
# leads back to an earlier stage, so it stands above the diagonal. Ages could never do that.
#
# **A good answer** checks that each column, without its new seedlings, adds up to that stage's survival.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Find the slip
# `seal_census_slip` · 1 point · medium · 10 minutes · pencil
#
# Each year an adult seal leaves 0.4 pups, half of the pups become adults, and 90% of the adults survive.
# A report lists the pups first. Which is its first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** Next year's pups are 0.4 times this year's adults.
# - **b.** Next year's adults are 0.5 times this year's pups, plus 0.9 times this year's adults.
# - **c.** So the projection matrix has the first row $(0, 0.5)$ and the second row $(0.4, 0.9)$.
# - **d.** The dominant eigenvalue of this matrix is 1.084.
# - **e.** Its eigenvector has 0.46 pups for each adult.

# %%
### BEGIN SOLUTION
seal_census_slip = "c"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("seal_census_slip", seal_census_slip).passed
### END HIDDEN TESTS
lv.check("seal_census_slip", seal_census_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Step c has the matrix the wrong way round: its first row makes the pups 0.5 times the adults.
# A transpose has the same eigenvalues, so the growth in step d is right even so, and hides the mistake.
# The true mixture has $0.4/1.084 = 0.37$ pups for each adult. The report's 0.46 is a pup's reproductive
# value.
#
# **A good answer** tests a matrix on a population of one adult.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## From a life table
# `ewe_life_table` · 3 points · medium · 15 minutes
#
# A study follows a group of female lambs from their first autumn. The array `flock.alive` says how many
# were alive in that autumn and in each of the next four. None lived to a sixth. A female who is alive in one
# of those five autumns adds, on average, the matching entry of `flock.daughters` to the *next* autumn's lambs.
#
# Find the list `[net reproductive rate, yearly growth factor]`, to within 0.1%.

# %%
flock = lv.givens("ewe_life_table")
flock

# %%
### BEGIN SOLUTION
survivorship = np.array(flock.alive) / flock.alive[0]
leslie = np.diag(survivorship[1:] / survivorship[:-1], -1)
leslie[0] = flock.daughters
ewe_life_table = [survivorship @ flock.daughters, np.linalg.eigvals(leslie).real.max()]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("ewe_life_table", ewe_life_table).passed
### END HIDDEN TESTS
lv.check("ewe_life_table", ewe_life_table)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** $R_0$ weights each age's daughters by the chance of reaching that age. The Leslie matrix needs
# something else below its diagonal: the chance of getting from each age to the *next*. The two answers
# lie on the same side of 1, but $\lambda$ is much nearer to it, because the gain of a generation is
# spread over several years.
#
# **A good answer** keeps survivorship and yearly survival apart.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## How long does the start matter?
# `transient_years` · 3 points · medium · 15 minutes · deeper
#
# Divide the second largest modulus among the eigenvalues by the largest. Each year the transient,
# as a share of the population, is multiplied by this ratio. Given a yearly projection matrix `A`,
# of any size, return the years that the transient takes to shrink to 1% of what it was, unrounded.

# %%
def transient_years(A):
    ### BEGIN SOLUTION
    moduli = np.sort(np.abs(np.linalg.eigvals(A)))
    return np.log(0.01) / np.log(moduli[-2] / moduli[-1])
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("transient_years", transient_years).passed
### END HIDDEN TESTS
lv.check("transient_years", transient_years)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Each eigenvector's part is multiplied by its own eigenvalue, so their sizes go with the powers
# of the moduli. A complex or negative eigenvalue gives waves, and may fade slowly although its real part
# is small. Books call the inverse of our ratio the **damping ratio**. For the loggerhead the answer is 23
# years, which is longer than most studies last.
#
# **A good answer** takes the moduli first, and then sorts them.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Chicks or adults?
# `chicks_to_release` · 3 points · medium · 15 minutes
#
# A crane has three stages: chicks, immature birds and adults. In that order, its yearly matrix is
#
# $$A = \begin{pmatrix} 0 & 0 & f \\ s_0 & 0 & 0 \\ 0 & s_1 & s_2 \end{pmatrix},$$
#
# with the entries `crane.f`, `crane.s0`, `crane.s1` and `crane.s2`. A plan to bring cranes back to an empty
# marsh needs `crane.adults` adults, but the zoo can supply only chicks. How many chicks, released on the same day,
# would give the same population in the distant future? Answer to within 0.1%, without rounding to
# whole birds.

# %%
crane = lv.givens("chicks_to_release")
crane

# %%
### BEGIN SOLUTION
cranes = np.array([[0, 0, crane.f], [crane.s0, 0, 0], [0, crane.s1, crane.s2]])
crane_factor = np.linalg.eigvals(cranes).real.max()
chicks_to_release = crane.adults * crane_factor**2 / (crane.s0 * crane.s1)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("chicks_to_release", chicks_to_release).passed
### END HIDDEN TESTS
lv.check("chicks_to_release", chicks_to_release)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The two releases must have the same total reproductive value. A chick becomes an adult with the
# chance $s_0 s_1$, but two years late, so it is worth $s_0 s_1/\lambda^2$ adults. The dominant eigenvector
# of the transpose says the same. In the figure the two marshes end up alike.
#
# **A good answer** counts the delay as well as the deaths.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
fig, ax = plt.subplots()
for start, look, name in [([0, 0, crane.adults], "C0", "from adults"),
                          ([chicks_to_release, 0, 0], "C2--", "from chicks")]:
    totals = [(np.linalg.matrix_power(cranes, year) @ start).sum() for year in range(16)]
    ax.plot(totals, look, label=name)
ax.set(xlabel="time (years)", ylabel="cranes of all stages", ylim=(0, None))
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## A hunt that can last
# `lasting_hunt` · 3 points · medium · 15 minutes · pencil
#
# A herd of deer is counted as fawns, yearlings and adults. In that order, its yearly matrix is
#
# $$A = \begin{pmatrix} 0 & 0 & f \\ s_0 & 0 & 0 \\ 0 & s_1 & s_2 \end{pmatrix},$$
#
# with the entries `herd.f`, `herd.s0`, `herd.s1` and `herd.s2`. Just before each count, hunters shoot a
# fraction of all the adults, including those that have just become adults. The fawns already born are
# unharmed. Which fraction holds the herd steady in the long run? Answer to within 0.1% of its value.

# %%
herd = lv.givens("lasting_hunt")
herd

# %%
### BEGIN SOLUTION
def hunted_factor(shot):
    matrix = [[0, 0, herd.f], [herd.s0, 0, 0], [0, (1 - shot) * herd.s1, (1 - shot) * herd.s2]]
    return np.linalg.eigvals(matrix).real.max()


lasting_hunt = brentq(lambda shot: hunted_factor(shot) - 1, 0, 1)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("lasting_hunt", lasting_hunt).passed
### END HIDDEN TESTS
lv.check("lasting_hunt", lasting_hunt)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The hunt acts on everything that *enters* the adult stage, so it multiplies the last row by
# $1 - h$. In a steady herd each adult goes with $f s_0$ yearlings, and the last row says
# $1 = (1 - h)(f s_0 s_1 + s_2)$. So $h = 1 - 1/(f s_0 s_1 + s_2)$, with no eigenvalue needed.
#
# That is more than the $1 - 1/\lambda$ that could be taken from all stages alike. But nothing pulls this
# herd back to any size: shoot a little more, and it declines for ever. The safety of a fixed effort in
# lesson 02 came from crowding.
#
# **A good answer** changes a row, not a column or one entry.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Boxes or foxes?
# `boxes_or_foxes` · 3 points · hard · 20 minutes · pencil · deeper
#
# A seabird has the stages young and adult, and the yearly matrix
#
# $$A = \begin{pmatrix} 0 & f \\ s_0 & s_1 \end{pmatrix},$$
#
# with the entries `seabird.f`, `seabird.s0` and `seabird.s1`. For the same money, nest boxes would add
# `seabird.boxes` to $f$, or a fence against foxes would add `seabird.fence` to $s_1$.
#
# Use the sensitivities of today's matrix to estimate how much each scheme adds to the growth
# factor, to within 0.1%. Which would you buy?
#
# **In Jupyter,** answer with the list `[gain from boxes, gain from the fence]`.

# %%
seabird = lv.givens("boxes_or_foxes")
seabird

# %%
### BEGIN SOLUTION
bird_factor = (seabird.s1 + np.sqrt(seabird.s1**2 + 4 * seabird.f * seabird.s0)) / 2
mixture = np.array([seabird.f / bird_factor, 1])  # w, from the first row
worth = np.array([seabird.s0 / bird_factor, 1])  # v, from the first column
sensitivities = np.outer(worth, mixture) / (worth @ mixture)
boxes_or_foxes = [sensitivities[0, 1] * seabird.boxes, sensitivities[1, 1] * seabird.fence]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("boxes_or_foxes", boxes_or_foxes).passed
### END HIDDEN TESTS
lv.check("boxes_or_foxes", boxes_or_foxes)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The schemes add amounts, so they call for sensitivities, not elasticities. Both act on adults,
# so $w_j$ is the same. The boxes yield young birds and the fence yields adults, and the sensitivities
# differ by just the ratio of their values, $s_0/\lambda$. Buy the larger gain. Which that is depends on your
# numbers: the more sensitive entry need not be the better buy.
#
# As a check, differentiate $\lambda^2 - s_1 \lambda - f s_0 = 0$. The two sensitivities are
# $s_0/(2\lambda - s_1)$ and $\lambda/(2\lambda - s_1)$.
#
# **A good answer** multiplies each sensitivity by the change that the money buys.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Two populations in one river
# `odd_and_even_years` · 3 points · hard · 15 minutes · deeper
#
# A salmon lives for exactly two years, spawns and dies. With the young first, its yearly matrix is
#
# $$A = \begin{pmatrix} 0 & 50 \\ 0.02 & 0 \end{pmatrix}.$$
#
# 1. Project 5,000 young and 10 adults for 20 years, and plot the adults. Use the eigenvalues to explain
#    why the mixture never settles.
# 2. Let 10% of the adults survive to spawn again, and lower the 50 to 45, so that $\lambda$ is unchanged.
#    What happens now, and why?

# %%
### BEGIN SOLUTION
fig, ax = plt.subplots()
for matrix, look, name in [([[0, 50], [0.02, 0]], "k.:", "spawn once"),
                           ([[0, 45], [0.02, 0.1]], "C0.-", "10% spawn again")]:
    spawners = [(np.linalg.matrix_power(matrix, year) @ [5000, 10])[1] for year in range(21)]
    ax.plot(spawners, look, linewidth=1, label=name)
ax.set(xlabel="time (years)", ylabel="adult salmon", xticks=range(0, 21, 5))
lv.legend(ax)
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# 1. The eigenvalues solve $\lambda^2 = 1$, so they are $1$ and $-1$. Their moduli are equal, and the
#    transient never fades: the adults alternate between 10 and 100. Fish of odd and even years never
#    breed together, and so are really two populations.
# 2. Now $\lambda^2 - 0.1\lambda - 0.9 = 0$, with the roots $1$ and $-0.9$. The survivors link the two
#    lines, and the zigzag shrinks by a tenth each year. Unlike the cycles of lesson 11, it needs no
#    crowding. It is only a memory of the start.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** has a labelled figure of both cases (1 point), ties the lasting zigzag to equal moduli
# (1 point), and the fading one to $-0.9$ and to overlapping generations (1 point).
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Owls in two woods
# `owl_life_cycle` · 5 points · easy · 10 minutes · pencil
#
# The figure is the yearly life cycle graph of an owl. Give numbers to within 0.5%.
#
# **(a)** North Wood has `owls.young` young and `owls.adults` adults. Find next year's numbers of
# young and of adults. [2]
#
# **(b)** South Wood has `owls.stable` young and 100 adults, which is the stable mixture. Find the
# growth factor $\lambda$. [1]
#
# **(c)** Find the reproductive value of a young owl, if an adult's is 1. [1]
#
# **(d)** What happens to the owls of North Wood in the long run? [1]
#
# - **A.** They decline towards zero.
# - **B.** They settle at a steady number.
# - **C.** They grow without limit.
#
# **In Jupyter,** answer with the list `[young, adults, factor, value, letter]`, with the letter in
# quotes.

# %%
owls = lv.givens("owl_life_cycle")
owls

# %%
### BEGIN SOLUTION
owl_factor = owls.p * owls.stable / 100 + owls.s
owl_life_cycle = [owls.f * owls.adults, owls.p * owls.young + owls.s * owls.adults,
                  owl_factor, owls.p / owl_factor, "C" if owl_factor > 1 else "A"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("owl_life_cycle", owl_life_cycle).passed
### END HIDDEN TESTS
lv.check("owl_life_cycle", owl_life_cycle)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Add what enters each stage. The young are
# $\mathtt{owls.f} \times \mathtt{owls.adults} = \mathtt{owls.chicks}$ [1]. The adults are
# $\mathtt{owls.p} \times \mathtt{owls.young} + \mathtt{owls.s} \times \mathtt{owls.adults} = \mathtt{owls.grown}$
# [1].
#
# **(b)** In the stable mixture every stage is multiplied by $\lambda$, so one stage is enough. The
# 100 adults become $\mathtt{owls.p} \times \mathtt{owls.stable} + \mathtt{owls.s} \times 100$, and
# dividing by 100 gives $\lambda = \mathtt{owls.factor}$. [1]
#
# **(c)** A young owl leaves `owls.p` adults, one year later. So it is worth
# $\mathtt{owls.p} / \mathtt{owls.factor} = \mathtt{owls.value}$. [1]
#
# **(d)** Both woods have the same matrix, and so the same $\lambda$. Comparing it with 1 gives
# `owls.fate`. North Wood's total moves the other way in its first year, but that is a transient.
# [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A life table for hares
# `hare_life_table` · 4 points · medium · 10 minutes · pencil
#
# A study follows 200 newborn female hares. None lives to be three. The last column gives the
# daughters that each living female adds to next year's newborns. Give numbers to within 0.5%.
#
# | Age (years) | Alive | Daughters each |
# | --- | --- | --- |
# | 0 | 200 | 0 |
# | 1 | `hares.one` | `hares.early` |
# | 2 | `hares.two` | `hares.late` |
#
# **(a)** Find the entry of the Leslie matrix that leads from age 1 to age 2. [1]
#
# **(b)** Find the net reproductive rate $R_0$. [1]
#
# **(c)** What can you say about the yearly growth factor $\lambda$? [1]
#
# - **A.** It is above 1, and larger than $R_0$.
# - **B.** It is above 1, and smaller than $R_0$.
# - **C.** It is below 1, and larger than $R_0$.
# - **D.** It is below 1, and smaller than $R_0$.
#
# **(d)** Only the survival from age 0 to age 1 can be changed. Which probability of surviving that
# year would hold the population steady? [1]
#
# **In Jupyter,** answer with the list `[entry, R0, letter, probability]`, with the letter in
# quotes.

# %%
hares = lv.givens("hare_life_table")
hares

# %%
### BEGIN SOLUTION
lifetime = (hares.one * hares.early + hares.two * hares.late) / 200
hare_life_table = [hares.two / hares.one, lifetime, "B" if lifetime > 1 else "C",
                   hares.one / 200 / lifetime]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("hare_life_table", hare_life_table).passed
### END HIDDEN TESTS
lv.check("hare_life_table", hare_life_table)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Of those alive at age 1, the share
# $\mathtt{hares.two} / \mathtt{hares.one} = \mathtt{hares.entry}$ reach age 2. [1]
#
# **(b)** The 200 females have
# $\mathtt{hares.one} \times \mathtt{hares.early} + \mathtt{hares.two} \times \mathtt{hares.late}$
# daughters in all. Dividing by 200 gives $R_0 = \mathtt{hares.lifetime}$. [1]
#
# **(c)** A generation multiplies the population by $R_0$, and takes two to three years. One year's
# factor is therefore on the same side of 1, but nearer to 1. That is `hares.yearly`. [1]
#
# **(d)** Every mother has passed through the first year, so $R_0$ is proportional to that survival.
# It is now `hares.first`, so $R_0 = 1$ needs
# $\mathtt{hares.first} / \mathtt{hares.lifetime} = \mathtt{hares.steady}$. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Two plans for a tortoise
# `tortoise_plans` · 4 points · medium · 10 minutes · pencil
#
# A tortoise population has the growth factor `tortoise.factor`. Its matrix is made from four
# numbers, and the figure shows the elasticities of three. Give numbers to within 0.5%.
#
# **(a)** Find the elasticity of adult survival. [1]
#
# **(b)** Better nesting sites would raise egg laying by `tortoise.more` per cent. Estimate the
# amount that this adds to the growth factor. [1]
#
# **(c)** A fence along a road would raise adult survival from `tortoise.survival` to
# `tortoise.fenced`. Estimate the amount that this adds to the growth factor. [1]
#
# **(d)** By these estimates, which plan would end the decline on its own? [1]
#
# - **A.** Only the nesting sites.
# - **B.** Only the fence.
# - **C.** Either of them.
# - **D.** Neither of them.
#
# **In Jupyter,** answer with the list `[elasticity, gain from sites, gain from fence, letter]`,
# with the letter in quotes.

# %%
tortoise = lv.givens("tortoise_plans")
tortoise

# %%
### BEGIN SOLUTION
of_adults = 1 - 2 * tortoise.eggs - tortoise.juveniles  # the first two bars are equal
from_sites = tortoise.factor * tortoise.eggs * tortoise.more / 100
from_fence = tortoise.factor * of_adults * (tortoise.fenced / tortoise.survival - 1)
is_enough = [tortoise.factor + gain > 1 for gain in (from_sites, from_fence)]
tortoise_plans = [of_adults, from_sites, from_fence, "DABC"[is_enough[0] + 2 * is_enough[1]]]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("tortoise_plans", tortoise_plans).passed
### END HIDDEN TESTS
lv.check("tortoise_plans", tortoise_plans)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Elasticities add up to 1, which leaves
# $1 - \mathtt{tortoise.eggs} - \mathtt{tortoise.eggs} - \mathtt{tortoise.juveniles} = \mathtt{tortoise.adults}$.
# [1]
#
# **(b)** Multiply the growth factor by the elasticity and by the fractional rise:
# $\mathtt{tortoise.factor} \times \mathtt{tortoise.eggs} \times \mathtt{tortoise.more}/100 = \mathtt{tortoise.sites}$.
# [1]
#
# **(c)** Survival rises by the fraction
# $(\mathtt{tortoise.fenced} - \mathtt{tortoise.survival})/\mathtt{tortoise.survival} = \mathtt{tortoise.rise}$.
# So the gain is
# $\mathtt{tortoise.factor} \times \mathtt{tortoise.adults} \times \mathtt{tortoise.rise} = \mathtt{tortoise.fence}$. [1]
#
# **(d)** A plan must add more than $1 - \mathtt{tortoise.factor}$. Comparing each gain with that
# gives `tortoise.enough`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Eigenvalues by hand
# `gull_eigenvalues` · 5 points · hard · 15 minutes · pencil · deeper
#
# A gull has the stages young and adult, and the yearly matrix
#
# $$A = \begin{pmatrix} 0 & \mathtt{gulls.f} \\ \mathtt{gulls.p} & \mathtt{gulls.s} \end{pmatrix}.$$
#
# Give numbers to within 0.5%.
#
# **(a)** Find the dominant eigenvalue $\lambda$, and the other eigenvalue. [2]
#
# **(b)** Find the number of young for each adult in the stable mixture. [1]
#
# **(c)** Find the sensitivity of $\lambda$ to the survival of adults. [1]
#
# **(d)** A colony starts with adults only. Year by year, how does its number of young for each
# adult approach the stable value? [1]
#
# - **A.** It rises towards it, and never passes it.
# - **B.** It is above it in years 1, 3, 5 and so on, and below it in between.
# - **C.** It is below it in years 1, 3, 5 and so on, and above it in between.
# - **D.** It reaches it in year 1, and stays there.
#
# **In Jupyter,** answer with the list `[dominant, other, young, sensitivity, letter]`, with the
# letter in quotes.

# %%
gulls = lv.givens("gull_eigenvalues")
gulls

# %%
### BEGIN SOLUTION
other, largest = np.sort(np.roots([1, -gulls.s, -gulls.f * gulls.p]))
gull_eigenvalues = [largest, other, gulls.f / largest, largest / (largest - other), "B"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("gull_eigenvalues", gull_eigenvalues).passed
### END HIDDEN TESTS
lv.check("gull_eigenvalues", gull_eigenvalues)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The trace and determinant give
# $\lambda^2 - \mathtt{gulls.s}\,\lambda - \mathtt{gulls.product} = 0$. The roots are `gulls.factor`
# [1] and `gulls.other` [1].
#
# **(b)** The first row says that $\mathtt{gulls.f}\,w_2 = \lambda w_1$, so
# $w_1/w_2 = \mathtt{gulls.mixture}$. [1]
#
# **(c)** Take $w_2 = v_2 = 1$. The first column gives $v_1 = \mathtt{gulls.p}/\lambda$. The
# sensitivity is $v_2 w_2/(v_1 w_1 + v_2 w_2) = \mathtt{gulls.sensitivity}$. Differentiating the
# quadratic is as good. [1]
#
# **(d)** B. In year 0 there are no young, which is below the stable value. The other eigenvalue is
# negative, so the transient changes its sign every year as it fades. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: advice from a doubtful table
# `doubtful_turtles` · 6 points · hard · 45 minutes
#
# The figures in `lv.dataset("loggerhead")` are rough. Suppose that each stage's yearly chance of death may be
# wrong by up to a fifth of itself, either way, and that the egg numbers may all be wrong by up to a half.
#
# A minister must choose between perfect nests, where no egg or hatchling dies, and nets that prevent 40% of
# the deaths of large juveniles, subadults and all breeders. Try both plans on many plausible tables. How sure
# can she be of the better plan, and that it will end the decline?
#
# Then try the lesson's larger doubt: only one egg in five survives its first year, and more are laid,
# so that the one-year-olds are as many as before. Write her four or five sentences.
#
# `np.random.RandomState(1).uniform(low, high, size)` gives an array of random numbers between two bounds.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | Plausible tables, with the way of drawing them stated | 2 |
# | Both plans applied correctly, to the same tables | 1 |
# | A labelled figure, and how often each plan wins and ends the decline | 2 |
# | Plain advice, which allows for the larger doubt | 1 |

# %%
### BEGIN SOLUTION
stay, move_on, eggs = lv.dataset("loggerhead")[["stay", "move_on", "eggs"]].to_numpy().T


def turtle_factor(deaths, laid):
    gain = (1 - deaths) / (stay + move_on)
    matrix = np.diag(gain * stay) + np.diag((gain * move_on)[:-1], -1)
    matrix[0] += laid
    return np.linalg.eigvals(matrix).real.max()


random, nests, nets = np.random.RandomState(1), [], []
for _ in range(1000):
    deaths = (1 - stay - move_on) * random.uniform(0.8, 1.2, 7)
    laid = eggs * random.uniform(0.5, 1.5)
    nests.append(turtle_factor(deaths * [0, 1, 1, 1, 1, 1, 1], laid))
    nets.append(turtle_factor(deaths * [1, 1, 0.6, 0.6, 0.6, 0.6, 0.6], laid))
nests, nets = np.array(nests), np.array(nets)
print(f"nets are better in {np.mean(nets > nests):.0%} of the tables")
print(f"growth with nets in {np.mean(nets > 1):.0%}, with nests in {np.mean(nests > 1):.0%}")

# Only the product of eggs and their survival matters, so perfect nests multiply the eggs by 1 / 0.2.
deaths = 1 - stay - move_on
print(f"if one egg in five survives: nests {turtle_factor(deaths, eggs / 0.2):.3f},",
      f"nets {turtle_factor(deaths * [1, 1, 0.6, 0.6, 0.6, 0.6, 0.6], eggs):.3f}")

fig, ax = plt.subplots()
ax.plot(nests, nets, ".", markersize=3)
ax.axline((1, 1), slope=1, color="k", linewidth=1, label="equally good")
ax.axhline(1, color="grey", linestyle=":", label="no decline")
ax.axvline(1, color="grey", linestyle=":")
ax.set(xlabel="growth factor with perfect nests", ylabel="growth factor with better nets")
lv.legend(ax)
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# We drew 1,000 tables, with each error uniform and independent, and kept each stage's survivors staying and
# moving on in the old proportions.
#
# *To the minister.* If the table is roughly right, choose the nets: they beat perfect nests in all
# 1,000 tables. They end the decline in 94% of them, and the nests in 4%. But if only one egg in
# five survives, perfect nests give the growth factor 1.040 and the nets 1.031. So the nets probably
# end the decline in either case, but they need not be the better plan. Change the nets now, and
# measure the survival of eggs before you stop guarding nests.
#
# Our ranges of error are guesses, and we have not allowed for crowding or for nets that are not
# used.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** tries both plans on the *same* tables, so that the errors cancel in the comparison. It
# finds that small errors leave the ranking alone, and that one large error can reverse it.
# Other ways to draw the errors are fine if stated.
# <!-- END MARK SCHEME -->
