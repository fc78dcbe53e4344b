"""Checks of the arguments that public functions take. Each refuses a wrong type with one `InputError`."""

import os
from pathlib import Path

from fiberdpd.common.errors import InputError

# What a public function takes for a file or a folder.
PathName = str | os.PathLike[str]


def as_path(value: object, what: str = "the name of a file") -> Path:
    """Return a string or a path-like object as a `Path`. `what` says what was expected, for the message."""
    if not isinstance(value, str | os.PathLike):
        raise InputError(f"{one_line(value)} is not {what}: pass a string or a Path.")
    name = os.fsdecode(value)
    if "\0" in name:
        raise InputError(f"{one_line(value)} is not {what}: it contains a null character.")
    return Path(name)


def one_line(value: object, most: int = 60) -> str:
    """Return the start of a value's `repr` on one line, for a message about it."""
    text = " ".join(repr(value).split())
    return text if len(text) <= most else text[: most - 1] + "…"
