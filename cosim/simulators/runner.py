"""Run cocotb tests on a compiled design, in a child process.

A test passes only if cocotb's results file says so. A simulator that hangs, dies or runs no test gives a failed
outcome, whatever its exit status is.
"""

import json
import os
import re
import sys
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import cocotb_tools.config
import find_libpython

from fiberdpd.common.errors import InputError
from fiberdpd.common.space import raise_if_disk_full
from fiberdpd.cosim.simulators.compiling import CompiledDesign
from fiberdpd.cosim.simulators.outcomes import COCOTB_RESULTS_FILE, Outcome, read_outcomes, split_log_by_test
from fiberdpd.cosim.simulators.processes import child_process, wait_for_exit

# Files in the working folder of a simulation.
HEARTBEAT_FILE = "heartbeat"  # a test rewrites it for as long as simulated time moves
LOG_FILE = "log.txt"
WAVES_FILE = "dump.vcd"

_MAX_VERILATOR_SEED = 2**31 - 1  # the lowest is 1, because with 0 Verilator would choose a seed itself
_LOG_TAIL_LINES = 3  # of the log, in the message of a run that went wrong
_LOG_TAIL_CHARACTERS = 300
# A user's tests may read any environment variable, so only those that would change a run are withheld.
_WITHHELD_VARIABLES = re.compile(
    r"(COCOTB|GPI|PYGPI|SIM_CMD)_.*|COVERAGE(_.*)?|RANDOM_SEED|WAVES|GUI"  # cocotb's
    r"|PYTEST_.*"  # cocotb configures pytest, to rewrite assertions
    r"|PYTHON(OPTIMIZE|INSPECT)"  # the first turns every assertion off
    r"|IVERILOG_DUMPER|VVP_.*"
)


@dataclass(frozen=True, kw_only=True)
class SimulationRun:
    """What one simulator process is to run."""

    module: str  # the Python module that has the cocotb tests
    tests: Sequence[str] | None  # their names, or None for all
    variables: Mapping[str, str]  # added to the simulator's environment
    seed: int = 0
    patience_s: float | None = None  # the simulator is killed once the heartbeat file is this old; None is no limit
    waves_window_ns: tuple[float, float] | None = None  # the times to dump; the simulation ends with the window
    random_power_up: bool = False  # under Verilator, registers with no initial value start at random and not at 0


def simulate(compiled: CompiledDesign, run: SimulationRun, folder: Path) -> list[Outcome]:
    """Run the tests in a new working `folder`, and return an outcome for each.

    If the run itself goes wrong, at least one of the outcomes is a failure.
    """
    folder.mkdir()
    status = _run_simulator(compiled, run, folder)
    log = (folder / LOG_FILE).read_text(errors="replace")
    log_tail = " | ".join(log.strip().splitlines()[-_LOG_TAIL_LINES:])[-_LOG_TAIL_CHARACTERS:]
    if status is None:
        run_failure = f"the simulator hangs: time has stood still for {run.patience_s:.0f} s"
    elif status != 0:
        run_failure = f"the simulator died: {log_tail}"
    else:
        run_failure = None

    outcomes = read_outcomes(folder)
    test_failures = [outcome.failure for outcome in outcomes if outcome.failure]
    if run_failure or test_failures or not outcomes:
        raise_if_disk_full("the simulator", "\n".join([log_tail, *test_failures]), [folder])

    for name in _tests_without_outcome(run.tests or (), outcomes):
        outcomes.append(Outcome(name, run_failure or f"the test did not run: {log_tail}"))
    if (run_failure or not outcomes) and not any(outcome.failure for outcome in outcomes):
        outcomes.append(Outcome("simulator", run_failure or f"no test ran: {log_tail}"))
    return _with_seed_and_logs(outcomes, run, log)


def _run_simulator(compiled: CompiledDesign, run: SimulationRun, folder: Path) -> int | None:
    """Run the simulator to its end and return its exit status, or kill it and return None if it hangs."""
    command = _launch_command(compiled, run, folder)
    environment = _simulator_environment(compiled) | dict(run.variables)
    heartbeat = folder / HEARTBEAT_FILE
    heartbeat.touch()

    def is_hung() -> bool:
        return run.patience_s is not None and time.time() - heartbeat.stat().st_mtime >= run.patience_s

    with child_process(command, folder, folder / LOG_FILE, environment) as child:
        return wait_for_exit(child, is_hung)


