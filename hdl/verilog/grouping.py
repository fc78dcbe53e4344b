"""Yosys writes a process for every register, and names a sign bit again and again. Here they get a person's form.

    always @(posedge clk) if (enable) begin
      sum8 <= { {3{sum7[9]}}, sum7 } + b;
      sum7 <= a + b;
    end

A simulator also compiles and runs that sooner.
"""

import re
from collections import defaultdict

_PROCESS = re.compile(r"(?m)^((?:  \(\*.*\*\)\n)?)  always @\(posedge (\w+)\)\n    (\w+) <= ([^;\n]*);\n")
_ENABLED = re.compile(r"(\w+) \? (.*) : (\w+)")
_REPEATED_BIT = re.compile(r"(?<=[{,] )(\w+\[\d+\])(?:, \1)+(?=,| \})")


def grouped(module: str) -> str:
    """One process for all registers that have the same attributes, clock and enable."""
    groups = defaultdict[tuple[str, str, str], list[str]](list)

    def taken(process: re.Match[str]) -> str:
        attributes, clock, register, value = process.groups()
        choice = _ENABLED.fullmatch(value)
        enable, value = choice.group(1, 2) if choice and choice[3] == register else ("", value)
        groups[attributes, clock, enable].append(f"    {register} <= {value};\n")
        return ""

    module = _PROCESS.sub(taken, module)
    # Each register stands before those that it reads, so that a simulator need keep no old values.
    processes = "".join(_process(*key, lines[::-1]) for key, lines in reversed(groups.items()))
    body, end, rest = module.rpartition("endmodule")
    return _REPEATED_BIT.sub(_replication, body + processes + end + rest)


def _process(attributes: str, clock: str, enable: str, lines: list[str]) -> str:
    condition = f" if ({enable})" if enable else ""
    return f"{attributes}  always @(posedge {clock}){condition} begin\n{''.join(lines)}  end\n"


def _replication(bits: re.Match[str]) -> str:
    return f"{{{bits[0].count(',') + 1}{{{bits[1]}}}}}"
