"""`cosimulate`, the entry point of a regression, which `fiberdpd cosim` calls.

It checks its arguments, makes a job for each seed (`planning.py`), runs the jobs (`jobs.py`), and joins their results
into a report (`summary.py`). The caller then saves that report with `Regression.write`.
"""

import os
from collections.abc import Sequence

from fiberdpd.common.arguments import as_path
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, check_argument_type, warn
from fiberdpd.common.spelling import as_word_list
from fiberdpd.common.workers import Workers
from fiberdpd.cosim.benches.images import Image, resolve_image
from fiberdpd.cosim.benches.selection import select_tests
from fiberdpd.cosim.regression.duration import announce_regression
from fiberdpd.cosim.regression.jobs import run_job
from fiberdpd.cosim.regression.planning import make_jobs
from fiberdpd.cosim.regression.repeating import repeat_command
from fiberdpd.cosim.regression.results import (
    Regression,
)
from fiberdpd.cosim.regression.summary import summarise_seeds
from fiberdpd.hdl.folder.edits import check_values_as_built
from fiberdpd.hdl.folder.opening import BUILT_CORE_HINT, BuiltCore
from fiberdpd.hdl.folder.upgrade import bench_replays_vectors
from fiberdpd.model.core.input_checks import checked_levels


def cosimulate(
    core: BuiltCore,
    *,
    tests: Sequence[str] | None = None,
    seeds: Sequence[int] = (0,),
    symbols: int | None = None,
    levels: Symbols | None = None,
    image: Image | None = None,
    simulator: str | None = None,
    waves: bool = False,
    coverage: bool = False,
    patience_s: float | None = None,
    scheduler: str | None = None,
    repeat_with: Sequence[str] = (),
    vectors: bool = False,
) -> Regression:
    """Check the Verilog, as it stands in the core's folder, against the bit-accurate model, and measure its gain.

    Registers with no initial value start at X in Icarus. In Verilator they start at random, by the seed, except in a
    short run of a large core. Your environment variables do not change the run, as `run_tests` explains.

    A channel test of more than 100,000 beats runs in a faster harness, with the same checks. Its symbols are cut into
    overlapping frames, one for each CPU, and a mismatch is counted from the start of its frame. `waves`, `coverage` and
    `vectors` keep one frame, and run it clock by clock.

    Each seed's first failure runs again with waves. They show the ports, the wires between blocks, and each stage's
    output as `probe_<stage>_…`. The message then names the first word inside the core that differs. It names only the
    stage if values were swapped within the frame, or if an earlier release built the Verilog with other names or
    another latency. A folder of format 4 or older has no probes, so there it names neither.

    Args:
        core: What `build` or `open_core` returned.
        tests: Names from `TESTS`. One that this core has no use for is reported as skipped. Default: all that apply.
        seeds: The seeds of the random data. Every test runs once for each.
        symbols: The number of random symbol pairs in the channel test. Default: 65,536, or 2048 on Icarus.
        levels: Symbols for the channel test in place of random ones, N × 2 complex, in levels.
        image: A load image to swap in for the channel test: its folder, or the `Fit` that `open_image` returned for it.
        simulator: "verilator" or "icarus". Default: the first of them that is installed.
        waves: Whether to keep the waves of every clock. Otherwise only a failure leaves any.
        coverage: Whether to measure line and toggle coverage, which needs Verilator.
        patience_s: The seconds for which simulated time may stand still before the run counts as hung. Default: 60,
            and more for a large core.
        scheduler: The address of a Dask scheduler to run the seeds on. Default: this machine's CPUs.
        repeat_with: More words for the command that repeats a failure, such as `["--input", "symbols.npy"]`. That
            command otherwise has SYMBOLS_FILE in place of `levels`, and IMAGE_FOLDER in place of a `Fit`.
        vectors: Whether to record each test that passes, for the folder's own Verilog bench to replay.

    Returns:
        The results. A failed test raises nothing, so check `passed`. Nothing is saved until `write`.

    Raises:
        InputError: A test is not known, every named test would be skipped, the folder's tables were edited, the image
            is for another core, or no simulator is installed.
    """
    check_argument_type(core, BuiltCore, BUILT_CORE_HINT)
    check_values_as_built(core.folder)
    repeat_arguments = as_word_list(repeat_with)
    if image and isinstance(image, str | os.PathLike):
        check_values_as_built(as_path(image))
        repeat_arguments += ["--image", os.fspath(image)]
    image_fit = resolve_image(core, image)
    selection = select_tests(core.fit, None if tests is None else as_word_list(tests))
    if levels is not None:
        levels = checked_levels(levels)

    jobs = make_jobs(
        core,
        selection.to_run,
        seeds,
        symbols=symbols,
        levels=levels,
        image=image_fit,
        simulator=simulator,
        waves=waves,
        coverage=coverage,
        patience_s=patience_s,
        vectors=vectors,
    )
    first_job = jobs[0]  # the others differ from it only in their seeds
    if vectors and not bench_replays_vectors(core.manifest["format_version"]):
        raise InputError(f"the bench in {core.folder} is too old to replay vectors: build the folder again.")
    input_warnings = [] if levels is None else first_job.loaded_fit.model.concerns(levels)
    warn(input_warnings)

    announce_regression(jobs, core.figures.luts)
    with Workers(scheduler) as workers:
        results = workers.map(run_job, jobs, "seeds", resume=False)

    return summarise_seeds(
        core,
        first_job,
        results,
        skipped=selection.skipped,
        input_warnings=input_warnings,
        command_to_repeat=lambda failed: repeat_command(core.folder, first_job, failed, repeat_arguments),
    )
