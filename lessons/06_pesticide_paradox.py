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
# # 6. The pesticide paradox
#
# **The question.** In the 1880s a sap-sucking insect, the cottony cushion scale, was ruining
# California's orange groves. A ladybird brought from Australia ate so many that the scale became
# harmless. Some sixty years later growers began to spray DDT, and in the sprayed groves the insect
# became a pest again. How can a poison that kills a pest leave us with more of it?
#
# **By the end you can**
#
# - add a short spraying to a model, and say on which days it helps;
# - derive Volterra's principle, for steady and for repeated spraying;
# - say when the paradox fails.
#
# **You need** fishing effort and transcritical bifurcations ([lesson 02](02_harvesting.ipynb)); the
# classic model, its conserved quantity and its means ([03](03_predator_prey.ipynb)); prey with a
# capacity ([04](04_logistic_predator_prey.ipynb)). The deeper sections add `solve_ivp`, integrals
# and partial derivatives. **Time:** 70 minutes, and 30 more for the deeper sections.
#
# **Recall.**
#
# 1. You disturb the classic cycle once. Does it return to its old orbit?
# 2. What is the prey's mean over a very large cycle?
#
# <details><summary>Answers</summary>
#
# 1. No: it stays on a new contour of the conserved quantity.
# 2. Still $d/g$, as on every orbit.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import solve_ivp

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## An orchard left alone
#
# We return to the classic model, with $x$ pests and $y$ predators on each tree and the time $t$
# in days:
#
# $$x' = a x - b x y, \qquad y' = g x y - d y.$$
#
# The pests' growth rate $a$ and the predators' death rate $d$ are per day. The attack rate $b$
# is per predator per day, and the gain $g$ is per pest per day. We borrow the numbers of lesson
# 03, so that you know the cycle already. They were not measured in any orchard.

# %% name="unsprayed_cycle" alt="Unsprayed pests peak at 216 a tree about every 11 days, and the predators peak just after them."
a, b, g, d = 0.5, 0.008, 0.008, 0.8
orchard = lv.PredatorPrey(
    prey_growth=a, predation=b, predator_gain=g, predator_death=d,
    names=["pests", "predators"], unit="per tree", time_unit="days",
)
start = [50, 25]
unsprayed = lv.simulate(orchard, start, until=30)
unsprayed.plot();

# %%
natural = lv.cycle(orchard, start)
usual_peak = natural.maximum[0]
print(f"An outbreak of {usual_peak:.1f} pests every {natural.period:.1f} days")

# %% [markdown]
# The populations circle the equilibrium $(x^*, y^*) = (d/g, a/b) = (100, 62.5)$. The grower fears
# the outbreaks, and 216 pests a tree is the peak that she wants to lower.
#
# ## One spraying
#
# The grower sprays on day $T$. The poison acts for a short time $\varepsilon$ (in days), and
# kills $\alpha$ pests and $\beta$ predators on each tree. To remove $\alpha$ animals in the time
# $\varepsilon$ it must remove them at the rate $\alpha/\varepsilon$. So, while
# $T \le t \le T + \varepsilon$,
#
# $$x' = a x - b x y - \frac{\alpha}{\varepsilon}, \qquad y' = g x y - d y - \frac{\beta}{\varepsilon}.$$
#
# A brief, strong disturbance of this kind is called a **pulse**. Ours kills 20 pests and 10
# predators in 0.01 days, about a quarter of an hour. Give `lv.simulate` an `lv.Pulse`, and it stops
# and restarts its solver there. Otherwise a solver could step over so short an event, and miss it.

# %%
kill, duration = np.array([20, 10]), 0.01


def sprayed_on(day):
    spraying = lv.Pulse(time=day, amount=kill, duration=duration)
    return lv.simulate(orchard, start, until=30, pulses=[spraying], tolerance=1e-9)


print("Day 30, sprayed on day 3:", sprayed_on(3).x[-1].round(1))


# %% [markdown]
# ### A solver can miss a pulse
#
# **Deeper.** Here we solve the pulse with SciPy, first wrongly and then rightly. You may skip to
# "Which day?".
#
# The obvious way to put the spraying of day 3 into the rates is Python's `if`.

# %%
def rates_with_if(t, state):
    if 3 <= t <= 3 + duration:
        return orchard.rates(t, state) - kill / duration
    return orchard.rates(t, state)