def _launch_command(compiled: CompiledDesign, run: SimulationRun, folder: Path) -> list[str]:
    """Return the command that starts `launch.py`, with the arguments of cocotb's `Runner.test` as JSON."""
    options = {
        "test_module": run.module,
        "hdl_toplevel": compiled.top,
        "build_dir": str(compiled.folder),
        "test_dir": str(folder),
        "results_xml": COCOTB_RESULTS_FILE,
        "waves": compiled.waves,
        "seed": run.seed,
        "test_filter": _test_filter(run.tests) if run.tests else None,
        "test_args": ["-n"] if compiled.simulator.name == "icarus" else [],  # with -n, $stop ends the run
        "plusargs": _plusargs(compiled, run),
    }
    launcher = Path(__file__).with_name("launch.py")
    return [sys.executable, "-P", str(launcher), compiled.simulator.name, json.dumps(options)]


def _test_filter(tests: Sequence[str]) -> str:
    """Return a regular expression for the named tests, and for their parametrised cases "name/parameter=value"."""
    names = "|".join(re.escape(name) for name in tests)
    return rf"\.({names})(/.*)?$"


def _plusargs(compiled: CompiledDesign, run: SimulationRun) -> list[str]:
    plusargs = []
    if run.waves_window_ns:
        from_ns, to_ns = run.waves_window_ns
        plusargs += [f"+waves_from={round(from_ns)}", f"+waves_to={round(to_ns)}"]
    if run.random_power_up and compiled.simulator.name == "verilator":
        plusargs += ["+verilator+rand+reset+2", f"+verilator+seed+{run.seed % _MAX_VERILATOR_SEED + 1}"]
    return plusargs


def _simulator_environment(compiled: CompiledDesign) -> dict[str, str]:
    """Return the caller's environment, less the withheld variables, and with what cocotb needs to embed Python."""
    if not (os.environ.get("LIBPYTHON_LOC") or find_libpython.find_libpython()):
        raise InputError(
            "cocotb needs Python's shared library: install it (apt install libpython3.11), or set LIBPYTHON_LOC."
        )
    environment = {name: value for name, value in os.environ.items() if not _WITHHELD_VARIABLES.fullmatch(name)}
    for name in ("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"):
        library_folders = [str(cocotb_tools.config.libs_dir)]
        if os.environ.get(name):
            library_folders.append(os.environ[name])
        environment[name] = os.pathsep.join(library_folders)
    if compiled.waves and compiled.simulator.name == "icarus":
        environment["SIM_CMD_SUFFIX"] = "-vcd"  # cocotb's runner would ask for FST
    return environment | {
        "PYTHONPATH": os.pathsep.join(str(Path(entry).resolve()) for entry in sys.path if Path(entry).exists()),
        "PYTHONUTF8": "1",
        "PYTHONUNBUFFERED": "1",  # so that what a test prints stays in order with the lines of its log
        "PYTHONWARNINGS": "ignore::DeprecationWarning",
        "COCOTB_REWRITE_ASSERTION_FILES": "",
    }


def _tests_without_outcome(tests: Sequence[str], outcomes: Sequence[Outcome]) -> list[str]:
    """Return the tests that have no outcome, neither under their own name nor as a parametrised case."""
    reported = {outcome.name for outcome in outcomes}
    reported |= {outcome.name.split("/")[0] for outcome in outcomes}
    return [name for name in tests if name not in reported]


def _with_seed_and_logs(outcomes: Sequence[Outcome], run: SimulationRun, log: str) -> list[Outcome]:
    """Give each outcome the run's seed and its own part of the log. A failure that has no part gets the whole log."""
    logs = split_log_by_test(log, run.module)
    completed = []
    for outcome in outcomes:
        fallback_log = log if outcome.failure else ""
        completed.append(replace(outcome, seed=run.seed, log=logs.get(outcome.name, fallback_log)))
    return completed
