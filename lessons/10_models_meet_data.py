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
# **The question.** Again and again, we have let the computer pick the parameters that bring a curve
# closest to the points. How does it do that? And once it has, how much have the hares and lynx
# really told us?
#
# **By the end you can**
#
# - fit a model by least squares, on a scale that suits the errors;
# - get a first guess from the counts themselves, and recognise a false best fit;
# - say which parameters the data pin down, and which they cannot;
# - test a forecast, and fit counts of your own.
#
# **You need** the logistic solution ([lesson 01](01_logistic_growth.ipynb)); the classic model
# ([03](03_predator_prey.ipynb)); limited food, type II predators and limit cycles
# ([04](04_logistic_predator_prey.ipynb)); Gause's tubes ([05](05_competition.ipynb)); pulses
# ([06](06_pesticide_paradox.ipynb)); Hutchinson's equation and the method of steps
# ([08](08_delays.ipynb)); the idea of a standard deviation. **Time:** two sittings of about 70
# minutes.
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
# ## How close is close?
#
# Begin with the yeast of lesson 01. We have measurements $X_1, \dots, X_N$, made at the times
# $t_1, \dots, t_N$. Any choice of $r$, $K$ and $x_0$ gives a curve $x(t)$, which misses each
# measurement by a **residual**, $X_i - x(t_i)$. To compare two curves we need one number for all
# the misses. Adding them would let high and low cancel, so we add their squares:
#
# $$\mathrm{SS} = \sum_{i=1}^{N} \bigl( X_i - x(t_i) \bigr)^2.$$
#
# The method of **least squares** chooses the curve with the smallest **sum of squares**, SS. The
# start $x_0$ is one of the unknowns, because the first measurement is no more exact than the
# others. The curve itself is the exact solution from lesson 01.

# %%
yeast = lv.dataset("yeast")["yeast"]
hours, amounts = yeast.index.to_numpy(), yeast.to_numpy()


def yeast_residuals(unknowns, measured=amounts):
    growth, capacity, start = unknowns
    curve = capacity / (1 + (capacity / start - 1) * np.exp(-growth * hours))
    return measured - curve


# %% alt="A logistic curve that rises too slowly and levels off too low. Its residuals, drawn as sticks, are large and positive in the second half."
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
# 2. From your best fit, raise $r$ by 0.03. Can another slider repair most of the damage?
#
# <details><summary>Answers</summary>
#
# 1. The capacity, near 660, because the last few points depend on little else. Then $r = 0.54$ and
#    a start of 10 will do.
# 2. Yes: at $r = 0.57$, lower the start to 8. Faster growth from a smaller start reaches the steep
#    part at the same time. The good fits lie along a narrow valley, which makes one slider at a
#    time slow work.
#
# </details>

# %% [markdown]
# The computer moves all the sliders at once. It nudges each unknown to see how the residuals
# respond, works out the step that would be best if those responses were straight lines, takes it,
# and repeats until no step helps. SciPy's `least_squares` needs only our function and a guess. Its
# result holds the best unknowns as `.x`, and their residuals as `.fun`.

# %%
on_yeast = least_squares(yeast_residuals, [0.45, 600, 15])
r, K, x0 = on_yeast.x
print(f"r = {r:.3f} per hour, K = {K:.0f}, start = {x0:.1f}")
print(f"Sum of squares: {np.sum(on_yeast.fun**2):.0f}")


# %% [markdown]
# ### Your turn: score a curve
#
# Return the sum of squares of the curve $x_0 e^{rt}$ against the array `measured`, at the array of
# `times`.

# %% tags=["turn"]
def exponential_squares(times, measured, start, growth):
    raise NotImplementedError


lv.check("exponential_squares", exponential_squares)

# %% [markdown]
# <details><summary>A model answer</summary>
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
# ## A first guess from growth per head
#
# We could read the yeast's guess off its graph. But who can look at the pelts and see an attack
# rate? The classic model of lesson 03 helps, if we write it per head:
#
# $$\frac{d \ln x}{dt} = a - by, \qquad \frac{d \ln y}{dt} = gx - d.$$
#
# The hares' growth per head should be a straight line against the number of lynx, and the lynx's
# a straight line against the number of hares. The counts give both axes. Over one year, growth
# per head is the change in the logarithm, and the other species is roughly at the mean of its two
# counts. `np.polyfit` finds the best straight line, also by least squares, but needs no guess.

