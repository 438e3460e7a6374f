"""Compiling the modules that work word by word: `python qtagger/_compiled/build.py FOLDER`, in the project's folder.

They are ordinary Python. In them, a class has no `cached_property` and no subclass outside these modules, and a value
must have the type that it is annotated with.
"""

import os
import runpy
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

MODULES = (
    "_readings/*.py", "_storage/table.py", "_model/counts.py", "_learning/features.py",
    *(f"_text/{name}.py" for name in ("alignment", "letters", "spelling", "tokenizer", "vowels")),
    *(f"_rules/{name}.py" for name in ("lexicon", "syntax")),
    *(f"_quotations/{name}.py" for name in ("alignment", "labels", "wording")),
    *(f"_irab/{name}.py" for name in ("grammar", "links", "parser", "roles", "traits", "units")),
    *(f"_stages/{name}.py" for name in ("formulas", "functions", "genres", "options", "quotations", "results")),
    *(f"_stages/{name}.py" for name in ("rules", "tag_features", "vocabulary", "vowels")),
    *(f"_writers/{name}.py" for name in ("analysis_cache", "json_members")),
)  # fmt: skip
# The compiled code has the layout of these modules' tuples and the values of their constants built in.
_ALSO_DEPENDS_ON = (
    "_tags.py", "_tokens.py",
    *(f"_{folder}/*.py" for folder in ("text", "rules", "learning", "model", "quotations", "stages")),
)  # fmt: skip
_PACKAGE = Path("qtagger")
_FLAGS = ["-ffp-contract=off", "-w"]  # a fused multiplication would round otherwise than Python does


def _files(patterns: tuple[str, ...]) -> list[str]:
    found = {path for pattern in patterns for path in _PACKAGE.glob(pattern) if path.name != "__init__.py"}
    return sorted(path.relative_to(_PACKAGE).as_posix() for path in found)


def _in_parallel(compiler: Any) -> None:
    """Setuptools compiles the files of one library in turn."""
    compile_all = compiler.compile

    def compile_each(sources: list[str], **options: Any) -> list[str]:
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            return list(pool.map(lambda source: compile_all([source], **options)[0], sources))

    compiler.compile = compile_each


def build(folder: Path) -> None:
    from mypyc.build import mypycify
    from setuptools import Distribution
    from setuptools.command.build_ext import build_ext

    class Builder(build_ext):
        def build_extensions(self) -> None:
            _in_parallel(self.compiler)
            super().build_extensions()

    loader = runpy.run_path(str(_PACKAGE / "_compiled" / "__init__.py"))
    sources = _files(MODULES + _ALSO_DEPENDS_ON)
    stamp = "\n".join([loader["checksum"](_PACKAGE, sources), *sources])
    with tempfile.TemporaryDirectory() as scratch:
        checking = ["--config-file=", "--follow-imports=silent", "--ignore-missing-imports"]
        extensions = mypycify(
            [*checking, f"--cache-dir={scratch}/cache", *(str(_PACKAGE / name) for name in _files(MODULES))],
            opt_level="2", debug_level="0", multi_file=True, group_name=loader["LIBRARY"], target_dir=f"{scratch}/c",
        )  # fmt: skip
        for extension in extensions:
            extension.extra_compile_args += _FLAGS
        builder = Builder(Distribution({"ext_modules": extensions}))
        builder.build_lib, builder.build_temp = f"{scratch}/lib", f"{scratch}/objects"
        builder.ensure_finalized()
        builder.run()
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        for library in map(Path, builder.get_outputs()):
            shutil.copy(library, folder / ".".join(library.relative_to(builder.build_lib).parts))
    (folder / loader["STAMP"]).write_text(stamp, encoding="utf-8")


if __name__ == "__main__":
    build(Path(sys.argv[1]))
