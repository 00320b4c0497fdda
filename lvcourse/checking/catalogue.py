"""Finding a check by its name.

The checks of ``FOLDER/NAME.py`` are the variables of the module ``FOLDER/checks/NAME.py``.
"""

import base64
import difflib
import functools
import re
import sys
import zlib
from pathlib import Path
from types import ModuleType

from lvcourse import material
from lvcourse.checking.forms import Check, Written

_PACK_VERSION = "1"
_private: dict[str, Check | Written] = {}


def checks_file(notebook: Path) -> Path:
    """Return where the checks of a notebook of solutions are."""
    return notebook.parent / "checks" / f"{notebook.stem}.py"


@functools.cache
def checks_in(source: str, filename: str = "<private checks>") -> dict[str, Check | Written]:
    """Run the source of a module of checks, and return them by name."""
    module = ModuleType(f"{__name__}.checks_{zlib.crc32(source.encode())}")
    sys.modules[module.__name__] = module
    exec(compile(source, filename, "exec"), vars(module))
    return {name: v for name, v in vars(module).items() if isinstance(v, Check | Written)}


def find(name: str) -> Check:
    """Return the check of this name, or raise a ValueError that says why there is none."""
    found = entry(name)
    if isinstance(found, Written):
        raise ValueError(
            f'"{name}" is answered in words, so it has no check. Try lv.hint("{name}").'
        )
    return found


def entry(name: str) -> Check | Written:
    """Return the check of this name, or the help for a written exercise."""
    if not isinstance(name, str):
        raise TypeError(
            f"The name of the exercise comes first, in quotes, but a {type(name).__name__} "
            'was given. Try lv.check("euler_step", euler_step).'
        )
    if name in _private:
        return _private[name]
    known = list(_private)
    beside = sorted(Path("checks").glob("*.py"))
    for path in [*sorted((material.folder("solutions") / "checks").glob("*.py")), *beside]:
        # Reading the names first spares a student the imports of nine other lessons.
        source = path.read_text(encoding="utf-8-sig", errors="replace")
        names = _names_in(source)
        if name in names:
            return checks_in(source, str(path))[name]
        known += names
    nearest = difflib.get_close_matches(exercise_answered_by(name).casefold(), known, n=1)
    advice = f'Did you mean "{nearest[0]}"?' if nearest else "Its name stands under its title."
    raise ValueError(f'There is no exercise called "{name}". {advice}')


@functools.cache
def _names_in(source: str) -> list[str]:
    return re.findall(
        r"^(\w+) *= *(?:\w+\.)?(?:Function|Number|Parts|Choice|Written)\(", source, re.M
    )


def exercise_answered_by(variable: str) -> str:
    """Return the exercise whose answer a sheet calls by this name, or else the name itself."""
    sheets = "".join(path.read_text(encoding="utf-8") for path in material.sources("exercises"))
    calls = re.findall(r'lv\.check\(\s*"(\w+)",\s*(\w+)', sheets)
    return next((exercise for exercise, answer in calls if answer == variable), variable)


def pack(source: str) -> str:
    """Return a module of checks as text that a handout can carry and the eye cannot read."""
    return f"{_PACK_VERSION}:{base64.b64encode(zlib.compress(source.encode(), 9)).decode()}"


def unpack(packed: str) -> None:
    """Make known the private checks that ``lvcourse assign`` has packed into a handout."""
    version, _, text = packed.partition(":")
    if version != _PACK_VERSION:
        raise ValueError("This handout needs a newer lvcourse. Upgrade it, and restart the kernel.")
    try:
        source = zlib.decompress(base64.b64decode(text)).decode()
    except (ValueError, zlib.error):
        raise ValueError("This cell has been changed. Copy it again from the handout.") from None
    _private.update(checks_in(source))
