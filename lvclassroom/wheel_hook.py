"""Puts a lecturer's course.toml and own folder into the wheel, for students who install a fork."""

import tomllib
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class LecturersFiles(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        for licence in Path(self.root).glob("LICEN[CS]E*"):  # Every PDF names it.
            build_data["force_include"][str(licence)] = f"lvcourse/course/{licence.name}"
        plan = Path(self.root, "course.toml")
        if not plan.exists():
            return
        try:
            own = tomllib.loads(plan.read_text(encoding="utf-8-sig")).get("own")
        except ValueError:  # The course's commands explain the fault, once they are installed.
            own = None
        for name in [plan.name, own] if isinstance(own, str) else [plan.name]:
            if Path(self.root, name).exists():
                build_data["force_include"][str(Path(self.root, name))] = f"lvcourse/course/{name}"
