import pytest

from tests.exams.private import CHECKS, SHEET
from tests.outline.forks import write


@pytest.fixture(scope="session")
def mine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("Zoë's questions")
    write(folder, {"mine.py": SHEET, "checks/mine.py": CHECKS})
    return folder / "mine.py"
