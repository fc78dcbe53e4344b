"""The transmit filter as a stage: from predistorted symbols to samples. `model/transmitter/filter.py` has its formulas.

A silent symbol stays silent into the filter, although the predistorter alone may give it a correction.
"""

import functools
import math
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Self

import attrs
import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.model.core.filter_figures import FilterFigures
from fiberdpd.model.core.registers import BitField, Register, counter
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.stage import Fitted, Stage, StageArithmetic, SweepParameter, WordLength, near
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Frame, Window
from fiberdpd.model.design.sections import Design, WordLengths
from fiberdpd.model.design.transmitter import Transmitter, hops
from fiberdpd.model.fibre.pulse import spread_per_ps_per_nm
from fiberdpd.model.predistorter.values import Word
from fiberdpd.model.transmitter.dac import clip_db_of
from fiberdpd.model.transmitter.engine import engine_of
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.float_engine import FloatFilterEngine
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter
from fiberdpd.model.transmitter.parameters import WEIGHT_FRACTION_BITS, Weight

_USUAL_SATURATED_BLOCKS = 0.01  # random symbols stay far below this share

_SHAPE = Register(
    "TRANSMITTER",
    0x4C,
    "r",
    "how the transmit filter was built",
    (BitField("SAMPLES_PER_BEAT", 0, 16), BitField("HOP", 16, 16)),
    only_in="transmitter",
)
_SATURATED = counter("spectrum", 0x44, "blocks of the transmit filter in which a bin saturated", "transmitter")


@dataclass(frozen=True)
class _Filtering(StageArithmetic):
    """What the bit-accurate and the floating-point filter share."""

    name = "filter"

    given: RowFormat
    filter: TransmitFilter

    @property
    def reach(self) -> int:
        return self.filter.reach

    @property
    def period(self) -> int:
        return self.filter.period

    def _gated(self, words: Array, window: Window) -> Array:
        """Return the words that enter the filter. Refuses a periodic frame that the filter cannot repeat."""
        symbols = window.frame.stop
        loop = self.filter.loop_symbols
        if window.frame.periodic and symbols % loop:
            raise InputError(
                f"after {symbols:,} symbols the subcarriers' phases are not back at their start, so the block "
                f"cannot repeat: send a multiple of {loop}, such as {symbols + -symbols % loop}."
            )
        is_silent = window.is_silent()
        return np.where(is_silent[:, None], 0, words) if is_silent.any() else words


@dataclass(frozen=True)
class FloatFilter(_Filtering):
    """The filter's own weights, with exact transforms."""

    input_fraction_bits: int  # of the bit-accurate predistorter's output, which the filter's scale is for

    @property
    def gives(self) -> RowFormat:
        return self.given._replace(rate=self.filter.rate, fraction_bits=0)

    def run(self, words: Array, window: Window) -> Array:
        return self._engine.samples(self._gated(words, window) * 2.0**self.input_fraction_bits)

    @functools.cached_property
    def _engine(self) -> FloatFilterEngine:
        return FloatFilterEngine(self.filter)


