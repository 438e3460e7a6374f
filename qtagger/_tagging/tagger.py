"""The tagger that users hold."""

import os
import sys
import zlib
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, repeat
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, cast

from qtagger._columns import MANY_TOKENS, Columns, divide
from qtagger._errors import QTaggerError
from qtagger._formats import model_of
from qtagger._paths import SHIPPED_MODEL
from qtagger._readings.lookup import Entry, entries
from qtagger._stages import results
from qtagger._stages.batch import Batch
from qtagger._storage.archive import ModelFile
from qtagger._tagging.explanation import Explanation, explain
from qtagger._tagging.methods import MethodChoice, pipeline_for
from qtagger._tagging.pieces import in_pieces
from qtagger._tags import FINE_TAGS
from qtagger._tagsets import load_tagset
from qtagger._text.sentences import split_sentences
from qtagger._text.tokenizer import tokenize
from qtagger._tokens import Passage, Sentence, Sentences

_BATCH_TOKENS = 8000
_Item = TypeVar("_Item")


class _Options(NamedTuple):
    tagset: str
    method: MethodChoice
    model: Path


def load(
    *,
    tagset: str = "coarse",
    method: str = "hybrid",
    model: str | os.PathLike[str] | None = None,
    rules: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
    window: int = 10,
    overlap: int = 3,
    order: int = 3,
) -> "Tagger":
    """Load a tagger: by default the shipped model, with the four coarse tags.

    `rules` adds rule and lexicon files. `window` and `overlap` are for the `windowed` method, and `order` for `ngram`.
    """
    paths = (rules,) if isinstance(rules, str | os.PathLike) else rules
    choice = MethodChoice(method, tuple(map(Path, paths)), window, overlap, order)
    return Tagger(_Options(tagset, choice, SHIPPED_MODEL if model is None else Path(model)))


class Tagger:
    """Made by `qtagger.load`. It never changes, so threads can share it, and it can be sent to other processes."""

    def __init__(self, options: _Options) -> None:
        from qtagger import __version__

        options.method.check()
        self._tagset = load_tagset(options.tagset)
        self._tags = [self._tagset.map(fine) for fine in FINE_TAGS]
        sections = ModelFile(options.model)
        self._model = model_of(sections)
        self._pipeline = pipeline_for(self._model, options.method)
        rules = tuple(path.resolve() for path in options.method.rules)
        self._options = options._replace(method=options.method._replace(rules=rules), model=options.model.resolve())
        checksums = [sections.checksum.decode(), *(f"{zlib.crc32(path.read_bytes()):08x}" for path in rules)]
        settings = (options.method.name, *options.method[2:])
        self._fingerprint = "-".join(map(str, (__version__, options.tagset, *settings, *checksums)))

    @property
    def fingerprint(self) -> str:
        """Equal for taggers with the same version, options, model and rules, which give the same results."""
        return self._fingerprint

    def __repr__(self) -> str:
        return f"<Tagger tagset={self._options.tagset!r} method={self._options.method.name!r}>"

    def __reduce__(self) -> tuple[Any, ...]:
        # The shipped model is wherever the other process has qtagger installed.
        model = None if self._options.model == SHIPPED_MODEL else self._options.model
        return _reload, (self._options.tagset, self._options.method, model, self._fingerprint)

    def tag(self, tokens: Iterable[str]) -> list[tuple[str, str]]:
        """Pair each token of one sentence with its tag."""
        return self.tag_sents([tokens])[0]

    def tag_sents(self, sentences: Iterable[Iterable[str]]) -> list[list[tuple[str, str]]]:
        """Tag many sentences in batches, which is much faster than one at a time."""
        tagged: list[list[tuple[str, str]]] = []
        for group in _batches(map(_checked_tokens, sentences), len):
            tokens, lengths = list(chain.from_iterable(group)), list(map(len, group))
            tags = chain.from_iterable(map(self._tags_of, self._run(tokens, lengths, read=False)))
            tagged += divide(list(zip(tokens, tags, strict=True)), lengths)
        return tagged

    def analyze(self, text: str, *, morphology: bool = True, repair: bool = False) -> Sentences:
        """Split a text into sentences and tokens, and tag and analyse them."""
        return Sentences(self.stream(_sentences(text), morphology=morphology, repair=repair, reasons=True))

    def stream(
        self, passages: Iterable[str | Passage], *, morphology: bool = True, repair: bool = False, reasons: bool = False
    ) -> Iterator[Sentence]:
        """Yield one sentence for each string, such as each line of a file, holding only a batch in memory."""
        if isinstance(passages, str):
            raise QTaggerError("stream takes an iterable of strings, not one string; use analyze for that")
        numbered = (Passage(str(n), item) if isinstance(item, str) else item for n, item in enumerate(passages, 1))
        return chain.from_iterable(map(Columns.sentences, self._columns(numbered, morphology, repair, reasons)))

    def vowel(self, text: str, *, endings: bool = True) -> str:
        """The text with its vowels added, and nothing else changed. Marks that it has stay, and steer the rest.

        Without `endings`, the vowels of case and mood are left out.
        """
        spans = list(split_sentences(_checked_text(text)))
        vowelled = self._vowel_passages((Passage("", text[start:end]) for start, end in spans), endings)
        return _replaced(text, ((*span, each.text) for span, each in zip(spans, vowelled, strict=True)))

    def explain(self, text: str) -> tuple[Explanation, ...]:
        """For each token of a text, what every stage made of it."""
        groups = _batches(_sentences(text), _estimated_tokens)
        parts = (each for group in groups for each in self._parts(_untagged(group), True, False))
        return tuple(each for batch, part in parts for each in explain(self._model, batch, part.tokens()))

    def lookup(self, word: str) -> tuple[Entry, ...]:
        """All of a word's analyses, the commonest first."""
        return tuple(entries(self._model.generator, word))

    def _columns(self, passages: Iterable[Passage], morphology: bool, repair: bool, reasons: bool) -> Iterator[Columns]:
        for group in _batches(passages, _estimated_tokens):
            yield self._tag_passages(group, morphology, repair, reasons)

    def _vowel_passages(self, passages: Iterable[Passage], endings: bool) -> Iterator[Passage]:
        for group in _batches(passages, _estimated_tokens):
            lengths, texts, starts, ends = _untagged(group)[1:5]
            words: list[str | None] = []
            for batch in self._run(texts, lengths, read=True):
                words += (
                    [each.vowelled for each in batch.analyses]
                    if endings
                    else results.without_endings(self._model, batch)
                )
            for passage, spans in zip(group, divide(list(zip(starts, ends, words, strict=True)), lengths), strict=True):
                yield passage._replace(text=_replaced(passage.text, spans))

    def _run(self, tokens: list[str], lengths: list[int], read: bool) -> Iterator[Batch]:
        for piece, piece_lengths in in_pieces(tokens, lengths):
            yield self._pipeline.run(piece, piece_lengths, read or self._tagset.needs_analysis)

    def _tags_of(self, batch: Batch) -> list[str]:
        if self._tagset.needs_analysis:
            return list(map(self._tagset.map, results.name_tags(results.fine_tags(batch)), batch.analyses))
        return results.name_tags(results.fine_tags(batch), self._tags)

    def _tag_passages(self, passages: Sequence[Passage], morphology: bool, repair: bool, reasons: bool) -> Columns:
        whole = _untagged(passages)
        for batch, part in self._parts(whole, morphology, repair):
            if reasons:
                part = part._replace(reasons=[each.token.reason for each in explain(self._model, batch, part.tokens())])
            whole = whole.with_results_of(part)
        return whole

    def _parts(self, whole: Columns, morphology: bool, repair: bool) -> Iterator[tuple[Batch, Columns]]:
        span = slice(0, 0)
        for batch in self._run(whole.texts, whole.lengths, morphology or repair):
            span = slice(span.stop, span.stop + len(batch.tokens))
            yield batch, Columns(
                (), [], whole.texts[span], whole.starts[span], whole.ends[span], self._tags_of(batch),
                results.name_tags(results.fine_tags(batch)), *results.certainty(batch, self._tags),
                analyses=batch.analyses if morphology else None, repaired=results.repaired(batch) if repair else None,
                reading_confidences=batch.reading_confidences if morphology else None,
            )  # fmt: skip


