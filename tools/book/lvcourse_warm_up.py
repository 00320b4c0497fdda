# The browser's kernel runs this as it starts, so that the slow imports happen while the student
# reads, and Matplotlib's word about its font cache reaches no cell. It must define no names.
__import__("lvcourse_kernel").install()
# With the notebook's folder on the path, each import would first ask the page for a file.
__import__("sys").path.remove("")
__import__("matplotlib.pyplot")
__import__("pandas")
__import__("lvcourse", fromlist=["*"])  # Every part, which a plain import would leave for later.
__import__("sys").path.insert(0, "")
