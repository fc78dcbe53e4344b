"""Telling a full disk from the other ways in which a write or a tool fails."""

import contextlib
import errno
import re
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from fiberdpd.common.errors import InputError

# The system's words, as tools repeat them, and NumPy's for a short write.
_SIGNS = re.compile(
    r"No space left|quota exceeded|File too large|File size limit|\d+ requested and \d+ written",
    re.IGNORECASE,
)
_LEAST_FREE_BYTES = 2**18


def lacks_space(error: BaseException | None) -> bool:
    """Whether that is why it was raised, or why an error that led to it was."""
    while error:
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            return True
        if isinstance(error, OSError) and _SIGNS.search(str(error)):
            return True
        error = error.__cause__ or error.__context__
    return False


def blame_space(tool: str, output: str, folders: Iterable[Path] = ()) -> None:
    """For a tool that failed: raises InputError if its output, or a folder that it writes in, shows a full disk."""
    for folder in (*folders, Path(tempfile.gettempdir())):
        with contextlib.suppress(OSError):
            if shutil.disk_usage(folder).free < _LEAST_FREE_BYTES:
                raise InputError(f"{tool} has no room to write in {folder}: free some space, and run again.")
    sign = _SIGNS.search(output)
    if sign:
        raise InputError(f"{tool} could not write a file ({sign[0]}): free some space, and run again.")
