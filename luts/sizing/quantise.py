"""Table values as whole numbers, moved where that saves adders.

With constant coefficients, a run filter takes one adder for each signed binary digit of each step between
neighbouring values. The best values for a price a digit are a shortest path along the row.
"""

import itertools
import math
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.schemes.runs import run_weight
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.predistorter.digits import digit_counts
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.tables import CHANNELS, Run, Tables

_MAX_FRACTION_BITS = 36


def peak_value(model: FloatModel) -> float:
    values = (entry.value for operator in model.scaled_tables.operators for entry in operator.entries)
    return max((max(abs(value.real), abs(value.imag)) for value in values), default=0.0)


def coefficient_format(model: FloatModel, bits: int) -> Format:
    """The finest format of that width that holds every value."""
    room = (2 ** (bits - 1) - 0.5) / max(peak_value(model), 1e-30)
    # A mean must fit a 32-bit register.
    mean = max((abs(mean) for operator in model.scaled_tables.operators for mean in operator.means), default=0)
    return Format(bits, min(max(math.floor(math.log2(min(room, 2**29 / max(mean, 1e-30)))), 0), _MAX_FRACTION_BITS))


def quantise(model: FloatModel, word: Format, spare_error: float = 0.0) -> Tables:
    """Whole-number tables. Beyond plain rounding, `spare_error` of the signal's power buys runs fewer adders."""
    tables = model.scaled_tables
    unit = 2.0**word.fraction_bits
    runs = [(index, run) for index, operator in enumerate(tables.operators) for run in operator.runs]
    exact = np.array([entry.value for operator in tables.operators for entry in operator.entries], complex)
    exact = exact.view(float).reshape(-1, 2)
    values = np.array(word.fxp(exact).val, np.int64) if len(exact) else np.zeros((0, 2), np.int64)
    if spare_error > 0 and runs:
        weights = np.array([_weight(model, index, run) for index, run in runs]) * (model.alphabet.energy / unit) ** 2
        values = _sparse(runs, exact * unit, values, weights, word, spare_error)
    remaining = iter(values @ [1, 1j])
    operators = (
        replace(
            operator.with_values(list(itertools.islice(remaining, len(operator.entries)))),
            means=tuple(complex(np.round(mean * unit)) for mean in operator.means),
        )
        for operator in tables.operators
    )
    return replace(tables, operators=tuple(operators))


def _weight(model: FloatModel, index: int, run: Run) -> float:
    operators = model.scaled_tables.operators
    # Each factor of a quintuplet field reaches the output through the other.
    partners = {one: other for pair in model.tables.quintuplet_factors for one, other in (pair, pair[::-1])}
    through = abs(operators[partners[index]].mean(0)) ** 2 + 0.01 if index in partners else 1
    weight = run_weight(run.lag, run.source, run.part, operators[index].hermitian, model.alphabet)
    return max(weight, 1e-9) * (run.stop - run.start) * through


def _sparse(
    runs: list[tuple[int, Run]], exact: Array, rounded: Array, weights: Array, word: Format, spare: float
) -> Array:
    stretches = [[0]]  # of runs that touch
    for position, ((last_index, last), (index, run)) in enumerate(itertools.pairwise(runs), 1):
        if (last_index, last.row, last.stop) != (index, run.row, run.start):
            stretches.append([])
        stretches[-1].append(position)

    def error(values: Array) -> float:
        return float(np.sum(weights[:, None] * (values - exact) ** 2))

    best = rounded
    low = spare / len(runs) * 1e-3
    high = spare
    for _ in range(9):
        price = math.sqrt(low * high)
        values = rounded.copy()
        for stretch, axis in itertools.product(stretches, range(2)):
            run = runs[stretch[0]][1]
            planes = len(CHANNELS[run.part]) * (2 if run.source else 1)
            values[stretch, axis] = _path(exact[stretch, axis], weights[stretch], price * planes, word)
        best, low, high = (values, price, high) if error(values) <= error(rounded) + spare else (best, low, price)
    return best


def _path(exact: Array, weights: Array, price: float, word: Format) -> list[int]:
    """The values, from zero and back to it, with the least error plus `price` a digit."""
    previous = np.zeros(1, np.int64)
    cost = np.zeros(1)
    trail = []
    for value, weight in zip(exact, weights, strict=True):
        stride = 1 << min(max(0, math.ceil(math.log2(math.sqrt(3 * price / weight) / 12))), word.bits)
        grid = (round(value / stride) + np.arange(-12, 13)) * stride
        options = np.clip([0, round(value), *grid], word.lowest, word.highest)
        totals = cost + price * digit_counts(options[:, None] - previous)
        trail.append((options, totals.argmin(axis=1)))
        previous = options
        cost = totals.min(axis=1) + weight * (options - value) ** 2
    choice = int(np.argmin(cost + price * digit_counts(previous)))
    path = []
    for options, back in reversed(trail):
        path.append(int(options[choice]))
        choice = back[choice]
    return path[::-1]
