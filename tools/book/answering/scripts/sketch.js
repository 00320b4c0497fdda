// The model for a part that is sketched on paper, drawn when the student asks for it.

import { pngSource } from "./boxes.js";
import { make } from "./elements.js";
import { ask } from "./python.js";

/** @param {string} name @param {() => string} identifier @param {number} index Of the part's field. */
export function modelSketch(name, identifier, index) {
  const place = make("div");
  const summary = make("summary", {}, "Compare yours with a model sketch (it shows answers)");
  const fold = make("details", {}, summary, place);
  // Printing opens every fold, and must not start Python. So wait for the student's own click.
  summary.onclick = async () => {
    if (fold.open) return;
    const onWait = (/** @type {string} */ words) => place.replaceChildren(words);
    onWait("Drawing…");
    try {
      const png = await ask("sketch", { name, identifier: identifier(), index }, { onWait });
      const image = make("img", { src: pngSource(png), alt: "A model sketch" });
      place.replaceChildren(png ? image : "This part has no model sketch.");
    } catch (error) {
      onWait(/** @type {Error} */ (error).message);
    }
  };
  return fold;
}
