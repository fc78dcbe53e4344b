"""The regression of a built folder: its Verilog against the model, and its output through the channel."""

import contextlib
import dataclasses
import json
import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import CheckError, InputError, expect, warn
from fiberdpd.common.options import option
from fiberdpd.common.progress import progress, ticking
from fiberdpd.common.spelling import several
from fiberdpd.common.threads import cores, thread_map
from fiberdpd.cosim.benches.harness import HARNESS_TOP, harness_verilog
from fiberdpd.cosim.benches.images import Image, image_fit
from fiberdpd.cosim.benches.needs import select_tests
from fiberdpd.cosim.regression.diagnosis import BLOCK_INSTANCES, diagnose, simulate_with_evidence
from fiberdpd.cosim.regression.pieces import FrameSegment, cut_frame
from fiberdpd.cosim.simulators.compiling import Compiled, Options, Source, compile_sources
from fiberdpd.cosim.simulators.coverage import merge_coverage
from fiberdpd.cosim.simulators.finding import Simulator, find_simulator
from fiberdpd.cosim.simulators.processes import scratch_folder
from fiberdpd.cosim.simulators.runner import HEARTBEAT, Outcome, SimulationRun
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.sendable import check_sendable
from fiberdpd.hdl.folder.module_list import ListedModule, modules_of
from fiberdpd.hdl.folder.opening import OPEN_IT, BuiltCore
from fiberdpd.hdl.folder.paths import VERILOG
from fiberdpd.luts.assessment.gain import measure_gain
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.core.input_checks import checked_levels
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import SUBCARRIER_BLOCK, Simulation, block_symbols
from fiberdpd.model.front_end.light import core_undoes_front_end, paths_of
from fiberdpd.model.symbols.alphabet import from_components
from fiberdpd.model.symbols.mapper import Mapper
from fiberdpd.model.symbols.metrics import error_db

MAX_SYMBOLS = 2**24
_DEFAULT_SYMBOLS = {"verilator": 2**16, "icarus": 2**11}
_CHANNEL_SYMBOLS = 2**17  # more would not narrow the gain by anything that matters
_LEAST_EQUALISED_SYMBOLS = 512  # of each subcarrier
_PORTS = ("aclk", "aresetn", "s_axis_t*", "m_axis_*", "s_axil_*", "trigger", "block_*")
_LONG_BEATS = 100_000  # from here on, a slower compile pays


@dataclass(frozen=True, kw_only=True)
class Job:
    """One seed of a regression. It holds the Verilog itself, so it can run on another machine."""

    verilog: bytes = field(repr=False)
    modules: tuple[ListedModule, ...] = field(repr=False)
    fit: Fit
    interface: Interface
    tests: tuple[str, ...]
    seed: int = 0
    symbols: int | None = None
    levels: Symbols | None = None  # the channel test's own symbols, in place of random ones
    image: Fit | None = None  # loaded before the channel test
    simulator: str | None = None
    waves: bool = False
    coverage: bool = False
    vectors: bool = False
    explains: bool = True  # a failure, by a second run with waves
    patience_s: float | None = None
    in_blocks: bool | None = None  # through the harness and on every core; by default, if the frame is long


@dataclass
class SeedResult:
    seed: int
    outcomes: list[Outcome]
    simulator: Simulator
    compared: int = 0
    mismatches: int = 0
    figures: dict[str, float] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)
    words: Array | None = None


def check_count(symbols: int) -> None:
    if not 1 <= symbols <= MAX_SYMBOLS:
        raise InputError(
            f"{symbols:,} symbols are past a simulation's limits: use 1 to {MAX_SYMBOLS:,}, and more seeds for more."
        )


def make_jobs(core: BuiltCore, tests: Sequence[str] | None, seeds: Sequence[int], **options: Any) -> list[Job]:
    """Check the arguments, and return a job for each seed. `options` are further fields of `Job`."""
    expect(core, BuiltCore, OPEN_IT)
    selection = select_tests(core.fit, None if tests is None else several(tests))
    if isinstance(seeds, str | int):
        raise InputError(f"{option('seeds', seeds)} is not a list: pass [7], or range(10).")
    if not 1 <= len(seeds) <= 10_000 or not all(0 <= seed < FIT_SEED for seed in seeds):
        raise InputError(f"give 1 to 10,000 seeds, each from 0 to {FIT_SEED - 1}.")
    count = options.get("symbols") if options.get("levels") is None else len(options["levels"])
    if count is not None:
        check_count(count)
    if options.get("levels") is not None:
        check_sendable(core.interface, options["levels"])
    if find_simulator(options.get("simulator")).name != "verilator" and options.get("coverage"):
        raise InputError(
            f"coverage comes from Verilator: use {option('simulator', 'verilator')}, or leave {option('coverage')} out."
        )
    verilog = core.verilog()
    modules = modules_of(core.folder / VERILOG)
    job = Job(verilog=verilog, modules=modules, fit=core.fit, interface=core.interface, tests=selection.run, **options)
    return [replace(job, seed=seed) for seed in dict.fromkeys(seeds)]


