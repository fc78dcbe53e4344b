"""Names for the arrays that cross module boundaries."""

from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]
# N × 2 complex: a row a symbol, a column a polarisation. "Levels" are symbols on the odd integers.
Symbols = NDArray[Any]
