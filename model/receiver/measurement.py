"""The receiver's entry point, `measure`, which gives a trace's SNR, BER and GMI.

`locking` synchronises the trace, and `blocks` demodulates it. This file scores each block against the sent symbols, and
joins the scores into the figures and the curves of a `Measurement`.
"""

import math
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, warn
from fiberdpd.common.options import option
from fiberdpd.common.summaries import summary
from fiberdpd.common.threads import thread_map
from fiberdpd.model.design.design import Design
from fiberdpd.model.receiver.blocks import block_ranges, demodulate_block
from fiberdpd.model.receiver.kerr import KerrBasis, build_kerr_basis
from fiberdpd.model.receiver.locking import LockedTrace, lock_figures, lock_trace, played_spread
from fiberdpd.model.receiver.spectrum import power_spectrum
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import Quality, Scores, quality_texts, sent_labels

_MAX_KEPT_SYMBOLS = 2**22  # later symbols are scored but not returned, which bounds the memory in use
_SUMMARY_STRIDE_SYMBOLS = 64  # a block's scores and phase are kept as one value for this many symbols
_MIN_SNR_DB = 2.0  # a trace is refused if any polarisation or subcarrier has a lower SNR
# The SNR along the trace is taken over this many symbols. More give a steadier curve, but dilute a glitch.
_SNR_WINDOW_SYMBOLS = 2048
_MAX_SNR_POINTS = 400
_MAX_PHASE_POINTS = 1600
# A dip this far below the median SNR gets a warning, unless the SNR stays above the second limit. At such an SNR, the
# two ends of the trace alone may cause a dip.
_WARNED_DIP_DB = 3.0
_FLAWLESS_SNR_DB = 35.0


@dataclass(frozen=True)
class Measurement:
    """What `measure` found in a scope's trace.

    `found` has these items, and so does the JSON of `fiberdpd measure`:

    - `symbols` counts the symbol pairs that were measured, and `sample_rate_gsa` is the scope's rate.
    - `polarisation_snr_db` and `subcarrier_snr_db` list the SNR of each. A trace is refused if one is below 2 dB.
    - `dispersion_ps_per_nm` is what the link and the precompensation left. The search covers ±60,000 ps/nm, or four
      times the link's dispersion if that is more.
    - `clock_error_ppm` is by how much the scope's clock is fast, up to ±500 ppm.
    - `frequency_offset_ghz` is the carrier's offset from the receiver's laser, up to ±5 GHz, with any conjugation
      undone.
    - `linewidth_khz` is that of both lasers together. A trace of 65,536 symbols gives it to within about a quarter.
    - `delay_symbols` says when the first sent symbol arrives on X and on Y, counted from the trace's first sample.
    - `conjugated` is "no", "both", or "one", which gets a warning. A swap of I and Q looks the same.
    - `receiver_iq_skew_ps`, `receiver_iq_gain_db` and `receiver_quadrature_error_degrees` compare Q with I, in X and in
      Y. With no frequency offset and no fibre, they may include the transmitter's. A skew may reach 8 symbols.
    - `receiver_xy_skew_ps` compares Y with X, and includes some of the fibre's PMD. It is None if the polarisations
      arrive unmixed, and the skew then counts in the delays.
    - `clipped_percent` is the largest share of a channel's samples that lie at the ends of its range.
    - `left_out_samples` counts the samples before and after the stretch that was measured.
    - `loop_symbols` is the trace's own period if the sent symbols are fewer or more than that, and otherwise None.
    """

    name: str  # the name of the trace
    quality: Quality
    found: dict[str, Any]  # what lay between the sent symbols and the trace, such as the lasers' frequency offset
    symbols: Symbols  # the first 4,194,304 symbol pairs that were recovered, in levels
    sent: Symbols  # the symbols that were sent in their places
    curves: dict[str, Array]  # the spectrum, and the phase and the SNR along the trace, for the report's plots

    def __repr__(self) -> str:
        count = self.found.get("symbols", len(self.symbols))
        return summary("Measurement", [self.name, f"{count:,} symbol pairs", *quality_texts(self.quality)])

    def to_dict(self) -> dict[str, Any]:
        """Return the fields of `quality` and the items of `found` together, as the command's JSON has them."""
        return asdict(self.quality) | self.found


