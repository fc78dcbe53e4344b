"""The record that `synthesise` returns.

Its fields are also the names in the JSON that `fiberdpd synth` prints.
"""

import attrs

from fiberdpd.common.records import Record


@attrs.frozen(slots=False, kw_only=True)
class Synthesis(Record):
    """The resources and the timing of a core on one FPGA family, as Yosys and nextpnr find them.

    The fields have the names that `fiberdpd synth --json` prints. Those from `lut_levels` to `worst_path_signals` are
    only for the AMD targets. Their clock is an estimate, which is the same for every part and speed grade of a family.
    For "xc7" it has the delays of an Artix-7, so a Kintex-7 or a Virtex-7 is faster.
    """

    target: str  # "xcup", "xc7" or "ecp5"
    device: str  # the part that `share_of_device` refers to
    lanes: int  # symbol pairs per clock
    fmax_mhz: float | None  # the highest clock after placing and routing, which only ecp5 has
    luts: int  # including shift registers and LUT memory
    ffs: int  # flip-flops
    dsps: int  # DSP slices, or the ECP5's multipliers
    block_rams: int  # in blocks of 18 kbit
    lut_levels: int | None = None  # the most LUTs on a path between two registers, of either clock
    max_fanout: int | None = None  # the most pins that any net but a clock drives
    max_fanout_net: str | None = None  # the name of that net
    die_luts: list[int] | None = None  # the LUTs on each die
    die_ffs: list[int] | None = None  # the flip-flops on each die
    die_dsps: list[int] | None = None  # the DSP slices on each die
    die_crossings: list[int] | None = None  # the wires at each boundary between dies
    estimated_clock_mhz: float | None = None  # the streams' limit, from cell delays and an allowance for each net
    worst_path_ns: float | None = None  # the period of that clock
    worst_path_module: str | None = None  # the one in which the slowest path ends
    worst_path_cells: list[str] | None = None  # the types of that path's cells, from its start
    worst_path_signals: list[str] | None = None  # its registers and named nets, each behind its instance's path
    speed_grade: int | None = None  # the ECP5's grade, if the core was placed
    note: str | None = None  # why the core was not placed
    yosys_version: str  # the counts differ a little between versions
    share_of_device: dict[str, float]  # the used share of "luts", "ffs" and "dsps", from 0 to 1

    def __repr__(self) -> str:
        parts = [f"{self.luts:,} LUTs", f"{self.ffs:,} flip-flops", f"{self.dsps:,} DSPs"]
        if self.lut_levels is not None:
            parts.append(f"{self.lut_levels} LUT levels")
        if self.estimated_clock_mhz is not None:
            parts.append(f"an estimated {self.estimated_clock_mhz:g} MHz")
        if self.fmax_mhz is not None:
            parts.append(f"{self.fmax_mhz:g} MHz")
        if self.note:
            parts.append(self.note)
        return f"<Synthesis for {self.device}: {', '.join(parts)}>"
