"""A fitted curve against its counts, the residuals, and a forecast."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from lvcourse.drawable import plot_of
from lvcourse.fitting import Fit, Forecast
from lvcourse.models.validation import Array
from lvcourse.plotting.series import time_series
from lvcourse.plotting.style import FAINT, axes, label, legend, placement, species_style

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_RESIDUALS = {"log": "ln(count / curve)", "linear": "count − curve", "poisson": "deviance residual"}


def fitted_curve(fit: Fit, ax: Axes | None = None, *, log: bool = False) -> Axes:
    curve = fit.curve()
    t, x = curve.index.to_numpy(), curve.to_numpy()
    if ax is not None:
        return _curve_and_counts(fit, t, x, axes(ax), log)

    import matplotlib.pyplot as plt

    figure = plt.figure(figsize=(6.8, 5), layout="constrained")
    above, below = figure.subplots(2, sharex=True, height_ratios=[5, 2])
    _curve_and_counts(fit, t, x, above, log)
    below.axhline(0, color=FAINT, linewidth=1)
    time_series(fit.residuals, below, label="_")
    below.set_ylabel(_RESIDUALS[fit.scale])
    above.set_xlabel("")
    above.get_legend().remove()  # type: ignore[union-attr]
    handles, labels = above.get_legend_handles_labels()
    legend(below, handles=handles, labels=labels, ncols=placement(below, labels)["ncols"])
    return above


def forecast_band(forecast: Forecast, ax: Axes | None = None, *, log: bool = False) -> Axes:
    fit = forecast.fit
    ax = _curve_and_counts(fit, forecast.t, forecast.x, axes(ax), log)
    for i in _shown(fit):
        low, high, colour = forecast.low[:, i], forecast.high[:, i], species_style(i)["color"]
        # A band without an upper edge would be left out, so it runs off the top instead.
        ceiling = 5 * max(np.nanmax(forecast.x[:, i]), np.nanmax(fit.counts.to_numpy()))
        ax.fill_between(forecast.t, low, np.minimum(high, ceiling), color=colour, alpha=0.18, lw=0)
    return ax


def _curve_and_counts(fit: Fit, t: Array, x: Array, ax: Axes, log: bool) -> Axes:
    time_series(fit.counts, ax, log=log, label="_")
    points = ax.lines[-x.shape[1] :]
    for i in _shown(fit):
        name = label(fit.counts.columns[i])
        ax.plot(t, x[:, i], label=f"{name}, fitted", **species_style(i))
        if fit.counts.iloc[:, i].notna().any():
            points[i].set_label(f"{name}, counted")
    legend(ax)
    return ax


def _shown(fit: Fit) -> list[int]:
    """Leave out a species that was never counted, if even its size is unknown."""
    return [
        i
        for i, name in enumerate(fit.counts.columns)
        if fit.counts[name].notna().any() or f"start_{name}" not in fit.unidentified
    ]


plot_of.register(Fit, fitted_curve)
plot_of.register(Forecast, forecast_band)
