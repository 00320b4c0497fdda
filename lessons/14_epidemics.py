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
# # 14. Epidemics
#
# **The question.** In 1978 influenza spread through an English boarding school. It was gone in two
# weeks, although a third of the boys had not been ill. Why does an epidemic stop before it has
# reached everyone?
#
# **By the end you can**
#
# - build the SIR model, and find its threshold $R_0$;
# - calculate an epidemic's peak and final size;
# - explain herd immunity, and compare vaccinating with closing schools;
# - show how births make an infection return in cycles;
# - test a fitted model on a fact that was not used to fit it.
#
# **You need** the phase plane ([lesson 03](03_predator_prey.ipynb)), stable spirals
# ([04](04_logistic_predator_prey.ipynb)) and, for the last section, least squares
# ([10](10_models_meet_data.ipynb)). The deeper sections add integration, Jacobians and [lesson
# 12](12_ages_and_stages.ipynb). **Time:** 90 minutes, or 125 with the deeper sections.
#
# **Recall.**
#
# 1. Predators obey $y' = y\,(gx - d)$. How many prey do they need in order to increase?
# 2. A population obeys $x' = rx$. What is its doubling time?
#
# <details><summary>Answers</summary>
#
# 1. More than $d/g$.
# 2. $(\ln 2)/r$.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from scipy.integrate import odeint
from scipy.optimize import brentq, least_squares

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Two weeks in a boarding school
#
# The school had 763 boys, who lived, ate and learnt together. So any boy could infect any
# other. Here is the number in bed on each day.

# %% name="boys_in_bed" alt="The number of boys in bed rises from 3 on day 1 to 298 on day 6, and falls more slowly to 4 on day 14."
in_bed = lv.dataset("influenza")["in_bed"]
plt.plot(in_bed, "C1o:", linewidth=1)
plt.gca().set(xlabel="time (days)", ylabel="boys in bed", ylim=(0, 320));


# %% [markdown]
# At first the cases triple every day. (A *case* is an infected person.) By day 6 the rise is over.
# In all, 512 boys fell ill, and 251 did not. Did the virus weaken? Did the staff stop it? First let
# us see what happens when *nothing* changes.
#
# ## Infection as predation
#
# Divide the $N$ people into three **compartments**: $S$ are **susceptible** (they can catch it),
# $I$ are **infectious**, and $R$ have **recovered** and are immune.

# %% name="sir_boxes" alt="Three boxes in a row, S, I and R. Infection moves people from S to I, and recovery moves them from I to R."
infection, recovery = "infection\n" r"$\beta I S/N$", "recovery\n" r"$\gamma I$"
lv.boxes([("$S$", "$I$", infection), ("$I$", "$R$", recovery)]);

# %% [markdown]
# - **Infection.** Each case has $\beta$ close contacts a day, and the share $S/N$ of them are with
#   susceptible people, who become infected. We call $\beta$ the transmission rate.
# - **Recovery.** Cases recover at the rate $\gamma$ per day. If $\gamma = 1/5$, a case lasts 5 days
#   on average, and in general it lasts $1/\gamma$.
#
# Each box changes by [what enters minus what leaves](primers/modelling.ipynb). This is the **SIR
# model**:
#
# $$
# \begin{aligned}
# S' &= -\beta SI/N, \\
# I' &= \beta SI/N - \gamma I, \\
# R' &= \gamma I.
# \end{aligned}
# $$
#
# It is lesson 03's model again. The susceptible are prey, and the infectious are predators. But
# these prey do not breed, and each one that is caught becomes a predator.
#
# **A common slip.** Many books write $\beta SI$, without the $N$. Their $\beta$ is our $\beta/N$.
#
# The shares $s = S/N$ and $i = I/N$ are simpler to work with. The recovered share is $1 - s - i$.
#
# $$s' = -\beta s i, \qquad i' = i\,(\beta s - \gamma).$$

# %%
def sir_rates(t, state, beta, gamma):
    s, i = state
    return [-beta * s * i, beta * s * i - gamma * i]


sir = lv.CustomModel(sir_rates, names=["susceptible", "infectious"],
                     parameters={"beta": 1.5, "gamma": 0.5}, unit="share", time_unit="days")

