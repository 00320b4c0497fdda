"""What axe-core finds in a page, at level AA of WCAG 2.2."""

from axe_playwright_python.sync_playwright import Axe

WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]

# Most of a lesson's elements are letters of formulae, which have the colour of the text round them,
# and words of code, of which one in each colour is enough. They would take most of the time.
THIN_OUT = """() => {
    const formulae = [...document.querySelectorAll('mjx-math')];
    const boxes = formulae.map(formula => formula.getBoundingClientRect());
    formulae.forEach((formula, k) => {
        formula.style.cssText += `width: ${boxes[k].width}px; height: ${boxes[k].height}px`;
        formula.replaceChildren();
    });
    for (const copy of document.querySelectorAll('mjx-assistive-mml > math, mjx-container > svg'))
        copy.replaceChildren();
    const colours = new Set();
    for (const word of document.querySelectorAll('.highlight pre > span'))
        if (colours.has(word.className)) word.replaceWith(word.textContent);
        else colours.add(word.className);
}"""


def violations(tab, within="html"):
    """Return each broken rule, with the element that breaks it and the reason."""
    options = {"runOnly": WCAG, "resultTypes": ["violations"], "preload": False, "selectors": False}
    found = Axe().run(tab, context=within, options=options).response["violations"]
    return [
        (rule["id"], node["html"][:150], node["failureSummary"])
        for rule in found
        for node in rule["nodes"]
    ]


def of_a_long_page(tab):
    """Return the violations with every fold open. The page is of no use afterwards."""
    tab.evaluate("""async () => {
        await window.MathJax?.startup?.promise;
        for (const fold of document.querySelectorAll('article details')) fold.open = true;
        for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
    }""")
    tab.evaluate(THIN_OUT)
    return violations(tab)
