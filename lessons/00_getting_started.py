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
# # 0. Getting started
#
# **The question.** In the fur records of northern Canada, hares and lynx become common, then rare,
# then common again about ten years later. The seasons repeat every year, not every ten. So what
# makes this cycle?
#
# **By the end you can**
#
# - test a model against real data, and change it with a slider;
# - have an answer checked, and choose your path through the course.
#
# **You need** only school algebra. **Time:** 15 minutes.
#
# **In Jupyter,** a notebook is a column of **cells** of text or code. Click on the code below and
# press **Shift+Enter** to run it. It loads our tools, and shows nothing. Keep pressing Shift+Enter
# as you read.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## The puzzle
#
# The Hudson's Bay Company bought **pelts**, or animal skins, from trappers. Here is how many came
# from the hare, and from the lynx, which eats hares. We shall assume that more pelts mean more
# animals.

# %% name="record" alt="Hare pelts peak in 1903 and 1913. Lynx pelts peak in 1904 and 1915, just after the hares."
pelts = lv.dataset("hare_lynx")
lv.time_series(pelts, linestyle=":", linewidth=1)
plt.ylabel("pelts (thousands)")
plt.show()

# %% [markdown]
# The hares peak in 1903 and 1913. After the second peak they lose nine tenths of their number in
# four years. The lynx follow the hares: their peaks come in 1904 and 1915.
#
# ## A first model
#
# A **model** is a guess that is precise enough to test. The record starts with 30 thousand hare
# pelts, and grows by about half in each of the next two years. So let us guess that *every year,
# the hares multiply by 1.5*. That gives 45 thousand after one year, 67.5 after two, and
# $30 \times 1.5^t$ after $t$ years.
#
# Whenever you see **Predict**, choose an answer before you open **See what happens**. A wrong
# choice costs nothing. Always read what is inside.
#
# **In Jupyter,** open it with Shift+Enter, or with the button beneath it.

# %% [markdown] name="hares_in_1920"
# **Predict.** About how many pelts does this guess give for 1920?
#
# - **a.** 300 thousand
# - **b.** 1 million
# - **c.** 10 million
# - **d.** 100 million

# %% [markdown]
# ### See what happens

# %% name="first_guess" alt="The guess passes through the first three hare counts, then leaves the top of the plot while the real hares crash."
t = np.arange(21)  # the years since 1900: 0, 1, ..., 20
guess = 30 * 1.5**t
print(f"The guess for 1920: {guess[-1]:,.0f} thousand pelts")

ax = lv.time_series(pelts["hare"], label="the record")
ax.plot(1900 + t, guess, label="the guess")
ax.set(ylabel="hare pelts (thousands)", ylim=(0, 160))
lv.legend(ax)

# %% [markdown]
# The guess is excellent for two years. But it ends at nearly 100,000 thousand, or 100 million
# pelts, where the record has 24,700. No other positive factor would make the line rise *and* fall.
# So the factor cannot be the same every year. Perhaps something lowers it when hares are common.

# %% [markdown]
# ## A first slider
#
# Perhaps that something is the lynx. Our second guess has four rules: hares breed; lynx eat hares;
# lynx that eat have young; and lynx die. Each rule has one number, which says how fast it acts. You
# need not follow the code.

# %%
model = lv.PredatorPrey(
    prey_growth=0.48,  # hares breed
    predation=0.025,  # lynx eat hares
    predator_gain=0.0275,  # lynx that eat have young
    predator_death=0.5,  # lynx die
)
years = np.linspace(1900, 1920, 201)  # ten moments a year, for a smooth line

# %% [markdown]
# Three of those numbers fit the record, but the lynx's death rate does not. Drag the slider to find
# a better one.

# %% alt="The model's hares and lynx rise and fall in turn, but with a death rate of 0.5 they peak in the wrong years."
def compare(ax, death):
    run = lv.simulate(model.replace(predator_death=death), start=[35, 4], times=years)
    ax.plot(years, run["prey"], "C0-", label="hare, model")
    ax.plot(years, run["predator"], "C1--", label="lynx, model")
    lv.time_series(pelts, ax, label="record")
    ax.set(ylabel="pelts (thousands)", ylim=(0, 100))
    once_a_year = run.x[::10]
    miss = np.abs(once_a_year - pelts.to_numpy()).mean()
    return f"The lines miss the points by {miss:.1f} thousand pelts on average."


lv.explore(compare, death=lv.Slider(0.3, 1.3, value=0.5, label="lynx death rate (per year)"))

# %% [markdown]
# **Try it.**
#
# 1. Bring the lines (the model) close to the points (the record). How small can you make the
#    average gap?
# 2. Can you make the lynx peak just *before* the hares?
#
# <details><summary>Answers</summary>
#
# 1. About 3 thousand pelts, with a death rate near 0.91 per year.
# 2. No. At the hares' peak the lynx have the most food, so their number is still rising.
#
# </details>

