"""Which of a Touchstone file's S-parameters is the signal's path. The user may name it, as in board.s4p:S31."""

import itertools
import re
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.files.touchstone_ports import MixedMode, parameter_name

_Ports = tuple[int, ...]


class _Route(NamedTuple):
    """Each end is one port or a differential pair with its positive port first. Ports are counted from 1."""

    inputs: _Ports
    outputs: _Ports


# By the number of ports, the inputs and outputs that makers use. The most usual comes first.
_USUAL_ENDS: dict[int, list[tuple[_Ports, _Ports]]] = {
    2: [((1,), (2,)), ((2,), (1,))],
    3: [((1,), (2, 3)), ((1, 2), (3,)), ((1, 3), (2,)), ((2, 3), (1,)), ((3,), (1, 2)), ((2,), (1, 3))],
    4: [((1, 3), (2, 4)), ((1, 2), (3, 4)), ((1, 4), (2, 3)), ((2, 4), (1, 3)), ((3, 4), (1, 2)), ((2, 3), (1, 4))],
}
_CLEARLY_STRONGER = 1.25  # a passive part is as strong backwards
_COMPARED_GHZ = 20  # the two lines of a pair are compared up to here, which covers the band of a 32 GBd signal
_MOST_IMBALANCE = 0.25  # half the lines' difference over their mean, which is about 7 ps of skew
_SAME_SHAPE = 0.03  # the rms difference of two responses, relative and apart from a gain
_FORMS = "S21 for one parameter, 13-24 for the pair of ports 1 and 3 to the pair 2 and 4, or Sdd21"


def mixed_mode_path(network: MixedMode, name: str | None, where: str) -> Array:
    """Return the named parameter of a file that is labelled as mixed-mode, or else its only transmission."""
    ports = network.ports
    parameters = {
        parameter_name(ports[output], ports[source]): network.s[:, output, source]
        for source, output in itertools.permutations(range(len(ports)), 2)
    }
    signal_ports = [port for port in ports if port.mode != "c"]
    differential_ports = [port for port in ports if port.mode == "d"]
    ends = differential_ports if len(differential_ports) == 2 else signal_ports
    ends = sorted(ends, key=lambda port: port.number)
    choices = [parameter_name(output, source) for source, output in itertools.permutations(ends, 2)]
    if not choices:
        raise InputError(f"{where} holds only the reflections of one balanced port: measure the path through it.")
    if name and name.capitalize() in parameters:
        return parameters[name.capitalize()]
    if name or len(choices) > 2:
        raise InputError(
            f"{where} is mixed-mode, and its paths include {', '.join(choices[:6])}: name one of them after the "
            f"file's name and a colon, as in :{choices[0]}."
        )
    strongest = choices[_first_of_the_strongest([parameters[choice] for choice in choices])]
    if strongest != choices[0]:
        warn([f"{where} is read as {strongest}, which is clearly stronger than {choices[0]}."])
    return parameters[strongest]


def unlabelled_path(ghz: Array, s: Array, name: str | None, where: str) -> Array:
    """Return the named path of a file with no mixed-mode label, or else its strongest path if that is clear."""
    port_count = s.shape[1]
    if port_count == 1:
        raise InputError(f"{where} has 1 port, so it holds a reflection and no path: measure S21 with two ports.")
    if name and name.lower() != "sdd21":
        return _transmission(s, _named_route(name, port_count, where))
    if port_count not in _USUAL_ENDS:
        raise InputError(
            f"{where} has {port_count} ports, so it holds several paths: name one after the file's name and a colon, "
            "as in :S21, or :13-24 for the pair of ports 1 and 3 to the pair 2 and 4."
        )
    routes = [_Route(*ends) for ends in _USUAL_ENDS[port_count]]
    route = routes[_first_of_the_strongest([_transmission(s, route) for route in routes])]
    if port_count > 2:
        _check_is_a_pair(ghz, s, route, where)
    if route != _Route((1,), (2,)):
        ports_read = f"from {_in_words(route.inputs)} to {_in_words(route.outputs)}"
        cure = f"To confirm that, end the file's name with :{_name_of(route)}."
        warn([f"{where} is read {ports_read}, which is its strongest path. {cure}"])
    return _transmission(s, route)


