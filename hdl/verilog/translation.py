"""Translates Amaranth's values into Verilog expressions of an exact width.

Amaranth's arithmetic never overflows, so every value is a whole number, with as many bits as anyone asks for.
`Translator.translate_bits` gives any range of those bits: `count` of them, from bit `low` on. It pushes the range down
through slices, concatenations, choices and bitwise operators until it reaches signals. The low bits of a sum or a
product depend only on the low bits of its operands, so the same works there.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, Protocol

from amaranth.hdl import ClockSignal, Const, ResetSignal, Signal

from fiberdpd.hdl.verilog.amaranth_tree import (
    Concat,
    Operator,
    Slice,
    SwitchValue,
    UnknownNodeError,
    mux_branches,
    state_name,
)
from fiberdpd.hdl.verilog.folding import (
    BITWISE_OPERATORS,
    COMPARISON_OPERATORS,
    constant_bits,
    fold_arithmetic,
    fold_bitwise,
    fold_comparison,
    fold_inversion,
    fold_reduction,
)
from fiberdpd.hdl.verilog.operators import Conditional, Multiplication, Operation
from fiberdpd.hdl.verilog.syntax import (
    Expression,
    LookUp,
    Net,
    Number,
    Select,
    State,
    TableFunction,
    concatenate,
    repeat,
)

# Amaranth's symbols for its operators.
_ARITHMETIC_OPERATORS = ("+", "-", "*")
_AS_SIGNED = "s"
_CASTS = (_AS_SIGNED, "u")
_REDUCTIONS = {"b": "|", "r|": "|", "r&": "&", "r^": "^"}  # each with its Verilog operator. "b" is `bool()`

_NARROW_PORT_BITS = 18  # the narrower input of a DSP block's multiplier, for AMD, Intel and Lattice alike


class TranslationScope(Protocol):
    """What a translator asks of the module that its expressions stand in."""

    def resolve(self, signal: Any) -> Any:
        """Return the `Net` of a signal, or another Amaranth value to write in place of the signal."""

    def declare_wire(self, suffix: str, value: Expression) -> Net:
        """Declare a wire, named after the net that is being assigned."""

    def declare_table(self, entries: tuple[int, ...], bits: int, signed: bool) -> TableFunction:
        """Declare a constant table, or return an equal one that the module already has."""


class Translator:
    """The translator of one module's values."""

    def __init__(self, scope: TranslationScope) -> None:
        self._scope = scope
        # Both are keyed by the id of a value. The first also holds the value, so that no other can take its id.
        self._shapes: dict[int, tuple[Any, Any]] = {}
        self._arithmetic_wires: dict[int, Net] = {}

    def translate_assignment(self, target: Any, value: Any) -> Expression:
        """Translate a value as the whole right-hand side of an assignment to `target`."""
        is_product = isinstance(value, Operator) and value.operator == "*"
        # A cast around a `Multiplication` would cut it to its operands' width, so the signedness must already match.
        if is_product and self._shape(value).signed == target.shape().signed:
            return self._translate_product(value, len(target))
        return _as_state(target, value) or self.translate_bits(value, 0, len(target))

    def translate_condition(self, value: Any) -> Expression:
        """Translate a value as one bit, which is set unless the value is zero."""
        return self._translate_reduction("|", value)

    def translate_bits(self, value: Any, low: int, count: int) -> Expression:
        """Translate `count` bits of a value, from bit `low` on. Bits beyond its width repeat its sign."""
        if isinstance(value, Signal):
            net = self._scope.resolve(value)
            if isinstance(net, Net):
                return _net_bits(net, net.signed, low, count)
        if isinstance(value, Const):
            return constant_bits(value.value, low, count)
        unshifted, shift = self._undo_right_shift(value)
        if unshifted is not value:
            return self.translate_bits(unshifted, shift + low, count)

        # These pass any range on to their operands, even one beyond their own width.
        if _is_arithmetic(value):
            return self._translate_arithmetic(value, low, count)
        if isinstance(value, SwitchValue):
            return self._translate_choice(value, low, count)
        if isinstance(value, Operator) and value.operator in BITWISE_OPERATORS:
            left, right = (self.translate_bits(operand, low, count) for operand in value.operands)
            return fold_bitwise(value.operator, left, right)

        shape = self._shape(value)
        return _extended_bits(partial(self._translate_within_width, value), shape.width, shape.signed, low, count)

    def find_shifted_arithmetic(self, value: Any, count: int) -> tuple[Any, int]:
        """Look through shifts, slices and casts for a sum or a product that gives the low `count` bits of a value.

        Returns:
            The sum or the product, and how many of its low bits the value drops. If there is none, `value` and 0.
        """
        inner, low = self._undo_right_shift(value)
        while not _is_arithmetic(inner):
            is_cast = isinstance(inner, Operator) and inner.operator in _CASTS
            if not (is_cast or isinstance(inner, Slice)) or low + count > self._shape(inner).width:
                return value, 0
            if is_cast:
                inner = inner.operands[0]
            else:
                low += inner.start
                inner = inner.value
        return inner, low

    def _undo_right_shift(self, value: Any) -> tuple[Any, int]:
        """Return the value that `shift_right` was applied to and the shift, or else `value` and 0.

        Amaranth stores the shift as a slice up to the top bit, inside a cast if the value is signed.
        """
        is_signed = isinstance(value, Operator) and value.operator == _AS_SIGNED
        part = value.operands[0] if is_signed else value
        if isinstance(part, Slice) and part.start < part.stop:
            shape = self._shape(part.value)
            if part.stop == shape.width and is_signed == shape.signed:
                unshifted, inner_shift = self._undo_right_shift(part.value)
                return unshifted, inner_shift + part.start
        return value, 0

    def _shape(self, value: Any) -> Any:
        """Return a value's shape from a cache. Amaranth would work it out anew from the whole tree each time."""
        if id(value) not in self._shapes:
            self._shapes[id(value)] = value.shape(), value
        return self._shapes[id(value)][0]

    def _translate_within_width(self, value: Any, low: int, count: int) -> Expression:
        """Translate bits that all lie within the value's width."""
        if isinstance(value, Signal | ClockSignal | ResetSignal):
            net_or_value = self._scope.resolve(value)
            if isinstance(net_or_value, Net):
                return Select(net_or_value, low, count)
            return self.translate_bits(net_or_value, low, count)
        if isinstance(value, Slice):
            return self.translate_bits(value.value, value.start + low, count)
        if isinstance(value, Concat):
            return self._translate_concatenation(value, low, count)
        if isinstance(value, Operator):
            return self._translate_other_operator(value, low, count)
        raise UnknownNodeError(value)

    def _translate_concatenation(self, value: Any, low: int, count: int) -> Expression:
        pieces = []
        part_start = 0
        for part in value.parts:
            part_stop = part_start + self._shape(part).width
            overlap_start = max(part_start, low)
            overlap_stop = min(part_stop, low + count)
            if overlap_start < overlap_stop:
                pieces.append(self.translate_bits(part, overlap_start - part_start, overlap_stop - overlap_start))
            part_start = part_stop
        return concatenate(pieces)

    def _translate_other_operator(self, value: Any, low: int, count: int) -> Expression:
        """Translate a cast, an inversion, a reduction or a comparison."""
        operand = value.operands[0]
        if value.operator in _CASTS:
            return self.translate_bits(operand, low, count)
        if value.operator == "~":
            return fold_inversion(self.translate_bits(operand, low, count))
        if value.operator in _REDUCTIONS:
            return self._translate_reduction(_REDUCTIONS[value.operator], operand)
        if value.operator in COMPARISON_OPERATORS:
            return self._translate_comparison(value.operator, *value.operands)
        raise UnknownNodeError(value)

    def _translate_arithmetic(self, value: Any, low: int, count: int) -> Expression:
        if low == 0:
            operands = tuple(self.translate_bits(operand, 0, count) for operand in value.operands)
            return fold_arithmetic(value.operator, operands)
        # Verilog cannot select bits of an expression, so the whole result gets a wire.
        shape = self._shape(value)
        if id(value) not in self._arithmetic_wires:
            whole_result = self._translate_arithmetic(value, 0, shape.width)
            self._arithmetic_wires[id(value)] = self._scope.declare_wire("exact", whole_result)
        return _net_bits(self._arithmetic_wires[id(value)], shape.signed, low, count)

    def _translate_product(self, value: Any, count: int) -> Expression:
        """Translate a product with narrow operands, for a DSP block, or else with operands of `count` bits."""
        signed = self._shape(value).signed
        widths = [_operand_width(self._shape(operand), signed) for operand in value.operands]
        if max(widths) >= count or min(widths) == 0:
            return self.translate_bits(value, 0, count)
        if max(widths) <= _NARROW_PORT_BITS:  # equal widths please a strict linter, and here they cost nothing
            widths = [max(widths)] * 2
        left = self.translate_bits(value.operands[0], 0, widths[0])
        right = self.translate_bits(value.operands[1], 0, widths[1])
        if _has_an_operator(left) or _has_an_operator(right):
            # Verilog would evaluate such an operand at the target's width, and not at its own.
            return self.translate_bits(value, 0, count)
        return Multiplication((left, right), count, signed)

    def _translate_choice(self, value: Any, low: int, count: int) -> Expression:
        """Translate a `Mux`, or a look-up in an `Array`. Amaranth stores both as a `SwitchValue`."""
        branches = mux_branches(value)
        if not branches:
            return self._translate_table(value, low, count)
        condition = self.translate_condition(value.test)
        if isinstance(condition, Number):
            return self.translate_bits(branches.if_set if condition.pattern else branches.if_clear, low, count)
        if_set = self.translate_bits(branches.if_set, low, count)
        if_clear = self.translate_bits(branches.if_clear, low, count)
        if if_set == if_clear:
            return if_set
        if count == 1 and if_set == Number(1, 1) and if_clear == Number(0, 1):
            return condition
        return Conditional(condition, (if_set, if_clear), count)

    def _translate_table(self, value: Any, low: int, count: int) -> Expression:
        """Translate a look-up in a table of constants. It is a constant if the index is, or if all entries agree."""
        index_bits = self._shape(value.test).width
        entries = [constant_bits(entry, low, count) for entry in _table_entries(value, index_bits)]
        patterns = tuple(entry.pattern for entry in entries)
        if len(set(patterns)) == 1:
            return entries[0]
        index = self.translate_bits(value.test, 0, index_bits)
        if isinstance(index, Number):
            return entries[index.pattern]
        signed = any(entry.value < 0 for entry in entries)
        return LookUp(self._scope.declare_table(patterns, count, signed), index, count)

    def _translate_reduction(self, symbol: str, operand: Any) -> Expression:
        width = self._shape(operand).width
        if width == 0:
            return Number(1 if symbol == "&" else 0, 1)
        return fold_reduction(symbol, self.translate_bits(operand, 0, width))

    def _translate_comparison(self, symbol: str, left: Any, right: Any) -> Expression:
        shapes = self._shape(left), self._shape(right)
        signed = any(shape.signed for shape in shapes)
        width = max(1, *(_operand_width(shape, signed) for shape in shapes))
        left_word = self.translate_bits(left, 0, width)
        right_word = _as_state(left, right) or self.translate_bits(right, 0, width)
        return fold_comparison(symbol, (left_word, right_word), shapes, signed)


