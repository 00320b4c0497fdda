"""The course's Markdown as tagged PDF, by way of Typst. Begin with document.py."""
