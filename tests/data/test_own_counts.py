"""Text files as people save them. A warning that a test does not expect fails it."""

import math
import warnings
from contextlib import nullcontext

import pandas as pd
import pytest

from lvcourse.data import read_counts

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

NAN = math.nan
CLEAN = "day,hare,lynx\n0,30,4.5\n1,1200,6\n3,70,9\n"
TABLE = pd.DataFrame(
    {"hare": [30.0, 1200, 70], "lynx": [4.5, 6, 9]}, index=pd.Index([0, 1, 3], name="day")
)

SAME = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": CLEAN.replace(",", " "),
    "spaces after commas": CLEAN.replace(",", " , "),
    "aligned": "day   hare  lynx\n  0     30   4.5\n  1  1 200     6\n  3     70     9\n",
    "markdown": "|day|hare|lynx|\n|---|--:|:--|\n|0|30|4.5|\n|1|1200|6|\n|3|70|9|\n",
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "Ctrl-Z": CLEAN + "\x1a",
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")},
    "utf-32": CLEAN.encode("utf-32"),
    "decimal commas": "day;hare;lynx\n0;30;4,5\n1;1.200;6\n3;70;9\n",
    "decimal commas and spaces": "day hare lynx\n0 30 4,5\n1 1200 6\n3 70 9\n",
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "quoted": '"day","hare","lynx"\n"0","30","4.5"\n"1","1,200","6"\n"3","70","9"\n',
    **{
        f"number {text!a}": CLEAN.replace("1200", text)
        for text in ("1 200", "1\xa0200", "1\u202f200", "1\u2009200", "1'200", "1\u2019200")
        + ("1.2E+03", "1.2 × 10^3", "1.2×10³", "12000e\u22121", "+1200")
    },
    "full-width digits": CLEAN.replace("4.5", "４．５"),
    "titles": 'Hares, and "lynx"\nTemperature,20\n\n2024-03-01\n,,\n' + CLEAN,
    "comments": '# a, b; "c\n' + CLEAN.replace("\n3", "\n# 2,0,0\n\n3") + "# end\n",
    "commented header": "# made by savetxt\n# " + CLEAN.replace(",", " "),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "trailing separators in the body": "day,hare,lynx\n0,30,4.5,\n1,1200,6,\n3,70,9,\n",
    "empty first column": ",day,hare,lynx\n,0,30,4.5\n,1,1200,6\n,3,70,9\n",
    "unsorted": "day,hare,lynx\n3,70,9\n0,30,4.5\n1,1200,6\n",
    "time last": "hare,lynx,day\n30,4.5,0\n1200,6,1\n70,9,3\n",
    "units below": CLEAN.replace("lynx\n", "lynx\n(d),thousands,thousands\n"),
    "units above": "days,per km,per km\n" + CLEAN,
    "two rows of header": CLEAN.replace("day,hare,lynx", "day,Animals seen,\n,hare,lynx"),
    "R write.csv": '"","day","hare","lynx"\n"1",0,30,4.5\n"2",1,1200,6\n"3",3,70,9\n',
    "R write.table": '"day" "hare" "lynx"\n"1" 0 30 4.5\n"2" 1 1200 6\n"3" 3 70 9\n',
    "printed frame": "  day  hare  lynx\n0   0    30   4.5\n1   1  1200   6.0\n2   3    70   9.0",
    "times with words": "day,hare,lynx\nDay 0,30,4.5\nDay 1,1200,6\nDay 3,70,9\n",
    "sideways": "day,0,1,3\nhare,30,1200,70\nlynx,4.5,6,9\n",
    "sideways by flask": "flask,day 0,day 1,day 3\nhare,30,1200,70\nlynx,4.5,6,9\n",
    "long": "day,species,n\n0,hare,30\n0,lynx,4.5\n3,lynx,9\n1,hare,1200\n1,lynx,6\n3,hare,70\n",
    "long, odd name": "x,day,n\nhare,0,30\nhare,1,1200\nhare,3,70\nlynx,0,4.5\nlynx,1,6\nlynx,3,9",
}


