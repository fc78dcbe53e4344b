"""A module's Amaranth statements, flattened so that each signal's logic can be taken alone.

A combinational signal gets one value. A register gets a list of updates, each with the branches that lead to it.
Later updates win over earlier ones, in Amaranth and in Verilog alike.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from amaranth.hdl import Cat, Const, Signal

from fiberdpd.hdl.graph.wire import extended
from fiberdpd.hdl.verilog.amaranth_tree import Assign, Concat, Slice, Switch, UnknownNodeError
from fiberdpd.hdl.verilog.syntax import Expression
from fiberdpd.hdl.verilog.translation import two_way_choice


@dataclass(eq=False)
class Decision:
    """A chain of `if` and `else if`, or a `case` on `selector`."""

    tests: Sequence[Any]  # for each arm, its condition or its number. None stands for `else` or `default`
    selector: Any = None
    translated: dict[int | None, Expression] = field(default_factory=dict)  # by arm; the selector is under None


class TakenArm(NamedTuple):
    decision: Decision
    arm: int


class BitRange(NamedTuple):
    """Adjacent bits of a signal, as a part of the left-hand side of an assignment."""

    signal: Any
    low: int
    bits: int


@dataclass(eq=False)
class Update:
    """One assignment to registers."""

    domain: str
    path: tuple[TakenArm, ...]  # from the outermost decision on
    target: Any
    value: Any
    translated: tuple[Expression, Expression] | None = None  # the target and the value, once they are needed


def pieces_of(target: Any) -> list[BitRange]:
    """Return the pieces of a left-hand side, the lowest first."""
    if isinstance(target, Signal):
        return [BitRange(target, 0, len(target))] if len(target) else []
    if isinstance(target, Concat):
        return [piece for part in target.parts for piece in pieces_of(part)]
    if not isinstance(target, Slice):
        raise UnknownNodeError(target)
    kept = []
    start = 0
    for piece in pieces_of(target.value):
        first, last = max(start, target.start), min(start + piece.bits, target.stop)
        if first < last:
            kept.append(BitRange(piece.signal, piece.low + first - start, last - first))
        start += piece.bits
    return kept


def wire_values(statements: Sequence[Any]) -> list[tuple[Any, Any]]:
    """Return each combinational signal with its value. Write a choice with `Mux`: a branch here is not known."""
    assigned: defaultdict[int, list[tuple[BitRange, Any]]] = defaultdict(list)
    for statement in statements:
        if not isinstance(statement, Assign):
            raise UnknownNodeError(statement)
        pieces = pieces_of(statement.lhs)
        if len(pieces) == 1 and pieces[0].bits == len(pieces[0].signal):
            assigned[id(pieces[0].signal)] = [(pieces[0], statement.rhs)]
            continue
        value = extended(statement.rhs, len(statement.lhs))
        start = 0
        for piece in pieces:
            assigned[id(piece.signal)].append((piece, value[start : start + piece.bits]))
            start += piece.bits
    return [(parts[0][0].signal, _joined(parts)) for parts in assigned.values()]


def _joined(parts: list[tuple[BitRange, Any]]) -> Any:
    """Join the assigned parts of one signal. A bit that nothing assigns keeps its initial value."""
    signal = parts[0][0].signal
    if len(parts) == 1 and parts[0][0].bits == len(signal):
        return parts[0][1]
    initial = Const(signal.init, len(signal))
    values = []
    position = 0
    for piece, value in sorted(parts, key=lambda part: part[0].low):
        if piece.low < position:
            raise UnknownNodeError(f"two assignments to bit {piece.low} of {signal.name}")
        values += [initial[position : piece.low], value]
        position = piece.low + piece.bits
    return Cat(*values, initial[position:])


class Updates(list[Update]):
    """The updates of a module's registers, in their order."""

    def __init__(self) -> None:
        super().__init__()
        self._enables: dict[int, TakenArm] = {}

    def add(self, domain: str, statements: Sequence[Any], path: tuple[TakenArm, ...] = ()) -> None:
        for statement in statements:
            if isinstance(statement, Switch):
                for branch, inner in _branches(statement):
                    self.add(domain, inner, (*path, branch))
            elif not isinstance(statement, Assign):
                raise UnknownNodeError(statement)
            elif len(statement.lhs):
                self.append(Update(domain, path, statement.lhs, statement.rhs))

    def add_enabled(self, domain: str, assignment: Any, enable: Any) -> None:
        """Add an assignment that takes place while `enable` is high, or in every clock if that is None."""
        self.add(domain, [assignment], () if enable is None else (self._branch_of(enable),))

    def add_resets(self, domain: str, reset: Any) -> None:
        """Put the reset of a domain's registers last, so that it wins."""
        path = (TakenArm(Decision([reset]), 0),)
        pieces = [piece for update in self if update.domain == domain for piece in pieces_of(update.target)]
        for signal in {id(piece.signal): piece.signal for piece in pieces}.values():
            if not signal.reset_less:
                self.append(Update(domain, path, signal, Const(signal.init, signal.shape())))

    def turn_hold_into_enable(self, update: Update) -> None:
        """Rewrite `x <= enable ? value : x` as `if (enable) x <= value`. No earlier update of x may exist."""
        branches = two_way_choice(update.value)
        if branches and branches[1] is update.target:
            update.path = (*update.path, self._branch_of(update.value.test))
            update.value = branches[0]

    def _branch_of(self, enable: Any) -> TakenArm:
        if id(enable) not in self._enables:
            self._enables[id(enable)] = TakenArm(Decision([enable]), 0)
        return self._enables[id(enable)]


def _branches(switch: Any) -> Iterator[tuple[TakenArm, Sequence[Any]]]:
    """Yield each arm with its statements. Amaranth stores `If` as a switch on all its conditions together."""
    patterns = [pattern for pattern, *_ in switch.cases]
    if any(pattern is not None and len(pattern) != 1 for pattern in patterns):
        raise UnknownNodeError(switch)
    texts = [None if pattern is None else pattern[0] for pattern in patterns]
    conditions = switch.test.parts if isinstance(switch.test, Concat) else ()
    if_chain = [("1" + "-" * arm).rjust(len(conditions), "-") for arm in range(len(conditions))]
    if conditions and texts in (if_chain, [*if_chain, None]):
        decision = Decision([*conditions, None][: len(texts)])
    elif any(text == "" or "-" in text for text in texts if text is not None) or None in texts[:-1]:
        raise UnknownNodeError(switch)
    else:
        decision = Decision([None if text is None else int(text, 2) for text in texts], switch.test)
    for arm, (_, statements, *_) in enumerate(switch.cases):
        yield TakenArm(decision, arm), statements
