"""`jsonl`: one JSON object a sentence, built from cached pieces because `json.dumps` is too slow for a library."""

import json
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, compress, repeat

from qtagger._columns import Columns, divide
from qtagger._tokens import Analysis, Citation, Features, Passage, Role
from qtagger._writers.base import Writer
from qtagger._writers.fields import CACHE_SIZE, AnalysisCache, confidence_text
from qtagger._writers.pieces import Pieces, encode, interleaved

# Besides what JSON forbids: what some readers take for a line end, and lone surrogates, which UTF-8 cannot hold.
_NEEDS_ESCAPE = re.compile('[\x00-\x1f"\\\\\x85\u2028\u2029\ud800-\udfff]')
# These keep the places of positions in a cached piece. No text has them, once it is escaped.
_HEAD, _OWN_POSITION = "\x00", "\x01"
_NO_FUNCTION = 'null, "head": null'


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


def _analysis_members(analysis: Analysis, role: Role | None = None) -> str:
    segments = [
        f'{{"text": {_value(part.text)}, "role": "{part.role}", "tag": "{part.tag}"' for part in analysis.segments
    ]
    if role:
        ends = {
            duty.segment: f'{_value(duty.function)}, "head": {_OWN_POSITION if number else _HEAD}'
            for number, duty in enumerate(role.duties)
        }
        segments = [f'{start}, "function": {ends.get(at, _NO_FUNCTION)}' for at, start in enumerate(segments)]
    return (
        f', "segments": [{"}, ".join(segments)}{"}" * bool(segments)}], "lemma": {_value(analysis.lemma)}, '
        f'"lemma_unvowelled": {_value(analysis.lemma_unvowelled)}, '
        f'"root": {_value(analysis.root)}, "pattern": {_value(analysis.pattern)}, '
        f"{_grammar(analysis.features, analysis.guessed + role.doubts if role else analysis.guessed)}"
    )


@lru_cache(maxsize=CACHE_SIZE)
def _parsed_members(analysis: Analysis, role: Role) -> bytes:
    return encode(_analysis_members(analysis, role))


def _with_heads(analysis: Analysis, role: Role, position: int | None, head: int | None) -> bytes:
    members = _parsed_members(analysis, role).replace(_HEAD.encode(), _value(head).encode())
    return members.replace(_OWN_POSITION.encode(), _value(position).encode())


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
_positions: Pieces[int] = Pieces(lambda position: f', "position": {position or "null"}')
_vowels = AnalysisCache(lambda analysis: encode(f', "vowelled": {_value(analysis.vowelled)}'))
_heads: Pieces[int | None] = Pieces(lambda head: f', "head": {_value(head)}')
_roles: Pieces[Role] = Pieces(
    lambda role: f', "function": {_value(role.function)}, "hidden_subject": {_value(role.hidden_subject)}'
)


class JsonlWriter(Writer):
    extension = ".jsonl"
    wants_morphology = True

    def batch(self, columns: Columns) -> Iterator[bytes]:
        options, listed = self.options, self.listed(columns)
        analyses = columns.analyses if options.morphology else None
        roles = columns.roles if options.irab else None
        fields = [
            _texts.of(columns.texts),
            _starts.of(columns.starts),
            _ends.of(columns.ends),
            _decisions.of(columns.decisions()),
        ]
        if analyses and roles and columns.positions and columns.heads:
            fields.append(map(_with_heads, analyses, roles, columns.positions, columns.heads))
        elif analyses:
            fields.append(map(_analyses.get, analyses))
        if options.repair and columns.repaired:
            fields.append(_repaired.of(columns.repaired))
        if roles or listed is not None:
            fields.append(_positions.of(columns.word_positions()))
        if analyses and columns.reading_confidences:
            fields += (map(_vowels.get, analyses), _readings.of(columns.reading_confidences))
        if options.quotations and columns.quotations and columns.citations:
            fields += (_quotations.of(columns.quotations), _citations.of(columns.citations))
        if roles and columns.heads:
            fields += (_roles.of(roles), _heads.of(columns.heads))
        passages, lengths = columns.passages, columns.lengths
        if listed is not None:
            fields = [compress(field, listed) for field in fields]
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
