"""From a link to tables: kernels, runs, the launch power and number formats."""

from fiberdpd.luts.fit import Fit, fit_design
from fiberdpd.luts.gaussian import GaussianTables, gaussian_tables
from fiberdpd.luts.rrc import rrc_kernel

__all__ = ["Fit", "GaussianTables", "fit_design", "gaussian_tables", "rrc_kernel"]
