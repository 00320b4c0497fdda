"""Whose each file of a download is, and that none goes missing."""

import base64
import json
import unicodedata
import zipfile

import pytest

from lvclassroom.files.saved_notebooks import read_saved
from lvclassroom.grading.collect import downloads
from lvclassroom.grading.collect.recognising import Evidence, owners_of
from tests.classroom.classes import zipped

CANVAS = {"exampleada_101_9001_hw1.ipynb": "exampleada 101", "bo_104_9010_hw1.ipynb": "bo 104"}
ATTEMPT = "attempt_2030-01-31-09-05-00"
# Each file's owner and id, and a star for lateness.
DOWNLOADS = {
    "plain": {
        "ada.ipynb": "ada",
        "ada (1).IPYNB": "ada",
        "ada.jpg": "ada",
        "late/bo.ipynb.json": "bo",
        "cy_12_3_hw.ipynb": "cy_12_3_hw",
        "di_2030_10_31_final.ipynb": "di_2030_10_31_final",
        ".ed.ipynb": ".ed",
        unicodedata.normalize("NFD", "Zoë.ipynb"): "Zoë",
    },
    "plain one folder": {"ada/hw1.ipynb": "ada"},
    "plain folders": {
        "class/ada/hw1.ipynb": "ada",
        "class/ada/scratch.ipynb": "ada",
        "class/ada/figures/a.png": "ada",
        "class/bo/final.ipynb": "bo",
        "class/cy/final.ipynb": "cy",
    },
    "plain subfolders": {"ada/hw1/hw1.ipynb": "ada", "bo/hw1/hw1.ipynb": "bo"},
    "plain namesakes": {
        "a/li.ipynb": "a/li",
        "a/bo.ipynb": "bo",
        "b/li.ipynb": "b/li",
        "b/cy.ipynb": "cy",
    },
    "plain nameless": {"hw1.ipynb": "hw1", "hw1 (1).ipynb": "hw1 (1)"},
    "plain one date": {
        "ada_2030_10_a.ipynb": "ada_2030_10_a",
        "bo_2030_10_a.ipynb": "bo_2030_10_a",
    },
    "canvas": CANVAS
    | {
        "examplezoë_LATE_102_9002_hw1.ipynb": "examplezoë 102 *",
        "exampleteam1_103_9003_hw1.ipynb": "exampleteam1 103",
        "team_1_106_9004_hw1.ipynb": "team_1 106",
        "team_2_LATE_107_9005_hw1.ipynb": "team_2 107 *",
        "team_3_111_text.html": "team_3 111",
        "王伟_108_9006_03_predator_prey.ipynb": "王伟 108",
        "शर्मा_109_9007_20301234_hw1.ipynb": "शर्मा 109",
        "di_2025_10_hw1.ipynb": "di 2025",
        "examplecy_105_link.html": "examplecy 105",
        "ed_110_9008_Bo_11_assignsubmission_file_hw1.ipynb": "ed 110",
        f"flo_112_9009_HW_bo_{ATTEMPT}_hw1.ipynb": "flo 112",
    },
    "canvas teams": {f"team_{n}_10{n}_900{n}_hw1.ipynb": f"team_{n} 10{n}" for n in (1, 2, 3)},
    "canvas anonymous": {
        "anon_Ab3xZ_9004_hw1.ipynb": "anon_Ab3xZ anon_Ab3xZ",
        "anon_12345_9006_7_hw1.ipynb": "anon_12345 anon_12345",
        "LATE_anon_Qr7tW_9005_hw1.ipynb": "anon_Qr7tW anon_Qr7tW *",
    },
    "moodle": {
        "Zoë Example_11_assignsubmission_file/ada_1_2_hw1.ipynb": "Zoë Example 11",
        "Bo Example_13_assignsubmission_onlinetext/onlinetext.html": "Bo Example 13",
        "Participant_12_assignsubmission_file_/hw1.ipynb": "Participant 12",
        "Team 2_7_assignsubmission_file_hw1.ipynb": "Team 2 7",
        "Default group_assignsubmission_file/hw1.ipynb": "Default group",
        "王伟_14_assignsubmission_file_Bo_13_assignsubmission_file_hw1.ipynb": "王伟 14",
    },
    "blackboard": {
        f"HW_1_2_aexample_{ATTEMPT}_hw1.ipynb": "aexample aexample",
        f"HW_1_2_b_example_{ATTEMPT}_hw1.ipynb": "b_example b_example",
    },
    "blackboard digits": {
        f"hw_1_2030000{n}_{ATTEMPT}_a.ipynb": f"2030000{n} 2030000{n}" for n in (1, 2)
    },
    "brightspace": {
        "101-500 - Ada Example - Jan 31, 2030 905 AM - hw1 - final.ipynb": "Ada Example 101",
        "102-500 - Bo Ex - Ample - Jan 31, 2030 9:05 AM/hw1.ipynb": "Bo Ex - Ample 102",
        "103-500 - Иван Пример - 31 janvier 2030 0905 - a_1_2_b.ipynb": "Иван Пример 103",
    },
}


