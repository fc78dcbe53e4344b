"""A core's models: its stages one after another, from levels to the words at its output."""

import functools
import hashlib
import itertools
import json
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeVar

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.sections import WordLengths
from fiberdpd.model.dsp.formats import Format
from fiberdpd.model.dsp.models import FixedModel, FloatModel
from fiberdpd.model.dsp.runner import check_two_columns
from fiberdpd.model.dsp.settings import Settings, effective_words, gain_word
from fiberdpd.model.dsp.table_checks import check_word
from fiberdpd.model.dsp.tally import Tally
from fiberdpd.model.dsp.values import Word
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.stages.accessory import Accessory
from fiberdpd.model.stages.order import STAGES
from fiberdpd.model.stages.predistorter import PredistorterStage, Predistorting, input_format
from fiberdpd.model.stages.registers import Register
from fiberdpd.model.stages.rows import RowFormat, Rows
from fiberdpd.model.stages.stage import Fitted, Pass, Stage, Step
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components
from fiberdpd.model.transmitter.dac import UNIT_LEVEL, Dac

Kind = TypeVar("Kind", bound=Stage)

_AS_BUILT = Dac()


class Steps(ABC):
    """Takes levels, and gives M × 2 complex: levels, or the DAC's codes. Sample 0 is the centre of symbol 0."""

    @property
    @abstractmethod
    def _steps(self) -> Sequence[Step]: ...

    @property
    def alphabet(self) -> Alphabet:
        return next(step.model.alphabet for step in self._steps if isinstance(step, Predistorting))

    @property
    def rate(self) -> Fraction:
        """Outputs a symbol."""
        return self._steps[-1].gives.rate

    @property
    def reach(self) -> int:
        """No symbol changes an output further away than this."""
        return sum(step.reach for step in self._steps)

    @property
    def period(self) -> int:
        """An output depends on its symbol's position modulo this."""
        return math.lcm(*(step.period for step in self._steps))

    def __call__(
        self,
        levels: Symbols,
        gain: float | Array = 1.0,
        *,
        periodic: bool = False,
        check: bool = True,
        dac: Dac = _AS_BUILT,
        settings: Settings | None = None,
    ) -> Symbols:
        """With silence around the block or, if `periodic`, its own repetitions. `check` asks for warnings.

        `settings` holds register words by name, as software would write them: CONTROL, GAIN, LEVEL and CHANNELS.
        """
        this = self._pass(levels, gain, dac, settings, periodic)
        rows = self._run(levels, this)[-1]
        if check:
            warn(self._concerns(this))
        return _values(rows, self._steps[-1].gives)

    def stream(
        self, pieces: Iterable[Symbols], gain: float = 1.0, *, settings: Settings | None = None
    ) -> Iterator[Symbols]:
        """The same result as one call on all pieces joined, in bounded memory. Its warnings come at the end."""
        this = self._pass(None, gain, settings=settings)
        flowing: Iterator[Rows] = map(_input_rows, pieces)
        for step in self._steps:
            flowing = step.stream(flowing, this)
        for rows in flowing:
            yield _values(rows, self._steps[-1].gives)
        warn(self._concerns(this))

    def _pass(
        self,
        levels: Symbols | None,
        gain: float | Array = 1.0,
        dac: Dac = _AS_BUILT,
        settings: Settings | None = None,
        periodic: bool = False,
    ) -> Pass:
        """Return a pass with the words that act in every register. `levels` is None for a stream."""
        if levels is not None:
            check_two_columns(levels)
        declared = [setting for step in self._steps for setting in step.settings]
        arguments: dict[str, Any] = {"GAIN": gain_word(gain)}
        if np.any(dac.level != 1) or np.any(dac.channels):
            arguments |= {"LEVEL": np.asarray(dac.level, float) * UNIT_LEVEL, "CHANNELS": dac.channels}
        words = effective_words(declared, settings, arguments, None if levels is None else len(levels))
        return Pass(words, Tally(self.alphabet), periodic)

    def _run(self, levels: Symbols, this: Pass) -> list[Rows]:
        """What each step gives."""
        rows = _input_rows(levels)
        return list(itertools.accumulate(self._steps, lambda given, step: step.run(given, this), initial=rows))[1:]

    def _concerns(self, this: Pass) -> list[str]:
        return [concern for step in self._steps for concern in step.concerns(this.tally)]


