"""Settings for every test: those in tests/, the package's doctests and the notebooks."""

import os
import tempfile
from pathlib import Path

# Set before NumPy loads. The matrices are tiny, and parallel tests would fight over the cores.
for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ.setdefault(variable, "1")
# Kernels inherit the environment, and must draw into their notebooks.
os.environ.pop("MPLBACKEND", None)

import hypothesis  # noqa: E402
import matplotlib  # noqa: E402
import matplotlib.pyplot as plt  # noqa: E402
import pytest  # noqa: E402
from nbval.kernel import RunningKernel  # noqa: E402

matplotlib.use("Agg")

hypothesis.settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[hypothesis.HealthCheck.too_slow],
)
hypothesis.settings.load_profile("seeded")

# These are notebooks in another form. Importing them to look for doctests would run them.
collect_ignore_glob = ["lessons/*.py", "solutions/*.py", "exercises/*.py"]
collect_ignore = ["lvclassroom/wheel_hook.py"]  # Only the builder of wheels can import it.
NOT_FOR_NOTEBOOKS = """chardet click jinja2 jupytext latex2mathml lvclassroom markdown_it
nbclient nbformat openpyxl tqdm"""

# What --quick leaves out, besides the notebooks' runs and every test that opens a browser.
# Each of these installs, builds or grades something whole, or goes through every question again.
SLOW = """tests/browser tests/printing/test_course tests/exams tests/test_manual
classroom/test_assign classroom/test_first_command classroom/test_grading classroom/test_installed
classroom/test_manual_week classroom/test_nbgrader classroom/test_connection outline/test_own_course
checking/test_answers notebooks/test_core_path notebooks/test_sliders tools/test_book_colab
test_it_is_worked_and_runs_on_its_own test_the_page_and_the_notebook_give_the_same_verdict
test_random_wrong_numbers_seldom_get_a_cause test_every_community_is_found_in_any_units
test_every_draw_ test_the_solution_passes_for_everyone own_models/test_long_run"""


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="Leave out the slow tests.")


def pytest_ignore_collect(collection_path, config):
    return config.getoption("quick") and collection_path.suffix == ".ipynb" or None


def pytest_collection_modifyitems(config, items):
    def is_slow(item):
        named = any(words in item.nodeid for words in SLOW.split())
        return named or "browser" in getattr(item, "fixturenames", ())

    if config.getoption("quick"):
        config.hook.pytest_deselected(items=list(filter(is_slow, items)))
        items[:] = [item for item in items if not is_slow(item)]


def _execute_with_history(kernel, cell_input, allow_stdin=None):
    return kernel.kc.execute(cell_input, allow_stdin=allow_stdin, stop_on_error=False)


def pytest_configure(config):
    # nbval turns IPython's history off, and IPython then ignores the semicolon that ends a cell.
    RunningKernel.execute_cell_input = _execute_with_history
    config.option.nbval_sanitize_with = str(Path(__file__).with_name("tests") / "nbval.cfg")
    # That history stays apart from the developer's own, and from other test processes'.
    profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    config.add_cleanup(profile.cleanup)
    os.environ["IPYTHONDIR"] = profile.name
    # Notebooks must run with the helper's libraries alone, so their kernels can import no others.
    startup = Path(profile.name, "profile_default", "startup")
    startup.mkdir(parents=True)
    hide = f"__import__('sys').modules.update(dict.fromkeys({NOT_FOR_NOTEBOOKS.split()}))"
    (startup / "hide.py").write_text(hide, encoding="utf-8")


def pytest_xdist_auto_num_workers(config):
    """Run the whole suite in parallel, and a chosen part of it in this process."""
    return 0 if config.option.file_or_dir else min(os.cpu_count() or 1, 4)


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    plt.close("all")
