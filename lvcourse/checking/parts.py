"""Questions with parts: what they declare, and the right value of each part."""

import functools
import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from numbers import Real
from typing import Any

from lvcourse.checking import notation
from lvcourse.checking.forms import Number, Slip
from lvcourse.checking.notation import Symbols, Tree


@dataclass(frozen=True)
class Formula:
    """The value of a part that is a formula. A later part can call it: ``rate(x=2)``."""

    tree: Tree
    symbols: Symbols

    def __call__(self, **variables: Any) -> Any:
        return notation.value(self.tree, variables)

    def __str__(self) -> str:
        return notation.python(self.tree)


@dataclass(frozen=True)
class Part:
    """One thing that a question asks for: a number, a choice, a formula or work by hand.

    Every function here takes, by name, whichever givens and earlier parts it needs.

    Parameters
    ----------
    label
        Its letter and its name, such as "(a) the trace". Several parts may share a letter.
    right
        The right value, or a function that returns it. Credit follows through from the earlier
        parts that it names. For a sketch, a function that draws the model answer on ``ax``.
    points
        What it earns.
    slips
        Wrong values, written like `right`, each with its diagnosis.
    advice
        The next step for a student whose wrong value matches no slip.
    options
        For a choice, the labels, or each label with what to tell one who chose it wrongly.
        If the right value is a list, all of its labels must be chosen.
    formula
        For a formula, its variables, or each variable with its range. Its value is text, which
        may also name givens and earlier parts.
    by_hand
        Whether only a person can mark it, as with a sketch.
    axes
        For a sketch, a function that prepares ``ax`` to be drawn on.
    rtol, atol
        Tolerances, where they differ from the question's.
    """

    label: str
    right: Any = None
    _: KW_ONLY
    points: float = 1
    slips: Sequence[Slip] = ()
    advice: str = ""
    options: Sequence[str] | Mapping[str, str] = ()
    formula: Sequence[str] | Mapping[str, tuple[float, float]] = ()
    by_hand: bool = False
    axes: Callable[..., object] | None = None
    rtol: float | None = None
    atol: float | None = None

    @property
    def letter(self) -> str:
        """The start of the label, such as "(a)"."""
        return self.label.partition(" ")[0]

    @property
    def symbols(self) -> dict[str, str]:
        return {name: notation.symbol_for(name) for name in self.formula}

    def value(self, known: Mapping[str, Any], slip: Slip | None = None) -> Any:
        """Return the right value, or that of a slip, from the givens and the earlier parts."""
        found = by_name(slip.variant if slip else self.right, known)
        if not self.formula:
            return found
        names = [name for name in known if isinstance(known[name], Real | Formula)]
        return self.filled(_tree_of(str(found), *names, *self.formula), known)

    def filled(self, tree: Tree, known: Mapping[str, Any]) -> Formula:
        """Return a formula in this part's variables alone."""
        others = {n: getattr(v, "tree", v) for n, v in known.items() if n not in self.formula}
        return Formula(notation.with_numbers(tree, others), self.symbols)


@dataclass(frozen=True, kw_only=True)
class Parts(Number):
    """The check of a question in which each part earns its own points.

    The answer is a list, with an item for each part that is not by hand. ``draw``, ``symbols``,
    ``units``, ``hints`` and ``taught`` are those of `Number`. The default tolerance is 0.5%, so
    three significant figures are enough.

    Parameters
    ----------
    asks
        The parts in order, by name.
    figure
        Draws the question's figure on ``ax``, or on ``fig`` if it has several panels.
    alt
        The figure in words, or a function of the givens that returns them.
    hidden
        The givens that are not shown, such as those to be read from the figure.
    working
        Returns more values by name, for the worked solution.

    Examples
    --------
    >>> decline = Parts(
    ...     draw=lambda rng: dict(death=rng.choice([0.1, 0.2, 0.5])),
    ...     asks=dict(
    ...         life=Part("(a) the mean lifespan", lambda death: 1 / death),
    ...         rate=Part("(b) the rate", "-x / life", formula=["x"]),
    ...     ),
    ... )
    >>> decline.reference(death=0.2)
    [5.0, '-(x / 5)']
    """

    asks: Mapping[str, Part]
    figure: Callable[..., object] | None = None
    alt: str | Callable[..., str] = ""
    hidden: Sequence[str] = ()
    working: Callable[..., Mapping[str, Any]] | None = None
    reference: Any = None
    rtol: float = 5e-3

    def __post_init__(self) -> None:
        object.__setattr__(self, "reference", self._answer)
        object.__setattr__(self, "parts", [part.label for part in self.checked.values()])

    @property
    def checked(self) -> dict[str, Part]:
        return {name: part for name, part in self.asks.items() if not part.by_hand}

    @property
    def points(self) -> float:
        """What the checked parts earn together."""
        return sum(part.points for part in self.checked.values())

    def solved(self, givens: Mapping[str, Any]) -> dict[str, Any]:
        """Return the givens together with the right value of each checked part."""
        known = dict(givens)
        for name, part in self.checked.items():
            known[name] = part.value(known)
        return known

    def symbols_of(self, part: Part) -> dict[str, str]:
        """Return what a student's formula may use: its variables, and givens with symbols."""
        shown = {name: symbol for name, symbol in self.symbols.items() if name not in self.hidden}
        return part.symbols | {n: s for n, s in shown.items() if n not in part.formula}

    def _answer(self, /, **givens: Any) -> list[Any]:
        known = self.solved(givens)
        return [str(known[n]) if part.formula else known[n] for n, part in self.checked.items()]


def by_name(function: Any, known: Mapping[str, Any]) -> Any:
    """Call a function with the values that it names. What is no function is its own value."""
    if not callable(function):
        return function
    names = parameters(function)
    return function(**{name: known[name] for name in known if names is None or name in names})


@functools.lru_cache(1024)
def _tree_of(text: str, *names: str) -> Tree:
    symbols = {name: notation.symbol_for(name) for name in names}
    return notation.read(text, symbols, condition="<" in text or ">" in text)


@functools.cache
def parameters(function: Callable[..., Any]) -> frozenset[str] | None:
    """Return the names that a function takes, or None if it takes any."""
    found = inspect.signature(function).parameters
    return None if any(p.kind is p.VAR_KEYWORD for p in found.values()) else frozenset(found)
