// The marking page. Every key press is sent at once, so a closed tab loses nothing.

/**
 * @typedef {object} Paper
 * @property {HTMLElement} card
 * @property {HTMLInputElement} mark
 * @property {HTMLInputElement} comment
 * @property {HTMLElement} note
 *
 * @typedef {object} State
 * @property {string} edition
 * @property {boolean} isCurrent
 * @property {string} trouble
 * @property {string[]} warnings
 * @property {string[]} advice
 * @property {number} held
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

const { exercise, points, edition } = find("main").dataset;
const [alarmBar, statusLine, warningList] = ["#alarm", "#status", "#warnings"].map((id) =>
  find(id),
);
const tab = String(Math.random());
/** @type {Paper[]} */
const papers = [...document.querySelectorAll(".paper")].map((card) => ({
  card: /** @type {HTMLElement} */ (card),
  mark: /** @type {HTMLInputElement} */ (find("[name=mark]", card)),
  comment: /** @type {HTMLInputElement} */ (find("[name=comment]", card)),
  note: find("output", card),
}));
/** @type {Map<HTMLInputElement, {paper: Paper, turn: number}>} */
const unsaved = new Map();
/** @type {{text: string, mark: string}[]} */
let reusable = [];
let current = papers[0];
let turns = 0;
let failure = "";

/**
 * What is typed so far may be no mark. Then the answer is unmarked, and keeps no earlier digit.
 * @param {Paper} paper
 */
function markOf(paper) {
  const text = paper.mark.value.normalize("NFKC").trim().replace(",", ".");
  return /^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= Number(points) ? text : "";
}

/** @param {Paper} paper */
function isInvalid(paper) {
  return paper.mark.value.trim() !== "" && !markOf(paper);
}

/** @param {Paper} paper */
function awaits(paper) {
  const { automatic, doubtful } = paper.card.dataset;
  return !markOf(paper) && (automatic === undefined || doubtful !== undefined);
}

/** @param {Paper} paper */
function show(paper) {
  const isSent = !unsaved.has(paper.mark) && !unsaved.has(paper.comment);
  const saved = markOf(paper) || paper.comment.value ? "Saved" : "";
  const sending = failure ? "NOT SAVED" : "Saving";
  paper.card.classList.toggle("marked", !awaits(paper));
  paper.mark.setAttribute("aria-invalid", String(isInvalid(paper)));
  paper.note.textContent = isInvalid(paper) ? `0 to ${Number(points)}` : isSent ? saved : sending;
}

/** @param {string} text */
function alarm(text) {
  Object.assign(alarmBar, { textContent: text, hidden: !text });
}

/** @param {State} state */
function showState(state) {
  const files = state.isCurrent ? "upload/ is up to date." : "upload/ follows in a pause.";
  statusLine.textContent = `${papers.filter(awaits).length} of ${papers.length} to mark. ${files}`;
  warningList.replaceChildren(...state.warnings.map((w) => element("p", w, "card not-yet")));
  const regraded =
    state.edition === edition ? "" : "The class has been graded again. Reload this page.";
  alarm(failure || state.trouble || regraded);
}

/**
 * @param {string} route
 * @param {object} [sent]
 * @returns {Promise<State>}
 */
async function ask(route, sent) {
  const body = JSON.stringify(sent);
  // A browser carries a request past the closing of its tab only if the request is small.
  const options = sent ? { method: "POST", body, keepalive: body.length < 20000 } : {};
  const reply = await fetch(route, options).catch(() => {
    throw new Error("lvcourse mark has stopped. Start it again, and use the new page.");
  });
  if (!reply.ok) throw new Error(await reply.text());
  return reply.json();
}

/** @param {[Paper, HTMLInputElement][]} changes */
async function save(changes) {
  const turn = ++turns;
  const entries = changes.map(([paper, input]) => {
    unsaved.set(input, { paper, turn });
    show(paper);
    const { student, answer } = paper.card.dataset;
    const value = input === paper.mark ? markOf(paper) : input.value;
    return { student, answer, field: input.name, value };
  });
  try {
    const state = await ask("save", { exercise, tab, turn, entries });
    for (const [, input] of changes) {
      if (unsaved.get(input)?.turn === turn) unsaved.delete(input);
    }
    if (!unsaved.size) failure = "";
    showState(state);
  } catch (error) {
    failure = `Not saved. ${/** @type {Error} */ (error).message}`;
    alarm(failure);
  }
  for (const [paper] of changes) show(paper);
}

function saveTheRest() {
  return save([...unsaved].map(([input, { paper }]) => [paper, input]));
}

