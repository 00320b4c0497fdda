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
# # Exercises 5: competition
#
# These follow [lesson 05](../lessons/05_competition.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("name_the_outcome")` gives a
# hint for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: how crowded does it feel?
# `crowd_felt` · 1 point · easy · 3 minutes · pencil
#
# A jar holds `jar.first` beetles of the first species and `jar.second` of the second. The cross
# terms are $c_{12} = \mathtt{jar.c12}$ and $c_{21} = \mathtt{jar.c21}$. How many beetles of the
# *first* species, with no rivals, would crowd that species just as much? Answer to within 0.1%.

# %%
jar = lv.givens("crowd_felt")
jar

# %%
# YOUR CODE HERE
crowd_felt = ...

# %%
lv.check("crowd_felt", crowd_felt)


# %% [markdown]
# ## Name the outcome
# `name_the_outcome` · 3 points · easy · 10 minutes · deeper
#
# A paper gives its two competitors in the form
#
# $$x' = x\,(r_1 + a_{11} x + a_{12} y), \qquad y' = y\,(r_2 + a_{21} x + a_{22} y),$$
#
# with positive growth rates and negative effects. Write a function that takes `growth`, which is
# $[r_1, r_2]$, and `effects`, which is $[[a_{11}, a_{12}], [a_{21}, a_{22}]]$. It should return
# `"coexistence"`, `"first wins"`, `"second wins"` or `"start decides"`. Reason it out, without
# simulating or calling `lv.outcome`. You will meet no borderline cases.

# %%
def name_the_outcome(growth, effects):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("name_the_outcome", name_the_outcome)

# %% [markdown]
# ## Find the slip
# `coexistence_slip` · 1 point · easy · 5 minutes · pencil · deeper
#
# A report studies two competing beetles, $x' = r_1 x\,(1 - (x + c_{12}\,y)/K_1)$ and
# $y' = r_2 y\,(1 - (c_{21}\,x + y)/K_2)$, with $K_1 = 200$, $K_2 = 150$, $c_{12} = 2$ and
# $c_{21} = 1$. Which is the first step that does not hold?
#
# - **a.** The nullclines cross at $(100, 50)$, where the trace of the Jacobian is negative.
# - **b.** So populations that start near $(100, 50)$ return to it.
# - **c.** So the two beetles can be kept in one jar for ever.
# - **d.** So each beetle crowds its own kind more than it crowds the other.
#
# **In Jupyter,** answer with the letter, in quotes.

# %%
# YOUR CODE HERE
coexistence_slip = ...

# %%
lv.check("coexistence_slip", coexistence_slip)

# %% [markdown]
# ## Measure the cross terms
# `cross_terms_by_invasion` · 3 points · medium · 15 minutes · pencil
#
# Two species compete by $x' = r_1 x\,(1 - (x + c_{12}\,y)/K_1)$ and
# $y' = r_2 y\,(1 - (c_{21}\,x + y)/K_2)$. They have the growth rates $r_1 = \mathtt{tubes.r1}$ and
# $r_2 = \mathtt{tubes.r2}$ a day, and the capacities $K_1 = \mathtt{tubes.K1}$ and
# $K_2 = \mathtt{tubes.K2}$. You add a few of the first species to a tube that is full of the
# second, and after `tubes.days` days the newcomers have multiplied by `tubes.factor1`. In the
# opposite experiment, the second species multiplies by `tubes.factor2`. A factor below 1 is a
# decline. The newcomers stay rare throughout.
#
# Find $c_{12}$ and $c_{21}$, to within 0.1%.
#
# **In Jupyter,** answer with the list `[c12, c21]`.

# %%
tubes = lv.givens("cross_terms_by_invasion")
tubes

# %%
# YOUR CODE HERE
cross_terms_by_invasion = ...

# %%
lv.check("cross_terms_by_invasion", cross_terms_by_invasion)

