"""Rounding a floating-point model's tables to whole numbers, for the bit-accurate model and the hardware.

With constant coefficients, a run filter takes one adder for each signed digit of each step between neighbouring values.
So the values of runs may also move beyond plain rounding, where that makes their steps *sparse* in digits. At a given
price per digit, the best values are a shortest path along the row, which the Viterbi algorithm finds.

Only `hardware.integrate = "last"` saves adders by sparse steps. The values move in the same way for the default form,
so that both forms give the same bits.
"""

import itertools
import math
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.luts.schemes.kernel_rows import error_weight
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.predistorter.digits import digit_counts
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.table_entries import PART_CHANNELS, Run
from fiberdpd.model.predistorter.tables import Tables

_MAX_FRACTION_BITS = 36
_MAX_MEAN = 2**29  # in LSBs: an operator's mean must fit a 32-bit register
_PRICE_BISECTIONS = 9  # more use the spare error more fully, but each one searches all rows again
_GRID_REACH = 12  # candidates to either side of a value. More find cheaper steps, in a time that grows with the square

_IndexedRun = tuple[int, Run]  # the index of an operator, and one of its runs


def peak_value(model: FloatModel) -> float:
    """Return the largest real or imaginary part of any run's or tap's value, as it acts on levels."""
    values = (entry.value for operator in model.scaled_tables.operators for entry in operator.entries)
    return max((max(abs(value.real), abs(value.imag)) for value in values), default=0.0)


def coefficient_format(model: FloatModel, bits: int, fraction_bits: int | None = None) -> Format:
    """Return the format of the tables' values. By default it has the most fraction bits that hold every value."""
    peak = peak_value(model)
    peak_mean = max((abs(mean) for operator in model.scaled_tables.operators for mean in operator.means), default=0)
    most_for_means = _most_fraction_bits(peak_mean, _MAX_MEAN)
    if fraction_bits is None:
        return Format(bits, min(_most_fraction_bits(peak, 2 ** (bits - 1) - 0.5), most_for_means))

    setting = f"formats.coefficient_fraction_bits = {fraction_bits}"
    if fraction_bits > most_for_means:
        raise InputError(
            f"{setting} is too fine for the tables' means, which have 32 bits: use {most_for_means} or fewer."
        )
    if 0 < peak * 2**fraction_bits <= 0.5:
        raise InputError(
            f"{setting} rounds every coefficient to zero, since the largest is {peak:.2g}: use at least "
            f"{_most_fraction_bits(peak, 0.5) + 1}, and one more for each further bit of precision."
        )
    return Format(bits, fraction_bits)


def _most_fraction_bits(value: float, max_lsbs: float) -> int:
    """Return the most fraction bits at which a value is within so many LSBs."""
    fraction_bits = math.floor(math.log2(max_lsbs / max(value, 1e-30)))
    return min(max(fraction_bits, 0), _MAX_FRACTION_BITS)


def quantise(model: FloatModel, word: Format, spare_error: float = 0.0) -> Tables:
    """Return the model's tables as integers, in units of the word's LSB.

    `spare_error` is the error power, over the signal's, that runs may add to that of plain rounding to save adders.
    """
    tables = model.scaled_tables
    scale = 2.0**word.fraction_bits
    complex_values = np.array([entry.value for operator in tables.operators for entry in operator.entries], complex)
    exact = complex_values.view(float).reshape(-1, 2)  # the real and the imaginary part of each entry
    integers = np.array(word.fxp(exact).val, np.int64) if len(exact) else np.zeros((0, 2), np.int64)

    runs = [(index, run) for index, operator in enumerate(tables.operators) for run in operator.runs]
    if spare_error > 0 and runs:
        weights = np.array([_run_error_weight(model, index, run) for index, run in runs])
        weights = weights * (model.alphabet.energy / scale) ** 2  # for an error of one LSB
        integers = _sparsify_steps(runs, word, spare_error, exact=exact * scale, rounded=integers, weights=weights)

    remaining_values = iter(integers @ [1, 1j])
    operators = []
    for operator in tables.operators:
        values = list(itertools.islice(remaining_values, len(operator.entries)))
        means = tuple(complex(np.round(mean * scale)) for mean in operator.means)
        operators.append(replace(operator.with_values(values), means=means))
    return replace(tables, operators=tuple(operators))


