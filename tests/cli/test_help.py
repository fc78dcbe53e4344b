"""What `--help` says is complete and true, and a typing error gets a suggestion."""

import re
import shlex

import pytest

from fiberdpd.cli.parser import command_parsers, make_parser, parse_words
from fiberdpd.cosim import TESTS
from fiberdpd.model import PRESETS

PARSERS = {"": make_parser(), **command_parsers(make_parser())}


def listed_names(parser, heading):
    """Return the first column of the indented table below a heading of the epilog."""
    table = parser.epilog.split(f"{heading}\n\n")[1].split("\n\n")[0]
    return [line.split()[0] for line in table.splitlines()]


@pytest.mark.parametrize("command", PARSERS)
def test_every_command_has_examples_that_the_parser_takes(command):
    examples = re.findall(r'(?m)^  (?:eval "\$\()?fiberdpd ([^>)\n]*)', PARSERS[command].epilog)
    assert examples and all(example.startswith(command) for example in examples)
    for example in examples:
        parse_words(shlex.split(example))


@pytest.mark.parametrize("command", PARSERS)
def test_every_option_is_explained_in_sentences_with_its_default(command):
    for group in PARSERS[command]._action_groups:
        for action in group._group_actions:
            if action.dest == "command":
                continue
            assert action.help[0].isupper() and action.help.endswith("."), action.dest
            if action.nargs != 0 and not action.required and action.dest != "set":
                assert re.search("Default: |By default|is required", f"{action.help} {group.description}"), action.dest
            if type(action.default) in (str, int, float) and action.dest != "help":
                default = action.default if isinstance(action.default, str) else f"{action.default:g}"
                assert action.help.endswith(f"Default: {default}."), action.dest


@pytest.mark.parametrize("command", PARSERS)
def test_help_fits_80_columns_of_any_terminal_and_keeps_its_examples_whole(command, cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    ran = cli(*command.split(), "--help")
    lines = ran.out.splitlines()
    assert ran.status == 0 and ran.out.isascii() and max(map(len, lines)) <= 80
    assert {line for line in PARSERS[command].epilog.splitlines() if line.startswith(" ")} <= set(lines)


def test_help_lists_every_preset_and_every_test():
    assert sorted(listed_names(PARSERS["init"], "Presets:")) == sorted(PRESETS)
    assert listed_names(PARSERS["cosim"], "Tests:") == list(TESTS)


@pytest.mark.parametrize(
    ("words", "suggestion"),
    [
        ("biuld link.toml -o core", "did you mean build?"),
        ("word", "did you mean wordlength?"),
        ("xyzzy", "use one of demo, init,"),
        ("build auto --dryrun", "did you mean --dry-run? See `fiberdpd build --help`"),
        ("cosim core --sed=3", "did you mean --seed?"),
        ("--force cosim core", "put --force after the command"),
        ("cache show xyzzy", "unrecognized arguments: xyzzy. See"),
    ],
)
def test_a_mistyped_command_or_flag_gets_a_suggestion(words, suggestion, cli):
    cli(*words.split()).refused(suggestion)
