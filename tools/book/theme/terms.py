"""Gives each lesson and sheet the glossary's terms, for terms.js."""

import json
from typing import Any

from sphinx.application import Sphinx

from book.theme import passages

# These have an everyday sense too, so they count as terms only where they are set in bold.
_EVERYDAY = {
    *["centre", "contest", "delay", "effort", "fit", "fold", "history", "kernel", "lag", "map"],
    *["model", "node", "order", "overshoot", "scatter", "sensitivity", "spiral", "stiff", "swing"],
    *["threshold", "window"],
}


def _add(app: Sphinx, name: str, template: str, context: dict[str, Any], _: Any) -> None:
    if "/" not in name:  # The manual has other words, and other senses.
        return
    terms: dict[str, dict[str, Any]] = {}
    for row in passages.of(app, "glossary"):
        for term in row.names if row.kind == "term" else []:
            term = term.partition(" (")[0]
            address = f"{context['pathto']('glossary')}#{row.anchor}"
            facts = {"meaning": row.text, "address": address, "isEveryday": term in _EVERYDAY}
            terms.setdefault(term, facts)
    data = json.dumps(terms).replace("<", r"\u003c")
    context["body"] += f'<script type="application/json" id="lv-terms">{data}</script>'


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _add)