# %% [markdown] name="infected_by_the_end"
# ### The threshold
#
# Cases increase only while $\beta s > \gamma$. Write this as $R_0 s > 1$, where
#
# $$R_0 = \frac{\beta}{\gamma}$$
#
# is the **basic reproduction number**. A case makes $\beta$ contacts a day for $1/\gamma$ days, so
# $R_0$ is the number of people whom one case infects when everyone is susceptible. (It is not the
# starting value of $R$.) Later, each case infects only $R_0 s$, the **effective reproduction
# number**.
#
# **An infection can invade only if $R_0 > 1$.** Its cases then grow exponentially at first, at the
# rate $\beta - \gamma$. Our round numbers give $R_0 = 3$.
#
# **Predict.** Start with one case in a thousand people. The cases stop increasing once two thirds
# of the people have been infected. What share will have been infected by the end?
#
# - **a.** 67%.
# - **b.** About 75%.
# - **c.** About 95%.
# - **d.** 100%.

# %% [markdown]
# ### See what happens

# %% name="sir_run" alt="The infectious share peaks at 0.3, just as the susceptible share falls through one third. The susceptible share keeps falling, and levels off at 0.06."
run = lv.simulate(sir, start=[0.999, 0.001], until=30)
ax = run.plot()
ax.plot(run.t, 1 - run["susceptible"] - run["infectious"], "C2-.", label="recovered")
ax.axhline(1 / 3, color="grey", linestyle=":", label="$1/R_0$")
ax.set(ylabel="share of the people")
lv.legend(ax)
print(f"peak {run['infectious'].max():.3f}, never infected {run['susceptible'][-1]:.3f}")


# %% [markdown]
# It is 94%. The cases peak as $s$ passes $1/R_0$. But three people in ten are infectious at that
# moment, and they go on infecting others. Now ten cases cause fewer than ten new ones, so the cases
# decline. They disappear while 6% of the people are still susceptible. **The epidemic ends because
# no cases are left, although there are still people to infect.**

# %% [markdown]
# ### Your turn: from a doubling time
#
# Early in an SIR outbreak, cases double every $T$ days. A case is infectious for $D$ days on
# average. Find a formula for $R_0$.
#
# **In Jupyter,** the arguments are $T$ and $D$.

# %% tags=["turn"]
def reproduction_number(doubling, duration):
    raise NotImplementedError


lv.check("reproduction_number", reproduction_number)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# Divide $\beta - \gamma = (\ln 2)/T$ by $\gamma = 1/D$ to get $R_0 = 1 + (D \ln 2)/T$.
#
# ```python
# def reproduction_number(doubling, duration):
#     return 1 + np.log(2) / doubling * duration
# ```
#
# This assumes that people are infectious as soon as they are infected. If there is a delay, a
# **latent period**, the same $T$ and $D$ mean a larger $R_0$.
#
# </details>

# %% [markdown]
# ## How high, and how many?
#
# A hospital needs to know the peak, and everyone wants to know the total. The phase plane shows
# both. Here are three epidemics, with different shares susceptible at the start.

# %% name="arches" alt="In the plane of susceptible and infectious shares, orbits run from right to left in arches. All peak on the line where a third are susceptible. The further right an arch starts, the further left it lands."
fig, ax = plt.subplots()
for first, style in [(1, "k-"), (0.8, "k--"), (0.6, "k-.")]:
    s, i = lv.simulate(sir, start=[first, 1e-4], until=80).x.T
    ax.plot(s, i, style, label=f"from s = {first}")
    ax.plot(1 / 3, i.max(), "k<")
ax.axvline(1 / 3, color="C1", linestyle=":", label="$s = 1/R_0$")
ax.set(xlabel="susceptible (share)", ylabel="infectious (share)", xlim=(0, 1.02), ylim=(0, 0.33))
lv.legend(ax)


