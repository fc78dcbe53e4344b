"""The predistorter's floating-point and bit-accurate model, for whole arrays and for streams."""

import functools
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import warn
from fiberdpd.model.dsp.engine import Engine
from fiberdpd.model.dsp.formats import UNIT_GAIN, Format, Formats
from fiberdpd.model.dsp.narrowing import Probe
from fiberdpd.model.dsp.runner import Runner, check_two_columns
from fiberdpd.model.dsp.settings import GAIN, Settings, effective_words, gain_word
from fiberdpd.model.dsp.table_checks import check_tables
from fiberdpd.model.dsp.tables import Tables
from fiberdpd.model.dsp.tally import Tally
from fiberdpd.model.symbols.alphabet import Alphabet, from_components


class _Model(ABC):
    """Takes and gives levels: N × 2 complex, points of the alphabet. A row of zeros is silence."""

    tables: Tables
    alphabet: Alphabet

    @property
    @abstractmethod
    def engine(self) -> Engine: ...

    @abstractmethod
    def _levels(self, planes: Array) -> Symbols: ...

    @property
    def rate(self) -> Fraction:
        """Outputs a symbol."""
        return Fraction(1)

    @property
    def reach(self) -> int:
        """No symbol changes an output further away than this."""
        return self.engine.reach

    @property
    def period(self) -> int:
        """An output depends on its symbol's position modulo this."""
        return self.tables.period

    def __call__(
        self,
        levels: Symbols,
        gain: float | Array = 1.0,
        *,
        periodic: bool = False,
        check: bool = True,
        settings: Settings | None = None,
    ) -> Symbols:
        """Row k for row k, with silence around the block or, if `periodic`, its own repetitions.

        `gain` is the launch power over the tables' own, for all symbols or for each. With `check`, it warns of its
        `concerns`. `settings` holds register words by name, as software would write them: GAIN and CONTROL.
        """
        tally = Tally(self.alphabet)
        planes = self._runner.run(levels, _acting_gain(levels, gain, settings), periodic, tally)
        if check:
            warn(self._runner.concerns(tally))
        return self._levels(planes)

    def concerns(self, levels: Symbols, gain: float | Array = 1.0, *, settings: Settings | None = None) -> list[str]:
        """Where these symbols have another mean energy, or saturate more, than the tables were made for."""
        return self._runner.concerns(self._tally(levels, gain, settings))

    def stream(
        self, pieces: Iterable[Symbols], gain: float = 1.0, *, settings: Settings | None = None
    ) -> Iterator[Symbols]:
        """The same result as one call on all pieces joined, in bounded memory. Its warnings come at the end."""
        tally = Tally(self.alphabet)
        yield from map(self._levels, self._runner.stream(pieces, _acting_gain(None, gain, settings), tally))
        warn(self._runner.concerns(tally))

    @functools.cached_property
    def _runner(self) -> Runner:
        return Runner(self.engine)

    def _tally(self, levels: Symbols, gain: float | Array, settings: Settings | None) -> Tally:
        tally = Tally(self.alphabet)
        self._runner.run(levels, _acting_gain(levels, gain, settings), False, tally)
        return tally


@dataclass(frozen=True)
class FloatModel(_Model):
    """The floating-point model: tables in km, nothing rounded."""

    tables: Tables
    alphabet: Alphabet
    kappa_per_km: float

    @functools.cached_property
    def scaled_tables(self) -> Tables:
        """The tables as they act on levels."""
        kappa = self.kappa_per_km
        operators = (operator.scaled(kappa / self.alphabet.energy, kappa) for operator in self.tables.operators)
        return replace(self.tables, operators=tuple(operators))

    @functools.cached_property
    def engine(self) -> Engine:
        return Engine(self.scaled_tables, self.alphabet)

    def probe(self, levels: Symbols, probe: Probe) -> None:
        """Show `probe` the values at each place where the datapath would narrow."""
        self._runner.run(levels, 1.0, True, Tally(self.alphabet), probe)

    def _levels(self, planes: Array) -> Symbols:
        return from_components(planes.T)


@dataclass(frozen=True)
class FixedModel(_Model):
    """The bit-accurate model: whole-number tables, and exactly the datapath's arithmetic.

    It refuses a table value that is not whole, or that is more than two bits wider than `formats.coefficient`.
    """

    tables: Tables
    alphabet: Alphabet
    formats: Formats

    def __post_init__(self) -> None:
        check_tables(self.tables, self.formats)

    @functools.cached_property
    def engine(self) -> Engine:
        return Engine(self.tables, self.alphabet, self.formats)

    @property
    def places(self) -> tuple[str, ...]:
        """The words that have a saturation counter."""
        return self.formats.places

    @property
    def least_lanes(self) -> int:
        """A core's lanes are a multiple of this."""
        return self.tables.subcarriers

    @property
    def output_word(self) -> Format:
        """Of `words`."""
        return self.formats.output

    def words(self, levels: Symbols, gain: float | Array = 1.0, *, settings: Settings | None = None) -> Array:
        """The core's output words, N × 4: XI, XQ, YI, YQ."""
        gain = _acting_gain(levels, gain, settings)
        return self._runner.run(levels, gain, False, Tally(self.alphabet)).T.astype(np.int64)

    def words_across_swap(
        self, levels: Symbols, other: "FixedModel", at: int, *, settings: Settings | None = None
    ) -> Array:
        """`words` for a loadable core whose values become those of `other` at symbol `at`.

        With runs, every matrix H_n[t] is wholly old for t < at and wholly new from there. So an output is exactly one
        table's, except within `tables.product_reach` symbols of `at`, where matrices of both meet. A pyramid's slow
        samples change from `at` on, and its matrices pass from old to new between them.
        """
        return self._runner.across_swap(levels, other._runner, at, _acting_gain(levels, 1.0, settings)).T

    def saturations(
        self, levels: Symbols, gain: float | Array = 1.0, *, settings: Settings | None = None
    ) -> dict[str, int]:
        """For each place, the number of symbols at which it saturates: what the core's counters show."""
        saturated = self._tally(levels, gain, settings).saturated
        return {word: saturated[word] for word in self.places}

    def _levels(self, planes: Array) -> Symbols:
        from fiberdpd.model.dsp.engine_kernels import interleave

        rows = np.empty(planes.shape[::-1])
        interleave(planes, 2.0**-self.formats.output.fraction_bits, rows)
        return from_components(rows)


def _acting_gain(levels: Symbols | None, gain: float | Array, settings: Settings | None) -> Array:
    """Return the gain that the datapath sees. `levels` is None for a stream."""
    if levels is not None:
        check_two_columns(levels)
    words = effective_words([GAIN], settings, {GAIN.name: gain_word(gain)}, None if levels is None else len(levels))
    return words[GAIN.name] / UNIT_GAIN
