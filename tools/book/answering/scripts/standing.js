// Where a student stands with some questions, and what to read again.

import { link, make, page } from "./elements.js";
import { answerAt, gist, hasText, keysOf } from "./store.js";
/** @import {Listed, Paper} from "./types.js" */

export const STANDINGS = {
  right: "Right",
  mended: "Right in practice",
  written: "Written",
  missed: "Missed",
  begun: "Begun",
  untried: "Not tried",
};

/** @param {Pick<Paper, "kind" | "name">} paper @param {Listed} question @returns {keyof STANDINGS} */
export function standing(paper, question) {
  const keys = keysOf(paper, question);
  const [own, practice] = [answerAt(keys.own), answerAt(keys.practice)];
  const isBegun = hasText([...own.texts, ...own.boxes]);
  if (!question.isChecked) return isBegun ? "written" : "untried";
  const isRight = own.outcome === "right" && own.checked === gist(own, question);
  // A diagnostic asks what you know already, so a second guess does not undo the first.
  if (isRight && !(paper.kind === "diagnostic" && own.misses)) return "right";
  if (practice.rights) return "mended";
  if (own.misses || practice.misses) return "missed";
  return isBegun ? "begun" : "untried";
}

/** @param {keyof STANDINGS} standing */
export const isDone = (standing) => ["right", "mended", "written"].includes(standing);

/** The sections that teach these questions, by unit. @param {Listed[]} questions */
export function reading(questions) {
  const sections = [...new Set(questions.map(({ taught }) => page.sections[taught]))].filter(
    Boolean,
  );
  const items = [...new Set(sections.map(({ unit }) => unit))].map((unit) => {
    const own = sections.filter((section) => section.unit === unit);
    const links = own.flatMap(({ title, address }) => [" · ", link(title, address)]).slice(1);
    const name = make("strong", {}, unit[0].toUpperCase() + unit.slice(1));
    return make("li", {}, name, make("br"), ...links);
  });
  return items.length ? make("ul", { className: "lv-reading" }, ...items) : undefined;
}

/** @param {Pick<Paper, "kind" | "name">} paper @param {Listed[]} questions */
export function tally(paper, questions) {
  const standings = questions.map((question) => standing(paper, question));
  const bar = make("span", { className: "lv-tally", ariaHidden: "true" });
  for (const state of standings) bar.appendChild(make("i")).dataset.standing = state;
  const missed = standings.filter((state) => state === "missed").length;
  const words = `${standings.filter(isDone).length} of ${questions.length} done${missed ? `, ${missed} missed` : ""}`;
  return make("span", { className: "lv-count" }, bar, words);
}
