"""Splitting running text into sentences."""

import re
from collections.abc import Iterator

# Text without punctuation is cut at this length, so that a whole book is never one unit of work.
MAX_SENTENCE_WORDS = 1000
# A review list repeats the sentence in each row. Of a longer one, it gives the stretch that the word is in.
# Saved lists depend on this number.
REVIEW_STRETCH_WORDS = 1000

_LINE_ENDS = "\n\r\v\f\x85\u2028\u2029"
_INVISIBLE = "\u200b-\u200f\u202a-\u202e\u2066-\u2069\u061c\ufeff"
# Beginning with a set lets the search skip ordinary letters quickly.
_BOUNDARY = re.compile(
    rf"""[{_LINE_ENDS}.!?؟۔۝﴿﴾](?:
        (?<=[{_LINE_ENDS}])
      | (?: (?<=[!?؟۔]) | (?<=\.)(?![A-Za-z]) (?!(?<=\d\.)\d) )     # not the dot of tanzil.net or 3.5
        (?: [ ]?[.!?؟۔)\]}}»”’] | ["'](?!\w) | [{_INVISIBLE}] )*+  # with the marks that close it
      | (?<=۝)[ ]?\d++ | (?<=[﴿﴾])[ ]?\d++[ ]?[﴿﴾]                 # a numbered end of verse
    )""",
    re.VERBOSE,
)
_LETTER = re.compile(r"[^\W\d_]")
_VISIBLE = re.compile(rf"[^\s{_INVISIBLE}]")
_LONGEST_RUN = re.compile(rf"(?:\S++\s++){{{MAX_SENTENCE_WORDS}}}")
_LAST_CLAUSE = re.compile(r".*[،؛,;:]\s+", re.DOTALL)


def split_sentences(text: str) -> Iterator[tuple[int, int]]:
    """Yield each sentence's (start, end). Only white space and invisible characters fall outside the spans."""
    for start, end in _between_boundaries(text):
        piece = text[start:end]
        start, end = end - len(piece.lstrip()), start + len(piece.rstrip())
        while end - start > 2 * MAX_SENTENCE_WORDS and (run := _LONGEST_RUN.match(text, start, end)):
            cut = (_LAST_CLAUSE.match(text, (start + run.end()) // 2, run.end()) or run).end()
            yield start, start + len(text[start:cut].rstrip())
            start = cut
        if _VISIBLE.search(text, start, end):
            yield start, end


def _between_boundaries(text: str) -> Iterator[tuple[int, int]]:
    start = searched = 0
    for boundary in _BOUNDARY.finditer(text):
        end = boundary.end()
        # A list number or a leading ellipsis is no sentence: it stays with the words after it.
        if boundary[0] in _LINE_ENDS or _LETTER.search(text, searched, end):
            yield start, end
            start = end
        searched = end
    yield start, len(text)
