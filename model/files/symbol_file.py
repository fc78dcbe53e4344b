"""Read the symbols of an open file a piece at a time, in bounded memory.

`reader.py` makes a `SymbolFile` once it knows the array's layout and scale. `writer.py` uses the same record to save a
result in that layout.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.common.errors import InputError
from fiberdpd.common.summaries import summary
from fiberdpd.model.files.scale import snap_to_alphabet
from fiberdpd.model.files.stored import StoredArray, matrix_shape, pairs_to_complex
from fiberdpd.model.symbols.alphabet import Alphabet

PIECE_SYMBOLS = 2**18  # the symbol pairs that are read at a time


@dataclass(frozen=True)
class SymbolFile:
    """An array of symbols, and how it is laid out, so that a result can be saved in the same way."""

    path: Path
    stored: StoredArray  # the array within the file
    alphabet: Alphabet
    transposed: bool  # whether each symbol is a column, and not a row
    real: bool  # whether I and Q are separate real numbers
    single_precision: bool  # whether a result is saved in 32-bit floats
    polarisation: str | None = None  # "copy" or "interleaved", for an array with one polarisation
    unit: float = 1.0  # the number in the file that stands for level 1
    notes: tuple[str, ...] = ()  # what was assumed in reading it

    def __repr__(self) -> str:
        parts = [str(self.path)]
        if self.stored.name:
            parts.append(f"variable {self.stored.name}")
        parts += [f"{len(self):,} symbol pairs of {self.alphabet.name}", f"level 1 at {self.unit:.6g}"]
        return summary("SymbolFile", parts)

    def __len__(self) -> int:
        time_axis = 1 if self.transposed else 0
        return matrix_shape(self.stored.shape)[time_axis] // self._rows_per_pair

    @property
    def _rows_per_pair(self) -> int:
        """The number of rows that one symbol pair takes, or of columns if the array is transposed."""
        return 2 if self.polarisation == "interleaved" else 1

    def pieces(self) -> Iterator[Symbols]:
        """Read the symbols a piece at a time, in bounded memory.

        Yields:
            Arrays of N × 2 complex, in levels.

        Raises:
            InputError: At the first row that is off the alphabet.
        """
        for start in range(0, len(self), PIECE_SYMBOLS):
            values = self.values_from(start)
            levels, is_valid = snap_to_alphabet(values, self.unit, self.alphabet)
            if not is_valid.all():
                row = int(np.argmin(is_valid))
                raise self.bad_row(start + row, values[row])
            symbols = from_components(levels)
            if not self.alphabet.pilots_predistorted:
                self._check_pilots(symbols, start)
            yield symbols

    def levels(self) -> Symbols:
        """Read all symbols at once, and return them as N × 2 complex, in levels."""
        return np.concatenate(list(self.pieces()))

    def _check_pilots(self, levels: Symbols, start: int) -> None:
        """Refuse data at a pilot's position, because the core recognises pilots by position alone.

        `levels` is N × 2 complex, and `start` is the index of its first symbol pair in the file.
        """
        pilot_rows = np.flatnonzero(self.alphabet.is_pilot(len(levels), start))
        is_pilot_or_silence = np.isin(levels[pilot_rows], [0, *self.alphabet.pilots]).all(axis=1)
        if not is_pilot_or_silence.all():
            index = start + pilot_rows[~is_pilot_or_silence][0]
            raise InputError(
                f"{self.path}: symbol {index + 1} is not a pilot, but the core expects one there and leaves it "
                f"unchanged: start the file with a pilot, and keep one in every {self.alphabet.pilot_period}."
            )

    def values_from(self, start: int) -> Array:
        """Read one piece of the file's own numbers, neither scaled nor checked.

        Args:
            start: The index of the piece's first symbol pair.

        Returns:
            Up to 262,144 rows of XI, XQ, YI and YQ.
        """
        array = self.stored.load().reshape(matrix_shape(self.stored.shape))
        if self.transposed:
            array = array.T
        rows = pairs_to_complex(array[start * self._rows_per_pair : (start + PIECE_SYMBOLS) * self._rows_per_pair])
        if self.stored.column_order:
            rows = rows[:, self.stored.column_order]
        values = np.array(rows, float, order="C") if self.real else components(rows)
        return np.tile(values, 2) if self.polarisation == "copy" else values.reshape(-1, 4)

    def bad_row(self, index: int, values: Array) -> InputError:
        """Make the error for a symbol that is off the alphabet or is not finite.

        Args:
            index: The index of the symbol pair.
            values: Its XI, XQ, YI and YQ, as the file has them.

        Returns:
            An error that names the row, for the caller to raise.
        """
        row = index * self._rows_per_pair
        where = f"{'column' if self.transposed else 'row'} {row + 1} (index {row})"
        if self.stored.line_numbers is not None and not self.transposed:
            where += f", on line {self.stored.line_numbers[row]},"
        pair = ", ".join(f"{symbol:.5g}" for symbol in values.view(complex))
        if not np.isfinite(values).all():
            return InputError(f"{self.path}: {where} holds NaN or infinity ({pair}): correct or remove it.")
        return InputError(
            f"{self.path}: {where} is off the core's {self.alphabet.name} alphabet, with level 1 at {self.unit:.5g}: "
            f"it holds {pair}. Give the mapper's own symbols, or build the core for their signal.constellation."
        )
