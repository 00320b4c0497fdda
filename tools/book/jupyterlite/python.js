// The kernel takes this for Pyodide's own script, which then takes its place.
// While the notebook's folder is first on Python's path, each import asks the page for a file.
// So it is off the path until lvcourse_warm_up.py puts it last.

Reflect.set(self, "loadPyodide", async (/** @type {{indexURL: string}} */ options) => {
  Reflect.get(self, "importScripts")(`${options.indexURL}pyodide.js`);
  const python = await Reflect.get(self, "loadPyodide")(options);
  python.pyimport("sys").path.remove("");
  return python;
});
