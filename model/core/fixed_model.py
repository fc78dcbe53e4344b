"""The bit-accurate model of any core. Every output word and every saturation count of the Verilog must equal it.

The model also gathers what its stages declare: the loadable values, and the hashes that identify them.
"""

import functools
import hashlib
import itertools
import json
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.model.core.core_model import CoreModel
from fiberdpd.model.core.datapath_words import observe_words
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.core.predistorter import PredistorterStage
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.settings import Settings, checked_frame
from fiberdpd.model.core.stage import Stage
from fiberdpd.model.core.swap import stages_across_swap
from fiberdpd.model.predistorter.engine import Engine
from fiberdpd.model.predistorter.formats import Format, Formats
from fiberdpd.model.predistorter.table_checks import check_tables, check_word
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.predistorter.values import LoadableWord
from fiberdpd.model.predistorter.word import Word
from fiberdpd.model.symbols.alphabet import Alphabet


@dataclass(frozen=True, repr=False)
class FixedModel(CoreModel):
    """The bit-accurate model of a core: whole-number tables, and exactly the datapath's arithmetic.

    A fit's `model` is its whole core, and its `fixed` is the predistorter alone. The model refuses a table value that
    is not whole, or that is more than two bits wider than `formats.coefficient`.
    """

    tables: Tables
    alphabet: Alphabet
    formats: Formats
    later_stages: tuple[Stage, ...] = ()  # behind the predistorter

    def __post_init__(self) -> None:
        check_tables(self.tables, self.formats)
        if self.later_stages and self.later_stages[0].input_format != self.stages[0].output_format:
            raise InputError(
                f"the {self.later_stages[0].name} was made for another format of the predistorter's output: "
                "set formats.output_bits in the design, and fit it again."
            )

    @functools.cached_property
    def stages(self) -> tuple[PredistorterStage, *tuple[Stage, ...]]:
        """The predistorter and the later stages, in the order of the data. Their classes are not public API."""
        return PredistorterStage(self.tables, self.alphabet, self.formats), *self.later_stages

    @property
    def predistorter(self) -> "FixedModel":
        """The model of the predistorter alone."""
        return replace(self, later_stages=()) if self.later_stages else self

    @property
    def engine(self) -> Engine:
        """The predistorter's compiled arithmetic."""
        return self.stages[0].engine

    @property
    def places(self) -> tuple[str, ...]:
        """The words that have a saturation counter."""
        registers = itertools.chain.from_iterable(stage.registers for stage in self.stages)
        return tuple(register.counted_word for register in registers if register.counted_word)

    @property
    def least_lanes(self) -> int:
        """The number of which a core's lanes must be a multiple."""
        return math.lcm(*(stage.least_lanes for stage in self.stages))

    @property
    def output_word(self) -> Format:
        """The format of the core's output words."""
        output = self.stages[-1].output_format
        return Format(output.bits, output.fraction_bits)

    def words(self, levels: Symbols, gain: float | Array = 1.0, *, settings: Settings | None = None) -> Array:
        """Return the words at the core's output port for one frame.

        Args:
            levels: The symbols, N × 2 complex, in levels.
            gain: The launch power over the one that the tables were made for, as a ratio. One value, or N.
            settings: The words in the registers by name, as in a call of the model.

        Returns:
            M × 4 integers in the format `output_word`: XI, XQ, YI and YQ.
        """
        return Runner(self.stages).words(checked_frame(self.stages, levels, gain, settings))

    def datapath_words(
        self,
        levels: Symbols,
        gain: float | Array = 1.0,
        *,
        periodic: bool = False,
        settings: Settings | None = None,
        float_model: FloatModel | None = None,
    ) -> dict[str, Word]:
        """Return every word that the core rounds or saturates, for one frame.

        Args:
            levels: The symbols, N × 2 complex, in levels.
            gain: The launch power over the one that the tables were made for, as a ratio. One value, or N.
            periodic: Whether the frame's own repetitions lie around it, instead of silence.
            settings: The words in the registers by name, as in a call of the model.
            float_model: The model that gives each word's `floating`, such as `fit.float_model`. Default: one that has
                this model's rounded coefficients, and rounds nothing else.

        Returns:
            The words by their names in the Verilog, in the order of the data.
        """
        frame = checked_frame(self.stages, levels, gain, settings, periodic)
        if not frame.stop:
            raise InputError("there are no symbols, so the words have no values: pass at least one.")
        if float_model is None:
            return observe_words(self.stages, frame, range(frame.stop))
        hint = "pass the `float_model` of the fit whose `model` this is, or the `floating` of its `fixed`."
        check_argument_type(float_model, FloatModel, hint)
        has_same_stages = [stage.name for stage in self.stages] == [stage.name for stage in float_model.stages]
        if not (has_same_stages and self.stages[0].has_layout_of(float_model.stages[0])):
            raise InputError(f"the floating-point model is that of another core: {hint}")
        return observe_words(self.stages, frame, range(frame.stop), float_model.stages)

    def words_across_swap(
        self, levels: Symbols, other: "FixedModel", at: int, *, settings: Settings | None = None
    ) -> Array:
        """Return the words of a loadable core whose values are swapped in the middle of a frame.

        With runs, every matrix H_n[t] is wholly old for t < at and wholly new from there. So an output is exactly one
        table's, except within `tables.product_reach` symbols of `at`, where matrices of both meet. A pyramid's coarse
        samples change from `at` on, and its matrices pass from old to new between them.

        Args:
            levels: The symbols, N × 2 complex, in levels.
            other: The model with the new values, such as the `model` of a load image.
            at: The position of the symbol at which the new values take effect.
            settings: The words in the registers by name, as in a call of the model.

        Returns:
            M × 4 integers, as `words` gives them.
        """
        check_argument_type(other, FixedModel, "pass the `model` of what `open_image` returned.")
        frame = checked_frame(self.stages, levels, settings=settings)
        return Runner(stages_across_swap(self.stages, other.stages, at)).words(frame)

    def saturations(
        self, levels: Symbols, gain: float | Array = 1.0, *, settings: Settings | None = None
    ) -> dict[str, int]:
        """Return what the core's saturation counters show after one frame.

        Args:
            levels: The symbols, N × 2 complex, in levels.
            gain: The launch power over the one that the tables were made for, as a ratio. One value, or N.
            settings: The words in the registers by name, as in a call of the model.

        Returns:
            A count for each of `places`. The predistorter counts symbols, the filter blocks, and the DAC codes.
        """
        saturated = self._statistics(checked_frame(self.stages, levels, gain, settings)).saturated
        return {word: saturated[word] for word in self.places}

    def saturated_shares(self, levels: Symbols) -> dict[str, float]:
        """Return how often each word saturates in a frame that repeats without end.

        Args:
            levels: The symbols, N × 2 complex, in levels.

        Returns:
            For each of `places`, the share of its values that saturate, from 0 to 1.
        """
        return self._statistics(checked_frame(self.stages, levels, periodic=True)).saturated_shares

    @functools.cached_property
    def values(self) -> list[LoadableWord]:
        """The words of a load image, in the order of their addresses."""
        return [word for stage in self.stages for word in stage.values]

    def with_values(self, values: Iterable[int]) -> "FixedModel":
        """Return the model of the core with other values loaded.

        Args:
            values: A whole number for each of `values`, in the same order.
        """
        values = list(values)
        check_loadable(self, values)
        remaining_values = map(int, values)

        def take_values(stage: Stage) -> dict[Any, int]:
            return {word.key: next(remaining_values) for word in stage.values}

        predistorter = self.stages[0].with_values(take_values(self.stages[0]))
        later_stages = tuple(stage.with_values(take_values(stage)) for stage in self.later_stages)
        return replace(self, tables=predistorter.tables, later_stages=later_stages)

    @functools.cached_property
    def table_hash(self) -> int:
        """The 32 bits of the register TABLE_HASH, which name the values and their layout."""
        return _hash(stage.layout_with_values() for stage in self.stages)

    @functools.cached_property
    def layout_hash(self) -> int:
        """The 32 bits of the register LAYOUT_HASH. A load image fits any core that has the same layout hash."""
        return _hash(stage.layout() for stage in self.stages)


def check_loadable(model: FixedModel, values: Sequence[int]) -> None:
    """Refuse values that the bank of this model's loadable core cannot hold."""
    if len(values) != len(model.values):
        raise InputError(f"this core holds {len(model.values):,} loadable values, not {len(values):,}: pass them all.")
    for address, (word, value) in enumerate(zip(model.values, values, strict=True)):
        check_word(f"loadable value {address}", value, word.bits)


def _hash(descriptions: Iterable[list[Any]]) -> int:
    """Return the first 32 bits of the SHA-256 of the stages' descriptions, joined into one JSON list."""
    joined = list(itertools.chain.from_iterable(descriptions))
    return int.from_bytes(hashlib.sha256(json.dumps(joined).encode()).digest()[:4])
