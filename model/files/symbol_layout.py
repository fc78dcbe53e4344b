"""Work out how an array holds symbols: in rows or columns, as real or complex numbers, on one polarisation or both.

The shape and the type of the array decide this where they can, and the options `polarisation` and `layout` otherwise.
`reader.py` finds the scale afterwards.
"""

from dataclasses import replace
from pathlib import Path

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.files.containers import reporting_damage
from fiberdpd.model.files.diagnosis import diagnose_indices
from fiberdpd.model.files.scale import find_fitting_unit
from fiberdpd.model.files.stored import StoredArray, check_size, format_shape, matrix_shape, pairs_to_complex
from fiberdpd.model.files.symbol_file import SymbolFile
from fiberdpd.model.symbols.alphabet import Alphabet

MAX_STREAMED_SYMBOLS = 2**34
MAX_LOADED_SYMBOLS = 2**26  # for a format that must be held in memory whole
SHAPE_REMEDY = "save N × 2 complex values, or N × 4 real ones (XI, XQ, YI, YQ)"
_HEAD_SYMBOLS = 4096  # these are read to see what kind of numbers an array holds


class AmbiguousError(InputError):
    """The error for an array that may well be the symbols, but needs an option that says how to read it."""


def array_name(path: Path, stored: StoredArray) -> str:
    """Return how a message names an array: by its file, and by its variable if it has one."""
    return f"{path} ({stored.name})" if stored.name else str(path)


def find_layout(
    path: Path, stored: StoredArray, alphabet: Alphabet | None, polarisation: str | None, layout: str | None
) -> SymbolFile:
    """Open an array as a file of symbols whose scale is not yet known. `alphabet` is None for received symbols."""
    name = array_name(path, stored)
    shape = matrix_shape(stored.shape)
    _check_shape(name, stored)
    check_size(path, stored.declared_bytes)
    with reporting_damage(path):
        array = stored.load()
    if not stored.streams:  # keep the values, so that they are unpacked only once
        stored = replace(stored, load=lambda: array)

    head = pairs_to_complex(array.reshape(shape)[:_HEAD_SYMBOLS, :_HEAD_SYMBOLS])
    if alphabet:
        cause = diagnose_indices(head if shape[0] >= shape[1] else head.T)
        if cause:
            raise InputError(f"{name} {cause}")
    is_real = not np.iscomplexobj(head)
    # The result of an array of integers has double precision, unless the file is raw.
    is_single_precision = head.real.itemsize <= 4 and (head.dtype.kind in "fc" or stored.file_format == "raw")

    values_per_polarisation = 2 if is_real else 1
    dual_polarisation_axes = _time_axes(stored, layout, 2 * values_per_polarisation)
    time_axes = dual_polarisation_axes or _time_axes(stored, layout, values_per_polarisation)
    if not time_axes:
        kind = "real" if is_real else "complex"
        remedy = _shape_remedy(has_spare_columns=min(shape) > 2)
        raise InputError(f"{name} has shape {_describe_shape(stored)}, {kind}: {remedy}.")

    file = SymbolFile(
        path,
        stored,
        alphabet or Alphabet(1),  # a placeholder, since received symbols are never snapped to an alphabet
        transposed=time_axes[0] == 1,
        real=is_real,
        single_precision=is_single_precision,
    )
    if not dual_polarisation_axes:
        return _with_single_polarisation(file, polarisation, alphabet)
    if len(dual_polarisation_axes) == 2:
        note = f"{name} is square: taking each row as a symbol pair ({option('layout', 'columns')} takes each column)"
        return replace(file, notes=(note,))
    return file


def _time_axes(stored: StoredArray, layout: str | None, values_per_symbol: int) -> list[int]:
    """Return the axes along which time may run, if each symbol has this many values along the other axis.

    Axis 0 means that each symbol is a row. A square array gives both axes, unless `layout` chooses one.
    """
    if stored.file_format == "raw" or stored.vectors:  # we gave these arrays their shape ourselves
        layout = "rows"
    height, width = matrix_shape(stored.shape)
    axes = []
    if layout != "columns" and width == values_per_symbol:
        axes.append(0)
    if layout != "rows" and height == values_per_symbol:
        axes.append(1)
    return axes


def _with_single_polarisation(file: SymbolFile, polarisation: str | None, alphabet: Alphabet | None) -> SymbolFile:
    """Apply the option `polarisation`, which an array with one stream of symbols needs."""
    if polarisation is None:
        raise _single_polarisation_error(replace(file, polarisation="copy"), alphabet)
    symbol_count = matrix_shape(file.stored.shape)[1 if file.transposed else 0]
    if polarisation == "interleaved" and symbol_count % 2:
        raise InputError(
            f"{array_name(file.path, file.stored)} has an odd number of values, so X and Y cannot alternate: it is cut "
            f"off, or needs {option('polarisation', 'copy')}."
        )
    return replace(file, polarisation=polarisation)


def _single_polarisation_error(file: SymbolFile, alphabet: Alphabet | None) -> InputError:
    """Make the error that asks for `polarisation`. It is an `AmbiguousError` unless the values are off the alphabet."""
    fault = f"{array_name(file.path, file.stored)} holds a single polarisation ({_describe_shape(file.stored)})"
    interleaved = option("polarisation", "interleaved")
    if not alphabet:
        return AmbiguousError(
            f"{fault}, and a fit needs both, since each distorts the other: capture X and Y, or pass {interleaved} if "
            "they alternate."
        )
    error_type = AmbiguousError if find_fitting_unit(file.values_from(0), alphabet) else InputError
    return error_type(
        f"{fault}, and the core takes two: pass {interleaved} if X and Y alternate, or "
        f"{option('polarisation', 'copy')} to send it on both."
    )


def _check_shape(name: str, stored: StoredArray) -> None:
    """Refuse an array that is empty, is not a matrix with a side of 4 or less, or is too long."""
    shape = matrix_shape(stored.shape)
    if 0 in shape:
        raise InputError(f"{name} is empty: it holds no symbols. Save them again.")
    if len(shape) != 2 or min(shape) > 4:
        remedy = _shape_remedy(has_spare_columns=len(shape) == 2)
        raise InputError(f"{name} has shape {_describe_shape(stored)}: {remedy}.")
    limit = MAX_STREAMED_SYMBOLS if stored.streams else MAX_LOADED_SYMBOLS
    if max(shape) > limit:
        raise InputError(
            f"{name} holds {max(shape):,} symbols, and the limit for its format is {limit:,}: split it, or save "
            "it as .npy."
        )


def _describe_shape(stored: StoredArray) -> str:
    return format_shape(stored.shape) or "a single value"


def _shape_remedy(*, has_spare_columns: bool) -> str:
    if has_spare_columns:
        return f"{SHAPE_REMEDY}, or pick some of its columns, as with {option('columns', '1-4')}"
    return SHAPE_REMEDY
