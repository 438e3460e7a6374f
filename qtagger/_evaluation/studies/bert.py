"""ALMA's BERT, in both its forms, beside its lookup alone and the default."""

from qtagger._baselines.bert.encoder import load_encoder
from qtagger._evaluation.fold import Fold
from qtagger._evaluation.scores import accuracy_table
from qtagger._evaluation.studies.study import Study, Tally, score, verse_folds
from qtagger._model.model import Model
from qtagger._tagging.methods import MethodChoice


def _both_forms(fold: Fold) -> Tally:
    from qtagger._training.bert import train_bert

    runs = [(method, fold.tag_by(method)) for method in ("hybrid", "frequency")]
    model = Model({**fold.counts.sections, **train_bert(load_encoder(fold.encoder), fold.train)})
    for name, unknown_only in (("bert", False), ("bert, unknown only", True)):
        runs.append((name, fold.tag(model, MethodChoice("bert", unknown_only=unknown_only))))
    return score(fold, runs)


BOTH_FORMS = Study(verse_folds, _both_forms, lambda tally: [accuracy_table("ALMA's BERT", "Method", tally)])
