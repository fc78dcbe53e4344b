"""A capture as a least-squares problem in a table's values: each value's field is linear in it.

A receiver's carrier recovery removes the slow part of the nonlinear phase, and its equaliser changes what is linear in
the symbols. Both are left free here, so the capture is not asked about what it cannot show.
"""

import functools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import scipy.linalg
import scipy.sparse

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components
from fiberdpd.studies.lab.calibration.filter_kinds import unit_filters

_PHASE_KNOT_SYMBOLS = 16
_LINEAR_LAGS = 3
_FIELD_ROWS = 2**25  # numbers in the fields of one stretch, at most


class Normal(NamedTuple):
    """With values x in km, the error that is left has the energy `energy` − 2·targetᵀx + xᵀ·gram·x.

    `hidden` is the Gram matrix of what the receiver took from the fields.
    """

    gram: Array
    target: Array
    energy: float
    symbols: int
    hidden: Array

    def left(self, values: Array) -> float:
        return float(self.energy - 2 * self.target @ values + values @ self.gram @ values)

    def of_first(self, count: int) -> "Normal":
        """With the later values held at 0."""
        kept = slice(count)
        return self._replace(gram=self.gram[kept, kept], target=self.target[kept], hidden=self.hidden[kept, kept])

    def beside_the_rest(self, count: int) -> "Normal":
        """In the first values, with the later ones always at their best."""
        kept = slice(count)
        rest = slice(count, None)
        inverse = np.linalg.pinv(self.gram[rest, rest], 1e-5, hermitian=True)
        shared = self.gram[kept, rest]
        return self.of_first(count)._replace(
            gram=self.gram[kept, kept] - shared @ inverse @ shared.T,
            target=self.target[kept] - shared @ inverse @ self.target[rest],
            energy=float(self.energy - self.target[rest] @ inverse @ self.target[rest]),
        )

    def best_rest(self, first: Array) -> Array:
        """Those best later values, beside these first ones."""
        kept = slice(len(first))
        rest = slice(len(first), None)
        inverse = np.linalg.pinv(self.gram[rest, rest], 1e-5, hermitian=True)
        return inverse @ (self.target[rest] - self.gram[rest, kept] @ first)

    def plus(self, other: "Normal") -> "Normal":
        gram = self.gram + other.gram
        target = self.target + other.target
        hidden = self.hidden + other.hidden
        return Normal(gram, target, self.energy + other.energy, self.symbols + other.symbols, hidden)


def values_of(operator: Operator) -> Array:
    """Each real number of each entry."""
    return np.array(
        [entry.value.imag if axis else entry.value.real for entry in operator.entries for axis in entry.axes]
    )


def with_real_values(operator: Operator, values: Array) -> Operator:
    numbers = iter(values.tolist())
    return operator.with_values([sum(next(numbers) * (1j if axis else 1) for axis in e.axes) for e in operator.entries])


