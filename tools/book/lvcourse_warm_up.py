# The browser's kernel runs this as it starts, so that the slow imports happen while the student
# reads, and Matplotlib's word about its font cache reaches no cell. It must define no names.
__import__("lvcourse_kernel").install()
__import__("sys").path.remove("")  # IPython has put it back: see jupyterlite/python.js.
__import__("matplotlib.pyplot")
__import__("pandas")
__import__("lvcourse", fromlist=["*"])  # Every part, which a plain import would leave for later.
__import__("sys").path.append("")
