"""A sentence as HTML, the same for the page and for a notebook. Everything from the user is escaped here."""

import html
import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from pathlib import Path

from qtagger._tags import coarse
from qtagger._tokens import Analysis, Citation, Segment, Sentence, Token
from qtagger._writers.base import NON_WORDS, least_confidence
from qtagger._writers.fields import CACHE_SIZE, brief_location, differences_text, positions, verse_range

UNCERTAIN_BELOW = 0.9

# From a word, its position and its head: its attributes, and any HTML that goes inside it.
Details = Callable[[Token, int, Token | None], tuple[str, str]]

_PRONOUNS_AND_ADVERBS = ("PRON", "DEM", "REL", "T", "LOC")
_COLOURS = {"N": "noun", "V": "verb", "P": "particle"}
_FEATURE_NAMES = {
    "gender": {"M": "masculine", "F": "feminine"},
    "number": {"S": "singular", "D": "dual", "P": "plural"},
    "person": {"1": "first person", "2": "second person", "3": "third person"},
    "aspect": {"PERF": "perfect", "IMPF": "imperfect", "IMPV": "imperative"},
    "voice": {"ACT": "active", "PASS": "passive"},
    "case": {"NOM": "nominative", "ACC": "accusative", "GEN": "genitive"},
    "mood": {"IND": "indicative", "SUBJ": "subjunctive", "JUS": "jussive"},
    "state": {"DEF": "definite", "CONS": "construct", "INDEF": "indefinite"},
}
_NOT_IN_HTML = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ud800-\udfff]")
_NOT_A_LETTER = re.compile("[^ء-يٱیک]")
_NEVER_JOINS_NEXT = "ءآأؤإاٱةدذرزو"
_ALEFS = "آأإاٱ"


@cache
def asset(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def escape(text: str) -> str:
    return html.escape(_NOT_IN_HTML.sub("\ufffd", text))


def attributes(**values: object) -> str:
    """`data_root=…` becomes ` data-root="…"`. Empty values are left out."""
    return "".join(f' {name.replace("_", "-")}="{escape(str(value))}"' for name, value in values.items() if value)


def describe_features(analysis: Analysis) -> str:
    return ", ".join(
        _FEATURE_NAMES.get(name, {}).get(value, f"{name} {value}") + " (guess)" * (name in analysis.guessed)
        for name, value in analysis.features._asdict().items()
        if value
    )


def irab_lines(token: Token, head: Token | None) -> list[str]:
    """In Arabic and in English."""
    from qtagger._irab.teacher import LANGUAGES, teacher_for

    return [teacher_for(language).line(token, head) for language in LANGUAGES]


def sentence_html(sentence: Sentence, details: Details, uncertain_below: float) -> Iterator[str]:
    place = attributes(title=brief_location(sentence))
    label = f'<span class="qt-id" dir="ltr"{place}>{escape(sentence.id)}</span>'
    items = _items(sentence, details, uncertain_below)
    yield f'<div class="qt-sentence" dir="rtl">{label}<p class="qt-line" lang="ar">{next(items, "")}'
    yield from map(" ".__add__, items)
    yield "</p></div>\n"


def _items(sentence: Sentence, details: Details, uncertain_below: float) -> Iterator[str]:
    """The tokens, and the pause marks and verse numbers between them."""
    shown = 0
    is_parsed = sentence.tokens and sentence.tokens[0].role
    words = [index for index, token in enumerate(sentence.tokens) if token.position] if is_parsed else []
    for token, position in zip(sentence.tokens, positions(sentence.tokens), strict=True):
        yield from _between(sentence.text[shown : token.start])
        shown = token.end
        if token.citation:
            yield _reference(token.citation)
        if position is None:
            yield f'<span class="qt-mark"><bdi class="qt-text">{escape(token.text)}</bdi>{_tag(token)}</span>'
        else:
            is_uncertain = least_confidence(token.confidence, token.reading_confidence) < uncertain_below
            classes = "qt-word qt-uncertain" if is_uncertain else "qt-word"
            classes += " qt-quoted" * bool(token.quotation)
            text = _coloured(token.analysis.segments or (Segment(token.text, "stem", token.fine),))
            own, inside = details(token, position, sentence.tokens[words[token.head - 1]] if token.head else None)
            yield f'<span class="{classes}"{own}>{text}{_tag(token)}{inside}</span>'
    yield from _between(sentence.text[shown:])


def _reference(citation: Citation) -> str:
    notes = [f"Also at {', '.join(citation.also)}"] * bool(citation.also) + [differences_text(citation)]
    title = attributes(title="\n".join(filter(None, notes)))
    label = "–".join(dict.fromkeys(f"{sura}:{verse}" for sura, verse in verse_range(citation.reference)))
    return f'<span class="qt-reference" dir="ltr" lang="en"{title}>Q {label}{" +" * bool(citation.also)}</span>'


def _between(text: str) -> Iterator[str]:
    if any(letter.isprintable() for letter in "".join(text.split())):
        # A pause mark needs something to sit on.
        yield f'<span class="qt-mark"><bdi class="qt-text">&nbsp;{escape(text.strip())}</bdi></span>'


def _tag(token: Token) -> str:
    return f'<span class="qt-tag" dir="ltr" lang="en">{escape(token.tag)}</span>'


@lru_cache(maxsize=CACHE_SIZE)
def _coloured(segments: tuple[Segment, ...]) -> str:
    """The spans differ only in colour and have no space between them, so a browser shapes them as one word."""
    spans = []
    for segment, following in zip(segments, (*(segment.text for segment in segments[1:]), ""), strict=True):
        classes = f"qt-{_colour(segment)}" + " qt-joins" * _joins(segment.text, following)
        spans.append(f'<span class="{classes}" data-tag="{escape(segment.tag)}">{escape(segment.text)}</span>')
    return f'<span class="qt-text">{"".join(spans)}</span>'


def _colour(segment: Segment) -> str:
    if segment.role != "stem":
        return "prefix" if segment.role == "prefix" else "suffix"
    if segment.tag in NON_WORDS or segment.tag == "INL":
        return "other"
    return "pronoun" if segment.tag in _PRONOUNS_AND_ADVERBS else _COLOURS[coarse(segment.tag)]


def _joins(text: str, following: str) -> bool:
    """Whether a joiner may go between two segments. Between lam and alef it would undo their ligature."""
    last, first = _NOT_A_LETTER.sub("", text)[-1:], _NOT_A_LETTER.sub("", following)[:1]
    if not last or not first or last in _NEVER_JOINS_NEXT or first == "ء":
        return False
    return not (last == "ل" and first in _ALEFS)