# %%
pelts = lv.dataset("hare_lynx")
years, counts = pelts.index.to_numpy(), pelts.to_numpy()
hare, lynx = counts[:, 0], counts[:, 1]
hare_growth, lynx_growth = np.diff(np.log(hare)), np.diff(np.log(lynx))
hare_midway, lynx_midway = (hare[1:] + hare[:-1]) / 2, (lynx[1:] + lynx[:-1]) / 2
hare_slope, hare_intercept = np.polyfit(lynx_midway, hare_growth, 1)
lynx_slope, lynx_intercept = np.polyfit(hare_midway, lynx_growth, 1)

# %% alt="The hares' growth per head falls along a straight line as lynx increase, and the lynx's rises along a straight line as hares increase."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.5), sharey=True)
left.plot(lynx_midway, hare_growth, "C0o")
left.axline((0, hare_intercept), slope=hare_slope, color="C0")
left.set(title="hare", xlabel="lynx (thousands of pelts)", ylabel="growth per head (per year)")
right.plot(hare_midway, lynx_growth, "C1s")
right.axline((0, lynx_intercept), slope=lynx_slope, color="C1", linestyle="--")
right.set(title="lynx", xlabel="hare (thousands of pelts)")
plt.show()


# %% [markdown]
# Both clouds slope the way that they should. That is weak evidence, since any two cycles would do
# so if one trailed the other a little, but it gives us a guess. The intercepts are $a$ and $-d$,
# and the slopes are $-b$ and $g$. For the start, take the first counts.

# %%
def describe(unknowns):
    a, b, g, d, x0, y0 = unknowns
    return f"a = {a:.2f}, b = {b:.4f}, g = {g:.4f}, d = {d:.2f}, start ({x0:.1f}, {y0:.1f})"


guess = np.array([hare_intercept, -hare_slope, lynx_slope, -lynx_intercept, hare[0], lynx[0]])
print(describe(guess))


# %% [markdown]
# ## Linear or log?
#
# Which is worse: to predict 10 for a count of 5, or 75 for a count of 70? On the **linear** scale
# they are equal. But if errors grow with the thing that is counted, as they do when a varying
# share of the animals is trapped, then the first is far worse. On the **log** scale the residual is
#
# $$\ln X_i - \ln x(t_i) = \ln \frac{X_i}{x(t_i)},$$
#
# so that being out by 10% costs the same in a trough as on a peak. It has no unit, which also lets
# us add the misses of species that are counted in different ways. It cannot take a count of 0.
#
# This model has no formula, so each trial is a simulation. We search over the logarithms of the
# unknowns, which keeps them positive whichever scale we choose for the residuals.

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


# %% [markdown]
# **Predict.** Which of the two fits will come closer to the peaks?

# %%
on_log, log_sum = downhill(log_residuals, guess)
on_linear, linear_sum = downhill(linear_residuals, guess)
fine = np.linspace(1900, 1920, 301)  # dates for smooth curves

# %% [markdown]
# ### See what happens

# %%
print(f"log:    {describe(on_log)}, SS = {log_sum:.2f}")
print(f"linear: {describe(on_linear)}, SS = {linear_sum:.0f}")

# %% alt="The linear fit comes closer to the peaks of both species, but runs well below the lynx counts in their troughs. The log fit gives up some height at the peaks to follow those troughs."
fig, panels = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
for i, ax in enumerate(panels):
    ax.plot(years, counts[:, i], "o", color=f"C{i}", markersize=5)
    ax.plot(fine, classic(on_log, fine)[:, i], color=f"C{i}", label="log fit")
    ax.plot(fine, classic(on_linear, fine)[:, i], "k:", label="linear fit")
    ax.set(title=pelts.columns[i], xlabel="year", ylabel="thousands of pelts", xticks=years[::5])
    lv.legend(ax)


# %% [markdown]
# The linear fit serves the peaks, where the big misses are, and lets the lynx sink too low in
# between. The log fit takes the troughs as seriously as the peaks. The lynx's death rate is 0.93 in
# one and 0.80 in the other, from the same counts: the scale is an assumption, and you must report
# it.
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
# The pelts fall between the two. We shall use the log scale, and try the other before we conclude
# anything.

# %% [markdown]
# ### Your turn: read a residual
#
# A count has this `residual` on the log scale. By how many per cent does it exceed the curve?

# %% tags=["turn"]
def per_cent_above(residual):
    raise NotImplementedError


lv.check("per_cent_above", per_cent_above)


# %% [markdown]
# <details><summary>A model answer</summary>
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
# Why take such care over the guess? Multiply all four rates by one factor. The populations then go
# round the same orbit, but that much faster. We can plot the sum of squares against the factor.