@dataclass(frozen=True)
class FilterStage(_Filtering, Stage):
    declared = (_SATURATED, _SHAPE)

    @classmethod
    def of(cls, fitted: Fitted, given: RowFormat) -> Self | None:
        return cls(given, fitted.transmit_filter) if fitted.transmit_filter else None

    def in_floating_point(self, given: RowFormat) -> StageArithmetic:
        return FloatFilter(given, self.filter, self.given.fraction_bits)

    @functools.cached_property
    def gives(self) -> RowFormat:
        return RowFormat(self.filter.rate, self.filter.sample_bits, self.filter.sample_fraction_bits)

    def run(self, words: Array, window: Window) -> Array:
        samples, saturated = engine_of(self.filter).samples(self._gated(words, window))
        window.count_saturations("spectrum", saturated, symbols_per_flag=self.filter.hop)
        return samples

    @property
    def least_lanes(self) -> int:
        return math.lcm(self.filter.rate.denominator, len(self.filter.centres))

    def constants(self, lanes: int) -> dict[str, int]:
        return {_SHAPE.name: _SHAPE.word(SAMPLES_PER_BEAT=self.filter.sample_count(lanes), HOP=self.filter.hop)}

    @property
    def word_lengths(self) -> list[WordLength]:
        design = self.filter
        spectrum_fraction_bits = self.given.fraction_bits - design.spectrum_exponent
        words = [
            WordLength("spectrum", design.spectrum_bits, spectrum_fraction_bits, "by the adders"),
            WordLength("twiddle", design.twiddle_bits, design.twiddle_bits, "signed digits"),
        ]
        if isinstance(design, LoadableFilter):
            words.append(WordLength("weight", design.weight_bits, design.weight_fraction_bits, "half_even"))
        return words

    def sweep_parameters(self, design: Design) -> list[SweepParameter]:
        """A loadable filter's hop and slots are room for other links, which this design's loss says nothing of."""
        settings = design.transmitter
        assert settings
        built = self.filter
        is_constant = not isinstance(built, LoadableFilter)
        other_hops = tuple(hop for hop in hops(design.signal, settings) if hop in (built.hop // 2, 2 * built.hop))
        clip_db = self._clip_db(settings)
        return [
            *super().sweep_parameters(design),
            SweepParameter("hop", "transmitter.hop", built.hop, other_hops, is_free=is_constant),
            *self._weight_parameters(settings),
            SweepParameter(
                "clipping level", "transmitter.clip_db", clip_db, near("transmitter.clip_db", clip_db, 2, 0.8)
            ),
        ]

    def resized(self, formats: WordLengths, given: RowFormat) -> Self:
        # The weights stay. The filter's exponents count from the last place of the symbols, which may have moved.
        finer = given.fraction_bits - self.given.fraction_bits
        resized = replace(
            self.filter,
            input_bits=given.bits,
            spectrum_bits=formats.spectrum_bits or self.filter.spectrum_bits,
            twiddle_bits=formats.twiddle_bits or self.filter.twiddle_bits,
            spectrum_limit=self.filter.spectrum_limit + finer,
            output_exponent=self.filter.output_exponent - finer,
        )
        if isinstance(resized, LoadableFilter) and formats.weight_bits:
            resized = replace(resized, weight_bits=formats.weight_bits)
        return replace(self, given=given, filter=self.filter if resized == self.filter else resized)

    @property
    def values(self) -> list[Word]:
        return self.filter.values

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return replace(self, filter=self.filter.with_values(values))

    def run_across_swap(self, words: Array, window: Window, new: Self, at: int) -> Array:
        # A block has the weights that are in use at its first symbol.
        return super().run_across_swap(words, window, new, at + -at % self.filter.hop)

    def layout(self) -> list[Any]:
        return [self.filter.layout()]

    def figures(self, design: Design) -> FilterFigures:
        """Return what a manifest says of the filter and of the samples that it gives."""
        assert design.transmitter
        built = self.filter
        weights = built.slots if isinstance(built, LoadableFilter) else built.weights
        figures = FilterFigures(
            samples_per_symbol=built.samples_per_symbol,
            dac_bits=built.dac_bits,
            hop=built.hop,
            spectrum_bits=built.spectrum_bits,
            twiddle_bits=built.twiddle_bits,
            weights=len(weights),
            mirror_weights=sum(weight.mirror for weight in weights),
            y_has_own_weights=bool(built.y_weights),
            clip_db=self._clip_db(design.transmitter),
            sample_rate_gsa=built.samples_per_symbol * design.signal.baud_gbd,
        )
        if not isinstance(built, LoadableFilter):
            return figures
        room_ps_per_nm = built.max_spread_symbols / spread_per_ps_per_nm(design.link, design.signal)
        return attrs.evolve(
            figures,
            weight_bits=built.weight_bits,
            max_precompensation_ps_per_nm=round(room_ps_per_nm, 1),
            max_roll_off=built.max_roll_off,
        )

    def files(self) -> dict[str, str]:
        def table(weights: tuple[Weight, ...]) -> str:
            columns = ["subcarrier", "bin", "blocks_ago", "imaginary", f"value_times_2_to_the_{WEIGHT_FRACTION_BITS}"]
            if any(weight.mirror for weight in weights):
                columns.append("mirror")
            rows = [columns, *([str(int(field)) for field in weight[: len(columns)]] for weight in weights)]
            return "".join(",".join(row) + "\n" for row in rows)

        names = ["tables/filter_weights.csv"]
        if self.filter.y_weights:
            names.append("tables/filter_weights_y.csv")
        return {name: table(self.filter.weights_of(polarisation)) for polarisation, name in enumerate(names)}

    def warnings(self, statistics: Statistics) -> list[str]:
        share = statistics.saturated_shares.get("spectrum", 0)
        if share <= _USUAL_SATURATED_BLOCKS:
            return []
        return [
            f"the transmit filter saturates in {share:.1%} of its blocks, so the samples are distorted: these symbols "
            "hold a constant or a tone. Scramble them, or send them at a lower amplitude."
        ]

    def _clip_db(self, settings: Transmitter) -> float:
        return round(clip_db_of(settings) if self.filter.clip_db is None else self.filter.clip_db, 1)

    def _weight_parameters(self, settings: Transmitter) -> Iterator[SweepParameter]:
        if not isinstance(self.filter, LoadableFilter):
            allowed_db = settings.filter_loss_db
            others = (round(min(max(allowed_db * factor, 0.001), 3), 6) for factor in (0.25, 0.5, 2, 4))
            yield SweepParameter(
                "weights", "transmitter.filter_loss_db", allowed_db, tuple(sorted({*others} - {allowed_db}))
            )
            return
        for word, count in zip(("weights", "mirror weights"), self.filter.counts, strict=True):
            key = f"transmitter.{word.replace(' ', '_')}_per_bin"
            yield SweepParameter(word, key, count, near(key, count, 1), is_free=False)


def samples_before_dac(design: TransmitFilter, words: Symbols) -> Symbols:
    """Return the bit-accurate samples, at the scale of the codes, for a periodic frame of the predistorter's words."""
    stage = FilterStage(RowFormat(Fraction(1), design.input_bits, 0), design)
    return Runner([stage]).values(Frame(words, settings={}, periodic=True))
