"""A module's Amaranth statements, flattened so that the logic of each signal can be translated alone.

A combinational signal gets one value. A register gets a list of updates, each with the branches that lead to it.
Later updates win over earlier ones, in Amaranth and in Verilog alike.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from amaranth.hdl import Cat, Const, Signal

from fiberdpd.hdl.graph.wire import extended
from fiberdpd.hdl.verilog.amaranth_tree import Assign, Concat, Slice, Switch, UnknownNodeError, mux_branches
from fiberdpd.hdl.verilog.syntax import Expression


class SignalSlice(NamedTuple):
    """Adjacent bits of a signal, as a part of the left-hand side of an assignment."""

    signal: Any
    low: int  # the index of the lowest bit
    bits: int


@dataclass(eq=False)
class Decision:
    """A chain of `if` and `else if`, or a `case`. Its arms are numbered from 0."""

    tests: Sequence[Any]  # each arm's Amaranth condition, or its label in a `case`. None is `else` or `default`
    selector: Any = None  # the Amaranth value that a `case` switches on. An `if` chain has None
    # The tests and the selector in Verilog. They are filled in only when a needed update depends on them.
    translated_tests: dict[int, Expression] = field(default_factory=dict)  # by arm
    translated_selector: Expression | None = None


class DecisionArm(NamedTuple):
    """One arm of a decision."""

    decision: Decision
    arm: int


class TranslatedUpdate(NamedTuple):
    """The two sides of an update, in Verilog."""

    target: Expression
    value: Expression


@dataclass(eq=False)
class Update:
    """One clocked assignment to one or more registers."""

    domain: str
    path: tuple[DecisionArm, ...]  # the branches that it stands in, the outermost first
    target: Any
    value: Any
    translated: TranslatedUpdate | None = None  # stays None if no output needs the registers


def signal_slices(target: Any) -> list[SignalSlice]:
    """Split the left-hand side of an assignment into slices of signals, the lowest first."""
    if isinstance(target, Signal):
        return [SignalSlice(target, 0, len(target))] if len(target) else []
    if isinstance(target, Concat):
        return [piece for part in target.parts for piece in signal_slices(part)]
    if not isinstance(target, Slice):
        raise UnknownNodeError(target)
    slices = []
    piece_start = 0
    for piece in signal_slices(target.value):
        overlap_start = max(piece_start, target.start)
        overlap_stop = min(piece_start + piece.bits, target.stop)
        if overlap_start < overlap_stop:
            low = piece.low + overlap_start - piece_start
            slices.append(SignalSlice(piece.signal, low, overlap_stop - overlap_start))
        piece_start += piece.bits
    return slices


def wire_values(statements: Sequence[Any]) -> list[tuple[Any, Any]]:
    """Return each signal that these combinational statements assign, with its whole value.

    Raises:
        UnknownNodeError: A statement is no plain assignment. Write a combinational choice with `Mux`, not with `If`.
    """
    assignments_by_signal: defaultdict[int, list[tuple[SignalSlice, Any]]] = defaultdict(list)
    for statement in statements:
        if not isinstance(statement, Assign):
            raise UnknownNodeError(statement)
        pieces = signal_slices(statement.lhs)
        if len(pieces) == 1 and pieces[0].bits == len(pieces[0].signal):
            # An assignment to a whole signal replaces all earlier ones.
            assignments_by_signal[id(pieces[0].signal)] = [(pieces[0], statement.rhs)]
            continue
        value = extended(statement.rhs, len(statement.lhs))
        start = 0
        for piece in pieces:
            assignments_by_signal[id(piece.signal)].append((piece, value[start : start + piece.bits]))
            start += piece.bits
    return [_join_assignments(assignments) for assignments in assignments_by_signal.values()]


def _join_assignments(assignments: list[tuple[SignalSlice, Any]]) -> tuple[Any, Any]:
    """Join the assignments to slices of one signal, and return the signal and its value.

    A bit that nothing assigns keeps its initial value.
    """
    first_piece, first_value = assignments[0]
    signal = first_piece.signal
    if len(assignments) == 1 and first_piece.bits == len(signal):
        return signal, first_value
    initial_value = Const(signal.init, len(signal))
    parts = []
    next_bit = 0
    for piece, value in sorted(assignments, key=lambda assignment: assignment[0].low):
        if piece.low < next_bit:
            raise UnknownNodeError(f"two assignments to bit {piece.low} of {signal.name}")
        parts += [initial_value[next_bit : piece.low], value]
        next_bit = piece.low + piece.bits
    return signal, Cat(*parts, initial_value[next_bit:])


class Updates(list[Update]):
    """The updates of a module's registers, in the order of their statements."""

    def __init__(self) -> None:
        super().__init__()
        self._enable_branches: dict[int, DecisionArm] = {}  # by the id of the enable

    def add_statements(self, domain: str, statements: Sequence[Any], path: tuple[DecisionArm, ...] = ()) -> None:
        """Add an update for each assignment in these statements, which stand in the branches of `path`."""
        for statement in statements:
            if isinstance(statement, Switch):
                decision = _decision_of(statement)
                for arm, (_, arm_statements, *_) in enumerate(statement.cases):
                    self.add_statements(domain, arm_statements, (*path, DecisionArm(decision, arm)))
            elif not isinstance(statement, Assign):
                raise UnknownNodeError(statement)
            elif len(statement.lhs):
                self.append(Update(domain, path, statement.lhs, statement.rhs))

    def add_with_enable(self, domain: str, assignment: Any, enable: Any) -> None:
        """Add an assignment that takes place while `enable` is high, or in every clock if `enable` is None."""
        path = () if enable is None else (self._enable_branch(enable),)
        self.add_statements(domain, [assignment], path)

    def add_resets(self, domain: str, reset: Any) -> None:
        """Add an update that resets each register of a domain. Call this last, so that the reset wins."""
        registers: dict[int, Any] = {}  # by id, so that each is listed once
        for update in self:
            if update.domain == domain:
                registers |= {id(piece.signal): piece.signal for piece in signal_slices(update.target)}
        path = (DecisionArm(Decision([reset]), 0),)
        for register in registers.values():
            if not register.reset_less:
                self.append(Update(domain, path, register, Const(register.init, register.shape())))

    def turn_hold_into_enable(self, update: Update) -> None:
        """Rewrite `x <= enable ? value : x` as `if (enable) x <= value`.

        This must be the first update of x. An earlier one would no longer be overridden while the enable is low.
        """
        branches = mux_branches(update.value)
        if branches and branches.if_clear is update.target:
            update.path = (*update.path, self._enable_branch(update.value.test))
            update.value = branches.if_set

    def _enable_branch(self, enable: Any) -> DecisionArm:
        """Return the branch `if (enable)`. Updates with the same enable share it, so that they can share an `if`."""
        if id(enable) not in self._enable_branches:
            self._enable_branches[id(enable)] = DecisionArm(Decision([enable]), 0)
        return self._enable_branches[id(enable)]


