"""Answers that are typed in boxes, as on paper. Plain data goes in and comes out.

The judge is ``lv.check`` itself, so a page and a notebook give the same verdict.
"""

from lvcourse.typed.answers import as_code, judge, understand
from lvcourse.typed.questions import describe, figure, filled

__all__ = ["as_code", "describe", "figure", "filled", "judge", "understand"]
