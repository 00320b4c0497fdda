"""Reading Markdown as JupyterLab does, where a formula may stand anywhere in a paragraph."""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline

FORMULA = re.compile(
    r"\$\$(?P<display>.+?)\$\$"
    r"|\$(?P<inline>(?:\\.|[^$\\])+)\$"
    r"|(?P<environment>\\begin\{(?P<kind>[a-z]+\*?)\}.+?\\end\{(?P=kind)\})",
    re.DOTALL,
)


def reader(*, html: bool = False) -> MarkdownIt:
    """Return a parser whose tokens of the type "formula" hold TeX, and say if it is displayed."""
    parser = MarkdownIt("js-default", {"html": html})
    parser.disable("lheading")  # A line of = or - may be part of a formula.
    parser.core.ruler.after("normalize", "displays", _join_displays)
    parser.inline.ruler.before("escape", "formula", _find_formula)
    return parser


def _join_displays(state: StateCore) -> None:
    """Within a display, a line that begins with + or - must not start a list."""
    state.src = re.sub(r"(?s)\$\$[^`]+?\$\$", lambda match: " ".join(match[0].split()), state.src)


def _find_formula(state: StateInline, silent: bool) -> bool:
    match = FORMULA.match(state.src, state.pos, state.posMax)
    if match:
        if not silent:
            token = state.push("formula", "", 0)
            token.content = match["inline"] or match["display"] or match["environment"]
            token.meta = {"is_display": not match["inline"]}
        state.pos = match.end()
    return bool(match)
