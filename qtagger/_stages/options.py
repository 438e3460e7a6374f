"""The readings of each word with each tag that it has had, numbered, with the facts that features ask about."""

from functools import lru_cache, partial
from math import log

import numpy as np
from numpy.typing import NDArray

from qtagger._learning.features import hash_texts
from qtagger._readings.generator import Generator
from qtagger._readings.lexicon import Lexicon
from qtagger._readings.paradigms import FIXED
from qtagger._readings.reading import Reading
from qtagger._readings.stems import FUNCTION_WORD, Stem, unpack_features
from qtagger._rows import Rows
from qtagger._stages.vocabulary import Vocabulary
from qtagger._tags import TAG_INDEX, WORD_TAGS

# The first ten are in the order of `analysis.FIELDS`.
FACTS = (
    "segments", "lemma", "root", "pattern", "gender", "number", "person", "aspect", "voice", "form",
    "stem", "kind", "source", "paradigm", "agreement", "tense", "frequency", "lemma frequency", "root frequency",
    "usage", "word", "tag", "reading", "prefixes", "suffixes", "clitics", "definiteness", "spelling change",
    "misspelling", "last letter", "possible endings", "rarity", "labelled count",
)  # fmt: skip
TRAITS = (
    "endings",
    "fitting",
    "tags",
    "times",
    "is guess",
    "is bare",
    "has suffix",
    "starts with alef",
    "is imperfect",
    "is closed",
    "is passive",
    "is I or you",
)
_TAG_BITS = 6
_REMEMBERED_STEMS = 8000
_UNREAD = TAG_INDEX["INL"]
_BARE_PREFIXES = ("", "article")


class Options:
    """Option 0 is no reading. Arrays have a row for each option."""

    def __init__(self, generator: Generator, vocabulary: Vocabulary) -> None:
        self._generator, self._vocabulary = generator, vocabulary
        self.readings: dict[int, Reading] = {}
        self._of_stem = lru_cache(_REMEMBERED_STEMS)(partial(_stem_facts, generator.lexicon))
        self.fine = [""]
        self._runs: dict[int, tuple[int, int]] = {}
        self._facts, self._traits = Rows(np.uint32, len(FACTS)), Rows(np.int64, len(TRAITS))
        self._commonness = Rows(np.float32)
        self._facts.extend(hash_texts(["|"] * len(FACTS)))
        self._traits.extend([1 << FIXED, 1 << FIXED, *[0] * (len(TRAITS) - 2)])
        self._commonness.extend([0.0])

    @property
    def facts(self) -> NDArray[np.uint32]:
        return self._facts.array

    @property
    def commonness(self) -> NDArray[np.float32]:
        return self._commonness.array

    def trait(self, name: str) -> NDArray[np.int64]:
        return self._traits.array[:, TRAITS.index(name)]

    def runs(self, words: NDArray[np.intp], tags: NDArray[np.intp]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """For each position, its first option, which is the commonest, and how many it has."""
        keys, places = np.unique(words << _TAG_BITS | tags, return_inverse=True)
        facts: list[str] = []
        new: list[Reading] = []
        for key in keys.tolist():
            if key not in self._runs:
                found = self._options_of(key >> _TAG_BITS, key % (1 << _TAG_BITS), facts)
                self._runs[key] = (len(self._commonness) + len(new), len(found)) if found else (0, 0)
                new += found
        self.readings.update(enumerate(new, len(self._commonness)))
        self._facts.extend(hash_texts(facts))
        self._traits.extend(list(map(_traits, new)))
        self._commonness.extend([reading.commonness for reading in new])
        firsts, sizes = np.array([self._runs[key] for key in keys.tolist()], np.intp).reshape(-1, 2)[places].T
        return firsts, sizes

    def _options_of(self, number: int, tag: int, facts: list[str]) -> list[Reading]:
        if not number or tag == _UNREAD:
            return []
        fine, word = WORD_TAGS[tag], self._vocabulary.words[number]
        found = self._generator.with_tag(word, self._vocabulary.readings(number), fine)
        for reading in found:
            prefix, stem, suffix, change = reading[:4]
            name, of_stem = self._of_stem(stem)
            prefixes = prefix.letters + prefix.vowels
            definiteness = "article" if prefix.article >= 0 else suffix.joint
            facts += (
                f"{len(prefix.letters)} {stem.parts} {len(suffix.letters)}", *of_stem, word.letters, fine,
                f"{prefixes} {name} {stem.features} {suffix.letters}{suffix.vowels}", prefixes, suffix.name,
                f"{prefixes} {definiteness}", definiteness + "name" * (fine == "PN"), change.name, reading.misspelling,
                word.letters[-len(suffix.letters) - 1 :][:1], str(reading.endings),
                str(min(round(found[0].commonness - reading.commonness), 9)), count_level(reading.times),
            )  # fmt: skip
            self.fine.append(fine)
        return found


def _stem_facts(lexicon: Lexicon, stem: Stem) -> tuple[str, tuple[str, ...]]:
    name = f"{stem.letters} {stem.vowels} {stem.paradigm}"
    gender, number, person, aspect, voice, form = (value or "" for value in unpack_features(stem.features)[:6])
    return name, (
        stem.lemma or name, stem.root, stem.pattern, gender, number, person, aspect, voice, form, name, stem.kind,
        stem.source, stem.paradigm, gender + number + person, aspect + voice or stem.word_class,
        _level(stem.frequency), _level(stem.lemma_frequency + 1), _level(lexicon.roots.get(stem.root, 0)),
        lexicon.usage(stem.lemma) if aspect else stem.kind,
    )  # fmt: skip


def count_level(times: int) -> str:
    return str(min(times.bit_length(), 5))


def _level(frequency: float) -> str:
    return str(round(log(frequency))) if frequency > 0 else ""


def _traits(reading: Reading) -> tuple[int, ...]:
    """A word is bare if nothing is prefixed that would keep it from being the genitive of the word before."""
    is_bare = reading.prefix.name in _BARE_PREFIXES and reading.stem.paradigm != "between-names"
    is_subject = reading.stem.tags == "PRON" and reading.stem.letters.startswith(("أن", "نحن"))
    return (
        reading.endings, reading.fitting, reading.tags, reading.times, reading.stem.is_guess, is_bare,
        bool(reading.suffix.letters), reading.letters[0] == "ا", reading.stem.kind == "imperfect",
        reading.stem.kind == FUNCTION_WORD, ",PASS" in reading.stem.features, is_subject,
    )  # fmt: skip
