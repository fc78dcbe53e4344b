"""How a message names an option: as a function's parameter in Python, and as a flag on the command line."""

import contextlib
import contextvars
from collections.abc import Iterator, Mapping

# While a command runs: the flags that are not simply a parameter's name with dashes.
_flags: contextvars.ContextVar[Mapping[str, str] | None] = contextvars.ContextVar("flags", default=None)


def option(parameter: str, value: object = None) -> str:
    """Return the words that the user would type for a parameter, with its value if one is given.

    `option("dac_bits", 8)` is "dac_bits=8" in Python, and "--dac-bits 8" in a command. A value of True is a switch.
    """
    flags = _flags.get()
    if flags is None:
        return f"`{parameter}`" if value is None else f"{parameter}={value!r}"
    flag = flags.get(parameter, "--" + parameter.replace("_", "-"))
    return flag if value is None or value is True else f"{flag} {value}"


@contextlib.contextmanager
def naming_flags(**flags: str) -> Iterator[None]:
    """Make messages inside the block name flags. The keywords give those with other names, as in raw="--trace-raw"."""
    token = _flags.set({**(_flags.get() or {}), **flags})
    try:
        yield
    finally:
        _flags.reset(token)
