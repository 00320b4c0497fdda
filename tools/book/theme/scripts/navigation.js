// Getting about: the theme's buttons and drawers, and links to a place in a page.

import { all } from "./elements.js";

/** The theme's tooltips take a button's name away with its title. */
export function nameButtons() {
  const names = { search: "Search", primary: "All pages", secondary: "Contents of this page" };
  for (const [kind, name] of Object.entries(names))
    for (const button of all(`button:is(.${kind}-toggle, .${kind}-button__button)`)) {
      button.removeAttribute("data-bs-toggle");
      button.title = button.ariaLabel = name;
    }
}

/** On a phone the contents are a drawer, which would cover the place that was chosen in it. */
export function closeDrawers() {
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element) target.closest("a[href]")?.closest("dialog")?.close();
  });
}

/** JupyterLite needs a server, so a page on disk leads to the manual's word on that. */
export function redirectFromDisk() {
  if (location.protocol !== "file:") return;
  for (const link of all("a.lv-run")) {
    const address = link.getAttribute("href") ?? "";
    link.setAttribute("href", address.replace(/lite\/.*/, "browser.html#from-a-copy-on-disk"));
  }
}

let readerHasMoved = false;
for (const kind of ["wheel", "pointerdown", "keydown"])
  addEventListener(kind, () => (readerHasMoved = true), { once: true, passive: true });

/** A link's target may lie in a fold, and moves as the formulae above it are typeset. */
export function showTarget() {
  const target = document.querySelector(":target");
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement?.closest("details"))
    fold.open = true;
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  if (arrival?.type === "navigate" && !readerHasMoved)
    target?.scrollIntoView({ behavior: "instant" });
}
