"""From tables to Amaranth components, the built folder and synthesis figures."""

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
    if name != "CoreComponent":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from fiberdpd.hdl.bus.component import CoreComponent  # Amaranth is slow to import, and `apply` does not need it

    return CoreComponent
