// All of a student's work as one file, and the notice for a browser that will not keep it.

import { button, counted, download, fileButton, make, page } from "./elements.js";
import { everything, FORMAT, isSound, keep, store, stored, willStore } from "./store.js";

const KIND = "lvcourse answers";

function saveAll() {
  const file = { kind: KIND, format: FORMAT, course: page.course, work: everything() };
  download(
    `answers-${new Date().toISOString().slice(0, 10)}.json`,
    `${JSON.stringify(file, null, 1)}\n`,
  );
}

/** @param {string} text @returns {{course: string, work: Record<string, unknown>}} */
function readSaved(text) {
  let file;
  try {
    file = JSON.parse(text);
  } catch {
    throw new Error("That file is damaged, or is not a file of saved answers.");
  }
  if (file?.kind !== KIND)
    throw new Error(
      "That is not a file of saved answers. Its name begins with “answers”, and ends with .json.",
    );
  if (file.format > FORMAT)
    throw new Error("That file comes from a newer edition of the course. Reload this page.");
  const isWhole =
    file.format === FORMAT && typeof file.course === "string" && file.work?.constructor === Object;
  if (!isWhole || !Object.entries(file.work).every(([key, value]) => isSound(key, value)))
    throw new Error("That file of answers is damaged.");
  return file;
}

export function backupButtons() {
  const said = make("div", { role: "status" });

  /** @param {[string, unknown][]} entries */
  function take(entries) {
    for (const [key, value] of entries) keep(key, value);
    store.dispatchEvent(new Event("change"));
    const answers = entries.filter(([key]) => key.startsWith("answer/")).length;
    said.replaceChildren(`Restored ${counted(answers, "answer")}.`);
  }

  /** @param {string} question @param {...HTMLElement} replies */
  const enquire = (question, ...replies) =>
    said.replaceChildren(
      make("p", {}, question),
      make("div", { className: "lv-actions" }, ...replies),
    );

  /** Nothing that is here is replaced unasked. @param {Record<string, unknown>} work */
  function merge(work) {
    const entries = Object.entries(work);
    /** @param {any} value */
    const written = (value) =>
      JSON.stringify(typeof value === "string" ? value : [value.texts, value.boxes]);
    const agreed = entries.filter(
      ([key, value]) => !stored(key) || written(stored(key)) === written(value),
    );
    if (agreed.length === entries.length) return take(entries);
    enquire(
      `The file and this browser differ in ${counted(entries.length - agreed.length, "place")}. Which should be kept there?`,
      button("What is in this browser", () => take(agreed)),
      button("What is in the file", () => take(entries)),
    );
  }

  /** @param {string} text */
  function restore(text) {
    const { course, work } = readSaved(text);
    if (course === page.course) return merge(work);
    enquire(
      `That file is from another course, “${course}”. Nothing was changed.`,
      button("It is this course under an earlier name", () => merge(work)),
    );
  }

  const refuse = (/** @type {string} */ why) => said.replaceChildren(`${why} Nothing was changed.`);
  const buttons = [
    button("Save to a file", saveAll),
    fileButton("Restore from a file", restore, refuse),
  ];
  return make("div", {}, make("div", { className: "lv-actions" }, ...buttons), said);
}

export function warnIfNotStored() {
  const notice = make("div", { className: "lv-panel lv-notice", role: "alert" });
  const warn = () => {
    if (notice.isConnected) return;
    const words =
      "This browser will not store your answers: its storage is full or switched off. They last " +
      "only until you leave this page, so save them to a file before you do.";
    notice.append(make("p", {}, words), backupButtons());
    document.querySelector("article h1")?.after(notice);
  };
  store.addEventListener("refused", warn);
  if (!willStore()) warn();
}
