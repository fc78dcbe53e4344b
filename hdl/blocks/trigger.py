"""A pulse that a scope can see. It rises with a period's first beat, and misses those that start before it has rested.

Takes: the flags that a period starts, and the register SOURCE.
Gives: the trigger, for each beat.
Model: `SourceStage.trigger`.
Latency: 1 to gather, and 1.
"""

from collections.abc import Sequence

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG
from fiberdpd.model.core.source import MODE_BITS, MODES, TRIGGER_BEATS


def latency() -> int:
    return 2


def stretched(network: Network, flags: Sequence[Stream], source: Stream) -> Stream:
    description = describe(
        "Stretches the start of a period into a pulse that a scope can see, and then rests for as long.",
        f"trigger = 1 for {TRIGGER_BEATS} beats from a period's first beat",
    )
    node = network.node("trigger_pulse", description, across=True)
    block = node.block
    starts = block.register("period_starts", Cat(node.take(flag).value for flag in flags).any(), FLAG, 0, 1).value
    mode = node.take(source).value[:MODE_BITS]
    plays = block.register("plays", (mode != MODES["INPUT"]) & (mode != MODES["SILENCE"]), FLAG, 0, 1).value

    age = block.state("age", range(2 * TRIGGER_BEATS), clock=2, comment="beats since it rose; it wraps to its rest")
    is_counting = block.named("is_counting", lambda: plays & (starts | (age != 0)))
    block.m.d.sync += age.eq(block.stalled(Mux(is_counting, age + 1, 0), age))
    block.cost.update(luts=len(age), ffs=len(age))
    return node.give(node.name, block.register(node.name, is_counting & (age < TRIGGER_BEATS), FLAG, 1, 1))
