"""A class to grade quickly. Only the running of notebooks is replaced: test_grading.py has that."""

import copy
import csv
import io
import json
import re
import shlex
import zipfile
from types import SimpleNamespace

import nbformat
from click.testing import CliRunner

from lvclassroom.cli import main
from lvclassroom.grading import batch
from lvclassroom.grading.ledger import placement
from lvclassroom.grading.run import whole_class
from lvclassroom.grading.run.one_notebook import Findings
from lvclassroom.grading.run.processes import Limits
from lvclassroom.homework import assignments, keys
from lvclassroom.outline.units import Unit
from lvcourse import material
from lvcourse.checking.feedback import Verdict

# Students who give these get 2, 3 and 1 points. The written answers have 2 and 6.
RIGHT = {
    "starving_lynx": "def starving_lynx(t, y, d):\n    return y * np.exp(-d * t)",
    "recovery_time": "recovery_time = np.log(herd.target / herd.start) / herd.growth",
    "halving_slip": "halving_slip = 'b'",
    "last_lynx": "Half a lynx cannot breed.",
    "release_programme": "Release sixteen a year.",
}


def lvcourse(*words):
    return CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


def manual(page):
    return (material.root() / "docs" / f"{page}.md").read_text("utf-8")


def section(page, heading):
    [text] = [text for text in re.split(r"(?m)^## ", manual(page)) if text.startswith(heading)]
    return text


def commands(page, heading=""):
    """Return the words of each command in a page of the manual, or in one of its sections."""
    text = section(page, heading) if heading else manual(page)
    found = re.findall(r"(?s)```console\n(.*?)```|`(lvcourse \w+ [^`]+)`", text)
    lines = "\n".join(map("".join, found)).replace("\\\n", "").splitlines()
    return [shlex.split(line) for line in lines if line]


def homework_from(extra, folder):
    """Return the guide's example as the assignment hw1: .handout, .key and .key_path."""
    source = Unit(extra, is_own=True)
    handout, key = assignments.build("hw1", [(source, e) for e in source.sheet.exercises])
    path = folder / "hw1-key.ipynb"
    nbformat.write(key, path)
    return SimpleNamespace(handout=handout, key=keys.read_key(path), key_path=path)


def zipped(files, method=zipfile.ZIP_STORED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, file in files.items():
            archive.writestr(name, file)
    return content.getvalue()


class Class:
    def __init__(self, homework, folder, monkeypatch):
        self.homework, self.folder, self.out = homework, folder, folder / "out"
        self.key_path, self.table = homework.key_path, self.out / "grades.csv"
        self.runs, self.right, self.before_run = [], dict(RIGHT), lambda found: None
        monkeypatch.setattr(whole_class, "run_notebook", self._run)
        monkeypatch.setattr(whole_class, "faults_of", lambda *_: {})

    def _run(self, notebook, key, *_):
        self.runs += placement.typed_identifiers(notebook)
        sources, found = (
            [cell.source.replace(" \n", "\n").strip() for cell in notebook.cells],
            Findings(),
        )
        for name in (exercise.name for exercise in key.checked):
            is_right = self.right[name] in sources
            found.verdicts[name] = Verdict("right" if is_right else "not yet", name, not is_right)
        self.before_run(found)
        return found

    def notebook(self, identifier, **answers):
        """Return a right notebook, but for these answers. A dictionary gives parts of a cell."""
        notebook = copy.deepcopy(self.homework.handout)
        notebook.cells[2].source = f"lv.student({identifier!r})"
        stubs = [cell for cell in notebook.cells[3:] if "YOUR " in cell.source]
        del stubs[-2]  # The project's code.
        for cell, answer in zip(stubs, (RIGHT | answers).values(), strict=True):
            cell.update(answer if isinstance(answer, dict) else {"source": answer})
        return json.dumps(notebook).encode()

    def save(self, name, content):
        """Write a file, a zip of files or a folder of files, and return its path."""
        path = self.folder / name
        if isinstance(content, dict) and not name.endswith(".zip"):
            for inner, file in content.items():
                self.save(f"{name}/{inner}", file)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(zipped(content) if isinstance(content, dict) else content)
        return path

    def grade(self, files=None, name=None, limits=None, **options):
        """Grade these files, or the last download again. Return the rows by student."""
        if files is not None or name:
            name = name or "class.zip"
            self.download = self.folder / name if files is None else self.save(name, files)
        options = batch.Options(jobs=1, **options)
        self.report = batch.grade_class(
            self.download, self.key_path, self.out, limits or Limits(), options
        )
        self.warned = " ".join(self.report.warnings)
        return {row["student"]: row for row in self.rows()}

    def rows(self):
        text = self.table.read_bytes().decode("utf-8-sig")
        separator = text[len("student")]
        return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=separator))

    def write(self, rows, encoding="utf-8", above="", **dialect):
        text = io.StringIO(newline="")
        titles = dict.fromkeys(title for row in rows for title in row)
        writer = csv.DictWriter(text, list(titles), **dialect)
        writer.writeheader()
        writer.writerows(rows)
        self.table.write_bytes((above + text.getvalue()).encode(encoding, "replace"))

    def type(self, whose, /, rows=None, **cells):
        """Type into a student's row, of the saved table or of an older copy, and save it."""
        rows = [row | cells if row["student"] == whose else row for row in rows or self.rows()]
        self.write(rows)
        return rows

    def finish(self, but=(), **options):
        """Mark everybody's written answers, with 1.5 points and 0, 1, 2... in the table's order."""
        self.write(
            [
                row | {"last_lynx": "1.5", "release_programme": n}
                if row["student"] not in but
                else row
                for n, row in enumerate(self.rows())
            ]
        )
        return self.grade(**options)

    def read(self, name):
        return (self.out / name).read_text("utf-8-sig")

    def unzipped(self, name):
        with zipfile.ZipFile(self.out / "upload" / name) as archive:
            return {inner: archive.read(inner).decode() for inner in archive.namelist()}
