"""Join the results of a regression's seeds into one report. This is the last step of `cosimulate`.

The report has a summary, which `fiberdpd cosim --json` prints, and the files that go to the results folder.
"""

import statistics
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from fiberdpd.cosim.regression.jobs import SeedResult
from fiberdpd.cosim.regression.junit import junit_of_outcomes
from fiberdpd.cosim.regression.planning import Job
from fiberdpd.cosim.regression.results import Regression
from fiberdpd.cosim.regression.results_folder import JUNIT_FILE
from fiberdpd.cosim.simulators.coverage import COVERAGE_FILE, coverage_shares, merge_coverage
from fiberdpd.cosim.simulators.outcomes import Outcome
from fiberdpd.hdl.folder.opening import BuiltCore
from fiberdpd.luts.fit import Fit
from fiberdpd.model.fibre.transceiver import block_symbols

_SUITE_NAME = __name__.rsplit(".", 2)[0]  # junit.xml names its suite after the package, fiberdpd.cosim
_MIN_GAIN_SYMBOLS = 1024  # a gain from a shorter block is reported as rough, however short the link's memory is
_DECIMALS = 3  # of the figures in dB


def summarise_seeds(
    core: BuiltCore,
    job: Job,
    results: Sequence[SeedResult],
    *,
    skipped: Mapping[str, str],
    input_warnings: Sequence[str],
    command_to_repeat: Callable[[Outcome], str],
) -> Regression:
    """Return the report of a regression.

    Args:
        core: The core that was tested.
        job: Any one of the jobs, which differ only in their seeds.
        results: The result of each job.
        skipped: The reason for each test that was asked for and did not run, by the test's name.
        input_warnings: The warnings about the user's own symbols.
        command_to_repeat: Gives the command line that runs a failed test again.
    """
    outcomes = tuple(outcome for result in results for outcome in result.outcomes)
    figures_by_seed = [result.figures for result in results if result.figures]
    files = {name: data for result in results for name, data in result.files.items()}
    files[JUNIT_FILE] = junit_of_outcomes(_SUITE_NAME, outcomes, skipped, command_to_repeat)

    summary: dict[str, Any] = {
        "passed": bool(outcomes) and not any(outcome.failure for outcome in outcomes),
        "simulator": results[0].simulator.name,
        "simulator_version": results[0].simulator.version,
        "verilog_as_built": core.verilog_is_as_built,
        **_total_counts(results, figures_by_seed),
        "launch_dbm": job.loaded_fit.launch_dbm,
        "baseline_dbm": job.loaded_fit.baseline_dbm,
        **_mean_link_figures(figures_by_seed),
        "warnings": [*_gain_warnings(job.loaded_fit, figures_by_seed), *input_warnings],
        "waves": [name for name in files if name.endswith(".vcd")],
    }
    if job.coverage:
        files[COVERAGE_FILE] = merge_coverage(result.files.get(COVERAGE_FILE, b"") for result in results)
        summary["coverage"] = coverage_shares(files[COVERAGE_FILE])
    summary["tests"] = [_test_row(outcome, command_to_repeat) for outcome in outcomes]
    # Skipped tests stay out of "tests", where a script takes every row with no failure for a pass.
    summary["skipped"] = [{"name": name, "reason": reason} for name, reason in skipped.items()]
    return Regression(summary, files, outcomes)


def _total_counts(results: Sequence[SeedResult], figures_by_seed: Sequence[dict[str, Any]]) -> dict[str, int]:
    """Return the counts of all seeds together.

    "symbols" are those of the channel test, or all that were compared if no gain was measured. "channel_symbols" are
    those that went through the link.
    """
    compared_symbols = sum(result.compared_symbols for result in results)
    return {
        "symbols": sum(figures["symbols"] for figures in figures_by_seed) or compared_symbols,
        "symbols_compared": compared_symbols,
        "mismatches": sum(result.mismatches for result in results),
        "channel_symbols": sum(figures["channel_symbols"] for figures in figures_by_seed),
    }


def _mean_link_figures(figures_by_seed: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """Return the gain, the SNRs and the error in dB, as means over the seeds. All are None if no seed measured them."""
    scalar_names = ("gain_db", "gain_db_ci", "snr_db", "baseline_snr_db", "error_vs_float_db")
    subcarrier_names = ("subcarrier_snr_db", "subcarrier_gain_db")
    if not figures_by_seed:
        return dict.fromkeys(scalar_names + subcarrier_names)
    means: dict[str, Any] = {}
    for name in scalar_names:
        mean = statistics.fmean(figures[name] for figures in figures_by_seed)
        if name == "gain_db_ci":  # the confidence interval of a mean shrinks with the root of the number of seeds
            mean /= len(figures_by_seed) ** 0.5
        means[name] = round(mean, _DECIMALS)
    for name in subcarrier_names:
        means[name] = np.mean([figures[name] for figures in figures_by_seed], axis=0).round(_DECIMALS).tolist()
    return means


def _gain_warnings(fit: Fit, figures_by_seed: Sequence[dict[str, Any]]) -> list[str]:
    """Return a warning if the gain was measured on a block that is too short for the link's memory."""
    needed_symbols = block_symbols(fit.design.link, fit.design.signal, _MIN_GAIN_SYMBOLS)
    if any(figures["channel_symbols"] < needed_symbols for figures in figures_by_seed):
        return [f"the SNR gain is only a rough figure: this link needs {needed_symbols} symbols or more."]
    return []


def _test_row(outcome: Outcome, command_to_repeat: Callable[[Outcome], str]) -> dict[str, Any]:
    """Return an outcome as a row of the summary's "tests"."""
    row: dict[str, Any] = {
        "name": outcome.name,
        "seed": outcome.seed,
        "seconds": round(outcome.seconds, 2),
        "failure": outcome.failure,
    }
    if outcome.failure:
        row["repeat"] = command_to_repeat(outcome)
        row["word"] = outcome.word._asdict() if outcome.word else None
    return row
