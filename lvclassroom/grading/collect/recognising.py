"""Telling from a whole download which platform it came from, and so whose each file is."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath

from lvclassroom.grading.collect import canvas_names, platforms
from lvclassroom.grading.collect.downloads import NOTEBOOK, Download, File, is_checkpoint
from lvclassroom.grading.collect.owners import Owner, listed, shared_start, squashed

_ZIP = re.compile(r"\.zip$", re.IGNORECASE)
_ANY_ZIP = re.compile(r"(?i)(^|/)(hw|homework|assignment|submission|archive|work)[\W_\d]*\.zip$")
_COPY = re.compile(r"^copy of |( ?\(\d+\)|[ -]+copy ?\d*)+$", re.IGNORECASE)


@dataclass(frozen=True)
class Evidence:
    """What is known before the download is opened."""

    assignment: str
    platform: str | None = None  # As the instructor has said.
    files: Mapping[str, Owner] = field(default_factory=dict)  # The class so far.
    canvas_ids: Collection[str] = ()


def owners_of(download: Download, evidence: Evidence) -> dict[str, Owner]:
    """Return the owner of each file that has one. A ValueError names the flag that would tell."""
    files = download.files
    titles = [o.address for o in evidence.files.values() if o.platform == "blackboard"]
    readers: dict[str, Callable[[Sequence[File]], dict[str, Owner]]] = {
        "gradescope": platforms.gradescope,
        "moodle": platforms.moodle,
        "brightspace": platforms.brightspace,
        "blackboard": lambda some: platforms.blackboard(some, titles, evidence.assignment),
    }
    if evidence.platform:
        readers = {name: read for name, read in readers.items() if name == evidence.platform}
    # Given one student's folder, or a notebook in it, that folder's name says whose it is.
    above = download.path.resolve()
    above = above.parent if download.is_one_notebook else above
    within = [replace(file, name=f"{above.name}/{file.name}") for file in files]
    outer = platforms.moodle(within[:1]) or platforms.brightspace(within[:1])
    named = [read(files) for read in readers.values()]
    shaped = [file.name for file in files if canvas_names.is_shaped(file.name)]
    owners: dict[str, Owner] = {}
    if outer and not any(named) and not evidence.platform:
        return dict.fromkeys((file.name for file in files), *outer.values())
    # A student may give a file any platform's form, so the form of most files comes first.
    most = max(map(len, named), default=0)
    if most < len(shaped) and _is_canvas(shaped, len(files), evidence, most > 0):
        named = [{n: o for n, o in found.items() if n not in shaped} for found in named]
    for found in sorted(named, key=len):
        owners |= found
    if unclear := [n for n, o in owners.items() if o.platform == "blackboard" and not o.id]:
        raise ValueError(
            f"{listed(unclear)} does not show where the title ends and the username begins. "
            "Grade it with its receipt (.txt), or alone with --student. Nothing was graded."
        )
    rest = [file.name for file in files if file.name not in owners]
    fits = canvas_names.readings if evidence.platform == "canvas" else canvas_names.is_shaped
    shaped = [name for name in rest if fits(name)]
    rivals = len(owners) + sum(name in shaped or _is_work(name) for name in rest)
    if shaped and _is_canvas(shaped, rivals, evidence, False):
        owners |= canvas_names.owners(shaped, list(evidence.files.values()), evidence.canvas_ids)
    if evidence.platform not in (None, "plain") and not owners and not evidence.files:
        raise ValueError(
            f"No file in {download.path} is named as {evidence.platform} names them. "
            "Leave out --platform, or give the zip just as you downloaded it."
        )
    unowned = [file for file in files if file.name not in owners]
    works = [f.name for f in unowned if _is_work(f.name) or _is_zipped_work(f, download, evidence)]
    return owners | _plain([file.name for file in unowned], works, evidence)


def _is_canvas(shaped: list[str], among: int, evidence: Evidence, is_first_look: bool) -> bool:
    if evidence.platform:
        return evidence.platform == "canvas"
    if any(evidence.files[name].platform == "plain" for name in evidence.files.keys() & shaped):
        return False
    earlier = {owner.platform for owner in evidence.files.values()}
    # Release 1 kept the names of files, but not their platform.
    others = [name for name, owner in evidence.files.items() if owner.platform == "unknown"]
    alike = list({*shaped, *filter(canvas_names.is_shaped, others)})
    firsts = [canvas_names.readings(name)[0] for name in alike]
    is_listed = any(
        o.id in evidence.canvas_ids for name in shaped for o in canvas_names.readings(name)
    )
    is_told = "canvas" in earlier or any(map(canvas_names.is_telling, alike)) or is_listed
    if canvas_names.are_consistent(alike):
        if is_told:
            return True
        if 2 * len(shaped) < among or (earlier - {"unknown"} and among == 1):
            return False
        if len({(o.name, o.id) for o in firsts}) > 1 and not all(
            map(canvas_names.looks_dated, alike)
        ):
            return True
    elif not is_told:
        return False
    if is_first_look:
        return False
    raise ValueError(
        f"{listed(shaped)} may be named by Canvas, or by a student. Say which with "
        "--platform canvas or --platform plain. Nothing was graded."
    )


def _is_work(name: str) -> bool:
    return bool(NOTEBOOK.search(name)) and not is_checkpoint(name)


def _is_zipped_work(file: File, download: Download, evidence: Evidence) -> bool:
    """Say whether a file is one student's zip, and neither data nor a whole class's download."""
    if not _ZIP.search(file.name):
        return False
    inner = download.inside(file)
    notebooks = [part.name for part in inner if _is_work(part.name)]
    is_one_folder = len({PurePosixPath(name).parent for name in notebooks}) == 1
    has_homework = any(names_nobody(name, evidence.assignment) for name in notebooks)
    return inner == [file] or len(notebooks) == 1 or (is_one_folder and has_homework)


def _stem(name: str) -> str:
    whole = PurePosixPath(name).name
    return NOTEBOOK.sub("", _ZIP.sub("", whole)) or whole


def names_nobody(name: str, assignment: str) -> bool:
    """Say whether a notebook is called as any student's might be."""
    stem = squashed(_COPY.sub("", _stem(name)))
    return stem == squashed(assignment) or bool(re.fullmatch(r"untitled\d*", stem))


