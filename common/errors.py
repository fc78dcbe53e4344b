"""The two ways in which a command ends badly, and the one in which it doubts its input."""

import warnings
from collections.abc import Iterable


class InputError(ValueError):
    """Bad input or a missing tool (exit status 2). The message names the cause and the cure."""


class CheckError(RuntimeError):
    """A check ran and failed (exit status 1)."""


class InputWarning(UserWarning):
    """The work was done, but its input is likely not what was meant. The message names the cause and the cure."""


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        warnings.warn(message, InputWarning, stacklevel=3)


def expect(value: object, kind: type, cure: str) -> None:
    """Refuse an argument of another type, such as a name where the thing itself is wanted."""
    if not isinstance(value, kind):
        raise InputError(f"{value!r:.60} is not a {kind.__name__}: {cure}")
