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
# # Capstone: the rhythm of measles
#
# If school terms come every year, why did measles come every second year?
#
# This project joins seasons and resonance ([lesson 07](../lessons/07_seasons.ipynb)), chance
# ([13](../lessons/13_chance.ipynb)) and epidemics ([14](../lessons/14_epidemics.ipynb)). Two checked steps
# build your tools, and a report puts them to work. Allow about five hours. Our parameters are illustrative.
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
# ## Step 1: terms and holidays
# `term_time_rates` · 3 points · medium · 20 minutes
#
# Take lesson 14's model with births, in shares and years: the recovery rate is $\gamma$, and people
# are born and die at the rate $m$. The transmission rate now follows a cosine with a period of one
# year. Its mean is $\beta$, and at $t = 0$ it is at its highest, the fraction $a$ above that mean.
#
# Between epidemics $i$ becomes tiny, so a solver does better with logarithms. Find formulae for the
# rates of change of $\ln s$ and $\ln i$, in terms of $t$, $s$, $i$ and the parameters.
#
# **In Jupyter,** the array `logs` holds $\ln s$ and $\ln i$, and `amplitude` is $a$. Return the two
# rates, unrounded.

# %%
def term_time_rates(t, logs, beta, amplitude, gamma, m):
    ### BEGIN SOLUTION
    s, i = np.exp(logs)
    now = beta * (1 + amplitude * np.cos(2 * np.pi * t))
    return [m / s - now * i - m, now * s - gamma - m]
    ### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("term_time_rates", term_time_rates).passed
### END HIDDEN TESTS
lv.check("term_time_rates", term_time_rates)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The rate of a logarithm is the growth per head, so divide each equation by its own share. The
# births do not depend on $s$, which is why they turn into $m/s$. However small $i$ gets, it now stays
# positive and keeps its relative accuracy.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Step 2: tuned to two years
# `two_year_births` · 3 points · medium · 25 minutes · deeper
#
# Lesson 07 showed that a yearly push can drive a swing that lasts two years. That works best when
# the population's own, natural period is close to two years.
#
# Without seasons, an infection has the transmission rate `pox.beta` and the recovery rate `pox.gamma`, per
# year. At which birth rate $m$, between 0.001 and 0.1 a year, is the natural period $2\pi/\sqrt{\det J}$ of its
# endemic equilibrium exactly two years? Answer to within 0.1%.

# %%
pox = lv.givens("two_year_births")
pox

# %%
### BEGIN SOLUTION
two_year_births = brentq(lambda m: m * (pox.beta - pox.gamma - m) - np.pi**2, 0.001, 0.1)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_year_births", two_year_births).passed
### END HIDDEN TESTS
lv.check("two_year_births", two_year_births)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The determinant is $m\,(R_0 - 1)(\gamma + m) = m\,(\beta - \gamma - m)$, and a period of 2 needs it to
# be $\pi^2$. So the rhythm is set by the *product* of births and transmission. A baby boom acts like a more
# contagious virus, and vaccinating babies acts like a fall in births.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## The report: three facts, one model
# `measles_report` · 14 points · hard · 240 minutes
#
# Before vaccination, London had a measles epidemic every second year from the 1950s on. In the 1940s,
# when many more babies were born (the baby boom), it had one every year.
# And in towns of fewer than about 300,000 to 500,000 people, it kept dying out. (That
# size is from Bjørnstad, Finkenstädt and Grenfell (2002), *Ecological Monographs* 72, who also model London.)
#
# Take the seasonal model of step 1, with $\beta = 500$, $\gamma = 26$ and $m = 0.02$ a year. Can it explain all
# three facts? Write a report of about 600 words, with three or four figures.
#
# 1. **Every second year.** Raise the amplitude from 0 to 0.2, and draw a bifurcation diagram from one sample a
#    year. Where does the two-year rhythm begin, and why?
# 2. **The baby boom.** At the amplitude 0.1, what do birth rates from 0.012 to 0.035 do? Use the natural period
#    to explain it.
# 3. **Small towns.** Make the people whole numbers, and estimate the chance that the infection dies
#    out within ten years, in towns from 30,000 to 3 million. Start at the equilibrium without
#    seasons, and compare the amplitudes 0.1 and 0.2. Gillespie's method is slow here, so take steps
#    of one day: if each of `n` people leaves a compartment at the rate `r` a year,
#    `rng.binomial(n, r / 365)` of them leave it in a day. Births can be drawn in the same way, from
#    the whole town.
# 4. Say what the model gets wrong or leaves out, and what observation could refute your explanation.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A bifurcation diagram with the transient removed, and the onset located | 3 |
# | The birth rates compared, and explained by the natural period | 3 |
# | A model in whole numbers, checked against the equations for a large city | 2 |
# | The chance of dying out against the town's size, at both amplitudes, with standard errors | 3 |
# | One test of the numerical method, such as a shorter step or another start | 1 |
# | Limits of the explanation, and an observation that could refute it | 2 |

# %%
### BEGIN SOLUTION
def yearly_cases(amplitude, m, steps=100, start=26.02 / 500):
    """Lesson 03's symplectic step, for many settings at once. Returns i in the last 6 of 150 years."""
    s, i, samples = start + 0 * (amplitude + m), m / 26, []
    for _ in range(150):
        for k in range(steps):
            beta = 500 * (1 + amplitude * np.cos(2 * np.pi * k / steps))
            s = s * np.exp((m / s - beta * i - m) / steps)
            i = i * np.exp((beta * s - 26 - m) / steps)
        samples.append(1e5 * i)
    return np.array(samples[-6:])


