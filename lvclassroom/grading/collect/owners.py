"""Whose a file is, and how names are compared."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile


@dataclass(frozen=True)
class Owner:
    """A student or a group, as the name of one file tells it."""

    name: str
    id: str = ""  # For a group on Gradescope, the members' addresses with spaces between.
    platform: str = "plain"
    late: bool = False
    order: str = ""  # Sorts as the student's submissions were made, where the platform tells.
    address: str = ""  # How the name of a file must begin for the platform to take it back.

    @property
    def key(self) -> str:
        """What all the files of one owner have in common."""
        # Moodle numbers its groups and its participants alike, and Brightspace does not say.
        is_sure = self.id and self.platform not in ("moodle", "brightspace")
        name = "" if is_sure else self.name.casefold()
        return f"{self.platform}:{self.id}:{name}"

    @property
    def is_anonymous(self) -> bool:
        return self.platform == "canvas" and self.id.startswith("anon_")


def platform_of(owners: list[Owner]) -> str:
    counts = Counter(o.platform for o in owners if o.platform not in ("plain", "unknown"))
    return max(counts, key=counts.__getitem__, default="plain")


def squashed(name: str) -> str:
    """Return a name without its case, spaces and punctuation.

    >>> squashed("O'Example, Zoë")
    'oexamplezoë'
    """
    text = unicodedata.normalize("NFKC", name).casefold()
    return "".join(c for c in text if unicodedata.category(c)[0] in "LMN")


def in_ascii(name: str) -> str:
    """Return what is left of a name whatever code page it has been through."""
    return re.sub(r"[^a-z0-9]", "", name.casefold())


def shared_start(sequences: Sequence[Sequence[str]]) -> int:
    """Return how many letters, or folders, all of these begin with.

    >>> shared_start(["hw_1_ada", "hw_1_bo"]), shared_start([])
    (5, 0)
    """
    columns = zip(*sequences, strict=False)
    return sum(1 for _ in takewhile(lambda column: len(set(column)) == 1, columns))


def listed(names: list[str]) -> str:
    """Join the first few names, so that a note stays short in a class of any size."""
    return ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")
