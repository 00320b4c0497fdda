"""The course as it comes, whatever a fork's course.toml says. It is read once for all tests."""

from lvclassroom.outline.course import Course
from lvclassroom.outline.plan import Plan

COURSE = Course(plan=Plan())
