"""What a predistorter gains, on symbols and noise that no fit has seen."""

import itertools
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.assessment.front_end_losses import FrontEndLosses
from fiberdpd.luts.assessment.result_warnings import figure_warnings
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.power import Trial, plain_power_dbm
from fiberdpd.model.design.propagation import linear_snr_db, transceiver_noise
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import launched, paths_of
from fiberdpd.model.symbols.metrics import error_db, gain_interval_db, snr_db, subcarrier_snrs_db


@dataclass(frozen=True)
class Gain:
    """Over no predistortion and no precompensation, at that baseline's own best power."""

    gain_db: float
    gain_db_ci: float  # half the 95 % interval, for this draw of the PMD
    snr_db: float
    baseline_snr_db: float
    symbols: int
    subcarrier_snr_db: list[float]  # from the most negative frequency on; one carrier has one
    subcarrier_gain_db: list[float]


def measure_gain(fit: Fit, trial: Trial, sent: Symbols | Samples) -> Gain:
    """`sent` is what the core makes of the trial's periodic block. It passes the design's front end."""
    plain = replace(trial, link=trial.link.precompensating(0))
    light = launched(fit.design, Samples.of(sent))
    runs = [(trial, light, fit.launch_dbm), (plain, Samples(trial.levels), fit.baseline_dbm)]
    ours, theirs = thread_map(lambda run: run[0].received(run[1], run[2]), runs, "channel")
    ours_db = snr_db(ours, trial.levels)
    theirs_db = snr_db(theirs, trial.levels)
    each_db, their_each_db = (
        subcarrier_snrs_db(block, trial.levels, trial.signal.subcarrier_count) for block in (ours, theirs)
    )
    return Gain(
        gain_db=ours_db - theirs_db,
        gain_db_ci=gain_interval_db(ours, theirs, trial.levels),
        snr_db=ours_db,
        baseline_snr_db=theirs_db,
        symbols=len(trial.levels),
        subcarrier_snr_db=each_db,
        subcarrier_gain_db=np.subtract(each_db, their_each_db).tolist(),
    )


def assess(fit: Fit, symbols: int = 2**15, seed: int = 0) -> tuple[dict[str, Any], list[str]]:
    """The bit-accurate model's figures on the link, and warnings where it has little to give."""
    link = fit.design.link
    signal = fit.design.signal
    trial = Trial.draw(link, signal, symbols, seed)
    sent = fit.model.sent_by_stage(trial.levels)
    floating = fit.floating(trial.levels, periodic=True)
    *earlier, last = sent
    gain = measure_gain(fit, trial, sent[last])

    paths = paths_of(fit.design)
    alone = ["predistorter"] if paths else earlier  # samples that are made for a front end mean nothing without it
    runs: dict[str, tuple[Symbols | Samples, float]] = {stage: (sent[stage], fit.launch_dbm) for stage in alone}
    runs["float"] = floating, fit.launch_dbm
    runs["same power"] = trial.levels, fit.launch_dbm
    if link.precompensated_km:
        runs["plain"] = trial.levels, plain_power_dbm(link, signal)
    snrs_db = {"plain": gain.baseline_snr_db, last: gain.snr_db}
    snrs_db |= zip(runs, thread_map(lambda run: trial.snr_db(*run), runs.values(), "channel"), strict=True)

    figures = vars(gain) | {
        "float_snr_db": snrs_db["float"],
        "fixed_point_loss_db": snrs_db["float"] - snrs_db["predistorter"],
        "error_vs_float_db": error_db(sent["predistorter"].values, floating),
        "gain_from_core_alone_db": gain.snr_db - snrs_db["plain"],
        "gain_at_same_power_db": gain.snr_db - snrs_db["same power"],
        "linear_snr_db": linear_snr_db(link, signal, fit.launch_dbm),
    }
    of_front_end: dict[str, Any] = {}
    if paths:
        losses = FrontEndLosses(fit, paths, trial, sent, gain.snr_db)
        of_stages, of_front_end["front_end"] = losses.measured(snrs_db["predistorter"], gain.baseline_snr_db)
        figures |= of_stages
    else:
        for before, stage in itertools.pairwise(sent):
            figures[f"{stage}_loss_db"] = snrs_db[before] - snrs_db[stage]
    figures |= _noise_shares(fit, figures, snrs_db["predistorter"])
    rounded = {name: np.round(value, 3).tolist() for name, value in figures.items()}
    return rounded | of_front_end, figure_warnings(fit, figures | of_front_end)


def _noise_shares(fit: Fit, figures: dict[str, float], symbols_snr_db: float) -> dict[str, float]:
    """How the noise divides. The channel's own distortion is what the closed forms leave of the measured error."""
    link = fit.design.link
    signal = fit.design.signal
    total = 10 ** (-figures["snr_db"] / 10)
    noises = {
        "amplifiers": 10 ** (-figures["linear_snr_db"] / 10),
        "neighbours": neighbour_noise(link, signal, fit.launch_dbm),
        "transceiver": transceiver_noise(signal),
        "filter_and_dac": max(total - 10 ** (-symbols_snr_db / 10), 0),
    }
    if paths_of(fit.design):
        behind_dac_db = symbols_snr_db - figures.get("filter_loss_db", 0) - figures.get("dac_loss_db", 0)
        noises["front_end"] = min(max(total - 10 ** (-behind_dac_db / 10), 0), noises["filter_and_dac"])
        noises["filter_and_dac"] -= noises["front_end"]
    noises["own_distortion"] = max(total - sum(noises.values()), 0)
    return {f"noise_share_{name}": noise / sum(noises.values()) for name, noise in noises.items()}
