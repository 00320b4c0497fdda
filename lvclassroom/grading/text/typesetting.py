"""Markdown with formulae, as HTML that needs no script and no network. Browsers draw MathML."""

import html
import re
from collections.abc import Sequence
from typing import Any
from xml.etree import ElementTree

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markupsafe import Markup

# As in JupyterLab, a formula may stand anywhere in a paragraph.
_FORMULA = re.compile(
    r"\$\$(?P<display>.+?)\$\$"
    r"|\$(?P<inline>(?:\\.|[^$\\])+)\$"
    r"|(?P<environment>\\begin\{(?P<kind>[a-z]+\*?)\}.+?\\end\{(?P=kind)\})",
    re.DOTALL,
)
_ALIGNED = re.compile(r"(\\(?:begin|end))\{(?:align|aligned|eqnarray|gather|gathered|split)\*?\}")
_LONGEST_FORMULA = 5000


def typeset(text: str) -> Markup:
    r"""Return Markdown as HTML. Whatever HTML the text holds stays text.

    >>> "<mfrac>" in typeset(r"The ratio $\frac{d}{a}$ is left.")
    True
    """
    # Within a display, a line that begins with + or - must not start a list.
    text = re.sub(r"(?s)\$\$[^`]+?\$\$", lambda match: " ".join(match[0].split()), text)
    return Markup(_markdown.render(text))


def _mathml(tex: str, is_display: bool) -> str:
    """Return a formula as MathML, or as it was typed if it cannot be read."""
    as_typed = f"<code>{html.escape(tex)}</code>"
    if len(tex) > _LONGEST_FORMULA or re.search(r"\\((re)?newcommand|newenvironment|def)\b", tex):
        return as_typed  # Macros can multiply without end.
    try:
        tex = _ALIGNED.sub(r"\1{align*}", tex)
        root = convert_to_element(tex, display="block" if is_display else "inline")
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


def _find_formula(state: StateInline, silent: bool) -> bool:
    match = _FORMULA.match(state.src, state.pos, state.posMax)
    if match:
        if not silent:
            token = state.push("formula", "", 0)
            token.content = match["inline"] or match["display"] or match["environment"]
            token.meta = {"is_display": not match["inline"]}
        state.pos = match.end()
    return bool(match)


def _draw_formula(_: Any, tokens: Sequence[Token], index: int, *rest: Any) -> str:
    return _mathml(tokens[index].content, tokens[index].meta["is_display"])


def _name_image(_: Any, tokens: Sequence[Token], index: int, *rest: Any) -> str:
    return f"[{html.escape(tokens[index].content)}]"


# A reference would vanish from the page, and a line of = or - may be part of a formula.
_markdown = MarkdownIt("js-default").disable(["reference", "lheading"])
_markdown.inline.ruler.before("escape", "formula", _find_formula)
_markdown.add_render_rule("formula", _draw_formula)
_markdown.add_render_rule("image", _name_image)
