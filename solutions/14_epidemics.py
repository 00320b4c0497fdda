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
# # Exercises 14: epidemics
#
# These follow [lesson 14](../lessons/14_epidemics.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("ward_rates")` gives a hint
# for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq, least_squares

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: how many does one case infect?
# `cases_per_case` · 1 point · easy · 3 minutes · pencil
#
# An infection has the transmission rate `town.beta` and the recovery rate `town.gamma`, per day. The share
# `town.immune` of the people is immune, and nearly all the rest are susceptible. How many people does one
# case infect, on average? Answer to within 0.1%.

# %%
town = lv.givens("cases_per_case")
town

# %%
### BEGIN SOLUTION
cases_per_case = town.beta / town.gamma * (1 - town.immune)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("cases_per_case", cases_per_case).passed
### END HIDDEN TESTS
lv.check("cases_per_case", cases_per_case)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A case makes $\beta/\gamma$ infectious contacts in all, and only those with susceptible people
# count. This is the effective reproduction number $R_0 s$.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Warm-up: a vaccine that sometimes fails
# `coverage_needed` · 1 point · easy · 5 minutes · pencil
#
# A vaccine makes the share `jab.efficacy` of those who get it fully immune, and does nothing for the rest.
# The infection has the basic reproduction number `jab.R0`. What share of the people must be vaccinated to
# reach herd immunity? Give a number between 0 and 1, to within 0.1% of its value.

# %%
jab = lv.givens("coverage_needed")
jab

# %%
### BEGIN SOLUTION
coverage_needed = (1 - 1 / jab.R0) / jab.efficacy
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("coverage_needed", coverage_needed).passed
### END HIDDEN TESTS
lv.check("coverage_needed", coverage_needed)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The threshold $1 - 1/R_0$ counts the immune, not the vaccinated. If the efficacy is below that
# threshold, even vaccinating everyone cannot reach it.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## From a doctor's notes to equations
# `ward_rates` · 2 points · easy · 10 minutes
#
# A camp holds $S$ susceptible people, $E$ who are infected but not yet infectious, $I$ who are
# infectious and $R$ who are immune or isolated. These are numbers, not shares, and their sum is
# $N$.
#
# - Infection works as in the lesson, with the transmission rate $\beta$ per day.
# - The newly infected become infectious after $L$ days, on average.
# - Without isolation, a case would stay infectious for $D$ days, on average.
# - Nurses also find infectious people and isolate them, at the rate $q$ per case per day.
#
# Find formulae for the four rates of change, $S'$, $E'$, $I'$ and $R'$.
#
# **In Jupyter,** return them as a list, unrounded. The array `state` holds $S$, $E$, $I$ and $R$,
# and the other arguments are $\beta$, $L$, $D$ and $q$.

# %%
def ward_rates(state, beta, latent, duration, isolation):
    ### BEGIN SOLUTION
    susceptible, exposed, infectious, removed = state
    infections = beta * susceptible * infectious / sum(state)
    onsets = exposed / latent
    removals = infectious / duration + isolation * infectious
    return [-infections, infections - onsets, onsets - removals, removals]
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("ward_rates", ward_rates).passed
### END HIDDEN TESTS
lv.check("ward_rates", ward_rates)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Each flow leaves one compartment and enters the next, so the four rates add up to zero. A mean
# stay becomes a rate by taking one over it, and two ways out of a compartment add their rates.
#
# A case now infects others for $1/(\gamma + \text{isolation})$ days. Isolation alone stops the outbreak once
# its rate exceeds $\beta - \gamma$.
#
# **A good answer** names each flow once, and divides the infections by $N$.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Find the slip: a borrowed number
# `borrowed_beta_slip` · 1 point · easy · 5 minutes · pencil
#
# A student adapts a paper's model. Which is the first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** The paper has $I' = 0.002\,SI - 0.5\,I$, in people and days, for a school of 1,000.
# - **b.** So a case lasts two days on average.
# - **c.** So cases increase as long as more than 250 pupils are susceptible.
# - **d.** In shares of the school, the equation reads $i' = 0.002\,si - 0.5\,i$.
# - **e.** So $R_0 = 0.004$, and there will be no outbreak.

