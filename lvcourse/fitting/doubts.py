"""Reasons to distrust a fit, in words."""

import numpy as np

from lvcourse.fitting.observations import Observations
from lvcourse.fitting.sketch import Sketch
from lvcourse.fitting.uncertainty import Uncertainty
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models import PredatorPrey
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
    loose: list[str],
    confirmed: bool,
) -> list[str]:
    """`left` is the sum of squares that the fit leaves, and `loose` names the unidentified."""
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
        missing = np.array(data.names)[~data.counted].tolist()
        cause = f"There are no counts of {' or '.join(missing)}. " if missing else ""
        notes.append(
            f"{cause}The data cannot identify {', '.join(loose)}: very different values fit about "
            "as well. Hold what you know with hold=, or add counts."
        )
    if not unknowns.model.traits.smooth:
        notes += _own_doubts(unknowns, point, data, loose)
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
    unknowns: Unknowns, point: Array, data: Observations, loose: list[str]
) -> list[str]:
    """Doubt the signs of a student's guess, and the run of the fitted equations themselves."""
    notes = [
        f"{key} has run off to {'0' if moved < 0 else 'infinity'}, so the sign of its guess may be "
        "wrong: a fit keeps each sign. Guess the other sign, or 0, which allows both."
        for key, moved, signed in zip(unknowns.keys, point, unknowns.signed, strict=True)
        if key in loose and key not in [*unknowns.starts, "delay"] and abs(moved) > 3 and not signed
    ]
    return notes + solve(*unknowns.build(point), times=np.unique(data.t), verify=True)[1]


def _predator_leads(data: Observations) -> bool:
    """Prey and predator circle anticlockwise. Do these counts clearly turn the other way?"""
    if not data.counted.all():
        return False
    logs = np.log(Sketch(data).x)
    x, y = ((logs - logs.mean(axis=0)) / (logs.std(axis=0) + TYPED_ROUNDING)).T
    swept = x[:-1] * y[1:] - x[1:] * y[:-1]
    turns = np.ptp(np.unwrap(np.arctan2(y, x))) / (2 * np.pi)
    return bool(turns > 0.75 and swept.sum() < -0.5 * abs(swept).sum())
