"""Cutting text into tokens, with their offsets."""

import re
from enum import IntEnum
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from qtagger._text.characters import (
    BASIC_LETTERS,
    DAGGER_ALEF,
    HARAKAT,
    INVISIBLES,
    LETTERS,
    MADDA,
    MARKS,
    ORNAMENTS,
    PAUSE_MARKS,
    PHRASE_SIGNS,
    TATWEEL,
)


class Kind(IntEnum):
    WORD = 0
    STOP = 1  # punctuation that ends a clause: context does not cross it
    SYMBOL = 2  # any other mark: words on either side are still neighbours
    DIGIT = 3
    FOREIGN = 4
    PHRASE_SIGN = 5


class Spans(NamedTuple):
    texts: list[str]
    starts: list[int]
    ends: list[int]


_WORD_PART = f"[{LETTERS}{MARKS}]"
_ENDS_WORD = "\u0610-\u0617\u06d6-\u06db"  # the pause marks that never sit inside one
_SPACE = "[ \u00a0\u2009\u200a\u202f]"
_INSIDE_WORD = (
    f"(?:(?![{_ENDS_WORD}])[{INVISIBLES}{PAUSE_MARKS}]|[{_ENDS_WORD}]++(?=[\u064b-\u065f\u0670]))++"
    # Some editions seat a dagger alef on a space in the middle of a word.
    f"|{_SPACE}[{INVISIBLES}]*+(?={TATWEEL}?{DAGGER_ALEF})"
    # Others make room after it, where its letter does not join the next. Only the initials الر and المر end so.
    f"|(?<={DAGGER_ALEF})(?:(?<=[دذرزو].)|(?<=[دذرزو][{HARAKAT}].)|(?<=[دذرزو][{HARAKAT}]{{2}}.))"
    f"(?<![{MADDA}\u06e4]ر.)(?<!الر.)(?<!المر.){_SPACE}(?=[{LETTERS}])"
)
_WORD = f"[{LETTERS}]{_WORD_PART}*+(?:(?:{_INSIDE_WORD}){_WORD_PART}++)*+"
_ARABIC_BLOCKS = "\u0600-\u06ff\u0750-\u077f\u0870-\u08ff\ufb50-\ufdff\ufe70-\ufeff\U0001ee00-\U0001eeff"
_FOREIGN_LETTER = rf"[^\W\d_{_ARABIC_BLOCKS}]"
_FOREIGN_MARK = "[\u0300-\u036f\u0591-\u05c7\u0730-\u074a\u0900-\u0963\u0981-\u0dff]"
_FOREIGN = f"{_FOREIGN_LETTER}(?:['’]?{_FOREIGN_LETTER}|{_FOREIGN_MARK})*+"
_NUMBER = r"\d++(?:[.,٫٬]\d++)*+"
_SYMBOL = rf"[^\s\x00-\x1f\x7f-\x9f{MARKS}{PAUSE_MARKS}{ORNAMENTS}{INVISIBLES}]"
# The first look-ahead and alternative change nothing, and are a short way through spaces and ordinary words.
_ORDINARY_WORD = f"[{BASIC_LETTERS}][{BASIC_LETTERS}{HARAKAT}]*+(?=،| [{BASIC_LETTERS}])"
_TOKEN = f"(?! )({_ORDINARY_WORD}|{_WORD}|{_NUMBER}|{_FOREIGN}|{_SYMBOL})"
_ITEM = r"([^ \t\r\n]+)"

# A verse number in its ornament, and the dash that IndoPak text puts after a pause mark.
_DECORATION = (
    rf"[\u06dd﴿﴾\u06df\u06ea-\u06ec{PAUSE_MARKS}]"
    r"(?:(?<=\u06dd) ?\d+|(?<=[﴿﴾]) ?\d++ ?[﴿﴾]|(?<![\u06dd﴿﴾])(?:[-–—]+|(?<![\w\u0653].) —))"
)
_VERSE_NUMBER = r"(?:[(\[{﴿﴾] ?)?\d+(?: ?[)\]}﴾﴿])?"
# Quran fonts draw verse numbers and pause marks at the code points of rare ligatures.
_FONT_GLYPH = f"[\ufc00-\ufd3d\ufd50-\ufdc7](?<!{_WORD_PART}.)(?!{_WORD_PART})"
_LIGATURE = "[\ufc00-\ufdc7]"
_SHAPED_LETTER = "[\ufe80-\ufefc]"
_HAS_LETTER = re.compile(f"[{LETTERS}]").search
_PHRASE_SIGN = f"[{PHRASE_SIGNS}]"
_STOPS = frozenset(".,:;!?،؛؟۔…")


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    """Compiling a pattern only when it is first needed keeps start-up short."""
    return re.compile(pattern)


def tokenize(text: str, *, is_verse: bool = False, pretokenized: bool = False) -> Spans:
    """Pause marks, ornaments and verse numbers give no token, unless the caller has already cut the text."""
    pattern, text = (_ITEM, text) if pretokenized else (_TOKEN, _blank_decoration(text, is_verse))
    parts = _compiled(pattern).split(text)
    offsets = list(accumulate(map(len, parts)))
    return Spans(parts[1::2], offsets[:-1:2], offsets[1::2])


def _blank_decoration(text: str, is_verse: bool) -> str:
    text = _compiled(_DECORATION).sub(_blank, text)
    if is_verse:
        text = _compiled(_VERSE_NUMBER).sub(_blank, text)
        if _compiled(_LIGATURE).search(text) and not _compiled(_SHAPED_LETTER).search(text):
            text = _compiled(_FONT_GLYPH).sub(_blank, text)
    return text


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])


def classify(token: str) -> Kind:
    if _HAS_LETTER(token):
        return Kind.WORD
    if _compiled(_PHRASE_SIGN).search(token):
        return Kind.PHRASE_SIGN
    if token and _STOPS.issuperset(token):
        return Kind.STOP
    if token.isdecimal():
        return Kind.DIGIT
    if not any(map(str.isalnum, token)):
        return Kind.SYMBOL
    if token.isascii() and token.isalpha():
        return Kind.FOREIGN
    import regex  # slow to import, and most texts never get here

    if regex.search(r"[\p{L}--\p{Script_Extensions=Arabic}]", token, regex.V1):
        return Kind.FOREIGN
    return Kind.DIGIT if regex.search(r"\p{N}", token) else Kind.SYMBOL