def owners_in(path, **evidence):
    with downloads.opened(path) as download:
        return owners_of(download, Evidence("hw1", **evidence))


def described(owners):
    return {
        name: " ".join(filter(None, [o.name, o.id, "*" * o.late])) for name, o in owners.items()
    }


@pytest.mark.parametrize("container", ["class.zip", "unpacked"])
@pytest.mark.parametrize("kind", DOWNLOADS)
def test_the_whole_download_tells_whose_each_file_is(group, kind, container):
    wanted = {unicodedata.normalize("NFC", name): who for name, who in DOWNLOADS[kind].items()}
    if container == "unpacked":  # Windows allows no colon.
        wanted = {name.replace(":", "_"): who for name, who in wanted.items()}
    names = wanted if container == "unpacked" else DOWNLOADS[kind]
    owners = owners_in(group.save(container, dict.fromkeys(names, b"{}")))
    assert described(owners) == wanted
    assert {owner.platform for owner in owners.values()} == {kind.split()[0]}


@pytest.mark.parametrize(
    ("names", "flag", "settled", "first"),
    [
        (["ada_12_3_hw.ipynb"], "--platform", {"platform": "plain"}, "ada_12_3_hw"),
        (["ada_2025_10_hw.ipynb"], "--platform", {"platform": "canvas"}, "ada 2025"),
        (["ada_1_31_a.ipynb", "bo_2_1_a.ipynb"], "--platform", {"platform": "plain"}, "ada_1_31_a"),
        (
            ["a_1_103_9003_x.ipynb", "b_2_104_9004_x.ipynb"],
            "--roster",
            {"canvas_ids": ["103", "104"]},
            "a_1 103",
        ),
    ],
)
def test_doubt_stops_the_run_and_names_the_flag_that_settles_it(group, names, flag, settled, first):
    path = group.save("class.zip", dict.fromkeys(names, b"{}"))
    with pytest.raises(ValueError, match=flag):
        owners_in(path, platform="canvas" if flag == "--roster" else None)
    assert described(owners_in(path, **settled))[names[0]] == first


@pytest.mark.parametrize(
    ("first", "late", "student"),
    [
        (CANVAS, "cy_12_9020_hw1.ipynb", ("cy", "12")),
        (["ada.ipynb", "bo.ipynb"], "cy_12_3_hw1.ipynb", ("cy_12_3_hw1", "")),
        (DOWNLOADS["blackboard"], f"HW_1_2_c_y_{ATTEMPT}_hw1.ipynb", ("c_y", "c_y")),
        (DOWNLOADS["moodle"], "Cy_15_assignsubmission_file/hw1.ipynb", ("Cy", "15")),
    ],
)
def test_the_class_tells_how_to_read_one_late_name(group, first, late, student):
    before = group.grade(dict.fromkeys(first, group.notebook("ada")))
    rows = group.grade(group.notebook("cy"), late)
    assert [(name, rows[name]["id"]) for name in rows.keys() - before.keys()] == [student]


def receipt(name, *stored):
    files = "".join(f"\tOriginal filename: hw1.ipynb\r\n\tFilename: {file}\r\n" for file in stored)
    return f"Naam: {name}\r\nAssignment: HW 1\r\n\r\nFiles:\r\n{files}".encode()


