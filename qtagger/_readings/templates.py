"""Darwish's matching of a stem against templates and an inventory of roots.

A template here writes out the weak letters and hamzas of its root and has digits for the other radicals: يَ1ُو3 with
the root 1و3 and the lemma 1َا3َ. So hollow, defective, doubled, hamzated and four-letter roots need no special case.
"""

import json
from collections.abc import Container
from functools import cache, cached_property

from qtagger._readings.stems import TEMPLATE, Stem, unpack_stem
from qtagger._storage.archive import Sections
from qtagger._storage.table import Table
from qtagger._text.vowels import conflicts

SLOTS = "1234"
WEAK_LETTERS = frozenset("اأإآءؤئوىية")
_LIMIT = 3
_FIELDS = str.maketrans({slot: f"{{{index}}}" for index, slot in enumerate(SLOTS)})


class Templates:
    """A template is a stem whose frequency is the number of roots that have it."""

    def __init__(self, sections: Sections) -> None:
        self._sections = sections
        self._templates = cache(self._read)  # bounded by the model

    @cached_property
    def _index(self) -> tuple[Table, dict[str, tuple[list[tuple[str, list[int], list[str]]], list[dict[str, int]]]]]:
        """By class and length: the skeletons, and for each position the set of those that allow each letter."""
        return Table(self._sections["lexicon/templates"]), json.loads(self._sections["lexicon/skeletons.json"])

    def match(
        self, word_class: str, key: str, roots: Container[str] | None, written: int = 0, limit: int = _LIMIT
    ) -> list[Stem]:
        """The stems with a key that allow the `written` bits: the `limit` commonest for each skeleton and root.

        Without `roots`, any sound root will do.
        """
        skeletons, positions = self._index[1].get(f"{word_class}{len(key)}", ((), ()))
        matching = (1 << len(skeletons)) - 1
        for letter, allowed in zip(key, positions, strict=False):
            matching &= allowed.get(letter, 0) | (0 if letter in WEAK_LETTERS else allowed.get("", 0))
        found: list[Stem] = []
        while matching:
            number = matching.bit_length() - 1
            matching ^= 1 << number
            skeleton, places, root_moulds = skeletons[number]
            radicals = [key[place] for place in places]
            for mould in root_moulds:
                root = mould.format(*radicals)
                if root in roots if roots is not None else mould.count("{") == len(root):
                    key_mould, templates = self._templates(word_class, skeleton, mould)
                    # A doubled radical has one slot in two places.
                    if key_mould.format(*radicals) == key:
                        if written:
                            templates = [each for each in templates if not conflicts(written, each.vowels)[0]]
                        found += [_filled(each, radicals, root) for each in templates[:limit]]
        return found

    def _read(self, word_class: str, skeleton: str, root: str) -> tuple[str, list[Stem]]:
        stems = (unpack_stem(row, TEMPLATE) for row in self._index[0].rows(f"{word_class} {skeleton} {root}"))
        return as_mould(skeleton), [s._replace(letters=as_mould(s.letters), lemma=as_mould(s.lemma)) for s in stems]


def _filled(template: Stem, radicals: list[str], root: str) -> Stem:
    letters, lemma = template.letters.format(*radicals), template.lemma.format(*radicals)
    return tuple.__new__(Stem, (letters, *template[1:3], lemma, root, *template[5:]))  # quicker than `_replace`


def as_mould(template: str) -> str:
    """A format string that takes the radicals."""
    return template.translate(_FIELDS)
