"""Copies of the notebooks for Google Colab, whose first cell installs the helper."""

import re
from pathlib import Path
from urllib.parse import urljoin

import nbformat

from book import copies, wheels
from book.addresses import Addresses

# The test for lvcourse keeps a marker's computer from installing anything when it runs the sheet.
_INSTALL = """\
# Run this first. It adds the course's package, and leaves Colab's own packages as they are.
import importlib.util

if importlib.util.find_spec("lvcourse") is None:
    %pip install --quiet --no-deps {wheel}
    importlib.invalidate_caches()"""
_WHERE_WORK_IS_KEPT = (
    "> **Colab keeps your work only in your Google Drive.** If you opened this notebook from a "
    "link, choose **File > Save a copy in Drive** before you begin."
)
_UPLOAD = " The cell above needs the file `{wheel}`, from the course's site, in Colab's **Files**."


def build(notebooks: list[Path], out: Path, addresses: Addresses) -> None:
    """Write the copies, and the wheel that they install, to the site's colab/ folder."""
    wheel = wheels.helper(out).name
    source = f"{addresses.site}colab/{wheel}" if addresses.site else wheel
    note = _WHERE_WORK_IS_KEPT + ("" if addresses.site else _UPLOAD.format(wheel=wheel))
    for path in notebooks:
        name = copies.name(path)
        notebook = copies.for_student(path, note)
        for cell in notebook.cells:
            if cell.cell_type == "markdown":
                cell.source = _relinked(cell.source, name, addresses)
        # Colab has its own way to say that a prediction's answer is folded away.
        folds = [cell for cell in notebook.cells if "reveal" in cell.metadata.get("tags", [])]
        for cell in folds:
            cell.metadata.id = cell.id
        notebook.metadata.colab = {"collapsed_sections": [cell.id for cell in folds]}
        install = nbformat.v4.new_code_cell(_INSTALL.format(wheel=source), id="install")
        notebook.cells.insert(0, install)
        copies.write(notebook, out / name)


def _relinked(text: str, name: str, addresses: Addresses) -> str:
    """Colab opens a notebook alone, so a link to its neighbour must say where that is."""

    def relink(link: re.Match[str]) -> str:
        target = urljoin(name, link["stem"])
        if addresses.colab:
            return f"[{link['label']}]({addresses.colab}{target}.ipynb)"
        if addresses.site:
            return f"[{link['label']}]({addresses.site}{target}.html)"
        return link["label"]

    return re.sub(r"\[(?P<label>[^\[\]]*)\]\((?P<stem>[\w./-]+)\.ipynb(?:#[^)]*)?\)", relink, text)
