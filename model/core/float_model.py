"""The floating-point model of any core, which runs the same stages as the bit-accurate model but rounds nothing.

The word lengths are chosen from its signals, and their loss is measured against its output.
"""

import functools
from dataclasses import dataclass, replace

from fiberdpd.model.core.core_model import CoreModel
from fiberdpd.model.core.predistorter import FloatPredistorter
from fiberdpd.model.core.stage import StageArithmetic
from fiberdpd.model.predistorter.engine import Engine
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
