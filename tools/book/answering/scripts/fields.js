// A question's options, numbers and formulae, each under the part of the question that asks for it.

import { keyRow, typeInto } from "./editor.js";
import { make, rich } from "./elements.js";
/** @import {Facts, Field} from "./types.js" */

const PAUSE = 200; // milliseconds
const SIGNS = {
  "+": "+",
  "−": "-",
  "×": "*",
  "÷": "/",
  "^": "^",
  "(": "(",
  ")": ")",
  "√": "sqrt(",
  ln: "ln(",
  exp: "exp(",
};
const MARKS = /** @type {Record<string, string>} */ ({
  right: "✓ right",
  "not yet": "✗ not yet",
  "follows on": "↳ follows on",
});

/**
 * @typedef {object} Listener
 * @property {(place: number, text: string) => void} onEdit
 * @property {(place: number, text: string) => Promise<{latex?: string, question?: string}>} understand
 * @property {(place: number) => HTMLElement | undefined} modelSketch
 */

/** The bold label with which a paragraph or an item begins. @param {Element} block */
function leadOf(block) {
  const lead = block.querySelector("strong")?.textContent ?? "";
  return block.textContent?.trim().startsWith(lead) ? lead : "";
}

/** @param {HTMLFormElement} form */
export const partsOf = (form) =>
  [...form.children].filter((block) => /^\(\w+\)$/.test(leadOf(block)));

/** @param {HTMLFormElement} form @param {Facts} facts @param {Listener} listener */
export function addFields(form, facts, listener) {
  const [parts, end] = [partsOf(form), form.querySelector("[data-place]")];
  const rest = make("div", { className: "lv-fields" });
  rest.style.setProperty("--columns", `${facts.columns}`);
  form.insertBefore(rest, end?.parentNode === form ? end : null);
  for (const block of form.children)
    if (leadOf(block) === "In Jupyter,") block.classList.add("lv-in-python");
  explainSymbols(form, facts, rest);
  /** @type {HTMLElement | undefined} */
  let keys;

  const fields = facts.fields.map((field, place) => {
    const part = parts.findIndex((block) => field.label.startsWith(leadOf(block)));
    const mark = make("span", { className: "lv-mark" });
    const words = part < 0 ? field.label : field.label.slice(leadOf(parts[part]).length).trim();
    const title = [
      ...rich(words.replace(/^[a-z](?=[a-z]* |[a-z]{3})(?! )/, (c) => c.toUpperCase())),
      mark,
    ];
    const onEdit = (/** @type {string} */ text) => listener.onEdit(place, text);
    const id = `${form.id}-${place}`;
    let made;
    if (field.kind === "by hand") made = byHand(title, listener.modelSketch(place));
    else if (field.options.length) made = options(form, field, id, title, onEdit);
    else {
      made = typed(field, id, title, onEdit, (text) => listener.understand(place, text));
      const { root, input } = made;
      // The keys stay when the box is left, or a button would move from under the finger.
      input.onfocus = () => {
        keys?.remove();
        keys = keyRow(keysFor(field), (text) => typeInto(input, text));
        keys.classList.toggle("lv-for-numbers", field.kind === "number");
        (facts.columns > 1 ? rest : root).append(keys);
      };
    }
    made.root.classList.add("lv-field");
    if (!made.root.isConnected) {
      if (part < 0) rest.append(made.root);
      else (parts[part + 1] ?? rest).before(made.root);
    }
    return { ...made, mark };
  });

  return {
    /** @param {(string | null)[]} texts */
    set(texts) {
      for (const [place, field] of fields.entries()) field.set(texts[place] ?? "");
    },
    /** Show how each box is understood. */
    preview: () => Promise.all(fields.map((field) => "preview" in field && field.preview())),
    /** @param {(string | null)[]} outcomes */
    mark(outcomes) {
      for (const [place, { root, mark }] of fields.entries()) {
        root.dataset.part = outcomes[place] ?? "";
        mark.textContent = fields.length > 1 ? (MARKS[outcomes[place] ?? ""] ?? "") : "";
      }
    },
  };
}

/**
 * Where a statement has Python's names, say which symbol each is shown as.
 * @param {HTMLFormElement} form @param {Facts} facts @param {Element} fields
 */
function explainSymbols(form, facts, fields) {
  const named = new Set([...form.querySelectorAll("code")].map((code) => code.textContent));
  const pairs = facts.fields.flatMap(({ names, symbols }) =>
    names.flatMap((name, k) =>
      named.has(name) && asTyped(symbols[k]).trim() !== name
        ? [`$${symbols[k]}$ for \`${name}\``]
        : [],
    ),
  );
  const words = `You may write ${[...new Set(pairs)].join(", ")}.`;
  if (pairs.length) fields.before(make("p", { className: "lv-on-paper" }, ...rich(words)));
}

