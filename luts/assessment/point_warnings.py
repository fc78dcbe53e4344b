"""The warnings about binary points that a design gives, and that lose notably more than automatic ones would.

Each such point is judged on the channel, against the core that the design would give with its points left out.
"""

from dataclasses import replace
from typing import Any

from fiberdpd.luts.assessment.figures import Figures
from fiberdpd.luts.assessment.gain import measurement_trial
from fiberdpd.luts.assessment.remedies import NOTABLE_LOSS_DB
from fiberdpd.luts.filter_design.later_stages import with_later_stages
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.widths import sizer_for
from fiberdpd.model.core.stage import WordLength
from fiberdpd.model.design.word_lengths import given_point, point_key
from fiberdpd.model.front_end.light import launched_light


def point_warnings(fit: Fit, figures: Figures) -> list[str]:
    """Return a warning for each given point that loses notably. It names the point to use instead."""
    given_words = [word for word in fit.word_lengths if given_point(fit.design.formats, word.word) is not None]
    words_loss_db = figures.fixed_point_loss_db + sum(figures.stage_losses_db.values())
    if not given_words or words_loss_db <= NOTABLE_LOSS_DB:
        return []

    # One ruinous point would hide the loss of another, so each is judged with all the others automatic.
    automatic_fit = _with_formats(fit, {point_key(word.word): None for word in given_words})
    automatic_points = {word.word: word.fraction_bits for word in automatic_fit.word_lengths}
    automatic_snr_db = _snr_db(automatic_fit)
    warnings = []
    for word in given_words:
        one_point_fit = _with_formats(automatic_fit, {point_key(word.word): word.fraction_bits})
        loss_db = automatic_snr_db - _snr_db(one_point_fit)
        if loss_db > NOTABLE_LOSS_DB:
            warnings.append(_point_warning(word, automatic_points[word.word], loss_db))
    return warnings


def _with_formats(fit: Fit, keys: dict[str, Any]) -> Fit:
    """Return the fit with the same tables, and with its words sized again for these keys of [formats]."""
    formats = replace(fit.design.formats, **keys)
    design = replace(fit.design, formats=formats)
    return with_later_stages(replace(fit, design=design, fixed=sizer_for(fit).fixed_model(formats)))


def _snr_db(fit: Fit) -> float:
    trial = measurement_trial(fit.design)
    return trial.snr_db(launched_light(fit.design, fit.model.sent(trial.levels)), fit.launch_dbm)


def _point_warning(word: WordLength, automatic_point: int, loss_db: float) -> str:
    harm = "round coarsely" if word.fraction_bits < automatic_point else f"saturate in its {word.bits} bits"
    return (
        f"formats.{point_key(word.word)} = {word.fraction_bits} makes that word {harm}, which costs {loss_db:.2f} dB: "
        f"set it to {automatic_point}, or leave it out."
    )
