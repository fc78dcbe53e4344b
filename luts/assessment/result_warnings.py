"""The warnings that follow from a core's measured figures.

They say where the gain is small, or where one part loses a notable share of it. Each ends with a suggestion, usually
from `remedies.py`, that names the key that is the cause.
"""

import math
from collections.abc import Iterator

from fiberdpd.luts.assessment.figures import FIGURE_DECIMALS, Figures, FrontEndFigures
from fiberdpd.luts.assessment.remedies import (
    FILTER_LOSS_TOLERANCE,
    MIN_GAIN_DB,
    NOTABLE_LOSS_DB,
    WORTHWHILE_GAIN_DB,
    dac_remedy,
    filter_remedy,
    front_end_remedy,
    no_gain_remedy,
    remaining_front_end_loss_db,
    sine_remedy,
    small_gain_remedy,
)
from fiberdpd.luts.fit import Fit
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.propagation import transceiver_noise
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.symbols.grid import ALLOWED_LOSS_DB, MAX_GRID_DIGITS, rounding_loss_db

# Beyond this distortion, which is 0.4 rad rms, the third order of the perturbation is no longer small.
_PERTURBATION_LIMIT_DB = -8.0
# A large core is wasted if it gains less than the first figure, and the noise that it cannot cancel is more than the
# second figure times the distortion that is left.
_LITTLE_GAIN_DB = 1.0
_UNCANCELLABLE_NOISE_RATIO = 2


def figure_warnings(fit: Fit, figures: Figures) -> list[str]:
    """Return the warnings about the gain, the alphabet's grid, the filter and the DAC, and the front end."""
    warnings: list[str] = []
    if fit.design.predistorter.scheme != "none":
        warnings += _gain_warnings(fit, figures)
    warnings += _grid_warnings(fit)
    if fit.design.transmitter:
        warnings += _transmitter_warnings(fit.design, fit.design.transmitter, figures)
    if figures.front_end and figures.front_end.compensated:
        warnings += _front_end_warnings(fit, figures.front_end)
    return warnings


def uncancellable_noise_dominates(figures: Figures) -> bool:
    """Tell whether the neighbours and the transceiver leave so little to gain that a large core is wasted."""
    shares = figures.noise_shares
    uncancellable_share = shares.neighbours + shares.transceiver
    return (
        figures.gain_from_core_alone_db < _LITTLE_GAIN_DB
        and uncancellable_share > _UNCANCELLABLE_NOISE_RATIO * shares.own_distortion
    )


def describe_gain(figures: Figures) -> str:
    """State the gain as every summary prints it, and how much of it the precompensation alone would give."""
    text = f"an SNR gain of {round(figures.gain_db, FIGURE_DECIMALS):.2f} dB"
    precompensation_gain_db = figures.gain_db - figures.gain_from_core_alone_db
    if abs(precompensation_gain_db) < 0.005:  # it would print as 0.00
        return text
    return f"{text}, of which the precompensation alone gives {precompensation_gain_db:.2f} dB"


def _gain_warnings(fit: Fit, figures: Figures) -> Iterator[str]:
    """Yield at most one warning, which gives the first reason found why the predistorter is not worth its logic."""
    core_gain_db = figures.gain_from_core_alone_db
    front_end_db = remaining_front_end_loss_db(figures)
    uncorrected_snr_db = figures.snr_db - figures.gain_at_same_power_db
    distortion_db = _distortion_db(fit, uncorrected_snr_db, figures.linear_snr_db)
    comparison = (
        f"{figures.snr_db:.2f} dB of SNR at {fit.launch_dbm:.1f} dBm, against {uncorrected_snr_db:.2f} dB without the "
        "core"
    )

    if distortion_db > _PERTURBATION_LIMIT_DB:
        verb = "Set a lower" if fit.design.signal.launch_dbm is None else "Lower"
        yield (
            f"the link is too nonlinear for a perturbation model: its distortion is {distortion_db:.1f} dB of the "
            f"signal (the model holds to {_PERTURBATION_LIMIT_DB:.0f} dB), with a Kerr phase of "
            f"{fit.design.link.kerr_phase_rad(fit.launch_dbm):.1f} rad. It gives {comparison}. "
            f"{verb} signal.launch_dbm or shorten the link."
        )
    elif uncancellable_noise_dominates(figures):
        return  # no key of the predistorter would help, and `budget_warnings.py` has the warning for this case
    elif front_end_db > NOTABLE_LOSS_DB and core_gain_db < WORTHWHILE_GAIN_DB <= core_gain_db + front_end_db:
        yield f"the front end takes the SNR gain away ({describe_gain(figures)}): {front_end_remedy(fit)}."
    elif core_gain_db + figures.fixed_point_loss_db < MIN_GAIN_DB:
        yield (
            f"predistortion gains nothing on this link: it gives {comparison}, and {figures.snr_db - core_gain_db:.2f} "
            f"dB without the core at the best power ({describe_gain(figures)}). The amplifiers alone allow "
            f"{figures.linear_snr_db:.2f} dB. {no_gain_remedy(fit, figures)}"
        )
    elif min(figures.gain_db, core_gain_db) < WORTHWHILE_GAIN_DB:
        yield (
            f"the core gains only a little on this link ({describe_gain(figures)}), and under {WORTHWHILE_GAIN_DB} dB "
            f"predistortion is hardly worth its logic. {small_gain_remedy(fit, figures)}"
        )


