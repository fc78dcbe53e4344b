"""The kernel that the pyramid and the unitary scheme are fitted to: the user's triplets, or else the real pulse's."""

from fiberdpd.common.arrays import Array
from fiberdpd.luts.kernels.listed import kernel_from_table, symmetric_part, table_from_kernel
from fiberdpd.luts.kernels.rrc import kernel_row_length, rrc_kernel
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.design import Design

_NEGLECTED_SHARE = 1e-6  # of a kernel's power, which its list leaves out. A smaller share makes the list longer


def design_kernel(design: Design, max_lag: int, max_detuning: int) -> Array:
    """Return the kernel in km, indexed as that of `rrc_kernel`. The design's own table must already be scaled."""
    table = design.predistorter.triplets
    if table is None:
        return rrc_kernel(design.link, design.signal, max_lag, max_detuning)
    row_length = kernel_row_length(design.link, design.signal, max_source=max_lag + max_detuning)
    return kernel_from_table(table, max_lag, max_detuning, row_length)


def design_triplets(design: Design, max_lag: int, max_detuning: int) -> CoefficientTable:
    """Return the design's own triplets, or else list the real pulse's kernel up to this lag and detuning."""
    own_triplets = design.predistorter.triplets
    return own_triplets or table_from_kernel(design_kernel(design, max_lag, max_detuning), _NEGLECTED_SHARE)


def hermitian_part(design: Design, table: CoefficientTable, max_detuning: int) -> CoefficientTable:
    """Return the part of a table that the kernels of `design_kernel` hold, given enough lags."""
    reach = kernel_row_length(design.link, design.signal, max_source=0) // 2
    return symmetric_part(table).within(reach=reach, max_detuning=max_detuning)
