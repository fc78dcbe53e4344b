"""Verilog expressions, each exactly as wide as its result.

No operand is ever extended or cut by Verilog's own rules, and the operands of an operator are all signed or all
unsigned. So an expression has the same bits in every tool, and gives no linter a reason to warn.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from fiberdpd.hdl.graph.marks import Notes

_WIDEST_DECIMAL = 16  # bits. A wider constant is usually a pattern, which reads better in hexadecimal
_LEAST_HEXADECIMAL = 1024
_ASSOCIATIVE = ("+", "&", "|", "^")


@dataclass(eq=False)
class Net:
    """A port, a wire or a register of one module."""

    name: str
    bits: int
    signed: bool = False
    notes: Notes = field(default_factory=Notes)
    signal: Any = None  # Amaranth's, unless the writer made this net
    direction: str = ""  # "input" or "output" for a port
    is_register: bool = False
    value: "Expression | None" = None  # of a wire that the module itself assigns
    is_needed: bool = False
    read_mask: int = 0  # a bit for each of its bits that the module reads

    @property
    def whole(self) -> "Select":
        return Select(self, 0, self.bits)

    @property
    def is_spare(self) -> bool:
        """Whether it is a register that the writer added for the low bits of a sum."""
        return self.is_register and self.signal is None


class Expression:
    bits: int
    is_signed = False  # whether it is signed if no cast is written

    def text(self, signed: bool) -> str:
        """Write it with that signedness."""
        return _cast(self.plain_text(), self.is_signed, signed)

    def plain_text(self) -> str:
        """Write it where its signedness does not matter."""
        raise NotImplementedError

    def operand_text(self, signed: bool) -> str:
        """Write it as the operand of an operator."""
        return self.text(signed)

    def children(self) -> Sequence["Expression"]:
        return ()

    def walk(self) -> Iterator["Expression"]:
        """Yield it and every expression within it."""
        yield self
        for child in self.children():
            yield from child.walk()


@dataclass(frozen=True)
class Number(Expression):
    value: int  # negative where it is best read as a negative number
    bits: int

    @property
    def pattern(self) -> int:
        return self.value % 2**self.bits

    def text(self, signed: bool) -> str:
        if not signed:
            return self.plain_text()
        if self.bits == 1:
            return f"1'sb{self.pattern}"
        sign_bit = 1 << self.bits - 1
        if self.pattern == sign_bit or self.bits > 2 * _WIDEST_DECIMAL:  # the lowest number has no positive twin
            return f"{self.bits}'sh{self.pattern:x}"
        if self.pattern & sign_bit:
            return f"-{self.bits}'sd{2**self.bits - self.pattern}"
        return f"{self.bits}'sd{self.pattern}"

    def plain_text(self) -> str:
        if self.bits == 1:
            return f"1'b{self.pattern}"
        if self.bits <= _WIDEST_DECIMAL or self.pattern < _LEAST_HEXADECIMAL:
            return f"{self.bits}'d{self.pattern}"
        return f"{self.bits}'h{self.pattern:x}"

    def operand_text(self, signed: bool) -> str:
        text = self.text(signed)
        return f"({text})" if text.startswith("-") else text


@dataclass(frozen=True)
class State(Expression):
    """A state of a state machine, which its module declares as a `localparam`."""

    name: str
    number: int
    bits: int

    def plain_text(self) -> str:
        return self.name


@dataclass(frozen=True)
class Select(Expression):
    """Some adjacent bits of a net, or all of them."""

    net: Net
    low: int
    bits: int

    @property
    def is_signed(self) -> bool:  # type: ignore[override]
        return self.net.signed and self.bits == self.net.bits

    def plain_text(self) -> str:
        if self.bits == self.net.bits:
            return self.net.name
        if self.bits == 1:
            return f"{self.net.name}[{self.low}]"
        return f"{self.net.name}[{self.low + self.bits - 1}:{self.low}]"


@dataclass(frozen=True)
class Repeat(Expression):
    """One bit, `bits` times."""

    bit: Expression
    bits: int

    def plain_text(self) -> str:
        return f"{{{self.bits}{{{self.bit.plain_text()}}}}}"

    def children(self) -> Sequence[Expression]:
        return (self.bit,)


@dataclass(frozen=True)
class Concatenation(Expression):
    parts: tuple[Expression, ...]  # the lowest first
    bits: int

    def plain_text(self) -> str:
        return f"{{{', '.join(part.plain_text() for part in reversed(self.parts))}}}"

    def children(self) -> Sequence[Expression]:
        return self.parts


class _SameWidth(Expression):
    """An operator whose operands have its own width and signedness."""

    operands: tuple[Expression, ...]

    @property
    def is_signed(self) -> bool:  # type: ignore[override]
        if all(isinstance(operand, Number) for operand in self.operands):
            return self._has_negative_constant()
        return any(operand.is_signed for operand in self.operands)

    def text(self, signed: bool) -> str:
        inside = self._signed_inside(signed)
        return _cast(self._written(inside), inside, signed)

    def plain_text(self) -> str:
        return self._written(self._signed_inside(False))

    def operand_text(self, signed: bool) -> str:
        text = self.text(signed)
        return f"({text})" if self._signed_inside(signed) == signed else text

    def children(self) -> Sequence[Expression]:
        return self.operands

    def _signed_inside(self, wanted: bool) -> bool:
        """Choose the signedness of the operands that needs the fewest casts. A constant needs none either way."""
        signs = [operand.is_signed for operand in self.operands if not isinstance(operand, Number)]
        if not signs:
            return wanted
        return any(signs) or self._has_negative_constant() if wanted else all(signs)

    def _has_negative_constant(self) -> bool:
        return any(isinstance(operand, Number) and operand.value < 0 for operand in self.operands)

    def _written(self, signed: bool) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class Operation(_SameWidth):
    """An arithmetic or a bitwise operator, with one operand or two."""

    operator: str
    operands: tuple[Expression, ...]
    bits: int

    def operand_text(self, signed: bool) -> str:
        return self.text(signed) if self.operator == "~" else super().operand_text(signed)

    def _written(self, signed: bool) -> str:
        first, *others = self.operands
        if not others:
            operand = first.operand_text(signed)
            return f"{self.operator}({operand})" if operand[0] in "~-" else self.operator + operand
        continues = isinstance(first, Operation) and first.operator == self.operator and self.operator in _ASSOCIATIVE
        left = first.text(signed) if continues else first.operand_text(signed)
        return f"{left} {self.operator} {others[0].operand_text(signed)}"


@dataclass(frozen=True)
class Conditional(_SameWidth):
    condition: Expression
    operands: tuple[Expression, Expression]  # if the condition holds, and if it does not
    bits: int

    def children(self) -> Sequence[Expression]:
        return (self.condition, *self.operands)

    def _written(self, signed: bool) -> str:
        first, second = (
            operand.operand_text(signed) if isinstance(operand, Conditional) else operand.text(signed)
            for operand in self.operands
        )
        return f"{self.condition.operand_text(False)} ? {first} : {second}"


@dataclass(frozen=True)
class Test(Expression):
    """A comparison of two operands of one width, or a reduction of one operand."""

    operator: str
    operands: tuple[Expression, ...]
    compares_signed: bool = False
    bits = 1

    def plain_text(self) -> str:
        if len(self.operands) == 2:
            return f" {self.operator} ".join(operand.operand_text(self.compares_signed) for operand in self.operands)
        (operand,) = self.operands
        text = operand.operand_text(operand.is_signed)
        return f"{self.operator}({text})" if text.startswith("~") else self.operator + text

    def operand_text(self, signed: bool) -> str:
        return self.text(signed) if signed else f"({self.plain_text()})"

    def children(self) -> Sequence[Expression]:
        return self.operands


@dataclass(frozen=True)
class Multiplication(Expression):
    """A multiplication whose operands are narrower than its result, which is the form that vendors map to a DSP.

    Verilog extends the operands to the width of the target, so this may stand only as a whole right-hand side.
    """

    operands: tuple[Expression, Expression]
    bits: int
    is_signed: bool = False

    def plain_text(self) -> str:
        return " * ".join(operand.operand_text(self.is_signed) for operand in self.operands)

    def children(self) -> Sequence[Expression]:
        return self.operands


@dataclass(eq=False)
class TableFunction:
    """A constant table, which its module declares as a function."""

    name: str
    meaning: str
    entries: tuple[int, ...]  # one for each value of the index
    bits: int
    signed: bool


@dataclass(frozen=True)
class LookUp(Expression):
    table: TableFunction
    index: Expression
    bits: int

    @property
    def is_signed(self) -> bool:  # type: ignore[override]
        return self.table.signed

    def plain_text(self) -> str:
        return f"{self.table.name}({self.index.text(False)})"

    def children(self) -> Sequence[Expression]:
        return (self.index,)


def concatenate(parts: Iterable[Expression]) -> Expression:
    """Join parts, the lowest first, and merge the neighbours that can be written as one."""
    merged: list[Expression] = []
    for part in parts:
        for piece in part.parts if isinstance(part, Concatenation) else (part,):
            both = _merged(merged[-1], piece) if merged else None
            if both:
                merged[-1] = both
            else:
                merged.append(piece)
    if len(merged) == 1:
        return merged[0]
    return Concatenation(tuple(merged), sum(part.bits for part in merged))


def repeat(bit: Expression, count: int) -> Expression:
    """Return `count` copies of one bit."""
    if isinstance(bit, Number):
        return Number(-bit.pattern, count)
    return bit if count == 1 else Repeat(bit, count)


def _merged(lower: Expression, upper: Expression) -> Expression | None:
    bits = lower.bits + upper.bits
    match lower, upper:
        case Number(), Number():
            return Number(upper.value << lower.bits | lower.pattern, bits)
        case Select(), Select() if lower.net is upper.net and upper.low == lower.low + lower.bits:
            return Select(lower.net, lower.low, bits)
    lower_bit, upper_bit = (part.bit if isinstance(part, Repeat) else part for part in (lower, upper))
    return Repeat(lower_bit, bits) if lower_bit.bits == 1 and lower_bit == upper_bit else None


def _cast(text: str, is_signed: bool, wanted: bool) -> str:
    if is_signed == wanted:
        return text
    return f"$signed({text})" if wanted else f"$unsigned({text})"
