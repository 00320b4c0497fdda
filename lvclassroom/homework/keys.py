"""Reading a key: what grading needs to know about an assignment."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lvclassroom.files.saved_notebooks import read_saved
from lvclassroom.outline import sheets
from lvclassroom.outline.sheets import Exercise

KEY_FORMAT = 2  # Format 1 gives all of an exercise's points or none.
TABLE, BACKUP, UNMARKED = "grades.csv", "grades-previous.csv", "unmarked"
# The table's own columns stand beside one column for each exercise.
COLUMNS_BEFORE = ("student", "id", "late", "identifier", "file")
STAMP = "row-stamp"
COLUMNS_AFTER = ("total", "possible", "unmarked", "status", "notes", "feedback", STAMP, "comment")


@dataclass(frozen=True)
class Key:
    """An assignment's name, and its exercises with their solutions."""

    name: str
    exercises: list[Exercise]
    setup: str  # Imports and private checks: the code that every exercise may count on.
    has_part_marks: bool = True

    @property
    def checked(self) -> list[Exercise]:
        return [exercise for exercise in self.exercises if exercise.variable]

    @property
    def written(self) -> list[Exercise]:
        return [exercise for exercise in self.exercises if not exercise.variable]

    @property
    def points(self) -> dict[str, float]:
        return {exercise.name: exercise.points for exercise in self.exercises}

    @property
    def possible(self) -> float:
        return sum(self.points.values())

    @property
    def columns(self) -> list[str]:
        return [*COLUMNS_BEFORE, *self.points, *COLUMNS_AFTER]

    @property
    def packed_checks(self) -> list[str]:
        return re.findall(r"""unpack\(\s*["']([^"']+)["']""", self.setup)


def as_key(notebook: Any) -> Key:
    """Return the key that a notebook holds. Names and points are those in its headings."""
    about = notebook.metadata.get("lvcourse")
    if not isinstance(about, dict) or "key_format" not in about or "assignment" not in about:
        raise ValueError("It is not a key. Give the file NAME-key.ipynb from lvcourse assign.")
    if (version := str(about["key_format"])) not in ("1", str(KEY_FORMAT)):
        raise ValueError(
            f"It has format {version}, and this lvcourse reads formats up to {KEY_FORMAT}. "
            "Upgrade lvcourse."
        )
    sheet = sheets.parse(notebook)
    if not sheet.exercises:
        raise ValueError("It holds no exercise. Make it again with lvcourse assign.")
    code = [cell.source for cell in sheet.opening if cell.cell_type == "code"]
    setup = re.sub(r"(?m)^(lv\.student\(|%).*", "", "\n".join(code))
    return Key(str(about["assignment"]), sheet.exercises, setup, version != "1")


def read_key(path: Path) -> Key:
    """Read a key, or raise a ValueError that says why the file is none."""
    try:
        return as_key(read_saved(path.read_bytes()))
    except ValueError as error:
        raise ValueError(f"{path} cannot be used as the key. {error}") from error
