"""How Moodle, Blackboard, Brightspace and Gradescope name the files of a download.

Each reader returns the owners of those files that have its platform's form.
"""

import base64
import csv
import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import PurePosixPath
from typing import Any

from lvclassroom.grading.collect.downloads import File
from lvclassroom.grading.collect.owners import Owner, shared_start, squashed
from lvclassroom.grading.text import spreadsheet

_MOODLE = re.compile(r"(?P<name>.+?)(_(?P<id>\d+))?_assignsubmission_[a-z]")
_BLACKBOARD = re.compile(
    r"(?P<attempt>(?P<head>.+?)_(?P<word>[^\W\d_]+)_(?P<time>\d{4}(-\d\d){5}))"
    r"(?:(?P<receipt>\.txt$)|_)"
)
_RECEIPT = re.compile(r"\ufeff?[^:：\n]+[:：]\s*(?P<name>.*?)\s*\((?P<id>[^()\n]+)\)\s*$", re.M)
_BRIGHTSPACE = re.compile(
    r"(?P<id>\d+)-\d+ ?- (?P<name>.+?) ?- (?P<time>(?:(?! - ).)*\b\d{4}\b.*?)( ?- |$)"
)
_CLOCK = re.compile(
    r"(?P<day>.+?),? (?P<hour>\d\d?)[:_.h ]?(?P<minute>\d\d)\s*(?P<half>[AP]M)?", re.I
)
_DAYS = ("%b %d %Y", "%B %d %Y", "%d %b %Y", "%d %B %Y", "%Y-%m-%d")
_GRADESCOPE = re.compile(r"submission_(\d+)$")


def _search(pattern: re.Pattern[str], file: File) -> re.Match[str] | None:
    """Match the outermost part of a path that fits. Further in, a student chose the names."""
    return next(filter(None, map(pattern.match, PurePosixPath(file.name).parts)), None)


def moodle(files: Sequence[File]) -> dict[str, Owner]:
    return {
        file.name: Owner(match["name"], match["id"] or "", "moodle")
        for file in files
        if (match := _search(_MOODLE, file))
    }


def brightspace(files: Sequence[File]) -> dict[str, Owner]:
    return {
        file.name: Owner(match["name"], match["id"], "brightspace", order=_sortable(match["time"]))
        for file in files
        if (match := _search(_BRIGHTSPACE, file))
    }


def _sortable(time: str) -> str:
    """Return a time as text that sorts, or nothing if it cannot be read.

    >>> _sortable("Jan 31, 2030 1205 AM"), _sortable("1 February 2030 9:05 PM")
    ('2030-01-31 00:05', '2030-02-01 21:05')
    """
    if clock := _CLOCK.fullmatch(time):
        hour, half = int(clock["hour"]), (clock["half"] or "").upper()
        hour = hour % 12 + 12 * (half == "PM") if half else hour
        for form in _DAYS:
            with suppress(ValueError):
                day = datetime.strptime(re.sub("[,.]", "", clock["day"]), form)
                return f"{day:%Y-%m-%d} {hour:02}:{clock['minute']}"
    return ""


def is_receipt(name: str) -> bool:
    match = _BLACKBOARD.match(PurePosixPath(name).name)
    return bool(match and match["receipt"])


def blackboard(files: Sequence[File], titles: Sequence[str], assignment: str) -> dict[str, Owner]:
    """Titles and usernames may both hold underscores, so a receipt is trusted over a name.

    Where nothing shows the username, the owner has no id.
    """
    shaped = {file.name: match for file in files if (match := _search(_BLACKBOARD, file))}
    receipts: dict[str, Owner] = {}
    listing = defaultdict(set)
    for file in filter(lambda file: is_receipt(file.name), files):
        match, text = shaped[file.name], _text(file)
        if (who := _RECEIPT.match(text)) and match["head"].endswith(f"_{who['id']}"):
            title = match["head"].removesuffix(who["id"])
            owner = Owner(who["name"], who["id"], "blackboard", order=match["time"], address=title)
            receipts[match["attempt"]] = owner
            # Each file has two lines: the name that the student gave it, and the stored one.
            for stored in re.findall(r"(?m)^[ \t]+[^:\n]+: *(.*?)\r?$", text)[1::2]:
                listing[stored].add(owner)
    owners = {}
    for file in files:
        claims = listing[PurePosixPath(file.name).name]
        if file.name in shaped and shaped[file.name]["attempt"] in receipts:
            owners[file.name] = receipts[shaped[file.name]["attempt"]]
        elif len(claims) == 1:
            [owners[file.name]] = claims
    rest = {n: m for n, m in shaped.items() if n not in owners and m["word"] == "attempt"}
    heads = sorted({match["head"] for match in rest.values()})
    common = heads[0][: shared_start(heads)].rpartition("_")[0] + "_" if len(heads) > 1 else None
    sure = {*titles, *(owner.address for owner in receipts.values())}
    for name, match in rest.items():
        head = match["head"]
        starts = [head[: gap.end()] for gap in re.finditer("_", head)]
        fitting = (
            [start for start in starts if start in sure]
            or [start for start in starts if start == common]
            or [start for start in starts if squashed(start) == squashed(assignment)]
            or starts
        )
        title = fitting[0] if len(fitting) == 1 else ""
        user = head.removeprefix(title) if title else ""
        owners[name] = Owner(user, user, "blackboard", order=match["time"], address=title)
    return owners


def is_metadata(name: str) -> bool:
    return PurePosixPath(name).name in ("submission_metadata.yml", "submission_metadata.csv")


def gradescope(files: Sequence[File]) -> dict[str, Owner]:
    submitters: dict[str, list[tuple[str, str]]] = {}
    for file in files:
        if is_metadata(file.name) and not _search(_GRADESCOPE, file):
            submitters |= _submitters(file)
    owners = {}
    for file in files:
        if (match := _search(_GRADESCOPE, file)) and submitters:
            people = sorted(submitters.get(match[1], []), key=lambda person: person[1].casefold())
            names = " & ".join(name for name, _ in people) or match[0]
            addresses = " ".join(address.casefold() for _, address in people).strip()
            owners[file.name] = Owner(names, addresses, "gradescope", order=match[1].zfill(20))
    return owners


def _submitters(file: File) -> dict[str, list[tuple[str, str]]]:
    import yaml

    class Loader(getattr(yaml, "CBaseLoader", yaml.BaseLoader)):  # type: ignore[misc]
        """Reads every value as text, and builds no object whatever Ruby's tags say."""

    def binary(_: Any, node: Any) -> str:
        return base64.b64decode(node.value).decode(errors="replace")

    for tag in ("!binary", "tag:yaml.org,2002:binary"):
        Loader.add_constructor(tag, binary)
    found = defaultdict(list)
    try:
        if file.name.endswith(".csv"):
            for row in csv.DictReader(_text(file).lstrip("\ufeff").splitlines()):
                name = row.get("Name") or f"{row['First Name']} {row['Last Name']}"
                found[row["Submission ID"]].append((name, row["Email"]))
        else:
            for folder, about in yaml.load(_text(file), Loader).items():
                for person in about[":submitters"]:
                    found[re.sub(r"\D", "", folder)].append((person[":name"], person[":email"]))
    except (yaml.YAMLError, csv.Error, KeyError, TypeError, AttributeError, ValueError) as error:
        raise ValueError(
            f"{file.name} does not say who handed in what ({error!r:.200}). Export it again, or "
            "grade by the folders' names with --platform plain."
        ) from error
    return found


def _text(file: File) -> str:
    try:
        return spreadsheet.decode(file.content())[0]
    except ValueError:
        return ""
