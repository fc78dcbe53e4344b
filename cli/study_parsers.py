"""The options of the commands that run a study: `evaluate`, `wordlength`, `compare` and `paper`.

Each function adds one command to the parser. `study_commands.py` runs them.
"""

from argparse import ArgumentParser, ArgumentTypeError

from fiberdpd.cli import shared_options as shared
from fiberdpd.cli.shared_options import Subparsers, add_command, comma_list_of


def add_evaluate(commands: Subparsers) -> None:
    parser = add_command(commands, "evaluate", "SNR and BER against launch power, reach, and gain in a real system")
    shared.add_design(parser)
    shared.add_output_folder(parser, default="fiberdpd-evaluate")
    _add_sweep_options(parser)
    shared.add_json(parser)
    parser.add_argument(
        "--powers",
        type=comma_list_of(float),
        metavar="DBM,…",
        help="as --powers=-2,0,2 (default: around the best ones)",
    )
    parser.add_argument("--ber-threshold", type=float, default=2e-2, metavar="BER", help="for reach (default: 2e-2)")
    parser.add_argument(
        "--skip",
        action="append",
        default=[],
        choices=("reach", "real-system"),
        help="leave a slow part out; repeatable",
    )


def add_wordlength(commands: Subparsers) -> None:
    parser = add_command(commands, "wordlength", "each word's values, and loss and cost against its format")
    shared.add_design(parser)
    shared.add_output_folder(parser, default="fiberdpd-wordlength")
    _add_sweep_options(parser)
    shared.add_json(parser)
    parser.add_argument(
        "--max-loss-db",
        type=float,
        metavar="X",
        help="find the cheapest words within this loss, and write OUT/design.toml",
    )
    parser.add_argument(
        "--budgets",
        type=comma_list_of(int),
        metavar="N,…",
        help="runs, or the pyramid's LUTs a lane, for the Pareto plot (default: a quarter to twice the design's)",
    )
    parser.add_argument(
        "--dac-bits",
        type=comma_list_of(int),
        metavar="N,…",
        help="the DACs that the search may choose (default: the design's)",
    )
    parser.add_argument(
        "--synth", action="store_true", help="check the cost estimate against Yosys (needs the synth extra)"
    )


def add_compare(commands: Subparsers) -> None:
    parser = add_command(commands, "compare", "two cores side by side, or a new core checked against a baseline")
    shared.add_json(parser)
    parser.add_argument("baseline", metavar="A", help="the baseline: a built folder, or its manifest.json alone")
    parser.add_argument("new_core", metavar="B", help="the new core, in either form")
    parser.add_argument(
        "--check",
        action="store_true",
        help="exit 1 if ports, registers or latency differ, or if B's gain or logic is worse than the tolerance",
    )
    parser.add_argument(
        "--gain-tolerance-db", type=float, metavar="DB", help="by how much the gain may fall (default: 0.1)"
    )
    parser.add_argument(
        "--logic-tolerance",
        type=_parse_fraction,
        metavar="FRACTION",
        help="by how much LUTs, flip-flops and DSPs may each grow (default: 0.05, which is also written 5%%)",
    )
    parser.add_argument("-o", "--output", metavar="OUT", help="also write the tables and a page to this folder")
    shared.add_force(parser)


def _parse_fraction(text: str) -> float:
    """Return the fraction that "0.05" or "5%" stands for."""
    try:
        return float(text.removesuffix("%")) / 100 if text.endswith("%") else float(text)
    except ValueError:
        raise ArgumentTypeError(f"{text!r} is no fraction: write it as 0.05 or as 5%") from None


def add_paper(commands: Subparsers) -> None:
    parser = add_command(commands, "paper", "the paper's results beside ours")
    parser.add_argument(
        "design",
        nargs="?",
        metavar="DESIGN",
        help="a TOML file or a preset, whose link and signal take the place of the paper's",
    )
    shared.add_set(parser)
    shared.add_output_folder(parser, default="fiberdpd-paper")
    _add_sweep_options(parser)
    shared.add_json(parser)
    parser.add_argument("--full", action="store_true", help="65536 symbols at the paper's 0.8 km step: hours")
    parser.add_argument(
        "--figures", type=comma_list_of(str), metavar="N,…", help="the paper's figures, as 7,12a (default: 7 to 14)"
    )
    parser.add_argument(
        "--spans",
        type=comma_list_of(int),
        metavar="N,…",
        help="the lengths for figures 10, 12b, 13 and 14 (default: 10,20,35,50,70,95,125)",
    )


def _add_sweep_options(parser: ArgumentParser) -> None:
    """Add the options of a study that simulates many points."""
    parser.add_argument("--symbols", type=int, metavar="N", help="symbol pairs for each point")
    parser.add_argument("--seed", type=int, default=0, help="of the symbols, noise and PMD (default: 0)")
    shared.add_scheduler(parser)
