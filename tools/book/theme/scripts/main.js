// Starts the site's scripts, once the page has been read and before MathJax runs.

import { all } from "./elements.js";
import { prepareFormulae } from "./formulae.js";
import { closeDrawers, nameButtons, redirectFromDisk, showTarget } from "./navigation.js";
import { play } from "./player.js";
import { preparePrinting } from "./printing.js";
import { markScrolling } from "./scrolling.js";
import { search } from "./search.js";

nameButtons();
closeDrawers();
redirectFromDisk();
preparePrinting();
all("#search-results").forEach(search);
for (const explorer of all(".lv-recorded")) play(explorer);
prepareFormulae().then(() => {
  markScrolling();
  showTarget();
});