def measure(design: Design, sent: Symbols, trace: Trace, *, back_to_back: bool = False) -> Measurement:
    """Recover the symbols from a scope's trace, and measure their SNR, BER and GMI.

    Only the stretch in which the sent symbols run without a break is measured. Their presence alone decides that, down
    to an SNR of about −6 dB. Beside a cut, up to 128 more symbols of each subcarrier and the dispersion's spread are
    excluded. In a long trace, the stretch must reach either end or fill 4 % of the trace.

    A break within about 3,000 symbols of an end excludes that end, and any other break is refused. At a high SNR, a
    jump in the timing counts as a break from about 0.2 symbols of a subcarrier.

    Each subcarrier is equalised and tracked alone, so they may start at any phases.

    Args:
        design: The design. Its signal is used, and of its link only the range of dispersion to search.
        sent: One period of the symbols that were played, N × 2 complex, in levels.
        trace: What `read_trace` returned, or `Trace(samples, sample_rate_gsa)`.
        back_to_back: Whether there was no fibre between the transmitter and the receiver.

    Returns:
        The figures of merit, the impairments that were found, and the recovered symbols.

    Raises:
        InputError: If the pattern cannot be found in the trace. The message names the likely cause.
    """
    locked_trace = lock_trace(design, sent, trace, back_to_back)
    if back_to_back and played_spread(design, locked_trace.clock) is None:
        message = (
            f"{trace.name} has dispersion that is not the design's precompensation, so it is taken to have passed a "
            f"fibre: leave {option('back_to_back')} out."
        )
        warn([message])
        back_to_back = False
    return measure_locked_trace(design, locked_trace, back_to_back)


