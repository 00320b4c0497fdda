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
# # 10. Models meet data
#
# **The question.** We have often let the computer pick the parameters that bring a curve closest to
# the points. How does it do that? And how much can we really learn from the counts of hares and
# lynx?
#
# **By the end you can**
#
# - fit a model by least squares, on a scale that suits the errors;
# - recognise a false best fit;
# - say which parameters the data can measure, and which they cannot;
# - test a forecast, compare models, and fit counts of your own.
#
# **You need** the logistic curve ([lesson 01](01_logistic_growth.ipynb)); the classic model
# ([03](03_predator_prey.ipynb)); limited food and predators that get full
# ([04](04_logistic_predator_prey.ipynb)); Gause's tubes ([05](05_competition.ipynb)); pulses
# ([06](06_pesticide_paradox.ipynb)); Hutchinson's equation ([08](08_delays.ipynb)). The deeper
# sections add derivatives and the normal distribution. **Time:** two sittings of about 50 and 60
# minutes, and 50 more for the deeper sections.
#
# **Recall.**
#
# 1. Which *Paramecium* had the larger growth rate?
# 2. Name two things that can keep a cycle going in an unchanging world.
#
# <details><summary>Answers</summary>
#
# 1. It depended on how we fitted.
# 2. Predators that get full, and a delay.
#
# </details>

# %%
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import least_squares

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Measuring the misses
#
# Begin with the yeast of lesson 01. We have measurements $X_1, \dots, X_N$, made at the times
# $t_1, \dots, t_N$. Any choice of $r$, $K$ and $x_0$ gives a curve $x(t)$, which misses each
# measurement by a **residual**, $X_i - x(t_i)$. To compare two curves we need one number for all
# the misses. Positive and negative misses would cancel, so we square each, and then add them up
# ($\sum$):
#
# $$\mathrm{SS} = \sum_{i=1}^{N} \bigl( X_i - x(t_i) \bigr)^2.$$
#
# The method of **least squares** chooses the curve with the smallest **sum of squares**, SS. The
# start $x_0$ is one of the unknowns, because the first measurement is no more exact than the
# others.

# %%
yeast = lv.dataset("yeast")["yeast"]
hours, amounts = yeast.index.to_numpy(), yeast.to_numpy()


def yeast_residuals(unknowns, measured=amounts):
    growth, capacity, start = unknowns
    curve = capacity / (1 + (capacity / start - 1) * np.exp(-growth * hours))
    return measured - curve


# %% name="draw_by_hand" alt="A logistic curve that rises too slowly and levels off too low. Its residuals, drawn as sticks, are large and positive in the second half."
def draw_by_hand(ax1, ax2, growth, capacity, start):
    misses = yeast_residuals([growth, capacity, start])
    ax1.plot(hours, amounts, "C0o")
    ax1.plot(hours, amounts - misses, "C0")
    ax1.set(xlabel="time (hours)", ylabel="yeast (arbitrary units)", ylim=(0, 820))
    ax2.vlines(hours, 0, misses, color="grey")
    ax2.plot(hours, misses, "C0o")
    ax2.set(xlabel="time (hours)", ylabel="residual (arbitrary units)")
    ax1.locator_params(axis="x", nbins=4)
    ax2.locator_params(axis="x", nbins=4)
    return f"The sum of squares is {np.sum(misses**2):,.0f}."


