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
### BEGIN SOLUTION
sprayed_pests = (orchard.d + orchard.E) / orchard.g
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("sprayed_pests", sprayed_pests).passed
### END HIDDEN TESTS
lv.check("sprayed_pests", sprayed_pests)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The predators rest when $gx = d + E$. They now die faster, so they need more pests to break
# even. What the spray does to the pests themselves does not enter.
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
spraying_slip = "c"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("spraying_slip", spraying_slip).passed
### END HIDDEN TESTS
lv.check("spraying_slip", spraying_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Over one cycle $\ln y$ returns to where it began, so the mean of $(\ln y)' = gx - d$ is
# zero and the mean of $x$ is $d/g$, on every orbit. The peaks do rise by more than the troughs
# fall, but the mean is not halfway between them. The pests spend longer in the deeper troughs,
# which exactly pays for the higher peaks. One spraying harms the crop only if peaks do more than
# their share of the damage.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
trees = lv.PredatorPrey(prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8)
for state, look, text in [([50, 25], ":", "unsprayed"), ([30, 15], "-", "sprayed")]:
    lap = lv.simulate(trees, state, until=lv.cycle(trees, state).period)
    mean = lap["prey"][1:].mean()  # The first point repeats the last.
    plt.plot(lap.t, lap["prey"], look, color="C0", label=f"{text}: mean {mean:.0f}")
plt.xlabel("time through one cycle (days)")
plt.ylabel("pests (per tree)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
extra_deaths = records.death * (records.after / records.before - 1)
hidden_kill = 1 - np.exp(-extra_deaths * records.interval)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("hidden_kill", hidden_kill).passed
### END HIDDEN TESTS
lv.check("hidden_kill", hidden_kill)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The means are $d/g$ before and $(d + E)/g$ after, so their ratio is $1 + E/d$ and the
# unknown $g$ cancels. Then $E = -\ln(1 - k)/\tau$ gives $k = 1 - e^{-E\tau}$. Counting *pests* has
# measured the harm to the *predators*. It says nothing of how many pests the spray kills, which
# shows only in the predators' mean.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
fractions = np.linspace(0, 0.85)
efforts = -np.log(1 - fractions) / records.interval
plt.plot(fractions, records.before * (1 + efforts / records.death), label="Volterra's principle")
plt.plot(hidden_kill, records.after, "ko", label="this orchard")
plt.xlabel("fraction of predators killed by each spraying")
plt.ylabel("mean pests (per tree)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
trees = lv.PredatorPrey(
    prey_growth=grove.a, predation=grove.b, predator_gain=grove.g, predator_death=grove.d,
    names=["pests", "predators"], unit="per tree", time_unit="days",
)
today = [grove.pests, grove.predators]
lap = lv.simulate(trees, today, times=np.linspace(0, lv.cycle(trees, today).period, 10_001))
stop_the_cycle = [lap.t[lap["pests"].argmax()], lap["pests"].max() - grove.d / grove.g]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("stop_the_cycle", stop_the_cycle).passed
### END HIDDEN TESTS
lv.check("stop_the_cycle", stop_the_cycle)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Only the equilibrium $(d/g, a/b)$ stays constant with both alive. The spraying moves the
# state straight to the left, so it must start from the height $y = a/b$, on the right of the
# equilibrium. That is the moment when $x' = 0$, the very peak of the outbreak. The dose is the peak
# less $d/g$. A larger dose would overshoot and start a new cycle.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
perfect = lv.Pulse(time=stop_the_cycle[0], amount=[stop_the_cycle[1], 0])
lv.simulate(trees, today, until=30, pulses=[perfect]).plot()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
# <!-- BEGIN SOLUTION -->
# 1. Both populations are multiplied by $1 - k$, so each logarithm gains $\ln(1 - k)$:
#
# $$\Delta V = -k\,(gx + by) - (a + d) \ln(1 - k).$$
#
# 2. This is negative when $gx + by > -(a + d) \ln(1 - k)/k$: above and to the right of a straight
#    line. The equilibrium has $gx + by = a + d$, and $-\ln(1 - k) > k$, so the line passes beyond it.
#    A small enough cycle never reaches the line, and for it there is no good day.
# 3. $\Delta V$ is linear in $x$ and $y$, so its mean is its value at their means, $d/g$ and $a/b$:
#
# $$\overline{\Delta V} = (a + d) \left(-\ln(1 - k) - k\right).$$
#
#    This is positive, because $-\ln(1 - k) = k + k^2/2 + \dots$ exceeds $k$. It is the same on
#    every orbit.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** has the exact change (1 point), the straight line and its side (1 point), the use
# of the means over a cycle (1 point) and a reason for the final sign (1 point). The lesson's
# approximation for small doses is not enough: it loses the term in $k^2$, which is the whole effect.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
trees = lv.PredatorPrey(prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8)
lap = lv.simulate(trees, [50, 25], until=lv.cycle(trees, [50, 25]).period)
change = trees.conserved(0.6 * lap.x) - trees.conserved(lap.x)
plt.plot(lap.t, change, color="black", label="killing 40%")
mean_change = (0.5 + 0.8) * (-np.log(1 - 0.4) - 0.4)
plt.axhline(mean_change, color="C2", linestyle="--", label="its mean, by the formula")
plt.axhline(0, color="0.6", linewidth=1)
plt.xlabel("day of spraying")
plt.ylabel("change in V")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
    ### BEGIN SOLUTION
    predators_left = (a - E) / b
    return (d + E + w * predators_left) / g
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("crowded_predators", crowded_predators).passed
### END HIDDEN TESTS
lv.check("crowded_predators", crowded_predators)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The pests' equation still gives $y^* = (a - E)/b$. The predators' equation then gives
# $x^* = (d + E + w y^*)/g$, whose slope against $E$ is $(1 - w/b)/g$. The spray kills predators,
# but it also relieves their crowding. If $w > b$ the relief is the larger effect and the paradox
# disappears.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
doses = np.linspace(0, 0.49)
for w, look in [(0, "-"), (0.008, "-."), (0.016, ":")]:
    pests = crowded_predators(a=0.5, b=0.008, g=0.008, d=0.8, w=w, E=doses)
    plt.plot(doses, pests, look, color="C0", label=f"w = {w}")
plt.xlabel("extra death rate E (per day)")
plt.ylabel("pests at equilibrium (per tree)")
lv.legend(title="b = 0.008")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
    ### BEGIN SOLUTION
    survive, decay = 1 - fraction, np.exp(-r * interval)
    return max(0, K * (survive - decay) / (survive * (1 - decay)))
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("glasshouse_peak", glasshouse_peak).passed
### END HIDDEN TESTS
lv.check("glasshouse_peak", glasshouse_peak)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Write $k$ for the fraction killed, $\tau$ for the interval, $s = 1 - k$ and
# $q = e^{-r\tau}$. A peak $p$ is cut to $sp$, and must grow back to $p$ in the time $\tau$. The
# logistic solution gives $K/p = 1 + (K/(sp) - 1)\,q$, which is linear in $K/p$, so
#
# $$p = K\,\frac{s - q}{s\,(1 - q)}.$$
#
# This is positive only if $s e^{r\tau} > 1$, that is if rare pests outbreed the spray. It falls as $k$
# rises: with no predator to lose, there is no paradox.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
glasshouse = lv.Logistic(
    growth=0.3, capacity=400, names=["pests"], unit="per plant", time_unit="days"
)
weekly = [lv.Pulse(time=day, fraction=0.75) for day in range(7, 70, 7)]
ax = lv.simulate(glasshouse, [400], until=70, pulses=weekly).plot()
ax.axhline(glasshouse_peak(0.3, 400, 0.75, 7), color="0.4", linestyle=":", label="the formula")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
selective_spray = [f"y({vines.g}x - {vines.d} - {vines.on_predators})",
                   (vines.d + vines.on_predators) / vines.g, (vines.a - vines.on_pests) / vines.b,
                   vines.d / vines.g, vines.a]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("selective_spray", selective_spray).passed
### END HIDDEN TESTS
lv.check("selective_spray", selective_spray)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Subtract the extra death rate inside the bracket: $y' = \mathtt{vines.rate}$. [1]
#
# **(b)** The means equal the equilibrium, where both brackets are zero. The predators' bracket
# gives $x = (\mathtt{vines.d} + \mathtt{vines.on_predators})/\mathtt{vines.g} =
# \mathtt{vines.mites}$ [1]. The mites' bracket gives $y = (\mathtt{vines.a} -
# \mathtt{vines.on_pests})/\mathtt{vines.b} = \mathtt{vines.predators}$ [1].
#
# **(c)** The mites still breed faster than the spray kills them. Their mean comes from the
# predators' equation, which now has no spray in it. So it is
# $\mathtt{vines.d}/\mathtt{vines.g} = \mathtt{vines.spared}$, the same as with no spray at all. [1]
#
# **(d)** With no predators left, the mites' growth per head is `vines.a` minus the extra death
# rate. It is negative above `vines.lethal` a day. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
pests = plum.d / plum.g
corner = 0 if plum.change == "smaller" else 2  # upper right, or lower left
when_to_spray = [pests, plum.a / plum.b, "ABCD"[(corner + plum.turn) % 4], plum.peak - pests, pests]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("when_to_spray", when_to_spray).passed
### END HIDDEN TESTS
lv.check("when_to_spray", when_to_spray)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Set each bracket to zero: $x = \mathtt{plum.d}/\mathtt{plum.g} = \mathtt{plum.pests}$ [1]
# and $y = \mathtt{plum.a}/\mathtt{plum.b} = \mathtt{plum.predators}$ [1].
#
# **(b)** The jump goes down and to the left. It is certain to point inwards where both species are
# above their equilibrium, and outwards where both are below it. So outbreaks become `plum.change`
# at point `plum.point`. [1]
#
# **(c)** At the pests' peak $x' = 0$, so the predators are already at `plum.predators`. The jump
# must end at the equilibrium, so it must kill
# $\mathtt{plum.peak} - \mathtt{plum.pests} = \mathtt{plum.dose}$ pests. [1]
#
# **(d)** The cycle is smaller, but the equations are the same. Every orbit has its equilibrium as
# its mean, so the mean is `plum.mean`. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
E = -np.log(1 - beans.k) / beans.days
calendar_spraying = [(1 - beans.k) ** 2, E, (beans.d + E) / beans.g, 1 - np.exp(-beans.a * beans.days)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("calendar_spraying", calendar_spraying).passed
### END HIDDEN TESTS
lv.check("calendar_spraying", calendar_spraying)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Each spraying leaves $1 - \mathtt{beans.k} = \mathtt{beans.left}$ of those present, so two
# leave $\mathtt{beans.left}^2 = \mathtt{beans.surviving}$. [1]
#
# **(b)** We need $e^{-\mathtt{beans.days}\,E} = \mathtt{beans.left}$, so
# $E = -\ln(\mathtt{beans.left})/\mathtt{beans.days} = \mathtt{beans.effort}$ a day. [1]
#
# **(c)** This is less than the aphids' growth rate, so both species persist. By Volterra's
# principle the mean is
# $(\mathtt{beans.d} + \mathtt{beans.effort})/\mathtt{beans.g} = \mathtt{beans.mean}$. [1]
#
# **(d)** When the predators have starved, the aphids multiply by
# $e^{\mathtt{beans.a} \times \mathtt{beans.days}} = \mathtt{beans.factor}$ between sprayings. They
# die out if less than $1/\mathtt{beans.factor}$ of them survive each spraying. So it must kill more
# than $1 - 1/\mathtt{beans.factor} = \mathtt{beans.lethal}$. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
lost = (hops.g * hops.K - hops.d) / (1 + hops.g * hops.K / hops.a)
dose_and_capacity = [f"({hops.d} + E)/{hops.g}", f"{hops.K}(1 - E/{hops.a})",
                     lost, hops.a * (1 - hops.d / (hops.g * hops.K))]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("dose_and_capacity", dose_and_capacity).passed
### END HIDDEN TESTS
lv.check("dose_and_capacity", dose_and_capacity)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Set the predators' bracket to zero: $x = \mathtt{hops.hunted}$. [1]
#
# **(b)** Put $y = 0$, and set the pests' bracket to zero: $x = \mathtt{hops.alone}$. [1]
#
# **(c)** The predators need the pests of (a), and the hops can hold only those of (b). The two
# formulae are equal at $E = \mathtt{hops.lost}$. [1]
#
# **(d)** The pests settle at the smaller of the two. So the graph rises in a straight line from
# `hops.usual` to `hops.most`, at $E = \mathtt{hops.lost}$ [1]. Then it falls in a straight line to
# zero, at $E = \mathtt{hops.a}$ [1].
#
# **(e)** With no spray there are `hops.usual` pests. On the falling line,
# $\mathtt{hops.alone} = \mathtt{hops.usual}$ gives $E = \mathtt{hops.enough}$. Every smaller dose
# leaves more pests than no spray. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
season = lv.PredatorPrey(
    prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8, prey_capacity=1000
)


def season_with(days):
    plan = [lv.Pulse(time=day, fraction=0.3) for day in days]
    times = np.linspace(0, 60, 1201)
    return lv.simulate(season, [50, 25], times=times, pulses=plan, tolerance=1e-7)


def season_damage(days):
    excess = np.maximum(season_with(days)["prey"] - 120, 0)
    return 60 * excess.mean()  # An area is a width times a mean height.


mine = []
for _ in range(3):  # Add the most useful spraying each time, if any helps.
    options = [mine]
    for day in np.arange(0.5, 20, 0.5).tolist():
        options.append(sorted(mine + [day]))
    mine = min(options, key=season_damage)

plans = [("nothing", [], "k:"), ("neighbour", [1, 8, 15], "C3-."), ("mine", mine, "C0-")]
for name, days, look in plans:
    run = season_with(days)
    plt.plot(run.t, run["prey"], look, label=name)
    print(f"{name}: days {days}, damage {season_damage(days):.0f}")
for shift in [-1, 1]:
    print(f"mine, moved by {shift:+} day: damage {season_damage(np.add(mine, shift)):.0f}")
plt.axhline(120, color="0.6", linewidth=1)
plt.xlabel("time (days)")
plt.ylabel("pests (per tree)")
lv.legend()
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# I added sprayings one at a time, each on the half day that cut the damage most. That gives days 5.5
# and 6.5, and no third spraying helps. The damage is 139 pest-days, against 395 for doing nothing and
# 547 for the neighbour, whose first spraying kills predators when they are scarce.
#
# My sprayings come just after the first peak, when both species are plentiful. There a jump towards
# the origin is also a jump towards the equilibrium, so the later swings hardly reach the tolerated
# level. The price is that I sit through most of the first outbreak. My search does not try every
# combination of days, so a better plan may exist.
#
# A day early the damage is 273, and a day late 314. Both still beat doing nothing, but more than half
# of the gain is lost. My advice is to count both species daily, to spray only when the pests have
# peaked and the predators are abundant, and to stop once the pests are near 100.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** need not find the best plan. It should beat doing nothing, explain why, and say
# honestly how much of the gain depends on timing. A rule based on counts ("spray when both species
# are plentiful") deserves more credit than a list of dates, since real parameters are never exact.
# <!-- END MARK SCHEME -->
