"""Read a value change dump (VCD) and write a part of it, for the diagnosis of a failed test.

The reader takes dumps as Verilator and Icarus write them, with one statement of the body on each line.

The library pyvcd 0.5.2 cannot take its place. Its tokeniser refuses Verilator 5.052's dumps at their first scope,
`$rootio`, and it also refuses SystemVerilog's kinds of scope and variable, such as `interface` and `bit`. It is slower
too. These are CPU times on an AMD EPYC, for the dumps of one failure in a core of two lanes:

    Dump                                      pyvcd, tokens only    This reader and the whole diagnosis
    Icarus, 7.3 MB                            3.5 s                 0.6 s
    Verilator, 0.26 MB, `$rootio` renamed     0.11 s                0.03 s
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

_DECLARATION = re.compile(r"\$(scope|upscope|var)\s+(.*?)\s*\$end", re.DOTALL)
_END_OF_HEADER = re.compile(r"\$enddefinitions\s+\$end\s*")
_TIMESCALE = re.compile(r"(?s)\$timescale.*?\$end")


class WaveSignal(NamedTuple):
    """A signal that a dump declares."""

    scope: tuple[str, ...]  # the names of the instances around it, from the top down
    name: str
    code: str  # the short identifier that stands for it in the dump's body; connected signals may share one
    declaration: str  # its whole `$var` statement

    @property
    def bits(self) -> int:
        """Its width."""
        return int(self.declaration.split()[2])


class WaveDump:
    """The contents of a VCD file.

    Attributes:
        signals: All the signals that it declares.
    """

    def __init__(self, text: str) -> None:
        header, *body = _END_OF_HEADER.split(text, 1)
        self.signals = _parse_declarations(header)
        self._timescale_statements = _TIMESCALE.findall(header)
        self._body_lines = body[0].splitlines() if body else []

    def excerpt(self, signals: list[WaveSignal]) -> str:
        """Return the text of a dump that has only these signals."""
        codes = {signal.code for signal in signals}
        # A line that starts with # gives a time, and one that starts with $ is a keyword. The rest are changes.
        body = (line for line in self._body_lines if line[:1] in ("#", "$") or _parse_change(line)[0] in codes)
        header = [*self._timescale_statements, *_declaration_lines(signals), "$enddefinitions $end"]
        return "\n".join([*header, *body, ""])

    def sample_before_rising_edges(
        self, clock: WaveSignal, signals: list[WaveSignal]
    ) -> Iterator[tuple[float, list[str]]]:
        """Yield the time in ns of each rising edge of the clock, and the signals' values just before it.

        The values are strings of 0, 1, x and z. The times are right for the precision of 1 ps that a core runs at.
        """
        values = {signal.code: "x" for signal in (clock, *signals)}
        for time_ps, changes in self._changes_by_time(set(values)):
            if values[clock.code] == "0" and changes.get(clock.code) == "1":
                yield time_ps / 1000, [values[signal.code] for signal in signals]
            values |= changes

    def _changes_by_time(self, codes: set[str]) -> Iterator[tuple[int, dict[str, str]]]:
        """Yield each time in the dump, with the new value of each of these codes that changes then."""
        time = 0
        changes: dict[str, str] = {}
        for line in self._body_lines:
            if line.startswith("#"):
                yield time, changes
                time = int(line[1:])
                changes = {}
            elif not line.startswith("$"):
                code, value = _parse_change(line)
                if code in codes:
                    changes[code] = value
        yield time, changes


def _parse_declarations(header: str) -> list[WaveSignal]:
    signals = []
    scope: tuple[str, ...] = ()
    for match in _DECLARATION.finditer(header):
        keyword = match[1]
        words = match[2].split()
        if keyword == "var":  # $var TYPE WIDTH CODE NAME [RANGE] $end
            signals.append(WaveSignal(scope, name=words[3], code=words[2], declaration=match[0]))
        elif keyword == "scope":  # $scope TYPE NAME $end
            scope = (*scope, words[-1])
        else:
            scope = scope[:-1]
    return signals


def _parse_change(line: str) -> tuple[str, str]:
    """Return the code and the new value in a line such as "1!" for a bit, "b101 !" for a vector or "r0.5 !"."""
    if line[:1] in ("b", "r"):
        value, _, code = line[1:].partition(" ")
        return code, value
    return line[1:], line[:1]


def _declaration_lines(signals: list[WaveSignal]) -> Iterator[str]:
    """Yield the statements of a header that declares these signals, each within its scope."""
    open_scope: tuple[str, ...] = ()
    for signal in sorted(signals, key=lambda signal: signal.scope):
        while signal.scope[: len(open_scope)] != open_scope:
            open_scope = open_scope[:-1]
            yield "$upscope $end"
        for name in signal.scope[len(open_scope) :]:
            yield f"$scope module {name} $end"
        open_scope = signal.scope
        yield signal.declaration
    for _ in open_scope:
        yield "$upscope $end"
