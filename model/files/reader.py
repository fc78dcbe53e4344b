"""Users' symbol files: which array, which way round, and at what scale."""

import math
import os
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import nearest
from fiberdpd.model.files.containers import Stored, reading, stored_arrays
from fiberdpd.model.files.scale import likely_units, snap
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components

MAX_STREAMED_SYMBOLS = 2**34
MAX_LOADED_SYMBOLS = 2**26
_PIECE = 2**18
_SHAPES = "save N × 2 complex values, or N × 4 real ones (XI, XQ, YI, YQ)"


class _Ambiguous(InputError):
    """The array may well be the symbols, but an option must say how to read it."""


@dataclass(frozen=True)
class SymbolFile:
    """An array of symbols, and how it is laid out, so that a result can be saved in the same way."""

    path: Path
    stored: Stored
    alphabet: Alphabet
    transposed: bool  # a symbol a column
    real: bool
    single_precision: bool
    polarisation: str | None = None  # "copy" or "interleaved", for an array with one polarisation
    unit: float = 1.0  # the size of level 1
    notes: tuple[str, ...] = field(default=())

    def __len__(self) -> int:
        shape = _matrix_shape(self.stored.shape)
        return shape[self.transposed] // (2 if self.polarisation == "interleaved" else 1)

    def pieces(self) -> Iterator[Symbols]:
        """Levels, a piece at a time. Raises at the first row that is off the alphabet."""
        for start in range(0, len(self), _PIECE):
            values = self._values(start)
            levels, good = snap(values, self.unit, self.alphabet)
            if not good.all():
                raise self._bad_row(start + int(np.argmin(good)), values[np.argmin(good)])
            yield from_components(levels)

    def levels(self) -> Symbols:
        return np.concatenate(list(self.pieces()))

    def _values(self, start: int) -> Array:
        step = 2 if self.polarisation == "interleaved" else 1
        array = self.stored.load().reshape(_matrix_shape(self.stored.shape))
        rows = (array.T if self.transposed else array)[start * step : (start + _PIECE) * step]
        values = np.array(rows, float, order="C") if self.real else components(rows)
        return np.tile(values, 2) if self.polarisation == "copy" else values.reshape(-1, 4)

    def _bad_row(self, index: int, values: Array) -> InputError:
        index *= 2 if self.polarisation == "interleaved" else 1
        where = f"{'column' if self.transposed else 'row'} {index + 1} (index {index})"
        where += (
            f", on line {self.stored.lines[index]}," if self.stored.lines is not None and not self.transposed else ""
        )
        shown = ", ".join(f"{value:.5g}" for value in values.view(complex))
        if not np.isfinite(values).all():
            return InputError(f"{self.path}: {where} holds NaN or infinity ({shown}): correct or remove it.")
        name = "QPSK" if self.alphabet.digits == 1 else f"{4**self.alphabet.digits}QAM"
        return InputError(
            f"{self.path}: {where} is off the core's {name} alphabet: {shown} is not made of odd multiples of "
            f"{self.unit:.5g} "
            f"up to {self.alphabet.peak}. Give the mapper's own symbols, or build the core for their modulation."
        )


def read_symbols(
    path: str | os.PathLike[str],
    alphabet: Alphabet,
    *,
    variable: str | None = None,
    scale: float | None = None,
    polarisation: str | None = None,
    layout: str | None = None,
) -> SymbolFile:
    """Open a symbol file. The options settle what the file itself cannot; `variable` may be "x_name,y_name"."""
    path = Path(path)
    if scale is not None and not 0 < scale < math.inf:
        raise InputError(f"--scale {scale} is not a size: give the positive value that stands for level 1.")
    arrays = stored_arrays(path)
    if variable is not None:
        arrays = [_named(path, arrays, variable)]
    found: list[tuple[Stored, SymbolFile | InputError]] = []
    for stored in arrays:
        if len(arrays) == 1 or (min(shape := _matrix_shape(stored.shape)) in (1, 2, 4) and max(shape) > 4):
            try:
                found.append((stored, _scaled(_laid_out(path, stored, alphabet, polarisation, layout), scale)))
            except InputError as error:
                found.append((stored, error))
    for wanted in (SymbolFile | _Ambiguous, InputError):
        fitting = [(stored, result) for stored, result in found if isinstance(result, wanted)]
        pairs = [(stored, result) for stored, result in fitting if min(_matrix_shape(stored.shape)) > 1]
        if len(fitting := pairs or fitting) > 1:
            names = ", ".join(stored.name for stored, _ in fitting)
            both = "" if pairs else " (or a polarisation each, as --variable X,Y)"
            raise InputError(
                f"{path} has {len(fitting)} variables that could be the symbols ({names}): choose with --variable "
                f"NAME{both}."
            )
        for stored, result in fitting:
            if isinstance(result, InputError):
                raise result
            return replace(result, notes=result.notes + (f"reading the variable {stored.name}",) * (len(arrays) > 1))
    listed = (
        ", ".join(f"{stored.name} {' × '.join(map(str, stored.shape))}" for stored in arrays[:8]) or "no numeric array"
    )
    raise InputError(f"{path} has no array of symbols (it has {listed}): {_SHAPES}, or name one with --variable.")


