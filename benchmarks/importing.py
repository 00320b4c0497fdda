"""How long a fresh Python takes to import the package, with all of its parts."""

import subprocess
import sys

from benchmarks.timing import medians, report_at_most


def fresh_python(code):
    return lambda: subprocess.run([sys.executable, "-c", code], check=True)


def main():
    usual = fresh_python("import numpy, scipy.integrate, matplotlib.pyplot")
    every_part = fresh_python("from lvcourse import *")
    report_at_most("import lvcourse", *medians(every_part, usual), target=1)
