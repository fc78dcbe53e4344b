"""What arbitrary waveform generators can play, from their makers' data sheets and manuals."""

import math
import re
from fractions import Fraction
from typing import NamedTuple

from fiberdpd.common.arguments import check_choice
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.design.signal import Signal


class Mode(NamedTuple):
    low_gsa: float
    high_gsa: float
    multiple: int  # of samples
    most: int
    least: int = 0


class Instrument(NamedTuple):
    modes: tuple[Mode, ...]
    bits: int  # of its DACs
    keysight_files: bool  # whether we checked that it imports Keysight's CSV, BIN and BIN8


_M8194A_BANDS_GSA = ((95.6, 100.2), (107.2, 112.2), (115.2, 120.2))
INSTRUMENTS = {
    # Only its internal memory feeds four channels at the full rate.
    "M8195A": Instrument((Mode(53.76, 65, 128, 2**18),), bits=8, keysight_files=True),
    "M8196A": Instrument((Mode(82.24, 93.4, 128, 2**19),), bits=8, keysight_files=True),
    "M8194A": Instrument(tuple(Mode(*band, 128, 2**19) for band in _M8194A_BANDS_GSA), bits=8, keysight_files=True),
    "M8199A": Instrument((Mode(100, 130, 256, 2**19), Mode(200, 260, 512, 2**20)), bits=8, keysight_files=False),
    "M8199B": Instrument((Mode(200, 256, 512, 2**20),), bits=8, keysight_files=False),
    # Each marker that is on takes one of these bits.
    "AWG70000": Instrument((Mode(0, 50, 2, 2**34, 4800),), bits=10, keysight_files=False),
}
_ANY = Mode(0, math.inf, 1, 2**26)


def instrument_name(name: str) -> str:
    bare = re.sub(r"^(KEYSIGHT|TEKTRONIX|TEK)\W*", "", str(name).strip().upper())
    check_choice("instrument", bare.lower(), [known.lower() for known in INSTRUMENTS])
    return bare


def period_samples(symbols: int, signal: Signal, rate_gsa: float, instrument: str | None, loop_symbols: int = 1) -> int:
    """How many samples one period has. Refuses what cannot be played in a loop, with the nearest that can.

    The subcarriers are back at their start only after a multiple of `loop_symbols`.
    """
    least_gsa = signal.baud_gbd * signal.width_bauds
    if not least_gsa <= rate_gsa * (1 + 1e-12) <= 10_000:
        raise InputError(
            f"{option('sample_rate_gsa', rate_gsa)} is out of range: the signal is {least_gsa:g} GHz wide, so use "
            "that to 10000."
        )
    modes = INSTRUMENTS[instrument].modes if instrument else (_ANY,)
    who = f"the {instrument}" if instrument else "a file"
    mode = min(modes, key=lambda each: max(each.low_gsa - rate_gsa, rate_gsa - each.high_gsa))
    playable_gsa = min(max(rate_gsa, mode.low_gsa), mode.high_gsa)
    if playable_gsa != rate_gsa:
        raise InputError(f"{who} cannot play {rate_gsa:g} GSa/s: the nearest that it can is {playable_gsa:g}.")
    exact = symbols * rate_gsa / signal.baud_gbd
    samples = round(exact)
    fits = abs(exact - samples) < 1e-4 and not samples % mode.multiple and mode.least <= samples <= mode.most
    closes = not symbols % loop_symbols
    if fits and closes:
        return samples
    cures = _other_lengths(symbols, Fraction(str(rate_gsa)) / Fraction(str(signal.baud_gbd)), mode, loop_symbols)
    if not closes:
        raise InputError(
            f"after {symbols:,} symbols the subcarriers are not back at their start, so the loop would not close: "
            f"{cures[0] if cures else f'send a multiple of {loop_symbols}'}."
        )
    lengths = [rounded(exact / mode.multiple) * mode.multiple for rounded in (math.floor, math.ceil)]
    rates = [length * signal.baud_gbd / symbols for length in lengths if mode.least <= length <= mode.most]
    rates = [rate for rate in rates if max(mode.low_gsa, least_gsa) <= rate <= mode.high_gsa]
    if rates:
        nearest_gsa = min(rates, key=lambda rate: abs(rate - rate_gsa))
        cures.append(f"use {option('sample_rate_gsa', nearest_gsa)}")
    wanted = f"a multiple of {mode.multiple}" if mode.multiple > 1 else "a whole number"
    least = f"from {mode.least:,} " if mode.least else ""
    raise InputError(
        f"{symbols:,} symbols are {exact:,.10g} samples at {rate_gsa:g} GSa/s, and a loop in {who} needs {wanted}, "
        f"{least}up to {mode.most:,}: {', or '.join(cures) or 'choose a rounder rate'}."
    )


def _other_lengths(symbols: int, samples_a_symbol: Fraction, mode: Mode, loop_symbols: int) -> list[str]:
    """The cure that names the nearest, if there is any."""
    step = math.lcm((samples_a_symbol / mode.multiple).denominator, loop_symbols)
    fewest = max(math.ceil(mode.least / samples_a_symbol / step), 1)
    most = math.floor(mode.most / samples_a_symbol / step)
    if fewest > most:
        return []
    counts = {min(max(rounded(symbols / step), fewest), most) * step for rounded in (math.floor, math.ceil)}
    return [f"send {' or '.join(map(str, sorted(counts)))} symbols"]
