"""JupyterLite, with the course's notebooks and a Python in which `import lvcourse` just works."""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.parse import quote

from packaging.utils import canonicalize_name

from book import BookError, copies, wheels
from lvclassroom.starting import launch

PYODIDE_VERSION = "0.27.7"
OFFICIAL_PYODIDE = f"https://cdn.jsdelivr.net/pyodide/v{PYODIDE_VERSION}/full/"
# What the helper and the kernel need. All of it loads at once, while the student reads.
FROM_PYODIDE = [
    *["numpy", "scipy", "matplotlib", "pandas"],
    *["ipython", "jedi", "micropip", "sqlite3", "ssl"],
]
FROM_HERE = [
    *["anywidget", "comm", "ipywidgets", "psygnal", "typing_extensions"],
    *["chardet", "et_xmlfile", "openpyxl"],
]
_RUNTIME = ["pyodide.js", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip"]
_WARM_UP = Path(__file__).with_name("lvcourse_warm_up.py")
_IN_THE_KERNEL = [_WARM_UP, _WARM_UP.with_name("lvcourse_kernel.py")]
_PLUGINS = Path(__file__).with_name("jupyterlite")
_REPLACED = [f"@jupyterlite/application-extension:{name}" for name in ("download", "opener")]
_LOCK = "pyodide-lock.json"
_KERNEL = "@jupyterlite/pyodide-kernel-extension"
_EXTENSIONS = [_KERNEL, "@jupyter-widgets/jupyterlab-manager", "anywidget"]
# The kernel runs in extensions/@jupyterlite/pyodide-kernel-extension/static/, and reads from there.
_WHEELS_FROM_KERNEL = "../../../../wheels/"

_WHERE_WORK_IS_KEPT = (
    "> **Your work is kept in this browser, on this device, and nowhere else.** It is saved as "
    "you type, and is lost if you clear the browser's data or close a private window. To keep a "
    "copy or to hand it in, choose **File > Download**. The first cell waits while Python loads."
)
_SETTINGS = {
    "@jupyterlab/apputils-extension:themes": {"adaptive-theme": True},
    "@jupyterlab/docmanager-extension:plugin": {"autosaveInterval": 3},
    "@jupyterlab/filebrowser-extension:browser": {"navigateToCurrentDirectory": True},
    # More than a cell may show, so that the word about that limit is not folded away.
    "@jupyterlab/notebook-extension:tracker": {"maxNumberOutputs": 250},
    "@jupyterlab/mainmenu-extension:plugin": {
        "menus": [
            {"id": "jp-mainmenu-file", "items": [{"command": "docmanager:download", "rank": 4}]}
        ]
    },
}


def link(notebook: Path) -> str:
    """Return the address that opens a notebook, from the top of the site."""
    return f"lite/lab/index.html?path={quote(copies.name(notebook))}"


def build(notebooks: list[Path], out: Path, pyodide: Path | None) -> None:
    """Build JupyterLite in `out`. With no folder of Pyodide, readers get its official release."""
    runtime = pyodide_files(pyodide) if pyodide else set()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        packed = Path(scratch, "wheels")
        names = [wheels.helper(packed).name]
        names += [wheels.module(path, packed).name for path in _IN_THE_KERNEL]
        names += [wheels.installed(name, packed).name for name in FROM_HERE]
        for path in notebooks:
            notebook = copies.for_student(path, note=_WHERE_WORK_IS_KEPT)
            copies.write(notebook, Path(scratch, "files", copies.name(path)))
        _configure(Path(scratch), out, names, own_pyodide=pyodide is not None)
        report = subprocess.run(
            [sys.executable, "-m", "jupyterlite_core", "build"],
            cwd=scratch,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
        if report.returncode:
            raise BookError(f"JupyterLite was not built.\n{report.stdout}{report.stderr}")
        shutil.copytree(packed, out / "wheels")
    # Its script names an icon too late to stop a browser from asking the host's root for one.
    page, icon = out / "lab" / "index.html", b'<head><link rel="icon" href="favicon.ico" />'
    page.write_bytes(page.read_bytes().replace(b"<head>", icon, 1))
    if pyodide:
        (out / "pyodide").mkdir()
        for name in runtime:
            shutil.copyfile(pyodide / name, out / "pyodide" / name)
        _send_the_rest_to_the_release(out / "pyodide")


def _configure(folder: Path, out: Path, own_wheels: list[str], own_pyodide: bool) -> None:
    kernel = {
        "pyodideUrl": ("./pyodide/" if own_pyodide else OFFICIAL_PYODIDE) + "pyodide.js",
        "loadPyodideOptions": {
            "packages": FROM_PYODIDE + [_WHEELS_FROM_KERNEL + name for name in own_wheels],
            "env": {"PYTHONSTARTUP": f"/lib/python3.12/site-packages/{_WARM_UP.name}"},
        },
    }
    page = {
        "appName": "Population dynamics",
        "disabledExtensions": _REPLACED,
        "exposeAppInBrowser": True,
        "litePluginSettings": {f"{_KERNEL}:kernel": kernel},
        "settingsOverrides": _SETTINGS,
    }
    extensions = Path(sys.prefix, "share", "jupyter", "labextensions")
    builder = {
        "apps": ["lab"],
        # Other installed extensions, such as nbgrader's, need a server.
        "ignore_sys_prefix": ["federated_extensions"],
        "federated_extensions": [
            *(str(extensions / name) for name in _EXTENSIONS),
            str(_own_extension(folder / "extension")),
        ],
        "no_sourcemaps": True,
        "no_unused_shared_packages": True,
        "output_dir": str(out),
    }
    for name, settings in {
        "jupyter-lite.json": {"jupyter-lite-schema-version": 0, "jupyter-config-data": page},
        "jupyter_lite_config.json": {"LiteBuildConfig": builder},
    }.items():
        (folder / name).write_text(json.dumps(settings), encoding="utf-8")


def _own_extension(folder: Path) -> Path:
    """Copy the extension that `lvcourse start` uses, and add what only JupyterLite needs."""
    shutil.copytree(launch.EXTENSION, folder)
    shutil.copytree(_PLUGINS, folder / "static", dirs_exist_ok=True)
    package = json.loads((folder / "package.json").read_bytes())
    package["jupyterlab"]["_build"]["extension"] = "./plugins.js"
    (folder / "package.json").write_text(json.dumps(package), encoding="utf-8")
    return folder


def pyodide_files(folder: Path) -> set[str]:
    """Name the files that the course needs of a release of Pyodide, and see that they are there."""
    advice = f"LVCOURSE_PYODIDE should name the unpacked release of Pyodide {PYODIDE_VERSION}."
    files, waiting = {*_RUNTIME, _LOCK}, list(FROM_PYODIDE)
    try:
        lock = json.loads((folder / _LOCK).read_bytes())
        version = lock["info"]["version"]
        while waiting:
            package = lock["packages"][canonicalize_name(waiting.pop())]
            if package["file_name"] not in files:
                files.add(package["file_name"])
                waiting += package["depends"]
    except (OSError, ValueError, KeyError) as error:
        raise BookError(f"{folder} has no usable {_LOCK} ({error}). {advice}") from error
    if version != PYODIDE_VERSION:
        raise BookError(f"{folder} holds Pyodide {version}. {advice}")
    if missing := sorted(name for name in files if not (folder / name).is_file()):
        raise BookError(f"{folder} lacks {', '.join(missing)}. {advice}")
    return files


def _send_the_rest_to_the_release(folder: Path) -> None:
    """A student may import any of Pyodide's packages, though the site holds only the course's."""
    lock = json.loads((folder / _LOCK).read_bytes())
    for package in lock["packages"].values():
        if not (folder / package["file_name"]).exists():
            package["file_name"] = OFFICIAL_PYODIDE + package["file_name"]
    (folder / _LOCK).write_text(json.dumps(lock), encoding="utf-8")
