// The marking page: what it shows, and what its keys and buttons do.

import { ask, Field, link, save, saveTheRest, unsaved } from "./fields.js";

/**
 * @typedef {object} Paper
 * @property {HTMLElement} card
 * @property {Field} mark
 * @property {Field} comment
 * @property {HTMLElement} note
 * @property {string} shown
 */

/**
 * @param {string} selector
 * @param {ParentNode} parent
 */
function find(selector, parent = document) {
  return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

/**
 * @param {string} tag
 * @param {string} text
 */
function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/**
 * @param {string} text
 * @param {() => void} action
 */
function button(text, action) {
  const made = element("button", text);
  made.addEventListener("click", action);
  return made;
}

const { exercise, points, edition, revision } = find("main").dataset;
const [alarmBar, statusLine, warningList] = ["#alarm", "#status", "#warnings"].map((id) =>
  find(id),
);
/** @type {Paper[]} */
const papers = [...document.querySelectorAll("section.paper")].map((section) => {
  const card = /** @type {HTMLElement} */ (section);
  const [mark, comment] = [...card.querySelectorAll("input")].map(
    (input) => new Field(input, card.dataset),
  );
  return { card, mark, comment, note: find("output", card), shown: "" };
});
/** @type {{text: string, mark: string}[]} */
let reusable = [];
/** @type {Paper | undefined} */
let current;
let trouble = "";

/** @param {Paper} paper */
function awaits(paper) {
  const { automatic, doubtful } = paper.card.dataset;
  return !paper.mark.value && (automatic === undefined || doubtful !== undefined);
}

/** @param {Paper} paper */
function isUnsettled({ mark, comment }) {
  return mark.isInvalid || mark.clashes || comment.clashes;
}

/** @param {Paper} paper */
function noteOn({ mark, comment }) {
  if (mark.isInvalid) return `0 to ${Number(points)}${mark.value && `. ${mark.value} stands`}`;
  if (mark.clashes || comment.clashes) return "NOT SAVED";
  if (mark.turn || comment.turn) return link.failure ? "NOT SAVED" : "Saving";
  if (mark.isForeign || comment.isForeign) return "Changed elsewhere";
  return mark.value || comment.value ? "Saved" : "";
}

/** @param {Field} field */
function choiceFor(field) {
  const text = `The ${field.input.name} “${field.stored}” was entered elsewhere. Yours is “${field.value}”.`;
  const choice = element("p", text, "card clash");
  const keep = () => {
    field.adopt();
    field.settle();
    show();
    field.input.focus();
  };
  const replace = () => {
    field.settle();
    save([field]);
    field.input.focus();
  };
  choice.append(button("Keep theirs", keep), button("Use mine", replace));
  return choice;
}

/** @param {import("./fields.js").State} [state] */
function show(state) {
  for (const paper of papers) {
    const clashing = [paper.mark, paper.comment].filter((field) => field.clashes);
    const [note, isMarked] = [noteOn(paper), !awaits(paper)];
    const shown = JSON.stringify([note, isMarked, clashing.map((f) => [f.stored, f.value])]);
    if (shown === paper.shown) continue;
    paper.shown = shown;
    paper.card.classList.toggle("marked", isMarked);
    paper.mark.input.setAttribute("aria-invalid", String(paper.mark.isInvalid));
    paper.note.textContent = note;
    for (const old of paper.card.querySelectorAll(".clash")) old.remove();
    paper.note.after(...clashing.map(choiceFor));
  }
  if (state) {
    const files = state.isCurrent ? "upload/ is up to date." : "upload/ is updated when you pause.";
    const left = `${papers.filter(awaits).length} of ${papers.length} to mark.`;
    const warned = state.warnings.length ? ` Warnings at the top: ${state.warnings.length}.` : "";
    statusLine.textContent = `${left}${warned} ${files}`;
    warningList.replaceChildren(...state.warnings.map((w) => element("p", w, "card not-yet")));
    const regraded = "The class has been graded again. Reload this page.";
    trouble = state.trouble || (state.edition === edition ? "" : regraded);
    if (!document.activeElement?.matches("[name=comment]")) listComments();
  }
  const clashes = papers.filter(({ mark, comment }) => mark.clashes || comment.clashes).length;
  const clash = clashes ? `Not saved: ${clashes} of these changed elsewhere. Choose what counts.` : "";
  const text = link.failure || clash || trouble;
  if (alarmBar.textContent !== text) Object.assign(alarmBar, { textContent: text, hidden: !text });
}

/** @param {Error} error */
function complain(error) {
  trouble = error.message;
  show();
}

function watch() {
  return link.failure ? saveTheRest() : ask("state").then(show, complain);
}

/** @param {HTMLElement} part */
function isVisible(part) {
  const { x, y, width, height } = part.getBoundingClientRect();
  return y < innerHeight && document.elementFromPoint(x + width / 2, y + height / 2) === part;
}

/** Its name and its fields stay at the top for as long as any of the answer shows. */
function isInView(/** @type {Paper} */ paper) {
  return isVisible(paper.mark.input) || isVisible(paper.comment.input);
}

/** @param {Paper | undefined} paper */
function choose(paper) {
  current?.card.classList.remove("current");
  current = paper;
  current?.card.classList.add("current");
}

/** Take the cursor along with the view, so that nothing goes to a student who is out of it. */
function followView() {
  if (current && isInView(current)) return;
  const cursor = current?.card.contains(document.activeElement) && document.activeElement;
  const inView = papers.filter(isInView);
  choose(inView.find(awaits) ?? inView[0]);
  if (!(cursor instanceof HTMLElement)) return;
  if (current) focusOn(current);
  else cursor.blur();
}

/** A comment keeps its number while the page is open, and brings its mark if that never varied. */
function listComments() {
  const texts = papers.map((paper) => paper.comment.value);
  /** @type {Map<string, Paper[]>} */
  const byText = new Map(texts.map((text) => [text, []]));
  for (const paper of papers) byText.get(paper.comment.value)?.push(paper);
  /** @param {string} text */
  const users = (text) => byText.get(text) ?? [];
  const byUse = [...new Set(texts)].sort((a, b) => users(b).length - users(a).length);
  const ordered = new Set([...reusable.map(({ text }) => text), ...byUse]);
  const before = JSON.stringify(reusable);
  reusable = [...ordered]
    .filter((text) => text && byText.has(text))
    .map((text) => {
      const given = users(text).map(({ mark }) => (mark.clashes ? mark.stored : mark.value));
      const marks = new Set(given.filter(Boolean));
      return { text, mark: marks.size === 1 ? [...marks][0] : "" };
    });
  if (JSON.stringify(reusable) === before) return;
  find("#earlier").replaceChildren(...reusable.map(({ text }) => new Option(text)));
  const items = reusable.slice(0, 9).map(({ text, mark }, place) => {
    const [item, offer] = [element("li", ""), button("", () => reuse(place))];
    offer.append(element("kbd", String(place + 1)), ` ${text}`, mark ? ` (${mark})` : "");
    item.append(offer);
    return item;
  });
  find("#comments").replaceChildren(...items);
}

/** @param {number} place */
function reuse(place) {
  if (!current || !isInView(current)) choose(papers.find(isInView));
  const [paper, chosen] = [current, reusable[place]];
  if (!paper || !chosen) return;
  const had = paper.comment.value;
  paper.comment.input.value = had.includes(chosen.text) ? had : `${had} ${chosen.text}`.trim();
  const changed = [paper.comment];
  if (!paper.mark.typed && chosen.mark) changed.push(fill(paper, chosen.mark));
  save(changed);
  focusOn(paper);
}

/**
 * @param {Paper} paper
 * @param {string} mark
 */
function fill(paper, mark) {
  paper.mark.input.value = paper.mark.fallback = mark;
  return paper.mark;
}

/** @param {Paper} paper */
function focusOn(paper) {
  paper.mark.input.focus({ preventScroll: true });
  paper.mark.input.select();
}

/** @param {Paper | undefined} paper */
function visit(paper) {
  if (!paper) return;
  focusOn(paper);
  paper.card.scrollIntoView();
}

/** @param {Paper} paper */
function goOn(paper) {
  if (isUnsettled(paper)) return visit(paper);
  const { automatic } = paper.card.dataset;
  if (awaits(paper) && automatic !== undefined) save([fill(paper, automatic)]);
  listComments();
  const place = papers.indexOf(paper);
  const others = [...papers.slice(place + 1), ...papers.slice(0, place)];
  const next = others.find(awaits) ?? others.find(isUnsettled);
  if (next) visit(next);
  else (find("#next") ?? find("#finish")).focus();
}

/** @param {Paper} pressedAt */
function giveZeros(pressedAt) {
  const blank = papers.filter((p) => "blank" in p.card.dataset && awaits(p) && !p.mark.typed);
  save(blank.map((paper) => fill(paper, "0")));
  goOn(pressedAt);
}

/**
 * @param {Paper} paper
 * @param {[string, string][]} unmarked Each exercise, with the fingerprint of its answer.
 */
function giveNothing(paper, unmarked) {
  const zero = { ...paper.mark.place, value: "0", seen: Number(revision) };
  const others = unmarked.filter(([name]) => name !== exercise);
  save(
    paper.mark.typed ? [] : [fill(paper, "0")],
    others.map(([exercise, answer]) => ({ ...zero, exercise, answer })),
  );
  goOn(paper);
}

async function finish() {
  await saveTheRest();
  const unsettled = papers.find(isUnsettled);
  if (unsettled?.mark.isInvalid)
    complain(new Error(`Not finished: “${unsettled.mark.input.value}” is no mark from 0 to ${Number(points)}.`));
  if (unsettled) return visit(unsettled);
  if (link.failure) return;
  try {
    const state = await ask("finish", {});
    link.onChange = () => {};
    clearInterval(watching);
    const held = state.held
      ? [`Held back: ${state.held}. upload/README.txt says who, and why.`]
      : [];
    document.body.replaceChildren(
      element("h1", "Every mark is saved"),
      ...state.advice.map((line) => element("p", line, "card right")),
      ...[...held, ...state.warnings].map((line) => element("p", line, "card not-yet")),
    );
  } catch (error) {
    complain(/** @type {Error} */ (error));
  }
}

papers.forEach((paper, place) => {
  for (const kind of ["focusin", "pointerdown"])
    paper.card.addEventListener(kind, () => choose(paper));
  for (const { input } of [paper.mark, paper.comment]) {
    const isMark = input === paper.mark.input;
    input.addEventListener("change", listComments);
    input.addEventListener("keydown", (event) => {
      const step = isMark && { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const digit = event.altKey && !event.ctrlKey && /^Digit([1-9])$/.exec(event.code);
      if (event.isComposing) return;
      if (!isInView(paper)) visit(paper); // The page has moved under it. This key only shows it.
      else if (event.key === "Enter") goOn(paper);
      else if (step) visit(papers[place + step]);
      // A Mac types signs such as # with this key, so there it reuses only from the mark.
      else if (digit && (isMark || event.key === digit[1])) reuse(Number(digit[1]) - 1);
      else return;
      event.preventDefault();
    });
  }
  find(".zeros", paper.card)?.addEventListener("click", () => giveZeros(paper));
  const nothing = find(".nothing", paper.card);
  nothing?.addEventListener("click", () =>
    giveNothing(paper, JSON.parse(nothing.dataset.answers ?? "")),
  );
});
find("#finish").addEventListener("click", finish);
addEventListener("scroll", followView);
addEventListener("beforeunload", (event) => {
  if (link.failure || papers.some(isUnsettled)) event.preventDefault();
});
// A browser slows the timers of a tab that is hidden.
document.addEventListener("visibilitychange", () => main.isConnected && watch());
link.onChange = show;
const main = find("main");
const watching = setInterval(watch, 2000);
listComments();
if (unsaved().length) saveTheRest();
else watch();
const first = papers.find(awaits) ?? papers[0];
if (first && first === papers[0] && isInView(first)) focusOn(first);
else visit(first);
