"""The one runner of every model. It cuts a frame into windows, and takes each through all stages on a thread.

A window is computed from its output backwards: each stage asks the one before it for the rows that it needs. So
neighbouring windows overlap by the stages' reach, and share nothing else.
"""

import functools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.threads import thread_map
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import StageArithmetic
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Frame, Window
from fiberdpd.model.symbols.alphabet import components, from_components

_LEAST_REACHES_PER_WINDOW = 4  # so that the overlap adds at most half to the work
_LARGEST_COUNTED_BLOCK_BYTES = 31 * 2**20  # glibc disregards blocks of more than 32 MiB


class Runner:
    """Runs a sequence of steps, and adds what they count to `statistics`."""

    def __init__(self, steps: Sequence[StageArithmetic]) -> None:
        self._steps = steps
        self._output_format = steps[-1].gives
        self._period = math.lcm(*(step.period for step in steps))
        self._margin = sum(_round_up(step.reach, self._period) for step in steps)
        self.statistics = Statistics()

    def words(self, frame: Frame) -> Array:
        """Return the last step's whole-number words, M × 4."""
        return self._run(frame, range(frame.stop), np.int64, scale=1)

    def values(self, frame: Frame, symbols: range | None = None) -> Symbols:
        """Return what the last step's words stand for, M × 2 complex, for the whole frame or for some `symbols`."""
        symbols = range(frame.stop) if symbols is None else symbols
        return from_components(self._run(frame, symbols, np.float64, scale=2.0**-self._output_format.fraction_bits))

    def stream(self, pieces: Iterable[Symbols], settings: Mapping[str, Array]) -> Iterator[Symbols]:
        """Yield the `values` of all pieces joined, and hold only the symbols that are still needed."""
        frame = Frame(np.zeros((0, 2), complex), settings)
        finished = 0
        for piece in pieces:
            start = max(finished - self._margin, 0)
            frame = Frame(np.concatenate([frame.levels[start - frame.start :], piece]), settings, start=start)
            ready = (frame.stop - self._margin) // self._period * self._period
            if ready > finished:
                yield self.values(frame, range(finished, ready))
                finished = ready
        if frame.stop > finished:
            yield self.values(frame, range(finished, frame.stop))

    def _run(self, frame: Frame, symbols: range, dtype: type[np.number], scale: float) -> Array:
        _keep_scratch_memory()
        output = np.empty((len(self._output_format.rows_of(symbols)), 4), dtype)

        def fill(window_symbols: range) -> Statistics:
            work = _Work(frame, window_symbols, Statistics())
            rows = self._output_format.slice_of(window_symbols, symbols.start)
            np.multiply(work.output_of(self._steps, window_symbols), scale, out=output[rows])
            return work.statistics

        for statistics in thread_map(fill, self._windows(symbols)):
            self.statistics.add(statistics)
        return output

    def _windows(self, symbols: range) -> list[range]:
        wanted = min(step.window_symbols for step in self._steps)
        reach = sum(step.reach for step in self._steps)
        size = _round_up(max(wanted, _LEAST_REACHES_PER_WINDOW * reach), self._period)
        return [symbols[first : first + size] for first in range(0, len(symbols), size)]


@dataclass(frozen=True)
class _Work:
    """The computation of one window, which counts the symbols `counted`."""

    frame: Frame
    counted: range
    statistics: Statistics

    def output_of(self, steps: Sequence[StageArithmetic], symbols: range) -> Array:
        """Return the rows that the last of `steps` gives for symbols inside the frame."""
        if not steps:
            return components(self.frame.levels[symbols.start - self.frame.start : symbols.stop - self.frame.start])
        *earlier, step = steps
        outputs = range(symbols.start - symbols.start % step.period, _round_up(symbols.stop, step.period))
        inputs = range(outputs.start - step.reach, outputs.stop + step.reach)
        if self.frame.periodic:
            given_words = self._with_repetitions(earlier, inputs, step.given)
        else:
            given_words = self._with_silence(earlier, inputs, step.given)
        words = step.run(given_words, Window(self.frame, step.given, inputs, outputs, self.counted, self.statistics))
        return words[step.gives.slice_of(symbols, outputs.start)]

    def _with_silence(self, steps: Sequence[StageArithmetic], symbols: range, row_format: RowFormat) -> Array:
        """Return the output of `steps`, with zeros where the symbols lie outside the frame."""
        inside = self._inside(symbols, repetition=0)
        words = self.output_of(steps, inside)
        if inside == symbols:
            return words
        padded = np.zeros((len(row_format.rows_of(symbols)), 4), words.dtype)
        padded[row_format.slice_of(inside, symbols.start)] = words
        return padded

    def _with_repetitions(self, steps: Sequence[StageArithmetic], symbols: range, row_format: RowFormat) -> Array:
        """Return the output of `steps`, continued periodically where the symbols lie outside the frame.

        It is that output which repeats, and not the core's input. The two differ if the frame is not a whole number
        of periods, and only the former gives a waveform that loops without a seam.
        """
        if self._inside(symbols, repetition=0) != symbols and self.frame.stop % row_format.rate.denominator:
            raise InputError(
                f"{self.frame.stop:,} symbols are not a whole number of samples, so the block cannot repeat: send a "
                f"multiple of {row_format.rate.denominator}."
            )
        uncounted = _Work(self.frame, range(0), Statistics())
        repeated = functools.cache(functools.partial(uncounted.output_of, steps))
        pieces = []
        for repetition in range(symbols.start // self.frame.stop, math.ceil(symbols.stop / self.frame.stop)):
            inside = self._inside(symbols, repetition)
            pieces.append(repeated(inside) if repetition else self.output_of(steps, inside))
        return np.concatenate(pieces) if len(pieces) > 1 else pieces[0]

    def _inside(self, symbols: range, repetition: int) -> range:
        """Return the symbols that lie in one repetition of the frame, counted from that repetition's start."""
        offset = repetition * self.frame.stop
        return range(max(symbols.start - offset, 0), min(symbols.stop - offset, self.frame.stop))


@functools.cache
def _keep_scratch_memory() -> None:
    """Allocate and free one large block, so that glibc keeps a window's scratch arrays for the next window.

    glibc returns free memory to the system once it exceeds twice the largest block that the process has freed. Clearing
    those pages again would take a third of the models' time. Other allocators are not affected.
    """
    np.empty(_LARGEST_COUNTED_BLOCK_BYTES, np.uint8)


def _round_up(count: int, multiple: int) -> int:
    return count + -count % multiple
