"""The measurement of a core's gain and losses on its simulated link.

It uses symbols and noise that no fit has seen. All signals that it compares carry the same symbols and meet the same
noise, so that small differences between them show. `assess` is the usual way in.
"""

import itertools
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.records import rounded
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.assessment.figures import FIGURE_DECIMALS, Assessment, Figures, Gain, NoiseShares
from fiberdpd.luts.assessment.front_end_losses import FrontEndLosses
from fiberdpd.luts.assessment.result_warnings import figure_warnings
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.power import Trial, plain_power_dbm
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.propagation import linear_snr_db, transceiver_noise
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import launched_light, paths_of
from fiberdpd.model.symbols.snr import error_db, gain_interval_db, paired_loss, snr_db, subcarrier_snrs_db

_DEFAULT_SYMBOLS = 2**15  # more take longer, and fewer widen the gain's confidence interval


def assess(fit: Fit, symbols: int = _DEFAULT_SYMBOLS, seed: int = 0) -> Assessment:
    """Measure the bit-accurate model on its link, on at least `symbols` symbols, and warn of what limits its gain."""
    return assessment_of(fit, measure_figures(fit, symbols, seed))


def measurement_trial(design: Design, symbols: int = _DEFAULT_SYMBOLS, seed: int = 0) -> Trial:
    """Draw the symbols and the noise on which a core's gain is measured."""
    return Trial.draw(design.link, design.signal, symbols, seed)


def assessment_of(fit: Fit, figures: Figures) -> Assessment:
    """Return the figures as a manifest rounds them, with the warnings that follow from them."""
    return Assessment(rounded(figures, FIGURE_DECIMALS), figure_warnings(fit, figures))


def measure_gain(fit: Fit, trial: Trial, sent: Symbols | Samples) -> Gain:
    """Measure the gain of `sent`, the core's output for the trial's periodic block, behind the design's front end.

    The baseline has no predistortion, no precompensation and an ideal front end, and runs at its own best power.
    """
    return _gain_of(trial, *_receive_core_and_baseline(fit, trial, sent))


def _receive_core_and_baseline(fit: Fit, trial: Trial, sent: Symbols | Samples) -> list[Symbols]:
    baseline_trial = replace(trial, link=trial.link.precompensating(0))
    light = launched_light(fit.design, Samples.of(sent))
    simulations = [
        lambda: trial.received(light, fit.launch_dbm),
        lambda: baseline_trial.received(Samples(trial.levels), fit.baseline_dbm),
    ]
    return thread_map(lambda simulate: simulate(), simulations, "channel")


def _gain_of(trial: Trial, received: Symbols, baseline_received: Symbols) -> Gain:
    core_snr_db = snr_db(received, trial.levels)
    baseline_snr_db = snr_db(baseline_received, trial.levels)
    subcarrier_count = trial.signal.subcarrier_count
    subcarrier_snr_db = subcarrier_snrs_db(received, trial.levels, subcarrier_count)
    baseline_subcarrier_snr_db = subcarrier_snrs_db(baseline_received, trial.levels, subcarrier_count)
    return Gain(
        gain_db=core_snr_db - baseline_snr_db,
        gain_db_ci=gain_interval_db(received, baseline_received, trial.levels),
        snr_db=core_snr_db,
        baseline_snr_db=baseline_snr_db,
        symbols=len(trial.levels),
        subcarrier_snr_db=subcarrier_snr_db,
        subcarrier_gain_db=np.subtract(subcarrier_snr_db, baseline_subcarrier_snr_db).tolist(),
    )


