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
# # 13. Chance and extinction
#
# **The question.** In every model so far, one start gives one future. If births outnumber deaths, a
# small population must grow. Yet releases of healthy animals into good habitat can fail, and a few
# hard winters can destroy a protected population. How likely is a population to die out, even
# though it tends to grow?
#
# **By the end you can**
#
# - simulate births and deaths one at a time, and find the chance of extinction;
# - average good and bad years in the right way;
# - turn a series of counts into a risk, and say how little that risk can be trusted;
# - predict what random weather does to a predator and its prey.
#
# **You need** exponential growth ([lesson 01](01_logistic_growth.ipynb)), stable spirals
# ([04](04_logistic_predator_prey.ipynb)), and the [mean and standard
# deviation](primers/chance.ipynb). The deeper sections add some calculus, and friction from
# [07](07_seasons.ipynb). **Time:** 80 minutes, or 110 with the deeper sections.
#
# **Recall.**
#
# 1. A population obeys $x' = rx$. What does $\ln x$ do?
# 2. Give the prey of the classic model a capacity. What happens to the cycle?
#
# <details><summary>Answers</summary>
#
# 1. It changes along a straight line, with the slope $r$.
# 2. It fades, however large the capacity is.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy import stats

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## The bears of Yellowstone
#
# The grizzly bears of Yellowstone were listed as threatened in 1975. Here are the numbers of adult
# females, as estimated from sightings of mothers with cubs. On the right is each year's change in
# the [logarithm](primers/logarithms.ipynb) of that number. A change of 0.1 is a rise of about 10%.

# %% name="bears" alt="The female grizzlies drift down from 44 in 1959 to 33 in 1973, then rise to 99 in 1997. The yearly changes scatter widely on both sides of zero, and their mean is only just above it."
bears = lv.dataset("grizzly")["females"]
changes = np.diff(np.log(bears))  # each year's logarithm minus the one before
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4))
left.plot(bears, "o:", markersize=4, linewidth=1)
left.set(xlabel="year", ylabel="adult females", ylim=(0, 105))
right.bar(bears.index[1:], changes, color="0.7")
right.axhline(changes.mean(), color="k", linestyle="--", label="mean")
right.set(xlabel="year", ylabel="change in the logarithm")
lv.legend(right)


# %% [markdown]
# On average the bears gained about 2% a year, so lesson 01 would call them safe. But in a single
# year their number often rises or falls by 10%. Several bad years together could endanger them, and
# the mean does not show that.
#
# Models with chance in them are **stochastic**, and those without it **deterministic**. Chance
# comes in two kinds:
#
# - **Demographic stochasticity** affects each animal separately: this one finds a mate, and that
#   one drowns.
# - **Environmental stochasticity** affects all animals at once, as when a crop of seeds fails.
#
# ## One birth at a time
#
# Let $n$ be a whole number of females. Each gives birth at the rate $b$ and dies at the rate $d$,
# per year. A rate gives a probability: with $b = 0.6$, her chance of a birth in the next hundredth
# of a year is 0.006.

# %% name="births_and_deaths" alt="One box of n animals, with births entering at the rate b n and deaths leaving at the rate d n."
lv.boxes([(None, "animals $n$", "births $bn$"), ("animals $n$", None, "deaths $dn$")]);

# %% [markdown]
# Lesson 01 would write $n' = (b - d)\,n$. We ask two questions instead.
#
# **When is the next event?** There are $(b + d)\,n$ events a year, so the mean wait is
# $1/((b + d)\,n)$ years. The actual wait is random, with the **exponential distribution** (see [chance](primers/chance.ipynb)).
#
# **Which event is it?** A birth, with the probability $b/(b + d)$, and otherwise a death.
#
# Choose the wait at random, then the event, and repeat. This is **Gillespie's method**. In the
# code, `rng` makes the random numbers.

# %%
def one_run(n, birth, death, rng, until=np.inf, enough=np.inf):
    t, history = 0, [(0, n)]
    while 0 < n < enough:
        t += rng.exponential(1 / ((birth + death) * n))
        if t > until:
            break
        n += 1 if rng.random() < birth / (birth + death) else -1
        history.append((t, n))
    return np.array(history + [(min(t, until), n)])  # one row for each time and number


