"""TeX as Typst's mathematics, with words for a screen reader.

The way is through MathML. The converters that go straight there have no wheels for some systems
that the course runs on, and let a formula's text through as code.
"""

import functools
import html
import re
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from lvclassroom.typesetting.quoting import string

_RESPELT = {
    r"\\(begin|end)\{(align|aligned|equation|eqnarray|gather|gathered|split)\*?\}": " ",
    r"\\(nonumber|notag|label\{[^{}]*\})": " ",
    r"\\mathrm *(?:\{(\w)\}|(\w))": r"\\text{\1\2}",  # The converter leaves one letter italic.
    r"\\begin\{(.?matrix|cases)\}": r"{\g<0>",  # One group, so that its brackets can be found.
    r"\\end\{(.?matrix|cases)\}": r"\g<0>}",
    "&&": r"&& \\quad ",
    r"\\not *=": r"\\neq ",
}
_ABOVE = {"¯": "macron", "―": "overline", "^": "hat", "~": "tilde", "˙": "dot", "¨": "dot.double"}
_ABOVE |= {"→": "arrow", "⏞": "overbrace"}
_BELOW = {"―": "underline", "⏟": "underbrace"}
_STYLES = {"bold": "bold(upright({}))", "bold-italic": "bold({})", "normal": "upright({})"}
_STYLES |= {"monospace": "mono({})", "sans-serif": "sans({})", "double-struck": "bb({})"}
_STYLES |= {"script": "cal({})", "fraktur": "frak({})"}
_SPACES = {"0.167em": "thin", "1em": "quad", "2em": "wide", "negativethinmathspace": "#h(-0.17em);"}
_PRIMES = {"′": "'", "″": "''", "‴": "'''"}
_SPOKEN = {
    "mfrac": "{} over {}",
    "msqrt": "root of {}",
    "mroot": "{1}th root of {0}",
    "msub": "{} sub {}",
    "msup": "{} to the {}",
    "msubsup": "{} sub {} to the {}",
    "munderover": "{} from {} to {}",
}


@functools.cache
def formula(tex: str, is_display: bool = False) -> str:
    r"""Return the markup of a formula, or raise a ValueError that quotes it.

    >>> print(formula(r"\frac{a}{2b}"))
    #m("a over (2 b)", $frac(a, 2 b)$);
    """
    respelt = tex
    for pattern, replacement in _RESPELT.items():
        respelt = re.sub(pattern, replacement, respelt)
    try:
        if re.search(r"\\((re)?newcommand|newenvironment|def)\b", tex):
            raise ValueError("Write it without macros.")  # They can multiply without end.
        root = convert_to_element(respelt, display="block" if is_display else "inline")
        pad = " " * is_display
        return f"#m({string(_words(root) or 'space')}, ${pad}{_row(root)}{pad}$);"
    except Exception as error:  # The converter has an error of its own for each way to mistype.
        advice = str(error) if isinstance(error, ValueError) else "Check its braces."
        raise ValueError(f"The formula ${tex}$ cannot be typeset. {advice}") from error


def _text(element: Element) -> str:
    return html.unescape(element.text or "")


def _row(parent: Element) -> str:
    """Join the pieces. A space beside a string or a bar would be printed, so there is none."""
    row = ""
    for piece in filter(None, map(_piece, parent)):
        is_tight = not row or row.endswith(('"', "|")) or piece.startswith(('"', r"\|"))
        row += piece if is_tight else f" {piece}"
    return row or '""'


