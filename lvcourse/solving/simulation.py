"""`simulate`: from a request to a run, at times that show its shape."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.models import Model
from lvcourse.models.inspecting.surroundings import Surroundings
from lvcourse.models.labels import warn
from lvcourse.models.precision import TINY
from lvcourse.models.validation import Array, explained_call, number
from lvcourse.solving.doubts import accuracy_note, purity_notes
from lvcourse.solving.integration import integrate
from lvcourse.solving.limits import SimulationError, check_size
from lvcourse.solving.progress import following
from lvcourse.solving.pulses import Losses, Pulse, Stretch, stretches
from lvcourse.solving.request import checked_history, checked_start, checked_times
from lvcourse.solving.run import Run, named_extinctions

# Errors add up over thousands of steps, and a lesson's results should still hold to many digits.
TOLERANCE = 1e-12
# Whoever asks for a looser tolerance than this wants speed, and not a second run as a check.
_LOOSEST_CHECKED = 1e-7
# A gap that differs from the usual one by this share was cut short by a pulse.
_UNEVEN = 1e-6


@explained_call(
    "lv.simulate(model, start=[50, 25], until=10), or with times=[0, 1, 2] in place of until.",
    args="The values belong to the model: lv.CustomModel(rates, names=[...], parameters={...}).",
    parameters="Change them in the model: model.replace(r=0.5).",
    y0="It is called start.",
    t_span="Give until=, or times= to begin at another time than 0.",
    t_eval="It is called times.",
    events="Extinctions are in run.extinctions, and sudden changes are pulses=[lv.Pulse(...)].",
    **dict.fromkeys(["rtol", "atol"], "There is one setting for accuracy, tolerance=."),
    **dict.fromkeys(["method", "max_step", "dense_output"], "That is chosen for you."),
)
def simulate(
    model: Model,
    start: ArrayLike,
    until: float | None = None,
    *,
    times: ArrayLike | None = None,
    pulses: Sequence[Pulse] = (),
    history: Callable[[float], ArrayLike] | None = None,
    tolerance: float = TOLERANCE,
) -> Run:
    """Follow a model through time.

    Parameters
    ----------
    start : list of float, or a list of such lists
        One population for each species. Many starts are solved together.
    until : float
        Run from 0 to this time. The result has 1,001 evenly spaced times, or more if a smooth
        curve needs them, and the times at which pulses begin and end.
    times : list of float
        Instead of `until`: report exactly these times. `start` applies at the first. At the
        moment of an instant pulse, the value is the one just after it.
    pulses : list of Pulse
    history : function, optional
        For a delayed model, ``history(t)`` gives the populations before the run begins.
        By default they have always been at `start`.
    tolerance : float
        The relative error allowed in one step. A larger one is quicker and less exact.

    Raises
    ------
    SimulationError
        If the populations blow up, the rates become NaN, or the run is too large to serve.

    Warns
    -----
    UserWarning
        If your own equations take a population below 0, test for one exact moment, remember
        earlier calls, or magnify rounding so much that the run is not accurate.

    Examples
    --------
    >>> import lvcourse as lv
    >>> hares = lv.PredatorPrey(
    ...     prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8
    ... )
    >>> lv.simulate(hares, start=[50, 25], until=50).x[-1].round(3)
    array([ 71.721, 152.285])

    That call stands for these lines of SciPy, which you can use without this package:

    >>> import numpy as np
    >>> from scipy.integrate import solve_ivp
    >>> def rates(t, state):
    ...     prey, predators = state
    ...     return [
    ...         0.5 * prey - 0.008 * prey * predators,
    ...         0.008 * prey * predators - 0.8 * predators,
    ...     ]
    >>> times = np.linspace(0, 50, 1001)
    >>> solution = solve_ivp(rates, (0, 50), [50, 25], t_eval=times, rtol=1e-10, atol=1e-10)
    >>> solution.y[:, -1].round(3)
    array([ 71.721, 152.285])

    `simulate` adds pulses, delays, extinctions and names. It also follows the logarithms of the
    populations where it can, so that a rare species stays positive and accurate.
    """
    run, notes = solve(model, start, until, times, pulses, history, tolerance, verify=True)
    for note in notes:
        warn(note)
    return run


def solve(
    model: Model,
    start: ArrayLike,
    until: float | None = None,
    times: ArrayLike | None = None,
    pulses: Sequence[Pulse] = (),
    history: Callable[[float], ArrayLike] | None = None,
    tolerance: float = TOLERANCE,
    *,
    verify: bool = False,
) -> tuple[Run, list[str]]:
    """Return what `simulate` does, and its warnings. Only if asked is the accuracy verified."""
    if np.iterable(until) and np.size(until) and not isinstance(until, str):
        raise ValueError(
            "The start comes second, and until is one number, the end of the run. Write "
            "lv.simulate(model, start=[...], until=10), or give the times that you want, from the "
            "first to the last: lv.simulate(model, start=[...], times=np.linspace(0, 10, 101))."
        )
    if (until is None) == (times is None):
        raise ValueError("Give either until=50, say, or times=[0, 1, 2], but not both.")
    if times is None:
        grid = np.linspace(0, number("until", until, "positive"), 1001)
    else:
        grid = checked_times(times)
    begin, end = float(grid[0]), float(grid[-1])
    states = checked_start(model, start, begin, len(grid))
    if not 1e-14 <= number("tolerance", tolerance) <= 1e-3:
        raise ValueError(f"tolerance must lie between 1e-14 and 1e-3, but it is {tolerance:g}.")
    past = checked_history(model, history, begin)
    names = tuple(model.names)
    starts, checked = np.atleast_2d(states), verify and end > begin and not model.traits.smooth
    before = Surroundings(model) if checked else None

    def again(looser: float, loss: float) -> Array:
        nudged = [_with_loss(stretch, loss / (end - begin), len(names)) for stretch in plan]
        return integrate(model, starts, grid, nudged, past, looser).x

    with np.errstate(all="ignore"), following(end):
        plan = list(stretches(pulses, model, begin, end))
        check_size(states.size * (len(grid) + 2 * len(plan)))
        for attempt in range(3):
            try:
                t, x, died, notes = integrate(model, starts, grid, plan, past, tolerance)
            except SimulationError:
                # Chance or memory may be the true cause.
                held = np.broadcast_to(starts, (len(grid), *starts.shape))
                for note in purity_notes(model, before, grid, held) if before else []:
                    warn(note)
                raise
            if times is not None or attempt == 2:
                break
            intervals = len(grid) - 1
            finer = _refinement(t, x, end / intervals)
            finer = min(finer, 200_000 // intervals, 2_000_000 // x.size)
            if finer <= 1:
                break
            grid = np.linspace(0, end, finer * intervals + 1)
        if before:
            notes = purity_notes(model, before, t, x) + notes
        if checked and not notes and tolerance <= _LOOSEST_CHECKED:
            notes = [accuracy_note(again, t, x, tolerance, model.traits.signed)]
    if times is not None and not np.array_equal(t, grid):
        # The slack lets a pulse at 0.1 * 3 count as one at 0.3.
        t, x = grid.copy(), x[t.searchsorted(grid + 4 * np.spacing(abs(grid)), "right") - 1]
    x = np.moveaxis(x, 0, 1)
    if states.ndim == 1:
        x, died = x[0], died[0]
    return Run(t, x, named_extinctions(model, died), model), list(filter(None, notes))


def _with_loss(stretch: Stretch, rate: float, count: int) -> Stretch:
    relative, absolute = stretch.steady or np.zeros((2, count))
    sudden = [partial(event, nudged=True) if callable(event) else event for event in stretch.sudden]
    return stretch._replace(sudden=sudden, steady=Losses(relative + rate, absolute))


def _refinement(t: Array, x: Array, spacing: float) -> int:
    """Return how many times denser the times must be for straight lines to look like the curve."""
    if x.size > 1_000_000:
        return 1
    regular = abs(np.diff(t) - spacing) < _UNEVEN * spacing
    curves = np.ascontiguousarray(x.reshape(len(t), -1).T)
    bends = abs(np.diff(curves, 2)) / (abs(curves).max(axis=1, keepdims=True) + TINY)
    bend = bends.max(axis=0)[regular[1:] & regular[:-1]]
    rough = int((bend > 0.02).sum())
    # One sharp corner, such as the first instant of a stiff run, is not worth a second solution.
    if rough <= 2:
        return 1
    return math.ceil(1.3 * math.sqrt(bend.max() / 0.02))
