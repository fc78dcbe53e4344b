"""Which die each group of nodes lies on, so that the fullest die is least full and none runs out of DSPs."""

import itertools
import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

_LUTS_A_WIRE = 4  # what a wire at the busiest boundary is worth, in LUTs of the fullest die
_ROUTES_WIRES = 0.45  # of a boundary's own: the row's are not counted here
_FULLEST_DSPS = 0.995  # of a die's own, since a few are in no group


@dataclass(frozen=True)
class Load:
    """For one lane."""

    luts: float = 0.0
    dsps: float = 0.0

    def __add__(self, other: "Load") -> "Load":
        return Load(self.luts + other.luts, self.dsps + other.dsps)

    def __mul__(self, factor: float) -> "Load":
        return Load(self.luts * factor, self.dsps * factor)

    def exceeds(self, limit: "Load") -> bool:
        return self.luts > limit.luts or self.dsps > limit.dsps


class Route(NamedTuple):
    """Groups that the data passes in turn, from the first die and back to it. They may lie on any dies."""

    loads: dict[Hashable, Load]  # by group
    wires: tuple[float, ...]  # into the first, between each two, and out of the last

    def ending_with(self, more: Load) -> "Route":
        *_, last = self.loads
        return self._replace(loads=self.loads | {last: self.loads[last] + more})


class GroupRow(NamedTuple):
    """Groups that lie along the dies in their order."""

    loads: Mapping[Hashable, Load]
    pinned: int  # so many of them stay on the first die, if its DSPs allow
    beside: Load  # what else the first die holds
    wires_if_unpinned: float = 0.0  # back to the first die, if only the first group stays there


class DieCapacity(NamedTuple):
    """For one lane."""

    die_dsps: float = math.inf
    boundary_wires: float = math.inf


class FloorPlan:
    """Every stage's `routes` are known first. The stage that has the row then calls `share_out`."""

    def __init__(self, dies: int, room: DieCapacity) -> None:
        self.dies = dies
        self.routes: list[Route] = []
        self._room = room
        self._die_of: dict[Hashable, int] = {None: 0}

    def die_of(self, group: Hashable) -> int:
        return self._die_of[group]

    def share_out(self, row: GroupRow) -> None:
        options = list(itertools.product(*(_placings(len(route.loads), self.dies) for route in self.routes)))
        loosened = row._replace(pinned=1)
        # Each is tried only if the one before has no room. The last always has.
        for attempt, room in ((row, self._room), (loosened, self._room), (row, DieCapacity())):
            tried = (self._tried(attempt, placings, room) for placings in options)
            price, best = min(tried, key=lambda each: each[0])
            if price < math.inf:
                break
        self._die_of |= best

    def _tried(
        self, row: GroupRow, placings: tuple[tuple[int, ...], ...], room: DieCapacity
    ) -> tuple[float, dict[Hashable, int]]:
        """The price of the routes on those dies with the row around them, and each group's die."""
        taken = [row.beside] + [Load()] * (self.dies - 1)
        wires = [row.wires_if_unpinned * (row.pinned == 1)] + [0.0] * (self.dies - 1)
        die_of = {}
        for route, dies in zip(self.routes, placings, strict=True):
            for (group, load), die in zip(route.loads.items(), dies, strict=True):
                die_of[group] = die
                taken[die] += load
            for ends, count in zip(itertools.pairwise((0, *dies, 0)), route.wires, strict=True):
                for boundary in range(min(ends), max(ends)):
                    wires[boundary] += count
        most_dsps = _FULLEST_DSPS * room.die_dsps
        in_order = _fill_evenly(row, taken, most_dsps)
        if in_order is None or max(wires) > _ROUTES_WIRES * room.boundary_wires:
            return math.inf, {}
        for group, die in in_order.items():
            taken[die] += row.loads[group]
        if max(load.dsps for load in taken) > most_dsps:
            return math.inf, {}
        return max(load.luts for load in taken) + _LUTS_A_WIRE * max(wires), die_of | in_order


def _placings(groups: int, dies: int) -> list[tuple[int, ...]]:
    """A route on one die, or cut once between two neighbours."""
    pairs = [(die, other) for die in range(dies) for other in (die - 1, die + 1) if 0 <= other < dies]
    cut = [(die,) * count + (other,) * (groups - count) for die, other in pairs for count in range(1, groups)]
    return [(die,) * groups for die in range(dies)] + cut


def _fill_evenly(row: GroupRow, taken: list[Load], most_dsps: float) -> dict[Hashable, int] | None:
    """By bisection, for the lowest limit on a die's LUTs that the row fits under."""
    low = 0.0
    high = max(load.luts for load in taken) + sum(load.luts for load in row.loads.values()) + 1
    if _fill(row, taken, Load(high, most_dsps)) is None:
        return None
    for _ in range(30):
        middle = (low + high) / 2
        if _fill(row, taken, Load(middle, most_dsps)) is None:
            low = middle
        else:
            high = middle
    return _fill(row, taken, Load(high, most_dsps))


def _fill(row: GroupRow, taken: list[Load], limit: Load) -> dict[Hashable, int] | None:
    die = 0
    load = taken[0]
    die_of = {}
    for index, (group, own) in enumerate(row.loads.items()):
        while (load + own).exceeds(limit) and index >= row.pinned and load.luts:
            die += 1
            if die == len(taken):
                return None
            load = taken[die]
        die_of[group] = die
        load += own
    return die_of
