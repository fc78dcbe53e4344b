"""From Amaranth's values to Verilog expressions of an exact width.

Amaranth's arithmetic never overflows, so every value is a whole number, and has as many bits as anyone asks for.
`Translator.bits` gives any window of those bits. It pushes the window down through slices, concatenations, choices and
bitwise operators until it reaches signals. A sum's low bits need only its operands' low bits, so the same works there.
"""

import functools
import operator
from collections.abc import Callable
from typing import Any, Protocol

from amaranth.hdl import ClockSignal, Const, ResetSignal, Signal

from fiberdpd.hdl.verilog.amaranth_tree import Concat, Operator, Slice, SwitchValue, UnknownNodeError, state_name
from fiberdpd.hdl.verilog.syntax import (
    Conditional,
    Expression,
    LookUp,
    Multiplication,
    Net,
    Number,
    Operation,
    Select,
    State,
    TableFunction,
    Test,
    concatenate,
    repeat,
)

_ARITHMETIC = ("+", "-", "*")
_BITWISE = {"&": operator.and_, "|": operator.or_, "^": operator.xor}
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_REDUCTIONS = {"b": "|", "r|": "|", "r&": "&", "r^": "^"}
_NARROW_PORT_BITS = 18  # of the multipliers of AMD, Intel and Lattice alike


class Surroundings(Protocol):
    """What a translator asks of the module that an expression stands in."""

    def look_up(self, signal: Any) -> Any:
        """Return the `Net` of a signal, or another Amaranth value to write in its place."""

    def new_wire(self, suffix: str, value: Expression) -> Net:
        """Declare a wire, named after the signal that is being assigned."""

    def table(self, entries: tuple[int, ...], bits: int, signed: bool) -> TableFunction:
        """Declare a constant table, or find an equal one."""


