"""The readers' messages name flags such as --raw. A command that reads two files has other flags for the second."""

import contextlib
import re
from collections.abc import Iterator, Mapping

from fiberdpd.common.errors import InputError

_FLAG = re.compile(r"(?<![^\s(])--[a-z-]+(?![^\s,.)])")


@contextlib.contextmanager
def renamed_flags(new_names: Mapping[str, str]) -> Iterator[None]:
    """Make each refusal inside the block name the flags of the file at hand, such as --trace-raw for --raw."""
    try:
        yield
    except InputError as error:
        error.args = (_FLAG.sub(lambda flag: new_names.get(flag[0], flag[0]), str(error)),)
        raise
