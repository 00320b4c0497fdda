"""The rightmost roots of a delayed model's characteristic equation.

Each memory is replaced by extra linear equations, so that the roots become eigenvalues of one
larger matrix. For a gamma kernel of whole shape that is exact (the chain trick). Otherwise the
past is held at Chebyshev points, enough of them to resolve every root that could be unstable.
"""

import math

import numpy as np
from scipy.linalg import block_diag
from scipy.sparse.csgraph import connected_components

from lvcourse.models import FixedDelay, Model
from lvcourse.models.kernels import Memory, chain_length
from lvcourse.models.model import slopes
from lvcourse.models.piecewise import chebyshev
from lvcourse.models.traits import DelayedTerm
from lvcourse.models.validation import Array

MOST_UNKNOWNS = 1500
# An inverted root as small as this is rounding, and stands for no root at all.
_FAR = 1e-12


def delay_roots(model: Model, state: Array, jacobian: Array) -> np.ndarray:
    """Return every unstable root, and at least as many roots as there are species.

    `jacobian` is that of the model without its delays.
    """
    instant, count, links = jacobian.copy(), len(state), jacobian != 0
    terms = _remembered_slopes(model, state)
    for target, source, _, _ in terms:
        links[target, source] = True
    # A memory matters only inside a feedback loop.
    loop = connected_components(links, connection="strong")[1]
    terms = [term for term in terms if loop[term.target] == loop[term.source]]
    if not terms:
        return np.linalg.eigvals(instant)
    # Disturbances are measured as shares of each population, so that units make no difference.
    usual = np.where(state != 0, abs(state), 1)
    effects: dict[tuple[int, Memory], Array] = {}
    for target, source, slope, kernel in terms:
        instant[target, source] -= slope
        effect = effects.setdefault((source, kernel), np.zeros(count))
        effect[target] = slope * usual[source] / usual[target]
    instant *= usual / usual[:, None]
    sizes = abs(instant)
    for (source, _), effect in effects.items():
        sizes[:, source] += abs(effect)
    # No root in the right half-plane is further from 0 than this.
    bound = abs(np.linalg.eigvals(sizes)).max()

    lengths = [chain_length(k) or 14 + math.ceil(bound * k.support) for _, k in effects]
    if sum(lengths) > MOST_UNKNOWNS:
        raise ValueError(
            f"Settling the stability of these delays takes {sum(lengths):,} unknowns, and the "
            f"limit is {MOST_UNKNOWNS:,}. Use lv.simulate from a start near the equilibrium."
        )
    blocks = [_memory(kernel, n) for (_, kernel), n in zip(effects, lengths, strict=True)]
    matrix, first = block_diag(instant, *(motion[:, 1:] for motion, _ in blocks)), count
    for ((source, _), effect), (motion, reading) in zip(effects.items(), blocks, strict=True):
        own = np.arange(first, first + len(motion))
        matrix[own, source] = motion[:, 0]
        matrix[:count, [source, *own]] += np.outer(effect, reading)
        first += len(motion)
    # A short delay makes huge entries, whose rounding would swamp the roots near 0. In the inverse
    # those roots are the large eigenvalues, and it is the far ones that rounding swamps.
    inverted = np.linalg.eigvals(np.linalg.inv(matrix - 2 * bound * np.eye(len(matrix))))
    roots = 2 * bound + 1 / inverted[abs(inverted) * bound > _FAR]
    roots = roots[roots.real < 2 * bound]
    roots = roots[np.argsort(-roots.real)]
    return roots[roots.real >= min(roots[:count].real.min(), 0)]


def _remembered_slopes(model: Model, state: Array) -> list[DelayedTerm]:
    """Return the entries of the Jacobian, or their parts, that act through the past."""
    traits = model.traits
    if not traits.delay:
        terms = [t._replace(strength=state[t.target] * t.strength) for t in traits.delayed_terms]
        return [term for term in terms if term.strength]
    matrix = slopes(lambda past: model.delayed_rates(0.0, state, past), state, traits.signed)
    pairs = np.argwhere(matrix).tolist()
    return [DelayedTerm(i, j, matrix[i, j], FixedDelay(traits.delay)) for i, j in pairs]


def _memory(kernel: Memory, length: int) -> tuple[Array, Array]:
    """Return how the stored values change, and how to read their weighted average.

    Both act on the present value followed by the `length` stored ones.
    """
    if chain_length(kernel):
        trailing = np.eye(length, length + 1) - np.eye(length, length + 1, k=1)
        return trailing * length / kernel.mean, np.eye(length + 1)[-1]
    points = np.cos(np.pi * np.arange(length + 1) / length)
    to_coefficients = np.linalg.inv(chebyshev(points, length + 1))
    derivative = chebyshev(points, length) @ np.polynomial.chebyshev.chebder(to_coefficients)
    if isinstance(kernel, FixedDelay):
        reading = np.eye(length + 1)[-1]
    else:
        ages, weights = kernel.quadrature(kernel.support * (1 - points[::4]) / 2)
        reading = weights @ chebyshev(1 - 2 * ages / kernel.support, length + 1) @ to_coefficients
    return 2 / kernel.support * derivative[1:], reading
