"""The short text that a public object prints as, however much it holds.

The `__repr__` of a design, a fit or a result is built here, so that a prompt or a notebook shows only a few lines.
"""

import numbers
from collections.abc import Sequence

_MAX_COLUMNS = 100
_MAX_LINES = 5
_MAX_LISTED_NUMBERS = 4  # as many as a transmitter has paths
_INDENT = "    "


def summary(name: str, parts: Sequence[str]) -> str:
    """Return `name(part, part, …)` in a few lines. The parts that do not fit are only counted."""
    lines = [f"{name}("]
    for index, part in enumerate(parts):
        part = _elide_middle(part)
        if index == 0:
            lines[-1] += part
        elif len(lines[-1]) + len(part) + len(", )") <= _MAX_COLUMNS:
            lines[-1] += f", {part}"
        elif len(lines) < _MAX_LINES:
            lines[-1] += ","
            lines.append(_INDENT + part)
        else:
            lines[-1] += f", and {len(parts) - index} more"
            break
    return "\n".join(lines) + ")"


def value_text(value: object) -> str:
    """Return a value as a summary shows it. A long list of numbers becomes its length and its range."""
    if isinstance(value, float):
        return f"{value:.10g}"
    if not isinstance(value, tuple | list):
        return repr(value)
    if not all(isinstance(item, numbers.Real) for item in value):
        return f"<{len(value):,} values>"
    if len(value) <= _MAX_LISTED_NUMBERS:
        return f"[{', '.join(f'{item:.6g}' for item in value)}]"
    return f"<{len(value):,} values from {min(value):.4g} to {max(value):.4g}>"


def _elide_middle(text: str) -> str:
    """Cut the middle out of a part that is too long for a line, such as a file's path."""
    end_length = _MAX_COLUMNS * 2 // 5
    if len(text) <= 2 * end_length + 1:
        return text
    return f"{text[:end_length]}…{text[-end_length:]}"
