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
# # Exercises 13: chance and extinction
#
# These follow [lesson 13](../lessons/13_chance.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("next_event")` gives a hint
# for the exercise of that name.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import brentq, minimize_scalar

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Warm-up: how long until something happens?
# `mean_wait` · 1 point · easy · 3 minutes · pencil
#
# A colony has `colony.animals` animals. Each gives birth at the rate `colony.birth` and dies at the
# rate `colony.death`, per year. What is the mean wait, in years, until the next event of either
# kind? Answer to within 0.1%.

# %%
colony = lv.givens("mean_wait")
colony

# %%
### BEGIN SOLUTION
mean_wait = 1 / ((colony.birth + colony.death) * colony.animals)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("mean_wait", mean_wait).passed
### END HIDDEN TESTS
lv.check("mean_wait", mean_wait)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Births and deaths both count as events, so their rates add, and every animal contributes.
# The mean wait is one over the total rate. This is why Gillespie's method is slow for large
# populations: twice the animals means twice the events in a year.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Warm-up: a trend from two counts
# `trend_of_counts` · 1 point · easy · 3 minutes · pencil
#
# Cranes were counted every year from `cranes.first_year`, when there were `cranes.first`, to
# `cranes.last_year`, when there were `cranes.last`. The counts in between have been lost. Estimate the
# stochastic growth rate $\mu$, per year, to within 0.1%.

# %%
cranes = lv.givens("trend_of_counts")
cranes

# %%
### BEGIN SOLUTION
trend_of_counts = np.log(cranes.last / cranes.first) / (cranes.last_year - cranes.first_year)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("trend_of_counts", trend_of_counts).passed
### END HIDDEN TESTS
lv.check("trend_of_counts", trend_of_counts)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The yearly changes of the logarithm add up to its whole change, so the lost counts do not
# matter for their mean. They would matter for $\sigma$, and without that we cannot say how far to
# trust $\mu$.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Three kinds of event
# `next_event` · 3 points · medium · 15 minutes
#
# An island has `n` birds. Each gives birth at the rate `birth`. Crowding kills: each dies at the rate
# `crowding * n`. And birds from the mainland land at the total rate `arrivals`, however many are
# there already. All rates are per year.
#
# Write one step of Gillespie's method. So that it can be checked, you are given the random numbers:
#
# - `patience` is the wait as a multiple of the *mean* wait.
# - `u` lies between 0 and 1. Divide that interval among the events in proportion to their rates, in the
#   order birth, death, arrival. The event is the one in whose part `u` falls.
#
# Return `[wait, new_n]`, unrounded.

# %%
def next_event(n, birth, crowding, arrivals, patience, u):
    ### BEGIN SOLUTION
    births, deaths = birth * n, crowding * n**2
    total = births + deaths + arrivals
    is_death = births <= u * total < births + deaths
    return [patience / total, n - 1 if is_death else n + 1]
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("next_event", next_event).passed
### END HIDDEN TESTS
lv.check("next_event", next_event)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Any number of events works like two: add their total rates for the wait, and share out the
# probability in proportion. The deaths go with $n^2$, since each of $n$ birds feels $n$ neighbours.
# Arrivals do not depend on $n$, so an empty island is no longer the end. Below, a small population
# dies out and is rescued, again and again.
#
# **A good answer** compares `u` with *running sums* of the shares, and works for `n = 0`.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
rng, moments, birds = np.random.default_rng(1), [0], [5]
while moments[-1] < 150:
    wait, after = next_event(birds[-1], 1, 0.2, 0.1, rng.exponential(), rng.random())
    moments.append(moments[-1] + wait)
    birds.append(after)
fig, ax = plt.subplots()
ax.step(moments, birds, where="post", linewidth=0.8)
ax.set(xlabel="time (years)", ylabel="birds")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Find the slip: an average year
# `average_year_slip` · 1 point · easy · 5 minutes · pencil
#
# A report on a butterfly argues as follows. Which is the first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** Three years in four multiply the population by 1.3, and one in four by 0.4, at random.
# - **b.** So the mean growth factor is 1.075.
# - **c.** So the mean over all possible futures grows by 7.5% a year.
# - **d.** So in the long run our population will almost certainly grow.
# - **e.** So it needs no protection.

