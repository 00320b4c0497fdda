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
# **The question.** So far, the members of a species have differed at most in age. An infection
# divides them into those who can catch it, those who have it and those who have had it. In 1978
# influenza swept through an English boarding school, and was gone in two weeks, although a third of
# the boys had not been ill. Why does an epidemic stop before it has reached everyone?
#
# **By the end you can**
#
# - read the SIR model as a predator and its prey, and find its threshold $R_0$;
# - derive an epidemic's peak and final size from a conserved quantity;
# - explain herd immunity, and compare a vaccine with a closure;
# - show how births make an infection return in cycles;
# - test a good fit against a fact that it has not seen.
#
# **You need** nullclines and the conserved quantity ([lesson 03](03_predator_prey.ipynb)); the trace,
# the determinant and `lv.CustomModel` ([04](04_logistic_predator_prey.ipynb)); and, for the last
# section, least squares ([10](10_models_meet_data.ipynb)). **Time:** 90 minutes.
#
# **Recall.**
#
# 1. Predators obey $y' = y\,(gx - d)$. How many prey do they need in order to increase?
# 2. How did we find the conserved quantity of the classic model?
#
# <details><summary>Answers</summary>
#
# 1. More than $d/g$.
# 2. We divided one equation by the other to remove time, and integrated.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import odeint
from scipy.optimize import brentq, least_squares

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Two weeks in a boarding school
#
# The school had 763 boys, who lived, ate and learnt together. That is as close to one well-mixed
# population as people come. Here is the number in bed on each day.

# %% alt="The number of boys in bed rises from 3 on day 1 to 298 on day 6, and falls more slowly to 4 on day 14."
in_bed = lv.dataset("influenza")["in_bed"]
plt.plot(in_bed, "C1o:", linewidth=1)
plt.gca().set(xlabel="time (days)", ylabel="boys in bed", ylim=(0, 320));


# %% [markdown]
# At first the cases triple every day. By day 6 the rise is over. In all, 512 boys fell ill, and 251
# did not. Did the virus weaken? Did the staff find a way to stop it? Before we reach for such
# explanations, let us see what happens when *nothing* changes.
#
# ## Infection as predation
#
# Divide the $N$ people into three **compartments**: $S$ are **susceptible**, $I$ are **infectious**,
# and $R$ have **recovered** and are immune. Two flows join them.
#
# | Flow | Assumption | Rate | Parameter |
# | --- | --- | --- | --- |
# | Infection, $S \to I$ | Each case makes $\beta$ contacts a day that would pass the infection on. The share $S/N$ of them meet someone susceptible. | $\beta I S/N$ | transmission rate $\beta$, per day |
# | Recovery, $I \to R$ | A case lasts $1/\gamma$ days on average. | $\gamma I$ | recovery rate $\gamma$, per day |
#
# This is the **SIR model**:
#
# $$S' = -\beta\,\frac{SI}{N}, \qquad I' = \beta\,\frac{SI}{N} - \gamma I, \qquad R' = \gamma I.$$
#
# You have met it before. The susceptible are prey, the infectious are predators, and each meal makes
# one new predator. It is lesson 03's model with $b = g = \beta/N$ and $d = \gamma$, but with $a = 0$:
# these prey do not breed.
#
# **A common slip.** Many books write $\beta SI$, without the $N$. Their $\beta$ is our $\beta/N$. Copy
# a value from one form into the other, and the school's epidemic is wrong by a factor of 763.
#
# The shares $s = S/N$ and $i = I/N$ are simpler to work with. The recovered are whoever is left.
#
# $$s' = -\beta s i, \qquad i' = i\,(\beta s - \gamma).$$

# %%
def sir_rates(t, state, beta, gamma):
    s, i = state
    return [-beta * s * i, beta * s * i - gamma * i]


sir = lv.CustomModel(sir_rates, names=["susceptible", "infectious"],
                     parameters={"beta": 1.5, "gamma": 0.5}, unit="share", time_unit="days")

# %% [markdown]
# ### The threshold
#
# Cases increase only while $\beta s > \gamma$. Write this as $R_0 s > 1$, where
#
# $$R_0 = \frac{\beta}{\gamma}$$
#
# is the **basic reproduction number**. A case makes $\beta$ contacts a day for $1/\gamma$ days, so
# $R_0$ is the number of people whom one case infects when everyone is susceptible. (It has no unit,
# and is not the starting value of $R$. It is lesson 12's $R_0$, with new cases for daughters.)
# Later, each case infects only $R_0 s$, the **effective reproduction number**.
#
# **An infection can invade only if $R_0 > 1$.** Its cases then grow exponentially at first, at the
# rate $\beta - \gamma$. Our round numbers give $R_0 = 3$.
#
# **Predict.** Start with one case in a thousand people. The cases stop increasing once two thirds
# of the people have been infected. What share will have been infected by the end? Write down a
# number.

