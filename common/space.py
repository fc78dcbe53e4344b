"""Tell a full disk from the other reasons for which a write or an external tool fails.

A full disk causes errors that seem to be about something else. The command line and the code that runs tools ask here
first, so that the user is told the real cause.
"""

import contextlib
import errno
import re
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from fiberdpd.common.errors import InputError

_DISK_FULL_ERRNOS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# The operating system's messages, as tools repeat them, and NumPy's message for a short write.
_DISK_FULL_MESSAGE = re.compile(
    r"No space left|quota exceeded|File too large|File size limit|\d+ requested and \d+ written",
    re.IGNORECASE,
)
# A disk with less than this counts as full. A larger value blames the disk wrongly, and a smaller one misses it.
_MIN_FREE_BYTES = 2**18


def is_disk_full_error(error: BaseException | None) -> bool:
    """Return whether a full disk caused this exception, or any of the exceptions that led to it."""
    while error:
        if isinstance(error, OSError) and (error.errno in _DISK_FULL_ERRNOS or _DISK_FULL_MESSAGE.search(str(error))):
            return True
        error = error.__cause__ or error.__context__
    return False


def raise_if_disk_full(tool: str, output: str, folders: Iterable[Path] = ()) -> None:
    """Raise `InputError` if a full disk explains why an external tool failed.

    The evidence is the tool's printed `output`, and the free space in the `folders` that it writes to and in the
    system's temporary folder.
    """
    for folder in (*folders, Path(tempfile.gettempdir())):
        with contextlib.suppress(OSError):
            if shutil.disk_usage(folder).free < _MIN_FREE_BYTES:
                raise InputError(f"{tool} has no room to write in {folder}: free some space, and run again.")
    message = _DISK_FULL_MESSAGE.search(output)
    if message:
        raise InputError(f"{tool} could not write a file ({message[0]}): free some space, and run again.")
