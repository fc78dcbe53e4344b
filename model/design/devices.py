"""The FPGAs that a core can be made for, with figures from their makers' product tables.

Estimates and synthesis reports give a core's size as a share of one of these. The floor plan uses their dies.
"""

from typing import NamedTuple


class Device(NamedTuple):
    """An FPGA and its resources, counted over all of its dies."""

    name: str  # as messages show it
    order_code: str  # one package and speed grade, for the vendor's tool
    luts: int
    ffs: int
    dsps: int
    dies: int = 1
    boundary_wires: int = 0  # the wires between two neighbouring dies
    highest_dac_gsa: float = 0  # the top sample rate of an RFSoC's DACs; 0 for a device that has none

    @property
    def capacity(self) -> dict[str, int]:
        """The amount of each resource, by its name in estimates and reports."""
        return {"luts": self.luts, "ffs": self.ffs, "dsps": self.dsps}


def _rfsoc(name: str, order_code: str, *, highest_dac_gsa: float) -> Device:
    """Describe one of the RFSoCs below, which all have the same logic."""
    return Device(name, order_code, luts=425_280, ffs=850_560, dsps=4272, highest_dac_gsa=highest_dac_gsa)


# The UltraScale+ devices, by their names in `hardware.device`.
DEVICES = {
    "xcvu13p": Device(
        "VU13P", "xcvu13p-fhgb2104-2-e", luts=1_728_000, ffs=3_456_000, dsps=12_288, dies=4, boundary_wires=23_040
    ),
    "xcvu9p": Device(
        "VU9P", "xcvu9p-flga2104-2L-e", luts=1_182_240, ffs=2_364_480, dsps=6840, dies=3, boundary_wires=17_280
    ),
    "xczu28dr": _rfsoc("XCZU28DR", "xczu28dr-ffvg1517-2-e", highest_dac_gsa=6.554),
    "xczu48dr": _rfsoc("XCZU48DR", "xczu48dr-fsvg1517-2-e", highest_dac_gsa=9.85),
    "xczu49dr": _rfsoc("XCZU49DR", "xczu49dr-ffvf1760-2-e", highest_dac_gsa=9.85),
}
DEFAULT_DEVICE = "xcvu13p"

# The device that `synth` compares a core with in each other family.
OTHER_FAMILIES = {
    "xc7": Device("7VX690T", "xc7vx690tffg1761-2", luts=433_200, ffs=866_400, dsps=3600),
    "ecp5": Device("ECP5-85", "LFE5U-85F-8BG381C", luts=83_640, ffs=83_640, dsps=156),
}