# %% [markdown]
# ## Is a mixed crop worth it?
# `mixed_crop` · 4 points · medium · 15 minutes · pencil
#
# Two crops compete by $x' = r_1 x\,(1 - (x + c_{12}\,y)/K_1)$ and
# $y' = r_2 y\,(1 - (c_{21}\,x + y)/K_2)$. Sown alone, they would fill a field with $K_1$ or $K_2$
# plants. Half a field would hold half as many, and so on. A farmer can fence the field into two
# parts, one for each crop, or sow them together. Ecologists score a harvest of $x$ and $y$ plants
# by its *relative yield*, $R = x/K_1 + y/K_2$.
#
# 1. Explain why a divided field has $R = 1$, wherever the fence stands.
# 2. Show that the mixture has $R > 1$ whenever the crops coexist stably, at $(x^*, y^*)$. Use a
#    sketch of the nullclines, or algebra.
# 3. Does it follow that the mixture holds more plants, $x^* + y^*$, than a whole field of the better
#    crop? Prove it, or give a counterexample.

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## Rescue by mowing
# `rescue_by_mowing` · 4 points · medium · 20 minutes · pencil
#
# In a meadow a grass (the first species) excludes a flower (the second), although the flower has
# the larger growth rate. They obey $x' = r_1 x\,(1 - (x + c_{12}\,y)/K_1)$ and
# $y' = r_2 y\,(1 - (c_{21}\,x + y)/K_2)$. Mowing adds the same death rate $E$ per head to both, so
# it subtracts $Ex$ from $x'$ and $Ey$ from $y'$. The growth rates are $r_1 = \mathtt{meadow.r1}$
# and $r_2 = \mathtt{meadow.r2}$ a month, the capacities are $K_1 = \mathtt{meadow.K1}$ and
# $K_2 = \mathtt{meadow.K2}$, and the cross terms are $c_{12} = \mathtt{meadow.c12}$ and
# $c_{21} = \mathtt{meadow.c21}$.
#
# First predict: can a treatment that harms both alike change who survives? Then find the rate $E$
# above which a few flowers can invade the mown grass, to within 0.1%.
#
# **In Jupyter,** test your answer by simulating a little below and a little above it, with an
# `lv.CustomModel` as in lesson 04.

# %%
meadow = lv.givens("rescue_by_mowing")
meadow

# %%
# YOUR CODE HERE
rescue_by_mowing = ...

# %%
lv.check("rescue_by_mowing", rescue_by_mowing)


# %% [markdown]
# ## How many founders?
# `founders_needed` · 4 points · hard · 20 minutes
#
# `model` is an `lv.Competition` in which the start decides. The first species starts with the number
# `residents`, which may be far below its capacity. Return the smallest start of the second species
# with which the second wins, which means that the first dies out. Answer to within 1.2%, and do not
# round to a whole number. The answer is always less than 1,000.
#
# Use `lv.simulate`, and not `lv.separatrix`. Trying every number would be slow. Think of how you
# would guess a number between 0 and 1,000 from the answers "higher" and "lower": each guess in the
# middle halves what is left. That is called *bisection*. A run of 500 days is long enough to show
# the winner: by then it is the more numerous.

# %%
def founders_needed(model, residents):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("founders_needed", founders_needed)

# %% [markdown]
# ## Two barnacles
# `two_barnacles` · 4 points · easy · 12 minutes · pencil
#
# Two species of barnacle compete for space on a rock. Alone, the first grows logistically with the
# growth rate `shore.r` a month, and reaches `shore.K1` individuals. Alone, the second reaches
# `shore.K2`. One of the first species crowds the second species as much as `shore.c21` of the
# second would. One of the second crowds the first as much as `shore.c12` of the first would. Call
# their numbers $x$ and $y$. Give numbers to within 0.5%.
#
# **(a)** Write the first species' rate of change $x'$ as a formula in $x$ and $y$. [1]
#
# **(b)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(c)** Sketch the two sloping nullclines, and mark where each meets the axes. Draw an arrow in
# each of the two regions between the lines. [2]
#
# **(d)** What happens in the long run? [1]
#
# - **A.** The first species always wins.
# - **B.** The second species always wins.
# - **C.** They coexist.
# - **D.** The start decides which species wins.
#
# **In Jupyter,** answer with the list `[rate, x, y, letter]`. Put the formula and the letter in
# quotes, as in `"2x + y"` and `"A"`. Sketch part (c) on paper: its marks count only in a written
# test.

# %%
shore = lv.givens("two_barnacles")
shore

# %%
# YOUR CODE HERE
two_barnacles = ...

# %%
lv.check("two_barnacles", two_barnacles)

# %% [markdown]
# ## Read two lines
# `two_lines` · 6 points · medium · 10 minutes · pencil
#
# Two competitors, with the numbers $x$ and $y$, obey
#
# $$
# \begin{aligned}
# x' &= r_1 x \left(1 - \frac{x + c_{12}\, y}{K_1}\right), \\
# y' &= r_2 y \left(1 - \frac{c_{21}\, x + y}{K_2}\right).
# \end{aligned}
# $$
#
# The figure shows their sloping nullclines. Give numbers to within 0.5%.
#
# **(a)** Read the capacities $K_1$ and $K_2$ from the figure. [2]
#
# **(b)** Find the cross terms $c_{12}$ and $c_{21}$. [2]
#
# **(c)** What happens in the long run, if both species are present at the start? [1]
#
# - **A.** The first species always wins.
# - **B.** The second species always wins.
# - **C.** They coexist.
# - **D.** The start decides which species wins.
#
# **(d)** A change of diet can alter $c_{21}$, and nothing else. Below what value of $c_{21}$ can a
# few of the second species invade the first? [1]
#
# **In Jupyter,** answer with the list `[K1, K2, c12, c21, letter, value]`. Put the letter in
# quotes.

