"""Choose which of a Touchstone file's S-parameters, or which combination of them, is the signal's path.

The user may name it after the file's name, as in board.s4p:S31. Otherwise the strongest path is taken, if that is
clear. Here `s` is always frequencies × outputs × inputs, a path is a complex value for each frequency, and `where` is
the start of a message.
"""

import itertools
import re
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.files.touchstone_ports import MixedMode, parameter_name

_Ports = tuple[int, ...]


class _Route(NamedTuple):
    """The two ends of a path.

    Each end is one port, or a differential pair with its positive port first. Ports are counted from 1.
    """

    inputs: _Ports
    outputs: _Ports


# By the number of ports, the inputs and outputs that makers use. The most usual comes first.
_USUAL_ENDS: dict[int, list[tuple[_Ports, _Ports]]] = {
    2: [((1,), (2,)), ((2,), (1,))],
    3: [((1,), (2, 3)), ((1, 2), (3,)), ((1, 3), (2,)), ((2, 3), (1,)), ((3,), (1, 2)), ((2,), (1, 3))],
    4: [((1, 3), (2, 4)), ((1, 2), (3, 4)), ((1, 4), (2, 3)), ((2, 4), (1, 3)), ((3, 4), (1, 2)), ((2, 3), (1, 4))],
}
# A less usual path wins only if it is stronger by this ratio, because a passive part is as strong backwards.
_CLEARLY_STRONGER_RATIO = 1.25
_COMPARED_GHZ = 20  # the two lines of a pair are compared up to here, which covers the band of a 32 GBd signal
_MAX_IMBALANCE = 0.25  # half the lines' difference over their mean, which is about 7 ps of skew
_MAX_SHAPE_ERROR = 0.03  # the relative rms difference, apart from a gain, up to which two responses are the same
_ROUTE_FORMS = "S21 for one parameter, 13-24 for the pair of ports 1 and 3 to the pair 2 and 4, or Sdd21"


def mixed_mode_path(network: MixedMode, name: str | None, where: str) -> Array:
    """Return the named parameter of a file that is labelled as mixed-mode, or else its only transmission."""
    ports = network.ports
    parameters = {
        parameter_name(ports[output], ports[source]): network.s[:, output, source]
        for source, output in itertools.permutations(range(len(ports)), 2)
    }
    signal_ports = [port for port in ports if port.mode != "c"]
    differential_ports = [port for port in ports if port.mode == "d"]
    end_ports = differential_ports if len(differential_ports) == 2 else signal_ports
    end_ports = sorted(end_ports, key=lambda port: port.number)
    choices = [parameter_name(output, source) for source, output in itertools.permutations(end_ports, 2)]
    if not choices:
        raise InputError(f"{where} holds only the reflections of one balanced port: measure the path through it.")
    if name and name.capitalize() in parameters:
        return parameters[name.capitalize()]
    if name or len(choices) > 2:
        raise InputError(
            f"{where} is mixed-mode, and its paths include {', '.join(choices[:6])}: name one of them after the "
            f"file's name and a colon, as in :{choices[0]}."
        )
    strongest = choices[_index_of_strongest([parameters[choice] for choice in choices])]
    if strongest != choices[0]:
        warn([f"{where} is read as {strongest}, which is clearly stronger than {choices[0]}."])
    return parameters[strongest]


def unlabelled_path(frequency_ghz: Array, s: Array, name: str | None, where: str) -> Array:
    """Return the named path of a file with no mixed-mode label, or else its strongest path if that is clear."""
    port_count = s.shape[1]
    if port_count == 1:
        raise InputError(f"{where} has 1 port, so it holds a reflection and no path: measure S21 with two ports.")
    if name and name.lower() != "sdd21":  # Sdd21 does not say which ports are the pairs
        return _transmission(s, _parse_route(name, port_count, where))
    if port_count not in _USUAL_ENDS:
        raise InputError(
            f"{where} has {port_count} ports, so it holds several paths: name one after the file's name and a colon, "
            "as in :S21, or :13-24 for the pair of ports 1 and 3 to the pair 2 and 4."
        )
    routes = [_Route(inputs, outputs) for inputs, outputs in _USUAL_ENDS[port_count]]
    route = routes[_index_of_strongest([_transmission(s, route) for route in routes])]
    if port_count > 2:
        _check_is_a_pair(frequency_ghz, s, route, where)
    if route != _Route((1,), (2,)):
        ports_read = f"from {_describe_end(route.inputs)} to {_describe_end(route.outputs)}"
        remedy = f"To confirm that, end the file's name with :{_route_name(route)}."
        warn([f"{where} is read {ports_read}, which is its strongest path. {remedy}"])
    return _transmission(s, route)


def _parse_route(name: str, port_count: int, where: str) -> _Route:
    """Return the route that the user's name stands for. Refuse one that is no path through this file."""
    route = _match_route(name)
    if route is None or not all(len(end) in (1, 2) for end in route):
        raise InputError(f"{where} has no path {name!r:.40}: after the colon, write {_ROUTE_FORMS}.")
    ports = route.inputs + route.outputs
    if not all(1 <= port <= port_count for port in ports):
        raise InputError(f"{where} has {port_count} ports: name a path between ports 1 to {port_count}.")
    if len(set(ports)) < len(ports):
        raise InputError(f"{where} names a port twice, which is a reflection: name a path between different ports.")
    return route


