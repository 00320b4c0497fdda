// Finds the faults of the deck in this page. looking.py runs it.

/** Matplotlib's tick labels are 10 points at 100 dots an inch. */
const TICK_LABEL = 1000 / 72;
/** The least size of a tick label, as a share of the slide's width. */
const LEGIBLE = 1 / 80;
const UNSEEN = ".notes *, svg *, mjx-assistive-mml, mjx-assistive-mml *, .lv-spoken, .lv-still";

/** Go to a slide's last step. @param {number} index @returns {Promise<HTMLElement>} */
export async function showWhole(index) {
  const Reveal = Reflect.get(window, "Reveal");
  Reveal.slide(index, 0, Number.MAX_SAFE_INTEGER);
  const slide = Reveal.getCurrentSlide();
  if (!slide.querySelector(".lv-recorded")) return slide;
  for (let frames = 0; frames < 2; frames += slide.querySelector(".lv-live, .lv-stale") ? 1 : 0)
    await new Promise(requestAnimationFrame);
  return slide;
}

/** @param {HTMLElement} slide */
function overflows(slide) {
  return [...slide.querySelectorAll(`:not(${UNSEEN})`)].some((element) => {
    const box = element.getBoundingClientRect();
    const column = element.closest(".lv-display") ?? slide;
    const isOutside = Math.min(box.left, box.top) < 0 || box.bottom > innerHeight;
    const isWide = box.right > Math.min(innerWidth, column.getBoundingClientRect().right) + 1;
    const isCut = element.matches("pre") && element.scrollWidth > element.clientWidth;
    return box.width > 0 && (isOutside || isWide || isCut);
  });
}

/** How much a figure or an explorer is enlarged. @param {HTMLElement} slide */
function enlargement(slide) {
  const picture = slide.querySelector(".lv-figure, .lv-still");
  if (!(picture instanceof HTMLImageElement)) return Infinity;
  const { width, height } = (slide.querySelector("canvas") ?? picture).getBoundingClientRect();
  return Math.min(width / picture.naturalWidth, height / picture.naturalHeight);
}

export async function faults() {
  const found = [];
  for (let index = 0; index < document.querySelectorAll(".slides > section").length; index++) {
    const slide = await showWhole(index);
    const place = `Line ${slide.dataset.line}, slide ${index + 1}:`;
    if (slide.scrollHeight > slide.clientHeight + 1 || overflows(slide))
      found.push(`${place} It overflows. Shorten it, or make two slides of it.`);
    const prose = /** @type {HTMLElement} */ (slide.cloneNode(true));
    for (const other of prose.querySelectorAll("code, mjx-container")) other.remove();
    const error = slide.querySelector("[data-mjx-error]")?.getAttribute("data-mjx-error");
    if (error || /\$|\\[a-z([]/i.test(prose.textContent ?? ""))
      found.push(`${place} A formula is not typeset. ${error ?? "Look for a missing $"}.`);
    if (!(enlargement(slide) * TICK_LABEL >= LEGIBLE * innerWidth))
      found.push(`${place} The figure is too small for a hall. Cut words, or show a part of it.`);
  }
  return found;
}
