"""The light that a front end makes of the DAC's samples, which is what the fibre's model is given.

Samples and fields are one period of a repeating signal: M × 4 real, for XI, XQ, YI and YQ, in units of the DAC's full
scale. The spectral images from the DAC's hold pass through the paths and the modulator's sine. An ideal optical filter,
as wide as the DAC's sample rate, then removes them.

Behind a core that ends at the symbols, the samples come from an exact pulse and an exact DAC. Its full scale is the
best one for `USUAL_DAC_BITS`, which is 11.9 dB above the rms.
"""

import math
from fractions import Fraction

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.front_end import PATHS, FrontEnd
from fiberdpd.model.fibre.pulse import periodic_waveform
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.transmitter.dac import best_clip_db, highest_code

IDEAL_FRONT_END = FrontEnd()  # an empty section
USUAL_DAC_BITS = 8  # the DAC that is assumed behind a core that ends at the symbols

# The sine acts on the voltage between the samples too, so it is computed at this multiple of the sample rate. A lower
# factor lets more of its harmonics alias into the band, and a higher one takes longer.
_OVERSAMPLING = 4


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
    """Return whether the design has a front end with flaws, and a transmit filter that corrects them."""
    paths = paths_of(design)
    return bool(paths and design.transmitter and paths.front_end.compensate)


def launched_light(design: Design, sent: Samples) -> Samples:
    """Return the light behind the design's front end, for one period of its core's output.

    Every gain and loss of a core is measured on this light. A core that ends at the symbols is followed by an exact
    pulse and an exact DAC, at the level that suits `USUAL_DAC_BITS`. A core with a transmitter sends codes. If `sent`
    holds symbols for such a design, they are not that core's output, and are returned unchanged.
    """
    paths = paths_of(design)
    if not paths or (design.transmitter and sent.are_symbols):
        return sent
    if design.transmitter:
        samples = components(sent.values) / highest_code(design.transmitter.dac_bits)
    else:
        samples = usual_dac_samples(design, sent.values)
    field = Modulator(paths, len(samples)).field(samples)
    return Samples(from_components(field), dac_rate(design), needs_equaliser=not core_undoes_front_end(design))


def usual_dac_samples(design: Design, symbols: Symbols) -> Array:
    """Return the M × 4 samples, in units of full scale, for the N × 2 output of a core that ends at the symbols."""
    samples = shape_pulses(design, symbols)
    return samples * 10 ** (-best_clip_db(USUAL_DAC_BITS) / 20) / math.sqrt(np.mean(samples**2))


def shape_pulses(design: Design, symbols: Symbols) -> Array:
    """Apply an exact pulse and the precompensation to N × 2 symbols, and return M × 4 samples at the DAC's rate."""
    sample_count = int(len(symbols) * dac_rate(design))
    return components(periodic_waveform(symbols, design.link, design.signal, sample_count))


class Modulator:
    """The four paths and the modulator's sine, for periods of `sample_count` samples.

    With `coupling` false, the high-pass of the paths' AC coupling is left out.
    """

    def __init__(self, paths: Paths, sample_count: int, *, coupling: bool = True) -> None:
        self._drive_v_pi = paths.front_end.drive_v_pi
        self._sample_count = sample_count
        self._oversampled_count = _OVERSAMPLING * sample_count if self._drive_v_pi else sample_count
        self._baseband_bins = sample_count // 2 + 1  # up to half of the DAC's sample rate

        # Only a DAC with a hold has images, so only then is the response needed beyond the baseband.
        bin_count = self._oversampled_count // 2 + 1 if paths.front_end.hold else self._baseband_bins
        frequency = np.arange(bin_count) * (paths.samples_per_symbol / sample_count)
        self._response = paths.response(frequency) if coupling else paths.response_without_high_pass(frequency)

    def linear_field(self, samples: Array) -> Array:
        """Return the field that the paths would give if the modulator were linear."""
        spectrum = scipy.fft.rfft(samples.T) * self._response[:, : self._baseband_bins]
        return scipy.fft.irfft(spectrum, self._sample_count).T

    def field(self, samples: Array) -> Array:
        """Return the field behind the paths and the sine, scaled so that the sine has a gain of 1 for small signals."""
        if not self._drive_v_pi:
            return self.linear_field(samples)
        full_scale_rad = np.pi / 2 * self._drive_v_pi
        field = np.empty(samples.shape)
        for path in range(len(PATHS)):
            oversampled_field = np.sin(full_scale_rad * self._voltage(samples, path))
            spectrum = scipy.fft.rfft(oversampled_field, norm="forward")
            field[:, path] = scipy.fft.irfft(spectrum[: self._baseband_bins], self._sample_count, norm="forward")
        return field / full_scale_rad

    def swing(self, samples: Array) -> tuple[float, float]:
        """Return the rms and the peak of the voltage at the modulator, over all four paths, in units of full scale."""
        powers = []
        peaks = []
        for path in range(len(PATHS)):
            voltage = self._voltage(samples, path)
            powers.append(np.mean(voltage**2))
            peaks.append(np.abs(voltage).max())
        return float(np.sqrt(np.mean(powers))), float(max(peaks))

    def _voltage(self, samples: Array, path: int) -> Array:
        """Return one path's voltage at the modulator, in units of full scale. It is oversampled if there is a sine."""
        response = self._response[path]
        spectrum = scipy.fft.fft(samples[:, path], norm="forward")
        spectrum_with_images = np.resize(spectrum, len(response))  # repeats the spectrum, or cuts it to the baseband
        return scipy.fft.irfft(spectrum_with_images * response, self._oversampled_count, norm="forward")
