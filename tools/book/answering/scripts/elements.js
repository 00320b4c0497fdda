// The page's facts, and making elements. Whatever is given as text stays text.

/** @import {Page} from "./types.js" */

/** @type {Page} */
export const page = JSON.parse(document.getElementById("lv-page")?.textContent ?? "");

/** @param {string} address From the top of the site. */
export const inSite = (address) => new URL(address, new URL(page.top || ".", location.href)).href;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string | false | undefined)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children) if (child) element.append(child);
  return element;
}

/** @param {string} words @param {() => unknown} onclick */
export const button = (words, onclick, className = "lv-action") =>
  make("button", { type: "button", className, onclick }, words);

/** @param {string} words @param {string} address From the top of the site. */
export const link = (words, address) => make("a", { href: inSite(address) }, ...rich(words));

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

const MARKED =
  /(`[^`]+`|\$\$[^$]+\$\$|\$[^$]+\$|(?<![\w*])\*\*[^*`$]+\*\*|(?<![\w*])\*\w[^*`$]*\*(?![\w*]))/;
// A message may quote what was typed, and these would let that out of its formula.
const UNSAFE = /\\(href|style|class|cssId|require|[gex]?def|let|(re)?new|mmlToken|unicode|bbox)/;

/** The code, formulae and emphasis of a line of Markdown. @param {string} text */
export function rich(text) {
  return text.split(MARKED).map((piece, place) => {
    if (place % 2 === 0 || (piece[0] === "$" && UNSAFE.test(piece))) return piece;
    const isDouble = piece[1] === piece[0];
    const inner = isDouble ? piece.slice(2, -2) : piece.slice(1, -1);
    if (piece[0] === "`") return make("code", {}, inner);
    if (piece[0] === "*") return make(isDouble ? "strong" : "em", {}, inner);
    const formula = make(
      "span",
      { className: "math" },
      isDouble ? `\\[${inner}\\]` : `\\(${inner}\\)`,
    );
    typeset(formula);
    return formula;
  });
}

let typesetting = new Promise((done) => addEventListener("load", done));

/** MathJax does the page once, by itself. This is for what comes later. @param {Element} element */
export function typeset(element) {
  typesetting = typesetting
    .then(async () => {
      const mathJax = Reflect.get(window, "MathJax");
      await mathJax.startup.promise;
      if (element.isConnected) await mathJax.typesetPromise([element]);
    })
    .catch(() => {}); // The formula then stays as LaTeX.
}

/** @param {string} name @param {string} text */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: name.replace(/[^\p{L}\p{N}_.-]+/gu, "-") }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const LARGEST_FILE = 20e6;

/** @param {ArrayBuffer} content */
function decoded(content) {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(content);
  } catch {
    throw new Error(
      "That file is not text in UTF-8. Use it as it was downloaded, without saving it from an editor.",
    );
  }
}

/**
 * A button that asks for a file. @param {string} words @param {(text: string) => unknown} read
 * @param {(complaint: string) => void} refuse
 */
export function fileButton(words, read, refuse) {
  const input = make("input", { type: "file", hidden: true });
  input.onchange = async () => {
    const [file] = input.files ?? [];
    try {
      if (file.size > LARGEST_FILE) throw new Error("That file is too large to be the right one.");
      await read(decoded(await file.arrayBuffer()));
    } catch (error) {
      refuse(/** @type {Error} */ (error).message);
    }
    input.value = "";
  };
  return make(
    "span",
    {},
    button(words, () => input.click()),
    input,
  );
}
