"""A lecturer's own lesson, with its sheet, its checks and a plan."""

LESSON = """\
# %% [markdown]
# # 19. Moths
#
# **The question.** Soot blackened the trees. Why did moths turn dark?
#
# **You need** growth ([01](01_logistic_growth.ipynb)) and, for the last section,
# [chance](13_chance.ipynb).

# %%
import matplotlib.pyplot as plt

import lvcourse as lv

# %% [markdown] name="dark_share"
# ## Selection
#
# **Predict.** What becomes of the dark moths' share?
#
# - **a.** It falls.
# - **b.** It rises, and soon
#   is nearly 1.

# %% [markdown]
# ### See what happens

# %% name="share" alt="The share rises."
plt.plot([0.1, 0.5, 0.9])
plt.show()

# %% [markdown]
# ### Your turn: odds
#
# Return the odds.

# %%
def moth_odds(p):
    raise NotImplementedError


lv.check("moth_odds", moth_odds)

# %% [markdown]
# <details><summary>A model answer</summary>
#
# ```python
# def moth_odds(p):
#     return p / (1 - p)
# ```
#
# </details>
"""
SHEET = """\
# %% [markdown]
# # Exercises 19: moths
#
# These follow [the lesson](../lessons/19_moths.ipynb).

# %%
import lvcourse as lv

# %% [markdown]
# ## Dark and pale
# `dark_moths` · 2 points · easy · 5 minutes
#
# Count the dark and the pale among `wood.moths`.

# %%
wood = lv.givens("dark_moths")

# %%
### BEGIN SOLUTION
dark_moths = [wood.moths * wood.share, wood.moths * (1 - wood.share)]
### END SOLUTION

# %%
### BEGIN HIDDEN TESTS
assert lv.check("dark_moths", dark_moths).passed
### END HIDDEN TESTS
lv.check("dark_moths", dark_moths)
"""
CHECKS = """\
from lvcourse.checking import Choice, Function, Number

dark_share = Choice(right="b", wrong={"a": "Birds see the pale ones."})
moth_odds = Function(
    draw=lambda rng: dict(p=rng.uniform(0.1, 0.9)),
    reference=lambda p: p / (1 - p),
    taught="19: Selection",
)
dark_moths = Number(
    draw=lambda rng: dict(moths=rng.integer(50, 90), share=rng.uniform(0.1, 0.4)),
    reference=lambda moths, share: [moths * share, moths * (1 - share)],
    parts=["the dark", "the pale"],
    symbols={"moths": "N"},
    units={"moths": "moths"},
    taught="19: Selection",
)
"""
DECK = """\
# Why did moths turn <b>dark?

> 1 min. Welcome.

## Soot falls

vote: dark_share

> 2.5 min. Hands up.

## The share rises

figure: share

## Odds

A quarter are dark. What are the odds?

- **a.** $1/3$
  Right: one against three.
- **b.** $1/4$
  Wrong: that is the share.

## Odds compare dark with pale

1. The pale $$q = 3/4$$
2. The odds $$p/q = 1/3$$

> 6 minutes. Ask for $q$,
> and wait.

## Sketch it

board: 4 cm
axes: time | share $p$

Begin at one tenth.

. . .

It levels off.
"""
PLAN = """\
title = "Ecology <b>& more"
lecturer = "Émilie *Example*"
own = "mine"

[[week]]
title = "Growth: a <i>start"
units = ["00", 1]
note = "1. Bring $5 and $6."

[[week]]
units = ["19", "03"]

[[week]]
title = "Harvest"
units = ["02_harvesting"]
"""
LECTURER_S = {
    "course.toml": PLAN,
    "mine/lessons/19_moths.py": LESSON,
    "mine/solutions/19_moths.py": SHEET,
    "mine/solutions/checks/19_moths.py": CHECKS,
}


def write(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")
    return root
