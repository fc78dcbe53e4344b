"""Which column is which, from the names that people give them."""

import os
import re
from collections.abc import Sequence

_AXES = ("i|re|real|inphase", "q|im|imag|imaginary|quad|quadrature")
_POLARISATIONS = {"x": 0, "h": 0, "te": 0, "a": 0, "y": 1, "v": 1, "tm": 1, "b": 1}
_GLUED = "|".join(("x", "y", "h", "v"))


def named_columns(header: Sequence[str]) -> list[int]:
    """Where a header puts XI, XQ, YI and YQ, or I and Q, or X and Y; empty if it does not tell."""
    shared = len(os.path.commonprefix([name.lower() for name in header]))  # noqa: RUF071
    for names in (header, [name[shared:] for name in header]):  # the second, for a prefix with nothing after it
        words = [_words(name) for name in names]
        found = _components(words) or _whole_polarisations(words)
        if found:
            return found
    return []


def _words(name: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower().replace("in_phase", "i").replace("in-phase", "i")
    axes = "|".join(_AXES)
    found = list[str]()
    for word in re.findall(r"[a-z]+|\d+", re.sub(r"pol(ari[sz]ation)?", " ", spaced)):
        glued = re.fullmatch(rf"({_GLUED})({axes})", word) or re.fullmatch(rf"({axes})({_GLUED})", word)
        found += glued.groups() if glued else [word]
    return found


def _components(words: list[list[str]]) -> list[int]:
    columns: dict[tuple[tuple[str, ...], int], list[int]] = {}
    for column, of_column in enumerate(words):
        axes = [(word, axis) for word in of_column for axis, pattern in enumerate(_AXES) if re.fullmatch(pattern, word)]
        if len(axes) == 1:
            columns.setdefault((tuple(word for word in of_column if word != axes[0][0]), axes[0][1]), []).append(column)
    rests = [rest for rest, axis in columns if axis == 0 and (rest, 1) in columns]
    pairs = [pair for rest in _in_order(rests) for pair in zip(columns[rest, 0], columns[rest, 1], strict=False)]
    return (
        [column for pair in pairs for column in pair] if len(pairs) == 2 or (len(pairs), len(columns)) == (1, 2) else []
    )


def _whole_polarisations(words: list[list[str]]) -> list[int]:
    for names in ("xy", "hv", "01", "12"):
        found = [[column for column, of_column in enumerate(words) if name in of_column] for name in names]
        if len(words) <= 3 and all(len(columns) == 1 for columns in found) and found[0] != found[1]:
            return [columns[0] for columns in found]
    return []


def _in_order(rests: list[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """X before Y, and lower numbers first, by the words in which the names differ. Else as they stand."""

    def rank(rest: tuple[str, ...]) -> list[int]:
        distinct = [word for word in rest if not all(word in other for other in rests)]
        named = [_POLARISATIONS[word] for word in distinct if word in _POLARISATIONS]
        return named or [int(word) for word in distinct if word.isdecimal()]

    return sorted(rests, key=rank)
