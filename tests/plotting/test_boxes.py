import itertools

import pytest

import lvcourse as lv

SIR = [(None, "S", "births"), ("S", "I", "infection"), ("I", "R", "recovery"), ("R", "S", "waning")]
SIR += [("I", None, "deaths"), ("R", None, "old age")]


def test_boxes_follow_the_flows_and_no_words_overlap():
    ax = lv.boxes(SIR, [("I", "infection")])
    ax.figure.canvas.draw()
    where = {text.get_text(): text.get_window_extent() for text in ax.texts}
    chain = ["births", "S", "infection", "I", "recovery", "R", "old age"]
    assert sorted(chain, key=lambda words: where[words].x0) == chain
    assert not any(a.overlaps(b) for a, b in itertools.combinations(where.values(), 2))
    assert len(ax.patches) == 3 + len(SIR) + 1


def test_species_that_no_flow_joins_have_a_row_each():
    ax = lv.boxes([(None, "hares", "births"), ("lynx", None, "deaths")])
    hares, lynx = (text.get_position() for text in ax.texts[:2])
    assert hares[0] == lynx[0] and hares[1] > lynx[1]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(([("S", "I")],), "from, to, label"), ((SIR, [("I", "infecton")]), "infection")],
)
def test_a_slip_is_explained(arguments, words):
    with pytest.raises(ValueError, match=words):
        lv.boxes(*arguments)
