"""The Verilog expressions that have an operator, and the casts and brackets that their operands need.

These classes extend those of `syntax.py`. The operands of one operator are always written all signed or all unsigned,
so that no tool has to convert one.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from fiberdpd.hdl.verilog.syntax import Expression, Number, cast_text

_ASSOCIATIVE_OPERATORS = ("+", "&", "|", "^")


class _SameWidthOperator(Expression):
    """An operator whose operands are as wide as its result.

    Signed and unsigned operands then give the same bits, so it can choose whichever needs fewer casts.
    """

    operands: tuple[Expression, ...]

    @property
    def is_signed(self) -> bool:  # type: ignore[override]
        if all(isinstance(operand, Number) for operand in self.operands):
            return self._has_negative_constant()
        return any(operand.is_signed for operand in self.operands)

    def plain_text(self) -> str:
        return self._write(self._needs_signed_operands(signed_result=False))

    def text(self, signed: bool) -> str:
        signed_operands = self._needs_signed_operands(signed)
        return cast_text(self._write(signed_operands), from_signed=signed_operands, to_signed=signed)

    def operand_text(self, signed: bool) -> str:
        text = self.text(signed)
        has_cast = self._needs_signed_operands(signed) != signed
        return text if has_cast else f"({text})"  # a cast brings its own brackets

    def children(self) -> Sequence[Expression]:
        return self.operands

    def _needs_signed_operands(self, signed_result: bool) -> bool:
        """Choose the signedness of the operands that needs the fewest casts. A constant needs none either way."""
        are_signed = [operand.is_signed for operand in self.operands if not isinstance(operand, Number)]
        if not are_signed:
            return signed_result
        if signed_result:
            return any(are_signed) or self._has_negative_constant()
        return all(are_signed)

    def _has_negative_constant(self) -> bool:
        return any(isinstance(operand, Number) and operand.value < 0 for operand in self.operands)

    def _write(self, signed: bool) -> str:
        """Write the operator with operands of that signedness, and with no cast around the result."""
        raise NotImplementedError


@dataclass(frozen=True)
class Operation(_SameWidthOperator):
    """An arithmetic or a bitwise operator, with one operand or two."""

    operator: str
    operands: tuple[Expression, ...]
    bits: int

    def operand_text(self, signed: bool) -> str:
        if self.operator == "~":  # it binds tightly enough without brackets
            return self.text(signed)
        return super().operand_text(signed)

    def _write(self, signed: bool) -> str:
        if len(self.operands) == 1:
            operand_text = self.operands[0].operand_text(signed)
            if operand_text.startswith(("~", "-")):  # Verilog allows no two unary operators in a row
                operand_text = f"({operand_text})"
            return self.operator + operand_text
        left, right = self.operands
        # A chain such as `a + b + c` needs no brackets around `a + b`.
        is_chain = (
            isinstance(left, Operation) and left.operator == self.operator and self.operator in _ASSOCIATIVE_OPERATORS
        )
        left_text = left.text(signed) if is_chain else left.operand_text(signed)
        return f"{left_text} {self.operator} {right.operand_text(signed)}"


@dataclass(frozen=True)
class Conditional(_SameWidthOperator):
    """The choice `condition ? a : b`."""

    condition: Expression
    operands: tuple[Expression, Expression]  # the result if the condition holds, and the result if it does not
    bits: int

    def children(self) -> Sequence[Expression]:
        return (self.condition, *self.operands)

    def _write(self, signed: bool) -> str:
        # Only a nested choice gets brackets.
        if_true, if_false = (
            operand.operand_text(signed) if isinstance(operand, Conditional) else operand.text(signed)
            for operand in self.operands
        )
        return f"{self.condition.operand_text(signed=False)} ? {if_true} : {if_false}"


class _Predicate(Expression):
    """An operator whose result is one unsigned bit."""

    bits = 1

    def operand_text(self, signed: bool) -> str:
        return self.text(signed) if signed else f"({self.plain_text()})"  # `$signed` brings its own brackets


@dataclass(frozen=True)
class Comparison(_Predicate):
    """A comparison of two operands of one width."""

    operator: str
    operands: tuple[Expression, Expression]
    compares_signed: bool

    def plain_text(self) -> str:
        left, right = (operand.operand_text(self.compares_signed) for operand in self.operands)
        return f"{left} {self.operator} {right}"

    def children(self) -> Sequence[Expression]:
        return self.operands


@dataclass(frozen=True)
class Reduction(_Predicate):
    """The AND, the OR or the exclusive OR of all bits of a word."""

    operator: str
    operand: Expression

    def plain_text(self) -> str:
        operand_text = self.operand.operand_text(self.operand.is_signed)
        if operand_text.startswith("~"):  # Verilog allows no two unary operators in a row
            operand_text = f"({operand_text})"
        return self.operator + operand_text

    def children(self) -> Sequence[Expression]:
        return (self.operand,)


@dataclass(frozen=True)
class Multiplication(Expression):
    """A product whose operands are narrower than its result, which is the form that vendors map to a DSP block.

    Verilog extends the operands to the width of the target, so this may stand only as a whole right-hand side.
    """

    operands: tuple[Expression, Expression]
    bits: int
    is_signed: bool = False

    def plain_text(self) -> str:
        return " * ".join(operand.operand_text(self.is_signed) for operand in self.operands)

    def children(self) -> Sequence[Expression]:
        return self.operands
