"""`slash`: one line a sentence, as word/TAG, which NLTK and `qtagger train` read."""

from qtagger._tokens import Sentence
from qtagger._writers.base import SentenceWriter
from qtagger._writers.fields import one_line, positions, slash_line


class SlashWriter(SentenceWriter):
    extension = ".txt"

    def sentence(self, sentence: Sentence) -> list[str]:
        if self.options.review_below is None:
            return [slash_line(sentence.tokens), "\n"]
        doubts = [
            f"word {position} {token.text}"
            for token, position in zip(sentence.tokens, positions(sentence.tokens), strict=True)
            if self.needs_review(token)
        ]
        comment = one_line(f"# {sentence.id} review: {', '.join(doubts)}")
        return [comment, "\n", slash_line(sentence.tokens), "\n"]
