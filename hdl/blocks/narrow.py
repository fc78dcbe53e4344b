"""Rounding and saturation.

    word = clip(round(x / 2^dropped), lowest, highest)

Takes: an exact value.
Gives: the word, and a flag that it saturated.
Model: `reference.narrow`.
Latency: 1 to round unless it is a floor, and 1 to clip unless the range cannot pass the word's.
"""

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire
from fiberdpd.model.design.logic_costs import FLAG_LUTS, ROUNDING_LUTS, saturation_luts
from fiberdpd.model.predistorter.formats import Format

MOST_NARROWING_CLOCKS = 2


def latency(rounding: str, clips: bool) -> int:
    return (rounding != "floor") + clips


def narrow(block: Block, wire: Wire, word: Format, fraction_bits: int) -> tuple[Wire, Wire]:
    """The word, and a flag that it saturated."""
    return _clip(block, _round(block, wire, fraction_bits - word.fraction_bits, word.rounding), word)


def _round(block: Block, wire: Wire, dropped_bits: int, rounding: str) -> Wire:
    bounds = wire.bounds
    dropped = dropped_bits - bounds.shift  # of the bits that are stored
    if dropped <= 0:
        return Wire(wire.value, Range(bounds.low, bounds.high, -dropped), wire.time)
    ends = (Format(62, 0, rounding).narrow(end, dropped)[0] for end in (bounds.low, bounds.high))  # type: ignore[arg-type]
    rounded = Range(*map(int, ends))
    if rounded.constant:
        return Wire.of(rounded.low)
    floor = wire.value.shift_right(dropped)
    if rounding == "floor":
        return Wire(floor, rounded, wire.time)

    up = wire.value.shift_right(dropped - 1)[0]
    luts = ROUNDING_LUTS
    if rounding == "half_even":
        beyond_the_tie = wire.value[: dropped - 1].any()
        floor_is_odd = wire.value.shift_right(dropped)[:1].any()
        up &= beyond_the_tie | floor_is_odd
        luts += 1 + dropped // 5  # to recognise a tie
    return block.register(floor + up, rounded, wire.time, "rounded", luts)


def _clip(block: Block, wire: Wire, word: Format) -> tuple[Wire, Wire]:
    low = wire.bounds.low << wire.bounds.shift
    high = wire.bounds.high << wire.bounds.shift
    if word.lowest <= low and high <= word.highest:
        return wire, Wire.of(0)
    bounds = Range(*(min(max(end, word.lowest), word.highest) for end in (low, high)))
    if wire.bounds.constant:
        return Wire.of(bounds.low), Wire.of(1)

    value = wire.at_shift(0).value
    if low >= 0:
        value = Cat(value, 0)  # a sign bit
    negative = value[-1]
    top_bits = value[word.bits - 1 :]  # all alike, if the value fits
    saturated = top_bits.any() & ~top_bits.all()
    limit = Mux(negative, word.lowest % 2**word.bits, word.highest)
    chosen = Mux(saturated, limit, value[: word.bits])
    clipped = block.register(chosen, bounds, wire.time, "clipped", saturation_luts(word.bits))
    return clipped, block.register(saturated, FLAG, wire.time, "saturated", FLAG_LUTS)