# %% [markdown]
# Each orbit runs from right to left. It cannot return, as lesson 03's did, because no new
# susceptibles are born. The more people are susceptible at the start, the higher the peak, and the
# fewer are still susceptible at the end.
#
# The **peak** lies on the nullcline $s = 1/R_0$. If everyone was susceptible at the start, its
# height is
#
# $$i_\text{max} = 1 - \frac{1 + \ln R_0}{R_0}.$$
#
# The **final size** $z$ is the share who are ever infected. Each case makes $R_0$ contacts, so the
# average person receives $R_0 z$ of them. If contacts are random, the [chance of receiving
# none](primers/chance.ipynb) is $e^{-R_0 z}$. That is never zero, so some people always escape. All
# the others are infected:
#
# $$z = 1 - e^{-R_0 z}.$$
#
# If only the share $s_0$ is susceptible at the start, multiply the right side by $s_0$. Since $z$
# is on both sides, we let `brentq` search for the value that makes them equal.

# %%
def final_size(R0, susceptible=1):
    if R0 * susceptible <= 1 + 1e-6:  # no epidemic
        return 0
    return brentq(lambda z: susceptible * (1 - np.exp(-R0 * z)) - z, 1e-8, 1)


for R0 in [1.2, 2, 3]:
    print(f"R0 = {R0}: peak {1 - (1 + np.log(R0)) / R0:.6f}, final size {final_size(R0):.6f}")


# %% [markdown]
# The last line agrees with our simulation. Even $R_0 = 1.2$ reaches nearly a third of the people,
# although fewer than 2% are infectious at any one time.

# %% [markdown]
# ### Your turn: from a final size
#
# After an epidemic, blood tests show that the share $z$ caught it. Everyone was susceptible before.
# Use [logarithms](primers/logarithms.ipynb) to find a formula for $R_0$.
#
# **In Jupyter,** the argument is $z$.

# %% tags=["turn"]
def from_final_size(infected):
    raise NotImplementedError


lv.check("from_final_size", from_final_size)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# From $e^{-R_0 z} = 1 - z$ we get $R_0 = -\ln(1 - z)/z$.
#
# ```python
# def from_final_size(infected):
#     return -np.log(1 - infected) / infected
# ```
#
# The school's 512 of 763 give 1.66. Remember that number.
#
# </details>

# %% [markdown]
# ### A conserved quantity
#
# **Deeper.** This section derives the peak and the final size from the equations. You may skip to
# the next.
#
# As in lesson 03, divide one equation by the other to remove time:
#
# $$\frac{di}{ds} = \frac{i\,(\beta s - \gamma)}{-\beta s i} = -1 + \frac{1}{R_0 s}.$$
#
# The [integral](primers/slopes.ipynb) of $-1$ is $-s$, and that of $1/s$ is $\ln s$. So
# $i = -s + (\ln s)/R_0 + V$ for some constant $V$. In other words,
#
# $$V = i + s - \frac{\ln s}{R_0}$$
#
# is conserved. An epidemic that starts from a few cases has $s \approx 1$ and $i \approx 0$, so
# $V = 1$. Its orbit is
#
# $$i = 1 - s + \frac{\ln s}{R_0}.$$
#
# This curve depends only on $R_0$. For **the peak**, put in $s = 1/R_0$, so that
# $\ln s = -\ln R_0$. For **the end**, put in $i = 0$ and $s = 1 - z$. That gives
# $0 = z + \ln(1 - z)/R_0$, or $1 - z = e^{-R_0 z}$. Starting from $s_0$, the same steps give
# $z = s_0\,(1 - e^{-R_0 z})$. One root is always $z = 0$, which means no epidemic.

# %% [markdown]
# ## Herd immunity and overshoot
#
# Vaccinate the share $v$ before the infection arrives, with a vaccine that always works. Each case
# then infects $R_0 (1 - v)$ people. There is no epidemic if this is at most 1, that is, once $v$
# reaches
#
# $$v_c = 1 - \frac{1}{R_0},$$
#
# the **herd immunity threshold**. The others are still susceptible, but an imported case leads to
# only a few more.
#
# **A common slip.** An epidemic does not stop when $v_c$ of the people have been infected. That is
# its *peak*. With $R_0 = 3$, vaccinating 67% is enough, but an epidemic infects 94%. Those infected
# after the peak are the **overshoot**.

# %%
days = np.linspace(0, 80, 321)


