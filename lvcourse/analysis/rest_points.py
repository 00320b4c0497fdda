"""Find the states at which a given set of species is present and nothing changes.

Each finder returns (state, direction) pairs. The direction is None for an isolated point. If the
point stands for a whole line of rest points it leads along that line, and it is all zeros where two
points have just merged.
"""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.optimize import brentq, linprog, minimize_scalar

from lvcourse.models import Model
from lvcourse.models.inspecting.purity import RandomError
from lvcourse.models.precision import AGREEMENT, ROUNDING, TINY
from lvcourse.models.validation import Array

Found = list[tuple[Array, Array | None]]
Growth = Callable[[Array], Array]
_SIZES = np.geomspace(1e-12, 1e15, 27 * 60 + 1) * 1.0123
_ACROSS = np.outer([1e-9, 1e-7, 1e-5, 1e-3], np.arange(-4.5, 5))
MOST_SIGNED_POINTS = 25
_CLOSER = (np.arange(100)[:, None] + 0.37) / 100
# In a signed state, a coordinate smaller than this is what rounding has left of 0.
_ZERO = 1e-12
# Along a line of rest points nothing pins a point down, so it has only half the digits.
_ON_A_LINE = 1e-7
# Points nearer than this are one point, which was reached from two starts.
_SAME_POINT = 1e-6
# Singular equations have a solution if the best attempt misses by less than this share.
_CONSISTENT = 1e-10
# A change of sign is located as exactly as a float allows.
_LAST_DIGIT = 1e-15
# At a true root the rate is less than this share of the rates on either side.
_NO_POLE = 1e-6
# A dip that comes this near to 0, as a share of its sides, is a double root.
_TOUCHES = 1e-11
# Central differences err by nudge**2 and rounding by 1e-16 / nudge: this balances them.
_NUDGE = 1e-5
_FAR_NUDGE = 3.7e-5  # No round multiple, so that its rounding is different.
# Newton's method doubles its digits, so after a step as short as this it has them all.
_CONVERGED = 1e-8
# A shorter step than this, with the rates still not 0, leads nowhere.
_STALLED = 1e-12
# Slopes from two different nudges agree this well, unless the rates jump or are noise.
_SMOOTH = 1e-6


def rest_points(model: Model, present: list[int], guesses: Sequence[Array] = ()) -> Found:
    """Return the rest points at which exactly the species in `present` are above zero.

    With `guesses`, a search among several species looks only near them, which is much quicker.
    """

    signed = model.traits.signed

    def embedded(sizes: Array) -> Array:
        states = np.zeros((*sizes.shape[:-1], len(model.names)))
        states[..., present] = sizes
        return states

    def placed(sizes: Array) -> Array:
        # A search among positive numbers reaches every signed state through x = sinh(ln u).
        return (sizes - 1 / sizes) / 2 if signed else embedded(sizes)

    def growth(sizes: Array) -> Array:
        rates = rates_or_nan(model, placed(sizes))
        return rates if signed else rates[..., present] / sizes

    def choices(size: float) -> tuple:
        return model.outlook(0.0, placed(np.array([size]))).choices

    if not present:
        found: Found = [(np.empty(0), None)]
    elif linear := model.traits.linear:
        found = _solve_linear(linear.growth[present], linear.interactions[present][:, present])
    elif len(present) == 1:
        found = _scan(growth, choices)
    elif guesses and not signed:
        found = _distinct(growth, _newton(growth, np.array(guesses)[:, present], patience=8), [])
    else:
        found = _search(growth, len(present), signed)
    if signed:
        return _signed_points(model, [(placed(u), _along(way, 1 + 1 / u**2)) for u, way in found])
    states = [(embedded(sizes), way if way is None else embedded(way)) for sizes, way in found]
    if model.traits.proportional:
        return states
    return [pair for pair in states if not rates_or_nan(model, pair[0])[pair[0] == 0].any()]


