"""Warnings from a core's measured figures. Each names the key that is the cause."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from fiberdpd.luts.tuning.fit import Fit
from fiberdpd.luts.tuning.front_end_losses import front_end_warnings
from fiberdpd.luts.tuning.power import HIGHEST_DBM
from fiberdpd.model.design.propagation import transceiver_noise
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.front_end.light import paths_of
from fiberdpd.model.symbols.grid import ALLOWED_LOSS_DB, MOST_DIGITS, loss_db
from fiberdpd.model.transmitter.dac import best_clip_db, clip_db_of, dac_error

Figures = Mapping[str, Any]

_LEAST_GAIN_DB = 0.1
_WORTHWHILE_GAIN_DB = 0.3
_LITTLE_GAIN_DB = 1.0
_NOTABLE_LOSS_DB = 0.1
# Beyond a distortion of 0.4 rad rms, the third order is no longer small.
_PERTURBATION_LIMIT_DB = -8.0


def figure_warnings(fit: Fit, figures: Figures) -> list[str]:
    warnings = list(_gain_warnings(fit, figures)) if fit.design.predistorter.scheme != "none" else []
    warnings += _grid_warnings(fit)
    if fit.design.transmitter:
        warnings += _transmitter_warnings(fit.design, fit.design.transmitter, figures)
    paths = paths_of(fit.design)
    if paths:
        warnings += front_end_warnings(paths, figures["front_end"])
    elif fit.design.front_end:
        warnings.append(
            "this core ends at the symbols, so its gain leaves [front_end] out, and only `fiberdpd waveform` undoes "
            "that. To undo it in the core, add a [transmitter] section."
        )
    return warnings


def others_dominate(figures: Figures) -> bool:
    """Whether the neighbours and the transceiver leave so little to gain that a large core is wasted."""
    others = figures["noise_share_neighbours"] + figures["noise_share_transceiver"]
    return figures["gain_from_core_alone_db"] < _LITTLE_GAIN_DB and others > 2 * figures["noise_share_own_distortion"]


def gain_in_words(figures: Figures) -> str:
    """The gain that every summary prints, and apart from it what the precompensation alone would give."""
    words = f"a gain of {round(figures['gain_db'], 3):.2f} dB"
    precompensation_db = figures["gain_db"] - figures["gain_from_core_alone_db"]
    if abs(precompensation_db) < 0.005:
        return words
    return f"{words}, of which the precompensation alone gives {precompensation_db:.2f}"


def _gain_warnings(fit: Fit, figures: Figures) -> Iterator[str]:
    snr_db = figures["snr_db"]
    alone_db = figures["gain_from_core_alone_db"]
    linear_db = figures["linear_snr_db"]
    same_power_db = snr_db - figures["gain_at_same_power_db"]
    distortion = 10 ** (-same_power_db / 10) - 10 ** (-linear_db / 10) - transceiver_noise(fit.design.signal)
    distortion_db = 10 * math.log10(max(distortion, 1e-10))
    compared = f"{snr_db:.2f} dB of SNR at {fit.launch_dbm:.1f} dBm, against {same_power_db:.2f} dB without the core"

    if distortion_db > _PERTURBATION_LIMIT_DB:
        given_power = fit.design.signal.launch_dbm is not None
        yield (
            f"the link is too nonlinear for a perturbation model: its distortion is {distortion_db:.1f} dB of the "
            f"signal (the model holds to {_PERTURBATION_LIMIT_DB:.0f} dB), with a Kerr phase of "
            f"{fit.design.link.kerr_phase_rad(fit.launch_dbm):.1f} rad. It gives {compared}. "
            f"{'Lower' if given_power else 'Set a lower'} signal.launch_dbm or shorten the link."
        )
    elif others_dominate(figures):
        return  # no key of the predistorter would help, and `build` says what would
    elif alone_db < _WORTHWHILE_GAIN_DB <= alone_db + figures.get("front_end", {}).get("loss_db", 0):
        cure = "mend the board" if figures["front_end"]["compensated"] else "leave front_end.compensate out"
        yield f"the front end takes the gain away ({gain_in_words(figures)}): {cure}."
    elif alone_db < _LEAST_GAIN_DB:
        yield (
            f"the link has no gain to give: {compared}, and {snr_db - alone_db:.2f} dB without it at the best power "
            f"({gain_in_words(figures)}). The amplifiers alone allow {linear_db:.2f} dB. {_no_gain_cure(fit, figures)}"
        )
    elif min(figures["gain_db"], alone_db) < _WORTHWHILE_GAIN_DB:
        cures = ["a lower signal.baud_gbd", f"more predistorter.{fit.design.predistorter.budget_key}"]
        if not fit.design.link.precompensated_km:
            cures.append("a link.precompensation of 0.5")
        yield (
            f"the core gains only a little on this link ({gain_in_words(figures)}), and under {_WORTHWHILE_GAIN_DB} dB "
            f"predistortion is hardly worth its logic. A core built with {' or '.join(cures)} may gain more."
        )


def _no_gain_cure(fit: Fit, figures: Figures) -> str:
    design = fit.design
    later_db = sum(figures.get(f"{stage.name}_loss_db", 0) for stage in fit.chain.behind_predistorter)
    if design.transmitter and figures["gain_from_core_alone_db"] + later_db >= _LEAST_GAIN_DB:
        dac_loses_most = figures["dac_loss_db"] > figures["filter_loss_db"]
        cure = _dac_cure(design.transmitter) if dac_loses_most else _filter_cure(design)
        return f"The filter and the DAC lose it: {cure}."
    if figures["gain_db"] - figures["gain_from_core_alone_db"] < -_WORTHWHILE_GAIN_DB:
        return f"The precompensation of {design.link.precompensated_ps_per_nm:,.0f} ps/nm harms it: build with less."
    if design.signal.launch_dbm is not None:
        return "Leave signal.launch_dbm out to find the best power."
    if fit.launch_dbm >= HIGHEST_DBM - 1:
        return "The fibre is linear up to the highest power searched."
    return f"A core built with more predistorter.{design.predistorter.budget_key} may find some."


def _grid_warnings(fit: Fit) -> Iterator[str]:
    alphabet = fit.fixed.alphabet
    grid_db = loss_db(alphabet.grid_error)
    if grid_db > ALLOWED_LOSS_DB and fit.fixed.tables.size:
        yield (
            f"the correction is computed on a grid of {alphabet.digits} bits a component, which costs these "
            f"points an estimated {grid_db:.2f} dB. signal.grid_digits sets it, up to {MOST_DIGITS}."
        )


def _transmitter_warnings(design: Design, transmitter: Transmitter, figures: Figures) -> Iterator[str]:
    if figures["dac_loss_db"] > _NOTABLE_LOSS_DB:
        yield (
            f"the DAC's {transmitter.dac_bits} bits cost {figures['dac_loss_db']:.2f} dB of this link's SNR: "
            f"{_dac_cure(transmitter)}."
        )
    # It is sized against all the noise, so behind a coarse DAC it may be coarse too, and is not the cause.
    filter_share = (1 - 10 ** (-figures["filter_loss_db"] / 10)) * 10 ** (-figures["dac_loss_db"] / 10)
    if -10 * math.log10(1 - filter_share) > max(_NOTABLE_LOSS_DB, 2 * transmitter.filter_loss_db):
        yield (
            f"the transmit filter loses {figures['filter_loss_db']:.2f} dB, where transmitter.filter_loss_db allows "
            f"{transmitter.filter_loss_db:g}: {_filter_cure(design)}, or expect that loss."
        )


def _dac_cure(transmitter: Transmitter) -> str:
    bits = transmitter.dac_bits
    clip_db = clip_db_of(transmitter)
    best_db = best_clip_db(bits)
    if dac_error(bits, clip_db) < 1.5 * dac_error(bits, best_db):
        return "raise transmitter.dac_bits"
    harm = "leaves most codes unused" if clip_db > best_db else "clips the signal"
    return f"transmitter.clip_db = {clip_db:g} {harm}, so leave it out, or set it near {best_db:.1f}"


def _filter_cure(design: Design) -> str:
    assert design.transmitter
    pinned = {
        "transmitter.hop": design.transmitter.hop,
        "formats.spectrum_bits": design.formats.spectrum_bits,
        "formats.twiddle_bits": design.formats.twiddle_bits,
        "formats.weight_bits": design.formats.weight_bits,
        "transmitter.weights_per_bin": design.transmitter.weights_per_bin,
        "transmitter.mirror_weights_per_bin": design.transmitter.mirror_weights_per_bin,
    }
    given = [key for key, value in pinned.items() if value is not None]
    return f"leave {' and '.join(given)} out" if given else "build with a lower transmitter.filter_loss_db"
