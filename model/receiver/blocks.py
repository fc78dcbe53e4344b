"""Demodulating a locked trace, one block at a time, so that a trace may be of any length.

Each block is resampled on the transmitter's clock. Each of its subcarriers then passes chromatic dispersion
compensation, the matched filter, the equaliser and carrier phase recovery. `measurement` scores the result.
"""

import functools
import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.fibre.pulse import precompensation, rrc_spectrum
from fiberdpd.model.receiver.clock import Clock
from fiberdpd.model.receiver.equaliser import MAX_REACH_SYMBOLS, equalise, pre_equalise
from fiberdpd.model.receiver.field import ReceivedField
from fiberdpd.model.receiver.fourier import unit_phasor
from fiberdpd.model.receiver.kerr import KerrBasis
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.phase import CarrierPhase, estimate_coarse_phase, estimate_fine_phase, smooth_phase
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.symbols.snr import align

# A block lasts 4 µs at 32 GBd, in which the state of polarisation stands still. Longer blocks would let it move under
# the equaliser's fixed taps, and shorter ones need more fits.
_BLOCK_SYMBOLS = 2**17
_EXTRA_MARGIN_SYMBOLS = 256  # of a subcarrier, for the long tails of a small roll-off


@dataclass(frozen=True)
class ReceivedBlock:
    """The symbols of one block, N × 2. The subcarriers take turns in the rows, and a row's X and Y arrived together."""

    received: Symbols  # in levels
    sent: Symbols
    rows: Array  # N × 2: the row of the pattern that each element of `sent` comes from
    lock: Lock
    carrier_phases: list[CarrierPhase]  # of each subcarrier, without the lock's frequency offset


class _Subcarrier(NamedTuple):
    """The inputs of one subcarrier's equaliser and phase recovery, for a block of N symbols."""

    samples: Array  # samples × 2, at two samples per symbol and with `MAX_REACH_SYMBOLS` more on each side
    dc_tone: Array  # N: the tone into which a DC offset of the scope is turned by the shift to baseband
    sent: Symbols
    positions: Array  # N: the index of each symbol within the subcarrier's period
    kerr_shapes: Array  # shapes × N
    kerr_memory_symbols: float


def block_ranges(trace: Trace, pattern: Pattern, clock: Clock) -> list[range]:
    """Divide the symbols whose pulses lie wholly within the trace into blocks of about equal length.

    The ranges count the symbols of one subcarrier, from the pattern's start.
    """
    subcarriers = pattern.subcarriers
    margin = pattern.memory_symbols(clock.lock.spread)
    first = math.ceil((clock.time_at(0) + margin) / subcarriers)
    last = math.floor((clock.time_at(len(trace)) - margin) / subcarriers)
    block_count = max(round((last - first) / (_BLOCK_SYMBOLS / subcarriers)), 1)
    edges = np.linspace(first, last, block_count + 1).astype(int)
    return [range(start, stop) for start, stop in itertools.pairwise(edges)]


def demodulate_block(trace: Trace, pattern: Pattern, clock: Clock, symbols: range, kerr: KerrBasis) -> ReceivedBlock:
    """Recover the symbols of all subcarriers in one of the `block_ranges`."""
    subcarriers = pattern.subcarriers
    first_time = subcarriers * (symbols.start - MAX_REACH_SYMBOLS)
    last_time = subcarriers * (symbols.stop + MAX_REACH_SYMBOLS)
    lock = clock.lock_between(clock.mean_lock.sample_at(first_time), clock.mean_lock.sample_at(last_time))
    rows = sent_rows(pattern, lock, symbols)
    positions = rows[::subcarriers, 0] // subcarriers
    sent = pattern.levels[rows, [0, 1]]  # X and Y each come from their own row

    # Taps that reached a symbol's copy in the other polarisation would average its noise, and flatter the SNR.
    reach = int(min(MAX_REACH_SYMBOLS, pattern.copy_distance(lock.y_delay) / 2 - 2))
    times = subcarriers * np.array(symbols)
    received = np.empty_like(sent)
    carrier_phases = []
    for index, samples in enumerate(matched_filter(trace, pattern, lock, symbols, MAX_REACH_SYMBOLS)):
        shift_bauds = lock.frequency_offset * lock.samples_per_symbol + pattern.centres_bauds[index]
        subcarrier = _Subcarrier(
            samples=samples.T,
            dc_tone=unit_phasor(-shift_bauds * (times - first_time)),
            sent=sent[index::subcarriers],
            positions=positions,
            kerr_shapes=kerr.shapes[index][:, positions],
            kerr_memory_symbols=kerr.memory_symbols,
        )
        received[index::subcarriers], carrier_phase = _demodulate_subcarrier(subcarrier, reach)
        carrier_phases.append(carrier_phase)
    return ReceivedBlock(received, sent, rows, lock, carrier_phases)


