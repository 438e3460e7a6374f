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
            stretches = _Stretches(cut, transitions, starts[chosen], lengths[chosen])
            columns[stretches.positions] = stretches.best_path()
            posteriors[stretches.positions, :width] = stretches.posteriors().T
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


class _Stretches:
    """Arrays are indexed by the columns of consecutive words, and last by step and stretch: a step is a slice."""

    def __init__(
        self, lattice: Lattice, transitions: Transitions, starts: NDArray[np.intp], lengths: NDArray[np.intp]
    ) -> None:
        counts = np.searchsorted(-lengths, -np.arange(lengths[0]))
        firsts, steps = np.cumsum(counts) - counts, np.repeat(np.arange(len(counts)), counts)
        self.positions = starts[np.arange(len(steps)) - firsts[steps]] + steps
        self._steps: list[tuple[int, int]] = list(zip(firsts.tolist(), counts.tolist(), strict=True))
        self._width, self._scores = lattice.labels.shape[1], np.ascontiguousarray(lattice.scores[self.positions].T)
        self._logs = transitions(self.positions, self._width)
        # A stretch begins after two settled words, and so from the first column of both. It ends in two more.
        self._start = np.full((self._width, self._width, len(starts)), -np.inf)
        self._start[0, 0] = 0.0

    def best_path(self) -> NDArray[np.intp]:
        bests = [self._start]
        for first, count in self._steps:
            step = slice(first, first + count)
            best = np.maximum.reduce(bests[-1][:, :, None, :count] + self._logs[..., step])
            best += self._scores[:, step]
            bests.append(best)
        columns, rows = np.empty(len(self.positions), np.intp), np.arange(len(self.positions))
        previous, current = np.zeros((2, self._start.shape[2]), np.intp)
        for (first, count), best in zip(reversed(self._steps), reversed(bests[:-1]), strict=True):
            before, own, step = previous[:count], current[:count], slice(first, first + count)
            columns[step] = own
            earlier = (best[:, before, rows[:count]] + self._logs[:, before, own, rows[step]]).argmax(axis=0)
            own[:], before[:] = before, earlier
        return columns

    def posteriors(self) -> NDArray[np.float64]:
        emissions = np.exp(self._scores - self._scores.max(axis=0))
        weights, forward = np.exp(self._logs), np.exp(self._start)
        joint, factors = np.empty((self._width, self._width, len(self.positions))), []
        for first, count in self._steps:
            step = slice(first, first + count)
            factors.append(weights[..., step] * emissions[:, step])
            forward = total(forward[:, :, None, :count] * factors[-1])
            forward /= np.maximum.reduce(forward, (0, 1))
            joint[..., step] = forward
        backward = np.ones(self._start.shape)
        for first, count in reversed(self._steps):
            behind = backward[:, :, :count]
            joint[..., first : first + count] *= behind
            summed = total((factors.pop() * behind).transpose(2, 0, 1, 3))
            np.divide(summed, np.maximum.reduce(summed, (0, 1)), behind)
        marginals = total(joint)
        shares: NDArray[np.float64] = marginals / total(marginals)
        return shares


def total(array: NDArray[Any]) -> NDArray[Any]:
    """The sum over the first axis, always in one order, so that a result never depends on the size of its batch."""
    summed: NDArray[Any] = array[0] + array[1]
    for at in range(2, len(array)):
        summed += array[at]
    return summed
