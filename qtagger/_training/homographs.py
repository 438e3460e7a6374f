"""Many names are adjectives too, and hadith has them almost only as names. So they are put in the places of adjectives."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence

from qtagger._readings.generator import Generator
from qtagger._text.letters import stem_key
from qtagger._text.spelling import spell
from qtagger._training.samples import Sample, unvowelled

_KINDS = ("adjective", "participle")
_USUAL = 90  # the frequency that the adjective must have in the dictionaries
_LEAST_USES, _MOST_PLACES = 3, 40
_REACH = 3
_BOUND = ("كل", "لكل", "وكل", "بكل", "غير")


def _gender(token: str) -> str:
    """Empty unless it looks like a singular with no clitic or ending."""
    is_plain = (
        2 < len(token) < 7
        and not token.startswith(("ال", "و", "ف", "ب", "ل"))
        and not token.endswith(("ا", "ين", "ون", "ات"))
    )
    return "" if not is_plain else "F" if token.endswith("ة") else "M"


def names_as_adjectives(generator: Generator, samples: Sequence[Sample]) -> Iterator[Sample]:
    names: Counter[str] = Counter()
    places: dict[str, list[tuple[Sample, int]]] = {"M": [], "F": [], "": []}
    for sample in samples:
        for at, (token, tag) in enumerate(zip(sample.tokens, sample.tags, strict=True)):
            if tag == "PN":
                names[unvowelled(token)] += 1
            elif (
                at
                and sample.is_new[at]
                and ((tag, sample.tags[at - 1]) == ("ADJ", "N") or (tag == "N" and sample.tokens[at - 1] in _BOUND))
            ):
                places[_gender(unvowelled(token))].append((sample, at))
    chance = random.Random(5)
    for name, count in names.items():
        pool = places["F" if name.endswith("ة") else "M"]
        if pool and count >= _LEAST_USES and _is_adjective(generator, name):
            for sample, at in chance.choices(pool, k=min(_MOST_PLACES, 6 + count // 10)):
                span = slice(max(at - _REACH, 0), at + _REACH + 1 if chance.random() < 0.7 else at + 1)
                tokens, own = list(map(unvowelled, sample.tokens[span])), min(at, _REACH)
                tokens[own] = name
                is_sure = [index == own for index in range(len(tokens))]
                yield Sample(tokens, sample.tags[span], [""] * len(tokens), is_sure, [False] * len(tokens), sample.fold)


def _is_adjective(generator: Generator, name: str) -> bool:
    letters = spell(name).letters
    return any(
        stem.letters == letters and stem.kind in _KINDS and stem.frequency > _USUAL
        for stem in generator.lexicon.dictionary_stems(stem_key(letters))
    )
