"""Training the CRF."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from qtagger._baselines.crf.features import CRF_FEATURES, CrfFeatures, crfsuite
from qtagger._labelled import LabelledSentence
from qtagger._model.model import Model
from qtagger._stages.vocabulary import Vocabulary, clauses
from qtagger._storage.archive import pack_json
from qtagger._tags import NON_WORD_TAGS

_PARAMETERS = {"c1": 0.05, "c2": 0.05, "max_iterations": 50}


def train_crf(
    model: Model, sentences: Sequence[LabelledSentence], groups: Sequence[str] = CRF_FEATURES
) -> dict[str, bytes]:
    """`model` supplies the clitics, the lists and the dictionary's templates."""
    trainer, features, vocabulary = crfsuite().Trainer(verbose=False), CrfFeatures(model, groups), Vocabulary()
    words = [word for sentence in sentences for word in sentence.words]
    layout = vocabulary.lay_out([word.modern for word in words], [len(sentence.words) for sentence in sentences])
    tags = np.full(len(layout.words), "", object)
    tags[layout.positions] = ["N" if word.tag in NON_WORD_TAGS else word.tag for word in words]
    described = list(map(features.describe, vocabulary.words))
    for clause in clauses(layout.words):
        trainer.append(
            features.of_clause([described[number] for number in layout.words[clause]]), tags[clause].tolist()
        )
    trainer.set_params(_PARAMETERS)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "model"
        trainer.train(str(path))
        return {"crf/model": path.read_bytes(), "crf/features.json": pack_json(list(groups))}
