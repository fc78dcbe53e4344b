"""Value change dumps, as Verilator and Icarus write them: one statement of the body on each line."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

_DECLARATION = re.compile(r"\$(scope|upscope|var)\s+(.*?)\s*\$end", re.DOTALL)
_END_OF_HEADER = re.compile(r"\$enddefinitions\s+\$end\s*")


class Variable(NamedTuple):
    scope: tuple[str, ...]
    name: str
    code: str
    declaration: str


class Dump:
    def __init__(self, text: str) -> None:
        header, *body = _END_OF_HEADER.split(text, 1)
        self._timescale = re.findall(r"(?s)\$timescale.*?\$end", header)
        self._lines = body[0].splitlines() if body else []
        self.variables: list[Variable] = []
        scope: list[str] = []
        for match in _DECLARATION.finditer(header):
            words = match[2].split()
            if match[1] == "var":
                self.variables.append(Variable(tuple(scope), words[3], words[2], match[0]))
            else:
                scope = [*scope, words[-1]] if match[1] == "scope" else scope[:-1]

    def text_of(self, variables: list[Variable]) -> str:
        """The dump of only those."""
        codes = {variable.code for variable in variables}
        body = (line for line in self._lines if line[:1] in ("#", "$") or _change(line)[0] in codes)
        return "\n".join([*self._timescale, *_declarations(variables), "$enddefinitions $end", *body, ""])

    def before_edges(self, clock: Variable, variables: list[Variable]) -> Iterator[list[str]]:
        """Their bits just before each rise of the clock."""
        values = dict.fromkeys((each.code for each in (clock, *variables)), "x")
        for changes in self._changes_by_time(values):
            if values[clock.code] == "0" and changes.get(clock.code) == "1":
                yield [values[variable.code] for variable in variables]
            values |= changes

    def _changes_by_time(self, codes: Iterable[str]) -> Iterator[dict[str, str]]:
        wanted = set(codes)
        changes: dict[str, str] = {}
        for line in self._lines:
            code, value = _change(line)
            if line.startswith("#"):
                yield changes
                changes = {}
            elif code in wanted and not line.startswith("$"):
                changes[code] = value
        yield changes


def _change(line: str) -> tuple[str, str]:
    """A variable's code, and its new value."""
    if line[:1] in ("b", "r"):
        value, _, code = line[1:].partition(" ")
        return code, value
    return line[1:], line[:1]


def _declarations(variables: list[Variable]) -> Iterator[str]:
    scope: tuple[str, ...] = ()
    for variable in sorted(variables, key=lambda each: each.scope):
        while variable.scope[: len(scope)] != scope:
            scope = scope[:-1]
            yield "$upscope $end"
        yield from (f"$scope module {name} $end" for name in variable.scope[len(scope) :])
        scope = variable.scope
        yield variable.declaration
    yield from ["$upscope $end"] * len(scope)
