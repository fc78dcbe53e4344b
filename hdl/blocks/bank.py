"""Loadable values. The second bank lies beside the blocks that use it, and those hold the first.

    second[i] ← the bus, at address i        value[i] ← second[i], as the swap flag passes with the data

A reset puts the built values back in both.

Takes: `write` from the register bus, `restore` after a reset, and the flag `swap` with each beat.
Gives: each value in use, to the block that asks for it.
Model: `FixedModel.words_across_swap`.
Latency: 1 from the swap flag to a value.
"""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.pipeline import MOST_LOADS
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire
from fiberdpd.model.predistorter.values import Word

_STROBE_BITS = 4
_DATA_BITS = 32


def latency() -> int:
    return 1


def write_bits(value_count: int) -> int:
    return _STROBE_BITS + _DATA_BITS + max(value_count - 1, 1).bit_length()


class BankBus(NamedTuple):
    """What the banks of all stages share."""

    write: Stream  # the byte strobes, which are low unless this is a write; the data; and the word's index
    swap: Stream
    restore: Stream  # high in the clock after a reset
    clear: Stream

    @classmethod
    def of(cls, value_count: int, clear: Stream) -> "BankBus":
        return cls(
            write=Stream("bank_write", Range.packed(write_bits(value_count), "{index, data, strobes}"), rate="direct"),
            swap=Stream("swap", FLAG, rate="beat"),
            restore=Stream("restore", FLAG, rate="direct"),
            clear=clear,
        )


class Bank:
    """One stage's `words`, at the addresses from `first_index` on."""

    def __init__(self, network: Network, bus: BankBus, words: Sequence[Word], first_index: int = 0) -> None:
        self._network = network
        self._bus = bus
        self._indices = {word.key: index for index, word in enumerate(words, first_index)}
        self._second: dict[Hashable, Stream] = {}
        self._in_use: dict[tuple[Node, Hashable, int], Wire] = {}
        self.words = {word.key: word for word in words}

    def provide(self, keys: Iterable[Hashable]) -> None:
        """Make the second bank of these values, before the node that uses them."""
        waiting = [key for key in dict.fromkeys(keys) if key in self.words and key not in self._second]
        while waiting:
            count = MOST_LOADS // max(self.words[key].bits for key in waiting)
            self._make_second(waiting[:count])
            waiting = waiting[count:]

    def value(self, node: Node, key: Hashable, time: int, fraction_bits: int = 0) -> Wire:
        """Return the value in use, as a register that is there at `time` + 1."""
        block = node.block
        word = self.words[key]
        bounds = Range.signed(word.bits, fraction_bits)

        def restoring(name: str) -> Any:
            copy = block.state(name, 1, mark="copy")
            block.m.d.sync += copy.eq(node.take(self._bus.restore).value)
            return copy

        def loading(name: str, restore: Any) -> Any:
            # A flag from before a reset must not act.
            wanted = node.take(self._bus.swap, time=time).value & ~node.take(self._bus.clear).value
            if block.step is None:  # with no enable of its own, synthesis would merge this copy with the others
                wanted &= ~restore
            return block.named(name, lambda: wanted & block.enable(MOST_LOADS))

        if (node, key, time) not in self._in_use:
            in_use = block.state(f"value{self._indices[key]}", bounds.shape, format=bounds.format)
            restore = block.copy("restore", word.bits, restoring)
            load = block.copy(f"load_at{time}", word.bits, lambda name: loading(name, restore))
            loaded = Mux(load, node.take(self._second[key]).value, in_use)
            block.m.d.sync += in_use.eq(Mux(restore, word.value, loaded))
            block.cost["ffs"] += word.bits
            self._in_use[node, key, time] = Wire(in_use, bounds, time + 1, in_use.name)
        return self._in_use[node, key, time]

    def _make_second(self, keys: list[Hashable]) -> None:
        """Make a node for as many values as one copy of the bus's data can drive."""
        description = describe(
            "Holds a part of the second bank of loadable values, which the register bus writes. "
            "They are whole numbers here, and the block that uses each gives its binary point.",
            "loaded_i = the bytes last written to value i, or its built value after a reset",
            latency="3 clocks from a write",
        )
        node = self._network.node(f"bank_from_value{self._indices[keys[0]]}", description, across=True)
        block = node.block
        bus = node.take(self._bus.write).value
        restore = block.state("restore_copy", 1, mark="copy")
        block.m.d.sync += restore.eq(node.take(self._bus.restore).value)

        def copied(name: str, value: Any) -> Any:
            copy = block.state(name, len(value), mark="copy")
            block.m.d.sync += copy.eq(value)
            block.cost["ffs"] += len(value)
            return copy

        # With thousands of words, the bus must see each node as one load.
        strobes = copied("strobes", bus[:_STROBE_BITS])
        address = copied("address", bus[_STROBE_BITS + _DATA_BITS :])
        data = copied("data_d1", copied("data", bus[_STROBE_BITS:][: max(self.words[key].bits for key in keys)]))

        for key in keys:
            word = self.words[key]
            index = self._indices[key]
            bounds = Range.signed(word.bits)
            byte_starts = range(0, word.bits, 8)
            hit = block.state(f"writing{index}", len(byte_starts), comment="a flag for each byte")
            second = block.state(f"loaded{index}", bounds.shape, format=bounds.format)
            block.m.d.sync += hit.eq(Mux(address == index, strobes, 0))
            written = Cat(Mux(hit[low // 8], data[low : low + 8], second[low : low + 8]) for low in byte_starts)
            block.m.d.sync += second.eq(Mux(restore, word.value, written))
            block.cost.update(luts=len(hit) + 1, ffs=word.bits + len(hit))
            self._second[key] = node.give(second.name, Wire(second, bounds), direct=True)
