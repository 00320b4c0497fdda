"""Mathematics as it is typed, on paper or in Python, read into a tree of arithmetic alone."""

from lvcourse.checking.notation.parsing import number_in, read
from lvcourse.checking.notation.tokens import Symbols, Unclear, symbol_for
from lvcourse.checking.notation.trees import Tree, is_condition, python, value, with_numbers
from lvcourse.checking.notation.typesetting import latex, numeral

__all__ = [
    "Symbols",
    "Tree",
    "Unclear",
    "is_condition",
    "latex",
    "number_in",
    "numeral",
    "python",
    "read",
    "symbol_for",
    "value",
    "with_numbers",
]
