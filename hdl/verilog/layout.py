"""Lays out Verilog text: indentation, line breaks and comments.

These functions work on plain strings, for all files that write text. One that takes a `depth` returns its lines without
indentation, but leaves room for the caller to indent them that many times.
"""

import itertools
import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import NamedTuple

LINE_LENGTH = 120
INDENT = "    "
_MAX_REMARK_COLUMN = 72  # a longer statement does not push its neighbours' remarks further out
# A space at which a line may break.
_LINE_BREAK = re.compile(
    r" (?:"
    r"(?=[-+*&|^?:] )"  # before a binary operator, or either half of `? :`
    r"|(?<=, )"  # after a comma
    r"|(?<= = )|(?<= <= )"  # after an assignment's operator
    r"|(?<=\w: )"  # after the label of a `case`
    r"|(?<=\) )(?=\w)"  # after the condition of an `if`
    r")"
)


class CodeLine(NamedTuple):
    """A line of code, and the text of the comment that belongs behind it."""

    code: str
    remark: str = ""


class _Piece(NamedTuple):
    """A part of a statement within which no line may break."""

    text: str
    nesting: int  # how many brackets are open at its start


def indent_lines(lines: Iterable[str]) -> list[str]:
    """Indent lines once. Empty lines stay empty."""
    return [INDENT + line if line else line for line in lines]


def join_words(*words: str) -> str:
    """Join the words that are not empty, with spaces."""
    return " ".join(filter(None, words))


def bit_range(bits: int, signed: bool = False) -> str:
    """Return the range for a declaration, such as `[7:0]`. A flag has none, but a signed number of one bit does."""
    return f"[{bits - 1}:0]" if bits > 1 or signed else ""


def fill_lines(phrases: Iterable[str], width: int, hanging_indent: str = "") -> list[str]:
    """Fill lines of `width` characters with whole phrases. All lines but the first start with `hanging_indent`."""
    lines: list[str] = []
    for phrase in phrases:
        if not lines:
            lines.append(phrase)
        elif len(lines[-1]) + 1 + len(phrase) <= width:
            lines[-1] += f" {phrase}"
        else:
            lines.append(hanging_indent + phrase)
    return lines


def wrap_statement(statement: str, depth: int, hanging_indent: str = INDENT) -> list[str]:
    """Break a statement into lines that fit, at its outermost operators if possible."""
    width = LINE_LENGTH - depth * len(INDENT)
    if len(statement) <= width:
        return [statement]
    phrases = _join_into_phrases(_split_into_pieces(statement), width - len(hanging_indent))
    return fill_lines(phrases, width, hanging_indent)


def _split_into_pieces(statement: str) -> list[_Piece]:
    """Split a statement at every point where a line may break."""
    pieces = []
    nesting = 0
    for text in _LINE_BREAK.split(statement):
        pieces.append(_Piece(text, nesting))
        nesting += text.count("(") + text.count("{") - text.count(")") - text.count("}")
    return pieces


def _join_into_phrases(pieces: list[_Piece], width: int) -> list[str]:
    """Join pieces into one phrase if that fits. If not, cut at the outermost breaks and treat each part likewise."""
    text = " ".join(piece.text for piece in pieces)
    if len(text) <= width or len(pieces) == 1:
        return [text]
    outermost_nesting = min(piece.nesting for piece in pieces[1:])
    cuts = [index for index in range(1, len(pieces)) if pieces[index].nesting == outermost_nesting]
    phrases = []
    for start, stop in itertools.pairwise([0, *cuts, len(pieces)]):
        phrases += _join_into_phrases(pieces[start:stop], width)
    return phrases


def comment_lines(text: str, depth: int = 0) -> list[str]:
    """Write prose as comment lines that fit. Empty text gives no line."""
    width = LINE_LENGTH - depth * len(INDENT)
    return textwrap.wrap(text, width, initial_indent="// ", subsequent_indent="// ", break_on_hyphens=False)


def align_remarks(lines: Sequence[CodeLine]) -> list[str]:
    """Write lines with their remarks in a common column, leaving room for one indent."""
    code_widths = [len(code) for code, remark in lines if remark and len(code) <= _MAX_REMARK_COLUMN]
    column = max(code_widths, default=0)
    text_lines = []
    for code, remark in lines:
        text_lines += _place_remark(code, remark, column)
    return text_lines


def _place_remark(code: str, remark: str, column: int) -> list[str]:
    """Put a remark in the first position where it fits: in the column, straight behind the code, or above it."""
    if not remark:
        return [code]
    for line in (f"{code:{column}}  // {remark}", f"{code}  // {remark}"):
        if len(INDENT + line) <= LINE_LENGTH:
            return [line]
    return [*comment_lines(remark, depth=1), code]
