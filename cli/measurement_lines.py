"""What `measure` found, in words."""

from collections.abc import Iterable
from typing import Any

from fiberdpd.model.design.front_end import PATHS
from fiberdpd.model.symbols.metrics import describe_ber

Lines = list[tuple[str, str]]
_LEAST_OFFSET_GHZ = 0.005
_LEAST_TRIMMED_DEGREES = 0.5


def measurement_lines(found: dict[str, Any]) -> Lines:
    x_db, y_db = found["polarisation_snr_db"]
    conjugation = {"no": "none", "one": "of one polarisation; undone", "both": "of both polarisations; undone"}
    lines = [("SNR", f"{found['snr_db']:.2f} ± {found['snr_db_ci']:.2f} dB (X {x_db:.2f}, Y {y_db:.2f})")]
    if len(found["subcarrier_snr_db"]) > 1:
        lines.append(("subcarriers", f"SNR in dB, from the lowest frequency: {_listed(found['subcarrier_snr_db'])}"))
    lines += [
        ("BER", describe_ber(found)),
        ("GMI", f"{found['gmi_bits']:.3f} ± {found['gmi_bits_ci']:.3f} bits a symbol pair"),
        ("symbols", f"{found['symbols']:,} pairs, from {found['sample_rate_gsa']:g} GSa/s"),
    ]
    if any(found["left_out_samples"]):
        lines.append(("left out", _left_out(found)))
    return [
        *lines,
        ("dispersion", f"{found['dispersion_ps_per_nm']:z,.1f} ps/nm was left"),
        ("clock", f"the scope's is {found['clock_error_ppm']:+z.2f} ppm off"),
        (
            "lasers",
            "frequency offset {frequency_offset_ghz:z.4f} GHz, linewidth {linewidth_khz:.0f} kHz".format(**found),
        ),
        ("delay", "X {:z,.2f} symbols, Y {:z,.2f}".format(*found["delay_symbols"])),
        ("conjugation", conjugation[found["conjugated"]]),
        ("receiver", _receivers_skews(found)),
    ]


def _left_out(found: dict[str, Any]) -> str:
    ends = zip(("first", "last"), found["left_out_samples"], strict=True)
    samples = " and ".join(f"the {end} {count:,}" for end, count in ends if count)
    if found["loop_symbols"]:
        return f"{samples} samples, outside one pass of the pattern in a loop of {found['loop_symbols']:,} symbols"
    return f"{samples} samples, which do not continue the pattern"


def _receivers_skews(found: dict[str, Any]) -> str:
    words = "skew of Q after I {:z.2f} ps in X and {:z.2f} in Y".format(*found["receiver_iq_skew_ps"])
    if abs(found["frequency_offset_ghz"]) < _LEAST_OFFSET_GHZ:
        words += " (with no offset, these may hold the transmitter's)"
    if found["receiver_xy_skew_ps"] is None:
        return f"{words}; that of Y after X counts in the delays"
    return f"{words}; of Y after X {found['receiver_xy_skew_ps']:z.2f} ps"


def gain_lines(gain: dict[str, Any]) -> Lines:
    powers = [
        (
            row["scheme"],
            f"{row['launch_dbm']:.2f} dBm: SNR {row['snr_db']:.2f} dB, predicted {row['predicted_snr_db']:.2f}",
        )
        for row in gain["powers"]
    ]
    at = f"at {gain['launch_dbm']:.2f} dBm against {gain['baseline_dbm']:.2f}"
    return [
        *powers,
        ("measured", f"{gain['gain_db']:.2f} ± {gain['gain_db_ci']:.2f} dB, {at}"),
        ("predicted", f"{gain['predicted_gain_db']:.2f} dB"),
    ]


def front_end_lines(figures: dict[str, Any], caveats: Iterable[str]) -> Lines:
    beyond = f"over {figures['band_ghz']:.1f}"
    bandwidths = ", ".join(beyond if each is None else f"{each:.1f}" for each in figures["bandwidth_ghz"])
    drive = "no sine shows"
    if figures["drive_rms_v_pi"]:
        full_scale = (
            f"full scale is {figures['drive_v_pi']} Vπ" if figures["drive_v_pi"] else "full scale needs --played"
        )
        drive = f"{figures['drive_rms_v_pi']:.3f} Vπ rms; {full_scale}"
    return [
        ("played", f"{figures['played']}, which explains the trace to {figures['explained_db']:.1f} dB"),
        ("paths", ", ".join(PATHS)),
        ("skews", f"{_listed(figures['skew_ps'])} ps"),
        ("gains", f"{_listed(figures['gain_db'])} dB"),
        ("bandwidths", f"{bandwidths} GHz, with the DAC's hold"),
        ("quadrature", _quadrature(*figures["quadrature_error_degrees"])),
        ("drive", drive),
        *(("note", caveat) for caveat in caveats),
    ]


def _quadrature(x_degrees: float, y_degrees: float) -> str:
    words = f"off by {x_degrees:z.1f}° in X and {y_degrees:z.1f}° in Y"
    is_off = max(abs(x_degrees), abs(y_degrees)) >= _LEAST_TRIMMED_DEGREES
    return f"{words}: trim it with the bias" if is_off else words


def _listed(values: Iterable[float]) -> str:
    return ", ".join(f"{value:z.2f}" for value in values)
