"""The judge of a core's output words."""

from collections.abc import Callable, Sequence

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.cosim.benches.evidence import leave_evidence
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.folder.folder import OPEN_IT, BuiltCore, Where, open_image
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.settings import Settings, checked_frame
from fiberdpd.model.core.stage import Step
from fiberdpd.model.core.swap import across_swap
from fiberdpd.model.core.window import Frame
from fiberdpd.model.design.front_end import PATHS


class Scoreboard:
    """Compares output words with the bit-accurate model's, and keeps count. `Scoreboard.of(core)` suits every core."""

    def __init__(self, model: FixedModel, interface: Interface) -> None:
        self.model = model
        self._interface = interface
        self.symbols = self.mismatches = 0

    @classmethod
    def of(cls, core: BuiltCore, image: Where | None = None) -> "Scoreboard":
        """For a built folder as it is after a reset, or with that load image swapped in."""
        expect(core, BuiltCore, OPEN_IT)
        return cls((open_image(core, image) if image else core.fit).model, core.interface)

    def check(
        self, levels: Symbols, words: Array, gain: float | Array = 1.0, *, settings: Settings | None = None
    ) -> None:
        """Raise AssertionError unless `words` are what the model makes of the frame `levels`.

        `gain` and `settings` are the values in the core's registers, as a call of the model takes them.
        """
        self._check(words, self.model.stages, checked_frame(self.model.stages, levels, gain, settings))

    def check_across_swap(self, levels: Symbols, words: Array, new: FixedModel, at: int) -> None:
        """Do as `check`, where the values of `new` took effect at symbol `at`. That is the model from then on."""
        self._check(words, across_swap(self.model.stages, new.stages, at), checked_frame(self.model.stages, levels))
        self.model = new

    def compare(self, words: Array, expected: Array) -> None:
        """Raise AssertionError unless the two arrays of output words, M × 4, are equal."""
        self._compare(words, expected, words_by_stage=list)

    def _check(self, words: Array, steps: Sequence[Step], frame: Frame) -> None:
        if self.model.rate != self._interface.samples_per_symbol:
            raise InputError(
                "this model is only the core's predistorter: make the scoreboard with Scoreboard.of(core)."
            )

        def words_by_stage() -> list[Array]:
            return [Runner(steps[: index + 1]).words(frame) for index in range(len(steps))]

        self._compare(words, Runner(steps).words(frame), words_by_stage)

    def _compare(self, words: Array, expected: Array, words_by_stage: Callable[[], list[Array]]) -> None:
        rate = self._interface.samples_per_symbol
        unit = "symbol" if rate == 1 else "sample"
        if words.shape != expected.shape:
            raise AssertionError(f"{len(words)} {unit}s came out for {len(expected)}")
        wrong = np.argwhere(words != expected)
        count = len(np.unique(wrong[:, 0]))
        self.symbols += int(len(words) / rate)
        self.mismatches += count
        if count:
            row, component = wrong[0]
            leave_evidence(words, row, self.model, words_by_stage(), self._interface)
            raise AssertionError(
                f"{count} of {len(words)} {unit}s mismatch. First: {unit} {row}, lane "
                f"{row % self._interface.output_lanes}, polarisation {PATHS[component][0]} ({PATHS[component]}): the "
                f"Verilog gives {words[row, component]}, the model {expected[row, component]}"
            )
