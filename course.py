"""Run the course from this folder. What it needs is installed the first time, for you alone.

    python3 course.py start        open the course in JupyterLab
    python3 course.py assign ...   make a homework, an examination or a quiz
    python3 course.py grade ...    grade it
    python3 course.py mark ...     mark its written answers
    python3 course.py test ...     run the tests, with any of pytest's arguments
    python3 course.py run ...      run a command with the authors' tools, such as: ruff check

On Windows, write py for python3. Put --help after a command to see its options.
"""

# Every Python, however old, must be able to read this file. The work is in installing.py.
import sys
import sysconfig

# The versions in constraints.txt have wheels for these. On Windows on ARM, PyYAML's begin at 3.12.
OLDEST = (3, 12) if sysconfig.get_platform() == "win-arm64" else (3, 11)
NEWEST = (3, 15)

UNSUITABLE = (
    "The course needs a 64-bit Python from {0[0]}.{0[1]} to {1[0]}.{1[1]}, and this is a {3}-bit "
    "Python {2[0]}.{2[1]}. Install Python {1[0]}.{1[1]} from python.org or your system's packages, "
    "open a new terminal, and run: {4}{1[0]}.{1[1]} course.py start"
)

if __name__ == "__main__":
    bits = 64 if sys.maxsize > 2**32 else 32
    if not OLDEST <= sys.version_info[:2] <= NEWEST or bits != 64:
        launcher = "py -" if sys.platform == "win32" else "python"
        sys.exit(UNSUITABLE.format(OLDEST, NEWEST, sys.version_info, bits, launcher))
    if sys.argv[1:] in ([], ["-h"], ["--help"], ["run"], ["run", "--help"]):
        print(__doc__)
        sys.exit()

    from pathlib import Path

    sys.path.insert(0, str(Path(__file__).resolve().parent))
    from lvclassroom import installing

    installing.main(sys.argv[1:])
