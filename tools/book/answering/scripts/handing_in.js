// The sheet as a notebook with a student's own answers in it. Practice is never among them.

import { codeOf, typedIn } from "./code.js";
import { button, counted, download, make, rich } from "./elements.js";
import { ask, IS_ON_DISK, NEEDS_A_SERVER, stop } from "./python.js";
import { answerAt, hasText, identifierOn, keysOf, SELF_STUDY } from "./store.js";
/** @import {Facts, Paper, Piece} from "./types.js" */

/** @param {Paper} paper @param {() => Promise<string>} notebook */
export function handInButton(paper, notebook) {
  const said = make("p", { ariaLive: "polite" });
  const say = (/** @type {string} */ words) => said.replaceChildren(...rich(words));
  const skip = Object.assign(button("Stop", stop), { hidden: true });
  let isBusy = false;

  /** A marker sees a written answer's figures only if the notebook holds them.
   * @param {Facts} facts @param {string} identifier */
  async function outputOf(facts, identifier) {
    const answer = answerAt(keysOf(paper, facts).own);
    /** @type {Piece[]} */
    let output = [];
    const isCoded = facts.boxes.some(({ kind }, place) => kind === "code" && answer.boxes[place]);
    if (facts.isChecked || !isCoded) return output;
    const onBegun = () => {
      output = [];
      say(`Running your code for “${facts.title}”, so that the notebook holds what it shows…`);
    };
    skip.hidden = false;
    const given = { ...codeOf(paper, facts, answer), identifier, variable: null };
    await ask("run", given, { onWait: say, onBegun, onPiece: (piece) => output.push(piece) }).catch(
      () => {},
    );
    skip.hidden = true;
    return output;
  }

  /** A box that cannot be read earns nothing, and its writer may never have pressed Check.
   * @param {Facts} facts @param {string} identifier @param {string[]} texts */
  async function unclearIn({ name, title }, identifier, texts) {
    const found = [];
    for (const [index, text] of texts.entries()) {
      const given = { name, identifier, index, text };
      if (text.trim() && (await ask("understand", given, { onWait: say })).question)
        found.push(`\`${text.trim().replaceAll("`", "'")}\` in “${title}”`);
    }
    return found;
  }

  async function handIn() {
    if (IS_ON_DISK) throw new Error(NEEDS_A_SERVER);
    say("Making the notebook…");
    const identifier = identifierOn(paper);
    /** @type {Record<string, object>} */
    const answers = {};
    const [blank, unclear] = /** @type {string[][]} */ ([[], []]);
    for (const facts of paper.questions) {
      const answer = answerAt(keysOf(paper, facts).own);
      const [texts, boxes] = [typedIn(facts, answer), answer.boxes];
      if (!texts && !hasText(boxes)) blank.push(`“${facts.title}”`);
      unclear.push(...(await unclearIn(facts, identifier, texts ?? [])));
      answers[facts.name] = { texts, boxes, output: await outputOf(facts, identifier) };
    }
    const text = await ask(
      "hand_in",
      { text: await notebook(), identifier, answers },
      { onWait: say },
    );
    download(`${paper.name}-${identifier}.ipynb`, text);
    const whose =
      identifier === SELF_STUDY
        ? "It has no identifier, so its numbers are those of self-study."
        : `It is for \`${identifier}\`.`;
    const missing = blank.length
      ? ` It has no answer to ${counted(blank.length, "question")}: ${blank.join(", ")}.`
      : "";
    const next = unclear.length
      ? `What cannot be read earns no marks: ${unclear.join(", ")}. Press Check there to see why, mend it, and download again.`
      : "Hand that file in.";
    say(`The notebook is in your downloads. ${next} ${whose}${missing}`);
    if (unclear.length) said.prepend(make("strong", {}, "Do not hand it in yet. "));
    said.scrollIntoView({ block: "nearest" });
  }

  const start = async () => {
    if (isBusy) return;
    isBusy = true;
    await handIn().catch((error) => say(error.message));
    isBusy = false;
  };
  const row = make(
    "div",
    { className: "lv-actions" },
    button("Download as a notebook", start, "lv-action lv-main"),
    skip,
  );
  return make("div", {}, row, said);
}
