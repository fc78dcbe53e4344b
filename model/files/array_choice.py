"""Choose which of a file's arrays holds the symbols.

A MAT-file or an archive often has other variables too. Unless the user names one, every array of a suitable shape is
tried as the symbols, with a function that `reader.py` supplies. Exactly one must fit.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arguments import check_choice, check_text
from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import did_you_mean
from fiberdpd.model.files.columns import select_columns
from fiberdpd.model.files.containers import list_stored_arrays
from fiberdpd.model.files.stored import StoredArray, format_shape, matrix_shape
from fiberdpd.model.files.symbol_file import SymbolFile
from fiberdpd.model.files.symbol_layout import SHAPE_REMEDY, AmbiguousError

# Every candidate is loaded to try it. A higher limit takes more memory, and a lower one asks for `variable` sooner.
_MAX_CANDIDATE_BYTES = 2**27
_MAX_LISTED_NAMES = 8  # in a message


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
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


class _Attempt(NamedTuple):
    """An array, and what came of opening it as the symbols."""

    stored: StoredArray
    outcome: SymbolFile | InputError


def choose_array(path: Path, options: ReadOptions, open_array: Callable[[StoredArray], SymbolFile]) -> SymbolFile:
    """Open the one array of a file that can be the symbols, and add notes on what was assumed.

    `open_array` raises `InputError` for an array that cannot be the symbols, and `AmbiguousError` for one that can
    but needs a further option.
    """
    arrays = _list_arrays(path, options)
    attempts = []
    for stored in _candidates(path, arrays):
        try:
            attempts.append(_Attempt(stored, open_array(stored)))
        except InputError as error:
            attempts.append(_Attempt(stored, error))
    if not attempts:
        raise _no_candidate_error(path, arrays)

    chosen, file = _best_attempt(path, attempts)
    if isinstance(file, InputError):
        raise file
    notes = chosen.notes + file.notes
    if len(arrays) > 1:
        note = f"reading the variable {chosen.name}"
        other_names = _list_names([attempt.stored for attempt in attempts if attempt.stored is not chosen])
        if other_names:
            note += f", and not {other_names}"
        notes += (note,)
    return replace(file, notes=notes)


def _list_arrays(path: Path, options: ReadOptions) -> list[StoredArray]:
    """List the file's arrays, after applying the options `variable` and `columns`."""
    arrays = list_stored_arrays(
        path, options.raw, both_polarisations=options.polarisation is None, columns=options.columns
    )
    if options.variable is not None:
        arrays = [_select_variable(path, arrays, options.variable)]
    if options.columns is None or not arrays:
        return arrays
    if len(arrays) > 1:
        raise InputError(
            f"{path} has {len(arrays)} variables: name the one that {option('columns')} is of, with "
            f"{option('variable')}."
        )
    is_text_table = arrays[0].line_numbers is not None  # its reader has already picked the columns
    return arrays if is_text_table else [select_columns(path, arrays[0], options.columns)]


def _select_variable(path: Path, arrays: list[StoredArray], variable: str) -> StoredArray:
    """Return the array that `variable` names. A list of names, such as "X,Y", gives those vectors side by side."""
    by_name = {stored.name: stored for stored in arrays}
    names = [variable] if variable in by_name else [name.strip() for name in variable.split(",")]
    for name in names:
        if not name or name not in by_name:
            has_variables = bool(by_name) and "" not in by_name
            remedy = did_you_mean(name, by_name) if has_variables else f"leave {option('variable')} out."
            raise InputError(f"{path} has no numeric variable {name!r}: {remedy}")
    if len(names) == 1:
        return by_name[names[0]]
    return _stack_vectors(path, [by_name[name] for name in names], variable)


def _stack_vectors(path: Path, vectors: list[StoredArray], variable: str) -> StoredArray:
    """Join vectors of one length as the columns of an array, whose name is `variable`."""
    lengths = {math.prod(vector.shape) for vector in vectors}
    are_vectors = all(min(matrix_shape(vector.shape)) == 1 for vector in vectors)
    if len(lengths) > 1 or not are_vectors:
        raise InputError(
            f"{path}: {variable} are not vectors of one length: name one for each polarisation or component."
        )

    def load() -> Array:
        return np.stack([vector.load().ravel() for vector in vectors], axis=1)

    return StoredArray(
        (variable,),
        (lengths.pop(), len(vectors)),
        load,
        file_format=vectors[0].file_format,
        vectors=tuple(vectors),
        declared_bytes=sum(vector.declared_bytes for vector in vectors),
    )


def _candidates(path: Path, arrays: list[StoredArray]) -> list[StoredArray]:
    """Return the arrays that are worth trying. A lone array always is, so that its own error is reported."""
    if len(arrays) == 1:
        return arrays
    candidates = [stored for stored in arrays if _has_shape_of_symbols(stored)]
    if len(candidates) > 1 and sum(stored.declared_bytes for stored in candidates) > _MAX_CANDIDATE_BYTES:
        raise InputError(
            f"{path} has {len(candidates)} large variables that could be the symbols "
            f"({_list_names(candidates)}): choose with {option('variable', 'NAME')}."
        )
    return candidates


def _has_shape_of_symbols(stored: StoredArray) -> bool:
    shape = matrix_shape(stored.shape)
    return min(shape) in (1, 2, 4) and max(shape) > 4


def _best_attempt(path: Path, attempts: list[_Attempt]) -> _Attempt:
    """Return the attempt whose result or error the user should get. Refuse the file if several are equally good.

    An array that opened, or only needs an option, beats one that failed. After that, a matrix beats a vector.
    """
    plausible = [attempt for attempt in attempts if isinstance(attempt.outcome, SymbolFile | AmbiguousError)]
    finalists = plausible or attempts
    matrices = [attempt for attempt in finalists if min(matrix_shape(attempt.stored.shape)) > 1]
    finalists = matrices or finalists
    if len(finalists) == 1:
        return finalists[0]
    names = ", ".join(attempt.stored.name for attempt in finalists)
    remedy = f"choose with {option('variable', 'NAME')}"
    if not matrices:
        remedy += f" (or several, as {option('variable', 'X,Y')} or {option('variable', 'XI,XQ,YI,YQ')})"
    raise InputError(f"{path} has {len(finalists)} variables that could be the symbols ({names}): {remedy}.")


def _list_names(arrays: list[StoredArray]) -> str:
    return ", ".join(stored.name for stored in arrays[:_MAX_LISTED_NAMES])


def _no_candidate_error(path: Path, arrays: list[StoredArray]) -> InputError:
    contents = ", ".join(f"{stored.name} {format_shape(stored.shape)}" for stored in arrays[:_MAX_LISTED_NAMES])
    return InputError(
        f"{path} has no array of symbols (it has {contents or 'no numeric array'}): {SHAPE_REMEDY}, or name one with "
        f"{option('variable')}."
    )
