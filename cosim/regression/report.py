"""A whole regression: its seeds run, summed up and written down."""

import os
import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from fiberdpd.common.arguments import PathName, as_folder, as_path
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.outputs import write_folder
from fiberdpd.common.spelling import first_few, several
from fiberdpd.common.workers import Workers
from fiberdpd.cosim.benches.images import Image, image_fit
from fiberdpd.cosim.benches.needs import select_tests
from fiberdpd.cosim.regression.jobs import SeedResult, make_jobs, run_job
from fiberdpd.cosim.regression.junit import junit
from fiberdpd.cosim.regression.repeating import repeat_command
from fiberdpd.cosim.regression.results_folder import JUNIT, KIND
from fiberdpd.cosim.simulators.coverage import coverage_shares, merge_coverage
from fiberdpd.cosim.simulators.runner import Outcome
from fiberdpd.hdl.folder.edits import check_values_as_built
from fiberdpd.hdl.folder.opening import OPEN_IT, BuiltCore
from fiberdpd.hdl.folder.upgrade import bench_replays_vectors
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.input_checks import checked_levels
from fiberdpd.model.fibre.transceiver import block_symbols

_SUITE_NAME = __name__.rsplit(".", 2)[0]  # junit.xml names its suite after this package


@dataclass(frozen=True, repr=False)
class Regression:
    """What `cosimulate` found."""

    summary: dict[str, Any]  # what `fiberdpd cosim --json` prints
    files: dict[str, bytes]  # junit.xml, logs, and any waves, vectors and coverage, by name
    outcomes: tuple[Outcome, ...] = ()  # one for each test that ran, and each seed

    def __repr__(self) -> str:
        lines = [f"Regression {headline(self)}"]
        lines.append(f"{self.summary['symbols_compared']:,} symbol pairs compared, {self.mismatches:,} mismatches")
        if self.gain_db is not None:
            lines[-1] += f", gain {self.gain_db:.2f} ± {self.summary['gain_db_ci']:.2f} dB"
        if self.failures:
            lines.append("failed: " + first_few([f"{test.name} (seed {test.seed})" for test in self.failures], 3))
        if self.skipped:
            lines.append("skipped: " + ", ".join(self.skipped))
        return "<" + "\n ".join(lines) + ">"

    @property
    def passed(self) -> bool:
        """Whether at least one test ran, and none failed."""
        return bool(self.summary["passed"])

    @property
    def failures(self) -> list[Outcome]:
        """The outcomes of the tests that failed."""
        return [outcome for outcome in self.outcomes if outcome.failure]

    @property
    def skipped(self) -> dict[str, str]:
        """The reason, by its name, why each test that was asked for did not run on this core."""
        return {test["name"]: test["reason"] for test in self.summary["skipped"]}

    @property
    def mismatches(self) -> int:
        """The number of outputs, over all tests and seeds, in which the Verilog and the model differ."""
        return int(self.summary["mismatches"])

    @property
    def gain_db(self) -> float | None:
        """The SNR gain of the Verilog's own output on the simulated link, or None if the run did not measure it."""
        return self.summary["gain_db"]

    def write(self, folder: PathName, *, force: bool = False) -> None:
        """Write `files` to a folder, whole or not at all.

        Args:
            folder: The folder to write. It may hold the results of an earlier run.
            force: Whether to replace files that the user has edited there.
        """
        write_folder(as_folder(folder), self.files, {"kind": KIND, **self.summary}, force)


def headline(regression: Regression) -> str:
    """Return the result in one line, with the number of tests that passed and of those that were skipped."""
    summary = regression.summary
    count = len(regression.outcomes)
    result = "Passed" if regression.passed else "FAILED"
    simulator = f"{summary['simulator']} {summary['simulator_version']}"
    text = f"{result}: {count - len(regression.failures)} of {count} tests pass on {simulator}"
    return f"{text}, {len(regression.skipped)} skipped" if regression.skipped else text


