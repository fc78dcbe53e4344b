"""The synchronisation parameters that map the pattern onto a trace.

A `Lock` holds the timing, the frequency offset, the dispersion and the receiver's imbalance. It leaves the polarisation
and the carrier phase to the equaliser and to phase recovery.
"""

from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.fourier import unit_phasor

Position = TypeVar("Position", float, Array)


@dataclass(frozen=True)
class Wiring:
    """The receiver's skews and IQ imbalance, which say how its four channels form two fields. The default is ideal."""

    skews_samples: Array = field(default_factory=lambda: np.zeros(4))  # of XI, XQ, YI and YQ; positive is late
    # The Q channel's response to the field over the I channel's, for X and for Y. The ideal is −j, because the
    # channels are I = Re(E) and Q = Im(E) = Re(−jE).
    q_over_i: Array = field(default_factory=lambda: np.full(2, -1j))
    y_gain: float = 1.0  # the amplitude gain of the Y channels over the X channels
    # Whether the skew and the gain of Y against X are known. They show only if the polarisations arrive mixed.
    is_xy_mismatch_known: bool = False

    @property
    def conjugated(self) -> Array:
        """Two flags, for X and for Y, that are set if the receiver conjugates that field."""
        return self.q_over_i.imag > 0

    def deskew(self, spectra: Array, cycles_per_sample: Array) -> Array:
        """Remove the skews from the channels' spectra, 4 × bins, whose bins lie at these frequencies."""
        return spectra * unit_phasor(self.skews_samples[:, None] * cycles_per_sample)

    def to_fields(self, channels: Array) -> Array:
        """Combine the channels, 4 × …, into the fields of X and Y, 2 × ….

        This is IQ imbalance compensation: the weights cancel each field's mirror image. With r = `q_over_i`, the
        channels are I = Re(E) and Q = Re(r·E), so E = (Q − conj(r)·I) / (j·Im r).
        """
        weights = np.zeros((2, 4), complex)
        for row, (ratio, gain) in enumerate(zip(self.q_over_i, (1, self.y_gain), strict=True)):
            weights[row, 2 * row : 2 * row + 2] = np.array([-ratio.conjugate(), 1]) / (1j * ratio.imag * gain)
        return np.tensordot(weights, channels, 1)


@dataclass(frozen=True)
class Lock:
    """The timing, the frequency offset, the dispersion and the wiring of a trace, as they are near one sample."""

    sample: float
    time: float  # the time of the pattern's X that arrives at `sample`
    samples_per_symbol: float
    y_delay: float  # how much later the sent Y arrives than the sent X, in symbols
    frequency_offset: float  # of the carrier, in cycles per sample
    spread: float  # the dispersion in the trace, in symbols across one baud
    wiring: Wiring = field(default_factory=Wiring)

    def time_at(self, sample: Position) -> Position:
        """Return the time of the pattern's X that arrives at a sample."""
        return self.time + (sample - self.sample) / self.samples_per_symbol

    def sample_at(self, time: Position) -> Position:
        """Return the sample at which a time of the pattern's X arrives."""
        return self.sample + (time - self.time) * self.samples_per_symbol

    def delayed_by(self, symbols: float) -> "Lock":
        """Return the lock for a signal that arrives this many symbols later."""
        return replace(self, time=self.time - symbols)
