"""Measure the cycle that a run repeats."""

import contextlib
import math
import warnings
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import brentq

from lvcourse.analysis.chaos import lyapunov
from lvcourse.models import Model
from lvcourse.models.precision import TINY
from lvcourse.models.validation import Array
from lvcourse.models.writing import as_text
from lvcourse.solving.doubts import INACCURATE
from lvcourse.solving.request import single_start
from lvcourse.solving.simulation import solve

# A run gets the larger allowance for as long as it keeps coming closer to repeating itself.
MOST_SWINGS, MOST_SWINGS_WHILE_SETTLING = 100, 3000
MOST_SAMPLES = 100_000
# A species that varies by less than this share shows only the solver's error.
_AT_REST = 1e-8
# Below this a population nears the solvers' stand-in for 0, so no run is restarted from it.
_RESTARTABLE = 1e-90
# A species below this share of its start looks absent, but may be on its way back ...
_TROUGH = 1e-8
# ... if its logarithm would rise by this much in one window.
_RECOVERING = 1e-3
# Two swings count as the same if they differ by less than this share of their range.
_REPEATS = 1e-6
# Fourth differences as small as this keep a spline's own error well below that.
_SMOOTH = 1e-6
# A change of less than this share is the solver's error, and makes no peak.
_FLICKER = 1e-10
# The weight of the very worst miss, which may be the spline's and not the run's.
_RINGING = 1e-4


@dataclass(frozen=True, eq=False)
class Cycle:
    """One full cycle: its `period`, and each species' `mean`, `minimum` and `maximum`."""

    period: float
    mean: Array
    minimum: Array
    maximum: Array

    def __repr__(self) -> str:
        return f"Cycle({', '.join(f'{k}={as_text(v)}' for k, v in vars(self).items())})"


