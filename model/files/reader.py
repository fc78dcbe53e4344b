"""Users' symbol files: which array, which way round, and at what scale."""

import math
import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.spelling import check_choice, nearest
from fiberdpd.model.files.columns import with_columns
from fiberdpd.model.files.containers import reading, stored_arrays
from fiberdpd.model.files.diagnosis import indices_cause, whole_file_cause
from fiberdpd.model.files.scale import fitting_unit, likely_units, snap
from fiberdpd.model.files.stored import Stored, check_size, numbers
from fiberdpd.model.files.symbol_file import PIECE, SymbolFile, matrix_shape
from fiberdpd.model.symbols.alphabet import Alphabet, from_components

MAX_STREAMED_SYMBOLS = 2**34
MAX_LOADED_SYMBOLS = 2**26
_MOST_TRIED_BYTES = 2**27
_SHAPES = "save N × 2 complex values, or N × 4 real ones (XI, XQ, YI, YQ)"
_OR_COLUMNS = ", or pick some of its columns, as with --columns 1-4"


class _Ambiguous(InputError):
    """The array may well be the symbols, but an option must say how to read it."""


def read_symbols(
    path: str | os.PathLike[str],
    alphabet: Alphabet | str,
    *,
    variable: str | None = None,
    scale: float | None = None,
    polarisation: str | None = None,
    layout: str | None = None,
    raw: str | None = None,
    columns: str | None = None,
) -> SymbolFile:
    """Open a file of symbols on an alphabet, which may be named as "16qam".

    The options settle what the file itself cannot, as the command's do. `variable` may name a vector for each
    polarisation or component, as "x,y", and `columns` some of a wider table's, as "5-8". What was assumed stands in the
    result's `notes`.
    """
    alphabet = Alphabet.of(alphabet) if isinstance(alphabet, str) else alphabet
    expect(alphabet, Alphabet, "pass a core's `fit.fixed.alphabet`, or a modulation's name.")
    if scale is not None and (isinstance(scale, str) or not 0 < scale < math.inf):
        raise InputError(f"--scale {scale!r} is not a size: give the positive number that stands for level 1.")
    return _chosen(
        Path(path), alphabet, variable, polarisation, layout, raw, columns, lambda file: _scaled(file, scale)
    )


def read_capture(
    path: str | os.PathLike[str], *, variable: str | None = None, polarisation: str | None = None,
    layout: str | None = None, raw: str | None = None, columns: str | None = None,
) -> tuple[Symbols, tuple[str, ...]]:  # fmt: skip
    """Received symbols, which lie on no alphabet, from a file of any kind; and notes of what was assumed."""
    file = _chosen(Path(path), None, variable, polarisation, layout, raw, columns, lambda file: file)
    values = np.concatenate([file.values_from(start) for start in range(0, len(file), PIECE)])
    if not (finite := np.isfinite(values).all(axis=1)).all():
        raise file.bad_row(int(np.argmin(finite)), values[np.argmin(finite)])
    return from_components(values), file.notes


def _chosen(
    path: Path, alphabet: Alphabet | None, variable: str | None, polarisation: str | None, layout: str | None,
    raw: str | None, columns: str | None, check: Callable[[SymbolFile], SymbolFile],
) -> SymbolFile:  # fmt: skip
    """The one array that can be the symbols."""
    check_choice("--polarisation", polarisation, ("interleaved", "copy"))
    check_choice("--layout", layout, ("rows", "columns"))
    arrays = stored_arrays(path, raw, polarisation is None, columns)
    if variable is not None:
        arrays = [_named(path, arrays, variable)]
    if columns is not None:
        if len(arrays) > 1:
            raise InputError(f"{path} has {len(arrays)} variables: name the one that --columns is of, with --variable.")
        arrays = [stored if stored.lines is not None else with_columns(path, stored, columns) for stored in arrays]
    found: list[tuple[Stored, SymbolFile | InputError]] = []
    for stored in _candidates(path, arrays):
        try:
            found.append((stored, check(_laid_out(path, stored, alphabet, polarisation, layout))))
        except InputError as error:
            found.append((stored, error))
    for wanted in (SymbolFile | _Ambiguous, InputError):
        fitting = [(stored, result) for stored, result in found if isinstance(result, wanted)]
        pairs = [(stored, result) for stored, result in fitting if min(matrix_shape(stored.shape)) > 1]
        if len(fitting := pairs or fitting) > 1:
            names = ", ".join(stored.name for stored, _ in fitting)
            both = "" if pairs else " (or several, as --variable X,Y or --variable XI,XQ,YI,YQ)"
            raise InputError(
                f"{path} has {len(fitting)} variables that could be the symbols ({names}): choose with --variable "
                f"NAME{both}."
            )
        for stored, result in fitting:
            if isinstance(result, InputError):
                raise result
            others = ", ".join([other.name for other, _ in found if other is not stored][:8])
            note = f"reading the variable {stored.name}" + f", and not {others}" * bool(others)
            return replace(result, notes=stored.notes + result.notes + (note,) * (len(arrays) > 1))
    listed = (
        ", ".join(f"{stored.name} {' × '.join(map(str, stored.shape))}" for stored in arrays[:8]) or "no numeric array"
    )
    raise InputError(f"{path} has no array of symbols (it has {listed}): {_SHAPES}, or name one with --variable.")


def _candidates(path: Path, arrays: list[Stored]) -> list[Stored]:
    """Those that have the shape of symbols. Each will be read to see which it is, so they must not be too much."""
    shapes = [matrix_shape(stored.shape) for stored in arrays]
    shaped = [
        stored for stored, shape in zip(arrays, shapes, strict=True) if min(shape) in (1, 2, 4) and max(shape) > 4
    ]
    if len(shaped) > 1 and sum(stored.declared_bytes for stored in shaped) > _MOST_TRIED_BYTES:
        raise InputError(
            f"{path} has {len(shaped)} large variables that could be the symbols "
            f"({', '.join(stored.name for stored in shaped[:8])}): choose with --variable NAME."
        )
    return arrays if len(arrays) == 1 else shaped


