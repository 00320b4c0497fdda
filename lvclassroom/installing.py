"""What course.py does: install the tested libraries once, and run the checkout's code with them.

This runs before anything is installed, so it imports only the standard library.

The libraries go in a virtual environment outside the checkout, which may be synchronised by
OneDrive or iCloud, or lie too deep for Windows' longest path. The environment is named after what
it holds, so new pins get a new one, and the old one serves until that is whole.

The checkout is found through PYTHONPATH. So an edit or a move needs no install, and nothing rests
on a .pth file, which iCloud hides and which Python on Windows may read in the wrong encoding.
"""

import contextlib
import hashlib
import importlib.util
import os
import platform
import re
import shutil
import signal
import subprocess
import sys
import sysconfig
import time
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NoReturn

CHECKOUT = Path(__file__).resolve().parents[1]

_WHOLE = "last-used"  # Written last: an environment without this file is not to be trusted.
_KEEP_SECONDS = 30 * 24 * 3600
_PIP = ["-I", "-m", "pip", "install", "--no-user", "--no-input", "--disable-pip-version-check"]
_PIP += ["--only-binary=:all:", "--constraint=constraints.txt"]


class InstallError(Exception):
    """The libraries could not be installed. The message says what to do."""


def main(arguments: list[str]) -> NoReturn:
    """Run one of course.py's commands in place of this process."""
    name, *rest = arguments
    try:
        if os.pathsep in str(CHECKOUT):
            raise InstallError(
                f'Python cannot load code from a folder with "{os.pathsep}" in its path. '
                f"Rename or move {CHECKOUT}, and try again."
            )
        environment = prepare(for_authors=name in ("test", "run"))
        if name == "assign" and re.search(r"--format[ =]pdf\b", " ".join(rest), re.IGNORECASE):
            _add_extra(environment, "paper")
    except InstallError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(
            f"Could not set the course up: {error}. Check that its folder is complete and the "
            "disk has room, or set LVCOURSE_CACHE to a folder where you may write."
        )
    except KeyboardInterrupt:
        sys.exit("\nStopped. Run the same command again to finish installing.")

    os.environ.update(
        PATH=os.pathsep.join([str(_python(environment).parent), *os.get_exec_path()]),
        PYTHONPATH=str(CHECKOUT),
        VIRTUAL_ENV=str(environment),
    )
    if name == "run":
        _become(*rest)
    if name == "test":
        os.chdir(CHECKOUT)
        _become(str(_python(environment)), "-m", "pytest", *rest)
    # The command's advice must name what the user can type, and `lvcourse` is not on their PATH.
    typed = "py course.py" if sys.platform == "win32" else "python3 course.py"
    code = f"from lvclassroom.cli import main; main(prog_name={typed!r})"
    # Without -P, a student's own random.py in the current folder would replace Python's.
    _become(str(_python(environment)), "-P", "-c", code, *arguments)


def prepare(*, for_authors: bool) -> Path:
    """Return a whole environment for this Python and checkout, and install it if there is none."""
    project = _project()
    extras = project["optional-dependencies"] if for_authors else {}
    pins = (CHECKOUT / "constraints.txt").read_text("utf-8")
    # Not AppData: the Microsoft Store's Python redirects it to a path that is too long.
    cache = Path(os.environ.get("LVCOURSE_CACHE") or "~/.cache/lvcourse").expanduser().absolute()
    interpreter = _digest(sys.base_prefix, sys.version_info[:2], platform.machine())
    contents = _digest(project["version"], project["dependencies"], extras, pins)
    role = "author" if for_authors else "student"
    family = f"{role}-{interpreter}"
    environment = cache / f"{family}-{contents}"

    if not _is_whole(environment):
        cache.mkdir(parents=True, exist_ok=True)
        with _turn_to_install(cache / f"{family}.lock") as lock:
            earlier = sorted(filter(_is_whole, cache.glob(f"{family}-*")), key=_last_used)
            if environment not in earlier:
                try:
                    _install(environment, f".[{','.join(extras)}]" if extras else ".", lock)
                except InstallError as error:
                    if for_authors or not earlier:
                        raise
                    _say(f"{error}\nFor now, the course runs with the libraries that it had.")
                    return earlier[-1]
                _remove_unused(cache, role)
    with contextlib.suppress(OSError):  # A lab may share one environment that nobody can change.
        (environment / _WHOLE).touch()
    return environment


