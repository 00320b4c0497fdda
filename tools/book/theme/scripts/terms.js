// A term of the glossary shows its meaning where a page first uses it. terms.py lists them.

import { add, all } from "./elements.js";

/** @typedef {{meaning: string, address: string, isEveryday: boolean}} Term */

const PROSE = "article :is(p, li, td):not(form *), article form > p";
const NOT_PROSE = "a, code, pre, summary, .math, .cell, .lv-recorded, .lv-small, .lv-term";
const SCREEN_EDGE = 8;

/** A term may be a plural, begin a sentence, or run over two lines. @param {string} term */
function patternOf(term) {
  const spelt = term
    .replace(/[^\p{L}\p{N} '’-]/gu, "\\$&")
    .replace(/['’]/g, "['’]")
    .replace(/ /g, "\\s+")
    .replace(/um$/, "(?:um|a)")
    .replace(/ix$/, "(?:ix|ices)");
  return `(${spelt}s?)`;
}

/** @param {HTMLElement} word @param {Term} term @returns {() => void} Shuts the note. */
function showMeaning(word, { meaning, address }) {
  const note = add(document.body, "span", { className: "lv-meaning", popover: "manual", role: "status" });
  word.after(note);
  note.showPopover();
  note.append(`${meaning} `);
  add(note, "a", { href: address, textContent: "Glossary" });
  word.ariaExpanded = "true";
  const place = () => {
    const { left, top, bottom } = word.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const x = Math.max(SCREEN_EDGE, Math.min(left, clientWidth - note.offsetWidth - SCREEN_EDGE));
    const fitsBelow = bottom + note.offsetHeight + SCREEN_EDGE < clientHeight;
    const y = fitsBelow ? bottom + SCREEN_EDGE / 2 : top - note.offsetHeight - SCREEN_EDGE / 2;
    Object.assign(note.style, { left: `${x + scrollX}px`, top: `${y + scrollY}px` });
  };
  place();
  Reflect.get(window, "MathJax")?.typesetPromise?.([note]).then(place);
  const listening = new AbortController();
  const { signal } = listening;
  function shut() {
    listening.abort();
    if (note.matches(":focus-within")) word.focus({ preventScroll: true });
    Reflect.get(window, "MathJax")?.typesetClear?.([note]);
    note.remove();
    word.ariaExpanded = "false";
  }
  /** @param {Event} event */
  const shutIfElsewhere = ({ target }) =>
    target instanceof Node && !word.contains(target) && !note.contains(target) && shut();
  for (const kind of ["click", "focusin"]) addEventListener(kind, shutIfElsewhere, { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && shut(), { signal, capture: true });
  return shut;
}

/** A real button could not run over two lines. @param {Range} place @param {Term} term */
function markTerm(place, term) {
  const word = Object.assign(document.createElement("span"), { className: "lv-term", role: "button" });
  Object.assign(word, { tabIndex: 0, ariaExpanded: "false" });
  place.surroundContents(word);
  let shut = () => {};
  word.onclick = () => {
    if (word.ariaExpanded === "true") shut();
    else shut = showMeaning(word, term);
  };
  word.onkeydown = (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    word.click();
  };
}

export function explainTerms() {
  /** @type {Record<string, Term>} */
  const terms = JSON.parse(document.getElementById("lv-terms")?.textContent ?? "{}");
  const names = Object.keys(terms).sort((one, other) => other.length - one.length);
  if (!names.length) return;
  const anyTerm = new RegExp(`(?<![\\w-])(?:${names.map(patternOf).join("|")})(?![\\w-])`, "gi");
  const blocks = all(PROSE).filter((block) => !block.textContent?.startsWith("In Jupyter,"));
  const seen = new Set();
  // A reader may never open a fold, so a use outside the folds comes first.
  const isFolded = (/** @type {Element} */ block) => Number(Boolean(block.closest("details")));
  for (const block of blocks.sort((one, other) => isFolded(one) - isFolded(other))) {
    /** @type {[Range, Term][]} */
    const found = [];
    const texts = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      if (text.parentElement?.closest(NOT_PROSE)) continue;
      for (const match of text.textContent?.matchAll(anyTerm) ?? []) {
        const term = terms[names[match.slice(1).findIndex(Boolean)]];
        const isBold = text.parentElement?.closest("strong")?.textContent === match[0];
        if (seen.has(term.address) || (term.isEveryday && !isBold)) continue;
        seen.add(term.address);
        const place = new Range();
        place.setStart(text, match.index);
        place.setEnd(text, match.index + match[0].length);
        found.push([place, term]);
      }
    }
    for (const [place, term] of found.reverse()) markTerm(place, term);
  }
}
