"""The whole datapath of a fitted design, in the order of `model/dsp/reference.py`."""

from collections import defaultdict
from dataclasses import dataclass

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.correction import correction_field
from fiberdpd.hdl.blocks.decimator import Words, decimate
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.blocks.inner import inner_field
from fiberdpd.hdl.blocks.knots import knot_matrix
from fiberdpd.hdl.blocks.output import Given, output_field
from fiberdpd.hdl.blocks.pairs import pair_products
from fiberdpd.hdl.blocks.run_filter import ValueKey, integrating_first, integrating_last
from fiberdpd.hdl.blocks.saturation import saturation_count
from fiberdpd.hdl.blocks.tap_filter import tap_filter
from fiberdpd.hdl.blocks.triplets import field_sum, triplet_field
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.luts.tuning.loadable import loadable_words
from fiberdpd.model.design.sections import Hardware
from fiberdpd.model.dsp.formats import GAIN_BITS
from fiberdpd.model.dsp.models import FixedModel
from fiberdpd.model.dsp.planes import products
from fiberdpd.model.dsp.pyramid import Pyramid
from fiberdpd.model.dsp.tables import Terms

_FLAG = Range(0, 1)


@dataclass(frozen=True)
class Cost:
    """Estimated for UltraScale+; shift registers count as LUTs."""

    luts: int
    ffs: int
    dsps: int


class Datapath:
    """ã = a − g·(j·first + Σ outer·(g·inner)), for `lanes` symbols a clock, after `network.latency` clocks."""

    def __init__(self, model: FixedModel, hardware: Hardware) -> None:
        self.model, self.hardware = model, hardware
        self.network = network = Network(hardware.lanes, hardware.backpressure)
        self.symbols = Stream("a", symbol.symbol_range(model.alphabet))
        self.fine = Stream("fine", symbol.fine_range(model.alphabet))
        self.unchanged = Stream("unchanged", Range(0, int(not model.alphabet.pilots_predistorted)))
        self.gain = Stream("gain", Range.unsigned(GAIN_BITS), rate="beat")
        self.tags = Stream("tags", Range.unsigned(3), rate="beat")  # valid, last and changed: they only ride along
        self.swap = Stream("swap", _FLAG, rate="beat")
        self.clear = Stream("clear", _FLAG, rate="direct")
        self.values: dict[ValueKey, Stream] = {
            word.key: Stream(f"value{address}", Range.signed(word.bits), rate="direct")
            for address, word in enumerate(loadable_words(model) if hardware.loadable else ())
        }
        self.swap_node: Node | None = None
        self._flags: defaultdict[str, list[Stream]] = defaultdict(list)

        self._make_pairs()
        {"runs": self._make_run_matrices, "pyramid": self._make_pyramid_matrices}[model.tables.filters]()
        self._flags["operator"] = [matrix.saturated for matrix in self.matrices.values()]
        self._make_fields()
        self.saturations = [saturation_count(network, place, self._flags[place]) for place in model.formats.places]
        pinned: dict[Stream, Node] = {self.swap: self.swap_node} if self.swap_node else {}
        network.schedule([*self.output, *self.saturations, self.tags], pinned)

    @property
    def cost(self) -> Cost:
        cost, lanes = self.network.cost, self.hardware.lanes
        given_bits = self.symbols.bounds.bits + self.fine.bounds.bits
        lane_bits = 4 * self.model.formats.output.bits
        bank_bits = sum(stream.bounds.bits for stream in self.values.values())
        # The stream shell, its queue and the registers.
        luts = cost["luts"] + 330 + lanes * (given_bits + lane_bits * 0.6) + bank_bits * 0.5
        return Cost(
            round(luts),
            round(cost["ffs"] + 300 + lanes * (2 * given_bits + lane_bits) + 2 * bank_bits),
            round(cost["dsps"]),
        )

    def _make_pairs(self) -> None:
        model, wanted = self.model, defaultdict(set)
        for operator in model.tables.operators:
            for product in products(operator):
                if self.values or operator.taps or operator.entries[product.entry].value:
                    wanted[product.source].add(product.plane)
        self.pairs = {
            (source, plane): stream
            for source in sorted(wanted)
            for plane, stream in pair_products(
                self.network, self.symbols, model.alphabet, source, wanted[source]
            ).items()
        }

    def _make_run_matrices(self) -> None:
        arguments = self.network, self.model.tables, self.model.formats, self.pairs, self.clear
        if self.hardware.integrates_first:
            self.matrices, node = integrating_first(*arguments, self.values)
            self.swap_node = node if self.values else None
        else:
            self.matrices = integrating_last(*arguments)

    def _make_pyramid_matrices(self) -> None:
        network, tables, self.words = self.network, self.model.tables, Words()
        pyramid = Pyramid(tables.operators[0], self.model.formats)
        for source in sorted({source for source, _ in self.pairs}):
            own = {plane: stream for (each, plane), stream in self.pairs.items() if each == source}
            words, flags = decimate(network, pyramid, source, own)
            self.words |= words
            self._flags["decimated"] += flags
        self.knots = {lag: tap_filter(network, pyramid, lag, self.words) for lag in pyramid.operator.lags}
        near = -1 if tables.near_lags is None else tables.near_lags
        self.matrices = {
            (0, lag): knot_matrix(network, pyramid, lag, each, lag <= near) for lag, each in self.knots.items()
        }

    def _make_fields(self) -> None:
        network, tables, alphabet, formats = self.network, self.model.tables, self.model.alphabet, self.model.formats
        fields = dict[Terms, Field]()
        for terms in (*tables.first, *(terms for branch in tables.branches for terms, _ in branch.inner)):
            if terms not in fields:
                name = f"triplets{len(fields)}"
                fields[terms] = triplet_field(network, name, terms, self.matrices, self.symbols, alphabet)
        self.first = field_sum(network, "first", [fields[terms] for terms in tables.first])
        self.inner = []
        for index, branch in enumerate(tables.branches):
            weighted = [(fields[terms], weight) for terms, weight in branch.inner]
            self.inner.append(
                self._flagged("inner", *inner_field(network, f"inner{index}", weighted, self.gain, formats))
            )
        branches = [(branch.outer, inner) for branch, inner in zip(tables.branches, self.inner, strict=True)]
        self.correction = self._flagged(
            "correction", *correction_field(network, self.first, branches, self.matrices, formats)
        )
        self.output = self._flagged(
            "output",
            *output_field(
                network, Given(self.symbols, self.fine, self.unchanged), self.correction, self.gain, alphabet, formats
            ),
        )

    def _flagged(self, place: str, field: Field, saturated: Stream) -> Field:
        self._flags[place].append(saturated)
        return field
