"""The binary points that a design gives the transmit filter's words, which are the spectrum and a loadable weight.

The designers fit the weights as if no point were given, and move the points last. This file finds the width that goes
with a given point, and refuses a point that would leave little of the signal.
"""

import math

from fiberdpd.common.errors import InputError
from fiberdpd.luts.sizing.widths import width_range
from fiberdpd.model.design.word_lengths import WordLengths, given_point, point_key, range_exponent
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter


def width_for_range(word: str, formats: WordLengths, limit: int) -> int | None:
    """Return the allowed width that comes nearest to holding ±2^limit, or None if the word's point is left out."""
    fraction_bits = given_point(formats, word)
    if fraction_bits is None:
        return None
    return min(width_range(word), key=lambda bits: abs(range_exponent(bits, fraction_bits) - limit))


def check_filter_points(transmit_filter: TransmitFilter, formats: WordLengths, bin_rms_levels: float) -> None:
    """Refuse a given point at which a typical value of its word would saturate, or would be less than one step."""
    _check_point("spectrum", transmit_filter.spectrum_bits, formats, bin_rms_levels)
    if isinstance(transmit_filter, LoadableFilter):
        peak_weight = max(abs(weight.number) for weight in transmit_filter.weights)
        _check_point("weight", transmit_filter.weight_bits, formats, peak_weight / 2)


def _check_point(word: str, bits: int, formats: WordLengths, typical_value: float) -> None:
    fraction_bits = given_point(formats, word)
    fewest_fraction_bits = math.ceil(-math.log2(typical_value))
    most_fraction_bits = math.floor(bits - 1 - math.log2(typical_value))
    if fraction_bits is None or fewest_fraction_bits <= fraction_bits <= most_fraction_bits:
        return
    raise InputError(
        f"formats.{point_key(word)} = {fraction_bits} gives {bits} bits a range of "
        f"±{2.0 ** range_exponent(bits, fraction_bits):g} in steps of {2.0**-fraction_bits:g}, which cannot hold a "
        f"typical value of {typical_value:.2g}: use {fewest_fraction_bits} to {most_fraction_bits}, or leave it out."
    )