def cycle(model: Model, start: ArrayLike) -> Cycle:
    """Follow a model until it repeats itself, and measure one cycle.

    It works for closed orbits, limit cycles, seasons and delays. A run that settles down,
    or comes no closer to repeating within a hundred swings or so, is an error.

    Examples
    --------
    >>> import lvcourse as lv
    >>> hares = lv.PredatorPrey(
    ...     prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8
    ... )
    >>> lv.cycle(hares, start=[50, 25])
    Cycle(period=10.7924, mean=[100, 62.5], minimum=[35.4895, 15.8558], maximum=[216.174, 160.546])
    """
    state, traits = single_start(model, start), model.traits
    natural, plain = _natural_period(model, state), model.without_delays_or_seasons()
    end = window = 4 * max(traits.periods, default=natural)
    since, settled, count, rests = 0.0, state, 2000, 0
    closest = mismatch = math.inf
    # Only the first swings are put to this test: later ones may drift in phase, which is no harm.
    for note in [] if traits.smooth else solve(model, state, end, verify=True)[1]:
        if note.startswith(INACCURATE):
            raise ValueError(f"No cycle can be measured. {note}")
    for _ in range(40):
        times, x = _sample(model, settled, since, end - window, end, count)
        moving = np.ptp(x, axis=0) > _AT_REST * np.maximum(abs(x).max(axis=0), abs(state))
        swings, count, closest = 0, min(len(times), 10_000), min(closest, mismatch)
        # In a deep trough a species hardly moves, but its logarithm shows it on its way back.
        returning = not traits.signed and ((state > 0) & (x[-1] > 1.001 * x[len(x) // 2])).any()
        if moving.any():
            found, swings, mismatch = _repeat(times, x, moving, traits.signed)
            if found is not None:
                return found if traits.smooth else _confirmed(model, settled, since, end, found)
        elif not (returning or _will_recover(plain, state, end, x[-1], window)):
            outlook, rests = plain.outlook(end, x[-1]), rests + 1
            # A season of the student's own may be yet to come.
            if rests > 8 or traits.periods or not (outlook.until < math.inf or outlook.hides_time):
                raise ValueError(
                    f"There is no cycle: the populations come to rest at "
                    f"{as_text(x[-1].round(6) + 0)}. lv.equilibria describes such states."
                )
            end = max(end, outlook.until if outlook.until < math.inf else 0)
        # Quick seasons make many swings before a slow population has had time to settle.
        settling = mismatch < min(closest / 2, 0.02) or end < 30 * natural
        so_far = max(swings, min(map(_peaks, x.T[moving]), default=0)) * end / window
        if so_far > (MOST_SWINGS_WHILE_SETTLING if settling else MOST_SWINGS) and swings > 2:
            break
        # Look later, through a window that holds about a dozen swings.
        window = min(window * 12 / max(swings, 3), end)
        if not traits.has_memory and (traits.signed or (x[-1] > _RESTARTABLE).all()):
            since, settled = end, x[-1]
        end *= 2
    raise ValueError(f"The run had not repeated itself by t = {end:.3g}. {_why(model, state, end)}")


def _will_recover(plain: Model, start: Array, t: float, state: Array, window: float) -> bool:
    rare = (start > 0) & (state < _TROUGH * start) & (not plain.traits.signed)
    return bool(rare.any() and (plain.per_capita(t, state)[rare] * window > _RECOVERING).any())


def _why(model: Model, state: Array, end: float) -> str:
    """Speak of chaos only where nearby runs are seen to part exponentially."""
    freedom = len(state) + model.traits.depends_on_time + 2 * model.traits.has_memory
    with contextlib.suppress(ValueError), warnings.catch_warnings(action="ignore"):
        if freedom > 2 and lyapunov(model, state, end) * end > 10:
            return "It may be chaotic, for lv.lyapunov finds that nearby runs drift apart."
    return (
        "It may settle very slowly, or mix rhythms that never fall into step. "
        "Look at lv.simulate(...).plot()."
    )


def _sample(
    model: Model, state: Array, since: float, begin: float, end: float, count: int
) -> tuple[Array, Array]:
    """Return the run from `begin` to `end`, at times close enough for a spline to follow it."""
    while True:
        times = np.linspace(max(begin, since), end, count)
        run, notes = solve(model, state, times=np.append(since, times))
        for note in notes:
            warnings.warn(note, stacklevel=3)
        x = run.x[1:]
        shape = x / (abs(x).max(axis=0) + TINY) if model.traits.signed else _logs(x)
        roughness = abs(np.diff(shape, 4, axis=0)).max() / _SMOOTH
        if roughness <= 1 or count >= MOST_SAMPLES:
            return times, x
        count = min(math.ceil(1.3 * count * roughness**0.25), MOST_SAMPLES)


def _logs(x: Array) -> Array:
    return np.log(np.maximum(x, TINY))


def _confirmed(model: Model, state: Array, since: float, end: float, found: Cycle) -> Cycle:
    """Measure the extremes again on the run itself, as a spline overshoots at a corner."""
    times = np.linspace(end - found.period, end, 20_001)
    x = solve(model, state, times=np.append(since, times))[0].x[1:]
    turns = times[np.r_[x.argmin(axis=0), x.argmax(axis=0)]]
    closer = np.add.outer(turns, np.linspace(-1, 1, 2001) * found.period / 20_000)
    x = solve(model, state, times=np.append(since, np.unique(closer.clip(since))))[0].x[1:]
    return replace(found, minimum=x.min(axis=0), maximum=x.max(axis=0))


def _peaks(sizes: Array) -> int:
    """Count the turns from rising to falling, apart from the flicker of rounding."""
    changes = np.diff(sizes)
    rising = changes[abs(changes) > _FLICKER * abs(sizes[1:])] > 0
    return int((rising[:-1] & ~rising[1:]).sum())


def _natural_period(model: Model, state: Array) -> float:
    """Guess how long the model's own swings take."""
    speed = abs(np.linalg.eigvals(np.nan_to_num(model.without_delays().jacobian(state)))).max()
    delays = [4 * term.kernel.mean for term in model.traits.delayed_terms]
    return max([2 * math.pi / speed if speed else 1, 4 * model.traits.delay, *delays])


def _repeat(
    times: Array, x: Array, moving: NDArray[np.bool_], signed: bool
) -> tuple[Cycle | None, int, float]:
    """Return the cycle that ends the run, if any, its swings, and how far it is from repeating."""
    from scipy.interpolate import CubicSpline

    # Logarithms smooth out a sharp outbreak, so a spline follows them far more closely.
    logs, values = (x[:, moving], np.array) if signed else (_logs(x[:, moving]), np.exp)
    curves, leader = CubicSpline(times, logs), logs[:, np.ptp(logs, axis=0).argmax()]
    middle, lead = (leader.max() + leader.min()) / 2, CubicSpline(times, leader)
    below = np.flatnonzero((leader[:-1] < middle) & (leader[1:] >= middle))
    rises = np.array([brentq(lambda t: lead(t) - middle, *times[k : k + 2]) for k in below])
    mismatch = math.inf
    for period in rises[-1:] - rises[-2::-1][:8]:
        if 2 * period > times[-1] - times[0] or len(rises) > 25:
            break
        last = np.linspace(times[-1] - period, times[-1], len(times))
        shape = curves(last)
        misses = abs(shape - curves(last - period)) / (np.ptp(shape, axis=0) + TINY)
        # A spline rings at a corner or a sudden crash, so the few worst misses count for less.
        mismatch = min(
            mismatch, max(np.quantile(misses, 0.98, axis=0).max(), _RINGING * misses.max())
        )
        if mismatch > _REPEATS:
            continue
        turns = np.concatenate([last, *curves.derivative().roots(extrapolate=False)])
        sizes = values(curves(turns[turns >= last[0]]))
        mean, minimum, maximum = np.tile(x[-1], (3, 1))
        # Over a whole period, a plain average of even samples is accurate to rounding.
        mean[moving] = values(shape[1:]).mean(axis=0)
        minimum[moving], maximum[moving] = sizes.min(axis=0), sizes.max(axis=0)
        return Cycle(float(period), mean, minimum, maximum), len(rises), mismatch
    return None, len(rises), mismatch
