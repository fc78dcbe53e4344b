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
_SLOW_SYMBOLS = 33
_MEMORIES_SYMBOLS = (4, 8, 16, 32, 64, 160, 512, 4096)
_GROUP = 4  # symbols that are taken together where only slow things count
_KERR_LAGS = (1, 3, 9, 27, 81, 243)  # in groups
_BATCHES = 16
_SIGNIFICANT = 3.0  # standard errors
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


def carrier(smooth: Array, equalised: Symbols, sent: Symbols, powers: Array | None) -> Carrier:
    """`equalised` has had the smooth phase taken off.

    `powers` were sent beside these symbols, with a column for each subcarrier. With no fibre there are none.
    """
    places = np.arange(len(smooth)) - (len(smooth) - 1) / 2
    line = places * (places @ smooth) / (places @ places)
    beat = np.sum(equalised * sent.conj(), axis=1) * turning((smooth - line) / (2 * np.pi))
    weights = np.sum(sent.real**2 + sent.imag**2, axis=1)
    if powers is not None:
        beat *= turning(-_kerr_phase(beat, weights, powers) / (2 * np.pi))
    foretold = _neighbours(beat, _best_memory(beat))
    phase = np.unwrap(np.angle(foretold))
    return Carrier(line + phase, _walk(phase, _across(beat, foretold) / weights.mean()))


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


def _best_memory(beat: Array) -> float:
    """The one with which the neighbours foretell the phase best."""
    groups = _grouped(beat)

    def likeness(memory: float) -> float:
        foretold = _neighbours(groups, memory / _GROUP)
        return float(np.vdot(foretold / np.maximum(np.abs(foretold), 1e-300), groups).real)

    return max(_MEMORIES_SYMBOLS, key=likeness)


def _kerr_phase(beat: Array, weights: Array, powers: Array) -> Array:
    """The part of the phase that follows the power of the symbols around, beyond what chance would give."""
    if powers.std(axis=0).max() < 1e-3 * powers.mean():
        return np.zeros(len(beat))
    memory = _best_memory(beat) / _GROUP
    groups, weights = _grouped(beat), _grouped(weights)
    error = _across(groups, _neighbours(groups, memory)) / weights.mean()

    # The tracker has taken the slow part of the error, so the same part goes from what is to explain it.
    loads = _powers_around(_grouped(powers.T))
    fast = loads - _neighbours(loads, memory) / _neighbours(np.ones(len(error)), memory)
    # In these directions the loads are independent, both before the tracker and behind it.
    whole = loads @ loads.T
    fast_shares, directions = scipy.linalg.eigh(fast @ fast.T, whole + 1e-9 * whole.max() * np.eye(len(whole)))
    edges = np.linspace(0, len(error), _BATCHES + 1).astype(int)[:-1]
    batches = directions.T @ np.add.reduceat(fast * error, edges, axis=1)
    is_there = np.abs(batches.mean(axis=1)) > _SIGNIFICANT * batches.std(axis=1) / np.sqrt(_BATCHES - 1)
    strengths = directions[:, is_there] @ (batches.sum(axis=1) / np.maximum(fast_shares, 1e-12))[is_there]
    return _at_symbols(strengths @ loads, len(beat))


def _powers_around(powers: Array) -> Array:
    """Each row's excess power, summed over ever wider ranges before and after."""
    subcarriers, count = powers.shape
    lags = [lag for lag in _KERR_LAGS if lag * subcarriers <= _KERR_LAGS[-1]]
    edges = [*(1 - lag for lag in reversed(lags)), *lags]
    excess = powers - powers.mean(axis=1, keepdims=True)
    sums = np.cumsum(np.pad(excess, ((0, 0), (lags[-1], lags[-1]))), axis=1)
    before = [sums[:, lags[-1] + edge - 1 :][:, :count] for edge in edges]
    return np.vstack([later - earlier for earlier, later in itertools.pairwise(before)])


def _walk(phase: Array, noise: Array) -> float:
    """From second differences of the means of their sum, which are blind to a frequency offset."""
    span = min(_WALK_SYMBOLS, len(phase) // 8)
    sums = np.cumsum(phase + noise)
    means = (sums[span:] - sums[:-span]) / span
    bends = means[2 * span :] - 2 * means[span:-span] + means[: -2 * span]
    return float(np.mean(bends**2) - 6 * noise.var() / span) / span