def _match_route(name: str) -> _Route | None:
    """Parse S31 or 13-24. Where a port's number has two digits, underscores separate the ports, as in S12_1."""

    def parse_ports(digits: str) -> _Ports:
        numbers = digits.split("_") if "_" in name else list(digits)
        return tuple(int(number) for number in numbers if number)

    parameter = re.fullmatch(r"s([\d_]{2,9})", name, re.IGNORECASE)
    if parameter:
        ports = parse_ports(parameter[1])  # the output comes first
        return _Route(inputs=(ports[1],), outputs=(ports[0],)) if len(ports) == 2 else None
    ends = re.fullmatch(r"([\d_]{1,9})-([\d_]{1,9})", name)
    return _Route(inputs=parse_ports(ends[1]), outputs=parse_ports(ends[2])) if ends else None


def _index_of_strongest(paths: list[Array]) -> int:
    """Return the index of the first path that is not clearly weaker than the strongest.

    Paths are compared in the lower half of their frequencies, where a true signal path has not yet rolled off.
    """
    strengths = [float(np.median(np.abs(np.nan_to_num(path[: len(path) // 2 + 1])))) for path in paths]
    return next(
        index for index, strength in enumerate(strengths) if _CLEARLY_STRONGER_RATIO * strength >= max(strengths)
    )


def _check_is_a_pair(frequency_ghz: Array, s: Array, route: _Route, where: str) -> None:
    """Refuse a file whose two lines may be a differential and a common mode, if that would change the response.

    The lines of a single-ended pair are alike, and may couple strongly. Two modes differ, and hardly couple.
    """
    max_ghz = max(_COMPARED_GHZ, np.quantile(frequency_ghz, 0.1))  # at least a tenth of the sweep
    s = np.nan_to_num(s[frequency_ghz <= max_ghz])
    # A line is the single-ended path from one input port to one output port.
    lines = [_Route((source,), (output,)) for source in route.inputs for output in route.outputs]
    if len(lines) == 2:  # a balun, whose second line is inverted
        first, second = _transmission(s, lines[0]), -_transmission(s, lines[1])
        coupling = 0.0
    else:  # the stronger two are the lines themselves, and the other two are the coupling between them
        straight, crossed = [lines[0], lines[3]], [lines[1], lines[2]]
        lines, coupled_lines = sorted([straight, crossed], key=lambda pair: -_strength(s, pair))
        first, second = (_transmission(s, line) for line in lines)
        coupling = _strength(s, coupled_lines)
    max_difference = max(_MAX_IMBALANCE * float(np.linalg.norm(first + second)), coupling)
    are_alike = np.linalg.norm(first - second) <= max_difference
    stronger_line = max(lines, key=lambda line: _strength(s, [line]))
    if are_alike or _are_proportional(_transmission(s, stronger_line), _transmission(s, route)):
        return
    names = [_route_name(line) for line in lines]
    raise InputError(
        f"{where} is ambiguous: {names[0]} and {names[1]} differ too much to be clearly the two lines of a pair, and "
        "no label says that they are its differential and common modes. Name the path after the file's name: "
        f":{_route_name(route)} if the file is single-ended, or :{names[0]} if that parameter is the path itself."
    )


def _strength(s: Array, routes: list[_Route]) -> float:
    """Return the sum of the routes' norms over frequency."""
    return sum(float(np.linalg.norm(_transmission(s, route))) for route in routes)


def _are_proportional(first: Array, second: Array) -> bool:
    """Return whether two paths differ only by a complex gain."""
    overlap = abs(np.vdot(first, second)) ** 2
    return bool(overlap >= (1 - _MAX_SHAPE_ERROR**2) * np.vdot(first, first).real * np.vdot(second, second).real)


def _transmission(s: Array, route: _Route) -> Array:
    """Return the path along a route. A pair of ports is driven, or read, in its differential mode."""

    def mode_vector(ports: _Ports) -> Array:
        signs = [1, -1] if len(ports) == 2 else [1]
        return np.array(signs) / np.sqrt(len(ports))

    submatrix = s[:, np.subtract(route.outputs, 1)][:, :, np.subtract(route.inputs, 1)]
    return mode_vector(route.outputs) @ submatrix @ mode_vector(route.inputs)


def _route_name(route: _Route) -> str:
    """Return a route as the user would name it, such as S21 or 13-24."""
    inputs, outputs = ("".join(map(str, ports)) for ports in route)
    return f"S{outputs}{inputs}" if len(inputs + outputs) == 2 else f"{inputs}-{outputs}"


def _describe_end(ports: _Ports) -> str:
    return f"port {ports[0]}" if len(ports) == 1 else f"the pair of ports {ports[0]} and {ports[1]}"
