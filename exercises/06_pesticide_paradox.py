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
# # Exercises 6: the pesticide paradox
#
# These follow [lesson 06](../lessons/06_pesticide_paradox.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("hidden_kill")` gives a hint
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
# ## Warm-up: a steady spray
# `sprayed_pests` · 1 point · easy · 3 minutes · pencil
#
# Pests and predators obey $x' = x\,(a - by)$ and $y' = y\,(gx - d)$. A steady spray now adds the
# death rate $E$ per head to both. Take $a = \mathtt{orchard.a}$, $b = \mathtt{orchard.b}$,
# $g = \mathtt{orchard.g}$, $d = \mathtt{orchard.d}$ and $E = \mathtt{orchard.E}$. How many pests
# are there at the new equilibrium, with both species present? Answer to within 0.1%.

# %%
orchard = lv.givens("sprayed_pests")
orchard

# %%
# YOUR CODE HERE
sprayed_pests = ...

# %%
lv.check("sprayed_pests", sprayed_pests)

# %% [markdown]
# ## Find the slip
# `spraying_slip` · 1 point · easy · 5 minutes · pencil
#
# An adviser writes about an orchard that follows the classic model. Which is the first step that
# does not hold?
#
# - **a.** We sprayed once, when both species were below their equilibrium values, and some of each
#   survived. That raised the conserved quantity $V$.
# - **b.** So the outbreaks are now higher than before, and the troughs are lower.
# - **c.** The peaks rose by more than the troughs fell, so the pests' mean over a cycle has risen.
# - **d.** So a crop that suffers in proportion to the number of pests will now do worse.
#
# **In Jupyter,** answer with the letter, in quotes.

# %%
# YOUR CODE HERE
spraying_slip = ...

# %%
lv.check("spraying_slip", spraying_slip)

# %% [markdown]
# ## What does the spray kill?
# `hidden_kill` · 3 points · easy · 10 minutes · pencil
#
# An orchard follows the classic model. Its grower sprays every `records.interval` days. Before she
# began, the pests averaged `records.before` on a tree. Now they average `records.after`, and both
# species persist. Without food or spray, the predators die at the rate `records.death` a day.
#
# The label says only what the product does to pests. What fraction of the *predators* does each
# spraying kill? Give a number between 0 and 1, to within 0.1% of its value.

# %%
records = lv.givens("hidden_kill")
records

# %%
# YOUR CODE HERE
hidden_kill = ...

# %%
lv.check("hidden_kill", hidden_kill)

# %% [markdown]
# ## Stop the cycle
# `stop_the_cycle` · 4 points · medium · 15 minutes
#
# On day 0 a tree has `grove.pests` pests and `grove.predators` predators, which obey the lesson's
# classic model with $a = \mathtt{grove.a}$, $b = \mathtt{grove.b}$, $g = \mathtt{grove.g}$ and
# $d = \mathtt{grove.d}$. You have a pesticide that acts in an instant and kills only pests. With
# one spraying, on the right day and at the right dose, you can leave both species alive and
# constant for ever.
#
# Sketch the phase plane, and predict where on the orbit you must act. Then find the first such day
# and the number of pests to kill, each to within 0.6%. The day need not be a whole number.
#
# **In Jupyter,** answer with the list `[day, number]`, and try it with an `lv.Pulse`.

# %%
grove = lv.givens("stop_the_cycle")
grove

# %%
# YOUR CODE HERE
stop_the_cycle = ...

# %%
lv.check("stop_the_cycle", stop_the_cycle)


