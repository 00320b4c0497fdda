"""A student who skips the sections for mathematicians must see the same results in the rest."""

import contextlib
import io

import matplotlib.pyplot as plt
import pytest

from lvclassroom.outline.reading import read_notebook
from tests.outline.shipped import COURSE

UNITS = [unit for unit in COURSE.shipped if unit.is_taught and unit.deeper]


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("unit", UNITS, ids=lambda unit: unit.name)
def test_the_core_runs_alone_and_prints_what_the_whole_lesson_does(unit):
    namespace = {}
    with plt.rc_context():
        for index, cell in enumerate(read_notebook(unit.path.with_suffix(".ipynb")).cells):
            if cell.cell_type != "code" or any(index in cells for cells in unit.deeper):
                continue
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                exec(cell.source, namespace)
            plt.close("all")
            stored = "".join(o.text for o in cell.outputs if o.output_type == "stream")
            assert printed.getvalue() == stored, cell.source
