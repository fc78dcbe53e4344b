"""A predistorter's engine on whole arrays and on streams: the checks, the padding and the blocks."""

import functools
from collections.abc import Iterable, Iterator

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.threads import thread_map
from fiberdpd.model.dsp.engine import Engine
from fiberdpd.model.dsp.formats import GAIN_BITS, TOP_GAIN, UNIT_GAIN
from fiberdpd.model.dsp.narrowing import Narrowing, Probe
from fiberdpd.model.dsp.tally import Tally
from fiberdpd.model.symbols.alphabet import components


def check_two_columns(levels: Symbols) -> None:
    if np.ndim(levels) != 2 or np.shape(levels)[1] != 2:
        raise InputError(f"the symbols have shape {np.shape(levels)}: pass an N × 2 array.")


class Runner:
    """Takes levels, N × 2 complex. Gives planes, 4 × N: whole-number words, or levels if the engine has no formats."""

    def __init__(self, engine: Engine) -> None:
        self.engine = engine

    def run(
        self, levels: Symbols, gain: float | Array, periodic: bool, tally: Tally, probe: Probe | None = None
    ) -> Array:
        """With silence around the block or, if `periodic`, its own repetitions."""
        reach = self.engine.reach
        planes = self.planes(levels)
        if not len(levels):
            return planes[:4]
        tally.count_symbols(planes[:4])
        padded = np.pad(planes, ((0, 0), (reach, reach)), "wrap" if periodic else "constant")
        gains = np.broadcast_to(self._gains(gain), len(levels))
        return self._blocks(padded, np.pad(gains, reach, "wrap" if periodic else "edge"), tally, probe=probe)

    def stream(self, pieces: Iterable[Symbols], gain: float | Array, tally: Tally) -> Iterator[Array]:
        """`run` on all pieces joined, in bounded memory."""
        reach = self.engine.reach
        period = self.engine.tables.period
        held = np.pad(self.planes(np.zeros((0, 2))), ((0, 0), (reach, 0)))
        position = 0

        def outputs(window: Array) -> Array:
            return self._blocks(window, np.broadcast_to(self._gains(gain), window.shape[1]), tally, first=position)

        for piece in pieces:
            planes = self.planes(piece)
            tally.count_symbols(planes[:4])
            held = np.concatenate([held, planes], axis=1)
            ready = (held.shape[1] - 2 * reach) // period * period
            if ready > 0:
                yield outputs(held[:, : ready + 2 * reach])
                held = held[:, ready:]
                position += ready
        if held.shape[1] > reach:
            yield outputs(np.pad(held, ((0, 0), (0, reach))))

    def across_swap(self, levels: Symbols, other: "Runner", at: int, gain: float | Array = 1.0) -> Array:
        """`run`, where the values become those of `other` at symbol `at`."""
        engines = (self.engine, other.engine)
        old, new = (Engine(each.tables, each.alphabet, each.formats, wide=True) for each in engines)
        padded = np.pad(self.planes(levels).astype(np.int64), ((0, 0), (old.reach, old.reach)))
        gains = np.pad(np.broadcast_to(self._gains(gain), len(levels)), old.reach, "edge")
        narrow = Narrowing(old.formats, padded.shape[1])
        matrices = old.filters.across_swap(new.filters, padded[:4], narrow, at)
        return old.finish(padded, matrices, gains, narrow)[0]

    def concerns(self, tally: Tally) -> list[str]:
        """Where the symbols in `tally` are not those that the tables were made for."""
        return tally.concerns(lambda: self.usual_saturations)

    @functools.cached_property
    def usual_saturations(self) -> dict[str, float]:
        """The share of the alphabet's own symbols at which each word saturates, at a gain of 1."""
        tally = Tally(self.engine.alphabet)
        self.run(self.engine.alphabet.draw(2**14, 0), 1.0, True, tally)
        return tally.saturated_shares

    def planes(self, levels: Symbols) -> Array:
        """The engine's input. Refuses what the core's port cannot carry."""
        check_two_columns(levels)
        if self.engine.alphabet.fraction_bits:
            return self._planes_off_the_grid(levels)
        from fiberdpd.model.dsp.engine_kernels import odd_planes

        peak = self.engine.alphabet.peak
        planes = np.empty((4, len(levels)), self.engine.dtype)
        row = odd_planes(components(levels), peak, planes)
        if row < len(levels):
            raise InputError(f"symbol {row}, {levels[row]}, is off the alphabet: pass odd integers up to ±{peak}.")
        return planes

    def _planes_off_the_grid(self, levels: Symbols) -> Array:
        alphabet = self.engine.alphabet
        values = components(levels)
        limit = alphabet.peak + 1
        inside = (np.abs(values) < limit - 2.0**-alphabet.fraction_bits).all(axis=1)
        if not inside.all():
            row = int(np.argmin(inside))
            raise InputError(f"symbol {row}, {levels[row]}, is beyond the grid: pass levels within ±{limit}.")
        return np.concatenate(alphabet.split(values.T)).astype(self.engine.dtype, order="C")

    def _gains(self, gain: float | Array) -> Array:
        if not self.engine.formats:
            return np.asarray(gain, float)
        words = np.rint(np.asarray(gain) * UNIT_GAIN)
        if not np.all((words >= 0) & (words < 2**GAIN_BITS)):
            raise InputError(f"the gain is outside the register's range: use 0 to {TOP_GAIN:.3f}.")
        return words.astype(np.int64)

    def _blocks(self, padded: Array, gains: Array, tally: Tally, first: int = 0, probe: Probe | None = None) -> Array:
        """All but `reach` symbols at each end, on every core. `first` is the first output's position in its frame."""
        engine = self.engine
        size = max(engine.filters.block_symbols, 4 * engine.reach)
        size += -size % engine.tables.period

        def block(start: int) -> tuple[Array, Array]:
            window = slice(start, start + size + 2 * engine.reach)
            return engine.block(np.ascontiguousarray(padded[:, window]), gains[window], probe, first + start)

        blocks = thread_map(block, range(0, padded.shape[1] - 2 * engine.reach, size))
        for _, marks in blocks:
            tally.count_saturations(marks)
        return np.concatenate([outputs for outputs, _ in blocks], axis=1)
