# amaranth: UnusedElaboratable=no
"""The ports, the registers and the enables of a block. `block.py` builds the arithmetic on these.

Data registers have no reset and no initial value: the stream shell flushes them with silence.
"""

import contextlib
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from amaranth.hdl import Const, Module, Mux, Signal

from fiberdpd.hdl.graph.description import Description, clocks_text
from fiberdpd.hdl.graph.marks import Mark, as_attributes, marked, noted, notes_in
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.model.design.logic_costs import shift_register_luts

MOST_LOADS = 384  # that we give one register, which leaves a margin to 512
_SHORTEST_SHIFT_REGISTER = 3  # clocks; synthesis keeps a shorter delay in flip-flops
_DELAYED = re.compile(r"(.*)_d(\d+)")


class RegisterInput(NamedTuple):
    """The one assignment to a register of the pipeline, and its enable if the block stalls."""

    assignment: Any
    enable: Any


class Pipeline:
    """One Verilog module. If it `stalls`, it moves only in the clock after its `step` input was high."""

    def __init__(self, name: str, description: Description, stalls: bool, shifts_in_luts: bool = True) -> None:
        self.name = name
        self.m = Module()  # for wires and state
        # These stay apart from `m`, whose checks would take a third of the time that a block takes to make.
        self.register_inputs: list[RegisterInput] = []
        self.step: Any = noted(Signal(name="step"), comment="the next clock moves the data") if stalls else None
        self.step_loads = 0
        self.inputs: dict[str, Wire] = {}
        self.outputs: dict[str, Wire] = {}
        self.cost: Counter[str] = Counter()  # an estimate for six-input LUTs
        self._description = description
        self._shifts_in_luts = shifts_in_luts
        self._made: dict[tuple[Any, ...], tuple[Any, Any]] = {}
        self._inner_signals: dict[str, Any] = {}  # by name: the registers and wires that are no ports
        self._copies: dict[str, tuple[Any, int]] = {}  # by kind: the latest, and its loads so far
        self._copy_counts: Counter[str] = Counter()

    @property
    def description(self) -> Description:
        """What the module's comment says, with the latency that its outputs have."""
        times = {wire.time for wire in self.outputs.values()}
        latency = clocks_text(max(times, default=0))
        if len(times) > 1:
            latency = f"up to {latency}, as each output says"
        return replace(self._description, latency=self._description.latency or latency)

    @property
    def input_signals(self) -> dict[str, Any]:
        """All inputs but the clock, by name."""
        signals = {name: wire.value for name, wire in self.inputs.items()}
        return signals if self.step is None else {"step": self.step, **signals}

    def whole_module(self) -> Any:
        """Move the pipeline's registers into `m`, and return it for an Amaranth design."""
        for assignment, enable in self.register_inputs:
            with contextlib.nullcontext() if enable is None else self.m.If(enable):
                self.m.d.sync += assignment
        self.register_inputs = []
        return self.m

    def input(self, name: str, bounds: Range, time: int = 0) -> Wire:
        """Return the port of that name, whose word arrives `time` clocks after the block's start."""
        if bounds.constant:
            return Wire(Const(bounds.low), bounds)
        if name not in self.inputs:
            notes = as_attributes(**bounds.notes, comment=f"arrives after clock {time}" if time else "")
            self.inputs[name] = Wire(Signal(bounds.shape, name=name, attrs=notes), bounds, time, name)
        return self.inputs[name]

    def output(self, name: str, wire: Wire) -> Wire:
        """Make a wire a port, unless it is constant. Where it can, its own register becomes the port."""
        if wire.bounds.constant:
            return wire
        port = self._take_for_a_port(wire)
        if port is None:
            port = Signal(wire.bounds.shape, name=name, attrs=as_attributes(**wire.bounds.notes))
            self.m.d.comb += port.eq(wire.value)
        self._make_way_for(name)
        port.name = name
        noted(port, comment=f"after clock {wire.time}" if wire.time else "")
        self.outputs[name] = replace(wire, value=port)
        return wire

    def state(self, name: str, shape: Any, **notes: Any) -> Any:
        """Return a register with no reset, which the caller drives. `notes` are fields of `Notes`."""
        signal = Signal(shape, name=name, reset_less=True, attrs=as_attributes(**notes))
        self._inner_signals[name] = signal
        return signal

    def register(
        self, name: str, value: Any, bounds: Range, time: int, luts: float = 0, mark: Mark | None = None
    ) -> Wire:
        """Return `value`, which is formed at `time`, one clock later. Bits beyond the range are dropped."""
        if bounds.constant:
            return Wire(Const(bounds.low), bounds)
        signal = self.state(name, bounds.shape, mark=mark, **bounds.notes, clock=time + 1)
        self.register_inputs.append(
            RegisterInput(signal.eq(value), None if self.step is None else self.enable(bounds.bits))
        )
        self.cost["luts"] += luts  # type: ignore[assignment]
        self.cost["ffs"] += bounds.bits
        return Wire(signal, bounds, time + 1, name)

    def wire(self, name: str, value: Any, bounds: Range, time: int) -> Wire:
        """Give a name and a format to a number that takes no clock, such as some bits of another."""
        signal = Signal(bounds.shape, name=name, attrs=as_attributes(**bounds.notes))
        self._inner_signals[name] = signal
        self.m.d.comb += signal.eq(value)
        return Wire(signal, bounds, time, name)

    def named(self, name: str, make: Callable[[], Any]) -> Any:
        """Return a combinational value, which is formed once however often it is asked for."""
        if (name,) not in self._made:
            value = make()
            signal = Signal(value.shape(), name=name)
            self._made[name,] = signal, None
            self.m.d.comb += signal.eq(value)
        return self._made[name,][0]

    def enable(self, loads: int) -> Any:
        """Return an enable with room for so many more loads. Each block has copies, so that none drives the chip."""

        def make(name: str) -> Any:
            self.step_loads += 1
            copy = self.state(name, 1, mark="copy", comment="this clock moves the data")
            self.m.d.sync += copy.eq(self.step)
            return copy

        return Const(1) if self.step is None else self.copy("enable", loads, make)

    def copy(self, kind: str, loads: int, make: Callable[[str], Any]) -> Any:
        """Return the latest copy of a control signal. If that is full, `make` gives a new one from its name."""
        signal, used = self._copies.get(kind, (None, 0))
        if signal is None or used + loads > MOST_LOADS:
            signal = make(f"{kind}_copy{self._copy_counts[kind]}")
            self._copy_counts[kind] += 1
            used = 0
        self._copies[kind] = signal, used + loads
        return signal

    def stalled(self, value: Any, held: Any) -> Any:
        """Return `value` in a clock that moves the data, and otherwise the register `held`."""
        return value if self.step is None else Mux(self.enable(len(held)), value, held)

    def at(self, wire: Wire, time: int) -> Wire:
        """Return `wire` delayed to `time`."""
        if wire.bounds.constant:
            return wire
        assert time >= wire.time
        clocks = time - wire.time
        for depth in range(1, clocks + 1):
            known = len(self._made)
            delayed = self._once(("delay",), [wire], lambda earlier=wire: self._delayed(earlier))  # type: ignore[misc]
            if len(self._made) > known and self._shifts_in_luts:
                self._count_as_shift_register(wire.bounds.bits, depth)
            if depth == clocks or not self._shifts_in_luts:  # a shift-register LUT is too slow to feed an adder
                marked(delayed.value, "flip_flop")
            wire = replace(delayed, bounds=wire.bounds)
        return wire

    def aligned(self, wires: Sequence[Wire]) -> tuple[list[Wire], int]:
        """Delay wires to the time of the latest. Return them, and that time."""
        time = max((wire.time for wire in wires), default=0)
        return [self.at(wire, time) for wire in wires], time

    def _delayed(self, wire: Wire) -> Wire:
        """Return a wire one clock later, under a name that ends in its delay."""
        earlier = _DELAYED.fullmatch(wire.name)
        name = f"{earlier[1]}_d{int(earlier[2]) + 1}" if earlier else f"{wire.name}_d1"
        delayed = self.register(name, wire.value, wire.bounds, wire.time)
        if isinstance(wire.value, Signal):  # the wire may be that signal times a power of two
            noted(delayed.value, format=notes_in(wire.value.attrs).format)
        return delayed

    def _count_as_shift_register(self, bits: int, depth: int) -> None:
        """Correct the cost of a delay that has just grown to `depth`, since a long one needs no flip-flops."""
        if depth == _SHORTEST_SHIFT_REGISTER:
            self.cost.update(luts=shift_register_luts(bits, depth), ffs=-bits * depth)
        elif depth > _SHORTEST_SHIFT_REGISTER:
            self.cost.update(ffs=-bits)

    def _take_for_a_port(self, wire: Wire) -> Any:
        """Return the wire's own signal if it is no port yet and has the wire's format, and otherwise None."""
        signal = wire.value
        is_inner = isinstance(signal, Signal) and id(self._inner_signals.get(signal.name)) == id(signal)
        if not is_inner:
            return None
        if signal.shape() != wire.bounds.shape or notes_in(signal.attrs).format != wire.bounds.format:
            return None
        return self._inner_signals.pop(signal.name)

    def _make_way_for(self, port: str) -> None:
        """Rename a result that has the name of a port but is not that port, together with its delayed copies."""
        suffix = ""
        delay = 0
        while port + suffix in self._inner_signals:
            signal = self._inner_signals.pop(port + suffix)
            signal.name = f"{port}_result{suffix}"
            self._inner_signals[signal.name] = signal
            delay += 1
            suffix = f"_d{delay}"

    def _once(self, key: tuple[Any, ...], operands: list[Wire], make: Callable[[], Wire]) -> Wire:
        """Let equal operations on the same signals share their logic, under the name of the first."""
        key += tuple(("constant", wire.bounds.low) if wire.bounds.constant else id(wire.value) for wire in operands)
        if key not in self._made:
            self._made[key] = make(), operands  # holding the operands keeps their ids unique
        return self._made[key][0]
