"""Examinations on paper and quizzes for Moodle and Canvas. Begin with variants.py."""
