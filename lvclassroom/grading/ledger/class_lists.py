"""The roster, the sheet and the column that the instructor has given, which the record keeps."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from lvclassroom.grading.collect.owners import Owner, platform_of
from lvclassroom.grading.ledger.record import Record
from lvclassroom.grading.ledger.rosters import Roster
from lvclassroom.homework.keys import Key


@dataclass
class Lists:
    """The lists of one class. A sheet serves as the roster too, if there is no other."""

    roster: Roster | None = None
    sheet: Roster | None = None
    column: str | None = None

    @classmethod
    def of(cls, record: Record, given: Mapping[str, list[str]], known: Collection[str]) -> "Lists":
        roster, sheet = (
            Roster(given[role][0], record.content(given[role][1]), known) if role in given else None
            for role in ("roster", "sheet")
        )
        return cls(roster or sheet, sheet, given.get("column", [None])[0])

    @property
    def canvas_export(self) -> Roster | None:
        return next(
            (table for table in (self.roster, self.sheet) if table and table.is_canvas), None
        )

    def mark_column(self, key: Key, owners: list[Owner]) -> int | None:
        """Return the column of the sheet that is to be filled, if there is such a sheet."""
        if not self.sheet or self.sheet.is_canvas or platform_of(owners) == "canvas":
            return None
        if self.sheet.is_workbook:
            raise ValueError(f"{self.sheet.name} cannot be filled in. Download it as CSV instead.")
        if platform_of(owners) == "moodle" and not self.sheet.is_moodle:
            raise ValueError(
                f"{self.sheet.name} is not the assignment's grading worksheet from Moodle. "
                "Give a list of the class with --roster."
            )
        titles = {owner.address for owner in owners if owner.platform == "blackboard"}
        return self.sheet.mark_column({key.name, *titles} - {""}, self.column)
