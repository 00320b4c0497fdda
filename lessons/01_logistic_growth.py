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
# # 1. Logistic growth
#
# **The question.** Our first guess at the hares multiplied for ever. Real populations do not, even
# with no predator in sight. What is the simplest law that makes growth stop? And when a computer
# solves that law for us, how far can we trust the answer?
#
# **By the end you can**
#
# - build the logistic equation from data, and say what its parameters mean;
# - read a population's fate from a phase line, and confirm it with the exact solution;
# - write Euler's method, measure its error, and judge when to believe it.
#
# **You need** cells, sliders and checks from [lesson 00](00_getting_started.ipynb); derivatives,
# logarithms and a Python `for` loop. **Time:** 90 minutes.
#
# **Recall.**
#
# 1. Our first guess multiplied the hares by 1.5 every year. Why could no other factor rescue it?
# 2. In our second guess, what did the hares do without lynx?
#
# <details><summary>Answers</summary>
#
# 1. A constant factor cannot make them both rise and fall.
# 2. They multiplied for ever.
#
# </details>

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## Growth without limit
#
# In 1913 Carlson published the amount of yeast in a growing culture, hour by hour. Call the amount
# $x$, in his arbitrary units, and the time $t$, in hours. The derivative $x' = dx/dt$ is how fast
# the whole population grows. More revealing is $x'/x$, the growth rate **per head**, or **per
# capita**: what each cell contributes, its births less its deaths.
#
# Suppose that cells take no notice of each other. Then growth per head is a constant $r$, whose
# unit is "per hour". From the starting amount $x_0$,
#
# $$
# x' = r x, \qquad \text{so} \qquad x(t) = x_0 e^{rt}.
# $$
#
# This is **exponential growth**. Taking logarithms gives $\ln x = \ln x_0 + rt$, a straight line of
# slope $r$. Let us measure that slope over the first four hours.

# %%
yeast = lv.dataset("yeast")
hours = yeast.index.to_numpy()  # the table's times and its one column, as arrays
amount = yeast["yeast"].to_numpy()
early_growth = (np.log(amount[4]) - np.log(amount[0])) / 4
print(f"r = {early_growth:.2f} per hour")

# %% alt="Exponential growth matches the yeast for about five hours. Then the yeast levels off near 660 while the model climbs on."
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8))
for ax in (left, right):
    lv.time_series(yeast, ax, label="measured")
    ax.plot(hours, amount[0] * np.exp(early_growth * hours), label="exponential")
    lv.legend(ax)
left.set(ylim=(0, 900), title="ordinary axis")
right.set(yscale="log", ylim=(5, 1e5), title="logarithmic axis");  # a final ; hides a line of clutter


# %% [markdown]
# The right panel has a **logarithmic axis**, on which equal distances mean equal *factors*: 10 to
# 100 is as far as 100 to 1,000. Exponential growth is then a straight line, and the first five
# hours do lie on one. Then the yeast levels off. By hour 18 the model is more than a hundred times
# too high.

# %% [markdown]
# ### Your turn: doubling
#
# How long does a population with the constant growth per head `growth` take to double? Replace the
# `raise` line with a `return` line, and run the cell. (`np.log` is $\ln$.)

# %% tags=["turn"]
def doubling_time(growth):
    raise NotImplementedError


lv.check("doubling_time", doubling_time)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def doubling_time(growth):
#     return np.log(2) / growth
# ```
#
# Solve $e^{rt} = 2$. The start plays no part.
#
# </details>

# %% [markdown]
# ## Ask the data what is missing
#
# So growth per head is not constant. We need not guess what it does, because we can measure it.
# By the chain rule $x'/x = (\ln x)'$, so the change in $\ln x$ during an hour is that hour's
# average growth per head. We plot it against the amount of yeast present.
#
# **Predict.** Does growth per head hold steady until the culture is nearly full, or does it fall
# from the start?

# %% [markdown]
# ### See what happens

# %% alt="Growth per head falls along a nearly straight line, from about 0.55 per hour when yeast is rare to zero at an amount of about 660."
per_head = np.diff(np.log(amount)) / np.diff(hours)  # diff: each entry less the one before
present = (amount[:-1] + amount[1:]) / 2  # the mean of each hour's first and last amount
plt.plot(present, per_head, "o")
plt.xlabel("yeast (arbitrary units)")
plt.ylabel("growth per head (per hour)");

