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
# # Exercises 10: models meet data
#
# These follow [lesson 10](../lessons/10_models_meet_data.ipynb). Each stands alone.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("best_catchability")` gives a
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
# ## Warm-up: one residual
# `log_residual` · 1 point · easy · 3 minutes
#
# A model predicts `survey.predicted` hares, and the survey finds `survey.counted`. What is the
# residual on the log scale? Take it as positive when the count lies above the model, use natural
# logarithms, and answer to within 0.1%.

# %%
survey = lv.givens("log_residual")
survey

# %%
### BEGIN SOLUTION
log_residual = np.log(survey.counted / survey.predicted)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("log_residual", log_residual).passed
### END HIDDEN TESTS
lv.check("log_residual", log_residual)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A difference of logarithms is the logarithm of a ratio. So on this scale a count that is
# twice too high is equally far out, whether the hares are few or many.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Least squares by hand
# `best_catchability` · 3 points · medium · 15 minutes
#
# A fishery records an index $I_i$ each year, such as the catch per hook. It should be proportional
# to the stock $x_i$ that a model predicts: $I_i \approx q x_i$. With only $q$ unknown, no search is
# needed. Use calculus to find the $q$ that minimises each of
#
# $$\sum_i (I_i - q x_i)^2 \qquad \text{and} \qquad \sum_i \bigl( \ln I_i - \ln (q x_i) \bigr)^2.$$
#
# Find a formula for each $q$, the linear one first. There are $n$ years, and you may write
# `sum(...)`.
#
# **In Jupyter,** the $I_i$ and $x_i$ are the arrays `index` and `stock`. Return both values, to
# within 0.1%.


# %%
def best_catchability(index, stock):
    ### BEGIN SOLUTION
    on_linear = np.sum(index * stock) / np.sum(stock**2)
    on_log = np.exp(np.mean(np.log(index / stock)))
    return on_linear, on_log
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("best_catchability", best_catchability).passed
### END HIDDEN TESTS
lv.check("best_catchability", best_catchability)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The first sum has the derivative $-2 \sum x_i (I_i - q x_i)$, which vanishes at
# $q = \sum I_i x_i / \sum x_i^2$. The second is $\sum (\ln (I_i / x_i) - \ln q)^2$, which is smallest
# when $\ln q$ is the mean of the $\ln (I_i / x_i)$.
#
# Both are averages of the yearly ratios $I_i / x_i$. The linear one weights each by $x_i^2$, so one
# year with a large stock can decide it, as below. The log one gives every year the same say.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
some_stock, some_index = np.array([20, 30, 45, 60, 200]), np.array([6, 8, 14, 18, 36])
plt.plot(some_stock, some_index, "o")
q_linear, q_log = best_catchability(some_index, some_stock)
plt.plot([0, 210], [0, 210 * q_linear], "k:", label=f"linear scale: q = {q_linear:.2f}")
plt.plot([0, 210], [0, 210 * q_log], "C0", label=f"log scale: q = {q_log:.2f}")
plt.xlabel("stock (thousand tonnes)")
plt.ylabel("index (kg per 100 hooks)")
lv.legend()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## A first guess for one species
# `logistic_first_guess` · 3 points · medium · 15 minutes · deeper
#
# A student counted a culture whenever she could get into the lab, so the `times` are unevenly
# spaced. Turn the logistic equation into a straight line that her `counts` can be plotted on, and
# return the guesses $(r, K)$ from it. Do not solve the equation or call `lv.fit`. Both arguments are
# NumPy arrays, and a guess within 10% of the true values will do.


