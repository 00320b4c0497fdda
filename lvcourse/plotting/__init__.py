"""Pictures. Every plot takes ``ax=`` and returns its axes.

Matplotlib is imported only when something is drawn.
"""

from lvcourse.plotting import fits  # noqa: F401  (registers fit.plot())
from lvcourse.plotting.diagrams import bifurcation_diagram, trace_determinant
from lvcourse.plotting.flows import boxes
from lvcourse.plotting.phase import basins, direction_field, nullclines, phase_line, phase_plane
from lvcourse.plotting.series import time_series
from lvcourse.plotting.style import legend, use_style

__all__ = [
    "basins",
    "bifurcation_diagram",
    "boxes",
    "direction_field",
    "legend",
    "nullclines",
    "phase_line",
    "phase_plane",
    "time_series",
    "trace_determinant",
    "use_style",
]
