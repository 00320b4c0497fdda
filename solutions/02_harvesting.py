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
### BEGIN SOLUTION
largest_quota = cod.growth * cod.capacity / 4
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("largest_quota", largest_quota).passed
### END HIDDEN TESTS
lv.check("largest_quota", largest_quota)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A quota lasts only if the surplus $rx(1 - x/K)$ replaces it. That arch is highest at
# $x = K/2$, where it is $rK/4$.
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
managers_report = "e"
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("managers_report", managers_report).passed
### END HIDDEN TESTS
lv.check("managers_report", managers_report)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The quota makes two equilibria, $100\,(1 \pm \sqrt{1 - 15/20})$, which are 150 and 50. The
# stable one attracts only its own basin, the stocks above 50. A stock of 40 has a surplus of
# $0.4 \times 40 \times 0.8 = 12.8$, which is less than the quota, so it falls. Step f is unwise too,
# but it comes later.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
managed = lv.Harvested(
    growth=0.4, capacity=200, quota=15, names=["stock"], unit="thousand tonnes", time_unit="years"
)
ax = lv.simulate(managed, start=[[40], [60], [200]], until=40).plot()  # three starts at once
ax.axhline(50, color="grey", linestyle="--", label="threshold")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
break_even = market.cost / market.price
fishing_for_profit = [(market.capacity + break_even) / 2, break_even]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("fishing_for_profit", fishing_for_profit).passed
### END HIDDEN TESTS
lv.check("fishing_for_profit", fishing_for_profit)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** The yearly profit is $E\,(\text{price} \times x - \text{cost})$. It is zero at the stock
# $x = \text{cost}/\text{price}$, where a boat's catch just pays for the boat. At equilibrium
# $E = r(1 - x/K)$, so the profit is a parabola in $x$, with zeros at that stock and at $K$. Its peak
# is half-way between them.
#
# The owner therefore leaves *more* than $K/2$ in the sea, since plentiful fish are cheaper to
# catch. If fishing can make a profit at all, an open fishery ends at a stock that has nothing to do
# with $r$ or $K$, and
# that falls whenever fish get dearer or fishing gets cheaper.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
stocks = np.linspace(0, market.capacity)
efforts = market.growth * (1 - stocks / market.capacity)
plt.plot(stocks, market.price * efforts * stocks / 1000, label="income")
plt.plot(stocks, market.cost * efforts / 1000, "C2--", label="cost")
plt.axvline(fishing_for_profit[0], color="black", linewidth=0.8, label="one owner: widest gap")
plt.axvline(fishing_for_profit[1], color="black", linestyle=":", label="open to all: no gap")
plt.xlabel("stock at equilibrium (tonnes)")
plt.ylabel("thousand pounds a year")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
shortfall = sea.capacity / 2 - sea.start
years_to_collapse = sea.capacity / sea.growth * (1 / shortfall - 2 / sea.capacity)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("years_to_collapse", years_to_collapse).passed
### END HIDDEN TESTS
lv.check("years_to_collapse", years_to_collapse)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** With $Q = rK/4$ the rate is a perfect square, $x' = -(r/K)(K/2 - x)^2$, and so
# $u' = (r/K)\,u^2$. Separating the variables gives $1/u_0 - 1/u = rt/K$. The stock is gone when
# $u = K/2$, at the time
#
# $$t = \frac{K}{r}\left(\frac{1}{u_0} - \frac{2}{K}\right).$$
#
# This is finite for every shortfall, however small. Halving a small shortfall only about doubles the
# wait. The end is always quick: put $u_0 = K/4$, and the last quarter of the capacity goes in $2/r$
# years, however long the stock lingered before.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
doomed = lv.Harvested(
    growth=sea.growth, capacity=sea.capacity, quota=sea.growth * sea.capacity / 4,
    names=["stock"], unit="thousand tonnes", time_unit="years",
)
ax = lv.simulate(doomed, start=[sea.start], until=1.2 * years_to_collapse).plot(label="simulation")
ax.axvline(years_to_collapse, color="grey", linestyle="--", label="the formula's last day")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
    ### BEGIN SOLUTION
    grid = np.linspace(0, largest, 200)[1:]
    found = []
    for left, right in zip(grid[:-1], grid[1:]):
        if rate(left) > 0 >= rate(right):
            found.append(brentq(rate, left, right))
    return found
    ### END SOLUTION


