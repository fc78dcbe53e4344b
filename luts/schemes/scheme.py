"""The interface between a scheme and the rest of a fit.

`luts/sizing/float_tables.py` asks a scheme for a draft of its tables, finds the best launch power for that draft on the
split-step channel, and then lets the scheme finish the tables for that power.
"""

from abc import ABC, abstractmethod

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.design import Design
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.alphabet import Alphabet

# The seed of the symbols and the noise that fits use. Users' seeds stay below it, so no result is measured on them.
FIT_SEED = 2**32


class Scheme(ABC):
    """The maker of one design's tables.

    With a `template`, the tables keep its runs or taps and only their values are new, as a load image needs. Any
    tables of the user's own in the design must be in our units, as `luts/sizing/table_scale.py` leaves them.
    """

    fits_scales = False  # whether each order has a scale ε, which is searched together with the launch power
    unrepresentable = ""  # for a warning: what `representable_part` leaves out

    def __init__(self, design: Design, template: Tables | None = None) -> None:
        self.design = design
        self.template = template
        self.alphabet = Alphabet.of(design.signal)

    @abstractmethod
    def draft(self, baseline_dbm: float) -> Tables:
        """Return tables in km, before the launch power is known.

        `baseline_dbm` is the link's best launch power with no predistortion, from which a scheme may guess its own.
        """

    def finish(self, draft: Tables, launch_dbm: float, scales: tuple[float, ...]) -> Tables:
        """Return the final tables in km, for the launch power and the scales that were found with the draft."""
        return draft

    def triplets(self) -> CoefficientTable:
        """Return the first-order coefficients that the scheme approximates, in km."""
        raise InputError(
            f"the scheme {self.design.predistorter.scheme} has no triplets: choose another predistorter.scheme."
        )

    def representable_part(self, table: CoefficientTable) -> CoefficientTable:
        """Return the part of a table of triplets that the scheme would approach with a large enough budget."""
        return table

    def launch_dbm_or(self, guess_dbm: float) -> float:
        """Return the design's launch power if it sets one, and otherwise the guess."""
        launch_dbm = self.design.signal.launch_dbm
        return guess_dbm if launch_dbm is None else launch_dbm
