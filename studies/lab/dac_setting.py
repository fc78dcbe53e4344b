"""The rate, the width and the clipping of the DAC that plays a waveform.

`playing.py` takes them from the user's arguments, and fills in the rest from the transmitter or the instrument.
"""

import math
from typing import NamedTuple

from fiberdpd.common.arguments import check_range, is_number
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.design.design import Design
from fiberdpd.model.files.waveforms import waveform_bits
from fiberdpd.model.transmitter.dac import best_clip_db, clip_db_of


class DacSetting(NamedTuple):
    """The DAC that a waveform's codes are made for."""

    rate_gsa: float
    bits: int
    clip_db: float  # full scale over a channel's rms
    stated_clip_db: float | None  # the same, if the user or the design chose it, and None if it is a default
    matches_transmitter: bool  # whether the design's transmitter makes its own codes for exactly this DAC


def choose_dac(
    design: Design, rate_gsa: float | None, bits: int | None, clip_db: float | None, instrument: str | None = None
) -> DacSetting:
    """Check the user's choices, and give each one that is None the default that `waveform` documents."""
    transmitter = design.transmitter
    transmitter_gsa = transmitter.samples_per_symbol * design.signal.baud_gbd if transmitter else None
    if rate_gsa is None:
        rate_gsa = transmitter_gsa
    if rate_gsa is None:
        raise InputError(f"this core ends at the symbols, so it has no sample rate: give {option('sample_rate_gsa')}.")
    if not is_number(rate_gsa):
        raise InputError(f"{option('sample_rate_gsa', rate_gsa):.60} is not a number: give the rate in GSa/s.")
    if bits is not None:
        check_range("dac_bits", bits, 2, 16, "bits")
    bits = waveform_bits(bits, transmitter, instrument)

    if clip_db is not None:
        check_range("clip_db", clip_db, 0, 30, "dB")
        return DacSetting(rate_gsa, bits, clip_db, stated_clip_db=clip_db, matches_transmitter=False)
    if transmitter and transmitter_gsa and bits == transmitter.dac_bits and math.isclose(rate_gsa, transmitter_gsa):
        return DacSetting(
            rate_gsa, bits, clip_db_of(transmitter), stated_clip_db=transmitter.clip_db, matches_transmitter=True
        )
    return DacSetting(rate_gsa, bits, best_clip_db(bits), stated_clip_db=None, matches_transmitter=False)