# %%
### BEGIN HIDDEN TESTS
assert lv.check("stable_sizes", stable_sizes).passed
### END HIDDEN TESTS
lv.check("stable_sizes", stable_sizes)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** A population grows just below a stable equilibrium and shrinks just above it. So walk along
# a grid, and keep each interval in which the rate goes from positive to negative. No derivative is
# needed. The grid must be finer than the gap between equilibria, or two changes of sign could hide in
# one interval. That is why any such search can fail very close to a fold.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
def hunted_rate(x):
    return 0.65 * x * (1 - x / 8.1) - 1.2 * x**2 / (1 + x**2)


sizes, resting = np.linspace(0, 6, 200), stable_sizes(hunted_rate, 8)
plt.plot(sizes, hunted_rate(sizes))
plt.axhline(0, color="grey", linewidth=0.8)
plt.plot(resting, np.zeros(len(resting)), "ko", label="found by stable_sizes")
plt.xlabel("deer (dozens)")
plt.ylabel("rate of change (dozens a year)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
valley_deer = lv.Harvested(
    growth=valley.growth, capacity=valley.capacity,
    predation=valley.predation, half_saturation=valley.half_saturation,
    names=["deer"], unit="dozens", time_unit="years",
)
empty, small, threshold, large = [point.state[0] for point in lv.equilibria(valley_deer)]
deer_to_release = 12 * (threshold - small)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("deer_to_release", deer_to_release).passed
### END HIDDEN TESTS
lv.check("deer_to_release", deer_to_release)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** There are two ways out of a basin: change a parameter until the basin vanishes, or move the
# population over its edge. The edge is the unstable equilibrium, so the wardens must supply the gap
# between it and the small herd, and the deer do the rest. Below, one release is a tenth too small and
# is wholly wasted. The other is a tenth larger than it need be, and changes the valley for good.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
fig, ax = plt.subplots()
for share, look in [(1.1, "-"), (0.9, ":")]:
    run = lv.simulate(valley_deer, start=[small + share * deer_to_release / 12], until=80)
    run.plot(ax, linestyle=look, label=f"{share:.0%} of the answer")
ax.axhline(threshold, color="grey", linestyle="--", label="threshold")
lv.legend(ax)
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
# <!-- BEGIN SOLUTION -->
# 1. The recovery gets slower, and very much slower as the quota nears 20.
# 2. The slope is $s = r(1 - 2x^*/K)$. The stable equilibrium has $2x^*/K = 1 + \sqrt{1 - 4Q/(rK)}$, so
#    $s = -r\sqrt{1 - 4Q/(rK)}$. At the fold this is zero, and the recovery time $1/|s|$ grows without
#    limit. It is 2.5 years with no quota, 5 years at $Q = 15$ and 25 years at $Q = 19.8$.
# 3. The manager can watch how quickly the stock comes back after bad years. Slower recoveries warn of
#    a fold while the stock still looks healthy. But the warning comes late, since the recovery time
#    has only doubled at three quarters of the fatal quota. It also takes decades of good surveys to
#    measure, and one large shock could cross the threshold first.
#    And slowing does not prove a fold: under a fixed effort the slope is $-(r - E)$, which also
#    goes to zero, although no sudden collapse is coming.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** reports the slowing (1 point, whatever was predicted), derives the slope and sees
# that it vanishes at the fold (2 points), and gives a use and one real limit (1 point). The figure
# shows how late the warning comes.
# <!-- END MARK SCHEME -->

# %%
### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS
quotas = np.linspace(0, 19.9, 200)
plt.plot(quotas, 1 / (0.4 * np.sqrt(1 - quotas / 20)))
plt.axvline(20, color="grey", linestyle="--", label="the fold")
plt.xlabel("quota (thousand tonnes a year)")
plt.ylabel("recovery time (years)")
lv.legend()
plt.show()
### END MARK SCHEME / END HIDDEN TESTS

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
### BEGIN SOLUTION
r, K, lower = herring.r, herring.K, herring.threshold  # as read from the figure
course = "D" if herring.start < lower else "A" if herring.start < K - lower else "C"
quota_on_the_arch = [r * K / 4, r, K - lower, course, r * herring.small * (1 - herring.small / K)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("quota_on_the_arch", quota_on_the_arch).passed
### END HIDDEN TESTS
lv.check("quota_on_the_arch", quota_on_the_arch)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The top of the arch is `herring.most` thousand tonnes a year [1]. The arch ends at
# $K = \mathtt{herring.K}$, and its top is $rK/4$. So
# $r = 4 \times \mathtt{herring.most} / \mathtt{herring.K} = \mathtt{herring.growth}$ a year [1].
#
# **(b)** The line meets the arch at `herring.threshold` and `herring.stable`. The stock rises
# between them and falls outside them, so `herring.stable` is the stable one. [1]
#
# **(c)** A stock below `herring.threshold` is lost, and any larger one moves to `herring.stable`.
# So from `herring.start` the answer is `herring.fate`. [1]
#
# **(d)** The quota must not exceed this stock's own surplus, which is
# $\mathtt{herring.growth} \times \mathtt{herring.small} \times 0.9 = \mathtt{herring.safe}$
# thousand tonnes a year. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
perch = lake.K * (1 - lake.E / lake.r)
two_efforts = [f"{lake.r}x(1 - x/{lake.K}) - {lake.E}x", perch, lake.E * perch,
               "B" if perch > lake.K / 2 else "C", lake.r - lake.E]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("two_efforts", two_efforts).passed
### END HIDDEN TESTS
lv.check("two_efforts", two_efforts)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Subtract the catch from the surplus: $x' = \mathtt{lake.rate}$. [1]
#
# **(b)** Divide $x' = 0$ by $x$, to get $1 - x/\mathtt{lake.K} = \mathtt{lake.E}/\mathtt{lake.r}$.
# So $x = \mathtt{lake.stock}$ tonnes [1]. The catch is
# $\mathtt{lake.E} \times \mathtt{lake.stock} = \mathtt{lake.catch}$ tonnes a year [1].
#
# **(c)** More effort always lowers the stock. The catch equals the surplus, so it rises only if the
# stock moves towards $K/2 = \mathtt{lake.half}$. From `lake.stock`, that gives the answer
# `lake.change`. [1]
#
# **(d)** The arch is symmetrical, so a stock of
# $\mathtt{lake.K} - \mathtt{lake.stock} = \mathtt{lake.mirror}$ has the same surplus. Its effort is
# catch divided by stock, $\mathtt{lake.catch} / \mathtt{lake.mirror} = \mathtt{lake.other}$ a
# year. [1]
#
# **(e)** The smaller effort. It gives the same catch for less work, and leaves a larger stock,
# which is safer in a bad year. Either reason earns the mark. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
history = "A" if park.peak < park.high else "D" if park.after < park.low else "B"
read_the_folds = [park.high, park.low, 3 * park.small - park.small, history]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("read_the_folds", read_the_folds).passed
### END HIDDEN TESTS
lv.check("read_the_folds", read_the_folds)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** The herd follows the upper curve until it ends, at `park.collapse` wolves [1]. It then
# follows the lower curve back until that ends, at `park.recovery` wolves [1].
#
# **(b)** With `park.now` wolves, the small herd has `park.small` elk and the threshold is
# `park.threshold`. The wardens must bring in more than the difference, `park.release`. [1]
#
# **(c)** The herd collapses only if the wolves pass `park.collapse`. After a collapse, it recovers
# only if they fall below `park.recovery`. They go to `park.peak` and then to `park.after`, so the
# answer is `park.history`. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
middle = (rabbits.K - rabbits.m) / 2
spread = np.sqrt(middle**2 - rabbits.K * (rabbits.p / rabbits.r - rabbits.m))
nowhere_to_hide = [rabbits.r - rabbits.p / rabbits.m, middle - spread, middle + spread,
                   "A" if rabbits.start < middle - spread else "C"]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("nowhere_to_hide", nowhere_to_hide).passed
### END HIDDEN TESTS
lv.check("nowhere_to_hide", nowhere_to_hide)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **(a)** Divide by $x$, and then put $x = 0$. That gives
# $\mathtt{rabbits.r} - \mathtt{rabbits.p} / \mathtt{rabbits.m} = \mathtt{rabbits.rare}$ a year. [1]
#
# **(b)** Set the growth per head to zero, and clear the fractions:
# $(\mathtt{rabbits.K} - x)(\mathtt{rabbits.m} + x) = \mathtt{rabbits.level}$. So
# $x^2 - \mathtt{rabbits.total}\,x + \mathtt{rabbits.product} = 0$, whose roots are
# `rabbits.lower` [1] and `rabbits.upper` [1].
#
# **(c)** By part (a), rare rabbits decline. The arrows point left below `rabbits.lower`, right from
# there to `rabbits.upper`, and left above that [1]. So 0 and `rabbits.upper` are stable, and
# `rabbits.lower` is an unstable threshold [1].
#
# **(d)** Below the threshold of `rabbits.lower` they die out, and above it they go to
# `rabbits.upper`. So from `rabbits.start` the answer is `rabbits.fate`. [1]
# <!-- END MARK SCHEME -->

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
### BEGIN SOLUTION
def futures(rule, growth, capacity, start):
    rng = np.random.default_rng(1)  # every rule meets the same good and bad years
    stock, catches = np.full(500, float(start)), []
    for _ in range(50):
        grown = stock + growth * stock * (1 - stock / capacity)
        catches.append(np.minimum(rule(stock), grown))
        stock = (grown - catches[-1]) * np.exp(rng.normal(0, 0.1, 500))
    return np.array(catches), stock


rules = {
    "quota of 15": lambda stock: 15,
    "effort of 0.16": lambda stock: 0.16 * stock,
    "all above 120": lambda stock: np.maximum(stock - 120, 0),
}
fig, axes = plt.subplots(1, 2, figsize=(9, 4), sharey=True)
for ax, (growth, capacity, start) in zip(axes, [(0.32, 243, 75), (0.2, 341, 115)]):
    for (name, rule), style in zip(rules.items(), ["C3-", "C0--", "C2:"]):
        catches, final = futures(rule, growth, capacity, start)
        ax.plot(1989 + np.arange(50), catches.mean(axis=1), style, label=name)
        lost, idle = np.mean(final == 0), np.mean(catches == 0)
        print(f"r = {growth:.2f}, {name:14}: mean catch {catches.mean():4.1f}, "
              f"stock lost {lost:4.0%}, years with no catch {idle:4.0%}")
    ax.set(xlabel="year", title=f"r = {growth}")
axes[0].set_ylabel("mean catch (thousand tonnes)")
lv.legend(axes[0])
plt.show()
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# I recommend a fixed effort, reviewed against surveys. A quota of 15 looks cautious, being well
# under the maximum sustainable yield, but the stock starts near its threshold, and a quarter of
# the futures end with no fish. Neither of the other rules ever loses the stock. Taking everything
# above 120 thousand tonnes gives about the same mean catch as the effort, but it closes the
# fishery for the first few years and in about one year in twelve after that. It also needs an
# exact count of a stock that we can only guess at. The fixed effort never closes the fishery, and
# once the fleet's size is chosen it needs no yearly count.
#
# If the stock is the slow one, an effort of 0.16 is well above $r/2$. The catch then dwindles,
# though slowly enough to be noticed, so the effort should be cut if the catch per hook keeps
# falling. That holds $E$ fixed. The same *boats* would take a smaller share of this larger stock,
# about 0.11 a year, which is close to its best effort. (The third rule catches most here, but we
# let it see the true stock.) The model has no ages, no runs of bad years and no improvement in
# gear, and each of those could add to the risk. It may also be far too gloomy, since the real
# stock outlived its forecast. That is one more reason to prefer a rule that responds to the stock.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may recommend any rule that responds to the stock. Look for a measure of risk as
# well as a mean, and for rules that were not retuned to the slow stock.
# <!-- END MARK SCHEME -->
