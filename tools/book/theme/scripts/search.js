// The page of results. passages.py lists the site's paragraphs, and each result leads to one.

import { add } from "./elements.js";

/** @typedef {[anchor: string, kind: string, heading: string, names: string[], text: string]} Passage */

const MOST_RESULTS = 50;
const MOST_MENTIONS_IN_THE_GLOSSARY = 4;
const FORMULA = /(\\\(.*?\\\))/s;
/** @type {Map<string, string>} */
const stems = new Map();

/** R0, R₀ and $R_0$ are one word, and so are cycle and cycles. @param {string} text */
function wordsOf(text) {
  const plain = text.normalize("NFKD").toLowerCase().replace(/\p{M}|[_{}]|['’]s\b/gu, "");
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => {
    if (!stems.has(word)) stems.set(word, new (Reflect.get(window, "Stemmer"))().stemWord(word));
    return stems.get(word) ?? word;
  });
}

/** Definitions come first, then the words as a phrase. 0 is no match. @param {Passage} passage @param {string[]} wanted */
function scoreOf([, kind, , names, text], wanted) {
  const words = wordsOf(`${kind === "term" ? names : ""} ${text}`);
  /** @param {string[]} among */
  const hasAll = (among) =>
    wanted.every((one) => among.some((word) => (one.length > 3 ? word.startsWith(one) : word === one)));
  if (!hasAll(words)) return 0;
  if (kind === "code") return 0.5;
  const [phrase, named] = [wanted.join(" "), names.map(wordsOf)];
  const naming = named.some((name) => name.join(" ") === phrase) ? 8 : named.some(hasAll) ? 4 : 0;
  const place = ` ${words.join(" ")} `.indexOf(` ${phrase} `);
  const defines = names.some((name) => !/[.:]$/.test(name));
  return 1 + naming + (place < 0 ? 0 : 1 + 1 / (2 + place) + Number(defines));
}

/** @param {string[]} wanted */
function resultsFor(wanted) {
  /** @type {Record<string, Passage[]>} */
  const pages = Reflect.get(window, "lvPassages");
  const found = Object.entries(pages)
    .flatMap(([page, passages]) =>
      passages.map((passage) => {
        const score = scoreOf(passage, wanted) * (page.startsWith("lessons/") ? 1.2 : 1);
        return { page, title: passages[0][4], passage, score };
      }),
    )
    .filter(({ score }) => score)
    .sort((one, other) => other.score - one.score);
  const terms = found.filter(({ passage }) => passage[1] === "term");
  const first = terms.filter(({ score }, k) => score >= 5 || k < MOST_MENTIONS_IN_THE_GLOSSARY);
  const sections = new Set();
  const rest = found.filter(({ page, passage }) => {
    const section = `${page} ${passage[2]}`;
    return passage[1] !== "term" && !sections.has(section) && sections.add(section);
  });
  return [...first, ...rest];
}

/** Write a text with the wanted words marked. MathJax finds its formulae. @param {Element} parent @param {string} text @param {string[]} wanted */
function writeMarked(parent, text, wanted) {
  for (const part of text.split(FORMULA))
    for (const piece of FORMULA.test(part) ? [part] : part.split(/([\p{L}\p{N}_]+)/u)) {
      const words = wordsOf(piece);
      if (words.length === 1 && wanted.includes(words[0])) add(parent, "mark", { textContent: piece });
      else parent.append(piece);
    }
}

/** @param {HTMLElement} root */
export function search(root) {
  const query = new URLSearchParams(location.search).get("q") ?? "";
  const field = /** @type {HTMLInputElement} */ (root.parentElement?.querySelector("input"));
  field.value = query;
  const wanted = wordsOf(query);
  if (!wanted.length) return field.focus();
  const results = resultsFor(wanted);
  const count = results.length > MOST_RESULTS ? `The best ${MOST_RESULTS} of ${results.length}` : results.length;
  const textContent = count
    ? `${count} ${count === 1 ? "result" : "results"}.`
    : "Nothing has all of those words. Check their spelling, or try fewer.";
  add(root, "p", { className: "search-summary", role: "status", textContent });
  const list = add(root, "ul", { className: "search" });
  for (const { page, title, passage } of results.slice(0, MOST_RESULTS)) {
    const [anchor, kind, heading, names, text] = passage;
    const item = add(list, "li", {});
    const place = kind === "term" ? names.join(", ") : heading;
    add(item, "a", { href: `${page}.html#${anchor}`, textContent: place === title ? title : `${title} › ${place}` });
    if (kind === "code") {
      const line = text.split("\n").find((line) => wordsOf(line).some((word) => word.startsWith(wanted[0])));
      add(add(item, "p", { className: "context" }), "code", { textContent: line?.trim() });
    } else if (kind !== "heading") writeMarked(add(item, "p", { className: "context" }), text, wanted);
  }
}
