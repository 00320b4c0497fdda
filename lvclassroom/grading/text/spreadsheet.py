"""Tables of text, as spreadsheets and learning platforms save them."""

import contextlib
import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from lvclassroom.files.saved_notebooks import as_western
from lvcourse.data.text_encoding import OF_SHEETS, guess_code_page, unicode_of

_FORMULA = ("=", "+", "-", "@", "\t", "\r")
_ORDER = {b"\xff\xfe": "utf-16-le", b"\xfe\xff": "utf-16-be"}


@dataclass(frozen=True)
class Row:
    """A row's cells, with the place of each in the file's text."""

    line: int
    cells: list[str]
    spans: list[tuple[int, int]]

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Table:
    """A file of separated values, in any encoding and with any separator."""

    def __init__(self, content: bytes, known: Collection[str] = ()) -> None:
        self._content = content
        text, self.encoding = decode(content, known)
        self.separator = max("\t;,|", key=lambda separator: _fit(text[:50_000], separator))
        self.rows = [row for row in _split(text, self.separator) if any(row.cells)]

    def filled(self, values: Mapping[tuple[int, int], str]) -> bytes:
        """Return the file with numbers put at each (line, column), and no other byte changed."""
        errors = "surrogatepass" if self.encoding.startswith("utf") else "surrogateescape"
        text = self._content.decode(self.encoding, errors)
        rows = {row.line: row for row in _split(text, self.separator)}
        pieces, done = [], 0
        for (line, column), value in sorted(values.items()):
            spans = rows[line].spans
            start, end = spans[column] if column < len(spans) else (spans[-1][1],) * 2
            if text[start:end].lstrip().startswith('"') or self.separator in value:
                value = f'"{value}"'
            pieces += [text[done:start], self.separator * (column + 1 - len(spans)), value]
            done = end
        return "".join([*pieces, text[done:]]).encode(self.encoding, errors)


def _split(text: str, separator: str) -> list[Row]:
    """Unlike the csv module, keep the place of each cell."""
    sign = re.escape(separator)
    cell = re.compile(rf'(?: *"((?:[^"]|"")*+)" *|([^{sign}\r\n]*))({sign}|\r\n?|\n|\Z)')
    rows, at, line = [Row(1, [], [])], len(text) - len(text.lstrip("\ufeff")), 1
    while match := cell.match(text, at):
        rows[-1].cells.append(_unguarded(match[2] or (match[1] or "").replace('""', '"')))
        rows[-1].spans.append((at, match.start(3)))
        at = match.end()
        line += len(re.findall(r"\r\n?|\n", match[1])) if match[1] else 0
        if not match[3]:
            break
        if match[3] != separator:
            line += 1
            rows.append(Row(line, [], []))
    return rows


def _fit(text: str, separator: str) -> tuple[bool, int, int]:
    """The right separator makes most rows equally wide, and leaves no quote in the open."""
    rows = [row for row in _split(text, separator) if any(row.cells)]
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    width, count = max(widths.items(), key=lambda item: item[::-1], default=(1, 0))
    return 2 * widths.total() >= len(rows), count * width, count


def decode(content: bytes, known: Collection[str] = ()) -> tuple[str, str]:
    """Return a file's text and its encoding. Words that it should hold help to find a code page."""
    if encoding := unicode_of(content):
        # The mark stays in the text, so that `filled` writes back the bytes that it was given.
        encoding = _ORDER[content[:2]] if encoding == "utf-16" else encoding.removesuffix("-sig")
        with contextlib.suppress(UnicodeDecodeError):
            return content.decode(encoding), encoding
    texts = {page: content.decode(page, errors="replace") for page in (*OF_SHEETS, "cp850")}
    texts["cp1252"] = as_western(content)
    accented = [word for word in known if not word.isascii()]
    spelt = {page: sum(word in text for word in accented) for page, text in texts.items()}
    page = guess_code_page(content, [page for page in texts if spelt[page] == max(spelt.values())])
    return texts.get(page) or content.decode(page, errors="replace"), page


def encode(rows: Iterable[Sequence[str]], separator: str = ",") -> bytes:
    """Return a CSV file in which no text can be taken for a formula."""
    text = io.StringIO(newline="")
    csv.writer(text, delimiter=separator).writerows(map(_guarded, row) for row in rows)
    # Excel reads anything beyond ASCII wrongly unless a byte-order mark comes first.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig", "replace")


def number(text: str) -> float | None:
    """Return the number in a cell, with any decimal sign, or None if there is none."""
    text = re.sub("[,٫]", ".", unicodedata.normalize("NFKC", text).strip())
    is_number = re.fullmatch(r"\+?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", text)
    return float(text) if is_number else None


def figure(value: float) -> str:
    """Write a mark, without the noise that adding decimals leaves.

    >>> figure(0.1 + 0.2), figure(1200.0)
    ('0.3', '1200')
    """
    return f"{value:.6f}".rstrip("0").rstrip(".")


def _guarded(text: str) -> str:
    # A spreadsheet with another separator would begin a cell in the middle of ours.
    text = re.sub(r"([,;\t\n])(?=[=@]|[+-]\S*[(|])", r"\1 ", text)
    is_formula = text.lstrip(" ").startswith(_FORMULA) and not re.fullmatch(r"[+-][\d.,]+", text)
    return f"'{text}" if is_formula else text


def _unguarded(text: str) -> str:
    text = unicodedata.normalize("NFC", text).strip().strip("\ufeff\u200b\x1a")
    return (
        text[1:].strip() if text[:1] == "'" and text[1:].lstrip(" ").startswith(_FORMULA) else text
    )


def as_read(text: str) -> str:
    """Return text as it comes back from a table."""
    return _unguarded(_guarded(text))
