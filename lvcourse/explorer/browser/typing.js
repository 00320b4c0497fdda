// A slider's value as people type it: 4.5, 4,5, 1,000, 86%, 1/2, −3, 1e-4 or 5 years.

const TYPED = /^([+-]?[\d.,]+(?:e[+-]?\d+)?)(?:\/([\d.,]+))?(%|percent)?[\p{L}\p{M}]*$/u;

/**
 * @param {string} text @param {string} label The slider's name, with its unit.
 * @param {number} size How large its values get. That tells 1,250 from one and a quarter.
 * @returns {number} NaN unless the whole text is one number.
 */
export function numberIn(text, label, size) {
  const tidy = text.normalize("NFKC").toLowerCase().replace(/\s/g, "").replace(/[−–]/g, "-");
  const [, figures = "?", below = "1", perCent] = tidy.replace("⁄", "/").match(TYPED) ?? [];
  const grouped = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(figures);
  const decimal = Number(figures.replace(",", "."));
  const value = grouped && !(size < 30 * Math.abs(decimal)) ? Number(figures.replaceAll(",", "")) : decimal;
  const divisor = Number(below.replace(",", ".")) * (perCent && !/%|per ?cent/i.test(label) ? 100 : 1);
  return divisor ? Number((value / divisor).toPrecision(12)) : NaN;
}

/** ipywidgets stops reading its box at the first comma, so give it plain figures. @param {Element} box */
function retype(box) {
  const slider = box.closest(".widget-slider");
  const label = slider?.querySelector(".widget-label")?.textContent ?? "";
  const handle = slider?.querySelector("[role=slider]");
  const sizes = [handle?.ariaValueMax, handle?.ariaValueText].map((text) => Math.abs(Number(text)) || 0);
  box.textContent = String(numberIn(box.textContent ?? "", label, Math.max(...sizes)));
}

/**
 * Look after the boxes of the sliders beside a widget's picture.
 * @param {Element} picture @returns {() => void} Stops it.
 */
export function readTypedValues(picture) {
  const listening = new AbortController();
  /** @type {Element | undefined} */
  let edited;
  /** @param {Event} event */
  function listen(event) {
    const box = event.target;
    if (!(box instanceof Element && picture.closest(".lv-explorer")?.contains(box))) return;
    if (event.type === "input" && box.matches(".widget-readout")) edited = box;
    if (box !== edited) return;
    // Only Enter counts for ipywidgets, so a box that was left would contradict its picture.
    if (event.type === "blur")
      box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", keyCode: 13, bubbles: true }));
    if (!(event instanceof KeyboardEvent && event.key === "Enter")) return;
    edited = undefined;
    retype(box);
  }
  for (const kind of ["input", "keydown", "blur"])
    window.addEventListener(kind, listen, { capture: true, signal: listening.signal });
  return () => listening.abort();
}
