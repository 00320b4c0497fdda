"""From counts to parameters.

`observations` checks the counts, `clock` their times, and `scales` says how they scatter.
`unknowns` lists what is to be estimated. `guessing` finds a first guess, `search` goes downhill
from it, and `uncertainty` says how far to trust the end. `horizon` and `bands` make forecasts.
"""

from lvcourse.fitting.estimation import fit
from lvcourse.fitting.result import Fit, Forecast

__all__ = ["Fit", "Forecast", "fit"]
