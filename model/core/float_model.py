"""The floating-point model of any core, which runs the same stages as the bit-accurate model but rounds nothing.

The word lengths are chosen from its signals, and their loss is measured against its output.
"""

import functools
from dataclasses import dataclass, replace

from fiberdpd.common.arrays import Symbols
from fiberdpd.model.core.core_model import CoreModel
from fiberdpd.model.core.predistorter import FloatPredistorter
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.settings import checked_frame
from fiberdpd.model.core.stage import StageArithmetic
from fiberdpd.model.predistorter.engine import Engine
from fiberdpd.model.predistorter.requantiser import Probe
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.alphabet import Alphabet


@dataclass(frozen=True, repr=False)
class FloatModel(CoreModel):
    """The floating-point model of a core, which applies the core's tables and weights but rounds and clips nothing.

    A fit's `float_model` is its whole core, and its `floating` is the predistorter alone.
    """

    tables: Tables  # in km
    alphabet: Alphabet
    kappa_per_km: float  # the Kerr phase per km at the launch power
    later_stages: tuple[StageArithmetic, ...] = ()  # behind the predistorter

    @functools.cached_property
    def stages(self) -> tuple[FloatPredistorter, *tuple[StageArithmetic, ...]]:
        """The predistorter and the later stages, in the order of the data. Their classes are not public API."""
        return FloatPredistorter(self.scaled_tables, self.alphabet), *self.later_stages

    @property
    def predistorter(self) -> "FloatModel":
        """The model of the predistorter alone."""
        return replace(self, later_stages=()) if self.later_stages else self

    @property
    def engine(self) -> Engine:
        """The predistorter's compiled arithmetic."""
        return self.stages[0].engine

    @functools.cached_property
    def scaled_tables(self) -> Tables:
        """The tables multiplied by κ, and scaled to act on symbols in levels."""
        kappa = self.kappa_per_km
        # Runs and taps multiply pair products, which are in levels squared. The means multiply none.
        factor = kappa / self.alphabet.energy
        operators = (operator.scaled(factor, mean_factor=kappa) for operator in self.tables.operators)
        return replace(self.tables, operators=tuple(operators))

    def probe(self, levels: Symbols, probe: Probe) -> None:
        """Run a periodic frame, and show the values wherever the predistorter's datapath would round.

        Args:
            levels: The symbols, N × 2 complex, in levels.
            probe: A function that is called with a word's name and an array of its values, from several threads.
        """
        frame = checked_frame(self.stages, levels, periodic=True)
        Runner(self.stages[:1]).values(replace(frame, probe=probe))
