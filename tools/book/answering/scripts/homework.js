// homework.html: a lecturer's handout, opened from its file and answered like a sheet.

import { fileButton, make, page, rich, typeset } from "./elements.js";
import { addPaper } from "./paper.js";
import { ask, IS_ON_DISK, NEEDS_A_SERVER } from "./python.js";
import { everything, keep, stored } from "./store.js";

/** @param {Element} root */
export function addHomework(root) {
  const said = make("p", { role: "status" }, IS_ON_DISK && NEEDS_A_SERVER);
  const say = (/** @type {string} */ words) => said.replaceChildren(...rich(words));
  const addressOf = (/** @type {string} */ name) => `?${new URLSearchParams({ name })}`;

  /** @param {string} text */
  async function open(text) {
    say("Reading the handout…");
    const { html, name, questions, packed } = await ask("open", { text }, { onWait: say });
    keep(`handout/${name}`, text);
    history.replaceState(null, "", addressOf(name) + location.hash);
    page.paper = { kind: "homework", name, questions, packed };
    // The worker has made this from Markdown, in which any HTML stays text.
    root.innerHTML = `<div data-place="identifier"></div>${html}<div data-place="end"></div>`;
    const title = make("h2", { tabIndex: -1 }, name);
    root.prepend(
      title,
      make("p", {}, make("a", { href: location.pathname }, "Open another homework")),
    );
    addPaper(page.paper, root, async () => text);
    typeset(root);
    title.focus({ preventScroll: true });
  }

  const names = Object.keys(everything()).flatMap((key) => /^handout\/(.*)/s.exec(key)?.[1] ?? []);
  const earlier = names.map((name) => make("li", {}, make("a", { href: addressOf(name) }, name)));
  root.append(
    make("div", { className: "lv-actions" }, fileButton("Open a handout", open, say)),
    said,
  );
  if (earlier.length) root.append(make("p", {}, "Or go on with:"), make("ul", {}, ...earlier));
  const text = stored(`handout/${new URLSearchParams(location.search).get("name")}`);
  if (text) open(text).catch((error) => say(error.message));
}