def normal_equations(model: FloatModel, sent: Symbols, error: Symbols, weights: Array, stretch: range) -> Normal:
    """For a stretch of the periodic `sent`, which starts on a whole period. `error` is received less sent."""
    operator = model.tables.triplet_operator
    tables = model.tables
    count = len(values_of(operator))
    size = max(_FIELD_ROWS // (4 * count) // 1024, 2) * 1024
    size += -size % tables.period
    pieces = []
    for start in range(stretch.start, stretch.stop, size):
        rows = np.arange(start, min(start + size, stretch.stop))
        around = np.arange(start - tables.reach, start + len(rows) + -len(rows) % tables.period + tables.reach)
        grid = from_components(model.alphabet.split(components(sent[around % len(sent)]).T)[0].T)
        fields = np.empty((count + 1, len(rows), 2), np.complex64)
        for subcarrier in range(tables.subcarriers):
            own = fields[:, subcarrier :: tables.subcarriers]
            for index, field in enumerate(_fields(tables, grid, model.alphabet, subcarrier, own.shape[1])):
                own[index] = field.T
        fields[:-1] *= np.complex64(1j * model.kappa_per_km / model.alphabet.energy)
        fields[-1] = error[rows]
        pieces.append(seen_by_a_receiver(fields, sent, rows, weights, tables.subcarriers))
    return functools.reduce(Normal.plus, pieces)


def seen_by_a_receiver(fields: Array, sent: Symbols, rows: Array, weights: Array, subcarriers: int) -> Normal:
    """The equations of fields at those rows, the last of which is the error. `fields` may be overwritten."""
    each = []
    for first, row in enumerate(rows[:subcarriers]):
        own = slice(row % subcarriers, None, subcarriers)
        own_fields = np.ascontiguousarray(fields[:, first::subcarriers])
        each.append(_of_one_carrier(own_fields, sent[own], rows[first::subcarriers] // subcarriers, weights[own]))
    return functools.reduce(Normal.plus, each)


def _of_one_carrier(fields: Array, sent: Symbols, rows: Array, weights: Array) -> Normal:
    root = np.sqrt(weights[rows])[:, None].astype(np.float32)
    fields *= root
    flat = fields.view(np.float32).reshape(len(fields), -1)
    hidden = _taken_by_the_receiver(flat, sent, rows, root)
    seen = flat @ flat.T - hidden
    return Normal(seen[:-1, :-1], seen[-1, :-1], seen[-1, -1], int(np.count_nonzero(weights[rows])), hidden[:-1, :-1])


def _fields(tables: Tables, a: Symbols, alphabet: Alphabet, subcarrier: int, count: int) -> Iterator[Array]:
    """(G + Gᴴ)·a for each value at 1, as 2 × `count` symbols of one subcarrier, from row `tables.reach` on."""
    symbols = np.ascontiguousarray(a[subcarrier :: tables.subcarriers].T, np.complex64)
    first = tables.reach // tables.subcarriers
    filters = unit_filters(tables)(a, alphabet.removed_mean, subcarrier, tables.subcarriers)

    def times(h: Array, offset: int) -> Array:
        v = symbols[:, first + offset :][:, :count]
        return h[0] * v if len(h) == 1 else h[:, 0] * v[0] + h[:, 1] * v[1]

    for entry in tables.triplet_operator.entries:
        forward = times(filters.matrix(entry, first, count), entry.lag)
        adjoint = times(filters.matrix(entry, first - entry.lag, count).conj().swapaxes(0, 1), -entry.lag)
        yield from (1j * (forward - adjoint) if axis else forward + adjoint for axis in entry.axes)


def _taken_by_the_receiver(fields: Array, sent: Symbols, rows: Array, root: Array) -> Array:
    """The share of the fields' inner products that each polarisation's slow phase and a short equaliser explain."""
    knot, late = np.divmod(np.arange(len(rows)), _PHASE_KNOT_SYMBOLS)
    turning = components(1j * sent[rows] * root)
    knots = knot[-1] + 2
    column = knot[:, None] + knots * np.array([0, 0, 1, 1])
    phases = sum(
        scipy.sparse.csr_array(
            ((turning * share[:, None]).ravel(), ((column + step).ravel(), np.arange(turning.size))),
            (2 * knots, turning.size),
        )
        for step, share in enumerate((1 - late / _PHASE_KNOT_SYMBOLS, late / _PHASE_KNOT_SYMBOLS))
    )
    lagged = [sent[(rows + lag) % len(sent)] * root for lag in range(-_LINEAR_LAGS, _LINEAR_LAGS + 1)]
    linear = np.array([components(unit * each).ravel() for each in lagged for unit in (1, 1j)], np.float32)
    # The mean phase is among both kinds, so their Gram matrix is nearly singular, and needs double precision.
    free = scipy.sparse.vstack([phases, scipy.sparse.csr_array(linear)], "csr", np.float64)
    gram = (free @ free.T).toarray()
    gram[np.diag_indices_from(gram)] += 1e-4 * gram.diagonal() + 1e-6
    shared = np.hstack([fields @ free[: -len(linear)].astype(np.float32).T, fields @ linear.T]).T
    taken = scipy.linalg.solve_triangular(np.linalg.cholesky(gram), shared, lower=True)
    return taken.T @ taken
