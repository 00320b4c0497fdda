// What a form says about an answer.

import { pngSource } from "./boxes.js";
import { link, make, page, rich } from "./elements.js";

/** For each outcome, the `data-outcome` of the verdict and its first words. */
const LOOKS = /** @type {Record<string, [string, string]>} */ ({
  right: ["right", "✓ Right."],
  "not yet": ["wrong", "✗ Not yet."],
  error: ["wrong", "✗ Not yet."],
  "not attempted": ["blank", "Not attempted."],
  unclear: ["unclear", "One question first."],
});

/** @param {string} outcome */
export const isMiss = (outcome) => LOOKS[outcome]?.[0] === "wrong";

export function makeVerdict() {
  const root = make("div", { className: "lv-verdict", role: "status" });
  let shown = "";

  /**
   * @param {{outcome?: string, message: string, taught?: string, png?: string, isStale?: boolean, isGuess?: boolean}} verdict
   * A stale one is about the answer before an edit. It stays, since it says what to mend.
   */
  function show(verdict) {
    if (shown === JSON.stringify(verdict)) return; // A screen reader would say it again.
    shown = JSON.stringify(verdict);
    const { outcome = "", message, taught = "", png, isStale, isGuess } = verdict;
    let [look, lead] = LOOKS[outcome] ?? ["", ""];
    if (isGuess && look === "wrong") lead = "✗ Not so.";
    if (isStale) [look, lead] = ["", "Before your change:"];
    if (look) root.dataset.outcome = look;
    else delete root.dataset.outcome;
    root.replaceChildren();
    if (lead || message)
      root.append(make("p", {}, lead && make("strong", {}, `${lead} `), ...rich(message)));
    if (png) root.append(make("img", { src: pngSource(png), alt: "A plot of your result" }));
    const section = outcome === "not yet" && !isGuess && page.sections[taught];
    if (section)
      root.append(
        make("p", {}, "See ", link(section.title, section.address), ` in ${section.unit}.`),
      );
  }
  return { root, show };
}