def _run_error_weight(model: FloatModel, operator_index: int, run: Run) -> float:
    """Return the error power at the output that an error of 1 in a run's value causes, at E|a|² = 1."""
    operators = model.scaled_tables.operators
    # Each factor of one of the paper's second-order terms reaches the output through the other factor.
    partners = {}
    for triplet_field, power_filter in model.tables.quintuplet_factors:
        partners[triplet_field] = power_filter
        partners[power_filter] = triplet_field
    partner_power = 1.0
    if operator_index in partners:
        partner = operators[partners[operator_index]]
        partner_power = abs(partner.mean(0)) ** 2 + 0.01  # the floor serves a partner that has no mean

    hermitian = operators[operator_index].hermitian
    weight = error_weight(run.lag, run.source, run.part, model.alphabet, hermitian=hermitian)
    return max(weight, 1e-9) * (run.stop - run.start) * partner_power


def _sparsify_steps(
    runs: list[_IndexedRun], word: Format, spare_error: float, *, exact: Array, rounded: Array, weights: Array
) -> Array:
    """Move the runs' values so that their steps have few digits, at the highest price per digit that the error allows.

    Args:
        runs: The runs of all operators.
        word: The format that the values must fit.
        spare_error: The error power that may be added to that of `rounded`.
        exact: The real and imaginary parts of the values, of shape (runs, 2), in LSBs.
        rounded: The same after plain rounding, as integers.
        weights: The error power that an error of one LSB causes, of shape (runs,).

    Returns:
        Integers in the shape of `rounded`.
    """

    def error_power(values: Array) -> float:
        return float(np.sum(weights[:, None] * (values - exact) ** 2))

    chains = _chains_of_touching_runs(runs)
    max_error = error_power(rounded) + spare_error
    best_values = rounded
    low_price = spare_error / len(runs) * 1e-3
    high_price = spare_error
    for _ in range(_PRICE_BISECTIONS):
        price = math.sqrt(low_price * high_price)
        values = rounded.copy()
        for chain, axis in itertools.product(chains, range(2)):
            _, first_run = runs[chain[0]]
            # A digit takes an adder in each plane. Source 0 is Hermitian, and has half as many planes.
            planes = len(PART_CHANNELS[first_run.part]) * (2 if first_run.source else 1)
            values[chain, axis] = _cheapest_path(exact[chain, axis], weights[chain], price * planes, word)
        if error_power(values) <= max_error:
            best_values = values
            low_price = price
        else:
            high_price = price
    return best_values


def _chains_of_touching_runs(runs: list[_IndexedRun]) -> list[list[int]]:
    """Group the runs' indices into chains. In a chain, each run starts where the one before stops, in the same row."""
    chains = [[0]]
    for index in range(1, len(runs)):
        previous_operator, previous_run = runs[index - 1]
        operator, run = runs[index]
        if operator == previous_operator and run.row == previous_run.row and run.start == previous_run.stop:
            chains[-1].append(index)
        else:
            chains.append([index])
    return chains


def _cheapest_path(exact: Array, weights: Array, digit_price: float, word: Format) -> list[int]:
    """Find the integers for one chain that have the least weighted error plus `digit_price` per digit of their steps.

    `exact` and `weights` have one item per run. The steps include those from zero to the first value, and from the last
    value back to zero.
    """
    previous_candidates = np.zeros(1, np.int64)
    path_costs = np.zeros(1)  # of the cheapest path to each of the previous candidates
    trellis = []
    for value, weight in zip(exact, weights, strict=True):
        candidates = _candidate_values(value, weight, digit_price, word)
        costs = path_costs + digit_price * digit_counts(candidates[:, None] - previous_candidates)
        trellis.append((candidates, costs.argmin(axis=1)))
        path_costs = costs.min(axis=1) + weight * (candidates - value) ** 2
        previous_candidates = candidates

    choice = int(np.argmin(path_costs + digit_price * digit_counts(previous_candidates)))
    path = []
    for candidates, predecessors in reversed(trellis):
        path.append(int(candidates[choice]))
        choice = predecessors[choice]
    return path[::-1]


def _candidate_values(value: float, weight: float, digit_price: float, word: Format) -> Array:
    """Return the integers that a value may become: zero, the nearest one, and a grid of multiples of a power of two."""
    reach = math.sqrt(3 * digit_price / weight)  # a move this far costs as much as three digits
    spacing_bits = math.ceil(math.log2(reach / _GRID_REACH))
    spacing = 1 << min(max(0, spacing_bits), word.bits)
    grid = (round(value / spacing) + np.arange(-_GRID_REACH, _GRID_REACH + 1)) * spacing
    return np.clip([0, round(value), *grid], word.lowest, word.highest)
