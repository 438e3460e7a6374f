"""`jsonl`: one JSON object a sentence, built from cached pieces because `json.dumps` is too slow for a library."""

import json
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, compress, repeat

from qtagger._columns import Columns, divide
from qtagger._tokens import Analysis, Citation, Features, Passage
from qtagger._writers.base import Writer
from qtagger._writers.fields import AnalysisCache, batch_positions, confidence_text
from qtagger._writers.pieces import Pieces, encode, interleaved

# Besides what JSON forbids: what some readers take for a line end, and lone surrogates, which UTF-8 cannot hold.
_NEEDS_ESCAPE = re.compile('[\x00-\x1f"\\\\\x85\u2028\u2029\ud800-\udfff]')


def _escaped(text: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda match: json.dumps(match[0])[1:-1], text)


def _value(value: str | int | None) -> str:
    if isinstance(value, str):
        return (
            f'"{value}"' if value.isprintable() and '"' not in value and "\\" not in value else f'"{_escaped(value)}"'
        )
    return "null" if value is None else str(value)


@lru_cache(maxsize=2**12)
def _grammar(features: Features, guessed: tuple[str, ...]) -> str:
    return f'"features": {json.dumps(features._asdict())}, "guessed": {json.dumps(guessed)}'


def _analysis_members(analysis: Analysis) -> str:
    segments = ", ".join(
        [f'{{"text": {_value(part.text)}, "role": "{part.role}", "tag": "{part.tag}"}}' for part in analysis.segments]
    )
    return (
        f', "segments": [{segments}], "lemma": {_value(analysis.lemma)}, '
        f'"lemma_unvowelled": {_value(analysis.lemma_unvowelled)}, '
        f'"root": {_value(analysis.root)}, "pattern": {_value(analysis.pattern)}, '
        f"{_grammar(analysis.features, analysis.guessed)}"
        f', "vowelled": {_value(analysis.vowelled)}'
    )


def _decision_members(decision: tuple[str, str, str, float]) -> str:
    tag, fine, source, confidence = decision
    return f', "tag": "{tag}", "fine": "{fine}", "source": "{source}", "confidence": {confidence_text(confidence)}'


def _citation_member(citation: Citation | None) -> str:
    if citation is None:
        return ""
    differences = ", ".join(
        f'{{"written": {_value(each.written)}, "verse": {_value(each.verse)}}}' for each in citation.differences
    )
    return (
        f', "citation": {{"reference": "{citation.reference}", "length": {citation.length}, '
        f'"also": {json.dumps(citation.also)}, "differences": [{differences}]}}'
    )


def _opening(passage: Passage) -> str:
    location = ", ".join([f"{_value(name)}: {_value(value)}" for name, value in passage.location])
    location = location and f'"location": {{{location}}}, '
    return f'{{"id": {_value(passage.id)}, {location}"text": {_value(passage.text)}, "tokens": ['


_analyses = AnalysisCache(lambda analysis: encode(_analysis_members(analysis)))
_texts: Pieces[str] = Pieces(lambda text: f'{{"text": {_value(text)}, "start": ')
_starts: Pieces[int] = Pieces(lambda start: f'{start}, "end": ')
_ends: Pieces[int] = Pieces(str)
_decisions = Pieces(_decision_members)
_repaired: Pieces[str] = Pieces(lambda text: f', "repaired": {_value(text)}')
_readings: Pieces[float] = Pieces(lambda share: f', "reading_confidence": {confidence_text(share)}')
_quotations: Pieces[str | None] = Pieces(lambda reference: f', "quotation": {_value(reference)}')
_citations = Pieces(_citation_member)
_positions: Pieces[int] = Pieces(lambda position: f', "position": {position}')


class JsonlWriter(Writer):
    extension = ".jsonl"
    wants_morphology = True

    def batch(self, columns: Columns) -> Iterator[bytes]:
        fields = [
            _texts.of(columns.texts),
            _starts.of(columns.starts),
            _ends.of(columns.ends),
            _decisions.of(columns.decisions()),
            *([map(_analyses.get, columns.analyses)] if self.options.morphology and columns.analyses else []),
            *([_repaired.of(columns.repaired)] if self.options.repair and columns.repaired else []),
            *(
                [_readings.of(columns.reading_confidences)]
                if self.options.morphology and columns.reading_confidences
                else []
            ),
        ]
        if self.options.quotations and columns.quotations and columns.citations:
            fields += (_quotations.of(columns.quotations), _citations.of(columns.citations))
        passages, lengths = columns.passages, columns.lengths
        if (listed := self.listed(columns)) is not None:
            fields = [compress(field, listed) for field in (*fields, _positions.of(batch_positions(columns)))]
            lengths = list(map(sum, divide(listed, lengths)))
            passages, lengths = list(compress(passages, lengths)), list(filter(None, lengths))
        joints = _joints(passages, lengths)
        yield next(joints)
        yield from interleaved(sum(lengths), *fields, joints)


def _joints(passages: Sequence[Passage], lengths: Sequence[int]) -> Iterator[bytes]:
    """What comes before the first token, then what follows each: a comma, or the lines' ends and beginnings."""
    runs: list[Iterator[bytes]] = []
    joint: list[str] = []
    for passage, length in zip(passages, lengths, strict=True):
        joint.append(_opening(passage))
        if length:
            runs += [repeat(encode("".join(joint)), 1), repeat(b"}, ", length - 1)]
            joint = ["}"]
        joint.append("]}\n")
    return chain(*runs, [encode("".join(joint))])