@pytest.mark.parametrize("form", SAME)
def test_same_table_as_from_a_clean_file(read, form):
    unsorted = form in ("unsorted", "long")
    with pytest.warns(UserWarning, match="sorted by time") if unsorted else nullcontext():
        table = read(SAME[form])
    assert table.index.name == ("time" if form == "sideways by flask" else "day")
    pd.testing.assert_frame_equal(table.rename_axis("day"), TABLE)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (CLEAN + "Total,1300,19.5\nMean,433,6.5\n", "Line 5 .'Total'. .* footer"),
        (CLEAN + "\nCounted from the hide\n", "Line 6 .* footer"),
        ('day,hare,lynx,notes\n0,30,4.5,"wet,\ncold"\n1,1200,6\n3,70,9,2 dead\n', "'notes'"),
        ("id,day,hare,lynx\n7,0,30,4.5\n8,1,1200,6\n9,3,70,9\n", "not counts: column 1"),
        (CLEAN.replace("lynx\n", "lynx\nNorth wood\n"), "Line 2 .* remark"),
    ],
)
def test_what_is_left_out_is_announced(read, text, note):
    with pytest.warns(UserWarning, match=note):
        table = read(text)
    pd.testing.assert_frame_equal(table, TABLE)
    assert len(table.attrs["notes"]) == 1


@pytest.mark.parametrize(
    ("text", "note", "names"),
    [
        ("x,0.1,0.5\n0,5,1\n1,6,2\n2,7,3\n", "Line 1 was taken as the header", ["0.1", "0.5"]),
        ("day,hare\nno.,seen\n0,5\n1,6\n", "Line 2 was taken as a row of units", ["hare"]),
        ("2024\n0,5,1\n1,6,2\n2,7,3\n", "Line 1 was left out as a title", ["column 2", "column 3"]),
        ("day,flask,n\n0,A,5\n0,B,4\n1,A,6\n1,B,7\n", "kept as replicates; species='flask'", ["n"]),
        ("day,n,notes\n0,5,2\n1,6,wet\n", "not counts: column 3", ["n"]),
        ("day,,n\n0,5,1\n1,6,2\n", "no name for column 2", ["column 2", "n"]),
        ("date,n\n13/04/24,5\n20/04/24,7\n", "read as 13 April 2024", ["n"]),
    ],
)
def test_a_guess_about_the_layout_is_announced(read, text, note, names):
    with pytest.warns(UserWarning, match=note):
        assert list(read(text)) == names


def test_columns_of_one_name_can_all_be_kept(read):
    table = read("t,n,n\n0,5,1\n1,7,2", columns=[2, 3])
    assert table.to_dict("list") == {"n (column 2)": [5, 7], "n (column 3)": [1, 2]}


def test_units_above_the_names_are_kept(read):
    assert read(SAME["units above"]).attrs["unit"] == "per km"


@pytest.mark.parametrize("mark", ["", "NA", "n/a", "N/A", "#N/A", "NaN", "-", "–", "—", ".", "?"])
def test_missing_marks(read, mark):
    table = read(f"day,a,b\n0,{mark},{mark}\n1,{mark},6\n2,7,8\n")
    assert table.fillna(-1).to_dict("list") == {"a": [-1, -1, 7], "b": [-1, 6, 8]}


def test_gap_in_aligned_text_stays_in_its_column(read):
    table = read("day  hare  lynx\n  0    30     4\n  1           6\n  2    70\n  3    77    35\n")
    assert table.fillna(-1).to_dict("list") == {"hare": [30, -1, 70, 77], "lynx": [4, 6, -1, 35]}


@pytest.mark.parametrize(
    "header",
    ["Time (h) Yeast (cells/ml)", "Time (h)   Yeast (cells/ml)", '"Time (h)" "Yeast (cells/ml)"'],
)
def test_units_in_a_header_with_spaces(read, header):
    table = read(f"{header}\n0 9.6\n1 18.3\n")
    assert table["Yeast (cells/ml)"].to_dict() == {0: 9.6, 1: 18.3}
    assert (table.attrs["time_unit"], table.attrs["unit"]) == ("hours", "cells/ml")