class FixedSteps(Steps):
    """Exactly the datapath's arithmetic."""

    @property
    @abstractmethod
    def _steps(self) -> Sequence[Stage]: ...

    @property
    def places(self) -> tuple[str, ...]:
        """The words that have a saturation counter."""
        return tuple(each.counts for stage in self._steps for each in stage.registers if each.counts)

    @property
    def least_lanes(self) -> int:
        """A core's lanes are a multiple of this."""
        return math.lcm(*(stage.least_lanes for stage in self._steps))

    @property
    def output_word(self) -> Format:
        """Of `words`."""
        gives = self._steps[-1].gives
        return Format(gives.bits, gives.fraction_bits)

    def words(
        self, levels: Symbols, gain: float | Array = 1.0, dac: Dac = _AS_BUILT, settings: Settings | None = None
    ) -> Array:
        """The core's output words, M × 4: XI, XQ, YI, YQ. `settings` holds register words by name."""
        return self._run(levels, self._pass(levels, gain, dac, settings))[-1].words.astype(np.int64)

    def words_across_swap(
        self, levels: Symbols, other: "FixedSteps", at: int, *, settings: Settings | None = None
    ) -> Array:
        """`words` for a loadable core whose values become those of `other` at symbol `at`."""
        return self._run_across_swap(levels, other, at, settings)[-1].words.astype(np.int64)

    def saturations(
        self, levels: Symbols, gain: float | Array = 1.0, dac: Dac = _AS_BUILT, settings: Settings | None = None
    ) -> dict[str, int]:
        """What the core's counters show: the predistorter's, blocks whose spectrum saturates, and clipped codes."""
        this = self._pass(levels, gain, dac, settings)
        self._run(levels, this)
        return {word: this.tally.saturated[word] for word in self.places}

    def concerns(self, levels: Symbols, gain: float | Array = 1.0, *, settings: Settings | None = None) -> list[str]:
        """Where these symbols are not those that the core was made for."""
        this = self._pass(levels, gain, settings=settings)
        self._run(levels, this)
        return self._concerns(this)

    def _run_across_swap(
        self, levels: Symbols, other: "FixedSteps", at: int, settings: Settings | None = None
    ) -> list[Rows]:
        this = self._pass(levels, settings=settings)
        outputs = [_input_rows(levels)]
        for old, new in zip(self._steps, other._steps, strict=True):
            outputs.append(old.run_across_swap(outputs[-1], this, new, at))
        return outputs[1:]


@dataclass(frozen=True)
class FloatChain(Steps):
    """The floating-point model of any core."""

    steps: tuple[Step, ...]

    @property
    def _steps(self) -> Sequence[Step]:
        return self.steps


