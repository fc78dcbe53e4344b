"""The suggestions that end the warnings of `result_warnings.py`.

Each function picks the change that would help this core, and names only keys that can. The remedies for a small gain
are whole sentences. The others are clauses, which the warning puts into a sentence of its own.
"""

from fiberdpd.luts.assessment.figures import Figures
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.front_end import fit_drive_setting, front_end_inverse
from fiberdpd.luts.sizing.power import HIGHEST_DBM
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.word_lengths import given_point, point_key
from fiberdpd.model.front_end.light import core_undoes_front_end
from fiberdpd.model.transmitter.dac import best_clip_db, clip_db_of, dac_error

# The thresholds that a warning and its remedy must agree on.
MIN_GAIN_DB = 0.1  # less counts as no gain
WORTHWHILE_GAIN_DB = 0.3  # less is hardly worth a predistorter's logic
NOTABLE_LOSS_DB = 0.1  # a smaller loss gets no warning
# A filter may lose this many times `transmitter.filter_loss_db` before it counts as too small.
FILTER_LOSS_TOLERANCE = 2

_CLIP_ERROR_TOLERANCE = 1.5  # the clipping level is blamed if it leaves this many times the DAC's least error


def remaining_front_end_loss_db(figures: Figures) -> float:
    """Return what the front end costs behind this core, which is 0 if the design has none."""
    return figures.front_end.loss_db if figures.front_end else 0


def small_gain_remedy(fit: Fit, figures: Figures) -> str:
    """Say why a core gains less than is worthwhile, or what may gain more."""
    design = fit.design
    later_loss_db = _later_stages_loss_db(figures)
    if later_loss_db > WORTHWHILE_GAIN_DB:
        return f"The filter and the DAC lose {later_loss_db:.2f} dB of the SNR gain."
    if design.signal.launch_dbm is not None:
        return "Leave signal.launch_dbm out to find the best power."
    has_dispersion = bool(design.link.largest_beta2)
    changes = []
    if has_dispersion:
        changes.append("a lower signal.baud_gbd")
    changes.append(f"more predistorter.{design.predistorter.budget_key}")
    if has_dispersion and not design.link.precompensated_km:
        changes.append("a link.precompensation of 0.5")
    return f"A core built with {' or '.join(changes)} may gain more."


def no_gain_remedy(fit: Fit, figures: Figures) -> str:
    """Say why a core gains nothing, or what may find some gain."""
    design = fit.design
    front_end_db = remaining_front_end_loss_db(figures)
    later_loss_db = _later_stages_loss_db(figures)
    if front_end_db > max(later_loss_db, NOTABLE_LOSS_DB):
        return f"The front end costs {front_end_db:.2f} dB: {front_end_remedy(fit)}."
    if find_stage(fit.model.stages, DacStage) and figures.gain_from_core_alone_db + later_loss_db >= MIN_GAIN_DB:
        dac_loses_most = figures.stage_losses_db["dac"] > figures.stage_losses_db["filter"]
        remedy = dac_remedy(design) if dac_loses_most else filter_remedy(design, figures)
        return f"The filter and the DAC lose the SNR gain: {remedy}."
    precompensation_gain_db = figures.gain_db - figures.gain_from_core_alone_db
    if precompensation_gain_db < -WORTHWHILE_GAIN_DB:
        return (
            f"The precompensation of {design.link.precompensated_ps_per_nm:,.0f} ps/nm lowers the SNR: build with less."
        )
    if design.signal.launch_dbm is not None:
        return "Leave signal.launch_dbm out to find the best power."
    if fit.launch_dbm >= HIGHEST_DBM - 1:
        return "The fibre is linear up to the highest power searched."
    return f"A core built with more predistorter.{design.predistorter.budget_key} may gain some SNR."


def front_end_remedy(fit: Fit) -> str:
    """Say how to win back what the front end costs."""
    if core_undoes_front_end(fit.design):
        return "the remaining loss cannot be corrected, so improve the analogue paths"
    if not find_stage(fit.model.stages, FilterStage):
        return (
            "correct it with `fiberdpd waveform` (`waveform` in Python), or build the core with a [transmitter] section"
        )
    if fit.wired_front_end:
        return 'only a core that is built for this front end, or with transmitter.weights = "loadable", can correct it'
    return "set front_end.compensate = true"


def dac_remedy(design: Design) -> str:
    """Say how to lose less in the DAC: with more bits, or by not setting a poor clipping level."""
    transmitter = design.transmitter
    assert transmitter
    dac_bits = transmitter.dac_bits
    clip_db = clip_db_of(transmitter)
    optimal_clip_db = best_clip_db(dac_bits)
    if dac_error(dac_bits, clip_db) < _CLIP_ERROR_TOLERANCE * dac_error(dac_bits, optimal_clip_db):
        return "a core with more transmitter.dac_bits would lose less"
    harm = "leaves most codes unused" if clip_db > optimal_clip_db else "clips the signal"
    return f"transmitter.clip_db = {clip_db:g} {harm}, so build the core without that key"


def filter_remedy(design: Design, figures: Figures) -> str:
    """Say how to lose less in the transmit filter.

    This describes another core, and does not tell the user to leave a key out: a preset's keys cannot be left out, and
    a load image cannot change any.
    """
    transmitter = design.transmitter
    assert transmitter
    if figures.stage_losses_db["filter"] <= FILTER_LOSS_TOLERANCE * transmitter.filter_loss_db:
        return "a core with a lower transmitter.filter_loss_db would lose less"
    points = [point_key(word) for word in ("spectrum", "weight") if given_point(design.formats, word) is not None]
    if points:
        return f"a core with another formats.{' or '.join(points)}, or with wider words, may lose less"
    sizes = {
        "transmitter.hop": transmitter.hop,
        "formats.spectrum_bits": design.formats.spectrum_bits,
        "formats.twiddle_bits": design.formats.twiddle_bits,
    }
    if transmitter.loadable:
        sizes["formats.weight_bits"] = design.formats.weight_bits
    set_keys = " or ".join(key for key, value in sizes.items() if value is not None)
    if transmitter.loadable:
        remedy = "these are the best weights that the core has room for"
        return f"{remedy}, though its {set_keys} may also be too small" if set_keys else remedy
    if set_keys:
        return f"a core with a larger {set_keys} would lose less"
    return "no key limits the filter, so the cause is the pulse or the front end"


def sine_remedy(fit: Fit) -> str:
    """Say how to lose less to the modulator's sine, for a core that undoes its front end."""
    remedy = "lower front_end.drive_v_pi with an attenuator"
    inverse = front_end_inverse(fit.design)
    assert inverse and fit.design.transmitter
    clip_db = fit.design.transmitter.clip_db
    if clip_db is not None and clip_db < fit_drive_setting(inverse, None, fit.fit_snr_db).clip_db:
        return f"{remedy}, or build the core without transmitter.clip_db = {clip_db:g}, which drives it too hard"
    return remedy


def _later_stages_loss_db(figures: Figures) -> float:
    """Return what the stages behind the predistorter lose together."""
    return sum(figures.stage_losses_db.values())
