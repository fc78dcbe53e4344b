"""From an optical fibre link to a verified FPGA core that predistorts for its Kerr nonlinearity.

This package has the names that most scripts need. All others are in `fiberdpd.model`, `fiberdpd.luts`,
`fiberdpd.hdl`, `fiberdpd.cosim` and `fiberdpd.studies`.
"""

import lazy_loader

__version__ = "0.1.0"

# `__init__.pyi` lists the names. Each is imported on first use, so that `fiberdpd --help` need not load NumPy.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