lv.explore(
    draw_by_hand,
    growth=lv.Slider(0.42, 0.63, value=0.45, step=0.03, label="r (per hour)"),
    capacity=lv.Slider(580, 720, value=600, step=20, label="K (arbitrary units)"),
    start=lv.Slider(5, 15, value=15, step=1, label="start (arbitrary units)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Bring the sum of squares below 1,000. Which slider is the easiest to set, and why?
# 2. From your best fit, raise $r$ by 0.03. Can another slider make the fit good again?
#
# <details><summary>Answers</summary>
#
# 1. The capacity, near 660, because the last few points depend on little else. Then $r = 0.54$ and
#    a start of 10 will do.
# 2. Yes: at $r = 0.57$, lower the start to 8. Faster growth from a smaller start reaches the steep
#    part at the same time. So the two must be adjusted together.
#
# </details>

# %% [markdown]
# The computer moves all the sliders at once. From a guess, it finds a small change that lowers the
# sum of squares. It repeats that until no small change helps. SciPy's `least_squares` returns the
# best unknowns as `.x`, and their residuals as `.fun`.

# %%
on_yeast = least_squares(yeast_residuals, [0.45, 600, 15])
r, K, x0 = on_yeast.x
print(f"r = {r:.3f} per hour, K = {K:.0f}, start = {x0:.1f}")
print(f"Sum of squares: {np.sum(on_yeast.fun**2):.0f}")


# %% [markdown]
# ### Your turn: score a curve
#
# The measurements $y_i$ were made at the times $t_i$. Find a formula for the sum of squares of the
# curve $x_0 e^{rt}$. You may write `sum(...)`.
#
# **In Jupyter,** these are the arrays `measured` and `times`, and the numbers `start` and `growth`.

# %% tags=["turn"]
def exponential_squares(times, measured, start, growth):
    raise NotImplementedError


lv.check("exponential_squares", exponential_squares)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# $\mathrm{SS} = \sum_i \left( y_i - x_0 e^{r t_i} \right)^2$.
#
# ```python
# def exponential_squares(times, measured, start, growth):
#     return np.sum((measured - start * np.exp(growth * times)) ** 2)
# ```
#
# Square each miss first, and add afterwards.
#
# </details>

# %% [markdown]
# ## Fitting the pelts
#
# The classic model of hares and lynx has six unknowns: the rates $a$, $b$, $g$ and $d$, and two
# starting numbers. We take a first guess from the counts themselves. For example, the hares' growth
# per head in the years with fewest lynx is nearly $a$.

# %%
pelts = lv.dataset("hare_lynx")
years, counts = pelts.index.to_numpy(), pelts.to_numpy()
hare, lynx = counts[:, 0], counts[:, 1]
guess = np.array([0.55, 0.0268, 0.0242, 0.79, hare[0], lynx[0]])

# %%
def describe(unknowns):
    a, b, g, d, x0, y0 = unknowns
    return f"a = {a:.2f}, b = {b:.4f}, g = {g:.4f}, d = {d:.2f}, start ({x0:.1f}, {y0:.1f})"

# %% [markdown]
# ### A first guess from growth per head
#
# **Deeper.** This section gets that guess from two straight lines. You may skip to the next.
#
# Growth per head is the [derivative](primers/slopes.ipynb) of the logarithm, so the model says
#
# $$\frac{d \ln x}{dt} = a - by, \qquad \frac{d \ln y}{dt} = gx - d.$$
#
# The hares' growth per head should be a straight line against the number of lynx, and the lynx's a
# straight line against the number of hares. We can estimate all of these from the counts. Over one
# year, growth per head is the change in the logarithm, and the other species is roughly at the mean
# of its two counts. `np.polyfit` finds the best straight line, also by least squares, but needs no
# guess.

# %%
hare_growth, lynx_growth = np.diff(np.log(hare)), np.diff(np.log(lynx))
hare_midway, lynx_midway = (hare[1:] + hare[:-1]) / 2, (lynx[1:] + lynx[:-1]) / 2
hare_slope, hare_intercept = np.polyfit(lynx_midway, hare_growth, 1)
lynx_slope, lynx_intercept = np.polyfit(hare_midway, lynx_growth, 1)

# %% name="growth_lines" alt="The hares' growth per head falls along a straight line as lynx increase, and the lynx's rises along a straight line as hares increase."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.5), sharey=True)
left.plot(lynx_midway, hare_growth, "C0o")
left.axline((0, hare_intercept), slope=hare_slope, color="C0")
left.set(title="hare", xlabel="lynx (thousands of pelts)", ylabel="growth per head (per year)")
right.plot(hare_midway, lynx_growth, "C1s")
right.axline((0, lynx_intercept), slope=lynx_slope, color="C1", linestyle="--")
right.set(title="lynx", xlabel="hare (thousands of pelts)")
plt.show()


# %% [markdown]
# Both sets of points slope as the model says. That is weak evidence: whenever one cycle follows a
# little behind another, the first falls while the second is high, whatever the cause. But it gives
# us a guess. The intercepts are $a$ and $-d$, and the slopes are $-b$ and $g$. For the start, take
# the first counts.

# %%
print(describe([hare_intercept, -hare_slope, lynx_slope, -lynx_intercept, hare[0], lynx[0]]))


# %% [markdown]
# ## Linear or log?
#
# Which is worse: to predict 10 for a count of 5, or 75 for a count of 70? On the **linear** scale
# they are equal. But if errors grow with the thing that is counted, as they do when a varying
# share of the animals is trapped, then the first is far worse. On the
# **[log](primers/logarithms.ipynb)** scale the residual is
#
# $$\ln X_i - \ln x(t_i) = \ln \frac{X_i}{x(t_i)},$$
#
# so a miss of 10% counts the same for a small count as for a large one. A count of 0 cannot be
# used, since it has no logarithm.
#
# We have no formula for this model's curves, so each trial is a simulation. The search adjusts the
# logarithm of each unknown, so the unknown itself stays positive.

# %%
def classic(unknowns, times):
    a, b, g, d, x0, y0 = unknowns
    model = lv.PredatorPrey(prey_growth=a, predation=b, predator_gain=g, predator_death=d)
    return lv.simulate(model, [x0, y0], times=times, tolerance=1e-10).x


def log_residuals(logs):
    return np.log(counts / classic(np.exp(logs), years)).ravel()  # ravel makes one long list


def linear_residuals(logs):
    return (counts - classic(np.exp(logs), years)).ravel()


def downhill(residuals, first_guess):
    end = least_squares(residuals, np.log(first_guess))
    return np.exp(end.x), np.sum(end.fun**2)


# %% [markdown] name="closer_to_peaks"
# **Predict.** Which of the two fits will come closer to the peaks?
#
# - **a.** The linear fit.
# - **b.** The log fit.
# - **c.** Neither: they are the same.

# %%
on_log, log_sum = downhill(log_residuals, guess)
on_linear, linear_sum = downhill(linear_residuals, guess)
fine = np.linspace(1900, 1920, 301)  # dates for smooth curves

# %% [markdown]
# ### See what happens

# %%
print(f"log:    {describe(on_log)}, SS = {log_sum:.2f}")
print(f"linear: {describe(on_linear)}, SS = {linear_sum:.0f}")

# %% name="two_scales" alt="The linear fit comes closer to the peaks of both species, but runs well below the lynx counts in their troughs. The log fit gives up some height at the peaks to follow those troughs."
fig, panels = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
for i, ax in enumerate(panels):
    ax.plot(years, counts[:, i], "o", color=f"C{i}", markersize=5)
    ax.plot(fine, classic(on_log, fine)[:, i], color=f"C{i}", label="log fit")
    ax.plot(fine, classic(on_linear, fine)[:, i], "k:", label="linear fit")
    ax.set(title=pelts.columns[i], xlabel="year", ylabel="thousands of pelts", xticks=years[::5])
    lv.legend(ax)


# %% [markdown]
# The linear fit follows the peaks, where the big misses are, and puts the lynx too low in between.
# The log fit gives the troughs as much weight as the peaks. The lynx's death rate is 0.93 in one
# and 0.80 in the other, from the same counts: the scale is an assumption, and you must report it.
#
# **A common slip.** The log fit has SS = 2.02 and the linear fit 595, so is the log fit better? The
# two sums are in different units, and cannot be compared. Choose the scale on which the residuals
# are about the same size for small counts as for large ones.

# %%
small = counts.ravel() < 20  # half of the counts
for scale, residuals, best in [("log", log_residuals, on_log),
                               ("linear", linear_residuals, on_linear)]:
    misses = abs(residuals(np.log(best)))
    print(f"{scale}: small counts miss by {misses[small].mean():.2f}, "
          f"large by {misses[~small].mean():.2f}")


# %% [markdown]
# Neither scale makes the two sizes of miss equal. We shall use the log scale, and try the other
# before we conclude anything.

# %% [markdown]
# ### Your turn: read a residual
#
# A count has the residual $z$ on the log scale. Find a formula for the per cent by which it exceeds
# the curve.
#
# **In Jupyter,** $z$ is `residual`.

# %% tags=["turn"]
def per_cent_above(residual):
    raise NotImplementedError


lv.check("per_cent_above", per_cent_above)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# The count is $e^z$ times the curve, which is $100\,(e^z - 1)$ per cent more.
#
# ```python
# def per_cent_above(residual):
#     return 100 * (np.exp(residual) - 1)
# ```
#
# A residual of 0.69 is a doubling, and $-0.69$ a halving.
#
# </details>

# %% [markdown]
# ## False minima
#
# Does the guess matter? Multiply all four rates by one factor. The populations then go
# round the same orbit, but that much faster. We can plot the sum of squares against the factor.

# %%
def hurried(factor):
    return guess * [factor, factor, factor, factor, 1, 1]


def log_squares(unknowns):
    return np.sum(log_residuals(np.log(unknowns)) ** 2)


factors = np.linspace(0.4, 2.2, 61)
landscape = [log_squares(hurried(factor)) for factor in factors]


# %% name="draw_clock" alt="The sum of squares has a deep valley near a factor of 1 and a shallower one near 1.7, where the model's first and third peaks meet the two peaks of the record."
def draw_clock(ax1, ax2, factor):
    ax1.plot(years, hare, "C0o")
    ax1.plot(fine, classic(hurried(factor), fine)[:, 0], "C0")
    ax1.set(xlabel="year", ylabel="hare (thousands of pelts)", xticks=years[::5], ylim=(0, 100))
    here = log_squares(hurried(factor))
    ax2.plot(factors, landscape, color="grey")
    ax2.plot(factor, here, "ko")
    ax2.set(xlabel="factor on all four rates", ylabel="sum of squares", ylim=(0, 65))
    return f"At {factor:.2f} times the speed of the guess, the sum of squares is {here:.1f}."


lv.explore(draw_clock, factor=lv.Slider(0.4, 2.2, value=1.7, step=0.02, label="factor"))

# %% [markdown]
# **Try it.**
#
# 1. At 1.7 the curve is plainly wrong. Why does a small move either way make it worse?
# 2. From which factors does the right-hand curve lead downhill to its lowest point?
#
# <details><summary>Answers</summary>
#
# 1. The model's first and third peaks lie near the record's two. A small move takes them away from
#    those peaks, before any others come near.
# 2. From about 0.7 to 1.4. With a longer record this range would be narrower, because a small error
#    in the period adds up, cycle by cycle.
#
# </details>

# %% [markdown]
# A search that only goes downhill can end in such a **local minimum**, even with all six unknowns
# free to move.

# %%
stuck, stuck_sum = downhill(log_residuals, hurried(1.7))
print(f"From a factor of 1.7, the search ends at SS = {stuck_sum:.1f}")

# %% [markdown]
# That is eight times the best sum, yet the search gives no warning. So always draw the fit, and try
# more than one guess. From here on we use `lv.fit`, which makes its own guess and searches from
# several places.

# %% [markdown]
# ## How sure are we?
#
# Had the yeast been measured again, the errors would have differed, and so would our estimates. So
# `lv.fit` gives each estimate a **95% interval**: a range that contains the true value in about 95
# experiments out of 100. The interval is wide if the parameter can move far while the fit stays
# nearly as good.

# %%
low, high = lv.fit(lv.Logistic, yeast, scale="linear").intervals["growth"]
print(f"The yeast's r, by lv.fit: {low:.3f} to {high:.3f}\n")
fit = lv.fit(lv.PredatorPrey, pelts, scale="log")
print(fit)

# %% name="pelts_fit" alt="The fitted cycle follows the pelts, but the residuals below it come in runs: the hare counts stay above the curve from 1905 to 1909."
fit.plot();

# %% [markdown]
# The yeast's growth rate seems known to about 2%, and the hares' to about 20%. The true uncertainty
# is larger. The intervals assume the right scale: on the log scale the yeast's $r$ is 0.529,
# outside its interval. They also assume that each error is [independent](primers/chance.ipynb) of
# the last. But from 1905 to 1909 the hares stay above the curve. Five such misses in a row can be
# chance, but they may also have one cause, which the model lacks.

# %% [markdown]
# ### Intervals by imitation
#
# **Deeper.** This section makes an interval by simulating the experiment many times. You may skip
# to the next.
#
# We cannot repeat the experiment, but we can imitate it. First estimate the
# [standard deviation](primers/chance.ipynb) of one error, which we call the **scatter**:
#
# $$\text{scatter} = \sqrt{\frac{\mathrm{SS}}{N - 3}}.$$
#
# We divide by $N - 3$ because three unknowns have been tuned to make the residuals small. (With
# only three points, the curve could pass through them all, and tell us nothing about the errors.)
# Now pretend that the fitted curve is the truth, add fresh errors of that size, and fit again, many
# times. This is called a **bootstrap**.

# %%
scatter = np.sqrt(np.sum(on_yeast.fun**2) / (len(amounts) - 3))
best_curve = amounts - on_yeast.fun
rng = np.random.default_rng(1)
refits = np.zeros((200, 3))
for i in range(200):
    imitation = best_curve + rng.normal(0, scatter, len(amounts))
    refits[i] = least_squares(yeast_residuals, on_yeast.x, args=[imitation]).x  # as `measured`
low, high = np.percentile(refits[:, 0], [2.5, 97.5])
print(f"95% of the refits have r from {low:.3f} to {high:.3f}")

# %% name="bootstrap_cloud" alt="The 200 refitted pairs of growth rate and start form a thin cloud that slopes downwards: faster growth goes with a smaller start."
fig, ax = plt.subplots(figsize=(6, 3.5))
ax.plot(refits[:, 0], refits[:, 2], ".", color="0.6", label="imitated experiments")
ax.plot(r, x0, "C0*", markersize=14, label="the real one")
ax.set(xlabel="r (per hour)", ylabel="start (arbitrary units)")
lv.legend(ax)

# %% [markdown]
# The points slope downwards for the reason that you found with the sliders: a larger $r$ needs a
# smaller start. The middle 95% of their values of $r$ is the interval. `lv.fit` got nearly the same
# one without refitting, from how steeply the sum of squares rises around its minimum.

# %% [markdown]
# ## Second sitting
#
# **In Jupyter,** if you have been away, click here and choose **Run > Run All Above Selected
# Cell**.
#
# A short course may skip to "Back to the puzzle".
#
# ## What the hares alone cannot tell
#
# Predators are often much harder to count than their prey. Could we work out the number of lynx
# from the hares alone?
#
# The hares' equation contains only the product $by$. Imagine three times as many lynx, each with a
# third of the attack rate. The same number of hares is eaten, so the hares' curve is exactly the
# same.

# %% name="draw_hidden" alt="With three times as many lynx, each a third as deadly, the hares' curve is exactly the same."
def draw_hidden(ax1, ax2, more_lynx, weaker):
    changed = on_log * [1, 1 / weaker, 1, 1, 1, more_lynx]
    curves = classic(changed, fine)
    ax1.plot(years, hare, "C0o")
    ax1.plot(fine, curves[:, 0], "C0")
    ax1.set(xlabel="year", ylabel="hare (thousands of pelts)", xticks=years[::5])
    ax2.plot(fine, curves[:, 1], "C1--")
    ax2.set(xlabel="year", ylabel="unseen lynx (thousands)", xticks=years[::5], ylim=(0, 400))
    misses = np.log(hare / classic(changed, years)[:, 0])
    return f"For the hares alone, SS = {np.sum(misses**2):.2f}."


lv.explore(
    draw_hidden,
    more_lynx=lv.Slider(1, 4, value=3, step=0.25, label="multiply the lynx's start by"),
    weaker=lv.Slider(1, 4, value=3, step=0.25, label="divide the attack rate by"),
)

# %% [markdown]
# **Try it.**
#
# 1. Lower one slider to 1, then undo its effect on the hares with the other. What has changed?
# 2. Would a thousand years of perfect hare counts settle the number of lynx? What would?
#
# <details><summary>Answers</summary>
#
# 1. Only the size of the lynx's curve. The hares depend on the product of $b$ and the lynx's start.
# 2. No: many pairs of values fit exactly as well. One count of the lynx, in any year, would decide.
#
# </details>

# %% [markdown]
# We say that $b$ is not **identifiable** from these data. A search will still stop somewhere and
# report a number, so `lv.fit` warns you.

# %%
print(lv.fit(lv.PredatorPrey, pelts["hare"], scale="log", quiet=True))

# %% [markdown]
# ### Changing the unit of a hidden species
#
# **Deeper.** This section proves that $b$ is not identifiable. You may skip to the next.
#
# Imagine $c$ times as many lynx, $Y = cy$. Put $y = Y/c$ into the hares' equation, and multiply the
# lynx's equation by $c$:
#
# $$x' = x \left( a - \frac{b}{c} Y \right),$$
#
# $$Y' = c y' = c y\,(gx - d) = Y (gx - d).$$
#
# This is the same model, with $b/c$ in place of $b$. The other rates have not changed. So the
# hares' counts can still measure the lynx's death rate $d$, although the table above gives it a
# wide interval.

# %% [markdown]
# ### Your turn: hidden hares
#
# Now only the *lynx* are counted, and the rates are $a$, $b$, $g$ and $d$. Find the four rates, in
# that order, that give the same lynx with $c$ times as many hares.

# %% tags=["turn"]
def with_more_hares(a, b, g, d, c):
    raise NotImplementedError


lv.check("with_more_hares", with_more_hares)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# They are $a$, $b$, $g/c$ and $d$.
#
# ```python
# def with_more_hares(a, b, g, d, c):
#     return [a, b, g / c, d]
# ```
#
# The lynx feel only the product $gx$, so $g$ is now the rate that cannot be identified.
#
# </details>

# %% [markdown]
# ## A forecast put to the test
#
# A curve that was fitted to some points will of course lie near them. The fair test is on
# **held-out** data, which the fit has never seen. Return to Gause's *Paramecium*. As in lesson 05,
# we `hold` each species' $r$ and $K$ at the values from its own tube, and fit the mixed tube up to
# day 12.

# %%
tubes = lv.dataset("paramecium")
mixed = tubes[["aurelia_mixed", "caudatum_mixed"]].set_axis(["aurelia", "caudatum"], axis="columns")
known = {}
for scale in ["linear", "log"]:
    alone = [lv.fit(lv.Logistic, tubes[name], scale=scale).model for name in tubes.columns[:2]]
    known[scale] = {"growth": [m.growth for m in alone], "capacity": [m.capacity for m in alone]}


def fit_until(day, scale):
    return lv.fit(lv.Competition, mixed.loc[:day], scale=scale, hold=known[scale], quiet=True)


early = fit_until(12, "linear")
low, high = early.intervals["competition_0_1"]
print(f"c12 = {early.estimates['competition_0_1']:.2f}, with the interval {low:.2f} to {high:.2f}")

# %% [markdown] name="outside_the_band"
# Lesson 05's threshold of 2.71 lies inside the interval, so we cannot tell whether *aurelia* wins.
# To show such doubt, `forecast` runs the model a thousand times, each with other parameters that
# also fit. It adds counting errors, and shades the middle 95% of the results.
#
# **Predict.** There are 25 counts after day 12. If the model is right, about how many should fall
# outside the bands?
#
# - **a.** None at all.
# - **b.** One or two.
# - **c.** About five.
# - **d.** About half.

# %% [markdown]
# ### See what happens

# %% name="held_out" alt="The held-out counts of caudatum all lie in their band. Those of aurelia level off near 340 while the forecast climbs towards 500, and the last five all fall below the band."
later = mixed.loc[13:]
ax = early.forecast(times=np.linspace(0, 25, 51)).plot()
lv.time_series(later, ax, markerfacecolor="white", label="held out");

# %% [markdown]
# We expect one or two. Every open square of *caudatum* is inside its band, but the last five counts
# of *aurelia* are all below theirs. The model says that *aurelia* must climb towards its old
# capacity as its rival declines, and it does not. **A band shows the doubt about the parameters,
# not the doubt about the assumptions.**

# %% [markdown]
# ### Better than no model?
#
# **Deeper.** This section compares the forecast with a much simpler one. You may skip to the next.
#
# The simplest forecast is "no change": every later count will equal the last one. A useful model
# should miss by less than that. We try both scales, and two days on which to stop.

# %%
def race(day, scale):
    trial = fit_until(day, scale)
    predicted = lv.simulate(trial.model, trial.start, times=np.arange(26)).to_frame()
    unseen = mixed.loc[day + 1 :]
    model, lazy = (unseen - predicted).abs().mean(), (unseen - mixed.loc[day]).abs().mean()
    return ", ".join(f"{name} {model[name]:3.0f} ({lazy[name]:.0f})" for name in mixed.columns)


print("Mean miss of the model (and of no change)")
for day in [12, 16]:
    for scale in ["linear", "log"]:
        print(f"after day {day}, {scale:6}: {race(day, scale)}")

# %% [markdown]
# For *caudatum* the model wins every time. For *aurelia* our forecast was twice as bad as no model.
# The log scale does better from day 12, but from day 16 both scales lose badly. So the failure does
# not come from our choice of scale or day.

# %% [markdown]
# ## Bring your own file
#
# `lv.read_counts` reads a CSV file or an Excel workbook with a column of times and a column for
# each species. It copes with titles, gaps and decimal commas, and tells you if something is
# ambiguous. Here is a made-up lab file, with two dishes counted on each day, in a temporary folder.

# %%
rows = ["Duckweed, bench 3", "day;fronds", "0;6", "0;5", "3;13", "3;15", "7;44", "7;n/a", "10;83"]
rows += ["10;96", "14;171", "14;150", "21;228", "21;247", "28;251", "28;236"]
with tempfile.TemporaryDirectory() as folder:
    example = Path(folder) / "duckweed.csv"
    example.write_text("\n".join(rows), encoding="utf-8")
    duckweed = lv.read_counts(example)
print(lv.fit(lv.Logistic, duckweed, scale="log"))

# %% [markdown]
# **In Jupyter,** drag a file of your own into the file list, beside this notebook, and put its name
# below. For two species, change the model and name the columns, prey first:
# `columns=["hare", "lynx"]`.
#
# Ask this lesson's questions of any fit. Is the scale right? Do several residuals in a row have one
# sign? Which intervals are wide? Does a fit to the first half predict the second?

# %%
my_file = Path("my_counts.csv")
if my_file.exists():
    mine = lv.fit(lv.Logistic, lv.read_counts(my_file), scale="log")
    print(mine)
    mine.plot()
else:
    print(f"There is no {my_file} beside this notebook yet.")


# %% [markdown]
# ## Back to the puzzle
#
# Lesson 00 asked what makes the hares and lynx cycle. We can now fit rival models to the record. In
# the classic model, a cycle keeps whatever size it was given. With limited food, it fades. With
# limited food and lynx that get full, it can sustain itself. Such a lynx eats $bx/(1 + x/m)$ hares
# a year.

# %%
def full_lynx(t, state, a, b, g, d, capacity, m):
    x, y = state
    meetings = x * y / (1 + x / m)
    return [a * x * (1 - x / capacity) - b * meetings, g * meetings - d * y]


rough = dict(a=0.6, b=0.03, g=0.03, d=0.9, capacity=400, m=300)
saturating = lv.CustomModel(full_lynx, names=["hare", "lynx"], parameters=rough)

# %% [markdown]
# We hold the capacity and $m$, so that each model has six unknowns. They are not measurements. We
# chose them to put the full lynx just past their Hopf point, where a cycle first lasts.

# %%
stories = {
    "classic": fit,
    "limited food, K = 400": lv.fit(lv.PredatorPrey, pelts, hold={"prey_capacity": 400}),
    "limited food, K = 2000": lv.fit(lv.PredatorPrey, pelts, hold={"prey_capacity": 2000}),
    "full lynx": lv.fit(saturating, pelts, hold=["capacity", "m"], quiet=True),
}


# %% [markdown]
# All of those *assume* that the lynx drive the hares. So we add a model in which the lynx do no
# harm, and only follow. Its hares obey Hutchinson's equation, so we call it "delayed hares". It has
# eight unknowns, including the number of hares one delay before 1900. We also try the crowding
# $(x/K)^6$, which is weak below $K$ and very strong above it.

# %%
def late_hares(unknowns, power, times):
    a, capacity, delay, g, d, x0, y0, earlier = unknowns
    within = np.linspace(0, delay, 201)
    piece, dates, x = np.geomspace(earlier, x0, 201), [], []
    for begin in np.arange(1900, times[-1] + delay, delay):  # lesson 08's method of steps
        per_head = a * (1 - (piece / capacity) ** power)
        piece = piece[-1] * np.exp(cumulative_trapezoid(per_head, within, initial=0))
        dates.extend(begin + within[:-1])
        x.extend(piece[:-1])
    y = y0 * np.exp(cumulative_trapezoid(g * np.array(x) - d, dates, initial=0))
    return np.column_stack([np.interp(times, dates, x), np.interp(times, dates, y)])


# %%
def fit_late_hares(power, first_guess):
    def residuals(logs):
        return np.log(counts / late_hares(np.exp(logs), power, years)).ravel()

    return downhill(residuals, first_guess)


late_fits = {1: fit_late_hares(1, [0.7, 33, 2.5, 0.025, 0.8, 36, 5, 13]),
             6: fit_late_hares(6, [0.25, 50, 1.7, 0.025, 0.8, 39, 5, 33])}

# %% [markdown] name="harmless_lynx"
# **Predict.** The classic model has SS = 2.02. What will the better fit with harmless lynx have?
#
# - **a.** Above 10: far worse.
# - **b.** From 3 to 10: clearly worse.
# - **c.** Below 3: about as good.

# %% [markdown]
# ### See what happens

# %%
for name, story in stories.items():
    print(f"{name}: SS = {story.sum_of_squares:.2f}, {lv.equilibria(story.model)[-1].kind}")
for power, (late, late_sum) in late_fits.items():
    print(f"delayed hares, power {power}: SS = {late_sum:.2f}, with a delay of {late[2]:.1f} years")


# %% [markdown]
# It depends on the crowding. With the power 1 the delayed hares fit worst of all, and with the
# power 6 they fit best. That does not prove them right. They have two more unknowns, we picked the
# power to suit them, and on the linear scale the classic model wins. A score called **AIC** adds a
# penalty for each unknown, and its winner changes with the scale too.
#
# Later counts do not decide either. Hares counted from 1976 to 2012 were still cycling. With
# $K = 400$ the swings would by then be very small, but with $K = 2000$ they still run from 17 to 57
# thousand.

# %% [markdown]
# ### Your turn: how full?
#
# The hares rise from $x_1$ to $x_2$. Find a formula for the factor by which the kills of one full
# lynx rise, in $x_1$, $x_2$ and $m$.
#
# **In Jupyter,** $x_1$ is `few` and $x_2$ is `many`.

# %% tags=["turn"]
def rise_in_kills(few, many, m):
    raise NotImplementedError


lv.check("rise_in_kills", rise_in_kills)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# $$\frac{x_2}{x_1} \times \frac{m + x_1}{m + x_2}.$$
#
# ```python
# def rise_in_kills(few, many, m):
#     return many / few * (m + few) / (m + many)
# ```
#
# In the Yukon, while the hares varied more than 25-fold, a lynx's kills varied only fourfold. So
# lynx do get full, but far sooner than ours, whose kills would have varied 20-fold.
#
# </details>

# %% [markdown]
# ### Likelihood and AIC
#
# **Deeper.** This section compares models that have different numbers of unknowns. You may skip to
# the next.
#
# The **likelihood** $L$ of a model is the probability density that it gives to the counts that we
# really saw. Suppose that the $N$ residuals are independent and [normal](primers/chance.ipynb),
# with the standard deviation $\sigma$. Their densities multiply, so the logarithms add:
#
# $$\ln L = -N \ln \left( \sigma \sqrt{2\pi} \right) - \frac{\mathrm{SS}}{2\sigma^2}.$$
#
# The smallest SS gives the largest $L$, so least squares finds the **maximum likelihood**. The best
# $\sigma^2$ is $\mathrm{SS}/N$. Put that in, and $-2 \ln L$ is $N \ln(\mathrm{SS}/N)$ plus a
# constant.
#
# An extra unknown lowers SS even if it only fits the errors. **Akaike's information criterion**
# corrects for this, by adding 2 for each of the $k$ unknowns, with $\sigma$ among them. Without the
# constant,
#
# $$\mathrm{AIC} = N \ln \frac{\mathrm{SS}}{N} + 2k.$$
#
# Lower is better, and only differences matter. A difference below about 2 says little, and one of
# 10 says a lot. Compare only fits to the same counts on the same scale. We chose the power 6 by
# looking at the pelts, so we count it as a ninth unknown.

# %%
def aic(sum_of_squares, unknowns, n=counts.size):
    return n * np.log(sum_of_squares / n) + 2 * (unknowns + 1)  # one more for sigma


def late_linear_residuals(logs):
    return (counts - late_hares(np.exp(logs), 6, years)).ravel()

# %%
late, late_sum = late_fits[6]
_, late_linear_sum = downhill(late_linear_residuals, late)
print(f"log scale:    classic {aic(log_sum, 6):.1f}, delayed hares {aic(late_sum, 9):.1f}")
print(f"linear scale: classic {aic(linear_sum, 6):.1f}, delayed hares {aic(late_linear_sum, 9):.1f}")

# %% [markdown]
# On the log scale the delayed hares win by about 3, and on the linear scale they lose by about 12.
# Both gaps look larger than they should, since the residuals are not independent. So AIC does not
# settle the puzzle. It only ranks the models that we tried, under our assumption about the errors.

# %% [markdown]
# ### The experiment that would decide
#
# Models are most useful where their predictions differ. Take away every predator in 1920, and
# compare with a forest left alone.

# %% name="removal_experiment" alt="Left alone, the hares cycle in all four models. Without lynx they stop cycling and climb in the first three, while the delayed hares cycle on unchanged."
ahead = np.linspace(1900, 1960, 601)
removal = lv.Pulse(time=1920, fraction=[0, 1])
fig, panels = plt.subplots(2, 2, figsize=(9, 5.5), sharex=True, sharey=True)
for ax, name in zip(panels.flat, ["classic", "limited food, K = 2000", "full lynx", "delayed hares"]):
    if name in stories:
        model, start = stories[name].model, stories[name].start
        alone = lv.simulate(model, start, times=ahead)["hare"]
        freed = lv.simulate(model, start, times=ahead, pulses=[removal])["hare"]
    else:
        alone = freed = late_hares(late_fits[6][0], 6, ahead)[:, 0]  # these lynx do no harm
    ax.plot(ahead, alone, "C0", label="left alone")
    ax.plot(ahead, freed, "k:", label="no lynx from 1920")
    ax.plot(years, hare, "C0o", markersize=3)
    ax.set(title=name, xlabel="year", ylabel="hare (thousands)", yscale="log", ylim=(5, 5000))
    ax.label_outer()
lv.legend(panels[1, 0])

# %% [markdown]
# In the first three models the lynx cause the cycle, so it stops. The delayed hares go on cycling.
# A second trial would separate the first three: make one swing smaller. A classic cycle stays
# small, a fading one goes on fading, and a limit cycle grows back. Both trials need several large
# forests, and decades.
#
# Ecologists have done part of the first. Fencing out mammalian predators doubled the hares, extra
# food tripled them, and both together gave eleven times as many. That alone shows what limits
# hares, not what makes them cycle. From decades of such work, C. J. Krebs concludes that predators
# are the main cause. They kill hares at once, and they also act with a delay: hunted mothers are
# stressed, and they and their young breed less. We never fitted that mixture.
#
# So here is the honest answer to lesson 00. **A ten-year cycle needs no outside cause that repeats
# every ten years. It is enough that many hares now lead to slower growth some years later.**
# Predators can have that effect, and so can past crowding. The pelts cannot say which. The field
# experiments point to the predators.

# %% [markdown]
# ## What the model leaves out
#
# - **Chance in the populations.** We treated every miss as an error of counting. But a hard winter
#   changes the hares themselves, and all the years that follow.
# - **The trappers.** Pelts depend on prices and effort as well as on animals. Even if they are a
#   fixed share of each population, our $b$ and $g$ are per pelt, not per animal.
# - **Doubt about what we held.** The bands for Gause's tube took four estimates as exact.
# - **The models that we did not try.** Random good and bad years, for one, can keep a fading cycle
#   alive.
#
# ## Summary
#
# - Least squares picks the parameters, and the start, that make the squared residuals smallest. Use
#   the log scale when errors grow with the count.
# - A search from a poor guess can end in a local minimum, so try several.
# - Intervals and bands assume a right model and independent errors. Residuals and held-out data
#   test those assumptions.
# - If two sets of parameters give the same curve for what was counted, no more of those counts can
#   tell them apart.
# - Models that fit equally well can predict different things. Test them where they differ.
# - The pelts do not show which cause makes the cycle. That takes an experiment.
#
# ## Next
#
# The [exercises](../exercises/10_models_meet_data.ipynb) end by asking how long we would have to
# watch. That completes Part I, in which we learnt most where a model failed. Yet all our animals
# have been alike, evenly mixed, safe from chance, and breeding at every moment. Part II gives up
# these assumptions one by one. [Lesson 11](11_generations.ipynb) begins with the last: what changes
# when a population breeds just once a year?
#
# **Sources.** The yeast is from T. Carlson (1913), as tabulated by R. Pearl (1927). The pelts are
# from Hudson's Bay Company records, as textbooks give them after Odum (1953). The *Paramecium*
# counts are from G. F. Gause (1934), *The Struggle for Existence*. B. Carpenter's Stan case study
# (2018) fits the same pelts by Bayesian methods, with nearly the same estimates.
#
# The counts from 1976 are in C. J. Krebs and others (2014), "What factors determine cyclic
# amplitude in the snowshoe hare cycle?", *Canadian Journal of Zoology*. The kills are from M.
# O'Donoghue's thesis, *Responses of coyotes and lynx to the snowshoe hare cycle* (University of
# British Columbia). The experiment is in Krebs and others (1995), *Science* 269, 1112–1115. Krebs's
# conclusion is from "Of lemmings and snowshoe hares" (2011), *Proceedings of the Royal Society B*
# 278, 481–489.
