"""Keep samples in a scratch file, so that they can be read in pieces with bounded memory.

This serves formats that cannot be mapped into memory as they are, because their samples must first be unpacked, parsed
or converted.
"""

import tempfile
import weakref
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array


class Spool:
    """A scratch file with no name, which therefore disappears with the process, however that ends."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    def write(self, data: bytes) -> None:
        """Append bytes to the file."""
        self._file.write(data)
        self._file.flush()

    def array(self, dtype: Any, shape: tuple[int, ...]) -> Array:
        """Map the file into memory as a read-only array.

        Each call makes a new map, so the pages that were read through an earlier one are freed along with it.
        """
        return np.memmap(self._file, dtype, "r", 0, shape)
