"""Run one command, from the words on the command line to the exit status.

`main` parses the words, calls the function that `_COMMAND_FUNCTIONS` names, and prints its reply or its error. The
library is imported only after the words are parsed, so that `fiberdpd --help` does not wait for NumPy.
"""

import atexit
import contextlib
import gc
import importlib
import json
import signal
import sys
import threading
import warnings
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from fiberdpd.cli.completion import answer_if_shell_asks
from fiberdpd.cli.parser import RefusedWords, make_parser, parse_words
from fiberdpd.cli.reply import Reply, print_message
from fiberdpd.common.errors import CheckError, InputError, InputWarning

# The function of each command. They are named as text, so that a command imports only its own file.
_COMMAND_FUNCTIONS = {
    "demo": "fiberdpd.cli.demo_command.run_demo",
    "init": "fiberdpd.cli.design_file_commands.run_init",
    "import-gnpy": "fiberdpd.cli.design_file_commands.run_import_gnpy",
    "build": "fiberdpd.cli.build_command.run_build",
    "table": "fiberdpd.cli.table_command.run_table",
    "apply": "fiberdpd.cli.apply_command.run_apply",
    "cosim": "fiberdpd.cli.cosim_command.run_cosim",
    "retarget": "fiberdpd.cli.retarget_command.run_retarget",
    "synth": "fiberdpd.cli.synth_command.run_synth",
    "evaluate": "fiberdpd.cli.study_commands.run_evaluate",
    "wordlength": "fiberdpd.cli.study_commands.run_wordlength",
    "compare": "fiberdpd.cli.study_commands.run_compare",
    "paper": "fiberdpd.cli.study_commands.run_paper",
    "symbols": "fiberdpd.cli.symbols_command.run_symbols",
    "waveform": "fiberdpd.cli.waveform_command.run_waveform",
    "capture": "fiberdpd.cli.capture_command.run_capture",
    "measure": "fiberdpd.cli.measure_command.run_measure",
    "calibrate": "fiberdpd.cli.calibrate_command.run_calibrate",
    "cache": "fiberdpd.cli.cache_command.run_cache",
    "completion": "fiberdpd.cli.completion.run_completion",
}

# While a command runs, the library's messages name a Python parameter by its flag: see `common/options.py`. These are
# the parameters whose flag is not simply their name with dashes.
FLAGS = {
    "overrides": "--set",
    "simulator": "--sim",
    "insert_amplifiers": "--no-insert-edfas",
    "predistort": "--no-predistortion",
}

_EXIT_SUCCESS = 0
_EXIT_CHECK_FAILED = 1
_EXIT_REFUSED = 2  # for bad input, or a missing tool or resource
_EXIT_INTERRUPTED = 130  # what a shell reports after SIGINT
_EXIT_BROKEN_PIPE = 141  # what a shell reports after SIGPIPE


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    answer_if_shell_asks(make_parser)
    options = _parse_command_line(list(sys.argv[1:] if arguments is None else arguments))
    if options.version:
        from importlib.metadata import version

        print("fiberdpd", version("fiberdpd"))
        return _EXIT_SUCCESS
    if options.command == "completion":
        # Every new shell runs this command, so it must not wait for the library's imports.
        _print_reply(_import_command_function(options.command)(options), as_json=options.json)
        return _EXIT_SUCCESS

    if arguments is None:
        from fiberdpd.common.garbage import collect_rarely

        # This speeds up the large imports. A program that calls `main` with arguments keeps its own setting.
        collect_rarely()
    return _run_and_print(options)


def _parse_command_line(words: list[str]) -> Namespace:
    """Return the options. Raise SystemExit after --help, or if the words are refused."""
    try:
        return parse_words(words)
    except RefusedWords as refusal:
        if "--json" in words:
            _print_error_object(_error_data(refusal.message, _EXIT_REFUSED, []))
        if words[:1] == ["cosim"]:
            _invalidate_earlier_junit(words[1:])
        raise


def _run_and_print(options: Namespace) -> int:
    """Run the command, print its reply or a one-line error, and return the exit status."""
    from fiberdpd.common.space import is_disk_full_error

    _prepare_for_exit()
    printed_warnings: list[str] = []
    try:
        reply = _run_command(options, printed_warnings)
        if reply.error:
            reply.data.update(_error_data(reply.error, _EXIT_CHECK_FAILED, printed_warnings))
        _print_reply(reply, as_json=options.json)
        return _EXIT_CHECK_FAILED if reply.failed else _EXIT_SUCCESS
    except InputError as error:
        message, exit_status = str(error), _EXIT_REFUSED
    except CheckError as error:
        message, exit_status = str(error), _EXIT_CHECK_FAILED
    except BrokenPipeError:
        return _EXIT_BROKEN_PIPE
    except (OSError, RuntimeError) as error:
        # A library may wrap a write to a full disk in a RuntimeError. Any other RuntimeError is a bug.
        disk_is_full = is_disk_full_error(error)
        if not isinstance(error, OSError) and not disk_is_full:
            raise
        message, exit_status = _file_error_message(error, disk_is_full), _EXIT_REFUSED
    except MemoryError:
        message, exit_status = "out of memory: use fewer symbols, runs or lanes.", _EXIT_REFUSED
    except KeyboardInterrupt:
        message = "interrupted. Earlier results are intact, and a study resumes from its finished points."
        exit_status = _EXIT_INTERRUPTED

    print_message(message)
    if options.json:
        _print_error_object(_error_data(message, exit_status, printed_warnings))
    return exit_status


