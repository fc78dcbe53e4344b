"""The page of a measured trace."""

from collections.abc import Sequence

import numpy as np

from fiberdpd.common.arguments import checked_list
from fiberdpd.common.errors import InputError
from fiberdpd.model.receiver.measurement import Measurement
from fiberdpd.model.symbols.metrics import BER_COLUMNS
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import BOUNDS_NOTE, Study

_DRAWN_SYMBOLS = 3000
_DRAWN_BINS = 4  # of the spectrum, to a point
_MAIN_FIGURES = ("snr_db", "snr_db_ci", "ber", "ber_ci", "q_db", "q_db_ci", "gmi_bits", "gmi_bits_ci", "symbols")
_QUALITY = (*_MAIN_FIGURES, *(column for column in BER_COLUMNS if column not in _MAIN_FIGURES))
_FOUND = ("dispersion_ps_per_nm", "clock_error_ppm", "frequency_offset_ghz", "linewidth_khz", "conjugated")
LEFT_OUT_HEADING = "Left out of the measurement: samples outside the pattern"
METHOD = (
    "The receiver knows the sent symbols. Each symbol passes taps that were fitted to other symbols of the pattern, "
    "and is left out of its own phase. The part of the phase that follows the sent power stays in the error."
)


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
    best = max(measurements, key=lambda each: each.quality.snr_db)
    curves = best.curves
    along = np.linspace(curves["microseconds"][0], curves["microseconds"][-1], 2 * len(curves["snr_db"]) + 1)[1::2]
    tables = {
        "quality": [_row(each, _QUALITY) for each in measurements],
        "found": [_row(each, _FOUND) | _delays(each) for each in measurements],
        "left_out": left_out_rows(measurements),
        "spectrum": _spectrum(best),
        "constellation": [
            {"polarisation": name, "in_phase": round(value.real, 3), "quadrature": round(value.imag, 3)}
            for name, column in zip("XY", best.symbols[:_DRAWN_SYMBOLS].T, strict=True)
            for value in column.tolist()
        ],
        "phase": _curve(curves["microseconds"].tolist(), "phase_rad", curves["phase_rad"].tolist()),
        "snr": _curve(along.tolist(), "snr_db", curves["snr_db"].tolist()),
    }
    notes = [METHOD, "The linewidth is that of both lasers together. An interval covers the noise of this trace alone."]
    if any(measurement.quality.ber_upper_bound is not None for measurement in measurements):
        notes.append(BOUNDS_NOTE)
    return Study(
        "A measured trace",
        f"The plots are of {best.name}.",
        tables,
        {"quality": "Quality", "left_out": LEFT_OUT_HEADING, "found": "What lay between the symbols and the trace"},
        [
            Plot("Spectra, as recorded", "spectrum", "frequency_ghz", "power_db", "channels", kind="curve"),
            Plot("Recovered symbols", "constellation", "in_phase", "quadrature", panels="polarisation", kind="points"),
            Plot("The carrier's phase, less its mean offset", "phase", "time_us", "phase_rad", kind="curve"),
            Plot("SNR along the trace", "snr", "time_us", "snr_db", kind="curve"),
        ],
        notes,
        standing="These figures are measured on the trace.",
    )


def left_out_rows(measurements: Sequence[Measurement]) -> list[Row]:
    """Return a row for each trace of which only a stretch was measured."""
    return [
        {
            "trace": measurement.name,
            "samples_before": measurement.found["left_out_samples"][0],
            "samples_after": measurement.found["left_out_samples"][1],
            "loop_symbols": measurement.found["loop_symbols"],
        }
        for measurement in measurements
        if any(measurement.found["left_out_samples"])
    ]


def _row(measurement: Measurement, keys: Sequence[str]) -> Row:
    figures = measurement.to_dict()
    return {"trace": measurement.name} | {key: figures[key] for key in keys}


def _delays(measurement: Measurement) -> Row:
    found = measurement.found
    keys = "x_delay_symbols", "y_delay_symbols", "receiver_xq_skew_ps", "receiver_yq_skew_ps", "receiver_y_skew_ps"
    values = *found["delay_symbols"], *found["receiver_iq_skew_ps"], found["receiver_xy_skew_ps"]
    return dict(zip(keys, values, strict=True))


def _spectrum(measurement: Measurement) -> list[Row]:
    ghz = measurement.curves["ghz"].reshape(-1, _DRAWN_BINS).mean(axis=1)
    power = measurement.curves["power"].reshape(2, -1, _DRAWN_BINS).mean(axis=2)
    levels_db = 10 * np.log10(np.maximum(power / power.max(), 1e-9))
    return [
        {"channels": name, "frequency_ghz": round(frequency, 3), "power_db": round(level, 2)}
        for name, row in zip(("XI and XQ", "YI and YQ"), levels_db.tolist(), strict=True)
        for frequency, level in zip(ghz.tolist(), row, strict=True)
    ]


def _curve(microseconds: list[float], key: str, values: list[float]) -> list[Row]:
    return [{"time_us": round(time, 5), key: round(value, 4)} for time, value in zip(microseconds, values, strict=True)]
