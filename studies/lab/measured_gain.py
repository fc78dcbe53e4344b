"""The gain that traces show, beside the one that the simulation predicts at the same powers.

`fiberdpd measure --baseline` calls it, with traces of both schemes: with predistortion, and with none.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

from fiberdpd.common.arguments import checked_list
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, check_argument_type, warn
from fiberdpd.common.options import in_a_command, option
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.design.design import assumptions_summary, link_summary
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import launched_light
from fiberdpd.model.receiver.measurement import Measurement
from fiberdpd.studies.lab.measuring import trace_study
from fiberdpd.studies.lab.powers import checked_powers_dbm
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import Study

_PREDICTION_SYMBOLS = 2**15  # more would give a steadier prediction, and take longer
_POWER_TOLERANCE_DB = 0.75  # a launch power this far from the best one costs 0.1 dB of SNR


def measured_gain(
    fit: Fit,
    predistorted: Sequence[Measurement],
    baseline: Sequence[Measurement],
    *,
    launch_dbm: float | Sequence[float] | None = None,
    baseline_dbm: float | Sequence[float] | None = None,
) -> Study:
    """Find the gain that traces show: the best SNR with predistortion, less the best without.

    Args:
        fit: The `fit` of the core that played, or what `open_image` returned for its load image.
        predistorted: What `measure` returned for each trace with predistortion.
        baseline: What `measure` returned for each trace with neither predistortion nor precompensation.
        launch_dbm: The launch power of the predistorted traces, in dBm: one for all, or one for each. Default, for a
            single trace: the fit's own.
        baseline_dbm: The same for the baseline's traces. Default, for a single trace: the baseline's best power.

    Returns:
        A study with the tables of `trace_study`, and three more. `gain` has one row, with the measured and the
        predicted gain in dB. `powers` has both SNRs of each trace, and `curves` has them as they are plotted.

    Raises:
        InputError: A scheme has no trace, or the powers do not match the traces.
    """
    check_argument_type(fit, Fit, "pass a built core's `fit`, or what `open_image` returned.")
    predistorted = checked_list("predistorted", predistorted, Measurement, "pass a list of what `measure` returned.")
    baseline = checked_list("baseline", baseline, Measurement, "pass a list of what `measure` returned.")
    if not (predistorted and baseline):
        raise InputError("a gain needs traces with and without predistortion: pass one of each at least.")
    core_powers_dbm, baseline_powers_dbm = gain_powers_dbm(
        fit, len(predistorted), len(baseline), launch_dbm, baseline_dbm
    )
    keeps_precompensation = _keeps_precompensation(fit, predistorted[0], baseline[0])
    core_predicted_db, baseline_predicted_db = _predict_snrs_db(
        fit, core_powers_dbm, baseline_powers_dbm, keeps_precompensation=keeps_precompensation
    )
    core_rows = _power_rows("predistorted", predistorted, core_powers_dbm, core_predicted_db)
    baseline_rows = _power_rows("baseline", baseline, baseline_powers_dbm, baseline_predicted_db)

    core_best = _best_row(core_rows)
    baseline_best = _best_row(baseline_rows)
    gain = {
        "gain_db": round(core_best["snr_db"] - baseline_best["snr_db"], 3),
        "gain_db_ci": round(math.hypot(core_best["snr_db_ci"], baseline_best["snr_db_ci"]), 3),
        "predicted_gain_db": round(max(core_predicted_db) - max(baseline_predicted_db), 3),
        "launch_dbm": core_best["launch_dbm"],
        "baseline_dbm": baseline_best["launch_dbm"],
    }

    warnings = _power_warnings(core_rows, fit.launch_dbm) + _power_warnings(baseline_rows, fit.baseline_dbm)
    if keeps_precompensation:
        warnings.append(
            "the baseline has the design's precompensation, so both gains are of the predistorter alone. `build` "
            f"gives the gain over `waveform` with {option('baseline', True)}, which has none."
        )
    warn(warnings)
    return _add_gain(trace_study([*predistorted, *baseline]), fit, gain, core_rows + baseline_rows)


def gain_powers_dbm(
    fit: Fit,
    trace_count: int,
    baseline_count: int,
    launch_dbm: float | Sequence[float] | None,
    baseline_dbm: float | Sequence[float] | None,
) -> tuple[list[float], list[float]]:
    """Check the powers that `measured_gain` takes, and return one in dBm for each trace of each scheme."""
    core_powers_dbm = _scheme_powers_dbm(launch_dbm, trace_count, option("launch_dbm"), fit.launch_dbm)
    baseline_powers_dbm = _scheme_powers_dbm(baseline_dbm, baseline_count, option("baseline_dbm"), fit.baseline_dbm)
    for dbm in core_powers_dbm:
        fit.register_gain(dbm)  # refuses a power that the gain register cannot reach
    return core_powers_dbm, baseline_powers_dbm


def _scheme_powers_dbm(
    launch_dbm: float | Sequence[float] | None, count: int, option_name: str, default_dbm: float
) -> list[float]:
    """Return the power of each of one scheme's traces. Only a single trace may take the default."""
    if launch_dbm is None:
        if count > 1:
            # A list that starts with a minus sign needs the "=" on a command line.
            example = f", as in {option_name}=-1,0,1" if in_a_command() else ""
            raise InputError(f"there are {count} traces and no {option_name}: list the power of each in dBm{example}.")
        launch_dbm = default_dbm
    return checked_powers_dbm(launch_dbm, count, option_name=option_name, noun="traces")


