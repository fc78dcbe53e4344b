"""From a locked trace to symbols, a block at a time, so that a trace may be of any length."""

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
from fiberdpd.model.receiver.equaliser import REACH_SYMBOLS, drafted, equalised
from fiberdpd.model.receiver.field import Field
from fiberdpd.model.receiver.fourier import turning
from fiberdpd.model.receiver.kerr import Kerr
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.phase import Carrier, carrier, rough_phase, smooth_phase
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.symbols.metrics import align

_BLOCK_SYMBOLS = 2**17  # four microseconds at 32 GBd, in which a polarisation stands still
_EXTRA_MARGIN = 256  # for the tails of a small roll-off


@dataclass(frozen=True)
class ReceivedBlock:
    """Rows are as the pattern's: the subcarriers take turns. A row's X and Y arrived together."""

    received: Symbols
    sent: Symbols
    rows: Array  # in the pattern, of each of `sent`
    lock: Lock
    carriers: list[Carrier]  # of each subcarrier, beyond the lock's offset


def block_ranges(trace: Trace, pattern: Pattern, clock: Clock) -> list[range]:
    """Of the symbols of one subcarrier that the trace holds whole, counted from the pattern's start."""
    count = pattern.subcarriers
    margin = pattern.memory_symbols(clock.lock.spread)
    first = math.ceil((clock.between(0, 0).time + margin) / count)
    last = math.floor((clock.between(len(trace), len(trace)).time - margin) / count)
    blocks = max(round((last - first) / (_BLOCK_SYMBOLS / count)), 1)
    return [range(*ends) for ends in itertools.pairwise(np.linspace(first, last, blocks + 1).astype(int))]


def recover(trace: Trace, pattern: Pattern, clock: Clock, symbols: range, kerr: Kerr) -> ReceivedBlock:
    count = pattern.subcarriers
    first, last = count * (symbols.start - REACH_SYMBOLS), count * (symbols.stop + REACH_SYMBOLS)
    lock = clock.between(clock.overall.sample_at(first), clock.overall.sample_at(last))
    rows = sent_rows(pattern, lock, symbols)
    places = rows[::count, 0] // count
    sent = pattern.levels[rows, [0, 1]]

    # Taps that reached a symbol's copy in the other polarisation would average its noise.
    reach = int(min(REACH_SYMBOLS, pattern.copy_distance(lock.y_delay) / 2 - 2))
    times = count * np.array(symbols)
    received = np.empty_like(sent)
    carriers = []
    for index, samples in enumerate(matched_samples(trace, pattern, lock, symbols, REACH_SYMBOLS)):
        centre = pattern.centres[index]
        scopes_offset = turning(-(lock.offset * lock.samples_per_symbol + centre) * (times - first))
        own_kerr = kerr._replace(shapes=kerr.shapes[index][:, places])
        subcarrier = _Subcarrier(samples.T, scopes_offset, sent[index::count], places, own_kerr)
        received[index::count], found = subcarrier.recovered(reach)
        carriers.append(found)
    return ReceivedBlock(received, sent, rows, lock, carriers)


def sent_rows(pattern: Pattern, lock: Lock, symbols: range) -> Array:
    """Return the pattern's rows of X and of Y that arrive at those symbols of a subcarrier. Subcarriers take turns."""
    count = pattern.subcarriers
    y_behind = round(lock.y_delay / count)
    places = (np.arange(symbols.start, symbols.stop)[:, None] - [0, y_behind]) % (pattern.period // count)
    return (count * places[:, None, :] + np.arange(count)[:, None]).reshape(-1, 2)


def matched_samples(trace: Trace, pattern: Pattern, lock: Lock, symbols: range, reach: int) -> Iterator[Array]:
    """Yield each subcarrier behind its matched filter, at two samples per symbol and with `reach` more on each side."""
    count = pattern.subcarriers
    first, last = count * (symbols.start - reach), count * (symbols.stop + reach)
    field = Field(trace, lock, first, last, pattern.memory_symbols(lock.spread) + _EXTRA_MARGIN * count)
    width = (1 + pattern.signal.roll_off) / count
    for centre in pattern.centres:
        matched = functools.partial(_matched, pattern, lock, centre)
        yield field.sampled(centre, width, matched, first, count / 2, 2 * (last - first) // count)


def _matched(pattern: Pattern, lock: Lock, centre: float, frequencies: Array) -> Array:
    pulse = rrc_spectrum((frequencies - centre) * pattern.subcarriers, pattern.signal.roll_off)
    return pulse * precompensation(frequencies, lock.spread)


class _Subcarrier(NamedTuple):
    samples: Array  # two a symbol, with the equaliser's reach on either side
    scopes_offset: Array  # the tone that a constant in the trace has become
    sent: Symbols
    places: Array
    kerr: Kerr  # with the shapes at these symbols

    def recovered(self, reach: int) -> tuple[Symbols, Carrier]:
        """The equaliser needs the phase, and the phase the equaliser, so they take turns."""
        rough = rough_phase(self.samples[2 * REACH_SYMBOLS :: 2][: len(self.sent)], self.sent)
        smooth = smooth_phase(rough, drafted(self._without(rough), self.sent), self.sent)
        tone = self.scopes_offset * turning(-smooth / (2 * np.pi))
        symbols = equalised(self._without(smooth), tone, self.sent, self.places, reach)
        found = carrier(smooth, symbols, self.sent, *self.kerr)
        symbols *= turning((smooth - found.phase) / (2 * np.pi))[:, None]
        return np.column_stack([align(*each) for each in zip(symbols.T, self.sent.T, strict=True)]), found

    def _without(self, phase: Array) -> Array:
        at_samples = np.interp(np.arange(len(self.samples)) / 2 - REACH_SYMBOLS, np.arange(len(phase)), phase)
        return self.samples * turning(-at_samples / (2 * np.pi))[:, None]
