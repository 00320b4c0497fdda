"""Listing the files of a folder or a zip. A zip is never unpacked, so its names are only text."""

import io
import re
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from lvcourse.data.text_encoding import guess_code_page

# The code pages in which zip programs write names, with the two commonest first.
OF_ZIPS = ("cp850", "cp1252", "cp852", "cp1250", "cp866", "cp932", "cp949", "gbk", "cp1251", "big5")

MB = 1_000_000
LARGEST_FILE = 50 * MB
LARGEST_LIST = 5 * MB
LARGEST_ARCHIVE = 1000 * MB
MOST_ENTRIES = 20_000
MOST_INNER_ENTRIES = 1000

NOTEBOOK = re.compile(r"\.ipynb(\.json|\.txt)?$", re.IGNORECASE)
_LITTER = re.compile(
    r"(^|/)((__MACOSX|\.git|\.venv|__pycache__)/|(\._|~\$|\.~)[^/]*$"
    r"|(\.DS_Store|Thumbs\.db|desktop\.ini)$)"
)
_BAD_ZIP = (zipfile.BadZipFile, NotImplementedError, UnicodeDecodeError)


@dataclass(frozen=True)
class File:
    """One file of a download."""

    name: str
    open: Callable[[], IO[bytes]]

    def content(self) -> bytes:
        """Return the file's bytes, or raise a ValueError that says why not."""
        try:
            with self.open() as stream:
                content = stream.read(LARGEST_FILE + 1)
        except Exception as error:  # Each of zipfile's decompressors has errors of its own.
            raise ValueError(f"The file cannot be read ({error}).") from error
        if len(content) > LARGEST_FILE:
            raise ValueError(f"The file is larger than {LARGEST_FILE // MB} MB.")
        return content


@dataclass
class Download:
    """All that was given to grade: the files that may be work, and the reason for each other."""

    path: Path
    files: list[File] = field(default_factory=list)
    left: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @property
    def is_one_notebook(self) -> bool:
        return not self.path.is_dir() and bool(NOTEBOOK.search(self.path.name))

    def sifted(self, files: list[File]) -> list[File]:
        """Return files with distinct names in one Unicode form, and set litter aside."""
        seen: Counter[str] = Counter()
        kept = []
        for file in files:
            name = unicodedata.normalize("NFC", file.name.encode(errors="replace").decode())
            seen[name] += 1  # A zip may hold one name twice.
            name = "./" * (seen[name] - 1) + name
            if _LITTER.search(name):
                self.left[name] = "A system's own file"
            else:
                kept.append(replace(file, name=name))
        return kept

    def inside(self, file: File) -> list[File]:
        """Return the files in a zip that a student handed in, or else the file itself."""
        if file.name.casefold().endswith(".zip"):
            with suppress(ValueError, *_BAD_ZIP):
                archive = zipfile.ZipFile(io.BytesIO(file.content()))
                if excess := _excess(archive, LARGEST_FILE, MOST_INNER_ENTRIES):
                    self.warnings.append(
                        f"{file.name} was not opened: {excess}. Unpack it yourself, and grade "
                        "its notebook with --student."
                    )
                    return [file]
                inner = _entries(archive, None)[0]
                named = [replace(member, name=f"{file.name}/{member.name}") for member in inner]
                return self.sifted(named) or [file]
        return [file]


@contextmanager
def opened(
    path: Path, leave_out: Sequence[Path] = (), encoding: str | None = None
) -> Iterator[Download]:
    """Yield the files of a folder, a zip or one notebook."""
    download = Download(path)
    with ExitStack() as stack:
        if path.is_dir():
            root, skipped = path.resolve(), {other.resolve() for other in leave_out}
            files = [
                File(file.relative_to(root).as_posix(), partial(_opened, file))
                for file in _walk(root, skipped, set())
            ]
        elif download.is_one_notebook:
            files = [File(path.name, partial(_opened, path))]
        else:
            try:
                archive = stack.enter_context(zipfile.ZipFile(path))
            except _BAD_ZIP as error:
                raise ValueError(
                    f"{path} is neither a folder nor a whole zip file. Download it again."
                ) from error
            if excess := _excess(archive, LARGEST_ARCHIVE, MOST_ENTRIES):
                raise ValueError(
                    f"{path} is too large: {excess}. If you trust it, unpack it yourself and "
                    "grade the folder."
                )
            files, guess = _entries(archive, encoding)
            if guess:
                example = next(file.name for file in files if not file.name.isascii())
                download.warnings.append(
                    f"The zip's names are not in Unicode, and were read as {guess}, as in "
                    f"{example}. If that is wrong, name their code page with --zip-encoding."
                )
        download.files = download.sifted(files)
        yield download


def _walk(folder: Path, skipped: set[Path], above: set[Path]) -> Iterator[Path]:
    """Unlike Path.rglob, follow a link to a folder, and fail at one that cannot be read."""
    for path in sorted(set(folder.iterdir()) - skipped):
        if not path.is_dir():
            yield path
        elif path.resolve() not in above | {folder.resolve()}:
            yield from _walk(path, skipped, above | {folder.resolve()})


def _opened(path: Path) -> IO[bytes]:
    return path.open("rb")


def _excess(archive: zipfile.ZipFile, largest: int, most: int) -> str:
    """Say which limit a zip breaks, if any."""
    entries = archive.infolist()
    if len(entries) > most:
        return f"it holds {len(entries):,} files, and the limit is {most:,}"
    size = sum(entry.file_size for entry in entries)
    if size > largest:
        return f"it unpacks to {size // MB:,} MB, and the limit is {largest // MB:,} MB"
    return ""


def _entries(archive: zipfile.ZipFile, encoding: str | None) -> tuple[list[File], str | None]:
    """Return a zip's files, and the code page of their names if that had to be guessed."""
    entries = archive.infolist()
    names = [_name(entry) for entry in entries]
    local = b"\n".join(name for name in names if isinstance(name, bytes))
    page = encoding or guess_code_page(local, OF_ZIPS, usual=OF_ZIPS[:2])
    files = []
    for entry, name in zip(entries, names, strict=True):
        # Only now: in cp932 a letter may end in the byte of a backslash.
        text = (name if isinstance(name, str) else name.decode(page, "replace")).replace("\\", "/")
        if not text.endswith("/"):
            files.append(File(text, partial(archive.open, entry)))
    is_guess = local and not encoding and not all(file.name.isascii() for file in files)
    return files, page if is_guess else None


def _name(entry: zipfile.ZipInfo) -> str | bytes:
    if entry.flag_bits & 0x800:
        return entry.orig_filename
    written = entry.orig_filename.encode("cp437")
    try:
        return written.decode()  # macOS writes UTF-8 without saying so.
    except UnicodeDecodeError:
        return written


def is_checkpoint(name: str) -> bool:
    return name.endswith("-checkpoint.ipynb") or ".ipynb_checkpoints" in PurePosixPath(name).parts