# %%
### BEGIN SOLUTION
average_year_slip = "d"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("average_year_slip", average_year_slip).passed
### END HIDDEN TESTS
lv.check("average_year_slip", average_year_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Steps b and c are true, but they are about the mean of all futures, and we shall live in only
# one. Four typical years multiply the population by $1.3^3 \times 0.4 = 0.879$. The geometric mean is
# 0.968, so it almost certainly *declines*, by about 3% a year.
#
# **A good answer** accepts step c, and can say why it does not lead to d.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Review a simulation
# `simulation_slips` · 2 points · medium · 10 minutes
#
# A student wants the mean size of a population after ten years, and its chance of dying out by
# then. The function `one_run` is the lesson's. Which lines must be changed or moved? Answer with a
# list of all their letters, such as `["a", "f"]`.
#
# ```python
# ends = []
# for k in range(1000):                                  # a
#     rng = np.random.default_rng(1)                     # b
#     run = one_run(3, 0.6, 0.5, rng, until=10)          # c
#     ends.append(run[-1, 1])                            # d
# ends = np.array(ends)
# print("mean size", ends[ends > 0].mean())              # e
# print("chance of dying out", np.mean(ends == 0))       # f
# ```

# %%
### BEGIN SOLUTION
simulation_slips = ["b", "e"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("simulation_slips", simulation_slips).passed
### END HIDDEN TESTS
lv.check("simulation_slips", simulation_slips)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Line b starts the same stream of luck for every run, so the thousand runs are one run, and the
# chance of dying out comes out as exactly 0 or 1. It belongs above the loop. Line e leaves out the
# populations that died, which are part of the mean. Once b is mended, e gives about 14.5, while the
# true mean is $3e = 8.2$.
#
# **A good answer** finds both. Printing a few of the `ends` would have exposed the first at once.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Always twins
# `twin_extinction` · 3 points · medium · 15 minutes · pencil · deeper
#
# In a species of antelope, every birth brings *two* daughters, and the mother lives on. Each female
# gives birth at the rate `herd.birth` and dies at the rate `herd.death`. You release `herd.founders`
# females. What is the probability that the herd dies out, sooner or later? Answer to within 0.1% of
# its value.

# %%
herd = lv.givens("twin_extinction")
herd

# %%
### BEGIN SOLUTION
one_family = brentq(lambda q: herd.birth * (q**2 + q) - herd.death, 0, 1)
twin_extinction = one_family**herd.founders
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("twin_extinction", twin_extinction).passed
### END HIDDEN TESTS
lv.check("twin_extinction", twin_extinction)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** After a birth there are three females, so $(b + d)\,q = d + bq^3$. One root is $q = 1$.
# Dividing it out leaves $bq^2 + bq - d = 0$, whose positive root is the chance for one family. The
# founders' families are independent, so raise it to their number.
#
# Single daughters at the rate $2b$ would give the same growth, $2b - d$, but the smaller risk $d/(2b)$
# for a family. Births in lumps add variation, and variation adds risk.
#
# **A good answer** counts the mother among the three.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## How long must we count?
# `years_to_know` · 2 points · medium · 10 minutes · pencil
#
# A seabird is declining with the stochastic growth rate `birds.trend`, and its yearly changes have the
# standard deviation `birds.spread`. A ministry will act only when the estimate of $\mu$ lies two
# standard errors below zero. Suppose that the estimates come out exactly right.
#
# Find the number of years that this takes (not rounded to a whole number), and the share of the
# birds that is typically left by then. Answer to within 0.1%.
#
# **In Jupyter,** answer with the list `[years, left]`.

# %%
birds = lv.givens("years_to_know")
birds

# %%
### BEGIN SOLUTION
years_needed = (2 * birds.spread / birds.trend) ** 2
years_to_know = [years_needed, np.exp(birds.trend * years_needed)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("years_to_know", years_to_know).passed
### END HIDDEN TESTS
lv.check("years_to_know", years_to_know)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** After $T$ years the standard error is $\sigma/\sqrt{T}$. It equals $|\mu|/2$ when
# $T = (2\sigma/\mu)^2$. By then the typical population has been multiplied by
# $e^{\mu T} = e^{-4\sigma^2/|\mu|}$.
#
# So the *slower* decline does more harm before it is proved: halve $\mu$, and the wait is four times as
# long. While the ministry waits for proof, it loses birds.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A hunt that the herd can bear
# `bearable_hunt` · 3 points · medium · 15 minutes · pencil
#
# A herd of `elk.size` elk has the stochastic growth rate `elk.trend`, and the yearly changes of its
# logarithm have the standard deviation `elk.spread`. Hunters want to take the same fraction of the
# herd at the end of every year. What is the largest fraction that keeps the chance of *ever*
# falling to `elk.threshold` at 5% or less? Use the diffusion approximation, and answer to within
# 0.1%.

# %%
elk = lv.givens("bearable_hunt")
elk

# %%
### BEGIN SOLUTION
trend_needed = -np.log(0.05) * elk.spread**2 / (2 * np.log(elk.size / elk.threshold))
bearable_hunt = 1 - np.exp(trend_needed - elk.trend)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("bearable_hunt", bearable_hunt).passed
### END HIDDEN TESTS
lv.check("bearable_hunt", bearable_hunt)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Taking the fraction $k$ multiplies every growth factor by $1 - k$. That adds $\ln(1 - k)$ to
# $\mu$, and leaves $\sigma$ alone. The risk formula says how much of $\mu$ must remain, and the hunters
# may have the rest.
#
# A deterministic model would let them take the whole surplus, $1 - e^{-\mu}$. The logarithm would then
# wander with no trend, and would be *certain* to reach the threshold in the end.
#
# **A good answer** keeps a fraction and a rate apart, as in lesson 06.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Why seeds wait
# `best_germination` · 3 points · hard · 20 minutes
#
# A desert plant lives for one season. Each spring a fixed fraction of its seeds germinates. With the
# probability `desert.rain` the year is wet, and each germinated seed leaves `desert.seeds` new ones. In
# a dry year, all that germinated die. Of the seeds that stayed in the soil, the share
# `desert.survival` lives to the next spring, whatever the weather.
#
# Which fraction gives the fastest growth in the long run? Answer to within 0.001. You may
# differentiate, or search.

# %%
desert = lv.givens("best_germination")
desert

# %%
### BEGIN SOLUTION
def seed_growth(fraction):
    dry = (1 - fraction) * desert.survival
    wet = dry + fraction * desert.seeds
    return desert.rain * np.log(wet) + (1 - desert.rain) * np.log(dry)


best_germination = minimize_scalar(lambda f: -seed_growth(f), bounds=(0, 0.999)).x
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("best_germination", best_germination).passed
### END HIDDEN TESTS
lv.check("best_germination", best_germination)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** With the fraction $f$, yield $Y$, survival $s$ and chance of rain $p$, a wet year has the factor
# $fY + (1 - f)\,s$ and a dry one $(1 - f)\,s$. The mean of their logarithms is greatest at
# $f = (pY - s)/(Y - s)$, a little below the chance of rain.
#
# The arithmetic mean is greatest when every seed germinates, a plan that the first dry year ends for
# ever. Giving up some of the mean in order to cut the variation is called **bet-hedging**.
#
# **A good answer** maximises the mean of the logarithms, and counts the dormant seeds in wet years too.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
fractions = np.linspace(0, 0.995, 200)
mean_factor = desert.rain * fractions * desert.seeds + (1 - fractions) * desert.survival
fig, ax = plt.subplots()
ax.plot(fractions, mean_factor, "k--", label="arithmetic mean")
ax.plot(fractions, np.exp(seed_growth(fractions)), label="geometric mean")
ax.axvline(best_germination, color="grey", linestyle=":")
ax.set(xlabel="fraction that germinates", ylabel="growth factor")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Life under a ceiling
# `time_to_extinction` · 3 points · hard · 25 minutes · deeper
#
# A reserve has room for `ceiling` animals. Each dies at the rate `death`, and gives birth at the rate
# `birth`, except that there are no births while the reserve is full. Extinction is now certain. Return
# the mean time that it takes, starting from a full reserve, unrounded and without simulating.
#
# Let $T_n$ be the mean time to get from $n$ animals down to $n - 1$ for the first time. Look at the first
# event, as the lesson did for $q$. You must wait for it, and if it is a birth you have *two* steps to
# descend. That links $T_n$ to $T_{n+1}$.

# %%
def time_to_extinction(ceiling, birth, death):
    ### BEGIN SOLUTION
    descent, total = 0, 0  # a full reserve has no step above it
    for n in range(ceiling, 0, -1):
        descent = 1 / (death * n) + birth / death * descent
        total += descent
    return total
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("time_to_extinction", time_to_extinction).passed
### END HIDDEN TESTS
lv.check("time_to_extinction", time_to_extinction)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Below the ceiling $K$,
#
# $$T_n = \frac{1}{(b + d)\,n} + \frac{b}{b + d}\,(T_{n+1} + T_n)
# \quad\Longrightarrow\quad T_n = \frac{1}{dn} + \frac{b}{d}\,T_{n+1}.$$
#
# At the ceiling only a death can happen, so $T_K = 1/(dK)$. Work downwards, and add up all the steps.
#
# Each further place multiplies the time by nearly $b/d$, so it grows exponentially with the
# ceiling. With the lesson's rates, 10 places last for about a century and 50 for hundreds of
# millions of years. So demographic chance threatens only very small populations, provided that births
# clearly exceed deaths. With $b = d = 0.4$, those 50 places last just 125 years.
#
# **A good answer** starts at the ceiling, and was tried with `ceiling = 1`, where the time is $1/d$.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
ceilings = range(1, 51)
fig, ax = plt.subplots()
ax.semilogy(ceilings, [time_to_extinction(k, 0.6, 0.4) for k in ceilings], ".")
ax.set(xlabel="ceiling (animals)", ylabel="mean time to extinction (years)")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Eggs in several baskets
# `several_baskets` · 4 points · medium · 20 minutes · pencil
#
# In a meadow, the year's growth factor is 1.5 or 0.6 with equal probability,
# so a population there
# typically shrinks. Now take several such meadows. After each year's growth, all the animals are pooled
# and shared out equally again.
#
# 1. Each meadow has its own, independent weather.
#    Work out the geometric mean of the whole population's factor, for
#    two meadows and for three. How many are enough for growth?
# 2. What is the limit for very many meadows?
# 3. What happens if they all have the same weather? What if each has its own, but
#    the animals never
#    move?
# 4. What follows for the design of reserves? Answer in two sentences.

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# 1. The whole population's factor is the ordinary mean of the meadows' factors. For two it is 1.5, 1.05
#    or 0.6, with the chances 1/4, 1/2 and 1/4, and the geometric mean is 0.998. For three it is 1.5, 1.2,
#    0.9 or 0.6, with the chances 1/8, 3/8, 3/8 and 1/8, which gives 1.016. Three are enough.
# 2. Almost exactly half of the meadows are good in every year, so the factor is always close to 1.05.
# 3. With the same weather they act as one meadow,
#    and the geometric mean is 0.949 again. Without movement, each
#    meadow declines at that rate by itself, so in the long run their sum does too.
# 4. Several reserves can keep a species that each would lose alone. They must be far enough apart to have
#    different luck, yet connected well enough to share their animals.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** averages arithmetically across meadows and geometrically across years (2 points), finds
# the limit 1.05 and that *both* changes in part 3 remove the gain (1 point), and names the two opposed
# needs (1 point).
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Rails on an island
# `rail_release` · 4 points · easy · 10 minutes · pencil
#
# You release `rails.n` female rails on an island. Each gives birth to a daughter at the rate
# `rails.b` a year, and dies at the rate `rails.d` a year. Give numbers to within 0.5%.
#
# **(a)** Find the mean wait, in years, until the first birth or death. [1]
#
# **(b)** Find the probability that this first event is a death. [1]
#
# **(c)** Find the probability that the population dies out, sooner or later. [1]
#
# **(d)** You can afford one improvement. Which lowers that probability most? [1]
#
# - **A.** Release twice as many rails.
# - **B.** Halve the death rate.
# - **C.** Double both the birth rate and the death rate.
#
# **In Jupyter,** answer with the list `[wait, death first, extinction, letter]`, with the letter in
# quotes.

# %%
rails = lv.givens("rail_release")
rails

# %%
### BEGIN SOLUTION
family = rails.d / rails.b
rail_release = [1 / ((rails.b + rails.d) * rails.n), rails.d / (rails.b + rails.d),
                family**rails.n, "A" if family**2 < family / 2 else "B"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("rail_release", rail_release).passed
### END HIDDEN TESTS
lv.check("rail_release", rail_release)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** There are $(\mathtt{rails.b} + \mathtt{rails.d}) \times \mathtt{rails.n}$ events a year.
# The mean wait is one over this, `rails.wait` years. [1]
#
# **(b)** Deaths are the share
# $\mathtt{rails.d}/(\mathtt{rails.b} + \mathtt{rails.d}) = \mathtt{rails.first}$ of the events. [1]
#
# **(c)** One family dies out with the probability $d/b = \mathtt{rails.family}$. All `rails.n` must
# do so, which has the probability `rails.risk`. [1]
#
# **(d)** Twice the founders square the risk, to `rails.doubled`. Half the death rate gives
# `rails.halved`. Doubling both rates doubles the growth rate, but leaves $d/b$ and the risk
# unchanged. So the answer is `rails.plan`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Wet years and dry years
# `wet_and_dry` · 5 points · medium · 10 minutes · pencil
#
# A wet year multiplies a population of frogs by `frogs.wet`, and a dry year by `frogs.dry`. The two
# kinds are equally likely, and the years are independent. Give numbers to within 0.5%.
#
# **(a)** Find the arithmetic mean and the geometric mean of the yearly factor. [2]
#
# **(b)** There are `frogs.start` frogs. How many are there after two wet years and two dry years?
# [1]
#
# **(c)** What will almost certainly happen to this population in the long run? [1]
#
# - **A.** It grows, by the arithmetic mean in a typical year.
# - **B.** It grows, but more slowly than that.
# - **C.** It shrinks.
#
# **(d)** Managers can change the factor of the dry years. Which value is the border between growing
# and shrinking in the long run? [1]
#
# **In Jupyter,** answer with the list `[arithmetic, geometric, frogs, letter, factor]`, with the
# letter in quotes.

# %%
frogs = lv.givens("wet_and_dry")
frogs

# %%
### BEGIN SOLUTION
pair = frogs.wet * frogs.dry
wet_and_dry = [(frogs.wet + frogs.dry) / 2, np.sqrt(pair), frogs.start * pair**2,
               "B" if pair > 1 else "C", 1 / frogs.wet]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("wet_and_dry", wet_and_dry).passed
### END HIDDEN TESTS
lv.check("wet_and_dry", wet_and_dry)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The arithmetic mean is $(\mathtt{frogs.wet} + \mathtt{frogs.dry})/2 = \mathtt{frogs.mean}$
# [1]. The geometric mean is
# $\sqrt{\mathtt{frogs.wet} \times \mathtt{frogs.dry}} = \mathtt{frogs.typical}$ [1].
#
# **(b)** The four factors multiply, in any order:
# $\mathtt{frogs.start} \times \mathtt{frogs.typical}^4 = \mathtt{frogs.later}$. [1]
#
# **(c)** In a long run about half of the years are wet, so the geometric mean decides. It is below
# the arithmetic mean, and comparing it with 1 gives `frogs.fate`. [1]
#
# **(d)** A wet year and a dry year together must have the factor 1. So the dry year needs
# $1/\mathtt{frogs.wet} = \mathtt{frogs.border}$. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Reading a forecast
# `read_a_forecast` · 4 points · medium · 12 minutes · pencil
#
# The figure is a forecast for a herd of ibex, in which $\ln x$ takes a random walk. The line is the
# mean change in $\ln x$. The band reaches two standard deviations to each side of it. Give numbers
# to within 0.5%.
#
# **(a)** Find the stochastic growth rate $\mu$, per year. [1]
#
# **(b)** Find the standard deviation $\sigma$ of one year's change in $\ln x$. [1]
#
# **(c)** In which year does the lower edge of the band come back up to zero? It may be beyond the
# figure. [1]
#
# **(d)** The herd is quasi-extinct if $\ln x$ ever falls by `ibex.fall` from its start. Find the
# probability of this, by the diffusion approximation. [1]
#
# **In Jupyter,** answer with the list `[mu, sigma, year, probability]`.

# %%
ibex = lv.givens("read_a_forecast")
ibex

# %%
### BEGIN SOLUTION
ibex_mu, ibex_sigma = ibex.middle / ibex.years, ibex.reach / 2 / np.sqrt(ibex.years)
read_a_forecast = [ibex_mu, ibex_sigma, (2 * ibex_sigma / ibex_mu) ** 2,
                   np.exp(-2 * ibex_mu * ibex.fall / ibex_sigma**2)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("read_a_forecast", read_a_forecast).passed
### END HIDDEN TESTS
lv.check("read_a_forecast", read_a_forecast)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The mean change is $\mu t$, so
# $\mu = \mathtt{ibex.middle}/\mathtt{ibex.years} = \mathtt{ibex.trend}$. [1]
#
# **(b)** The edge is $2\sigma\sqrt{t}$ from the line. So
# $2\sigma\sqrt{\mathtt{ibex.years}} = \mathtt{ibex.reach}$, and $\sigma = \mathtt{ibex.spread}$.
# [1]
#
# **(c)** The lower edge is $\mu t - 2\sigma\sqrt{t}$. It is zero when $\sqrt{t} = 2\sigma/\mu$, in
# year `ibex.year`. [1]
#
# **(d)** The exponent is $2\mu D/\sigma^2 = \mathtt{ibex.exponent}$, so the probability is
# $e^{-\mathtt{ibex.exponent}} = \mathtt{ibex.risk}$. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A line of daughters
# `line_of_daughters` · 4 points · hard · 15 minutes · pencil · deeper
#
# A female wren breeds for one summer and then dies. She leaves no daughter with the probability
# `wrens.none`, one with the probability `wrens.one`, and two with the probability `wrens.two`.
# Families are independent. Give numbers to within 0.5%.
#
# **(a)** Find her mean number of daughters. [1]
#
# **(b)** Let $q$ be the probability that one female's line dies out. Consider her number of
# daughters, and so find a formula $F(q)$ for which $q = F(q)$. [1]
#
# **(c)** Sketch $F(q)$ and the diagonal for $q$ from 0 to 1, and mark where they meet. [2]
#
# **(d)** Find the probability that her line dies out. [1]
#
# **(e)** Find the smallest number of founders whose chance of extinction is below 5%. [1]
#
# **In Jupyter,** answer with the list `[mean, formula, probability, founders]`. Put the formula in
# quotes, as in `"1 + q^2"`. Sketch part (c) on paper: its marks count only in a written test.

# %%
wrens = lv.givens("line_of_daughters")
wrens

# %%
### BEGIN SOLUTION
line_lost = wrens.none / wrens.two
line_of_daughters = [wrens.one + 2 * wrens.two, f"{wrens.none} + {wrens.one} q + {wrens.two} q^2",
                     line_lost, np.ceil(np.log(0.05) / np.log(line_lost))]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("line_of_daughters", line_of_daughters).passed
### END HIDDEN TESTS
lv.check("line_of_daughters", line_of_daughters)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** $1 \times \mathtt{wrens.one} + 2 \times \mathtt{wrens.two} = \mathtt{wrens.mean}$. [1]
#
# **(b)** With no daughter the line has ended. With one, that daughter's line must die out, and with
# two, both lines must. So $F(q) = \mathtt{wrens.rule}$. [1]
#
# **(c)** The curve starts at the height `wrens.none`, and rises ever more steeply to $(1, 1)$ [1].
# Its slope there is the mean, which is above 1, so it has already crossed the diagonal once [1].
#
# **(d)** One root of $F(q) = q$ is 1, and the product of the roots is
# $\mathtt{wrens.none}/\mathtt{wrens.two}$. The answer is the smaller root, `wrens.lost`. [1]
#
# **(e)** We need $\mathtt{wrens.lost}^n < 0.05$. Take logarithms and round up, or try each $n$, to
# get `wrens.founders`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: the bears, or the counting?
# `counting_errors` · 6 points · hard · 50 minutes
#
# The lesson took every jump in the counts for a real change. Suppose instead that each counted logarithm
# is the true one plus an error of its own, with the standard deviation $\varepsilon$.
#
# Invent a population with $\mu = 0.02$ and $\sigma = 0.08$, and count it for 39 years with
# $\varepsilon = 0.06$. Repeat this many times. What do the errors do to the lesson's estimates of $\mu$ and
# $\sigma^2$, and to the chance of ever falling from 99 to 20?
#
# Then look for a cure: an estimate that the errors do not distort.
# A real change lasts, while an error is gone by the next count, so compare changes
# over one year with changes over two. Test your cure on the invented counts, try it on
# `lv.dataset("grizzly")`, and say in about 150 words what you would tell the park.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | Many invented series, with errors that do not carry over from year to year | 1 |
# | The effect on both estimates and on the risk, with a reason | 2 |
# | A cure, with a labelled figure of both its bias and its scatter | 2 |
# | Advice that takes account of how the bears were counted | 1 |

# %%
### BEGIN SOLUTION
def two_variances(logs):
    one = np.var(logs[1:] - logs[:-1], axis=0, ddof=1)
    two = np.var(logs[2:] - logs[:-2], axis=0, ddof=1)
    return one, two - one  # the lesson's estimate, and the cure


rng = np.random.default_rng(1)
counted = np.cumsum(rng.normal(0.02, 0.08, (39, 4000)), axis=0) + rng.normal(0, 0.06, (39, 4000))
plain, cured = two_variances(counted)
print(f"mu {np.mean(counted[-1] - counted[0]) / 38:.3f}")
fig, ax = plt.subplots()
for name, estimates in [("one-year changes", plain), ("two-year minus one-year", cured)]:
    print(f"{name}: {estimates.mean():.4f}, standard deviation {estimates.std():.4f}")
    ax.hist(estimates, bins=50, alpha=0.6, label=name)
ax.axvline(0.08**2, color="k", label="truth")
ax.set(xlabel="estimated variance (per year)", ylabel="invented series")
lv.legend(ax)
plt.show()
print("bears:", np.round(two_variances(np.log(lv.dataset("grizzly")["females"].values)), 4))
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# The errors leave $\mu$ right on average. But each yearly change holds two of them, so its variance is
# $\sigma^2 + 2\varepsilon^2 = 0.0136$ instead of 0.0064. The chance of ever falling from 99 to 20 then
# comes out near 1 in 110, when it is really 1 in 22,000.
#
# A change over two years has the variance $2\sigma^2 + 2\varepsilon^2$, so the difference of the two
# variances estimates $\sigma^2$. On the invented counts this removes nearly all of the bias. But its
# scatter is more than half of the true value, and now and then it is even negative.
#
# For the bears, the estimate falls from 0.013 to 0.006. I would tell the park that miscounts may well make
# the lesson's risk too gloomy, but that I cannot say by how much. The cure is imprecise, and it assumes
# independent errors, whereas each count is a sum over three years. Counting twice in some years would
# measure the error directly.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may instead plot the variance against the length of the gap, and read $\sigma^2$ from
# the slope. Full marks need the warning that a cure without bias can still be too noisy to use.
# <!-- END MARK SCHEME -->
