"""The page of one or more measured traces, which `fiberdpd measure` writes.

The measurement itself is in `model/receiver/`. This file only arranges its results as tables and plots.
"""

from collections.abc import Sequence

import numpy as np

from fiberdpd.common.arguments import checked_list
from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.receiver.measurement import Measurement
from fiberdpd.model.symbols.ber import BER_COLUMNS
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import BOUNDS_NOTE, Study

LEFT_OUT_HEADING = "Left out of the measurement: the samples that lie outside the pattern"
HEADINGS = {
    "symbols": "symbols measured",
    "linewidth_khz": "linewidth of both lasers, kHz",
    "conjugated": "conjugated polarisations",
    "x_delay_symbols": "delay of X, symbols",
    "y_delay_symbols": "delay of Y, symbols",
    "receiver_xq_skew_ps": "receiver's skew of XQ, ps",
    "receiver_yq_skew_ps": "receiver's skew of YQ, ps",
    "receiver_y_skew_ps": "receiver's skew of Y, ps",
    "loop_symbols": "symbols in the loop",
}
_METHOD_NOTES = (
    "The receiver knows the sent symbols, but never uses a symbol to correct that same symbol. Its equaliser is "
    "fitted to other symbols of the pattern, and its phase is estimated from the neighbours.",
    "The part of the phase that follows the sent power is nonlinear distortion, so it stays in the error.",
    "An interval covers only the noise of its own trace, and not any drift between traces.",
)

_PLOTTED_SYMBOLS = 3000
_BINS_PER_PLOTTED_POINT = 4  # of the spectrum

_MAIN_COLUMNS = ("snr_db", "snr_db_ci", "ber", "ber_ci", "q_db", "q_db_ci", "gmi_bits", "gmi_bits_ci", "symbols")
_QUALITY_COLUMNS = (*_MAIN_COLUMNS, *(column for column in BER_COLUMNS if column not in _MAIN_COLUMNS))
_CHANNEL_COLUMNS = ("dispersion_ps_per_nm", "clock_error_ppm", "frequency_offset_ghz", "linewidth_khz", "conjugated")


def trace_study(measurements: Sequence[Measurement]) -> Study:
    """Gather measured traces into a study, with plots of the one that has the best SNR.

    Args:
        measurements: What `measure` returned for each trace.

    Returns:
        A study. Its tables `quality` (SNR, BER, Q and GMI) and `found` (dispersion, clock, lasers and skews) have a
        row for each trace, and `left_out` one for each trace that was measured only in part. `spectrum`,
        `constellation`, `phase` and `snr` are those of the best trace.
    """
    measurements = checked_list("measurements", measurements, Measurement, "pass a list of what `measure` returned.")
    if not measurements:
        raise InputError("there is no trace to report on: pass a list of what `measure` returned.")
    best = max(measurements, key=lambda measurement: measurement.quality.snr_db)
    times_us = best.curves["microseconds"]
    # Each SNR is that of one of several equal stretches of the trace, and is plotted at the middle of its stretch.
    snr_times_us = np.linspace(times_us[0], times_us[-1], 2 * len(best.curves["snr_db"]) + 1)[1::2]
    tables = {
        "quality": [_figures_row(measurement, _QUALITY_COLUMNS) for measurement in measurements],
        "found": [_figures_row(measurement, _CHANNEL_COLUMNS) | _delays(measurement) for measurement in measurements],
        "left_out": left_out_rows(measurements),
        "spectrum": _spectrum_rows(best),
        "constellation": [
            *constellation_rows(best.symbols[:_PLOTTED_SYMBOLS, 0], {"polarisation": "X"}),
            *constellation_rows(best.symbols[:_PLOTTED_SYMBOLS, 1], {"polarisation": "Y"}),
        ],
        "phase": _time_series_rows(times_us, "phase_rad", best.curves["phase_rad"]),
        "snr": _time_series_rows(snr_times_us, "snr_db", best.curves["snr_db"]),
    }
    notes = list(_METHOD_NOTES)
    if any(measurement.quality.ber_upper_bound is not None for measurement in measurements):
        notes.append(BOUNDS_NOTE)
    return Study(
        title="A measured trace",
        subject=f"The plots are of {best.name}.",
        tables=tables,
        shown={
            "quality": "Signal quality",
            "left_out": LEFT_OUT_HEADING,
            "found": "What the receiver found and undid",
        },
        plots=[
            Plot("Spectra, as recorded", "spectrum", "frequency_ghz", "power_db", "channels", kind="curve"),
            Plot("Recovered symbols", "constellation", "in_phase", "quadrature", panels="polarisation", kind="points"),
            Plot(
                "The carrier's phase, without its mean frequency offset", "phase", "time_us", "phase_rad", kind="curve"
            ),
            Plot("SNR along the trace", "snr", "time_us", "snr_db", kind="curve"),
        ],
        notes=notes,
        standing="These figures are measured on the trace.",
        conclusion=_conclusion(best, len(measurements)),
        headings=dict(HEADINGS),
    )