# %%
def logistic_first_guess(times, counts):
    ### BEGIN SOLUTION
    per_head = np.diff(np.log(counts)) / np.diff(times)
    slope, intercept = np.polyfit((counts[1:] + counts[:-1]) / 2, per_head, 1)
    return intercept, -intercept / slope
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("logistic_first_guess", logistic_first_guess).passed
### END HIDDEN TESTS
lv.check("logistic_first_guess", logistic_first_guess)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Growth per head is $d \ln x / dt = r - (r/K) x$, a straight line against the population
# itself. It starts at $r$ and reaches zero at $K$. Each change in the logarithm must be divided by its
# own gap. The figure uses the yeast with some hours left out. The guess is close to the full fit,
# $r = 0.547$ and $K = 663$, but differences magnify errors, so it does not replace that fit.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
sparse = lv.dataset("yeast")["yeast"].loc[[0, 1, 3, 4, 7, 8, 10, 13, 14, 18]]
hours, amounts = sparse.index.to_numpy(), sparse.to_numpy()
r_guess, k_guess = logistic_first_guess(hours, amounts)
plt.plot((amounts[1:] + amounts[:-1]) / 2, np.diff(np.log(amounts)) / np.diff(hours), "o")
plt.plot([0, k_guess], [r_guess, 0], "C0", label=f"r = {r_guess:.2f}, K = {k_guess:.0f}")
plt.xlabel("yeast (arbitrary units)")
plt.ylabel("growth per head (per hour)")
lv.legend()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## When can we measure the capacity?
# `ceiling_in_sight` · 3 points · easy · 15 minutes
#
# The yeast levels off near 663, and passes half of that at about hour 8. Suppose that the experiment
# had been stopped early.
#
# 1. **Predict** the first hour at which the counts so far put the whole 95% interval for the capacity
#    within 10% of 663.
# 2. Change `last_hour` below, from 3 upwards, and find out. Watch the intervals for both $r$ and $K$.
# 3. Explain from the equation why one is known so much sooner than the other. What does this mean for
#    someone who forecasts the final size of an invasion from its first years?

# %%
last_hour = 4
so_far = lv.dataset("yeast").loc[:last_hour]
print(lv.fit(lv.Logistic, so_far, scale="log", quiet=True))

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# The estimate of $K$ first comes within 10% at hour 7, but by luck: its interval then runs from 330 to
# about 1,400. The whole interval is that close only from hour 12 or 13. The interval for $r$ is within
# about 10% of its estimate by hour 7. At hour 4 the interval for $K$ does not even contain 663: an
# interval from five counts is itself only a rough guide.
#
# The capacity enters only through the factor $1 - x/K$. While $x$ is a small part of $K$, that factor
# is close to 1 for any large $K$, and what little it does is hidden by the errors. The growth rate acts
# from the first hour. So the first years of an invasion tell us its speed but hardly its final size,
# however well the curve fits them.
# <!-- END SOLUTION -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
for stop in range(6, 19):
    partial = lv.fit(lv.Logistic, lv.dataset("yeast").loc[:stop], scale="log", quiet=True)
    plt.plot([stop, stop], partial.intervals["capacity"], "C0")
    plt.plot(stop, partial.model.capacity, "C0o")
plt.axhspan(0.9 * 663, 1.1 * 663, color="0.9")
plt.xlabel("last hour used")
plt.ylabel("capacity and its interval (arbitrary units)")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** reports hour 12 or 13, judging by the interval and not by the estimate
# (1 point); explains it by the factor $1 - x/K$ (1 point); and draws the moral for forecasts (1 point).
# A wrong prediction costs nothing.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## A perfect fit that is wrong
# `impostor_period` · 3 points · hard · 15 minutes · pencil
#
# Water fleas in a tank follow $x = 100 + 40 \cos(2\pi t / P)$, with the period $P$ = `tank.period`
# days. They are counted without error every `tank.gap` days, from $t = 0$. Someone fits $P$ to these
# counts, from a guess that is far too short, and gets a sum of squares of exactly 0 at the wrong period.
#
# This is called *aliasing*, and it is why a wheel in a film can seem to turn slowly, or backwards. Counts
# show where in its cycle the population is, but not how far it has turned since the last one: angles
# that differ by whole turns, or only in sign, have the same cosine.
#
# What is the longest period, shorter than the true one, that passes through every count? Give it in
# days, to within 0.03%: five significant figures are enough. Then think how you would change the
# counting to expose it.

# %%
tank = lv.givens("impostor_period")
tank

