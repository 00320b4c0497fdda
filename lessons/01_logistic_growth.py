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
# **The question.** In our first model, the hares multiplied for ever. Real populations do not, even
# without predators. What is the simplest law that makes growth stop? And when a computer solves
# that law for us, how far can we trust the answer?
#
# **By the end you can**
#
# - build the logistic equation from data, and say what its parameters mean;
# - tell from a graph where a population will end up;
# - take steps by Euler's method, and judge when to believe them.
#
# **You need** [lesson 00](00_getting_started.ipynb), school algebra and the idea of a slope. The
# deeper sections add derivatives and integrals. **Time:** 65 minutes, or 90 with the deeper
# sections.
#
# **Recall.**
#
# 1. Our first guess multiplied the hares by 1.5 every year. Why could no other factor match the
#    record?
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
# $x$, in his own units, and the time $t$, in hours. We write $x'$ for the rate of change, the
# amount gained per hour. It is the [slope](primers/slopes.ipynb) of the graph of $x$ against time.
#
# Now divide that gain by the amount present. If 100 units are gaining 50 an hour, each unit is
# adding 0.5 an hour. This number, $x'/x$, is the **growth per head**, or **per capita**.
#
# Picture the yeast as a [box with arrows](primers/modelling.ipynb). Births flow in, at $b$ per
# head, and deaths flow out, at $d$ per head.

# %% name="births_and_deaths" alt="A box holds the yeast, x. Births, b times x, flow in, and deaths, d times x, flow out."
lv.boxes([(None, "yeast $x$", "births $bx$"), ("yeast $x$", None, "deaths $dx$")]);

# %% [markdown]
# The rate of change is the flow in minus the flow out, $bx - dx$. If the yeast cells do not affect
# each other, then growth per head is a constant, $r = b - d$, and
#
# $$
# x' = r x.
# $$
#
# This is **exponential growth**. Every hour multiplies the amount by the same factor, as every year
# did with our hares. The factor is $e^r$, where $e = 2.718\ldots$, so from the starting amount
# $x_0$,
#
# $$
# x(t) = x_0 e^{rt}.
# $$
#
# The [natural logarithm](primers/logarithms.ipynb), $\ln$, undoes a power of $e$, so
# $\ln(x/x_0) = rt$. In four hours the yeast grew from 9.6 to 71.1, so $r = \ln(71.1/9.6)/4$.

# %%
yeast = lv.dataset("yeast")
hours = yeast.index.to_numpy()  # the table's times and its one column, as arrays
amount = yeast["yeast"].to_numpy()
early_growth = np.log(amount[4] / amount[0]) / 4  # np.log is ln
print(f"r = {early_growth:.2f} per hour")

# %% name="exponential_fails" alt="Exponential growth matches the yeast for about five hours. Then the yeast levels off near 660 while the model climbs on."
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
# hours do lie on one. Then the yeast stops growing. By hour 18 the model is more than a hundred
# times too high.

# %% [markdown]
# ### Your turn: doubling
#
# A population has the constant growth per head $r$. Find a formula for the time that it takes to
# double.
#
# **In Jupyter,** $r$ is `growth` and $\ln$ is `np.log`. Replace the `raise` line with a
# [`return` line](primers/python.ipynb).

# %% tags=["turn"]
def doubling_time(growth):
    raise NotImplementedError


lv.check("doubling_time", doubling_time)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# We need $x/x_0 = 2$, so $\ln 2 = rt$ and $t = (\ln 2)/r$, whatever the starting amount.
#
# ```python
# def doubling_time(growth):
#     return np.log(2) / growth
# ```
#
# </details>

# %% [markdown] name="yeast_growth_per_head"
# ## Measuring growth per head
#
# So growth per head is not constant. Between hours 4 and 5 the yeast grew from 71 to 119. It gained
# 48 while on average 95 were present, so its growth per head was $48/95$, about 0.5 per hour. We do
# this for every hour.
#
# **Predict.** As the yeast becomes more plentiful, what does its growth per head do?
#
# - **a.** It stays level until the culture is nearly full.
# - **b.** It falls steadily, from the start.
# - **c.** It rises until the culture is half full, then falls.

# %% [markdown]
# ### See what happens