def test_blackboards_receipts_give_the_owner_and_the_last_attempt_counts(group):
    first, last = "HW_1_s_a_poging_2030-01-31-09-05-00", "HW_1_s_a_poging_2030-02-01-08-00-00"
    files = {
        f"{last}.txt": receipt("Ada (Addy) Example (s_a)"),
        f"{last}_hw1.ipynb": group.notebook("ada"),
        f"{first}.txt": receipt("Ada (Addy) Example (s_a)"),
        f"{first}_hw1.ipynb": group.notebook("ada", halving_slip="pass"),
        f"HW_1_s_b_{ATTEMPT}.txt": receipt("Zoë Example (s_b)", "x7Yq.ipynb"),
        "x7Yq.ipynb": group.notebook("zoe"),
        f"HW_1_s_c_{ATTEMPT}.txt": receipt("Cy Example (s_c)"),
    }
    assert [(name, row["id"], row["total"]) for name, row in group.grade(files).items()] == [
        ("Ada (Addy) Example", "s_a", "6"),
        ("Cy Example", "s_c", ""),
        ("Zoë Example", "s_b", "6"),
    ]
    assert "Older" in group.report.left[f"{first}_hw1.ipynb"]


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("Jan 31, 2030 905 AM", "Jan 31, 2030 1005 AM"),
        ("Jan 31, 2030 1205 AM", "Jan 31, 2030 105 AM"),
        ("Jan 31, 2030 11:59 PM", "Feb 1, 2030 12:05 PM"),
        ("Dec 31, 2029 905 PM", "Jan 1, 2030 905 AM"),
    ],
)
def test_brightspaces_last_submission_counts_whichever_is_graded_last(group, earlier, later):
    old = {f"101-500 - Ada - {earlier} - hw1.ipynb": group.notebook("ada", halving_slip="pass")}
    new = {f"101-500 - Ada - {later} - hw1.ipynb": group.notebook("ada"), "index.html": ""}
    assert group.grade(new | old)["Ada"]["total"] == group.grade(old)["Ada"]["total"] == "6"


GRADESCOPE = """\
---
submission_9001:
  :submitters:
  - :name: !binary |-
      Wm/Dqw==
    :sid: '007'
    :email: Zoe@example.org
  - :name: Ada Example
    :email: ada@example.org
  :created_at: !ruby/object:ActiveSupport::TimeWithZone
    utc: 2030-01-31 09:05:00.000000000 Z
"""
GRADESCOPE_CSV = (
    "Name,Email,Submission ID\nZoë,Zoe@example.org,9001\nAda Example,ada@example.org,9001\n"
)


@pytest.mark.parametrize(("kind", "metadata"), [("yml", GRADESCOPE), ("csv", GRADESCOPE_CSV)])
def test_gradescopes_list_gives_the_members_of_a_group(group, kind, metadata):
    files = {
        "submission_9001/hw1.ipynb": group.notebook("a"),
        f"submission_metadata.{kind}": metadata,
    }
    roster = group.save("roster.csv", b"Email\nzoe@example.org\nbo@example.org\nada@example.org\n")
    [row] = group.grade({f"export/{n}": file for n, file in files.items()}, roster=roster).values()
    assert (row["student"], row["id"]) == ("Ada Example & Zoë", "ada@example.org zoe@example.org")
    assert group.report.upload.missing == ["bo@example.org"]


def test_every_file_is_graded_shown_or_listed_with_its_reason(group):
    litter = ["__MACOSX/._a.ipynb", ".DS_Store", ".ipynb_checkpoints/a-checkpoint.ipynb"]
    litter += [f"notes{n}.pdf" for n in range(7)]
    inner = zipped({"work/hw1.ipynb": group.notebook("cy"), "work/plot.webp": "cy's plot"})
    files = dict.fromkeys(litter, "") | {
        "Ada_11_assignsubmission_file/hw1.ipynb": group.notebook("ada"),
        "Ada_11_assignsubmission_file/proof.pdf": "ada's proof",
        "Bo_12_assignsubmission_file/.ipynb_checkpoints/hw1-checkpoint.ipynb": group.notebook("bo"),
        "Cy_13_assignsubmission_file/all.zip": inner,
    }
    assert [row["total"] for row in group.grade(files).values()] == ["6", "6", "6"]
    assert set(group.report.left) == set(litter)
    assert all(name in group.read("summary.html") for name in litter)
    for content in (b"ada's proof", b"cy's plot"):
        assert base64.b64encode(content).decode() in group.read("marking.html")


@pytest.mark.parametrize("container", ["class.zip", "unpacked"])
def test_a_students_zip_among_plain_files_is_graded(group, container):
    one = {name: group.notebook(name) for name in ("ada", "ben", "cy", "di")}
    files = {
        "ada/hw.zip": zipped({"work/mine.ipynb": one["ada"]}),
        "ben.ZIP": zipped({"hw1.ipynb": one["ben"], "__MACOSX/._hw1.ipynb": ""}),
        "cy.ipynb": one["cy"],
        "di.zip": zipped({"hw1.ipynb": one["di"]})[:99],
        "data.zip": zipped({"hares.csv": "1"}),
        "all.zip": zipped({f"{name}.ipynb": content for name, content in one.items()}),
    }
    totals = {name: row["total"] for name, row in group.grade(files, container).items()}
    assert totals == {"ada": "6", "ben": "6", "cy": "6", "di": ""}
    assert all(name in group.read("upload/README.txt") for name in ("data.zip", "all.zip"))