def draw_totals(ax, R0, vaccinated):
    coverages = np.linspace(0, 1 - 1 / R0, 20)  # up to the threshold
    totals = np.array([final_size(R0, 1 - v) for v in coverages])
    needed = 1 - 1 / R0 - coverages  # infections that only reach the threshold
    ax.fill_between(coverages, needed, color="0.8", label="up to the peak")
    ax.fill_between(coverages, needed, totals, color="C1", alpha=0.6, label="overshoot")
    ax.plot(vaccinated, final_size(R0, 1 - vaccinated), "ko")
    ax.set(xlabel="vaccinated (share)", ylabel="ever infected (share)")
    ax.set(xlim=(-0.02, 1), ylim=(-0.02, 1.02))
    lv.legend(ax)


# %% name="vaccination" alt="With 30% vaccinated and a reproduction number of 3, the immune share climbs through the herd immunity threshold and well beyond it. Beside it, the final size and its overshoot both shrink to zero as vaccination reaches two thirds."
def draw_vaccination(ax1, ax2, R0, vaccinated):
    model = sir.replace(beta=0.5 * R0)
    run = lv.simulate(model, start=[1 - vaccinated, 1e-4], times=days, tolerance=1e-6)
    ax1.plot(days, 1 - run["susceptible"], "C2-.", label="no longer susceptible")
    ax1.plot(days, run["infectious"], "C1--", label="infectious")
    ax1.axhline(1 - 1 / R0, color="grey", linestyle=":", label="threshold")
    ax1.set(xlabel="time (days)", ylabel="share of the people", ylim=(-0.02, 1.02))
    lv.legend(ax1)
    draw_totals(ax2, R0, vaccinated)
    total, needed = final_size(R0, 1 - vaccinated), max(1 - 1 / R0 - vaccinated, 0)
    return (f"Of all the people, {total:.0%} are infected in the end, {total - needed:z.0%} as overshoot. "
            f"An unvaccinated person's risk is {total / (1 - vaccinated):.0%}.")


lv.explore(
    draw_vaccination,
    R0=lv.Slider(1.25, 6, value=3, step=0.25, label="R₀"),
    vaccinated=lv.Slider(0, 0.95, value=0.3, step=0.05, label="share vaccinated"),
)


# %% [markdown]
# **Try it.**
#
# 1. With $R_0 = 3$, raise the share vaccinated from 0 to 0.5. How many infections do each 100 doses
#    prevent? What do the unvaccinated gain?
# 2. Which is the first share that prevents an epidemic at $R_0 = 3$, and which at $R_0 = 6$?
# 3. With nobody vaccinated, compare the overshoot at $R_0 = 1.25$, 2.25 and 6.
#
# <details><summary>Answers</summary>
#
# 1. The total falls from 94% to 29%, so 100 doses prevent 130 infections: $(94 - 29)/50 = 1.3$
#    each. An unvaccinated person's risk falls from 94% to 58%.
# 2. On this slider, 0.7 and 0.85. The thresholds are 2/3 and 5/6.
# 3. It is 17%, 30% and 16% of the people. At its peak, a weak epidemic has few cases, and a strong
#    one has few people left to infect.
#
# </details>
#
# ### Without a vaccine
#
# We can also lower $\beta$ for a while, by closing schools or staying at home. Call this a
# *closure*. Let a town with $R_0 = 3$ cut its contacts for 30 days, and then go back to normal. The
# code solves the equations before, during and after the closure.

# %%
def with_closure(cut, begin):
    state, pieces = [0.999, 0.001], []
    for first, last, kept in [(0, begin, 1), (begin, begin + 30, 1 - cut), (begin + 30, 120, 1)]:
        times = np.linspace(first, last, 150)
        # odeint is a quick solver. The tiny atol keeps track of even a very few cases.
        piece = odeint(sir_rates, state, times, (1.5 * kept, 0.5), tfirst=True, rtol=1e-6, atol=1e-20)
        pieces.append(np.column_stack([times, piece]))
        state = piece[-1]  # the next stretch starts where this one ends
    return np.vstack(pieces).T


