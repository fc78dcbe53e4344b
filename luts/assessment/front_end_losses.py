"""The measurement of what a design's analogue front end costs, which `gain.py` adds to a core's figures.

The front end is measured *untouched*, which means that only the receiver's equaliser undoes it. If the core undoes it,
what remains is also split into its causes, by adding one flaw at a time to an exact transmitter.
"""

import itertools
import json
from collections.abc import Callable, Mapping
from dataclasses import replace

import attrs
import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.common.records import rounded
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.assessment.figures import FIGURE_DECIMALS, DriveLevel, FrontEndFigures
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.front_end import (
    best_launch_dbm_through,
    exact_samples,
    light_through_exact_filter,
    light_through_usual_waveform,
)
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.front_end import PATHS, FrontEnd
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import (
    IDEAL_FRONT_END,
    Modulator,
    core_undoes_front_end,
    paths_of,
    usual_dac_samples,
)
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.predistorter.formats import MAX_GAIN
from fiberdpd.model.symbols.snr import Loss, paired_loss, snr_db
from fiberdpd.model.transmitter.dac import highest_code

# A dip this far below the paths' mean power in the band counts as a null: the inverse boosts it by less than it needs.
_NULL_DEPTH_DB = -20.0


class FrontEndLosses:
    """The measurements of one core behind its front end."""

    def __init__(
        self, fit: Fit, paths: Paths, trial: Trial, stage_outputs: Mapping[str, Samples], core_snr_db: float
    ) -> None:
        """Take what `measure_figures` has found already.

        `stage_outputs` has each stage's output for the trial's symbols, in order and by the stage's name. `core_snr_db`
        is the SNR that the whole core reaches behind the paths.
        """
        self._fit = fit
        self._paths = paths
        self._trial = trial
        self._stage_outputs = stage_outputs
        self._core_output = list(stage_outputs.values())[-1]
        self._core_snr_db = core_snr_db

    def measure(self, ideal_received: Symbols, baseline_snr_db: float) -> tuple[dict[str, Loss], FrontEndFigures]:
        """Return the losses of any filter and DAC, by the stage's name, and the figures of the front end.

        `ideal_received` is what arrives of the predistorter's symbols with an ideal transmitter, at the core's power.
        """
        has_dac = find_stage(self._fit.model.stages, DacStage) is not None
        stage_losses = {}
        flaw_losses_db = {}
        if has_dac:
            flaw_losses, high_pass_loss_db = self._measure_incremental_losses(ideal_received)
            stage_losses = {"filter": flaw_losses.pop("filter"), "dac": flaw_losses.pop("dac")}
            flaw_losses_db = {flaw: loss.db for flaw, loss in flaw_losses.items()} | {"high_pass": high_pass_loss_db}

        is_undone = core_undoes_front_end(self._fit.design)
        if is_undone:
            ideal_snr_db = snr_db(ideal_received, self._trial.levels)
            untouched_snr_db = self._untouched_snr_db()
        else:
            # The core's launch power suits the untouched front end, so an ideal one needs its own best power.
            ideal_snr_db = self._snr_at_best_power_db(lambda symbols: symbols)
            untouched_snr_db = self._core_snr_db
        figures = FrontEndFigures(
            board=_describe_board(self._paths.front_end),
            compensated=is_undone,
            untouched_gain_db=untouched_snr_db - baseline_snr_db,
            untouched_loss_db=ideal_snr_db - untouched_snr_db,
            loss_db=ideal_snr_db - untouched_snr_db,
            drive=drive_figures(self._paths, self._dac_samples()),
            nulls=_describe_nulls(self._paths),
        )
        if is_undone:
            figures = attrs.evolve(
                figures,
                loss_db=sum(flaw_losses_db.values()),
                null_loss_db=flaw_losses_db["null"],
                sine_loss_db=flaw_losses_db["sine"],
                high_pass_loss_db=flaw_losses_db["high_pass"],
            )
        if not has_dac:
            undone_gain_db = self._waveform_snr_db() - baseline_snr_db
            figures = attrs.evolve(
                figures, undone_gain_db=undone_gain_db, undone_launch_dbm=self._fit.undone_launch_dbm
            )
        return stage_losses, rounded(figures, FIGURE_DECIMALS)

    def _measure_incremental_losses(self, ideal_received: Symbols) -> tuple[dict[str, Loss], float]:
        """Add the transmitter's flaws one at a time. Return by name what each loses, and the dB of a last step.

        The filter and the DAC are judged on the board that they were made for. The last step leads to the core's own
        SNR. It adds only the high-pass, if the core undoes its front end.
        """
        if core_undoes_front_end(self._fit.filter_design):
            light_by_flaw = self._light_with_growing_flaws()
        else:
            light_by_flaw = {"filter": self._stage_outputs["filter"], "dac": self._core_output}
        launch_dbm = self._fit.launch_dbm
        levels = self._trial.levels
        received = thread_map(lambda light: self._trial.received(light, launch_dbm), light_by_flaw.values(), "channel")
        steps = zip(light_by_flaw, itertools.pairwise([ideal_received, *received]), strict=True)
        losses = {flaw: paired_loss(after, before, levels) for flaw, (before, after) in steps}
        return losses, snr_db(received[-1], levels) - self._core_snr_db

    def _light_with_growing_flaws(self) -> dict[str, Samples]:
        """Return the light behind paths with no high-pass. Each entry has the flaw that it names, and all before it."""
        design = self._fit.filter_design
        paths = paths_of(design)
        assert paths
        modulator = Modulator(paths, len(self._core_output.values), coupling=False)
        model = self._fit.model
        other_stages = tuple(stage for stage in model.later_stages if not isinstance(stage, SineStage))
        model_without_sine = replace(model, later_stages=other_stages)
        fields = {
            # An exact inverse loses only what the paths pass too weakly to be undone.
            "null": modulator.linear_field(exact_samples(design, self._stage_outputs["predistorter"].values)),
            "filter": modulator.linear_field(self._over_full_scale(self._stage_outputs["filter"])),
            "dac": modulator.linear_field(self._over_full_scale(model_without_sine.sent(self._trial.levels))),
            "sine": modulator.field(self._over_full_scale(self._core_output)),
        }
        return {flaw: replace(self._core_output, values=from_components(field)) for flaw, field in fields.items()}

    def _untouched_snr_db(self) -> float:
        """Return the best SNR that an exact filter would reach if it left the front end untouched."""
        design = replace(self._fit.design, front_end=replace(self._paths.front_end, compensate=False))
        return self._snr_at_best_power_db(
            lambda symbols: light_through_exact_filter(design, symbols, self._fit.fit_snr_db)
        )

    def _waveform_snr_db(self) -> float:
        """Return the SNR of a core that ends at the symbols, once a waveform undoes the front end."""
        fit = self._fit
        light = light_through_usual_waveform(fit.design, self._predistort(fit.undone_launch_dbm), fit.fit_snr_db)
        return self._trial.snr_db(light, fit.undone_launch_dbm)

    def _snr_at_best_power_db(self, send: Callable[[Symbols], Symbols | Samples]) -> float:
        """Return the SNR at the best launch power, where `send` turns the predistorted symbols into light."""
        fit = self._fit
        launch_dbm = best_launch_dbm_through(fit.design, fit.floating, fit.launch_dbm, send)
        return self._trial.snr_db(send(self._predistort(launch_dbm)), launch_dbm)

    def _predistort(self, launch_dbm: float) -> Symbols:
        """Predistort the trial's symbols for a launch power, as far as the register GAIN reaches."""
        correction_gain = min(self._fit.gain_for(launch_dbm), MAX_GAIN)
        return self._fit.fixed(self._trial.levels, correction_gain, periodic=True, check=False)

    def _dac_samples(self) -> Array:
        """Return what the DAC sends, M × 4 in units of full scale, whether or not that DAC is part of the core."""
        if self._core_output.are_symbols:
            return usual_dac_samples(self._fit.design, self._core_output.values)
        return self._over_full_scale(self._core_output)

    def _over_full_scale(self, samples: Samples) -> Array:
        """Convert samples from units of one DAC code to M × 4 in units of the DAC's full scale."""
        return components(samples.values) / highest_code(self._fit.model.output_word.bits)