# %% name="growth_per_head" alt="Growth per head falls along a nearly straight line, from about 0.55 per hour when yeast is rare to zero at an amount of about 660."
gain = amount[1:] - amount[:-1]  # each hour's last amount minus its first
present = (amount[1:] + amount[:-1]) / 2  # the mean of the two
plt.plot(present, gain / present, "o")
plt.xlabel("yeast (arbitrary units)")
plt.ylabel("growth per head (per hour)");

# %% [markdown]
# It falls from the start. The points are scattered on the left, but they follow a straight line
# downwards. The more yeast there is, the slower each cell multiplies.

# %% [markdown]
# ## The logistic equation
#
# When growth per head changes with the size of the population, ecologists speak of
# **density dependence**. Its cause in the yeast is **intraspecific competition**, competition
# within a species. Our measurements suggest the simplest model of it, a straight line.
#
# Two numbers describe that line. It starts at the height $r$, the growth per head when the
# population is rare. It reaches zero at the population $K$, the **carrying capacity**. So growth
# per head is $r\,(1 - x/K)$: try $x = 0$ and $x = K$. Multiply by the population to get its rate of
# change:
#
# $$
# x' = r x \left(1 - \frac{x}{K}\right).
# $$
#
# This is the **logistic equation**. Since $K$ has the same unit as $x$, the bracket has no unit,
# and both sides are an amount per hour. We have assumed that all individuals are alike, that none
# enter or leave, that conditions never change, and that crowding acts without delay.

# %% [markdown]
# ## Where will the population go?
#
# Now imagine releasing 6 mountain lions into a reserve. We count them in **dozens** (groups of 12)
# and measure time in years, with $r = 0.65$ per year and $K = 5.4$ dozen, about 65 lions. Write
# $f(x)$ for the right-hand side of the equation. In code it is `rate`.

# %%
growth, capacity = 0.65, 5.4


def rate(x):
    return growth * x * (1 - x / capacity)


for x in [0.5, 2.7, 6.0]:
    print(f"{x} dozen lions change by {rate(x):+.2f} dozen a year")

# %% [markdown]
# **A common slip.** Six lions are $x_0 = 0.5$, not 6. Enter 6 and you have released 72, more than
# the reserve can hold: the last line shows them declining.
#
# The sign of $f$ says which way the population moves. A size $x^*$ at which $f$ is zero does not
# change at all, and is an **equilibrium**. Here $f$ is zero at $0$ and at $K$. Draw $f$ against
# $x$, and put arrows on the $x$ axis: to the right where $f$ is positive, to the left where it is
# negative. That axis is the **phase line**.

# %% name="phase_line" alt="The rate of change is an arch with zeros at 0 and 5.4 dozen lions. Arrows lead away from 0, and towards 5.4 from both sides."
lions = lv.Logistic(
    growth=growth, capacity=capacity, names=["lions"], unit="dozens", time_unit="years"
)
lv.phase_line(lions);

# %% [markdown]
# The arrows lead towards $K$ from both sides. Add or remove a few lions, and their number returns
# to $K$, so we call it **stable**. The arrows lead away from 0, which is **unstable**: an empty
# reserve stays empty, but a few lions will fill it. The curve is an arch, highest at $K/2$. With
# fewer lions there are few parents, and with more there is little room.
#
# Now watch the population change.

# %% alt="From half a dozen, the lions rise in an S-shaped curve to 5.4 dozen, the stable equilibrium on the phase line beside it."
def draw_fate(ax1, ax2, start, growth, capacity):  # lv.explore calls this when a slider moves
    model = lions.replace(growth=growth, capacity=capacity)  # a copy, with these parameters
    lv.phase_line(model, ax1, xlim=(-0.3, 9.3))
    ax1.plot(start, 0, "C2D", label="start")
    ax1.set(ylim=(-1.5, 3.2))
    lv.legend(ax1)
    run = lv.simulate(model, start=[start], until=30)  # start has a number for each species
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
# **Try it.** The diamond marks the start.
#
# 1. Which slider decides where the population ends, and which how quickly it gets there?
# 2. For which starts is the curve S-shaped?
# 3. Can you make the lions pass the capacity and come back?
#
# <details><summary>Answers</summary>
#
# 1. The capacity decides where (unless you start with no lions), and the growth rate how quickly.
# 2. Those between 0 and $K/2$. They speed up as far as $K/2$, where the arch is highest, and then
#    slow down.
# 3. No. They would have to pass through the same size twice, once rising and once falling. But each
#    size has just one arrow.
#
# </details>

