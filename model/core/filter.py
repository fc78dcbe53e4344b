"""The transmit filter as a stage, which turns the predistorted symbols into samples at the DAC's rate.

It works on blocks, by overlap-save, and its *hop* is the block advance in symbols. `model/transmitter/filter.py` has
its formulas. A silent symbol enters the filter as zeros, although the predistorter alone may give it a correction.
"""

import functools
import math
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Self

import attrs
import numpy as np

from fiberdpd.common.arrays import Array, Symbols, from_components
from fiberdpd.common.errors import InputError
from fiberdpd.model.core.features import Feature, Rule
from fiberdpd.model.core.filter_figures import FilterFigures
from fiberdpd.model.core.registers import BitField, Register, saturation_counter
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.stage import (
    FitResults,
    Stage,
    StageArithmetic,
    StageRun,
    SweepParameter,
    WordLength,
    neighbouring_values,
)
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Frame, Window
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.transmitter import Transmitter, suitable_hops
from fiberdpd.model.design.word_lengths import WordLengths, range_exponent
from fiberdpd.model.fibre.pulse import spread_per_ps_per_nm
from fiberdpd.model.predistorter.values import LoadableWord
from fiberdpd.model.predistorter.word import Word
from fiberdpd.model.transmitter.dac import clip_db_of
from fiberdpd.model.transmitter.engine import engine_of
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.float_engine import FloatFilterEngine
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter
from fiberdpd.model.transmitter.named_words import FilterWords
from fiberdpd.model.transmitter.parameters import WEIGHT_FRACTION_BITS, Weight

# A warning is given if the spectrum saturates in more than this share of the blocks. Random symbols stay far below it.
_MAX_SATURATED_SHARE = 0.01

# What a word-length study tries: steps of the clipping level, and multiples of transmitter.filter_loss_db within that
# key's limits.
_CLIP_STEP_DB = 0.8
_LOSS_FACTORS = (0.25, 0.5, 2, 4)
_MIN_LOSS_DB = 0.001
_MAX_LOSS_DB = 3

_TRANSMITTER = Register(
    "TRANSMITTER",
    0x4C,
    "r",
    "Tells how the transmit filter was built.",
    (
        BitField("SAMPLES_PER_BEAT", 0, 16, "Each output beat has this many samples."),
        BitField("HOP", 16, 16, "This is the block advance of the overlap-save filter, in symbols."),
    ),
    only_in=Feature.TRANSMITTER,
)
_SPECTRUM_COUNTER = saturation_counter(
    "spectrum",
    0x44,
    "Counts the blocks of the transmit filter in which a frequency bin saturated.",
    Feature.TRANSMITTER,
    (Rule("Data that is not scrambled gathers in a few bins, and saturates them."),),
)


@dataclass(frozen=True)
class _FilterBase(StageArithmetic):
    """The part that the bit-accurate and the floating-point filter share."""

    name = "filter"

    input_format: RowFormat
    filter: TransmitFilter

    @property
    def reach(self) -> int:
        return self.filter.reach

    @property
    def period(self) -> int:
        return self.filter.period

    def _filter_input(self, words: Array, window: Window) -> Array:
        """Return the N × 4 words with zeros at silent symbols. Refuse a periodic frame that cannot repeat."""
        symbols = window.frame.stop
        loop = self.filter.loop_symbols  # after so many symbols, the subcarriers' phases repeat
        if window.frame.periodic and symbols % loop:
            raise InputError(
                f"after {symbols:,} symbols the subcarriers' phases are not back at their start, so the block "
                f"cannot repeat: send a multiple of {loop}, such as {symbols + -symbols % loop}."
            )
        is_silent = window.is_silent()
        return np.where(is_silent[:, None], 0, words) if is_silent.any() else words


@dataclass(frozen=True)
class FloatFilter(_FilterBase):
    """The transmit filter in floating point: the same weights, with exact transforms."""

    input_fraction_bits: int  # of the bit-accurate predistorter's output, which the filter's scale is for

    @property
    def output_format(self) -> RowFormat:
        return self.input_format._replace(rate=self.filter.rate, fraction_bits=0)

    def run(self, words: Array, window: Window) -> Array:
        levels = self._filter_input(words, window)
        return self._engine.samples(levels * 2.0**self.input_fraction_bits)

    @functools.cached_property
    def _engine(self) -> FloatFilterEngine:
        return FloatFilterEngine(self.filter)


