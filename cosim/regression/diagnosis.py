"""A failed run, simulated again: waves of the clocks around its first failure, and the first stage that differs."""

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import CheckError
from fiberdpd.cosim.benches.evidence import EVIDENCE_VARIABLE, MismatchEvidence
from fiberdpd.cosim.simulators.compiling import Compiled
from fiberdpd.cosim.simulators.runner import Outcome, SimulationRun, simulate
from fiberdpd.cosim.simulators.waves import Dump, Variable
from fiberdpd.hdl.bus.probes import STAGE_PROBE, STEP_PROBE

BLOCK_INSTANCES = ("*.u_*", "*_line")  # within a core. The waves have what goes in and out of them
_EVIDENCE = "evidence.npz"
_BEFORE_A_FAILURE_NS = 1000  # where no mismatch says when it began
_COMPONENTS = ("xi", "xq", "yi", "yq")


class Diagnosis(NamedTuple):
    outcome: Outcome  # with the stage in its failure, where that is known
    waves: bytes


def simulate_with_evidence(compiled: Compiled, run: SimulationRun, folder: Path) -> list[Outcome]:
    return simulate(
        compiled, replace(run, variables={**run.variables, EVIDENCE_VARIABLE: str(folder / _EVIDENCE)}), folder
    )


def diagnose(traced: Callable[[], Compiled], run: SimulationRun, failed: Outcome, folder: Path) -> Diagnosis | None:
    """`failed` is the first failure of the run in `folder`. `traced` compiles the same design with waves."""
    if not failed.times_ns:
        return None
    start_ns, stop_ns = failed.times_ns
    evidence = MismatchEvidence.load(folder / _EVIDENCE) if (folder / _EVIDENCE).exists() else None
    if evidence and not start_ns <= evidence.at_ns <= stop_ns:
        evidence = None
    window_ns = evidence[1:3] if evidence else (max(stop_ns - _BEFORE_A_FAILURE_NS, start_ns), stop_ns + 1)
    again = folder.with_name(f"{folder.name}-waves")
    try:
        simulate(traced(), replace(run, window_ns=window_ns), again)
        dump = Dump((again / "dump.vcd").read_text(errors="replace"))
    except (CheckError, FileNotFoundError):  # the failure itself must still be told
        return None
    waves = dump.text_of(_outside_the_blocks(dump.variables)).encode()
    if not evidence:
        return Diagnosis(failed, waves)
    stage = _first_stage_that_differs(dump, evidence)
    return Diagnosis(replace(failed, failure=f"{failed.failure}, at {evidence.at_ns:.0f} ns.{stage}"), waves)


def _outside_the_blocks(variables: list[Variable]) -> list[Variable]:
    cores = [variable.scope for variable in variables if variable.name == STEP_PROBE]

    def is_in_a_block(scope: tuple[str, ...]) -> bool:
        within = (name for core in cores if scope[: len(core)] == core for name in scope[len(core) :])
        return any(name.startswith("u_") or name.endswith("_line") for name in within)

    return [variable for variable in variables if not is_in_a_block(variable.scope)]


def _first_stage_that_differs(dump: Dump, evidence: MismatchEvidence) -> str:
    """As a sentence, or nothing where the waves cannot tell."""
    seen = _probed(dump, evidence)
    if not seen:
        return ""
    *_, last = evidence.stages
    # The waves do not count beats, so the last stage's words show which steps are the frame's.
    starts = range(len(seen[last]) - 1, -len(evidence.found), -1)
    start = max(
        starts,
        key=lambda at: max(_equal_beats(seen[last], at, each) for each in (evidence.found, evidence.stages[last])),
    )
    for name, expected in evidence.stages.items():
        found = _from(seen[name], start, len(expected))
        if (np.abs(found - expected) > 0).any():
            return f" The first stage whose output differs is the {name}."
    return " No stage's output differs, so the fault lies between the last stage and this port."


def _probed(dump: Dump, evidence: MismatchEvidence) -> dict[str, Array]:
    """By stage, as steps × lanes × 4: each step has the beat that is at the output then. NaN is unknown."""
    step = next((variable for variable in dump.variables if variable.name == STEP_PROBE), None)
    if not (step and evidence.stages):
        return {}
    own = [variable for variable in dump.variables if variable.scope[: len(step.scope)] == step.scope]
    clock = next(variable for variable in own if variable.name == "aclk")
    probes = {each: match for each in own if (match := STAGE_PROBE.fullmatch(each.name))}
    steps = [values for moves, *values in dump.before_edges(clock, [step, *probes]) if moves == "1"]
    seen = {name: np.full((len(steps), *words.shape[1:]), math.nan) for name, words in evidence.stages.items()}
    for column, match in enumerate(probes.values()):
        name = match["stage"]
        earlier = int(match["steps_to_the_output"])
        for at in range(earlier, len(steps) if name in seen else 0):
            words = _words(steps[at - earlier][column], evidence.bits[name], seen[name].shape[1])
            seen[name][at, :, _COMPONENTS.index(match["component"])] = words
    return seen if steps else {}


def _words(binary: str, bits: int, lanes: int) -> list[float]:
    """X and Z become a number that no word has."""
    if not set(binary) <= {"0", "1"}:
        return [math.inf] * lanes
    whole = int(binary, 2)
    top = 1 << bits - 1
    return [((whole >> lane * bits) + top) % (2 * top) - top for lane in range(lanes)]


def _from(steps: Array, start: int, count: int) -> Array:
    """So many from `start` on, which may lie beyond either end."""
    padded = np.pad(steps, ((count, count), (0, 0), (0, 0)), constant_values=math.nan)
    return padded[start + count :][:count]


def _equal_beats(steps: Array, start: int, beats: Array) -> int:
    return int(np.count_nonzero(_from(steps, start, len(beats)) == beats))