# %% [markdown]
# For any $f$ at all, each size has just one arrow, so a rising population can never start to fall.
# **No equation $x' = f(x)$ can oscillate** (rise and fall repeatedly).
#
# That argument needs continuous time, in which a population passes through every size on its way. A
# species that breeds only once a year can jump past $K$ and back, as lesson 11 shows.
#
# The hares' record suggests that their number alone does not decide what happens next: 47 thousand
# rose to 70 after 1901, but 52 thousand fell to 20 after 1914. Something else, perhaps the lynx,
# differed between those years.

# %% [markdown]
# ### The slope test
#
# Look closely at the arch near $K$. The gap between the population and its equilibrium,
# $u = x - x^*$, is called a **disturbance**.

# %% name="slope_test" alt="Close to the capacity, the rate of change is nearly a straight line of slope minus 0.65. Extra lions make it negative, and missing lions make it positive."
u = np.linspace(-0.6, 0.6)
plt.plot(u, rate(capacity + u), label="the arch, near K")
plt.plot(u, -0.65 * u, "k--", label="a line of slope −0.65")
plt.plot(0, 0, "ko")
plt.axhline(0, color="grey", linewidth=0.8)
plt.xlabel("disturbance u (dozens above K)")
plt.ylabel("rate of change (dozens a year)")
lv.legend()

# %% [markdown]
# Seen so closely, the arch is almost a straight line, with the slope $-0.65$. With 0.1 dozen extra
# lions the population loses about 0.065 dozen a year, and with 0.2 it loses twice that. Since $u$
# changes exactly as $x$ does, $u' \approx -0.65\,u$. The same works at any equilibrium. Writing
# $f'(x^*)$ for the slope of $f$ there,
#
# $$
# u' \approx f'(x^*)\,u.
# $$
#
# That is exponential growth again, with the slope in the place of $r$. So a small disturbance
# **shrinks if the slope is negative, and grows if it is positive**. (If it is zero, use the phase
# line.)
#
# Near 0 there is no crowding, so $f(x) \approx rx$ and the slope is $r$: unstable. The arch is
# symmetrical, so at $K$ the slope is $-r$: stable.

# %% [markdown]
# ### The slope by calculus
#
# **Deeper.** This section finds the slope by differentiating. You may skip to "The exact solution".
#
# The slope $f'(x)$ is the [derivative](primers/slopes.ipynb) $df/dx$. (On a population, the prime
# always means $d/dt$.) Since $x^*$ is constant, $u' = x' = f(x^* + u)$. For small $u$ the curve is
# close to its tangent line, so
#
# $$
# u' \approx f(x^*) + f'(x^*)\,u,
# $$
#
# and $f(x^*) = 0$ at an equilibrium. To differentiate the logistic $f$, first multiply out:
# $f(x) = rx - rx^2/K$. Then $f'(x) = r - 2rx/K$, so $f'(0) = r$ and $f'(K) = -r$.

# %% [markdown]
# ### Your turn: test an equilibrium
#
# Suppose that crowding matters little until the population is near $K$, so that
# $f(x) = rx\,(1 - x^2/K^2)$. Find a formula for the slope $f'(K)$. Its sign tells you whether $K$
# is still stable.
#
# **In Jupyter,** $r$ is `growth` and $K$ is `capacity`.

# %% tags=["turn"]
def slope_at_capacity(growth, capacity):
    raise NotImplementedError


lv.check("slope_at_capacity", slope_at_capacity)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Since $f'(x) = r - 3rx^2/K^2$, we get $f'(K) = -2r$. So $K$ is stable, and a disturbance shrinks
# twice as fast as in the logistic model.
#
# ```python
# def slope_at_capacity(growth, capacity):
#     return -2 * growth
# ```
#
# </details>

# %% [markdown]
# ## The exact solution
#
# The phase line says where the population goes, but not when it arrives. Divide the animals
# present, $x$, by the free places, $K - x$. Calculus shows that this ratio grows by the factor
# $e^{rt}$. Solving for $x$ gives
#
# $$
# x(t) = \frac{K}{1 + (K/x_0 - 1)\,e^{-rt}}.
# $$

# %%
def exact(t, start):
    return capacity / (1 + (capacity / start - 1) * np.exp(-growth * t))