WORK = base64.b64encode(b"my own work, in a picture").decode()
SVG = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'


def showing(*bundles):
    outputs = [{"data": bundle | {"text/plain": "<Figure>"}} for bundle in bundles]
    return {"cell_type": "code", "source": "plot()", "outputs": outputs}


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        ({"attachments": {"w": {"image/webp": WORK}}}, f'src="data:image/webp;base64,{WORK}"'),
        ({"attachments": {"w.heic": {"image/heic": WORK}}}, f'octet-stream;base64,{WORK}">w.heic'),
        ({"source": f"![a](data:image/gif;base64,{WORK})"}, f'src="data:image/gif;base64,{WORK}"'),
        ({"source": f'<img src="data:image/png;base64,{WORK}">'}, f'png;base64,{WORK}" loading'),
        ({"source": "![a](C:/me/work.jpg)"}, "not in the notebook: C:/me/work.jpg"),
        ({"source": "![a](attachment:gone.png)"}, "not in the notebook: gone.png"),
        (showing({"image/svg+xml": [SVG]}), base64.b64encode(SVG.encode()).decode()),
        (showing({"text/html": f'<img src="data:image/png;base64,{WORK}">'}), WORK),
        (showing({"application/vnd.plotly.v1+json": {}}), "only a running notebook can draw"),
        (showing(*[{"image/png": "AAAA"}] * 20, {"image/jpeg": WORK}), WORK),
    ],
    ids=range(10),
)
def test_every_picture_is_shown_or_its_absence_is(group, cell, shown):
    group.grade({"ada.ipynb": group.notebook("ada", last_lynx={"source": "See."} | cell)})
    assert shown in group.read("marking.html")
    assert "<script" not in group.read("marking.html")


def test_a_picture_pasted_under_no_written_exercise_is_shown_too(group):
    notebook = json.loads(group.notebook("ada"))
    pasted = {"cell_type": "markdown", "source": f"![](data:image/png;base64,{WORK})"}
    notebook["cells"].insert(0, pasted)
    group.grade({"ada.ipynb": json.dumps(notebook)})
    assert WORK in group.read("marking.html")


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("utf-8", ["Zoë", "王伟"]),
        ("cp850", ["Søren", "José Muñoz"]),
        ("cp1252", ["Søren", "Zoë Müller"]),
        ("cp932", ["表"]),
        ("cp932", ["山田太郎", "ソウ"]),
        ("gbk", ["王伟", "李娜"]),
        ("cp949", ["김민수", "이서연"]),
        ("cp866", ["Иван Петров", "Ольга"]),
    ],
)
def test_a_zip_in_a_local_code_page_keeps_its_names(tmp_path, page, names):
    written = [name.encode(page) + b"\\hw1.ipynb" for name in names]
    written[0] = names[0].encode(page) + b".ipynb"
    stand_ins = [chr(ord("P") + n) * len(name) for n, name in enumerate(written)]
    content = zipped(dict.fromkeys(stand_ins, "{}"))
    for stand_in, name in zip(stand_ins, written, strict=True):
        content = content.replace(stand_in.encode(), name)
    (tmp_path / "class.zip").write_bytes(content)
    if names != ["表"]:  # One letter is too little to guess from, so it needs the flag.
        assert [owner.name for owner in owners_in(tmp_path / "class.zip").values()] == names
    with downloads.opened(tmp_path / "class.zip") as download:
        assert ("--zip-encoding" in str(download.warnings)) == (page != "utf-8")
    with downloads.opened(tmp_path / "class.zip", encoding=page) as download:
        assert (download.files[0].name, download.warnings) == (f"{names[0]}.ipynb", [])


@pytest.mark.parametrize(("limit", "value"), [("LARGEST_ARCHIVE", 2999), ("MOST_ENTRIES", 2)])
def test_an_oversized_archive_is_refused(group, limit, value, monkeypatch):
    monkeypatch.setattr(downloads, limit, value)
    with pytest.raises(ValueError, match="too large"):
        group.grade(dict.fromkeys(["a.ipynb", "b.ipynb", "c.ipynb"], b" " * 1000))


