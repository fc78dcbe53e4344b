"""The lasers' phase, from symbols that are known.

Two things would flatter an SNR. A symbol's own noise must not count towards its phase. And the phase that the Kerr
effect adds is distortion, so it must stay in the error, however slowly it moves.
"""

from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.receiver.fourier import turning

_ROUGH_SYMBOLS = 97
_SLOW_SYMBOLS = 33
_MEMORIES_SYMBOLS = (4, 8, 16, 32, 64, 160, 512, 4096)
_GROUP = 4  # symbols that are taken together where only slow things count
_KERR_ROUNDS = 2
_NOTABLE_KERR = 0.1  # of the noise on the phase
_WALK_SYMBOLS = 256


class Carrier(NamedTuple):
    phase: Array  # unwrapped, at each symbol
    walk: float  # the variance that it gains in a symbol


def rough_phase(received: Symbols, sent: Symbols) -> Array:
    """Before any equaliser: the received polarisations may be any mixture of the sent ones."""
    beats = (received.T[:, None] * sent.T.conj()).reshape(4, -1).astype(np.complex64)
    line = _straight_phase(beats)
    slow = scipy.ndimage.uniform_filter1d(_grouped(beats * turning(-line / (2 * np.pi))), _ROUGH_SYMBOLS // _GROUP | 1)
    mixture = np.linalg.eigh(slow @ slow.conj().T)[1][:, -1]
    return line + _at_symbols(np.unwrap(np.angle(mixture.conj() @ slow)), len(line))


def smooth_phase(rough: Array, drafted: Symbols, sent: Symbols) -> Array:
    """With no ripple, in which taps could read a symbol's noise. `drafted` has had the rough phase taken off."""
    line = np.linspace(rough[0], rough[-1], len(rough))
    beat = np.sum(drafted * sent.conj(), axis=1)
    phase = rough - line + np.angle(scipy.ndimage.uniform_filter1d(beat, _SLOW_SYMBOLS))
    for _ in range(3):
        phase = scipy.ndimage.uniform_filter1d(phase, _SLOW_SYMBOLS)
    return line + phase


def carrier(smooth: Array, equalised: Symbols, sent: Symbols, kerr_shapes: Array, kerr_memory: float) -> Carrier:
    """`equalised` has had the smooth phase taken off. Any mixture of the rows of `kerr_shapes` is no laser's."""
    places = np.arange(len(smooth)) - (len(smooth) - 1) / 2
    line = places * (places @ smooth) / (places @ places)
    beat = np.sum(equalised * sent.conj(), axis=1) * turning((smooth - line) / (2 * np.pi))
    weights = np.sum(sent.real**2 + sent.imag**2, axis=1)
    kerr = _kerr_phase(beat, weights, kerr_shapes) if len(kerr_shapes) else np.zeros(len(beat))
    beat *= turning(-kerr / (2 * np.pi))

    memory = _best_memory(_grouped(beat))
    foretold = _neighbours(beat, memory)
    noise = _across(beat, foretold) / weights.mean()
    walk = _walk(np.unwrap(np.angle(foretold)), noise, max(_WALK_SYMBOLS, round(4 * kerr_memory)))
    if kerr.var() > _NOTABLE_KERR * noise.var():
        # Some of it has no shape that we know. So the tracker may be no faster than the lasers' slow walk calls for.
        called_for = min(np.sqrt(noise.var() / max(walk, 1e-30)), _MEMORIES_SYMBOLS[-1])
        foretold = _neighbours(beat, max(memory, called_for))
    return Carrier(line + np.unwrap(np.angle(foretold)), walk)


def _straight_phase(beats: Array) -> Array:
    """Of the strongest line that the rows share."""
    spectrum = scipy.fft.fft(_grouped(beats), scipy.fft.next_fast_len(beats.shape[1]))
    peak = scipy.fft.fftfreq(spectrum.shape[1], _GROUP)[np.sum(np.abs(spectrum) ** 2, axis=0).argmax()]
    return 2 * np.pi * peak * np.arange(beats.shape[1])


def _grouped(values: Array) -> Array:
    """Sums along the last axis."""
    whole = values.shape[-1] // _GROUP * _GROUP
    return np.sum([values[..., first:whole:_GROUP] for first in range(_GROUP)], axis=0)


def _at_symbols(of_groups: Array, count: int) -> Array:
    return np.interp(np.arange(count), _GROUP * np.arange(len(of_groups)) + (_GROUP - 1) / 2, of_groups)


def _across(beat: Array, foretold: Array) -> Array:
    return (beat * foretold.conj()).imag / np.maximum(np.abs(foretold), 1e-300)


def _neighbours(values: Array, memory: float) -> Array:
    """Along the last axis, the sum of all others with weights that fall exponentially: the best for a random walk."""
    decay = np.exp(-1 / memory)
    earlier = scipy.signal.lfilter([0, decay], [1, -decay], values)
    later = scipy.signal.lfilter([0, decay], [1, -decay], values[..., ::-1])[..., ::-1]
    return earlier + later


def _best_memory(groups: Array) -> float:
    """In symbols: the one with which the neighbours foretell the phase of those groups best."""

    def likeness(memory: float) -> float:
        foretold = _neighbours(groups, memory / _GROUP)
        return float(np.vdot(foretold / np.maximum(np.abs(foretold), 1e-300), groups).real)

    return max(_MEMORIES_SYMBOLS, key=likeness)


def _kerr_phase(beat: Array, weights: Array, shapes: Array) -> Array:
    """The part of the phase that has those shapes.

    It is fitted by generalised least squares: what the tracker leaves of a sequence is that sequence over its
    covariance. At first the tracker hurries after this very phase, so the fit is made again without it.
    """
    loads = _grouped(shapes).astype(float)
    groups, weights = _grouped(beat), _grouped(weights)
    kerr = np.zeros(len(groups))
    for _ in range(_KERR_ROUNDS):
        rest = groups * turning(-kerr / (2 * np.pi))
        memory = _best_memory(rest) / _GROUP
        error = _across(rest, _neighbours(rest, memory)) / weights.mean()
        fast = loads - _neighbours(loads, memory) / _neighbours(np.ones(len(error)), memory)
        kerr += np.linalg.lstsq(loads @ fast.T, loads @ error, rcond=1e-9)[0] @ loads
        if kerr.var() < _NOTABLE_KERR * error.var():
            break
    return _at_symbols(kerr, len(beat))


def _walk(phase: Array, noise: Array, span: int) -> float:
    """From second differences of the means of their sum, which are blind to a frequency offset."""
    span = min(span, len(phase) // 16)
    sums = np.cumsum(phase + noise)
    means = (sums[span:] - sums[:-span]) / span
    bends = means[2 * span :] - 2 * means[span:-span] + means[: -2 * span]
    return float(np.mean(bends**2) - 6 * noise.var() / span) / span