# %%
attempt = solve_ivp(rates_with_if, (0, 30), start, rtol=1e-6, atol=1e-9)
print("Day 30, sprayed on day 3:", attempt.y[:, -1].round(1))  # SciPy calls the whole state y.
print("Day 30, never sprayed:   ", unsprayed.x[-1].round(1))


# %% [markdown]
# **A common slip.** It is tempting to conclude that the orchard has recovered. In fact it was never
# sprayed. A solver works out the rates only at a few moments in each step. None of those moments
# lay between day 3 and day 3.01, so it missed the pulse, and gave no warning. Asking for more
# accuracy makes the steps shorter, but they may still miss it.
#
# The cure is to stop the solver wherever the equations change. We solve in three stages, before,
# during and after the spraying, each starting where the last one ended.

# %%
def rates_with_loss(t, state, loss):
    return orchard.rates(t, state) - loss


state = start
for begin, end, loss in [(0, 3, 0), (3, 3 + duration, kill / duration), (3 + duration, 30, 0)]:
    stage = solve_ivp(rates_with_loss, (begin, end), state, args=[loss], rtol=1e-9)
    state = stage.y[:, -1]
    print(f"Day {end:5.2f}: {state[0]:5.1f} pests, {state[1]:5.1f} predators")


# %% [markdown]
# Now both populations fall during the spraying, and day 30 agrees with `lv.simulate`.

# %% [markdown] name="best_day_to_spray"
# ## Which day?
#
# The grower can spray once. On day 2 the pests are climbing fast, on day 5 they are just past
# their peak, and on day 9 they are at their scarcest.
#
# **Predict.** Each spraying kills the same 20 pests and 10 predators. Which day gives the smallest
# outbreaks afterwards?
#
# - **a.** Day 2.
# - **b.** Day 5.
# - **c.** Day 9.
# - **d.** All three give the same outbreaks.

# %%
def next_outbreak(run, day):
    return run["pests"][run.t > day + duration].max()  # All later outbreaks are alike.


one_cycle = lv.simulate(orchard, start, times=np.linspace(0, 11, 221))

# %% [markdown]
# ### See what happens

# %% name="three_days" alt="Spraying on day 2 or day 9 moves the populations to a larger orbit; spraying on day 5 moves it to a smaller one."
fig, panels = plt.subplots(1, 3, figsize=(9, 3.2), sharex=True, sharey=True)
for ax, day in zip(panels, [2, 5, 9]):
    run = sprayed_on(day)
    during = run.x[(run.t >= day) & (run.t <= day + duration)]
    after = run.x[run.t > day + duration]
    ax.fill(one_cycle["pests"], one_cycle["predators"], color="0.88")
    ax.plot(after[:, 0], after[:, 1], "k", linewidth=1.2)
    ax.plot(during[:, 0], during[:, 1], "C3o-", markersize=4)
    ax.set_title(f"Day {day}: next outbreak {next_outbreak(run, day):.0f}")
    ax.set_xlabel("pests (per tree)")
panels[0].set_ylabel("predators (per tree)");


# %% [markdown]
# The edge of the grey patch is the unsprayed orbit. The spraying (pink) pushes the state a short
# way down and to the left, and the orchard then follows the black orbit for ever. Spraying on day 2
# raises the outbreaks from 216 to 305. Spraying on day 9, when the pests are scarce, is worse
# still: 320. Only spraying on day 5, after the peak, lowers the outbreaks, to 193.

# %% [markdown]
# ### Your turn: the strength of a pulse
#
# A spraying removes $k$ pests in $m$ minutes. Find a formula for its rate of removal, in pests a
# *day*.
#
# **In Jupyter,** $k$ is `amount` and $m$ is `minutes`.

# %% tags=["turn"]
def removal_rate(amount, minutes):
    raise NotImplementedError


lv.check("removal_rate", removal_rate)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# A day has 1440 minutes, so the rate is $1440\,k/m$.
#
# ```python
# def removal_rate(amount, minutes):
#     return amount / (minutes / (24 * 60))
# ```
#
# Twenty pests in a quarter of an hour is 1,920 a day, far more than their births.
#
# </details>

# %% [markdown]
# ### Every day of the cycle
#
# Three days are a small sample. Let us try every quarter of a day through one cycle.