@dataclass(frozen=True)
class Chain(FixedSteps):
    """The bit-accurate model of any core, and what its stages declare."""

    stages: tuple[Stage, ...]

    @classmethod
    def fitted(cls, fitted: Fitted) -> "Chain":
        stages = []
        given = input_format(fitted.fixed.alphabet)
        for kind in STAGES:
            stage = kind.of(fitted, given)
            if stage:
                stages.append(stage)
                given = stage.gives
        return cls(tuple(stages))

    @classmethod
    def of(cls, model: "FixedModel | FixedSteps") -> "Chain":
        """Of a public model."""
        return cls(tuple(model._steps) if isinstance(model, FixedSteps) else (PredistorterStage(model),))

    def equipped(self, hardware: Hardware) -> "Chain":
        """With the accessories of such a core, in place of any that it has."""
        if hardware.loadable:
            self._check_values([word.value for word in self.values])
        own = {type(stage): stage for stage in self.stages}
        stages = []
        given = input_format(self.alphabet)
        for kind in STAGES:
            stage = kind.of_hardware(hardware, self.alphabet, given) if issubclass(kind, Accessory) else own.get(kind)
            if stage:
                stages.append(stage)
                given = stage.gives
        return Chain(tuple(stages))

    def has(self, kind: type[Stage]) -> bool:
        return any(isinstance(stage, kind) for stage in self.stages)

    def __getitem__(self, kind: type[Kind]) -> Kind:
        return next(stage for stage in self.stages if isinstance(stage, kind))

    @property
    def predistorter(self) -> FixedModel:
        return self[PredistorterStage].model

    @property
    def behind_predistorter(self) -> tuple[Stage, ...]:
        return self.stages[1 + self.stages.index(self[PredistorterStage]) :]

    @property
    def registers(self) -> list[Register]:
        return [register for stage in self.stages for register in stage.registers]

    def sent(self, levels: Symbols, gain: float = 1.0) -> Samples:
        """What goes to the link, for a block that repeats without end."""
        return Samples(self(levels, gain, periodic=True, check=False), self.rate)

    def sent_by_each(self, levels: Symbols) -> dict[str, Samples]:
        """By stage: `sent`, if the core ended there."""
        outputs = self._run(levels, self._pass(levels, periodic=True))
        return {
            stage.name: Samples(_values(rows, stage.gives), stage.gives.rate)
            for stage, rows in zip(self.stages, outputs, strict=True)
        }

    def words_of_each(
        self, levels: Symbols, gain: float | Array = 1.0, dac: Dac = _AS_BUILT, settings: Settings | None = None
    ) -> list[Array]:
        """`words` of every stage."""
        return [rows.words for rows in self._run(levels, self._pass(levels, gain, dac, settings))]

    def words_of_each_across_swap(self, levels: Symbols, other: FixedSteps, at: int) -> list[Array]:
        return [rows.words for rows in self._run_across_swap(levels, other, at)]

    def sent_and_saturated(self, levels: Symbols) -> tuple[Samples, dict[str, float]]:
        """`sent`, and for each word the share of its symbols, blocks or codes that saturate."""
        this = self._pass(levels, periodic=True)
        rows = self._run(levels, this)[-1]
        return Samples(_values(rows, self.stages[-1].gives), self.rate), this.tally.saturated_shares

    def in_floating_point(self, predistorter: FloatModel) -> FloatChain:
        steps: list[Step] = [Predistorting(predistorter)]
        for stage in self.behind_predistorter:
            steps.append(stage.in_floating_point(steps[-1].gives))
        return FloatChain(tuple(steps))

    def resized(self, predistorter: FixedModel, formats: WordLengths) -> "Chain":
        """Behind another predistorter, and with the widths that `formats` names."""
        stages: list[Stage] = [PredistorterStage(predistorter)]
        for stage in self.behind_predistorter:
            stages.append(stage.resized(formats, stages[-1].gives))
        return Chain(tuple(stages))

    @functools.cached_property
    def values(self) -> list[Word]:
        """A load image's words, in the order of their addresses."""
        return [word for stage in self.stages for word in stage.values]

    def with_values(self, values: Iterable[int]) -> "Chain":
        """With these in place of those of `values`."""
        values = list(values)
        self._check_values(values)
        remaining = map(int, values)
        return Chain(
            tuple(stage.with_values({word.key: next(remaining) for word in stage.values}) for stage in self.stages)
        )

    @functools.cached_property
    def table_hash(self) -> int:
        """32 bits that name the values and all around them."""
        return _hash([part for stage in self.stages for part in stage.table()])

    @functools.cached_property
    def layout_hash(self) -> int:
        """The same without the values: an image fits a core whose layout is its own."""
        return _hash([part for stage in self.stages for part in stage.layout()])

    @property
    def _steps(self) -> Sequence[Stage]:
        return self.stages

    def _check_values(self, values: Sequence[int]) -> None:
        """Refuse values that the bank of a loadable core cannot hold."""
        if len(values) != len(self.values):
            raise InputError(
                f"this core holds {len(self.values):,} loadable values, not {len(values):,}: pass them all."
            )
        for address, (word, value) in enumerate(zip(self.values, values, strict=True)):
            check_word(f"loadable value {address}", value, word.bits)


def _input_rows(levels: Symbols) -> Rows:
    check_two_columns(levels)
    words = components(levels)
    pairs = words.view(complex)
    return Rows(words, (pairs[:, 0] != 0) | (pairs[:, 1] != 0))


def _values(rows: Rows, word: RowFormat) -> Symbols:
    values = np.empty(rows.words.shape)
    np.multiply(rows.words, 2.0**-word.fraction_bits, out=values)
    return from_components(values)


def _hash(description: list[Any]) -> int:
    return int.from_bytes(hashlib.sha256(json.dumps(description).encode()).digest()[:4])
