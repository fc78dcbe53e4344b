"""The figures of a trace."""

import math
from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.progress import waiting
from fiberdpd.common.threads import thread_map
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import spread_per_ps_per_nm
from fiberdpd.model.receiver.acquisition import acquire
from fiberdpd.model.receiver.blocks import block_ranges, recover
from fiberdpd.model.receiver.clock import Clock
from fiberdpd.model.receiver.inspection import check_channels, power_spectrum
from fiberdpd.model.receiver.kerr import Kerr, kerr_of
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import Quality, Scores, sent_labels

MOST_KEPT_SYMBOLS = 2**22
LEAST_PERIOD = 512  # symbols of each subcarrier, like the next two
_LEAST_SYMBOLS = 1024
_SHORTEST_TRACE_SYMBOLS = 3072
_CELL_SYMBOLS = 64
_LEAST_SNR_DB = 2.0
_LEAST_RANGE_PS_PER_NM = 60_000
_LONGEST_LINK = 4  # times the design's
_MOST_POINTS = 400  # of a curve along the trace
_UNEVEN_DB = 3.0


@dataclass(frozen=True)
class Measurement:
    """`found` is what lay between the sent symbols and the trace, under the keys that `measure --json` has.

    `symbols` are the first 4,194,304 that were recovered, in levels, and `sent` those that they stand for.
    """

    name: str  # the trace's
    quality: Quality
    found: dict[str, Any]
    symbols: Symbols = field(repr=False)
    sent: Symbols = field(repr=False)
    curves: dict[str, Array] = field(repr=False)  # for the page

    def to_dict(self) -> dict[str, Any]:
        return asdict(self.quality) | self.found


def measure(design: Design, sent: Symbols, trace: Trace, *, back_to_back: bool = False) -> Measurement:
    """Recover the symbols from a scope's trace. `sent` is one period of them, in levels.

    Of the design it takes the signal, and from its link only how much dispersion to search.
    """
    return measured(design, trace, *locked(design, sent, trace, back_to_back), back_to_back)


