"""Run one seed of a regression: compile the core, start the simulators, and collect what they leave.

A job has several runs side by side, each with its own simulator process and its own subfolder of a scratch folder.
The run "channel" has the channel test, and the run "directed" has all the other tests. A long frame is cut into
segments, which adds the runs "channel2", "channel3" and so on.

`simulators/compiling.py` compiles the core. Each run then goes through `simulate_with_evidence` in `diagnosis.py` to
`simulate` in `simulators/runner.py`, whose child process runs the tests of `benches/suite.py`.
"""

import contextlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import CheckError
from fiberdpd.common.progress import calling_periodically, progress
from fiberdpd.common.threads import available_cpus, thread_map
from fiberdpd.cosim.benches.harness import HARNESS_TOP, harness_verilog
from fiberdpd.cosim.benches.suite_job import (
    COUNTS_FILE,
    JOB_VARIABLE,
    LEVELS_VARIABLE,
    OUTPUT_WORDS_FILE,
    SUITE_MODULE,
    VECTORS_FILE,
    SuiteJob,
)
from fiberdpd.cosim.regression.channel_frame import core_period_symbols, make_channel_frame, measure_link_figures
from fiberdpd.cosim.regression.diagnosis import BLOCK_INSTANCES, diagnose_first_failure, simulate_with_evidence
from fiberdpd.cosim.regression.frame_segments import FrameSegment, cut_frame
from fiberdpd.cosim.regression.planning import (
    Job,
)
from fiberdpd.cosim.regression.word_probes import WordProbes
from fiberdpd.cosim.simulators.build_folder import CompileOptions, VerilogSource
from fiberdpd.cosim.simulators.compiling import CompiledDesign, compile_sources
from fiberdpd.cosim.simulators.coverage import COVERAGE_FILE, merge_coverage
from fiberdpd.cosim.simulators.finding import Simulator, find_simulator
from fiberdpd.cosim.simulators.outcomes import Outcome
from fiberdpd.cosim.simulators.processes import scratch_folder
from fiberdpd.cosim.simulators.runner import HEARTBEAT_FILE, LOG_FILE, WAVES_FILE, SimulationRun
from fiberdpd.hdl.bus.interface import Interface

_LONG_FRAME_BEATS = 100_000  # for a longer frame, a slower compile pays for itself in a faster run
# The ports that the tests can reach under Verilator. The harness's controls start with block_.
_VISIBLE_PORTS = ("aclk", "aresetn", "s_axis_t*", "m_axis_*", "s_axil_*", "trigger", "block_*")
# The length of the worst-case stimuli. Longer ones cover more of a core's filters, and take more time.
_STIMULUS_SYMBOLS = {"verilator": 8192, "icarus": 512}
# By default, simulated time may stand still for a fixed time, and for a further time in proportion to the core's size.
_BASE_PATIENCE_S = 60
_VERILOG_BYTES_PER_PATIENCE_S = 2e4


@dataclass
class SeedResult:
    """What one job found."""

    seed: int
    outcomes: list[Outcome]  # one for each test
    simulator: Simulator
    compared_symbols: int = 0  # the symbol pairs that all tests together compared with the model
    mismatches: int = 0  # the outputs among them that differed
    figures: dict[str, Any] = field(default_factory=dict)  # what `measure_link_figures` gave, if it ran
    files: dict[str, bytes] = field(default_factory=dict)  # logs, waves, vectors and coverage, by name
    words: Array | None = None  # the channel test's output, M × 4, if all of it came out


def run_job(job: Job) -> SeedResult:
    """Run a job's tests, and measure the gain that the channel test's output gives on the link."""
    frame = make_channel_frame(job, find_simulator(job.simulator))
    result = simulate_job(job, frame.levels, gain=1.0)
    if result.words is not None:
        result.figures = measure_link_figures(job, frame, result.words)
    return replace(result, words=None)  # the report does not need the words, which can be large