# %%
### BEGIN SOLUTION
impostor_period = 1 / (1 / tank.gap - 1 / tank.period)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("impostor_period", impostor_period).passed
### END HIDDEN TESTS
lv.check("impostor_period", impostor_period)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Between two counts, the true cycle makes the fraction $f = \text{gap}/P$ of a turn. Whole
# turns go unseen, and the cosine cannot tell forwards from backwards. So cycles that make $1 - f$,
# $1 + f$, $2 - f, \dots$ turns give the same counts. The slowest of these makes $1 - f$, so its period
# is $\text{gap}/(1 - f)$.
#
# No better search can help, since this minimum is as deep as the true one. A few counts at uneven
# times would expose it at once.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
days, visits = np.linspace(0, 60, 1201), np.arange(0, 60, tank.gap)
plt.plot(days, 100 + 40 * np.cos(2 * np.pi * days / impostor_period), "0.7", label="impostor")
plt.plot(days, 100 + 40 * np.cos(2 * np.pi * days / tank.period), "C0", label="truth")
plt.plot(visits, 100 + 40 * np.cos(2 * np.pi * visits / tank.period), "ko", label="counts")
plt.xlabel("time (days)")
plt.ylabel("water fleas")
lv.legend()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## The harvest that the fit cannot see
# `hidden_harvest` · 3 points · medium · 15 minutes · pencil
#
# A stock has been recovering under a steady fishing effort $E$, so that $x' = r x (1 - x/K) - E x$.
# An analyst who knows nothing of the fishing fits a plain logistic curve. It fits perfectly, with the
# growth rate `report.growth` a year and the capacity `report.capacity` thousand tonnes.
#
# Show on paper why it had to, and so why the counts cannot identify $r$, $K$ and $E$. A tagging study
# then finds that $E$ = `report.effort` a year. What is the stock's true maximum sustainable yield,
# $rK/4$, in thousand tonnes a year? Answer to within 0.1%.

# %%
report = lv.givens("hidden_harvest")
report

# %%
### BEGIN SOLUTION
own_growth = report.growth + report.effort
own_capacity = report.capacity * own_growth / report.growth
hidden_harvest = own_growth * own_capacity / 4
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("hidden_harvest", hidden_harvest).passed
### END HIDDEN TESTS
lv.check("hidden_harvest", hidden_harvest)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Multiplied out, the equation is $x' = (r - E) x - (r/K) x^2$. That is logistic, with the
# growth rate $r - E$ and the capacity $K (r - E)/r$. The counts give those two combinations and nothing
# more, so every $E$ has an $r$ and a $K$ that fit just as well. Once $E$ is known, add it back to get
# $r$, and use the unchanged ratio $r/K$ to get $K$. The two stocks below have the same past, and part
# only when fishing stops. Changing the effort is thus another way to identify it.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
apparent = lv.Logistic(growth=report.growth, capacity=report.capacity)
fished, unfished = np.linspace(0, 20), np.linspace(20, 40)
past = apparent.exact(fished, start=20)
freed = lv.Logistic(growth=own_growth, capacity=own_capacity).exact(unfished - 20, start=past[-1])
plt.plot(fished, past, "C0", label="fished until year 20")
plt.plot(unfished, freed, "C0")
plt.plot(2 * fished, apparent.exact(2 * fished, start=20), "k:", label="the analyst's curve")
plt.xlabel("time (years)")
plt.ylabel("stock (thousand tonnes)")
lv.legend()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Find the slip
# `extra_parameter_slip` · 1 point · easy · 5 minutes · pencil
#
# A report fits the classic predator-prey model to a record of hare and lynx pelts, and then gives
# the hares a capacity. Which is the first step that does not hold?
#
# **In Jupyter,** answer with its letter, in quotes.
#
# - **a.** The classic model is the model with limited food, with the capacity taken to be infinite.
# - **b.** With the capacity fitted too, the sum of squares on the log scale falls from 2.019 to 2.006.
# - **c.** The sum is smaller, so the record shows that the capacity is finite.
# - **d.** With a finite capacity this model's cycles fade, so it predicts that the pelts will settle.

# %%
### BEGIN SOLUTION
extra_parameter_slip = "c"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("extra_parameter_slip", extra_parameter_slip).passed
### END HIDDEN TESTS
lv.check("extra_parameter_slip", extra_parameter_slip)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** By step a, the larger model can do all that the classic one can, so its best sum of squares
# is never larger, whatever the truth. A useless parameter can easily gain the square of the
# scatter, here $0.24^2$, or nearly 0.06, just by following the errors. This one gains 0.013. In the
# figure the record objects to a small capacity, but cannot tell a large one from none.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
capacities = [200, 400, 1000, 2000, 10_000, 100_000]
sums = []
for capacity in capacities:
    held = {"prey_capacity": capacity}
    refit = lv.fit(lv.PredatorPrey, lv.dataset("hare_lynx"), hold=held, quiet=True)
    sums.append(refit.sum_of_squares)
