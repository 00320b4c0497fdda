// Plays recorded explorers in a page of the book. frames.py writes what this reads.

import { add } from "./elements.js";
import { addSlider, nearest } from "./slider.js";

/** @import { Frame } from "../../../../lvcourse/explorer/browser/frame.js" */
/** @import { Host } from "../../../../lvcourse/explorer/browser/view.js" */
/** @import { Slider } from "./slider.js" */
/** @typedef {{folder: string, sliders: Slider[], edge: number, narrow: boolean, line?: number, start?: number[]}} Recording */
/** @typedef {{shared: Frame["shared"], frames: Record<string, Frame>}} Block */

/** @type {typeof import("../../../../lvcourse/explorer/browser/view.js")} */
const { createView } = Reflect.get(window, "lvExplorer");
const BLOCKS_KEPT = 80;
const MARGINS = 24;

/** @param {string} src @returns {Promise<Block>} */
async function loadBlock(src) {
  const script = add(document.head, "script", { src });
  await new Promise((onload, onerror) => Object.assign(script, { onload, onerror })).finally(() =>
    script.remove(),
  );
  const text = atob(script.dataset.block ?? "");
  const bytes = new Uint8Array(text.length).map((_, k) => text.charCodeAt(k));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/**
 * Sliders keep their places through Back and reload, unless the browser forbids storage.
 * @param {string} place @param {number[]} [position] Where they are now.
 * @returns {number[] | undefined}
 */
function remembered(place, position) {
  const key = `lv:${new URL(place, location.href).pathname}@${location.pathname}`;
  try {
    if (position) sessionStorage.setItem(key, position.join());
    return sessionStorage.getItem(key)?.split(",").map(Number);
  } catch {}
}

/** @param {HTMLElement} root @param {Pick<Host, "tallest" | "largest" | "isEnlarged">} [fit] */
export function play(root, fit) {
  /** @type {Recording} */
  const { folder, sliders, edge, narrow, line, start } = JSON.parse(root.dataset.recording ?? "");
  const controls = /** @type {HTMLElement} */ (root.querySelector(".lv-controls"));
  /** @type {Map<string, Promise<Block>>} The most recently used come last. */
  const blocks = new Map();
  const pictured = sliders.map(({ first }) => first);
  const home = start ?? pictured;
  // Two slides may show one explorer, each at a position of its own.
  const place = folder + (line ?? "");
  let position = remembered(place) ?? home;
  let [form, asked, awake, longestLine] = ["wide", 0, false, 0];

  /** @param {number[]} indices */
  function blockAt(indices) {
    const name = [form, ...indices.map((index) => Math.floor(index / edge))].join("-");
    let block = blocks.get(name);
    if (!block) {
      block = loadBlock(`${folder}${name}.js`);
      block.catch(() => blocks.delete(name));
    }
    blocks.delete(name);
    blocks.set(name, block);
    if (blocks.size > BLOCKS_KEPT) blocks.delete([...blocks.keys()][0]);
    return block;
  }

  /** Have all that one slider can reach from here at hand. @param {number} number */
  function lookAhead(number) {
    for (let index = 0; index < sliders[number].values.length; index += edge)
      blockAt(position.with(number, index));
  }

  async function show() {
    const [turn, wanted] = [++asked, position];
    awake = true;
    root.ariaBusy = "true";
    const block = await blockAt(wanted).catch(() => null);
    if (turn !== asked) return;
    if (block) await view.show({ ...block.frames[wanted.join("-")], shared: block.shared });
    if (turn !== asked) return;
    root.ariaBusy = "false";
    trouble.textContent = block ? "" : "This picture could not be loaded. Check your connection, or reload the page.";
    root.classList.toggle("lv-stale", !block);
    if (block) root.classList.add("lv-live");
  }

  /** @param {number[]} indices */
  function goTo(indices) {
    position = indices;
    remembered(place, position);
    setSliders();
    show();
  }

  function setSliders() {
    for (const [number, set] of setters.entries()) set(position[number]);
  }

  /** Play moves a slider for time, if there is one, so that the explorer has only one time. */
  function clock() {
    const number = sliders.findIndex(({ name }) => name === "time");
    if (number < 0) return;
    const { values } = sliders[number];
    const shares = values.map((value) => (value - values[0]) / (values[values.length - 1] - values[0]));
    return {
      get: () => shares[position[number]],
      /** @param {number} share */
      set(share) {
        const index = nearest(shares, share);
        if (index === position[number]) return;
        goTo(position.with(number, index));
        lookAhead(number);
      },
    };
  }

  /** What the window has left for the picture, beside the sliders and the line. */
  function tallest() {
    /** @param {Element | null} element */
    const height = (element) => element?.getBoundingClientRect().height ?? 0;
    longestLine = Math.max(longestLine, height(root.querySelector(".lv-status")));
    const taken = height(document.querySelector(".bd-header-article")) + height(controls) + longestLine;
    return document.documentElement.clientHeight - taken - MARGINS;
  }

  const setters = sliders.map((slider, number) => {
    const set = addSlider(controls, slider, (index) => {
      if (slider.name === "time") view.pause();
      goTo(position.with(number, index));
      lookAhead(number);
    });
    for (const kind of ["pointerenter", "focusin"])
      controls.lastElementChild?.addEventListener(kind, () => lookAhead(number));
    return set;
  });
  setSliders();
  // A page that Back revives may hold a number that was typed and never entered.
  addEventListener("pageshow", ({ persisted }) => persisted && setSliders());
  add(root, "p", { className: "lv-waiting", textContent: "Loading the picture…" });
  const trouble = add(root, "p", { className: "lv-trouble", role: "alert" });
  const view = createView(root, {
    clock: clock(),
    tallest,
    ...fit,
    onReset: () => goTo(home),
    onNarrow(isNarrow) {
      const before = form;
      form = narrow && isNarrow ? "narrow" : "wide";
      if (awake && form !== before) show();
    },
  });
  const approach = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      approach.disconnect();
      show();
    },
    { rootMargin: "600px" },
  );
  // The stored picture is that of the first position, so it will not do for any other.
  if (String(home) !== String(pictured)) root.classList.add("lv-elsewhere");
  if (String(position) === String(home)) approach.observe(root);
  else show();
}