def measure_figures(fit: Fit, symbols: int = _DEFAULT_SYMBOLS, seed: int = 0) -> Figures:
    """Send one block of symbols through the link, once for each signal that a gain or a loss compares."""
    link = fit.design.link
    signal = fit.design.signal
    trial = measurement_trial(fit.design, symbols, seed)
    stage_outputs = fit.model.sent_by_stage(trial.levels)
    float_output = fit.floating(trial.levels, periodic=True, check=False)
    last_stage = list(stage_outputs)[-1]
    core_received, baseline_received = _receive_core_and_baseline(fit, trial, stage_outputs[last_stage])
    gain = _gain_of(trial, core_received, baseline_received)

    # The comparisons replace the first of these two if the link has precompensation, and the second if the core ends at
    # the predistorter and the design has a front end.
    received = {"no predistortion": baseline_received, last_stage: core_received}
    received |= _receive_comparisons(fit, trial, stage_outputs, float_output)
    snrs_db = {name: snr_db(symbols, trial.levels) for name, symbols in received.items()}

    paths = paths_of(fit.design)
    if paths:
        front_end_losses = FrontEndLosses(fit, paths, trial, stage_outputs, gain.snr_db)
        stage_losses, front_end = front_end_losses.measure(received["predistorter"], gain.baseline_snr_db)
    else:
        stage_losses = {
            stage: paired_loss(received[stage], received[previous_stage], trial.levels)
            for previous_stage, stage in itertools.pairwise(stage_outputs)
        }
        front_end = None
    stage_losses_db = {stage: loss.db for stage, loss in stage_losses.items()}
    losses = {"fixed_point": paired_loss(received["predistorter"], received["float"], trial.levels), **stage_losses}
    return Figures(
        **vars(gain),
        float_snr_db=snrs_db["float"],
        fixed_point_loss_db=losses["fixed_point"].db,
        error_vs_float_db=error_db(stage_outputs["predistorter"].values, float_output),
        gain_from_core_alone_db=gain.snr_db - snrs_db["no predistortion"],
        gain_at_same_power_db=gain.snr_db - snrs_db["same power"],
        linear_snr_db=linear_snr_db(link, signal, fit.launch_dbm),
        stage_losses_db=stage_losses_db,
        loss_intervals_db={name: loss.ci_db for name, loss in losses.items()},
        noise_shares=_noise_shares(fit, gain.snr_db, snrs_db["predistorter"], stage_losses_db),
        front_end=front_end,
    )


def _receive_comparisons(
    fit: Fit, trial: Trial, stage_outputs: Mapping[str, Samples], float_output: Symbols
) -> dict[str, Symbols]:
    """Return what is received of the signals that the core's is compared with, all with an ideal front end.

    The keys are:

    - a stage's name, for a core that would end there;
    - "float", for the floating-point predistorter;
    - "same power", for no predistortion at the core's launch power;
    - "no predistortion", for the precompensation alone at its best power, if the link has any.
    """
    link = fit.design.link
    # Samples that are made for a front end mean nothing without it.
    stages = ["predistorter"] if paths_of(fit.design) else list(stage_outputs)[:-1]
    signals_and_powers: dict[str, tuple[Symbols | Samples, float]] = {
        stage: (stage_outputs[stage], fit.launch_dbm) for stage in stages
    }
    signals_and_powers["float"] = float_output, fit.launch_dbm
    signals_and_powers["same power"] = trial.levels, fit.launch_dbm
    if link.precompensated_km:
        signals_and_powers["no predistortion"] = trial.levels, plain_power_dbm(link, fit.design.signal)
    received = thread_map(lambda arguments: trial.received(*arguments), signals_and_powers.values(), "channel")
    return dict(zip(signals_and_powers, received, strict=True))


def _noise_shares(
    fit: Fit, core_snr_db: float, predistorter_snr_db: float, stage_losses_db: Mapping[str, float]
) -> NoiseShares:
    """Divide the measured noise among its causes.

    The amplifiers, the neighbours and the transceiver have closed forms, and the transmitter's part is measured.
    The rest is the channel's own distortion. All noises here are over the signal's power.
    """
    link = fit.design.link
    signal = fit.design.signal
    measured_noise = _to_noise(core_snr_db)
    transmitter_noise = max(measured_noise - _to_noise(predistorter_snr_db), 0)
    noises = {
        "amplifiers": _to_noise(linear_snr_db(link, signal, fit.launch_dbm)),
        "neighbours": neighbour_noise(link, signal, fit.launch_dbm),
        "transceiver": transceiver_noise(signal),
        "filter_and_dac": transmitter_noise,
    }
    if paths_of(fit.design):
        snr_after_dac_db = predistorter_snr_db - sum(stage_losses_db.values())
        front_end_noise = max(measured_noise - _to_noise(snr_after_dac_db), 0)
        noises["front_end"] = min(front_end_noise, transmitter_noise)
        noises["filter_and_dac"] -= noises["front_end"]
    noises["own_distortion"] = max(measured_noise - sum(noises.values()), 0)
    total_noise = sum(noises.values())
    return NoiseShares(**{cause: noise / total_noise for cause, noise in noises.items()})


def _to_noise(signal_to_noise_db: float) -> float:
    return 10 ** (-signal_to_noise_db / 10)
