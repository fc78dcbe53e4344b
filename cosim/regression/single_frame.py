"""Run a core's Verilog on one frame of the user's symbols, as `fiberdpd apply` can in place of a model.

This is a regression of only the channel test, which returns the output instead of a report.
"""

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import CheckError, check_argument_type, warn
from fiberdpd.cosim.benches.images import Image, resolve_image
from fiberdpd.cosim.regression.channel_frame import words_to_complex
from fiberdpd.cosim.regression.jobs import simulate_job
from fiberdpd.cosim.regression.planning import make_jobs
from fiberdpd.hdl.folder.opening import BUILT_CORE_HINT, BuiltCore
from fiberdpd.model.core.input_checks import checked_levels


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
    check_argument_type(core, BuiltCore, BUILT_CORE_HINT)
    levels = checked_levels(levels)
    image_fit = resolve_image(core, image)
    (job,) = make_jobs(core, tests=["channel"], seeds=[0], levels=levels, simulator=simulator, image=image_fit)
    warn(job.loaded_fit.model.concerns(levels, gain))
    result = simulate_job(job, levels, gain)
    for outcome in result.outcomes:
        if outcome.failure:
            raise CheckError(outcome.failure)
    assert result.words is not None
    return words_to_complex(core.fit, result.words)
