"""Markdown with formulae, as HTML that needs no script and no network. Browsers draw MathML."""

import html
import re
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote, unquote
from xml.etree import ElementTree

from latex2mathml.converter import convert_to_element
from markdown_it.token import Token
from markupsafe import Markup

from lvclassroom.typesetting.markdown import FORMULA, reader

# A comment is plain text, in which a*b*c keeps its stars, and "$5 or $6" its dollars.
_IN_COMMENT = re.compile(
    r"`(?P<code>[^`]+)`|(?P<dollar>\\\$)"
    r"|\\\((?P<round>.+?)\\\)|\\\[(?P<square>.+?)\\\]"
    rf"|(?!\$\d[^$]*(?:[\s`]\$|\$\d))(?:{FORMULA.pattern})|(?P<text>.[^`$\\]*)",
    re.DOTALL,
)
_ALIGNED = re.compile(r"(\\(?:begin|end))\{(?:align|aligned|eqnarray|gather|gathered|split)\*?\}")
_LONGEST_FORMULA = 5000


def typeset(text: str) -> Markup:
    r"""Return Markdown as HTML. Whatever HTML the text holds stays text.

    >>> "<mfrac>" in typeset(r"The ratio $\frac{d}{a}$ is left.")
    True
    """
    return Markup(_markdown.render(text))


def typeset_comment(text: str) -> Markup:
    """Return a marker's comment as HTML, with its formulae, its code and its lines."""

    def piece(match: re.Match[str]) -> str:
        if tex := match["inline"] or match["round"]:
            return _mathml(tex, False)
        if tex := match["display"] or match["square"] or match["environment"]:
            return _mathml(tex, True)
        if match["code"]:
            return f"<code>{html.escape(match['code'])}</code>"
        return html.escape(match["text"] or "$").replace("\n", "<br>")

    return Markup(_IN_COMMENT.sub(piece, text))


def for_jupyter(page: str) -> str:
    """Return our HTML as one line of a Markdown cell. Jupyter drops MathML, and sets TeX itself."""

    def piece(match: re.Match[str]) -> str:
        if not match["tex"]:  # In a span of its own, no sign can open a formula.
            return f"<span>&#{ord(match[0])};</span>"
        tex = " ".join(unquote(match["tex"]).split()).replace("<", r"\lt ").replace(">", r"\gt ")
        fence = "$$" if 'display="block"' in match[0] else "$"
        return f"<span>{fence}{tex}{fence}</span>"

    page = re.sub(r'(?s)<math [^>]*data-tex="(?P<tex>[^"]+)".*?</math>|[$\\`]', piece, page)
    # On one line it is all one block of HTML, in which no text is read as Markdown.
    return "<div>" + re.sub(r"\r\n?|\n", "&#10;", page) + "</div>"


def _mathml(tex: str, is_display: bool) -> str:
    """Return a formula as MathML, or as it was typed if it cannot be read."""
    as_typed = f"<code>{html.escape(tex)}</code>"
    if len(tex) > _LONGEST_FORMULA or re.search(r"\\((re)?newcommand|newenvironment|def)\b", tex):
        return as_typed  # Macros can multiply without end.
    try:
        aligned = _ALIGNED.sub(r"\1{align*}", tex)
        root = convert_to_element(aligned, display="block" if is_display else "inline")
        root.set("data-tex", quote(tex))
        for element in root.iter():
            _tidy(element)
        return ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    except Exception:  # The converter has an error of its own for each way to mistype.
        return as_typed


def _tidy(element: ElementTree.Element) -> None:
    element.text = html.unescape(element.text or "")  # The converter writes entities.
    for attribute in ("href", "style", "class", "id"):
        element.attrib.pop(attribute, None)
    if element.tag == "msup" and html.unescape(element[-1].text or "") in ("′", "″"):
        element.tag = "mrow"  # A prime is raised already, and as a superscript is barely seen.
    elif element.tag == "mo" and element.text == "/":
        element.attrib |= {"lspace": "0", "rspace": "0"}
    elif element.tag == "mi" and len(element.text) > 1:
        element.set("style", "margin: 0 0.17em")  # Such as cos and ln.


def _draw_formula(_: Any, tokens: Sequence[Token], index: int, *rest: Any) -> str:
    return _mathml(tokens[index].content, tokens[index].meta["is_display"])


def _name_image(_: Any, tokens: Sequence[Token], index: int, *rest: Any) -> str:
    return f"[{html.escape(tokens[index].content)}]"


_markdown = reader().disable("reference")  # A reference would vanish from the page.
_markdown.add_render_rule("formula", _draw_formula)
_markdown.add_render_rule("image", _name_image)
