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
# **The question.** In the fur records of northern Canada, hares and lynx boom, crash, and boom
# again about ten years later. The seasons repeat every year, not every ten. What keeps time for the hare and the lynx?
#
# **By the end you can**
#
# - run and change a notebook;
# - test a model against real data, and steer it with a slider;
# - have an answer checked, and rescue a notebook that misbehaves.
#
# **You need** a little Python. Later lessons also use derivatives and 2 × 2 matrices.
# **Time:** 15 minutes.
#
# ## Run a cell
#
# A notebook is a column of **cells**, some of text and some of code. Click on the code below and
# press **Shift+Enter**, which runs it and moves on. The `[*]` beside it turns into a number when
# it has finished. This cell shows nothing else: it loads NumPy for arithmetic, Matplotlib for
# drawing, and `lv`, the course's own small package.

# %%
import matplotlib.pyplot as plt
import numpy as np

import lvcourse as lv

lv.use_style()

# %% [markdown]
# ## The puzzle
#
# The Hudson's Bay Company bought furs from trappers, and kept accounts. Here are its figures for
# the hare and for the lynx, which eats hares. Pelts are not populations, but we shall take more
# pelts to mean more animals. Keep pressing Shift+Enter as you read.

# %% alt="Hare pelts peak in 1903 and 1913. Lynx pelts peak in 1904 and 1915, just after the hares."
pelts = lv.dataset("hare_lynx")
lv.time_series(pelts, linestyle=":", linewidth=1)
plt.ylabel("pelts (thousands)")
plt.show()

# %% [markdown]
# The hares peak in 1903 and 1913. After the second peak they lose nine tenths of their number in
# four years. The lynx rise and fall too, but late: their peaks come in 1904 and 1915, when their
# food is already vanishing.
#
# ## A first model
#
# A **model** is a guess made precise enough to be proved wrong. The record starts with 30 thousand
# hare pelts, and grows by about half in each of the next two years. So here is a guess: *every
# year, the hares multiply by 1.5*. After $t$ years there are $30 \times 1.5^t$ thousand.
#
# **Predict.** What does this guess give for 1920: a hundred thousand pelts, a million, or more?
# Whenever you see **Predict**, commit to an answer first: being wrong is how you find out what you
# believed. The result waits under a folded heading, like the next one. To open it, keep pressing
# Shift+Enter, or click the button beneath it. The story goes on inside, so open every fold before
# you pass it.

# %% [markdown]
# ### See what happens

# %% alt="The guess passes through the first three hare counts, then leaves the top of the plot while the real hares crash."
t = np.arange(21)  # the years since 1900: 0, 1, ..., 20
guess = 30 * 1.5**t
print(f"The guess for 1920: {guess[-1]:,.0f} thousand pelts")

ax = lv.time_series(pelts["hare"], label="the record")
ax.plot(1900 + t, guess, label="the guess")
ax.set(ylabel="hare pelts (thousands)", ylim=(0, 160))
lv.legend(ax)

# %% [markdown]
# The guess is excellent for two years, and then absurd. It shoots out of the picture and ends at
# about 100 million pelts, where the record has 24,700. Change `1.5` to another factor and run the
# cell again. No positive factor makes the line rise *and* fall.
#
# That failure tells us something. The fault is not in the number but in the idea: the factor cannot
# be the same every year. Perhaps something pushes back when hares are common.

# %% [markdown]
# ## A first slider
#
# Let the lynx push back. Our second guess has four rules: hares breed; lynx eat hares; lynx that
# eat have young; and lynx die. Each rule has one number, which says how fast it acts. You will
# build this model in lesson 03, so there is no need to follow the code yet.

# %%
model = lv.PredatorPrey(
    prey_growth=0.48,  # hares breed
    predation=0.025,  # lynx eat hares
    predator_gain=0.0275,  # lynx that eat have young
    predator_death=0.5,  # lynx die
)
years = np.linspace(1900, 1920, 201)  # ten moments a year, for a smooth line


# %% [markdown]
# Three of those numbers suit the record. The lynx's death rate does not, and you are going to find
# a better one. Run the next cell and drag the slider.

# %% alt="The model's hares and lynx rise and fall in turn, but with a death rate of 0.5 they are out of step with the record."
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
# 1. Bring the lines (the model) as close as you can to the points (the record). How small can you
#    make the miss?
# 2. Can you make the lynx peak just *before* the hares?
#
# <details><summary>Answers</summary>
#
# 1. About 3 thousand pelts, with a death rate near 0.91 per year.
# 2. No. A lynx breeds best when hares are most plentiful, so at the hares' peak the lynx are still
#    on the way up.
#
# </details>

