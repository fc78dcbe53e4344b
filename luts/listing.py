"""A design's coefficients as a list, for the user's own tools. `fiberdpd table` writes what this file returns."""

from dataclasses import replace

from threadpoolctl import threadpool_limits

from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.options import option
from fiberdpd.luts.schemes.paper_coefficients import paper_quintuplets
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.sizing.table_scale import with_scaled_tables
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.design import Design, link_summary

_SYMBOLS_NOTE = "a[t] is the column of both polarisations' symbols, with a mean power of 1. kappa is (8/9) gamma P."
_TRIPLET_NOTE = "T(m,n,d) = (a[t+m+n+d]^H a[t+m]) a[t+n]. An entry that is not listed is zero."
# By the order and the term. The notes are ASCII, so that any program shows them.
_SUM_NOTES = {
    (1, 1): "Triplets in km. The link adds j kappa sum C(m,n,d) T(m,n,d) to a[t].",
    (2, 1): "Term 1 in km^2. The link adds 2 kappa^2 sum C(m,n,k) (a[t+k]^H a[t+k]) T(m,n,0) to a[t].",
    (2, 2): "Term 2 in km^2. The link adds kappa^2 sum C(m,n,k) (a[t+k]^T a[t-k]) conj(T(m,n,0)) to a[t].",
}


def coefficient_table(design: Design, order: int = 1, term: int = 1) -> CoefficientTable:
    """List the coefficients that a design's core is fitted to.

    For the pyramid and the unitary scheme, the triplets are the real pulse's kernel, at the lags and detunings that the
    budget could use. The paper's tables are truncated, and its quintuplets rounded, as the design says. They do not
    include the scales ε. A table of the user's own is listed after `predistorter.table_scale` has acted on it.

    Args:
        design: What `load_design` returned.
        order: 1 for the triplets, and 2 for the paper's quintuplets. Only the paper's scheme builds a core from those.
        term: Which of the two sums of quintuplets to list. Cores compute only Term 1.

    Returns:
        The list. `write_table` saves it, and `predistorter.triplets` or `predistorter.quintuplets` takes it.

    Raises:
        InputError: There is no such table: the scheme is "none", or the signal has subcarriers.
    """
    check_argument_type(design, Design, "pass what `load_design` returned.")
    _check_request(design, order, term)
    design = with_scaled_tables(design)
    settings = design.predistorter
    with threadpool_limits(1):
        table = paper_quintuplets(design, term) if order == 2 else SCHEMES[settings.scheme](design).triplets()

    is_papers = order == 2 or settings.scheme == "paper"
    notes = [_SUM_NOTES[order, term], _TRIPLET_NOTE, _SYMBOLS_NOTE, f"The link: {link_summary(design)}."]
    if is_papers:
        notes.append(f"Truncated at {settings.threshold_db:g} dB. Entries of one group have the same value.")
    return replace(table, is_grouped=is_papers, notes=tuple(notes), file_name="")


def _check_request(design: Design, order: int, term: int) -> None:
    if order not in (1, 2):
        raise InputError(f"{option('order', order)} is not an order: use 1 for triplets, or 2 for quintuplets.")
    if term not in (1, 2):
        raise InputError(f"{option('term', term)} is not a term of the second order: use 1 or 2.")
    if (order, term) == (1, 2):
        raise InputError(f"only the quintuplets have a Term 2: give {option('order', 2)} too.")
    if design.signal.subcarrier_count > 1:
        raise InputError(
            "a table describes one carrier, and not how subcarriers disturb each other: for one subcarrier's own, set "
            f"signal.subcarriers = 1 and signal.baud_gbd = {design.signal.one_subcarrier.baud_gbd:g}."
        )