def _named_route(name: str, port_count: int, where: str) -> _Route:
    """Parse S31 or 13-24. Where a port's number has two digits, underscores separate the ports, as in S12_1."""

    def ports_in(digits: str) -> _Ports:
        return tuple(int(port) for port in (digits.split("_") if "_" in name else digits) if port)

    route = _Route((), ())
    if parameter := re.fullmatch(r"s([\d_]{2,9})", name, re.IGNORECASE):
        ports = ports_in(parameter[1])
        route = _Route(ports[1:2], ports[:1]) if len(ports) == 2 else route
    elif ends := re.fullmatch(r"([\d_]{1,9})-([\d_]{1,9})", name):
        route = _Route(ports_in(ends[1]), ports_in(ends[2]))
    if not all(len(end) in (1, 2) for end in route):
        raise InputError(f"{where} has no path {name!r:.40}: after the colon, write {_FORMS}.")
    ports = route.inputs + route.outputs
    if not all(1 <= port <= port_count for port in ports):
        raise InputError(f"{where} has {port_count} ports: name a path between ports 1 to {port_count}.")
    if len(set(ports)) < len(ports):
        raise InputError(f"{where} names a port twice, which is a reflection: name a path between different ports.")
    return route


def _first_of_the_strongest(paths: list[Array]) -> int:
    """Compare paths in the lower half of their frequencies, where a path still passes what it is given."""
    strengths = [float(np.median(np.abs(np.nan_to_num(path[: len(path) // 2 + 1])))) for path in paths]
    return next(index for index, strength in enumerate(strengths) if _CLEARLY_STRONGER * strength >= max(strengths))


def _check_is_a_pair(ghz: Array, s: Array, route: _Route, where: str) -> None:
    """Refuse a file whose two lines may be a differential and a common mode, if that would change the response.

    The lines of a single-ended pair are alike, and may couple strongly. Two modes differ, and hardly couple.
    """
    s = np.nan_to_num(s[ghz <= max(_COMPARED_GHZ, np.quantile(ghz, 0.1))])
    lines = [_Route((source,), (output,)) for source in route.inputs for output in route.outputs]
    if len(lines) == 2:  # a balun, whose second line is inverted
        first, second = _transmission(s, lines[0]), -_transmission(s, lines[1])
        coupling = 0.0
    else:
        straight, crossed = [lines[0], lines[3]], [lines[1], lines[2]]
        lines, coupled_lines = sorted([straight, crossed], key=lambda pair: -_size(s, pair))
        first, second = (_transmission(s, line) for line in lines)
        coupling = _size(s, coupled_lines)
    are_alike = np.linalg.norm(first - second) <= max(_MOST_IMBALANCE * float(np.linalg.norm(first + second)), coupling)
    stronger = max(lines, key=lambda line: _size(s, [line]))
    if are_alike or _have_one_shape(_transmission(s, stronger), _transmission(s, route)):
        return
    names = [_name_of(line) for line in lines]
    raise InputError(
        f"{where} is ambiguous: {names[0]} and {names[1]} differ too much to be clearly the two lines of a pair, and "
        "no label says that they are its differential and common modes. Name the path after the file's name: "
        f":{_name_of(route)} if the file is single-ended, or :{names[0]} if that parameter is the path itself."
    )


def _size(s: Array, routes: list[_Route]) -> float:
    return sum(float(np.linalg.norm(_transmission(s, route))) for route in routes)


def _have_one_shape(first: Array, second: Array) -> bool:
    overlap = abs(np.vdot(first, second)) ** 2
    return bool(overlap >= (1 - _SAME_SHAPE**2) * np.vdot(first, first).real * np.vdot(second, second).real)


def _transmission(s: Array, route: _Route) -> Array:
    def weights(ports: _Ports) -> Array:
        return np.array([1, -1][: len(ports)]) / np.sqrt(len(ports))

    between = s[:, np.subtract(route.outputs, 1)][:, :, np.subtract(route.inputs, 1)]
    return weights(route.outputs) @ between @ weights(route.inputs)


def _name_of(route: _Route) -> str:
    inputs, outputs = ("".join(map(str, ports)) for ports in route)
    return f"S{outputs}{inputs}" if len(inputs + outputs) == 2 else f"{inputs}-{outputs}"


def _in_words(ports: _Ports) -> str:
    return f"port {ports[0]}" if len(ports) == 1 else f"the pair of ports {ports[0]} and {ports[1]}"
