"""Which column is which, from the names that people give them."""

import os
import re
from collections.abc import Callable, Sequence

_AXES = ("i|re|real|inphase", "q|im|imag|imaginary|quad|quadrature")
_POLARISATIONS = {"x": 0, "h": 0, "te": 0, "a": 0, "y": 1, "v": 1, "tm": 1, "b": 1}
_GLUED = "|".join(("x", "y", "h", "v"))
_MAX_SEARCHED_NAMES = 1024  # ordering them takes a time that grows as their square


def named_columns(header: Sequence[str]) -> list[int]:
    """Where a header puts XI, XQ, YI and YQ, or I and Q, or X and Y; empty if it does not tell."""
    return component_columns(header) or _first_found(_whole_polarisations, header)


def component_columns(header: Sequence[str]) -> list[int]:
    """Return where a header puts XI, XQ, YI and YQ, or I and Q. The list is empty if the header does not tell."""
    return _first_found(_components, header)


def _first_found(find: Callable[[list[list[str]]], list[int]], header: Sequence[str]) -> list[int]:
    """Try the names as they are, and then without a prefix that they all share, as in txxi and txxq."""
    if len(header) > _MAX_SEARCHED_NAMES:
        return []
    shared = len(os.path.commonprefix([name.lower() for name in header]))  # noqa: RUF071
    return find([_words(name) for name in header]) or find([_words(name[shared:]) for name in header])


def in_words(name: str) -> str:
    """Return a column's name as words in lower case: FreqGHz and freq_(GHz) both give "freq ghz"."""
    name = re.sub(r"\^ ?2|\*\* ?2|²", " squared ", name).replace("|", " abs ").replace("°", " deg ")
    name = re.sub(r"[kMGT]?Hz|dB[a-z]?\b|dB|mW", lambda unit: f" {unit[0].lower()} ", name)
    return " ".join(re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower()))


def _words(name: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower()
    spaced = re.sub("in[ _-]phase", "i", spaced)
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