# %%
def draw_runs(ax, runs):
    gap = [[np.nan, np.nan]]  # nan breaks the line between one run and the next
    t, n = np.vstack([np.vstack([run, gap]) for run in runs]).T
    ax.plot(t, n, drawstyle="steps-post", linewidth=0.8, alpha=0.5)
    lost = [run[-1, 0] for run in runs if run[-1, 1] == 0]
    ax.plot(lost, np.zeros(len(lost)), "C1x", markersize=8, label="died out")
    ax.set(xlabel="time (years)", ylabel="animals")
    return len(lost)


# %% [markdown] name="commonest_release"
# **Predict.** Release two animals with $b = 0.6$ and $d = 0.4$. After ten years, lesson 01 gives
# $2e^{2} = 14.8$ of them. In 2,000 such releases, which result is commonest?
#
# - **a.** No animals.
# - **b.** About 2 animals.
# - **c.** About 15 animals.
# - **d.** About 25 animals.

# %% [markdown]
# ### See what happens

# %%
rng = np.random.default_rng(13)  # the seed, 13, gives the same random numbers every time
releases = [one_run(2, 0.6, 0.4, rng, until=10) for _ in range(2000)]
ends = np.array([run[-1, 1] for run in releases])
print(f"mean {ends.mean():.1f} ± {ends.std() / np.sqrt(2000):.1f} animals")
print(f"10 to 20 animals: {np.mean((ends >= 10) & (ends <= 20)):.0%}; none: {np.mean(ends == 0):.0%}")
print(f"mean of the survivors alone: {ends[ends > 0].mean():.1f}")

# %% name="releases" alt="Twenty runs from two animals scatter far to both sides of the exponential curve, and several die out early. Among 2,000 runs, by far the commonest result after ten years is zero."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.6))
draw_runs(left, releases[:20])
times = np.linspace(0, 10)
left.plot(times, 2 * np.exp(0.2 * times), "k--", label="lesson 01")
lv.legend(left)
right.hist(ends, bins=np.arange(-0.5, 81))
right.set(xlabel="animals after ten years (up to 80)", ylabel="releases");

# %% [markdown]
# Lesson 01 is right about the **mean** of all the runs, but few runs are near it. The commonest
# result is extinction. A few runs grow very large, and these raise the mean.
#
# The number after the ± is the mean's **standard error**: the standard deviation of the runs,
# divided by the square root of their number. About 19 times in 20, the true mean is within two
# standard errors of ours.
#
# **Two common slips.** Averaging only the survivors makes the mean too high. And make `rng` once,
# *outside* the loop, or you get 2,000 copies of the same run.

# %% [markdown]
# ### From runs to a formula
#
# An animal's *family* is herself and all her descendants. If $b \le d$, it is certain to die out.
# If $b > d$, it dies out with the probability $d/b$. Start with $n$ animals, the *founders*. All
# $n$ families must die out, and they are independent, so we multiply their probabilities:
#
# $$\text{chance of extinction} = \left(\frac{d}{b}\right)^n.$$
#
# To test this, follow each release until it dies out or reaches 40 animals, when it is almost safe.

# %%
rng = np.random.default_rng(14)
failed = np.array([one_run(2, 0.6, 0.4, rng, enough=40)[-1, 1] == 0 for _ in range(1000)])
print(f"simulated {failed.mean():.3f} ± {failed.std() / np.sqrt(1000):.3f}")
print(f"formula   {(0.4 / 0.6) ** 2:.3f}")


# %% [markdown]
# They agree. In the explorer, births always exceed deaths by 0.2 a year, so lesson 01 would see the
# same growth rate at every setting.

# %% name="founders" alt="Twenty releases of two animals either die out within a few years or grow large. Beside them, the chance of extinction falls steeply with the number of founders."
def draw_releases(ax1, ax2, founders, death):
    birth, rng = death + 0.2, np.random.default_rng(1)
    lost = draw_runs(ax1, [one_run(founders, birth, death, rng, enough=40) for _ in range(20)])
    ax1.set(xlim=(0, 25), ylim=(-2, 40))
    numbers, chance = np.arange(1, 26), (death / birth) ** founders
    ax2.plot(numbers, (death / birth) ** numbers, ".-", color="grey")
    ax2.plot(founders, chance, "C1o", markersize=9)
    ax2.set(xlabel="founders", ylabel="chance of extinction", xlim=(0, 25), ylim=(-0.05, 1))
    return f"{lost} of these 20 releases died out. The formula gives {chance:.1%}."


