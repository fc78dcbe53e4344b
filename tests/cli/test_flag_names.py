"""The library's messages name options through `option`, so that Python and the command line each get their own."""

import ast
import importlib
import inspect
import re

import pytest
from support import ROOT

from fiberdpd.cli.entry import FLAGS, _import_command_function
from fiberdpd.cli.parser import command_parsers, make_parser

PACKAGES = ("model", "luts", "hdl", "cosim", "studies")
# These write command lines for other programs, or are programs of their own.
OTHER_PROGRAMS = ("cosim/simulators/", "hdl/synthesis/ecp5.py", "hdl/board/fiberdpd_driver.py")
# These write the command line that repeats a failed test.
REPEAT_COMMAND = ("cosim/regression/repeating.py", "cosim/regression/cosimulation.py")
# Functions that take a parameter's name as their first argument, and pass it to `option`.
NAMING_FUNCTIONS = ("option", "check_text", "check_choice", "check_range")


def parse(*folders):
    paths = (path for folder in folders for path in (ROOT / folder).rglob("*.py"))
    return {path.relative_to(ROOT).as_posix(): ast.parse(path.read_text(encoding="utf-8")) for path in paths}


@pytest.fixture(scope="module")
def library():
    return parse("common", *PACKAGES)


def calls(trees, *names):
    nodes = (node for tree in trees.values() for node in ast.walk(tree))
    return [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", None) in names]


def real_flags():
    return {flag for parser in command_parsers(make_parser()).values() for flag in parser._option_string_actions}


def public_parameters():
    modules = [importlib.import_module(f"fiberdpd.{package}") for package in PACKAGES]
    values = [getattr(module, name) for module in modules for name in module.__all__]
    members = (item for value in values if inspect.isclass(value) for item in inspect.getmembers(value))
    methods = [member for name, member in members if name in ("__init__", "__call__") or not name.startswith("_")]
    return {
        name for value in values + methods if inspect.isfunction(value) for name in inspect.signature(value).parameters
    }


def flags_in_strings(tree, flags):
    """Return the flags that the code's strings name, except within a whole command line that starts with fiberdpd."""
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    constants = (node for node in ast.walk(tree) if isinstance(node, ast.Constant) and node not in docstrings)
    texts = (re.sub(r"`fiberdpd [^`]*`", "", node.value) for node in constants if isinstance(node.value, str))
    return {word for text in texts for word in re.findall(r"(?<![\w-])--[a-z-]+", text)} & flags


def test_every_option_that_a_message_names_is_a_public_parameter_and_a_real_flag(library):
    named = {call.args[0].value for call in calls(library, *NAMING_FUNCTIONS) if isinstance(call.args[0], ast.Constant)}
    assert len(named) > 20 and not named - public_parameters()

    keywords = (keyword for call in calls(parse("cli"), "naming_flags") for keyword in call.keywords if keyword.arg)
    renamed = [*FLAGS.items(), *((keyword.arg, keyword.value.value) for keyword in keywords)]
    assert not {flag.split()[0] for _, flag in renamed} - real_flags()
    assert not {"--" + name.replace("_", "-") for name in named - dict(renamed).keys()} - real_flags()


def test_no_string_in_the_library_names_a_flag(library):
    flags = real_flags()
    found = {
        path: flags_in_strings(tree, flags)
        for path, tree in library.items()
        if not path.startswith(OTHER_PROGRAMS + REPEAT_COMMAND)
    }
    assert not {path: named for path, named in found.items() if named}


def test_a_flag_is_seen_in_a_formatted_message():
    source = 'def f():\n    """Not --seed."""\n    raise E(f"{path}: pass --force, or run `fiberdpd init --set a=b`.")'
    assert flags_in_strings(ast.parse(source), real_flags()) == {"--force"}


def test_every_command_has_its_function():
    names = {name: _import_command_function(name).__name__ for name in command_parsers(make_parser())}
    assert len(names) > 15 and names == {name: f"run_{name}".replace("-", "_") for name in names}
