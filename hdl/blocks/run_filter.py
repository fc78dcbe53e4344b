"""Run filters, which turn the pair products into the matrices H_n.

A run applies one value to a stretch of pair products. With a running sum, it costs the same whatever its length.

    H_n[t] = mean_n·I + Σ_runs value · Σ_(start ≤ m < stop) part(Q_k[t+m])

Each run has its own pair offset k, and reads either the scalar part tr(Q)·I or the vector part 2Q − tr(Q)·I.

By default a filter integrates first, and each run is the difference of two running sums. The error from an upset then
leaves with the data, and the values may change at any time. A filter that integrates last adds up the steps at the
ends of its runs, and then integrates them. That takes narrower adders, but an error in the sum stays until a reset.

Takes: The inputs are the planes of the pair products, and any loadable values from `bank`.
Gives: The outputs are the exact entries of each lag's matrix, which go to `matrix`.
Model: `reference.run_filter` computes the same entries.
Latency: Apart from the integrator, each plane takes an adder tree, and joining two planes takes at most 1 clock.
    Integrating first takes 2 clocks more, and loadable values take another 3.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.groups import Lag
from fiberdpd.hdl.blocks.integrator import integrate
from fiberdpd.hdl.blocks.matrix import Matrix, MatrixKey, planes_to_entries, requantised_matrix
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Addends, Range, Wire, times_constant, tree_clocks
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.naming import AXES, DIAGONAL_PLANES, ENTRY_AXES, PLANES, SCALAR_PLANES, lag_name
from fiberdpd.model.predistorter.planes import ENTRY_PLANES, PlaneProduct, plane_products, step_weights
from fiberdpd.model.predistorter.pyramid import PairPlane
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.predistorter.values import ValueKey, mean_keys

_RUN_SUM_CLOCKS = 1  # for the difference of two running sums

_PlaneStreams = Mapping[PairPlane, Stream]  # by pair offset and plane
_Factors = dict[PlaneProduct, int]  # real products, each with its whole-number factor


class RunFilterInputs(NamedTuple):
    """What both forms of run filter are built from."""

    tables: Tables
    formats: Formats
    pairs: _PlaneStreams  # the pair products
    clear: Stream  # holds the running sums at their start


class _Step(NamedTuple):
    """One term of H[t] − H[t−1]: a weight times a plane of a pair product at t + `time_offset`."""

    target: int  # the plane of H that it adds to
    pair_plane: PairPlane
    time_offset: int
    weight: int


def latency(addends: int, integrates_first: bool, loadable: bool) -> int:
    """Return the largest latency without the integrator, in clocks, for a plane that sums `addends` terms."""
    clocks = tree_clocks(addends) + 1
    if integrates_first:
        clocks += _RUN_SUM_CLOCKS + 1  # the last clock adds the constant
    if loadable:
        clocks += MULTIPLY_CLOCKS
    return clocks


def filter_integrating_first(network: Network, inputs: RunFilterInputs, bank: Bank | None) -> dict[MatrixKey, Matrix]:
    """Add filters that integrate the pair products and then form the runs. Return their matrices.

    With a bank, the runs' values and the means come from it. Otherwise they are the constants of the tables.
    """
    tables = inputs.tables
    factors_by_operator = [_nonzero_products(operator, inputs.pairs, bank is not None) for operator in tables.operators]
    running_sums = _integrate_pairs(network, inputs, factors_by_operator)
    matrices = {}
    for key in tables.slots:
        operator_index, lag = key
        operator_factors = factors_by_operator[operator_index]
        factors = {product: factor for product, factor in operator_factors.items() if product.lag == lag}
        with network.grouped(Lag(abs(lag))):
            exact_entries = _MatrixRuns(inputs, key, running_sums, bank).add_node(network, factors)
            matrices[key] = requantised_matrix(network, tables, inputs.formats, key, exact_entries)
    return matrices


def _nonzero_products(operator: Operator, pairs: _PlaneStreams, loadable: bool) -> _Factors:
    """Return the real products of an operator, without those that are always 0."""
    factors = {}
    for product, factor in plane_products(operator).items():
        has_a_value = loadable or product.coefficient(operator) != 0
        if has_a_value and not pairs[product.pair_plane].bounds.zero:
            factors[product] = factor
    return factors


def _integrate_pairs(network: Network, inputs: RunFilterInputs, factors_by_operator: list[_Factors]) -> _PlaneStreams:
    """Return the running sum of each plane of the pair products that a run reads.

    A running sum may wrap, because only differences of it are used. It need only hold the sum of its longest run.
    """
    longest_run = Counter[PairPlane]()
    for operator, factors in zip(inputs.tables.operators, factors_by_operator, strict=True):
        for product in factors:
            start, stop = product.window(operator)
            longest_run[product.pair_plane] = max(longest_run[product.pair_plane], stop - start)

    running_sums = {}
    for (pair_offset, plane), length in longest_run.items():
        pairs = inputs.pairs[pair_offset, plane]
        with network.grouped(Lag(pair_offset)):
            running_sums[pair_offset, plane] = integrate(network, pairs, inputs.clear, _run_range(pairs, length).bits)
    return running_sums


def _run_range(pairs: Stream, length: int) -> Range:
    """Return the range of a sum of `length` words of a stream, in units of its lowest stored bit."""
    peak = (pairs.bounds.peak >> pairs.bounds.shift) * length
    return Range(-peak, peak)


class _MatrixRuns:
    """The logic that adds up the runs of one matrix, from the running sums of the pair products."""

    def __init__(self, inputs: RunFilterInputs, key: MatrixKey, running_sums: _PlaneStreams, bank: Bank | None) -> None:
        self._operator_index, self._lag = key
        self._operator = inputs.tables.operators[self._operator_index]
        self._formats = inputs.formats
        self._fraction_bits = inputs.formats.coefficient.fraction_bits
        self._pairs = inputs.pairs
        self._running_sums = running_sums
        self._bank = bank

    def add_node(self, network: Network, factors: _Factors) -> list[Stream]:
        """Add the node for the matrix's products, and return its exact entries in the order of `ENTRY_AXES`."""
        bank = self._bank
        means = mean_keys(self._operator_index, self._lag)
        if bank:
            bank.provide([*map(self._value_key, factors), *means])
        description = describe(
            f"Sums the runs of the matrix of lag {self._lag}. "
            "Each run is the difference of two running sums S of pair products.",
            "H[t] = the mean + sum over runs of value * (S[t + stop - 1] - S[t + start - 1]) + the rounding offset",
            made_by=filter_integrating_first,
        )
        node = network.node(f"runs_{lag_name(self._lag, self._operator_index)}", description)

        addends_by_plane = defaultdict[int, Addends](list)
        for product, factor in factors.items():
            addends_by_plane[product.target_plane] += self._run_addends(node, product, factor)
        for mean in means:
            if bank and mean in bank.words:
                value = bank.value(node, mean, time=_RUN_SUM_CLOCKS, fraction_bits=self._fraction_bits)
                addends_by_plane[SCALAR_PLANES[mean.imaginary]].append((value, 1))
        planes = [node.block.total(label, addends_by_plane[plane]) for plane, label in enumerate(PLANES)]

        exact_entries = []
        for entry_axis, wire in zip(ENTRY_AXES, planes_to_entries(node.block, planes), strict=True):
            name = f"{node.name}_{entry_axis}"
            constant = _entry_constant(self._operator, self._formats, self._lag, entry_axis, with_mean=not bank)
            exact_entries.append(node.give(name, node.block.add(name, wire, Wire.of(constant, self._fraction_bits))))
        return exact_entries

    def _run_addends(self, node: Node, product: PlaneProduct, factor: int) -> Addends:
        """Return the addends of one product: a run's sum on one plane, times one axis of its value and a factor."""
        start, stop = product.window(self._operator)
        running_sum = self._running_sums[product.pair_plane]
        at_the_end = node.take(running_sum, stop - 1)
        before_the_start = node.take(running_sum, start - 1)
        name = f"run{product.entry_index}_{PLANES[product.plane]}"
        run_range = _run_range(self._pairs[product.pair_plane], stop - start)
        run_sum = node.block.add(name, at_the_end, before_the_start, sign=-1, within=run_range)
        if not self._bank:
            weight = factor * int(product.coefficient(self._operator))
            return times_constant(run_sum, weight, self._fraction_bits)

        key = self._value_key(product)
        value = self._bank.value(node, key, time=_RUN_SUM_CLOCKS, fraction_bits=self._fraction_bits)
        weighted_sum = node.block.multiply(f"{name}_times_{AXES[product.imaginary]}", run_sum, value, b_held=True)
        return times_constant(weighted_sum, factor)

    def _value_key(self, product: PlaneProduct) -> ValueKey:
        return ValueKey(self._operator_index, product.entry_index, product.imaginary)


