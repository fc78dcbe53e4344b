"""One matrix H_n[t] of a pyramid, rounded at the finest stride and interpolated from there to every symbol.

The products H·a need only the sum and the difference of each entry's two parts, so the block works on their halves:

    half_sum = (re + im)/2        half_difference = (re − im)/2        for each entry re + j·im

Both halves are requantised with guard bits and interpolated. They then lose the guard bits, and are doubled.

Takes: The inputs are one lag's eight exact planes from `tap_filter`.
Gives: The outputs are re + im and re − im of each entry, and a saturation flag. A near lag also has re and im.
Model: `reference.coarse_matrix` computes the same entries.
Latency: Before the interpolators, the sums take 2 clocks, and clipping takes at most 2.
"""

from collections.abc import Sequence

from fiberdpd.hdl.blocks.field import give_any
from fiberdpd.hdl.blocks.interpolator import interpolate
from fiberdpd.hdl.blocks.matrix import Entry, EntryIndex, Matrix, give_entry, planes_to_entries
from fiberdpd.hdl.blocks.requantise import requantise
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.interleaving import merge_in_turn
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.naming import DIAGONAL_PLANES, ENTRIES, subcarrier_name
from fiberdpd.model.predistorter.pyramid import Pyramid

_XX, _XY, _YX, _YY = (0, 0), (0, 1), (1, 0), (1, 1)  # each a row and a column


def latency() -> int:
    """Return the largest latency before the interpolators, in clocks."""
    return 4