lv.explore(
    draw_releases,
    founders=lv.Slider(1, 20, value=2, step=1),
    death=lv.Slider(0.1, 1, value=0.4, step=0.1, label="death rate (per year)"),
)


# %% [markdown]
# **Try it.**
#
# 1. With the death rate 0.4, how many founders bring the risk below 5%? Do releases fail early or
#    late?
# 2. Compare a long-lived animal (death rate 0.1) with a short-lived one (1.0). How many founders
#    does each need?
#
# <details><summary>Answers</summary>
#
# 1. It takes 8. Failures come mostly early, since a population that has grown is out of danger.
# 2. They need 3 and 17, although their growth rates are the same. Growth depends on the
#    *difference* of the two rates, and risk on their *ratio*.
#
# </details>

# %% [markdown]
# ### Your turn: how many to release?
#
# Find a formula for the smallest whole number of founders whose chance of extinction is at most
# $q$, in terms of $b$, $d$ and $q$. Take $b > d$. Write `ceil(...)` to round up.
#
# **In Jupyter,** the arguments are $b$, $d$ and $q$, and `np.ceil` rounds up.

# %% tags=["turn"]
def safe_release(birth, death, risk):
    raise NotImplementedError


lv.check("safe_release", safe_release)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Take logarithms of $(d/b)^n = q$ to get $n = \ln q / \ln(d/b)$. More founders lower the risk, so
# round up.
#
# ```python
# def safe_release(birth, death, risk):
#     return np.ceil(np.log(risk) / np.log(death / birth))
# ```
#
# </details>

# %% [markdown]
# ### Deriving the wait and the risk
#
# **Deeper.** This section proves the two results that we have just used. You may skip to the next.
#
# **The wait.** Let $W(t)$ be the probability that nothing has happened by the time $t$. In the next
# short time $h$, something happens with the probability $(b + d)\,nh$. So $W$ falls by that share
# of itself:
#
# $$W' = -(b + d)\,n\,W.$$
#
# Hence $W(t) = e^{-(b + d)\,n t}$. The mean wait is the area under this curve, $1/((b + d)\,n)$.
# The method has no time step, and so none of Euler's error.
#
# **The risk.** Let $q$ be the probability that one female's family dies out. Her first event is a
# death or a birth. If she dies, the family has ended. If she gives birth, there are two animals,
# and *both* their families must die out, which has the probability $q^2$:
#
# $$q = \frac{d}{b + d} + \frac{b}{b + d}\,q^2.$$
#
# Multiply by $b + d$ to get $bq^2 - (b + d)\,q + d = 0$, which is $(q - 1)(bq - d) = 0$. The roots
# are 1 and $d/b$, and the answer is the smaller.
#
# <details><summary>Why the smaller root?</summary>
#
# Think of each birth as replacing the mother by two animals of the next generation. Let $q_k$ be
# the chance that the family is gone within $k$ generations. The same argument gives
# $q_{k+1} = (d + b q_k^2)/(b + d)$, starting from $q_0 = 0$. The right side rises with $q_k$, so if
# $q_k$ is below a root, then so is $q_{k+1}$. The $q_k$ therefore increase, but stay below both
# roots. Their limit is a root, so it is the smaller one.
#
# </details>

# %% [markdown] name="century_of_coins"
# ## Good years and bad years
#
# Among thousands of animals, the lucky and the unlucky ones nearly cancel. But bad weather harms
# all of them at once. So take a large population $x_t$, and multiply it each year by a random
# **growth factor** $\lambda_t$:
#
# $$x_{t+1} = \lambda_t\, x_t.$$
#
# **Predict.** Good years ($\lambda = 1.5$) and bad years ($\lambda = 0.6$) are equally likely, so
# the mean factor is 1.05. Start with 1,000 animals. How many will a typical run have after a
# century?
#
# - **a.** About 130,000.
# - **b.** About 6,000.
# - **c.** About 1,000.
# - **d.** About 5.

