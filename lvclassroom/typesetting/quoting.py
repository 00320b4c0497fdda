"""Text as Typst must be given it, so that it stays text."""

import re


def literal(text: str) -> str:
    r"""Return markup that shows this text.

    >>> print(literal("1. #read(x) costs $5"))
    1\. \#read(x) costs \$5
    """
    text = re.sub(r"[\x00-\x20\x7f-\x9f\u2028\u2029]+", " ", text)
    text = re.sub(r"[][\\#$*_`<>@~/]|-(?=[-?])", r"\\\g<0>", text)
    return re.sub(r"^( ?\d*(?=\.)| ?(?=[-+=]))", r"\1\\", text)


def string(text: str) -> str:
    """Return the text between quotes, as Typst's code writes it."""
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text).replace("\n", r"\n") + '"'
