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
# YOUR CODE HERE
cases_per_case = ...

# %%
lv.check("cases_per_case", cases_per_case)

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
# YOUR CODE HERE
coverage_needed = ...

# %%
lv.check("coverage_needed", coverage_needed)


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
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("ward_rates", ward_rates)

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
# YOUR CODE HERE
borrowed_beta_slip = ...

# %%
lv.check("borrowed_beta_slip", borrowed_beta_slip)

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
# YOUR CODE HERE
let_it_run_slip = ...

# %%
lv.check("let_it_run_slip", let_it_run_slip)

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
# YOUR CODE HERE
beds_coverage = ...

# %%
lv.check("beds_coverage", beds_coverage)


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
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("still_to_come", still_to_come)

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
# YOUR CODE HERE
perfect_cut = ...

# %%
lv.check("perfect_cut", perfect_cut)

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
# YOUR CODE HERE
fading_immunity = ...

# %%
lv.check("fading_immunity", fading_immunity)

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
# YOUR CODE HERE
outbreak_chance = ...

# %%
lv.check("outbreak_chance", outbreak_chance)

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
# YOUR ANSWER HERE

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
# YOUR CODE HERE
flu_from_words = ...

# %%
lv.check("flu_from_words", flu_from_words)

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
# YOUR CODE HERE
read_an_epidemic = ...

# %%
lv.check("read_an_epidemic", read_an_epidemic)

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
# YOUR CODE HERE
no_immunity = ...

# %%
lv.check("no_immunity", no_immunity)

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
# YOUR CODE HERE
children_and_adults = ...

# %%
lv.check("children_and_adults", children_and_adults)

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
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
