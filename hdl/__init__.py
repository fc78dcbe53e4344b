"""From tables to Amaranth components, the built folder and synthesis figures."""

from fiberdpd.hdl.bundle.folder import BuiltCore, build, open_core, open_image, write_image
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.synthesis.report import synthesise

__all__ = ["BuiltCore", "Interface", "build", "open_core", "open_image", "synthesise", "write_image"]
