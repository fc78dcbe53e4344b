"""A table of perturbation coefficients as a list of entries, which is how a user gives one and gets one.

With symbols a of unit power, the triplet T(m, n, d) is (a[t+m+n+d]ᴴ·a[t+m])·a[t+n]. A table stands for one of

    triplets, in km         Σ C(m, n, d)·T(m, n, d)
    Term 1, in km²          2·Σ C(m, n, k)·(a[t+k]ᴴ·a[t+k])·T(m, n, 0)
    Term 2, in km²          Σ C(m, n, k)·(a[t+k]ᵀ·a[t−k])·T(m, n, 0)*

`table_arrays.py` makes a table from a user's arrays, and `model/files/coefficient_files.py` reads and writes its files.
"""

import base64
import functools
import hashlib
import io
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.summaries import summary

INDEX_NAMES = {1: ("m", "n", "d"), 2: ("m", "n", "k")}  # by the order
_INDEX_BITS = 21  # of each index, where three are packed into one integer
MAX_INDEX = 2 ** (_INDEX_BITS - 1) - 1


class EntryError(InputError):
    """The error for one entry of a table. A file's reader adds the lines on which that entry stands."""

    entry: tuple[int, ...]  # its three indices


@dataclass(frozen=True, eq=False, repr=False)
class CoefficientTable:
    """Perturbation coefficients as a list: triplets C(m, n, d) in km, or quintuplets C(m, n, k) in km².

    The entries are sorted by their indices, and one that is not listed is zero. Two tables are equal if they have the
    same entries, order and term.
    """

    indices: Array  # N × 3 integers: m, n, and then d or k, in symbols
    values: Array  # N complex
    order: int = 1  # 1 for triplets, and 2 for quintuplets
    term: int = 1  # which of the paper's two sums the quintuplets belong to
    is_grouped: bool = False  # whether its files have the column `group`
    notes: tuple[str, ...] = ()  # sentences that say where it comes from, for the comments of a CSV file
    file_name: str = ""  # the name of the file that the table was read from

    def __post_init__(self) -> None:
        indices = np.asarray(self.indices, np.int64).reshape(-1, 3)
        values = np.asarray(self.values, complex)
        keys = packed_indices(indices)
        ranking = np.argsort(keys, kind="stable")
        self._check_entries(indices[ranking], values[ranking], keys[ranking])
        ranking = ranking[values[ranking] != 0]
        for name, array in ("indices", indices[ranking]), ("values", values[ranking] + 0):  # adding 0 turns −0 into 0
            array.flags.writeable = False
            object.__setattr__(self, name, array)

    def _check_entries(self, indices: Array, values: Array, keys: Array) -> None:
        """Refuse the first of these sorted entries that is too far out, is not finite, or repeats an index."""
        faults = {
            f"has an index beyond ±{MAX_INDEX:,}: count the indices in symbols": np.abs(indices).max(axis=1)
            > MAX_INDEX,
            "is not a finite number: give its value, or leave it out": ~np.isfinite(values),
            "is listed twice: keep one, or add the two up": np.diff(keys, prepend=-1) == 0,
        }
        for fault, is_faulty in faults.items():
            if is_faulty.any():
                names = ", ".join(INDEX_NAMES[self.order])
                entry = tuple(indices[is_faulty.argmax()].tolist())
                error = EntryError(f"the entry ({names}) = {entry} {fault}.")
                error.entry = entry
                raise error

    @classmethod
    def from_dense(cls, dense: Array) -> Self:
        """List the entries of an array that is centred on zero.

        Args:
            dense: Triplets indexed [m, n], whose d is 0, or quintuplets indexed [m, n, k]. Each axis has an odd length.
        """
        positions = np.argwhere(dense != 0)
        indices = np.zeros((len(positions), 3), np.int64)
        indices[:, : dense.ndim] = positions - np.array(dense.shape) // 2
        return cls(indices, dense[tuple(positions.T)], order=dense.ndim - 1)

    def to_dense(self, reach: int | None = None) -> Array:
        """Return the array that `from_dense` takes, which is centred on zero. Of triplets, it holds only d = 0.

        Args:
            reach: The largest index on each axis. Default: the largest of any entry.
        """
        reach = self.reach if reach is None else reach
        is_shown = np.abs(self.indices).max(axis=1) <= reach
        if self.order == 1:
            is_shown &= self.indices[:, 2] == 0
        dimensions = self.order + 1
        dense = np.zeros((2 * reach + 1,) * dimensions, complex)
        dense[tuple(self.indices[is_shown, :dimensions].T + reach)] = self.values[is_shown]
        return dense

    def columns(self) -> dict[str, Array]:
        """Return the columns of the table's files by name. `pandas.DataFrame` takes them as they are."""
        columns = dict(zip(INDEX_NAMES[self.order], self.indices.T, strict=True))
        columns |= {"real": self.values.real, "imag": self.values.imag}
        if self.is_grouped:
            columns["group"] = self.groups
        if self.term != 1:  # a column stays with the entries in any program, which a comment does not
            columns["term"] = np.full(len(self), self.term)
        return columns

    @functools.cached_property
    def groups(self) -> Array:
        """For each entry, the number of its group of equal values. Group 0 has the largest magnitude."""
        distinct_values, groups = np.unique(self.values, return_inverse=True)
        by_falling_magnitude = np.argsort(-np.abs(distinct_values), kind="stable")
        return np.argsort(by_falling_magnitude)[groups]

    @property
    def group_count(self) -> int:
        """The number of distinct values."""
        return int(self.groups.max(initial=-1)) + 1

    @property
    def reach(self) -> int:
        """The largest magnitude of any index, in symbols."""
        return int(np.abs(self.indices).max(initial=0))

    @property
    def power(self) -> float:
        """The sum of |C|² over all entries."""
        return float(np.vdot(self.values, self.values).real)

    @property
    def entry_noun(self) -> str:
        """The word for the entries: "triplets" or "quintuplets"."""
        return "triplets" if self.order == 1 else "quintuplets"

    def with_values(self, values: Array) -> Self:
        """Return a copy with other values. An entry that becomes zero is left out.

        Args:
            values: One complex number for each entry.
        """
        return replace(self, values=values)

    def within(self, *, reach: int, max_detuning: int) -> Self:
        """Return the triplets that lie within limits.

        Args:
            reach: The largest |m| and |n|.
            max_detuning: The largest |d|.
        """
        is_within = (np.abs(self.indices) <= [reach, reach, max_detuning]).all(axis=1)
        return self.with_values(self.values * is_within)

    @functools.cached_property
    def digest(self) -> str:
        """The SHA-256 of all that makes two tables equal."""
        return hashlib.sha256(
            bytes([self.order, self.term]) + self.indices.tobytes() + self.values.tobytes()
        ).hexdigest()

    def __len__(self) -> int:
        return len(self.values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CoefficientTable) and self.digest == other.digest

    def __hash__(self) -> int:
        return hash(self.digest)

    def __repr__(self) -> str:
        term = f" of Term {self.term}" if self.order == 2 else ""
        return summary("CoefficientTable", [f"{len(self):,} {self.entry_noun}{term}", f"hash {self.digest[:8]}"])


