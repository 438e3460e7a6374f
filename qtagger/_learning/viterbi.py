"""Trigram Viterbi in log space, and the posterior of each label, for a whole batch at once.

Two settled words in a row cut the trigram chain, so only the stretches between such pairs are decoded. All stretches
advance together, a word at each step, which leaves few and large array operations.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from qtagger._learning.lattice import IMPOSSIBLE, Lattice

_NARROW = 2

# For some positions and a width: the log scores of their labels, by the columns of three words and last by position.
Transitions = Callable[[NDArray[np.intp], int], NDArray[Any]]


class Decoding(NamedTuple):
    columns: NDArray[np.intp]  # the best path: a column of the lattice for each position
    posteriors: NDArray[np.float64]  # shaped like the lattice


class _Step(NamedTuple):
    """Arrays are indexed by the columns of consecutive words, and last by stretch."""

    positions: NDArray[np.intp]
    factors: NDArray[np.float64]  # transition x emission, scaled
    forward: NDArray[np.float64]
    came_from: NDArray[np.intp]


def trigrams_of(lattice: Lattice, table: NDArray[np.float64]) -> Transitions:
    """The transitions of an HMM, which are the same at every position."""
    labels, flat, states = np.ascontiguousarray(lattice.labels.T), table.ravel(), len(table)

    def transitions(at: NDArray[np.intp], width: int) -> NDArray[np.float64]:
        first, second, third = (labels[:width, at - back] for back in (2, 1, 0))
        return flat.take((first[:, None, None] * states + second[None, :, None]) * states + third[None, None])

    return transitions


def decode(lattice: Lattice, transitions: Transitions) -> Decoding:
    columns = np.zeros(len(lattice.labels), np.intp)
    posteriors = np.zeros(lattice.scores.shape)
    posteriors[:, 0] = 1.0
    starts, lengths = _stretches(lattice.is_open)
    # A step costs the cube of the width, and most stretches have no word with more than two tags.
    crowded = np.cumsum((lattice.scores[:, _NARROW:] > IMPOSSIBLE).any(axis=1))
    is_wide = crowded[starts + lengths - 1] > crowded[starts - 1]
    for chosen, width in ((~is_wide, _NARROW), (is_wide, lattice.labels.shape[1])):
        if chosen.any():
            cut = Lattice(lattice.labels[:, :width], lattice.scores[:, :width])
            steps = _forwards(cut, transitions, starts[chosen], lengths[chosen])
            _backwards(steps, Decoding(columns, posteriors[:, :width]))
    return Decoding(columns, posteriors)


def _stretches(is_open: NDArray[np.bool_]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """From an open word to the second of two settled ones; the longest first."""
    opened = np.flatnonzero(is_open)
    if not len(opened):
        return opened, opened
    gaps = np.flatnonzero(np.diff(opened) > 2)
    starts = opened[np.concatenate(([0], gaps + 1))]
    lengths = opened[np.concatenate((gaps, [-1]))] + 3 - starts
    order = np.argsort(-lengths, kind="stable")
    return starts[order], lengths[order]


def _forwards(
    lattice: Lattice, transitions: Transitions, starts: NDArray[np.intp], lengths: NDArray[np.intp]
) -> list[_Step]:
    width, scores = lattice.labels.shape[1], np.ascontiguousarray(lattice.scores.T)
    emissions = np.exp(scores - scores.max(axis=0))
    best = np.zeros((width, width, len(starts)))
    best[1:], best[:, 1:] = -np.inf, -np.inf
    forward = np.exp(best)
    steps = []
    for step, count in enumerate(np.searchsorted(-lengths, -np.arange(lengths[0])).tolist()):
        at = starts[:count] + step
        logs = transitions(at, width)
        paths = best[:, :, None, :count] + logs
        came_from, best = paths.argmax(axis=0), paths.max(axis=0) + scores[:, at]
        factors = np.exp(logs) * emissions[:, at]
        forward = total(forward[:, :, None, :count] * factors)
        forward /= forward.max(axis=(0, 1))
        steps.append(_Step(at, factors, forward, came_from))
    return steps


def _backwards(steps: list[_Step], result: Decoding) -> None:
    width, _, stretches = steps[0].forward.shape
    # A stretch ends in two settled words, and so in the first column of both.
    previous, current = np.zeros((2, stretches), np.intp)
    backward = np.ones((width, width, stretches))
    for step in reversed(steps):
        count = len(step.positions)
        result.columns[step.positions] = current[:count]
        earlier = step.came_from[previous[:count], current[:count], np.arange(count)]
        current[:count], previous[:count] = previous[:count], earlier
        marginals = total(step.forward * backward[:, :, :count])
        result.posteriors[step.positions] = (marginals / total(marginals)).T
        summed = total((step.factors * backward[None, :, :, :count]).transpose(2, 0, 1, 3))
        backward[:, :, :count] = summed / summed.max(axis=(0, 1))


def total(array: NDArray[Any]) -> NDArray[Any]:
    """The sum over the first axis, always in one order, so that a result never depends on the size of its batch."""
    summed: NDArray[Any] = array[0] + array[1]
    for part in array[2:]:
        summed += part
    return summed
