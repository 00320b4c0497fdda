"""What goes back to each platform. Finished totals are 7.5, 8.5, 9.5... in the order of names."""

import csv
import re

import nbformat
import openpyxl
import pytest

from tests.classroom.test_submissions import ATTEMPT

CANVAS = [
    "exampleada_101_9001_hw1.ipynb",
    "examplebo_104_9003_hw1.ipynb",
    "examplezoë_LATE_102_9002_hw1.ipynb",
    "team_1_103_9004_hw1.ipynb",
]
EXPORT = """\
Student,ID,SIS Login ID,Section,Group,hw1 (500),Quiz (501),Final Score
    Points Possible,,,,,14.00,10.00,(read only)
"Example, Ada",101,ada,A,,,104,
"Example, Ada",107,ada2,A,,,,
"Example, Bo",104,bo,A,,,,
"Example, Cy",103,cy,A,Team_1,,,
"Example, Di",105,di,A,Team_1,,,
"Example, Ed",106,ed,A,,,,
"Example, Zoë",102,zoe,A,,,,
"Student, Test",999,,A,,,,
"""


def hand_in(group, names, **options):
    return group.grade({name: group.notebook(f"s{n}") for n, name in enumerate(names)}, **options)


def table(group, name):
    return list(csv.reader(group.read(f"upload/{name}").splitlines()))


def total_in(page):
    return re.search(r"([\d.]+) of 14 points", page)[1]


def test_canvas_gets_finished_marks_and_feedback_with_no_flag(group):
    hand_in(group, CANVAS)
    assert len(table(group, "canvas-marks.csv")) == 2
    assert not group.unzipped("canvas-feedback.zip")
    group.finish(but=["examplebo"])
    assert table(group, "canvas-marks.csv") == [
        ["Student", "ID", "Section", "hw1"],
        ["Points Possible", "", "", "14"],
        ["exampleada", "101", "", "7.5"],
        ["examplezoë", "102", "", "9.5"],
        ["team_1", "103", "", "10.5"],
    ]
    feedback = group.unzipped("canvas-feedback.zip")
    assert {name: total_in(page) for name, page in feedback.items()} == {
        "exampleada_101_9001_feedback.ipynb": "7.5",
        "examplezoë_LATE_102_9002_feedback.ipynb": "9.5",
        "team_1_103_9004_feedback.ipynb": "10.5",
    }
    for page in feedback.values():  # Canvas shows it under the name of the student's notebook.
        nbformat.validate(nbformat.reads(page, as_version=4))
    assert "examplebo is not marked for last_lynx" in group.read("upload/README.txt")


def test_canvass_export_gives_the_column_the_members_and_who_is_missing(group):
    hand_in(group, CANVAS, roster=group.save("export.csv", EXPORT.encode()))
    assert group.report.upload.missing == ["Example, Ada (107)", "Example, Ed (106)"]
    group.grade(group.notebook("ed"), "Ed Example.ipynb")
    group.finish()
    heading, _, *rows = table(group, "canvas-marks.csv")
    assert heading[-1] == "hw1 (500)"
    marks = {"106": "7.5", "101": "8.5", "104": "9.5", "102": "10.5", "103": "11.5", "105": "11.5"}
    assert {row[1]: row[3] for row in rows} == marks
    assert "Example, Ada (107)" in group.read("summary.html")


def test_canvass_export_may_have_been_through_a_spreadsheet_or_lack_the_assignment(group):
    export = "ID;Section;Student;Week 1 (7)\n101,0;A;Example, Ada\n104;A;Example, Bo\n;;Total\n"
    hand_in(group, CANVAS[:2], roster=group.save("export.csv", export.encode()))
    assert "no assignment called hw1" in group.warned
    group.finish(column="Week 1")
    assert (group.warned, group.report.upload.missing) == ("", [])
    assert table(group, "canvas-marks.csv")[::2] == [
        ["Student", "ID", "Section", "Week 1 (7)"],
        ["Example, Ada", "101", "", "7.5"],
    ]


def as_canvas_imports(group, gradebook):
    """A stand-in for Grades > Import, by the rules of Canvas's lib/gradebook_importer.rb."""
    heading, *rows = csv.reader(
        (group.out / "upload/canvas-marks.csv").read_text("utf-8").splitlines()
    )
    assert heading[:3] == ["Student", "ID", "Section"]
    [assignment] = re.findall(r"\((\d+)\)$", heading[3])
    for row in rows:  # An empty mark would erase the one that is there.
        gradebook[assignment]["maximum" if "Points Possible" in row[0] else row[1]] = row[3]
    return gradebook