# %% [markdown]
# It falls from the start. The smallest amounts give scattered points, but the trend is a straight
# line downwards: every newcomer makes life a little harder for all the rest.

# %% [markdown]
# ## The logistic equation
#
# When growth per head changes with the size of the population, ecologists speak of **density
# dependence**. Its cause in the yeast is **intraspecific competition**, competition within a
# species. The simplest model of it, and the one that our measurements suggest, is a straight line.
#
# A line is fixed by where it meets the two axes. Ours starts at a height $r$, the
# growth per head when the population is rare. It reaches zero at a population $K$, the **carrying
# capacity**. So $x'/x = r\,(1 - x/K)$, or
#
# $$
# x' = r x \left(1 - \frac{x}{K}\right).
# $$
#
# This is the **logistic equation**. Check its units: $K$ is measured in the same unit as $x$, so
# the bracket is a pure number, and both sides are an amount per hour. We have assumed that all
# individuals are alike, that none enter or leave, that conditions never change, and that crowding
# acts at once.

# %% [markdown]
# ## The fate of a population, without solving anything
#
# Nothing in the logistic equation is special to yeast. Imagine releasing 6 mountain lions into a
# reserve. We count them in **dozens** and measure time in years, with $r = 0.65$ per year and
# $K = 5.4$ dozen, about 65 lions. Write $f(x)$ for the right-hand side of the equation; in code it
# is `rate`.

# %%
growth, capacity = 0.65, 5.4


def rate(x):
    return growth * x * (1 - x / capacity)


for x in [0.5, 2.7, 6.0]:
    print(f"{x} dozen lions change by {rate(x):+.2f} dozen a year")

# %% [markdown]
# **A common slip.** Six lions are $x_0 = 0.5$, not 6. Enter 6 and you have released 72, more than
# the reserve can hold: the last line shows them declining. No error message will warn you.
#
# The sign of $f$ says which way the population moves. Where $f(x^*) = 0$ it does not move at all,
# and $x^*$ is an **equilibrium**. Here there are two, $0$ and $K$. Draw $f$ against $x$, and put
# arrows on the $x$ axis: to the right where $f$ is positive, to the left where it is negative.
# That axis is the **phase line**. The package draws it, once we have described our model.

# %% alt="The rate of change is an arch with zeros at 0 and 5.4 dozen lions. Arrows lead away from 0, and towards 5.4 from both sides."
lions = lv.Logistic(
    growth=growth, capacity=capacity, names=["lions"], unit="dozens", time_unit="years"
)
lv.phase_line(lions);


# %% [markdown]
# The arrows lead towards $K$ from both sides, so a small disturbance dies away: $K$ is **stable**.
# They lead away from 0, which is **unstable**. An empty reserve stays empty, but a few lions
# will fill it. The arch is highest at $K/2$: with fewer lions there are few parents, and with more
# there is little room.
#
# We can turn the picture into a test. Write $x = x^* + u$, where $u$ is a small disturbance. Since
# $x^*$ is constant, $u' = x'$. Now replace $f$ by its tangent at $x^*$, which has the slope
# $f'(x^*)$. (On $f$ the prime means $d/dx$. On a population it always means $d/dt$.)
#
# $$
# u' = f(x^* + u) \approx \underbrace{f(x^*)}_{0} + f'(x^*)\,u = f'(x^*)\,u.
# $$
#
# That is the exponential equation again. The disturbance **shrinks if the slope is negative, and
# grows if it is positive**. (If it is zero, go back to the arrows.) For us $f'(x) = r\,(1 - 2x/K)$,
# so $f'(0) = r$ and $f'(K) = -r$, as the arrows said.
#
# Now watch the phase line decide the course of the population. `lv.simulate` solves the equation
# from a `start`, which is a list with one number for each species. `lv.explore` calls our drawing
# function whenever a slider moves, and hands it two panels, `ax1` and `ax2`.

# %% alt="From half a dozen, the lions rise in an S-shaped curve to 5.4 dozen, the stable equilibrium on the phase line beside it."
def draw_fate(ax1, ax2, start, growth, capacity):
    model = lions.replace(growth=growth, capacity=capacity)  # a copy, with these parameters
    lv.phase_line(model, ax1, xlim=(-0.3, 9.3))
    ax1.plot(start, 0, "C2D", label="start")
    ax1.set(ylim=(-1.5, 3.2))
    lv.legend(ax1)
    run = lv.simulate(model, start=[start], until=30)
    run.plot(ax2)
    ax2.set(ylim=(-0.3, 9.3))
    return f"From {12 * start:.0f} lions to {12 * run['lions'][-1]:.0f} in 30 years."


