"""Designs, with the files of points that they name."""

import math
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.model.design.design_file import overridden, read_design
from fiberdpd.model.design.doubts import doubts
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.settings import MAX_POINTS
from fiberdpd.model.files.containers import reading, stored_arrays
from fiberdpd.model.files.stored import numbers
from fiberdpd.model.files.symbol_file import matrix_shape


def load_design(source: str | os.PathLike[str], overrides: Iterable[str] = ()) -> Design:
    """A preset by its name, or a TOML file. Each override is `section.key=value`. Keys that clash get a warning."""
    warn(doubts(design := read_design(source, overrides, _read_points)))
    return design


def override(design: Design, *overrides: str) -> Design:
    """`design` with each `section.key=value` applied."""
    expect(design, Design, "pass what `load_design` returned.")
    return overridden(design, overrides, _read_points)


def _read_points(key: str, path: Path) -> dict[str, Any]:
    """Complex points or columns of I and Q, and perhaps one more column of probabilities."""
    arrays = [stored for stored in stored_arrays(path) if math.prod(stored.shape) > 1]
    if any(math.prod(stored.shape) > 3 * MAX_POINTS for stored in arrays):
        raise InputError(
            f"signal.{key}: {path} holds more than {MAX_POINTS} points: give the constellation, not symbols."
        )
    with reading(path):
        tables = [numbers(stored.load()).reshape(matrix_shape(stored.shape)) for stored in arrays]
    tables = [table.T if len(table) < min(table.shape[1], 4) and table.shape != (2, 3) else table for table in tables]
    if len(tables) == 2 and len(tables[0]) == len(tables[1]):  # the points, and their probabilities beside them
        tables = [np.hstack(sorted(tables, key=lambda table: (not np.iscomplexobj(table), -table.shape[1])))]
    if len(tables) != 1:
        names = ", ".join(stored.name for stored in arrays) or "no array"
        raise InputError(f"signal.{key}: {path} holds {names}: save the points alone, or with their probabilities.")
    table = tables[0]
    if not np.iscomplexobj(table) and table.shape[1] > 1:
        i, q = (table[:, column] for column in arrays[0].order or (0, 1))
        table = np.column_stack([i + 1j * q, table[:, 2:]])
    if table.shape[1] > 2 or np.any(table[:, 1:].imag) or np.any(table[:, 1:].real < 0):
        raise InputError(
            f"signal.{key}: {path} is not one column of complex points, or two of I and Q: save it so. One more "
            "column may hold probabilities."
        )
    chances = {"probabilities": table[:, 1].real.tolist()} if table.shape[1] == 2 and key == "constellation" else {}
    return {key: table[:, 0].astype(complex).tolist(), **chances}
