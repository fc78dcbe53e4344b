"""Whether a core is likely to fit a VU13P and to cross its dies, by the block graph's count."""

from fiberdpd.hdl.blocks.datapath import Cost, Datapath
from fiberdpd.hdl.graph.dies import crossing_wires

DIES, DIE_LUTS, DIE_FFS, DIE_DSPS, BOUNDARY_WIRES = 4, 432_000, 864_000, 3072, 23_040
_FULLEST = 0.7  # of LUTs, flip-flops or wires: beyond it, a design seldom routes at full speed


def die_figures(datapath: Datapath) -> dict[str, list[int]]:
    return {
        "estimated_die_luts": [datapath.cost_on(die).luts for die in range(datapath.dies)],
        "estimated_die_crossings": crossing_wires(datapath.network, datapath.dies),
    }


def fitting_warnings(datapath: Datapath) -> list[str]:
    def excess(cost: Cost, dies: int) -> str | None:
        shares = {"LUTs": cost.luts / DIE_LUTS, "flip-flops": cost.ffs / DIE_FFS, "DSPs": cost.dsps / DIE_DSPS}
        over = [
            f"{share / dies:.0%} of the {name}"
            for name, share in shares.items()
            if share / dies > (1 if name == "DSPs" else _FULLEST)
        ]
        return " and ".join(over) or None

    if over := excess(datapath.cost, DIES):
        return [
            f"the core takes about {over} of a VU13P, and is unlikely to fit: beyond {_FULLEST:.0%} a device seldom "
            "routes. Lower the predistorter's budget, or hardware.lanes."
        ]
    found = []
    for die in range(datapath.dies):
        if over := excess(datapath.cost_on(die), 1):
            cure = f"set hardware.dies = {DIES}" if datapath.dies < DIES else "lower the predistorter's budget"
            if datapath.cost_on(die).dsps > DIE_DSPS and (datapath.model.tables.near_lags or 0) > 1:
                cure = f"set predistorter.near_lags = 1 and hardware.dies = {DIES}"
            found.append(
                f"die {die} would take about {over} of one die of a VU13P, and is unlikely to fit there: {cure}."
            )
    if (wires := max(crossing_wires(datapath.network, datapath.dies), default=0)) > _FULLEST * BOUNDARY_WIRES:
        found.append(
            f"{wires:,} wires cross between two dies, where a VU13P has {BOUNDARY_WIRES:,}, and they are unlikely to "
            "route: use the pyramid scheme, or fewer hardware.lanes."
        )
    return found
