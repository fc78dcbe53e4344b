"""What a command says to its user.

A command's function returns a `Reply`, which `entry.py` prints on standard output. Notes, warnings and errors go to
standard error. With --json, `entry.py` prints an error on standard output too, as an object.
"""

import sys
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Self

SummaryLine = tuple[str, str]  # a label and its text

_LABEL_WIDTH = 13  # characters


@dataclass(frozen=True)
class Reply:
    """The result of a command, both for a program and for a person."""

    data: dict[str, Any]  # printed with --json
    text: str  # printed otherwise
    failed: bool = False  # whether a check failed, which gives exit status 1
    error: str | None = None  # the message of that failure, if it has one

    def failing(self, error: str) -> Self:
        """Return the same result as that of a failed check, with the message that says why."""
        return replace(self, failed=True, error=error)


def format_summary(title: str, lines: Iterable[SummaryLine]) -> str:
    """Return the title, and below it the labels and their texts in two columns."""
    rows = [f"  {label.ljust(_LABEL_WIDTH)} {text}" for label, text in lines]
    return "\n".join([title, *rows])


def print_message(message: str) -> None:
    """Print a note, a warning or an error on standard error."""
    print(f"fiberdpd: {message}", file=sys.stderr)


def print_notes(notes: Iterable[str]) -> None:
    """Print what a reader assumed about a file."""
    for note in notes:
        print_message(note)
