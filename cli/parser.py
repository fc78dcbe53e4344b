"""Assemble the parser of the whole command line from those of its commands, and suggest what a typing error meant.

This file and those that it imports use only the standard library, so that `fiberdpd --help` is instant.
"""

from argparse import ArgumentParser, Namespace
from typing import Any, NoReturn

from fiberdpd.cli import core_parsers, design_parsers, lab_parsers, measure_parsers, setup_parsers, study_parsers
from fiberdpd.cli.help_layout import ParagraphFormatter
from fiberdpd.cli.reply import print_message
from fiberdpd.cli.shared_options import Subparsers
from fiberdpd.common.spelling import closest_match, did_you_mean

_DESCRIPTION = """\
Turn the description of an optical fibre link into a verified FPGA core that predistorts for the fibre's Kerr
nonlinearity. Run `fiberdpd COMMAND --help` for the options and the rules of a command."""

_EPILOG = """\
Examples:

  fiberdpd init > link.toml
  fiberdpd build link.toml -o core
  fiberdpd cosim core

The exit status is 0 on success, 1 if a check failed, 2 for bad input or a missing tool, and 130 after an interrupt.
Notes, warnings and errors go to standard error. A command that fails prints its warnings first, and then the cause.

With --json, a command prints one JSON object on standard output, and nothing else there. After an error, the object
has the keys `error` (the message), `exit_status` and `warnings` (a list). When `compare --check` or
`wordlength --max-loss-db` fails, those keys stand beside its tables. When a test of `cosim` or `demo` fails, the
command prints its usual object.

A command replaces only files that fiberdpd wrote and that are unchanged. If an edited file, another program's file or
another kind of result is in the way, the command names it and stops. With --force it replaces only the files that it
must. Files that you added to a result's folder are kept. A result is written whole or not at all, even after Ctrl-C.

To recognise its own files, fiberdpd records their hashes in each folder's manifest.json. The hashes of single files
are in your state folder, which on Linux is ~/.local/state/fiberdpd or lies under XDG_STATE_HOME. A single file that
you copy or move counts as yours."""


class RefusedWords(SystemExit):
    """The parser has refused the command line, and has printed `message`. The exit status is 2."""

    def __init__(self, message: str) -> None:
        super().__init__(2)
        self.message = message


class _Parser(ArgumentParser):
    """A parser that takes no abbreviated flags, and reports an error in one line."""

    def __init__(self, **settings: Any) -> None:
        # An abbreviation could break when an option is added.
        super().__init__(allow_abbrev=False, add_help=False, formatter_class=ParagraphFormatter, **settings)
        self.add_argument("-h", "--help", action="help", help="Print this help and exit.")

    def error(self, message: str) -> NoReturn:
        sentence = message if message.endswith((".", "?")) else f"{message}."
        refusal = RefusedWords(f"{sentence} See `{self.prog} --help`.")
        print_message(refusal.message)
        raise refusal


def make_parser() -> ArgumentParser:
    """Return the parser of `fiberdpd`. Its help lists the commands in the order in which they are added here."""
    parser = _Parser(prog="fiberdpd", description=_DESCRIPTION, epilog=_EPILOG)
    parser.add_argument("--version", action="store_true", help="Print the version and exit.")
    commands = parser.add_subparsers(title="commands", dest="command", metavar="COMMAND")

    design_parsers.add_demo(commands)
    design_parsers.add_init(commands)
    design_parsers.add_import_gnpy(commands)
    design_parsers.add_build(commands)
    design_parsers.add_table(commands)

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
    measure_parsers.add_measure(commands)
    measure_parsers.add_calibrate(commands)

    setup_parsers.add_cache(commands)
    setup_parsers.add_completion(commands)
    return parser


def command_parsers(parser: ArgumentParser) -> dict[str, ArgumentParser]:
    """Return the parser of each command of `make_parser`'s parser, by the command's name."""
    return next(action.choices for action in parser._actions if isinstance(action, Subparsers))


def parse_words(words: list[str]) -> Namespace:
    """Return the options of a command line. Raise SystemExit after --help, and RefusedWords if the words are wrong."""
    parser = make_parser()
    commands = command_parsers(parser)
    # No option of the program itself takes a value, so the first word that is not a flag is the command.
    name = next((word for word in words if not word.startswith("-")), None)
    if name is not None and name not in commands and not {"-h", "--help"} & set(words[:1]):
        parser.error(f"there is no command {name!r:.60}: {did_you_mean(name, commands)}")

    options, unknown_words = parser.parse_known_args(words)
    if unknown_words:
        _refuse_unknown_words(commands.get(options.command, parser), unknown_words)
    if not options.command and not options.version:
        parser.error("name a command, such as demo")
    return options


def _refuse_unknown_words(parser: ArgumentParser, unknown_words: list[str]) -> NoReturn:
    """Refuse the words that a parser had no use for, and suggest a flag if one of them looks like it."""
    message = f"unrecognized arguments: {' '.join(unknown_words)}"
    flags = {flag.removeprefix("--"): flag for flag in parser._option_string_actions if flag.startswith("--")}
    for word in unknown_words:
        typed_flag = word.partition("=")[0]
        match = closest_match(typed_flag.lstrip("-"), flags) if word.startswith("-") else None
        if typed_flag in flags.values():
            parser.error(f"{message}: put {typed_flag} after the command")
        if match:
            parser.error(f"{message}: did you mean {flags[match]}?")
    parser.error(message)
