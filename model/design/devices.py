"""The FPGAs that a core can be made for, with their resources and their dies.

Estimates and synthesis reports give a core's size as a share of one of these. The floor plan uses their dies.

Most figures were read at second hand, and the table has not been checked against Vivado. These are their sources:

- LUTs and DSP slices are from Wikipedia's tables of Xilinx FPGAs. AMD's UG474 confirms the LUTs of Artix, Kintex and
  Virtex 7, and its XMP103 confirms Artix UltraScale+. Published designs confirm the devices of common boards.
- The wires between dies are published for the VU9P, VU13P, VU19P and VU37P. Any other device is taken to match the one
  whose dies it shares or adjoins.
- The DAC rate of generation 3 is from descriptions of boards with a ZU47DR or ZU48DR, and is also taken for the rest of
  that generation and for DFE. The rate of generations 1 and 2 is from MathWorks' documentation.
- Packages and grades are from Vivado's lists of parts, and from published projects. The grades of the VU31P, ZU42DR and
  ZU65DR are those of their nearest relatives.

Each die is taken to have an equal share of the device. On a device with HBM, each is taken to have only the DSP slices
of the die beside the memory.
"""

import math
import re
from typing import NamedTuple

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import one_line
from fiberdpd.model.design.part_numbers import series_7_part, ultrascale_plus_part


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
    family: str = "xcup"  # as Yosys names it: "xcup" for UltraScale+, "xc7" for the 7 series, or "ecp5"
    least_die_dsps: int = 0  # on the die that has the fewest, if the dies differ

    @property
    def capacity(self) -> dict[str, int]:
        """The amount of each resource, by its name in estimates and reports."""
        return {"luts": self.luts, "ffs": self.ffs, "dsps": self.dsps}

    @property
    def die_capacity(self) -> dict[str, float]:
        """The amount of each resource that every die has."""
        equal_part = {resource: count / self.dies for resource, count in self.capacity.items()}
        return equal_part | {"dsps": min(equal_part["dsps"], self.least_die_dsps or self.dsps)}

    def with_counts(self, luts: int = 0, ffs: int = 0, dsps: int = 0) -> "Device":
        """Return the device with other counts, where they are not 0. It keeps only the dies that the LUTs fill."""
        die = self.die_capacity
        dies = min(math.ceil((luts or self.luts) / die["luts"] - 1e-9), self.dies)
        least_die_dsps = round(die["dsps"]) if dies < self.dies else self.least_die_dsps
        resized = self._replace(luts=luts or self.luts, ffs=ffs or self.ffs, dsps=dsps or self.dsps)
        return resized._replace(dies=dies, least_die_dsps=least_die_dsps)


def _row(
    names: str, package_and_grade: str, luts: int, dsps: int, dies: int = 1, wires: int = 0, dac_gsa: float = 0
) -> dict[str, Device]:
    """Describe AMD devices that have the same logic and share a package, by their keys in `DEVICES`."""
    devices = {}
    for name in names.split():
        key = _with_xc(name.lower())
        family = "xc7" if key.startswith("xc7") else "xcup"
        order_code = f"{key}{package_and_grade}" if family == "xc7" else f"{key}-{package_and_grade}"
        ffs = 2 * luts  # every LUT has two flip-flops beside it
        devices[key] = Device(name, order_code, luts, ffs, dsps, dies, wires, dac_gsa, family)
    return devices


def _with_hbm(devices: dict[str, Device]) -> dict[str, Device]:
    """Note that the die beside the memory has only the DSPs of a VU31P."""
    return {key: device._replace(least_die_dsps=2880) for key, device in devices.items()}


def _with_xc(name: str) -> str:
    """Put "xc" before a lower-case name that lacks it."""
    return "xc" + name.removeprefix("xc")


