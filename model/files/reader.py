"""Users' symbol files: which array, which way round, and at what scale."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from fiberdpd.common.arguments import PathName, as_path, check_choice, check_text, is_number
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.options import option
from fiberdpd.common.spelling import nearest
from fiberdpd.model.files.columns import with_columns
from fiberdpd.model.files.containers import stored_arrays
from fiberdpd.model.files.diagnosis import whole_file_cause
from fiberdpd.model.files.scale import likely_units, snap
from fiberdpd.model.files.stored import StoredArray
from fiberdpd.model.files.symbol_file import PIECE, SymbolFile, matrix_shape
from fiberdpd.model.files.symbol_layout import SHAPES_CURE, AmbiguousError, array_name, laid_out
from fiberdpd.model.symbols.alphabet import Alphabet, from_components

_MOST_TRIED_BYTES = 2**27


@dataclass(frozen=True)
class _Choices:
    """The options that settle what a file itself cannot. `read_symbols` describes them."""

    variable: str | None
    polarisation: str | None
    layout: str | None
    raw: str | None
    columns: str | None

    def __post_init__(self) -> None:
        check_text("variable", self.variable, "tx")
        check_choice("polarisation", self.polarisation, ("interleaved", "copy"))
        check_choice("layout", self.layout, ("rows", "columns"))
        check_text("raw", self.raw, "complex64")
        check_text("columns", self.columns, "5-8")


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
    expect(alphabet, Alphabet, "pass a core's `fit.fixed.alphabet`, or a modulation's name.")
    if scale is not None and not (is_number(scale) and scale > 0):
        raise InputError(
            f"{option('scale', scale):.60} is not a size: give the positive number that stands for level 1."
        )
    choices = _Choices(variable, polarisation, layout, raw, columns)
    return _chosen(path, alphabet, choices, lambda file: _scaled(file, scale))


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
    choices = _Choices(variable, polarisation, layout, raw, columns)
    file = _chosen(as_path(path), None, choices, lambda file: file)
    values = np.concatenate([file.values_from(start) for start in range(0, len(file), PIECE)])
    if not (finite := np.isfinite(values).all(axis=1)).all():
        raise file.bad_row(int(np.argmin(finite)), values[np.argmin(finite)])
    return from_components(values), file.notes


def _chosen(
    path: Path, alphabet: Alphabet | None, choices: _Choices, check: Callable[[SymbolFile], SymbolFile]
) -> SymbolFile:
    """Return the one array of the file that can be the symbols, and that passes `check`."""
    columns = choices.columns
    arrays = stored_arrays(path, choices.raw, choices.polarisation is None, columns)
    if choices.variable is not None:
        arrays = [_named(path, arrays, choices.variable)]
    if columns is not None:
        if len(arrays) > 1:
            raise InputError(
                f"{path} has {len(arrays)} variables: name the one that {option('columns')} is of, with "
                f"{option('variable')}."
            )
        arrays = [stored if stored.lines is not None else with_columns(path, stored, columns) for stored in arrays]
    found: list[tuple[StoredArray, SymbolFile | InputError]] = []
    for stored in _candidates(path, arrays):
        try:
            found.append((stored, check(laid_out(path, stored, alphabet, choices.polarisation, choices.layout))))
        except InputError as error:
            found.append((stored, error))
    for wanted in (SymbolFile | AmbiguousError, InputError):
        fitting = [(stored, result) for stored, result in found if isinstance(result, wanted)]
        pairs = [(stored, result) for stored, result in fitting if min(matrix_shape(stored.shape)) > 1]
        if len(fitting := pairs or fitting) > 1:
            names = ", ".join(stored.name for stored, _ in fitting)
            cure = f"choose with {option('variable', 'NAME')}"
            if not pairs:
                cure += f" (or several, as {option('variable', 'X,Y')} or {option('variable', 'XI,XQ,YI,YQ')})"
            raise InputError(f"{path} has {len(fitting)} variables that could be the symbols ({names}): {cure}.")
        for stored, result in fitting:
            if isinstance(result, InputError):
                raise result
            others = ", ".join([other.name for other, _ in found if other is not stored][:8])
            notes = stored.notes + result.notes
            if len(arrays) > 1:
                notes += (f"reading the variable {stored.name}" + (f", and not {others}" if others else ""),)
            return replace(result, notes=notes)
    listed = (
        ", ".join(f"{stored.name} {' × '.join(map(str, stored.shape))}" for stored in arrays[:8]) or "no numeric array"
    )
    raise InputError(
        f"{path} has no array of symbols (it has {listed}): {SHAPES_CURE}, or name one with {option('variable')}."
    )


def _candidates(path: Path, arrays: list[StoredArray]) -> list[StoredArray]:
    """Those that have the shape of symbols. Each will be read to see which it is, so they must not be too much."""
    shapes = [matrix_shape(stored.shape) for stored in arrays]
    shaped = [
        stored for stored, shape in zip(arrays, shapes, strict=True) if min(shape) in (1, 2, 4) and max(shape) > 4
    ]
    if len(shaped) > 1 and sum(stored.declared_bytes for stored in shaped) > _MOST_TRIED_BYTES:
        raise InputError(
            f"{path} has {len(shaped)} large variables that could be the symbols "
            f"({', '.join(stored.name for stored in shaped[:8])}): choose with {option('variable', 'NAME')}."
        )
    return arrays if len(arrays) == 1 else shaped


def _named(path: Path, arrays: list[StoredArray], variable: str) -> StoredArray:
    by_name = {stored.name: stored for stored in arrays}
    names = [variable] if variable in by_name else [name.strip() for name in variable.split(",")]
    for name in names:
        if name not in by_name or not name:
            cure = f"leave {option('variable')} out." if "" in by_name or not by_name else nearest(name, by_name)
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
    return StoredArray(
        (variable,),
        shape,
        lambda: np.stack([s.load().ravel() for s in chosen], axis=1),
        chosen[0].form,
        vectors=tuple(chosen),
        declared_bytes=sum(stored.declared_bytes for stored in chosen),
    )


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
                raise InputError(f"{array_name(file.path, file.stored)} {cause}")
            row = int(np.argmin(checks[0]))
            raise replace(file, unit=units[0]).bad_row(start + row, values[row])
        if len(units := [unit for unit, good in zip(units, checks, strict=True) if good.all()]) == 1:
            return replace(file, unit=units[0])
    if not units:
        raise InputError(f"{file.path} holds only zeros, which are silence: save the symbols again.")
    units.sort(reverse=True)
    choices = " or ".join(f"{option('scale', float(f'{unit:.6g}'))} (level {units[0] / unit:.3g})" for unit in units)
    raise AmbiguousError(
        f"{file.path} is ambiguous: its points lie on one ring, which could be any ring of the core's alphabet. "
        f"Give the size of level 1: {choices}."
    )
