"""The scheme `none`, which does not predistort.

It serves a transmitter that is only the pulse shaper and the dispersion filter.
"""

from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.model.predistorter.tables import Operator, Tables


class NoScheme(Scheme):
    """A scheme whose table is empty, and so takes no logic."""

    def draft(self, baseline_dbm: float) -> Tables:
        return Tables((Operator(runs=(), hermitian=True),))