# The known devices, by their names in `hardware.device`. The two numbers in each row are LUTs and DSPs.
DEVICES: dict[str, Device] = {
    # Artix UltraScale+
    **_row("AU10P", "ffvb676-2-i", 44_000, 400),
    **_row("AU15P", "ffvb676-2-e", 77_760, 576),
    **_row("AU20P", "ffvb676-2-e", 109_000, 900),
    **_row("AU25P", "ffvb676-2-e", 141_000, 1200),
    # Kintex UltraScale+
    **_row("KU3P", "ffvb676-2-e", 162_720, 1368),
    **_row("KU5P", "ffvb676-2-e", 216_960, 1824),
    **_row("KU9P", "ffve900-2-e", 274_080, 2520),
    **_row("KU11P", "ffve1517-2-e", 298_560, 2928),
    **_row("KU13P", "ffve900-2-e", 341_280, 3528),
    **_row("KU15P", "ffve1517-2-e", 522_720, 1968),
    **_row("KU19P", "ffvj1760-3-e", 842_400, 1080),
    # Virtex UltraScale+
    **_row("VU3P", "ffvc1517-2-e", 394_080, 2280),
    **_row("VU5P", "flvb2104-2-e", 600_577, 3474, dies=2, wires=17_280),
    **_row("VU7P", "flvb2104-2-e", 788_160, 4560, dies=2, wires=17_280),
    **_row("VU9P", "flga2104-2L-e", 1_182_240, 6840, dies=3, wires=17_280),
    **_row("VU11P", "flgb2104-2-e", 1_296_000, 9216, dies=3, wires=23_040),
    **_row("VU13P", "fhgb2104-2-e", 1_728_000, 12_288, dies=4, wires=23_040),
    **_row("VU19P", "fsva3824-2-e", 4_085_760, 3840, dies=4, wires=23_040),
    **_row("VU23P", "vsva1365-2-e", 1_029_600, 1320),
    **_row("VU27P", "figd2104-1-e", 1_296_000, 9216, dies=4, wires=23_040),
    **_row("VU29P", "fsga2577-2L-e", 1_728_000, 12_288, dies=4, wires=23_040),
    # Virtex UltraScale+ with HBM
    **_row("VU31P", "fsvh1924-2-e", 439_680, 2880),
    **_row("VU33P", "fsvh2104-2-e", 439_680, 2880),
    **_with_hbm(_row("VU35P VU45P", "fsvh2104-2-e", 871_680, 5952, dies=2, wires=23_040)),
    **_with_hbm(_row("VU37P VU47P", "fsvh2892-2L-e", 1_303_680, 9024, dies=3, wires=23_040)),
    **_with_hbm(_row("VU57P", "fsvk2892-3-e", 1_303_680, 9024, dies=3, wires=23_040)),
    # Zynq UltraScale+ MPSoC
    **_row("ZU2CG ZU2EG", "sfvc784-2-e", 47_232, 240),
    **_row("ZU3CG ZU3EG", "sfvc784-2-e", 70_560, 360),
    **_row("ZU4CG ZU4EG ZU4EV", "sfvc784-2-e", 87_840, 728),
    **_row("ZU5CG ZU5EG ZU5EV", "sfvc784-2-e", 117_120, 1248),
    **_row("ZU6CG ZU6EG", "ffvb1156-2-e", 214_604, 1973),
    **_row("ZU7CG ZU7EG ZU7EV", "ffvc1156-2-e", 230_400, 1728),
    **_row("ZU9CG ZU9EG", "ffvb1156-2-e", 274_080, 2520),
    **_row("ZU11EG", "ffvc1760-2-e", 298_560, 2928),
    **_row("ZU15EG", "ffvb1156-2-e", 341_280, 3528),
    **_row("ZU17EG", "ffvc1760-2-e", 423_403, 1590),
    **_row("ZU19EG", "ffvc1760-2-e", 522_720, 1968),
    # Zynq UltraScale+ RFSoC, generations 1 and 2
    **_row("XCZU21DR", "ffvd1156-2-e", 425_280, 4272),
    **_row("XCZU25DR", "ffvg1517-2-e", 310_088, 3145, dac_gsa=6.554),
    **_row("XCZU27DR XCZU28DR", "ffvg1517-2-e", 425_280, 4272, dac_gsa=6.554),
    **_row("XCZU29DR", "ffvf1760-2-e", 425_280, 4272, dac_gsa=6.554),
    **_row("XCZU39DR", "ffvf1760-2-i", 425_280, 4272, dac_gsa=6.554),
    # Zynq UltraScale+ RFSoC, generation 3 and DFE
    **_row("XCZU42DR XCZU65DR XCZU67DR", "fsve1156-2-i", 223_680, 1872, dac_gsa=9.85),
    **_row("XCZU43DR XCZU47DR XCZU48DR", "fsvg1517-2-e", 425_280, 4272, dac_gsa=9.85),
    **_row("XCZU46DR", "ffvh1760-2-e", 425_280, 4272, dac_gsa=9.85),
    **_row("XCZU49DR", "ffvf1760-2-e", 425_280, 4272, dac_gsa=9.85),
    # Artix 7
    **_row("7A100T", "fgg484-2", 63_400, 240),
    **_row("7A200T", "fbg676-2", 134_600, 740),
    # Kintex 7
    **_row("7K160T", "ffg676-2", 101_400, 600),
    **_row("7K325T", "ffg900-2", 203_800, 840),
    **_row("7K355T", "ffg901-2", 222_600, 1440),
    **_row("7K410T", "ffg900-2", 254_200, 1540),
    **_row("7K420T", "ffg901-2", 260_600, 1680),
    **_row("7K480T", "ffg901-2", 298_600, 1920),
    # Virtex 7
    **_row("7V585T", "ffg1761-2", 364_200, 1260),
    **_row("7VX330T", "ffg1761-2", 204_000, 1120),
    **_row("7VX415T", "ffg1927-2", 257_600, 2160),
    **_row("7VX485T", "ffg1761-2", 303_600, 2800),
    **_row("7VX550T", "ffg1927-2", 346_400, 2880),
    **_row("7VX690T", "ffg1761-2", 433_200, 3600),
    **_row("7VX980T", "ffg1930-2", 612_000, 3600),
    # Zynq 7000
    **_row("7Z030", "ffg676-2", 78_600, 400),
    **_row("7Z035", "ffg900-2", 171_900, 900),
    **_row("7Z045", "ffg900-2", 218_600, 900),
    **_row("7Z100", "ffg900-2", 277_400, 2020),
}
DEFAULT_DEVICE = "xcvu13p"

