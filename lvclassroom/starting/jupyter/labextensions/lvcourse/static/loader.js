// What JupyterLab asks of a prebuilt extension, by hand, so that plain modules need no bundler.
// The default export of the module that package.json names is given a function that fetches one
// of JupyterLab's own packages, and returns the plugins.

(() => {
  const here = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  /** @type {Record<string, Record<string, {get: () => Promise<() => any>}>>} */
  let packages;
  const library = async (/** @type {string} */ name) =>
    (await Object.values(packages[name])[0].get())();

  const page = /** @type {any} */ (window);
  page._JUPYTERLAB ??= {};
  page._JUPYTERLAB.lvcourse = {
    /** @param {typeof packages} shared */
    init(shared) {
      packages = shared;
    },
    /** @param {string} name */
    async get(name) {
      const plugins = await (await import(new URL(name, here).href)).default(library);
      return () => ({ __esModule: true, default: plugins });
    },
  };
})();
