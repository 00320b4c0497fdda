"""Markdown as Typst's markup. Whatever is not understood stays text."""

import functools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from markdown_it.tree import SyntaxTreeNode as Node

from lvclassroom.typesetting.formulae import formula
from lvclassroom.typesetting.markdown import reader
from lvclassroom.typesetting.quoting import literal, string

_WITH_HTML, _WITHOUT_HTML = reader(html=True), reader()
_FOLD = re.compile(r"(?s)(<details[^>]*>\s*(?:<summary>.*?</summary>)?|</details>|<!--.*?-->)")
_WRAPPED = {"strong": "strong", "em": "emph", "s": "strike", "blockquote": "quote(block: true)"}
_TAGS = {"b": "strong", "strong": "strong", "i": "emph", "em": "emph", "kbd": "strong"}
_TAGS |= {"sub": "sub", "sup": "super", "u": "underline"}
_OPENING, _CLOSING = "\0", "\1"  # They mark what HTML opens and closes. No text holds either.


@functools.lru_cache(1024)  # The versions of an examination share most of their words.
def _parsed(markdown: str) -> Node:
    return Node(_WITH_HTML.parse(markdown))


@dataclass(frozen=True)
class Writer:
    """A converter, with what only the document knows."""

    heading: Callable[[str, int], str]  # From a heading's markup and level.
    link: Callable[[str], str | None]  # From an address to the argument of Typst's link.
    picture: Callable[[str, str], str]  # From an address and its alt text.

    def write(self, markdown: str) -> str:
        return self._all(_parsed(markdown).children).strip()

    def _all(self, nodes: Sequence[Node]) -> str:
        """Join the nodes, with as many brackets closed as their HTML has opened."""
        depth, written = 0, ""
        for piece in re.split(f"([{_OPENING}{_CLOSING}])", "".join(map(self._one, nodes))):
            if piece == _OPENING:
                depth, written = depth + 1, written + "["
            elif piece != _CLOSING:
                written += piece
            elif depth:
                depth, written = depth - 1, written + "];"
        return written + "];" * depth

    def _one(self, node: Node) -> str:
        match node.type:
            case "text":
                return literal(node.content)
            case "softbreak":
                return "\n"
            case "hardbreak":
                return "#linebreak();"
            case "formula":
                return formula(node.content.strip(), node.meta["is_display"])
            case "code_inline":
                return f"#raw({string(node.content)});"
            case "fence" | "code_block":
                return code(node.content, "".join(node.info.split()[:1])) + "\n\n"
            case "html_block":
                return "".join(map(self._html, _FOLD.split(node.content)))
            case "html_inline":
                return self._tag(node.content)
            case "image":
                return self.picture(str(node.attrs["src"]), node.content)
            case "hr":
                return "#line(length: 100%, stroke: 0.4pt)\n\n"
            case "table":
                return self._table([row for part in node.children for row in part.children])
            case "bullet_list" | "ordered_list":
                start = node.attrs.get("start", 1)
                call = "list(" if node.type == "bullet_list" else f"enum(start: {start},"
                items = "".join(
                    f"  [{self._all(item.children).strip()}],\n" for item in node.children
                )
                return f"#{call}\n{items})\n\n"
        inside = self._all(node.children)
        if node.type == "heading":
            return self.heading(inside, int(node.tag[1])) + "\n\n"
        if node.type == "link" and (target := self.link(str(node.attrs["href"]))):
            return f"#link({target})[{inside}];"
        if node.type in _WRAPPED:
            inside = f"#{_WRAPPED[node.type]}[{inside}];"
        return inside + "\n\n" * (node.type in ("paragraph", "blockquote"))

    def _html(self, piece: str) -> str:
        if piece.startswith("<details"):
            summary = "".join(re.findall(r"(?s)<summary>(.*)</summary>", piece))
            return f"#fold([{self._all(Node(_WITH_HTML.parseInline(summary)).children)}]){_OPENING}"
        if piece == "</details>":
            return _CLOSING + "\n\n"
        if piece.startswith("<!--") or re.fullmatch(r"\s*<img\b[^>]*>\s*", piece):
            return self._tag(piece.strip()) + "\n\n"
        return self._all(Node(_WITHOUT_HTML.parse(piece)).children)

    def _tag(self, tag: str) -> str:
        name = "".join(re.findall(r"^</?(\w+)", tag)).lower()
        if name in _TAGS:
            return _CLOSING if tag.startswith("</") else f"#{_TAGS[name]}{_OPENING}"
        if name == "img":
            found = {key: text for key, _, text in re.findall(r"""(\w+)=(["'])(.*?)\2""", tag)}
            return self.picture(found.get("src", ""), found.get("alt", ""))
        return "#linebreak();" if name == "br" else "" if tag.startswith("<!--") else literal(tag)

    def _table(self, rows: list[Node]) -> str:
        sides = [str(cell.attrs.get("style", "left")).split(":")[-1] for cell in rows[0].children]
        head, *body = (
            ", ".join(f"[{self._all(c.children)}]" for c in row.children) for row in rows
        )
        lines = [f"({', '.join(sides)},)", f"({head},)", *body]
        return "#tabular(\n" + "".join(f"  {line},\n" for line in lines) + ")\n\n"


def code(text: str, language: str = "") -> str:
    """Return the markup of a block of code, or of what code printed."""
    tongue = string(language) if language else "none"
    return f"#raw({string(text.rstrip())}, block: true, lang: {tongue})"
