"""Read and write files of perturbation coefficients.

We write a list, with one column for each index and for each part of the value. We also read dense arrays, and lists as
other programs save them: `coefficient_text.py` reads text, and `coefficient_variables.py` every other format.
"""

import io
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

import numpy as np

from fiberdpd.common.arguments import PathName, as_path
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.outputs import new_file
from fiberdpd.common.spelling import one_line
from fiberdpd.model.design.coefficient_table import INDEX_NAMES, CoefficientTable
from fiberdpd.model.files.coefficient_text import read_text_coefficients
from fiberdpd.model.files.coefficient_variables import read_stored_coefficients
from fiberdpd.model.files.containers import is_text_table
from fiberdpd.model.files.matlab import write_mat

_CSV_PIECE_ROWS = 2**16  # the rows that are turned into text at a time, which bounds the memory
_MAT_DESCRIPTION = b"MATLAB 5.0 MAT-file, written by fiberdpd".ljust(116)  # the text with which such a file starts


def read_table(path: PathName, order: int = 1) -> CoefficientTable:
    """Read a table of coefficients, as `predistorter.triplets` and `predistorter.quintuplets` do.

    The file holds one of these forms:

    - A list has named columns or variables, in any order and letter case, perhaps in a struct. One complex column `C`
      may replace `real` and `imag`, and other columns are ignored.
    - A list with no names has the indices in each row, and then the value or its two parts.
    - A dense array may have its indices beside it, as the labels of a pandas frame or as the variables `m`, `n` and
      `k`.

    A file with all the results of OptiCommPy's `calcPertCoeffMatrix` gives the whole matrix, and not its two parts.
    That matrix includes the factor j, and its rows run backwards, which for a fibre is a conjugation.
    `predistorter.table_scale = "fit"` undoes both.

    A file is ambiguous if it has several tables, a side of even length, a real 5 × 5 array that could be a list, or
    indices that count from 0 or 1 while the values are centred on their middle.

    Args:
        path: A text, NumPy, MATLAB, Octave or HDF5 file. It holds a list with the columns m, n, d or k, real and imag,
            or a dense array that is centred on zero.
        order: 1 for triplets, and 2 for the quintuplets of Term 1.

    Returns:
        The entries that are not zero.

    Raises:
        InputError: If the file is ambiguous or too large, repeats an index, has a value that is not finite, or holds
            the other order or Term 2.
    """
    path = as_path(path)
    if order not in tuple(INDEX_NAMES):
        raise InputError(f"{one_line(order)} is not an order: use 1 for triplets, or 2 for quintuplets.")
    if not path.is_file():
        raise InputError(f"{path} is not a file: name a CSV, .npy, .npz or .mat file of coefficients.")
    read = read_text_coefficients if is_text_table(path) else read_stored_coefficients
    return replace(read(path, order), file_name=str(path))


def check_table_ending(path: Path) -> None:
    """Refuse the name of a file that `write_table` cannot write. Call this before any long work."""
    if path.suffix.lower() not in _WRITERS:
        raise InputError(f"{path} has no known ending for a table: use one of {', '.join(_WRITERS)}.")


def write_table(path: PathName, table: CoefficientTable, *, force: bool = False) -> None:
    """Save a table as a list, whole or not at all. Every value keeps all its bits.

    One table always gives the same file. The paper's tables have the further column `group`, which numbers their groups
    of equal values, and a table of Term 2 has the column `term`.

    A CSV file starts with comments that state the sum, so read it with
    `pandas.read_csv(path, comment="#", float_precision="round_trip")`. In MATLAB, use `t = load(path)`, because the
    variables `real` and `imag` would hide the functions of those names.

    Args:
        path: The file to write. Its ending gives the format: .csv, .npz or .mat.
        table: The coefficients. The file has the table's `columns`, and a CSV file has its `notes` as comments.
        force: Whether to replace a file that fiberdpd did not write, or that was edited since.

    Raises:
        InputError: If the ending is unknown, or a file is in the way.
    """
    path = as_path(path)
    check_argument_type(table, CoefficientTable, "pass what `coefficient_table` or `read_table` returned.")
    check_table_ending(path)
    with new_file(path, force) as scratch_path, scratch_path.open("wb") as file:
        _WRITERS[path.suffix.lower()](file, table)


def table_bytes(table: CoefficientTable, ending: str) -> bytes:
    """Return what `write_table` puts in a file with this ending, such as ".npz". One table always gives one result."""
    file = io.BytesIO()
    _WRITERS[ending.lower()](file, table)
    return file.getvalue()


def _write_csv(file: BinaryIO, table: CoefficientTable) -> None:
    columns = table.columns()
    comments = [f"# {line}" for note in table.notes for line in note.splitlines()]
    file.write("\n".join([*comments, ",".join(columns), ""]).encode())
    row_format = ",".join(["%r"] * len(columns)) + "\n"  # `repr` gives the fewest digits that restore every bit
    for start in range(0, len(table), _CSV_PIECE_ROWS):
        pieces = [column[start : start + _CSV_PIECE_ROWS].tolist() for column in columns.values()]
        file.write("".join([row_format % row for row in zip(*pieces, strict=True)]).encode())


def _write_npz(file: BinaryIO, table: CoefficientTable) -> None:
    np.savez_compressed(file, **table.columns())  # type: ignore[arg-type]


def _write_mat(file: BinaryIO, table: CoefficientTable) -> None:
    # The indices are doubles too, because MATLAB rounds whatever it computes from an integer type.
    write_mat(file, {name: column.astype(float) for name, column in table.columns().items()}, "5")
    file.seek(0)
    file.write(_MAT_DESCRIPTION)  # SciPy's own text has the time of day


_WRITERS = {".csv": _write_csv, ".npz": _write_npz, ".mat": _write_mat}
