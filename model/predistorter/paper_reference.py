"""The paper's distortion fields from its dense tables, on one periodic block with E|a|² = 1.

Its predistorter is ã = a − ε_FO·jκ·`triplet_field` − ε_SO·κ²·(Term 1 + Term 2).
"""

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.predistorter.reference import shifted


def quintuplet_fields(a: Symbols, term1: Array, term2: Array) -> tuple[Symbols, Symbols]:
    """Term 1 and Term 2 of the paper's Theorem 1, summed term by term over m, n and k."""
    indices = _indices(term1)
    powers = np.array([np.sum(np.abs(shifted(a, k)) ** 2, axis=1) for k in indices])
    pairs = np.array([np.sum(shifted(a, k) * shifted(a, -k), axis=1) for k in indices])
    first = np.zeros_like(a)
    second = np.zeros_like(a)
    for column, n in enumerate(indices):
        inner = _inner_products(a, n)
        triplets = np.array([shifted(inner, m) for m in indices])  # T(m, n), less its factor a[t+n]
        first += 2 * np.sum(triplets * (term1[:, column] @ powers), axis=0)[:, None] * shifted(a, n)
        second += np.sum(triplets.conj() * (term2[:, column] @ pairs), axis=0)[:, None] * shifted(a, n).conj()
    return first, second


def triplet_field(a: Symbols, table: Array) -> Symbols:
    """Σ C(m, n)·(a[t+m+n]ᴴ·a[t+m])·a[t+n]."""
    field = np.zeros_like(a)
    for row, n in zip(table.T, _indices(table), strict=True):
        field += _filtered(_inner_products(a, n), row)[:, None] * shifted(a, n)
    return field


def factored_term1(a: Symbols, factors: list[tuple[Array, Array]]) -> Symbols:
    """Term 1 for C(m, n, k) = Σ_r U_r(m, n)·V_r(k): a filter on the power times a triplet field, for each r."""
    power = _inner_products(a, 0)
    return sum((2 * _filtered(power, v)[:, None] * triplet_field(a, u) for u, v in factors), np.zeros_like(a))


def _indices(table: Array) -> range:
    return range(-(len(table) // 2), len(table) // 2 + 1)


def _inner_products(a: Symbols, lag: int) -> Array:
    return np.sum(a * shifted(a, lag).conj(), axis=1)


def _filtered(values: Array, row: Array) -> Array:
    """Σ_m row[m]·values[t+m]."""
    impulse = np.zeros(len(values), complex)
    np.add.at(impulse, -np.array(_indices(row)) % len(values), row)
    return scipy.fft.ifft(scipy.fft.fft(values) * scipy.fft.fft(impulse))
