"""The FPGAs that a core is measured against, from their makers' product tables."""

from typing import NamedTuple


class Device(NamedTuple):
    name: str
    order_code: str  # one package and speed grade, for the vendor's tool
    luts: int
    ffs: int
    dsps: int
    dies: int = 1
    boundary_wires: int = 0  # between two dies
    highest_dac_gsa: float = 0  # of an RFSoC's converters

    @property
    def capacity(self) -> dict[str, int]:
        return {"luts": self.luts, "ffs": self.ffs, "dsps": self.dsps}


_RFSOC = 425_280, 850_560, 4272
# UltraScale+, by the name that `hardware.device` gives.
DEVICES = {
    "xcvu13p": Device("VU13P", "xcvu13p-fhgb2104-2-e", 1_728_000, 3_456_000, 12_288, 4, 23_040),
    "xcvu9p": Device("VU9P", "xcvu9p-flga2104-2L-e", 1_182_240, 2_364_480, 6840, 3, 17_280),
    "xczu28dr": Device("XCZU28DR", "xczu28dr-ffvg1517-2-e", *_RFSOC, highest_dac_gsa=6.554),
    "xczu48dr": Device("XCZU48DR", "xczu48dr-fsvg1517-2-e", *_RFSOC, highest_dac_gsa=9.85),
    "xczu49dr": Device("XCZU49DR", "xczu49dr-ffvf1760-2-e", *_RFSOC, highest_dac_gsa=9.85),
}
DEFAULT_DEVICE = "xcvu13p"
# What `synth` measures against in the other families.
OTHER_FAMILIES = {
    "xc7": Device("7VX690T", "xc7vx690tffg1761-2", 433_200, 866_400, 3600),
    "ecp5": Device("ECP5-85", "LFE5U-85F-8BG381C", 83_640, 83_640, 156),
}
