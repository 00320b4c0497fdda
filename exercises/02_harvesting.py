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
# # Exercises 2: harvesting and collapse
#
# These follow [lesson 02](../lessons/02_harvesting.ipynb). Each stands alone. Those marked *pencil*
# need no computer, and those marked *deeper* need a deeper section of the lesson.
#
# **In Jupyter,** put your answer in place of `raise NotImplementedError`, `...` or YOUR ANSWER
# HERE, then run the check if there is one. If you are stuck, `lv.hint("years_to_collapse")` gives a
# hint for the exercise of that name.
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
# ## Warm-up: the most that it can give
# `largest_quota` · 1 point · easy · 3 minutes · pencil
#
# A logistic stock has the growth rate `cod.growth` a year and the capacity `cod.capacity` thousand
# tonnes. What is the largest quota, in thousand tonnes a year, that it can sustain? Answer to
# within 0.1%.

# %%
cod = lv.givens("largest_quota")
cod

# %%
# YOUR CODE HERE
largest_quota = ...

# %%
lv.check("largest_quota", largest_quota)

# %% [markdown]
# ## The manager's report
# `managers_report` · 1 point · easy · 5 minutes · pencil
#
# A fishery's manager argues as follows. Which is the first step that does not hold?
#
# - **a.** Our stock grows logistically with $r = 0.4$ a year and $K = 200$ thousand tonnes, so its
#   surplus is greatest at 100 thousand tonnes.
# - **b.** That greatest surplus is 20 thousand tonnes a year.
# - **c.** So with a quota of 15 thousand tonnes a year there is a stable equilibrium, at 150.
# - **d.** Under that quota, a neighbour's stock of 60 thousand tonnes would rebuild to 150.
# - **e.** So will our own stock, of 40 thousand tonnes.
# - **f.** So there is no need to survey the stock again.
#
# **In Jupyter,** answer with the letter, in quotes.

# %%
# YOUR CODE HERE
managers_report = ...

# %%
lv.check("managers_report", managers_report)

# %% [markdown]
# ## Which effort gives most profit?
# `fishing_for_profit` · 3 points · medium · 15 minutes · pencil
#
# A logistic stock has the growth rate `market.growth` a year and the capacity `market.capacity`
# tonnes. It is fished with a fixed effort $E$, and has settled at its equilibrium. Each tonne sells
# for `market.price` pounds, and the fleet costs `market.cost` times $E$ pounds a year to run.
#
# 1. A single owner chooses the effort that gives the greatest yearly profit. What is the stock?
# 2. If anyone may fish, new boats raise the effort until the profit is zero. What is the stock then?
#
# Give both stocks in tonnes, to within 0.1%.
#
# **In Jupyter,** answer with a list of the two stocks, in that order.

# %%
market = lv.givens("fishing_for_profit")
market

# %%
# YOUR CODE HERE
fishing_for_profit = ...

# %%
lv.check("fishing_for_profit", fishing_for_profit)

# %% [markdown]
# ## How long is left?
# `years_to_collapse` · 3 points · medium · 15 minutes · pencil · deeper
#
# A logistic stock has the growth rate `sea.growth` a year and the capacity `sea.capacity` thousand
# tonnes. The quota is exactly its maximum sustainable yield, but a bad year has left only
# `sea.start` thousand tonnes. How many years does the stock last? Answer to within 0.1%.
#
# Write the equation in terms of $u = K/2 - x$, the amount by which the stock is below half its
# capacity. You can then solve it by separating the variables.
#
# **In Jupyter,** you can confirm your answer with a simulation.

# %%
sea = lv.givens("years_to_collapse")
sea

# %%
# YOUR CODE HERE
years_to_collapse = ...

# %%
lv.check("years_to_collapse", years_to_collapse)


# %% [markdown]
# ## Brackets without a graph
# `stable_sizes` · 3 points · medium · 15 minutes · deeper
#
# In the lesson we read the brackets for `brentq` off a graph. Let the computer find them. Write a
# function that returns a list of all the **stable** equilibria of $x' = f(x)$ that lie strictly between
# 0 and `largest`, each to within 0.1%.
#
# `rate` is the function $f$, and takes a number or an array. You may assume that it changes sign at
# each of these equilibria, and that they are at least `largest / 50` from each other and from both
# ends. Some are almost that close.

# %%
def stable_sizes(rate, largest):
    # YOUR CODE HERE
    raise NotImplementedError


# %%
lv.check("stable_sizes", stable_sizes)