def _along(way: Array | None, stretch: Array) -> Array | None:
    return way if way is None else way * stretch


def _signed_points(model: Model, found: Found) -> Found:
    """Tidy the zeros, try the origin itself, and keep the points that are nearest to it."""
    origin = np.zeros(len(model.names))
    found = [
        (np.where(abs(x) < (_ZERO if way is None else _ON_A_LINE), 0, x), way) for x, way in found
    ]
    if not rates_or_nan(model, origin).any():
        lines = [way for x, way in found if way is not None and _leads_to_origin(x, way)]
        found = [(x, way) for x, way in found if abs(x).max() > _SAME_POINT]
        found = [(x, way) for x, way in found if way is None or not _leads_to_origin(x, way)]
        found.append((origin, lines[0] if lines else None))
    nearest = sorted(found, key=lambda pair: abs(pair[0]).max())[:MOST_SIGNED_POINTS]
    return sorted(nearest, key=lambda pair: pair[0].round(7).tolist())


def _leads_to_origin(state: Array, way: Array) -> bool:
    return bool(
        way.any() and np.allclose(state, way * (state @ way) / (way @ way), atol=_ON_A_LINE)
    )


def rates_or_nan(model: Model, states: Array) -> Array:
    """A search visits absurd states, where a student's function may rightly fail."""
    try:
        return model.rates(0.0, states)
    except RandomError:
        raise
    except (ArithmeticError, ValueError):
        if states.ndim == 1:
            return np.full(states.shape, np.nan)
        return np.array([rates_or_nan(model, state) for state in states])


def _solve_linear(growth: Array, matrix: Array) -> Found:
    if len(growth) == 1 and matrix[0, 0]:
        size = -growth / matrix[0]
        return [(size, None)] if size[0] > 0 else []
    # Scaled rows and columns make "singular" and "zero" mean the same in any units.
    columns = 1 / _largest(matrix, axis=0)
    rows = 1 / _largest(matrix * columns, axis=1)
    scaled, target = rows[:, None] * matrix * columns, -rows * growth
    sizes, _, rank, _ = np.linalg.lstsq(scaled, target, rcond=ROUNDING)
    if rank == len(growth):
        inverse = np.linalg.inv(scaled)
        sizes = inverse @ target
        positive = (sizes > ROUNDING * (abs(inverse) @ abs(target))).all()
        return [(sizes * columns, None)] if positive else []
    if (
        abs(scaled @ sizes - target) > _CONSISTENT * (abs(scaled) @ abs(sizes) + abs(target))
    ).any():
        return []
    # A line of solutions: stand for it by the one whose smallest population is largest.
    count, scale = len(growth), abs(target).max() or 1
    best = linprog(
        [0] * count + [-1],
        A_ub=np.c_[-np.eye(count), np.ones(count)],
        b_ub=np.zeros(count),
        A_eq=np.c_[scaled, np.zeros(count)],
        b_eq=target / scale,
        bounds=[(0, None)] * count + [(0, 1)],
    )
    way = np.linalg.svd(scaled)[2][-1] * columns
    return [(best.x[:-1] * scale * columns, way)] if best.success and best.x[-1] > AGREEMENT else []


def _largest(values: Array, axis: int) -> Array:
    largest = abs(values).max(axis=axis)
    return np.where(largest > 0, largest, 1)


