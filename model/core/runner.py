"""The one runner of every model. It cuts a frame into windows, and takes each through all stages on a thread.

A window is computed from its output backwards: each stage asks the one before it for the rows that it needs. So
neighbouring windows overlap by the stages' reach, and share nothing else.

Beyond the ends of a frame, each stage sees zeros or, in a periodic frame, the repeated output of the stage before it.
Because windows overlap, a stage reports saturations through its `Window`, which counts each symbol once.
"""

import functools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.common.errors import InputError
from fiberdpd.common.threads import thread_map
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import StageArithmetic
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.core.window import Frame, Window

# At 4, the overlap adds at most half to the work. More would make a window's arrays larger.
_MIN_REACHES_PER_WINDOW = 4
_ALLOCATOR_HINT_BYTES = 31 * 2**20  # glibc disregards blocks of more than 32 MiB


class Runner:
    """A sequence of stages that frames can be run through. It adds whatever the stages count to `statistics`."""

    def __init__(self, stages: Sequence[StageArithmetic]) -> None:
        self._stages = stages
        self._output_format = stages[-1].output_format
        self._period = math.lcm(*(stage.period for stage in stages))
        # The input symbols that a window needs beyond each end of its output.
        self._margin = sum(_round_up(stage.reach, self._period) for stage in stages)
        self.statistics = Statistics()

    def words(self, frame: Frame) -> Array:
        """Return the last stage's whole-number words, M × 4."""
        return self._run(frame, range(frame.stop), np.int64, scale=1)

    def values(self, frame: Frame, symbols: range | None = None) -> Symbols:
        """Return the last stage's output in levels or codes, M × 2 complex, for the whole frame or some `symbols`."""
        if symbols is None:
            symbols = range(frame.stop)
        return from_components(self._run(frame, symbols, np.float64, scale=2.0**-self._output_format.fraction_bits))

    def last_stage_input(self, frame: Frame, symbols: range) -> tuple[Array, Window]:
        """Return what the last stage's `run` gets if these symbols are one window. Nothing is counted."""
        return _WindowJob(frame, counted=range(0), statistics=Statistics()).input_of(self._stages, symbols)

    def stream(self, pieces: Iterable[Symbols], settings: Mapping[str, Array]) -> Iterator[Symbols]:
        """Yield the `values` of all pieces joined, and hold only the symbols that are still needed."""
        frame = Frame(np.zeros((0, 2), complex), settings)
        next_output = 0  # the first symbol whose output has not been yielded
        for piece in pieces:
            first_needed = max(next_output - self._margin, 0)
            kept_levels = frame.levels[first_needed - frame.start :]
            frame = Frame(np.concatenate([kept_levels, piece]), settings, start=first_needed)
            # Outputs within the margin of the end depend on symbols that are still to come.
            ready_stop = (frame.stop - self._margin) // self._period * self._period
            if ready_stop > next_output:
                yield self.values(frame, range(next_output, ready_stop))
                next_output = ready_stop
        if frame.stop > next_output:
            yield self.values(frame, range(next_output, frame.stop))

    def _run(self, frame: Frame, symbols: range, dtype: type[np.number], scale: float) -> Array:
        """Return the last stage's rows for these symbols, M × 4, times `scale`."""
        _keep_scratch_memory()
        output = np.empty((len(self._output_format.rows_of(symbols)), 4), dtype)

        def compute_window(window_symbols: range) -> Statistics:
            job = _WindowJob(frame, counted=window_symbols, statistics=Statistics())
            rows = self._output_format.slice_of(window_symbols, symbols.start)
            np.multiply(job.output_of(self._stages, window_symbols), scale, out=output[rows])
            return job.statistics

        for statistics in thread_map(compute_window, self._cut_into_windows(symbols)):
            self.statistics.add(statistics)
        return output

    def _cut_into_windows(self, symbols: range) -> list[range]:
        preferred_size = min(stage.window_symbols for stage in self._stages)
        reach = sum(stage.reach for stage in self._stages)
        size = _round_up(max(preferred_size, _MIN_REACHES_PER_WINDOW * reach), self._period)
        return [symbols[first : first + size] for first in range(0, len(symbols), size)]


