"""How an array holds symbols: in rows or in columns, as real or complex numbers, with one polarisation or both."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.files.containers import reading
from fiberdpd.model.files.diagnosis import indices_cause
from fiberdpd.model.files.scale import fitting_unit
from fiberdpd.model.files.stored import StoredArray, check_size, numbers
from fiberdpd.model.files.symbol_file import SymbolFile, matrix_shape
from fiberdpd.model.symbols.alphabet import Alphabet

MAX_STREAMED_SYMBOLS = 2**34
MAX_LOADED_SYMBOLS = 2**26
SHAPES_CURE = "save N × 2 complex values, or N × 4 real ones (XI, XQ, YI, YQ)"


class AmbiguousError(InputError):
    """The array may well be the symbols, but an option must say how to read it."""


def array_name(path: Path, stored: StoredArray) -> str:
    """Return how a message names an array: by its file, and by its variable if it has one."""
    return f"{path} ({stored.name})" if stored.name else str(path)


def laid_out(
    path: Path, stored: StoredArray, alphabet: Alphabet | None, polarisation: str | None, layout: str | None
) -> SymbolFile:
    """Return an array as a file of symbols whose scale is not yet known. Received symbols have no `alphabet`."""
    name = array_name(path, stored)
    shape = matrix_shape(stored.shape)
    _check_shape(name, stored)
    check_size(path, stored.declared_bytes)
    with reading(path):
        array = stored.load()
    if not stored.streams:
        stored = replace(stored, load=lambda: array)

    head = numbers(array.reshape(shape)[:4096, :4096])
    if alphabet and (cause := indices_cause(head if shape[0] >= shape[1] else head.T)):
        raise InputError(f"{name} {cause}")
    is_real = not np.iscomplexobj(head)
    is_single = head.real.itemsize <= 4 and (head.dtype.kind in "fc" or stored.form == "raw")

    if stored.form == "raw" or stored.vectors:
        layout = "rows"
    time_axes = [axis for axis in (0, 1) if layout in (None, ("rows", "columns")[axis])]
    numbers_per_symbol = 2 if is_real else 1
    dual_axes = [axis for axis in time_axes if shape[1 - axis] == 2 * numbers_per_symbol]
    single_axes = [axis for axis in time_axes if shape[1 - axis] == numbers_per_symbol]
    if not dual_axes and not single_axes:
        kind = "real" if is_real else "complex"
        raise InputError(f"{name} has shape {_shape_text(stored)}, {kind}: {_shape_cure(min(shape) > 2)}.")

    file = SymbolFile(
        path,
        stored,
        alphabet or Alphabet(1),
        transposed=(dual_axes or single_axes)[0] == 1,
        real=is_real,
        single_precision=is_single,
        polarisation=None if dual_axes else polarisation or "copy",
    )
    if len(dual_axes) == 2:
        note = f"{name} is square: taking a symbol a row ({option('layout', 'columns')} says otherwise)"
        file = replace(file, notes=(note,))
    if not dual_axes and polarisation is None:
        raise _single_polarisation_error(file, alphabet)
    if file.polarisation == "interleaved" and shape[file.transposed] % 2:
        raise InputError(
            f"{name} has an odd number of values, so X and Y cannot alternate: it is cut off, or needs "
            f"{option('polarisation', 'copy')}."
        )
    return file


def _check_shape(name: str, stored: StoredArray) -> None:
    shape = matrix_shape(stored.shape)
    if 0 in shape:
        raise InputError(f"{name} is empty: it holds no symbols. Save them again.")
    if len(shape) != 2 or min(shape) > 4:
        raise InputError(f"{name} has shape {_shape_text(stored)}: {_shape_cure(len(shape) == 2)}.")
    limit = MAX_STREAMED_SYMBOLS if stored.streams else MAX_LOADED_SYMBOLS
    if max(shape) > limit:
        raise InputError(
            f"{name} holds {max(shape):,} symbols, and the limit for its format is {limit:,}: split it, or save "
            "it as .npy."
        )


def _shape_text(stored: StoredArray) -> str:
    return " × ".join(map(str, stored.shape)) or "a single value"


def _shape_cure(has_spare_columns: bool) -> str:
    if has_spare_columns:
        return f"{SHAPES_CURE}, or pick some of its columns, as with {option('columns', '1-4')}"
    return SHAPES_CURE


def _single_polarisation_error(file: SymbolFile, alphabet: Alphabet | None) -> InputError:
    fault = f"{array_name(file.path, file.stored)} holds a single polarisation ({_shape_text(file.stored)})"
    interleaved = option("polarisation", "interleaved")
    if not alphabet:
        return AmbiguousError(
            f"{fault}, and a fit needs both, since each distorts the other: capture X and Y, or pass {interleaved} if "
            "they alternate."
        )
    error = AmbiguousError if fitting_unit(file.values_from(0), alphabet) else InputError
    return error(
        f"{fault}, and the core takes two: pass {interleaved} if X and Y alternate, or "
        f"{option('polarisation', 'copy')} to send it on both."
    )
