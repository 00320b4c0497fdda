"""What a fit returns."""

from __future__ import annotations

import warnings
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.drawable import draw
from lvcourse.fitting.bands import DRAWS, middle, plausible_curves
from lvcourse.fitting.curves import misfits, sensitivities
from lvcourse.fitting.doubts import doubts, unidentified
from lvcourse.fitting.observations import Observations
from lvcourse.fitting.uncertainty import LEVEL, Uncertainty
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models.validation import Array, number
from lvcourse.solving import simulate
from lvcourse.solving.limits import check_size
from lvcourse.solving.request import checked_times

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes

# The residuals are solved for as strictly as the search's last descent.
_TOLERANCE = 1e-11


class Fit:
    """A fitted model. Shown or printed, it is a table of estimates and intervals.

    Attributes
    ----------
    model : Model
        The model with the best parameters.
    start : array
        The fitted populations at `start_time`, the time of the first count.
    estimates, intervals : dict
        For each fitted number, its best value and its 95% interval ``(low, high)``.
    held : dict
        The numbers that were not fitted.
    counts, residuals : DataFrame
        The counts that were used, and count minus curve on the `scale` of the fit.
    sum_of_squares, scatter : float
        The sum of the squared residuals, and the estimated standard deviation of one error.
    unidentified : list of str
        The numbers that the counts leave open.
    notes : list of str
        What the warnings said.
    """

    def __init__(
        self, unknowns: Unknowns, point: Array, data: Observations, confirmed: bool
    ) -> None:
        errors = misfits(unknowns, [point], data, _TOLERANCE)[0]
        uncertainty = Uncertainty(sensitivities(unknowns, point, data), errors)
        self._unknowns, self._point, self._data = unknowns, point, data
        self._uncertainty = uncertainty

        self.model, self.start = unknowns.build(point)
        self.start_time, self.scale, self.held = float(data.t[0]), data.scale, dict(unknowns.held)
        self.estimates = dict(zip(unknowns.keys, unknowns.values(point).tolist(), strict=True))
        ends = unknowns.values(point + np.outer([-1, 1], uncertainty.reach), bounded=False)
        lows, highs = np.sort(ends, axis=0).tolist()
        self.intervals = dict(zip(unknowns.keys, zip(lows, highs, strict=True), strict=True))
        residuals = np.full(data.x.shape, np.nan)
        residuals[data.seen] = -errors
        self.counts, self.residuals = data.frame(data.x.copy()), data.frame(residuals)
        self.sum_of_squares, self.scatter = float(errors @ errors), uncertainty.scatter
        self.unidentified = unidentified(unknowns, point, uncertainty)
        self.notes = doubts(
            unknowns, point, data, self.sum_of_squares, self.unidentified, confirmed
        )

    def plot(self, ax: Axes | None = None, *, log: bool = False) -> Axes:
        """Draw the counts and the curve. Without `ax`, a second panel shows the residuals."""
        return draw(self, ax=ax, log=log)

    def forecast(
        self, until: float | None = None, *, times: ArrayLike | None = None, scatter: bool = True
    ) -> Forecast:
        """Continue the curve to the time `until`, or give it at `times`, with a 95% band.

        The band is where a new count should fall. With ``scatter=False`` it is where the true
        curve should lie. Both take for granted that the model is right.
        """
        t = self._forecast_times(until, times)
        grid, rows = np.unique(np.append(self.start_time, t), return_inverse=True)
        check_size(DRAWS * len(grid) * len(self.start))
        best = simulate(self.model, self.start, times=grid).x[rows[1:]]
        if self.unidentified:
            names = ", ".join(self.unidentified)
            warnings.warn(
                f"The band is unreliable: the data cannot identify {names}.", stacklevel=2
            )

        random = np.random.default_rng(0)
        steps, scatters = self._uncertainty.draw(DRAWS, random)
        ceiling = 1000 * max(best.max(), np.nanmax(self._data.x), self.start.max())
        drawn = plausible_curves(self._unknowns, self._point + steps, grid, ceiling)[:, rows[1:]]
        if scatter:
            # The same errors serve at every time, which keeps the band's edges smooth.
            errors = (scatters * random.standard_normal(DRAWS))[:, None, None]
            drawn = drawn * np.exp(errors) if self.scale == "log" else np.maximum(drawn + errors, 0)
        low, high = middle(drawn)
        return Forecast(t, best, low, high, self)

    def _forecast_times(self, until: float | None, times: ArrayLike | None) -> Array:
        if (until is None) == (times is None):
            raise ValueError("Give either until=1930, say, or times=[1925, 1930], but not both.")
        t = checked_times([number("until", until)] if times is None else times)
        if t[0] < self.start_time:
            raise ValueError(
                f"The counts begin at time {self.start_time:g}, so there is no forecast for "
                f"{t[0]:g}. Give the time on the same clock as the counts."
            )
        return np.linspace(self.start_time, t[0], 501) if times is None else t

    def to_frame(self) -> pd.DataFrame:
        """Return the estimates and intervals, with the columns estimate, low and high."""
        import pandas as pd

        rows = [(value, *self.intervals[key]) for key, value in self.estimates.items()]
        return pd.DataFrame(rows, list(self.estimates), ["estimate", "low", "high"])

    def __repr__(self) -> str:
        width = max(map(len, self.estimates | self.held))
        lines = [
            f"{type(self.model).__name__} fitted to {self._data.seen.sum()} counts on the "
            f"{self.scale} scale, starting at time {self.start_time:g}",
            f"{'':{width}}  {'estimate':>9}  {LEVEL:.0%} interval",
        ]
        for key, value in self.estimates.items():
            best, low, high = _told_apart(value, *self.intervals[key])
            shown = f"{best:>9}  {low} to {high}"
            unknown = f"{'?':>9}  not identified"
            lines.append(f"{key:{width}}  {unknown if key in self.unidentified else shown}")
        lines += [f"{key:{width}}  {_rounded(value):>9}  held" for key, value in self.held.items()]
        lines.append(
            f"sum of squares {_rounded(self.sum_of_squares)}, scatter {_rounded(self.scatter)}"
        )
        return "\n".join(lines + self.notes)


def _rounded(value: float, figures: int = 3) -> str:
    """Write so many significant figures, with 1230 in place of 1.23e+03."""
    return f"{float(f'{value:.{figures}g}'):g}"


def _told_apart(best: float, low: float, high: float) -> list[str]:
    """Add figures if three would hide an interval, as for the year 2005 between 2004 and 2006."""
    choices = [[_rounded(x, figures) for x in (best, low, high)] for figures in range(3, 7)]
    return next((texts for texts in choices if len(set(texts)) == 3), choices[0])


@dataclass(frozen=True, eq=False)
class Forecast:
    """The best curve `x` at the times `t`, between `low` and `high`: each (times, species)."""

    t: Array
    x: Array
    low: Array
    high: Array
    fit: Fit

    def plot(self, ax: Axes | None = None, **options: Any) -> Axes:
        """Draw the band, the best curve and the counts. ``log=True`` gives a logarithmic axis."""
        return draw(self, ax=ax, **options)

    def __repr__(self) -> str:
        return f"<Forecast of {self.x.shape[1]} species, t = {self.t[0]:g} to {self.t[-1]:g}>"
