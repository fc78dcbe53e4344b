"""Running cocotb tests, and believing nothing but their results file."""

import json
import os
import re
import subprocess
import sys
import textwrap
import time
import xml.etree.ElementTree as ElementTree
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import cocotb_tools.config
import find_libpython

from fiberdpd.common.errors import InputError
from fiberdpd.common.space import blame_space
from fiberdpd.common.threads import check_interrupt
from fiberdpd.cosim.simulators.compiling import Compiled
from fiberdpd.cosim.simulators.processes import process

HEARTBEAT = "heartbeat"
_VERILATOR_SEEDS = 2**31 - 1  # from 1 on: with 0 it would choose one itself
# A user's tests may read any variable, so the simulator loses only those that change a run.
_NOT_FOR_THE_SIMULATOR = re.compile(
    r"(COCOTB|GPI|PYGPI|SIM_CMD)_.*|COVERAGE(_.*)?|RANDOM_SEED|WAVES|GUI"  # cocotb's
    r"|PYTEST_.*"  # cocotb configures pytest, to rewrite assertions
    r"|PYTHON(OPTIMIZE|INSPECT)"  # the first turns every assertion off
    r"|IVERILOG_DUMPER|VVP_.*"
)


@dataclass(frozen=True, repr=False)
class Outcome:
    """How one cocotb test ended, for one seed."""

    name: str
    failure: str | None  # why it failed, or None if it passed
    seconds: float = 0.0  # the real time that it took
    seed: int = 0
    traceback: str = ""
    log: str = ""  # what the simulator and the test printed meanwhile
    times_ns: tuple[float, float] | None = None  # the simulated time at its start and at its end

    def __repr__(self) -> str:
        failure = self.failure and textwrap.shorten(self.failure, 160, placeholder=" …")
        return f"Outcome(name={self.name!r}, failure={failure!r}, seconds={self.seconds:.1f}, seed={self.seed})"


@dataclass(frozen=True)
class SimulationRun:
    """The cocotb tests of a module, or those named. With `patience_s`, a still heartbeat file ends the simulator."""

    module: str
    tests: Sequence[str] | None
    variables: Mapping[str, str]
    seed: int = 0
    patience_s: float | None = None
    window_ns: tuple[float, float] | None = None  # of the waves. The simulation ends with it
    random_power_up: bool = False  # under Verilator, registers with no initial value start at random and not at 0


def simulate(compiled: Compiled, run: SimulationRun, folder: Path) -> list[Outcome]:
    """One outcome for each test, and a failed one if the run itself went wrong."""
    folder.mkdir()
    tests = run.tests
    patience_s = run.patience_s
    window = zip(("from", "to"), run.window_ns or (), strict=False)
    plusargs = [f"+waves_{end}={round(ns)}" for end, ns in window]
    if run.random_power_up and compiled.simulator.name == "verilator":
        plusargs += ["+verilator+rand+reset+2", f"+verilator+seed+{run.seed % _VERILATOR_SEEDS + 1}"]
    options = {
        "test_module": run.module, "hdl_toplevel": compiled.top, "build_dir": str(compiled.folder),
        "test_dir": str(folder), "waves": compiled.waves, "seed": run.seed,
        "test_filter": rf"\.({'|'.join(map(re.escape, tests))})(/.*)?$" if tests else None,
        "test_args": ["-n"] * (compiled.simulator.name == "icarus"),  # $stop ends the run
        "plusargs": plusargs,
    }  # fmt: skip
    command = [
        sys.executable,
        "-P",
        str(Path(__file__).with_name("launch.py")),
        compiled.simulator.name,
        json.dumps(options),
    ]
    environment = _environment(compiled) | dict(run.variables)
    (heartbeat := folder / HEARTBEAT).touch()
    with process(command, folder, folder / "log.txt", environment) as child:
        status = None
        while status is None and (patience_s is None or time.time() - heartbeat.stat().st_mtime < patience_s):
            check_interrupt()
            try:
                status = child.wait(0.2)
            except subprocess.TimeoutExpired:
                continue
    log = (folder / "log.txt").read_text(errors="replace")
    last_words = " | ".join(log.strip().splitlines()[-3:])[-300:]
    if status is None:
        trouble = f"the simulator hangs: time has stood still for {patience_s:.0f} s"
    else:
        trouble = f"the simulator died: {last_words}" if status else ""

    outcomes = _read_results(folder)
    failures = [outcome.failure for outcome in outcomes if outcome.failure]
    if trouble or failures or not outcomes:
        blame_space("the simulator", "\n".join([last_words, *failures]), [folder])
    reported = {name for outcome in outcomes for name in (outcome.name, outcome.name.split("/")[0])}
    outcomes += [
        Outcome(name, trouble or f"the test did not run: {last_words}") for name in tests or () if name not in reported
    ]
    if (trouble or not outcomes) and not any(outcome.failure for outcome in outcomes):
        outcomes.append(Outcome("simulator", trouble or f"no test ran: {last_words}"))
    logs = _logs_by_test(log, run.module)
    return [replace(each, seed=run.seed, log=logs.get(each.name, log if each.failure else "")) for each in outcomes]


