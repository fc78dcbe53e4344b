"""The command `cosim`, which checks a built folder's Verilog against the bit-accurate model.

`cosimulate` in the package `cosim` runs the tests, and the `Regression` that it returns writes junit.xml and the logs.
This file passes the options on, and prints the summary.
"""

from argparse import Namespace
from pathlib import Path

from fiberdpd.cli.manifest_lines import snr_gain_lines
from fiberdpd.cli.reply import Reply, SummaryLine, format_summary
from fiberdpd.cli.symbol_files import READING_OPTIONS, open_symbol_file, read_simulator_levels
from fiberdpd.cosim import Regression, cosimulate
from fiberdpd.cosim.regression.results import headline
from fiberdpd.cosim.regression.results_folder import guard_results_folder
from fiberdpd.hdl import open_core
from fiberdpd.model import InputError

_MAX_LISTED = 10  # failed tests, or files of waves, in the printed summary


def run_cosim(options: Namespace, *, states_gain: bool = True) -> Reply:
    """Run the regression, write its results folder, and return its summary. The reply has failed if any test has.

    `demo` has already stated the SNR gain, so it clears `states_gain` to keep the gain out of this text.
    """
    results_folder = Path(options.output or Path(options.folder) / "cosim")
    # Any error inside this block is recorded in an earlier junit.xml, so that an old pass does not stand for this run.
    with guard_results_folder(results_folder, options.force):
        regression = _run_regression(options)
        regression.write(results_folder, force=options.force)

    lines = [
        *_figure_lines(regression, states_gain=states_gain),
        *_file_lines(regression, results_folder, has_vectors=options.vectors),
        *_skipped_and_failed_lines(regression),
    ]
    return Reply(regression.summary, format_summary(headline(regression), lines), failed=not regression.passed)


def _run_regression(options: Namespace) -> Regression:
    """Open the built folder and any file of symbols, and run the tests that the options choose."""
    core = open_core(options.folder)
    levels = None
    if options.input:
        if options.symbols is not None:
            raise InputError("--input and --symbols both give the channel data: keep one of them.")
        levels = read_simulator_levels(open_symbol_file(options, options.input, core.fit.fixed.alphabet))
    return cosimulate(
        core,
        tests=options.tests,
        seeds=options.seeds or [0],
        symbols=options.symbols,
        image=options.image,
        simulator=options.sim,
        levels=levels,
        waves=options.waves,
        coverage=options.coverage,
        scheduler=options.scheduler,
        repeat_with=_input_arguments(options),
        vectors=options.vectors,
    )


def _input_arguments(options: Namespace) -> list[str]:
    """Return --input and its reading options as command-line words, for the command that repeats a failed test."""
    words = []
    for name in ("input", *READING_OPTIONS):
        value = getattr(options, name)
        if value:
            words += [f"--{name}", str(value)]
    return words


def _figure_lines(regression: Regression, *, states_gain: bool) -> list[SummaryLine]:
    """State what was compared, and the gain and the coverage if they were measured."""
    summary = regression.summary
    lines = [("compared", f"{summary['symbols_compared']:,} symbol pairs, with {regression.mismatches:,} mismatches")]
    if regression.gain_db is not None:
        error = f"{summary['error_vs_float_db']:.1f} dB"
        lines.append(("fixed point", f"the output's error against the floating-point model is {error}"))
        if states_gain:
            lines += snr_gain_lines(summary)
    lines += [(f"{kind} coverage", f"{share:.1%}") for kind, share in summary.get("coverage", {}).items()]
    if not summary["verilog_as_built"]:
        lines.append(("note", "the Verilog has changed since it was built"))
    return lines


def _file_lines(regression: Regression, results_folder: Path, *, has_vectors: bool) -> list[SummaryLine]:
    """Name the main files of the results."""
    lines = [("results", str(results_folder / "junit.xml"))]
    lines += [("waves", str(results_folder / name)) for name in regression.summary["waves"][:_MAX_LISTED]]
    if has_vectors:
        lines.append(("vectors", str(results_folder / "vectors")))
    return lines


def _skipped_and_failed_lines(regression: Regression) -> list[SummaryLine]:
    """List the skipped tests with their reasons, and the failed tests with the commands that repeat them."""
    lines = [("skipped", f"{name} {reason}") for name, reason in regression.skipped.items()]
    failed_tests = [test for test in regression.summary["tests"] if test["failure"]]
    for test in failed_tests[:_MAX_LISTED]:
        lines.append(("FAILED", f"{test['name']}, seed {test['seed']}: {test['failure']}"))
        lines.append(("  repeat with", test["repeat"]))
    return lines
