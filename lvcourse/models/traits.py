"""What a model says about itself, so that the tools need not guess."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from lvcourse.models.kernels import Memory
from lvcourse.models.validation import Array


class Linear(NamedTuple):
    """Growth per head that equals ``growth + interactions @ x``."""

    growth: Array
    interactions: Array


class DelayedTerm(NamedTuple):
    """An effect of the species `source` on the species `target` that acts through the past."""

    target: int
    source: int
    strength: float
    kernel: Memory


@dataclass(frozen=True, kw_only=True, eq=False)
class Traits:
    """Facts that the tools may rely on. The defaults promise nothing, and are always safe.

    Attributes
    ----------
    depends_on_time : bool
        False promises that the rates ignore t, which equilibria and nullclines need.
    periods : tuple of float
        The lengths of the seasons that drive the model.
    proportional : bool
        True promises that each rate is the population times something finite.
    smooth : bool
        True promises that the rates have no jumps and no brief events, and that their runs need
        no second solution to check them.
    signed : bool
        Whether the states may be negative. If not, they are populations, and can die out.
    delay : float
        If above 0, the rates come from `delayed_rates`, which gets the state of so long ago.
    linear : Linear or None
        The growth rates and interactions, if the model is of Lotka and Volterra's form.
    delayed_terms : tuple of DelayedTerm
        Those of the interactions that act through the past.
    """

    depends_on_time: bool = True
    periods: tuple[float, ...] = ()
    proportional: bool = False
    smooth: bool = False
    signed: bool = False
    delay: float = 0.0
    linear: Linear | None = None
    delayed_terms: tuple[DelayedTerm, ...] = ()

    @property
    def has_memory(self) -> bool:
        """Whether the past matters, so that the present state does not fix what happens next."""
        return bool(self.delay or self.delayed_terms)

    @property
    def longest_step(self) -> float:
        """A solver that took longer steps could miss a season."""
        return min(self.periods, default=math.inf) / 4


class Outlook(NamedTuple):
    """What can be foreseen of the rates, from one time and state.

    Attributes
    ----------
    until : float
        The next time at which they may jump or turn sharply.
    watch, choices
        If `watch` is true they may also switch by the state, and `choices` differs when they have.
    uses_time, periods
        Whether they looked at the time, and the lengths of any seasons in it.
    moment : float
        The next time that they test for with ``==``.
    hides_state, hides_time : bool
        Whether that went into code which could not be followed.
    may_use_time : bool
        Whether such code has the time in reach, though it has not looked at it so far.
    """

    until: float = math.inf
    watch: bool = False
    choices: tuple = ()
    uses_time: bool = False
    periods: tuple[float, ...] = ()
    moment: float = math.inf
    hides_state: bool = False
    hides_time: bool = False
    may_use_time: bool = False


class Parameter(NamedTuple):
    """One number of a model, as sliders and fits see it.

    `dimension` has the powers of population and of time in its unit. A fit keeps its sign unless
    it is `signed`, and leaves it alone, unless told otherwise, if it is `structural`.
    """

    name: str
    position: tuple[int, ...]
    value: float
    label: str
    dimension: tuple[int, int]
    signed: bool
    structural: bool