# %% [markdown] name="best_closure"
# **Predict.** The closure begins on day 4. Which cut in contacts leaves the fewest people infected
# in the very end?
#
# - **a.** A cut of 10%.
# - **b.** A cut of 40%.
# - **c.** A cut of 80%.
# - **d.** All three give the same total.

# %% name="closure" alt="With no cut in contacts, a single wave infects 94% of the people, far beyond the herd immunity threshold of two thirds."
def draw_closure(ax, cut, begin):
    t, s, i = with_closure(cut, begin)
    ax.axvspan(begin, begin + 30, color="0.92", label="closure")
    ax.plot(t, 1 - s, "C2-.", label="infected so far")
    ax.plot(t, i, "C1--", label="infectious")
    ax.axhline(2 / 3, color="grey", linestyle=":", label="threshold")
    ax.set(xlabel="time (days)", ylabel="share of the people", xlim=(0, 120), ylim=(-0.02, 1))
    lv.legend(ax)
    words = f"By day 120, {1 - s[-1]:.0%} have been infected. The highest peak is {i.max():.0%}."
    return words + " Another wave is still possible." if s[-1] > 1 / 3 else words


lv.explore(
    draw_closure,
    cut=lv.Slider(0, 0.9, value=0, step=0.05, label="share of contacts cut"),
    begin=lv.Slider(1, 12, value=4, step=1, label="first day of the closure"),
)


# %% [markdown]
# **Try it.**
#
# 1. From day 4, compare the cuts 0.1, 0.4 and 0.8. What happens when each closure ends?
# 2. Keep the cut at 0.8, and begin on day 7 instead. Why does waiting help?
# 3. Can any setting end the epidemic with fewer than two thirds infected?
#
# <details><summary>Answers</summary>
#
# 1. The cut of 0.4 ends with 75% infected, the weak one with 92%, and the strict one with
#    92% too. The
#    strict one stops the epidemic while nearly everyone is still susceptible, so a second wave
#    follows.
# 2. By day 7 the town is close to the threshold, so the closure removes just the overshoot. But
#    there is a peak of 28%, almost as high as with no closure.
# 3. Not permanently. While $s > 1/R_0$, any case can start a new wave. A temporary closure can
#    remove the overshoot, lower the peak or delay it until there is a vaccine. All three save
#    lives, but the threshold stays the same.
#
# </details>
#
# ## Births bring it back
#
# Before vaccination began in 1968, England and Wales had a large epidemic of measles every second
# year. Our model gives only one epidemic, because it has no new susceptibles. So let people be born
# susceptible, and die, at the same rate $m$ per head.

# %% name="boxes_with_births" alt="The three boxes again, now as shares. Births enter the susceptible box, and deaths leave all three."
lv.boxes([(None, "$s$", "births $m$"), ("$s$", "$i$", r"$\beta s i$"), ("$i$", "recovered", r"$\gamma i$"),
          ("$s$", None, "deaths $ms$"), ("$i$", None, "deaths $mi$"), ("recovered", None, "deaths")]);

# %% [markdown]
# $$
# \begin{aligned}
# s' &= m - \beta s i - m s, \\
# i' &= \beta s i - (\gamma + m)\,i.
# \end{aligned}
# $$
#
# A case now ends at the rate $\gamma + m$, so $R_0 = \beta/(\gamma + m)$. If $R_0 > 1$, the
# infection can stay permanently, and is called **endemic**. At equilibrium each case causes exactly
# one more, so $s^* = 1/R_0$.
#
# The **mean age at infection** is then $A = 1/(m R_0)$, a lifetime divided by $R_0$. After a
# disturbance, the cases swing round the equilibrium with a period of about
#
# $$2\pi\sqrt{A \times \text{duration of a case}}.$$
#
# Take round numbers for measles, in years: $R_0 = 15$, two weeks from infection to recovery
# ($\gamma = 26$), and $m = 0.02$. Vaccinating the share $v$ of babies lowers the births of
# susceptibles to $m\,(1 - v)$.

# %%
def endemic_rates(t, state, beta, gamma, m, v):
    s, i = state
    return [m * (1 - v) - beta * s * i - m * s, beta * s * i - (gamma + m) * i]


measles = lv.CustomModel(endemic_rates, names=["susceptible", "infectious"], time_unit="years",
                         parameters={"beta": 15 * 26.02, "gamma": 26, "m": 0.02, "v": 0})
