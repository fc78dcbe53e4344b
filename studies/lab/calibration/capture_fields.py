"""A capture as a least-squares problem in a table's values. The field of each value is proportional to that value.

A receiver's carrier recovery removes the slow part of the nonlinear phase, and its equaliser changes whatever is linear
in the symbols. Both are projected out of the fields and the error, so the fit uses only what a capture can show.
"""

import functools
from collections.abc import Iterator

import numpy as np
import scipy.linalg
import scipy.sparse

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.studies.lab.calibration.filter_kinds import unit_filter_class
from fiberdpd.studies.lab.calibration.least_squares import NormalEquations

# The receiver's phase is taken to be piecewise linear, with nodes this far apart. Closer nodes discard more of the
# distortion. With wider ones, a fast carrier recovery would bias the fit.
_PHASE_NODE_SYMBOLS = 16
_EQUALISER_REACH_SYMBOLS = 3  # on each side, so the receiver's equaliser is taken to have 7 taps

# The fields are computed in chunks of rows, to bound their memory. A chunk is a whole number of steps, and two at
# least, rounded up to the table's period.
_MAX_CHUNK_NUMBERS = 2**25  # the real numbers in all fields of one chunk
_CHUNK_STEP_ROWS = 1024


def real_values(operator: Operator) -> Array:
    """Return the unknowns of a fit as one vector: the real numbers that the operator's entries store, in order."""
    return np.array(
        [
            entry.value.imag if is_imaginary else entry.value.real
            for entry in operator.entries
            for is_imaginary in entry.axes
        ]
    )


def with_real_values(operator: Operator, values: Array) -> Operator:
    """Return the operator with new values, which are in the order of `real_values`."""
    numbers = iter(values.tolist())
    entry_values = []
    for entry in operator.entries:
        units = [1j if is_imaginary else 1 for is_imaginary in entry.axes]
        entry_values.append(sum(next(numbers) * unit for unit in units))
    return operator.with_values(entry_values)


