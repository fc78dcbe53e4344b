"""From arguments to an exit status."""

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
from collections.abc import Sequence
from pathlib import Path

from fiberdpd.cli.parser import make_parser
from fiberdpd.cli.reply import Reply

_HOMES = dict.fromkeys(("demo", "evaluate", "wordlength", "compare", "paper"), "study")
_HOMES |= dict.fromkeys(("symbols", "waveform", "calibrate"), "lab")
_HOMES |= dict.fromkeys(("capture", "measure"), "trace")
_HOMES |= {"apply": "apply", "cosim": "cosim"}
# The flags that are not simply the name of the parameter that they set.
FLAGS = {
    "overrides": "--set",
    "simulator": "--sim",
    "insert_amplifiers": "--no-insert-edfas",
    "predistort": "--no-predistortion",
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    parser = make_parser()
    words = list(sys.argv[1:] if arguments is None else arguments)
    try:
        options = parser.parse_args(words)
    except SystemExit as stop:
        if stop.code and words[:1] == ["cosim"]:
            _withdraw_earlier_report(words[1:])
        raise
    if options.version:
        print("fiberdpd", importlib.import_module("importlib.metadata").version("fiberdpd"))
        return 0
    if not options.command:
        parser.error("name a command, such as demo")

    from fiberdpd.common.garbage import collect_rarely

    # Do this before the large imports, and only if no other program has called this function.
    if arguments is None:
        collect_rarely()
    from fiberdpd.common.space import lacks_space
    from fiberdpd.model import CheckError, InputError

    atexit.register(gc.freeze)  # the last collection would only delay the exit
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that scratch files go, and simulators end
    try:
        reply = _run_command(options)
        text = json.dumps(reply.data, allow_nan=False) if options.json else reply.text
        encoding = sys.stdout.encoding or "utf-8"
        print(text.encode(encoding, "replace").decode(encoding), flush=True)
        return int(reply.failed)
    except InputError as error:
        return _stop(str(error), 2)
    except CheckError as error:
        return _stop(str(error), 1)
    except BrokenPipeError:
        return 141
    except (OSError, RuntimeError) as error:  # a library may wrap a failed write in the second
        if not isinstance(error, OSError) and not lacks_space(error):
            raise
        return _stop(_failed_access(error, lacks_space(error)), 2)
    except MemoryError:
        return _stop("out of memory: use fewer symbols, runs or lanes.", 2)
    except KeyboardInterrupt:
        return _stop("interrupted. Earlier results are whole, and a study resumes from its finished points.", 130)


def _run_command(options: Namespace) -> Reply:
    """Run the command and print its warnings. They are printed if it fails too, because they often hold the cause."""
    from fiberdpd.common.options import naming_flags
    from fiberdpd.model import InputWarning, show_progress

    commands = importlib.import_module(f"fiberdpd.cli.{_HOMES.get(options.command, 'core')}_commands")
    command = getattr(commands, options.command.replace("-", "_"))
    reply_warnings = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", InputWarning)
        try:
            with show_progress(), naming_flags(**FLAGS), contextlib.redirect_stdout(sys.stderr):
                reply: Reply = command(options)
            reply_warnings = reply.data.get("warnings", [])
        finally:
            raised = [str(warning.message) for warning in caught if warning.category is InputWarning]
            messages = list(dict.fromkeys([*raised, *reply_warnings]))
            # A warning that has become the refusal itself is printed once, as the refusal.
            for message in messages:
                if message != str(sys.exception()):
                    print(f"fiberdpd: warning: {message}", file=sys.stderr)
    if messages:
        reply.data["warnings"] = messages
    return reply


def _withdraw_earlier_report(cosim_words: list[str]) -> None:
    """Keep an earlier junit.xml from standing for a `cosim` whose command line was refused."""
    from fiberdpd.cosim.regression.results_folder import report_error

    lenient = ArgumentParser(add_help=False, allow_abbrev=False)
    lenient.add_argument("-o", "--output", nargs="?")
    options, other_words = lenient.parse_known_args(cosim_words)
    # Any of the other words may be the core's folder.
    for results in [Path(options.output)] if options.output else [Path(word, "cosim") for word in other_words]:
        report_error(results, "the command line was refused: see `fiberdpd cosim --help`.")


def _failed_access(error: Exception, no_space: bool) -> str:
    cause = getattr(error, "strerror", None) or str(error)
    if no_space and getattr(error, "errno", None) is None:
        cause = "a file could not be written to its end"
    file = getattr(error, "filename", None)
    cure = "free some space" if no_space else "check the path and its permissions"
    return f"{' '.join(cause.split())}{f': {file}' if file else ''}. Earlier results are whole: {cure}, and run again."


def _stop(message: str, status: int) -> int:
    print(f"fiberdpd: {message}", file=sys.stderr)
    return status