determinant = 26.02 * 0.02 * (15 - 1)
print(f"age at infection {1 / (0.02 * 15):.1f} years, period {2 * np.pi / determinant**0.5:.1f} years")

# %% [markdown]
# We put no two-year rhythm into the model, yet its period is close to the real one. Its swings
# fade, but school holidays (seasons, lesson 07) or chance (lesson 13) can keep them going. In the
# explorer, vaccination begins in year 10.

# %%
before = lv.simulate(measles, start=[0.075, 0.0007], times=np.linspace(0, 10, 301))


# %% name="measles" alt="Measles comes in fading waves a little over two years apart. After 60% of babies are vaccinated from year 10, the waves are lower and about four years apart."
def draw_programme(ax, vaccinated):
    times = np.linspace(10, 45, 701)
    after = lv.simulate(measles.replace(v=vaccinated), before.x[-1], times=times, tolerance=1e-5)
    ax.axvspan(10, 45, color="0.92", label="babies vaccinated")
    for part in [before, after]:
        ax.plot(part.t, 100_000 * part["infectious"], "C1")
    ax.set(xlabel="time (years)", ylabel="infectious (per 100,000)", xlim=(0, 45), ylim=(-4, 200))
    lv.legend(ax)
    effective = 15 * (1 - vaccinated)
    if effective <= 1:
        return "The infection cannot persist."
    return f"The infection can persist, at a mean age of {1 / (0.02 * effective):.1f} years."


lv.explore(
    draw_programme,
    vaccinated=lv.Slider(0, 0.96, value=0.6, step=0.02, label="share of babies vaccinated"),
)


# %% [markdown]
# **Try it.**
#
# 1. Set the share to 0.86. What would a health minister conclude in year 20? What happens next?
# 2. Which is the first share that removes the infection permanently?
# 3. Compare 0 with 0.6. What happens to the age at infection, and to the time between waves?
#
# <details><summary>Answers</summary>
#
# 1. She would think that measles has gone. But unvaccinated children keep being born, and from year
#    17, when $s$ is above $1/R_0$ again, one traveller could start an epidemic. In our equations
#    the cases grow back from one in a billion people, which takes until year 23. The quiet years
#    are called the **honeymoon period**.
# 2. It is 0.94, just above the threshold $1 - 1/15$. At 0.92 the next epidemic comes after the
#    picture ends.
# 3. The age rises from 3.3 to 8.3 years, and so the period lengthens. Far fewer people are
#    infected, but they are older.
#
# </details>

# %% [markdown]
# ### The endemic equilibrium and its period
#
# **Deeper.** This section derives the age at infection and the period. You may skip to the next.
#
# Setting $i' = 0$ with $i > 0$ gives $\beta s^* = \gamma + m$, so $s^* = 1/R_0$. Setting $s' = 0$
# gives $\beta i^* + m = m/s^* = m R_0$, so
#
# $$i^* = \frac{m\,(R_0 - 1)}{\beta}.$$
#
# People stop being susceptible at the rate $\beta i^* + m$ per head, so they stay susceptible for
# $A = 1/(m R_0)$ years on average.
#
# Differentiate $s'$ and $i'$ by $s$ and by $i$. The Jacobian has the rows
# $(-\beta i - m,\ -\beta s)$ and $(\beta i,\ \beta s - \gamma - m)$. At the equilibrium,
#
# $$J = \begin{pmatrix} -m R_0 & -(\gamma + m) \\ m\,(R_0 - 1) & 0 \end{pmatrix}.$$
#
# Its trace is negative and its determinant positive, so the equilibrium is stable. Now we make two
# approximations, one after the other.
#
# 1. Illness is much shorter than life, so the square of the trace is small beside the determinant.
#    The equilibrium is then a spiral, with a period close to $2\pi/\sqrt{\det J}$.
# 2. For a large $R_0$, we may replace $m\,(R_0 - 1)$ by $m R_0 = 1/A$. Then
#    $\det J \approx (\gamma + m)/A$, and $1/(\gamma + m)$ is the duration of a case.

