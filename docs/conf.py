"""Sphinx's settings. tools/book/pages.py gathers the pages and runs Sphinx."""

import importlib.metadata
import inspect

import click
from docutils import nodes
from sphinx.util.docutils import SphinxDirective
from sphinx.util.inspect import stringify_signature

import lvcourse
from lvclassroom import cli
from lvcourse.models.model import LabelledModel

project = "lvcourse"
release = importlib.metadata.version("lvcourse")
language = "en_GB"

extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "sphinx-mathjax-offline"]
extensions += ["book.theme", "book.answering.extension"]

myst_enable_extensions = ["dollarmath", "html_image", "colon_fence"]
myst_dmath_double_inline = True
myst_heading_anchors = 4
# The lessons hold their outputs already, and the tests keep those true.
nb_execution_mode = "off"
nb_render_markdown_format = "myst"

default_role = "literal"
add_module_names = False
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
autodoc_typehints = "none"
napoleon_use_ivar = True
napoleon_use_rtype = False

html_theme = "sphinx_book_theme"
html_theme_options = {
    "use_download_button": False,
    "use_fullscreen_button": False,
    "back_to_top_button": False,  # On a phone it would cover an explorer's line.
    "footer_content_items": [],
    "navbar_persistent": [],
}
html_context = {"default_mode": "auto"}
html_static_path = ["book.css", "front.css"]
html_css_files = ["book.css"]
html_copy_source = False
html_use_index = False  # Search has every name.
html_show_copyright = False


class Exports(SphinxDirective):
    """Documents every public name that one of the given subpackages defines."""

    required_arguments = 1
    final_argument_whitespace = True

    def run(self):
        entries = []
        for name in lvcourse.__all__:
            value = getattr(lvcourse, name)
            if getattr(value, "__module__", ".").split(".")[1] in self.arguments[0].split():
                is_class = isinstance(value, type)
                entries.append(
                    f".. autoclass:: lvcourse.{name}\n   :members:\n"
                    if is_class
                    else f".. autofunction:: lvcourse.{name}\n"
                )
        return self.parse_text_to_nodes("\n".join(entries))


class Commands(SphinxDirective):
    """Shows what --help says for each command."""

    def run(self):
        texts = [
            command.get_help(click.Context(command, info_name=f"lvcourse {name}"))
            for name, command in cli.main.commands.items()
        ]
        return [nodes.literal_block(text, text, language="text") for text in texts]


def parameters_of_model(app, what, name, value, *_):
    """Sphinx would show the catch-all arguments of `__new__`, which only checks the call."""
    if what == "class" and issubclass(value, LabelledModel):
        signature = inspect.signature(value.__init__)
        parameters = list(signature.parameters.values())[1:]
        return stringify_signature(inspect.Signature(parameters), show_annotation=False), None


def style_the_front_page(app, page, *_):
    if page == "index":
        app.add_css_file("front.css", priority=900)


def setup(app):
    app.connect("html-page-context", style_the_front_page)
    app.connect("autodoc-process-signature", parameters_of_model)
    app.add_directive("commands", Commands)
    app.add_directive("exports", Exports)
