"""The whole datapath of a fitted design, in the order of `model/dsp/reference.py`."""

import contextlib
from collections import defaultdict
from dataclasses import dataclass

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.correction import correction_field
from fiberdpd.hdl.blocks.decimator import Words, decimate
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.blocks.inner import inner_field
from fiberdpd.hdl.blocks.knots import knot_matrix
from fiberdpd.hdl.blocks.output import Given, output_field
from fiberdpd.hdl.blocks.pairs import pair_products
from fiberdpd.hdl.blocks.run_filter import integrating_first, integrating_last
from fiberdpd.hdl.blocks.saturation import saturation_count
from fiberdpd.hdl.blocks.tap_filter import tap_filter
from fiberdpd.hdl.blocks.triplets import field_sum, triplet_field
from fiberdpd.hdl.graph.dies import add_crossings, share_out
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.luts.tuning.loadable import loadable_words
from fiberdpd.model.design.sections import Hardware
from fiberdpd.model.dsp.formats import GAIN_BITS
from fiberdpd.model.dsp.models import FixedModel
from fiberdpd.model.dsp.planes import products
from fiberdpd.model.dsp.pyramid import Pyramid, SourcePlane
from fiberdpd.model.dsp.tables import Terms

_REST_LUTS = 800  # a lane of all that follows H·a, with one near lag


@dataclass(frozen=True)
class Cost:
    """Estimated for UltraScale+; shift registers count as LUTs."""

    luts: int
    ffs: int
    dsps: int