def sent_rows(pattern: Pattern, lock: Lock, symbols: range) -> Array:
    """Return the pattern's rows of X and of Y that arrive during these symbols of a subcarrier.

    The result is (symbols · subcarriers) × 2, and the subcarriers take turns in it.
    """
    subcarriers = pattern.subcarriers
    y_delay = round(lock.y_delay / subcarriers)
    positions = (np.arange(symbols.start, symbols.stop)[:, None] - [0, y_delay]) % (pattern.period // subcarriers)
    return (subcarriers * positions[:, None, :] + np.arange(subcarriers)[:, None]).reshape(-1, 2)


def matched_filter(trace: Trace, pattern: Pattern, lock: Lock, symbols: range, reach: int) -> Iterator[Array]:
    """Yield each subcarrier after dispersion compensation and its matched filter.

    Each is 2 × samples, at two samples per symbol, and covers `reach` more symbols on each side.
    """
    subcarriers = pattern.subcarriers
    first_time = subcarriers * (symbols.start - reach)
    last_time = subcarriers * (symbols.stop + reach)
    margin = pattern.memory_symbols(lock.spread) + _EXTRA_MARGIN_SYMBOLS * subcarriers
    field = ReceivedField(trace, lock, first_time, last_time, margin)
    width_bauds = (1 + pattern.signal.roll_off) / subcarriers
    count = 2 * (last_time - first_time) // subcarriers
    for centre in pattern.centres_bauds:
        response = functools.partial(_matched_response, pattern, lock, centre)
        yield field.resample_band(
            centre, width_bauds, response, first_time=first_time, step=subcarriers / 2, count=count
        )


def _matched_response(pattern: Pattern, lock: Lock, centre_bauds: float, frequencies_bauds: Array) -> Array:
    """Return a subcarrier's root-raised-cosine response, times the inverse of the dispersion."""
    pulse = rrc_spectrum((frequencies_bauds - centre_bauds) * pattern.subcarriers, pattern.signal.roll_off)
    return pulse * precompensation(frequencies_bauds, lock.spread)


def _demodulate_subcarrier(subcarrier: _Subcarrier, reach: int) -> tuple[Symbols, CarrierPhase]:
    """Return one subcarrier's symbols, N × 2 in levels, and its carrier phase.

    The equaliser needs the phase, and phase recovery needs equalised symbols, so the two alternate.
    """
    samples, sent = subcarrier.samples, subcarrier.sent
    on_time_samples = samples[2 * MAX_REACH_SYMBOLS :: 2][: len(sent)]
    coarse_rad = estimate_coarse_phase(on_time_samples, sent)
    smooth_rad = smooth_phase(coarse_rad, pre_equalise(_derotate(samples, coarse_rad), sent), sent)

    dc_tone = subcarrier.dc_tone * unit_phasor(-smooth_rad / (2 * np.pi))
    symbols = equalise(_derotate(samples, smooth_rad), dc_tone, sent, subcarrier.positions, reach)
    carrier = estimate_fine_phase(smooth_rad, symbols, sent, subcarrier.kerr_shapes, subcarrier.kerr_memory_symbols)
    symbols *= unit_phasor((smooth_rad - carrier.phase_rad) / (2 * np.pi))[:, None]
    aligned = [align(symbols[:, polarisation], sent[:, polarisation]) for polarisation in (0, 1)]
    return np.column_stack(aligned), carrier


def _derotate(samples: Array, phase_rad: Array) -> Array:
    """Remove a phase, which is given at each symbol, from a subcarrier's samples."""
    sample_times = np.arange(len(samples)) / 2 - MAX_REACH_SYMBOLS
    sample_phases_rad = np.interp(sample_times, np.arange(len(phase_rad)), phase_rad)
    return samples * unit_phasor(-sample_phases_rad / (2 * np.pi))[:, None]
