"""Each tool's speed, start-up, memory and accuracy."""

import json
import pickle
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.processes import run_python, run_qtagger
from benchmarks.texts import Text, Texts
from qtagger._evaluation.fold import UNVOWELLED, Fold, Variant, run, tags_of, texts
from qtagger._evaluation.peers import PEERS
from qtagger._evaluation.scores import percent
from qtagger._evaluation.splits import cross_validation
from qtagger._tagging.methods import MethodChoice
from qtagger._tags import coarse
from qtagger._text.tokenizer import Kind, classify, tokenize
from qtagger._training.build import Ingredients
from qtagger._training.lexicon.lemmas import standard_root

VERSE = "الحمد لله رب العالمين"
TAGS_ONLY, ANALYSIS = "qtagger, tags", "qtagger, full analysis"
_SAMPLE_LINES = 100  # for the tools that would take hours over a book


class Result(NamedTuple):
    hadith_rate: float
    quran_rate: float
    start_up: float
    megabytes: float
    coarse: str = "-"
    fine: str = "-"
    root: str = "-"


def compare(inputs: Texts, folder: Path, note: Callable[[str], None]) -> dict[str, Result]:
    """Accuracy is on the first fold of verses, with the trainable tools trained on the other nine."""
    split = cross_validation("verses")[0]
    fold = Fold(split, *split.divide(), Ingredients())
    note("Training qtagger on nine tenths of the Quran, for its accuracy.")
    batch = run(fold.model(Variant()), MethodChoice(), texts(fold.test), read=True)
    tags, roots = tags_of(batch), [analysis.root or "" for analysis in batch.analyses]
    note("Timing qtagger.")
    results = {
        TAGS_ONLY: _ours(inputs, folder / "out.tsv")._replace(**_tag_scores(fold, tags)),
        ANALYSIS: _ours(inputs, folder / "out.jsonl")._replace(**_tag_scores(fold, tags), root=_roots(fold, roots)),
    }
    training = [[(word.spelled(UNVOWELLED), word.tag) for word in verse.words] for verse in fold.train]
    for name, train in PEERS.items():
        note(f"Timing {name}.")
        (folder / f"{name}.pickle").write_bytes(pickle.dumps(train(training)))
        result, answers = _theirs(name, inputs, fold, folder, sampled=False)
        results[name] = result._replace(**_tag_scores(fold, answers))
    note("Timing qalsadi and farahidi on samples.")
    result, answers = _theirs("qalsadi", inputs, fold, folder, sampled=True)
    results["qalsadi"] = result._replace(coarse=_tag_scores(fold, answers)["coarse"])
    result, answers = _theirs("farahidi", inputs, fold, folder, sampled=True)
    return results | {"farahidi": result._replace(root=_roots(fold, answers))}


def _ours(inputs: Texts, output: Path) -> Result:
    hadith, quran = (run_qtagger(text.path, "-o", output) for text in (inputs.hadith, inputs.quran))
    start_up = run_qtagger("--text", VERSE, "--format", output.suffix[1:], repeats=7).seconds
    return Result(inputs.hadith.words / hadith.seconds, inputs.quran.words / quran.seconds, start_up, hadith.megabytes)


def _theirs(name: str, inputs: Texts, fold: Fold, folder: Path, sampled: bool) -> tuple[Result, list[str]]:
    """Only their tagging loop is timed, on words that are already cut; qtagger's rate includes everything."""

    def timed(sentences: Sequence[Sequence[str]]) -> tuple[float, list[str], float, float]:
        (folder / "task.json").write_text(json.dumps(sentences), encoding="utf-8")
        cost = run_python("-m", "benchmarks.peer", name, folder, "task", repeats=1)
        seconds, answers = json.loads((folder / "answers.json").read_text(encoding="utf-8"))
        return sum(map(len, sentences)) / seconds, answers, cost.seconds, cost.megabytes

    hadith_rate, _, _, megabytes = timed(_words(inputs.hadith, sampled))
    quran_rate = timed(_words(inputs.quran, sampled))[0]
    return Result(hadith_rate, quran_rate, timed([VERSE.split()])[2], megabytes), timed(texts(fold.test))[1]


def _words(text: Text, sampled: bool) -> list[list[str]]:
    lines = text.lines[:: len(text.lines) // _SAMPLE_LINES] if sampled else text.lines
    cut = ([token for token in tokenize(line).texts if classify(token) is Kind.WORD] for line in lines)
    return [words for words in cut if words]


def _tag_scores(fold: Fold, tags: Sequence[str]) -> dict[str, str]:
    pairs = list(zip(fold.gold, tags, strict=True))
    return {
        "coarse": percent(sum(coarse(true) == coarse(given) for true, given in pairs), len(pairs)),
        "fine": percent(sum(true == given for true, given in pairs), len(pairs)),
    }


def _roots(fold: Fold, roots: Sequence[str]) -> str:
    gold = [standard_root(word.root) for verse in fold.test for word in verse.words]
    pairs = [(true, standard_root(given)) for true, given in zip(gold, roots, strict=True) if true]
    return percent(sum(true == given for true, given in pairs), len(pairs))