class Datapath:
    """ã = a − g·(j·first + Σ outer·(g·inner)), for `lanes` symbols a clock, after `network.latency` clocks.

    Over several dies, each takes some lags with their sources. The near lags and the ports are on the first.
    """

    def __init__(self, model: FixedModel, hardware: Hardware) -> None:
        self.model, self.hardware, self.dies = model, hardware, hardware.dies or 1
        self.network = network = Network(hardware.lanes, hardware.backpressure)
        self.symbols = Stream("a", symbol.symbol_range(model.alphabet))
        self.fine = Stream("fine", symbol.fine_range(model.alphabet))
        self.unchanged = Stream("unchanged", Range(0, int(not model.alphabet.pilots_predistorted)))
        self.gain = Stream("gain", Range.unsigned(GAIN_BITS), rate="beat")
        self.tags = Stream("tags", Range.unsigned(3), rate="beat")  # valid, last and changed: they only ride along
        self.clear = Stream("clear", Range(0, 1), rate="direct")
        self.bank = Bank(network, loadable_words(model), self.clear) if hardware.loadable else None
        self._flags: defaultdict[str, list[Stream]] = defaultdict(list)

        self._make_pairs()
        {"runs": self._make_run_matrices, "pyramid": self._make_pyramid_matrices}[model.tables.filters]()
        self._flags["operator"] = [matrix.saturated for matrix in self.matrices.values()]
        self._die_of = self._share_out()
        self._make_fields()
        self.saturations = [saturation_count(network, place, self._flags[place]) for place in model.formats.places]
        for node in network.nodes:
            node.die = 0 if node.group is None else self._die_of[node.group]
        add_crossings(network)
        network.schedule([*self.output, *self.saturations, self.tags, *([self.bank.swap] if self.bank else [])])

    @property
    def cost(self) -> Cost:
        return self.cost_on()

    def cost_on(self, die: int | None = None) -> Cost:
        """Of one die, or of all."""
        cost, lanes = self.network.cost(die), self.hardware.lanes
        if not die:  # the stream shell, its queue and the registers
            given_bits, lane_bits = self.symbols.bounds.bits + self.fine.bounds.bits, 4 * self.model.formats.output.bits
            cost["luts"] += round(330 + lanes * (given_bits + lane_bits * (0.6 + self.hardware.backpressure)))
            cost["ffs"] += 300 + 2 * lanes * (given_bits + lane_bits)
        return Cost(round(cost["luts"]), round(cost["ffs"]), round(cost["dsps"]))

    def _make_pairs(self) -> None:
        model, wanted = self.model, defaultdict(set)
        for operator in model.tables.operators:
            for product in products(operator):
                if self.bank or operator.taps or operator.entries[product.entry].value:
                    wanted[product.source].add(product.plane)
        self.pairs: dict[SourcePlane, Stream] = {}
        for source in sorted(wanted):
            with self.network.grouped(source):
                planes = pair_products(self.network, self.symbols, model.alphabet, source, wanted[source])
            self.pairs |= {(source, plane): stream for plane, stream in planes.items()}

    def _make_run_matrices(self) -> None:
        arguments = self.network, self.model.tables, self.model.formats, self.pairs, self.clear
        self.matrices = (
            integrating_first(*arguments, self.bank) if self.hardware.integrates_first else integrating_last(*arguments)
        )

    def _make_pyramid_matrices(self) -> None:
        network, tables, self.words = self.network, self.model.tables, Words()
        pyramid = Pyramid(tables.operators[0], self.model.formats)
        for source in sorted({source for source, _ in self.pairs}):
            own = {plane: stream for (each, plane), stream in self.pairs.items() if each == source}
            with network.grouped(source):
                words, flags = decimate(network, pyramid, source, own)
            self.words |= words
            self._flags["decimated"] += flags
        self.knots, self.matrices = {}, {}
        for lag in pyramid.operator.lags:
            with network.grouped(lag):
                self.knots[lag] = tap_filter(network, pyramid, lag, self.words, self.bank)
                near = tables.near_lags is not None and lag <= tables.near_lags
                self.matrices[0, lag] = knot_matrix(network, pyramid, lag, self.knots[lag], near)

    def _share_out(self) -> dict[int, int]:
        """The die of each lag, by what its filters take and what its products with the symbols will."""
        luts, network, near = defaultdict[int, float](float), self.network, self.model.tables.near_lags or 0
        for node in network.nodes:
            luts[node.group or 0] += node.block.cost["luts"] * len(network.copies(node)) / network.lanes
        for (_, lag), matrix in self.matrices.items():
            bits = sum(e.plus.bounds.bits + 2 for e in matrix.entries.values() if not e.plus.bounds.zero)
            luts[abs(lag)] += (
                2 * self.model.alphabet.digits * bits * (1 + (lag and self.model.tables.operators[0].hermitian))
            )
        return share_out(luts, self.dies, _REST_LUTS * (1 + near / 2), near)

    def _product_with_symbols(self, name: str, terms: Terms) -> Field:
        """Each die adds its own lags to the sum of those beyond it."""
        total: list[Field] = []
        for die in sorted({self._die_of[abs(term.lag)] for term in terms} or {0}, reverse=True):
            own = tuple(term for term in terms if self._die_of[abs(term.lag)] == die)
            with self.network.grouped(abs(own[0].lag)) if own else contextlib.nullcontext():
                part = f"{name}_die{die}" if die else name
                total.append(triplet_field(self.network, part, own, self.matrices, self.symbols, self.model.alphabet))
                total = [field_sum(self.network, f"{part}_sum", total)] if total[1:] else total
        return total[0]

    def _make_fields(self) -> None:
        network, tables, alphabet, formats = self.network, self.model.tables, self.model.alphabet, self.model.formats
        fields = dict[Terms, Field]()
        for terms in (*tables.first, *(terms for branch in tables.branches for terms, _ in branch.inner)):
            if terms not in fields:
                fields[terms] = self._product_with_symbols(f"triplets{len(fields)}", terms)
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
        given = Given(self.symbols, self.fine, self.unchanged)
        self.output = self._flagged(
            "output", *output_field(network, given, self.correction, self.gain, alphabet, formats)
        )

    def _flagged(self, place: str, field: Field, saturated: Stream) -> Field:
        self._flags[place].append(saturated)
        return field
