"""What a command has to say, for a program and for a person."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from fiberdpd.hdl.folder.manifest import Manifest
    from fiberdpd.luts.assessment.figures import FrontEndFigures

Line = tuple[str, str]  # a label and its text


@dataclass(frozen=True)
class Reply:
    data: dict[str, Any]
    text: str
    failed: bool = False


def labelled(title: str, lines: Iterable[Line]) -> str:
    return "\n".join([title, *(f"  {label:<14}{text}" for label, text in lines)])


def link_lines(summary: Mapping[str, Any]) -> list[Line]:
    """State the launch power and the gain, from the JSON of a manifest or of a regression's summary."""
    lines = [
        ("launch power", f"{summary['launch_dbm']:.2f} dBm"),
        (
            "gain",
            f"{summary['gain_db']:.2f} ± {summary['gain_db_ci']:.2f} dB (SNR {summary['snr_db']:.2f} dB, against "
            f"{summary['baseline_snr_db']:.2f} dB at {summary['baseline_dbm']:.2f} dBm with no predistortion)",
        ),
    ]
    subcarriers = list(zip(summary["subcarrier_snr_db"], summary["subcarrier_gain_db"], strict=True))
    if len(subcarriers) > 1:
        listed = ", ".join(f"{snr_db:.2f} ({gain_db:+.2f})" for snr_db, gain_db in subcarriers)
        lines.append(("subcarriers", f"SNR and gain in dB, from the lowest frequency: {listed}"))
    return lines


def precompensation_lines(ps_per_nm: float) -> list[Line]:
    """State the dispersion that is undone in advance, if any is."""
    if not ps_per_nm:
        return []
    return [("dispersion", f"{ps_per_nm:,.1f} ps/nm is undone in advance, so the receiver must undo only the rest")]


def transmitter_lines(manifest: "Manifest") -> list[Line]:
    """Describe the core's own transmit filter and DAC, or the FIR filter that must follow it, and the board."""
    lines = precompensation_lines(manifest.precompensation_ps_per_nm)
    lines += _filter_and_dac_lines(manifest)
    lines += board_lines(manifest)
    fir = manifest.transmit_filter
    if fir:
        cost = f"{fir.taps} complex taps must follow: {fir.multipliers:,} multipliers at these lanes"
        cure = "A [transmitter] section builds it from adders (`fiberdpd init transmitter`)"
        lines.append(("FIR filter", f"{cost}. {cure}"))
    return lines


def _filter_and_dac_lines(manifest: "Manifest") -> list[Line]:
    transmitter = manifest.transmitter
    if not transmitter:
        return []
    size = f"hop {transmitter.hop}, {transmitter.weights} weights"
    if transmitter.mirror_weights:
        size += f", {transmitter.mirror_weights} of them mirrors"
    if transmitter.y_has_own_weights:
        size += ", and Y has its own"
    lines = [("filter", f"{size}; loses {manifest.stage_losses_db['filter']:.2f} dB")]
    if transmitter.weight_bits:
        room = f"±{transmitter.max_precompensation_ps_per_nm:,.0f} ps/nm and a roll-off of {transmitter.max_roll_off:g}"
        lines.append(("loadable", f"weights of {transmitter.weight_bits} bits, with room for {room}"))
    dac = f"{transmitter.dac_bits} bits at {transmitter.sample_rate_gsa:g} GSa/s"
    level = f"full scale {transmitter.clip_db:g} dB over the rms"
    lines.append(("DAC", f"{dac}, {level}; costs {manifest.stage_losses_db['dac']:.2f} dB"))
    return lines


def board_lines(manifest: "Manifest") -> list[Line]:
    """Say which front end the figures are for, and what it costs."""
    front_end = manifest.front_end
    if front_end:
        return [("board", front_end.board), *_front_end_lines(front_end), drive_line(front_end.drive)]
    return [("board", "ideal")] if manifest.kind == "image" else []


def _front_end_lines(figures: "FrontEndFigures") -> list[Line]:
    untouched = f"{figures.untouched_loss_db:.2f} dB, for a gain of {figures.untouched_gain_db:.2f} dB"
    if not figures.compensated:
        lines = [("front end", f"is not undone, and costs {untouched} with a 4 × 4 equaliser")]
        if figures.undone_gain_db is not None:
            gain = f"{figures.undone_gain_db:.2f} dB at {figures.undone_launch_dbm:.2f} dBm"
            lines.append(("if undone", f"by `fiberdpd waveform` or a [transmitter], with 8 bits, the gain is {gain}"))
        return lines
    parts_db = {
        "the sine": figures.sine_loss_db,
        "the high-pass": figures.high_pass_loss_db,
        "nulls": figures.null_loss_db,
    }
    notable = [f"{part} {loss_db:.2f}" for part, loss_db in parts_db.items() if loss_db and loss_db >= 0.005]
    left = f"{max(figures.loss_db, 0):.2f} dB is left"
    if notable:
        left += f" ({', '.join(notable)})"
    return [("front end", f"untouched, it would cost {untouched}; undone, {left}")]


def drive_line(figures: Mapping[str, Any]) -> Line:
    """State the voltage at the modulator, from the JSON of a front end's drive or of a waveform's figures."""
    if "drive_rms_v_pi" in figures:
        rms, peak, unit = figures["drive_rms_v_pi"], figures["drive_peak_v_pi"], "Vπ"
    else:
        rms, peak, unit = figures["drive_rms_full_scale"], figures["drive_peak_full_scale"], "of full scale"
    return "drive", f"{rms:.3f} {unit} rms at the modulator, with peaks of {peak:.2f}"


def noise_lines(manifest: "Manifest") -> list[Line]:
    """Say what the gain assumes, and how the noise divides, from the largest share down."""
    noise = manifest.noise_shares
    shares = {
        "amplifiers": noise.amplifiers,
        "neighbours": noise.neighbours,
        "transceiver": noise.transceiver,
        "filter and DAC": noise.filter_and_dac,
        "front end": noise.front_end or 0,
        "distortion left": noise.own_distortion,
    }
    ranked = sorted(shares.items(), key=lambda item: -item[1])
    divided = ", ".join(f"{cause} {share:.0%}" for cause, share in ranked if share)
    return [("assumes", manifest.assumes), ("noise", divided)]