# %%
def hurried(factor):
    return guess * [factor, factor, factor, factor, 1, 1]


def log_squares(unknowns):
    return np.sum(log_residuals(np.log(unknowns)) ** 2)


factors = np.linspace(0.4, 2.2, 61)
landscape = [log_squares(hurried(factor)) for factor in factors]


# %% alt="The sum of squares has a deep valley near a factor of 1 and a shallower one near 1.7, where the model's first and third peaks meet the two peaks of the record."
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
# 2. Between which factors would a ball roll into the deepest valley?
#
# <details><summary>Answers</summary>
#
# 1. The model's first and third peaks lie near the record's two. To reach the right answer, they
#    must first slide through the troughs.
# 2. From about 0.7 to 1.4. With a longer record the valley would be narrower still, because a small
#    error in the period adds up, cycle by cycle.
#
# </details>

# %% [markdown]
# A search that only goes downhill can end in such a **local minimum**, even with all six unknowns
# free to move.

# %%
stuck, stuck_sum = downhill(log_residuals, hurried(1.7))
print(f"From a factor of 1.7, the search ends at SS = {stuck_sum:.1f}")

# %% [markdown]
# That is eight times the best sum, yet the search stops without complaint. So always draw the fit,
# and try more than one guess. From here on `lv.fit` does the work: it guesses from growth per head,
# as we did, and then searches from several places until the results agree.
#
# ## How sure are we?
#
# Had the yeast been measured again, the errors would have differed, and so would our estimates. We
# cannot repeat the experiment, but we can imitate it. First estimate the standard deviation of one
# error, which we call the **scatter**:
#
# $$\text{scatter} = \sqrt{\frac{\mathrm{SS}}{N - 3}}.$$
#
# We divide by $N - 3$ because three unknowns have been tuned to make the residuals small. Now
# pretend that the fitted curve is the truth, add fresh errors of that size, and fit again, many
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

# %% alt="The 200 refitted pairs of growth rate and start form a thin cloud that slopes downwards: faster growth goes with a smaller start."
fig, ax = plt.subplots(figsize=(6, 3.5))
ax.plot(refits[:, 0], refits[:, 2], ".", color="0.6", label="imitated experiments")
ax.plot(r, x0, "C0*", markersize=14, label="the real one")
ax.set(xlabel="r (per hour)", ylabel="start (arbitrary units)")
lv.legend(ax)

# %% [markdown]
# The cloud is the valley that you felt with the sliders. Its extent gives a **95% interval** for
# $r$: a range made by a recipe that catches the true value in about 95 experiments out of 100.
# `lv.fit` gets nearly the same interval without refitting, from how steeply the sum of squares
# rises around its minimum. It does the same for the pelts.

# %%
low, high = lv.fit(lv.Logistic, yeast, scale="linear").intervals["growth"]
print(f"The yeast's r, by lv.fit: {low:.3f} to {high:.3f}\n")
fit = lv.fit(lv.PredatorPrey, pelts, scale="log")
print(fit)

# %% alt="The fitted cycle follows the pelts, but the residuals below it come in runs: the hare counts stay above the curve from 1905 to 1909."
fit.plot();


# %% [markdown]
# The yeast's growth rate seems known to about 2%, and the hares' to about 20%. Both are too
# hopeful. The intervals assume the right scale: on the log scale the yeast's $r$ is 0.529, outside
# its interval. They also assume that each error is independent of the last, like tosses of a coin.
# These residuals come in runs: from 1905 to 1909 the hares stay above the curve. Such a run is
# closer to one piece of evidence than to five, and it hints at something that the model lacks.

# %% [markdown]
# ## Second sitting
#
# If you have been away, click here and choose **Run > Run All Above Selected Cell**. A short course
# may skip to "Back to the puzzle".
#
# ## What the hares alone cannot tell
#
# Predators are often much harder to count than their prey. Suppose that we had only the hares. The
# lynx shape their every rise and fall, so can we work out how many lynx there were?
#
# Imagine $c$ times as many, $Y = cy$, and put $y = Y/c$ into the model:
#
# $$x' = x \left( a - \frac{b}{c} Y \right), \qquad Y' = c y' = Y (gx - d).$$
#
# This is the same model, with $c$ times as many lynx, each $c$ times less deadly. The hares cannot
# feel the difference.

# %% alt="With three times as many lynx, each a third as deadly, the hares' curve is exactly the same."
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
# 2. No: this valley has a perfectly level floor. One count of the lynx, in any year, would fix $c$.
#
# </details>

