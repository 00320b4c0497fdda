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
### BEGIN SOLUTION
crowd_felt = jar.first + jar.c12 * jar.second
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("crowd_felt", crowd_felt).passed
### END HIDDEN TESTS
lv.check("crowd_felt", crowd_felt)


# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The cross term $c_{12}$ is an exchange rate: to the first species, each rival counts as
# $c_{12}$ of its own kind. The other cross term says what the second species feels.
# <!-- END MARK SCHEME -->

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
    ### BEGIN SOLUTION
    (a11, a12), (a21, a22) = effects
    first_invades = growth[0] + a12 * growth[1] / abs(a22) > 0
    second_invades = growth[1] + a21 * growth[0] / abs(a11) > 0
    if first_invades:
        return "coexistence" if second_invades else "first wins"
    return "second wins" if second_invades else "start decides"
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("name_the_outcome", name_the_outcome).passed
### END HIDDEN TESTS
lv.check("name_the_outcome", name_the_outcome)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Alone, species $j$ settles at $r_j/|a_{jj}|$. A rare invader $i$ then grows per head at
# $r_i + a_{ij} r_j/|a_{jj}|$, and the two signs give the outcome. In this form the growth rates do
# matter, because with the effects held fixed a larger $r_i$ means a larger capacity. Below,
# $r_1 = 1$, $a_{11} = a_{22} = -0.01$, $a_{12} = -0.005$ and $a_{21} = -0.006$. The first species
# wins while $r_2 < 0.6$, the second once $r_2 > 2$, and in between they coexist.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
second_rates = np.linspace(0.2, 3)
plt.plot(second_rates, 1 - 0.005 * second_rates / 0.01, label="first invading")
plt.plot(second_rates, second_rates - 0.006 * 1 / 0.01, "--", label="second invading")
plt.axhline(0, color="0.6", linewidth=1)
plt.xlabel("growth rate of the second species (per day)")
plt.ylabel("invader's growth per head (per day)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
coexistence_slip = "b"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("coexistence_slip", coexistence_slip).passed
### END HIDDEN TESTS
lv.check("coexistence_slip", coexistence_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Stability needs a negative trace *and* a positive determinant. The determinant has the
# sign of $1 - c_{12} c_{21} = -1$, so the crossing is a saddle. The invasion test agrees:
# $c_{12} > 200/150$ and $c_{21} > 150/200$, so neither can invade and the start decides.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
beetles = lv.Competition(
    growth=[1, 1], capacity=[200, 150], competition=[[1, 2], [1, 1]],
    names=["first beetle", "second beetle"], unit="individuals",
)
lv.phase_plane(beetles, starts=[[105, 48], [95, 52]], until=200)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
invading = np.log([tubes.factor1, tubes.factor2]) / tubes.days
cross_terms_by_invasion = [
    (1 - invading[0] / tubes.r1) * tubes.K1 / tubes.K2,
    (1 - invading[1] / tubes.r2) * tubes.K2 / tubes.K1,
]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("cross_terms_by_invasion", cross_terms_by_invasion).passed
### END HIDDEN TESTS
lv.check("cross_terms_by_invasion", cross_terms_by_invasion)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A rare invader meets a constant crowd, so it grows exponentially, at the rate
# $\ln(\text{factor})/\text{days}$. Set that equal to $r_1 (1 - c_{12} K_2/K_1)$ and solve for
# $c_{12}$; likewise for $c_{21}$. The full model, run with these cross terms, gives straight lines
# on a logarithmic axis that end at the measured factors.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
c12, c21 = cross_terms_by_invasion
measured = lv.Competition(
    growth=[tubes.r1, tubes.r2], capacity=[tubes.K1, tubes.K2], competition=[[1, c12], [c21, 1]]
)
tube1 = lv.simulate(measured, [0.01, tubes.K2], until=tubes.days)
tube2 = lv.simulate(measured, [tubes.K1, 0.01], until=tubes.days)
plt.semilogy(tube1.t, tube1.x[:, 0] / 0.01, label="first invading")
plt.semilogy(tube2.t, tube2.x[:, 1] / 0.01, "--", label="second invading")
plt.plot([tubes.days] * 2, [tubes.factor1, tubes.factor2], "ko", label="measured")
plt.xlabel("time (days)")
plt.ylabel("newcomers, relative to their start")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
# <!-- BEGIN SOLUTION -->
# 1. If the first crop has the share $s$ of the field, the yields are $sK_1$ and $(1 - s)K_2$, so
#    $R = s + (1 - s) = 1$.
# 2. Put $p = c_{12} K_2/K_1$ and $q = c_{21} K_1/K_2$. Stable coexistence means that both crops can
#    invade, so $p < 1$ and $q < 1$. The crossing is at $x^*/K_1 = (1 - p)/(1 - pq)$ and
#    $y^*/K_2 = (1 - q)/(1 - pq)$. Hence
#
# $$R - 1 = \frac{2 - p - q - (1 - pq)}{1 - pq} = \frac{(1 - p)(1 - q)}{1 - pq} > 0.$$
#
# 3. No. On the first crop's nullcline $x^* + y^* = K_1 + (1 - c_{12})\,y^*$, which is less than $K_1$
#    if $c_{12} > 1$. Take $K_1 = 100$, $K_2 = 40$, $c_{12} = 2$ and $c_{21} = 0.25$. The crops coexist
#    at $(40, 30)$ with $R = 1.15$, but that is 70 plants against 100.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** explains the divided field (1 point), uses both invasion conditions to show that
# $R > 1$ (2 points), and gives a counterexample that really coexists (1 point). A sketch earns full
# marks if it argues that both nullclines lie outside the line from $(K_1, 0)$ to $(0, K_2)$, on which
# $R = 1$, and so their crossing does too.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
crops = lv.Competition(
    growth=[1, 1], capacity=[100, 40], competition=[[1, 2], [0.25, 1]],
    names=["first crop", "second crop"], unit="plants",
)
ax = lv.nullclines(crops, xlim=(0, 170), ylim=(0, 55))
ax.plot([100, 0], [0, 40], ":", color="black", label="divided field")
ax.plot(40, 30, "s", color="black", label="mixture")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
pressure = meadow.c21 * meadow.K1 / meadow.K2
rescue_by_mowing = meadow.r2 * (pressure - 1) / (pressure * meadow.r2 / meadow.r1 - 1)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("rescue_by_mowing", rescue_by_mowing).passed
### END HIDDEN TESTS
lv.check("rescue_by_mowing", rescue_by_mowing)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Mown grass settles at $K_1 (1 - E/r_1)$, as in lesson 02. With $q = c_{21} K_1/K_2$, a rare
# flower then grows per head at $r_2 \left(1 - q\,(1 - E/r_1)\right) - E$. That is zero at
#
# $$E = \frac{r_2 (q - 1)}{q\, r_2/r_1 - 1}.$$
#
# Mowing shrinks each capacity by the fraction $E/r_i$, so it costs the slower grower more. The growth
# rates, which were missing from the map of outcomes, have come back. Mow harder still and it is the
# grass that goes: the two coexist only at middling rates.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
mowing = np.linspace(0, 0.98 * meadow.r1, 40)
grass, flower = [], []
for E in mowing:
    # As in lesson 02, mowing lowers both the growth rate and the capacity.
    mown = lv.Competition(
        growth=[meadow.r1 - E, meadow.r2 - E],
        capacity=[meadow.K1 * (1 - E / meadow.r1), meadow.K2 * (1 - E / meadow.r2)],
        competition=[[1, meadow.c12], [meadow.c21, 1]],
    )
    x, y = lv.simulate(mown, [10, 10], times=[0, 5000], tolerance=1e-7).x[-1]
    grass.append(x)
    flower.append(y)
plt.plot(mowing, grass, label="grass")
plt.plot(mowing, flower, "--", label="flower")
plt.axvline(rescue_by_mowing, color="0.5", linestyle=":", label="threshold")
plt.xlabel("mowing rate E (per month)")
plt.ylabel("plants in the long run")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
    ### BEGIN SOLUTION
    too_few, enough = 0, 1000
    while enough - too_few > 0.002 * enough:
        trial = (too_few + enough) / 2
        x, y = lv.simulate(model, [residents, trial], times=[0, 500], tolerance=1e-7).x[-1]
        if y > x:
            enough = trial
        else:
            too_few = trial
    return (too_few + enough) / 2
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("founders_needed", founders_needed).passed
### END HIDDEN TESTS
lv.check("founders_needed", founders_needed)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Keep one number that is too small and one that is enough, try their midpoint, and replace
# whichever it agrees with. This is *bisection*: ten runs narrow the gap a thousandfold, to about
# one animal. That is not yet 1% of a small answer, so stop on the relative gap. The answers
# lie on the separatrix. It is straight only when the two growth rates are equal, so the line from
# the origin through the saddle will not do.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
pair = lv.Competition(
    growth=[1, 0.5], capacity=[100, 80], competition=[[1, 1.5], [1.2, 1]],
    names=["first species", "second species"], unit="individuals",
)
ax = lv.basins(pair, xlim=(0, 110), ylim=(0, 160))
numbers = [5, 15, 40, 70, 100]
ax.plot(numbers, [founders_needed(pair, n) for n in numbers], "o", color="C2", label="bisection")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
x = (shore.K1 - shore.c12 * shore.K2) / (1 - shore.c12 * shore.c21)
two_barnacles = [f"{shore.r}x(1 - (x + {shore.c12}y)/{shore.K1})", x, shore.K2 - shore.c21 * x,
                 "C" if shore.c12 * shore.c21 < 1 else "D"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_barnacles", two_barnacles).passed
### END HIDDEN TESTS
lv.check("two_barnacles", two_barnacles)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The first species feels the crowd $x + \mathtt{shore.c12}\,y$, so
# $x' = \mathtt{shore.rate}$. [1]
#
# **(b)** The nullclines are $x + \mathtt{shore.c12}\,y = \mathtt{shore.K1}$ and
# $\mathtt{shore.c21}\,x + y = \mathtt{shore.K2}$. Put
# $y = \mathtt{shore.K2} - \mathtt{shore.c21}\,x$ into the first, to get
# $x = \mathtt{shore.first}$ [1]. Then $y = \mathtt{shore.second}$ [1].
#
# **(c)** The first species' line joins $(\mathtt{shore.K1}, 0)$ to $(0, \mathtt{shore.high})$, and
# the second's joins $(\mathtt{shore.wide}, 0)$ to $(0, \mathtt{shore.K2})$ [1]. Each species grows
# below its own line, so between the lines the arrows point `shore.way` the crossing [1].
#
# **(d)** Arrows towards the crossing mean coexistence. Arrows away from it mean that the start
# decides. So the answer is `shore.outcome`. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
K1, K2 = lines.x1, lines.y2  # where each line meets its own species' axis
can_invade = (lines.y1 > K2, lines.x2 > K1)
letter = {(True, False): "A", (False, True): "B", (True, True): "C", (False, False): "D"}[can_invade]
two_lines = [K1, K2, K1 / lines.y1, K2 / lines.x2, letter, K2 / K1]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_lines", two_lines).passed
### END HIDDEN TESTS
lv.check("two_lines", two_lines)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** A species that is alone stops growing at its capacity. The solid line meets the $x$ axis
# at $K_1 = \mathtt{lines.K1}$ [1], and the dashed line meets the $y$ axis at
# $K_2 = \mathtt{lines.K2}$ [1].
#
# **(b)** The solid line meets the $y$ axis at $K_1/c_{12} = \mathtt{lines.y1}$, so
# $c_{12} = \mathtt{lines.c12}$ [1]. The dashed line meets the $x$ axis at
# $K_2/c_{21} = \mathtt{lines.x2}$, so $c_{21} = \mathtt{lines.c21}$ [1].
#
# **(c)** A species grows below its own line. At $(0, \mathtt{lines.K2})$ the first species
# `lines.first_can` invade, and at $(\mathtt{lines.K1}, 0)$ the second `lines.second_can`. So the
# answer is `lines.outcome`. [1]
#
# **(d)** The dashed line must meet the $x$ axis beyond $K_1$. So
# $\mathtt{lines.K2}/c_{21} > \mathtt{lines.K1}$, which gives $c_{21} < \mathtt{lines.limit}$. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
first = flour.r1 * (1 - flour.c12 * flour.K2 / flour.K1)
second = flour.r2 * (1 - flour.c21 * flour.K1 / flour.K2)
letters = {(True, False): "A", (False, True): "B", (True, True): "C", (False, False): "D"}
two_invasions = [first, second, letters[first > 0, second > 0], flour.K2 / flour.c21]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_invasions", two_invasions).passed
### END HIDDEN TESTS
lv.check("two_invasions", two_invasions)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Put $x = 0$ and $y = \mathtt{flour.K2}$ into the first species' growth per head:
# $\mathtt{flour.r1}\,(1 - \mathtt{flour.c12} \times \mathtt{flour.K2}/\mathtt{flour.K1}) =
# \mathtt{flour.first}$ a week. [1]
#
# **(b)** Likewise, $\mathtt{flour.r2}\,(1 - \mathtt{flour.c21} \times
# \mathtt{flour.K1}/\mathtt{flour.K2}) = \mathtt{flour.second}$ a week. [1]
#
# **(c)** A species can invade if its rate is positive. If only one can, it wins. If both can they
# coexist, and if neither can the start decides. So the answer is `flour.outcome`. [1]
#
# **(d)** The second species grows while the crowd that it feels is below its capacity:
# $\mathtt{flour.c21}\,x < \mathtt{flour.K2}$, so $x < \mathtt{flour.held}$. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
ants = (stem.K1 + stem.m * stem.K2) / (1 - stem.m * stem.n)
ants_and_aphids = [f"{stem.K1} + {stem.m}y", ants, stem.K2 + stem.n * ants, 1 / stem.n, "B"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("ants_and_aphids", ants_and_aphids).passed
### END HIDDEN TESTS
lv.check("ants_and_aphids", ants_and_aphids)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The ants' bracket is zero where $x - \mathtt{stem.m}\,y = \mathtt{stem.K1}$, so
# $x = \mathtt{stem.line}$. [1]
#
# **(b)** Likewise $y = \mathtt{stem.K2} + \mathtt{stem.n}\,x$. Put this into the ants' line and
# collect the terms in $x$, to get $x = \mathtt{stem.ants}$ [1]. Then
# $y = \mathtt{stem.aphids}$ [1]. Each species is more numerous than it would be alone.
#
# **(c)** Call the help $m$. The steps of (b) give
# $(1 - \mathtt{stem.n}\,m)\,x = \mathtt{stem.K1} + \mathtt{stem.K2}\,m$. This has a positive
# solution only while $\mathtt{stem.n}\,m < 1$, so the value is $m = \mathtt{stem.limit}$. The two
# lines are then parallel. [1]
#
# **(d)** Between the lines both species grow, and the lines never meet. So both grow without limit,
# which is B. A real benefit must level off. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
day_60 = {}
for c12, c21, look in [(2.45, 0.36, "-"), (2.60, 0.38, "--"), (2.98, 0.42, ":")]:
    guess = lv.Competition(
        growth=[0.76, 0.93], capacity=[544, 200], competition=[[1, c12], [c21, 1]]
    )
    tube1 = lv.simulate(guess, [10, 200], until=60)
    tube2 = lv.simulate(guess, [544, 10], until=60)
    left.semilogy(tube1.t, tube1.x[:, 0], look, color="C0", label=lv.outcome(guess))
    right.semilogy(tube2.t, tube2.x[:, 1], look, color="C1", label=lv.outcome(guess))
    day_60[lv.outcome(guess)] = tube1.x[-1, 0], tube2.x[-1, 1]
for ax, invader in [(left, "aurelia"), (right, "caudatum")]:
    ax.set(xlabel="time (days)", ylabel=f"invading {invader} (per sample)")
    lv.legend(ax)
plt.show()


def read_tubes(aurelia, caudatum):
    if aurelia < 10:
        return "start decides"
    return "coexistence" if caudatum >= 10 else "first wins"


noise = np.random.default_rng(1)
for truth, (x, y) in day_60.items():
    right_calls = 0
    for _ in range(1000):
        aurelia, caudatum = round(x * noise.normal(1, 0.1)), round(y * noise.normal(1, 0.1))
        if read_tubes(aurelia, caudatum) == truth:
            right_calls += 1
    print(f"{truth}: {x:.0f} and {y:.0f} invaders, recognised {right_calls} times in 1000")
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# The thresholds are $544/200 = 2.72$ for $c_{12}$ and $0.368$ for $c_{21}$, so the pairs predict
# coexistence, a win for *aurelia*, and that the start decides. These differ in who can invade, so I
# fill each tube with one species and add 10 of the other. Invading *aurelia* rises under the first
# two pairs and falls under the third. Invading *caudatum* holds its own only under the first.
#
# My rule is to count the invaders on day 60. If fewer than the original 10 *aurelia* are left, the
# start decides. Otherwise the two coexist if there are at least 10 *caudatum*, and *aurelia* wins if
# there are not. The rule was right in all 1,000 imitations of each pair.
#
# That flatters the design. The truth need not be one of these three pairs. Invasion rates this close
# to zero are sensitive to small errors in the capacities, and to any drift in the medium over 60
# days. A count of 10 or 20 animals is far less precise than 10%, and so few invaders can die out by
# bad luck. I would repeat both tubes.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may use other starts, such as one on each side of the third pair's separatrix, if
# it shows that the predictions differ by much more than the noise. Repeating Gause's own start for
# longer does not test whether another start has another winner.
# <!-- END MARK SCHEME -->
