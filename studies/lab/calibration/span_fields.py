"""The first-order distortion of each span of a link, as a least-squares problem against a capture.

The fields come from the Manakov equation, and no table takes part. `explanations.py` searches the equations for the
spans that the capture went through.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.threads import check_interrupt
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import dispersion_per_km, spread_symbols
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import matched_symbols, shaped_spectrum, subcarrier_responses
from fiberdpd.model.fibre.steps import default_step_count, kerr_points, samples_per_symbol
from fiberdpd.model.fibre.transceiver import SUBCARRIER_BLOCK
from fiberdpd.studies.lab.calibration.capture_data import CalibrationData
from fiberdpd.studies.lab.calibration.capture_fields import equations_after_receiver
from fiberdpd.studies.lab.calibration.least_squares import NormalEquations
from fiberdpd.studies.lab.calibration.memoryless import memoryless_fields

# Only a handful of numbers are fitted, so a part of the capture is enough. More rows would take longer.
MAX_FITTED_ROWS = 8192
_MAX_HELD_BACK_ROWS = 4096

_EXTRA_MARGIN_SYMBOLS = 64  # beyond the spread of a dispersed pulse
_MAX_STEPS_PER_SPAN = 8  # more steps give more exact fields, and take longer
_NEGLIGIBLE_DBM = -30  # at this power, the dispersion alone sets the number of steps


class SpanEquations(NamedTuple):
    """The equations whose unknowns weigh each span's field, then the known predistortion, then `memoryless_fields`."""

    starts_km: Array  # the dispersion at each span's start, less the precompensation, as `Link.dispersed_km` counts it
    fitted: NormalEquations
    held_back: NormalEquations
    held_back_rows: range


def span_equations(
    design: Design, link: Link, data: CalibrationData, correction: Symbols, precompensated_km: float
) -> SpanEquations:
    """Set up the equations for the spans of `link`, on the rows around the start of the held-back stretch.

    Args:
        design: It gives the signal, and the waveform that a memoryless distortion acts on.
        link: The spans to compute fields for. Its own precompensation is not used.
        data: The captures.
        correction: What the predistorter that may have been playing adds to the symbols, N × 2 in levels.
        precompensated_km: The dispersion that the transmitter is assumed to undo.
    """
    held_back_rows = data.held_back_rows[:_MAX_HELD_BACK_ROWS]
    first_row = max(held_back_rows.start - MAX_FITTED_ROWS, data.fitted_rows.start)
    rows = np.arange(first_row, held_back_rows.stop)
    precompensated_link = link.precompensating(precompensated_km * link.ps_per_nm_km)
    padded_rows, inner = _pad_rows(rows, precompensated_link, design.signal)

    starts_km = np.array(link.dispersed_km[:-1]) - precompensated_km
    symbols = data.sent[padded_rows % len(data.sent)]
    fibre = [field[inner] for field in _span_fields(replace(design, link=link), symbols, starts_km, data.launch_dbm)]
    transceiver = memoryless_fields(design, data.sent, padded_rows)[:, inner]
    fields = np.array([*fibre, correction[rows], *transceiver, data.error[rows]], np.complex64)

    def equations_in(part: slice) -> NormalEquations:
        part_fields = np.ascontiguousarray(fields[:, part])
        return equations_after_receiver(
            part_fields, data.sent, rows[part], data.weights, design.signal.subcarrier_count
        )

    return SpanEquations(
        starts_km=starts_km,
        fitted=equations_in(slice(-len(held_back_rows))),
        held_back=equations_in(slice(-len(held_back_rows), None)),
        held_back_rows=held_back_rows,
    )


def _pad_rows(rows: Array, link: Link, signal: Signal) -> tuple[Array, slice]:
    """Extend the rows on each side by a pulse's spread, so that the block can stand in for the whole period.

    Returns:
        The rows of the block, which starts on the first subcarrier and has a fast FFT, and the slice that holds `rows`.
    """
    subcarriers = signal.subcarrier_count
    margin = math.ceil(spread_symbols(link, signal)) + _EXTRA_MARGIN_SYMBOLS
    margin += (rows[0] - margin) % subcarriers
    group_rows = SUBCARRIER_BLOCK * subcarriers if subcarriers > 1 else 1
    group_count = scipy.fft.next_fast_len(math.ceil((len(rows) + 2 * margin) / group_rows))
    return np.arange(group_rows * group_count) + rows[0] - margin, slice(margin, margin + len(rows))


def _span_fields(design: Design, symbols: Symbols, starts_km: Array, launch_dbm: float) -> Iterator[Symbols]:
    """Yield each span's distortion jκ∫f(z)·|u|²u dz after the matched filter, in the shape and unit of the symbols.

    Here u is the dispersed waveform, and f(z) is the power along the span, relative to the launch power.
    """
    link = design.link
    signal = design.signal
    oversampling = samples_per_symbol(link, signal)
    symbol_energy = np.mean(np.sum(np.abs(symbols) ** 2, axis=1))
    frequency_bauds = scipy.fft.fftfreq(oversampling * len(symbols), 1 / oversampling)
    pulses = subcarrier_responses(link.precompensating(0), signal, len(symbols), len(frequency_bauds))
    spectrum = shaped_spectrum(symbols, pulses).astype(np.complex64)
    rad_per_km = 0.5 * dispersion_per_km(link, signal) * (2 * np.pi * frequency_bauds) ** 2
    band_ghz = signal.baud_gbd * signal.width_bauds

    for span, start_km in zip(link.each_span, starts_km, strict=True):
        check_interrupt()
        steps = min(default_step_count(link, signal, span, _NEGLIGIBLE_DBM, band_ghz), _MAX_STEPS_PER_SPAN)
        distortion = np.zeros_like(spectrum)
        for position_km, effective_km in zip(*kerr_points(span, steps), strict=True):
            dispersed_km = start_km + link.dispersion_share(span) * position_km
            phase_rad = (rad_per_km * dispersed_km % (2 * np.pi)).astype(np.float32)
            dispersion = np.cos(phase_rad) + np.complex64(1j) * np.sin(phase_rad)
            waveform = scipy.fft.ifft(spectrum * dispersion, norm="forward")
            waveform *= np.sum(waveform.real**2 + waveform.imag**2, axis=0) * np.float32(effective_km)
            distortion += scipy.fft.fft(waveform, norm="forward") * dispersion.conj()
        scale = 1j * link.kappa_per_km(launch_dbm) * link.kerr_share(span) / (symbol_energy * len(pulses))
        yield (matched_symbols(distortion, pulses, len(symbols)) * scale).astype(np.complex64)
