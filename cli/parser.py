"""Assemble the parser of the whole command line from the parsers of its commands.

This file and those that it imports use only the standard library, so that `fiberdpd --help` is instant.
"""

from argparse import ArgumentParser
from typing import Any, NoReturn

from fiberdpd.cli import core_parsers, lab_parsers, study_parsers
from fiberdpd.cli.reply import print_message


class RefusedWords(SystemExit):
    """The parser has refused the command line, and has printed `message`. The exit status is 2."""

    def __init__(self, message: str) -> None:
        super().__init__(2)
        self.message = message


class _Parser(ArgumentParser):
    """A parser that takes no abbreviated flags, and reports an error in one line."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(allow_abbrev=False, **settings)  # an abbreviation could break when an option is added

    def error(self, message: str) -> NoReturn:
        refusal = RefusedWords(f"{message}. See `{self.prog} --help`.")
        print_message(refusal.message)
        raise refusal


def make_parser() -> ArgumentParser:
    """Return the parser of `fiberdpd`. Its help lists the commands in the order in which they are added here."""
    parser = _Parser(
        prog="fiberdpd",
        description="From an optical fibre link to a verified FPGA core that predistorts for its Kerr nonlinearity.",
        epilog="Exit status: 0 done, 1 a check failed, 2 bad input or a missing tool.",
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    core_parsers.add_demo(commands)
    core_parsers.add_init(commands)
    core_parsers.add_import_gnpy(commands)
    core_parsers.add_build(commands)
    core_parsers.add_table(commands)
    core_parsers.add_apply(commands)
    core_parsers.add_cosim(commands)
    core_parsers.add_retarget(commands)
    core_parsers.add_synth(commands)

    study_parsers.add_evaluate(commands)
    study_parsers.add_wordlength(commands)
    study_parsers.add_compare(commands)
    study_parsers.add_paper(commands)

    lab_parsers.add_symbols(commands)
    lab_parsers.add_waveform(commands)
    lab_parsers.add_capture(commands)
    lab_parsers.add_measure(commands)
    lab_parsers.add_calibrate(commands)

    core_parsers.add_cache(commands)
    return parser
