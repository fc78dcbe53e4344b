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

RESULTS_KIND = "regression"  # what a results folder's manifest says that the folder holds
JUNIT_FILE = "junit.xml"


@contextlib.contextmanager
def guard_results_folder(folder: Path, force: bool = False) -> Iterator[None]:
    """Guard a `with` block that runs tests and writes their results to `folder`.

    First check that the folder may be written. Until new results replace an earlier junit.xml there, that file reports
    an error: that the run did not finish or, if the block raises one, the error that stopped it.
    """
    report_error(folder, "the run did not finish", force)
    try:
        check_folder(folder, RESULTS_KIND, force)
        yield
    except (InputError, CheckError, OSError) as error:
        report_error(folder, str(error), force)
        raise


def report_error(folder: Path, message: str, force: bool = False) -> None:
    """Replace the junit.xml of earlier results in `folder`, if there are any, with one that reports an error.

    The other files stay, so that a mistyped command loses no logs or waves.
    """
    manifest = read_manifest(folder)
    if manifest.get("kind") != RESULTS_KIND:
        return
    other_files = manifest["files"].keys() - {JUNIT_FILE}
    summary = {"kind": RESULTS_KIND, "passed": False, "error": message}
    # If the user has edited junit.xml it stays, and the check of the folder then refuses the run.
    with contextlib.suppress(InputError, OSError):
        write_folder(folder, {JUNIT_FILE: junit_of_error(message)}, summary, force, keep=other_files)
