"""An array of symbols in a file, read a piece at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.summaries import summary
from fiberdpd.model.files.scale import snap
from fiberdpd.model.files.stored import StoredArray, numbers
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components

PIECE = 2**18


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
        shape = matrix_shape(self.stored.shape)
        return shape[self.transposed] // (2 if self.polarisation == "interleaved" else 1)

    def pieces(self) -> Iterator[Symbols]:
        """Read the symbols a piece at a time, in bounded memory.

        Yields:
            Arrays of N × 2 complex, in levels.

        Raises:
            InputError: At the first row that is off the alphabet.
        """
        for start in range(0, len(self), PIECE):
            values = self.values_from(start)
            levels, good = snap(values, self.unit, self.alphabet)
            if not good.all():
                raise self.bad_row(start + int(np.argmin(good)), values[np.argmin(good)])
            if not self.alphabet.pilots_predistorted:
                self._check_pilots(from_components(levels), start)
            yield from_components(levels)

    def levels(self) -> Symbols:
        """Read all symbols at once, and return them as N × 2 complex, in levels."""
        return np.concatenate(list(self.pieces()))

    def _check_pilots(self, levels: Symbols, start: int) -> None:
        """The core tells pilots by their place."""
        pilot_rows = np.flatnonzero(self.alphabet.is_pilot(len(levels), start))
        if len(wrong := pilot_rows[~np.isin(levels[pilot_rows], [0, *self.alphabet.pilots]).all(axis=1)]):
            raise InputError(
                f"{self.path}: symbol {start + wrong[0] + 1} is no pilot, and the core leaves that place unchanged: "
                f"start the file with a pilot, and keep one in every {self.alphabet.pilot_period}."
            )

    def values_from(self, start: int) -> Array:
        """Read one piece of the file's own numbers, neither scaled nor checked.

        Args:
            start: The index of the piece's first symbol pair.

        Returns:
            Up to 262,144 rows of XI, XQ, YI and YQ.
        """
        step = 2 if self.polarisation == "interleaved" else 1
        array = self.stored.load().reshape(matrix_shape(self.stored.shape))
        rows = numbers((array.T if self.transposed else array)[start * step : (start + PIECE) * step])
        rows = rows[:, self.stored.order] if self.stored.order else rows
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
        index *= 2 if self.polarisation == "interleaved" else 1
        where = f"{'column' if self.transposed else 'row'} {index + 1} (index {index})"
        where += (
            f", on line {self.stored.lines[index]}," if self.stored.lines is not None and not self.transposed else ""
        )
        shown = ", ".join(f"{value:.5g}" for value in values.view(complex))
        if not np.isfinite(values).all():
            return InputError(f"{self.path}: {where} holds NaN or infinity ({shown}): correct or remove it.")
        return InputError(
            f"{self.path}: {where} is off the core's {self.alphabet.name} alphabet, with level 1 at {self.unit:.5g}: "
            f"it holds {shown}. Give the mapper's own symbols, or build the core for their signal.constellation."
        )


def matrix_shape(shape: tuple[int, ...]) -> tuple[int, ...]:
    return (
        shape
        if len(shape) == 2
        else (*[size for size in shape if size != 1], 1, 1)[: max(2, sum(size != 1 for size in shape))]
    )
