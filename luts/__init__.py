"""From a link to tables: kernels, runs, the launch power and number formats."""

from fiberdpd.luts.fit import Fit
from fiberdpd.luts.kernels.gaussian import GaussianTables, gaussian_tables
from fiberdpd.luts.kernels.rrc import rrc_kernel
from fiberdpd.luts.pipeline import fit_design

__all__ = ["Fit", "GaussianTables", "fit_design", "gaussian_tables", "rrc_kernel"]
