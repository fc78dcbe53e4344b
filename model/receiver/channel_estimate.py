"""Data-aided least-squares channel estimation, in the frequency domain.

A *probe* is a short part of a trace. Its four channels are regressed, band by band, on the two fields that a lock
predicts. The responses show what the lock still has wrong, so `acquisition`, `mismatch` and `clock` refine it from
them.
"""

import math
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.fourier import fit_per_band, unit_phasor
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.trace import Trace

# A probe's length for one carrier. A longer probe averages more noise, but an error in the clock smears it more.
_PROBE_SYMBOLS = 2048
# More bands resolve longer delays, but leave fewer bins for the fit in each.
_BANDS = 32
_MIN_BANDS_PER_SUBCARRIER = 16
# The averaging window of the carrier phase. A longer one has less noise, but follows the lasers less closely.
_PHASE_WINDOW_SYMBOLS = 192
_TAPERED_FRACTION = 0.1  # of the Tukey window
_RIDGE = 1e-4  # the diagonal loading of `fit_per_band`
_REGRESSORS = 4  # the two sent polarisations and their mirror images
# A frequency offset or a dispersion above these limits separates a real-valued signal from its mirror image.
_MIN_IMAGE_OFFSET_BINS = 4
_MIN_IMAGE_SPREAD = 4


@dataclass(frozen=True)
class ChannelEstimate:
    """The response from the sent polarisations to the scope's channels, in one probe and relative to a lock.

    If the lock is right, the responses have no delay.
    """

    sample: float  # the middle of the probe
    responses: Array  # channels × sent polarisations × subcarriers × bands
    frequencies_bauds: Array  # subcarriers × bands, from the carrier
    frequency_offset: float  # of the carrier in this probe, in cycles per sample
    explained_shares: Array  # for each channel, the share of its in-band power that the pattern explains


def probe_samples(pattern: Pattern, samples_per_symbol: float) -> int:
    """Return the usual length of a probe, in samples."""
    return scipy.fft.next_fast_len(round(_PROBE_SYMBOLS * math.sqrt(pattern.subcarriers) * samples_per_symbol))


def is_image_separable(pattern: Pattern, lock: Lock, length: int) -> bool:
    """Return whether a probe of `length` samples can tell the signal from its mirror image.

    Symbols on a line, such as BPSK, are their own image until a frequency offset or dispersion separates the two.
    """
    offset_bins = abs(lock.frequency_offset) * length
    return pattern.is_circular or offset_bins > _MIN_IMAGE_OFFSET_BINS or abs(lock.spread) > _MIN_IMAGE_SPREAD


def estimate_channel(trace: Trace, pattern: Pattern, lock: Lock, start: int, length: int) -> ChannelEstimate:
    """Estimate the channel in the probe of `length` samples that begins at `start`."""
    taper = scipy.signal.windows.tukey(length, _TAPERED_FRACTION)
    signed_bins = _band_bins(pattern, lock, length)
    bins = signed_bins % length
    samples = trace.piece(start, start + length)
    spectra = scipy.fft.fft((samples - samples.mean(axis=1, keepdims=True)) * taper)
    observed = lock.wiring.deskew(spectra, scipy.fft.fftfreq(length)).T[bins]  # subcarriers × bands × bins × channels

    def regress_on(fields: Array) -> tuple[Array, Array]:
        """Return the weights of the two fields, and the residual."""
        # A real channel also holds the fields' mirror images, which would otherwise pass for noise.
        images = fields.conj() if is_image_separable(pattern, lock, length) else np.zeros_like(fields)
        regressors = scipy.fft.fft(np.vstack([fields, images]) * taper).T[bins]
        weights, residual = fit_per_band(observed, regressors, _RIDGE)
        return weights[..., :2, :], residual

    # A first fit gives a matched filter, whose output shows the carrier phase. The second fit includes that phase.
    expected = _expected_fields(pattern, lock, start, length)
    first_weights, _ = regress_on(expected)
    matched = np.zeros((length, 2), complex)
    matched[bins] = observed @ first_weights.conj().swapaxes(-1, -2)
    beat = np.sum(scipy.fft.ifft(matched.T) * expected.conj(), axis=0)
    window = round(_PHASE_WINDOW_SYMBOLS * lock.samples_per_symbol)
    phase_rad = np.unwrap(np.angle(scipy.ndimage.uniform_filter1d(beat, window)))
    weights, residual = regress_on(expected * np.exp(1j * phase_rad))

    phase_slope = np.polyfit(np.arange(length), phase_rad, 1, w=taper)[0]
    # The fit absorbs one bin's worth of noise for each regressor, so the residual understates the noise.
    absorbed_share = _REGRESSORS / bins.shape[-1]
    noise_power = np.sum(np.abs(residual) ** 2, axis=(0, 1, 2)) / (1 - absorbed_share)
    total_power = np.sum(np.abs(observed) ** 2, axis=(0, 1, 2))
    return ChannelEstimate(
        sample=start + length / 2,
        responses=weights.transpose(3, 2, 0, 1),
        frequencies_bauds=(signed_bins.mean(axis=-1) / length - lock.frequency_offset) * lock.samples_per_symbol,
        frequency_offset=lock.frequency_offset + phase_slope / (2 * np.pi),
        explained_shares=1 - noise_power / np.maximum(total_power, 1e-300),
    )


def _band_bins(pattern: Pattern, lock: Lock, length: int) -> Array:
    """Return the FFT bins of each band, as subcarriers × bands × bins. Negative frequencies have negative bins."""
    bins_per_baud = length / lock.samples_per_symbol
    bands = max(_BANDS // pattern.subcarriers, _MIN_BANDS_PER_SUBCARRIER)
    bins_per_band = math.floor(bins_per_baud / pattern.subcarriers / bands)
    bins_per_subcarrier = bands * bins_per_band
    centre_bins = np.rint(pattern.centres_bauds * bins_per_baud + lock.frequency_offset * length).astype(int)
    from_centre = np.arange(bins_per_subcarrier).reshape(bands, bins_per_band) - bins_per_subcarrier // 2
    return centre_bins[:, None, None] + from_centre


def _expected_fields(pattern: Pattern, lock: Lock, start: int, length: int) -> Array:
    """Return both sent polarisations, 2 × length, with the timing, the dispersion and the offset of the lock."""
    time = lock.time_at(start)
    step = 1 / lock.samples_per_symbol
    x_field = pattern.dispersed_waveform(0, lock.spread, time, step, length)
    y_field = pattern.dispersed_waveform(1, lock.spread, time - lock.y_delay, step, length)
    return np.array([x_field, y_field]) * unit_phasor(lock.frequency_offset * np.arange(length))