lv.explore(
    draw_fate,
    start=lv.Slider(0.0, 9.0, value=0.5, step=0.25, label="start (dozens)"),
    growth=lv.Slider(0.2, 1.5, value=0.65, label="growth (per year)"),
    capacity=lv.Slider(1.0, 8.0, value=5.4, label="capacity (dozens)"),
)


# %% [markdown]
# **Try it.** The diamond marks the start. Far above $K$ the arch drops out of the picture.
#
# 1. Which slider decides where the population ends, and which how quickly it gets there?
# 2. For which starts is the curve S-shaped?
# 3. Can you make the lions overshoot the capacity and come back?
#
# <details><summary>Answers</summary>
#
# 1. The capacity sets the destination (unless you start with no lions) and the growth rate sets the
#    pace.
# 2. Those between 0 and $K/2$. They speed up as far as $K/2$, where the arch is highest, and then
#    slow down.
# 3. No. To turn back, the population would have to pass through the same size twice, once rising
#    and once falling. But $f$ gives each size just one direction.
#
# </details>

# %% [markdown]
# For any $f$ at all, each size has just one arrow, so a population can never turn back. **No
# equation $x' = f(x)$ can oscillate.**
#
# That argument needs continuous time, in which a population must pass through every size on its
# way. One that breeds in a single burst each year can jump, and its present number alone *can*
# then drive a cycle. So we have proved nothing about the hares. Their record does hint at a second
# cause, because similar numbers met opposite fates: 47 thousand rose to 70 after 1901, but 52
# thousand fell to 20 after 1914.

# %% [markdown]
# ### Your turn: test an equilibrium
#
# Suppose that crowding bites later: $f(x) = rx\,(1 - x^2/K^2)$. Return the slope $f'(K)$. Is $K$
# still stable?

# %% tags=["turn"]
def slope_at_capacity(growth, capacity):
    raise NotImplementedError


lv.check("slope_at_capacity", slope_at_capacity)


# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def slope_at_capacity(growth, capacity):
#     return -2 * growth
# ```
#
# Since $f'(x) = r\,(1 - 3x^2/K^2)$, it is stable, and heals twice as fast.
#
# </details>

# %% [markdown]
# ## The exact solution
#
# The phase line says where the population goes, but not when it arrives. For that, separate the
# variables, and split the fraction into partial fractions:
#
# $$
# \frac{dx}{x\,(1 - x/K)} = r\,dt, \qquad \frac{1}{x\,(1 - x/K)} = \frac{1}{x} + \frac{1}{K - x}.
# $$
#
# Integrating gives $\ln|x| - \ln|K - x| = rt + \text{constant}$. Take exponentials, and fix the
# constant by putting $t = 0$:
#
# $$
# \frac{x}{K - x} = \frac{x_0}{K - x_0}\,e^{rt}.
# $$
#
# So something does grow exponentially after all: the ratio of filled places to empty ones. Turn
# both sides upside down, and solve for $x$:
#
# $$
# \frac{K}{x} - 1 = \left(\frac{K}{x_0} - 1\right) e^{-rt}, \qquad \text{so} \qquad
# x(t) = \frac{K}{1 + (K/x_0 - 1)\,e^{-rt}}.
# $$

# %%
def exact(t, start):
    return capacity / (1 + (capacity / start - 1) * np.exp(-growth * t))


for year in [0, 5, 10, 30]:
    print(f"year {year:2}: {12 * exact(year, 0.5):4.1f} lions")

# %% [markdown]
# It starts at 6 lions and ends at the capacity, as it must. Does the same formula describe the
# yeast? To find out we **fit** it. The computer tries values of $r$, $K$ and $x_0$, and keeps those
# with the smallest sum of squared misses between curve and points. (`scale="linear"` measures a
# miss in units of yeast; `"log"` would measure it as a factor.) A close fit shows that a model
# *can* draw the data, not that it is true. [Lesson 10](10_models_meet_data.ipynb) has the details.

# %% alt="The fitted logistic curve passes through or very near all nineteen yeast measurements."
fit = lv.fit(lv.Logistic, yeast, scale="linear")
print(f"r = {fit.model.growth:.3f} per hour, K = {fit.model.capacity:.0f}, x0 = {fit.start[0]:.1f}")
fig, ax = plt.subplots()
fit.plot(ax);

