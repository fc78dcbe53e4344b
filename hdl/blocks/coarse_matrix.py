"""One matrix of a pyramid: rounded at the finest stride, and interpolated from there to every symbol.

    half_sum = (re + im)/2        half_difference = (re − im)/2        for each entry re + j·im

Both are narrowed with guard bits, interpolated, and narrowed again. H·a needs just these two, doubled.

Takes: one lag's eight exact planes from `tap_filter`.
Gives: re + im and re − im of each entry, at the near lags also re and im, and a saturation flag.
Model: `reference.coarse_matrix`.
Latency: before the interpolators, 2 for the sums and 1 to clip.
"""

from collections.abc import Sequence

from fiberdpd.hdl.blocks.field import give_any
from fiberdpd.hdl.blocks.interpolator import Finish, interpolate
from fiberdpd.hdl.blocks.matrix import Entry, Matrix, entry_wires, give_entry
from fiberdpd.hdl.blocks.naming import ENTRIES, of_subcarrier
from fiberdpd.hdl.blocks.requantise import requantise
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.turns import in_turn
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.pyramid import Pyramid

_DIAGONAL = (0, 0), (1, 1)
_Key = tuple[int, int]  # row and column


def latency() -> int:
    return 3


def interpolated_matrix(
    network: Network, pyramid: Pyramid, lag: int, planes: Sequence[Sequence[Stream]], near: bool
) -> Matrix:
    """From each subcarrier's planes of `tap_filter`. Only a `near` lag's entries have both their parts."""
    keys = _distinct_entries(lag, planes)
    by_subcarrier = [_halves(network, pyramid, lag, each, keys, subcarrier) for subcarrier, each in enumerate(planes)]
    halves = in_turn(network, f"subcarriers_lag{lag}", [streams for streams, _ in by_subcarrier], _labels(keys))
    description = describe(
        f"Gives the entries of the matrix of lag {lag} in the forms that its products need.",
        "sum = 2 half_sum, diff = 2 half_diff",
        *(["re = half_sum + half_diff, im = half_sum - half_diff"] if near else []),
    )
    node = network.node(f"matrix_lag{lag}", description)
    entries = {
        key: _entry(node, f"h_lag{lag}_{_letters(key)}", half_sum, half_difference, near)
        for key, half_sum, half_difference in zip(keys, halves[::2], halves[1::2], strict=True)
    }
    flags = [flag for _, flag in by_subcarrier]
    return Matrix({(1, 1): entries[0, 0]} | entries, flags, lag // 2 * pyramid.subcarriers)


def _letters(key: _Key) -> str:
    row, column = key
    return ENTRIES[2 * row + column]


def _labels(keys: list[_Key]) -> list[str]:
    """Return the ends of the names of each entry's two streams."""
    return [f"{_letters(key)}_{half}" for key in keys for half in ("half_sum", "half_diff")]


def _distinct_entries(lag: int, planes: Sequence[Sequence[Stream]]) -> list[_Key]:
    keys = [(0, 0), (0, 1), (1, 0), (1, 1)]
    if lag == 0:  # it is Hermitian
        keys.remove((1, 0))
    if all(each[2].bounds.zero and each[3].bounds.zero for each in planes):  # its diagonal entries are equal
        keys.remove((1, 1))
    return keys


def _halves(
    network: Network, pyramid: Pyramid, lag: int, planes: Sequence[Stream], keys: list[_Key], subcarrier: int
) -> tuple[list[Stream], Stream]:
    """(re + im)/2 and (re − im)/2 of each entry at each of a subcarrier's symbols, and the saturation flag."""

    def drop_guard_bits(block: Block, index: int, name: str, wire: Wire) -> Wire:
        return requantise(block, name, wire, pyramid.entry_word(lag, keys[index // 2] in _DIAGONAL))[0]

    stride = pyramid.strides[0]
    description = describe(
        f"Turns the filtered planes of lag {lag} into the entries of a matrix, and rounds them. "
        "The planes already hold the offset that makes dropping bits a rounding.",
        "xx = scalar + diag, yy = scalar - diag",
        "half_sum = saturate(floor((re + im) / 2))",
        "half_diff = saturate(floor((re - im) / 2))",
    )
    node = network.node(of_subcarrier(f"coarse_lag{lag}", subcarrier), description, stride=planes[0].stride)
    halves, saturated = _knots(node, pyramid, lag, planes, keys, drop_guard_bits if stride == 1 else None)
    while stride > 1:
        finish = drop_guard_bits if stride == 2 else None
        name = of_subcarrier(f"coarse_lag{lag}_by{stride // 2}", subcarrier)
        by_label = dict(zip(_labels(keys), halves, strict=True))
        halves = interpolate(network, name, by_label, stride * pyramid.subcarriers, finish)
        stride //= 2
    return halves, saturated


def _knots(
    node: Node, pyramid: Pyramid, lag: int, planes: Sequence[Stream], keys: list[_Key], finish: Finish | None
) -> tuple[list[Stream], Stream]:
    """Return those halves at the finest stride, with guard bits. A real entry's two are one stream."""
    block = node.block
    labels = _labels(keys)
    halves: list[Stream] = []
    flags = []
    axes = entry_wires(block, [node.take(plane) >> 1 for plane in planes])
    for row, column in keys:
        real, imaginary = axes[4 * row + 2 * column :][:2]
        word = pyramid.coarse_word(lag, row == column)
        for sign in (1,) if imaginary.bounds.zero else (1, -1):
            label = labels[len(halves)]
            name = f"{node.name}_{label}"
            exact = block.add(f"{label}_exact", real, imaginary, sign)
            wire, flag = requantise(block, f"{label}_guarded" if finish else label, exact, word)
            if finish:
                wire = finish(block, len(halves), label, wire)
            halves.append(node.give(name, wire))
            flags.append(flag)
        if imaginary.bounds.zero:
            halves.append(halves[-1])
    return halves, give_any(node, f"{node.name}_saturated", flags)


def _entry(node: Node, name: str, half_sum: Stream, half_difference: Stream, near: bool) -> Entry:
    plus = node.take(half_sum)
    minus = node.take(half_difference)
    wires = {"plus": plus << 1, "minus": minus << 1}
    if near and half_sum is half_difference:
        wires |= {"real": plus << 1, "imaginary": Wire.of(0)}
    elif near:
        wires["real"] = node.block.add(f"{name}_re", plus, minus)
        wires["imaginary"] = node.block.add(f"{name}_im", plus, minus, -1)
    return give_entry(node, name, **wires)
