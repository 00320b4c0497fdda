"""Finding the notebooks in a download, and whose each is."""
