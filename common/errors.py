"""The two exceptions and the one warning that fiberdpd gives its users.

A message has the form "cause: cure": it says what is wrong, and then what to do about it. The command line prints that
message, and turns the exception into an exit status.
"""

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
    """Issue each message as an `InputWarning`, attributed to the code that called this function's caller."""
    for message in messages:
        warnings.warn(message, InputWarning, stacklevel=3)


def check_argument_type(value: object, expected_type: type, cure: str) -> None:
    """Refuse an argument of another type, such as a design's name in place of a `Design`. `cure` ends the message."""
    if not isinstance(value, expected_type):
        raise InputError(f"{one_line(value)} is not {with_article(expected_type.__name__)}: {cure}")