def measured(
    design: Design, trace: Trace, pattern: Pattern, clock: Clock, clipped: float, back_to_back: bool
) -> Measurement:
    alphabet = Alphabet.of(design.signal)
    ranges = block_ranges(trace, pattern, clock)
    if len(ranges[0]) < _LEAST_SYMBOLS:
        raise _too_short(trace, _LEAST_SYMBOLS * pattern.subcarriers + 2 * pattern.memory_symbols(clock.lock.spread))
    is_pilot = alphabet.is_pilot(pattern.period)
    labels = sent_labels(pattern.levels, alphabet)
    kerr = Kerr.absent(pattern) if back_to_back else kerr_of(pattern, clock.lock, design.link)

    def scored(symbols: range) -> _Part:
        block = recover(trace, pattern, clock, symbols, kerr)
        room = max(MOST_KEPT_SYMBOLS - (symbols.start - ranges[0].start) * pattern.subcarriers, 0)
        scores = Scores.of(block.received, block.sent, labels[block.rows, [0, 1]], ~is_pilot[block.rows], alphabet)
        errors = np.abs(block.received - block.sent) ** 2
        middle = block.carriers[pattern.subcarriers // 2]
        cells = np.arange(0, len(symbols), _CELL_SYMBOLS) * pattern.subcarriers * block.lock.samples_per_symbol
        samples = block.lock.sample_at(pattern.subcarriers * symbols.start) + cells
        return _Part(
            scores=scores.summed(_CELL_SYMBOLS),
            errors=errors.reshape(-1, pattern.subcarriers, 2).sum(axis=0),
            energies=np.sum(np.abs(block.sent.reshape(-1, pattern.subcarriers, 2)) ** 2, axis=0),
            walk=float(np.mean([each.walk for each in block.carriers])),
            samples=samples,
            phase=middle.phase[::_CELL_SYMBOLS] + 2 * np.pi * block.lock.offset * samples,
            received=block.received[:room].astype(np.complex64),
            sent=block.sent[:room].astype(np.complex64),
        )

    with threadpool_limits(1):
        parts = thread_map(scored, ranges, "recovering")
    scores = Scores.joined([part.scores for part in parts])
    snrs_db = _snrs_db(parts)
    _check_snrs(trace, snrs_db, scores)
    microseconds, phase_rad, offset = _phase_along(trace, parts)
    walk = max(float(np.mean([part.walk for part in parts])), 0)
    found = {
        "symbols": sum(map(len, ranges)) * pattern.subcarriers,
        "sample_rate_gsa": trace.sample_rate_gsa,
        "frequency_offset_ghz": round(offset * trace.sample_rate_gsa, 6) + 0.0,
        "linewidth_khz": round(1e6 * walk * design.signal.one_subcarrier.baud_gbd / (2 * math.pi), 1),
        **lock_figures(design, trace, pattern, clock),
        "clipped_percent": round(100 * clipped, 4),
        **snrs_db,
    }
    ghz, power = power_spectrum(trace)
    curves = {"ghz": ghz, "power": power, "microseconds": microseconds, "phase_rad": phase_rad}
    curves["snr_db"] = scores.snrs_along_db(min(_MOST_POINTS, max(found["symbols"] // 2048, 1)))
    received, kept = (
        np.concatenate(each) for each in zip(*((part.received, part.sent) for part in parts), strict=True)
    )
    return Measurement(trace.name, scores.quality(alphabet), found, received, kept, curves)


def locked(design: Design, sent: Symbols, trace: Trace, back_to_back: bool) -> tuple[Pattern, Clock, float]:
    """With every check of the input. Also returns the share of the samples that is clipped."""
    expect(design, Design, "pass what `load_design` returned.")
    expect(trace, Trace, "pass what `read_trace` returned, or `Trace(samples, sample_rate_gsa)`.")
    signal = design.signal
    sent = _checked_period(sent, signal)
    band_ghz = signal.baud_gbd * signal.width_bauds
    if trace.sample_rate_gsa < band_ghz:
        raise InputError(
            f"{trace.name} has a wrong rate, or too low a one: {trace.sample_rate_gsa:g} GSa/s cannot hold a band of "
            f"{band_ghz:.4g} GHz. Correct --sample-rate-gsa or signal.baud_gbd, or sample faster."
        )
    least = max(_SHORTEST_TRACE_SYMBOLS, _LEAST_SYMBOLS * signal.subcarrier_count)
    if len(trace) < least * trace.sample_rate_gsa / signal.baud_gbd:
        raise _too_short(trace, least)
    with waiting("finding the symbols"), threadpool_limits(1):
        clipped = check_channels(trace)
        pattern = Pattern(sent, signal)
        most_ps_per_nm = _most_ps_per_nm(design.link, back_to_back)
        return pattern, acquire(trace, pattern, most_ps_per_nm * spread_per_ps_per_nm(design.link, signal)), clipped


def lock_figures(design: Design, trace: Trace, pattern: Pattern, clock: Clock) -> dict[str, Any]:
    lock = clock.overall
    wiring = lock.wiring
    signal = design.signal
    if wiring.conjugated.sum() == 1:
        i, q = trace.channel_names[2:] if wiring.conjugated[1] else trace.channel_names[:2]
        warn([
            f"one polarisation of {trace.name} is conjugated against the other, as when {i} and {q} are swapped or one "
            "of them is inverted. That is undone."
        ])  # fmt: skip
    x_delay = pattern.nearest(-clock.between(0, 0).time)
    xi, xq, yi, yq = (1e3 * wiring.skews_samples / trace.sample_rate_gsa).tolist()
    return {
        "dispersion_ps_per_nm": round(-float(lock.spread) / spread_per_ps_per_nm(design.link, signal), 1),
        "clock_error_ppm": round(
            1e6 * (float(lock.samples_per_symbol) * signal.baud_gbd / trace.sample_rate_gsa - 1), 2
        ),
        "delay_symbols": [round(x_delay, 3), round(float(x_delay + lock.y_delay), 3)],
        "conjugated": ("no", "one", "both")[wiring.conjugated.sum()],
        "receiver_iq_skew_ps": [round(xq - xi, 2), round(yq - yi, 2)],
        "receiver_xy_skew_ps": round(yi - xi, 2) if wiring.tells_x_from_y else None,
        "receiver_iq_gain_db": np.round(20 * np.log10(np.abs(wiring.q_over_i)), 2).tolist(),
        "receiver_quadrature_error_degrees": np.round(np.abs(np.angle(wiring.q_over_i, deg=True)) - 90, 1).tolist(),
    }


class _Part(NamedTuple):
    """The little that is kept of a block."""

    scores: Scores
    errors: Array  # subcarriers × polarisations, like `energies`
    energies: Array
    walk: float
    samples: Array  # at which it has `phase`
    phase: Array
    received: Symbols
    sent: Symbols


def _checked_period(sent: Symbols, signal: Signal) -> Symbols:
    if np.shape(sent)[1:] != (2,) or not np.isfinite(sent).all():
        raise InputError("the sent symbols are no finite N × 2 array: pass a column for each polarisation.")
    sent = np.asarray(sent, complex)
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
    if len(sent) < LEAST_PERIOD * count:
        raise InputError(
            f"the sent symbols repeat after {len(sent):,}, so an equaliser would learn their distortion by heart: play "
            f"{LEAST_PERIOD * count:,} or more."
        )
    return sent


def _most_ps_per_nm(link: Link, back_to_back: bool) -> float:
    fibre = 0 if back_to_back else _LONGEST_LINK * abs(link.dispersed_km[-1] * link.ps_per_nm_km)
    return max(fibre + abs(link.precompensated_ps_per_nm), _LEAST_RANGE_PS_PER_NM)


def _too_short(trace: Trace, symbols: int) -> InputError:
    return InputError(
        f"{trace.name} is too short, with {len(trace):,} samples at {trace.sample_rate_gsa:g} GSa/s: record "
        f"{symbols:,} symbols or more."
    )


def _snrs_db(parts: list[_Part]) -> dict[str, list[float]]:
    errors = np.maximum(np.sum([part.errors for part in parts], axis=0), 1e-30)
    energies = np.sum([part.energies for part in parts], axis=0)
    return {
        f"{name}_snr_db": np.round(10 * np.log10(energies.sum(axis) / errors.sum(axis)), 3).tolist()
        for name, axis in (("polarisation", 0), ("subcarrier", 1))
    }


def _check_snrs(trace: Trace, snrs_db: dict[str, list[float]], scores: Scores) -> None:
    for name, each in snrs_db.items():
        if min(each) < _LEAST_SNR_DB:
            listed = ", ".join(f"{snr_db:.1f}" for snr_db in each)
            raise InputError(
                f"{trace.name} holds mostly noise or other symbols than were sent, with SNRs by "
                f"{name.split('_')[0]} of {listed} dB: check the symbols, the design's signal and the light."
            )
    along_db = scores.snrs_along_db(max(len(scores.counts) * _CELL_SYMBOLS // 2048, 1))
    if along_db.min() < np.median(along_db) - _UNEVEN_DB:
        warn([
            f"the SNR of {trace.name} falls to {along_db.min():.1f} dB at {along_db.argmin() / len(along_db):.0%} of "
            f"its length, from {np.median(along_db):.1f}. That counts in its figures: look for a glitch, or for a "
            "pattern that does not join at its ends."
        ])  # fmt: skip


def _phase_along(trace: Trace, parts: list[_Part]) -> tuple[Array, Array, float]:
    """Times, the phase without its mean slope, and that slope in cycles a sample."""
    samples = np.concatenate([part.samples for part in parts])
    slopes = np.concatenate([np.diff(part.phase) / np.diff(part.samples) for part in parts])
    middles = np.concatenate([(part.samples[1:] + part.samples[:-1]) / 2 for part in parts])
    # Each block's equaliser takes a phase of its own, so the blocks are joined by their slopes.
    phase = np.cumsum(np.r_[0, np.diff(samples) * np.interp((samples[1:] + samples[:-1]) / 2, middles, slopes)])
    slope, start = np.polyfit(samples, phase, 1)
    shown = slice(None, None, len(samples) // (4 * _MOST_POINTS) + 1)
    left = phase - slope * samples - start
    return 1e-3 * samples[shown] / trace.sample_rate_gsa, left[shown], float(slope / (2 * np.pi))
