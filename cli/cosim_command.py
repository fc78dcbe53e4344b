"""The command `cosim`: a built folder's regression."""

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from fiberdpd.cli.inputs import READING, all_levels, read_input
from fiberdpd.cli.reply import Reply, labelled, link_lines
from fiberdpd.model import InputError

if TYPE_CHECKING:
    from fiberdpd.cosim import Regression


def cosim(options: Namespace) -> Reply:
    from fiberdpd.cosim.regression.results_folder import running_into

    results = Path(options.output or Path(options.folder) / "cosim")
    with running_into(results, options.force):
        regression = _cosimulate(options)
        regression.write(results, force=options.force)
    return _regression_reply(regression, results, options.vectors)


def _cosimulate(options: Namespace) -> "Regression":
    from fiberdpd import hdl
    from fiberdpd.cosim import cosimulate

    core = hdl.open_core(options.folder)
    if options.input and options.symbols is not None:
        raise InputError("--input and --symbols both give the channel data: keep one of them.")
    given = [
        word
        for name in ("input", *READING)
        if getattr(options, name)
        for word in (f"--{name}", str(getattr(options, name)))
    ]
    return cosimulate(
        core,
        tests=options.test,
        seeds=options.seed or [0],
        symbols=options.symbols,
        image=options.image,
        simulator=options.sim,
        levels=all_levels(read_input(options, options.input, core.fit.fixed.alphabet)) if options.input else None,
        waves=options.waves,
        coverage=options.coverage,
        scheduler=options.scheduler,
        repeat_with=given,
        vectors=options.vectors,
    )


def _regression_reply(regression: "Regression", results: Path, has_vectors: bool) -> Reply:
    from fiberdpd.cosim.regression.report import headline

    summary = regression.summary
    lines = [("compared", f"{summary['symbols_compared']:,} symbol pairs, {regression.mismatches:,} mismatches")]
    if regression.gain_db is not None:
        lines += [("against float", f"{summary['error_vs_float_db']:.1f} dB"), *link_lines(summary)]
    lines += [(f"{kind} coverage", f" {share:.1%}") for kind, share in summary.get("coverage", {}).items()]
    if not summary["verilog_as_built"]:
        lines.append(("note", "the Verilog has changed since it was built"))
    lines.append(("results", str(results / "junit.xml")))
    lines += [("waves", str(results / name)) for name in summary["waves"][:10]]
    if has_vectors:
        lines.append(("vectors", str(results / "vectors")))
    lines += [("skipped", f"{name} {reason}") for name, reason in regression.skipped.items()]
    failed = [test for test in summary["tests"] if test["failure"]]
    for test in failed[:10]:
        lines += [
            ("FAILED", f"{test['name']}, seed {test['seed']}: {test['failure']}"),
            ("  repeat with", test["repeat"]),
        ]
    return Reply(summary, labelled(headline(regression), lines), not regression.passed)