for year in [0, 5, 10, 30]:
    print(f"year {year:2}: {12 * exact(year, 0.5):4.1f} lions")

# %% [markdown]
# It starts at 6 lions and ends at the capacity, as it must. Does it also describe the yeast? To
# find out we **fit** it: the computer tries many values of $r$, $K$ and $x_0$, and keeps those that
# bring the curve closest to the points. [Lesson 10](10_models_meet_data.ipynb) explains how.

# %% name="yeast_fit" alt="The fitted logistic curve passes through or very near all nineteen yeast measurements."
fit = lv.fit(lv.Logistic, yeast, scale="linear")
print(f"r = {fit.model.growth:.3f} per hour, K = {fit.model.capacity:.0f}, x0 = {fit.start[0]:.1f}")
fig, ax = plt.subplots()
fit.plot(ax);

# %% [markdown]
# With only three numbers, the curve passes close to all nineteen measurements. It misses none by
# more than 8 units. Look back at the plot of growth per head: its points start near this $r$, and
# reach zero near this $K$. A close fit shows that a model *can* produce the data, but not that it
# is true.

# %% [markdown]
# ### Where the formula comes from
#
# **Deeper.** This section solves the logistic equation by integration. You may skip to "Euler's
# method".
#
# By the [chain rule](primers/slopes.ipynb), $(\ln x)' = x'/x$. So growth per head is the rate of
# change of $\ln x$, a fact that we shall often use. In the same way, $(\ln(K - x))' = -x'/(K - x)$
# while $x < K$. Subtract the second from the first, and add the fractions:
#
# $$
# \left(\ln \frac{x}{K - x}\right)' = \frac{x'}{x} + \frac{x'}{K - x} = \frac{x'}{x\,(1 - x/K)}.
# $$
#
# The logistic equation says that the last fraction is just $r$. (Books reach the same point by
# separating the variables and using partial fractions.) Integrate from time 0 to $t$, and take
# exponentials:
#
# $$
# \frac{x}{K - x} = \frac{x_0}{K - x_0}\,e^{rt}.
# $$
#
# Take the reciprocal of each side:
#
# $$
# \frac{K}{x} - 1 = \left(\frac{K}{x_0} - 1\right) e^{-rt}.
# $$
#
# Solving for $x$ gives the formula. It also holds above $K$, where we use $\ln(x - K)$.

# %% [markdown]
# ## Euler's method
#
# Most equations in this course have no such formula, and a computer must solve them. Let us test
# the computer here, where we know the right answer.
#
# The equation tells us the present rate of change. Pretend that this rate stays the same for a
# short time $h$, the **step**. The population then gains $h$ times the rate:
#
# $$
# x(t + h) \approx x(t) + h\,f\big(x(t)\big).
# $$
#
# Our 0.5 dozen lions are gaining 0.295 dozen a year, so half a year adds about 0.147.

# %%
start, step = 0.5, 0.5  # half a dozen lions, half a year
print(f"one step: {start + step * rate(start):.4f} dozen")
print(f"exact:    {exact(step, start):.4f} dozen")

# %% [markdown]
# The result is a little too low, because the real population grows faster and faster during the
# half year. **Euler's method** accepts that error, works out the rate at the new population, and
# steps again. Below, `solve` repeats the step.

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

# %% [markdown] name="euler_stays_below"
# **Predict.** Our first step was too low. Where will Euler's points lie as the lions fill the
# reserve?
#
# - **a.** Below the exact curve, and ever further from it.
# - **b.** Below the exact curve, but ever closer to it.
# - **c.** Below the exact curve at first, and later above it.

# %% [markdown]
# ### See what happens

# %% name="euler_and_exact" alt="With a step of one year, Euler's points lag below the exact S-curve at first, then cross it and lie slightly above as it levels off."
t, x = solve(euler, start=0.5, until=14, step=1)
smooth = np.linspace(0, 14, 200)
plt.plot(smooth, exact(smooth, 0.5), label="exact")
plt.plot(t, x, "k.:", label="Euler, step 1 year")  # "k.:" is black, with dots and a dotted line
plt.xlabel("time (years)")
plt.ylabel("lions (dozens)")
lv.legend()

# %% [markdown]
# Each step uses the rate at its beginning. While growth is speeding up, that rate is too low. Once
# growth is slowing down it is too high, so Euler's points catch up with the curve and just pass it.