def _piece(element: Element) -> str:
    if element.tag in ("mi", "mn", "mo", "mtext"):
        return _STYLES.get(element.get("mathvariant", ""), "{}").format(_token(element))
    if element.tag in ("mrow", "mpadded"):
        return _group(element)
    if element.tag == "mspace":
        width = element.get("width", "")
        measured = f"#h({width});" if re.fullmatch(r"-?[\d.]+(em|pt|mm|cm)", width) else ""
        return "\\\n" if element.get("linebreak") else _SPACES.get(width, measured)
    if element.tag == "mtable":
        return _table(element, "#none")
    if element.tag == "mstyle":
        size = {"true": "display", "false": "inline"}.get(element.get("displaystyle", ""))
        return f"{size}({_row(element)})" if size else _row(element)
    if element.tag == "msqrt":
        return f"sqrt({_row(element)})"
    if element.tag == "mphantom":
        return f"std.hide({_row(element)})"
    if element.tag == "menclose":
        return f"{'boxed' if element.get('notation') == 'box' else 'cancel'}({_row(element)})"
    first, *others = (_piece(child) or '""' for child in element)
    if element.tag == "mfrac":
        is_bare = element.get("linethickness") == "0"
        return ("vec(delim: #none, {}, {})" if is_bare else "frac({}, {})").format(first, *others)
    if element.tag == "mroot":
        return f"root({others[0]}, {first})"
    return _attached(element, first, others)


def _token(element: Element) -> str:
    text = _text(element)
    if element.tag == "mtext":
        return string(re.sub(r"\\([%&_#$ ])", r"\1", text))
    if re.match(r"\\[a-zA-Z]", text):
        raise ValueError(f"The command {text} is not known.")
    if re.fullmatch(r"[^\W\d_]|[0-9]+(\.[0-9]+)?|&|", text):
        return text
    if len(text) > 1:
        limits = ", limits: #true" * (text in ("lim", "max", "min"))
        return f"op({string(text)}{limits})" if text[0].isalpha() else string(text)
    escaped = "∗" if text == "*" else f"\\{text}" if text.strip() else "space"
    if re.fullmatch(r"[\d.]+em", size := element.get("minsize", "")):
        return f"stretch({escaped}, size: #{size})"
    return 'class("normal", \\/)' if text == "/" else escaped


def _group(row: Element) -> str:
    tags = [child.tag for child in row]
    if tags in (["mo", "mtable", "mo"], ["mo", "mtable"]):
        ends = [string(_text(child)) if child.text else "none" for child in row[::2]] + ["none"]
        return _table(row[1], f"#({ends[0]}, {ends[1]})")
    if tags == ["mo"] and _text(row[0]) == ",":  # As in 1{,}000.
        return 'class("normal", \\,)'
    return f"lr({_row(row)})" if tags and row[0].get("form") == "prefix" else _row(row)


def _table(table: Element, brackets: str) -> str:
    is_left = table.find("mtr/mtd[@columnalign='left']") is not None
    rows = "; ".join(", ".join(map(_row, row)) for row in table)
    return f"mat(delim: {brackets}, {'align: #left, column-gap: #1em, ' * is_left}{rows})"


def _attached(element: Element, base: str, scripts: list[str]) -> str:
    last = _text(element[-1])
    if accent := {"mover": _ABOVE, "munder": _BELOW}.get(element.tag, {}).get(last):
        return f"{accent}({base})"
    if element.tag in ("mover", "munder", "munderover"):
        base = f"limits({base})"
    elif not re.fullmatch(r"\\?.|[\d.]+|(op|lr)\([^()]*\)", base):
        base = f"attach({base})"
    signs = {"msub": "_", "munder": "_", "msup": "^", "mover": "^"}.get(element.tag, "_^")
    marks = [
        sign + (script if re.fullmatch(r"\w", script) else f"({script})")
        for sign, script in zip(signs, scripts, strict=True)
    ]
    if element.tag in ("msup", "msubsup") and last in _PRIMES:
        marks = [_PRIMES[last], *marks[:-1]]
    return base + "".join(marks)


def _words(element: Element) -> str:
    said = [words for words in map(_words, element) if words]
    if element.tag == "mtable":
        return f"rows {'; '.join(said)}"
    if element.tag == "mtr":
        return ", ".join(said)
    pattern = _SPOKEN.get(element.tag, "")
    if pattern.count("{") == len(said) > 0 and said[-1] not in (*_PRIMES, "*"):
        return pattern.format(*(f"({words})" if " " in words else words for words in said))
    return " ".join([_text(element), *said]).strip(" &")
