"""Which die each group of nodes lies on, so that the fullest die is least full."""

import itertools
from collections.abc import Hashable, Mapping
from typing import NamedTuple

_LUTS_A_WIRE = 4  # what a wire at the busiest boundary is worth, in LUTs of the fullest die


class Route(NamedTuple):
    """Groups that the data passes in turn, from the first die and back to it. They may lie on any dies."""

    luts: dict[Hashable, float]  # by group, for one lane
    wires: tuple[float, ...]  # into the first, between each two, and out of the last


class Row(NamedTuple):
    """Groups that lie along the dies in their order."""

    luts: Mapping[Hashable, float]
    pinned: int  # so many of them stay on the first die
    beside_luts: float  # what else the first die holds


class FloorPlan:
    """Every stage's `routes` are known first. The stage that has the row then calls `share_out`."""

    def __init__(self, dies: int) -> None:
        self.dies = dies
        self.routes: list[Route] = []
        self._die_of: dict[Hashable, int] = {None: 0}

    def die_of(self, group: Hashable) -> int:
        return self._die_of[group]

    def share_out(self, row: Row) -> None:
        options = itertools.product(*(_placings(len(route.luts), self.dies) for route in self.routes))
        _, best = min((self._tried(row, placings) for placings in options), key=lambda tried: tried[0])
        self._die_of |= best

    def _tried(self, row: Row, placings: tuple[tuple[int, ...], ...]) -> tuple[float, dict[Hashable, int]]:
        """The price of the routes on those dies with the row around them, and each group's die."""
        taken = [row.beside_luts] + [0.0] * (self.dies - 1)
        wires = [0.0] * self.dies
        die_of = {}
        for route, dies in zip(self.routes, placings, strict=True):
            for (group, luts), die in zip(route.luts.items(), dies, strict=True):
                die_of[group] = die
                taken[die] += luts
            for ends, count in zip(itertools.pairwise((0, *dies, 0)), route.wires, strict=True):
                for boundary in range(min(ends), max(ends)):
                    wires[boundary] += count
        in_order = _fill_evenly(row, taken)
        for group, die in in_order.items():
            taken[die] += row.luts[group]
        return max(taken) + _LUTS_A_WIRE * max(wires), die_of | in_order


def _placings(groups: int, dies: int) -> list[tuple[int, ...]]:
    """A route on one die, or cut once between two neighbours."""
    pairs = [(die, other) for die in range(dies) for other in (die - 1, die + 1) if 0 <= other < dies]
    cut = [(die,) * count + (other,) * (groups - count) for die, other in pairs for count in range(1, groups)]
    return [(die,) * groups for die in range(dies)] + cut


def _fill_evenly(row: Row, taken: list[float]) -> dict[Hashable, int]:
    """By bisection, for the lowest limit on a die's LUTs that the row fits under."""
    low = 0.0
    high = taken[0] + sum(row.luts.values()) + 1
    for _ in range(30):
        middle = (low + high) / 2
        if _fill(row, taken, middle) is None:
            low = middle
        else:
            high = middle
    return _fill(row, taken, high) or {}


def _fill(row: Row, taken: list[float], limit: float) -> dict[Hashable, int] | None:
    die = 0
    load = taken[0]
    die_of = {}
    for index, (group, luts) in enumerate(row.luts.items()):
        while load + luts > limit and index >= row.pinned and load:
            die += 1
            if die == len(taken):
                return None
            load = taken[die]
        die_of[group] = die
        load += luts
    return die_of