# %% [markdown]
# We say that $b$ is not **identifiable** from these data. A search will still stop somewhere on the
# valley floor and report a number, so `lv.fit` warns you. Here `quiet=True` keeps the warning
# inside the table.

# %%
print(lv.fit(lv.PredatorPrey, pelts["hare"], scale="log", quiet=True))


# %% [markdown]
# The lynx's death rate is still there, though loosely: it shows in the shape of the hares' cycle.

# %% [markdown]
# ### Your turn: hidden hares
#
# Now only the *lynx* are counted. Which $[a, b, g, d]$ give the same lynx with $c$ times as many
# hares?

# %% tags=["turn"]
def with_more_hares(a, b, g, d, c):
    raise NotImplementedError


lv.check("with_more_hares", with_more_hares)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def with_more_hares(a, b, g, d, c):
#     return [a, b, g / c, d]
# ```
#
# Each hare is worth $c$ times less, so $g$ is now the rate that cannot be identified.
#
# </details>

# %% [markdown]
# ## A forecast put to the test
#
# A curve that was tuned to some points is bound to look good beside them. The fair test is on
# **held-out** data, which the fit has never seen. Return to Gause's *Paramecium*. As in lesson 05,
# we `hold` each species' $r$ and $K$ at the values from its own tube, and fit the mixed tube up to
# day 12.

# %%
tubes = lv.dataset("paramecium")
mixed = tubes[["aurelia_mixed", "caudatum_mixed"]].set_axis(["aurelia", "caudatum"], axis="columns")


def fit_until(day, scale):
    alone = [lv.fit(lv.Logistic, tubes[name], scale=scale).model for name in tubes.columns[:2]]
    known = {"growth": [one.growth for one in alone], "capacity": [one.capacity for one in alone]}
    return lv.fit(lv.Competition, mixed.loc[:day], scale=scale, hold=known, quiet=True)


early = fit_until(12, "linear")
low, high = early.intervals["competition_0_1"]
print(f"c12 = {early.estimates['competition_0_1']:.2f}, with the interval {low:.2f} to {high:.2f}")

# %% [markdown]
# The interval straddles lesson 05's threshold of 2.71, so it leaves the outcome open. With such
# loose parameters, how far off may a forecast be? `forecast` runs the model on with a thousand
# plausible sets of them, adds the scatter, and shades the middle 95% at each time.
#
# **Predict.** There are 25 counts after day 12. If the model is right, how many should fall outside
# the bands? How many will?

# %% [markdown]
# ### See what happens

# %% alt="The held-out counts of caudatum all lie in their band. Those of aurelia level off near 340 while the forecast climbs towards 500, and the last five all fall below the band."
later = mixed.loc[13:]
ax = early.forecast(times=np.linspace(0, 25, 51)).plot()
lv.time_series(later, ax, markerfacecolor="white", label="held out");

# %% [markdown]
# One in twenty, so one or two. Every open square of *caudatum* is inside its band, but the last
# five counts of *aurelia* are all below theirs. A second test is to race the model against a
# forecast that needs no model at all: "no change". We try both scales, and two days on which to
# stop.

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
# The log scale seems to rescue it, but from day 16 both scales lose badly. The model insists that
# *aurelia* climb towards its old capacity as its rival fades, and it does not. **A band shows the
# doubt about the parameters, not the doubt about the assumptions.**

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
# Now drag a file of your own into JupyterLab's file list, beside this notebook, and put its name
# below. For two species, change the model and name the columns, prey first:
# `columns=["hare", "lynx"]`. Then ask this lesson's questions. Is the scale right? Do the residuals
# come in runs? Which intervals are wide? Does a fit to the first half predict the second?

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
# Lesson 00 asked what keeps time for the hares and lynx, and what keeps their clock going. We can
# now put rival stories to the record. In the classic model, a cycle keeps whatever size it was
# given. With limited food, it fades. With limited food and lynx that get full, it can sustain
# itself. Such a lynx eats $bx/(1 + x/m)$, which is lesson 04's $px/(m + x)$ with $p = bm$.

# %%
def full_lynx(t, state, a, b, g, d, capacity, m):
    x, y = state
    meetings = x * y / (1 + x / m)
    return [a * x * (1 - x / capacity) - b * meetings, g * meetings - d * y]


rough = dict(a=0.6, b=0.03, g=0.03, d=0.9, capacity=400, m=300)
saturating = lv.CustomModel(full_lynx, names=["hare", "lynx"], parameters=rough)

