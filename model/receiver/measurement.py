"""The figures of a trace."""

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
from fiberdpd.model.design.sections import Design
from fiberdpd.model.receiver.blocks import block_ranges, recover
from fiberdpd.model.receiver.inspection import power_spectrum
from fiberdpd.model.receiver.kerr import Kerr, kerr_of
from fiberdpd.model.receiver.locking import Locked, lock_figures, locked, played_spread
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import Quality, Scores, quality_texts, sent_labels

MOST_KEPT_SYMBOLS = 2**22
_CELL_SYMBOLS = 64
_LEAST_SNR_DB = 2.0
_MOST_POINTS = 400  # of a curve along the trace
_UNEVEN_DB = 3.0
_FLAWLESS_DB = 35.0  # above it, the two ends of a trace may show


@dataclass(frozen=True)
class Measurement:
    """What `measure` found in a scope's trace."""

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

    Only the stretch in which the pattern runs unbroken is measured; `found["left_out_samples"]` counts the rest.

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
    lock = locked(design, sent, trace, back_to_back)
    if back_to_back and played_spread(design, lock.clock) is None:
        message = (
            f"{trace.name} has dispersion that is not the design's precompensation, so it is taken to have passed a "
            f"fibre: leave {option('back_to_back')} out."
        )
        warn([message])
        back_to_back = False
    return measured(design, lock, back_to_back)


def measured(design: Design, lock: Locked, back_to_back: bool) -> Measurement:
    trace, pattern, clock, left_out, _ = lock
    alphabet = Alphabet.of(design.signal)
    ranges = block_ranges(trace, pattern, clock)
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
    _check_snrs(trace, left_out.before, snrs_db, scores)
    microseconds, phase_rad, offset = _phase_along(trace, parts)
    microseconds += 1e-3 * left_out.before / trace.sample_rate_gsa
    walk = max(float(np.mean([part.walk for part in parts])), 0)
    found = {
        "symbols": sum(map(len, ranges)) * pattern.subcarriers,
        "sample_rate_gsa": trace.sample_rate_gsa,
        "frequency_offset_ghz": round(offset * trace.sample_rate_gsa, 6) + 0.0,
        "linewidth_khz": round(1e6 * walk * design.signal.one_subcarrier.baud_gbd / (2 * math.pi), 1),
        **lock_figures(design, lock),
        **snrs_db,
    }
    ghz, power = power_spectrum(trace)
    curves = {"ghz": ghz, "power": power, "microseconds": microseconds, "phase_rad": phase_rad}
    curves["snr_db"] = scores.snrs_along_db(min(_MOST_POINTS, max(found["symbols"] // 2048, 1)))
    received = np.concatenate([part.received for part in parts])
    kept = np.concatenate([part.sent for part in parts])
    return Measurement(trace.name, scores.quality(alphabet), found, received, kept, curves)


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


def _snrs_db(parts: list[_Part]) -> dict[str, list[float]]:
    errors = np.maximum(np.sum([part.errors for part in parts], axis=0), 1e-30)
    energies = np.sum([part.energies for part in parts], axis=0)
    return {
        f"{name}_snr_db": np.round(10 * np.log10(energies.sum(axis) / errors.sum(axis)), 3).tolist()
        for name, axis in (("polarisation", 0), ("subcarrier", 1))
    }


def _check_snrs(trace: Trace, first_sample: int, snrs_db: dict[str, list[float]], scores: Scores) -> None:
    for name, each in snrs_db.items():
        if min(each) < _LEAST_SNR_DB:
            listed = ", ".join(f"{snr_db:.1f}" for snr_db in each)
            raise InputError(
                f"{trace.name} holds mostly noise or other symbols than were sent, with SNRs by "
                f"{name.split('_')[0]} of {listed} dB: check the symbols, the design's signal and the light."
            )
    along_db = scores.snrs_along_db(max(len(scores.counts) * _CELL_SYMBOLS // 2048, 1))
    if along_db.min() < min(np.median(along_db) - _UNEVEN_DB, _FLAWLESS_DB):
        sample = first_sample + round((along_db.argmin() + 0.5) / len(along_db) * len(trace))
        message = (
            f"the SNR of {trace.name} falls to {along_db.min():.1f} dB near sample {sample:,}, from "
            f"{np.median(along_db):.1f}. That counts in its figures: look for a glitch, or for a pattern that does not "
            "join at its ends."
        )
        warn([message])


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
