// A track that stops only at recorded values, and a box in which to type one.

import { add } from "./elements.js";

/**
 * @typedef {object} Slider
 * @property {string} name @property {string} label @property {boolean} log
 * @property {number[]} values @property {string[]} texts @property {number} first
 */

/** @type {typeof import("../../../../lvcourse/explorer/browser/typing.js")} */
const { numberIn } = Reflect.get(window, "lvExplorer");
/** @type {Record<string, number>} */
const KEY_STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 };
const FINGER_SLOP = 8;

/** @param {number[]} numbers @param {number} wanted */
export const nearest = (numbers, wanted) =>
  numbers.reduce((best, n, k) => (Math.abs(n - wanted) < Math.abs(numbers[best] - wanted) ? k : best), 0);

/**
 * Return the stop for a typed text, if any, and what to say unless it is the very value.
 * @param {Slider} slider @param {string} text @returns {[number | undefined, string]}
 */
function stopFor({ label, texts }, text) {
  const spelt = texts.findIndex((own) => own.toLowerCase() === text.trim().toLowerCase());
  if (spelt >= 0) return [spelt, ""];
  const numbers = texts.map(Number);
  if (numbers.some(Number.isNaN)) return [undefined, `Choose from: ${texts.join(", ")}.`];
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  const range = `${low} to ${high}`;
  const typed = numberIn(text, label, Math.max(-low, high));
  if (Number.isNaN(typed)) return [undefined, `Type one number, from ${range}.`];
  const index = nearest(numbers, Math.max(low, Math.min(typed, high)));
  if (numbers[index] === typed) return [index, ""];
  if (typed < low || typed > high) return [index, `This slider runs only from ${range}.`];
  return [index, `This page has no picture for ${typed}. It shows the nearest recorded value, ${texts[index]}.`];
}

/**
 * A finger on a track may be scrolling the page, so it counts only once it slides along, or taps.
 * @param {HTMLElement} track @param {() => void} onTap @returns {() => boolean} Whether to wait.
 */
function watchFinger(track, onTap) {
  let [doing, x, y] = ["nothing", 0, 0];
  const options = { passive: true };
  track.addEventListener("pointerdown", ({ pointerType, clientX, clientY }) => {
    [doing, x, y] = [pointerType === "touch" ? "unsure" : "nothing", clientX, clientY];
  });
  track.addEventListener("touchmove", ({ touches: [finger] }) => {
    const [along, across] = [finger.clientX - x, finger.clientY - y].map(Math.abs);
    if (doing === "unsure" && Math.max(along, across) > FINGER_SLOP)
      doing = along > across ? "sliding" : "scrolling";
  }, options);
  track.addEventListener("pointercancel", () => {
    if (doing === "unsure") doing = "scrolling";
  });
  for (const kind of ["touchend", "touchcancel"])
    track.addEventListener(kind, () => {
      if (doing === "unsure" && kind === "touchend") onTap();
      doing = "nothing";
    }, options);
  return () => doing === "unsure" || doing === "scrolling";
}

/**
 * @param {Element} parent @param {Slider} slider @param {(index: number) => void} onMove
 * @returns {(index: number) => void} Moves it.
 */
export function addSlider(parent, slider, onMove) {
  const { label, log, values, texts } = slider;
  const places = log ? values.map(Math.log10) : values;
  const row = add(parent, "div", { className: "lv-slider" });
  add(row, "span", { textContent: label, ariaHidden: "true" });
  const [min, max] = [String(places[0]), String(places.at(-1))];
  // Without this, Back and reload would fill the inputs in and tell nobody.
  const autocomplete = "off";
  const track = add(row, "input", { type: "range", min, max, step: "any", autocomplete, ariaLabel: label, role: "slider" });
  const size = Math.min(Math.max(...texts.map((text) => text.length)), 16);
  const box = add(row, "input", { type: "text", size, autocomplete, ariaLabel: `${label}: type a value` });
  const note = add(row, "p", { className: "lv-note", ariaLive: "polite" });
  let present = 0;
  /** @type {number | undefined} */
  let touched;

  /** @param {number} index */
  function set(index) {
    present = index;
    track.value = String(places[index]);
    track.ariaValueText = box.value = texts[index];
    note.textContent = "";
  }
  /** @param {number} index */
  function move(index) {
    const before = present;
    touched = undefined;
    set(Math.max(0, Math.min(index, values.length - 1)));
    if (present !== before) onMove(present);
  }
  const mustWait = watchFinger(track, () => move(touched ?? present));
  track.addEventListener("pointerdown", () => (touched = undefined));
  track.oninput = () => {
    const index = nearest(places, track.valueAsNumber);
    if (mustWait()) {
      touched = index;
      return set(present);
    }
    // A screen reader nudges the value without a key, and the nudge must not be rounded away.
    const nudge = track.matches(":active") || index !== present ? 0 : track.valueAsNumber - places[index];
    move(index + (Math.abs(nudge) > 1e-9 * (Number(max) - Number(min)) ? Math.sign(nudge) : 0));
  };
  track.onkeydown = (event) => {
    if (!(event.key in KEY_STEPS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(present + KEY_STEPS[event.key]);
  };
  box.onchange = () => {
    const [index = present, words] = stopFor(slider, box.value);
    move(index);
    note.textContent = words;
  };
  return set;
}
