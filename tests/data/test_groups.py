"""Long tables: treatments, replicates and spellings. An unexpected warning fails a test."""

import itertools
import random
import warnings

import pytest

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def plate(factor="conc", levels=(0, 0.5), order="by series", label="replicate"):
    """Two strains, each at every level, in two replicates, read at four times."""
    design = itertools.product("AB", levels, (1, 2), range(4))
    rows = [[*row, value] for value, row in enumerate(design)]
    if order == "staggered":
        rows = [[*row[:3], row[3] + row[4] // 4 / 100, row[4]] for row in rows]
    elif order != "by series":
        random.Random(0).shuffle(rows)
    rows = rows[3:] if order == "incomplete" else rows
    header = ["strain", factor, label, "time", "value"]
    return "\n".join(",".join(map(str, row)) for row in [header, *rows])


ORDERS = ["by series", "shuffled", "incomplete", "staggered"]


@pytest.mark.parametrize("species", [["strain", "conc"], (1, 2)])
def test_each_combination_gets_a_column(read, species):
    table = read(plate(), species=species, columns="value")
    assert list(table) == ["A, conc=0", "A, conc=0.5", "B, conc=0", "B, conc=0.5"]
    assert list(table.index) == [0, 0, 1, 1, 2, 2, 3, 3]
    assert table.loc[1].to_numpy().tolist() == [[1, 9, 17, 25], [5, 13, 21, 29]]


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("columns", [None, "value"])
@pytest.mark.parametrize("factor", ["conc", "Dose (mg/l)", "NaCl_conc", "treatment"])
def test_treatments_are_not_pooled(read, factor, columns, order):
    with pytest.raises(ValueError) as refusal:
        read(plate(factor, order=order), species="strain", columns=columns)
    assert f"species=['strain', '{factor}']" in str(refusal.value)


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize(("factor", "levels"), [("temp", (15, 25)), ("light", ("dim", "full"))])
def test_a_likely_treatment_is_named_in_a_warning(read, factor, levels, order):
    with pytest.warns(UserWarning, match=rf"species=\['strain', '{factor}'\]"):
        table = read(plate(factor, levels, order), species="strain", columns="value")
    assert list(table.columns.sort_values()) == ["A", "B"]


def test_treatments_are_noticed_without_the_species_argument(read):
    with pytest.raises(ValueError, match=r"species=\['strain', 'conc'\]"):
        read(plate(), columns="value")
    with pytest.raises(ValueError, match=r"species=\['dose'\]"):
        read("day,dose,n\n0,1,5\n0,2,6\n1,1,7\n1,2,8\n")
    with pytest.raises(ValueError, match=r"species=\['strain', 'light'\]"):
        read(plate("light", ("dim", "full")))


def test_pooling_can_be_asked_for(read):
    assert read(plate(), species=False, columns="value").shape == (32, 1)


@pytest.mark.parametrize("label", ["replicate", "flask", "Well", "dish no", "bio_rep"])
def test_true_replicates_stay_rows(read, label):
    assert read(plate(levels=[0], label=label), species="strain", columns="value").shape == (8, 2)


def test_a_measurement_is_no_treatment(read):
    rows = "0,a,9.1,5\n0,a,9.3,6\n1,a,7.2,8\n1,a,7.7,9\n2,a,4.1,12\n2,a,4.6,11\n"
    assert read("day,species,conc,n\n" + rows, columns="n").shape == (6, 1)


def test_a_dose_that_changes_in_time_splits_nothing(read):
    rows = "0,a,0,5\n1,a,0,6\n2,a,10,8\n3,a,10,4\n"
    assert list(read("day,species,dose,n\n" + rows, columns="n")["a"]) == [5, 6, 8, 4]


def two_names(first, second):
    return f"day,species,n\n0,{first},1\n1,{first},2\n2,{second},3\n"


@pytest.mark.parametrize(
    ("name", "other"),
    [
        ("Lemna minor", " Lemna \xa0minor "),
        ("li\xe8vre", "lie\u0300vre"),
        ("Lemna", "Ｌｅｍｎａ"),
        ("Lemna", "Lem\u200bna"),
    ],
)
def test_the_same_letters_are_one_species(read, name, other):
    assert read(two_names(name, other)).to_dict("list") == {name: [1, 2, 3]}


@pytest.mark.parametrize(
    ("name", "other"),
    [
        ("Lemna", "Lemna."),
        ("Lemna", "lemna"),
        ("P. aurelia", "P.aurelia"),
        ("Lemna minor", "Lemna_minor"),
        ("lièvre", "lievre"),
        ("0.5", "0.50"),
    ],
)
def test_names_that_look_alike_are_both_named(read, name, other):
    with pytest.warns(UserWarning, match=f"'{name}' and '{other}' in column 2"):
        assert list(read(two_names(name, other), species="species")) == [name, other]
    with pytest.warns(UserWarning, match=f"'{name}' and '{other}' in the header"):
        assert list(read(f"day,{name},{other}\n0,1,2\n1,3,4\n")) == [name, other]


@pytest.mark.parametrize(
    ("name", "other"), [("lac+", "lac-"), ("1.5", "15"), ("K1.2", "K12"), ("R", "r")]
)
def test_names_that_really_differ_give_no_warning(read, name, other):
    assert list(read(two_names(name, other), species="species")) == [name, other]


@pytest.mark.parametrize("times", [(3, 2, 1, 0), (2, 0, 3, 1), (0, 0, 1, 1, 2, 2, 3, 3)])
def test_the_order_of_rows_makes_no_treatment(read, times):
    rows = "".join(f"{time},{10 * (time > 1)},{time + 5}\n" for time in times)
    with warnings.catch_warnings(action="ignore"):
        table = read("day,dose,n\n" + rows, columns="n")
    assert list(table["n"]) == [t + 5 for t in sorted(times)]
    assert all("sorted by time" in note for note in table.attrs["notes"])
