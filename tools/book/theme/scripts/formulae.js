// MathJax 3 never breaks a line. This groups a typeset formula so that the browser can: between
// statements first, then before a relation, and last before a plus or a minus.

/** @param {Element} piece */
const isGap = (piece) => {
  const space = piece.querySelector(":scope:is(mjx-mstyle) > mjx-mspace:only-child") ?? piece;
  return space.matches("mjx-mspace") && parseFloat(/** @type {HTMLElement} */ (space).style.width) >= 1;
};
/**
 * MathJax gives each kind of operator its own space, and gives the same to what follows it.
 * @param {number} space @returns {(piece: Element, before: Element) => boolean}
 */
const isOperator = (space) => (piece, before) =>
  piece.matches(`mjx-mo[space="${space}"]`) && !before.matches(`mjx-mo[space="${space}"]`);
/** Whether a line may begin with a piece, by rank. */
const BREAKS = /** @type {((piece: Element, before: Element) => boolean)[]} */ ([
  (piece, before) => isGap(before) && !isGap(piece),
  isOperator(4),
  isOperator(3),
]);
const OPENING = ":scope:is(mjx-mo) > :is(.mjx-c28, .mjx-c5B)";
const CLOSING = `:is(:scope:is(mjx-mo), :scope:is(mjx-msup, mjx-msub) > mjx-mo:first-child)
  > :is(.mjx-c29, .mjx-c5D)`;
const ONLY_CELL = `:scope > mjx-mtable:only-child > mjx-table > mjx-itable
  > mjx-mtr:only-child > mjx-mtd:only-child`;

/** @param {Element} parent @param {number} rank */
function groupPieces(parent, rank) {
  if (rank === BREAKS.length) return;
  /** @type {Element[][]} */
  const groups = [];
  let depth = 0;
  [...parent.children].forEach((piece, k, pieces) => {
    if (!k || (depth <= 0 && BREAKS[rank](piece, pieces[k - 1]))) groups.push([]);
    groups.at(-1)?.push(piece);
    depth += piece.querySelector(OPENING) ? 1 : piece.querySelector(CLOSING) ? -1 : 0;
  });
  // The left-hand side stays with the first thing that it equals.
  if (rank === 1 && groups.length > 1) groups[0].push(...groups.splice(1, 1)[0]);
  for (const pieces of groups) {
    const group = parent.appendChild(document.createElement("span"));
    group.className = `lv-break-${rank}`;
    group.append(...pieces);
    groupPieces(group, rank + 1);
  }
}

/** @param {{typesetRoot: Element}} formula */
function allowBreaks({ typesetRoot }) {
  const math = typesetRoot.querySelector("mjx-math:not(:has(.lv-break-0))");
  if (!math?.children.length) return;
  // Sphinx puts any formula with a matrix into a table, which has only one cell.
  const cell = math.querySelector(ONLY_CELL);
  if (cell) math.replaceChildren(...cell.querySelectorAll(":scope > :not(mjx-tstrut)"));
  for (const gap of [...math.children].filter(isGap)) gap.classList.add("lv-gap");
  groupPieces(math, 0);
}

/** Call this before MathJax runs. @returns {Promise<void>} Ends when the page is typeset. */
export function prepareFormulae() {
  const { options, ...settings } = Reflect.get(window, "MathJax") ?? {};
  return new Promise((done) => {
    if (!document.querySelector("script[src*=mathjax]")) return done();
    /** @param {{math: Iterable<{typesetRoot: Element}>}} page */
    const inPage = (page) => [...page.math].forEach(allowBreaks);
    Reflect.set(window, "MathJax", {
      ...settings,
      options: {
        ...options,
        menuOptions: { settings: { inTabOrder: false } },
        renderActions: { allowBreaks: [190, inPage, allowBreaks] },
      },
      startup: {
        pageReady: () => Reflect.get(window, "MathJax").startup.defaultPageReady().then(done),
      },
    });
  });
}
