"""The test tone: a cosine that takes the place of one converter's codes.

It is a numerically controlled oscillator, with a phase accumulator and a table of the cosine. Its phase is 0 at the
first sample after a write to SOURCE.

    code[n] = round(cosine[the top bits of n · step] · amplitude)

Takes: The inputs are the registers SOURCE, TONE and TONE_AMPLITUDE.
Gives: The output is the tone's code for each sample.
Model: `ToneStage.codes` computes the same codes.
Latency: Once the phases are known, the table takes 2 clocks, multiplying takes 3, and rounding takes 1.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from amaranth.hdl import Mux

from fiberdpd.hdl.blocks.choice import choose_word
from fiberdpd.hdl.blocks.requantise import round_bits
from fiberdpd.hdl.graph.block import LUT_INPUTS, MULTIPLY_CLOCKS, Block, LookupTable
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream, Stride
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire
from fiberdpd.model.core.source import MODE_BITS, MODES, SOURCE
from fiberdpd.model.core.tone import AMPLITUDE_BITS, PHASE_BITS, TABLE_BITS, TONE, TONE_AMPLITUDE, ToneStage
from fiberdpd.model.predistorter.naming import COMPONENTS

_PHASE_RANGE = Range.unsigned(PHASE_BITS, fraction_bits=PHASE_BITS)  # in turns, so a sum wraps in it
_AMPLITUDE_RANGE = Range.signed(AMPLITUDE_BITS, fraction_bits=AMPLITUDE_BITS - 1)  # full scale is 1
_TABLE_CLOCKS = 2


def latency() -> int:
    """Return the clocks from a phase to its code."""
    return _TABLE_CLOCKS + MULTIPLY_CLOCKS + 1


def tone_codes(network: Network, name: str, stage: ToneStage, settings: Mapping[str, Stream]) -> Stream:
    """Add the oscillator's nodes, and return its code for each sample. `settings` has the registers by name."""
    stride = 1 / stage.input_format.rate
    phases = _sample_phases(network, f"{name}_phase", stride, settings)
    description = describe("Makes one sample of the test tone.", f"{name} = round(cosine[phase] * amplitude)")
    node = network.node(name, description, stride=stride)
    block = node.block
    cosine = _look_up_cosine(block, stage.cosine, node.take(phases).value)
    setting = node.take(settings[TONE_AMPLITUDE.name], time=_TABLE_CLOCKS).value
    amplitude = block.wire("amplitude", setting.as_signed(), _AMPLITUDE_RANGE, time=_TABLE_CLOCKS)
    scaled_cosine = block.multiply("scaled", cosine, amplitude)
    return node.give(name, round_bits(block, name, scaled_cosine, _AMPLITUDE_RANGE.fraction_bits))


def insert_tone(network: Network, channel: int, codes: Stream, tone: Stream, settings: Mapping[str, Stream]) -> Stream:
    """Return one converter's codes, with the tone in their place while the registers send it to that channel."""
    is_on = _tone_is_on(network, channel, settings)
    name = f"tone_or_code_{COMPONENTS[channel]}"
    description = describe(
        f"Puts the tone in place of the codes of {COMPONENTS[channel].upper()}.",
        f"{name} = tone if {is_on.name}, else the code",
    )
    node = network.node(name, description, stride=codes.stride)
    options = node.take(tone, time=1), node.take(codes, time=1)
    return node.give(name, choose_word(node.block, name, node.take(is_on), options, codes.bounds))


def _look_up_cosine(block: Block, entries: Sequence[int], phase: Any) -> Wire:
    """Return entries[phase]. One LUT for each bit reads each quarter of the turn, and the next clock chooses one."""
    quarter_size = 2**LUT_INPUTS
    options = []
    for quarter, first in enumerate(range(0, len(entries), quarter_size)):
        meaning = f"Gives cos(2 pi ({first} + index) / {len(entries)}), in codes of the DAC."
        table = LookupTable(f"cosine{quarter}", meaning, entries[first : first + quarter_size])
        options.append(block.lookup(f"cosine_in_quarter{quarter}", table, phase[:LUT_INPUTS], time=0).at_shift(0).value)

    quarter_bits = phase[LUT_INPUTS:]
    for bit in block.register("quarter", quarter_bits, Range.unsigned(len(quarter_bits)), time=0).value:
        options = [Mux(bit, if_set, if_clear) for if_clear, if_set in zip(options[::2], options[1::2], strict=True)]
    bounds = Range(min(entries), max(entries))
    return block.register("cosine_of_phase", options[0], bounds, time=1, luts=bounds.bits)


