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
# # Capstone: a barrier against rabies
#
# Rabies is spreading through the foxes of a peninsula, towards its neck. How wide a strip of vaccinated foxes
# would keep it from the mainland?
#
# This project joins effort ([lesson 02](../lessons/02_harvesting.ipynb)), predators with limited prey
# ([04](../lessons/04_logistic_predator_prey.ipynb)), chance ([13](../lessons/13_chance.ipynb)), epidemics
# ([14](../lessons/14_epidemics.ipynb)) and invasion fronts ([15](../lessons/15_space.ipynb)). Two checked steps
# build your tools, and a report puts them to work. Allow about five hours. All the numbers are illustrative.
#
# **In Jupyter,** if you are in a class, type your identifier in the next cell. Then run it.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()
lv.student("self-study")

# %% [markdown]
# ## Step 1: too few foxes for rabies
# `cull_for_rabies` · 3 points · medium · 20 minutes
#
# Healthy foxes $x$ and rabid foxes $y$, both per km², are prey and predator:
#
# $$x' = rx\left(1 - \frac{x}{K}\right) - bxy, \qquad y' = bxy - dy.$$
#
# No fox recovers. The parameters are `foxes.r`, `foxes.K`, `foxes.b` and `foxes.d`, with time in years. Hunters
# add the same death rate $E$ per head to *both* kinds of fox, year after year. What is the smallest $E$ at which
# a few rabid foxes can no longer increase among the hunted population? Answer to within 0.1%.

# %%
foxes = lv.givens("cull_for_rabies")
foxes

# %%
### BEGIN SOLUTION
cull_for_rabies = (foxes.b * foxes.K - foxes.d) / (1 + foxes.b * foxes.K / foxes.r)
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("cull_for_rabies", cull_for_rabies).passed
### END HIDDEN TESTS
lv.check("cull_for_rabies", cull_for_rabies)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** Without rabies, the hunted foxes settle at $K(1 - E/r)$, as in lesson 02. A few rabid ones then
# change at the rate $bK(1 - E/r) - d - E$ per head. Set that to zero.
#
# Killing rabid foxes hardly helps, since they die so soon anyway. The cull works by thinning the healthy ones,
# to about $1/R_0$ of their capacity with $R_0 = bK/d$. That is the herd immunity threshold, reached by culling,
# and it must be kept up for ever.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## Step 2: the speed of the wave
# `rabies_speed` · 3 points · medium · 20 minutes
#
# Healthy foxes keep to their territories, but rabid ones wander, with the diffusion coefficient `wave.D` in km² a
# year. At each place $s$ along the peninsula,
#
# $$\frac{\partial y}{\partial t} = bxy - dy + D\,\frac{\partial^2 y}{\partial s^2},$$
#
# where $x$ is the density of susceptible foxes, and $b$ and $d$ are `wave.b` and `wave.d`. Ahead of the wave there
# are `wave.K` foxes per km², and baits have made the share `wave.immune` of them immune.
#
# The few rabid foxes ahead of the front set its speed. What is the final speed of the wave, in km a year? Answer to within
# 0.1% of its value.

# %%
wave = lv.givens("rabies_speed")
wave

# %%
### BEGIN SOLUTION
rabies_speed = 2 * np.sqrt(wave.D * (wave.b * wave.K * (1 - wave.immune) - wave.d))
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("rabies_speed", rabies_speed).passed
### END HIDDEN TESTS
lv.check("rabies_speed", rabies_speed)

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **Why.** At the leading edge the rabid foxes are too few to have changed $x$, so they grow at the fixed rate
# $bx - d$ per head. That takes the place of $r$ in lesson 15's $2\sqrt{rD}$. Vaccination slows the wave, and
# stops it at the herd immunity threshold.
# <!-- END MARK SCHEME -->

