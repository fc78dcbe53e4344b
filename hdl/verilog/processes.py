"""A module's registers as `always` blocks: one for each stage of its pipeline, and for each enable within that."""

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fiberdpd.hdl.verilog.layout import indented, wrapped
from fiberdpd.hdl.verilog.statements import Decision, Update
from fiberdpd.hdl.verilog.syntax import Expression, Multiplication, Net, Select

# Vendors read a mark from the declaration of its register, and Yosys reads it from the process.
_KEEP = '(* keep = "true" *) '
_MIXED_WIDTHS = "arith-op-mismatch"


class Process(NamedTuple):
    """What the registers of one `always` block have in common."""

    clock_number: int  # their stage of the pipeline, or 0 for control and state
    domain: str
    is_kept: bool
    enable: Decision | None


def processes_of(updates: Sequence[Update]) -> dict[Process, list[Update]]:
    """Group the updates that are needed, in the order of the pipeline."""
    groups: dict[Process, list[Update]] = {}
    for update in updates:
        if update.translated:
            groups.setdefault(_process_of(update), []).append(update)
    return dict(sorted(groups.items(), key=lambda item: item[0].clock_number))


def registers_of(update: Update) -> list[Net]:
    """Return the registers that an update assigns, the highest first."""
    assert update.translated
    return [part.net for part in update.translated[0].walk() if isinstance(part, Select)][::-1]


def expressions_of(update: Update) -> Iterator[Expression]:
    """Yield all that an update mentions: its registers, its conditions and its value."""
    assert update.translated
    yield from (register.whole for register in registers_of(update))
    for branch in update.path:
        yield from branch.decision.translated.values()
    yield update.translated[1]


def always_block(process: Process, updates: Sequence[Update], clock: Expression) -> list[str]:
    opening = f"always @(posedge {clock.plain_text()})"
    if process.is_kept:
        opening = _KEEP + opening
    if process.enable:
        opening += f" if ({process.enable.translated[0].plain_text()})"
    body = _statements(updates, level=1 if process.enable else 0, depth=2)
    if len(body) == 1 and not process.clock_number:
        return wrapped(f"{opening} {body[0]}", 1)
    return [f"{opening} begin", *indented(body), "end"]


def assignment(statement: str, value: Expression, depth: int) -> list[str]:
    """Lay out an assignment, with a waiver if it is a product whose operands must keep different widths."""
    lines = wrapped(statement, depth)
    if isinstance(value, Multiplication) and value.operands[0].bits != value.operands[1].bits:
        return [
            f"/* slang lint_off {_MIXED_WIDTHS} */  // the ports of a DSP block differ in width",
            *lines,
            f"/* slang lint_on {_MIXED_WIDTHS} */",
        ]
    return lines


def _process_of(update: Update) -> Process:
    notes = registers_of(update)[0].notes
    is_kept = notes.mark not in (None, "dsp")
    if notes.clock is None:
        return Process(0, update.domain, is_kept, None)
    # A register of the pipeline has this one update, so the order of the updates does not matter.
    return Process(notes.clock, update.domain, is_kept, update.path[0].decision if update.path else None)


def _statements(updates: Sequence[Update], level: int, depth: int) -> list[str]:
    """Write updates that share the first `level` branches of their paths."""

    def next_decision(update: Update) -> Decision | None:
        return update.path[level].decision if level < len(update.path) else None

    lines = []
    for decision, group in itertools.groupby(updates, next_decision):
        if not decision:
            lines += [line for update in group for line in _update(update, depth)]
            continue
        arms: dict[int, list[Update]] = {}
        for update in group:
            arms.setdefault(update.path[level].arm, []).append(update)
        write = _if_chain if decision.selector is None else _case
        lines += write(decision, arms, level + 1, depth)
    return lines


def _update(update: Update, depth: int) -> list[str]:
    assert update.translated
    target, value = update.translated
    return assignment(f"{target.plain_text()} <= {value.text(target.is_signed)};", value, depth)


def _if_chain(decision: Decision, arms: dict[int, list[Update]], level: int, depth: int) -> list[str]:
    lines = []
    for arm in range(max(arms) + 1):
        body = _statements(arms.get(arm, []), level, depth + 1)
        opening = "end else " if arm else ""
        if arm in decision.translated:
            opening += f"if ({decision.translated[arm].text(False)}) "
        if max(arms) == 0 and len(body) == 1:
            return wrapped(opening + body[0], depth)
        lines += [*wrapped(f"{opening}begin", depth), *indented(body or ["// No change."])]
    return [*lines, "end"]


def _case(decision: Decision, arms: dict[int, list[Update]], level: int, depth: int) -> list[str]:
    selector = decision.translated[None]
    has_default = any(arm not in decision.translated for arm in arms)
    items = []
    for arm in range(len(decision.tests)) if has_default else sorted(arms):
        label = decision.translated[arm].text(False) if arm in decision.translated else "default"
        body = _statements(arms.get(arm, []), level, depth + 2) or [";"]
        items += [f"{label}: {body[0]}"] if len(body) == 1 else [f"{label}: begin", *indented(body), "end"]
    if not has_default and len(arms) < 2**selector.bits:
        items.append("default: ;")
    return [f"case ({selector.text(False)})", *indented(items), "endcase"]
