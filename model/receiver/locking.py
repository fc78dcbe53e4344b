"""The first half of a measurement: checking the inputs, and locking the trace to the sent symbols.

`measurement` and `identification` both start from the result. `lock_figures` turns that result into the impairments
that a report lists.
"""

from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from fiberdpd.common.arguments import as_symbols
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, check_argument_type, warn
from fiberdpd.common.options import option
from fiberdpd.common.progress import waiting
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import precompensated_spread_symbols, spread_per_ps_per_nm
from fiberdpd.model.receiver.acquisition import acquire_clock
from fiberdpd.model.receiver.clock import Clock
from fiberdpd.model.receiver.diagnosis import too_short_error
from fiberdpd.model.receiver.inspection import check_channels, check_clipping
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.stretches import LeftOut, min_trace_symbols, select_stretch
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.symbols.alphabet import Alphabet

_MIN_PERIOD_SYMBOLS = 512  # of each subcarrier
_CHECKED_SYMBOLS = 4096  # the sent symbols that are compared with the design's alphabet
_LEVEL_TOLERANCE = 0.01  # how far a sent symbol may lie from its point, in levels
_MAX_SILENT_SHARE = 0.02  # of the sent symbols, which may be zero
_QUICK_COMPARISON_SYMBOLS = 64  # a trial period is tested on this many symbols before it is tested on all
# The search covers this many times the design's dispersion, and at least this range. A wider range copes with a link
# that differs more from the design, but makes the search's slice narrower and its correlation longer.
_LINK_LENGTH_MARGIN = 4
_MIN_RANGE_PS_PER_NM = 60_000
_MAX_STRAY_SPREAD = 6.0  # the dispersion that a patch cord and the receiver itself may add, as a spread


class LockedTrace(NamedTuple):
    """A trace that is synchronised to its pattern."""

    trace: Trace  # only the part that holds the pattern, whose samples the clock counts
    pattern: Pattern
    clock: Clock
    left_out: LeftOut
    clipped_share: float  # of the samples, in the channel that is clipped most


def lock_trace(design: Design, sent: Symbols, trace: Trace, back_to_back: bool) -> LockedTrace:
    """Check the arguments of `measure`, find the pattern in the trace, and recover its clock.

    Raises:
        InputError: If the symbols or the trace cannot be measured, or do not match each other.
    """
    check_argument_type(design, Design, "pass what `load_design` returned.")
    check_argument_type(trace, Trace, "pass what `read_trace` returned, or `Trace(samples, sample_rate_gsa)`.")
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
        min_symbols = min_trace_symbols(pattern, spread=0)
        if len(trace) < min_symbols * trace.sample_rate_gsa / signal.baud_gbd:
            raise too_short_error(trace, min_symbols)
        check_channels(trace)
        max_spread = _search_range_ps_per_nm(design.link, back_to_back) * spread_per_ps_per_nm(design.link, signal)
        part, lock, left_out = select_stretch(trace, pattern, max_spread)
        clipped_share = check_clipping(part)
        return LockedTrace(part, pattern, acquire_clock(part, pattern, lock), left_out, clipped_share)


def played_spread(design: Design, clock: Clock) -> float | None:
    """Return the precompensation that was playing in a back-to-back trace, as a spread: the design's, or 0.

    Return None if the trace's dispersion fits neither.
    """

    def stray_spread(precompensated: float) -> float:
        return abs(precompensated + clock.lock.spread)

    spread = min(0.0, precompensated_spread_symbols(design.link, design.signal), key=stray_spread)
    return spread if stray_spread(spread) <= _MAX_STRAY_SPREAD else None