def cosimulate(
    core: BuiltCore,
    *,
    tests: Sequence[str] | None = None,
    seeds: Sequence[int] = (0,),
    symbols: int | None = None,
    levels: Symbols | None = None,
    image: Image | None = None,
    simulator: str | None = None,
    waves: bool = False,
    coverage: bool = False,
    patience_s: float | None = None,
    scheduler: str | None = None,
    repeat_with: Sequence[str] = (),
    vectors: bool = False,
) -> Regression:
    """Check the Verilog, as it stands in the core's folder, against the bit-accurate model, and measure its gain.

    Args:
        core: What `build` or `open_core` returned.
        tests: Names from `TESTS`. One that this core has no use for is reported as skipped. Default: all that apply.
        seeds: The seeds of the random data. Every test runs once for each.
        symbols: The random symbol pairs of the channel test. Default: 65,536, or 2048 on Icarus.
        levels: Symbols for the channel test in place of random ones, N × 2 complex, in levels.
        image: A load image to swap in for the channel test: its folder, or the `Fit` that `open_image` returned for it.
        simulator: "verilator" or "icarus". Default: the first of them that is installed.
        waves: Whether to keep the waves of every clock. Otherwise only a failure leaves any.
        coverage: Whether to measure line and toggle coverage, which needs Verilator.
        patience_s: The seconds for which simulated time may stand still before the run counts as hung. Default: 60,
            and more for a large core.
        scheduler: The address of a Dask scheduler to run the seeds on. Default: this machine's cores.
        repeat_with: More words for the command that repeats a failure, such as `["--input", "symbols.npy"]`. That
            command otherwise has SYMBOLS_FILE in place of `levels`, and IMAGE_FOLDER in place of a `Fit`.
        vectors: Whether to record each test that passes, for the folder's own Verilog bench to replay.

    Returns:
        The results. A failed test raises nothing, so check `passed`. Nothing is saved until `write`.

    Raises:
        InputError: A test is not known, every named test would be skipped, the folder's tables were edited, the image
            is for another core, or no simulator is installed.
    """
    expect(core, BuiltCore, OPEN_IT)
    check_values_as_built(core.folder)
    more_words = several(repeat_with)
    if image and isinstance(image, str | os.PathLike):
        check_values_as_built(as_path(image))
        more_words += ["--image", os.fspath(image)]
    loaded = image_fit(core, image)
    selection = select_tests(core.fit, None if tests is None else several(tests))
    if levels is not None:
        levels = checked_levels(levels)
    jobs = make_jobs(
        core,
        selection.run,
        seeds,
        symbols=symbols,
        levels=levels,
        image=loaded,
        simulator=simulator,
        waves=waves,
        coverage=coverage,
        patience_s=patience_s,
        vectors=vectors,
    )
    if vectors and not bench_replays_vectors(core.manifest["format_version"]):
        raise InputError(f"the bench in {core.folder} is too old to replay vectors: build the folder again.")
    fit = loaded or core.fit
    input_warnings = [] if levels is None else fit.model.concerns(levels)
    warn(input_warnings)
    with Workers(scheduler) as workers:
        results = workers.map(run_job, jobs, "seeds", resume=False)

    def repeat(outcome: Outcome) -> str:
        return repeat_command(core.folder, jobs[0], outcome, more_words)

    outcomes = tuple(outcome for result in results for outcome in result.outcomes)
    files = {name: data for result in results for name, data in result.files.items()}
    files[JUNIT] = junit(_SUITE_NAME, outcomes, repeat, selection.skipped)
    summary: dict[str, Any] = {"passed": bool(outcomes) and not any(outcome.failure for outcome in outcomes)}
    summary |= _totals(core, results) | _link_figures(fit, results)
    summary["warnings"] = _gain_warnings(fit, results) + input_warnings
    summary["waves"] = [name for name in files if name.endswith(".vcd")]
    if coverage:
        files["coverage.dat"] = merge_coverage(result.files.get("coverage.dat", b"") for result in results)
        summary["coverage"] = coverage_shares(files["coverage.dat"])
    summary["tests"] = [_test_row(outcome, repeat) for outcome in outcomes]
    # Skipped tests stay out of "tests", where a script takes every row with no failure for a pass.
    summary["skipped"] = [{"name": name, "reason": reason} for name, reason in selection.skipped.items()]
    return Regression(summary, files, outcomes)


def _totals(core: BuiltCore, results: Sequence[SeedResult]) -> dict[str, Any]:
    """Return what was simulated, and the counts of all seeds together."""
    measured = [result.figures for result in results if result.figures]
    compared = sum(result.compared for result in results)
    return {
        "simulator": results[0].simulator.name,
        "simulator_version": results[0].simulator.version,
        "verilog_as_built": core.verilog_is_as_built,
        "symbols": int(sum(figures["symbols"] for figures in measured)) or compared,
        "symbols_compared": compared,
        "mismatches": sum(result.mismatches for result in results),
        "channel_symbols": int(sum(figures["channel_symbols"] for figures in measured)),
    }


def _link_figures(fit: Fit, results: Sequence[SeedResult]) -> dict[str, Any]:
    """Return the launch powers, and the gain and SNRs as means over the seeds. They are None if none measured them."""
    measured = [result.figures for result in results if result.figures]
    means: dict[str, Any] = {"launch_dbm": fit.launch_dbm, "baseline_dbm": fit.baseline_dbm}
    for name in ("gain_db", "gain_db_ci", "snr_db", "baseline_snr_db", "error_vs_float_db"):
        narrower = len(measured) ** 0.5 if name.endswith("_ci") else 1
        means[name] = round(statistics.fmean(figures[name] for figures in measured) / narrower, 3) if measured else None
    for name in ("subcarrier_snr_db", "subcarrier_gain_db"):
        means[name] = np.mean([figures[name] for figures in measured], axis=0).round(3).tolist() if measured else None
    return means


def _gain_warnings(fit: Fit, results: Sequence[SeedResult]) -> list[str]:
    """Return a warning if the gain was measured on a block that is too short for the link's memory."""
    needed = block_symbols(fit.design.link, fit.design.signal, 1024)
    if any(result.figures and result.figures["channel_symbols"] < needed for result in results):
        return [f"the gain is rough: this link needs {needed} symbols or more."]
    return []


def _test_row(outcome: Outcome, repeat: Callable[[Outcome], str]) -> dict[str, Any]:
    row = {"name": outcome.name, "seed": outcome.seed, "seconds": round(outcome.seconds, 2), "failure": outcome.failure}
    return row | {"repeat": repeat(outcome)} if outcome.failure else row
