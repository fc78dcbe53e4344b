"""What a front end costs: untouched, and part by part where the core undoes it."""

import json
from collections.abc import Callable, Mapping
from dataclasses import replace

import attrs
import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.records import rounded
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.assessment.figures import DriveLevel, FrontEndFigures
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.front_end import (
    best_power_through,
    exact_samples,
    through_exact_filter,
    through_usual_waveform,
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
from fiberdpd.model.predistorter.formats import TOP_GAIN
from fiberdpd.model.symbols.alphabet import components, from_components
from fiberdpd.model.transmitter.dac import highest_code

_NULL_DB = -20.0  # below a path's mean, and so boosted by less than it needs


class FrontEndLosses:
    """The measurements of one core behind its front end.

    `sent` is what each stage gives for the trial's levels, and `snr_db` is what the core reaches behind the paths.
    """

    def __init__(self, fit: Fit, paths: Paths, trial: Trial, sent: Mapping[str, Samples], snr_db: float) -> None:
        self._fit = fit
        self._paths = paths
        self._trial = trial
        self._sent = sent
        self._snr_db = snr_db
        *_, self._output = sent.values()

    def measured(self, symbols_snr_db: float, baseline_snr_db: float) -> tuple[dict[str, float], FrontEndFigures]:
        """Return the losses in dB of any filter and DAC, by the stage's name, and the figures of the front end."""
        has_dac = find_stage(self._fit.model.stages, DacStage) is not None
        losses_db = self._step_by_step(symbols_snr_db) if has_dac else {}
        stage_losses_db = {stage: losses_db.pop(stage) for stage in ("filter", "dac") if has_dac}
        is_undone = core_undoes_front_end(self._fit.design)
        ideal_db = symbols_snr_db if is_undone else self._at_best_power(lambda symbols: symbols)
        untouched_db = self._untouched_snr_db() if is_undone else self._snr_db
        figures = FrontEndFigures(
            board=front_end_summary(self._paths.front_end),
            compensated=is_undone,
            untouched_gain_db=untouched_db - baseline_snr_db,
            untouched_loss_db=ideal_db - untouched_db,
            loss_db=ideal_db - untouched_db,
            drive=drive_figures(self._paths, self._dac_samples()),
            nulls=nulls(self._paths),
        )
        if is_undone:
            figures = attrs.evolve(
                figures,
                loss_db=sum(losses_db.values()),
                null_loss_db=losses_db["null"],
                sine_loss_db=losses_db["sine"],
                high_pass_loss_db=losses_db["high_pass"],
            )
        if not has_dac:
            undone_gain_db = self._waveform_snr_db() - baseline_snr_db
            figures = attrs.evolve(
                figures, undone_gain_db=undone_gain_db, undone_launch_dbm=self._fit.undone_launch_dbm
            )
        return stage_losses_db, rounded(figures, 3)

    def _step_by_step(self, symbols_snr_db: float) -> dict[str, float]:
        """Return the loss of each step. The filter and the DAC are judged on the board that they were made for."""
        if core_undoes_front_end(self._fit.filter_design):
            steps = self._undone_steps()
        else:
            steps = {"filter": self._sent["filter"], "dac": self._output}
        snrs_db = thread_map(lambda sent: self._trial.snr_db(sent, self._fit.launch_dbm), steps.values(), "channel")
        losses_db = -np.diff([symbols_snr_db, *snrs_db, self._snr_db])
        return dict(zip([*steps, "high_pass"], losses_db.tolist(), strict=True))

    def _undone_steps(self) -> dict[str, Samples]:
        """Return the light with one more flaw at each step. The last flaw, the high-pass, is in the core's own SNR."""
        design = self._fit.filter_design
        paths = paths_of(design)
        assert paths
        modulator = Modulator(paths, len(self._output.values), coupling=False)
        model = self._fit.model
        without_sine = tuple(stage for stage in model.later_stages if not isinstance(stage, SineStage))
        linear_dac = replace(model, later_stages=without_sine)
        fields = {
            "null": modulator.linear(exact_samples(design, self._sent["predistorter"].values)),
            "filter": modulator.linear(self._scaled(self._sent["filter"])),
            "dac": modulator.linear(self._scaled(linear_dac.sent(self._trial.levels))),
            "sine": modulator.field(self._scaled(self._output)),
        }
        return {name: replace(self._output, values=from_components(field)) for name, field in fields.items()}

    def _untouched_snr_db(self) -> float:
        design = replace(self._fit.design, front_end=replace(self._paths.front_end, compensate=False))
        return self._at_best_power(lambda symbols: through_exact_filter(design, symbols, self._fit.fit_snr_db))

    def _waveform_snr_db(self) -> float:
        fit = self._fit
        light = through_usual_waveform(fit.design, self._predistorted(fit.undone_launch_dbm), fit.fit_snr_db)
        return self._trial.snr_db(light, fit.undone_launch_dbm)

    def _at_best_power(self, send: Callable[[Symbols], Symbols | Samples]) -> float:
        fit = self._fit
        dbm = best_power_through(fit.design, fit.floating, fit.launch_dbm, send)
        return self._trial.snr_db(send(self._predistorted(dbm)), dbm)

    def _predistorted(self, launch_dbm: float) -> Symbols:
        gain = min(self._fit.gain_for(launch_dbm), TOP_GAIN)
        return self._fit.fixed(self._trial.levels, gain, periodic=True, check=False)

    def _dac_samples(self) -> Array:
        if self._output.are_symbols:
            return usual_dac_samples(self._fit.design, self._output.values)
        return self._scaled(self._output)

    def _scaled(self, sent: Samples) -> Array:
        """Return samples at the scale of the DAC's codes in units of its full scale."""
        return components(sent.values) / highest_code(self._fit.model.output_word.bits)


def front_end_summary(front_end: FrontEnd) -> str:
    """Return the keys that describe a board, on one line."""
    words = ["a measured response"] if front_end.response else []
    for key, value in vars(front_end).items():
        if key not in ("response", "compensate") and value != getattr(IDEAL_FRONT_END, key):
            words.append(f"{key} = {json.dumps(value)}")
    return ", ".join(words) or "ideal"


def drive_figures(paths: Paths, samples: Array) -> DriveLevel:
    """Return the voltage at the modulator for one period of samples, N × 4 in units of the DAC's full scale."""
    rms, peak = Modulator(paths, len(samples)).swing(samples)
    drive = DriveLevel(drive_rms_full_scale=rms, drive_peak_full_scale=peak)
    v_pi = paths.front_end.drive_v_pi
    return attrs.evolve(drive, drive_rms_v_pi=rms * v_pi, drive_peak_v_pi=peak * v_pi) if v_pi else drive


def nulls(paths: Paths) -> list[str]:
    """Describe each path's deepest point in the band, where it is too deep to undo."""
    powers = np.abs(paths.undoable(paths.band)) ** 2
    found: dict[str, list[str]] = {}
    for name, power in zip(PATHS, powers / powers.mean(), strict=True):
        depth_db = 10 * np.log10(power.min())
        if depth_db < _NULL_DB:
            ghz = paths.band[power.argmin()] * paths.signal.baud_gbd
            found.setdefault(f"{-depth_db:.0f} dB down at {ghz:.3g} GHz", []).append(name)
    return [f"{', '.join(names)} {place}" for place, names in found.items()]
