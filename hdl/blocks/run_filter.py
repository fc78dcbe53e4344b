"""Run filters: from pair products to the matrices H_n.

    H_n[t] = mean_n·I + Σ_runs value · Σ_(start ≤ m < stop) part(Q_source[t+m])

By default a filter integrates first: each run is a difference of two running sums, so an upset passes and values
may change at any time. Integrating last, it adds the steps between its runs and then sums. That takes narrower
adders, but an error in the sum stays until a reset.

Takes: the planes of the pair products, and loadable values from `bank`.
Gives: each lag's exact entries, to `matrix`.
Model: `reference.run_filter`.
Latency: apart from the integrator, a tree over a plane's addends and at most 1 to join two planes. Integrating first
takes 2 more, and 3 more again with loadable values.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.groups import Lag
from fiberdpd.hdl.blocks.integrator import integrate
from fiberdpd.hdl.blocks.matrix import Matrix, Slot, entry_wires, requantised_matrix
from fiberdpd.hdl.blocks.naming import AXES, ENTRY_AXES, PLANES, lag_name
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Addends, Range, Wire, times_constant, tree_clocks
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.planes import ENTRY_PLANES, PlaneProduct, products, steps
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.predistorter.values import ValueKey, mean_keys

Planes = Mapping[tuple[int, int], Stream]  # by source and plane


def latency(addends: int, first: bool, loadable: bool) -> int:
    return tree_clocks(addends) + 1 + 2 * first + MULTIPLY_CLOCKS * loadable


def integrating_last(
    network: Network, tables: Tables, formats: Formats, pairs: Planes, clear: Stream
) -> dict[Slot, Matrix]:
    matrices = {}
    for index, operator in enumerate(tables.operators):
        peaks = _plane_peaks(operator, pairs)
        steps_by_lag = defaultdict(list)
        for (lag, *where), weight in steps(operator).items():
            steps_by_lag[lag].append((*where, int(weight)))
        for lag in operator.lags:
            with network.grouped(Lag(abs(lag))):
                node = network.node(f"steps_{lag_name(lag, index)}", _describe_steps(lag))
                planes = _step_sums(node, steps_by_lag[lag], pairs, formats)
                exact: list[Stream] = []
                for axis, wire in enumerate(entry_wires(node.block, planes)):
                    if axis >= 6 and planes[axis - 4].bounds.zero:  # with no vector part, yy is xx
                        exact.append(exact[axis - 6])
                        continue
                    start = _constant(operator, formats, lag, axis)
                    stream = node.give(f"{node.name}_{ENTRY_AXES[axis]}", _fine_enough(wire, start, formats))
                    peak = sum(peaks[lag, plane] for plane in ENTRY_PLANES[axis])
                    exact.append(_running_sum(network, stream, clear, start, peak))
                matrices[index, lag] = requantised_matrix(network, tables, formats, (index, lag), exact)
    return matrices


def _plane_peaks(operator: Operator, pairs: Planes) -> Counter[tuple[int, int]]:
    """By lag and plane, the most that the runs can sum to."""
    peaks = Counter[tuple[int, int]]()
    for product, factor in products(operator).items():
        weight = int(factor * product.coefficient(operator))
        if weight:
            start, stop = product.window(operator)
            peaks[product.lag, product.target] += abs(weight) * (stop - start) * pairs[product.source_plane].bounds.peak
    return peaks


def _describe_steps(lag: int) -> Description:
    return describe(
        f"Forms the change of the matrix of lag {lag} from one symbol to the next. Integrators then add those changes.",
        "H[t] - H[t-1] = sum over runs of value * (pair[t + stop - 1] - pair[t + start - 1])",
        made_by=integrating_last,
    )


def _step_sums(node: Node, lag_steps: list[tuple[int, ...]], pairs: Planes, formats: Formats) -> list[Wire]:
    addends = defaultdict[int, Addends](list)
    for target, source, plane, offset, weight in lag_steps:
        pair = node.take(pairs[source, plane], offset)
        addends[target] += times_constant(pair, weight, formats.coefficient.fraction_bits)
    return [node.block.total(label, addends[target]) for target, label in enumerate(PLANES)]


def _fine_enough(wire: Wire, start: int, formats: Formats) -> Wire:
    """Give a sum's steps enough low bits for its start, which may lose only those that the narrowing drops unseen."""
    wire = wire.read_with(formats.coefficient.fraction_bits)  # a sum of no steps has no binary point yet
    if not start:
        return wire
    dropped_bits = max(formats.coefficient.fraction_bits - formats.operator.fraction_bits, 0)
    unseen_bits = 0 if formats.operator.rounding == "half_even" else dropped_bits
    return wire.at_shift(min(wire.bounds.shift, unseen_bits))