# %% [markdown]
# ### See what happens

# %% name="good_and_bad_years" alt="On a logarithmic axis, forty populations spread out from 1,000 animals and most of them shrink. The line of the mean rises, while the line of the typical population falls through the middle of them."
factors = np.where(np.random.default_rng(2).random((100, 2000)) < 0.5, 1.5, 0.6)
sizes = 1000 * np.cumprod(factors, axis=0)  # a row for each year, a column for each population
century = np.arange(1, 101)
plt.semilogy(century, sizes[:, :40], "C0", linewidth=0.6, alpha=0.5)
plt.plot(century, 1000 * 1.05**century, "k--", label="mean, in theory")
plt.plot(century, np.median(sizes, axis=1), "C1", label="median of 2,000 runs")
plt.gca().set(xlabel="time (years)", ylabel="animals")
lv.legend()

# %%
print(f"mean in theory {1000 * 1.05**100:.0f}, median of the runs {np.median(sizes[-1]):.1f}")
print(f"{np.mean(sizes[-1] < 1000):.0%} of the populations have shrunk")
print(f"typical change in a year: {np.sqrt(1.5 * 0.6) - 1:.2%}")


# %% [markdown]
# The mean really does grow by 5% a year, to over 130,000. Yet the **median**, the run in the middle,
# ends with five animals. One good year and one bad year multiply a population by
# $1.5 \times 0.6 = 0.9$, so it typically loses 5.13% a year. The mean is high only because
# a very few runs have many good years and become enormous.

# %% [markdown]
# ### The right average
#
# Factors multiply, so their logarithms add. Each year adds the random number $\ln \lambda_t$ to
# $\ln x$. Such a sum of random steps is called a **random walk**. Let the steps have the mean $\mu$
# and the standard deviation $\sigma$, whose square is the **variance**. For independent steps,
# [means add and so do variances](primers/chance.ipynb). So after $t$ years the change in $\ln x$
# has the mean $\mu t$ and the standard deviation $\sigma\sqrt{t}$.
#
# In the long run $t$ is much larger than $\sqrt{t}$, so the population grows if $\mu > 0$ and
# shrinks if $\mu < 0$. We call $\mu$ the **stochastic growth rate**, and $e^\mu$ the **geometric
# mean** of the factors. Unless all years are alike, it is less than their ordinary, arithmetic
# mean. **Variation itself slows growth.**

# %% [markdown]
# ### Your turn: a drought now and then
#
# A year is a drought with the probability $p$, and then has the factor $B$. All other years have
# the factor $G$. Find a formula for the geometric mean.
#
# **In Jupyter,** the arguments are $G$, $B$ and $p$.

# %% tags=["turn"]
def typical_factor(good, bad, chance):
    raise NotImplementedError


lv.check("typical_factor", typical_factor)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# The mean logarithm is $\mu = (1 - p) \ln G + p \ln B$, so $e^\mu = G^{1 - p} B^p$.
#
# ```python
# def typical_factor(good, bad, chance):
#     return np.exp((1 - chance) * np.log(good) + chance * np.log(bad))
# ```
#
# A single year with the factor 0 ends the population, however good the others are.
#
# </details>

# %% [markdown]
# ## Will the bears survive?
#
# The bars of our first figure are 38 steps of such a walk, so they estimate $\mu$ and $\sigma$. Our
# $\mu$ is a mean of 38 random numbers, so it has the standard error $\sigma/\sqrt{38}$. Using such
# estimates to forecast a risk is a **population viability analysis**.

# %%
mu, sigma = changes.mean(), changes.std(ddof=1)  # ddof=1 divides by 37, as is usual for a sample
error = sigma / np.sqrt(38)
low, high = stats.t.interval(0.95, 37, mu, error)  # about two standard errors either way
print(f"mu = {mu:.6f}, with the 95% interval {low:.4f} to {high:.4f}")
print(f"sigma = {sigma:.4f}, variance {sigma**2:.6f}")


