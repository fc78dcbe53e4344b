"""Running cocotb tests, and believing nothing but their results file."""

import json
import os
import re
import subprocess
import sys
import time
import xml.etree.ElementTree as ElementTree
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import cocotb_tools.config
import find_libpython

from fiberdpd.common.errors import CheckError, InputError
from fiberdpd.common.space import blame_space
from fiberdpd.common.threads import check_interrupt
from fiberdpd.cosim.simulators.compiling import Compiled, Options, compile_sources
from fiberdpd.cosim.simulators.finding import find_simulator
from fiberdpd.cosim.simulators.processes import process, scratch_folder

HEARTBEAT = "heartbeat"


@dataclass(frozen=True)
class Outcome:
    """How one cocotb test ended."""

    name: str
    failure: str | None  # None where the test passed
    seconds: float = 0.0


def run_tests(
    sources: Sequence[str | os.PathLike[str]], top: str, test_file: str | os.PathLike[str], *,
    simulator: str | None = None, environment: Mapping[str, str] | None = None,
) -> list[Outcome]:  # fmt: skip
    """Compile `sources` and run the cocotb tests of `test_file` on `top`. Raises CheckError unless all pass."""
    found = find_simulator(simulator)
    test_path = Path(test_file).resolve()
    if not re.fullmatch(r"[A-Za-z_]\w*", top, re.ASCII):
        raise InputError(f"{top!r} is not a module's name: use letters, digits and _.")
    with scratch_folder() as scratch:
        compiled = compile_sources(
            found,
            [Path(source).read_bytes() for source in ([sources] if isinstance(sources, str) else sources)],
            top,
            Options(),
            scratch,
        )
        variables = {**(environment or {}), "PYTHONPATH": os.pathsep.join([str(test_path.parent), *sys.path])}
        outcomes = simulate(compiled, test_path.stem, None, scratch / "run", variables)
    failed = next((outcome for outcome in outcomes if outcome.failure), None)
    if failed:
        raise CheckError(f"{failed.name}: {failed.failure}")
    return outcomes


def simulate(
    compiled: Compiled, module: str, tests: Sequence[str] | None, folder: Path,
    variables: Mapping[str, str], patience_s: float | None = None,
) -> list[Outcome]:  # fmt: skip
    """One outcome for each of `tests`, or of those found, and a failed one if the run itself went wrong.

    With `patience_s`, the simulator is ended once its heartbeat file has been still for that long.
    """
    folder.mkdir()
    options = {
        "test_module": module, "hdl_toplevel": compiled.top, "build_dir": str(compiled.folder), "test_dir": str(folder),
        "test_filter": rf"\.({'|'.join(tests)})$" if tests else None, "waves": compiled.waves,
        "test_args": ["-n"] * (compiled.simulator.name == "icarus"),  # $stop ends the run
    }  # fmt: skip
    command = [
        sys.executable,
        "-P",
        str(Path(__file__).with_name("launch.py")),
        compiled.simulator.name,
        json.dumps(options),
    ]
    environment = _environment(compiled) | dict(variables)
    (heartbeat := folder / HEARTBEAT).touch()
    with process(command, folder, folder / "log.txt", environment) as child:
        status = None
        while status is None and (patience_s is None or time.time() - heartbeat.stat().st_mtime < patience_s):
            check_interrupt()
            try:
                status = child.wait(0.2)
            except subprocess.TimeoutExpired:
                continue
    last_words = " | ".join((folder / "log.txt").read_text(errors="replace").strip().splitlines()[-3:])[-300:]
    if status is None:
        trouble = f"the simulator hangs: time has stood still for {patience_s:.0f} s"
    else:
        trouble = f"the simulator died: {last_words}" if status else ""

    outcomes = _read_results(folder / "results.xml")
    failures = [outcome.failure for outcome in outcomes if outcome.failure]
    if trouble or failures or not outcomes:
        blame_space("the simulator", "\n".join([last_words, *failures]), [folder])
    reported = {outcome.name for outcome in outcomes}
    outcomes += [
        Outcome(name, trouble or f"the test did not run: {last_words}") for name in tests or () if name not in reported
    ]
    if (trouble or not outcomes) and not any(outcome.failure for outcome in outcomes):
        outcomes.append(Outcome("simulator", trouble or f"no test ran: {last_words}"))
    return outcomes


def _environment(compiled: Compiled) -> dict[str, str]:
    if not (os.environ.get("LIBPYTHON_LOC") or find_libpython.find_libpython()):
        raise InputError(
            "cocotb needs Python's shared library: install it (apt install libpython3.11), or set LIBPYTHON_LOC."
        )
    # A user's own cocotb settings could filter our tests out.
    theirs = re.compile(r"(COCOTB|GPI|PYGPI|SIM_CMD|PYTEST_CURRENT)_.*|WAVES|GUI")
    environment = {name: value for name, value in os.environ.items() if not theirs.fullmatch(name)}
    for name in ("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"):
        environment[name] = os.pathsep.join(filter(None, [str(cocotb_tools.config.libs_dir), os.environ.get(name)]))
    if compiled.waves and compiled.simulator.name == "icarus":
        environment["SIM_CMD_SUFFIX"] = "-vcd"  # in place of the runner's FST
    return environment | {
        "PYTHONPATH": os.pathsep.join(str(Path(entry).resolve()) for entry in sys.path if Path(entry).exists()),
        "PYTHONUTF8": "1",
        "PYTHONWARNINGS": "ignore::DeprecationWarning",
        "COCOTB_REWRITE_ASSERTION_FILES": "",
    }


def _read_results(path: Path) -> list[Outcome]:
    try:
        cases = list(ElementTree.parse(path).iter("testcase"))
    except (OSError, ElementTree.ParseError):
        return []
    outcomes = []
    for case in cases:
        bad = next((child for child in case if child.tag in ("failure", "error")), None)
        if bad is not None or case.find("skipped") is None:
            failure = None if bad is None else bad.get("message") or bad.get("error_msg") or bad.get("type") or "failed"
            outcomes.append(Outcome(case.get("name", "?"), failure, float(case.get("time", 0))))
    return outcomes
