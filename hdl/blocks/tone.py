"""A cosine in place of one converter's codes. Its phase is 0 at the first sample after a write to SOURCE.

    code[n] = round(cosine[the top bits of n · step] · amplitude)

Takes: the registers SOURCE, TONE and TONE_AMPLITUDE.
Gives: the tone's code for each sample.
Model: `ToneStage.codes`.
Latency: from the phases, 1 for the table, 3 to multiply and 1 to round.
"""

from collections.abc import Mapping

from amaranth.hdl import Mux

from fiberdpd.hdl.blocks.choice import chosen
from fiberdpd.hdl.blocks.narrow import narrow
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream, Stride
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire
from fiberdpd.model.core.source import MODE_BITS, MODES, SOURCE
from fiberdpd.model.core.tone import AMPLITUDE_BITS, PHASE_BITS, TABLE_BITS, TONE, TONE_AMPLITUDE, ToneStage
from fiberdpd.model.predistorter.formats import Format

_PHASE = Range.unsigned(PHASE_BITS)


def latency() -> int:
    return 1 + MULTIPLY_CLOCKS + 1


def tone_codes(network: Network, name: str, stage: ToneStage, settings: Mapping[str, Stream]) -> Stream:
    stride = 1 / stage.given.rate
    phases = _phases(network, f"{name}_phase", stride, settings)
    node = network.node(name, stride=stride)
    block = node.block
    cosine = block.lookup(node.take(phases).value, 0, stage.cosine)
    amplitude = node.take(settings[TONE_AMPLITUDE.name], time=1).value.as_signed()
    product = block.multiply(cosine, Wire(amplitude, Range.signed(AMPLITUDE_BITS), 1))
    return node.give(name, narrow(block, product, Format(62, 0), AMPLITUDE_BITS - 1)[0])


def with_tone(network: Network, channel: int, codes: Stream, tone: Stream, settings: Mapping[str, Stream]) -> Stream:
    """That converter's codes, or the tone's while it is the chosen one."""
    choice = network.node(f"tone_is_on{channel}", across=True)
    mode = choice.take(settings[SOURCE.name]).value[:MODE_BITS]
    wanted = choice.take(settings[TONE.name]).value[TONE.low("CHANNEL") :]
    is_on = choice.give(
        choice.name, choice.block.register((mode == MODES["TONE"]) & (wanted == channel), FLAG, 0, "on", 2)
    )

    node = network.node(f"tone_or_code{channel}", stride=codes.stride)
    words = node.take(tone, time=1), node.take(codes, time=1)
    return node.give(node.name, chosen(node.block, "code", node.take(is_on), *words, codes.bounds))


def _phases(network: Network, name: str, stride: Stride, settings: Mapping[str, Stream]) -> Stream:
    """The top bits, for each sample."""
    node = network.node(name, across=True)
    block = node.block
    samples = network.lanes_at(stride)
    step = node.take(settings[TONE.name]).value[:PHASE_BITS]
    multiples = [Wire.of(0)]
    for count in range(1, samples + 1):
        bit = count.bit_length() - 1
        multiples.append(_wrapped_sum(block, multiples[count - 2**bit], Wire((step << bit)[:PHASE_BITS], _PHASE)))
    *offsets, advance = multiples

    time = max(each.time for each in multiples)
    mode = node.take(settings[SOURCE.name], time=time).value[:MODE_BITS]
    runs = block.register(mode == MODES["TONE"], FLAG, time, "runs", 1).value
    first = block.state(PHASE_BITS, "first_phase")
    block.m.d.sync += first.eq(block.stalled(Mux(runs, first + block.at(advance, time + 1).value, 0), first))
    block.cost.update(luts=PHASE_BITS, ffs=PHASE_BITS)

    phases, time = block.aligned([_wrapped_sum(block, offset, Wire(first, _PHASE, time + 1)) for offset in offsets])
    tops = [Wire(phase.value[-TABLE_BITS:], Range.unsigned(TABLE_BITS), time) for phase in phases]
    return node.give_lanes(name, tops, stride)


def _wrapped_sum(block: Block, a: Wire, b: Wire) -> Wire:
    return block.add(a, b, within=_PHASE)