def _plain(names: list[str], notebooks: list[str], evidence: Evidence) -> dict[str, Owner]:
    """Name each student after their folder if most have one, and otherwise after their notebook."""
    parts = {name: tuple(p for p in PurePosixPath(name).parts if p.strip("./")) for name in names}
    depth = shared_start([parts[name][:-1] for name in notebooks])
    nameless = {name for name in notebooks if names_nobody(name, evidence.assignment)}
    nameless |= set(filter(_ANY_ZIP.search, notebooks))
    folders = defaultdict(list)
    for name in notebooks:
        folders[parts[name][:-1]].append(name)
    single = {f for f, held in folders.items() if len(held) == 1 or nameless & set(held)}
    students = {owner.name.casefold() for owner in evidence.files.values()}
    homes = {
        folder
        for folder, held in folders.items()
        if folder
        and (
            folder[-1].casefold() in students
            or (len(folder) > depth and 2 * len(single) > len(folders))
            or (len(held) == 1 and held[0] in nameless)
        )
    }
    # Where each student has a subfolder hw1, the folder above it is theirs.
    while len(homes) > 1 and len({home[-1] for home in homes}) == 1 and min(map(len, homes)) > 1:
        homes = {home[:-1] for home in homes}
    places = {}
    for name in names:
        folder = parts[name][:-1]
        if home := next((folder[:n] for n in range(len(folder) + 1) if folder[:n] in homes), None):
            places[name] = home
        elif name in notebooks:
            stem = _stem(name)
            places[name] = (*folder, stem if name in nameless else _COPY.sub("", stem) or stem)
    stems = {name.rpartition(".")[0]: place for name, place in places.items()}
    for name in set(names) - places.keys():  # Such as ada.jpg beside ada.ipynb.
        if place := stems.get(name.rpartition(".")[0] or name):
            places[name] = place
    # Namesakes in different folders may be different people.
    namesakes = Counter(p[-1] for p in {(*p[:-1], p[-1].casefold()) for p in places.values()})
    return {
        name: Owner(place[-1] if namesakes[place[-1].casefold()] == 1 else "/".join(place[depth:]))
        for name, place in places.items()
    }
