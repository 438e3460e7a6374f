"""The readings of each word with each tag that it has had, numbered, with the facts that features ask about."""

from math import log

import numpy as np
from numpy.typing import NDArray

from qtagger._learning.features import hash_texts
from qtagger._readings.generator import Generator
from qtagger._readings.paradigms import FIXED
from qtagger._readings.reading import Reading
from qtagger._readings.stems import FUNCTION_WORD, unpack_features
from qtagger._rows import Rows
from qtagger._stages.vocabulary import Vocabulary
from qtagger._tags import TAG_INDEX, WORD_TAGS

# The first ten are in the order of `analysis.FIELDS`.
FACTS = (
    "segments", "lemma", "root", "pattern", "gender", "number", "person", "aspect", "voice", "form",
    "word", "tag", "reading", "stem", "kind", "source", "paradigm", "agreement", "tense", "prefixes", "suffixes",
    "clitics",
    "definiteness", "spelling change", "misspelling", "last letter", "possible endings", "frequency", "lemma frequency",
    "root frequency", "rarity", "labelled count", "usage",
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
)
_TAG_BITS = 6
_UNREAD = TAG_INDEX["INL"]
_BARE_PREFIXES = ("", "article")


class Options:
    """Option 0 is no reading. Arrays have a row for each option."""

    def __init__(self, generator: Generator, vocabulary: Vocabulary) -> None:
        self._generator, self._vocabulary = generator, vocabulary
        self.readings: dict[int, Reading] = {}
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
        fine, word, roots = WORD_TAGS[tag], self._vocabulary.words[number], self._generator.lexicon.roots
        found = self._generator.with_tag(word, self._vocabulary.readings(number), fine)
        for reading in found:
            prefix, stem, suffix, change = reading[:4]
            gender, number_, person, aspect, voice, form = (value or "" for value in unpack_features(stem.features)[:6])
            name, prefixes = f"{stem.letters} {stem.vowels} {stem.paradigm}", prefix.letters + prefix.vowels
            definiteness = "article" if prefix.article >= 0 else suffix.joint
            facts += (
                f"{len(prefix.letters)} {stem.parts} {len(suffix.letters)}", stem.lemma or name, stem.root,
                stem.pattern,
                gender, number_, person, aspect, voice, form,
                word.letters, fine, f"{prefixes} {name} {stem.features} {suffix.letters}{suffix.vowels}", name,
                stem.kind,
                stem.source, stem.paradigm, gender + number_ + person, aspect + voice or stem.word_class, prefixes,
                suffix.name, f"{prefixes} {definiteness}", definiteness + "name" * (fine == "PN"), change.name,
                reading.misspelling, word.letters[-len(suffix.letters) - 1 :][:1], str(reading.endings),
                _level(stem.frequency), _level(stem.lemma_frequency + 1), _level(roots.get(stem.root, 0)),
                str(min(round(found[0].commonness - reading.commonness), 9)), count_level(reading.times),
                self._generator.lexicon.usage(stem.lemma) if aspect else stem.kind,
            )  # fmt: skip
            self.fine.append(fine)
        return found


def count_level(times: int) -> str:
    return str(min(times.bit_length(), 5))


def _level(frequency: float) -> str:
    return str(round(log(frequency))) if frequency > 0 else ""


def _traits(reading: Reading) -> tuple[int, ...]:
    """A word is bare if nothing is prefixed that would keep it from being the genitive of the word before."""
    is_bare = reading.prefix.name in _BARE_PREFIXES and reading.stem.paradigm != "between-names"
    return (
        reading.endings, reading.fitting, reading.tags, reading.times, reading.stem.is_guess, is_bare,
        bool(reading.suffix.letters), reading.letters[0] == "ا", reading.stem.kind == "imperfect",
        reading.stem.kind == FUNCTION_WORD,
    )  # fmt: skip