def as_canvas_attaches(group, files):
    """A stand-in for Re-Upload Submissions: the first two numbers are a user's and their file's."""
    return {
        files[tuple(piece for piece in name.split("_") if piece.isdigit())[:2]]: total_in(page)
        for name, page in group.unzipped("canvas-feedback.zip").items()
    }


@pytest.mark.parametrize("maximum", ["14.00", "100.00"])
@pytest.mark.parametrize("has_two_names", [True, False])
def test_a_stand_in_for_canvas_takes_both_uploads(group, has_two_names, maximum):
    export = EXPORT.replace("14.00", maximum)
    if has_two_names:
        export = re.sub(r'"(\w+), (\w+)"', r"\1,\2", export).replace("Possible", "Possible,")
        export = export.replace("Student,ID", "LastName,FirstName,ID")
    hand_in(group, CANVAS[:3], roster=group.save("export.csv", export.encode()))
    group.finish(but=["examplebo"])
    assert [name[-4:-1] for name in group.report.upload.missing] == ["107", "103", "105", "106"]
    assert ("marked out of 100, and hw1 out of 14" in group.warned) == (maximum != "14.00")
    assert as_canvas_imports(group, {"500": {"104": "3"}}) == {
        "500": {"maximum": "14", "101": "7.5", "104": "3", "102": "9.5"}
    }
    files = {("101", "9001"): "Ada", ("104", "9003"): "Bo", ("102", "9002"): "Zoë"}
    assert as_canvas_attaches(group, files) == {"Ada": "7.5", "Zoë": "9.5"}


def test_a_zero_for_moodle_is_named(group):
    sheet = b"Identifier,Full name,Grade,Maximum Grade\nParticipant 11,Ada,,14.00\n"
    group.grade({"Ada_11_assignsubmission_file/hw1.ipynb": ""}, sheet=group.save("g.csv", sheet))
    group.type("Ada", **dict.fromkeys(group.right, "0"))
    group.grade()
    assert "ignores an uploaded 0. Enter it there for Ada." in group.warned


def test_anonymous_marks_wait_and_go_to_their_owners_once_canvas_names_them(group):
    hand_in(group, ["anon_Ab3xZ_9004_hw1.ipynb", "LATE_anon_Qr7tW_9005_hw1.ipynb"])
    group.finish()
    assert len(table(group, "canvas-marks.csv")) == 2
    assert "LATE_anon_Qr7tW_9005_feedback.ipynb" in group.unzipped("canvas-feedback.zip")
    rows = hand_in(group, ["zoe_102_9004_hw1.ipynb", "ada_LATE_101_9005_hw1.ipynb"])
    assert list(rows) == ["ada", "zoe"]
    assert table(group, "canvas-marks.csv")[2:] == [
        ["ada", "101", "", "8.5"],
        ["zoe", "102", "", "7.5"],
    ]


@pytest.mark.parametrize(
    ("heading", "participant", "separator", "encoding"),
    [
        (
            "Identifier,Full name,Status,Group,Grade,Maximum Grade,"
            "Last modified (grade),Feedback comments",
            "Participant ",
            ",",
            "utf-8-sig",
        ),
        (
            "ID,Vollständiger Name,Status,Gruppe,Bewertung,Bestwertung,Zuletzt geändert,Kommentar",
            "Teilnehmer/in",
            ";",
            "cp1252",
        ),
    ],
    ids=["English", "German"],
)
def test_moodles_worksheet_is_filled_and_a_group_is_no_participant(
    group, heading, participant, separator, encoding
):
    rows = [
        '#7,"Bo Example",None,"Team B",{},14.00,-,"Keep\r\n""this"""',
        '#11,"Zoë Example",Submitted,"Example Team",{},14.00,-,',
        '#12,"Ada Example",Submitted,"Example Team",{},14.00,-,=1+1',
        '#13,"Cy Example",Submitted,"Default group",{},14.00,-,',
        '#14,"Di Example",Submitted,"Old Team",{},14.00,-,',
        '#15,"Ed Example",Submitted,"Slow Team",{},14.00,-,',
    ]
    sheet = "\r\n".join([heading, *rows]).replace("#", participant).replace(",", separator)
    path = group.save("Grades.csv", sheet.format("3.00", *[""] * 5).encode(encoding))
    folders = ["Default group", "Example Team_7", "Old Team-Di Example_14", "Slow Team_8"]
    hand_in(group, [f"{folder}_assignsubmission_file/hw1.ipynb" for folder in folders])
    assert not (group.out / "upload" / "moodle-feedback.zip").exists()
    group.grade(sheet=path)
    group.finish(but=["Slow Team"])
    filled = sheet.format("3.00", "8.5", "8.5", "7.5", "9.5", "").encode(encoding)
    assert (group.out / "upload" / "moodle-marks.csv").read_bytes() == filled
    feedback = group.unzipped("moodle-feedback.zip")
    assert all(name.endswith("_assignsubmission_file/feedback.html") for name in feedback)
    totals = {name.split("_")[1]: total_in(page) for name, page in feedback.items()}
    assert totals == {"11": "8.5", "12": "8.5", "13": "7.5", "14": "9.5"}
    by_group = group.unzipped("moodle-group-feedback.zip")
    assert {name.split("_")[1]: total_in(page) for name, page in by_group.items()} == {"7": "8.5"}
    assert group.report.upload.missing == [f"Bo Example ({participant}7)"]


