"""Compare a core's output words with the bit-accurate model's.

A test passes the scoreboard what it sent and what the monitor received. The first frame that differs fails the test.
"""

from collections.abc import Callable, Sequence

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.cosim.benches.evidence import save_evidence
from fiberdpd.cosim.benches.images import Image, resolve_image
from fiberdpd.cosim.benches.streams import INTERFACE_HINT
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.folder.opening import BUILT_CORE_HINT, BuiltCore
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.settings import Settings, checked_frame
from fiberdpd.model.core.stage import StageArithmetic
from fiberdpd.model.core.swap import stages_across_swap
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
        check_argument_type(model, FixedModel, "pass a core's `fit.model`, or use `Scoreboard.of(core)`.")
        check_argument_type(interface, Interface, INTERFACE_HINT)
        self.model = model
        self._interface = interface
        self.symbols = 0
        self.mismatches = 0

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
        check_argument_type(core, BuiltCore, BUILT_CORE_HINT)
        fit = resolve_image(core, image) or core.fit
        return cls(fit.model, core.interface)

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
        frame = checked_frame(self.model.stages, levels, gain, settings)
        self._check_against_stages(words, self.model.stages, frame)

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
        check_argument_type(new, FixedModel, "pass the `model` of what `open_image` returned.")
        stages = stages_across_swap(self.model.stages, new.stages, at)
        frame = checked_frame(self.model.stages, levels, settings=settings)
        self._check_against_stages(words, stages, frame)
        self.model = new

    def compare(self, words: Array, expected: Array) -> None:
        """Check an output against words that the caller has worked out.

        Args:
            words: The output, M × 4 whole numbers.
            expected: The words that it should equal.

        Raises:
            AssertionError: A word differs.
        """
        self._compare(words, expected, compute_stage_outputs=lambda: [])

    def _check_against_stages(self, words: Array, stages: Sequence[StageArithmetic], frame: Frame) -> None:
        """Run the frame through the model's `stages`, and compare the result with `words`, M × 4."""
        if self.model.rate != self._interface.samples_per_symbol:
            raise InputError(
                "this model is only the core's predistorter: make the scoreboard with Scoreboard.of(core)."
            )

        def compute_stage_outputs() -> list[Array]:
            return [Runner(stages[: index + 1]).words(frame) for index in range(len(stages))]

        model_input = frame if stages is self.model.stages else None  # across a swap, no one model gives the words
        self._compare(words, Runner(stages).words(frame), compute_stage_outputs, model_input)

    def _compare(
        self,
        words: Array,
        expected: Array,
        compute_stage_outputs: Callable[[], list[Array]],
        frame: Frame | None = None,
    ) -> None:
        """Compare two arrays of words, M × 4, and update the counts. On a mismatch, save its evidence and fail.

        `compute_stage_outputs` is called only then, because it runs the model once more for each stage. `frame`
        is the input for which the model gives `expected`, if there is one.
        """
        samples_per_symbol = self._interface.samples_per_symbol
        unit = "symbol" if samples_per_symbol == 1 else "sample"
        if np.shape(words)[1:] != np.shape(expected)[1:]:
            raise AssertionError(f"the words have shape {np.shape(words)}, and the expected ones {np.shape(expected)}")
        if len(words) != len(expected):
            raise AssertionError(f"{len(words)} {unit}s came out for {len(expected)}")
        wrong_words = np.argwhere(words != expected)  # the row and the component of each
        wrong_row_count = len(np.unique(wrong_words[:, 0]))
        self.symbols += int(len(words) / samples_per_symbol)
        self.mismatches += wrong_row_count
        if not wrong_row_count:
            return
        row, component = wrong_words[0]
        save_evidence(words, row, self.model, compute_stage_outputs(), self._interface, frame)
        lane = row % self._interface.output_lanes
        component_name = PATHS[component]  # such as "XI", whose first letter is the polarisation
        raise AssertionError(
            f"{wrong_row_count} of {len(words)} {unit}s mismatch. First: {unit} {row}, lane {lane}, "
            f"polarisation {component_name[0]} ({component_name}): "
            f"the Verilog gives {words[row, component]}, the model {expected[row, component]}"
        )