# %%
lines = lv.givens("two_lines")
lines

# %%
# YOUR CODE HERE
two_lines = ...

# %%
lv.check("two_lines", two_lines)

# %% [markdown]
# ## Two invasions
# `two_invasions` · 4 points · medium · 10 minutes · pencil
#
# Two flour beetles compete by $x' = r_1 x\,(1 - (x + c_{12}\,y)/K_1)$ and
# $y' = r_2 y\,(1 - (c_{21}\,x + y)/K_2)$. Their growth rates are $r_1 = \mathtt{flour.r1}$ and
# $r_2 = \mathtt{flour.r2}$ a week, and their capacities are $K_1 = \mathtt{flour.K1}$ and
# $K_2 = \mathtt{flour.K2}$. The cross terms are $c_{12} = \mathtt{flour.c12}$ and
# $c_{21} = \mathtt{flour.c21}$. Give numbers to within 0.5%.
#
# **(a)** A few of the first species are put into a jar where the second is at its capacity. Find
# their growth per head. [1]
#
# **(b)** Find the growth per head of a few of the second species, in a jar where the first is at
# its capacity. [1]
#
# **(c)** What happens in the long run in a jar with both? [1]
#
# - **A.** The first species always wins.
# - **B.** The second species always wins.
# - **C.** They coexist.
# - **D.** The start decides which species wins.
#
# **(d)** A keeper adds or removes beetles to hold the first species at a fixed number. Below what
# number can a few of the second species multiply? [1]
#
# **In Jupyter,** answer with the list `[first, second, letter, number]`. Put the letter in quotes.

# %%
flour = lv.givens("two_invasions")
flour

# %%
# YOUR CODE HERE
two_invasions = ...

# %%
lv.check("two_invasions", two_invasions)

# %% [markdown]
# ## Ants and aphids
# `ants_and_aphids` · 5 points · medium · 12 minutes · pencil
#
# Ants $x$ protect aphids $y$, and the aphids feed the ants. With time in weeks,
#
# $$
# \begin{aligned}
# x' &= x \left(1 - \frac{x - \mathtt{stem.m}\,y}{\mathtt{stem.K1}}\right), \\
# y' &= y \left(1 - \frac{y - \mathtt{stem.n}\,x}{\mathtt{stem.K2}}\right).
# \end{aligned}
# $$
#
# Give numbers to within 0.5%.
#
# **(a)** Apart from the axis, the ants' nullcline is a straight line. Write it as a formula for $x$
# in terms of $y$. [1]
#
# **(b)** Find $x$ and $y$ at the equilibrium where both species are present. [2]
#
# **(c)** The number `stem.m` measures how much an aphid helps the ants. Suppose that it rises. At
# what value does the equilibrium with both species cease to exist? [1]
#
# **(d)** What does the model predict beyond that value? [1]
#
# - **A.** The ants exclude the aphids.
# - **B.** Both species grow without limit.
# - **C.** The two species cycle.
# - **D.** Both species die out.
#
# **In Jupyter,** answer with the list `[line, x, y, value, letter]`. Put the formula and the letter
# in quotes, as in `"2y + 1"` and `"A"`.

# %%
stem = lv.givens("ants_and_aphids")
stem

# %%
# YOUR CODE HERE
ants_and_aphids = ...

# %%
lv.check("ants_and_aphids", ants_and_aphids)

# %% [markdown]
# ## Mini-project: the experiment that would decide
# `deciding_experiment` · 8 points · hard · 60 minutes
#
# In the lesson's first fits, Gause's *P. aurelia* and *P. caudatum* have growth rates of about 0.76 and
# 0.93 a day, which other fits put in the opposite order. Take those values, with capacities
# of about 544 and 200 in a sample. Three pairs of cross terms $(c_{12}, c_{21})$ fit his mixed culture
# about equally well: $(2.45, 0.36)$, $(2.60, 0.38)$ and $(2.98, 0.42)$.
#
# You have two tubes and 60 days. You may start each tube with any numbers up to the capacities, but
# with at least 10 of each species. Design an experiment that shows which of the three is right,
# with a rule for reading its result.
#
# Every count is a whole number, and is wrong by about 10%. To imitate that, make one generator,
# `noise = np.random.default_rng(1)`, and then turn each true number `x` into
# `round(x * noise.normal(1, 0.1))`. How often does your rule get it right?

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | The outcome that each pair predicts, with the reason | 1 |
# | Starts chosen by an argument, and a labelled figure of what each pair predicts | 3 |
# | A rule, tested on many noisy imitations of the experiment | 2 |
# | What could still mislead you in a real laboratory | 2 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
