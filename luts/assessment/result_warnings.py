"""Warnings from a core's measured figures. Each names the key that is the cause."""

import math
from collections.abc import Iterator

from fiberdpd.luts.assessment.figures import Figures, FrontEndFigures
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.front_end import drive_for, inverse_of
from fiberdpd.luts.sizing.power import HIGHEST_DBM
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.propagation import transceiver_noise
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.front_end.light import core_undoes_front_end
from fiberdpd.model.symbols.grid import ALLOWED_LOSS_DB, MOST_DIGITS, loss_db
from fiberdpd.model.transmitter.dac import best_clip_db, clip_db_of, dac_error

_LEAST_GAIN_DB = 0.1
_WORTHWHILE_GAIN_DB = 0.3
_LITTLE_GAIN_DB = 1.0
_NOTABLE_LOSS_DB = 0.1
# Beyond a distortion of 0.4 rad rms, the third order is no longer small.
_PERTURBATION_LIMIT_DB = -8.0


def figure_warnings(fit: Fit, figures: Figures) -> list[str]:
    """Return the warnings about the gain, the alphabet's grid, the filter and the DAC, and the front end."""
    warnings = list(_gain_warnings(fit, figures)) if fit.design.predistorter.scheme != "none" else []
    warnings += _grid_warnings(fit)
    if fit.design.transmitter:
        warnings += _transmitter_warnings(fit.design, fit.design.transmitter, figures)
    if figures.front_end and figures.front_end.compensated:
        warnings += _front_end_warnings(fit, figures.front_end)
    return warnings


def others_dominate(figures: Figures) -> bool:
    """Tell whether the neighbours and the transceiver leave so little to gain that a large core is wasted."""
    others = figures.noise_shares.neighbours + figures.noise_shares.transceiver
    return figures.gain_from_core_alone_db < _LITTLE_GAIN_DB and others > 2 * figures.noise_shares.own_distortion


def gain_in_words(figures: Figures) -> str:
    """State the gain as every summary prints it, and how much of it the precompensation alone would give."""
    words = f"a gain of {round(figures.gain_db, 3):.2f} dB"
    precompensation_db = figures.gain_db - figures.gain_from_core_alone_db
    if abs(precompensation_db) < 0.005:
        return words
    return f"{words}, of which the precompensation alone gives {precompensation_db:.2f}"


def _gain_warnings(fit: Fit, figures: Figures) -> Iterator[str]:
    snr_db = figures.snr_db
    alone_db = figures.gain_from_core_alone_db
    linear_db = figures.linear_snr_db
    same_power_db = snr_db - figures.gain_at_same_power_db
    distortion = 10 ** (-same_power_db / 10) - 10 ** (-linear_db / 10) - transceiver_noise(fit.design.signal)
    distortion_db = 10 * math.log10(max(distortion, 1e-10))
    front_end_db = _front_end_loss_db(figures)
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
    elif front_end_db > _NOTABLE_LOSS_DB and alone_db < _WORTHWHILE_GAIN_DB <= alone_db + front_end_db:
        yield f"the front end takes the gain away ({gain_in_words(figures)}): {_front_end_cure(fit)}."
    elif alone_db < _LEAST_GAIN_DB:
        yield (
            f"the link has no gain to give: {compared}, and {snr_db - alone_db:.2f} dB without it at the best power "
            f"({gain_in_words(figures)}). The amplifiers alone allow {linear_db:.2f} dB. {_no_gain_cure(fit, figures)}"
        )
    elif min(figures.gain_db, alone_db) < _WORTHWHILE_GAIN_DB:
        yield (
            f"the core gains only a little on this link ({gain_in_words(figures)}), and under {_WORTHWHILE_GAIN_DB} dB "
            f"predistortion is hardly worth its logic. {_little_gain_cure(fit, figures)}"
        )


def _front_end_cure(fit: Fit) -> str:
    if core_undoes_front_end(fit.design):
        return "what is left of it cannot be undone, so mend the board"
    if not find_stage(fit.model.stages, FilterStage):
        return "undo it with `fiberdpd waveform` (`waveform` in Python), or build the core with a [transmitter] section"
    if fit.wired_front_end:
        return 'only a core that is built for this board, or with transmitter.weights = "loadable", can undo it'
    return "set front_end.compensate = true"


def _front_end_loss_db(figures: Figures) -> float:
    return figures.front_end.loss_db if figures.front_end else 0


def _later_loss_db(figures: Figures) -> float:
    """Return what the stages behind the predistorter lose together."""
    return sum(figures.stage_losses_db.values())


def _little_gain_cure(fit: Fit, figures: Figures) -> str:
    design = fit.design
    later_db = _later_loss_db(figures)
    if later_db > _WORTHWHILE_GAIN_DB:
        return f"The filter and the DAC lose {later_db:.2f} dB of it."
    if design.signal.launch_dbm is not None:
        return "Leave signal.launch_dbm out to find the best power."
    cures = [f"more predistorter.{design.predistorter.budget_key}"]
    if design.link.largest_beta2:
        cures.insert(0, "a lower signal.baud_gbd")
        if not design.link.precompensated_km:
            cures.append("a link.precompensation of 0.5")
    return f"A core built with {' or '.join(cures)} may gain more."


