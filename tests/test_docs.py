"""The examples in the README and the manual are run, and must print what they show."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

import qtagger

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXTS = {page: page.read_text(encoding="utf-8") for page in PAGES}
# A command on typed text or the Quran, and the lines under it.
SHOWN = re.compile(r"^\$ qtagger ((?:explain|irab|.*--text|.*--quran) .*)\n((?:(?!\$ |```).*\n)+)", re.MULTILINE)


@pytest.mark.parametrize("page", [page for page in PAGES if ">>> " in TEXTS[page]], ids=lambda page: page.name)
def test_python_examples(page):
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


@pytest.mark.parametrize(("command", "shown"), [found for text in TEXTS.values() for found in SHOWN.findall(text)])
def test_command_examples(run_command, command, shown):
    assert run_command(*shlex.split(command)).split() == shown.split()


def test_the_example_rule_file(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text(TEXTS[ROOT / "docs" / "rules.md"].split("```yaml")[1].split("```")[0], encoding="utf-8")
    tagged = dict(qtagger.load(tagset="fine", rules=path).tag(["قرأ", "يموت", "سورة", "عبس", "بطبرستان"]))
    assert [tagged[word] for word in ("يموت", "عبس", "بطبرستان")] == ["PN"] * 3


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", TEXTS[page]):
        target = (page.parent / name).resolve() if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall("^#+ (.*)", TEXTS[target], re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings], f"{name}#{anchor}"
