"""No predistortion: for a transmitter that is only the pulse shaper and the dispersion filter."""

from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.model.predistorter.tables import Operator, Tables


class NoScheme(Scheme):
    """An empty table, of which no logic is left."""

    def draft(self, baseline_dbm: float) -> Tables:
        return Tables((Operator((), True),))
