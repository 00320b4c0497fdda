// Python, away from the page, so that the page stays alive and can end it. It does one job at a time.

/** @typedef {{title: string, packages: string[], archives: string[]}} Library */
/** @typedef {{pyodide: string, archives: string[], libraries: Record<string, Library>}} Sources */

/** @param {string} address */
async function fetched(address) {
  const reply = await fetch(address);
  if (!reply.ok) throw new Error(`${address} could not be fetched.`);
  return reply.arrayBuffer();
}

/** @param {Sources} sources @returns {Promise<(request: string) => Promise<object>>} */
async function start({ pyodide, archives, libraries }) {
  Reflect.get(self, "importScripts")(`${pyodide}pyodide.js`);
  const [python, ...ours] = await Promise.all([
    Reflect.get(self, "loadPyodide")({ packages: ["numpy"], env: { MPLBACKEND: "agg" } }),
    ...archives.map(fetched),
  ]);
  const extractDir = python.runPython("import site; site.getsitepackages()[0]");
  /** @param {ArrayBuffer[]} contents */
  const unpack = (contents) => {
    for (const content of contents) python.unpackArchive(content, "zip", { extractDir });
    python.runPython("import importlib; importlib.invalidate_caches()");
  };
  unpack(ours);
  const jobs = python.pyimport("book.answering.python.jobs");
  const { Libraries } = python.pyimport("book.answering.python.libraries");
  const waiting = Libraries(python.toPy(Object.keys(libraries)));

  return async (request) => {
    for (;;) {
      postMessage({ begun: true });
      const reply = JSON.parse(
        jobs.do(request, (/** @type {string} */ piece) => postMessage({ piece })),
      );
      if (!reply.needs) return reply;
      const library = libraries[reply.needs];
      postMessage({ loading: library.title });
      /** @type {string[]} */
      const faults = [];
      const errorCallback = (/** @type {string} */ fault) => faults.push(fault);
      const [, ...contents] = await Promise.all([
        python.loadPackage(library.packages, { errorCallback }),
        ...library.archives.map(fetched),
      ]);
      if (faults.length) throw new Error(faults.join(" "));
      unpack(contents);
      waiting.arrived(reply.needs);
    }
  };
}

/** @type {ReturnType<typeof start> | undefined} */
let started;

self.onmessage = async ({ data: { sources, request } }) => {
  try {
    if (!started) postMessage({ loading: "Python" });
    started ??= start(sources);
    postMessage({ reply: await (await started)(request) });
  } catch (error) {
    postMessage({ broken: String(error) });
  }
};
