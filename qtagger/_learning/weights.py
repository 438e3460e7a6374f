"""A linear model's weights. They are whole numbers, so that sums are exact in any order and any batch."""

import json
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from qtagger._learning.features import Evidence, Hashes
from qtagger._storage.archive import Sections, pack_array, pack_json, unpack_array

SCALE = 20  # a weight's steps to one unit of log odds
_ARRAYS = ("gaps", "sizes", "columns", "values")
_QUICK_WIDTH = 16  # NumPy copies rows of this many bytes far faster than shorter ones
_FEW_ROWS = 500


class Weights:
    """A row for each feature, found by the first bits of its hash. `settings` are whatever its trainer stored."""

    def __init__(self, sections: Sections, name: str) -> None:
        self.settings: dict[str, Any] = json.loads(sections[f"{name}/settings.json"])
        gaps, sizes, columns, values = (unpack_array(sections[f"{name}/{array}.npy"]) for array in _ARRAYS)
        bits, width, slots = self.settings["bits"], self.settings["width"], np.cumsum(gaps, dtype=np.intp)
        self._width: int = width
        self._shift = np.uint32(32 - bits)
        self._row_of: NDArray[np.int32] | None = None
        if width == 1:
            self._table = np.zeros((2**bits, 1), np.int8)
            self._table[slots, 0] = values
        else:
            rows = np.arange(1, len(slots) + 1, dtype=np.int32)
            self._row_of = np.zeros(2**bits, np.int32)
            self._row_of[slots] = rows
            padded = max(width, _QUICK_WIDTH)
            self._table = np.zeros((len(slots) + 1, padded), np.int8)
            self._table.reshape(-1)[np.repeat(rows * padded, sizes) + columns] = values

    def steps(self, hashes: Hashes) -> NDArray[np.int8]:
        """A row of weights for each hash. The hash 0 stands for no feature."""
        return self._rows(hashes >> self._shift)[..., : self._width]

    def _rows(self, slots: Hashes) -> NDArray[np.int8]:
        return self._table.take(slots if self._row_of is None else self._row_of.take(slots), axis=0)

    def summed_steps(self, evidence: Evidence, features: Sequence[str]) -> NDArray[np.int16]:
        """By row. Taking one feature at a time keeps the arrays in the processor's cache."""
        if evidence.rows < _FEW_ROWS:
            summed: NDArray[np.int16] = self.steps(evidence.hashes(features)).sum(axis=0, dtype=np.int16)
            return summed
        summed, slots = np.zeros((evidence.rows, self._table.shape[1]), np.int16), np.empty(evidence.rows, np.uint32)
        for feature in features:
            evidence.hash(feature, slots)
            slots >>= self._shift
            summed += self._rows(slots)
        return summed[:, : self._width]

    def scores(self, evidence: Evidence) -> NDArray[np.float32]:
        """By row, from the features that the weights were fitted to."""
        return self.summed_steps(evidence, self.settings["features"]) * np.float32(1 / SCALE)

    def cells(self, hashes: Hashes, columns: NDArray[np.intp]) -> NDArray[np.int8]:
        """One weight of each hash's row."""
        assert self._row_of is not None
        firsts = self._row_of.take(hashes >> self._shift) * self._table.shape[1]
        found: NDArray[np.int8] = self._table.take(firsts + columns)
        return found

    def total(self, hashes: Hashes) -> NDArray[np.float32]:
        """The scores of each row, from its hashes by feature and row."""
        totals: NDArray[np.float32] = self.steps(hashes).sum(axis=0, dtype=np.int16) * np.float32(1 / SCALE)
        return totals


def pack_weights(
    name: str, slots: NDArray[np.intp], weights: NDArray[np.float32], settings: dict[str, Any]
) -> dict[str, bytes]:
    """`weights` has a row for each of the `slots`, which are in order."""
    steps = np.clip(np.rint(weights * SCALE), -127, 127).astype(np.int8)
    rows, columns = np.nonzero(steps)
    used, sizes = np.unique(rows, return_counts=True)
    gaps = np.diff(slots[used], prepend=0)
    arrays = (
        gaps.astype(np.min_scalar_type(gaps.max(initial=0))), sizes.astype(np.uint8), columns.astype(np.uint8),
        steps[rows, columns],
    )  # fmt: skip
    return {f"{name}/{key}.npy": pack_array(array) for key, array in zip(_ARRAYS, arrays, strict=True)} | {
        f"{name}/settings.json": pack_json(settings | {"width": weights.shape[1]})
    }
