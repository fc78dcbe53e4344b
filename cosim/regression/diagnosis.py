"""Diagnose a failed run by simulating it again, with waves of only the clocks around its first failure.

If that failure is a mismatch, the first run has left evidence of it (`benches/evidence.py`). The evidence then sets
the window of the waves, and the failure's message gains the time and the first word or stage that differs.
"""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from fiberdpd.common.errors import CheckError
from fiberdpd.cosim.benches.evidence import EVIDENCE_VARIABLE, MismatchEvidence
from fiberdpd.cosim.regression.core_waves import CoreWaves
from fiberdpd.cosim.regression.stage_probes import compare_stages
from fiberdpd.cosim.regression.word_probes import WordProbes
from fiberdpd.cosim.simulators.compiling import CompiledDesign
from fiberdpd.cosim.simulators.outcomes import Outcome
from fiberdpd.cosim.simulators.runner import WAVES_FILE, SimulationRun, simulate
from fiberdpd.cosim.simulators.waves import WaveDump, WaveSignal
from fiberdpd.hdl.bus.probes import STEP_PROBE

# Patterns for Verilator of a core's blocks and delay lines. The waves keep the wires between them, but not their
# insides. `_signals_outside_blocks` applies the same rule to a dump that has every signal.
BLOCK_INSTANCES = ("*.u_*", "*_line")
_EVIDENCE_FILE = "evidence.pickle"
_DEFAULT_WINDOW_NS = 1000  # of waves before a failure that has no evidence; more give more context, and a larger file


class Diagnosis(NamedTuple):
    """The result of diagnosing one run."""

    outcomes: list[Outcome]  # the run's, with what was learnt added to the message of its first failure
    waves: bytes | None  # a VCD file, if one could be made


def simulate_with_evidence(compiled: CompiledDesign, run: SimulationRun, folder: Path) -> list[Outcome]:
    """Run the tests as `simulate` does, and have the scoreboard save the evidence of a first mismatch in `folder`."""
    variables = {**run.variables, EVIDENCE_VARIABLE: str(folder / _EVIDENCE_FILE)}
    return simulate(compiled, replace(run, variables=variables), folder)


def diagnose_first_failure(
    compile_with_waves: Callable[[], CompiledDesign],
    run: SimulationRun,
    outcomes: list[Outcome],
    folder: Path,
    word_probes: WordProbes | None = None,
) -> Diagnosis:
    """Simulate a run again up to its first failure, with waves.

    If no test failed, or the second simulation gives no waves, the outcomes are returned unchanged.

    Args:
        compile_with_waves: Compiles the same design so that it dumps waves. It is called only if needed.
        run: What `simulate_with_evidence` ran.
        outcomes: What that returned.
        folder: The folder that it ran in.
        word_probes: The reader of the core's rounded words. Without it, only a stage can be named.
    """
    failed = next((outcome for outcome in outcomes if outcome.failure), None)
    if failed is None or failed.times_ns is None:
        return Diagnosis(outcomes, None)
    start_ns, stop_ns = failed.times_ns
    evidence = _load_evidence_between(folder, start_ns, stop_ns)
    last_moments_ns = max(stop_ns - _DEFAULT_WINDOW_NS, start_ns), stop_ns + 1
    window_ns = evidence.window_ns if evidence else last_moments_ns

    waves_folder = folder.with_name(f"{folder.name}-waves")
    try:
        simulate(compile_with_waves(), replace(run, waves_window_ns=window_ns), waves_folder)
        dump = WaveDump((waves_folder / WAVES_FILE).read_text(errors="replace"))
    except (CheckError, FileNotFoundError):  # the failure itself must still be reported
        return Diagnosis(outcomes, None)
    kept_signals = _signals_outside_blocks(dump.signals)
    if evidence:
        diagnosed, word_signals = _locate_fault(failed, CoreWaves(dump), evidence, word_probes)
        outcomes = [diagnosed if outcome is failed else outcome for outcome in outcomes]
        kept_signals = list(dict.fromkeys(kept_signals + word_signals))
    return Diagnosis(outcomes, dump.excerpt(kept_signals).encode())


def _locate_fault(
    failed: Outcome, waves: CoreWaves, evidence: MismatchEvidence, word_probes: WordProbes | None
) -> tuple[Outcome, list[WaveSignal]]:
    """Return a mismatch's outcome with all that the waves tell of its cause, and the signals of any word it names."""
    message = f"{failed.failure}, at {evidence.mismatch_ns:.0f} ns."
    stages = compare_stages(waves, evidence)
    if stages and stages.differing_stage:
        found = word_probes and word_probes.first_difference(waves, evidence, stages.differing_stage, stages.frame_step)
        if found:
            word, signals = found
            return replace(failed, failure=f"{message} The first word that differs is {word}.", word=word), signals
        message += f" The first stage whose output differs is the {stages.differing_stage}."
    elif stages:
        message += " No stage's output differs, so the fault lies between the last stage and this port."
    return replace(failed, failure=message), []


def _load_evidence_between(folder: Path, start_ns: float, stop_ns: float) -> MismatchEvidence | None:
    """Return the run's evidence if its mismatch lies between these times. Otherwise it belongs to another test."""
    path = folder / _EVIDENCE_FILE
    if not path.exists():
        return None
    evidence = MismatchEvidence.load(path)
    return evidence if start_ns <= evidence.mismatch_ns <= stop_ns else None


def _signals_outside_blocks(signals: list[WaveSignal]) -> list[WaveSignal]:
    """Leave out the signals within a core's blocks and delay lines. Those of a user's own modules all stay."""
    core_scopes = [signal.scope for signal in signals if signal.name == STEP_PROBE]

    def is_in_a_block(scope: tuple[str, ...]) -> bool:
        instances_in_core: list[str] = []
        for core_scope in core_scopes:
            if scope[: len(core_scope)] == core_scope:
                instances_in_core += scope[len(core_scope) :]
        return any(name.startswith("u_") or name.endswith("_line") for name in instances_in_core)

    return [signal for signal in signals if not is_in_a_block(signal.scope)]
