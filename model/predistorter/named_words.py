"""The predistorter's rounded words, with the names that they have in the Verilog.

The values come from two runs of `reference.py`: a bit-accurate one that is observed, and one in floating point. A word
that the tables make constant, or a copy of another, is left out, because the Verilog has no logic for it.
"""

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array, components
from fiberdpd.model.predistorter.formats import Format, Formats
from fiberdpd.model.predistorter.naming import (
    DIAGONAL_PLANES,
    ENTRIES,
    ENTRY_AXES,
    PLANES,
    SCALAR_PLANES,
    lag_name,
    subcarrier_name,
)
from fiberdpd.model.predistorter.observer import Requantised, Seen
from fiberdpd.model.predistorter.planes import ENTRY_PLANES, PlaneProduct, plane_products
from fiberdpd.model.predistorter.pyramid import GUARD_BITS, Pyramid
from fiberdpd.model.predistorter.reference import DatapathSignals, entry_halves, shifted
from fiberdpd.model.predistorter.tables import TRIPLETS, Operator, Tables
from fiberdpd.model.predistorter.word import Word, WordKind

_OPERATOR = WordKind("operator", "formats.operator_bits")
_CHANNEL_ENTRIES = ((0, 0), (0, 0), (0, 1), (1, 0))  # the row and the column of its part that hold each channel
_HALVES = ("sum", "diff")


def predistorter_words(tables: Tables, formats: Formats, seen: Seen, floating: DatapathSignals) -> Iterator[Word]:
    """Yield the words of one periodic block, in the order of the data."""
    if tables.filters == "pyramid":
        yield from _PyramidWords(tables, formats, seen, floating)
    else:
        yield from _run_words(tables, formats, seen, floating)

    for branch, field in enumerate(floating.inner):
        kind = WordKind("inner", "formats.inner_bits")
        yield from kind.field(f"inner{branch}", formats.inner, seen["inner", branch], components(field))
    kind = WordKind("correction", "formats.correction_bits")
    yield from kind.field("correction", formats.correction, seen["correction",], components(floating.correction))
    kind = WordKind("output", "formats.output_bits")
    yield from kind.field("predistorted", formats.output, seen["output",], components(floating.output))


