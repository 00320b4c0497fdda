"""A student's course folder, and JupyterLab started in it."""
