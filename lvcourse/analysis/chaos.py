"""Tools for runs that may never repeat."""

import math
import warnings
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.models import Model
from lvcourse.models.model import require_model, slopes
from lvcourse.models.precision import TINY
from lvcourse.models.validation import Array, number, whole_number
from lvcourse.solving import Run
from lvcourse.solving.limits import check_size, check_steps
from lvcourse.solving.request import single_start
from lvcourse.solving.simulation import solve

# An exponent is a long average, good to a few digits, so its run need not be the strictest.
_TOLERANCE = 1e-9
# Twin runs start this share apart: near enough to part linearly ...
_APART = 1e-7
# ... and far more than the solver's error in either.
_TWIN_TOLERANCE = 1e-12


def stroboscopic(model: Model, start: ArrayLike, seasons: int = 200, *, skip: int = 0) -> Run:
    """Look at a `Seasonal` model once a period, at t = 0, period, 2 period and so on.

    Parameters
    ----------
    seasons : int
        How many snapshots to return.
    skip : int
        How many to leave out first, while the run settles.

    Examples
    --------
    >>> import lvcourse as lv
    >>> model = lv.Seasonal(lv.Logistic(growth=1, capacity=100), amplitude=0.8, period=1)
    >>> lv.stroboscopic(model, start=[10], seasons=3, skip=20)["population"].round(2)
    array([87.96, 87.96, 87.96])
    """
    require_model(model)
    period = model.parameters.get("period", max(model.traits.periods, default=None))
    if period is None:
        raise ValueError("This model has no period. Give it seasons with lv.Seasonal(...).")
    seasons, skip = whole_number("seasons", seasons), whole_number("skip", skip, "non-negative")
    check_size(seasons + skip)
    run = _run(model, start, times=period * np.arange(skip + seasons))
    return Run(run.t[skip:], run.x[..., skip:, :], run.extinctions, model)


def lyapunov(model: Model, start: ArrayLike, until: float) -> float:
    """Estimate the largest Lyapunov exponent: the rate at which nearby runs drift apart.

    It is positive for chaos, and negative where runs converge. The first tenth of the run is
    left out as a transient. The estimate's error shrinks as `until` grows, so compare two
    lengths; for chaos, expect the second figure to differ between computers.

    Examples
    --------
    >>> import lvcourse as lv
    >>> round(lv.lyapunov(lv.Logistic(growth=0.5, capacity=100), start=[10], until=500), 4)
    -0.5
    """
    state, until = single_start(model, start), number("until", until, "positive")
    if model.traits.delayed_terms:
        raise ValueError(
            "lv.lyapunov does not cover delays made by lv.Delayed. Write a fixed one as "
            "lv.CustomModel(..., delay=...), or simulate from two nearby starts and plot their "
            "distance on a logarithmic axis."
        )
    outlook = model.outlook(0.0, state)
    # A jump in the rates moves nearby runs apart in a way that no Jacobian shows.
    switches = outlook.watch or outlook.until < until or outlook.hides_time
    if switches and model.traits.delay:
        raise ValueError(
            "lv.lyapunov does not cover equations that have both a delay and a switch, such as an "
            "`if`. Simulate from two nearby starts and plot their distance on a logarithmic axis."
        )
    if switches:
        return _by_two_runs(model, state, until)
    if model.traits.delay:
        return _with_delay(model, state, until)
    model, steps, needed = model.without_delays(), 0, 1000
    while needed > steps:
        steps = math.ceil(1.2 * needed)
        check_steps(steps)
        check_size(2 * steps * len(state) ** 2)
        times = np.linspace(0, until, 2 * steps + 1)
        x = _surviving(model, state, times, _TOLERANCE)
        jacobians = _scaled(model.jacobian(x, times), x)
        fastest = max(_fastest_rate(jacobians), 2 / model.traits.longest_step)
        needed = math.ceil(until * fastest)
    skipped = steps // 10
    growth = _log_growth(_propagators(jacobians[2 * skipped :], until / steps))
    return growth / (until - float(times[2 * skipped]))


def _run(model: Model, start: ArrayLike, **request: Any) -> Run:
    """Simulate, without the warning that a chaotic run is not accurate: here its pattern counts."""
    run, notes = solve(model, start, **request)
    for note in notes:
        warnings.warn(note, stacklevel=3)
    return run


def _surviving(model: Model, start: Array, times: Any, tolerance: float) -> Array:
    run = _run(model, start, times=times, tolerance=tolerance)
    for name, time in run.extinctions.items():
        raise ValueError(
            f"{name!r} dies out at t = {np.nanmin(time):.3g}, and so it does in nearby runs. "
            "A Lyapunov exponent needs a run in which no species is driven to 0."
        )
    return run.x


