"""Taking a word in any edition's spelling to vowelled modern spelling."""

import re
from collections.abc import Callable, Sequence
from functools import cache, cached_property
from unicodedata import normalize

from qtagger._text.characters import (
    BASIC_LETTERS,
    DAGGER_ALEF,
    DAMMA,
    DAMMATAN,
    FATHA,
    FATHATAN,
    HAMZA_ABOVE,
    HAMZA_BELOW,
    HARAKAT,
    INVISIBLES,
    KASRATAN,
    MADDA,
    PAUSE_MARKS,
    SHADDA,
    SMALL_WAW,
    SMALL_YA,
    SUKUN,
    TATWEEL,
)
from qtagger._text.correspondences import DOT_ABOVE, DOT_BELOW, MARK, OF_LETTERS, OF_SIGNS, SILENT, SMALL_NUN, Group

# Other code points for the same letter or mark: Persian, Urdu and Maghribi keyboards, and Quran fonts.
_VARIANTS = {
    "ك": "کڪګ",
    "ي": "ےېۍ",
    "ى": "ٮ",
    "ئ": "ۓ",
    "ه": "ہھەۂ",
    "ة": "ۃۀ",
    "ن": "ںڼ\u08bd",
    "ف": "ڢ\u08bb",
    "ق": "ڧ\u08bc",
    "أ": "ٲ",
    "إ": "ٳ",
    "ٱ": "".join(map(chr, range(0x0870, 0x0883))),  # Maghribi alefs with their vowel and dot attached
    MADDA: "\u0658\u06e4",
    SUKUN: "\u06e1",
    FATHATAN: "\u08f0",
    DAMMATAN: "\u08f1\u065e",
    KASRATAN: "\u08f2",
    SMALL_YA: "\u06e7",
    SMALL_WAW: "\u08f3",
    SMALL_NUN: "\u08d9",
    DOT_BELOW: "\u065c",
    DOT_ABOVE: "\u06eb",
}
_USUAL = {variant: usual for usual, variants in _VARIANTS.items() for variant in variants}
# Some Quran texts put ٲ for a dagger alef. As a hamza it would begin the word, or have a vowel of its own.
_ALEF_FOR_DAGGER = f"(?:(?<={FATHA})|(?<={FATHA}{SHADDA}))ٲ(?![{HARAKAT}])"
_LONGEST_ORDINARY_WORD = 64
_MOST_MARKS_ON_A_LETTER = 12


class _Stage:
    """Groups of rules, compiled when first needed: most texts use few of them, and start-up is short."""

    def __init__(self, groups: Sequence[Group]) -> None:
        self._groups = groups
        self._compiled: dict[int, list[tuple[re.Pattern[str], str]]] = {}

    @cached_property
    def is_needed(self) -> Callable[[str], object]:
        return re.compile("|".join(trigger for trigger, _ in self._groups)).search

    @cached_property
    def _triggers(self) -> list[tuple[int, Callable[[str], object]]]:
        return [(number, re.compile(trigger).search) for number, (trigger, _) in enumerate(self._groups)]

    def apply(self, word: str) -> str:
        for number, triggered in self._triggers:
            if triggered(word):
                if number not in self._compiled:
                    self._compiled[number] = [(re.compile(old), new) for old, new in self._groups[number][1]]
                for pattern, replacement in self._compiled[number]:
                    if pattern.search(word):  # much quicker than a `sub` that finds nothing
                        word = pattern.sub(replacement, word)
        return word


_SIGNS, _LETTERS = _Stage(OF_SIGNS), _Stage(OF_LETTERS)
_HAS_SIGN = re.compile(f"[^{BASIC_LETTERS}{HARAKAT}]").search


def modernise(word: str) -> str:
    """Only letters and the eight harakat remain, in canonical order. A final Persian ya may remain undecided."""
    if len(word) > _LONGEST_ORDINARY_WORD or _HAS_SIGN(word):
        word = _SIGNS.apply(_unify(word))
    word = normalize("NFC", word)
    return normalize("NFC", _LETTERS.apply(word)) if _LETTERS.is_needed(word) else word


def movable_vowel(word: str) -> str:
    """The fatha or damma that a Maghribi word's first alef may have passed to the word before; else empty."""
    start = _unify(word[:_LONGEST_ORDINARY_WORD]) if normalize("NFKD", word[:1])[:1] == "ا" else ""
    if start.startswith((f"ا{SILENT}", f"ا{DAMMA}{SILENT}")):
        return DAMMA
    has_lost_hamza = start.startswith((f"ا{FATHA}", f"ا{DAGGER_ALEF}", f"آ{DAGGER_ALEF}")) and modernise(word)[0] != "ا"
    return FATHA if has_lost_hamza else ""


def _unify(word: str) -> str:
    """Undo whatever changes the code points and not the spelling."""
    noise, idle_tatweel, variant = _encoding_patterns()
    word = noise.sub("", word)
    if len(word) > _LONGEST_ORDINARY_WORD:
        decomposed = "".join(normalize("NFKD", character) for character in word).replace(" ", "")
        word = cap_marks(re.sub(f"{TATWEEL}+", TATWEEL, decomposed))
    # The ligature of الله has an alef, but some fonts draw it without one, and typists then add it.
    word = normalize("NFKC", word.replace("ا\ufdf2", "\ufdf2")).replace(" ", "")
    if "ٲ" in word:
        word = re.sub(_ALEF_FOR_DAGGER, DAGGER_ALEF, word)
    if TATWEEL in word:
        word = idle_tatweel.sub("", word)
    if characters := set(variant.findall(word)):
        # On an alef, this sukun always means a hamza, and these maddas never do.
        word = word.replace(f"{FATHA}ا\u06e1", f"{FATHA}أ{SUKUN}").replace("ا\u06e4", "ا").replace("ا\u0658", "ا")
        for character in characters:
            word = word.replace(character, _USUAL[character])
    return normalize("NFC", word)


def cap_marks(text: str) -> str:
    """Normalising takes time in the square of a run of marks, so cut runs longer than any script needs."""
    return re.sub(rf"((?:[^\w\s]|{TATWEEL}){{{_MOST_MARKS_ON_A_LETTER}}})(?:[^\w\s]|{TATWEEL})+", r"\1", text)


@cache
def _encoding_patterns() -> tuple[re.Pattern[str], re.Pattern[str], re.Pattern[str]]:
    return (
        re.compile(rf"[\s{INVISIBLES}{PAUSE_MARKS}](?<!\u08d9)"),
        re.compile(f"{TATWEEL}(?!(?:(?!{TATWEEL}){MARK}){{0,4}}[{HAMZA_ABOVE}{HAMZA_BELOW}])"),
        re.compile(f"[{''.join(_USUAL)}]"),
    )