@lru_cache(maxsize=4)
def _reload(tagset: str, method: MethodChoice, model: Path | None, fingerprint: str) -> Tagger:
    tagger = Tagger(_Options(tagset, method, model or SHIPPED_MODEL))
    if tagger.fingerprint != fingerprint:
        raise QTaggerError(f"{model or SHIPPED_MODEL}: the model, rules or qtagger differ from the sending process's")
    return tagger


def _checked_text(text: str) -> str:
    if not isinstance(text, str):
        raise QTaggerError(f"expected a string, not {type(text).__name__}; use tag for a list of words")
    return text


def _sentences(text: str) -> Iterator[Passage]:
    spans = split_sentences(_checked_text(text))
    return (Passage(str(number), text[start:end]) for number, (start, end) in enumerate(spans, 1))


def _untagged(passages: Sequence[Passage]) -> Columns:
    spans = [tokenize(item.text, is_verse=item.is_verse, pretokenized=item.pretokenized) for item in passages]
    texts, starts, ends = (list(chain.from_iterable(column)) for column in zip(*spans, strict=True))
    if len(texts) > MANY_TOKENS:
        texts, starts, ends = list(map(sys.intern, texts)), cast(Any, array("q", starts)), cast(Any, array("q", ends))
    return Columns(passages, [len(span.texts) for span in spans], texts, starts, ends, [], [], [], [])


def _replaced(text: str, spans: Iterable[tuple[int, int, str | None]]) -> str:
    pieces: list[str] = []
    done = 0
    for start, end, new in spans:
        if new is not None:
            pieces += (text[done:start], new)
            done = end
    return "".join((*pieces, text[done:]))


def _checked_tokens(tokens: Iterable[str]) -> list[str]:
    if isinstance(tokens, str):
        raise QTaggerError("a sentence is a list of words, not one string; split it, or use analyze")
    words = list(tokens)
    if not all(map(isinstance, words, repeat(str))):
        raise QTaggerError(f"a token must be a string, not {next(w for w in words if not isinstance(w, str))!r}")
    return words


def _batches(items: Iterable[_Item], size: Callable[[_Item], int]) -> Iterator[list[_Item]]:
    batch: list[_Item] = []
    total = 0
    for item in items:
        batch.append(item)
        total += size(item) + 1
        if total >= _BATCH_TOKENS:
            yield batch
            batch, total = [], 0
    if batch:
        yield batch


def _estimated_tokens(passage: Passage) -> int:
    return len(passage.text) // 6
