"""What JupyterLite's Python lacks: a Stop button that works, and a limit to a cell's output."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

MOST_PIECES, MOST_CHARACTERS, PIECES_IN_A_FIGURE = 4000, 500_000, 20
_TOO_MUCH = (
    "\nThis cell has shown too much, so the rest of its output is left out. If it does not "
    "finish, choose Kernel > Interrupt Kernel, and look for a loop that never ends.\n"
)
# Python reads a signal from the first entry of a buffer, which is meant to be memory shared with
# the page. A static host allows none, so this asks kernels.js, by the way that files are asked for.
_SIGNALS = """page => {
    let asked = Date.now();
    return {
        get 0() {
            if (Date.now() - asked < 500) return 0;
            try {
                return page.request({method: "should-stop"}) === true ? 2 : 0;
            } finally {
                asked = Date.now();
            }
        },
        set 0(cleared) {},
    };
}"""


def install() -> None:
    import pyodide_js
    from IPython.core.getipython import get_ipython
    from pyodide.code import run_js
    from pyodide_kernel.display import LiteDisplayPublisher, LiteStream

    shell: Any = get_ipython()
    _limit_output(shell.kernel, LiteStream, LiteDisplayPublisher)
    drive = pyodide_js.FS.analyzePath("/drive")
    if drive.exists:  # It does not where there is no service worker.
        signals, page = run_js(_SIGNALS), drive.object.node_ops.fs.API
        # Only a cell may be stopped: the kernel's own code would never answer the page again.
        listen = pyodide_js.setInterruptBuffer
        shell.events.register("pre_run_cell", lambda cell: listen(signals(page)))
        shell.events.register("post_run_cell", lambda result: listen(None))
        # A folder there keeps its date when it gains a file, so Python would not look again.
        forget = sys.path_importer_cache.pop
        shell.events.register("pre_run_cell", lambda cell: forget(str(Path.cwd()), None))


def _limit_output(kernel: Any, stream: Any, publisher: Any) -> None:
    """Each piece of output is a message, and a loop makes them faster than the page can read."""
    write, publish = stream.write, publisher.publish
    request, share = None, 0.0

    def limited(show: Callable[..., None], pieces: int) -> Callable[..., None]:
        def send(self: Any, data: Any, *more: Any, **options: Any) -> None:
            nonlocal request, share
            if request is not (latest := getattr(kernel, "_parent_header", None)):
                request, share = latest, 0.0
            if share >= 1:
                return
            share += pieces / MOST_PIECES
            if isinstance(data, str):
                share += len(data) / MOST_CHARACTERS
                data = data[:MOST_CHARACTERS]
            show(self, data, *more, **options)
            if share >= 1:
                from pyodide_kernel import stderr_stream

                write(stderr_stream, _TOO_MUCH)

        return send

    stream.write, publisher.publish = limited(write, 1), limited(publish, PIECES_IN_A_FIGURE)