def _conclusion(best: Measurement, trace_count: int) -> str:
    subject = "The trace" if trace_count == 1 else f"The best of the {trace_count} traces"
    quality = best.quality
    return f"{subject} has a measured SNR of {quality.snr_db:.2f} ± {quality.snr_db_ci:.2f} dB."


def left_out_rows(measurements: Sequence[Measurement]) -> list[Row]:
    """Return a row for each trace of which only a stretch was measured."""
    rows: list[Row] = []
    for measurement in measurements:
        before, after = measurement.found["left_out_samples"]
        if before or after:
            rows.append(
                {
                    "trace": measurement.name,
                    "samples_before": before,
                    "samples_after": after,
                    "loop_symbols": measurement.found["loop_symbols"],
                }
            )
    return rows


def constellation_rows(points: Array, label: Row) -> list[Row]:
    """Return a row for each of one polarisation's complex symbols. Every row starts with the columns of `label`."""
    return [label | {"in_phase": round(point.real, 3), "quadrature": round(point.imag, 3)} for point in points.tolist()]


def _figures_row(measurement: Measurement, columns: Sequence[str]) -> Row:
    figures = measurement.to_dict()
    return {"trace": measurement.name} | {column: figures[column] for column in columns}


def _delays(measurement: Measurement) -> Row:
    """Return the delays of both polarisations and the receiver's skews, with one column for each."""
    x_delay, y_delay = measurement.found["delay_symbols"]
    xq_skew_ps, yq_skew_ps = measurement.found["receiver_iq_skew_ps"]
    return {
        "x_delay_symbols": x_delay,
        "y_delay_symbols": y_delay,
        "receiver_xq_skew_ps": xq_skew_ps,
        "receiver_yq_skew_ps": yq_skew_ps,
        "receiver_y_skew_ps": measurement.found["receiver_xy_skew_ps"],
    }


def _spectrum_rows(measurement: Measurement) -> list[Row]:
    """Return both polarisations' spectra, averaged over neighbouring bins, in dB from their peak down to −90 dB."""
    frequencies_ghz = measurement.curves["ghz"].reshape(-1, _BINS_PER_PLOTTED_POINT).mean(axis=1)
    power = measurement.curves["power"].reshape(2, -1, _BINS_PER_PLOTTED_POINT).mean(axis=2)
    spectra_db = 10 * np.log10(np.maximum(power / power.max(), 1e-9))
    return [
        {"channels": channels, "frequency_ghz": round(frequency_ghz, 3), "power_db": round(power_db, 2)}
        for channels, spectrum_db in zip(("XI and XQ", "YI and YQ"), spectra_db.tolist(), strict=True)
        for frequency_ghz, power_db in zip(frequencies_ghz.tolist(), spectrum_db, strict=True)
    ]


def _time_series_rows(times_us: Array, column: str, values: Array) -> list[Row]:
    return [
        {"time_us": round(time_us, 5), column: round(value, 4)}
        for time_us, value in zip(times_us.tolist(), values.tolist(), strict=True)
    ]
