"""Reasons to distrust a fit, in words."""

import numpy as np

from lvcourse.fitting.observations import Observations
from lvcourse.fitting.scales import scaled
from lvcourse.fitting.sketch import Sketch
from lvcourse.fitting.uncertainty import Uncertainty
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models import Model, PredatorPrey
from lvcourse.models.precision import TYPED_ROUNDING
from lvcourse.models.validation import Array
from lvcourse.solving.simulation import solve


def unidentified(unknowns: Unknowns, point: Array, uncertainty: Uncertainty) -> list[str]:
    """Return the unknowns that could be ten times larger or smaller, for all the counts say."""
    tenfold = np.where(unknowns.signed, 10 * np.maximum(abs(point), 1), np.log(10))
    return np.array(unknowns.keys)[uncertainty.reach > tenfold].tolist()


def doubts(
    unknowns: Unknowns,
    point: Array,
    data: Observations,
    left: float,
    uncertainty: Uncertainty,
    confirmed: bool,
) -> list[str]:
    """`left` is the sum of squares that the fit leaves."""
    loose = unidentified(unknowns, point, uncertainty)
    if isinstance(unknowns.model.without_delays_or_seasons(), PredatorPrey) and _predator_leads(
        data
    ):
        first, second = data.names
        # Any other doubt would only follow from this one.
        return [
            f"The columns look swapped: {first!r} was taken for the prey, but it rises and falls "
            f"after {second!r}, as a predator does. Try columns={[second, first]}."
        ]
    notes = []
    if left > 0.5 * data.variation() > 0:
        notes.append(
            "The curve explains less than half of the variation in the counts, so this model may "
            "not suit them. Look at fit.plot()."
        )
    if loose:
        missing = [
            name for name, counted in zip(data.species, data.counted, strict=False) if not counted
        ]
        cause = f"There are no counts of {' or '.join(missing)}. " if missing else ""
        notes.append(
            f"{cause}The data cannot identify {', '.join(loose)}: very different values fit about "
            "as well. Hold what you know with hold=, or add counts."
        )
    if data.observe and not unknowns.given and (notes or not confirmed):
        notes.append("The start had to be guessed from the counts. Give a better one with start=.")
    if not unknowns.model.traits.smooth:
        notes += _own_doubts(unknowns, point, data, loose, uncertainty.idle)
    sizes = np.nanmax(data.x[:, data.counted], axis=0)
    if data.scale == "linear" and sizes.max() > 100 * sizes.min():
        notes.append(
            "One species is over 100 times as numerous as another, which therefore hardly counts "
            'on the linear scale. Try scale="log".'
        )
    if not confirmed:
        notes.append(
            "No two attempts ended at the same best fit, so a better one may exist. "
            "Look at fit.plot(), and try a guess of your own."
        )
    return notes


def _own_doubts(
    unknowns: Unknowns, point: Array, data: Observations, loose: list[str], idle: Array
) -> list[str]:
    """Doubt a student's guess, and the run of the fitted equations themselves."""
    notes = []
    for key, moved, signed, lost in zip(unknowns.keys, point, unknowns.signed, idle, strict=True):
        if (
            key in loose
            and key not in [*unknowns.starts, "delay"]
            and abs(moved) > 3
            and not signed
        ):
            notes.append(
                f"{key} has run off to {'0' if moved < 0 else 'infinity'}, so the sign of its "
                "guess may be wrong: a fit keeps each sign. Guess the other sign, or 0, which "
                "allows both."
                if lost
                else f"The guess of {key} seems far too {'large' if moved < 0 else 'small'}. "
                "Check its units, and the size of the populations that it multiplies."
            )
    times = np.union1d(data.begin, data.times)
    return notes + solve(*unknowns.build(point), times=times, pulses=data.pulses, verify=True)[1]


