"""List what arbitrary waveform generators can play, and check a looped waveform against those limits.

The figures come from the makers' data sheets and manuals. `waveforms.py` then saves the samples for the instrument.
"""

import math
import re
from fractions import Fraction
from typing import NamedTuple

from fiberdpd.common.arguments import check_choice
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.design.signal import Signal


class PlaybackMode(NamedTuple):
    """A range of sample rates, and the lengths of waveform that an instrument can loop at those rates."""

    min_rate_gsa: float
    max_rate_gsa: float
    granularity: int  # the number of samples must be a multiple of this
    max_samples: int
    min_samples: int = 0

    def holds(self, samples: int) -> bool:
        """Return whether a number of samples is within the limits of the memory."""
        return self.min_samples <= samples <= self.max_samples


class Instrument(NamedTuple):
    """The limits of one model of generator."""

    modes: tuple[PlaybackMode, ...]
    bits: int  # of its DACs
    keysight_files: bool  # whether we checked that it imports Keysight's CSV, BIN and BIN8


_M8194A_BANDS_GSA = ((95.6, 100.2), (107.2, 112.2), (115.2, 120.2))
INSTRUMENTS = {
    # Only its internal memory feeds four channels at the full rate.
    "M8195A": Instrument((PlaybackMode(53.76, 65, 128, 2**18),), bits=8, keysight_files=True),
    "M8196A": Instrument((PlaybackMode(82.24, 93.4, 128, 2**19),), bits=8, keysight_files=True),
    "M8194A": Instrument(
        tuple(PlaybackMode(*band, 128, 2**19) for band in _M8194A_BANDS_GSA), bits=8, keysight_files=True
    ),
    "M8199A": Instrument(
        (PlaybackMode(100, 130, 256, 2**19), PlaybackMode(200, 260, 512, 2**20)), bits=8, keysight_files=False
    ),
    "M8199B": Instrument((PlaybackMode(200, 256, 512, 2**20),), bits=8, keysight_files=False),
    # Each marker output that is enabled takes one of the DAC's 10 bits.
    "AWG70000": Instrument((PlaybackMode(0, 50, 2, 2**34, min_samples=4800),), bits=10, keysight_files=False),
}
_PLAIN_FILE_MODE = PlaybackMode(0, math.inf, 1, 2**26)  # applies when no instrument is named
_MAX_RATE_GSA = 10_000
# These two allow for rounding errors: in a rate that equals the signal's width, and in a whole number of samples.
_RATE_TOLERANCE = 1e-12
_LENGTH_TOLERANCE_SAMPLES = 1e-4


def parse_instrument_name(name: str) -> str:
    """Return the key in `INSTRUMENTS` for a name as a user writes it, such as "Keysight m8195a"."""
    model = re.sub(r"^(KEYSIGHT|TEKTRONIX|TEK)\W*", "", str(name).strip().upper())
    check_choice("instrument", model.lower(), [key.lower() for key in INSTRUMENTS])
    return model


def period_samples(symbols: int, signal: Signal, rate_gsa: float, instrument: str | None, loop_symbols: int = 1) -> int:
    """Return the number of samples in one period of a looped pattern of `symbols` symbol pairs.

    The subcarriers return to their starting phase only after a multiple of `loop_symbols`.

    Raises:
        InputError: If the pattern cannot be played in a loop. The message names the nearest length or rate that can.
    """
    signal_width_ghz = signal.baud_gbd * signal.width_bauds
    if not signal_width_ghz <= rate_gsa * (1 + _RATE_TOLERANCE) <= _MAX_RATE_GSA:
        raise InputError(
            f"{option('sample_rate_gsa', rate_gsa)} is out of range: the signal is {signal_width_ghz:g} GHz wide, so "
            f"use a rate from there up to {_MAX_RATE_GSA}."
        )
    mode = _mode_for_rate(instrument, rate_gsa)
    exact_samples = symbols * rate_gsa / signal.baud_gbd
    samples = round(exact_samples)
    is_whole = abs(exact_samples - samples) < _LENGTH_TOLERANCE_SAMPLES
    is_playable = is_whole and samples % mode.granularity == 0 and mode.holds(samples)
    loop_closes = symbols % loop_symbols == 0
    if is_playable and loop_closes:
        return samples

    remedies = []
    samples_per_symbol = Fraction(str(rate_gsa)) / Fraction(str(signal.baud_gbd))
    symbol_counts = _nearest_symbol_counts(symbols, samples_per_symbol, mode, loop_symbols)
    if symbol_counts:
        remedies.append(f"send {' or '.join(map(str, symbol_counts))} symbols")
    if not loop_closes:
        remedy = remedies[0] if remedies else f"send a multiple of {loop_symbols}"
        raise InputError(
            f"after {symbols:,} symbols the subcarriers are not back at their start, so the loop would not close: "
            f"{remedy}."
        )
    nearest_gsa = _nearest_rate_gsa(symbols, signal, rate_gsa, mode)
    if nearest_gsa is not None:
        remedies.append(f"use {option('sample_rate_gsa', nearest_gsa)}")
    raise InputError(
        f"{symbols:,} symbols are {exact_samples:,.10g} samples at {rate_gsa:g} GSa/s, and a loop in "
        f"{_describe_player(instrument)} needs {_describe_lengths(mode)}: "
        f"{', or '.join(remedies) or 'choose a rounder rate'}."
    )


