"""The benchmark's inputs, from packages: one hadith or verse a line, and no line twice."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from qtagger._corpus.hadith import TRAINING_BOOKS, read_book
from qtagger._corpus.quran import load_quran
from qtagger._evaluation.fold import texts
from qtagger._text.spelling import strip_marks
from qtagger._text.tokenizer import Kind, classify, tokenize


class Text(NamedTuple):
    path: Path
    lines: list[str]
    words: int  # without punctuation


class Texts(NamedTuple):
    quran: Text
    hadith: Text  # Sahih Muslim, which the model was not trained on
    vowelled: Text  # the same, as the package has it
    library: Text  # with the other collections
    tenth: Text  # of the library


def write_texts(folder: Path) -> Texts:
    def written(name: str, lines: Iterable[str]) -> Text:
        distinct = [line for line in dict.fromkeys(" ".join(line.split()) for line in lines) if line]
        path = folder / f"{name}.txt"
        path.write_text("\n".join(distinct) + "\n", encoding="utf-8")
        words = sum(classify(token) is Kind.WORD for line in distinct for token in tokenize(line).texts)
        return Text(path, distinct, words)

    muslim = read_book("muslim")
    hadith = written("hadith", map(strip_marks, muslim))
    others = [strip_marks(line) for book in TRAINING_BOOKS[:2] for line in read_book(book)]
    library = written("library", hadith.lines + others)
    quran = written("quran", map(" ".join, texts(load_quran())))
    return Texts(quran, hadith, written("vowelled", muslim), library, written("tenth", library.lines[::10]))
