"""The command `demo`, which runs the whole flow on a preset.

It runs the commands `build` and `cosim` and a short `evaluate` study, and writes one page about them all.
"""

from argparse import Namespace
from pathlib import Path

from fiberdpd.cli import build_command
from fiberdpd.cli.parser import make_parser
from fiberdpd.cli.reply import Reply, print_message
from fiberdpd.common.outputs import check_folder
from fiberdpd.model import load_design, override
from fiberdpd.model.design.settings import as_written

_DEFAULT_PRESET = "pyramid-small"
_FEWEST_LANES = "hardware.lanes=min"
# The figures of the regression that the page shows. The study's own table has the SNR gain.
_VERILOG_COLUMNS = (
    "simulator",
    "simulator_version",
    "passed",
    "symbols_compared",
    "mismatches",
    "error_vs_float_db",
)


def run_demo(options: Namespace) -> Reply:
    """Build, co-simulate and evaluate the preset, and write the page into the built folder's report/."""
    preset = options.preset or _DEFAULT_PRESET
    design = load_design(preset, options.set)
    needs_its_lanes = design.hardware.board or design.predistorter.has_auto_budget
    if as_written(design.hardware.lanes) is None and not needs_its_lanes:
        print_message(f"the demo sets {_FEWEST_LANES}, which gives the same output bits and simulates fastest.")
        options.set = [*options.set, _FEWEST_LANES]
        design = override(design, _FEWEST_LANES)
    # These imports are slow, so they wait until the design is known to be valid.
    from fiberdpd import studies
    from fiberdpd.cli.cosim_command import run_cosim
    from fiberdpd.common.threads import in_background
    from fiberdpd.cosim.regression import results_folder
    from fiberdpd.cosim.simulators.compiling import prepare_simulator
    from fiberdpd.cosim.simulators.finding import find_simulator

    # Refuse a missing simulator, or a folder that may not be replaced, before any work.
    simulator = find_simulator(options.sim)
    report_folder = Path(options.output) / "report"
    check_folder(Path(options.output) / "cosim", results_folder.RESULTS_KIND, options.force)
    check_folder(report_folder, "study", options.force)

    with in_background(lambda: prepare_simulator(simulator)):
        build_reply = build_command.run_build(_build_options(options, preset))

    # On the symbols and the noise that `build` measured with, the Verilog and the study give the same SNR gain as it.
    # Icarus is too slow for so many.
    manifest = build_reply.data
    cosim_options = _cosim_options(options, symbols=manifest["symbols"] if simulator.name == "verilator" else None)
    # The regression mostly keeps one CPU core busy, so the study runs beside it.
    with in_background(lambda: run_cosim(cosim_options, states_gain=False)) as cosim_future:
        study = studies.evaluate(design, symbols=manifest["symbols"], reach=False, impairments=())
    cosim_reply = cosim_future.result()

    study.tables["verilog"] = [{column: cosim_reply.data[column] for column in _VERILOG_COLUMNS}]
    study.shown = {"verilog": "The Verilog, co-simulated"} | study.shown
    page = studies.write_study(study, report_folder, force=options.force)
    data = cosim_reply.data | {"manifest": manifest, "warnings": manifest["warnings"], "report": str(page)}
    return Reply(data, f"{build_reply.text}\n{cosim_reply.text}\nThe report is {page}", failed=cosim_reply.failed)


def _build_options(demo_options: Namespace, preset: str) -> Namespace:
    """Return the options of the demo's `build`. They go through the parser, so that all others have their defaults."""
    words = ["build", preset, *(f"--set={setting}" for setting in demo_options.set)]
    if demo_options.force:
        words.append("--force")
    return make_parser().parse_args([*words, f"--output={demo_options.output}"])


def _cosim_options(demo_options: Namespace, *, symbols: int | None) -> Namespace:
    """Return the options of the demo's `cosim`. They too go through the parser."""
    words = ["cosim"]
    if symbols:
        words.append(f"--symbols={symbols}")
    if demo_options.sim:
        words += ["--sim", demo_options.sim]
    if demo_options.force:
        words.append("--force")
    return make_parser().parse_args([*words, "--", demo_options.output])