# %% [markdown]
# Multiplying never gives zero, and our model ignores the dangers to very few bears, such as
# inbreeding. So we ask whether they will fall to a threshold of 20 females. This is called
# **quasi-extinction**. To get there from 99, the logarithm must fall by $D = \ln(99/20)$.
#
# Suppose that the logarithm changes a little at every moment, instead of once a year. This is the
# **diffusion approximation**. For $\mu > 0$, it gives
#
# $$\text{risk of ever falling by } D = e^{-2\mu D/\sigma^2}.$$
#
# So a larger population or a better trend lowers the risk, and more variation raises it. For
# $\mu \le 0$ the risk is 1. The function below gives the risk within a given number of years.

# %%
def risk(years, trend, spread, distance):
    width = spread * np.sqrt(years)
    below = stats.norm.cdf((-distance - trend * years) / width)
    back = stats.norm.cdf((-distance + trend * years) / width)
    return below + np.exp(-2 * trend * distance / spread**2) * back


D = np.log(99 / 20)
print(f"within 50 years {risk(50, mu, sigma, D):.6f}, ever {np.exp(-2 * mu * D / sigma**2):.6f}")

# %% [markdown]
# The risk within 50 years is about one in 540. Can we trust that number? The explorer simulates
# 2,000 possible futures, and shades the band that holds 95% of them.

# %%
ahead = np.arange(51)
steps = np.random.default_rng(3).normal(0, 1, (2000, 50))
walks = np.hstack([np.zeros((2000, 1)), np.cumsum(steps, axis=1)])  # a row for each future


# %%
def draw_fan(ax, year, trend, spread):
    futures = bears[year] * np.exp(trend * ahead + spread * walks)
    middle, reach = bears[year] * np.exp(trend * ahead), np.exp(1.96 * spread * np.sqrt(ahead))
    ax.fill_between(year + ahead, middle / reach, middle * reach, alpha=0.2, label="95% of futures")
    shown = np.hstack([futures[:25], np.full((25, 1), np.nan)])  # nan breaks the line
    ax.plot(np.tile(year + np.arange(52), 25), shown.ravel(), "C0", linewidth=0.5)
    ax.plot(bears, "k.", label="counted")
    ax.set(xlabel="year", ylabel="adult females", yscale="log")
    return futures


# %% name="futures" alt="From 99 bears in 1997, random futures spread out to between about 60 and 1,400 bears after 50 years. Beside them, the risk of having fallen to 20 stays close to zero."
def draw_futures(ax1, ax2, trend, spread):
    futures = draw_fan(ax1, 1997, trend, spread)
    ax1.axhline(20, color="C1", linestyle="--", label="threshold of 20")
    ax1.set(ylim=(5, 3000))
    fallen = np.minimum.accumulate(futures, axis=1) <= 20  # by the lowest number so far
    ax2.plot(ahead[1:], risk(ahead[1:], trend, spread, D), "k", label="formula")
    ax2.plot(ahead[::2], fallen.mean(axis=0)[::2], "C1.", label="2,000 futures")
    ax2.set(xlabel="years after 1997", ylabel="risk of having fallen to 20", ylim=(-0.02, 1))
    lv.legend(ax1)
    lv.legend(ax2)
    return f"The formula's risk within 50 years is {risk(50, trend, spread, D):.1%}."


lv.explore(
    draw_futures,
    trend=lv.Slider(-0.04, 0.06, value=0.022, step=0.002, label="trend μ (per year)"),
    spread=lv.Slider(0.05, 0.3, value=0.11, step=0.01, label="yearly spread σ"),
)

# %% [markdown]
# **Try it.**
#
# 1. The sliders start near our estimates. Double the spread, from 0.11 to 0.22. Does the risk double?
# 2. Go back to 0.11, and lower the trend to −0.016, the low end of its interval. What is the risk now?
# 3. Why do the dots then lie a little below the curve?
#
# <details><summary>Answers</summary>
#
# 1. It grows about a hundredfold. The typical future is unchanged, but the worst futures are much
#    lower, and only those reach 20.
# 2. More than one in five.
# 3. Our futures are counted once a year. The formula also includes short falls below 20 between
#    two counts.
# </details>