# The device that `synth` compares a core with, in a family other than that of the core's own device.
TYPICAL_DEVICES = {
    "xcup": DEVICES[DEFAULT_DEVICE],
    "xc7": DEVICES["xc7vx690t"],
    "ecp5": Device("ECP5-85", "LFE5U-85F-8BG381C", luts=83_640, ffs=83_640, dsps=156, family="ecp5"),
}


def find_device(text: str) -> Device | None:
    """Return the device that a name or a full part number stands for, or None if it is not known.

    A full part number becomes the device's `order_code`, in Vivado's spelling. A known name that is followed by
    anything but a package and its grades is refused.
    """
    key, ending = _split_part_number(text)
    if key is None:
        return None
    device = DEVICES[key]
    if not ending:
        return device
    if device.family == "xc7":
        order_code, expected = series_7_part(key, ending), "a package and a speed grade"
    else:
        order_code, expected = ultrascale_plus_part(key, ending), "a package, a speed grade and a temperature grade"
    if order_code is None:
        raise InputError(
            f"hardware.device = {one_line(text)} names the {device.name}, but what follows the name is not {expected}: "
            f'write "{key}" alone, or a full part number such as "{device.order_code}".'
        )
    return device._replace(order_code=order_code)


def device_spelling(text: str) -> str:
    """Return the text that a design stores: a name's key in `DEVICES`, or a full part number in Vivado's spelling.

    The name of a device that is not known is returned as it is.
    """
    key, ending = _split_part_number(text)
    device = find_device(text)
    if key is None or device is None:
        return text
    return device.order_code if ending else key


def _split_part_number(text: str) -> tuple[str | None, str]:
    """Return the key of the known device that the text starts with, if any, and the lower-case text after its name."""
    dashed = re.sub(r"[\s_\N{HYPHEN}-\N{EM DASH}-]+", "-", text.lower()).strip("-")  # data sheets have other dashes
    joined = _with_xc(dashed.replace("-", ""))
    key = next((key for key in DEVICES if joined.startswith(key)), None)  # no key is the start of another
    if key is None:
        return None, ""
    # The ending keeps its dashes, or else the package "ffg1761" would read as "ffg176" in speed grade 1.
    name_pattern = "-?".join(key.removeprefix("xc"))
    ending = re.split(name_pattern, dashed, maxsplit=1)[1]
    return key, ending.lstrip("-")
