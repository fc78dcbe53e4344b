"""A frame of symbols, and what a stage is told about the window of it that the stage is computing.

Positions count symbols from the start of the frame. They may lie outside it, where a stage looks beyond its ends.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.statistics import Statistics
from fiberdpd.model.predistorter.requantiser import Probe


@dataclass(frozen=True)
class Frame:
    """The input of one call of a model."""

    levels: Symbols  # N × 2 complex
    settings: Mapping[str, Array]  # by register: one word, or one for each input row of the register's stage
    periodic: bool = False  # whether the frame's own repetitions lie around it, instead of silence
    start: int = 0  # the position of `levels[0]`. A stream drops the symbols that it no longer needs
    probe: Probe | None = None  # is shown the values at each of the predistorter's quantisation points

    @property
    def stop(self) -> int:
        """The position after the last symbol."""
        return self.start + len(self.levels)

    def take(self, values: Array, indices: range) -> Array:
        """Return `values[indices]`. Beyond their ends, the values repeat if the frame is periodic, or else are held."""
        if indices.start >= 0 and indices.stop <= len(values):
            return values[indices.start : indices.stop]
        return np.take(values, np.arange(indices.start, indices.stop), axis=0, mode="wrap" if self.periodic else "clip")


@dataclass(frozen=True)
class Window:
    """The part of a frame that one call of a stage computes."""

    frame: Frame
    input_format: RowFormat  # of the stage
    inputs: range  # the symbols whose rows the stage is given: `outputs`, and its reach on either side
    outputs: range  # the symbols whose rows it must return
    counted: range  # the part of `outputs` that this window counts. Its neighbours count the rest
    statistics: Statistics

    def setting(self, register: str) -> Array:
        """Return the words in a register: one for each input row, or a single one that holds for all."""
        words = self.frame.settings[register]
        return words if len(words) == 1 else self.frame.take(words, self.input_format.rows_of(self.inputs))

    def is_silent(self) -> Array:
        """Return, for each input symbol, whether the core's own input was silence."""
        first = self.inputs.start - self.frame.start
        levels = self.frame.take(self.frame.levels, range(first, first + len(self.inputs)))
        return (levels[:, 0] == 0) & (levels[:, 1] == 0)

    def count_saturations(self, word: str, saturated: Array, symbols_per_flag: int | None = None) -> None:
        """Add a word's saturation flags to the statistics, for the `counted` symbols only.

        `saturated` has one row of flags for each output row. A stage that changes the rate, or that works on blocks,
        instead gives one flag for every `symbols_per_flag` symbols.
        """
        if not self.counted:
            return
        if symbols_per_flag:
            first = (self.counted.start - self.outputs.start) // symbols_per_flag
            flags = saturated[first : first + math.ceil(len(self.counted) / symbols_per_flag)]
        else:
            flags = saturated[self.input_format.slice_of(self.counted, self.outputs.start)]
        self.statistics.saturated[word] += int(np.count_nonzero(flags))
        self.statistics.examined[word] += flags.size