def test_units_that_differ_are_kept_by_column(read):
    table = read("year,catch,cover\n,tonnes,\n1990,5,12%\n1991,6,13.5 %\n")
    assert table.attrs["units"] == {"catch": "tonnes", "cover": "per cent"}
    assert list(table["cover"]) == [12, 13.5]


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", ["lièvre", "Füchse µ"]),
        ("cp1251", ["заяц беляк", "рысь обыкновенная"]),
        ("cp1250", ["zając bielak", "ryś"]),
        ("cp1252", ["lièvre", "lynx"]),
        ("cp1252", ["araña", "niños"]),
        ("cp1252", ["algae µg", "cells/µL"]),
        ("cp1252", ["µg", "°C"]),
        ("cp1253", ["λαγός", "λύγκας"]),
        ("cp1254", ["tavşan", "vaşak"]),
        ("cp932", ["うさぎ", "山猫"]),
        ("mac_roman", ["lièvre", "Füchse"]),
    ],
)
def test_code_pages(read, encoding, names):
    content = f"t;{';'.join(names)}\n0;1;2\n1;3;4\n".encode(encoding)
    assert list(read(content, encoding=encoding)) == names
    with pytest.warns(UserWarning, match="encoding was guessed"):
        guessed = read(content)
    assert guessed.to_numpy().tolist() == [[1, 2], [3, 4]]
    assert list(guessed) == names


def test_names_are_only_text(read):
    names = ["$x^$", "=1+1", "__import__('os')", "{text}", "NA", "10"]
    assert list(read(f"day,{','.join(names)}\n0,1,1,1,1,1,1\n1,2,2,2,2,2,2\n")) == names


def test_the_header_decides_whether_a_space_parts_two_numbers(read):
    body = "0  10 100\n1  20 200\n"
    assert read("day  a b\n" + body).to_dict("list") == {"a": [10, 20], "b": [100, 200]}
    assert read("day  a\n" + body).to_dict("list") == {"a": [10100, 20200]}


def test_numbered_treatments_are_not_counts(read):
    table = read("day,treatment,n\n0,1,5\n0,2,50\n1,1,6\n1,2,60\n")
    assert table.to_dict("list") == {"1": [5, 6], "2": [50, 60]}


def test_dates_that_lost_their_format_in_excel(read):
    with pytest.warns(UserWarning, match="Excel's dates"):
        table = read("date,n\n45352,5\n45354,6\n")
    assert (list(table.index), table.attrs["origin"]) == ([0, 2], "2024-03-01")


def test_a_point_between_commas_is_a_decimal_point_with_a_warning(read):
    text = "day,n\n0,950\n1,1.200\n"
    with pytest.warns(UserWarning, match="'1.200' on line 3.*decimal="):
        assert list(read(text)["n"]) == [950, 1.2]
    assert list(read(text, decimal=",")["n"]) == [950, 1200]


def test_replicates_are_kept_in_order(read):
    table = read("day,n\n1,5\n0,2\n1,7\n0,3\n", species=False)
    assert list(table["n"].items()) == [(0, 2), (0, 3), (1, 5), (1, 7)]


def test_long_form_pairs_replicates_by_their_label(read):
    with pytest.warns(UserWarning, match="flask"):
        table = read("day,flask,species,n\n0,1,a,1\n0,2,a,2\n0,2,b,20\n1,1,b,30\n")
    assert table.fillna(-1).to_numpy().tolist() == [[1, -1], [2, 20], [-1, 30]]
    assert list(table.index) == [0, 0, 1]


def test_a_time_column_for_each_species(read):
    table = read(
        "Run 4,,,,\n,,,,\ndays,n/ml,days,n/ml,\ntime,a,time,b,\n0,1,0,5,\n0.54,2,0.5,6,\n1,3,,,"
    )
    assert table["a"].dropna().to_dict() == {0: 1, 0.54: 2, 1: 3}
    assert table["b"].dropna().to_dict() == {0: 5, 0.5: 6}


@pytest.mark.parametrize(
    ("text", "column"), [("0,948\n1,942\n5,960\n", 1), (" 948   0 \n 942   1\n 960   2\n", 2)]
)
def test_no_header(read, text, column):
    with pytest.warns(UserWarning, match=f"time={column}"):
        assert list(read(text).iloc[:, 0]) == [948, 942, 960]
    assert list(read(text, time=column).iloc[:, 0]) == [948, 942, 960]


