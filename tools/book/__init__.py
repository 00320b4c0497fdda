"""The parts of the site that tools/build_book.py puts together."""

MARKER = ".lvcourse-book"  # The file by which a folder is known to hold a site.


class BookError(Exception):
    """The site cannot be built as it was asked for."""
