// A page of questions: who is answering at its top, and at its end how it went.

import { button, link, make } from "./elements.js";
import { handInButton } from "./handing_in.js";
import { addQuestion } from "./question.js";
import { reading, standing, tally } from "./standing.js";
import { identifierOn, keep, SELF_STUDY, store, stored } from "./store.js";
/** @import {Paper} from "./types.js" */

/** @param {Paper} paper @param {Element} root @param {() => Promise<string>} notebook Its text, with blanks. */
export function addPaper(paper, root, notebook) {
  const wanted = new URLSearchParams(location.search).get("practise");
  for (const facts of paper.questions) {
    const form = /** @type {HTMLFormElement} */ (document.getElementById(`q-${facts.name}`));
    const { practise } = addQuestion(form, facts, paper);
    if (facts.name !== wanted) continue;
    history.replaceState(null, "", location.pathname + location.hash); // A reload must not begin again.
    practise();
  }
  root.querySelector("[data-place=identifier]")?.append(identifierForm(paper));
  const summary = make("div");
  const end = make("div", { className: "lv-panel" }, summary);
  if (paper.kind === "sheet" || paper.kind === "homework")
    end.append(handInButton(paper, notebook));
  end.append(make("p", { className: "lv-help" }, "Your answers are kept in this browser only. "));
  end.lastElementChild?.append(
    link("See your progress, or save them to a file", "progress.html"),
    ".",
  );
  root.querySelector("[data-place=end]")?.append(end);
  const update = () => summary.replaceChildren(...summaryOf(paper));
  for (const kind of ["change", "saved"]) store.addEventListener(kind, update);
  update();
}

/** @param {Paper} paper */
function identifierForm(paper) {
  const input = make("input", {
    type: "text",
    autocapitalize: "off",
    spellcheck: false,
    maxLength: 100,
  });
  input.setAttribute("autocorrect", "off");
  const said = make("p", { className: "lv-help", ariaLive: "polite" });
  const label = make(
    "label",
    {},
    make("span", {}, "Your identifier, if you are in a class"),
    input,
  );
  const use = () => {
    keep("identifier", input.value.trim());
    store.dispatchEvent(new Event("change"));
  };
  const show = () => {
    if (document.activeElement !== input) input.value = stored("identifier") ?? "";
    const identifier = identifierOn(paper);
    said.textContent =
      identifier === SELF_STUDY
        ? "Working as self-study. In a class, first type the identifier that your lecturer asks for: it gives you numbers of your own."
        : `Working as ${identifier}. Your numbers follow from this identifier, so keep it the same.`;
  };
  input.onchange = use;
  store.addEventListener("change", show);
  show();
  const row = make("div", { className: "lv-actions" }, label, button("Use it", use));
  return make("div", { className: "lv-panel lv-identifier" }, row, said);
}

/** @param {Paper} paper */
function summaryOf(paper) {
  const { questions, kind } = paper;
  /** @param {string[]} states */
  const whose = (...states) =>
    questions.filter((question) => states.includes(standing(paper, question)));
  const lead = (/** @type {string} */ words) => make("p", {}, make("strong", {}, words));
  const pieces = [
    make("p", {}, make("strong", {}, "Your answers on this page "), tally(paper, questions)),
  ];
  const [missed, left] = [reading(whose("missed")), whose("untried", "begun")];
  if (kind !== "diagnostic")
    return missed ? [...pieces, lead("Worth reading again"), missed] : pieces;
  const advice = missed ? [lead("Primers to read"), missed] : [];
  if (left.length === questions.length)
    return [
      ...pieces,
      make("p", {}, "Answer the questions above, and the primers to read will be listed here."),
    ];
  const skipped = reading(left);
  if (skipped)
    advice.push(lead("If you left a question because you could not do it, read"), skipped);
  return [
    ...pieces,
    ...(advice.length ? advice : [lead("You need none of the primers. Begin the course.")]),
  ];
}