def test_columns_come_in_the_order_asked_for(read):
    assert list(read(CLEAN, columns=["LYNX", 2])) == ["lynx", "hare"]


@pytest.mark.parametrize(
    ("first", "second", "days"),
    [
        ("2024-02-28", "2024-03-01", 2),
        ("28/02/2024", "1/3/2024", 2),
        ("2/28/2024", "3/1/2024", 2),
        ("28.02.2024", "01.03.2024", 2),
        ("28 Feb 2024", "1 March 2024", 2),
        ("Wed, February 28th, 2024", "Fri, March 1st, 2024", 2),
        ("28. Februar 2024", "1. März 2024", 2),
        ("20240228", "20240301", 2),
        ("2024-02-28 00:00", "2024-02-29 6:00 PM", 1.75),
        ("2024-02-28T00:00:00Z", "2024-02-29T13:00:00+01:00", 1.5),
    ],
)
def test_dates_become_days_since_the_first(read, first, second, days):
    with pytest.warns(UserWarning, match="sorted by time"):
        table = read(f"when;n\n{second};7\n{first};5\n")
    assert table["n"].to_dict() == {0: 5, days: 7}
    assert table.attrs["origin"].startswith("2024-02-28")
    assert table.attrs["time_unit"] == "days"


@pytest.mark.parametrize(
    ("text", "times"),
    [
        ("date,time,n\n2024-03-01,18:00,5\n2024-03-02,06:00,7\n", [0, 0.5]),
        ("year,month,n\n2023,12,5\n2024,2,7\n", [0, 62]),
        ("year,month,day,n\n2023,12,31,5\n2024,1,2,7\n", [0, 2]),
        ("year,month,n\n2023,Dec,5\n2024,Feb,7\n", [0, 62]),
        ("month,n\nJan 2024,5\nMar 2024,7\n", [0, 60]),
        ("time,n\n12:30:00,5\n36:00:36,7\n", [12.5, 36.01]),
        ("time,n\n\u22122,5\n1.5,7\n", [-2, 1.5]),
    ],
)
def test_other_times(read, text, times):
    assert list(read(text).index) == pytest.approx(times)


def test_a_year_of_two_figures_says_how_it_was_read(read):
    with pytest.warns(UserWarning, match="'3/25/24' was read as 25 March 2024"):
        assert list(read("date,n\n3/25/24,5\n4/1/24,7\n").index) == [0, 7]


def test_short_clock_times_say_how_they_were_read(read):
    text = "time,n\n12:30,5\n13:15,7\n"
    with pytest.warns(UserWarning, match="hours and minutes"):
        assert list(read(text).index) == [12.5, 13.25]
    assert read(text, time_format="m:s").attrs["time_unit"] == "minutes"


