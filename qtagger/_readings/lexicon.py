"""The stems, lemmas, roots and words that a model knows. Each table is opened when a word first needs it."""

import json
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import Any

from qtagger._readings.grammar import Grammar
from qtagger._readings.memory import LabelledWord, recall
from qtagger._readings.stems import ATTESTED, DICTIONARY, LABELLED, Stem, unpack_stem
from qtagger._readings.templates import Templates
from qtagger._storage.archive import Sections
from qtagger._storage.table import Table

_REMEMBERED_KEYS = 9000


class Lexicon:
    """Safe to share between threads."""

    def __init__(self, sections: Sections) -> None:
        self._sections = sections
        self.templates = Templates(sections)
        self._table = lru_cache(None)(self._open)
        self.usage = lru_cache(_REMEMBERED_KEYS)(self._usage)
        self.stems = lru_cache(_REMEMBERED_KEYS)(self._merged_stems)

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(self._json("grammar"))

    @cached_property
    def roots(self) -> dict[str, int]:
        """With their frequencies in the dictionaries."""
        return dict.fromkeys(self.taught["roots"], 0) | self._json("roots")

    @cached_property
    def taught(self) -> dict[str, dict[str, Any]]:
        """From the labelled text: its `roots`, the count and root of its `lemmas`, and their `genders`."""
        return self._json("taught")

    def _open(self, name: str) -> Table:
        return Table(self._sections[f"lexicon/{name}"])

    def _json(self, name: str) -> dict[str, Any]:
        content: dict[str, Any] = json.loads(self._sections[f"lexicon/{name}.json"])
        return content

    def dictionary_stems(self, key: str) -> list[Stem]:
        return [unpack_stem(row, DICTIONARY) for row in self._table(DICTIONARY).rows(key)]

    def all_dictionary_stems(self) -> Iterator[Stem]:
        return (stem for key in self._table(DICTIONARY).all_keys() for stem in self.dictionary_stems(key))

    def learned_stems(self, key: str) -> Iterator[Stem]:
        for source in (LABELLED, ATTESTED):
            for row in self._table(source).rows(key):
                yield unpack_stem(row, source)

    def _merged_stems(self, key: str) -> list[Stem]:
        """Where training and a dictionary have the same stem, what training says of it prevails."""
        listed, learned = self.dictionary_stems(key), {stem.identity: stem for stem in self.learned_stems(key)}
        return [*learned.values(), *(stem for stem in listed if stem.identity not in learned)] if learned else listed

    def lemma_frequency(self, lemma: str, root: str) -> int:
        """-1 for a lemma that no dictionary lists."""
        return int(self._table("lemmas").row(f"{lemma} {root}") or -1)

    def _usage(self, lemma: str) -> str:
        """How often a verb is passive, and how often its subject is a person, roughly; see `verb_usage`."""
        return self._table("verbs").row(lemma) or ""

    def words(self, letters: str) -> list[tuple[LabelledWord, int]]:
        return recall(self._table("words"), letters)

    def modern_spelling(self, letters: str) -> str | None:
        """Of a word that Quranic spelling writes with other letters, as when it lacks its dagger alef."""
        modern: str | None = self._table("old-spellings").row(letters)
        return modern


def gender_key(lemma: str, letters: str, number: str | None) -> str:
    """A lemma's forms have one gender, apart from those with a feminine ending."""
    if "ة" not in lemma and (letters.endswith(("ة", "ات", "تان", "تين")) or (letters[-1:] == "ت" != lemma[-1])):
        return f"{lemma} {number} F"
    return f"{lemma} {number}"
