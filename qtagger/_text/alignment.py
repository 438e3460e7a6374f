"""Carrying cuts from one spelling of a word to another."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise

from qtagger._text.characters import DAGGER_ALEF, HAMZA_ABOVE, HAMZA_BELOW, HARAKAT, LETTERS, SMALL_YA, TATWEEL
from qtagger._text.spelling import spell

# A letter; a hamza on a tatweel; a small ya inside a word; a dagger alef that is not the sound of a ى or و.
_LETTER = re.compile(
    f"[{LETTERS}]|{TATWEEL}(?=[{HARAKAT}{DAGGER_ALEF}]*[{HAMZA_ABOVE}{HAMZA_BELOW}])"
    f"|\u06e7|{SMALL_YA}(?=.{{0,3}}[{LETTERS}])|(?<![ىو]){DAGGER_ALEF}"
)
_FOLD = str.maketrans(
    dict.fromkeys("آٱ" + DAGGER_ALEF, "ا")
    | dict.fromkeys("أإؤئ" + TATWEEL, "ء")
    | dict.fromkeys("ىیے\u06e7" + SMALL_YA, "ي")
    | {"ک": "ك", "ة": "ه", "ہ": "ه"}
)
_INTERCHANGEABLE = "اويء"
_LONGEST_ALIGNED = 40


def letter_offsets(text: str, letters: str) -> list[int]:
    """For each of a word's modern `letters`, where it starts in `text`.

    A letter that the text does not write, such as the second ل of ٱلَّيْل, starts where the next one does.
    """
    starts = [match.start() for match in _LETTER.finditer(text)]
    written = "".join([text[start] for start in starts])
    if written == letters:
        return starts
    written, letters = written.translate(_FOLD), letters.translate(_FOLD)
    if written == letters:
        return starts
    if max(written, default="") > "\ufb00":
        # A presentation form may stand for several letters, and cannot be cut.
        pieces = [spell(text[start]).letters.translate(_FOLD) for start in starts]
        starts = [start for start, piece in zip(starts, pieces, strict=True) for _ in piece]
        written = "".join(pieces)
    starts.append(len(text))
    if max(len(written), len(letters)) > _LONGEST_ALIGNED:
        return [starts[min(index, len(written))] for index in range(len(letters))]
    return [starts[index] for index in _align(written, letters)]


def _align(written: str, letters: str) -> list[int]:
    """By least edit cost, where weak letters are cheap to add, drop and exchange."""

    def gap(letter: str) -> int:
        return 2 if letter in _INTERCHANGEABLE else 3

    def exchange(ours: str, theirs: str) -> int:
        return 0 if ours == theirs else 3 if ours in _INTERCHANGEABLE and theirs in _INTERCHANGEABLE else 5

    # costs[i][j] is that of aligning written[i:] with letters[j:].
    costs = [[0] * (len(letters) + 1) for _ in range(len(written) + 1)]
    for j in reversed(range(len(letters))):
        costs[-1][j] = costs[-1][j + 1] + gap(letters[j])
    for i in reversed(range(len(written))):
        row, below, ours = costs[i], costs[i + 1], written[i]
        row[-1] = below[-1] + gap(ours)
        for j in reversed(range(len(letters))):
            theirs = letters[j]
            row[j] = min(below[j + 1] + exchange(ours, theirs), below[j] + gap(ours), row[j + 1] + gap(theirs))
    places: list[int] = []
    i = 0
    while (j := len(places)) < len(letters):
        if i < len(written) and costs[i][j] == costs[i + 1][j + 1] + exchange(written[i], letters[j]):
            places.append(i)
            i += 1
        elif i < len(written) and costs[i][j] == costs[i + 1][j] + gap(written[i]):
            i += 1
        else:
            places.append(i)
    return places


def modern_lengths(pieces: Sequence[str], letters: str) -> list[int]:
    """How many of a word's modern `letters` fall in each piece of another spelling of it."""
    offsets = letter_offsets("".join(pieces), letters)
    cuts = [sum(offset < end for offset in offsets) for end in accumulate(map(len, pieces[:-1]))]
    return [end - start for start, end in pairwise([0, *cuts, len(letters)])]
