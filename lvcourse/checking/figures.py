"""The figures of a question with parts, drawn from a student's own numbers."""

from __future__ import annotations

import base64
import html
import io
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Any

from lvcourse.checking.feedback import Givens
from lvcourse.checking.parts import Parts, by_name, parameters

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_STYLE: Any = {
    "axes.spines.top": False,
    "axes.spines.right": False,
    "font.size": 10,
    "legend.frameon": False,
    "lines.linewidth": 1.6,
}


def _styled() -> AbstractContextManager[None]:
    """The same question must give the same picture, whatever else has set Matplotlib's style."""
    from matplotlib import style
    from matplotlib.rcsetup import cycler

    lines = cycler(color=["k"] * 4, linestyle=["-", "--", "-.", ":"])
    own = _STYLE | {"axes.prop_cycle": lines, "svg.hashsalt": "lvcourse"}
    return style.context(own, after_reset=True)


def drawn(known: Mapping[str, Any], *layers: Callable[..., object] | None) -> Figure:
    """Return a figure on which each function has drawn, in black unless it says otherwise."""
    from matplotlib.figure import Figure

    with _styled():
        fig = Figure(figsize=(4.8, 3.3), layout="constrained", facecolor="white")
        for layer in filter(None, layers):
            where = {"fig": fig} if "fig" in (parameters(layer) or ()) else {"ax": fig.gca()}
            by_name(layer, {**known, **where})
    return fig


def png(fig: Figure, dpi: int = 150) -> bytes:
    return _saved(fig, format="png", dpi=dpi, metadata={"Software": None})


def svg(fig: Figure) -> bytes:
    return _saved(fig, format="svg", metadata={"Date": None, "Creator": None})


def _saved(fig: Figure, **options: Any) -> bytes:
    with _styled():
        fig.savefig(content := io.BytesIO(), **options)
    return content.getvalue()


class PicturedGivens(Givens):
    """Givens that show their question's figure, and keep back what is to be read from it."""

    __slots__ = ("_check",)

    def __init__(self, check: Parts, /, **numbers: Any) -> None:
        super().__init__(check.units, **numbers)
        self._check = check

    def __repr__(self) -> str:
        shown = {name: x for name, x in vars(self).items() if name not in self._check.hidden}
        return repr(Givens(self._check.units, **shown))

    def _repr_html_(self) -> str:
        numbers = super()._repr_html_() if repr(self) else ""
        if not self._check.figure:
            return numbers
        known = self._check.solved(vars(self))
        picture = base64.b64encode(png(drawn(known, self._check.figure), dpi=100)).decode()
        return (
            f'{numbers}<img alt="{html.escape(by_name(self._check.alt, known))}" '
            f'style="max-width:100%;margin:0.5em 0" src="data:image/png;base64,{picture}">'
        )
