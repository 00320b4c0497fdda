"""All of a question that depends on who answers it."""

from typing import Any

from book.answering.python.showing import encoded
from lvcourse import typed


def numbers(
    name: str, identifier: str, mentions: list[str], variable: str | None
) -> dict[str, Any]:
    """Return its givens, its figure, and what its prose says for each mention of a given."""
    described, png = typed.describe(name, identifier), typed.figure(name, identifier)
    return {
        "givens": described["givens"],
        "sentences": [typed.filled(name, identifier, text, variable or "") for text in mentions],
        "figure": f"data:image/png;base64,{encoded(png)}" if png else "",
        "alt": described["alt"],
    }
