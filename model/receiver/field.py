"""Applying a lock to a trace, which gives the received field on the transmitter's clock.

Deskewing, IQ imbalance compensation, frequency offset compensation, filtering and resampling are all done in the
frequency domain, from one FFT of each channel.
"""

import math
from collections.abc import Callable

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.fourier import samples_at, unit_phasor
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.trace import Trace


class ReceivedField:
    """The part of a trace that lies between two times of the pattern, with a margin on either side."""

    def __init__(self, trace: Trace, lock: Lock, first_time: float, last_time: float, margin_symbols: int) -> None:
        start = math.floor(lock.sample_at(first_time - margin_symbols))
        stop = math.ceil(lock.sample_at(last_time + margin_symbols))
        samples = trace.piece(start, stop)
        samples -= samples.mean(axis=1, keepdims=True)
        fft_size = scipy.fft.next_fast_len(stop - start)  # zeros stand for any samples beyond the trace's ends
        self._spectra = scipy.fft.fft(samples.astype(np.float32), fft_size, norm="forward")
        self._first_sample = max(start, 0)
        self._lock = lock

    def resample_band(
        self,
        centre_bauds: float,
        width_bauds: float,
        response: Callable[[Array], Array],
        *,
        first_time: float,
        step: float,
        count: int,
    ) -> Array:
        """Filter one band, shift it to baseband, and sample it at `count` times that lie `step` symbols apart.

        `response` gives the filter's gain at frequencies in bauds from the carrier. The result is 2 × count, with a row
        for each of the receiver's polarisations.
        """
        lock = self._lock
        fft_size = self._spectra.shape[1]

        def bin_at(bauds: float) -> float:
            return (bauds / lock.samples_per_symbol + lock.frequency_offset) * fft_size

        lowest_bin = math.ceil(bin_at(centre_bauds - width_bauds / 2))
        highest_bin = math.floor(bin_at(centre_bauds + width_bauds / 2))
        bins = np.arange(lowest_bin, highest_bin + 1)
        frequencies_bauds = (bins / fft_size - lock.frequency_offset) * lock.samples_per_symbol
        aliased_frequencies = (bins / fft_size + 0.5) % 1 - 0.5  # in cycles per sample
        channels = lock.wiring.deskew(self._spectra[:, bins % fft_size], aliased_frequencies)
        spectra = lock.wiring.to_fields(channels) * response(frequencies_bauds)

        # The FFT counts phase from its first sample. After this rotation, the frequency offset's phase counts from the
        # trace's first sample instead, and the phase of the band's centre from the pattern's time 0.
        start_time = lock.time_at(self._first_sample)
        rotation = unit_phasor(np.array(-lock.frequency_offset * self._first_sample - centre_bauds * start_time))
        return samples_at(spectra, frequencies_bauds - centre_bauds, first_time - start_time, step, count) * rotation