def run_job(job: Job) -> SeedResult:
    """Run one seed. The channel test's frame holds a periodic block, whose output goes through the link."""
    fit = job.image or job.fit
    simulator = find_simulator(job.simulator)
    link = fit.design.link
    signal = fit.design.signal
    reach = fit.model.reach
    reach += -reach % _period(fit)
    # A periodic block is a whole number of samples, and has every subcarrier on a bin.
    group = fit.design.least_lanes if signal.subcarrier_count == 1 else SUBCARRIER_BLOCK * signal.subcarrier_count
    pilot_cycle = _pilot_cycle(fit)
    group = math.lcm(group, pilot_cycle)
    levels = job.levels
    if levels is None:
        levels = fit.fixed.alphabet.draw(max(job.symbols or _DEFAULT_SYMBOLS[simulator.name], pilot_cycle), job.seed)
    levels = np.pad(levels, ((0, max(group - len(levels), 0)), (0, 0)))
    levels = job.interface.as_sent(levels)[: len(levels)]
    block = levels[
        : group * scipy.fft.prev_fast_len(min(len(levels), block_symbols(link, signal, _CHANNEL_SYMBOLS)) // group)
    ]
    first, count = map(job.interface.output_count, (reach, len(block)))
    frame = np.concatenate([np.pad(block, ((reach, reach), (0, 0)), "wrap"), levels[len(block) :]])
    result = _simulate(job, frame, 1.0)
    if not _is_long_enough_for_a_gain(fit, len(block)):
        return replace(result, words=None)
    if result.words is not None and np.any(sent := _levels(fit, result.words[first : first + count])):
        trial = Trial(link, signal, block, Simulation(seed=job.seed))
        gain = measure_gain(fit, trial, Samples(sent, fit.model.rate))
        result.figures = vars(gain) | {"symbols": len(levels), "channel_symbols": len(block)}
        result.figures["error_vs_float_db"] = error_db(sent, fit.float_model(block, periodic=True, check=False))
    return replace(result, words=None)


def run_rtl(
    core: BuiltCore, levels: Symbols, gain: float = 1.0, *, simulator: str | None = None, image: Image | None = None
) -> Symbols:
    """Run the core's Verilog on one frame of symbols, and check its output against the model.

    Args:
        core: What `build` or `open_core` returned.
        levels: The symbols, N × 2 complex, in levels.
        gain: The launch power over the one that the tables were made for, as a ratio.
        simulator: "verilator" or "icarus". Default: the first of them that is installed.
        image: A load image to swap in first: its folder, or the `Fit` that `open_image` returned for it.

    Returns:
        M × 2 complex: predistorted symbols in levels, or a transmitter's samples in codes of the DAC.

    Raises:
        InputError: The core cannot take these symbols or this image, or no simulator is installed.
        CheckError: The Verilog does not compile, or its output differs from the model's.
    """
    expect(core, BuiltCore, OPEN_IT)
    levels = checked_levels(levels)
    loaded = image_fit(core, image)
    (job,) = make_jobs(core, ["channel"], [0], levels=levels, simulator=simulator, image=loaded)
    warn((loaded or core.fit).model.concerns(levels, gain))
    result = _simulate(job, levels, gain)
    failure = next((outcome.failure for outcome in result.outcomes if outcome.failure), None)
    if failure:
        raise CheckError(failure)
    assert result.words is not None
    return _levels(core.fit, result.words)


def _is_long_enough_for_a_gain(fit: Fit, symbols: int) -> bool:
    """Behind an untouched front end, the receiver's equaliser is trained on the block itself."""
    needs_equaliser = paths_of(fit.design) and not core_undoes_front_end(fit.design)
    return not needs_equaliser or symbols >= _LEAST_EQUALISED_SYMBOLS * fit.design.signal.subcarrier_count


def _levels(fit: Fit, words: Array) -> Symbols:
    return from_components(words * 2.0**-fit.model.output_word.fraction_bits)


def _simulate(job: Job, frame: Symbols, gain: float) -> SeedResult:
    simulator = find_simulator(job.simulator)
    interface = job.interface
    result = SeedResult(job.seed, [], simulator)
    long = len(frame) // interface.lanes > _LONG_BEATS
    in_blocks = long and not (job.waves or job.coverage or job.vectors) if job.in_blocks is None else job.in_blocks
    sources = [Source(job.verilog, modules=job.modules)]
    if in_blocks:
        sources.append(Source(harness_verilog(interface), "the harness"))
    top = HARNESS_TOP if in_blocks else interface.top
    options = Options(job.waves, job.coverage, long, _PORTS)
    model = (job.image or job.fit).model
    pieces = cut_frame(len(frame), cores() if in_blocks else 1, model.reach, _period(job.fit))
    # Each run is a simulator of its own.
    channel_runs = {f"channel{index + 1 if index else ''}": piece for index, piece in enumerate(pieces)}
    runs = {name: ["channel"] for name in channel_runs if "channel" in job.tests}
    directed = [test for test in job.tests if test != "channel"]
    if directed:
        runs["directed"] = directed
    with scratch_folder() as scratch:
        try:
            compiled = compile_sources(simulator, sources, top, options, scratch)
        except CheckError as error:
            return replace(result, outcomes=[Outcome("compile", str(error), seed=job.seed)])
        (scratch / "job.json").write_text(json.dumps(_description(job, simulator, gain)))
        for name, piece in channel_runs.items():
            np.save(scratch / f"{name}.npy", frame[piece.sent])

        def run_of(name: str) -> SimulationRun:
            variables = {"FIBERDPD_JOB": str(scratch / "job.json"), "FIBERDPD_LEVELS": str(scratch / f"{name}.npy")}
            patience_s = job.patience_s or 60 + len(job.verilog) / 2e4
            return SimulationRun(
                "fiberdpd.cosim.benches.suite", runs[name], variables, job.seed, patience_s, random_power_up=True
            )

        def traced() -> Compiled:
            (scratch / "traced").mkdir()
            with_waves = replace(options, waves=True, coverage=False, untraced=BLOCK_INSTANCES)
            return compile_sources(simulator, sources, top, with_waves, scratch / "traced")

        heartbeats = [scratch / name / HEARTBEAT for name in channel_runs]
        with progress("simulating", len(frame), "symbol") as bar, ticking(lambda: _follow(bar, heartbeats)):
            of_runs = thread_map(lambda name: simulate_with_evidence(compiled, run_of(name), scratch / name), runs)
        outcomes = [(name, outcome) for name, each in zip(runs, of_runs, strict=True) for outcome in each]
        name, failed = next((each for each in outcomes if each[1].failure), ("", None))
        diagnosis = diagnose(traced, run_of(name), failed, scratch / name) if failed and job.explains else None
        result.outcomes = _merged([diagnosis.outcome if diagnosis and each is failed else each for _, each in outcomes])
        if diagnosis:
            result.files[f"seed{job.seed}-failure.vcd"] = diagnosis.waves
        _collect(result, runs, scratch)
        if job.coverage:
            result.files["coverage.dat"] = merge_coverage(path.read_bytes() for path in scratch.glob("*/coverage.dat"))
        result.words = _joined_words(channel_runs, interface, scratch)
    return result


def _period(fit: Fit) -> int:
    """The symbols after which filters, pilots and subcarriers are all back in their first position."""
    pilot_period = fit.fixed.alphabet.pilot_period * fit.design.signal.subcarrier_count or 1
    return math.lcm(fit.model.period, pilot_period, _pilot_cycle(fit))


def _pilot_cycle(fit: Fit) -> int:
    """Where the core puts its own pilots in, the symbols after which they repeat."""
    return Mapper(fit.fixed.alphabet).period if fit.design.hardware.takes_bits else 1


def _description(job: Job, simulator: Simulator, gain: float) -> dict[str, Any]:
    """What the suite reads, inside the simulator."""
    return {
        "fit": job.fit.to_dict(),
        "image": job.image and job.image.to_dict(),
        "interface": dataclasses.asdict(job.interface),
        "seed": job.seed,
        "gain": gain,
        "vectors": job.vectors,
        "pattern_symbols": 8192 if simulator.name == "verilator" else 512,
    }


def _merged(outcomes: list[Outcome]) -> list[Outcome]:
    """One outcome for a test that ran in pieces: its first failure, if it had any."""
    by_name: dict[str, Outcome] = {}
    for outcome in outcomes:
        earlier = by_name.get(outcome.name, outcome)
        by_name[outcome.name] = earlier if earlier.failure else outcome
    return list(by_name.values())


def _collect(result: SeedResult, runs: dict[str, list[str]], scratch: Path) -> None:
    for name, tests in runs.items():
        for counts in (scratch / name / f"{test}.json" for test in tests):
            compared, mismatches = json.loads(counts.read_text()) if counts.exists() else (0, 0)
            result.compared += compared
            result.mismatches += mismatches
        for vectors in (scratch / name / f"{test}.hex" for test in tests):
            if vectors.exists():
                result.files[f"vectors/seed{result.seed}-{vectors.name}"] = vectors.read_bytes()
        for source, ending in (("log.txt", "log"), ("dump.vcd", "vcd")):
            if (scratch / name / source).exists():
                result.files[f"seed{result.seed}-{name}.{ending}"] = (scratch / name / source).read_bytes()


def _joined_words(runs: dict[str, FrameSegment], interface: Interface, scratch: Path) -> Array | None:
    if not all((scratch / name / "words.npy").exists() for name in runs):
        return None
    rows = interface.output_count
    return np.concatenate(
        [
            np.load(scratch / name / "words.npy")[rows(piece.kept.start) : rows(piece.kept.stop)]
            for name, piece in runs.items()
        ]
    )


def _follow(bar: Any, heartbeats: list[Path]) -> None:
    with contextlib.suppress(OSError, ValueError):
        done = sum(int(heartbeat.read_text()) for heartbeat in heartbeats)
        bar.update(max(min(done, bar.total) - bar.n, 0))
