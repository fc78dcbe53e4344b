"""Turn the figures of a core or a load image into the lines of a command's summary.

`build`, `retarget` and `calibrate` print the manifest that they wrote. `cosim` and `waveform` use a few of the lines.

The summary calls a front end "uncorrected" if only the receiver's equaliser corrects it, and "corrected" if the
transmitter does so in advance. The manifest's words for these are "untouched" and "undone".
"""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from fiberdpd.cli.reply import SummaryLine

if TYPE_CHECKING:
    from fiberdpd.hdl.folder.manifest import Manifest
    from fiberdpd.luts.assessment.figures import FrontEndFigures

_MIN_SHOWN_LOSS_DB = 0.005  # a smaller loss would print as 0.00


def snr_gain_lines(figures: Mapping[str, Any]) -> list[SummaryLine]:
    """State the launch power and the SNR gain, from the JSON of a manifest or of a regression's summary."""
    gain = f"{figures['gain_db']:z.2f} ± {figures['gain_db_ci']:.2f} dB more SNR"
    baseline = f"{figures['baseline_snr_db']:.2f} dB without it at {figures['baseline_dbm']:z.2f} dBm"
    lines = [
        ("launch power", f"{figures['launch_dbm']:z.2f} dBm"),
        ("gain", f"{gain}: {figures['snr_db']:.2f} dB with the core, and {baseline}"),
    ]
    subcarriers = list(zip(figures["subcarrier_snr_db"], figures["subcarrier_gain_db"], strict=True))
    if len(subcarriers) > 1:
        snrs_and_gains = ", ".join(f"{snr_db:.2f} ({gain_db:+.2f})" for snr_db, gain_db in subcarriers)
        lines.append(("subcarriers", f"SNR (and SNR gain) in dB, from the lowest frequency up: {snrs_and_gains}"))
    return lines


def lanes_text(lanes: int) -> str:
    """Return "1 lane", "2 lanes" and so on."""
    return "1 lane" if lanes == 1 else f"{lanes} lanes"


def noise_lines(manifest: "Manifest") -> list[SummaryLine]:
    """State what the gain assumes, and each cause's share of the noise, from the largest down."""
    noise = manifest.noise_shares
    share_by_cause = {
        "amplifiers": noise.amplifiers,
        "neighbours": noise.neighbours,
        "transceiver": noise.transceiver,
        "filter and DAC": noise.filter_and_dac,
        "front end": noise.front_end or 0,
        "remaining distortion": noise.own_distortion,
    }
    largest_first = sorted(share_by_cause.items(), key=lambda item: -item[1])
    shares = ", ".join(f"{cause} {share:.0%}" for cause, share in largest_first if share)
    return [("assumes", manifest.assumes), ("noise", shares)]


def transmitter_lines(manifest: "Manifest") -> list[SummaryLine]:
    """Describe all that lies between the predistorter and the fibre."""
    return [
        *precompensation_lines(manifest.precompensation_ps_per_nm),
        *_filter_and_dac_lines(manifest),
        *front_end_lines(manifest),
        *_external_fir_lines(manifest),
    ]


def precompensation_lines(ps_per_nm: float) -> list[SummaryLine]:
    """State the dispersion that is undone in advance, if any is."""
    if not ps_per_nm:
        return []
    return [("dispersion", f"{ps_per_nm:,.1f} ps/nm is precompensated, so the receiver must undo only the rest")]


