"""What a predistorter gains, on symbols and noise that no fit has seen."""

import math
from dataclasses import dataclass, replace

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.tuning.fit import Fit, plain_power_dbm
from fiberdpd.luts.tuning.power import HIGHEST_DBM, Trial
from fiberdpd.model.design.propagation import linear_snr_db
from fiberdpd.model.symbols.grid import ALLOWED_LOSS_DB, MOST_DIGITS, loss_db
from fiberdpd.model.symbols.metrics import error_db, gain_interval_db, snr_db

_LEAST_GAIN_DB, _WORTHWHILE_GAIN_DB = 0.1, 0.3
# Beyond a distortion of 0.4 rad rms, the third order is no longer small.
_PERTURBATION_LIMIT_DB = -8.0


@dataclass(frozen=True)
class Gain:
    """Over no predistortion and no precompensation, at that baseline's own best power."""

    gain_db: float
    gain_db_ci: float  # half the 95 % interval, for this draw of the PMD
    snr_db: float
    baseline_snr_db: float
    symbols: int


def measure_gain(fit: Fit, trial: Trial, sent: Symbols) -> Gain:
    """`sent` is the predistorted form of the trial's periodic block."""
    plain = replace(trial, link=replace(trial.link, precompensation=0.0))
    runs = [(trial, sent, fit.launch_dbm), (plain, trial.levels, fit.baseline_dbm)]
    ours, theirs = thread_map(lambda run: run[0].received(run[1], run[2]), runs, "channel")
    ours_db, theirs_db = snr_db(ours, trial.levels), snr_db(theirs, trial.levels)
    return Gain(ours_db - theirs_db, gain_interval_db(ours, theirs, trial.levels), ours_db, theirs_db, len(sent))


def assess(fit: Fit, symbols: int = 2**15, seed: int = 0) -> tuple[dict[str, float], list[str]]:
    """The bit-accurate model's figures on the link, and warnings where it has little to give."""
    link, signal = fit.design.link, fit.design.signal
    trial = Trial.draw(link, signal, symbols, seed)
    fixed, floating = fit.fixed(trial.levels, periodic=True), fit.floating(trial.levels, periodic=True)
    gain = measure_gain(fit, trial, fixed)
    runs = [(floating, fit.launch_dbm), (trial.levels, fit.launch_dbm)]
    runs += [(trial.levels, plain_power_dbm(link, signal))] if link.precompensation else []
    float_db, same_power_db, *precompensated = thread_map(lambda run: trial.snr_db(*run), runs, "channel")
    plain_db = precompensated[0] if precompensated else gain.baseline_snr_db
    linear_db = linear_snr_db(link, signal, fit.launch_dbm)
    distortion_db = 10 * math.log10(max(10 ** (-same_power_db / 10) - 10 ** (-linear_db / 10), 1e-10))
    figures = vars(gain) | {
        "float_snr_db": float_db,
        "fixed_point_loss_db": float_db - gain.snr_db,
        "error_vs_float_db": error_db(fixed, floating),
        "gain_from_core_alone_db": gain.snr_db - plain_db,
        "gain_at_same_power_db": gain.snr_db - same_power_db,
        "linear_snr_db": linear_db,
    }

    warnings = []
    compared = (
        f"{gain.snr_db:.2f} dB of SNR at {fit.launch_dbm:.1f} dBm, against {same_power_db:.2f} dB without the core"
    )
    if distortion_db > _PERTURBATION_LIMIT_DB:
        warnings.append(
            f"the link is too nonlinear for a perturbation model: its distortion is {distortion_db:.1f} dB of the "
            "signal "
            f"(the model holds to {_PERTURBATION_LIMIT_DB:.0f} dB), with a Kerr phase of "
            f"{link.kerr_phase_rad(fit.launch_dbm):.1f} rad. "
            f"It gives {compared}. Lower signal.launch_dbm or shorten the link."
        )
    elif gain.snr_db - plain_db < _LEAST_GAIN_DB:
        cure = (
            "Leave signal.launch_dbm out to find the best power."
            if signal.launch_dbm is not None
            else (
                "The fibre is linear up to the highest power searched."
                if fit.launch_dbm >= HIGHEST_DBM - 1
                else f"More predistorter.{fit.design.predistorter.budget_key} may find some."
            )
        )
        warnings.append(
            f"the link has no gain to give: {compared}, and {plain_db:.2f} dB without it at the best power "
            f"(gain {gain.snr_db - plain_db:.2f} dB). The amplifiers alone allow {linear_db:.2f} dB. {cure}"
        )
    elif gain.gain_db < _WORTHWHILE_GAIN_DB or gain.snr_db - plain_db < _WORTHWHILE_GAIN_DB:
        warnings.append(
            f"the core gains only {min(gain.gain_db, gain.snr_db - plain_db):.2f} dB on this link, which is under "
            f"{_WORTHWHILE_GAIN_DB} dB and hardly worth its logic. A lower signal.baud_gbd, a link.precompensation of "
            f"0.5 or more predistorter.{fit.design.predistorter.budget_key} may gain more."
        )
    if (grid_db := loss_db(fit.fixed.alphabet.grid_error)) > ALLOWED_LOSS_DB:
        warnings.append(
            f"the correction is computed on a grid of {fit.fixed.alphabet.digits} bits a component, which costs these "
            f"points an estimated {grid_db:.2f} dB. signal.grid_digits sets it, up to {MOST_DIGITS}."
        )
    return {name: round(value, 3) for name, value in figures.items()}, warnings
