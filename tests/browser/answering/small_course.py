"""A course with one question of each kind, and a lecturer's own unit."""

import re

from tests.outline import forks


def prose(text, options=""):
    lines = "\n".join(f"# {line}".rstrip() for line in text.strip().split("\n"))
    return f"# %% [markdown]{options}\n{lines}\n\n"


def code(text):
    return f"# %%\n{text.strip()}\n\n"


def turn(name, title, statement, blank):
    return (
        prose(f"### Your turn: {title}\n\n{statement}")
        + code(f'{blank}\nlv.check("{name}", {name})')
        + prose("<details><summary>A model answer</summary>\n\nThink.\n\n</details>")
    )


def exercise(name, title, statement, solution, points=1, givens=""):
    call = f'lv.check("{name}", {name})'
    return (
        prose(f"## {title}\n`{name}` · {points} points · easy · 5 minutes\n\n{statement}")
        + code(f'{givens} = lv.givens("{name}")\n{givens}') * bool(givens)
        + code(
            solution if "def " in solution else f"### BEGIN SOLUTION\n{solution}\n### END SOLUTION"
        )
        + code(f"### BEGIN HIDDEN TESTS\nassert {call}.passed\n### END HIDDEN TESTS\n{call}")
    )


LESSON = (
    prose("# 1. Voles\n\nHow fast do voles breed?")
    + code("import numpy as np\nimport scipy\n\nimport lvcourse as lv\n\nLITTER = 5")
    + prose(
        "## Doubling\n\nThey breed.\n\n**Predict.** What does $x$ do?\n\n"
        "- **a.** It grows like $t$.\n- **b.** It grows ever faster.",
        ' name="vole_curve"',
    )
    + prose("### See what happens")
    + prose("The curve bends upwards.")
    + prose("## Crowding\n\n**Predict.** Where does it end?")
    + prose("### See why")
    + prose("At the capacity.")
    + turn("vole_rate", "a rate", "Give the logistic rate.", "def vole_rate(x, r, K):\n    ...\n")
    + turn(
        "vole_young",
        "litters",
        "Return the young of `mothers`, each with a `LITTER`.",
        "def vole_young(mothers):\n    raise NotImplementedError\n\n",
    )
)
SHEET = (
    prose("# Exercises 1: voles")
    + code(
        "import matplotlib.pyplot as plt\nimport numpy as np\n\nimport lvcourse as lv\n\n"
        'lv.use_style()\nlv.student("self-study")'
    )
    + exercise(
        "vole_lives",
        "Short lives",
        "Voles die at the rate `field.death`, so $x' = -\\mathtt{field.death}\\,x$. "
        "Find their mean life and their half-life.",
        "vole_lives = [1 / field.death, np.log(2) / field.death]",
        givens="field",
    )
    + exercise(
        "vole_parts",
        "On paper",
        "Voles obey $x' = \\mathtt{bank.births}\\,x - x^2$.\n\n"
        "**(a)** Find the capacity. [1]\n\n**(b)** Find half of it. [1]\n\n"
        "**(c)** Is the capacity stable? [1]\n\n- **A.** Yes.\n- **B.** No.\n\n"
        "**(d)** Sketch the rate. [1]",
        'vole_parts = [bank.births, bank.births / 2, "A"]',
        points=3,
        givens="bank",
    )
    + exercise(
        "vole_claims",
        "Claims",
        "Which hold?\n\n- **a.** Voles breed.\n- **b.** Voles fly.\n- **c.** Voles die.",
        'vole_claims = ["a", "c"]',
    )
    + exercise(
        "vole_years",
        "A loop",
        "Count the doublings that take 1 to `goal` or beyond.",
        "def vole_years(goal):\n    ### BEGIN SOLUTION\n    return np.ceil(np.log2(goal))\n"
        "    ### END SOLUTION",
    )
    + prose("## In words\n`vole_essay` · 2 points · easy · 5 minutes\n\nWhy do voles cycle?")
    + code("### BEGIN SOLUTION\nplt.plot([1, 2])\n### END SOLUTION")
    + prose("<!-- BEGIN SOLUTION -->\nThe secret is stoats.\n<!-- END SOLUTION -->")
    + prose(
        "<!-- BEGIN MARK SCHEME -->\nThe secret is kept.\n\n"
        "**A good answer** names a delay $\\tau$.\n<!-- END MARK SCHEME -->"
    )
)
PRIMERS = {
    "logs": prose("# Primer: logarithms\n\n## Undoing a power\n\nWords."),
    "slopes": prose("# Primer: slopes\n\n## Rise over run\n\nWords."),
    "diagnostic": prose("# Primer: which do you need?\n\n## Questions")
    + code("import lvcourse as lv")
    + turn("a_log", "a log", "Is $\\ln 1$ zero?\n\n- **a.** Yes.\n- **b.** No.", "a_log = ...")
    + turn("a_slope", "a slope", "Is it level?\n\n- **a.** Yes.\n- **b.** No.", "a_slope = ..."),
}
CHECKS = """\
import numpy as np

from lvcourse.checking import Choice, Function, Number, Part, Parts, Slip

vole_curve = Choice(right="b", wrong={"a": "The young breed too."}, why="Growth feeds on itself.")
vole_rate = Function(
    draw=lambda rng: dict(x=rng.uniform(1, 4), r=rng.uniform(0.1, 0.9), K=rng.uniform(5, 9)),
    reference=lambda x, r, K: r * x * (1 - x / K),
    formula=["x", "r", "K"],
    slips=[Slip(lambda x, r, K: r * (1 - x / K), "That is the rate for one vole.")],
    taught="01: Crowding",
)
vole_young = Function(
    draw=lambda rng: dict(mothers=rng.integer(2, 90)), reference=lambda mothers: 5 * mothers
)
vole_lives = Number(
    draw=lambda rng: dict(death=rng.uniform(1.1, 9)),
    reference=lambda death: [1 / death, np.log(2) / death],
    parts=["the mean life", "the half-life"],
    symbols={"death": "d"},
    units={"death": "per year"},
    hints=["A rate is one over a time.", "Solve `exp(-d t) = 1/2`."],
    taught="01: Doubling",
)
vole_parts = Parts(
    draw=lambda rng: dict(births=2 * rng.integer(2, 400)),
    asks=dict(
        top=Part("(a) the capacity", lambda births: births),
        half=Part("(b) half of it", lambda top: top / 2),
        kind=Part("(c) its kind", lambda top: "A", options="AB"),
        sketch=Part("(d) the rate", by_hand=True),
    ),
    taught="01: Crowding",
)
vole_claims = Choice(right=["a", "c"], wrong={"b": "They have no wings."}, taught="01: Doubling")
vole_years = Function(
    draw=lambda rng: dict(goal=rng.uniform(3, 900)), reference=lambda goal: np.ceil(np.log2(goal))
)
a_log = Choice(right="a", wrong={"b": "Any power 0 is 1."}, taught="logs: Undoing a power")
a_slope = Choice(right="a", wrong={"b": "It does not rise."}, taught="slopes: Rise over run")
"""
FILES = {
    "course.toml": 'title = "Small mammals"\nown = "mine"\n',
    "docs/index.md": "# A book\n",
    "lessons/01_voles.py": LESSON,
    "solutions/01_voles.py": SHEET,
    "solutions/checks/01_voles.py": CHECKS,
    **{f"lessons/primers/{name}.py": text for name, text in PRIMERS.items()},
    **{name: text for name, text in forks.LECTURER_S.items() if name.startswith("mine")},
    "mine/lessons/19_moths.py": re.sub(r"\(\w+\.ipynb\)", "(01_voles.ipynb)", forks.LESSON),
}
