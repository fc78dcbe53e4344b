"""Linear maps with constant weights, as graphs of two-input adders. One graph builds the model and the hardware."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from fiberdpd.model.design.logic_costs import FLAG_LUTS, ROUNDING_LUTS, adder_luts, saturation_luts

ZERO = 0  # the slot that always holds 0


class Value(NamedTuple):
    """sign · 2^exponent · the whole number in a slot."""

    slot: int
    exponent: int = 0
    sign: int = 1

    def times(self, sign: int, exponent: int = 0) -> "Value":
        return Value(self.slot, self.exponent + exponent, self.sign * sign)


Pair = tuple[Value, Value]  # a complex value
NOTHING: Pair = Value(ZERO), Value(ZERO)


class AdderStep(NamedTuple):
    """⌊a / 2^a_drop⌋ ± ⌊b / 2^b_drop⌋, where b may be rounded by the adder's carry input; or a, clipped."""

    kind: Literal["add", "subtract", "clip"]
    a: int
    b: int = ZERO
    a_drop: int = 0  # low bits; a negative number shifts up
    b_drop: int = 0
    rounds: bool = False


@dataclass(frozen=True)
class AdderGraph:
    """Slot 0 is `ZERO`, the inputs follow, and each step then fills the next slot."""

    inputs: int
    steps: tuple[AdderStep, ...]
    ranges: tuple[tuple[int, int], ...]  # the least and the greatest number in each slot
    outputs: tuple[Value, ...]

    def numbered_steps(self) -> Iterator[tuple[int, AdderStep]]:
        return enumerate(self.steps, 1 + self.inputs)

    def bits(self, slot: int) -> int:
        low, high = self.ranges[slot]
        return max(-low - 1, high).bit_length() + 1

    @property
    def used_inputs(self) -> set[int]:
        """By their index among the inputs."""
        slots = {slot for step in self.steps for slot in (step.a, step.b)} | {value.slot for value in self.outputs}
        return {slot - 1 for slot in slots if 0 < slot <= self.inputs}

    def step_luts(self, slot: int) -> int:
        """Return the LUTs of the step that fills a slot."""
        step = self.steps[slot - 1 - self.inputs]
        if step.kind == "clip":
            return saturation_luts(self.bits(slot)) + FLAG_LUTS
        passed = max(-step.b_drop, -step.a_drop if step.kind == "add" else 0, 0)
        return adder_luts(self.bits(slot), passed) + (ROUNDING_LUTS if step.rounds else 0)

    @property
    def luts(self) -> int:
        return sum(self.step_luts(slot) for slot, _ in self.numbered_steps())