def drive_figures(paths: Paths, samples: Array) -> DriveLevel:
    """Return the voltage at the modulator for one period of samples, M × 4 in units of the DAC's full scale."""
    rms, peak = Modulator(paths, len(samples)).swing(samples)
    drive = DriveLevel(drive_rms_full_scale=rms, drive_peak_full_scale=peak)
    full_scale_v_pi = paths.front_end.drive_v_pi
    if not full_scale_v_pi:
        return drive
    return attrs.evolve(drive, drive_rms_v_pi=rms * full_scale_v_pi, drive_peak_v_pi=peak * full_scale_v_pi)


def _describe_board(front_end: FrontEnd) -> str:
    """Return, on one line, the keys in which a front end differs from an ideal one."""
    parts = ["a measured response"] if front_end.response else []
    for key, value in vars(front_end).items():
        if key not in ("response", "compensate") and value != getattr(IDEAL_FRONT_END, key):
            parts.append(f"{key} = {json.dumps(value)}")
    return ", ".join(parts) or "ideal"


def _describe_nulls(paths: Paths) -> list[str]:
    """Describe each path's deepest point in the band, if it is too deep to undo. Paths with the same null share one."""
    powers = np.abs(paths.response_without_high_pass(paths.band_frequencies)) ** 2
    path_names_by_null: dict[str, list[str]] = {}
    for name, relative_powers in zip(PATHS, powers / powers.mean(), strict=True):
        depth_db = 10 * np.log10(relative_powers.min())
        if depth_db < _NULL_DEPTH_DB:
            null_ghz = paths.band_frequencies[relative_powers.argmin()] * paths.signal.baud_gbd
            path_names_by_null.setdefault(f"{-depth_db:.0f} dB down at {null_ghz:.3g} GHz", []).append(name)
    return [f"{', '.join(names)} {null}" for null, names in path_names_by_null.items()]
