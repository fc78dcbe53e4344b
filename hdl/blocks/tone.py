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
from fiberdpd.hdl.blocks.field import COMPONENTS
from fiberdpd.hdl.blocks.requantise import rounded
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block, LookupTable
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream, Stride
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire
from fiberdpd.model.core.source import MODE_BITS, MODES, SOURCE
from fiberdpd.model.core.tone import AMPLITUDE_BITS, PHASE_BITS, TABLE_BITS, TONE, TONE_AMPLITUDE, ToneStage

_PHASE = Range.unsigned(PHASE_BITS, fraction_bits=PHASE_BITS)  # in turns


def latency() -> int:
    return 1 + MULTIPLY_CLOCKS + 1


def tone_codes(network: Network, name: str, stage: ToneStage, settings: Mapping[str, Stream]) -> Stream:
    stride = 1 / stage.given.rate
    phases = _phases(network, f"{name}_phase", stride, settings)
    description = describe("Makes one sample of the test tone.", f"{name} = round(cosine[phase] * amplitude)")
    node = network.node(name, description, stride=stride)
    block = node.block
    table = LookupTable("cosine", f"Gives cos(2 pi index / {len(stage.cosine)}), in codes of the DAC.", stage.cosine)
    cosine = block.lookup("cosine_of_phase", table, node.take(phases).value, 0)
    setting = node.take(settings[TONE_AMPLITUDE.name], time=1).value
    amplitude = block.wire("amplitude", setting.as_signed(), Range.signed(AMPLITUDE_BITS, AMPLITUDE_BITS - 1), 1)
    return node.give(name, rounded(block, name, block.multiply("scaled", cosine, amplitude), AMPLITUDE_BITS - 1))


def with_tone(network: Network, channel: int, codes: Stream, tone: Stream, settings: Mapping[str, Stream]) -> Stream:
    """Return that converter's codes, or the tone's while it is the chosen one."""
    is_on = _is_on(network, channel, settings)
    name = f"tone_or_code_{COMPONENTS[channel]}"
    description = describe(
        f"Puts the tone in place of the codes of {COMPONENTS[channel].upper()}.",
        f"{name} = tone if {is_on.name}, else the code",
    )
    node = network.node(name, description, stride=codes.stride)
    words = node.take(tone, time=1), node.take(codes, time=1)
    return node.give(name, chosen(node.block, name, node.take(is_on), words, codes.bounds))


def _is_on(network: Network, channel: int, settings: Mapping[str, Stream]) -> Stream:
    name = f"tone_is_on_{COMPONENTS[channel]}"
    description = describe(
        f"Tells whether the tone goes to {COMPONENTS[channel].upper()}.",
        f"{name} = (SOURCE.MODE is TONE) and (TONE.CHANNEL is {channel})",
    )
    node = network.node(name, description, across=True)
    mode = node.take(settings[SOURCE.name]).value[:MODE_BITS]
    wanted = node.take(settings[TONE.name]).value[TONE.low("CHANNEL") :]
    return node.give(name, node.block.register(name, (mode == MODES["TONE"]) & (wanted == channel), FLAG, 0, 2))


def _phases(network: Network, name: str, stride: Stride, settings: Mapping[str, Stream]) -> Stream:
    """Return the top bits of each sample's phase."""
    description = describe(
        "Accumulates the tone's phase, in turns. It rests at 0 while SOURCE chooses something else.",
        f"{name}[n] = the top {TABLE_BITS} bits of (n * TONE.STEP mod 1)",
    )
    node = network.node(name, description, across=True)
    block = node.block
    samples = network.lanes_at(stride)
    step = node.take(settings[TONE.name]).value[:PHASE_BITS]
    multiples = [Wire.of(0)]
    for count in range(1, samples + 1):
        bit = count.bit_length() - 1
        power = Wire(step.shift_left(bit)[:PHASE_BITS], _PHASE, name=f"step_times{2**bit}_for{count}")
        multiples.append(_wrapped_sum(block, f"step_times{count}", multiples[count - 2**bit], power))
    *offsets, advance = multiples

    time = max(multiple.time for multiple in multiples)
    mode = node.take(settings[SOURCE.name], time=time).value[:MODE_BITS]
    runs = block.register("runs", mode == MODES["TONE"], FLAG, time, 1).value
    first = block.state("first_phase", PHASE_BITS, format=_PHASE.format, clock=time + 2)
    block.m.d.sync += first.eq(block.stalled(Mux(runs, first + block.at(advance, time + 1).value, 0), first))
    block.cost.update(luts=PHASE_BITS, ffs=PHASE_BITS)

    start = Wire(first, _PHASE, time + 1, first.name)
    sums = [_wrapped_sum(block, f"phase_lane{lane}", offset, start) for lane, offset in enumerate(offsets)]
    phases, time = block.aligned(sums)
    tops = [Wire(phase.value[-TABLE_BITS:], Range.unsigned(TABLE_BITS, TABLE_BITS), time) for phase in phases]
    return node.give_lanes(name, tops, stride)


def _wrapped_sum(block: Block, name: str, a: Wire, b: Wire) -> Wire:
    return block.add(name, a, b, within=_PHASE)