# %% [markdown]
# ## Bring back the herd
# `deer_to_release` · 3 points · medium · 10 minutes
#
# In another valley the deer obey the lesson's equation, in dozens and years:
#
# $$x' = r x \left(1 - \frac{x}{K}\right) - \frac{p x^2}{m^2 + x^2}.$$
#
# Here $r$ is `valley.growth`, $K$ is `valley.capacity`, $p$ is `valley.predation` and $m$ is
# `valley.half_saturation`. The herd collapsed long ago, and is now at its small equilibrium. The
# lions are protected, so the wardens will bring in deer from elsewhere, all
# on one day.
#
# The herd will recover fully if they release more than a certain number of **deer**. What is that
# number? Answer to within 0.1%, and do not round it to whole animals.

# %%
valley = lv.givens("deer_to_release")
valley

# %%
# YOUR CODE HERE
deer_to_release = ...

# %%
lv.check("deer_to_release", deer_to_release)


# %% [markdown]
# ## Can you see a fold coming?
# `slow_recovery` · 4 points · medium · 15 minutes · deeper
#
# A stock with $r = 0.4$ a year and $K = 200$ thousand tonnes rests at its stable equilibrium under a
# quota. Then a storm kills 2% of it.
#
# 1. **Predict.** Does a larger quota make the recovery quicker or slower, or make no difference?
#    Write down your guess, then move the slider.
# 2. A small disturbance shrinks like $e^{st}$, where $s$ is the slope of the rate at the equilibrium.
#    Find $s$ in terms of $r$, $K$ and $Q$. What happens to it at the fold?
# 3. How could a manager who knows neither $r$ nor $K$ use this? Give one reason why it might fail.

# %%
def draw_storm(ax, quota):
    model = lv.Harvested(growth=0.4, capacity=200, quota=quota)
    before = lv.equilibria(model)[-1].state[0]  # the largest equilibrium
    run = lv.simulate(model, start=[0.98 * before], until=60)
    ax.plot(run.t, 100 * run.x[:, 0] / before)
    ax.set(xlabel="years since the storm", ylabel="stock (% of its old size)", ylim=(97.9, 100.1))
    return f"Before the storm there were {before:.0f} thousand tonnes."


lv.explore(
    draw_storm,
    quota=lv.Slider(0, 19.9, value=5, step=0.1, label="quota (thousand tonnes a year)"),
)

# %% [markdown]
# YOUR ANSWER HERE

# %% [markdown]
# ## A quota on the arch
# `quota_on_the_arch` · 5 points · easy · 12 minutes · pencil
#
# The figure shows the yearly surplus of a logistic stock of herring, against the size of the stock.
# The dashed line is a quota of `herring.quota` thousand tonnes a year. Every value that you need to
# read lies on a line of the grid.
#
# **(a)** Read off the maximum sustainable yield. Use it to find the growth rate $r$, per year. [2]
#
# **(b)** Find the stable equilibrium under this quota. [1]
#
# **(c)** The stock starts at `herring.start` thousand tonnes. What does it do under this quota? [1]
#
# - **A.** It rises to the stable equilibrium.
# - **B.** It settles at the unstable equilibrium.
# - **C.** It falls to the stable equilibrium.
# - **D.** It falls to zero.
#
# **(d)** In another year, a disease leaves only `herring.small` thousand tonnes. Calculate the
# largest quota under which this stock does not fall, to within 0.5%. [1]
#
# **In Jupyter,** answer with the list `[most, r, stable, letter, quota]`, with the letter in
# quotes.

# %%
herring = lv.givens("quota_on_the_arch")
herring

# %%
# YOUR CODE HERE
quota_on_the_arch = ...

# %%
lv.check("quota_on_the_arch", quota_on_the_arch)

# %% [markdown]
# ## Two efforts, one catch
# `two_efforts` · 5 points · medium · 15 minutes · pencil
#
# A lake holds $x$ tonnes of perch. They grow logistically, with the growth rate `lake.r` a year and
# the capacity `lake.K` tonnes. The boats catch perch in proportion to the stock: `lake.E` tonnes a
# year for each tonne in the lake. Give numbers to within 0.5%.
#
# **(a)** Write the rate of change $x'$ as a formula in $x$. [1]
#
# **(b)** Find the stock at which the perch settle, and the yearly catch there. [2]
#
# **(c)** The effort rises a little. After a long time, how have the stock and the yearly catch
# changed? [1]
#
# - **A.** The stock is larger, and the catch is larger.
# - **B.** The stock is smaller, and the catch is larger.
# - **C.** The stock is smaller, and the catch is smaller.
# - **D.** The stock is the same, and the catch is larger.
#
# **(d)** One other effort gives, after a long time, the same yearly catch as in part (b). Find
# it. [1]
#
# **(e)** Which of the two efforts would you recommend? Give a reason. [1]
#
# **In Jupyter,** answer parts (a) to (d) with the list `[rate, stock, catch, letter, effort]`. Put
# the formula and the letter in quotes, as in `"2x + 1"` and `"A"`.