def _add_extra(environment: Path, extra: str) -> None:
    """Install what few users need. Should that fail, the command says how to do without."""
    whole = environment / f"has-{extra}"
    if whole.exists():
        return
    with _turn_to_install(environment / f"{extra}.lock") as lock:
        if whole.exists():
            return
        _say(f"Installing what is needed for {extra}, once.")
        # pip takes a package that it half installed for a whole one.
        needs = ["--force-reinstall", *_project()["optional-dependencies"][extra]]
        try:
            _run_step([str(_python(environment)), *_PIP, *needs], lock)
        except subprocess.CalledProcessError as error:
            _say(f"\n{error.output}\nThat failed; the lines above say why. Are you online?")
        else:
            whole.touch()
            _say(" done.")


def _project() -> dict[str, Any]:
    return tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]


def _install(environment: Path, requirement: str, lock: int) -> None:
    if not (importlib.util.find_spec("venv") and importlib.util.find_spec("ensurepip")):
        raise InstallError(
            "This Python lacks its venv module, which the course needs. On Debian or Ubuntu, run: "
            f"sudo apt install python3.{sys.version_info.minor}-venv\n"
            "Elsewhere, install Python from python.org. Then try again."
        )
    _say(f"Installing the course's libraries in {environment}\nThis takes a few minutes, once.")
    # pip takes a package that it half installed for a whole one, so always begin afresh.
    _remove(environment)
    python = str(_python(environment))
    try:
        _run_step([sys.executable, "-I", "-m", "venv", "--without-pip", str(environment)], lock)
        _run_step([python, "-I", "-m", "ensurepip", "--default-pip"], lock)
        _run_step([python, *_PIP, requirement], lock)
    except subprocess.CalledProcessError as error:
        with contextlib.suppress(OSError):  # On Windows a virus scanner may still hold a file.
            _remove(environment)
        raise InstallError(
            f"\n{error.output}\nThe libraries could not be installed; the lines above say why. "
            "Check that you are online and that the disk has 2 GB free, and try again."
        ) from error
    # Keep the `lvcourse` command and its version, but no copy of the code that could go stale.
    for package in ("lvcourse", "lvclassroom"):
        _remove(_inside(environment, "purelib") / package)
    (environment / _WHOLE).touch()
    _say(" done.")


def _run_step(command: list[str], lock: int) -> None:
    """Show a step's progress as dots, and keep its last words in case it fails."""
    said = []
    with subprocess.Popen(
        command,
        cwd=CHECKOUT,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
        # If we are killed and the step lives on, the next start must still wait for it.
        pass_fds=() if sys.platform == "win32" else (lock,),
    ) as step:
        for line in step.stdout or ():
            said.append(line)
            if line.startswith(("Collecting", "Installing")):
                _say(".", end="")
    if step.returncode:
        raise subprocess.CalledProcessError(step.returncode, command, "".join(said[-20:]))


@contextlib.contextmanager
def _turn_to_install(path: Path) -> Iterator[int]:
    """Hold a lock that the system lets go of, however its holder ends."""
    with path.open("ab") as file:
        if not _try_to_lock(file.fileno()):
            _say("Another window is installing the course. Waiting for it to finish.")
            while not _try_to_lock(file.fileno()):
                time.sleep(0.2)
        yield file.fileno()


def _try_to_lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True


def _become(name: str, *arguments: str) -> NoReturn:
    """Hand the terminal to a program, so that Ctrl+C reaches it and its exit status is ours."""
    program = shutil.which(name)
    if program is None:
        sys.exit(f"There is no command {name}. To run a script: course.py run python SCRIPT")
    if sys.platform == "win32":  # Its exec would give the prompt back while the program runs.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call([program, *arguments]))
    os.execv(program, [program, *arguments])


def _inside(environment: Path, part: str) -> Path:
    return Path(sysconfig.get_path(part, "venv", vars={"base": str(environment)}))


def _python(environment: Path) -> Path:
    return _inside(environment, "scripts") / ("python.exe" if sys.platform == "win32" else "python")


def _is_whole(environment: Path) -> bool:
    return (environment / _WHOLE).exists() and _python(environment).exists()


def _last_used(environment: Path) -> float:
    return (environment / _WHOLE).stat().st_mtime


def _remove_unused(cache: Path, role: str) -> None:
    """Free the room taken for earlier courses and Pythons. A recent one may still be running."""
    for environment in cache.glob(f"{role}-????????-????????"):
        with contextlib.suppress(OSError):
            if time.time() - _last_used(environment) > _KEEP_SECONDS:
                _remove(environment)


def _remove(folder: Path) -> None:
    (folder / _WHOLE).unlink(missing_ok=True)
    if folder.exists():
        shutil.rmtree(folder)


def _digest(*things: object) -> str:
    return hashlib.sha256(repr(things).encode()).hexdigest()[:8]


def _say(text: str, end: str = "\n") -> None:
    print(text, end=end, file=sys.stderr, flush=True)
