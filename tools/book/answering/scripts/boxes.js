// A question's boxes for code and for words, with what the code shows beneath it.

import { keyRow, makeEditor } from "./editor.js";
import { button, make, rich } from "./elements.js";
import { ask } from "./python.js";
/** @import {Facts, Piece} from "./types.js" */

/** @type {[string, string][]} */
const CODE_KEYS = [
  ["indent", "    "],
  ...[..."()[]:=*/+-_"].map((sign) => /** @type {[string, string]} */ ([sign, sign])),
];

/**
 * @param {HTMLFormElement} form @param {Facts} facts
 * @param {(place: number, text: string | null) => void} onEdit
 */
export function addBoxes(form, facts, onEdit) {
  const places = [...form.querySelectorAll("[data-place=box]")];
  const boxes = facts.boxes.map(({ kind, start }, place) => {
    const output = make("div", { className: "lv-output" });
    places[place].className = `lv-${kind}`;
    if (kind === "words") {
      const isPrediction = facts.kind === "prediction";
      const area = make("textarea", { rows: isPrediction ? 2 : 6 });
      area.oninput = () => onEdit(place, area.value);
      const words = isPrediction ? "Your prediction" : "Your answer, in words";
      places[place].append(make("label", {}, make("span", {}, words), area));
      /** @param {string} text */
      const set = (text) => {
        if (area.value !== text) area.value = text;
      };
      return { output, set };
    }
    const onEnter = () => form.requestSubmit();
    const editor = makeEditor("Your Python code", (code) => onEdit(place, code), onEnter);
    const startAgain = () => {
      if (!confirm("Put this box back as it was? What you wrote in it will be lost.")) return;
      editor.set(start);
      onEdit(place, null);
    };
    const keys = "Shift+Enter runs it. Escape, then Tab, leaves the box.";
    const help = make("p", { className: "lv-help" }, make("span", {}, keys));
    help.append(button("Start again", startAgain, "lv-quiet"));
    places[place].append(editor.root, keyRow(CODE_KEYS, editor.type), help, output);
    return { output, set: editor.set };
  });

  return {
    /** @param {(string | null)[]} texts */
    set(texts) {
      for (const [place, box] of boxes.entries()) box.set(texts[place] ?? facts.boxes[place].start);
    },
    clearOutput() {
      for (const { output } of boxes) output.replaceChildren();
    },
    /** @param {Piece} piece */
    show(piece) {
      const { output } = boxes[piece.box];
      if (piece.text === undefined) return output.append(picture(piece));
      if (!output.lastElementChild?.matches("pre")) output.append(make("pre", { tabIndex: 0 }));
      output.lastElementChild?.append(piece.text);
    },
  };
}

/** @param {string | undefined} png */
export const pngSource = (png) => `data:image/png;base64,${png}`;

/** A figure, and its sliders if it is an explorer. @param {Piece} piece */
function picture({ png, status, explorer, sliders }) {
  const image = make("img", { src: pngSource(png), alt: "The figure that this code drew" });
  if (!sliders) return image;
  const said = make("p", { ariaLive: "polite" }, status);
  const places = Object.fromEntries(Object.entries(sliders).map(([name, { at }]) => [name, at]));
  let isDrawing = false;

  async function redraw() {
    if (isDrawing) return;
    isDrawing = true;
    try {
      for (let drawn = ""; drawn !== JSON.stringify(places); ) {
        drawn = JSON.stringify(places);
        const frame = await ask("slide", { explorer, places });
        [image.src, said.textContent] = [pngSource(frame.png), frame.status];
      }
    } catch (error) {
      said.replaceChildren(...rich(/** @type {Error} */ (error).message));
    }
    isDrawing = false;
  }

  const controls = Object.entries(sliders).map(([name, { label, texts, at }]) => {
    const range = make("input", { type: "range", max: `${texts.length - 1}`, value: `${at}` });
    const value = make("b", { ariaHidden: "true" }, texts[at]);
    range.ariaValueText = texts[at];
    range.oninput = () => {
      places[name] = range.valueAsNumber;
      value.textContent = range.ariaValueText = texts[range.valueAsNumber];
      redraw();
    };
    return make("label", { className: "lv-range" }, `${label} `, value, range);
  });
  return make("div", {}, ...controls, image, said);
}