def test_blind_marks_on_moodle_fill_the_sheet_and_outlast_the_revealing_of_names(group):
    sheet = "Identifier,Status,Grade,Maximum Grade\nParticipant 11,Done,{},100.00\n"
    path = group.save("Grades.csv", sheet.format("").encode())
    hand_in(group, ["Participant_11_assignsubmission_file/hw1.ipynb"])
    assert "If this is group work" in group.warned
    group.finish(sheet=path)
    assert group.read("upload/moodle-marks.csv") == sheet.format("7.5")
    assert "marked out of 100, and hw1 out of 14" in group.warned
    rows = hand_in(group, ["Ada Example_11_assignsubmission_file/hw1.ipynb"])
    assert {name: row["total"] for name, row in rows.items()} == {"Ada Example": "7.5"}


@pytest.mark.parametrize(("separator", "encoding"), [("\t", "utf-16"), (",", "utf-8-sig")])
def test_blackboards_sheet_is_filled_by_username(group, separator, encoding):
    sheet = (
        '"Last Name","Username","Student ID","Total [Total Pts: up to 24 Score] |70",'
        '"HW 1 [Total Pts: 14 Score] |71"\r\n'
        '"Example","2030002","2030001","","{}"\r\n'
        '"Example","2030001","2030002","","{}"\r\n'
        '"王","2030003","","","{}"\r\n'
    ).replace(",", separator)
    path = group.save("gc.xls", sheet.format(*["Needs Grading"] * 3).encode(encoding))
    hand_in(group, [f"HW_1_203000{n}_{ATTEMPT}_hw1.ipynb" for n in (1, 2, 3)], sheet=path)
    group.finish(but=["2030003"])
    filled = sheet.format("8.5", "7.5", "Needs Grading").encode(encoding)
    assert (group.out / "upload" / "blackboard-marks.xls").read_bytes() == filled


def test_brightspaces_sheet_is_filled_by_name_and_namesakes_only_if_they_say_who_they_are(group):
    sheet = (
        "OrgDefinedId,Username,Last Name,First Name,Quiz Points Grade <Numeric MaxPoints:5>,"
        "Week 1 Points Grade <Numeric MaxPoints:14>,End-of-Line Indicator\n"
        "#102,#ada,van Example,Ada Mary,4,{},#\n#101,#s1,Example,Bo,,{},#\n"
        "#7,#bo,Example,Bo,,{},#\n#8,#wei,王,伟,,{},#\n"
    )
    path = group.save("export.csv", sheet.format(*[""] * 4).encode())
    people = ["101-5 - Ada Mary van Example", "102-5 - Bo Example", "103-5 - 王伟"]
    names = [f"{person} - Jan 31, 2030 905 AM - hw1.ipynb" for person in people]
    with pytest.raises(ValueError, match='--column: "Quiz", "Week 1"'):
        hand_in(group, names, sheet=path)
    assert not group.runs
    hand_in(group, names, sheet=path, column="week 1")
    group.finish()
    assert group.read("upload/brightspace-marks.csv") == sheet.format("7.5", "8.5", "", "9.5")
    group.grade({names[1]: group.notebook("mistyped")})
    assert group.read("upload/brightspace-marks.csv") == sheet.format("7.5", "", "", "9.5")
    assert "Bo Example has no sure row" in group.read("upload/README.txt")


@pytest.mark.parametrize(
    "roster",
    [
        b"Ada Example\nBo Example\nZo\xeb Example\n",
        "Example, Ada\nExample, Bo\nExample, Zoë\n".encode(),
        "Biology\n\nSurname;First name;ID\nExample;Ada;1\nExample;Bo;2\nExample;Zoë;3".encode(),
        "Étudiant\tCourriel\nAda Example\ta@x\nBo Example\tb@x\nZoë Example\tz@x".encode("utf-16"),
        [["Name"], ["Ada Example"], ["Bo Example"], ["Zoë Example"]],
    ],
    ids=["bare", "commas", "title", "French", "workbook"],
)
def test_any_list_of_names_shows_who_is_missing(group, roster):
    path = group.save("roster.xlsx", roster if isinstance(roster, bytes) else b"")
    if isinstance(roster, list):
        workbook = openpyxl.Workbook()
        for row in roster:
            workbook.active.append(row)
        workbook.active["ALL1048576"].number_format = "0.0"  # Read whole, it would fill the memory.
        workbook.save(path)
    hand_in(group, ["example_ada.ipynb", "Zoë Example.ipynb", "guest.ipynb"], roster=path)
    [missing] = group.report.upload.missing
    assert "Bo" in missing
    assert "surely that of guest." in group.warned


