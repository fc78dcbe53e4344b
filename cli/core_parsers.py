"""The options of the commands that design, build and check a core, and of `cache`.

Each function adds one command to the parser. `entry.py` names the function that then runs it.
"""

import argparse

from fiberdpd.cli import shared_options as shared
from fiberdpd.cli.shared_options import PRESET_NAMES, Subparsers, add_command, comma_list_of

_MAX_SEEDS = 10_000


def add_demo(commands: Subparsers) -> None:
    parser = add_command(commands, "demo", "build, co-simulate and report on a preset")
    shared.add_set(parser)
    shared.add_output_folder(parser, default="fiberdpd-demo")
    shared.add_simulator(parser)
    shared.add_json(parser)
    parser.add_argument("--preset", metavar="NAME", help="default: pyramid-small")


def add_init(commands: Subparsers) -> None:
    parser = add_command(commands, "init", "print a commented design file")
    shared.add_set(parser)
    shared.add_json(parser)
    parser.add_argument(
        "preset",
        nargs="?",
        default="auto",
        metavar="PRESET",
        help=f"{PRESET_NAMES} (default: auto, a transmitter that is sized for its device)",
    )


def add_import_gnpy(commands: Subparsers) -> None:
    parser = add_command(
        commands, "import-gnpy", "print the design file of a path in a GNPy network (needs the gnpy extra)"
    )
    shared.add_set(parser)
    shared.add_json(parser)
    parser.add_argument(
        "topology", metavar="TOPOLOGY", help="GNPy's .json, .xls or .xlsx file, or the name of one of its examples"
    )
    parser.add_argument("source", metavar="SOURCE", help="a transceiver")
    parser.add_argument("destination", metavar="DESTINATION", help="another")
    parser.add_argument(
        "--equipment",
        action="append",
        metavar="FILE",
        help="GNPy's equipment library (default: its own); a second one adds to it",
    )
    parser.add_argument(
        "--extra-equipment", action="extend", nargs="+", default=[], metavar="FILE", help="more equipment, as in GNPy"
    )
    parser.add_argument(
        "--no-insert-edfas",
        dest="insert_amplifiers",
        action="store_false",
        help="take the link as built: add no amplifier",
    )
    parser.add_argument(
        "--channel-plan", action="store_true", help="light the equipment's whole band, and not one channel alone"
    )
    parser.add_argument(
        "--frequency-thz", type=float, default=193.4, metavar="THZ", help="of the channel (default: 193.4)"
    )


def add_build(commands: Subparsers) -> None:
    parser = add_command(commands, "build", "make the tables and the Verilog of a design")
    shared.add_design(parser)
    shared.add_front_end(parser)
    shared.add_output_folder(parser, required=False)
    shared.add_json(parser)
    parser.add_argument(
        "--dry-run", action="store_true", help="print the gain, the resources and the clock, and write nothing"
    )


def add_table(commands: Subparsers) -> None:
    parser = add_command(commands, "table", "write a design's perturbation coefficients to a .csv, .npz or .mat file")
    shared.add_design(parser)
    shared.add_output_file(parser)
    shared.add_json(parser)
    parser.add_argument(
        "--order",
        type=int,
        choices=(1, 2),
        default=1,
        help="1 for the triplets (default), 2 for the paper's quintuplets",
    )
    parser.add_argument(
        "--term", type=int, choices=(1, 2), default=1, help="with --order 2: the paper's Term 1 (default) or Term 2"
    )


def add_apply(commands: Subparsers) -> None:
    parser = add_command(commands, "apply", "predistort a file of symbols")
    shared.add_built_folder(parser)
    shared.add_simulator(parser)
    shared.add_output_file(parser)
    shared.add_image(parser)
    shared.add_symbol_reading(parser)
    shared.add_json(parser)
    parser.add_argument("input", metavar="IN", help="a .npy, .npz, .mat, HDF5, SigMF, raw or text file")
    parser.add_argument(
        "--engine",
        choices=("float", "fixed", "rtl"),
        default="fixed",
        help="a model, or the Verilog itself (default: fixed)",
    )
    parser.add_argument("--launch-dbm", type=float, metavar="DBM", help="set the gain for this launch power")
    parser.add_argument(
        "--stage",
        choices=("symbols", "samples"),
        help="of a transmitter: the predistorter's output, or the DAC's codes (default)",
    )
    parser.add_argument(
        "--input-hex", metavar="FILE", help="beside an OUT of .hex or .mem, which is for $readmemh: the input's beats"
    )
    parser.add_argument(
        "--mat-version", choices=("4", "5", "7.3"), help="of a .mat result (default: the input's, or 5)"
    )


