"""A design, its symbols and a trace: checked, locked to each other, and what lay between them."""

from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from fiberdpd.common.arguments import as_symbols
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.options import option
from fiberdpd.common.progress import waiting
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import precompensated_symbols, spread_per_ps_per_nm
from fiberdpd.model.receiver.acquisition import acquire
from fiberdpd.model.receiver.clock import Clock
from fiberdpd.model.receiver.diagnosis import too_short
from fiberdpd.model.receiver.inspection import check_channels, check_clipping
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.stretches import LeftOut, least_symbols, part_with_pattern
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.symbols.alphabet import Alphabet

_LEAST_PERIOD = 512  # symbols of each subcarrier
_LEAST_RANGE_PS_PER_NM = 60_000
_MOST_STRAY_SPREAD = 6.0  # symbols: a patch cord's, and the receiver's own
_LONGEST_LINK = 4  # times the design's


class Locked(NamedTuple):
    trace: Trace  # the part that holds the pattern, whose samples the clock counts
    pattern: Pattern
    clock: Clock
    left_out: LeftOut
    clipped: float  # the share of a channel's samples


def locked(design: Design, sent: Symbols, trace: Trace, back_to_back: bool) -> Locked:
    expect(design, Design, "pass what `load_design` returned.")
    expect(trace, Trace, "pass what `read_trace` returned, or `Trace(samples, sample_rate_gsa)`.")
    signal = design.signal
    sent = _checked_period(sent, signal)
    band_ghz = signal.baud_gbd * signal.width_bauds
    if trace.sample_rate_gsa < band_ghz:
        raise InputError(
            f"{trace.name} has a wrong rate, or too low a one: {trace.sample_rate_gsa:g} GSa/s cannot hold a band of "
            f"{band_ghz:.4g} GHz. Correct its {option('sample_rate_gsa')} or signal.baud_gbd, or sample faster."
        )
    with waiting("finding the symbols"), threadpool_limits(1):
        pattern = Pattern(sent, signal)
        if len(trace) < least_symbols(pattern, 0) * trace.sample_rate_gsa / signal.baud_gbd:
            raise too_short(trace, least_symbols(pattern, 0))
        check_channels(trace)
        most_spread = _most_ps_per_nm(design.link, back_to_back) * spread_per_ps_per_nm(design.link, signal)
        part, lock, left_out = part_with_pattern(trace, pattern, most_spread)
        clipped = check_clipping(part)
        return Locked(part, pattern, acquire(part, pattern, lock), left_out, clipped)


def played_spread(design: Design, clock: Clock) -> float | None:
    """The precompensation that a trace with no fibre shows: the design's, or 0. None if it shows neither."""
    designed = precompensated_symbols(design.link, design.signal)
    spread = min((0.0, designed), key=lambda each: abs(each + clock.lock.spread))
    return spread if abs(spread + clock.lock.spread) <= _MOST_STRAY_SPREAD else None


def lock_figures(design: Design, found: Locked) -> dict[str, Any]:
    trace, pattern, clock, left_out, clipped = found
    lock = clock.overall
    wiring = lock.wiring
    signal = design.signal
    if wiring.conjugated.sum() == 1:
        i, q = trace.channel_names[2:] if wiring.conjugated[1] else trace.channel_names[:2]
        warn([
            f"one polarisation of {trace.name} is conjugated against the other, as when {i} and {q} are swapped or one "
            "of them is inverted. That is undone."
        ])  # fmt: skip
    x_delay = pattern.nearest(-clock.between(0, 0).time) + left_out.before / float(lock.samples_per_symbol)
    xi, xq, yi, yq = (1e3 * wiring.skews_samples / trace.sample_rate_gsa).tolist()
    rate_ratio = float(lock.samples_per_symbol) * signal.baud_gbd / trace.sample_rate_gsa
    return {
        "dispersion_ps_per_nm": round(-float(lock.spread) / spread_per_ps_per_nm(design.link, signal), 1),
        "clock_error_ppm": round(1e6 * (rate_ratio - 1), 2),
        "delay_symbols": [round(x_delay, 3), round(float(x_delay + lock.y_delay), 3)],
        "conjugated": ("no", "one", "both")[wiring.conjugated.sum()],
        "receiver_iq_skew_ps": [round(xq - xi, 2), round(yq - yi, 2)],
        "receiver_xy_skew_ps": round(yi - xi, 2) if wiring.tells_x_from_y else None,
        "receiver_iq_gain_db": np.round(20 * np.log10(np.abs(wiring.q_over_i)), 2).tolist(),
        "receiver_quadrature_error_degrees": np.round(np.abs(np.angle(wiring.q_over_i, deg=True)) - 90, 1).tolist(),
        "clipped_percent": round(100 * clipped, 4),
        "left_out_samples": [left_out.before, left_out.after],
        "loop_symbols": left_out.loop_symbols,
    }


def _checked_period(sent: Symbols, signal: Signal) -> Symbols:
    sent = np.asarray(as_symbols("sent", sent), complex)
    if np.abs(Alphabet.of(signal).decide(sent[:4096]) - sent[:4096])[sent[:4096] != 0].max(initial=0) > 0.01:
        raise InputError("the sent symbols are not the design's levels: pass what `read_symbols(…).levels()` gives.")
    if np.count_nonzero(sent == 0) > 0.02 * sent.size and 0 not in Alphabet.of(signal).all_points:
        raise InputError("the sent symbols have silence, in which a receiver loses the phase: play them with no gap.")
    count = signal.subcarrier_count
    for period in (each for each in range(count, len(sent) // 2 + 1, count) if len(sent) % each == 0):
        if np.array_equal(sent[period : period + 64], sent[:64]) and np.array_equal(sent[period:], sent[:-period]):
            is_whole = not np.any(np.round(np.array(signal.subcarrier_centres) * period, 9) % 1)
            sent = sent[:period] if is_whole else sent
            break
    if len(sent) < _LEAST_PERIOD * count:
        raise InputError(
            f"the sent symbols repeat after {len(sent):,}, so an equaliser would learn their distortion by heart: play "
            f"{_LEAST_PERIOD * count:,} or more."
        )
    return sent


def _most_ps_per_nm(link: Link, back_to_back: bool) -> float:
    fibre = 0 if back_to_back else _LONGEST_LINK * abs(link.dispersed_km[-1] * link.ps_per_nm_km)
    return max(fibre + abs(link.precompensated_ps_per_nm), _LEAST_RANGE_PS_PER_NM)
