"""What every scheme is to the rest of the project."""

from abc import ABC, abstractmethod

from fiberdpd.model.design.sections import Design
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.alphabet import Alphabet

# Fits see this seed's symbols and noise, and nothing else does: users' seeds stay below it.
FIT_SEED = 2**32


class Scheme(ABC):
    """Makes one design's tables, in two steps: the launch power is found on the channel between them.

    Given `like`, the tables keep its positions and only their values are new, as a load image needs.
    """

    fits_scales = False  # each order has a scale ε, which is searched with the power

    def __init__(self, design: Design, like: Tables | None = None) -> None:
        self.design = design
        self.like = like
        self.alphabet = Alphabet.of(design.signal)

    @abstractmethod
    def draft(self, baseline_dbm: float) -> Tables:
        """Tables in km. `baseline_dbm` is the link's best power with no predistortion."""

    def finish(self, draft: Tables, launch_dbm: float, scales: tuple[float, ...]) -> Tables:
        """The tables for the power and the scales that were found."""
        return draft

    def power_near_dbm(self, guess_dbm: float) -> float:
        """The design's own launch power, if it gives one."""
        return guess_dbm if self.design.signal.launch_dbm is None else self.design.signal.launch_dbm
