"""The lasers' phase, from symbols that are known.

Two things would flatter an SNR. A symbol's own noise must not count towards its phase. And the phase that the Kerr
effect adds is distortion, so it must stay in the error, however slowly it moves.
"""

import itertools
from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.receiver.fourier import turning

_ROUGH_SYMBOLS = 97
_MEMORIES_SYMBOLS = (3, 6, 12, 24, 48, 128, 512, 4096)
_KERR_LAGS = (1, 3, 9, 27, 81, 243, 729)
_WALK_SYMBOLS = 256


class Carrier(NamedTuple):
    phase: Array  # unwrapped, at each symbol
    walk: float  # the variance that it gains in a symbol


def rough_phase(received: Symbols, sent: Symbols) -> Array:
    """Before any equaliser: the received polarisations may be any mixture of the sent ones."""
    beats = (received[:, :, None] * sent[:, None, :].conj()).reshape(-1, 4)
    line = _straight_phase(beats.T)
    slow = scipy.ndimage.uniform_filter1d(beats * np.exp(-1j * line)[:, None], _ROUGH_SYMBOLS, axis=0)
    mixture = np.linalg.eigh(slow.T @ slow.conj())[1][:, -1]
    return line + np.unwrap(np.angle(slow @ mixture.conj()))


def carrier(equalised: Symbols, sent: Symbols, powers: Array) -> Carrier:
    """`powers` are those that were sent beside these symbols, with a column for each subcarrier."""
    beat = np.sum(equalised * sent.conj(), axis=1)
    line = _straight_phase(beat[None])
    beat *= np.exp(-1j * line)
    weights = np.sum(np.abs(sent) ** 2, axis=1)
    beat *= np.exp(-1j * _kerr_phase(beat, weights, powers))
    phase = np.unwrap(np.angle(_neighbours(beat, _best_memory(beat))))
    return Carrier(line + phase, _walk(beat, weights, phase))


def _straight_phase(beats: Array) -> Array:
    """Of the strongest line that the rows share."""
    count = beats.shape[1]
    spectrum = scipy.fft.fft(beats.astype(np.complex64), scipy.fft.next_fast_len(2 * count))
    peak = scipy.fft.fftfreq(spectrum.shape[1])[np.sum(np.abs(spectrum) ** 2, axis=0).argmax()]
    places = np.arange(count)
    parts = np.add.reduceat(beats * turning(-peak * places), np.linspace(0, count, 33)[:-1].astype(int), axis=1)
    finer = scipy.fft.fft(parts, 8192)
    residue = scipy.fft.fftfreq(8192, count / 32)[np.sum(np.abs(finer) ** 2, axis=0).argmax()]
    return 2 * np.pi * (peak + residue) * places


def _neighbours(values: Array, memory: float) -> Array:
    """Along the last axis, the sum of all the others with weights that fall exponentially: the best for a random walk."""
    decay = np.exp(-1 / memory)
    earlier = scipy.signal.lfilter([0, decay], [1, -decay], values)
    later = scipy.signal.lfilter([0, decay], [1, -decay], values[..., ::-1])[..., ::-1]
    return earlier + later


def _best_memory(beat: Array) -> float:
    """The one with which the neighbours foretell each symbol's phase best."""

    def likeness(memory: float) -> float:
        foretold = _neighbours(beat, memory)
        return float(np.vdot(foretold / np.maximum(np.abs(foretold), 1e-300), beat).real)

    return max(_MEMORIES_SYMBOLS, key=likeness)


def _kerr_phase(beat: Array, weights: Array, powers: Array) -> Array:
    """The part of the phase that follows the power of the symbols around, or 0 if that is no more than chance."""
    if powers.std(axis=0).max() < 1e-3 * powers.mean():
        return np.zeros(len(beat))
    memory = _best_memory(beat)
    foretold = _neighbours(beat, memory)
    root = np.sqrt(weights) + 1e-9
    error = (beat * foretold.conj()).imag / np.maximum(np.abs(foretold), 1e-300) / root

    # The tracker has taken the slow part of the error, so the same part goes from what is to explain it.
    loads = _powers_around(powers)
    fast = (loads - _neighbours(loads * weights, memory) / _neighbours(weights, memory)) * root
    strengths = np.linalg.lstsq(fast @ fast.T, fast @ error, rcond=1e-9)[0]
    chi_squared = strengths @ (fast @ error) / max(error.var(), 1e-300)
    is_there = chi_squared > len(loads) + 5 * np.sqrt(2 * len(loads))
    return strengths @ loads if is_there else np.zeros(len(beat))


def _powers_around(powers: Array) -> Array:
    """Rows of each subcarrier's excess power, summed over ever wider ranges of earlier and of later symbols."""
    count, subcarriers = powers.shape
    lags = [lag for lag in _KERR_LAGS if lag * subcarriers <= _KERR_LAGS[-1]]
    edges = [*(1 - lag for lag in reversed(lags)), *lags]
    sums = np.cumsum(np.pad(powers - powers.mean(axis=0), ((lags[-1], lags[-1]), (0, 0))), axis=0).T
    before = [sums[:, lags[-1] + edge - 1 :][:, :count] for edge in edges]
    return np.vstack([later - earlier for earlier, later in itertools.pairwise(before)])


def _walk(beat: Array, weights: Array, phase: Array) -> float:
    """From second differences of the phase's means, which are blind to a frequency offset."""
    span = min(_WALK_SYMBOLS, len(beat) // 8)
    noise = (beat * np.exp(-1j * phase)).imag / weights.mean()
    sums = np.cumsum(phase + noise)
    means = (sums[span:] - sums[:-span]) / span
    bends = means[2 * span :] - 2 * means[span:-span] + means[: -2 * span]
    return float(np.mean(bends**2) - 6 * noise.var() / span) / span
