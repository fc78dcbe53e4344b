"""The judge of a core's output words."""

from collections.abc import Callable, Sequence

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.cosim.benches.evidence import leave_evidence
from fiberdpd.cosim.benches.images import Image, image_fit
from fiberdpd.cosim.benches.streams import PASS_THE_INTERFACE
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.folder.opening import OPEN_IT, BuiltCore
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.settings import Settings, checked_frame
from fiberdpd.model.core.stage import StageArithmetic
from fiberdpd.model.core.swap import across_swap
from fiberdpd.model.core.window import Frame
from fiberdpd.model.design.front_end import PATHS


class Scoreboard:
    """Compares a core's output words with the bit-accurate model's, and keeps count.

    `Scoreboard.of(core)` makes the right one for any core.

    Attributes:
        model: The model whose words are expected.
        symbols: The symbol pairs compared so far.
        mismatches: The outputs among them, symbols or samples, in which any word differed.
    """

    def __init__(self, model: FixedModel, interface: Interface) -> None:
        """Make a scoreboard for a given model.

        Args:
            model: The model of the whole core, such as `core.fit.model`.
            interface: The core's `interface`.
        """
        expect(model, FixedModel, "pass a core's `fit.model`, or use `Scoreboard.of(core)`.")
        expect(interface, Interface, PASS_THE_INTERFACE)
        self.model = model
        self._interface = interface
        self.symbols = self.mismatches = 0

    def __repr__(self) -> str:
        return f"<Scoreboard: {self.symbols:,} symbol pairs compared, {self.mismatches:,} mismatches>"

    @classmethod
    def of(cls, core: BuiltCore, image: Image | None = None) -> "Scoreboard":
        """Make a scoreboard for a built core.

        Args:
            core: What `build` or `open_core` returned.
            image: The load image that is swapped in: its folder, or the `Fit` that `open_image` returned for it.
                Default: the values that the core has after a reset.

        Returns:
            A scoreboard that has compared nothing yet.
        """
        expect(core, BuiltCore, OPEN_IT)
        return cls((image_fit(core, image) or core.fit).model, core.interface)

    def check(
        self, levels: Symbols, words: Array, gain: float | Array = 1.0, *, settings: Settings | None = None
    ) -> None:
        """Check one frame's output against the model.

        Args:
            levels: The frame that was sent, N × 2 complex, in levels.
            words: The output, M × 4 whole numbers, as `Monitor.receive` returned it.
            gain: The value of the GAIN register, as a ratio. One value, or N.
            settings: The words in the other registers, by name, as a call of the model takes them.

        Raises:
            AssertionError: A word differs. The message gives the first, with its lane and both values.
        """
        self._check(words, self.model.stages, checked_frame(self.model.stages, levels, gain, settings))

    def check_across_swap(
        self, levels: Symbols, words: Array, new: FixedModel, at: int, *, settings: Settings | None = None
    ) -> None:
        """Check a frame within which a load image took effect, and expect that image's values from then on.

        Args:
            levels: The frame that was sent, N × 2 complex, in levels.
            words: The output, M × 4 whole numbers, as `Monitor.receive` returned it.
            new: The image's model, such as `open_image(core, folder).model`.
            at: The first symbol with the new values. That is the first of the beat that tuser marks.
            settings: The words in the core's registers by name, as in `check`.

        Raises:
            AssertionError: A word differs.
        """
        expect(new, FixedModel, "pass the `model` of what `open_image` returned.")
        self._check(
            words,
            across_swap(self.model.stages, new.stages, at),
            checked_frame(self.model.stages, levels, settings=settings),
        )
        self.model = new

    def compare(self, words: Array, expected: Array) -> None:
        """Check an output against words that the caller has worked out.

        Args:
            words: The output, M × 4 whole numbers.
            expected: The words that it should equal.

        Raises:
            AssertionError: A word differs.
        """
        self._compare(words, expected, words_by_stage=lambda: [])

    def _check(self, words: Array, steps: Sequence[StageArithmetic], frame: Frame) -> None:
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
        if np.shape(words)[1:] != np.shape(expected)[1:]:
            raise AssertionError(f"the words have shape {np.shape(words)}, and the expected ones {np.shape(expected)}")
        if len(words) != len(expected):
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
