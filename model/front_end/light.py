"""From one period of the DAC's samples to the modulator's field. Both are M × 4, in units of full scale.

The hold's images pass the paths and the sine. An ideal optical filter, as wide as the DAC's rate, then takes them away.
"""

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.symbols.alphabet import components, from_components
from fiberdpd.model.transmitter.dac import highest_code

_OVERSAMPLING = 4  # for the sine, which sees the voltage between the samples too


def paths_of(design: Design) -> Paths | None:
    """Behind a transmitter's own DAC. A core that ends at the symbols has none."""
    if not (design.front_end and design.transmitter):
        return None
    return Paths(design.front_end, design.signal, design.transmitter.samples_per_symbol)


def launched(design: Design, sent: Samples) -> Samples:
    """What goes to the fibre, for one period of what the design's core gives."""
    paths = paths_of(design)
    if not (paths and design.transmitter) or sent.are_symbols:
        return sent
    samples = components(sent.values) / highest_code(design.transmitter.dac_bits)
    field = Modulator(paths, len(samples)).field(samples)
    return Samples(from_components(field), sent.per_symbol, need_an_equaliser=not paths.front_end.compensate)


class Modulator:
    """For periods of so many samples. Without `coupling`, the high-pass is left out."""

    def __init__(self, paths: Paths, samples: int, *, coupling: bool = True) -> None:
        self._drive_v_pi = paths.front_end.drive_v_pi
        self._samples = samples
        self._finer = _OVERSAMPLING if self._drive_v_pi else 1
        bins = np.arange(self._finer * samples // 2 + 1 if paths.front_end.hold else samples // 2 + 1)
        frequency = bins * (paths.samples_per_symbol / samples)
        self._response = paths.whole(frequency) if coupling else paths.undoable(frequency)

    def linear(self, samples: Array) -> Array:
        """The field, were there no sine."""
        spectrum = scipy.fft.rfft(samples.T) * self._response[:, : self._samples // 2 + 1]
        return scipy.fft.irfft(spectrum, self._samples).T

    def field(self, samples: Array) -> Array:
        """At the scale that a small signal keeps."""
        if not self._drive_v_pi:
            return self.linear(samples)
        half_turn = np.pi / 2 * self._drive_v_pi
        field = np.empty(samples.shape)
        for path in range(4):
            spectrum = scipy.fft.rfft(np.sin(half_turn * self._voltage(samples, path)), norm="forward")
            field[:, path] = scipy.fft.irfft(spectrum[: self._samples // 2 + 1], self._samples, norm="forward")
        return field / half_turn

    def swing(self, samples: Array) -> tuple[float, float]:
        """The voltage's rms and its peak, of all four paths, over full scale."""
        voltages = (self._voltage(samples, path) for path in range(4))
        powers, peaks = zip(*((np.mean(each**2), np.abs(each).max()) for each in voltages), strict=True)
        return float(np.sqrt(np.mean(powers))), float(max(peaks))

    def _voltage(self, samples: Array, path: int) -> Array:
        response = self._response[path]
        with_images = np.resize(scipy.fft.fft(samples[:, path], norm="forward"), len(response))
        return scipy.fft.irfft(with_images * response, self._finer * self._samples, norm="forward")
