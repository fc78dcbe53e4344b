"""The command that runs a failed test again."""

import shlex
from collections.abc import Sequence
from pathlib import Path

from fiberdpd.cosim.benches.needs import TESTS
from fiberdpd.cosim.regression.jobs import Job
from fiberdpd.cosim.simulators.runner import Outcome


def repeat_command(core_folder: Path, job: Job, failed: Outcome, more_words: Sequence[str]) -> str:
    """Return the `fiberdpd cosim` command that repeats a failure.

    A command can only name files. Where the run had an image or symbols that `more_words` names no file for, the
    command has a placeholder in capitals. It is then refused until that is filled in, instead of passing on other data.
    """
    words = ["fiberdpd", "cosim", str(core_folder), "--seed", str(failed.seed)]
    if failed.name in TESTS:
        words += ["--test", failed.name]
    if job.symbols and job.levels is None:
        words += ["--symbols", str(job.symbols)]
    if job.simulator:
        words += ["--sim", job.simulator]
    words += more_words
    # Only the channel test uses the image and the symbols. A failure of the whole run repeats every test.
    if failed.name == "channel" or failed.name not in TESTS:
        named_flags = {word.partition("=")[0] for word in more_words}
        if job.levels is not None and "--input" not in named_flags:
            words += ["--input", "SYMBOLS_FILE"]
        if job.image is not None and "--image" not in named_flags:
            words += ["--image", "IMAGE_FOLDER"]
    return shlex.join(words)