def _matrix_shape(shape: tuple[int, ...]) -> tuple[int, ...]:
    return (
        shape
        if len(shape) == 2
        else (*[size for size in shape if size != 1], 1, 1)[: max(2, sum(size != 1 for size in shape))]
    )


def _named(path: Path, arrays: list[Stored], variable: str) -> Stored:
    by_name = {stored.name: stored for stored in arrays}
    names = [variable] if variable in by_name else variable.split(",")
    for name in names:
        if name not in by_name or not name:
            cure = "leave --variable out." if "" in by_name or not by_name else nearest(name, by_name)
            raise InputError(f"{path} has no numeric variable {name!r}: {cure}")
    chosen = [by_name[name] for name in names]
    if len(chosen) == 1:
        return chosen[0]
    if len({math.prod(stored.shape) for stored in chosen}) > 1 or any(
        min(_matrix_shape(stored.shape)) != 1 for stored in chosen
    ):
        raise InputError(f"{path}: {variable} are not vectors of one length: name one vector for each polarisation.")
    return Stored(
        variable,
        (math.prod(chosen[0].shape), len(chosen)),
        lambda: np.stack([s.load().ravel() for s in chosen], axis=1),
    )


def _laid_out(
    path: Path, stored: Stored, alphabet: Alphabet, polarisation: str | None, layout: str | None
) -> SymbolFile:
    shape, what = _matrix_shape(stored.shape), f"{path}{f' ({stored.name})' * bool(stored.name)}"
    described = " × ".join(map(str, stored.shape)) or "a single value"
    if 0 in shape:
        raise InputError(f"{what} is empty: it holds no symbols. Save them again.")
    if len(shape) != 2 or min(shape) > 4:
        raise InputError(f"{what} has shape {described}: {_SHAPES}.")
    if max(shape) > (limit := MAX_STREAMED_SYMBOLS if stored.streams else MAX_LOADED_SYMBOLS):
        raise InputError(
            f"{what} holds {max(shape):,} symbols, and the limit for its format is {limit:,}: split it, or save "
            "it as .npy."
        )
    with reading(path):
        array = stored.load()
    stored = stored if stored.streams else replace(stored, load=lambda: array)
    real = not np.iscomplexobj(array)
    axes = [axis for axis in (0, 1) if layout in (None, ("rows", "columns")[axis])]
    both, one = ([axis for axis in axes if shape[1 - axis] == width * (1 + real)] for width in (2, 1))
    if not both and not one:
        raise InputError(f"{what} has shape {described}, {'real' if real else 'complex'}: {_SHAPES}.")
    notes = (f"{what} is square: taking a symbol a row (--layout columns says otherwise)",) * (len(both) == 2)
    single = array.dtype in (np.float32, np.complex64)
    file = SymbolFile(
        path,
        stored,
        alphabet,
        bool((both or one)[0]),
        real,
        single,
        None if both else polarisation or "copy",
        notes=notes,
    )
    if not both and polarisation is None:
        found = file._values(0)
        kind = _Ambiguous if snap(found, likely_units(found, alphabet)[0], alphabet)[1].all() else InputError
        raise kind(
            f"{what} holds a single polarisation ({described}), and the core takes two: pass --polarisation "
            "interleaved "
            "if X and Y alternate, or --polarisation copy to send it on both."
        )
    if file.polarisation == "interleaved" and shape[file.transposed] % 2:
        raise InputError(
            f"{what} has an odd number of values, so X and Y cannot alternate: it is cut off, or needs "
            "--polarisation copy."
        )
    return file


def _scaled(file: SymbolFile, scale: float | None) -> SymbolFile:
    units = [scale] if scale else likely_units(file._values(0), file.alphabet)
    for start in range(0, len(file), _PIECE):
        values = file._values(start)
        checks = [snap(values, unit, file.alphabet)[1] for unit in units]
        if not any(good.all() for good in checks):
            row = int(np.argmin(checks[0]))
            raise replace(file, unit=units[0])._bad_row(start + row, values[row])
        if len(units := [unit for unit, good in zip(units, checks, strict=True) if good.all()]) == 1:
            return replace(file, unit=units[0])
    choices = " or ".join(f"--scale {unit:.6g} (level {round(units[0] / unit)})" for unit in units)
    raise _Ambiguous(
        f"{file.path} is ambiguous: its points are QPSK, and could be any ring of the core's alphabet. "
        f"Give the size of level 1: {choices}."
    )
