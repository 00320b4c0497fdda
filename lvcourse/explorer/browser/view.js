// The picture with its buttons and the line under it. It knows nothing of where frames come from.

import { onPaper, themeAt } from "./colours.js";
import { contains, toData, toPixel } from "./frame.js";
import { coordinatesAt, inDigits, paintOverlay, spanOf } from "./overlay.js";
import { bitmapsOf, paint } from "./painter.js";

/** @import { Frame, Point, Start } from "./frame.js" */
/** @import { Bitmaps } from "./painter.js" */
/**
 * A strip of the figure from `left` to `right`, whose top left corner lies at `x`, `y` on the page.
 * @typedef {{left: number, right: number, x: number, y: number}} Tile
 */
/**
 * @typedef {object} Host
 * @property {() => void} [onReset] Without it there is no Reset button.
 * @property {(starts: Start[]) => void} [onStarts] Without it a click starts no orbit.
 * @property {(narrow: boolean) => void} [onNarrow] Whether one wide panel would be too small.
 * @property {() => number} [tallest] The height that the picture should keep within.
 * @property {number} [largest] How far the picture may be enlarged. By default it is not.
 * @property {() => boolean} [isEnlarged] Whether it has the screen, and may scroll sooner than shrink.
 * @property {{get: () => number, set: (share: number) => void}} [clock]
 *   How far along its track the slider named "time" is. Play moves that, and draws no cursor.
 */

const NARROW = 560;
const LEAST_SCALE = 0.55;
const LEAST_ENLARGED = 0.8;
const PLAY_SECONDS = 8;
const STILL_STEPS = 24;
const MOST_STARTS = 12;
const REPORT_DENSITY = 3;
const KEYS = "Arrow keys move the cross.";
const PLANE_KEYS =
  "Arrows move the cross, Enter starts an orbit, Shift + arrows move it, Delete clears.";
/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * Fit a frame into a width: whole if there is room, and otherwise one panel above the other.
 * It shrinks to fit a height too, as long as its labels can be read.
 * @param {Frame} frame @param {number} room @param {number} tallest @param {number} largest
 * @param {boolean} [isEnlarged]
 */
function arrange({ size: [width, height], cuts, panels }, room, tallest, largest, isEnlarged) {
  const least = isEnlarged ? LEAST_ENLARGED : LEAST_SCALE;
  if (room >= NARROW || !cuts.length || panels.length !== cuts.length + 1) {
    const fitting = Math.min(room / width, Math.max(least, tallest / height));
    const scale = isEnlarged ? Math.max(least, fitting) : Math.min(largest, fitting);
    const tiles = [{ left: 0, right: width, x: 0, y: 0 }];
    return { scale, tiles, width: width * scale, height: height * scale };
  }
  // The boxes of the axes hold still, which the cuts do not, so they set the scale and the places.
  const margin = Math.max(
    panels[0].box[0],
    ...cuts.map((_, k) => panels[k + 1].box[0] - panels[k].box[2]),
  );
  const widest = margin + Math.max(...panels.map(({ box }) => box[2] - box[0])) + 14;
  const scale = Math.min(1, room / widest, Math.max(least, tallest / height / panels.length));
  const edges = [0, ...cuts, width];
  const tiles = panels.map(({ box }, k) => ({
    left: edges[k],
    right: edges[k + 1],
    x: (margin - box[0] + edges[k]) * scale,
    y: k * height * scale,
  }));
  return { scale, tiles, width: widest * scale, height: tiles.length * height * scale };
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent @param {Tag} tag @param {Record<string, string>} attributes
 */
function addTo(parent, tag, attributes) {
  const child = parent.appendChild(document.createElement(tag));
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, value);
  return child;
}

/** Writing the same words again would make a screen reader repeat them. @param {Element} element @param {string} text */
function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {Frame} frame @param {Bitmaps} bitmaps */
function savePicture(frame, bitmaps) {
  const [width, height] = frame.size.map((side) => side * REPORT_DENSITY);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.setTransform(REPORT_DENSITY, 0, 0, -REPORT_DENSITY, 0, height);
  paint(context, frame, bitmaps, onPaper);
  const settings = frame.settings.replaceAll(" = ", "=").replace(/[^\p{L}\p{N}=.+-]+/gu, "_");
  const download = `explorer_${settings.slice(0, 120)}.png`;
  Object.assign(document.createElement("a"), { href: canvas.toDataURL(), download }).click();
}

