// The queue of jobs for worker.js. Nothing is fetched until the first of them.

import { inSite, page } from "./elements.js";
/** @import {Piece} from "./types.js" */

export const IS_ON_DISK = location.protocol === "file:";
export const NEEDS_A_SERVER =
  "This needs Python, which a browser cannot start from a folder on disk. Open the course on the " +
  "web, or serve the folder as the manual says under “From a copy on disk”. What you type is kept.";
const BROKEN =
  "Python could not be loaded, or ran out of memory. Nothing is lost. Check your connection, and try again.";
const STOPPED =
  "Your code was stopped, and nothing is lost. If it has a `while` loop, does every pass change " +
  "what its condition tests?";

/**
 * @typedef {{onWait?: (words: string) => void, onBegun?: () => void, onPiece?: (piece: Piece) => void}} Watcher
 * @typedef {Watcher & {isCode: boolean, request: string, resolve: (result: any) => void, reject: (error: Error) => void}} Job
 */
/** The first is the one being done. @type {Job[]} */
let jobs = [];
/** @type {Worker | undefined} */
let worker;
let loading = "";

/**
 * Do a job of python/jobs.py. If it fails, the error's message is for the student.
 * @param {string} job @param {object} given @param {Watcher} watcher @returns {Promise<any>}
 */
export function ask(job, given, watcher = {}) {
  return new Promise((resolve, reject) => {
    if (IS_ON_DISK) throw new Error(NEEDS_A_SERVER);
    const request = JSON.stringify([job, page.paper?.packed ?? [], given]);
    if (isRunningCode()) watcher.onWait?.("Waiting for other code that is still running…");
    else if (loading) watcher.onWait?.(loading);
    const isCode = job === "run" || job === "slide";
    if (jobs.push({ ...watcher, isCode, request, resolve, reject }) === 1) sendFirst();
  });
}

export const isRunningCode = () => jobs.some((job) => job.isCode);

/** End the student's code. Other jobs go on, in a new Python. */
export function stop() {
  if (jobs[0]?.isCode) endWorker();
  for (const job of jobs) if (job.isCode) job.reject(new Error(STOPPED));
  jobs = jobs.filter((job) => !job.isCode);
  if (!worker) sendFirst();
}

function endWorker() {
  if (worker) worker.onmessage = null;
  worker?.terminate();
  worker = undefined;
  loading = "";
}

function giveUp() {
  endWorker();
  for (const job of jobs.splice(0)) job.reject(new Error(BROKEN));
}

function sendFirst() {
  if (!jobs.length) return;
  const { files } = page;
  worker ??= Object.assign(new Worker(inSite(files.worker)), { onmessage: hear, onerror: giveUp });
  const libraries = Object.entries(files.libraries).map(([name, library]) => [
    name,
    { ...library, archives: library.archives.map(inSite) },
  ]);
  const sources = {
    pyodide: inSite(files.pyodide),
    archives: files.archives.map(inSite),
    libraries: Object.fromEntries(libraries),
  };
  worker.postMessage({ sources, request: jobs[0].request });
}

/** @param {MessageEvent} message */
function hear({ data }) {
  if (data.piece) jobs[0].onPiece?.(JSON.parse(data.piece));
  else if (data.loading) {
    loading = `Loading ${data.loading}. This takes a few seconds, once…`;
    for (const job of jobs) job.onWait?.(loading);
  } else if (data.begun) {
    loading = "";
    jobs[0].onBegun?.();
  } else if (data.broken) {
    console.error(data.broken);
    giveUp();
  } else {
    const job = jobs.shift();
    if (data.reply.refused) job?.reject(new Error(data.reply.refused));
    else job?.resolve(data.reply.result);
    sendFirst();
  }
}
