"""The files that a page fetches once its reader begins to answer: Python's, and the editor."""

import hashlib
import importlib.metadata
import shutil
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import lvclassroom
from book import lite, wheels

FOLDER = "answering"
_HERE = Path(__file__).parent
_EDITOR = "django_codemirror6/static/cm6/cm6-python.min.js"
_WIDGETS = ["anywidget", "comm", "ipywidgets", "psygnal", "typing_extensions"]
_MARKDOWN = ["markdown-it-py", "mdit-py-plugins", "mdurl"]


def build(site: Path) -> dict[str, Any]:
    """Write them beside JupyterLite, and return their addresses from the top of the site."""
    folder = site / FOLDER
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(_HERE / "worker.js", folder / "worker.js")
    editor = importlib.metadata.distribution("django-codemirror6").locate_file(_EDITOR)
    shutil.copyfile(str(editor), folder / "codemirror.js")

    def address(path: Path) -> str:
        """A browser must not pair a new page with an old file from its cache."""
        return f"{FOLDER}/{path.name}?{hashlib.sha256(path.read_bytes()).hexdigest()[:10]}"

    def library(title: str, *packages: str, archives: Iterable[Path] = ()) -> dict[str, Any]:
        return {"title": title, "packages": packages, "archives": [*map(address, archives)]}

    widgets = [wheels.installed(name, folder) for name in _WIDGETS]
    markdown = _archive(folder / "markdown.zip", _installed(_MARKDOWN))
    return {
        "worker": address(folder / "worker.js"),
        "editor": address(folder / "codemirror.js"),
        "pyodide": "lite/pyodide/" if (site / "lite/pyodide").is_dir() else lite.OFFICIAL_PYODIDE,
        "archives": [
            address(wheels.helper(folder)),
            address(_archive(folder / "page.zip", _own())),
        ],
        # Each is fetched at the first import of the module that names it.
        "libraries": {
            "scipy": library("SciPy", "scipy"),
            "matplotlib": library("Matplotlib", "matplotlib"),
            "pandas": library("pandas", "pandas"),
            "anywidget": library("the sliders", "ipython", "sqlite3", archives=widgets),
            "markdown_it": library("the reader of handouts", archives=[markdown]),
        },
    }


def _own() -> dict[str, Path]:
    tools, classroom = _HERE.parents[1], Path(lvclassroom.__file__).parent
    inits = [folder / "__init__.py" for folder in (_HERE, _HERE.parent)]
    ours = {p.relative_to(tools).as_posix(): p for p in [*inits, *_HERE.glob("python/*.py")]}
    parts = ("__init__.py", "files/*.py", "outline/*.py", "homework/*.py")
    paths = [path for part in parts for path in classroom.glob(part)]
    return ours | {path.relative_to(classroom.parent).as_posix(): path for path in paths}


def _installed(names: list[str]) -> dict[str, Path]:
    return {
        path.as_posix(): Path(path.locate())
        for name in names
        for path in importlib.metadata.files(name) or []
        if path.suffix == ".py" or path.name.upper().startswith("LICEN")
    }


def _archive(path: Path, files: dict[str, Path]) -> Path:
    with zipfile.ZipFile(path, "w") as archive:
        for member, source in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(member), source.read_bytes(), zipfile.ZIP_DEFLATED)
    return path