class Translator:
    def __init__(self, surroundings: Surroundings) -> None:
        self._surroundings = surroundings
        self._shapes: dict[int, tuple[Any, Any]] = {}
        self._wires: dict[int, Net] = {}

    def assigned(self, value: Any, target: Any) -> Expression:
        """Translate a value as the whole right-hand side of an assignment to `target`."""
        # A cast around a product would cut it to the width of its operands, so it needs a target of its own sign.
        if isinstance(value, Operator) and value.operator == "*" and self._shape(value).signed == target.shape().signed:
            return self._product(value, len(target))
        return self._state(target, value) or self.bits(value, 0, len(target))

    def condition(self, value: Any) -> Expression:
        """Translate whether a value is not zero."""
        return self._reduction("|", value)

    def bits(self, value: Any, low: int, count: int) -> Expression:
        """Translate `count` bits of a value, from bit `low` on. Beyond its width they repeat its sign."""
        if isinstance(value, Signal) and isinstance(net := self._surroundings.look_up(value), Net):
            return _bits_of_net(net, net.signed, low, count)
        if isinstance(value, Const):
            return _window(value.value, low, count)
        inner, dropped_bits = self._unshifted(value)
        if inner is not value:
            return self.bits(inner, dropped_bits + low, count)
        if _is_arithmetic(value):
            return self._arithmetic(value, low, count)
        if isinstance(value, SwitchValue):
            return self._choice(value, low, count)
        if isinstance(value, Operator) and value.operator in _BITWISE:
            return _bitwise(value.operator, *(self.bits(operand, low, count) for operand in value.operands))
        shape = self._shape(value)
        return _extended(functools.partial(self._own_bits, value), shape.width, shape.signed, low, count)

    def upper_bits_of_arithmetic(self, value: Any, count: int) -> tuple[Any, int]:
        """Find whether `count` bits of a value are the bits of a sum from some bit on.

        Returns:
            The sum and how many bits lie below those, or else the value itself and 0.
        """
        inner, low = self._unshifted(value)
        while not _is_arithmetic(inner):
            is_cast = isinstance(inner, Operator) and inner.operator in ("s", "u")
            if not (is_cast or isinstance(inner, Slice)) or low + count > self._shape(inner).width:
                return value, 0
            inner, low = (inner.operands[0], low) if is_cast else (inner.value, low + inner.start)
        return inner, low

    def _unshifted(self, value: Any) -> tuple[Any, int]:
        """Undo `shift_right`, which Amaranth stores as a slice up to the top bit, with a cast if it is signed."""
        is_signed = isinstance(value, Operator) and value.operator == "s"
        part = value.operands[0] if is_signed else value
        if isinstance(part, Slice) and part.start < part.stop:
            shape = self._shape(part.value)
            if (part.stop, is_signed) == (shape.width, shape.signed):
                inner, dropped_bits = self._unshifted(part.value)
                return inner, dropped_bits + part.start
        return value, 0

    def _shape(self, value: Any) -> Any:
        """Return a value's shape. Amaranth would work it out anew from the whole tree each time."""
        if id(value) not in self._shapes:
            self._shapes[id(value)] = value.shape(), value  # holding the value keeps its id unique
        return self._shapes[id(value)][0]

    def _own_bits(self, value: Any, low: int, count: int) -> Expression:
        """Translate bits that lie within the value's width."""
        if isinstance(value, Signal | ClockSignal | ResetSignal):
            found = self._surroundings.look_up(value)
            return Select(found, low, count) if isinstance(found, Net) else self.bits(found, low, count)
        if isinstance(value, Slice):
            return self.bits(value.value, value.start + low, count)
        if isinstance(value, Concat):
            return self._concatenation(value, low, count)
        if isinstance(value, Operator):
            return self._operator(value, low, count)
        raise UnknownNodeError(value)

    def _concatenation(self, value: Any, low: int, count: int) -> Expression:
        parts = []
        start = 0
        for part in value.parts:
            stop = start + self._shape(part).width
            first, last = max(start, low), min(stop, low + count)
            if first < last:
                parts.append(self.bits(part, first - start, last - first))
            start = stop
        return concatenate(parts)

    def _operator(self, value: Any, low: int, count: int) -> Expression:
        first = value.operands[0]
        if value.operator in ("s", "u"):
            return self.bits(first, low, count)
        if value.operator == "~":
            return _inverted(self.bits(first, low, count))
        if value.operator in _REDUCTIONS:
            return self._reduction(_REDUCTIONS[value.operator], first)
        if value.operator in ("==", "!=", *_ORDERINGS):
            return self._comparison(value.operator, *value.operands)
        raise UnknownNodeError(value)

    def _arithmetic(self, value: Any, low: int, count: int) -> Expression:
        if low:  # Verilog cannot select bits of an expression, so it needs a name
            shape = self._shape(value)
            if id(value) not in self._wires:
                self._wires[id(value)] = self._surroundings.new_wire("exact", self._arithmetic(value, 0, shape.width))
            return _bits_of_net(self._wires[id(value)], shape.signed, low, count)
        return _calculation(value.operator, tuple(self.bits(operand, 0, count) for operand in value.operands))

    def _product(self, value: Any, count: int) -> Expression:
        signed = self._shape(value).signed
        shapes = [self._shape(operand) for operand in value.operands]
        widths = [shape.width + (signed and not shape.signed) for shape in shapes]
        if max(widths) >= count or not min(widths):
            return self.bits(value, 0, count)
        if max(widths) <= _NARROW_PORT_BITS:  # equal widths please a strict linter, and here they cost nothing
            widths = [max(widths)] * 2
        left, right = (self.bits(operand, 0, width) for operand, width in zip(value.operands, widths, strict=True))
        if _has_an_operator(left) or _has_an_operator(right):
            return self.bits(value, 0, count)  # Verilog would work such an operand out at the target's width
        return Multiplication((left, right), count, signed)

    def _choice(self, value: Any, low: int, count: int) -> Expression:
        branches = two_way_choice(value)
        if not branches:
            return self._look_up(value, low, count)
        condition = self.condition(value.test)
        if isinstance(condition, Number):
            return self.bits(branches[0] if condition.pattern else branches[1], low, count)
        if_set, if_clear = (self.bits(branch, low, count) for branch in branches)
        if if_set == if_clear:
            return if_set
        if count == 1 and (if_set, if_clear) == (Number(1, 1), Number(0, 1)):
            return condition
        return Conditional(condition, (if_set, if_clear), count)

    def _look_up(self, value: Any, low: int, count: int) -> Expression:
        index_bits = self._shape(value.test).width
        entries = [0] * 2**index_bits
        for patterns, entry in reversed(value.cases):
            if patterns is None or len(patterns) != 1 or "-" in patterns[0] or not isinstance(entry, Const):
                raise UnknownNodeError(value)
            entries[int(patterns[0] or "0", 2)] = entry.value
        numbers = [_window(entry, low, count) for entry in entries]
        if len({number.pattern for number in numbers}) == 1:
            return numbers[0]
        index = self.bits(value.test, 0, index_bits)
        if isinstance(index, Number):
            return numbers[index.pattern]
        signed = any(number.value < 0 for number in numbers)
        table = self._surroundings.table(tuple(number.pattern for number in numbers), count, signed)
        return LookUp(table, index, count)

    def _reduction(self, symbol: str, operand: Any) -> Expression:
        width = self._shape(operand).width
        if not width:
            return Number(int(symbol == "&"), 1)
        word = self.bits(operand, 0, width)
        if isinstance(word, Number):
            ones = word.pattern.bit_count()
            return Number(int({"|": ones > 0, "&": ones == width, "^": ones % 2}[symbol]), 1)
        return word if width == 1 else Test(symbol, (word,))

    def _comparison(self, symbol: str, left: Any, right: Any) -> Expression:
        shapes = [self._shape(left), self._shape(right)]
        signed = any(shape.signed for shape in shapes)
        width = max(1, *(shape.width + (signed and not shape.signed) for shape in shapes))
        operands = self.bits(left, 0, width), self._state(left, right) or self.bits(right, 0, width)
        known = _known_outcome(symbol, *(_limits(*pair, signed) for pair in zip(operands, shapes, strict=True)))
        return Test(symbol, operands, signed) if known is None else Number(int(known), 1)

    @staticmethod
    def _state(register: Any, value: Any) -> State | None:
        """Return a constant by its name, if it meets the register of a state machine."""
        if not (isinstance(register, Signal) and isinstance(value, Const)):
            return None
        return state_of(register, value.value)


