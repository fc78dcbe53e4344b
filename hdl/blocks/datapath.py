"""The whole datapath of a fitted design, in the order of `model/reference.py`."""

from collections import defaultdict
from dataclasses import dataclass

from amaranth.hdl import Cat

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.narrow import narrow
from fiberdpd.hdl.blocks.pairs import pair_products
from fiberdpd.hdl.blocks.quintuplets import quintuplet_terms
from fiberdpd.hdl.blocks.run_filter import ValueKey, integrating_first, integrating_last
from fiberdpd.hdl.blocks.triplets import triplet_field
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.luts.tuning.loadable import loadable_words
from fiberdpd.model.design.sections import Hardware
from fiberdpd.model.dsp.formats import GAIN_BITS, PLACES
from fiberdpd.model.dsp.models import FixedModel
from fiberdpd.model.dsp.planes import taps
from fiberdpd.model.dsp.tables import Terms

COMPONENTS = ("xi", "xq", "yi", "yq")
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

        self._make_matrices()
        self._make_fields()
        self._make_correction()
        self._make_output()
        self.saturations = [self._count(place) for place in PLACES]
        pinned: dict[Stream, Node] = {self.swap: self.swap_node} if self.swap_node else {}
        network.schedule([*self.output, *self.saturations, self.tags], pinned)

    @property
    def cost(self) -> Cost:
        cost, lanes = self.network.cost, self.hardware.lanes
        lane_bits = 4 * self.model.formats.output.bits
        bank_bits = sum(stream.bounds.bits for stream in self.values.values())
        # The stream shell, its queue and the registers.
        luts = cost["luts"] + 330 + lanes * (self.symbols.bounds.bits + lane_bits * 0.6) + bank_bits * 0.5
        return Cost(
            round(luts),
            round(cost["ffs"] + 300 + lanes * (2 * self.symbols.bounds.bits + lane_bits) + 2 * bank_bits),
            round(cost["dsps"]),
        )

    def _make_matrices(self) -> None:
        model, wanted = self.model, defaultdict(set)
        for operator in model.tables.operators:
            for tap in taps(operator):
                if self.values or operator.runs[tap.run].value:
                    wanted[tap.source].add(tap.plane)
        self.pairs = {
            (source, plane): stream
            for source in sorted(wanted)
            for plane, stream in pair_products(
                self.network, self.symbols, model.alphabet, source, wanted[source]
            ).items()
        }
        arguments = self.network, model.tables, model.formats, self.pairs, self.clear
        if self.hardware.integrates_first:
            self.matrices, node = integrating_first(*arguments, self.values)
            self.swap_node = node if self.values else None
        else:
            self.matrices = integrating_last(*arguments)
        self._flags["operator"] = [matrix.saturated for matrix in self.matrices.values()]

    def _make_fields(self) -> None:
        tables, fields = self.model.tables, dict[Terms, list[Stream]]()
        for terms in (*tables.first, *(terms for branch in tables.branches for terms, _ in branch.inner)):
            if terms not in fields:
                node = self.network.node(f"triplets{len(fields)}")
                fields[terms] = self._give(
                    node, triplet_field(node, terms, self.matrices, self.symbols, self.model.alphabet)
                )
        node = self.network.node("first")
        self.first = self._give(
            node, [node.block.total((node.take(fields[terms][c]), 1) for terms in tables.first) for c in range(4)]
        )
        self.inner = []
        for index, branch in enumerate(tables.branches):
            node = self.network.node(f"inner{index}")
            halves = [
                node.block.total((node.take(fields[terms][c]) << weight - 1, 1) for terms, weight in branch.inner)
                for c in range(4)
            ]
            self.inner.append(self._narrowed(node, "inner", self._gained(node, halves)))

    def _make_correction(self) -> None:
        node = self.network.node("correction")
        sums: list[list[tuple[Wire, int]]] = [[] for _ in range(4)]
        for branch, inner in zip(self.model.tables.branches, self.inner, strict=True):
            for terms, more in zip(sums, quintuplet_terms(node, branch.outer, self.matrices, inner), strict=True):
                terms += more
        second, time = node.block.aligned([node.block.total(terms) for terms in sums])
        first = [node.take(stream, time=time) << self.model.formats.inner.fraction_bits for stream in self.first]
        both = [node.block.add(second[c], first[c ^ 1], 1 if c & 1 else -1) for c in range(4)]
        self.correction = self._narrowed(node, "correction", both)

    def _make_output(self) -> None:
        node, peak = self.network.node("output"), self.model.alphabet.peak
        block, scaled = node.block, self._gained(node, [node.take(stream) for stream in self.correction])
        a = node.take(self.symbols, time=max(max(wire.time for wire in scaled) - 1, 0))
        wires = []
        for component, correction in enumerate(scaled):
            code = symbol.code(a.value, component)
            bits = Cat(1, code) & symbol.present(a.value).replicate(len(code) + 1)
            level = block.register(bits, Range(-peak, peak), a.time, "level", len(code))
            wires.append(block.add(level << self.model.formats.exact_fraction_bits("output"), correction, -1))
        self.output = self._narrowed(node, "output", wires)

    def _count(self, place: str) -> Stream:
        """How many lanes saturate at a place."""
        node = self.network.node(f"{place}_flag")
        flag = node.give(node.name, node.block.any(map(node.take, self._flags[place])))
        node = self.network.node(f"{place}_count", across=True)
        return node.give(node.name, node.block.total((node.take(flag, lane), 1) for lane in range(self.hardware.lanes)))

    def _gained(self, node: Node, wires: list[Wire]) -> list[Wire]:
        gain = node.take(self.gain, time=max(wire.time for wire in wires))
        return [node.block.multiply(wire, gain) for wire in wires]

    def _narrowed(self, node: Node, place: str, wires: list[Wire]) -> list[Stream]:
        formats = self.model.formats
        narrowed = [
            narrow(node.block, wire, getattr(formats, place), formats.exact_fraction_bits(place)) for wire in wires
        ]
        self._flags[place].append(node.give(f"{node.name}_saturated", node.block.any(flag for _, flag in narrowed)))
        return self._give(node, [word for word, _ in narrowed])

    @staticmethod
    def _give(node: Node, wires: list[Wire]) -> list[Stream]:
        return [node.give(f"{node.name}_{name}", wire) for name, wire in zip(COMPONENTS, wires, strict=True)]