/** @param {HTMLElement} parent @param {Host} host */
export function createView(parent, host = {}) {
  const { onReset, onStarts, onNarrow, tallest, largest, isEnlarged, clock } = host;
  const root = addTo(parent, "div", { class: "lv-view" });
  const canvas = addTo(root, "canvas", { tabindex: "0", role: "application", height: "0" });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const bar = addTo(root, "div", { class: "lv-bar" });
  /** @param {string} text @param {() => void} action */
  const button = (text, action) =>
    Object.assign(addTo(bar, "button", { type: "button" }), { textContent: text, onclick: action });
  const play = button("Play", togglePlay);
  const clear = button("Clear orbits", () => changeStarts([]));
  button("Save picture", () => frame && savePicture(frame, bitmaps));
  const reset = button("Reset", () => {
    stop(null);
    onReset?.();
  });
  const readout = addTo(bar, "span", { class: "lv-readout" });
  const status = addTo(root, "div", { class: "lv-status", role: "status" });
  const spoken = addTo(root, "span", { class: "lv-spoken", "aria-live": "polite" });
  play.hidden = clear.hidden = true;
  reset.hidden = !onReset;

  const stillness = matchMedia("(prefers-reduced-motion: reduce)");
  const listening = new AbortController();
  const { signal } = listening;
  /** @type {Frame | undefined} */ let frame;
  /** @type {Bitmaps} */ let bitmaps = new Map();
  /** @type {ReturnType<typeof arrange> | undefined} */ let layout;
  /** @type {Start[]} */ let starts = [];
  /** @type {Point | null} The keyboard's place in the figure. */ let cross = null;
  /** @type {Point | null} */ let pointer = null;
  /** @type {number | null} How much of the run has been played. */ let played = null;
  let [room, animation, dragged, asked, shown] = [0, 0, -1, 0, 0];
  let theme = onPaper;

  function repaint() {
    if (!frame) return;
    const span = spanOf(frame);
    const time = span && played !== null && !clock ? span[0] + played * (span[1] - span[0]) : null;
    describe(frame, time === null || !span ? "" : inDigits(time, (span[1] - span[0]) / 1000));
    if (!room) return;
    layout = arrange(frame, room, tallest?.() ?? Infinity, largest ?? 1, isEnlarged?.());
    const [width, height] = [layout.width, layout.height].map((side) =>
      Math.round(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    canvas.style.width = `${width / devicePixelRatio}px`;
    canvas.style.height = `${height / devicePixelRatio}px`;
    context.clearRect(0, 0, width, height);
    const scale = layout.scale * devicePixelRatio;
    for (const { left, right, x, y } of layout.tiles) {
      context.save();
      const bottom = y * devicePixelRatio + frame.size[1] * scale;
      context.setTransform(scale, 0, 0, -scale, x * devicePixelRatio - left * scale, bottom);
      context.beginPath();
      context.rect(left, 0, right - left, frame.size[1]);
      context.clip();
      paint(context, frame, bitmaps, theme);
      paintOverlay(context, frame, theme, { time, starts, cross });
      context.restore();
    }
  }

  /** Bring the words and the buttons up to date. @param {Frame} frame @param {string} time */
  function describe(frame, time) {
    const clickable = Boolean(onStarts) && frame.panels.some((panel) => panel.plane);
    const plots = frame.panels.map(({ x, y }) => `${y.label || "y"} against ${x.label || "x"}`);
    const keys = clickable ? PLANE_KEYS : KEYS;
    canvas.ariaLabel = `Plot of ${plots.join("; ") || "the explorer"}. ${keys}`;
    say(status, frame.status);
    status.classList.toggle("lv-failed", frame.failed);
    say(play, stillness.matches ? "Step" : animation ? "Pause" : "Play");
    // A cursor with a time of its own would contradict a slider for time.
    const playable = clock || (spanOf(frame) && !/(^|, )time = /.test(frame.settings));
    // A failing position must not make the buttons jump.
    if (!frame.failed) [play.hidden, clear.hidden] = [!playable, !clickable];
    clear.ariaDisabled = String(!starts.length);
    const place = cross ?? pointer;
    const where = place ? coordinatesAt(frame, place) : "";
    const hint = clickable ? "Click in the phase plane to start an orbit." : "";
    const focused = canvas.matches(":focus-visible") && !cross;
    say(readout, where || (time && `t = ${time}`) || (focused ? keys : hint));
  }

  /** @param {number | null} share */
  function stop(share) {
    cancelAnimationFrame(animation);
    [animation, played] = [0, share];
    repaint();
  }

  function togglePlay() {
    if (clock) played = clock.get() < 1 ? clock.get() : null;
    if (stillness.matches) {
      const step = played === null ? 0 : Math.round(played * STILL_STEPS) + 1;
      stop(step > STILL_STEPS ? null : step / STILL_STEPS);
      clock?.set(played ?? 0);
      return say(spoken, readout.textContent ?? "");
    }
    if (animation) return stop(played);
    const began = performance.now() - (played ?? 0) * PLAY_SECONDS * 1000;
    const advance = () => {
      played = (performance.now() - began) / (PLAY_SECONDS * 1000);
      clock?.set(played);
      if (played >= 1 || stillness.matches) return stop(null);
      animation = requestAnimationFrame(advance);
      repaint();
    };
    advance();
  }

  /** @param {Start[]} changed */
  function changeStarts(changed) {
    starts = changed;
    onStarts?.(starts);
    repaint();
  }

  /** @param {{clientX: number, clientY: number}} event @returns {Point | null} */
  function placeOf({ clientX, clientY }) {
    if (!frame || !layout) return null;
    const { left, top } = canvas.getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top];
    const { tiles, scale } = layout;
    const held = dragged >= 0 && tiles.length > 1 && tiles[starts[dragged]?.[0]];
    const tile = held || (tiles.findLast((tile) => tile.y <= y) ?? tiles[0]);
    return [tile.left + (x - tile.x) / scale, frame.size[1] - (y - tile.y) / scale];
  }

  /** The number of the phase plane at a place, or -1. @param {Point | null} place */
  function planeAt(place) {
    if (!frame || !place || !onStarts) return -1;
    return frame.panels.findIndex((panel) => panel.plane && contains(panel.box, place));
  }

  /** The number of the start within reach of a place, or -1. @param {Point | null} place @param {number} reach */
  function startAt(place, reach) {
    return starts.findLastIndex(([number, x, y]) => {
      const panel = frame?.panels[number];
      if (!place || !panel?.plane) return false;
      const [across, up] = toPixel(panel, [x, y]);
      return Math.hypot(across - place[0], up - place[1]) < reach;
    });
  }

  /** @param {number} number @param {Point} place @returns {Start | undefined} */
  function startIn(number, place) {
    const panel = frame?.panels[number];
    if (!panel?.plane) return;
    const [x, y] = place.map((part, k) => Math.max(panel.box[k], Math.min(part, panel.box[k + 2])));
    const least = panel.plane.signed ? -Infinity : 0;
    const [across, up] = toData(panel, [x, y]).map((value) => Math.max(value, least));
    return [number, across, up];
  }

  /** @param {Point | null} place */
  function addStart(place) {
    const start = place && startIn(planeAt(place), place);
    if (start) changeStarts([...starts.slice(1 - MOST_STARTS), start]);
    return start ? starts.length - 1 : -1;
  }

  /** @param {number} index @param {Point} place */
  function moveStart(index, place) {
    const start = starts[index] && startIn(starts[index][0], place);
    if (start) changeStarts(starts.map((old, k) => (k === index ? start : old)));
  }

  canvas.onpointerdown = (event) => {
    if (event.button) return;
    const [place, touch] = [placeOf(event), event.pointerType === "touch"];
    [cross, pointer] = [null, place];
    dragged = startAt(place, touch ? 24 : 10);
    // A finger may be on its way to scrolling the page, so it starts an orbit only as it lifts.
    if (dragged < 0 && !touch) dragged = addStart(place);
    if (dragged >= 0) canvas.setPointerCapture(event.pointerId);
    repaint();
  };
  canvas.addEventListener("touchstart", (event) => dragged >= 0 && event.preventDefault(), {
    passive: false,
  });
  canvas.onpointermove = (event) => {
    pointer = placeOf(event);
    const shape = startAt(pointer, 10) >= 0 ? "grab" : planeAt(pointer) >= 0 ? "crosshair" : "";
    canvas.style.cursor = dragged >= 0 ? "grabbing" : shape;
    if (dragged >= 0 && pointer) return moveStart(dragged, pointer);
    cross = null;
    repaint();
  };
  canvas.onpointerup = (event) => {
    if (dragged < 0 && event.pointerType === "touch") addStart(placeOf(event));
    dragged = -1;
  };
  canvas.onpointercancel = () => (dragged = -1);
  canvas.onpointerleave = (event) => {
    if (event.pointerType !== "touch") pointer = null;
    repaint();
  };
  canvas.onfocus = canvas.onblur = () => {
    cross = null;
    repaint();
  };
  canvas.onkeydown = (event) => {
    const arrow = ARROWS[event.key];
    const adding = (event.key === "Enter" || event.key === " ") && !event.shiftKey;
    const clearing = event.key === "Delete" || event.key === "Backspace";
    const panel = frame?.panels.find((panel) => panel.plane) ?? frame?.panels[0];
    if (!frame || !panel || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!arrow && !adding && !clearing) return;
    event.preventDefault();
    event.stopPropagation();
    const last = event.shiftKey && starts.at(-1);
    const home = last && frame.panels[last[0]];
    if (last && home) cross = toPixel(home, [last[1], last[2]]);
    cross ??= [(panel.box[0] + panel.box[2]) / 2, (panel.box[1] + panel.box[3]) / 2];
    const { size } = frame;
    const [x, y] = cross.map((part, k) =>
      Math.max(0, Math.min(part + 6 * (arrow?.[k] ?? 0), size[k])),
    );
    cross = [x, y];
    if (arrow && home) moveStart(starts.length - 1, cross);
    if (clearing) changeStarts([]);
    const added = adding && addStart(cross) >= 0;
    repaint();
    say(
      spoken,
      clearing ? "Orbits cleared." : (added ? "Orbit from " : "") + coordinatesAt(frame, cross),
    );
  };

  function restyle() {
    theme = themeAt(root);
    repaint();
  }
  // view.css gives the text's colour a transition, so any change of theme announces itself.
  root.ontransitionend = root.ontransitioncancel = (event) => event.target === root && restyle();
  // Printing cannot wait for that.
  root.addEventListener("lv-restyle", restyle);
  const resizing = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === room) return;
    room = contentRect.width;
    if (room) onNarrow?.(room < NARROW);
    restyle();
  });
  // The strip has no height, so painting at a new size cannot set the observer off again.
  resizing.observe(addTo(root, "div", {}));
  stillness.addEventListener("change", repaint, { signal });
  (function followDensity() {
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener("change", followDensity, { signal, once: true });
    repaint();
  })();

  return {
    /** The old picture stays until the new one is ready. @param {Frame} next */
    async show(next) {
      const turn = ++asked;
      const pending = bitmapsOf(next, bitmaps);
      const decoded = pending instanceof Map ? pending : await pending;
      if (turn < shown) return;
      [frame, bitmaps, shown] = [next, decoded, turn];
      repaint();
      canvas.dataset.frames = String(turn);
      canvas.dispatchEvent(new Event("lv-painted", { bubbles: true }));
    },
    pause: () => stop(played),
    /** @param {Start[]} given */
    setStarts(given) {
      if (given === starts || dragged >= 0) return;
      starts = given;
      repaint();
    },
    destroy() {
      cancelAnimationFrame(animation);
      listening.abort();
      resizing.disconnect();
      root.remove();
    },
  };
}
