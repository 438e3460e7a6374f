"""The forms of a word that matching uses. The user's own text is never changed."""

import re
from functools import cache
from typing import NamedTuple
from unicodedata import normalize

from qtagger._text.characters import (
    DAGGER_ALEF,
    DAMMA,
    FATHA,
    HAMZA_ABOVE,
    HAMZA_BELOW,
    HARAKAT,
    KASRA,
    MARKS,
    PAUSE_MARKS,
    SHADDA,
    SUKUN,
    TATWEEL,
)
from qtagger._text.correspondences import PERSIAN_YA
from qtagger._text.letters import fold
from qtagger._text.orthography import cap_marks, modernise


class Spelling(NamedTuple):
    letters: str  # modern spelling without vowels
    key: str  # `letters`, letter for letter, with the seats of hamza and the two forms of ya folded
    vowelled: str  # `letters` with whatever vowels the text had
    final_ya_unknown: bool = False  # typed with a Persian ya, which is ي or ى


_HAS_VOWEL = re.compile(f"[{HARAKAT}]").search
# A list is quicker to translate by than a dictionary; characters past its end stay as they are.
_NO_HARAKAT: list[int | None] = [*range(ord(min(HARAKAT))), *[None] * len(HARAKAT)]
_FIRST_LETTER_SHADDA = re.compile(f".[{HARAKAT}]?{SHADDA}").match


def spell(word: str) -> Spelling:
    vowelled = modernise(word)
    final_ya_unknown = PERSIAN_YA in vowelled
    if final_ya_unknown:
        vowelled = vowelled.replace(PERSIAN_YA, "ي")
    if not _HAS_VOWEL(vowelled):
        return Spelling(vowelled, fold(vowelled), vowelled, final_ya_unknown)
    if _FIRST_LETTER_SHADDA(vowelled):
        # It shows assimilation to the word before, and says nothing of this one.
        vowelled = vowelled.replace(SHADDA, "", 1)
    letters = vowelled.translate(_NO_HARAKAT)
    return Spelling(letters, fold(letters), vowelled, final_ya_unknown)


def strip_marks(text: str) -> str:
    """Remove vowels and Quranic signs, and leave the letters as they are spelled."""
    lengthening_madda, removable_mark = _stripping_patterns()
    text = lengthening_madda.sub("ا", normalize("NFC", cap_marks(text)))
    return removable_mark.sub("", text).replace("ٱ", "ا")


@cache
def _stripping_patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    hamza = f"[{HAMZA_ABOVE}{HAMZA_BELOW}]"
    return (
        re.compile(f"(?<=\\S)آ(?=[ءئؤ]|.[{HARAKAT}]?{SHADDA}|(?!\\w))"),
        re.compile(f"(?!{hamza}|{TATWEEL}[{HARAKAT}{DAGGER_ALEF}]*{hamza})[{MARKS}{PAUSE_MARKS}]"),
    )


def telling_vowels(vowelled: str) -> str:
    """Drop the marks that editions include or omit at will: sukun, and a vowel that the letters imply."""
    return _predictable_mark().sub("", vowelled.replace(SUKUN, ""))


@cache
def _predictable_mark() -> re.Pattern[str]:
    bare = f"(?:{FATHA}[اىة]|(?![{HARAKAT}]))"
    return re.compile(
        f"{FATHA}(?={SHADDA}?[اىة])|{KASRA}(?:(?={SHADDA}?ي{bare})|(?<=إ.))|{DAMMA}(?={SHADDA}?و{bare})"
        # The lam of الله, الليل, الذي and التي.
        f"|{FATHA}{SHADDA}(?:(?<=لل..)|(?<=ل{KASRA}ل..)|(?<=ل{KASRA}{SHADDA}ل..))(?=[هذي])"
        f"|{FATHA}{SHADDA}(?<=ال..)(?=ذ|ت{KASRA}?ي)"
        # The ta of أردت, which the letter before it merges into.
        f"|{SHADDA}(?<=[دذط]ت.{SHADDA})"
    )
