"""All that lies between the pattern and a trace, apart from what an equaliser and a phase tracker follow."""

from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.fourier import turning

Place = TypeVar("Place", float, Array)


@dataclass(frozen=True)
class Wiring:
    """The receiver's own: how its four channels make two fields."""

    skews_samples: Array = field(default_factory=lambda: np.zeros(4))  # positive is late
    q_over_i: Array = field(default_factory=lambda: np.full(2, -1j))  # of the field in X's channels, and in Y's
    y_gain: float = 1.0
    tells_x_from_y: bool = False  # whether the light mixes them, without which their skew and gain are not seen

    @property
    def conjugated(self) -> Array:
        return self.q_over_i.imag > 0

    def deskewed(self, spectra: Array, cycles_a_sample: Array) -> Array:
        """Of the four channels."""
        return spectra * turning(self.skews_samples[:, None] * cycles_a_sample)

    def fields(self, channels: Array) -> Array:
        """X and Y from the four channels, along the first axis. The mirror images cancel."""
        weights = np.zeros((2, 4), complex)
        for row, (ratio, gain) in enumerate(zip(self.q_over_i, (1, self.y_gain), strict=True)):
            weights[row, 2 * row : 2 * row + 2] = np.array([-ratio.conjugate(), 1]) / (1j * ratio.imag * gain)
        return np.tensordot(weights, channels, 1)


@dataclass(frozen=True)
class Lock:
    """At `sample`, the trace has X as it was sent at `time`, and Y as it was `y_delay` earlier. Both are in symbols."""

    sample: float
    time: float
    samples_per_symbol: float
    y_delay: float
    offset: float  # of the carrier, in cycles a sample
    spread: float  # the dispersion, as `precompensated_symbols` counts it
    wiring: Wiring = field(default_factory=Wiring)

    def time_at(self, sample: Place) -> Place:
        return self.time + (sample - self.sample) / self.samples_per_symbol

    def sample_at(self, time: Place) -> Place:
        return self.sample + (time - self.time) * self.samples_per_symbol

    def later(self, symbols: float) -> "Lock":
        """For a signal that comes so much later than this one expects."""
        return replace(self, time=self.time - symbols)