def filter_integrating_last(network: Network, inputs: RunFilterInputs) -> dict[MatrixKey, Matrix]:
    """Add filters that form each matrix's change from symbol to symbol and then integrate it. Return their matrices."""
    matrices = {}
    for operator_index, operator in enumerate(inputs.tables.operators):
        peaks_by_lag = _plane_peaks(operator, inputs.pairs)
        steps_by_lag = defaultdict[int, list[_Step]](list)
        for (lag, target, pair_offset, plane, time_offset), weight in step_weights(operator).items():
            steps_by_lag[lag].append(_Step(target, (pair_offset, plane), time_offset, int(weight)))
        for lag in operator.lags:
            key = (operator_index, lag)
            with network.grouped(Lag(abs(lag))):
                exact_entries = _integrate_steps(network, inputs, key, steps_by_lag[lag], peaks_by_lag[lag])
                matrices[key] = requantised_matrix(network, inputs.tables, inputs.formats, key, exact_entries)
    return matrices


def _plane_peaks(operator: Operator, pairs: _PlaneStreams) -> defaultdict[int, Counter[int]]:
    """Return the largest magnitude that the runs can add up to, by lag and then by plane."""
    peaks = defaultdict[int, Counter[int]](Counter)
    for product, factor in plane_products(operator).items():
        weight = int(factor * product.coefficient(operator))
        if weight:
            start, stop = product.window(operator)
            pair_peak = pairs[product.pair_plane].bounds.peak
            peaks[product.lag][product.target_plane] += abs(weight) * (stop - start) * pair_peak
    return peaks


