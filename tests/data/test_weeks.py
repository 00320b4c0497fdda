"""Weeks and wide tables, as health agencies publish them."""

from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lvcourse as lv

pytestmark = pytest.mark.filterwarnings("error")

WINTER = "Year,Week,ill\n2010,51,10\n2010,52,20\n2011,1,40\n2011,2,80\n"


@pytest.mark.parametrize("time", [None, ["Year", "Week"], [2, 1]])
def test_year_and_week(read, time):
    table = read(WINTER.replace("2010,51", "2010.0,51.0"), time=time)
    assert table["ill"].to_dict() == {0: 10, 7: 20, 14: 40, 21: 80}
    assert table.attrs["origin"] == "2010-12-20"


def test_an_agency_s_own_headings(read):
    assert list(read(WINTER.replace("Year,Week", "ISO_YEAR,ISO_WEEK")).index) == [0, 7, 14, 21]


def test_time_never_goes_back_in_silence(read):
    with pytest.raises(ValueError, match=r"line 4.*goes back in time.*time=\['Year', 'Week'\]"):
        read(WINTER, time="Week")
    assert list(read("Year,Week,n\n2010,1,5\n2010,2,6\n2011,1,7\n", time=2, species=1)) == [
        "2010",
        "2011",
    ]
    for text in ("week,n\n51,1\n52,2\n1,4\n", "week,n\n1,1\n2,2\n1,4\n2,8\n"):
        with pytest.warns(UserWarning, match="line 4, '1' goes back in time.*sorted"):
            read(text)


@settings(max_examples=25, deadline=None, derandomize=True)
@given(year=st.integers(1950, 2040), form=st.sampled_from(["%G-W%V", "%GW%V", "%G%V", "%G-%V"]))
def test_iso_weeks_against_the_calendar(tmp_path_factory, year, form):
    first = date.fromisocalendar(year, 51, 1)
    days = [date.fromordinal(first.toordinal() + 7 * i) for i in range(5)]
    file = tmp_path_factory.getbasetemp() / "weeks.csv"
    file.write_text("week,n\n" + "".join(f"{day:{form}},3\n" for day in days), encoding="utf-8")
    table = lv.read_counts(file)
    assert (list(table.index), table.attrs["origin"]) == ([0, 7, 14, 21, 28], str(first))


@pytest.mark.parametrize(
    ("weeks", "message", "origin"),
    [
        (["2014,52", "2014,53", "2015,1"], "no ISO week", "2014-12-21"),
        (["2015,51", "2015,52", "2016,1"], "ISO has a week 53", "2015-12-20"),
    ],
)
def test_american_weeks_are_not_taken_for_iso_weeks(read, weeks, message, origin):
    text = "YEAR,WEEK,n\n" + "".join(f"{week},5\n" for week in weeks)
    with pytest.raises(ValueError, match=f'{message}.*"cdc"'):
        read(text)
    table = read(text, time_format="cdc")
    assert (list(table.index), table.attrs["origin"]) == ([0, 7, 14], origin)


@pytest.mark.parametrize(
    ("text", "form", "cure", "days"),
    [
        ("week,n\n2020-W52,1\n2020-W53,2\n2021-W01,3\n", "%Y-W%W", "iso", [0, 7, 14]),
        ("time,n\n201751,1\n201752,2\n201801,3\n", None, "iso", [0, 7, 14]),
        ("month,n\n201711,1\n201712,2\n201801,3\n", None, "%Y%m", [0, 30, 61]),
    ],
)
def test_the_message_names_the_format_that_settles_it(read, text, form, cure, days):
    with pytest.raises(ValueError, match=f'"{cure}"'):
        read(text, time_format=form)
    assert list(read(text, time_format=cure).index) == days


@pytest.mark.parametrize(
    ("header", "step"),
    [("2020-03-01,2020-03-02", 1), ("2020-W53,2021-W01", 7), ("1990,1995", 5), ("Day 1,Day 3", 2)],
)
def test_a_row_for_each_place(read, header, step):
    table = read(f"place,{header}\nLeeds,1,2\nYork,3,\n")
    assert table.fillna(-1).to_dict("list") == {"Leeds": [1, 2], "York": [3, -1]}
    assert table.index[1] - table.index[0] == step


def test_several_columns_may_describe_the_place(read):
    text = "State,Country,Lat,1/30/2020,1/31/2020\n,Italy,41.9,0,2\nHubei,China,31.0,5,6\n"
    with pytest.warns(UserWarning, match="Left out, as not counts: 'Lat'"):
        assert read(text).to_dict("list") == {"Italy": [0, 2], "Hubei, China": [5, 6]}


@pytest.mark.parametrize("header", ["place,1990,1995,2000", "day,0,5,10", ",0,5,10"])
@pytest.mark.parametrize("remark", ["Counted by Jo", "Counted by Jo,,,", "Source:,the wardens,,"])
@pytest.mark.parametrize("line", [3, 5])
def test_a_remark_among_the_places_is_no_place(read, header, remark, line):
    lines = [header, "Leeds,1,2,4", "York,3,,5", "Hull,NA,7,NA"]
    clean = read("\n".join(lines))
    lines.insert(line - 1, remark)
    with pytest.warns(UserWarning, match=rf"Line {line} \('{remark[:7]}.* left out as a remark"):
        table = read("\n".join(lines))
    assert table.equals(clean) and list(table) == ["Leeds", "York", "Hull"]


def test_a_place_that_was_never_counted_is_no_remark(read):
    with pytest.warns(UserWarning, match="not counts: column 3"):
        read("place,1990,1995\nLeeds,1,2\nYork,few,many\n")
    with pytest.warns(UserWarning, match="no values in column 3"):
        table = read("place,1990,1995\nLeeds,1,2\nYork,NA,\n")
    assert table.fillna(-1).to_dict("list") == {"Leeds": [1, 2], "York": [-1, -1]}
