// A student's work, in this browser. Each answer has its own key, so two tabs never undo each other.
//
//   identifier                            text
//   handout/HOMEWORK                      the text of its file
//   answer/HOMEWORK/QUESTION/IDENTIFIER   an Answer. HOMEWORK is empty for the site's own questions,
//   practice/HOMEWORK/QUESTION            and IDENTIFIER for those that are the same for everyone.

import { inSite } from "./elements.js";
/** @import {Listed, Paper} from "./types.js" */

export const FORMAT = 1;
export const SELF_STUDY = "self-study";
// Several courses may share a host, and a browser gives a host one store.
const PREFIX = `lvcourse ${FORMAT} ${new URL(inSite(".")).pathname} `;

const UNANSWERED = {
  /** What is typed in each field, and in each box. A box that is untouched has null. */
  texts: /** @type {(string | null)[]} */ ([]),
  boxes: /** @type {(string | null)[]} */ ([]),
  inCode: false,
  version: "",
  /** The last verdict, and the answer that it was about. */
  checked: "",
  outcome: "",
  message: "",
  parts: /** @type {(string | null)[]} */ ([]),
  misses: 0,
  rights: 0,
  hints: 0,
  /** For practice: the identifier that gives its numbers, and whether the form shows it. */
  variant: "",
  isOpen: false,
};
/** @typedef {typeof UNANSWERED} Answer */

/** What the browser would not take. It lasts as long as the page, and can be saved to a file.
 * @type {Map<string, string>} */
const unstored = new Map();
/** Sends "change" when another tab or a file has changed something, "saved" when this page has,
 * and "refused" when the browser will not store. */
export const store = new EventTarget();

addEventListener("storage", ({ key }) => {
  if (key === null || key.startsWith(PREFIX)) store.dispatchEvent(new Event("change"));
});
// A page that the Back button brings out of the browser's cache has missed those.
addEventListener(
  "pageshow",
  ({ persisted }) => persisted && store.dispatchEvent(new Event("change")),
);

/** @param {string} key @param {unknown} value */
export function isSound(key, value) {
  if (/^(identifier$|handout\/)/.test(key)) return typeof value === "string";
  if (!/^(answer|practice)\//.test(key) || !value || typeof value !== "object") return false;
  return Object.entries(UNANSWERED).every(([name, usual]) => {
    const given = Reflect.get(value, name);
    if (!Array.isArray(usual)) return typeof given === typeof usual;
    return Array.isArray(given) && given.every((text) => text === null || typeof text === "string");
  });
}

/** @param {string} key */
export function stored(key) {
  try {
    const value = JSON.parse(unstored.get(key) ?? localStorage.getItem(PREFIX + key) ?? "null");
    return isSound(key, value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} key @param {unknown} value */
export function keep(key, value) {
  const text = JSON.stringify(value);
  try {
    localStorage.setItem(PREFIX + key, text);
    unstored.delete(key);
  } catch {
    unstored.set(key, text);
    store.dispatchEvent(new Event("refused"));
  }
  store.dispatchEvent(new Event("saved"));
}

/** @param {string} key */
export const isUnstored = (key) => unstored.has(key);

export function willStore() {
  try {
    localStorage.setItem(`${PREFIX}trial`, "x".repeat(1000));
    localStorage.removeItem(`${PREFIX}trial`);
    return true;
  } catch {
    return false;
  }
}

/** @returns {Record<string, unknown>} */
export function everything() {
  const keys = [...unstored.keys()];
  try {
    for (const key of Object.keys(localStorage))
      if (key.startsWith(PREFIX)) keys.push(key.slice(PREFIX.length));
  } catch {} // The page has said so already.
  const entries = keys.sort().map((key) => [key, stored(key)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** @param {string} key @returns {Answer} */
export const answerAt = (key) => stored(key) ?? UNANSWERED;

/** As in the notebooks, only sheets and homework ask who you are. @param {Pick<Paper, "kind">} paper */
export function identifierOn({ kind }) {
  const typed = kind === "sheet" || kind === "homework" ? (stored("identifier") ?? "") : "";
  return typed.trim() || SELF_STUDY;
}

/** @param {Pick<Paper, "kind" | "name">} paper @param {Listed} question */
export function keysOf(paper, { name, numbers }) {
  const place = `${paper.kind === "homework" ? encodeURIComponent(paper.name) : ""}/${name}`;
  const whose = identifierOn(paper).normalize("NFKC").toLowerCase().replace(/\s/g, "");
  return { own: `answer/${place}/${numbers ? whose : ""}`, practice: `practice/${place}` };
}

/** What a verdict is about. @param {Answer} answer @param {Listed} question */
export const gist = ({ inCode, texts, boxes }, { version }) =>
  JSON.stringify([version, inCode || !texts.length ? boxes : texts]);

/** @param {(string | null)[]} texts */
export const hasText = (texts) => texts.some((text) => text?.trim());