def _run_words(tables: Tables, formats: Formats, seen: Seen, floating: DatapathSignals) -> Iterator[Word]:
    """Yield the real and the imaginary part of each entry of each matrix."""
    for index, operator in enumerate(tables.operators):
        for lag, entry_planes in _varying_entry_planes(operator).items():
            for plane in entry_planes:
                position = np.s_[:, plane // 4, plane % 4]  # a row of a matrix has four real numbers
                name = f"h_{lag_name(lag, index)}_{ENTRY_AXES[plane]}"
                values = seen["operator", index, lag].at(position)
                yield _OPERATOR.word(
                    name, formats.operator, values, components(floating.matrices[index, lag])[position]
                )


class _PyramidWords:
    """The words of a pyramid's filters: decimated pair products, coarse samples, and the entries at every symbol."""

    def __init__(self, tables: Tables, formats: Formats, seen: Seen, floating: DatapathSignals) -> None:
        self._pyramid = Pyramid(tables.triplet_operator, formats, tables.subcarriers)
        self._formats = formats
        self._seen = seen
        self._floating = floating
        self._subcarriers = tables.subcarriers

    def __iter__(self) -> Iterator[Word]:
        yield from self._decimated_words()
        for lag, entry_planes in _varying_entry_planes(self._pyramid.operator).items():
            yield from self._matrix_words(lag, entries=sorted({plane // 2 for plane in entry_planes}))

    def _decimated_words(self) -> Iterator[Word]:
        pyramid = self._pyramid
        tapped = set()
        for product, corrected in itertools.product(_nonzero_products(pyramid.operator), range(self._subcarriers)):
            subcarrier = pyramid.input_subcarrier(product, corrected)
            if subcarrier is not None:
                stride = pyramid.operator.taps[product.entry_index].stride
                tapped.add((product.pair_offset, stride, subcarrier, product.plane))

        for pair_offset, stride, subcarrier, plane in sorted(tapped):
            part = "scalar" if plane in SCALAR_PLANES else "vector"
            channel, axis = divmod(plane, 2)
            label = "decimated", subcarrier, pair_offset, part, stride, *_CHANNEL_ENTRIES[channel]
            values = self._seen[label].at(np.s_[axis::2])
            name = f"{subcarrier_name(f'pair_k{pair_offset}_by{stride}', subcarrier)}_{PLANES[plane]}"
            kind = WordKind("decimated", "formats.decimated_bits", stride * self._subcarriers)
            # Nothing is rounded before these words, so their exact values are the floating-point ones.
            yield kind.word(name, self._formats.words["decimated"], values, values.exact, subcarrier)

    def _matrix_words(self, lag: int, entries: list[int]) -> Iterator[Word]:
        """Yield one lag's coarse samples, and then the words that are interpolated from them."""
        # The Verilog's streams are late by ⌊n/2⌋ symbols of their subcarrier: see `pyramid.py`.
        matrices = shifted(self._floating.matrices[TRIPLETS, lag], -(lag // 2) * self._subcarriers)
        floating_halves = entry_halves(matrices)
        interpolated = self._interpolated_halves(lag)
        entry_words = []
        for entry, half in itertools.product(entries, range(2)):
            row, column = divmod(entry, 2)
            if lag == 0 and row == column and half == 1:
                continue  # the entry is real, so its two halves are equal
            position = np.s_[:, half, row, column]
            floating = floating_halves[position]
            if self._pyramid.strides[0] > 1:
                yield from self._coarse_words(lag, entry, half, floating)

            # The Verilog doubles the half by moving its binary point.
            operator = self._formats.operator
            bits = self._pyramid.entry_word(lag, row == column).bits
            doubled = replace(operator, bits=bits, fraction_bits=operator.fraction_bits - 1)
            name = f"h_lag{lag}_{ENTRIES[entry]}_{_HALVES[half]}"
            entry_words.append(_OPERATOR.word(name, doubled, interpolated.at(position), 2 * floating))
        yield from entry_words

    def _coarse_words(self, lag: int, entry: int, half: int, floating: Array) -> Iterator[Word]:
        """Yield each subcarrier's coarse samples of one half of an entry, given that half at every symbol."""
        row, column = divmod(entry, 2)
        word_format = self._pyramid.coarse_word(lag, row == column)
        kind = _OPERATOR._replace(kind="coarse", stride=self._pyramid.strides[0] * self._subcarriers)
        offset = _rounding_offset(self._formats.operator) * 2.0**-self._formats.operator.fraction_bits
        for subcarrier in range(self._subcarriers):
            name = f"{subcarrier_name(f'coarse_lag{lag}', subcarrier)}_{ENTRIES[entry]}_half_{_HALVES[half]}"
            values = self._seen["operator", subcarrier, lag, "coarse"].at(np.s_[:, half, row, column])
            yield kind.word(name, word_format, values, floating[subcarrier :: int(kind.stride)] + offset, subcarrier)

    def _interpolated_halves(self, lag: int) -> Requantised:
        """Return one lag's halves at every symbol, N × 2 × 2 × 2, with the subcarriers in turn."""
        by_subcarrier = []
        for subcarrier in range(self._subcarriers):
            exact, integers, saturated = self._seen["operator", subcarrier, lag, "interpolated"]
            if self._pyramid.strides[0] == 1:  # with nothing to interpolate, the Verilog does both roundings at once
                coarse = self._seen["operator", subcarrier, lag, "coarse"]
                exact = coarse.exact / 2**GUARD_BITS
                saturated = saturated | coarse.saturated
            by_subcarrier.append((exact - _rounding_offset(self._formats.operator), integers, saturated))
        in_turn = (np.stack(arrays, axis=1).reshape(-1, 2, 2, 2) for arrays in zip(*by_subcarrier, strict=True))
        return Requantised(*in_turn)


def _rounding_offset(operator: Format) -> float:
    """Return what a coarse sample holds so that dropping bits will round it, in last places of the operator word."""
    return operator.offset(operator.fraction_bits + 1) / 2


def _nonzero_products(operator: Operator) -> list[PlaneProduct]:
    return [product for product in plane_products(operator) if product.coefficient(operator)]


def _varying_entry_planes(operator: Operator) -> dict[int, list[int]]:
    """Return, by lag, the entry planes that depend on the symbols. The entry yy is left out where it equals xx."""
    channel_planes = defaultdict(set)
    for product in _nonzero_products(operator):
        channel_planes[product.lag].add(product.target_plane)

    entry_planes = {}
    for lag, filtered in sorted(channel_planes.items()):
        distinct_planes = ENTRY_PLANES if filtered.intersection(DIAGONAL_PLANES) else ENTRY_PLANES[:-2]
        entry_planes[lag] = [plane for plane, addends in enumerate(distinct_planes) if filtered.intersection(addends)]
    return entry_planes
