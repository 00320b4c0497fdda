"""What the page asks of Python. It needs only NumPy, so nothing here may import the builder."""
