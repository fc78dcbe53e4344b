"""Find what each port of a Touchstone file is: single-ended, or one mode of a balanced port.

A balanced port has a differential and a common mode. Analysers and field solvers label these in four ways, which are
tried in turn. `touchstone_paths.py` then picks the path. Here `file` is always scikit-rf's `Touchstone` object, whose
`rank` is the number of ports.
"""

import itertools
import re
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array

# A parameter's name, as in "<Sdd21,", "re:Sdd21" or "SD2D1RE".
_MODES_FIRST = r"([sdc])([sdc])(\d)(\d)"
_MODES_APART = r"([sdc])(\d)([sdc])(\d)"
_PARAMETER = re.compile(rf"s(?:{_MODES_FIRST}|{_MODES_APART})(?!\d)", re.IGNORECASE)
# A line of a table of port assignments, as in "! 1 -> D1,2".
_ASSIGNMENT = re.compile(r"^! *(\d+) *-> *([sdc]?)(\d+(?:, ?\d+)?) *$", re.IGNORECASE | re.MULTILINE)
# A field solver's name for a port, as in "Diff1".
_PORT_NAME = re.compile(r"(d)iff[ _]?(\d+)|(c)omm[ _]?(\d+)", re.IGNORECASE)


class ModalPort(NamedTuple):
    """One mode of a logical port."""

    mode: str  # "s" for single-ended, "d" for differential or "c" for common
    number: int  # of the logical port, from 1; the two modes of a balanced port share it


class MixedMode(NamedTuple):
    """The S-parameters of a file that says that it is mixed-mode."""

    ports: list[ModalPort]
    s: Array  # frequencies × outputs × inputs, in the order of `ports`


def parameter_name(output: ModalPort, source: ModalPort) -> str:
    """Return the usual name of a mixed-mode parameter, such as Sdd21."""
    return f"S{output.mode}{source.mode}{output.number}{source.number}"


def find_mixed_mode(file: Any, text: str) -> MixedMode | None:
    """Return the mixed-mode parameters of a file that scikit-rf has parsed, or None if nothing labels it so.

    Touchstone 2 has a keyword for the order of the modes. A Touchstone 1 file can name the order only in comments.
    """
    comments = "\n".join(re.findall(r"!.*", text))
    for ports in (_ports_from_keyword(file), _ports_from_assignment_table(comments), _ports_from_solver_names(file)):
        if len(set(ports)) == file.rank and _has_a_balanced_port(ports):
            return MixedMode(ports, file.s)
    return _mixed_mode_from_column_names(file, comments)


def _has_a_balanced_port(ports: list[ModalPort]) -> bool:
    return any(port.mode != "s" for port in ports)


def _ports_from_keyword(file: Any) -> list[ModalPort]:
    """Read [Mixed-Mode Order]. scikit-rf puts each differential mode at its pair's lower port."""
    modes = [mode.lower() for mode in file.port_modes]
    # Single-ended and differential modes are numbered in order. The n-th common mode belongs to the n-th differential.
    signal_modes = [mode for mode in modes if mode != "c"]
    signal_numbers = itertools.count(1)
    balanced_numbers = (number for number, mode in enumerate(signal_modes, 1) if mode == "d")
    return [ModalPort(mode, next(balanced_numbers, 0) if mode == "c" else next(signal_numbers)) for mode in modes]


def _ports_from_assignment_table(comments: str) -> list[ModalPort]:
    """Read the table that Rohde & Schwarz analysers write. Logical ports are numbered in the order of its rows."""
    rows = sorted(_ASSIGNMENT.findall(comments), key=lambda row: int(row[0]))
    test_ports = list(dict.fromkeys(test_port for _, _, test_port in rows))
    return [ModalPort(mode.lower() or "s", test_ports.index(test_port) + 1) for _, mode, test_port in rows]


def _ports_from_solver_names(file: Any) -> list[ModalPort]:
    """Read the names that a field solver gives its ports, such as Diff1 and Comm1."""
    matches = [_PORT_NAME.fullmatch(name.strip()) for name in file.port_names or ()]
    return [ModalPort((match[1] or match[3]).lower(), int(match[2] or match[4])) for match in matches if match]


def _mixed_mode_from_column_names(file: Any, comments: str) -> MixedMode | None:
    """Read the order of the parameters from comments that name the columns.

    The last run of names that has every parameter once is used, since notes on the calibration may name some before it.
    """
    parameter_count = file.rank**2
    if file.parameter != "s" or file.s_flat.shape[1] != parameter_count:
        return None
    mentions = [_output_and_source(match) for match in _PARAMETER.finditer(comments)]
    names = [name for name, _ in itertools.groupby(mentions)]  # the real and the imaginary column repeat each name
    for start in range(len(names) - parameter_count, -1, -1):
        columns = names[start : start + parameter_count]
        ports = sorted({output for output, _ in columns}, key=lambda port: (port.number, port.mode))
        first_output, first_source = columns[0]
        starts_with_a_reflection = first_output == first_source
        is_whole = len(ports) == file.rank and set(columns) == set(itertools.product(ports, ports))
        if starts_with_a_reflection and is_whole and _has_a_balanced_port(ports):
            column_indices = [columns.index(name) for name in itertools.product(ports, ports)]
            return MixedMode(ports, file.s_flat[:, np.reshape(column_indices, (file.rank, file.rank))])
    return None


def _output_and_source(match: re.Match[str]) -> tuple[ModalPort, ModalPort]:
    if match[1]:  # as in Sdd21
        output_mode, source_mode, output, source = match.group(1, 2, 3, 4)
    else:  # as in Sd2d1
        output_mode, output, source_mode, source = match.group(5, 6, 7, 8)
    return ModalPort(output_mode.lower(), int(output)), ModalPort(source_mode.lower(), int(source))