def test_two_students_never_share_a_row(group):
    path = group.save("marks.csv", b"Name,hw1\nAda Example,\nBo Example,\n")
    hand_in(group, ["ada example.ipynb", "example ada.ipynb", "bo example.ipynb"], sheet=path)
    group.finish()
    assert group.read("upload/marks.csv") == "Name,hw1\nAda Example,\nBo Example,8.5\n"


def test_students_text_stays_text_in_every_page_and_sheet(group):
    evil = "=1+<img src=x onerror=alert(1)>;=2+2"
    group.grade(
        {f"{evil}_101_9001_{evil}.ipynb": group.notebook(evil, last_lynx=evil), f"{evil}.pdf": ""},
        platform="canvas",
    )
    group.finish()
    texts = [path.read_text("utf-8") for path in group.out.rglob("*.html")]
    for text in texts + list(group.unzipped("canvas-feedback.zip").values()):
        assert "&lt;img src=x" in text
        assert "<img src=x" not in text
    for name in ("grades.csv", "upload/canvas-marks.csv"):
        assert "'=1+" in group.read(name)
        for separator in ",;":
            rows = csv.reader(group.read(name).splitlines(), delimiter=separator)
            assert not [cell for row in rows for cell in row if cell.startswith("=")]


def test_somebody_in_two_groups_on_gradescope_gets_no_two_marks(group):
    metadata = "Name,Email,Submission ID\nAda,a@x,1\nAda,a@x,2\nBo,b@x,2\nCy,c@x,3\n"
    files = {f"submission_{n}/hw1.ipynb": group.notebook(f"s{n}") for n in (1, 2, 3)}
    group.grade(files | {"submission_metadata.csv": metadata})
    group.finish()
    assert [row[1] for row in table(group, "marks.csv")] == ["id", "c@x"]
    group.grade(drop=["Ada"])
    assert [row[1] for row in table(group, "marks.csv")] == ["id", "a@x b@x", "c@x"]


@pytest.mark.parametrize(
    "title", ["hw0 [Total Pts: 14 Score] |70", "hw0 Points Grade", "Midterm (20)"]
)
def test_another_assignments_column_is_never_filled_unasked(group, title):
    path = group.save("marks.csv", f"Name,{title},Week 1\nada,,\n".encode())
    with pytest.raises(ValueError, match=r'--column: "(hw0|Midterm)", "Week 1"'):
        hand_in(group, ["ada.ipynb"], sheet=path)


@pytest.mark.parametrize("quiz", ["", "3"])
def test_a_table_of_ones_own_is_not_filled_as_moodles_would_be(group, quiz):
    sheet = f"ID,Name,Quiz,Year,hw1\nBIOL01,ada,{quiz},2,{{}}\nBIOL02,bo,{quiz},2,\n"
    hand_in(group, ["ada.ipynb"], sheet=group.save("marks.csv", sheet.format("").encode()))
    group.finish()
    assert (group.read("upload/marks.csv"), group.warned) == (sheet.format("7.5"), "")


@pytest.mark.parametrize(
    ("names", "flag", "sheet"),
    [
        (["ada.ipynb", "bo.ipynb"], "sheet", "Name,hw1\nAda,7.50\nBo,4\n"),
        (CANVAS[:2], "roster", "Student,ID,Section,hw1 (5)\nAda,101,,7.50\nBo,104,,4\n"),
    ],
)
def test_replacing_a_mark_that_the_platform_has_is_reported(group, names, flag, sheet):
    hand_in(group, names, **{flag: group.save("marks.csv", sheet.encode())})
    group.finish()
    assert group.warned == "The upload replaces another mark that your sheet has for Bo (4)."


@pytest.mark.parametrize("number", ["106", "ed"])
def test_canvass_export_places_a_late_file_by_any_id(group, number):
    hand_in(group, CANVAS[:2], roster=group.save("export.csv", EXPORT.encode()))
    group.grade(group.notebook("ed"), "hw1.ipynb", student=number)
    group.finish()
    assert ["Example, Ed", "106", "", "7.5"] in table(group, "canvas-marks.csv")


def test_a_student_is_held_back_once(group):
    hand_in(group, [*CANVAS[:2], "guest.ipynb"])
    group.finish()
    assert len(group.report.upload.held) == group.read("upload/README.txt").count("guest") == 1