# %%
trial_days = np.arange(0, 11.1, 0.25)
trial_peaks = [next_outbreak(sprayed_on(day), day) for day in trial_days]


# %%
def label_outbreaks(ax):
    ax.axhline(usual_peak, color="0.5", linestyle=":", label="unsprayed")
    ax.set(xlabel="day of spraying", ylabel="next outbreak (pests per tree)")
    lv.legend(ax)


# %% name="day_explorer" alt="Spraying on day 2 raises all later outbreaks to 305. Only sprayings between about days 4 and 6.5 lower them."
def draw_day(ax1, ax2, day):
    run = sprayed_on(day)
    peak = next_outbreak(run, day)
    ax1.plot(unsprayed.t, unsprayed["pests"], ":", color="0.5", label="pests, unsprayed")
    ax1.axvline(day, color="C3", label="spraying")
    run.plot(ax=ax1).set_ylim(0, 340)
    ax2.plot(trial_days, trial_peaks, color="C0", label="sprayed")
    ax2.plot(day, peak, "o", color="C3", markersize=9)
    label_outbreaks(ax2)
    change = peak / usual_peak - 1
    return f"The next outbreak reaches {peak:.0f} pests, a change of {change:+z.0%}."


lv.explore(draw_day, day=lv.Slider(0, 11, value=2, step=0.05, label="day of spraying"))


# %% [markdown]
# **Try it.**
#
# 1. Between which days does spraying help? What share of the cycle is that?
# 2. Find the best day and the worst. Compare what you can gain with what you can lose.
# 3. On the helpful days, what do the two populations have in common?
#
# <details><summary>Answers</summary>
#
# 1. From about day 4.1 to day 6.6, which is less than a quarter of the cycle. A grower who picks a
#    day at random does harm, with this dose, more than three times in four.
# 2. The best is near day 5.4, with an outbreak of 190, a fall of 12%. The worst is near day 9.1,
#    with 320, a rise of 48%.
# 3. Neither is scarce. Around day 5.4 both are well above their equilibrium values.
#
# </details>
#
# ## Why the day matters
#
# Almost no animals are born or eaten in a quarter of an hour. So the spraying is a jump, down and
# to the left, from $(x, y)$ to $(x - \alpha, y - \beta)$.
#
# The orbits are loops, one inside another, round the equilibrium. At the upper right of a loop, a
# small jump down and to the left points inwards, so it ends on a smaller loop. At the lower left
# the same jump points outwards. So **a small kill makes the cycle smaller if the species that it
# kills is above its equilibrium, and larger if that species is below it**.
#
# On day 2 only 16 predators are left, and the spraying kills 10 of them. The other 6 need a long
# time to multiply, and meanwhile almost nothing eats the pests.

# %% [markdown]
# ### From the contour to the outbreak
#
# Every orbit has its own value of the conserved quantity of lesson 03,
#
# $$V(x, y) = g x - d \ln x + b y - a \ln y.$$
#
# The orbits are the contour lines of $V$, and a larger $V$ means a larger outbreak. The pests peak
# when $y = y^*$. So we make a table of peaks, each with its $V$ at $y = y^*$. Then `np.interp`
# looks up the peak that goes with the $V$ of any state.

# %%
def V(x, y):
    return g * x - d * np.log(x) + b * y - a * np.log(y)


def outbreak_from(x, y):
    peaks = np.linspace(d / g, 1000, 2000)
    return np.interp(V(x, y), V(peaks, a / b), peaks)


# %% [markdown]
# Take each state of the unsprayed cycle, subtract the kill, and look up the outbreak. This needs no
# sprayed run at all.

# %% name="predicted_outbreaks" alt="The outbreaks predicted from the conserved quantity pass through all the simulated ones."
predicted = outbreak_from(one_cycle["pests"] - kill[0], one_cycle["predators"] - kill[1])
fig, ax = plt.subplots()
ax.plot(one_cycle.t, predicted, label="from the conserved quantity")
ax.plot(trial_days, trial_peaks, "o", color="black", markersize=4, label="simulated")
label_outbreaks(ax)

# %% [markdown]
# The line runs through every point. It has two humps. The one near day 1.5 comes from killing
# scarce predators, and the one near day 9 from killing scarce pests.

