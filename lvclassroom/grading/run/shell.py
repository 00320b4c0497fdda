"""The IPython that runs a student's cells when there is no screen and nobody to ask."""

import ast
import sys
from pathlib import Path
from typing import Any

from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from lvclassroom.grading.run.processes import null_stream

# None of these can give an answer its value, and %timeit alone may use up a cell's time.
_SKIPPED_MAGICS = [
    *("matplotlib", "timeit"),
    *("pip", "conda", "mamba", "micromamba", "uv"),
    *("bash", "sh", "cmd", "script"),
]


class Shell(InteractiveShell):
    """IPython that shows nothing, installs nothing and runs no shell command."""

    @classmethod
    def start(cls) -> "Shell":
        config = Config()
        config.HistoryManager.enabled = False
        config.InteractiveShell.ast_node_interactivity = "none"
        sys.path.append(str(Path.cwd()))  # As in a kernel, for a module that a cell writes.
        return cls.instance(config=config, ipython_dir=str(Path.cwd()))

    def errors_in(self, source: str) -> list[BaseException]:
        """Run a cell, and return the errors of its statements."""
        sys.stdout, sys.stderr = null_stream("w"), null_stream("w")  # In case one was closed.
        self._errors: list[BaseException | None] = []
        result = self.run_cell(source, store_history=True)
        if "matplotlib.pyplot" in sys.modules:
            sys.modules["matplotlib.pyplot"].close("all")
        errors = [result.error_before_exec, *self._errors]
        return [e for e in errors if e is not None and not isinstance(e, NotImplementedError)]

    async def run_ast_nodes(self, nodes: list[ast.stmt], *rest: Any, **options: Any) -> bool:  # type: ignore[override]
        """Go on after an error: a package or a file that only the student has costs one line."""
        for node in nodes:
            if await super().run_ast_nodes([node], *rest, **options):
                self._errors.append(options["result"].error_in_exec)
        return False

    def ask_exit(self) -> None:
        raise SystemExit

    def _ignore(self, *arguments: Any, **options: Any) -> None:
        pass

    showtraceback = showsyntaxerror = enable_gui = system = getoutput = _ignore  # type: ignore

    def init_magics(self) -> None:
        super().init_magics()
        for name in _SKIPPED_MAGICS:
            self.register_magic_function(lambda *_: None, "line_cell", name)