def simulate_job(job: Job, frame: Symbols, gain: float) -> SeedResult:
    """Compile the core and run the job's tests. A failed compile is returned as a failed outcome.

    Args:
        job: The core, the tests and the options.
        frame: The symbols of the channel test, N × 2 complex, in levels.
        gain: The correction gain of the channel test, as a ratio.
    """
    simulator = find_simulator(job.simulator)
    is_long = len(frame) // job.interface.lanes > _LONG_FRAME_BEATS
    uses_harness = _uses_harness(job, is_long)
    sources, top = _sources_and_top(job, uses_harness)
    options = CompileOptions(waves=job.waves, coverage=job.coverage, optimised=is_long, visible_signals=_VISIBLE_PORTS)
    segments = _segments_by_run(job, len(frame), max_segments=available_cpus() if uses_harness else 1)

    with scratch_folder() as scratch:
        try:
            compiled = compile_sources(simulator, sources, top, options, scratch)
        except CheckError as error:
            return SeedResult(job.seed, [Outcome("compile", str(error), seed=job.seed)], simulator)

        word_probes = WordProbes(job.fit, job.interface)

        def compile_with_waves() -> CompiledDesign:
            wave_options = replace(
                options,
                waves=True,
                coverage=False,
                untraced_instances=BLOCK_INSTANCES,
                traced_instances=word_probes.instances_to_trace(),
            )
            return compile_sources(simulator, sources, top, wave_options, scratch / "traced")

        runs = _prepare_runs(job, _suite_job(job, simulator, gain), frame, segments, scratch)
        heartbeats = [scratch / name / HEARTBEAT_FILE for name in segments]
        with (
            progress("simulating", len(frame), "symbol") as bar,
            calling_periodically(lambda: _update_progress(bar, heartbeats)),
        ):
            outcome_lists = thread_map(lambda name: simulate_with_evidence(compiled, runs[name], scratch / name), runs)
        outcomes_by_run = dict(zip(runs, outcome_lists, strict=True))

        result = SeedResult(job.seed, [], simulator)
        failed_run = _first_failed_run(outcomes_by_run)
        if failed_run and job.diagnose_failures:
            outcomes_by_run[failed_run], waves = diagnose_first_failure(
                compile_with_waves, runs[failed_run], outcomes_by_run[failed_run], scratch / failed_run, word_probes
            )
            if waves:
                result.files[f"seed{job.seed}-failure.vcd"] = waves
        result.outcomes = _one_outcome_per_test(outcomes_by_run.values())
        for name, run in runs.items():
            _collect_run_files(result, run, scratch / name)
        if job.coverage:
            coverage_files = [path.read_bytes() for path in scratch.glob(f"*/{COVERAGE_FILE}")]
            result.files[COVERAGE_FILE] = merge_coverage(coverage_files)
        result.words = _join_output_words(segments, job.interface, scratch)
    return result


def _uses_harness(job: Job, is_long: bool) -> bool:
    """Tell whether the job runs in `benches/harness.py`, the Verilog wrapper that speeds up a long frame.

    Waves, coverage and vectors rule it out by default, because they need the frame uncut and run clock by clock.
    """
    if job.use_harness is not None:
        return job.use_harness
    return is_long and not (job.waves or job.coverage or job.vectors)


def _sources_and_top(job: Job, uses_harness: bool) -> tuple[list[VerilogSource], str]:
    """Return the Verilog to compile, and the name of its top module."""
    core = VerilogSource(job.verilog, modules=job.modules)
    if uses_harness:
        return [core, VerilogSource(harness_verilog(job.interface), "the harness")], HARNESS_TOP
    return [core], job.interface.top


def _segments_by_run(job: Job, frame_symbols: int, max_segments: int) -> dict[str, FrameSegment]:
    """Cut the channel test's frame, and return each segment by the name of its run."""
    segments = cut_frame(frame_symbols, max_segments, job.loaded_fit.model.reach, core_period_symbols(job.fit))
    names = ["channel", *(f"channel{number}" for number in range(2, len(segments) + 1))]
    return dict(zip(names, segments, strict=True))


