// A saved explorer has outlived its kernel. Show its picture, in place of "model not found".

/** @typedef {(name: string) => Promise<any>} Library Fetches one of JupyterLab's packages. */

const ADVICE =
  "This is a saved picture. To get its sliders back, click this cell and choose " +
  "Run > Run All Above Selected Cell. Then run this cell.";

/** @param {Library} library */
export default async function stills(library) {
  const { prototype } = (await library("@jupyter-widgets/jupyterlab-manager")).WidgetRenderer;
  const render = prototype.renderModel;
  /** @param {{data: Record<string, string>}} output */
  prototype.renderModel = async function (output) {
    await render.call(this, output);
    const { "image/png": png, "text/plain": alt } = output.data;
    if (!png || this.widgets.length) return;
    const picture = Object.assign(new Image(), { src: `data:image/png;base64,${png}`, alt });
    picture.style.cssText = "max-width: min(100%, 900px); background: white";
    const line = Object.assign(document.createElement("p"), { textContent: ADVICE });
    line.style.color = "var(--jp-content-font-color1)";
    this.node.replaceChildren(picture, line);
  };
  return [];
}
