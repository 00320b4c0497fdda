"""Finding faulty markers, each of which would let a solution into a handout."""

import difflib
import re
from collections.abc import Iterator, Sequence
from typing import Any

SOLUTION, HIDDEN_TESTS, MARK_SCHEME = REGIONS = "SOLUTION", "HIDDEN TESTS", "MARK SCHEME"

_MARKER = re.compile(rf"(BEGIN|END) ({'|'.join(REGIONS)})")
_COMMENT = re.compile(r"<!-*(.*?)(?:-*>|$)|#+(.*)")
_VERBS = ("BEGIN", "START", "END")
_NOUNS = (*(region.replace(" ", "") for region in REGIONS), "MARKINGSCHEME", "ANSWER")


def require_sound(cells: Sequence[Any], script: str = "") -> None:
    """Raise a ValueError at the first faulty marker. Its line is that of the script, if any."""
    for number, line in enumerate(script.split("\n"), 1):
        if line.startswith("# %%") and _resembles_marker(re.sub(r"\[\w+\]", "", line)):
            raise ValueError(f"Line {number}, '{line[:80]}', needs its marker on the next line.")
    for index, cell in enumerate(cells):
        if cell.metadata.get("nbgrader", {}).get("solution") and SOLUTION not in cell.source:
            raise ValueError(f"Cell {index + 1} is an answer of nbgrader's, but has no markers.")
        lines = cell.source.split("\n")
        for number, fault in _faults(lines):
            line = lines[number].strip()
            above = [text for c in cells[:index] for text in c.source.split("\n")] + lines[:number]
            skip = sum(line in text for text in above)
            found = [n for n, text in enumerate(script.split("\n"), 1) if line in text][skip:]
            place = f"Line {found[0]}" if found else f"Line {number + 1} of cell {index + 1}"
            raise ValueError(f"{place}, '{line[:80]}', {fault}")


def _faults(lines: list[str]) -> Iterator[tuple[int, str]]:
    unclosed = "needs its END in the same cell, on a line of its own."
    begun, kind = None, None
    for number, line in enumerate(lines):
        marker = _MARKER.search(line)
        if not marker:
            if _resembles_marker(line):
                yield number, f"is no marker. Write BEGIN or END, then {' or '.join(REGIONS)}."
        elif marker[1] == "BEGIN":
            if begun is not None:
                yield begun, unclosed
            if kind not in (None, marker[2]):
                yield number, f"needs a cell of its own, since this one holds a {kind}."
            begun, kind = number, marker[2]
        elif begun is None or marker[2] != kind:
            yield number, "has no BEGIN above it. Each BEGIN needs its END in the same cell."
        else:
            begun = None
    if begun is not None:
        yield begun, unclosed


def _resembles_marker(line: str) -> bool:
    """Say whether a line was meant as a marker.

    >>> [_resembles_marker(line) for line in ["# begin markscheme", "# Find the solution"]]
    [True, False]
    """
    comment = _COMMENT.search(line)
    text = (comment[1] or comment[2] or "") if comment else line
    words = re.findall("[A-Z]+", text.upper())
    is_bare = re.fullmatch(r"[\s*]*[A-Za-z]+( +[A-Za-z-]+)+[\s*]*", line)
    if not 0 < len(words) <= 5 or not (comment or text.isupper() or is_bare):
        return False
    if comment and text.isupper():  # In capitals, half a marker is enough.
        is_set_off = comment[0].startswith(("<!", "###"))
        if words[0] == "BEGIN" or (is_set_off and _is_near("".join(words), _NOUNS)):
            return True
    letters = "".join(words)
    halves = [(words[0], letters[len(words[0]) :]), (words[-1], letters[: -len(words[-1])])]
    halves += [(verb, letters.removeprefix(verb)) for verb in _VERBS if letters.startswith(verb)]
    if comment and comment[0].startswith("<!"):  # No prose is hidden so, and words may follow.
        halves += [(words[0], "".join(words[1:end])) for end in (2, 3)]
    return any(_is_near(verb, _VERBS) and _is_near(noun, _NOUNS) for verb, noun in halves)


def _is_near(word: str, words: Sequence[str]) -> bool:
    return bool(difflib.get_close_matches(word, words, 1, 0.8))
