"""How far the unknowns could move before the counts would object."""

import numpy as np
from scipy.special import stdtrit

from lvcourse.models.validation import Array

LEVEL = 0.95
# A direction this much flatter than the steepest shows only the error of the slopes.
_FLAT = 1e-6


class Uncertainty:
    """Treats the sum of squares as a bowl around its minimum.

    The singular vectors of the sensitivities are the bowl's axes. Along a flat axis the curve
    does not change at all, so the coordinates that take part in it are `unidentified`.
    """

    def __init__(self, sensitivities: Array, scatter: float, freedom: float) -> None:
        """`scatter` is the size of one error. If it is known, its `freedom` is infinite."""
        self.scatter, self.freedom = scatter, min(freedom, 1e9)
        # Whether a whole step in a coordinate, taken alone, would be lost in the scatter.
        self.idle = np.linalg.norm(sensitivities, axis=0) < 2 * scatter
        _, steepness, axes = np.linalg.svd(np.nan_to_num(sensitivities), full_matrices=False)
        flat = steepness <= _FLAT * steepness[0]
        self.unidentified = np.linalg.norm(axes[flat], axis=0) > 0.01
        # Each row is one standard error along one axis.
        self.spread = self.scatter * axes[~flat] / steepness[~flat, None]
        errors = np.linalg.norm(self.spread, axis=0)
        self.reach = np.where(
            self.unidentified, np.inf, stdtrit(self.freedom, (1 + LEVEL) / 2) * errors
        )

    def draw(self, count: int, random: np.random.Generator) -> tuple[Array, Array]:
        """Return plausible steps away from the minimum, and the scatter that goes with each."""
        # The scatter is itself an estimate, which fattens the tails into Student's t.
        widening = np.sqrt(self.freedom / random.chisquare(self.freedom, count))
        steps = random.standard_normal((count, len(self.spread))) @ self.spread
        return widening[:, None] * steps, widening * self.scatter
