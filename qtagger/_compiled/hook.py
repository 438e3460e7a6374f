"""The step of installation that compiles. Where it cannot, qtagger is installed as plain Python."""

import os
import runpy
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_HERE = Path(__file__).parent
_LOADER = runpy.run_path(str(_HERE / "__init__.py"))  # importing qtagger would need its dependencies
_TOOLS = ["mypy>=2.5,<2.6", "numpy>=1.26", "setuptools>=75"]  # the compiler's version is the tested one


def _may_compile() -> bool:
    if os.environ.get(_LOADER["SWITCH"]) == "0" or sys.implementation.name != "cpython" or os.name != "posix":
        return False
    compiler = (os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc").split()[0]
    return bool(shutil.which(compiler)) and Path(sysconfig.get_path("include"), "Python.h").exists()


class CompilingHook(BuildHookInterface):  # type: ignore[type-arg]
    _scratch: tempfile.TemporaryDirectory[str] | None = None

    def dependencies(self) -> list[str]:
        return _TOOLS if _may_compile() else []

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if not _may_compile():
            return
        if version == "editable":
            if not _LOADER["is_current"]():
                self._compile(_LOADER["FOLDER"])
            return
        self._scratch = tempfile.TemporaryDirectory()
        if self._compile(folder := Path(self._scratch.name, "built")):
            build_data["force_include"][str(folder)] = "qtagger/_compiled/built"
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if self._scratch:
            self._scratch.cleanup()

    def _compile(self, folder: Path) -> bool:
        command = [sys.executable, str(_HERE / "build.py"), str(folder)]
        done = subprocess.run(command, cwd=self.root, capture_output=True, text=True, errors="replace", check=False)
        if done.returncode:
            self.app.display_warning(f"{done.stdout}{done.stderr}\nCompiling failed; qtagger will run as plain Python.")
        return not done.returncode