# %% [markdown]
# ### See what happens

# %% alt="The infectious share peaks at 0.3, just as the susceptible share falls through one third. The susceptible share keeps falling, and levels off at 0.06."
run = lv.simulate(sir, start=[0.999, 0.001], until=30)
ax = run.plot()
ax.plot(run.t, 1 - run["susceptible"] - run["infectious"], "C2-.", label="recovered")
ax.axhline(1 / 3, color="grey", linestyle=":", label="$1/R_0$")
ax.set(ylabel="share of the people")
lv.legend(ax)
print(f"peak {run['infectious'].max():.3f}, never infected {run['susceptible'][-1]:.3f}")


# %% [markdown]
# It is 94%, far beyond two thirds. The cases peak as $s$ passes $1/R_0$, but the peak is not the
# end. Three people in ten are infectious at that moment, and they go on infecting others, though
# each now infects fewer than one. Yet 6% escape, with the virus as strong as ever. As the
# susceptible grow scarce, the chains of infection break one after another. **The epidemic runs out
# of cases before it runs out of people to infect.**

# %% [markdown]
# ### Your turn: from a doubling time
#
# Early in an outbreak, cases double every `doubling` days. A case is infectious for `duration` days on
# average. Return $R_0$.

# %% tags=["turn"]
def reproduction_number(doubling, duration):
    raise NotImplementedError


lv.check("reproduction_number", reproduction_number)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def reproduction_number(doubling, duration):
#     return 1 + np.log(2) / doubling * duration
# ```
#
# Divide $\beta - \gamma = (\ln 2)/\text{doubling}$ by $\gamma$. The speed of an outbreak does not fix
# $R_0$ until you know how long a case lasts.
#
# </details>

# %% [markdown]
# ## How high, and how many?
#
# A hospital needs to know the peak, and everyone wants to know the total. Lesson 03's trick gives both.
# Divide one equation by the other, and integrate:
#
# $$\frac{di}{ds} = -1 + \frac{1}{R_0 s} \quad\Longrightarrow\quad
# V = i + s - \frac{\ln s}{R_0} \text{ is conserved.}$$
#
# An epidemic that starts from a few cases has $s \approx 1$ and $i \approx 0$, so $V = 1$. Its whole
# orbit is then $i = 1 - s + (\ln s)/R_0$. Time has gone, and only $R_0$ is left.

# %% alt="In the plane of susceptible and infectious shares, orbits run from right to left in arches. All peak on the line where a third are susceptible. The further right an arch starts, the further left it lands."
fig, ax = plt.subplots()
for first, style in [(1, "k-"), (0.8, "k--"), (0.6, "k-.")]:
    s, i = lv.simulate(sir, start=[first, 1e-4], until=80).x.T
    ax.plot(s, i, style, label=f"from s = {first}")
    ax.plot(1 / 3, i.max(), "k<")
ax.axvline(1 / 3, color="C1", linestyle=":", label="$s = 1/R_0$")
ax.set(xlabel="susceptible (share)", ylabel="infectious (share)", xlim=(0, 1.02), ylim=(0, 0.33))
lv.legend(ax)


# %% [markdown]
# These are lesson 03's loops, cut open. Without births nothing carries the prey back to the right, and
# every point with $i = 0$ is an equilibrium. The higher an arch, the further it flies beyond the
# threshold.
#
# **The peak** lies on the nullcline $s = 1/R_0$. Put that into the orbit:
#
# $$i_\text{max} = 1 - \frac{1 + \ln R_0}{R_0}.$$
#
# **The end** is where $i$ is zero again. Call the share who were ever infected the **final size** $z$,
# so that $s = 1 - z$. The orbit gives $\ln(1 - z) = -R_0 z$, or
#
# $$z = 1 - e^{-R_0 z}.$$
#
# You can read this directly. The epidemic sends $R_0 z$ infectious contacts to the average person, and
# $e^{-R_0 z}$ is the chance of dodging all of them. That is never zero, so some always escape.
#
# If only the share $s_0$ is susceptible at the start, only they can be caught, and the same steps give
# $z = s_0\,(1 - e^{-R_0 z})$. One root is always $z = 0$, no epidemic. `brentq` finds the other.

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
# ### Your turn: read it backwards
#
# After an epidemic, blood tests show that the share `infected` caught it. Everyone was susceptible
# before. Return $R_0$. You need no `brentq`.