def _running_sum(network: Network, stream: Stream, clear: Stream, start: int, peak: int) -> Stream:
    shift = stream.bounds.shift
    bounds = Range(min((start - peak) >> shift, -1), (start + peak) >> shift)
    return integrate(network, stream, clear, bounds.bits, start >> shift)


def integrating_first(
    network: Network, tables: Tables, formats: Formats, pairs: Planes, clear: Stream, bank: Bank | None
) -> dict[Slot, Matrix]:
    """With a `bank`, its values are the coefficients."""
    by_slot = defaultdict[Slot, dict[PlaneProduct, int]](dict)
    longest_run = Counter[tuple[int, int]]()
    for index, operator in enumerate(tables.operators):
        for product, factor in products(operator).items():
            if (bank or product.coefficient(operator)) and not pairs[product.source_plane].bounds.zero:
                by_slot[index, product.lag][product] = factor
                start, stop = product.window(operator)
                longest_run[product.source_plane] = max(longest_run[product.source_plane], stop - start)

    sums = {}
    for (source, plane), length in longest_run.items():
        stream = pairs[source, plane]
        with network.grouped(Lag(source)):
            sums[source, plane] = integrate(network, stream, clear, _run_range(stream, length).bits)

    matrices = {}
    for slot in tables.slots:
        index, lag = slot
        with network.grouped(Lag(abs(lag))):
            exact = _runs(network, tables.operators[index], formats, slot, by_slot[slot], pairs, sums, bank)
            matrices[slot] = requantised_matrix(network, tables, formats, slot, exact)
    return matrices


def _runs(
    network: Network, operator: Operator, formats: Formats, slot: Slot, factors: Mapping[PlaneProduct, int],
    pairs: Planes, sums: Planes, bank: Bank | None,
) -> list[Stream]:  # fmt: skip
    """One matrix's exact entries, from the running `sums` of the pair products."""
    index, lag = slot
    means = mean_keys(index, lag)
    if bank:
        bank.provide([*(ValueKey(index, product.entry, product.imaginary) for product in factors), *means])
    description = describe(
        f"Sums the runs of the matrix of lag {lag}. Each run is the difference of two running sums S of pair products.",
        "H[t] = the mean + sum over runs of value * (S[t + stop - 1] - S[t + start - 1]) + the rounding offset",
    )
    node = network.node(f"runs_{lag_name(lag, index)}", description)
    block = node.block
    fraction_bits = formats.coefficient.fraction_bits

    addends = defaultdict[int, Addends](list)
    for product, factor in factors.items():
        start, stop = product.window(operator)
        at_the_end = node.take(sums[product.source_plane], stop - 1)
        before_the_start = node.take(sums[product.source_plane], start - 1)
        name = f"run{product.entry}_{PLANES[product.plane]}"
        run_sum = block.add(
            name, at_the_end, before_the_start, -1, _run_range(pairs[product.source_plane], stop - start)
        )
        if bank:
            value = bank.value(node, ValueKey(index, product.entry, product.imaginary), 1, fraction_bits)
            weighted = block.multiply(f"{name}_times_{AXES[product.imaginary]}", run_sum, value, b_held=True)
            addends[product.target] += times_constant(weighted, factor)
        else:
            weight = factor * int(product.coefficient(operator))
            addends[product.target] += times_constant(run_sum, weight, fraction_bits)
    for mean in means:
        if bank and mean in bank.words:
            addends[mean.imaginary].append((bank.value(node, mean, 1, fraction_bits), 1))

    planes = [block.total(label, addends[target]) for target, label in enumerate(PLANES)]
    exact = []
    for axis, wire in enumerate(entry_wires(block, planes)):
        name = f"{node.name}_{ENTRY_AXES[axis]}"
        constant = Wire.of(_constant(operator, formats, lag, axis, with_mean=not bank), fraction_bits)
        exact.append(node.give(name, block.add(name, wire, constant)))
    return exact


def _run_range(pairs: Stream, length: int) -> Range:
    peak = (pairs.bounds.peak >> pairs.bounds.shift) * length
    return Range(-peak, peak)


def _constant(operator: Operator, formats: Formats, lag: int, axis: int, with_mean: bool = True) -> int:
    """What an entry's real or imaginary part starts from: the mean on the diagonal, and the offset that rounds."""
    on_diagonal = axis in (0, 1, 6, 7)
    mean = operator.mean(lag) if with_mean and on_diagonal else 0j
    return int(mean.imag if axis % 2 else mean.real) + formats.operator.offset(formats.coefficient.fraction_bits)
