"""What a predistorter gains, on symbols and noise that no fit has seen."""

import itertools
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.records import rounded
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.assessment.figures import Assessment, Figures, Gain, NoiseShares
from fiberdpd.luts.assessment.front_end_losses import FrontEndLosses
from fiberdpd.luts.assessment.result_warnings import figure_warnings
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.power import Trial, plain_power_dbm
from fiberdpd.model.design.propagation import linear_snr_db, transceiver_noise
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import launched, paths_of
from fiberdpd.model.symbols.metrics import error_db, gain_interval_db, snr_db, subcarrier_snrs_db

_SYMBOLS = 2**15


def measure_gain(fit: Fit, trial: Trial, sent: Symbols | Samples) -> Gain:
    """Measure the gain of `sent`, the core's output for the trial's periodic block, behind the design's front end."""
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


def assess(fit: Fit, symbols: int = _SYMBOLS, seed: int = 0) -> Assessment:
    """Measure the bit-accurate model on its link, and warn where it has little to give."""
    return assessment_of(fit, measure_figures(fit, symbols, seed))


def assessment_of(fit: Fit, figures: Figures) -> Assessment:
    """Return the figures as a manifest rounds them, with the warnings that follow from them."""
    return Assessment(rounded(figures, 3), figure_warnings(fit, figures))


def measure_figures(fit: Fit, symbols: int = _SYMBOLS, seed: int = 0) -> Figures:
    """Send one block of symbols through the link, once for each signal that a gain or a loss compares."""
    link = fit.design.link
    signal = fit.design.signal
    trial = Trial.draw(link, signal, symbols, seed)
    sent = fit.model.sent_by_stage(trial.levels)
    floating = fit.floating(trial.levels, periodic=True, check=False)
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

    front_end = None
    if paths:
        losses = FrontEndLosses(fit, paths, trial, sent, gain.snr_db)
        stage_losses_db, front_end = losses.measured(snrs_db["predistorter"], gain.baseline_snr_db)
    else:
        stage_losses_db = {stage: snrs_db[before] - snrs_db[stage] for before, stage in itertools.pairwise(sent)}
    return Figures(
        **vars(gain),
        float_snr_db=snrs_db["float"],
        fixed_point_loss_db=snrs_db["float"] - snrs_db["predistorter"],
        error_vs_float_db=error_db(sent["predistorter"].values, floating),
        gain_from_core_alone_db=gain.snr_db - snrs_db["plain"],
        gain_at_same_power_db=gain.snr_db - snrs_db["same power"],
        linear_snr_db=linear_snr_db(link, signal, fit.launch_dbm),
        stage_losses_db=stage_losses_db,
        noise_shares=_noise_shares(fit, gain.snr_db, snrs_db["predistorter"], stage_losses_db),
        front_end=front_end,
    )


def _noise_shares(
    fit: Fit, core_snr_db: float, symbols_snr_db: float, stage_losses_db: Mapping[str, float]
) -> NoiseShares:
    """Divide the noise. The channel's own distortion is what the closed forms leave of the measured error."""
    link = fit.design.link
    signal = fit.design.signal
    total = 10 ** (-core_snr_db / 10)
    noises = {
        "amplifiers": 10 ** (-linear_snr_db(link, signal, fit.launch_dbm) / 10),
        "neighbours": neighbour_noise(link, signal, fit.launch_dbm),
        "transceiver": transceiver_noise(signal),
        "filter_and_dac": max(total - 10 ** (-symbols_snr_db / 10), 0),
    }
    if paths_of(fit.design):
        behind_dac_db = symbols_snr_db - sum(stage_losses_db.values())
        noises["front_end"] = min(max(total - 10 ** (-behind_dac_db / 10), 0), noises["filter_and_dac"])
        noises["filter_and_dac"] -= noises["front_end"]
    noises["own_distortion"] = max(total - sum(noises.values()), 0)
    return NoiseShares(**{cause: noise / sum(noises.values()) for cause, noise in noises.items()})