def _prepare_for_exit() -> None:
    """Make the process end quickly, and clean up if it is terminated."""
    atexit.register(gc.freeze)  # the last garbage collection would only delay the exit
    if threading.current_thread() is threading.main_thread():
        # SIGTERM then acts as Ctrl-C, so scratch files are removed and simulators are ended.
        signal.signal(signal.SIGTERM, signal.default_int_handler)


def _run_command(options: Namespace, printed_warnings: list[str]) -> Reply:
    """Call the command's function, print any warnings, and return the reply with those warnings in its `data`.

    The warnings are also appended to `printed_warnings`, so that the caller has them if the command raises.
    """
    from fiberdpd.common.options import naming_flags
    from fiberdpd.model import show_progress

    reply_warnings = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", InputWarning)
        try:
            # Standard output is kept for the reply alone.
            with show_progress(), naming_flags(**FLAGS), contextlib.redirect_stdout(sys.stderr):
                command_function = _import_command_function(options.command)
                reply = command_function(options)
            reply_warnings = reply.data.get("warnings", [])
        finally:
            # The warnings are printed after a failure too, because they often hold its cause.
            raised_warnings = [str(warning.message) for warning in caught if warning.category is InputWarning]
            for message in dict.fromkeys([*raised_warnings, *reply_warnings]):
                # A warning that has become the error itself is printed only as the error.
                if message != str(sys.exception()):
                    print_message(f"warning: {message}")
                    printed_warnings.append(message)
    if printed_warnings:
        reply.data["warnings"] = printed_warnings
    return reply


def _import_command_function(command: str) -> Callable[[Namespace], Reply]:
    module_name, function_name = _COMMAND_FUNCTIONS[command].rsplit(".", 1)
    return getattr(importlib.import_module(module_name), function_name)


def _print_reply(reply: Reply, *, as_json: bool) -> None:
    """Print the reply on standard output, with "?" for any character that its encoding lacks, and then its error."""
    text = json.dumps(reply.data, allow_nan=False) if as_json else reply.text
    encoding = sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "replace").decode(encoding), flush=True)
    if reply.error:
        print_message(reply.error)


def _error_data(message: str, exit_status: int, printed_warnings: list[str]) -> dict[str, Any]:
    """Return what --json prints of an error."""
    return {"error": message, "exit_status": exit_status, "warnings": printed_warnings}


def _print_error_object(data: dict[str, Any]) -> None:
    """Print an error as JSON. If standard output cannot take it, the line on standard error has to do."""
    try:
        print(json.dumps(data), flush=True)
    except OSError:
        # Python would try the write again as it exits, and then replace the exit status with its own.
        with contextlib.suppress(OSError):
            sys.stdout.close()


def _file_error_message(error: Exception, disk_is_full: bool) -> str:
    """Return one line that says why a file could not be read or written, and what to do."""
    cause = getattr(error, "strerror", None) or str(error)
    if disk_is_full and getattr(error, "errno", None) is None:
        cause = "a file could not be written to its end"
    cause = " ".join(cause.split())
    filename = getattr(error, "filename", None)
    if filename:
        cause += f": {filename}"
    remedy = "free some space" if disk_is_full else "check the path and its permissions"
    return f"{cause}. Earlier results are intact: {remedy}, and run again."


def _invalidate_earlier_junit(cosim_words: list[str]) -> None:
    """Make an earlier junit.xml report an error, so that CI does not take a refused `cosim` for a pass."""
    from fiberdpd.cosim.regression.results_folder import report_error

    output_parser = ArgumentParser(add_help=False, allow_abbrev=False)
    output_parser.add_argument("-o", "--output", nargs="?")
    options, other_words = output_parser.parse_known_args(cosim_words)
    # Without -o the results are in the built folder, which may be any of the other words.
    results_folders = [Path(options.output)] if options.output else [Path(word, "cosim") for word in other_words]
    for folder in results_folders:
        report_error(folder, "the command line was refused: see `fiberdpd cosim --help`.")