def _scaled(jacobians: Array, x: Array) -> Array:
    """Measure each species against its usual size, so that units make no difference."""
    if not np.isfinite(jacobians).all():
        raise ValueError("The rates have no finite slope somewhere along this run.")
    usual = np.where(x.any(axis=0), abs(x).mean(axis=0), 1)
    return jacobians * usual / usual[:, None]


def _by_two_runs(model: Model, state: Array, until: float) -> float:
    """Follow a second run beside the first, and pull it back whenever it has strayed."""
    usual = abs(_surviving(model, state, np.linspace(0, until / 10, 200), _TOLERANCE)).mean(axis=0)
    usual = np.where(usual > 0, usual, 1)
    way, now, length, growth = np.sqrt(np.arange(1.0, len(state) + 1)), 0.0, until / 200, 0.0
    while now < until:
        end = min(now + length, until / 10 if now < until / 10 else until)
        twin = state + _APART * usual * way / np.linalg.norm(way)
        twin = twin if model.traits.signed else abs(twin)
        ends = _surviving(model, np.array([state, twin]), [now, end], _TWIN_TOLERANCE)[:, -1]
        apart = (ends[1] - ends[0]) / usual
        gain = math.log(np.linalg.norm(apart) / np.linalg.norm((twin - state) / usual) + TINY)
        if abs(gain) > 6:
            length = (end - now) / 4
            check_steps(until / length, 100_000)
            continue
        growth += gain * (now >= until / 10)
        state, way, now, length = ends[0], apart, end, length * (1.5 if abs(gain) < 2 else 1)
    return growth / (0.9 * until)


def _with_delay(model: Model, state: Array, until: float) -> float:
    """Carry a disturbance of the whole last delay along the run, by the trapezium rule."""
    delay, signed, lag, needed = model.traits.delay, model.traits.signed, 0, 20
    while needed > lag:
        lag = math.ceil(1.2 * needed)
        step = delay / lag
        check_steps(until / step, 1_000_000)
        times = step * np.arange(max(math.ceil(until / step), 10 * lag) + 1)
        x = _surviving(model, state, times, _TOLERANCE)
        past = np.vstack([np.tile(state, (lag, 1)), x[:-lag]])
        present = _scaled(slopes(partial(model.delayed_rates, times, past=past), x, signed), x)
        delayed = _scaled(slopes(partial(model.delayed_rates, times, x), past, signed), x)
        fastest = max(_fastest_rate(abs(present) + abs(delayed)), 1 / model.traits.longest_step)
        needed = math.ceil(10 * delay * fastest)
    identity = np.eye(len(state))
    backward, forward = np.linalg.inv(identity - step / 2 * present), identity + step / 2 * present
    recent, sizes = np.ones((lag + 1, len(state))), []
    for first in range(0, len(times) - lag, lag):
        pushes = step / 2 * (delayed[first : first + lag + 1] @ recent[..., None])[..., 0]
        recent[0] = recent[-1]
        for k in range(lag):
            pushed = forward[first + k] @ recent[k] + pushes[k] + pushes[k + 1]
            recent[k + 1] = backward[first + k + 1] @ pushed
        sizes.append(np.linalg.norm(recent))
        recent /= sizes[-1]
    return float(np.log(sizes[len(sizes) // 10 :]).mean() / delay)


def _fastest_rate(jacobians: Array) -> float:
    """Return a bound on the eigenvalues of all the matrices, however each species is scaled."""
    sizes, weights = abs(jacobians), np.ones((*jacobians.shape[:2], 1))
    # Any positive weights give a bound, and the power method's make it tight.
    for _ in range(3):
        weights = np.sqrt(weights * (sizes @ weights)) + 1e-100
    return float((sizes @ weights / weights).max())


def _propagators(jacobians: Array, step: float) -> Array:
    """Return the matrices that carry a small disturbance through each step, by RK4."""
    first, middle, last = step * jacobians[:-1:2], step * jacobians[1::2], step * jacobians[2::2]
    second = middle + middle @ first / 2
    third = middle + middle @ second / 2
    fourth = last + last @ third
    return np.eye(jacobians.shape[1]) + (first + 2 * second + 2 * third + fourth) / 6


def _log_growth(matrices: Array) -> float:
    """Return the logarithm of the product's norm, multiplying in pairs so that none overflows."""
    total = 0.0
    while len(matrices) > 1:
        paired = len(matrices) // 2 * 2
        products = matrices[1:paired:2] @ matrices[:paired:2]
        sizes = abs(products).max(axis=(1, 2), keepdims=True)
        total += np.log(sizes).sum()
        matrices = np.concatenate([products / sizes, matrices[paired:]])
    return float(total + np.log(np.linalg.norm(matrices[0], 2)))
