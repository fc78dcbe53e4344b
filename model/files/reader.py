"""Open a user's file of symbols. `read_symbols` and `read_capture` are the entry points.

`array_choice.py` picks the array, and `symbol_layout.py` finds how it holds the symbols. Symbols to be sent must also
lie on an alphabet, so their scale is found here.
"""

from dataclasses import replace

import numpy as np

from fiberdpd.common.arguments import PathName, as_path, is_number
from fiberdpd.common.arrays import Symbols, from_components
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.options import option
from fiberdpd.model.files.array_choice import ReadOptions, choose_array
from fiberdpd.model.files.diagnosis import diagnose_symbols
from fiberdpd.model.files.scale import likely_units, valid_rows
from fiberdpd.model.files.stored import StoredArray
from fiberdpd.model.files.symbol_file import PIECE_SYMBOLS, SymbolFile
from fiberdpd.model.files.symbol_layout import AmbiguousError, array_name, find_layout
from fiberdpd.model.symbols.alphabet import Alphabet

_DIAGNOSED_ROWS = 4096  # more would make a refusal slower, and fewer would miss pilots with a long period


def read_symbols(
    path: PathName,
    alphabet: Alphabet | str,
    *,
    variable: str | None = None,
    scale: float | None = None,
    polarisation: str | None = None,
    layout: str | None = None,
    raw: str | None = None,
    columns: str | None = None,
) -> SymbolFile:
    """Open a file of symbols that lie on an alphabet, at any scale.

    The options are needed only where the file itself cannot tell, and an error then asks for them.

    MAT-files of versions 4 to 7.3 are read, with the arrays in their structs and cells, and so is Octave's text. A
    SigMF recording may be an archive, either plain or as .gz, .xz or .zip, and its SHA-512 is checked. It is refused if
    `core:global_index` or `core:datetime` shows a gap. Unsigned samples have their zero in the middle of their range.

    Args:
        path: A .npy, .npz, .mat, HDF5, SigMF, raw or text file.
        alphabet: The alphabet, or the name of a modulation such as "16qam".
        variable: The array to read, as "tx" or "tx.symbols". "X,Y" or "XI,XQ,YI,YQ" name a vector each.
        scale: The number in the file that stands for level 1.
        polarisation: How to read a single column: "interleaved" if X and Y alternate, or "copy" to send it on both.
        layout: "rows" or "columns": which of them a symbol is, in a square array.
        raw: The type of the numbers in a file with no header, such as "complex64" or "int16_be".
        columns: Some columns of a wider table, counted from 1 as in "5-8" or "1,3", or by their names.

    Returns:
        The open file. Its `levels()` gives the symbols, and its `notes` say what was assumed.

    Raises:
        InputError: If the file cannot be read, is ambiguous, or holds symbols of another alphabet.
    """
    path = as_path(path)
    alphabet = Alphabet.of(alphabet) if isinstance(alphabet, str) else alphabet
    check_argument_type(alphabet, Alphabet, "pass a core's `fit.fixed.alphabet`, or a modulation's name.")
    if scale is not None and not (is_number(scale) and scale > 0):
        raise InputError(
            f"{option('scale', scale):.60} is not a size: give the positive number that stands for level 1."
        )
    options = ReadOptions(variable=variable, polarisation=polarisation, layout=layout, raw=raw, columns=columns)

    def open_array(stored: StoredArray) -> SymbolFile:
        file = find_layout(path, stored, alphabet, polarisation, layout)
        return replace(file, unit=_find_unit(file, scale))

    with np.errstate(all="ignore"):  # misread bytes overflow on their way to being refused
        return choose_array(path, options, open_array)


def read_capture(
    path: PathName,
    *,
    variable: str | None = None,
    polarisation: str | None = None,
    layout: str | None = None,
    raw: str | None = None,
    columns: str | None = None,
) -> tuple[Symbols, tuple[str, ...]]:
    """Read received symbols, which carry noise and so lie on no alphabet.

    Args:
        path: A file of any kind that `read_symbols` takes.
        variable: The array to read, as in `read_symbols`.
        polarisation: "interleaved", for a single column in which X and Y alternate.
        layout: "rows" or "columns": which of them a symbol is, in a square array.
        raw: The type of the numbers in a file with no header, such as "complex64".
        columns: Some columns of a wider table, as in `read_symbols`.

    Returns:
        The symbols as N × 2 complex, at the file's own scale, and notes that say what was assumed.

    Raises:
        InputError: If the file cannot be read, is ambiguous, or holds NaN or infinity.
    """
    options = ReadOptions(variable=variable, polarisation=polarisation, layout=layout, raw=raw, columns=columns)
    path = as_path(path)
    file = choose_array(path, options, lambda stored: find_layout(path, stored, None, polarisation, layout))
    with np.errstate(invalid="ignore"):  # a NaN is refused below
        values = np.concatenate([file.values_from(start) for start in range(0, len(file), PIECE_SYMBOLS)])
    is_finite = np.isfinite(values).all(axis=1)
    if not is_finite.all():
        row = int(np.argmin(is_finite))
        raise file.bad_row(row, values[row])
    return from_components(values), file.notes


def _find_unit(file: SymbolFile, scale: float | None) -> float:
    """Return the number in the file that stands for level 1. If the user gave it as `scale`, only check it.

    The file is read only until a single candidate is left. `SymbolFile.pieces` checks the rest as it goes.
    """
    units = [scale] if scale else []
    for start in range(0, len(file), PIECE_SYMBOLS):
        values = file.values_from(start)
        if not values.any():
            continue  # silence says nothing about the scale
        units = units or likely_units(values, file.alphabet)
        fitting_units = [unit for unit in units if valid_rows(values, unit, file.alphabet).all()]
        if not fitting_units:
            cause = None if scale else diagnose_symbols(values[:_DIAGNOSED_ROWS], file.alphabet)
            if cause:
                raise InputError(f"{array_name(file.path, file.stored)} {cause}")
            row = int(np.argmin(valid_rows(values, units[0], file.alphabet)))
            raise replace(file, unit=units[0]).bad_row(start + row, values[row])
        if len(fitting_units) == 1:
            return fitting_units[0]
        units = fitting_units
    if not units:
        raise InputError(f"{file.path} holds only zeros, which are silence: save the symbols again.")
    raise _ambiguous_scale_error(file, units)


def _ambiguous_scale_error(file: SymbolFile, units: list[float]) -> AmbiguousError:
    """Make the error that lists each possible scale, with the level at which it would put the points."""
    choices = []
    for unit in sorted(units, reverse=True):
        rounded_unit = float(f"{unit:.6g}")
        choices.append(f"{option('scale', rounded_unit)} (level {max(units) / unit:.3g})")
    return AmbiguousError(
        f"{file.path} is ambiguous: its points lie on one ring, which could be any ring of the core's alphabet. "
        f"Give the size of level 1: {' or '.join(choices)}."
    )
