"""What a command has to say, for a program and for a person."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Reply:
    data: dict[str, Any]
    text: str
    failed: bool = False


def labelled(title: str, lines: Iterable[tuple[str, str]]) -> str:
    return "\n".join([title, *(f"  {label:<14}{text}" for label, text in lines)])


def link_lines(manifest: dict[str, Any]) -> list[tuple[str, str]]:
    snrs_db = manifest["subcarrier_snr_db"]
    gains_db = manifest["subcarrier_gain_db"]
    each = ", ".join(f"{snr:.2f} ({gain:+.2f})" for snr, gain in zip(snrs_db, gains_db, strict=True))
    return [
        ("launch power", f"{manifest['launch_dbm']:.2f} dBm"),
        (
            "gain",
            f"{manifest['gain_db']:.2f} ± {manifest['gain_db_ci']:.2f} dB (SNR {manifest['snr_db']:.2f} dB, against "
            f"{manifest['baseline_snr_db']:.2f} dB at {manifest['baseline_dbm']:.2f} dBm with no predistortion)",
        ),
        *[("subcarriers", f"SNR and gain in dB, from the lowest frequency: {each}")] * (len(snrs_db) > 1),
    ]


def precompensation_lines(ps_per_nm: float) -> list[tuple[str, str]]:
    return [
        ("dispersion", f"{ps_per_nm:,.1f} ps/nm is undone in advance, so the receiver must undo only the rest")
    ] * bool(ps_per_nm)


def transmitter_lines(manifest: dict[str, Any]) -> list[tuple[str, str]]:
    """The core's own transmit filter and DAC, or the FIR filter that must follow it."""
    lines = precompensation_lines(manifest["precompensation_ps_per_nm"])
    transmitter = manifest.get("transmitter")
    if transmitter:
        size = f"hop {transmitter['hop']}, {transmitter['weights']} weights"
        size += f", {transmitter['mirror_weights']} of them mirrors" * bool(transmitter.get("mirror_weights"))
        size += ", and Y has its own" * bool(transmitter.get("y_has_own_weights"))
        dac = f"{transmitter['dac_bits']} bits at {transmitter['sample_rate_gsa']:g} GSa/s"
        level = f"full scale {transmitter['clip_db']:g} dB over the rms"
        lines += [("filter", f"{size}; loses {manifest['filter_loss_db']:.2f} dB")]
        if "max_roll_off" in transmitter:
            room = f"±{transmitter['max_precompensation_ps_per_nm']:,.0f} ps/nm"
            room += f" and a roll-off of {transmitter['max_roll_off']:g}"
            lines += [("loadable", f"weights of {transmitter['weight_bits']} bits, with room for {room}")]
        lines += [("DAC", f"{dac}, {level}; costs {manifest['dac_loss_db']:.2f} dB")]
    lines += board_lines(manifest)
    fir = manifest.get("transmit_filter")
    if fir:
        cost = f"{fir['taps']} complex taps must follow: {fir['multipliers']:,} multipliers at these lanes"
        lines += [
            ("FIR filter", f"{cost}. A [transmitter] section builds it from adders (`fiberdpd init transmitter`)")
        ]
    return lines


def board_lines(manifest: dict[str, Any]) -> list[tuple[str, str]]:
    """Say which front end the figures are for, and what it costs."""
    figures = manifest.get("front_end")
    if figures:
        return [("board", figures["board"]), *_front_end_lines(figures), drive_line(figures)]
    return [("board", "ideal")] if manifest["kind"] == "image" else []


def _front_end_lines(figures: dict[str, Any]) -> list[tuple[str, str]]:
    untouched = f"{figures['untouched_loss_db']:.2f} dB, for a gain of {figures['untouched_gain_db']:.2f} dB"
    if not figures["compensated"]:
        lines = [("front end", f"is not undone, and costs {untouched} with a 4 × 4 equaliser")]
        if "undone_gain_db" in figures:
            gain = f"{figures['undone_gain_db']:.2f} dB at {figures['undone_launch_dbm']:.2f} dBm"
            lines.append(("if undone", f"by `fiberdpd waveform` or a [transmitter], with 8 bits, the gain is {gain}"))
        return lines
    parts = {"the sine": "sine_loss_db", "the high-pass": "high_pass_loss_db", "nulls": "null_loss_db"}
    named = ", ".join(f"{name} {figures[key]:.2f}" for name, key in parts.items() if figures[key] >= 0.005)
    left = f"{max(figures['loss_db'], 0):.2f} dB is left" + f" ({named})" * bool(named)
    return [("front end", f"untouched, it would cost {untouched}; undone, {left}")]


def drive_line(figures: dict[str, Any]) -> tuple[str, str]:
    key, unit = ("v_pi", "Vπ") if "drive_rms_v_pi" in figures else ("full_scale", "of full scale")
    rms, peak = (figures[f"drive_{measure}_{key}"] for measure in ("rms", "peak"))
    return "drive", f"{rms:.3f} {unit} rms at the modulator, with peaks of {peak:.2f}"


def noise_lines(manifest: dict[str, Any]) -> list[tuple[str, str]]:
    """What the gain assumes, and how the noise divides."""
    prefix = "noise_share_"
    shares = {key.removeprefix(prefix): share for key, share in manifest.items() if key.startswith(prefix)}
    names = {"own_distortion": "distortion left", "filter_and_dac": "filter and DAC", "front_end": "front end"}
    divided = (
        f"{names.get(key, key)} {shares[key]:.0%}"
        for key in sorted(shares, key=lambda key: -shares[key])
        if shares[key]
    )
    return [("assumes", manifest["assumes"]), ("noise", ", ".join(divided))]
