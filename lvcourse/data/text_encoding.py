"""Which encoding some bytes are in, for a student's counts and for the grader's files alike."""

import codecs
import json
import re
from collections.abc import Collection, Sequence

# The code pages in which spreadsheets save text, with the commonest first.
OF_SHEETS = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp1258"),
    *("cp874", "cp932", "cp949", "gbk", "big5", "mac_roman"),
)
# A few accents fit several pages about equally well, so a usual page's score is multiplied by this.
_HEAD_START = 2


def unicode_of(content: bytes) -> str | None:
    """Return the kind of Unicode that the content is in or is marked as, if any."""
    encoding = json.detect_encoding(content)
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return encoding if encoding in ("utf-8-sig", "utf-16", "utf-32") else None
    return encoding


def guess_code_page(
    content: bytes, pages: Sequence[str] = OF_SHEETS, usual: Collection[str] = ("cp1252",)
) -> str:
    """Return chardet's choice among the pages. It is a guess, of which the user must be told.

    >>> guess_code_page("day;заяц беляк".encode("cp1251"))
    'cp1251'
    """
    # Numbers and plain words would drown the few accents, and a bare unit such as µg tells nothing.
    phrases = [p for p in re.findall(rb"[ ()@-\xff]{3,}", content) if not p.isascii()]
    try:
        from chardet import detect_all

        found = detect_all(
            b"\n".join(phrases),
            ignore_threshold=True,
            compat_names=False,
            include_encodings=pages,
            no_match_encoding=pages[0],
            empty_input_encoding=pages[0],
        )
    except (ImportError, TypeError):  # Colab's own chardet is too old to be given a list.
        return pages[0]
    scores = {codecs.lookup(f["encoding"]).name: f["confidence"] for f in found if f["encoding"]}
    return max(
        scores, key=lambda page: scores[page] * _HEAD_START ** (page in usual), default=pages[0]
    )
