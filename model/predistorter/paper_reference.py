"""The paper's distortion fields, computed from its dense tables, for comparison with our schemes.

Its predistorter is ã = a − ε_FO·jκ·`triplet_field` − ε_SO·κ²·(Term 1 + Term 2). The symbols `a` are one periodic block,
N × 2 complex with E|a|² = 1, and each field has that shape too. A table's axes are m, n and k, each from −M to M.
The triplet T(m, n) is (a[t+m+n]ᴴ·a[t+m])·a[t+n]. Terms 1 and 2 are the two sums of quintuplets in the second order.
README.md cites the paper, and docs/scheme.md says where this code departs from it.

The published Term 1 equals its overlap integral, the factor j² included. The published second-order equation linearises
one polarisation, whereas the Manakov equation would give (u₀ᴴu₀)u₁ + (u₀ᴴu₁)u₀ + (u₁ᴴu₀)u₀. The fitted ε_SO is negative
because the inverse of 1 + f₁ + f₂ has about +f₂, and not −f₂.
"""

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.predistorter.reference import shifted


def quintuplet_fields(a: Symbols, term1: Array, term2: Array) -> tuple[Symbols, Symbols]:
    """Return Term 1 and Term 2 of the paper's Theorem 1, summed term by term over the m, n and k of their tables."""
    offsets = _axis_offsets(term1)
    # Each has one row per k: a[t+k]ᴴ·a[t+k] for Term 1, and a[t+k]ᵀ·a[t−k] for Term 2.
    powers = np.array([np.sum(np.abs(shifted(a, k)) ** 2, axis=1) for k in offsets])
    mirrored_products = np.array([np.sum(shifted(a, k) * shifted(a, -k), axis=1) for k in offsets])

    field1 = np.zeros_like(a)
    field2 = np.zeros_like(a)
    for column, n in enumerate(offsets):
        inner_products = _inner_products(a, n)
        weight1 = 2 * _sum_over_m_and_k(term1[:, column], inner_products, powers)
        weight2 = _sum_over_m_and_k(term2[:, column], inner_products.conj(), mirrored_products)
        field1 += weight1[:, None] * shifted(a, n)
        field2 += weight2[:, None] * shifted(a, n).conj()
    return field1, field2


def _sum_over_m_and_k(table: Array, values: Array, factors: Array) -> Array:
    """Return Σ table[m, k]·values[t+m]·factors[k, t]. Most m and k of a truncated table are zero, and are skipped."""
    used_m, used_k = table.any(axis=1), table.any(axis=0)
    rows = table[used_m][:, used_k] @ factors[used_k]
    total = np.zeros_like(values)
    for m, row in zip(np.array(_axis_offsets(table))[used_m], rows, strict=True):
        total += shifted(values, m) * row
    return total


def triplet_field(a: Symbols, table: Array) -> Symbols:
    """Return Σ C(m, n)·(a[t+m+n]ᴴ·a[t+m])·a[t+n], where C is the square `table`."""
    field = np.zeros_like(a)
    for row, n in zip(table.T, _axis_offsets(table), strict=True):
        field += _filter_periodic(_inner_products(a, n), row)[:, None] * shifted(a, n)
    return field


def factored_term1(a: Symbols, factors: list[tuple[Array, Array]]) -> Symbols:
    """Return Term 1 for the table C(m, n, k) = Σ_r U_r(m, n)·V_r(k), from the pairs (U_r, V_r).

    Each pair adds the filtered power of the symbols times a triplet field.
    """
    power = _inner_products(a, 0)
    field = np.zeros_like(a)
    for triplet_table, power_filter in factors:
        field = field + 2 * _filter_periodic(power, power_filter)[:, None] * triplet_field(a, triplet_table)
    return field


def _axis_offsets(table: Array) -> range:
    """Return the offsets −M to M, in symbols, that a table's first axis stands for."""
    return range(-(len(table) // 2), len(table) // 2 + 1)


def _inner_products(a: Symbols, lag: int) -> Array:
    """Return a[t+lag]ᴴ·a[t] for each of the N symbols."""
    return np.sum(a * shifted(a, lag).conj(), axis=1)


def _filter_periodic(values: Array, row: Array) -> Array:
    """Return Σ_m row[m]·values[t+m] for a periodic sequence, with m from −M to M."""
    impulse_response = np.zeros(len(values), complex)
    np.add.at(impulse_response, -np.array(_axis_offsets(row)) % len(values), row)
    return scipy.fft.ifft(scipy.fft.fft(values) * scipy.fft.fft(impulse_response))
