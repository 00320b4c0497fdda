"""The forms that a check can take. They only declare; ``diagnosis`` does the judging."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from lvcourse.checking.draws import Draws


@dataclass(frozen=True)
class Slip:
    """A mistake that a check recognises.

    Parameters
    ----------
    variant
        The reference with the mistake made in it. It takes the same arguments.
    diagnosis
        What the student reads. It names the mistake and does not give the answer.
    """

    variant: Any
    diagnosis: str


@dataclass(frozen=True)
class Property:
    """Something true of every right answer, by which students can test their own.

    It never decides a mark. It is shown when a wrong answer breaks it and no cause is found.

    Parameters
    ----------
    test
        ``test(result, given)``, where ``given`` has the inputs as attributes. It returns whether
        the property holds, or a pair of values that should be equal.
    advice
        What the student reads. ``{0}`` and ``{1}`` stand for the pair.
    at
        For a `Function`, the inputs to set in order to reach a special case or a limit.

    Examples
    --------
    >>> extinct = Property(lambda rate, given: rate == 0, "No animals, no births.", at={"x": 0})
    """

    test: Callable[[Any, Any], Any]
    advice: str
    at: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Helped:
    """The help that every question offers."""

    hints: Sequence[str] = ()
    taught: str = ""


@dataclass(frozen=True, kw_only=True)
class Computed(Helped):
    """What the checks that compare with a reference have in common."""

    draw: Callable[[Draws], dict[str, Any]]
    reference: Any
    slips: Sequence[Slip] = ()
    rtol: float = 1e-6
    atol: float = 1e-9
    any_order: bool = False
    judge: Callable[..., str | None] | None = None
    any_shape: bool = False
    picture: Callable[..., object] | None = None
    parts: Sequence[str] | Callable[[Any], Sequence[str]] = ()
    properties: Sequence[Property] = ()
    steps: Mapping[str, Callable[[Any], Any]] = field(default_factory=dict)
    lesson: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Function(Computed):
    """The check of a function that the student writes, tried on drawn inputs.

    Parameters
    ----------
    draw
        ``draw(rng)`` returns the arguments as a dictionary, in the order of the signature.
    reference
        A right answer.
    slips
        Wrong answers, each with its diagnosis.
    hints
        From a nudge to nearly the method.
    taught
        The section that teaches it, as ``"03: Reading the phase plane"``: a unit's name, a colon
        and the exact text of a heading there.
    rtol, atol
        Relative and absolute tolerance.
    any_order
        Whether the items of the result may come in any order.
    judge
        ``judge(result, **inputs)`` replaces the comparison where many results are right. It
        returns None for a right one, and otherwise says what is wrong.
    any_shape
        Whether the judge also sees results that are shaped unlike the reference's.
    picture
        ``picture(ax, result, expected, **inputs)`` draws a wrong result.
    parts
        The question's name for each number of the result, or ``parts(given)`` that returns them.
    properties
        Tests that a student can make of a result, the simplest first.
    steps
        The intermediate results in order, each as its name and ``value(given)``.
    lesson
        The values that some inputs had in the lesson, which a student may copy by mistake.
    trials
        How many sets of inputs are tried.
    call
        ``call(answer, **inputs)`` replaces the plain call, for an answer that is a model or
        returns one. It returns numbers or text.
    formula
        The symbol of each argument, in LaTeX, if the answer may be typed as a formula. To reach
        inside an argument, give a dictionary such as ``{"state[0]": "x", "growth": "r"}``.

    Examples
    --------
    >>> births = Function(
    ...     draw=lambda rng: dict(x=rng.uniform(1, 9), rate=rng.uniform(0.1, 0.9)),
    ...     reference=lambda x, rate: rate * x,
    ...     slips=[Slip(lambda x, rate: rate, "That is the rate for one animal.")],
    ... )
    """

    trials: int = 8
    call: Callable[..., Any] | None = None
    formula: Sequence[str] | Mapping[str, str] = ()


@dataclass(frozen=True, kw_only=True)
class Number(Computed):
    """The check of a number, or several, worked out from the student's own givens.

    ``draw(rng)`` returns the givens, which the reference and the slips take by keyword. The
    other parameters are those of `Function`. The default tolerance is 0.1%.

    Parameters
    ----------
    symbols
        The symbol of each given that has one, in LaTeX without dollars: ``{"period": "T"}``.
    units
        The unit of each given that has one: ``{"period": "years"}``.

    Examples
    --------
    >>> lifespan = Number(
    ...     draw=lambda rng: dict(death=rng.uniform(0.1, 0.9)),
    ...     reference=lambda death: 1 / death,
    ... )
    """

    rtol: float = 1e-3
    symbols: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Choice(Helped):
    """The check of a choice among labelled options, or of the faulty step in an argument.

    Parameters
    ----------
    right
        The label of the right option, or a list of labels if all of them must be chosen.
    wrong
        The label of every other option, with its diagnosis.
    why
        The reason for the right option, which is the message of a right verdict.
    hints, taught
        As for `Function`.

    Examples
    --------
    >>> origin = Choice(right="b", wrong={"a": "Look at the signs of both eigenvalues."})
    """

    right: str | Sequence[str]
    wrong: Mapping[str, str]
    why: str = ""


@dataclass(frozen=True, kw_only=True)
class Written(Helped):
    """The help for a written exercise or a project, which a person marks.

    Parameters
    ----------
    hints, taught
        As for `Function`.

    Examples
    --------
    >>> last_lynx = Written(hints=["What does half a lynx mean?"], taught="13: One birth at a time")
    """


Check = Function | Number | Choice
