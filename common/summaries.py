"""The short text that a public object prints as, however much it holds."""

import numbers
from collections.abc import Sequence

_COLUMNS = 100
_MOST_LINES = 5
_INDENT = "    "
_MOST_LISTED = 4  # as many as a transmitter has paths


def summary(name: str, parts: Sequence[str]) -> str:
    """Return `name(part, part, …)` in a few lines. The parts that do not fit are only counted."""
    lines = [f"{name}("]
    for index, part in enumerate(parts):
        part = _shortened(part)
        if index == 0:
            lines[-1] += part
        elif len(lines[-1]) + len(part) + len(", )") <= _COLUMNS:
            lines[-1] += f", {part}"
        elif len(lines) < _MOST_LINES:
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
    if len(value) <= _MOST_LISTED:
        return f"[{', '.join(f'{item:.6g}' for item in value)}]"
    return f"<{len(value):,} values from {min(value):.4g} to {max(value):.4g}>"


def _shortened(text: str) -> str:
    """Cut the middle out of a part that is too long for a line, such as a file's path."""
    half = _COLUMNS * 2 // 5
    return text if len(text) <= 2 * half + 1 else f"{text[:half]}…{text[-half:]}"