plt.semilogx(capacities, sums, "o-")
plt.xlabel("capacity, held fixed (thousands of pelts)")
plt.ylabel("smallest sum of squares")
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

# %% [markdown]
# ## Two curves, three counts
# `two_curves` · 4 points · easy · 8 minutes · pencil
#
# A warden counts nests in three years. Two models, P and Q, give these values.
#
# | Year | Count | Model P | Model Q |
# | --- | --- | --- | --- |
# | 1 | `nests.x1` | `nests.p1` | `nests.q1` |
# | 2 | `nests.x2` | `nests.p2` | `nests.q2` |
# | 3 | `nests.x3` | `nests.p3` | `nests.q3` |
#
# Give numbers to within 0.5%.
#
# **(a)** Find the sum of squares of P, and of Q, on the linear scale. [2]
#
# **(b)** Which model does least squares prefer? [1]
#
# - **A.** Model P
# - **B.** Model Q
# - **C.** Neither: they are equally good
#
# **(c)** A third model says that the number of nests is constant. Which constant has the smallest
# sum of squares? [1]
#
# **In Jupyter,** answer with the list `[squares_of_P, squares_of_Q, letter, constant]`. Put letters
# in quotes.

# %%
nests = lv.givens("two_curves")
nests

# %%
### BEGIN SOLUTION
counted = np.array([nests.x1, nests.x2, nests.x3])
of_p = np.sum((counted - [nests.p1, nests.p2, nests.p3]) ** 2)
of_q = np.sum((counted - [nests.q1, nests.q2, nests.q3]) ** 2)
two_curves = [of_p, of_q, "A" if of_p < of_q else "B", counted.mean()]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_curves", two_curves).passed
### END HIDDEN TESTS
lv.check("two_curves", two_curves)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Subtract each value from its count, square, and add. P gives `nests.first` [1], and Q
# gives `nests.second` [1].
#
# **(b)** The smaller sum wins: `nests.better`. Squaring makes one large miss count for more than
# several small ones. [1]
#
# **(c)** Raising the constant helps while the counts above it miss by more, in total, than those
# below. So the best constant makes the residuals add up to zero. It is the mean,
# `nests.constant`. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Read the residuals
# `read_the_residuals` · 3 points · medium · 8 minutes · pencil
#
# Four growing populations were each fitted on the linear scale. The figure shows the residuals of
# each fit, count minus curve, against time. Give numbers to within 0.5%.
#
# **(a)** Which fit should be done again on the log scale? [1]
#
# - **A.** Panel A
# - **B.** Panel B
# - **C.** Panel C
# - **D.** Panel D
#
# **(b)** Which fit has errors that are clearly not independent, so that its intervals are too
# narrow? [1]
#
# - **A.** Panel A
# - **B.** Panel B
# - **C.** Panel C
# - **D.** Panel D
#
# **(c)** In a fit on the log scale, one residual is `plots.z`, where the curve is at `plots.curve`
# animals. What was the count? Do not round to whole animals. [1]
#
# **In Jupyter,** answer with the list `[letter, letter, count]`. Put letters in quotes.

# %%
plots = lv.givens("read_the_residuals")
plots