# The file, the line and cause that the message must name, the cure, and what that gives.
SETTLED = [
    ('t,n\n0,5\n1,"1,234"', "line 3: '1,234'.*ambiguous", {"decimal": "."}, [(0, 5), (1, 1234)]),
    ("t;n\n0;5\n1;1,234", "line 3: '1,234'.*ambiguous", {"decimal": ","}, [(0, 5), (1, 1.234)]),
    ("t\tn\n0\t5\n1\t1.234", "line 3: '1.234'.*ambiguous", {"decimal": ","}, [(0, 5), (1, 1234)]),
    ("t,n\n03/04/2024,5\n04/04/2024,7", "line 2.*ambig", {"time_format": "dmy"}, [(0, 5), (1, 7)]),
    ("t,n\n03/04/2024,5\n04/04/2024,7", "line 2.*ambig", {"time_format": "mdy"}, [(0, 5), (31, 7)]),
    ("t,n\n25/03,5\n27/03,7", "line 2.*whole date", {"time_format": "%d/%m"}, [(0, 5), (2, 7)]),
    ("date,n\n25.03,5\n27.03,7", "line 2.*whole", {"time_format": "%d.%m"}, [(0, 5), (2, 7)]),
    ("t,n\n1901-02,5\n1902-03,7", "line 2.*season", {"time_format": "%Y-%m"}, [(0, 5), (393, 7)]),
    ("t,n\n23:00,5\n1:00,7", "line 3.*goes back", {"time_format": "h:m"}, [(1, 7), (23, 5)]),
    ("t,n\n0,5\n1,-999", "line 3: '-999'.*negative", {"missing": -999}, [(0, 5), (1, NAN)]),
    ("t,n\n0,5\n1,\u22123", "line 3.*negative", {"missing": ["\u22123"]}, [(0, 5), (1, NAN)]),
    ("t,n\n0,lost\n1,7\n2,8", "line 2: 'lost'", {"missing": "lost"}, [(0, NAN), (1, 7), (2, 8)]),
    ("t,n\n0,5\n1,7\n,12", "line 4.*no time", {"lines": (1, 3)}, [(0, 5), (1, 7)]),
    ("t,n\n0,5\n1,7\n\nt,n\n0,1\n1,2", "line 5.*interr", {"lines": (5, None)}, [(0, 1), (1, 2)]),
    ("t,n,n\n0,5,1\n1,7,2", "share a name", {"columns": [3]}, [(0, 1), (1, 2)]),
    ("n\n5\n7\n6", "line 2.*one column", {"time": False}, [(0, 5), (1, 7), (2, 6)]),
    ("a,b\n5,1\n9,7\n6,3", "no column is clearly", {"time": "b"}, [(1, 5), (3, 6), (7, 9)]),
    ("day,hour,n\n0,0,5\n1,24,7", "'day'.*'hour'", {"time": "hour"}, None),
    ("t,species,n,mass\n0,a,5,1\n1,a,7,2", "'n'.*'mass'", {"columns": "n"}, [(0, 5), (1, 7)]),
    ("t,food,a,b\n0,low,5,1\n0,high,7,2", "differ in.*'food'", {"species": "food"}, [(0, 5)]),
    ("t~n\n0~5\n1~7", "no numbers", {"separator": "~"}, [(0, 5), (1, 7)]),
    (b"\xef\xbb\xbft,n\n0,5\n#\xe9", "line 3: this is not utf-8", {"encoding": "cp1252"}, None),
]


@pytest.mark.parametrize(("text", "cause", "cure", "expected"), SETTLED)
def test_refusal_names_the_argument_that_settles_it(read, text, cause, cure, expected):
    with pytest.raises(ValueError, match=f"^counts.csv.*{cause}") as refusal:
        read(text)
    assert f"{next(iter(cure))}=" in str(refusal.value)
    with warnings.catch_warnings(action="ignore"):
        first = read(text, **cure).iloc[:, 0]
    if expected is None:
        assert first.iloc[0] == 5
    else:
        assert list(first.index) == [time for time, _ in expected]
        assert list(first) == pytest.approx([count for _, count in expected], nan_ok=True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("day,n\n", "no numbers"),
        ("day,n\n0,NA\n1,NA\n", "every count"),
        ("day,n\n0,5\n1,1,234\n2,7\n", "line 3: there are 3 cells"),
        ("day,n\n1,5,5\n2,6,5\n3,7,5\n", "line 2: there are 3 cells"),
        ("day,a,b\n0,5,1\n1,1,234,\n2,7,1\n", "line 3: there are 4 cells"),
        ("day,a,notes\n0,5,\n1,1,234,rain\n2,7,\n", "line 3: there are 4 cells"),
        ("day,a,b\n0,5,1\n1,6\n2,7,1\n", "line 3: there are 2 cells"),
        ("day P. aurelia lynx\n0 5 1\n1 6 2\n", "line 2.*keep spaces out of names"),
        ("day a b\n0 5 1\n1 6\n2 7 1\n", "line 3: there are 2 cells"),
        ('day,n,notes\n0,5,"wet\n1,6,\n2,7,\n', "line 2: a quotation mark"),
        ("day;n\n0;1.5\n1;2,5\n", "line 3.*two ways"),
        ("day,n\n0,5\n1,6%\n", "line 3.*per cent"),
        ("day,n\nstart,5\n1,6\n2,7\n", "line 2: 'start'"),
        ("day,n\n0,5\n1,6\nend,7\n", "line 4: 'end'"),
        ("day,n\n0,5\n1,6\n2;7\n", "line 4: '2;7'"),
        ("day,n\n0;5\n1,6\n2,7\n3,8\n", "line 2: '0;5'"),
        ("day,n,sd\n0,5 ± 1,1\n1,6 ± 1,2\n2,7,1\n", "line 2: '5 ± 1'"),
        ("day,n\n0,5 ± 1\n1,6 ± 1\n", "line 2: '5 ± 1'"),
        ("day,n\n0,5 hares\n1,6 hares\n", "line 2: '5 hares'"),
        ("day,weather\n0,wet\n1,dry\n", "no counts beside the time"),
        ('"day,n"\n"0,5"\n"1,6"\n', "whole line is in one cell"),
        ("day,n\n1 h,5\n2 d,6\n", "line 3: '2 d'"),
        ("day,n\n2024-02-28,5\n2024-02-30,6\n", "line 3: '2024-02-30'"),
        ("day,n\n13/01/2024,5\n01/14/2024,6\n", "line 3: '01/14/2024'"),
        ("day,n\n24/03/01,5\n24/03/02,6\n", "line 2.*ambiguous"),
        ("day,species,n\n0,Hare,5\n1,hare,6\n", "line 3.*'Hare' and 'hare'"),
        ("day,species,n\n0,hare,5\n1,,6\n", "line 3.*no species"),
        *[(f"day,n\n0,5\n1,{bad}\n", "line 3.*not a number") for bad in ("inf", "1e999", "1_0")],
        *[(f"day,n\n0,5\n1,{bad}\n", "line 3.*not a number") for bad in ("10²", "<5", "1O", "3-4")],
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", r"\.xls.*Save the table as"),
        (bytes(range(256)), "not text"),
        ("<!DOCTYPE html>\n<p>1,2</p>", "web page"),
    ],
)
def test_faults_are_named(read, text, message):
    with pytest.raises(ValueError, match=message):
        read(text)


