"""A deck as a page for reveal.js."""

import html
import itertools
from collections.abc import Callable
from functools import partial

from markdown_it.token import Token
from markupsafe import Markup

from book import markup
from book.lectures import words
from book.lectures.pictures import Pictures
from lvclassroom.outline.course import Course
from lvclassroom.outline.decks import Deck
from lvclassroom.typesetting.markdown import reader


def _formula(_: object, tokens: list[Token], index: int, *__: object) -> str:
    tex = html.escape(tokens[index].content)
    if tokens[index].meta["is_display"]:
        return rf'<span class="math lv-display">\[{tex}\]</span>'
    return rf'<span class="math">\({tex}\)</span>'


_MARKDOWN = reader()
_MARKDOWN.add_render_rule("formula", _formula)


def page(course: Course, deck: Deck, pictures: Pictures) -> str:
    blocks = partial(_blocks, placed=partial(pictures.own, beside=deck.path.parent))
    sections, votes = [], 0
    starts = itertools.accumulate((slide.minutes for slide in deck.slides), initial=0)
    for before, slide, start in zip([None, *deck.slides], deck.slides, starts, strict=False):
        settled = (votes, before.vote) if before and before.vote and not slide.vote else None
        votes += bool(slide.vote)
        with deck.at((slide.exhibit or slide).line):
            exhibit = Markup(pictures.html(slide.exhibit)) if slide.exhibit else ""
        with deck.at(slide.line):
            section = markup.filled(
                "slide",
                slide=slide,
                course=course,
                unit=deck.unit,
                is_title=before is None,
                number=votes,
                settled=settled,
                start=start,
                exhibit=exhibit,
                blocks=blocks,
                inline=lambda text: Markup(_MARKDOWN.renderInline(text)),
            )
        sections.append(Markup(section))
    return markup.filled("deck", title=words.plain(deck.title), sections=sections)


def _blocks(markdown: str, placed: Callable[[str], str], in_steps: bool = False) -> Markup:
    """Return HTML. In steps, a numbered list comes an item at a time, with formulae in a column."""
    tokens, is_step = _MARKDOWN.parse(markdown), False
    for token in tokens:
        children = token.children or []
        for image in (child for child in children if child.type == "image"):
            image.attrSet("src", placed(str(image.attrs["src"])))
        if token.type.startswith("ordered_list") and token.level == 0:
            is_step = in_steps and token.nesting == 1
            token.attrs |= {"class": "lv-steps"} if is_step else {}
        elif is_step and token.type == "list_item_open" and token.level == 1:
            token.attrSet("class", "fragment")
        elif is_step and children and token.level == 3:
            end = len(children) - bool(children[-1].meta.get("is_display"))
            children.insert(end, Token("html_inline", "", 0, content="</span>"))
            children.insert(0, Token("html_inline", "", 0, content="<span>"))
    return Markup(_MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {}))
