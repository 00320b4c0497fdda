"""The givens and right answers that the releases had for the identifier "ada"."""

import json
from pathlib import Path

import numpy as np
import pytest

import lvcourse as lv

STORED = {
    name: question
    for path in sorted(Path(__file__).parent.glob("release_*_answers.json"))
    for name, question in json.loads(path.read_bytes()).items()
}


@pytest.mark.parametrize("name", STORED)
def test_a_student_keeps_her_numbers_and_her_mark(name):
    lv.student("ada")
    if "givens" in STORED[name]:
        np.testing.assert_equal(vars(lv.givens(name)), STORED[name]["givens"])
    assert lv.check(name, STORED[name]["answer"]).passed
