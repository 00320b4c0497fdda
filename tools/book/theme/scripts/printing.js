// Paper has no folds to open and no dark theme.

import { all } from "./elements.js";

export function preparePrinting() {
  const page = document.documentElement.dataset;
  /** @type {(() => void) | undefined} */
  let restore;
  addEventListener("beforeprint", () => {
    if (restore) return;
    const [shut, theme] = [all("article details:not([open], .lv-code)"), page.theme];
    /** @param {boolean} printing */
    const dress = (printing) => {
      for (const fold of shut) fold.toggleAttribute("open", printing);
      page.theme = printing ? "light" : theme;
      // A picture takes its theme from the colour of its text, which must have arrived.
      for (const change of document.getAnimations()) if (change instanceof CSSTransition) change.finish();
      for (const view of all(".lv-view")) view.dispatchEvent(new Event("lv-restyle"));
    };
    dress(true);
    restore = () => dress(false);
  });
  addEventListener("afterprint", () => {
    restore?.();
    restore = undefined;
  });
}
