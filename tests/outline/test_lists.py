"""The lists and counts that are written by hand. The site's are generated."""

import re

from tests.outline.shipped import COURSE


def test_every_list_of_lessons_and_every_count_is_complete():
    readme, notes = (
        (COURSE.root / name).read_text("utf-8") for name in ("README.md", "docs/teaching.md")
    )
    first = COURSE.lessons[0]
    road = "\n".join(cell.source for cell in first.cells)
    wanted = []
    for lesson in COURSE.lessons:
        label = f"{int(lesson.number)}. {lesson.title}"
        wanted.append(("README.md", readme, f"[{label}]({lesson.address}.ipynb)"))
        wanted.append(("docs/teaching.md", notes, f"## {label}"))
        if lesson is not first:
            wanted.append((f"lessons/{first.path.name}", road, f"[{label}]({lesson.name}.ipynb)"))
    changes = [f"Add to {name}: {words}" for name, text, words in wanted if words not in text]
    counts = {
        "lessons": len(COURSE.lessons),
        "exercises": sum(len(unit.questions) for unit in COURSE.shipped if not unit.is_taught),
    }
    for noun, count in counts.items():
        if re.findall(rf"(\d+)\s+{noun}\b", readme) != [str(count)]:
            changes.append(f"Say once in README.md that there are {count} {noun}")
    assert not changes, "\n".join(changes)
