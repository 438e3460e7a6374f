"""Working out in advance what tagging takes from familiar words. Results stay the same, and come sooner."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from qtagger._labelled import LabelledSentence
from qtagger._model.model import Model
from qtagger._model.summaries import Summary, pack_summaries
from qtagger._rules.analysers import Analysers
from qtagger._rules.precision import binding_rules
from qtagger._stages.rules import RuleStage
from qtagger._stages.tags import TagStage
from qtagger._stages.vocabulary import Vocabulary
from qtagger._training.passages import Vowelled
from qtagger._training.samples import unvowelled

_COMMON = 8  # a word has many vowellings, and the rarer ones would cost more space than they save time
_WORDS_AT_ONCE = 5000


def stored_summaries(
    model: Model, sentences: Sequence[LabelledSentence], passages: Sequence[Vowelled]
) -> dict[str, bytes]:
    written = Counter(token for passage in passages for token in passage.tokens)
    labelled = [form for sentence in sentences for word in sentence.words for form in (word.modern, word.uthmani)]
    written.update(labelled * (_COMMON // 4))
    plain: Counter[str] = Counter()
    for token, count in written.items():
        plain[unvowelled(token)] += count
    tokens = [token for token, count in written.items() if count >= _COMMON]
    vocabulary = Vocabulary(model.generator, model.respell)
    vocabulary.lay_out(tokens := sorted(tokens + [token for token, count in plain.items() if count > 1]), [len(tokens)])
    numbers = np.array([n for n, word in enumerate(vocabulary.words) if n and not word.final_ya_unknown], np.intp)
    if not len(numbers):
        return {}
    rules = RuleStage(Analysers(model.book, binding_rules(model.book, model.record)))
    stage = TagStage(model, rules)
    parts = [
        stage.summarise(vocabulary, numbers[at : at + _WORDS_AT_ONCE]) for at in range(0, len(numbers), _WORDS_AT_ONCE)
    ]
    summary = Summary(*map(np.concatenate, zip(*parts, strict=True)))
    words = [vocabulary.words[number] for number in numbers]
    return pack_summaries(words, summary, rules.verdicts(vocabulary)[numbers], rules.analysers.verdict_keys)