# %% [markdown]
# ### Several kinds of case
#
# **Deeper.** This section finds $R_0$ when people differ. You may skip to the next.
#
# Suppose that one sick child infects 2 children and 1 adult, while one sick adult infects 0.5
# children and 1.5 adults. As in lesson 12, give each kind of case a column that lists what it
# produces:
#
# $$K = \begin{pmatrix} 2 & 0.5 \\ 1 & 1.5 \end{pmatrix}.$$
#
# This is the **next-generation matrix**. It is a projection matrix whose step is one generation of
# cases, and $R_0$ is its dominant eigenvalue. Here $\lambda^2 - 3.5\lambda + 2.5 = 0$, so
# $R_0 = 2.5$.
#
# Vaccinating a share of one group multiplies that group's *row* by the share left unvaccinated.
# Even with every child vaccinated, each adult still infects 1.5 adults, so the infection can
# invade.

# %% [markdown]
# ## Back to school
#
# Now let us fit the model to the boys, as in lesson 10. We take those in bed to be the infectious,
# start with one case on day 0, and adjust $\beta$ and $\gamma$.

# %%
def school(beta, gamma, cases=1, susceptible=762):  # S and I, four times a day for 60 days
    start = [susceptible / 763, cases / 763]
    model = sir.replace(beta=beta, gamma=gamma)
    return 763 * lv.simulate(model, start, times=np.arange(0, 60.1, 0.25), tolerance=1e-9).x


def misses(guess, susceptible=762, scale=np.array):
    infectious = school(*guess, susceptible=susceptible)[4:57:4, 1]  # days 1 to 14
    return scale(infectious) - scale(in_bed.values)


# %% name="school_fit" alt="The fitted SIR curve passes close to all fourteen counts of boys in bed, although it falls too slowly at the end."
best = least_squares(misses, [1.5, 0.5], bounds=(0, np.inf))
beta, gamma = best.x
print(f"beta {beta:.3f}, gamma {gamma:.3f}, R0 {beta / gamma:.2f}, sum of squares {2 * best.cost:.0f}")
plt.plot(in_bed, "C1o", label="in bed")
plt.plot(np.arange(61) / 4, school(beta, gamma)[:61, 1], "k", label="fitted SIR")
plt.gca().set(xlabel="time (days)", ylabel="boys")
lv.legend()

# %% [markdown]
# Two numbers reproduce the rise, the peak and most of the fall. But we know one fact that we did
# not use in the fit: the total who fell ill. This function finds that total for any fit.

# %%
def report(name, fitted, susceptible=762):
    boys = school(*fitted.x, susceptible=susceptible)
    ill = boys[0].sum() - boys[-1, 0]
    miss = np.sqrt(np.mean(misses(fitted.x, susceptible) ** 2))
    R0 = fitted.x[0] / fitted.x[1]
    print(f"{name:>16}: R0 {R0:.1f}, typical miss {miss:.0f} boys, {ill:.1f} fall ill")


# %% [markdown] name="ill_in_the_fit"
# **Predict.** Of the 763 boys, 512 fell ill. How many fall ill in the fitted model? Use its $R_0$.
#
# - **a.** About 740.
# - **b.** About 560.
# - **c.** About 510.
# - **d.** About 300.

# %% [markdown]
# ### See what happens

# %%
report("as above", best)
report("on the log scale", least_squares(misses, best.x, args=[762, np.log], bounds=(0, np.inf)))
report("start fitted too", least_squares(misses, [*best.x, 1], bounds=(0, np.inf)))

# %% [markdown]
# It says 744, nearly the whole school. Fitting on the log scale, or fitting the number of first
# cases too, does not help. The curve needs an $R_0$ of 3 or 4, but the total needs 1.66. With
# $R_0 = 1.66$, our formula for the peak gives 70 boys, and 298 were in bed. **A model can match a
# curve and still be wrong.**

# %% [markdown]
# ### Another story
#
# Perhaps the 251 were never susceptible. Fit again with only 512 at risk, on both scales.

# %%
for name, scale in [("251 were immune", np.array), ("the same in logs", np.log)]:
    report(name, least_squares(misses, [3, 0.3, 0.1], args=[512, scale], bounds=(0, np.inf)), 512)