/** @param {Field} field @returns {[string | (Node | string)[], string][]} */
function keysFor({ symbols, condition }) {
  const signs = Object.entries({
    ...SIGNS,
    ...(condition && { "<": "<", ">": ">", and: " and " }),
  });
  return [
    ...symbols.map(
      (tex) => /** @type {[(Node | string)[], string]} */ ([rich(`$${tex}$`), asTyped(tex)]),
    ),
    ...signs,
  ];
}

/** A symbol as one would type it. A space keeps a name apart from what follows. @param {string} tex */
function asTyped(tex) {
  const text = tex.replace(/\\(mathrm|text|mathit|operatorname)\b/g, "").replace(/[\\{}]/g, "");
  return text.length > 1 ? ` ${text} ` : text;
}

/** @param {(Node | string)[]} title @param {HTMLElement | undefined} model */
function byHand(title, model) {
  const how = ": do this on paper. The page cannot check it, so its points are not counted.";
  const words = make("p", {}, ...title, how);
  return { root: make("div", { className: "lv-by-hand" }, words, model), set() {} };
}

/**
 * The statement's own list becomes the options, if it has one.
 * @param {HTMLFormElement} form @param {Field} field @param {string} name
 * @param {(Node | string)[]} title @param {(text: string) => void} onEdit
 */
function options(form, field, name, title, onEdit) {
  const labelOf = (/** @type {Element} */ item) => leadOf(item).slice(0, -1);
  const list = [...form.querySelectorAll("ul")].find(
    ({ children }) => [...children].map(labelOf).sort().join() === field.options.toSorted().join(),
  );
  const items = new Map([...(list?.children ?? [])].map((item) => [labelOf(item), item]));
  const type = field.kind === "choice" ? "radio" : "checkbox";
  const how = type === "radio" ? "Choose one" : "Choose all that apply";
  const legend = list ? [how, /** @type {Node} */ (title.at(-1))] : title;
  const root = make("fieldset", {}, make("legend", {}, ...legend));
  const inputs = (list ? [...items.keys()] : field.options).map((value) => {
    const input = make("input", { type, name, value });
    const item = items.get(value);
    const words = item
      ? [...(item.querySelector(":scope > p:only-child") ?? item).childNodes]
      : [value];
    root.append(make("label", { className: "lv-option" }, input, make("span", {}, ...words)));
    return input;
  });
  root.onchange = () => {
    const chosen = inputs.filter((input) => input.checked).map((input) => input.value);
    onEdit(field.options.filter((label) => chosen.includes(label)).join(", "));
  };
  list?.replaceWith(root);
  /** @param {string} text */
  function set(text) {
    for (const input of inputs) input.checked = text.split(", ").includes(input.value);
  }
  return { root, set };
}

/**
 * @param {Field} field @param {string} id @param {(Node | string)[]} title
 * @param {(text: string) => void} onEdit
 * @param {(text: string) => Promise<{latex?: string, question?: string}>} understand
 */
function typed(field, id, title, onEdit, understand) {
  const example = field.kind === "number" ? "a number, such as 0.75 or 3/4" : "a formula";
  const input = make("input", {
    id,
    type: "text",
    autocomplete: "off",
    spellcheck: false,
    maxLength: 200,
  });
  Object.assign(input, { autocapitalize: "off", enterKeyHint: "go", placeholder: example });
  const read = make("div", { id: `${id}-read`, className: "lv-read", ariaLive: "polite" });
  input.setAttribute("autocorrect", "off");
  input.setAttribute("aria-describedby", read.id);
  const root = make("div", {}, make("label", { htmlFor: id }, ...title), input, read);
  let [shown, timer] = ["", 0];
  let showing = Promise.resolve();

  async function update() {
    const text = input.value;
    if (text === shown) return;
    const { latex, question } = text.trim() ? await understand(text) : { latex: "", question: "" };
    if (text !== input.value) return;
    shown = text;
    read.classList.toggle("lv-unclear", Boolean(question));
    const isPlain = !latex || (field.kind === "number" && latex === text.trim());
    read.replaceChildren(...rich(question ?? (isPlain ? "" : `Read as $\\displaystyle ${latex}$`)));
  }
  function preview() {
    showing = showing.then(update).catch(() => {}); // Check will say what is wrong with Python.
    return showing;
  }
  input.oninput = () => {
    onEdit(input.value);
    clearTimeout(timer);
    timer = setTimeout(preview, PAUSE);
  };
  /** @param {string} text */
  function set(text) {
    if (input.value === text) return;
    [input.value, shown] = [text, ""];
    read.replaceChildren();
  }
  return { root, input, set, preview };
}
