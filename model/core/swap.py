"""The stages of a loadable core whose values change in the middle of a frame.

Each pair of an old and a new stage is wrapped as one stage, so that the runner needs to know nothing of swaps.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import Stage, StageArithmetic
from fiberdpd.model.core.window import Window


def stages_across_swap(old: Sequence[Stage], new: Sequence[Stage], swap_position: int) -> list[StageArithmetic]:
    """Return stages that use the values of `old` before the symbol at `swap_position`, and those of `new` from it."""
    if _layout(old) != _layout(new):
        raise InputError(
            "the two models of a swap are not of the same core: pass the `model` of the core and of its image."
        )
    return [_SwappingStage(old_stage, new_stage, swap_position) for old_stage, new_stage in zip(old, new, strict=True)]


def _layout(stages: Sequence[Stage]) -> list[tuple[str, list[Any]]]:
    return [(stage.name, stage.layout()) for stage in stages]


@dataclass(frozen=True)
class _SwappingStage(StageArithmetic):
    """One stage across a swap. Both versions have the same layout, so the old one answers for their formats."""

    old: Stage
    new: Stage
    swap_position: int  # in symbols from the start of the frame

    def run(self, words: Array, window: Window) -> Array:
        # A stage may run with both sets of values, so its counts would mean nothing.
        uncounted = replace(window, counted=range(0))
        return self.old.run_across_swap(words, uncounted, self.new, self.swap_position)

    @property
    def input_format(self) -> RowFormat:  # type: ignore[override]
        return self.old.input_format

    @property
    def output_format(self) -> RowFormat:
        return self.old.output_format

    @property
    def reach(self) -> int:
        return self.old.reach

    @property
    def period(self) -> int:
        return self.old.period

    @property
    def window_symbols(self) -> int:
        return self.old.window_symbols