# %% [markdown]
# ## Spraying on a random day
# `spraying_blind` · 4 points · hard · 20 minutes · pencil · deeper
#
# A real poison kills a fraction. Let one instant spraying kill the fraction $k$ of both species, with
# $0 < k < 1$, and recall that the classic model conserves $V = gx - d \ln x + by - a \ln y$.
#
# 1. Find the exact change $\Delta V$ when the spraying meets the state $(x, y)$.
# 2. The states in which spraying lowers $V$ lie on one side of a curve. What curve, and which side?
# 3. A grower sprays at a moment picked at random from the cycle. Show that $V$ rises on average,
#    whatever the orbit and whatever $k$.

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## Predators that crowd each other
# `crowded_predators` · 3 points · medium · 15 minutes
#
# Let the predators crowd each other, which adds the loss $wy^2$. A steady spray adds the death rate
# $E < a$ to both species:
#
# $$x' = (a - E) x - b x y, \qquad y' = g x y - (d + E) y - w y^2.$$
#
# Find a formula for the number of pests at the equilibrium where both are present. Then, for no
# points, use it to predict how strong the crowding $w$ must be for spraying to *help*.
#
# **In Jupyter,** return the number unrounded. Test your prediction by plotting the pests against
# $E$ for several values of $w$. The lesson's orchard had $a = 0.5$, $b = g = 0.008$ and $d = 0.8$.

# %%
def crowded_predators(a, b, g, d, w, E):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("crowded_predators", crowded_predators)


# %% [markdown]
# ## A glasshouse with no predators
# `glasshouse_peak` · 4 points · hard · 20 minutes
#
# In a glasshouse the pests have no enemies, and grow logistically: $x' = r x (1 - x/K)$. Every
# `interval` days a spraying kills the given `fraction` of them in an instant. In the long run the
# numbers rise and drop in the same way again and again, unless the pests die out.
#
# Return the long-run number of pests just *before* a spraying, to within 0.1%, or 0 if they die
# out. You may derive a formula or iterate. From lesson 01, a population that starts at $x_0$ has
# grown after the time $t$ to
#
# $$x(t) = \frac{K}{1 + (K/x_0 - 1)\, e^{-rt}}.$$

# %%
def glasshouse_peak(r, K, fraction, interval):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("glasshouse_peak", glasshouse_peak)

# %% [markdown]
# ## A selective spray
# `selective_spray` · 5 points · easy · 10 minutes · pencil
#
# On a vine, mites $x$ and their predators $y$ obey
# $x' = x\,(\mathtt{vines.a} - \mathtt{vines.b}\,y)$ and
# $y' = y\,(\mathtt{vines.g}\,x - \mathtt{vines.d})$, with time in days. A steady spray adds a death
# rate per head of `vines.on_pests` a day to the mites, and of `vines.on_predators` a day to the
# predators. Give numbers to within 0.5%.
#
# **(a)** Write the sprayed predators' rate of change $y'$ as a formula in $x$ and $y$. [1]
#
# **(b)** Find the mean number of mites, and of predators, over a cycle with the spray. [2]
#
# **(c)** A new spray doubles the extra death rate of the mites, and kills no predators. Find the
# mean number of mites with this spray. [1]
#
# **(d)** Above what extra death rate would the mites die out? [1]
#
# **In Jupyter,** answer with the list `[rate, mites, predators, new_mites, death_rate]`. Put the
# formula in quotes, as in `"2x + y"`.

# %%
vines = lv.givens("selective_spray")
vines

# %%
# YOUR CODE HERE
selective_spray = ...

# %%
lv.check("selective_spray", selective_spray)

# %% [markdown]
# ## When to spray
# `when_to_spray` · 5 points · medium · 10 minutes · pencil
#
# On a plum tree, pests $x$ and predators $y$ obey $x' = x\,(\mathtt{plum.a} - \mathtt{plum.b}\,y)$
# and $y' = y\,(\mathtt{plum.g}\,x - \mathtt{plum.d})$. They follow the orbit in the figure, on
# which the pests peak at `plum.peak`. Give numbers to within 0.5%.
#
# **(a)** Find $x$ and $y$ at the equilibrium inside the orbit. [2]
#
# **(b)** One spraying kills a few of each species in an instant. You do not know which species it
# harms more. At which point is it certain to make later outbreaks `plum.change`? [1]
#
# - **A.** Point A
# - **B.** Point B
# - **C.** Point C
# - **D.** Point D
#
# **(c)** Another spraying kills only pests, at the moment of their peak. How many must it kill to
# leave both populations constant? [1]
#
# **(d)** The grower kills only half that number, at the same moment. Find the pests' mean over the
# new cycle. [1]
#
# **In Jupyter,** answer with the list `[x, y, letter, number, mean]`. Put the letter in quotes.

