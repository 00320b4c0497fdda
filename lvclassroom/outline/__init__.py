"""The course as data, read once from its notebooks. All else is a view of it."""