def _suite_job(job: Job, simulator: Simulator, gain: float) -> SuiteJob:
    """Return the part of the job that the tests need inside the simulator."""
    return SuiteJob(
        fit=job.fit,
        interface=job.interface,
        seed=job.seed,
        image=job.image,
        gain=gain,
        vectors=job.vectors,
        stimulus_symbols=_STIMULUS_SYMBOLS[simulator.name],
    )


def _prepare_runs(
    job: Job, suite_job: SuiteJob, frame: Symbols, segments: dict[str, FrameSegment], scratch: Path
) -> dict[str, SimulationRun]:
    """Write the tests' input files to `scratch`, and return the runs by name."""
    job_file = scratch / "job.json"
    suite_job.save(job_file)
    patience_s = job.patience_s or _BASE_PATIENCE_S + len(job.verilog) / _VERILOG_BYTES_PER_PATIENCE_S
    directed_run = SimulationRun(
        module=SUITE_MODULE,
        tests=[test for test in job.tests if test != "channel"],
        variables={JOB_VARIABLE: str(job_file)},
        seed=job.seed,
        patience_s=patience_s,
        random_power_up=True,
    )
    runs = {}
    if "channel" in job.tests:
        for name, segment in segments.items():
            levels_file = scratch / f"{name}.npy"
            np.save(levels_file, frame[segment.sent])
            variables = {**directed_run.variables, LEVELS_VARIABLE: str(levels_file)}
            runs[name] = replace(directed_run, tests=["channel"], variables=variables)
    if directed_run.tests:
        runs["directed"] = directed_run
    return runs


def _update_progress(bar: Any, heartbeats: list[Path]) -> None:
    """Advance the bar to the number of symbols that the channel runs report in their heartbeat files."""
    with contextlib.suppress(OSError, ValueError):  # a file may not exist yet, or be half written
        done_symbols = sum(int(heartbeat.read_text()) for heartbeat in heartbeats)
        bar.update(max(min(done_symbols, bar.total) - bar.n, 0))


def _first_failed_run(outcomes_by_run: dict[str, list[Outcome]]) -> str | None:
    for name, outcomes in outcomes_by_run.items():
        if any(outcome.failure for outcome in outcomes):
            return name
    return None


def _one_outcome_per_test(outcome_lists: Iterable[list[Outcome]]) -> list[Outcome]:
    """Join the runs' outcomes. A test that was in several runs gets its first failure, or else its last outcome."""
    outcomes_by_test: dict[str, Outcome] = {}
    for outcomes in outcome_lists:
        for outcome in outcomes:
            earlier = outcomes_by_test.get(outcome.name)
            if earlier is None or not earlier.failure:
                outcomes_by_test[outcome.name] = outcome
    return list(outcomes_by_test.values())


def _collect_run_files(result: SeedResult, run: SimulationRun, folder: Path) -> None:
    """Add the counts, vectors, log and waves that one run left in its `folder` to the result."""
    for test in run.tests or ():
        counts_file = folder / COUNTS_FILE.format(test=test)
        if counts_file.exists():
            compared, mismatches = json.loads(counts_file.read_text())
            result.compared_symbols += compared
            result.mismatches += mismatches
        vectors_file = folder / VECTORS_FILE.format(test=test)
        if vectors_file.exists():
            result.files[f"vectors/seed{result.seed}-{vectors_file.name}"] = vectors_file.read_bytes()
    for path, suffix in ((folder / LOG_FILE, "log"), (folder / WAVES_FILE, "vcd")):
        if path.exists():
            result.files[f"seed{result.seed}-{folder.name}.{suffix}"] = path.read_bytes()


def _join_output_words(segments: dict[str, FrameSegment], interface: Interface, scratch: Path) -> Array | None:
    """Return the whole frame's output words, M × 4, from those of its segments, or None if any is missing."""
    parts = []
    for name, segment in segments.items():
        words_file = scratch / name / OUTPUT_WORDS_FILE
        if not words_file.exists():
            return None
        kept_rows = slice(interface.output_count(segment.kept.start), interface.output_count(segment.kept.stop))
        parts.append(np.load(words_file)[kept_rows])
    return np.concatenate(parts)
