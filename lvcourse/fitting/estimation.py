"""`fit`: from a model and a table to the best parameters."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.fitting.curves import curves
from lvcourse.fitting.observations import Observations, comparable, observations
from lvcourse.fitting.result import Fit
from lvcourse.fitting.search import Search
from lvcourse.fitting.sketch import NEED_NO_GUESS, Sketch
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models.model import Model, call_of, require_model
from lvcourse.models.validation import explained_call
from lvcourse.solving import Pulse, Run
from lvcourse.solving.pulses import stretches

if TYPE_CHECKING:
    import pandas as pd

MOST_UNKNOWNS, MOST_NUMBERS = 120, 5_000
# The search holds several tables with a slope for each count and unknown.
MOST_SLOPES = 5_000_000


@explained_call(
    'lv.fit(lv.Logistic, pandas.DataFrame({"yeast": amounts}, index=times)).',
    p0="The guess is a model with rough parameters, given in place of the class.",
    bounds="Each parameter keeps the sign of its guess, and hold= fixes one.",
    sigma='The size of the errors follows from scale="log", "linear" or "poisson".',
)
def fit(
    model: type[Model] | Model,
    counts: pd.DataFrame | pd.Series,
    *,
    scale: str = "log",
    columns: Sequence[str | None] | Mapping[str, str] | None = None,
    hold: Mapping[str, Any] | Sequence[str] | None = None,
    free: Sequence[str] = (),
    start: ArrayLike | None = None,
    start_time: Any = None,
    pulses: Sequence[Pulse] = (),
    observe: Mapping[str, Callable[[Run], ArrayLike]] | None = None,
    quiet: bool = False,
) -> Fit:
    """Find the parameters and the start that bring a model's curve closest to some counts.

    Parameters
    ----------
    model : Logistic, PredatorPrey, Competition or LotkaVolterra, or any model
        One of these four classes needs no guess. A model with parameters is taken as the guess.
    counts : DataFrame or Series
        Indexed by time, with a column for each species and NaN for a missing count.
    scale : "log", "linear" or "poisson"
        Minimise the squared differences of the logarithms, or of the counts themselves.
        "poisson" maximises the likelihood of numbers of individuals, which may be 0.
    columns : list of str, optional
        The column of each species, prey first, or None for a species that was not counted.
    hold : dict, optional
        Values to keep fixed, as in ``{"capacity": 500}``, ``{"growth_0": 1}`` or
        ``{"start": [2, 2]}``. A list of names keeps those at the guess.
    free : list of str
        Parameters to fit that are otherwise held, such as ``["prey_capacity"]``.
    start : list of float, optional
        A guess for the populations at `start_time`.
    start_time : float or date, optional
        The time to which the start belongs, if that is before the first count.
    pulses : list of Pulse
        Known removals and releases. A count at a pulse's own time is made after it.
    observe : dict, optional
        For a column that is no species, a function that finds it from a run at the counts' times:
        ``{"cases": lambda run: np.diff(run["C"], prepend=np.nan)}``. NaN leaves a count out.
    quiet : bool
        Show no progress and give no warnings. They are still in the result's ``notes``.

    Returns
    -------
    Fit
        With ``model``, ``start``, ``intervals``, ``residuals``, ``plot()`` and ``forecast()``.

    Examples
    --------
    >>> import lvcourse as lv
    >>> lv.fit(lv.Logistic, lv.dataset("yeast"), scale="linear")
    Logistic fitted to 19 counts on the linear scale, starting at time 0
                  estimate  95% interval
    growth           0.547  0.535 to 0.559
    capacity           663  659 to 667
    start_yeast       9.14  8.37 to 9.97
    sum of squares 194, scatter 3.49
    """
    if isinstance(model, type) and issubclass(model, Model):
        if model not in NEED_NO_GUESS:
            raise ValueError(
                f"A {model.__name__} model needs a guess. Give it rough parameters first, as in "
                f"lv.fit({call_of(model)}, counts)."
            )
        data = observations(
            counts, columns, NEED_NO_GUESS[model], scale, observe, pulses, start_time
        )
        labels = {"names": data.species, "unit": data.unit, "time_unit": data.clock.unit}
        guess = Sketch(data).neutral(model, **labels)
    elif hasattr(model, "columns"):
        raise TypeError("The model comes first and the counts second: lv.fit(lv.Logistic, counts).")
    else:
        require_model(model, None)
        if model.traits.signed:
            raise ValueError(
                "lv.fit is for populations, and this model has signed states. Shift them so that "
                "they stay above 0, or use scipy.optimize.least_squares with lv.simulate."
            )
        data = observations(counts, columns, model.names, scale, observe, pulses, start_time)
        require_model(model, float(data.begin))
        guess = model

    guessed = guess is model
    if (size := sum(map(np.size, guess.parameters.values()))) > MOST_NUMBERS:
        raise ValueError(
            f"This model has {size:,} parameters, and the limit for a fit is {MOST_NUMBERS:,}, of "
            f"which {MOST_UNKNOWNS} may be unknown. Choose fewer species with columns=."
        )
    list(stretches(data.pulses, guess, data.begin, data.t[-1]))  # Refuse a faulty pulse now.
    unknowns, offered = Unknowns(guess, data, start, hold, free, guessed=guessed), data.seen.sum()
    data = comparable(data, _first_expected(unknowns, data))
    _check_size(int(data.seen.sum()), len(unknowns.keys))
    if scale == "log" and not unknowns.build(unknowns.guess)[1][data.at_start() > 0].all():
        raise ValueError('A start of 0 has no logarithm. Give one above 0, or use scale="linear".')
    point, confirmed = Search(unknowns, data, quiet=quiet).best(guessed=guessed)
    result = Fit(unknowns, point, data, confirmed, start_time is not None, offered)
    for note in () if quiet else result.notes:
        warnings.warn(note, stacklevel=3)
    return result


def _first_expected(unknowns: Unknowns, data: Observations) -> Any:
    """Try `observe` on the guess's run or, if that fails, on populations that merely rise."""
    if data.observe:
        found = curves(unknowns, [unknowns.guess], data, data.times, 1e-6)[0]
        if not np.isnan(found).all():
            return found
    rising = np.outer(np.arange(len(data.times)) + 1.0, unknowns.build(unknowns.guess)[1] + 1)
    return data.expected(unknowns.model, data.times, rising)


def _check_size(counts: int, unknowns: int) -> None:
    advice = "Hold some with hold=, or choose fewer species with columns=."
    if counts <= unknowns:
        raise ValueError(
            f"There are {unknowns} numbers to fit, the start included, but only {counts} counts. "
            f"A fit needs more counts than that. {advice}"
        )
    if unknowns > MOST_UNKNOWNS:
        raise ValueError(
            f"There are {unknowns} numbers to fit, and the limit is {MOST_UNKNOWNS}. {advice}"
        )
    if counts * unknowns > MOST_SLOPES:
        raise ValueError(
            f"There are {counts:,} counts, and with {unknowns} numbers to fit the limit is "
            f"{MOST_SLOPES // unknowns:,}. Fit every tenth row, say: counts.iloc[::10]."
        )
