"""Rounding and saturation.

    word = clip(round(x / 2^dropped), lowest, highest)

Takes: an exact value.
Gives: the word, and a flag that it saturated.
Model: `reference.requantise`.
Latency: 1 to round unless it is a floor, and 1 to clip unless the range cannot pass the word's.
"""

from dataclasses import replace

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire
from fiberdpd.model.design.logic_costs import FLAG_LUTS, ROUNDING_LUTS, saturation_luts
from fiberdpd.model.predistorter.formats import Format

MAX_REQUANTISE_CLOCKS = 2


def latency(rounding: str, clips: bool) -> int:
    return (rounding != "floor") + clips


def requantise(block: Block, name: str, wire: Wire, word: Format) -> tuple[Wire, Wire]:
    """Round and saturate a wire to a format. Return the word, and a flag that it saturated."""
    dropped_bits = wire.bounds.fraction_bits - word.fraction_bits
    return _clip(block, name, rounded(block, f"{name}_rounded", wire, dropped_bits, word.rounding), word)


def rounded(block: Block, name: str, wire: Wire, dropped_bits: int, rounding: str = "half_up") -> Wire:
    """Round so many fraction bits away. The result has as many bits as its range needs."""
    bounds = wire.bounds
    fraction_bits = bounds.fraction_bits - dropped_bits
    dropped = dropped_bits - bounds.shift  # of the bits that are stored
    if dropped <= 0:
        return replace(wire, bounds=Range(bounds.low, bounds.high, -dropped, fraction_bits))
    unlimited = Format(62, 0, rounding)
    low, high = (int(unlimited.narrow(end, dropped)[0]) for end in (bounds.low, bounds.high))  # type: ignore[arg-type]
    result = Range(low, high, 0, fraction_bits)
    if result.constant:
        return Wire.of(low, fraction_bits)
    floor = wire.value.shift_right(dropped)
    if rounding == "floor":
        return block.wire(name, floor, result, wire.time)

    up = wire.value.shift_right(dropped - 1)[0]
    luts = ROUNDING_LUTS
    if rounding == "half_even":
        beyond_the_tie = wire.value[: dropped - 1].any()
        floor_is_odd = wire.value.shift_right(dropped)[:1].any()
        up &= beyond_the_tie | floor_is_odd
        luts += 1 + dropped // 5  # to recognise a tie
    return block.register(name, floor + up, result, wire.time, luts)


def _clip(block: Block, name: str, wire: Wire, word: Format) -> tuple[Wire, Wire]:
    low = wire.bounds.low << wire.bounds.shift
    high = wire.bounds.high << wire.bounds.shift
    if word.lowest <= low and high <= word.highest:
        return wire, Wire.of(0)
    low_limit, high_limit = (min(max(end, word.lowest), word.highest) for end in (low, high))
    if wire.bounds.constant:
        return Wire.of(low_limit, word.fraction_bits), Wire.of(1)

    value = wire.at_shift(0).value
    if low >= 0:
        value = Cat(value, 0)  # a sign bit
    top_bits = value[word.bits - 1 :]  # all alike, if the value fits
    overflows = block.wire(f"{name}_overflows", top_bits.any() & ~top_bits.all(), FLAG, wire.time).value
    limit = Mux(value[-1], word.lowest, word.highest)
    bounds = Range(low_limit, high_limit, 0, word.fraction_bits)
    chosen = Mux(overflows, limit, value[: word.bits])
    clipped = block.register(name, chosen, bounds, wire.time, saturation_luts(word.bits))
    return clipped, block.register(f"{name}_saturated", overflows, FLAG, wire.time, FLAG_LUTS)
