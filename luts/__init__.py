"""Fitting a design: from its link to the predistorter's look-up tables, its launch power and its number formats.

Start with `fit.py`, which holds the result, and `pipeline.py`, which calls each step. The steps use these folders in
turn: `kernels` integrates the pulses' overlaps, `schemes` turns them into tables, `sizing` finds the launch power and
the word lengths, and `filter_design` designs the transmit filter. `assessment` then measures the gain and the losses.

`retarget.py` fits new values for a core that is already built, `listing.py` lists a design's coefficients, and
`precompile.py` shortens a machine's first build.

"The paper" is the published second-order predistorter that the README cites. A *kernel* is an overlap integral, except
in "Numba kernel", which is a compiled loop. `docs/glossary.md` has the other terms.
"""

from fiberdpd.luts.fit import Fit
from fiberdpd.luts.kernels.gaussian import GaussianTables, gaussian_tables
from fiberdpd.luts.kernels.rrc import rrc_kernel
from fiberdpd.luts.listing import coefficient_table
from fiberdpd.luts.pipeline import fit_design

__all__ = ["Fit", "GaussianTables", "coefficient_table", "fit_design", "gaussian_tables", "rrc_kernel"]