def misreadings(
    unknowns: Unknowns, point: Array, data: Observations, residuals: Array, timed: bool
) -> list[str]:
    """Doubt that the record means what it was taken for. It is `timed` if start_time is given."""
    model, start = unknowns.build(point)
    notes = [
        f"{name!r} never falls. If it is a running total, each error is carried into all later "
        "counts, and the intervals are far too narrow. Fit what is new in each interval, with "
        'observe={"new": lambda run: np.diff(run["total"], prepend=np.nan)} and scale="poisson".'
        for i, name in enumerate(data.names)
        if _running_total(model, start, data, i, residuals[:, i])
    ]
    if not timed and _starts_earlier(unknowns, start, data, residuals):
        notes.append(
            f"The start was held at time {data.begin:g}, where the counts begin. If it belongs to "
            f"an earlier time, give that as start_time=. start_time={data.begin:g} confirms it."
        )
    units = [unit.removesuffix("s") for unit in (model.time_unit, data.clock.unit)]
    if data.clock.origin is not None and all(units) and units[0] != units[1]:
        notes.append(
            f"The model's time is in {model.time_unit}, but dates are counted in "
            f"{data.clock.unit}, and so are all rates here, the held ones too. Index the counts "
            "by numbers to change that."
        )
    return notes


def _running_total(model: Model, start: Array, data: Observations, i: int, misses: Array) -> bool:
    """Whether a noisy column only rises, and is of a class that only collects or runs in waves."""
    counts, misses = data.x[data.seen[:, i], i], misses[data.seen[:, i]]
    if len(counts) < 6 or (np.diff(counts) < 0).any():
        return False
    # Rounding to whole numbers is no noise.
    gaps = abs(scaled(data.scale, counts + 1) - scaled(data.scale, counts))
    if not (abs(misses) > gaps).any():
        return False
    if i < len(start):
        state, rates = start + 1, model.without_delays().rates
        with np.errstate(all="ignore"):
            one, other = (rates(data.begin, x)[i] for x in (state, state + np.eye(len(start))[i]))
        if one == other > 0:
            return True
    waves = misses[1:] @ misses[:-1] > 0.5 * misses @ misses
    return bool(waves and (counts == counts.round()).all())


def _starts_earlier(unknowns: Unknowns, start: Array, data: Observations, residuals: Array) -> bool:
    """Whether a held start is far from the first count, or has none and the clock began before."""
    held, counts = np.isin(unknowns.starts, list(unknowns.held)) & (start > 0), data.at_start()
    if not held.any() or (abs(counts - start) <= 0.25 * start)[held].any():
        return False
    stands_out = abs(residuals[0, : len(start)]) > 4 * np.nanmedian(abs(residuals))
    return bool(0 < data.begin <= np.ptp(data.t) or stands_out[held].any())


def absent_rows(times: Array) -> list[str]:
    """Doubt a record of counts for intervals that is regular but for a few longer steps."""
    steps = np.diff(times) / np.median(np.diff(times))
    longer = steps > 1.5
    if not 0 < longer.mean() <= 0.2 or not np.allclose(steps, steps.round()):
        return []
    begin, end = times[longer.argmax() :][:2]
    return [
        f"The count at time {end:g} was taken to cover all the time since {begin:g}. If a row is "
        "missing in between, add it with NaN."
    ]


def poisson_doubts(data: Observations, dispersion: float, too_wide: bool) -> list[str]:
    counts = data.x[data.seen]
    notes = []
    if too_wide:
        notes.append(
            f"The scatter is too large for Poisson's law: its variance is {dispersion:.1f} times "
            "the mean (overdispersion). The intervals have been widened to match, but AIC has not "
            "been corrected. The model may be wrong, or the counts may come in clusters."
        )
    # Values that lie on the curve are a simulation's, and need not be whole.
    if dispersion > 1e-6 and (counts != counts.round()).any():
        notes.append(
            "Poisson's law is for whole numbers of individuals. For shares or densities its "
            'intervals mean nothing: fit the counts themselves, or use scale="log".'
        )
    return notes


def _predator_leads(data: Observations) -> bool:
    """Prey and predator circle anticlockwise. Do these counts clearly turn the other way?"""
    if data.observe or not data.counted.all():
        return False
    logs = np.log(Sketch(data).x)
    x, y = ((logs - logs.mean(axis=0)) / (logs.std(axis=0) + TYPED_ROUNDING)).T
    swept = x[:-1] * y[1:] - x[1:] * y[:-1]
    turns = np.ptp(np.unwrap(np.arctan2(y, x))) / (2 * np.pi)
    return bool(turns > 0.75 and swept.sum() < -0.5 * abs(swept).sum())