# %% [markdown]
# ### Your turn: two steps
#
# Starving lions obey $x' = -d \cdot x$, where $d$ is their death rate. Find a formula for their
# number after *two* Euler steps of length $h$, starting from $x_0$.
#
# **In Jupyter,** $x_0$ is `start`, $d$ is `death` and $h$ is `step`.

# %% tags=["turn"]
def two_euler_steps(start, death, step):
    raise NotImplementedError


lv.check("two_euler_steps", two_euler_steps)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# One step turns $x$ into $x - hdx$, so it multiplies $x$ by $1 - dh$. Two steps give
# $x_0 (1 - dh)^2$.
#
# ```python
# def two_euler_steps(start, death, step):
#     return start * (1 - death * step) ** 2
# ```
#
# </details>

# %% [markdown]
# ### In Jupyter: arrays of whole numbers
#
# **A common slip.** `np.zeros` makes an array for decimals. An array made from whole numbers drops
# the decimals of whatever you store in it, so these lions never change:

# %%
whole = np.array([1, 0, 0, 0, 0, 0])
for n in range(5):
    whole[n + 1] = euler(whole[n], 0.5)
print(whole)

# %% [markdown]
# ## How wrong is it?
#
# The **error** is the distance between the computed population and the exact one. Here it is for
# three lengths of step, on a logarithmic axis.

# %% name="error_in_time" alt="For all three steps the error peaks near year 4, dips sharply near year 7, rises again and then fades. A smaller step lowers the whole curve."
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
# curve is steep. Later the error fades, since both curves settle at $K$. A step ten times shorter
# gives a tenth of the error, but needs ten times as many steps.
#
# **A common slip.** "The method is especially accurate near year 7." The dip is only the moment at
# which Euler's curve crosses the true one. Judge a method by its *largest* error.
#
# Better methods make far smaller errors for the same work. From now on `lv.simulate` will solve our
# equations. It uses such methods, and chooses its own steps.

# %%
rough = lv.euler(lions, start=[0.5], until=5, step=0.5)
careful = lv.simulate(lions, start=[0.5], until=5)
print(f"lv.euler:    {rough['lions'][-1]:.5f}")
print(f"lv.simulate: {careful['lions'][-1]:.5f}")
print(f"exact:       {exact(5, 0.5):.5f}")

# %% [markdown]
# ## The order of a method
#
# **Deeper.** This section explains how the error depends on the step, and builds RK4. You may skip
# to "Very long steps".
#
# Why does a tenth of the step give a tenth of the error? Euler's method follows the tangent, and
# ignores the bend in the curve. The second derivative $x''$ measures that bend, and Taylor's
# theorem says how much it adds:
#
# $$
# x(t + h) = \underbrace{x(t) + h\,x'(t)}_{\text{Euler's step}} + \tfrac12 h^2 x''(t) + \dots
# $$
#
# Each step makes an error proportional to $h^2$. The number of steps is proportional to $1/h$, so
# together they make an error proportional to $h$. A method whose error is proportional to $h^q$,
# for small $h$, has **order** $q$. Euler's method has order 1.
#
# We can do far better by also finding the rate further along the step. The classical Runge–Kutta
# method, **RK4**, finds it four times: at the start, twice in the middle and once at the end. Each
# rate is used to estimate the population at which to find the next. The step then uses an average
# of the four, in which the middle two count double. That choice matches Taylor's formula as far as
# the term in $h^4$.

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

# %% [markdown] name="rk4_at_equal_work"
# **Predict.** An RK4 step works out the rate four times, and an Euler step once. Let Euler's method
# take four times as many steps, so that both do equal work. Which is more accurate?
#
# - **a.** RK4, by a factor that grows with the work.
# - **b.** RK4, by a factor that stays near four.
# - **c.** Euler's method, since its steps are shorter.
# - **d.** Neither, since equal work gives equal errors.

# %% [markdown]
# ### See what happens

# %% name="order_and_cost" alt="On logarithmic axes Euler's error has slope 1 against the step and RK4's has slope 4. For an equal number of calls of the rate, RK4 is far more accurate."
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
# $2^4 = 16$. On the right, RK4 is better for equal work too, and the gap grows with the work. With
# 240 calls (a step of 0.5), RK4 is nearly 70 times more accurate than Euler's method is with 3,000.

