"""A whole regression: its seeds run, summed up and written down."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.outputs import write_folder
from fiberdpd.common.spelling import several
from fiberdpd.common.workers import Workers
from fiberdpd.cosim.regression.jobs import make_jobs, repeat_command, run_job
from fiberdpd.cosim.regression.junit import junit
from fiberdpd.cosim.regression.results_folder import JUNIT, KIND
from fiberdpd.cosim.simulators.coverage import coverage_shares, merge_coverage
from fiberdpd.cosim.simulators.runner import Outcome
from fiberdpd.hdl.folder.edits import check_values_as_built
from fiberdpd.hdl.folder.folder import OPEN_IT, BuiltCore, Where, open_image
from fiberdpd.model.fibre.transceiver import block_symbols

_REPLAYS_FROM_VERSION = 5


@dataclass(frozen=True)
class Regression:
    """What `cosimulate` found. `summary` is what `fiberdpd cosim --json` prints."""

    summary: dict[str, Any]
    files: dict[str, bytes]  # junit.xml, logs, and any waves, vectors and coverage

    @property
    def passed(self) -> bool:
        return bool(self.summary["passed"])

    def write(self, folder: Where, *, force: bool = False) -> None:
        """Write the results. Files that the user edited in the folder are replaced only with `force`."""
        write_folder(Path(folder), self.files, {"kind": KIND, **self.summary}, force)


def cosimulate(
    core: BuiltCore,
    *,
    tests: Sequence[str] | None = None,
    seeds: Sequence[int] = (0,),
    symbols: int | None = None,
    levels: Symbols | None = None,
    image: Where | None = None,
    simulator: str | None = None,
    waves: bool = False,
    coverage: bool = False,
    patience_s: float | None = None,
    scheduler: str | None = None,
    repeat_with: Sequence[str] = (),
    vectors: bool = False,
) -> Regression:
    """Check the Verilog as it stands in the core's folder. `repeat_with` are more words for the repeat command.

    `waves` keeps those of every clock. Without it, only a failure leaves any. `vectors` records each test that passes,
    for the folder's own Verilog bench.
    """
    expect(core, BuiltCore, OPEN_IT)
    check_values_as_built(core.folder)
    if image:
        check_values_as_built(Path(image))
    loaded = open_image(core, image) if image else None
    jobs = make_jobs(
        core, tests, seeds, symbols=symbols, levels=levels, image=loaded, simulator=simulator, waves=waves,
        coverage=coverage, patience_s=patience_s, vectors=vectors,
    )  # fmt: skip
    if vectors and core.manifest["format_version"] < _REPLAYS_FROM_VERSION:
        raise InputError(f"the bench in {core.folder} is too old to replay vectors: build the folder again.")
    warn(concerns := [] if levels is None else (loaded or core.fit).model.concerns(levels))
    with Workers(scheduler) as workers:
        results = workers.map(run_job, jobs, "seeds", resume=False)
    extra = [*several(repeat_with), *(["--image", str(image)] if image else [])]

    def repeat(outcome: Outcome) -> str:
        return repeat_command(core.folder, replace(jobs[0], seed=outcome.seed), outcome.name, extra)

    outcomes = [outcome for result in results for outcome in result.outcomes]
    cases = [
        {"name": outcome.name, "seed": outcome.seed, "seconds": round(outcome.seconds, 2), "failure": outcome.failure}
        | ({"repeat": repeat(outcome)} if outcome.failure else {})
        for outcome in outcomes
    ]
    measured = [result.figures for result in results if result.figures]
    summary: dict[str, Any] = {
        "passed": bool(cases) and not any(case["failure"] for case in cases),
        "simulator": results[0].simulator.name,
        "simulator_version": results[0].simulator.version,
        "verilog_as_built": core.verilog_is_as_built,
        "symbols": int(sum(figures["symbols"] for figures in measured)) or sum(result.compared for result in results),
        "symbols_compared": sum(result.compared for result in results),
        "mismatches": sum(result.mismatches for result in results),
        "channel_symbols": int(sum(figures["channel_symbols"] for figures in measured)),
        "launch_dbm": (loaded or core.fit).launch_dbm,
        "baseline_dbm": (loaded or core.fit).baseline_dbm,
    }
    for name in ("gain_db", "gain_db_ci", "snr_db", "baseline_snr_db", "error_vs_float_db"):
        narrower = len(measured) ** 0.5 if name.endswith("_ci") else 1
        summary[name] = (
            round(statistics.fmean(figures[name] for figures in measured) / narrower, 3) if measured else None
        )
    for name in ("subcarrier_snr_db", "subcarrier_gain_db"):
        summary[name] = np.mean([figures[name] for figures in measured], axis=0).round(3).tolist() if measured else None
    needed = block_symbols((design := (loaded or core.fit).design).link, design.signal, 1024)
    short = measured and measured[0]["channel_symbols"] < needed
    summary["warnings"] = [f"the gain is rough: this link needs {needed} symbols or more."] if short else []
    summary["warnings"] += concerns
    files = {name: data for result in results for name, data in result.files.items()}
    files[JUNIT] = junit(__name__.rsplit(".", 2)[0], outcomes, repeat)
    summary["waves"] = [name for name in files if name.endswith(".vcd")]
    if coverage:
        files["coverage.dat"] = merge_coverage(result.files.get("coverage.dat", b"") for result in results)
        summary["coverage"] = coverage_shares(files["coverage.dat"])
    return Regression(summary | {"tests": cases}, files)
