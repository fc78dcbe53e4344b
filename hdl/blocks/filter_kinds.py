"""From symbols to the matrices H_n: through run filters, or through a pyramid."""

import itertools
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.coarse_matrix import interpolated_matrix
from fiberdpd.hdl.blocks.decimator import Words, decimate
from fiberdpd.hdl.blocks.groups import Lag
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.matrix import Matrix, Slot
from fiberdpd.hdl.blocks.pairs import pair_products
from fiberdpd.hdl.blocks.run_filter import integrating_first, integrating_last
from fiberdpd.hdl.blocks.tap_filter import tap_filter
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.predistorter.planes import products
from fiberdpd.model.predistorter.pyramid import Pyramid, SourcePlane
from fiberdpd.model.predistorter.tables import TRIPLETS


class Filters(ABC):
    """Each node is in the group of its lag or its source, which decides its die."""

    def __init__(
        self, network: Network, model: FixedModel, hardware: Hardware, inputs: Inputs, bank: Bank | None
    ) -> None:
        self._network = network
        self._model = model
        self._hardware = hardware
        self._inputs = inputs
        self._bank = bank
        self.flags: defaultdict[str, list[Stream]] = defaultdict(list)  # of saturation, by word
        self.pairs = self._pair_products(self._wanted_planes())
        self.matrices = self._matrices()
        self.flags["operator"] = [flag for matrix in self.matrices.values() for flag in matrix.saturated]

    @staticmethod
    @abstractmethod
    def heals(hardware: Hardware) -> bool:
        """Whether an upset leaves with the data."""

    @abstractmethod
    def _wanted_planes(self) -> Iterable[SourcePlane]: ...

    @abstractmethod
    def _matrices(self) -> dict[Slot, Matrix]: ...

    def _pair_products(self, wanted: Iterable[SourcePlane]) -> dict[SourcePlane, Stream]:
        planes_by_source = defaultdict(set)
        for source, plane in wanted:
            planes_by_source[source].add(plane)
        symbols = self._inputs.symbols
        subcarriers = self._model.tables.subcarriers
        streams: dict[SourcePlane, Stream] = {}
        for source, planes in sorted(planes_by_source.items()):
            with self._network.grouped(Lag(source)):
                made = pair_products(self._network, symbols, self._model.alphabet, source, planes, subcarriers)
            streams |= {(source, plane): stream for plane, stream in made.items()}
        return streams


class RunFilters(Filters):
    @staticmethod
    def heals(hardware: Hardware) -> bool:
        return hardware.integrates_first

    def _wanted_planes(self) -> Iterable[SourcePlane]:
        for operator in self._model.tables.operators:
            for product in products(operator):
                if self._bank or operator.runs[product.entry].value:
                    yield product.source_plane

    def _matrices(self) -> dict[Slot, Matrix]:
        arguments = self._network, self._model.tables, self._model.formats, self.pairs, self._inputs.clear
        if self._hardware.integrates_first:
            return integrating_first(*arguments, self._bank)
        return integrating_last(*arguments)


class PyramidFilters(Filters):
    @staticmethod
    def heals(hardware: Hardware) -> bool:
        return True

    def _wanted_planes(self) -> Iterable[SourcePlane]:
        return (product.source_plane for product in products(self._model.tables.triplet_operator))

    def _matrices(self) -> dict[Slot, Matrix]:
        tables = self._model.tables
        pyramid = Pyramid(tables.triplet_operator, self._model.formats, tables.subcarriers)
        self.words = self._decimated(pyramid)
        self.sums: dict[int, list[list[Stream]]] = {}
        matrices = {}
        for lag in pyramid.operator.lags:
            with self._network.grouped(Lag(lag)):
                self.sums[lag] = [self._taps(pyramid, lag, subcarrier) for subcarrier in range(tables.subcarriers)]
                is_near = tables.near_lags is not None and lag <= tables.near_lags
                matrices[TRIPLETS, lag] = interpolated_matrix(self._network, pyramid, lag, self.sums[lag], is_near)
        return matrices

    def _decimated(self, pyramid: Pyramid) -> list[Words]:
        """By subcarrier."""
        words = [Words() for _ in range(pyramid.subcarriers)]
        sources = sorted({source for source, _ in self.pairs})
        for source, subcarrier in itertools.product(sources, range(pyramid.subcarriers)):
            planes = {plane: stream for (each, plane), stream in self.pairs.items() if each == source}
            with self._network.grouped(Lag(source)):
                made, flags = decimate(self._network, pyramid, source, planes, subcarrier)
            words[subcarrier] |= made
            self.flags["decimated"] += flags
        return words

    def _taps(self, pyramid: Pyramid, lag: int, subcarrier: int) -> list[Stream]:
        planes, levels = tap_filter(self._network, pyramid, lag, self.words, self._bank, subcarrier)
        near = self._model.tables.near_lags or 0
        if pyramid.subcarriers > 1 and lag <= near:
            # The near lags are on the first die, which cannot hold all their taps between subcarriers. Their coarsest
            # level has the most adders for the fewest wires, so that may move on.
            levels[pyramid.strides[-1]].group = Lag(near, beyond=True)
        return planes


FILTERS: dict[str, type[Filters]] = {"runs": RunFilters, "pyramid": PyramidFilters}
