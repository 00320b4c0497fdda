"""Reading decks: the course's own, and a lecturer's."""

import re

import pytest

from book.lectures import words
from lvclassroom.outline.course import Course
from lvclassroom.outline.plan import Plan, Week
from tests.outline.forks import CHECKS, DECK, LESSON, write
from tests.outline.shipped import COURSE


def course_with(root, files, own=False):
    write(root, {"lessons/19_moths.py": LESSON, "solutions/checks/19_moths.py": CHECKS, **files})
    return Course(root, Plan(own=root / "mine" if own else None))


def deck_of(root, text):
    [deck] = course_with(root, {"lectures/19_moths.md": text}).decks
    return deck


@pytest.mark.parametrize("deck", COURSE.decks, ids=lambda deck: deck.name)
def test_a_deck_of_the_course_has_its_votes_its_timings_and_few_words(deck):
    assert deck.unit
    assert list(words.advice(deck)) == []


def test_advice_names_each_departure(tmp_path):
    text = f"# A\n> 9 min. Hello.\n## B\nvote: dark_share\n> 2 min. Ask.\n## C\n{'word ' * 35}"
    said = "\n".join(words.advice(deck_of(tmp_path, text)))
    for remark in ["1 votes", "11 minutes", "no example", "3: Follow", "6: The slide has 36"]:
        assert remark in said
    assert "Line 6: The slide needs notes" in said


def test_a_deck_takes_its_figures_and_votes_from_the_lesson(tmp_path):
    deck = deck_of(tmp_path, DECK)
    _, predicted, figure, written, steps, board = deck.slides
    assert (deck.title, deck.minutes) == ("Why did moths turn <b>dark?", 9.5)
    assert predicted.text == "What becomes of the dark moths' share?"
    assert (predicted.vote.right, predicted.vote.reasons["a"]) == (
        ["b"],
        "Birds see the pale ones.",
    )
    assert figure.exhibit.figure.alt == "The share rises."
    assert (written.vote.right, written.vote.options["a"]) == (["a"], "$1/3$")
    assert steps.notes == "Ask for $q$,\nand wait."
    assert (board.board, board.axes, len(board.steps)) == (4, ("time", "share $p$"), 2)
    assert words.poll(deck).split("\n\n")[1] == (
        "Odds. A quarter are dark. What are the odds?\na. 1/3\nb. 1/4\nAnswer: a\n"
    )


@pytest.mark.parametrize(
    "saved",
    [
        "\ufeff" + DECK.replace("\n", "\r\n"),
        DECK.replace(" ", "\N{NO-BREAK SPACE}"),
        "\n\n" + DECK.replace("\n", "  \n"),
        DECK.replace("figure: ", "Figure :\t").replace("\n## ", "\n---\n##  "),
        DECK.replace("## Odds", "<!-- ## Old\nfigure: gone -->\n## Odds").replace("> and", "and"),
        re.sub(r"\n\n", "\n", DECK).replace("wait.\n", "wait.\n\n"),
    ],
)
def test_a_deck_is_the_same_however_it_was_typed_or_saved(tmp_path, saved):
    def content(deck):
        return [(s.heading, s.text.split(), s.notes, s.vote, bool(s.exhibit)) for s in deck.slides]

    assert content(deck_of(tmp_path / "saved", saved)) == content(deck_of(tmp_path, DECK))


def test_an_explorer_takes_one_value_for_each_slider_that_it_names(tmp_path):
    def start(settings):
        text = f"# A\n## B\nexplorer: draw{settings}"
        lesson = f"{LESSON}\n# %%\nlv.explore(draw, rate=(0, 2))\n"
        files = {"lectures/19_moths.md": text, "lessons/19_moths.py": lesson}
        return course_with(tmp_path, files).decks[0].slides[1].exhibit.start

    assert start("") == ()
    assert start(" ,rate=1.4,  kind = old, dark") == (("rate", "1.4"), ("kind", "old, dark"))
    for slip in [", left", ", rate =", ", = 1", ", rate = 1, rate = 2"]:
        with pytest.raises(ValueError, match="Line 3: Give each slider one value"):
            start(slip)


def test_code_is_left_alone(tmp_path):
    code = "```python\n# a comment\nfigure: share\n>>> 1\n```"
    assert deck_of(tmp_path, f"# A\n## B\n{code}").slides[1].text == code


@pytest.mark.parametrize(
    ("lines", "complaint"),
    [
        ("figure: shares", "Line 4: 19_moths has no figure called 'shares'. It has: share."),
        ("explorer: share", "Line 4: 19_moths has no explorer called 'share'"),
        ("vote: moth_odds", "Line 4: 19_moths has no question with options .* dark_share"),
        ("figure: 77/share", "Line 4: There is no lesson 77"),
        ("figur: share", "Line 4: There is no setting called figur"),
        ("figure: share, middle", "Line 4: Only a figure has parts"),
        ("figure: share\nfigure: 19/share", "Line 5: A slide has room for one figure"),
        ("board: lots", "Line 4: Give the handout's room"),
        ("axes: time", "Line 4: Give two labels"),
        ("# Another", "Line 4: A deck has one title"),
        ("- **a.** One.\n- **b.** Two. Right: so.", "Line 3: Option a needs its reason"),
        ("- **a.** One. Wrong: no.\n- **b.** Two. Wrong: no.", "Line 3: A vote needs"),
        ("- **a.** One. Wrong: no.\n- **a.** Two. Right: so.", "Line 3: Two options"),
    ],
)
def test_a_slip_is_refused_with_its_file_and_line(tmp_path, lines, complaint):
    with pytest.raises(ValueError, match=f"19_moths.md cannot be used. {complaint}"):
        _ = deck_of(tmp_path, f"# A\n\n## B\n{lines}\n").slides


def test_a_lecturer_replaces_and_adds_decks_and_the_weeks_order_them(tmp_path):
    files = {
        "lessons/20_birds.py": "# %% [markdown]\n# # 20. Birds\n",
        "lectures/19_moths.md": "# Ours",
        "lectures/19_moths_2.md": "# Our second",
        "lectures/20_birds.md": "# Birds",
        "mine/lectures/19_moths.md": "# Mine",
        "mine/lectures/a_guest.md": "# Guest\n## Moths\nfigure: 19/share",
        "mine/lectures/README.md": "Not a deck.",
    }
    course_with(tmp_path, files)
    course = Course(tmp_path, Plan(own=tmp_path / "mine", weeks=(Week(1, "", ["20"], ""),)))
    assert [deck.title for deck in course.decks] == ["Birds", "Mine", "Our second", "Guest"]
    assert course.decks[-1].slides[1].exhibit.unit.name == "19_moths"


def test_our_deck_survives_a_lecturer_s_lesson_that_lacks_its_figure(tmp_path):
    files = {"lectures/19_moths.md": DECK, "mine/19_moths.py": LESSON.replace('"share"', '"mine"')}
    write(tmp_path, {"mine/checks/19_moths.py": CHECKS})
    [deck] = course_with(tmp_path, files, own=True).decks
    assert deck.unit.is_own
    assert not deck.slides[2].exhibit.unit.is_own