# %% [markdown] name="killing_a_fraction"
# ### A fraction, not an amount
#
# A real poison does not kill a fixed number. It kills roughly a fixed fraction of the animals
# present.
#
# **Predict.** Let the spraying kill 20% of both species. How does the gain on the best day compare
# with the loss on the worst?
#
# - **a.** The gain is larger.
# - **b.** The loss is larger.
# - **c.** There is no loss on any day.

# %% [markdown]
# ### See what happens

# %%
for fraction in [0.2, 0.6]:
    spared = 1 - fraction
    peaks = outbreak_from(spared * one_cycle["pests"], spared * one_cycle["predators"])
    change = peaks / usual_peak - 1
    print(f"killing {fraction:.0%}: best day {change.min():+.0%}, worst day {change.max():+.0%}")

# %% [markdown]
# At 20% the gain is larger: the best day cuts the outbreak by 24%, and the worst adds only 17%. A
# fraction takes few animals when they are scarce, and many when they are plentiful. Our fixed
# amount was so risky because it killed a large share of a scarce species. Yet spraying still does
# harm on most days, and at 60% the loss is again larger than the gain. No spraying can bring the
# peaks below the equilibrium, but there is no such limit to how far it can raise them.

# %% [markdown]
# ### Design a pesticide
#
# Return to fixed amounts, and choose them yourself. On the left are the contours of $V$, with the
# jump. The stretch of the old orbit on which spraying helps is thick and green.

# %%
grid_x, grid_y = np.meshgrid(np.linspace(2, 450, 70), np.geomspace(0.5, 380, 70))


def draw_jump(ax, before, after):
    ax.contour(grid_x, grid_y, V(grid_x, grid_y), 8, colors="0.85", linestyles="-", linewidths=1)
    ax.plot(one_cycle["pests"], one_cycle["predators"], ":", color="0.4", label="old orbit")
    new = lv.simulate(orchard, after, until=18, tolerance=1e-7)
    ax.plot(new["pests"], new["predators"], "k", linewidth=1.2, label="new orbit")
    ax.plot([before[0], after[0]], [before[1], after[1]], "C3o-", markersize=4, zorder=3)
    ax.set(xlabel="pests (per tree)", ylabel="predators (per tree)")
    ax.set(xlim=(0, 450), ylim=(-9, 380))
    lv.legend(ax)


# %%
def draw_dose(ax1, ax2, day, pests, predators):
    x, y = one_cycle["pests"], one_cycle["predators"]
    change = V(x - pests, y - predators) - V(x, y)
    peaks = outbreak_from(x - pests, y - predators)
    i = np.argmin(abs(one_cycle.t - day))  # The position of the chosen day in these arrays.
    helpful = np.where(change < 0, y, np.nan)  # A nan leaves a gap in the line.
    ax1.plot(x, helpful, color="C2", linewidth=4, label="spraying helps")
    draw_jump(ax1, before=[x[i], y[i]], after=[x[i] - pests, y[i] - predators])
    ax2.plot(one_cycle.t, peaks, color="C0", label="sprayed")
    ax2.plot(day, peaks[i], "C3o", markersize=9)
    ax2.set_ylim(150, 460)
    label_outbreaks(ax2)
    return f"V changes by {change[i]:+z.3f}: outbreaks of {peaks[i]:.0f} pests."


