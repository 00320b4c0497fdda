"""What axe-core finds in a page, at level AA of WCAG 2.2."""

from axe_playwright_python.sync_playwright import Axe

WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
# MathJax's letters are most of a lesson's elements, and take their colour from the text.
LETTERS = ["mjx-math", "mjx-container > svg"]


def violations(tab, within="html"):
    """Return each broken rule, with the element that breaks it and the reason."""
    context = {"include": [within], "exclude": LETTERS}
    options = {"runOnly": WCAG, "resultTypes": ["violations"], "preload": False}
    found = Axe().run(tab, context=context, options=options).response["violations"]
    return [
        (rule["id"], node["html"][:150], node["failureSummary"])
        for rule in found
        for node in rule["nodes"]
    ]
