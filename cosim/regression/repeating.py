"""Make the command line that runs a failed test again.

The report shows it beside each failure, in the summary and in junit.xml.
"""

import shlex
from collections.abc import Sequence
from pathlib import Path

from fiberdpd.cosim.benches.selection import TESTS
from fiberdpd.cosim.regression.planning import Job
from fiberdpd.cosim.simulators.outcomes import Outcome


def repeat_command(core_folder: Path, job: Job, failed: Outcome, extra_arguments: Sequence[str]) -> str:
    """Return the `fiberdpd cosim` command that repeats a failure.

    A command can only name files. If the run had an image or symbols, and `extra_arguments` names no file for them, the
    command gets a placeholder in capitals. It is then refused until that is filled in, and cannot pass on other data.
    """
    command = ["fiberdpd", "cosim", str(core_folder), "--seed", str(failed.seed)]
    is_one_test = failed.name in TESTS  # otherwise the compile or the simulator failed, and every test is repeated
    if is_one_test:
        command += ["--test", failed.name]
    if job.symbols and job.levels is None:
        command += ["--symbols", str(job.symbols)]
    if job.simulator:
        command += ["--sim", job.simulator]
    command += extra_arguments
    if failed.name == "channel" or not is_one_test:  # only the channel test uses the image and the symbols
        extra_flags = {argument.partition("=")[0] for argument in extra_arguments}
        if job.levels is not None and "--input" not in extra_flags:
            command += ["--input", "SYMBOLS_FILE"]
        if job.image is not None and "--image" not in extra_flags:
            command += ["--image", "IMAGE_FOLDER"]
    return shlex.join(command)
