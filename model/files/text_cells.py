"""One line of text as cells, and one cell as a number."""

import re

_NUMBER = r"(?:\d[\d.,]*|\.\d+)(?:[eE][+-]?\d+)?"
_PLAIN = r"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_SPACED_COMPLEX = re.compile(rf"(?<=[\d.]) *([+-]) *([+-]?)((?:{_NUMBER})?) ?\*?(?:im|[ijIJ])\b")
COMPLEX_PAIR = re.compile(rf"\( *([+-]?{_PLAIN}) *, *([+-]?{_PLAIN}) *\)")  # as Octave, C++ and Fortran write
_MINUS_AFTER_A_DIGIT = re.compile(r"\d-")
_TRAILING_MINUS = re.compile(
    r"(?<![\w.,+-])(\d+(?:[.,]\d+)?)-(?=[\s;|,\"]|$)(?! +\d[\d.,e]*i)|(?<=,)(\d+(?:\.\d+)?)-(?=,|$)"
)
_TRAILING_MINUS_AMONG_COMMAS = re.compile(r"(?<![^,\"])(\d+(?:\.\d+)?)-(?![^,\"])")
_QUOTED_DECIMAL = re.compile(r'"[^"]*"')
_COMMA_COMPLEX = re.compile(r"[+-]?\d+,\d+[+-]\d+,\d+j")
_BRACKETS = str.maketrans("", "", "\"'()[]{}")


def is_number(cell: str) -> bool:
    return cell_number(cell) is not None


def split_cells(text: str) -> list[str]:
    if '"' in text and "." not in text and text.count('"') > 2:
        text = _QUOTED_DECIMAL.sub(lambda match: match[0].replace(",", "."), text)
    if "(" in text:
        text = COMPLEX_PAIR.sub(lambda match: f"{match[1]}{'+' * (match[2][0] not in '+-')}{match[2]}j ", text)
    text = _with_minus_in_front(text).translate(_BRACKETS).strip(" \t;,|")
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


def _with_minus_in_front(text: str) -> str:
    if not _MINUS_AFTER_A_DIGIT.search(text):  # as in nearly every line
        return text
    if not re.search(r"[\s;|]", text.strip()):  # commas alone separate the cells, so none is decimal
        text = _TRAILING_MINUS_AMONG_COMMAS.sub(r"-\1", text)
    return _TRAILING_MINUS.sub(r"-\1\2", text)


def cell_number(cell: str) -> complex | None:
    try:
        return complex(cell[:-1] + "j" if cell[-1] in "iI" else cell) if cell not in ("i", "I", "j", "J") else None
    except ValueError:
        return None