def _no_gain_cure(fit: Fit, figures: Figures) -> str:
    design = fit.design
    front_end_db = _front_end_loss_db(figures)
    later_db = _later_loss_db(figures)
    if front_end_db > max(later_db, _NOTABLE_LOSS_DB):
        return f"The front end costs {front_end_db:.2f} dB: {_front_end_cure(fit)}."
    if find_stage(fit.model.stages, DacStage) and figures.gain_from_core_alone_db + later_db >= _LEAST_GAIN_DB:
        dac_loses_most = figures.stage_losses_db["dac"] > figures.stage_losses_db["filter"]
        cure = _dac_cure(design) if dac_loses_most else _filter_cure(design, figures)
        return f"The filter and the DAC lose it: {cure}."
    if figures.gain_db - figures.gain_from_core_alone_db < -_WORTHWHILE_GAIN_DB:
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
        cure = f" Raise signal.grid_digits, up to {MOST_DIGITS}." if alphabet.digits < MOST_DIGITS else ""
        yield (
            f"the correction is computed on a grid of {alphabet.digits} bits a component, which costs these "
            f"points an estimated {grid_db:.2f} dB.{cure}"
        )


def _transmitter_warnings(design: Design, transmitter: Transmitter, figures: Figures) -> Iterator[str]:
    dac_db = figures.stage_losses_db["dac"]
    filter_db = figures.stage_losses_db["filter"]
    if dac_db > _NOTABLE_LOSS_DB:
        yield f"the DAC's {transmitter.dac_bits} bits cost {dac_db:.2f} dB of this link's SNR: {_dac_cure(design)}."
    # The filter is sized against all the noise, so behind a coarse DAC it may be coarse too, and is not the cause.
    filter_share = (1 - 10 ** (-filter_db / 10)) * 10 ** (-dac_db / 10)
    if -10 * math.log10(1 - filter_share) > max(_NOTABLE_LOSS_DB, 2 * transmitter.filter_loss_db):
        yield (
            f"the transmit filter loses {filter_db:.2f} dB, where transmitter.filter_loss_db allows "
            f"{transmitter.filter_loss_db:g}: {_filter_cure(design, figures)}."
        )


def _dac_cure(design: Design) -> str:
    transmitter = design.transmitter
    assert transmitter
    bits = transmitter.dac_bits
    clip_db = clip_db_of(transmitter)
    best_db = best_clip_db(bits)
    if dac_error(bits, clip_db) < 1.5 * dac_error(bits, best_db):
        return "a core with more transmitter.dac_bits would lose less"
    harm = "leaves most codes unused" if clip_db > best_db else "clips the signal"
    return f"transmitter.clip_db = {clip_db:g} {harm}, so build the core without that key"


def _filter_cure(design: Design, figures: Figures) -> str:
    """Say what would lose less. A preset's keys cannot be left out, and a load image cannot change any."""
    transmitter = design.transmitter
    assert transmitter
    if figures.stage_losses_db["filter"] <= 2 * transmitter.filter_loss_db:
        return "a core with a lower transmitter.filter_loss_db would lose less"
    sizes = {
        "transmitter.hop": transmitter.hop,
        "formats.spectrum_bits": design.formats.spectrum_bits,
        "formats.twiddle_bits": design.formats.twiddle_bits,
    }
    if transmitter.loadable:
        sizes["formats.weight_bits"] = design.formats.weight_bits
    set_keys = [key for key, value in sizes.items() if value is not None]
    if transmitter.loadable:
        cure = "these are the best weights that the core has room for"
        return f"{cure}, though its {' or '.join(set_keys)} may also be too small" if set_keys else cure
    if set_keys:
        return f"a core with a larger {' or '.join(set_keys)} would lose less"
    return "no key limits it, so the cause is the pulse or the front end"


def _front_end_warnings(fit: Fit, figures: FrontEndFigures) -> Iterator[str]:
    """Name what is left of a front end that the core undoes."""
    front_end = fit.design.front_end
    assert front_end
    if figures.high_pass_loss_db and figures.high_pass_loss_db > _NOTABLE_LOSS_DB:
        corner_mhz = max(mhz or 0 for mhz in front_end.by_path("high_pass_mhz"))
        yield (
            f"the high-pass at {corner_mhz:g} MHz cannot be undone, and costs {figures.high_pass_loss_db:.2f} dB: "
            "couple the DAC to the modulator down to DC, and leave front_end.high_pass_mhz out."
        )
    null_db = max(figures.null_loss_db or 0, 0)
    if figures.nulls:
        yield (
            f"the front end has a null in the band ({'; '.join(figures.nulls)}), which cannot be undone. That costs "
            f"{null_db:.2f} dB, and the filter and the DAC lose more beside it: look for a reflection, or lower "
            "signal.baud_gbd until the band ends below it."
        )
    elif null_db > _NOTABLE_LOSS_DB:
        yield (
            f"the front end passes too little at some frequencies to be undone, which costs {null_db:.2f} dB: look "
            "for a coupling capacitor, a balun or a reflection."
        )
    if figures.sine_loss_db and figures.sine_loss_db > _NOTABLE_LOSS_DB:
        yield f"the modulator's sine still costs {figures.sine_loss_db:.2f} dB: {_sine_cure(fit)}."


def _sine_cure(fit: Fit) -> str:
    cure = "lower front_end.drive_v_pi with an attenuator"
    inverse = inverse_of(fit.design)
    assert inverse and fit.design.transmitter
    clip_db = fit.design.transmitter.clip_db
    if clip_db is not None and clip_db < drive_for(inverse, None, fit.fit_snr_db).clip_db:
        return f"{cure}, or build the core without transmitter.clip_db = {clip_db:g}, which drives it too hard"
    return cure
