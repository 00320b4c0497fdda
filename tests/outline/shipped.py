"""The course as it comes, whatever a fork's course.toml says. It is read once for all tests."""

from lvclassroom.outline.course import Course
from lvclassroom.outline.plan import Plan

COURSE = Course(plan=Plan())
# The stored notebooks of the lessons, in order, and then those of the primers.
TAUGHT = [unit.path.with_suffix(".ipynb") for unit in COURSE.shipped if unit.is_taught]