# %%
### BEGIN SOLUTION
widening, wave = "ABCD"[plots.order.index("f")], "ABCD"[plots.order.index("w")]  # as in the figure
read_the_residuals = [widening, wave, plots.curve * np.exp(plots.z)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("read_the_residuals", read_the_residuals).passed
### END HIDDEN TESTS
lv.check("read_the_residuals", read_the_residuals)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** In panel `plots.scale` the misses grow as the population grows. On the log scale they
# would be more alike. [1]
#
# **(b)** In panel `plots.runs` many residuals in a row have the same sign. The model lacks
# something, and the points hold less information than their number suggests. [1]
#
# **(c)** The residual is $\ln(\text{count}/\text{curve})$. So the count is
# $\mathtt{plots.curve} \times e^{\mathtt{plots.z}} = \mathtt{plots.found}$. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Where does the search stop?
# `three_dips` · 3 points · easy · 6 minutes · pencil
#
# A cycle is fitted to counts of grouse. Its only unknown is the period. The figure shows the sum of
# squares for each period. A search starts from a guess of `search.guess` years, and takes small
# steps downhill.
#
# **(a)** At what period does the search stop? Give the nearest year. [1]
#
# **(b)** What is the least-squares estimate of the period? [1]
#
# **(c)** Without this figure, which step could reveal that the search had failed? [1]
#
# - **A.** Letting it take smaller steps
# - **B.** Letting it run for longer
# - **C.** Starting it again from other guesses
# - **D.** Checking that it gave no error message
#
# **In Jupyter,** answer with the list `[stops_at, best, letter]`. Put letters in quotes.

# %%
search = lv.givens("three_dips")
search

# %%
### BEGIN SOLUTION
dips = search.first + np.array([0, 4, 8])  # read from the figure
three_dips = [dips[np.argmin(abs(dips - search.guess))], dips[search.deepest], "C"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("three_dips", three_dips).passed
### END HIDDEN TESTS
lv.check("three_dips", three_dips)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Follow the curve downhill from `search.guess`. It reaches a local minimum at `search.stop`
# years, where every small step makes the fit worse. [1]
#
# **(b)** The lowest point of the whole curve is at `search.best` years. [1]
#
# **(c)** A downhill search cannot leave a local minimum, however small or many its steps, and it
# reports no error. Only another start can find a lower one: C. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## The seals that nobody saw
# `unseen_share` · 4 points · medium · 10 minutes · pencil
#
# A colony of seals grows logistically, with the rate $r$ and the capacity $K$. Each survey sees the
# same unknown share $q$ of the seals. A logistic curve fits the surveys exactly, and levels off at
# `seals.ceiling` seals seen. Give numbers to within 0.5%.
#
# **(a)** Write $K$ as a formula in $q$. [1]
#
# **(b)** Choose every quantity that many more such surveys could measure. [1]
#
# - **A.** The capacity $K$
# - **B.** The growth rate $r$
# - **C.** The share $q$
# - **D.** The product $qK$
#
# **(c)** In one year a complete census finds `seals.census` seals, while the survey sees
# `seals.seen`. Find $q$, as a fraction of 1, and then $K$. [2]
#
# **In Jupyter,** answer with the list `[formula, [letter, ...], q, K]`. Put formulae and letters in
# quotes.

# %%
seals = lv.givens("unseen_share")
seals

# %%
### BEGIN SOLUTION
share = seals.seen / seals.census
unseen_share = [f"{seals.ceiling}/q", ["B", "D"], share, seals.ceiling / share]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("unseen_share", unseen_share).passed
### END HIDDEN TESTS
lv.check("unseen_share", unseen_share)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The surveys level off at $qK$, so $K = \mathtt{seals.ceiling}/q$. [1]
#
# **(b)** Twice the seals with half the share would give the same surveys. So neither $K$ nor $q$ is
# identifiable, but their product is. A fixed share does not change growth per head, so $r$ is
# identifiable too: B and D. [1]
#
# **(c)** $q = \mathtt{seals.seen}/\mathtt{seals.census} = \mathtt{seals.share}$ [1]. So
# $K = \mathtt{seals.ceiling}/\mathtt{seals.share} = \mathtt{seals.capacity}$ seals [1].
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Is the larger model worth it?
# `aic_by_hand` · 3 points · medium · 8 minutes · pencil · deeper
#
# Two models are fitted to the same `rivals.N` counts, on the log scale. The smaller has the sum of
# squares `rivals.small`. The larger has `rivals.extra` more unknowns, and the sum of squares
# `rivals.large`. A fit to $N$ counts, with $k$ unknowns and the sum of squares $\mathrm{SS}$, has
# $\mathrm{AIC} = N \ln(\mathrm{SS}/N) + 2k$. Give numbers to within 0.5%.
#
# **(a)** Find the AIC of the larger model minus the AIC of the smaller. [1]
#
# **(b)** Which does AIC prefer? [1]
#
# - **A.** The smaller model
# - **B.** The larger model
# - **C.** AIC cannot compare them
#
# **(c)** At what sum of squares would the larger model have the same AIC as the smaller? [1]
#
# **In Jupyter,** answer with the list `[difference, letter, squares]`. Put letters in quotes.

# %%
rivals = lv.givens("aic_by_hand")
rivals

# %%
### BEGIN SOLUTION
difference = rivals.N * np.log(rivals.large / rivals.small) + 2 * rivals.extra
aic_by_hand = [difference, "B" if difference < 0 else "A", rivals.small * np.exp(-2 * rivals.extra / rivals.N)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("aic_by_hand", aic_by_hand).passed
### END HIDDEN TESTS
lv.check("aic_by_hand", aic_by_hand)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Subtract the two values of $N \ln(\mathrm{SS}/N) + 2k$, to get
# $\mathtt{rivals.N} \ln(\mathtt{rivals.large}/\mathtt{rivals.small}) + 2 \times \mathtt{rivals.extra} = \mathtt{rivals.gap}$. [1]
#
# **(b)** The lower AIC wins, so a negative difference favours the larger model. The answer is
# `rivals.winner`. [1]
#
# **(c)** Set the difference to zero:
# $\mathrm{SS} = \mathtt{rivals.small} \times e^{-2 \times \mathtt{rivals.extra}/\mathtt{rivals.N}} = \mathtt{rivals.tie}$. [1]
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Mini-project: how long must we watch?
# `how_long_to_watch` · 8 points · hard · 60 minutes
#
# Twenty years of pelts did not settle whether the cycle fades, or how fast. You are asked to plan a
# survey that would. Take the model below as the truth: it is the lesson's "limited food" story with
# $K = 400$, rounded. The function makes up counts from it, with errors like those of the pelts.
#
# The cycle fades because the capacity is finite, so the survey must measure the capacity. `lv.fit`
# holds it at infinity unless you add `free=["prey_capacity"]`. Decide beforehand what will count as having
# measured the capacity. Compare at least three plans, each on several sets of counts. You might watch for
# longer, count more often, or count more carefully. Recommend one, and say why a real survey might do
# worse. (A fit takes up to a second or so. Give each plan a cell of its own.)

# %%
fading = lv.PredatorPrey(
    prey_growth=0.52, predation=0.024, predator_gain=0.029, predator_death=0.89, prey_capacity=400
)


def made_up_survey(times, scatter=0.24, seed=0):
    exact = lv.simulate(fading, start=[35, 4.2], times=times).to_frame()
    return exact * np.exp(np.random.default_rng(seed).normal(0, scatter, exact.shape))


# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A test of success, stated before the results | 1 |
# | Three plans or more, with their cost, each tried on several sets of counts | 3 |
# | A labelled figure that compares them | 2 |
# | A recommendation, with a reason from the model and a limit of the simulation | 2 |

# %%
### BEGIN SOLUTION
plans = {
    "yearly\nfor 20 years": np.arange(21),
    "twice a year\nfor 20 years": np.arange(41) / 2,
    "yearly\nfor 40 years": np.arange(41),
}
for place, plan in enumerate(plans.values()):
    for seed in range(5):
        survey = made_up_survey(plan, seed=seed)
        trial = lv.fit(lv.PredatorPrey, survey, free=["prey_capacity"], quiet=True)
        low, high = trial.intervals["prey_capacity"]
        plt.vlines(place + 0.1 * (seed - 2), low, high, color="C0")
plt.axhline(400, color="k", linestyle=":")
plt.xticks(range(3), plans)
plt.yscale("log")
plt.yticks([100, 200, 400, 800, 1600], [100, 200, 400, 800, 1600])
plt.minorticks_off()
plt.ylabel("95% interval for the capacity (thousands)")
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# I call the capacity measured if its interval holds the true 400, and its top is less than three times
# its bottom. Both matter: one of the narrowest intervals here misses the truth. Yearly
# counts for 20 years manage that in one trial out of five. The other two plans each cost 41 visits.
# Counting twice a year narrows the widest intervals, but still fails three times in five. Watching for 40
# years succeeds in all five trials.
#
# I recommend the longer survey. The capacity shows itself through the fading of the cycle, and
# fading adds up with time: more counts of the same two cycles only average the errors. Five trials a
# plan give a rough answer. A real survey would do worse, because weather disturbs the populations
# themselves and can restart a fading cycle, and because the capacity may not stay the same for 40 years.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** compares plans of equal cost, and repeats each with different errors. It may instead
# find that careful counts beat a long wait: halving the scatter is worth about four times as many counts
# over the same years. It notices that the test is generous, since the fitted model is the true one.
# <!-- END MARK SCHEME -->
