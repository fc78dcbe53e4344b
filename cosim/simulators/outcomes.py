"""How each cocotb test ended, as read from cocotb's results file and from the simulator's log.

`runner.py` reads both after a simulation, and every report is made of the resulting `Outcome` records.
"""

import re
import textwrap
import xml.etree.ElementTree as ElementTree
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

COCOTB_RESULTS_FILE = "results.xml"


class WordDifference(NamedTuple):
    """One value of a rounded word inside the core, in which the Verilog and the model differ."""

    name: str  # as `FixedModel.datapath_words` names the word
    stage: str
    signal: str  # the path of that lane's signal in the waves
    lane: int
    clock: int  # in periods of aclk from the start of the simulation
    time_ns: float  # of the rising edge that ends that clock
    symbol: int  # the value's position in its frame
    verilog: int | None  # the integer in the signal, or None if it has an X or a Z
    model: int

    def __str__(self) -> str:
        found = "X" if self.verilog is None else self.verilog
        return (
            f"{self.name} of the {self.stage}, in lane {self.lane} at clock {self.clock} (before the edge at "
            f"{self.time_ns:.0f} ns): the Verilog has {found}, the model {self.model}"
        )


@dataclass(frozen=True, repr=False)
class Outcome:
    """How one cocotb test ended, for one seed."""

    name: str  # the test's name
    failure: str | None  # why it failed, or None if it passed
    seconds: float = 0.0  # the real time that it took
    seed: int = 0
    traceback: str = ""
    log: str = ""  # what the simulator and the test printed meanwhile
    times_ns: tuple[float, float] | None = None  # the simulated time at its start and at its end
    word: WordDifference | None = None  # the first rounded word inside the core that differs, if one was found

    def __repr__(self) -> str:
        failure = self.failure and textwrap.shorten(self.failure, 160, placeholder=" …")
        return f"Outcome(name={self.name!r}, failure={failure!r}, seconds={self.seconds:.1f}, seed={self.seed})"


def read_outcomes(folder: Path) -> list[Outcome]:
    """Return the outcome of each test that passed or failed in the run in `folder`, without its seed and its log."""
    outcomes = []
    for case in _read_test_cases(folder):
        problem = next((child for child in case if child.tag in ("failure", "error")), None)
        if problem is not None:
            failure = problem.get("message") or problem.get("error_msg") or problem.get("type") or "failed"
            traceback = problem.text or ""
        elif _is_skipped(case):
            continue
        else:
            failure = None
            traceback = ""
        seconds = float(case.get("time", 0))
        outcomes.append(Outcome(case.get("name", "?"), failure, seconds, traceback=traceback, times_ns=_times_ns(case)))
    return outcomes


def read_skipped_tests(folder: Path) -> list[str]:
    """Return the names of the tests that cocotb skipped in the run in `folder`. They have no outcome."""
    return [case.get("name", "?") for case in _read_test_cases(folder) if _is_skipped(case)]


def split_log_by_test(log: str, module: str) -> dict[str, str]:
    """Return each test's part of a simulator's log, by the test's name within the Python module `module`."""
    # A part starts at a line such as "... running MODULE.NAME (2/9)". The split alternates names and parts.
    _, *names_and_parts = re.split(rf"(?m)^(?=.* running {re.escape(module)}\.(.+) \(\d+/\d+\))", log)
    logs = {}
    for name, part in zip(names_and_parts[0::2], names_and_parts[1::2], strict=True):
        # cocotb's table of results, which follows the last test, starts with a row of stars.
        logs[name] = re.split(r"(?m)^.*cocotb\.regression +\*{20}", part)[0]
    return logs


def _read_test_cases(folder: Path) -> list[ElementTree.Element]:
    """Return the test cases in the results file. A simulator that died may have left no readable file, and so none."""
    try:
        return list(ElementTree.parse(folder / COCOTB_RESULTS_FILE).iter("testcase"))
    except (OSError, ElementTree.ParseError):
        return []


def _is_skipped(case: ElementTree.Element) -> bool:
    return case.find("skipped") is not None


def _times_ns(case: ElementTree.Element) -> tuple[float, float] | None:
    """Return the simulated times at which a test case started and stopped, if cocotb recorded them."""
    properties = {element.get("name"): element.get("value", "0") for element in case.iter("property")}
    if "sim_time_stop" not in properties:
        return None
    return float(properties["sim_time_start"]), float(properties["sim_time_stop"])
