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
        dac = f"{transmitter['dac_bits']} bits at {transmitter['sample_rate_gsa']:g} GSa/s"
        level = f"full scale {transmitter['clip_db']:g} dB over the rms"
        lines += [("filter", f"{size}; loses {manifest['filter_loss_db']:.2f} dB")]
        lines += [("DAC", f"{dac}, {level}; costs {manifest['dac_loss_db']:.2f} dB")]
    fir = manifest.get("transmit_filter")
    if fir:
        cost = f"{fir['taps']} complex taps must follow: {fir['multipliers']:,} multipliers at these lanes"
        lines += [
            ("FIR filter", f"{cost}. A [transmitter] section builds it from adders (`fiberdpd init transmitter`)")
        ]
    return lines


def noise_lines(manifest: dict[str, Any]) -> list[tuple[str, str]]:
    """What the gain assumes, and how the noise divides."""
    prefix = "noise_share_"
    shares = {key.removeprefix(prefix): share for key, share in manifest.items() if key.startswith(prefix)}
    names = {"own_distortion": "distortion left", "filter_and_dac": "filter and DAC"}
    divided = (
        f"{names.get(key, key)} {shares[key]:.0%}"
        for key in sorted(shares, key=lambda key: -shares[key])
        if shares[key]
    )
    return [("assumes", manifest["assumes"]), ("noise", ", ".join(divided))]
