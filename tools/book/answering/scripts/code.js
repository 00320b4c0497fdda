// A student's answers as the cells of a notebook.

import { answerAt, hasText, keysOf } from "./store.js";
/** @import {Answer} from "./store.js" */
/** @import {Facts, Paper} from "./types.js" */

/**
 * The texts of the fields, if they are the answer. What is in sight counts, unless it is empty.
 * @param {Facts} facts @param {Answer} answer
 */
export function typedIn({ fields }, { texts, boxes, inCode }) {
  const typed = fields.map((_, place) => texts[place] ?? "");
  return hasText(typed) && !(inCode && hasText(boxes)) ? typed : null;
}

/** @param {Facts} facts @param {Answer} answer */
const codeIn = (facts, { boxes }) =>
  facts.boxes.map(({ kind, start }, place) => (kind === "code" ? (boxes[place] ?? start) : ""));

/** The arguments of the job "run". @param {Paper} paper @param {Facts} facts @param {Answer} answer */
export function codeOf(paper, facts, answer) {
  const above = paper.questions.slice(0, paper.questions.indexOf(facts)).flatMap((question) => {
    const [{ name, variable }, own] = [question, answerAt(keysOf(paper, question).own)];
    const texts = variable && typedIn(question, own);
    const cells = texts ? [{ name, variable, texts }] : codeIn(question, own);
    return [...question.above, question.givensCode, ...cells];
  });
  return {
    name: facts.name,
    above: [...above, ...facts.above, facts.givensCode],
    boxes: codeIn(facts, answer),
  };
}