def lock_figures(design: Design, locked_trace: LockedTrace) -> dict[str, Any]:
    """Return the impairments that the lock shows, under their names in the JSON.

    Warn if the receiver conjugates one polarisation and not the other.
    """
    trace, pattern, clock, left_out, clipped_share = locked_trace
    lock = clock.mean_lock
    wiring = lock.wiring
    signal = design.signal
    if wiring.conjugated.sum() == 1:
        i_name, q_name = trace.channel_names[2:] if wiring.conjugated[1] else trace.channel_names[:2]
        message = (
            f"one polarisation of {trace.name} is conjugated against the other, as when {i_name} and {q_name} are "
            "swapped or one of them is inverted. The receiver has corrected that."
        )
        warn([message])
    x_delay = pattern.wrap(-clock.time_at(0)) + left_out.before / float(lock.samples_per_symbol)
    xi_ps, xq_ps, yi_ps, yq_ps = (1e3 * wiring.skews_samples / trace.sample_rate_gsa).tolist()
    rate_ratio = float(lock.samples_per_symbol) * signal.baud_gbd / trace.sample_rate_gsa
    return {
        "dispersion_ps_per_nm": round(-float(lock.spread) / spread_per_ps_per_nm(design.link, signal), 1),
        "clock_error_ppm": round(1e6 * (rate_ratio - 1), 2),
        "delay_symbols": [round(x_delay, 3), round(float(x_delay + lock.y_delay), 3)],
        "conjugated": ("no", "one", "both")[wiring.conjugated.sum()],
        "receiver_iq_skew_ps": [round(xq_ps - xi_ps, 2), round(yq_ps - yi_ps, 2)],
        "receiver_xy_skew_ps": round(yi_ps - xi_ps, 2) if wiring.is_xy_mismatch_known else None,
        "receiver_iq_gain_db": np.round(20 * np.log10(np.abs(wiring.q_over_i)), 2).tolist(),
        "receiver_quadrature_error_degrees": np.round(np.abs(np.angle(wiring.q_over_i, deg=True)) - 90, 1).tolist(),
        "clipped_percent": round(100 * clipped_share, 4),
        "left_out_samples": [left_out.before, left_out.after],
        "loop_symbols": left_out.loop_symbols,
    }


def _checked_period(sent: Symbols, signal: Signal) -> Symbols:
    """Return one period of the sent symbols. Refuse other levels than the design's, silence and a short period."""
    sent = np.asarray(as_symbols("sent", sent), complex)
    alphabet = Alphabet.of(signal)
    head = sent[:_CHECKED_SYMBOLS]
    level_errors = np.abs(alphabet.decide(head) - head)[head != 0]
    if level_errors.max(initial=0) > _LEVEL_TOLERANCE:
        raise InputError("the sent symbols are not the design's levels: pass what `read_symbols(…).levels()` gives.")
    if np.count_nonzero(sent == 0) > _MAX_SILENT_SHARE * sent.size and 0 not in alphabet.all_points:
        raise InputError("the sent symbols have silence, in which a receiver loses the phase: play them with no gap.")
    sent = sent[: _shortest_period(sent, signal)]
    min_period = _MIN_PERIOD_SYMBOLS * signal.subcarrier_count
    if len(sent) < min_period:
        raise InputError(
            f"the sent symbols repeat after {len(sent):,}, so an equaliser would memorise their distortion: play "
            f"{min_period:,} or more."
        )
    return sent


def _shortest_period(sent: Symbols, signal: Signal) -> int:
    """Return the shortest period of the symbols if their waveform has that period too, and otherwise their number."""
    subcarriers = signal.subcarrier_count
    for period in range(subcarriers, len(sent) // 2 + 1, subcarriers):
        if len(sent) % period == 0 and _repeats_after(sent, period):
            subcarrier_cycles = np.round(np.array(signal.subcarrier_centres) * period, 9)
            are_whole_cycles = not np.any(subcarrier_cycles % 1)
            return period if are_whole_cycles else len(sent)
    return len(sent)


def _repeats_after(sent: Symbols, period: int) -> bool:
    starts_alike = np.array_equal(sent[period : period + _QUICK_COMPARISON_SYMBOLS], sent[:_QUICK_COMPARISON_SYMBOLS])
    return starts_alike and np.array_equal(sent[period:], sent[:-period])


def _search_range_ps_per_nm(link: Link, back_to_back: bool) -> float:
    """Return the largest magnitude of the dispersion to search for."""
    fibre_ps_per_nm = 0 if back_to_back else _LINK_LENGTH_MARGIN * abs(link.dispersed_km[-1] * link.ps_per_nm_km)
    return max(fibre_ps_per_nm + abs(link.precompensated_ps_per_nm), _MIN_RANGE_PS_PER_NM)