def _logs_by_test(log: str, module: str) -> dict[str, str]:
    parts = re.split(rf"(?m)^(?=.* running {re.escape(module)}\.(.+) \(\d+/\d+\))", log)
    before_summary = (re.split(r"(?m)^.*cocotb\.regression +\*{20}", text)[0] for text in parts[2::2])
    return dict(zip(parts[1::2], before_summary, strict=True))


def _environment(compiled: Compiled) -> dict[str, str]:
    if not (os.environ.get("LIBPYTHON_LOC") or find_libpython.find_libpython()):
        raise InputError(
            "cocotb needs Python's shared library: install it (apt install libpython3.11), or set LIBPYTHON_LOC."
        )
    environment = {name: value for name, value in os.environ.items() if not _NOT_FOR_THE_SIMULATOR.fullmatch(name)}
    for name in ("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"):
        environment[name] = os.pathsep.join(filter(None, [str(cocotb_tools.config.libs_dir), os.environ.get(name)]))
    if compiled.waves and compiled.simulator.name == "icarus":
        environment["SIM_CMD_SUFFIX"] = "-vcd"  # in place of the runner's FST
    return environment | {
        "PYTHONPATH": os.pathsep.join(str(Path(entry).resolve()) for entry in sys.path if Path(entry).exists()),
        "PYTHONUTF8": "1",
        "PYTHONUNBUFFERED": "1",  # so that a test's prints stand among its log's lines
        "PYTHONWARNINGS": "ignore::DeprecationWarning",
        "COCOTB_REWRITE_ASSERTION_FILES": "",
    }


def skipped_tests(folder: Path) -> list[str]:
    """Return the names of the tests that cocotb skipped in the run in this folder. They have no outcome."""
    return [case.get("name", "?") for case in _test_cases(folder) if case.find("skipped") is not None]


def _test_cases(folder: Path) -> list[ElementTree.Element]:
    try:
        return list(ElementTree.parse(folder / "results.xml").iter("testcase"))
    except (OSError, ElementTree.ParseError):
        return []


def _read_results(folder: Path) -> list[Outcome]:
    outcomes = []
    for case in _test_cases(folder):
        bad = next((child for child in case if child.tag in ("failure", "error")), None)
        if bad is not None or case.find("skipped") is None:
            failure = None if bad is None else bad.get("message") or bad.get("error_msg") or bad.get("type") or "failed"
            outcome = Outcome(case.get("name", "?"), failure, float(case.get("time", 0)))
            outcomes.append(replace(outcome, traceback="" if bad is None else bad.text or "", times_ns=_times_ns(case)))
    return outcomes


def _times_ns(case: ElementTree.Element) -> tuple[float, float] | None:
    found = {each.get("name"): each.get("value", "0") for each in case.iter("property")}
    return (float(found["sim_time_start"]), float(found["sim_time_stop"])) if "sim_time_stop" in found else None
