// A student's own numbers: in the sentences of a question, and in a list under them.

import { button, make, page, rich } from "./elements.js";
import { partsOf } from "./fields.js";
import { ask } from "./python.js";
import { SELF_STUDY } from "./store.js";
/** @import {Facts, Numbers} from "./types.js" */

/**
 * They are kept while the tab is open, so that a reload needs no Python.
 * @param {Facts} facts @param {string} identifier @returns {Promise<Numbers | null>}
 */
export async function numbersFor({ name, mentions, givensVariable, numbers }, identifier) {
  if (identifier === SELF_STUDY) return numbers;
  const given = { name, identifier, mentions, variable: givensVariable };
  const key = JSON.stringify([page.files.archives, page.paper?.packed, given]);
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "");
  } catch {
    const drawn = await ask("numbers", given);
    try {
      sessionStorage.setItem(key, JSON.stringify(drawn));
    } catch {} // They can be drawn again.
    return drawn;
  }
}

/** Call this before MathJax runs. @param {HTMLFormElement} form @param {Facts} facts */
export function addNumbers(form, facts) {
  const variable = facts.givensVariable?.replaceAll("_", "\\\\?_");
  const mention = new RegExp(`^${variable}\\.\\w+$|\\\\mathtt\\{${variable}\\.`);
  const mentions = [...form.querySelectorAll("code, .math")]
    .filter((element) => mention.test(element.textContent ?? ""))
    .map((element) => {
      const place = make(element.matches("div") ? "div" : "span", { className: "lv-given" });
      element.replaceWith(place);
      return place;
    });
  const root = make("div", { className: "lv-numbers" });
  const first = partsOf(form)[0] ?? form.querySelector("[data-place]");
  first?.before(root);
  let wanted = "";

  /** @param {Numbers} numbers */
  function fill({ givens, sentences, figure, alt }) {
    for (const [k, place] of mentions.entries()) place.replaceChildren(...rich(sentences[k]));
    const list = make("ul", { ariaLabel: "Your numbers" });
    for (const { name, symbol, unit, text } of givens) {
      const python = make("code", { className: "lv-in-python" }, `${facts.givensVariable}.${name}`);
      const usual = make("span", { className: "lv-on-paper" });
      usual.append(...rich(symbol ? `$${symbol}$` : name.replaceAll("_", " ")));
      const item = make("li", {}, python, usual, " = ", make("b", {}, ...rich(text)));
      item.append(...rich(unit && ` ${unit}`));
      const said = new RegExp(`\\.${name.replaceAll("_", "\\\\?_")}[\`}]`);
      item.classList.toggle("lv-in-python", !symbol && facts.mentions.some((m) => said.test(m)));
      list.append(item);
    }
    root.replaceChildren(figure && make("img", { src: figure, alt }), givens.length ? list : "");
  }

  /** @param {string} identifier */
  async function show(identifier) {
    if (identifier === wanted || !facts.numbers) return;
    wanted = identifier;
    if (identifier === SELF_STUDY) return fill(facts.numbers);
    // Someone else's numbers must not be in sight meanwhile.
    for (const place of mentions) place.replaceChildren("…");
    root.replaceChildren(make("p", { className: "lv-help" }, "Drawing your numbers…"));
    try {
      const numbers = await numbersFor(facts, identifier);
      if (numbers && wanted === identifier) fill(numbers);
    } catch (error) {
      if (wanted !== identifier) return;
      wanted = "";
      const words = `Your numbers cannot be shown. ${/** @type {Error} */ (error).message} `;
      root.replaceChildren(
        make(
          "p",
          {},
          words,
          button("Try again", () => show(identifier)),
        ),
      );
    }
  }
  return { show };
}