# %% [markdown]
# Three numbers account for all nineteen measurements: the curve misses none by more than 8 units.
# Look back at the plot of growth per head, and you will find this $r$ and this $K$ at its two ends.
# Our first estimate of $r$ was lower, partly because of early crowding.
#
# ## Euler's method
#
# Most equations in this course have no such formula, and a computer must solve them. This one is
# our chance to test the computer while we still know the right answer.
#
# The equation tells us the present rate of change. Pretend that this rate holds for a short time
# $h$, the **step**. Then
#
# $$
# x(t + h) \approx x(t) + h\,f\big(x(t)\big).
# $$
#
# Try one step of half a year, from our six lions.

# %%
start, step = 0.5, 0.5  # half a dozen lions, half a year
print(f"one step: {start + step * rate(start):.4f} dozen")
print(f"exact:    {exact(step, start):.4f} dozen")


# %% [markdown]
# The step falls a little short, because the real population speeds up during the half year and we
# held it to its opening pace. **Euler's method** accepts that, works out the rate at the new
# population, and steps again. We keep the rule for one step apart from the loop that repeats it, so
# that we can swap the rule later.

# %%
def euler(x, step):
    return x + step * rate(x)


# %%
def solve(method, start, until, step):
    count = round(until / step)
    t = step * np.arange(count + 1)  # 0, step, 2 * step, ..., until
    x = np.zeros(len(t))
    x[0] = start
    for n in range(count):
        x[n + 1] = method(x[n], step)
    return t, x


# %% [markdown]
# **A common slip.** `np.zeros` makes an array that holds decimals. An array made from whole numbers
# holds only whole numbers, and NumPy chops the decimals off whatever you store in it. One dozen
# lions gain only a fraction of a dozen at each step, so below they never change:

# %%
whole = np.array([1, 0, 0, 0, 0, 0])
for n in range(5):
    whole[n + 1] = euler(whole[n], 0.5)
print(whole)

# %% [markdown]
# **Predict.** Our first step fell short. Will Euler's method stay below the exact curve all the
# way?

# %% [markdown]
# ### See what happens

# %% alt="With a step of one year, Euler's points lag below the exact S-curve at first, then cross it and lie slightly above as it levels off."
t, x = solve(euler, start=0.5, until=14, step=1)
smooth = np.linspace(0, 14, 200)
plt.plot(smooth, exact(smooth, 0.5), label="exact")
plt.plot(t, x, "k.:", label="Euler, step 1 year")  # "k.:" is black, with dots and a dotted line
plt.xlabel("time (years)")
plt.ylabel("lions (dozens)")
lv.legend()


# %% [markdown]
# No. While the curve bends upwards, each step gains too little. Once it bends downwards the opening
# pace is too fast, and Euler's method catches up and then, narrowly, overtakes.

# %% [markdown]
# ### Your turn: two steps
#
# Starving lions obey $x' = -d \cdot x$, where $d$ is `death`. Return their number after *two*
# Euler steps from `start`.

# %% tags=["turn"]
def two_euler_steps(start, death, step):
    raise NotImplementedError


lv.check("two_euler_steps", two_euler_steps)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def two_euler_steps(start, death, step):
#     return start * (1 - death * step) ** 2
# ```
#
# Each step multiplies whatever is left by $1 - dh$.
#
# </details>

# %% [markdown]
# ## How wrong is it?
#
# The **error** is the distance between the computed population and the exact one. It varies so
# widely that we draw it on a logarithmic axis, for three lengths of step, over 30 years.

# %% alt="For all three steps the error peaks near year 4, dips sharply near year 7, rises again and then fades. A smaller step lowers the whole curve."
for step, look in [(0.5, "k-"), (0.1, "k--"), (0.01, "k:")]:
    t, x = solve(euler, start=0.5, until=30, step=step)
    error = np.abs(x - exact(t, 0.5))
    plt.semilogy(t[1:], error[1:], look, label=f"step {step}")  # at t = 0 there is no error
    print(f"step {step:<4}: {len(t) - 1:4} steps, largest error {error.max():.6f} dozen")
plt.xlabel("time (years)")
plt.ylabel("error (dozens)")
lv.legend()


