"""Where one vowelling of a text departs from another."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from qtagger._text.characters import FATHA, FATHATAN, HARAKAT, SHADDA, SUKUN
from qtagger._text.spelling import spell
from qtagger._text.vowels import vowel_codes

_LATE_TANWIN = re.compile(f"{FATHA}?([اى]){FATHATAN}")
_ARTICLES_SHADDA = re.compile(
    f"^((?:[وف]{FATHA}?)?(?:(?:[بك][{HARAKAT}]?)?ا[{HARAKAT}]?|ل[{HARAKAT}]?)ل[^{HARAKAT}][{HARAKAT}]??){SHADDA}"
)
_OPTIONAL_MARK = re.compile(f"{FATHA}(?={SHADDA}?[اى])|(?<=[اىإآ])[{HARAKAT}]+")


class Outcome(NamedTuple):
    letters: int
    wrong: int
    is_wrong_inside: bool


def outcomes(references: Sequence[str], answers: Sequence[str]) -> Iterator[Outcome | None]:
    """For each token of a passage; None for one that the reference does not vowel."""
    for reference, following, answer in zip(references, [*references[1:], ""], answers, strict=False):
        word = spell(reference) if reference[0].isalpha() else None
        if not word or word.vowelled == word.letters:
            yield None
            continue
        wrong = _wrong_letters(word.vowelled, spell(answer).vowelled, following.startswith(("ا", "ٱ")))
        last = len(word.letters) - 1 - word.letters.endswith(("ا", "ى"))
        yield Outcome(len(word.letters), len(wrong), any(at != last for at in wrong))


def _wrong_letters(reference: str, answer: str, joins: bool) -> list[int]:
    """Where two vowellings of a word differ in more than convention. One that `joins` precedes a connecting alef.

    Sukun, a vowel that the letters imply, the place of tanwin, the article's shadda and a joining vowel are convention.
    """
    ours, theirs = (vowel_codes(_conventional(word)) for word in (answer, reference))
    if len(ours) != len(theirs):
        return list(range(len(theirs)))
    is_free = reference[-1] not in HARAKAT or (joins and SUKUN in reference[-1:] + answer[-1:])
    last = len(theirs) - is_free
    return [at for at in range(last) if ours[at] != theirs[at]]


def _conventional(word: str) -> str:
    return _OPTIONAL_MARK.sub(
        "", _ARTICLES_SHADDA.sub(r"\1", _LATE_TANWIN.sub(rf"{FATHATAN}\1", word).replace(SUKUN, ""))
    )
