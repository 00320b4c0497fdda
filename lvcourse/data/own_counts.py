"""Read a student's own file of counts, as it was saved."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from os import PathLike
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd


def read_counts(
    path: str | PathLike[str],
    *,
    time: str | int | Sequence[str | int] | None = None,
    columns: str | int | Sequence[str | int] | None = None,
    species: str | int | Sequence[str | int] | None = None,
    missing: str | float | Sequence[str | float] = (),
    decimal: str | None = None,
    time_format: str | None = None,
    lines: tuple[int, int | None] | None = None,
    sheet: str | int | None = None,
    separator: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read a table of counts from a text file or an Excel workbook.

    Start with the path alone. If the file is ambiguous or has a fault, the error names the line
    and the argument that settles it. Columns, lines and sheets are counted from 1.

    Parameters
    ----------
    path
        A CSV, TSV, space-aligned or ``.xlsx`` file of up to 5 MB.
    time
        The time column, by name or number. A list, for ``["Year", "Week"]`` or if each species
        has its own to its left. ``False`` numbers the rows 0, 1, 2 and so on.
    columns
        The columns of counts to keep, by name or number, in the order wanted.
    species
        In long form (time, species, count), the column that names the species. A list, such as
        ``["strain", "conc"]``, gives a column for each combination. ``False`` treats rows of
        the same time as replicates, whatever their labels.
    missing
        More marks for "no value", such as ``["lost", -999]``, beside blanks, NA, n/a and dashes.
    decimal
        The decimal mark, ``"."`` or ``","``.
    time_format
        ``"dmy"``, ``"mdy"`` or ``"ymd"`` for dates, ``"h:m"`` or ``"m:s"`` for times like 12:30,
        ``"iso"`` or ``"cdc"`` for weeks, or a pattern for ``datetime.strptime``.
    lines
        The first and last line to read, header included. ``(5, None)`` reads to the end.
    sheet
        The workbook's sheet, by name or number.
    separator
        The character between columns; ``" "`` stands for any run of spaces.
    encoding
        The text's encoding, such as ``"cp1250"``.

    Returns
    -------
    pandas.DataFrame
        A column of floats per species, indexed by sorted time, with NaN for a missing value.
        Replicates are rows with the same time. Dates become days since the first, which is
        ``attrs["origin"]``. ``attrs`` also holds ``"source"``, ``"unit"``, ``"time_unit"`` and
        ``"notes"``: what was guessed or left out, which is shown as a warning too.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     file = pathlib.Path(folder, "pond.csv")
    ...     _ = file.write_text("Pond 3\\nday;algae\\n0;1,5\\n1;n/a\\n2;4,5", encoding="utf-8")
    ...     counts = read_counts(file)
    >>> counts["algae"].to_dict()
    {0: 1.5, 1: nan, 2: 4.5}
    """
    # Imported here because pandas and the patterns would slow down ``import lvcourse``.
    from lvcourse.data.reading import arguments, assembly, decoding, files, layout, numbers, roles
    from lvcourse.data.reading.amounts import blank_out
    from lvcourse.data.reading.cells import Refusal, quote
    from lvcourse.data.reading.text_rows import text_rows
    from lvcourse.data.reading.workbook_rows import workbook_rows

    file = arguments.file(path)
    time, columns = arguments.choices("time", time), arguments.choices("columns", columns)
    species = arguments.choices("species", species)
    arguments.check_formats(
        decimal=decimal, time_format=time_format, separator=separator, encoding=encoding
    )
    wanted, marks = arguments.line_range(lines), arguments.missing_marks(missing)

    place, line_word, code_page = file.name, "line", None
    notes: list[str] = []
    try:
        content = files.read_bytes(file)
        if content.startswith(b"PK\x03\x04"):
            rows, sheet = workbook_rows(content, sheet)
            rows, separator = [row for row in rows if row[0].line in wanted], ""
            place, line_word = f"{place}, sheet {sheet!r}", "row"
        elif sheet is not None:
            raise Refusal("this is a text file, which has no sheets. Leave out sheet=.")
        else:
            text, code_page = decoding.decode(content, encoding)
            rows, separator = text_rows(text, separator, wanted)
        found = layout.find_columns(rows, separator, notes)
        cast = roles.assign_roles(found, time, columns, species, notes)
        for column in cast.counts:
            blank_out(column, marks)
        reader = numbers.NumberReader(cast.times + cast.counts, decimal, separator, notes)
        table = assembly.assemble(cast, reader, time_format, notes)
    except Refusal as refusal:
        where = f"{place}, {line_word} {refusal.line}" if refusal.line else place
        raise ValueError(f"{where}: {refusal}") from None

    accented = [name for name in map(str, [*table, table.index.name]) if not name.isascii()]
    if code_page and accented:
        notes.append(
            f"The encoding was guessed to be {code_page}. If {quote(accented[0])} is misspelt, "
            f'pass another, such as encoding="cp1250"; encoding="{code_page}" confirms it.'
        )
    table.attrs = {"source": place, "caveat": "", **table.attrs, "notes": notes}
    if notes:
        warnings.warn(f"{place}: {' '.join(notes)}", stacklevel=2)
    return table
