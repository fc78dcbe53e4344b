"""Warn where a core is unlikely to fit its device or to cross its dies, by the block graph's count."""

from collections import Counter
from collections.abc import Iterator

from fiberdpd.hdl.graph.dies import crossing_wires
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model.design.devices import Device

# Beyond these shares, a design seldom routes at full speed. One die may be fuller than the mean.
_FULLEST = 0.7
_FULLEST_DIE = 0.78
_NAMES = {"luts": "LUTs", "ffs": "flip-flops", "dsps": "DSPs"}


def device_dies(datapath: Datapath) -> list[list[int]]:
    """Return the core's die modules on each used die of the device. There may be more modules than dies."""
    count = min(datapath.dies, datapath.hardware.fpga.dies)
    return [
        [module for module in range(datapath.dies) if module * count // datapath.dies == die] for die in range(count)
    ]


def fitting_warnings(datapath: Datapath) -> list[str]:
    device = datapath.hardware.fpga
    found = []
    asked = datapath.hardware.dies or 1
    if asked > device.dies:
        found.append(
            f"hardware.dies is {asked}, and a {device.name} has {device.dies}, so the constraints put neighbouring "
            f"modules on one die: set hardware.dies = {device.dies}."
        )
    over = _excess(vars(datapath.cost), device, 1, _FULLEST)
    if over:
        return [
            *found,
            f"the core takes about {over} of a {device.name}, and is unlikely to fit: beyond {_FULLEST:.0%} a device "
            "seldom routes. Lower the predistorter's budget, or hardware.lanes.",
        ]
    return [*found, *_die_warnings(datapath, device)]


def _die_warnings(datapath: Datapath, device: Device) -> Iterator[str]:
    for die, modules in enumerate(device_dies(datapath)):
        cost = sum((Counter(vars(datapath.cost_on(module))) for module in modules), Counter[str]())
        over = _excess(cost, device, device.dies, _FULLEST_DIE)
        if over:
            cure = (
                f"set hardware.dies = {device.dies}"
                if datapath.dies < device.dies
                else "lower the predistorter's budget"
            )
            if cost["dsps"] > device.dsps / device.dies and (datapath.model.tables.near_lags or 0) > 1:
                cure = f"set predistorter.near_lags = 1 and hardware.dies = {device.dies}"
            yield (
                f"die {die} would take about {over} of one die of a {device.name}, and is unlikely to fit there: "
                f"{cure}."
            )
    wires = max(crossing_wires(datapath.network, datapath.dies), default=0)
    if wires > _FULLEST * device.boundary_wires:
        yield (
            f"{wires:,} wires cross between two dies, where a {device.name} has {device.boundary_wires:,}, and they "
            "are unlikely to route: use the pyramid scheme, or fewer hardware.lanes."
        )


def _excess(cost: dict[str, int], device: Device, dies: int, fullest: float) -> str:
    """Name what is too much for one of so many equal dies. DSPs stand in their own columns, and may all be used."""
    shares = {resource: cost[resource] * dies / total for resource, total in device.capacity.items()}
    return " and ".join(
        f"{share:.0%} of the {_NAMES[resource]}"
        for resource, share in shares.items()
        if share > (1 if resource == "dsps" else fullest)
    )
