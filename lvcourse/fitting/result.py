"""What a fit returns."""

from __future__ import annotations

import warnings
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.drawable import draw
from lvcourse.fitting import scales
from lvcourse.fitting.bands import DRAWS, check_horizon, middle, plausible_curves
from lvcourse.fitting.curves import predictions, sensitivities
from lvcourse.fitting.doubts import absent_rows, doubts, misreadings, poisson_doubts, unidentified
from lvcourse.fitting.horizon import counts_intervals, forecast_times
from lvcourse.fitting.observations import Observations
from lvcourse.fitting.uncertainty import LEVEL, Uncertainty
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models.validation import Array
from lvcourse.solving import simulate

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
        The fitted populations at `start_time`, which is that of the first count unless given.
    estimates, intervals : dict
        For each fitted number, its best value and its 95% interval ``(low, high)``.
    held : dict
        The numbers that were not fitted.
    counts, residuals : DataFrame
        The counts that were used, and count minus curve on the `scale` of the fit.
    sum_of_squares, scatter : float
        The sum of the squared residuals, and the estimated standard deviation of one error.
    aic : float
        Akaike's criterion. Of fits to the same counts, the one with the lowest is best supported.
    dispersion : float or None
        On Poisson's scale, the variance of the counts as a multiple of what his law allows.
    unidentified : list of str
        The numbers that the counts leave open.
    notes : list of str
        What the warnings said.
    """

    def __init__(
        self,
        unknowns: Unknowns,
        point: Array,
        data: Observations,
        confirmed: bool,
        timed: bool,
        offered: int,
    ) -> None:
        curve, counts = predictions(unknowns, [point], data, _TOLERANCE)[0], data.x[data.seen]
        errors = scales.misses(data.scale, curve, counts)
        self.sum_of_squares, freedom = float(errors @ errors), float(len(counts) - len(point))
        self.aic = scales.aic(data.scale, counts, self.sum_of_squares, len(point))
        variance, self.notes = self.sum_of_squares / freedom, []
        self.dispersion: float | None = None
        if data.scale == "poisson":
            self.dispersion, freedom = scales.dispersion(curve, counts, len(point))
            too_wide = scales.beyond_poisson(self.dispersion, freedom)
            variance, freedom = (self.dispersion, freedom) if too_wide else (1, np.inf)
            self.notes = poisson_doubts(data, self.dispersion, too_wide)
        self.scatter = float(np.sqrt(variance))
        uncertainty = Uncertainty(sensitivities(unknowns, point, data), self.scatter, freedom)
        self._unknowns, self._point, self._data = unknowns, point, data
        self._uncertainty, self._left_out = uncertainty, offered - len(counts)
        self._by_intervals = counts_intervals(unknowns, point, data)

        self.model, self.start = unknowns.build(point)
        self.start_time, self.scale, self.held = data.begin, data.scale, dict(unknowns.held)
        self.estimates = dict(zip(unknowns.keys, unknowns.values(point).tolist(), strict=True))
        ends = unknowns.values(point + np.outer([-1, 1], uncertainty.reach), bounded=False)
        lows, highs = np.sort(ends, axis=0).tolist()
        self.intervals = dict(zip(unknowns.keys, zip(lows, highs, strict=True), strict=True))
        residuals = np.full(data.x.shape, np.nan)
        residuals[data.seen] = -errors
        self.counts, self.residuals = data.frame(data.x.copy()), data.frame(residuals)
        self.unidentified = unidentified(unknowns, point, uncertainty)
        self.notes += absent_rows(data.times) if self._by_intervals else []
        self.notes += misreadings(unknowns, point, data, residuals, timed)
        self.notes += doubts(unknowns, point, data, self.sum_of_squares, uncertainty, confirmed)

    def curve(self) -> pd.DataFrame:
        """Return the fitted curve of each column of `counts`, from the start to the last count."""
        import pandas as pd

        data = self._data
        t = data.times if self._by_intervals else np.linspace(data.begin, data.t[-1], 1001)
        return pd.DataFrame(self._best(t)[:, data.shown], t, self.counts.columns)

    def _best(self, times: Array) -> Array:
        grid = np.union1d(self.start_time, times)
        x = simulate(self.model, self.start, times=grid, pulses=self._data.pulses).x
        return self._data.expected(self.model, times, x[-len(times) :])

    def plot(self, ax: Axes | None = None, *, log: bool = False) -> Axes:
        """Draw the counts and the curve. Without `ax`, a second panel shows the residuals."""
        return draw(self, ax=ax, log=log)

    def forecast(
        self, until: Any = None, *, times: ArrayLike | None = None, scatter: bool = True
    ) -> Forecast:
        """Continue the curve to the time `until`, or give it at `times`, with a 95% band.

        The band is where a new count should fall. With ``scatter=False`` it is where the true
        curve should lie. Both take for granted that the model is right. Times may be dates, if
        the counts had dates. Counts for intervals go on in the record's usual step.
        """
        unknowns, data = self._unknowns, self._data
        t, grid = forecast_times(data, until, times, self._by_intervals)
        check_horizon(unknowns, self._point, data, grid)
        rows, best = grid.searchsorted(t), self._best(grid)
        if self.unidentified:
            names = ", ".join(self.unidentified)
            warnings.warn(
                f"The band is unreliable: the data cannot identify {names}.", stacklevel=2
            )

        random = np.random.default_rng(0)
        steps, scatters = self._uncertainty.draw(DRAWS, random)
        ceiling = 1000 * max(np.nanmax(best), np.nanmax(data.x), self.start.max())
        drawn = plausible_curves(unknowns, self._point + steps, data, grid, ceiling)
        drawn, best = drawn[:, rows][..., data.shown], best[rows][:, data.shown]
        if scatter:
            # The same errors serve at every time, which keeps the band's edges smooth.
            errors = (scatters * random.standard_normal(DRAWS))[:, None, None]
            drawn = scales.scattered(self.scale, drawn, errors)
        undefined = np.isnan(best)
        low, high = np.where(undefined, np.nan, middle(np.where(undefined, 0, drawn)))
        # The first of a record's intervals has no beginning, and so no forecast.
        kept = ~undefined.all(axis=1) | (times is not None)
        return Forecast(t[kept], best[kept], low[kept], high[kept], self)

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
        squares = _rounded(self.sum_of_squares)
        lines.append(
            f"sum of squares {squares}, scatter {_rounded(self.scatter)}"
            if self.dispersion is None
            else f"deviance {squares}, dispersion {self.dispersion:.2f}, AIC {self.aic:.1f}"
        )
        if self._left_out:
            lines.append(f"left out, since observe gives NaN there: {self._left_out} count(s)")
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
    """The best curve `x` at the times `t`, between `low` and `high`: each (times, columns)."""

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
