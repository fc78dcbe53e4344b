"""The arguments and options that several commands take.

Each `add_…` function adds one of them, or a group, to a command's parser. A command's help lists its options in the
order in which they are added, and the manual's reference of the commands is made from the same texts.
"""

import argparse
from argparse import ArgumentParser
from collections.abc import Callable
from typing import Any

from fiberdpd.cli.completion import complete_design, complete_key, completed_by

Subparsers = argparse._SubParsersAction  # what `ArgumentParser.add_subparsers` returns
Options = argparse._ActionsContainer  # a parser, or a group of its options


def add_command(commands: Subparsers, name: str, summary: str, text: str) -> ArgumentParser:
    """Add a command, and return its parser.

    The summary stands in the list of commands. The first paragraph of `text` opens the command's own help, and the
    other paragraphs follow its options.
    """
    description, _, epilog = text.partition("\n\n")
    return commands.add_parser(name, help=summary, description=description, epilog=epilog)


def comma_list_of(item_type: Callable[[str], Any]) -> Callable[[str], list[Any]]:
    """Return the argparse `type` of an option whose value is a list with commas, such as "1,2,5"."""

    # argparse shows this function's name when an item is not valid.
    def comma_list(text: str) -> list[Any]:
        return [item_type(item.strip()) for item in text.split(",")]

    return comma_list


def add_built_folder(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", help="A folder that `fiberdpd build` wrote.")


def add_design(
    parser: ArgumentParser,
    help_text: str = "A design file, or the name of a preset. `fiberdpd init --help` lists the presets.",
    *,
    nargs: Any = None,
) -> None:
    """Add the argument DESIGN, and --set."""
    completed_by(complete_design, parser.add_argument("design", metavar="DESIGN", nargs=nargs, help=help_text))
    add_set(parser)


def add_design_or_folder(parser: ArgumentParser) -> None:
    """Add an argument DESIGN that may also be a folder, and --set."""
    add_design(parser, "A design file, a preset, a built folder or a load image.")


def add_set(parser: ArgumentParser) -> None:
    action = parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="SECTION.KEY=VALUE",
        help="Change one key of the design, as in --set link.spans=10. Repeat it for more keys.",
    )
    completed_by(complete_key, action)


def add_all_keys(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--all", action="store_true", help="Print every key. The short file and the full one mean the same design."
    )


def add_front_end(parser: ArgumentParser, default: str = "the design's own") -> None:
    parser.add_argument(
        "--front-end",
        metavar="FROM",
        help="Take the [front_end] section from this design file, or from a folder that `measure --front-end` wrote. "
        f"Default: {default}.",
    )


def add_output(parser: ArgumentParser, help_text: str, *, default: str | None = None, required: bool = False) -> None:
    """Add -o and --force."""
    parser.add_argument("-o", "--output", metavar="OUT", required=required, default=default, help=help_text)
    parser.add_argument(
        "--force", action="store_true", help="Replace files even if you edited them, or if fiberdpd did not write them."
    )


def add_scheduler(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--scheduler",
        metavar="ADDRESS",
        help="Run on the Dask scheduler at tcp://HOST:PORT. This needs the cluster extra, and the same fiberdpd on "
        "every worker. Default: this machine's CPU cores.",
    )


def add_simulator(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--sim",
        choices=("verilator", "icarus"),
        help="The Verilog simulator. Default: Verilator if it is found, and otherwise Icarus.",
    )


def add_image(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--image",
        metavar="IMAGE",
        help="Load this load image into a loadable core first. Default: the values that the core was built with.",
    )


def add_launch_power(parser: ArgumentParser, default: str) -> None:
    """Add the --launch-dbm that sets a core's GAIN register."""
    parser.add_argument(
        "--launch-dbm",
        type=float,
        metavar="DBM",
        help=f"Set the correction gain for this launch power, in dBm. Default: {default}.",
    )


def add_symbol_reading(parser: ArgumentParser, file_name: str) -> None:
    """Add the options that say how to read a file of symbols. `symbol_files.py` passes them to the reader."""
    group = parser.add_argument_group(
        f"reading {file_name}",
        "By default the file itself decides. If it is ambiguous, the error names the option that settles it.",
    )
    group.add_argument(
        "--variable",
        metavar="NAME",
        help="The array to read, such as tx or tx.symbols. X,Y or XI,XQ,YI,YQ names one vector for each.",
    )
    group.add_argument(
        "--columns", metavar="LIST", help="The columns to read from a wider table: 5-8, or 1,3, or their names."
    )
    group.add_argument(
        "--scale",
        type=float,
        metavar="SIZE",
        help="The number in the file that stands for level 1, where 16QAM has the levels 1 and 3. Only symbols that "
        "all have one magnitude need it.",
    )
    group.add_argument(
        "--polarisation",
        "--polarization",
        choices=("interleaved", "copy"),
        help="Read a single column as X and Y in turn (interleaved), or send it on both polarisations (copy).",
    )
    group.add_argument(
        "--raw", metavar="TYPE", help="Read raw binary of this type, such as complex64, float64, int16_be or cf32_le."
    )
    group.add_argument(
        "--layout",
        choices=("rows", "columns"),
        help="Whether the symbol pairs are the rows or the columns of a square array. Default: rows.",
    )


def add_json(parser: ArgumentParser) -> None:
    """Add --json, which every command must have."""
    parser.add_argument("--json", action="store_true", help="Print the result as one JSON object.")
