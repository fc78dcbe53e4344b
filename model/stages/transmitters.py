"""A transmitter's chain, under the names and with the parts that users' programs know."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.model.dsp.models import FixedModel, FloatModel
from fiberdpd.model.stages.chain import Chain, FixedSteps, FloatChain, Steps
from fiberdpd.model.stages.dac import DacStage, FloatDac
from fiberdpd.model.stages.filter import FilterStage, FloatFilter
from fiberdpd.model.stages.predistorter import PredistorterStage, Predistorting
from fiberdpd.model.stages.rows import Rows
from fiberdpd.model.stages.stage import Stage, Step
from fiberdpd.model.symbols.alphabet import components, from_components
from fiberdpd.model.transmitter.filter import TransmitFilter


@dataclass(frozen=True)
class FloatTransmitter(Steps):
    """The floating-point model: the filter's own weights, with exact transforms, and nothing rounded or clipped."""

    predistorter: FloatModel
    filter: TransmitFilter
    fraction_bits: int  # of the bit-accurate predistorter's output, which the filter's scale is for
    _later: tuple[Step, ...] | None = None  # behind the filter, if that is more than the DAC

    @property
    def input_fraction_bits(self) -> int:
        """Of the words that the filter takes."""
        return self.fraction_bits

    @functools.cached_property
    def _steps(self) -> Sequence[Step]:
        predistorting = Predistorting(self.predistorter)
        filtering = FloatFilter(predistorting.gives, self.filter, self.fraction_bits)
        return predistorting, filtering, *(self._later or [FloatDac(filtering.gives)])


@dataclass(frozen=True)
class FixedTransmitter(FixedSteps):
    """The bit-accurate model of a whole transmitter, from symbols to the DAC's codes."""

    predistorter: FixedModel
    filter: TransmitFilter
    _later: tuple[Stage, ...] | None = None  # behind the filter, if that is more than the DAC

    @property
    def input_fraction_bits(self) -> int:
        """Of the words that the filter takes."""
        return self.predistorter.formats.output.fraction_bits

    def before_dac(self, predistorted: Symbols) -> Symbols:
        """The filter's samples for a periodic block, at the scale of the codes, before they are rounded and clipped."""
        filtering = self._steps[1]
        words = Rows(components(predistorted) * 2.0**self.input_fraction_bits, np.ones(len(predistorted), bool))
        samples = filtering.run(words, self._pass(predistorted, periodic=True))
        return from_components(samples.words * 2.0**-filtering.gives.fraction_bits)

    @functools.cached_property
    def _steps(self) -> Sequence[Stage]:
        predistorting = PredistorterStage(self.predistorter)
        filtering = FilterStage(predistorting.gives, self.filter)
        return predistorting, filtering, *(self._later or [DacStage(filtering.gives, self.filter.dac_bits)])


def public_model(chain: Chain) -> FixedModel | FixedSteps:
    """The chain as the class that the Python reference promises for such a core."""
    match chain.stages:
        case [PredistorterStage(model=predistorter)]:
            return predistorter
        case [PredistorterStage(model=predistorter), FilterStage(filter=design), DacStage()]:
            return FixedTransmitter(predistorter, design)
        case [PredistorterStage(model=predistorter), FilterStage(filter=design), *later]:
            return FixedTransmitter(predistorter, design, tuple(later))
    return chain


def public_float_model(chain: FloatChain) -> FloatModel | Steps:
    match chain.steps:
        case [Predistorting(model=FloatModel() as predistorter)]:
            return predistorter
        case [Predistorting(model=FloatModel() as predistorter), FloatFilter() as filtering, *later]:
            more = tuple(later) if later[1:] else None
            return FloatTransmitter(predistorter, filtering.filter, filtering.input_fraction_bits, more)
    return chain
