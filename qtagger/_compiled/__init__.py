"""Importing the modules that installation compiled with mypyc, in place of their source. docs/speed.md says more."""

import os
import sys
import zlib
from collections.abc import Sequence
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec
from importlib.util import module_from_spec
from pathlib import Path

SWITCH = "QTAGGER_COMPILED"  # 0 neither builds nor uses them
LIBRARY = "_qtagger"
FOLDER = Path(__file__).parent / "built"
STAMP = "sources.txt"
_LIBRARY_FILE = f"{LIBRARY}__mypyc{EXTENSION_SUFFIXES[0]}"
_PACKAGE = Path(__file__).parent.parent


def checksum(package: Path, sources: Sequence[str]) -> str:
    total = 0
    for source in sources:
        total = zlib.crc32((package / source).read_bytes(), total)
    return f"{total:08x}"


def _spec(name: str, file: str) -> ModuleSpec:
    path = str(FOLDER / file)
    return ModuleSpec(name, ExtensionFileLoader(name, path), origin=path)


class _Finder:
    def __init__(self, files: set[str]) -> None:
        self._files = files

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        file = name + EXTENSION_SUFFIXES[0]
        return _spec(name, file) if file in self._files else None


def is_current() -> bool:
    """Whether they were built for this Python, from the source as it now is."""
    try:
        built_from, *sources = (FOLDER / STAMP).read_text(encoding="utf-8").split()
        return (FOLDER / _LIBRARY_FILE).exists() and checksum(_PACKAGE, sources) == built_from
    except (OSError, ValueError):
        return False


def activate() -> bool:
    """All of them or none, since they call each other directly."""
    if os.environ.get(SWITCH) == "0" or not is_current():
        return False
    try:
        module_from_spec(_spec(f"{LIBRARY}__mypyc", _LIBRARY_FILE))
    except ImportError:
        return False
    sys.meta_path.insert(0, _Finder({file.name for file in FOLDER.iterdir()}))
    return True
