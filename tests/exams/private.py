"""A lecturer's private sheet, whose answers a test can work out from the numbers in its text."""

AWKWARD = r"""R&D <b ~ {1:NM:=3} #read("x") @y ]] a_b*c // 5%"""

CHECKS = rf'''
import numpy as np

from lvcourse.checking import Choice, Number, Part, Parts, Slip

pond = Parts(
    draw=lambda rng: dict(r=rng.integer(2, 9), K=100 * rng.integer(2, 30)),
    figure=lambda ax, K: ax.axhline(K),
    alt="A level line.",
    asks=dict(
        rate=Part("(a) the rate", "r x (1 - x / K)", formula=["x"], slips=[Slip("r x", "No end.")]),
        peak=Part(
            "(b) the peak",
            lambda K: K / 2,
            points=0.5,
            slips=[Slip(lambda K: K, r"""Full. {AWKWARD} \ """), Slip(lambda K: K / 2, "Unseen.")],
        ),
        catch=Part("(b) the catch", lambda r, peak: r * peak / 2, points=1.5, advice="Try again."),
        sketch=Part("(c) the hump", lambda ax: ax.plot([0, 1, 0]), by_hand=True, axes=lambda ax: 0),
        kind=Part("(d) the kind", "B", options=dict(A="It returns.", B="")),
        safe=Part("(e) the safe range", "x < K", formula=["x"]),
    ),
)
rare = Number(
    draw=lambda rng: dict(size=rng.integer(30000, 90000)),
    reference=lambda size: 1 / size,
    slips=[Slip(lambda size: 2 / size, "Twice too much.")],
)
fate = Number(draw=lambda rng: dict(r=-rng.integer(1, 9)), reference=lambda r: "decline")
roots = Number(
    draw=lambda rng: dict(k=rng.integer(2, 9)), reference=lambda k: [k, -k], any_order=True
)
any_safe = Number(
    draw=lambda rng: dict(k=rng.integer(2, 9)), reference=lambda k: k, judge=lambda result, k: None
)
stable = Choice(right=["a", "c"], wrong=dict(b="Too steep."))
'''


def exercise(name, points, statement, scheme="", givens=True):
    cells = [f"## On {name}\n`{name}` · {points} points · easy · 5 minutes\n\n{statement}"]
    cells = ["# %% [markdown]\n" + "".join(f"# {line}\n" for line in cells[0].splitlines())]
    cells += [f'# %%\ng = lv.givens("{name}")\ng\n'] * givens
    cells += [f"# %%\n### BEGIN SOLUTION\n{name} = 0\n### END SOLUTION\n"]
    cells += [
        f'# %%\n### BEGIN HIDDEN TESTS\nassert lv.check("{name}", {name}).passed\n'
        "### END HIDDEN TESTS\n"
    ]
    lines = ["<!-- BEGIN MARK SCHEME -->", *scheme.splitlines(), "<!-- END MARK SCHEME -->"]
    return "\n".join([*cells, "# %% [markdown]\n" + "".join(f"# {x}\n" for x in lines)]) + "\n"


SHEET = "# %% [markdown]\n# # Exercises: mine\n\n" + "".join(
    [
        exercise(
            "pond",
            5,
            f"Fish grow at the rate `g.r` up to `g.K` fish. {AWKWARD}\n\n"
            "**(a)** Write the rate. [1]\n\n**(b)** Find the peak and the catch. [2]\n\n"
            "**(c)** Sketch it. [1]\n\n**(d)** What does the figure show? [1]\n\n"
            "- **A.** A fall\n- **B.** Rest, $x < 1$\n\n**(e)** Where do they grow? [1]\n\n"
            "**In Jupyter,** answer with a list.",
            "**(a)** Secret. [1]\n\n**(b)** Half is `g.peak` [0.5].\n\n"
            "**(c)** A hump.\n\n**(d)** Level.\n\n**(e)** Below.",
        ),
        exercise("rare", 1, "One in `g.size` is white. What share is that?"),
        exercise("fate", 1, "What becomes of them?"),
        exercise("roots", 3, r"Solve $x^2 = \mathtt{g.k}^2$."),
        exercise("any_safe", 1, "Name a number above `g.k`."),
        exercise("stable", 2, "Which?\n\n- **a.** 0.5\n- **b.** 2\n- **c.** 0", givens=False),
    ]
)
