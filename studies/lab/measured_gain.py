"""The gain that traces show, beside the one that the simulation predicts at the same powers."""

import math
from collections.abc import Sequence
from dataclasses import replace

from fiberdpd.common.arguments import checked_list
from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.options import in_a_command, option
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.design.sections import link_summary, surroundings
from fiberdpd.model.front_end.light import launched
from fiberdpd.model.receiver.measurement import Measurement
from fiberdpd.studies.lab.measuring import trace_study
from fiberdpd.studies.lab.powers import powers_dbm
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import Study

_SYMBOLS = 2**15
_NEAR_BEST_DB = 0.75  # which costs 0.1 dB
_SCHEMES = ("predistorted", "baseline")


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
    expect(fit, Fit, "pass a built core's `fit`, or what `open_image` returned.")
    predistorted = checked_list("predistorted", predistorted, Measurement, "pass a list of what `measure` returned.")
    baseline = checked_list("baseline", baseline, Measurement, "pass a list of what `measure` returned.")
    if not (predistorted and baseline):
        raise InputError("a gain needs traces with and without predistortion: pass one of each at least.")
    ours_dbm, theirs_dbm = gain_powers_dbm(fit, len(predistorted), len(baseline), launch_dbm, baseline_dbm)
    keeps_precompensation = _keeps_precompensation(fit, predistorted[0], baseline[0])
    ours_db, theirs_db = _predicted_db(fit, ours_dbm, theirs_dbm, keeps_precompensation)
    ours = _rows(_SCHEMES[0], predistorted, ours_dbm, ours_db)
    theirs = _rows(_SCHEMES[1], baseline, theirs_dbm, theirs_db)
    best, their_best = (max(rows, key=lambda row: row["snr_db"]) for rows in (ours, theirs))
    gain = {
        "gain_db": round(best["snr_db"] - their_best["snr_db"], 3),
        "gain_db_ci": round(math.hypot(best["snr_db_ci"], their_best["snr_db_ci"]), 3),
        "predicted_gain_db": round(max(ours_db) - max(theirs_db), 3),
        "launch_dbm": best["launch_dbm"],
        "baseline_dbm": their_best["launch_dbm"],
    }
    warnings = _power_warnings(ours, best, fit.launch_dbm) + _power_warnings(theirs, their_best, fit.baseline_dbm)
    if keeps_precompensation:
        warnings.append(
            "the baseline has the design's precompensation, so both gains are of the predistorter alone. `build` "
            f"gives the gain over `waveform` with {option('baseline', True)}, which has none."
        )
    warn(warnings)

    traces = trace_study([*predistorted, *baseline])
    curves = [
        {
            "series": f"{row['scheme']}, {kind}",
            "launch_dbm": row["launch_dbm"],
            "snr_db": row[key],
            "snr_db_ci": interval,
        }
        for row in ours + theirs
        for kind, key, interval in (("measured", "snr_db", row["snr_db_ci"]), ("predicted", "predicted_snr_db", 0.0))
    ]
    return replace(
        traces,
        title="The measured gain",
        subject=f"Predicted for {link_summary(fit.design)}. {traces.subject}",
        tables={"gain": [gain], "powers": ours + theirs, "curves": curves} | traces.tables,
        shown={"gain": "Gain, each scheme at its best trace", "powers": "SNR at each power"} | traces.shown,
        plots=[Plot("SNR against launch power", "curves", "launch_dbm", "snr_db", "series"), *traces.plots],
        notes=[f"The prediction is simulated on fresh symbols. It assumes {surroundings(fit.design)}.", *traces.notes],
        standing="The predicted figures are simulated. The others are measured on the traces.",
    )


def gain_powers_dbm(
    fit: Fit,
    traces: int,
    baselines: int,
    launch_dbm: float | Sequence[float] | None,
    baseline_dbm: float | Sequence[float] | None,
) -> tuple[list[float], list[float]]:
    """Return the launch power of each predistorted trace, and of each of the baseline's, in dBm."""
    found = []
    for name, count, given, best in (
        (option("launch_dbm"), traces, launch_dbm, fit.launch_dbm),
        (option("baseline_dbm"), baselines, baseline_dbm, fit.baseline_dbm),
    ):
        if given is None and count > 1:
            # A list that starts with a minus sign needs the "=" on a command line.
            example = f", as in {name}=-1,0,1" if in_a_command() else ""
            raise InputError(f"there are {count} traces and no {name}: list the power of each in dBm{example}.")
        found.append(powers_dbm(best if given is None else given, count, name, "traces"))
    for dbm in found[0]:
        fit.register_gain(dbm)
    return found[0], found[1]


def _keeps_precompensation(fit: Fit, ours: Measurement, theirs: Measurement) -> bool:
    """Such a baseline leaves the receiver as much dispersion as the predistorted signal does."""
    apart = theirs.found["dispersion_ps_per_nm"] - ours.found["dispersion_ps_per_nm"]
    return abs(apart) < abs(fit.design.link.precompensated_ps_per_nm) / 2


def _predicted_db(
    fit: Fit, ours_dbm: list[float], theirs_dbm: list[float], keeps_precompensation: bool
) -> tuple[list[float], list[float]]:
    trial = Trial.draw(fit.design.link, fit.design.signal, _SYMBOLS, 0)
    plain = trial if keeps_precompensation else replace(trial, link=trial.link.precompensating(0))
    runs = [
        (trial, launched(fit.design, fit.model.sent(trial.levels, fit.register_gain(dbm))), dbm) for dbm in ours_dbm
    ]
    runs += [(plain, trial.levels, dbm) for dbm in theirs_dbm]  # type: ignore[misc]
    snrs_db = thread_map(lambda run: run[0].snr_db(run[1], run[2]), runs, "predicting")
    return snrs_db[: len(ours_dbm)], snrs_db[len(ours_dbm) :]


def _rows(scheme: str, measurements: Sequence[Measurement], dbm: list[float], predicted_db: list[float]) -> list[Row]:
    return [
        {"scheme": scheme, "trace": each.name, "launch_dbm": power}
        | {"snr_db": round(each.quality.snr_db, 3), "snr_db_ci": round(each.quality.snr_db_ci, 3)}
        | {"predicted_snr_db": round(predicted, 3)}
        for each, power, predicted in zip(measurements, dbm, predicted_db, strict=True)
    ]


def _power_warnings(rows: list[Row], best: Row, predicted_best_dbm: float) -> list[str]:
    """Return a warning if a scheme was not tried near its best power, which would bias the gain."""
    tried_dbm = [row["launch_dbm"] for row in rows]
    is_inside = min(tried_dbm) < best["launch_dbm"] < max(tried_dbm)
    if is_inside or abs(best["launch_dbm"] - predicted_best_dbm) < _NEAR_BEST_DB:
        return []
    return [
        f"the best {best['scheme']} trace is at {best['launch_dbm']:g} dBm, with none on one side of it, and the "
        f"predicted best power is {predicted_best_dbm:g} dBm. So this is no gain at each scheme's best: add a trace "
        "there."
    ]