# %% [markdown]
# ## The report: how wide a strip?
# `rabies_report` · 14 points · hard · 240 minutes
#
# Rabies is advancing along a peninsula, and the ministry wants to stop it with a strip of vaccinated foxes.
#
# Join the models of steps 1 and 2: healthy foxes grow logistically and stay put, while rabid ones also diffuse. Take
# $r = 0.5$ and $d = 12$ a year, $K = 1$ fox per km², $b = 24$ km² a year and $D = 50$ km² a year. The peninsula is
# 100 km across, and the wave runs along it. In a strip, baits keep the susceptible foxes down to a capacity of
# 0.2 per km². The cost is proportional to the strip's width, and the ministry will accept a chance of 1% that the
# first wave gets through.
#
# Write a report of about 600 words, with two or three figures.
#
# 1. Simulate the wave with no strip, from a few rabid foxes at one end of 300 km. Test its speed
#    against theory, and describe what it leaves behind.
# 2. Add a strip of 40 km, beginning 100 km from that end, and run for six years. Explain why the
#    equations would let rabies through a strip of *any* width, and why a real strip might
#    still work.
# 3. Foxes come in whole numbers. Estimate how many rabid foxes cross the strip during the first wave, and turn
#    that into the chance of an outbreak beyond it. (If chance events happen independently, $n$ times on average,
#    the probability of none is $e^{-n}$.)
# 4. Recommend a width. How does it change if $D$ is twice as large, or the baits leave 0.35 foxes
#    per km²? Warn the ministry of what the model leaves out.

# %% [markdown]
# **Rubric**
#
# | Criterion | Points |
# | --- | --- |
# | The method of lines, with a stable step and ends that do not wrap round | 2 |
# | The measured speed against the formula, and the state behind the front | 2 |
# | The leak shown, and traced to fractions of a fox | 2 |
# | The number that cross, and the chance that one of them starts an outbreak | 3 |
# | A width, from a labelled figure, with both changes tried | 3 |
# | Advice that names what the model leaves out | 2 |

# %%
### BEGIN SOLUTION
def rabies_run(capacity, years, D=50, open_end=False):
    """Places are 1 km apart. Returns each year's densities, and the rabid foxes that left the far end."""
    step = 0.002  # the limit is 1 / (2 D)
    x, y = capacity.copy(), np.where(np.arange(len(capacity)) < 5, 0.01, 0)
    states, left = [], 0
    for _ in range(years):
        for _ in range(500):
            padded = np.concatenate([y[:1], y, [0] if open_end else y[-1:]])
            left += 100 * step * D * (padded[-2] - padded[-1])  # the flow over a line of 100 km
            bitten = 24 * x * y
            x = x + step * (0.5 * x * (1 - x / capacity) - bitten)
            y = y + step * (bitten - 12 * y + D * (padded[:-2] - 2 * y + padded[2:]))
        states.append([x, y])
    return np.array(states), left


free, _ = rabies_run(np.ones(300), 5)
reached = [np.flatnonzero(y > 1e-3)[-1] for x, y in free]
print(f"speed {(reached[4] - reached[2]) / 2:.0f} km a year, theory {2 * np.sqrt(50 * 12):.0f};",
      f"fewest healthy foxes {free[4, 0].min():.2f} per km²")
leaky, _ = rabies_run(np.concatenate([np.ones(100), np.full(40, 0.2), np.ones(160)]), 6)
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.8))
left.plot(free[4, 0], "C0", label="healthy")
left.plot(free[4, 1], "C1--", label="rabid")
left.set(xlabel="position (km)", ylabel="foxes per km², in year 5")
for year, style in [(2, ":"), (3, "--"), (4, "-."), (5, "-")]:
    right.semilogy(np.maximum(leaky[year - 1, 1], 1e-30), "C1" + style, label=f"year {year}")
right.axvspan(100, 140, color="0.9")
right.set(xlabel="position (km)", ylabel="rabid foxes per km²", ylim=(1e-12, 1))
lv.legend(left)
lv.legend(right)
plt.show()
### END SOLUTION

