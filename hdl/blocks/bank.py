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

from amaranth.hdl import Cat, Mux, signed

from fiberdpd.hdl.graph.block import MOST_LOADS
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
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
            write=Stream("write", Range.unsigned(write_bits(value_count)), rate="direct"),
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
        self.words = {word.key: word for word in words}

    def provide(self, keys: Iterable[Hashable]) -> None:
        """Make the second bank of these values, before the node that uses them."""
        waiting = [key for key in dict.fromkeys(keys) if key in self.words and key not in self._second]
        while waiting:
            count = MOST_LOADS // max(self.words[key].bits for key in waiting)
            self._make_second(waiting[:count])
            waiting = waiting[count:]

    def value(self, node: Node, key: Hashable, time: int) -> Wire:
        """The value in use, as a register that is there at `time` + 1."""
        block = node.block
        word = self.words[key]
        suffix = f"{self._indices[key]}_{time}"

        def restoring(name: str) -> Any:
            copy = block.state(1, name, mark="copy")
            block.m.d.sync += copy.eq(node.take(self._bus.restore).value)
            return copy

        def loading(name: str, restore: Any) -> Any:
            # A flag from before a reset must not act.
            wanted = node.take(self._bus.swap, time=time).value & ~node.take(self._bus.clear).value
            if block.step is None:  # with no enable of its own, synthesis would merge this copy with the others
                wanted &= ~restore
            return block.named(name, lambda: wanted & block.enable(MOST_LOADS))

        def make() -> Any:
            in_use = block.state(signed(word.bits), f"value{suffix}", word.value)
            restore = block.copy("restore", word.bits, restoring)
            load = block.copy(f"load{time}", word.bits, lambda name: loading(name, restore))
            loaded = Mux(load, node.take(self._second[key]).value, in_use)
            block.m.d.sync += in_use.eq(Mux(restore, word.value, loaded))
            block.cost["ffs"] += word.bits
            return in_use

        return Wire(block.named(f"in_use{suffix}", make), Range.signed(word.bits), time + 1)

    def _make_second(self, keys: list[Hashable]) -> None:
        """As many as one copy of the bus's data can drive."""
        node = self._network.node(f"bank{self._indices[keys[0]]}", across=True)
        block = node.block
        bus = node.take(self._bus.write).value
        restore = block.state(1, "restore_copy", mark="copy")
        block.m.d.sync += restore.eq(node.take(self._bus.restore).value)

        def copied(name: str, value: Any) -> Any:
            copy = block.state(len(value), f"{name}_copy", mark="copy")
            block.m.d.sync += copy.eq(value)
            block.cost["ffs"] += len(value)
            return copy

        # With thousands of words, the bus must see each node as one load.
        strobes = copied("strobes", bus[:_STROBE_BITS])
        address = copied("address", bus[_STROBE_BITS + _DATA_BITS :])
        data = copied("data", copied("early", bus[_STROBE_BITS:][: max(self.words[key].bits for key in keys)]))

        for key in keys:
            word = self.words[key]
            index = self._indices[key]
            byte_starts = range(0, word.bits, 8)
            hit = block.state(len(byte_starts), f"hit{index}")
            second = block.state(word.bits, f"second{index}", word.value % 2**word.bits)
            block.m.d.sync += hit.eq(Mux(address == index, strobes, 0))
            written = Cat(Mux(hit[low // 8], data[low : low + 8], second[low : low + 8]) for low in byte_starts)
            block.m.d.sync += second.eq(Mux(restore, second.init, written))
            block.cost.update(luts=len(hit) + 1, ffs=word.bits + len(hit))
            loaded = Wire(second.as_signed(), Range.signed(word.bits))
            self._second[key] = node.give(f"loaded{index}", loaded, direct=True)
