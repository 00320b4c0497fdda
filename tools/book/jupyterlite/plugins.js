// What the course changes in JupyterLite. The build puts these files beside those of the extension
// in lvclassroom/starting/jupyter/labextensions, which loads them.

import files from "./files.js";
import kernels from "./kernels.js";
import opening from "./opening.js";

/** @typedef {(name: string) => Promise<any>} Library Fetches one of JupyterLab's packages. */

/** @param {Library} library */
export default async function plugins(library) {
  const { default: stills } = await import(new URL("stills.js", import.meta.url).href);
  return (await Promise.all([files, kernels, opening, stills].map((part) => part(library)))).flat();
}
