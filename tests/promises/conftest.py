# Files that users stored, not notebooks to run.
collect_ignore = ["format_1", "release_1", "release_2"]
