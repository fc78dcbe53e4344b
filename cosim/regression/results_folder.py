"""Keep a regression's results folder truthful when a run does not reach its end.

A CI system reads junit.xml whether or not the command succeeded, so the report of an earlier pass must not outlive a
failed compile, bad input or a killed process.
"""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from fiberdpd.common.errors import CheckError, InputError
from fiberdpd.common.outputs import check_folder, write_folder
from fiberdpd.common.ownership import read_manifest
from fiberdpd.cosim.regression.junit import junit_of_error

KIND = "regression"
JUNIT = "junit.xml"


@contextlib.contextmanager
def running_into(folder: Path, force: bool = False) -> Iterator[None]:
    """Check the results folder, and make an earlier junit.xml there report an error until new results replace it."""
    report_error(folder, "the run did not finish", force)
    try:
        check_folder(folder, KIND, force)
        yield
    except (InputError, CheckError, OSError) as error:
        report_error(folder, str(error), force)
        raise


def report_error(folder: Path, message: str, force: bool = False) -> None:
    """Replace an earlier junit.xml alone, so that a mistyped command loses no logs or waves."""
    manifest = read_manifest(folder)
    if manifest.get("kind") != KIND:
        return
    other_files = manifest["files"].keys() - {JUNIT}
    summary = {"kind": KIND, "passed": False, "error": message}
    # If the user has edited junit.xml it stays, and the check of the folder then refuses the run.
    with contextlib.suppress(InputError, OSError):
        write_folder(folder, {JUNIT: junit_of_error(message)}, summary, force, keep=other_files)
