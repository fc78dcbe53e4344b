"""Warn where a core is unlikely to fit its FPGA, or to route between the FPGA's dies.

The counts are the block graph's estimates, so the warnings need no synthesis. They go into the manifest.
"""

from collections.abc import Mapping

from fiberdpd.hdl.graph.dies import crossing_wires
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model.design.devices import Device

# Beyond these shares of the resources, a design seldom routes at full speed. One die may be fuller than the mean.
# Higher limits would let such designs pass with no warning, and lower ones would warn of designs that do route.
_MAX_DEVICE_SHARE = 0.7
_MAX_DIE_SHARE = 0.78
_RESOURCE_NAMES = {"luts": "LUTs", "ffs": "flip-flops", "dsps": "DSPs"}


def modules_on_each_die(datapath: Datapath) -> list[list[int]]:
    """Return the numbers of the core's die modules, for each die of the device that is used.

    The core has one module for each of `hardware.dies`. If the device has fewer dies, neighbouring modules share one.
    """
    module_count = datapath.dies
    die_count = min(module_count, datapath.hardware.fpga.dies)
    modules_by_die: list[list[int]] = [[] for _ in range(die_count)]
    for module in range(module_count):
        modules_by_die[module * die_count // module_count].append(module)
    return modules_by_die


def capacity_warnings(datapath: Datapath) -> list[str]:
    """Return a warning for each way in which the core is too large for its device."""
    device = datapath.hardware.fpga
    warnings = []
    requested_dies = datapath.hardware.dies or 1
    if requested_dies > device.dies:
        warnings.append(
            f"hardware.dies is {requested_dies}, and a {device.name} has {device.dies}, so the constraints put "
            f"neighbouring modules on one die: set hardware.dies = {device.dies}."
        )

    cost = vars(datapath.cost)
    shares = {resource: cost[resource] / total for resource, total in device.capacity.items()}
    excess = _describe_excess(shares, _MAX_DEVICE_SHARE)
    if excess:
        warnings.append(
            f"the core takes about {excess} of a {device.name}, and is unlikely to fit: beyond {_MAX_DEVICE_SHARE:.0%} "
            "a device seldom routes. Lower the predistorter's budget, or hardware.lanes."
        )
    else:
        warnings += _full_die_warnings(datapath, device)
        warnings += _crossing_warnings(datapath, device)
    return warnings


def _full_die_warnings(datapath: Datapath, device: Device) -> list[str]:
    """Return a warning for each die that is too full."""
    warnings = []
    for die, modules in enumerate(modules_on_each_die(datapath)):
        module_costs = [vars(datapath.cost_on(module)) for module in modules]
        die_cost = {resource: sum(cost[resource] for cost in module_costs) for resource in device.capacity}
        # Each die is taken to have an equal part of the device's resources.
        shares = {resource: die_cost[resource] * device.dies / total for resource, total in device.capacity.items()}
        excess = _describe_excess(shares, _MAX_DIE_SHARE)
        if excess:
            warnings.append(
                f"die {die} would take about {excess} of one die of a {device.name}, and is unlikely to fit there: "
                f"{_full_die_remedy(datapath, device, die_cost['dsps'])}."
            )
    return warnings


def _full_die_remedy(datapath: Datapath, device: Device, dsps_on_die: int) -> str:
    """Say which key of the design to change, for a die that is too full."""
    has_too_many_dsps = dsps_on_die > device.dsps / device.dies
    if has_too_many_dsps and (datapath.model.tables.near_lags or 0) > 1:
        return f"set predistorter.near_lags = 1 and hardware.dies = {device.dies}"
    if datapath.dies < device.dies:
        return f"set hardware.dies = {device.dies}"
    return "lower the predistorter's budget"


def _crossing_warnings(datapath: Datapath, device: Device) -> list[str]:
    """Return a warning if the busiest boundary between two dies has too many wires."""
    wires = max(crossing_wires(datapath.network, datapath.dies), default=0)
    if wires <= _MAX_DEVICE_SHARE * device.boundary_wires:
        return []
    return [
        f"{wires:,} wires cross between two dies, where a {device.name} has {device.boundary_wires:,}, and they "
        "are unlikely to route: use the pyramid scheme, or fewer hardware.lanes."
    ]


def _describe_excess(share_by_resource: Mapping[str, float], max_share: float) -> str:
    """Name the resources whose share is too high, as in "85% of the LUTs". Return "" if there are none."""
    phrases = []
    for resource, share in share_by_resource.items():
        limit = 1 if resource == "dsps" else max_share  # DSPs stand in their own columns, and may all be used
        if share > limit:
            phrases.append(f"{share:.0%} of the {_RESOURCE_NAMES[resource]}")
    return " and ".join(phrases)
