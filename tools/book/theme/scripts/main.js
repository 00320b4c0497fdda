// Starts the site's scripts, once the page has been read and before MathJax runs.

import { offerCode } from "./code.js";
import { markDepth } from "./depth.js";
import { all } from "./elements.js";
import { enlargeExplorer, enlargeFigures } from "./enlarging.js";
import { prepareFormulae } from "./formulae.js";
import { closeDrawers, nameButtons, redirectFromDisk, showTarget } from "./navigation.js";
import { play } from "./player.js";
import { preparePrinting } from "./printing.js";
import { markScrolling } from "./scrolling.js";
import { search } from "./search.js";
import { explainTerms } from "./terms.js";

nameButtons();
closeDrawers();
redirectFromDisk();
preparePrinting();
all("#search-results").forEach(search);
offerCode();
markDepth();
explainTerms();
for (const explorer of all(".lv-recorded")) {
  play(explorer, { isEnlarged: () => Boolean(explorer.closest("dialog")) });
  enlargeExplorer(explorer);
}
enlargeFigures();
prepareFormulae().then(() => {
  markScrolling();
  showTarget();
});