@pytest.mark.parametrize(("count", "size"), [(1001, 0), (2, 26_000_000)])
def test_a_students_oversized_zip_is_left_shut_and_reported(group, count, size):
    inner = zipped({f"{n}.ipynb": bytes(size) for n in range(count)}, zipfile.ZIP_DEFLATED)
    rows = group.grade({"Ada_11_assignsubmission_file/all.zip": inner})
    assert (len(group.rows()), rows["Ada"]["total"]) == (1, "")
    assert "all.zip was not opened" in group.warned


@pytest.mark.parametrize(("flag", "megabytes"), [("key", 50), ("roster", 5), ("sheet", 5)])
def test_an_oversized_key_or_list_is_refused(group, flag, megabytes):
    path = group.save("film.csv", bytes(megabytes * 1_000_000 + 1))
    options = {flag: path}
    group.key_path = options.pop("key", group.key_path)
    with pytest.raises(ValueError, match=f"{megabytes} MB, the limit for --{flag}"):
        group.grade({"ada.ipynb": "{}"}, **options)


@pytest.mark.parametrize(("ending", "kept"), [("JPG", ".jpeg"), ("pdf", ".pdf"), ("html", ".txt")])
def test_a_large_file_lies_once_beside_the_page_for_as_long_as_it_counts(group, ending, kept):
    work = b"my work " * 100_000
    group.grade({"ada.ipynb": group.notebook("ada"), f"ada.{ending}": work})
    [path] = group.out.glob("marking-files/*")
    assert (path.suffix, path.read_bytes()) == (kept, work)
    assert group.read("marking.html").count(f'"marking-files/{path.name}"') == 2
    assert len(group.read("marking.html")) < len(work) / 10
    group.grade({"ada.ipynb": group.notebook("ada")})
    assert not path.exists()


def test_an_oversized_or_damaged_entry_fails_alone_and_one_name_may_stand_twice(group, monkeypatch):
    good = group.notebook("good").ljust(100_000)
    monkeypatch.setattr(downloads, "LARGEST_FILE", len(good))
    files = {
        "big.ipynb": good + b" ",
        "damaged.ipynb": "wolf",
        "good.ipynb": good,
        "GOOD.ipynb": "?",
    }
    content = zipped(files).replace(b"wolf", b"wolg").replace(b"GOOD", b"good")
    group.grade(content)
    big, damaged, *twice = group.rows()
    assert "larger than" in big["notes"]
    assert "cannot be read" in damaged["notes"]
    assert sorted(row["total"] for row in twice) == ["", "6"]


def test_a_zip_is_not_unpacked_wherever_its_names_point(group):
    assert list(group.grade({"../../ada.ipynb": group.notebook("ada")}, "a/b/class.zip")) == ["ada"]
    assert not list(group.folder.rglob("*.ipynb"))


def test_half_a_zip_is_refused(group):
    with pytest.raises(ValueError, match="Download it again"):
        group.grade(zipped({"ada.ipynb": "{}"})[:40])


def test_pages_get_names_that_every_file_system_takes_and_keep_them(group):
    names = ["ada?", "Ada!", "CON", 'a<b>:"|?*', "-", "王伟", "𠀀" * 300]
    for name in names:
        rows = group.grade({f"{name}.ipynb": "{}"})
    stems = [rows["'-" if n == "-" else n]["feedback"][len("feedback/") : -5] for n in names]
    assert stems[:-1] == ["ada", "Ada-2", "CON-2", "a_b", "student", "王伟"]
    assert len(stems[-1].encode()) < 240


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_notebook_is_read_in_any_encoding(encoding):
    cell = {"cell_type": "code", "source": ["été = 1\r\n", "été"]}
    content = json.dumps({"cells": [cell]}, ensure_ascii=False).encode(encoding)
    assert read_saved(content).cells[0].source == "été = 1\nété"


def test_one_letter_in_another_encoding_spoils_no_other():
    content = '{"cells": [{"source": "Zoë, Jos?"}]}'.encode().replace(b"?", b"\xe9")
    assert read_saved(content).cells[0].source == "Zoë, José"


@pytest.mark.parametrize(
    "content",
    [b"", b"<html>", b"[]", b'{"cells": 3}', b"\xff\xfe\x00", b"[" * 100_000],
    ids=["empty", "html", "list", "no cells", "half a letter", "nested"],
)
def test_what_is_no_notebook_is_refused(content):
    with pytest.raises(ValueError, match="The file"):
        read_saved(content)
