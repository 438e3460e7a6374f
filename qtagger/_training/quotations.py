"""Finding passages that quote a verse, so that held-out verses stay out of training."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache

from qtagger._text.spelling import spell
from qtagger._text.tokenizer import Kind, classify

_RUN = 4  # words in a row that make a quotation; a shorter verse counts when it is there whole
_SHORTEST_VERSE = 2


@cache
def _key(token: str) -> str:
    """Without alefs, in which Quranic and modern spelling differ most."""
    return spell(token).key.replace("ا", "") if classify(token) is Kind.WORD else ""


def keys_of(tokens: Iterable[str]) -> list[str]:
    """Empty for a token that is no word."""
    return list(map(_key, tokens))


def _keys(tokens: Iterable[str]) -> list[str]:
    keys = filter(None, keys_of(tokens))
    # A vocative is joined to its noun in the Quran, and apart from it elsewhere.
    return " ".join(["", *keys]).replace(" ي ", " ي").split()


def _runs(keys: Sequence[str], length: int) -> Iterable[tuple[str, ...]]:
    return zip(*(keys[start:] for start in range(length)), strict=False)


def quotes_none(verses: Iterable[Sequence[str]]) -> Callable[[Sequence[str]], bool]:
    """A test of whether a passage is clear of the verses."""
    runs = {run for keys in map(_keys, verses) for run in _runs(keys, max(min(len(keys), _RUN), _SHORTEST_VERSE))}
    lengths = {len(run) for run in runs}

    def is_clear(passage: Sequence[str]) -> bool:
        keys = _keys(passage) if runs else []
        return all(runs.isdisjoint(_runs(keys, length)) for length in lengths)

    return is_clear
