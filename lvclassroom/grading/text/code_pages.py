"""Guessing the local code page of names that were not written in Unicode."""

import re
import unicodedata
from collections.abc import Collection

# Among equally plausible readings, the first is taken.
OF_ZIPS = ("cp850", "cp1252", "cp852", "cp1250", "cp866", "cp932", "cp949", "gbk", "cp1251", "big5")
OF_SHEETS = ("cp1252", "mac_roman", "cp1250", "cp850", "cp1251", "cp932", "cp949", "gbk", "big5")
# The first bytes of kana, of Hangul and of the commonest Chinese characters.
_COMMON = {
    "cp932": (0x81, 0x9F),
    "cp949": (0xB0, 0xC8),
    "gbk": (0xB0, 0xD7),
    "big5": (0xA4, 0xC6),
}


def likeliest(content: bytes, pages: Collection[str], known: Collection[str] = ()) -> str:
    """Return the page that spells most of the known words, and then the most plausible ones.

    >>> likeliest("Søren".encode("cp850"), OF_ZIPS), likeliest("表".encode("cp932"), OF_ZIPS)
    ('cp850', 'cp932')
    """
    lines = b"\n".join(line for line in content.splitlines() if not line.isascii())[:100_000]
    accented = [word for word in known if not word.isascii()]

    def merit(page: str) -> tuple[int, float]:
        text = lines.decode(page, errors="replace")
        words = [w for w in re.findall(r"[A-Za-z\x80-\U0010ffff]+", text) if not w.isascii()]
        plausible = sum(_is_plausible(word, page) for word in words) / max(len(words), 1)
        return sum(word in text for word in accented), plausible

    return max(pages, key=merit)


def _is_plausible(word: str, page: str) -> bool:
    foreign = [letter for letter in word if not letter.isascii()]
    if page in _COMMON:
        low, high = _COMMON[page]
        codes = [letter.encode(page, errors="replace") for letter in foreign]
        is_level_1 = page not in ("gbk", "cp949") or all(code[-1] > 0xA0 for code in codes)
        return is_level_1 and all(low <= code[0] <= high for code in codes)
    scripts = {unicodedata.name(letter, "?").split()[0] for letter in word}
    is_cased = word.isupper() or word[1:] == word[1:].lower()
    if scripts == {"LATIN"}:  # Accents come among plain letters.
        return is_cased and not re.search(r"[^A-Za-z]{3}|^[^A-Za-z]+$", word)
    return is_cased and scripts == {"CYRILLIC"} and len(word) > 2
