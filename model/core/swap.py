"""The stages of a loadable core whose values change in the middle of a frame."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import Stage, StageArithmetic
from fiberdpd.model.core.window import Window


def across_swap(old: Sequence[Stage], new: Sequence[Stage], at: int) -> list[StageArithmetic]:
    """Return steps that compute as the `old` stages until symbol `at`, and with the values of the `new` from there."""
    if _layout(old) != _layout(new):
        raise InputError(
            "the two models of a swap are not of the same core: pass the `model` of the core and of its image."
        )
    return [_AcrossSwap(old_stage, new_stage, at) for old_stage, new_stage in zip(old, new, strict=True)]


def _layout(stages: Sequence[Stage]) -> list[tuple[str, list[Any]]]:
    return [(stage.name, stage.layout()) for stage in stages]


@dataclass(frozen=True)
class _AcrossSwap(StageArithmetic):
    old: Stage
    new: Stage
    at: int

    def run(self, words: Array, window: Window) -> Array:
        # A stage may run with both sets of values, so its counts would mean nothing.
        uncounted = replace(window, counted=range(0))
        return self.old.run_across_swap(words, uncounted, self.new, self.at)

    @property
    def given(self) -> RowFormat:  # type: ignore[override]
        return self.old.given

    @property
    def gives(self) -> RowFormat:
        return self.old.gives

    @property
    def reach(self) -> int:
        return self.old.reach

    @property
    def period(self) -> int:
        return self.old.period

    @property
    def window_symbols(self) -> int:
        return self.old.window_symbols
