"""The helper package of a Jupyter course on population dynamics.

The names listed in ``__all__`` are the public ones, and they keep working in later releases.
Each part is loaded when it is first used, so that checking an answer needs only NumPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "Competition",
    "CustomModel",
    "Delayed",
    "FixedDelay",
    "GammaKernel",
    "Harvested",
    "Kernel",
    "Logistic",
    "LotkaVolterra",
    "Model",
    "PredatorPrey",
    "Pulse",
    "Seasonal",
    "SimulationError",
    "Slider",
    "Traits",
    "basins",
    "bifurcation_diagram",
    "bifurcations",
    "boxes",
    "check",
    "cycle",
    "dataset",
    "direction_field",
    "equilibria",
    "euler",
    "explore",
    "fit",
    "givens",
    "hint",
    "legend",
    "lyapunov",
    "nullclines",
    "outcome",
    "phase_line",
    "phase_plane",
    "read_counts",
    "separatrix",
    "simulate",
    "stroboscopic",
    "student",
    "time_series",
    "trace_determinant",
    "use_style",
]

_NAMES_IN = {
    "analysis": "bifurcations cycle equilibria lyapunov outcome separatrix stroboscopic",
    "checking.student": "check givens hint student",
    "data": "dataset read_counts",
    "explorer": "Slider explore",
    "fitting": "fit",
    "models": "Competition CustomModel Delayed FixedDelay GammaKernel Harvested Kernel Logistic "
    "LotkaVolterra Model PredatorPrey Seasonal Traits",
    "plotting": "basins bifurcation_diagram boxes direction_field legend nullclines phase_line "
    "phase_plane time_series trace_determinant use_style",
    "solving": "Pulse SimulationError euler simulate",
}
_HOMES = {name: home for home, names in _NAMES_IN.items() for name in names.split()}
_PARTS = {home.partition(".")[0] for home in _NAMES_IN} | {"drawable", "material"}

if TYPE_CHECKING:
    from lvcourse.analysis import (
        bifurcations,
        cycle,
        equilibria,
        lyapunov,
        outcome,
        separatrix,
        stroboscopic,
    )
    from lvcourse.checking.student import check, givens, hint, student
    from lvcourse.data import dataset, read_counts
    from lvcourse.explorer import Slider, explore
    from lvcourse.fitting import fit
    from lvcourse.models import (
        Competition,
        CustomModel,
        Delayed,
        FixedDelay,
        GammaKernel,
        Harvested,
        Kernel,
        Logistic,
        LotkaVolterra,
        Model,
        PredatorPrey,
        Seasonal,
        Traits,
    )
    from lvcourse.plotting import (
        basins,
        bifurcation_diagram,
        boxes,
        direction_field,
        legend,
        nullclines,
        phase_line,
        phase_plane,
        time_series,
        trace_determinant,
        use_style,
    )
    from lvcourse.solving import Pulse, SimulationError, euler, simulate
else:

    def __getattr__(name: str) -> object:
        if name in _PARTS:
            return import_module(f"lvcourse.{name}")
        if name not in _HOMES:
            raise AttributeError(f"module 'lvcourse' has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"lvcourse.{_HOMES[name]}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*__all__, *_PARTS, *(name for name in globals() if name.startswith("__"))})
