"""The trigger output, a pulse that is long enough for a scope to see.

It rises with the first beat of a period of the test source. It stays high for a fixed number of beats, and then rests
for as many. A period that starts during the pulse or the rest gives no pulse.

Takes: The inputs are the flags that mark the start of a period, and the register SOURCE.
Gives: The output is the level of the trigger in each beat.
Model: `SourceStage.trigger_beats` lists the beats in which it is high.
Latency: Merging the flags takes 1 clock, and the output register takes 1.
"""

from collections.abc import Sequence

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG
from fiberdpd.model.core.source import MODE_BITS, MODES, TRIGGER_BEATS


def latency() -> int:
    """Return the latency in clocks."""
    return 2


def stretch_trigger(network: Network, start_flags: Sequence[Stream], source_register: Stream) -> Stream:
    """Add the node that stretches any of the flags into a pulse, and return the pulse.

    The pulse stays low while the register SOURCE chooses the input or silence.
    """
    description = describe(
        "Stretches the start of a period into a pulse that a scope can see, and then rests for as long.",
        f"trigger = 1 for {TRIGGER_BEATS} beats from a period's first beat",
    )
    node = network.node("trigger_pulse", description, across=True)
    block = node.block
    any_start = Cat(node.take(flag).value for flag in start_flags).any()
    period_starts = block.register("period_starts", any_start, FLAG, time=0, luts=1).value
    mode = node.take(source_register).value[:MODE_BITS]
    is_test_source = (mode != MODES["INPUT"]) & (mode != MODES["SILENCE"])
    plays = block.register("plays", is_test_source, FLAG, time=0, luts=1).value

    # The counter waits at 0. Once started, it counts through the pulse and the rest, and wraps back to 0.
    age = block.state("age", range(2 * TRIGGER_BEATS), clock=2, comment="beats since it rose; it wraps to its rest")
    is_counting = block.named_signal("is_counting", lambda: plays & (period_starts | (age != 0)))
    block.m.d.sync += age.eq(block.hold_if_stalled(Mux(is_counting, age + 1, 0), age))
    block.cost.update(luts=len(age), ffs=len(age))
    pulse = block.register(node.name, is_counting & (age < TRIGGER_BEATS), FLAG, time=1, luts=1)
    return node.give(node.name, pulse)