# %% name="dose_explorer" alt="A spraying on day 9 jumps to a higher contour of V. Spraying helps only on the upper right stretch of the orbit, where both species are plentiful."
lv.explore(
    draw_dose,
    day=lv.Slider(0, 11, value=9, step=0.05, label="day of spraying"),
    pests=lv.Slider(0, 30, value=20, step=1, label="pests killed (per tree)"),
    predators=lv.Slider(0, 14, value=10, step=1, label="predators killed (per tree)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Make a perfect pesticide, which kills 20 pests and no predators. Is it safe on every day?
# 2. Make an absurd one, which kills 10 predators and no pests. Can it ever help?
# 3. With each of these pesticides, which hump of the curve remains?
#
# <details><summary>Answers</summary>
#
# 1. No. On day 9 it raises the outbreak to 317. With their scarce food cut further the predators
#    starve, and too few remain when the pests return.
# 2. Yes. On day 6.4, when the predators peak, it lowers the outbreak to 205. With fewer predators,
#    the pests do not fall so low. So fewer predators starve, and more are there when the pests rise
#    again.
# 3. Killing pests leaves the hump near day 9, and killing predators the one near day 2. Each is at
#    the time when the species that is killed is scarcest.
#
# </details>

# %% [markdown]
# **A common slip.** "After the spraying on day 9 there are more pests on average." Measure it.

# %%
for day in [2, 5, 9]:
    later = lv.cycle(orchard, sprayed_on(day).x[-1])
    low, high, mean = later.minimum[0], later.maximum[0], later.mean[0]
    print(f"Day {day}: from {low:.0f} to {high:.0f} pests, mean {mean:.1f}")

# %% [markdown]
# The peaks are higher, but the pests are also scarcer between peaks, and for longer. One spraying
# changes the state but not the equations, and every orbit of those equations has the mean
# $x^* = 100$. To move the mean you must keep spraying.

# %% [markdown]
# ### A pulse is a jump
#
# **Deeper.** Here we show that a short pulse tends to a jump. You may skip to "Spraying all the
# time".
#
# The change in the pests during the spraying is the [integral](primers/slopes.ipynb) of their rate,
# which adds up all the small changes:
#
# $$x(T + \varepsilon) - x(T) = \int_T^{T+\varepsilon} (a x - b x y)\,dt - \alpha.$$
#
# The integral counts the ordinary births and deaths during the time $\varepsilon$. If $\varepsilon$
# is ten times shorter there are about ten times fewer of them, but $\alpha$ is the same. So as
# $\varepsilon$ tends to zero, the change tends to $-\alpha$. Likewise the predators' change tends
# to $-\beta$. An `lv.Pulse` with a duration of 0 is exactly that jump. Here is the spraying of day
# 3, ever shorter.

# %%
for length in [1, 0.1, 0.01, 0.001, 0]:
    spraying = lv.Pulse(time=3, amount=kill, duration=length)
    run = lv.simulate(orchard, start, until=30, pulses=[spraying])
    later = lv.cycle(orchard, run.x[-1])
    print(f"duration {length:5}: next outbreak {later.maximum[0]:.2f}")


# %% [markdown]
# Look at the gap between each outbreak and the last one, which is the jump's. A tenth of the
# duration gives about a tenth of the gap. For a quarter of an hour, the gap is too small to matter.

# %% [markdown]
# ### The jump changes the conserved quantity
#
# **Deeper.** Here we turn the rule about small kills into a formula. You may skip to "Spraying all
# the time".
#
# A jump changes $V$ by
#
# $$\Delta V = V(x - \alpha, y - \beta) - V(x, y).$$
#
# Make the jump in two moves. First $x$ changes by $-\alpha$. For a small dose, that changes $V$ by
# about $-\alpha$ times its [slope](primers/slopes.ipynb) in $x$, which is
# $\partial V/\partial x = g - d/x$. Then $y$ changes by $-\beta$, and the slope in $y$ is
# $b - a/y$. Add the two changes, and use $d = g x^*$ and $a = b y^*$:
#
# $$
# \begin{aligned}
# \Delta V &\approx -\alpha \left(g - \frac{d}{x}\right) - \beta \left(b - \frac{a}{y}\right) \\
# &= g\alpha \left(\frac{x^*}{x} - 1\right) + b\beta \left(\frac{y^*}{y} - 1\right).
# \end{aligned}
# $$
#
# Each bracket is negative when its species is above its equilibrium value, as the rule says.
#
# The formula also says why a fixed amount has more to lose than to gain. The ratio $x^*/x$ is
# positive, so its bracket is never below $-1$. But the ratio has no upper limit as the pests become
# rare. The same holds for the predators.

# %% [markdown]
# ### Your turn: the exact jump
#
# A spraying kills $k$ of the $x$ pests, and no predators. Find a formula for the exact change in
# $V$.
#
# **In Jupyter,** $k$ is `killed`.

# %% tags=["turn"]
def height_change(x, killed, g, d):
    raise NotImplementedError


lv.check("height_change", height_change)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The predators' terms cancel, which leaves $\Delta V = -gk - d \ln\left((x - k)/x\right)$.
#
# ```python
# def height_change(x, killed, g, d):
#     return -g * killed - d * np.log((x - killed) / x)
# ```
#
# As $k$ nears $x$, the second term grows without limit. So killing almost all the pests leads to a
# huge outbreak.
#
# </details>

# %% [markdown]
# ## Spraying all the time
#
# A lasting poison kills in proportion to the numbers present, like the fishing effort of
# lesson 02. Let it add a death rate $E$ per head (per day) to both species. In
# [boxes and arrows](primers/modelling.ipynb), each box gets one more way out.

# %% name="sprayed_boxes" alt="Pests are born, and are lost to predators and to the spray. Predators are born, and are lost to natural deaths and to the spray."
lv.boxes(
    [(None, "pests $x$", "births $ax$"), ("pests $x$", None, "eaten $bxy$"),
     ("pests $x$", None, "spray $Ex$"),
     (None, "predators $y$", "births $gxy$"), ("predators $y$", None, "deaths $dy$"),
     ("predators $y$", None, "spray $Ey$")],
);

# %% [markdown]
# Collect the terms:
#
# $$x' = (a - E) x - b x y, \qquad y' = g x y - (d + E) y.$$
#
# This is the classic model again, with $a - E$ for $a$ and $d + E$ for $d$. As long as $E < a$ it
# cycles, and its means $\bar x$ and $\bar y$ are its equilibrium:
#
# $$\bar x = \frac{d + E}{g}, \qquad \bar y = \frac{a - E}{b}.$$
#
# This is **Volterra's principle**: killing prey and predators alike *raises* the mean of the prey
# and lowers that of the predators. The reason is that each species' level is set by the other's
# equation. Predators that die faster need more pests to eat, so that their births can equal their
# deaths. Their number falls until the pests are that plentiful. Fewer predators eat fewer pests,
# and this makes up for the pests that the poison kills.

# %% [markdown] name="share_in_the_war"
# ### The fish market at Fiume
#
# Vito Volterra came to the principle from a case in which the killing stopped. The First World War
# interrupted fishing in the Adriatic, and the biologist Umberto D'Ancona asked him to explain what
# had happened to the catch. Nets take prey and predators alike, so the war lowered $E$.
#
# **Predict.** What did the predators' share of the catch do during the war?
#
# - **a.** It stayed the same.
# - **b.** It fell.
# - **c.** It rose.

# %% [markdown]
# ### See what happens

# %% name="fiume" alt="The share of predatory fish landed at Fiume rises from 12 per cent in 1914 to 36 in 1918, and falls to 11 by 1923."
fiume = lv.dataset("fiume")["predatory_fish_percent"]
fig, ax = plt.subplots()
ax.axvspan(1914.5, 1918.5, color="0.92", label="fishing interrupted")
ax.plot(fiume, "s", color="C1", label="landed at Fiume")
ax.set(xlabel="year", ylabel="predatory fish (% of the catch)", ylim=(0, 40), xticks=fiume.index)
lv.legend(ax)


# %% [markdown]
# In the port of Fiume the share tripled, from 11.9% in 1914 to 36.4% in 1918, and was back at 10.7%
# by 1923. That is the direction that the principle predicts, and it is all that these ten points
# can show. **A share of the catch is not an abundance.** It would also rise if the prey fell and
# the predators stayed the same, or if the boats used other nets or fished in other places. The
# table has no measure of the effort, and the principle is about means over whole cycles, which ten
# years may not contain. Textbooks call these fish sharks and rays, but the percentages may include
# other fish.

# %% [markdown]
# ### Your turn: from a rate to a fraction
#
# A poison adds the death rate $E$ per head. Nothing else changes the population. Find a formula for
# the fraction that it kills in $t$ days.
#
# **In Jupyter,** $t$ is `days`.

# %% tags=["turn"]
def fraction_killed(E, days):
    raise NotImplementedError


lv.check("fraction_killed", fraction_killed)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# The survivors [decline exponentially](primers/logarithms.ipynb), so the fraction $e^{-Et}$
# survives and $1 - e^{-Et}$ dies.
#
# ```python
# def fraction_killed(E, days):
#     return 1 - np.exp(-E * days)
# ```
#
# This is less than $Et$, because each day fewer are left to kill.
#
# </details>

# %% [markdown]
# ## Spraying again and again
#
# Real growers spray at intervals. Suppose that every $\tau$ days a spraying kills the fraction $k$
# of both species, so that $1 - k$ survives. A steady poison lets the fraction $e^{-E\tau}$ survive
# in the same time. Set the two equal, and take [logarithms](primers/logarithms.ipynb):
#
# $$E = -\frac{\ln(1 - k)}{\tau}.$$
#
# With this $E$, Volterra's principle gives the long-run means. Killing 30% of both species every
# day has $E = 0.357$, and raises the pests' mean from 100 to 144.6.
#
# A **selective** pesticide kills different fractions of the two, so each has its own $E$. Use the
# predators' $E$ in $\bar x = (d + E)/g$, and the pests' $E$ in $\bar y = (a - E)/b$. Below, the
# orchard rests at its equilibrium until daily spraying begins on day 10.

# %%
def verdict(pests, predators):
    pest_loss, predator_loss = -np.log(1 - pests), -np.log(1 - predators)
    if pest_loss > a:
        return "The spray kills pests faster than they breed. They die out, and the predators starve."
    pest_mean, predator_mean = (d + predator_loss) / g, (a - pest_loss) / b
    return (f"Long-run means: {pest_mean:.0f} pests (unsprayed 100) "
            f"and {predator_mean:.1f} predators (unsprayed 62.5).")


# %% name="programme_explorer" alt="Once daily spraying begins the pests first fall, then return in outbreaks far above their old level, while the predators stay low."
def draw_programme(ax, pests, predators):
    sprayings = [lv.Pulse(time=day, fraction=[pests, predators]) for day in range(10, 70)]
    run = lv.simulate(orchard, [d / g, a / b], until=70, pulses=sprayings, tolerance=1e-4)
    ax.axhline(d / g, color="0.5", linestyle=":", label="pests, unsprayed")
    run.plot(ax=ax, linewidth=1.3).set_ylim(0, 530)
    return verdict(pests, predators)


lv.explore(
    draw_programme,
    pests=lv.Slider(0, 0.5, value=0.3, step=0.01, label="fraction of pests killed"),
    predators=lv.Slider(0, 0.5, value=0.3, step=0.01, label="fraction of predators killed"),
)

# %% [markdown]
# **Try it.**
#
# 1. Look at the beginning of the spraying. What would a trial that lasted four days conclude?
# 2. Set the predators' slider to 0, and move the pests' slider between 0 and 0.35. Whose mean
#    falls? Does the grower gain?
# 3. Raise the pests' slider further. Where does the behaviour change, and why there?
#
# <details><summary>Answers</summary>
#
# 1. It would conclude that the spray works. For four days the pests stay below their old level.
# 2. The predators'. The pests' mean stays at 100, since it comes from the predators' equation.
#    The grower gains nothing, and at 0.3 has swapped a steady 100 for outbreaks of over 200.
# 3. Between 0.39 and 0.40. Without predators the pests multiply by $e^{a\tau}$ between sprayings,
#    so they die out if $(1 - k) e^{a\tau} < 1$. That means $1 - k < e^{-0.5}$, or
#    $k > 1 - e^{-0.5} = 0.393$. Just below that dose they do return, but too slowly for this
#    picture to show.
#
# </details>

# %% [markdown]
# ### Why the same formula holds
#
# **Deeper.** Here we prove the formula for repeated spraying, and test it. You may skip to "When
# the paradox fails".
#
# Between sprayings the predators obey $(\ln y)' = y'/y = g x - d$. Each spraying multiplies $y$ by
# $1 - k$. The logarithm of a product is a sum, so it adds $\ln(1 - k)$, a negative number, to
# $\ln y$. After a long time $t$ there have been $t/\tau$ sprayings, so
#
# $$\ln y(t) - \ln y(0) = (g \bar x - d)\,t + \frac{t}{\tau} \ln(1 - k).$$
#
# Divide by $t$. If the predators neither die out nor grow without limit, $\ln y$ stays between two
# fixed numbers. So the left side, divided by $t$, tends to zero. What remains is
#
# $$\bar x = \frac{1}{g} \left(d - \frac{\ln(1 - k)}{\tau}\right).$$
#
# We test this on 300 daily sprayings that each kill 30%. Since the run is finite, we also work out
# the term that we dropped: the change in $\ln y$, divided by $gt$.

# %%
daily = [lv.Pulse(time=day, fraction=0.3) for day in range(300)]
long_run = lv.simulate(orchard, start, times=np.linspace(0, 300, 6001), pulses=daily)
samples = long_run["pests"][1::2]  # Every other time, so never the instant of a spraying.
dropped = np.log(long_run["predators"][-1] / start[1]) / (g * 300)
print(f"Formula {(d - np.log(1 - 0.3)) / g:.1f}, simulated {samples.mean():.1f}")
print(f"The dropped term is {dropped:.1f}")

# %% [markdown]
# The dropped term accounts for the small gap, and it fades as the run grows longer.

# %% [markdown]
# ## When the paradox fails
#
# You have just met two ways to stop the mean from rising: kill no predators, or spray so hard that
# the pest cannot persist. A third appears when the pests have a capacity $K$ (per tree), as in
# lesson 04. While predators are present, their equation still fixes the pests at $(d + E)/g$.
# Without them the pests are a harvested logistic population, and settle at $K(1 - E/a)$. The
# predators can persist only if that is enough to feed them, so the pests end at the smaller of the
# two levels. Take $K = 400$ and $E = 0.4$. The predators need 150 pests, but the sprayed trees hold
# only 80. So the predators die out, and 80 pests remain.

# %% name="dose_and_pests" alt="With a capacity of 400, spraying raises the pests until the predators are lost, then lowers them. With a capacity of 90 there are no predators and spraying always helps."
efforts = np.linspace(0, a, 501)
fig, ax = plt.subplots()
for K, look in [(400, "-"), (160, "-."), (90, ":")]:
    level = np.minimum((d + efforts) / g, K * (1 - efforts / a))
    ax.plot(efforts, level, look, color="C0", label=f"capacity {K}")
ax.axhline(100, color="0.6", linewidth=0.8)
ax.set(xlabel="extra death rate E (per day)", ylabel="pests at equilibrium (per tree)")
lv.legend(ax)

# %% [markdown]
# Each corner is a transcritical bifurcation, at which the predators are lost. With $K = 400$ it
# comes at $E = 0.32$, and the grower must pass $E = 0.375$ merely to get back to the 100 pests (the
# grey line) that she had with no spray. With $K = 90$ the predators could never live here, and
# every dose helps. **The paradox needs a pest whose numbers are limited by its predator**, and not
# by its food.
#
# California's scale was just such a pest. The ladybird held it far below what the trees could
# feed, and DDT killed the ladybird.
#
# ## What the model leaves out
#
# - **Recovery.** In the classic model, one spraying changes the cycle for ever. With a capacity,
#   the orbit spirals back, and a badly timed spraying costs only a few large outbreaks.
# - **Other limits on the predators.** If they crowd each other, their equation no longer fixes the
#   pests' level alone, and spraying can help. You will find out when in the exercises. If they get
#   full, as in lesson 04, a spray that calms their limit cycle can lower the pests' mean too.
# - **Neighbours and evolution.** Both species fly in from unsprayed land, and pests evolve
#   resistance. Either can undo an eradication.
# - **Whole animals.** Under heavy spraying our predators return from far less than one to a tree.
#   Real ones might not.
# - **The dose.** A real poison fades gradually.
#
# ## Summary
#
# - One spraying is a jump to another orbit. It changes the size of the cycle and not its mean. A
#   small dose makes the cycle smaller when it kills what is plentiful.
# - In the classic model, while both species persist, steady or repeated spraying of both raises the
#   pests' mean to $(d + E)/g$. This is Volterra's principle.
# - The mean does not rise if no predators are killed, if the pest dies out, or if the predators
#   were not in control of it.
#
# ## Next
#
# In the [exercises](../exercises/06_pesticide_paradox.ipynb) you will stop a cycle with one
# spraying, and plan a whole season. Here one disturbance changed the size of the cycle. The seasons
# disturb a population every year. Can they keep a cycle going that would otherwise die away? That
# is [lesson 07](07_seasons.ipynb).
#
# **Sources.** The Fiume figures are U. D'Ancona's (1926), as tabulated in M. Braun, *Differential
# Equations and Their Applications*. On the scale and insecticides: R. S. Woglum (1946), *The
# Exchange: Pest Control Circular* 140, and B. R. Bartlett and C. F. Lagace (1960), *Journal of
# Economic Entomology* 53, both as summarised by ScaleNet.