@pytest.mark.parametrize(
    "wrong",
    [
        {"time": "week"},
        {"time": 0},
        {"time": 1.5},
        {"columns": []},
        {"columns": ["hare", "hare"]},
        {"species": True},
        {"decimal": ";"},
        {"time_format": "dd/mm"},
        {"time_format": "%Q"},
        {"lines": 3},
        {"lines": (3, 1)},
        {"sheet": 1},
        {"separator": "tab"},
        {"encoding": "klingon"},
    ],
)
def test_a_wrong_argument_is_named(read, wrong):
    with pytest.raises(ValueError, match=f"{next(iter(wrong))}="):
        read(CLEAN, **wrong)


def test_what_is_not_a_file(tmp_path):
    (tmp_path / "pond.csv").write_text(CLEAN, encoding="utf-8")
    with pytest.raises(FileNotFoundError, match="Did you mean 'pond.csv'"):
        read_counts(tmp_path / "Pond")
    with pytest.raises(IsADirectoryError, match="holds pond.csv"):
        read_counts(tmp_path)
    with pytest.raises(TypeError, match="name of a file"):
        read_counts(TABLE)


@pytest.mark.parametrize(
    ("unit", "repeats", "limit"),
    [("1,2\n", 1_250_001, "5 MB"), ("1,2\n", 250_001, "500,000 cells"), ("1,", 1001, "1,000 col")],
)
def test_size_limits(read, unit, repeats, limit):
    with pytest.raises(ValueError, match=limit):
        read(unit * repeats)


def test_long_form_cannot_spread_into_a_huge_table(read):
    with pytest.raises(ValueError, match="500,000 cells"):
        read("day,species,n\n" + "".join(f"{i},x{i},1\n" for i in range(800)))


def test_fractions_in_times_with_words(read):
    assert list(read("day,n\nDay 0,5\nDay 1.5,7\n").index) == [0, 1.5]


@pytest.mark.parametrize(("unit", "known"), [("cm²", True), ("mm^3", True), ("M2", False)])
def test_a_population_may_be_measured_by_its_area_or_volume(read, unit, known):
    assert read(f"day,Lemna ({unit})\n0,12\n1,16\n").attrs["unit"] == (unit if known else "")
