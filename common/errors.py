"""The two ways in which a command ends badly, and the one in which it doubts its input."""

import warnings
from collections.abc import Iterable

from fiberdpd.common.spelling import one_line, with_article


class InputError(ValueError):
    """The input is bad, or a tool is missing (exit status 2). The message names the cause and the cure."""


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
        raise InputError(f"{one_line(value)} is not {with_article(kind.__name__)}: {cure}")
