"""How a message names an option: as a function's parameter in Python, and as a flag on the command line.

The library's messages call `option`, and the command line runs each command inside `naming_flags`. So a message depends
on its caller, and must not be stored in the cache.
"""

import contextlib
import contextvars
import functools
import numbers
import shlex
from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

Result = TypeVar("Result")

# While a command runs, this maps a parameter to its flag, wherever that is not simply the parameter's name with dashes.
# It is None in a Python program.
_flags: contextvars.ContextVar[Mapping[str, str] | None] = contextvars.ContextVar("flags", default=None)


def option(parameter: str, value: object = None) -> str:
    """Return the words that the user would type for a parameter, with its value if one is given.

    `option("dac_bits", 8)` is "dac_bits=8" in Python, and "--dac-bits 8" in a command. A value of True or False is a
    switch, which a command shows as its flag alone.
    """
    if hasattr(value, "tolist"):
        value = value.tolist()  # NumPy's own `repr` would name the type
    flags = _flags.get()
    if flags is None:
        return f"`{parameter}`" if value is None else f"{parameter}={_python_text(value)}"
    flag = flags.get(parameter, "--" + parameter.replace("_", "-"))
    if value is None or isinstance(value, bool):
        return flag
    return f"{flag} {_command_text(value)}"


def in_a_command() -> bool:
    """Return whether a command is running, for a message whose cure differs by more than an option's spelling."""
    return _flags.get() is not None


@contextlib.contextmanager
def naming_flags(**flags: str) -> Iterator[None]:
    """Make the messages inside a `with` block name command-line flags, not Python's parameters.

    A keyword gives the flag of a parameter whose name differs, as in raw="--trace-raw". Nested blocks add to these.
    """
    outer_flags = _flags.get() or {}
    token = _flags.set({**outer_flags, **flags})
    try:
        yield
    finally:
        _flags.reset(token)


def with_current_option_names(function: Callable[..., Result]) -> Callable[..., Result]:
    """Wrap a function so that it names options as its caller does now, on any thread or in any process."""
    return functools.partial(_call_with_flags, _flags.get(), function)


def _call_with_flags(flags: Mapping[str, str] | None, function: Callable[..., Result], *arguments: Any) -> Result:
    token = _flags.set(flags)
    try:
        return function(*arguments)
    finally:
        _flags.reset(token)


def _python_text(value: object) -> str:
    """Write a value as it would be typed in Python, on one line."""
    if isinstance(value, float):
        return f"{value:.13g}"  # few enough digits to hide rounding errors
    return " ".join(line.strip() for line in repr(value).splitlines())


def _command_text(value: object) -> str:
    """Write a value as it would be typed in a shell: a list with commas, and a string with quotes if it needs them."""
    if isinstance(value, list | tuple):
        return ",".join(map(_command_text, value))
    if isinstance(value, numbers.Number):
        return _python_text(value)
    text = str(value)
    return shlex.quote(text) if text.isprintable() else repr(text)