def _scan(growth: Growth, choices: Callable[[float], tuple]) -> Found:
    """Look along one axis for changes of sign, and for humps that touch or just cross zero."""

    def at(size: float) -> float:
        return float(growth(np.array([size]))[0])

    def root(low: float, high: float) -> Found:
        size = brentq(at, low, high, xtol=TINY, rtol=_LAST_DIGIT, disp=False)
        # The sign also changes across a pole, where the rate is anything but small.
        small = abs(at(size)) <= _NO_POLE * max(abs(at(low)), abs(at(high)))
        # And rounding noise changes sign at random, where a true root is crossed steadily.
        rises = np.diff(growth(size * (1 + _ACROSS[..., None]))[..., 0])
        steady = (abs(np.sign(rises).sum(axis=1)) == rises.shape[1]).any()
        return [(np.array([size]), None)] if small and steady else []

    values = growth(_SIZES[:, None])[:, 0]
    ends = np.flatnonzero(np.diff(np.r_[False, values == 0, False])).reshape(-1, 2)
    # Zeros that are scattered everywhere have only rounding between them.
    if not np.nan_to_num(values).any() and len(ends) or len(ends) > 100:
        return [(np.ones(1), np.ones(1))]
    sizes = _SIZES
    found: Found = []
    for first, after in ends.tolist():
        beside = sizes[first - 1 if first else after]
        # A stretch of zeros is real if an `if` made it, and otherwise it is underflow.
        if after - first > 1 and choices(sizes[first]) != choices(beside):
            found.append((sizes[[first + 1 if first else after - 2]], np.ones(1)))
            values[first:after] = np.nan
    # One change of sign may stand for three roots, so each is looked at more closely.
    for _ in range(2):
        sizes, values = sizes[values != 0], values[values != 0]
        changes = np.flatnonzero(np.sign(values[:-1]) * np.sign(values[1:]) < 0)[:50]
        if not changes.size:
            break
        low, high = (
            sizes[np.maximum(changes - 1, 0)],
            sizes[np.minimum(changes + 2, len(sizes) - 1)],
        )
        closer = (low + (high - low) * _CLOSER).ravel()
        sizes, order = np.unique(np.concatenate([sizes, closer]), return_index=True)
        values = np.concatenate([values, growth(closer[:, None])[:, 0]])[order]
    sizes, values = sizes[values != 0], values[values != 0]
    signs, heights = np.sign(values), abs(values)
    for k in np.flatnonzero(signs[:-1] * signs[1:] < 0):
        found += root(sizes[k], sizes[k + 1])
    left, middle, right = heights[:-2], heights[1:-1], heights[2:]
    dips = (middle < left) & (middle <= right) & (3 * middle < left + right)
    for k in np.flatnonzero(dips & (signs[:-2] == signs[1:-1]) & (signs[1:-1] == signs[2:])):
        low, high = sizes[k], sizes[k + 2]
        dip = minimize_scalar(
            lambda size, sign=signs[k]: sign * at(size),
            bounds=(low, high),
            options={"xatol": 1e-12 * low},
        )
        if abs(dip.fun) <= _TOUCHES * max(left[k], right[k]):
            found.append((np.array([dip.x]), np.zeros(1)))
        elif dip.fun < 0:
            found += root(low, dip.x) + root(dip.x, high)
    return sorted(found, key=lambda pair: pair[0][0])


def _search(growth: Growth, count: int, signed: bool) -> Found:
    """Run Newton's method from many starts: first at all scales, then round what it found."""
    spread = np.random.default_rng(0).uniform(-1, 1, (60 * count, count))
    scales = np.linspace(-7, 10, len(spread))[:, None]
    powers = np.geomspace(0.1, 8, len(spread))[:, None] * spread if signed else scales + 2 * spread
    found = _distinct(growth, _newton(growth, 10**powers, patience=20), [])
    if found:
        nearby = [sizes * 10 ** (1.5 * spread[: 30 * count]) for sizes, _ in found[:8]]
        found = _distinct(growth, _newton(growth, np.vstack(nearby), patience=8), found)
    return sorted(found, key=lambda pair: np.log(pair[0]).round(7).tolist())