def _named(path: Path, arrays: list[Stored], variable: str) -> Stored:
    by_name = {stored.name: stored for stored in arrays}
    names = [variable] if variable in by_name else [name.strip() for name in variable.split(",")]
    for name in names:
        if name not in by_name or not name:
            cure = "leave --variable out." if "" in by_name or not by_name else nearest(name, by_name)
            raise InputError(f"{path} has no numeric variable {name!r}: {cure}")
    chosen = [by_name[name] for name in names]
    if len(chosen) == 1:
        return chosen[0]
    if len({math.prod(stored.shape) for stored in chosen}) > 1 or any(
        min(matrix_shape(stored.shape)) != 1 for stored in chosen
    ):
        raise InputError(
            f"{path}: {variable} are not vectors of one length: name one for each polarisation or component."
        )
    shape = math.prod(chosen[0].shape), len(chosen)
    return Stored(
        (variable,),
        shape,
        lambda: np.stack([s.load().ravel() for s in chosen], axis=1),
        chosen[0].form,
        vectors=tuple(chosen),
        declared_bytes=sum(stored.declared_bytes for stored in chosen),
    )


def _laid_out(
    path: Path, stored: Stored, alphabet: Alphabet | None, polarisation: str | None, layout: str | None
) -> SymbolFile:
    shape = matrix_shape(stored.shape)
    what = f"{path}{f' ({stored.name})' * bool(stored.name)}"
    described = " × ".join(map(str, stored.shape)) or "a single value"
    if 0 in shape:
        raise InputError(f"{what} is empty: it holds no symbols. Save them again.")
    if len(shape) != 2 or min(shape) > 4:
        raise InputError(f"{what} has shape {described}: {_SHAPES}{_OR_COLUMNS * (len(shape) == 2)}.")
    if max(shape) > (limit := MAX_STREAMED_SYMBOLS if stored.streams else MAX_LOADED_SYMBOLS):
        raise InputError(
            f"{what} holds {max(shape):,} symbols, and the limit for its format is {limit:,}: split it, or save "
            "it as .npy."
        )
    check_size(path, stored.declared_bytes)
    with reading(path):
        array = stored.load()
    stored = stored if stored.streams else replace(stored, load=lambda: array)
    head = numbers(array.reshape(shape)[:4096, :4096])
    if alphabet and (cause := indices_cause(head if shape[0] >= shape[1] else head.T)):
        raise InputError(f"{what} {cause}")
    real = not np.iscomplexobj(head)
    single = head.real.itemsize <= 4 and (head.dtype.kind in "fc" or stored.form == "raw")
    layout = "rows" if stored.form == "raw" or stored.vectors else layout
    axes = [axis for axis in (0, 1) if layout in (None, ("rows", "columns")[axis])]
    both, one = ([axis for axis in axes if shape[1 - axis] == width * (1 + real)] for width in (2, 1))
    if not both and not one:
        raise InputError(
            f"{what} has shape {described}, {'real' if real else 'complex'}: {_SHAPES}{_OR_COLUMNS * (min(shape) > 2)}."
        )
    notes = (f"{what} is square: taking a symbol a row (--layout columns says otherwise)",) * (len(both) == 2)
    file = SymbolFile(
        path,
        stored,
        alphabet or Alphabet(1),
        bool((both or one)[0]),
        real,
        single,
        None if both else polarisation or "copy",
        notes=notes,
    )
    if not both and polarisation is None:
        kind = _Ambiguous if not alphabet or fitting_unit(file.values_from(0), alphabet) else InputError
        if not alphabet:
            raise kind(
                f"{what} holds a single polarisation ({described}), and a fit needs both, since each distorts the "
                "other: capture X and Y, or pass --polarisation interleaved if they alternate."
            )
        raise kind(
            f"{what} holds a single polarisation ({described}), and the core takes two: pass --polarisation "
            "interleaved if X and Y alternate, or --polarisation copy to send it on both."
        )
    if file.polarisation == "interleaved" and shape[file.transposed] % 2:
        raise InputError(
            f"{what} has an odd number of values, so X and Y cannot alternate: it is cut off, or needs "
            "--polarisation copy."
        )
    return file


def _scaled(file: SymbolFile, scale: float | None) -> SymbolFile:
    units = [scale] if scale else []
    for start in range(0, len(file), PIECE):
        values = file.values_from(start)
        if not values.any():
            continue  # silence tells nothing
        units = units or likely_units(values, file.alphabet)
        checks = [snap(values, unit, file.alphabet)[1] for unit in units]
        if not any(good.all() for good in checks):
            if not scale and (cause := whole_file_cause(values[:4096], file.alphabet)):
                raise InputError(f"{file.path}{f' ({file.stored.name})' * bool(file.stored.name)} {cause}")
            row = int(np.argmin(checks[0]))
            raise replace(file, unit=units[0]).bad_row(start + row, values[row])
        if len(units := [unit for unit, good in zip(units, checks, strict=True) if good.all()]) == 1:
            return replace(file, unit=units[0])
    if not units:
        raise InputError(f"{file.path} holds only zeros, which are silence: save the symbols again.")
    units.sort(reverse=True)
    choices = " or ".join(f"--scale {unit:.6g} (level {units[0] / unit:.3g})" for unit in units)
    raise _Ambiguous(
        f"{file.path} is ambiguous: its points lie on one ring, which could be any ring of the core's alphabet. "
        f"Give the size of level 1: {choices}."
    )