def _decision_of(switch: Any) -> Decision:
    """Recognise an Amaranth switch as an `if` chain, or as a `case` with one number for each arm."""
    patterns = _arm_patterns(switch)

    # Amaranth stores `If` and `Elif` as a switch on all their conditions together. Three conditions have the patterns
    # "--1", "-1-" and "1--", where "-" matches either value.
    conditions = switch.test.parts if isinstance(switch.test, Concat) else ()
    if_patterns = [("1" + "-" * arm).rjust(len(conditions), "-") for arm in range(len(conditions))]
    if conditions and patterns == if_patterns:
        return Decision([*conditions])
    if conditions and patterns == [*if_patterns, None]:
        return Decision([*conditions, None])

    are_numbers = all(pattern != "" and "-" not in pattern for pattern in patterns if pattern is not None)
    has_arms_after_default = None in patterns[:-1]
    if not are_numbers or has_arms_after_default:
        raise UnknownNodeError(switch)
    labels = [None if pattern is None else int(pattern, 2) for pattern in patterns]
    return Decision(labels, switch.test)


def _arm_patterns(switch: Any) -> list[str | None]:
    """Return the one bit pattern of each arm of a switch, or None for the default arm."""
    patterns: list[str | None] = []
    for alternatives, *_ in switch.cases:
        if alternatives is None:
            patterns.append(None)
        elif len(alternatives) == 1:
            patterns.append(alternatives[0])
        else:
            raise UnknownNodeError(switch)
    return patterns
