"""The compiled modules and their source give the same bytes, and the source is used whenever they cannot be."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import qtagger
from qtagger import _compiled

PROSE = """وفي هذه السنة خرج ابو جعفر الى خراسان، فلم يجز له أن يستخلفهم. قال تعالى: ﴿قد أفلح المؤمنون﴾ أي فازوا.
حَدَّثَنَا عَبْدُ اللَّهِ بْنُ يُوسُفَ عَنْ عَائِشَةَ أَنَّهَا قَالَتْ
فتبرنطقت الخنفشاريات بالمستطربلين ١٢ x "ـ" علی
"""
IS_COMPILED = "import qtagger._readings.generator as g; print(g.Generator.readings.__class__.__name__ != 'function')"
needs_compiler = pytest.mark.skipif(not _compiled.is_current(), reason="nothing was compiled at installation")


def python(*arguments, switch="1", folder=None):
    environment = os.environ | {_compiled.SWITCH: switch}
    return subprocess.run(
        [sys.executable, *arguments], env=environment, cwd=folder, check=True, capture_output=True
    ).stdout


@needs_compiler
def test_the_switch_chooses_between_them():
    assert [python("-c", IS_COMPILED, switch=switch).strip() for switch in "01"] == [b"False", b"True"]


@needs_compiler
@pytest.mark.parametrize(
    "options",
    [
        ["--quran", "12,78-114", "--spelling", "modern-unvowelled", "--format", "jsonl", "--irab", "--repair-spelling"],
        ["--quran", "36", "--format", "conllu", "--quotations", "--irab"],
        ["--quran", "18", "--spelling", "uthmani-unvowelled", "--format", "tsv"],
    ],
)
def test_both_give_the_same_bytes(options):
    plain, compiled = (python("-m", "qtagger", "tag", "--text", PROSE, *options, switch=switch) for switch in "01")
    assert plain == compiled
    assert "الخنفشاريات".encode() in plain


@needs_compiler
@pytest.mark.parametrize("damaged", ["_readings/generator.py", "_tokens.py", "_compiled/built/_qtagger__mypyc*"])
def test_a_changed_source_or_a_broken_library_leaves_plain_python(tmp_path, damaged):
    copy = tmp_path / "qtagger"
    shutil.copytree(Path(qtagger.__file__).parent, copy, ignore=shutil.ignore_patterns("_data", "__pycache__"))
    assert python("-c", IS_COMPILED, folder=tmp_path).strip() == b"True"
    [path] = copy.glob(damaged)
    path.write_bytes(b"# changed\n" + path.read_bytes())
    assert python("-c", IS_COMPILED, folder=tmp_path).strip() == b"False"
