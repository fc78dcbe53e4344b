"""Indentation, long lines and comments in the Verilog."""

import itertools
import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import NamedTuple

LINE_LENGTH = 120
INDENT = "    "
_LAST_COMMENT_COLUMN = 72  # a longer statement does not push its neighbours' comments out
# A line may break before a binary operator, and after a comma, an assignment or the condition of an `if`.
_BREAK = re.compile(r" (?:(?=[-+*&|^?:] )|(?<=, )|(?<= = )|(?<= <= )|(?<=\w: )|(?<=\) )(?=\w))")


def indented(lines: Iterable[str]) -> list[str]:
    return [INDENT + line if line else line for line in lines]


def wrapped(statement: str, depth: int, hanging: str = INDENT) -> list[str]:
    """Break a statement so that it fits when it is indented `depth` times, at its outermost operators if it can."""
    width = LINE_LENGTH - depth * len(INDENT)
    if len(statement) <= width:
        return [statement]
    return filled(_phrases(_pieces(statement), width - len(hanging)), width, hanging)


class _Piece(NamedTuple):
    """Text within which no line breaks."""

    text: str
    nesting: int  # the brackets that are open at its start


def _pieces(statement: str) -> list[_Piece]:
    pieces = []
    nesting = 0
    for text in _BREAK.split(statement):
        pieces.append(_Piece(text, nesting))
        nesting += text.count("(") + text.count("{") - text.count(")") - text.count("}")
    return pieces


def _phrases(pieces: list[_Piece], width: int) -> list[str]:
    """Split pieces at their outermost breaks, and split again whatever is still too wide."""
    text = " ".join(piece.text for piece in pieces)
    if len(text) <= width or len(pieces) == 1:
        return [text]
    outermost = min(piece.nesting for piece in pieces[1:])
    cuts = [index for index, piece in enumerate(pieces) if index and piece.nesting == outermost]
    parts = (pieces[start:stop] for start, stop in itertools.pairwise([0, *cuts, len(pieces)]))
    return [phrase for part in parts for phrase in _phrases(part, width)]


def filled(phrases: Iterable[str], width: int, hanging: str = "") -> list[str]:
    """Fill lines with phrases, none of which is broken. All lines but the first start with `hanging`."""
    lines: list[str] = []
    for phrase in phrases:
        if lines and len(lines[-1]) + 1 + len(phrase) <= width:
            lines[-1] += f" {phrase}"
        else:
            lines.append(hanging + phrase if lines else phrase)
    return lines


def comment(text: str, depth: int = 0) -> list[str]:
    """Write prose as comment lines that fit when they are indented `depth` times."""
    width = LINE_LENGTH - depth * len(INDENT)
    return textwrap.wrap(text, width, initial_indent="// ", subsequent_indent="// ", break_on_hyphens=False)


def with_comments(rows: Sequence[tuple[str, str]]) -> list[str]:
    """Put each line's comment behind it in a common column, or above it if it does not fit there."""
    column = max((len(code) for code, remark in rows if remark and len(code) <= _LAST_COMMENT_COLUMN), default=0)
    return [line for code, remark in rows for line in _commented(code, remark, column)]


def _commented(code: str, remark: str, column: int) -> list[str]:
    if not remark:
        return [code]
    for line in (f"{code:{column}}  // {remark}", f"{code}  // {remark}"):
        if len(INDENT + line) <= LINE_LENGTH:
            return [line]
    return [*comment(remark, 1), code]


def bit_range(bits: int, signed: bool = False) -> str:
    """Return the range for a declaration. A flag has none, but a signed number of one bit does."""
    return f"[{bits - 1}:0]" if bits > 1 or signed else ""