def _distortion_db(fit: Fit, snr_db: float, linear_snr_db: float) -> float:
    """Return the nonlinear distortion over the signal: the noise that neither amplifiers nor transceiver explain."""
    distortion = 10 ** (-snr_db / 10) - 10 ** (-linear_snr_db / 10) - transceiver_noise(fit.design.signal)
    return 10 * math.log10(max(distortion, 1e-10))


def _grid_warnings(fit: Fit) -> Iterator[str]:
    """Warn if the grid that the correction is computed on is too coarse for the constellation."""
    alphabet = fit.fixed.alphabet
    grid_loss_db = rounding_loss_db(alphabet.grid_error)
    if grid_loss_db > ALLOWED_LOSS_DB and fit.fixed.tables.size:
        remedy = f" Raise signal.grid_digits, up to {MAX_GRID_DIGITS}." if alphabet.digits < MAX_GRID_DIGITS else ""
        yield (
            f"the correction is computed on a grid of {alphabet.digits} bits per component, which costs these points "
            f"an estimated {grid_loss_db:.2f} dB.{remedy}"
        )


def _transmitter_warnings(design: Design, transmitter: Transmitter, figures: Figures) -> Iterator[str]:
    """Warn if the DAC loses notably, or if the filter loses far more than the design allows."""
    dac_loss_db = figures.stage_losses_db["dac"]
    filter_loss_db = figures.stage_losses_db["filter"]
    if dac_loss_db > NOTABLE_LOSS_DB:
        yield (
            f"the DAC's {transmitter.dac_bits} bits cost {dac_loss_db:.2f} dB of this link's SNR: {dac_remedy(design)}."
        )
    # The filter is sized against all the noise, so behind a coarse DAC it may be coarse too, and is not the cause.
    # It is therefore judged by its share of the noise with the DAC's included.
    filter_noise_share = (1 - 10 ** (-filter_loss_db / 10)) * 10 ** (-dac_loss_db / 10)
    loss_beside_dac_db = -10 * math.log10(1 - filter_noise_share)
    if loss_beside_dac_db > max(NOTABLE_LOSS_DB, FILTER_LOSS_TOLERANCE * transmitter.filter_loss_db):
        yield (
            f"the transmit filter loses {filter_loss_db:.2f} dB, where transmitter.filter_loss_db allows "
            f"{transmitter.filter_loss_db:g}: {filter_remedy(design, figures)}."
        )


def _front_end_warnings(fit: Fit, figures: FrontEndFigures) -> Iterator[str]:
    """Warn of each flaw that remains of a front end that the core undoes."""
    front_end = fit.design.front_end
    assert front_end
    if figures.high_pass_loss_db and figures.high_pass_loss_db > NOTABLE_LOSS_DB:
        corner_mhz = max(path_corner_mhz or 0 for path_corner_mhz in front_end.by_path("high_pass_mhz"))
        yield (
            f"the high-pass at {corner_mhz:g} MHz cannot be corrected, and costs {figures.high_pass_loss_db:.2f} dB: "
            "couple the DAC to the modulator down to DC, and leave front_end.high_pass_mhz out."
        )
    null_loss_db = max(figures.null_loss_db or 0, 0)
    if figures.nulls:
        yield (
            f"the front end has a null in the band ({'; '.join(figures.nulls)}), which cannot be corrected. That costs "
            f"{null_loss_db:.2f} dB, and the filter and the DAC lose more beside it: look for a reflection, or lower "
            "signal.baud_gbd until the band ends below it."
        )
    elif null_loss_db > NOTABLE_LOSS_DB:
        yield (
            f"the front end passes too little at some frequencies to be corrected, which costs {null_loss_db:.2f} dB: "
            "look for a coupling capacitor, a balun or a reflection."
        )
    if figures.sine_loss_db and figures.sine_loss_db > NOTABLE_LOSS_DB:
        yield f"the modulator's nonlinearity still costs {figures.sine_loss_db:.2f} dB: {sine_remedy(fit)}."