# %% [markdown]
# None of the four rules mentions ten years, or any cycle at all. Yet the cycle appears, with the
# lynx late, just as in the record. Two species can make a clock that neither has alone.
#
# Is the puzzle solved? Take the lynx away, and these hares multiply for ever, like those of our
# first guess. Would the clock survive more sensible rules? Could other rules draw the same curves?
# Finding out will take us ten lessons.
#
# ## The road ahead
#
# Each lesson starts from something that the last could not explain. A sitting takes 60 to 90
# minutes, and a lesson that needs two says so at the top.
#
# | Lesson | Its question |
# | --- | --- |
# | [1. Logistic growth](01_logistic_growth.ipynb) | What stops a population growing, and when can you trust a computer's answer? |
# | [2. Harvesting and collapse](02_harvesting.ipynb) | Why can a fishery collapse suddenly, and a herd fail to come back? |
# | [3. Predator and prey](03_predator_prey.ipynb) | How do four rules make a cycle? |
# | [4. Predators and limited prey](04_logistic_predator_prey.ipynb) | What does limited food do to the clock? |
# | [5. Competition](05_competition.ipynb) | When can two rivals live together? |
# | [6. The pesticide paradox](06_pesticide_paradox.ipynb) | How can killing pests give you more pests? |
# | [7. Seasons, resonance and chaos](07_seasons.ipynb) | Can a regular rhythm make the future unpredictable? |
# | [8. Delays and memory](08_delays.ipynb) | Can one species cycle all by itself? |
# | [9. Many species](09_many_species.ipynb) | Is a richer community a steadier one? |
# | [10. Models meet data](10_models_meet_data.ipynb) | How much can the hare and lynx record really tell us? |
#
# Those ten are Part I, in which time flows smoothly, all animals of a species are alike, and
# nothing is left to chance or depends on place. Each lesson of Part II gives up one of these
# assumptions.
#
# | Lesson | Its question |
# | --- | --- |
# | [11. Generations](11_generations.ipynb) | How can one species, in an unchanging world, make chaos? |
# | [12. Ages and stages](12_ages_and_stages.ipynb) | To save a turtle, should you guard its eggs or its older young? |
# | [13. Chance and extinction](13_chance.ipynb) | How can a population that tends to grow die out? |
# | [14. Epidemics](14_epidemics.ipynb) | Why does an epidemic stop before it has reached everyone? |
# | [15. Space](15_space.ipynb) | How can a species last when each of its colonies dies out? |
#
# Three longer projects, numbered 16 to 18 in the folder `exercises`, round off the course.
#
# ## Have an answer checked
#
# In every later lesson, **Your turn** asks you for a line of code, and a notebook in the folder
# `exercises` asks for more. They use `lv.check`, which answers **not attempted**, **not yet** or
# **right**. Check as often as you like.
#
# Try one now. A population begins at `start` and doubles every year, and this function should
# return its size after `years` years. It has a mistake in it. Run the cell as it is, read the
# message, then mend the function and run it again.

# %%
def doubling_hares(start, years):
    return start * 2 * years


lv.check("doubling_hares", doubling_hares)

# %% [markdown]
# The check tries your function on many inputs. In a turn, any method that is right to 0.1% passes.
# If you are stuck, add a cell with the **+** button in the toolbar and run
# `lv.hint("doubling_hares")`.
#
# ## When a notebook misbehaves
#
# Behind the page is a running Python, the **kernel**. It remembers the cells in the order that you
# *ran* them, which need not be their order on the page. So the first cure for anything odd is
# **Kernel > Restart Kernel and Run All Cells**. If an error remains, read its last line.
#
# | What you see | What to do |
# | --- | --- |
# | `NameError` | A cell above has not been run, perhaps a folded one. Choose **Run > Run All Above Selected Cell**. |
# | A slider does nothing, or has become a saved picture | Run the cells again: sliders last only as long as their kernel. |
# | A cell shows `[*]` for minutes | Choose **Kernel > Interrupt Kernel**, and look for a loop that never ends. If the cell still runs, choose **Kernel > Restart Kernel**: your text and code are kept. |
# | Text has turned into code | You double-clicked it. Press Shift+Enter. |
# | You deleted a cell by mistake | Press Esc, then Z. |
#
# This notebook is your own copy, so experiment freely. For a fresh one, rename it and start the
# course again. For other faults, see `docs/students.md` in the course that you downloaded.
#
# ## Next
#
# Two species are one too many to begin with. [Lesson 01](01_logistic_growth.ipynb) takes a single
# one, yeast, and finds out what pushes back when there is no predator at all.
#
# **Sources.** The pelts are from Hudson's Bay Company records, 1900 to 1920, as textbooks give them
# after Odum (1953).