# %% tags=["turn"]
def from_final_size(infected):
    raise NotImplementedError


lv.check("from_final_size", from_final_size)

# %% [markdown]
# <details><summary>A model answer</summary>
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
# ## Herd immunity and overshoot
#
# Vaccinate the share $v$ before the infection arrives, with a vaccine that always works. Then
# $s_0 = 1 - v$, and a case replaces itself only if $R_0 (1 - v) > 1$. So there is no epidemic once $v$
# reaches
#
# $$v_c = 1 - \frac{1}{R_0},$$
#
# the **herd immunity threshold**. The rest are still susceptible, but the chains of infection die out
# before they get far.
#
# **A common slip.** An epidemic does not stop when $v_c$ of the people are immune. That is its *peak*.
# With $R_0 = 3$, vaccinating 67% is enough, but the infection itself takes 94%. Those infected after the
# threshold has been passed are the **overshoot**.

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


# %% alt="With 30% vaccinated and a reproduction number of 3, the immune share climbs through the herd immunity threshold and well beyond it. Beside it, the final size and its overshoot both shrink to zero as vaccination reaches two thirds."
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
# 1. The total falls from 94% to 29%, so 100 doses prevent 130 infections. The risk of someone who had
#    no dose falls from 94% to 58%.
# 2. On this slider, 0.7 and 0.85. The thresholds are 2/3 and 5/6.
# 3. It is 17%, 30% and 16% of the people. A weak epidemic has little momentum, and a fierce one has
#    few people left to infect.
#
# </details>
#
# ### Without a vaccine
#
# We can also lower $\beta$, by closing schools or staying at home. But not for ever. Let a town
# with $R_0 = 3$ cut its contacts for 30 days, and then go back to normal. We solve the three
# stretches one after another with SciPy's `odeint`, a quick relative of `solve_ivp`. It takes the
# rates, the start, the times and the parameters. (`tfirst` says that our rates take the time first,
# and the tiny `atol` keeps track of even a very few cases.)

# %%
def with_closure(cut, begin):
    state, pieces = [0.999, 0.001], []
    for first, last, kept in [(0, begin, 1), (begin, begin + 30, 1 - cut), (begin + 30, 120, 1)]:
        times = np.linspace(first, last, 150)
        piece = odeint(sir_rates, state, times, (1.5 * kept, 0.5), tfirst=True, rtol=1e-6, atol=1e-20)
        pieces.append(np.column_stack([times, piece]))
        state = piece[-1]  # the next stretch starts where this one ends
    return np.vstack(pieces).T


# %% [markdown]
# **Predict.** The closure begins on day 4. Which leaves fewer people infected in the end, a cut of 40%
# or a cut of 80%? Decide, and then move the slider.

# %% alt="With no cut in contacts, a single wave infects 94% of the people, far beyond the herd immunity threshold of two thirds."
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
# 1. From day 4, compare the cuts 0.4 and 0.8. What happens when each closure ends?
# 2. Keep the cut at 0.8, and begin on day 7 instead. Why does waiting help?
# 3. Can any setting end the epidemic with fewer than two thirds infected?
#
# <details><summary>Answers</summary>
#
# 1. The mild cut ends with 75% infected, and the strict one with 92%. The strict one stops the
#    epidemic while nearly everyone is still susceptible, so a second wave follows.
# 2. By day 7 the town is close to the threshold, so the closure removes just the overshoot. The
#    price is a peak of 28%, almost as high as with no closure.
# 3. Not for good. While $s > 1/R_0$, any case that remains, or arrives from elsewhere, can start a
#    new wave. A passing measure can remove the overshoot, lower the peak or buy time for a vaccine,
#    and all three can save lives. But it cannot move the threshold.
#
# </details>
#
# ## Births bring it back
#
# Before vaccination began in 1968, England and Wales had a large epidemic of measles every second year.
# Our model allows only one, so give the prey their births back. Let people be born susceptible, and die,
# at the same rate $m$ per head:
#
# $$s' = m - \beta s i - m s, \qquad i' = \beta s i - (\gamma + m)\,i.$$
#
# A case now ends at the rate $\gamma + m$, so $R_0 = \beta/(\gamma + m)$. If $R_0 > 1$, there is an
# **endemic** equilibrium, at which the infection stays for good. As in lesson 03, the predators' equation
# fixes the prey, and the prey's fixes the predators:
#
# $$s^* = \frac{1}{R_0}, \qquad i^* = \frac{m\,(R_0 - 1)}{\beta}.$$
#
# Since $\beta i^* + m = m R_0$ and $\beta s^* = \gamma + m$, the Jacobian there is
#
# $$J = \begin{pmatrix} -m R_0 & -(\gamma + m) \\ m\,(R_0 - 1) & 0 \end{pmatrix}.$$
#
# Its trace is negative and its determinant positive, so it is stable, just like lesson 04's. When
# illness is much shorter than life, it is a spiral, with a period close to $2\pi/\sqrt{\det J}$.
#
# That period has a plain meaning. People stop being susceptible at the rate $\beta i^* + m = m R_0$,
# so the **mean age at infection** is $A = 1/(m R_0)$. For a large $R_0$ the determinant is close to
# $(\gamma + m)/A$, and
#
# $$P \approx 2\pi\sqrt{A \times \text{duration of a case}}.$$
#
# Take round numbers for measles, in years: $R_0 = 15$, two weeks from infection to recovery
# ($\gamma = 26$), and $m = 0.02$. We also allow for vaccinating the share $v$ of babies, which turns the
# births of susceptibles into $m\,(1 - v)$.

