"""What a graded folder shows: its pages, its uploads and the marking page."""