# %% [markdown]
# With half-year steps the worst error is 0.24 dozen, nearly three lions. It comes early, where the
# curve is steep. Later the error fades, since the true and the computed populations both settle
# at $K$.
#
# **A common slip.** "The method is especially accurate near year 7." The dip is only the moment at
# which Euler's curve crosses the true one, passing from too low to too high. Judge a method by its
# *largest* error.
#
# ## Order: what a smaller step buys
#
# From step 0.1 to step 0.01, ten times the work bought a tenth of the error. Taylor's theorem says
# why:
#
# $$
# x(t + h) = \underbrace{x(t) + h\,x'(t)}_{\text{Euler's step}} + \tfrac12 h^2 x''(t) + \dots
# $$
#
# Each step makes an error proportional to $h^2$. The number of steps is proportional to $1/h$, so
# together they make an error proportional to $h$. A method whose error is proportional to $h^q$,
# for small $h$, has **order** $q$. Euler's method has order 1.
#
# We can do far better by looking before we leap. The classical Runge–Kutta method, **RK4**, samples
# the rate at the start of the step, twice in the middle and once at the end, each time using the
# last rate to scout ahead. The weights in its average are chosen to match Taylor's series as far
# as $h^4$.

# %%
def rk4(x, step):
    k1 = rate(x)
    k2 = rate(x + step / 2 * k1)
    k3 = rate(x + step / 2 * k2)
    k4 = rate(x + step * k3)
    return x + step * (k1 + 2 * k2 + 2 * k3 + k4) / 6


# %% [markdown]
# If the error is $C h^q$ for some constant $C$, then $\ln(\text{error}) = \ln C + q \ln h$. With
# *both* axes logarithmic, error against step is therefore a straight line, and its slope is the
# order.

# %%
def largest_error(method, step):
    t, x = solve(method, start=0.5, until=30, step=step)
    return np.abs(x - exact(t, 0.5)).max()


for name, method in [("Euler", euler), ("RK4", rk4)]:
    rise = np.log(largest_error(method, 0.1)) - np.log(largest_error(method, 0.05))
    slope = rise / (np.log(0.1) - np.log(0.05))
    print(f"{name} has order {slope:.1f}")

# %% [markdown]
# **Predict.** An RK4 step calls `rate` four times and an Euler step once. Give each method the same
# budget of calls. Is RK4 still ahead?

# %% [markdown]
# ### See what happens

# %% alt="On logarithmic axes Euler's error has slope 1 against the step and RK4's has slope 4. For an equal number of calls of the rate, RK4 is far more accurate."
steps = np.array([2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01])
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True)
for name, method, calls, look in [("Euler", euler, 1, "ko-"), ("RK4", rk4, 4, "C2s--")]:
    errors = [largest_error(method, step) for step in steps]
    left.loglog(steps, errors, look, label=name)
    right.loglog(calls * 30 / steps, errors, look)  # calls in a step × number of steps
left.set(xlabel="step (years)", ylabel="largest error (dozens)")
right.set(xlabel="cost (calls of the rate)")
lv.legend(left)


# %% [markdown]
# On the left are the two slopes: halving the step halves Euler's error, but divides RK4's by
# $2^4 = 16$. On the right, RK4 is ahead at equal cost too, and its lead keeps growing. With 240
# calls (a step of 0.5), RK4 is nearly 70 times more accurate than Euler's method is with 3,000.

# %% [markdown]
# ### Your turn: choose a step
#
# A method of a known `order` makes this `error` with this `step`. Which step would bring the error
# down to `wanted`?

# %% tags=["turn"]
def step_needed(step, error, wanted, order):
    raise NotImplementedError


lv.check("step_needed", step_needed)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def step_needed(step, error, wanted, order):
#     return step * (wanted / error) ** (1 / order)
# ```
#
# A 10,000 times smaller error takes 10,000 times the steps at order 1, but ten times at order 4.
#
# </details>

# %% [markdown]
# ### Let the package step
#
# From now on the package can do the stepping. `lv.euler` is the loop that you have just read.
# `lv.simulate` uses methods of high order, estimates its own error as it goes, and chooses its
# steps to keep that error tiny.

# %%
rough = lv.euler(lions, start=[0.5], until=5, step=0.5)
careful = lv.simulate(lions, start=[0.5], until=5)
print(f"lv.euler:    {rough['lions'][-1]:.5f}")
print(f"lv.simulate: {careful['lions'][-1]:.5f}")
print(f"exact:       {exact(5, 0.5):.5f}")


