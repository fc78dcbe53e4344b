"""The received field on the transmitter's own clock."""

import math
from collections.abc import Callable

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.fourier import samples_at, turning
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.trace import Trace


class Field:
    """The stretch of a trace that holds the pattern's times from `first` to `last`, with a margin on either side."""

    def __init__(self, trace: Trace, lock: Lock, first: float, last: float, margin_symbols: int) -> None:
        self._lock = lock
        start = math.floor(lock.sample_at(first - margin_symbols))
        stop = math.ceil(lock.sample_at(last + margin_symbols))
        samples = trace.piece(start, stop)
        self._start = max(start, 0)
        size = scipy.fft.next_fast_len(stop - start)  # what the trace lacks at its ends is silence
        samples -= samples.mean(axis=1, keepdims=True)
        self._spectra = scipy.fft.fft(samples.astype(np.float32), size, norm="forward")

    def sampled(
        self, centre: float, width: float, response: Callable[[Array], Array], first: float, step: float, count: int
    ) -> Array:
        """2 × count: one band through a filter, and moved to 0. The filter takes bauds from the carrier."""
        lock = self._lock
        size = self._spectra.shape[1]
        lowest, highest = (
            ((centre + side * width / 2) / lock.samples_per_symbol + lock.offset) * size for side in (-1, 1)
        )
        bins = np.arange(math.ceil(lowest), math.floor(highest) + 1)
        frequencies = (bins / size - lock.offset) * lock.samples_per_symbol
        start_time = lock.time_at(self._start)
        channels = lock.wiring.deskewed(self._spectra[:, bins % size], (bins / size + 0.5) % 1 - 0.5)
        lines = lock.wiring.fields(channels) * response(frequencies)
        carrier = turning(np.array(-lock.offset * self._start - centre * start_time))
        return samples_at(lines, frequencies - centre, first - start_time, step, count) * carrier