# %%
def endemic_rates(t, state, beta, gamma, m, v):
    s, i = state
    return [m * (1 - v) - beta * s * i - m * s, beta * s * i - (gamma + m) * i]


measles = lv.CustomModel(endemic_rates, names=["susceptible", "infectious"], time_unit="years",
                         parameters={"beta": 15 * 26.02, "gamma": 26, "m": 0.02, "v": 0})
determinant = 26.02 * 0.02 * (15 - 1)
print(f"age at infection {1 / (0.02 * 15):.1f} years, period {2 * np.pi / determinant**0.5:.1f} years")

# %% [markdown]
# Nothing in the model has a period of two years, yet out comes a rhythm close to the real one. The swings
# fade, as in lesson 04, and you know two things that can keep them going: seasons (lesson 07), here the
# school terms, and chance (lesson 13). In the explorer, vaccination begins in year 10.

# %%
before = lv.simulate(measles, start=[0.075, 0.0007], times=np.linspace(0, 10, 301))


# %% alt="Measles comes in fading waves a little over two years apart. After 60% of babies are vaccinated from year 10, the waves are lower and about four years apart."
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
# 2. Which is the first share that gets rid of the infection for good?
# 3. Compare 0 with 0.6. What happens to the age at infection, and to the time between waves?
#
# <details><summary>Answers</summary>
#
# 1. That measles has been beaten. But unvaccinated children are piling up, and from year 17, when
#    $s$ is back above $1/R_0$, any traveller could bring it back. Our equations have no travellers.
#    They regrow it from about one case in a billion people, which takes until year 23. The quiet
#    years are called the **honeymoon period**.
# 2. It is 0.94, just above the same threshold as before, $1 - 1/15$. At 0.92 the picture looks just
#    as quiet, but the susceptible are slowly building up to another epidemic.
# 3. With $R_0 (1 - v)$ in place of $R_0$, $A$ rises from 3.3 to 8.3 years, and so the period lengthens. Far
#    fewer people are infected, but they are older.
#
# </details>
#
# ## Back to school
#
# Now let us fit the model to the boys, as in lesson 10. We take those in bed to be the infectious, start
# with one case on day 0, and adjust $\beta$ and $\gamma$.

# %%
def school(beta, gamma, cases=1, susceptible=762):  # S and I, four times a day for 60 days
    start = [susceptible / 763, cases / 763]
    model = sir.replace(beta=beta, gamma=gamma)
    return 763 * lv.simulate(model, start, times=np.arange(0, 60.1, 0.25), tolerance=1e-9).x


def misses(guess, susceptible=762, scale=np.array):
    infectious = school(*guess, susceptible=susceptible)[4:57:4, 1]  # days 1 to 14
    return scale(infectious) - scale(in_bed.values)


# %% alt="The fitted SIR curve passes close to all fourteen counts of boys in bed, although it falls too slowly at the end."
best = least_squares(misses, [1.5, 0.5], bounds=(0, np.inf))
beta, gamma = best.x
print(f"beta {beta:.3f}, gamma {gamma:.3f}, R0 {beta / gamma:.2f}, sum of squares {2 * best.cost:.0f}")
plt.plot(in_bed, "C1o", label="in bed")
plt.plot(np.arange(61) / 4, school(beta, gamma)[:61, 1], "k", label="fitted SIR")
plt.gca().set(xlabel="time (days)", ylabel="boys")
lv.legend()

