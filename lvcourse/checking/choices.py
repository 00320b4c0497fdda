"""The verdict on a choice, however it is written."""

import re

from lvcourse.checking.feedback import Verdict
from lvcourse.checking.forms import Choice
from lvcourse.checking.values import brief, leaves, listed, spelling

_FILLER = re.compile(r"(step|statement|claim|option|letter|answer|choice)s?|and|the|is|it|&")
_REASONED = re.compile(r"(?:step |statement )?\(?(\w)(?:[).:]+| -|,? because) (.*\w{4}.*)")


def verdict_on_choice(check: Choice, answer: object) -> Verdict:
    """Judge an answer that is plain data."""
    single = isinstance(check.right, str)
    right = {spelling(str(label)) for label in leaves(check.right if single else [*check.right])}
    wrong = {spelling(str(label)): diagnosis for label, diagnosis in check.wrong.items()}
    options = right | wrong.keys()
    chosen = {label for item in leaves(answer) for label in _labels(item, options)}
    if not chosen:
        return Verdict("not attempted", "Give your choice and run its cell.")
    if chosen == right:
        return Verdict("right", check.why or "Now make sure that you can say why.")
    if not chosen <= options:
        labels = ", ".join(f'"{label}"' for label in sorted(options))
        return Verdict(
            "not yet", f"{brief(answer)} is not among the options: {labels}. Give the label alone."
        )
    if single and len(chosen) > 1:
        return Verdict(
            "not yet", "Choose one option only. In a chain of steps, that is the first that fails."
        )
    if mistaken := sorted(chosen - right):
        return Verdict("not yet", wrong[mistaken[0]], True)
    # A missed option is named among wrong ones, so that the student still has to decide.
    some = sorted([min(right - chosen), *sorted(wrong)[-2:]])
    return Verdict(
        "not yet",
        f"What you chose is right, but something is missing. Look again at {listed(some)}: "
        "at least one of them belongs in your list.",
    )


def _labels(item: object, options: set[str]) -> list[str]:
    """Read the labels in such as "Step (c)", "b, d and f", "bdf" or "c: because ..."."""
    text = spelling(f"{item:g}" if isinstance(item, float) else str(item))
    if text in options:
        return [text]
    reasoned = _REASONED.fullmatch(text)
    if reasoned and {*re.findall(r"\w+", reasoned[2])} & options <= {"a", reasoned[1]}:
        text = reasoned[1]
    labels = []
    for word in re.split(r"[,;:\s]+", text):
        word = word if word in options else word.strip("()[]*.'\"")
        if word in options:
            labels.append(word)
        elif not _FILLER.fullmatch(word):
            in_a_row = word.isalpha() and [*word] == sorted({*word} & options)
            labels += [*word] if in_a_row or not word else [word]
    return labels or [text] * bool(text)
