"""Reading back the waveform file that a generator played.

`measure --front-end` regresses a trace on this waveform. The file has four channels, like a trace, so the trace reader
opens it.
"""

from pathlib import Path

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.files.containers import RawBinaryError
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.receiver.trace_reader import read_recording
from fiberdpd.model.transmitter.dac import highest_code

_CODE_BITS = 16  # every waveform is rescaled to codes of this width


def read_waveform(path: Path, symbols: int, signal: Signal) -> Waveform:
    """Read a waveform whose period is this many symbols, as samples within ±1 or as a DAC's codes.

    If the file states no sample rate, the rate follows from its length.
    """
    try:
        channels, rate_gsa = read_recording(path, None)
    except RawBinaryError:
        raise InputError(f"{path} looks like raw binary: name the .npy, .mat or .csv that `waveform` wrote.") from None
    if len(channels) != 4 or len({channel.length for channel in channels}) > 1:
        raise InputError(
            f"{path} is not a waveform of four channels: name the .npy, .mat or .csv that `waveform` wrote."
        )
    samples = np.column_stack([channel.read(0, channel.length) for channel in channels]).astype(float)
    peak = np.abs(samples).max()
    if not 0 < peak < np.inf or len(samples) < symbols * signal.width_bauds:
        raise InputError(
            f"{path} is not a waveform of {symbols:,} symbols: name the file that `waveform` made of them."
        )
    # The file does not give its DAC's width, so the smallest that holds the peak is assumed.
    highest_file_code = 2 ** int(peak).bit_length() - 1
    full_scale = max(highest_file_code, peak, 1)
    codes = np.rint(samples / full_scale * highest_code(_CODE_BITS)).astype(np.int32)
    return Waveform(codes, _CODE_BITS, rate_gsa or signal.baud_gbd * len(samples) / symbols, None, {})