def _filter_and_dac_lines(manifest: "Manifest") -> list[SummaryLine]:
    """Describe the core's own transmit filter and DAC, if it has them."""
    transmitter = manifest.transmitter
    if not transmitter:
        return []
    size = f"block advance of {transmitter.hop} symbols, {transmitter.weights} weights"
    if transmitter.mirror_weights:
        size += f" ({transmitter.mirror_weights} for I/Q mismatch)"
    if transmitter.y_has_own_weights:
        size += ", separate for X and Y"
    lines = [("filter", f"{size}; loses {manifest.stage_losses_db['filter']:z.2f} dB")]

    if transmitter.weight_bits:
        room = f"±{transmitter.max_precompensation_ps_per_nm:,.0f} ps/nm and a roll-off of {transmitter.max_roll_off:g}"
        lines.append(("loadable", f"{transmitter.weight_bits}-bit weights, for up to {room}"))

    dac = f"{transmitter.dac_bits} bits at {transmitter.sample_rate_gsa:g} GSa/s"
    level = f"full scale {transmitter.clip_db:g} dB above the rms"
    lines.append(("DAC", f"{dac}, {level}; loses {manifest.stage_losses_db['dac']:z.2f} dB"))
    return lines


def _external_fir_lines(manifest: "Manifest") -> list[SummaryLine]:
    """Describe the FIR filter that the user must put after the core, if one is needed."""
    fir = manifest.transmit_filter
    if not fir:
        return []
    return [
        (
            "FIR filter",
            f"you must add one after the core, with {fir.taps} complex taps ({fir.multipliers:,} multipliers)",
        ),
        ("", "A [transmitter] section would build it from adders: see `fiberdpd init transmitter`."),
    ]


def front_end_lines(manifest: "Manifest") -> list[SummaryLine]:
    """State which front end the figures are for, what it costs, and how hard it is driven."""
    front_end = manifest.front_end
    if not front_end:
        return [("front end", "ideal")] if manifest.kind == "image" else []
    loss_lines = _compensated_loss_lines(front_end) if front_end.compensated else _uncompensated_loss_lines(front_end)
    return [("front end", front_end.board), *loss_lines, drive_line(front_end.drive)]


def _compensated_loss_lines(figures: "FrontEndFigures") -> list[SummaryLine]:
    """State the loss that remains after the core has undone the front end, and the causes of that loss."""
    loss_db_by_cause = {
        "modulator nonlinearity": figures.sine_loss_db,
        "high-pass": figures.high_pass_loss_db,
        "nulls": figures.null_loss_db,
    }
    causes = [
        f"{cause} {loss_db:.2f} dB"
        for cause, loss_db in loss_db_by_cause.items()
        if loss_db and loss_db >= _MIN_SHOWN_LOSS_DB
    ]
    remaining_loss = f"it loses {max(figures.loss_db, 0):z.2f} dB"
    if causes:
        remaining_loss += f" ({', '.join(causes)})"
    return [("  corrected", remaining_loss), ("  uncorrected", f"it would lose {_untouched_loss_text(figures)}")]


def _uncompensated_loss_lines(figures: "FrontEndFigures") -> list[SummaryLine]:
    """State the loss of a front end that the core does not undo, and the gain if it were undone."""
    lines = [("  uncorrected", f"with a 4 × 4 equaliser in the receiver it loses {_untouched_loss_text(figures)}")]
    if figures.undone_gain_db is not None:
        gain = f"{figures.undone_gain_db:z.2f} dB at {figures.undone_launch_dbm:z.2f} dBm"
        lines.append(("  corrected", f"`fiberdpd waveform` or an 8-bit [transmitter] would give an SNR gain of {gain}"))
    return lines


def _untouched_loss_text(figures: "FrontEndFigures") -> str:
    return f"{figures.untouched_loss_db:.2f} dB, for an SNR gain of {figures.untouched_gain_db:z.2f} dB"


def drive_line(figures: Mapping[str, Any]) -> SummaryLine:
    """State the voltage at the modulator, from the JSON of a front end's drive or of a waveform's figures."""
    if "drive_rms_v_pi" in figures:
        rms, peak, unit = figures["drive_rms_v_pi"], figures["drive_peak_v_pi"], "Vπ"
    else:
        rms, peak, unit = figures["drive_rms_full_scale"], figures["drive_peak_full_scale"], "of full scale"
    return "drive", f"{rms:.3f} {unit} rms at the modulator, with peaks of {peak:.2f}"