# %% [markdown]
# ## Very long steps
#
# So far a long step has given the right story with the wrong numbers. And whatever the step, a
# population exactly at $K$ stays there, because its rate is zero.
#
# **Predict.** Lengthen the step to 3.4 years. Will our six lions settle at $K$, settle somewhere
# else, or never settle?

# %% alt="With a step of one year Euler's points follow the exact solution up to the capacity."
def draw_steps(ax, step):
    t, x = solve(euler, start=0.5, until=105, step=step)
    smooth = np.linspace(0, 100, 400)
    ax.plot(smooth, exact(smooth, 0.5), label="exact")
    ax.plot(t, x, "k.:", linewidth=1, label="Euler")
    ax.set(xlim=(0, 100), ylim=(0, 7.5), xlabel="time (years)", ylabel="lions (dozens)")
    lv.legend(ax)
    overshoot = x.max() - capacity
    if overshoot < 1e-12:  # no more than the computer's rounding
        return f"rh = {growth * step:.2f}. The points never pass K."
    return f"rh = {growth * step:.2f}. The points overshoot K by up to {overshoot:.2g} dozen."


lv.explore(draw_steps, step=lv.Slider(0.2, 4.5, value=1, step=0.05, label="step (years)"))

# %% [markdown]
# **Try it.** Set the step to 3.4 to test your prediction. Then work your way up from the far left,
# and watch the product $rh$ under the picture.
#
# 1. Do the points ever pass $K$?
# 2. Is their fate the same for every step?
# 3. What happens at the far right?
#
# <details><summary>Answers</summary>
#
# 1. Yes, once $rh$ exceeds 1, a step of 1.54 years. At first the overshoot is too small to see,
#    and only the line under the picture shows it.
# 2. No. Beyond $rh = 2$, a step of 3.08 years, they never settle, but jump from one side of $K$ to
#    the other for ever.
# 3. The zigzag loses its regular beat, and the lions seem to boom and crash at random.
#
# </details>

# %% [markdown]
# ### See why

# %% [markdown]
# Our test for stability explains both thresholds. Near $K$, a disturbance obeys $u' \approx -ru$.
# One Euler step therefore turns $u$ into
#
# $$
# u + h\,(-ru) = (1 - rh)\,u.
# $$
#
# | Step | Factor $1 - rh$ | At each step the disturbance |
# | --- | --- | --- |
# | $rh < 1$ | between $0$ and $1$ | shrinks, as it should |
# | $1 < rh < 2$ | between $-1$ and $0$ | changes sign and shrinks |
# | $rh > 2$ | below $-1$ | changes sign and **grows** |
#
# The zigzag looks like a population cycle, but we know that this equation cannot oscillate. The
# cycle belongs to the method. Hence a habit for life: **halve the step and run it again**. Believe
# only what stays the same.
#
# For a species that really does breed in bursts, the step is no approximation, and the zigzag can
# be biology. It is a cycle driven by the present number alone, with no predator and no memory.

# %% [markdown]
# ## What the model leaves out
#
# - **Whole animals, and chance.** Six real lions might all be male. The model lets any fraction of
#   a lion fill the reserve.
# - **Mates.** Growth per head can *fall* in a very small population, which is called an **Allee
#   effect**.
# - **Age and delay.** Cubs do not breed at birth, and crowding takes time to hurt. Lesson 08 shows
#   that a delay can make a real cycle.
# - **The cause of the limit.** Food, space and waste are all hidden in $K$, which never changes. A
#   good fit does not tell us which of them stopped the yeast.
#
# ## Summary
#
# - If growth per head falls in a straight line with crowding, then $x' = rx\,(1 - x/K)$.
# - An equilibrium has $f(x^*) = 0$. It is stable if $f'(x^*) < 0$ and unstable if $f'(x^*) > 0$.
# - A logistic population moves steadily to $K$, and grows fastest at $K/2$. In continuous time,
#   $x' = f(x)$ never oscillates.
# - Euler's method has order 1 and RK4 order 4. Compare methods by their largest error at equal
#   cost.
# - With $rh > 2$, Euler's method invents oscillations and cannot settle at $K$.
#
# ## Next
#
# Do the [exercises](../exercises/01_logistic_growth.ipynb). Our population recovers from any blow
# that leaves a survivor, and yet real fisheries collapse. In [lesson 02](02_harvesting.ipynb) we
# start taking animals away, and do not stop.
#
# **Sources.** The yeast was measured by T. Carlson (1913), *Biochemische Zeitschrift* 57, as
# tabulated by R. Pearl (1927). The lions are an illustration, not data.