# %% [markdown]
# Two numbers reproduce the rise, the peak and most of the fall. It is tempting to stop here. But we know
# one fact that the fit has not seen. This function reports on any fit, and counts everyone who falls ill.

# %%
def report(name, fitted, susceptible=762):
    boys = school(*fitted.x, susceptible=susceptible)
    ill = boys[0].sum() - boys[-1, 0]
    miss = np.sqrt(np.mean(misses(fitted.x, susceptible) ** 2))
    R0 = fitted.x[0] / fitted.x[1]
    print(f"{name:>16}: R0 {R0:.1f}, typical miss {miss:.0f} boys, {ill:.1f} fall ill")


# %% [markdown]
# **Predict.** In all, 512 boys fell ill. How many fall ill in the fitted model? Its $R_0$ is all
# that you need for a good guess.

# %% [markdown]
# ### See what happens

# %%
report("as above", best)
report("on the log scale", least_squares(misses, best.x, args=[762, np.log], bounds=(0, np.inf)))
report("first cases free", least_squares(misses, [*best.x, 1], bounds=(0, np.inf)))

# %% [markdown]
# It says 744, nearly the whole school. Changing the scale or freeing the start does not rescue it.
# The curve asks for an $R_0$ of 3 or 4, while the final size asks for 1.66, and no SIR epidemic in
# a wholly susceptible school can have both. You can see this without any fit: with $R_0 = 1.66$,
# our formula for the peak gives 70 boys, and 298 were in bed. **The model fits, and it is wrong.**

# %% [markdown]
# ### Another story
#
# Perhaps the 251 were never susceptible. Fit again with only 512 at risk and the first cases free,
# on both scales.

# %%
for name, scale in [("251 were immune", np.array), ("the same in logs", np.log)]:
    report(name, least_squares(misses, [3, 0.3, 0.1], args=[512, scale], bounds=(0, np.inf)), 512)

# %% [markdown]
# Now the total is about right, because we built it in, and the first of these curves misses the
# counts by little more than before. But $R_0$ has leapt to 10.5 on one scale and 5.8 on the other,
# so it owes as much to our choices as to the counts. And the answer to our opening question has
# changed: in this story the epidemic did reach almost everyone that it could. Or perhaps the 251
# were infected without falling ill. Blood samples from before and after would tell these stories
# apart.
#
# There is a deeper fault too. **In bed is not the same as infectious.** A boy probably spreads the virus
# most *before* he is sent to bed, so our $1/\gamma$ may measure the school's rules about bed rest more than
# the virus. The model shows that an epidemic *can* stop by itself and leave people untouched. These counts
# do not show that this is what spared the 251.
#
# ## What the model leaves out
#
# - **A latent period.** The newly infected are not infectious at once. The **SEIR model** adds an
#   *exposed* compartment, like a stage of lesson 08's chain. That slows the epidemic, but leaves its final
#   size alone.
# - **Chance.** A first case is one founder of lesson 13, with births $\beta$ and deaths $\gamma$. Its chain
#   dies out with the probability $1/R_0$. And in a small town, measles dies out in the troughs.
# - **Differences.** Some people have far more contacts than others, and the unvaccinated often live
#   together. An average above the threshold does not protect such a pocket.
# - **Change.** People grow careful, immunity wanes, and viruses evolve.
#
# ## Summary
#
# - SIR is predator and prey without prey births. Cases increase while $R_0 s > 1$.
# - A conserved quantity gives the peak, and the final size $z = 1 - e^{-R_0 z}$.
# - Vaccinating $1 - 1/R_0$ prevents an epidemic. An unchecked epidemic peaks at that threshold, and
#   overshoots it.
# - Births make an endemic state, approached through fading cycles.
# - A curve that fits can still fail a test. Look for a fact that the fit has not seen.
#
# ## Next
#
# Try the [exercises](../exercises/14_epidemics.ipynb). One assumption has survived every lesson so far:
# that everyone can meet everyone else. [Lesson 15](15_space.ipynb) gives it up.
#
# **Sources.** The school is described in the *British Medical Journal* of 4 March 1978; the counts were
# read from its graph. The model goes back to W. O. Kermack and A. G. McKendrick (1927), *Proceedings of the
# Royal Society A* 115. For the rhythm of measles and its school terms, see P. E. M. Fine and J. A. Clarkson
# (1982), *International Journal of Epidemiology* 11. All other numbers are illustrative.
