"""Open a course folder in JupyterLab, set up for a student.

The folder jupyter/ beside this file goes first on Jupyter's search paths. It holds:

- a "python3" kernel that is this environment's Python, whatever other kernels are installed;
- an extension that shows the saved picture of an explorer whose kernel has gone;
- settings that turn off the news prompt, and the extensions that are for authors and instructors
  (jupytext would pair the student's notebooks with scripts, and open scripts as notebooks).
"""

import os
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import urljoin

from lvclassroom.outline import plan
from lvclassroom.starting import workspace
from lvcourse import material

_SETTINGS = Path(__file__).with_name("jupyter")
EXTENSION = _SETTINGS / "labextensions" / "lvcourse"


def arguments(folder: Path, options: Sequence[str]) -> list[str]:
    """Return JupyterLab's command line. The student's own options replace ours."""
    first = f"{plan.SCHEDULE}.ipynb"
    if not (folder / first).exists():
        first = f"lessons/{material.notebooks('lessons')[0].name}"
    ours = {
        "ServerApp.ip": "127.0.0.1",
        "ServerApp.root_dir": str(folder),
        # In a container everyone is root, and Jupyter would otherwise refuse to start.
        "ServerApp.allow_root": "True",
        # The address is still printed, and what we said about the folder stays on the screen.
        "ServerApp.log_level": "WARN",
        "LabApp.log_level": "WARN",
        "ServerApp.kernel_websocket_connection_class": "lvclassroom.connection.PromptConnection",
        "LabApp.default_url": f"/lab/tree/{first}",
        "LabApp.check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
        "LabApp.extension_manager": "readonly",
    }
    aliases = {"notebook_dir": "root_dir", "debug": "log_level"}
    given = {_setting(option) for option in options if option.startswith("--")}
    given = {aliases.get(setting, setting) for setting in given}
    kept = [f"--{name}={value}" for name, value in ours.items() if _setting(name) not in given]
    return [*kept, *options]


def open_jupyterlab(folder: Path, options: Sequence[str]) -> None:
    """Run JupyterLab until it is shut down, in this process, so that Ctrl+C reaches it."""
    from jupyter_core.paths import jupyter_config_dir

    # Keep the student's theme and fonts, but not a configuration that turns the token off.
    appearance = Path(jupyter_config_dir(), "lab", "user-settings")
    os.environ.setdefault("JUPYTERLAB_SETTINGS_DIR", str(appearance))
    os.environ["JUPYTER_CONFIG_DIR"] = str(folder / workspace.STATE / "jupyter")
    for variable in ("JUPYTER_PATH", "JUPYTER_CONFIG_PATH"):
        paths = [str(_SETTINGS), os.environ.get(variable, "")]
        os.environ[variable] = os.pathsep.join(filter(None, paths))

    from jupyter_server import serverapp
    from jupyterlab.labapp import LabApp

    class ServerApp(serverapp.ServerApp):  # Settings find it by this name.
        def start_app(self) -> None:
            super().start_app()
            self.io_loop.add_callback(self.print_address)  # The port opens only once the loop runs.

        def print_address(self) -> None:
            # At our log level, Jupyter prints the address only if it made the token itself.
            login = self.identity_provider
            if not (login.token and login.token_generated):
                print(f"\n    {urljoin(self.connection_url, self.default_url)}\n", flush=True)
                if login.auth_enabled:
                    print("It will ask for the token or password that you have set.", flush=True)

    LabApp.serverapp_class = ServerApp
    LabApp.launch_instance(argv=arguments(folder, options))


def _setting(option: str) -> str:
    """Return "port" for both --port=8890 and --ServerApp.port."""
    return option.partition("=")[0].lstrip("-").rpartition(".")[2].replace("-", "_")
