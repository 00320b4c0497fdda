import subprocess
import sys
from importlib import resources

import pandas as pd
import pytest

from lvcourse.data import dataset, read_counts

SPANS = {
    "yeast": (0, 18, ["yeast"]),
    "albacore": (1967, 1989, ["catch", "cpue"]),
    "hare_lynx": (1900, 1920, ["hare", "lynx"]),
    "paramecium": (0, 25, ["aurelia_alone", "caudatum_alone", "aurelia_mixed", "caudatum_mixed"]),
    "fiume": (1914, 1923, ["predatory_fish_percent"]),
    "blowflies": (0, 398, ["adults"]),
    "grizzly": (1959, 1997, ["females"]),
    "influenza": (1, 14, ["in_bed"]),
}


@pytest.mark.parametrize("name", SPANS)
def test_table_is_whole_and_credited(name):
    first, last, columns = SPANS[name]
    table = dataset(name)
    assert list(table.index) == list(range(first, last + 1, 2 if name == "blowflies" else 1))
    assert list(table) == columns
    assert (table.dtypes == "float64").all()
    assert all(table.attrs[key] for key in ("source", "caveat", "unit", "time_unit"))


@pytest.mark.parametrize("name", SPANS)
def test_read_counts_gives_the_same_shape(name):
    own = read_counts(resources.files("lvcourse.data") / "tables" / f"{name}.csv")
    pd.testing.assert_frame_equal(own, dataset(name))
    assert own.attrs["time_unit"] == dataset(name).attrs["time_unit"]


def test_the_turtles_are_indexed_by_stage_and_no_stage_gains_survivors():
    turtles = dataset("loggerhead")
    assert turtles.index.name == "stage"
    assert list(turtles.index[[0, -1]]) == ["eggs and hatchlings", "mature breeders"]
    assert list(turtles["eggs"]) == [0, 0, 0, 0, 127, 4, 80]
    assert (turtles["stay"] + turtles["move_on"]).between(0.67, 0.81).all()
    assert list(turtles.attrs["units"]) == list(turtles) == ["stay", "move_on", "eggs"]
    assert "Crouse" in turtles.attrs["source"]


def test_gause_has_only_the_gaps_that_the_caveat_names():
    gaps = dataset("paramecium").isna().sum(axis=1)
    assert gaps[gaps > 0].to_dict() == {1: 4, 24: 1}


def test_changes_do_not_reach_the_next_copy():
    table = dataset("albacore")
    table.loc[1967, "catch"] = 0
    table.attrs["units"]["catch"] = "changed"
    assert dataset("albacore").loc[1967, "catch"] == 15.9
    assert dataset("albacore").attrs["units"]["catch"] == "thousand tonnes"


@pytest.mark.parametrize(
    ("given", "meant"), [("lynx", "hare_lynx"), ("Yeast.csv", "yeast"), ("paramecia", "paramecium")]
)
def test_unknown_name_gets_the_nearest_and_the_list(given, meant):
    with pytest.raises(ValueError, match=f"Did you mean '{meant}'.*albacore, blowflies, fiume"):
        dataset(given)


def test_import_needs_no_heavy_library():
    code = (
        "import sys; sys.modules.update(pandas=None, openpyxl=None, chardet=None); "
        "import lvcourse.data"
    )
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
