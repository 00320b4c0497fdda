// The address names the notebook in front, so a reload returns to it. On a phone it fills the screen.

const phone = matchMedia("(max-width: 760px)");
const ON_A_PHONE = `@media ${phone.media} {
  .jp-NotebookPanel-toolbar > :is(.jp-KernelName, .jp-Notebook-toolbarCellType) { display: none }
  .jp-Notebook .jp-RenderedMarkdown { padding-right: 0 }
  .jp-Notebook .jp-RenderedMarkdown blockquote { margin-inline: 0 }
}`;

/** @param {import("./plugins.js").Library} library */
export default async function opening(library) {
  const { IDocumentManager } = await library("@jupyterlab/docmanager");

  /** @param {any} app @param {any} documents */
  function activate(app, documents) {
    const { shell } = app;
    document.head.appendChild(document.createElement("style")).textContent = ON_A_PHONE;
    const asked = new URLSearchParams(location.search).getAll("path");
    const makeRoom = () => phone.matches && shell.collapseLeft();
    shell.currentPathChanged.connect((/** @type {any} */ _, /** @type {any} */ { newValue }) => {
      if (!newValue) return;
      const address = new URL(location.href);
      address.searchParams.set("path", newValue);
      history.replaceState(history.state, "", address);
      makeRoom();
    });
    app.started.then(async () => {
      for (const path of asked) documents.open(path);
      await app.restored;
      if (phone.matches) shell.toggleSideTabBarVisibility("right");
      const path = asked.at(-1);
      if (!path) return;
      await app.commands.execute("filebrowser:go-to-path", { path, dontShowBrowser: true });
      makeRoom();
    });
    phone.addEventListener("change", makeRoom);
  }

  return { id: "lvcourse:opening", autoStart: true, requires: [IDocumentManager], activate };
}
