"""Nets, and the Verilog expressions that have no operator: constants, bit selections, concatenations and tables.

`translation.py` builds trees from these classes and from those of `operators.py`, and each tree writes its own text.
Every expression is exactly as wide as its result, so Verilog's own rules never extend or cut an operand. An expression
therefore has the same bits in every tool, and gives no linter a reason to warn.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from fiberdpd.hdl.graph.marks import Notes

# A wide constant is usually a bit pattern, which reads better in hexadecimal.
_MAX_UNSIGNED_DECIMAL_BITS = 16
_MAX_SIGNED_DECIMAL_BITS = 32
_MIN_HEXADECIMAL_VALUE = 1024  # a smaller unsigned constant is decimal at any width


@dataclass(eq=False)
class Net:
    """A port, a wire or a register of one module."""

    name: str
    bits: int
    signed: bool = False
    notes: Notes = field(default_factory=Notes)
    signal: Any = None  # the Amaranth signal, or None if the writer made this net
    direction: str = ""  # "input" or "output" for a port
    is_register: bool = False
    value: "Expression | None" = None  # the right-hand side, for a wire that the module itself assigns
    is_needed: bool = False  # only needed nets appear in the Verilog
    read_mask: int = 0  # bit i is set if the module reads bit i of the net

    @property
    def whole(self) -> "Select":
        """The expression that selects all bits of the net."""
        return Select(self, 0, self.bits)

    @property
    def holds_dropped_bits(self) -> bool:
        """Whether this is a register that the writer added for the low bits of a sum, which nothing reads."""
        return self.is_register and self.signal is None


class Expression:
    """A node of a Verilog expression tree."""

    bits: int
    is_signed = False  # whether Verilog takes it as signed when no cast is written

    def plain_text(self) -> str:
        """Write the expression for a context where its signedness does not matter."""
        raise NotImplementedError

    def text(self, signed: bool) -> str:
        """Write the expression as signed or as unsigned, with a cast if it needs one."""
        return cast_text(self.plain_text(), from_signed=self.is_signed, to_signed=signed)

    def operand_text(self, signed: bool) -> str:
        """Write the expression as `text` does, in brackets if it needs them as the operand of an operator."""
        return self.text(signed)

    def children(self) -> Sequence["Expression"]:
        return ()

    def walk(self) -> Iterator["Expression"]:
        """Yield this expression and every expression within it, parents first."""
        yield self
        for child in self.children():
            yield from child.walk()


@dataclass(frozen=True)
class Number(Expression):
    """A constant with a stated width."""

    value: int  # negative where it is best read as a negative number
    bits: int

    @property
    def pattern(self) -> int:
        """The constant's bits in two's complement, as an unsigned number."""
        return self.value % 2**self.bits

    def plain_text(self) -> str:
        if self.bits == 1:
            return f"1'b{self.pattern}"
        if self.bits <= _MAX_UNSIGNED_DECIMAL_BITS or self.pattern < _MIN_HEXADECIMAL_VALUE:
            return f"{self.bits}'d{self.pattern}"
        return f"{self.bits}'h{self.pattern:x}"

    def text(self, signed: bool) -> str:
        if not signed:
            return self.plain_text()
        if self.bits == 1:
            return f"1'sb{self.pattern}"
        sign_bit = 1 << (self.bits - 1)
        # The most negative number cannot be written with a minus, because its magnitude does not fit the width.
        if self.pattern == sign_bit or self.bits > _MAX_SIGNED_DECIMAL_BITS:
            return f"{self.bits}'sh{self.pattern:x}"
        if self.pattern & sign_bit:
            return f"-{self.bits}'sd{2**self.bits - self.pattern}"
        return f"{self.bits}'sd{self.pattern}"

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
    low: int  # the index of the lowest bit
    bits: int

    @property
    def is_signed(self) -> bool:  # type: ignore[override]
        return self.net.signed and self.bits == self.net.bits  # in Verilog, a part of a signed net is unsigned

    def plain_text(self) -> str:
        if self.bits == self.net.bits:
            return self.net.name
        if self.bits == 1:
            return f"{self.net.name}[{self.low}]"
        return f"{self.net.name}[{self.low + self.bits - 1}:{self.low}]"


@dataclass(frozen=True)
class Repeat(Expression):
    """Copies of one bit, such as the sign extension `{3{x[7]}}`."""

    bit: Expression
    bits: int

    def plain_text(self) -> str:
        return "{" + str(self.bits) + "{" + self.bit.plain_text() + "}}"

    def children(self) -> Sequence[Expression]:
        return (self.bit,)


@dataclass(frozen=True)
class Concatenation(Expression):
    """Several expressions joined into one word. Make one with `concatenate`."""

    parts: tuple[Expression, ...]  # the lowest first, as in Amaranth. Verilog writes the highest first
    bits: int

    def plain_text(self) -> str:
        return "{" + ", ".join(part.plain_text() for part in reversed(self.parts)) + "}"

    def children(self) -> Sequence[Expression]:
        return self.parts


@dataclass(eq=False)
class TableFunction:
    """A constant table, which its module declares as a function."""

    name: str
    meaning: str  # the comment above the function
    entries: tuple[int, ...]  # a bit pattern for each value of the index
    bits: int  # the width of an entry
    signed: bool


@dataclass(frozen=True)
class LookUp(Expression):
    """A call of a table's function."""

    table: TableFunction
    index: Expression
    bits: int

    @property
    def is_signed(self) -> bool:  # type: ignore[override]
        return self.table.signed

    def plain_text(self) -> str:
        return f"{self.table.name}({self.index.text(signed=False)})"

    def children(self) -> Sequence[Expression]:
        return (self.index,)


def repeat(bit: Expression, count: int) -> Expression:
    """Return `count` copies of one bit."""
    if isinstance(bit, Number):
        return Number(-bit.pattern, count)  # -1 is all ones
    return bit if count == 1 else Repeat(bit, count)


def concatenate(parts: Iterable[Expression]) -> Expression:
    """Join parts, the lowest first. Flatten nested concatenations, and merge neighbours that can be written as one."""
    pieces: list[Expression] = []
    for part in parts:
        new_pieces = part.parts if isinstance(part, Concatenation) else (part,)
        for piece in new_pieces:
            merged_piece = _merge_neighbours(pieces[-1], piece) if pieces else None
            if merged_piece:
                pieces[-1] = merged_piece
            else:
                pieces.append(piece)
    if len(pieces) == 1:
        return pieces[0]
    return Concatenation(tuple(pieces), sum(piece.bits for piece in pieces))


def _merge_neighbours(lower: Expression, upper: Expression) -> Expression | None:
    """Merge two constants, adjacent bits of one net, or copies of one bit. Return None for any other pair."""
    bits = lower.bits + upper.bits
    match lower, upper:
        case Number(), Number():
            return Number((upper.value << lower.bits) | lower.pattern, bits)
        case Select(), Select() if lower.net is upper.net and upper.low == lower.low + lower.bits:
            return Select(lower.net, lower.low, bits)
    lower_bit = lower.bit if isinstance(lower, Repeat) else lower
    upper_bit = upper.bit if isinstance(upper, Repeat) else upper
    if lower_bit.bits == 1 and lower_bit == upper_bit:
        return Repeat(lower_bit, bits)
    return None


def cast_text(text: str, *, from_signed: bool, to_signed: bool) -> str:
    """Put the text of an expression in `$signed` or `$unsigned` if its signedness has to change."""
    if from_signed == to_signed:
        return text
    return f"$signed({text})" if to_signed else f"$unsigned({text})"
