"""A stem: what is left of a word without its clitics, with all that a dictionary says of it."""

from collections.abc import Iterable
from functools import cache
from sys import intern
from typing import NamedTuple

from qtagger._tags import tag_mask
from qtagger._text.vowels import with_vowels
from qtagger._tokens import Features

VERB, NOUN, FUNCTION_WORD = "verb", "noun", "function word"  # the three classes of stem
VERB_KINDS = ("perfect", "imperfect", "imperative")
NAME = "name"  # a kind of noun
# Where a stem comes from. The last two are guesses.
DICTIONARY, LABELLED, ATTESTED, TEMPLATE, BARE = "dictionary", "labelled", "attested", "template", "bare"
LABELLED_WORTH = 25  # of one labelled word, on the scale of the dictionaries' frequencies
NOUN_TAGS = ("N", "PN", "ADJ", "NUM", "IMPN", "T", "LOC")
OWN_TAG = "*"  # of the segment that has the word's tag

Part = tuple[int, str, str]  # a segment: how many letters, its role and its tag


class Stem(NamedTuple):
    """Empty strings stand for what is unknown."""

    letters: str  # with a verb's subject ending
    vowels: str  # a code for each letter; the paradigm gives the last
    kind: str  # a dictionary's kind of word, or FUNCTION_WORD
    lemma: str
    root: str
    pattern: str
    features: str  # see `pack_features`
    parts: str  # its segments if it has several; see `pack_parts`
    paradigm: str
    tags: str  # the fine tags that it may have, if not those of its class
    host: int  # the bit that says which clitics it takes
    frequency: float  # in the dictionaries' books, or on that scale
    lemma_frequency: int
    source: str

    @property
    def form(self) -> str:
        return with_vowels(self.letters, self.vowels)

    @property
    def word_class(self) -> str:
        return class_of_kind(self.kind)

    @property
    def is_guess(self) -> bool:
        return self.source in (TEMPLATE, BARE)

    @property
    def identity(self) -> tuple[object, ...]:
        """Sources that disagree only on a noun's gender, root or kind have the same stem."""
        features = self.features if self.kind in VERB_KINDS else self.features.partition(",")[2]
        return self.letters, self.vowels, self.lemma, features, self.word_class, self.kind == NAME


def class_of_kind(kind: str) -> str:
    return VERB if kind in VERB_KINDS else FUNCTION_WORD if kind == FUNCTION_WORD else NOUN


def verb_kind(aspect: str | None) -> str:
    return {"IMPF": "imperfect", "IMPV": "imperative"}.get(aspect or "", "perfect")


def class_of_tag(fine: str) -> str:
    return VERB if fine == "V" else NOUN if fine in NOUN_TAGS else FUNCTION_WORD


@cache
def possible_tags(kind: str, tags: str) -> int:
    """The mask of the fine tags that a stem may have."""
    return tag_mask(tags.split() or (["V"] if kind in VERB_KINDS else NOUN_TAGS))


def pack_stem(stem: Stem) -> str:
    return "\t".join(map(str, stem[:-1]))


def unpack_stem(row: str, source: str) -> Stem:
    *texts, host, frequency, lemma_frequency = row.split("\t")
    return tuple.__new__(Stem, (*map(intern, texts), int(host), float(frequency), int(lemma_frequency), source))


@cache
def pack_features(features: Features) -> str:
    return ",".join(value or "" for value in features).rstrip(",")


@cache
def unpack_features(text: str) -> Features:
    return Features(*(value or None for value in text.split(",")))


def pack_parts(parts: Iterable[Part]) -> str:
    return ",".join(f"{length} {role} {tag}" for length, role, tag in parts)


@cache
def unpack_parts(text: str) -> tuple[Part, ...]:
    return tuple((int(length), role, tag) for length, role, tag in (part.split() for part in text.split(",") if part))
