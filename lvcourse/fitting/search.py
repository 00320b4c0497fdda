"""Least squares from several first guesses, until they agree on the lowest minimum."""

import itertools
from collections.abc import Iterator

import numpy as np
from scipy.optimize import least_squares

from lvcourse.fitting.curves import predictions
from lvcourse.fitting.guessing import regression
from lvcourse.fitting.observations import Observations
from lvcourse.fitting.scales import misses
from lvcourse.fitting.sketch import Sketch
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models.validation import Array
from lvcourse.solving import simulate
from lvcourse.solving.progress import Progress

MOST_ATTEMPTS = 20
# A descent ends when a step gains less than this share: on the early counts, which only guide it,
_ROUGH = 1e-2
# on all the counts, well enough to compare attempts,
_FAIR = 1e-5
# and for the best attempt, whose digits are shown.
_FINAL = 1e-11
# Sums of squares that differ by less are equal. Counts without noise would never agree otherwise.
_PERFECT = 1e-9
# The loosest tolerance for the curves. Those that are solved one by one need a stricter one,
_SOLVED_TOGETHER = 1e-7
# because their errors do not cancel in a slope.
_SOLVED_APART = 1e-9
# The change in a coordinate from which slopes are found, for curves that are solved together.
_NUDGE = 1e-6
# So gentle a slope that the gain of a step, and not the slope, ends a descent.
_LEVEL = 1e-12


class Search:
    """One fit in progress."""

    def __init__(self, unknowns: Unknowns, data: Observations, *, quiet: bool) -> None:
        self.unknowns, self.data = unknowns, data
        self.size = float(np.nanmean(data.x)) if data.scale == "linear" else 1.0
        self.ends: list[tuple[float, Array]] = []
        words = "Fitting: {n} of at most {total} attempts"
        self.progress = Progress(words, MOST_ATTEMPTS, quiet=quiet)

    def best(self, *, guessed: bool) -> tuple[Array, bool]:
        """Return the lowest point found, and whether more than one attempt ended there."""
        # Other models are far slower to solve, and have a guess to help them.
        needed = 3 if self.unknowns.linear else 2
        good = 0.2 * self.data.variation() / self.size**2 + _PERFECT
        with self.progress:
            for point, gradually in itertools.islice(self._first_guesses(guessed), MOST_ATTEMPTS):
                for rows in self._lengths() if gradually else ():
                    point = self._descend(point, self.data.first(rows), _ROUGH, pull=0.1)[1]
                self.ends.append(self._descend(point, self.data, _FAIR))
                lowest, point = min(self.ends, key=lambda end: end[0])
                if lowest == np.inf and len(self.ends) >= 5:
                    self._explain_failure()
                agreeing = sum(left <= 1.002 * lowest + _PERFECT for left, _ in self.ends)
                # Attempts can agree on a false minimum, but seldom on one that fits well.
                if agreeing >= needed and lowest <= good:
                    break
            return self._descend(point, self.data, _FINAL)[1], agreeing > 1

    def _first_guesses(self, guessed: bool) -> Iterator[tuple[Array, bool]]:
        """Yield points, and whether to fit the early counts first from each."""
        unknowns, data = self.unknowns, self.data
        if guessed:
            yield unknowns.guess, False
        origin = unknowns.plausible if guessed and unknowns.linear else unknowns.guess
        sketches = [Sketch(data, swing) for swing in ([1] if data.counted.all() else [0.7, 0.2, 2])]
        if unknowns.given and not data.counted.all():
            sketches.insert(0, Sketch(data, start=unknowns.build(unknowns.guess)[1]))
        centres = []
        # A regression needs counts of a species itself.
        direct = data.counted[: len(data.species)].any()
        for cumulative, sketch in itertools.product([False, True], sketches if direct else []):
            centres.append(regression(sketch, unknowns, origin, cumulative=cumulative))
            yield centres[-1], not cumulative
        for key in () if direct or unknowns.given else unknowns.starts:
            # All who were ever counted may have begun in one class, as the susceptible do.
            whole = np.log(np.nansum(data.x) / abs(unknowns.size))
            yield np.where(np.equal(unknowns.keys, key), whole, unknowns.guess), False
        random = np.random.default_rng(0)
        for centre in itertools.cycle([unknowns.guess, *centres]):
            yield centre + random.normal(0, 0.5, len(centre)), random.random() < 0.7

    def _lengths(self) -> list[int]:
        """Return ever longer beginnings of the record: in a short one no cycle can slip."""
        rows = len(self.data.t)
        lengths = [rows // 8, rows // 4, rows // 2]
        return [n for n in lengths if self.data.seen[:n].sum() > len(self.unknowns.keys)]

    def _descend(
        self, origin: Array, data: Observations, precision: float, pull: float = 0.0
    ) -> tuple[float, Array]:
        """Go downhill from `origin`, held back by `pull`. Return the sum of squares and the end."""
        identity, counts = np.eye(len(origin)), data.x[data.seen]
        tolerance = min(precision, _SOLVED_TOGETHER if self.unknowns.linear else _SOLVED_APART)
        # Curves that are solved together share their errors, which cancel in a difference.
        nudge = _NUDGE if self.unknowns.linear else np.sqrt(tolerance)
        latest: dict[bytes, Array] = {}

        def around(step: Array) -> Array:
            if step.tobytes() not in latest:
                self.progress.show(len(self.ends))
                points = origin + step + np.vstack([0 * step, nudge * identity])
                latest.clear()
                found = predictions(self.unknowns, points, data, tolerance)
                with np.errstate(all="ignore"):
                    latest[step.tobytes()] = misses(data.scale, found, counts) / self.size
            return latest[step.tobytes()]

        def residuals(step: Array) -> Array:
            return np.concatenate([around(step)[0], pull * step])

        def jacobian(step: Array) -> Array:
            here, *nearby = around(step)
            return np.vstack([(nearby - here).T / nudge, pull * identity])

        if not abs(around(0 * origin)).max() < 1e50:
            return np.inf, origin
        with np.errstate(all="ignore"):
            end = least_squares(
                residuals, 0 * origin, jacobian, ftol=precision, gtol=_LEVEL, max_nfev=60
            )
        return 2 * end.cost, origin + end.x

    def _explain_failure(self) -> None:
        reason = ""
        try:
            times = np.append(self.data.begin, self.data.t)
            simulate(
                *self.unknowns.build(self.unknowns.guess), times=times, pulses=self.data.pulses
            )
        except (ArithmeticError, ValueError) as problem:
            reason = f" {problem}"
        raise ValueError(
            "No curve near the guess could be followed to the last count. Give a guess whose "
            f"curve looks roughly like the counts, in the same units.{reason}"
        )
