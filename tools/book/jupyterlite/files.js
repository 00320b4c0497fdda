// What is on the screen, what is stored and what is downloaded are the same notebook.

const PAUSE_MS = 300;

/** @param {import("./plugins.js").Library} library */
export default async function files(library) {
  const { IDocumentManager, IDocumentWidgetOpener } = await library("@jupyterlab/docmanager");
  const { IDefaultFileBrowser } = await library("@jupyterlab/filebrowser");
  const { showErrorMessage } = await library("@jupyterlab/apputils");

  /** @param {any} app @param {any} documents @param {any} opener @param {any} list */
  function activate({ commands, shell, serviceManager: { contents } }, documents, opener, list) {
    /** @type {Map<any, number>} The open documents, each with the timer of its next save. */
    const open = new Map();
    const reread = async (/** @type {any} */ context) => {
      await context.revert();
      clearTimeout(open.get(context));
    };
    const openAt = (/** @type {string} */ path) =>
      [...open.keys()].filter((one) => one.path === path);
    // A save that overlapped another, or an upload, would take it for a conflict.
    let last = Promise.resolve();
    const inTurn = (/** @type {() => Promise<any>} */ work) => {
      const done = last.then(work);
      last = done.catch(() => {});
      return done;
    };

    opener.opened.connect(async (/** @type {any} */ _, /** @type {any} */ { context }) => {
      await context.ready;
      if (open.has(context)) return;
      open.set(context, 0);
      context.disposed.connect(() => open.delete(context));
      const save = context.save.bind(context);
      context.save = () =>
        inTurn(async () => {
          const timer = open.get(context);
          if (!context.isDisposed) await save();
          // What was typed meanwhile is not stored yet, so leaving the page must still ask.
          if (!context.isDisposed && open.get(context) !== timer) context.model.dirty = true;
        });
      // Autosave alone is seconds late, and misses a key that is pressed while it saves.
      const saveSoon = () => context.canSave && context.save().catch(() => {}); // It has a dialog.
      context.model.contentChanged.connect(() => {
        clearTimeout(open.get(context));
        open.set(context, setTimeout(saveSoon, PAUSE_MS));
      });
    });

    // The student may have worked on the same notebook in another of the browser's tabs.
    window.addEventListener("focus", () =>
      inTurn(async () => {
        for (const context of open.keys()) {
          const stored = await contents.get(context.path, { content: false }).catch(() => ({}));
          const isNewer = stored.last_modified > context.contentsModel.last_modified;
          if (isNewer && !context.model.dirty) await reread(context);
        }
      }),
    );

    /** @param {string} path */
    async function download(path) {
      const [context] = openAt(path);
      // The screen's copy can be had even when the browser has no room to store it.
      const href = context?.canSave
        ? URL.createObjectURL(new Blob([context.model.toString()]))
        : await contents.getDownloadUrl(path);
      Object.assign(document.createElement("a"), { href, download: path.split("/").pop() }).click();
    }
    const inFront = () => shell.currentWidget && documents.contextForWidget(shell.currentWidget);
    commands.addCommand("docmanager:download", {
      label: "Download",
      isEnabled: () => Boolean(inFront()),
      execute: () => download(inFront().path),
    });
    commands.addCommand("filebrowser:download", {
      label: "Download",
      async execute() {
        for (const { type, path } of [...list.selectedItems()]) {
          if (type !== "directory") await download(path);
        }
      },
    });

    const upload = list.model.upload.bind(list.model);
    list.model.upload = (/** @type {File} */ file, /** @type {string=} */ folder) =>
      inTurn(async () => {
        const stored = await upload(file, folder);
        for (const context of openAt(stored.path)) await reread(context);
        if (stored.type === "notebook") documents.openOrReveal(stored.path);
        return stored;
      });

    // Outside the list of files, the browser would leave the page for a dropped file, or a cell
    // would take in its text. A picture is for the Markdown cell that it is dropped on.
    /** @param {DragEvent} event */
    function takeFiles(event) {
      const items = [...(event.dataTransfer?.items ?? [])];
      const isOurs = items.some(({ kind, type }) => kind === "file" && !type.startsWith("image/"));
      if (!isOurs || /** @type {Element} */ (event.target).closest(".jp-DirListing-content"))
        return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type !== "drop") return;
      for (const file of event.dataTransfer?.files ?? []) {
        list.model.upload(file).catch((/** @type {unknown} */ error) => {
          // JupyterLab throws a plain string when the student has cancelled.
          if (error instanceof Error) showErrorMessage(`${file.name} could not be read`, error);
        });
      }
    }
    window.addEventListener("dragover", takeFiles, true);
    window.addEventListener("drop", takeFiles, true);
  }

  const requires = [IDocumentManager, IDocumentWidgetOpener, IDefaultFileBrowser];
  return { id: "lvcourse:files", autoStart: true, requires, activate };
}