# %% [markdown]
# None of the four rules mentions a cycle. Yet together they make one, with the lynx following the
# hares, as in the record.
#
# Is the puzzle solved? Without lynx, these hares would still multiply for ever. Would more
# realistic rules make a cycle too? Finding out will take us ten lessons.
#
# ## Have an answer checked
#
# Each later lesson has short questions called **Your turn**, and a sheet of exercises. Those marked
# *pencil* need no computer. A check says **right** or **not yet**, and tries to name your mistake.
# Try as often as you like. On the website you type in a box: `2^t` means $2^t$.
#
# **In Jupyter,** run the cell of a question to check it. Then correct it and run it again. For a
# hint on the question below, run `lv.hint("doubling_hares")`.

# %% [markdown]
# A population begins at $x_0$ and doubles every year. A friend says that after $t$ years it is
# $x_0 \times 2 \times t$. Check that formula, read the reply, and then find the right one.
#
# **In Jupyter,** $x_0$ is `start` and $t$ is `years`.

# %%
def doubling_hares(start, years):
    return start * 2 * years


lv.check("doubling_hares", doubling_hares)

# %% [markdown]
# ## Choose your path
#
# Some sections begin with the word **Deeper**. They give proofs and methods, and most of them use
# calculus. You may skip them all: the rest, called the core, reaches the same conclusions by
# pictures and reasons.
#
# Unsure of your mathematics? The ten-minute [diagnostic](primers/diagnostic.ipynb) tells you which
# short primers to read. If you have never built a model, begin with
# [From words to equations](primers/modelling.ipynb).
#
# Most lessons take 60 to 90 minutes.
#
# | Lesson | Its question |
# | --- | --- |
# | [1. Logistic growth](01_logistic_growth.ipynb) | What stops a population growing, and when can you trust a computer's answer? |
# | [2. Harvesting and collapse](02_harvesting.ipynb) | Why can a fishery collapse suddenly, and a herd fail to recover? |
# | [3. Predator and prey](03_predator_prey.ipynb) | How do four rules make a cycle? |
# | [4. Predators and limited prey](04_logistic_predator_prey.ipynb) | What does limited food do to the cycle? |
# | [5. Competition](05_competition.ipynb) | When can two rivals live together? |
# | [6. The pesticide paradox](06_pesticide_paradox.ipynb) | How can killing pests give you more pests? |
# | [7. Seasons, resonance and chaos](07_seasons.ipynb) | Can regular seasons make the future unpredictable? |
# | [8. Delays and memory](08_delays.ipynb) | Can one species cycle all by itself? |
# | [9. Many species](09_many_species.ipynb) | Do more species make a community more stable? |
# | [10. Models meet data](10_models_meet_data.ipynb) | How much can the hare and lynx record really tell us? |
#
# Those ten are Part I. Part II adds what they leave out: separate generations, age, chance, disease
# and place.
#
# | Lesson | Its question |
# | --- | --- |
# | [11. Generations](11_generations.ipynb) | How can one species, in an unchanging world, make chaos? |
# | [12. Ages and stages](12_ages_and_stages.ipynb) | To save turtles, should you guard their eggs or the half-grown animals? |
# | [13. Chance and extinction](13_chance.ipynb) | How can a population that tends to grow die out? |
# | [14. Epidemics](14_epidemics.ipynb) | Why does an epidemic stop before it has reached everyone? |
# | [15. Space](15_space.ipynb) | How can a species last when each of its colonies dies out? |
#
# The course ends with three longer projects, exercises 16 to 18.

# %% [markdown]
# ## In Jupyter: when something goes wrong
#
# The program that runs your code is the **kernel**. It remembers the cells in the order that you
# *ran* them, which need not be their order on the page. So if anything is odd, first choose
# **Kernel > Restart Kernel and Run All Cells**. If an error remains, read its last line.
#
# | What you see | What to do |
# | --- | --- |
# | `NameError` | A cell above has not been run. Choose **Run > Run All Above Selected Cell**. |
# | A slider does nothing, or has become a saved picture | Run the cells again: sliders last only as long as their kernel. |
# | A cell shows `[*]` for minutes | It is still running. Choose **Kernel > Interrupt Kernel**, and look for a loop that never ends. If the cell still runs, choose **Kernel > Restart Kernel**: your text and code are kept. |
# | Text has turned into code | You double-clicked it. Press Shift+Enter. |
# | You deleted a cell by mistake | Press Esc, then Z. |
#
# This notebook is your own copy, so experiment freely. For other faults, or to get a new copy, see
# `docs/students.md`.

# %% [markdown]
# ## Next
#
# One species is simpler than two. [Lesson 01](01_logistic_growth.ipynb) studies yeast, and finds
# out what stops growth when there is no predator at all.
#
# **Sources.** The pelts are from Hudson's Bay Company records, 1900 to 1920, as textbooks give them
# after Odum (1953).
