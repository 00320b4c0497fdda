"""From bytes to text."""

import re

from lvcourse.data.reading.cells import SAVE_AS, Refusal
from lvcourse.data.text_encoding import guess_code_page, unicode_of

_CURE = 'Name the right encoding, as in encoding="cp1252", or save the file as "CSV UTF-8".'
_DOCUMENT = re.compile(r'\s*(<(!doctype|html|table|\?xml)|\[?\s*\{\s*"|%PDF|\{\\rtf)', re.I)


def decode(content: bytes, encoding: str | None) -> tuple[str, str | None]:
    """Return the text, with plain line ends, and the code page if it had to be guessed."""
    certain = encoding or unicode_of(content)
    chosen = certain or guess_code_page(content)
    try:
        text = content.decode(chosen)
    except LookupError:
        raise Refusal(f"encoding={encoding!r} is not known. {_CURE}") from None
    except UnicodeDecodeError as error:
        line = len(error.object[: error.end].decode(chosen, errors="replace").splitlines())
        raise Refusal(f"this is not {error.encoding} text. {_CURE}", line) from None
    # DOS programs end a file with Ctrl-Z.
    text = re.sub(r"\r\r?\n|[\r\u2028]", "\n", text).lstrip("\ufeff").rstrip("\x1a\x00")
    if _DOCUMENT.match(text[:200]):
        raise Refusal(f"this is a web page, a document or JSON, not a plain table. {SAVE_AS}")
    if re.search(r"[\x00-\x08]", text):
        raise Refusal(f"this is not text, or needs another encoding=. {SAVE_AS}")
    return text, None if certain else chosen