def named_state(register: Any, number: int) -> State | None:
    """Return state `number` of a state machine, or None if the signal is not the register of one."""
    name = state_name(register, number)
    if not name:
        return None
    machine_prefix = register.name.removesuffix("state")
    return State(f"{machine_prefix}{name}".upper(), number, len(register))


def _as_state(register: Any, value: Any) -> State | None:
    """Return the state that `value` stands for, if it is a constant and `register` belongs to a state machine."""
    if isinstance(register, Signal) and isinstance(value, Const):
        return named_state(register, value.value)
    return None


def _is_arithmetic(value: Any) -> bool:
    return isinstance(value, Operator) and value.operator in _ARITHMETIC_OPERATORS


def _has_an_operator(operand: Expression) -> bool:
    """Tell whether an operand is written with an arithmetic, a bitwise or a choice operator, or with a minus sign."""
    return isinstance(operand, Operation | Conditional) or (isinstance(operand, Number) and operand.value < 0)


def _operand_width(shape: Any, signed_operator: bool) -> int:
    """Return the width that holds every value of a shape. For a signed operator, an unsigned value gains a sign bit."""
    return shape.width + 1 if signed_operator and not shape.signed else shape.width


def _table_entries(table: Any, index_bits: int) -> list[int]:
    """Return the constant that a `SwitchValue` gives for each index. An index that no case matches gives 0."""
    entries = [0] * 2**index_bits
    for patterns, entry in reversed(table.cases):  # the first case that matches wins, so it is written last
        has_one_index = patterns is not None and len(patterns) == 1 and "-" not in patterns[0]
        if not (has_one_index and isinstance(entry, Const)):
            raise UnknownNodeError(table)
        entries[int(patterns[0] or "0", 2)] = entry.value
    return entries


def _net_bits(net: Net, signed: bool, low: int, count: int) -> Expression:
    return _extended_bits(partial(Select, net), net.bits, signed, low, count)


def _extended_bits(
    select_bits: Callable[[int, int], Expression], width: int, signed: bool, low: int, count: int
) -> Expression:
    """Return `count` bits of a word from bit `low` on, extended by its sign or by zeros beyond its `width`.

    `select_bits(low, count)` gives bits that lie within the width.
    """
    count_within = min(count, width - low)
    if count_within == count:
        return select_bits(low, count)
    fill_bit = select_bits(width - 1, 1) if signed else Number(0, 1)
    if count_within <= 0:
        return repeat(fill_bit, count)
    return concatenate([select_bits(low, count_within), repeat(fill_bit, count - count_within)])
