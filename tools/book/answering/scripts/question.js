// One question's form: it shows what the store holds, and stores whatever the student does.

import { addBoxes } from "./boxes.js";
import { codeOf } from "./code.js";
import { button, make, rich } from "./elements.js";
import { addFields } from "./fields.js";
import { addNumbers, numbersFor } from "./numbers.js";
import { ask, IS_ON_DISK, isRunningCode, NEEDS_A_SERVER, stop } from "./python.js";
import { modelSketch } from "./sketch.js";
import {
  answerAt,
  gist,
  hasText,
  identifierOn,
  isUnstored,
  keep,
  keysOf,
  SELF_STUDY,
  store,
} from "./store.js";
import { isMiss, makeVerdict } from "./verdict.js";
/** @import {Answer} from "./store.js" */
/** @import {Facts, Paper} from "./types.js" */

const NOT_KEPT = "This browser is not keeping this answer. See the notice at the top of the page.";

/** @param {HTMLFormElement} form @param {Facts} facts @param {Paper} paper */
export function addQuestion(form, facts, paper) {
  const { name } = facts;
  const isPrediction = facts.kind === "prediction";
  const isPractice = () => answerAt(keysOf(paper, facts).practice).isOpen;
  const key = () => keysOf(paper, facts)[isPractice() ? "practice" : "own"];
  const answer = () => answerAt(key());
  const identifier = () => (isPractice() && facts.numbers ? answer().variant : identifierOn(paper));
  const isSelfStudy = () => paper.kind !== "homework" && identifierOn(paper) === SELF_STUDY;
  // Code is optional where there are fields, and where a written answer has no box for it.
  const codeBoxes = facts.boxes.filter((box) => box.kind === "code");
  const isCodeOptional = facts.fields.length > 0 || codeBoxes.every((box) => !box.start);
  const inCode = () => !isCodeOptional || answer().inCode;
  const pictures = new Map();
  let [shownKey, waiting, isTouched] = ["", "", false];

  /** @param {Partial<Answer>} changes */
  function save(changes, at = key()) {
    keep(at, { ...answerAt(at), version: facts.version, ...changes });
    show();
  }
  /** @param {"texts" | "boxes"} list @param {number} place @param {string | null} text */
  function edit(list, place, text) {
    const texts = [...answer()[list]];
    texts[place] = text;
    save({
      [list]: texts,
      ...(list === "boxes" && facts.boxes[place].kind === "code" && { inCode: true }),
    });
  }

  const numbers = facts.numbers && addNumbers(form, facts);
  const fields = addFields(form, facts, {
    onEdit: (place, text) => edit("texts", place, text),
    understand: (index, text) => ask("understand", { name, identifier: identifier(), index, text }),
    modelSketch: (index) =>
      paper.kind === "homework" ? undefined : modelSketch(name, identifier, index),
  });
  const boxes = addBoxes(form, facts, (place, text) => edit("boxes", place, text));
  const verdict = makeVerdict();
  const hints = make("div", { className: "lv-hints", ariaLive: "polite" });
  const criteria = make("details", {}, make("summary", {}, "Show the marking criteria"));
  criteria.append(...facts.criteria.split("\n\n").map((words) => make("p", {}, ...rich(words))));
  const notice = make("p", { className: "lv-notice", role: "alert" });
  const banner = make("p", { className: "lv-practice", tabIndex: -1 });
  const practising = facts.numbers ? "Practice, with other numbers." : "Practice.";
  banner.append(
    make("span", {}, make("strong", {}, practising), " Your own answer is kept apart."),
  );
  banner.append(button("Back to my answer", endPractice));
  const buttons = {
    check: make("button", { className: "lv-action lv-main" }, "Check"),
    run: button("Run", () => work(() => run(false))),
    stop: button("Stop", stop),
    hint: button("Hint", () => save({ hints: answer().hints + 1 })),
    other: button("Other numbers", practise),
    mode: button("", () => save({ inCode: !answer().inCode }), "lv-quiet"),
  };
  const hasCheck = facts.isChecked || isPrediction;
  const row = make(
    "div",
    { className: "lv-actions" },
    ...Object.values(buttons).slice(hasCheck ? 0 : 1),
  );
  const onDisk = IS_ON_DISK && make("p", { className: "lv-help" }, NEEDS_A_SERVER);
  form.prepend(banner);
  form.append(
    make("div", {}, onDisk, row, notice, verdict.root, hints, facts.criteria && criteria),
  );

  function show() {
    const now = answer();
    const focused = document.activeElement;
    if (shownKey !== key() + now.variant) {
      shownKey = key() + now.variant;
      boxes.clearOutput();
      for (const sketch of form.querySelectorAll(".lv-by-hand details"))
        sketch.removeAttribute("open");
    }
    form.classList.toggle("lv-in-code", inCode());
    banner.hidden = !isPractice();
    numbers?.show(identifier());
    fields.set(now.texts);
    boxes.set(now.boxes);
    criteria.hidden = !isSelfStudy();
    notice.textContent = isUnstored(key()) ? NOT_KEPT : "";
    if (onDisk) onDisk.hidden = !needsPython();
    showButtons(now);
    showVerdict(now);
    for (const extra of [...hints.children].slice(now.hints)) extra.remove();
    for (let k = hints.children.length; k < Math.min(now.hints, facts.hints.length); k++) {
      const lead = make("strong", {}, `Hint ${k + 1} of ${facts.hints.length}. `);
      hints.append(make("p", {}, lead, ...rich(facts.hints[k])));
    }
    if (focused instanceof HTMLElement && focused.hidden && row.contains(focused))
      row.querySelector(/** @type {"button"} */ ("button:not([hidden])"))?.focus();
  }

  /** @param {Answer} now */
  function showButtons(now) {
    form.ariaBusy = `${Boolean(waiting)}`;
    buttons.run.hidden = !inCode();
    buttons.stop.hidden = !(waiting && (inCode() || isRunningCode()));
    buttons.hint.hidden = now.hints >= facts.hints.length;
    buttons.hint.textContent = now.hints ? "Another hint" : "Hint";
    buttons.other.hidden = !facts.numbers;
    buttons.mode.hidden = !(isCodeOptional && codeBoxes.length) || Boolean(facts.verdicts);
    const modes = facts.isChecked
      ? ["Answer in Python", "Answer without Python"]
      : ["Add Python", "Hide Python"];
    buttons.mode.textContent = modes[Number(now.inCode)];
  }

  /** @param {Answer} now */
  function showVerdict(now) {
    const isCurrent = now.checked === gist(now, facts);
    fields.mark(isCurrent ? now.parts : []);
    if (facts.hasFold && now.checked && isCurrent) foldAfter(form)?.setAttribute("open", "");
    if (waiting) verdict.show({ message: waiting });
    else if (now.version && now.version !== facts.version) {
      const old = [...now.texts.slice(facts.fields.length), ...now.boxes.slice(facts.boxes.length)];
      const quoted = hasText(old)
        ? ` You had written: \`${old.join(" ; ").replaceAll("`", "'")}\``
        : "";
      verdict.show({
        message: `This question has changed since you answered it. Read it again.${quoted}`,
      });
    } else if (isCurrent) {
      const png = pictures.get(now.checked);
      verdict.show({ ...pick(now), taught: facts.taught, png, isGuess: isPrediction });
    } else if (isMiss(now.outcome) && !facts.verdicts)
      verdict.show({ ...pick(now), taught: facts.taught, isStale: true });
    else verdict.show({ message: "" });
  }

  const needsPython = () => inCode() || (facts.isChecked && !facts.verdicts);

  /** Do one thing at a time. What it returns, or fails with, is said but not kept.
   * @param {() => Promise<{outcome?: string, message: string} | undefined>} job */
  async function work(job) {
    if (waiting) return;
    wait("Working…");
    const said = await job().catch((/** @type {Error} */ { message }) => ({ message }));
    wait("");
    if (said) verdict.show(said);
  }
  /** @param {string} words */
  function wait(words) {
    waiting = words;
    show();
  }

  /** @param {boolean} isChecking */
  function run(isChecking) {
    const given = { ...codeOf(paper, facts, answer()), identifier: identifier() };
    const onBegun = () => {
      boxes.clearOutput();
      wait("Running…");
    };
    const watcher = { onWait: wait, onBegun, onPiece: boxes.show };
    return ask("run", { ...given, variable: isChecking ? facts.variable : null }, watcher);
  }

  /** @returns {Promise<{outcome: string, message: string, parts?: string[], png?: string}>} */
  async function judge() {
    if (inCode()) return run(true);
    const texts = facts.fields.map((_, place) => answer().texts[place] ?? "");
    if (!hasText(facts.isChecked ? texts : answer().boxes))
      return {
        outcome: "not attempted",
        message: `${facts.verdicts ? "Choose" : "Give"} your answer first.`,
      };
    if (!facts.isChecked)
      return { outcome: "", message: "Your prediction is kept. Now compare it with what follows." };
    if (facts.verdicts) {
      const [outcome, message] = facts.verdicts[texts[0]] ?? [
        "not attempted",
        "Choose your answer first.",
      ];
      return { outcome, message, parts: [outcome] };
    }
    fields.preview();
    return ask("judge", { name, identifier: identifier(), texts }, { onWait: wait });
  }

  async function check() {
    const [at, { variant }, checked] = [key(), answer(), gist(answer(), facts)];
    const { outcome, message, parts = [], png } = await judge();
    const before = answerAt(at);
    if (outcome === "not attempted" && !parts.includes("right")) return { outcome, message };
    if (before.variant !== variant) return undefined;
    const isNew = before.checked !== checked;
    const misses = before.misses + Number(isNew && isMiss(outcome));
    const rights = before.rights + Number(isNew && outcome === "right");
    pictures.clear();
    pictures.set(checked, png);
    save({ checked, outcome, message, parts, misses, rights }, at);
  }

  /** Begin afresh in a place of its own, with numbers unlike those in sight. */
  function practise() {
    return work(async () => {
      const fresh = () => `practice-${Math.random().toString(36).slice(2, 7)}`;
      let variant = fresh();
      if (facts.numbers) {
        wait("Drawing other numbers…");
        const seen = JSON.stringify(await numbersFor(facts, identifier()));
        for (let k = 0; k < 5 && JSON.stringify(await numbersFor(facts, variant)) === seen; k++)
          variant = fresh();
      }
      const blank = {
        texts: [],
        boxes: [],
        checked: "",
        outcome: "",
        message: "",
        parts: [],
        hints: 0,
      };
      // Code that uses the givens by name is as good for other numbers.
      const code = facts.numbers && inCode() && { boxes: answer().boxes, inCode: true };
      save({ ...blank, ...code, variant, isOpen: true }, keysOf(paper, facts).practice);
      banner.focus();
      return undefined;
    });
  }

  function endPractice() {
    save({ isOpen: false });
    buttons.check.focus({ preventScroll: true });
  }

  form.onsubmit = (event) => {
    event.preventDefault();
    work(hasCheck ? check : () => run(false)).then(() => {
      if (form.contains(document.activeElement)) verdict.root.scrollIntoView({ block: "nearest" });
    });
  };
  // Python loads while the student thinks. Scrolling or tabbing past a form does not start it.
  for (const kind of ["click", "input"])
    form.addEventListener(kind, ({ target }) => {
      const isAnswering = target instanceof Element && target.closest(".lv-field, .lv-code");
      if (isTouched || !isAnswering || !needsPython()) return;
      isTouched = true;
      ask("prepare", { name: facts.isChecked ? name : null }).catch(() => {});
    });
  store.addEventListener("change", show);
  show();
  return { practise };
}

/** @param {Answer} answer */
const pick = ({ outcome, message }) => ({ outcome, message });

/** @param {Element} form */
const foldAfter = (form) =>
  [...document.querySelectorAll("details.lv-fold")].find(
    (fold) => form.compareDocumentPosition(fold) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
