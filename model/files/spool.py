"""A scratch file for samples that must be unpacked or parsed before they can be read in pieces."""

import tempfile
import weakref
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array


class Spool:
    """It has no name, so it goes with the process however that ends."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    def write(self, data: bytes) -> None:
        self._file.write(data)
        self._file.flush()

    def array(self, dtype: Any, shape: tuple[int, ...]) -> Array:
        """A new map, so that what was read through an earlier one leaves the memory."""
        return np.memmap(self._file, dtype, "r", 0, shape)