# %%
### BEGIN SOLUTION
borrowed_beta_slip = "d"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("borrowed_beta_slip", borrowed_beta_slip).passed
### END HIDDEN TESTS
lv.check("borrowed_beta_slip", borrowed_beta_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Put $S = 1000\,s$ and $I = 1000\,i$. One factor of 1,000 cancels, and the other stays:
# $i' = 2si - 0.5\,i$. The paper's 0.002 is our $\beta/N$, so $R_0 = 4$. Step c had already shown that a
# school of 1,000 is four times above the threshold.
#
# **A good answer** notices that c and e contradict each other.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Find the slip: let it run
# `let_it_run_slip` · 1 point · medium · 5 minutes · pencil
#
# An adviser writes about an SIR infection with $R_0 = 2$, in a city of a million susceptible people.
# Which is the first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** Once half of the people are no longer susceptible, a case infects fewer than one other.
# - **b.** From then on, the number of infectious people falls.
# - **c.** So if we do nothing, about 500,000 people will be infected in all.
# - **d.** So vaccinating 500,000 beforehand would prevent just one infection for each dose.

# %%
### BEGIN SOLUTION
let_it_run_slip = "c"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("let_it_run_slip", let_it_run_slip).passed
### END HIDDEN TESTS
lv.check("let_it_run_slip", let_it_run_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Falling is not the same as gone. At the threshold 153,000 people are infectious, and their
# dwindling chains infect another 297,000, for a total of 797,000. The 500,000 doses would prevent nearly
# all of these, about 1.6 for each dose.
#
# **A good answer** uses the word overshoot, or describes it.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Enough beds
# `beds_coverage` · 3 points · medium · 15 minutes · deeper
#
# An SIR infection with the basic reproduction number `city.R0` is about to arrive, as a very few cases. The
# hospitals can cope if no more than the share `city.limit` of all the people is ever infectious at once.
# There is too little vaccine for herd immunity, but it always works.
#
# What is the smallest share that must be vaccinated beforehand? Answer to within 0.1% of its value.

# %%
city = lv.givens("beds_coverage")
city

# %%
### BEGIN SOLUTION
def highest_share(s0):
    return s0 - (1 + np.log(city.R0 * s0)) / city.R0


beds_coverage = 1 - brentq(lambda s0: highest_share(s0) - city.limit, 1 / city.R0, 1)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("beds_coverage", beds_coverage).passed
### END HIDDEN TESTS
lv.check("beds_coverage", beds_coverage)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The orbit starts at $(s_0, 0)$ and peaks at $s = 1/R_0$. Since $V$ is the same at both points,
# $i_\text{max} = s_0 - (1 + \ln R_0 s_0)/R_0$. Solve for $s_0$ between $1/R_0$ and 1. The other root, below
# $1/R_0$, is where the same orbit *ends*.
#
# **A good answer** starts from the conserved quantity. The lesson's formula for the peak holds only for
# $s_0 = 1$.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
doses = np.linspace(0, 1 - 1 / city.R0)
fig, ax = plt.subplots()
ax.plot(doses, highest_share(1 - doses), "C1", label="peak")
ax.axhline(city.limit, color="grey", linestyle=":", label="limit")
ax.plot(beds_coverage, city.limit, "ko")
ax.set(xlabel="vaccinated (share)", ylabel="infectious at the peak (share)")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## How much is still to come?
# `still_to_come` · 3 points · medium · 15 minutes · deeper
#
# An SIR epidemic is under way. Today the share `s` of the people is susceptible, and the share `i` is
# infectious, which need not be small. Return the share of all the people who will be infected *from now
# on*, not counting today's cases. Four correct decimal places are enough. Your function must work both
# before the peak and after it.

# %%
def still_to_come(R0, s, i):
    ### BEGIN SOLUTION
    today = i + s - np.log(s) / R0
    left = brentq(lambda end: end - np.log(end) / R0 - today, 1e-12, 1 / R0)
    return s - left
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("still_to_come", still_to_come).passed
### END HIDDEN TESTS
lv.check("still_to_come", still_to_come)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Today's state fixes $V$. The epidemic ends where the same $V$ has $i = 0$, on the left of the
# threshold, so $1/R_0$ is a safe upper end for the search. Equivalently, the answer $z$ solves
# $z = s\,(1 - e^{-R_0 (z + i)})$: today's cases send out their contacts too.
#
# After the peak, the lesson's `final_size` would answer 0. That holds for a few cases, but not for many.
#
# **A good answer** includes `i`. A long, accurate simulation also earns the points.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## The perfect closure
# `perfect_cut` · 3 points · hard · 20 minutes
#
# An SIR infection with the basic reproduction number `land.R0` reaches a wholly susceptible country. No
# vaccine is in sight. The government will cut all contacts by a fixed share, from the very first cases
# until the epidemic has died away, and then return to normal for good. A few cases will keep arriving from
# abroad.
#
# Which cut leaves the fewest people infected in the very end? Give the share of contacts cut, as a
# fraction, to within 0.1% of its value.

# %%
land = lv.givens("perfect_cut")
land

# %%
### BEGIN SOLUTION
threshold = 1 - 1 / land.R0
R0_while_closed = -np.log(1 - threshold) / threshold
perfect_cut = 1 - R0_while_closed / land.R0
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("perfect_cut", perfect_cut).passed
### END HIDDEN TESTS
lv.check("perfect_cut", perfect_cut)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A weaker cut overshoots the threshold in the first wave. A stronger one stops short of it, and
# leaves a second wave, which overshoots. So the first wave should end exactly at $z = 1 - 1/R_0$. The final
# size equation, read backwards, gives the reproduction number that does this, and the cut is
# $1 - (\ln R_0)/(R_0 - 1)$.
#
# The optimum is a sharp corner, so a government that misjudges $R_0$ will miss it. And with a vaccine in
# sight, the best plan is quite different.
#
# **A good answer** aims the *end* of the first wave at the threshold, not its peak.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
def wave(R0, s0):
    return brentq(lambda z: s0 * (1 - np.exp(-R0 * z)) - z, 1e-9, 1) if R0 * s0 > 1.0001 else 0


cuts = np.linspace(0, 0.8, 161)
first_wave = np.array([wave(land.R0 * (1 - cut), 1) for cut in cuts])
fig, ax = plt.subplots()
ax.plot(cuts, first_wave, "k:", label="while closed")
ax.plot(cuts, [z + wave(land.R0, 1 - z) for z in first_wave], "C1", label="in the very end")
ax.plot(perfect_cut, threshold, "ko")
ax.set(xlabel="share of contacts cut", ylabel="ever infected (share)")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Immunity that fades
# `fading_immunity` · 3 points · hard · 25 minutes · pencil · deeper
#
# Births are not the only source of susceptibles. Take the SIR model with no births or deaths, with the rates
# `cold.beta` and `cold.gamma` per day. The recovered now become susceptible again after `cold.immunity` days
# on average, at a constant rate per head.
#
# Find the infectious share at the endemic equilibrium, and the period in days of small swings about
# it. Take the period from the eigenvalues, since these swings fade quickly. Answer to within 0.1%.
#
# **In Jupyter,** answer with the list `[i, period]`.

# %%
cold = lv.givens("fading_immunity")
cold

# %%
### BEGIN SOLUTION
waning = 1 / cold.immunity
i_rest = waning * (1 - cold.gamma / cold.beta) / (cold.gamma + waning)
J = [[-cold.beta * i_rest - waning, -cold.gamma - waning], [cold.beta * i_rest, 0]]
fading_immunity = [i_rest, 2 * np.pi / np.linalg.eigvals(J).imag.max()]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("fading_immunity", fading_immunity).passed
### END HIDDEN TESTS
lv.check("fading_immunity", fading_immunity)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** With the waning rate $w$, the recovered share $1 - s - i$ feeds the susceptible:
# $s' = -\beta si + w\,(1 - s - i)$. The cases' equation is unchanged, so $s^* = 1/R_0$, and then
# $i^* = w\,(1 - 1/R_0)/(\gamma + w)$. The Jacobian has the rows $(-\beta i^* - w,\ -\gamma - w)$ and
# $(\beta i^*,\ 0)$.
#
# This is the **SIRS model**. Immunity fades much faster than people are born, so far more of them are ill
# at any time than with measles, and the waves come within a year.
#
# **A good answer** remembers that the new term depends on both $s$ and $i$.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Will an outbreak start?
# `outbreak_chance` · 2 points · medium · 10 minutes · pencil
#
# On a large island the share `port.vaccinated` is immune, and the rest are susceptible. A ferry brings
# `port.cases` people who have just become infectious, with an infection whose basic reproduction number is
# `port.R0`.
#
# While cases are few, chance matters: the chain of infections from one case dies out with the
# probability (rate of recovery) / (rate of infecting others), independently of the other chains.
# What is the probability of a large outbreak? Answer to within 0.1% of its value.

# %%
port = lv.givens("outbreak_chance")
port

# %%
### BEGIN SOLUTION
outbreak_chance = 1 - (1 / (port.R0 * (1 - port.vaccinated))) ** port.cases
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("outbreak_chance", outbreak_chance).passed
### END HIDDEN TESTS
lv.check("outbreak_chance", outbreak_chance)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A case infects others at the rate $\beta s$, so its chain dies out with the probability
# $\gamma/(\beta s) = 1/(R_0 s)$. An outbreak needs only one chain to survive, so take the chance that all
# die, and subtract it from 1.
#
# Vaccination short of herd immunity thus helps twice. Outbreaks are smaller, and fewer of them start.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Does a latent period matter?
# `latent_period` · 4 points · hard · 25 minutes · pencil · deeper
#
# In the SEIR model the newly infected are first *exposed*, with the share $e$, and become infectious at the
# rate $\alpha$:
#
# $$s' = -\beta si, \qquad e' = \beta si - \alpha e, \qquad i' = \alpha e - \gamma i.$$
#
# 1. Prove that a latent period does not change the final size, by finding a conserved quantity like
#    the SIR model's $s + i - (\ln s)/R_0$.
# 2. Find the rate at which cases grow at first, for $\beta = 1.5$ and $\gamma = \alpha = 0.5$ a day. (Put
#    $s = 1$, and use eigenvalues.) Compare it with the SIR model's.
# 3. An analyst sees that growth, knows $\gamma$, and assumes SIR. What $R_0$ does she report, and what share
#    would she vaccinate? Is that enough?

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# 1. Adding the equations gives $(s + e + i)' = -\gamma i$, and $(\ln s)' = -\beta i$. So
#    $V = s + e + i - (\ln s)/R_0$ is conserved, with $R_0 = \beta/\gamma$ as before. Both $e$ and $i$ are zero
#    at the start and at the end, so the final size is the same as in SIR.
# 2. The matrix for $(e, i)$ has the rows $(-0.5, 1.5)$ and $(0.5, -0.5)$. Its larger eigenvalue is
#    $-0.5 + \sqrt{0.75} = 0.366$ a day, against $\beta - \gamma = 1$ for SIR.
# 3. She reports $R_0 = 1 + 0.366/0.5 = 1.73$, and would vaccinate 42%. The true $R_0$ is 3, which needs 67%.
#    The latent period does not change the outcome, but it changes what we infer from the speed.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** verifies the conserved quantity (1 point) and uses it at both ends (1 point), finds 0.366
# (1 point), and sees that leaving out the latent period errs on the dangerous side (1 point).
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Influenza in a town
# `flu_from_words` · 5 points · easy · 10 minutes · pencil
#
# Each case of influenza meets `flu.meetings` people a day. A meeting with a susceptible person
# passes the infection on with the probability `flu.chance`. A case is infectious for `flu.days`
# days on average, and is then immune. Give numbers to within 0.5%.
#
# **(a)** Write the rate of change $i'$ of the infectious share, as a formula in $s$ and $i$. [1]
#
# **(b)** Find $R_0$. [1]
#
# **(c)** Find the share of the people who must be immune to prevent an epidemic. [1]
#
# **(d)** In fact the share `flu.immune` is immune, and a few cases arrive. How many people does
# each infect, and what happens? [2]
#
# - **A.** The cases fade away, with no epidemic.
# - **B.** An epidemic infects all who are susceptible.
# - **C.** An epidemic ends just as the immune reach the share in (c).
# - **D.** An epidemic takes the immune beyond the share in (c), but some people escape.
#
# **In Jupyter,** answer with the list `[rate, R0, share, number, letter]`. Put the formula and the
# letter in quotes, as in `"2s + i"` and `"A"`.

# %%
flu = lv.givens("flu_from_words")
flu

# %%
### BEGIN SOLUTION
flu_beta = flu.meetings * flu.chance
flu_R0 = flu_beta * flu.days
each_infects = flu_R0 * (1 - flu.immune)
flu_from_words = [f"{flu_beta} s i - i/{flu.days}", flu_R0, 1 - 1 / flu_R0,
                  each_infects, "D" if each_infects > 1 else "A"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("flu_from_words", flu_from_words).passed
### END HIDDEN TESTS
lv.check("flu_from_words", flu_from_words)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The transmission rate is
# $\mathtt{flu.meetings} \times \mathtt{flu.chance} = \mathtt{flu.beta}$ a day, and the recovery
# rate is $1/\mathtt{flu.days}$. So $i' = \mathtt{flu.rate}$. [1]
#
# **(b)** $R_0 = \mathtt{flu.beta} \times \mathtt{flu.days} = \mathtt{flu.basic}$. [1]
#
# **(c)** $1 - 1/R_0 = \mathtt{flu.threshold}$. [1]
#
# **(d)** Each infects
# $R_0 s = \mathtt{flu.basic} \times (1 - \mathtt{flu.immune}) = \mathtt{flu.effective}$ [1]. Below
# 1 the cases fade. Above 1 there is an epidemic, which overshoots the threshold but never reaches
# everyone. So the answer is `flu.outcome` [1].
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Reading an epidemic
# `read_an_epidemic` · 4 points · medium · 10 minutes · pencil
#
# The figure shows the whole orbit of an SIR epidemic. Some people were immune before it began. The
# three numbers on the horizontal axis mark its two ends and its highest point. Give numbers to
# within 0.5%.
#
# **(a)** Find $R_0$. [1]
#
# **(b)** Find the share of all the people who were infected in this epidemic. [1]
#
# **(c)** Find the overshoot, as a share of all the people. [1]
#
# **(d)** The epidemic passes all four points. Which does it reach first after its peak? [1]
#
# - **A.** Point A
# - **B.** Point B
# - **C.** Point C
# - **D.** Point D
#
# **In Jupyter,** answer with the list `[R0, infected, overshoot, letter]`, with the letter in
# quotes.

# %%
orbit = lv.givens("read_an_epidemic")
orbit

# %%
### BEGIN SOLUTION
just_past_the_peak = "CDAB"[orbit.turn]  # the letter that the figure has there
read_an_epidemic = [1 / orbit.peak, orbit.start - orbit.end, orbit.peak - orbit.end, just_past_the_peak]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("read_an_epidemic", read_an_epidemic).passed
### END HIDDEN TESTS
lv.check("read_an_epidemic", read_an_epidemic)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The peak is at $s = 1/R_0$, whatever the start. So
# $R_0 = 1/\mathtt{orbit.peak} = \mathtt{orbit.basic}$. [1]
#
# **(b)** The susceptible share only falls, so the orbit runs from right to left. It falls by
# $\mathtt{orbit.start} - \mathtt{orbit.end} = \mathtt{orbit.infected}$. [1]
#
# **(c)** Those infected after the peak are
# $\mathtt{orbit.peak} - \mathtt{orbit.end} = \mathtt{orbit.overshoot}$. [1]
#
# **(d)** Cases fall to the left of the peak. Of the two points there, the one nearer the peak comes
# earlier, and has more infections still to come. It is `orbit.point`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## An infection with no immunity
# `no_immunity` · 4 points · medium · 12 minutes · pencil
#
# Head lice spread in a school with the transmission rate `lice.beta` a week. Children lose them at
# the rate `lice.gamma` a week, and can catch them again at once. This is the SIS model. Give
# numbers to within 0.5%.
#
# **(a)** Write the rate of change $i'$ of the share with lice, as a formula in $i$ alone. [1]
#
# **(b)** Find the share with lice in the long run, after a few cases arrive. [1]
#
# **(c)** Sketch $i'$ against $i$. Mark the equilibria, and show with arrows which is stable. [2]
#
# **(d)** A nurse now also cures each case at an extra rate $u$ a week. Find the value of $u$ that
# halves the long-run share, and the smallest value that removes the lice. [2]
#
# **In Jupyter,** answer with the list `[rate, share, u to halve, u to remove]`. Put the formula in
# quotes, as in `"2i + 1"`. Sketch part (c) on paper: its marks count only in a written test.

# %%
lice = lv.givens("no_immunity")
lice

# %%
### BEGIN SOLUTION
no_immunity = [f"{lice.beta} (1 - i) i - {lice.gamma} i", 1 - lice.gamma / lice.beta,
               (lice.beta - lice.gamma) / 2, lice.beta - lice.gamma]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("no_immunity", no_immunity).passed
### END HIDDEN TESTS
lv.check("no_immunity", no_immunity)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Nobody is immune, so $s = 1 - i$, and $i' = \mathtt{lice.rate}$. [1]
#
# **(b)** Divide by $i$ and set the result to zero:
# $1 - i = \mathtt{lice.gamma}/\mathtt{lice.beta}$, so $i = \mathtt{lice.share}$. [1]
#
# **(c)** The graph is an arch, as in logistic growth, with zeros at 0 and `lice.share` [1]. Arrows
# point towards the second zero from both sides, so it is stable and 0 is unstable [1].
#
# **(d)** Two ways of recovering add their rates, so the share becomes
# $1 - (\mathtt{lice.gamma} + u)/\mathtt{lice.beta}$. This falls along a straight line as $u$ rises.
# It is halved at $u = \mathtt{lice.halve}$ [1], and is zero at $u = \mathtt{lice.remove}$ [1].
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Children and adults
# `children_and_adults` · 4 points · hard · 12 minutes · pencil · deeper
#
# When everyone is susceptible, the mean number of people whom one sick child infects is `mumps.a`
# among children and `mumps.c` among adults. For one sick adult it is `mumps.b` among children and
# `mumps.d` among adults. A vaccine always works. Give numbers to within 0.5%.
#
# **(a)** Write down the next-generation matrix, and find $R_0$. [1]
#
# **(b)** Early in an epidemic, the new cases approach a stable mixture. How many children does it
# have for each adult? [1]
#
# **(c)** The same share of both groups is vaccinated. Find the smallest share that prevents an
# epidemic. [1]
#
# **(d)** Instead, just one group is vaccinated, completely. Which choice prevents an epidemic? [1]
#
# - **A.** Only vaccinating the children does.
# - **B.** Only vaccinating the adults does.
# - **C.** Either choice does.
# - **D.** Neither choice does.
#
# **In Jupyter,** answer with the list `[R0, children, share, letter]`, with the letter in quotes.

# %%
mumps = lv.givens("children_and_adults")
mumps

# %%
### BEGIN SOLUTION
mumps_R0 = np.linalg.eigvals([[mumps.a, mumps.b], [mumps.c, mumps.d]]).max()
children_and_adults = [mumps_R0, mumps.b / (mumps_R0 - mumps.a), 1 - 1 / mumps_R0,
                       "DABC"[(mumps.d < 1) + 2 * (mumps.a < 1)]]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("children_and_adults", children_and_adults).passed
### END HIDDEN TESTS
lv.check("children_and_adults", children_and_adults)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Each kind of case has a column. With the children first,
#
# $$K = \begin{pmatrix} \mathtt{mumps.a} & \mathtt{mumps.b} \\ \mathtt{mumps.c} & \mathtt{mumps.d} \end{pmatrix}.$$
#
# Its trace is `mumps.trace` and its determinant `mumps.determinant`. The larger eigenvalue is
# $R_0 = \mathtt{mumps.basic}$. [1]
#
# **(b)** With $w$ children for each adult, the first row gives
# $\mathtt{mumps.a}\,w + \mathtt{mumps.b} = R_0 w$. So $w = \mathtt{mumps.mixture}$. [1]
#
# **(c)** Every entry is multiplied by $1 - v$, and so is the eigenvalue. We need
# $v = 1 - 1/R_0 = \mathtt{mumps.share}$. [1]
#
# **(d)** With all children immune, each adult case causes `mumps.d` more. With all adults immune,
# each child case causes `mumps.a` more. A choice works if its number is below 1, which gives
# `mumps.group`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: out of class, into bed
# `beds_and_cases` · 6 points · hard · 60 minutes
#
# The lesson's fit to `lv.dataset("influenza")` made 744 of the 763 boys ill, when 512 were. One possible
# cause is the assumption that the boys in bed are the infectious ones. Test it.
#
# Build a model in which infectious boys first mix with the others, and then go to bed, where they
# infect nobody. Fit the number *in bed* to the counts. Does the total come out right? Try at least
# one more idea of your own, such as infections without illness, or stays in bed that vary less
# (lesson 08's chain). Start every fit from several guesses. Report what you now believe about
# $R_0$, in about 150 words.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | Equations in which no boy is lost, with a compartment for the beds | 1 |
# | Fits of at least two models from several guesses, in a labelled figure with the counts | 2 |
# | Each model's total and $R_0$, saying whether the total was predicted or built in | 2 |
# | A conclusion that claims no more than the fits show | 1 |

# %%
### BEGIN SOLUTION
def bed_rates(t, state, beta, gamma, stay, share_ill):
    S, cases, beds = state[0], state[1], state[2:]  # the beds are a chain of stages
    leaving = beds * len(beds) / stay
    entering = np.append(share_ill * gamma * cases, leaving[:-1])
    infections = beta * S * cases / 763
    return [-infections, infections - gamma * cases, *(entering - leaving)]


def bed_run(logs, stages, share_ill):
    beta, gamma, stay, first_cases = np.exp(logs)  # fitting logarithms keeps all four positive
    return solve_ivp(bed_rates, (0, 30), [762, first_cases] + [0] * stages, t_eval=np.arange(31),
                     args=(beta, gamma, stay, share_ill), method="LSODA", rtol=1e-7, atol=1e-7).y


counts = lv.dataset("influenza")["in_bed"]
fig, ax = plt.subplots()
ax.plot(counts, "ko", label="counted")
for stages, share_ill in [(1, 1), (2, 1), (4, 0.68)]:
    for guess in [[3, 0.8, 3, 0.1], [3, 2, 3, 0.1]]:
        found = least_squares(lambda logs, *model: bed_run(logs, *model)[2:, 1:15].sum(axis=0) - counts,
                              np.log(guess), args=(stages, share_ill), diff_step=1e-4, ftol=1e-5)
        boys, R0 = bed_run(found.x, stages, share_ill), np.exp(found.x[0] - found.x[1])
        name = f"{stages} stage(s), {share_ill:.0%} fall ill, R0 {R0:.1f}"
        print(f"{name}: about {round(share_ill * (762 - boys[0, -1]), -1):.0f} ill,",
              f"sum of squares {round(2 * found.cost, -2):.0f}")
        if stages > 1:
            ax.plot(boys[2:, :16].sum(axis=0), "-" if R0 > 3 else "--", label=name)
ax.set(xlabel="time (days)", ylabel="boys in bed", ylim=(0, 430))
ax.legend(ncols=2, fontsize=8, loc="upper center")
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# One compartment for the beds fits somewhat better than the lesson's model with its start fitted
# too (a sum of squares of 2,900 against 3,600, with one more parameter). But it still makes about
# 730 boys ill.
#
# With stays in two stages, the result depends on the guess. One fit has $R_0 = 4.0$ and about 750
# ill (2,400). The other has $R_0 = 1.65$ and about 510 ill (2,600). That total is right, and I did
# not build it in. But it needs boys to be infectious for only ten hours.
#
# Next I let only 68% of the infected fall ill, with four stages. One fit has $R_0 = 4.2$ and 510
# ill (2,200), a total that I built in by choosing 68%. The other has $R_0 = 1.7$ and the best curve
# of all (1,900), but only 360 ill.
#
# So two stories match both the curve and the total, one with $R_0$ near 1.7 and one near 4. These
# counts cannot choose between them. Blood tests could, since in the second story nearly every boy
# was infected.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** need not rescue the model. Marks go to a fair test and an honest report.
# A fit from one guess may be only a local minimum.
# Take one off for
# treating a total that was built in as a successful prediction. The best notice that the counts add up to
# 1,559 days in bed, so that 512 patients must have stayed about three days each.
# <!-- END MARK SCHEME -->
