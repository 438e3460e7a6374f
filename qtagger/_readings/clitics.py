"""Every way to take the clitics off a word, by rules/morphology/clitics.yaml."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from qtagger._readings.stems import Part


class Chain(NamedTuple):
    """All of a word's prefixes, or all of its suffixes."""

    letters: str
    vowels: str
    name: str  # the ids of the rules, joined by +
    parts: Sequence[Part]
    slots: Sequence[str]  # as rule files name them
    hosts: int  # a mask, as are the endings
    endings: int
    rarity: float
    article: int = -1  # how many letters an article has, if there is one
    joint: str = "nothing"
    after: str = ""
    vowel_before: str = ""
    follows_kasra: int = 0  # how many letters from the end that vowel is


class Change(NamedTuple):
    """How a stem is spelled in a word, where that is not as it is listed."""

    name: str = ""
    written: str = ""  # its end
    listed: str = ""
    vowels: str = ""  # of the written end, if they are not the stem's
    lost: str = ""  # from its start
    hosts: int = -1
    rarity: float = 0.0
    is_tanwin: bool = False
    is_misspelling: bool = False


class Cut(NamedTuple):
    """One place for the stem in a word. Several chains may be spelled alike."""

    start: int
    length: int
    core: str  # the stem's letters, as a dictionary would list them
    change: Change
    prefixes: Sequence[Chain]
    suffixes: Sequence[Chain]


_UNCHANGED = Change()


class Clitics:
    def __init__(self, compiled: Mapping[str, Any]) -> None:
        self.forms: Mapping[str, Sequence[str]] = compiled["forms"]  # the letters of each slot's clitics
        self._prefixes: dict[str, list[Chain]] = defaultdict(list)
        for chain in map(Chain._make, compiled["prefixes"]):
            self._prefixes[chain.letters].append(chain)
            if chain.letters.startswith("أ") and chain.letters[1:2] != "ل":  # or it would look like the article
                self._prefixes["ا" + chain.letters[1:]].append(chain)
        self._suffixes: dict[str, dict[tuple[str, str], list[Chain]]] = defaultdict(lambda: defaultdict(list))
        for chain in map(Chain._make, compiled["suffixes"]):
            self._suffixes[chain.letters][chain.joint, chain.after].append(chain)
        self._starts = {key[:end] for key in self._prefixes for end in range(len(key) + 1)}
        self._ends = {key[start:] for key in self._suffixes for start in range(len(key) + 1)}
        self._changes: dict[str, list[Change]] = defaultdict(list)
        for joint, change in compiled["spellings"]:
            self._changes[joint].append(Change._make(change))

    def prefixes(self, letters: str) -> Iterator[tuple[int, Sequence[Chain]]]:
        """The chains that a word may begin with, by their length. The first is the empty one."""
        for start in range(len(letters)):
            if letters[:start] not in self._starts:
                return
            if letters[:start] in self._prefixes:
                yield start, self._prefixes[letters[:start]]

    def cuts(self, letters: str) -> list[Cut]:
        dotted = letters[:-1] + "ي" if letters.endswith("ى") else letters
        endings = []
        for end in range(len(letters), 0, -1):
            if dotted[end:] not in self._ends:
                break
            for (joint, after), suffixes in self._suffixes.get(dotted[end:], {}).items():
                if not after or re.match(after, letters[end - 1]):
                    changes = [change for change in self._changes[joint] if letters.endswith(change.written, 0, end)]
                    endings.append((end, suffixes, changes if joint == "merged" else [_UNCHANGED, *changes]))
        found = []
        for start, prefixes in self.prefixes(letters):
            for end, suffixes, changes in endings:
                for change in changes:
                    kept = end - len(change.written)
                    if kept > start and (not change.lost or (start and letters[start - 1 : start + 1] == "لل")):
                        core = change.lost + letters[start:kept] + change.listed
                        found.append(Cut(start, end - start, core, change, prefixes, suffixes))
        return found