def measure_locked_trace(design: Design, locked_trace: LockedTrace, back_to_back: bool) -> Measurement:
    """Demodulate and score a trace that is already locked. With `back_to_back`, no Kerr phase is fitted."""
    trace, pattern, clock, left_out, _ = locked_trace
    alphabet = Alphabet.of(design.signal)
    ranges = block_ranges(trace, pattern, clock)
    kerr = KerrBasis.empty(pattern) if back_to_back else build_kerr_basis(pattern, clock.lock, design.link)
    blocks = _summarise_blocks(locked_trace, alphabet, ranges, kerr)

    scores = Scores.joined([block.scores for block in blocks])
    snrs_db = _snrs_by_part_db(blocks)
    _check_min_snr(trace, snrs_db)
    _warn_of_snr_dip(trace, left_out.before, scores)

    phase_samples, phase_rad, cycles_per_sample = _join_phases(blocks)
    walk_variance = max(float(np.mean([block.walk_variance for block in blocks])), 0)
    symbol_count = sum(map(len, ranges)) * pattern.subcarriers
    figures = {
        "symbols": symbol_count,
        "sample_rate_gsa": trace.sample_rate_gsa,
        "frequency_offset_ghz": round(cycles_per_sample * trace.sample_rate_gsa, 6) + 0.0,  # the sum turns −0.0 to 0.0
        # The lasers' phase gains a variance of 2π · linewidth / symbol rate in each symbol.
        "linewidth_khz": round(1e6 * walk_variance * design.signal.one_subcarrier.baud_gbd / (2 * math.pi), 1),
        **lock_figures(design, locked_trace),
        **{f"{part}_snr_db": values_db for part, values_db in snrs_db.items()},
    }
    frequencies_ghz, power = power_spectrum(trace)
    left_out_us = 1e-3 * left_out.before / trace.sample_rate_gsa
    curves = {
        "ghz": frequencies_ghz,
        "power": power,
        "microseconds": 1e-3 * phase_samples / trace.sample_rate_gsa + left_out_us,
        "phase_rad": phase_rad,
        "snr_db": scores.segment_snrs_db(min(_MAX_SNR_POINTS, max(symbol_count // _SNR_WINDOW_SYMBOLS, 1))),
    }
    received = np.concatenate([block.received for block in blocks])
    sent = np.concatenate([block.sent for block in blocks])
    return Measurement(trace.name, scores.quality(alphabet), figures, received, sent, curves)


class _BlockSummary(NamedTuple):
    """The part of a demodulated block that is kept, so that a long trace fits in memory."""

    scores: Scores
    error_energies: Array  # subcarriers × polarisations
    sent_energies: Array  # subcarriers × polarisations
    walk_variance: float  # of the lasers' phase, in rad² per symbol of a subcarrier
    phase_samples: Array  # the samples of the trace at which `phase_rad` is given
    phase_rad: Array  # of the middle subcarrier, including the frequency offset
    received: Symbols  # empty once `_MAX_KEPT_SYMBOLS` have been kept
    sent: Symbols  # the same length as `received`


def _summarise_blocks(
    locked_trace: LockedTrace, alphabet: Alphabet, ranges: list[range], kerr: KerrBasis
) -> list[_BlockSummary]:
    """Demodulate and score the blocks, on all cores."""
    trace, pattern, clock = locked_trace.trace, locked_trace.pattern, locked_trace.clock
    subcarriers = pattern.subcarriers
    is_pilot = alphabet.is_pilot(pattern.period)
    labels = sent_labels(pattern.levels, alphabet)

    def summarise(symbols: range) -> _BlockSummary:
        block = demodulate_block(trace, pattern, clock, symbols, kerr)
        lock = block.lock
        scores = Scores.of(block.received, block.sent, labels[block.rows, [0, 1]], ~is_pilot[block.rows], alphabet)
        squared_errors = np.abs(block.received - block.sent) ** 2

        phase_offsets = np.arange(0, len(symbols), _SUMMARY_STRIDE_SYMBOLS) * subcarriers * lock.samples_per_symbol
        phase_samples = lock.sample_at(subcarriers * symbols.start) + phase_offsets
        phase_rad = block.carrier_phases[subcarriers // 2].phase_rad[::_SUMMARY_STRIDE_SYMBOLS]

        earlier_symbols = (symbols.start - ranges[0].start) * subcarriers
        kept_symbols = max(_MAX_KEPT_SYMBOLS - earlier_symbols, 0)
        return _BlockSummary(
            scores=scores.merge_groups(_SUMMARY_STRIDE_SYMBOLS),
            error_energies=squared_errors.reshape(-1, subcarriers, 2).sum(axis=0),
            sent_energies=np.sum(np.abs(block.sent.reshape(-1, subcarriers, 2)) ** 2, axis=0),
            walk_variance=float(np.mean([carrier.walk_variance for carrier in block.carrier_phases])),
            phase_samples=phase_samples,
            phase_rad=phase_rad + 2 * np.pi * lock.frequency_offset * phase_samples,
            received=block.received[:kept_symbols].astype(np.complex64),
            sent=block.sent[:kept_symbols].astype(np.complex64),
        )

    with threadpool_limits(1):
        return thread_map(summarise, ranges, "recovering")


def _snrs_by_part_db(blocks: list[_BlockSummary]) -> dict[str, list[float]]:
    """Return the SNR of each polarisation and of each subcarrier, under the keys of those two names."""
    error_energies = np.maximum(np.sum([block.error_energies for block in blocks], axis=0), 1e-30)
    sent_energies = np.sum([block.sent_energies for block in blocks], axis=0)

    def snrs_db(summed_axis: int) -> list[float]:
        return np.round(10 * np.log10(sent_energies.sum(summed_axis) / error_energies.sum(summed_axis)), 3).tolist()

    return {"polarisation": snrs_db(0), "subcarrier": snrs_db(1)}


def _check_min_snr(trace: Trace, snrs_db: dict[str, list[float]]) -> None:
    """Refuse a trace in which any polarisation or subcarrier is mostly noise."""
    for part, values_db in snrs_db.items():
        if min(values_db) < _MIN_SNR_DB:
            listing = ", ".join(f"{snr_db:.1f}" for snr_db in values_db)
            raise InputError(
                f"{trace.name} holds mostly noise or other symbols than were sent, with SNRs by "
                f"{part} of {listing} dB: check the symbols, the design's signal and the light."
            )


def _warn_of_snr_dip(trace: Trace, first_sample: int, scores: Scores) -> None:
    """Warn if the SNR dips somewhere. `trace` is the measured part, which begins at `first_sample` of the recording."""
    window_count = max(len(scores.counts) * _SUMMARY_STRIDE_SYMBOLS // _SNR_WINDOW_SYMBOLS, 1)
    snrs_db = scores.segment_snrs_db(window_count)
    if snrs_db.min() < min(np.median(snrs_db) - _WARNED_DIP_DB, _FLAWLESS_SNR_DB):
        sample = first_sample + round((snrs_db.argmin() + 0.5) / len(snrs_db) * len(trace))
        message = (
            f"the SNR of {trace.name} falls to {snrs_db.min():.1f} dB near sample {sample:,}, from "
            f"{np.median(snrs_db):.1f}. That counts in its figures: look for a glitch, or for a pattern that does not "
            "join at its ends."
        )
        warn([message])


def _join_phases(blocks: list[_BlockSummary]) -> tuple[Array, Array, float]:
    """Join the blocks' carrier phases into one curve for a plot.

    Each block's equaliser adds an arbitrary constant to its phase, so the blocks are joined by their slopes.

    Returns:
        The samples of the curve's points; the phase there without its mean slope, in radians; and that slope, which is
        the frequency offset in cycles per sample.
    """
    samples = np.concatenate([block.phase_samples for block in blocks])
    slopes = np.concatenate([np.diff(block.phase_rad) / np.diff(block.phase_samples) for block in blocks])
    slope_samples = np.concatenate([_midpoints(block.phase_samples) for block in blocks])
    steps_rad = np.diff(samples) * np.interp(_midpoints(samples), slope_samples, slopes)
    phase_rad = np.cumsum(np.r_[0, steps_rad])
    mean_slope, intercept = np.polyfit(samples, phase_rad, 1)
    detrended_rad = phase_rad - mean_slope * samples - intercept
    stride = len(samples) // _MAX_PHASE_POINTS + 1
    return samples[::stride], detrended_rad[::stride], float(mean_slope / (2 * np.pi))


def _midpoints(values: Array) -> Array:
    return (values[1:] + values[:-1]) / 2
