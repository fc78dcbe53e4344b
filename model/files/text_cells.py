"""One line of text as cells, and one cell as a number."""

import re

_NUMBER = r"(?:\d[\d.,]*|\.\d+)(?:[eE][+-]?\d+)?"
_PLAIN = r"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_SPACED_COMPLEX = re.compile(rf"(?<=[\d.]) *([+-]) *([+-]?)((?:{_NUMBER})?) ?\*?(?:im|[ijIJ])\b")
COMPLEX_PAIR = re.compile(rf"\( *([+-]?{_PLAIN}) *, *([+-]?{_PLAIN}) *\)")  # as Octave, C++ and Fortran write
_TRAILING_MINUS = re.compile(r"(\d+(?:\.\d+)?)-")  # as some ledgers' exports write a negative number
_QUOTED_DECIMAL = re.compile(r'"[^"]*"')
_COMMA_COMPLEX = re.compile(r"[+-]?\d+,\d+[+-]\d+,\d+j")
_BRACKETS = str.maketrans("", "", "\"'()[]{}")


def is_number(cell: str) -> bool:
    return cell_number(cell) is not None


def split_cells(text: str) -> list[str]:
    cells = _cells_as_written(text)
    return [_with_minus_in_front(cell) if cell.endswith("-") else cell for cell in cells] if "-" in text else cells


def _cells_as_written(text: str) -> list[str]:
    if '"' in text and "." not in text and text.count('"') > 2:
        text = _QUOTED_DECIMAL.sub(lambda match: match[0].replace(",", "."), text)
    if "(" in text:
        text = COMPLEX_PAIR.sub(lambda match: f"{match[1]}{'+' * (match[2][0] not in '+-')}{match[2]}j ", text)
    text = text.translate(_BRACKETS).strip(" \t;,|")
    text = re.sub(r"(?<=\d)f(?=[+-]?\d)", "e", text) if "im" in text else text  # Julia's single precision
    text = _SPACED_COMPLEX.sub(
        lambda match: f"{'-' if (match[1] + match[2]).count('-') == 1 else '+'}{match[3]}j", text
    )
    cells = re.split(r"[\s;|]+", text)
    # A comma is decimal where something else separates the cells and it stands between digits.
    if (
        "." not in text
        and not re.search(r"(?<!\d),|,(?!\d)|,\d+,", text)
        and (len(cells) > 1 or _COMMA_COMPLEX.fullmatch(text))
    ):
        return [cell.replace(",", ".") for cell in cells]
    return [cell for cell in re.split(r"[\s;|,]+", text) if cell]


def _with_minus_in_front(cell: str) -> str:
    match = _TRAILING_MINUS.fullmatch(cell)
    return f"-{match[1]}" if match else cell


def cell_number(cell: str) -> complex | None:
    try:
        return complex(cell[:-1] + "j" if cell[-1] in "iI" else cell) if cell not in ("i", "I", "j", "J") else None
    except ValueError:
        return None
