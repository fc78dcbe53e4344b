"""The types of the arrays that pass between modules, and the two ways to lay out symbols.

Symbols are N × 2 complex: one row per symbol pair, with the polarisations X and Y as columns. Their components are the
same numbers as N × 4 real: XI, XQ, YI and YQ. "Levels" are symbols that are scaled to lie on the odd integers, or
near them if the constellation does not fit that grid.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Symbols = NDArray[Any]  # N × 2 complex


def components(symbols: Symbols) -> Array:
    """Convert N × 2 complex symbols to N × 4 real components. The result may share the argument's memory."""
    return np.ascontiguousarray(symbols, np.complex128).view(np.float64)


def from_components(values: Array) -> Symbols:
    """Convert N × 4 real components to N × 2 complex symbols. The result may share the argument's memory."""
    return np.ascontiguousarray(values, np.float64).view(np.complex128)
