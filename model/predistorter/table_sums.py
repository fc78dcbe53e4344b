"""The exact sums of a `CoefficientTable` in floating point, with no runs, taps or rounding.

They show what a table itself gains, and so what a core's approximation of it costs. The symbols `a` are one periodic
block, N × 2 complex with E|a|² = 1, and every field has that shape too. `coefficient_table.py` defines the sums.
"""

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.threads import thread_map
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.predistorter.reference import shifted

_BATCHES = 8  # of lags, for the threads. Fixed, so that no sum depends on the number of cores


def own_lag_share(position: Array, lag: Array | int, detuning: Array | int) -> Array:
    """Return the share of a triplet that the row of `lag` takes, if each triplet is to stand at its shorter lag.

    The triplet (m, n, d) can stand at position m of lag n, or at position n of lag m. Where those tie, each gets half.
    """
    return (1 + np.sign(np.abs(2 * position + detuning) - np.abs(2 * lag + detuning))) / 2


class TripletOperator:
    """The operator H of a table of triplets and one block of symbols. The table's sum is H·a, in km.

    With Q_k[t] = a[t]·a[t+k]ᴴ, the triplet T(m, n, d) is both tr(Q_(n+d)[t+m])·a[t+n] and Q_(m+d)[t+n]·a[t+m]. Each is
    taken at the shorter of those two lags, so H has few lags, and each is a filter on pair products.
    """

    def __init__(self, table: CoefficientTable, a: Symbols, *, keeps_mean: bool) -> None:
        """Unless it `keeps_mean`, H lacks the constant rotation that the symbols' mean power causes."""
        m, n, d = table.indices.T
        trace_share = own_lag_share(m, n, d)
        weights = np.concatenate([trace_share * table.values, (1 - trace_share) * table.values])
        is_used = weights != 0
        self._weights = weights[is_used]
        self._lags = np.concatenate([n, m])[is_used]
        self._positions = np.concatenate([m, n])[is_used]
        self._detunings = np.concatenate([d, d])[is_used]
        self._is_trace = np.repeat([True, False], len(table))[is_used]
        self._a = a
        self._keeps_mean = keeps_mean

    def __call__(self, v: Symbols) -> Symbols:
        """Return H·v."""
        lags = np.unique(self._lags).tolist()

        def sum_batch(batch: int) -> Symbols:
            total = np.zeros_like(v)
            for lag in lags[batch::_BATCHES]:
                total += np.einsum("ijt,tj->ti", self._matrices(lag), shifted(v, lag))
            return total

        return np.sum(thread_map(sum_batch, range(_BATCHES), "exact sum"), axis=0)

    def _matrices(self, lag: int) -> Array:
        """Return H_lag[t], of shape (2, 2, N)."""
        count = len(self._a)
        entries = np.flatnonzero(self._lags == lag)
        spectrum = np.zeros((2, 2, count), complex)
        for detuning in np.unique(self._detunings[entries]).tolist():
            row = entries[self._detunings[entries] == detuning]
            responses = np.zeros((2, count), complex)  # of the filter on Q, and of the one on tr(Q)
            np.add.at(responses, (self._is_trace[row].astype(int), -self._positions[row] % count), self._weights[row])
            matrix_response, trace_response = scipy.fft.fft(responses)

            products = scipy.fft.fft(self._pair_products(lag + detuning, drops_mean=lag == detuning == 0))
            spectrum += matrix_response * products
            spectrum[[0, 1], [0, 1]] += trace_response * np.trace(products)
        return scipy.fft.ifft(spectrum)

    def _pair_products(self, pair_offset: int, drops_mean: bool) -> Array:
        products = self._a.T[:, None] * shifted(self._a, pair_offset).T.conj()
        if drops_mean and not self._keeps_mean:
            products[[0, 1], [0, 1]] -= 0.5
        return products


def term1_field(table: CoefficientTable, a: Symbols) -> Symbols:
    """Return the sum of a table of Term 1, in km²."""
    m, n, k = table.indices.T
    power = np.sum(np.abs(a) ** 2, axis=1)
    power_offsets, k_columns = np.unique(k, return_inverse=True)
    powers = np.array([shifted(power, offset) for offset in power_offsets])

    field = np.zeros_like(a)
    for lag in np.unique(n).tolist():
        at_lag = n == lag
        positions, m_rows = np.unique(m[at_lag], return_inverse=True)
        coefficients = np.zeros((len(positions), len(power_offsets)), complex)
        coefficients[m_rows, k_columns[at_lag]] = table.values[at_lag]
        # Two real products take half the time of one complex product.
        filtered_powers = coefficients.real @ powers + 1j * (coefficients.imag @ powers)

        inner_products = np.sum(a * shifted(a, lag).conj(), axis=1)
        weight = sum(row * shifted(inner_products, at) for at, row in zip(positions, filtered_powers, strict=True))
        field += 2 * np.asarray(weight)[:, None] * shifted(a, lag)
    return field
