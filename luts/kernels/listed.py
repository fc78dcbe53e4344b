"""Between a list of triplets and the kernel's rows, which the pyramid and the unitary scheme are fitted to.

The rows hold only the lags n ≥ 0. That is enough for a fibre, whose kernel has three symmetries:

    C(m, n, d) = C(n, m, d) = C(−n−d, −m−d, d) = C(m+d, −n, −d)*

The first two swap the two plain symbols, and the two conjugated ones. The last makes the operator Hermitian.
"""

import functools
from collections.abc import Callable

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.coefficient_table import CoefficientTable, packed_indices, summed_triplets

# Each symmetry maps the indices, and says whether it conjugates the value.
_SYMMETRIES: tuple[tuple[Callable[[Array, Array, Array], tuple[Array, Array, Array]], bool], ...] = (
    (lambda m, n, d: (n, m, d), False),
    (lambda m, n, d: (-n - d, -m - d, d), False),
    (lambda m, n, d: (m + d, -n, -d), True),
)


@functools.lru_cache(maxsize=2)  # the search for a budget asks for one table's many times
def symmetric_part(table: CoefficientTable) -> CoefficientTable:
    """Return the nearest table that has a fibre's symmetries. What it leaves of the table is orthogonal to it."""
    for map_indices, conjugates in _SYMMETRIES:
        images = np.column_stack(map_indices(*table.indices.T))
        image_values = table.values.conj() if conjugates else table.values
        table = summed_triplets(
            np.concatenate([table.indices, images]), np.concatenate([table.values, image_values]) / 2
        )
    return table


def kernel_from_table(table: CoefficientTable, max_lag: int, max_detuning: int, row_length: int) -> Array:
    """Return the symmetric part of a table as a kernel like that of `rrc_kernel`: [n, d, m], with d and m centred."""
    symmetric = symmetric_part(table)
    m, n, d = symmetric.indices.T
    centre = row_length // 2
    is_held = (n >= 0) & (n <= max_lag) & (np.abs(d) <= max_detuning) & (np.abs(m) < centre)
    kernel = np.zeros((max_lag + 1, 2 * max_detuning + 1, row_length), complex)
    kernel[n[is_held], d[is_held] + max_detuning, m[is_held] + centre] = symmetric.values[is_held]
    return kernel


def table_from_kernel(kernel: Array, neglected_share: float) -> CoefficientTable:
    """List a kernel from `rrc_kernel`, with all the triplets that its symmetries add.

    The smallest values, which together have `neglected_share` of the rows' power, are left out.
    """
    powers = np.abs(kernel) ** 2
    rising_powers = np.sort(powers, axis=None)
    min_power = rising_powers[np.searchsorted(np.cumsum(rising_powers), neglected_share * powers.sum())]
    n, d, m = np.nonzero(powers >= min_power)
    values = kernel[n, d, m]
    indices = np.column_stack([m - kernel.shape[2] // 2, n, d - kernel.shape[1] // 2])

    for map_indices, conjugates in _SYMMETRIES:
        indices = np.concatenate([indices, np.column_stack(map_indices(*indices.T))])
        values = np.concatenate([values, values.conj() if conjugates else values])
        _, first_rows = np.unique(packed_indices(indices), return_index=True)
        indices, values = indices[first_rows], values[first_rows]
    return CoefficientTable(indices, values)