def interpolated_matrix(
    network: Network, pyramid: Pyramid, lag: int, planes_by_subcarrier: Sequence[Sequence[Stream]], is_near: bool
) -> Matrix:
    """Add the nodes that turn one lag's exact planes into its matrix, in whose streams the subcarriers take turns.

    Only a near lag takes part in the second order, so only its entries have their real and imaginary parts too.
    """
    entry_indices = _distinct_entries(lag, planes_by_subcarrier)
    logic = _HalvesLogic(pyramid, lag, entry_indices)
    halves_by_subcarrier = []
    flags = []
    for subcarrier, planes in enumerate(planes_by_subcarrier):
        coarse_halves, saturated = logic.add_coarse_node(network, planes, subcarrier)
        halves_by_subcarrier.append(logic.add_interpolators(network, coarse_halves, subcarrier))
        flags.append(saturated)
    halves = merge_in_turn(network, f"subcarriers_lag{lag}", halves_by_subcarrier, logic.labels)

    formulas = ["sum = 2 half_sum, diff = 2 half_diff"]
    if is_near:
        formulas.append("re = half_sum + half_diff, im = half_sum - half_diff")
    summary = f"Gives the entries of the matrix of lag {lag} in the forms that its products need."
    node = network.node(f"matrix_lag{lag}", describe(summary, *formulas))
    entries = {}
    for index, half_sum, half_difference in zip(entry_indices, halves[::2], halves[1::2], strict=True):
        name = f"h_lag{lag}_{_entry_name(index)}"
        entries[index] = _entry_from_halves(node, name, half_sum, half_difference, is_near)
    all_entries = {_YY: entries[_XX]} | entries  # yy equals xx unless it has streams of its own
    # A pyramid's filters give H_n late by ⌊n/2⌋ symbols of its subcarrier: see `model/predistorter/pyramid.py`.
    return Matrix(all_entries, flags, offset=(lag // 2) * pyramid.subcarriers)


def _distinct_entries(lag: int, planes_by_subcarrier: Sequence[Sequence[Stream]]) -> list[EntryIndex]:
    """List the entries that need logic of their own."""
    entry_indices = [_XX, _XY]
    if lag != 0:  # the matrix of lag 0 is Hermitian
        entry_indices.append(_YX)
    diagonal_planes = [planes[plane] for planes in planes_by_subcarrier for plane in DIAGONAL_PLANES]
    if not all(stream.bounds.zero for stream in diagonal_planes):  # these planes hold the difference of xx and yy
        entry_indices.append(_YY)
    return entry_indices


def _entry_name(index: EntryIndex) -> str:
    row, column = index
    return ENTRIES[2 * row + column]


class _HalvesLogic:
    """The logic for the half sums and the half differences of one lag's entries.

    A list of halves has two streams for each entry, with the half sum first. `labels` has the ends of their names.
    """

    def __init__(self, pyramid: Pyramid, lag: int, entry_indices: list[EntryIndex]) -> None:
        self._pyramid = pyramid
        self._lag = lag
        self._entry_indices = entry_indices
        self.labels = [f"{_entry_name(index)}_{half}" for index in entry_indices for half in ("half_sum", "half_diff")]

    def add_coarse_node(
        self, network: Network, planes: Sequence[Stream], subcarrier: int
    ) -> tuple[list[Stream], Stream]:
        """Add the node that requantises one subcarrier's halves at the finest stride. Return them and their flag."""
        description = describe(
            f"Turns the filtered planes of lag {self._lag} into the entries of a matrix, and rounds them. "
            "The planes already hold the offset that makes dropping bits a rounding.",
            "xx = scalar + diag, yy = scalar - diag",
            "half_sum = saturate(floor((re + im) / 2))",
            "half_diff = saturate(floor((re - im) / 2))",
            made_by=interpolated_matrix,
        )
        node = network.node(subcarrier_name(f"coarse_lag{self._lag}", subcarrier), description, stride=planes[0].stride)
        halved_parts = planes_to_entries(node.block, [node.take(plane) >> 1 for plane in planes])
        halves: list[Stream] = []
        flags = []
        for row, column in self._entry_indices:
            real = halved_parts[4 * row + 2 * column]
            imaginary = halved_parts[4 * row + 2 * column + 1]
            half_sum, flag = self._give_half(node, len(halves), real, imaginary, sign=1)
            flags.append(flag)
            if imaginary.bounds.zero:
                half_difference = half_sum
            else:
                half_difference, flag = self._give_half(node, len(halves) + 1, real, imaginary, sign=-1)
                flags.append(flag)
            halves += [half_sum, half_difference]
        return halves, give_any(node, f"{node.name}_saturated", flags)

    def add_interpolators(self, network: Network, halves: list[Stream], subcarrier: int) -> list[Stream]:
        """Interpolate halves to every symbol of their subcarrier. The last interpolator drops the guard bits."""
        stride = self._pyramid.strides[0]
        while stride > 1:
            name = subcarrier_name(f"coarse_lag{self._lag}_by{stride // 2}", subcarrier)
            halves_by_label = dict(zip(self.labels, halves, strict=True))
            drop_guard_bits = self._drop_guard_bits if stride == 2 else None
            halves = interpolate(network, name, halves_by_label, stride * self._pyramid.subcarriers, drop_guard_bits)
            stride //= 2
        return halves

    def _give_half(self, node: Node, half_index: int, real: Wire, imaginary: Wire, sign: int) -> tuple[Stream, Wire]:
        """Requantise real + sign·imaginary, and output it. Return its stream and its saturation flag."""
        block = node.block
        label = self.labels[half_index]
        guarded_format = self._pyramid.coarse_word(self._lag, self._is_on_diagonal(half_index))
        exact = block.add(f"{label}_exact", real, imaginary, sign)
        if self._pyramid.strides[0] > 1:
            word, saturated = requantise(block, label, exact, guarded_format)
        else:  # no interpolator follows, so the guard bits are dropped here
            guarded_word, saturated = requantise(block, f"{label}_guarded", exact, guarded_format)
            word = self._drop_guard_bits(block, half_index, label, guarded_word)
        return node.give(f"{node.name}_{label}", word), saturated

    def _drop_guard_bits(self, block: Block, half_index: int, name: str, wire: Wire) -> Wire:
        word_format = self._pyramid.entry_word(self._lag, self._is_on_diagonal(half_index))
        word, _ = requantise(block, name, wire, word_format)
        return word

    def _is_on_diagonal(self, half_index: int) -> bool:
        row, column = self._entry_indices[half_index // 2]
        return row == column


def _entry_from_halves(node: Node, name: str, half_sum: Stream, half_difference: Stream, is_near: bool) -> Entry:
    """Output an entry's sum and difference from a node and, for a near lag, its real and imaginary parts."""
    half_plus = node.take(half_sum)
    half_minus = node.take(half_difference)
    plus = half_plus << 1
    minus = half_minus << 1
    if not is_near:
        return give_entry(node, name, plus=plus, minus=minus)
    if half_sum is half_difference:  # the entry is real
        real = plus
        imaginary = Wire.of(0)
    else:
        real = node.block.add(f"{name}_re", half_plus, half_minus)
        imaginary = node.block.add(f"{name}_im", half_plus, half_minus, sign=-1)
    return give_entry(node, name, plus=plus, minus=minus, real=real, imaginary=imaginary)
