"""What each port of a Touchstone file is: single-ended, or the differential or common mode of a balanced port."""

import itertools
import re
from typing import Any, NamedTuple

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
    number: int


class MixedMode(NamedTuple):
    """The S-parameters of a file that says that it is mixed-mode."""

    ports: list[ModalPort]
    s: Array  # frequencies × outputs × inputs, in the order of `ports`


def parameter_name(output: ModalPort, source: ModalPort) -> str:
    """Return the usual name of a mixed-mode parameter, such as Sdd21."""
    return f"S{output.mode}{source.mode}{output.number}{source.number}"


def mixed_mode_of(file: Any, text: str) -> MixedMode | None:
    """Return the mixed-mode parameters of a file that scikit-rf has parsed, or None if nothing labels it so.

    Touchstone 2 has a keyword for the order of the modes. A Touchstone 1 file can name the order only in comments.
    """
    comments = "\n".join(re.findall(r"!.*", text))
    for ports in (_keyword_ports(file), _assigned_ports(comments), _solver_ports(file)):
        if len(set(ports)) == file.rank and _has_a_balanced_port(ports):
            return MixedMode(ports, file.s)
    return _from_column_names(file, comments)


def _has_a_balanced_port(ports: list[ModalPort]) -> bool:
    return any(port.mode != "s" for port in ports)


def _keyword_ports(file: Any) -> list[ModalPort]:
    """Number the ports of [Mixed-Mode Order]. scikit-rf puts each differential mode at its pair's lower port."""
    ports = []
    next_number = itertools.count(1)
    modes = [mode.lower() for mode in file.port_modes]
    numbers = [0 if mode == "c" else next(next_number) for mode in modes]
    balanced_numbers = iter([number for mode, number in zip(modes, numbers, strict=True) if mode == "d"])
    for mode, number in zip(modes, numbers, strict=True):
        ports.append(ModalPort(mode, number or next(balanced_numbers, 0)))
    return ports


def _assigned_ports(comments: str) -> list[ModalPort]:
    """Read the table that Rohde & Schwarz analysers write. Logical ports are numbered in the order of its rows."""
    rows = sorted(_ASSIGNMENT.findall(comments), key=lambda row: int(row[0]))
    test_ports = list(dict.fromkeys(test_port for _, _, test_port in rows))
    return [ModalPort(mode.lower() or "s", test_ports.index(test_port) + 1) for _, mode, test_port in rows]


def _solver_ports(file: Any) -> list[ModalPort]:
    matches = [_PORT_NAME.fullmatch(name.strip()) for name in file.port_names or ()]
    return [ModalPort((match[1] or match[3]).lower(), int(match[2] or match[4])) for match in matches if match]


def _from_column_names(file: Any, comments: str) -> MixedMode | None:
    """Use the last run of names that has every parameter once. Notes on the calibration may name some before it."""
    count = file.rank**2
    if file.parameter != "s" or file.s_flat.shape[1] != count:
        return None
    # The real and the imaginary column each repeat the name.
    names = [name for name, _ in itertools.groupby(map(_output_and_source, _PARAMETER.finditer(comments)))]
    for start in range(len(names) - count, -1, -1):
        columns = names[start : start + count]
        ports = sorted({output for output, _ in columns}, key=lambda port: (port.number, port.mode))
        starts_with_a_reflection = columns[0][0] == columns[0][1]
        is_whole = len(ports) == file.rank and set(columns) == set(itertools.product(ports, ports))
        if starts_with_a_reflection and is_whole and _has_a_balanced_port(ports):
            order = [[columns.index((output, source)) for source in ports] for output in ports]
            return MixedMode(ports, file.s_flat[:, order])
    return None


def _output_and_source(match: re.Match[str]) -> tuple[ModalPort, ModalPort]:
    output_mode, source_mode, output, source = match.group(1, 2, 3, 4) if match[1] else match.group(5, 7, 6, 8)
    return ModalPort(output_mode.lower(), int(output)), ModalPort(source_mode.lower(), int(source))