# %%
### BEGIN SOLUTION
widths = np.array([10, 20, 30, 40, 50])
fig, ax = plt.subplots()
for D, kept, style in [(50, 0.2, "o-"), (100, 0.2, "s--"), (50, 0.35, "^:"), (100, 0.35, "v-.")]:
    strips = [np.append(np.ones(100), np.full(width - 1, kept)) for width in widths]
    crossing = np.array([rabies_run(strip, 4, D, open_end=True)[1] for strip in strips])
    sparks = crossing * (1 - 12 / 24)  # a chain dies out with the probability 1 / R0
    needed = np.interp(-np.log(-np.log(0.99)), -np.log(sparks), widths)
    print(f"D = {D}, {kept} per km²: {crossing[1]:.2g} foxes cross 20 km; the strip needs {needed:.0f} km")
    ax.semilogy(widths, -np.expm1(-sparks), style, label=f"D = {D}, {kept} per km²")
ax.axhline(0.01, color="grey", linewidth=1)
ax.set(xlabel="width of the strip (km)", ylabel="chance of an outbreak beyond it")
lv.legend(ax)
plt.show()
strip = np.append(np.ones(100), np.full(22, 0.2))
first_wave, in_30_years = (rabies_run(strip, years, open_end=True)[1] for years in (4, 30))
print(f"{first_wave:.3f} foxes cross 23 km in the first wave, and {in_30_years:.3f} in 30 years")
### END SOLUTION

# %% [markdown]
# <!-- BEGIN SOLUTION -->
# 1. The wave travels at 48 km a year, against $2\sqrt{D\,(bK - d)} = 49$. It is a narrow band of rabid foxes, which
#    leaves about a quarter of the healthy ones alive. That is below the threshold $d/b = 0.5$: an overshoot. They
#    regrow over several years, and once they are past the threshold a further wave is possible.
# 2. A strip of 40 km only delays the wave. In year 3 the density beyond it is about $10^{-8}$ per
#    km², which over the whole region is a tiny fraction of one fox. The equations let that fraction
#    multiply at 12 a year, and by year 5 the wave is back at full size. Diffusion carries some
#    fraction across any width, so a wider strip only adds to the delay. But no real epidemic starts
#    from a fraction of a fox, so at such densities the model is wrong.
# 3. I ended the land at the far side of the strip, with a lethal end, and added up the flow through it over the 100
#    km. That is the expected number of foxes that arrive: 0.07 for a strip of 20 km. Each starts a lasting chain with
#    a probability of at most $1 - 1/R_0 = 1/2$ (less, if it wanders back). With $n$ lasting chains expected, the chance
#    of an outbreak is $1 - e^{-n}$, here under 4%.
# 4. The chance falls about fortyfold for every 10 km, and reaches 1% at 23 km. Twice the $D$ needs 34 km, the
#    weaker baits need 31 km, and both together need 46 km.
#
# **Advice.** Make the strip about 35 km wide, which is enough for either change, though not for both at once. The
# 1% is for the first wave only. Rabies stays behind the strip, and over 30 years about five times as many rabid
# foxes cross as in the first wave. So the strip must be kept up, and the risk adds up. Above all, diffusion has
# no long journeys in it. One fox that runs 50 km, or one infected dog in a car, defeats any such strip, so spend part
# of the money on watching the mainland.
# <!-- END SOLUTION -->

# %% [markdown]
# <!-- BEGIN MARK SCHEME -->
# **A good answer** may count the crossings in another way, or simulate single foxes. Widths within about 5 km of
# ours are sound, since the chance changes so steeply. Simply setting small densities to zero earns 1 of the 3
# points for crossing, unless the cut-off is justified and varied. The best explain the straight lines: inside the
# strip, rabid foxes thin out by the factor $e$ in every $\sqrt{D/(d - bx)}$ km.
# <!-- END MARK SCHEME -->
