// Any explorer or figure can fill the screen. A dialog does it, since an iPhone has no full screen.

import { add, all } from "./elements.js";

const FIGURES = 'article img[alt]:not([alt=""], a *, .lv-recorded *, .lv-full *)';

/**
 * @param {HTMLElement} content @param {HTMLElement} opener Gets the keyboard back.
 * @param {() => void} [onClose]
 */
function fillScreen(content, opener, onClose) {
  const dialog = add(document.querySelector("article") ?? document.body, "dialog", {
    className: "lv-full",
    ariaLabel: "Full screen",
  });
  const top = add(dialog, "div", { className: "lv-full-top" });
  const advice = add(top, "span", {});
  add(top, "button", { type: "button", textContent: "Close", onclick: () => dialog.close() });
  const stage = add(dialog, "div", { className: "lv-stage", tabIndex: 0, role: "group", ariaLabel: "The picture" });
  stage.append(content);
  const advise = () => {
    const isWide = stage.scrollWidth > stage.clientWidth + 1;
    const isTall = stage.scrollHeight > stage.clientHeight + 1;
    advice.textContent = isWide ? "Scroll sideways, or turn your phone." : isTall ? "Scroll down for the rest." : "";
  };
  const resizing = new ResizeObserver(advise);
  for (const box of [stage, content]) resizing.observe(box);
  dialog.onclose = () => {
    resizing.disconnect();
    onClose?.();
    dialog.remove();
    opener.focus({ preventScroll: true });
  };
  dialog.showModal();
}

const enlargeButton = () =>
  Object.assign(document.createElement("button"), {
    type: "button",
    className: "lv-enlarge",
    textContent: "Full screen",
  });

/** The explorer itself moves, so its sliders keep their places. @param {HTMLElement} explorer */
export function enlargeExplorer(explorer) {
  const button = enlargeButton();
  explorer.querySelector(".lv-readout")?.before(button);
  button.onclick = () => {
    const gap = document.createElement("div");
    gap.style.height = `${explorer.offsetHeight}px`;
    gap.style.margin = getComputedStyle(explorer).margin;
    explorer.replaceWith(gap);
    fillScreen(explorer, button, () => gap.replaceWith(explorer));
  };
}

/** A question's figures come and go with its numbers. */
export function enlargeFigures() {
  /** @type {Map<HTMLElement, HTMLElement>} */
  const buttons = new Map();

  /** @param {HTMLImageElement} figure */
  function offer(figure) {
    const button = enlargeButton();
    buttons.set(figure, button);
    (figure.closest(".cell_output:has(.lv-wide)") ?? figure).after(button);
    figure.onclick = button.onclick = () => {
      const copy = Object.assign(new Image(), { src: figure.src, alt: figure.alt });
      copy.style.setProperty("--lv-width", `${figure.naturalWidth}px`);
      copy.style.setProperty("--lv-shape", String(figure.naturalWidth / figure.naturalHeight));
      fillScreen(copy, button);
    };
  }

  function update() {
    for (const [figure, button] of buttons)
      if (!figure.isConnected && buttons.delete(figure)) button.remove();
    for (const figure of all(FIGURES))
      if (figure instanceof HTMLImageElement && !buttons.has(figure)) offer(figure);
  }
  update();
  for (const place of all("article form, article [data-place]"))
    new MutationObserver(update).observe(place, { childList: true, subtree: true });
}
