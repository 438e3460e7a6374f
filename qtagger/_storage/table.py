"""A large map from keys to rows of text, stored in sorted blocks that are unpacked when first needed."""

import codecs
import json
import zlib
from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from qtagger._storage.archive import pack_json

_KEYS_IN_A_BLOCK = 96
_KEY_END, _ROW_SEPARATOR = "\x1f", "\x1e"

RowOf = Callable[[str], str | None]


def pack_table(rows: Mapping[str, Sequence[str]]) -> bytes:
    """Keys and rows may hold tabs, but no line break or other control character."""
    keys = sorted(rows)
    groups = [keys[start : start + _KEYS_IN_A_BLOCK] for start in range(0, len(keys), _KEYS_IN_A_BLOCK)]
    texts = ["".join(f"\n{key}{_KEY_END}{_ROW_SEPARATOR.join(rows[key])}" for key in group) + "\n" for group in groups]
    # One byte a letter is smaller and faster to unpack, and holds all but a user's own symbols.
    try:
        encoding, encoded = "iso8859-6", [text.encode("iso8859-6") for text in texts]
    except UnicodeEncodeError:
        encoding, encoded = "utf-8", [text.encode("utf-8", "replace") for text in texts]
    blocks = list(map(zlib.compress, encoded))
    index = pack_json([encoding, [group[0] for group in groups], list(accumulate(map(len, blocks), initial=0))])
    return b"".join((index, b"\n", *blocks))


class _Block(NamedTuple):
    """It stays in bytes: as a dictionary of strings it would take five times the memory."""

    keys: bytes  # with a line end on both sides of each
    text: bytes
    ends: "array[int]"  # of each key, and then of its rows


class Table:
    """Safe to share between threads: at worst, two of them unpack the same block."""

    def __init__(self, data: bytes) -> None:
        end = data.index(b"\n")
        encoding, self._first_keys, self._offsets = json.loads(data[:end])
        self._data = memoryview(data)[end + 1 :]
        self._blocks: list[_Block | None] = [_Block(b"", b"", array("I")), *(None for _ in self._first_keys)]
        self._encode, self._decode = codecs.getencoder(encoding), codecs.getdecoder(encoding)

    def rows(self, key: str) -> Sequence[str]:
        number = bisect_right(self._first_keys, key)
        keys, text, ends = self._blocks[number] or self._unpack(number)
        if (at := keys.find(self._encode(f"\n{key}\n", "backslashreplace")[0])) < 0:
            return ()
        cell = 2 * keys.count(b"\n", 0, at)
        found = text[ends[cell] + 1 : ends[cell + 1]]
        return self._decode(found)[0].split(_ROW_SEPARATOR) if found else ()

    def all_keys(self) -> Iterator[str]:
        for number in range(1, len(self._blocks)):
            yield from self._decode(self._unpack(number).keys)[0].split("\n")[1:-1]

    def _unpack(self, number: int) -> _Block:
        text = zlib.decompress(self._data[self._offsets[number - 1] : self._offsets[number]])
        cells = text[1:-1].replace(_KEY_END.encode(), b"\n").split(b"\n")
        ends = array("I", accumulate([len(cell) + 1 for cell in cells]))
        block = self._blocks[number] = _Block(b"\n".join([b"", *cells[::2], b""]), text, ends)
        return block

    def row(self, key: str) -> str | None:
        """For a table with one row for each key."""
        rows = self.rows(key)
        return rows[0] if rows else None


def open_table(read: Callable[[], bytes]) -> RowOf:
    """`Table.row` of a table that is read at the first look-up."""
    table = cache(lambda: Table(read()))
    return lambda key: table().row(key)
