"""What a front end costs: untouched, and part by part where the core undoes it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.tuning.fit import Fit
from fiberdpd.luts.tuning.front_end import best_power_through, exact_samples, through_exact_filter
from fiberdpd.luts.tuning.power import Trial
from fiberdpd.model.design.front_end import PATHS
from fiberdpd.model.dsp.formats import TOP_GAIN
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import Modulator
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.stages.chain import Chain
from fiberdpd.model.stages.sine import SineStage
from fiberdpd.model.symbols.alphabet import components, from_components
from fiberdpd.model.transmitter.dac import highest_code

_NULL_DB = -20.0  # below a path's mean, and so boosted by less than it needs
_NOTABLE_LOSS_DB = 0.1


class FrontEndLosses:
    """`sent` is what each stage gives for the trial's levels, and `snr_db` what the core reaches behind the paths."""

    def __init__(self, fit: Fit, paths: Paths, trial: Trial, sent: Mapping[str, Samples], snr_db: float) -> None:
        assert fit.design.transmitter
        self._fit = fit
        self._paths = paths
        self._trial = trial
        self._sent = sent
        self._snr_db = snr_db
        self._full_scale = highest_code(fit.design.transmitter.dac_bits)
        *_, self._codes = sent.values()
        self._modulator = Modulator(paths, len(self._codes.values), coupling=False)

    def measured(self, symbols_snr_db: float, baseline_snr_db: float) -> tuple[dict[str, float], dict[str, Any]]:
        """The stages' own losses, and the figures of the front end."""
        is_undone = self._paths.front_end.compensate
        losses = self._step_by_step(self._undone_steps() if is_undone else self._untouched_steps(), symbols_snr_db)
        own = {name: losses.pop(name) for name in ("filter_loss_db", "dac_loss_db")}
        ideal_db = symbols_snr_db if is_undone else self._at_best_power(lambda symbols: symbols)
        untouched_db = self._untouched_snr_db() if is_undone else self._snr_db
        figures = {
            "untouched_gain_db": untouched_db - baseline_snr_db,
            "untouched_loss_db": ideal_db - untouched_db,
            "loss_db": sum(losses.values()) if is_undone else ideal_db - untouched_db,
            **(losses if is_undone else {}),
            **self._drive(),
        }
        rounded = {name: round(value, 3) for name, value in figures.items()}
        return own, {"compensated": is_undone, **rounded, "nulls": nulls(self._paths)}

    def _undone_steps(self) -> dict[str, Samples]:
        """The light with one more flaw at each step. The last, the high-pass, is in the core's own SNR."""
        chain = self._fit.chain
        linear_dac = Chain(tuple(stage for stage in chain.stages if not isinstance(stage, SineStage)))
        linear = self._modulator.linear
        fields = {
            "null_loss_db": linear(exact_samples(self._fit.design, self._sent["predistorter"].values)),
            "filter_loss_db": linear(self._scaled(self._sent["filter"])),
            "dac_loss_db": linear(self._scaled(linear_dac.sent(self._trial.levels))),
            "sine_loss_db": self._modulator.field(self._scaled(self._codes)),
        }
        return {name: replace(self._codes, values=from_components(field)) for name, field in fields.items()}

    def _untouched_steps(self) -> dict[str, Samples]:
        return {"filter_loss_db": self._sent["filter"], "dac_loss_db": self._codes}

    def _step_by_step(self, steps: dict[str, Samples], symbols_snr_db: float) -> dict[str, float]:
        snrs_db = thread_map(lambda sent: self._trial.snr_db(sent, self._fit.launch_dbm), steps.values(), "channel")
        losses_db = -np.diff([symbols_snr_db, *snrs_db, self._snr_db])
        return dict(zip([*steps, "high_pass_loss_db"], losses_db.tolist(), strict=True))

    def _untouched_snr_db(self) -> float:
        design = replace(self._fit.design, front_end=replace(self._paths.front_end, compensate=False))
        return self._at_best_power(lambda symbols: through_exact_filter(design, symbols, self._fit.fit_snr_db))

    def _at_best_power(self, send: Callable[[Symbols], Symbols | Samples]) -> float:
        fit = self._fit
        dbm = best_power_through(fit.design, fit.floating, fit.launch_dbm, send)
        symbols = fit.fixed(self._trial.levels, min(fit.gain_for(dbm), TOP_GAIN), periodic=True, check=False)
        return self._trial.snr_db(send(symbols), dbm)

    def _drive(self) -> dict[str, float]:
        return drive_figures(self._paths, self._scaled(self._codes))

    def _scaled(self, sent: Samples) -> Array:
        return components(sent.values) / self._full_scale


def drive_figures(paths: Paths, samples: Array) -> dict[str, float]:
    """The voltage at the modulator, for one period in units of full scale: over that, and over Vπ where it is known."""
    rms, peak = Modulator(paths, len(samples)).swing(samples)
    figures = {"drive_rms_full_scale": rms, "drive_peak_full_scale": peak}
    v_pi = paths.front_end.drive_v_pi
    return figures | ({"drive_rms_v_pi": rms * v_pi, "drive_peak_v_pi": peak * v_pi} if v_pi else {})


def nulls(paths: Paths) -> list[str]:
    """Each path's deepest place in the band, in words, where it is too deep to undo."""
    powers = np.abs(paths.undoable(paths.band)) ** 2
    found: dict[str, list[str]] = {}
    for name, power in zip(PATHS, powers / powers.mean(), strict=True):
        depth_db = 10 * np.log10(power.min())
        if depth_db < _NULL_DB:
            ghz = paths.band[power.argmin()] * paths.signal.baud_gbd
            found.setdefault(f"{-depth_db:.0f} dB down at {ghz:.3g} GHz", []).append(name)
    return [f"{', '.join(names)} {place}" for place, names in found.items()]


def front_end_warnings(paths: Paths, figures: Mapping[str, Any]) -> Iterator[str]:
    """Of what no transmitter can undo, and of what this one was told to leave."""
    front_end = paths.front_end
    if not front_end.compensate:
        return
    if figures["high_pass_loss_db"] > _NOTABLE_LOSS_DB:
        corner_mhz = max(each or 0 for each in front_end.by_path("high_pass_mhz"))
        yield (
            f"the high-pass at {corner_mhz:g} MHz cannot be undone, and costs {figures['high_pass_loss_db']:.2f} dB: "
            "couple the DAC to the modulator down to DC, and leave front_end.high_pass_mhz out."
        )
    if figures["nulls"] or figures["null_loss_db"] > _NOTABLE_LOSS_DB:
        place = (
            f"a null in the band ({'; '.join(figures['nulls'])})" if figures["nulls"] else "a null at a low frequency"
        )
        yield (
            f"the front end has {place}, which cannot be undone. That costs {max(figures['null_loss_db'], 0):.2f} dB, "
            "and the filter and the DAC lose more beside it: look for a reflection, or lower signal.baud_gbd."
        )
    if figures["sine_loss_db"] > _NOTABLE_LOSS_DB:
        yield (
            f"the modulator's sine still costs {figures['sine_loss_db']:.2f} dB: lower front_end.drive_v_pi with an "
            "attenuator, or leave transmitter.clip_db out."
        )