@dataclass(frozen=True)
class FilterStage(_FilterBase, Stage):
    """The bit-accurate transmit filter, with constant or loadable weights."""

    declared_registers = (_SPECTRUM_COUNTER, _TRANSMITTER)

    @classmethod
    def from_fit(cls, fitted: FitResults, input_format: RowFormat) -> Self | None:
        return cls(input_format, fitted.transmit_filter) if fitted.transmit_filter else None

    def in_floating_point(self, input_format: RowFormat) -> StageArithmetic:
        return FloatFilter(input_format, self.filter, self.input_format.fraction_bits)

    @functools.cached_property
    def output_format(self) -> RowFormat:
        return RowFormat(self.filter.rate, self.filter.sample_bits, self.filter.sample_fraction_bits)

    def run(self, words: Array, window: Window) -> Array:
        samples, saturated = engine_of(self.filter).samples(self._filter_input(words, window))
        window.count_saturations("spectrum", saturated, symbols_per_flag=self.filter.hop)
        return samples

    @property
    def least_lanes(self) -> int:
        return math.lcm(self.filter.rate.denominator, len(self.filter.centres))

    def constant_registers(self, lanes: int) -> dict[str, int]:
        word = _TRANSMITTER.word(SAMPLES_PER_BEAT=self.filter.sample_count(lanes), HOP=self.filter.hop)
        return {_TRANSMITTER.name: word}

    @property
    def word_lengths(self) -> list[WordLength]:
        spectrum_fraction_bits = self.input_format.fraction_bits - self.filter.spectrum_exponent
        words = [
            WordLength("spectrum", self.filter.spectrum_bits, spectrum_fraction_bits, "by the adders"),
            WordLength("twiddle", self.filter.twiddle_bits, self.filter.twiddle_bits, "signed digits"),
        ]
        if isinstance(self.filter, LoadableFilter):
            words.append(WordLength("weight", self.filter.weight_bits, self.filter.weight_fraction_bits, "half_even"))
        return words

    def datapath_words(self, run: StageRun) -> Iterator[Word]:
        integers = from_components(self._filter_input(run.words, run.window))
        floating = from_components(self._filter_input(run.float_words, run.window))
        return iter(FilterWords(self.filter, integers, floating, self.input_format.fraction_bits))

    def sweep_parameters(self, design: Design) -> list[SweepParameter]:
        """Return the word lengths, the hop, the keys that set the number of weights, and the clipping level.

        A search may not change a loadable filter's hop or its number of weights unasked. They leave room for other
        links, of which this design's loss says nothing.
        """
        transmitter = design.transmitter
        assert transmitter
        hop = self.filter.hop
        other_hops = tuple(other for other in suitable_hops(design.signal, transmitter) if other in (hop // 2, 2 * hop))
        clip_db = self._clip_db(transmitter)
        other_clips_db = neighbouring_values("transmitter.clip_db", clip_db, steps=2, step_size=_CLIP_STEP_DB)
        if isinstance(self.filter, LoadableFilter):
            is_constant = False
            weight_parameters = _weight_count_parameters(self.filter)
        else:
            is_constant = True
            weight_parameters = [_filter_loss_parameter(transmitter.filter_loss_db)]
        return [
            *super().sweep_parameters(design),
            SweepParameter("hop", "transmitter.hop", hop, other_hops, is_free=is_constant),
            *weight_parameters,
            SweepParameter("clipping level", "transmitter.clip_db", clip_db, other_clips_db),
        ]

    def resized(self, formats: WordLengths, input_format: RowFormat) -> Self:
        # The weights stay. The filter's exponents count from the last place of the symbols, which may have moved.
        added_fraction_bits = input_format.fraction_bits - self.input_format.fraction_bits
        new_filter = replace(
            self.filter,
            input_bits=input_format.bits,
            spectrum_bits=formats.spectrum_bits or self.filter.spectrum_bits,
            twiddle_bits=formats.twiddle_bits or self.filter.twiddle_bits,
            spectrum_limit=self.filter.spectrum_limit + added_fraction_bits,
            output_exponent=self.filter.output_exponent - added_fraction_bits,
        )
        if isinstance(new_filter, LoadableFilter) and formats.weight_bits:
            new_filter = replace(new_filter, weight_bits=formats.weight_bits)
        new_filter = with_given_points(new_filter, formats, input_format.fraction_bits)
        if new_filter == self.filter:
            new_filter = self.filter  # it keeps whatever it has already computed and cached
        return replace(self, input_format=input_format, filter=new_filter)

    @property
    def values(self) -> list[LoadableWord]:
        return self.filter.values

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        return replace(self, filter=self.filter.with_values(values))

    def run_across_swap(self, words: Array, window: Window, new: Self, swap_position: int) -> Array:
        # A block has the weights that are in use at its first symbol.
        first_new_block = swap_position + -swap_position % self.filter.hop
        return super().run_across_swap(words, window, new, first_new_block)

    def layout(self) -> list[Any]:
        return [self.filter.layout()]

    def figures(self, design: Design) -> FilterFigures:
        """Return what a manifest says of the filter and of the samples that it gives."""
        assert design.transmitter
        weights = self.filter.slots if isinstance(self.filter, LoadableFilter) else self.filter.weights
        figures = FilterFigures(
            samples_per_symbol=self.filter.samples_per_symbol,
            dac_bits=self.filter.dac_bits,
            hop=self.filter.hop,
            spectrum_bits=self.filter.spectrum_bits,
            twiddle_bits=self.filter.twiddle_bits,
            weights=len(weights),
            mirror_weights=sum(weight.mirror for weight in weights),
            y_has_own_weights=bool(self.filter.y_weights),
            clip_db=self._clip_db(design.transmitter),
            sample_rate_gsa=self.filter.samples_per_symbol * design.signal.baud_gbd,
        )
        if not isinstance(self.filter, LoadableFilter):
            return figures
        max_ps_per_nm = self.filter.max_spread_symbols / spread_per_ps_per_nm(design.link, design.signal)
        return attrs.evolve(
            figures,
            weight_bits=self.filter.weight_bits,
            max_precompensation_ps_per_nm=round(max_ps_per_nm, 1),
            max_roll_off=self.filter.max_roll_off,
        )

    def files(self) -> dict[str, str]:
        files = {"tables/filter_weights.csv": _weights_csv(self.filter.weights_of(0))}
        if self.filter.y_weights:
            files["tables/filter_weights_y.csv"] = _weights_csv(self.filter.weights_of(1))
        return files

    def warnings(self, statistics: Statistics) -> list[str]:
        share = statistics.saturated_shares.get("spectrum", 0)
        if share <= _MAX_SATURATED_SHARE:
            return []
        return [
            f"the transmit filter saturates in {share:.1%} of its blocks, so the samples are distorted: these symbols "
            "hold a constant or a tone. Scramble them, or send them at a lower amplitude."
        ]

    def _clip_db(self, transmitter: Transmitter) -> float:
        """Return the DAC's full scale over a channel's rms, to 0.1 dB: the filter's if it has one, or the design's."""
        clip_db = clip_db_of(transmitter) if self.filter.clip_db is None else self.filter.clip_db
        return round(clip_db, 1)


def with_given_points(
    transmit_filter: TransmitFilter, formats: WordLengths, input_fraction_bits: int
) -> TransmitFilter:
    """Return the filter with the binary points that `formats` gives its words. Their widths and the weights stay."""
    if formats.spectrum_fraction_bits is not None:
        limit = range_exponent(transmit_filter.spectrum_bits, formats.spectrum_fraction_bits) + input_fraction_bits
        transmit_filter = replace(transmit_filter, spectrum_limit=limit)
    if isinstance(transmit_filter, LoadableFilter) and formats.weight_fraction_bits is not None:
        limit = range_exponent(transmit_filter.weight_bits, formats.weight_fraction_bits)
        transmit_filter = replace(transmit_filter, weight_limit=limit)
    return transmit_filter


def samples_before_dac(transmit_filter: TransmitFilter, words: Symbols) -> Symbols:
    """Filter a periodic frame of the predistorter's output words, N × 2 complex, with the bit-accurate filter.

    The result is M × 2 complex samples at the scale of the DAC's codes, which are not yet rounded to codes.
    """
    stage = FilterStage(RowFormat(Fraction(1), transmit_filter.input_bits, 0), transmit_filter)
    return Runner([stage]).values(Frame(words, settings={}, periodic=True))


def _filter_loss_parameter(loss_db: float) -> SweepParameter:
    """Return the sweep of a constant filter's allowed loss, which decides how many weights it gets."""
    losses_db = {round(min(max(loss_db * factor, _MIN_LOSS_DB), _MAX_LOSS_DB), 6) for factor in _LOSS_FACTORS}
    other_losses_db = tuple(sorted(losses_db - {loss_db}))
    return SweepParameter("weights", "transmitter.filter_loss_db", loss_db, other_losses_db)


def _weight_count_parameters(loadable_filter: LoadableFilter) -> list[SweepParameter]:
    """Return the sweeps of a loadable filter's weights per bin, direct and mirror."""
    direct_count, mirror_count = loadable_filter.weights_per_bin
    return [
        SweepParameter(name, key, count, neighbouring_values(key, count, steps=1), is_free=False)
        for name, key, count in (
            ("weights", "transmitter.weights_per_bin", direct_count),
            ("mirror weights", "transmitter.mirror_weights_per_bin", mirror_count),
        )
    ]


def _weights_csv(weights: tuple[Weight, ...]) -> str:
    """Return one polarisation's weights as CSV. The columns follow the fields of `Weight`."""
    columns = ["subcarrier", "bin", "blocks_ago", "imaginary", f"value_times_2_to_the_{WEIGHT_FRACTION_BITS}"]
    if any(weight.mirror for weight in weights):
        columns.append("mirror")
    lines = [",".join(columns)]
    for weight in weights:
        lines.append(",".join(str(int(field)) for field in weight[: len(columns)]))
    return "\n".join(lines) + "\n"
