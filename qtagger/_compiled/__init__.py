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


def activate() -> bool:
    """All of them or none, and only if they were built for this Python from the source as it now is."""
    if os.environ.get(SWITCH) == "0":
        return False
    library = f"{LIBRARY}__mypyc"
    try:
        built_from, *sources = (FOLDER / STAMP).read_text(encoding="utf-8").split()
        if checksum(_PACKAGE, sources) != built_from:
            return False
        spec = _spec(library, library + EXTENSION_SUFFIXES[0])
        module_from_spec(spec)
    except (OSError, ImportError, ValueError):
        return False
    sys.meta_path.insert(0, _Finder({file.name for file in FOLDER.iterdir()}))
    return True
