// Each notebook has a Python of its own, which can be stopped, and which says when it has failed.

const PATIENCE_MS = 8000;
const RESTART = "Choose Kernel > Restart Kernel. Your work is kept.";

/** @param {import("./plugins.js").Library} library */
export default async function kernels(library) {
  const { Notification } = await library("@jupyterlab/apputils");
  const { ILoggerRegistry } = await library("@jupyterlab/logconsole");
  const { INotebookTracker } = await library("@jupyterlab/notebook");
  const { DriveContentsProcessor } = await library("@jupyterlite/contents");
  const { IKernelClient } = await library("@jupyterlite/kernel");
  const { IServiceWorkerManager } = await library("@jupyterlite/server");

  /** @param {any} app @param {any} client @param {any} relay @param {any} notebooks @param {any} logs */
  function activate({ serviceManager: { sessions, contents } }, client, relay, notebooks, logs) {
    // JupyterLite gives two notebooks of one name the same session, whatever their folders.
    // JupyterLab asks for a session at a path that is unique, and sets the true name afterwards.
    const startSession = sessions.startNew.bind(sessions);
    sessions.startNew = (/** @type {any} */ options, /** @type {any} */ connection) =>
      startSession({ ...options, name: options.path }, connection);

    // A kernel asks for files through the service worker, which hands each answer to all who wait
    // under the same id. JupyterLite has one id for the page, so give each kernel its own.
    const ours = new Set();
    let [starting, last] = ["", Promise.resolve()];
    Object.defineProperty(relay, "browsingContextId", { get: () => starting });
    const startKernel = client.startNew.bind(client);
    client.startNew = (/** @type {any} */ options) => {
      const started = last.then(() => {
        starting = options.id ?? `${Math.random()}`;
        ours.add(starting);
        return startKernel(options);
      });
      last = started.catch(() => {});
      return started;
    };
    // A kernel that starts before the service worker never sees the student's files.
    if (navigator.serviceWorker) last = relay.ready.catch(() => {});

    /** @type {Map<string, number>} The kernels that are to stop, each with its timer. */
    const stopping = new Map();
    const forgetStop = (/** @type {string} */ id) => {
      clearTimeout(stopping.get(id));
      return stopping.delete(id);
    };
    const drive = new DriveContentsProcessor({ contentsManager: contents });
    /** @param {string} id @param {string} route @param {any} request */
    async function answer(id, route, request) {
      if (route.includes("/api/stdin/")) return client.handleStdin(request);
      if (request.method === "should-stop") return forgetStop(id); // From lvcourse_kernel.py.
      // With no answer Python would wait for ever. It reads this one as "nothing there".
      return drive.processDriveRequest(request).catch(() => []);
    }
    const channel = new BroadcastChannel("/sw-api.v1");
    channel.onmessage = async ({ data: { browsingContextId, pathname, data } }) => {
      if (!ours.has(browsingContextId)) return;
      const response = await answer(browsingContextId, pathname, data);
      channel.postMessage({ browsingContextId, response });
    };

    const warn = (/** @type {string} */ text) => Notification.warning(text, { autoClose: false });
    client.interrupt = async (/** @type {string} */ id) => {
      const isBusy = (/** @type {any} */ { sessionContext: { session } }) =>
        session?.kernel?.id === id && session.kernel.status === "busy";
      if (stopping.has(id) || !notebooks.find(isBusy)) return;
      const advise = () => warn(`Python has not stopped yet. ${RESTART}`);
      stopping.set(id, setTimeout(advise, PATIENCE_MS));
    };
    notebooks.widgetAdded.connect((/** @type {any} */ _, /** @type {any} */ { sessionContext }) =>
      sessionContext.statusChanged.connect(() => forgetStop(sessionContext.session?.kernel?.id)),
    );

    // JupyterLite tells of a failure only in a log that is shut.
    /** @param {any} log @param {string} change */
    function report(log, change) {
      const level = change === "append" && log.outputAreaModel.get(log.length - 1)?.level;
      if (level === "critical") warn(`Python has failed, or could not be downloaded. ${RESTART}`);
    }
    logs.registryChanged.connect(() => {
      for (const log of logs.getLoggers()) log.contentChanged.connect(report);
    });
  }

  const requires = [IKernelClient, IServiceWorkerManager, INotebookTracker, ILoggerRegistry];
  return { id: "lvcourse:kernels", autoStart: true, requires, activate };
}