def state_of(register: Any, number: int) -> State | None:
    """Return that state of a state machine, or None if the signal is no such register."""
    name = state_name(register, number)
    return State(f"{register.name.removesuffix('state')}{name}".upper(), number, len(register)) if name else None


def two_way_choice(value: Any) -> tuple[Any, Any] | None:
    """Return what a `Mux` gives if its selector is set, and if it is clear. Any other value gives None."""
    if not (isinstance(value, SwitchValue) and len(value.cases) == 2):
        return None
    (zero, if_clear), (default, if_set) = value.cases
    return (if_set, if_clear) if default is None and len(zero or ()) == 1 and not zero[0].strip("0") else None


def _is_arithmetic(value: Any) -> bool:
    return isinstance(value, Operator) and value.operator in _ARITHMETIC


def _bits_of_net(net: Net, signed: bool, low: int, count: int) -> Expression:
    return _extended(functools.partial(Select, net), net.bits, signed, low, count)


def _extended(own_bits: Callable[[int, int], Expression], width: int, signed: bool, low: int, count: int) -> Expression:
    """Return bits of a number whose `own_bits(low, count)` end at `width`. Beyond that they repeat its sign."""
    inside = min(count, width - low)
    if inside == count:
        return own_bits(low, count)
    sign = own_bits(width - 1, 1) if signed else Number(0, 1)
    if inside <= 0:
        return repeat(sign, count)
    return concatenate([own_bits(low, inside), repeat(sign, count - inside)])


def _has_an_operator(operand: Expression) -> bool:
    return isinstance(operand, Operation | Conditional) or (isinstance(operand, Number) and operand.value < 0)


def _window(number: int, low: int, count: int) -> Number:
    """Return bits of a constant. A negative number stays negative if it fits."""
    shifted = number >> low
    return Number(shifted if count > 1 and -(1 << count - 1) <= shifted < 0 else shifted % 2**count, count)


def _calculation(symbol: str, operands: tuple[Expression, ...]) -> Expression:
    first, last = operands[0], operands[-1]
    bits = first.bits
    if len(operands) == 1:
        return first if symbol == "+" else Operation(symbol, operands, bits)
    if symbol != "*" and isinstance(last, Number):
        if last.pattern == 0:
            return first
        if last.value < 0:
            return Operation("-" if symbol == "+" else "+", (first, Number(-last.value, bits)), bits)
    if symbol != "*" and isinstance(first, Number) and first.pattern == 0:
        return _calculation(symbol, (last,))
    return Operation(symbol, operands, bits)


def _bitwise(symbol: str, left: Expression, right: Expression) -> Expression:
    if isinstance(left, Number) and isinstance(right, Number):
        return Number(_BITWISE[symbol](left.pattern, right.pattern), left.bits)
    for constant, other in ((left, right), (right, left)):
        if isinstance(constant, Number) and constant.pattern == 0:
            return constant if symbol == "&" else other
        if isinstance(constant, Number) and constant.pattern == 2**constant.bits - 1:
            return {"&": other, "|": constant, "^": _inverted(other)}[symbol]
    return Operation(symbol, (left, right), left.bits)


def _inverted(word: Expression) -> Expression:
    if isinstance(word, Number):
        return Number(word.pattern ^ 2**word.bits - 1, word.bits)
    if isinstance(word, Operation) and word.operator == "~":
        return word.operands[0]
    return Operation("~", (word,), word.bits)


def _limits(operand: Expression, shape: Any, signed: bool) -> tuple[int, int]:
    """Return the least and the greatest number that an operand of a comparison can be."""
    if isinstance(operand, Number):
        is_negative = signed and operand.pattern >> operand.bits - 1
        number = operand.pattern - 2**operand.bits if is_negative else operand.pattern
        return number, number
    if shape.signed:
        return -(1 << shape.width - 1), (1 << shape.width - 1) - 1
    return 0, (1 << shape.width) - 1


def _known_outcome(symbol: str, left: tuple[int, int], right: tuple[int, int]) -> bool | None:
    """Return the outcome of a comparison if the limits of its operands decide it, since linters warn of those."""
    if symbol in _ORDERINGS:
        outcomes = {_ORDERINGS[symbol](a, b) for a in left for b in right}
        return outcomes.pop() if len(outcomes) == 1 else None
    if left[1] < right[0] or right[1] < left[0]:
        return symbol == "!="
    return symbol == "==" if len({*left, *right}) == 1 else None