def _tone_is_on(network: Network, channel: int, settings: Mapping[str, Stream]) -> Stream:
    """Return a flag for each beat that is set while the tone goes to one channel."""
    name = f"tone_is_on_{COMPONENTS[channel]}"
    description = describe(
        f"Tells whether the tone goes to {COMPONENTS[channel].upper()}.",
        f"{name} = (SOURCE.MODE is TONE) and (TONE.CHANNEL is {channel})",
    )
    node = network.node(name, description, across=True)
    mode = node.take(settings[SOURCE.name]).value[:MODE_BITS]
    tone_channel = node.take(settings[TONE.name]).value[TONE.low_bit_of("CHANNEL") :]
    is_on = (mode == MODES["TONE"]) & (tone_channel == channel)
    return node.give(name, node.block.register(name, is_on, FLAG, time=0, luts=2))


def _sample_phases(network: Network, name: str, stride: Stride, settings: Mapping[str, Stream]) -> Stream:
    """Return the top bits of each sample's phase.

    One accumulator holds the phase of a beat's first sample, and each lane adds its own multiple of the step to that.
    """
    description = describe(
        "Accumulates the tone's phase, in turns. It rests at 0 while SOURCE chooses something else.",
        f"{name}[n] = the top {TABLE_BITS} bits of (n * TONE.STEP mod 1)",
    )
    node = network.node(name, description, across=True)
    block = node.block
    step = node.take(settings[TONE.name]).value[:PHASE_BITS]
    multiples = _step_multiples(block, step, max_count=network.lanes_at(stride))
    *lane_offsets, step_per_beat = multiples

    time = max(multiple.time for multiple in multiples)
    mode = node.take(settings[SOURCE.name], time=time).value[:MODE_BITS]
    runs = block.register("runs", mode == MODES["TONE"], FLAG, time, luts=1)
    first_phase = _accumulate_phase(block, step_per_beat, runs)

    lane_phases = [
        block.add(f"phase_lane{lane}", offset, first_phase, within=_PHASE_RANGE)
        for lane, offset in enumerate(lane_offsets)
    ]
    lane_phases, time = block.aligned(lane_phases)
    top_range = Range.unsigned(TABLE_BITS, fraction_bits=TABLE_BITS)
    top_bits = [Wire(phase.value[-TABLE_BITS:], top_range, time) for phase in lane_phases]
    return node.give_lanes(name, top_bits, stride)


def _step_multiples(block: Block, step: Any, max_count: int) -> list[Wire]:
    """Return the step times 0, 1, … `max_count`. Each multiple is an earlier one plus the step times a power of two."""
    multiples = [Wire.of(0)]
    for count in range(1, max_count + 1):
        exponent = count.bit_length() - 1
        power = 2**exponent  # the largest that does not exceed the count
        shifted_step = Wire(step.shift_left(exponent)[:PHASE_BITS], _PHASE_RANGE, name=f"step_times{power}_for{count}")
        multiples.append(block.add(f"step_times{count}", multiples[count - power], shifted_step, within=_PHASE_RANGE))
    return multiples


def _accumulate_phase(block: Block, step_per_beat: Wire, runs: Wire) -> Wire:
    """Return the phase of the beat's first sample, at the clock of `runs`. It is 0 after a beat with that flag low."""
    phase = block.state("first_phase", PHASE_BITS, format=_PHASE_RANGE.format, clock=runs.time + 1)
    next_phase = Mux(runs.value, phase + block.delay_until(step_per_beat, runs.time).value, 0)
    block.m.d.sync += phase.eq(block.hold_if_stalled(next_phase, phase))
    block.cost.update(luts=PHASE_BITS, ffs=PHASE_BITS)
    return Wire(phase, _PHASE_RANGE, runs.time, phase.name)