def _newton(growth: Growth, sizes: Array, patience: int) -> list[Array]:
    """Starts that are still striding after `patience` steps, or once others arrive, are dropped."""
    count, found = sizes.shape[1], []
    nudges = 1 + _NUDGE * np.vstack([np.zeros(count), np.eye(count), -np.eye(count)])[:, None]
    for steps in range(40):
        # The starts run along the last axis, where NumPy is quickest.
        values = np.ascontiguousarray(growth(sizes * nudges).transpose(2, 0, 1))
        # Central differences, because the error of cruder ones would hide a line of rest points.
        slopes = (values[:, 1:-count] - values[:, -count:]) / (2 * _NUDGE)
        rows = _largest(slopes, axis=1)
        slopes, residual = slopes / rows[:, None], values[:, 0] / rows
        columns = _largest(slopes, axis=0)
        slopes = slopes / columns
        unusable = ~np.isfinite(slopes.sum(axis=(0, 1)) + residual.sum(axis=0))
        slopes[..., unusable], residual[:, unusable] = 0, np.nan
        # A trace of damping gives a step even where the Jacobian is singular.
        damping = ROUNDING + 1e-7 * np.fmin(abs(residual).max(axis=0), 1) ** 2
        normal = np.einsum("ijs,iks->sjk", slopes, slopes) + damping[:, None, None] * np.eye(count)
        pull = np.einsum("ijs,is->sj", slopes, residual)
        step = -np.linalg.solve(normal, pull[..., None])[..., 0].T / columns
        longest = abs(step).max(axis=0)
        sizes = sizes * np.minimum(np.maximum(1 + step.T, 0.1), 10)
        done = (longest < _CONVERGED) & (abs(residual).max(axis=0) < _CONVERGED)
        found += list(sizes[done])
        going = ~done & (longest > _STALLED) & ((sizes > 1e-14) & (sizes < 1e16)).all(axis=1)
        if steps >= patience or (found and steps >= 8):
            going &= longest < 0.3
        sizes = sizes[going]
        if not len(sizes):
            break
    return found


def _distinct(growth: Growth, candidates: list[Array], found: Found) -> Found:
    """Add the new points that can be verified, and for each line the point nearest to 1."""
    for sizes in sorted(candidates, key=lambda sizes: abs(np.log(sizes)).max()):
        if any(abs(sizes / known - 1).max() <= _SAME_POINT for known, _ in found):
            continue
        verified, way = _verify(growth, sizes)
        on_known_line = way is not None and any(known is not None for _, known in found)
        if verified and not on_known_line:
            found.append((sizes, way))
    return found


def _verify(growth: Growth, sizes: Array) -> tuple[bool, Array | None]:
    """Return whether this is a root, and not rounding noise or a jump, and the way along a line."""
    count = len(sizes)
    nudges = np.multiply.outer([_NUDGE, -_NUDGE, _FAR_NUDGE, -_FAR_NUDGE], np.eye(count))
    ahead, behind, far_ahead, far_behind = growth(sizes * (1 + nudges))
    slopes, check = (ahead - behind).T / (2 * _NUDGE), (far_ahead - far_behind).T / (2 * _FAR_NUDGE)
    rows = _largest(slopes, axis=1)
    columns = _largest(slopes / rows[:, None], axis=0)
    scale = np.outer(rows, columns)
    error = abs((slopes - check) / rows[:, None]).max()
    if not (error < _SMOOTH and abs(growth(sizes) / rows).max() < _CONVERGED):
        return False, None
    _, strengths, ways = np.linalg.svd(slopes / scale)
    # Scaling up a weak column scales up its rounding too.
    if strengths[-1] > _ON_A_LINE + max(3e-9, 10 * error) / columns.min():
        return True, None
    # On a line, a step along it lands near another rest point. At a fold it does not.
    way = ways[-1] / columns
    way *= np.sign(way.sum() or 1) / abs(way).max()
    others = _newton(growth, sizes[None] * (1 + 0.02 * way), patience=8)
    is_line = any(abs(other / sizes - 1).max() > 0.01 for other in others)
    return True, np.where(abs(way) > _ON_A_LINE, way, 0) * sizes * is_line
