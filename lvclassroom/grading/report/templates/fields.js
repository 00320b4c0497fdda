// The marks and comments of the marking page, and how each stays in step with the record.

/**
 * @typedef {object} State
 * @property {string} edition
 * @property {boolean} isCurrent
 * @property {string} trouble
 * @property {string[]} warnings
 * @property {string[]} advice
 * @property {number} held
 * @property {number[]} refused The places, among the entries sent, of those that were not stored.
 * @property {[string, number, string][]} entries Each field's name, revision and value.
 */

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const { exercise = "", points, revision } = main.dataset;
const tab = String(Math.random());
/** @type {Map<string, Field>} */
const fields = new Map();
let since = Number(revision);
let turns = 0;

/** What the page needs to know, and how it hears of a change. */
export const link = {
  failure: "",
  /** @type {(state?: State) => void} */
  onChange() {},
};

export class Field {
  /**
   * @param {HTMLInputElement} input
   * @param {DOMStringMap} whose
   */
  constructor(input, { student, answer }) {
    this.input = input;
    this.place = { student, answer, field: input.name };
    const name = `${student} ${answer} ${input.name}`;
    fields.set(name, this);
    this.draft = `${location.pathname} ${exercise} ${name}`;
    // The record's value and revision, and the revision that an entry from here may replace.
    this.stored = input.defaultValue;
    this.revision = this.seen = since;
    // What stands if the typing ends in no mark: "35" must leave neither a 3 nor a blank.
    this.fallback = this.stored;
    this.turn = 0; // Of the request that it waits for.
    this.isRefused = this.isForeign = this.isGrowing = false;
    input.value = this.stored;
    input.addEventListener("beforeinput", (event) => {
      const isDeleting = event.inputType.startsWith("delete");
      if (this.isGrowing && (isDeleting || input.selectionStart !== input.selectionEnd))
        this.fallback = this.value;
      this.isGrowing = !isDeleting;
    });
    input.addEventListener("input", () => save([this]));
    input.addEventListener("blur", () => {
      this.fallback = this.value;
      if (!this.turn && !this.clashes) this.settle();
    });
    const draft = localStorage.getItem(this.draft);
    if (draft) [input.value, this.seen, this.turn] = [...JSON.parse(draft), -1];
  }

  get typed() {
    const text = this.input.value.trim();
    return this.input.name === "mark" ? text.normalize("NFKC").replace(",", ".") : text;
  }

  get isInvalid() {
    if (this.input.name !== "mark" || !this.typed) return false;
    return !/^(\d+\.?\d*|\.\d+)$/.test(this.typed) || Number(this.typed) > Number(points);
  }

  /** @returns {string} */
  get value() {
    if (this.isInvalid) return this.fallback;
    return this.input.name === "mark" && this.typed ? String(Number(this.typed)) : this.typed;
  }

  get clashes() {
    return this.isRefused && this.value !== this.stored;
  }

  /** The marker has seen what the record holds. */
  settle() {
    this.seen = this.revision;
    this.isRefused = false;
  }

  /** Show what was entered elsewhere. Under the cursor, typing over it still has to be confirmed. */
  adopt() {
    this.input.value = this.fallback = this.stored;
    this.isForeign = true;
    this.isRefused = this.isGrowing = false;
    if (document.activeElement === this.input) this.input.select();
    else this.settle();
  }
}

/**
 * @param {string} route
 * @param {object} [sent]
 * @returns {Promise<State>}
 */
export async function ask(route, sent) {
  const body = JSON.stringify({ exercise, since, ...sent });
  // A browser carries a request past the closing of its tab only if the request is small.
  const request = sent
    ? fetch(route, { method: "POST", body, keepalive: body.length < 20000 })
    : fetch(`${route}?${new URLSearchParams({ exercise, since: String(since) })}`);
  const reply = await request.catch(() => {
    throw new Error("lvcourse mark has stopped. Start it again, and this page carries on.");
  });
  if (!reply.ok) throw new Error(await reply.text());
  /** @type {State} */
  const state = await reply.json();
  for (const [name, revision, value] of state.entries) {
    since = Math.max(since, revision);
    const field = fields.get(name);
    if (!field || revision <= field.revision) continue;
    Object.assign(field, { revision, stored: value });
    if (field.turn || field.isRefused) continue;
    if (field.isInvalid) field.fallback = value;
    else if (field.value !== value) field.adopt();
    else if (document.activeElement !== field.input) field.settle();
  }
  return state;
}

/** @type {object[]} */
let elsewhere = [];

/**
 * Every key press is sent at once, so a closed tab loses nothing.
 * @param {Field[]} changed
 * @param {object[]} others Entries for other questions. One that is refused is dropped.
 */
export async function save(changed, others = []) {
  const turn = ++turns;
  const entries = changed.map((field) => {
    Object.assign(field, { turn, isForeign: false });
    return { ...field.place, value: field.value, seen: field.seen };
  });
  link.onChange();
  try {
    const state = await ask("save", { tab, turn, entries: [...entries, ...others] });
    changed.forEach((field, place) => {
      if (field.turn !== turn) return;
      Object.assign(field, { turn: 0, isRefused: state.refused.includes(place) });
      localStorage.removeItem(field.draft);
      if (field.isRefused) return;
      // Somebody else may have come in between the storing and the reply.
      if (field.value === field.stored) field.settle();
      else if (!field.isInvalid) field.adopt();
    });
    if (!unsaved().length && !elsewhere.length) link.failure = "";
    link.onChange(state);
  } catch (error) {
    elsewhere.push(...others);
    for (const field of changed.filter(({ turn }) => turn))
      localStorage.setItem(field.draft, JSON.stringify([field.value, field.seen]));
    link.failure = `Not saved. ${/** @type {Error} */ (error).message}`;
    link.onChange();
  }
}

export function unsaved() {
  return [...fields.values()].filter((field) => field.turn);
}

export function saveTheRest() {
  const others = elsewhere;
  elsewhere = [];
  return save(unsaved(), others);
}
