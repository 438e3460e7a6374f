"""What a function word says of the next tag, beyond what its own tag says: no verb follows إنَّ."""

import numpy as np
from numpy.typing import NDArray

from qtagger._learning.features import Evidence, Hashes
from qtagger._learning.lattice import Lattice
from qtagger._learning.viterbi import Transitions
from qtagger._learning.weights import SCALE, Weights


def pair_hashes(words: Hashes, tags: NDArray[np.intp]) -> Hashes:
    evidence = Evidence(len(words))
    evidence["word"], evidence["tag"] = words, tags
    found: Hashes = evidence.hashes(["word + tag"])[0]
    return found


def with_pairs(
    transitions: Transitions, lattice: Lattice, words: Hashes, weights: Weights, scale: float
) -> Transitions:
    """`words` has each position's hash."""

    def combined(at: NDArray[np.intp], width: int) -> NDArray[np.float64]:
        before, own = lattice.labels[at - 1, :width].T, lattice.labels[at, :width].T
        hashes = pair_hashes(np.tile(words[at - 1], width), before.ravel()).reshape(before.shape)
        found: NDArray[np.float64] = transitions(at, width) + weights.cells(hashes[:, None], own[None]) * (
            scale / SCALE
        )
        return found

    return combined
