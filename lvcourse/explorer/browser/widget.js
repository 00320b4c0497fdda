// The view as a Jupyter widget. This is the only script that knows of the kernel.

import { readTypedValues } from "./typing.js";
import { createView } from "./view.js";

/**
 * @typedef {object} Model
 * @property {(name: string) => any} get
 * @property {(name: string, value: unknown) => void} set
 * @property {() => void} save_changes
 * @property {(message: unknown) => void} send
 * @property {(event: string, listener: () => void) => void} on
 */

/** ipywidgets gives a slider's handle no name, and speaks a position in place of its value. @param {Element} explorer */
function nameSliders(explorer) {
  for (const slider of explorer.querySelectorAll(".lv-sliders > *")) {
    const handle = slider.querySelector(".noUi-handle, .ui-slider-handle");
    const value = slider.querySelector(".widget-readout");
    const name = slider.querySelector(".widget-label")?.textContent ?? "";
    const text = value?.textContent ?? "";
    const wanted = { role: "slider", "aria-label": name, "aria-valuetext": text };
    for (const [key, given] of Object.entries(wanted)) {
      if (handle?.getAttribute(key) !== given) handle?.setAttribute(key, given);
    }
    if (value) value.ariaLabel = `${name}, as a number`;
  }
}

/** Undo `_packed` of widget.py. @param {DataView} packed */
function unpacked(packed) {
  const bytes = new Uint8Array(packed.buffer, packed.byteOffset, packed.byteLength).slice();
  const steps = new Int32Array(bytes.buffer, 0, packed.getInt32(0, true));
  const text = new TextDecoder().decode(bytes.subarray(steps.byteLength));
  return JSON.parse(text, (_, value) => (value?.steps ? steps.subarray(...value.steps) : value));
}

/** @param {{model: Model, el: HTMLElement}} widget */
function render({ model, el }) {
  /** @param {string} name @returns {(value: unknown) => void} */
  const sender = (name) => (value) => {
    model.set(name, value);
    model.save_changes();
  };

  const view = createView(el, {
    onReset: () => model.send("reset"),
    onStarts: sender("starts"),
    onNarrow: sender("narrow"),
  });
  let [packed, shared] = [null, {}];
  const show = () => {
    const latest = model.get("shared");
    if (packed !== latest) [packed, shared] = [latest, unpacked(latest)];
    view.show({ ...unpacked(model.get("frame")), shared });
  };
  const showStarts = () => view.setStarts(model.get("starts"));
  model.on("change:frame", show);
  model.on("change:starts", showStarts);
  showStarts();
  show();

  // The sliders are this widget's neighbours, which can be found once it is on the page.
  const naming = new MutationObserver(() => name());
  const name = () => nameSliders(el.closest(".lv-explorer") ?? el);
  const arriving = new ResizeObserver(() => {
    const sliders = el.closest(".lv-explorer")?.querySelector(".lv-sliders");
    if (!sliders) return;
    naming.observe(sliders, {
      subtree: true,
      childList: true,
      attributeFilter: ["aria-valuetext"],
    });
    name();
  });
  arriving.observe(el);
  // JupyterLab takes the arrows and Enter for itself, unless the focused element says otherwise.
  const keepKey = (/** @type {KeyboardEvent} */ { target, key, shiftKey, ctrlKey, metaKey }) => {
    if (!(target instanceof Element && el.closest(".lv-explorer")?.contains(target))) return;
    const isOurs = /^Arrow/.test(key) || (key === "Enter" && !(shiftKey || ctrlKey || metaKey));
    target.toggleAttribute("data-lm-suppress-shortcuts", isOurs);
  };
  window.addEventListener("keydown", keepKey, true);
  const stopReading = readTypedValues(el);
  return () => {
    stopReading();
    window.removeEventListener("keydown", keepKey, true);
    naming.disconnect();
    arriving.disconnect();
    view.destroy();
  };
}

export default { render };