amplitudes, births = np.linspace(0, 0.2, 41), np.linspace(0.012, 0.035, 47)
fig, axes = plt.subplots(1, 2, figsize=(9, 3.5), sharey=True)
for steps in [100, 200]:
    found = yearly_cases(np.append(amplitudes, 0.1 + 0 * births), np.append(0.02 + 0 * amplitudes, births), steps)
    for ax, values, cases in zip(axes, [amplitudes, births], [found[:, :41], found[:, 41:]]):
        split = values[np.ptp(cases, axis=0) > 0.05 * cases.mean(axis=0)]
        print(f"{steps} steps a year: the years differ from {split.min():.4f} to {split.max():.4f}")
        if steps == 200:
            ax.plot(values, cases.T, "C1.", markersize=4)
axes[0].set(xlabel="amplitude", ylabel="infectious (per 100,000)", xticks=[0, 0.1, 0.2])
axes[1].set(xlabel="birth rate (per year)")
plt.show()
### END SOLUTION

# %%
### BEGIN SOLUTION
def lost_in_ten_years(towns, amplitude, rng):
    """Returns the share of each size that lost the infection, and the largest size's mean i."""
    people = np.repeat(towns, 100)  # a hundred towns of each size
    susceptible, infectious = (0.052 * people).astype(int), (0.00073 * people).astype(int)
    mean_share = 0
    for day in range(3650):
        beta = 500 * (1 + amplitude * np.cos(2 * np.pi * day / 365))
        caught = rng.binomial(susceptible, beta * infectious / people / 365)
        born, died = rng.binomial(people, 0.02 / 365), rng.binomial(susceptible - caught, 0.02 / 365)
        susceptible = susceptible + born - died - caught
        infectious = infectious + caught - rng.binomial(infectious, 26.02 / 365)
        mean_share += infectious[-100:].mean() / towns[-1] / 3650
    return (infectious == 0).reshape(-1, 100).mean(axis=1), mean_share


rng = np.random.default_rng(1)
towns = 1000 * np.array([30, 100, 200, 300, 500, 1000, 3000])
fig, ax = plt.subplots()
for amplitude, style in [(0.1, "C1o-"), (0.2, "ks--")]:
    lost, mean_share = lost_in_ten_years(towns, amplitude, rng)
    print(f"amplitude {amplitude}: mean share infectious in the largest city {mean_share:.5f}; lost: {lost}")
    ax.errorbar(towns, lost, np.sqrt(lost * (1 - lost) / 100), fmt=style, label=f"amplitude {amplitude}")
ax.set(xlabel="people in the town", ylabel="chance of dying out in ten years", xscale="log")
lv.legend(ax)
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# 1. Under weak seasons every year is alike. Near the amplitude 0.05 the yearly sample splits in
#    two, a period doubling. The natural period is 2.04 years, so the seasons push twice in each
#    swing. Above that amplitude, they enlarge the swing faster than it fades. In plain words, a
#    large epidemic leaves too few susceptible children for the next autumn, and it takes a second
#    year of births to replace them. Halving the step moves none of these limits.
# 2. The two-year rhythm holds for birth rates from about 0.0175 to 0.027, where the natural period
#    runs from 2.2 to 1.8 years. A baby boom replaces the susceptible children in one year, and the
#    epidemics become yearly, as London's did. Starting with $s$ at 0.045, 0.06 or 0.07 gives the
#    same two rhythms at the birth rates 0.02 and 0.035. At *low* birth rates the start matters: at
#    0.015 our start gives yearly waves, but $s = 0.07$ gives an epidemic every third year.
# 3. In the largest city the mean share infectious is 0.00072, close to the equilibrium's 0.00073.
#    At the amplitude 0.1, the infection dies out within ten years in nearly all towns of 100,000,
#    in about a third of those of 300,000, and hardly ever in a city of a million. With 100 towns of
#    each size, the standard errors are at most 0.05. It dies out between epidemics, when a town of
#    100,000 has only a dozen or two cases, and all may recover without infecting anyone. The
#    amplitude 0.2 leaves even fewer cases then, and even a city of a million loses the infection
#    more than a quarter of the time.
# 4. So one model can give all three facts. But $\beta$ was chosen to give about two years, and the
#    critical size comes out right only for a suitable amplitude. Real terms do not follow a cosine,
#    children mix mostly with their own age, there is a latent period, and travellers bring the
#    infection back. The explanation says that the birth rate decides the rhythm. To test that,
#    measure a large city's seasons first, since stronger ones widen the range of the two-year
#    rhythm: at the amplitude 0.2, it continues when the births double. If the city kept that rhythm
#    far outside its own predicted range, the explanation would probably be wrong.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may use `solve_ivp` or `lv.CustomModel` for the equations. Its onsets may differ from ours by
# a step or two, since transients are slow near a bifurcation and two rhythms can coexist. It must sample at the
# same moment of each year, and must not call the two-year rhythm a limit cycle of the unforced model. Give at
# most 1 of the 2 points for limits if the agreement with the three facts is offered as proof.
# <!-- END MARK SCHEME -->
