"""A page that needs no other file and no network."""

from collections.abc import Iterable, Mapping
from string import Template

from qtagger._tagsets import Description, load_tagset
from qtagger._tokens import Analysis, Sentence, Token
from qtagger._writers.base import SentenceWriter
from qtagger._writers.fields import AnalysisCache
from qtagger._writers.html.markup import (
    UNCERTAIN_BELOW,
    asset,
    attributes,
    describe_features,
    escape,
    irab_lines,
    sentence_html,
)


def _analysis_attributes(analysis: Analysis) -> str:
    return attributes(
        data_vowelled=analysis.vowelled,
        data_lemma=analysis.lemma,
        data_root=analysis.root,
        data_pattern=analysis.pattern,
        data_features=describe_features(analysis),
        data_guessed=" ".join(name for name in analysis.guessed if name in Analysis._fields),
    )


_analyses = AnalysisCache(_analysis_attributes)


def _word_attributes(token: Token, position: int, head: Token | None) -> tuple[str, str]:
    arabic, english = irab_lines(token, head) if token.role else (None, None)
    # One tab stop a sentence, and arrow keys inside it: a sura has too many words to tab through.
    return (
        f' role="button" tabindex="{0 if position == 1 else -1}" data-tag="{token.tag}" data-fine="{token.fine}"'
        f' data-source="{token.source}" data-confidence="{token.confidence:.3f}"{_analyses.get(token.analysis)}'
        f"{attributes(data_reading=token.reading_confidence is not None and format(token.reading_confidence, '.3f'))}"
        f"{attributes(data_reason=token.reason, data_repaired=token.repaired != token.text and token.repaired)}"
        f"{attributes(data_quotation=token.quotation, data_irab=arabic, data_irab_en=english, data_head=token.head)}"
    ), ""


def _legend(descriptions: Mapping[str, Description]) -> str:
    return "\n".join(
        f'<li data-tag="{escape(tag)}"><b>{escape(tag)}</b> <span class="english">{escape(english)}</span> '
        f'<span class="arabic" lang="ar" dir="rtl">{escape(arabic)}</span></li>'
        for tag, (english, arabic) in descriptions.items()
    )


class HtmlWriter(SentenceWriter):
    extension = ".html"
    wants_morphology = True
    wants_reasons = True

    @property
    def _uncertain_below(self) -> float:
        return UNCERTAIN_BELOW if self.options.review_below is None else self.options.review_below

    def header(self) -> str:
        fine = load_tagset("fine").table
        return Template(asset("header.html")).substitute(
            title=escape(self.options.title or "Tagged text"),
            style=asset("words.css") + asset("page.css"),
            tagset=self.options.tagset,
            legend=_legend(load_tagset(self.options.tagset).tags),
            glossary=_legend({**fine.tags, **fine.segment_tags}),
            uncertain_below=f"{self._uncertain_below:g}",
        )

    def sentence(self, sentence: Sentence) -> Iterable[str]:
        return sentence_html(sentence, _word_attributes, self._uncertain_below) if sentence.tokens else ()

    def footer(self) -> str:
        return Template(asset("footer.html")).substitute(script=asset("page.js"))