# %% [markdown]
# ### Where the risk formula comes from
#
# **Deeper.** This section derives the exponent $2\mu D/\sigma^2$. You may skip to the next.
#
# Call the risk $q(D)$. To fall by $2D$, the walk must fall by $D$ and then by $D$ again. These
# chances multiply, as they did for founders, so $q = e^{-cD}$ for some constant $c$.
#
# To find $c$, look at the first step again. In a short time $h$ the distance changes by a random
# amount $u$, with the mean $\mu h$ and a mean square of about $\sigma^2 h$. The risk is then
# $q(D + u)$. Averaging this over every possible $u$ must give the risk that we started with.
# Dividing by $e^{-cD}$, that says that $e^{-cu}$ has the mean 1. For small $u$,
#
# $$e^{-cu} \approx 1 - cu + \tfrac12 c^2 u^2.$$
#
# Its mean is $1 - c\mu h + \tfrac12 c^2 \sigma^2 h$, and this is 1 when $c = 2\mu/\sigma^2$.
#
# The risk within $t$ years has two parts: the walks that end below the threshold, and those that
# touch it and rise again. We state it without proof. It holds for either sign of $\mu$:
#
# $$
# \begin{aligned}
# &\Phi\left(\frac{-D - \mu t}{\sigma\sqrt{t}}\right) \\
# &+ e^{-2\mu D/\sigma^2}\,\Phi\left(\frac{-D + \mu t}{\sigma\sqrt{t}}\right).
# \end{aligned}
# $$
#
# Here $\Phi(z)$ is the area under the standard [bell curve](primers/chance.ipynb) to the left of
# $z$, which is `stats.norm.cdf` in the code.

# %% [markdown]
# ### How little we know

# %%
for name, trend in [("low end", low), ("best estimate", mu), ("high end", high)]:
    print(f"{name:>13}: risk within 10 years {risk(10, trend, sigma, D):.4f},",
          f"within 50 years {risk(50, trend, sigma, D):.4f}")

# %% [markdown] name="bears_after_1983"
# The same counts allow a 50-year risk of almost zero, or of 24%. All three forecasts say that the
# next ten years are safe, but after that they differ widely. The true trend could even be downward,
# if the bears were lucky.
#
# Would counting every month help? No. When we add the changes, the middle counts cancel:
# $(\ln x_1 - \ln x_0) + (\ln x_2 - \ln x_1) = \ln x_2 - \ln x_0$. So $\mu = \ln(99/44)/38$, and
# only more *years* make it more precise.
#
# We can also test the model, by forecasting years that we already know.
#
# **Predict.** Make the same analysis from the counts up to 1983. Where will the count of 1997 lie?
#
# - **a.** Below the 95% band.
# - **b.** Above the 95% band.
# - **c.** Near the middle of the band.
# - **d.** Just inside an edge of the band.

# %% [markdown]
# ### See what happens

# %% name="forecast_of_1983" alt="A band of futures drawn from 1983 drifts slightly downwards. The real counts climb out through its upper edge and end far above it."
early = changes[:24]  # from 1959 to 1983
fig, ax = plt.subplots()
draw_fan(ax, 1983, early.mean(), early.std(ddof=1))
ax.set(xlim=(1958, 2000), ylim=(15, 120))
ax.set_yticks([20, 30, 40, 60, 100], labels=[20, 30, 40, 60, 100])
lv.legend(ax)
print(f"until 1983: mu = {early.mean():.3f}; afterwards: mu = {changes[24:].mean():.3f}")

# %% [markdown]
# It lies far above the band. Our test is a hard one: we picked 1983 knowing that a rise followed,
# and the band ignores the doubt about $\mu$. Still, the trend seems to have changed. Perhaps
# protection worked. Perhaps observers searched harder; biologists disagree about how much this
# added. A viability analysis says what would follow *if the future were like the past*. Use it to
# compare plans, and always give a range.

# %% [markdown]
# ### Your turn: a safe size
#
# A population has $\mu > 0$ and the standard deviation $\sigma$. Find a formula for the size from
# which its risk of *ever* falling to the threshold $A$ equals $p$.
#
# **In Jupyter,** the arguments are $\mu$, $\sigma$, $A$ and $p$.

# %% tags=["turn"]
def viable_size(trend, spread, threshold, chance):
    raise NotImplementedError