@dataclass(frozen=True)
class _WindowJob:
    """The computation of one window through all stages."""

    frame: Frame
    counted: range  # the symbols whose saturations and energy go into `statistics`
    statistics: Statistics

    def output_of(self, stages: Sequence[StageArithmetic], symbols: range) -> Array:
        """Return the rows, M × 4, that the last of `stages` gives for symbols inside the frame.

        With no stages, those are the frame's own levels.
        """
        if not stages:
            return components(self.frame.levels[symbols.start - self.frame.start : symbols.stop - self.frame.start])

        stage = stages[-1]
        input_words, window = self.input_of(stages, symbols)
        return stage.run(input_words, window)[stage.output_format.slice_of(symbols, window.outputs.start)]

    def input_of(self, stages: Sequence[StageArithmetic], symbols: range) -> tuple[Array, Window]:
        """Return the rows and the window that the last of `stages` needs for symbols inside the frame."""
        *earlier_stages, stage = stages
        # A stage computes whole periods, so it may give more rows than were asked for.
        outputs = range(symbols.start - symbols.start % stage.period, _round_up(symbols.stop, stage.period))
        inputs = range(outputs.start - stage.reach, outputs.stop + stage.reach)
        if self.frame.periodic:
            input_words = self._output_with_repetitions(earlier_stages, inputs, stage.input_format)
        else:
            input_words = self._output_with_silence(earlier_stages, inputs, stage.input_format)
        return input_words, Window(self.frame, stage.input_format, inputs, outputs, self.counted, self.statistics)

    def _output_with_silence(self, stages: Sequence[StageArithmetic], symbols: range, row_format: RowFormat) -> Array:
        """Return the output of `stages`, with zeros where the symbols lie outside the frame."""
        in_frame = self._symbols_in_repetition(symbols, repetition=0)
        words = self.output_of(stages, in_frame)
        if in_frame == symbols:
            return words
        padded = np.zeros((len(row_format.rows_of(symbols)), 4), words.dtype)
        padded[row_format.slice_of(in_frame, symbols.start)] = words
        return padded

    def _output_with_repetitions(
        self, stages: Sequence[StageArithmetic], symbols: range, row_format: RowFormat
    ) -> Array:
        """Return the output of `stages`, continued periodically where the symbols lie outside the frame.

        It is that output which repeats, and not the core's input. The two differ if the frame is not a whole number
        of periods, and only the former gives a waveform that loops without a seam.
        """
        leaves_frame = self._symbols_in_repetition(symbols, repetition=0) != symbols
        if leaves_frame and self.frame.stop % row_format.rate.denominator:
            raise InputError(
                f"{self.frame.stop:,} symbols are not a whole number of samples, so the block cannot repeat: send a "
                f"multiple of {row_format.rate.denominator}."
            )

        # Only the frame itself is counted. A short frame repeats many times within one window, hence the cache.
        uncounted_job = _WindowJob(self.frame, counted=range(0), statistics=Statistics())
        repeated_output = functools.cache(functools.partial(uncounted_job.output_of, stages))
        pieces = []
        for repetition in range(symbols.start // self.frame.stop, math.ceil(symbols.stop / self.frame.stop)):
            in_frame = self._symbols_in_repetition(symbols, repetition)
            pieces.append(self.output_of(stages, in_frame) if repetition == 0 else repeated_output(in_frame))
        return np.concatenate(pieces) if len(pieces) > 1 else pieces[0]

    def _symbols_in_repetition(self, symbols: range, repetition: int) -> range:
        """Return the symbols that lie in one repetition of the frame, counted from its start. The frame itself is 0."""
        offset = repetition * self.frame.stop
        return range(max(symbols.start - offset, 0), min(symbols.stop - offset, self.frame.stop))


@functools.cache
def _keep_scratch_memory() -> None:
    """Allocate and free one large block, so that glibc keeps a window's scratch arrays for the next window.

    glibc returns free memory to the system once it exceeds twice the largest block that the process has freed. Clearing
    those pages again would take a third of the models' time. Other allocators are not affected.
    """
    np.empty(_ALLOCATOR_HINT_BYTES, np.uint8)


def _round_up(count: int, multiple: int) -> int:
    return count + -count % multiple
