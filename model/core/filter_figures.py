"""The figures that describe a core's transmit filter.

`FilterStage.figures` fills them in, and a built folder's manifest stores them under the name `transmitter`.
"""

import attrs

from fiberdpd.common.records import Record


@attrs.frozen(slots=False, kw_only=True)
class FilterFigures(Record):
    """The size of a transmit filter, and the samples that it gives to the DAC."""

    samples_per_symbol: float
    dac_bits: int
    hop: int  # the block advance of the overlap-save filter, in symbols
    spectrum_bits: int
    twiddle_bits: int
    weights: int  # their number for X: real ones in a constant filter, and complex ones in a loadable filter
    mirror_weights: int  # how many of the weights filter I and Q differently
    y_has_own_weights: bool
    # Only a loadable filter has these three: the width of its weights, and the room that it has for other links.
    weight_bits: int | None = None
    max_precompensation_ps_per_nm: float | None = None
    max_roll_off: float | None = None
    clip_db: float  # the DAC's full scale over a channel's rms
    sample_rate_gsa: float