def _keeps_precompensation(fit: Fit, predistorted: Measurement, baseline: Measurement) -> bool:
    """Tell whether the baseline was precompensated: it then arrives with the predistorted signal's dispersion."""
    difference_ps_per_nm = baseline.found["dispersion_ps_per_nm"] - predistorted.found["dispersion_ps_per_nm"]
    return abs(difference_ps_per_nm) < abs(fit.design.link.precompensated_ps_per_nm) / 2


def _predict_snrs_db(
    fit: Fit, core_powers_dbm: list[float], baseline_powers_dbm: list[float], *, keeps_precompensation: bool
) -> tuple[list[float], list[float]]:
    """Simulate the SNR at each power, with the core and for the baseline, on the same symbols and noise."""
    trial = Trial.draw(fit.design.link, fit.design.signal, _PREDICTION_SYMBOLS, 0)
    baseline_trial = trial if keeps_precompensation else replace(trial, link=trial.link.precompensating(0))

    runs: list[tuple[Trial, Symbols | Samples, float]] = []
    for dbm in core_powers_dbm:
        core_output = fit.model.sent(trial.levels, fit.register_gain(dbm))
        runs.append((trial, launched_light(fit.design, core_output), dbm))
    runs += [(baseline_trial, trial.levels, dbm) for dbm in baseline_powers_dbm]

    snrs_db = thread_map(lambda run: Trial.snr_db(*run), runs, "predicting")
    return snrs_db[: len(core_powers_dbm)], snrs_db[len(core_powers_dbm) :]


def _power_rows(
    scheme: str, measurements: Sequence[Measurement], powers_dbm: list[float], predicted_snrs_db: list[float]
) -> list[Row]:
    """Return a row for each of one scheme's traces, with its measured and its predicted SNR."""
    return [
        {
            "scheme": scheme,
            "trace": measurement.name,
            "launch_dbm": dbm,
            "snr_db": round(measurement.quality.snr_db, 3),
            "snr_db_ci": round(measurement.quality.snr_db_ci, 3),
            "predicted_snr_db": round(predicted_db, 3),
        }
        for measurement, dbm, predicted_db in zip(measurements, powers_dbm, predicted_snrs_db, strict=True)
    ]


def _best_row(rows: list[Row]) -> Row:
    return max(rows, key=lambda row: row["snr_db"])


def _power_warnings(rows: list[Row], predicted_best_dbm: float) -> list[str]:
    """Return a warning if a scheme was not tried near its best power, which would bias the gain."""
    best = _best_row(rows)
    tried_dbm = [row["launch_dbm"] for row in rows]
    is_bracketed = min(tried_dbm) < best["launch_dbm"] < max(tried_dbm)
    if is_bracketed or abs(best["launch_dbm"] - predicted_best_dbm) < _POWER_TOLERANCE_DB:
        return []
    return [
        f"the best {best['scheme']} trace is at {best['launch_dbm']:g} dBm, with none on one side of it, and the "
        f"predicted best power is {predicted_best_dbm:g} dBm. So this SNR gain may not compare the best powers: add a "
        "trace there."
    ]


def _add_gain(traces: Study, fit: Fit, gain: Row, power_rows: list[Row]) -> Study:
    """Put the gain, and the SNR against the launch power, at the top of the traces' study."""
    curves = []
    for row in power_rows:
        curves.append(_curve_point(row, "measured", row["snr_db"], row["snr_db_ci"]))
        curves.append(_curve_point(row, "predicted", row["predicted_snr_db"], 0.0))
    return replace(
        traces,
        title="The measured SNR gain",
        subject=f"The prediction is for a link of {link_summary(fit.design)}. {traces.subject}",
        tables={"gain": [gain], "powers": power_rows, "curves": curves} | traces.tables,
        shown={"gain": "SNR gain, from each scheme's best trace", "powers": "SNR at each launch power"} | traces.shown,
        plots=[Plot("SNR against launch power", "curves", "launch_dbm", "snr_db", "series"), *traces.plots],
        notes=[
            f"The prediction is simulated on fresh symbols. It assumes {assumptions_summary(fit.design)}.",
            *traces.notes,
        ],
        standing="The predicted figures are simulated. The others are measured on the traces.",
        conclusion=f"The traces show an SNR gain of {gain['gain_db']:z.2f} ± {gain['gain_db_ci']:.2f} dB, where the "
        f"simulation predicts {gain['predicted_gain_db']:z.2f} dB.",
    )


def _curve_point(row: Row, kind: str, snr_db: float, snr_db_ci: float) -> Row:
    series = f"{row['scheme']}, {kind}"
    return {"series": series, "launch_dbm": row["launch_dbm"], "snr_db": snr_db, "snr_db_ci": snr_db_ci}