# %%
plum = lv.givens("when_to_spray")
plum

# %%
# YOUR CODE HERE
when_to_spray = ...

# %%
lv.check("when_to_spray", when_to_spray)

# %% [markdown]
# ## Spraying by the calendar
# `calendar_spraying` · 4 points · medium · 10 minutes · pencil
#
# On a bean plant, aphids $x$ and their predators $y$ obey $x' = x\,(\mathtt{beans.a} - by)$ and
# $y' = y\,(\mathtt{beans.g}\,x - \mathtt{beans.d})$, with time in days and a constant $b > 0$.
# Every `beans.days` days, a spraying kills the fraction `beans.k` of both species. Give numbers to
# within 0.5%.
#
# **(a)** If there were no births and no other deaths, what fraction would survive two
# sprayings? [1]
#
# **(b)** Find the steady death rate $E$ per day that lets the same fraction survive in the same
# time. [1]
#
# **(c)** Find the long-run mean of the aphids. [1]
#
# **(d)** The grower makes the spray stronger, and keeps the same calendar. What fraction must each
# spraying kill, at least, for the aphids to die out? [1]
#
# **In Jupyter,** answer with the list `[surviving, E, mean, fraction]`.

# %%
beans = lv.givens("calendar_spraying")
beans

# %%
# YOUR CODE HERE
calendar_spraying = ...

# %%
lv.check("calendar_spraying", calendar_spraying)

# %% [markdown]
# ## How much is enough?
# `dose_and_capacity` · 4 points · hard · 15 minutes · pencil
#
# Pests $x$ and predators $y$ live on hops. A steady spray adds the death rate $E$ to both:
#
# $$
# \begin{aligned}
# x' &= x\left(\mathtt{hops.a}\left(1 - \frac{x}{\mathtt{hops.K}}\right) - E - by\right), \\
# y' &= y\,(\mathtt{hops.g}\,x - \mathtt{hops.d} - E).
# \end{aligned}
# $$
#
# Give numbers to within 0.5%.
#
# **(a)** Find the pests' equilibrium when predators are present, as a formula in $E$. [1]
#
# **(b)** Find the pests' positive equilibrium with no predators, as a formula in $E$. [1]
#
# **(c)** At what value of $E$ are the predators lost? [1]
#
# **(d)** Sketch the number at which the pests settle, against $E$. [2]
#
# **(e)** Above what value of $E$ are there fewer pests than with no spray? [1]
#
# **In Jupyter,** answer with the list `[with_predators, alone, lost, enough]`. Put the formulae in
# quotes, as in `"2E + 1"`. Sketch part (d) on paper: its marks count only in a written test.

# %%
hops = lv.givens("dose_and_capacity")
hops

# %%
# YOUR CODE HERE
dose_and_capacity = ...

# %%
lv.check("dose_and_capacity", dose_and_capacity)

# %% [markdown]
# ## Mini-project: plan a season
# `plan_a_season` · 8 points · hard · 60 minutes
#
# A predator-prey orchard has $a = 0.5$, $b = g = 0.008$ and $d = 0.8$, and its pests have a
# capacity of 1,000. The season starts with 50 pests and 25 predators on a tree and lasts 60 days. A
# tree tolerates 120 pests. The damage is the area between the pests' curve and that level, whenever
# the curve is above it, in pest-days.
#
# You may spray up to three times. Each spraying kills 30% of both species in an instant. Recommend
# a plan. Compare it with doing nothing, and with a neighbour who sprays on days 1, 8 and 15 to
# control the pests early. Is your plan still good if rain moves your sprayings by a day?

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A correct measure of damage, for doing nothing and for the neighbour | 2 |
# | A plan found by an argument or a systematic search, with a labelled figure | 2 |
# | An explanation in terms of the phase plane or the conserved quantity | 2 |
# | A test of mistimed sprayings, and advice that a grower could follow | 2 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