lv.check("viable_size", viable_size)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# Solve $e^{-2\mu D/\sigma^2} = p$ for $D$. The size is $Ae^D = A\,p^{-\sigma^2/(2\mu)}$.
#
# ```python
# def viable_size(trend, spread, threshold, chance):
#     distance = -np.log(chance) * spread**2 / (2 * trend)
#     return threshold * np.exp(distance)
# ```
#
# This is a **minimum viable population**. With demographic chance, each *extra animal* divided the
# risk by a fixed number. With environmental chance, each *doubling* of the population does so.
#
# </details>

# %% [markdown]
# ## Hares, lynx and weather
#
# In lesson 04, a capacity $K$ made the cycle of predator and prey fade away, but real hares and
# lynx keep cycling. Take that model, and add each year's weather $w_t$ to the hares' growth per
# head:
#
# $$
# \begin{aligned}
# x'/x &= 0.5\,(1 - x/K) - 0.008\,y + w_t, \\
# y'/y &= 0.008\,x - 0.8.
# \end{aligned}
# $$
#
# Hares $x$ and lynx $y$ are in thousands. The weather is a new random number each year, with the
# mean 0 and the standard deviation $\sigma$. It has no rhythm. We solve the equations in ten small
# steps a year.

# %%
def weathered(weather, capacity):
    x, y = [160.0], [62.5 * (1 - 100 / capacity)]  # hares above their equilibrium of 100
    for w in np.repeat(weather, 10):
        x.append(x[-1] * np.exp(0.1 * (0.5 * (1 - x[-1] / capacity) - 0.008 * y[-1] + w)))
        y.append(y[-1] * np.exp(0.1 * (0.008 * x[-1] - 0.8)))
    return np.arange(len(x)) / 10, np.array(x), np.array(y)


luck = np.random.default_rng(6).normal(0, 1, 150)  # 150 years, to be multiplied by sigma

# %% [markdown] name="lynx_in_weather"
# **Predict.** With $K = 400$ and no weather, the swings have a period of 11.5 years and fade. What
# will the lynx do with $\sigma = 0.15$?
#
# - **a.** Settle at a steady number.
# - **b.** Jump up and down from year to year.
# - **c.** Keep cycling, in waves of uneven height.
# - **d.** Swing more and more, until they die out.

# %% [markdown]
# ### See what happens

# %% name="quasi_cycles" alt="The weather jumps about at random from year to year. Without it the lynx settle within fifty years, but with it they keep rising and falling every dozen years or so, in waves that swell and fade."
fig, (top, bottom) = plt.subplots(2, 1, figsize=(8, 4.6), sharex=True, height_ratios=[1, 2])
top.bar(np.arange(150) + 0.5, 0.15 * luck, color="0.6")
top.set(ylabel="weather\n(per year)")
for strength, style, label in [(0, "k:", "no weather"), (0.15, "C1--", "random weather")]:
    t, x, y = weathered(strength * luck, capacity=400)
    bottom.plot(t, y, style, label=label)
bottom.set(xlabel="time (years)", ylabel="lynx (thousands)", ylim=(0, None))
lv.legend(bottom)


# %% [markdown]
# They keep cycling. Each unusual year pushes the populations away from the equilibrium, and they
# start to swing back with their own period. Before that swing has faded, another year pushes them
# again. These are **quasi-cycles**. Their period comes from the animals' rates, and their height
# depends on the weather.

# %% [markdown]
# ### How high are the waves?
#
# The explorer measures the swings by the standard deviation of $\ln x$.

# %% name="weather" alt="With no weather, hares and lynx settle within fifty years. In the phase plane they spiral into the equilibrium."
def draw_weather(ax1, ax2, spread, capacity):
    t, x, y = weathered(spread * luck, capacity)
    ax1.plot(t, x, "C0", linewidth=1.2, label="hares")
    ax1.plot(t, y, "C1--", linewidth=1.2, label="lynx")
    ax1.set(xlabel="time (years)", ylabel="population (thousands)", ylim=(0, 400))
    lv.legend(ax1)
    ax2.plot(x, y, "k", linewidth=0.6)
    ax2.set(xlabel="hares (thousands)", ylabel="lynx (thousands)", xlim=(0, 400), ylim=(0, 250))
    seen, expected = np.log(x[t > 50]).std(), spread / np.sqrt(2 * 50 / capacity)
    return f"After year 50, ln(hares) has the standard deviation {seen:.2f}. Theory: {expected:.2f}."


