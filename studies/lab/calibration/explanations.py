"""Which of the things that go on in a lab a capture supports. No table takes part, so it shares no fit's assumptions.

To first order, the distortion is a sum of one field for each span, and that field depends only on the dispersion at
which the span starts. So the spans' fields are computed once, along a link that is far too long at both ends. Every
length and every precompensation is then a window of that row. For each window, least squares gives the strength of the
fibre's field, and how much of a known predistortion is there beside it. Where a transceiver's own distortion
explains much that no fibre does, that is fitted beside them too.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.progress import waiting
from fiberdpd.common.threads import check_interrupt, thread_map
from fiberdpd.model.design.link import MAX_SPANS, Link
from fiberdpd.model.design.propagation import dispersion_per_km, spread_symbols
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.pulse import matched_symbols, shaped_spectrum, subcarrier_responses
from fiberdpd.model.fibre.steps import kerr_points, samples_per_symbol, steps_for
from fiberdpd.model.fibre.transceiver import SUBCARRIER_BLOCK
from fiberdpd.studies.lab.calibration.capture_fields import Normal, seen_by_a_receiver
from fiberdpd.studies.lab.calibration.evidence import CalibrationData, conjugated
from fiberdpd.studies.lab.calibration.memoryless import memoryless_fields

LONGEST = 3.5  # times the link file's length
_ROWS, _HELD_ROWS = 8192, 4096  # of the capture: a handful of numbers needs no more
_OFFSETS = 3  # at which a free precompensation is tried within a span
_CLEARLY_MORE = 1.06  # of the error, that a less usual explanation must account for

# A transceiver's distortion is notable if it is this far above its standard error, and this large beside the fibre's.
_TRANSCEIVER_SIGNIFICANCE = 10
_TRANSCEIVER_SHARE = 0.15


@dataclass(frozen=True)
class Explanation:
    conjugated: bool
    precompensated_km: float  # as the link counts its dispersion
    spans: int
    strength: float  # of the fibre's distortion, over the link file's
    predistortion: float  # how much of the known one is there: about 0, or about 1
    explained: float  # the share of the error
    significance: float  # the distortion's size over its standard error
    held_back_db: dict[str, float]  # the error there: as it is, and less the field of the file's link and of this one
    left: float  # the energy of the error that remains, in the rows that were fitted
    transceiver: Array | None = None  # how much of each of `memoryless_fields` is there, if that is notable
    transceiver_share: float = 0.0  # of the error


class _Equations(NamedTuple):
    """The equations of the spans' fields, then of the known predistortion, then of `memoryless_fields`."""

    starts_km: Array  # each span's dispersion
    fitting: Normal
    held: Normal
    conjugated: bool


def explain(design: Design, evidence: CalibrationData, correction: Symbols) -> Explanation:
    """The likeliest. `correction` is the predistortion that may have been playing."""
    link = design.link
    own_km = design.link.precompensated_km
    count = len(link.each_span)
    span_km = link.dispersed_km[-1] / len(link.each_span)
    longest = min(math.ceil(LONGEST * count) + 1, MAX_SPANS)
    # As designed; with none; and with the other sign, where the modulator may have turned the precompensation too.
    named = dict.fromkeys([(False, own_km), (False, 0.0), (True, own_km), (True, -own_km), (True, 0.0)])
    free = [(False, own_km + span_km * (count + step / _OFFSETS)) for step in range(_OFFSETS) if span_km]

    def best_of(task: tuple[bool, float], slides: bool) -> tuple[Explanation, Explanation]:
        row = _row(design, link.with_spans(min(longest + count * slides, MAX_SPANS)), evidence, correction, *task)
        firsts = range(3 * count) if slides else range(1)
        fibre_alone, with_transceiver = (
            _best_window(row, evidence, count, longest, firsts, beside) for beside in (False, True)
        )
        return fibre_alone, with_transceiver

    with waiting("explanations"):
        tasks = [*((task, False) for task in named), *((task, True) for task in free)]
        alone, beside = map(_likeliest, zip(*thread_map(lambda task: best_of(*task), tasks), strict=True))
    more = (alone.left - beside.left) / alone.left  # of the error, that only a transceiver explains
    rows = min(_ROWS, evidence.stretches[-1].start - evidence.stretches[0].start)
    notable = 4 * rows * more > _TRANSCEIVER_SIGNIFICANCE**2 and more > _TRANSCEIVER_SHARE * beside.explained
    return beside if notable else alone


def _likeliest(explanations: Sequence[Explanation]) -> Explanation:
    """They are in order, from the more usual to the less."""
    best, *others = explanations
    for other in others:
        if other.explained > _CLEARLY_MORE * best.explained and other.significance > 5:
            best = other
    return best