# %%
lake = lv.givens("two_efforts")
lake

# %%
# YOUR CODE HERE
two_efforts = ...

# %%
lv.check("two_efforts", two_efforts)

# %% [markdown]
# ## Wolves and elk
# `read_the_folds` · 4 points · medium · 10 minutes · pencil
#
# The figure is a bifurcation diagram for the elk in a park, where the wardens decide the number of
# wolves. Solid curves are stable equilibria, and the dashed curve is unstable. Every value that you
# need to read lies on a line of the grid.
#
# **(a)** The wolves increase very slowly from none, until the herd collapses. Then they decrease
# very slowly, until it recovers. How many wolves are there at the collapse, and how many at the
# recovery? [2]
#
# **(b)** There are `park.now` wolves, and the herd is at its small equilibrium. It will recover if
# the wardens bring in more than a certain number of elk, all at once. What is that number? [1]
#
# **(c)** Start again, with no wolves and a large herd. The wolves increase very slowly to
# `park.peak`, and then decrease very slowly to `park.after`. What does the herd do? [1]
#
# - **A.** It stays on the upper curve all the time.
# - **B.** It collapses, and stays small.
# - **C.** It collapses, and dies out.
# - **D.** It collapses, and later recovers.
#
# **In Jupyter,** answer with the list `[collapse, recovery, elk, letter]`, with the letter in
# quotes.

# %%
park = lv.givens("read_the_folds")
park

# %%
# YOUR CODE HERE
read_the_folds = ...

# %%
lv.check("read_the_folds", read_the_folds)

# %% [markdown]
# ## Nowhere to hide
# `nowhere_to_hide` · 4 points · hard · 15 minutes · pencil
#
# A fixed number of cats hunt the rabbits of a bare island. With $x$ in hundreds of rabbits and time
# in years,
#
# $$x' = \mathtt{rabbits.r}\,x \left(1 - \frac{x}{\mathtt{rabbits.K}}\right) - \frac{\mathtt{rabbits.p}\,x}{\mathtt{rabbits.m} + x}.$$
#
# Give numbers to within 0.5%.
#
# **(a)** Find the rabbits' growth per head when they are very rare. [1]
#
# **(b)** Find the two equilibria above zero, the smaller first. [2]
#
# **(c)** Sketch the phase line, with its arrows. Mark each of the three equilibria as stable or
# unstable. [2]
#
# **(d)** The rabbits start at $x = \mathtt{rabbits.start}$. What do they do? [1]
#
# - **A.** They die out.
# - **B.** They settle at the smaller equilibrium of part (b).
# - **C.** They settle at the larger equilibrium of part (b).
# - **D.** They settle at the capacity, $x = \mathtt{rabbits.K}$.
#
# **In Jupyter,** answer with the list `[growth, smaller, larger, letter]`, with the letter in
# quotes. Sketch part (c) on paper: its marks count only in a written test.

# %%
rabbits = lv.givens("nowhere_to_hide")
rabbits

# %%
# YOUR CODE HERE
nowhere_to_hide = ...

# %%
lv.check("nowhere_to_hide", nowhere_to_hide)

# %% [markdown]
# ## Mini-project: a rule for the albacore
# `albacore_rule` · 8 points · hard · 60 minutes
#
# It is 1989, and you advise the albacore fleet. Use the lesson's yearly model, in which the stock gains
# its surplus and loses the catch, with $r = 0.32$ a year, $K = 243$ thousand tonnes and a stock of 75.
# Add good and bad years: at the end of each year multiply the stock by `np.exp(rng.normal(0, 0.1))`,
# which changes it at random by about 10%. Make `rng = np.random.default_rng(1)` once, at the start.
#
# Compare a fixed quota, a fixed effort and a rule of your own, over 50 years, repeating each at
# least 200 times with different good and bad years. Decide what "better" should mean: the fleet
# cares about more than its mean catch. Then find out whether your advice is still good if the stock
# is really the lesson's slow-breeding one ($r = 0.2$, $K = 341$,
# 115 left) while your rules stay as they are. End with a recommendation of about 150 words.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | A correct simulation, in which the catch never exceeds the stock | 2 |
# | Three rules compared on catch and on risk, with a labelled figure | 3 |
# | The same rules tried on the slow stock | 1 |
# | A recommendation that follows from the results, with its costs and limits | 2 |

# %%
# YOUR CODE HERE

# %% [markdown]
# YOUR ANSWER HERE
