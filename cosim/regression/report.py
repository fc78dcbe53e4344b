"""A whole regression: its seeds run, summed up and written down."""

import re
import statistics
import xml.etree.ElementTree as ElementTree
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import warn
from fiberdpd.common.outputs import write_folder
from fiberdpd.common.spelling import several
from fiberdpd.common.workers import Workers
from fiberdpd.cosim.regression.jobs import make_jobs, repeat_command, run_job
from fiberdpd.cosim.simulators.coverage import coverage_shares, merge_coverage
from fiberdpd.hdl.bundle.folder import BuiltCore, Where, open_image
from fiberdpd.model.fibre.transceiver import block_symbols


@dataclass(frozen=True)
class Regression:
    """What `cosimulate` found. `summary` is what `fiberdpd cosim --json` prints."""

    summary: dict[str, Any]
    files: dict[str, bytes]  # junit.xml, logs, and any waveforms and coverage

    @property
    def passed(self) -> bool:
        return bool(self.summary["passed"])

    def write(self, folder: Where) -> None:
        write_folder(Path(folder), self.files, {"kind": "regression", **self.summary})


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
) -> Regression:
    """Check the Verilog as it stands in the core's folder. `repeat_with` are more words for the repeat command."""
    loaded = open_image(core, image) if image else None
    jobs = make_jobs(
        core, tests, seeds, symbols=symbols, levels=levels, image=loaded, simulator=simulator, waves=waves,
        coverage=coverage, patience_s=patience_s,
    )  # fmt: skip
    warn(concerns := [] if levels is None else (loaded or core.fit).model.concerns(levels))
    with Workers(scheduler) as workers:
        results = workers.map(run_job, jobs, "seeds", resume=False)
    extra = [*several(repeat_with), *(["--image", str(image)] if image else [])]
    cases = [
        {"name": outcome.name, "seed": job.seed, "seconds": round(outcome.seconds, 2), "failure": outcome.failure}
        | ({"repeat": repeat_command(core.folder, job, outcome.name, extra)} if outcome.failure else {})
        for job, result in zip(jobs, results, strict=True)
        for outcome in result.outcomes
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
    files = {name: data for result in results for name, data in result.files.items()} | {"junit.xml": _junit(cases)}
    if coverage:
        files["coverage.dat"] = merge_coverage(result.files.get("coverage.dat", b"") for result in results)
        summary["coverage"] = coverage_shares(files["coverage.dat"])
    return Regression(summary | {"tests": cases}, files)


def _junit(cases: list[dict[str, Any]]) -> bytes:
    root = ElementTree.Element("testsuites")
    failures = sum(bool(case["failure"]) for case in cases)
    suite = ElementTree.SubElement(
        root, "testsuite", name=__name__.rsplit(".", 2)[0], tests=str(len(cases)), failures=str(failures), errors="0"
    )
    for case in cases:
        element = ElementTree.SubElement(
            suite, "testcase", classname=f"seed{case['seed']}", name=case["name"], time=str(case["seconds"])
        )
        if case["failure"]:
            message, repeat = (
                re.sub("[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", case[key]) for key in ("failure", "repeat")
            )
            ElementTree.SubElement(element, "failure", message=message).text = f"Repeat with: {repeat}"
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))