def packed_indices(indices: Array) -> Array:
    """Return one integer of 0 or more for each row of N × 3 indices. The integers sort as the rows do."""
    m, n, third = (indices + MAX_INDEX).T
    return (m << 2 * _INDEX_BITS) | (n << _INDEX_BITS) | third


def summed_triplets(indices: Array, values: Array) -> CoefficientTable:
    """Return the table of triplets in which the values of equal indices are added up."""
    _, first_rows, entry_of_row = np.unique(packed_indices(indices), return_index=True, return_inverse=True)
    sums = np.zeros(len(first_rows), complex)
    np.add.at(sums, entry_of_row, values)
    return CoefficientTable(indices[first_rows], sums)


def table_as_text(table: CoefficientTable) -> str:
    """Return a table's entries and its order, with every bit, as text for JSON: an NPZ file in Base64."""
    npz = io.BytesIO()
    np.savez_compressed(npz, indices=table.indices.T.astype("<i4"), values=table.values, order=table.order)
    return base64.b64encode(npz.getvalue()).decode()


def table_from_text(text: str) -> CoefficientTable:
    """Restore a table from what `table_as_text` returned."""
    with np.load(io.BytesIO(base64.b64decode(text))) as arrays:
        return CoefficientTable(arrays["indices"].T, arrays["values"], int(arrays["order"]))