# %% [markdown]
# `lv.fit` takes these rough values as its guess. We hold the capacity and $m$, so that each story
# has the same six numbers to tune. They are not measurements: we chose them to put the full lynx
# just past their Hopf point, and we try two capacities for limited food.

# %%
stories = {
    "classic": fit,
    "limited food, K = 400": lv.fit(lv.PredatorPrey, pelts, hold={"prey_capacity": 400}),
    "limited food, K = 2000": lv.fit(lv.PredatorPrey, pelts, hold={"prey_capacity": 2000}),
    "full lynx": lv.fit(saturating, pelts, hold=["capacity", "m"], quiet=True),
}


# %% [markdown]
# All of those *assume* that the lynx drive the hares. So we add a story in which they do not. The
# hares obey Hutchinson's equation, and the lynx merely follow. It has eight unknowns, because its
# history rises from an `earlier` number. We also try a sharper brake, with the crowding raised to
# the `power` 6.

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

# %% [markdown]
# **Predict.** The classic model has SS = 2.02, and its false minimum had 16. Where will the
# harmless lynx come?

# %% [markdown]
# ### See what happens

# %%
for name, story in stories.items():
    print(f"{name}: SS = {story.sum_of_squares:.2f}, {lv.equilibria(story.model)[-1].kind}")
for power, (late, late_sum) in late_fits.items():
    print(f"late hares, power {power}: SS = {late_sum:.2f}, with a delay of {late[2]:.1f} years")


# %% [markdown]
# Both last and first. With Hutchinson's own brake the late hares fit worst, and we might have
# dismissed them. With the sharper one they beat every story in which the lynx matter. That is no
# verdict either: they had more to tune, we picked the power to suit them, and on the linear scale
# the classic model wins. Every story has a beat of ten or eleven years, but only because each was
# tuned to the same two cycles.
#
# Nor does a longer watch decide. Hares counted from 1976 to 2012 were still cycling. With $K = 400$
# the swings would by then have faded to a ripple, but with $K = 2000$ they still run from 17 to 57
# thousand.

# %% [markdown]
# ### Your turn: how full?
#
# The hares rise from `few` to `many`. By what factor do the kills of one full lynx rise?

# %% tags=["turn"]
def rise_in_kills(few, many, m):
    raise NotImplementedError


lv.check("rise_in_kills", rise_in_kills)

# %% [markdown]
# <details><summary>A model answer</summary>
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
# ### The experiment that would decide
#
# Models earn their keep by showing where stories part. Take away every predator in 1920, and
# compare with a forest left alone.

# %% alt="Left alone, the hares cycle in all four stories. Without lynx they stop cycling and climb in the first three, while the late hares cycle on unchanged."
ahead = np.linspace(1900, 1960, 601)
removal = lv.Pulse(time=1920, fraction=[0, 1])
fig, panels = plt.subplots(2, 2, figsize=(9, 5.5), sharex=True, sharey=True)
for ax, name in zip(panels.flat, ["classic", "limited food, K = 2000", "full lynx", "late hares"]):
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
# Where the predators keep the time, the cycle stops. Where the hares keep it, it goes on. A second
# trial would show what keeps the cycle *going*: shrink one swing, as in lesson 06. A classic cycle
# stays small, a fading one fades on, and a limit cycle grows back. Both trials need several large
# forests, and decades.
#
# Ecologists have done part of the first. Fencing out mammalian predators doubled the hares, extra
# food tripled them, and both together gave eleven times as many. That alone shows what limits
# hares, not what makes them cycle. From decades of such work, C. J. Krebs concludes that predators
# are the key, and that they act late as well as at once: hunted mothers are stressed, and they and
# their young breed less. That is a mixture of our stories, and one that we never fitted.
#
# So here is the honest answer to lesson 00. **A ten-year cycle needs no ten-year clock: a brake
# that acts late is enough.** Predators can be that brake, and so can past crowding. The pelts
# cannot say which. The field experiments point to the predators.

# %% [markdown]
# ## What the model leaves out
#
# - **Chance in the populations.** We blamed every miss on the counting. But a hard winter changes
#   the hares themselves, and all the years that follow. That is one cause of runs in the residuals.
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
# - Growth per head turns the model into straight lines, which give a first guess. A poor guess can
#   end in a local minimum.
# - Intervals and bands assume a right model and independent errors. Residuals and held-out data
#   test those assumptions.
# - If two sets of parameters give the same curve for what was counted, no more of those counts can
#   tell them apart.
# - Models that fit equally well can predict different futures. Where they differ is where to look.
# - The pelts do not single out a cause of the cycle. That takes an experiment.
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
