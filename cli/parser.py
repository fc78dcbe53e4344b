"""The commands and their options. Nothing heavy is imported here, so that --help is instant."""

import argparse
from collections.abc import Callable
from typing import Any, NoReturn

from fiberdpd.cli.lab_parser import FORCE_HELP, add_lab_commands, listed

_PRESETS = (
    "transmitter, transmitter-small, transmitter-loadable, zcu208, rfsoc, subcarriers, pyramid, pyramid-small, "
    "pyramid-direct, compact, balanced, max or paper"
)


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, **options)  # an abbreviation could break when an option is added

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"fiberdpd: {message}. See `{self.prog} --help`.\n")


def _seeds(text: str) -> list[int]:
    try:
        ranges = [
            range(int(first), int(last or first) + 1)
            for first, _, last in (item.partition("-") for item in text.split(","))
        ]
    except ValueError:
        ranges = []
    if not 1 <= sum(max(each.stop - each.start, 0) for each in ranges) <= 10_000:
        raise argparse.ArgumentTypeError(f"{text!r} is not 1 to 10,000 seeds: write 7, or 1,2,5, or 0-9")
    return [seed for each in ranges for seed in each]


def make_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="fiberdpd",
        description="From an optical fibre link to a verified FPGA core that predistorts for its Kerr nonlinearity.",
        epilog="Exit status: 0 done, 1 a check failed, 2 bad input or a missing tool.",
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, summary: str, *kinds: str, output: str | None = None) -> Callable[..., Any]:
        add = commands.add_parser(name, help=summary, description=summary).add_argument
        if "core" in kinds:
            add("folder", metavar="DIR", help="a built folder")
        if "design" in kinds:
            add("design", metavar="DESIGN", help=f"a TOML file, or a preset: {_PRESETS}")
        if "bench" in kinds:
            add("design", metavar="DESIGN", help="a TOML file, a preset, a built folder or a load image")
        if {"design", "bench", "set"} & set(kinds):
            add(
                "--set",
                action="append",
                default=[],
                metavar="SECTION.KEY=VALUE",
                help="change a key of the design; repeatable",
            )
        if "front end" in kinds:
            add("--front-end", metavar="FROM", help="the [front_end] of this design file or of this measured folder")
        if output is not None:
            add(
                "-o",
                "--output",
                metavar="OUT",
                required=not output,
                default=output,
                help="the folder to write" + f" (default: {output})" * bool(output),
            )
            add("--force", action="store_true", help=FORCE_HELP)
        if "study" in kinds:
            add("--symbols", type=int, metavar="N", help="symbol pairs for each point")
            add("--seed", type=int, default=0, help="of the symbols, noise and PMD (default: 0)")
        if "study" in kinds or "cluster" in kinds:
            add("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler (needs the cluster extra)")
        if "sim" in kinds:
            add("--sim", choices=("verilator", "icarus"), help="the simulator (default: Verilator, or else Icarus)")
        if "file" in kinds:
            add("-o", "--output", metavar="OUT", required=True, help="the file to write; its ending gives the format")
            add("--force", action="store_true", help=FORCE_HELP)
        if "reads" in kinds and "core" in kinds:
            add("--image", metavar="IMAGE", help="use this load image's values in a loadable core")
        if "reads" in kinds:
            add(
                "--variable",
                metavar="NAME",
                help="which array, as tx or tx.symbols; X,Y or XI,XQ,YI,YQ name a vector each",
            )
            add("--columns", metavar="LIST", help="which columns of a wider table: 5-8, or 1,3, or their names")
            add("--scale", type=float, metavar="SIZE", help="the size of level 1, where the symbols cannot tell")
            add(
                "--polarisation",
                "--polarization",
                choices=("interleaved", "copy"),
                help="how to read a single column of symbols",
            )
            add("--raw", metavar="TYPE", help="read raw binary: complex64, float64, int16_be, cf32_le, …")
            add("--layout", choices=("rows", "columns"), help="whether a symbol is a row or a column of a square array")
        add("--json", action="store_true", help="print one JSON object, and nothing else, on standard output")
        return add

    add = command("demo", "build, co-simulate and report on a preset", "set", "sim", output="fiberdpd-demo")
    add("--preset", metavar="NAME", help="default: pyramid-small")
    add = command("init", "print a commented design file", "set")
    add(
        "preset",
        nargs="?",
        default="balanced",
        metavar="PRESET",
        help=f"{_PRESETS} (default: balanced; start with transmitter-small)",
    )
    add = command("import-gnpy", "print the design file of a path in a GNPy network (needs the gnpy extra)", "set")
    add("topology", metavar="TOPOLOGY", help="GNPy's .json, .xls or .xlsx file, or the name of one of its examples")
    add("source", metavar="SOURCE", help="a transceiver")
    add("destination", metavar="DESTINATION", help="another")
    add(
        "--equipment",
        action="append",
        metavar="FILE",
        help="GNPy's equipment library (default: its own); a second one adds to it",
    )
    add("--extra-equipment", action="extend", nargs="+", default=[], metavar="FILE", help="more equipment, as in GNPy")
    add(
        "--no-insert-edfas",
        dest="insert_amplifiers",
        action="store_false",
        help="take the link as built: add no amplifier",
    )
    add("--channel-plan", action="store_true", help="light the equipment's whole band, and not one channel alone")
    add("--frequency-thz", type=float, default=193.4, metavar="THZ", help="of the channel (default: 193.4)")
    command("build", "make the tables and the Verilog of a design", "design", "front end", output="")

    add = command("apply", "predistort a file of symbols", "core", "sim", "reads", "file")
    add("input", metavar="IN", help="a .npy, .npz, .mat, HDF5, SigMF, raw or text file")
    add(
        "--engine",
        choices=("float", "fixed", "rtl"),
        default="fixed",
        help="a model, or the Verilog itself (default: fixed)",
    )
    add("--launch-dbm", type=float, metavar="DBM", help="set the gain for this launch power")
    add(
        "--stage",
        choices=("symbols", "samples"),
        help="of a transmitter: the predistorter's output, or the DAC's codes (default)",
    )
    add("--input-hex", metavar="FILE", help="beside an OUT of .hex or .mem, which is for $readmemh: the input's beats")
    add("--mat-version", choices=("4", "5", "7.3"), help="of a .mat result (default: the input's, or 5)")

    add = command(
        "cosim", "check a folder's Verilog against the model, and measure its gain", "core", "sim", "reads", "cluster"
    )
    add(
        "-o",
        "--output",
        metavar="OUT",
        help="the folder for junit.xml, logs, waveforms and coverage (default: DIR/cosim)",
    )
    add("--force", action="store_true", help=FORCE_HELP)
    add("--symbols", type=int, metavar="N", help="symbol pairs of channel data (default: 65536, or 2048 on Icarus)")
    add("--input", metavar="FILE", help="your own symbols as the channel data")
    add("--seed", "--seeds", type=_seeds, action="extend", metavar="SEEDS", help="as 7, or 1,2,5, or 0-9 (default: 0)")
    add(
        "--test",
        "--tests",
        type=listed(str),
        action="extend",
        metavar="NAMES",
        help="any of channel, impulse, worst_case, gaps_and_stalls, axi_stream, reset, bypass, gain, swap, "
        "registers, dac, channel_streams, settings, weights, source, clocks (default: all)",
    )
    add("--waves", action="store_true", help="write VCD waves of every clock (default: around a failure alone)")
    add("--vectors", action="store_true", help="record each test, for the folder's own Verilog bench to replay")
    add("--coverage", action="store_true", help="write Verilator's line and toggle coverage")

    command("retarget", "write a loadable core's load image for another link", "core", "design", "front end", output="")
    add = command("synth", "resources from Yosys; for ecp5 also place and route", "core")
    add("--target", choices=("xcup", "xc7", "ecp5"), default="xcup", help="the FPGA family (default: xcup)")

    add = command(
        "evaluate",
        "SNR and BER against launch power, reach, and gain in a real system",
        "design",
        "study",
        output="fiberdpd-evaluate",
    )
    add("--powers", type=listed(float), metavar="DBM,…", help="as --powers=-2,0,2 (default: around the best ones)")
    add("--ber-threshold", type=float, default=2e-2, metavar="BER", help="for reach (default: 2e-2)")
    add(
        "--skip",
        action="append",
        default=[],
        choices=("reach", "real-system"),
        help="leave a slow part out; repeatable",
    )

    add = command(
        "wordlength",
        "loss and cost against each word length and the budget",
        "design",
        "study",
        output="fiberdpd-wordlength",
    )
    add(
        "--max-loss-db",
        type=float,
        metavar="X",
        help="find the cheapest words within this loss, and write OUT/design.toml",
    )
    add(
        "--budgets",
        type=listed(int),
        metavar="N,…",
        help="runs, or the pyramid's LUTs a lane, for the Pareto plot (default: a quarter to twice the design's)",
    )
    add(
        "--dac-bits",
        type=listed(int),
        metavar="N,…",
        help="the DACs that the search may choose (default: the design's)",
    )
    add("--synth", action="store_true", help="check the cost estimate against Yosys (needs the synth extra)")

    add = command("compare", "two built folders side by side")
    add("a", metavar="A", help="a built folder")
    add("b", metavar="B", help="another")
    add("-o", "--output", metavar="OUT", help="also write the tables and a page to this folder")
    add("--force", action="store_true", help=FORCE_HELP)

    add = command("paper", "the paper's results beside ours", "set", "study", output="fiberdpd-paper")
    add("--full", action="store_true", help="65536 symbols at the paper's 0.8 km step: hours")

    add_lab_commands(command)

    add = command("cache", "show or clear the cache of tables, simulators and finished points")
    add("action", nargs="?", choices=("show", "clear"), default="show")
    return parser
