"""Turn a fitted design into hardware: an Amaranth component, a built folder with Verilog, and synthesis figures.

Each subpackage builds on the ones before it, so read them in this order:

- `graph`: the block graph, which derives every width, every delay and the wiring between lanes.
- `blocks`: the arithmetic of the datapath, with one file for each block.
- `stages`: the logic of each stage, and the datapath that joins the stages.
- `bus`: the stream shell and the registers, which make the datapath a whole core.
- `board`: the buses as Vivado knows them, the converters' settings, and the driver.
- `verilog`: the Verilog writer.
- `folder`: writing, opening and upgrading built folders and load images.
- `synthesis`: running Yosys and nextpnr.
"""

from typing import TYPE_CHECKING, Any

from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.folder.building import build, estimate, write_image
from fiberdpd.hdl.folder.estimates import Estimate
from fiberdpd.hdl.folder.manifest import Manifest
from fiberdpd.hdl.folder.opening import BuiltCore, open_core, open_image
from fiberdpd.hdl.synthesis.report import synthesise
from fiberdpd.hdl.synthesis.result import Synthesis

if TYPE_CHECKING:
    from fiberdpd.hdl.bus.component import CoreComponent

__all__ = [
    "BuiltCore",
    "CoreComponent",
    "Estimate",
    "Interface",
    "Manifest",
    "Synthesis",
    "build",
    "estimate",
    "open_core",
    "open_image",
    "synthesise",
    "write_image",
]


def __getattr__(name: str) -> Any:
    """Import `CoreComponent` on first use, because Amaranth is slow to import and `apply` does not need it."""
    if name != "CoreComponent":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from fiberdpd.hdl.bus.component import CoreComponent

    return CoreComponent
