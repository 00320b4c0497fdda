// The reader chooses how much code every page shows. code.py has put each cell's code in a fold.

import { add, all } from "./elements.js";

const CODE_KEY = "lv-code";
const AMOUNTS = { main: "All but the code that draws", all: "All code", none: "No code" };

/** @param {string} [chosen] @returns {string} The choice, unless the browser forbids storage. */
function codeWanted(chosen) {
  try {
    if (chosen) localStorage.setItem(CODE_KEY, chosen);
    return localStorage.getItem(CODE_KEY) ?? "";
  } catch {
    return "";
  }
}

export function offerCode() {
  const [folds, buttons] = [all(".lv-code"), document.querySelector(".lv-buttons")];
  if (!folds.length || !buttons?.parentElement) return;
  const label = add(buttons.parentElement, "label", { className: "lv-code-choice", textContent: "Show " });
  (all(".lv-buttons + .lv-small, .lv-buttons + .lv-small + .lv-small").at(-1) ?? buttons).after(label);
  const menu = add(label, "select", { autocomplete: "off" });
  for (const [value, textContent] of Object.entries(AMOUNTS))
    add(menu, "option", { value, textContent, selected: value === codeWanted() });

  function show() {
    const amount = menu.value;
    document.documentElement.dataset.code = amount;
    for (const fold of folds)
      fold.toggleAttribute("open", amount === "all" || (amount === "main" && !fold.matches(".lv-drawing")));
  }
  menu.onchange = () => {
    codeWanted(menu.value);
    show();
  };
  show();
}
