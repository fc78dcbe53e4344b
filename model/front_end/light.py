"""From one period of the DAC's samples to the modulator's field. Both are M × 4, in units of full scale.

The hold's images pass the paths and the sine. An ideal optical filter, as wide as the DAC's rate, then takes them away.
"""

import math
from fractions import Fraction

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.pulse import one_period
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.symbols.alphabet import components, from_components
from fiberdpd.model.transmitter.dac import best_clip_db, highest_code

IDEAL_FRONT_END = FrontEnd()  # an empty section
USUAL_DAC_BITS = 8  # of the DAC behind a core that ends at the symbols
_OVERSAMPLING = 4  # for the sine, which sees the voltage between the samples too


def dac_rate(design: Design) -> Fraction:
    """Return the DAC's samples per symbol: a transmitter's own, or the least whole number that carries the signal."""
    if design.transmitter:
        return design.transmitter.rate
    return Fraction(math.floor(design.signal.width_bauds) + 1)


def paths_of(design: Design) -> Paths | None:
    """Return the four paths behind the design's DAC, or None if its front end is ideal."""
    if design.front_end is None or design.front_end == IDEAL_FRONT_END:
        return None
    return Paths(design.front_end, design.signal, float(dac_rate(design)))


def core_undoes_front_end(design: Design) -> bool:
    """Tell whether the design has a front end with flaws, and a transmit filter that corrects them."""
    paths = paths_of(design)
    return bool(paths and design.transmitter and paths.front_end.compensate)


def launched(design: Design, sent: Samples) -> Samples:
    """Return the light behind the design's front end, for one period of its core's output.

    Every gain and loss of a core is measured on this light. A core that ends at the symbols is followed by an exact
    pulse and an exact DAC, at the level that suits a DAC of the usual width. A transmitter's symbols are not its
    output, so they pass unchanged.
    """
    paths = paths_of(design)
    if not paths or (design.transmitter and sent.are_symbols):
        return sent
    if design.transmitter:
        samples = components(sent.values) / highest_code(design.transmitter.dac_bits)
    else:
        samples = usual_dac_samples(design, sent.values)
    field = Modulator(paths, len(samples)).field(samples)
    return Samples(from_components(field), dac_rate(design), need_an_equaliser=not core_undoes_front_end(design))


def usual_dac_samples(design: Design, symbols: Symbols) -> Array:
    """Return the samples, in units of full scale, that follow a core that ends at the symbols."""
    samples = pulse_shaped(design, symbols)
    return samples * 10 ** (-best_clip_db(USUAL_DAC_BITS) / 20) / math.sqrt(np.mean(samples**2))


def pulse_shaped(design: Design, symbols: Symbols) -> Array:
    """Return one period at the DAC's rate, behind an exact pulse and the design's precompensation."""
    return components(one_period(symbols, design.link, design.signal, int(len(symbols) * dac_rate(design))))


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