def _mode_for_rate(instrument: str | None, rate_gsa: float) -> PlaybackMode:
    """Return the instrument's mode for a sample rate. Refuse a rate that lies outside all of its modes."""
    modes = INSTRUMENTS[instrument].modes if instrument else (_PLAIN_FILE_MODE,)
    nearest_mode = min(modes, key=lambda mode: max(mode.min_rate_gsa - rate_gsa, rate_gsa - mode.max_rate_gsa))
    playable_gsa = min(max(rate_gsa, nearest_mode.min_rate_gsa), nearest_mode.max_rate_gsa)
    if playable_gsa != rate_gsa:
        raise InputError(
            f"{_describe_player(instrument)} cannot play {rate_gsa:g} GSa/s: the nearest rate that it can play is "
            f"{playable_gsa:g}."
        )
    return nearest_mode


def _nearest_symbol_counts(
    symbols: int, samples_per_symbol: Fraction, mode: PlaybackMode, loop_symbols: int
) -> list[int]:
    """Return the playable lengths of pattern on either side of `symbols`. There may be two, one or none."""
    step_symbols = math.lcm((samples_per_symbol / mode.granularity).denominator, loop_symbols)
    min_steps = max(math.ceil(mode.min_samples / samples_per_symbol / step_symbols), 1)
    max_steps = math.floor(mode.max_samples / samples_per_symbol / step_symbols)
    if min_steps > max_steps:
        return []
    step_counts = {min(max(steps, min_steps), max_steps) for steps in _floor_and_ceiling(symbols / step_symbols)}
    return [steps * step_symbols for steps in sorted(step_counts)]


def _nearest_rate_gsa(symbols: int, signal: Signal, rate_gsa: float, mode: PlaybackMode) -> float | None:
    """Return the nearest sample rate at which the pattern has a playable length, or None if there is none nearby."""
    exact_samples = symbols * rate_gsa / signal.baud_gbd
    lengths = [blocks * mode.granularity for blocks in _floor_and_ceiling(exact_samples / mode.granularity)]
    rates_gsa = [length * signal.baud_gbd / symbols for length in lengths if mode.holds(length)]
    min_rate_gsa = max(mode.min_rate_gsa, signal.baud_gbd * signal.width_bauds)
    playable_gsa = [rate for rate in rates_gsa if min_rate_gsa <= rate <= mode.max_rate_gsa]
    return min(playable_gsa, key=lambda rate: abs(rate - rate_gsa), default=None)


def _floor_and_ceiling(value: float) -> tuple[int, int]:
    return math.floor(value), math.ceil(value)


def _describe_player(instrument: str | None) -> str:
    return f"the {instrument}" if instrument else "a file"


def _describe_lengths(mode: PlaybackMode) -> str:
    granularity = f"a multiple of {mode.granularity}" if mode.granularity > 1 else "a whole number"
    lower_limit = f"from {mode.min_samples:,} " if mode.min_samples else ""
    return f"{granularity}, {lower_limit}up to {mode.max_samples:,}"
