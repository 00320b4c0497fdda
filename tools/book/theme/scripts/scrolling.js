// Whatever is still too wide for the screen says that it scrolls, and the keyboard can scroll it.

import { add, all } from "./elements.js";

const MAY_SCROLL = `div.math mjx-container, span.math, .cell_output:has(.lv-wide),
  .pst-scrollable-table-container`;
const OVERHANG = 3; // An italic letter leans out of its box by this many pixels.

export function markScrolling() {
  /** @type {Map<Element, HTMLElement>} */
  const signs = new Map();
  const watching = new ResizeObserver((entries) =>
    // A sign changes the layout, which may not happen while sizes are being reported.
    requestAnimationFrame(() => {
      for (const { target } of entries) {
        const isCut = target.scrollWidth > target.clientWidth + OVERHANG;
        if (isCut === signs.has(target)) continue;
        if (isCut) {
          const words = { className: "lv-scrolls", textContent: "Scroll sideways for the rest →" };
          const sign = add(document.body, "span", { ...words, ariaHidden: "true" });
          (target.closest("div.math") ?? target).after(sign);
          signs.set(target, sign);
          target.setAttribute("tabindex", "0");
        } else {
          signs.get(target)?.remove();
          signs.delete(target);
          target.removeAttribute("tabindex");
        }
      }
    }),
  );
  const watch = () => {
    watching.disconnect();
    for (const box of all(MAY_SCROLL)) watching.observe(box);
  };
  watch();
  // Until its font comes, a wider letter stands in. The box keeps its size, so nothing is reported.
  document.fonts.addEventListener("loadingdone", watch);
}