lv.explore(
    draw_weather,
    spread=lv.Slider(0, 0.25, value=0, step=0.01, label="weather σ (per year)"),
    capacity=lv.Slider(150, 800, value=400, step=50, label="capacity (thousands)"),
)

# %% [markdown]
# **Try it.**
#
# 1. Raise the weather to 0.15, and then lower it to 0.05. What changes, the height of the waves or
#    their period?
# 2. Go back to 0.15, and compare the capacities 150 and 800. Where is the rhythm clearer?
# 3. A limit cycle also lasts for ever. How does this phase plane differ from one?
#
# <details><summary>Answers</summary>
#
# 1. Their height, which falls to about a third: in theory from 0.30 to 0.10.
# 2. At 800. Each swing fades more slowly there, so the waves are higher and more regular.
# 3. A limit cycle is a ring with an empty middle. These loops come in all sizes, and fill it.
#
# </details>
#
# So weather is one more possible cause of the cycle in lesson 00. We have shown that it *can* make
# such a cycle, but not that it causes the real one.

# %% [markdown]
# ### A balance with friction
#
# **Deeper.** This section finds the explorer's theoretical figure. You may skip to the next.
#
# Lesson 07 measured fading by the friction $\gamma$, which is minus the trace of the Jacobian, here
# $50/K$ a year. Measure a small swing by its squared size: the square of the hares' distance from
# equilibrium, in logarithms, plus the lynx's, scaled so that both swing equally far. Call its mean
# $V$. Each year the weather adds $\sigma^2$ to $V$, and friction removes the share $\gamma$:
#
# $$V' = \sigma^2 - \gamma V.$$
#
# So $V$ settles at $\sigma^2/\gamma$. The two species contribute equally to $V$, so the variance of
# $\ln x$ is half of this, and its standard deviation is
#
# $$\frac{\sigma}{\sqrt{2\gamma}}.$$
#
# A century holds only a few swings, so the size measured in one run can differ a good deal from
# this.

# %% [markdown]
# ## What the model leaves out
#
# - **Crowding.** Our bears may multiply without limit. With an upper limit they could never get far
#   from the threshold, and would reach it in the end. But crowding also helps, since a reduced
#   population grows faster.
# - **Errors of counting.** These make $\sigma$ look too large. On the other hand, each bear count
#   is a sum over three years, which makes $\sigma$ look too small.
# - **Catastrophes.** In 38 years we may well miss the fire that comes once a century. Bad years may
#   also come in groups.
# - **Mates and genes.** A few founders may all be of one sex, or close relatives.
#
# ## Summary
#
# - Gillespie's method chooses the wait for the next event, and then its kind.
# - The mean of many runs may resemble none of them. Even with $b > d$, $n$ founders die out with
#   the probability $(d/b)^n$.
# - In a changing environment, a population grows if the geometric mean of its factors exceeds 1.
# - Counts give a risk of quasi-extinction, but even decades of them leave it very uncertain.
# - Random weather turns a stable spiral into lasting quasi-cycles.
#
# ## Next
#
# Try the [exercises](../exercises/13_chance.ipynb). In [lesson 14](14_epidemics.ipynb) the rare
# population is an infection, and for once we hope that it dies out.
#
# **Sources.** The bears are from W. F. Morris and D. F. Doak (2002), *Quantitative Conservation
# Biology*, table 3.1, and their analysis follows B. Dennis, P. L. Munholland and J. M. Scott
# (1991), *Ecological Monographs* 61. For the dispute about search effort, see Doak and Cutler's
# paper in *Conservation Letters* (doi:10.1111/conl.12048) and the reply to it
# (doi:10.1111/conl.12095). The method of simulation is D. T. Gillespie's (1977), *Journal of
# Physical Chemistry* 81. A. J. McKane and T. J. Newman (2005), *Physical Review Letters* 94, show
# that demographic chance alone can drive quasi-cycles. All other numbers are illustrative.
