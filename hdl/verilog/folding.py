"""Constant folding: builds an operator's expression, or a simpler one where an operand is constant.

`translation.py` makes its operators through these functions. That keeps terms such as `x + 0` out of the Verilog, and
also comparisons with a fixed outcome, which linters warn of.
"""

import operator
from typing import Any, NamedTuple

from fiberdpd.hdl.verilog.operators import Comparison, Operation, Reduction
from fiberdpd.hdl.verilog.syntax import Expression, Number

BITWISE_OPERATORS = {"&": operator.and_, "|": operator.or_, "^": operator.xor}
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
COMPARISON_OPERATORS = ("==", "!=", *_ORDERINGS)


class _Bounds(NamedTuple):
    """The least and the greatest number that an operand can be."""

    low: int
    high: int


def constant_bits(constant: int, low: int, count: int) -> Number:
    """Return `count` bits of a constant, from bit `low` on. A negative number stays negative if it fits."""
    shifted = constant >> low
    fits_as_negative = count > 1 and -(1 << (count - 1)) <= shifted < 0
    return Number(shifted if fits_as_negative else shifted % 2**count, count)


def fold_arithmetic(symbol: str, operands: tuple[Expression, ...]) -> Expression:
    """Return a sum, a difference, a negation or a product. Drop a term of zero, and write `x + -3` as `x - 3`."""
    bits = operands[0].bits
    if len(operands) == 1:
        return operands[0] if symbol == "+" else Operation(symbol, operands, bits)
    if symbol == "*":
        return Operation(symbol, operands, bits)
    left, right = operands
    if isinstance(right, Number) and right.pattern == 0:
        return left
    if isinstance(right, Number) and right.value < 0:
        opposite_symbol = "-" if symbol == "+" else "+"
        return Operation(opposite_symbol, (left, Number(-right.value, bits)), bits)
    if isinstance(left, Number) and left.pattern == 0:
        return fold_arithmetic(symbol, (right,))
    return Operation(symbol, operands, bits)


def fold_bitwise(symbol: str, left: Expression, right: Expression) -> Expression:
    """Return an AND, an OR or an exclusive OR. Fold two constants, and an operand of all zeros or all ones."""
    if isinstance(left, Number) and isinstance(right, Number):
        return Number(BITWISE_OPERATORS[symbol](left.pattern, right.pattern), left.bits)
    for constant, variable in ((left, right), (right, left)):
        if not isinstance(constant, Number):
            continue
        if constant.pattern == 0:
            return constant if symbol == "&" else variable
        if constant.pattern == _all_ones(constant.bits):
            return {"&": variable, "|": constant, "^": fold_inversion(variable)}[symbol]
    return Operation(symbol, (left, right), left.bits)


def fold_inversion(word: Expression) -> Expression:
    """Return `~word`. Fold a constant, and cancel a double inversion."""
    if isinstance(word, Number):
        return Number(word.pattern ^ _all_ones(word.bits), word.bits)
    if isinstance(word, Operation) and word.operator == "~":
        return word.operands[0]
    return Operation("~", (word,), word.bits)


def fold_reduction(symbol: str, word: Expression) -> Expression:
    """Return the AND, the OR or the exclusive OR of a word's bits. Fold a constant, and a word of one bit."""
    if isinstance(word, Number):
        ones = word.pattern.bit_count()
        outcome = {"|": ones > 0, "&": ones == word.bits, "^": ones % 2 == 1}[symbol]
        return Number(int(outcome), 1)
    return word if word.bits == 1 else Reduction(symbol, word)


def fold_comparison(
    symbol: str, operands: tuple[Expression, Expression], shapes: tuple[Any, Any], signed: bool
) -> Expression:
    """Return a comparison, or its outcome if the bounds of its operands decide it.

    `shapes` are the Amaranth shapes that the operands had before they were extended to one width.
    """
    left_bounds = _bounds(operands[0], shapes[0], signed)
    right_bounds = _bounds(operands[1], shapes[1], signed)
    outcome = _fixed_outcome(symbol, left_bounds, right_bounds)
    if outcome is None:
        return Comparison(symbol, operands, signed)
    return Number(int(outcome), 1)


def _bounds(operand: Expression, shape: Any, compares_signed: bool) -> _Bounds:
    if isinstance(operand, Number):
        is_negative = compares_signed and operand.pattern >> (operand.bits - 1)
        number = operand.pattern - 2**operand.bits if is_negative else operand.pattern
        return _Bounds(number, number)
    if shape.signed:
        half_range = 1 << (shape.width - 1)
        return _Bounds(-half_range, half_range - 1)
    return _Bounds(0, _all_ones(shape.width))


def _fixed_outcome(symbol: str, left: _Bounds, right: _Bounds) -> bool | None:
    """Return the outcome of a comparison if it is the same for all operands within these bounds, and else None."""
    if symbol in _ORDERINGS:
        outcomes = {_ORDERINGS[symbol](left_bound, right_bound) for left_bound in left for right_bound in right}
        return outcomes.pop() if len(outcomes) == 1 else None
    are_never_equal = left.high < right.low or right.high < left.low
    if are_never_equal:
        return symbol == "!="
    are_always_equal = left.low == left.high == right.low == right.high
    if are_always_equal:
        return symbol == "=="
    return None


def _all_ones(bits: int) -> int:
    return (1 << bits) - 1
