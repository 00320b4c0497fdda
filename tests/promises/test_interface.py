"""The calls and flags that each release offered."""

import json
from pathlib import Path

import pytest

from tests.promises.interface import offered


@pytest.fixture(params=["release_1", "release_2"])
def promised(request):
    return json.loads((Path(__file__).with_name(request.param) / "interface.json").read_bytes())


def test_every_call_takes_what_it_took(promised):
    calls = offered()["calls"]
    assert promised["calls"].keys() <= calls.keys()
    for name, then in promised["calls"].items():
        now = calls[name]
        for position, (argument, (kind, default)) in enumerate(then.items()):
            assert argument in now, name
            assert default in ("required", now[argument][1]), (name, argument)
            assert now[argument][0] in (kind, "POSITIONAL_OR_KEYWORD"), (name, argument)
            assert not kind.startswith("POSITIONAL") or list(now)[position] == argument, name
        for argument in now.keys() - then.keys() if then else ():
            kind, default = now[argument]
            assert default != "required" or kind.startswith("VAR"), (name, argument)


def test_every_command_has_its_flags(promised):
    flags = offered()["flags"]
    for command, words in promised["flags"].items():
        assert set(words) <= set(flags[command])
