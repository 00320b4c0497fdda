// Starts a deck: its formulae first, then reveal.js and the explorers.

import { all } from "../theme/scripts/elements.js";
import { play } from "../theme/scripts/player.js";

const Reveal = Reflect.get(window, "Reveal");
/** What a clicker sends, by reveal.js's codes. @type {Record<string, number>} */
const CLICKER = { PageUp: 33, PageDown: 34, b: 66, ".": 190 };
/** The speaker view holds two copies of the deck: the present slide, and a small one of the next. */
const asked = new URLSearchParams(location.search);
const isCopy = asked.has("receiver");
const isPreview = isCopy && asked.get("controls") === "false";

const explorerInUse = () => document.activeElement?.closest(".lv-recorded");

/** An explorer keeps its keys, until Escape or the clicker takes them back. @param {KeyboardEvent} event */
function leaveExplorer(event) {
  const control = document.activeElement;
  if (!explorerInUse() || !(control instanceof HTMLElement)) return;
  if (!(event.key in CLICKER) && event.key !== "Escape") return;
  if (event.key.length === 1 && control.matches("[type=text]")) return;
  event.preventDefault();
  event.stopPropagation();
  control.blur();
  if (event.key in CLICKER) Reveal.triggerKey(CLICKER[event.key]);
}

/** The height that a slide has left for an explorer's picture. @param {HTMLElement} root */
function roomIn(root) {
  const taken = [...root.querySelectorAll(".lv-controls, .lv-status")];
  return taken.reduce(
    (room, part) => room - part.getBoundingClientRect().height,
    root.clientHeight,
  );
}

/** The speaker view holds a copy of the deck, whose sliders must move those that the hall sees. */
function linkSliders() {
  const boxes = /** @type {HTMLInputElement[]} */ (all(".lv-slider [type=text]"));
  for (const [slider, track] of all(".lv-slider [type=range]").entries())
    new MutationObserver(() => {
      if (parent !== window)
        parent.opener?.postMessage({ slider, value: boxes[slider].value }, "*");
    }).observe(track, { attributeFilter: ["aria-valuetext"] });
  addEventListener("message", ({ data, source }) => {
    const box = boxes[data?.slider];
    if (!box || /** @type {Window} */ (source).parent.opener !== window) return;
    box.value = data.value;
    box.dispatchEvent(new Event("change"));
  });
}

async function start() {
  await Reflect.get(window, "MathJax").typesetPromise(all(".math"));
  // The speaker view lacks the style that hides this second form of each formula.
  for (const copy of all(".notes mjx-assistive-mml")) copy.remove();
  await Promise.all([...document.fonts].map((font) => font.load()));
  for (const root of isPreview ? [] : all(".lv-recorded")) {
    root.dataset.preventSwipe = "";
    play(root, { tallest: () => roomIn(root), largest: Infinity });
  }
  linkSliders();
  addEventListener("keydown", leaveExplorer, { capture: true });
  addEventListener("resize", () => {
    for (const view of all(".present .lv-view")) view.dispatchEvent(new Event("lv-restyle"));
  });
  Reveal.initialize({
    plugins: [Reflect.get(window, "RevealNotes")],
    keyboardCondition: () => !explorerInUse(),
    // deck.css fits a slide to any screen. Scaling it would blur an explorer, and leave bars.
    disableLayout: true,
    display: "flex",
    overview: false,
    scrollActivationWidth: null,
    navigationMode: "linear",
    transition: "none",
    controls: matchMedia("(pointer: coarse)").matches,
    slideNumber: "c",
    hash: true,
    // The speaker view opens its copies by counting from 0, and the hall follows them.
    hashOneBasedIndex: !isCopy,
    defaultTiming: 60,
  });
}

Reflect.set(window, "MathJax", {
  // Without this, a mistyped command would pass for a formula.
  tex: { packages: { "[-]": ["noundefined", "noerrors"] } },
  options: { enableMenu: false, menuOptions: { settings: { inTabOrder: false } } },
  startup: { pageReady: start },
});