def add_cosim(commands: Subparsers) -> None:
    parser = add_command(commands, "cosim", "check a folder's Verilog against the model, and measure its gain")
    shared.add_built_folder(parser)
    shared.add_scheduler(parser)
    shared.add_simulator(parser)
    shared.add_image(parser)
    shared.add_symbol_reading(parser)
    shared.add_json(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        help="the folder for junit.xml, logs, waveforms and coverage (default: DIR/cosim)",
    )
    shared.add_force(parser)
    parser.add_argument(
        "--symbols", type=int, metavar="N", help="symbol pairs of channel data (default: 65536, or 2048 on Icarus)"
    )
    parser.add_argument("--input", metavar="FILE", help="your own symbols as the channel data")
    parser.add_argument(
        "--seed",
        "--seeds",
        dest="seeds",
        type=_parse_seeds,
        action="extend",
        metavar="SEEDS",
        help="as 7, or 1,2,5, or 0-9 (default: 0)",
    )
    parser.add_argument(
        "--test",
        "--tests",
        dest="tests",
        type=comma_list_of(str),
        action="extend",
        metavar="NAMES",
        help="any of channel, impulse, worst_case, gaps_and_stalls, axi_stream, reset, bypass, gain, swap, "
        "registers, dac, channel_streams, settings, weights, source, clocks (default: all)",
    )
    parser.add_argument(
        "--waves", action="store_true", help="write VCD waves of every clock (default: around a failure alone)"
    )
    parser.add_argument(
        "--vectors", action="store_true", help="record each test, for the folder's own Verilog bench to replay"
    )
    parser.add_argument("--coverage", action="store_true", help="write Verilator's line and toggle coverage")


def _parse_seeds(text: str) -> list[int]:
    """Return the seeds in a list such as "1,2,5-9"."""
    try:
        seed_ranges = [_parse_seed_range(item) for item in text.split(",")]
    except ValueError:
        seed_ranges = []
    # Count from the ends, because `len` overflows on a huge range.
    count = sum(seeds.stop - seeds.start for seeds in seed_ranges)
    if not 1 <= count <= _MAX_SEEDS:
        raise argparse.ArgumentTypeError(f"{text!r} is not 1 to {_MAX_SEEDS:,} seeds: write 7, or 1,2,5, or 0-9")
    return [seed for seeds in seed_ranges for seed in seeds]


def _parse_seed_range(text: str) -> range:
    """Return the seeds of "7", or of "0-9" with both ends included."""
    first, _, last = text.partition("-")
    if int(first) > int(last or first):
        raise ValueError("the range runs backwards")
    return range(int(first), int(last or first) + 1)


def add_retarget(commands: Subparsers) -> None:
    parser = add_command(commands, "retarget", "write a loadable core's load image for another link")
    shared.add_built_folder(parser)
    shared.add_design(parser)
    shared.add_front_end(parser)
    shared.add_output_folder(parser)
    shared.add_json(parser)


def add_synth(commands: Subparsers) -> None:
    parser = add_command(commands, "synth", "resources from Yosys; for ecp5 also place and route")
    shared.add_built_folder(parser)
    shared.add_json(parser)
    parser.add_argument(
        "--target", choices=("xcup", "xc7", "ecp5"), help="the FPGA family (default: that of the core's device)"
    )


def add_cache(commands: Subparsers) -> None:
    parser = add_command(commands, "cache", "show or clear the cache of tables, simulators and finished points")
    shared.add_json(parser)
    parser.add_argument("action", nargs="?", choices=("show", "clear"), default="show")
