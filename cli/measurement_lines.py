"""Turn the results of `measure` into the lines of its summary.

Each function takes the figures in the form that --json prints. The `z` in a format keeps "-0.00" from being printed.
"""

from collections.abc import Iterable
from typing import Any

from fiberdpd.cli.reply import SummaryLine
from fiberdpd.model.design.front_end import PATHS
from fiberdpd.model.symbols.ber import describe_ber

# With less offset between the lasers, the receiver's I/Q skews cannot be told from the transmitter's.
_MIN_SEPARATING_OFFSET_GHZ = 0.005
# From this quadrature error up, the user is told to trim the modulator's bias.
_MIN_ERROR_TO_TRIM_DEGREES = 0.5
_CONJUGATION_TEXTS = {
    "no": "none",
    "one": "one polarisation was conjugated, which is corrected",
    "both": "both polarisations were conjugated, which is corrected",
}


def trace_lines(figures: dict[str, Any]) -> list[SummaryLine]:
    """State the quality of one trace, and what the receiver had to undo in it."""
    return [*_quality_lines(figures), *_impairment_lines(figures)]


def _quality_lines(figures: dict[str, Any]) -> list[SummaryLine]:
    x_snr_db, y_snr_db = figures["polarisation_snr_db"]
    lines = [("SNR", f"{figures['snr_db']:.2f} ± {figures['snr_db_ci']:.2f} dB (X {x_snr_db:.2f}, Y {y_snr_db:.2f})")]
    if len(figures["subcarrier_snr_db"]) > 1:
        snrs_db = _join_numbers(figures["subcarrier_snr_db"])
        lines.append(("subcarriers", f"SNR in dB, from the lowest frequency up: {snrs_db}"))
    lines += [
        ("BER", describe_ber(figures)),
        ("GMI", f"{figures['gmi_bits']:.3f} ± {figures['gmi_bits_ci']:.3f} bits per symbol pair"),
        ("symbols", f"{figures['symbols']:,} pairs, from a trace at {figures['sample_rate_gsa']:g} GSa/s"),
    ]
    if any(figures["left_out_samples"]):
        lines.append(("excluded", _left_out_text(figures)))
    return lines


def _left_out_text(figures: dict[str, Any]) -> str:
    """Say how many samples at either end of the trace were not measured, and why."""
    counts_by_end = zip(("first", "last"), figures["left_out_samples"], strict=True)
    samples = " and ".join(f"the {end} {count:,}" for end, count in counts_by_end if count)
    if figures["loop_symbols"]:
        return f"{samples} samples, outside one pass of the pattern in a loop of {figures['loop_symbols']:,} symbols"
    return f"{samples} samples, which do not continue the pattern"


def _impairment_lines(figures: dict[str, Any]) -> list[SummaryLine]:
    frequency_offset = f"frequency offset {figures['frequency_offset_ghz']:z.4f} GHz"
    x_delay, y_delay = figures["delay_symbols"]
    return [
        ("dispersion", f"{figures['dispersion_ps_per_nm']:z,.1f} ps/nm remained at the receiver"),
        ("clock", f"the scope's clock is off by {figures['clock_error_ppm']:+z.2f} ppm"),
        ("lasers", f"{frequency_offset}, linewidth {figures['linewidth_khz']:.0f} kHz"),
        ("delay", f"{x_delay:z,.2f} symbols in X, and {y_delay:z,.2f} in Y"),
        ("conjugation", _CONJUGATION_TEXTS[figures["conjugated"]]),
        ("receiver skew", _receiver_skew_text(figures)),
    ]


def _receiver_skew_text(figures: dict[str, Any]) -> str:
    x_skew_ps, y_skew_ps = figures["receiver_iq_skew_ps"]
    iq_skews = f"Q lags I by {x_skew_ps:z.2f} ps in X and {y_skew_ps:z.2f} ps in Y"
    if abs(figures["frequency_offset_ghz"]) < _MIN_SEPARATING_OFFSET_GHZ:
        iq_skews += " (with no frequency offset, this may include the transmitter's skew)"
    if figures["receiver_xy_skew_ps"] is None:
        return f"{iq_skews}; any skew between X and Y is part of the delays"
    return f"{iq_skews}; Y lags X by {figures['receiver_xy_skew_ps']:z.2f} ps"


def measured_gain_lines(figures: dict[str, Any]) -> list[SummaryLine]:
    """State the measured and the predicted SNR of each trace, and then the two gains."""
    lines = []
    for row in figures["powers"]:
        snrs = f"SNR {row['snr_db']:.2f} dB, predicted {row['predicted_snr_db']:.2f} dB"
        lines.append((row["scheme"], f"at {row['launch_dbm']:z.2f} dBm: {snrs}"))
    best_powers = f"at {figures['launch_dbm']:z.2f} dBm against the baseline at {figures['baseline_dbm']:z.2f} dBm"
    lines.append(("measured", f"{figures['gain_db']:z.2f} ± {figures['gain_db_ci']:.2f} dB, {best_powers}"))
    lines.append(("predicted", f"{figures['predicted_gain_db']:z.2f} dB"))
    return lines


def measured_front_end_lines(figures: dict[str, Any], caveats: Iterable[str]) -> list[SummaryLine]:
    """State the figures of the four analogue paths, and of the modulator."""
    # A bandwidth is None if it lies beyond the band that was measured.
    beyond_band = f"over {figures['band_ghz']:.1f}"
    bandwidths = ", ".join(beyond_band if ghz is None else f"{ghz:.1f}" for ghz in figures["bandwidth_ghz"])
    return [
        ("played", f"{figures['played']}, which matches the trace with an SNR of {figures['explained_db']:.1f} dB"),
        ("paths", ", ".join(PATHS)),
        ("skews", f"{_join_numbers(figures['skew_ps'])} ps"),
        ("amplitudes", f"{_join_numbers(figures['gain_db'])} dB"),
        ("bandwidths", f"{bandwidths} GHz, including the DAC's hold"),
        ("quadrature", _quadrature_error_text(*figures["quadrature_error_degrees"])),
        ("drive", _drive_text(figures)),
        *(("note", caveat) for caveat in caveats),
    ]


def _quadrature_error_text(x_degrees: float, y_degrees: float) -> str:
    text = f"off by {x_degrees:z.1f}° in X and {y_degrees:z.1f}° in Y"
    if max(abs(x_degrees), abs(y_degrees)) >= _MIN_ERROR_TO_TRIM_DEGREES:
        text += ": trim it with the modulator's bias"
    return text


def _drive_text(figures: dict[str, Any]) -> str:
    """State the modulator's drive, which is known only if its sine shows in the trace."""
    if not figures["drive_rms_v_pi"]:
        return "not known, because the modulator looks linear"
    rms = f"{figures['drive_rms_v_pi']:.3f} Vπ rms"
    if not figures["drive_v_pi"]:
        return f"{rms}; give --played to find the DAC's full scale"
    return f"{rms}; the DAC's full scale is {figures['drive_v_pi']} Vπ"


def _join_numbers(values: Iterable[float]) -> str:
    return ", ".join(f"{value:z.2f}" for value in values)
