// Marks each section for mathematicians, with the turns that belong to it, here and in the contents.

import { add, all } from "./elements.js";

export function markDepth() {
  for (const skip of all(".lv-depth a")) {
    const [first, stretch] = [skip.closest("section"), new Range()];
    const landing = document.querySelector(skip.getAttribute("href") ?? "");
    if (!first || !landing) continue;
    stretch.setStartBefore(first);
    stretch.setEndBefore(landing);
    for (const section of all("article section:not(.lv-deeper)")) {
      if (!stretch.isPointInRange(section, 0)) continue;
      section.classList.add("lv-deeper");
      for (const entry of all(`.toc-entry > a[href="#${section.id}"]`)) {
        entry.append(" ");
        add(entry, "span", { className: "lv-tag", textContent: "deeper" });
      }
    }
  }
}
