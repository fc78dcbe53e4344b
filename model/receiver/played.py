"""A waveform read back from its file, to stand for what a generator played."""

from pathlib import Path

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.files.containers import RawBinaryError
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.receiver.trace_reader import read_recording
from fiberdpd.model.transmitter.dac import highest_code

_BITS = 16


def read_waveform(path: Path, symbols: int, signal: Signal) -> Waveform:
    """One period of so many symbols: samples within ±1, or a DAC's codes. Its length gives a rate that it lacks."""
    try:
        channels, rate_gsa = read_recording(path, None)
    except RawBinaryError:
        raise InputError(f"{path} looks like raw binary: name the .npy, .mat or .csv that `waveform` wrote.") from None
    if len(channels) != 4 or len({each.length for each in channels}) > 1:
        raise InputError(f"{path} is no waveform of four channels: name the .npy, .mat or .csv that `waveform` wrote.")
    samples = np.column_stack([each.read(0, each.length) for each in channels]).astype(float)
    peak = np.abs(samples).max()
    if not 0 < peak < np.inf or len(samples) < symbols * signal.width_bauds:
        raise InputError(f"{path} is no waveform of {symbols:,} symbols: name the file that `waveform` made of them.")
    full_scale = max(2 ** int(peak).bit_length() - 1, peak, 1)
    codes = np.rint(samples / full_scale * highest_code(_BITS)).astype(np.int32)
    return Waveform(codes, _BITS, rate_gsa or signal.baud_gbd * len(samples) / symbols, None, {})