def table_equations(
    model: FloatModel, sent: Symbols, error: Symbols, weights: Array, stretch: range
) -> NormalEquations:
    """Set up the equations that fit the values of the model's table, in km, to one stretch of a capture.

    Args:
        model: It gives the positions of the entries, the alphabet and κ. Its values are not used.
        sent: One period of symbols, N × 2 complex, in levels.
        error: The received symbols less the sent ones, N × 2 complex, in levels.
        weights: The weight of each of the N rows.
        stretch: The rows to use. The first must be a multiple of the table's period.
    """
    tables = model.tables
    value_count = len(real_values(tables.triplet_operator))
    chunk_steps = max(_MAX_CHUNK_NUMBERS // (4 * value_count) // _CHUNK_STEP_ROWS, 2)
    chunk_rows = _round_up(chunk_steps * _CHUNK_STEP_ROWS, tables.period)

    chunks = []
    for start in range(stretch.start, stretch.stop, chunk_rows):
        rows = np.arange(start, min(start + chunk_rows, stretch.stop))
        fields = np.empty((value_count + 1, len(rows), 2), np.complex64)
        _write_value_fields(model, sent, rows, out=fields[:-1])
        fields[-1] = error[rows]
        chunks.append(equations_after_receiver(fields, sent, rows, weights, tables.subcarriers))
    return functools.reduce(NormalEquations.plus, chunks)


def equations_after_receiver(
    fields: Array, sent: Symbols, rows: Array, weights: Array, subcarriers: int
) -> NormalEquations:
    """Set up the equations that fit K fields to an error, with each subcarrier's slow phase and equaliser left free.

    Args:
        fields: The K fields and then the error, (K + 1) × R × 2 in complex64. It may be overwritten.
        sent: One period of symbols, N × 2 complex, in levels. The subcarriers take turns.
        rows: The R consecutive rows of `sent` that the fields belong to.
        weights: The weight of each of the N rows.
        subcarriers: The number of subcarriers.
    """
    equations = []
    for offset, first_row in enumerate(rows[:subcarriers]):
        in_period = slice(first_row % subcarriers, None, subcarriers)
        carrier_fields = np.ascontiguousarray(fields[:, offset::subcarriers])
        carrier_rows = rows[offset::subcarriers] // subcarriers
        equations.append(_carrier_equations(carrier_fields, sent[in_period], carrier_rows, weights[in_period]))
    return functools.reduce(NormalEquations.plus, equations)


def _write_value_fields(model: FloatModel, sent: Symbols, rows: Array, out: Array) -> None:
    """Fill `out`, K × R × 2 in levels, with the distortion at R consecutive rows when each of K values is 1 km."""
    tables = model.tables
    start = rows[0]
    padded_rows = np.arange(start - tables.reach, start + _round_up(len(rows), tables.period) + tables.reach)
    grid_components, _ = model.alphabet.split(components(sent[padded_rows % len(sent)]).T)
    grid_symbols = from_components(grid_components.T)

    for subcarrier in range(tables.subcarriers):
        carrier_out = out[:, subcarrier :: tables.subcarriers]
        fields = _unit_fields(tables, grid_symbols, model.alphabet, subcarrier, carrier_out.shape[1])
        for index, field in enumerate(fields):
            carrier_out[index] = field.T
    out *= np.complex64(1j * model.kappa_per_km / model.alphabet.energy)


def _unit_fields(tables: Tables, symbols: Symbols, alphabet: Alphabet, subcarrier: int, count: int) -> Iterator[Array]:
    """Yield (G + Gᴴ)·a for each value, where a is the symbols, and G has that value at 1 and all others at 0.

    `symbols` has a margin of `tables.reach` rows at each end. Each field is 2 × `count`, for the symbols of one
    subcarrier that follow the first margin.
    """
    carrier_symbols = np.ascontiguousarray(symbols[subcarrier :: tables.subcarriers].T, np.complex64)
    first = tables.reach // tables.subcarriers
    filters = unit_filter_class(tables)(symbols, alphabet.removed_mean, subcarrier, tables.subcarriers)

    def multiply(matrices: Array, lag: int) -> Array:
        vectors = carrier_symbols[:, first + lag :][:, :count]
        if len(matrices) == 1:  # a scalar part
            return matrices[0] * vectors
        return matrices[:, 0] * vectors[0] + matrices[:, 1] * vectors[1]

    for entry in tables.triplet_operator.entries:
        forward = multiply(filters.matrices(entry, first, count), entry.lag)
        adjoint_matrices = filters.matrices(entry, first - entry.lag, count).conj().swapaxes(0, 1)
        adjoint = multiply(adjoint_matrices, -entry.lag)
        for is_imaginary in entry.axes:
            yield 1j * (forward - adjoint) if is_imaginary else forward + adjoint


def _carrier_equations(fields: Array, sent: Symbols, rows: Array, weights: Array) -> NormalEquations:
    """Set up the equations of one subcarrier. All arguments hold that subcarrier's rows alone."""
    root_weights = np.sqrt(weights[rows])[:, None].astype(np.float32)
    fields *= root_weights
    real_fields = fields.view(np.float32).reshape(len(fields), -1)
    removed = _gram_removed_by_receiver(real_fields, sent, rows, root_weights)
    visible = real_fields @ real_fields.T - removed
    return NormalEquations(
        gram=visible[:-1, :-1],
        target=visible[-1, :-1],
        energy=visible[-1, -1],
        symbol_count=int(np.count_nonzero(weights[rows])),
        removed_gram=removed[:-1, :-1],
    )


def _gram_removed_by_receiver(fields: Array, sent: Symbols, rows: Array, root_weights: Array) -> Array:
    """Project the fields onto what a slow phase and a short equaliser can do, and return the projections' Gram matrix.

    Each row of `fields` has 4R real numbers, which are already multiplied by the R × 1 `root_weights`.
    """
    phase_basis = _slow_phase_basis(sent, rows, root_weights)
    equaliser_basis = _equaliser_basis(sent, rows, root_weights)

    # Both bases hold the mean phase, so their Gram matrix is nearly singular. It needs double precision and a ridge.
    basis = scipy.sparse.vstack([phase_basis, scipy.sparse.csr_array(equaliser_basis)], "csr", np.float64)
    gram = (basis @ basis.T).toarray()
    gram[np.diag_indices_from(gram)] += 1e-4 * gram.diagonal() + 1e-6

    phase_products = fields @ basis[: -len(equaliser_basis)].astype(np.float32).T
    products = np.hstack([phase_products, fields @ equaliser_basis.T]).T
    projections = scipy.linalg.solve_triangular(np.linalg.cholesky(gram), products, lower=True)
    return projections.T @ projections


def _slow_phase_basis(sent: Symbols, rows: Array, root_weights: Array) -> scipy.sparse.csr_array:
    """Return the field of a small phase at each node, first of X and then of Y, as rows of 4R real numbers."""
    node_before, symbols_past_node = np.divmod(np.arange(len(rows)), _PHASE_NODE_SYMBOLS)
    node_count = node_before[-1] + 2
    polarisation = np.array([0, 0, 1, 1])  # of XI, XQ, YI and YQ
    basis_row = node_before[:, None] + node_count * polarisation
    turned = components(1j * sent[rows] * root_weights)  # R × 4: a small phase φ adds jφ times the symbol

    def node_terms(step: int, shares: Array) -> scipy.sparse.csr_array:
        values = (turned * shares[:, None]).ravel()
        indices = (basis_row + step).ravel(), np.arange(turned.size)
        return scipy.sparse.csr_array((values, indices), (2 * node_count, turned.size))

    # A symbol's phase is interpolated between the node before it and the node after it.
    fraction = symbols_past_node / _PHASE_NODE_SYMBOLS
    return node_terms(0, 1 - fraction) + node_terms(1, fraction)


def _equaliser_basis(sent: Symbols, rows: Array, root_weights: Array) -> Array:
    """Return the field of the real and the imaginary part of each equaliser tap, as rows of 4R real numbers."""
    basis = []
    for lag in range(-_EQUALISER_REACH_SYMBOLS, _EQUALISER_REACH_SYMBOLS + 1):
        shifted = sent[(rows + lag) % len(sent)] * root_weights
        basis += [components(unit * shifted).ravel() for unit in (1, 1j)]
    return np.array(basis, np.float32)


def _round_up(count: int, multiple: int) -> int:
    return count + -count % multiple
