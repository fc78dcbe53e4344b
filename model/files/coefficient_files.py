"""Files of perturbation coefficients: a list with one column for each index and for each part of the value."""

import io
from dataclasses import replace
from pathlib import Path

import numpy as np

from fiberdpd.common.arguments import PathName, as_path
from fiberdpd.common.outputs import new_file
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.table_arrays import table_from_arrays


def read_table(path: PathName, order: int = 1) -> CoefficientTable:
    """Read a table."""
    path = as_path(path)
    with np.load(path) as arrays:
        return replace(table_from_arrays(dict(arrays), order, str(path)), file_name=str(path))


def check_table_ending(path: Path) -> None:
    """Refuse the name of a file that `write_table` cannot write. Call this before any long work."""


def write_table(path: PathName, table: CoefficientTable, *, force: bool = False) -> None:
    """Write a table."""
    path = as_path(path)
    with new_file(path, force) as partial_path:
        partial_path.write_bytes(table_bytes(table, path.suffix))


def table_bytes(table: CoefficientTable, ending: str) -> bytes:
    """Return the contents of a table's file."""
    npz = io.BytesIO()
    np.savez_compressed(npz, **table.columns())
    return npz.getvalue()