async function watch() {
  if (failure) await saveTheRest();
  else await ask("state").then(showState, (error) => alarm(error.message));
}

/** A comment keeps its number while the page is open, and brings its mark if that never varied. */
function listComments() {
  const texts = papers.map((paper) => paper.comment.value.trim());
  /** @param {string} text */
  const users = (text) => papers.filter((_, place) => texts[place] === text);
  const byUse = [...new Set(texts)].sort((a, b) => users(b).length - users(a).length);
  const ordered = new Set([...reusable.map(({ text }) => text), ...byUse]);
  const before = JSON.stringify(reusable);
  reusable = [...ordered]
    .filter((text) => text && texts.includes(text))
    .map((text) => {
      const marks = new Set(users(text).map(markOf).filter(Boolean));
      return { text, mark: marks.size === 1 ? [...marks][0] : "" };
    });
  if (JSON.stringify(reusable) === before) return;
  find("#earlier").replaceChildren(...reusable.map(({ text }) => new Option(text)));
  const items = reusable.slice(0, 9).map(({ text, mark }, place) => {
    const [item, button] = [element("li", ""), element("button", "")];
    button.append(element("kbd", String(place + 1)), ` ${text}`, mark ? ` (${mark})` : "");
    button.addEventListener("click", () => reuse(place));
    item.append(button);
    return item;
  });
  find("#comments").replaceChildren(...items);
}

/** @param {number} place */
function reuse(place) {
  const [paper, chosen] = [current, reusable[place]];
  if (!chosen) return;
  const had = paper.comment.value.trim();
  paper.comment.value = had.includes(chosen.text) ? had : `${had} ${chosen.text}`.trim();
  /** @type {[Paper, HTMLInputElement][]} */
  const changes = [[paper, paper.comment]];
  if (!paper.mark.value && chosen.mark) {
    paper.mark.value = chosen.mark;
    changes.push([paper, paper.mark]);
  }
  save(changes);
  paper.mark.focus({ preventScroll: true });
  paper.mark.select();
}

/** @param {Paper | undefined} paper */
function visit(paper) {
  if (!paper) return;
  paper.mark.focus({ preventScroll: true });
  paper.mark.select();
  paper.card.scrollIntoView();
}

/** @param {Paper} paper */
function goOn(paper) {
  if (isInvalid(paper)) return visit(paper);
  if (awaits(paper) && paper.card.dataset.automatic !== undefined) {
    paper.mark.value = paper.card.dataset.automatic;
    save([[paper, paper.mark]]);
  }
  listComments();
  const place = papers.indexOf(paper);
  const next = [...papers.slice(place + 1), ...papers.slice(0, place)].find(awaits);
  if (next) visit(next);
  else (find("#next") ?? find("#finish")).focus();
}

function giveZeros() {
  const blank = papers.filter((paper) => "blank" in paper.card.dataset && awaits(paper));
  for (const paper of blank) paper.mark.value = "0";
  save(blank.map((paper) => [paper, paper.mark]));
  goOn(papers[papers.length - 1]);
}

async function finish() {
  if (unsaved.size) await saveTheRest();
  if (unsaved.size) return;
  try {
    const state = await ask("finish", {});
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
    alarm(/** @type {Error} */ (error).message);
  }
}

papers.forEach((paper, place) => {
  show(paper);
  paper.card.addEventListener("focusin", () => {
    current = paper;
  });
  for (const input of [paper.mark, paper.comment]) {
    input.addEventListener("input", () => save([[paper, input]]));
    input.addEventListener("change", listComments);
    input.addEventListener("keydown", (event) => {
      const step = input === paper.mark && { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const digit = event.altKey && !event.ctrlKey && /^Digit([1-9])$/.exec(event.code);
      if (event.isComposing) return;
      if (event.key === "Enter") goOn(paper);
      else if (step) visit(papers[place + step]);
      // A Mac types signs such as # with this key, so there it reuses only from the mark.
      else if (digit && (input === paper.mark || event.key === digit[1]))
        reuse(Number(digit[1]) - 1);
      else return;
      event.preventDefault();
    });
  }
});
for (const button of document.querySelectorAll(".zeros")) {
  button.addEventListener("click", giveZeros);
}
find("#finish").addEventListener("click", finish);
addEventListener("beforeunload", (event) => {
  if (failure) event.preventDefault();
});
const watching = setInterval(watch, 2000);
listComments();
watch();
const first = papers.find(awaits);
if (first && first !== papers[0]) visit(first);
else papers[0]?.mark.focus({ preventScroll: true });