def _best_window(
    row: _Equations, evidence: CalibrationData, own_spans: int, longest: int, firsts: range, beside_transceiver: bool
) -> Explanation:
    count = len(row.starts_km)
    reduced = Normal.beside_the_rest if beside_transceiver else Normal.of_first
    normal = reduced(row.fitting, count + 1)
    held = reduced(row.held, count + 1)
    first, stop = np.array([(a, b) for a in firsts for b in range(a + 1, min(a + longest, count) + 1)]).T
    gram = np.pad(normal.gram[:count, :count].cumsum(0).cumsum(1), ((1, 0), (1, 0)))
    power = gram[stop, stop] - 2 * gram[first, stop] + gram[first, first]
    sums = np.pad(np.cumsum([normal.target[:count], normal.gram[count, :count]], axis=1), ((0, 0), (1, 0)))
    target, shared = sums[:, stop] - sums[:, first]
    own_power = normal.gram[count, count] + 1e-30
    own_target = normal.target[count]
    # A share below 0 would only stand in for the fibre, since the predistortion is nearly its opposite.
    share = np.maximum((own_target * power - shared * target) / np.maximum(own_power * power - shared**2, 1e-30), 0)
    strength = np.maximum(target - share * shared, 0) / power
    removed = 2 * (strength * target + share * own_target) - strength**2 * power - 2 * strength * share * shared
    removed -= share**2 * own_power
    at = int(removed.argmax())

    def values(spans: int, fibre: float) -> Array:
        window = np.zeros(count + 1)
        window[first[at] : min(first[at] + spans, count)] = fibre
        window[count] = share[at]
        return window

    def left_db(spans: int, fibre: float) -> float:
        return evidence.over_signal_db(held.left(values(spans, fibre)), _held_rows(evidence))

    spans = int(stop[at] - first[at])
    fibre = float(strength[at])
    return Explanation(
        conjugated=row.conjugated,
        precompensated_km=-float(row.starts_km[first[at]]),
        spans=spans,
        strength=fibre,
        predistortion=float(share[at]),
        explained=float(removed[at] / normal.energy),
        significance=math.sqrt(max(removed[at], 0) * 4 * normal.symbols / normal.energy),
        held_back_db={"without": left_db(0, 0), "before": left_db(own_spans, 1), "after": left_db(spans, fibre)},
        left=float(normal.energy - removed[at]),
        transceiver=row.fitting.best_rest(values(spans, fibre)) if beside_transceiver else None,
        transceiver_share=float(1 - normal.energy / row.fitting.energy),
    )


def _held_rows(evidence: CalibrationData) -> range:
    return evidence.stretches[-1][:_HELD_ROWS]


def _row(
    design: Design, link: Link, evidence: CalibrationData, correction: Symbols, is_conjugated: bool, undone_km: float
) -> _Equations:
    count = design.signal.subcarrier_count
    if is_conjugated:
        evidence = evidence.conjugated(count)
        correction = conjugated(correction, count)
    held = _held_rows(evidence)
    rows = np.arange(max(held.start - _ROWS, evidence.stretches[0].start), held.stop)
    # These rows, and as many on either side as a pulse spreads over, stand for the whole periodic block.
    margin = math.ceil(spread_symbols(link.precompensating(undone_km * link.ps_per_nm_km), design.signal)) + 64
    margin += (rows[0] - margin) % count
    whole = SUBCARRIER_BLOCK * count if count > 1 else 1
    around = np.arange(whole * scipy.fft.next_fast_len(-(-(len(rows) + 2 * margin) // whole))) + rows[0] - margin
    starts_km = np.array(link.dispersed_km[:-1]) - undone_km
    symbols = evidence.sent[around % len(evidence.sent)]
    spans = [
        each[margin:][: len(rows)]
        for each in _span_fields(replace(design, link=link), symbols, starts_km, evidence.launch_dbm)
    ]
    transceiver = memoryless_fields(design, evidence.sent, around)[:, margin:][:, : len(rows)]
    fields = np.array([*spans, correction[rows], *transceiver, evidence.error[rows]], np.complex64)
    fitting, held_back = (
        seen_by_a_receiver(np.ascontiguousarray(fields[:, part]), evidence.sent, rows[part], evidence.weights, count)
        for part in (slice(-len(held)), slice(-len(held), None))
    )
    return _Equations(starts_km, fitting, held_back, is_conjugated)


def _span_fields(design: Design, symbols: Symbols, starts_km: Array, launch_dbm: float) -> Iterator[Symbols]:
    """jκ∫f(z)·|u|²u dz over each span, as a receiver sees it, at the scale of the symbols."""
    link = design.link
    signal = design.signal
    oversampling = samples_per_symbol(link, signal)
    energy = np.mean(np.sum(np.abs(symbols) ** 2, axis=1))
    frequency = scipy.fft.fftfreq(oversampling * len(symbols), 1 / oversampling)
    pulses = subcarrier_responses(link.precompensating(0), signal, len(symbols), len(frequency))
    spectrum = shaped_spectrum(symbols, pulses).astype(np.complex64)
    rad_per_km = 0.5 * dispersion_per_km(link, signal) * (2 * np.pi * frequency) ** 2

    for span, start_km in zip(link.each_span, starts_km, strict=True):
        check_interrupt()
        steps = min(steps_for(link, signal, span, -30, signal.baud_gbd * signal.width_bauds), 8)
        total = np.zeros_like(spectrum)
        for km, effective_km in zip(*kerr_points(span, steps), strict=True):
            phase = (rad_per_km * (start_km + link.dispersion_share(span) * km) % (2 * np.pi)).astype(np.float32)
            dispersed = np.cos(phase) + np.complex64(1j) * np.sin(phase)
            u = scipy.fft.ifft(spectrum * dispersed, norm="forward")
            u *= np.sum(u.real**2 + u.imag**2, axis=0) * np.float32(effective_km)
            total += scipy.fft.fft(u, norm="forward") * dispersed.conj()
        scale = 1j * link.kappa_per_km(launch_dbm) * link.kerr_share(span) / (energy * len(pulses))
        yield (matched_symbols(total, pulses, len(symbols)) * scale).astype(np.complex64)
