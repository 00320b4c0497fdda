// Starts the forms, once the page has been read and before MathJax runs.

import { warnIfNotStored } from "./backup.js";
import { inSite, page } from "./elements.js";
import { addHomework } from "./homework.js";
import { addPaper } from "./paper.js";
import { addProgress } from "./progress.js";

async function fetchNotebook() {
  const reply = await fetch(inSite(page.paper?.notebook ?? ""), { cache: "no-cache" }).catch(
    () => {},
  );
  if (!reply?.ok)
    throw new Error("The sheet could not be fetched. Check your connection, and try again.");
  return reply.text();
}

warnIfNotStored();
if (page.paper) addPaper(page.paper, document.body, fetchNotebook);
if (page.units) addProgress(page.units);
document.querySelectorAll("[data-place=homework]").forEach(addHomework);
