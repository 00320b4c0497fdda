"""What the tests run after a notebook in a foreign Python: Pyodide's, or one like Colab's."""

import inspect

from lvclassroom.outline.units import Unit


def _assert_all_is_well(results: list, explorers: int, solved: bool) -> None:
    found = [value for value in results if hasattr(type(value), "recorder")]
    assert len(found) >= explorers, f"{len(found)} of {explorers} explorers appeared"
    for explorer in found:
        for name, slider in explorer.sliders.items():
            if hasattr(slider, "max") and not hasattr(slider, "base"):
                first, pictures = slider.value, set()
                for value in (slider.min, slider.max, first):
                    slider.value = value
                    assert explorer.error is None, f"{name} = {slider.value}: {explorer.status}"
                    pictures.add(bytes(explorer.image.value))
                assert len(pictures) > 1, f"{name} changes nothing"
    if solved:
        verdicts = [value for value in results if type(value).__name__ == "Verdict"]
        assert verdicts and all(verdict.passed for verdict in verdicts), verdicts


def cells(unit: Unit) -> list[str]:
    """Return code that moves every slider, and has worked solutions and model answers checked."""
    solved = unit.path.parent.name == "solutions"
    call = f"_assert_all_is_well(list(Out.values()), {len(unit.explorers)}, {solved})"
    code = [f"{inspect.getsource(_assert_all_is_well)}\n{call}"]
    for turn in (turn for turn in unit.turns if turn.solution):
        check = f'lv.check("{turn.name}", {turn.variable})'
        code.append(f"{turn.solution}\nverdict = {check}\nassert verdict.passed, verdict")
    return code
