"""The judge of a core's output words."""

from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.cosim.benches.evidence import leave_evidence
from fiberdpd.hdl.bundle.folder import OPEN_IT, BuiltCore, Where, open_image
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.model.design.front_end import PATHS
from fiberdpd.model.dsp.models import FixedModel
from fiberdpd.model.stages.chain import Chain, FixedSteps


class Scoreboard:
    """Compares output words with the bit-accurate model's, and keeps count. `Scoreboard.of(core)` suits every core."""

    def __init__(self, model: FixedModel | FixedSteps, interface: Interface) -> None:
        self.model = model
        self._interface = interface
        self.symbols = self.mismatches = 0

    @classmethod
    def of(cls, core: BuiltCore, image: Where | None = None) -> "Scoreboard":
        """For a built folder as it is after a reset, or with that load image swapped in."""
        expect(core, BuiltCore, OPEN_IT)
        return cls((open_image(core, image) if image else core.fit).model, core.interface)

    def check(self, levels: Symbols, words: Array, gain: float | Array = 1.0, **registers: Any) -> None:
        """`words` must be what the model makes of the frame `levels`. `registers` are its `dac` and `settings`."""
        chain = Chain.of(self.model)
        if chain.rate != self._interface.samples_per_symbol:
            raise InputError(
                "this model is only the core's predistorter: make the scoreboard with Scoreboard.of(core)."
            )
        of_each = chain.words_of_each(levels, gain, **registers)
        self._compare(words, of_each[-1], of_each)

    def check_across_swap(self, levels: Symbols, words: Array, new: FixedModel | FixedSteps, at: int) -> None:
        """`check`, where the values of `new` came in at symbol `at`. That is the model from then on."""
        of_each = Chain.of(self.model).words_of_each_across_swap(levels, Chain.of(new), at)
        self._compare(words, of_each[-1], of_each)
        self.model = new

    def compare(self, words: Array, expected: Array) -> None:
        self._compare(words, expected, [])

    def _compare(self, words: Array, expected: Array, of_each: list[Array]) -> None:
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
            leave_evidence(words, row, Chain.of(self.model), of_each, self._interface)
            raise AssertionError(
                f"{count} of {len(words)} {unit}s mismatch. First: {unit} {row}, lane "
                f"{row % self._interface.output_lanes}, polarisation {PATHS[component][0]} ({PATHS[component]}): the "
                f"Verilog gives {words[row, component]}, the model {expected[row, component]}"
            )
