"""The immutable values that tagging takes and returns.

They are named tuples because a book makes millions of them. Read them by attribute: fields may be added.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple


class Segment(NamedTuple):
    """A prefix, stem or suffix, cut from the user's own spelling."""

    text: str
    role: str  # prefix, stem or suffix
    tag: str


class Features(NamedTuple):
    """Grammatical features. None means unknown, or not applicable."""

    gender: str | None = None  # M F
    number: str | None = None  # S D P
    person: str | None = None  # 1 2 3
    aspect: str | None = None  # PERF IMPF IMPV
    voice: str | None = None  # ACT PASS
    form: str | None = None  # I to XII
    case: str | None = None  # NOM ACC GEN
    mood: str | None = None  # IND SUBJ JUS
    state: str | None = None  # DEF CONS INDEF


class Analysis(NamedTuple):
    """What a word is made of, as it is read in its sentence."""

    segments: tuple[Segment, ...]
    lemma: str | None = None
    lemma_unvowelled: str | None = None
    root: str | None = None
    pattern: str | None = None
    features: Features = Features()
    guessed: tuple[str, ...] = ()  # names of the fields and features that are guesses
    vowelled: str | None = None  # the word's own letters and marks, with the rest of its vowels


NO_ANALYSIS = Analysis(())


class Difference(NamedTuple):
    """Where a quotation departs from its verse. One side is empty for a word that is added or left out."""

    written: str
    verse: str


class Citation(NamedTuple):
    """A whole quotation from the Quran."""

    reference: str  # 2:255:3, 2:255:3-7 or 1:2:1-1:3:2
    length: int  # in tokens, with any marks and differing words inside it
    also: tuple[str, ...] = ()  # the other places that have the same wording
    differences: tuple[Difference, ...] = ()


class Token(NamedTuple):
    """A word, number or mark. `sentence.text[start:end]` is its text."""

    text: str
    start: int
    end: int
    tag: str  # in the chosen tag set
    fine: str
    source: str  # the stage that decided
    confidence: float
    analysis: Analysis = NO_ANALYSIS
    repaired: str | None = None  # set when spelling repair is asked for
    reason: str | None = None  # set when reasons are asked for
    reading_confidence: float | None = None  # in the whole analysis and its vowels; set with the analysis
    quotation: str | None = None  # sura:verse:word; set on a quoted word when quotations are asked for
    citation: Citation | None = None  # set on the first word of each quotation

    @property
    def segments(self) -> tuple[Segment, ...]:
        return self.analysis.segments

    @property
    def lemma(self) -> str | None:
        return self.analysis.lemma

    @property
    def lemma_unvowelled(self) -> str | None:
        return self.analysis.lemma_unvowelled

    @property
    def root(self) -> str | None:
        return self.analysis.root

    @property
    def pattern(self) -> str | None:
        return self.analysis.pattern

    @property
    def features(self) -> Features:
        return self.analysis.features

    @property
    def guessed(self) -> tuple[str, ...]:
        return self.analysis.guessed

    @property
    def vowelled(self) -> str | None:
        return self.analysis.vowelled


Location = tuple[tuple[str, str | int], ...]


class Passage(NamedTuple):
    """One sentence, verse or table row, waiting to be tagged."""

    id: str
    text: str
    location: Location = ()  # such as (("file", "a.txt"), ("line", 3))
    is_verse: bool = False  # digits in a verse are its number, and give no token
    pretokenized: bool = False  # one token for each space-separated item


@dataclass(frozen=True, slots=True)
class Sentence:
    """A tagged sentence or verse: a sequence of tokens."""

    id: str
    text: str
    tokens: tuple[Token, ...]
    location: Location = ()

    def __iter__(self) -> Iterator[Token]:
        return iter(self.tokens)

    def __len__(self) -> int:
        return len(self.tokens)

    def __getitem__(self, index: int) -> Token:
        return self.tokens[index]

    def _repr_html_(self) -> str:
        """Jupyter calls this to show the sentence."""
        return Sentences((self,))._repr_html_()


class Sentences(tuple[Sentence, ...]):
    """A tuple of sentences that Jupyter shows as tagged text."""

    __slots__ = ()

    def _repr_html_(self) -> str:
        return _displays["html"](self)


# The package gives the renderer, so that these values depend on no writer.
_displays: dict[str, Callable[[Sentences], str]] = {}


def display_with(render: Callable[[Sentences], str]) -> None:
    _displays["html"] = render
