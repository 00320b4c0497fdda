"""Choose the solver for a model, and take it through the pulses."""

import contextlib
import copy
from typing import Any, NamedTuple

import numpy as np

from lvcourse.models import Model
from lvcourse.models.kernels import chain_length
from lvcourse.models.piecewise import Piecewise
from lvcourse.models.precision import TYPED_ROUNDING
from lvcourse.models.validation import Array
from lvcourse.solving.chain import Chain
from lvcourse.solving.delays import DelaySolver
from lvcourse.solving.legs import Legs
from lvcourse.solving.limits import check_size
from lvcourse.solving.ordinary import OrdinarySolver
from lvcourse.solving.own_delays import OwnDelaySolver
from lvcourse.solving.past import Past
from lvcourse.solving.progress import report
from lvcourse.solving.pulses import Change, Losses, Stretch
from lvcourse.solving.stepping import Stepper

# A memory shorter than this share of the run counts as vanishingly short.
_BRIEF = 1e-9


class Solution(NamedTuple):
    """The populations `x` have the shape (times, starts, species)."""

    t: Array
    x: Array
    died: Array
    notes: list[str]


def integrate(
    model: Model,
    starts: Array,
    grid: Array,
    plan: list[Stretch],
    past: Piecewise | None,
    tolerance: float,
) -> Solution:
    traits, count, span = model.traits, starts.shape[1], grid[-1] - grid[0]
    if not traits.has_memory:
        solver = OrdinarySolver(model.without_delays(), starts, grid, tolerance)
        return _follow(solver, starts, grid, plan, traits.signed)
    lengths = [chain_length(term.kernel) for term in traits.delayed_terms]
    # The chain of a vanishingly short memory would be too stiff to solve.
    brief = any(term.kernel.mean <= _BRIEF * span for term in traits.delayed_terms)
    if lengths and all(lengths) and sum(lengths) <= 400 and not brief:
        chain = Chain(model)
        starts = chain.extend(starts, past)
        check_size(starts.size * len(grid))
        plan = [_spare_stages(stretch, starts.shape[1] - count) for stretch in plan]
        found = _follow(OrdinarySolver(chain, starts, grid, tolerance), starts, grid, plan)
        return found._replace(x=found.x[..., :count], died=found.died[:, :count])
    legs = Legs(model, grid, tolerance)

    def alone(start: Array) -> Solution:
        def by(solver: DelaySolver | Stepper) -> Solution:
            return _follow(solver, start[None], grid, plan, traits.signed)

        if not traits.delay:
            return by(DelaySolver(model, start, copy.deepcopy(past), grid, tolerance))
        if not traits.signed:
            with contextlib.suppress(ArithmeticError, ValueError):
                return by(OwnDelaySolver(model, start, copy.deepcopy(past), grid, tolerance))
        return by(Stepper(legs, np.full((1, count), np.nan), Past(model, start, past, grid)))

    t, x, died, notes = zip(*map(alone, starts), strict=True)
    return Solution(t[0], np.hstack(x), np.vstack(died), notes[-1])


def _spare_stages(stretch: Stretch, stages: int) -> Stretch:
    """A pulse removes animals, not the memory of them."""

    def padded(event: Any) -> Any:
        return Losses(*np.pad(event, ((0, 0), (0, stages)))) if isinstance(event, Losses) else event

    return stretch._replace(sudden=[*map(padded, stretch.sudden)], steady=padded(stretch.steady))


def _follow(
    solver: OrdinarySolver | DelaySolver | Stepper,
    starts: Array,
    grid: Array,
    plan: list[Stretch],
    signed: bool = False,
) -> Solution:
    """The solvers carry populations as logarithms, and signed states as they are."""
    levels, values = (starts, np.array) if signed else (np.log(starts), np.exp)
    times, pieces = [grid[:1]], [starts[None]]
    for begin, end, sudden, steady in plan:
        report(begin)
        if sudden:
            before = levels
            for event in sudden:
                levels = _after_pulse(levels, event, signed)
            solver.died[(levels == -np.inf) & (before > levels) & np.isnan(solver.died)] = begin
            times.append(np.array([begin]))
            pieces.append(values(levels)[None])
        if end > begin:
            inside = grid[grid.searchsorted(begin, "right") : grid.searchsorted(end)]
            wanted = np.concatenate([[begin], inside, [end]])
            path = solver.advance(levels, wanted, steady)
            levels = path[-1].copy()
            times.append(wanted[1:])
            pieces.append(path[1:] if signed else np.exp(path[1:], out=path[1:]))
    notes = list(filter(None, solver.notes.values()))
    return Solution(np.concatenate(times), np.concatenate(pieces), solver.died, notes)


def _after_pulse(levels: Array, sudden: Losses | Change, signed: bool) -> Array:
    if callable(sudden):
        states = np.array([sudden(state) for state in (levels if signed else np.exp(levels))])
        return states if signed else np.log(states)
    if signed:
        return levels * np.exp(-sudden.relative) - sudden.absolute
    after = levels - sudden.relative
    if not np.count_nonzero(sudden.absolute):
        return after
    # Rounding must not leave a survivor when the amount is the whole population.
    share = np.where(sudden.absolute > 0, sudden.absolute * np.exp(-after), 0)
    after += np.log1p(-np.where(share < 1 - TYPED_ROUNDING, share, 1))
    return np.logaddexp(after, np.log(np.maximum(-sudden.absolute, 0)))