# %% [markdown]
# Now the total is about right, but only because we assumed it. And $R_0$ is 10.5 on one scale and
# 5.8 on the other, so these counts do not determine it. In this story the epidemic reached almost
# everyone that it could. Or perhaps the 251 were infected without falling ill. Blood samples from
# before and after would show which is true.
#
# Also, **in bed is not the same as infectious.** A boy probably spreads the virus most *before* he
# is sent to bed. The sheet's mini-project allows for that, and finds good fits with $R_0$ near 1.7
# and near 4. So an epidemic *can* stop by itself and leave people uninfected, but these counts do
# not prove that this happened here.
#
# ### When only new cases are reported
#
# A health agency seldom knows how many people are infectious. It reports the *new* cases of each
# day, called the **incidence**. In our model that is the day's fall in $S$.
#
# Let us invent such reports for a town of 10,000, so that we know the right answer:
# $\beta = 1.5$ and $\gamma = 0.5$. Counts of independent events scatter by **Poisson's law**. If 100
# are expected, a typical miss is $\sqrt{100} = 10$, and if few are expected, the count may be 0.

# %%
def new_cases(run):  # the first day has no day before it, so it gets NaN
    return -10_000 * np.diff(run["susceptible"], prepend=np.nan)


expected = new_cases(lv.simulate(sir, start=[0.999, 0.001], times=np.arange(26)))
reports = pd.DataFrame({"cases": [np.nan, *np.random.default_rng(14).poisson(expected[1:])]})

# %% [markdown]
# Now we start from wrong rates, and tell `lv.fit` what was observed and how it scatters.

# %% name="new_cases_fit" alt="Daily new cases rise to about 2,000 on day 7 and fall almost to zero by day 25. The fitted curve passes through the reports."
fit = lv.fit(sir.replace(beta=2, gamma=1), reports, observe={"cases": new_cases},
             scale="poisson", hold={"start": [0.999, 0.001]}, quiet=True)
print(fit)
fit.plot(plt.gca()).set(xlabel="time (days)", ylabel="new cases a day");

# %% [markdown]
# Both intervals hold the true rates. The **dispersion** compares the scatter with Poisson's law, and
# should be near 1. Real reports come in clusters and scatter more, so their intervals must be wider.
#
# **A common slip.** Do not fit the running total of cases. One day's error stays in every later
# total, so the curve looks smooth, and the intervals come out far too narrow.
#
# ## What the model leaves out
#
# - **A latent period.** The **SEIR model** adds *exposed* people, who are infected but not yet
#   infectious. The epidemic is slower, but has the same final size.
# - **No immunity.** In the **SIS model** the recovered are susceptible again, so $s = 1 - i$. The
#   cases then grow logistically, to $i = 1 - 1/R_0$.
# - **Chance.** Cases multiply like lesson 13's animals, so one first case starts no epidemic with
#   the probability $1/R_0$.
# - **Differences.** Unvaccinated people often live together, and their town can have an epidemic
#   even if the whole country is above the threshold.
# - **Change.** People grow careful, immunity fades, and viruses evolve.
#
# ## Summary
#
# - SIR is predator and prey without prey births. Cases increase while $R_0 s > 1$.
# - The final size solves $z = 1 - e^{-R_0 z}$, so some people escape.
# - Vaccinating $1 - 1/R_0$ prevents an epidemic. Without control, an epidemic peaks at that
#   threshold, and overshoots it.
# - Births make an endemic state, approached through fading cycles.
# - Test a fit on a fact that you did not use to make it.
#
# ## Next
#
# Try the [exercises](../exercises/14_epidemics.ipynb). So far we have assumed that everyone can
# meet everyone else. [Lesson 15](15_space.ipynb) drops that assumption.
#
# **Sources.** The school is described in the *British Medical Journal* of 4 March 1978; the counts
# were read from its graph. The model goes back to W. O. Kermack and A. G. McKendrick (1927),
# *Proceedings of the Royal Society A* 115. For the rhythm of measles and its school terms, see P.
# E. M. Fine and J. A. Clarkson (1982), *International Journal of Epidemiology* 11. All other
# numbers are illustrative.
