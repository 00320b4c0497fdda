// progress.html: what is done, what was missed, and what to read again.

import { backupButtons } from "./backup.js";
import { link, make, rich } from "./elements.js";
import { reading, STANDINGS, standing, tally } from "./standing.js";
import { identifierOn, SELF_STUDY, store } from "./store.js";
/** @import {Listed, Unit} from "./types.js" */

/** @param {Unit[]} units */
export function addProgress(units) {
  const place = (/** @type {string} */ name) => document.querySelector(`[data-place=${name}]`);
  const opened = new Set();

  /** @param {Unit} unit @param {Listed} question */
  const addressOf = ({ address }, { name }, query = "") => `${address}${query}#q-${name}`;

  /** @param {Unit} unit */
  function listed(unit) {
    const items = unit.questions.map((question) => {
      const state = standing(unit, question);
      const word = make("span", {}, STANDINGS[state]);
      word.dataset.standing = state;
      return make("li", {}, link(question.title, addressOf(unit, question)), word);
    });
    const title = make(
      "summary",
      {},
      make("span", {}, ...rich(unit.title)),
      tally(unit, unit.questions),
    );
    const fold = make(
      "details",
      { className: "lv-unit", open: opened.has(unit) },
      title,
      make("ul", {}, ...items),
    );
    fold.ontoggle = () => (fold.open ? opened.add(unit) : opened.delete(unit));
    return fold;
  }

  /** @param {{unit: Unit, question: Listed}} missed */
  function offered({ unit, question }) {
    const words = question.numbers ? "Try again with new numbers" : "Try again";
    const again = link(words, addressOf(unit, question, `?practise=${question.name}`));
    Object.assign(again, { className: "lv-action", ariaLabel: `${words}: ${question.title}` });
    const where = make("small", {}, ...rich(unit.title));
    return make(
      "li",
      {},
      make("span", {}, link(question.title, addressOf(unit, question)), where),
      again,
    );
  }

  function show() {
    const all = units.flatMap((unit) => unit.questions.map((question) => ({ unit, question })));
    const states = all.map(({ unit, question }) => standing(unit, question));
    const missed = all.filter((_, k) => states[k] === "missed");
    const counts = Object.entries(STANDINGS).flatMap(([state, words]) => {
      const count = states.filter((other) => other === state).length;
      return count ? [`${count} ${words.toLowerCase()}`] : [];
    });
    const identifier = identifierOn({ kind: "sheet" });
    const whose =
      identifier === SELF_STUDY ? "" : ` The sheets' numbers are those of ${identifier}.`;
    place("counts")?.replaceChildren(
      make("p", {}, `Of ${all.length} questions: ${counts.join(", ")}.${whose}`),
    );
    const nothing = () => make("p", {}, "Nothing at present.");
    const offers = make("ul", { className: "lv-missed" }, ...missed.map(offered));
    place("missed")?.replaceChildren(missed.length ? offers : nothing());
    place("reading")?.replaceChildren(reading(missed.map(({ question }) => question)) ?? nothing());
    place("units")?.replaceChildren(...units.map(listed));
  }

  place("backup")?.append(backupButtons());
  store.addEventListener("change", show);
  show();
}
