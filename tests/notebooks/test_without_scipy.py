"""In the page, a question waits for SciPy only if its own check calls it."""

import json
import subprocess
import sys

from book.answering.python import libraries

# The page's own gate on imports, in a Python that has not yet loaded SciPy.
PAGE = """
import json, runpy, sys
page = runpy.run_path(sys.argv[1])
page["Libraries"](["scipy"])
import lvcourse as lv

def waits(name):
    try:
        lv.check(name, 1.0)
    except page["NotLoaded"]:
        return True
    return False

print(json.dumps([name for name in sys.argv[2:] if waits(name)]))
"""


def test_a_sheet_s_other_questions_do_not_wait_for_the_one_that_needs_scipy():
    plain = ["sprayed_pests", "next_spring", "mean_wait", "cases_per_case", "occupied_ponds"]
    needy = ["stop_the_cycle", "ewe_life_table", "twin_extinction", "still_to_come", "debt_years"]
    command = [sys.executable, "-c", PAGE, libraries.__file__, *plain, *needy]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert json.loads(printed.splitlines()[-1]) == needy