def _integrate_steps(
    network: Network, inputs: RunFilterInputs, key: MatrixKey, matrix_steps: list[_Step], plane_peaks: Counter[int]
) -> list[Stream]:
    """Add up the steps of one matrix and integrate them. Return its exact entries in the order of `ENTRY_AXES`."""
    operator_index, lag = key
    operator = inputs.tables.operators[operator_index]
    description = describe(
        f"Forms the change of the matrix of lag {lag} from one symbol to the next. Integrators then add those changes.",
        "H[t] - H[t-1] = sum over runs of value * (pair[t + stop - 1] - pair[t + start - 1])",
        made_by=filter_integrating_last,
    )
    node = network.node(f"steps_{lag_name(lag, operator_index)}", description)
    planes = _sum_steps(node, inputs, matrix_steps)
    changes = planes_to_entries(node.block, planes)

    exact_entries: dict[str, Stream] = {}
    for entry_axis, change, entry_planes in zip(ENTRY_AXES, changes, ENTRY_PLANES, strict=True):
        entry, axis = entry_axis.split("_")
        if entry == "yy" and planes[DIAGONAL_PLANES[AXES.index(axis)]].bounds.zero:
            exact_entries[entry_axis] = exact_entries[f"xx_{axis}"]  # the plane of xx − yy is zero
            continue
        start = _entry_constant(operator, inputs.formats, lag, entry_axis)
        stream = node.give(f"{node.name}_{entry_axis}", _pad_for_start(change, start, inputs.formats))
        peak = sum(plane_peaks[plane] for plane in entry_planes)
        shift = stream.bounds.shift
        low = min((start - peak) >> shift, -1)  # the integrator's word is signed, so the range must be too
        high = (start + peak) >> shift
        exact_entries[entry_axis] = integrate(network, stream, inputs.clear, Range(low, high).bits, start >> shift)
    return list(exact_entries.values())


def _sum_steps(node: Node, inputs: RunFilterInputs, matrix_steps: list[_Step]) -> list[Wire]:
    """Return the eight planes of H[t] − H[t−1]."""
    addends_by_plane = defaultdict[int, Addends](list)
    for step in matrix_steps:
        pair = node.take(inputs.pairs[step.pair_plane], step.time_offset)
        addends_by_plane[step.target] += times_constant(pair, step.weight, inputs.formats.coefficient.fraction_bits)
    return [node.block.total(label, addends_by_plane[plane]) for plane, label in enumerate(PLANES)]


def _pad_for_start(change: Wire, start: int, formats: Formats) -> Wire:
    """Store a change with enough low bits that its running sum can begin at `start`.

    The integrator keeps only the bits that its input stores. The start may lose its bits below those only if the
    rounding of the matrix drops them without looking at them. Rounding to even looks at them all.
    """
    change = change.with_binary_point(formats.coefficient.fraction_bits)  # a sum of no steps has no binary point yet
    if not start:
        return change
    dropped_bits = max(formats.coefficient.fraction_bits - formats.operator.fraction_bits, 0)
    ignored_bits = 0 if formats.operator.rounding == "half_even" else dropped_bits
    return change.at_shift(min(change.bounds.shift, ignored_bits))


def _entry_constant(operator: Operator, formats: Formats, lag: int, entry_axis: str, *, with_mean: bool = True) -> int:
    """Return the constant term of one of the `ENTRY_AXES`, in units of the coefficients' last place.

    It is the offset that turns the later dropping of bits into rounding, plus the mean for an entry on the diagonal.
    """
    entry, axis = entry_axis.split("_")
    mean = operator.mean(lag) if with_mean and entry in ("xx", "yy") else 0j
    rounding_offset = formats.operator.offset(formats.coefficient.fraction_bits)
    return int(mean.real if axis == "re" else mean.imag) + rounding_offset