# %% [markdown]
# ### Your turn: choose a step
#
# A method of order $q$ makes the error $E$ with the step $h$. Find a formula for the step that
# would bring the error down to $W$.
#
# **In Jupyter,** $h$ is `step`, $E$ is `error`, $W$ is `wanted` and $q$ is `order`.

# %% tags=["turn"]
def step_needed(step, error, wanted, order):
    raise NotImplementedError


lv.check("step_needed", step_needed)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# Call the new step $s$. Then $E = Ch^q$ and $W = Cs^q$. Dividing gives $W/E = (s/h)^q$, so
# $s = h\,(W/E)^{1/q}$. An error 10,000 times smaller takes 10,000 times the steps at order 1, but
# only ten times at order 4.
#
# ```python
# def step_needed(step, error, wanted, order):
#     return step * (wanted / error) ** (1 / order)
# ```
#
# </details>

# %% [markdown] name="very_long_step"
# ## Very long steps
#
# So far, Euler's curve has had the right shape, even when its numbers were wrong. Will it always?
# Near $K$ the slope test gives $u' \approx -ru$, so one Euler step turns a disturbance $u$ into
#
# $$
# u + h\,(-ru) = (1 - rh)\,u.
# $$
#
# **Predict.** Lengthen the step to 3.4 years. What will Euler's method do with our six lions?
#
# - **a.** They settle at $K$, but later than they should.
# - **b.** They settle at a size above $K$.
# - **c.** They pass $K$, and then die out.
# - **d.** They jump above and below $K$ for ever.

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
# **Try it.** Set the step to 3.4 to test your prediction. Then raise it slowly from the far left,
# and watch the product $rh$ under the picture.
#
# 1. Do the points ever pass $K$?
# 2. Do they end in the same way for every step?
# 3. What happens at the far right?
#
# <details><summary>Answers</summary>
#
# 1. Yes, once $rh$ exceeds 1, a step of 1.54 years. At first only the words under the picture show
#    it.
# 2. No. Beyond $rh = 2$, a step of 3.08 years, they jump from one side of $K$ to the other for
#    ever.
# 3. The zigzag stops repeating, and the lions seem to rise and fall at random.
#
# </details>

# %% [markdown]
# ### See why

# %% [markdown]
# Each step multiplies the disturbance by $1 - rh$. A negative factor puts the population on the
# other side of $K$.
#
# | Step | Factor $1 - rh$ | At each step the disturbance |
# | --- | --- | --- |
# | $rh < 1$ | between $0$ and $1$ | shrinks, as it should |
# | $1 < rh < 2$ | between $-1$ and $0$ | changes sign and shrinks |
# | $rh > 2$ | below $-1$ | changes sign and **grows** |
#
# The zigzag looks like a population cycle, but we know that this equation cannot oscillate. The
# long step alone causes it. So test every simulation: **halve the step and run it again**. Believe
# only what stays the same.
#
# A species that breeds once a year really does change in steps. For such a species, a zigzag can be
# real.

# %% [markdown]
# ## What the model leaves out
#
# - **Whole animals, and chance.** Six real lions might all be male. In the model, even half a lion
#   can breed.
# - **Mates.** Rare animals may not find mates, so their growth per head falls: an **Allee effect**.
# - **Age and delay.** Cubs do not breed at birth, and crowding does not kill at once. Lesson 08
#   shows that a delay can make a real cycle.
# - **The cause of the limit.** One number, $K$, represents food, space and waste. A good fit does
#   not tell us which of them stopped the yeast.
#
# ## Summary
#
# - If growth per head falls in a straight line with crowding, then $x' = rx\,(1 - x/K)$.
# - An equilibrium has $f(x^*) = 0$. It is stable if the slope of $f$ there is negative, and
#   unstable if it is positive.
# - A logistic population moves steadily to $K$, and grows fastest at $K/2$. In continuous time,
#   $x' = f(x)$ never oscillates.
# - Halving Euler's step halves its error. With $rh > 2$, the method invents oscillations.
#
# ## Next
#
# Do the [exercises](../exercises/01_logistic_growth.ipynb). A logistic population recovers from any
# loss, if a few animals survive. Yet real fisheries collapse. In [lesson 02](02_harvesting.ipynb)
# we take animals away, year after year.
#
# **Sources.** The yeast was measured by T. Carlson (1913), *Biochemische Zeitschrift* 57, as
# tabulated by R. Pearl (1927). The lions are an illustration, not data.
