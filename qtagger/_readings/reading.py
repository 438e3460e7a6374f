"""A reading: one way to understand a written word."""

from typing import NamedTuple

from qtagger._readings.clitics import Chain, Change
from qtagger._readings.stems import OWN_TAG, Part, Stem, possible_tags, unpack_parts


class Reading(NamedTuple):
    prefix: Chain
    stem: Stem
    suffix: Chain
    change: Change
    length: int  # of the stem, as it stands in the word
    letters: str  # the whole word, as a careful writer spells it
    misspelling: str  # the ways in which the text departs from that
    commonness: float  # the logarithm of the stem's frequency, less the rarity of its clitics and spelling
    endings: int  # the mask of those that its paradigm and clitics allow
    fitting: int  # and of those that the written vowels allow too
    misfit: int = 0  # how badly it contradicts the written vowels
    times: int = 0  # that the labelled text reads the word so

    @property
    def tags(self) -> int:
        return possible_tags(self.stem.kind, self.stem.tags)

    @property
    def parts(self) -> list[Part]:
        """Its segments. The stem's last piece takes up any change of spelling."""
        *inner, (_, role, tag) = unpack_parts(self.stem.parts) or [(0, "stem", OWN_TAG)]
        rest = self.length - sum(length for length, _, _ in inner)
        if rest < 0:
            inner, rest, role, tag = [], self.length, "stem", OWN_TAG
        return [part for part in (*self.prefix.parts, *inner, (rest, role, tag), *self.suffix.parts) if part[0]]

    @property
    def lengths(self) -> list[int]:
        return [length for length, _, _ in self.parts]
