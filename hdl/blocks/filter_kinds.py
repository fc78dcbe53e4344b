"""The first half of the predistorter, which turns the symbols into the matrices H_n.

It forms the pair products and filters them, either with run filters or with a pyramid. This file joins the blocks of
each kind, so that the predistorter's stage need not know which kind it has.
"""

import itertools
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.coarse_matrix import interpolated_matrix
from fiberdpd.hdl.blocks.decimator import DecimatedWords, decimate
from fiberdpd.hdl.blocks.groups import Lag
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.matrix import Matrix, MatrixKey
from fiberdpd.hdl.blocks.pairs import pair_products
from fiberdpd.hdl.blocks.run_filter import RunFilterInputs, filter_integrating_first, filter_integrating_last
from fiberdpd.hdl.blocks.tap_filter import tap_filter
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.predistorter.planes import plane_products
from fiberdpd.model.predistorter.pyramid import PairPlane, Pyramid
from fiberdpd.model.predistorter.tables import TRIPLETS


class Filters(ABC):
    """The nodes from the symbols to the matrices. The constructor adds them all to the network.

    Each node is in the group of its lag or its pair offset, which decides its die.

    Attributes:
        pairs: The pair products, by pair offset and plane.
        matrices: The matrices, by operator and lag.
        saturation_flags: The flags, by the name of their quantisation point. The stage adds those of its later steps.
    """

    def __init__(
        self, network: Network, model: FixedModel, hardware: Hardware, inputs: Inputs, bank: Bank | None
    ) -> None:
        self._network = network
        self._model = model
        self._hardware = hardware
        self._inputs = inputs
        self._bank = bank
        self.saturation_flags: defaultdict[str, list[Stream]] = defaultdict(list)
        self.pairs = self._add_pair_products()
        self.matrices = self._add_matrices()
        self.saturation_flags["operator"] = [flag for matrix in self.matrices.values() for flag in matrix.saturated]

    @staticmethod
    @abstractmethod
    def recovers_from_upsets(hardware: Hardware) -> bool:
        """Return whether the error from an upset leaves with the data, so that no reset is needed."""

    @abstractmethod
    def _planes_read(self) -> Iterable[PairPlane]:
        """List the pair offset and the plane of each pair product that the filters read. Repeats are allowed."""

    @abstractmethod
    def _add_matrices(self) -> dict[MatrixKey, Matrix]:
        """Add the nodes that filter `self.pairs`, and return their matrices."""

    def _add_pair_products(self) -> dict[PairPlane, Stream]:
        """Add a node for each pair offset that the filters read, and return the streams of its planes."""
        planes_by_offset = defaultdict(set)
        for pair_offset, plane in self._planes_read():
            planes_by_offset[pair_offset].add(plane)

        symbols = self._inputs.symbols
        alphabet = self._model.alphabet
        subcarriers = self._model.tables.subcarriers
        pairs = {}
        for pair_offset, planes in sorted(planes_by_offset.items()):
            with self._network.grouped(Lag(pair_offset)):
                streams = pair_products(self._network, symbols, alphabet, pair_offset, planes, subcarriers=subcarriers)
            for plane, stream in streams.items():
                pairs[pair_offset, plane] = stream
        return pairs


class RunFilters(Filters):
    """The filters of a table of runs, which all work at the symbol rate."""

    @staticmethod
    def recovers_from_upsets(hardware: Hardware) -> bool:
        return hardware.integrates_first

    def _planes_read(self) -> Iterable[PairPlane]:
        for operator in self._model.tables.operators:
            for product in plane_products(operator):
                # A loadable run needs its planes even if its built value is 0.
                if self._bank or operator.runs[product.entry_index].value:
                    yield product.pair_plane

    def _add_matrices(self) -> dict[MatrixKey, Matrix]:
        inputs = RunFilterInputs(self._model.tables, self._model.formats, self.pairs, self._inputs.clear)
        if self._hardware.integrates_first:
            return filter_integrating_first(self._network, inputs, self._bank)
        return filter_integrating_last(self._network, inputs)


class PyramidFilters(Filters):
    """The filters of a pyramid, which decimate the pair products, apply the taps, and interpolate the sums.

    Attributes:
        words: The decimated pair products, by subcarrier.
        sums: The eight exact planes at the finest stride, by lag and subcarrier.
    """

    @staticmethod
    def recovers_from_upsets(hardware: Hardware) -> bool:
        return True

    def _planes_read(self) -> Iterable[PairPlane]:
        return (product.pair_plane for product in plane_products(self._model.tables.triplet_operator))

    def _add_matrices(self) -> dict[MatrixKey, Matrix]:
        tables = self._model.tables
        pyramid = Pyramid(tables.triplet_operator, self._model.formats, tables.subcarriers)
        self.words = self._add_decimators(pyramid)
        self.sums: dict[int, list[list[Stream]]] = {}
        matrices = {}
        for lag in pyramid.operator.lags:
            is_near = tables.near_lags is not None and lag <= tables.near_lags
            with self._network.grouped(Lag(lag)):
                self.sums[lag] = [self._add_taps(pyramid, lag, subcarrier) for subcarrier in range(tables.subcarriers)]
                matrices[TRIPLETS, lag] = interpolated_matrix(self._network, pyramid, lag, self.sums[lag], is_near)
        return matrices

    def _add_decimators(self, pyramid: Pyramid) -> list[DecimatedWords]:
        """Decimate all pair products, and return the words of each subcarrier."""
        words_by_subcarrier = [DecimatedWords() for _ in range(pyramid.subcarriers)]
        pair_offsets = sorted({pair_offset for pair_offset, _ in self.pairs})
        for pair_offset, subcarrier in itertools.product(pair_offsets, range(pyramid.subcarriers)):
            planes = {plane: stream for (offset, plane), stream in self.pairs.items() if offset == pair_offset}
            with self._network.grouped(Lag(pair_offset)):
                words, flags = decimate(self._network, pyramid, pair_offset, planes, subcarrier)
            words_by_subcarrier[subcarrier] |= words
            self.saturation_flags["decimated"] += flags
        return words_by_subcarrier

    def _add_taps(self, pyramid: Pyramid, lag: int, subcarrier: int) -> list[Stream]:
        """Add the taps of one lag for one subcarrier, and return its eight exact planes."""
        planes, nodes = tap_filter(self._network, pyramid, lag, self.words, bank=self._bank, subcarrier=subcarrier)
        last_near_lag = self._model.tables.near_lags or 0
        if pyramid.subcarriers > 1 and lag <= last_near_lag:
            # The near lags are on the first die, which cannot hold all their taps between subcarriers. Their coarsest
            # level has the most adders for the fewest wires, so it goes into a group that may lie on the next die.
            coarsest_stride = pyramid.strides[-1]
            nodes[coarsest_stride].group = Lag(last_near_lag, beyond=True)
        return planes


FILTERS: dict[str, type[Filters]] = {"runs": RunFilters, "pyramid": PyramidFilters}  # by `Tables.filters`
